import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as R}from"./chunk-ZC4IJPTY.js";import{a as y}from"./chunk-O7NCFFBD.js";import"./chunk-WTG53K46.js";import"./chunk-DUZRSNFF.js";import"./chunk-6MPUXLOR.js";import{
b as f}from"./chunk-SOOXLR2K.js";import"./chunk-QSM24SLN.js";import"./chunk-OR3IFJIS.js";import"./chunk-LATVQKFJ.js";import{a as c}from"./chunk-QUSL7KG7.js";import"./chunk-3YQTAFAN.js";
import{c as h}from"./chunk-CAAJJEHE.js";import"./chunk-NRARACBV.js";import{a as d}from"./chunk-XHMZWLFK.js";import{a as u}from"./chunk-G6SA467G.js";import{existsSync as v}from"node:fs";import{resolve as E}from"node:path";var w=2,b=3,l=75e3,S=class{static{u(this,"ScriptEngine")}#t;#i;#e;constructor(e,t,i){this.#t=e,this.#i=t,this.#e=i}async#n(e,t,i){let r=E(this.#t.sides.head.folder,this.#i.script);if(!v(r))throw new d(
`The script \`${this.#i.script}\` does not exist.`);let n={...this.#t.sides.head.env,...e.urls,PERF_GATE_SIDE:e.side.name,BASE_URL:t},a=f(this.#t.context,"load");try{return await i({script:r,baseUrl:t,
folder:a,env:{...n,...y(this.#i.env,e.side.name,n)}})}finally{await h(a)}}#r(e,t,i,r,n){let{processes:a}=this.#t.context;return this.#n(e,t.url,async g=>{let p,T=new Promise(s=>p=s),o=a.start({...this.#e.
launch(g,s=>p(s)),cpus:r});try{let s=await c(Math.min(l,this.#i.timeout),Promise.race([t.reached,o.ended]));if(s!==!0)throw s&&this.#e.assertRan(o),new d(this.#e.misdirected,o.log);await c(l,Promise.race(
[T,o.ended]))===!0&&await n?.loadBegins();let P=t.responses.length;for(let m=0;m===0||n&&m<b&&t.responses.length===P;m++)if(await c(i*1e3,o.ended))return;n?.loadEnds(),o.interrupt(),await c(l,o.ended)}finally{
await a.stop(o)}})}async warmUp(e,t){let i=await R(e.url);await this.#r(e,i,w,t).finally(()=>i.close())}run(e,t){return this.#n(e,e.url.replace(/\/$/,""),async i=>{let r={...this.#e.launch(i),cpus:t,what:`${this.#e.
name} (see the check's \`timeout\`)`,timeout:this.#i.timeout},n=await this.#t.context.processes.attempt(r);return this.#e.assertRan(n),this.#e.read(i,n)})}probe(e,t,i,r){return this.#r(e,t,Math.max(w,
i),void 0,r)}async close(){}};export{S as ScriptEngine};
