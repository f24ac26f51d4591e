import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as i}from"./chunk-NG67DJXK.js";import{dirname as s,isAbsolute as e,relative as o,sep as a}from"node:path";function c(t){return t.replaceAll("\\","/")}i(c,"toPosix");function g(t,r){let n=o(t,r);return n!==".."&&!n.startsWith(`..${a}`)&&!e(n)}i(g,"isInside");function p(t,r){let n=s(t);return n===t||!g(r,n)?
[t]:[t,...p(n,r)]}i(p,"foldersUpTo");export{c as a,g as b,p as c};
