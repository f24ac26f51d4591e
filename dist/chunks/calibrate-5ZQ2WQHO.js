import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as T,b as D,c as $,d as A,g as F,h as V,i as j,j as q,m as B,p as L,t as N,u as U}from"./chunk-54BBPFMX.js";import"./chunk-5NROY45W.js";import"./chunk-KNONTQZA.js";import{d as O,
q as P}from"./chunk-56OF2OIB.js";import"./chunk-776IXHBO.js";import"./chunk-WV2YWCPU.js";import"./chunk-UH2YVGPA.js";import"./chunk-KAVAWDRQ.js";import"./chunk-CQN4WBPA.js";
import"./chunk-IICKRL6A.js";import"./chunk-ZQ7USDY6.js";import"./chunk-6DSDAHAH.js";import"./chunk-H74HYXBA.js";import"./chunk-V4X323LU.js";import"./chunk-UXT36TYQ.js";
import"./chunk-QUSL7KG7.js";import{e as k,f as g,h as E}from"./chunk-TXRDHMD3.js";import"./chunk-FIDBO34Y.js";import"./chunk-MZUCK6RR.js";import"./chunk-YNKII3Y2.js";import"./chunk-Q4EOUYRR.js";
import{T as M,X as S,Y as v,Z as x,_ as C,g as y}from"./chunk-AIGAENGS.js";import{a as m}from"./chunk-G6SA467G.js";function H(t){let{source:e}=t;return e.type==="url"?{...t,source:{...e,url:{head:e.url.head,base:e.url.head}}}:t}m(H,"bothHead");async function I(t,e,c,d){let[u,i]=[new N(t),U(t,Date.now())],r=await c.
open(t,e),s=Date.now()+d;try{for(let o=0;o<O||Date.now()<s;o++){let a=o>0&&o%2===0?"fresh":"paired";u.add(await r.round({step:a,order:i.next().value,metrics:E(t)}))}}finally{await r.close?.()}return u.
series.filter(({metric:o,budget:a,endpoint:l})=>o.nature!=="share"&&(a??(o.headline&&!l)))}m(I,"observe");function W(t){let e=10**Math.floor(Math.log10(t||1)-1);return Math.ceil(t/e)*e}m(W,"roundUp");
function Y(t,{metric:e,endpoint:c,budget:d,observations:u},i){let r=L(B(u),e,i);if(!r?.delta)return[];let s=m(p=>Math.max(...p.map(Math.abs)),"reach"),o=r.exact?0:Math.max(s(r.delta),e.floor),a=e.unit===
"points"||!r.ratio?void 0:Math.max(s(r.ratio),r.exact?0:e.floor/r.base),l=a===void 0?r.delta.map(p=>v(p,e.unit)):r.ratio?.map(x),h=a===void 0?S(W(o),e.unit):`${Math.ceil(a*100)}%`,f=d?.tolerance,n=f&&
(f.amount??0)<o&&(f.ratio??0)<(a??1/0),b=f?C(f,e.unit)+(n?" (too tight)":""):"",w=c?`${c} ${e.name}`:e.name;return[[g(t),w,M(r.head,e.unit),r.exact?"exact":l?.join(" to ")??"",r.exact?"0":h,b]]}m(Y,"r\
owOf");async function ue(t,{folder:e,budgets:c,only:d,time:u}){let i=await P(t,e,c),r=await F(t,e,{rule:"none"}),s=new A(t,i,r,await V(i,r.repository)),o=q(i.checks,d).filter(n=>k(n)&&!n.results);if(o.
length===0)throw new y("There is no page or load check to calibrate. Bundle sizes are exact, and support any tolerance.");let a=await j(t,o,s,()=>!1),l=new D(t);await Promise.all([s.head(a),l.install(
a)]);let h=[["Check","Metric","Value","Equal code differs by","Least tolerance","Yours"]];for(let n of a){let{head:b}=s.sidesFor(n,!1),w={head:b,base:{...b,name:"base"}},p={context:t,sides:w,servers:s.
serversOf(n).map(H),out:t.scratch,calibrating:!0},z=await t.log.during(`${g(n)}: measuring head against itself`,()=>I(n,p,l,u??n.time));h.push(...z.flatMap(G=>Y(n,G,$(i.checks))))}return[...T(h,[2,3,4]),
"","At the least tolerance, equal code passes and a regression of twice that fails, within the check's `time`. More `time` lowers it."].join(`
`)}m(ue,"calibrate");export{ue as calibrate};
