import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{b as O}from"./chunk-2KYTI2OA.js";import{a as F,b as I}from"./chunk-F43F2KHZ.js";import{a as P}from"./chunk-TX67BA5D.js";import{d as N}from"./chunk-YW4PBFE5.js";import{T as A,
U as y,V as S,q as M,r as $}from"./chunk-XOUXB5YK.js";import{d as x,g as v,h as C,l as q}from"./chunk-3NJPXD6Z.js";import{aa as L,ba as m,ea as p,fa as E}from"./chunk-TLOVTHDR.js";import{
a as o}from"./chunk-NG67DJXK.js";var W=8e3,B=["fcp","lcp","tbt","cls","speed-index"];function h({audits:e},t){let s=e[t]?.details?.items;return Array.isArray(s)?s:[]}o(h,"itemsOf");function J({url:e,sessionTargetType:t,resourceType:s,
transferSize:n=0,resourceSize:u=0}){return t==="worker"&&s==="Script"&&/^https?:/.test(e)&&n>0&&n<Math.min(u,W)}o(J,"isUnsizedWorker");function K({runWarnings:e=[],i18n:t}){return!Object.keys(t?.icuMessagePaths??
{}).some(n=>n.endsWith("navigation.js | warningTimeout"))&&!e.some(n=>n.startsWith("The page loaded too slowly"))}o(K,"hasFinished");function D(e){if(/^(bytes|requests)\b/.test(e))return["resource-sum\
mary","network-requests"];if(e.startsWith("timing."))return["user-timings"];let t=y(e);return t&&t!==A.inp?[t]:[]}o(D,"auditsFor");function X(e){return{audits:[...new Set([...B,...e].flatMap(D))],categories:$.
filter(t=>e.includes(`score.${t}`))}}o(X,"selectionFor");function U(e,t,s){let n=e.audits[t];if(!(!n||n.scoreDisplayMode==="error")&&!(t==="bf-cache"&&n.scoreDisplayMode==="notApplicable"))return s?s===
"value"?n.numericValue:h(e,t).length:typeof n.score=="number"?V(n.score):{notApplicable:100,informative:0}[n.scoreDisplayMode??""]}o(U,"auditValue");function V(e){return typeof e=="number"?Math.round(
e*1e4)/100:void 0}o(V,"points");function _(e,t){let s=o(i=>i.toLowerCase().replace(/[^\p{L}\d]/gu,""),"plain"),n=h(e,"user-timings"),u=n.find(i=>i.name===t)??n.find(i=>s(String(i.name))===s(t));return u?.
timingType==="Measure"?u.duration:u?.startTime}o(_,"userTiming");function k(e,t,s){let n=URL.parse(e)?.hostname??"",u=o(i=>i.startsWith("*.")?`.${n}`.endsWith(i.slice(1)):n===i,"matches");return n===s||
t.some(u)}o(k,"isFirstParty");function j(e,t){let s=h(e,"resource-summary"),n=["total",...M].flatMap(d=>{let f=s.find(({resourceType:c})=>c===d);return[[S("bytes",d),f?.transferSize],[S("requests",d),
f?.requestCount]]}),u=h(e,"network-requests").filter(({url:d})=>/^https?:/.test(d));if(!t||u.length===0)return n;let i=URL.parse(u[0]?.url??"")?.hostname??"",a=u.filter(({url:d})=>!k(d,t,i));return[...n,
["requests.third-party",a.length],["bytes.third-party",x(a.map(({transferSize:d=0})=>d))]]}o(j,"resourceValues");function Z(e,t,s){let n=new Map(j(e,s)),u=o(i=>{let[a="",d="",f]=i.split(".");return a===
"score"?V(e.categories[d||"performance"]?.score):a==="audit"?U(e,d,f):a==="timing"?_(e,i.slice(7)):n.get(i)??e.audits[y(i)??""]?.numericValue},"valueOf");return P(t.map(i=>[i,u(i)]))}o(Z,"valuesOfRepo\
rt");function z(e,t){return e.some(s=>new RegExp(s.split("*").map(E).join(".*")).test(t))}o(z,"isBlockedBy");function de({block:e,lighthouse:t,firstParty:s=[]},{asked:n,exceptions:u},i){let a=[e,t.blockedUrlPatterns??
[]].flat().map(String),d=i.map(c=>URL.parse(c)?.origin);return{files:n.flatMap(({url:c,...l})=>{let{origin:w,host:r,pathname:g}=URL.parse(c)??{};if(!r||!g||g==="/favicon.ico"||z(a,c))return[];let T=d.
includes(w);return{...l,name:T?g:r+g,own:T||k(c,s,"")}}),exceptions:u.map(q)}}o(de,"sightingOf");function R({type:e}){return e==="script"||e==="stylesheet"}o(R,"isCode");function b(e){return e.slice(0,
3).map(({name:s,problem:n})=>`${p(m(s,120))} (${n})`).join(", ")+(e.length>3?` and ${e.length-3} more`:"")}o(b,"describe");function ce({base:e,head:t}){let s=O(e?.files.map(({name:r})=>r)??[],t.files.
map(({name:r})=>r)),n=v(e?.files??[],({name:r})=>s(r)),u=o(({name:r})=>n.get(s(r))??[],"inBase"),i=C(t.files.filter(r=>r.problem&&!u(r).some(({problem:g})=>g)),({name:r})=>r),a=i.filter(r=>r.own&&R(r)&&
u(r).length>0),d=i.filter(r=>!a.includes(r)&&(R(r)||r.own&&e)),f=o(r=>r.replace(/https?:\S+|\d+|\b[\w$]{1,2}\b/g,""),"shapeOf"),c=new Set(e?.exceptions.map(f)),l=e&&a.length===0?t.exceptions.find(r=>!c.
has(f(r))):void 0,w=`The page can no longer load ${b(a)}, so it is broken and not lighter. Restore what is missing, or remove the reference to it.`;return{faults:a.length>0?[{metric:"broken-files",count:a.
length,reason:w}]:[],warnings:[d.length>0?`The page cannot load ${b(d)}, so it was measured without that. If that is expected here, as with a host's analytics, list it under \`block\`.`:[],l===void 0?
[]:`The page now throws ${p(m(l,200))}, so it may have skipped some of its work.`].flat()}}o(ce,"healthOf");function fe({files:e},t){let s=e.filter(({own:i,problem:a})=>i&&a),n=s.filter(({problem:i})=>F.
test(i??"")),[u]=s.filter(R).flatMap(i=>{let a=t&&i.name.startsWith("/")?N(t,i.name):void 0;return a===void 0?[]:{file:i,fix:a?`give its server ${p(`prefix: ${a}`)}`:"take out its server's `prefix`"}});
return[n.length>0?`The page was measured without ${b(n)}. ${I}`:[],u?`The page was measured without ${b([u.file])}. The site seems to be built for another path: ${u.fix}.`:[]].flat()}o(fe,"misconfigur\
ed");var ge="The page did not finish loading before Lighthouse gave up, so its figures leave out what came later. Raise `lighthouse.maxWaitForLoad`, or `block` what never ends.";function le(e){let t=`\
Head did not finish loading in ${L(e,"attempt")}, and base did. Its figures would leave out what it loads after Lighthouse gives up. Look for a new request or script that never ends.`;return{metric:"u\
nfinished-loads",count:e,reason:t}}o(le,"unfinished");function me({runWarnings:e=[]},t){return e.slice(0,5).map(s=>`Lighthouse warned about ${t}: ${m(s.replace(/\(https?:[^)]*\) ?/g,""),300)}`)}o(me,"\
runNotes");export{B as a,h as b,J as c,K as d,X as e,Z as f,de as g,ce as h,fe as i,ge as j,le as k,me as l};
