import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o}from"./chunk-4WLCFLMP.js";import{a as t}from"./chunk-NG67DJXK.js";var u=["127.0.0.1","[::1]"];function g(e){return[...u,"localhost"].includes(new URL(e).hostname)?{rejectUnauthorized:!1}:{}}t(g,"trustOf");function l(e,s){let r=new URL(e),n=new URL(r.origin+r.pathname.
replace(/\/$/,"")+s);[n.username,n.password]=[r.username,r.password];for(let[a,i]of r.searchParams)n.searchParams.append(a,i);return n.href}t(l,"urlAt");function p(e){return`PERF_GATE_URL_${e.toUpperCase().
replace(/[^A-Z\d]/g,"_")}`}t(p,"urlVariable");function f(e,s){let r=new URL(e),n=o(r);return[r.username,r.password]=["",""],{url:r.href,headers:n?{authorization:`Basic ${n}`,...s}:s}}t(f,"withLoginAsH\
eader");export{u as a,g as b,l as c,p as d,f as e};
