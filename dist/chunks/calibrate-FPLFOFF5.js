import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as O,b as E,c as P,f as D,j as T,k as $,l as j,m as A,p as F,r as V,s as q,t as y,v as B,w as L}from"./chunk-3PHPCAYB.js";import"./chunk-AMF44WAI.js";import"./chunk-4LTYIUHF.js";
import"./chunk-XDQUDFZ6.js";import"./chunk-776IXHBO.js";import"./chunk-QJ3LWZF6.js";import"./chunk-KR6G2DU5.js";import"./chunk-CAXE2HAQ.js";import"./chunk-GZ3QHZ3Q.js";
import"./chunk-HBJRQ7UR.js";import"./chunk-FS4USLOX.js";import"./chunk-CQN4WBPA.js";import"./chunk-SET5XGUI.js";import"./chunk-3OCQM2KD.js";import"./chunk-5MG7BBCX.js";
import"./chunk-MK7IO472.js";import"./chunk-37Q3YAX3.js";import"./chunk-PS35VWMH.js";import"./chunk-XRQ23EOX.js";import"./chunk-3CVPK4NN.js";import"./chunk-VLTYLAGS.js";
import"./chunk-WRK32ZHU.js";import"./chunk-PQVMW42I.js";import"./chunk-NRARACBV.js";import{a as M,i as S,l as v,m as x,n as C,o as k}from"./chunk-Z5NPBRBG.js";import{a as c}from"./chunk-G6SA467G.js";function z(t){let{source:e}=t;return e.type==="url"?{...t,source:{...e,url:{head:e.url.head,base:e.url.head}}}:t}c(z,"bothHead");async function G(t,e,l,h){let[m,i]=[new q(t),V(t,Date.now())],r=await l.
open(t,e),s=Date.now()+h;try{for(let o=0;o<A||Date.now()<s;o++){let a=o>0&&o%2===0?"fresh":"paired";m.add(await r.round({step:a,order:i.next().value,metrics:m.metrics}))}}finally{await r.close()}return m.
series.filter(({metric:o,budget:a,endpoint:f})=>o.nature!=="share"&&(a??(o.headline&&!f)))}c(G,"observe");function H(t){let e=10**Math.floor(Math.log10(t||1)-1);return Math.ceil(t/e)*e}c(H,"roundUp");
function I(t,{metric:e,endpoint:l,budget:h,observations:m},i){let r=F(m.filter(({base:u,head:w})=>u!==null&&w!==null),e,i);if(!r?.delta)return[];let s=c(u=>Math.max(...u.map(Math.abs)),"reach"),o=r.exact?
0:Math.max(s(r.delta),e.floor),a=e.unit==="points"||!r.ratio?void 0:Math.max(s(r.ratio),r.exact?0:e.floor/r.base),f=a===void 0?r.delta.map(u=>x(u,e.unit)):r.ratio?.map(C),b=a===void 0?v(H(o),e.unit):`${Math.
ceil(a*100)}%`,d=h?.tolerance,n=d&&(d.amount??0)<o&&(d.ratio??0)<(a??1/0),p=d?k(d,e.unit)+(n?" (too tight)":""):"",g=l?`${l} ${e.name}`:e.name;return[[y(t),g,S(r.head,e.unit),r.exact?"exact":f?.join("\
 to ")??"",r.exact?"0":b,p]]}c(I,"rowOf");async function ne(t,{folder:e,budgets:l,only:h,time:m}){let i=await L(t,e,l),r=await $(t,e,{rule:"none"}),s=new T(t,i,r,await D(i,r.repository)),o=B(i.checks,
h).filter(({kind:n,results:p})=>n!=="bundle"&&!p);if(o.length===0)throw new M("There is no page or load check to calibrate. Bundle sizes are exact, and support any tolerance.");let a=await j(t,o,s,()=>!1),
f=new E(t);await Promise.all([s.head(a),f.install(a)]);let b=[["Check","Metric","Value","Equal code differs by","Least tolerance","Yours"]];for(let n of a){let{head:p}=s.sidesFor(n,!1),g={head:p,base:{
...p,name:"base"}},u={context:t,sides:g,servers:s.serversOf(n).map(z),out:t.scratch,calibrating:!0},w=await t.log.during(`${y(n)}: measuring head against itself`,()=>G(n,u,f,m??n.time));b.push(...w.flatMap(
U=>I(n,U,O(i.checks))))}return[...P(b,[2,3,4]),"","At the least tolerance, equal code passes and a regression of twice that fails, within the check's `time`. More `time` lowers it."].join(`
`)}c(ne,"calibrate");export{ne as calibrate};
