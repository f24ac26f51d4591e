import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import"./chunk-OPPRZFZR.js";import{$a as U,Ab as z,Bb as A,Cb as B,Db as N,Fb as q,Gb as G,J as P,L as y,Q as D,Ua as x,Va as L,Xb as H,da as F,db as V,xb as j}from"./chunk-T3O5OEHN.js";import{
O as $,e as S}from"./chunk-ZL2722ST.js";import"./chunk-LEKP6L7N.js";import{S as C,X as O,Y as k,Z as T,_ as E,a as M}from"./chunk-E6WXDWXO.js";import{a as h}from"./chunk-NG67DJXK.js";function I(e){let{source:t}=e;return t.type==="url"?{...e,source:{...t,url:{head:t.url.head,base:t.url.head}}}:e}h(I,"bothHead");async function W(e,t,l,o){let[u,m]=[new q(e),G(e,Date.now())],a=await l.
open(e,t),n=Date.now()+o;try{let s={metrics:D(e),endpoints:[]};a.countsFirst&&u.add(await a.round({...s,step:"paired",order:m.next().value,phases:["counts"]}));for(let r=0;r<L||Date.now()<n;r++)u.add(
await a.round({...s,step:"fresh",order:m.next().value,phases:["main"]}))}finally{await a.close?.()}return u.series.filter(({metric:s,budget:r,endpoint:c})=>s.nature!=="share"&&(c?r&&e.budgets.includes(
r):r??s.headline))}h(W,"observe");function Y(e,t,l){let{metric:o,endpoint:u,budget:m}=t,a=U(t,{},l);if(!a?.estimate.range)return[];let{base:n,steady:s}=a,r=a.estimate.range.map(d=>d-n),c=s?0:Math.max(
...r.map(Math.abs),o.floor),p=o.unit==="points"||n===0?void 0:c/Math.abs(n),v=r.map(d=>p===void 0?k(d,o.unit):T(d/Math.abs(n))),i=p===void 0?O(S(c),o.unit):`${Math.ceil(p*100)}%`,f=m?.tolerance,g=f&&(f.
amount??0)<c&&(f.ratio??0)<(p??1/0),w=f?E(f,o.unit)+(g?" (too tight)":""):"",b=u?`${u} ${o.name}`:o.name;return[[y(e),b,C(a.head,o.unit),s?"exact":v.join(" to "),s?"0":i,w]]}h(Y,"rowOf");async function pe(e,{
folder:t,budgets:l,only:o,time:u}){await $(e,t);let m=await H(e,t,l),a=await z(e,t,{rule:"none"}),n=new j(e,m,a,await A(m,a.repository)),s=N(m.checks,o).filter(i=>P(i)&&!i.results);if(s.length===0)throw new M(
"There is no page or load check to calibrate. Bundle sizes are exact, and support any tolerance.");let r=await B(e,s,n,()=>!1),c=new V(e,r);await Promise.all([n.head(r),c.install()]);let p=[["Check","\
Metric","Value","Equal code differs by","Least tolerance","Yours"]];for(let i of r){let{head:f}=n.sidesFor(i,!1),g={head:f,base:{...f,name:"base"}},w={context:e,sides:g,servers:n.serversOf(i).map(I),out:e.
scratch,calibrating:!0},b=await e.log.during(`${y(i)}: measuring head against itself`,()=>W(i,w,c,u??i.time));p.push(...b.flatMap(d=>Y(i,d,x(m.checks))))}return await c.stopServers(),[...F(p,[2,3,4]),
"","Set each `tolerance` to at least the figure under Least tolerance. Unchanged code then passes, and a regression of twice that size fails. To lower the figure, raise the check's `time`."].join(`
`)}h(pe,"calibrate");export{pe as calibrate};
