import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as r}from"./chunk-G6SA467G.js";function o(e,t,i){return[...new Set([...e.head.keys(),...e.base?.keys()??[]])].map(s=>({metric:s,observation:{method:t,start:i,base:e.base?.get(s)??null,head:e.head.get(s)??null}}))}r(o,"readingsOf");
function a(e,t){return{head:t(e.head,"head"),base:e.base===void 0?void 0:t(e.base,"base")}}r(a,"mapSides");async function d(e){let[t,i]=await Promise.allSettled([e.head,e.base]);if(t.status==="rejecte\
d")throw t.reason;if(i.status==="rejected")throw i.reason;return{head:t.value,base:i.value}}r(d,"bothSides");export{o as a,a as b,d as c};
