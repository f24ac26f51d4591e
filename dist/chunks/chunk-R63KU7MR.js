import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as N,c as R}from"./chunk-5KJUYA53.js";import{c as w,e as P}from"./chunk-FB4WPBKD.js";import{b as y}from"./chunk-6IKDKDJJ.js";import{c as b}from"./chunk-RLNZZKF7.js";import{
f as S}from"./chunk-C7YF733K.js";import{e as m}from"./chunk-7PWNZJEQ.js";import{f as u}from"./chunk-QAGY4MUP.js";import{V as g}from"./chunk-GK2RLXSK.js";import{b as f,h as l}from"./chunk-C3NWB5HM.js";
import{a}from"./chunk-NG67DJXK.js";import{writeFileSync as _}from"node:fs";import{join as A}from"node:path";var B=/^[\p{L}\p{N}_$@.:~-]{1,64}$/u,h=class{static{a(this,"Vocabulary")}#e;#t;#s=new Map;constructor(t,{head:e,base:s}){this.#e=t,this.#t=[e.root,s?.root??[]].flat()}async#n(t){let e=A(S(this.#e,"wor\
d"),"word");_(e,t,{mode:384});for(let s of this.#t)if(await new b(this.#e,s).ask(["grep","-qIwF","-f",e])!==void 0)return!0;return!1}async word(t){return B.test(t)?(this.#s.has(t)||this.#s.set(t,this.#n(
t)),await this.#s.get(t)?t:"*"):"*"}async path(t){return(await Promise.all(t.split("/").map(e=>e&&this.word(e)))).join("/")}};var C=4,I=`
  SELECT relname AS name, concat_ws(' ', nspname, relname, CASE WHEN relkind IN ('i', 'I') THEN pg_get_indexdef(c.oid) END,
    (SELECT string_agg(attname || ' ' || format_type(atttypid, atttypmod), ',' ORDER BY attname)
     FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped)) AS definition
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind IN ('r', 'p', 'i', 'I', 'v', 'm') AND nspname !~ '^(pg_|information_schema$)'`;async function E(r){let{withPostgres:t}=await import("./postgres-4QH7UCGT.js");return t(r,async e=>{let{
rows:s}=await e.query(I);return new Map(s.map(({name:i,definition:n})=>[n,i]))}).catch(()=>{})}a(E,"schemaAt");function k(r,t){let e=[...r,...t].filter(([s])=>r.has(s)!==t.has(s));return u(e.map(([,s])=>s))}
a(k,"changedBetween");function T(r){return r.filter(({url:t})=>w.test(t))}a(T,"watchable");async function O(r,t){let e=await Promise.all(r.map(({url:i})=>E(i))),s=a(async({name:i,url:n},o)=>{let c=e[o],
d=c&&await E(n),p=d?k(c,d):[];return p.length===0?[]:[`Head changed the schema (${(await Promise.all(p.slice(0,C).map(x=>t.word(x)))).map(g).join(", ")}) of the database in \`${i}\`, which base uses to\
o. Base was measured on head's schema, so a regression from that change cannot show. Give each side a copy with \`isolate\`.`]},"warningFor");return async()=>(await Promise.all(r.map(s))).flat()}a(O,"\
watchSchemas");var v=class{static{a(this,"Stage")}start=0;exclusive;shared;#e;#t;#s;#n;#i=new Map;#a={};#r=!1;#o=!1;constructor(t,e,s,i=!1){this.#e=t,this.#t=e,this.#s=s,this.#n=i,this.exclusive=s.some(({port:n})=>n!==
void 0),this.shared=P(s,e)}#c(t){let{fallback:e,...s}=this.#a,i=a(n=>R(this.#e,t,this.#s,{...n,anyCertificate:this.#n}),"start");return i(s).catch(async n=>{if(!e||n.cause instanceof m)throw n;let o=await i(
e);return this.#a=e,o})}async#h(t){let e=a(n=>this.#c(n),"start"),{asGiven:s,doubts:i}=t;return s&&this.#r?e(s):e(t).catch(async n=>{if(!s||n.cause instanceof m)throw n;let o=await e(s).catch(()=>Promise.
reject(n));return this.#r=!0,i?.add(s.doubt),o})}#m({side:t,url:e}){let s=this.#t[t.name==="base"?"head":"base"],i=N(Number(new URL(e).port)||80),n=a(({root:o})=>i.some(c=>y(o,c)),"runsIn");if(!(!s||n(
t)||!n(s)))throw new f(t.name,`The process that answers for ${t.name} runs in ${s.name}'s checkout. Start the server itself, or give each side its own process manager, as with a PM2_HOME for each.`)}async#d(t){
await this.up("base");let e=await O(t,new h(this.#e,this.#t)),s=await this.up("head");for(let i of await e())this.#t.base?.doubts?.add(i);return s}async up(t){if(t==="head"&&!this.#o){this.#o=!0;let s=T(
this.shared);if(s.length>0)return this.#d(s)}let e=this.#i.get(t);return e||(this.exclusive&&await this.stop(),e=await this.#h(this.#t[t]??this.#t.head),this.#i.set(t,e),e.detached&&this.#m(e)),e}async use(t,e){
let s=await this.up(t);try{return await l(t,()=>e(s))}finally{s.assertAlive()}}async inTurn(t,e){let s={};for(let i of t)s[i]=await this.use(i,e);return s}async reset(t={}){this.#i.size>0&&this.start++,
this.#a=t,await this.stop()}async stop(){let t=[...this.#i.values()];this.#i.has("head")&&await this.#e.copies.noteUse(),this.#i.clear(),await Promise.all(t.map(e=>e.stop()))}};export{h as a,v as b};
