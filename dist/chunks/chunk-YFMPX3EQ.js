import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as P,c as b}from"./chunk-4YHQVZ4M.js";import{a as g,c as w,d as y}from"./chunk-RRBNNKRJ.js";import{h as u,w as h}from"./chunk-RCTCESDR.js";import{b as S}from"./chunk-UOPO66BX.js";
import{b as p,da as f,h as l}from"./chunk-A7WRVPQ4.js";import{a as i}from"./chunk-NG67DJXK.js";var v=4,x=`
  SELECT relname AS name, concat_ws(' ', nspname, relname, CASE WHEN relkind IN ('i', 'I') THEN pg_get_indexdef(c.oid) END,
    (SELECT string_agg(attname || ' ' || format_type(atttypid, atttypmod), ',' ORDER BY attname)
     FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped)) AS definition
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind IN ('r', 'p', 'i', 'I', 'v', 'm') AND nspname !~ '^(pg_|information_schema$)'`;async function N(r){let{withPostgres:t}=await import("./postgres-S366VT4C.js");return t(r,async n=>{let{
rows:e}=await n.query(x);return new Map(e.map(({name:a,definition:s})=>[s,a]))}).catch(()=>{})}i(N,"schemaAt");function _(r,t){let n=[...r,...t].filter(([e])=>r.has(e)!==t.has(e));return u(n.map(([,e])=>e))}
i(_,"changedBetween");function R(r){return r.filter(({url:t})=>P.test(t))}i(R,"watchable");async function E(r,t){let n=await Promise.all(r.map(({url:a})=>N(a))),e=i(async({name:a,url:s},o)=>{let c=n[o],
m=c&&await N(s),d=m?_(c,m):[];return d.length===0?[]:[`Head changed the schema (${(await Promise.all(d.slice(0,v).map(T=>t.word(T)))).map(f).join(", ")}) of the database in \`${a}\`, which base uses to\
o. Base was measured on head's schema, so a regression from that change cannot show. Give each side a copy with \`isolate\`.`]},"warningFor");return async()=>(await Promise.all(r.map(e))).flat()}i(E,"\
watchSchemas");var O=class{static{i(this,"Stage")}start=0;exclusive;shared;#n;#t;#s;#i;#e=new Map;#a={};#r=!1;#o=!1;constructor(t,n,e,a=!1){this.#n=t,this.#t=n,this.#s=e,this.#i=a,this.exclusive=e.some(({port:s})=>s!==
void 0),this.shared=b(e,n)}#c(t){let{fallback:n,...e}=this.#a,a=i(s=>w(this.#n,t,this.#s,{...s,anyCertificate:this.#i}),"start");return a(e).catch(async s=>{if(!n||s.cause instanceof h)throw s;let o=await a(
n);return this.#a=n,o})}async#h(t){let n=i(s=>this.#c(s),"start"),{asGiven:e,doubts:a}=t;return e&&this.#r?n(e):n(t).catch(async s=>{if(!e||s.cause instanceof h)throw s;let o=await n(e).catch(()=>Promise.
reject(s));return this.#r=!0,a?.add(e.doubt),o})}#m({side:t,url:n}){let e=this.#t[t.name==="base"?"head":"base"],a=g(Number(new URL(n).port)||80),s=i(({root:o})=>a.some(c=>S(o,c)),"runsIn");if(!(!e||s(
t)||!s(e)))throw new p(t.name,`The process that answers for ${t.name} runs in ${e.name}'s checkout. Start the server itself, or give each side its own process manager, as with a PM2_HOME for each.`)}async#d(t){
await this.up("base");let n=await E(t,new y(this.#n,this.#t)),e=await this.up("head");for(let a of await n())this.#t.base?.doubts?.add(a);return e}async up(t){if(t==="head"&&!this.#o){this.#o=!0;let e=R(
this.shared);if(e.length>0)return this.#d(e)}let n=this.#e.get(t);return n||(this.exclusive&&await this.stop(),n=await this.#h(this.#t[t]??this.#t.head),this.#e.set(t,n),n.detached&&this.#m(n)),n}async use(t,n){
let e=await this.up(t);try{return await l(t,()=>n(e))}finally{e.assertAlive()}}async inTurn(t,n){let e={};for(let a of t)e[a]=await this.use(a,n);return e}async reset(t={}){this.#e.size>0&&this.start++,
this.#a=t,await this.stop()}async stop(){let t=[...this.#e.values()];this.#e.has("head")&&await this.#n.copies.noteUse(),this.#e.clear(),await Promise.all(t.map(n=>n.stop()))}};export{O as a};
