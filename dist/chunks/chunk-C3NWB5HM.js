import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as t}from"./chunk-NG67DJXK.js";var s=class extends Error{static{t(this,"GateError")}log;constructor(n,r){super(n),this.log=r?.trim()?r:void 0}},i=class extends s{static{t(this,"SideError")}side;constructor(n,r,o){super(r,o),this.side=
n}},c=20,a=class extends s{static{t(this,"InputError")}problems;constructor(n){let r=n.slice(0,c),o=n.length-r.length;super([...r.map(u),...o>0?[`\u2026 and ${o} more.`]:[]].join(`
`)),this.problems=r}};function u({origin:e,message:n}){return`${e.file}:${e.line}: ${n}`}t(u,"describeProblem");function l(e){return e instanceof Error?e.message:String(e)}t(l,"messageOf");function d(e){
if(e instanceof s)return e;let n=e instanceof Error?e.stack:void 0;return new s(`perf-gate stopped unexpectedly: ${l(e)}`,n)}t(d,"asGateError");function f(e){let n=d(e);return{message:n.message,log:n.
log,problems:n instanceof a?n.problems:void 0}}t(f,"failureOf");async function m(e,n){try{return await n()}catch(r){throw r instanceof s&&!(r instanceof i)?Object.assign(new i(e,r.message,r.log),{cause:r}):
r}}t(m,"blame");function g(e){try{return e()}catch{return}}t(g,"tried");export{s as a,i as b,a as c,u as d,l as e,d as f,f as g,m as h,g as i};
