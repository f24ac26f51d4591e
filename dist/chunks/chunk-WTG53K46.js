import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a}from"./chunk-G6SA467G.js";var p=["127.0.0.1","[::1]"];function c(n,s){let r=new URL(n),e=new URL(r.origin+r.pathname.replace(/\/$/,"")+s);[e.username,e.password]=[r.username,r.password];for(let[t,o]of r.searchParams)e.searchParams.
append(t,o);return e.href}a(c,"urlAt");function i(n){return`PERF_GATE_URL_${n.toUpperCase().replace(/[^A-Z\d]/g,"_")}`}a(i,"urlVariable");export{p as a,c as b,i as c};
