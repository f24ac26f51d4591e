import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{b as t}from"./chunk-WRK32ZHU.js";import{a as r}from"./chunk-G6SA467G.js";import{existsSync as m}from"node:fs";import{dirname as o,join as i}from"node:path";import{fileURLToPath as f}from"node:url";function s(){let n=o(f(import.meta.url));for(;!m(i(n,"action.yml"))&&o(n)!==n;)n=o(n);return n}r(s,"findRoot");var e=s();function c(...n){return i(e,...n)}r(c,"ownFile");function d(){return t(e)?.version??
"unknown"}r(d,"ownVersion");export{c as a,d as b};
