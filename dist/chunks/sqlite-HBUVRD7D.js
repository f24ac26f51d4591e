import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as E,b as S}from"./chunk-JZGJQJ5P.js";import"./chunk-OPPRZFZR.js";import"./chunk-T3O5OEHN.js";import"./chunk-ZL2722ST.js";import"./chunk-LEKP6L7N.js";import{a as u,
f,j as c}from"./chunk-E6WXDWXO.js";import{a}from"./chunk-NG67DJXK.js";function b(){let{emitWarning:s}=process;process.emitWarning=()=>{};try{return process.getBuiltinModule?.("node:sqlite")?.DatabaseSync}finally{process.emitWarning=s}}a(b,"builtInSqlite");var O=`SELECT tables.name AS "table", indexes.name AS "index", columns.name AS "column"
  FROM sqlite_master tables LEFT JOIN pragma_index_list(tables.name) indexes
  LEFT JOIN pragma_index_info(indexes.name) columns ON seqno = 0
  WHERE tables.type = 'table' AND tables.sql NOT LIKE 'CREATE VIRTUAL%'`,y=/^(SCAN|SEARCH) (\S+)(?: USING (AUTOMATIC )?(?:.*?INDEX (\S+))?)?/;function T(s,r){for(let e=new Set;;)try{return r()}catch(o){
let t=/no such function: (\w+)/.exec(f(o))?.[1];if(!t||e.has(t))throw o;e.add(t),s.function(t,{varargs:!0,deterministic:!0},()=>null)}}a(T,"withFunctions");async function B(s){let r=b();if(!r)throw new u(
"that needs perf-gate itself to run on Node 22.13 or later");let e=new r(":memory:");for(let t of s.filter(i=>/^CREATE (TABLE|VIEW|VIRTUAL|(UNIQUE )?INDEX)/i.test(i)))c(()=>T(e,()=>e.prepare(t).run()));
let o=S(e.prepare(O).all());return{async readsOf({text:t,parameters:i},{filters:I,ranks:R}){let d=T(e,()=>e.prepare(`EXPLAIN QUERY PLAN ${t}`)),m=(c(()=>d.all(...i()))??d.all()).map(({detail:n})=>String(
n)),A=R&&!m.some(n=>/TEMP B-TREE FOR (ORDER|GROUP) BY/.test(n));return m.filter(n=>y.test(n)).flatMap((n,N)=>{let[,x,g="",w,L]=y.exec(n)??[],l=E(g,t,o.keys()),p=x==="SEARCH"&&!w&&n.includes(" USING ")?
"lookup":!A||N>0?"whole":I?"sifted":"ordered";return l?{table:l,how:p,index:p==="whole"?void 0:L,indexes:o.get(l)??new Map}:[]})},close:a(async()=>e.close(),"close")}}a(B,"openSqlite");export{B as openSqlite};
