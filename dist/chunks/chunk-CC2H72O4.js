import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{S as n,a as r}from"./chunk-E6WXDWXO.js";import{a as o}from"./chunk-NG67DJXK.js";function m(e,i){if(e>i)throw new r(`It holds ${n(e,"bytes")}, which is only copied when \`isolate\` names it.`)}o(m,"assertSmall");export{m as a};
