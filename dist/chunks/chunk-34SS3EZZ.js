import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{d}from"./chunk-MDUPCNDR.js";import{F as o,f as s}from"./chunk-7LVUVAHT.js";import{a as t}from"./chunk-G6SA467G.js";var f={k6:{setting:"script",inProject:!1},artillery:{setting:"artillery",inProject:!0}};function c(e,n){return n[e.kind](e)}t(c,"byKind");function l(e,n){return n.filter(i=>i.kind===e)}t(l,"ofKind");function u(e){
let n={kind:e.kind,check:e.name};return c(e,{bundle:t(()=>n,"bundle"),page:t(({path:i,device:r})=>({...n,path:i,device:r}),"page"),load:t(()=>n,"load")})}t(u,"idOf");function m(e){return c(e,{bundle:t(
()=>{},"bundle"),page:t(({server:n})=>n,"page"),load:t(({server:n})=>n,"load")})}t(m,"serverNameOf");function h({traffic:e}){return e?.engine==="built-in"?e.rate:void 0}t(h,"rateOf");function k(e){let{
path:n,device:i}=u(e);return n?`${e.name} (${n}, ${i})`:e.name}t(k,"labelOf");function x({tolerance:e,max:n,min:i,warn:r}){return(e?.ratio??0)>=1&&(n??i??r)===void 0}t(x,"isCoarse");function y(e){return[
e.metric.name,e.endpoint,...o.map(n=>e[n])]}t(y,"signatureOf");function b({kind:e,budgets:n}){let i=d[e].filter(({headline:r})=>r);return s([...n.map(({metric:r})=>r),...i].map(({name:r})=>r))}t(b,"fi\
rstMetrics");export{f as a,c as b,l as c,u as d,m as e,h as f,k as g,x as h,y as i,b as j};
