import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{b as p,c as f,d as o,e as c}from"./chunk-6M75QSKG.js";import{a as n}from"./chunk-NG67DJXK.js";var E=["errors","p50","p90","p95","p99","avg","rps","calls",...o.map(e=>`calls.${e}`),"waits"],S="threshold.",I="count";function d(e,t){for(let{pattern:i,refine:r,...s}of c[e]){if(!i&&s.name===t)return s;
let[u,a="",l=""]=i?.exec(t)??[];if(i&&u)return{...s,...r?.(a,l),name:t,label:t.replace(i,s.label)}}}n(d,"findMetric");function O(e,t,i){return i.filter(r=>d(t,r)?.source===e)}n(O,"metricsFrom");function T(e){
return c[e].flatMap(({name:t,pattern:i})=>t.endsWith("<type>")?p.map(r=>t.replace("<type>",r)):t.endsWith("<category>")?f.map(r=>t.replace("<category>",r)):t.endsWith("<service>")?o.map(r=>t.replace("\
<service>",r)):i?[]:[t])}n(T,"metricNames");var x={fcp:"first-contentful-paint",lcp:"largest-contentful-paint",tbt:"total-blocking-time",cls:"cumulative-layout-shift","speed-index":"speed-index",tti:"\
interactive","max-fid":"max-potential-fid",ttfb:"server-response-time",inp:"interaction-to-next-paint"};function b(e){return e.startsWith("audit.")?e.split(".")[1]:Object.entries(x).find(([t])=>t===e)?.[1]}
n(b,"auditOf");function h(e,t){return t==="total"?e:`${e}.${t}`}n(h,"resourceMetric");export{E as a,S as b,I as c,d,O as e,T as f,x as g,b as h,h as i};
