import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as j,c as G,d as H}from"./chunks/chunk-KXJHCLVO.js";import{a as Q}from"./chunks/chunk-MDRIFXWD.js";import{a as B}from"./chunks/chunk-SET5XGUI.js";import{a as b,c as v}from"./chunks/chunk-F3MMABGY.js";
import"./chunks/chunk-LATVQKFJ.js";import{a as V}from"./chunks/chunk-QUSL7KG7.js";import{b as C}from"./chunks/chunk-KVJCRJV4.js";import{i as O}from"./chunks/chunk-VC4SVHHD.js";import"./chunks/chunk-CAAJJEHE.js";
import{b as I,c as D}from"./chunks/chunk-NRARACBV.js";import{a as P,e as y}from"./chunks/chunk-XHMZWLFK.js";import{a as i}from"./chunks/chunk-G6SA467G.js";import{createRequire as Z}from"node:module";import{join as R}from"node:path";import{pathToFileURL as F}from"node:url";var ee=["--disable-background-networking","--disable-component-update","--disable-domain-reliability","--disable-sync","--disable-quic","--no-pings","--no-first-run"],te=6e4,oe=3e4;async function W({tools:o,
chrome:e,flags:n,profile:t}){let r=R(o,"node_modules","lighthouse"),a=i(u=>import(F(R(r,u)).href),"internal"),l=a("core/index.js"),m=Z(R(r,"package.json")).resolve("puppeteer-core"),{launch:s}=await import(F(
m).href),p=i(u=>s({executablePath:e.path,headless:e.packaged?"shell":!0,args:[...ee,...u?[]:["--no-sandbox"],...n],env:{...process.env,...e.env},userDataDir:t,defaultViewport:null,timeout:te,pipe:!0,handleSIGINT:!1}),
"start"),d=[],c=process.getuid?.()!==0&&!e.packaged,g=await p(c).catch(u=>{if(!c||process.platform!=="linux")throw u;return d.push("Chrome did not start with its sandbox, as on Ubuntu with any build b\
ut Google's own, so it ran without."),p(!1)}).catch(u=>{throw new P(`Chrome (\`${e.path}\`) did not start. Set CHROME_PATH to one that works.`,y(u))});return{lighthouse:await l,browser:g,internal:a,notes:d}}
i(W,"openSession");function S({lighthouse:o},e){let{chromeFlags:n,blockedUrlPatterns:t=[],...r}=e.settings,a=e.device==="desktop"?o.desktopConfig.settings:o.defaultConfig.settings;return{formFactor:e.
device,emulatedUserAgent:a?.emulatedUserAgent,disableFullPageScreenshot:!0,...r,throttling:{...a?.throttling,...r.throttling},screenEmulation:{...a?.screenEmulation,...r.screenEmulation},blockedUrlPatterns:[
...e.block,...t??[]],logLevel:"silent"}}i(S,"settingsOf");async function q(o,{url:e,headers:n}){let t=await o.newPage();if(t.setDefaultTimeout(oe),Object.keys(n).length===0)return t;let r=await t.createCDPSession();
return r.on("Fetch.requestPaused",({requestId:a,request:l})=>{let s=[...Object.entries(l.headers).filter(([p])=>!(p.toLowerCase()in n)),...Object.entries(n)].map(([p,d])=>({name:p,value:d}));r.send("F\
etch.continueRequest",{requestId:a,headers:s}).catch(()=>{})}),await r.send("Fetch.enable",{patterns:[{urlPattern:`${new URL(e).origin}/*`}]}),t}i(q,"newPage");async function ne(o,e,n){let t=await q(o,
e);try{let r=await import(F(n).href);if(typeof r.default!="function")throw new Error("its default export is not a function");await r.default({page:t,url:e.url,side:e.side})}catch(r){throw new P(`The \`\
setup\` script failed: ${y(r)}`)}await(await t.createCDPSession()).send("Network.clearBrowserCache"),await t.close()}i(ne,"logIn");async function k({browser:o},e,n){let t=await o.createBrowserContext();
try{let{hostname:r,port:a,protocol:l}=new URL(e.url),m=l==="https:",s={sourcePort:Number(a)||(m?443:80),sourceScheme:m?"Secure":"NonSecure"};for(let[p,d]of Object.entries(e.cookies))await t.setCookie(
{name:p,value:d,domain:r,path:"/",secure:m,...s});return e.setup&&await ne(t,e,e.setup),await n(await q(t,e))}finally{await t.close().catch(()=>{})}}i(k,"withPage");var re=45e3,se=500,ie=5e3,ae=15;function E(o){let e=[],n=i(t=>e.length<ae&&e.push(t.split(`
`)[0]??""),"add");return o.on("console",t=>t.type()==="error"&&n(`console: ${t.text()}`)),o.on("pageerror",t=>n(`exception: ${y(t)}`)),o.on("requestfailed",t=>n(`failed: ${t.url()} (${t.failure()?.errorText}\
)`)),o.on("response",t=>t.status()>=400&&n(`status ${t.status()}: ${t.url()}`)),()=>e.join(`
`)}i(E,"listenForTrouble");async function N(o){await o.waitForNetworkIdle({idleTime:se,timeout:ie}).catch(()=>{})}i(N,"waitForQuiet");async function L(o,e,n){let{screenEmulation:t,emulatedUserAgent:r,
blockedUrlPatterns:a,ignoreStatusCode:l,maxWaitForLoad:m}=S(o,n);if(t?.width&&t.height&&!t.disabled){let{width:c,height:g,deviceScaleFactor:u,mobile:h}=t;await e.setViewport({width:c,height:g,deviceScaleFactor:u,
isMobile:h,hasTouch:h})}if(typeof r=="string"&&await e.setUserAgent({userAgent:r}),a?.length){let c=await e.createCDPSession();await c.send("Network.enable"),await c.send("Network.setBlockedURLs",{urls:a})}
e.on("dialog",c=>{c.accept().catch(()=>{})});let{pathname:s}=new URL(n.url),d=(await e.goto(n.url,{waitUntil:"domcontentloaded",timeout:m??re}).catch(c=>{let g=/net::\w+/.exec(y(c))?.[0];throw g?new P(
`\`${s}\` could not be loaded: ${g}.`):c}))?.status()??0;if(d>=400&&!l)throw new P(`\`${s}\` answered with status ${d}, and an error page is not measured.`);await N(e),C(n.url,e.url())}i(L,"navigate");
async function ce(o,e){if("click"in e)return o.locator(e.click).click();if("press"in e)return o.keyboard.press(e.press);if("into"in e)return await o.waitForSelector(e.into,{visible:!0}),o.type(e.into,
e.type);let{wait:n}=e;return typeof n=="number"?new Promise(t=>setTimeout(t,n)):o.waitForSelector(n,{visible:!0})}i(ce,"take");async function x(o,e){for(let[n,t]of e.entries())await ce(o,t).catch(r=>{
let[a,l]="into"in t?["type into",t.into]:Object.entries(t)[0]??[];throw new P(`Step ${n+1} of \`interact\` (${a} \`${l}\`) failed: ${y(r)}`)})}i(x,"takeSteps");var ue=["ERRORED_DOCUMENT_REQUEST","NOT_HTML","INSECURE_DOCUMENT_REQUEST","INVALID_URL"],le="new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 200)))";async function me({internal:o},e){
let{pageFunctions:n}=await o("core/lib/page-functions.js"),t=`function computeBenchmarkIndex() { return ${e}; }`;n.computeBenchmarkIndex=Object.assign(()=>e,{toString:i(()=>t,"toString")})}i(me,"remem\
berBenchmark");function K(o,e,n){let{default:t,defaultConfig:r}=o.lighthouse,a=n.categories.flatMap(l=>r.categories?.[l]?.auditRefs.map(m=>m.id)??[]);return k(o,e,async l=>{let m=E(l),s=S(o,e),p=[...new Set(
[...n.audits,...a])].filter(u=>!s.skipAudits?.includes(u)),d={...s,onlyAudits:p},{lhr:c}=await t(e.url,d,void 0,l)??{};if(!c)throw new b("Lighthouse gave no result.");if(c.runtimeError){let u=ue.includes(
c.runtimeError.code)?P:b;throw new u(`Lighthouse could not measure the page (${c.runtimeError.code}): ${c.runtimeError.message}`,m())}C(e.url,c.finalDisplayedUrl);let g=Object.values(O).map(u=>c.audits[u]).
find(u=>/NO_NAVSTART|NO_TRACING_STARTED|NO_FCP/.test(u?.errorMessage??""));if(g)throw new b(`Lighthouse could not compute ${g.id}: ${g.errorMessage}`,m());return await me(o,c.environment.benchmarkIndex),
c})}i(K,"audit");function X(o,e){return k(o,e,async n=>{await L(o,n,e);let t={...S(o,e),onlyAudits:[O.inp]},r=await o.lighthouse.startTimespan(n,{flags:t});await x(n,e.interact),await n.evaluate(le);let{
lhr:a}=await r.endTimespan()??{};if(!a||a.runtimeError)throw new b(`Lighthouse could not measure the interaction: ${a?.runtimeError?.message}`);return a})}i(X,"interact");import{createHash as we}from"node:crypto";var pe=15e3,U=String.raw`([\p{L}_$][\p{L}\d_$]*)`,de=new RegExp(String.raw`^(?:export\s+)?(?:default\s+)?(?:(?:async|static|get|set)\s+)*(?:(?:function\s*\*?|class)\s*${U}|(?!function\b|async\b)${U}\s*[(<])`,
"u"),fe=new RegExp(String.raw`${U}\s*(?::[^=]+)?[=:]\s*(?:(?:React\.)?(?:memo|forwardRef|useCallback)\(\s*)?(?:async\s*)?\(?\s*$`,"u");async function ge(o,e,n){try{let t=new URL(e||`${o.replace(/\?.*/,
"")}.map`,o);if(t.protocol!=="data:"&&t.origin!==new URL(n.url).origin)return;let r=await fetch(t,{headers:n.headers,redirect:"error",signal:AbortSignal.timeout(pe)});return r.ok?new j(await r.text()):
void 0}catch{return}}i(ge,"mapOf");function he(o,e,n){let t=[0,...[...o.matchAll(/\n/g)].map(({index:a})=>a+1)],r=new Map;return(a,l)=>{let m=t.findLastIndex(f=>f<=a),s=e&&G(e,{line:m+1,column:a-(t[m]??
0)});if(!e||!s?.source)return[`${l.length>3?l:"minified code"} (${n})`,!1];let p=Q(s.source.replace(/^(\.\.\/)+/,""));if(p.package)return[p.package.name,!0];let d=r.get(s.source)??H(e,s.source)?.split(
`
`)??[];r.set(s.source,d);let c=d[s.line-1]??"",g=de.exec(c.slice(s.column,s.column+200)),u=fe.exec(c.slice(Math.max(0,s.column-200),s.column)),h=d.length>0?"anonymous":s.name??(l||"anonymous");return[
`${g?.[1]??g?.[2]??u?.[1]??h} (${p.path})`,!1]}}i(he,"namer");async function Y(o,e,n,t){let r={calls:new Map,packageCalls:new Map};for(let{scriptId:a,url:l,functions:m}of e){let s=await o.send("Debugg\
er.getScriptSource",{scriptId:a}).catch(()=>{}),{origin:p,pathname:d,host:c}=URL.parse(l)??{origin:"",pathname:"eval",host:""},g=B((p===new URL(t.url).origin?"":c)+d),u=he(s?.scriptSource??"",await ge(
l,n.get(a),t),g),h=[];for(let{functionName:f,ranges:[w]}of m){if(!w?.count)continue;let[M,$]=u(w.startOffset,f);h=h.filter(({end:J})=>J>w.startOffset);let A=M.startsWith("anonymous "),_=A&&h.length>0?
`anonymous in ${h.at(-1)?.name}`:M;!A&&!$&&w.startOffset>0&&h.push({name:_,end:w.endOffset}),D($?r.packageCalls:r.calls,_,w.count)}}return r}i(Y,"callsByFunction");var Pe=8e3,ye=2e3,be="performance.getEntriesByName('first-contentful-paint').length > 0",Se=`(() => {
  const counts = new Map();
  for (const { localName, classList } of document.querySelectorAll('*')) {
    const name = classList[0] ? localName + '.' + classList[0] : localName;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts];
})()`;async function Te(o){let e=await V(ye,o.buffer().catch(()=>{})),n=o.headers(),t=o.status()>=400?"":e&&we("sha1").update(e).digest("base64");return{url:o.url(),status:o.status(),digest:t,encoded:"\
content-encoding"in n,cacheControl:n["cache-control"]}}i(Te,"describeResponse");async function ke(o,e,n,t){await o.waitForFunction(be,{timeout:n,polling:100}).catch(()=>{throw new b(`\`${new URL(e.url).
pathname}\` never painted any content.`,t())})}i(ke,"assertPainted");function z(o,e,n){return k(o,e,async t=>{let r=E(t),a=[],l=new Map,m=!1;t.on("response",f=>/^https?:/.test(f.url())&&a.push(Te(f))),
t.on("requestfailed",f=>{!f.failure()?.errorText.match(/BLOCKED|inspector/)&&!f.response()&&(m=!0)});let s=await t.createCDPSession();s.on("Network.webSocketCreated",()=>m=!0),s.on("Debugger.scriptPar\
sed",({scriptId:f,sourceMapURL:w})=>l.set(f,w)),await Promise.all([s.send("Network.enable"),s.send("Performance.enable"),s.send("Profiler.enable")]),n&&await Promise.all([s.send("Debugger.enable"),s.send(
"Debugger.setSkipAllPauses",{skip:!0})]),await s.send("Profiler.startPreciseCoverage",{callCount:!0,detailed:!1});let p=S(o,e);await L(o,t,e),await ke(t,e,p.maxWaitForFcp??Pe,r);let d=i(async()=>(await s.
send("Profiler.takePreciseCoverage")).result.filter(({url:f})=>/^https?:/.test(f)),"coverage"),c=await d();await s.send("HeapProfiler.collectGarbage");let{metrics:g}=await s.send("Performance.getMetri\
cs"),u=i(f=>g.find(w=>w.name===f)?.value??0,"metric"),h=n?new Map(await t.evaluate(Se)):void 0;return e.interact.length>0&&await x(t,e.interact).then(()=>N(t)),m||=t.browserContext().targets().some(f=>f.
type()==="service_worker"),{calls:I(c.flatMap(({functions:f})=>f.map(({ranges:w})=>w[0]?.count??0))),nodes:u("Nodes"),layouts:u("LayoutCount"),loaded:await Promise.all(a),unseen:m,detail:h&&{...await Y(
s,[...c,...await d()],l,e),elements:h,scriptMs:u("ScriptDuration")*1e3*(p.throttling?.cpuSlowdownMultiplier??1)}}})}i(z,"count");var T,Ce={async open(o){return T=await W(o),{chrome:(await T.browser.version()).replace(/.*\//,""),notes:T.notes}},count:i(({visit:o,detailed:e})=>z(T,o,e),"count"),audit:i(({visit:o,selection:e})=>K(
T,o,e),"audit"),interact:i(o=>X(T,o),"interact"),report:i(async o=>T.lighthouse.generateReport(o,"html"),"report")};process.on("unhandledRejection",()=>{});v(Ce);
