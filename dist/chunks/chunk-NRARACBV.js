import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as n}from"./chunk-G6SA467G.js";function c(t,o){let e=o/100*(t.length-1),r=t[Math.floor(e)]??0,u=t[Math.ceil(e)]??0;return r+(u-r)*(e-Math.floor(e))}n(c,"percentile");function s(t){let o=0;for(let e of t)o+=e;return o}n(s,"sum");function b(t,o,e){
t.set(o,(t.get(o)??0)+e)}n(b,"addTo");function f(t,o){let e=new Map;for(let r of t){let u=o(r),p=e.get(u);p?p.push(r):e.set(u,[r])}return e}n(f,"groupBy");export{c as a,s as b,b as c,f as d};
