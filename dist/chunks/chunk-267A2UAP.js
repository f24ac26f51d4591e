import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{ca as c}from"./chunk-E6WXDWXO.js";import{a as r}from"./chunk-NG67DJXK.js";var o=String.raw`--[^\n]*|/\*[^]*?(?:\*/|$)`,i=String.raw`[\p{L}_][\p{L}\p{N}_$]*`,a=String.raw`\$\d+|\.?\d[\w.]*|(?:true|false)\b`,g=r(e=>String.raw`${e}(?:[^${e}\\]|\\[^]?|${e}${e})*(?:${e}|$)`,"esc\
aping"),x={postgres:String.raw`(${o})|(e${g("'")}|(?:u&|[bnx])?'(?:[^']|'')*(?:'|$)|(?<tag>\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$)[^]*?(?:\k<tag>|$)|${a})|"[^"]*"|${i}`,mysql:String.raw`((?:--\s|#)[^\n]*|/\*[^]*?(?:\*/|$))|([bnx]?${g(
"'")}|${g('"')}|${a}|\?)|\x60[^\x60]*\x60|${i}`,sqlite:String.raw`(${o})|(x?'(?:[^']|'')*(?:'|$)|\?\d*|[:@$]\w+|${a})|"(?:[^"]|"")*(?:"|$)|\x60[^\x60]*\x60|${i}`},w=new Map(Object.entries(x).map(([e,t])=>[
e,new RegExp(t,"giu")])),f=1e3;function u(e,t,n){return e.replace(w.get(t),(s,$,m)=>n(s,$?"comment":m?"literal":"name"))}r(u,"editTokens");function l(e,t){return u(e,t,(n,s)=>({comment:" ",literal:"?",
name:n})[s]).replace(/\s+/g," ").replace(/^ |[ ;]+$/g,"")}r(l,"masked");function p(e){return e.replace(/\?(?: ?, ?\?)+/g,"?").replace(/\(\?\)(?: ?, ?\(\?\))+/g,"(?)").replace(/\b(savepoint|deallocate|declare) \S+/gi,
"$1 ?")}r(p,"withoutLists");function d(e,t){let n=p(l(e,t));return c(n.replace(/^(select) (?:(?! from ).){40,}(?= from )/i,"$1 \u2026"),f)}r(d,"sqlShape");function D(e,t){return p(l(e,t)).toLowerCase().
replace(/\bselect (?:(?! from | ?\( ?select ).)*(?= from )/g,"select").replace(/^(update \S+) set (?:(?! where | from ).)*/,"$1").replace(/^(insert into [^\s(]+) ?\([^)]*\)| returning .*/g,"$1")}r(D,"\
queryOf");export{u as a,l as b,d as c,D as d};
