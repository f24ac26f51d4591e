import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as P,f as M,g as x}from"./chunk-NOQIROYV.js";import{a as R,b as g}from"./chunk-GROAWID5.js";import{a as u}from"./chunk-G6SA467G.js";function N(n){let e=/^k6\.(\w+)\.(.+)$/.exec(n);return e?[e[1]??"",e[2]??""]:void 0}u(N,"k6NameOf");function W(n,e){if(/^(p\d\d|avg)$/.test(e))return{points:n.latencies,stat:e};if(e==="errors")return{
points:n.failures,stat:"rate"};if(e==="rps")return{points:n.failures,stat:"per-second"};let[t,r]=N(e)??[e,"rate"],s=n.others.get(t)??(t==="dropped_iterations"?P("counter"):void 0);return s&&{points:s,
stat:r}}u(W,"allPoints");function b(n,e,t){let r=W(n,e);if(!r||t===void 0)return r;let s=n.endpoints.map(a=>x(a,t)),o=u((a,f)=>s[r.points.endpoints[f]??-1]===!0,"keep"),{times:i,values:d}=r.points;return{
...r,points:{...r.points,times:i.filter(o),values:d.filter(o)}}}u(b,"sourceOf");function y(n,e,t,r){if(n==="counter"&&e==="count")return g(t);if(n==="counter")return e==="rate"?g(t)/r:void 0;if(t.length===
0)return;if(e==="per-second")return t.length/r;if(n==="rate")return e==="rate"?t.filter(Boolean).length/t.length:void 0;if(e==="value")return n==="gauge"?t.at(-1):void 0;if(e==="avg")return g(t)/t.length;
if(e==="count")return t.length;let s={min:0,med:50,max:100}[e]??Number(e.slice(1));return Number.isNaN(s)?void 0:R(new Float64Array(t).sort(),s)}u(y,"statistic");function Z(n,e,t){let r=n.samples&&b(n.
samples,e,t);if(r){let i=y(r.points.type,r.stat,r.points.values,n.seconds);return i===void 0||!Number.isFinite(i)?void 0:{value:i,trials:r.points.values.length}}let s=t===void 0?e:`${t.replace(/^[A-Z]+ /,
"")} ${e}`,o=n.figures.get(s);return o===void 0?void 0:{value:o,trials:n.figures.get(`${s} trials`)??n.requests}}u(Z,"figureOf");import{Agent as v,createServer as $,request as _}from"node:http";import{Agent as E,request as T}from"node:https";import{pipeline as A}from"node:stream";var q=2e5;async function V(n){let e=new URL(n),t=e.protocol==="https:",r=t?new E({keepAlive:!0}):new v({keepAlive:!0}),s=[],o=u(({url:p,method:c,headers:l})=>(t?T:_)(e.origin,{path:p,method:c,agent:r,
headers:{...l,host:e.host}}),"forward"),i=$((p,c)=>{let l=o(p).on("response",m=>{s.length<q&&s.push(m.headers),A(m,c.writeHead(m.statusCode??502,m.rawHeaders),()=>{})});l.on("error",()=>c.destroy()),p.
pipe(l)});i.on("upgrade",(p,c)=>{c.on("error",()=>{}),o(p).on("upgrade",({rawHeaders:m},S,O)=>{let H=m.map((w,I)=>I%2===0?`${w}: `:`${w}\r
`);c.write(`HTTP/1.1 101 Switching Protocols\r
${H.join("")}\r
`),S.unshift(O),A(c,S,c,()=>{})}).on("response",()=>c.destroy()).on("error",()=>c.destroy()).end()});let d=new Promise(p=>i.once("connection",()=>p(!0)));await new Promise(p=>i.listen(0,"127.0.0.1",p));
let{port:a}=i.address(),f=Object.assign(new URL(n),{protocol:"http:",hostname:"127.0.0.1",port:a}),h=u(()=>{i.close().closeAllConnections(),r.destroy()},"close");return{url:f.href.replace(/\/$/,""),reached:d,
responses:s,close:h}}u(V,"openRelay");var C=400,F=16,L=10;function j(n){let e=Number(/p(\d+(?:\.\d+)?)$/.exec(n)?.[1]??50);return Math.max(L,Math.ceil(200/(100-e)))}u(j,"samplesNeeded");function D(n,e){let t=n.map(M),[r,s]=[Math.max(...t.
map(([a])=>a)),Math.min(...t.map(([,a])=>a))],o=Math.min(...n.map(({times:a})=>a.length)),i=Math.floor(Math.min(F,(s-r)/C,o/e)),d=u(a=>r+(s-r)*a/i,"edge");return i>=2?Array.from({length:i},(a,f)=>[d(f),
d(f+1)]):[]}u(D,"windowsOver");function U({times:n,values:e},[t,r]){return e.filter((s,o)=>(n[o]??0)>=t&&(n[o]??0)<r)}u(U,"valuesIn");function te(n,e,t,r){let s=[n,e].flatMap(({samples:o})=>(o&&b(o,t,
r))??[]);return s.length<2||s.some(({stat:o})=>["count","value","min","max"].includes(o))?[]:D(s.map(({points:o})=>o),j(t)).flatMap(o=>{let i=(o[1]-o[0])/1e3,[d,a]=s.map(({points:f,stat:h})=>y(f.type,
h,U(f,o),i));return d===void 0||a===void 0?[]:[[d,a]]})}u(te,"pairedWindows");export{V as a,N as b,y as c,Z as d,j as e,D as f,U as g,te as h};
