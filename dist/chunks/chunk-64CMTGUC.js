import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as r}from"./chunk-NG67DJXK.js";var s=/[^:/|{},]+/g;function a(n){return n.replace(s,e=>/\d/.test(e)&&!/^v\d{1,2}$/.test(e)?"*":e)}r(a,"withoutIds");function c({service:n,verb:e,subject:t}){return`${n} ${e} ${t}`}r(c,"shapeKey");function d(n){
let e=r(({ended:i})=>i??1/0,"endOf"),[t,l]=[0,-1/0];for(let i of n.filter(({ended:o})=>o!==void 0).toSorted((o,u)=>e(o)-e(u)))i.began>l&&([t,l]=[t+1,e(i)]);return t}r(d,"longestChain");export{s as a,a as b,c,d};
