import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as g,b as w,c as y,d as R,e as F}from"./chunk-J7B7TYBQ.js";import{a as b,b as L}from"./chunk-MQUAZJUR.js";import{b as $,c as S,d as k}from"./chunk-RHWVMOSF.js";import{b as d,
g as p}from"./chunk-A3W26OSI.js";import"./chunk-NJ4MHZJ7.js";import"./chunk-6XNISTJA.js";import{a as h}from"./chunk-37Q3YAX3.js";import"./chunk-PS35VWMH.js";import"./chunk-XRQ23EOX.js";
import"./chunk-3CVPK4NN.js";import{e as f}from"./chunk-VLTYLAGS.js";import"./chunk-WRK32ZHU.js";import"./chunk-PQVMW42I.js";import"./chunk-NRARACBV.js";import{a,e as l}from"./chunk-Z5NPBRBG.js";
import{a as u}from"./chunk-G6SA467G.js";var O="Run k6 with `--out json=FILE`, or `--summary-export=FILE`.";async function x({path:r,name:e}){try{let{bytes:t,encoding:s}=await g(r);for await(let i of t)return new TextDecoder(s).decode(i.subarray(
0,4096))}catch(t){throw new a(`\`${e}\` cannot be read: ${l(t)}.`)}throw new a(`\`${e}\` is empty.`)}u(x,"openingOf");async function E(r){let e=(await x(r)).trimStart();if(/^"?metric_name"?[,;]/.test(
e))throw new a(`\`${r.name}\` is k6's CSV output, which is not read. ${O}`);if(!e.startsWith("{")&&/http_req_duration|execution: /.test(e))throw new a(`\`${r.name}\` is k6's console summary, whose figu\
res are cut to two decimals. ${O}`);return/^[^\n]*"type": ?"(Metric|Point)"/.test(e)}u(E,"isStream");function M(r){let e=h(r),t=w(e),s=t?y(t):b(e)??L(e);if(s)return s;throw new a(`\`${r.name}\` is not \
a k6 stream or summary, nor a report of Artillery or autocannon.`)}u(M,"readReport");async function P(r,e){let t=[];for(let n of e)await E(n)&&t.push(n);if(t.length>0&&t.length<e.length)throw new a("`\
results` mixes k6 streams with summaries for one side. Give only the streams.");let s=u((n,o)=>(p(n,`\`${o}\``),n),"checked");if(t.length===0)return e.map(n=>s(M(n),n.name));let i=R(r.budgets);for(let{
path:n,name:o}of t){let m=i.samples.failures.values.length;if(await i.read(n,`\`${o}\``),t.length>1&&i.samples.failures.values.length===m)throw new a(`The segment \`${o}\` has no requests, so part of t\
he load is missing.`)}return[s(F(i),t[0]?.name??"")]}u(P,"readRuns");async function D(r,e,t){return(await P(r,e)).flatMap(s=>{for(let o of s.notes)t.add(o);let i=$(r,s).flatMap(({metric:o,endpoint:m})=>{
let c=d(s,o,m);return c?[{metric:o,endpoint:m,...c}]:[]}),n=(r.thresholds?s.thresholds:[]).map(o=>{let[m,c]=[S(o),k(o)];if(c!==null)return{metric:m,value:c,crossed:o.crossed};throw new a(`The threshol\
d \`${m.name.slice(f.length)}\` has no samples, so k6 passed it without measuring anything.`)});return[...i,...n]})}u(D,"readLoadResults");export{D as readLoadResults,P as readRuns};
