import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as f,b as w,c as y,d as R,e as S}from"./chunk-TVK3U2UE.js";import{b as F,c as $,d as b}from"./chunk-ZBO7IKXN.js";import{d as p}from"./chunk-VJCXHWGW.js";import"./chunk-XQNN5X75.js";
import"./chunk-KNONTQZA.js";import"./chunk-WV2YWCPU.js";import"./chunk-UH2YVGPA.js";import"./chunk-KAVAWDRQ.js";import{h as g}from"./chunk-WGE33DKG.js";import"./chunk-IICKRL6A.js";
import"./chunk-ZQ7USDY6.js";import"./chunk-6DSDAHAH.js";import"./chunk-H74HYXBA.js";import"./chunk-V4X323LU.js";import"./chunk-UXT36TYQ.js";import"./chunk-QUSL7KG7.js";
import"./chunk-J7RFOSLN.js";import{f as l}from"./chunk-FIDBO34Y.js";import{a as h}from"./chunk-MZUCK6RR.js";import"./chunk-YNKII3Y2.js";import"./chunk-Q4EOUYRR.js";import{
g as c,k as d}from"./chunk-AIGAENGS.js";import{a as i}from"./chunk-G6SA467G.js";var k=.8,E="Run k6 with `--out json=FILE`, or `--summary-export=FILE`.";async function P({path:t,name:e}){try{let{bytes:r,encoding:n}=await f(t);for await(let s of r)return new TextDecoder(n).decode(s.
subarray(0,4096))}catch(r){throw new c(`\`${e}\` cannot be read: ${d(r)}.`)}throw new c(`\`${e}\` is empty.`)}i(P,"openingOf");async function L(t){let e=(await P(t)).trimStart();if(/^"?metric_name"?[,;]/.
test(e))throw new c(`\`${t.name}\` is k6's CSV output, which is not read. ${E}`);if(!e.startsWith("{")&&/http_req_duration|execution: /.test(e))throw new c(`\`${t.name}\` is k6's console summary, whose\
 figures are cut to two decimals. ${E}`);return/^[^\n]*"type": ?"(Metric|Point)"/.test(e)}i(L,"isStream");function M(t){let e=h(t);for(let r of Object.values(S)){let n=r.parseReport?.(e,t.name);if(n)return n}
throw new c(`\`${t.name}\` is not a k6 stream or summary, nor a report of Artillery or autocannon.`)}i(M,"readReport");async function O(t,e){let r=[];for(let o of e)await L(o)&&r.push(o);if(r.length>0&&
r.length<e.length)throw new c("`results` mixes k6 streams with summaries for one side. Give only the streams.");let n=i((o,a)=>(g(o,`\`${a}\``),o),"checked");if(r.length===0)return e.map(o=>n(M(o),o.name));
let s=y(t.budgets);t.thresholds&&(s.thresholds=new w);for(let{path:o,name:a}of r){let u=s.samples.failures.values.length;if(await s.read(o,`\`${a}\``),r.length>1&&s.samples.failures.values.length===u)
throw new c(`The segment \`${a}\` has no requests, so part of the load is missing.`)}return[n(R(s),r[0]?.name??"")]}i(O,"readRuns");function v(t,e){let r=F(t,e).flatMap(({metric:s,endpoint:o})=>{let a=p(
e,s,o);return a?[{metric:s,endpoint:o,...a}]:[]}),n=(t.thresholds?e.thresholds:[]).map(s=>{let[o,a]=[$(s),b(s)];if(a!==null)return{metric:o,value:a,crossed:s.crossed};throw new c(`The threshold \`${o.
name.slice(l.length)}\` has no samples, so k6 passed it without measuring anything.`)});return[...r,...n]}i(v,"figuresOf");function x({base:t=[],head:e=[]}){let r=i(n=>t.length>0&&t.every(({requests:s,
seconds:o})=>n.requests<k*s&&n.seconds<k*o),"isShort");return e.some(r)?["Head's run is much shorter than base's and has far fewer requests, so it may have been cut short."]:[]}i(x,"endedEarly");function B(t){
let e={},[r,n]=[new Set,new Set];return{notes:r,async read(s,o){let a=await O(t,s);for(let u of a.flatMap(m=>m.notes))r.add(u);for(let u of a.flatMap(m=>m.warnings))n.add(u);return e[o]=a.map(u=>({...u,
samples:void 0})),a.flatMap(u=>v(t,u))},concerns:i(()=>({warnings:[...n,...x(e)]}),"concerns")}}i(B,"loadResults");export{B as loadResults,O as readRuns};
