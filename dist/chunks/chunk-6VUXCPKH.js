import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as fn,f as Nn,g as kt,i as Nt,j as An,k as Sn}from"./chunk-AMF44WAI.js";import{b as I}from"./chunk-CAXE2HAQ.js";import{d as Kn}from"./chunk-PS35VWMH.js";import{f as $t}from"./chunk-VLTYLAGS.js";
import{d as vt}from"./chunk-NRARACBV.js";import{a as wt,e as bt,i as _,m as L,n as Mt,s as Wn}from"./chunk-Z5NPBRBG.js";import{a as u}from"./chunk-G6SA467G.js";var W=class{static{u(this,"Html")}text;constructor(t){this.text=t}};function At(n){return n instanceof W?n.text:Array.isArray(n)?n.map(At).join(""):n===!1||n===null||n===void 0?"":typeof n=="number"?String(
Math.round(n*100)/100):n.replace(/[&<>"']/g,t=>`&#${t.charCodeAt(0)};`)}u(At,"render");function x(n,...t){return new W(n.map((e,r)=>e+At(t[r])).join(""))}u(x,"markup");function k(n){return x`${n.split(
/`([^`]+)`/).map((t,e)=>e%2===1?x`<code>${t}</code>`:t)}`}u(k,"prose");function Rn(n,t){let e=u(i=>i?.figure?"figure":"","align"),r=u((i,a)=>x`<td class="${e(n[a])}" data-title="${n[a]?.title}">${i}</td>`,
"cellOf");return x`<table><thead><tr>${n.map(i=>x`<th scope="col" class="${e(i)}">${i.title}</th>`)}</tr></thead>
<tbody>${t.map(i=>x`<tr>${i.map(r)}</tr>\n`)}</tbody></table>`}u(Rn,"table");function ln(n,t){return n==null||t==null?NaN:n<t?-1:n>t?1:n>=t?0:NaN}u(ln,"ascending");function Je(n,t){return n==null||t==null?NaN:t<n?-1:t>n?1:t>=n?0:NaN}u(Je,"descending");function St(n){let t,e,r;
n.length!==2?(t=ln,e=u((f,s)=>ln(n(f),s),"compare2"),r=u((f,s)=>n(f)-s,"delta")):(t=n===ln||n===Je?n:nr,e=n,r=n);function i(f,s,l=0,h=f.length){if(l<h){if(t(s,s)!==0)return h;do{let d=l+h>>>1;e(f[d],s)<
0?l=d+1:h=d}while(l<h)}return l}u(i,"left");function a(f,s,l=0,h=f.length){if(l<h){if(t(s,s)!==0)return h;do{let d=l+h>>>1;e(f[d],s)<=0?l=d+1:h=d}while(l<h)}return l}u(a,"right");function o(f,s,l=0,h=f.
length){let d=i(f,s,l,h-1);return d>l&&r(f[d-1],s)>-r(f[d],s)?d-1:d}return u(o,"center"),{left:i,center:o,right:a}}u(St,"bisector");function nr(){return 0}u(nr,"zero");function tr(n){return n===null?NaN:
+n}u(tr,"number");var Rt=St(ln),Et=Rt.right,Ji=Rt.left,no=St(tr).center;var to=qt(Ct),eo=qt(er);function qt(n){return function(t,e,r=e){if(!((e=+e)>=0))throw new RangeError("invalid rx");if(!((r=+r)>=0))throw new RangeError("invalid ry");let{data:i,width:a,height:o}=t;if(!((a=
Math.floor(a))>=0))throw new RangeError("invalid width");if(!((o=Math.floor(o!==void 0?o:i.length/a))>=0))throw new RangeError("invalid height");if(!a||!o||!e&&!r)return t;let f=e&&n(e),s=r&&n(r),l=i.
slice();return f&&s?(K(f,l,i,a,o),K(f,i,l,a,o),K(f,l,i,a,o),Q(s,i,l,a,o),Q(s,l,i,a,o),Q(s,i,l,a,o)):f?(K(f,i,l,a,o),K(f,l,i,a,o),K(f,i,l,a,o)):s&&(Q(s,i,l,a,o),Q(s,l,i,a,o),Q(s,i,l,a,o)),t}}u(qt,"Blur\
2");function K(n,t,e,r,i){for(let a=0,o=r*i;a<o;)n(t,e,a,a+=r,1)}u(K,"blurh");function Q(n,t,e,r,i){for(let a=0,o=r*i;a<r;++a)n(t,e,a,a+o,r)}u(Q,"blurv");function er(n){let t=Ct(n);return(e,r,i,a,o)=>{
i<<=2,a<<=2,o<<=2,t(e,r,i+0,a+0,o),t(e,r,i+1,a+1,o),t(e,r,i+2,a+2,o),t(e,r,i+3,a+3,o)}}u(er,"blurfImage");function Ct(n){let t=Math.floor(n);if(t===n)return rr(n);let e=n-t,r=2*n+1;return(i,a,o,f,s)=>{
if(!((f-=s)>=o))return;let l=t*a[o],h=s*t,d=h+s;for(let c=o,p=o+h;c<p;c+=s)l+=a[Math.min(f,c)];for(let c=o,p=f;c<=p;c+=s)l+=a[Math.min(f,c+h)],i[c]=(l+e*(a[Math.max(o,c-d)]+a[Math.min(f,c+d)]))/r,l-=a[Math.
max(o,c-h)]}}u(Ct,"blurf");function rr(n){let t=2*n+1;return(e,r,i,a,o)=>{if(!((a-=o)>=i))return;let f=n*r[i],s=o*n;for(let l=i,h=i+s;l<h;l+=o)f+=r[Math.min(a,l)];for(let l=i,h=a;l<=h;l+=o)f+=r[Math.min(
a,l+s)],e[l]=f/t,f-=r[Math.max(i,l-s)]}}u(rr,"bluri");var ir=Array.prototype,ro=ir.slice;var or=Math.sqrt(50),ar=Math.sqrt(10),ur=Math.sqrt(2);function En(n,t,e){let r=(t-n)/Math.max(0,e),i=Math.floor(Math.log10(r)),a=r/Math.pow(10,i),o=a>=or?10:a>=ar?5:a>=ur?2:1,f,s,l;return i<0?(l=Math.
pow(10,-i)/o,f=Math.round(n*l),s=Math.round(t*l),f/l<n&&++f,s/l>t&&--s,l=-l):(l=Math.pow(10,i)*o,f=Math.round(n/l),s=Math.round(t/l),f*l<n&&++f,s*l>t&&--s),s<f&&.5<=e&&e<2?En(n,t,e*2):[f,s,l]}u(En,"ti\
ckSpec");function _t(n,t,e){if(t=+t,n=+n,e=+e,!(e>0))return[];if(n===t)return[n];let r=t<n,[i,a,o]=r?En(t,n,e):En(n,t,e);if(!(a>=i))return[];let f=a-i+1,s=new Array(f);if(r)if(o<0)for(let l=0;l<f;++l)
s[l]=(a-l)/-o;else for(let l=0;l<f;++l)s[l]=(a-l)*o;else if(o<0)for(let l=0;l<f;++l)s[l]=(i+l)/-o;else for(let l=0;l<f;++l)s[l]=(i+l)*o;return s}u(_t,"ticks");function qn(n,t,e){return t=+t,n=+n,e=+e,
En(n,t,e)[2]}u(qn,"tickIncrement");function It(n,t,e){t=+t,n=+n,e=+e;let r=t<n,i=r?qn(t,n,e):qn(n,t,e);return(r?-1:1)*(i<0?1/-i:i)}u(It,"tickStep");var io=fr(Math.random);function fr(n){return u(function(e,r=0,i=e.length){let a=i-(r=+r);for(;a;){let o=n()*a--|0,f=e[a+r];e[a+r]=e[o+r],e[o+r]=f}return e},"shuffle")}u(fr,"shuffler");function tn(n,t,e){n.prototype=t.prototype=e,e.constructor=n}u(tn,"define");function hn(n,t){var e=Object.create(n.prototype);for(var r in t)e[r]=t[r];return e}u(hn,"extend");function j(){}u(j,"Color");
var G=.7,nn=1/G,Z="\\s*([+-]?\\d+)\\s*",sn="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)\\s*",z="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)%\\s*",lr=/^#([0-9a-f]{3,8})$/,sr=new RegExp(`^rgb\\(${Z}\
,${Z},${Z}\\)$`),cr=new RegExp(`^rgb\\(${z},${z},${z}\\)$`),hr=new RegExp(`^rgba\\(${Z},${Z},${Z},${sn}\\)$`),dr=new RegExp(`^rgba\\(${z},${z},${z},${sn}\\)$`),gr=new RegExp(`^hsl\\(${sn},${z},${z}\\)$`),
mr=new RegExp(`^hsla\\(${sn},${z},${z},${sn}\\)$`),zt={aliceblue:15792383,antiquewhite:16444375,aqua:65535,aquamarine:8388564,azure:15794175,beige:16119260,bisque:16770244,black:0,blanchedalmond:16772045,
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
yellowgreen:10145074};tn(j,en,{copy(n){return Object.assign(new this.constructor,this,n)},displayable(){return this.rgb().displayable()},hex:Tt,formatHex:Tt,formatHex8:pr,formatHsl:xr,formatRgb:Ot,toString:Ot});
function Tt(){return this.rgb().formatHex()}u(Tt,"color_formatHex");function pr(){return this.rgb().formatHex8()}u(pr,"color_formatHex8");function xr(){return Vt(this).formatHsl()}u(xr,"color_formatHs\
l");function Ot(){return this.rgb().formatRgb()}u(Ot,"color_formatRgb");function en(n){var t,e;return n=(n+"").trim().toLowerCase(),(t=lr.exec(n))?(e=t[1].length,t=parseInt(t[1],16),e===6?Ht(t):e===3?
new $(t>>8&15|t>>4&240,t>>4&15|t&240,(t&15)<<4|t&15,1):e===8?Cn(t>>24&255,t>>16&255,t>>8&255,(t&255)/255):e===4?Cn(t>>12&15|t>>8&240,t>>8&15|t>>4&240,t>>4&15|t&240,((t&15)<<4|t&15)/255):null):(t=sr.exec(
n))?new $(t[1],t[2],t[3],1):(t=cr.exec(n))?new $(t[1]*255/100,t[2]*255/100,t[3]*255/100,1):(t=hr.exec(n))?Cn(t[1],t[2],t[3],t[4]):(t=dr.exec(n))?Cn(t[1]*255/100,t[2]*255/100,t[3]*255/100,t[4]):(t=gr.exec(
n))?Dt(t[1],t[2]/100,t[3]/100,1):(t=mr.exec(n))?Dt(t[1],t[2]/100,t[3]/100,t[4]):zt.hasOwnProperty(n)?Ht(zt[n]):n==="transparent"?new $(NaN,NaN,NaN,0):null}u(en,"color");function Ht(n){return new $(n>>
16&255,n>>8&255,n&255,1)}u(Ht,"rgbn");function Cn(n,t,e,r){return r<=0&&(n=t=e=NaN),new $(n,t,e,r)}u(Cn,"rgba");function et(n){return n instanceof j||(n=en(n)),n?(n=n.rgb(),new $(n.r,n.g,n.b,n.opacity)):
new $}u(et,"rgbConvert");function dn(n,t,e,r){return arguments.length===1?et(n):new $(n,t,e,r??1)}u(dn,"rgb");function $(n,t,e,r){this.r=+n,this.g=+t,this.b=+e,this.opacity=+r}u($,"Rgb");tn($,dn,hn(j,
{brighter(n){return n=n==null?nn:Math.pow(nn,n),new $(this.r*n,this.g*n,this.b*n,this.opacity)},darker(n){return n=n==null?G:Math.pow(G,n),new $(this.r*n,this.g*n,this.b*n,this.opacity)},rgb(){return this},
clamp(){return new $(V(this.r),V(this.g),V(this.b),In(this.opacity))},displayable(){return-.5<=this.r&&this.r<255.5&&-.5<=this.g&&this.g<255.5&&-.5<=this.b&&this.b<255.5&&0<=this.opacity&&this.opacity<=
1},hex:Lt,formatHex:Lt,formatHex8:yr,formatRgb:jt,toString:jt}));function Lt(){return`#${X(this.r)}${X(this.g)}${X(this.b)}`}u(Lt,"rgb_formatHex");function yr(){return`#${X(this.r)}${X(this.g)}${X(this.
b)}${X((isNaN(this.opacity)?1:this.opacity)*255)}`}u(yr,"rgb_formatHex8");function jt(){let n=In(this.opacity);return`${n===1?"rgb(":"rgba("}${V(this.r)}, ${V(this.g)}, ${V(this.b)}${n===1?")":`, ${n}\
)`}`}u(jt,"rgb_formatRgb");function In(n){return isNaN(n)?1:Math.max(0,Math.min(1,n))}u(In,"clampa");function V(n){return Math.max(0,Math.min(255,Math.round(n)||0))}u(V,"clampi");function X(n){return n=
V(n),(n<16?"0":"")+n.toString(16)}u(X,"hex");function Dt(n,t,e,r){return r<=0?n=t=e=NaN:e<=0||e>=1?n=t=NaN:t<=0&&(n=NaN),new q(n,t,e,r)}u(Dt,"hsla");function Vt(n){if(n instanceof q)return new q(n.h,n.
s,n.l,n.opacity);if(n instanceof j||(n=en(n)),!n)return new q;if(n instanceof q)return n;n=n.rgb();var t=n.r/255,e=n.g/255,r=n.b/255,i=Math.min(t,e,r),a=Math.max(t,e,r),o=NaN,f=a-i,s=(a+i)/2;return f?
(t===a?o=(e-r)/f+(e<r)*6:e===a?o=(r-t)/f+2:o=(t-e)/f+4,f/=s<.5?a+i:2-a-i,o*=60):f=s>0&&s<1?0:o,new q(o,f,s,n.opacity)}u(Vt,"hslConvert");function Tn(n,t,e,r){return arguments.length===1?Vt(n):new q(n,
t,e,r??1)}u(Tn,"hsl");function q(n,t,e,r){this.h=+n,this.s=+t,this.l=+e,this.opacity=+r}u(q,"Hsl");tn(q,Tn,hn(j,{brighter(n){return n=n==null?nn:Math.pow(nn,n),new q(this.h,this.s,this.l*n,this.opacity)},
darker(n){return n=n==null?G:Math.pow(G,n),new q(this.h,this.s,this.l*n,this.opacity)},rgb(){var n=this.h%360+(this.h<0)*360,t=isNaN(n)||isNaN(this.s)?0:this.s,e=this.l,r=e+(e<.5?e:1-e)*t,i=2*e-r;return new $(
Qn(n>=240?n-240:n+120,i,r),Qn(n,i,r),Qn(n<120?n+240:n-120,i,r),this.opacity)},clamp(){return new q(Bt(this.h),_n(this.s),_n(this.l),In(this.opacity))},displayable(){return(0<=this.s&&this.s<=1||isNaN(
this.s))&&0<=this.l&&this.l<=1&&0<=this.opacity&&this.opacity<=1},formatHsl(){let n=In(this.opacity);return`${n===1?"hsl(":"hsla("}${Bt(this.h)}, ${_n(this.s)*100}%, ${_n(this.l)*100}%${n===1?")":`, ${n}\
)`}`}}));function Bt(n){return n=(n||0)%360,n<0?n+360:n}u(Bt,"clamph");function _n(n){return Math.max(0,Math.min(1,n||0))}u(_n,"clampt");function Qn(n,t,e){return(n<60?t+(e-t)*n/60:n<180?e:n<240?t+(e-
t)*(240-n)/60:t)*255}u(Qn,"hsl2rgb");var Yt=Math.PI/180,Gt=180/Math.PI,zn=18,Ut=.96422,Wt=1,Kt=.82521,Qt=4/29,J=6/29,Zt=3*J*J,wr=J*J*J;function Jt(n){if(n instanceof T)return new T(n.l,n.a,n.b,n.opacity);
if(n instanceof H)return te(n);n instanceof $||(n=et(n));var t=tt(n.r),e=tt(n.g),r=tt(n.b),i=Zn((.2225045*t+.7168786*e+.0606169*r)/Wt),a,o;return t===e&&e===r?a=o=i:(a=Zn((.4360747*t+.3850649*e+.1430804*
r)/Ut),o=Zn((.0139322*t+.0971045*e+.7141733*r)/Kt)),new T(116*i-16,500*(a-i),200*(i-o),n.opacity)}u(Jt,"labConvert");function ne(n,t,e,r){return arguments.length===1?Jt(n):new T(n,t,e,r??1)}u(ne,"lab");function T(n,t,e,r){this.l=+n,this.a=+t,this.b=+e,this.opacity=+r}u(T,"Lab");tn(T,ne,hn(j,{brighter(n){return new T(
this.l+zn*(n??1),this.a,this.b,this.opacity)},darker(n){return new T(this.l-zn*(n??1),this.a,this.b,this.opacity)},rgb(){var n=(this.l+16)/116,t=isNaN(this.a)?n:n+this.a/500,e=isNaN(this.b)?n:n-this.b/
200;return t=Ut*Jn(t),n=Wt*Jn(n),e=Kt*Jn(e),new $(nt(3.1338561*t-1.6168667*n-.4906146*e),nt(-.9787684*t+1.9161415*n+.033454*e),nt(.0719453*t-.2289914*n+1.4052427*e),this.opacity)}}));function Zn(n){return n>
wr?Math.pow(n,1/3):n/Zt+Qt}u(Zn,"xyz2lab");function Jn(n){return n>J?n*n*n:Zt*(n-Qt)}u(Jn,"lab2xyz");function nt(n){return 255*(n<=.0031308?12.92*n:1.055*Math.pow(n,1/2.4)-.055)}u(nt,"lrgb2rgb");function tt(n){
return(n/=255)<=.04045?n/12.92:Math.pow((n+.055)/1.055,2.4)}u(tt,"rgb2lrgb");function br(n){if(n instanceof H)return new H(n.h,n.c,n.l,n.opacity);if(n instanceof T||(n=Jt(n)),n.a===0&&n.b===0)return new H(
NaN,0<n.l&&n.l<100?0:NaN,n.l,n.opacity);var t=Math.atan2(n.b,n.a)*Gt;return new H(t<0?t+360:t,Math.sqrt(n.a*n.a+n.b*n.b),n.l,n.opacity)}u(br,"hclConvert");function On(n,t,e,r){return arguments.length===1?br(n):new H(n,t,e,r??1)}u(On,"hcl");function H(n,t,e,r){this.h=+n,this.c=+t,this.l=+e,this.opacity=+r}u(H,"Hcl");function te(n){if(isNaN(n.h))return new T(
n.l,0,0,n.opacity);var t=n.h*Yt;return new T(n.l,Math.cos(t)*n.c,Math.sin(t)*n.c,n.opacity)}u(te,"hcl2lab");tn(H,On,hn(j,{brighter(n){return new H(this.h,this.c,this.l+zn*(n??1),this.opacity)},darker(n){
return new H(this.h,this.c,this.l-zn*(n??1),this.opacity)},rgb(){return te(this).rgb()}}));var ee=-.14861,rt=1.78277,it=-.29227,Hn=-.90649,cn=1.97294,Pt=cn*Hn,Ft=cn*rt,Xt=rt*it-Hn*ee;function Mr(n){if(n instanceof
Y)return new Y(n.h,n.s,n.l,n.opacity);n instanceof $||(n=et(n));var t=n.r/255,e=n.g/255,r=n.b/255,i=(Xt*r+Pt*t-Ft*e)/(Xt+Pt-Ft),a=r-i,o=(cn*(e-i)-it*a)/Hn,f=Math.sqrt(o*o+a*a)/(cn*i*(1-i)),s=f?Math.atan2(
o,a)*Gt-120:NaN;return new Y(s<0?s+360:s,f,i,n.opacity)}u(Mr,"cubehelixConvert");function Ln(n,t,e,r){return arguments.length===1?Mr(n):new Y(n,t,e,r??1)}u(Ln,"cubehelix");function Y(n,t,e,r){this.h=+n,
this.s=+t,this.l=+e,this.opacity=+r}u(Y,"Cubehelix");tn(Y,Ln,hn(j,{brighter(n){return n=n==null?nn:Math.pow(nn,n),new Y(this.h,this.s,this.l*n,this.opacity)},darker(n){return n=n==null?G:Math.pow(G,n),
new Y(this.h,this.s,this.l*n,this.opacity)},rgb(){var n=isNaN(this.h)?0:(this.h+120)*Yt,t=+this.l,e=isNaN(this.s)?0:this.s*t*(1-t),r=Math.cos(n),i=Math.sin(n);return new $(255*(t+e*(ee*r+rt*i)),255*(t+
e*(it*r+Hn*i)),255*(t+e*(cn*r)),this.opacity)}}));function ae(n,t,e,r,i){var a=n*n,o=a*n;return((1-3*n+3*a-o)*t+(4-6*a+3*o)*e+(1+3*n+3*a-3*o)*r+o*i)/6}u(ae,"basis");function $r(n){var t=n.length-1;return function(e){var r=e<=0?e=0:e>=1?(e=1,t-1):Math.
floor(e*t),i=n[r],a=n[r+1],o=r>0?n[r-1]:2*i-a,f=r<t-1?n[r+2]:2*a-i;return ae((e-r/t)*t,o,i,a,f)}}u($r,"basis$1");function vr(n){var t=n.length;return function(e){var r=Math.floor(((e%=1)<0?++e:e)*t),i=n[(r+
t-1)%t],a=n[r%t],o=n[(r+1)%t],f=n[(r+2)%t];return ae((e-r/t)*t,i,a,o,f)}}u(vr,"basisClosed");var Dn=u(n=>()=>n,"constant");function ue(n,t){return function(e){return n+e*t}}u(ue,"linear");function kr(n,t,e){
return n=Math.pow(n,e),t=Math.pow(t,e)-n,e=1/e,function(r){return Math.pow(n+r*t,e)}}u(kr,"exponential");function ft(n,t){var e=t-n;return e?ue(n,e>180||e<-180?e-360*Math.round(e/360):e):Dn(isNaN(n)?t:
n)}u(ft,"hue$1");function Nr(n){return(n=+n)==1?N:function(t,e){return e-t?kr(t,e,n):Dn(isNaN(t)?e:t)}}u(Nr,"gamma");function N(n,t){var e=t-n;return e?ue(n,e):Dn(isNaN(n)?t:n)}u(N,"nogamma");var re=u(
(function n(t){var e=Nr(t);function r(i,a){var o=e((i=dn(i)).r,(a=dn(a)).r),f=e(i.g,a.g),s=e(i.b,a.b),l=N(i.opacity,a.opacity);return function(h){return i.r=o(h),i.g=f(h),i.b=s(h),i.opacity=l(h),i+""}}
return u(r,"rgb"),r.gamma=n,r}),"rgbGamma")(1);function fe(n){return function(t){var e=t.length,r=new Array(e),i=new Array(e),a=new Array(e),o,f;for(o=0;o<e;++o)f=dn(t[o]),r[o]=f.r||0,i[o]=f.g||0,a[o]=
f.b||0;return r=n(r),i=n(i),a=n(a),f.opacity=1,function(s){return f.r=r(s),f.g=i(s),f.b=a(s),f+""}}}u(fe,"rgbSpline");var so=fe($r),co=fe(vr);function Ar(n,t){t||(t=[]);var e=n?Math.min(t.length,n.length):
0,r=t.slice(),i;return function(a){for(i=0;i<e;++i)r[i]=n[i]*(1-a)+t[i]*a;return r}}u(Ar,"numberArray");function Sr(n){return ArrayBuffer.isView(n)&&!(n instanceof DataView)}u(Sr,"isNumberArray");function Rr(n,t){var e=t?t.length:0,r=n?Math.min(e,n.length):0,i=new Array(r),a=new Array(e),o;for(o=0;o<r;++o)i[o]=Bn(n[o],t[o]);for(;o<e;++o)a[o]=t[o];return function(f){for(o=0;o<r;++o)a[o]=i[o](f);
return a}}u(Rr,"genericArray");function Er(n,t){var e=new Date;return n=+n,t=+t,function(r){return e.setTime(n*(1-r)+t*r),e}}u(Er,"date");function C(n,t){return n=+n,t=+t,function(e){return n*(1-e)+t*
e}}u(C,"number");function qr(n,t){var e={},r={},i;(n===null||typeof n!="object")&&(n={}),(t===null||typeof t!="object")&&(t={});for(i in t)i in n?e[i]=Bn(n[i],t[i]):r[i]=t[i];return function(a){for(i in e)
r[i]=e[i](a);return r}}u(qr,"object");var at=/[-+]?(?:\d+\.?\d*|\.?\d+)(?:[eE][-+]?\d+)?/g,ot=new RegExp(at.source,"g");function Cr(n){return function(){return n}}u(Cr,"zero");function _r(n){return function(t){
return n(t)+""}}u(_r,"one");function Ir(n,t){var e=at.lastIndex=ot.lastIndex=0,r,i,a,o=-1,f=[],s=[];for(n=n+"",t=t+"";(r=at.exec(n))&&(i=ot.exec(t));)(a=i.index)>e&&(a=t.slice(e,a),f[o]?f[o]+=a:f[++o]=
a),(r=r[0])===(i=i[0])?f[o]?f[o]+=i:f[++o]=i:(f[++o]=null,s.push({i:o,x:C(r,i)})),e=ot.lastIndex;return e<t.length&&(a=t.slice(e),f[o]?f[o]+=a:f[++o]=a),f.length<2?s[0]?_r(s[0].x):Cr(t):(t=s.length,function(l){
for(var h=0,d;h<t;++h)f[(d=s[h]).i]=d.x(l);return f.join("")})}u(Ir,"string");function Bn(n,t){var e=typeof t,r;return t==null||e==="boolean"?Dn(t):(e==="number"?C:e==="string"?(r=en(t))?(t=r,re):Ir:t instanceof
en?re:t instanceof Date?Er:Sr(t)?Ar:Array.isArray(t)?Rr:typeof t.valueOf!="function"&&typeof t.toString!="function"||isNaN(t)?qr:C)(n,t)}u(Bn,"value");function le(n,t){return n=+n,t=+t,function(e){return Math.round(n*(1-e)+t*e)}}u(le,"round");var ie=180/Math.PI,ut={translateX:0,translateY:0,rotate:0,skewX:0,scaleX:1,scaleY:1};function se(n,t,e,r,i,a){
var o,f,s;return(o=Math.sqrt(n*n+t*t))&&(n/=o,t/=o),(s=n*e+t*r)&&(e-=n*s,r-=t*s),(f=Math.sqrt(e*e+r*r))&&(e/=f,r/=f,s/=f),n*r<t*e&&(n=-n,t=-t,s=-s,o=-o),{translateX:i,translateY:a,rotate:Math.atan2(t,
n)*ie,skewX:Math.atan(s)*ie,scaleX:o,scaleY:f}}u(se,"decompose");var jn;function zr(n){let t=new(typeof DOMMatrix=="function"?DOMMatrix:WebKitCSSMatrix)(n+"");return t.isIdentity?ut:se(t.a,t.b,t.c,t.d,
t.e,t.f)}u(zr,"parseCss");function Tr(n){return n==null||(jn||(jn=document.createElementNS("http://www.w3.org/2000/svg","g")),jn.setAttribute("transform",n),!(n=jn.transform.baseVal.consolidate()))?ut:
(n=n.matrix,se(n.a,n.b,n.c,n.d,n.e,n.f))}u(Tr,"parseSvg");function ce(n,t,e,r){function i(l){return l.length?l.pop()+" ":""}u(i,"pop");function a(l,h,d,c,p,g){if(l!==d||h!==c){var m=p.push("translate(",
null,t,null,e);g.push({i:m-4,x:C(l,d)},{i:m-2,x:C(h,c)})}else(d||c)&&p.push("translate("+d+t+c+e)}u(a,"translate");function o(l,h,d,c){l!==h?(l-h>180?h+=360:h-l>180&&(l+=360),c.push({i:d.push(i(d)+"ro\
tate(",null,r)-2,x:C(l,h)})):h&&d.push(i(d)+"rotate("+h+r)}u(o,"rotate");function f(l,h,d,c){l!==h?c.push({i:d.push(i(d)+"skewX(",null,r)-2,x:C(l,h)}):h&&d.push(i(d)+"skewX("+h+r)}u(f,"skewX");function s(l,h,d,c,p,g){
if(l!==d||h!==c){var m=p.push(i(p)+"scale(",null,",",null,")");g.push({i:m-4,x:C(l,d)},{i:m-2,x:C(h,c)})}else(d!==1||c!==1)&&p.push(i(p)+"scale("+d+","+c+")")}return u(s,"scale"),function(l,h){var d=[],
c=[];return l=n(l),h=n(h),a(l.translateX,l.translateY,h.translateX,h.translateY,d,c),o(l.rotate,h.rotate,d,c),f(l.skewX,h.skewX,d,c),s(l.scaleX,l.scaleY,h.scaleX,h.scaleY,d,c),l=h=null,function(p){for(var g=-1,
m=c.length,y;++g<m;)d[(y=c[g]).i]=y.x(p);return d.join("")}}}u(ce,"interpolateTransform");var ho=ce(zr,"px, ","px)","deg)"),go=ce(Tr,", ",")",")"),Or=1e-12;function oe(n){return((n=Math.exp(n))+1/n)/2}
u(oe,"cosh");function Hr(n){return((n=Math.exp(n))-1/n)/2}u(Hr,"sinh");function Lr(n){return((n=Math.exp(2*n))-1)/(n+1)}u(Lr,"tanh");var mo=u((function n(t,e,r){function i(a,o){var f=a[0],s=a[1],l=a[2],
h=o[0],d=o[1],c=o[2],p=h-f,g=d-s,m=p*p+g*g,y,b;if(m<Or)b=Math.log(c/l)/t,y=u(function(P){return[f+P*p,s+P*g,l*Math.exp(t*P*b)]},"i");else{var A=Math.sqrt(m),E=(c*c-l*l+r*m)/(2*l*e*A),v=(c*c-l*l-r*m)/(2*
c*e*A),S=Math.log(Math.sqrt(E*E+1)-E),M=Math.log(Math.sqrt(v*v+1)-v);b=(M-S)/t,y=u(function(P){var bn=P*b,un=oe(S),Mn=l/(e*A)*(un*Lr(t*bn+S)-Hr(S));return[f+Mn*p,s+Mn*g,l*un/oe(t*bn+S)]},"i")}return y.
duration=Math.abs(b)*1e3*t/Math.SQRT2,y}return u(i,"zoom"),i.rho=function(a){var o=Math.max(.001,+a),f=o*o,s=f*f;return n(o,f,s)},i}),"zoomRho")(Math.SQRT2,2,4);function he(n){return function(t,e){var r=n(
(t=Tn(t)).h,(e=Tn(e)).h),i=N(t.s,e.s),a=N(t.l,e.l),o=N(t.opacity,e.opacity);return function(f){return t.h=r(f),t.s=i(f),t.l=a(f),t.opacity=o(f),t+""}}}u(he,"hsl");var po=he(ft),xo=he(N);function de(n){return function(t,e){var r=n((t=On(t)).h,(e=On(e)).h),i=N(t.c,e.c),a=N(t.l,e.l),o=N(t.opacity,e.opacity);return function(f){return t.h=r(f),t.c=i(f),t.l=a(f),t.opacity=o(f),t+""}}}u(de,
"hcl");var yo=de(ft),wo=de(N);function ge(n){return u((function t(e){e=+e;function r(i,a){var o=n((i=Ln(i)).h,(a=Ln(a)).h),f=N(i.s,a.s),s=N(i.l,a.l),l=N(i.opacity,a.opacity);return function(h){return i.
h=o(h),i.s=f(h),i.l=s(Math.pow(h,e)),i.opacity=l(h),i+""}}return u(r,"cubehelix"),r.gamma=t,r}),"cubehelixGamma")(1)}u(ge,"cubehelix");var bo=ge(ft),Mo=ge(N);function jr(n){return Math.abs(n=Math.round(n))>=1e21?n.toLocaleString("en").replace(/,/g,""):n.toString(10)}u(jr,"formatDecimal");function Fn(n,t){if(!isFinite(n)||n===0)return null;var e=(n=t?n.toExponential(
t-1):n.toExponential()).indexOf("e"),r=n.slice(0,e);return[r.length>1?r[0]+r.slice(2):r,+n.slice(e+1)]}u(Fn,"formatDecimalParts");function rn(n){return n=Fn(Math.abs(n)),n?n[1]:NaN}u(rn,"exponent");function Dr(n,t){
return function(e,r){for(var i=e.length,a=[],o=0,f=n[0],s=0;i>0&&f>0&&(s+f+1>r&&(f=Math.max(1,r-s)),a.push(e.substring(i-=f,i+f)),!((s+=f+1)>r));)f=n[o=(o+1)%n.length];return a.reverse().join(t)}}u(Dr,
"formatGroup");function Br(n){return function(t){return t.replace(/[0-9]/g,function(e){return n[+e]})}}u(Br,"formatNumerals");var Pr=/^(?:(.)?([<>=^]))?([+\-( ])?([$#])?(0)?(\d+)?(,)?(\.\d+)?(~)?([a-z%])?$/i;
function gn(n){if(!(t=Pr.exec(n)))throw new Error("invalid format: "+n);var t;return new lt({fill:t[1],align:t[2],sign:t[3],symbol:t[4],zero:t[5],width:t[6],comma:t[7],precision:t[8]&&t[8].slice(1),trim:t[9],
type:t[10]})}u(gn,"formatSpecifier");gn.prototype=lt.prototype;function lt(n){this.fill=n.fill===void 0?" ":n.fill+"",this.align=n.align===void 0?">":n.align+"",this.sign=n.sign===void 0?"-":n.sign+"",
this.symbol=n.symbol===void 0?"":n.symbol+"",this.zero=!!n.zero,this.width=n.width===void 0?void 0:+n.width,this.comma=!!n.comma,this.precision=n.precision===void 0?void 0:+n.precision,this.trim=!!n.trim,
this.type=n.type===void 0?"":n.type+""}u(lt,"FormatSpecifier");lt.prototype.toString=function(){return this.fill+this.align+this.sign+this.symbol+(this.zero?"0":"")+(this.width===void 0?"":Math.max(1,
this.width|0))+(this.comma?",":"")+(this.precision===void 0?"":"."+Math.max(0,this.precision|0))+(this.trim?"~":"")+this.type};function Fr(n){n:for(var t=n.length,e=1,r=-1,i;e<t;++e)switch(n[e]){case"\
.":r=i=e;break;case"0":r===0&&(r=e),i=e;break;default:if(!+n[e])break n;r>0&&(r=0);break}return r>0?n.slice(0,r)+n.slice(i+1):n}u(Fr,"formatTrim");var Xn;function Xr(n,t){var e=Fn(n,t);if(!e)return Xn=
void 0,n.toPrecision(t);var r=e[0],i=e[1],a=i-(Xn=Math.max(-8,Math.min(8,Math.floor(i/3)))*3)+1,o=r.length;return a===o?r:a>o?r+new Array(a-o+1).join("0"):a>0?r.slice(0,a)+"."+r.slice(a):"0."+new Array(
1-a).join("0")+Fn(n,Math.max(0,t+a-1))[0]}u(Xr,"formatPrefixAuto");function me(n,t){var e=Fn(n,t);if(!e)return n+"";var r=e[0],i=e[1];return i<0?"0."+new Array(-i).join("0")+r:r.length>i+1?r.slice(0,i+
1)+"."+r.slice(i+1):r+new Array(i-r.length+2).join("0")}u(me,"formatRounded");var pe={"%":u((n,t)=>(n*100).toFixed(t),"%"),b:u(n=>Math.round(n).toString(2),"b"),c:u(n=>n+"","c"),d:jr,e:u((n,t)=>n.toExponential(
t),"e"),f:u((n,t)=>n.toFixed(t),"f"),g:u((n,t)=>n.toPrecision(t),"g"),o:u(n=>Math.round(n).toString(8),"o"),p:u((n,t)=>me(n*100,t),"p"),r:me,s:Xr,X:u(n=>Math.round(n).toString(16).toUpperCase(),"X"),x:u(
n=>Math.round(n).toString(16),"x")};function xe(n){return n}u(xe,"identity");var ye=Array.prototype.map,we=["y","z","a","f","p","n","\xB5","m","","k","M","G","T","P","E","Z","Y"];function Vr(n){var t=n.
grouping===void 0||n.thousands===void 0?xe:Dr(ye.call(n.grouping,Number),n.thousands+""),e=n.currency===void 0?"":n.currency[0]+"",r=n.currency===void 0?"":n.currency[1]+"",i=n.decimal===void 0?".":n.
decimal+"",a=n.numerals===void 0?xe:Br(ye.call(n.numerals,String)),o=n.percent===void 0?"%":n.percent+"",f=n.minus===void 0?"\u2212":n.minus+"",s=n.nan===void 0?"NaN":n.nan+"";function l(d,c){d=gn(d);
var p=d.fill,g=d.align,m=d.sign,y=d.symbol,b=d.zero,A=d.width,E=d.comma,v=d.precision,S=d.trim,M=d.type;M==="n"?(E=!0,M="g"):pe[M]||(v===void 0&&(v=12),S=!0,M="g"),(b||p==="0"&&g==="=")&&(b=!0,p="0",g=
"=");var P=(c&&c.prefix!==void 0?c.prefix:"")+(y==="$"?e:y==="#"&&/[boxX]/.test(M)?"0"+M.toLowerCase():""),bn=(y==="$"?r:/[%p]/.test(M)?o:"")+(c&&c.suffix!==void 0?c.suffix:""),un=pe[M],Mn=/[defgprs%]/.
test(M);v=v===void 0?6:/[gprs]/.test(M)?Math.max(1,Math.min(21,v)):Math.max(0,Math.min(20,v));function xt(w){var F=P,R=bn,U,yt,$n;if(M==="c")R=un(w)+R,w="";else{w=+w;var vn=w<0||1/w<0;if(w=isNaN(w)?s:
un(Math.abs(w),v),S&&(w=Fr(w)),vn&&+w==0&&m!=="+"&&(vn=!1),F=(vn?m==="("?m:f:m==="-"||m==="("?"":m)+F,R=(M==="s"&&!isNaN(w)&&Xn!==void 0?we[8+Xn/3]:"")+R+(vn&&m==="("?")":""),Mn){for(U=-1,yt=w.length;++U<
yt;)if($n=w.charCodeAt(U),48>$n||$n>57){R=($n===46?i+w.slice(U+1):w.slice(U))+R,w=w.slice(0,U);break}}}E&&!b&&(w=t(w,1/0));var kn=F.length+w.length+R.length,O=kn<A?new Array(A-kn+1).join(p):"";switch(E&&
b&&(w=t(O+w,O.length?A-R.length:1/0),O=""),g){case"<":w=F+w+R+O;break;case"=":w=F+O+w+R;break;case"^":w=O.slice(0,kn=O.length>>1)+F+w+R+O.slice(kn);break;default:w=O+F+w+R;break}return a(w)}return u(xt,
"format"),xt.toString=function(){return d+""},xt}u(l,"newFormat");function h(d,c){var p=Math.max(-8,Math.min(8,Math.floor(rn(c)/3)))*3,g=Math.pow(10,-p),m=l((d=gn(d),d.type="f",d),{suffix:we[8+p/3]});
return function(y){return m(g*y)}}return u(h,"formatPrefix"),{format:l,formatPrefix:h}}u(Vr,"formatLocale");var Pn,st,ct;Yr({thousands:",",grouping:[3],currency:["$",""]});function Yr(n){return Pn=Vr(
n),st=Pn.format,ct=Pn.formatPrefix,Pn}u(Yr,"defaultLocale");function be(n){return Math.max(0,-rn(Math.abs(n)))}u(be,"precisionFixed");function Me(n,t){return Math.max(0,Math.max(-8,Math.min(8,Math.floor(
rn(t)/3)))*3-rn(Math.abs(n)))}u(Me,"precisionPrefix");function $e(n,t){return n=Math.abs(n),t=Math.abs(t)-n,Math.max(0,rn(t)-rn(n))+1}u($e,"precisionRound");function Gr(n,t){switch(arguments.length){case 0:break;case 1:this.range(n);break;default:this.range(t).domain(n);break}return this}u(Gr,"initRange");function Ur(n){return function(){return n}}u(Ur,"constants");function Wr(n){return+n}u(Wr,"number$1");var ve=[0,1];function on(n){return n}u(on,"identity$1");function ht(n,t){return(t-=n=+n)?function(e){
return(e-n)/t}:Ur(isNaN(t)?NaN:.5)}u(ht,"normalize");function Kr(n,t){var e;return n>t&&(e=n,n=t,t=e),function(r){return Math.max(n,Math.min(t,r))}}u(Kr,"clamper");function Qr(n,t,e){var r=n[0],i=n[1],
a=t[0],o=t[1];return i<r?(r=ht(i,r),a=e(o,a)):(r=ht(r,i),a=e(a,o)),function(f){return a(r(f))}}u(Qr,"bimap");function Zr(n,t,e){var r=Math.min(n.length,t.length)-1,i=new Array(r),a=new Array(r),o=-1;for(n[r]<
n[0]&&(n=n.slice().reverse(),t=t.slice().reverse());++o<r;)i[o]=ht(n[o],n[o+1]),a[o]=e(t[o],t[o+1]);return function(f){var s=Et(n,f,1,r)-1;return a[s](i[s](f))}}u(Zr,"polymap");function Jr(n,t){return t.
domain(n.domain()).range(n.range()).interpolate(n.interpolate()).clamp(n.clamp()).unknown(n.unknown())}u(Jr,"copy$1");function ni(){var n=ve,t=ve,e=Bn,r,i,a,o=on,f,s,l;function h(){var c=Math.min(n.length,
t.length);return o!==on&&(o=Kr(n[0],n[c-1])),f=c>2?Zr:Qr,s=l=null,d}u(h,"rescale");function d(c){return c==null||isNaN(c=+c)?a:(s||(s=f(n.map(r),t,e)))(r(o(c)))}return u(d,"scale"),d.invert=function(c){
return o(i((l||(l=f(t,n.map(r),C)))(c)))},d.domain=function(c){return arguments.length?(n=Array.from(c,Wr),h()):n.slice()},d.range=function(c){return arguments.length?(t=Array.from(c),h()):t.slice()},
d.rangeRound=function(c){return t=Array.from(c),e=le,h()},d.clamp=function(c){return arguments.length?(o=c?!0:on,h()):o!==on},d.interpolate=function(c){return arguments.length?(e=c,h()):e},d.unknown=function(c){
return arguments.length?(a=c,d):a},function(c,p){return r=c,i=p,h()}}u(ni,"transformer$2");function ti(){return ni()(on,on)}u(ti,"continuous");function ei(n,t,e,r){var i=It(n,t,e),a;switch(r=gn(r??",f"),
r.type){case"s":{var o=Math.max(Math.abs(n),Math.abs(t));return r.precision==null&&!isNaN(a=Me(i,o))&&(r.precision=a),ct(r,o)}case"":case"e":case"g":case"p":case"r":{r.precision==null&&!isNaN(a=$e(i,Math.
max(Math.abs(n),Math.abs(t))))&&(r.precision=a-(r.type==="e"));break}case"f":case"%":{r.precision==null&&!isNaN(a=be(i))&&(r.precision=a-(r.type==="%")*2);break}}return st(r)}u(ei,"tickFormat");function ri(n){
var t=n.domain;return n.ticks=function(e){var r=t();return _t(r[0],r[r.length-1],e??10)},n.tickFormat=function(e,r){var i=t();return ei(i[0],i[i.length-1],e??10,r)},n.nice=function(e){e==null&&(e=10);
var r=t(),i=0,a=r.length-1,o=r[i],f=r[a],s,l,h=10;for(f<o&&(l=o,o=f,f=l,l=i,i=a,a=l);h-- >0;){if(l=qn(o,f,e),l===s)return r[i]=o,r[a]=f,t(r);if(l>0)o=Math.floor(o/l)*l,f=Math.ceil(f/l)*l;else if(l<0)o=
Math.ceil(o*l)/l,f=Math.floor(f*l)/l;else break;s=l}return n},n}u(ri,"linearish");function Vn(){var n=ti();return n.copy=function(){return Jr(n,Vn())},Gr.apply(n,arguments),ri(n)}u(Vn,"linear");var ke=320,an=[52,ke-22],ii=200;function Ne(n,t,e,r){return x`<line class="axis" x1="${an[0]}" x2="${an[1]}" y1="${e}" y2="${e}"/>${t.map(i=>x`<line class="axis" x1="${n(i)}" x2="${n(i)}" y1="${e}" y2="${e+
4}"/><text x="${n(i)}" y="${e+15}" text-anchor="middle">${r(i)}</text>`)}`}u(Ne,"axis");function oi(n){let e=n.observations.filter(({method:l})=>l===n.method).flatMap(({base:l,head:h,windows:d})=>d?.length?
d:[[l,h]]).slice(0,ii),r=e.flat().filter(l=>l!==null),[i,a]=[Math.min(...r),Math.max(...r)],o=(a-i||Math.abs(a)||1)*.05,f=Vn([Math.max(0,i-o),a+o],an),s=["base","head"].map((l,h)=>{let d=12+h*22,c=e.map(
p=>p[h]??null).filter(p=>p!==null);return x`<text x="0" y="${d+4}">${l}</text>${c.map((p,g)=>x`<circle class="dot-${l}" cx="${f(p)}" cy="${d+(g%3-1)*4}" r="3"/>`)}`});return x`${s}${Ne(f,f.ticks(3),48,
l=>_(l,n.unit,4))}`}u(oi,"dots");function ai(n){let t=Nt(n),e=t?n.deltaInterval:n.interval;if(!e||n.base===null||n.head===null)return;let{tolerance:r}=n.budget??{},i=$t(n.kind,n.metric)?.better==="hig\
her"?-1:1,a=r&&i*Math.max(r.amount??0,(r.ratio??0)*n.base)/(t?1:n.base),o=t?n.head-n.base:n.change??0,f=[0,...e,(a??0)*1.25],s=Vn([Math.min(...f),Math.max(...f)],an).nice(4),l=s(a??0),[h,d]=i>0?[l,an[1]??
0]:[an[0]??0,l];return x`<text x="0" y="104">change</text>
${a!==void 0&&x`<rect class="past" x="${h}" y="86" width="${d-h}" height="28"/><line class="limit" x1="${l}" x2="${l}" y1="84" y2="114"/><text x="${l}" y="81" text-anchor="middle">tolerance</text>`}
<line class="axis" x1="${s(0)}" x2="${s(0)}" y1="86" y2="114"/>
<g class="${n.verdict}"><line class="span" x1="${s(e[0])}" x2="${s(e[1])}" y1="100" y2="100"/><circle class="centre" cx="${s(o)}" cy="100" r="5"/></g>
${Ne(s,s.ticks(3),114,c=>t?L(c,n.unit):Mt(c))}`}u(ai,"interval");function Ae({row:n,subject:t,metric:e,base:r,head:i,change:a}){let o=ai(n);return x`<figure><h4><span class="verdict ${n.verdict}">${n.
verdict}</span> ${k(n.endpoint?`${t} ${e}`:e)}</h4>
<svg viewBox="0 0 ${ke} ${o?134:68}" role="img" aria-label="Base ${r}, head ${i}, change ${a}">${oi(n)}${o}</svg>
<figcaption>${k(n.reason)}</figcaption></figure>`}u(Ae,"observationsChart");var ui=`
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
}`;function Se(n,t){return x`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${n}</title>
<style>${new W(ui)}</style>
<main>${t}</main>
</html>
`.text}u(Se,"page");function fi(n){var t=0,e=n.children,r=e&&e.length;if(!r)t=1;else for(;--r>=0;)t+=e[r].value;n.value=t}u(fi,"count");function li(){return this.eachAfter(fi)}u(li,"node_count");function si(n,t){let e=-1;
for(let r of this)n.call(t,r,++e,this);return this}u(si,"node_each");function ci(n,t){for(var e=this,r=[e],i,a,o=-1;e=r.pop();)if(n.call(t,e,++o,this),i=e.children)for(a=i.length-1;a>=0;--a)r.push(i[a]);
return this}u(ci,"node_eachBefore");function hi(n,t){for(var e=this,r=[e],i=[],a,o,f,s=-1;e=r.pop();)if(i.push(e),a=e.children)for(o=0,f=a.length;o<f;++o)r.push(a[o]);for(;e=i.pop();)n.call(t,e,++s,this);
return this}u(hi,"node_eachAfter");function di(n,t){let e=-1;for(let r of this)if(n.call(t,r,++e,this))return r}u(di,"node_find");function gi(n){return this.eachAfter(function(t){for(var e=+n(t.data)||
0,r=t.children,i=r&&r.length;--i>=0;)e+=r[i].value;t.value=e})}u(gi,"node_sum");function mi(n){return this.eachBefore(function(t){t.children&&t.children.sort(n)})}u(mi,"node_sort");function pi(n){for(var t=this,
e=xi(t,n),r=[t];t!==e;)t=t.parent,r.push(t);for(var i=r.length;n!==e;)r.splice(i,0,n),n=n.parent;return r}u(pi,"node_path");function xi(n,t){if(n===t)return n;var e=n.ancestors(),r=t.ancestors(),i=null;
for(n=e.pop(),t=r.pop();n===t;)i=n,n=e.pop(),t=r.pop();return i}u(xi,"leastCommonAncestor");function yi(){for(var n=this,t=[n];n=n.parent;)t.push(n);return t}u(yi,"node_ancestors");function wi(){return Array.
from(this)}u(wi,"node_descendants");function bi(){var n=[];return this.eachBefore(function(t){t.children||n.push(t)}),n}u(bi,"node_leaves");function Mi(){var n=this,t=[];return n.each(function(e){e!==
n&&t.push({source:e.parent,target:e})}),t}u(Mi,"node_links");function*$i(){var n=this,t,e=[n],r,i,a;do for(t=e.reverse(),e=[];n=t.pop();)if(yield n,r=n.children)for(i=0,a=r.length;i<a;++i)e.push(r[i]);while(e.
length)}u($i,"node_iterator");function yn(n,t){n instanceof Map?(n=[void 0,n],t===void 0&&(t=Ni)):t===void 0&&(t=ki);for(var e=new xn(n),r,i=[e],a,o,f,s;r=i.pop();)if((o=t(r.data))&&(s=(o=Array.from(o)).
length))for(r.children=o,f=s-1;f>=0;--f)i.push(a=o[f]=new xn(o[f])),a.parent=r,a.depth=r.depth+1;return e.eachBefore(Si)}u(yn,"hierarchy");function vi(){return yn(this).eachBefore(Ai)}u(vi,"node_copy");
function ki(n){return n.children}u(ki,"objectChildren");function Ni(n){return Array.isArray(n)?n[1]:null}u(Ni,"mapChildren");function Ai(n){n.data.value!==void 0&&(n.value=n.data.value),n.data=n.data.
data}u(Ai,"copyData");function Si(n){var t=0;do n.height=t;while((n=n.parent)&&n.height<++t)}u(Si,"computeHeight");function xn(n){this.data=n,this.depth=this.height=0,this.parent=null}u(xn,"Node$1");xn.
prototype=yn.prototype={constructor:xn,count:li,each:si,eachAfter:hi,eachBefore:ci,find:di,sum:gi,sort:mi,path:pi,ancestors:yi,descendants:wi,leaves:bi,links:Mi,copy:vi,[Symbol.iterator]:$i};function Ri(n){if(typeof n!="function")throw new Error;return n}u(Ri,"required");function mn(){return 0}u(mn,"constantZero");function pn(n){return function(){return n}}u(pn,"constant");function Re(n){n.x0=Math.round(n.x0),n.y0=Math.round(n.y0),n.x1=Math.round(n.x1),n.y1=Math.round(n.y1)}u(Re,"roundNode");function dt(n,t,e,r,i){for(var a=n.children,o,f=-1,s=a.length,l=n.value&&(r-t)/
n.value;++f<s;)o=a[f],o.y0=e,o.y1=i,o.x0=t,o.x1=t+=o.value*l}u(dt,"treemapDice");function Ee(){var n=1,t=1,e=0,r=!1;function i(o){var f=o.height+1;return o.x0=o.y0=e,o.x1=n,o.y1=t/f,o.eachBefore(a(t,f)),
r&&o.eachBefore(Re),o}u(i,"partition");function a(o,f){return function(s){s.children&&dt(s,s.x0,o*(s.depth+1)/f,s.x1,o*(s.depth+2)/f);var l=s.x0,h=s.y0,d=s.x1-e,c=s.y1-e;d<l&&(l=d=(l+d)/2),c<h&&(h=c=(h+
c)/2),s.x0=l,s.y0=h,s.x1=d,s.y1=c}}return u(a,"positionNode"),i.round=function(o){return arguments.length?(r=!!o,i):r},i.size=function(o){return arguments.length?(n=+o[0],t=+o[1],i):[n,t]},i.padding=function(o){
return arguments.length?(e=+o,i):e},i}u(Ee,"partition");function Ei(n,t){this._=n,this.parent=null,this.children=null,this.A=null,this.a=this,this.z=0,this.m=0,this.c=0,this.s=0,this.t=null,this.i=t}u(Ei,"TreeNode");Ei.prototype=Object.create(xn.prototype);function qe(n,t,e,r,i){for(var a=n.children,o,f=-1,s=a.length,l=n.value&&(i-e)/n.value;++f<s;)o=a[f],o.x0=t,o.x1=r,o.y0=e,o.y1=e+=o.value*l}u(qe,"treemapSlice");var Ce=(1+Math.sqrt(5))/2;function _e(n,t,e,r,i,a){
for(var o=[],f=t.children,s,l,h=0,d=0,c=f.length,p,g,m=t.value,y,b,A,E,v,S,M;h<c;){p=i-e,g=a-r;do y=f[d++].value;while(!y&&d<c);for(b=A=y,S=Math.max(g/p,p/g)/(m*n),M=y*y*S,v=Math.max(A/M,M/b);d<c;++d){
if(y+=l=f[d].value,l<b&&(b=l),l>A&&(A=l),M=y*y*S,E=Math.max(A/M,M/b),E>v){y-=l;break}v=E}o.push(s={value:y,dice:p<g,children:f.slice(h,d)}),s.dice?dt(s,e,r,i,m?r+=g*y/m:a):qe(s,e,r,m?e+=p*y/m:i,a),m-=
y,h=d}return o}u(_e,"squarifyRatio");var qi=u((function n(t){function e(r,i,a,o,f){_e(t,r,i,a,o,f)}return u(e,"squarify"),e.ratio=function(r){return n((r=+r)>1?r:1)},e}),"custom")(Ce);function Ie(){var n=qi,
t=!1,e=1,r=1,i=[0],a=mn,o=mn,f=mn,s=mn,l=mn;function h(c){return c.x0=c.y0=0,c.x1=e,c.y1=r,c.eachBefore(d),i=[0],t&&c.eachBefore(Re),c}u(h,"treemap");function d(c){var p=i[c.depth],g=c.x0+p,m=c.y0+p,y=c.
x1-p,b=c.y1-p;y<g&&(g=y=(g+y)/2),b<m&&(m=b=(m+b)/2),c.x0=g,c.y0=m,c.x1=y,c.y1=b,c.children&&(p=i[c.depth+1]=a(c)/2,g+=l(c)-p,m+=o(c)-p,y-=f(c)-p,b-=s(c)-p,y<g&&(g=y=(g+y)/2),b<m&&(m=b=(m+b)/2),n(c,g,m,
y,b))}return u(d,"positionNode"),h.round=function(c){return arguments.length?(t=!!c,h):t},h.size=function(c){return arguments.length?(e=+c[0],r=+c[1],h):[e,r]},h.tile=function(c){return arguments.length?
(n=Ri(c),h):n},h.padding=function(c){return arguments.length?h.paddingInner(c).paddingOuter(c):h.paddingInner()},h.paddingInner=function(c){return arguments.length?(a=typeof c=="function"?c:pn(+c),h):
a},h.paddingOuter=function(c){return arguments.length?h.paddingTop(c).paddingRight(c).paddingBottom(c).paddingLeft(c):h.paddingTop()},h.paddingTop=function(c){return arguments.length?(o=typeof c=="fun\
ction"?c:pn(+c),h):o},h.paddingRight=function(c){return arguments.length?(f=typeof c=="function"?c:pn(+c),h):f},h.paddingBottom=function(c){return arguments.length?(s=typeof c=="function"?c:pn(+c),h):
s},h.paddingLeft=function(c){return arguments.length?(l=typeof c=="function"?c:pn(+c),h):l},h}u(Ie,"index");var Yo=u((function n(t){function e(r,i,a,o,f){if((s=r._squarify)&&s.ratio===t)for(var s,l,h,d,c=-1,p,g=s.length,m=r.value;++c<g;){for(l=s[c],h=l.children,d=l.value=0,p=h.length;d<p;++d)l.value+=h[d].value;
l.dice?dt(l,i,a,o,m?a+=(f-a)*l.value/m:f):qe(l,i,a,m?i+=(o-i)*l.value/m:o,f),m-=l.value}else r._squarify=s=_e(t,r,i,a,o,f),s.ratio=t}return u(e,"resquarify"),e.ratio=function(r){return n((r=+r)>1?r:1)},
e}),"custom")(Ce);var wn={width:900,height:340},ze=22,Ci=300,_i=40,Ii=3;function Te({left:n,width:t,top:e,height:r},i,a,o){let f=I(i),s=100*Math.abs(f)/(Math.max(i.base??0,i.head??0)||1),l=x`left:${n}%;width:${t}%;top:${e}px;height:${r}px;--tint:var(--${f>
0?"worse":"better"});--strength:${s}%`,h=t>=Ii&&r>=18;return x`<div style="${l}" title="${a}"${h&&x` tabindex="0"`}>${h&&o}</div>`}u(Te,"tile");function Oe(n){let t=yn({name:"",base:null,head:null,children:n.
slice(0,Ci)}).sum(({base:r,head:i})=>Math.max(0,r??0,i??0)).sort((r,i)=>(i.value??0)-(r.value??0)),e=Ie().size([wn.width,wn.height])(t).leaves().map(({data:r,x0:i,x1:a,y0:o,y1:f})=>{let s=r.name.replace(
/^node_modules\//,""),l=r.head===null?"removed":`${_(r.head,"bytes")} (${r.base===null?"new":L(I(r),"bytes")})`,h={left:100*i/wn.width,width:100*(a-i)/wn.width,top:o,height:f-o};return Te(h,r,`${s}: ${l}`,
x`<b>${s}</b><br>${l}`)});return x`<figure><div class="tiles treemap" style="height:${wn.height}px">${e}</div>
<figcaption>Area is size. Red grew and blue shrank; the stronger the colour, the larger the share that changed.</figcaption></figure>`}u(Oe,"bundleTreemap");function zi(n){let t=[];for(let e of n){if(e.
depth>Math.min(t.length,_i)||e.depth<Math.min(1,t.length))continue;let r={...e,children:[]};t[e.depth-1]?.children.push(r),t.splice(e.depth,1/0,r)}return t[0]}u(zi,"treeOf");function He(n){let t=zi(n);
if(!t)return;let e=yn(t).sum(({head:a,children:o})=>Math.max(0,o.reduce((f,s)=>f-s.head,a))).sort((a,o)=>(o.value??0)-(a.value??0)),r=(e.height+1)*ze,i=Ee().size([100,r])(e).descendants().map(({data:a,
x0:o,x1:f,y0:s})=>{let l=`${a.name}: ${_(a.head,"ms")}, from ${_(a.base,"ms")}`;return Te({left:o,width:f-o,top:s,height:ze},a,l,x`${l}`)});return x`<figure><div class="tiles flame" style="height:${r}px">${i}</div>
<figcaption>Width is head's time a request, and callers stand above what they call. Red got slower and blue faster.</figcaption></figure>`}u(He,"flameGraph");var Ti=/^lighthouse\/[\w-]+\.html$/,Be=["Base","Head","Change"].map(n=>({title:n,figure:!0}));function Yn(n,t){return t.length>0&&x`<h2>${n}</h2>${t}`}u(Yn,"section");function Le(n){let t=[{title:"Ver\
dict"},{title:"Check"},{title:"Metric"},...Be,{title:"Budget"}],e=n.map(({row:r,subject:i,metric:a,base:o,head:f,change:s,budget:l})=>[x`<span class="verdict ${r.verdict}">${r.accepted?"accepted":r.verdict}</span>`,
k(i),k(a),o,f,s,l]);return n.length>0&&Rn(t,e)}u(Le,"verdictTable");function je({message:n,log:t}){return x`${n.split(`
`).map(e=>x`<p>${k(e)}</p>`)}${t&&x`<pre>${t}</pre>`}`}u(je,"failure");function De(n,t){let e=u(a=>a===null?"\u2013":_(a,"bytes"),"size"),i=t.filter(a=>I(a)!==0).toSorted((a,o)=>Math.abs(I(o))-Math.abs(
I(a))).map(a=>[x`<code>${a.name}</code>`,e(a.base),e(a.head),L(I(a),"bytes")]);return i.length>0&&x`<details><summary>${n} that changed (${i.length})</summary>${Rn([{title:"Name"},...Be],i)}</details>`}
u(De,"partsTable");function Oi(n,t,e){let r=t.filter(({row:h})=>h.observations.length>0&&(h.deltaInterval??(h.budget&&h.observations.length>2&&h.base===null))),[i,a]=[r.filter(({row:h})=>h.verdict!=="\
info"),r.filter(({row:h})=>h.verdict==="info")],o=u(h=>x`<div class="cards">${h.map(Ae)}</div>`,"cards"),f=n.modules??n.files??[],s=(n.reports??[]).filter(({file:h})=>Ti.test(h)),l=[n.notes.map(h=>x`<p class="faint">${k(
h)}</p>`),s.length>0&&x`<p>${s.map(({side:h,file:d},c)=>x`${c>0&&" \xB7 "}<a href="${d}">Lighthouse report of ${h}</a>`)}</p>`,i.length>0&&o(i),a.length>0&&x`<details><summary>Metrics with no budget (${a.
length})</summary>${o(a)}</details>`,f.length>0&&Oe(f),De("Packages and sources",n.modules??[]),De("Files",n.files??[]),n.profile&&He(n.profile)].flat();return l.some(Boolean)&&x`<section><h3>${k(e.subjectOf(
n))} <span class="faint">${n.kind}</span></h3>${l}</section>`}u(Oi,"checkSection");function Pe(n){let t=Sn(n),e=vt([...t.attention,...t.rest],({row:o})=>Kn(o)),r=Object.entries({...n.tools,...n.machine,
seed:n.seed}).flatMap(([o,f])=>f===void 0?[]:`${o} ${f}`),i=t.why.map(({subject:o,causes:f})=>x`<h3>${k(o)}</h3><ol>${f.map(s=>x`<li>${k(An(s,1e3))}. <span class="faint">${k(s.advice??"")}</span></li>`)}</ol>`),
a=n.loosened.map(({budget:o,base:f,head:s})=>[o,f,s]);return Se(`perf-gate: ${t.headline}`,[x`<h1><span class="${n.verdict}">perf-gate:</span> ${t.headline}</h1><p class="faint">${k(t.footer.join(" \xB7 "))}</p>`,
n.errors.map(je),Le(t.attention),t.reasons.map(({subject:o,text:f,log:s})=>je({message:`${o}: ${f}`,log:s})),n.warnings.map(o=>x`<p><span class="verdict warn">warning</span> ${k(o)}</p>`),t.rest.length>
0&&x`<details${t.attention.length===0&&" open"}><summary>${t.restSummary}</summary>${Le(t.rest)}</details>`,t.raced&&x`<p class="faint">${Nn}</p>`,Yn("Why",i),Yn("Loosened budgets",a.length>0?[Rn([{title:"\
Budget"},{title:"Base"},{title:"Head"}],a)]:[]),Yn("Checks",n.checks.map(o=>Oi(o,e.get(Kn(o))??[],t)).filter(Boolean)),Yn("This run",r.length>0?[x`<p class="faint">${r.join(" \xB7 ")}</p>`]:[])])}u(Pe,
"renderHtml");import{stripVTControlCharacters as Hi}from"node:util";var Xe="\u200B",Li=200,ji=1500,Fe=4e3;function gt(n){return Hi(n).replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu," ")}u(gt,"flatten");function Ve(n){return(n.match(/`+/g)??[]).reduce((t,e)=>Math.
max(t,e.length),0)}u(Ve,"longestRun");function Di(n){let t=Wn(gt(n),Li).trim()||" ",e="`".repeat(Ve(t)+1);return e.length>1?`${e} ${t} ${e}`:e+t+e}u(Di,"codeSpan");function Bi(n){return n.replace(/[\\`*_[\]~$!]/g,
"\\$&").replace(/[&<>]/g,t=>`&${{"&":"amp","<":"lt",">":"gt"}[t]};`).replace(/[@#]|:(?=\S)|GH(?=-\d)|\bwww(?=\.)|\b[\da-f]{6}(?=[\da-f]+\b)/gi,`$&${Xe}`)}u(Bi,"plain");function D(n){let t=Wn(gt(n),ji).
split(/`([^`]+)`/);return t.map((e,r)=>r%2===1?Di(e):Bi(e)||(r>0&&r<t.length-1?" ":"")).join("")}u(D,"inline");function Gn(n){return D(n).replace(/(\\*)\|/g,(t,e)=>`${e}${e?Xe:""}\\|`)}u(Gn,"cell");function mt(n){
let t=n.split(/\r\n?|\n/).map(gt).join(`
`),e=t.length>Fe?`\u2026${t.slice(-Fe)}`:t,r="`".repeat(Math.max(3,Ve(e)+1));return`${r}text
${e}
${r}`}u(mt,"codeBlock");var Ye=/^[^`]+?:\d+: /,Pi=3,Fi=20,Xi=2500,pt=class{static{u(this,"Space")}#n;constructor(t){this.#n=t-Xi}section(t,e,r=1){let i=this.#n*r,a=t.length+2,o=[];for(let s of e){if(a+s.length+1>i)break;a+=s.
length+1,o.push(s)}if(o.length===0)return e.length>0?`\u2026 and ${e.length} more in the full report.`:"";this.#n-=a;let f=o.length<e.length?`

\u2026 and ${e.length-o.length} more in the full report.`:"";return`${t}${o.join(`
`)}${f}`}};function Ge(n,t,e){let r=t.some(({row:f})=>f.history),i=`| | Check | Metric | Base | Head | Change | Budget |${r?" Trend |":""}
|---|---|---|--:|--:|--:|---|${r?"---|":""}
`,a=u(f=>f.replace(/(\d) (?=(?:[kM]?B|m?s|pt)\b)|([≤≥]) /g,"$1$2\xA0"),"whole"),o=t.map(({row:f,subject:s,metric:l,base:h,head:d,change:c,budget:p})=>{let g=r?[kt(f.history?.slice(-20)??[])]:[];return`\
| ${[fn[f.verdict],s,l,...[h,d,c,p].map(a),...g].map(Gn).join(" | ")} |`});return n.section(i,o,e)}u(Ge,"rowTable");function Ue(n,t,e=!1){return`<details${e?" open":""}><summary>${n}</summary>

${t}

</details>`}u(Ue,"folded");function Vi({verdict:n,subject:t,text:e,log:r}){let i=`${fn[n]} ${D(`${t}: ${e}`)}
`;return r?`${i}
${Ue("Log",mt(r))}
`:i}u(Vi,"reasonItem");function Yi({why:n}){return n.flatMap(({subject:t,causes:e})=>e.slice(0,Pi).map((r,i)=>{let a=e.slice(0,i).some(({advice:o})=>o===r.advice);return`- ${D(`${t}: ${An(r,120)}.${r.
advice&&!a?` ${r.advice}`:""}`)}`}))}u(Yi,"whyItems");function Gi({checks:n},{subjectOf:t}){let e=u(r=>r===null?"\u2013":_(r,"bytes"),"size");return n.flatMap(r=>(r.files??[]).slice(0,Fi).map(i=>{let a=`\
\`${i.name.replaceAll("`","'")}\``;return`| ${[t(r),a,e(i.base),e(i.head),L(I(i),"bytes")].map(Gn).join(" | ")} |`}))}u(Gi,"fileRows");function We(n,{limit:t=1/0,link:e}={}){let r=Sn(n),i=new pt(t),a=n.
errors.map(({message:g,log:m})=>{let y=g.split(`
`).slice(0,25).map(D).join("<br>");return`${fn.error} ${y}
${m?`
${mt(m)}
`:""}`}),o=u(g=>r.reasons.filter(({verdict:m})=>m==="skipped"===g).map(Vi),"reasons"),f=n.loosened.map(({budget:g,base:m,head:y})=>`| ${[g,m,y].map(b=>Gn(`\`${b.replaceAll("`","'")}\``)).join(" | ")} \
|`),s=[i.section("",a,.3),Ge(i,r.attention,.6),i.section("",o(!1),.4),i.section(`**Why**
`,Yi(r),.4),i.section(`**This change loosens budgets**

| Budget | Base | Head |
|---|---|---|
`,f,.5),i.section("",n.warnings.filter(g=>!Ye.test(g)).map(g=>`${fn.warn} ${D(g)}
`),.3)],l=r.attention.filter(({row:g})=>g.verdict==="fail"||g.verdict==="warn"&&!g.accepted),h=[...n.warnings.filter(g=>Ye.test(g)),...l.map(({subject:g,metric:m,row:y})=>`${g} ${m}: ${y.reason}`),...n.
checks.flatMap(g=>g.notes.map(m=>`${r.subjectOf(g)}: ${m}`))],d=[Ge(i,r.rest,.6),i.section("",o(!0),.4),i.section(`**Changed files**

| Check | File | Base | Head | Change |
|---|---|--:|--:|--:|
`,Gi(n,r),.6),i.section(`**Notes**
`,h.map(g=>`- ${D(g)}`))].filter(Boolean),c=[...r.footer.map(D),...e?[`[full report](${encodeURI(e)})`]:[]].join(" \xB7 ");return`${[`### ${r.icon} perf-gate: ${r.headline}`,...s,d.length>0&&Ue(r.restSummary,
d.join(`

`)),`<sub>${c}${r.raced?` \xB7 ${Nn}`:""}</sub>`].flatMap(g=>g?g.trimEnd():[]).join(`

`)}
`.toWellFormed()}u(We,"renderMarkdown");import{existsSync as Ui,mkdirSync as Wi,readdirSync as Ke,rmSync as Ki,writeFileSync as Un}from"node:fs";import{join as B}from"node:path";var Ea="perf-gate-results",Qe="result.json";function Ze(n){try{Wi(n,{recursive:!0}),Ke(n).length===0&&Un(B(n,".gitignore"),`*
`)}catch(t){throw new wt(`Cannot write to the output folder \`${n}\`: ${bt(t)}`)}}u(Ze,"createOut");function qa(n){Ze(n);let e=(Ui(B(n,"lighthouse"))?Ke(B(n,"lighthouse")):[]).filter(r=>/-[\da-f]{8}-(base|head)\.html$/.
test(r)).map(r=>B("lighthouse",r));for(let r of[Qe,"report.md","report.html",...e])Ki(B(n,r),{force:!0})}u(qa,"clearOut");function Ca({secrets:n},t,e){let r=n.hideIn(e);return Ze(t),Un(B(t,Qe),`${JSON.
stringify(r)}
`),Un(B(t,"report.md"),We(r)),Un(B(t,"report.html"),Pe(r)),r}u(Ca,"writeOutputs");export{x as a,k as b,Vn as c,Se as d,Ti as e,We as f,Ea as g,Qe as h,Ze as i,qa as j,Ca as k};
