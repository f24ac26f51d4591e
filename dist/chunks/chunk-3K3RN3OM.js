import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as se,c as jn}from"./chunk-G2ZMQZPU.js";import{b as H}from"./chunk-5V7O4DMS.js";import{b as _n,c as Ve,d as tn}from"./chunk-J6IJUJVH.js";import{e as G,f as je,i as Xe}from"./chunk-WVVZEBMG.js";
import{A as E,E as en,G as A,H as Le,I as He,J as fe,K as De,L as z,M as Y,N as Pe,P as Fe,Q as L,R as yn,T as Be,U as F,z as xn}from"./chunk-YZAC6FWX.js";import{a as ue,e as ze}from"./chunk-5KXGHXAP.js";
import{a as u}from"./chunk-G6SA467G.js";var Bo={pass:0,warn:0,fail:1,error:2},Rr=["error","fail","warn","pass"];function Ar(n){return Rr.find(e=>n.includes(e))??"pass"}u(Ar,"worstOf");function Sr({verdict:n}){return n==="inconclusive"?"warn":
n==="skipped"||n==="info"?"pass":n}u(Sr,"weightOf");function Cr({rows:n,errors:e},t="pass"){return e.length>0?"error":Ar([t,...new Set(n.map(Sr))])}u(Cr,"verdictOf");function Vo({verdict:n,rows:e}){return n===
"fail"||e.some(t=>t.verdict==="fail")}u(Vo,"hasFailed");function Xo(n,e){let t=n.rows.map(r=>{let i=`${r.reason} Accepted by the label \`${e}\`.`;return r.verdict==="fail"?{...r,verdict:"warn",accepted:!0,
reason:i}:r});return{...n,rows:t,verdict:Cr({rows:t,errors:n.errors},"warn")}}u(Xo,"accept");var U={fail:"\u274C",error:"\u{1F6D1}",inconclusive:"\u2754",warn:"\u26A0\uFE0F",skipped:"\u23ED\uFE0F",pass:"\u2705",info:"\u2139\uFE0F"},Ye="\u2020",Er=`${Ye} From a race on one CPU: slower than alo\
ne, and fair to compare.`,rn="\u2013",Or=3,We="\u2581\u2582\u2583\u2584\u2585\u2586\u2587\u2588";function Ue(n){return[...n.some(({deltaInterval:e,unit:t})=>e&&t!=="fraction")?["A range is where the t\
rue change lies, given the noise."]:[],...n.some(({method:e})=>e==="race")?[Er]:[]]}u(Ue,"legendOf");function Ke(n){let[e,t]=[Math.min(...n),Math.max(...n)],r=Math.max(t-e,.05*Math.abs(t))||1;return n.
map(i=>We[Math.round((i-e)/r*(We.length-1))]).join("")}u(Ke,"sparkline");function Ge({kind:n,metric:e},t){if(e.startsWith(_n))return`k6 \`${e.slice(_n.length)}\``;let r=/^(package|timing|k6|audit)\./.
test(e)?void 0:tn(n,e)?.label;return r?t?.compression&&t.compression!=="none"&&e!=="duplicates"?`${r} (${t.compression})`:r:`\`${e}\``}u(Ge,"metricLabel");function le(n){let{ratio:e=0,amount:t}=n.budget?.
tolerance??{},r=t!==void 0&&t>=e*Math.abs(n.base??0),i=n.interval!==null&&n.interval[0]<0&&n.interval[1]>Or;return fe(n.unit)||n.change===null||r||i}u(le,"showsAmount");function Tr(n){if(tn(n.kind,n.metric)?.
nature!=="timed")return"";if(n.method==="unpaired")return", unpaired";let e=xn(n).filter(({base:t})=>t!==null).length;return e>0&&!n.deltaInterval&&n.base!==n.head?`, ${L(e,"run")}`:""}u(Tr,"caveatOf");
function Ir(n){let{base:e,head:t,change:r,unit:i,interval:a,deltaInterval:o}=n;if(e===null||t===null)return rn;if(n.method==="identical")return"identical";let f=z(t-e,i),l=Tr(n);if(t===e&&(!o||xn(n).every(
s=>s.base===s.head)))return`0${l}`;if(a&&r!==null&&!le(n))return`${Y(r)} (${Y(a[0]).slice(0,-1)} to ${Y(a[1])})${l}`;if(o&&i!=="fraction"){let[s,c]=[Math.max(o[0],-e),Math.min(o[1],i==="points"?100-e:
1/0)];return`${f} (${z(s,i)} to ${z(c,i)})${l}`}return(r===null||fe(n.unit)?f:`${f} (${Y(r)})`)+l}u(Ir,"changeText");function qr(n){let{max:e,min:t,warn:r,tolerance:i}=n.budget??{},a=tn(n.kind,n.metric)?.
better!=="higher"&&!(t!==void 0&&e===void 0),o=n.headAlone??n.head,f=u((s,c,d="")=>{if(s===void 0)return[];let h=o===null||n.verdict==="pass"?0:(o-s)*(c?1:-1),g=h>0?` (${De(h,n.unit)} ${c?"over":"unde\
r"})`:"";return[`${d}${c?"\u2264":"\u2265"} ${Le(s,n.unit)}${g}`]},"limit");return[...f(e,!0),...f(t,!1),...i?[`${a?"+":"\u2212"}${Pe(i,n.unit)}`]:[],...f(r,a,"warn unless ")].join(", ")}u(qr,"budgetT\
ext");function Qe(n,e){let{base:t,head:r,unit:i,headAlone:a}=n;if(n.metric.startsWith(_n)&&i===Ve){let s=u(c=>c===null?rn:c>0?"crossed":"held","word");return{metric:Ge(n),base:s(t),head:s(r),change:rn,
budget:""}}let o=n.method==="race"&&i!=="fraction"?Ye:"",f=n.budget?.max??n.budget?.min,l=u(s=>f===void 0?A(s,i):He(s,f,i),"figure");return{metric:Ge(n,e),base:t===null?rn:A(t,i)+o,head:r===null?rn:l(
r)+o+(a===void 0||!o?"":`, ${l(a)} alone`),change:Ir(n),budget:qr(n)}}u(Qe,"cellsOf");function zn(n){let e=u(t=>t===null?rn:A(t,"bytes"),"size");return[e(n.base),e(n.head),z(H(n),"bytes")]}u(zn,"partC\
ells");function Ln(n,e=200){let{name:t,finding:r,base:i,head:a,unit:o="number",share:f,file:l,line:s}=n,c=`went from ${A(i??0,o)} to ${A(a??0,o)}`,d=s&&t.endsWith(`(${l})`)?`${t.slice(0,-1)}:${s})`:t,
h=f===void 0?"":` (${A(f,"fraction",2)} of the change)`;return`${F(yn(d,e))} ${r??c}${h}`}u(Ln,"causeText");import{stripVTControlCharacters as _r}from"node:util";var Je="\u200B",jr=200,zr=1500,Ze=4e3;function ce(n){return _r(n).replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu," ")}u(ce,"flatten");function nt(n){return(n.match(/`+/g)??[]).reduce((e,t)=>Math.
max(e,t.length),0)}u(nt,"longestRun");function Lr(n){let e=yn(ce(n),jr).trim()||" ",t="`".repeat(nt(e)+1);return t.length>1?`${t} ${e} ${t}`:t+e+t}u(Lr,"codeSpan");function Hr(n){return n.replace(/[\\`*_[\]~$!]/g,
"\\$&").replace(/[&<>]/g,e=>`&${{"&":"amp","<":"lt",">":"gt"}[e]};`).replace(/[@#]|:(?=\S)|GH(?=-\d)|\bwww(?=\.)|\b[\da-f]{6}(?=[\da-f]+\b)/gi,`$&${Je}`)}u(Hr,"plain");function B(n){let e=yn(ce(n),zr).
split(/`([^`]+)`/);return e.map((t,r)=>r%2===1?Lr(t):Hr(t)||(r>0&&r<e.length-1?" ":"")).join("")}u(B,"inline");function Hn(n){return B(n).replace(/(\\*)\|/g,(e,t)=>`${t}${t?Je:""}\\|`)}u(Hn,"cell");function he(n){
let e=n.split(/\r\n?|\n/).map(ce).join(`
`),t=e.length>Ze?`\u2026${e.slice(-Ze)}`:e,r="`".repeat(Math.max(3,nt(t)+1));return`${r}text
${t}
${r}`}u(he,"codeBlock");var ge=["fail","error","inconclusive","warn","pass","skipped","info"],et=ge.slice(0,4),Dr=3,de=10;function Pr(n){let{rows:e,errors:t,verdict:r,loosened:i}=n,a=u(c=>e.filter(c).length,"count"),o=new Set(
e.filter(c=>c.verdict==="error").map(E)).size,l=[[a(c=>c.verdict==="fail"),c=>`${L(c,"budget")} broken`],[o,c=>`${L(c,"check")} could not be measured`],[a(c=>c.accepted===!0),c=>`${L(c,"broken budget")}\
 accepted`],[a(c=>c.verdict==="inconclusive"),c=>`${c} inconclusive`],[a(c=>c.verdict==="warn"&&!c.accepted)+en(n,"unseen").length,c=>L(c,"warning")]].flatMap(([c,d])=>c>0?d(c):[]);t.length>0&&l.unshift(
"the run could not finish");let s=e.some(({base:c})=>c!==null)?"not everything could be compared with base":"nothing was compared with base";if(en(n,"no-base").length>0&&t.length===0&&l.unshift(s),l.length===
0){let c=a(d=>d.verdict==="pass");r!=="pass"?l.push(s):c>0?l.push(c===1?"the budget holds":`all ${c} budgets hold`):e.every(d=>d.head===null)?l.push("nothing to measure for this change"):l.push(`measu\
red, with no ${e.some(({budget:d})=>d)?"base to compare with":"budget to judge"}`)}return[...l,...i.length>0?[`${L(i.length,"budget")} loosened`]:[]].join(", ")}u(Pr,"headlineOf");function tt({verdict:n,
budget:e,method:t}){return n==="fail"&&!e&&t==="exact"}u(tt,"isFault");function Fr(n,e){let t=n.filter(({row:r})=>["error","inconclusive","skipped"].includes(r.verdict)||r.accepted||tt(r)||r.causes.some(
({type:i})=>i==="commit"));return[...G(t,({row:r})=>E(r)+r.reason).values()].flatMap(([r,...i])=>{if(!r)return[];let a=e.get(E(r.row))?.error,o=i.length>0||a?r.subject:`${r.subject} ${r.metric}`;return[
{verdict:r.row.verdict,subject:o,text:r.row.reason,log:a?.log}]})}u(Fr,"reasonsOf");function Br(n){let e=Math.max(0,...n.map(({causes:r})=>r.length)),t=Array.from({length:e},(r,i)=>n.flatMap(({causes:a})=>a[i]??
[])).flat();return je(t,({name:r})=>r)}u(Br,"distinctCauses");function Vr({subject:n,causes:e}){return e.slice(0,Dr).map((t,r)=>{let i=e.slice(0,r).some(({advice:a})=>a===t.advice);return`${n}: ${Ln(t,
120)}.${t.advice&&!i?` ${t.advice}`:""}`})}u(Vr,"briefly");function Xr(n){let e=u(r=>n.filter(({row:i})=>i.verdict===r).length,"count");return[e("pass")>0&&`${L(e("pass"),"budget")} passed`,e("skipped")>
0&&`${e("skipped")} skipped`,e("info")>0&&`${e("info")} more measured`].filter(Boolean).join(", ")||"Details"}u(Xr,"restSummaryOf");function Wr(n,e){let t=en(n,"no-base"),r=[...G(n.rows,E).values()].filter(
o=>o.some(({head:f})=>f!==null)&&o.every(({base:f})=>f===null));if(t.length===0||r.length===0)return t;let i=r.slice(0,de).map(([o])=>e({...o,endpoint:void 0})),a=r.length>de?` and ${r.length-de} more`:
"";return[`Not compared with base: ${i.join(", ")}${a}.`,...t]}u(Wr,"uncomparedOf");function Dn(n){let e=new Map(n.checks.map(g=>[E(g),g])),t=G(n.rows,({kind:g,check:p})=>`${g} ${p}`),r=new Map([...t].
map(([g,p])=>[g,["path","device"].filter(m=>p.some(x=>x[m]!==p[0]?.[m]))])),i=u(g=>[g.check,...(r.get(`${g.kind} ${g.check}`)??[]).map(p=>g[p]),g.endpoint].flatMap(p=>p?F(p):[]).join(" "),"subjectOf"),
a=n.rows.toSorted((g,p)=>ge.indexOf(g.verdict)-ge.indexOf(p.verdict)).map(g=>({...Qe(g,e.get(E(g))),row:g,subject:i(g)})),o=a.filter(({row:g})=>!et.includes(g.verdict)),l=[...G(a.map(({row:g})=>g).filter(
({causes:g})=>g.length>0),E).values()].map(g=>({subject:i({...g[0],endpoint:void 0}),causes:Br(g)})),{base:s,head:c,dirty:d}=n.commits,h=[s,c].flatMap(g=>g?F(Be(g)):[]).join(" \u2192 ");return{icon:U[n.
verdict],headline:Pr(n),uncompared:Wr(n,i),attention:a.filter(({row:g})=>et.includes(g.verdict)&&!e.get(E(g))?.error),rest:o,reasons:Fr(a,e),why:l,briefWhy:l.flatMap(Vr),breaches:a.filter(({row:g})=>!tt(
g)&&(g.verdict==="fail"||g.verdict==="warn"&&!g.accepted)).map(({subject:g,metric:p,row:m})=>`${g} ${p}: ${m.reason}`),notes:n.checks.flatMap(g=>g.notes.map(p=>`${i(g)}: ${p}`)),restSummary:Xr(o),footer:[
...h?[h+(d?" with uncommitted changes":"")]:[],...n.shard?[`shard ${n.shard.index}/${n.shard.total}`]:[],Fe(n.seconds)],legend:Ue(n.rows),subjectOf:i}}u(Dn,"outlineOf");var Gr=20,Yr=2500,me=class{static{u(this,"Space")}#n;constructor(e){this.#n=e-Yr}section(e,t,r=1){let i=this.#n*r,a=e.length+2,o=[];for(let l of t){if(a+l.length+1>i)break;a+=l.length+1,o.push(l)}if(o.
length===0)return t.length>0?`\u2026 and ${t.length} more in the full report.`:"";this.#n-=a;let f=o.length<t.length?`

\u2026 and ${t.length-o.length} more in the full report.`:"";return`${e}${o.join(`
`)}${f}`}};function rt(n,e,t){let r=e.some(({row:f})=>f.history),i=`| | Check | Metric | Base | Head | Change | Budget |${r?" Trend |":""}
|---|---|---|--:|--:|--:|---|${r?"---|":""}
`,a=u(f=>f.replace(/(\d) (?=(?:[kM]?B|m?s|pt)\b)|([≤≥]) /g,"$1$2\xA0"),"whole"),o=e.map(({row:f,subject:l,metric:s,base:c,head:d,change:h,budget:g})=>{let p=r?[Ke(f.history?.slice(-20)??[])]:[];return`\
| ${[U[f.verdict],l,s,...[c,d,h,g].map(a),...p].map(Hn).join(" | ")} |`});return n.section(i,o,t)}u(rt,"rowTable");function it(n,e){return`<details><summary>${n}</summary>

${e}

</details>`}u(it,"folded");function Ur({verdict:n,subject:e,text:t,log:r}){let i=`${U[n]} ${B(`${e}: ${t}`)}
`;return r?`${i}
${it("Log",he(r))}
`:i}u(Ur,"reasonItem");function Kr({checks:n},{subjectOf:e}){return n.flatMap(t=>(t.files??[]).slice(0,Gr).map(r=>`| ${[e(t),F(r.name),...zn(r)].map(Hn).join(" | ")} |`))}u(Kr,"fileRows");function ot(n,{
limit:e=1/0,link:t}={}){let r=Dn(n),i=new me(e),a=n.errors.map(({message:m,log:x})=>{let w=m.split(`
`).slice(0,25).map(B).join("<br>");return`${U.error} ${w}
${x?`
${he(x)}
`:""}`}),o=u(m=>r.reasons.filter(({verdict:x})=>x==="skipped"===m).map(Ur),"reasons"),f=n.loosened.map(({name:m,base:x,head:w})=>`| ${[m,x,w].map(v=>Hn(F(v))).join(" | ")} |`),l=u(m=>m.map(x=>`${U.warn}\
 ${B(x)}
`),"warned"),s=n.warningDetails.filter(({type:m})=>m!=="file"&&m!=="no-base"),c=[i.section("",l(r.uncompared),.2),i.section("",a,.3),rt(i,r.attention,.6),i.section("",o(!1),.4),i.section(`**Why**
`,r.briefWhy.map(m=>`- ${B(m)}`),.4),i.section(`**This change loosens budgets**

| Budget | Base | Head |
|---|---|---|
`,f,.5),i.section("",l(s.map(({message:m})=>m)),.3)],d=[...en(n,"file"),...r.breaches,...r.notes],h=[rt(i,r.rest,.6),i.section("",o(!0),.4),i.section(`**Changed files**

| Check | File | Base | Head | Change |
|---|---|--:|--:|--:|
`,Kr(n,r),.6),i.section(`**Notes**
`,d.map(m=>`- ${B(m)}`))].filter(Boolean),g=[...r.footer.map(B),...t?[`[full report](${encodeURI(t)})`]:[]].join(" \xB7 ");return`${[`### ${r.icon} perf-gate: ${r.headline}`,...c,h.length>0&&it(r.restSummary,
h.join(`

`)),`<sub>${[g,...r.legend].join(" \xB7 ")}</sub>`].flatMap(m=>m?m.trimEnd():[]).join(`

`)}
`.toWellFormed()}u(ot,"renderMarkdown");import{existsSync as _o,mkdirSync as jo,readdirSync as vr,readFileSync as zo,rmSync as Lo,statSync as Ho,writeFileSync as ae}from"node:fs";import{basename as Do,join as P}from"node:path";var on=class{static{u(this,"Html")}text;constructor(e){this.text=e}};function at(n){return n instanceof on?n.text:Array.isArray(n)?n.map(at).join(""):n===!1||n===null||n===void 0?"":typeof n=="number"?
String(Math.round(n*100)/100):n.replace(/[&<>"']/g,e=>`&#${e.charCodeAt(0)};`)}u(at,"render");function y(n,...e){return new on(n.map((t,r)=>t+at(e[r])).join(""))}u(y,"markup");function N(n){return y`${n.
split(/`([^`]+)`/).map((e,t)=>t%2===1?y`<code>${e}</code>`:e)}`}u(N,"prose");function Pn(n,e){let t=u(i=>i?.figure?"figure":"","align"),r=u((i,a)=>y`<td class="${t(n[a])}" data-title="${n[a]?.title}">${i}</td>`,
"cellOf");return y`<table><thead><tr>${n.map(i=>y`<th scope="col" class="${t(i)}">${i.title}</th>`)}</tr></thead>
<tbody>${e.map(i=>y`<tr>${i.map(r)}</tr>\n`)}</tbody></table>`}u(Pn,"table");function bn(n,e){return n==null||e==null?NaN:n<e?-1:n>e?1:n>=e?0:NaN}u(bn,"ascending");function Qr(n,e){return n==null||e==null?NaN:e<n?-1:e>n?1:e>=n?0:NaN}u(Qr,"descending");function ut(n){let e,t,r;
n.length!==2?(e=bn,t=u((f,l)=>bn(n(f),l),"compare2"),r=u((f,l)=>n(f)-l,"delta")):(e=n===bn||n===Qr?n:Zr,t=n,r=n);function i(f,l,s=0,c=f.length){if(s<c){if(e(l,l)!==0)return c;do{let d=s+c>>>1;t(f[d],l)<
0?s=d+1:c=d}while(s<c)}return s}u(i,"left");function a(f,l,s=0,c=f.length){if(s<c){if(e(l,l)!==0)return c;do{let d=s+c>>>1;t(f[d],l)<=0?s=d+1:c=d}while(s<c)}return s}u(a,"right");function o(f,l,s=0,c=f.
length){let d=i(f,l,s,c-1);return d>s&&r(f[d-1],l)>-r(f[d],l)?d-1:d}return u(o,"center"),{left:i,center:o,right:a}}u(ut,"bisector");function Zr(){return 0}u(Zr,"zero");function Jr(n){return n===null?NaN:
+n}u(Jr,"number");var ft=ut(bn),st=ft.right,ba=ft.left,wa=ut(Jr).center;var Ma=lt(ct),$a=lt(ni);function lt(n){return function(e,t,r=t){if(!((t=+t)>=0))throw new RangeError("invalid rx");if(!((r=+r)>=0))throw new RangeError("invalid ry");let{data:i,width:a,height:o}=e;if(!((a=
Math.floor(a))>=0))throw new RangeError("invalid width");if(!((o=Math.floor(o!==void 0?o:i.length/a))>=0))throw new RangeError("invalid height");if(!a||!o||!t&&!r)return e;let f=t&&n(t),l=r&&n(r),s=i.
slice();return f&&l?(an(f,s,i,a,o),an(f,i,s,a,o),an(f,s,i,a,o),un(l,i,s,a,o),un(l,s,i,a,o),un(l,i,s,a,o)):f?(an(f,i,s,a,o),an(f,s,i,a,o),an(f,i,s,a,o)):l&&(un(l,i,s,a,o),un(l,s,i,a,o),un(l,i,s,a,o)),e}}
u(lt,"Blur2");function an(n,e,t,r,i){for(let a=0,o=r*i;a<o;)n(e,t,a,a+=r,1)}u(an,"blurh");function un(n,e,t,r,i){for(let a=0,o=r*i;a<r;++a)n(e,t,a,a+o,r)}u(un,"blurv");function ni(n){let e=ct(n);return(t,r,i,a,o)=>{
i<<=2,a<<=2,o<<=2,e(t,r,i+0,a+0,o),e(t,r,i+1,a+1,o),e(t,r,i+2,a+2,o),e(t,r,i+3,a+3,o)}}u(ni,"blurfImage");function ct(n){let e=Math.floor(n);if(e===n)return ei(n);let t=n-e,r=2*n+1;return(i,a,o,f,l)=>{
if(!((f-=l)>=o))return;let s=e*a[o],c=l*e,d=c+l;for(let h=o,g=o+c;h<g;h+=l)s+=a[Math.min(f,h)];for(let h=o,g=f;h<=g;h+=l)s+=a[Math.min(f,h+c)],i[h]=(s+t*(a[Math.max(o,h-d)]+a[Math.min(f,h+d)]))/r,s-=a[Math.
max(o,h-c)]}}u(ct,"blurf");function ei(n){let e=2*n+1;return(t,r,i,a,o)=>{if(!((a-=o)>=i))return;let f=n*r[i],l=o*n;for(let s=i,c=i+l;s<c;s+=o)f+=r[Math.min(a,s)];for(let s=i,c=a;s<=c;s+=o)f+=r[Math.min(
a,s+l)],t[s]=f/e,f-=r[Math.max(i,s-l)]}}u(ei,"bluri");var ti=Array.prototype,va=ti.slice;var ri=Math.sqrt(50),ii=Math.sqrt(10),oi=Math.sqrt(2);function Fn(n,e,t){let r=(e-n)/Math.max(0,t),i=Math.floor(Math.log10(r)),a=r/Math.pow(10,i),o=a>=ri?10:a>=ii?5:a>=oi?2:1,f,l,s;return i<0?(s=Math.
pow(10,-i)/o,f=Math.round(n*s),l=Math.round(e*s),f/s<n&&++f,l/s>e&&--l,s=-s):(s=Math.pow(10,i)*o,f=Math.round(n/s),l=Math.round(e/s),f*s<n&&++f,l*s>e&&--l),l<f&&.5<=t&&t<2?Fn(n,e,t*2):[f,l,s]}u(Fn,"ti\
ckSpec");function ht(n,e,t){if(e=+e,n=+n,t=+t,!(t>0))return[];if(n===e)return[n];let r=e<n,[i,a,o]=r?Fn(e,n,t):Fn(n,e,t);if(!(a>=i))return[];let f=a-i+1,l=new Array(f);if(r)if(o<0)for(let s=0;s<f;++s)
l[s]=(a-s)/-o;else for(let s=0;s<f;++s)l[s]=(a-s)*o;else if(o<0)for(let s=0;s<f;++s)l[s]=(i+s)/-o;else for(let s=0;s<f;++s)l[s]=(i+s)*o;return l}u(ht,"ticks");function Bn(n,e,t){return e=+e,n=+n,t=+t,
Fn(n,e,t)[2]}u(Bn,"tickIncrement");function dt(n,e,t){e=+e,n=+n,t=+t;let r=e<n,i=r?Bn(e,n,t):Bn(n,e,t);return(r?-1:1)*(i<0?1/-i:i)}u(dt,"tickStep");var ka=ai(Math.random);function ai(n){return u(function(t,r=0,i=t.length){let a=i-(r=+r);for(;a;){let o=n()*a--|0,f=t[a+r];t[a+r]=t[o+r],t[o+r]=f}return t},"shuffle")}u(ai,"shuffler");function cn(n,e,t){n.prototype=e.prototype=t,t.constructor=n}u(cn,"define");function $n(n,e){var t=Object.create(n.prototype);for(var r in e)t[r]=e[r];return t}u($n,"extend");function V(){}u(V,"Color");
var J=.7,ln=1/J,fn="\\s*([+-]?\\d+)\\s*",wn="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)\\s*",q="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)%\\s*",ui=/^#([0-9a-f]{3,8})$/,fi=new RegExp(`^rgb\\(${fn}\
,${fn},${fn}\\)$`),si=new RegExp(`^rgb\\(${q},${q},${q}\\)$`),li=new RegExp(`^rgba\\(${fn},${fn},${fn},${wn}\\)$`),ci=new RegExp(`^rgba\\(${q},${q},${q},${wn}\\)$`),hi=new RegExp(`^hsl\\(${wn},${q},${q}\
\\)$`),di=new RegExp(`^hsla\\(${wn},${q},${q},${wn}\\)$`),gt={aliceblue:15792383,antiquewhite:16444375,aqua:65535,aquamarine:8388564,azure:15794175,beige:16119260,bisque:16770244,black:0,blanchedalmond:16772045,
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
yellowgreen:10145074};cn(V,hn,{copy(n){return Object.assign(new this.constructor,this,n)},displayable(){return this.rgb().displayable()},hex:mt,formatHex:mt,formatHex8:gi,formatHsl:mi,formatRgb:pt,toString:pt});
function mt(){return this.rgb().formatHex()}u(mt,"color_formatHex");function gi(){return this.rgb().formatHex8()}u(gi,"color_formatHex8");function mi(){return Nt(this).formatHsl()}u(mi,"color_formatHs\
l");function pt(){return this.rgb().formatRgb()}u(pt,"color_formatRgb");function hn(n){var e,t;return n=(n+"").trim().toLowerCase(),(e=ui.exec(n))?(t=e[1].length,e=parseInt(e[1],16),t===6?xt(e):t===3?
new $(e>>8&15|e>>4&240,e>>4&15|e&240,(e&15)<<4|e&15,1):t===8?Vn(e>>24&255,e>>16&255,e>>8&255,(e&255)/255):t===4?Vn(e>>12&15|e>>8&240,e>>8&15|e>>4&240,e>>4&15|e&240,((e&15)<<4|e&15)/255):null):(e=fi.exec(
n))?new $(e[1],e[2],e[3],1):(e=si.exec(n))?new $(e[1]*255/100,e[2]*255/100,e[3]*255/100,1):(e=li.exec(n))?Vn(e[1],e[2],e[3],e[4]):(e=ci.exec(n))?Vn(e[1]*255/100,e[2]*255/100,e[3]*255/100,e[4]):(e=hi.exec(
n))?wt(e[1],e[2]/100,e[3]/100,1):(e=di.exec(n))?wt(e[1],e[2]/100,e[3]/100,e[4]):gt.hasOwnProperty(n)?xt(gt[n]):n==="transparent"?new $(NaN,NaN,NaN,0):null}u(hn,"color");function xt(n){return new $(n>>
16&255,n>>8&255,n&255,1)}u(xt,"rgbn");function Vn(n,e,t,r){return r<=0&&(n=e=t=NaN),new $(n,e,t,r)}u(Vn,"rgba");function Me(n){return n instanceof V||(n=hn(n)),n?(n=n.rgb(),new $(n.r,n.g,n.b,n.opacity)):
new $}u(Me,"rgbConvert");function vn(n,e,t,r){return arguments.length===1?Me(n):new $(n,e,t,r??1)}u(vn,"rgb");function $(n,e,t,r){this.r=+n,this.g=+e,this.b=+t,this.opacity=+r}u($,"Rgb");cn($,vn,$n(V,
{brighter(n){return n=n==null?ln:Math.pow(ln,n),new $(this.r*n,this.g*n,this.b*n,this.opacity)},darker(n){return n=n==null?J:Math.pow(J,n),new $(this.r*n,this.g*n,this.b*n,this.opacity)},rgb(){return this},
clamp(){return new $(Q(this.r),Q(this.g),Q(this.b),Wn(this.opacity))},displayable(){return-.5<=this.r&&this.r<255.5&&-.5<=this.g&&this.g<255.5&&-.5<=this.b&&this.b<255.5&&0<=this.opacity&&this.opacity<=
1},hex:yt,formatHex:yt,formatHex8:pi,formatRgb:bt,toString:bt}));function yt(){return`#${K(this.r)}${K(this.g)}${K(this.b)}`}u(yt,"rgb_formatHex");function pi(){return`#${K(this.r)}${K(this.g)}${K(this.
b)}${K((isNaN(this.opacity)?1:this.opacity)*255)}`}u(pi,"rgb_formatHex8");function bt(){let n=Wn(this.opacity);return`${n===1?"rgb(":"rgba("}${Q(this.r)}, ${Q(this.g)}, ${Q(this.b)}${n===1?")":`, ${n}\
)`}`}u(bt,"rgb_formatRgb");function Wn(n){return isNaN(n)?1:Math.max(0,Math.min(1,n))}u(Wn,"clampa");function Q(n){return Math.max(0,Math.min(255,Math.round(n)||0))}u(Q,"clampi");function K(n){return n=
Q(n),(n<16?"0":"")+n.toString(16)}u(K,"hex");function wt(n,e,t,r){return r<=0?n=e=t=NaN:t<=0||t>=1?n=e=NaN:e<=0&&(n=NaN),new T(n,e,t,r)}u(wt,"hsla");function Nt(n){if(n instanceof T)return new T(n.h,n.
s,n.l,n.opacity);if(n instanceof V||(n=hn(n)),!n)return new T;if(n instanceof T)return n;n=n.rgb();var e=n.r/255,t=n.g/255,r=n.b/255,i=Math.min(e,t,r),a=Math.max(e,t,r),o=NaN,f=a-i,l=(a+i)/2;return f?
(e===a?o=(t-r)/f+(t<r)*6:t===a?o=(r-e)/f+2:o=(e-t)/f+4,f/=l<.5?a+i:2-a-i,o*=60):f=l>0&&l<1?0:o,new T(o,f,l,n.opacity)}u(Nt,"hslConvert");function Yn(n,e,t,r){return arguments.length===1?Nt(n):new T(n,
e,t,r??1)}u(Yn,"hsl");function T(n,e,t,r){this.h=+n,this.s=+e,this.l=+t,this.opacity=+r}u(T,"Hsl");cn(T,Yn,$n(V,{brighter(n){return n=n==null?ln:Math.pow(ln,n),new T(this.h,this.s,this.l*n,this.opacity)},
darker(n){return n=n==null?J:Math.pow(J,n),new T(this.h,this.s,this.l*n,this.opacity)},rgb(){var n=this.h%360+(this.h<0)*360,e=isNaN(n)||isNaN(this.s)?0:this.s,t=this.l,r=t+(t<.5?t:1-t)*e,i=2*t-r;return new $(
pe(n>=240?n-240:n+120,i,r),pe(n,i,r),pe(n<120?n+240:n-120,i,r),this.opacity)},clamp(){return new T(Mt(this.h),Xn(this.s),Xn(this.l),Wn(this.opacity))},displayable(){return(0<=this.s&&this.s<=1||isNaN(
this.s))&&0<=this.l&&this.l<=1&&0<=this.opacity&&this.opacity<=1},formatHsl(){let n=Wn(this.opacity);return`${n===1?"hsl(":"hsla("}${Mt(this.h)}, ${Xn(this.s)*100}%, ${Xn(this.l)*100}%${n===1?")":`, ${n}\
)`}`}}));function Mt(n){return n=(n||0)%360,n<0?n+360:n}u(Mt,"clamph");function Xn(n){return Math.max(0,Math.min(1,n||0))}u(Xn,"clampt");function pe(n,e,t){return(n<60?e+(t-e)*n/60:n<180?t:n<240?e+(t-
e)*(240-n)/60:e)*255}u(pe,"hsl2rgb");var Rt=Math.PI/180,At=180/Math.PI,Gn=18,St=.96422,Ct=1,Et=.82521,Ot=4/29,sn=6/29,Tt=3*sn*sn,xi=sn*sn*sn;function It(n){if(n instanceof _)return new _(n.l,n.a,n.b,n.
opacity);if(n instanceof D)return _t(n);n instanceof $||(n=Me(n));var e=we(n.r),t=we(n.g),r=we(n.b),i=xe((.2225045*e+.7168786*t+.0606169*r)/Ct),a,o;return e===t&&t===r?a=o=i:(a=xe((.4360747*e+.3850649*
t+.1430804*r)/St),o=xe((.0139322*e+.0971045*t+.7141733*r)/Et)),new _(116*i-16,500*(a-i),200*(i-o),n.opacity)}u(It,"labConvert");function qt(n,e,t,r){return arguments.length===1?It(n):new _(n,e,t,r??1)}u(qt,"lab");function _(n,e,t,r){this.l=+n,this.a=+e,this.b=+t,this.opacity=+r}u(_,"Lab");cn(_,qt,$n(V,{brighter(n){return new _(
this.l+Gn*(n??1),this.a,this.b,this.opacity)},darker(n){return new _(this.l-Gn*(n??1),this.a,this.b,this.opacity)},rgb(){var n=(this.l+16)/116,e=isNaN(this.a)?n:n+this.a/500,t=isNaN(this.b)?n:n-this.b/
200;return e=St*ye(e),n=Ct*ye(n),t=Et*ye(t),new $(be(3.1338561*e-1.6168667*n-.4906146*t),be(-.9787684*e+1.9161415*n+.033454*t),be(.0719453*e-.2289914*n+1.4052427*t),this.opacity)}}));function xe(n){return n>
xi?Math.pow(n,1/3):n/Tt+Ot}u(xe,"xyz2lab");function ye(n){return n>sn?n*n*n:Tt*(n-Ot)}u(ye,"lab2xyz");function be(n){return 255*(n<=.0031308?12.92*n:1.055*Math.pow(n,1/2.4)-.055)}u(be,"lrgb2rgb");function we(n){
return(n/=255)<=.04045?n/12.92:Math.pow((n+.055)/1.055,2.4)}u(we,"rgb2lrgb");function yi(n){if(n instanceof D)return new D(n.h,n.c,n.l,n.opacity);if(n instanceof _||(n=It(n)),n.a===0&&n.b===0)return new D(
NaN,0<n.l&&n.l<100?0:NaN,n.l,n.opacity);var e=Math.atan2(n.b,n.a)*At;return new D(e<0?e+360:e,Math.sqrt(n.a*n.a+n.b*n.b),n.l,n.opacity)}u(yi,"hclConvert");function Un(n,e,t,r){return arguments.length===1?yi(n):new D(n,e,t,r??1)}u(Un,"hcl");function D(n,e,t,r){this.h=+n,this.c=+e,this.l=+t,this.opacity=+r}u(D,"Hcl");function _t(n){if(isNaN(n.h))return new _(
n.l,0,0,n.opacity);var e=n.h*Rt;return new _(n.l,Math.cos(e)*n.c,Math.sin(e)*n.c,n.opacity)}u(_t,"hcl2lab");cn(D,Un,$n(V,{brighter(n){return new D(this.h,this.c,this.l+Gn*(n??1),this.opacity)},darker(n){
return new D(this.h,this.c,this.l-Gn*(n??1),this.opacity)},rgb(){return _t(this).rgb()}}));var jt=-.14861,$e=1.78277,ve=-.29227,Kn=-.90649,Mn=1.97294,$t=Mn*Kn,vt=Mn*$e,kt=$e*ve-Kn*jt;function bi(n){if(n instanceof
Z)return new Z(n.h,n.s,n.l,n.opacity);n instanceof $||(n=Me(n));var e=n.r/255,t=n.g/255,r=n.b/255,i=(kt*r+$t*e-vt*t)/(kt+$t-vt),a=r-i,o=(Mn*(t-i)-ve*a)/Kn,f=Math.sqrt(o*o+a*a)/(Mn*i*(1-i)),l=f?Math.atan2(
o,a)*At-120:NaN;return new Z(l<0?l+360:l,f,i,n.opacity)}u(bi,"cubehelixConvert");function Qn(n,e,t,r){return arguments.length===1?bi(n):new Z(n,e,t,r??1)}u(Qn,"cubehelix");function Z(n,e,t,r){this.h=+n,
this.s=+e,this.l=+t,this.opacity=+r}u(Z,"Cubehelix");cn(Z,Qn,$n(V,{brighter(n){return n=n==null?ln:Math.pow(ln,n),new Z(this.h,this.s,this.l*n,this.opacity)},darker(n){return n=n==null?J:Math.pow(J,n),
new Z(this.h,this.s,this.l*n,this.opacity)},rgb(){var n=isNaN(this.h)?0:(this.h+120)*Rt,e=+this.l,t=isNaN(this.s)?0:this.s*e*(1-e),r=Math.cos(n),i=Math.sin(n);return new $(255*(e+t*(jt*r+$e*i)),255*(e+
t*(ve*r+Kn*i)),255*(e+t*(Mn*r)),this.opacity)}}));function Dt(n,e,t,r,i){var a=n*n,o=a*n;return((1-3*n+3*a-o)*e+(4-6*a+3*o)*t+(1+3*n+3*a-3*o)*r+o*i)/6}u(Dt,"basis");function wi(n){var e=n.length-1;return function(t){var r=t<=0?t=0:t>=1?(t=1,e-1):Math.
floor(t*e),i=n[r],a=n[r+1],o=r>0?n[r-1]:2*i-a,f=r<e-1?n[r+2]:2*a-i;return Dt((t-r/e)*e,o,i,a,f)}}u(wi,"basis$1");function Mi(n){var e=n.length;return function(t){var r=Math.floor(((t%=1)<0?++t:t)*e),i=n[(r+
e-1)%e],a=n[r%e],o=n[(r+1)%e],f=n[(r+2)%e];return Dt((t-r/e)*e,i,a,o,f)}}u(Mi,"basisClosed");var Jn=u(n=>()=>n,"constant");function Pt(n,e){return function(t){return n+t*e}}u(Pt,"linear");function $i(n,e,t){
return n=Math.pow(n,t),e=Math.pow(e,t)-n,t=1/t,function(r){return Math.pow(n+r*e,t)}}u($i,"exponential");function Ae(n,e){var t=e-n;return t?Pt(n,t>180||t<-180?t-360*Math.round(t/360):t):Jn(isNaN(n)?e:
n)}u(Ae,"hue$1");function vi(n){return(n=+n)==1?R:function(e,t){return t-e?$i(e,t,n):Jn(isNaN(e)?t:e)}}u(vi,"gamma");function R(n,e){var t=e-n;return t?Pt(n,t):Jn(isNaN(n)?e:n)}u(R,"nogamma");var zt=u(
(function n(e){var t=vi(e);function r(i,a){var o=t((i=vn(i)).r,(a=vn(a)).r),f=t(i.g,a.g),l=t(i.b,a.b),s=R(i.opacity,a.opacity);return function(c){return i.r=o(c),i.g=f(c),i.b=l(c),i.opacity=s(c),i+""}}
return u(r,"rgb"),r.gamma=n,r}),"rgbGamma")(1);function Ft(n){return function(e){var t=e.length,r=new Array(t),i=new Array(t),a=new Array(t),o,f;for(o=0;o<t;++o)f=vn(e[o]),r[o]=f.r||0,i[o]=f.g||0,a[o]=
f.b||0;return r=n(r),i=n(i),a=n(a),f.opacity=1,function(l){return f.r=r(l),f.g=i(l),f.b=a(l),f+""}}}u(Ft,"rgbSpline");var Ea=Ft(wi),Oa=Ft(Mi);function ki(n,e){e||(e=[]);var t=n?Math.min(e.length,n.length):
0,r=e.slice(),i;return function(a){for(i=0;i<t;++i)r[i]=n[i]*(1-a)+e[i]*a;return r}}u(ki,"numberArray");function Ni(n){return ArrayBuffer.isView(n)&&!(n instanceof DataView)}u(Ni,"isNumberArray");function Ri(n,e){var t=e?e.length:0,r=n?Math.min(t,n.length):0,i=new Array(r),a=new Array(t),o;for(o=0;o<r;++o)i[o]=ne(n[o],e[o]);for(;o<t;++o)a[o]=e[o];return function(f){for(o=0;o<r;++o)a[o]=i[o](f);
return a}}u(Ri,"genericArray");function Ai(n,e){var t=new Date;return n=+n,e=+e,function(r){return t.setTime(n*(1-r)+e*r),t}}u(Ai,"date");function I(n,e){return n=+n,e=+e,function(t){return n*(1-t)+e*
t}}u(I,"number");function Si(n,e){var t={},r={},i;(n===null||typeof n!="object")&&(n={}),(e===null||typeof e!="object")&&(e={});for(i in e)i in n?t[i]=ne(n[i],e[i]):r[i]=e[i];return function(a){for(i in t)
r[i]=t[i](a);return r}}u(Si,"object");var Ne=/[-+]?(?:\d+\.?\d*|\.?\d+)(?:[eE][-+]?\d+)?/g,ke=new RegExp(Ne.source,"g");function Ci(n){return function(){return n}}u(Ci,"zero");function Ei(n){return function(e){
return n(e)+""}}u(Ei,"one");function Oi(n,e){var t=Ne.lastIndex=ke.lastIndex=0,r,i,a,o=-1,f=[],l=[];for(n=n+"",e=e+"";(r=Ne.exec(n))&&(i=ke.exec(e));)(a=i.index)>t&&(a=e.slice(t,a),f[o]?f[o]+=a:f[++o]=
a),(r=r[0])===(i=i[0])?f[o]?f[o]+=i:f[++o]=i:(f[++o]=null,l.push({i:o,x:I(r,i)})),t=ke.lastIndex;return t<e.length&&(a=e.slice(t),f[o]?f[o]+=a:f[++o]=a),f.length<2?l[0]?Ei(l[0].x):Ci(e):(e=l.length,function(s){
for(var c=0,d;c<e;++c)f[(d=l[c]).i]=d.x(s);return f.join("")})}u(Oi,"string");function ne(n,e){var t=typeof e,r;return e==null||t==="boolean"?Jn(e):(t==="number"?I:t==="string"?(r=hn(e))?(e=r,zt):Oi:e instanceof
hn?zt:e instanceof Date?Ai:Ni(e)?ki:Array.isArray(e)?Ri:typeof e.valueOf!="function"&&typeof e.toString!="function"||isNaN(e)?Si:I)(n,e)}u(ne,"value");function Bt(n,e){return n=+n,e=+e,function(t){return Math.round(n*(1-t)+e*t)}}u(Bt,"round");var Lt=180/Math.PI,Re={translateX:0,translateY:0,rotate:0,skewX:0,scaleX:1,scaleY:1};function Vt(n,e,t,r,i,a){
var o,f,l;return(o=Math.sqrt(n*n+e*e))&&(n/=o,e/=o),(l=n*t+e*r)&&(t-=n*l,r-=e*l),(f=Math.sqrt(t*t+r*r))&&(t/=f,r/=f,l/=f),n*r<e*t&&(n=-n,e=-e,l=-l,o=-o),{translateX:i,translateY:a,rotate:Math.atan2(e,
n)*Lt,skewX:Math.atan(l)*Lt,scaleX:o,scaleY:f}}u(Vt,"decompose");var Zn;function Ti(n){let e=new(typeof DOMMatrix=="function"?DOMMatrix:WebKitCSSMatrix)(n+"");return e.isIdentity?Re:Vt(e.a,e.b,e.c,e.d,
e.e,e.f)}u(Ti,"parseCss");function Ii(n){return n==null||(Zn||(Zn=document.createElementNS("http://www.w3.org/2000/svg","g")),Zn.setAttribute("transform",n),!(n=Zn.transform.baseVal.consolidate()))?Re:
(n=n.matrix,Vt(n.a,n.b,n.c,n.d,n.e,n.f))}u(Ii,"parseSvg");function Xt(n,e,t,r){function i(s){return s.length?s.pop()+" ":""}u(i,"pop");function a(s,c,d,h,g,p){if(s!==d||c!==h){var m=g.push("translate(",
null,e,null,t);p.push({i:m-4,x:I(s,d)},{i:m-2,x:I(c,h)})}else(d||h)&&g.push("translate("+d+e+h+t)}u(a,"translate");function o(s,c,d,h){s!==c?(s-c>180?c+=360:c-s>180&&(s+=360),h.push({i:d.push(i(d)+"ro\
tate(",null,r)-2,x:I(s,c)})):c&&d.push(i(d)+"rotate("+c+r)}u(o,"rotate");function f(s,c,d,h){s!==c?h.push({i:d.push(i(d)+"skewX(",null,r)-2,x:I(s,c)}):c&&d.push(i(d)+"skewX("+c+r)}u(f,"skewX");function l(s,c,d,h,g,p){
if(s!==d||c!==h){var m=g.push(i(g)+"scale(",null,",",null,")");p.push({i:m-4,x:I(s,d)},{i:m-2,x:I(c,h)})}else(d!==1||h!==1)&&g.push(i(g)+"scale("+d+","+h+")")}return u(l,"scale"),function(s,c){var d=[],
h=[];return s=n(s),c=n(c),a(s.translateX,s.translateY,c.translateX,c.translateY,d,h),o(s.rotate,c.rotate,d,h),f(s.skewX,c.skewX,d,h),l(s.scaleX,s.scaleY,c.scaleX,c.scaleY,d,h),s=c=null,function(g){for(var p=-1,
m=h.length,x;++p<m;)d[(x=h[p]).i]=x.x(g);return d.join("")}}}u(Xt,"interpolateTransform");var Ta=Xt(Ti,"px, ","px)","deg)"),Ia=Xt(Ii,", ",")",")"),qi=1e-12;function Ht(n){return((n=Math.exp(n))+1/n)/2}
u(Ht,"cosh");function _i(n){return((n=Math.exp(n))-1/n)/2}u(_i,"sinh");function ji(n){return((n=Math.exp(2*n))-1)/(n+1)}u(ji,"tanh");var qa=u((function n(e,t,r){function i(a,o){var f=a[0],l=a[1],s=a[2],
c=o[0],d=o[1],h=o[2],g=c-f,p=d-l,m=g*g+p*p,x,w;if(m<qi)w=Math.log(h/s)/e,x=u(function(X){return[f+X*g,l+X*p,s*Math.exp(e*X*w)]},"i");else{var v=Math.sqrt(m),O=(h*h-s*s+r*m)/(2*s*t*v),k=(h*h-s*s-r*m)/(2*
h*t*v),S=Math.log(Math.sqrt(O*O+1)-O),M=Math.log(Math.sqrt(k*k+1)-k);w=(M-S)/e,x=u(function(X){var En=X*w,pn=Ht(S),On=s/(t*v)*(pn*ji(e*En+S)-_i(S));return[f+On*g,l+On*p,s*pn/Ht(e*En+S)]},"i")}return x.
duration=Math.abs(w)*1e3*e/Math.SQRT2,x}return u(i,"zoom"),i.rho=function(a){var o=Math.max(.001,+a),f=o*o,l=f*f;return n(o,f,l)},i}),"zoomRho")(Math.SQRT2,2,4);function Wt(n){return function(e,t){var r=n(
(e=Yn(e)).h,(t=Yn(t)).h),i=R(e.s,t.s),a=R(e.l,t.l),o=R(e.opacity,t.opacity);return function(f){return e.h=r(f),e.s=i(f),e.l=a(f),e.opacity=o(f),e+""}}}u(Wt,"hsl");var _a=Wt(Ae),ja=Wt(R);function Gt(n){return function(e,t){var r=n((e=Un(e)).h,(t=Un(t)).h),i=R(e.c,t.c),a=R(e.l,t.l),o=R(e.opacity,t.opacity);return function(f){return e.h=r(f),e.c=i(f),e.l=a(f),e.opacity=o(f),e+""}}}u(Gt,
"hcl");var za=Gt(Ae),La=Gt(R);function Yt(n){return u((function e(t){t=+t;function r(i,a){var o=n((i=Qn(i)).h,(a=Qn(a)).h),f=R(i.s,a.s),l=R(i.l,a.l),s=R(i.opacity,a.opacity);return function(c){return i.
h=o(c),i.s=f(c),i.l=l(Math.pow(c,t)),i.opacity=s(c),i+""}}return u(r,"cubehelix"),r.gamma=e,r}),"cubehelixGamma")(1)}u(Yt,"cubehelix");var Ha=Yt(Ae),Da=Yt(R);function zi(n){return Math.abs(n=Math.round(n))>=1e21?n.toLocaleString("en").replace(/,/g,""):n.toString(10)}u(zi,"formatDecimal");function te(n,e){if(!isFinite(n)||n===0)return null;var t=(n=e?n.toExponential(
e-1):n.toExponential()).indexOf("e"),r=n.slice(0,t);return[r.length>1?r[0]+r.slice(2):r,+n.slice(t+1)]}u(te,"formatDecimalParts");function dn(n){return n=te(Math.abs(n)),n?n[1]:NaN}u(dn,"exponent");function Li(n,e){
return function(t,r){for(var i=t.length,a=[],o=0,f=n[0],l=0;i>0&&f>0&&(l+f+1>r&&(f=Math.max(1,r-l)),a.push(t.substring(i-=f,i+f)),!((l+=f+1)>r));)f=n[o=(o+1)%n.length];return a.reverse().join(e)}}u(Li,
"formatGroup");function Hi(n){return function(e){return e.replace(/[0-9]/g,function(t){return n[+t]})}}u(Hi,"formatNumerals");var Di=/^(?:(.)?([<>=^]))?([+\-( ])?([$#])?(0)?(\d+)?(,)?(\.\d+)?(~)?([a-z%])?$/i;
function kn(n){if(!(e=Di.exec(n)))throw new Error("invalid format: "+n);var e;return new Se({fill:e[1],align:e[2],sign:e[3],symbol:e[4],zero:e[5],width:e[6],comma:e[7],precision:e[8]&&e[8].slice(1),trim:e[9],
type:e[10]})}u(kn,"formatSpecifier");kn.prototype=Se.prototype;function Se(n){this.fill=n.fill===void 0?" ":n.fill+"",this.align=n.align===void 0?">":n.align+"",this.sign=n.sign===void 0?"-":n.sign+"",
this.symbol=n.symbol===void 0?"":n.symbol+"",this.zero=!!n.zero,this.width=n.width===void 0?void 0:+n.width,this.comma=!!n.comma,this.precision=n.precision===void 0?void 0:+n.precision,this.trim=!!n.trim,
this.type=n.type===void 0?"":n.type+""}u(Se,"FormatSpecifier");Se.prototype.toString=function(){return this.fill+this.align+this.sign+this.symbol+(this.zero?"0":"")+(this.width===void 0?"":Math.max(1,
this.width|0))+(this.comma?",":"")+(this.precision===void 0?"":"."+Math.max(0,this.precision|0))+(this.trim?"~":"")+this.type};function Pi(n){n:for(var e=n.length,t=1,r=-1,i;t<e;++t)switch(n[t]){case"\
.":r=i=t;break;case"0":r===0&&(r=t),i=t;break;default:if(!+n[t])break n;r>0&&(r=0);break}return r>0?n.slice(0,r)+n.slice(i+1):n}u(Pi,"formatTrim");var re;function Fi(n,e){var t=te(n,e);if(!t)return re=
void 0,n.toPrecision(e);var r=t[0],i=t[1],a=i-(re=Math.max(-8,Math.min(8,Math.floor(i/3)))*3)+1,o=r.length;return a===o?r:a>o?r+new Array(a-o+1).join("0"):a>0?r.slice(0,a)+"."+r.slice(a):"0."+new Array(
1-a).join("0")+te(n,Math.max(0,e+a-1))[0]}u(Fi,"formatPrefixAuto");function Ut(n,e){var t=te(n,e);if(!t)return n+"";var r=t[0],i=t[1];return i<0?"0."+new Array(-i).join("0")+r:r.length>i+1?r.slice(0,i+
1)+"."+r.slice(i+1):r+new Array(i-r.length+2).join("0")}u(Ut,"formatRounded");var Kt={"%":u((n,e)=>(n*100).toFixed(e),"%"),b:u(n=>Math.round(n).toString(2),"b"),c:u(n=>n+"","c"),d:zi,e:u((n,e)=>n.toExponential(
e),"e"),f:u((n,e)=>n.toFixed(e),"f"),g:u((n,e)=>n.toPrecision(e),"g"),o:u(n=>Math.round(n).toString(8),"o"),p:u((n,e)=>Ut(n*100,e),"p"),r:Ut,s:Fi,X:u(n=>Math.round(n).toString(16).toUpperCase(),"X"),x:u(
n=>Math.round(n).toString(16),"x")};function Qt(n){return n}u(Qt,"identity");var Zt=Array.prototype.map,Jt=["y","z","a","f","p","n","\xB5","m","","k","M","G","T","P","E","Z","Y"];function Bi(n){var e=n.
grouping===void 0||n.thousands===void 0?Qt:Li(Zt.call(n.grouping,Number),n.thousands+""),t=n.currency===void 0?"":n.currency[0]+"",r=n.currency===void 0?"":n.currency[1]+"",i=n.decimal===void 0?".":n.
decimal+"",a=n.numerals===void 0?Qt:Hi(Zt.call(n.numerals,String)),o=n.percent===void 0?"%":n.percent+"",f=n.minus===void 0?"\u2212":n.minus+"",l=n.nan===void 0?"NaN":n.nan+"";function s(d,h){d=kn(d);
var g=d.fill,p=d.align,m=d.sign,x=d.symbol,w=d.zero,v=d.width,O=d.comma,k=d.precision,S=d.trim,M=d.type;M==="n"?(O=!0,M="g"):Kt[M]||(k===void 0&&(k=12),S=!0,M="g"),(w||g==="0"&&p==="=")&&(w=!0,g="0",p=
"=");var X=(h&&h.prefix!==void 0?h.prefix:"")+(x==="$"?t:x==="#"&&/[boxX]/.test(M)?"0"+M.toLowerCase():""),En=(x==="$"?r:/[%p]/.test(M)?o:"")+(h&&h.suffix!==void 0?h.suffix:""),pn=Kt[M],On=/[defgprs%]/.
test(M);k=k===void 0?6:/[gprs]/.test(M)?Math.max(1,Math.min(21,k)):Math.max(0,Math.min(20,k));function qe(b){var W=X,C=En,nn,_e,Tn;if(M==="c")C=pn(b)+C,b="";else{b=+b;var In=b<0||1/b<0;if(b=isNaN(b)?l:
pn(Math.abs(b),k),S&&(b=Pi(b)),In&&+b==0&&m!=="+"&&(In=!1),W=(In?m==="("?m:f:m==="-"||m==="("?"":m)+W,C=(M==="s"&&!isNaN(b)&&re!==void 0?Jt[8+re/3]:"")+C+(In&&m==="("?")":""),On){for(nn=-1,_e=b.length;++nn<
_e;)if(Tn=b.charCodeAt(nn),48>Tn||Tn>57){C=(Tn===46?i+b.slice(nn+1):b.slice(nn))+C,b=b.slice(0,nn);break}}}O&&!w&&(b=e(b,1/0));var qn=W.length+b.length+C.length,j=qn<v?new Array(v-qn+1).join(g):"";switch(O&&
w&&(b=e(j+b,j.length?v-C.length:1/0),j=""),p){case"<":b=W+b+C+j;break;case"=":b=W+j+b+C;break;case"^":b=j.slice(0,qn=j.length>>1)+W+b+C+j.slice(qn);break;default:b=j+W+b+C;break}return a(b)}return u(qe,
"format"),qe.toString=function(){return d+""},qe}u(s,"newFormat");function c(d,h){var g=Math.max(-8,Math.min(8,Math.floor(dn(h)/3)))*3,p=Math.pow(10,-g),m=s((d=kn(d),d.type="f",d),{suffix:Jt[8+g/3]});
return function(x){return m(p*x)}}return u(c,"formatPrefix"),{format:s,formatPrefix:c}}u(Bi,"formatLocale");var ee,Ce,Ee;Vi({thousands:",",grouping:[3],currency:["$",""]});function Vi(n){return ee=Bi(
n),Ce=ee.format,Ee=ee.formatPrefix,ee}u(Vi,"defaultLocale");function nr(n){return Math.max(0,-dn(Math.abs(n)))}u(nr,"precisionFixed");function er(n,e){return Math.max(0,Math.max(-8,Math.min(8,Math.floor(
dn(e)/3)))*3-dn(Math.abs(n)))}u(er,"precisionPrefix");function tr(n,e){return n=Math.abs(n),e=Math.abs(e)-n,Math.max(0,dn(e)-dn(n))+1}u(tr,"precisionRound");function Xi(n,e){switch(arguments.length){case 0:break;case 1:this.range(n);break;default:this.range(e).domain(n);break}return this}u(Xi,"initRange");function Wi(n){return function(){return n}}u(Wi,"constants");function Gi(n){return+n}u(Gi,"number$1");var rr=[0,1];function gn(n){return n}u(gn,"identity$1");function Oe(n,e){return(e-=n=+n)?function(t){
return(t-n)/e}:Wi(isNaN(e)?NaN:.5)}u(Oe,"normalize");function Yi(n,e){var t;return n>e&&(t=n,n=e,e=t),function(r){return Math.max(n,Math.min(e,r))}}u(Yi,"clamper");function Ui(n,e,t){var r=n[0],i=n[1],
a=e[0],o=e[1];return i<r?(r=Oe(i,r),a=t(o,a)):(r=Oe(r,i),a=t(a,o)),function(f){return a(r(f))}}u(Ui,"bimap");function Ki(n,e,t){var r=Math.min(n.length,e.length)-1,i=new Array(r),a=new Array(r),o=-1;for(n[r]<
n[0]&&(n=n.slice().reverse(),e=e.slice().reverse());++o<r;)i[o]=Oe(n[o],n[o+1]),a[o]=t(e[o],e[o+1]);return function(f){var l=st(n,f,1,r)-1;return a[l](i[l](f))}}u(Ki,"polymap");function Qi(n,e){return e.
domain(n.domain()).range(n.range()).interpolate(n.interpolate()).clamp(n.clamp()).unknown(n.unknown())}u(Qi,"copy$1");function Zi(){var n=rr,e=rr,t=ne,r,i,a,o=gn,f,l,s;function c(){var h=Math.min(n.length,
e.length);return o!==gn&&(o=Yi(n[0],n[h-1])),f=h>2?Ki:Ui,l=s=null,d}u(c,"rescale");function d(h){return h==null||isNaN(h=+h)?a:(l||(l=f(n.map(r),e,t)))(r(o(h)))}return u(d,"scale"),d.invert=function(h){
return o(i((s||(s=f(e,n.map(r),I)))(h)))},d.domain=function(h){return arguments.length?(n=Array.from(h,Gi),c()):n.slice()},d.range=function(h){return arguments.length?(e=Array.from(h),c()):e.slice()},
d.rangeRound=function(h){return e=Array.from(h),t=Bt,c()},d.clamp=function(h){return arguments.length?(o=h?!0:gn,c()):o!==gn},d.interpolate=function(h){return arguments.length?(t=h,c()):t},d.unknown=function(h){
return arguments.length?(a=h,d):a},function(h,g){return r=h,i=g,c()}}u(Zi,"transformer$2");function Ji(){return Zi()(gn,gn)}u(Ji,"continuous");function no(n,e,t,r){var i=dt(n,e,t),a;switch(r=kn(r??",f"),
r.type){case"s":{var o=Math.max(Math.abs(n),Math.abs(e));return r.precision==null&&!isNaN(a=er(i,o))&&(r.precision=a),Ee(r,o)}case"":case"e":case"g":case"p":case"r":{r.precision==null&&!isNaN(a=tr(i,Math.
max(Math.abs(n),Math.abs(e))))&&(r.precision=a-(r.type==="e"));break}case"f":case"%":{r.precision==null&&!isNaN(a=nr(i))&&(r.precision=a-(r.type==="%")*2);break}}return Ce(r)}u(no,"tickFormat");function eo(n){
var e=n.domain;return n.ticks=function(t){var r=e();return ht(r[0],r[r.length-1],t??10)},n.tickFormat=function(t,r){var i=e();return no(i[0],i[i.length-1],t??10,r)},n.nice=function(t){t==null&&(t=10);
var r=e(),i=0,a=r.length-1,o=r[i],f=r[a],l,s,c=10;for(f<o&&(s=o,o=f,f=s,s=i,i=a,a=s);c-- >0;){if(s=Bn(o,f,t),s===l)return r[i]=o,r[a]=f,e(r);if(s>0)o=Math.floor(o/s)*s,f=Math.ceil(f/s)*s;else if(s<0)o=
Math.ceil(o*s)/s,f=Math.floor(f*s)/s;else break;l=s}return n},n}u(eo,"linearish");function ie(){var n=Ji();return n.copy=function(){return Qi(n,ie())},Xi.apply(n,arguments),eo(n)}u(ie,"linear");var ir=320,mn=[52,ir-22],to=200;function or(n,e,t,r){return y`<line class="axis" x1="${mn[0]}" x2="${mn[1]}" y1="${t}" y2="${t}"/>${e.map(i=>y`<line class="axis" x1="${n(i)}" x2="${n(i)}" y1="${t}" y2="${t+
4}"/><text x="${n(i)}" y="${t+15}" text-anchor="middle">${r(i)}</text>`)}`}u(or,"axis");function ro(n){let t=xn(n).filter(({method:s})=>s===n.method).flatMap(({base:s,head:c,windows:d})=>d?.length?d:[
[s,c]]).slice(0,to),r=t.flat().filter(s=>s!==null),[i,a]=[Math.min(...r),Math.max(...r)],o=(a-i||Math.abs(a)||1)*.05,f=ie([Math.max(0,i-o),a+o],mn),l=["base","head"].map((s,c)=>{let d=12+c*22,h=t.map(
g=>g[c]??null).filter(g=>g!==null);return y`<text x="0" y="${d+4}">${s}</text>${h.map((g,p)=>y`<circle class="dot-${s}" cx="${f(g)}" cy="${d+(p%3-1)*4}" r="3"/>`)}`});return y`${l}${or(f,f.ticks(3),48,
s=>A(s,n.unit,4))}`}u(ro,"dots");function io(n){let e=le(n),t=e?n.deltaInterval:n.interval;if(!t||n.base===null||n.head===null)return;let{tolerance:r}=n.budget??{},i=tn(n.kind,n.metric)?.better==="hig\
her"?-1:1,a=r&&i*Math.max(r.amount??0,(r.ratio??0)*n.base)/(e?1:n.base),o=e?n.head-n.base:n.change??0,f=[0,...t,(a??0)*1.25],l=ie([Math.min(...f),Math.max(...f)],mn).nice(4),s=l(a??0),[c,d]=i>0?[s,mn[1]??
0]:[mn[0]??0,s];return y`<text x="0" y="104">change</text>
${a!==void 0&&y`<rect class="past" x="${c}" y="86" width="${d-c}" height="28"/><line class="limit" x1="${s}" x2="${s}" y1="84" y2="114"/><text x="${s}" y="81" text-anchor="middle">tolerance</text>`}
<line class="axis" x1="${l(0)}" x2="${l(0)}" y1="86" y2="114"/>
<g class="${n.verdict}"><line class="span" x1="${l(t[0])}" x2="${l(t[1])}" y1="100" y2="100"/><circle class="centre" cx="${l(o)}" cy="100" r="5"/></g>
${or(l,l.ticks(3),114,h=>e?z(h,n.unit):Y(h))}`}u(io,"interval");function ar({row:n,subject:e,metric:t,base:r,head:i,change:a}){let o=io(n);return y`<figure><h4><span class="verdict ${n.verdict}">${n.verdict}</span> ${N(
n.endpoint?`${e} ${t}`:t)}</h4>
<svg viewBox="0 0 ${ir} ${o?134:68}" role="img" aria-label="Base ${r}, head ${i}, change ${a}">${ro(n)}${o}</svg>
<figcaption>${N(n.reason)}</figcaption></figure>`}u(ar,"observationsChart");var oo=`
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
}`;function ur(n,e){return y`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${n}</title>
<style>${new on(oo)}</style>
<main>${e}</main>
</html>
`.text}u(ur,"page");function ao(n){var e=0,t=n.children,r=t&&t.length;if(!r)e=1;else for(;--r>=0;)e+=t[r].value;n.value=e}u(ao,"count");function uo(){return this.eachAfter(ao)}u(uo,"node_count");function fo(n,e){let t=-1;
for(let r of this)n.call(e,r,++t,this);return this}u(fo,"node_each");function so(n,e){for(var t=this,r=[t],i,a,o=-1;t=r.pop();)if(n.call(e,t,++o,this),i=t.children)for(a=i.length-1;a>=0;--a)r.push(i[a]);
return this}u(so,"node_eachBefore");function lo(n,e){for(var t=this,r=[t],i=[],a,o,f,l=-1;t=r.pop();)if(i.push(t),a=t.children)for(o=0,f=a.length;o<f;++o)r.push(a[o]);for(;t=i.pop();)n.call(e,t,++l,this);
return this}u(lo,"node_eachAfter");function co(n,e){let t=-1;for(let r of this)if(n.call(e,r,++t,this))return r}u(co,"node_find");function ho(n){return this.eachAfter(function(e){for(var t=+n(e.data)||
0,r=e.children,i=r&&r.length;--i>=0;)t+=r[i].value;e.value=t})}u(ho,"node_sum");function go(n){return this.eachBefore(function(e){e.children&&e.children.sort(n)})}u(go,"node_sort");function mo(n){for(var e=this,
t=po(e,n),r=[e];e!==t;)e=e.parent,r.push(e);for(var i=r.length;n!==t;)r.splice(i,0,n),n=n.parent;return r}u(mo,"node_path");function po(n,e){if(n===e)return n;var t=n.ancestors(),r=e.ancestors(),i=null;
for(n=t.pop(),e=r.pop();n===e;)i=n,n=t.pop(),e=r.pop();return i}u(po,"leastCommonAncestor");function xo(){for(var n=this,e=[n];n=n.parent;)e.push(n);return e}u(xo,"node_ancestors");function yo(){return Array.
from(this)}u(yo,"node_descendants");function bo(){var n=[];return this.eachBefore(function(e){e.children||n.push(e)}),n}u(bo,"node_leaves");function wo(){var n=this,e=[];return n.each(function(t){t!==
n&&e.push({source:t.parent,target:t})}),e}u(wo,"node_links");function*Mo(){var n=this,e,t=[n],r,i,a;do for(e=t.reverse(),t=[];n=e.pop();)if(yield n,r=n.children)for(i=0,a=r.length;i<a;++i)t.push(r[i]);while(t.
length)}u(Mo,"node_iterator");function Sn(n,e){n instanceof Map?(n=[void 0,n],e===void 0&&(e=ko)):e===void 0&&(e=vo);for(var t=new An(n),r,i=[t],a,o,f,l;r=i.pop();)if((o=e(r.data))&&(l=(o=Array.from(o)).
length))for(r.children=o,f=l-1;f>=0;--f)i.push(a=o[f]=new An(o[f])),a.parent=r,a.depth=r.depth+1;return t.eachBefore(Ro)}u(Sn,"hierarchy");function $o(){return Sn(this).eachBefore(No)}u($o,"node_copy");
function vo(n){return n.children}u(vo,"objectChildren");function ko(n){return Array.isArray(n)?n[1]:null}u(ko,"mapChildren");function No(n){n.data.value!==void 0&&(n.value=n.data.value),n.data=n.data.
data}u(No,"copyData");function Ro(n){var e=0;do n.height=e;while((n=n.parent)&&n.height<++e)}u(Ro,"computeHeight");function An(n){this.data=n,this.depth=this.height=0,this.parent=null}u(An,"Node$1");An.
prototype=Sn.prototype={constructor:An,count:uo,each:fo,eachAfter:lo,eachBefore:so,find:co,sum:ho,sort:go,path:mo,ancestors:xo,descendants:yo,leaves:bo,links:wo,copy:$o,[Symbol.iterator]:Mo};function Ao(n){if(typeof n!="function")throw new Error;return n}u(Ao,"required");function Nn(){return 0}u(Nn,"constantZero");function Rn(n){return function(){return n}}u(Rn,"constant");function fr(n){n.x0=Math.round(n.x0),n.y0=Math.round(n.y0),n.x1=Math.round(n.x1),n.y1=Math.round(n.y1)}u(fr,"roundNode");function Te(n,e,t,r,i){for(var a=n.children,o,f=-1,l=a.length,s=n.value&&(r-e)/
n.value;++f<l;)o=a[f],o.y0=t,o.y1=i,o.x0=e,o.x1=e+=o.value*s}u(Te,"treemapDice");function sr(){var n=1,e=1,t=0,r=!1;function i(o){var f=o.height+1;return o.x0=o.y0=t,o.x1=n,o.y1=e/f,o.eachBefore(a(e,f)),
r&&o.eachBefore(fr),o}u(i,"partition");function a(o,f){return function(l){l.children&&Te(l,l.x0,o*(l.depth+1)/f,l.x1,o*(l.depth+2)/f);var s=l.x0,c=l.y0,d=l.x1-t,h=l.y1-t;d<s&&(s=d=(s+d)/2),h<c&&(c=h=(c+
h)/2),l.x0=s,l.y0=c,l.x1=d,l.y1=h}}return u(a,"positionNode"),i.round=function(o){return arguments.length?(r=!!o,i):r},i.size=function(o){return arguments.length?(n=+o[0],e=+o[1],i):[n,e]},i.padding=function(o){
return arguments.length?(t=+o,i):t},i}u(sr,"partition");function So(n,e){this._=n,this.parent=null,this.children=null,this.A=null,this.a=this,this.z=0,this.m=0,this.c=0,this.s=0,this.t=null,this.i=e}u(So,"TreeNode");So.prototype=Object.create(An.prototype);function lr(n,e,t,r,i){for(var a=n.children,o,f=-1,l=a.length,s=n.value&&(i-t)/n.value;++f<l;)o=a[f],o.x0=e,o.x1=r,o.y0=t,o.y1=t+=o.value*s}u(lr,"treemapSlice");var cr=(1+Math.sqrt(5))/2;function hr(n,e,t,r,i,a){
for(var o=[],f=e.children,l,s,c=0,d=0,h=f.length,g,p,m=e.value,x,w,v,O,k,S,M;c<h;){g=i-t,p=a-r;do x=f[d++].value;while(!x&&d<h);for(w=v=x,S=Math.max(p/g,g/p)/(m*n),M=x*x*S,k=Math.max(v/M,M/w);d<h;++d){
if(x+=s=f[d].value,s<w&&(w=s),s>v&&(v=s),M=x*x*S,O=Math.max(v/M,M/w),O>k){x-=s;break}k=O}o.push(l={value:x,dice:g<p,children:f.slice(c,d)}),l.dice?Te(l,t,r,i,m?r+=p*x/m:a):lr(l,t,r,m?t+=g*x/m:i,a),m-=
x,c=d}return o}u(hr,"squarifyRatio");var Co=u((function n(e){function t(r,i,a,o,f){hr(e,r,i,a,o,f)}return u(t,"squarify"),t.ratio=function(r){return n((r=+r)>1?r:1)},t}),"custom")(cr);function dr(){var n=Co,
e=!1,t=1,r=1,i=[0],a=Nn,o=Nn,f=Nn,l=Nn,s=Nn;function c(h){return h.x0=h.y0=0,h.x1=t,h.y1=r,h.eachBefore(d),i=[0],e&&h.eachBefore(fr),h}u(c,"treemap");function d(h){var g=i[h.depth],p=h.x0+g,m=h.y0+g,x=h.
x1-g,w=h.y1-g;x<p&&(p=x=(p+x)/2),w<m&&(m=w=(m+w)/2),h.x0=p,h.y0=m,h.x1=x,h.y1=w,h.children&&(g=i[h.depth+1]=a(h)/2,p+=s(h)-g,m+=o(h)-g,x-=f(h)-g,w-=l(h)-g,x<p&&(p=x=(p+x)/2),w<m&&(m=w=(m+w)/2),n(h,p,m,
x,w))}return u(d,"positionNode"),c.round=function(h){return arguments.length?(e=!!h,c):e},c.size=function(h){return arguments.length?(t=+h[0],r=+h[1],c):[t,r]},c.tile=function(h){return arguments.length?
(n=Ao(h),c):n},c.padding=function(h){return arguments.length?c.paddingInner(h).paddingOuter(h):c.paddingInner()},c.paddingInner=function(h){return arguments.length?(a=typeof h=="function"?h:Rn(+h),c):
a},c.paddingOuter=function(h){return arguments.length?c.paddingTop(h).paddingRight(h).paddingBottom(h).paddingLeft(h):c.paddingTop()},c.paddingTop=function(h){return arguments.length?(o=typeof h=="fun\
ction"?h:Rn(+h),c):o},c.paddingRight=function(h){return arguments.length?(f=typeof h=="function"?h:Rn(+h),c):f},c.paddingBottom=function(h){return arguments.length?(l=typeof h=="function"?h:Rn(+h),c):
l},c.paddingLeft=function(h){return arguments.length?(s=typeof h=="function"?h:Rn(+h),c):s},c}u(dr,"index");var hu=u((function n(e){function t(r,i,a,o,f){if((l=r._squarify)&&l.ratio===e)for(var l,s,c,d,h=-1,g,p=l.length,m=r.value;++h<p;){for(s=l[h],c=s.children,d=s.value=0,g=c.length;d<g;++d)s.value+=c[d].value;
s.dice?Te(s,i,a,o,m?a+=(f-a)*s.value/m:f):lr(s,i,a,m?i+=(o-i)*s.value/m:o,f),m-=s.value}else r._squarify=l=hr(e,r,i,a,o,f),l.ratio=e}return u(t,"resquarify"),t.ratio=function(r){return n((r=+r)>1?r:1)},
t}),"custom")(cr);var Cn={width:900,height:340},gr=22,Eo=300,Oo=40,To=3;function mr({left:n,width:e,top:t,height:r},i,a,o){let f=H(i),l=100*Math.abs(f)/(Math.max(i.base??0,i.head??0)||1),s=y`left:${n}%;width:${e}%;top:${t}px;height:${r}px;--tint:var(--${f>
0?"worse":"better"});--strength:${l}%`,c=e>=To&&r>=18;return y`<div style="${s}" title="${a}"${c&&y` tabindex="0"`}>${c&&o}</div>`}u(mr,"tile");function pr(n){let e=Sn({name:"",base:null,head:null,children:n.
slice(0,Eo)}).sum(({base:r,head:i})=>Math.max(0,r??0,i??0)).sort((r,i)=>(i.value??0)-(r.value??0)),t=dr().size([Cn.width,Cn.height])(e).leaves().map(({data:r,x0:i,x1:a,y0:o,y1:f})=>{let l=r.name.replace(
/^node_modules\//,""),s=r.head===null?"removed":`${A(r.head,"bytes")} (${r.base===null?"new":z(H(r),"bytes")})`,c={left:100*i/Cn.width,width:100*(a-i)/Cn.width,top:o,height:f-o};return mr(c,r,`${l}: ${s}`,
y`<b>${l}</b><br>${s}`)});return y`<figure><div class="tiles treemap" style="height:${Cn.height}px">${t}</div>
<figcaption>Area is size. Red grew and blue shrank; the stronger the colour, the larger the share that changed.</figcaption></figure>`}u(pr,"bundleTreemap");function Io(n){let e=[];for(let t of n){if(t.
depth>Math.min(e.length,Oo)||t.depth<Math.min(1,e.length))continue;let r={...t,children:[]};e[t.depth-1]?.children.push(r),e.splice(t.depth,1/0,r)}return e[0]}u(Io,"treeOf");function xr(n){let e=Io(n);
if(!e)return;let t=Sn(e).sum(({head:a,children:o})=>Math.max(0,o.reduce((f,l)=>f-l.head,a))).sort((a,o)=>(o.value??0)-(a.value??0)),r=(t.height+1)*gr,i=sr().size([100,r])(t).descendants().map(({data:a,
x0:o,x1:f,y0:l})=>{let s=`${a.name}: ${A(a.head,"ms")}, from ${A(a.base,"ms")}`;return mr({left:o,width:f-o,top:l,height:gr},a,s,y`${s}`)});return y`<figure><div class="tiles flame" style="height:${r}px">${i}</div>
<figcaption>Width is head's time a request, and callers stand above what they call. Red got slower and blue faster.</figcaption></figure>`}u(xr,"flameGraph");var Mr=["Base","Head","Change"].map(n=>({title:n,figure:!0}));function oe(n,e){return e.length>0&&y`<h2>${n}</h2>${e}`}u(oe,"section");function yr(n){let e=[{title:"Verdict"},{title:"Check"},{title:"M\
etric"},...Mr,{title:"Budget"}],t=n.map(({row:r,subject:i,metric:a,base:o,head:f,change:l,budget:s})=>[y`<span class="verdict ${r.verdict}">${r.accepted?"accepted":r.verdict}</span>`,N(i),N(a),o,f,l,s]);
return n.length>0&&Pn(e,t)}u(yr,"verdictTable");function br({message:n,log:e}){return y`${n.split(`
`).map(t=>y`<p>${N(t)}</p>`)}${e&&y`<pre>${e}</pre>`}`}u(br,"failure");function wr(n,e){let r=e.filter(i=>H(i)!==0).toSorted((i,a)=>Math.abs(H(a))-Math.abs(H(i))).map(i=>[y`<code>${i.name}</code>`,...zn(
i)]);return r.length>0&&y`<details><summary>${n} that changed (${r.length})</summary>${Pn([{title:"Name"},...Mr],r)}</details>`}u(wr,"partsTable");function qo(n,e,t){let r=e.filter(({row:c})=>c.observations.
length>0&&(c.deltaInterval??(c.budget&&c.observations.length>2&&c.base===null))),[i,a]=[r.filter(({row:c})=>c.verdict!=="info"),r.filter(({row:c})=>c.verdict==="info")],o=u(c=>y`<div class="cards">${c.
map(ar)}</div>`,"cards"),f=n.modules??n.files??[],l=(n.reports??[]).filter(({file:c})=>jn(c)),s=[n.notes.map(c=>y`<p class="faint">${N(c)}</p>`),l.length>0&&y`<p>${l.map(({side:c,file:d},h)=>y`${h>0&&
" \xB7 "}<a href="${d}">Lighthouse report of ${c}</a>`)}</p>`,i.length>0&&o(i),a.length>0&&y`<details><summary>Metrics with no budget (${a.length})</summary>${o(a)}</details>`,f.length>0&&pr(f),wr("Pa\
ckages and sources",n.modules??[]),wr("Files",n.files??[]),n.profile&&xr(n.profile)].flat();return s.some(Boolean)&&y`<section><h3>${N(t.subjectOf(n))} <span class="faint">${n.kind}</span></h3>${s}</section>`}
u(qo,"checkSection");function $r(n){let e=Dn(n),t=G([...e.attention,...e.rest],({row:o})=>E(o)),r=Object.entries({...n.tools,...n.machine,seed:n.seed}).flatMap(([o,f])=>f===void 0?[]:`${o} ${f}`),i=e.
why.map(({subject:o,causes:f})=>y`<h3>${N(o)}</h3><ol>${f.map(l=>y`<li>${N(Ln(l,1e3))}. <span class="faint">${N(l.advice??"")}</span></li>`)}</ol>`),a=n.loosened.map(({name:o,base:f,head:l})=>[o,f,l]);
return ur(`perf-gate: ${e.headline}`,[y`<h1><span class="${n.verdict}">perf-gate:</span> ${e.headline}</h1><p class="faint">${N(e.footer.join(" \xB7 "))}</p>`,n.errors.map(br),yr(e.attention),e.reasons.
map(({subject:o,text:f,log:l})=>br({message:`${o}: ${f}`,log:l})),n.warnings.map(o=>y`<p><span class="verdict warn">warning</span> ${N(o)}</p>`),e.rest.length>0&&y`<details${e.attention.length===0&&" \
open"}><summary>${e.restSummary}</summary>${yr(e.rest)}</details>`,e.legend.length>0&&y`<p class="faint">${e.legend.join(" ")}</p>`,oe("Why",i),oe("Loosened budgets",a.length>0?[Pn([{title:"Budget"},{
title:"Base"},{title:"Head"}],a)]:[]),oe("Checks",n.checks.map(o=>qo(o,t.get(E(o))??[],e)).filter(Boolean)),oe("This run",r.length>0?[y`<p class="faint">${r.join(" \xB7 ")}</p>`]:[])])}u($r,"renderHtm\
l");var Po="perf-gate-results",kr="result.json",Ie={[kr]:/"verdict"/,"report.md":/perf-gate: /,"report.html":/perf-gate: /};function Fo(n,e){return!!Ho(P(n,e),{throwIfNoEntry:!1})?.size&&!Ie[e]?.test(Xe(zo(
P(n,e))))}u(Fo,"isForeign");function Nr(n){try{jo(n,{recursive:!0}),vr(n).length===0&&ae(P(n,".gitignore"),`*
`)}catch(t){throw new ue(`Cannot write to the output folder \`${n}\`: ${ze(t)}`)}let e=Do(n)===Po?void 0:Object.keys(Ie).find(t=>Fo(n,t));if(e)throw new ue(`\`${P(n,e)}\` is not perf-gate's, and would \
be overwritten. Give \`--out\` another folder.`)}u(Nr,"createOut");function Du(n){Nr(n);let e=P(n,se),t=(_o(e)?vr(e):[]).map(r=>`${se}/${r}`).filter(jn);for(let r of[...Object.keys(Ie),...t])Lo(P(n,r),
{force:!0})}u(Du,"clearOut");function Pu({secrets:n},e,t){let r=n.hideInResult(t);return Nr(e),ae(P(e,kr),`${JSON.stringify(r)}
`),ae(P(e,"report.md"),ot(r)),ae(P(e,"report.html"),$r(r)),r}u(Pu,"writeOutputs");export{Bo as a,Ar as b,Cr as c,Vo as d,Xo as e,Ge as f,Dn as g,y as h,N as i,ie as j,ur as k,ot as l,Po as m,kr as n,Nr as o,Du as p,Pu as q};
