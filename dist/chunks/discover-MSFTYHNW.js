import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as S}from"./chunk-2HR57KRH.js";import{a as w}from"./chunk-OQ7ILWIW.js";import"./chunk-ZWPYED5U.js";import{b as h}from"./chunk-WTG53K46.js";import"./chunk-TGLM7SR4.js";
import"./chunk-5YJHZ7CI.js";import{a as g,b as d}from"./chunk-3D2V2N2W.js";import"./chunk-XE4ZC7AF.js";import{a as _,c as l}from"./chunk-3YQTAFAN.js";import{g as p,k as f}from"./chunk-LJ6XQTLY.js";
import{a as i,e as y}from"./chunk-G6SA467G.js";import{resolve as T}from"node:path";import{gunzipSync as x}from"node:zlib";var u=y(_(),1);var E=3e4,$=50,M=52428800,O=["node_modules","bower_components","jspm_packages","web_modules","tmp"];function P(s){return`/${s.split("/").map(encodeURIComponent).join("/")}`}i(P,"encodePath");async function C(s,o){
let n=(0,u.default)(o.replace(/(.)\/$/,"$1")),a=(await l("**/*.{html,htm}",{cwd:s})).toSorted().filter(e=>[e,e.replace(/(^|\/)index\.html?$|\.html?$/,"")].some(m=>n(`/${m}`))),t=i(e=>/^(404|500)(\/index)?\.html?$/.
test(e),"isErrorPage");return a.filter(e=>!t(e)).map(e=>P(e).replace(/\/index\.html?$/,"/"))}i(C,"byGlob");async function b(s,o="",n=2){let r=T(s,o),a=(await l("*.{html,htm}",{cwd:r})).toSorted().map(
e=>P(o+e)),t=n>0?await l("*",{cwd:r,onlyDirectories:!0,expandDirectories:!1}):[];for(let e of t.map(m=>m.replace(/\/$/,"")).toSorted())!e.includes(".")&&!O.includes(e)&&a.push(...await b(s,`${o}${e}/`,
n-1));return a}i(b,"likeLighthouseCi");function A(s){let o={pages:[],sitemaps:[]},n=[],r="",a={onopentag:i(t=>[n.push(t),r=""],"onopentag"),ontext:i(t=>r+=t,"ontext"),onclosetag(){let t=n.pop()==="loc"?
URL.parse(r.trim(),"http://site"):null;t&&(n.at(-1)==="sitemap"?o.sitemaps:o.pages).push(t.pathname+t.search)}};return new S(a,{xmlMode:!0}).end(s),o}i(A,"parseSitemap");async function k(s,o){let n=[],
r=new Set([s.path]);for(let a of r){if(r.size>$)throw new p(`\`${s.path}\` leads to more than ${$} sitemaps.`);try{let t=await fetch(h(o,a),{headers:s.headers,redirect:"manual",signal:AbortSignal.timeout(
E)});if(!t.ok)throw new Error(`status ${t.status}`);let e=Buffer.from(await t.arrayBuffer()),m=A((e[0]===31?x(e,{maxOutputLength:M}):e).toString());for(let c of m.pages)n.push(c);for(let c of m.sitemaps)
r.add(c)}catch(t){throw new p(`The sitemap \`${a}\` could not be read: ${f(t)}.`)}}return n}i(k,"bySitemap");async function D(s,{by:o},{context:n,sides:r,servers:a}){if(o==="sitemap"){let m=new w(n,r,
a);return m.use("head",({url:c})=>k(s,c)).finally(()=>m.stop())}let{source:t}=a[0],e=t.type==="static"?await d(r.head.folder,t.folder):void 0;return e?o==="glob"?C(e,s.path):b(e):[]}i(D,"findPaths");async function F(s,o,n){
let r=i(t=>o.exclude.some(e=>t===e||u.default.isMatch(t.replace(/(.)\/$/,"$1"),e.replace(/(.)\/$/,"$1"))),"isExcluded"),a=[...new Set(await D(s,o,n))].filter(t=>!r(t)).slice(0,o.most);if(a.length===0){
let t=o.by==="lhci"?"No HTML file was found to measure.":`\`${s.path}\` gives no page.`;throw new p(o.by==="sitemap"?t:`${t} ${await g(n.sides.head.folder)}`)}return a.map(t=>({...s,path:t,budgets:o.budgetsFor(
t),discover:void 0}))}i(F,"discoverPages");export{F as discoverPages};
