import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{b as f,c as d}from"./chunk-AA5AHDPT.js";import{e as p}from"./chunk-RD63K4F7.js";import{a as s}from"./chunk-G6SA467G.js";var l=400,M=16,g=10;function h(e){let o=Number(/p(\d+(?:\.\d+)?)$/.exec(e)?.[1]??50);return Math.max(g,Math.ceil(200/(100-o)))}s(h,"samplesNeeded");function W(e,o){let m=e.map(p),[u,r]=[Math.max(...m.
map(([t])=>t)),Math.min(...m.map(([,t])=>t))],n=Math.min(...e.map(({times:t})=>t.length)),a=Math.floor(Math.min(M,(r-u)/l,n/o)),c=s(t=>u+(r-u)*t/a,"edge");return a>=2?Array.from({length:a},(t,i)=>[c(i),
c(i+1)]):[]}s(W,"windowsOver");function O({times:e,values:o},[m,u]){return o.filter((r,n)=>(e[n]??0)>=m&&(e[n]??0)<u)}s(O,"valuesIn");function y(e,o,m,u){let r=[e,o].flatMap(({samples:n})=>(n&&f(n,m,u))??
[]);return r.length<2||r.some(({stat:n})=>["count","value","min","max"].includes(n))?[]:W(r.map(({points:n})=>n),h(m)).flatMap(n=>{let a=(n[1]-n[0])/1e3,[c,t]=r.map(({points:i,stat:b})=>d(i.type,b,O(i,
n),a));return c===void 0||t===void 0?[]:[[c,t]]})}s(y,"pairedWindows");export{h as a,W as b,O as c,y as d};
