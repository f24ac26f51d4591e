import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as Q}from"./chunks/chunk-ZQCXDF7C.js";import{c as C}from"./chunks/chunk-H7DV4MHP.js";import{b as M,c as j}from"./chunks/chunk-3H5OP6L6.js";import{a as W,d as q,f as G,g as z}from"./chunks/chunk-3PJRB22X.js";
import{a as H}from"./chunks/chunk-SET5XGUI.js";import"./chunks/chunk-BNUZP7HG.js";import{g as U}from"./chunks/chunk-J6IJUJVH.js";import"./chunks/chunk-MFNNVKIH.js";import{a as S,c as B}from"./chunks/chunk-RD5F6TLI.js";
import"./chunks/chunk-2LAXESKC.js";import{a as O}from"./chunks/chunk-QUSL7KG7.js";import{b as D,d as v,f as V}from"./chunks/chunk-WVVZEBMG.js";import"./chunks/chunk-YZAC6FWX.js";import{a as y,e as b}from"./chunks/chunk-5KXGHXAP.js";
import{a as s}from"./chunks/chunk-G6SA467G.js";import{createRequire as ne}from"node:module";import{join as _}from"node:path";import{pathToFileURL as A}from"node:url";var se=["--disable-background-networking","--disable-component-update","--disable-domain-reliability","--disable-sync","--disable-quic","--no-pings","--no-first-run"],ie=6e4,ae=3e4;async function K({tools:t,
chrome:e,flags:r,profile:o}){let n=_(t,"node_modules","lighthouse"),i=s(m=>import(A(_(n,m)).href),"internal"),a=i("core/index.js"),u=ne(_(n,"package.json")).resolve("puppeteer-core"),{launch:l}=await import(A(
u).href),p=s(m=>l({executablePath:e.path,headless:e.packaged?"shell":!0,args:[...se,...m?[]:["--no-sandbox"],...r],env:{...process.env,...e.env},userDataDir:o,defaultViewport:null,timeout:ie,pipe:!0,handleSIGINT:!1}),
"start"),d=[],c=process.getuid?.()!==0&&!e.packaged,f=await p(c).catch(m=>{if(!c||process.platform!=="linux")throw m;return d.push("Chrome did not start with its sandbox, as on Ubuntu with any build b\
ut Google's own, so it ran without."),p(!1)}).catch(m=>{throw new y(`Chrome (\`${e.path}\`) did not start. Set CHROME_PATH to one that works.`,b(m))});return{lighthouse:await a,browser:f,internal:i,notes:d}}
s(K,"openSession");function k({lighthouse:t},e){let{chromeFlags:r,blockedUrlPatterns:o=[],...n}=e.settings,i=e.device==="desktop"?t.desktopConfig.settings:t.defaultConfig.settings;return{formFactor:e.
device,emulatedUserAgent:i?.emulatedUserAgent,disableFullPageScreenshot:!0,...n,throttling:{...i?.throttling,...n.throttling},screenEmulation:{...i?.screenEmulation,...n.screenEmulation},blockedUrlPatterns:[
...e.block,...o??[]],logLevel:"silent"}}s(k,"settingsOf");async function J(t,{url:e,headers:r}){let o=await t.newPage();if(o.setDefaultTimeout(ae),Object.keys(r).length===0)return o;let n=await o.createCDPSession();
return n.on("Fetch.requestPaused",({requestId:i,request:a})=>{let l=[...Object.entries(a.headers).filter(([p])=>!(p.toLowerCase()in r)),...Object.entries(r)].map(([p,d])=>({name:p,value:d}));n.send("F\
etch.continueRequest",{requestId:i,headers:l}).catch(()=>{})}),await n.send("Fetch.enable",{patterns:[{urlPattern:`${new URL(e).origin}/*`}]}),o}s(J,"newPage");async function ce(t,e,r){let o=await J(t,
e);try{let n=await import(A(r).href);if(typeof n.default!="function")throw new Error("its default export is not a function");await n.default({page:o,url:e.url,side:e.side})}catch(n){throw new y(`The \`\
setup\` script failed: ${b(n)}`)}await(await o.createCDPSession()).send("Network.clearBrowserCache"),await o.close()}s(ce,"logIn");async function L({browser:t},e,r){let o=await t.createBrowserContext();
try{let{hostname:n,port:i,protocol:a}=new URL(e.url),u=a==="https:",l={sourcePort:Number(i)||(u?443:80),sourceScheme:u?"Secure":"NonSecure"};for(let[p,d]of Object.entries(e.cookies))await o.setCookie(
{name:p,value:d,domain:n,path:"/",secure:u,...l});return e.setup&&await ce(o,e,e.setup),await r(await J(o,e))}finally{await o.close().catch(()=>{})}}s(L,"withPage");var ue=45e3,le=500,me=5e3,pe=15;function R(t){let e=[],r=s(o=>e.length<pe&&e.push(o.split(`
`)[0]??""),"add");return t.on("console",o=>o.type()==="error"&&r(`console: ${o.text()}`)),t.on("pageerror",o=>r(`exception: ${b(o)}`)),t.on("requestfailed",o=>r(`failed: ${o.url()} (${o.failure()?.errorText}\
)`)),t.on("response",o=>o.status()>=400&&r(`status ${o.status()}: ${o.url()}`)),()=>e.join(`
`)}s(R,"listenForTrouble");async function $(t){await t.waitForNetworkIdle({idleTime:le,timeout:me}).catch(()=>{})}s($,"waitForQuiet");async function N(t,e,r){let o=k(t,r),{screenEmulation:n,emulatedUserAgent:i,
blockedUrlPatterns:a,ignoreStatusCode:u,maxWaitForLoad:l}=o;if(n?.width&&n.height&&!n.disabled){let{width:f,height:m,deviceScaleFactor:w,mobile:T}=n;await e.setViewport({width:f,height:m,deviceScaleFactor:w,
isMobile:T,hasTouch:T})}if(typeof i=="string"&&await e.setUserAgent({userAgent:i}),a?.length){let f=await e.createCDPSession();await f.send("Network.enable"),await f.send("Network.setBlockedURLs",{urls:a})}
e.on("dialog",f=>{f.accept().catch(()=>{})});let{pathname:p}=new URL(r.url),c=(await e.goto(r.url,{waitUntil:"domcontentloaded",timeout:l??ue}).catch(f=>{let m=/net::\w+/.exec(b(f))?.[0];throw m?new y(
`\`${p}\` could not be loaded: ${m}.`):f}))?.status()??0;if(c>=400&&!u)throw new y(`\`${p}\` answered with status ${c}, and an error page is not measured.`);await $(e),C(r.url,e.url())}s(N,"navigate");
async function fe(t,e){if("click"in e)return t.locator(e.click).click();if("press"in e)return t.keyboard.press(e.press);if("into"in e)return await t.waitForSelector(e.into,{visible:!0}),t.type(e.into,
e.type);let{wait:r}=e;return typeof r=="number"?new Promise(o=>setTimeout(o,r)):t.waitForSelector(r,{visible:!0})}s(fe,"take");async function x(t,e){for(let[r,o]of e.entries())await fe(t,o).catch(n=>{
let[i,a]="into"in o?["type into",o.into]:Object.entries(o)[0]??[];throw new y(`Step ${r+1} of \`interact\` (${i} \`${a}\`) failed: ${b(n)}`)})}s(x,"takeSteps");var de=1e4;async function ge(t,e){let r=await t.createCDPSession();await Promise.all([r.send("Network.enable"),r.send("Network.setBypassServiceWorker",{bypass:!0})]);let o=new Promise(n=>{let i;r.on("\
Network.requestWillBeSent",({requestId:u,request:l})=>l.url===e&&(i=u)),r.on("Network.loadingFinished",u=>u.requestId===i&&n(u.encodedDataLength)),t.evaluate(`fetch(${JSON.stringify(e)}, { cache: 'no-\
store' }).then((answer) => answer.blob()).then(() => {})`).catch(()=>n(void 0))});return O(de,o).finally(()=>r.detach())}s(ge,"bytesOnTheWire");async function X(t,e){let r=t.browserContext().targets().
filter(a=>a.type()==="shared_worker").map(a=>a.url()),n=M(e,"network-requests").filter(a=>j(a)||r.includes(a.url)&&!a.transferSize),i=M(e,"resource-summary");for(let a of V(n,({url:u})=>u)){let{url:u,
transferSize:l=0,resourceSize:p=0}=a;a.transferSize=Math.max(l,await ge(t,u)??p);for(let d of i)["total","script"].includes(d.resourceType)&&(d.transferSize+=a.transferSize-l)}}s(X,"addWorkerBytes");var he=["ERRORED_DOCUMENT_REQUEST","NOT_HTML","INSECURE_DOCUMENT_REQUEST","INVALID_URL"],we="new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 200)))";async function Pe({internal:t},e){
let{pageFunctions:r}=await t("core/lib/page-functions.js"),o=`function computeBenchmarkIndex() { return ${e}; }`;r.computeBenchmarkIndex=Object.assign(()=>e,{toString:s(()=>o,"toString")})}s(Pe,"remem\
berBenchmark");function Y(t,e,r){let{default:o,defaultConfig:n}=t.lighthouse,i=r.categories.flatMap(a=>n.categories?.[a]?.auditRefs.map(u=>u.id)??[]);return L(t,e,async a=>{let u=R(a),l=k(t,e),p=[...new Set(
[...r.audits,...i])].filter(m=>!l.skipAudits?.includes(m)),d={...l,onlyAudits:p},{lhr:c}=await o(e.url,d,void 0,a)??{};if(!c)throw new S("Lighthouse gave no result.");if(c.runtimeError){let m=he.includes(
c.runtimeError.code)?y:S;throw new m(`Lighthouse could not measure the page (${c.runtimeError.code}): ${c.runtimeError.message}`,u())}C(e.url,c.finalDisplayedUrl);let f=Object.values(U).map(m=>c.audits[m]).
find(m=>/NO_NAVSTART|NO_TRACING_STARTED|NO_FCP/.test(m?.errorMessage??""));if(f)throw new S(`Lighthouse could not compute ${f.id}: ${f.errorMessage}`,u());return await X(a,c),await Pe(t,c.environment.
benchmarkIndex),c})}s(Y,"audit");function Z(t,e){return L(t,e,async r=>{await N(t,r,e);let o={...k(t,e),onlyAudits:[U.inp]},n=await t.lighthouse.startTimespan(r,{flags:o});await x(r,e.interact),await r.
evaluate(we);let{lhr:i}=await n.endTimespan()??{};if(!i||i.runtimeError)throw new S(`Lighthouse could not measure the interaction: ${i?.runtimeError?.message}`);return i})}s(Z,"interact");import{createHash as Oe}from"node:crypto";var ye=`addEventListener('error', ({ target }) => {
  const url = target instanceof HTMLScriptElement ? target.src : target.relList?.contains('stylesheet') && target.href;
  if (url) (globalThis[Symbol.for('perf-gate')] ??= []).push(url);
}, true)`,be="globalThis[Symbol.for('perf-gate')] ?? []",Te=2e3;function I(t){return O(Te,t.buffer().catch(()=>{}))}s(I,"bodyOf");async function Se(t,e){let[r,o]=[t.response(),t.failure()?.errorText];
if(r&&r.status()>=400)return`status ${r.status()}`;if(o&&o!=="net::ERR_ABORTED")return o;let i=/^(script|stylesheet)$/.test(t.resourceType())&&r?.headers()["content-type"]?.includes("text/html")&&r&&(await I(
r))?.toString();return i&&/^\s*<(?!!--)/.test(i)?"answered with HTML":e?"the browser refused it, or a file that it imports":void 0}s(Se,"problemOf");async function ee(t){let e=[];return t.on("request",
r=>/^https?:/.test(r.url())&&e.push(r)),await t.evaluateOnNewDocument(ye),async()=>{let r=new Set(await t.evaluate(be)),o=e.filter(n=>n.method()==="GET");return Promise.all(o.map(async n=>({url:n.url(),
type:n.resourceType(),problem:await Se(n,r.has(n.url()))})))}}s(ee,"followFiles");var ke=15e3;async function Ee(t,e,r){try{let o=new URL(e||`${t.replace(/\?.*/,"")}.map`,t);if(o.protocol!=="data:"&&o.origin!==new URL(r.url).origin)return;let n=await fetch(o,{headers:r.headers,redirect:"\
error",signal:AbortSignal.timeout(ke)});return n.ok?new q(await n.text()):void 0}catch{return}}s(Ee,"mapOf");function Le(t,e,r){let o=[0,...[...t.matchAll(/\n/g)].map(({index:i})=>i+1)],n=new Map;return(i,a)=>{
let u=o.findLastIndex(f=>f<=i),l=e&&G(e,{line:u+1,column:i-(o[u]??0)});if(!e||!l?.source)return a.length>3?[`${a} (${r})`]:[`minified code (${r})`,"minified"];let p=W(l.source.replace(/^(\.\.\/)+/,""));
if(p.package)return[p.package.name,"package"];let d=n.get(l.source)??z(e,l.source)?.split(`
`)??[];n.set(l.source,d);let c=Q(d[l.line-1]??"",l.column)??(d.length>0?"":l.name??a);return c?[`${c} (${p.path})`]:[`anonymous (${p.path})`,"anonymous"]}}s(Le,"namer");async function te(t,e,r,o){let n={
calls:new Map,packageCalls:new Map,nameless:new Map};for(let{scriptId:i,url:a,functions:u}of e){let l=await t.send("Debugger.getScriptSource",{scriptId:i}).catch(()=>{}),{origin:p,pathname:d,host:c}=URL.
parse(a)??{origin:"",pathname:"eval",host:""},f=H((p===new URL(o.url).origin?"":c)+d),m=Le(l?.scriptSource??"",await Ee(a,r.get(i),o),f),w=[];for(let{functionName:T,ranges:[P]}of u){if(!P?.count)continue;
let[g,h]=m(P.startOffset,T);w=w.filter(({end:re})=>re>P.startOffset);let F=h==="anonymous"&&w.length>0?`anonymous in ${w.at(-1)?.name}`:g;(h==="anonymous"||h==="minified")&&n.nameless.set(F,h),h!=="an\
onymous"&&h!=="package"&&P.startOffset>0&&w.push({name:F,end:P.endOffset}),v(h==="package"?n.packageCalls:n.calls,F,P.count)}}return n}s(te,"callsByFunction");var Ce=8e3,Re="performance.getEntriesByName('first-contentful-paint').length > 0",Ne=`(() => {
  const counts = new Map();
  for (const { localName, classList } of document.querySelectorAll('*')) {
    const name = classList[0] ? localName + '.' + classList[0] : localName;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts];
})()`;async function xe(t){let e=await I(t),r=t.headers(),o=t.status()>=400?"":e&&Oe("sha1").update(e).digest("base64");return{url:t.url(),status:t.status(),digest:o,encoded:"content-encoding"in r,cacheControl:r["\
cache-control"]}}s(xe,"describeResponse");async function Fe(t,e,r,o){await t.waitForFunction(Re,{timeout:r,polling:100}).catch(()=>{throw new S(`\`${new URL(e.url).pathname}\` never painted any content\
.`,o())})}s(Fe,"assertPainted");function oe(t,e,r){return L(t,e,async o=>{let n=R(o),i=[],a=new Map,u=!1,l=k(t,e),p=await ee(o),d=[];o.on("pageerror",g=>d.push(b(g).split(`
`)[0]??"")),o.on("response",g=>/^https?:/.test(g.url())&&i.push(xe(g))),o.on("requestfailed",g=>{!g.failure()?.errorText.match(/BLOCKED|inspector/)&&!g.response()&&(u=!0)});let c=await o.createCDPSession();
c.on("Network.webSocketCreated",()=>u=!0),c.on("Debugger.scriptParsed",({scriptId:g,sourceMapURL:h})=>a.set(g,h)),await Promise.all([c.send("Network.enable"),c.send("Performance.enable"),c.send("Profi\
ler.enable")]),r&&await Promise.all([c.send("Debugger.enable"),c.send("Debugger.setSkipAllPauses",{skip:!0})]),await c.send("Profiler.startPreciseCoverage",{callCount:!0,detailed:!1}),await N(t,o,e),await Fe(
o,e,l.maxWaitForFcp??Ce,n);let f=s(async()=>(await c.send("Profiler.takePreciseCoverage")).result.filter(({url:g})=>/^https?:/.test(g)),"coverage"),m=await f();await c.send("HeapProfiler.collectGarbag\
e");let{metrics:w}=await c.send("Performance.getMetrics"),T=s(g=>w.find(h=>h.name===g)?.value??0,"metric"),P=r?new Map(await o.evaluate(Ne)):void 0;return e.interact.length>0&&await x(o,e.interact).then(
()=>$(o)),u||=o.browserContext().targets().some(g=>["service_worker","shared_worker"].includes(g.type())),{calls:D(m.flatMap(({functions:g})=>g.map(({ranges:h})=>h[0]?.count??0))),nodes:T("Nodes"),layouts:T(
"LayoutCount"),loaded:await Promise.all(i),asked:await p(),exceptions:d,unseen:u,detail:P&&{...await te(c,[...m,...await f()],a,e),elements:P,scriptMs:T("ScriptDuration")*1e3*(l.throttling?.cpuSlowdownMultiplier??
1)}}})}s(oe,"count");var E,Ue={async open(t){return E=await K(t),{chrome:(await E.browser.version()).replace(/.*\//,""),notes:E.notes}},count:s(({visit:t,detailed:e})=>oe(E,t,e),"count"),audit:s(({visit:t,selection:e})=>Y(
E,t,e),"audit"),interact:s(t=>Z(E,t),"interact"),report:s(async t=>E.lighthouse.generateReport(t,"html"),"report")};process.on("unhandledRejection",()=>{});B(Ue);
