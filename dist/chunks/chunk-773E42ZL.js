import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{c as M}from"./chunk-RD63K4F7.js";import{b as f}from"./chunk-NRARACBV.js";import{j as l,k as s,p as o,u as p}from"./chunk-XHMZWLFK.js";import{a as u}from"./chunk-G6SA467G.js";var y=p(l(),s()),h=p(l(),s().nullable()),R=o({aggregate:o({counters:y,summaries:p(l(),h).default({}),firstMetricAt:s().optional(),lastMetricAt:s().optional()})}),v=o({aggregate:o({latency:h,codes:y,errors:y,
rps:o({mean:s().nullable()}).optional()})}),P=o({latency:h,requests:o({total:s()}),throughput:o({total:s()}).optional(),duration:s(),errors:s(),"4xx":s().default(0),"5xx":s().default(0)});function b(t={},e=""){
let r={p50:t.p50??t.median,p90:t.p90,p95:t.p95,p99:t.p99,avg:t.mean};return Object.entries(r).map(([n,a])=>[e+n,a])}u(b,"latencyFigures");function x(t,e,r,n){let a=Math.min(t,f(e.values())),m=[["error\
s",a/t],["rps",t/r],...n].filter(i=>Number.isFinite(i[1]));return{...M(),requests:t,failed:a,failures:e,seconds:r,figures:new Map(m)}}u(x,"recordingOf");function z(t,e){return Object.entries(t).flatMap(
([r,n])=>r.startsWith(e)?[[r.slice(e.length),n]]:[])}u(z,"withPrefix");function N(t){return t.filter(([e])=>Number(e)>=400).map(([e,r])=>[`status ${e}`,r])}u(N,"badStatuses");function _(t){let e=v.safeParse(
t).data?.aggregate;if(e){let c=f([...Object.values(e.codes),...Object.values(e.errors)]),g=new Map([...N(Object.entries(e.codes)),...Object.entries(e.errors)]);return x(c,g,c/(e.rps?.mean??Number.NaN),
b(e.latency))}let r=R.safeParse(t).data?.aggregate;if(!r)return;let{counters:n,summaries:a,firstMetricAt:j=0,lastMetricAt:m=0}=r,i=n["http.responses"]??0,d=Math.max(n["http.requests"]??0,i),w=d>i?[[z(
n,"errors.")[0]?.[0]??"no response",d-i]]:[],A=new Map([...N(z(n,"http.codes.")),...w]),O=z(a,"plugins.metrics-by-endpoint.response_time.").flatMap(([c,g])=>b(g,`${c} `)),E=["bytes",(n["http.downloade\
d_bytes"]??Number.NaN)/i];return x(d,A,(m-j)/1e3,[...b(a["http.response_time"]),...O,E])}u(_,"parseArtillery");function F(t){let e=P.safeParse(t).data;if(!e)return;let r=new Map([["no response",e.errors],
["status 4xx",e["4xx"]],["status 5xx",e["5xx"]]]),n=["bytes",(e.throughput?.total??Number.NaN)/e.requests.total];return x(e.requests.total+e.errors,r,e.duration,[...b(e.latency),n])}u(F,"parseAutocann\
on");export{_ as a,F as b};
