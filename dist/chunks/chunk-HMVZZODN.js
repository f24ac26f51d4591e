import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{$a as o,Sa as n,ib as a}from"./chunk-KJYSXOHR.js";import{a as r}from"./chunk-NG67DJXK.js";function p(s,{base:e,...t},m){a(t.out);let u=e===void 0?void 0:n(e===!1?"none":e,!1);return o(s,{...t,base:u??{rule:"default-branch",orParent:!1}},m)}r(p,"run");export{p as a};
