import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as p}from"./chunk-WDZ3YS4A.js";import"./chunk-MAHB4VU2.js";import"./chunk-HMVZZODN.js";import"./chunk-KJYSXOHR.js";import"./chunk-RCTCESDR.js";import"./chunk-UOPO66BX.js";
import{a as m}from"./chunk-A7WRVPQ4.js";import{a}from"./chunk-NG67DJXK.js";import{randomBytes as f}from"node:crypto";var T={55006:"PostgreSQL cannot copy a database while it is in use. Close the other connections to it first, such as a running app, a pooler or psql.",42501:"Its user may not copy it. That takes a sup\
eruser, or the owner of the database with `ALTER ROLE \u2026 CREATEDB`."},S=["3D000","42501","28000","08P01"],w=13e4,u=a(t=>t.code??"","codeOf");function g({pathname:t,searchParams:s,username:e}){return s.
get("dbname")??decodeURIComponent(t.slice(1)||e)}a(g,"nameIn");function E(t,s){let e=Object.assign(new URL(t),{pathname:`/${s}`});return e.searchParams.has("dbname")&&e.searchParams.set("dbname",s),e.
href}a(E,"pointAt");async function d(t,s){let e=!1;return p(E(new URL(t),"postgres"),n=>(e=!0,s(n))).catch(n=>e||!S.includes(u(n))?Promise.reject(n):p(t,s))}a(d,"beside");async function R(t,s,e){let{rows:n}=await t.
query(`SELECT unnest(setconfig) AS setting FROM pg_db_role_setting JOIN pg_database d ON d.oid = setdatabase
     WHERE datname = $1 AND setrole = 0`,[s]);for(let{setting:r}of n){let[o="",...i]=r.split("="),c=`SELECT set_config(${t.escapeLiteral(o)}, ${t.escapeLiteral(i.join("="))}, true)`;await t.query(`${c}\
; ALTER DATABASE ${e} SET ${t.escapeIdentifier(o)} FROM CURRENT`)}}a(R,"copySettings");async function _(t,s,e){let{rows:n}=await t.query(`SELECT a.pid, application_name = 'perf-gate' AS own, coalesce(\
to_jsonb(d) ->> 'sessions', xact_commit::text) AS sessions
     FROM pg_stat_database d LEFT JOIN pg_stat_activity a ON a.datid = d.datid AND a.usename IS NOT NULL
     WHERE d.datname = $1`,[s]);for(let{pid:r,own:o}of n)r&&o&&e.add(r);return n.some(({pid:r,own:o,sessions:i})=>r&&!o||Number(i)>e.size)}a(_,"isUsed");var L={nameIn:g,pointAt:E,defaultPort:5432,async copy(t,s){
let[e,n]=[g(new URL(t)),`perf_gate_${f(8).toString("hex")}`];await d(t,async o=>{s({source:t,name:n}),await o.query(`CREATE DATABASE ${n} TEMPLATE ${o.escapeIdentifier(e)}`).catch(i=>{let c=T[u(i)];throw c?
new m(c):i}),await R(o,e,n)});let r=new Set;return()=>d(t,o=>_(o,n,r))},drop:a(({source:t,name:s})=>d(t,async e=>{let{rows:n}=await e.query("SELECT current_setting('server_version_num') AS version"),r=Number(
n[0]?.version)>=w?"WITH (FORCE)":"";await e.query(`DROP DATABASE IF EXISTS ${e.escapeIdentifier(s)} ${r}`)}),"drop")};export{L as POSTGRES_STORE};
