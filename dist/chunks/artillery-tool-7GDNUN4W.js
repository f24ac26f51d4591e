import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as w}from"./chunk-WTG53K46.js";import{c as p}from"./chunk-WV2YWCPU.js";import{c as l}from"./chunk-OR3IFJIS.js";import{a as h}from"./chunk-773E42ZL.js";import{g as y}from"./chunk-RD63K4F7.js";
import{a as u}from"./chunk-WYAWIUYX.js";import"./chunk-3YQTAFAN.js";import{b as f}from"./chunk-CAAJJEHE.js";import"./chunk-NRARACBV.js";import{a}from"./chunk-XHMZWLFK.js";
import{a as m}from"./chunk-G6SA467G.js";import{existsSync as A}from"node:fs";import{join as c}from"node:path";var d="report.json";function E(s,r){for(let e of p(r.folder,r.root)){let t=c(e,"node_modules","artillery"),n=f(t),o=n?.bin?.artillery;if(o)return s.tools.artillery=n?.version??"unknown",[l("node",r.env)??
process.execPath,c(t,o)]}let i=l("artillery",r.env);if(i)return[i];throw new a("A load check with `artillery` needs Artillery in the project. Add it with `npm install --save-dev artillery`.")}m(E,"fin\
dArtillery");function R(s,r){return w.includes(new URL(s).hostname)?Object.fromEntries(Object.entries(r).filter(([i])=>!/^https?_proxy$/i.test(i))):r}m(R,"withoutProxyFor");function _(s,r){let i=E(s,r);
return{name:"Artillery",misdirected:"None of the scenario's requests reached the side under test. Write its URLs as paths: perf-gate sets its `target`.",launch({script:e,baseUrl:t,folder:n,env:o},g){return g?.(
!1),{command:[...i,"run","--quiet","--target",t,"--output",c(n,d),e],cwd:r.folder,env:{ARTILLERY_DISABLE_TELEMETRY:"true",...R(t,o)}}},assertRan({ending:e,log:t}){if(e?.code!==0)throw new a(`Artillery\
 ${e?.how}. If one of its \`ensure\` checks failed, write that as a budget instead.`,t)},async read({folder:e},{log:t}){let n=c(e,d),o=A(n)?h(u({path:n,name:d})):void 0;if(!o)throw new a("Artillery wr\
ote no report that could be read.",t);return y(o,"The Artillery run",t),o}}}m(_,"artilleryTool");export{_ as artilleryTool};
