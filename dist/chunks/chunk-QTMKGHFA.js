import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as f}from"./chunk-LEKP6L7N.js";import{a as c,aa as h,f as m,qa as u}from"./chunk-E6WXDWXO.js";import{a as p}from"./chunk-NG67DJXK.js";var l=class extends c{static{p(this,"WorkerCrash")}},w=class{static{p(this,"Worker")}#s;#e;#t;#n=new Map;#i=0;constructor(e,i,r,t={}){this.#s=e,this.#t=r;let o=[process.execPath,f("dist",`${i}.js`)];this.#e=
e.processes.start({env:e.env,...t,command:o,ipc:!0}),this.#e.process.on("message",n=>this.#n.get(n.id)?.(n))}async call(e,i,r){let t=this.#i++,o=new Promise(d=>this.#n.set(t,d));this.#e.process.send({
id:t,name:e,input:i},()=>{});let n=await u(r,Promise.race([o,this.#e.ended]));if(this.#n.delete(t),!n||"how"in n){let d=n?.how??`did not answer within ${h(r/1e3)}`;throw new l(`${this.#t} ${d}.`,this.#e.
log)}let{error:s}=n;if(s?.final)throw new c(s.message,s.log);if(s)throw new l(s.explained?s.message:`${this.#t} failed: ${s.message.replace(/\.$/,"")}.`,s.log);return n.output}get pid(){return this.#e.
id?.pid}stop(){return this.#s.processes.stop(this.#e)}};async function g(a,{id:e,name:i,input:r}){try{return{id:e,output:await a[i]?.(r)}}catch(t){let o=t instanceof c,n=o&&!(t instanceof l);return{id:e,
error:{message:m(t),log:o?t.log:void 0,explained:o,final:n}}}}p(g,"answer");function P(a){process.on("message",e=>{g(a,e).then(i=>process.send?.(i))}),process.on("disconnect",()=>process.exit())}p(P,"\
serve");export{l as a,w as b,P as c};
