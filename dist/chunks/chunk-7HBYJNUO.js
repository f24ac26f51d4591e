import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{f as $}from"./chunk-3H5OP6L6.js";import{b as S}from"./chunk-SET5XGUI.js";import{e as k,f as b}from"./chunk-WVVZEBMG.js";import{Q as x,R as m,U as f,V as y}from"./chunk-YZAC6FWX.js";
import{a as i}from"./chunk-G6SA467G.js";function L(t,n){return t.some(o=>new RegExp(o.split("*").map(y).join(".*")).test(n))}i(L,"isBlockedBy");function E({block:t,lighthouse:n,firstParty:o=[]},{asked:g,exceptions:c},p){let s=[t,n.blockedUrlPatterns??
[]].flat().map(String),l=p.map(r=>URL.parse(r)?.origin);return{files:g.flatMap(({url:r,...h})=>{let{origin:u,host:e,pathname:a}=URL.parse(r)??{};if(!e||!a||a==="/favicon.ico"||L(s,r))return[];let w=l.
includes(u);return{...h,name:w?a:e+a,own:w||$(r,o,"")}}),exceptions:c}}i(E,"sightingOf");function R({type:t}){return t==="script"||t==="stylesheet"}i(R,"isCode");function v(t){return t.slice(0,3).map(
({name:o,problem:g})=>`${f(m(o,120))} (${g})`).join(", ")+(t.length>3?` and ${t.length-3} more`:"")}i(v,"describe");function F({base:t,head:n}){let o=S(t?.files.map(({name:e})=>e)??[],n.files.map(({name:e})=>e)),
g=k(t?.files??[],({name:e})=>o(e)),c=i(({name:e})=>g.get(o(e))??[],"inBase"),p=b(n.files.filter(e=>e.problem&&!c(e).some(({problem:a})=>a)),({name:e})=>e),s=p.filter(e=>e.own&&R(e)&&c(e).length>0),l=p.
filter(e=>!s.includes(e)&&(R(e)||e.own&&t)),d=i(e=>e.replace(/https?:\S+|\d+|\b[\w$]{1,2}\b/g,""),"shapeOf"),r=new Set(t?.exceptions.map(d)),h=t&&s.length===0?n.exceptions.find(e=>!r.has(d(e))):void 0,
u=`The page can no longer load ${v(s)}, so it is broken and not lighter.`;return{faults:s.length>0?[{metric:"broken-files",count:s.length,reason:u}]:[],warnings:[l.length>0?`The page cannot load ${v(l)}\
, so it was measured without that. If that is expected here, as with a host's analytics, list it under \`block\`.`:[],h===void 0?[]:`The page now throws ${f(m(h,200))}, so it may have skipped some of \
its work.`].flat()}}i(F,"healthOf");var O="The page did not finish loading before Lighthouse gave up, so its figures leave out what came later. Raise `lighthouse.maxWaitForLoad`, or `block` what never\
 ends.";function T(t){let n=`Head did not finish loading in ${x(t,"attempt")}, and base did. What it loads after Lighthouse gives up is in no figure.`;return{metric:"unfinished-loads",count:t,reason:n}}
i(T,"unfinished");function j({runWarnings:t=[]},n){return t.slice(0,5).map(o=>`Lighthouse, of ${n}: ${m(o.replace(/\(https?:[^)]*\) ?/g,""),300)}`)}i(j,"runNotes");export{E as a,F as b,O as c,T as d,j as e};
