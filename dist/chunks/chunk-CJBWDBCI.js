import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as b}from"./chunk-KVOMYWIZ.js";import{a as O}from"./chunk-K32Y6YZK.js";import{c as d}from"./chunk-S446UA7S.js";import{l as j}from"./chunk-QAGY4MUP.js";import{T as S,b as v,
c as y,g as z,h as $}from"./chunk-GK2RLXSK.js";import{a as r,i as h}from"./chunk-C3NWB5HM.js";import{a}from"./chunk-NG67DJXK.js";import{writeFileSync as R}from"node:fs";import{join as c,sep as x}from"node:path";import{pathToFileURL as J}from"node:url";var V=10*6e4,k="It must be version 11.2 or later, with its plugins installed.",g=y().optional(),E=z($({name:v(),size:g,running:g,loading:g}));function F({size:i,running:o,loading:t}){let e=new Map(i===
void 0?[]:[["size",i]]);return t===void 0?e:e.set("load-time",(t+(o??0))*1e3)}a(F,"valuesOf");var I=`const move = (value) =>
  typeof value === 'string' ? (value.startsWith(from) ? to + value.slice(from.length) : value)
  : Array.isArray(value) ? value.map(move)
  : value?.constructor === Object ? Object.fromEntries(Object.entries(value).map(move)) : value;`;function P(i,o,t){let{from:e}=i,n=e&&JSON.stringify(J(c(t.folder,e.config)).href),m=e?`import all from\
 ${n}; const { limit, ...entry } = (await all)[${e.index}];`:`const entry = ${JSON.stringify(i)};`,f=JSON.stringify([t.root+x,o.root+x]);return`${m} const [from, to] = ${f}; ${I} export default [move(\
entry)];`}a(P,"configFor");async function _(i,o,t,e){let n=d("size-limit",o.env)??d("size-limit",t.env);if(!n)throw new r("This check needs the project's own size-limit and its plugins, which are not \
installed.");let{cwd:m=".",...f}=e,u=c(o.folder,String(m)),l=`.perf-gate-size-limit-${process.pid}.mjs`;R(c(u,l),P(f,o,t));try{let N={what:"size-limit",command:process.platform==="win32"?`size-limit -\
-json --config ${l}`:[n,"--json","--config",l],cwd:u,env:o.env,timeout:V,capture:!0},s=await i.processes.attempt(N),p=h(()=>JSON.parse(s.stdout.slice(s.stdout.search(/^[[{]$/m))));if(p===void 0)throw new r(
`size-limit ${s.ending?.how} and gave no result. ${k}`,s.log);let[w]=E.safeParse(p).data??[];if(!w)throw new r("size-limit failed.",String(p.error??s.log));if(s.ending?.code!==0)throw new r(`size-limi\
t found no files. ${await O(o.folder)}`);return F(w)}finally{await j(c(u,l))}}a(_,"runSizeLimit");function q(i,o){let t=E.safeParse(b(i)).data;if(!t?.length)throw new r(`\`${i.name}\` is not the output\
 of \`size-limit --json\`.`);let e=t.length===1?t[0]:t.find(({name:n})=>n===o);if(!e)throw new r(`\`${i.name}\` has no entry named \`${o}\`, only ${S(t.map(({name:n})=>n))}.`);if(e.size===0)throw new r(
`\`${i.name}\` gives \`${e.name}\` a size of 0, which is how size-limit reports that no file matched.`);return[...F(e)].map(([n,m])=>({metric:n,value:m}))}a(q,"readSizeLimitResult");export{_ as a,q as b};
