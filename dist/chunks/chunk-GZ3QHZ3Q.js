import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{b as i}from"./chunk-3CVPK4NN.js";import{t as r}from"./chunk-Z5NPBRBG.js";import{a as s}from"./chunk-G6SA467G.js";import{existsSync as p}from"node:fs";import{resolve as d}from"node:path";var l="{dist,build,out,.next/static,.output,_site,public,lib}";async function h(e){let t={cwd:e,ignore:["**/node_modules/**","**/*.map","perf-gate-results/**"],deep:5},n=await i([`${l}/**`,`*/${l}/**`],
t);if(n.length>0)return`The build produced ${r(n.toSorted(),12)}.`;let o=await i("**",{...t,deep:2});return`No build output was found: check \`build\`.${o.length>0?` The folder holds ${r(o.toSorted(),
12)}.`:""}`}s(h,"describeBuild");async function b(e,t){let[,n,o]=/^(.*)\{([^{}]+)\}$/.exec(t)??[];if(!o)return p(d(e,t))?d(e,t):void 0;for(let u of o.split(",")){let c=d(e,n+u);if((await i("**/*.{html\
,htm}",{cwd:c,deep:3})).length>0)return c}}s(b,"staticFolder");export{h as a,b};
