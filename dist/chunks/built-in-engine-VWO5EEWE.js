import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{b as u}from"./chunk-WTG53K46.js";import{b as h}from"./chunk-F3MMABGY.js";import"./chunk-LATVQKFJ.js";import"./chunk-QUSL7KG7.js";import{a as c}from"./chunk-XPI55LON.js";
import"./chunk-AA5AHDPT.js";import{g as s}from"./chunk-RD63K4F7.js";import"./chunk-CAAJJEHE.js";import"./chunk-NRARACBV.js";import{a as m}from"./chunk-XHMZWLFK.js";import{
a as d}from"./chunk-G6SA467G.js";var w=1500,l=415,k=15e3,p=8,E=3e4,M=10,P=5e3,g=class{static{d(this,"BuiltInEngine")}#s;#e;#t;#o=new Map;#r=1/0;constructor(e,o,t){this.#s=e,this.#e=o,this.#t=t}#n(e,o,t){let r=this.#o.get(String(o))??
new h(this.#s,"load-worker","The load generator",{cpus:o});this.#o.set(String(o),r);let n={url:u(e,this.#t.path),request:this.#t,...t};return r.call("burst",n,t.duration+E)}async warmUp(e,o){let t=await this.#n(
e.url,o,{duration:Math.min(w,this.#e.time/2)});if(s(t,"The load test",e.child?.log),this.#t.method==="GET"&&t.figures.get("redirects")===t.requests)throw new m(`\`${this.#t.path}\` only answers with re\
directs, as to a login page. Load the path that it leads to, or send \`headers\`.`);this.#r=Math.min(this.#r,t.requests/t.seconds)}async run(e,o,t){let r=Math.max(0,...this.#e.budgets.map(({metric:f})=>c(
f.name))),n=Math.max(l,1e3*r/this.#r),{time:i}=this.#e,y=Math.min(k,Math.max(i/3,Math.min(i,p*l))),R=Math.min(t?n:n*p,y),a=await this.#n(e.url,o,{duration:R});return s(a,"The load test",e.child?.log),
a}async probe(e,o,t){let r={amount:M*this.#t.connections,duration:P};await this.#n(o.url,void 0,t>0?{duration:t*1e3}:r)}async close(){await Promise.all([...this.#o.values()].map(e=>e.stop()))}};export{g as BuiltInEngine};
