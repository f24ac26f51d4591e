import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{c as x}from"./chunks/chunk-EE2BLSRM.js";import{b as $,c as W}from"./chunks/chunk-L7QDWBCF.js";import{a as q,c as z,d as Q}from"./chunks/chunk-KXJHCLVO.js";import{a as G}from"./chunks/chunk-D3NEWIBM.js";
import{a as j}from"./chunks/chunk-SET5XGUI.js";import"./chunks/chunk-CK2E45IT.js";import{g as M}from"./chunks/chunk-YCJEGYNU.js";import"./chunks/chunk-MDUPCNDR.js";import{a as S,c as H}from"./chunks/chunk-KH3KDBBJ.js";
import"./chunks/chunk-TIJYLFE2.js";import{a as C}from"./chunks/chunk-QUSL7KG7.js";import{b as v,d as V,f as B}from"./chunks/chunk-7LVUVAHT.js";import{a as b,e as T}from"./chunks/chunk-5KXGHXAP.js";import{
a as s}from"./chunks/chunk-G6SA467G.js";import{createRequire as re}from"node:module";import{join as U}from"node:path";import{pathToFileURL as _}from"node:url";var se=["--disable-background-networking","--disable-component-update","--disable-domain-reliability","--disable-sync","--disable-quic","--no-pings","--no-first-run"],ie=6e4,ae=3e4;async function K({tools:t,
chrome:e,flags:n,profile:o}){let r=U(t,"node_modules","lighthouse"),i=s(m=>import(_(U(r,m)).href),"internal"),a=i("core/index.js"),u=re(U(r,"package.json")).resolve("puppeteer-core"),{launch:l}=await import(_(
u).href),p=s(m=>l({executablePath:e.path,headless:e.packaged?"shell":!0,args:[...se,...m?[]:["--no-sandbox"],...n],env:{...process.env,...e.env},userDataDir:o,defaultViewport:null,timeout:ie,pipe:!0,handleSIGINT:!1}),
"start"),d=[],c=process.getuid?.()!==0&&!e.packaged,f=await p(c).catch(m=>{if(!c||process.platform!=="linux")throw m;return d.push("Chrome did not start with its sandbox, as on Ubuntu with any build b\
ut Google's own, so it ran without."),p(!1)}).catch(m=>{throw new b(`Chrome (\`${e.path}\`) did not start. Set CHROME_PATH to one that works.`,T(m))});return{lighthouse:await a,browser:f,internal:i,notes:d}}
s(K,"openSession");function k({lighthouse:t},e){let{chromeFlags:n,blockedUrlPatterns:o=[],...r}=e.settings,i=e.device==="desktop"?t.desktopConfig.settings:t.defaultConfig.settings;return{formFactor:e.
device,emulatedUserAgent:i?.emulatedUserAgent,disableFullPageScreenshot:!0,...r,throttling:{...i?.throttling,...r.throttling},screenEmulation:{...i?.screenEmulation,...r.screenEmulation},blockedUrlPatterns:[
...e.block,...o??[]],logLevel:"silent"}}s(k,"settingsOf");async function J(t,{url:e,headers:n}){let o=await t.newPage();if(o.setDefaultTimeout(ae),Object.keys(n).length===0)return o;let r=await o.createCDPSession();
return r.on("Fetch.requestPaused",({requestId:i,request:a})=>{let l=[...Object.entries(a.headers).filter(([p])=>!(p.toLowerCase()in n)),...Object.entries(n)].map(([p,d])=>({name:p,value:d}));r.send("F\
etch.continueRequest",{requestId:i,headers:l}).catch(()=>{})}),await r.send("Fetch.enable",{patterns:[{urlPattern:`${new URL(e).origin}/*`}]}),o}s(J,"newPage");async function ce(t,e,n){let o=await J(t,
e);try{let r=await import(_(n).href);if(typeof r.default!="function")throw new Error("its default export is not a function");await r.default({page:o,url:e.url,side:e.side})}catch(r){throw new b(`The \`\
setup\` script failed: ${T(r)}`)}await(await o.createCDPSession()).send("Network.clearBrowserCache"),await o.close()}s(ce,"logIn");async function L({browser:t},e,n){let o=await t.createBrowserContext();
try{let{hostname:r,port:i,protocol:a}=new URL(e.url),u=a==="https:",l={sourcePort:Number(i)||(u?443:80),sourceScheme:u?"Secure":"NonSecure"};for(let[p,d]of Object.entries(e.cookies))await o.setCookie(
{name:p,value:d,domain:r,path:"/",secure:u,...l});return e.setup&&await ce(o,e,e.setup),await n(await J(o,e))}finally{await o.close().catch(()=>{})}}s(L,"withPage");var ue=45e3,le=500,me=5e3,pe=15;function O(t){let e=[],n=s(o=>e.length<pe&&e.push(o.split(`
`)[0]??""),"add");return t.on("console",o=>o.type()==="error"&&n(`console: ${o.text()}`)),t.on("pageerror",o=>n(`exception: ${T(o)}`)),t.on("requestfailed",o=>n(`failed: ${o.url()} (${o.failure()?.errorText}\
)`)),t.on("response",o=>o.status()>=400&&n(`status ${o.status()}: ${o.url()}`)),()=>e.join(`
`)}s(O,"listenForTrouble");async function A(t){await t.waitForNetworkIdle({idleTime:le,timeout:me}).catch(()=>{})}s(A,"waitForQuiet");async function R(t,e,n){let o=k(t,n),{screenEmulation:r,emulatedUserAgent:i,
blockedUrlPatterns:a,ignoreStatusCode:u,maxWaitForLoad:l}=o;if(r?.width&&r.height&&!r.disabled){let{width:f,height:m,deviceScaleFactor:w,mobile:y}=r;await e.setViewport({width:f,height:m,deviceScaleFactor:w,
isMobile:y,hasTouch:y})}if(typeof i=="string"&&await e.setUserAgent({userAgent:i}),a?.length){let f=await e.createCDPSession();await f.send("Network.enable"),await f.send("Network.setBlockedURLs",{urls:a})}
e.on("dialog",f=>{f.accept().catch(()=>{})});let{pathname:p}=new URL(n.url),c=(await e.goto(n.url,{waitUntil:"domcontentloaded",timeout:l??ue}).catch(f=>{let m=/net::\w+/.exec(T(f))?.[0];throw m?new b(
`\`${p}\` could not be loaded: ${m}.`):f}))?.status()??0;if(c>=400&&!u)throw new b(`\`${p}\` answered with status ${c}, and an error page is not measured.`);await A(e),x(n.url,e.url())}s(R,"navigate");
async function fe(t,e){if("click"in e)return t.locator(e.click).click();if("press"in e)return t.keyboard.press(e.press);if("into"in e)return await t.waitForSelector(e.into,{visible:!0}),t.type(e.into,
e.type);let{wait:n}=e;return typeof n=="number"?new Promise(o=>setTimeout(o,n)):t.waitForSelector(n,{visible:!0})}s(fe,"take");async function N(t,e){for(let[n,o]of e.entries())await fe(t,o).catch(r=>{
let[i,a]="into"in o?["type into",o.into]:Object.entries(o)[0]??[];throw new b(`Step ${n+1} of \`interact\` (${i} \`${a}\`) failed: ${T(r)}`)})}s(N,"takeSteps");var de=1e4;async function ge(t,e){let n=await t.createCDPSession();await Promise.all([n.send("Network.enable"),n.send("Network.setBypassServiceWorker",{bypass:!0})]);let o=new Promise(r=>{let i;n.on("\
Network.requestWillBeSent",({requestId:u,request:l})=>l.url===e&&(i=u)),n.on("Network.loadingFinished",u=>u.requestId===i&&r(u.encodedDataLength)),t.evaluate(`fetch(${JSON.stringify(e)}, { cache: 'no-\
store' }).then((answer) => answer.blob()).then(() => {})`).catch(()=>r(void 0))});return C(de,o).finally(()=>n.detach())}s(ge,"bytesOnTheWire");async function X(t,e){let n=t.browserContext().targets().
filter(a=>a.type()==="shared_worker").map(a=>a.url()),r=$(e,"network-requests").filter(a=>W(a)||n.includes(a.url)&&!a.transferSize),i=$(e,"resource-summary");for(let a of B(r,({url:u})=>u)){let{url:u,
transferSize:l=0,resourceSize:p=0}=a;a.transferSize=Math.max(l,await ge(t,u)??p);for(let d of i)["total","script"].includes(d.resourceType)&&(d.transferSize+=a.transferSize-l)}}s(X,"addWorkerBytes");var he=["ERRORED_DOCUMENT_REQUEST","NOT_HTML","INSECURE_DOCUMENT_REQUEST","INVALID_URL"],we="new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 200)))";async function ye({internal:t},e){
let{pageFunctions:n}=await t("core/lib/page-functions.js"),o=`function computeBenchmarkIndex() { return ${e}; }`;n.computeBenchmarkIndex=Object.assign(()=>e,{toString:s(()=>o,"toString")})}s(ye,"remem\
berBenchmark");function Y(t,e,n){let{default:o,defaultConfig:r}=t.lighthouse,i=n.categories.flatMap(a=>r.categories?.[a]?.auditRefs.map(u=>u.id)??[]);return L(t,e,async a=>{let u=O(a),l=k(t,e),p=[...new Set(
[...n.audits,...i])].filter(m=>!l.skipAudits?.includes(m)),d={...l,onlyAudits:p},{lhr:c}=await o(e.url,d,void 0,a)??{};if(!c)throw new S("Lighthouse gave no result.");if(c.runtimeError){let m=he.includes(
c.runtimeError.code)?b:S;throw new m(`Lighthouse could not measure the page (${c.runtimeError.code}): ${c.runtimeError.message}`,u())}x(e.url,c.finalDisplayedUrl);let f=Object.values(M).map(m=>c.audits[m]).
find(m=>/NO_NAVSTART|NO_TRACING_STARTED|NO_FCP/.test(m?.errorMessage??""));if(f)throw new S(`Lighthouse could not compute ${f.id}: ${f.errorMessage}`,u());return await X(a,c),await ye(t,c.environment.
benchmarkIndex),c})}s(Y,"audit");function Z(t,e){return L(t,e,async n=>{await R(t,n,e);let o={...k(t,e),onlyAudits:[M.inp]},r=await t.lighthouse.startTimespan(n,{flags:o});await N(n,e.interact),await n.
evaluate(we);let{lhr:i}=await r.endTimespan()??{};if(!i||i.runtimeError)throw new S(`Lighthouse could not measure the interaction: ${i?.runtimeError?.message}`);return i})}s(Z,"interact");import{createHash as Oe}from"node:crypto";var Pe=`addEventListener('error', ({ target }) => {
  const url = target instanceof HTMLScriptElement ? target.src : target.relList?.contains('stylesheet') && target.href;
  if (url) (globalThis[Symbol.for('perf-gate')] ??= []).push(url);
}, true)`,be="globalThis[Symbol.for('perf-gate')] ?? []",Te=2e3;function D(t){return C(Te,t.buffer().catch(()=>{}))}s(D,"bodyOf");async function Se(t,e){let[n,o]=[t.response(),t.failure()?.errorText];
if(n&&n.status()>=400)return`status ${n.status()}`;if(o&&o!=="net::ERR_ABORTED")return o;let i=/^(script|stylesheet)$/.test(t.resourceType())&&n?.headers()["content-type"]?.includes("text/html")&&n&&(await D(
n))?.toString();return i&&/^\s*<(?!!--)/.test(i)?"answered with HTML":e?"the browser refused it, or a file that it imports":void 0}s(Se,"problemOf");async function ee(t){let e=[];return t.on("request",
n=>/^https?:/.test(n.url())&&e.push(n)),await t.evaluateOnNewDocument(Pe),async()=>{let n=new Set(await t.evaluate(be)),o=e.filter(r=>r.method()==="GET");return Promise.all(o.map(async r=>({url:r.url(),
type:r.resourceType(),problem:await Se(r,n.has(r.url()))})))}}s(ee,"followFiles");var ke=15e3,I=String.raw`([\p{L}_$][\p{L}\d_$]*)`,Ee=new RegExp(String.raw`^(?:export\s+)?(?:default\s+)?(?:(?:async|static|get|set)\s+)*(?:(?:function\s*\*?|class)\s*${I}|(?!function\b|async\b)${I}\s*[(<])`,
"u"),Le=new RegExp(String.raw`${I}\s*(?::[^=]+)?[=:]\s*(?:(?:React\.)?(?:memo|forwardRef|useCallback)\(\s*)?(?:async\s*)?\(?\s*$`,"u");async function Ce(t,e,n){try{let o=new URL(e||`${t.replace(/\?.*/,
"")}.map`,t);if(o.protocol!=="data:"&&o.origin!==new URL(n.url).origin)return;let r=await fetch(o,{headers:n.headers,redirect:"error",signal:AbortSignal.timeout(ke)});return r.ok?new q(await r.text()):
void 0}catch{return}}s(Ce,"mapOf");function xe(t,e,n){let o=[0,...[...t.matchAll(/\n/g)].map(({index:i})=>i+1)],r=new Map;return(i,a)=>{let u=o.findLastIndex(y=>y<=i),l=e&&z(e,{line:u+1,column:i-(o[u]??
0)});if(!e||!l?.source)return a.length>3?[`${a} (${n})`]:[`minified code (${n})`,"minified"];let p=G(l.source.replace(/^(\.\.\/)+/,""));if(p.package)return[p.package.name,"package"];let d=r.get(l.source)??
Q(e,l.source)?.split(`
`)??[];r.set(l.source,d);let c=d[l.line-1]??"",f=Ee.exec(c.slice(l.column,l.column+200)),m=Le.exec(c.slice(Math.max(0,l.column-200),l.column)),w=f?.[1]??f?.[2]??m?.[1]??(d.length>0?"":l.name??a);return w?
[`${w} (${p.path})`]:[`anonymous (${p.path})`,"anonymous"]}}s(xe,"namer");async function te(t,e,n,o){let r={calls:new Map,packageCalls:new Map,nameless:new Map};for(let{scriptId:i,url:a,functions:u}of e){
let l=await t.send("Debugger.getScriptSource",{scriptId:i}).catch(()=>{}),{origin:p,pathname:d,host:c}=URL.parse(a)??{origin:"",pathname:"eval",host:""},f=j((p===new URL(o.url).origin?"":c)+d),m=xe(l?.
scriptSource??"",await Ce(a,n.get(i),o),f),w=[];for(let{functionName:y,ranges:[P]}of u){if(!P?.count)continue;let[g,h]=m(P.startOffset,y);w=w.filter(({end:ne})=>ne>P.startOffset);let F=h==="anonymous"&&
w.length>0?`anonymous in ${w.at(-1)?.name}`:g;(h==="anonymous"||h==="minified")&&r.nameless.set(F,h),h!=="anonymous"&&h!=="package"&&P.startOffset>0&&w.push({name:F,end:P.endOffset}),V(h==="package"?r.
packageCalls:r.calls,F,P.count)}}return r}s(te,"callsByFunction");var Re=8e3,Ne="performance.getEntriesByName('first-contentful-paint').length > 0",Fe=`(() => {
  const counts = new Map();
  for (const { localName, classList } of document.querySelectorAll('*')) {
    const name = classList[0] ? localName + '.' + classList[0] : localName;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts];
})()`;async function Me(t){let e=await D(t),n=t.headers(),o=t.status()>=400?"":e&&Oe("sha1").update(e).digest("base64");return{url:t.url(),status:t.status(),digest:o,encoded:"content-encoding"in n,cacheControl:n["\
cache-control"]}}s(Me,"describeResponse");async function $e(t,e,n,o){await t.waitForFunction(Ne,{timeout:n,polling:100}).catch(()=>{throw new S(`\`${new URL(e.url).pathname}\` never painted any content\
.`,o())})}s($e,"assertPainted");function oe(t,e,n){return L(t,e,async o=>{let r=O(o),i=[],a=new Map,u=!1,l=k(t,e),p=await ee(o),d=[];o.on("pageerror",g=>d.push(T(g).split(`
`)[0]??"")),o.on("response",g=>/^https?:/.test(g.url())&&i.push(Me(g))),o.on("requestfailed",g=>{!g.failure()?.errorText.match(/BLOCKED|inspector/)&&!g.response()&&(u=!0)});let c=await o.createCDPSession();
c.on("Network.webSocketCreated",()=>u=!0),c.on("Debugger.scriptParsed",({scriptId:g,sourceMapURL:h})=>a.set(g,h)),await Promise.all([c.send("Network.enable"),c.send("Performance.enable"),c.send("Profi\
ler.enable")]),n&&await Promise.all([c.send("Debugger.enable"),c.send("Debugger.setSkipAllPauses",{skip:!0})]),await c.send("Profiler.startPreciseCoverage",{callCount:!0,detailed:!1}),await R(t,o,e),await $e(
o,e,l.maxWaitForFcp??Re,r);let f=s(async()=>(await c.send("Profiler.takePreciseCoverage")).result.filter(({url:g})=>/^https?:/.test(g)),"coverage"),m=await f();await c.send("HeapProfiler.collectGarbag\
e");let{metrics:w}=await c.send("Performance.getMetrics"),y=s(g=>w.find(h=>h.name===g)?.value??0,"metric"),P=n?new Map(await o.evaluate(Fe)):void 0;return e.interact.length>0&&await N(o,e.interact).then(
()=>A(o)),u||=o.browserContext().targets().some(g=>["service_worker","shared_worker"].includes(g.type())),{calls:v(m.flatMap(({functions:g})=>g.map(({ranges:h})=>h[0]?.count??0))),nodes:y("Nodes"),layouts:y(
"LayoutCount"),loaded:await Promise.all(i),asked:await p(),exceptions:d,unseen:u,detail:P&&{...await te(c,[...m,...await f()],a,e),elements:P,scriptMs:y("ScriptDuration")*1e3*(l.throttling?.cpuSlowdownMultiplier??
1)}}})}s(oe,"count");var E,Ue={async open(t){return E=await K(t),{chrome:(await E.browser.version()).replace(/.*\//,""),notes:E.notes}},count:s(({visit:t,detailed:e})=>oe(E,t,e),"count"),audit:s(({visit:t,selection:e})=>Y(
E,t,e),"audit"),interact:s(t=>Z(E,t),"interact"),report:s(async t=>E.lighthouse.generateReport(t,"html"),"report")};process.on("unhandledRejection",()=>{});H(Ue);
