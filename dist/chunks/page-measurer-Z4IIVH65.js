import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as N}from"./chunk-ZBWGSOKI.js";import{a as C}from"./chunk-XDQUDFZ6.js";import{a as b}from"./chunk-776IXHBO.js";import"./chunk-QJ3LWZF6.js";import{b as P}from"./chunk-KR6G2DU5.js";
import"./chunk-GZ3QHZ3Q.js";import"./chunk-5MG7BBCX.js";import{a as y,b as R}from"./chunk-NJ4MHZJ7.js";import{a as p,b as M,c as w}from"./chunk-2AQBOCHD.js";import{b as v,d as k}from"./chunk-PS35VWMH.js";
import"./chunk-XRQ23EOX.js";import"./chunk-3CVPK4NN.js";import{h as f}from"./chunk-VLTYLAGS.js";import"./chunk-WRK32ZHU.js";import"./chunk-PQVMW42I.js";import{c as S}from"./chunk-NRARACBV.js";
import"./chunk-Z5NPBRBG.js";import{a as u}from"./chunk-G6SA467G.js";import{createHash as B}from"node:crypto";import{mkdirSync as _,writeFileSync as W}from"node:fs";import{join as $,resolve as G}from"node:path";function O(r,{staticOrigins:e}){let{origin:t,pathname:s,search:n}=new URL(r),i=e.indexOf(t);return i<0?void 0:`${i} ${s}${n}`}u(O,"placeOf");function x(r){return/^https?:/.test(r)&&!r.endsWith("/favic\
on.ico")}u(x,"isContent");function I({loaded:r,unseen:e},t){let s=r.filter(({url:n})=>x(n)).map(({url:n,status:i,digest:c})=>{let o=O(n,t);return o===void 0||c===void 0?void 0:`${o} ${i} ${c}`});return e||
s.includes(void 0)?void 0:[...new Set(s)].toSorted().join(`
`)}u(I,"fingerprintOf");function T(r,e,t){return r.filter(x).every(s=>`
${e}`.includes(`
${O(s,t)} `))}u(T,"loadedNoMore");var q=b.filter(r=>r.endsWith("-insight")),D=[...q,"network-requests","layout-shifts","server-response-time"];function A(r){if(!r)return;let e=r.cacheControl??"";return/no-store|no-cache/i.test(e)?0:Number(
/(?:^|[\s,])max-age=(\d+)/i.exec(e)?.[1]??0)}u(A,"cacheSecondsOf");function F(r,{loaded:e},t){let s=new Set(Object.values(t.urls).map(o=>new URL(o).origin)),n=new Set(p(r,"render-blocking-insight").map(
({url:o})=>o)),i=new Map(e.map(o=>[o.url,o]));return p(r,"network-requests").filter(({url:o})=>/^https?:/.test(o)&&!o.endsWith("/favicon.ico")).map(({url:o,resourceType:l="other",transferSize:a=0,resourceSize:h=0})=>{
let{origin:d,host:g,pathname:m}=new URL(o);return{name:s.has(d)?m:g+m,type:l.toLowerCase(),bytes:a,plainBytes:h,compressed:i.get(o)?.encoded??a<h,cacheSeconds:A(i.get(o)),blocking:n.has(o),thirdParty:s.
has(d)?void 0:g}})}u(F,"requestsOf");function L(r,e,t){let s=new Map;for(let{node:a,score:h}of p(r,"layout-shifts"))a?.selector&&S(s,a.selector,h);let n=new Map;for(let a of q){let{score:h,metricSavings:d={}}=r.
audits[a]??{},{CLS:g,...m}=d,j=Object.keys(d).map(U=>U.toLowerCase());n.set(a,{score:h??1,savingsMs:Math.max(0,...Object.values(m).map(Number)),metrics:j})}let{calls:i=new Map,packageCalls:c=new Map,elements:o=new Map,
scriptMs:l=0}=e.detail??{};return{requests:F(r,e,t),lcpElement:p(r,"lcp-breakdown-insight").find(({type:a})=>a==="node")?.selector,serverMs:r.audits[f.ttfb??""]?.numericValue??0,shifts:s,insights:n,calls:i,
packageCalls:c,elements:o,scriptMs:l}}u(L,"factsOf");var E=["js-calls","dom-nodes","layouts"];function H({calls:r,nodes:e,layouts:t}){return new Map([["js-calls",r],["dom-nodes",e],["layouts",t]])}u(H,"valuesOfCounts");function K({lighthouse:r,cookies:e}){
return[...[r.chromeFlags??[]].flat().flatMap(s=>String(s).trim().split(/\s+(?=--)/)),...Object.keys(e).length>0?["--enable-features=EnablePortBoundCookies"]:[]]}u(K,"flagsOf");var V=class{static{u(this,
"PageMeasurer")}repeatable=!0;#o;#t;#n;#e;#i;#r={base:[],head:[]};#s;#a=0;constructor(e,t,s){this.#o=e,this.#t=t,this.#n=s,this.#e=new N(t.context,t.sides,t.servers),this.#i=K(e)}#c({url:e,side:t}){let{
path:s,device:n,headers:i,cookies:c,block:o,interact:l,setup:a,lighthouse:h}=this.#o,d=a&&G(this.#t.sides.head.folder,a);return{url:P(e,s),side:t.name,device:n,headers:i,cookies:c,block:o,interact:l,setup:d,
settings:h}}#d(e,t=!1){return this.#n.call(this.#i,"count",{visit:this.#c(e),detailed:t})}async#u(e,t){let[s,n]=[this.#c(e),new Map],i=t.filter(c=>c!=="inp");if(i.length>0){let c=await this.#n.call(this.#i,
"audit",{visit:s,selection:M(i)});this.#r[e.side.name].push(c),Object.assign(this.#t.context.tools,{lighthouse:c.lighthouseVersion}),this.#t.context.machine.benchmarkIndex??=c.environment.benchmarkIndex;
let o=[...new Set([...i,"score","fcp","lcp","tbt","cls","speed-index"])];for(let[a,h]of w(c,o,this.#o.firstParty))n.set(a,h);let l=p(c,"network-requests").map(({url:a})=>a);this.#s&&!T(l,this.#s,e)&&(this.#s=
void 0)}if(t.includes("inp")&&s.interact.length>0){let c=w(await this.#n.call(this.#i,"interact",s),["inp"]).get("inp");c!==void 0&&n.set("inp",c)}return n}async#h(e){let t=await this.#e.inTurn(e,async n=>{
let i=await this.#d(n);return{values:H(i),fingerprint:I(i,n)}}),s=t.base?.fingerprint===t.head.fingerprint&&!this.#t.calibrating;return this.#a===0&&s&&(this.#s=t.head.fingerprint),R(t,({values:n})=>n)}async round({
step:e,order:t,metrics:s}){e==="fresh"&&await this.#e.reset();let n=u(()=>this.#s?["head"]:t,"sides"),i=this.#a===0||s.some(d=>E.includes(d)),c=i?await this.#h(n()):void 0;this.#a++;let o=s.filter(d=>!E.
includes(d)),l=u(async d=>((this.#e.exclusive||e==="fresh"&&!i)&&await this.#d(d),this.#u(d,o)),"time"),a=o.length>0?await this.#e.inTurn(n(),l):void 0;a&&!a.base&&n().includes("base")&&(a.base=await this.#e.
use("base",l));let h=t.length>1?"turns":"alone";return[c??[],a??[]].flat().flatMap(d=>this.#s?y({head:d.head,base:d.head},"identical",0):y(d,h,this.#e.start))}whyMissing(e){if(e==="inp")return"The `in\
teract` steps made no click, tap or key press that Lighthouse could time.";if(e.startsWith("timing."))return"The page made no User Timing mark or measure of this name while it loaded.";let t=f[e]??e.split(
".")[1]??"",s=this.#r.head.at(-1)?.audits??{},n=s[t]??Object.values(s).find(({errorMessage:i})=>i);return`Lighthouse gave no value for this${n?.errorMessage?`: ${n.errorMessage}`:"."}`}async explain(){
if(!this.#t.sides.base||this.#s)return;let e=u(async t=>{let s=await this.#d(t,!0),n={audits:D,categories:[]};return L(await this.#n.call(this.#i,"audit",{visit:this.#c(t),selection:n}),s,t)},"collect");
return{kind:"page",base:await this.#e.use("base",e),head:await this.#e.use("head",e)}}async#l(e){let t=u(a=>a.audits[f.lcp??""]?.numericValue??0,"lcp"),s=this.#r[e].toSorted((a,h)=>t(a)-t(h))[Math.floor(
(this.#r[e].length-1)/2)];if(!s)return;let{context:n,out:i}=this.#t,c=n.secrets.hide(this.#o.name).replace(/[^\w-]+/g,"-").slice(0,40),o=B("sha1").update(k(C(this.#o))).digest("hex").slice(0,8),l=`lig\
hthouse/${c}-${o}-${e}.html`;return _($(i,"lighthouse"),{recursive:!0}),W($(i,l),await this.#n.call(this.#i,"report",n.secrets.hideIn(s))),l}async details(){let e=[];for(let n of v){let i=await this.#l(
n);i&&e.push({side:n,file:i})}let t=this.#t.sides.base&&this.#t.servers[0]?.source.type==="url",s=[...this.#s?["The sides are identical: everything that the page loads is static and byte for byte the \
same."]:[],...t?["The sides are separate deployments. A preview may add a toolbar or `noindex`, or lack a CDN: `block` what production does not load."]:[],...this.#n.notes];return{reports:e,notes:s}}close(){
return this.#e.stop()}};export{V as PageMeasurer};
