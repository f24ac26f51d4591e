import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{b as s}from"./chunk-5V7O4DMS.js";import{a as o}from"./chunk-G6SA467G.js";function u(t,r,i,e,g){return{...t,type:r,unit:i,finding:e,advice:g,weight:s(t)}}o(u,"weighed");var a=.08;function d(t){let r=t.filter(({weight:e})=>e>0).toSorted((e,g)=>g.weight-e.weight),i=a*(r[0]?.weight??
0);return r.filter(({weight:e})=>e>=i)}o(d,"heaviest");function f(t){return d(t).map(({weight:r,...i})=>i)}o(f,"ranked");function c(t,r,i,e){return r.filter(n=>s(n)>Math.max(2,.02*(n.base??0))).map(n=>u(
n,t,"count",i(n),e?.(n)))}o(c,"grownCounts");export{u as a,d as b,f as c,c as d};
