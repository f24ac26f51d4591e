import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{d}from"./chunk-FIDBO34Y.js";import{N as o,f as s}from"./chunk-GROAWID5.js";import{a as t}from"./chunk-G6SA467G.js";var f={k6:{setting:"script",inProject:!1},artillery:{setting:"artillery",inProject:!0}};function c(e,n){return n[e.kind](e)}t(c,"byKind");function l(e,n){return n.filter(i=>i.kind===e)}t(l,"ofKind");function a(e){
let n={kind:e.kind,check:e.name};return c(e,{bundle:t(()=>n,"bundle"),page:t(({path:i,device:r})=>({...n,path:i,device:r}),"page"),load:t(()=>n,"load")})}t(a,"idOf");function h(e){return c(e,{bundle:t(
()=>{},"bundle"),page:t(({server:n})=>n,"page"),load:t(({server:n})=>n,"load")})}t(h,"serverNameOf");function m(e){let{path:n,device:i}=a(e);return n?`${e.name} (${n}, ${i})`:e.name}t(m,"labelOf");function k(e){
return[e.metric.name,e.endpoint,...o.map(n=>e[n])]}t(k,"signatureOf");function y({kind:e,budgets:n}){let i=d[e].filter(({headline:r})=>r);return s([...n.map(({metric:r})=>r),...i].map(({name:r})=>r))}
t(y,"firstMetrics");export{f as a,c as b,l as c,a as d,h as e,m as f,k as g,y as h};
