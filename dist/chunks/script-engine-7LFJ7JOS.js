import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as p}from"./chunk-ZC4IJPTY.js";import{b as l}from"./chunk-QJ3LWZF6.js";import"./chunk-KR6G2DU5.js";import"./chunk-GZ3QHZ3Q.js";import{d as u,e as h}from"./chunk-HBJRQ7UR.js";
import"./chunk-FS4USLOX.js";import"./chunk-5MG7BBCX.js";import{b as a}from"./chunk-MK7IO472.js";import"./chunk-3CVPK4NN.js";import"./chunk-WRK32ZHU.js";import"./chunk-PQVMW42I.js";
import"./chunk-NRARACBV.js";import{a as c}from"./chunk-Z5NPBRBG.js";import{a as d}from"./chunk-G6SA467G.js";import{existsSync as g}from"node:fs";import{resolve as w}from"node:path";var f=2,y=75e3,R=class{static{d(this,"ScriptEngine")}#i;#e;#t;constructor(t,i,e){this.#i=t,this.#e=i,this.#t=e}async#n(t,i,e){let s=w(this.#i.sides.head.folder,this.#e.script);if(!g(s))throw new c(`Th\
e script \`${this.#e.script}\` does not exist.`);let n={...this.#i.sides.head.env,...t.urls,PERF_GATE_SIDE:t.side.name,BASE_URL:i},o=u(this.#i.context,"load");try{return await e({script:s,baseUrl:i,folder:o,
env:{...n,...l(this.#e.env,t.side.name,n)}})}finally{await h(o)}}#r(t,i,e,s){let{processes:n}=this.#i.context;return this.#n(t,i.url,async o=>{let r=n.start({...this.#t.launch(o),cpus:s});try{let m=await a(
Math.min(y,this.#e.timeout),Promise.race([i.reached,r.ended]));if(m!==!0)throw m&&this.#t.assertRan(r),new c(this.#t.misdirected,r.log);if(await a(e*1e3,r.ended))return;r.interrupt(),await a(y,r.ended)}finally{
await n.stop(r)}})}async warmUp(t,i){let e=await p(t.url);await this.#r(t,e,f,i).finally(()=>e.close())}run(t,i){return this.#n(t,t.url.replace(/\/$/,""),async e=>{let s={...this.#t.launch(e),cpus:i,what:`${this.#t.
name} (see the check's \`timeout\`)`,timeout:this.#e.timeout},n=await this.#i.context.processes.attempt(s);return this.#t.assertRan(n),this.#t.read(e,n)})}probe(t,i,e){return this.#r(t,i,Math.max(f,e),
void 0)}async close(){}};export{R as ScriptEngine};
