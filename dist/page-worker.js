import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as G,c as q,d as z}from"./chunks/chunk-KXJHCLVO.js";import{a as W}from"./chunks/chunk-D3NEWIBM.js";import{a as S,c as B}from"./chunks/chunk-IICKRL6A.js";import"./chunks/chunk-ZQ7USDY6.js";import{
a as L}from"./chunks/chunk-QUSL7KG7.js";import{c as x}from"./chunks/chunk-QAMKEKC5.js";import{b as U,c as j}from"./chunks/chunk-WDQQ2E3B.js";import{a as H}from"./chunks/chunk-SET5XGUI.js";import"./chunks/chunk-J7RFOSLN.js";
import{k as M}from"./chunks/chunk-FIDBO34Y.js";import{b as I,c as v,e as V,g as b,k as T}from"./chunks/chunk-AIGAENGS.js";import{a as i}from"./chunks/chunk-G6SA467G.js";import{createRequire as ne}from"node:module";import{join as $}from"node:path";import{pathToFileURL as _}from"node:url";var re=["--disable-background-networking","--disable-component-update","--disable-domain-reliability","--disable-sync","--disable-quic","--no-pings","--no-first-run"],se=6e4,ie=3e4;async function Q({tools:t,
chrome:e,flags:n,profile:o}){let r=$(t,"node_modules","lighthouse"),s=i(m=>import(_($(r,m)).href),"internal"),a=s("core/index.js"),u=ne($(r,"package.json")).resolve("puppeteer-core"),{launch:l}=await import(_(
u).href),p=i(m=>l({executablePath:e.path,headless:e.packaged?"shell":!0,args:[...re,...m?[]:["--no-sandbox"],...n],env:{...process.env,...e.env},userDataDir:o,defaultViewport:null,timeout:se,pipe:!0,handleSIGINT:!1}),
"start"),d=[],c=process.getuid?.()!==0&&!e.packaged,f=await p(c).catch(m=>{if(!c||process.platform!=="linux")throw m;return d.push("Chrome did not start with its sandbox, as on Ubuntu with any build b\
ut Google's own, so it ran without."),p(!1)}).catch(m=>{throw new b(`Chrome (\`${e.path}\`) did not start. Set CHROME_PATH to one that works.`,T(m))});return{lighthouse:await a,browser:f,internal:s,notes:d}}
i(Q,"openSession");function k({lighthouse:t},e){let{chromeFlags:n,blockedUrlPatterns:o=[],...r}=e.settings,s=e.device==="desktop"?t.desktopConfig.settings:t.defaultConfig.settings;return{formFactor:e.
device,emulatedUserAgent:s?.emulatedUserAgent,disableFullPageScreenshot:!0,...r,throttling:{...s?.throttling,...r.throttling},screenEmulation:{...s?.screenEmulation,...r.screenEmulation},blockedUrlPatterns:[
...e.block,...o??[]],logLevel:"silent"}}i(k,"settingsOf");async function K(t,{url:e,headers:n}){let o=await t.newPage();if(o.setDefaultTimeout(ie),Object.keys(n).length===0)return o;let r=await o.createCDPSession();
return r.on("Fetch.requestPaused",({requestId:s,request:a})=>{let l=[...Object.entries(a.headers).filter(([p])=>!(p.toLowerCase()in n)),...Object.entries(n)].map(([p,d])=>({name:p,value:d}));r.send("F\
etch.continueRequest",{requestId:s,headers:l}).catch(()=>{})}),await r.send("Fetch.enable",{patterns:[{urlPattern:`${new URL(e).origin}/*`}]}),o}i(K,"newPage");async function ae(t,e,n){let o=await K(t,
e);try{let r=await import(_(n).href);if(typeof r.default!="function")throw new Error("its default export is not a function");await r.default({page:o,url:e.url,side:e.side})}catch(r){throw new b(`The \`\
setup\` script failed: ${T(r)}`)}await(await o.createCDPSession()).send("Network.clearBrowserCache"),await o.close()}i(ae,"logIn");async function C({browser:t},e,n){let o=await t.createBrowserContext();
try{let{hostname:r,port:s,protocol:a}=new URL(e.url),u=a==="https:",l={sourcePort:Number(s)||(u?443:80),sourceScheme:u?"Secure":"NonSecure"};for(let[p,d]of Object.entries(e.cookies))await o.setCookie(
{name:p,value:d,domain:r,path:"/",secure:u,...l});return e.setup&&await ae(o,e,e.setup),await n(await K(o,e))}finally{await o.close().catch(()=>{})}}i(C,"withPage");var ce=45e3,ue=500,le=5e3,me=15;function O(t){let e=[],n=i(o=>e.length<me&&e.push(o.split(`
`)[0]??""),"add");return t.on("console",o=>o.type()==="error"&&n(`console: ${o.text()}`)),t.on("pageerror",o=>n(`exception: ${T(o)}`)),t.on("requestfailed",o=>n(`failed: ${o.url()} (${o.failure()?.errorText}\
)`)),t.on("response",o=>o.status()>=400&&n(`status ${o.status()}: ${o.url()}`)),()=>e.join(`
`)}i(O,"listenForTrouble");async function A(t){await t.waitForNetworkIdle({idleTime:ue,timeout:le}).catch(()=>{})}i(A,"waitForQuiet");async function R(t,e,n){let o=k(t,n),{screenEmulation:r,emulatedUserAgent:s,
blockedUrlPatterns:a,ignoreStatusCode:u,maxWaitForLoad:l}=o;if(r?.width&&r.height&&!r.disabled){let{width:f,height:m,deviceScaleFactor:w,mobile:y}=r;await e.setViewport({width:f,height:m,deviceScaleFactor:w,
isMobile:y,hasTouch:y})}if(typeof s=="string"&&await e.setUserAgent({userAgent:s}),a?.length){let f=await e.createCDPSession();await f.send("Network.enable"),await f.send("Network.setBlockedURLs",{urls:a})}
e.on("dialog",f=>{f.accept().catch(()=>{})});let{pathname:p}=new URL(n.url),c=(await e.goto(n.url,{waitUntil:"domcontentloaded",timeout:l??ce}).catch(f=>{let m=/net::\w+/.exec(T(f))?.[0];throw m?new b(
`\`${p}\` could not be loaded: ${m}.`):f}))?.status()??0;if(c>=400&&!u)throw new b(`\`${p}\` answered with status ${c}, and an error page is not measured.`);await A(e),x(n.url,e.url())}i(R,"navigate");
async function pe(t,e){if("click"in e)return t.locator(e.click).click();if("press"in e)return t.keyboard.press(e.press);if("into"in e)return await t.waitForSelector(e.into,{visible:!0}),t.type(e.into,
e.type);let{wait:n}=e;return typeof n=="number"?new Promise(o=>setTimeout(o,n)):t.waitForSelector(n,{visible:!0})}i(pe,"take");async function N(t,e){for(let[n,o]of e.entries())await pe(t,o).catch(r=>{
let[s,a]="into"in o?["type into",o.into]:Object.entries(o)[0]??[];throw new b(`Step ${n+1} of \`interact\` (${s} \`${a}\`) failed: ${T(r)}`)})}i(N,"takeSteps");var fe=1e4;async function de(t,e){let n=await t.createCDPSession();await Promise.all([n.send("Network.enable"),n.send("Network.setBypassServiceWorker",{bypass:!0})]);let o=new Promise(r=>{let s;n.on("\
Network.requestWillBeSent",({requestId:u,request:l})=>l.url===e&&(s=u)),n.on("Network.loadingFinished",u=>u.requestId===s&&r(u.encodedDataLength)),t.evaluate(`fetch(${JSON.stringify(e)}, { cache: 'no-\
store' }).then((answer) => answer.blob()).then(() => {})`).catch(()=>r(void 0))});return L(fe,o).finally(()=>n.detach())}i(de,"bytesOnTheWire");async function Y(t,e){let n=t.browserContext().targets().
filter(a=>a.type()==="shared_worker").map(a=>a.url()),r=U(e,"network-requests").filter(a=>j(a)||n.includes(a.url)&&!a.transferSize),s=U(e,"resource-summary");for(let a of V(r,({url:u})=>u)){let{url:u,
transferSize:l=0,resourceSize:p=0}=a;a.transferSize=Math.max(l,await de(t,u)??p);for(let d of s)["total","script"].includes(d.resourceType)&&(d.transferSize+=a.transferSize-l)}}i(Y,"addWorkerBytes");var ge=["ERRORED_DOCUMENT_REQUEST","NOT_HTML","INSECURE_DOCUMENT_REQUEST","INVALID_URL"],he="new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 200)))";async function we({internal:t},e){
let{pageFunctions:n}=await t("core/lib/page-functions.js"),o=`function computeBenchmarkIndex() { return ${e}; }`;n.computeBenchmarkIndex=Object.assign(()=>e,{toString:i(()=>o,"toString")})}i(we,"remem\
berBenchmark");function J(t,e,n){let{default:o,defaultConfig:r}=t.lighthouse,s=n.categories.flatMap(a=>r.categories?.[a]?.auditRefs.map(u=>u.id)??[]);return C(t,e,async a=>{let u=O(a),l=k(t,e),p=[...new Set(
[...n.audits,...s])].filter(m=>!l.skipAudits?.includes(m)),d={...l,onlyAudits:p},{lhr:c}=await o(e.url,d,void 0,a)??{};if(!c)throw new S("Lighthouse gave no result.");if(c.runtimeError){let m=ge.includes(
c.runtimeError.code)?b:S;throw new m(`Lighthouse could not measure the page (${c.runtimeError.code}): ${c.runtimeError.message}`,u())}x(e.url,c.finalDisplayedUrl);let f=Object.values(M).map(m=>c.audits[m]).
find(m=>/NO_NAVSTART|NO_TRACING_STARTED|NO_FCP/.test(m?.errorMessage??""));if(f)throw new S(`Lighthouse could not compute ${f.id}: ${f.errorMessage}`,u());return await Y(a,c),await we(t,c.environment.
benchmarkIndex),c})}i(J,"audit");function X(t,e){return C(t,e,async n=>{await R(t,n,e);let o={...k(t,e),onlyAudits:[M.inp]},r=await t.lighthouse.startTimespan(n,{flags:o});await N(n,e.interact),await n.
evaluate(he);let{lhr:s}=await r.endTimespan()??{};if(!s||s.runtimeError)throw new S(`Lighthouse could not measure the interaction: ${s?.runtimeError?.message}`);return s})}i(X,"interact");import{createHash as xe}from"node:crypto";var ye=`addEventListener('error', ({ target }) => {
  const url = target instanceof HTMLScriptElement ? target.src : target.relList?.contains('stylesheet') && target.href;
  if (url) (globalThis[Symbol.for('perf-gate')] ??= []).push(url);
}, true)`,Pe="globalThis[Symbol.for('perf-gate')] ?? []",be=2e3;async function Te(t,e){let[n,o]=[t.response(),t.failure()?.errorText];if(n&&n.status()>=400)return`status ${n.status()}`;if(o&&o!=="net:\
:ERR_ABORTED")return o;let s=/^(script|stylesheet)$/.test(t.resourceType())&&n?.headers()["content-type"]?.includes("text/html")&&n&&await L(be,n.text().catch(()=>""));return s&&/^\s*<(?!!--)/.test(s)?
"answered with HTML":e?"the browser refused it, or a file that it imports":void 0}i(Te,"problemOf");async function Z(t){let e=[];return t.on("request",n=>/^https?:/.test(n.url())&&e.push(n)),await t.evaluateOnNewDocument(
ye),async()=>{let n=new Set(await t.evaluate(Pe)),o=e.filter(r=>r.method()==="GET");return Promise.all(o.map(async r=>({url:r.url(),type:r.resourceType(),problem:await Te(r,n.has(r.url()))})))}}i(Z,"f\
ollowFiles");var Se=15e3,D=String.raw`([\p{L}_$][\p{L}\d_$]*)`,ke=new RegExp(String.raw`^(?:export\s+)?(?:default\s+)?(?:(?:async|static|get|set)\s+)*(?:(?:function\s*\*?|class)\s*${D}|(?!function\b|async\b)${D}\s*[(<])`,
"u"),Ee=new RegExp(String.raw`${D}\s*(?::[^=]+)?[=:]\s*(?:(?:React\.)?(?:memo|forwardRef|useCallback)\(\s*)?(?:async\s*)?\(?\s*$`,"u");async function Le(t,e,n){try{let o=new URL(e||`${t.replace(/\?.*/,
"")}.map`,t);if(o.protocol!=="data:"&&o.origin!==new URL(n.url).origin)return;let r=await fetch(o,{headers:n.headers,redirect:"error",signal:AbortSignal.timeout(Se)});return r.ok?new G(await r.text()):
void 0}catch{return}}i(Le,"mapOf");function Ce(t,e,n){let o=[0,...[...t.matchAll(/\n/g)].map(({index:s})=>s+1)],r=new Map;return(s,a)=>{let u=o.findLastIndex(y=>y<=s),l=e&&q(e,{line:u+1,column:s-(o[u]??
0)});if(!e||!l?.source)return a.length>3?[`${a} (${n})`]:[`minified code (${n})`,"minified"];let p=W(l.source.replace(/^(\.\.\/)+/,""));if(p.package)return[p.package.name,"package"];let d=r.get(l.source)??
z(e,l.source)?.split(`
`)??[];r.set(l.source,d);let c=d[l.line-1]??"",f=ke.exec(c.slice(l.column,l.column+200)),m=Ee.exec(c.slice(Math.max(0,l.column-200),l.column)),w=f?.[1]??f?.[2]??m?.[1]??(d.length>0?"":l.name??a);return w?
[`${w} (${p.path})`]:[`anonymous (${p.path})`,"anonymous"]}}i(Ce,"namer");async function ee(t,e,n,o){let r={calls:new Map,packageCalls:new Map,nameless:new Map};for(let{scriptId:s,url:a,functions:u}of e){
let l=await t.send("Debugger.getScriptSource",{scriptId:s}).catch(()=>{}),{origin:p,pathname:d,host:c}=URL.parse(a)??{origin:"",pathname:"eval",host:""},f=H((p===new URL(o.url).origin?"":c)+d),m=Ce(l?.
scriptSource??"",await Le(a,n.get(s),o),f),w=[];for(let{functionName:y,ranges:[P]}of u){if(!P?.count)continue;let[g,h]=m(P.startOffset,y);w=w.filter(({end:oe})=>oe>P.startOffset);let F=h==="anonymous"&&
w.length>0?`anonymous in ${w.at(-1)?.name}`:g;(h==="anonymous"||h==="minified")&&r.nameless.set(F,h),h!=="anonymous"&&h!=="package"&&P.startOffset>0&&w.push({name:F,end:P.endOffset}),v(h==="package"?r.
packageCalls:r.calls,F,P.count)}}return r}i(ee,"callsByFunction");var Oe=8e3,Re=2e3,Ne="performance.getEntriesByName('first-contentful-paint').length > 0",Fe=`(() => {
  const counts = new Map();
  for (const { localName, classList } of document.querySelectorAll('*')) {
    const name = classList[0] ? localName + '.' + classList[0] : localName;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts];
})()`;async function Me(t){let e=await L(Re,t.buffer().catch(()=>{})),n=t.headers(),o=t.status()>=400?"":e&&xe("sha1").update(e).digest("base64");return{url:t.url(),status:t.status(),digest:o,encoded:"\
content-encoding"in n,cacheControl:n["cache-control"]}}i(Me,"describeResponse");async function Ue(t,e,n,o){await t.waitForFunction(Ne,{timeout:n,polling:100}).catch(()=>{throw new S(`\`${new URL(e.url).
pathname}\` never painted any content.`,o())})}i(Ue,"assertPainted");function te(t,e,n){return C(t,e,async o=>{let r=O(o),s=[],a=new Map,u=!1,l=k(t,e),p=await Z(o),d=[];o.on("pageerror",g=>d.push(T(g).
split(`
`)[0]??"")),o.on("response",g=>/^https?:/.test(g.url())&&s.push(Me(g))),o.on("requestfailed",g=>{!g.failure()?.errorText.match(/BLOCKED|inspector/)&&!g.response()&&(u=!0)});let c=await o.createCDPSession();
c.on("Network.webSocketCreated",()=>u=!0),c.on("Debugger.scriptParsed",({scriptId:g,sourceMapURL:h})=>a.set(g,h)),await Promise.all([c.send("Network.enable"),c.send("Performance.enable"),c.send("Profi\
ler.enable")]),n&&await Promise.all([c.send("Debugger.enable"),c.send("Debugger.setSkipAllPauses",{skip:!0})]),await c.send("Profiler.startPreciseCoverage",{callCount:!0,detailed:!1}),await R(t,o,e),await Ue(
o,e,l.maxWaitForFcp??Oe,r);let f=i(async()=>(await c.send("Profiler.takePreciseCoverage")).result.filter(({url:g})=>/^https?:/.test(g)),"coverage"),m=await f();await c.send("HeapProfiler.collectGarbag\
e");let{metrics:w}=await c.send("Performance.getMetrics"),y=i(g=>w.find(h=>h.name===g)?.value??0,"metric"),P=n?new Map(await o.evaluate(Fe)):void 0;return e.interact.length>0&&await N(o,e.interact).then(
()=>A(o)),u||=o.browserContext().targets().some(g=>["service_worker","shared_worker"].includes(g.type())),{calls:I(m.flatMap(({functions:g})=>g.map(({ranges:h})=>h[0]?.count??0))),nodes:y("Nodes"),layouts:y(
"LayoutCount"),loaded:await Promise.all(s),asked:await p(),exceptions:d,unseen:u,detail:P&&{...await ee(c,[...m,...await f()],a,e),elements:P,scriptMs:y("ScriptDuration")*1e3*(l.throttling?.cpuSlowdownMultiplier??
1)}}})}i(te,"count");var E,$e={async open(t){return E=await Q(t),{chrome:(await E.browser.version()).replace(/.*\//,""),notes:E.notes}},count:i(({visit:t,detailed:e})=>te(E,t,e),"count"),audit:i(({visit:t,selection:e})=>J(
E,t,e),"audit"),interact:i(t=>X(E,t),"interact"),report:i(async t=>E.lighthouse.generateReport(t,"html"),"report")};process.on("unhandledRejection",()=>{});B($e);
