import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{b as m}from"./chunk-PS35VWMH.js";import{b as p}from"./chunk-3CVPK4NN.js";import{a as f}from"./chunk-WRK32ZHU.js";import{a as u,e as l,h as c}from"./chunk-Z5NPBRBG.js";import{
a as s}from"./chunk-G6SA467G.js";import{existsSync as w}from"node:fs";import{resolve as g}from"node:path";var h=1e3,R=5e7;function N({path:t,name:i}){let n=f(t,i,R);try{return JSON.parse(n)}catch(e){throw new u(`\`${i}\` is not valid JSON: ${l(e).replace(/, \.*".*/s,"")}.`)}}s(N,"readJson");async function y(t,i){
let n=new Set;for(let e of i){let r=w(g(t,e))&&!e.includes("*")?[e]:await p(e,{cwd:t,dot:!0});if(r.length===0)throw new u(`\`results\` names \`${e}\`, which matches no file.`);for(let o of r.toSorted())
n.add(o)}if(n.size>h)throw new u(`\`results\` matches ${n.size} files, over the limit of ${h}.`);return[...n].map(e=>({name:e,path:g(t,e)}))}s(y,"findFiles");function b(t,{metric:i,endpoint:n,value:e,
trials:r,crossed:o}){let a=r===void 0?void 0:[t==="base"?r:0,t==="head"?r:0],d={base:null,head:null,[t]:e};return{metric:i,endpoint:n,observation:{method:"unpaired",start:0,...d,trials:a,crossed:t==="\
head"?o:void 0}}}s(b,"readingOf");function P(t,{sides:i},n){let e=new Set(["These results were measured elsewhere, so their timings are unpaired."]);return{repeatable:!1,async round({order:r}){let o=[];
for(let a of m.toReversed().filter(d=>r.includes(d))){let d=await c(a,async()=>n(await y(i.head.folder,t[a]),e));o.push(d.map(S=>b(a,S)))}return o.flat()},whyMissing:s((r,o)=>`\`${t.head.join("`, `")}\
\` does not hold this statistic${o?" for this endpoint":""}.`,"whyMissing"),explain:s(async()=>{},"explain"),details:s(async()=>({notes:[...e]}),"details"),close:s(async()=>{},"close")}}s(P,"resultsMe\
asurer");export{N as a,P as b};
