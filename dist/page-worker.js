import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as G,c as H,d as Q}from"./chunks/chunk-KXJHCLVO.js";import{a as W}from"./chunks/chunk-6BRUENG2.js";import{a as j}from"./chunks/chunk-SET5XGUI.js";import{a as b,c as B}from"./chunks/chunk-3OCQM2KD.js";
import"./chunks/chunk-5MG7BBCX.js";import{b as v}from"./chunks/chunk-MK7IO472.js";import{h as x}from"./chunks/chunk-VLTYLAGS.js";import"./chunks/chunk-WRK32ZHU.js";import"./chunks/chunk-PQVMW42I.js";import{
b as D,c as V}from"./chunks/chunk-NRARACBV.js";import{a as P,e as y,s as I}from"./chunks/chunk-Z5NPBRBG.js";import{a as i}from"./chunks/chunk-G6SA467G.js";import{createRequire as te}from"node:module";import{join as O}from"node:path";import{pathToFileURL as R}from"node:url";var ne=["--disable-background-networking","--disable-component-update","--disable-domain-reliability","--disable-sync","--disable-quic","--no-pings","--no-first-run"],oe=6e4,re=3e4;async function q({tools:n,
chrome:e,flags:o,profile:t}){let r=O(n,"node_modules","lighthouse"),a=i(f=>import(R(O(r,f)).href),"internal"),l=a("core/index.js"),m=te(O(r,"package.json")).resolve("puppeteer-core"),{launch:s}=await import(R(
m).href),c=i(f=>s({executablePath:e.path,headless:e.packaged?"shell":!0,args:[...ne,...f?[]:["--no-sandbox"],...o],env:{...process.env,...e.env},userDataDir:t,defaultViewport:null,timeout:oe,pipe:!0,handleSIGINT:!1}),
"start"),p=[],u=process.getuid?.()!==0&&!e.packaged,g=await c(u).catch(f=>{if(!u||process.platform!=="linux")throw f;return p.push("Chrome did not start with its sandbox, as on Ubuntu with any build b\
ut Google's own, so it ran without."),c(!1)}).catch(f=>{throw new P(`Chrome (\`${e.path}\`) did not start. Set CHROME_PATH to one that works.`,y(f))});return{lighthouse:await l,browser:g,internal:a,notes:p}}
i(q,"openSession");function S({lighthouse:n},e){let{chromeFlags:o,blockedUrlPatterns:t=[],...r}=e.settings,a=e.device==="desktop"?n.desktopConfig.settings:n.defaultConfig.settings;return{formFactor:e.
device,emulatedUserAgent:a?.emulatedUserAgent,disableFullPageScreenshot:!0,...r,throttling:{...a?.throttling,...r.throttling},screenEmulation:{...a?.screenEmulation,...r.screenEmulation},blockedUrlPatterns:[
...e.block,...t??[]],logLevel:"silent"}}i(S,"settingsOf");async function K(n,{url:e,headers:o}){let t=await n.newPage();if(t.setDefaultTimeout(re),Object.keys(o).length===0)return t;let r=await t.createCDPSession();
return r.on("Fetch.requestPaused",({requestId:a,request:l})=>{let s=[...Object.entries(l.headers).filter(([c])=>!(c.toLowerCase()in o)),...Object.entries(o)].map(([c,p])=>({name:c,value:p}));r.send("F\
etch.continueRequest",{requestId:a,headers:s}).catch(()=>{})}),await r.send("Fetch.enable",{patterns:[{urlPattern:`${new URL(e).origin}/*`}]}),t}i(K,"newPage");async function se(n,e,o){let t=await K(n,
e);try{let r=await import(R(o).href);if(typeof r.default!="function")throw new Error("its default export is not a function");await r.default({page:t,url:e.url,side:e.side})}catch(r){throw new P(`The \`\
setup\` script failed: ${y(r)}`)}await(await t.createCDPSession()).send("Network.clearBrowserCache"),await t.close()}i(se,"logIn");async function k({browser:n},e,o){let t=await n.createBrowserContext();
try{let{hostname:r,port:a,protocol:l}=new URL(e.url),m=l==="https:",s={sourcePort:Number(a)||(m?443:80),sourceScheme:m?"Secure":"NonSecure"};for(let[c,p]of Object.entries(e.cookies))await t.setCookie(
{name:c,value:p,domain:r,path:"/",secure:m,...s});return e.setup&&await se(t,e,e.setup),await o(await K(t,e))}finally{await t.close().catch(()=>{})}}i(k,"withPage");var ie=45e3,ae=500,ce=5e3,ue=15;function L(n){let e=[],o=i(t=>e.length<ue&&e.push(t.split(`
`)[0]??""),"add");return n.on("console",t=>t.type()==="error"&&o(`console: ${t.text()}`)),n.on("pageerror",t=>o(`exception: ${y(t)}`)),n.on("requestfailed",t=>o(`failed: ${t.url()} (${t.failure()?.errorText}\
)`)),n.on("response",t=>t.status()>=400&&o(`status ${t.status()}: ${t.url()}`)),()=>e.join(`
`)}i(L,"listenForTrouble");function X(n){let{host:e,pathname:o}=new URL(n);return e.replace(/^www\./,"")+o.replace(/(\/index)?\.html?$|\/index$/,"").replace(/\/+$/,"")}i(X,"pageOf");function $(n,e){if(X(
n)===X(e))return;let[o,t]=[new URL(n),new URL(e)],r=t.origin===o.origin?t.pathname:t.origin+t.pathname;throw new P(`\`${o.pathname}\` redirects to \`${I(r,200)}\`, which would be scored in its place. I\
f that is a login, give the page \`cookies\`, \`headers\` or \`setup\`. Otherwise set \`path\` to where it leads.`)}i($,"assertSamePage");async function U(n){await n.waitForNetworkIdle({idleTime:ae,timeout:ce}).
catch(()=>{})}i(U,"waitForQuiet");async function C(n,e,o){let{screenEmulation:t,emulatedUserAgent:r,blockedUrlPatterns:a,ignoreStatusCode:l,maxWaitForLoad:m}=S(n,o);if(t?.width&&t.height&&!t.disabled){
let{width:u,height:g,deviceScaleFactor:f,mobile:h}=t;await e.setViewport({width:u,height:g,deviceScaleFactor:f,isMobile:h,hasTouch:h})}if(typeof r=="string"&&await e.setUserAgent({userAgent:r}),a?.length){
let u=await e.createCDPSession();await u.send("Network.enable"),await u.send("Network.setBlockedURLs",{urls:a})}e.on("dialog",u=>{u.accept().catch(()=>{})});let{pathname:s}=new URL(o.url),p=(await e.goto(
o.url,{waitUntil:"domcontentloaded",timeout:m??ie}).catch(u=>{let g=/net::\w+/.exec(y(u))?.[0];throw g?new P(`\`${s}\` could not be loaded: ${g}.`):u}))?.status()??0;if(p>=400&&!l)throw new P(`\`${s}\`\
 answered with status ${p}, and an error page is not measured.`);await U(e),$(o.url,e.url())}i(C,"navigate");async function le(n,e){if("click"in e)return n.locator(e.click).click();if("press"in e)return n.
keyboard.press(e.press);if("into"in e)return await n.waitForSelector(e.into,{visible:!0}),n.type(e.into,e.type);let{wait:o}=e;return typeof o=="number"?new Promise(t=>setTimeout(t,o)):n.waitForSelector(
o,{visible:!0})}i(le,"take");async function E(n,e){for(let[o,t]of e.entries())await le(n,t).catch(r=>{let[a,l]="into"in t?["type into",t.into]:Object.entries(t)[0]??[];throw new P(`Step ${o+1} of \`int\
eract\` (${a} \`${l}\`) failed: ${y(r)}`)})}i(E,"takeSteps");var me=["ERRORED_DOCUMENT_REQUEST","NOT_HTML","INSECURE_DOCUMENT_REQUEST","INVALID_URL"],pe="new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 200)))";async function de({internal:n},e){
let{pageFunctions:o}=await n("core/lib/page-functions.js"),t=`function computeBenchmarkIndex() { return ${e}; }`;o.computeBenchmarkIndex=Object.assign(()=>e,{toString:i(()=>t,"toString")})}i(de,"remem\
berBenchmark");function Y(n,e,o){let{default:t,defaultConfig:r}=n.lighthouse,a=o.categories.flatMap(l=>r.categories?.[l]?.auditRefs.map(m=>m.id)??[]);return k(n,e,async l=>{let m=L(l),s={...S(n,e),onlyAudits:[
...new Set([...o.audits,...a])]},{lhr:c}=await t(e.url,s,void 0,l)??{};if(!c)throw new b("Lighthouse gave no result.");if(c.runtimeError){let u=me.includes(c.runtimeError.code)?P:b;throw new u(`Lighth\
ouse could not measure the page (${c.runtimeError.code}): ${c.runtimeError.message}`,m())}$(e.url,c.finalDisplayedUrl);let p=Object.values(x).map(u=>c.audits[u]).find(u=>/NO_NAVSTART|NO_TRACING_STARTED|NO_FCP/.
test(u?.errorMessage??""));if(p)throw new b(`Lighthouse could not compute ${p.id}: ${p.errorMessage}`,m());return await de(n,c.environment.benchmarkIndex),c})}i(Y,"audit");function z(n,e){return k(n,e,
async o=>{await C(n,o,e);let t={...S(n,e),onlyAudits:[x.inp??""]},r=await n.lighthouse.startTimespan(o,{flags:t});await E(o,e.interact),await o.evaluate(pe);let{lhr:a}=await r.endTimespan()??{};if(!a||
a.runtimeError)throw new b(`Lighthouse could not measure the interaction: ${a?.runtimeError?.message}`);return a})}i(z,"interact");import{createHash as ye}from"node:crypto";var fe=15e3,F=String.raw`([\p{L}_$][\p{L}\d_$]*)`,ge=new RegExp(String.raw`^(?:export\s+)?(?:default\s+)?(?:(?:async|static|get|set)\s+)*(?:(?:function\s*\*?|class)\s*${F}|(?!function\b|async\b)${F}\s*[(<])`,
"u"),he=new RegExp(String.raw`${F}\s*(?::[^=]+)?[=:]\s*(?:(?:React\.)?(?:memo|forwardRef|useCallback)\(\s*)?(?:async\s*)?\(?\s*$`,"u");async function we(n,e,o){try{let t=new URL(e||`${n.replace(/\?.*/,
"")}.map`,n);if(t.protocol!=="data:"&&t.origin!==new URL(o.url).origin)return;let r=await fetch(t,{headers:o.headers,redirect:"error",signal:AbortSignal.timeout(fe)});return r.ok?new G(await r.text()):
void 0}catch{return}}i(we,"mapOf");function Pe(n,e,o){let t=[0,...[...n.matchAll(/\n/g)].map(({index:a})=>a+1)],r=new Map;return(a,l)=>{let m=t.findLastIndex(d=>d<=a),s=e&&H(e,{line:m+1,column:a-(t[m]??
0)});if(!e||!s?.source)return[`${l.length>3?l:"minified code"} (${o})`,!1];let c=W(s.source.replace(/^(\.\.\/)+/,""));if(c.package)return[c.package.name,!0];let p=r.get(s.source)??Q(e,s.source)?.split(
`
`)??[];r.set(s.source,p);let u=p[s.line-1]??"",g=ge.exec(u.slice(s.column,s.column+200)),f=he.exec(u.slice(Math.max(0,s.column-200),s.column)),h=p.length>0?"anonymous":s.name??(l||"anonymous");return[
`${g?.[1]??g?.[2]??f?.[1]??h} (${c.path})`,!1]}}i(Pe,"namer");async function J(n,e,o,t){let r={calls:new Map,packageCalls:new Map};for(let{scriptId:a,url:l,functions:m}of e){let s=await n.send("Debugg\
er.getScriptSource",{scriptId:a}).catch(()=>{}),{origin:c,pathname:p,host:u}=URL.parse(l)??{origin:"",pathname:"eval",host:""},g=j((c===new URL(t.url).origin?"":u)+p),f=Pe(s?.scriptSource??"",await we(
l,o.get(a),t),g),h=[];for(let{functionName:d,ranges:[w]}of m){if(!w?.count)continue;let[N,M]=f(w.startOffset,d);h=h.filter(({end:ee})=>ee>w.startOffset);let A=N.startsWith("anonymous "),_=A&&h.length>
0?`anonymous in ${h.at(-1)?.name}`:N;!A&&!M&&w.startOffset>0&&h.push({name:_,end:w.endOffset}),V(M?r.packageCalls:r.calls,_,w.count)}}return r}i(J,"callsByFunction");var be=8e3,Se=2e3,Te="performance.getEntriesByName('first-contentful-paint').length > 0",ke=`(() => {
  const counts = new Map();
  for (const { localName, classList } of document.querySelectorAll('*')) {
    const name = classList[0] ? localName + '.' + classList[0] : localName;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts];
})()`;async function Le(n){let e=await v(Se,n.buffer().catch(()=>{})),o=n.headers(),t=n.status()>=400?"":e&&ye("sha1").update(e).digest("base64");return{url:n.url(),status:n.status(),digest:t,encoded:"\
content-encoding"in o,cacheControl:o["cache-control"]}}i(Le,"describeResponse");async function Ce(n,e,o,t){await n.waitForFunction(Te,{timeout:o,polling:100}).catch(()=>{throw new b(`\`${new URL(e.url).
pathname}\` never painted any content.`,t())})}i(Ce,"assertPainted");function Z(n,e,o){return k(n,e,async t=>{let r=L(t),a=[],l=new Map,m=!1;t.on("response",d=>/^https?:/.test(d.url())&&a.push(Le(d))),
t.on("requestfailed",d=>{!d.failure()?.errorText.match(/BLOCKED|inspector/)&&!d.response()&&(m=!0)});let s=await t.createCDPSession();s.on("Network.webSocketCreated",()=>m=!0),s.on("Debugger.scriptPar\
sed",({scriptId:d,sourceMapURL:w})=>l.set(d,w)),await Promise.all([s.send("Network.enable"),s.send("Performance.enable"),s.send("Profiler.enable")]),o&&await Promise.all([s.send("Debugger.enable"),s.send(
"Debugger.setSkipAllPauses",{skip:!0})]),await s.send("Profiler.startPreciseCoverage",{callCount:!0,detailed:!1});let c=S(n,e);await C(n,t,e),await Ce(t,e,c.maxWaitForFcp??be,r);let p=i(async()=>(await s.
send("Profiler.takePreciseCoverage")).result.filter(({url:d})=>/^https?:/.test(d)),"coverage"),u=await p();await s.send("HeapProfiler.collectGarbage");let{metrics:g}=await s.send("Performance.getMetri\
cs"),f=i(d=>g.find(w=>w.name===d)?.value??0,"metric"),h=o?new Map(await t.evaluate(ke)):void 0;return e.interact.length>0&&await E(t,e.interact).then(()=>U(t)),m||=t.browserContext().targets().some(d=>d.
type()==="service_worker"),{calls:D(u.flatMap(({functions:d})=>d.map(({ranges:w})=>w[0]?.count??0))),nodes:f("Nodes"),layouts:f("LayoutCount"),loaded:await Promise.all(a),unseen:m,detail:h&&{...await J(
s,[...u,...await p()],l,e),elements:h,scriptMs:f("ScriptDuration")*1e3*(c.throttling?.cpuSlowdownMultiplier??1)}}})}i(Z,"count");var T,Ee={async open(n){return T=await q(n),{chrome:(await T.browser.version()).replace(/.*\//,""),notes:T.notes}},count:i(({visit:n,detailed:e})=>Z(T,n,e),"count"),audit:i(({visit:n,selection:e})=>Y(
T,n,e),"audit"),interact:i(n=>z(T,n),"interact"),report:i(async n=>T.lighthouse.generateReport(n,"html"),"report")};process.on("unhandledRejection",()=>{});B(Ee);
