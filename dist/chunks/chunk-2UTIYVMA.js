import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as h,c}from"./chunk-JWIJDAHM.js";import{b as d}from"./chunk-WV2YWCPU.js";import{e as u}from"./chunk-7RXWSXLI.js";import{i as a,o as m}from"./chunk-GROAWID5.js";import{
a as r}from"./chunk-G6SA467G.js";var p=class{static{r(this,"Stage")}start=0;exclusive;#s;#e;#i;#t=new Map;#n={};#r=!1;constructor(t,e,s){this.#s=t,this.#e=e,this.#i=s,this.exclusive=s.some(({port:i})=>i!==void 0)}async#o(t){let e=r(n=>c(
this.#s,n,this.#i,this.#n),"start"),{asGiven:s,doubts:i}=t;return s&&this.#r?e(s):e(t).catch(async n=>{if(!s||n.cause instanceof u)throw n;let o=await e(s).catch(()=>Promise.reject(n));return this.#r=
!0,i?.add(s.doubt),o})}#a({side:t,url:e}){let s=this.#e[t.name==="base"?"head":"base"],i=h(Number(new URL(e).port)||80),n=r(({root:o})=>i.some(l=>d(o,l)),"runsIn");if(!(!s||n(t)||!n(s)))throw new a(t.
name,`The process that answers for ${t.name} runs in ${s.name}'s checkout. Start the server itself, or give each side its own process manager, as with a PM2_HOME for each.`)}async up(t){let e=this.#t.
get(t);return e||(this.exclusive&&await this.stop(),e=await this.#o(this.#e[t]??this.#e.head),this.#t.set(t,e),e.detached&&this.#a(e)),e}async use(t,e){let s=await this.up(t);try{return await m(t,()=>e(
s))}finally{s.assertAlive()}}async inTurn(t,e){let s={};for(let i of t)s[i]=await this.use(i,e);return s}async reset(t={}){this.#t.size>0&&this.start++,this.#n=t,await this.stop()}async stop(){let t=[
...this.#t.values()];this.#t.clear(),await Promise.all(t.map(e=>e.stop()))}};export{p as a};
