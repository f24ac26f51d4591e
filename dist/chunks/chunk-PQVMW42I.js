import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as t}from"./chunk-G6SA467G.js";function f(e){let[r,n]=e;return r===255&&n===254||r&&n===0?"utf-16le":r===254&&n===255||r===0&&n?"utf-16be":"utf-8"}t(f,"encodingOf");function o(e){return new TextDecoder(f(e)).decode(e)}t(o,"decodeTe\
xt");function i(e){return e.replaceAll("\\","/")}t(i,"toPosix");function u(e){return e.replace(/[()[\]{}*?!]/g,"\\$&")}t(u,"escapeGlob");export{f as a,o as b,i as c,u as d};
