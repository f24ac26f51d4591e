import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import"./chunk-HMVZZODN.js";import{D as x,Fa as $,Ga as F,Ma as L,Na as U,Ra as V,Ua as j,Va as z,Wa as A,Xa as B,Z as D,Za as N,_a as q,pb as G,w as P,y}from"./chunk-KJYSXOHR.js";import{e as v}from"./chunk-RCTCESDR.js";
import"./chunk-UOPO66BX.js";import{Q as C,V as k,W as O,X as T,Y as E,a as M}from"./chunk-A7WRVPQ4.js";import{a as h}from"./chunk-NG67DJXK.js";function H(e){let{source:t}=e;return t.type==="url"?{...e,source:{...t,url:{head:t.url.head,base:t.url.head}}}:e}h(H,"bothHead");async function I(e,t,p,r){let[f,i]=[new N(e),q(e,Date.now())],s=await p.
open(e,t),a=Date.now()+r;try{for(let o=0;o<F||Date.now()<a;o++)f.add(await s.round({step:"fresh",order:i.next().value,metrics:x(e),looks:["main"]}))}finally{await s.close?.()}return f.series.filter(({
metric:o,budget:m,endpoint:c})=>o.nature!=="share"&&(m??(o.headline&&!c)))}h(I,"observe");function W(e,t,p){let{metric:r,endpoint:f,budget:i}=t,s=L(t,{},p);if(!s?.standing.range)return[];let{base:a,steady:o}=s,
m=s.standing.range.map(l=>l-a),c=o?0:Math.max(...m.map(Math.abs),r.floor),d=r.unit==="points"||a===0?void 0:c/Math.abs(a),S=m.map(l=>d===void 0?O(l,r.unit):T(l/Math.abs(a))),n=d===void 0?k(v(c),r.unit):
`${Math.ceil(d*100)}%`,u=i?.tolerance,g=u&&(u.amount??0)<c&&(u.ratio??0)<(d??1/0),b=u?E(u,r.unit)+(g?" (too tight)":""):"",w=f?`${f} ${r.name}`:r.name;return[[y(e),w,C(s.head,r.unit),o?"exact":S.join(
" to "),o?"0":n,b]]}h(W,"rowOf");async function ue(e,{folder:t,budgets:p,only:r,time:f}){let i=await G(e,t,p),s=await j(e,t,{rule:"none"}),a=new V(e,i,s,await z(i,s.repository)),o=B(i.checks,r).filter(
n=>P(n)&&!n.results);if(o.length===0)throw new M("There is no page or load check to calibrate. Bundle sizes are exact, and support any tolerance.");let m=await A(e,o,a,()=>!1),c=new U(e);await Promise.
all([a.head(m),c.install(m)]);let d=[["Check","Metric","Value","Equal code differs by","Least tolerance","Yours"]];for(let n of m){let{head:u}=a.sidesFor(n,!1),g={head:u,base:{...u,name:"base"}},b={context:e,
sides:g,servers:a.serversOf(n).map(H),out:e.scratch,calibrating:!0},w=await e.log.during(`${y(n)}: measuring head against itself`,()=>I(n,b,c,f??n.time));d.push(...w.flatMap(l=>W(n,l,$(i.checks))))}return[
...D(d,[2,3,4]),"","Set each `tolerance` to at least the figure under Least tolerance. Unchanged code then passes, and a regression of twice that size fails. To lower the figure, raise the check's `ti\
me`."].join(`
`)}h(ue,"calibrate");export{ue as calibrate};
