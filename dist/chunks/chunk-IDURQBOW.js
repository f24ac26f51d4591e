import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as R}from"./chunk-MULCRDZQ.js";import{f as E}from"./chunk-32CGF3UX.js";import{b as C}from"./chunk-IEBKAXXR.js";import{a as T,b as v}from"./chunk-6P4VOZFD.js";import{e as S,
f as b}from"./chunk-QAGY4MUP.js";import{R as $,S as d,V as m,W as y}from"./chunk-GK2RLXSK.js";import{a as r}from"./chunk-NG67DJXK.js";function F(t,n){return t.some(i=>new RegExp(i.split("*").map(y).join(".*")).test(n))}r(F,"isBlockedBy");function O({block:t,lighthouse:n,firstParty:i=[]},{asked:a,exceptions:p},s){let o=[t,n.blockedUrlPatterns??
[]].flat().map(String),f=s.map(g=>URL.parse(g)?.origin);return{files:a.flatMap(({url:g,...l})=>{let{origin:w,host:e,pathname:c}=URL.parse(g)??{};if(!e||!c||c==="/favicon.ico"||F(o,g))return[];let k=f.
includes(w);return{...l,name:k?c:e+c,own:k||E(g,i,"")}}),exceptions:p}}r(O,"sightingOf");function x({type:t}){return t==="script"||t==="stylesheet"}r(x,"isCode");function h(t){return t.slice(0,3).map(
({name:i,problem:a})=>`${m(d(i,120))} (${a})`).join(", ")+(t.length>3?` and ${t.length-3} more`:"")}r(h,"describe");function j({base:t,head:n}){let i=C(t?.files.map(({name:e})=>e)??[],n.files.map(({name:e})=>e)),
a=S(t?.files??[],({name:e})=>i(e)),p=r(({name:e})=>a.get(i(e))??[],"inBase"),s=b(n.files.filter(e=>e.problem&&!p(e).some(({problem:c})=>c)),({name:e})=>e),o=s.filter(e=>e.own&&x(e)&&p(e).length>0),f=s.
filter(e=>!o.includes(e)&&(x(e)||e.own&&t)),u=r(e=>e.replace(/https?:\S+|\d+|\b[\w$]{1,2}\b/g,""),"shapeOf"),g=new Set(t?.exceptions.map(u)),l=t&&o.length===0?n.exceptions.find(e=>!g.has(u(e))):void 0,
w=`The page can no longer load ${h(o)}, so it is broken and not lighter.`;return{faults:o.length>0?[{metric:"broken-files",count:o.length,reason:w}]:[],warnings:[f.length>0?`The page cannot load ${h(f)}\
, so it was measured without that. If that is expected here, as with a host's analytics, list it under \`block\`.`:[],l===void 0?[]:`The page now throws ${m(d(l,200))}, so it may have skipped some of \
its work.`].flat()}}r(j,"healthOf");function U({files:t},n){let i=t.filter(({own:s,problem:o})=>s&&o),a=i.filter(({problem:s})=>T.test(s??"")),[p]=i.filter(x).flatMap(s=>{let o=n&&s.name.startsWith("/")?
R(n,s.name):void 0;return o===void 0?[]:{file:s,fix:o?`give its server ${m(`prefix: ${o}`)}`:"take out its server's `prefix`"}});return[a.length>0?`The page was measured without ${h(a)}. ${v}`:[],p?`T\
he page was measured without ${h([p.file])}. The site seems to be built for another path: ${p.fix}.`:[]].flat()}r(U,"misconfigured");var W="The page did not finish loading before Lighthouse gave up, s\
o its figures leave out what came later. Raise `lighthouse.maxWaitForLoad`, or `block` what never ends.";function _(t){let n=`Head did not finish loading in ${$(t,"attempt")}, and base did. What it lo\
ads after Lighthouse gives up is in no figure.`;return{metric:"unfinished-loads",count:t,reason:n}}r(_,"unfinished");function q({runWarnings:t=[]},n){return t.slice(0,5).map(i=>`Lighthouse, of ${n}: ${d(
i.replace(/\(https?:[^)]*\) ?/g,""),300)}`)}r(q,"runNotes");export{O as a,j as b,U as c,W as d,_ as e,q as f};
