import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as N}from"./chunk-2XL2XNJK.js";import{a as y}from"./chunk-APJ3CF7E.js";import{b as S}from"./chunk-HCORHDHS.js";import{Da as w}from"./chunk-T3O5OEHN.js";import{J as c,h as p}from"./chunk-ZL2722ST.js";
import{b as d,fa as f,i as l,ia as g}from"./chunk-E6WXDWXO.js";import{a as r}from"./chunk-NG67DJXK.js";var E=4,x=`
  SELECT relname AS name, concat_ws(' ', nspname, relname, CASE WHEN relkind IN ('i', 'I') THEN pg_get_indexdef(c.oid) END,
    (SELECT string_agg(attname || ' ' || format_type(atttypid, atttypmod), ',' ORDER BY attname)
     FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped)) AS definition
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind IN ('r', 'p', 'i', 'I', 'v', 'm') AND nspname !~ '^(pg_|information_schema$)'`;async function b(n){let{withPostgres:t}=await import("./postgres-2OHODWTY.js");return t(n,async s=>{let{
rows:e}=await s.query(x);return new Map(e.map(({name:a,definition:i})=>[i,a]))}).catch(()=>{})}r(b,"schemaAt");function O(n,t){let s=[...n,...t].filter(([e])=>n.has(e)!==t.has(e));return p(s.map(([,e])=>e))}
r(O,"changedBetween");function P(n){return n.filter(({type:t})=>t==="postgres")}r(P,"watchable");async function R(n,t){let s=await Promise.all(n.map(({source:a})=>b(a))),e=r(async({variable:a,source:i},o)=>{
let h=s[o],m=h&&await b(i),u=m?O(h,m):[];return u.length===0?[]:[`Head changed the schema (${(await Promise.all(u.slice(0,E).map(v=>t.word(v)))).map(f).join(", ")}) of the database in \`${a}\`, which b\
ase uses too. Base was measured on head's schema, so a regression from that change cannot show. Give each side its own, with \`isolate\` or \`{ head, base }\`.`]},"warningFor");return async()=>(await Promise.
all(n.map(e))).flat()}r(R,"watchSchemas");var T=class{static{r(this,"ServerPair")}start=0;startingTime=0;startTimes={};exclusive;shared;#s;#t;#a;#i;#e=new Map;#n=new Set;#r={};#o=!1;#h=!1;#d=0;constructor(t,s,e,a=!1){this.#s=t,this.#t=s,this.#a=
e,this.#i=a,this.exclusive=e.some(({port:i})=>i!==void 0),this.shared=N(e,s)}async#c(t){let s=r(i=>S(this.#s,i,this.#a,{...this.#r,anyCertificate:this.#i,guard:this.#t.head.guard}),"start"),{asGiven:e,
doubts:a}=t;return e&&this.#o?s(e):s(t).catch(async i=>{if(!e||i.cause instanceof c)throw i;let o=await s(e).catch(()=>Promise.reject(i));return this.#o=!0,a?.add(e.doubt),o})}#m({side:t,url:s}){let e=this.#t[t.
name==="base"?"head":"base"],a=w(Number(new URL(s).port)||80),i=r(({root:o})=>a.some(h=>g(o,h)),"runsIn");if(!(!e||i(t)||!i(e)))throw new d(t.name,`The process that answers for ${t.name} runs in ${e.name}\
's checkout. Start the server itself, or give each side its own process manager, as with a PM2_HOME for each.`)}async#u(t){await this.up("base");let s=await R(t,new y(this.#s,this.#t)),e=await this.up(
"head");for(let a of await s())this.#t.base?.doubts?.add(a);return e}async up(t){if(t==="head"&&!this.#h){this.#h=!0;let e=P(this.shared);if(e.length>0)return this.#u(e)}let s=this.#e.get(t);if(!s){let e=Date.
now();this.exclusive&&await this.stop();let a=this.#n.has(t)?void 0:await this.#t.head.guard?.watchStart();s=await this.#c(this.#t[t]??this.#t.head),this.#e.set(t,s),this.startTimes[t]=s.startTime,this.
startingTime+=Date.now()-Math.max(e,this.#d),this.#d=Date.now(),await a?.(),this.#n.add(t),s.detached&&this.#m(s)}return s}async upAll(t){let s=this.exclusive?t.slice(0,1):t;if(s.length>1&&this.shared.
length===0)for(let a of await Promise.allSettled(s.map(i=>this.up(i)))){let i=a.status==="rejected"?a.reason:void 0,o=i instanceof d&&i.cause&&!(i.cause instanceof c);if(i&&!o)throw i}let e=[];for(let a of s)
e.push(await this.up(a));return e}quickest(t){return this.exclusive&&this.#e.has(t.at(-1)??"head")?t.toReversed():t}async use(t,s){let e=await this.up(t);try{return await l(t,()=>s(e))}finally{e.assertAlive()}}async inTurn(t,s){
let e={};for(let a of t)e[a]=await this.use(a,s);return e}async reset(t={}){this.#e.size>0&&this.start++,this.#r=t,await this.stop()}async stop(){let t=[...this.#e.values()];this.#e.has("head")&&await this.#t.
head.isolation?.noteUse(),this.#e.clear(),await Promise.all(t.map(s=>s.stop())),this.#t.head.guard?.assertNoRefusal()}};export{T as a};
