import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as i}from"./chunk-G6SA467G.js";import{Agent as A,createServer as I,request as v}from"node:http";import{Agent as P,request as S}from"node:https";import{pipeline as h}from"node:stream";var q=2e5;async function T(c){let p=new URL(c),d=p.protocol==="https:",l=d?new P({keepAlive:!0}):new A({keepAlive:!0}),a=[],g=i(({url:o,method:e,headers:r})=>(d?S:v)(p.origin,{path:o,method:e,agent:l,
headers:{...r,host:p.host}}),"forward"),t=I((o,e)=>{let r=g(o).on("response",n=>{a.length<q&&a.push(n.headers),h(n,e.writeHead(n.statusCode??502,n.rawHeaders),()=>{})});r.on("error",()=>e.destroy()),o.
pipe(r)});t.on("upgrade",(o,e)=>{e.on("error",()=>{}),g(o).on("upgrade",({rawHeaders:n},u,y)=>{let H=n.map((m,R)=>R%2===0?`${m}: `:`${m}\r
`);e.write(`HTTP/1.1 101 Switching Protocols\r
${H.join("")}\r
`),u.unshift(y),h(e,u,e,()=>{})}).on("response",()=>e.destroy()).on("error",()=>e.destroy()).end()});let f=new Promise(o=>t.once("connection",()=>o(!0)));await new Promise(o=>t.listen(0,"127.0.0.1",o));
let s=new URL(c);[s.protocol,s.hostname,s.port]=["http:","127.0.0.1",String(t.address().port)];let w=i(()=>{t.close().closeAllConnections(),l.destroy()},"close");return{url:s.href.replace(/\/$/,""),reached:f,
responses:a,close:w}}i(T,"openRelay");export{T as a};
