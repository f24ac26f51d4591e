import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as S,g as k,k as v}from"./chunk-OOHPN3W2.js";import{i as g}from"./chunk-I2M5MAJL.js";import{m as y}from"./chunk-R5OSIQZC.js";import{c as h}from"./chunk-TX67BA5D.js";import{
b as f,c as b,d as p}from"./chunk-WLC23UXO.js";import{a as d}from"./chunk-NG67DJXK.js";var T=["errors","checks","p50","p95","rps"],x=10;function $({samples:n},e){if(!n)return[];let t=n.endpoints.map(()=>0);for(let s of n.failures.endpoints)t[s]=(t[s]??0)+1;return[...t.keys()].toSorted((s,i)=>(t[i]??
0)-(t[s]??0)).slice(0,e).map(s=>n.endpoints[s]??"")}d($,"busiestEndpoints");function C(n,e){let t=$(e,x+1),s=!e.ownTimings&&t.length>1&&t.length<=x?t:[],i=[...T.map(r=>({metric:r})),...n.budgets.map(({
metric:r,endpoint:o})=>({metric:r.name,endpoint:o})),...(e.ownTimings??[]).flatMap(r=>Object.keys(g).map(o=>({metric:`k6.${r}.${o}`}))),...s.map(r=>({metric:"p95",endpoint:r}))];return[...new Map(i.map(
r=>[`${r.endpoint} ${r.metric}`,r])).values()]}d(C,"wantedFrom");function W({metric:n,expression:e,value:t}){let s=/^\s*(count|rate|value)/.exec(e)?.[1]??"avg",i=p("load",`k6.${y(n)}.${s}`),r=`${f}${n}\
 ${e}`;return{name:r,label:r,unit:t===void 0?b:i?.unit??"number",better:"lower",nature:"timed",floor:0,headline:!0,description:"",source:"traffic",missing:"This threshold has no samples, so k6 passed \
it without measuring anything. Check its metric and tags.",explainedBy:i?.explainedBy??[]}}d(W,"thresholdMetric");function M(n){return!n||n.noSamples?null:n.value??Number(n.crossed)}d(M,"thresholdValu\
e");function L({expression:n,value:e}){let t=Number(/[<>=]([^<>=]+)$/.exec(n)?.[1]);return e!==void 0&&Number.isFinite(t)?t:void 0}d(L,"boundOf");function B({budgets:n},e){let t=S(e)&&!n.some(s=>s.metric.
name===e)&&p("load",e);return t?{...t,unit:"ms",floor:.01,flatteredByErrors:!0}:e}d(B,"described");function G(n,e,t,s){let i=C(n,e.head).flatMap(({metric:o,endpoint:a})=>{let{base:c,head:u}=h(e,N=>k(N,
o,a));if(!c&&!u)return[];let l=p("load",o)?.nature==="share",m=e.base&&!l?v([e.base,e.head],t,o,a):[],O=l?[c?.trials??0,u?.trials??0]:void 0,R={base:c?.value??null,head:u?.value??null},w={method:t,start:s,
...R,trials:O,windows:m.length>0?m:void 0};return[{metric:B(n,o),endpoint:a,observation:w}]}),r=(n.thresholds?e.head.thresholds:[]).map(o=>{let a=e.base?.thresholds.find(({metric:l,expression:m})=>l===
o.metric&&m===o.expression),c={base:M(a),head:M(o)},u={crossed:o.crossed,baseCrossed:a?.crossed,bound:L(o),caveat:o.skipped};return{metric:W(o),observation:{method:t,start:s,...c,...u}}});return[...i,
...r]}d(G,"readingsOfRuns");export{$ as a,C as b,W as c,M as d,L as e,G as f};
