import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as A,b as j,c as q,f as B,g as L,h as N,i as U,n as z,o as G}from"./chunk-6WZ3LTEI.js";import{j as x}from"./chunk-LVGUXSFI.js";import{A as V,n as F}from"./chunk-TX2HR4AX.js";
import{a as T}from"./chunk-VM6NDKT3.js";import"./chunk-776IXHBO.js";import"./chunk-FMY6WDFR.js";import{f as D,h as y,m as $}from"./chunk-LYKGOE3U.js";import"./chunk-G3QEKRQO.js";
import"./chunk-SLZ7XU45.js";import"./chunk-YNKII3Y2.js";import"./chunk-GGI3JDJR.js";import"./chunk-UHSBLV6B.js";import"./chunk-Q4EOUYRR.js";import"./chunk-WV2YWCPU.js";
import"./chunk-4EFH2KNV.js";import"./chunk-W6QVD4RY.js";import"./chunk-CQN4WBPA.js";import"./chunk-UTTU5UAX.js";import"./chunk-3XC57NDB.js";import"./chunk-J6IJUJVH.js";
import"./chunk-MFNNVKIH.js";import"./chunk-RD5F6TLI.js";import"./chunk-2LAXESKC.js";import"./chunk-QUSL7KG7.js";import{c as M}from"./chunk-WVVZEBMG.js";import{G as C,K as k,
L as O,M as E,N as P}from"./chunk-YZAC6FWX.js";import{a as S}from"./chunk-5KXGHXAP.js";import{a as h}from"./chunk-G6SA467G.js";function H(e){let{source:t}=e;return t.type==="url"?{...e,source:{...t,url:{head:t.url.head,base:t.url.head}}}:e}h(H,"bothHead");async function I(e,t,p,r){let[f,i]=[new z(e),G(e,Date.now())],n=await p.
open(e,t),a=Date.now()+r;try{for(let o=0;o<T||Date.now()<a;o++)f.add(await n.round({step:"fresh",order:i.next().value,metrics:$(e),looks:["main"]}))}finally{await n.close?.()}return f.series.filter(({
metric:o,budget:m,endpoint:c})=>o.nature!=="share"&&(m??(o.headline&&!c)))}h(I,"observe");function W(e,t,p){let{metric:r,endpoint:f,budget:i}=t,n=V(t,{},p);if(!n?.standing.range)return[];let{base:a,steady:o}=n,
m=n.standing.range.map(d=>d-a),c=o?0:Math.max(...m.map(Math.abs),r.floor),l=r.unit==="points"||a===0?void 0:c/Math.abs(a),v=m.map(d=>l===void 0?O(d,r.unit):E(d/Math.abs(a))),s=l===void 0?k(M(c),r.unit):
`${Math.ceil(l*100)}%`,u=i?.tolerance,b=u&&(u.amount??0)<c&&(u.ratio??0)<(l??1/0),g=u?P(u,r.unit)+(b?" (too tight)":""):"",w=f?`${f} ${r.name}`:r.name;return[[y(e),w,C(n.head,r.unit),o?"exact":v.join(
" to "),o?"0":s,g]]}h(W,"rowOf");async function ue(e,{folder:t,budgets:p,only:r,time:f}){let i=await x(e,t,p),n=await B(e,t,{rule:"none"}),a=new q(e,i,n,await L(i,n.repository)),o=U(i.checks,r).filter(
s=>D(s)&&!s.results);if(o.length===0)throw new S("There is no page or load check to calibrate. Bundle sizes are exact, and support any tolerance.");let m=await N(e,o,a,()=>!1),c=new j(e);await Promise.
all([a.head(m),c.install(m)]);let l=[["Check","Metric","Value","Equal code differs by","Least tolerance","Yours"]];for(let s of m){let{head:u}=a.sidesFor(s,!1),b={head:u,base:{...u,name:"base"}},g={context:e,
sides:b,servers:a.serversOf(s).map(H),out:e.scratch,calibrating:!0},w=await e.log.during(`${y(s)}: measuring head against itself`,()=>I(s,g,c,f??s.time));l.push(...w.flatMap(d=>W(s,d,F(i.checks))))}return[
...A(l,[2,3,4]),"","At the least tolerance, equal code passes and a regression of twice that fails, within the check's `time`. More `time` lowers it."].join(`
`)}h(ue,"calibrate");export{ue as calibrate};
