import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as v,c as B,d as j}from"./chunks/chunk-KXJHCLVO.js";import{a as G}from"./chunks/chunk-MDRIFXWD.js";import{a as V}from"./chunks/chunk-SET5XGUI.js";import{a as S,c as D}from"./chunks/chunk-EWJDBR7S.js";
import"./chunks/chunk-5YJHZ7CI.js";import{a as I}from"./chunks/chunk-QUSL7KG7.js";import{b as E}from"./chunks/chunk-ARAOSD7I.js";import{k as R}from"./chunks/chunk-4NJN4GMU.js";import{b as A,c as _,g as P,
k as b}from"./chunks/chunk-LJ6XQTLY.js";import{a as i}from"./chunks/chunk-G6SA467G.js";import{createRequire as J}from"node:module";import{join as F}from"node:path";import{pathToFileURL as $}from"node:url";var Z=["--disable-background-networking","--disable-component-update","--disable-domain-reliability","--disable-sync","--disable-quic","--no-pings","--no-first-run"],ee=6e4,te=3e4;async function H({tools:n,
chrome:e,flags:o,profile:t}){let r=F(n,"node_modules","lighthouse"),a=i(c=>import($(F(r,c)).href),"internal"),u=a("core/index.js"),l=J(F(r,"package.json")).resolve("puppeteer-core"),{launch:s}=await import($(
l).href),m=i(c=>s({executablePath:e.path,headless:e.packaged?"shell":!0,args:[...Z,...c?[]:["--no-sandbox"],...o],env:{...process.env,...e.env},userDataDir:t,defaultViewport:null,timeout:ee,pipe:!0,handleSIGINT:!1}),
"start"),g=[],p=process.getuid?.()!==0&&!e.packaged,d=await m(p).catch(c=>{if(!p||process.platform!=="linux")throw c;return g.push("Chrome did not start with its sandbox, as on Ubuntu with any build b\
ut Google's own, so it ran without."),m(!1)}).catch(c=>{throw new P(`Chrome (\`${e.path}\`) did not start. Set CHROME_PATH to one that works.`,b(c))});return{lighthouse:await u,browser:d,internal:a,notes:g}}
i(H,"openSession");function T({lighthouse:n},e){let{chromeFlags:o,blockedUrlPatterns:t=[],...r}=e.settings,a=e.device==="desktop"?n.desktopConfig.settings:n.defaultConfig.settings;return{formFactor:e.
device,emulatedUserAgent:a?.emulatedUserAgent,disableFullPageScreenshot:!0,...r,throttling:{...a?.throttling,...r.throttling},screenEmulation:{...a?.screenEmulation,...r.screenEmulation},blockedUrlPatterns:[
...e.block,...t??[]],logLevel:"silent"}}i(T,"settingsOf");async function Q(n,{url:e,headers:o}){let t=await n.newPage();if(t.setDefaultTimeout(te),Object.keys(o).length===0)return t;let r=await t.createCDPSession();
return r.on("Fetch.requestPaused",({requestId:a,request:u})=>{let s=[...Object.entries(u.headers).filter(([m])=>!(m.toLowerCase()in o)),...Object.entries(o)].map(([m,g])=>({name:m,value:g}));r.send("F\
etch.continueRequest",{requestId:a,headers:s}).catch(()=>{})}),await r.send("Fetch.enable",{patterns:[{urlPattern:`${new URL(e).origin}/*`}]}),t}i(Q,"newPage");async function ne(n,e,o){let t=await Q(n,
e);try{let r=await import($(o).href);if(typeof r.default!="function")throw new Error("its default export is not a function");await r.default({page:t,url:e.url,side:e.side})}catch(r){throw new P(`The \`\
setup\` script failed: ${b(r)}`)}await(await t.createCDPSession()).send("Network.clearBrowserCache"),await t.close()}i(ne,"logIn");async function C({browser:n},e,o){let t=await n.createBrowserContext();
try{let{hostname:r,port:a,protocol:u}=new URL(e.url),l=u==="https:",s={sourcePort:Number(a)||(l?443:80),sourceScheme:l?"Secure":"NonSecure"};for(let[m,g]of Object.entries(e.cookies))await t.setCookie(
{name:m,value:g,domain:r,path:"/",secure:l,...s});return e.setup&&await ne(t,e,e.setup),await o(await Q(t,e))}finally{await t.close().catch(()=>{})}}i(C,"withPage");var oe=45e3,re=500,se=5e3,ie=15;function L(n){let e=[],o=i(t=>e.length<ie&&e.push(t.split(`
`)[0]??""),"add");return n.on("console",t=>t.type()==="error"&&o(`console: ${t.text()}`)),n.on("pageerror",t=>o(`exception: ${b(t)}`)),n.on("requestfailed",t=>o(`failed: ${t.url()} (${t.failure()?.errorText}\
)`)),n.on("response",t=>t.status()>=400&&o(`status ${t.status()}: ${t.url()}`)),()=>e.join(`
`)}i(L,"listenForTrouble");async function M(n){await n.waitForNetworkIdle({idleTime:re,timeout:se}).catch(()=>{})}i(M,"waitForQuiet");async function x(n,e,o){let t=T(n,o),{screenEmulation:r,emulatedUserAgent:a,
blockedUrlPatterns:u,ignoreStatusCode:l,maxWaitForLoad:s}=t;if(r?.width&&r.height&&!r.disabled){let{width:d,height:c,deviceScaleFactor:h,mobile:f}=r;await e.setViewport({width:d,height:c,deviceScaleFactor:h,
isMobile:f,hasTouch:f})}if(typeof a=="string"&&await e.setUserAgent({userAgent:a}),u?.length){let d=await e.createCDPSession();await d.send("Network.enable"),await d.send("Network.setBlockedURLs",{urls:u})}
e.on("dialog",d=>{d.accept().catch(()=>{})});let{pathname:m}=new URL(o.url),p=(await e.goto(o.url,{waitUntil:"domcontentloaded",timeout:s??oe}).catch(d=>{let c=/net::\w+/.exec(b(d))?.[0];throw c?new P(
`\`${m}\` could not be loaded: ${c}.`):d}))?.status()??0;if(p>=400&&!l)throw new P(`\`${m}\` answered with status ${p}, and an error page is not measured.`);await M(e),E(o.url,e.url())}i(x,"navigate");
async function ae(n,e){if("click"in e)return n.locator(e.click).click();if("press"in e)return n.keyboard.press(e.press);if("into"in e)return await n.waitForSelector(e.into,{visible:!0}),n.type(e.into,
e.type);let{wait:o}=e;return typeof o=="number"?new Promise(t=>setTimeout(t,o)):n.waitForSelector(o,{visible:!0})}i(ae,"take");async function O(n,e){for(let[o,t]of e.entries())await ae(n,t).catch(r=>{
let[a,u]="into"in t?["type into",t.into]:Object.entries(t)[0]??[];throw new P(`Step ${o+1} of \`interact\` (${a} \`${u}\`) failed: ${b(r)}`)})}i(O,"takeSteps");var ce=["ERRORED_DOCUMENT_REQUEST","NOT_HTML","INSECURE_DOCUMENT_REQUEST","INVALID_URL"],ue="new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 200)))";async function le({internal:n},e){
let{pageFunctions:o}=await n("core/lib/page-functions.js"),t=`function computeBenchmarkIndex() { return ${e}; }`;o.computeBenchmarkIndex=Object.assign(()=>e,{toString:i(()=>t,"toString")})}i(le,"remem\
berBenchmark");function q(n,e,o){let{default:t,defaultConfig:r}=n.lighthouse,a=o.categories.flatMap(u=>r.categories?.[u]?.auditRefs.map(l=>l.id)??[]);return C(n,e,async u=>{let l=L(u),s=T(n,e),m=[...new Set(
[...o.audits,...a])].filter(c=>!s.skipAudits?.includes(c)),g={...s,onlyAudits:m},{lhr:p}=await t(e.url,g,void 0,u)??{};if(!p)throw new S("Lighthouse gave no result.");if(p.runtimeError){let c=ce.includes(
p.runtimeError.code)?P:S;throw new c(`Lighthouse could not measure the page (${p.runtimeError.code}): ${p.runtimeError.message}`,l())}E(e.url,p.finalDisplayedUrl);let d=Object.values(R).map(c=>p.audits[c]).
find(c=>/NO_NAVSTART|NO_TRACING_STARTED|NO_FCP/.test(c?.errorMessage??""));if(d)throw new S(`Lighthouse could not compute ${d.id}: ${d.errorMessage}`,l());return await le(n,p.environment.benchmarkIndex),
p})}i(q,"audit");function W(n,e){return C(n,e,async o=>{await x(n,o,e);let t={...T(n,e),onlyAudits:[R.inp]},r=await n.lighthouse.startTimespan(o,{flags:t});await O(o,e.interact),await o.evaluate(ue);let{
lhr:a}=await r.endTimespan()??{};if(!a||a.runtimeError)throw new S(`Lighthouse could not measure the interaction: ${a?.runtimeError?.message}`);return a})}i(W,"interact");import{createHash as he}from"node:crypto";var me=15e3,U=String.raw`([\p{L}_$][\p{L}\d_$]*)`,pe=new RegExp(String.raw`^(?:export\s+)?(?:default\s+)?(?:(?:async|static|get|set)\s+)*(?:(?:function\s*\*?|class)\s*${U}|(?!function\b|async\b)${U}\s*[(<])`,
"u"),de=new RegExp(String.raw`${U}\s*(?::[^=]+)?[=:]\s*(?:(?:React\.)?(?:memo|forwardRef|useCallback)\(\s*)?(?:async\s*)?\(?\s*$`,"u");async function fe(n,e,o){try{let t=new URL(e||`${n.replace(/\?.*/,
"")}.map`,n);if(t.protocol!=="data:"&&t.origin!==new URL(o.url).origin)return;let r=await fetch(t,{headers:o.headers,redirect:"error",signal:AbortSignal.timeout(me)});return r.ok?new v(await r.text()):
void 0}catch{return}}i(fe,"mapOf");function ge(n,e,o){let t=[0,...[...n.matchAll(/\n/g)].map(({index:a})=>a+1)],r=new Map;return(a,u)=>{let l=t.findLastIndex(f=>f<=a),s=e&&B(e,{line:l+1,column:a-(t[l]??
0)});if(!e||!s?.source)return u.length>3?[`${u} (${o})`]:[`minified code (${o})`,"minified"];let m=G(s.source.replace(/^(\.\.\/)+/,""));if(m.package)return[m.package.name,"package"];let g=r.get(s.source)??
j(e,s.source)?.split(`
`)??[];r.set(s.source,g);let p=g[s.line-1]??"",d=pe.exec(p.slice(s.column,s.column+200)),c=de.exec(p.slice(Math.max(0,s.column-200),s.column)),h=d?.[1]??d?.[2]??c?.[1]??(g.length>0?"":s.name??u);return h?
[`${h} (${m.path})`]:[`anonymous (${m.path})`,"anonymous"]}}i(ge,"namer");async function K(n,e,o,t){let r={calls:new Map,packageCalls:new Map,nameless:new Map};for(let{scriptId:a,url:u,functions:l}of e){
let s=await n.send("Debugger.getScriptSource",{scriptId:a}).catch(()=>{}),{origin:m,pathname:g,host:p}=URL.parse(u)??{origin:"",pathname:"eval",host:""},d=V((m===new URL(t.url).origin?"":p)+g),c=ge(s?.
scriptSource??"",await fe(u,o.get(a),t),d),h=[];for(let{functionName:f,ranges:[w]}of l){if(!w?.count)continue;let[Y,y]=c(w.startOffset,f);h=h.filter(({end:z})=>z>w.startOffset);let N=y==="anonymous"&&
h.length>0?`anonymous in ${h.at(-1)?.name}`:Y;(y==="anonymous"||y==="minified")&&r.nameless.set(N,y),y!=="anonymous"&&y!=="package"&&w.startOffset>0&&h.push({name:N,end:w.endOffset}),_(y==="package"?r.
packageCalls:r.calls,N,w.count)}}return r}i(K,"callsByFunction");var we=8e3,Pe=2e3,ye="performance.getEntriesByName('first-contentful-paint').length > 0",be=`(() => {
  const counts = new Map();
  for (const { localName, classList } of document.querySelectorAll('*')) {
    const name = classList[0] ? localName + '.' + classList[0] : localName;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts];
})()`;async function Se(n){let e=await I(Pe,n.buffer().catch(()=>{})),o=n.headers(),t=n.status()>=400?"":e&&he("sha1").update(e).digest("base64");return{url:n.url(),status:n.status(),digest:t,encoded:"\
content-encoding"in o,cacheControl:o["cache-control"]}}i(Se,"describeResponse");async function Te(n,e,o,t){await n.waitForFunction(ye,{timeout:o,polling:100}).catch(()=>{throw new S(`\`${new URL(e.url).
pathname}\` never painted any content.`,t())})}i(Te,"assertPainted");function X(n,e,o){return C(n,e,async t=>{let r=L(t),a=[],u=new Map,l=!1;t.on("response",f=>/^https?:/.test(f.url())&&a.push(Se(f))),
t.on("requestfailed",f=>{!f.failure()?.errorText.match(/BLOCKED|inspector/)&&!f.response()&&(l=!0)});let s=await t.createCDPSession();s.on("Network.webSocketCreated",()=>l=!0),s.on("Debugger.scriptPar\
sed",({scriptId:f,sourceMapURL:w})=>u.set(f,w)),await Promise.all([s.send("Network.enable"),s.send("Performance.enable"),s.send("Profiler.enable")]),o&&await Promise.all([s.send("Debugger.enable"),s.send(
"Debugger.setSkipAllPauses",{skip:!0})]),await s.send("Profiler.startPreciseCoverage",{callCount:!0,detailed:!1});let m=T(n,e);await x(n,t,e),await Te(t,e,m.maxWaitForFcp??we,r);let g=i(async()=>(await s.
send("Profiler.takePreciseCoverage")).result.filter(({url:f})=>/^https?:/.test(f)),"coverage"),p=await g();await s.send("HeapProfiler.collectGarbage");let{metrics:d}=await s.send("Performance.getMetri\
cs"),c=i(f=>d.find(w=>w.name===f)?.value??0,"metric"),h=o?new Map(await t.evaluate(be)):void 0;return e.interact.length>0&&await O(t,e.interact).then(()=>M(t)),l||=t.browserContext().targets().some(f=>f.
type()==="service_worker"),{calls:A(p.flatMap(({functions:f})=>f.map(({ranges:w})=>w[0]?.count??0))),nodes:c("Nodes"),layouts:c("LayoutCount"),loaded:await Promise.all(a),unseen:l,detail:h&&{...await K(
s,[...p,...await g()],u,e),elements:h,scriptMs:c("ScriptDuration")*1e3*(m.throttling?.cpuSlowdownMultiplier??1)}}})}i(X,"count");var k,ke={async open(n){return k=await H(n),{chrome:(await k.browser.version()).replace(/.*\//,""),notes:k.notes}},count:i(({visit:n,detailed:e})=>X(k,n,e),"count"),audit:i(({visit:n,selection:e})=>q(
k,n,e),"audit"),interact:i(n=>W(k,n),"interact"),report:i(async n=>k.lighthouse.generateReport(n,"html"),"report")};process.on("unhandledRejection",()=>{});D(ke);
