import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{ca as p,h as a}from"./chunk-GROAWID5.js";import{a as r}from"./chunk-G6SA467G.js";function m(e){return{type:e,times:[],values:[],endpoints:[]}}r(m,"emptyPoints");function x(){return{latencies:m("trend"),failures:m("rate"),others:new Map,endpoints:[]}}r(x,"emptySamples");function y(){
return{requests:0,failed:0,failures:new Map,seconds:0,figures:new Map,thresholds:[],notes:[],warnings:[]}}r(y,"emptyRecording");function P(e,n){return`${e}: ${n==="0"?"no response":`status ${n}`}`}r(P,
"failureName");function w(e,n,t,s){e.times.push(n),e.values.push(t),e.endpoints.push(s)}r(w,"addPoint");function M({times:e}){return[e.reduce((n,t)=>Math.min(n,t),1/0),e.reduce((n,t)=>Math.max(n,t),-1/0)]}
r(M,"spanOf");function $(e,n){return e===n||e.slice(e.indexOf(" ")+1)===n}r($,"isEndpoint");function v(e,n,t){let{requests:s,failed:d,failures:l,samples:f,figures:c}=e,g=[...f?.others??[]].some(([o,{type:i,
values:u}])=>i==="trend"&&u.length>0&&!/^(iteration|group)_duration$/.test(o));if(s===0&&!g&&![...c.keys()].some(o=>/^k6\.(ws|grpc|browser)_/.test(o)))throw new a(`${n} has no samples: not one request\
 was completed.`,t);if(s>0&&d>=s){let[o]=[...l].toSorted((i,u)=>u[1]-i[1]);throw new a(`Every request failed (${p(s,"request")}${o?`; ${o[0]}`:""}), so there is no latency to judge.`,t)}}r(v,"assertMe\
asured");function q(e){return e.replace(/\{.*/s,"")}r(q,"parentOf");export{m as a,x as b,y as c,P as d,w as e,M as f,$ as g,v as h,q as i};
