import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{b as p}from"./chunk-64CMTGUC.js";import{a as u,b as c,c as d,d as i,i as y}from"./chunk-WACNPT67.js";import"./chunk-AWFH5IUB.js";import"./chunk-XOUXB5YK.js";import"./chunk-3NJPXD6Z.js";
import"./chunk-QWZZKYR2.js";import"./chunk-TLOVTHDR.js";import{a as n}from"./chunk-NG67DJXK.js";var b=/^([A-Z-]{3,16}) (?:http:\/\/[^/ ]+)?([^?#; ]*)\S* HTTP\/1\.[01]$/,T=/^HTTP\/1\.[01] (\d{3})/,H=256;function*a(r){let t={};for(let e=yield*i(r);e;e=yield*i(r))/^content-length:/i.test(e)&&(t.length=
Number(e.slice(15))),/^transfer-encoding:.*chunked/i.test(e)&&(t.chunked=!0),/^upgrade:\s*websocket/i.test(e)&&(t.upgrade=!0);return t}n(a,"headers");function*g({length:r=0,chunked:t}){if(!t)return void(yield*d(
r,0));for(let e;(e=Number.parseInt(yield*i(),16))!==0;)yield*d(e+2,0);yield*a()}n(g,"body");function*P(r,t,{tap:e,service:s}){let f=n(l=>{let o=l.toString("latin1");return/^host:/i.test(o)&&o.slice(5).
trim()===e?Buffer.from(o.replace(e,()=>s),"latin1"):l},"restoreHost");for(;;){let l=(yield*i())||(yield*i()),[,o,h=""]=b.exec(l)??[];if(!o)throw new u(l.includes("HTTP/2")?"uses HTTP/2":c);let m=yield*a(
f);if(m.upgrade)return;y(t,r.begin({verb:o,subject:p(h.slice(0,H))})),yield*g(m)}}n(P,"requests");function*w(r,t){for(;;){let e=Number(T.exec(yield*i())?.[1]);if(!e)throw new u(c);if(e===101)return;let s=yield*a();
if(e<200)continue;let f=t.shift();if(f?.verb!=="HEAD"&&e!==204&&e!==304){if(!s.chunked&&s.length===void 0)return;yield*g(s)}r.end(f)}}n(w,"replies");var k=n((r,t)=>{let e=[];return{requests:P(r,e,t),replies:w(
r,e)}},"httpProtocol");export{k as httpProtocol};
