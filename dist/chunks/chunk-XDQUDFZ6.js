import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as n}from"./chunk-G6SA467G.js";function r(e){let i={kind:e.kind,check:e.name};return e.kind==="page"?{...i,path:e.path,device:e.device}:i}n(r,"idOf");export{r as a};
