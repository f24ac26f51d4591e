import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as ue,c as _n}from"./chunk-G2ZMQZPU.js";import{c as H}from"./chunk-7BGF6TPU.js";import{e as qn,f as De,g as en}from"./chunk-VC4SVHHD.js";import{d as Y}from"./chunk-NRARACBV.js";
import{F as O,I as C,J as _e,K as Te,L as ae,M as je,N as z,O as W,P as ze,R as Le,S as L,T as pn,V as He,W as F,Y as Be,a as oe,e as qe}from"./chunk-XHMZWLFK.js";import{a as u}from"./chunk-G6SA467G.js";var Lo={pass:0,warn:0,fail:1,error:2},$r=["error","fail","warn","pass"];function vr(n){return $r.find(e=>n.includes(e))??"pass"}u(vr,"worstOf");function kr({verdict:n}){return n==="inconclusive"?"warn":
n==="skipped"||n==="info"?"pass":n}u(kr,"weightOf");function Nr({rows:n,errors:e},t="pass"){return e.length>0?"error":vr([t,...new Set(n.map(kr))])}u(Nr,"verdictOf");function Ho({verdict:n,rows:e}){return n===
"fail"||e.some(t=>t.verdict==="fail")}u(Ho,"hasFailed");function Do(n,e){let t=n.rows.map(r=>r.verdict!=="fail"?r:{...r,verdict:"warn",accepted:!0,reason:`${r.reason} Accepted by the label \`${e}\`.`});
return{...n,rows:t,verdict:Nr({rows:t,errors:n.errors},"warn")}}u(Do,"accept");var U={fail:"\u274C",error:"\u{1F6D1}",inconclusive:"\u2754",warn:"\u26A0\uFE0F",skipped:"\u23ED\uFE0F",pass:"\u2705",info:"\u2139\uFE0F"},Ve="\u2020",Rr=`${Ve} From a race on one CPU: slower than alo\
ne, and fair to compare.`,tn="\u2013",Ar=3,Fe="\u2581\u2582\u2583\u2584\u2585\u2586\u2587\u2588";function Xe(n){return[...n.some(({deltaInterval:e,unit:t})=>e&&t!=="fraction")?["A range is where the t\
rue change lies, given the noise."]:[],...n.some(({method:e})=>e==="race")?[Rr]:[]]}u(Xe,"legendOf");function Ge(n){let[e,t]=[Math.min(...n),Math.max(...n)],r=Math.max(t-e,.05*Math.abs(t))||1;return n.
map(i=>Fe[Math.round((i-e)/r*(Fe.length-1))]).join("")}u(Ge,"sparkline");function Pe({kind:n,metric:e},t){if(e.startsWith(qn))return`k6 \`${e.slice(qn.length)}\``;let r=/^(package|timing|k6|audit)\./.
test(e)?void 0:en(n,e)?.label;return r?t?.compression&&t.compression!=="none"&&e!=="duplicates"?`${r} (${t.compression})`:r:`\`${e}\``}u(Pe,"metricLabel");function fe(n){let{ratio:e=0,amount:t}=n.budget?.
tolerance??{},r=t!==void 0&&t>=e*Math.abs(n.base??0),i=n.interval!==null&&n.interval[0]<0&&n.interval[1]>Ar;return ae(n.unit)||n.change===null||r||i}u(fe,"showsAmount");function Sr(n){if(en(n.kind,n.metric)?.
nature!=="timed")return"";if(n.method==="unpaired")return", unpaired";let e=n.observations.filter(({base:t})=>t!==null).length;return e>0&&!n.deltaInterval&&n.base!==n.head?`, ${L(e,"run")}`:""}u(Sr,"\
caveatOf");function Cr(n){let{base:e,head:t,change:r,unit:i,interval:a,deltaInterval:o}=n;if(e===null||t===null)return tn;if(n.method==="identical")return"identical";let f=z(t-e,i),l=Sr(n);if(t===e&&(!o||
n.observations.every(s=>s.base===s.head)))return`0${l}`;if(a&&r!==null&&!fe(n))return`${W(r)} (${W(a[0]).slice(0,-1)} to ${W(a[1])})${l}`;if(o&&i!=="fraction"){let[s,c]=[Math.max(o[0],-e),Math.min(o[1],
i==="points"?100-e:1/0)];return`${f} (${z(s,i)} to ${z(c,i)})${l}`}return(r===null||ae(n.unit)?f:`${f} (${W(r)})`)+l}u(Cr,"changeText");function Er(n){let{max:e,min:t,warn:r,tolerance:i}=n.budget??{},
a=en(n.kind,n.metric)?.better!=="higher"&&!(t!==void 0&&e===void 0),o=n.headAlone??n.head,f=u((s,c,g="")=>{if(s===void 0)return[];let h=o===null||n.verdict==="pass"?0:(o-s)*(c?1:-1),d=h>0?` (${je(h,n.
unit)} ${c?"over":"under"})`:"";return[`${g}${c?"\u2264":"\u2265"} ${_e(s,n.unit)}${d}`]},"limit");return[...f(e,!0),...f(t,!1),...i?[`${a?"+":"\u2212"}${ze(i,n.unit)}`]:[],...f(r,a,"warn unless ")].join(
", ")}u(Er,"budgetText");function We(n,e){let{base:t,head:r,unit:i,headAlone:a}=n;if(n.metric.startsWith(qn)&&i===De){let s=u(c=>c===null?tn:c>0?"crossed":"held","word");return{metric:Pe(n),base:s(t),
head:s(r),change:tn,budget:""}}let o=n.method==="race"&&i!=="fraction"?Ve:"",f=n.budget?.max??n.budget?.min,l=u(s=>f===void 0?C(s,i):Te(s,f,i),"figure");return{metric:Pe(n,e),base:t===null?tn:C(t,i)+o,
head:r===null?tn:l(r)+o+(a===void 0||!o?"":`, ${l(a)} alone`),change:Cr(n),budget:Er(n)}}u(We,"cellsOf");function Tn(n){let e=u(t=>t===null?tn:C(t,"bytes"),"size");return[e(n.base),e(n.head),z(H(n),"b\
ytes")]}u(Tn,"partCells");function jn({name:n,finding:e,base:t,head:r,unit:i="number"},a=200){let o=`went from ${C(t??0,i)} to ${C(r??0,i)}`;return`${F(pn(n,a))} ${e??o}`}u(jn,"causeText");import{stripVTControlCharacters as Or}from"node:util";var Ue="\u200B",Ir=200,qr=1500,Ye=4e3;function se(n){return Or(n).replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu," ")}u(se,"flatten");function Ke(n){return(n.match(/`+/g)??[]).reduce((e,t)=>Math.
max(e,t.length),0)}u(Ke,"longestRun");function _r(n){let e=pn(se(n),Ir).trim()||" ",t="`".repeat(Ke(e)+1);return t.length>1?`${t} ${e} ${t}`:t+e+t}u(_r,"codeSpan");function Tr(n){return n.replace(/[\\`*_[\]~$!]/g,
"\\$&").replace(/[&<>]/g,e=>`&${{"&":"amp","<":"lt",">":"gt"}[e]};`).replace(/[@#]|:(?=\S)|GH(?=-\d)|\bwww(?=\.)|\b[\da-f]{6}(?=[\da-f]+\b)/gi,`$&${Ue}`)}u(Tr,"plain");function P(n){let e=pn(se(n),qr).
split(/`([^`]+)`/);return e.map((t,r)=>r%2===1?_r(t):Tr(t)||(r>0&&r<e.length-1?" ":"")).join("")}u(P,"inline");function zn(n){return P(n).replace(/(\\*)\|/g,(e,t)=>`${t}${t?Ue:""}\\|`)}u(zn,"cell");function le(n){
let e=n.split(/\r\n?|\n/).map(se).join(`
`),t=e.length>Ye?`\u2026${e.slice(-Ye)}`:e,r="`".repeat(Math.max(3,Ke(t)+1));return`${r}text
${t}
${r}`}u(le,"codeBlock");var ce=["fail","error","inconclusive","warn","pass","skipped","info"],Qe=ce.slice(0,4),jr=3;function zr({rows:n,errors:e,verdict:t,loosened:r}){let i=u(l=>n.filter(l).length,"count"),a=new Set(n.filter(
l=>l.verdict==="error").map(O)).size,f=[[i(l=>l.verdict==="fail"),l=>`${L(l,"budget")} broken`],[a,l=>`${L(l,"check")} could not be measured`],[i(l=>l.accepted===!0),l=>`${L(l,"broken budget")} accept\
ed`],[i(l=>l.verdict==="inconclusive"),l=>`${l} inconclusive`],[i(l=>l.verdict==="warn"&&!l.accepted),l=>L(l,"warning")]].flatMap(([l,s])=>l>0?s(l):[]);if(e.length>0&&f.unshift("the run could not fini\
sh"),f.length===0){let l=i(s=>s.verdict==="pass");t!=="pass"?f.push(n.some(({base:s})=>s!==null)?"not everything could be compared with base":"nothing was compared with base"):l>0?f.push(l===1?"the bu\
dget holds":`all ${l} budgets hold`):n.every(s=>s.head===null)?f.push("nothing to measure for this change"):f.push(`measured, with no ${n.some(({budget:s})=>s)?"base to compare with":"budget to judge"}`)}
return[...f,...r.length>0?[`${L(r.length,"budget")} loosened`]:[]].join(", ")}u(zr,"headlineOf");function Lr(n,e){let t=n.filter(({row:r})=>["error","inconclusive","skipped"].includes(r.verdict)||r.accepted||
r.reason.includes("Creep:"));return[...Y(t,({row:r})=>O(r)+r.reason).values()].flatMap(([r,...i])=>{if(!r)return[];let a=e.get(O(r.row))?.error,o=i.length>0||a?r.subject:`${r.subject} ${r.metric}`;return[
{verdict:r.row.verdict,subject:o,text:r.row.reason,log:a?.log}]})}u(Lr,"reasonsOf");function Hr(n){let e=Math.max(0,...n.map(({causes:r})=>r.length)),t=Array.from({length:e},(r,i)=>n.flatMap(({causes:a})=>a[i]??
[])).flat();return[...Y(t,({name:r})=>r).values()].flatMap(r=>r.slice(0,1))}u(Hr,"distinctCauses");function Dr({subject:n,causes:e}){return e.slice(0,jr).map((t,r)=>{let i=e.slice(0,r).some(({advice:a})=>a===
t.advice);return`${n}: ${jn(t,120)}.${t.advice&&!i?` ${t.advice}`:""}`})}u(Dr,"briefly");function Br(n){let e=u(r=>n.filter(({row:i})=>i.verdict===r).length,"count");return[e("pass")>0&&`${L(e("pass"),
"budget")} passed`,e("skipped")>0&&`${e("skipped")} skipped`,e("info")>0&&`${e("info")} more measured`].filter(Boolean).join(", ")||"Details"}u(Br,"restSummaryOf");function Ln(n){let e=new Map(n.checks.
map(d=>[O(d),d])),t=Y(n.rows,({kind:d,check:m})=>`${d} ${m}`),r=new Map([...t].map(([d,m])=>[d,["path","device"].filter(p=>m.some(y=>y[p]!==m[0]?.[p]))])),i=u(d=>[d.check,...(r.get(`${d.kind} ${d.check}`)??
[]).map(m=>d[m]),d.endpoint].flatMap(m=>m?F(m):[]).join(" "),"subjectOf"),a=n.rows.toSorted((d,m)=>ce.indexOf(d.verdict)-ce.indexOf(m.verdict)).map(d=>({...We(d,e.get(O(d))),row:d,subject:i(d)})),o=a.
filter(({row:d})=>!Qe.includes(d.verdict)),l=[...Y(a.map(({row:d})=>d).filter(({causes:d})=>d.length>0),O).values()].map(d=>({subject:i({...d[0],endpoint:void 0}),causes:Hr(d)})),{base:s,head:c,dirty:g}=n.
commits,h=[s,c].flatMap(d=>d?F(He(d)):[]).join(" \u2192 ");return{icon:U[n.verdict],headline:zr(n),attention:a.filter(({row:d})=>Qe.includes(d.verdict)&&!e.get(O(d))?.error),rest:o,reasons:Lr(a,e),why:l,
briefWhy:l.flatMap(Dr),breaches:a.filter(({row:d})=>d.verdict==="fail"||d.verdict==="warn"&&!d.accepted).map(({subject:d,metric:m,row:p})=>`${d} ${m}: ${p.reason}`),notes:n.checks.flatMap(d=>d.notes.map(
m=>`${i(d)}: ${m}`)),restSummary:Br(o),footer:[...h?[h+(g?" with uncommitted changes":"")]:[],...n.shard?[`shard ${n.shard.index}/${n.shard.total}`]:[],Le(n.seconds)],legend:Xe(n.rows),subjectOf:i}}u(
Ln,"outlineOf");var Ze=/^[^`]+?:\d+: /,Fr=20,Pr=2500,he=class{static{u(this,"Space")}#n;constructor(e){this.#n=e-Pr}section(e,t,r=1){let i=this.#n*r,a=e.length+2,o=[];for(let l of t){if(a+l.length+1>i)break;a+=l.length+
1,o.push(l)}if(o.length===0)return t.length>0?`\u2026 and ${t.length} more in the full report.`:"";this.#n-=a;let f=o.length<t.length?`

\u2026 and ${t.length-o.length} more in the full report.`:"";return`${e}${o.join(`
`)}${f}`}};function Je(n,e,t){let r=e.some(({row:f})=>f.history),i=`| | Check | Metric | Base | Head | Change | Budget |${r?" Trend |":""}
|---|---|---|--:|--:|--:|---|${r?"---|":""}
`,a=u(f=>f.replace(/(\d) (?=(?:[kM]?B|m?s|pt)\b)|([≤≥]) /g,"$1$2\xA0"),"whole"),o=e.map(({row:f,subject:l,metric:s,base:c,head:g,change:h,budget:d})=>{let m=r?[Ge(f.history?.slice(-20)??[])]:[];return`\
| ${[U[f.verdict],l,s,...[c,g,h,d].map(a),...m].map(zn).join(" | ")} |`});return n.section(i,o,t)}u(Je,"rowTable");function nt(n,e){return`<details><summary>${n}</summary>

${e}

</details>`}u(nt,"folded");function Vr({verdict:n,subject:e,text:t,log:r}){let i=`${U[n]} ${P(`${e}: ${t}`)}
`;return r?`${i}
${nt("Log",le(r))}
`:i}u(Vr,"reasonItem");function Xr({checks:n},{subjectOf:e}){return n.flatMap(t=>(t.files??[]).slice(0,Fr).map(r=>`| ${[e(t),F(r.name),...Tn(r)].map(zn).join(" | ")} |`))}u(Xr,"fileRows");function et(n,{
limit:e=1/0,link:t}={}){let r=Ln(n),i=new he(e),a=n.errors.map(({message:d,log:m})=>{let p=d.split(`
`).slice(0,25).map(P).join("<br>");return`${U.error} ${p}
${m?`
${le(m)}
`:""}`}),o=u(d=>r.reasons.filter(({verdict:m})=>m==="skipped"===d).map(Vr),"reasons"),f=n.loosened.map(({name:d,base:m,head:p})=>`| ${[d,m,p].map(y=>zn(F(y))).join(" | ")} |`),l=[i.section("",a,.3),Je(
i,r.attention,.6),i.section("",o(!1),.4),i.section(`**Why**
`,r.briefWhy.map(d=>`- ${P(d)}`),.4),i.section(`**This change loosens budgets**

| Budget | Base | Head |
|---|---|---|
`,f,.5),i.section("",n.warnings.filter(d=>!Ze.test(d)).map(d=>`${U.warn} ${P(d)}
`),.3)],s=[...n.warnings.filter(d=>Ze.test(d)),...r.breaches,...r.notes],c=[Je(i,r.rest,.6),i.section("",o(!0),.4),i.section(`**Changed files**

| Check | File | Base | Head | Change |
|---|---|--:|--:|--:|
`,Xr(n,r),.6),i.section(`**Notes**
`,s.map(d=>`- ${P(d)}`))].filter(Boolean),g=[...r.footer.map(P),...t?[`[full report](${encodeURI(t)})`]:[]].join(" \xB7 ");return`${[`### ${r.icon} perf-gate: ${r.headline}`,...l,c.length>0&&nt(r.restSummary,
c.join(`

`)),`<sub>${[g,...r.legend].join(" \xB7 ")}</sub>`].flatMap(d=>d?d.trimEnd():[]).join(`

`)}
`.toWellFormed()}u(et,"renderMarkdown");import{existsSync as Eo,mkdirSync as Oo,readdirSync as br,readFileSync as Io,rmSync as qo,statSync as _o,writeFileSync as ie}from"node:fs";import{basename as To,join as B}from"node:path";var rn=class{static{u(this,"Html")}text;constructor(e){this.text=e}};function tt(n){return n instanceof rn?n.text:Array.isArray(n)?n.map(tt).join(""):n===!1||n===null||n===void 0?"":typeof n=="number"?
String(Math.round(n*100)/100):n.replace(/[&<>"']/g,e=>`&#${e.charCodeAt(0)};`)}u(tt,"render");function x(n,...e){return new rn(n.map((t,r)=>t+tt(e[r])).join(""))}u(x,"markup");function k(n){return x`${n.
split(/`([^`]+)`/).map((e,t)=>t%2===1?x`<code>${e}</code>`:e)}`}u(k,"prose");function Hn(n,e){let t=u(i=>i?.figure?"figure":"","align"),r=u((i,a)=>x`<td class="${t(n[a])}" data-title="${n[a]?.title}">${i}</td>`,
"cellOf");return x`<table><thead><tr>${n.map(i=>x`<th scope="col" class="${t(i)}">${i.title}</th>`)}</tr></thead>
<tbody>${e.map(i=>x`<tr>${i.map(r)}</tr>\n`)}</tbody></table>`}u(Hn,"table");function xn(n,e){return n==null||e==null?NaN:n<e?-1:n>e?1:n>=e?0:NaN}u(xn,"ascending");function Gr(n,e){return n==null||e==null?NaN:e<n?-1:e>n?1:e>=n?0:NaN}u(Gr,"descending");function rt(n){let e,t,r;
n.length!==2?(e=xn,t=u((f,l)=>xn(n(f),l),"compare2"),r=u((f,l)=>n(f)-l,"delta")):(e=n===xn||n===Gr?n:Wr,t=n,r=n);function i(f,l,s=0,c=f.length){if(s<c){if(e(l,l)!==0)return c;do{let g=s+c>>>1;t(f[g],l)<
0?s=g+1:c=g}while(s<c)}return s}u(i,"left");function a(f,l,s=0,c=f.length){if(s<c){if(e(l,l)!==0)return c;do{let g=s+c>>>1;t(f[g],l)<=0?s=g+1:c=g}while(s<c)}return s}u(a,"right");function o(f,l,s=0,c=f.
length){let g=i(f,l,s,c-1);return g>s&&r(f[g-1],l)>-r(f[g],l)?g-1:g}return u(o,"center"),{left:i,center:o,right:a}}u(rt,"bisector");function Wr(){return 0}u(Wr,"zero");function Yr(n){return n===null?NaN:
+n}u(Yr,"number");var it=rt(xn),ot=it.right,ha=it.left,da=rt(Yr).center;var ga=at(ut),ma=at(Ur);function at(n){return function(e,t,r=t){if(!((t=+t)>=0))throw new RangeError("invalid rx");if(!((r=+r)>=0))throw new RangeError("invalid ry");let{data:i,width:a,height:o}=e;if(!((a=
Math.floor(a))>=0))throw new RangeError("invalid width");if(!((o=Math.floor(o!==void 0?o:i.length/a))>=0))throw new RangeError("invalid height");if(!a||!o||!t&&!r)return e;let f=t&&n(t),l=r&&n(r),s=i.
slice();return f&&l?(on(f,s,i,a,o),on(f,i,s,a,o),on(f,s,i,a,o),an(l,i,s,a,o),an(l,s,i,a,o),an(l,i,s,a,o)):f?(on(f,i,s,a,o),on(f,s,i,a,o),on(f,i,s,a,o)):l&&(an(l,i,s,a,o),an(l,s,i,a,o),an(l,i,s,a,o)),e}}
u(at,"Blur2");function on(n,e,t,r,i){for(let a=0,o=r*i;a<o;)n(e,t,a,a+=r,1)}u(on,"blurh");function an(n,e,t,r,i){for(let a=0,o=r*i;a<r;++a)n(e,t,a,a+o,r)}u(an,"blurv");function Ur(n){let e=ut(n);return(t,r,i,a,o)=>{
i<<=2,a<<=2,o<<=2,e(t,r,i+0,a+0,o),e(t,r,i+1,a+1,o),e(t,r,i+2,a+2,o),e(t,r,i+3,a+3,o)}}u(Ur,"blurfImage");function ut(n){let e=Math.floor(n);if(e===n)return Kr(n);let t=n-e,r=2*n+1;return(i,a,o,f,l)=>{
if(!((f-=l)>=o))return;let s=e*a[o],c=l*e,g=c+l;for(let h=o,d=o+c;h<d;h+=l)s+=a[Math.min(f,h)];for(let h=o,d=f;h<=d;h+=l)s+=a[Math.min(f,h+c)],i[h]=(s+t*(a[Math.max(o,h-g)]+a[Math.min(f,h+g)]))/r,s-=a[Math.
max(o,h-c)]}}u(ut,"blurf");function Kr(n){let e=2*n+1;return(t,r,i,a,o)=>{if(!((a-=o)>=i))return;let f=n*r[i],l=o*n;for(let s=i,c=i+l;s<c;s+=o)f+=r[Math.min(a,s)];for(let s=i,c=a;s<=c;s+=o)f+=r[Math.min(
a,s+l)],t[s]=f/e,f-=r[Math.max(i,s-l)]}}u(Kr,"bluri");var Qr=Array.prototype,pa=Qr.slice;var Zr=Math.sqrt(50),Jr=Math.sqrt(10),ni=Math.sqrt(2);function Dn(n,e,t){let r=(e-n)/Math.max(0,t),i=Math.floor(Math.log10(r)),a=r/Math.pow(10,i),o=a>=Zr?10:a>=Jr?5:a>=ni?2:1,f,l,s;return i<0?(s=Math.
pow(10,-i)/o,f=Math.round(n*s),l=Math.round(e*s),f/s<n&&++f,l/s>e&&--l,s=-s):(s=Math.pow(10,i)*o,f=Math.round(n/s),l=Math.round(e/s),f*s<n&&++f,l*s>e&&--l),l<f&&.5<=t&&t<2?Dn(n,e,t*2):[f,l,s]}u(Dn,"ti\
ckSpec");function ft(n,e,t){if(e=+e,n=+n,t=+t,!(t>0))return[];if(n===e)return[n];let r=e<n,[i,a,o]=r?Dn(e,n,t):Dn(n,e,t);if(!(a>=i))return[];let f=a-i+1,l=new Array(f);if(r)if(o<0)for(let s=0;s<f;++s)
l[s]=(a-s)/-o;else for(let s=0;s<f;++s)l[s]=(a-s)*o;else if(o<0)for(let s=0;s<f;++s)l[s]=(i+s)/-o;else for(let s=0;s<f;++s)l[s]=(i+s)*o;return l}u(ft,"ticks");function Bn(n,e,t){return e=+e,n=+n,t=+t,
Dn(n,e,t)[2]}u(Bn,"tickIncrement");function st(n,e,t){e=+e,n=+n,t=+t;let r=e<n,i=r?Bn(e,n,t):Bn(n,e,t);return(r?-1:1)*(i<0?1/-i:i)}u(st,"tickStep");var xa=ei(Math.random);function ei(n){return u(function(t,r=0,i=t.length){let a=i-(r=+r);for(;a;){let o=n()*a--|0,f=t[a+r];t[a+r]=t[o+r],t[o+r]=f}return t},"shuffle")}u(ei,"shuffler");function ln(n,e,t){n.prototype=e.prototype=t,t.constructor=n}u(ln,"define");function wn(n,e){var t=Object.create(n.prototype);for(var r in e)t[r]=e[r];return t}u(wn,"extend");function V(){}u(V,"Color");
var J=.7,sn=1/J,un="\\s*([+-]?\\d+)\\s*",yn="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)\\s*",_="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)%\\s*",ti=/^#([0-9a-f]{3,8})$/,ri=new RegExp(`^rgb\\(${un}\
,${un},${un}\\)$`),ii=new RegExp(`^rgb\\(${_},${_},${_}\\)$`),oi=new RegExp(`^rgba\\(${un},${un},${un},${yn}\\)$`),ai=new RegExp(`^rgba\\(${_},${_},${_},${yn}\\)$`),ui=new RegExp(`^hsl\\(${yn},${_},${_}\
\\)$`),fi=new RegExp(`^hsla\\(${yn},${_},${_},${yn}\\)$`),lt={aliceblue:15792383,antiquewhite:16444375,aqua:65535,aquamarine:8388564,azure:15794175,beige:16119260,bisque:16770244,black:0,blanchedalmond:16772045,
blue:255,blueviolet:9055202,brown:10824234,burlywood:14596231,cadetblue:6266528,chartreuse:8388352,chocolate:13789470,coral:16744272,cornflowerblue:6591981,cornsilk:16775388,crimson:14423100,cyan:65535,
darkblue:139,darkcyan:35723,darkgoldenrod:12092939,darkgray:11119017,darkgreen:25600,darkgrey:11119017,darkkhaki:12433259,darkmagenta:9109643,darkolivegreen:5597999,darkorange:16747520,darkorchid:10040012,
darkred:9109504,darksalmon:15308410,darkseagreen:9419919,darkslateblue:4734347,darkslategray:3100495,darkslategrey:3100495,darkturquoise:52945,darkviolet:9699539,deeppink:16716947,deepskyblue:49151,dimgray:6908265,
dimgrey:6908265,dodgerblue:2003199,firebrick:11674146,floralwhite:16775920,forestgreen:2263842,fuchsia:16711935,gainsboro:14474460,ghostwhite:16316671,gold:16766720,goldenrod:14329120,gray:8421504,green:32768,
greenyellow:11403055,grey:8421504,honeydew:15794160,hotpink:16738740,indianred:13458524,indigo:4915330,ivory:16777200,khaki:15787660,lavender:15132410,lavenderblush:16773365,lawngreen:8190976,lemonchiffon:16775885,
lightblue:11393254,lightcoral:15761536,lightcyan:14745599,lightgoldenrodyellow:16448210,lightgray:13882323,lightgreen:9498256,lightgrey:13882323,lightpink:16758465,lightsalmon:16752762,lightseagreen:2142890,
lightskyblue:8900346,lightslategray:7833753,lightslategrey:7833753,lightsteelblue:11584734,lightyellow:16777184,lime:65280,limegreen:3329330,linen:16445670,magenta:16711935,maroon:8388608,mediumaquamarine:6737322,
mediumblue:205,mediumorchid:12211667,mediumpurple:9662683,mediumseagreen:3978097,mediumslateblue:8087790,mediumspringgreen:64154,mediumturquoise:4772300,mediumvioletred:13047173,midnightblue:1644912,mintcream:16121850,
mistyrose:16770273,moccasin:16770229,navajowhite:16768685,navy:128,oldlace:16643558,olive:8421376,olivedrab:7048739,orange:16753920,orangered:16729344,orchid:14315734,palegoldenrod:15657130,palegreen:10025880,
paleturquoise:11529966,palevioletred:14381203,papayawhip:16773077,peachpuff:16767673,peru:13468991,pink:16761035,plum:14524637,powderblue:11591910,purple:8388736,rebeccapurple:6697881,red:16711680,rosybrown:12357519,
royalblue:4286945,saddlebrown:9127187,salmon:16416882,sandybrown:16032864,seagreen:3050327,seashell:16774638,sienna:10506797,silver:12632256,skyblue:8900331,slateblue:6970061,slategray:7372944,slategrey:7372944,
snow:16775930,springgreen:65407,steelblue:4620980,tan:13808780,teal:32896,thistle:14204888,tomato:16737095,turquoise:4251856,violet:15631086,wheat:16113331,white:16777215,whitesmoke:16119285,yellow:16776960,
yellowgreen:10145074};ln(V,cn,{copy(n){return Object.assign(new this.constructor,this,n)},displayable(){return this.rgb().displayable()},hex:ct,formatHex:ct,formatHex8:si,formatHsl:li,formatRgb:ht,toString:ht});
function ct(){return this.rgb().formatHex()}u(ct,"color_formatHex");function si(){return this.rgb().formatHex8()}u(si,"color_formatHex8");function li(){return Mt(this).formatHsl()}u(li,"color_formatHs\
l");function ht(){return this.rgb().formatRgb()}u(ht,"color_formatRgb");function cn(n){var e,t;return n=(n+"").trim().toLowerCase(),(e=ti.exec(n))?(t=e[1].length,e=parseInt(e[1],16),t===6?dt(e):t===3?
new $(e>>8&15|e>>4&240,e>>4&15|e&240,(e&15)<<4|e&15,1):t===8?Fn(e>>24&255,e>>16&255,e>>8&255,(e&255)/255):t===4?Fn(e>>12&15|e>>8&240,e>>8&15|e>>4&240,e>>4&15|e&240,((e&15)<<4|e&15)/255):null):(e=ri.exec(
n))?new $(e[1],e[2],e[3],1):(e=ii.exec(n))?new $(e[1]*255/100,e[2]*255/100,e[3]*255/100,1):(e=oi.exec(n))?Fn(e[1],e[2],e[3],e[4]):(e=ai.exec(n))?Fn(e[1]*255/100,e[2]*255/100,e[3]*255/100,e[4]):(e=ui.exec(
n))?pt(e[1],e[2]/100,e[3]/100,1):(e=fi.exec(n))?pt(e[1],e[2]/100,e[3]/100,e[4]):lt.hasOwnProperty(n)?dt(lt[n]):n==="transparent"?new $(NaN,NaN,NaN,0):null}u(cn,"color");function dt(n){return new $(n>>
16&255,n>>8&255,n&255,1)}u(dt,"rgbn");function Fn(n,e,t,r){return r<=0&&(n=e=t=NaN),new $(n,e,t,r)}u(Fn,"rgba");function ye(n){return n instanceof V||(n=cn(n)),n?(n=n.rgb(),new $(n.r,n.g,n.b,n.opacity)):
new $}u(ye,"rgbConvert");function Mn(n,e,t,r){return arguments.length===1?ye(n):new $(n,e,t,r??1)}u(Mn,"rgb");function $(n,e,t,r){this.r=+n,this.g=+e,this.b=+t,this.opacity=+r}u($,"Rgb");ln($,Mn,wn(V,
{brighter(n){return n=n==null?sn:Math.pow(sn,n),new $(this.r*n,this.g*n,this.b*n,this.opacity)},darker(n){return n=n==null?J:Math.pow(J,n),new $(this.r*n,this.g*n,this.b*n,this.opacity)},rgb(){return this},
clamp(){return new $(Q(this.r),Q(this.g),Q(this.b),Vn(this.opacity))},displayable(){return-.5<=this.r&&this.r<255.5&&-.5<=this.g&&this.g<255.5&&-.5<=this.b&&this.b<255.5&&0<=this.opacity&&this.opacity<=
1},hex:gt,formatHex:gt,formatHex8:ci,formatRgb:mt,toString:mt}));function gt(){return`#${K(this.r)}${K(this.g)}${K(this.b)}`}u(gt,"rgb_formatHex");function ci(){return`#${K(this.r)}${K(this.g)}${K(this.
b)}${K((isNaN(this.opacity)?1:this.opacity)*255)}`}u(ci,"rgb_formatHex8");function mt(){let n=Vn(this.opacity);return`${n===1?"rgb(":"rgba("}${Q(this.r)}, ${Q(this.g)}, ${Q(this.b)}${n===1?")":`, ${n}\
)`}`}u(mt,"rgb_formatRgb");function Vn(n){return isNaN(n)?1:Math.max(0,Math.min(1,n))}u(Vn,"clampa");function Q(n){return Math.max(0,Math.min(255,Math.round(n)||0))}u(Q,"clampi");function K(n){return n=
Q(n),(n<16?"0":"")+n.toString(16)}u(K,"hex");function pt(n,e,t,r){return r<=0?n=e=t=NaN:t<=0||t>=1?n=e=NaN:e<=0&&(n=NaN),new I(n,e,t,r)}u(pt,"hsla");function Mt(n){if(n instanceof I)return new I(n.h,n.
s,n.l,n.opacity);if(n instanceof V||(n=cn(n)),!n)return new I;if(n instanceof I)return n;n=n.rgb();var e=n.r/255,t=n.g/255,r=n.b/255,i=Math.min(e,t,r),a=Math.max(e,t,r),o=NaN,f=a-i,l=(a+i)/2;return f?
(e===a?o=(t-r)/f+(t<r)*6:t===a?o=(r-e)/f+2:o=(e-t)/f+4,f/=l<.5?a+i:2-a-i,o*=60):f=l>0&&l<1?0:o,new I(o,f,l,n.opacity)}u(Mt,"hslConvert");function Gn(n,e,t,r){return arguments.length===1?Mt(n):new I(n,
e,t,r??1)}u(Gn,"hsl");function I(n,e,t,r){this.h=+n,this.s=+e,this.l=+t,this.opacity=+r}u(I,"Hsl");ln(I,Gn,wn(V,{brighter(n){return n=n==null?sn:Math.pow(sn,n),new I(this.h,this.s,this.l*n,this.opacity)},
darker(n){return n=n==null?J:Math.pow(J,n),new I(this.h,this.s,this.l*n,this.opacity)},rgb(){var n=this.h%360+(this.h<0)*360,e=isNaN(n)||isNaN(this.s)?0:this.s,t=this.l,r=t+(t<.5?t:1-t)*e,i=2*t-r;return new $(
de(n>=240?n-240:n+120,i,r),de(n,i,r),de(n<120?n+240:n-120,i,r),this.opacity)},clamp(){return new I(xt(this.h),Pn(this.s),Pn(this.l),Vn(this.opacity))},displayable(){return(0<=this.s&&this.s<=1||isNaN(
this.s))&&0<=this.l&&this.l<=1&&0<=this.opacity&&this.opacity<=1},formatHsl(){let n=Vn(this.opacity);return`${n===1?"hsl(":"hsla("}${xt(this.h)}, ${Pn(this.s)*100}%, ${Pn(this.l)*100}%${n===1?")":`, ${n}\
)`}`}}));function xt(n){return n=(n||0)%360,n<0?n+360:n}u(xt,"clamph");function Pn(n){return Math.max(0,Math.min(1,n||0))}u(Pn,"clampt");function de(n,e,t){return(n<60?e+(t-e)*n/60:n<180?t:n<240?e+(t-
e)*(240-n)/60:e)*255}u(de,"hsl2rgb");var $t=Math.PI/180,vt=180/Math.PI,Xn=18,kt=.96422,Nt=1,Rt=.82521,At=4/29,fn=6/29,St=3*fn*fn,hi=fn*fn*fn;function Ct(n){if(n instanceof T)return new T(n.l,n.a,n.b,n.
opacity);if(n instanceof D)return Ot(n);n instanceof $||(n=ye(n));var e=xe(n.r),t=xe(n.g),r=xe(n.b),i=ge((.2225045*e+.7168786*t+.0606169*r)/Nt),a,o;return e===t&&t===r?a=o=i:(a=ge((.4360747*e+.3850649*
t+.1430804*r)/kt),o=ge((.0139322*e+.0971045*t+.7141733*r)/Rt)),new T(116*i-16,500*(a-i),200*(i-o),n.opacity)}u(Ct,"labConvert");function Et(n,e,t,r){return arguments.length===1?Ct(n):new T(n,e,t,r??1)}u(Et,"lab");function T(n,e,t,r){this.l=+n,this.a=+e,this.b=+t,this.opacity=+r}u(T,"Lab");ln(T,Et,wn(V,{brighter(n){return new T(
this.l+Xn*(n??1),this.a,this.b,this.opacity)},darker(n){return new T(this.l-Xn*(n??1),this.a,this.b,this.opacity)},rgb(){var n=(this.l+16)/116,e=isNaN(this.a)?n:n+this.a/500,t=isNaN(this.b)?n:n-this.b/
200;return e=kt*me(e),n=Nt*me(n),t=Rt*me(t),new $(pe(3.1338561*e-1.6168667*n-.4906146*t),pe(-.9787684*e+1.9161415*n+.033454*t),pe(.0719453*e-.2289914*n+1.4052427*t),this.opacity)}}));function ge(n){return n>
hi?Math.pow(n,1/3):n/St+At}u(ge,"xyz2lab");function me(n){return n>fn?n*n*n:St*(n-At)}u(me,"lab2xyz");function pe(n){return 255*(n<=.0031308?12.92*n:1.055*Math.pow(n,1/2.4)-.055)}u(pe,"lrgb2rgb");function xe(n){
return(n/=255)<=.04045?n/12.92:Math.pow((n+.055)/1.055,2.4)}u(xe,"rgb2lrgb");function di(n){if(n instanceof D)return new D(n.h,n.c,n.l,n.opacity);if(n instanceof T||(n=Ct(n)),n.a===0&&n.b===0)return new D(
NaN,0<n.l&&n.l<100?0:NaN,n.l,n.opacity);var e=Math.atan2(n.b,n.a)*vt;return new D(e<0?e+360:e,Math.sqrt(n.a*n.a+n.b*n.b),n.l,n.opacity)}u(di,"hclConvert");function Wn(n,e,t,r){return arguments.length===1?di(n):new D(n,e,t,r??1)}u(Wn,"hcl");function D(n,e,t,r){this.h=+n,this.c=+e,this.l=+t,this.opacity=+r}u(D,"Hcl");function Ot(n){if(isNaN(n.h))return new T(
n.l,0,0,n.opacity);var e=n.h*$t;return new T(n.l,Math.cos(e)*n.c,Math.sin(e)*n.c,n.opacity)}u(Ot,"hcl2lab");ln(D,Wn,wn(V,{brighter(n){return new D(this.h,this.c,this.l+Xn*(n??1),this.opacity)},darker(n){
return new D(this.h,this.c,this.l-Xn*(n??1),this.opacity)},rgb(){return Ot(this).rgb()}}));var It=-.14861,be=1.78277,we=-.29227,Yn=-.90649,bn=1.97294,yt=bn*Yn,bt=bn*be,wt=be*we-Yn*It;function gi(n){if(n instanceof
Z)return new Z(n.h,n.s,n.l,n.opacity);n instanceof $||(n=ye(n));var e=n.r/255,t=n.g/255,r=n.b/255,i=(wt*r+yt*e-bt*t)/(wt+yt-bt),a=r-i,o=(bn*(t-i)-we*a)/Yn,f=Math.sqrt(o*o+a*a)/(bn*i*(1-i)),l=f?Math.atan2(
o,a)*vt-120:NaN;return new Z(l<0?l+360:l,f,i,n.opacity)}u(gi,"cubehelixConvert");function Un(n,e,t,r){return arguments.length===1?gi(n):new Z(n,e,t,r??1)}u(Un,"cubehelix");function Z(n,e,t,r){this.h=+n,
this.s=+e,this.l=+t,this.opacity=+r}u(Z,"Cubehelix");ln(Z,Un,wn(V,{brighter(n){return n=n==null?sn:Math.pow(sn,n),new Z(this.h,this.s,this.l*n,this.opacity)},darker(n){return n=n==null?J:Math.pow(J,n),
new Z(this.h,this.s,this.l*n,this.opacity)},rgb(){var n=isNaN(this.h)?0:(this.h+120)*$t,e=+this.l,t=isNaN(this.s)?0:this.s*e*(1-e),r=Math.cos(n),i=Math.sin(n);return new $(255*(e+t*(It*r+be*i)),255*(e+
t*(we*r+Yn*i)),255*(e+t*(bn*r)),this.opacity)}}));function jt(n,e,t,r,i){var a=n*n,o=a*n;return((1-3*n+3*a-o)*e+(4-6*a+3*o)*t+(1+3*n+3*a-3*o)*r+o*i)/6}u(jt,"basis");function mi(n){var e=n.length-1;return function(t){var r=t<=0?t=0:t>=1?(t=1,e-1):Math.
floor(t*e),i=n[r],a=n[r+1],o=r>0?n[r-1]:2*i-a,f=r<e-1?n[r+2]:2*a-i;return jt((t-r/e)*e,o,i,a,f)}}u(mi,"basis$1");function pi(n){var e=n.length;return function(t){var r=Math.floor(((t%=1)<0?++t:t)*e),i=n[(r+
e-1)%e],a=n[r%e],o=n[(r+1)%e],f=n[(r+2)%e];return jt((t-r/e)*e,i,a,o,f)}}u(pi,"basisClosed");var Qn=u(n=>()=>n,"constant");function zt(n,e){return function(t){return n+t*e}}u(zt,"linear");function xi(n,e,t){
return n=Math.pow(n,t),e=Math.pow(e,t)-n,t=1/t,function(r){return Math.pow(n+r*e,t)}}u(xi,"exponential");function ke(n,e){var t=e-n;return t?zt(n,t>180||t<-180?t-360*Math.round(t/360):t):Qn(isNaN(n)?e:
n)}u(ke,"hue$1");function yi(n){return(n=+n)==1?N:function(e,t){return t-e?xi(e,t,n):Qn(isNaN(e)?t:e)}}u(yi,"gamma");function N(n,e){var t=e-n;return t?zt(n,t):Qn(isNaN(n)?e:n)}u(N,"nogamma");var qt=u(
(function n(e){var t=yi(e);function r(i,a){var o=t((i=Mn(i)).r,(a=Mn(a)).r),f=t(i.g,a.g),l=t(i.b,a.b),s=N(i.opacity,a.opacity);return function(c){return i.r=o(c),i.g=f(c),i.b=l(c),i.opacity=s(c),i+""}}
return u(r,"rgb"),r.gamma=n,r}),"rgbGamma")(1);function Lt(n){return function(e){var t=e.length,r=new Array(t),i=new Array(t),a=new Array(t),o,f;for(o=0;o<t;++o)f=Mn(e[o]),r[o]=f.r||0,i[o]=f.g||0,a[o]=
f.b||0;return r=n(r),i=n(i),a=n(a),f.opacity=1,function(l){return f.r=r(l),f.g=i(l),f.b=a(l),f+""}}}u(Lt,"rgbSpline");var va=Lt(mi),ka=Lt(pi);function bi(n,e){e||(e=[]);var t=n?Math.min(e.length,n.length):
0,r=e.slice(),i;return function(a){for(i=0;i<t;++i)r[i]=n[i]*(1-a)+e[i]*a;return r}}u(bi,"numberArray");function wi(n){return ArrayBuffer.isView(n)&&!(n instanceof DataView)}u(wi,"isNumberArray");function Mi(n,e){var t=e?e.length:0,r=n?Math.min(t,n.length):0,i=new Array(r),a=new Array(t),o;for(o=0;o<r;++o)i[o]=Zn(n[o],e[o]);for(;o<t;++o)a[o]=e[o];return function(f){for(o=0;o<r;++o)a[o]=i[o](f);
return a}}u(Mi,"genericArray");function $i(n,e){var t=new Date;return n=+n,e=+e,function(r){return t.setTime(n*(1-r)+e*r),t}}u($i,"date");function q(n,e){return n=+n,e=+e,function(t){return n*(1-t)+e*
t}}u(q,"number");function vi(n,e){var t={},r={},i;(n===null||typeof n!="object")&&(n={}),(e===null||typeof e!="object")&&(e={});for(i in e)i in n?t[i]=Zn(n[i],e[i]):r[i]=e[i];return function(a){for(i in t)
r[i]=t[i](a);return r}}u(vi,"object");var $e=/[-+]?(?:\d+\.?\d*|\.?\d+)(?:[eE][-+]?\d+)?/g,Me=new RegExp($e.source,"g");function ki(n){return function(){return n}}u(ki,"zero");function Ni(n){return function(e){
return n(e)+""}}u(Ni,"one");function Ri(n,e){var t=$e.lastIndex=Me.lastIndex=0,r,i,a,o=-1,f=[],l=[];for(n=n+"",e=e+"";(r=$e.exec(n))&&(i=Me.exec(e));)(a=i.index)>t&&(a=e.slice(t,a),f[o]?f[o]+=a:f[++o]=
a),(r=r[0])===(i=i[0])?f[o]?f[o]+=i:f[++o]=i:(f[++o]=null,l.push({i:o,x:q(r,i)})),t=Me.lastIndex;return t<e.length&&(a=e.slice(t),f[o]?f[o]+=a:f[++o]=a),f.length<2?l[0]?Ni(l[0].x):ki(e):(e=l.length,function(s){
for(var c=0,g;c<e;++c)f[(g=l[c]).i]=g.x(s);return f.join("")})}u(Ri,"string");function Zn(n,e){var t=typeof e,r;return e==null||t==="boolean"?Qn(e):(t==="number"?q:t==="string"?(r=cn(e))?(e=r,qt):Ri:e instanceof
cn?qt:e instanceof Date?$i:wi(e)?bi:Array.isArray(e)?Mi:typeof e.valueOf!="function"&&typeof e.toString!="function"||isNaN(e)?vi:q)(n,e)}u(Zn,"value");function Ht(n,e){return n=+n,e=+e,function(t){return Math.round(n*(1-t)+e*t)}}u(Ht,"round");var _t=180/Math.PI,ve={translateX:0,translateY:0,rotate:0,skewX:0,scaleX:1,scaleY:1};function Dt(n,e,t,r,i,a){
var o,f,l;return(o=Math.sqrt(n*n+e*e))&&(n/=o,e/=o),(l=n*t+e*r)&&(t-=n*l,r-=e*l),(f=Math.sqrt(t*t+r*r))&&(t/=f,r/=f,l/=f),n*r<e*t&&(n=-n,e=-e,l=-l,o=-o),{translateX:i,translateY:a,rotate:Math.atan2(e,
n)*_t,skewX:Math.atan(l)*_t,scaleX:o,scaleY:f}}u(Dt,"decompose");var Kn;function Ai(n){let e=new(typeof DOMMatrix=="function"?DOMMatrix:WebKitCSSMatrix)(n+"");return e.isIdentity?ve:Dt(e.a,e.b,e.c,e.d,
e.e,e.f)}u(Ai,"parseCss");function Si(n){return n==null||(Kn||(Kn=document.createElementNS("http://www.w3.org/2000/svg","g")),Kn.setAttribute("transform",n),!(n=Kn.transform.baseVal.consolidate()))?ve:
(n=n.matrix,Dt(n.a,n.b,n.c,n.d,n.e,n.f))}u(Si,"parseSvg");function Bt(n,e,t,r){function i(s){return s.length?s.pop()+" ":""}u(i,"pop");function a(s,c,g,h,d,m){if(s!==g||c!==h){var p=d.push("translate(",
null,e,null,t);m.push({i:p-4,x:q(s,g)},{i:p-2,x:q(c,h)})}else(g||h)&&d.push("translate("+g+e+h+t)}u(a,"translate");function o(s,c,g,h){s!==c?(s-c>180?c+=360:c-s>180&&(s+=360),h.push({i:g.push(i(g)+"ro\
tate(",null,r)-2,x:q(s,c)})):c&&g.push(i(g)+"rotate("+c+r)}u(o,"rotate");function f(s,c,g,h){s!==c?h.push({i:g.push(i(g)+"skewX(",null,r)-2,x:q(s,c)}):c&&g.push(i(g)+"skewX("+c+r)}u(f,"skewX");function l(s,c,g,h,d,m){
if(s!==g||c!==h){var p=d.push(i(d)+"scale(",null,",",null,")");m.push({i:p-4,x:q(s,g)},{i:p-2,x:q(c,h)})}else(g!==1||h!==1)&&d.push(i(d)+"scale("+g+","+h+")")}return u(l,"scale"),function(s,c){var g=[],
h=[];return s=n(s),c=n(c),a(s.translateX,s.translateY,c.translateX,c.translateY,g,h),o(s.rotate,c.rotate,g,h),f(s.skewX,c.skewX,g,h),l(s.scaleX,s.scaleY,c.scaleX,c.scaleY,g,h),s=c=null,function(d){for(var m=-1,
p=h.length,y;++m<p;)g[(y=h[m]).i]=y.x(d);return g.join("")}}}u(Bt,"interpolateTransform");var Na=Bt(Ai,"px, ","px)","deg)"),Ra=Bt(Si,", ",")",")"),Ci=1e-12;function Tt(n){return((n=Math.exp(n))+1/n)/2}
u(Tt,"cosh");function Ei(n){return((n=Math.exp(n))-1/n)/2}u(Ei,"sinh");function Oi(n){return((n=Math.exp(2*n))-1)/(n+1)}u(Oi,"tanh");var Aa=u((function n(e,t,r){function i(a,o){var f=a[0],l=a[1],s=a[2],
c=o[0],g=o[1],h=o[2],d=c-f,m=g-l,p=d*d+m*m,y,w;if(p<Ci)w=Math.log(h/s)/e,y=u(function(X){return[f+X*d,l+X*m,s*Math.exp(e*X*w)]},"i");else{var R=Math.sqrt(p),E=(h*h-s*s+r*p)/(2*s*t*R),v=(h*h-s*s-r*p)/(2*
h*t*R),A=Math.log(Math.sqrt(E*E+1)-E),M=Math.log(Math.sqrt(v*v+1)-v);w=(M-A)/e,y=u(function(X){var Sn=X*w,mn=Tt(A),Cn=s/(t*R)*(mn*Oi(e*Sn+A)-Ei(A));return[f+Cn*d,l+Cn*m,s*mn/Tt(e*Sn+A)]},"i")}return y.
duration=Math.abs(w)*1e3*e/Math.SQRT2,y}return u(i,"zoom"),i.rho=function(a){var o=Math.max(.001,+a),f=o*o,l=f*f;return n(o,f,l)},i}),"zoomRho")(Math.SQRT2,2,4);function Ft(n){return function(e,t){var r=n(
(e=Gn(e)).h,(t=Gn(t)).h),i=N(e.s,t.s),a=N(e.l,t.l),o=N(e.opacity,t.opacity);return function(f){return e.h=r(f),e.s=i(f),e.l=a(f),e.opacity=o(f),e+""}}}u(Ft,"hsl");var Sa=Ft(ke),Ca=Ft(N);function Pt(n){return function(e,t){var r=n((e=Wn(e)).h,(t=Wn(t)).h),i=N(e.c,t.c),a=N(e.l,t.l),o=N(e.opacity,t.opacity);return function(f){return e.h=r(f),e.c=i(f),e.l=a(f),e.opacity=o(f),e+""}}}u(Pt,
"hcl");var Ea=Pt(ke),Oa=Pt(N);function Vt(n){return u((function e(t){t=+t;function r(i,a){var o=n((i=Un(i)).h,(a=Un(a)).h),f=N(i.s,a.s),l=N(i.l,a.l),s=N(i.opacity,a.opacity);return function(c){return i.
h=o(c),i.s=f(c),i.l=l(Math.pow(c,t)),i.opacity=s(c),i+""}}return u(r,"cubehelix"),r.gamma=e,r}),"cubehelixGamma")(1)}u(Vt,"cubehelix");var Ia=Vt(ke),qa=Vt(N);function Ii(n){return Math.abs(n=Math.round(n))>=1e21?n.toLocaleString("en").replace(/,/g,""):n.toString(10)}u(Ii,"formatDecimal");function ne(n,e){if(!isFinite(n)||n===0)return null;var t=(n=e?n.toExponential(
e-1):n.toExponential()).indexOf("e"),r=n.slice(0,t);return[r.length>1?r[0]+r.slice(2):r,+n.slice(t+1)]}u(ne,"formatDecimalParts");function hn(n){return n=ne(Math.abs(n)),n?n[1]:NaN}u(hn,"exponent");function qi(n,e){
return function(t,r){for(var i=t.length,a=[],o=0,f=n[0],l=0;i>0&&f>0&&(l+f+1>r&&(f=Math.max(1,r-l)),a.push(t.substring(i-=f,i+f)),!((l+=f+1)>r));)f=n[o=(o+1)%n.length];return a.reverse().join(e)}}u(qi,
"formatGroup");function _i(n){return function(e){return e.replace(/[0-9]/g,function(t){return n[+t]})}}u(_i,"formatNumerals");var Ti=/^(?:(.)?([<>=^]))?([+\-( ])?([$#])?(0)?(\d+)?(,)?(\.\d+)?(~)?([a-z%])?$/i;
function $n(n){if(!(e=Ti.exec(n)))throw new Error("invalid format: "+n);var e;return new Ne({fill:e[1],align:e[2],sign:e[3],symbol:e[4],zero:e[5],width:e[6],comma:e[7],precision:e[8]&&e[8].slice(1),trim:e[9],
type:e[10]})}u($n,"formatSpecifier");$n.prototype=Ne.prototype;function Ne(n){this.fill=n.fill===void 0?" ":n.fill+"",this.align=n.align===void 0?">":n.align+"",this.sign=n.sign===void 0?"-":n.sign+"",
this.symbol=n.symbol===void 0?"":n.symbol+"",this.zero=!!n.zero,this.width=n.width===void 0?void 0:+n.width,this.comma=!!n.comma,this.precision=n.precision===void 0?void 0:+n.precision,this.trim=!!n.trim,
this.type=n.type===void 0?"":n.type+""}u(Ne,"FormatSpecifier");Ne.prototype.toString=function(){return this.fill+this.align+this.sign+this.symbol+(this.zero?"0":"")+(this.width===void 0?"":Math.max(1,
this.width|0))+(this.comma?",":"")+(this.precision===void 0?"":"."+Math.max(0,this.precision|0))+(this.trim?"~":"")+this.type};function ji(n){n:for(var e=n.length,t=1,r=-1,i;t<e;++t)switch(n[t]){case"\
.":r=i=t;break;case"0":r===0&&(r=t),i=t;break;default:if(!+n[t])break n;r>0&&(r=0);break}return r>0?n.slice(0,r)+n.slice(i+1):n}u(ji,"formatTrim");var ee;function zi(n,e){var t=ne(n,e);if(!t)return ee=
void 0,n.toPrecision(e);var r=t[0],i=t[1],a=i-(ee=Math.max(-8,Math.min(8,Math.floor(i/3)))*3)+1,o=r.length;return a===o?r:a>o?r+new Array(a-o+1).join("0"):a>0?r.slice(0,a)+"."+r.slice(a):"0."+new Array(
1-a).join("0")+ne(n,Math.max(0,e+a-1))[0]}u(zi,"formatPrefixAuto");function Xt(n,e){var t=ne(n,e);if(!t)return n+"";var r=t[0],i=t[1];return i<0?"0."+new Array(-i).join("0")+r:r.length>i+1?r.slice(0,i+
1)+"."+r.slice(i+1):r+new Array(i-r.length+2).join("0")}u(Xt,"formatRounded");var Gt={"%":u((n,e)=>(n*100).toFixed(e),"%"),b:u(n=>Math.round(n).toString(2),"b"),c:u(n=>n+"","c"),d:Ii,e:u((n,e)=>n.toExponential(
e),"e"),f:u((n,e)=>n.toFixed(e),"f"),g:u((n,e)=>n.toPrecision(e),"g"),o:u(n=>Math.round(n).toString(8),"o"),p:u((n,e)=>Xt(n*100,e),"p"),r:Xt,s:zi,X:u(n=>Math.round(n).toString(16).toUpperCase(),"X"),x:u(
n=>Math.round(n).toString(16),"x")};function Wt(n){return n}u(Wt,"identity");var Yt=Array.prototype.map,Ut=["y","z","a","f","p","n","\xB5","m","","k","M","G","T","P","E","Z","Y"];function Li(n){var e=n.
grouping===void 0||n.thousands===void 0?Wt:qi(Yt.call(n.grouping,Number),n.thousands+""),t=n.currency===void 0?"":n.currency[0]+"",r=n.currency===void 0?"":n.currency[1]+"",i=n.decimal===void 0?".":n.
decimal+"",a=n.numerals===void 0?Wt:_i(Yt.call(n.numerals,String)),o=n.percent===void 0?"%":n.percent+"",f=n.minus===void 0?"\u2212":n.minus+"",l=n.nan===void 0?"NaN":n.nan+"";function s(g,h){g=$n(g);
var d=g.fill,m=g.align,p=g.sign,y=g.symbol,w=g.zero,R=g.width,E=g.comma,v=g.precision,A=g.trim,M=g.type;M==="n"?(E=!0,M="g"):Gt[M]||(v===void 0&&(v=12),A=!0,M="g"),(w||d==="0"&&m==="=")&&(w=!0,d="0",m=
"=");var X=(h&&h.prefix!==void 0?h.prefix:"")+(y==="$"?t:y==="#"&&/[boxX]/.test(M)?"0"+M.toLowerCase():""),Sn=(y==="$"?r:/[%p]/.test(M)?o:"")+(h&&h.suffix!==void 0?h.suffix:""),mn=Gt[M],Cn=/[defgprs%]/.
test(M);v=v===void 0?6:/[gprs]/.test(M)?Math.max(1,Math.min(21,v)):Math.max(0,Math.min(20,v));function Oe(b){var G=X,S=Sn,nn,Ie,En;if(M==="c")S=mn(b)+S,b="";else{b=+b;var On=b<0||1/b<0;if(b=isNaN(b)?l:
mn(Math.abs(b),v),A&&(b=ji(b)),On&&+b==0&&p!=="+"&&(On=!1),G=(On?p==="("?p:f:p==="-"||p==="("?"":p)+G,S=(M==="s"&&!isNaN(b)&&ee!==void 0?Ut[8+ee/3]:"")+S+(On&&p==="("?")":""),Cn){for(nn=-1,Ie=b.length;++nn<
Ie;)if(En=b.charCodeAt(nn),48>En||En>57){S=(En===46?i+b.slice(nn+1):b.slice(nn))+S,b=b.slice(0,nn);break}}}E&&!w&&(b=e(b,1/0));var In=G.length+b.length+S.length,j=In<R?new Array(R-In+1).join(d):"";switch(E&&
w&&(b=e(j+b,j.length?R-S.length:1/0),j=""),m){case"<":b=G+b+S+j;break;case"=":b=G+j+b+S;break;case"^":b=j.slice(0,In=j.length>>1)+G+b+S+j.slice(In);break;default:b=j+G+b+S;break}return a(b)}return u(Oe,
"format"),Oe.toString=function(){return g+""},Oe}u(s,"newFormat");function c(g,h){var d=Math.max(-8,Math.min(8,Math.floor(hn(h)/3)))*3,m=Math.pow(10,-d),p=s((g=$n(g),g.type="f",g),{suffix:Ut[8+d/3]});
return function(y){return p(m*y)}}return u(c,"formatPrefix"),{format:s,formatPrefix:c}}u(Li,"formatLocale");var Jn,Re,Ae;Hi({thousands:",",grouping:[3],currency:["$",""]});function Hi(n){return Jn=Li(
n),Re=Jn.format,Ae=Jn.formatPrefix,Jn}u(Hi,"defaultLocale");function Kt(n){return Math.max(0,-hn(Math.abs(n)))}u(Kt,"precisionFixed");function Qt(n,e){return Math.max(0,Math.max(-8,Math.min(8,Math.floor(
hn(e)/3)))*3-hn(Math.abs(n)))}u(Qt,"precisionPrefix");function Zt(n,e){return n=Math.abs(n),e=Math.abs(e)-n,Math.max(0,hn(e)-hn(n))+1}u(Zt,"precisionRound");function Di(n,e){switch(arguments.length){case 0:break;case 1:this.range(n);break;default:this.range(e).domain(n);break}return this}u(Di,"initRange");function Bi(n){return function(){return n}}u(Bi,"constants");function Fi(n){return+n}u(Fi,"number$1");var Jt=[0,1];function dn(n){return n}u(dn,"identity$1");function Se(n,e){return(e-=n=+n)?function(t){
return(t-n)/e}:Bi(isNaN(e)?NaN:.5)}u(Se,"normalize");function Pi(n,e){var t;return n>e&&(t=n,n=e,e=t),function(r){return Math.max(n,Math.min(e,r))}}u(Pi,"clamper");function Vi(n,e,t){var r=n[0],i=n[1],
a=e[0],o=e[1];return i<r?(r=Se(i,r),a=t(o,a)):(r=Se(r,i),a=t(a,o)),function(f){return a(r(f))}}u(Vi,"bimap");function Xi(n,e,t){var r=Math.min(n.length,e.length)-1,i=new Array(r),a=new Array(r),o=-1;for(n[r]<
n[0]&&(n=n.slice().reverse(),e=e.slice().reverse());++o<r;)i[o]=Se(n[o],n[o+1]),a[o]=t(e[o],e[o+1]);return function(f){var l=ot(n,f,1,r)-1;return a[l](i[l](f))}}u(Xi,"polymap");function Gi(n,e){return e.
domain(n.domain()).range(n.range()).interpolate(n.interpolate()).clamp(n.clamp()).unknown(n.unknown())}u(Gi,"copy$1");function Wi(){var n=Jt,e=Jt,t=Zn,r,i,a,o=dn,f,l,s;function c(){var h=Math.min(n.length,
e.length);return o!==dn&&(o=Pi(n[0],n[h-1])),f=h>2?Xi:Vi,l=s=null,g}u(c,"rescale");function g(h){return h==null||isNaN(h=+h)?a:(l||(l=f(n.map(r),e,t)))(r(o(h)))}return u(g,"scale"),g.invert=function(h){
return o(i((s||(s=f(e,n.map(r),q)))(h)))},g.domain=function(h){return arguments.length?(n=Array.from(h,Fi),c()):n.slice()},g.range=function(h){return arguments.length?(e=Array.from(h),c()):e.slice()},
g.rangeRound=function(h){return e=Array.from(h),t=Ht,c()},g.clamp=function(h){return arguments.length?(o=h?!0:dn,c()):o!==dn},g.interpolate=function(h){return arguments.length?(t=h,c()):t},g.unknown=function(h){
return arguments.length?(a=h,g):a},function(h,d){return r=h,i=d,c()}}u(Wi,"transformer$2");function Yi(){return Wi()(dn,dn)}u(Yi,"continuous");function Ui(n,e,t,r){var i=st(n,e,t),a;switch(r=$n(r??",f"),
r.type){case"s":{var o=Math.max(Math.abs(n),Math.abs(e));return r.precision==null&&!isNaN(a=Qt(i,o))&&(r.precision=a),Ae(r,o)}case"":case"e":case"g":case"p":case"r":{r.precision==null&&!isNaN(a=Zt(i,Math.
max(Math.abs(n),Math.abs(e))))&&(r.precision=a-(r.type==="e"));break}case"f":case"%":{r.precision==null&&!isNaN(a=Kt(i))&&(r.precision=a-(r.type==="%")*2);break}}return Re(r)}u(Ui,"tickFormat");function Ki(n){
var e=n.domain;return n.ticks=function(t){var r=e();return ft(r[0],r[r.length-1],t??10)},n.tickFormat=function(t,r){var i=e();return Ui(i[0],i[i.length-1],t??10,r)},n.nice=function(t){t==null&&(t=10);
var r=e(),i=0,a=r.length-1,o=r[i],f=r[a],l,s,c=10;for(f<o&&(s=o,o=f,f=s,s=i,i=a,a=s);c-- >0;){if(s=Bn(o,f,t),s===l)return r[i]=o,r[a]=f,e(r);if(s>0)o=Math.floor(o/s)*s,f=Math.ceil(f/s)*s;else if(s<0)o=
Math.ceil(o*s)/s,f=Math.floor(f*s)/s;else break;l=s}return n},n}u(Ki,"linearish");function te(){var n=Yi();return n.copy=function(){return Gi(n,te())},Di.apply(n,arguments),Ki(n)}u(te,"linear");var nr=320,gn=[52,nr-22],Qi=200;function er(n,e,t,r){return x`<line class="axis" x1="${gn[0]}" x2="${gn[1]}" y1="${t}" y2="${t}"/>${e.map(i=>x`<line class="axis" x1="${n(i)}" x2="${n(i)}" y1="${t}" y2="${t+
4}"/><text x="${n(i)}" y="${t+15}" text-anchor="middle">${r(i)}</text>`)}`}u(er,"axis");function Zi(n){let t=n.observations.filter(({method:s})=>s===n.method).flatMap(({base:s,head:c,windows:g})=>g?.length?
g:[[s,c]]).slice(0,Qi),r=t.flat().filter(s=>s!==null),[i,a]=[Math.min(...r),Math.max(...r)],o=(a-i||Math.abs(a)||1)*.05,f=te([Math.max(0,i-o),a+o],gn),l=["base","head"].map((s,c)=>{let g=12+c*22,h=t.map(
d=>d[c]??null).filter(d=>d!==null);return x`<text x="0" y="${g+4}">${s}</text>${h.map((d,m)=>x`<circle class="dot-${s}" cx="${f(d)}" cy="${g+(m%3-1)*4}" r="3"/>`)}`});return x`${l}${er(f,f.ticks(3),48,
s=>C(s,n.unit,4))}`}u(Zi,"dots");function Ji(n){let e=fe(n),t=e?n.deltaInterval:n.interval;if(!t||n.base===null||n.head===null)return;let{tolerance:r}=n.budget??{},i=en(n.kind,n.metric)?.better==="hig\
her"?-1:1,a=r&&i*Math.max(r.amount??0,(r.ratio??0)*n.base)/(e?1:n.base),o=e?n.head-n.base:n.change??0,f=[0,...t,(a??0)*1.25],l=te([Math.min(...f),Math.max(...f)],gn).nice(4),s=l(a??0),[c,g]=i>0?[s,gn[1]??
0]:[gn[0]??0,s];return x`<text x="0" y="104">change</text>
${a!==void 0&&x`<rect class="past" x="${c}" y="86" width="${g-c}" height="28"/><line class="limit" x1="${s}" x2="${s}" y1="84" y2="114"/><text x="${s}" y="81" text-anchor="middle">tolerance</text>`}
<line class="axis" x1="${l(0)}" x2="${l(0)}" y1="86" y2="114"/>
<g class="${n.verdict}"><line class="span" x1="${l(t[0])}" x2="${l(t[1])}" y1="100" y2="100"/><circle class="centre" cx="${l(o)}" cy="100" r="5"/></g>
${er(l,l.ticks(3),114,h=>e?z(h,n.unit):W(h))}`}u(Ji,"interval");function tr({row:n,subject:e,metric:t,base:r,head:i,change:a}){let o=Ji(n);return x`<figure><h4><span class="verdict ${n.verdict}">${n.verdict}</span> ${k(
n.endpoint?`${e} ${t}`:t)}</h4>
<svg viewBox="0 0 ${nr} ${o?134:68}" role="img" aria-label="Base ${r}, head ${i}, change ${a}">${Zi(n)}${o}</svg>
<figcaption>${k(n.reason)}</figcaption></figure>`}u(tr,"observationsChart");var no=`
:root { color-scheme: light dark;
  --page: light-dark(#fff, #0d1117); --text: light-dark(#1f2328, #e6edf3); --faint: light-dark(#59636e, #9198a1);
  --line: light-dark(#d1d9e0, #3d444d); --shade: light-dark(#f6f8fa, #151b23); --neutral: light-dark(#e3e8ee, #2a313c);
  --bad: light-dark(#cf222e, #ff7b72); --good: light-dark(#1a7f37, #3fb950); --doubt: light-dark(#9a6700, #d29922);
  --head: light-dark(#0969da, #58a6ff); --worse: light-dark(#ff8f87, #a5282c); --better: light-dark(#8cc4ff, #1a55a8); }
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 68rem; margin: auto; padding: 1.5rem 1rem 3rem; overflow-wrap: anywhere; }
h1 { font-size: 1.6rem; margin: 0; } h3 { font-size: 1rem; margin: 1.25rem 0 .5rem; }
h2 { font-size: 1.2rem; margin: 2rem 0 .75rem; padding-bottom: .3rem; border-bottom: 1px solid var(--line); }
a { color: var(--head); } :focus-visible { outline: 2px solid var(--head); outline-offset: 2px; }
code, pre { font: .87em ui-monospace, monospace; background: var(--shade); border-radius: 4px; }
code { padding: .1em .3em; } pre { padding: .75rem; white-space: pre-wrap; }
summary { cursor: pointer; padding: .5rem 0; } li { margin: .25rem 0; }
table { width: 100%; border-collapse: collapse; margin: .5rem 0; }
th, td { padding: .4rem .6rem; text-align: left; border-bottom: 1px solid var(--line); overflow-wrap: break-word; }
td code { overflow-wrap: anywhere; }
th, .faint, figcaption { color: var(--faint); } th, figcaption { font-size: .85rem; }
.figure { text-align: right; font-variant-numeric: tabular-nums; }
.verdict { font-weight: 600; white-space: nowrap; color: var(--faint); }
.fail, .error { color: var(--bad); } .pass { color: var(--good); } .warn, .inconclusive { color: var(--doubt); }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr)); gap: 1rem; }
figure { margin: .5rem 0; } .cards figure { margin: 0; padding: .75rem; border: 1px solid var(--line); border-radius: 6px; }
.cards :is(h3, h4) { margin: 0 0 .25rem; } svg { display: block; width: 100%; } svg text { fill: var(--faint); font-size: 11px; }
.axis { stroke: var(--line); } .limit { stroke: var(--bad); stroke-dasharray: 3 3; } .past { fill: var(--bad); opacity: .1; }
.dot-base { fill: var(--faint); opacity: .7; } .dot-head { fill: var(--head); opacity: .7; }
.span { stroke: currentColor; stroke-width: 4; stroke-linecap: round; } .centre { fill: currentColor; stroke: var(--page); stroke-width: 1.5; }
.trend { fill: none; stroke: var(--head); stroke-width: 2; }
.tiles { position: relative; }
.tiles > div { position: absolute; overflow: hidden; padding: 1px 4px; font-size: 12px; white-space: nowrap; text-overflow: ellipsis;
  box-shadow: inset 0 0 0 1px var(--page); background: color-mix(in srgb, var(--tint) var(--strength), var(--neutral)); }
.tiles > div:empty { padding: 0; }
.tiles > div:focus { z-index: 1; overflow: visible; white-space: normal; min-width: min(14rem, 60%); height: auto !important; }
@media (max-width: 44rem) {
  thead { position: absolute; clip-path: inset(50%); width: 1px; height: 1px; overflow: hidden; }
  tr { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); padding: .4rem 0; border-bottom: 1px solid var(--line); }
  td, td.figure { border: 0; padding: .15rem .3rem; text-align: left; } td:empty { display: none; }
  td::before { content: attr(data-title); display: block; font-size: .75rem; color: var(--faint); }
}`;function rr(n,e){return x`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${n}</title>
<style>${new rn(no)}</style>
<main>${e}</main>
</html>
`.text}u(rr,"page");function eo(n){var e=0,t=n.children,r=t&&t.length;if(!r)e=1;else for(;--r>=0;)e+=t[r].value;n.value=e}u(eo,"count");function to(){return this.eachAfter(eo)}u(to,"node_count");function ro(n,e){let t=-1;
for(let r of this)n.call(e,r,++t,this);return this}u(ro,"node_each");function io(n,e){for(var t=this,r=[t],i,a,o=-1;t=r.pop();)if(n.call(e,t,++o,this),i=t.children)for(a=i.length-1;a>=0;--a)r.push(i[a]);
return this}u(io,"node_eachBefore");function oo(n,e){for(var t=this,r=[t],i=[],a,o,f,l=-1;t=r.pop();)if(i.push(t),a=t.children)for(o=0,f=a.length;o<f;++o)r.push(a[o]);for(;t=i.pop();)n.call(e,t,++l,this);
return this}u(oo,"node_eachAfter");function ao(n,e){let t=-1;for(let r of this)if(n.call(e,r,++t,this))return r}u(ao,"node_find");function uo(n){return this.eachAfter(function(e){for(var t=+n(e.data)||
0,r=e.children,i=r&&r.length;--i>=0;)t+=r[i].value;e.value=t})}u(uo,"node_sum");function fo(n){return this.eachBefore(function(e){e.children&&e.children.sort(n)})}u(fo,"node_sort");function so(n){for(var e=this,
t=lo(e,n),r=[e];e!==t;)e=e.parent,r.push(e);for(var i=r.length;n!==t;)r.splice(i,0,n),n=n.parent;return r}u(so,"node_path");function lo(n,e){if(n===e)return n;var t=n.ancestors(),r=e.ancestors(),i=null;
for(n=t.pop(),e=r.pop();n===e;)i=n,n=t.pop(),e=r.pop();return i}u(lo,"leastCommonAncestor");function co(){for(var n=this,e=[n];n=n.parent;)e.push(n);return e}u(co,"node_ancestors");function ho(){return Array.
from(this)}u(ho,"node_descendants");function go(){var n=[];return this.eachBefore(function(e){e.children||n.push(e)}),n}u(go,"node_leaves");function mo(){var n=this,e=[];return n.each(function(t){t!==
n&&e.push({source:t.parent,target:t})}),e}u(mo,"node_links");function*po(){var n=this,e,t=[n],r,i,a;do for(e=t.reverse(),t=[];n=e.pop();)if(yield n,r=n.children)for(i=0,a=r.length;i<a;++i)t.push(r[i]);while(t.
length)}u(po,"node_iterator");function Rn(n,e){n instanceof Map?(n=[void 0,n],e===void 0&&(e=bo)):e===void 0&&(e=yo);for(var t=new Nn(n),r,i=[t],a,o,f,l;r=i.pop();)if((o=e(r.data))&&(l=(o=Array.from(o)).
length))for(r.children=o,f=l-1;f>=0;--f)i.push(a=o[f]=new Nn(o[f])),a.parent=r,a.depth=r.depth+1;return t.eachBefore(Mo)}u(Rn,"hierarchy");function xo(){return Rn(this).eachBefore(wo)}u(xo,"node_copy");
function yo(n){return n.children}u(yo,"objectChildren");function bo(n){return Array.isArray(n)?n[1]:null}u(bo,"mapChildren");function wo(n){n.data.value!==void 0&&(n.value=n.data.value),n.data=n.data.
data}u(wo,"copyData");function Mo(n){var e=0;do n.height=e;while((n=n.parent)&&n.height<++e)}u(Mo,"computeHeight");function Nn(n){this.data=n,this.depth=this.height=0,this.parent=null}u(Nn,"Node$1");Nn.
prototype=Rn.prototype={constructor:Nn,count:to,each:ro,eachAfter:oo,eachBefore:io,find:ao,sum:uo,sort:fo,path:so,ancestors:co,descendants:ho,leaves:go,links:mo,copy:xo,[Symbol.iterator]:po};function $o(n){if(typeof n!="function")throw new Error;return n}u($o,"required");function vn(){return 0}u(vn,"constantZero");function kn(n){return function(){return n}}u(kn,"constant");function ir(n){n.x0=Math.round(n.x0),n.y0=Math.round(n.y0),n.x1=Math.round(n.x1),n.y1=Math.round(n.y1)}u(ir,"roundNode");function Ce(n,e,t,r,i){for(var a=n.children,o,f=-1,l=a.length,s=n.value&&(r-e)/
n.value;++f<l;)o=a[f],o.y0=t,o.y1=i,o.x0=e,o.x1=e+=o.value*s}u(Ce,"treemapDice");function or(){var n=1,e=1,t=0,r=!1;function i(o){var f=o.height+1;return o.x0=o.y0=t,o.x1=n,o.y1=e/f,o.eachBefore(a(e,f)),
r&&o.eachBefore(ir),o}u(i,"partition");function a(o,f){return function(l){l.children&&Ce(l,l.x0,o*(l.depth+1)/f,l.x1,o*(l.depth+2)/f);var s=l.x0,c=l.y0,g=l.x1-t,h=l.y1-t;g<s&&(s=g=(s+g)/2),h<c&&(c=h=(c+
h)/2),l.x0=s,l.y0=c,l.x1=g,l.y1=h}}return u(a,"positionNode"),i.round=function(o){return arguments.length?(r=!!o,i):r},i.size=function(o){return arguments.length?(n=+o[0],e=+o[1],i):[n,e]},i.padding=function(o){
return arguments.length?(t=+o,i):t},i}u(or,"partition");function vo(n,e){this._=n,this.parent=null,this.children=null,this.A=null,this.a=this,this.z=0,this.m=0,this.c=0,this.s=0,this.t=null,this.i=e}u(vo,"TreeNode");vo.prototype=Object.create(Nn.prototype);function ar(n,e,t,r,i){for(var a=n.children,o,f=-1,l=a.length,s=n.value&&(i-t)/n.value;++f<l;)o=a[f],o.x0=e,o.x1=r,o.y0=t,o.y1=t+=o.value*s}u(ar,"treemapSlice");var ur=(1+Math.sqrt(5))/2;function fr(n,e,t,r,i,a){
for(var o=[],f=e.children,l,s,c=0,g=0,h=f.length,d,m,p=e.value,y,w,R,E,v,A,M;c<h;){d=i-t,m=a-r;do y=f[g++].value;while(!y&&g<h);for(w=R=y,A=Math.max(m/d,d/m)/(p*n),M=y*y*A,v=Math.max(R/M,M/w);g<h;++g){
if(y+=s=f[g].value,s<w&&(w=s),s>R&&(R=s),M=y*y*A,E=Math.max(R/M,M/w),E>v){y-=s;break}v=E}o.push(l={value:y,dice:d<m,children:f.slice(c,g)}),l.dice?Ce(l,t,r,i,p?r+=m*y/p:a):ar(l,t,r,p?t+=d*y/p:i,a),p-=
y,c=g}return o}u(fr,"squarifyRatio");var ko=u((function n(e){function t(r,i,a,o,f){fr(e,r,i,a,o,f)}return u(t,"squarify"),t.ratio=function(r){return n((r=+r)>1?r:1)},t}),"custom")(ur);function sr(){var n=ko,
e=!1,t=1,r=1,i=[0],a=vn,o=vn,f=vn,l=vn,s=vn;function c(h){return h.x0=h.y0=0,h.x1=t,h.y1=r,h.eachBefore(g),i=[0],e&&h.eachBefore(ir),h}u(c,"treemap");function g(h){var d=i[h.depth],m=h.x0+d,p=h.y0+d,y=h.
x1-d,w=h.y1-d;y<m&&(m=y=(m+y)/2),w<p&&(p=w=(p+w)/2),h.x0=m,h.y0=p,h.x1=y,h.y1=w,h.children&&(d=i[h.depth+1]=a(h)/2,m+=s(h)-d,p+=o(h)-d,y-=f(h)-d,w-=l(h)-d,y<m&&(m=y=(m+y)/2),w<p&&(p=w=(p+w)/2),n(h,m,p,
y,w))}return u(g,"positionNode"),c.round=function(h){return arguments.length?(e=!!h,c):e},c.size=function(h){return arguments.length?(t=+h[0],r=+h[1],c):[t,r]},c.tile=function(h){return arguments.length?
(n=$o(h),c):n},c.padding=function(h){return arguments.length?c.paddingInner(h).paddingOuter(h):c.paddingInner()},c.paddingInner=function(h){return arguments.length?(a=typeof h=="function"?h:kn(+h),c):
a},c.paddingOuter=function(h){return arguments.length?c.paddingTop(h).paddingRight(h).paddingBottom(h).paddingLeft(h):c.paddingTop()},c.paddingTop=function(h){return arguments.length?(o=typeof h=="fun\
ction"?h:kn(+h),c):o},c.paddingRight=function(h){return arguments.length?(f=typeof h=="function"?h:kn(+h),c):f},c.paddingBottom=function(h){return arguments.length?(l=typeof h=="function"?h:kn(+h),c):
l},c.paddingLeft=function(h){return arguments.length?(s=typeof h=="function"?h:kn(+h),c):s},c}u(sr,"index");var iu=u((function n(e){function t(r,i,a,o,f){if((l=r._squarify)&&l.ratio===e)for(var l,s,c,g,h=-1,d,m=l.length,p=r.value;++h<m;){for(s=l[h],c=s.children,g=s.value=0,d=c.length;g<d;++g)s.value+=c[g].value;
s.dice?Ce(s,i,a,o,p?a+=(f-a)*s.value/p:f):ar(s,i,a,p?i+=(o-i)*s.value/p:o,f),p-=s.value}else r._squarify=l=fr(e,r,i,a,o,f),l.ratio=e}return u(t,"resquarify"),t.ratio=function(r){return n((r=+r)>1?r:1)},
t}),"custom")(ur);var An={width:900,height:340},lr=22,No=300,Ro=40,Ao=3;function cr({left:n,width:e,top:t,height:r},i,a,o){let f=H(i),l=100*Math.abs(f)/(Math.max(i.base??0,i.head??0)||1),s=x`left:${n}%;width:${e}%;top:${t}px;height:${r}px;--tint:var(--${f>
0?"worse":"better"});--strength:${l}%`,c=e>=Ao&&r>=18;return x`<div style="${s}" title="${a}"${c&&x` tabindex="0"`}>${c&&o}</div>`}u(cr,"tile");function hr(n){let e=Rn({name:"",base:null,head:null,children:n.
slice(0,No)}).sum(({base:r,head:i})=>Math.max(0,r??0,i??0)).sort((r,i)=>(i.value??0)-(r.value??0)),t=sr().size([An.width,An.height])(e).leaves().map(({data:r,x0:i,x1:a,y0:o,y1:f})=>{let l=r.name.replace(
/^node_modules\//,""),s=r.head===null?"removed":`${C(r.head,"bytes")} (${r.base===null?"new":z(H(r),"bytes")})`,c={left:100*i/An.width,width:100*(a-i)/An.width,top:o,height:f-o};return cr(c,r,`${l}: ${s}`,
x`<b>${l}</b><br>${s}`)});return x`<figure><div class="tiles treemap" style="height:${An.height}px">${t}</div>
<figcaption>Area is size. Red grew and blue shrank; the stronger the colour, the larger the share that changed.</figcaption></figure>`}u(hr,"bundleTreemap");function So(n){let e=[];for(let t of n){if(t.
depth>Math.min(e.length,Ro)||t.depth<Math.min(1,e.length))continue;let r={...t,children:[]};e[t.depth-1]?.children.push(r),e.splice(t.depth,1/0,r)}return e[0]}u(So,"treeOf");function dr(n){let e=So(n);
if(!e)return;let t=Rn(e).sum(({head:a,children:o})=>Math.max(0,o.reduce((f,l)=>f-l.head,a))).sort((a,o)=>(o.value??0)-(a.value??0)),r=(t.height+1)*lr,i=or().size([100,r])(t).descendants().map(({data:a,
x0:o,x1:f,y0:l})=>{let s=`${a.name}: ${C(a.head,"ms")}, from ${C(a.base,"ms")}`;return cr({left:o,width:f-o,top:l,height:lr},a,s,x`${s}`)});return x`<figure><div class="tiles flame" style="height:${r}px">${i}</div>
<figcaption>Width is head's time a request, and callers stand above what they call. Red got slower and blue faster.</figcaption></figure>`}u(dr,"flameGraph");var xr=["Base","Head","Change"].map(n=>({title:n,figure:!0}));function re(n,e){return e.length>0&&x`<h2>${n}</h2>${e}`}u(re,"section");function gr(n){let e=[{title:"Verdict"},{title:"Check"},{title:"M\
etric"},...xr,{title:"Budget"}],t=n.map(({row:r,subject:i,metric:a,base:o,head:f,change:l,budget:s})=>[x`<span class="verdict ${r.verdict}">${r.accepted?"accepted":r.verdict}</span>`,k(i),k(a),o,f,l,s]);
return n.length>0&&Hn(e,t)}u(gr,"verdictTable");function mr({message:n,log:e}){return x`${n.split(`
`).map(t=>x`<p>${k(t)}</p>`)}${e&&x`<pre>${e}</pre>`}`}u(mr,"failure");function pr(n,e){let r=e.filter(i=>H(i)!==0).toSorted((i,a)=>Math.abs(H(a))-Math.abs(H(i))).map(i=>[x`<code>${i.name}</code>`,...Tn(
i)]);return r.length>0&&x`<details><summary>${n} that changed (${r.length})</summary>${Hn([{title:"Name"},...xr],r)}</details>`}u(pr,"partsTable");function Co(n,e,t){let r=e.filter(({row:c})=>c.observations.
length>0&&(c.deltaInterval??(c.budget&&c.observations.length>2&&c.base===null))),[i,a]=[r.filter(({row:c})=>c.verdict!=="info"),r.filter(({row:c})=>c.verdict==="info")],o=u(c=>x`<div class="cards">${c.
map(tr)}</div>`,"cards"),f=n.modules??n.files??[],l=(n.reports??[]).filter(({file:c})=>_n(c)),s=[n.notes.map(c=>x`<p class="faint">${k(c)}</p>`),l.length>0&&x`<p>${l.map(({side:c,file:g},h)=>x`${h>0&&
" \xB7 "}<a href="${g}">Lighthouse report of ${c}</a>`)}</p>`,i.length>0&&o(i),a.length>0&&x`<details><summary>Metrics with no budget (${a.length})</summary>${o(a)}</details>`,f.length>0&&hr(f),pr("Pa\
ckages and sources",n.modules??[]),pr("Files",n.files??[]),n.profile&&dr(n.profile)].flat();return s.some(Boolean)&&x`<section><h3>${k(t.subjectOf(n))} <span class="faint">${n.kind}</span></h3>${s}</section>`}
u(Co,"checkSection");function yr(n){let e=Ln(n),t=Y([...e.attention,...e.rest],({row:o})=>O(o)),r=Object.entries({...n.tools,...n.machine,seed:n.seed}).flatMap(([o,f])=>f===void 0?[]:`${o} ${f}`),i=e.
why.map(({subject:o,causes:f})=>x`<h3>${k(o)}</h3><ol>${f.map(l=>x`<li>${k(jn(l,1e3))}. <span class="faint">${k(l.advice??"")}</span></li>`)}</ol>`),a=n.loosened.map(({name:o,base:f,head:l})=>[o,f,l]);
return rr(`perf-gate: ${e.headline}`,[x`<h1><span class="${n.verdict}">perf-gate:</span> ${e.headline}</h1><p class="faint">${k(e.footer.join(" \xB7 "))}</p>`,n.errors.map(mr),gr(e.attention),e.reasons.
map(({subject:o,text:f,log:l})=>mr({message:`${o}: ${f}`,log:l})),n.warnings.map(o=>x`<p><span class="verdict warn">warning</span> ${k(o)}</p>`),e.rest.length>0&&x`<details${e.attention.length===0&&" \
open"}><summary>${e.restSummary}</summary>${gr(e.rest)}</details>`,e.legend.length>0&&x`<p class="faint">${e.legend.join(" ")}</p>`,re("Why",i),re("Loosened budgets",a.length>0?[Hn([{title:"Budget"},{
title:"Base"},{title:"Head"}],a)]:[]),re("Checks",n.checks.map(o=>Co(o,t.get(O(o))??[],e)).filter(Boolean)),re("This run",r.length>0?[x`<p class="faint">${r.join(" \xB7 ")}</p>`]:[])])}u(yr,"renderHtm\
l");var jo="perf-gate-results",wr="result.json",Ee={[wr]:/"verdict"/,"report.md":/perf-gate: /,"report.html":/perf-gate: /};function zo(n,e){return!!_o(B(n,e),{throwIfNoEntry:!1})?.size&&!Ee[e]?.test(Be(Io(
B(n,e))))}u(zo,"isForeign");function Mr(n){try{Oo(n,{recursive:!0}),br(n).length===0&&ie(B(n,".gitignore"),`*
`)}catch(t){throw new oe(`Cannot write to the output folder \`${n}\`: ${qe(t)}`)}let e=To(n)===jo?void 0:Object.keys(Ee).find(t=>zo(n,t));if(e)throw new oe(`\`${B(n,e)}\` is not perf-gate's, and would \
be overwritten. Give \`--out\` another folder.`)}u(Mr,"createOut");function Iu(n){Mr(n);let e=B(n,ue),t=(Eo(e)?br(e):[]).map(r=>`${ue}/${r}`).filter(_n);for(let r of[...Object.keys(Ee),...t])qo(B(n,r),
{force:!0})}u(Iu,"clearOut");function qu({secrets:n},e,t){let r=n.hideInResult(t);return Mr(e),ie(B(e,wr),`${JSON.stringify(r)}
`),ie(B(e,"report.md"),et(r)),ie(B(e,"report.html"),yr(r)),r}u(qu,"writeOutputs");export{Lo as a,vr as b,Nr as c,Ho as d,Do as e,Pe as f,Ln as g,x as h,k as i,te as j,rr as k,et as l,jo as m,wr as n,Mr as o,Iu as p,qu as q};
