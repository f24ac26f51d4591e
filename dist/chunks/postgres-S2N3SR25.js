import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{b as L}from"./chunk-JZGJQJ5P.js";import{a as u}from"./chunk-KYY7MZ2H.js";import"./chunk-OPPRZFZR.js";import"./chunk-T3O5OEHN.js";import{c as N}from"./chunk-ZL2722ST.js";
import"./chunk-LEKP6L7N.js";import{ga as x}from"./chunk-E6WXDWXO.js";import{a as s}from"./chunk-NG67DJXK.js";var I=5e3,P="BEGIN READ ONLY; SET LOCAL lock_timeout = '1ms'; SET LOCAL jit = off; SET LOCAL enable_seqscan = off",R="SET LOCAL enable_indexscan = off; SET LOCAL enable_indexonlyscan = off",A="SET LOC\
AL enable_sort = off; SET LOCAL enable_bitmapscan = off",h=`SELECT tables.relname AS table, indexes.relname AS index, attname AS column,
  amname = 'btree' AND indpred IS NULL AND attname IS NOT NULL AS plain
  FROM pg_class tables LEFT JOIN pg_index ON indrelid = tables.oid LEFT JOIN pg_class indexes ON indexes.oid = indexrelid
  LEFT JOIN pg_am ON pg_am.oid = indexes.relam LEFT JOIN pg_attribute ON attrelid = tables.oid AND attnum = indkey[0]
  WHERE tables.relkind IN ('r', 'p', 'm') AND tables.relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema')`,C=/^(Sort|Hash|Aggregate|SetOp)$/;function O(e){return e["Index Name"]??
e.Plans?.filter(t=>t["Node Type"].startsWith("Bitmap")).map(O)[0]}s(O,"indexIn");function b(e,t=!1){let[n,o]=[e["Node Type"],e["Relation Name"]],l=n==="Limit"||t&&!C.test(n),a=(e.Plans??[]).flatMap(c=>b(
c,l&&!c["Parent Relationship"]?.endsWith("Plan")));if(!o||!n.endsWith("Scan"))return a;let i=t&&n.startsWith("Index"),d=e["Index Cond"]??e["Recheck Cond"]??n.startsWith("Tid")?"lookup":i?e.Filter?"sif\
ted":"ordered":"whole",[m,r]=[d==="whole"?void 0:O(e),[e["Index Cond"],e["Recheck Cond"],e.Filter].join(" ")];return[{table:o,alias:e.Alias??o,how:d,index:m,conditions:r},...a]}s(b,"scansIn");function _(e,t){
let n=N(e),o=s(({table:l,column:a,plain:i})=>l===n?.table&&(!i||new RegExp(`(?<!\\w)${x(a??"")}(?!\\w)`).test(n.conditions)),"mayLead");return n?.index&&!t.some(o)?[{...n,how:"whole",index:void 0}]:e}
s(_,"withoutLaterColumns");async function g(e,t,n){try{await e.query(`${P}; ${n}`);let o=Object.assign([...t.types??[]],{getTypeParser:s(()=>JSON.parse,"getTypeParser")}),l={text:`EXPLAIN (FORMAT JSON\
, COSTS OFF) ${t.text}`,values:t.parameters(),types:o,queryMode:"extended"},{rows:a}=await e.query(l);return a.flatMap(i=>b(i["QUERY PLAN"][0].Plan))}finally{await e.query("ROLLBACK")}}s(g,"explain");
async function D(e){let t=await u(e,{query_timeout:I}),n=s(()=>t.end().catch(()=>{}),"close"),{rows:o}=await t.query(h).catch(a=>n().then(()=>Promise.reject(a))),l=L(o);return{async readsOf(a,{ranks:i}){
let p=await g(t,a,R),d=i?p:_(p,o),m=i&&d.some(({how:r})=>r==="whole")?await g(t,a,A):[];return d.flatMap(r=>{let c=m.find(({alias:w,how:E})=>w===r.alias&&r.how==="whole"&&/ordered|sifted/.test(E)),[{table:y,
how:S,index:T},f]=[c??r,l.get(r.table)];return f?{table:y,how:S,index:T,indexes:f}:[]})},close:n}}s(D,"openPostgres");export{D as openPostgres};
