import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as n}from"./chunk-NG67DJXK.js";import{setTimeout as t}from"node:timers/promises";async function s(r,i){let e=new AbortController;try{return await Promise.race([i,t(r,void 0,{signal:e.signal})])}finally{e.abort()}}n(s,"within");export{s as a};
