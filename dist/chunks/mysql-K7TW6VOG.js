import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as L}from"./chunk-UVMVSKRG.js";import{a as y,b as x,c as m,f as I,g as q,h as P,i as k,j as h}from"./chunk-WACNPT67.js";import"./chunk-AWFH5IUB.js";import"./chunk-XOUXB5YK.js";
import"./chunk-3NJPXD6Z.js";import"./chunk-QWZZKYR2.js";import"./chunk-TLOVTHDR.js";import{a as s}from"./chunk-NG67DJXK.js";var i={quit:1,query:3,statistics:9,changeUser:17,prepare:22,execute:23,longData:24,close:25,fetch:28,bulk:250},D=[i.quit,i.longData,i.close],N=[i.execute,i.fetch,i.bulk],E={compress:32|1<<26,tls:2048,
noEof:1<<24,attributes:1<<27},A={moreResults:8,cursor:64},[U,M,g,u]=[0,251,254,255],C=16777215,B=4294967295,Y=128;function*R(e){let t=yield*m(4),n=t.readUIntLE(0,3),r=yield*m(n,e);for(let o=n;o===C;)yield*m(
o=(yield*m(4)).readUIntLE(0,3),0);return{sequence:t.readUInt8(3),length:n,start:r}}s(R,"packet");function S(e,t){return t+({252:3,253:4,254:9}[e.readUInt8(t)]??1)}s(S,"after");function F(e,t,{abilities:n}){
return t===i.prepare||!(n&E.attributes)?L(e.toString("utf8",1),"mysql"):e[1]===0?L(e.toString("utf8",3),"mysql"):"a statement with attributes"}s(F,"shapeOf");function*G(e,t){let n=(yield*R(4)).start.readInt32LE();
if(t.abilities&=n,n&E.tls)throw new y(I);if(t.abilities&E.compress)throw new y(q);for(let r=1;;){let{sequence:o,start:f}=yield*R(P),[a=i.quit,d]=[f[0],r===255];if(r=o,o!==0||d||D.includes(a))continue;
let l=a===i.query||a===i.prepare?F(f,a,t):void 0;a===i.prepare&&h(t.statements,B,l??"");let p=N.includes(a)&&(t.statements.get(f.readUInt32LE(1))??"a prepared statement"),w=a===i.query?l:p;k(t.awaited,
{command:a,shape:l,call:w?e.begin({verb:w}):void 0})}}s(G,"requests");function*c(){for(;;){let e=yield*R(Y);if(e.start[0]!==u||e.start.readUInt16LE(1)!==65535)return e}}s(c,"reply");function b({start:e,
length:t}){return e[0]===u?0:e.readUInt16LE(e[0]===g&&t===5?3:S(e,S(e,1)))}s(b,"statusOf");function*O(e,{abilities:t}){for(let n=0;n<e;n++)yield*c();return t&E.noEof?0:b(yield*c())}s(O,"definitions");
function*_(e,t){let n=e;for(;n.start[0]!==u&&!(n.start[0]===g&&n.length<C);n=yield*c())t&&t.rows++;return b(n)}s(_,"rows");function*v(e,t,n){let{start:r,length:o}=e;if(r[0]===M)return b(yield*c());if(r[0]===
U||r[0]===u||r[0]===g)return b(e);let f=S(r,0),a=o>f&&r[f]===0,d=yield*O(a?0:f>1?r.readUInt16LE(1):r.readUInt8(),n);return d&A.cursor?d:yield*_(yield*c(),t)}s(v,"result");function*K({start:e},t,n){if(e[0]===
U){h(n.statements,e.readUInt32LE(1),t);for(let r of[e.readUInt16LE(7),e.readUInt16LE(5)])r>0&&(yield*O(r,n))}}s(K,"prepared");function*T(e){for(let t=e;t.start[0]!==U&&t.start[0]!==u;)t=yield*c()}s(T,
"login");function*W(e,t){let{start:n}=yield*c();if(n[0]===u)return;let r=n.indexOf(0)+14;for(t.abilities=n.readUInt16LE(r)|n.readUInt16LE(r+5)<<16,yield*T(yield*c());;){let o=yield*c(),f=t.awaited.shift();
if(!f&&o.start[0]===u)return;if(!f)throw new y(x);let{command:a,call:d,shape:l=""}=f;if(a===i.prepare)yield*K(o,l,t);else if(a===i.changeUser)yield*T(o);else if(a===i.fetch)yield*_(o,d);else if(a!==i.
statistics)for(let p=o;(yield*v(p,d,t))&A.moreResults;)p=yield*c();e.end(d)}}s(W,"replies");var H=s(e=>{let t={abilities:0,awaited:[],statements:new Map};return{requests:G(e,t),replies:W(e,t)}},"mysql\
Protocol");export{H as mysqlProtocol};
