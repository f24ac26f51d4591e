import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as n}from"./chunk-NG67DJXK.js";function l(e){return new Map(e.filter(t=>Number.isFinite(t[1])))}n(l,"knownValues");function m(e,t,r){return[...new Set([...e.head.keys(),...e.base?.keys()??[]])].map(i=>{let{base:o=null,head:s=null}=d(
e,a=>a.get(i));return{metric:i,observation:{method:t,start:r,base:o,head:s}}})}n(m,"readingsOf");function d(e,t){return{head:t(e.head,"head"),base:e.base===void 0?void 0:t(e.base,"base")}}n(d,"mapSide\
s");async function p(e){let[t,r]=await Promise.allSettled([e.head,e.base]);if(t.status==="rejected")throw t.reason;if(r.status==="rejected")throw r.reason;return{head:t.value,base:r.value}}n(p,"bothSi\
des");export{l as a,m as b,d as c,p as d};
