import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{aa as a,g as s}from"./chunk-LJ6XQTLY.js";import{a as i}from"./chunk-G6SA467G.js";function c(e){let{host:n,pathname:t}=new URL(e);return n.replace(/^www\./,"")+t.replace(/(\/index)?\.html?$|\/index$/,"").replace(/\/+$/,"")}i(c,"pageOf");function o({hash:e}){return/^#!?\/[^?]*[^/?]/.
exec(e)?.[0]??""}i(o,"routeOf");function w(e,n){let[t,r]=[new URL(e),new URL(n)];if(c(e)===c(n)&&["",o(r)].includes(o(t)))return;let p=(r.origin===t.origin?"":r.origin)+r.pathname+o(r);throw new s(`\`${t.
pathname+o(t)}\` redirects to \`${a(p,200)}\`, which would be scored in its place. If that is a login, give the page \`cookies\`, \`headers\` or \`setup\`. Otherwise set \`path\` to where it leads.`)}
i(w,"assertSamePage");export{o as a,w as b};
