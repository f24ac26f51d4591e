import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as h,b as w,c as y,d as R,e as S}from"./chunk-V2R7W32M.js";import{b as F,c as b,d as $,e as k}from"./chunk-3ILH34FM.js";import{d as p}from"./chunk-X2XITHGO.js";import"./chunk-HKO7J5DN.js";
import{a as l}from"./chunk-A6PFWWIL.js";import"./chunk-YNKII3Y2.js";import"./chunk-2NXOKBBX.js";import"./chunk-WV2YWCPU.js";import"./chunk-TIUDFHOM.js";import"./chunk-4MGVWQLR.js";
import"./chunk-Q4EOUYRR.js";import"./chunk-VT3XAOUA.js";import"./chunk-KQLN7BWD.js";import{l as g}from"./chunk-MDF7OFE5.js";import"./chunk-5AY7UXZR.js";import"./chunk-TN2BYGXP.js";
import"./chunk-CK2E45IT.js";import{b as f}from"./chunk-YCJEGYNU.js";import"./chunk-MDUPCNDR.js";import"./chunk-KH3KDBBJ.js";import"./chunk-TIJYLFE2.js";import"./chunk-QUSL7KG7.js";
import"./chunk-7LVUVAHT.js";import{a as c,e as d}from"./chunk-5KXGHXAP.js";import{a as i}from"./chunk-G6SA467G.js";var E=.8,O="Run k6 with `--out json=FILE`, or `--summary-export=FILE`.";async function P({path:t,name:e}){try{let{bytes:r,encoding:n}=await h(t);for await(let s of r)return new TextDecoder(n).decode(s.
subarray(0,4096))}catch(r){throw new c(`\`${e}\` cannot be read: ${d(r)}.`)}throw new c(`\`${e}\` is empty.`)}i(P,"openingOf");async function L(t){let e=(await P(t)).trimStart();if(/^"?metric_name"?[,;]/.
test(e))throw new c(`\`${t.name}\` is k6's CSV output, which is not read. ${O}`);if(!e.startsWith("{")&&/http_req_duration|execution: /.test(e))throw new c(`\`${t.name}\` is k6's console summary, whose\
 figures are cut to two decimals. ${O}`);return/^[^\n]*"type": ?"(Metric|Point)"/.test(e)}i(L,"isStream");function M(t){let e=l(t);for(let r of Object.values(S)){let n=r.parseReport?.(e,t.name);if(n)return n}
throw new c(`\`${t.name}\` is not a k6 stream or summary, nor a report of Artillery or autocannon.`)}i(M,"readReport");async function v(t,e){let r=[];for(let o of e)await L(o)&&r.push(o);if(r.length>0&&
r.length<e.length)throw new c("`results` mixes k6 streams with summaries for one side. Give only the streams.");let n=i((o,a)=>(g(o,`\`${a}\``),o),"checked");if(r.length===0)return e.map(o=>n(M(o),o.name));
let s=y(t.budgets);t.thresholds&&(s.thresholds=new w);for(let{path:o,name:a}of r){let u=s.samples.failures.values.length;if(await s.read(o,`\`${a}\``),r.length>1&&s.samples.failures.values.length===u)
throw new c(`The segment \`${a}\` has no requests, so part of the load is missing.`)}return[n(R(s),r[0]?.name??"")]}i(v,"readRuns");function x(t,e){let r=F(t,e).flatMap(({metric:s,endpoint:o})=>{let a=p(
e,s,o);return a?[{metric:s,endpoint:o,...a}]:[]}),n=(t.thresholds?e.thresholds:[]).map(s=>{let[o,a]=[b(s),$(s)];if(a!==null)return{metric:o,value:a,crossed:s.crossed,bound:k(s)};throw new c(`The thres\
hold \`${o.name.slice(f.length)}\` has no samples, so k6 passed it without measuring anything.`)});return[...r,...n]}i(x,"figuresOf");function C({base:t=[],head:e=[]}){let r=i(n=>t.length>0&&t.every(({
requests:s,seconds:o})=>n.requests<E*s&&n.seconds<E*o),"isShort");return e.some(r)?["Head's run is much shorter than base's and has far fewer requests, so it may have been cut short."]:[]}i(C,"endedEa\
rly");function D(t){let e={},[r,n]=[new Set,new Set];return{notes:r,async read(s,o){let a=await v(t,s);for(let u of a.flatMap(m=>m.notes))r.add(u);for(let u of a.flatMap(m=>m.warnings))n.add(u);return e[o]=
a.map(u=>({...u,samples:void 0})),a.flatMap(u=>x(t,u))},concerns:i(()=>({warnings:[...n,...C(e)]}),"concerns")}}i(D,"loadResults");export{D as loadResults,v as readRuns};
