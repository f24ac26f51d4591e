import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as r}from"./chunk-NG67DJXK.js";var a={name:"garbage collection"};function o(e){return{runtime:e,eventLoop:!1,running:[],aside:[],waiting:[],blocking:[],timelines:[],kept:[],left:[]}}r(o,"emptyProfile");function m(e){return{name:`${e}\
 (package)`}}r(m,"packageFrame");function l(e,n,t,i=n){return{name:`${e||"anonymous"} (${i})`,file:n,line:t,anonymous:!e}}r(l,"ownFrame");function u(e,n){return n&&n.name!==e.at(-1)?.name?[...e,n]:e}r(
u,"calling");function p(e){let n=e.findLastIndex(({file:t})=>t);if(n<0)return e.at(-1);for(;e[n]?.anonymous&&e[n-1]?.file===e[n]?.file;)n--;return e[n]}r(p,"answerableIn");export{a,o as b,m as c,l as d,u as e,p as f};
