import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as ue,c as _n}from"./chunk-G2ZMQZPU.js";import{b as H}from"./chunk-5V7O4DMS.js";import{f as qn,g as Pe,h as en}from"./chunk-4NJN4GMU.js";import{$ as L,N as O,R as C,S as Te,
T as je,U as ae,V as ze,W as z,X as W,Y as Le,_ as He,aa as pn,ca as De,d as nn,da as B,e as qe,fa as Be,g as oe,k as _e}from"./chunk-LJ6XQTLY.js";import{a as u}from"./chunk-G6SA467G.js";import{existsSync as Ro,mkdirSync as Ao,readdirSync as br,readFileSync as So,rmSync as Co,statSync as Eo,writeFileSync as ie}from"node:fs";import{basename as Oo,join as P}from"node:path";var Y={fail:"\u274C",error:"\u{1F6D1}",inconclusive:"\u2754",warn:"\u26A0\uFE0F",skipped:"\u23ED\uFE0F",pass:"\u2705",info:"\u2139\uFE0F"},Xe="\u2020",$r=`${Xe} From a race on one CPU: slower than alo\
ne, and fair to compare.`,tn="\u2013",vr=3,Fe="\u2581\u2582\u2583\u2584\u2585\u2586\u2587\u2588";function Ge(n){return[...n.some(({deltaInterval:e,unit:t})=>e&&t!=="fraction")?["A range is where the t\
rue change lies, given the noise."]:[],...n.some(({method:e})=>e==="race")?[$r]:[]]}u(Ge,"legendOf");function We(n){let[e,t]=[Math.min(...n),Math.max(...n)],r=Math.max(t-e,.05*Math.abs(t))||1;return n.
map(i=>Fe[Math.round((i-e)/r*(Fe.length-1))]).join("")}u(We,"sparkline");function Ve({kind:n,metric:e},t){if(e.startsWith(qn))return`k6 \`${e.slice(qn.length)}\``;let r=/^(package|timing|k6|audit)\./.
test(e)?void 0:en(n,e)?.label;return r?t?.compression&&t.compression!=="none"&&e!=="duplicates"?`${r} (${t.compression})`:r:`\`${e}\``}u(Ve,"metricLabel");function fe(n){let{ratio:e=0,amount:t}=n.budget?.
tolerance??{},r=t!==void 0&&t>=e*Math.abs(n.base??0),i=n.interval!==null&&n.interval[0]<0&&n.interval[1]>vr;return ae(n.unit)||n.change===null||r||i}u(fe,"showsAmount");function kr(n){if(en(n.kind,n.metric)?.
nature!=="timed")return"";if(n.method==="unpaired")return", unpaired";let e=n.observations.filter(({base:t})=>t!==null).length;return e>0&&!n.deltaInterval&&n.base!==n.head?`, ${L(e,"run")}`:""}u(kr,"\
caveatOf");function Nr(n){let{base:e,head:t,change:r,unit:i,interval:a,deltaInterval:o}=n;if(e===null||t===null)return tn;if(n.method==="identical")return"identical";let f=z(t-e,i),l=kr(n);if(t===e&&(!o||
n.observations.every(s=>s.base===s.head)))return`0${l}`;if(a&&r!==null&&!fe(n))return`${W(r)} (${W(a[0]).slice(0,-1)} to ${W(a[1])})${l}`;if(o&&i!=="fraction"){let[s,h]=[Math.max(o[0],-e),Math.min(o[1],
i==="points"?100-e:1/0)];return`${f} (${z(s,i)} to ${z(h,i)})${l}`}return(r===null||ae(n.unit)?f:`${f} (${W(r)})`)+l}u(Nr,"changeText");function Rr(n){let{max:e,min:t,warn:r,tolerance:i}=n.budget??{},
a=en(n.kind,n.metric)?.better!=="higher"&&!(t!==void 0&&e===void 0),o=n.headAlone??n.head,f=u((s,h,d="")=>{if(s===void 0)return[];let c=o===null||n.verdict==="pass"?0:(o-s)*(h?1:-1),g=c>0?` (${ze(c,n.
unit)} ${h?"over":"under"})`:"";return[`${d}${h?"\u2264":"\u2265"} ${Te(s,n.unit)}${g}`]},"limit");return[...f(e,!0),...f(t,!1),...i?[`${a?"+":"\u2212"}${Le(i,n.unit)}`]:[],...f(r,a,"warn unless ")].join(
", ")}u(Rr,"budgetText");function Ye(n,e){let{base:t,head:r,unit:i,headAlone:a}=n;if(n.metric.startsWith(qn)&&i===Pe){let s=u(h=>h===null?tn:h>0?"crossed":"held","word");return{metric:Ve(n),base:s(t),
head:s(r),change:tn,budget:""}}let o=n.method==="race"&&i!=="fraction"?Xe:"",f=n.budget?.max??n.budget?.min,l=u(s=>f===void 0?C(s,i):je(s,f,i),"figure");return{metric:Ve(n,e),base:t===null?tn:C(t,i)+o,
head:r===null?tn:l(r)+o+(a===void 0||!o?"":`, ${l(a)} alone`),change:Nr(n),budget:Rr(n)}}u(Ye,"cellsOf");function Tn(n){let e=u(t=>t===null?tn:C(t,"bytes"),"size");return[e(n.base),e(n.head),z(H(n),"b\
ytes")]}u(Tn,"partCells");function jn({name:n,finding:e,base:t,head:r,unit:i="number"},a=200){let o=`went from ${C(t??0,i)} to ${C(r??0,i)}`;return`${B(pn(n,a))} ${e??o}`}u(jn,"causeText");var se=["fail","error","inconclusive","warn","pass","skipped","info"],Ue=se.slice(0,4),Ar=3;function Sr({rows:n,errors:e,verdict:t,loosened:r}){let i=u(l=>n.filter(l).length,"count"),a=new Set(n.filter(
l=>l.verdict==="error").map(O)).size,f=[[i(l=>l.verdict==="fail"),l=>`${L(l,"budget")} broken`],[a,l=>`${L(l,"check")} could not be measured`],[i(l=>l.accepted===!0),l=>`${L(l,"broken budget")} accept\
ed`],[i(l=>l.verdict==="inconclusive"),l=>`${l} inconclusive`],[i(l=>l.verdict==="warn"&&!l.accepted),l=>L(l,"warning")]].flatMap(([l,s])=>l>0?s(l):[]);if(e.length>0&&f.unshift("the run could not fini\
sh"),f.length===0){let l=i(s=>s.verdict==="pass");t!=="pass"?f.push(n.some(({base:s})=>s!==null)?"not everything could be compared with base":"nothing was compared with base"):l>0?f.push(l===1?"the bu\
dget holds":`all ${l} budgets hold`):n.every(s=>s.head===null)?f.push("nothing to measure for this change"):f.push(`measured, with no ${n.some(({budget:s})=>s)?"base to compare with":"budget to judge"}`)}
return[...f,...r.length>0?[`${L(r.length,"budget")} loosened`]:[]].join(", ")}u(Sr,"headlineOf");function Cr(n,e){let t=n.filter(({row:r})=>["error","inconclusive","skipped"].includes(r.verdict)||r.accepted||
r.causes.some(({type:i})=>i==="commit"));return[...nn(t,({row:r})=>O(r)+r.reason).values()].flatMap(([r,...i])=>{if(!r)return[];let a=e.get(O(r.row))?.error,o=i.length>0||a?r.subject:`${r.subject} ${r.
metric}`;return[{verdict:r.row.verdict,subject:o,text:r.row.reason,log:a?.log}]})}u(Cr,"reasonsOf");function Er(n){let e=Math.max(0,...n.map(({causes:r})=>r.length)),t=Array.from({length:e},(r,i)=>n.flatMap(
({causes:a})=>a[i]??[])).flat();return qe(t,({name:r})=>r)}u(Er,"distinctCauses");function Or({subject:n,causes:e}){return e.slice(0,Ar).map((t,r)=>{let i=e.slice(0,r).some(({advice:a})=>a===t.advice);
return`${n}: ${jn(t,120)}.${t.advice&&!i?` ${t.advice}`:""}`})}u(Or,"briefly");function Ir(n){let e=u(r=>n.filter(({row:i})=>i.verdict===r).length,"count");return[e("pass")>0&&`${L(e("pass"),"budget")}\
 passed`,e("skipped")>0&&`${e("skipped")} skipped`,e("info")>0&&`${e("info")} more measured`].filter(Boolean).join(", ")||"Details"}u(Ir,"restSummaryOf");function zn(n){let e=new Map(n.checks.map(g=>[
O(g),g])),t=nn(n.rows,({kind:g,check:m})=>`${g} ${m}`),r=new Map([...t].map(([g,m])=>[g,["path","device"].filter(p=>m.some(y=>y[p]!==m[0]?.[p]))])),i=u(g=>[g.check,...(r.get(`${g.kind} ${g.check}`)??[]).
map(m=>g[m]),g.endpoint].flatMap(m=>m?B(m):[]).join(" "),"subjectOf"),a=n.rows.toSorted((g,m)=>se.indexOf(g.verdict)-se.indexOf(m.verdict)).map(g=>({...Ye(g,e.get(O(g))),row:g,subject:i(g)})),o=a.filter(
({row:g})=>!Ue.includes(g.verdict)),l=[...nn(a.map(({row:g})=>g).filter(({causes:g})=>g.length>0),O).values()].map(g=>({subject:i({...g[0],endpoint:void 0}),causes:Er(g)})),{base:s,head:h,dirty:d}=n.commits,
c=[s,h].flatMap(g=>g?B(De(g)):[]).join(" \u2192 ");return{icon:Y[n.verdict],headline:Sr(n),attention:a.filter(({row:g})=>Ue.includes(g.verdict)&&!e.get(O(g))?.error),rest:o,reasons:Cr(a,e),why:l,briefWhy:l.
flatMap(Or),breaches:a.filter(({row:g})=>g.verdict==="fail"||g.verdict==="warn"&&!g.accepted).map(({subject:g,metric:m,row:p})=>`${g} ${m}: ${p.reason}`),notes:n.checks.flatMap(g=>g.notes.map(m=>`${i(
g)}: ${m}`)),restSummary:Ir(o),footer:[...c?[c+(d?" with uncommitted changes":"")]:[],...n.shard?[`shard ${n.shard.index}/${n.shard.total}`]:[],He(n.seconds)],legend:Ge(n.rows),subjectOf:i}}u(zn,"outl\
ineOf");var rn=class{static{u(this,"Html")}text;constructor(e){this.text=e}};function Ke(n){return n instanceof rn?n.text:Array.isArray(n)?n.map(Ke).join(""):n===!1||n===null||n===void 0?"":typeof n=="number"?
String(Math.round(n*100)/100):n.replace(/[&<>"']/g,e=>`&#${e.charCodeAt(0)};`)}u(Ke,"render");function x(n,...e){return new rn(n.map((t,r)=>t+Ke(e[r])).join(""))}u(x,"markup");function k(n){return x`${n.
split(/`([^`]+)`/).map((e,t)=>t%2===1?x`<code>${e}</code>`:e)}`}u(k,"prose");function Ln(n,e){let t=u(i=>i?.figure?"figure":"","align"),r=u((i,a)=>x`<td class="${t(n[a])}" data-title="${n[a]?.title}">${i}</td>`,
"cellOf");return x`<table><thead><tr>${n.map(i=>x`<th scope="col" class="${t(i)}">${i.title}</th>`)}</tr></thead>
<tbody>${e.map(i=>x`<tr>${i.map(r)}</tr>\n`)}</tbody></table>`}u(Ln,"table");function xn(n,e){return n==null||e==null?NaN:n<e?-1:n>e?1:n>=e?0:NaN}u(xn,"ascending");function qr(n,e){return n==null||e==null?NaN:e<n?-1:e>n?1:e>=n?0:NaN}u(qr,"descending");function Qe(n){let e,t,r;
n.length!==2?(e=xn,t=u((f,l)=>xn(n(f),l),"compare2"),r=u((f,l)=>n(f)-l,"delta")):(e=n===xn||n===qr?n:_r,t=n,r=n);function i(f,l,s=0,h=f.length){if(s<h){if(e(l,l)!==0)return h;do{let d=s+h>>>1;t(f[d],l)<
0?s=d+1:h=d}while(s<h)}return s}u(i,"left");function a(f,l,s=0,h=f.length){if(s<h){if(e(l,l)!==0)return h;do{let d=s+h>>>1;t(f[d],l)<=0?s=d+1:h=d}while(s<h)}return s}u(a,"right");function o(f,l,s=0,h=f.
length){let d=i(f,l,s,h-1);return d>s&&r(f[d-1],l)>-r(f[d],l)?d-1:d}return u(o,"center"),{left:i,center:o,right:a}}u(Qe,"bisector");function _r(){return 0}u(_r,"zero");function Tr(n){return n===null?NaN:
+n}u(Tr,"number");var Ze=Qe(xn),Je=Ze.right,Qo=Ze.left,Zo=Qe(Tr).center;var Jo=nt(et),na=nt(jr);function nt(n){return function(e,t,r=t){if(!((t=+t)>=0))throw new RangeError("invalid rx");if(!((r=+r)>=0))throw new RangeError("invalid ry");let{data:i,width:a,height:o}=e;if(!((a=
Math.floor(a))>=0))throw new RangeError("invalid width");if(!((o=Math.floor(o!==void 0?o:i.length/a))>=0))throw new RangeError("invalid height");if(!a||!o||!t&&!r)return e;let f=t&&n(t),l=r&&n(r),s=i.
slice();return f&&l?(on(f,s,i,a,o),on(f,i,s,a,o),on(f,s,i,a,o),an(l,i,s,a,o),an(l,s,i,a,o),an(l,i,s,a,o)):f?(on(f,i,s,a,o),on(f,s,i,a,o),on(f,i,s,a,o)):l&&(an(l,i,s,a,o),an(l,s,i,a,o),an(l,i,s,a,o)),e}}
u(nt,"Blur2");function on(n,e,t,r,i){for(let a=0,o=r*i;a<o;)n(e,t,a,a+=r,1)}u(on,"blurh");function an(n,e,t,r,i){for(let a=0,o=r*i;a<r;++a)n(e,t,a,a+o,r)}u(an,"blurv");function jr(n){let e=et(n);return(t,r,i,a,o)=>{
i<<=2,a<<=2,o<<=2,e(t,r,i+0,a+0,o),e(t,r,i+1,a+1,o),e(t,r,i+2,a+2,o),e(t,r,i+3,a+3,o)}}u(jr,"blurfImage");function et(n){let e=Math.floor(n);if(e===n)return zr(n);let t=n-e,r=2*n+1;return(i,a,o,f,l)=>{
if(!((f-=l)>=o))return;let s=e*a[o],h=l*e,d=h+l;for(let c=o,g=o+h;c<g;c+=l)s+=a[Math.min(f,c)];for(let c=o,g=f;c<=g;c+=l)s+=a[Math.min(f,c+h)],i[c]=(s+t*(a[Math.max(o,c-d)]+a[Math.min(f,c+d)]))/r,s-=a[Math.
max(o,c-h)]}}u(et,"blurf");function zr(n){let e=2*n+1;return(t,r,i,a,o)=>{if(!((a-=o)>=i))return;let f=n*r[i],l=o*n;for(let s=i,h=i+l;s<h;s+=o)f+=r[Math.min(a,s)];for(let s=i,h=a;s<=h;s+=o)f+=r[Math.min(
a,s+l)],t[s]=f/e,f-=r[Math.max(i,s-l)]}}u(zr,"bluri");var Lr=Array.prototype,ea=Lr.slice;var Hr=Math.sqrt(50),Dr=Math.sqrt(10),Pr=Math.sqrt(2);function Hn(n,e,t){let r=(e-n)/Math.max(0,t),i=Math.floor(Math.log10(r)),a=r/Math.pow(10,i),o=a>=Hr?10:a>=Dr?5:a>=Pr?2:1,f,l,s;return i<0?(s=Math.
pow(10,-i)/o,f=Math.round(n*s),l=Math.round(e*s),f/s<n&&++f,l/s>e&&--l,s=-s):(s=Math.pow(10,i)*o,f=Math.round(n/s),l=Math.round(e/s),f*s<n&&++f,l*s>e&&--l),l<f&&.5<=t&&t<2?Hn(n,e,t*2):[f,l,s]}u(Hn,"ti\
ckSpec");function tt(n,e,t){if(e=+e,n=+n,t=+t,!(t>0))return[];if(n===e)return[n];let r=e<n,[i,a,o]=r?Hn(e,n,t):Hn(n,e,t);if(!(a>=i))return[];let f=a-i+1,l=new Array(f);if(r)if(o<0)for(let s=0;s<f;++s)
l[s]=(a-s)/-o;else for(let s=0;s<f;++s)l[s]=(a-s)*o;else if(o<0)for(let s=0;s<f;++s)l[s]=(i+s)/-o;else for(let s=0;s<f;++s)l[s]=(i+s)*o;return l}u(tt,"ticks");function Dn(n,e,t){return e=+e,n=+n,t=+t,
Hn(n,e,t)[2]}u(Dn,"tickIncrement");function rt(n,e,t){e=+e,n=+n,t=+t;let r=e<n,i=r?Dn(e,n,t):Dn(n,e,t);return(r?-1:1)*(i<0?1/-i:i)}u(rt,"tickStep");var ta=Br(Math.random);function Br(n){return u(function(t,r=0,i=t.length){let a=i-(r=+r);for(;a;){let o=n()*a--|0,f=t[a+r];t[a+r]=t[o+r],t[o+r]=f}return t},"shuffle")}u(Br,"shuffler");function ln(n,e,t){n.prototype=e.prototype=t,t.constructor=n}u(ln,"define");function wn(n,e){var t=Object.create(n.prototype);for(var r in e)t[r]=e[r];return t}u(wn,"extend");function F(){}u(F,"Color");
var Z=.7,sn=1/Z,un="\\s*([+-]?\\d+)\\s*",yn="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)\\s*",_="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)%\\s*",Fr=/^#([0-9a-f]{3,8})$/,Vr=new RegExp(`^rgb\\(${un}\
,${un},${un}\\)$`),Xr=new RegExp(`^rgb\\(${_},${_},${_}\\)$`),Gr=new RegExp(`^rgba\\(${un},${un},${un},${yn}\\)$`),Wr=new RegExp(`^rgba\\(${_},${_},${_},${yn}\\)$`),Yr=new RegExp(`^hsl\\(${yn},${_},${_}\
\\)$`),Ur=new RegExp(`^hsla\\(${yn},${_},${_},${yn}\\)$`),it={aliceblue:15792383,antiquewhite:16444375,aqua:65535,aquamarine:8388564,azure:15794175,beige:16119260,bisque:16770244,black:0,blanchedalmond:16772045,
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
yellowgreen:10145074};ln(F,cn,{copy(n){return Object.assign(new this.constructor,this,n)},displayable(){return this.rgb().displayable()},hex:ot,formatHex:ot,formatHex8:Kr,formatHsl:Qr,formatRgb:at,toString:at});
function ot(){return this.rgb().formatHex()}u(ot,"color_formatHex");function Kr(){return this.rgb().formatHex8()}u(Kr,"color_formatHex8");function Qr(){return mt(this).formatHsl()}u(Qr,"color_formatHs\
l");function at(){return this.rgb().formatRgb()}u(at,"color_formatRgb");function cn(n){var e,t;return n=(n+"").trim().toLowerCase(),(e=Fr.exec(n))?(t=e[1].length,e=parseInt(e[1],16),t===6?ut(e):t===3?
new $(e>>8&15|e>>4&240,e>>4&15|e&240,(e&15)<<4|e&15,1):t===8?Pn(e>>24&255,e>>16&255,e>>8&255,(e&255)/255):t===4?Pn(e>>12&15|e>>8&240,e>>8&15|e>>4&240,e>>4&15|e&240,((e&15)<<4|e&15)/255):null):(e=Vr.exec(
n))?new $(e[1],e[2],e[3],1):(e=Xr.exec(n))?new $(e[1]*255/100,e[2]*255/100,e[3]*255/100,1):(e=Gr.exec(n))?Pn(e[1],e[2],e[3],e[4]):(e=Wr.exec(n))?Pn(e[1]*255/100,e[2]*255/100,e[3]*255/100,e[4]):(e=Yr.exec(
n))?lt(e[1],e[2]/100,e[3]/100,1):(e=Ur.exec(n))?lt(e[1],e[2]/100,e[3]/100,e[4]):it.hasOwnProperty(n)?ut(it[n]):n==="transparent"?new $(NaN,NaN,NaN,0):null}u(cn,"color");function ut(n){return new $(n>>
16&255,n>>8&255,n&255,1)}u(ut,"rgbn");function Pn(n,e,t,r){return r<=0&&(n=e=t=NaN),new $(n,e,t,r)}u(Pn,"rgba");function me(n){return n instanceof F||(n=cn(n)),n?(n=n.rgb(),new $(n.r,n.g,n.b,n.opacity)):
new $}u(me,"rgbConvert");function Mn(n,e,t,r){return arguments.length===1?me(n):new $(n,e,t,r??1)}u(Mn,"rgb");function $(n,e,t,r){this.r=+n,this.g=+e,this.b=+t,this.opacity=+r}u($,"Rgb");ln($,Mn,wn(F,
{brighter(n){return n=n==null?sn:Math.pow(sn,n),new $(this.r*n,this.g*n,this.b*n,this.opacity)},darker(n){return n=n==null?Z:Math.pow(Z,n),new $(this.r*n,this.g*n,this.b*n,this.opacity)},rgb(){return this},
clamp(){return new $(K(this.r),K(this.g),K(this.b),Fn(this.opacity))},displayable(){return-.5<=this.r&&this.r<255.5&&-.5<=this.g&&this.g<255.5&&-.5<=this.b&&this.b<255.5&&0<=this.opacity&&this.opacity<=
1},hex:ft,formatHex:ft,formatHex8:Zr,formatRgb:st,toString:st}));function ft(){return`#${U(this.r)}${U(this.g)}${U(this.b)}`}u(ft,"rgb_formatHex");function Zr(){return`#${U(this.r)}${U(this.g)}${U(this.
b)}${U((isNaN(this.opacity)?1:this.opacity)*255)}`}u(Zr,"rgb_formatHex8");function st(){let n=Fn(this.opacity);return`${n===1?"rgb(":"rgba("}${K(this.r)}, ${K(this.g)}, ${K(this.b)}${n===1?")":`, ${n}\
)`}`}u(st,"rgb_formatRgb");function Fn(n){return isNaN(n)?1:Math.max(0,Math.min(1,n))}u(Fn,"clampa");function K(n){return Math.max(0,Math.min(255,Math.round(n)||0))}u(K,"clampi");function U(n){return n=
K(n),(n<16?"0":"")+n.toString(16)}u(U,"hex");function lt(n,e,t,r){return r<=0?n=e=t=NaN:t<=0||t>=1?n=e=NaN:e<=0&&(n=NaN),new I(n,e,t,r)}u(lt,"hsla");function mt(n){if(n instanceof I)return new I(n.h,n.
s,n.l,n.opacity);if(n instanceof F||(n=cn(n)),!n)return new I;if(n instanceof I)return n;n=n.rgb();var e=n.r/255,t=n.g/255,r=n.b/255,i=Math.min(e,t,r),a=Math.max(e,t,r),o=NaN,f=a-i,l=(a+i)/2;return f?
(e===a?o=(t-r)/f+(t<r)*6:t===a?o=(r-e)/f+2:o=(e-t)/f+4,f/=l<.5?a+i:2-a-i,o*=60):f=l>0&&l<1?0:o,new I(o,f,l,n.opacity)}u(mt,"hslConvert");function Xn(n,e,t,r){return arguments.length===1?mt(n):new I(n,
e,t,r??1)}u(Xn,"hsl");function I(n,e,t,r){this.h=+n,this.s=+e,this.l=+t,this.opacity=+r}u(I,"Hsl");ln(I,Xn,wn(F,{brighter(n){return n=n==null?sn:Math.pow(sn,n),new I(this.h,this.s,this.l*n,this.opacity)},
darker(n){return n=n==null?Z:Math.pow(Z,n),new I(this.h,this.s,this.l*n,this.opacity)},rgb(){var n=this.h%360+(this.h<0)*360,e=isNaN(n)||isNaN(this.s)?0:this.s,t=this.l,r=t+(t<.5?t:1-t)*e,i=2*t-r;return new $(
le(n>=240?n-240:n+120,i,r),le(n,i,r),le(n<120?n+240:n-120,i,r),this.opacity)},clamp(){return new I(ct(this.h),Bn(this.s),Bn(this.l),Fn(this.opacity))},displayable(){return(0<=this.s&&this.s<=1||isNaN(
this.s))&&0<=this.l&&this.l<=1&&0<=this.opacity&&this.opacity<=1},formatHsl(){let n=Fn(this.opacity);return`${n===1?"hsl(":"hsla("}${ct(this.h)}, ${Bn(this.s)*100}%, ${Bn(this.l)*100}%${n===1?")":`, ${n}\
)`}`}}));function ct(n){return n=(n||0)%360,n<0?n+360:n}u(ct,"clamph");function Bn(n){return Math.max(0,Math.min(1,n||0))}u(Bn,"clampt");function le(n,e,t){return(n<60?e+(t-e)*n/60:n<180?t:n<240?e+(t-
e)*(240-n)/60:e)*255}u(le,"hsl2rgb");var pt=Math.PI/180,xt=180/Math.PI,Vn=18,yt=.96422,bt=1,wt=.82521,Mt=4/29,fn=6/29,$t=3*fn*fn,Jr=fn*fn*fn;function vt(n){if(n instanceof T)return new T(n.l,n.a,n.b,n.
opacity);if(n instanceof D)return Nt(n);n instanceof $||(n=me(n));var e=ge(n.r),t=ge(n.g),r=ge(n.b),i=ce((.2225045*e+.7168786*t+.0606169*r)/bt),a,o;return e===t&&t===r?a=o=i:(a=ce((.4360747*e+.3850649*
t+.1430804*r)/yt),o=ce((.0139322*e+.0971045*t+.7141733*r)/wt)),new T(116*i-16,500*(a-i),200*(i-o),n.opacity)}u(vt,"labConvert");function kt(n,e,t,r){return arguments.length===1?vt(n):new T(n,e,t,r??1)}u(kt,"lab");function T(n,e,t,r){this.l=+n,this.a=+e,this.b=+t,this.opacity=+r}u(T,"Lab");ln(T,kt,wn(F,{brighter(n){return new T(
this.l+Vn*(n??1),this.a,this.b,this.opacity)},darker(n){return new T(this.l-Vn*(n??1),this.a,this.b,this.opacity)},rgb(){var n=(this.l+16)/116,e=isNaN(this.a)?n:n+this.a/500,t=isNaN(this.b)?n:n-this.b/
200;return e=yt*he(e),n=bt*he(n),t=wt*he(t),new $(de(3.1338561*e-1.6168667*n-.4906146*t),de(-.9787684*e+1.9161415*n+.033454*t),de(.0719453*e-.2289914*n+1.4052427*t),this.opacity)}}));function ce(n){return n>
Jr?Math.pow(n,1/3):n/$t+Mt}u(ce,"xyz2lab");function he(n){return n>fn?n*n*n:$t*(n-Mt)}u(he,"lab2xyz");function de(n){return 255*(n<=.0031308?12.92*n:1.055*Math.pow(n,1/2.4)-.055)}u(de,"lrgb2rgb");function ge(n){
return(n/=255)<=.04045?n/12.92:Math.pow((n+.055)/1.055,2.4)}u(ge,"rgb2lrgb");function ni(n){if(n instanceof D)return new D(n.h,n.c,n.l,n.opacity);if(n instanceof T||(n=vt(n)),n.a===0&&n.b===0)return new D(
NaN,0<n.l&&n.l<100?0:NaN,n.l,n.opacity);var e=Math.atan2(n.b,n.a)*xt;return new D(e<0?e+360:e,Math.sqrt(n.a*n.a+n.b*n.b),n.l,n.opacity)}u(ni,"hclConvert");function Gn(n,e,t,r){return arguments.length===1?ni(n):new D(n,e,t,r??1)}u(Gn,"hcl");function D(n,e,t,r){this.h=+n,this.c=+e,this.l=+t,this.opacity=+r}u(D,"Hcl");function Nt(n){if(isNaN(n.h))return new T(
n.l,0,0,n.opacity);var e=n.h*pt;return new T(n.l,Math.cos(e)*n.c,Math.sin(e)*n.c,n.opacity)}u(Nt,"hcl2lab");ln(D,Gn,wn(F,{brighter(n){return new D(this.h,this.c,this.l+Vn*(n??1),this.opacity)},darker(n){
return new D(this.h,this.c,this.l-Vn*(n??1),this.opacity)},rgb(){return Nt(this).rgb()}}));var Rt=-.14861,pe=1.78277,xe=-.29227,Wn=-.90649,bn=1.97294,ht=bn*Wn,dt=bn*pe,gt=pe*xe-Wn*Rt;function ei(n){if(n instanceof
Q)return new Q(n.h,n.s,n.l,n.opacity);n instanceof $||(n=me(n));var e=n.r/255,t=n.g/255,r=n.b/255,i=(gt*r+ht*e-dt*t)/(gt+ht-dt),a=r-i,o=(bn*(t-i)-xe*a)/Wn,f=Math.sqrt(o*o+a*a)/(bn*i*(1-i)),l=f?Math.atan2(
o,a)*xt-120:NaN;return new Q(l<0?l+360:l,f,i,n.opacity)}u(ei,"cubehelixConvert");function Yn(n,e,t,r){return arguments.length===1?ei(n):new Q(n,e,t,r??1)}u(Yn,"cubehelix");function Q(n,e,t,r){this.h=+n,
this.s=+e,this.l=+t,this.opacity=+r}u(Q,"Cubehelix");ln(Q,Yn,wn(F,{brighter(n){return n=n==null?sn:Math.pow(sn,n),new Q(this.h,this.s,this.l*n,this.opacity)},darker(n){return n=n==null?Z:Math.pow(Z,n),
new Q(this.h,this.s,this.l*n,this.opacity)},rgb(){var n=isNaN(this.h)?0:(this.h+120)*pt,e=+this.l,t=isNaN(this.s)?0:this.s*e*(1-e),r=Math.cos(n),i=Math.sin(n);return new $(255*(e+t*(Rt*r+pe*i)),255*(e+
t*(xe*r+Wn*i)),255*(e+t*(bn*r)),this.opacity)}}));function Et(n,e,t,r,i){var a=n*n,o=a*n;return((1-3*n+3*a-o)*e+(4-6*a+3*o)*t+(1+3*n+3*a-3*o)*r+o*i)/6}u(Et,"basis");function ti(n){var e=n.length-1;return function(t){var r=t<=0?t=0:t>=1?(t=1,e-1):Math.
floor(t*e),i=n[r],a=n[r+1],o=r>0?n[r-1]:2*i-a,f=r<e-1?n[r+2]:2*a-i;return Et((t-r/e)*e,o,i,a,f)}}u(ti,"basis$1");function ri(n){var e=n.length;return function(t){var r=Math.floor(((t%=1)<0?++t:t)*e),i=n[(r+
e-1)%e],a=n[r%e],o=n[(r+1)%e],f=n[(r+2)%e];return Et((t-r/e)*e,i,a,o,f)}}u(ri,"basisClosed");var Kn=u(n=>()=>n,"constant");function Ot(n,e){return function(t){return n+t*e}}u(Ot,"linear");function ii(n,e,t){
return n=Math.pow(n,t),e=Math.pow(e,t)-n,t=1/t,function(r){return Math.pow(n+r*e,t)}}u(ii,"exponential");function Me(n,e){var t=e-n;return t?Ot(n,t>180||t<-180?t-360*Math.round(t/360):t):Kn(isNaN(n)?e:
n)}u(Me,"hue$1");function oi(n){return(n=+n)==1?N:function(e,t){return t-e?ii(e,t,n):Kn(isNaN(e)?t:e)}}u(oi,"gamma");function N(n,e){var t=e-n;return t?Ot(n,t):Kn(isNaN(n)?e:n)}u(N,"nogamma");var At=u(
(function n(e){var t=oi(e);function r(i,a){var o=t((i=Mn(i)).r,(a=Mn(a)).r),f=t(i.g,a.g),l=t(i.b,a.b),s=N(i.opacity,a.opacity);return function(h){return i.r=o(h),i.g=f(h),i.b=l(h),i.opacity=s(h),i+""}}
return u(r,"rgb"),r.gamma=n,r}),"rgbGamma")(1);function It(n){return function(e){var t=e.length,r=new Array(t),i=new Array(t),a=new Array(t),o,f;for(o=0;o<t;++o)f=Mn(e[o]),r[o]=f.r||0,i[o]=f.g||0,a[o]=
f.b||0;return r=n(r),i=n(i),a=n(a),f.opacity=1,function(l){return f.r=r(l),f.g=i(l),f.b=a(l),f+""}}}u(It,"rgbSpline");var fa=It(ti),sa=It(ri);function ai(n,e){e||(e=[]);var t=n?Math.min(e.length,n.length):
0,r=e.slice(),i;return function(a){for(i=0;i<t;++i)r[i]=n[i]*(1-a)+e[i]*a;return r}}u(ai,"numberArray");function ui(n){return ArrayBuffer.isView(n)&&!(n instanceof DataView)}u(ui,"isNumberArray");function fi(n,e){var t=e?e.length:0,r=n?Math.min(t,n.length):0,i=new Array(r),a=new Array(t),o;for(o=0;o<r;++o)i[o]=Qn(n[o],e[o]);for(;o<t;++o)a[o]=e[o];return function(f){for(o=0;o<r;++o)a[o]=i[o](f);
return a}}u(fi,"genericArray");function si(n,e){var t=new Date;return n=+n,e=+e,function(r){return t.setTime(n*(1-r)+e*r),t}}u(si,"date");function q(n,e){return n=+n,e=+e,function(t){return n*(1-t)+e*
t}}u(q,"number");function li(n,e){var t={},r={},i;(n===null||typeof n!="object")&&(n={}),(e===null||typeof e!="object")&&(e={});for(i in e)i in n?t[i]=Qn(n[i],e[i]):r[i]=e[i];return function(a){for(i in t)
r[i]=t[i](a);return r}}u(li,"object");var be=/[-+]?(?:\d+\.?\d*|\.?\d+)(?:[eE][-+]?\d+)?/g,ye=new RegExp(be.source,"g");function ci(n){return function(){return n}}u(ci,"zero");function hi(n){return function(e){
return n(e)+""}}u(hi,"one");function di(n,e){var t=be.lastIndex=ye.lastIndex=0,r,i,a,o=-1,f=[],l=[];for(n=n+"",e=e+"";(r=be.exec(n))&&(i=ye.exec(e));)(a=i.index)>t&&(a=e.slice(t,a),f[o]?f[o]+=a:f[++o]=
a),(r=r[0])===(i=i[0])?f[o]?f[o]+=i:f[++o]=i:(f[++o]=null,l.push({i:o,x:q(r,i)})),t=ye.lastIndex;return t<e.length&&(a=e.slice(t),f[o]?f[o]+=a:f[++o]=a),f.length<2?l[0]?hi(l[0].x):ci(e):(e=l.length,function(s){
for(var h=0,d;h<e;++h)f[(d=l[h]).i]=d.x(s);return f.join("")})}u(di,"string");function Qn(n,e){var t=typeof e,r;return e==null||t==="boolean"?Kn(e):(t==="number"?q:t==="string"?(r=cn(e))?(e=r,At):di:e instanceof
cn?At:e instanceof Date?si:ui(e)?ai:Array.isArray(e)?fi:typeof e.valueOf!="function"&&typeof e.toString!="function"||isNaN(e)?li:q)(n,e)}u(Qn,"value");function qt(n,e){return n=+n,e=+e,function(t){return Math.round(n*(1-t)+e*t)}}u(qt,"round");var St=180/Math.PI,we={translateX:0,translateY:0,rotate:0,skewX:0,scaleX:1,scaleY:1};function _t(n,e,t,r,i,a){
var o,f,l;return(o=Math.sqrt(n*n+e*e))&&(n/=o,e/=o),(l=n*t+e*r)&&(t-=n*l,r-=e*l),(f=Math.sqrt(t*t+r*r))&&(t/=f,r/=f,l/=f),n*r<e*t&&(n=-n,e=-e,l=-l,o=-o),{translateX:i,translateY:a,rotate:Math.atan2(e,
n)*St,skewX:Math.atan(l)*St,scaleX:o,scaleY:f}}u(_t,"decompose");var Un;function gi(n){let e=new(typeof DOMMatrix=="function"?DOMMatrix:WebKitCSSMatrix)(n+"");return e.isIdentity?we:_t(e.a,e.b,e.c,e.d,
e.e,e.f)}u(gi,"parseCss");function mi(n){return n==null||(Un||(Un=document.createElementNS("http://www.w3.org/2000/svg","g")),Un.setAttribute("transform",n),!(n=Un.transform.baseVal.consolidate()))?we:
(n=n.matrix,_t(n.a,n.b,n.c,n.d,n.e,n.f))}u(mi,"parseSvg");function Tt(n,e,t,r){function i(s){return s.length?s.pop()+" ":""}u(i,"pop");function a(s,h,d,c,g,m){if(s!==d||h!==c){var p=g.push("translate(",
null,e,null,t);m.push({i:p-4,x:q(s,d)},{i:p-2,x:q(h,c)})}else(d||c)&&g.push("translate("+d+e+c+t)}u(a,"translate");function o(s,h,d,c){s!==h?(s-h>180?h+=360:h-s>180&&(s+=360),c.push({i:d.push(i(d)+"ro\
tate(",null,r)-2,x:q(s,h)})):h&&d.push(i(d)+"rotate("+h+r)}u(o,"rotate");function f(s,h,d,c){s!==h?c.push({i:d.push(i(d)+"skewX(",null,r)-2,x:q(s,h)}):h&&d.push(i(d)+"skewX("+h+r)}u(f,"skewX");function l(s,h,d,c,g,m){
if(s!==d||h!==c){var p=g.push(i(g)+"scale(",null,",",null,")");m.push({i:p-4,x:q(s,d)},{i:p-2,x:q(h,c)})}else(d!==1||c!==1)&&g.push(i(g)+"scale("+d+","+c+")")}return u(l,"scale"),function(s,h){var d=[],
c=[];return s=n(s),h=n(h),a(s.translateX,s.translateY,h.translateX,h.translateY,d,c),o(s.rotate,h.rotate,d,c),f(s.skewX,h.skewX,d,c),l(s.scaleX,s.scaleY,h.scaleX,h.scaleY,d,c),s=h=null,function(g){for(var m=-1,
p=c.length,y;++m<p;)d[(y=c[m]).i]=y.x(g);return d.join("")}}}u(Tt,"interpolateTransform");var la=Tt(gi,"px, ","px)","deg)"),ca=Tt(mi,", ",")",")"),pi=1e-12;function Ct(n){return((n=Math.exp(n))+1/n)/2}
u(Ct,"cosh");function xi(n){return((n=Math.exp(n))-1/n)/2}u(xi,"sinh");function yi(n){return((n=Math.exp(2*n))-1)/(n+1)}u(yi,"tanh");var ha=u((function n(e,t,r){function i(a,o){var f=a[0],l=a[1],s=a[2],
h=o[0],d=o[1],c=o[2],g=h-f,m=d-l,p=g*g+m*m,y,w;if(p<pi)w=Math.log(c/s)/e,y=u(function(X){return[f+X*g,l+X*m,s*Math.exp(e*X*w)]},"i");else{var R=Math.sqrt(p),E=(c*c-s*s+r*p)/(2*s*t*R),v=(c*c-s*s-r*p)/(2*
c*t*R),A=Math.log(Math.sqrt(E*E+1)-E),M=Math.log(Math.sqrt(v*v+1)-v);w=(M-A)/e,y=u(function(X){var Sn=X*w,mn=Ct(A),Cn=s/(t*R)*(mn*yi(e*Sn+A)-xi(A));return[f+Cn*g,l+Cn*m,s*mn/Ct(e*Sn+A)]},"i")}return y.
duration=Math.abs(w)*1e3*e/Math.SQRT2,y}return u(i,"zoom"),i.rho=function(a){var o=Math.max(.001,+a),f=o*o,l=f*f;return n(o,f,l)},i}),"zoomRho")(Math.SQRT2,2,4);function jt(n){return function(e,t){var r=n(
(e=Xn(e)).h,(t=Xn(t)).h),i=N(e.s,t.s),a=N(e.l,t.l),o=N(e.opacity,t.opacity);return function(f){return e.h=r(f),e.s=i(f),e.l=a(f),e.opacity=o(f),e+""}}}u(jt,"hsl");var da=jt(Me),ga=jt(N);function zt(n){return function(e,t){var r=n((e=Gn(e)).h,(t=Gn(t)).h),i=N(e.c,t.c),a=N(e.l,t.l),o=N(e.opacity,t.opacity);return function(f){return e.h=r(f),e.c=i(f),e.l=a(f),e.opacity=o(f),e+""}}}u(zt,
"hcl");var ma=zt(Me),pa=zt(N);function Lt(n){return u((function e(t){t=+t;function r(i,a){var o=n((i=Yn(i)).h,(a=Yn(a)).h),f=N(i.s,a.s),l=N(i.l,a.l),s=N(i.opacity,a.opacity);return function(h){return i.
h=o(h),i.s=f(h),i.l=l(Math.pow(h,t)),i.opacity=s(h),i+""}}return u(r,"cubehelix"),r.gamma=e,r}),"cubehelixGamma")(1)}u(Lt,"cubehelix");var xa=Lt(Me),ya=Lt(N);function bi(n){return Math.abs(n=Math.round(n))>=1e21?n.toLocaleString("en").replace(/,/g,""):n.toString(10)}u(bi,"formatDecimal");function Jn(n,e){if(!isFinite(n)||n===0)return null;var t=(n=e?n.toExponential(
e-1):n.toExponential()).indexOf("e"),r=n.slice(0,t);return[r.length>1?r[0]+r.slice(2):r,+n.slice(t+1)]}u(Jn,"formatDecimalParts");function hn(n){return n=Jn(Math.abs(n)),n?n[1]:NaN}u(hn,"exponent");function wi(n,e){
return function(t,r){for(var i=t.length,a=[],o=0,f=n[0],l=0;i>0&&f>0&&(l+f+1>r&&(f=Math.max(1,r-l)),a.push(t.substring(i-=f,i+f)),!((l+=f+1)>r));)f=n[o=(o+1)%n.length];return a.reverse().join(e)}}u(wi,
"formatGroup");function Mi(n){return function(e){return e.replace(/[0-9]/g,function(t){return n[+t]})}}u(Mi,"formatNumerals");var $i=/^(?:(.)?([<>=^]))?([+\-( ])?([$#])?(0)?(\d+)?(,)?(\.\d+)?(~)?([a-z%])?$/i;
function $n(n){if(!(e=$i.exec(n)))throw new Error("invalid format: "+n);var e;return new $e({fill:e[1],align:e[2],sign:e[3],symbol:e[4],zero:e[5],width:e[6],comma:e[7],precision:e[8]&&e[8].slice(1),trim:e[9],
type:e[10]})}u($n,"formatSpecifier");$n.prototype=$e.prototype;function $e(n){this.fill=n.fill===void 0?" ":n.fill+"",this.align=n.align===void 0?">":n.align+"",this.sign=n.sign===void 0?"-":n.sign+"",
this.symbol=n.symbol===void 0?"":n.symbol+"",this.zero=!!n.zero,this.width=n.width===void 0?void 0:+n.width,this.comma=!!n.comma,this.precision=n.precision===void 0?void 0:+n.precision,this.trim=!!n.trim,
this.type=n.type===void 0?"":n.type+""}u($e,"FormatSpecifier");$e.prototype.toString=function(){return this.fill+this.align+this.sign+this.symbol+(this.zero?"0":"")+(this.width===void 0?"":Math.max(1,
this.width|0))+(this.comma?",":"")+(this.precision===void 0?"":"."+Math.max(0,this.precision|0))+(this.trim?"~":"")+this.type};function vi(n){n:for(var e=n.length,t=1,r=-1,i;t<e;++t)switch(n[t]){case"\
.":r=i=t;break;case"0":r===0&&(r=t),i=t;break;default:if(!+n[t])break n;r>0&&(r=0);break}return r>0?n.slice(0,r)+n.slice(i+1):n}u(vi,"formatTrim");var ne;function ki(n,e){var t=Jn(n,e);if(!t)return ne=
void 0,n.toPrecision(e);var r=t[0],i=t[1],a=i-(ne=Math.max(-8,Math.min(8,Math.floor(i/3)))*3)+1,o=r.length;return a===o?r:a>o?r+new Array(a-o+1).join("0"):a>0?r.slice(0,a)+"."+r.slice(a):"0."+new Array(
1-a).join("0")+Jn(n,Math.max(0,e+a-1))[0]}u(ki,"formatPrefixAuto");function Ht(n,e){var t=Jn(n,e);if(!t)return n+"";var r=t[0],i=t[1];return i<0?"0."+new Array(-i).join("0")+r:r.length>i+1?r.slice(0,i+
1)+"."+r.slice(i+1):r+new Array(i-r.length+2).join("0")}u(Ht,"formatRounded");var Dt={"%":u((n,e)=>(n*100).toFixed(e),"%"),b:u(n=>Math.round(n).toString(2),"b"),c:u(n=>n+"","c"),d:bi,e:u((n,e)=>n.toExponential(
e),"e"),f:u((n,e)=>n.toFixed(e),"f"),g:u((n,e)=>n.toPrecision(e),"g"),o:u(n=>Math.round(n).toString(8),"o"),p:u((n,e)=>Ht(n*100,e),"p"),r:Ht,s:ki,X:u(n=>Math.round(n).toString(16).toUpperCase(),"X"),x:u(
n=>Math.round(n).toString(16),"x")};function Pt(n){return n}u(Pt,"identity");var Bt=Array.prototype.map,Ft=["y","z","a","f","p","n","\xB5","m","","k","M","G","T","P","E","Z","Y"];function Ni(n){var e=n.
grouping===void 0||n.thousands===void 0?Pt:wi(Bt.call(n.grouping,Number),n.thousands+""),t=n.currency===void 0?"":n.currency[0]+"",r=n.currency===void 0?"":n.currency[1]+"",i=n.decimal===void 0?".":n.
decimal+"",a=n.numerals===void 0?Pt:Mi(Bt.call(n.numerals,String)),o=n.percent===void 0?"%":n.percent+"",f=n.minus===void 0?"\u2212":n.minus+"",l=n.nan===void 0?"NaN":n.nan+"";function s(d,c){d=$n(d);
var g=d.fill,m=d.align,p=d.sign,y=d.symbol,w=d.zero,R=d.width,E=d.comma,v=d.precision,A=d.trim,M=d.type;M==="n"?(E=!0,M="g"):Dt[M]||(v===void 0&&(v=12),A=!0,M="g"),(w||g==="0"&&m==="=")&&(w=!0,g="0",m=
"=");var X=(c&&c.prefix!==void 0?c.prefix:"")+(y==="$"?t:y==="#"&&/[boxX]/.test(M)?"0"+M.toLowerCase():""),Sn=(y==="$"?r:/[%p]/.test(M)?o:"")+(c&&c.suffix!==void 0?c.suffix:""),mn=Dt[M],Cn=/[defgprs%]/.
test(M);v=v===void 0?6:/[gprs]/.test(M)?Math.max(1,Math.min(21,v)):Math.max(0,Math.min(20,v));function Oe(b){var G=X,S=Sn,J,Ie,En;if(M==="c")S=mn(b)+S,b="";else{b=+b;var On=b<0||1/b<0;if(b=isNaN(b)?l:
mn(Math.abs(b),v),A&&(b=vi(b)),On&&+b==0&&p!=="+"&&(On=!1),G=(On?p==="("?p:f:p==="-"||p==="("?"":p)+G,S=(M==="s"&&!isNaN(b)&&ne!==void 0?Ft[8+ne/3]:"")+S+(On&&p==="("?")":""),Cn){for(J=-1,Ie=b.length;++J<
Ie;)if(En=b.charCodeAt(J),48>En||En>57){S=(En===46?i+b.slice(J+1):b.slice(J))+S,b=b.slice(0,J);break}}}E&&!w&&(b=e(b,1/0));var In=G.length+b.length+S.length,j=In<R?new Array(R-In+1).join(g):"";switch(E&&
w&&(b=e(j+b,j.length?R-S.length:1/0),j=""),m){case"<":b=G+b+S+j;break;case"=":b=G+j+b+S;break;case"^":b=j.slice(0,In=j.length>>1)+G+b+S+j.slice(In);break;default:b=j+G+b+S;break}return a(b)}return u(Oe,
"format"),Oe.toString=function(){return d+""},Oe}u(s,"newFormat");function h(d,c){var g=Math.max(-8,Math.min(8,Math.floor(hn(c)/3)))*3,m=Math.pow(10,-g),p=s((d=$n(d),d.type="f",d),{suffix:Ft[8+g/3]});
return function(y){return p(m*y)}}return u(h,"formatPrefix"),{format:s,formatPrefix:h}}u(Ni,"formatLocale");var Zn,ve,ke;Ri({thousands:",",grouping:[3],currency:["$",""]});function Ri(n){return Zn=Ni(
n),ve=Zn.format,ke=Zn.formatPrefix,Zn}u(Ri,"defaultLocale");function Vt(n){return Math.max(0,-hn(Math.abs(n)))}u(Vt,"precisionFixed");function Xt(n,e){return Math.max(0,Math.max(-8,Math.min(8,Math.floor(
hn(e)/3)))*3-hn(Math.abs(n)))}u(Xt,"precisionPrefix");function Gt(n,e){return n=Math.abs(n),e=Math.abs(e)-n,Math.max(0,hn(e)-hn(n))+1}u(Gt,"precisionRound");function Ai(n,e){switch(arguments.length){case 0:break;case 1:this.range(n);break;default:this.range(e).domain(n);break}return this}u(Ai,"initRange");function Si(n){return function(){return n}}u(Si,"constants");function Ci(n){return+n}u(Ci,"number$1");var Wt=[0,1];function dn(n){return n}u(dn,"identity$1");function Ne(n,e){return(e-=n=+n)?function(t){
return(t-n)/e}:Si(isNaN(e)?NaN:.5)}u(Ne,"normalize");function Ei(n,e){var t;return n>e&&(t=n,n=e,e=t),function(r){return Math.max(n,Math.min(e,r))}}u(Ei,"clamper");function Oi(n,e,t){var r=n[0],i=n[1],
a=e[0],o=e[1];return i<r?(r=Ne(i,r),a=t(o,a)):(r=Ne(r,i),a=t(a,o)),function(f){return a(r(f))}}u(Oi,"bimap");function Ii(n,e,t){var r=Math.min(n.length,e.length)-1,i=new Array(r),a=new Array(r),o=-1;for(n[r]<
n[0]&&(n=n.slice().reverse(),e=e.slice().reverse());++o<r;)i[o]=Ne(n[o],n[o+1]),a[o]=t(e[o],e[o+1]);return function(f){var l=Je(n,f,1,r)-1;return a[l](i[l](f))}}u(Ii,"polymap");function qi(n,e){return e.
domain(n.domain()).range(n.range()).interpolate(n.interpolate()).clamp(n.clamp()).unknown(n.unknown())}u(qi,"copy$1");function _i(){var n=Wt,e=Wt,t=Qn,r,i,a,o=dn,f,l,s;function h(){var c=Math.min(n.length,
e.length);return o!==dn&&(o=Ei(n[0],n[c-1])),f=c>2?Ii:Oi,l=s=null,d}u(h,"rescale");function d(c){return c==null||isNaN(c=+c)?a:(l||(l=f(n.map(r),e,t)))(r(o(c)))}return u(d,"scale"),d.invert=function(c){
return o(i((s||(s=f(e,n.map(r),q)))(c)))},d.domain=function(c){return arguments.length?(n=Array.from(c,Ci),h()):n.slice()},d.range=function(c){return arguments.length?(e=Array.from(c),h()):e.slice()},
d.rangeRound=function(c){return e=Array.from(c),t=qt,h()},d.clamp=function(c){return arguments.length?(o=c?!0:dn,h()):o!==dn},d.interpolate=function(c){return arguments.length?(t=c,h()):t},d.unknown=function(c){
return arguments.length?(a=c,d):a},function(c,g){return r=c,i=g,h()}}u(_i,"transformer$2");function Ti(){return _i()(dn,dn)}u(Ti,"continuous");function ji(n,e,t,r){var i=rt(n,e,t),a;switch(r=$n(r??",f"),
r.type){case"s":{var o=Math.max(Math.abs(n),Math.abs(e));return r.precision==null&&!isNaN(a=Xt(i,o))&&(r.precision=a),ke(r,o)}case"":case"e":case"g":case"p":case"r":{r.precision==null&&!isNaN(a=Gt(i,Math.
max(Math.abs(n),Math.abs(e))))&&(r.precision=a-(r.type==="e"));break}case"f":case"%":{r.precision==null&&!isNaN(a=Vt(i))&&(r.precision=a-(r.type==="%")*2);break}}return ve(r)}u(ji,"tickFormat");function zi(n){
var e=n.domain;return n.ticks=function(t){var r=e();return tt(r[0],r[r.length-1],t??10)},n.tickFormat=function(t,r){var i=e();return ji(i[0],i[i.length-1],t??10,r)},n.nice=function(t){t==null&&(t=10);
var r=e(),i=0,a=r.length-1,o=r[i],f=r[a],l,s,h=10;for(f<o&&(s=o,o=f,f=s,s=i,i=a,a=s);h-- >0;){if(s=Dn(o,f,t),s===l)return r[i]=o,r[a]=f,e(r);if(s>0)o=Math.floor(o/s)*s,f=Math.ceil(f/s)*s;else if(s<0)o=
Math.ceil(o*s)/s,f=Math.floor(f*s)/s;else break;l=s}return n},n}u(zi,"linearish");function ee(){var n=Ti();return n.copy=function(){return qi(n,ee())},Ai.apply(n,arguments),zi(n)}u(ee,"linear");var Yt=320,gn=[52,Yt-22],Li=200;function Ut(n,e,t,r){return x`<line class="axis" x1="${gn[0]}" x2="${gn[1]}" y1="${t}" y2="${t}"/>${e.map(i=>x`<line class="axis" x1="${n(i)}" x2="${n(i)}" y1="${t}" y2="${t+
4}"/><text x="${n(i)}" y="${t+15}" text-anchor="middle">${r(i)}</text>`)}`}u(Ut,"axis");function Hi(n){let t=n.observations.filter(({method:s})=>s===n.method).flatMap(({base:s,head:h,windows:d})=>d?.length?
d:[[s,h]]).slice(0,Li),r=t.flat().filter(s=>s!==null),[i,a]=[Math.min(...r),Math.max(...r)],o=(a-i||Math.abs(a)||1)*.05,f=ee([Math.max(0,i-o),a+o],gn),l=["base","head"].map((s,h)=>{let d=12+h*22,c=t.map(
g=>g[h]??null).filter(g=>g!==null);return x`<text x="0" y="${d+4}">${s}</text>${c.map((g,m)=>x`<circle class="dot-${s}" cx="${f(g)}" cy="${d+(m%3-1)*4}" r="3"/>`)}`});return x`${l}${Ut(f,f.ticks(3),48,
s=>C(s,n.unit,4))}`}u(Hi,"dots");function Di(n){let e=fe(n),t=e?n.deltaInterval:n.interval;if(!t||n.base===null||n.head===null)return;let{tolerance:r}=n.budget??{},i=en(n.kind,n.metric)?.better==="hig\
her"?-1:1,a=r&&i*Math.max(r.amount??0,(r.ratio??0)*n.base)/(e?1:n.base),o=e?n.head-n.base:n.change??0,f=[0,...t,(a??0)*1.25],l=ee([Math.min(...f),Math.max(...f)],gn).nice(4),s=l(a??0),[h,d]=i>0?[s,gn[1]??
0]:[gn[0]??0,s];return x`<text x="0" y="104">change</text>
${a!==void 0&&x`<rect class="past" x="${h}" y="86" width="${d-h}" height="28"/><line class="limit" x1="${s}" x2="${s}" y1="84" y2="114"/><text x="${s}" y="81" text-anchor="middle">tolerance</text>`}
<line class="axis" x1="${l(0)}" x2="${l(0)}" y1="86" y2="114"/>
<g class="${n.verdict}"><line class="span" x1="${l(t[0])}" x2="${l(t[1])}" y1="100" y2="100"/><circle class="centre" cx="${l(o)}" cy="100" r="5"/></g>
${Ut(l,l.ticks(3),114,c=>e?z(c,n.unit):W(c))}`}u(Di,"interval");function Kt({row:n,subject:e,metric:t,base:r,head:i,change:a}){let o=Di(n);return x`<figure><h4><span class="verdict ${n.verdict}">${n.verdict}</span> ${k(
n.endpoint?`${e} ${t}`:t)}</h4>
<svg viewBox="0 0 ${Yt} ${o?134:68}" role="img" aria-label="Base ${r}, head ${i}, change ${a}">${Hi(n)}${o}</svg>
<figcaption>${k(n.reason)}</figcaption></figure>`}u(Kt,"observationsChart");var Pi=`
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
}`;function Qt(n,e){return x`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${n}</title>
<style>${new rn(Pi)}</style>
<main>${e}</main>
</html>
`.text}u(Qt,"page");function Bi(n){var e=0,t=n.children,r=t&&t.length;if(!r)e=1;else for(;--r>=0;)e+=t[r].value;n.value=e}u(Bi,"count");function Fi(){return this.eachAfter(Bi)}u(Fi,"node_count");function Vi(n,e){let t=-1;
for(let r of this)n.call(e,r,++t,this);return this}u(Vi,"node_each");function Xi(n,e){for(var t=this,r=[t],i,a,o=-1;t=r.pop();)if(n.call(e,t,++o,this),i=t.children)for(a=i.length-1;a>=0;--a)r.push(i[a]);
return this}u(Xi,"node_eachBefore");function Gi(n,e){for(var t=this,r=[t],i=[],a,o,f,l=-1;t=r.pop();)if(i.push(t),a=t.children)for(o=0,f=a.length;o<f;++o)r.push(a[o]);for(;t=i.pop();)n.call(e,t,++l,this);
return this}u(Gi,"node_eachAfter");function Wi(n,e){let t=-1;for(let r of this)if(n.call(e,r,++t,this))return r}u(Wi,"node_find");function Yi(n){return this.eachAfter(function(e){for(var t=+n(e.data)||
0,r=e.children,i=r&&r.length;--i>=0;)t+=r[i].value;e.value=t})}u(Yi,"node_sum");function Ui(n){return this.eachBefore(function(e){e.children&&e.children.sort(n)})}u(Ui,"node_sort");function Ki(n){for(var e=this,
t=Qi(e,n),r=[e];e!==t;)e=e.parent,r.push(e);for(var i=r.length;n!==t;)r.splice(i,0,n),n=n.parent;return r}u(Ki,"node_path");function Qi(n,e){if(n===e)return n;var t=n.ancestors(),r=e.ancestors(),i=null;
for(n=t.pop(),e=r.pop();n===e;)i=n,n=t.pop(),e=r.pop();return i}u(Qi,"leastCommonAncestor");function Zi(){for(var n=this,e=[n];n=n.parent;)e.push(n);return e}u(Zi,"node_ancestors");function Ji(){return Array.
from(this)}u(Ji,"node_descendants");function no(){var n=[];return this.eachBefore(function(e){e.children||n.push(e)}),n}u(no,"node_leaves");function eo(){var n=this,e=[];return n.each(function(t){t!==
n&&e.push({source:t.parent,target:t})}),e}u(eo,"node_links");function*to(){var n=this,e,t=[n],r,i,a;do for(e=t.reverse(),t=[];n=e.pop();)if(yield n,r=n.children)for(i=0,a=r.length;i<a;++i)t.push(r[i]);while(t.
length)}u(to,"node_iterator");function Rn(n,e){n instanceof Map?(n=[void 0,n],e===void 0&&(e=oo)):e===void 0&&(e=io);for(var t=new Nn(n),r,i=[t],a,o,f,l;r=i.pop();)if((o=e(r.data))&&(l=(o=Array.from(o)).
length))for(r.children=o,f=l-1;f>=0;--f)i.push(a=o[f]=new Nn(o[f])),a.parent=r,a.depth=r.depth+1;return t.eachBefore(uo)}u(Rn,"hierarchy");function ro(){return Rn(this).eachBefore(ao)}u(ro,"node_copy");
function io(n){return n.children}u(io,"objectChildren");function oo(n){return Array.isArray(n)?n[1]:null}u(oo,"mapChildren");function ao(n){n.data.value!==void 0&&(n.value=n.data.value),n.data=n.data.
data}u(ao,"copyData");function uo(n){var e=0;do n.height=e;while((n=n.parent)&&n.height<++e)}u(uo,"computeHeight");function Nn(n){this.data=n,this.depth=this.height=0,this.parent=null}u(Nn,"Node$1");Nn.
prototype=Rn.prototype={constructor:Nn,count:Fi,each:Vi,eachAfter:Gi,eachBefore:Xi,find:Wi,sum:Yi,sort:Ui,path:Ki,ancestors:Zi,descendants:Ji,leaves:no,links:eo,copy:ro,[Symbol.iterator]:to};function fo(n){if(typeof n!="function")throw new Error;return n}u(fo,"required");function vn(){return 0}u(vn,"constantZero");function kn(n){return function(){return n}}u(kn,"constant");function Zt(n){n.x0=Math.round(n.x0),n.y0=Math.round(n.y0),n.x1=Math.round(n.x1),n.y1=Math.round(n.y1)}u(Zt,"roundNode");function Re(n,e,t,r,i){for(var a=n.children,o,f=-1,l=a.length,s=n.value&&(r-e)/
n.value;++f<l;)o=a[f],o.y0=t,o.y1=i,o.x0=e,o.x1=e+=o.value*s}u(Re,"treemapDice");function Jt(){var n=1,e=1,t=0,r=!1;function i(o){var f=o.height+1;return o.x0=o.y0=t,o.x1=n,o.y1=e/f,o.eachBefore(a(e,f)),
r&&o.eachBefore(Zt),o}u(i,"partition");function a(o,f){return function(l){l.children&&Re(l,l.x0,o*(l.depth+1)/f,l.x1,o*(l.depth+2)/f);var s=l.x0,h=l.y0,d=l.x1-t,c=l.y1-t;d<s&&(s=d=(s+d)/2),c<h&&(h=c=(h+
c)/2),l.x0=s,l.y0=h,l.x1=d,l.y1=c}}return u(a,"positionNode"),i.round=function(o){return arguments.length?(r=!!o,i):r},i.size=function(o){return arguments.length?(n=+o[0],e=+o[1],i):[n,e]},i.padding=function(o){
return arguments.length?(t=+o,i):t},i}u(Jt,"partition");function so(n,e){this._=n,this.parent=null,this.children=null,this.A=null,this.a=this,this.z=0,this.m=0,this.c=0,this.s=0,this.t=null,this.i=e}u(so,"TreeNode");so.prototype=Object.create(Nn.prototype);function nr(n,e,t,r,i){for(var a=n.children,o,f=-1,l=a.length,s=n.value&&(i-t)/n.value;++f<l;)o=a[f],o.x0=e,o.x1=r,o.y0=t,o.y1=t+=o.value*s}u(nr,"treemapSlice");var er=(1+Math.sqrt(5))/2;function tr(n,e,t,r,i,a){
for(var o=[],f=e.children,l,s,h=0,d=0,c=f.length,g,m,p=e.value,y,w,R,E,v,A,M;h<c;){g=i-t,m=a-r;do y=f[d++].value;while(!y&&d<c);for(w=R=y,A=Math.max(m/g,g/m)/(p*n),M=y*y*A,v=Math.max(R/M,M/w);d<c;++d){
if(y+=s=f[d].value,s<w&&(w=s),s>R&&(R=s),M=y*y*A,E=Math.max(R/M,M/w),E>v){y-=s;break}v=E}o.push(l={value:y,dice:g<m,children:f.slice(h,d)}),l.dice?Re(l,t,r,i,p?r+=m*y/p:a):nr(l,t,r,p?t+=g*y/p:i,a),p-=
y,h=d}return o}u(tr,"squarifyRatio");var lo=u((function n(e){function t(r,i,a,o,f){tr(e,r,i,a,o,f)}return u(t,"squarify"),t.ratio=function(r){return n((r=+r)>1?r:1)},t}),"custom")(er);function rr(){var n=lo,
e=!1,t=1,r=1,i=[0],a=vn,o=vn,f=vn,l=vn,s=vn;function h(c){return c.x0=c.y0=0,c.x1=t,c.y1=r,c.eachBefore(d),i=[0],e&&c.eachBefore(Zt),c}u(h,"treemap");function d(c){var g=i[c.depth],m=c.x0+g,p=c.y0+g,y=c.
x1-g,w=c.y1-g;y<m&&(m=y=(m+y)/2),w<p&&(p=w=(p+w)/2),c.x0=m,c.y0=p,c.x1=y,c.y1=w,c.children&&(g=i[c.depth+1]=a(c)/2,m+=s(c)-g,p+=o(c)-g,y-=f(c)-g,w-=l(c)-g,y<m&&(m=y=(m+y)/2),w<p&&(p=w=(p+w)/2),n(c,m,p,
y,w))}return u(d,"positionNode"),h.round=function(c){return arguments.length?(e=!!c,h):e},h.size=function(c){return arguments.length?(t=+c[0],r=+c[1],h):[t,r]},h.tile=function(c){return arguments.length?
(n=fo(c),h):n},h.padding=function(c){return arguments.length?h.paddingInner(c).paddingOuter(c):h.paddingInner()},h.paddingInner=function(c){return arguments.length?(a=typeof c=="function"?c:kn(+c),h):
a},h.paddingOuter=function(c){return arguments.length?h.paddingTop(c).paddingRight(c).paddingBottom(c).paddingLeft(c):h.paddingTop()},h.paddingTop=function(c){return arguments.length?(o=typeof c=="fun\
ction"?c:kn(+c),h):o},h.paddingRight=function(c){return arguments.length?(f=typeof c=="function"?c:kn(+c),h):f},h.paddingBottom=function(c){return arguments.length?(l=typeof c=="function"?c:kn(+c),h):
l},h.paddingLeft=function(c){return arguments.length?(s=typeof c=="function"?c:kn(+c),h):s},h}u(rr,"index");var Fa=u((function n(e){function t(r,i,a,o,f){if((l=r._squarify)&&l.ratio===e)for(var l,s,h,d,c=-1,g,m=l.length,p=r.value;++c<m;){for(s=l[c],h=s.children,d=s.value=0,g=h.length;d<g;++d)s.value+=h[d].value;
s.dice?Re(s,i,a,o,p?a+=(f-a)*s.value/p:f):nr(s,i,a,p?i+=(o-i)*s.value/p:o,f),p-=s.value}else r._squarify=l=tr(e,r,i,a,o,f),l.ratio=e}return u(t,"resquarify"),t.ratio=function(r){return n((r=+r)>1?r:1)},
t}),"custom")(er);var An={width:900,height:340},ir=22,co=300,ho=40,go=3;function or({left:n,width:e,top:t,height:r},i,a,o){let f=H(i),l=100*Math.abs(f)/(Math.max(i.base??0,i.head??0)||1),s=x`left:${n}%;width:${e}%;top:${t}px;height:${r}px;--tint:var(--${f>
0?"worse":"better"});--strength:${l}%`,h=e>=go&&r>=18;return x`<div style="${s}" title="${a}"${h&&x` tabindex="0"`}>${h&&o}</div>`}u(or,"tile");function ar(n){let e=Rn({name:"",base:null,head:null,children:n.
slice(0,co)}).sum(({base:r,head:i})=>Math.max(0,r??0,i??0)).sort((r,i)=>(i.value??0)-(r.value??0)),t=rr().size([An.width,An.height])(e).leaves().map(({data:r,x0:i,x1:a,y0:o,y1:f})=>{let l=r.name.replace(
/^node_modules\//,""),s=r.head===null?"removed":`${C(r.head,"bytes")} (${r.base===null?"new":z(H(r),"bytes")})`,h={left:100*i/An.width,width:100*(a-i)/An.width,top:o,height:f-o};return or(h,r,`${l}: ${s}`,
x`<b>${l}</b><br>${s}`)});return x`<figure><div class="tiles treemap" style="height:${An.height}px">${t}</div>
<figcaption>Area is size. Red grew and blue shrank; the stronger the colour, the larger the share that changed.</figcaption></figure>`}u(ar,"bundleTreemap");function mo(n){let e=[];for(let t of n){if(t.
depth>Math.min(e.length,ho)||t.depth<Math.min(1,e.length))continue;let r={...t,children:[]};e[t.depth-1]?.children.push(r),e.splice(t.depth,1/0,r)}return e[0]}u(mo,"treeOf");function ur(n){let e=mo(n);
if(!e)return;let t=Rn(e).sum(({head:a,children:o})=>Math.max(0,o.reduce((f,l)=>f-l.head,a))).sort((a,o)=>(o.value??0)-(a.value??0)),r=(t.height+1)*ir,i=Jt().size([100,r])(t).descendants().map(({data:a,
x0:o,x1:f,y0:l})=>{let s=`${a.name}: ${C(a.head,"ms")}, from ${C(a.base,"ms")}`;return or({left:o,width:f-o,top:l,height:ir},a,s,x`${s}`)});return x`<figure><div class="tiles flame" style="height:${r}px">${i}</div>
<figcaption>Width is head's time a request, and callers stand above what they call. Red got slower and blue faster.</figcaption></figure>`}u(ur,"flameGraph");var cr=["Base","Head","Change"].map(n=>({title:n,figure:!0}));function te(n,e){return e.length>0&&x`<h2>${n}</h2>${e}`}u(te,"section");function fr(n){let e=[{title:"Verdict"},{title:"Check"},{title:"M\
etric"},...cr,{title:"Budget"}],t=n.map(({row:r,subject:i,metric:a,base:o,head:f,change:l,budget:s})=>[x`<span class="verdict ${r.verdict}">${r.accepted?"accepted":r.verdict}</span>`,k(i),k(a),o,f,l,s]);
return n.length>0&&Ln(e,t)}u(fr,"verdictTable");function sr({message:n,log:e}){return x`${n.split(`
`).map(t=>x`<p>${k(t)}</p>`)}${e&&x`<pre>${e}</pre>`}`}u(sr,"failure");function lr(n,e){let r=e.filter(i=>H(i)!==0).toSorted((i,a)=>Math.abs(H(a))-Math.abs(H(i))).map(i=>[x`<code>${i.name}</code>`,...Tn(
i)]);return r.length>0&&x`<details><summary>${n} that changed (${r.length})</summary>${Ln([{title:"Name"},...cr],r)}</details>`}u(lr,"partsTable");function po(n,e,t){let r=e.filter(({row:h})=>h.observations.
length>0&&(h.deltaInterval??(h.budget&&h.observations.length>2&&h.base===null))),[i,a]=[r.filter(({row:h})=>h.verdict!=="info"),r.filter(({row:h})=>h.verdict==="info")],o=u(h=>x`<div class="cards">${h.
map(Kt)}</div>`,"cards"),f=n.modules??n.files??[],l=(n.reports??[]).filter(({file:h})=>_n(h)),s=[n.notes.map(h=>x`<p class="faint">${k(h)}</p>`),l.length>0&&x`<p>${l.map(({side:h,file:d},c)=>x`${c>0&&
" \xB7 "}<a href="${d}">Lighthouse report of ${h}</a>`)}</p>`,i.length>0&&o(i),a.length>0&&x`<details><summary>Metrics with no budget (${a.length})</summary>${o(a)}</details>`,f.length>0&&ar(f),lr("Pa\
ckages and sources",n.modules??[]),lr("Files",n.files??[]),n.profile&&ur(n.profile)].flat();return s.some(Boolean)&&x`<section><h3>${k(t.subjectOf(n))} <span class="faint">${n.kind}</span></h3>${s}</section>`}
u(po,"checkSection");function hr(n){let e=zn(n),t=nn([...e.attention,...e.rest],({row:o})=>O(o)),r=Object.entries({...n.tools,...n.machine,seed:n.seed}).flatMap(([o,f])=>f===void 0?[]:`${o} ${f}`),i=e.
why.map(({subject:o,causes:f})=>x`<h3>${k(o)}</h3><ol>${f.map(l=>x`<li>${k(jn(l,1e3))}. <span class="faint">${k(l.advice??"")}</span></li>`)}</ol>`),a=n.loosened.map(({name:o,base:f,head:l})=>[o,f,l]);
return Qt(`perf-gate: ${e.headline}`,[x`<h1><span class="${n.verdict}">perf-gate:</span> ${e.headline}</h1><p class="faint">${k(e.footer.join(" \xB7 "))}</p>`,n.errors.map(sr),fr(e.attention),e.reasons.
map(({subject:o,text:f,log:l})=>sr({message:`${o}: ${f}`,log:l})),n.warnings.map(o=>x`<p><span class="verdict warn">warning</span> ${k(o)}</p>`),e.rest.length>0&&x`<details${e.attention.length===0&&" \
open"}><summary>${e.restSummary}</summary>${fr(e.rest)}</details>`,e.legend.length>0&&x`<p class="faint">${e.legend.join(" ")}</p>`,te("Why",i),te("Loosened budgets",a.length>0?[Ln([{title:"Budget"},{
title:"Base"},{title:"Head"}],a)]:[]),te("Checks",n.checks.map(o=>po(o,t.get(O(o))??[],e)).filter(Boolean)),te("This run",r.length>0?[x`<p class="faint">${r.join(" \xB7 ")}</p>`]:[])])}u(hr,"renderHtm\
l");import{stripVTControlCharacters as xo}from"node:util";var gr="\u200B",yo=200,bo=1500,dr=4e3;function Ae(n){return xo(n).replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu," ")}u(Ae,"flatten");function mr(n){return(n.match(/`+/g)??[]).reduce((e,t)=>Math.
max(e,t.length),0)}u(mr,"longestRun");function wo(n){let e=pn(Ae(n),yo).trim()||" ",t="`".repeat(mr(e)+1);return t.length>1?`${t} ${e} ${t}`:t+e+t}u(wo,"codeSpan");function Mo(n){return n.replace(/[\\`*_[\]~$!]/g,
"\\$&").replace(/[&<>]/g,e=>`&${{"&":"amp","<":"lt",">":"gt"}[e]};`).replace(/[@#]|:(?=\S)|GH(?=-\d)|\bwww(?=\.)|\b[\da-f]{6}(?=[\da-f]+\b)/gi,`$&${gr}`)}u(Mo,"plain");function V(n){let e=pn(Ae(n),bo).
split(/`([^`]+)`/);return e.map((t,r)=>r%2===1?wo(t):Mo(t)||(r>0&&r<e.length-1?" ":"")).join("")}u(V,"inline");function re(n){return V(n).replace(/(\\*)\|/g,(e,t)=>`${t}${t?gr:""}\\|`)}u(re,"cell");function Se(n){
let e=n.split(/\r\n?|\n/).map(Ae).join(`
`),t=e.length>dr?`\u2026${e.slice(-dr)}`:e,r="`".repeat(Math.max(3,mr(t)+1));return`${r}text
${t}
${r}`}u(Se,"codeBlock");var $o=20,vo=2500,Ce=class{static{u(this,"Space")}#n;constructor(e){this.#n=e-vo}section(e,t,r=1){let i=this.#n*r,a=e.length+2,o=[];for(let l of t){if(a+l.length+1>i)break;a+=l.length+1,o.push(l)}if(o.
length===0)return t.length>0?`\u2026 and ${t.length} more in the full report.`:"";this.#n-=a;let f=o.length<t.length?`

\u2026 and ${t.length-o.length} more in the full report.`:"";return`${e}${o.join(`
`)}${f}`}};function pr(n,e,t){let r=e.some(({row:f})=>f.history),i=`| | Check | Metric | Base | Head | Change | Budget |${r?" Trend |":""}
|---|---|---|--:|--:|--:|---|${r?"---|":""}
`,a=u(f=>f.replace(/(\d) (?=(?:[kM]?B|m?s|pt)\b)|([≤≥]) /g,"$1$2\xA0"),"whole"),o=e.map(({row:f,subject:l,metric:s,base:h,head:d,change:c,budget:g})=>{let m=r?[We(f.history?.slice(-20)??[])]:[];return`\
| ${[Y[f.verdict],l,s,...[h,d,c,g].map(a),...m].map(re).join(" | ")} |`});return n.section(i,o,t)}u(pr,"rowTable");function xr(n,e){return`<details><summary>${n}</summary>

${e}

</details>`}u(xr,"folded");function ko({verdict:n,subject:e,text:t,log:r}){let i=`${Y[n]} ${V(`${e}: ${t}`)}
`;return r?`${i}
${xr("Log",Se(r))}
`:i}u(ko,"reasonItem");function No({checks:n},{subjectOf:e}){return n.flatMap(t=>(t.files??[]).slice(0,$o).map(r=>`| ${[e(t),B(r.name),...Tn(r)].map(re).join(" | ")} |`))}u(No,"fileRows");function yr(n,{
limit:e=1/0,link:t}={}){let r=zn(n),i=new Ce(e),a=n.errors.map(({message:m,log:p})=>{let y=m.split(`
`).slice(0,25).map(V).join("<br>");return`${Y.error} ${y}
${p?`
${Se(p)}
`:""}`}),o=u(m=>r.reasons.filter(({verdict:p})=>p==="skipped"===m).map(ko),"reasons"),f=n.loosened.map(({name:m,base:p,head:y})=>`| ${[m,p,y].map(w=>re(B(w))).join(" | ")} |`),l=u(m=>n.warningDetails.
flatMap(({type:p,message:y})=>p==="file"===m?y:[]),"warnings"),s=[i.section("",a,.3),pr(i,r.attention,.6),i.section("",o(!1),.4),i.section(`**Why**
`,r.briefWhy.map(m=>`- ${V(m)}`),.4),i.section(`**This change loosens budgets**

| Budget | Base | Head |
|---|---|---|
`,f,.5),i.section("",l(!1).map(m=>`${Y.warn} ${V(m)}
`),.3)],h=[...l(!0),...r.breaches,...r.notes],d=[pr(i,r.rest,.6),i.section("",o(!0),.4),i.section(`**Changed files**

| Check | File | Base | Head | Change |
|---|---|--:|--:|--:|
`,No(n,r),.6),i.section(`**Notes**
`,h.map(m=>`- ${V(m)}`))].filter(Boolean),c=[...r.footer.map(V),...t?[`[full report](${encodeURI(t)})`]:[]].join(" \xB7 ");return`${[`### ${r.icon} perf-gate: ${r.headline}`,...s,d.length>0&&xr(r.restSummary,
d.join(`

`)),`<sub>${[c,...r.legend].join(" \xB7 ")}</sub>`].flatMap(m=>m?m.trimEnd():[]).join(`

`)}
`.toWellFormed()}u(yr,"renderMarkdown");var Io="perf-gate-results",wr="result.json",Ee={[wr]:/"verdict"/,"report.md":/perf-gate: /,"report.html":/perf-gate: /};function qo(n,e){return!!Eo(P(n,e),{throwIfNoEntry:!1})?.size&&!Ee[e]?.test(Be(So(
P(n,e))))}u(qo,"isForeign");function Mr(n){try{Ao(n,{recursive:!0}),br(n).length===0&&ie(P(n,".gitignore"),`*
`)}catch(t){throw new oe(`Cannot write to the output folder \`${n}\`: ${_e(t)}`)}let e=Oo(n)===Io?void 0:Object.keys(Ee).find(t=>qo(n,t));if(e)throw new oe(`\`${P(n,e)}\` is not perf-gate's, and would \
be overwritten. Give \`--out\` another folder.`)}u(Mr,"createOut");function Au(n){Mr(n);let e=P(n,ue),t=(Ro(e)?br(e):[]).map(r=>`${ue}/${r}`).filter(_n);for(let r of[...Object.keys(Ee),...t])Co(P(n,r),
{force:!0})}u(Au,"clearOut");function Su({secrets:n},e,t){let r=n.hideInResult(t);return Mr(e),ie(P(e,wr),`${JSON.stringify(r)}
`),ie(P(e,"report.md"),yr(r)),ie(P(e,"report.html"),hr(r)),r}u(Su,"writeOutputs");var Ou={pass:0,warn:0,fail:1,error:2},_o=["error","fail","warn","pass"];function To(n){return _o.find(e=>n.includes(e))??"pass"}u(To,"worstOf");function jo({verdict:n}){return n==="inconclusive"?"warn":
n==="skipped"||n==="info"?"pass":n}u(jo,"weightOf");function zo({rows:n,errors:e},t="pass"){return e.length>0?"error":To([t,...new Set(n.map(jo))])}u(zo,"verdictOf");function Iu({verdict:n,rows:e}){return n===
"fail"||e.some(t=>t.verdict==="fail")}u(Iu,"hasFailed");function qu(n,e){let t=n.rows.map(r=>{let i=`${r.reason} Accepted by the label \`${e}\`.`;return r.verdict==="fail"?{...r,verdict:"warn",accepted:!0,
reason:i}:r});return{...n,rows:t,verdict:zo({rows:t,errors:n.errors},"warn")}}u(qu,"accept");export{Ou as a,To as b,zo as c,Iu as d,qu as e,Ve as f,zn as g,x as h,k as i,ee as j,Qt as k,yr as l,Io as m,wr as n,Mr as o,Au as p,Su as q};
