import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as r}from"./chunk-G6SA467G.js";var p={turns:{told:"In turns on all CPUs",least:{ratio:.25},limits:!1,clear:.5},steady:{told:"At a steady rate",least:{ratio:1,amount:50},limits:!0,inherited:"warn",clear:.5},kept:{least:{},limits:!0,
clear:1}};function L(o,e){let n=r(t=>e[t]===void 0?o[t]:Math.max(o[t]??0,e[t]),"most");return{ratio:n("ratio"),amount:n("amount")}}r(L,"wider");function T(o,e){let{least:n,limits:t}=p[o],{metric:i,endpoint:u,
optional:m,origin:f,max:a,min:l,warn:s}=e,d=e.tolerance&&L(e.tolerance,n),c=t&&(a??l??s)!==void 0?{max:a,min:l,warn:s}:void 0;return i.looks?.includes(o)&&(d??c)?{metric:i,endpoint:u,optional:m,origin:f,
tolerance:d,...c}:void 0}r(T,"budgetIn");export{p as a,T as b};
