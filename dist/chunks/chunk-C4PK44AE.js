import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{d as D}from"./chunk-MEFBCFZR.js";import{a as $,b as C}from"./chunk-2GV5NWBE.js";import{a as o}from"./chunk-NG67DJXK.js";import{connect as Y,createServer as J}from"node:net";import{pipeline as Q}from"node:stream";async function _(s){let r=new Set,a=J({noDelay:!0},n=>{r.add(n),n.on("close",()=>r.delete(n)).on("error",()=>{}),n.once("data",c=>{n.pause().unshift(c),s(n,c.toString("latin1",0,4))})});return await new Promise(
n=>a.listen(0,"127.0.0.1",n)),{port:a.address().port,close(){a.close();for(let n of r)n.destroy()}}}o(_,"listenBySniffing");function j(s,r){s.emit("connection",r),r.resume()}o(j,"handTo");function G({
hostname:s,port:r}){return Y({host:s.replace(/[[\]]/g,""),port:Number(r)||80,noDelay:!0})}o(G,"dial");function x(s,r){Q(s,r,s,()=>{})}o(x,"join");import{Agent as V,createServer as Z,request as q}from"node:http";import{Agent as ee,request as ne}from"node:https";import{pipeline as te}from"node:stream";var N=2e5,k=4e6,oe=["","PRI "];function se(s,{method:r="GET",url:a="/"},n){let c=[],i=0;n.on("data",p=>(i+=p.length)<=k&&c.push(p)),n.on("end",()=>{let p={status:n.statusCode??0,headers:n.headers,body:Buffer.
concat(c)};i<=k&&s.add({method:r,path:D(a)},p)})}o(se,"draw");async function he(s,r={}){let{sample:a,turnstile:n,settle:c}=r,i=new URL(s),p=i.protocol==="https:",R=p?new ee({...C(s),keepAlive:!0}):new V(
{keepAlive:!0}),u=[],[I,A]=[new Set,new Set],y=[],v=o(e=>{y.length<N&&y.push(Date.now()),e&&A.add(e.headers.host?.toLowerCase()??"")},"arrived"),b=$.includes(i.hostname),U=o(({headers:{host:e},socket:t})=>b&&
e&&e!==`127.0.0.1:${t.localPort}`?e:i.host,"hostFor"),W=o(({rawHeaders:e},{headers:t})=>e.map((d,g)=>/^location$/i.test(e[g-1]??"")&&d.startsWith(`${i.origin}/`)?`http://${t.host}${d.slice(i.origin.length)}`:
d),"leadingBack"),T=o(e=>(p?ne:q)(i.origin,{path:e.url,method:e.method,agent:R,headers:{...e.headers,host:U(e)}}),"forward"),P=o(async(e,t)=>{if(t.destroyed)return;let d=performance.now(),{method:g="G\
ET",url:h="/",headers:S}=e,w={method:g,path:h.replace(/\?.*/s,""),length:Number(S["content-length"]??0),began:d},l;await new Promise(f=>{let B=T(e).on("response",m=>{if(t.destroyed)return f(void m.destroy());
let{statusCode:E=502,headers:X}=m,H=performance.now(),L=l={...w,status:E,headers:X,ended:H,settled:H};u.length<N&&u.push(L),m.on("end",()=>L.ended=performance.now()),te(m,t.writeHead(E,W(m,e)),()=>f()),
a&&se(a,e,m)});B.on("error",()=>f(void t.destroy())),e.pipe(B)}),await c?.(),l&&(l.settled=performance.now())},"exchange"),M=Z((e,t)=>{v(e),I.add(e.method??""),n?n.pass(()=>P(e,t)):P(e,t)});M.on("upgr\
ade",(e,t)=>{v(e),T(e).on("upgrade",({rawHeaders:g},h,S)=>{let w=g.map((l,f)=>f%2===0?`${l}: `:`${l}\r
`);t.write(`HTTP/1.1 101 Switching Protocols\r
${w.join("")}\r
`),h.unshift(S),x(t,h)}).on("response",()=>t.destroy()).on("error",()=>t.destroy()).end()});let z=o(e=>{v(),b?x(e,G(i)):e.destroy()},"passOn"),O=await _((e,t)=>oe.some(d=>t.startsWith(d))?z(e):j(M,e)),
F=Object.assign(new URL(s),{protocol:"http:",hostname:"127.0.0.1",port:O.port}),K=o(()=>{O.close(),R.destroy()},"close");return{url:F.href.replace(/\/$/,""),arrivals:y,hosts:A,exchanges:u,methods:I,close:K}}
o(he,"openRelay");export{_ as a,G as b,x as c,he as d};
