import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{S as a}from"./chunk-GK2RLXSK.js";import{a as s}from"./chunk-C3NWB5HM.js";import{a as r}from"./chunk-NG67DJXK.js";function p(e){let{host:t,pathname:n}=new URL(e);return t.replace(/^www\./,"")+n.replace(/(\/index)?\.html?$|\/index$/,"").replace(/\/+$/,"")}r(p,"pageOf");function o({hash:e}){return/^#!?\/[^?]*[^/?]/.
exec(e)?.[0]??""}r(o,"routeOf");function g(e,t){return p(e)===p(t)&&["",o(new URL(t))].includes(o(new URL(e)))}r(g,"isSamePage");function u(e,t){if(g(e,t))return;let[n,i]=[new URL(e),new URL(t)],c=(i.
origin===n.origin?"":i.origin)+i.pathname+o(i);throw new s(`\`${n.pathname+o(n)}\` redirects to \`${a(c,200)}\`, which would be scored in its place. If that is a login, give the page \`cookies\`, \`header\
s\` or \`setup\`. Otherwise set \`path\` to where it leads.`)}r(u,"assertSamePage");export{o as a,g as b,u as c};
