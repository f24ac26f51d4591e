import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as b}from"./chunk-C3FDJ4JE.js";import"./chunk-OPPRZFZR.js";import{qa as O}from"./chunk-T3O5OEHN.js";import{y as d}from"./chunk-ZL2722ST.js";import"./chunk-LEKP6L7N.js";
import{a as r,da as S,j as h,l as v,m as y,pa as j,q as z,r as $}from"./chunk-E6WXDWXO.js";import{a}from"./chunk-NG67DJXK.js";import{writeFileSync as R}from"node:fs";import{join as c,sep as x}from"node:path";import{pathToFileURL as k}from"node:url";var J=10*6e4,V="It must be version 11.2 or later, with its plugins installed.",g=y().optional(),E=z($({name:v(),size:g,running:g,loading:g}));function F({size:o,running:i,loading:t}){let e=new Map(o===
void 0?[]:[["size",o]]);return t===void 0?e:e.set("load-time",(t+(i??0))*1e3)}a(F,"valuesOf");var I=`const move = (value) =>
  typeof value === 'string' ? (value.startsWith(from) ? to + value.slice(from.length) : value)
  : Array.isArray(value) ? value.map(move)
  : value?.constructor === Object ? Object.fromEntries(Object.entries(value).map(move)) : value;`;function P(o,i,t){let{from:e}=o,n=e&&JSON.stringify(k(c(t.folder,e.config)).href),m=e?`import all from\
 ${n}; const { limit, ...entry } = (await all)[${e.index}];`:`const entry = ${JSON.stringify(o)};`,f=JSON.stringify([t.root+x,i.root+x]);return`${m} const [from, to] = ${f}; ${I} export default [move(\
entry)];`}a(P,"configFor");async function _(o,i,t,e){let n=d("size-limit",i.env)??d("size-limit",t.env);if(!n)throw new r("This check needs the project's own size-limit and its plugins, which are not \
installed. Add them to the `devDependencies` of `package.json`.");let{cwd:m=".",...f}=e,u=c(i.folder,String(m)),l=`.perf-gate-size-limit-${process.pid}.mjs`;R(c(u,l),P(f,i,t));try{let N={what:"size-li\
mit",command:process.platform==="win32"?`size-limit --json --config ${l}`:[n,"--json","--config",l],cwd:u,env:i.env,timeout:J,capture:!0},s=await o.processes.attempt(N),p=h(()=>JSON.parse(s.stdout.slice(
s.stdout.search(/^[[{]$/m))));if(p===void 0)throw new r(`size-limit ${s.ending?.how} and gave no result. ${V}`,s.log);let[w]=E.safeParse(p).data??[];if(!w)throw new r("size-limit failed.",String(p.error??
s.log));if(s.ending?.code!==0)throw new r(`size-limit found no files. ${await O(i.folder)}`);return F(w)}finally{await j(c(u,l))}}a(_,"runSizeLimit");function q(o,i){let t=E.safeParse(b(o)).data;if(!t?.
length)throw new r(`\`${o.name}\` is not the output of \`size-limit --json\`.`);let e=t.length===1?t[0]:t.find(({name:n})=>n===i);if(!e)throw new r(`\`${o.name}\` has no entry named \`${i}\`, only ${S(
t.map(({name:n})=>n))}.`);if(e.size===0)throw new r(`\`${o.name}\` gives \`${e.name}\` a size of 0, which is how size-limit reports that no file matched.`);return[...F(e)].map(([n,m])=>({metric:n,value:m}))}
a(q,"readSizeLimitResult");export{q as readSizeLimitResult,_ as runSizeLimit};
