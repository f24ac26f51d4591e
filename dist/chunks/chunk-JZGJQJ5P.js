import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as i}from"./chunk-NG67DJXK.js";function c(o,n,a){let e=n.toLowerCase().match(/[\p{L}\p{N}_$]+/gu)?.filter(t=>t!=="as")??[],r=new Map([...a].map(t=>[t.toLowerCase(),t])),s=o.toLowerCase().replace(/.*\./,""),d=e.find((t,l)=>r.has(t)&&
e[l+1]===s&&/^(from|join|update)$/.test(e[l-1]??""));return r.get(d??s)}i(c,"tableNamed");function p(o){let n=new Map;for(let{table:a,index:e,column:r}of o){let s=n.get(a)??new Map;n.set(a,e?s.set(e,r??
""):s)}return n}i(p,"indexesByTable");export{c as a,p as b};
