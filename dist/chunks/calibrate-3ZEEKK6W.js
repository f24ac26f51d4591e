import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as P,b as T,c as D,d as $,g as A,h as F,i as V,j,m as q,p as B,t as L,u as N}from"./chunk-LLYWW5LI.js";import"./chunk-5NROY45W.js";import"./chunk-KNONTQZA.js";import{d as k,
q as E}from"./chunk-CWWXNRNX.js";import{f as O,g}from"./chunk-KEETZBKB.js";import"./chunk-WV2YWCPU.js";import"./chunk-UH2YVGPA.js";import"./chunk-KAVAWDRQ.js";import"./chunk-CQN4WBPA.js";
import"./chunk-IICKRL6A.js";import"./chunk-ZQ7USDY6.js";import"./chunk-6DSDAHAH.js";import"./chunk-H74HYXBA.js";import"./chunk-V4X323LU.js";import"./chunk-UXT36TYQ.js";
import"./chunk-QUSL7KG7.js";import"./chunk-FIDBO34Y.js";import"./chunk-MZUCK6RR.js";import"./chunk-YNKII3Y2.js";import"./chunk-Q4EOUYRR.js";import{T as M,X as S,Y as v,Z as x,
_ as C,g as y}from"./chunk-AIGAENGS.js";import{a as c}from"./chunk-G6SA467G.js";function G(t){let{source:e}=t;return e.type==="url"?{...t,source:{...e,url:{head:e.url.head,base:e.url.head}}}:t}c(G,"bothHead");async function H(t,e,u,d){let[m,i]=[new L(t),N(t,Date.now())],r=await u.
open(t,e),s=Date.now()+d;try{for(let o=0;o<k||Date.now()<s;o++){let a=o>0&&o%2===0?"fresh":"paired";m.add(await r.round({step:a,order:i.next().value,metrics:m.metrics}))}}finally{await r.close?.()}return m.
series.filter(({metric:o,budget:a,endpoint:l})=>o.nature!=="share"&&(a??(o.headline&&!l)))}c(H,"observe");function I(t){let e=10**Math.floor(Math.log10(t||1)-1);return Math.ceil(t/e)*e}c(I,"roundUp");
function W(t,{metric:e,endpoint:u,budget:d,observations:m},i){let r=B(q(m),e,i);if(!r?.delta)return[];let s=c(p=>Math.max(...p.map(Math.abs)),"reach"),o=r.exact?0:Math.max(s(r.delta),e.floor),a=e.unit===
"points"||!r.ratio?void 0:Math.max(s(r.ratio),r.exact?0:e.floor/r.base),l=a===void 0?r.delta.map(p=>v(p,e.unit)):r.ratio?.map(x),h=a===void 0?S(I(o),e.unit):`${Math.ceil(a*100)}%`,f=d?.tolerance,n=f&&
(f.amount??0)<o&&(f.ratio??0)<(a??1/0),b=f?C(f,e.unit)+(n?" (too tight)":""):"",w=u?`${u} ${e.name}`:e.name;return[[g(t),w,M(r.head,e.unit),r.exact?"exact":l?.join(" to ")??"",r.exact?"0":h,b]]}c(W,"r\
owOf");async function ce(t,{folder:e,budgets:u,only:d,time:m}){let i=await E(t,e,u),r=await A(t,e,{rule:"none"}),s=new $(t,i,r,await F(i,r.repository)),o=j(i.checks,d).filter(n=>O(n)&&!n.results);if(o.
length===0)throw new y("There is no page or load check to calibrate. Bundle sizes are exact, and support any tolerance.");let a=await V(t,o,s,()=>!1),l=new T(t);await Promise.all([s.head(a),l.install(
a)]);let h=[["Check","Metric","Value","Equal code differs by","Least tolerance","Yours"]];for(let n of a){let{head:b}=s.sidesFor(n,!1),w={head:b,base:{...b,name:"base"}},p={context:t,sides:w,servers:s.
serversOf(n).map(G),out:t.scratch,calibrating:!0},U=await t.log.during(`${g(n)}: measuring head against itself`,()=>H(n,p,l,m??n.time));h.push(...U.flatMap(z=>W(n,z,D(i.checks))))}return[...P(h,[2,3,4]),
"","At the least tolerance, equal code passes and a regression of twice that fails, within the check's `time`. More `time` lowers it."].join(`
`)}c(ce,"calibrate");export{ce as calibrate};
