import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as le,c as zn}from"./chunk-DN4DTSNI.js";import{b as I}from"./chunk-ZA7UMWG7.js";import{b as jn,c as Xe,d as V}from"./chunk-WLC23UXO.js";import{e as F,f as ze,i as Ge}from"./chunk-QAGY4MUP.js";
import{A as xn,B as N,F as tn,H as C,I as He,J as De,K as se,L as Pe,M as H,N as U,O as Fe,Q as Be,R as T,S as yn,U as Ve,V as B}from"./chunk-GK2RLXSK.js";import{a as fe,e as Le}from"./chunk-C3NWB5HM.js";
import{a as u}from"./chunk-NG67DJXK.js";var Wo={pass:0,warn:0,fail:1,error:2},Ar=["error","fail","warn","pass"];function Sr(n){return Ar.find(e=>n.includes(e))??"pass"}u(Sr,"worstOf");function Cr({verdict:n}){return n==="inconclusive"?"warn":
n==="skipped"||n==="info"?"pass":n}u(Cr,"weightOf");function Er({rows:n,errors:e},t="pass"){return e.length>0?"error":Sr([t,...new Set(n.map(Cr))])}u(Er,"verdictOf");function Yo({verdict:n,rows:e}){return n===
"fail"||e.some(t=>t.verdict==="fail")}u(Yo,"hasFailed");function Uo(n,e){let t=n.rows.map(r=>{let i=`${r.reason} Accepted by the label \`${e}\`.`;return r.verdict==="fail"?{...r,verdict:"warn",accepted:!0,
reason:i}:r});return{...n,rows:t,verdict:Er({rows:t,errors:n.errors},"warn")}}u(Uo,"accept");var K={fail:"\u274C",error:"\u{1F6D1}",inconclusive:"\u2754",warn:"\u26A0\uFE0F",skipped:"\u23ED\uFE0F",pass:"\u2705",info:"\u2139\uFE0F"},Ue="\u2020",Or=`${Ue} From a race on one CPU: slower than alo\
ne, and fair to compare.`,rn="\u2013",Tr=3,We="\u2581\u2582\u2583\u2584\u2585\u2586\u2587\u2588";function Ke(n){return[...n.some(({deltaInterval:e,unit:t})=>e&&t!=="fraction")?["A range is where the t\
rue change lies, given the noise."]:[],...n.some(({method:e})=>e==="race")?[Or]:[]]}u(Ke,"legendOf");function Qe(n){let[e,t]=[Math.min(...n),Math.max(...n)],r=Math.max(t-e,.05*Math.abs(t))||1;return n.
map(i=>We[Math.round((i-e)/r*(We.length-1))]).join("")}u(Qe,"sparkline");function Ye({kind:n,metric:e},t){if(e.startsWith(jn))return`k6 \`${e.slice(jn.length)}\``;let r=/^(package|timing|k6|audit)\./.
test(e)?void 0:V(n,e)?.label;return r?t?.compression&&t.compression!=="none"&&e!=="duplicates"?`${r} (${t.compression})`:r:`\`${e}\``}u(Ye,"metricLabel");function ce(n){let{ratio:e=0,amount:t}=n.budget?.
tolerance??{},r=t!==void 0&&t>=e*Math.abs(n.base??0),i=n.interval!==null&&n.interval[0]<0&&n.interval[1]>Tr;return se(n.unit)||n.change===null||r||i}u(ce,"showsAmount");function Ir(n){if(V(n.kind,n.metric)?.
nature!=="timed")return"";if(n.method==="unpaired")return", unpaired";let e=xn(n).filter(({base:t})=>t!==null).length;return e>0&&!n.deltaInterval&&n.base!==n.head?`, ${T(e,"run")}`:""}u(Ir,"caveatOf");
function qr(n){let{base:e,head:t,change:r,unit:i,interval:a,deltaInterval:o}=n;if(e===null||t===null)return rn;if(n.method==="identical")return"identical";let f=H(t-e,i),l=Ir(n);if(t===e&&(!o||xn(n).every(
s=>s.base===s.head)))return`0${l}`;if(a&&r!==null&&!ce(n))return`${U(r)} (${U(a[0]).slice(0,-1)} to ${U(a[1])})${l}`;if(o&&i!=="fraction"){let[s,c]=[Math.max(o[0],-e),Math.min(o[1],i==="points"?100-e:
1/0)];return`${f} (${H(s,i)} to ${H(c,i)})${l}`}return(r===null||se(n.unit)?f:`${f} (${U(r)})`)+l}u(qr,"changeText");function _r(n){let{max:e,min:t,warn:r,tolerance:i}=n.budget??{},a=V(n.kind,n.metric)?.
better!=="higher"&&!(t!==void 0&&e===void 0),o=n.headAlone??n.head,f=u((s,c,d="")=>{if(s===void 0)return[];let h=o===null||n.verdict==="pass"?0:(o-s)*(c?1:-1),p=h>0?` (${Pe(h,n.unit)} ${c?"over":"unde\
r"})`:"";return[`${d}${c?"\u2264":"\u2265"} ${He(s,n.unit)}${p}`]},"limit");return[...f(e,!0),...f(t,!1),...i?[`${a?"+":"\u2212"}${Fe(i,n.unit)}`]:[],...f(r,a,"warn unless ")].join(", ")}u(_r,"budgetT\
ext");function Ze(n,e){let{base:t,head:r,unit:i,headAlone:a}=n;if(n.metric.startsWith(jn)&&i===Xe){let s=u(c=>c===null?rn:c>0?"crossed":"held","word");return{metric:Ye(n),base:s(t),head:s(r),change:rn,
budget:""}}let o=n.method==="race"&&i!=="fraction"?Ue:"",f=n.budget?.max??n.budget?.min,l=u(s=>f===void 0?C(s,i):De(s,f,i),"figure");return{metric:Ye(n,e),base:t===null?rn:C(t,i)+o,head:r===null?rn:l(
r)+o+(a===void 0||!o?"":`, ${l(a)} alone`),change:qr(n),budget:_r(n)}}u(Ze,"cellsOf");function Ln(n){let e=u(t=>t===null?rn:C(t,"bytes"),"size");return[e(n.base),e(n.head),H(I(n),"bytes")]}u(Ln,"partC\
ells");function Hn(n,e=200){let{name:t,finding:r,base:i,head:a,unit:o="number",share:f,file:l,line:s}=n,c=`went from ${C(i??0,o)} to ${C(a??0,o)}`,d=s&&t.endsWith(`(${l})`)?`${t.slice(0,-1)}:${s})`:t,
h=f===void 0?"":` (${C(f,"fraction",2)} of the change)`;return`${B(yn(d,e))} ${r??c}${h}`}u(Hn,"causeText");import{stripVTControlCharacters as jr}from"node:util";var nt="\u200B",zr=200,Lr=1500,Je=4e3;function he(n){return jr(n).replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu," ")}u(he,"flatten");function et(n){return(n.match(/`+/g)??[]).reduce((e,t)=>Math.
max(e,t.length),0)}u(et,"longestRun");function Hr(n){let e=yn(he(n),zr).trim()||" ",t="`".repeat(et(e)+1);return t.length>1?`${t} ${e} ${t}`:t+e+t}u(Hr,"codeSpan");function Dr(n){return n.replace(/[\\`*_[\]~$!]/g,
"\\$&").replace(/[&<>]/g,e=>`&${{"&":"amp","<":"lt",">":"gt"}[e]};`).replace(/[@#]|:(?=\S)|GH(?=-\d)|\bwww(?=\.)|\b[\da-f]{6}(?=[\da-f]+\b)/gi,`$&${nt}`)}u(Dr,"plain");function X(n){let e=yn(he(n),Lr).
split(/`([^`]+)`/);return e.map((t,r)=>r%2===1?Hr(t):Dr(t)||(r>0&&r<e.length-1?" ":"")).join("")}u(X,"inline");function Dn(n){return X(n).replace(/(\\*)\|/g,(e,t)=>`${t}${t?nt:""}\\|`)}u(Dn,"cell");function de(n){
let e=n.split(/\r\n?|\n/).map(he).join(`
`),t=e.length>Je?`\u2026${e.slice(-Je)}`:e,r="`".repeat(Math.max(3,et(t)+1));return`${r}text
${t}
${r}`}u(de,"codeBlock");var me=["fail","error","inconclusive","warn","pass","skipped","info"],Pr=me.slice(0,4),Fr=3,ge=10;function Br(n){let{rows:e,errors:t,verdict:r,loosened:i}=n,a=u(c=>e.filter(c).length,"count"),o=new Set(
e.filter(c=>c.verdict==="error").map(N)).size,l=[[a(c=>c.verdict==="fail"),c=>`${T(c,"budget")} broken`],[o,c=>`${T(c,"check")} could not be measured`],[a(c=>c.accepted===!0),c=>`${T(c,"broken budget")}\
 accepted`],[a(c=>c.verdict==="inconclusive"),c=>`${c} inconclusive`],[a(c=>c.verdict==="warn"&&!c.accepted)+tn(n,"unseen").length,c=>T(c,"warning")]].flatMap(([c,d])=>c>0?d(c):[]);t.length>0&&l.unshift(
"the run could not finish");let s=e.some(({base:c})=>c!==null)?"not everything could be compared with base":"nothing was compared with base";if(tn(n,"no-base").length>0&&t.length===0&&l.unshift(s),l.length===
0){let c=a(d=>d.verdict==="pass");r!=="pass"?l.push(s):c>0?l.push(c===1?"the budget holds":`all ${c} budgets hold`):e.every(d=>d.head===null)?l.push("nothing to measure for this change"):l.push(`measu\
red, with no ${e.some(({budget:d})=>d)?"base to compare with":"budget to judge"}`)}return[...l,...i.length>0?[`${T(i.length,"budget")} loosened`]:[]].join(", ")}u(Br,"headlineOf");function tt({verdict:n,
budget:e,method:t}){return n==="fail"&&!e&&t==="exact"}u(tt,"isFault");function Vr(n,e){let t=n.filter(({row:r})=>["error","inconclusive","skipped"].includes(r.verdict)||r.accepted||tt(r)||r.causes.some(
({type:i})=>i==="commit"));return[...F(t,({row:r})=>N(r)+r.reason).values()].flatMap(([r,...i])=>{if(!r)return[];let a=e.get(N(r.row))?.error,o=i.length>0||a?r.subject:`${r.subject} ${r.metric}`;return[
{verdict:r.row.verdict,subject:o,text:r.row.reason,log:a?.log}]})}u(Vr,"reasonsOf");function Xr(n){let e=Math.max(0,...n.map(({causes:r})=>r.length)),t=Array.from({length:e},(r,i)=>n.flatMap(({causes:a})=>a[i]??
[])).flat();return ze(t,({name:r})=>r)}u(Xr,"distinctCauses");function Gr({subject:n,causes:e}){return e.slice(0,Fr).map((t,r)=>{let i=e.slice(0,r).some(({advice:a})=>a===t.advice);return`${n}: ${Hn(t,
120)}.${t.advice&&!i?` ${t.advice}`:""}`})}u(Gr,"briefly");function Wr(n){let e=u(r=>n.filter(i=>i.verdict===r).length,"count");return[e("pass")>0&&`${T(e("pass"),"budget")} passed`,e("skipped")>0&&`${e(
"skipped")} skipped`,e("info")>0&&`${e("info")} more measured`].filter(Boolean).join(", ")||"Details"}u(Wr,"restSummaryOf");function Yr(n,e){let t=tn(n,"no-base"),r=[...F(n.rows,N).values()].filter(o=>o.
some(({head:f})=>f!==null)&&o.every(({base:f})=>f===null));if(t.length===0||r.length===0)return t;let i=r.slice(0,ge).map(([o])=>e({...o,endpoint:void 0})),a=r.length>ge?` and ${r.length-ge} more`:"";
return[`Not compared with base: ${i.join(", ")}${a}.`,...t]}u(Yr,"uncomparedOf");function bn({verdict:n}){return Pr.includes(n)}u(bn,"needsAttention");function rt(n,e){return me.indexOf(n.verdict)-me.
indexOf(e.verdict)}u(rt,"byUrgency");function Ur(n,e){let t=n.filter(({kind:r,metric:i,endpoint:a})=>a&&V(r,i)?.needs==="entry");return new Set([...F(t,N).values()].flatMap(r=>r.toSorted((i,a)=>rt(i,a)||
I(a)-I(i)).slice(e)))}u(Ur,"surplusPages");function Pn(n,e=1/0){let t=new Map(n.checks.map(g=>[N(g),g])),r=F(n.rows,({kind:g,check:m})=>`${g} ${m}`),i=new Map([...r].map(([g,m])=>[g,["path","device"].
filter(x=>m.some(M=>M[x]!==m[0]?.[x]))])),a=u(g=>{let m=[g.check,...(i.get(`${g.kind} ${g.check}`)??[]).map(v=>g[v]),g.endpoint],x=t.get(N(g))?.sharedRows?.find(({endpoint:v})=>v===g.endpoint),M=x?[`a\
nd ${T(x.count-1,"more page")}`]:[];return[...m.flatMap(v=>v?B(v):[]),...M].join(" ")},"subjectOf"),o=Ur(n.rows,e),f=n.rows.filter(g=>!o.has(g)).toSorted(rt).map(g=>({...Ze(g,t.get(N(g))),row:g,subject:a(
g)})),l=f.filter(({row:g})=>!bn(g)),c=[...F(f.map(({row:g})=>g).filter(({causes:g})=>g.length>0),N).values()].map(g=>({subject:a({...g[0],endpoint:void 0}),causes:Xr(g)})),{base:d,head:h,dirty:p}=n.commits,
b=[d,h].flatMap(g=>g?B(Ve(g)):[]).join(" \u2192 ");return{icon:K[n.verdict],headline:Br(n),uncompared:Yr(n,a),attention:f.filter(({row:g})=>bn(g)&&!t.get(N(g))?.error),rest:l,reasons:Vr(f,t),why:c,briefWhy:c.
flatMap(Gr),breaches:f.filter(({row:g})=>!tt(g)&&(g.verdict==="fail"||g.verdict==="warn"&&!g.accepted)).map(({subject:g,metric:m,row:x})=>`${g} ${m}: ${x.reason}`),notes:n.checks.flatMap(g=>g.notes.map(
m=>`${a(g)}: ${m}`)),restSummary:Wr(n.rows.filter(g=>!bn(g))),unlisted:[...o],footer:[...b?[b+(p?" with uncommitted changes":"")]:[],...n.shard?[`shard ${n.shard.index}/${n.shard.total}`]:[],Be(n.seconds)],
legend:Ke(n.rows),subjectOf:a}}u(Pn,"outlineOf");var Kr=20,Qr=10,Zr=2500,pe=class{static{u(this,"Space")}#n;constructor(e){this.#n=e-Zr}section(e,t,r=1){let i=this.#n*r,a=e.length+2,o=[];for(let l of t){if(a+l.length+1>i)break;a+=l.length+1,o.push(l)}
if(o.length===0)return t.length>0?`\u2026 and ${t.length} more in the full report.`:"";this.#n-=a;let f=o.length<t.length?`

\u2026 and ${t.length-o.length} more in the full report.`:"";return`${e}${o.join(`
`)}${f}`}};function it(n,e,t){let r=e.some(({row:f})=>f.history),i=`| | Check | Metric | Base | Head | Change | Budget |${r?" Trend |":""}
|---|---|---|--:|--:|--:|---|${r?"---|":""}
`,a=u(f=>f.replace(/(\d) (?=(?:[kM]?B|m?s|pt)\b)|([≤≥]) /g,"$1$2\xA0"),"whole"),o=e.map(({row:f,subject:l,metric:s,base:c,head:d,change:h,budget:p})=>{let b=r?[Qe(f.history?.slice(-20)??[])]:[];return`\
| ${[K[f.verdict],l,s,...[c,d,h,p].map(a),...b].map(Dn).join(" | ")} |`});return n.section(i,o,t)}u(it,"rowTable");function ot(n,e){return`<details><summary>${n}</summary>

${e}

</details>`}u(ot,"folded");function Jr({verdict:n,subject:e,text:t,log:r}){let i=`${K[n]} ${X(`${e}: ${t}`)}
`;return r?`${i}
${ot("Log",de(r))}
`:i}u(Jr,"reasonItem");function ni({checks:n},{subjectOf:e}){return n.flatMap(t=>(t.files??[]).slice(0,Kr).map(r=>`| ${[e(t),B(r.name),...Ln(r)].map(Dn).join(" | ")} |`))}u(ni,"fileRows");function at(n,{
limit:e=1/0,link:t}={}){let r=Pn(n,Qr),i=new pe(e),a=n.errors.map(({message:m,log:x})=>{let M=m.split(`
`).slice(0,25).map(X).join("<br>");return`${K.error} ${M}
${x?`
${de(x)}
`:""}`}),o=u(m=>r.reasons.filter(({verdict:x})=>x==="skipped"===m).map(Jr),"reasons"),f=n.loosened.map(({name:m,base:x,head:M})=>`| ${[m,x,M].map(v=>Dn(B(v))).join(" | ")} |`),l=u(m=>m.map(x=>`${K.warn}\
 ${X(x)}
`),"warned"),s=n.warningDetails.filter(({type:m})=>m!=="file"&&m!=="no-base"),c=u(m=>{let{length:x}=r.unlisted.filter(M=>bn(M)===m);return x>0?`\u2026 and ${T(x,"more row")} of pages in the full repor\
t.`:""},"unlisted"),d=[i.section("",l(r.uncompared),.2),i.section("",a,.3),it(i,r.attention,.6),c(!0),i.section("",o(!1),.4),i.section(`**Why**
`,r.briefWhy.map(m=>`- ${X(m)}`),.4),i.section(`**This change loosens budgets**

| Budget | Base | Head |
|---|---|---|
`,f,.5),i.section("",l(s.map(({message:m})=>m)),.3)],h=[...tn(n,"file"),...r.breaches,...r.notes],p=[it(i,r.rest,.6),c(!1),i.section("",o(!0),.4),i.section(`**Changed files**

| Check | File | Base | Head | Change |
|---|---|--:|--:|--:|
`,ni(n,r),.6),i.section(`**Notes**
`,h.map(m=>`- ${X(m)}`))].filter(Boolean),b=[...r.footer.map(X),...t?[`[full report](${encodeURI(t)})`]:[]].join(" \xB7 ");return`${[`### ${r.icon} perf-gate: ${r.headline}`,...d,p.length>0&&ot(r.restSummary,
p.join(`

`)),`<sub>${[b,...r.legend].join(" \xB7 ")}</sub>`].flatMap(m=>m?m.trimEnd():[]).join(`

`)}
`.toWellFormed()}u(at,"renderMarkdown");import{existsSync as Ho,mkdirSync as Do,readdirSync as kr,readFileSync as Po,rmSync as Fo,statSync as Bo,writeFileSync as ue}from"node:fs";import{basename as Vo,join as P}from"node:path";var on=class{static{u(this,"Html")}text;constructor(e){this.text=e}};function ut(n){return n instanceof on?n.text:Array.isArray(n)?n.map(ut).join(""):n===!1||n===null||n===void 0?"":typeof n=="number"?
String(Math.round(n*100)/100):n.replace(/[&<>"']/g,e=>`&#${e.charCodeAt(0)};`)}u(ut,"render");function y(n,...e){return new on(n.map((t,r)=>t+ut(e[r])).join(""))}u(y,"markup");function A(n){return y`${n.
split(/`([^`]+)`/).map((e,t)=>t%2===1?y`<code>${e}</code>`:e)}`}u(A,"prose");function Fn(n,e){let t=u(i=>i?.figure?"figure":"","align"),r=u((i,a)=>y`<td class="${t(n[a])}" data-title="${n[a]?.title}">${i}</td>`,
"cellOf");return y`<table><thead><tr>${n.map(i=>y`<th scope="col" class="${t(i)}">${i.title}</th>`)}</tr></thead>
<tbody>${e.map(i=>y`<tr>${i.map(r)}</tr>\n`)}</tbody></table>`}u(Fn,"table");function wn(n,e){return n==null||e==null?NaN:n<e?-1:n>e?1:n>=e?0:NaN}u(wn,"ascending");function ei(n,e){return n==null||e==null?NaN:e<n?-1:e>n?1:e>=n?0:NaN}u(ei,"descending");function ft(n){let e,t,r;
n.length!==2?(e=wn,t=u((f,l)=>wn(n(f),l),"compare2"),r=u((f,l)=>n(f)-l,"delta")):(e=n===wn||n===ei?n:ti,t=n,r=n);function i(f,l,s=0,c=f.length){if(s<c){if(e(l,l)!==0)return c;do{let d=s+c>>>1;t(f[d],l)<
0?s=d+1:c=d}while(s<c)}return s}u(i,"left");function a(f,l,s=0,c=f.length){if(s<c){if(e(l,l)!==0)return c;do{let d=s+c>>>1;t(f[d],l)<=0?s=d+1:c=d}while(s<c)}return s}u(a,"right");function o(f,l,s=0,c=f.
length){let d=i(f,l,s,c-1);return d>s&&r(f[d-1],l)>-r(f[d],l)?d-1:d}return u(o,"center"),{left:i,center:o,right:a}}u(ft,"bisector");function ti(){return 0}u(ti,"zero");function ri(n){return n===null?NaN:
+n}u(ri,"number");var st=ft(wn),lt=st.right,Ra=st.left,Na=ft(ri).center;var Aa=ct(ht),Sa=ct(ii);function ct(n){return function(e,t,r=t){if(!((t=+t)>=0))throw new RangeError("invalid rx");if(!((r=+r)>=0))throw new RangeError("invalid ry");let{data:i,width:a,height:o}=e;if(!((a=
Math.floor(a))>=0))throw new RangeError("invalid width");if(!((o=Math.floor(o!==void 0?o:i.length/a))>=0))throw new RangeError("invalid height");if(!a||!o||!t&&!r)return e;let f=t&&n(t),l=r&&n(r),s=i.
slice();return f&&l?(an(f,s,i,a,o),an(f,i,s,a,o),an(f,s,i,a,o),un(l,i,s,a,o),un(l,s,i,a,o),un(l,i,s,a,o)):f?(an(f,i,s,a,o),an(f,s,i,a,o),an(f,i,s,a,o)):l&&(un(l,i,s,a,o),un(l,s,i,a,o),un(l,i,s,a,o)),e}}
u(ct,"Blur2");function an(n,e,t,r,i){for(let a=0,o=r*i;a<o;)n(e,t,a,a+=r,1)}u(an,"blurh");function un(n,e,t,r,i){for(let a=0,o=r*i;a<r;++a)n(e,t,a,a+o,r)}u(un,"blurv");function ii(n){let e=ht(n);return(t,r,i,a,o)=>{
i<<=2,a<<=2,o<<=2,e(t,r,i+0,a+0,o),e(t,r,i+1,a+1,o),e(t,r,i+2,a+2,o),e(t,r,i+3,a+3,o)}}u(ii,"blurfImage");function ht(n){let e=Math.floor(n);if(e===n)return oi(n);let t=n-e,r=2*n+1;return(i,a,o,f,l)=>{
if(!((f-=l)>=o))return;let s=e*a[o],c=l*e,d=c+l;for(let h=o,p=o+c;h<p;h+=l)s+=a[Math.min(f,h)];for(let h=o,p=f;h<=p;h+=l)s+=a[Math.min(f,h+c)],i[h]=(s+t*(a[Math.max(o,h-d)]+a[Math.min(f,h+d)]))/r,s-=a[Math.
max(o,h-c)]}}u(ht,"blurf");function oi(n){let e=2*n+1;return(t,r,i,a,o)=>{if(!((a-=o)>=i))return;let f=n*r[i],l=o*n;for(let s=i,c=i+l;s<c;s+=o)f+=r[Math.min(a,s)];for(let s=i,c=a;s<=c;s+=o)f+=r[Math.min(
a,s+l)],t[s]=f/e,f-=r[Math.max(i,s-l)]}}u(oi,"bluri");var ai=Array.prototype,Ca=ai.slice;var ui=Math.sqrt(50),fi=Math.sqrt(10),si=Math.sqrt(2);function Bn(n,e,t){let r=(e-n)/Math.max(0,t),i=Math.floor(Math.log10(r)),a=r/Math.pow(10,i),o=a>=ui?10:a>=fi?5:a>=si?2:1,f,l,s;return i<0?(s=Math.
pow(10,-i)/o,f=Math.round(n*s),l=Math.round(e*s),f/s<n&&++f,l/s>e&&--l,s=-s):(s=Math.pow(10,i)*o,f=Math.round(n/s),l=Math.round(e/s),f*s<n&&++f,l*s>e&&--l),l<f&&.5<=t&&t<2?Bn(n,e,t*2):[f,l,s]}u(Bn,"ti\
ckSpec");function dt(n,e,t){if(e=+e,n=+n,t=+t,!(t>0))return[];if(n===e)return[n];let r=e<n,[i,a,o]=r?Bn(e,n,t):Bn(n,e,t);if(!(a>=i))return[];let f=a-i+1,l=new Array(f);if(r)if(o<0)for(let s=0;s<f;++s)
l[s]=(a-s)/-o;else for(let s=0;s<f;++s)l[s]=(a-s)*o;else if(o<0)for(let s=0;s<f;++s)l[s]=(i+s)/-o;else for(let s=0;s<f;++s)l[s]=(i+s)*o;return l}u(dt,"ticks");function Vn(n,e,t){return e=+e,n=+n,t=+t,
Bn(n,e,t)[2]}u(Vn,"tickIncrement");function gt(n,e,t){e=+e,n=+n,t=+t;let r=e<n,i=r?Vn(e,n,t):Vn(n,e,t);return(r?-1:1)*(i<0?1/-i:i)}u(gt,"tickStep");var Ea=li(Math.random);function li(n){return u(function(t,r=0,i=t.length){let a=i-(r=+r);for(;a;){let o=n()*a--|0,f=t[a+r];t[a+r]=t[o+r],t[o+r]=f}return t},"shuffle")}u(li,"shuffler");function cn(n,e,t){n.prototype=e.prototype=t,t.constructor=n}u(cn,"define");function vn(n,e){var t=Object.create(n.prototype);for(var r in e)t[r]=e[r];return t}u(vn,"extend");function G(){}u(G,"Color");
var nn=.7,ln=1/nn,fn="\\s*([+-]?\\d+)\\s*",Mn="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)\\s*",j="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)%\\s*",ci=/^#([0-9a-f]{3,8})$/,hi=new RegExp(`^rgb\\(${fn}\
,${fn},${fn}\\)$`),di=new RegExp(`^rgb\\(${j},${j},${j}\\)$`),gi=new RegExp(`^rgba\\(${fn},${fn},${fn},${Mn}\\)$`),mi=new RegExp(`^rgba\\(${j},${j},${j},${Mn}\\)$`),pi=new RegExp(`^hsl\\(${Mn},${j},${j}\
\\)$`),xi=new RegExp(`^hsla\\(${Mn},${j},${j},${Mn}\\)$`),mt={aliceblue:15792383,antiquewhite:16444375,aqua:65535,aquamarine:8388564,azure:15794175,beige:16119260,bisque:16770244,black:0,blanchedalmond:16772045,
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
yellowgreen:10145074};cn(G,hn,{copy(n){return Object.assign(new this.constructor,this,n)},displayable(){return this.rgb().displayable()},hex:pt,formatHex:pt,formatHex8:yi,formatHsl:bi,formatRgb:xt,toString:xt});
function pt(){return this.rgb().formatHex()}u(pt,"color_formatHex");function yi(){return this.rgb().formatHex8()}u(yi,"color_formatHex8");function bi(){return Nt(this).formatHsl()}u(bi,"color_formatHs\
l");function xt(){return this.rgb().formatRgb()}u(xt,"color_formatRgb");function hn(n){var e,t;return n=(n+"").trim().toLowerCase(),(e=ci.exec(n))?(t=e[1].length,e=parseInt(e[1],16),t===6?yt(e):t===3?
new k(e>>8&15|e>>4&240,e>>4&15|e&240,(e&15)<<4|e&15,1):t===8?Xn(e>>24&255,e>>16&255,e>>8&255,(e&255)/255):t===4?Xn(e>>12&15|e>>8&240,e>>8&15|e>>4&240,e>>4&15|e&240,((e&15)<<4|e&15)/255):null):(e=hi.exec(
n))?new k(e[1],e[2],e[3],1):(e=di.exec(n))?new k(e[1]*255/100,e[2]*255/100,e[3]*255/100,1):(e=gi.exec(n))?Xn(e[1],e[2],e[3],e[4]):(e=mi.exec(n))?Xn(e[1]*255/100,e[2]*255/100,e[3]*255/100,e[4]):(e=pi.exec(
n))?Mt(e[1],e[2]/100,e[3]/100,1):(e=xi.exec(n))?Mt(e[1],e[2]/100,e[3]/100,e[4]):mt.hasOwnProperty(n)?yt(mt[n]):n==="transparent"?new k(NaN,NaN,NaN,0):null}u(hn,"color");function yt(n){return new k(n>>
16&255,n>>8&255,n&255,1)}u(yt,"rgbn");function Xn(n,e,t,r){return r<=0&&(n=e=t=NaN),new k(n,e,t,r)}u(Xn,"rgba");function $e(n){return n instanceof G||(n=hn(n)),n?(n=n.rgb(),new k(n.r,n.g,n.b,n.opacity)):
new k}u($e,"rgbConvert");function kn(n,e,t,r){return arguments.length===1?$e(n):new k(n,e,t,r??1)}u(kn,"rgb");function k(n,e,t,r){this.r=+n,this.g=+e,this.b=+t,this.opacity=+r}u(k,"Rgb");cn(k,kn,vn(G,
{brighter(n){return n=n==null?ln:Math.pow(ln,n),new k(this.r*n,this.g*n,this.b*n,this.opacity)},darker(n){return n=n==null?nn:Math.pow(nn,n),new k(this.r*n,this.g*n,this.b*n,this.opacity)},rgb(){return this},
clamp(){return new k(Z(this.r),Z(this.g),Z(this.b),Wn(this.opacity))},displayable(){return-.5<=this.r&&this.r<255.5&&-.5<=this.g&&this.g<255.5&&-.5<=this.b&&this.b<255.5&&0<=this.opacity&&this.opacity<=
1},hex:bt,formatHex:bt,formatHex8:wi,formatRgb:wt,toString:wt}));function bt(){return`#${Q(this.r)}${Q(this.g)}${Q(this.b)}`}u(bt,"rgb_formatHex");function wi(){return`#${Q(this.r)}${Q(this.g)}${Q(this.
b)}${Q((isNaN(this.opacity)?1:this.opacity)*255)}`}u(wi,"rgb_formatHex8");function wt(){let n=Wn(this.opacity);return`${n===1?"rgb(":"rgba("}${Z(this.r)}, ${Z(this.g)}, ${Z(this.b)}${n===1?")":`, ${n}\
)`}`}u(wt,"rgb_formatRgb");function Wn(n){return isNaN(n)?1:Math.max(0,Math.min(1,n))}u(Wn,"clampa");function Z(n){return Math.max(0,Math.min(255,Math.round(n)||0))}u(Z,"clampi");function Q(n){return n=
Z(n),(n<16?"0":"")+n.toString(16)}u(Q,"hex");function Mt(n,e,t,r){return r<=0?n=e=t=NaN:t<=0||t>=1?n=e=NaN:e<=0&&(n=NaN),new q(n,e,t,r)}u(Mt,"hsla");function Nt(n){if(n instanceof q)return new q(n.h,n.
s,n.l,n.opacity);if(n instanceof G||(n=hn(n)),!n)return new q;if(n instanceof q)return n;n=n.rgb();var e=n.r/255,t=n.g/255,r=n.b/255,i=Math.min(e,t,r),a=Math.max(e,t,r),o=NaN,f=a-i,l=(a+i)/2;return f?
(e===a?o=(t-r)/f+(t<r)*6:t===a?o=(r-e)/f+2:o=(e-t)/f+4,f/=l<.5?a+i:2-a-i,o*=60):f=l>0&&l<1?0:o,new q(o,f,l,n.opacity)}u(Nt,"hslConvert");function Un(n,e,t,r){return arguments.length===1?Nt(n):new q(n,
e,t,r??1)}u(Un,"hsl");function q(n,e,t,r){this.h=+n,this.s=+e,this.l=+t,this.opacity=+r}u(q,"Hsl");cn(q,Un,vn(G,{brighter(n){return n=n==null?ln:Math.pow(ln,n),new q(this.h,this.s,this.l*n,this.opacity)},
darker(n){return n=n==null?nn:Math.pow(nn,n),new q(this.h,this.s,this.l*n,this.opacity)},rgb(){var n=this.h%360+(this.h<0)*360,e=isNaN(n)||isNaN(this.s)?0:this.s,t=this.l,r=t+(t<.5?t:1-t)*e,i=2*t-r;return new k(
xe(n>=240?n-240:n+120,i,r),xe(n,i,r),xe(n<120?n+240:n-120,i,r),this.opacity)},clamp(){return new q($t(this.h),Gn(this.s),Gn(this.l),Wn(this.opacity))},displayable(){return(0<=this.s&&this.s<=1||isNaN(
this.s))&&0<=this.l&&this.l<=1&&0<=this.opacity&&this.opacity<=1},formatHsl(){let n=Wn(this.opacity);return`${n===1?"hsl(":"hsla("}${$t(this.h)}, ${Gn(this.s)*100}%, ${Gn(this.l)*100}%${n===1?")":`, ${n}\
)`}`}}));function $t(n){return n=(n||0)%360,n<0?n+360:n}u($t,"clamph");function Gn(n){return Math.max(0,Math.min(1,n||0))}u(Gn,"clampt");function xe(n,e,t){return(n<60?e+(t-e)*n/60:n<180?t:n<240?e+(t-
e)*(240-n)/60:e)*255}u(xe,"hsl2rgb");var At=Math.PI/180,St=180/Math.PI,Yn=18,Ct=.96422,Et=1,Ot=.82521,Tt=4/29,sn=6/29,It=3*sn*sn,Mi=sn*sn*sn;function qt(n){if(n instanceof z)return new z(n.l,n.a,n.b,n.
opacity);if(n instanceof D)return jt(n);n instanceof k||(n=$e(n));var e=Me(n.r),t=Me(n.g),r=Me(n.b),i=ye((.2225045*e+.7168786*t+.0606169*r)/Et),a,o;return e===t&&t===r?a=o=i:(a=ye((.4360747*e+.3850649*
t+.1430804*r)/Ct),o=ye((.0139322*e+.0971045*t+.7141733*r)/Ot)),new z(116*i-16,500*(a-i),200*(i-o),n.opacity)}u(qt,"labConvert");function _t(n,e,t,r){return arguments.length===1?qt(n):new z(n,e,t,r??1)}u(_t,"lab");function z(n,e,t,r){this.l=+n,this.a=+e,this.b=+t,this.opacity=+r}u(z,"Lab");cn(z,_t,vn(G,{brighter(n){return new z(
this.l+Yn*(n??1),this.a,this.b,this.opacity)},darker(n){return new z(this.l-Yn*(n??1),this.a,this.b,this.opacity)},rgb(){var n=(this.l+16)/116,e=isNaN(this.a)?n:n+this.a/500,t=isNaN(this.b)?n:n-this.b/
200;return e=Ct*be(e),n=Et*be(n),t=Ot*be(t),new k(we(3.1338561*e-1.6168667*n-.4906146*t),we(-.9787684*e+1.9161415*n+.033454*t),we(.0719453*e-.2289914*n+1.4052427*t),this.opacity)}}));function ye(n){return n>
Mi?Math.pow(n,1/3):n/It+Tt}u(ye,"xyz2lab");function be(n){return n>sn?n*n*n:It*(n-Tt)}u(be,"lab2xyz");function we(n){return 255*(n<=.0031308?12.92*n:1.055*Math.pow(n,1/2.4)-.055)}u(we,"lrgb2rgb");function Me(n){
return(n/=255)<=.04045?n/12.92:Math.pow((n+.055)/1.055,2.4)}u(Me,"rgb2lrgb");function $i(n){if(n instanceof D)return new D(n.h,n.c,n.l,n.opacity);if(n instanceof z||(n=qt(n)),n.a===0&&n.b===0)return new D(
NaN,0<n.l&&n.l<100?0:NaN,n.l,n.opacity);var e=Math.atan2(n.b,n.a)*St;return new D(e<0?e+360:e,Math.sqrt(n.a*n.a+n.b*n.b),n.l,n.opacity)}u($i,"hclConvert");function Kn(n,e,t,r){return arguments.length===1?$i(n):new D(n,e,t,r??1)}u(Kn,"hcl");function D(n,e,t,r){this.h=+n,this.c=+e,this.l=+t,this.opacity=+r}u(D,"Hcl");function jt(n){if(isNaN(n.h))return new z(
n.l,0,0,n.opacity);var e=n.h*At;return new z(n.l,Math.cos(e)*n.c,Math.sin(e)*n.c,n.opacity)}u(jt,"hcl2lab");cn(D,Kn,vn(G,{brighter(n){return new D(this.h,this.c,this.l+Yn*(n??1),this.opacity)},darker(n){
return new D(this.h,this.c,this.l-Yn*(n??1),this.opacity)},rgb(){return jt(this).rgb()}}));var zt=-.14861,ve=1.78277,ke=-.29227,Qn=-.90649,$n=1.97294,vt=$n*Qn,kt=$n*ve,Rt=ve*ke-Qn*zt;function vi(n){if(n instanceof
J)return new J(n.h,n.s,n.l,n.opacity);n instanceof k||(n=$e(n));var e=n.r/255,t=n.g/255,r=n.b/255,i=(Rt*r+vt*e-kt*t)/(Rt+vt-kt),a=r-i,o=($n*(t-i)-ke*a)/Qn,f=Math.sqrt(o*o+a*a)/($n*i*(1-i)),l=f?Math.atan2(
o,a)*St-120:NaN;return new J(l<0?l+360:l,f,i,n.opacity)}u(vi,"cubehelixConvert");function Zn(n,e,t,r){return arguments.length===1?vi(n):new J(n,e,t,r??1)}u(Zn,"cubehelix");function J(n,e,t,r){this.h=+n,
this.s=+e,this.l=+t,this.opacity=+r}u(J,"Cubehelix");cn(J,Zn,vn(G,{brighter(n){return n=n==null?ln:Math.pow(ln,n),new J(this.h,this.s,this.l*n,this.opacity)},darker(n){return n=n==null?nn:Math.pow(nn,
n),new J(this.h,this.s,this.l*n,this.opacity)},rgb(){var n=isNaN(this.h)?0:(this.h+120)*At,e=+this.l,t=isNaN(this.s)?0:this.s*e*(1-e),r=Math.cos(n),i=Math.sin(n);return new k(255*(e+t*(zt*r+ve*i)),255*
(e+t*(ke*r+Qn*i)),255*(e+t*($n*r)),this.opacity)}}));function Pt(n,e,t,r,i){var a=n*n,o=a*n;return((1-3*n+3*a-o)*e+(4-6*a+3*o)*t+(1+3*n+3*a-3*o)*r+o*i)/6}u(Pt,"basis");function ki(n){var e=n.length-1;return function(t){var r=t<=0?t=0:t>=1?(t=1,e-1):Math.
floor(t*e),i=n[r],a=n[r+1],o=r>0?n[r-1]:2*i-a,f=r<e-1?n[r+2]:2*a-i;return Pt((t-r/e)*e,o,i,a,f)}}u(ki,"basis$1");function Ri(n){var e=n.length;return function(t){var r=Math.floor(((t%=1)<0?++t:t)*e),i=n[(r+
e-1)%e],a=n[r%e],o=n[(r+1)%e],f=n[(r+2)%e];return Pt((t-r/e)*e,i,a,o,f)}}u(Ri,"basisClosed");var ne=u(n=>()=>n,"constant");function Ft(n,e){return function(t){return n+t*e}}u(Ft,"linear");function Ni(n,e,t){
return n=Math.pow(n,t),e=Math.pow(e,t)-n,t=1/t,function(r){return Math.pow(n+r*e,t)}}u(Ni,"exponential");function Se(n,e){var t=e-n;return t?Ft(n,t>180||t<-180?t-360*Math.round(t/360):t):ne(isNaN(n)?e:
n)}u(Se,"hue$1");function Ai(n){return(n=+n)==1?S:function(e,t){return t-e?Ni(e,t,n):ne(isNaN(e)?t:e)}}u(Ai,"gamma");function S(n,e){var t=e-n;return t?Ft(n,t):ne(isNaN(n)?e:n)}u(S,"nogamma");var Lt=u(
(function n(e){var t=Ai(e);function r(i,a){var o=t((i=kn(i)).r,(a=kn(a)).r),f=t(i.g,a.g),l=t(i.b,a.b),s=S(i.opacity,a.opacity);return function(c){return i.r=o(c),i.g=f(c),i.b=l(c),i.opacity=s(c),i+""}}
return u(r,"rgb"),r.gamma=n,r}),"rgbGamma")(1);function Bt(n){return function(e){var t=e.length,r=new Array(t),i=new Array(t),a=new Array(t),o,f;for(o=0;o<t;++o)f=kn(e[o]),r[o]=f.r||0,i[o]=f.g||0,a[o]=
f.b||0;return r=n(r),i=n(i),a=n(a),f.opacity=1,function(l){return f.r=r(l),f.g=i(l),f.b=a(l),f+""}}}u(Bt,"rgbSpline");var ja=Bt(ki),za=Bt(Ri);function Si(n,e){e||(e=[]);var t=n?Math.min(e.length,n.length):
0,r=e.slice(),i;return function(a){for(i=0;i<t;++i)r[i]=n[i]*(1-a)+e[i]*a;return r}}u(Si,"numberArray");function Ci(n){return ArrayBuffer.isView(n)&&!(n instanceof DataView)}u(Ci,"isNumberArray");function Ei(n,e){var t=e?e.length:0,r=n?Math.min(t,n.length):0,i=new Array(r),a=new Array(t),o;for(o=0;o<r;++o)i[o]=ee(n[o],e[o]);for(;o<t;++o)a[o]=e[o];return function(f){for(o=0;o<r;++o)a[o]=i[o](f);
return a}}u(Ei,"genericArray");function Oi(n,e){var t=new Date;return n=+n,e=+e,function(r){return t.setTime(n*(1-r)+e*r),t}}u(Oi,"date");function _(n,e){return n=+n,e=+e,function(t){return n*(1-t)+e*
t}}u(_,"number");function Ti(n,e){var t={},r={},i;(n===null||typeof n!="object")&&(n={}),(e===null||typeof e!="object")&&(e={});for(i in e)i in n?t[i]=ee(n[i],e[i]):r[i]=e[i];return function(a){for(i in t)
r[i]=t[i](a);return r}}u(Ti,"object");var Ne=/[-+]?(?:\d+\.?\d*|\.?\d+)(?:[eE][-+]?\d+)?/g,Re=new RegExp(Ne.source,"g");function Ii(n){return function(){return n}}u(Ii,"zero");function qi(n){return function(e){
return n(e)+""}}u(qi,"one");function _i(n,e){var t=Ne.lastIndex=Re.lastIndex=0,r,i,a,o=-1,f=[],l=[];for(n=n+"",e=e+"";(r=Ne.exec(n))&&(i=Re.exec(e));)(a=i.index)>t&&(a=e.slice(t,a),f[o]?f[o]+=a:f[++o]=
a),(r=r[0])===(i=i[0])?f[o]?f[o]+=i:f[++o]=i:(f[++o]=null,l.push({i:o,x:_(r,i)})),t=Re.lastIndex;return t<e.length&&(a=e.slice(t),f[o]?f[o]+=a:f[++o]=a),f.length<2?l[0]?qi(l[0].x):Ii(e):(e=l.length,function(s){
for(var c=0,d;c<e;++c)f[(d=l[c]).i]=d.x(s);return f.join("")})}u(_i,"string");function ee(n,e){var t=typeof e,r;return e==null||t==="boolean"?ne(e):(t==="number"?_:t==="string"?(r=hn(e))?(e=r,Lt):_i:e instanceof
hn?Lt:e instanceof Date?Oi:Ci(e)?Si:Array.isArray(e)?Ei:typeof e.valueOf!="function"&&typeof e.toString!="function"||isNaN(e)?Ti:_)(n,e)}u(ee,"value");function Vt(n,e){return n=+n,e=+e,function(t){return Math.round(n*(1-t)+e*t)}}u(Vt,"round");var Ht=180/Math.PI,Ae={translateX:0,translateY:0,rotate:0,skewX:0,scaleX:1,scaleY:1};function Xt(n,e,t,r,i,a){
var o,f,l;return(o=Math.sqrt(n*n+e*e))&&(n/=o,e/=o),(l=n*t+e*r)&&(t-=n*l,r-=e*l),(f=Math.sqrt(t*t+r*r))&&(t/=f,r/=f,l/=f),n*r<e*t&&(n=-n,e=-e,l=-l,o=-o),{translateX:i,translateY:a,rotate:Math.atan2(e,
n)*Ht,skewX:Math.atan(l)*Ht,scaleX:o,scaleY:f}}u(Xt,"decompose");var Jn;function ji(n){let e=new(typeof DOMMatrix=="function"?DOMMatrix:WebKitCSSMatrix)(n+"");return e.isIdentity?Ae:Xt(e.a,e.b,e.c,e.d,
e.e,e.f)}u(ji,"parseCss");function zi(n){return n==null||(Jn||(Jn=document.createElementNS("http://www.w3.org/2000/svg","g")),Jn.setAttribute("transform",n),!(n=Jn.transform.baseVal.consolidate()))?Ae:
(n=n.matrix,Xt(n.a,n.b,n.c,n.d,n.e,n.f))}u(zi,"parseSvg");function Gt(n,e,t,r){function i(s){return s.length?s.pop()+" ":""}u(i,"pop");function a(s,c,d,h,p,b){if(s!==d||c!==h){var g=p.push("translate(",
null,e,null,t);b.push({i:g-4,x:_(s,d)},{i:g-2,x:_(c,h)})}else(d||h)&&p.push("translate("+d+e+h+t)}u(a,"translate");function o(s,c,d,h){s!==c?(s-c>180?c+=360:c-s>180&&(s+=360),h.push({i:d.push(i(d)+"ro\
tate(",null,r)-2,x:_(s,c)})):c&&d.push(i(d)+"rotate("+c+r)}u(o,"rotate");function f(s,c,d,h){s!==c?h.push({i:d.push(i(d)+"skewX(",null,r)-2,x:_(s,c)}):c&&d.push(i(d)+"skewX("+c+r)}u(f,"skewX");function l(s,c,d,h,p,b){
if(s!==d||c!==h){var g=p.push(i(p)+"scale(",null,",",null,")");b.push({i:g-4,x:_(s,d)},{i:g-2,x:_(c,h)})}else(d!==1||h!==1)&&p.push(i(p)+"scale("+d+","+h+")")}return u(l,"scale"),function(s,c){var d=[],
h=[];return s=n(s),c=n(c),a(s.translateX,s.translateY,c.translateX,c.translateY,d,h),o(s.rotate,c.rotate,d,h),f(s.skewX,c.skewX,d,h),l(s.scaleX,s.scaleY,c.scaleX,c.scaleY,d,h),s=c=null,function(p){for(var b=-1,
g=h.length,m;++b<g;)d[(m=h[b]).i]=m.x(p);return d.join("")}}}u(Gt,"interpolateTransform");var La=Gt(ji,"px, ","px)","deg)"),Ha=Gt(zi,", ",")",")"),Li=1e-12;function Dt(n){return((n=Math.exp(n))+1/n)/2}
u(Dt,"cosh");function Hi(n){return((n=Math.exp(n))-1/n)/2}u(Hi,"sinh");function Di(n){return((n=Math.exp(2*n))-1)/(n+1)}u(Di,"tanh");var Da=u((function n(e,t,r){function i(a,o){var f=a[0],l=a[1],s=a[2],
c=o[0],d=o[1],h=o[2],p=c-f,b=d-l,g=p*p+b*b,m,x;if(g<Li)x=Math.log(h/s)/e,m=u(function(W){return[f+W*p,l+W*b,s*Math.exp(e*W*x)]},"i");else{var M=Math.sqrt(g),v=(h*h-s*s+r*g)/(2*s*t*M),R=(h*h-s*s-r*g)/(2*
h*t*M),E=Math.log(Math.sqrt(v*v+1)-v),$=Math.log(Math.sqrt(R*R+1)-R);x=($-E)/e,m=u(function(W){var On=W*x,pn=Dt(E),Tn=s/(t*M)*(pn*Di(e*On+E)-Hi(E));return[f+Tn*p,l+Tn*b,s*pn/Dt(e*On+E)]},"i")}return m.
duration=Math.abs(x)*1e3*e/Math.SQRT2,m}return u(i,"zoom"),i.rho=function(a){var o=Math.max(.001,+a),f=o*o,l=f*f;return n(o,f,l)},i}),"zoomRho")(Math.SQRT2,2,4);function Wt(n){return function(e,t){var r=n(
(e=Un(e)).h,(t=Un(t)).h),i=S(e.s,t.s),a=S(e.l,t.l),o=S(e.opacity,t.opacity);return function(f){return e.h=r(f),e.s=i(f),e.l=a(f),e.opacity=o(f),e+""}}}u(Wt,"hsl");var Pa=Wt(Se),Fa=Wt(S);function Yt(n){return function(e,t){var r=n((e=Kn(e)).h,(t=Kn(t)).h),i=S(e.c,t.c),a=S(e.l,t.l),o=S(e.opacity,t.opacity);return function(f){return e.h=r(f),e.c=i(f),e.l=a(f),e.opacity=o(f),e+""}}}u(Yt,
"hcl");var Ba=Yt(Se),Va=Yt(S);function Ut(n){return u((function e(t){t=+t;function r(i,a){var o=n((i=Zn(i)).h,(a=Zn(a)).h),f=S(i.s,a.s),l=S(i.l,a.l),s=S(i.opacity,a.opacity);return function(c){return i.
h=o(c),i.s=f(c),i.l=l(Math.pow(c,t)),i.opacity=s(c),i+""}}return u(r,"cubehelix"),r.gamma=e,r}),"cubehelixGamma")(1)}u(Ut,"cubehelix");var Xa=Ut(Se),Ga=Ut(S);function Pi(n){return Math.abs(n=Math.round(n))>=1e21?n.toLocaleString("en").replace(/,/g,""):n.toString(10)}u(Pi,"formatDecimal");function re(n,e){if(!isFinite(n)||n===0)return null;var t=(n=e?n.toExponential(
e-1):n.toExponential()).indexOf("e"),r=n.slice(0,t);return[r.length>1?r[0]+r.slice(2):r,+n.slice(t+1)]}u(re,"formatDecimalParts");function dn(n){return n=re(Math.abs(n)),n?n[1]:NaN}u(dn,"exponent");function Fi(n,e){
return function(t,r){for(var i=t.length,a=[],o=0,f=n[0],l=0;i>0&&f>0&&(l+f+1>r&&(f=Math.max(1,r-l)),a.push(t.substring(i-=f,i+f)),!((l+=f+1)>r));)f=n[o=(o+1)%n.length];return a.reverse().join(e)}}u(Fi,
"formatGroup");function Bi(n){return function(e){return e.replace(/[0-9]/g,function(t){return n[+t]})}}u(Bi,"formatNumerals");var Vi=/^(?:(.)?([<>=^]))?([+\-( ])?([$#])?(0)?(\d+)?(,)?(\.\d+)?(~)?([a-z%])?$/i;
function Rn(n){if(!(e=Vi.exec(n)))throw new Error("invalid format: "+n);var e;return new Ce({fill:e[1],align:e[2],sign:e[3],symbol:e[4],zero:e[5],width:e[6],comma:e[7],precision:e[8]&&e[8].slice(1),trim:e[9],
type:e[10]})}u(Rn,"formatSpecifier");Rn.prototype=Ce.prototype;function Ce(n){this.fill=n.fill===void 0?" ":n.fill+"",this.align=n.align===void 0?">":n.align+"",this.sign=n.sign===void 0?"-":n.sign+"",
this.symbol=n.symbol===void 0?"":n.symbol+"",this.zero=!!n.zero,this.width=n.width===void 0?void 0:+n.width,this.comma=!!n.comma,this.precision=n.precision===void 0?void 0:+n.precision,this.trim=!!n.trim,
this.type=n.type===void 0?"":n.type+""}u(Ce,"FormatSpecifier");Ce.prototype.toString=function(){return this.fill+this.align+this.sign+this.symbol+(this.zero?"0":"")+(this.width===void 0?"":Math.max(1,
this.width|0))+(this.comma?",":"")+(this.precision===void 0?"":"."+Math.max(0,this.precision|0))+(this.trim?"~":"")+this.type};function Xi(n){n:for(var e=n.length,t=1,r=-1,i;t<e;++t)switch(n[t]){case"\
.":r=i=t;break;case"0":r===0&&(r=t),i=t;break;default:if(!+n[t])break n;r>0&&(r=0);break}return r>0?n.slice(0,r)+n.slice(i+1):n}u(Xi,"formatTrim");var ie;function Gi(n,e){var t=re(n,e);if(!t)return ie=
void 0,n.toPrecision(e);var r=t[0],i=t[1],a=i-(ie=Math.max(-8,Math.min(8,Math.floor(i/3)))*3)+1,o=r.length;return a===o?r:a>o?r+new Array(a-o+1).join("0"):a>0?r.slice(0,a)+"."+r.slice(a):"0."+new Array(
1-a).join("0")+re(n,Math.max(0,e+a-1))[0]}u(Gi,"formatPrefixAuto");function Kt(n,e){var t=re(n,e);if(!t)return n+"";var r=t[0],i=t[1];return i<0?"0."+new Array(-i).join("0")+r:r.length>i+1?r.slice(0,i+
1)+"."+r.slice(i+1):r+new Array(i-r.length+2).join("0")}u(Kt,"formatRounded");var Qt={"%":u((n,e)=>(n*100).toFixed(e),"%"),b:u(n=>Math.round(n).toString(2),"b"),c:u(n=>n+"","c"),d:Pi,e:u((n,e)=>n.toExponential(
e),"e"),f:u((n,e)=>n.toFixed(e),"f"),g:u((n,e)=>n.toPrecision(e),"g"),o:u(n=>Math.round(n).toString(8),"o"),p:u((n,e)=>Kt(n*100,e),"p"),r:Kt,s:Gi,X:u(n=>Math.round(n).toString(16).toUpperCase(),"X"),x:u(
n=>Math.round(n).toString(16),"x")};function Zt(n){return n}u(Zt,"identity");var Jt=Array.prototype.map,nr=["y","z","a","f","p","n","\xB5","m","","k","M","G","T","P","E","Z","Y"];function Wi(n){var e=n.
grouping===void 0||n.thousands===void 0?Zt:Fi(Jt.call(n.grouping,Number),n.thousands+""),t=n.currency===void 0?"":n.currency[0]+"",r=n.currency===void 0?"":n.currency[1]+"",i=n.decimal===void 0?".":n.
decimal+"",a=n.numerals===void 0?Zt:Bi(Jt.call(n.numerals,String)),o=n.percent===void 0?"%":n.percent+"",f=n.minus===void 0?"\u2212":n.minus+"",l=n.nan===void 0?"NaN":n.nan+"";function s(d,h){d=Rn(d);
var p=d.fill,b=d.align,g=d.sign,m=d.symbol,x=d.zero,M=d.width,v=d.comma,R=d.precision,E=d.trim,$=d.type;$==="n"?(v=!0,$="g"):Qt[$]||(R===void 0&&(R=12),E=!0,$="g"),(x||p==="0"&&b==="=")&&(x=!0,p="0",b=
"=");var W=(h&&h.prefix!==void 0?h.prefix:"")+(m==="$"?t:m==="#"&&/[boxX]/.test($)?"0"+$.toLowerCase():""),On=(m==="$"?r:/[%p]/.test($)?o:"")+(h&&h.suffix!==void 0?h.suffix:""),pn=Qt[$],Tn=/[defgprs%]/.
test($);R=R===void 0?6:/[gprs]/.test($)?Math.max(1,Math.min(21,R)):Math.max(0,Math.min(20,R));function _e(w){var Y=W,O=On,en,je,In;if($==="c")O=pn(w)+O,w="";else{w=+w;var qn=w<0||1/w<0;if(w=isNaN(w)?l:
pn(Math.abs(w),R),E&&(w=Xi(w)),qn&&+w==0&&g!=="+"&&(qn=!1),Y=(qn?g==="("?g:f:g==="-"||g==="("?"":g)+Y,O=($==="s"&&!isNaN(w)&&ie!==void 0?nr[8+ie/3]:"")+O+(qn&&g==="("?")":""),Tn){for(en=-1,je=w.length;++en<
je;)if(In=w.charCodeAt(en),48>In||In>57){O=(In===46?i+w.slice(en+1):w.slice(en))+O,w=w.slice(0,en);break}}}v&&!x&&(w=e(w,1/0));var _n=Y.length+w.length+O.length,L=_n<M?new Array(M-_n+1).join(p):"";switch(v&&
x&&(w=e(L+w,L.length?M-O.length:1/0),L=""),b){case"<":w=Y+w+O+L;break;case"=":w=Y+L+w+O;break;case"^":w=L.slice(0,_n=L.length>>1)+Y+w+O+L.slice(_n);break;default:w=L+Y+w+O;break}return a(w)}return u(_e,
"format"),_e.toString=function(){return d+""},_e}u(s,"newFormat");function c(d,h){var p=Math.max(-8,Math.min(8,Math.floor(dn(h)/3)))*3,b=Math.pow(10,-p),g=s((d=Rn(d),d.type="f",d),{suffix:nr[8+p/3]});
return function(m){return g(b*m)}}return u(c,"formatPrefix"),{format:s,formatPrefix:c}}u(Wi,"formatLocale");var te,Ee,Oe;Yi({thousands:",",grouping:[3],currency:["$",""]});function Yi(n){return te=Wi(
n),Ee=te.format,Oe=te.formatPrefix,te}u(Yi,"defaultLocale");function er(n){return Math.max(0,-dn(Math.abs(n)))}u(er,"precisionFixed");function tr(n,e){return Math.max(0,Math.max(-8,Math.min(8,Math.floor(
dn(e)/3)))*3-dn(Math.abs(n)))}u(tr,"precisionPrefix");function rr(n,e){return n=Math.abs(n),e=Math.abs(e)-n,Math.max(0,dn(e)-dn(n))+1}u(rr,"precisionRound");function Ui(n,e){switch(arguments.length){case 0:break;case 1:this.range(n);break;default:this.range(e).domain(n);break}return this}u(Ui,"initRange");function Ki(n){return function(){return n}}u(Ki,"constants");function Qi(n){return+n}u(Qi,"number$1");var ir=[0,1];function gn(n){return n}u(gn,"identity$1");function Te(n,e){return(e-=n=+n)?function(t){
return(t-n)/e}:Ki(isNaN(e)?NaN:.5)}u(Te,"normalize");function Zi(n,e){var t;return n>e&&(t=n,n=e,e=t),function(r){return Math.max(n,Math.min(e,r))}}u(Zi,"clamper");function Ji(n,e,t){var r=n[0],i=n[1],
a=e[0],o=e[1];return i<r?(r=Te(i,r),a=t(o,a)):(r=Te(r,i),a=t(a,o)),function(f){return a(r(f))}}u(Ji,"bimap");function no(n,e,t){var r=Math.min(n.length,e.length)-1,i=new Array(r),a=new Array(r),o=-1;for(n[r]<
n[0]&&(n=n.slice().reverse(),e=e.slice().reverse());++o<r;)i[o]=Te(n[o],n[o+1]),a[o]=t(e[o],e[o+1]);return function(f){var l=lt(n,f,1,r)-1;return a[l](i[l](f))}}u(no,"polymap");function eo(n,e){return e.
domain(n.domain()).range(n.range()).interpolate(n.interpolate()).clamp(n.clamp()).unknown(n.unknown())}u(eo,"copy$1");function to(){var n=ir,e=ir,t=ee,r,i,a,o=gn,f,l,s;function c(){var h=Math.min(n.length,
e.length);return o!==gn&&(o=Zi(n[0],n[h-1])),f=h>2?no:Ji,l=s=null,d}u(c,"rescale");function d(h){return h==null||isNaN(h=+h)?a:(l||(l=f(n.map(r),e,t)))(r(o(h)))}return u(d,"scale"),d.invert=function(h){
return o(i((s||(s=f(e,n.map(r),_)))(h)))},d.domain=function(h){return arguments.length?(n=Array.from(h,Qi),c()):n.slice()},d.range=function(h){return arguments.length?(e=Array.from(h),c()):e.slice()},
d.rangeRound=function(h){return e=Array.from(h),t=Vt,c()},d.clamp=function(h){return arguments.length?(o=h?!0:gn,c()):o!==gn},d.interpolate=function(h){return arguments.length?(t=h,c()):t},d.unknown=function(h){
return arguments.length?(a=h,d):a},function(h,p){return r=h,i=p,c()}}u(to,"transformer$2");function ro(){return to()(gn,gn)}u(ro,"continuous");function io(n,e,t,r){var i=gt(n,e,t),a;switch(r=Rn(r??",f"),
r.type){case"s":{var o=Math.max(Math.abs(n),Math.abs(e));return r.precision==null&&!isNaN(a=tr(i,o))&&(r.precision=a),Oe(r,o)}case"":case"e":case"g":case"p":case"r":{r.precision==null&&!isNaN(a=rr(i,Math.
max(Math.abs(n),Math.abs(e))))&&(r.precision=a-(r.type==="e"));break}case"f":case"%":{r.precision==null&&!isNaN(a=er(i))&&(r.precision=a-(r.type==="%")*2);break}}return Ee(r)}u(io,"tickFormat");function oo(n){
var e=n.domain;return n.ticks=function(t){var r=e();return dt(r[0],r[r.length-1],t??10)},n.tickFormat=function(t,r){var i=e();return io(i[0],i[i.length-1],t??10,r)},n.nice=function(t){t==null&&(t=10);
var r=e(),i=0,a=r.length-1,o=r[i],f=r[a],l,s,c=10;for(f<o&&(s=o,o=f,f=s,s=i,i=a,a=s);c-- >0;){if(s=Vn(o,f,t),s===l)return r[i]=o,r[a]=f,e(r);if(s>0)o=Math.floor(o/s)*s,f=Math.ceil(f/s)*s;else if(s<0)o=
Math.ceil(o*s)/s,f=Math.floor(f*s)/s;else break;l=s}return n},n}u(oo,"linearish");function oe(){var n=ro();return n.copy=function(){return eo(n,oe())},Ui.apply(n,arguments),oo(n)}u(oe,"linear");var or=320,mn=[52,or-22],ao=200;function ar(n,e,t,r){return y`<line class="axis" x1="${mn[0]}" x2="${mn[1]}" y1="${t}" y2="${t}"/>${e.map(i=>y`<line class="axis" x1="${n(i)}" x2="${n(i)}" y1="${t}" y2="${t+
4}"/><text x="${n(i)}" y="${t+15}" text-anchor="middle">${r(i)}</text>`)}`}u(ar,"axis");function uo(n){let t=xn(n).filter(({method:s})=>s===n.method).flatMap(({base:s,head:c,windows:d})=>d?.length?d:[
[s,c]]).slice(0,ao),r=t.flat().filter(s=>s!==null),[i,a]=[Math.min(...r),Math.max(...r)],o=(a-i||Math.abs(a)||1)*.05,f=oe([Math.max(0,i-o),a+o],mn),l=["base","head"].map((s,c)=>{let d=12+c*22,h=t.map(
p=>p[c]??null).filter(p=>p!==null);return y`<text x="0" y="${d+4}">${s}</text>${h.map((p,b)=>y`<circle class="dot-${s}" cx="${f(p)}" cy="${d+(b%3-1)*4}" r="3"/>`)}`});return y`${l}${ar(f,f.ticks(3),48,
s=>C(s,n.unit,4))}`}u(uo,"dots");function fo(n){let e=ce(n),t=e?n.deltaInterval:n.interval;if(!t||n.base===null||n.head===null)return;let{tolerance:r}=n.budget??{},i=V(n.kind,n.metric)?.better==="high\
er"?-1:1,a=r&&i*Math.max(r.amount??0,(r.ratio??0)*n.base)/(e?1:n.base),o=e?n.head-n.base:n.change??0,f=[0,...t,(a??0)*1.25],l=oe([Math.min(...f),Math.max(...f)],mn).nice(4),s=l(a??0),[c,d]=i>0?[s,mn[1]??
0]:[mn[0]??0,s];return y`<text x="0" y="104">change</text>
${a!==void 0&&y`<rect class="past" x="${c}" y="86" width="${d-c}" height="28"/><line class="limit" x1="${s}" x2="${s}" y1="84" y2="114"/><text x="${s}" y="81" text-anchor="middle">tolerance</text>`}
<line class="axis" x1="${l(0)}" x2="${l(0)}" y1="86" y2="114"/>
<g class="${n.verdict}"><line class="span" x1="${l(t[0])}" x2="${l(t[1])}" y1="100" y2="100"/><circle class="centre" cx="${l(o)}" cy="100" r="5"/></g>
${ar(l,l.ticks(3),114,h=>e?H(h,n.unit):U(h))}`}u(fo,"interval");function ur({row:n,subject:e,metric:t,base:r,head:i,change:a}){let o=fo(n);return y`<figure><h4><span class="verdict ${n.verdict}">${n.verdict}</span> ${A(
n.endpoint?`${e} ${t}`:t)}</h4>
<svg viewBox="0 0 ${or} ${o?134:68}" role="img" aria-label="Base ${r}, head ${i}, change ${a}">${uo(n)}${o}</svg>
<figcaption>${A(n.reason)}</figcaption></figure>`}u(ur,"observationsChart");var so=`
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
}`;function fr(n,e){return y`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${n}</title>
<style>${new on(so)}</style>
<main>${e}</main>
</html>
`.text}u(fr,"page");function lo(n){var e=0,t=n.children,r=t&&t.length;if(!r)e=1;else for(;--r>=0;)e+=t[r].value;n.value=e}u(lo,"count");function co(){return this.eachAfter(lo)}u(co,"node_count");function ho(n,e){let t=-1;
for(let r of this)n.call(e,r,++t,this);return this}u(ho,"node_each");function go(n,e){for(var t=this,r=[t],i,a,o=-1;t=r.pop();)if(n.call(e,t,++o,this),i=t.children)for(a=i.length-1;a>=0;--a)r.push(i[a]);
return this}u(go,"node_eachBefore");function mo(n,e){for(var t=this,r=[t],i=[],a,o,f,l=-1;t=r.pop();)if(i.push(t),a=t.children)for(o=0,f=a.length;o<f;++o)r.push(a[o]);for(;t=i.pop();)n.call(e,t,++l,this);
return this}u(mo,"node_eachAfter");function po(n,e){let t=-1;for(let r of this)if(n.call(e,r,++t,this))return r}u(po,"node_find");function xo(n){return this.eachAfter(function(e){for(var t=+n(e.data)||
0,r=e.children,i=r&&r.length;--i>=0;)t+=r[i].value;e.value=t})}u(xo,"node_sum");function yo(n){return this.eachBefore(function(e){e.children&&e.children.sort(n)})}u(yo,"node_sort");function bo(n){for(var e=this,
t=wo(e,n),r=[e];e!==t;)e=e.parent,r.push(e);for(var i=r.length;n!==t;)r.splice(i,0,n),n=n.parent;return r}u(bo,"node_path");function wo(n,e){if(n===e)return n;var t=n.ancestors(),r=e.ancestors(),i=null;
for(n=t.pop(),e=r.pop();n===e;)i=n,n=t.pop(),e=r.pop();return i}u(wo,"leastCommonAncestor");function Mo(){for(var n=this,e=[n];n=n.parent;)e.push(n);return e}u(Mo,"node_ancestors");function $o(){return Array.
from(this)}u($o,"node_descendants");function vo(){var n=[];return this.eachBefore(function(e){e.children||n.push(e)}),n}u(vo,"node_leaves");function ko(){var n=this,e=[];return n.each(function(t){t!==
n&&e.push({source:t.parent,target:t})}),e}u(ko,"node_links");function*Ro(){var n=this,e,t=[n],r,i,a;do for(e=t.reverse(),t=[];n=e.pop();)if(yield n,r=n.children)for(i=0,a=r.length;i<a;++i)t.push(r[i]);while(t.
length)}u(Ro,"node_iterator");function Cn(n,e){n instanceof Map?(n=[void 0,n],e===void 0&&(e=So)):e===void 0&&(e=Ao);for(var t=new Sn(n),r,i=[t],a,o,f,l;r=i.pop();)if((o=e(r.data))&&(l=(o=Array.from(o)).
length))for(r.children=o,f=l-1;f>=0;--f)i.push(a=o[f]=new Sn(o[f])),a.parent=r,a.depth=r.depth+1;return t.eachBefore(Eo)}u(Cn,"hierarchy");function No(){return Cn(this).eachBefore(Co)}u(No,"node_copy");
function Ao(n){return n.children}u(Ao,"objectChildren");function So(n){return Array.isArray(n)?n[1]:null}u(So,"mapChildren");function Co(n){n.data.value!==void 0&&(n.value=n.data.value),n.data=n.data.
data}u(Co,"copyData");function Eo(n){var e=0;do n.height=e;while((n=n.parent)&&n.height<++e)}u(Eo,"computeHeight");function Sn(n){this.data=n,this.depth=this.height=0,this.parent=null}u(Sn,"Node$1");Sn.
prototype=Cn.prototype={constructor:Sn,count:co,each:ho,eachAfter:mo,eachBefore:go,find:po,sum:xo,sort:yo,path:bo,ancestors:Mo,descendants:$o,leaves:vo,links:ko,copy:No,[Symbol.iterator]:Ro};function Oo(n){if(typeof n!="function")throw new Error;return n}u(Oo,"required");function Nn(){return 0}u(Nn,"constantZero");function An(n){return function(){return n}}u(An,"constant");function sr(n){n.x0=Math.round(n.x0),n.y0=Math.round(n.y0),n.x1=Math.round(n.x1),n.y1=Math.round(n.y1)}u(sr,"roundNode");function Ie(n,e,t,r,i){for(var a=n.children,o,f=-1,l=a.length,s=n.value&&(r-e)/
n.value;++f<l;)o=a[f],o.y0=t,o.y1=i,o.x0=e,o.x1=e+=o.value*s}u(Ie,"treemapDice");function lr(){var n=1,e=1,t=0,r=!1;function i(o){var f=o.height+1;return o.x0=o.y0=t,o.x1=n,o.y1=e/f,o.eachBefore(a(e,f)),
r&&o.eachBefore(sr),o}u(i,"partition");function a(o,f){return function(l){l.children&&Ie(l,l.x0,o*(l.depth+1)/f,l.x1,o*(l.depth+2)/f);var s=l.x0,c=l.y0,d=l.x1-t,h=l.y1-t;d<s&&(s=d=(s+d)/2),h<c&&(c=h=(c+
h)/2),l.x0=s,l.y0=c,l.x1=d,l.y1=h}}return u(a,"positionNode"),i.round=function(o){return arguments.length?(r=!!o,i):r},i.size=function(o){return arguments.length?(n=+o[0],e=+o[1],i):[n,e]},i.padding=function(o){
return arguments.length?(t=+o,i):t},i}u(lr,"partition");function To(n,e){this._=n,this.parent=null,this.children=null,this.A=null,this.a=this,this.z=0,this.m=0,this.c=0,this.s=0,this.t=null,this.i=e}u(To,"TreeNode");To.prototype=Object.create(Sn.prototype);function cr(n,e,t,r,i){for(var a=n.children,o,f=-1,l=a.length,s=n.value&&(i-t)/n.value;++f<l;)o=a[f],o.x0=e,o.x1=r,o.y0=t,o.y1=t+=o.value*s}u(cr,"treemapSlice");var hr=(1+Math.sqrt(5))/2;function dr(n,e,t,r,i,a){
for(var o=[],f=e.children,l,s,c=0,d=0,h=f.length,p,b,g=e.value,m,x,M,v,R,E,$;c<h;){p=i-t,b=a-r;do m=f[d++].value;while(!m&&d<h);for(x=M=m,E=Math.max(b/p,p/b)/(g*n),$=m*m*E,R=Math.max(M/$,$/x);d<h;++d){
if(m+=s=f[d].value,s<x&&(x=s),s>M&&(M=s),$=m*m*E,v=Math.max(M/$,$/x),v>R){m-=s;break}R=v}o.push(l={value:m,dice:p<b,children:f.slice(c,d)}),l.dice?Ie(l,t,r,i,g?r+=b*m/g:a):cr(l,t,r,g?t+=p*m/g:i,a),g-=
m,c=d}return o}u(dr,"squarifyRatio");var Io=u((function n(e){function t(r,i,a,o,f){dr(e,r,i,a,o,f)}return u(t,"squarify"),t.ratio=function(r){return n((r=+r)>1?r:1)},t}),"custom")(hr);function gr(){var n=Io,
e=!1,t=1,r=1,i=[0],a=Nn,o=Nn,f=Nn,l=Nn,s=Nn;function c(h){return h.x0=h.y0=0,h.x1=t,h.y1=r,h.eachBefore(d),i=[0],e&&h.eachBefore(sr),h}u(c,"treemap");function d(h){var p=i[h.depth],b=h.x0+p,g=h.y0+p,m=h.
x1-p,x=h.y1-p;m<b&&(b=m=(b+m)/2),x<g&&(g=x=(g+x)/2),h.x0=b,h.y0=g,h.x1=m,h.y1=x,h.children&&(p=i[h.depth+1]=a(h)/2,b+=s(h)-p,g+=o(h)-p,m-=f(h)-p,x-=l(h)-p,m<b&&(b=m=(b+m)/2),x<g&&(g=x=(g+x)/2),n(h,b,g,
m,x))}return u(d,"positionNode"),c.round=function(h){return arguments.length?(e=!!h,c):e},c.size=function(h){return arguments.length?(t=+h[0],r=+h[1],c):[t,r]},c.tile=function(h){return arguments.length?
(n=Oo(h),c):n},c.padding=function(h){return arguments.length?c.paddingInner(h).paddingOuter(h):c.paddingInner()},c.paddingInner=function(h){return arguments.length?(a=typeof h=="function"?h:An(+h),c):
a},c.paddingOuter=function(h){return arguments.length?c.paddingTop(h).paddingRight(h).paddingBottom(h).paddingLeft(h):c.paddingTop()},c.paddingTop=function(h){return arguments.length?(o=typeof h=="fun\
ction"?h:An(+h),c):o},c.paddingRight=function(h){return arguments.length?(f=typeof h=="function"?h:An(+h),c):f},c.paddingBottom=function(h){return arguments.length?(l=typeof h=="function"?h:An(+h),c):
l},c.paddingLeft=function(h){return arguments.length?(s=typeof h=="function"?h:An(+h),c):s},c}u(gr,"index");var yu=u((function n(e){function t(r,i,a,o,f){if((l=r._squarify)&&l.ratio===e)for(var l,s,c,d,h=-1,p,b=l.length,g=r.value;++h<b;){for(s=l[h],c=s.children,d=s.value=0,p=c.length;d<p;++d)s.value+=c[d].value;
s.dice?Ie(s,i,a,o,g?a+=(f-a)*s.value/g:f):cr(s,i,a,g?i+=(o-i)*s.value/g:o,f),g-=s.value}else r._squarify=l=dr(e,r,i,a,o,f),l.ratio=e}return u(t,"resquarify"),t.ratio=function(r){return n((r=+r)>1?r:1)},
t}),"custom")(hr);var En={width:900,height:340},mr=22,qo=300,_o=40,jo=3;function pr({left:n,width:e,top:t,height:r},i,a,o){let f=I(i),l=100*Math.abs(f)/(Math.max(i.base??0,i.head??0)||1),s=y`left:${n}%;width:${e}%;top:${t}px;height:${r}px;--tint:var(--${f>
0?"worse":"better"});--strength:${l}%`,c=e>=jo&&r>=18;return y`<div style="${s}" title="${a}"${c&&y` tabindex="0"`}>${c&&o}</div>`}u(pr,"tile");function xr(n){let e=Cn({name:"",base:null,head:null,children:n.
slice(0,qo)}).sum(({base:r,head:i})=>Math.max(0,r??0,i??0)).sort((r,i)=>(i.value??0)-(r.value??0)),t=gr().size([En.width,En.height])(e).leaves().map(({data:r,x0:i,x1:a,y0:o,y1:f})=>{let l=r.name.replace(
/^node_modules\//,""),s=r.head===null?"removed":`${C(r.head,"bytes")} (${r.base===null?"new":H(I(r),"bytes")})`,c={left:100*i/En.width,width:100*(a-i)/En.width,top:o,height:f-o};return pr(c,r,`${l}: ${s}`,
y`<b>${l}</b><br>${s}`)});return y`<figure><div class="tiles treemap" style="height:${En.height}px">${t}</div>
<figcaption>Area is size. Red grew and blue shrank; the stronger the colour, the larger the share that changed.</figcaption></figure>`}u(xr,"bundleTreemap");function zo(n){let e=[];for(let t of n){if(t.
depth>Math.min(e.length,_o)||t.depth<Math.min(1,e.length))continue;let r={...t,children:[]};e[t.depth-1]?.children.push(r),e.splice(t.depth,1/0,r)}return e[0]}u(zo,"treeOf");function yr(n){let e=zo(n);
if(!e)return;let t=Cn(e).sum(({head:a,children:o})=>Math.max(0,o.reduce((f,l)=>f-l.head,a))).sort((a,o)=>(o.value??0)-(a.value??0)),r=(t.height+1)*mr,i=lr().size([100,r])(t).descendants().map(({data:a,
x0:o,x1:f,y0:l})=>{let s=`${a.name}: ${C(a.head,"ms")}, from ${C(a.base,"ms")}`;return pr({left:o,width:f-o,top:l,height:mr},a,s,y`${s}`)});return y`<figure><div class="tiles flame" style="height:${r}px">${i}</div>
<figcaption>Width is head's time a request, and callers stand above what they call. Red got slower and blue faster.</figcaption></figure>`}u(yr,"flameGraph");var $r=["Base","Head","Change"].map(n=>({title:n,figure:!0}));function ae(n,e){return e.length>0&&y`<h2>${n}</h2>${e}`}u(ae,"section");function br(n){let e=[{title:"Verdict"},{title:"Check"},{title:"M\
etric"},...$r,{title:"Budget"}],t=n.map(({row:r,subject:i,metric:a,base:o,head:f,change:l,budget:s})=>[y`<span class="verdict ${r.verdict}">${r.accepted?"accepted":r.verdict}</span>`,A(i),A(a),o,f,l,s]);
return n.length>0&&Fn(e,t)}u(br,"verdictTable");function wr({message:n,log:e}){return y`${n.split(`
`).map(t=>y`<p>${A(t)}</p>`)}${e&&y`<pre>${e}</pre>`}`}u(wr,"failure");function Mr(n,e){let r=e.filter(i=>I(i)!==0).toSorted((i,a)=>Math.abs(I(a))-Math.abs(I(i))).map(i=>[y`<code>${i.name}</code>`,...Ln(
i)]);return r.length>0&&y`<details><summary>${n} that changed (${r.length})</summary>${Fn([{title:"Name"},...$r],r)}</details>`}u(Mr,"partsTable");function Lo(n,e,t){let r=e.filter(({row:c})=>c.observations.
length>0&&(c.deltaInterval??(c.budget&&c.observations.length>2&&c.base===null))),[i,a]=[r.filter(({row:c})=>c.verdict!=="info"),r.filter(({row:c})=>c.verdict==="info")],o=u(c=>y`<div class="cards">${c.
map(ur)}</div>`,"cards"),f=n.modules??n.files??[],l=(n.reports??[]).filter(({file:c})=>zn(c)),s=[n.notes.map(c=>y`<p class="faint">${A(c)}</p>`),l.length>0&&y`<p>${l.map(({side:c,file:d},h)=>y`${h>0&&
" \xB7 "}<a href="${d}">Lighthouse report of ${c}</a>`)}</p>`,i.length>0&&o(i),a.length>0&&y`<details><summary>Metrics with no budget (${a.length})</summary>${o(a)}</details>`,f.length>0&&xr(f),Mr("Pa\
ckages and sources",n.modules??[]),Mr("Files",n.files??[]),n.profile&&yr(n.profile)].flat();return s.some(Boolean)&&y`<section><h3>${A(t.subjectOf(n))} <span class="faint">${n.kind}</span></h3>${s}</section>`}
u(Lo,"checkSection");function vr(n){let e=Pn(n),t=F([...e.attention,...e.rest],({row:o})=>N(o)),r=Object.entries({...n.tools,...n.machine,seed:n.seed}).flatMap(([o,f])=>f===void 0?[]:`${o} ${f}`),i=e.
why.map(({subject:o,causes:f})=>y`<h3>${A(o)}</h3><ol>${f.map(l=>y`<li>${A(Hn(l,1e3))}. <span class="faint">${A(l.advice??"")}</span></li>`)}</ol>`),a=n.loosened.map(({name:o,base:f,head:l})=>[o,f,l]);
return fr(`perf-gate: ${e.headline}`,[y`<h1><span class="${n.verdict}">perf-gate:</span> ${e.headline}</h1><p class="faint">${A(e.footer.join(" \xB7 "))}</p>`,n.errors.map(wr),br(e.attention),e.reasons.
map(({subject:o,text:f,log:l})=>wr({message:`${o}: ${f}`,log:l})),n.warnings.map(o=>y`<p><span class="verdict warn">warning</span> ${A(o)}</p>`),e.rest.length>0&&y`<details${e.attention.length===0&&" \
open"}><summary>${e.restSummary}</summary>${br(e.rest)}</details>`,e.legend.length>0&&y`<p class="faint">${e.legend.join(" ")}</p>`,ae("Why",i),ae("Loosened budgets",a.length>0?[Fn([{title:"Budget"},{
title:"Base"},{title:"Head"}],a)]:[]),ae("Checks",n.checks.map(o=>Lo(o,t.get(N(o))??[],e)).filter(Boolean)),ae("This run",r.length>0?[y`<p class="faint">${r.join(" \xB7 ")}</p>`]:[])])}u(vr,"renderHtm\
l");var Xo="perf-gate-results",Rr="result.json",qe={[Rr]:/"verdict"/,"report.md":/perf-gate: /,"report.html":/perf-gate: /};function Go(n,e){return!!Bo(P(n,e),{throwIfNoEntry:!1})?.size&&!qe[e]?.test(Ge(Po(
P(n,e))))}u(Go,"isForeign");function Nr(n){try{Do(n,{recursive:!0}),kr(n).length===0&&ue(P(n,".gitignore"),`*
`)}catch(t){throw new fe(`Cannot write to the output folder \`${n}\`: ${Le(t)}`)}let e=Vo(n)===Xo?void 0:Object.keys(qe).find(t=>Go(n,t));if(e)throw new fe(`\`${P(n,e)}\` is not perf-gate's, and would \
be overwritten. Give \`--out\` another folder.`)}u(Nr,"createOut");function Gu(n){Nr(n);let e=P(n,le),t=(Ho(e)?kr(e):[]).map(r=>`${le}/${r}`).filter(zn);for(let r of[...Object.keys(qe),...t])Fo(P(n,r),
{force:!0})}u(Gu,"clearOut");function Wu({secrets:n},e,t){let r=n.hideInResult(t);return Nr(e),ue(P(e,Rr),`${JSON.stringify(r)}
`),ue(P(e,"report.md"),at(r)),ue(P(e,"report.html"),vr(r)),r}u(Wu,"writeOutputs");export{Wo as a,Sr as b,Er as c,Yo as d,Uo as e,Ye as f,Pn as g,y as h,A as i,oe as j,fr as k,at as l,Xo as m,Rr as n,Nr as o,Gu as p,Wu as q};
