import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{g as p}from"./chunk-ZL2722ST.js";import{a}from"./chunk-NG67DJXK.js";var d=/(?:\.(?:chunk|min|bundle|module|esm|legacy))*\.[a-z][a-z\d]*(?:\.map)?$/i,f="[hash]",b=/[^/._~@-]+/g;function m(n){return/\d|[a-z].*[A-Z].*[A-Z]|[A-Z].*[a-z].*[A-Z]|^[^a-z]+$|[A-Z]{2}|^[a-z_-]+[A-Z]|[-_][A-Z]/.
test(n)}a(m,"looksRandom");function $(n,c){let s=/(^|[-._~])([\da-f]{7,64})$/.exec(n);if(s&&(c||/\d/.test(s[2]??"")))return n.slice(0,s.index)+s[1]+f;let r=/(^|[-.])([\w-]{8})$/.exec(n);if(r&&(c||m(r[2]??
"")))return n.slice(0,r.index)+r[1]+f;let o=/^(turbopack-)?[\da-z_.~-]{13}$/.exec(n);return o&&/^(turbopack-)?\d/.test(n)?`${o[1]??""}${f}`:n}a($,"unhashStem");function h(n,c=!1){let s=n.split("/"),r=s.
pop()??"",o=d.exec(r)?.[0]??"",u=r.slice(0,r.length-o.length);return[...s.map(e=>/^[\w-]{21}$/.test(e)&&m(e)?f:e),$(u,c)+o].join("/")}a(h,"withoutHash");function x(n){return n.length>=4&&(/^[\da-f]+$/.
test(n)||m(n)&&!/^[a-z]{3,}\d+$/.test(n))}a(x,"couldBeHash");function w(n,c){let s=[];return{name:n.replace(/[^/.]+/g,o=>{let u=[...o.matchAll(b)].filter(([i])=>!c.has(i)),[t,e]=[u[0],u.at(-1)];if(!t||
!e)return o;let l=e.index+e[0].length;return s.push(o.slice(t.index,l)),o.slice(0,t.index)+f+o.slice(l)}),stretches:s}}a(w,"masked");function z(n){let c=n.map(({all:t})=>new Set([...t].flatMap(e=>e.match(
b)??[]))),s=n.flatMap(({alone:t},e)=>t.map(l=>({path:l,side:e,...w(l,c[1-e]??new Set)}))),r=a(t=>/^[a-z]{3,}[-_~]|[-_~][a-z]{3,}$/.test(t),"holdsWord"),o=p(s.filter(({path:t,stretches:e})=>d.test(t)&&
!e.some(r)),({name:t,path:e})=>`${e.length} ${t}`),u=a(t=>new Set(t.map(({side:e})=>e)).size>1&&t.some(({stretches:e})=>e.length>0&&e.every(x)),"isPair");return new Map([...o.values()].filter(u).flatMap(
t=>t.map(({path:e,name:l})=>[e,l])))}a(z,"namesByDifference");function A(n,c){let[s,r]=[new Set(n),new Set(c)],o=a(i=>s.has(i)&&r.has(i),"isInBoth"),[u,t]=[s,r].map(i=>new Set([...i].filter(g=>!o(g)).
map(g=>h(g,!0)))),e=a(i=>{if(o(i))return i;let g=h(i,!0);return u?.has(g)&&t?.has(g)?g:void 0},"byHabit"),l=z([s,r].map(i=>({all:i,alone:[...i].filter(g=>!e(g))})));return i=>e(i)??l.get(i)??h(i)}a(A,
"commonNames");function k(n){let c=n.slice(n.lastIndexOf("/")+1).replace(d,""),s=n.includes(`${f}/`)?/\[hash\]|chunks?|index/g:/\[hash\]|chunks?/g;return!/[^\d._~-]/.test(c.replace(s,""))}a(k,"isNamel\
ess");export{h as a,A as b,k as c};
