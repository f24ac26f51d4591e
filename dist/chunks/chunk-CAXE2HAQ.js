import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as t}from"./chunk-G6SA467G.js";function s(e,n){return[...new Set([...n.keys(),...e.keys()])].map(r=>({name:r,base:e.get(r)??null,head:n.get(r)??null}))}t(s,"partsOf");function a({base:e,head:n}){return(n??0)-(e??0)}t(a,"growthOf");export{s as a,a as b};
