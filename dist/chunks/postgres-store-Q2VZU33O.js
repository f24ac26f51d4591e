import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as T}from"./chunk-CC2H72O4.js";import{b as E}from"./chunk-KYY7MZ2H.js";import"./chunk-OPPRZFZR.js";import"./chunk-T3O5OEHN.js";import{k as l,p as _,q as w}from"./chunk-ZL2722ST.js";
import"./chunk-LEKP6L7N.js";import{a as S}from"./chunk-E6WXDWXO.js";import{a as i}from"./chunk-NG67DJXK.js";import{randomBytes as C}from"node:crypto";import{join as N}from"node:path";var O="PostgreSQL cannot copy a database while it is in use. Close the other connections to it first, such as a running app, a pooler or psql",P={55006:`${O}.`,42501:"Its user may not copy it. That ta\
kes a superuser, or the owner of the database with `ALTER ROLE \u2026 CREATEDB`."},b=30*6e4,L=["3D000","42501","28000","08P01"],$=13e4,R=i(e=>e.code??"","codeOf");async function f(e,n){let t=!1;return E(
w(e,"postgres"),s=>(t=!0,n(s))).catch(s=>t||!L.includes(R(s))?Promise.reject(s):E(e,n))}i(f,"beside");async function A(e,n,t=!1){let{rows:s}=await e.query(`SELECT CASE WHEN $2 THEN pg_database_size(d.\
oid) END AS bytes, tup_inserted + tup_updated + tup_deleted AS writes,
       ARRAY(SELECT pid::text FROM pg_stat_activity a
             WHERE a.datid = d.oid AND usename IS NOT NULL AND application_name <> 'perf-gate') AS sessions,
       datdba::regrole::text AS owner,
       format('ENCODING %s LC_COLLATE %L LC_CTYPE %L', encoding, datcollate, datctype) AS locale
     FROM pg_database d JOIN pg_stat_database s ON s.datid = d.oid WHERE d.datname = $1`,[n,t]);return s[0]}i(A,"describe");async function h(e,n,t,{processes:s,env:r,folder:o}){let a={PGHOST:e.host,PGPORT:String(
e.port),PGUSER:e.user,PGPASSWORD:e.password??void 0},c=N(o,"dump"),m=[[n,["pg_dump","--no-password","--format=custom","--compress=0",`--file=${c}`]],[t,["pg_restore","--no-password","--exit-on-error",
`--dbname=${t}`,c]]];for(let[u,p]of m){let d={...r,...a,PGDATABASE:u,PGAPPNAME:"perf-gate"},g=await s.attempt({what:`\`${p[0]}\``,command:p,env:d,timeout:b});if(g.ending?.code!==0)throw new S(`${O}, o\
r install a \`pg_dump\` of its version: \`${p[0]}\` ${g.ending?.how}.`,g.log)}}i(h,"dumpInto");async function I(e,n,t){let{rows:s}=await e.query(`SELECT unnest(setconfig) AS setting, nullif(setrole, 0\
)::regrole::text AS role
     FROM pg_db_role_setting JOIN pg_database d ON d.oid = setdatabase WHERE datname = $1`,[n]);for(let{setting:r,role:o}of s){let[a="",...c]=r.split("="),m=`SELECT set_config(${e.escapeLiteral(a)}, ${e.
escapeLiteral(c.join("="))}, true)`;await e.query(`${m}; ALTER ${o?`ROLE ${o} IN `:""}DATABASE ${t} SET ${e.escapeIdentifier(a)} FROM CURRENT`)}}i(I,"copySettings");async function y(e,n,t){let{rows:s}=await e.
query(`SELECT a.pid, application_name = 'perf-gate' AS own, coalesce(to_jsonb(d) ->> 'sessions', xact_commit::text) AS sessions
     FROM pg_stat_database d LEFT JOIN pg_stat_activity a ON a.datid = d.datid AND a.usename IS NOT NULL
     WHERE d.datname = $1`,[n]);for(let{pid:r,own:o}of s)r&&o&&t.add(r);return s.some(({pid:r,own:o,sessions:a})=>r&&!o||Number(a)>t.size)}i(y,"isUsed");async function v(e,n,t){let s=l(e),[r,o]=[_(s),
`perf_gate_${C(8).toString("hex")}`],a=await A(t,r,!0);if(!a)return;T(Number(a.bytes),n.largest);let c=a.sessions.length>0,m=c?`template0 ${a.locale}`:t.escapeIdentifier(r);n.record({source:e,name:o}),
await t.query(`CREATE DATABASE ${o} OWNER ${a.owner} TEMPLATE ${m}`).catch(d=>{let g=P[R(d)];throw g?new S(g):d}),c&&await h(t,r,o,n),await I(t,r,o);let u=new Set(c?[0]:[]);await E(w(s,o),d=>y(d,o,u));
let p=i(()=>f(s,d=>A(d,r)),"now");return{name:o,isUsed:i(()=>f(s,d=>y(d,o,u)),"isUsed"),isOutdated:i(async()=>(await p())?.writes!==a.writes,"isOutdated"),otherSessions:i(async()=>(await p())?.sessions??
[],"otherSessions")}}i(v,"copy");var M={copy:i((e,n)=>f(l(e),t=>v(e,n,t)),"copy"),drop:i(({source:e,name:n})=>f(l(e),async t=>{let{rows:s}=await t.query("SELECT current_setting('server_version_num') A\
S version"),r=Number(s[0]?.version)>=$?"WITH (FORCE)":"";await t.query(`DROP DATABASE IF EXISTS ${t.escapeIdentifier(n)} ${r}`)}),"drop")};export{M as POSTGRES_STORE};
