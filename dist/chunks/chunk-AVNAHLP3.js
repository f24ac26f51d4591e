import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a}from"./chunk-MTZSQL5W.js";import{a as t}from"./chunk-G6SA467G.js";var u=["127.0.0.1","[::1]"];function g(e,s){let r=new URL(e),n=new URL(r.origin+r.pathname.replace(/\/$/,"")+s);[n.username,n.password]=[r.username,r.password];for(let[o,i]of r.searchParams)n.searchParams.
append(o,i);return n.href}t(g,"urlAt");function p(e){return`PERF_GATE_URL_${e.toUpperCase().replace(/[^A-Z\d]/g,"_")}`}t(p,"urlVariable");function l(e,s){let r=new URL(e),n=a(r);return[r.username,r.password]=
["",""],{url:r.href,headers:n?{authorization:`Basic ${n}`,...s}:s}}t(l,"withLoginAsHeader");export{u as a,g as b,p as c,l as d};
