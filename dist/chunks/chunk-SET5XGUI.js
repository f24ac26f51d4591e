import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o}from"./chunk-G6SA467G.js";var f=/(?:\.(?:chunk|min|bundle|module|esm|legacy))*\.[a-z][a-z\d]*(?:\.map)?$/i,c="[hash]";function d(n){return/\d|[a-z].*[A-Z].*[A-Z]|[A-Z].*[a-z].*[A-Z]|^[^a-z]+$|[A-Z]{2}|^[a-z_-]+[A-Z]|[-_][A-Z]/.
test(n)}o(d,"looksRandom");function x(n,i){let e=/(^|[-._~])([\da-f]{7,64})$/.exec(n);if(e&&(i||/\d/.test(e[2]??"")))return n.slice(0,e.index)+e[1]+c;let t=/(^|[-.])([\w-]{8})$/.exec(n);if(t&&(i||d(t[2]??
"")))return n.slice(0,t.index)+t[1]+c;let r=/^(turbopack-)?[\da-z_.~-]{13}$/.exec(n);return r&&/^(turbopack-)?\d/.test(n)?`${r[1]??""}${c}`:n}o(x,"unhashStem");function g(n,i=!1){let e=n.split("/"),t=e.
pop()??"",r=f.exec(t)?.[0]??"",u=t.slice(0,t.length-r.length);return[...e.map(s=>/^[\w-]{21}$/.test(s)&&d(s)?c:s),x(u,i)+r].join("/")}o(g,"withoutHash");function p(n,i){let[e,t]=[new Set(n),new Set(i)],
r=o((s,a)=>new Set([...s].filter(l=>!a.has(l)).map(l=>g(l,!0))),"eagerNames"),[u,h]=[r(e,t),r(t,e)];return s=>{if(e.has(s)&&t.has(s))return s;let a=g(s,!0);return u.has(a)&&h.has(a)?a:g(s)}}o(p,"commo\
nNames");export{g as a,p as b};
