import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as k,b as E,c as P,d as T,e as D,h as $,i as A,j as F,l as V,n as j,q,s as B,t as L,u as g}from"./chunk-4ZOQFZKJ.js";import{f as O}from"./chunk-PDIWOOZC.js";import"./chunk-K5552UIN.js";
import"./chunk-776IXHBO.js";import"./chunk-WTG53K46.js";import"./chunk-7BGF6TPU.js";import"./chunk-WV2YWCPU.js";import"./chunk-DUZRSNFF.js";import"./chunk-6MPUXLOR.js";
import"./chunk-SOOXLR2K.js";import"./chunk-QSM24SLN.js";import"./chunk-OR3IFJIS.js";import"./chunk-CQN4WBPA.js";import"./chunk-SET5XGUI.js";import"./chunk-F3MMABGY.js";
import"./chunk-LATVQKFJ.js";import"./chunk-QUSL7KG7.js";import"./chunk-WYAWIUYX.js";import"./chunk-3YQTAFAN.js";import"./chunk-VC4SVHHD.js";import"./chunk-CAAJJEHE.js";
import"./chunk-NRARACBV.js";import{I as M,M as S,N as v,O as x,P as C,a as y}from"./chunk-XHMZWLFK.js";import{a as c}from"./chunk-G6SA467G.js";function G(t){let{source:e}=t;return e.type==="url"?{...t,source:{...e,url:{head:e.url.head,base:e.url.head}}}:t}c(G,"bothHead");async function H(t,e,u,p){let[m,i]=[new B(t),L(t,Date.now())],r=await u.
open(t,e),s=Date.now()+p;try{for(let o=0;o<O||Date.now()<s;o++){let a=o>0&&o%2===0?"fresh":"paired";m.add(await r.round({step:a,order:i.next().value,metrics:m.metrics}))}}finally{await r.close()}return m.
series.filter(({metric:o,budget:a,endpoint:l})=>o.nature!=="share"&&(a??(o.headline&&!l)))}c(H,"observe");function I(t){let e=10**Math.floor(Math.log10(t||1)-1);return Math.ceil(t/e)*e}c(I,"roundUp");
function N(t,{metric:e,endpoint:u,budget:p,observations:m},i){let r=q(j(m),e,i);if(!r?.delta)return[];let s=c(h=>Math.max(...h.map(Math.abs)),"reach"),o=r.exact?0:Math.max(s(r.delta),e.floor),a=e.unit===
"points"||!r.ratio?void 0:Math.max(s(r.ratio),r.exact?0:e.floor/r.base),l=a===void 0?r.delta.map(h=>v(h,e.unit)):r.ratio?.map(x),b=a===void 0?S(I(o),e.unit):`${Math.ceil(a*100)}%`,f=p?.tolerance,n=f&&
(f.amount??0)<o&&(f.ratio??0)<(a??1/0),d=f?C(f,e.unit)+(n?" (too tight)":""):"",w=u?`${u} ${e.name}`:e.name;return[[g(t),w,M(r.head,e.unit),r.exact?"exact":l?.join(" to ")??"",r.exact?"0":b,d]]}c(N,"r\
owOf");async function me(t,{folder:e,budgets:u,only:p,time:m}){let i=await V(t,e,u),r=await $(t,e,{rule:"none"}),s=new D(t,i,r,await T(i,r.repository)),o=F(i.checks,p).filter(({kind:n,results:d})=>n!==
"bundle"&&!d);if(o.length===0)throw new y("There is no page or load check to calibrate. Bundle sizes are exact, and support any tolerance.");let a=await A(t,o,s,()=>!1),l=new P(t);await Promise.all([s.
head(a),l.install(a)]);let b=[["Check","Metric","Value","Equal code differs by","Least tolerance","Yours"]];for(let n of a){let{head:d}=s.sidesFor(n,!1),w={head:d,base:{...d,name:"base"}},h={context:t,
sides:w,servers:s.serversOf(n).map(G),out:t.scratch,calibrating:!0},U=await t.log.during(`${g(n)}: measuring head against itself`,()=>H(n,h,l,m??n.time));b.push(...U.flatMap(z=>N(n,z,E(i.checks))))}return[
...k(b,[2,3,4]),"","At the least tolerance, equal code passes and a regression of twice that fails, within the check's `time`. More `time` lowers it."].join(`
`)}c(me,"calibrate");export{me as calibrate};
