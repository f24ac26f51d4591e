import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as n}from"./chunk-NG67DJXK.js";function u(t,r){return[...new Set([...r.keys(),...t.keys()])].map(e=>({name:e,base:t.get(e)??null,head:r.get(e)??null}))}n(u,"partsOf");function p({base:t,head:r}){return(r??0)-(t??0)}n(p,"growthOf");export{u as a,p as b};
