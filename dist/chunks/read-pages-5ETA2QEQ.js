import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as B,c as z}from"./chunk-E4T7FIX4.js";import"./chunk-TQ2K7CU3.js";import{b as R}from"./chunk-XX3LEYIL.js";import{c as m,d as x}from"./chunk-QFRMXXTP.js";import"./chunk-OPPRZFZR.js";
import{_ as P}from"./chunk-T3O5OEHN.js";import{d as h,g as u}from"./chunk-ZL2722ST.js";import"./chunk-LEKP6L7N.js";import{ba as S,da as w,i as y}from"./chunk-E6WXDWXO.js";import{
a as g}from"./chunk-NG67DJXK.js";function v(s){return s?`${s.size}
${[...s].toSorted().join(`
`)}`:""}g(v,"keyOf");function M(s,e){let t=g(r=>2*r.replace(/\/index\.html?$|\/$/,"").split("/").length+Number(/\/(404|500|_[\w-]+)\b/.test(r))*3,"rank");return t(s)-t(e)||(s<e?-1:1)}g(M,"byNearness");
function k(s,e){return[s,e].some(r=>r&&r.files===r.declared)&&s.declared&&e?.declared?{head:s.declared,base:e.declared}:{head:s.files,base:e?.files}}g(k,"comparable");function G({base:s,head:e},t){let r=new Map;
for(let[o,{files:n}]of s)if(!e.has(o))for(let i of n)r.set(t(i),o);if(r.size>0){for(let[o,{files:n}]of s)if(e.has(o))for(let i of n)r.delete(t(i))}return({files:o})=>{let n=u(o,a=>r.get(t(a)));n.delete(
void 0);let[i,d]=[...n].toSorted((a,f)=>f[1].length-a[1].length);return i&&i[1].length>(d?.[1].length??0)?i[0]:void 0}}g(G,"formerNames");function E({base:s,head:e},t){let r=s&&G({base:s,head:e},t),o=new Set(
[...s?.keys()??[]].filter(d=>!e.has(d))),n=[...e].toSorted(([d],[a])=>M(d,a)).map(([d,a])=>{let f=s?.has(d)?d:r?.(a)??d;o.delete(f);let l=k(a,s?.get(f));return{name:d,files:l,key:v(l.head)}});return{groups:[
...u(n,({key:d})=>d).values()].flatMap(d=>{let a=u(d,({files:l})=>v(l.base)),[f]=[...a].filter(([l])=>l).toSorted((l,c)=>c[1].length-l[1].length);return f&&(a.set(f[0],[...f[1],...a.get("")??[]]),a.delete(
"")),[...a.values()].flatMap(l=>l[0]?{...l[0].files,pages:l.map(({name:c})=>c)}:[])}),removed:[...o]}}g(E,"groupPages");var N=50,$=20,b=["error","fail","warn"],p=class{static{g(this,"PageRows")}#e;#r;#s;#t=[];constructor({groups:e,removed:t},r,o){this.#e=new Map(e.map(n=>[o?void 0:n.pages[0],n])),this.#r=t,this.#s=r}get hasLostPages(){
return this.#r.length>0}loaded(e){let t=this.#e.get(e);return t&&m(t,(r,o)=>new Map([...r].map(n=>[n,this.#s[o]?.get(n)??0])))}readings(){return[...this.#e.keys()].map(e=>{let t=this.loaded(e),{base:r=null,
head:o=null}=t?m(t,n=>h(n.values())):{};return{metric:"initial-size",endpoint:e,observation:{method:"exact",start:0,base:r,head:o}}})}abridge(e){let t=g(({verdict:n})=>b.toReversed().indexOf(n),"urgen\
cy"),r=g(n=>t(n)>=0?P(n):0,"worse");this.#t=e.filter(({endpoint:n})=>n!==void 0).toSorted((n,i)=>t(i)-t(n)||r(i)-r(n)||this.#n([i])-this.#n([n])||(i.head??0)-(n.head??0)).slice(N);let o=new Set(this.#t);
return e.filter(n=>!o.has(n))}#n(e){return h(e.map(({endpoint:t})=>this.#e.get(t)?.pages.length??0))}warnings(){return this.#s.base&&![...this.#e.values()].some(({base:e})=>e)?["Base has none of head'\
s pages, so no `initial-size` was compared."]:[]}notes(){let e=this.#n(this.#t.filter(({verdict:r})=>r==="fail")),t=`Judged and not listed: ${S(this.#n(this.#t),"more page")}, of which ${e===0?"none":
e.toLocaleString("en-US")} failed.`;return[this.#t.length>0?t:[],this.#r.length>0?`Head no longer has ${w(this.#r,3)}.`:[]].flat()}shared(){let e=new Set(this.#t.map(({endpoint:r})=>r)),t=[...this.#e].
flatMap(([r,{pages:o}])=>r&&o.length>1&&!e.has(r)?{endpoint:r,count:o.length,pages:o.slice(0,$)}:[]);return t.length>0?t:void 0}};async function I(s,e,t){let r=B(e,t.head.side),o=await x(m(t,({side:i,sizes:d})=>{let a=new z(s,i,d.keys());return y(i.name,()=>r?a.one(r):a.all(e))})),n=R(t.base?.sizes.keys()??[],t.head.sizes.keys());
return new p(E(o,n),m(t,({sizes:i})=>i),r!==void 0)}g(I,"readPages");export{I as readPages};
