import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as _,j as H,k as B,q as C}from"./chunk-GJ7NAGFG.js";import{b as W}from"./chunk-UTTU5UAX.js";import{a as T,b as S}from"./chunk-WVVZEBMG.js";import{a as u}from"./chunk-G6SA467G.js";function q(n){let e=/^k6\.(\w+)\.(.+)$/.exec(n);return e?[e[1]??"",e[2]??""]:void 0}u(q,"k6NameOf");function z(n,e){if(/^(p\d\d|avg)$/.test(e))return{points:n.latencies,stat:e};if(e==="errors")return{
points:n.failures,stat:"rate"};if(e==="rps")return{points:n.failures,stat:"per-second"};let[t,r]=q(e)??[e,"rate"],s=n.others.get(t)??(t==="dropped_iterations"?_("counter"):void 0);return s&&{points:s,
stat:r}}u(z,"allPoints");function A(n,e,t){let r=z(n,e);if(!r||t===void 0)return r;let s=n.endpoints.map(d=>B(d,t)),o=u((d,f)=>s[r.points.endpoints[f]??-1]===!0,"keep"),{times:a,values:p}=r.points;return{
...r,points:{...r.points,times:a.filter(o),values:p.filter(o)}}}u(A,"sourceOf");function P(n,e,t,r){if(n==="counter"&&e==="count")return S(t);if(n==="counter")return e==="rate"?S(t)/r:void 0;if(t.length===
0)return;if(e==="per-second")return t.length/r;if(n==="rate")return e==="rate"?t.filter(Boolean).length/t.length:void 0;if(e==="value")return n==="gauge"?t.at(-1):void 0;if(e==="avg")return S(t)/t.length;
if(e==="count")return t.length;let s={min:0,med:50,max:100}[e]??Number(e.slice(1));return Number.isNaN(s)?void 0:T(new Float64Array(t).sort(),s)}u(P,"statistic");function ae(n,e,t){let r=n.samples&&A(
n.samples,e,t);if(r){let a=P(r.points.type,r.stat,r.points.values,n.seconds);return a===void 0||!Number.isFinite(a)?void 0:{value:a,trials:r.points.values.length}}let s=t===void 0?e:`${t.replace(/^[A-Z]+ /,
"")} ${e}`,o=n.figures.get(s);return o===void 0?void 0:{value:o,trials:n.figures.get(`${s} trials`)??n.requests}}u(ae,"figureOf");import{Agent as X,createServer as Y,request as Z}from"node:http";import{Agent as J,request as K}from"node:https";import{pipeline as G}from"node:stream";var Q=2e5,L=4e6;function V(n,{method:e="GET",url:t="/"},r){let s=[],o=0;r.on("data",a=>(o+=a.length)<=L&&s.push(a)),r.on("end",()=>{let a={status:r.statusCode??0,headers:r.headers,body:Buffer.concat(s)};
o<=L&&n.add({method:e,path:C(t)},a)})}u(V,"draw");async function he(n,e={}){let{sample:t,turnstile:r,settle:s}=e,o=new URL(n),a=o.protocol==="https:",p=a?new J({...W(n),keepAlive:!0}):new X({keepAlive:!0}),
d=[],f=new Set,R=u(({rawHeaders:i},{headers:c})=>i.map((m,h)=>/^location$/i.test(i[h-1]??"")&&m.startsWith(`${o.origin}/`)?`http://${c.host}${m.slice(o.origin.length)}`:m),"leadingBack"),v=u(({url:i,method:c,
headers:m})=>(a?K:Z)(o.origin,{path:i,method:c,agent:p,headers:{...m,host:o.host}}),"forward"),O=u(async(i,c)=>{if(c.destroyed)return;let m=performance.now(),{method:h="GET",url:y="/",headers:x}=i,M={
method:h,path:y.replace(/\?.*/s,""),length:Number(x["content-length"]??0),began:m},l;await new Promise(w=>{let I=v(i).on("response",b=>{let{statusCode:E=502,headers:U}=b,$=performance.now(),N=l={...M,
status:E,headers:U,ended:$,settled:$};d.length<Q&&d.push(N),b.on("end",()=>N.ended=performance.now()),G(b,c.writeHead(E,R(b,i)),()=>w()),t&&V(t,i,b)});I.on("error",()=>w(void c.destroy())),i.pipe(I)}),
await s?.(),l&&(l.settled=performance.now())},"exchange"),g=Y((i,c)=>{f.add(i.method??""),r?r.pass(()=>O(i,c)):O(i,c)});g.on("upgrade",(i,c)=>{c.on("error",()=>{}),v(i).on("upgrade",({rawHeaders:h},y,x)=>{
let M=h.map((l,w)=>w%2===0?`${l}: `:`${l}\r
`);c.write(`HTTP/1.1 101 Switching Protocols\r
${M.join("")}\r
`),y.unshift(x),G(c,y,c,()=>{})}).on("response",()=>c.destroy()).on("error",()=>c.destroy()).end()});let k=new Promise(i=>g.once("connection",()=>i(!0)));await new Promise(i=>g.listen(0,"127.0.0.1",i));
let{port:D}=g.address(),F=Object.assign(new URL(n),{protocol:"http:",hostname:"127.0.0.1",port:D}),j=u(()=>{g.close().closeAllConnections(),p.destroy()},"close");return{url:F.href.replace(/\/$/,""),reached:k,
exchanges:d,methods:f,close:j}}u(he,"openRelay");var ee=400,ne=16,te=10;function re(n){let e=Number(/p(\d+(?:\.\d+)?)$/.exec(n)?.[1]??50);return Math.max(te,Math.ceil(200/(100-e)))}u(re,"samplesNeeded");function oe(n,e){let t=n.map(H),[r,s]=[Math.max(
...t.map(([d])=>d)),Math.min(...t.map(([,d])=>d))],o=Math.min(...n.map(({times:d})=>d.length)),a=Math.floor(Math.min(ne,(s-r)/ee,o/e)),p=u(d=>r+(s-r)*d/a,"edge");return a>=2?Array.from({length:a},(d,f)=>[
p(f),p(f+1)]):[]}u(oe,"windowsOver");function se({times:n,values:e},[t,r]){return e.filter((s,o)=>(n[o]??0)>=t&&(n[o]??0)<r)}u(se,"valuesIn");function Re(n,e,t,r){let s=[n,e].flatMap(({samples:o})=>(o&&
A(o,t,r))??[]);return s.length<2||s.some(({stat:o})=>["count","value","min","max"].includes(o))?[]:oe(s.map(({points:o})=>o),re(t)).flatMap(o=>{let a=(o[1]-o[0])/1e3,[p,d]=s.map(({points:f,stat:R})=>P(
f.type,R,se(f,o),a));return p===void 0||d===void 0?[]:[[p,d]]})}u(Re,"pairedWindows");export{he as a,q as b,P as c,ae as d,re as e,oe as f,se as g,Re as h};
