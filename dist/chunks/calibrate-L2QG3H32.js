import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as A,b as j,c as q,f as B,g as L,h as N,i as U,n as z,o as G}from"./chunk-SRUOCZ6M.js";import{A as V,n as F}from"./chunk-XUZHBWGN.js";import{k as x}from"./chunk-6TLORQMF.js";
import{a as T}from"./chunk-DVKASWVS.js";import"./chunk-QIBHKWC3.js";import"./chunk-7L7XOPIK.js";import"./chunk-KVOMYWIZ.js";import"./chunk-7RDQBCLH.js";import"./chunk-FB4WPBKD.js";
import"./chunk-776IXHBO.js";import"./chunk-6IKDKDJJ.js";import"./chunk-K32Y6YZK.js";import"./chunk-RLNZZKF7.js";import{f as D,h as y,n as $}from"./chunk-I2M5MAJL.js";import"./chunk-3BTIYRMN.js";
import"./chunk-C7YF733K.js";import"./chunk-S446UA7S.js";import"./chunk-7PWNZJEQ.js";import"./chunk-WEZQIAMD.js";import"./chunk-WLC23UXO.js";import"./chunk-6M75QSKG.js";
import"./chunk-LBQ55GXM.js";import"./chunk-7BU4FY4X.js";import"./chunk-2GV5NWBE.js";import"./chunk-BRH3IER2.js";import"./chunk-4WLCFLMP.js";import{c as M}from"./chunk-QAGY4MUP.js";
import{H as C,L as k,M as O,N as E,O as P}from"./chunk-GK2RLXSK.js";import{a as S}from"./chunk-C3NWB5HM.js";import{a as h}from"./chunk-NG67DJXK.js";function H(e){let{source:t}=e;return t.type==="url"?{...e,source:{...t,url:{head:t.url.head,base:t.url.head}}}:e}h(H,"bothHead");async function I(e,t,p,r){let[f,i]=[new z(e),G(e,Date.now())],n=await p.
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
