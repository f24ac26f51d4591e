import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as E,c as d}from"./chunk-ZY4BIVSN.js";import{c as P,e as b}from"./chunk-FMY6WDFR.js";import{c as N}from"./chunk-UHSBLV6B.js";import{b as y}from"./chunk-WV2YWCPU.js";import{
f as w}from"./chunk-4EFH2KNV.js";import{h as m}from"./chunk-W6QVD4RY.js";import{f}from"./chunk-WVVZEBMG.js";import{U as S}from"./chunk-YZAC6FWX.js";import{b as l,h as g}from"./chunk-5KXGHXAP.js";
import{a as r}from"./chunk-G6SA467G.js";import{writeFileSync as _}from"node:fs";import{join as A}from"node:path";var B=/^[\p{L}\p{N}_$@.:~-]{1,64}$/u,h=class{static{r(this,"Vocabulary")}#t;#e;#i=new Map;constructor(t,{head:e,base:s}){this.#t=t,this.#e=[e.root,s?.root??[]].flat()}async#s(t){let e=A(w(this.#t,"wor\
d"),"word");_(e,t,{mode:384});for(let s of this.#e)if(await new N(this.#t,s).ask(["grep","-qIwF","-f",e])!==void 0)return!0;return!1}async word(t){return B.test(t)?(this.#i.has(t)||this.#i.set(t,this.#s(
t)),await this.#i.get(t)?t:"*"):"*"}async path(t){return(await Promise.all(t.split("/").map(e=>e&&this.word(e)))).join("/")}};var I=4,k=`
  SELECT relname AS name, concat_ws(' ', nspname, relname, CASE WHEN relkind IN ('i', 'I') THEN pg_get_indexdef(c.oid) END,
    (SELECT string_agg(attname || ' ' || format_type(atttypid, atttypmod), ',' ORDER BY attname)
     FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped)) AS definition
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind IN ('r', 'p', 'i', 'I', 'v', 'm') AND nspname !~ '^(pg_|information_schema$)'`;async function R(a){let{withPostgres:t}=await import("./postgres-AZGFID7G.js");return t(a,async e=>{let{
rows:s}=await e.query(k);return new Map(s.map(({name:i,definition:n})=>[n,i]))}).catch(()=>{})}r(R,"schemaAt");function C(a,t){let e=[...a,...t].filter(([s])=>a.has(s)!==t.has(s));return f(e.map(([,s])=>s))}
r(C,"changedBetween");function T(a){return a.filter(({url:t})=>P.test(t))}r(T,"watchable");async function v(a,t){let e=await Promise.all(a.map(({url:i})=>R(i))),s=r(async({name:i,url:n},o)=>{let c=e[o],
p=c&&await R(n),u=p?C(c,p):[];return u.length===0?[]:[`Head changed the schema (${(await Promise.all(u.slice(0,I).map(O=>t.word(O)))).map(S).join(", ")}) of the database in \`${i}\`, which base uses to\
o. Base was measured on head's schema, so a regression from that change cannot show. Give each side a copy with \`isolate\`.`]},"warningFor");return async()=>(await Promise.all(a.map(s))).flat()}r(v,"\
watchSchemas");var x=class{static{r(this,"Stage")}start=0;exclusive;shared;#t;#e;#i;#s=new Map;#n={};#r=!1;#a=!1;constructor(t,e,s){this.#t=t,this.#e=e,this.#i=s,this.exclusive=s.some(({port:i})=>i!==void 0),this.shared=
b(s,e)}#o(t){let{fallback:e,...s}=this.#n;return d(this.#t,t,this.#i,s).catch(async i=>{if(!e||i.cause instanceof m)throw i;let n=await d(this.#t,t,this.#i,e);return this.#n=e,n})}async#c(t){let e=r(n=>this.#o(
n),"start"),{asGiven:s,doubts:i}=t;return s&&this.#r?e(s):e(t).catch(async n=>{if(!s||n.cause instanceof m)throw n;let o=await e(s).catch(()=>Promise.reject(n));return this.#r=!0,i?.add(s.doubt),o})}#h({
side:t,url:e}){let s=this.#e[t.name==="base"?"head":"base"],i=E(Number(new URL(e).port)||80),n=r(({root:o})=>i.some(c=>y(o,c)),"runsIn");if(!(!s||n(t)||!n(s)))throw new l(t.name,`The process that answ\
ers for ${t.name} runs in ${s.name}'s checkout. Start the server itself, or give each side its own process manager, as with a PM2_HOME for each.`)}async#m(t){await this.up("base");let e=await v(t,new h(
this.#t,this.#e)),s=await this.up("head");for(let i of await e())this.#e.base?.doubts?.add(i);return s}async up(t){if(t==="head"&&!this.#a){this.#a=!0;let s=T(this.shared);if(s.length>0)return this.#m(
s)}let e=this.#s.get(t);return e||(this.exclusive&&await this.stop(),e=await this.#c(this.#e[t]??this.#e.head),this.#s.set(t,e),e.detached&&this.#h(e)),e}async use(t,e){let s=await this.up(t);try{return await g(
t,()=>e(s))}finally{s.assertAlive()}}async inTurn(t,e){let s={};for(let i of t)s[i]=await this.use(i,e);return s}async reset(t={}){this.#s.size>0&&this.start++,this.#n=t,await this.stop()}async stop(){
let t=[...this.#s.values()];this.#s.has("head")&&await this.#t.copies.noteUse(),this.#s.clear(),await Promise.all(t.map(e=>e.stop()))}};export{h as a,x as b};
