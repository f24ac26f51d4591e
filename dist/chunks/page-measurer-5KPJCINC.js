import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as I}from"./chunk-FKSYVM5K.js";import"./chunk-O7NCFFBD.js";import{a as T,b as x}from"./chunk-G2ZMQZPU.js";import{a as S}from"./chunk-K5552UIN.js";import{a as C}from"./chunk-776IXHBO.js";
import{b as N}from"./chunk-WTG53K46.js";import"./chunk-DUZRSNFF.js";import"./chunk-6MPUXLOR.js";import"./chunk-QSM24SLN.js";import"./chunk-LATVQKFJ.js";import{a as y,b as O}from"./chunk-NJ4MHZJ7.js";
import{a as P,b as f,c as M,d as w}from"./chunk-UVZ2VXWQ.js";import"./chunk-3YQTAFAN.js";import{i as m,j as k}from"./chunk-VC4SVHHD.js";import"./chunk-CAAJJEHE.js";import{c as R}from"./chunk-NRARACBV.js";
import{A as b,F as v}from"./chunk-XHMZWLFK.js";import{a as u}from"./chunk-G6SA467G.js";import{createHash as G}from"node:crypto";import{mkdirSync as K,writeFileSync as J}from"node:fs";import{join as F,resolve as Q}from"node:path";function L(r,{staticOrigins:e}){let{origin:t,pathname:s,search:n}=new URL(r),i=e.indexOf(t);return i<0?void 0:`${i} ${s}${n}`}u(L,"placeOf");function E(r){return/^https?:/.test(r)&&!r.endsWith("/favic\
on.ico")}u(E,"isContent");function D({loaded:r,unseen:e},t){let s=r.filter(({url:n})=>E(n)).map(({url:n,status:i,digest:c})=>{let o=L(n,t);return o===void 0||c===void 0?void 0:`${o} ${i} ${c}`});return e||
s.includes(void 0)?void 0:[...new Set(s)].toSorted().join(`
`)}u(D,"fingerprintOf");function q(r,e,t){return r.filter(E).every(s=>`
${e}`.includes(`
${L(s,t)} `))}u(q,"loadedNoMore");var V=C.filter(r=>r.endsWith("-insight")),j=[...V,"network-requests","layout-shifts","server-response-time"];function H(r){if(!r)return;let e=r.cacheControl??"";return/no-store|no-cache/i.test(e)?0:Number(
/(?:^|[\s,])max-age=(\d+)/i.exec(e)?.[1]??0)}u(H,"cacheSecondsOf");function W(r,{loaded:e},t){let s=new Set(Object.values(t.urls).map(o=>new URL(o).origin)),n=new Set(f(r,"render-blocking-insight").map(
({url:o})=>o)),i=new Map(e.map(o=>[o.url,o]));return f(r,"network-requests").filter(({url:o})=>/^https?:/.test(o)&&!o.endsWith("/favicon.ico")).map(({url:o,resourceType:h="other",transferSize:a=0,resourceSize:l=0})=>{
let{origin:d,host:g,pathname:p}=new URL(o);return{name:s.has(d)?p:g+p,type:h.toLowerCase(),bytes:a,compressed:i.get(o)?.encoded??a<l,cacheSeconds:H(i.get(o)),blocking:n.has(o),thirdParty:s.has(d)?void 0:
g}})}u(W,"requestsOf");function A(r,e,t){let s=new Map;for(let{node:a,score:l}of f(r,"layout-shifts"))a?.selector&&R(s,a.selector,l);let n=new Map;for(let a of V){let{score:l,metricSavings:d={}}=r.audits[a]??
{},{CLS:g,...p}=d,_=Object.keys(d).map(B=>B.toLowerCase());n.set(a,{score:l??1,savingsMs:Math.max(0,...Object.values(p).map(Number)),metrics:_})}let{calls:i=new Map,packageCalls:c=new Map,elements:o=new Map,
scriptMs:h=0}=e.detail??{};return{requests:W(r,e,t),lcpElement:f(r,"lcp-breakdown-insight").find(({type:a})=>a==="node")?.selector,serverMs:r.audits[m.ttfb]?.numericValue??0,shifts:s,insights:n,calls:i,
packageCalls:c,elements:o,scriptMs:h}}u(A,"factsOf");var U=["js-calls","dom-nodes","layouts"];function X({calls:r,nodes:e,layouts:t}){return new Map([["js-calls",r],["dom-nodes",e],["layouts",t]])}u(X,"valuesOfCounts");function Y({lighthouse:r,cookies:e}){
return[...[r.chromeFlags??[]].flat().flatMap(s=>String(s).trim().split(/\s+(?=--)/)),...Object.keys(e).length>0?["--enable-features=EnablePortBoundCookies"]:[]]}u(Y,"flagsOf");var $=class{static{u(this,
"PageMeasurer")}repeatable=!0;#o;#t;#n;#e;#i;#r={base:[],head:[]};#s;#a=0;constructor(e,t,s){this.#o=e,this.#t=t,this.#n=s,this.#e=new I(t.context,t.sides,t.servers),this.#i=Y(e)}#c({url:e,side:t}){let{
path:s,device:n,headers:i,cookies:c,block:o,interact:h,setup:a,lighthouse:l}=this.#o,d=a&&Q(this.#t.sides.head.folder,a);return{url:N(e,s),side:t.name,device:n,headers:i,cookies:c,block:o,interact:h,setup:d,
settings:l}}#d(e,t=!1){return this.#n.call(this.#i,"count",{visit:this.#c(e),detailed:t})}async#u(e,t){let[s,n]=[this.#c(e),new Map],i=t.filter(c=>c!=="inp");if(i.length>0){let c=await this.#n.call(this.#i,
"audit",{visit:s,selection:M(i)});this.#r[e.side.name].push(c),Object.assign(this.#t.context.tools,{lighthouse:c.lighthouseVersion}),this.#t.context.machine.benchmarkIndex??=c.environment.benchmarkIndex;
let o=[...new Set([...i,"score",...P])];for(let[a,l]of w(c,o,this.#o.firstParty))n.set(a,l);let h=f(c,"network-requests").map(({url:a})=>a);this.#s&&!q(h,this.#s,e)&&(this.#s=void 0)}if(t.includes("in\
p")&&s.interact.length>0){let c=w(await this.#n.call(this.#i,"interact",s),["inp"]).get("inp");c!==void 0&&n.set("inp",c)}return n}async#h(e){let t=await this.#e.inTurn(e,async n=>{let i=await this.#d(
n);return{values:X(i),fingerprint:D(i,n)}}),s=t.base?.fingerprint===t.head.fingerprint&&!this.#t.calibrating;return this.#a===0&&s&&(this.#s=t.head.fingerprint),O(t,({values:n})=>n)}async round({step:e,
order:t,metrics:s}){e==="fresh"&&await this.#e.reset();let n=u(()=>this.#s?["head"]:t,"sides"),i=this.#a===0||s.some(d=>U.includes(d)),c=i?await this.#h(n()):void 0;this.#a++;let o=s.filter(d=>!U.includes(
d)),h=u(async d=>((this.#e.exclusive||e==="fresh"&&!i)&&await this.#d(d),this.#u(d,o)),"time"),a=o.length>0?await this.#e.inTurn(n(),h):void 0;a&&!a.base&&n().includes("base")&&(a.base=await this.#e.use(
"base",h));let l=t.length>1?"turns":"alone";return[c??[],a??[]].flat().flatMap(d=>this.#s?y({head:d.head,base:d.head},"identical",0):y(d,l,this.#e.start))}whyMissing(e){if(e==="inp")return"The `intera\
ct` steps made no click, tap or key press that Lighthouse could time.";if(e.startsWith("timing."))return"The page made no User Timing mark or measure of this name while it loaded.";let t=k(e)??"";if(t===
"bf-cache")return"This audit needs a full Chrome, not the packaged headless shell. Install one, or set CHROME_PATH.";let s=this.#r.head.at(-1)?.audits??{},n=s[t]??Object.values(s).find(({errorMessage:i})=>i);
return`Lighthouse gave no value for this${n?.errorMessage?`: ${n.errorMessage}`:"."}`}async explain(){if(!this.#t.sides.base||this.#s)return;let e=u(async t=>{let s=await this.#d(t,!0),n={audits:j,categories:[]};
return A(await this.#n.call(this.#i,"audit",{visit:this.#c(t),selection:n}),s,t)},"collect");return{kind:"page",base:await this.#e.use("base",e),head:await this.#e.use("head",e)}}async#l(e){let t=u(h=>h.
audits[m.lcp]?.numericValue??0,"lcp"),s=this.#r[e].toSorted((h,a)=>t(h)-t(a))[Math.floor((this.#r[e].length-1)/2)];if(!s)return;let{context:n,out:i}=this.#t,c=G("sha1").update(v(S(this.#o))).digest("h\
ex"),o=x(n.secrets.hide(this.#o.name),c,e);return K(F(i,T),{recursive:!0}),J(F(i,o),await this.#n.call(this.#i,"report",n.secrets.hideIn(s))),o}async details(){let e=[];for(let n of b){let i=await this.#l(
n);i&&e.push({side:n,file:i})}let t=this.#t.sides.base&&this.#t.servers[0]?.source.type==="url",s=[...this.#s?["The sides are identical: everything that the page loads is static and byte for byte the \
same."]:[],...t?["The sides are separate deployments. A preview may add a toolbar or `noindex`, or lack a CDN: `block` what production does not load."]:[],...this.#n.notes];return{reports:e,notes:s}}close(){
return this.#e.stop()}};export{$ as PageMeasurer};
