import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as S}from"./chunk-DUZRSNFF.js";import{c as g}from"./chunk-OR3IFJIS.js";import{a as b}from"./chunk-WYAWIUYX.js";import{c as $}from"./chunk-CAAJJEHE.js";import{U as z,a as r,
j as h,k as c,o as y,p as v}from"./chunk-XHMZWLFK.js";import{a}from"./chunk-G6SA467G.js";import{writeFileSync as R}from"node:fs";import{join as u,sep as j}from"node:path";import{pathToFileURL as J}from"node:url";var N=10*6e4,O=y(v({name:h(),size:c().optional(),running:c().optional(),loading:c().optional()}));function x({size:o,running:i,loading:t}){let e=new Map(o===void 0?[]:[["size",o]]);return t===void 0?e:
e.set("load-time",(t+(i??0))*1e3)}a(x,"valuesOf");var V=`const move = (value) =>
  typeof value === 'string' ? (value.startsWith(from) ? to + value.slice(from.length) : value)
  : Array.isArray(value) ? value.map(move)
  : value?.constructor === Object ? Object.fromEntries(Object.entries(value).map(move)) : value;`;function E(o,i,t){let{from:e}=o,n=e&&JSON.stringify(J(u(t.folder,e.config)).href),m=e?`import all from\
 ${n}; const { limit, ...entry } = (await all)[${e.index}];`:`const entry = ${JSON.stringify(o)};`,f=JSON.stringify([t.root+j,i.root+j]);return`${m} const [from, to] = ${f}; ${V} export default [move(\
entry)];`}a(E,"configFor");async function G(o,i,t,e){let n=g("size-limit",i.env)??g("size-limit",t.env);if(!n)throw new r("This check needs the project's own size-limit and its plugins, which are not \
installed.");let{cwd:m=".",...f}=e,p=u(i.folder,String(m)),l=`.perf-gate-size-limit-${process.pid}.mjs`;R(u(p,l),E(f,i,t));try{let F=process.platform==="win32"?`size-limit --json --config ${l}`:[n,"--\
json","--config",l],s=await o.processes.attempt({what:"size-limit",command:F,cwd:p,env:i.env,timeout:N,capture:!0}),d;try{d=JSON.parse(s.stdout.slice(s.stdout.search(/^[[{]$/m)))}catch{throw new r(`si\
ze-limit ${s.ending?.how} and gave no result. It must be version 11.2 or later, with its plugins installed.`,s.log)}let[w]=O.safeParse(d).data??[];if(!w)throw new r("size-limit failed.",String(d.error??
s.log));if(s.ending?.code!==0)throw new r(`size-limit found no files. ${await S(i.folder)}`);return x(w)}finally{await $(u(p,l))}}a(G,"runSizeLimit");function Q(o,i){let t=O.safeParse(b(o)).data;if(!t?.
length)throw new r(`\`${o.name}\` is not the output of \`size-limit --json\`.`);let e=t.length===1?t[0]:t.find(({name:n})=>n===i);if(!e)throw new r(`\`${o.name}\` has no entry named \`${i}\`, only ${z(
t.map(({name:n})=>n))}.`);if(e.size===0)throw new r(`\`${o.name}\` gives \`${e.name}\` a size of 0, which is how size-limit reports that no file matched.`);return[...x(e)].map(([n,m])=>({metric:n,value:m}))}
a(Q,"readSizeLimitResult");export{G as a,Q as b};
