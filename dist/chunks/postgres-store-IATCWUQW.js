import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as p}from"./chunk-5KXGHXAP.js";import{a as c}from"./chunk-6KXM7IO4.js";import"./chunk-HDYXCXTZ.js";import{a as o}from"./chunk-G6SA467G.js";import{randomBytes as f}from"node:crypto";var R={55006:"PostgreSQL cannot copy a database while it is in use. Close the other connections to it first, such as a running app, a pooler or psql.",42501:"Its user may not copy it. That takes a sup\
eruser, or the owner of the database with `ALTER ROLE \u2026 CREATEDB`."},T=["3D000","42501","28000","08P01"],S=13e4,u=o(t=>t.code??"","codeOf");function g({pathname:t,searchParams:n,username:e}){return n.
get("dbname")??decodeURIComponent(t.slice(1)||e)}o(g,"nameIn");function E(t,n){let e=Object.assign(new URL(t),{pathname:`/${n}`});return e.searchParams.has("dbname")&&e.searchParams.set("dbname",n),e.
href}o(E,"pointAt");async function d(t,n){let e=!1;return c(E(new URL(t),"postgres"),s=>(e=!0,n(s))).catch(s=>e||!T.includes(u(s))?Promise.reject(s):c(t,n))}o(d,"beside");async function w(t,n,e){let{rows:s}=await t.
query(`SELECT unnest(setconfig) AS setting FROM pg_db_role_setting JOIN pg_database d ON d.oid = setdatabase
     WHERE datname = $1 AND setrole = 0`,[n]);for(let{setting:a}of s){let[r="",...i]=a.split("="),m=`SELECT set_config(${t.escapeLiteral(r)}, ${t.escapeLiteral(i.join("="))}, true)`;await t.query(`${m}\
; ALTER DATABASE ${e} SET ${t.escapeIdentifier(r)} FROM CURRENT`)}}o(w,"copySettings");async function _(t,n){let{rows:e}=await t.query(`SELECT count(a.pid) FILTER (WHERE application_name <> 'perf-gate\
') > 0
       OR max(coalesce(to_jsonb(d) ->> 'sessions', xact_commit::text)::bigint) > count(a.pid) AS used
     FROM pg_stat_database d LEFT JOIN pg_stat_activity a ON a.datid = d.datid AND a.usename IS NOT NULL
     WHERE d.datname = $1`,[n]);return e[0]?.used===!0}o(_,"isUsed");var h={nameIn:g,pointAt:E,defaultPort:5432,async copy(t,n){let[e,s]=[g(new URL(t)),`perf_gate_${f(8).toString("hex")}`];return await d(
t,async a=>{n({source:t,name:s}),await a.query(`CREATE DATABASE ${s} TEMPLATE ${a.escapeIdentifier(e)}`).catch(r=>{let i=R[u(r)];throw i?new p(i):r}),await w(a,e,s)}),()=>d(t,a=>_(a,s))},drop:o(({source:t,
name:n})=>d(t,async e=>{let{rows:s}=await e.query("SELECT current_setting('server_version_num') AS version"),a=Number(s[0]?.version)>=S?"WITH (FORCE)":"";await e.query(`DROP DATABASE IF EXISTS ${e.escapeIdentifier(
n)} ${a}`)}),"drop")};export{h as POSTGRES_STORE};
