import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as h}from"./chunk-FYNIIVCZ.js";import{b as g,c as p,k as b,l as c,m as l}from"./chunk-4NJN4GMU.js";import{b as m}from"./chunk-LJ6XQTLY.js";import{a as i}from"./chunk-G6SA467G.js";var w=["fcp","lcp","tbt","cls","speed-index"];function f({audits:e},n){let s=e[n]?.details?.items;return Array.isArray(s)?s:[]}i(f,"itemsOf");function S(e){if(/^(bytes|requests)\b/.test(e))return["res\
ource-summary","network-requests"];if(e.startsWith("timing."))return["user-timings"];let n=c(e);return n&&n!==b.inp?[n]:[]}i(S,"auditsFor");function O(e){return{audits:[...new Set([...w,...e].flatMap(
S))],categories:p.filter(n=>e.includes(`score.${n}`))}}i(O,"selectionFor");function T(e,n,s){let t=e.audits[n];if(!(!t||t.scoreDisplayMode==="error")&&!(n==="bf-cache"&&t.scoreDisplayMode==="notApplic\
able"))return s?s==="value"?t.numericValue:f(e,n).length:typeof t.score=="number"?y(t.score):{notApplicable:100,informative:0}[t.scoreDisplayMode??""]}i(T,"auditValue");function y(e){return typeof e==
"number"?Math.round(e*1e4)/100:void 0}i(y,"points");function M(e,n){let s=i(r=>r.toLowerCase().replace(/[^\p{L}\d]/gu,""),"plain"),t=f(e,"user-timings"),o=t.find(r=>r.name===n)??t.find(r=>s(String(r.name))===
s(n));return o?.timingType==="Measure"?o.duration:o?.startTime}i(M,"userTiming");function q(e,n,s){let t=URL.parse(e)?.hostname??"",o=i(r=>r.startsWith("*.")?`.${t}`.endsWith(r.slice(1)):t===r,"matche\
s");return t===s||n.some(o)}i(q,"isFirstParty");function L(e,n){let s=f(e,"resource-summary"),t=["total",...g].flatMap(u=>{let d=s.find(({resourceType:R})=>R===u);return[[l("bytes",u),d?.transferSize],
[l("requests",u),d?.requestCount]]}),o=f(e,"network-requests").filter(({url:u})=>/^https?:/.test(u));if(!n||o.length===0)return t;let r=URL.parse(o[0]?.url??"")?.hostname??"",a=o.filter(({url:u})=>!q(
u,n,r));return[...t,["requests.third-party",a.length],["bytes.third-party",m(a.map(({transferSize:u=0})=>u))]]}i(L,"resourceValues");function v(e,n,s){let t=new Map(L(e,s)),o=i(r=>{let[a="",u="",d]=r.
split(".");return a==="score"?y(e.categories[u||"performance"]?.score):a==="audit"?T(e,u,d):a==="timing"?M(e,r.slice(7)):t.get(r)??e.audits[c(r)??""]?.numericValue},"valueOf");return h(n.map(r=>[r,o(r)]))}
i(v,"valuesOfReport");export{w as a,f as b,O as c,v as d};
