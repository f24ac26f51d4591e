import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as c}from"./chunk-UVMVSKRG.js";import{a as g,c as i,f as u,h as y,i as m,j as f}from"./chunk-WACNPT67.js";import"./chunk-AWFH5IUB.js";import"./chunk-XOUXB5YK.js";import"./chunk-3NJPXD6Z.js";
import"./chunk-QWZZKYR2.js";import"./chunk-TLOVTHDR.js";import{a as l}from"./chunk-NG67DJXK.js";var w=[80877103,80877104],S="a prepared statement";function*N(n){for(;;){let e=yield*i(8);if(n.negotiating=w.includes(e.readInt32BE(4)),yield*i(e.readInt32BE(0)-8,0),!n.negotiating)return}}l(N,"start");
function*R(n,e){yield*N(e);let[o,s]=[new Map,new Map],r=l((a,t)=>m(e.awaited,{call:a?n.begin({verb:a}):void 0,untilReady:t}),"begin");for(;;){let a=yield*i(5),t=a.toString("latin1",0,1),E=yield*i(a.readInt32BE(
1)-4,"QPBE".includes(t)?y:0),[d="",p=""]=E.toString().split("\0",2);t==="Q"?r(c(d,"postgres"),!0):t==="P"?f(o,d,c(p,"postgres")):t==="B"?f(s,d,o.get(p)??S):t==="E"?r(s.get(d)??S,!1):(t==="S"||t==="F")&&
r("",!0)}}l(R,"requests");function*b(n,e){let{awaited:o}=e;for(;;){let s=(yield*i(1)).toString("latin1");if(e.negotiating){if(s!=="N")throw new g(u);continue}yield*i((yield*i(4)).readInt32BE()-4,0);let[
r]=o;if(s==="D"&&r?.call)r.call.rows++;else if("CsI".includes(s)&&r?.untilReady===!1)n.end(o.shift()?.call);else if(s==="Z")for(let{call:a}of o.splice(0,o.findIndex(({untilReady:t})=>t)+1))n.end(a)}}l(
b,"replies");var B=l(n=>{let e={awaited:[],negotiating:!1};return{requests:R(n,e),replies:b(n,e)}},"postgresProtocol");export{B as postgresProtocol};
