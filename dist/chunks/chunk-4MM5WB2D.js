import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{d as S,h as y}from"./chunk-DENFZXGC.js";import{m as g}from"./chunk-GJ7NAGFG.js";import{c as b}from"./chunk-BNUZP7HG.js";import{b as f,c as h,d as m}from"./chunk-J6IJUJVH.js";
import{a as d}from"./chunk-G6SA467G.js";var O=["errors","checks","p50","p95","rps"],x=10;function $({samples:e},t){if(!e)return[];let n=e.endpoints.map(()=>0);for(let r of e.failures.endpoints)n[r]=(n[r]??0)+1;return[...n.keys()].toSorted((r,i)=>(n[i]??
0)-(n[r]??0)).slice(0,t).map(r=>e.endpoints[r]??"")}d($,"busiestEndpoints");function N(e,t){let n=$(t,x+1),r=n.length>1&&n.length<=x?n:[],i=[...O.map(o=>({metric:o})),...e.budgets.map(({metric:o,endpoint:s})=>({
metric:o.name,endpoint:s})),...r.map(o=>({metric:"p95",endpoint:o}))];return[...new Map(i.map(o=>[`${o.endpoint} ${o.metric}`,o])).values()]}d(N,"wantedFrom");function T({metric:e,expression:t,value:n}){
let r=/^\s*(count|rate|value)/.exec(t)?.[1]??"avg",i=m("load",`k6.${g(e)}.${r}`),o=`${f}${e} ${t}`;return{name:o,label:o,unit:n===void 0?h:i?.unit??"number",better:"lower",nature:"timed",floor:0,headline:!0,
description:"",source:"traffic",missing:"This threshold has no samples, so k6 passed it without measuring anything. Check its metric and tags.",explainedBy:i?.explainedBy??[]}}d(T,"thresholdMetric");function R(e){
return!e||e.noSamples?null:e.value??Number(e.crossed)}d(R,"thresholdValue");function C({expression:e,value:t}){let n=Number(/[<>=]([^<>=]+)$/.exec(e)?.[1]);return t!==void 0&&Number.isFinite(n)?n:void 0}
d(C,"boundOf");function A(e,t,n,r){let i=N(e,t.head).flatMap(({metric:s,endpoint:a})=>{let{base:u,head:c}=b(t,M=>S(M,s,a));if(!u&&!c)return[];let l=m("load",s)?.nature==="share",p=n==="race"&&t.base&&
!l?y(t.base,t.head,s,a):[],v=l?[u?.trials??0,c?.trials??0]:void 0,k={base:u?.value??null,head:c?.value??null},w={method:n,start:r,...k,trials:v,windows:p.length>0?p:void 0};return[{metric:s,endpoint:a,
observation:w}]}),o=(e.thresholds?t.head.thresholds:[]).map(s=>{let a=t.base?.thresholds.find(({metric:l,expression:p})=>l===s.metric&&p===s.expression),u={base:R(a),head:R(s)},c={crossed:s.crossed,baseCrossed:a?.
crossed,bound:C(s)};return{metric:T(s),observation:{method:n,start:r,...u,...c}}});return[...i,...o]}d(A,"readingsOfRuns");export{$ as a,N as b,T as c,R as d,C as e,A as f};
