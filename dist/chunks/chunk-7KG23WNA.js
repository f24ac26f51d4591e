import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{$ as p,g as a}from"./chunk-LJ6XQTLY.js";import{a as t}from"./chunk-G6SA467G.js";function m(e){return{type:e,times:[],values:[],endpoints:[]}}t(m,"emptyPoints");function x(){return{latencies:m("trend"),failures:m("rate"),others:new Map,endpoints:[]}}t(x,"emptySamples");function y(){
return{requests:0,failed:0,failures:new Map,seconds:0,figures:new Map,thresholds:[],notes:[]}}t(y,"emptyRecording");function P(e,n){return`${e}: ${n==="0"?"no response":`status ${n}`}`}t(P,"failureNam\
e");function w(e,n,r,s){e.times.push(n),e.values.push(r),e.endpoints.push(s)}t(w,"addPoint");function M({times:e}){return[e.reduce((n,r)=>Math.min(n,r),1/0),e.reduce((n,r)=>Math.max(n,r),-1/0)]}t(M,"s\
panOf");function $(e,n){return e===n||e.slice(e.indexOf(" ")+1)===n}t($,"isEndpoint");function v(e,n,r){let{requests:s,failed:d,failures:l,samples:f,figures:c}=e,g=[...f?.others??[]].some(([o,{type:i,
values:u}])=>i==="trend"&&u.length>0&&!/^(iteration|group)_duration$/.test(o));if(s===0&&!g&&![...c.keys()].some(o=>/^k6\.(ws|grpc|browser)_/.test(o)))throw new a(`${n} has no samples: not one request\
 was completed.`,r);if(s>0&&d>=s){let[o]=[...l].toSorted((i,u)=>u[1]-i[1]);throw new a(`Every request failed (${p(s,"request")}${o?`; ${o[0]}`:""}), so there is no latency to judge.`,r)}}t(v,"assertMe\
asured");function q(e){return e.replace(/\{.*/s,"")}t(q,"parentOf");export{m as a,x as b,y as c,P as d,w as e,M as f,$ as g,v as h,q as i};
