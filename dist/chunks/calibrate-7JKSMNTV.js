import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import"./chunk-AWFH5IUB.js";import{$a as V,Ab as N,Cb as q,Db as G,E as P,G as y,L as D,Ua as L,Ub as H,Va as U,ab as j,fa as $,ub as x,xb as z,yb as A,zb as B}from"./chunk-XOUXB5YK.js";import{
F,e as S}from"./chunk-3NJPXD6Z.js";import"./chunk-QWZZKYR2.js";import{R as k,W as C,X as O,Y as T,Z as E,a as M}from"./chunk-TLOVTHDR.js";import{a as h}from"./chunk-NG67DJXK.js";function I(e){let{source:t}=e;return t.type==="url"?{...e,source:{...t,url:{head:t.url.head,base:t.url.head}}}:e}h(I,"bothHead");async function W(e,t,p,r){let[f,i]=[new q(e),G(e,Date.now())],s=await p.
open(e,t),a=Date.now()+r;try{for(let o=0;o<U||Date.now()<a;o++)f.add(await s.round({step:"fresh",order:i.next().value,metrics:D(e),looks:["main"]}))}finally{await s.close?.()}return f.series.filter(({
metric:o,budget:m,endpoint:c})=>o.nature!=="share"&&(m??(o.headline&&!c)))}h(W,"observe");function Y(e,t,p){let{metric:r,endpoint:f,budget:i}=t,s=V(t,{},p);if(!s?.standing.range)return[];let{base:a,steady:o}=s,
m=s.standing.range.map(l=>l-a),c=o?0:Math.max(...m.map(Math.abs),r.floor),d=r.unit==="points"||a===0?void 0:c/Math.abs(a),v=m.map(l=>d===void 0?O(l,r.unit):T(l/Math.abs(a))),n=d===void 0?C(S(c),r.unit):
`${Math.ceil(d*100)}%`,u=i?.tolerance,g=u&&(u.amount??0)<c&&(u.ratio??0)<(d??1/0),b=u?E(u,r.unit)+(g?" (too tight)":""):"",w=f?`${f} ${r.name}`:r.name;return[[y(e),w,k(s.head,r.unit),o?"exact":v.join(
" to "),o?"0":n,b]]}h(Y,"rowOf");async function de(e,{folder:t,budgets:p,only:r,time:f}){await F(e,t);let i=await H(e,t,p),s=await z(e,t,{rule:"none"}),a=new x(e,i,s,await A(i,s.repository)),o=N(i.checks,
r).filter(n=>P(n)&&!n.results);if(o.length===0)throw new M("There is no page or load check to calibrate. Bundle sizes are exact, and support any tolerance.");let m=await B(e,o,a,()=>!1),c=new j(e);await Promise.
all([a.head(m),c.install(m)]);let d=[["Check","Metric","Value","Equal code differs by","Least tolerance","Yours"]];for(let n of m){let{head:u}=a.sidesFor(n,!1),g={head:u,base:{...u,name:"base"}},b={context:e,
sides:g,servers:a.serversOf(n).map(I),out:e.scratch,calibrating:!0},w=await e.log.during(`${y(n)}: measuring head against itself`,()=>W(n,b,c,f??n.time));d.push(...w.flatMap(l=>Y(n,l,L(i.checks))))}return[
...$(d,[2,3,4]),"","Set each `tolerance` to at least the figure under Least tolerance. Unchanged code then passes, and a regression of twice that size fails. To lower the figure, raise the check's `ti\
me`."].join(`
`)}h(de,"calibrate");export{de as calibrate};
