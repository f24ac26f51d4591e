import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{c as x,g as k}from"./chunk-QOIZAJBR.js";import{a as b,m as I,u as S,v as A,w as E}from"./chunk-4ZOQFZKJ.js";import{c as C}from"./chunk-7BGF6TPU.js";import{b as G}from"./chunk-LATVQKFJ.js";
import{H as R,I as O,N as v,a as y,f as $,g as P}from"./chunk-XHMZWLFK.js";import{a as i}from"./chunk-G6SA467G.js";var D=5;function L(e){return e?e.split(`
`).map(t=>`    ${t}`):[]}i(L,"indented");function g({message:e,log:t}){return[e,...L(t)].join(`
`)}i(g,"renderFailure");function H({row:e,subject:t,metric:n,base:r,head:p,change:c,budget:o}){return[e.verdict==="fail"||e.verdict==="error"?e.verdict.toUpperCase():e.verdict,t,n,r,p,c,o]}i(H,"rowOf");
function Y(e){let t=k(e),n=[...t.attention,...t.rest],r=i((o,s)=>s.length>0?[o,...s.map(m=>`  ${m}`)]:[],"titled"),p=e.checks.flatMap(o=>(o.files??[]).slice(0,D).map(s=>[t.subjectOf(o),s.name,v(C(s),"\
bytes")]));return[n.length>0?[...b([["","Check","Metric","Base","Head","Change","Budget"],...n.map(H)],[3,4,5]),...t.legend]:[],r("Changed files",b(p,[2])),r("Notes",t.notes),r("Reasons",[...t.breaches,
...t.reasons.flatMap(({subject:o,text:s,log:m})=>[`${o}: ${s}`,...L(m)])]),r("Why",t.briefWhy),r("Loosened budgets",e.loosened.map(({name:o,base:s,head:m})=>`${o}: ${s} \u2192 ${m}`)),e.warnings.map(o=>`\
Warning: ${o}`),e.errors.map(g),[`${t.icon} perf-gate: ${t.headline} (${t.footer.join(", ").replaceAll("`","")})`]].filter(o=>o.length>0).map(o=>o.join(`
`)).join(`

`)}i(Y,"renderTerminal");function re(){let e=new AbortController;for(let t of["SIGINT","SIGTERM","SIGHUP","SIGBREAK"])process.on(t,()=>e.abort(new y(`The run was stopped by ${t}.`)));process.on("uncaughtException",t=>e.abort(
$(t)));for(let t of[process.stdout,process.stderr])t.on("error",()=>{});return e.signal}i(re,"watchForInterruption");function T(e,t){return new Promise((n,r)=>{e.aborted&&r(e.reason),e.addEventListener(
"abort",()=>r(e.reason),{once:!0}),t.then(n,r)})}i(T,"untilAborted");async function oe(e){await Promise.all([process.stdout,process.stderr].map(t=>new Promise(n=>t.write("",n)))),process.exit(e)}i(oe,
"exitWith");import{randomInt as _}from"node:crypto";import{availableParallelism as K,cpus as N,totalmem as U}from"node:os";function F({env:e,tools:t,machine:n}){let r=e.ImageOS?{image:`${e.ImageOS} ${e.ImageVersion??""}`.trim()}:{};return{tools:{"perf-gate":G(),node:process.versions.node,...t},machine:{platform:`${process.
platform} ${process.arch}`,cpu:N()[0]?.model??"unknown",cpus:K(),memory:O(U(),"bytes"),...r,...n}}}i(F,"describeMachine");async function q(e,t,n){let{result:r}=n,{plan:p,checks:c,skipped:o,builds:s,measurers:m,rules:u}=await I(e,t,r),d=i((a,{message:l,log:f})=>{r.warnings.push(`Base could not be measured${a}, so only har\
d limits were judged. ${l}`),f&&e.log.say(g({message:l,log:f})),n.atLeast=p.policy.noBase},"missBase"),B=i(a=>n.current=a,"onRows");s.baseProblem&&d("",s.baseProblem);for(let a of c){let l=o(a),f=s.sidesFor(
a,u.baseWanted),M={context:e,sides:f,servers:s.serversOf(a),out:t.out},{rows:W,details:h,baseProblem:V}=l?A(a,"skipped",{message:l}):await E(a,{scope:M,measurers:m,rules:u,seed:r.seed??0,onRows:B}),j=u.
baseWanted&&!l&&!h.error,w=V??(j?s.baseLeftOut(a):void 0);w&&d(` for \`${S(a)}\``,w),n.current=[],r.rows.push(...W),r.checks.push(h)}}i(q,"measureAll");async function $e(e,t,n){let r=new Date,p=t.seed??
_(2**31),c={result:{...R(),seed:p,shard:t.shard,startedAt:r.toISOString()},current:[],atLeast:"pass"},o=e.processes.branch(),s=await T(n,q({...e,processes:o},t,c)).then(()=>[],d=>[P(d)]),m=structuredClone(
{...c.result,rows:[...c.result.rows,...c.current],errors:s}),{atLeast:u}=c;return await o.close(),{...m,...F(e),verdict:x(m,u),seconds:(Date.now()-r.getTime())/1e3}}i($e,"runGate");export{g as a,Y as b,re as c,T as d,oe as e,$e as f};
