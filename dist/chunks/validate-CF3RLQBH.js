import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import"./chunk-OPPRZFZR.js";import{G as d,da as f,la as h,ma as b}from"./chunk-T3O5OEHN.js";import{h as c}from"./chunk-ZL2722ST.js";import"./chunk-LEKP6L7N.js";import{$ as g,T as l,
aa as p,ba as $}from"./chunk-E6WXDWXO.js";import{a as u}from"./chunk-NG67DJXK.js";function T(e,t){if(e.engine==="built-in")return`${e.requests.map(({method:j,path:y,weight:a})=>`${j} ${y}${a===1?"":` \xD7${a}`}`).join(", ")} on ${t}${e.rate?`; ${l(e.rate,"number")}/s`:""}`;let{script:r,
engine:n,environment:s,targets:i,duration:o,vus:m}=e;return[`${r} on ${t}`,n,s&&`environment ${s}`,i.length>0&&`in place of ${i.join(", ")}`,o&&p(o/1e3),m&&`up to ${$(m,"user")}`].filter(Boolean).join(
"; ")}u(T,"describeTraffic");function k(e){return e.results?`results from ${e.results.head.join(", ")}`:d(e,{bundle:u(({sizeLimit:t,files:r,compression:n})=>t?"by the project's size-limit":`${r.join("\
, ")}; ${n==="none"?"uncompressed":n}`,"bundle"),page:u(({discover:t,path:r,server:n,device:s})=>`${t?.by==="lhci"?"the HTML files that Lighthouse CI would find":r} on ${n}; ${s}`,"page"),load:u(({traffic:t,
server:r})=>t?T(t,r):"","load")})}u(k,"subjectOf");function L(e){let{metric:t,endpoint:r,origin:n,optional:s}=e,i=`${n.file}:${n.line}${n.preset?`, preset ${n.preset}`:""}`;return[r?`${r} ${t.name}`:t.
name,g(e,t.unit).join(", "),s?`${i}, where measured`:i]}u(L,"columnsOf");function I(e){let t=e.checks.flatMap(i=>{let o=f(i.budgets.map(L),[],1/0).map(m=>`  ${m}`);return[`${i.kind} ${i.name} (${k(i)}\
)`,...o.length>0?o:["  no budgets"],""]}),r=e.checks.reduce((i,o)=>i+o.budgets.length,0),n=c([...e.warnings,...b(e,e.checks),...h(e.checks)]).map(i=>`Warning: ${i}`),s=`${e.file} is valid: ${$(e.checks.
length,"check")}, ${$(r,"budget")}.`;return[...t,...n,...n.length>0?[""]:[],s].join(`
`)}u(I,"describePlan");export{I as describePlan};
