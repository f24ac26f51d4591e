import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{d as S,h as y}from"./chunk-VJCXHWGW.js";import{i as b}from"./chunk-WGE33DKG.js";import{c as g}from"./chunk-J7RFOSLN.js";import{f,g as h,h as p}from"./chunk-FIDBO34Y.js";
import{a}from"./chunk-G6SA467G.js";var O=["errors","checks","p50","p95","rps"],R=10;function $({samples:e},t){if(!e)return[];let n=e.endpoints.map(()=>0);for(let r of e.failures.endpoints)n[r]=(n[r]??0)+1;return[...n.keys()].toSorted((r,i)=>(n[i]??
0)-(n[r]??0)).slice(0,t).map(r=>e.endpoints[r]??"")}a($,"busiestEndpoints");function T(e,t){let n=$(t,R+1),r=n.length>1&&n.length<=R?n:[],i=[...O.map(o=>({metric:o})),...e.budgets.map(({metric:o,endpoint:s})=>({
metric:o.name,endpoint:s})),...r.map(o=>({metric:"p95",endpoint:o}))];return[...new Map(i.map(o=>[`${o.endpoint} ${o.metric}`,o])).values()]}a(T,"wantedFrom");function W({metric:e,expression:t,value:n}){
let r=/^\s*(count|rate|value)/.exec(t)?.[1]??"avg",i=p("load",`k6.${b(e)}.${r}`),o=`${f}${e} ${t}`;return{name:o,label:o,unit:n===void 0?h:i?.unit??"number",better:"lower",nature:"timed",floor:0,headline:!0,
description:"",source:"traffic",missing:"This threshold has no samples, so k6 passed it without measuring anything. Check its metric and tags.",explainedBy:i?.explainedBy??[]}}a(W,"thresholdMetric");function v(e){
return!e||e.noSamples?null:e.value??Number(e.crossed)}a(v,"thresholdValue");function H(e,t,n,r){let i=T(e,t.head).flatMap(({metric:s,endpoint:d})=>{let{base:c,head:u}=g(t,M=>S(M,s,d));if(!c&&!u)return[];
let l=p("load",s)?.nature==="share",m=n==="race"&&t.base&&!l?y(t.base,t.head,s,d):[],x=l?[c?.trials??0,u?.trials??0]:void 0,k={base:c?.value??null,head:u?.value??null},w={method:n,start:r,...k,trials:x,
windows:m.length>0?m:void 0};return[{metric:s,endpoint:d,observation:w}]}),o=(e.thresholds?t.head.thresholds:[]).map(s=>{let d=t.base?.thresholds.find(({metric:u,expression:l})=>u===s.metric&&l===s.expression),
c={base:v(d),head:v(s),crossed:s.crossed};return{metric:W(s),observation:{method:n,start:r,...c}}});return[...i,...o]}a(H,"readingsOfRuns");export{$ as a,T as b,W as c,v as d,H as e};
