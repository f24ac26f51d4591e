import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as S,c as s,f as b,h as E,i as B,j as u,k as p}from"./chunk-PQPXOKET.js";import"./chunk-267A2UAP.js";import"./chunk-OPPRZFZR.js";import"./chunk-T3O5OEHN.js";import"./chunk-ZL2722ST.js";
import"./chunk-LEKP6L7N.js";import"./chunk-E6WXDWXO.js";import{a as i}from"./chunk-NG67DJXK.js";var w=[80877103,80877104],g={verb:"a prepared statement"};function*C(e){for(;;){let t=yield*s(8);if(e.negotiating=w.includes(t.readInt32BE(4)),yield*s(t.readInt32BE(0)-8,0),!e.negotiating)return}}i(C,
"start");function N(e){return Array.from({length:Math.max(0,e.length-2)>>2},(t,n)=>e.readUInt32BE(2+4*n))}i(N,"typesIn");function R(e){let t=e.readInt16BE(0),n=[];for(let a=4+2*t;n.length<e.readUInt16BE(
2+2*t)&&a+4<=e.length;){let l=e.readInt32BE(a),d=e.subarray(a+4,a+=4+Math.max(0,l)),r=t>0&&e.readInt16BE(2+2*Math.min(n.length,t-1))===1;n.push(l<0?null:r?d:d.toString())}return n}i(R,"valuesIn");function*_(e,t){
yield*C(t);let[n,a]=[new Map,new Map],l=i((r,o)=>B(t.awaited,{call:r?.verb?e.begin(r):void 0,untilReady:o}),"begin"),d=i((r,o)=>p({dialect:"postgres",text:r,types:o,parameters:i(()=>[],"parameters")}),
"callOf");for(;;){let r=yield*s(5),o=r.toString("latin1",0,1),y=yield*s(r.readInt32BE(1)-4,"QPBE".includes(o)?E:0),[c="",f=""]=y.toString().split("\0",2),m=y.subarray(Buffer.byteLength(c+f)+2);if(o===
"Q")l(d(c),!0);else if(o==="P")u(n,c,d(f,N(m)));else if(o==="B"){let{verb:I,statement:h}=n.get(f)??g;u(a,c,h?p({...h,parameters:i(()=>R(m),"parameters")},I):g)}else o==="E"?l(a.get(c)??g,!1):(o==="S"||
o==="F")&&l(void 0,!0)}}i(_,"requests");function*P(e,t){let{awaited:n}=t;for(;;){let a=(yield*s(1)).toString("latin1");if(t.negotiating){if(a!=="N")throw new S(b);continue}yield*s((yield*s(4)).readInt32BE()-
4,0);let[l]=n;if(a==="D"&&l?.call)l.call.rows++;else if("CsI".includes(a)&&l?.untilReady===!1)e.end(n.shift()?.call);else if(a==="Z")for(let{call:d}of n.splice(0,n.findIndex(({untilReady:r})=>r)+1))e.
end(d)}}i(P,"replies");var T=i(e=>{let t={awaited:[],negotiating:!1};return{requests:_(e,t),replies:P(e,t)}},"postgresProtocol");export{T as postgresProtocol};
