import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as n}from"./chunk-NG67DJXK.js";function l(e){return new Map(e.filter(t=>Number.isFinite(t[1])))}n(l,"knownValues");function p(e,t,r){return[...new Set([...e.head.keys(),...e.base?.keys()??[]])].map(s=>{let{base:i=null,head:o=null}=d(
e,a=>a.get(s));return{metric:s,observation:{method:t,start:r,base:i,head:o}}})}n(p,"readingsOf");function d(e,t){return{head:t(e.head,"head"),base:e.base===void 0?void 0:t(e.base,"base")}}n(d,"mapSide\
s");async function m(e){let[t,r]=await Promise.allSettled([e.head,e.base]);if(t.status==="rejected")throw t.reason;if(r.status==="rejected")throw r.reason;return{head:t.value,base:r.value}}n(m,"bothSi\
des");export{l as a,p as b,d as c,m as d};
