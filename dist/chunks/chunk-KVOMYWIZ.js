import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as g}from"./chunk-7RDQBCLH.js";import{d as f}from"./chunk-3BTIYRMN.js";import{j as p}from"./chunk-QAGY4MUP.js";import{t as l}from"./chunk-GK2RLXSK.js";import{a as d,e as c,
h as m}from"./chunk-C3NWB5HM.js";import{a as o}from"./chunk-NG67DJXK.js";import{existsSync as w}from"node:fs";import{resolve as h}from"node:path";var S=1e3,b=5e7;function T({path:t,name:i}){let n=p(t,i,b);try{return JSON.parse(n)}catch(e){throw new d(`\`${i}\` is not valid JSON: ${c(e).replace(/, \.*".*/s,"")}.`)}}o(T,"readJson");async function R(t,i){
let n=new Set;for(let e of i){let r=w(h(t,e))&&!e.includes("*")?[e]:await f(g(e,t),{cwd:t,dot:!0});if(r.length===0)throw new d(`\`results\` names \`${e}\`, which matches no file.`);for(let s of r.toSorted())
n.add(s)}if(n.size>S)throw new d(`\`results\` matches ${n.size} files, over the limit of ${S}.`);return[...n].map(e=>({name:e,path:h(t,e)}))}o(R,"findFiles");function y(t,{metric:i,endpoint:n,value:e,
trials:r,crossed:s,bound:a}){return{metric:i,endpoint:n,observation:{method:"unpaired",start:0,...t==="base"?{base:e,head:null,baseCrossed:s}:{base:null,head:e,crossed:s},trials:r===void 0?void 0:t===
"base"?[r,0]:[0,r],bound:a}}}o(y,"readingOf");function E(t,{sides:i},n){return{repeatable:!1,async round({order:e}){let r=[];for(let s of l.toReversed().filter(a=>e.includes(a))){let a=await m(s,async()=>n.
read(await R(i.head.folder,t[s]),s));r.push(a.map(u=>y(s,u)))}return r.flat()},whyMissing:o((e,r)=>`\`${t.head.join("`, `")}\` does not hold this statistic${r?" for this endpoint":""}.`,"whyMissing"),
concerns:o(()=>n.concerns?.()??{warnings:[]},"concerns"),details:o(async()=>({notes:["These results were measured elsewhere, so their timings are unpaired.",...n.notes??[]]}),"details")}}o(E,"resultsM\
easurer");export{T as a,E as b};
