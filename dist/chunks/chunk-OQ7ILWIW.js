import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{b as o}from"./chunk-ZWPYED5U.js";import{n as r}from"./chunk-LJ6XQTLY.js";import{a as n}from"./chunk-G6SA467G.js";var a=class{static{n(this,"Stage")}start=0;exclusive;#e;#i;#s;#t=new Map;#n={};constructor(t,i,e){this.#e=t,this.#i=i,this.#s=e,this.exclusive=e.some(({port:s})=>s!==void 0)}async up(t){let i=this.#t.
get(t);if(!i){this.exclusive&&await this.stop();let e=this.#i[t]??this.#i.head;i=await o(this.#e,e,this.#s,this.#n),this.#t.set(t,i)}return i}async use(t,i){let e=await this.up(t);try{return await r(t,
()=>i(e))}finally{e.assertAlive()}}async inTurn(t,i){let e={};for(let s of t)e[s]=await this.use(s,i);return e}async reset(t={}){this.#t.size>0&&this.start++,this.#n=t,await this.stop()}async stop(){let t=[
...this.#t.values()];this.#t.clear(),await Promise.all(t.map(i=>i.stop()))}};export{a};
