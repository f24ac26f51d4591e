import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as b}from"./chunk-GAGD6NDQ.js";import{b as w,c as y}from"./chunk-TKEU4T6U.js";import{Fa as S}from"./chunk-XOUXB5YK.js";import{A as d,h as u}from"./chunk-3NJPXD6Z.js";import{
b as p,ea as f,ha as g,i as l}from"./chunk-TLOVTHDR.js";import{a as i}from"./chunk-NG67DJXK.js";var v=4,T=`
  SELECT relname AS name, concat_ws(' ', nspname, relname, CASE WHEN relkind IN ('i', 'I') THEN pg_get_indexdef(c.oid) END,
    (SELECT string_agg(attname || ' ' || format_type(atttypid, atttypmod), ',' ORDER BY attname)
     FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped)) AS definition
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind IN ('r', 'p', 'i', 'I', 'v', 'm') AND nspname !~ '^(pg_|information_schema$)'`;async function P(r){let{withPostgres:t}=await import("./postgres-SXDSDWWA.js");return t(r,async a=>{let{
rows:e}=await a.query(T);return new Map(e.map(({name:s,definition:n})=>[n,s]))}).catch(()=>{})}i(P,"schemaAt");function x(r,t){let a=[...r,...t].filter(([e])=>r.has(e)!==t.has(e));return u(a.map(([,e])=>e))}
i(x,"changedBetween");function N(r){return r.filter(({type:t})=>t==="postgres")}i(N,"watchable");async function R(r,t){let a=await Promise.all(r.map(({source:s})=>P(s))),e=i(async({variable:s,source:n},o)=>{
let h=a[o],c=h&&await P(n),m=c?x(h,c):[];return m.length===0?[]:[`Head changed the schema (${(await Promise.all(m.slice(0,v).map(O=>t.word(O)))).map(f).join(", ")}) of the database in \`${s}\`, which b\
ase uses too. Base was measured on head's schema, so a regression from that change cannot show. Give each side its own, with \`isolate\` or \`{ head, base }\`.`]},"warningFor");return async()=>(await Promise.
all(r.map(e))).flat()}i(R,"watchSchemas");var E=class{static{i(this,"Stage")}start=0;exclusive;shared;#a;#t;#n;#i;#e=new Map;#r=new Set;#s={};#o=!1;#h=!1;constructor(t,a,e,s=!1){this.#a=t,this.#t=a,this.#n=e,this.#i=s,this.exclusive=e.some(({
port:n})=>n!==void 0),this.shared=b(e,a)}#d(t){let{fallback:a,...e}=this.#s,s=i(n=>w(this.#a,t,this.#n,{...n,anyCertificate:this.#i,guard:this.#t.head.guard}),"start");return s(e).catch(async n=>{if(!a||
n.cause instanceof d)throw n;let o=await s(a);return this.#s=a,o})}async#c(t){let a=i(n=>this.#d(n),"start"),{asGiven:e,doubts:s}=t;return e&&this.#o?a(e):a(t).catch(async n=>{if(!e||n.cause instanceof
d)throw n;let o=await a(e).catch(()=>Promise.reject(n));return this.#o=!0,s?.add(e.doubt),o})}#m({side:t,url:a}){let e=this.#t[t.name==="base"?"head":"base"],s=S(Number(new URL(a).port)||80),n=i(({root:o})=>s.
some(h=>g(o,h)),"runsIn");if(!(!e||n(t)||!n(e)))throw new p(t.name,`The process that answers for ${t.name} runs in ${e.name}'s checkout. Start the server itself, or give each side its own process mana\
ger, as with a PM2_HOME for each.`)}async#u(t){await this.up("base");let a=await R(t,new y(this.#a,this.#t)),e=await this.up("head");for(let s of await a())this.#t.base?.doubts?.add(s);return e}async up(t){
if(t==="head"&&!this.#h){this.#h=!0;let e=N(this.shared);if(e.length>0)return this.#u(e)}let a=this.#e.get(t);if(!a){this.exclusive&&await this.stop();let e=this.#r.has(t)?void 0:await this.#t.head.guard?.
watchStart();a=await this.#c(this.#t[t]??this.#t.head),this.#e.set(t,a),await e?.(),this.#r.add(t),a.detached&&this.#m(a)}return a}async use(t,a){let e=await this.up(t);try{return await l(t,()=>a(e))}finally{
e.assertAlive()}}async inTurn(t,a){let e={};for(let s of t)e[s]=await this.use(s,a);return e}async reset(t={}){this.#e.size>0&&this.start++,this.#s=t,await this.stop()}async stop(){let t=[...this.#e.values()];
this.#e.has("head")&&await this.#t.head.isolation?.noteUse(),this.#e.clear(),await Promise.all(t.map(a=>a.stop())),this.#t.head.guard?.assertNoRefusal()}};export{E as a};
