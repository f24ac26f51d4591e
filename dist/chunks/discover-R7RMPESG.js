import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as M}from"./chunk-TQ2K7CU3.js";import{b as f}from"./chunk-3R744R2R.js";import{b as T}from"./chunk-R63KU7MR.js";import"./chunk-5KJUYA53.js";import{a as u}from"./chunk-7RDQBCLH.js";
import"./chunk-FB4WPBKD.js";import"./chunk-6IKDKDJJ.js";import{a as $,c as P}from"./chunk-K32Y6YZK.js";import"./chunk-RLNZZKF7.js";import{a as I,d}from"./chunk-3BTIYRMN.js";
import"./chunk-C7YF733K.js";import"./chunk-S446UA7S.js";import"./chunk-7PWNZJEQ.js";import{b as x}from"./chunk-MULCRDZQ.js";import{d as _}from"./chunk-6P4VOZFD.js";import"./chunk-7BU4FY4X.js";
import{c as b,e as y}from"./chunk-2GV5NWBE.js";import"./chunk-BRH3IER2.js";import"./chunk-4WLCFLMP.js";import{f as h}from"./chunk-QAGY4MUP.js";import"./chunk-GK2RLXSK.js";
import{a as l,e as w,i as S}from"./chunk-C3NWB5HM.js";import{a as c,f as O}from"./chunk-NG67DJXK.js";import{resolve as D}from"node:path";var g=O(I(),1);var L=3e4,C=50,R=52428800,U=["node_modules","bower_components","jspm_packages","web_modules","tmp"];function E(e){return`/${e.split("/").map(encodeURIComponent).join("/")}`}c(E,"encodePath");async function k(e,o){
let i=(0,g.default)(`/${u(o.slice(1).replace(/\/$/,""),e)}`),s=(await d("**/*.{html,htm}",{cwd:e})).toSorted().filter(t=>[t,t.replace(/(^|\/)index\.html?$|\.html?$/,"")].some(m=>i(`/${m}`))),a=c(t=>/^(404|500)(\/index)?\.html?$/.
test(t),"isErrorPage");return s.filter(t=>!a(t)).map(t=>E(t).replace(/\/index\.html?$/,"/"))}c(k,"byGlob");async function A(e,o="",i=2){let r=D(e,o),s=(await d("*.{html,htm}",{cwd:r})).toSorted().map(
t=>E(o+t)),a=i>0?await d("*",{cwd:r,onlyDirectories:!0,expandDirectories:!1}):[];for(let t of a.map(m=>m.replace(/\/$/,"")).toSorted())!t.includes(".")&&!U.includes(t)&&s.push(...await A(e,`${o}${t}/`,
i-1));return s}c(A,"likeLighthouseCi");function G(e,o){let i={pages:[],sitemaps:[]},r=[],s="",a={onopentag:c(t=>[r.push(t),s=""],"onopentag"),ontext:c(t=>s+=t,"ontext"),onclosetag(){let t=r.pop()==="l\
oc"?URL.parse(s.trim(),"http://site"):null;if(!t)return;let m=(x(o,t.pathname)??t.pathname)||"/";(r.at(-1)==="sitemap"?i.sitemaps:i.pages).push(m+t.search)}};return new M(a,{xmlMode:!0}).end(e),i}c(G,
"parseSitemap");async function j(e,o){let i=[],r=new Set([e.path]);for(let s of r){if(r.size>C)throw new l(`\`${e.path}\` leads to more than ${C} sitemaps.`);try{let{url:a,headers:t}=y(b(o,s),e.headers),
m={headers:t,timeout:L,anyCertificate:f(e)},n=G(await _(a,m,R),new URL(o).pathname);for(let p of n.pages)i.push(p);for(let p of n.sitemaps)r.add(p)}catch(a){throw new l(`The sitemap \`${s}\` could not \
be read: ${w(a)}.`)}}return i}c(j,"bySitemap");async function v(e,{by:o},{context:i,sides:r,servers:s}){if(o==="sitemap"){let m=new T(i,r,s,f(e));return m.use("head",({url:n})=>j(e,n)).finally(()=>m.stop())}
let{source:a}=s[0],t=a.type==="static"?await P(r.head.folder,a.folder):void 0;return t?o==="glob"?k(t,e.path):A(t):[]}c(v,"findPaths");async function X(e,o,i){let r=h(await v(e,o,i)),s=c(n=>(S(()=>decodeURI(
n))??n).replace(/(.)\/$/,"$1"),"bare"),a=o.exclude.map(n=>u(s(n),void 0,r.map(s))),t=c(n=>o.exclude.includes(n)||a.some(p=>g.default.isMatch(s(n),p)),"isExcluded"),m=r.filter(n=>!t(n)).slice(0,o.most);
if(m.length===0){let n=o.by==="lhci"?"No HTML file was found to measure.":`\`${e.path}\` gives no page.`;throw new l(o.by==="sitemap"?n:`${n} ${await $(i.sides.head.folder)}`)}return m.map(n=>({...e,path:n,
budgets:o.budgetsFor(n),discover:void 0}))}c(X,"discoverPages");export{X as discoverPages};
