import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as b}from"./chunk-TX67BA5D.js";import{g as h,h as f,i as g}from"./chunk-WLC23UXO.js";import{b as m,c as p}from"./chunk-6M75QSKG.js";import{b as l}from"./chunk-QAGY4MUP.js";
import{a as i}from"./chunk-NG67DJXK.js";var T=8e3,w=["fcp","lcp","tbt","cls","speed-index"];function c({audits:e},t){let s=e[t]?.details?.items;return Array.isArray(s)?s:[]}i(c,"itemsOf");function V({url:e,sessionTargetType:t,resourceType:s,
transferSize:n=0,resourceSize:u=0}){return t==="worker"&&s==="Script"&&/^https?:/.test(e)&&n>0&&n<Math.min(u,T)}i(V,"isUnsizedWorker");function v({runWarnings:e=[],i18n:t}){return!Object.keys(t?.icuMessagePaths??
{}).some(n=>n.endsWith("navigation.js | warningTimeout"))&&!e.some(n=>n.startsWith("The page loaded too slowly"))}i(v,"hasFinished");function S(e){if(/^(bytes|requests)\b/.test(e))return["resource-sum\
mary","network-requests"];if(e.startsWith("timing."))return["user-timings"];let t=f(e);return t&&t!==h.inp?[t]:[]}i(S,"auditsFor");function C(e){return{audits:[...new Set([...w,...e].flatMap(S))],categories:p.
filter(t=>e.includes(`score.${t}`))}}i(C,"selectionFor");function M(e,t,s){let n=e.audits[t];if(!(!n||n.scoreDisplayMode==="error")&&!(t==="bf-cache"&&n.scoreDisplayMode==="notApplicable"))return s?s===
"value"?n.numericValue:c(e,t).length:typeof n.score=="number"?y(n.score):{notApplicable:100,informative:0}[n.scoreDisplayMode??""]}i(M,"auditValue");function y(e){return typeof e=="number"?Math.round(
e*1e4)/100:void 0}i(y,"points");function k(e,t){let s=i(r=>r.toLowerCase().replace(/[^\p{L}\d]/gu,""),"plain"),n=c(e,"user-timings"),u=n.find(r=>r.name===t)??n.find(r=>s(String(r.name))===s(t));return u?.
timingType==="Measure"?u.duration:u?.startTime}i(k,"userTiming");function q(e,t,s){let n=URL.parse(e)?.hostname??"",u=i(r=>r.startsWith("*.")?`.${n}`.endsWith(r.slice(1)):n===r,"matches");return n===s||
t.some(u)}i(q,"isFirstParty");function L(e,t){let s=c(e,"resource-summary"),n=["total",...m].flatMap(o=>{let d=s.find(({resourceType:R})=>R===o);return[[g("bytes",o),d?.transferSize],[g("requests",o),
d?.requestCount]]}),u=c(e,"network-requests").filter(({url:o})=>/^https?:/.test(o));if(!t||u.length===0)return n;let r=URL.parse(u[0]?.url??"")?.hostname??"",a=u.filter(({url:o})=>!q(o,t,r));return[...n,
["requests.third-party",a.length],["bytes.third-party",l(a.map(({transferSize:o=0})=>o))]]}i(L,"resourceValues");function D(e,t,s){let n=new Map(L(e,s)),u=i(r=>{let[a="",o="",d]=r.split(".");return a===
"score"?y(e.categories[o||"performance"]?.score):a==="audit"?M(e,o,d):a==="timing"?k(e,r.slice(7)):n.get(r)??e.audits[f(r)??""]?.numericValue},"valueOf");return b(t.map(r=>[r,u(r)]))}i(D,"valuesOfRepo\
rt");export{w as a,c as b,V as c,v as d,C as e,q as f,D as g};
