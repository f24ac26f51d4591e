import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as t}from"./chunk-G6SA467G.js";var s="(unmapped)";function a(e,n){return[...new Set([...n.keys(),...e.keys()])].map(r=>({name:r,base:e.get(r)??null,head:n.get(r)??null}))}t(a,"partsOf");function i({base:e,head:n}){return(n??0)-(e??
0)}t(i,"growthOf");export{s as a,a as b,i as c};
