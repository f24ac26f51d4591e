import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as p,e as u}from"./chunk-3BTIYRMN.js";import{a as n,f as m}from"./chunk-NG67DJXK.js";var a=m(p(),1);function r(t){return t.replace(/(?<!\\)[[\]()]/g,"\\$&")}n(r,"escapeBrackets");function d(t,i,c=[]){let f=n(e=>c.some(s=>a.default.isMatch(s,[e,`${e}/**`],{dot:!0}))||i!==void 0&&u(e,{cwd:i,dot:!0,onlyFiles:!1,
expandDirectories:!1}).length>0,"exists");if(r(t)===t)return t;if(t.startsWith("!"))return`!${d(t.slice(1),i,c)}`;if(f(r(t)))return r(t);let o=[];for(let e of t.split("/")){let s=r(e);o.push(s!==e&&f(
[...o,s].join("/"))?s:e)}return o.join("/")}n(d,"literally");export{d as a};
