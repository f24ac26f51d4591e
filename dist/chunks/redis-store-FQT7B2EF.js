import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as Mi}from"./chunk-CC2H72O4.js";import{a as _e}from"./chunk-QM42SBRE.js";import{a as no}from"./chunk-DFGIKJF6.js";import"./chunk-OPPRZFZR.js";import"./chunk-T3O5OEHN.js";
import{g as Ti,k as kt,l as Ri,p as Ai,q as wi}from"./chunk-ZL2722ST.js";import"./chunk-LEKP6L7N.js";import{a as Dt}from"./chunk-E6WXDWXO.js";import{a as o,b as P,d as m,f as ro}from"./chunk-NG67DJXK.js";var vi=m((Ml,Oi)=>{"use strict";var Pi=P("assert"),De=P("util");function Te(i){Object.defineProperty(this,"message",{value:i||"",configurable:!0,writable:!0}),Error.captureStackTrace(this,this.constructor)}
o(Te,"RedisError");De.inherits(Te,Error);Object.defineProperty(Te.prototype,"name",{value:"RedisError",configurable:!0,writable:!0});function Ft(i,e,t){Pi(e),Pi.strictEqual(typeof t,"number"),Object.defineProperty(
this,"message",{value:i||"",configurable:!0,writable:!0});let s=Error.stackTraceLimit;Error.stackTraceLimit=2,Error.captureStackTrace(this,this.constructor),Error.stackTraceLimit=s,this.offset=t,this.
buffer=e}o(Ft,"ParserError");De.inherits(Ft,Te);Object.defineProperty(Ft.prototype,"name",{value:"ParserError",configurable:!0,writable:!0});function Lt(i){Object.defineProperty(this,"message",{value:i||
"",configurable:!0,writable:!0});let e=Error.stackTraceLimit;Error.stackTraceLimit=2,Error.captureStackTrace(this,this.constructor),Error.stackTraceLimit=e}o(Lt,"ReplyError");De.inherits(Lt,Te);Object.
defineProperty(Lt.prototype,"name",{value:"ReplyError",configurable:!0,writable:!0});function Ke(i){Object.defineProperty(this,"message",{value:i||"",configurable:!0,writable:!0}),Error.captureStackTrace(
this,this.constructor)}o(Ke,"AbortError");De.inherits(Ke,Te);Object.defineProperty(Ke.prototype,"name",{value:"AbortError",configurable:!0,writable:!0});function jt(i){Object.defineProperty(this,"mess\
age",{value:i||"",configurable:!0,writable:!0}),Error.captureStackTrace(this,this.constructor)}o(jt,"InterruptError");De.inherits(jt,Ke);Object.defineProperty(jt.prototype,"name",{value:"InterruptErro\
r",configurable:!0,writable:!0});Oi.exports={RedisError:Te,ParserError:Ft,ReplyError:Lt,AbortError:Ke,InterruptError:jt}});var xi=m((Ol,Ii)=>{"use strict";var Ni=P("assert"),Re=class extends Error{static{o(this,"RedisError")}get name(){return this.constructor.name}},Gt=class extends Re{static{o(this,"ParserError")}constructor(e,t,s){
Ni(t),Ni.strictEqual(typeof s,"number");let r=Error.stackTraceLimit;Error.stackTraceLimit=2,super(e),Error.stackTraceLimit=r,this.offset=s,this.buffer=t}get name(){return this.constructor.name}},qt=class extends Re{static{
o(this,"ReplyError")}constructor(e){let t=Error.stackTraceLimit;Error.stackTraceLimit=2,super(e),Error.stackTraceLimit=t}get name(){return this.constructor.name}},Je=class extends Re{static{o(this,"Ab\
ortError")}get name(){return this.constructor.name}},Qt=class extends Je{static{o(this,"InterruptError")}get name(){return this.constructor.name}};Ii.exports={RedisError:Re,ParserError:Gt,ReplyError:qt,
AbortError:Je,InterruptError:Qt}});var V=m((Nl,Bi)=>{"use strict";var oo=process.version.charCodeAt(1)<55&&process.version.charCodeAt(2)===46?vi():xi();Bi.exports=oo});var Di=m(ae=>{"use strict";Object.defineProperty(ae,"__esModule",{value:!0});ae.tryCatch=ae.errorObj=void 0;ae.errorObj={e:{}};var Ut;function ao(i,e){try{let t=Ut;return Ut=null,t.apply(this,arguments)}catch(t){
return ae.errorObj.e=t,ae.errorObj}}o(ao,"tryCatcher");function co(i){return Ut=i,ao}o(co,"tryCatch");ae.tryCatch=co});var ce=m(Ht=>{"use strict";Object.defineProperty(Ht,"__esModule",{value:!0});var Ae=Di();function ki(i){setTimeout(function(){throw i},0)}o(ki,"throwLater");function uo(i,e,t){return typeof e=="functi\
on"&&i.then(s=>{let r;t!==void 0&&Object(t).spread&&Array.isArray(s)?r=Ae.tryCatch(e).apply(void 0,[null].concat(s)):r=s===void 0?Ae.tryCatch(e)(null):Ae.tryCatch(e)(null,s),r===Ae.errorObj&&ki(r.e)},
s=>{if(!s){let n=new Error(s+"");Object.assign(n,{cause:s}),s=n}let r=Ae.tryCatch(e)(s);r===Ae.errorObj&&ki(r.e)}),i}o(uo,"asCallback");Ht.default=uo});var ke=m((kl,ji)=>{"use strict";var Fi=[0,4129,8258,12387,16516,20645,24774,28903,33032,37161,41290,45419,49548,53677,57806,61935,4657,528,12915,8786,21173,17044,29431,25302,37689,33560,45947,41818,54205,
50076,62463,58334,9314,13379,1056,5121,25830,29895,17572,21637,42346,46411,34088,38153,58862,62927,50604,54669,13907,9842,5649,1584,30423,26358,22165,18100,46939,42874,38681,34616,63455,59390,55197,51132,
18628,22757,26758,30887,2112,6241,10242,14371,51660,55789,59790,63919,35144,39273,43274,47403,23285,19156,31415,27286,6769,2640,14899,10770,56317,52188,64447,60318,39801,35672,47931,43802,27814,31879,
19684,23749,11298,15363,3168,7233,60846,64911,52716,56781,44330,48395,36200,40265,32407,28342,24277,20212,15891,11826,7761,3696,65439,61374,57309,53244,48923,44858,40793,36728,37256,33193,45514,41451,
53516,49453,61774,57711,4224,161,12482,8419,20484,16421,28742,24679,33721,37784,41979,46042,49981,54044,58239,62302,689,4752,8947,13010,16949,21012,25207,29270,46570,42443,38312,34185,62830,58703,54572,
50445,13538,9411,5280,1153,29798,25671,21540,17413,42971,47098,34713,38840,59231,63358,50973,55100,9939,14066,1681,5808,26199,30326,17941,22068,55628,51565,63758,59695,39368,35305,47498,43435,22596,18533,
30726,26663,6336,2273,14466,10403,52093,56156,60223,64286,35833,39896,43963,48026,19061,23124,27191,31254,2801,6864,10931,14994,64814,60687,56684,52557,48554,44427,40424,36297,31782,27655,23652,19525,
15522,11395,7392,3265,61215,65342,53085,57212,44955,49082,36825,40952,28183,32310,20053,24180,11923,16050,3793,7920];function lo(i){let e,t=0,s=0,r=[],n=i.length;for(;t<n;t++)e=i.charCodeAt(t),e<128?r[s++]=
e:e<2048?(r[s++]=e>>6|192,r[s++]=e&63|128):(e&64512)===55296&&t+1<i.length&&(i.charCodeAt(t+1)&64512)===56320?(e=65536+((e&1023)<<10)+(i.charCodeAt(++t)&1023),r[s++]=e>>18|240,r[s++]=e>>12&63|128,r[s++]=
e>>6&63|128,r[s++]=e&63|128):((e&63488)===55296&&(e=65533),r[s++]=e>>12|224,r[s++]=e>>6&63|128,r[s++]=e&63|128);return r}o(lo,"toUTF8Array");function Yt(i){let e,t=0,s=-1,r=!1,n=0,a=0,c=typeof i=="str\
ing"?lo(i):i,u=c.length;for(;t<u;){if(e=c[t++],r||s===-1)!r&&e===123&&(s=t);else if(e!==125)a=Fi[(e^a>>8)&255]^a<<8;else{if(t-1!==s)return a&16383;r=!0}n=Fi[(e^n>>8)&255]^n<<8}return n&16383}o(Yt,"gen\
erate");var Li=Yt;Li.generateMulti=o(function(e){let t=1,s=e.length,r=Yt(e[0]);for(;t<s;)if(Yt(e[t++])!==r)return-1;return r},"generateMulti");ji.exports=Li});var qi=m(Xe=>{"use strict";Object.defineProperty(Xe,"__esModule",{value:!0});Xe.defaults=void 0;var ho=/^(?:0|[1-9]\d*)$/;function fo(i){return i==null}o(fo,"isNil");function Gi(i,e){return i===e||Number.
isNaN(i)&&Number.isNaN(e)}o(Gi,"eq");function po(i){return Number.isSafeInteger(i)&&i>=0}o(po,"isLength");function mo(i){return i!=null&&typeof i!="function"&&po(i.length)}o(mo,"isArrayLike");function bo(i){
return i!==null&&(typeof i=="object"||typeof i=="function")}o(bo,"isObject");function go(i,e=Number.MAX_SAFE_INTEGER){switch(typeof i){case"number":return Number.isInteger(i)&&i>=0&&i<e;case"symbol":return!1;case"\
string":return ho.test(i)}}o(go,"isIndex");function yo(i,e,t){return bo(t)&&(typeof e=="number"&&mo(t)&&go(e)&&e<t.length||typeof e=="string"&&e in t)?Gi(t[e],i):!1}o(yo,"isIterateeCall");function So(i,...e){
i=Object(i);let t=Object.prototype,s=e.length,r=s>2?e[2]:void 0;r&&yo(e[0],e[1],r)&&(s=1);for(let n=0;n<s;n++){if(fo(e[n]))continue;let a=e[n];for(let c in a){let u=i[c];(u===void 0||!t.hasOwnProperty.
call(i,c)&&Gi(u,t[c]))&&(i[c]=a[c])}}return i}o(So,"defaults");Xe.defaults=So});var Qi=m(Ze=>{"use strict";Object.defineProperty(Ze,"__esModule",{value:!0});Ze.isArguments=void 0;function Eo(i){return i==null?i===void 0?"[object Undefined]":"[object Null]":Object.prototype.toString.
call(i)}o(Eo,"getTag");function Co(i){return i!==null&&typeof i=="object"&&Eo(i)==="[object Arguments]"}o(Co,"isArguments");Ze.isArguments=Co});var $e=m(z=>{"use strict";var _o=z&&z.__createBinding||(Object.create?(function(i,e,t,s){s===void 0&&(s=t);var r=Object.getOwnPropertyDescriptor(e,t);(!r||("get"in r?!e.__esModule:r.writable||r.configurable))&&
(r={enumerable:!0,get:o(function(){return e[t]},"get")}),Object.defineProperty(i,s,r)}):(function(i,e,t,s){s===void 0&&(s=t),i[s]=e[t]})),Ui=z&&z.__exportStar||function(i,e){for(var t in i)t!=="defaul\
t"&&!Object.prototype.hasOwnProperty.call(e,t)&&_o(e,i,t)};Object.defineProperty(z,"__esModule",{value:!0});z.noop=void 0;function To(){}o(To,"noop");z.noop=To;Ui(qi(),z);Ui(Qi(),z)});var Yi=m((Hl,Hi)=>{var we=1e3,Me=we*60,Pe=Me*60,fe=Pe*24,Ro=fe*7,Ao=fe*365.25;Hi.exports=function(i,e){e=e||{};var t=typeof i;if(t==="string"&&i.length>0)return wo(i);if(t==="number"&&isFinite(i))return e.
long?Po(i):Mo(i);throw new Error("val is not a non-empty string or a valid number. val="+JSON.stringify(i))};function wo(i){if(i=String(i),!(i.length>100)){var e=/^(-?(?:\d+)?\.?\d+) *(milliseconds?|msecs?|ms|seconds?|secs?|s|minutes?|mins?|m|hours?|hrs?|h|days?|d|weeks?|w|years?|yrs?|y)?$/i.
exec(i);if(e){var t=parseFloat(e[1]),s=(e[2]||"ms").toLowerCase();switch(s){case"years":case"year":case"yrs":case"yr":case"y":return t*Ao;case"weeks":case"week":case"w":return t*Ro;case"days":case"day":case"\
d":return t*fe;case"hours":case"hour":case"hrs":case"hr":case"h":return t*Pe;case"minutes":case"minute":case"mins":case"min":case"m":return t*Me;case"seconds":case"second":case"secs":case"sec":case"s":
return t*we;case"milliseconds":case"millisecond":case"msecs":case"msec":case"ms":return t;default:return}}}}o(wo,"parse");function Mo(i){var e=Math.abs(i);return e>=fe?Math.round(i/fe)+"d":e>=Pe?Math.
round(i/Pe)+"h":e>=Me?Math.round(i/Me)+"m":e>=we?Math.round(i/we)+"s":i+"ms"}o(Mo,"fmtShort");function Po(i){var e=Math.abs(i);return e>=fe?et(i,e,fe,"day"):e>=Pe?et(i,e,Pe,"hour"):e>=Me?et(i,e,Me,"mi\
nute"):e>=we?et(i,e,we,"second"):i+" ms"}o(Po,"fmtLong");function et(i,e,t,s){var r=e>=t*1.5;return Math.round(i/t)+" "+s+(r?"s":"")}o(et,"plural")});var Vt=m((Vl,Vi)=>{function Oo(i){t.debug=t,t.default=t,t.coerce=u,t.disable=a,t.enable=r,t.enabled=c,t.humanize=Yi(),t.destroy=d,Object.keys(i).forEach(l=>{t[l]=i[l]}),t.names=[],t.skips=[],t.formatters=
{};function e(l){let f=0;for(let h=0;h<l.length;h++)f=(f<<5)-f+l.charCodeAt(h),f|=0;return t.colors[Math.abs(f)%t.colors.length]}o(e,"selectColor"),t.selectColor=e;function t(l){let f,h=null,p,g;function S(...A){
if(!S.enabled)return;let L=S,ze=Number(new Date),to=ze-(f||ze);L.diff=to,L.prev=f,L.curr=ze,f=ze,A[0]=t.coerce(A[0]),typeof A[0]!="string"&&A.unshift("%O");let We=0;A[0]=A[0].replace(/%([a-zA-Z%])/g,(Bt,so)=>{
if(Bt==="%%")return"%";We++;let _i=t.formatters[so];if(typeof _i=="function"){let io=A[We];Bt=_i.call(L,io),A.splice(We,1),We--}return Bt}),t.formatArgs.call(L,A),(L.log||t.log).apply(L,A)}return o(S,
"debug"),S.namespace=l,S.useColors=t.useColors(),S.color=t.selectColor(l),S.extend=s,S.destroy=t.destroy,Object.defineProperty(S,"enabled",{enumerable:!0,configurable:!1,get:o(()=>h!==null?h:(p!==t.namespaces&&
(p=t.namespaces,g=t.enabled(l)),g),"get"),set:o(A=>{h=A},"set")}),typeof t.init=="function"&&t.init(S),S}o(t,"createDebug");function s(l,f){let h=t(this.namespace+(typeof f>"u"?":":f)+l);return h.log=
this.log,h}o(s,"extend");function r(l){t.save(l),t.namespaces=l,t.names=[],t.skips=[];let f=(typeof l=="string"?l:"").trim().replace(/\s+/g,",").split(",").filter(Boolean);for(let h of f)h[0]==="-"?t.
skips.push(h.slice(1)):t.names.push(h)}o(r,"enable");function n(l,f){let h=0,p=0,g=-1,S=0;for(;h<l.length;)if(p<f.length&&(f[p]===l[h]||f[p]==="*"))f[p]==="*"?(g=p,S=h,p++):(h++,p++);else if(g!==-1)p=
g+1,S++,h=S;else return!1;for(;p<f.length&&f[p]==="*";)p++;return p===f.length}o(n,"matchesTemplate");function a(){let l=[...t.names,...t.skips.map(f=>"-"+f)].join(",");return t.enable(""),l}o(a,"disa\
ble");function c(l){for(let f of t.skips)if(n(l,f))return!1;for(let f of t.names)if(n(l,f))return!0;return!1}o(c,"enabled");function u(l){return l instanceof Error?l.stack||l.message:l}o(u,"coerce");function d(){
console.warn("Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.")}return o(d,"destroy"),t.enable(t.load()),t}o(Oo,"s\
etup");Vi.exports=Oo});var zi=m((F,tt)=>{F.formatArgs=No;F.save=Io;F.load=xo;F.useColors=vo;F.storage=Bo();F.destroy=(()=>{let i=!1;return()=>{i||(i=!0,console.warn("Instance method `debug.destroy()` is deprecated and no lo\
nger does anything. It will be removed in the next major version of `debug`."))}})();F.colors=["#0000CC","#0000FF","#0033CC","#0033FF","#0066CC","#0066FF","#0099CC","#0099FF","#00CC00","#00CC33","#00C\
C66","#00CC99","#00CCCC","#00CCFF","#3300CC","#3300FF","#3333CC","#3333FF","#3366CC","#3366FF","#3399CC","#3399FF","#33CC00","#33CC33","#33CC66","#33CC99","#33CCCC","#33CCFF","#6600CC","#6600FF","#663\
3CC","#6633FF","#66CC00","#66CC33","#9900CC","#9900FF","#9933CC","#9933FF","#99CC00","#99CC33","#CC0000","#CC0033","#CC0066","#CC0099","#CC00CC","#CC00FF","#CC3300","#CC3333","#CC3366","#CC3399","#CC3\
3CC","#CC33FF","#CC6600","#CC6633","#CC9900","#CC9933","#CCCC00","#CCCC33","#FF0000","#FF0033","#FF0066","#FF0099","#FF00CC","#FF00FF","#FF3300","#FF3333","#FF3366","#FF3399","#FF33CC","#FF33FF","#FF6\
600","#FF6633","#FF9900","#FF9933","#FFCC00","#FFCC33"];function vo(){if(typeof window<"u"&&window.process&&(window.process.type==="renderer"||window.process.__nwjs))return!0;if(typeof navigator<"u"&&
navigator.userAgent&&navigator.userAgent.toLowerCase().match(/(edge|trident)\/(\d+)/))return!1;let i;return typeof document<"u"&&document.documentElement&&document.documentElement.style&&document.documentElement.
style.WebkitAppearance||typeof window<"u"&&window.console&&(window.console.firebug||window.console.exception&&window.console.table)||typeof navigator<"u"&&navigator.userAgent&&(i=navigator.userAgent.toLowerCase().
match(/firefox\/(\d+)/))&&parseInt(i[1],10)>=31||typeof navigator<"u"&&navigator.userAgent&&navigator.userAgent.toLowerCase().match(/applewebkit\/(\d+)/)}o(vo,"useColors");function No(i){if(i[0]=(this.
useColors?"%c":"")+this.namespace+(this.useColors?" %c":" ")+i[0]+(this.useColors?"%c ":" ")+"+"+tt.exports.humanize(this.diff),!this.useColors)return;let e="color: "+this.color;i.splice(1,0,e,"color:\
 inherit");let t=0,s=0;i[0].replace(/%[a-zA-Z%]/g,r=>{r!=="%%"&&(t++,r==="%c"&&(s=t))}),i.splice(s,0,e)}o(No,"formatArgs");F.log=console.debug||console.log||(()=>{});function Io(i){try{i?F.storage.setItem(
"debug",i):F.storage.removeItem("debug")}catch{}}o(Io,"save");function xo(){let i;try{i=F.storage.getItem("debug")||F.storage.getItem("DEBUG")}catch{}return!i&&typeof process<"u"&&"env"in process&&(i=
process.env.DEBUG),i}o(xo,"load");function Bo(){try{return localStorage}catch{}}o(Bo,"localstorage");tt.exports=Vt()(F);var{formatters:Do}=tt.exports;Do.j=function(i){try{return JSON.stringify(i)}catch(e){
return"[UnexpectedJSONParseError]: "+e.message}}});var Ki=m((N,it)=>{var ko=P("tty"),st=P("util");N.init=Uo;N.log=Go;N.formatArgs=Lo;N.save=qo;N.load=Qo;N.useColors=Fo;N.destroy=st.deprecate(()=>{},"Instance method `debug.destroy()` is deprecated and \
no longer does anything. It will be removed in the next major version of `debug`.");N.colors=[6,2,3,4,5,1];try{let i=no();i&&(i.stderr||i).level>=2&&(N.colors=[20,21,26,27,32,33,38,39,40,41,42,43,44,45,
56,57,62,63,68,69,74,75,76,77,78,79,80,81,92,93,98,99,112,113,128,129,134,135,148,149,160,161,162,163,164,165,166,167,168,169,170,171,172,173,178,179,184,185,196,197,198,199,200,201,202,203,204,205,206,
207,208,209,214,215,220,221])}catch{}N.inspectOpts=Object.keys(process.env).filter(i=>/^debug_/i.test(i)).reduce((i,e)=>{let t=e.substring(6).toLowerCase().replace(/_([a-z])/g,(r,n)=>n.toUpperCase()),
s=process.env[e];return/^(yes|on|true|enabled)$/i.test(s)?s=!0:/^(no|off|false|disabled)$/i.test(s)?s=!1:s==="null"?s=null:s=Number(s),i[t]=s,i},{});function Fo(){return"colors"in N.inspectOpts?!!N.inspectOpts.
colors:ko.isatty(process.stderr.fd)}o(Fo,"useColors");function Lo(i){let{namespace:e,useColors:t}=this;if(t){let s=this.color,r="\x1B[3"+(s<8?s:"8;5;"+s),n=`  ${r};1m${e} \x1B[0m`;i[0]=n+i[0].split(`
`).join(`
`+n),i.push(r+"m+"+it.exports.humanize(this.diff)+"\x1B[0m")}else i[0]=jo()+e+" "+i[0]}o(Lo,"formatArgs");function jo(){return N.inspectOpts.hideDate?"":new Date().toISOString()+" "}o(jo,"getDate");function Go(...i){
return process.stderr.write(st.formatWithOptions(N.inspectOpts,...i)+`
`)}o(Go,"log");function qo(i){i?process.env.DEBUG=i:delete process.env.DEBUG}o(qo,"save");function Qo(){return process.env.DEBUG}o(Qo,"load");function Uo(i){i.inspectOpts={};let e=Object.keys(N.inspectOpts);
for(let t=0;t<e.length;t++)i.inspectOpts[e[t]]=N.inspectOpts[e[t]]}o(Uo,"init");it.exports=Vt()(N);var{formatters:Wi}=it.exports;Wi.o=function(i){return this.inspectOpts.colors=this.useColors,st.inspect(
i,this.inspectOpts).split(`
`).map(e=>e.trim()).join(" ")};Wi.O=function(i){return this.inspectOpts.colors=this.useColors,st.inspect(i,this.inspectOpts)}});var Ji=m((Jl,zt)=>{typeof process>"u"||process.type==="renderer"||process.browser===!0||process.__nwjs?zt.exports=zi():zt.exports=Ki()});var $i=m(te=>{"use strict";Object.defineProperty(te,"__esModule",{value:!0});te.genRedactedString=te.getStringValue=te.MAX_ARGUMENT_LENGTH=void 0;var Ho=Ji(),Wt=200;te.MAX_ARGUMENT_LENGTH=Wt;var Yo="i\
oredis";function Xi(i){if(i!==null)switch(typeof i){case"boolean":return;case"number":return;case"object":if(Buffer.isBuffer(i))return i.toString("hex");if(Array.isArray(i))return i.join(",");try{return JSON.
stringify(i)}catch{return}case"string":return i}}o(Xi,"getStringValue");te.getStringValue=Xi;function Zi(i,e){let{length:t}=i;return t<=e?i:i.slice(0,e)+' ... <REDACTED full-length="'+t+'">'}o(Zi,"gen\
RedactedString");te.genRedactedString=Zi;function Vo(i){let e=(0,Ho.default)(`${Yo}:${i}`);function t(...s){if(e.enabled){for(let r=1;r<s.length;r++){let n=Xi(s[r]);typeof n=="string"&&n.length>Wt&&(s[r]=
Zi(n,Wt))}return e.apply(null,s)}}return o(t,"wrappedDebug"),Object.defineProperties(t,{namespace:{get(){return e.namespace}},enabled:{get(){return e.enabled}},destroy:{get(){return e.destroy}},log:{get(){
return e.log},set(s){e.log=s}}}),t}o(Vo,"genDebugFunction");te.default=Vo});var tr=m(Kt=>{"use strict";Object.defineProperty(Kt,"__esModule",{value:!0});var er=`-----BEGIN CERTIFICATE-----
MIIDTzCCAjegAwIBAgIJAKSVpiDswLcwMA0GCSqGSIb3DQEBBQUAMD4xFjAUBgNV
BAoMDUdhcmFudGlhIERhdGExJDAiBgNVBAMMG1NTTCBDZXJ0aWZpY2F0aW9uIEF1
dGhvcml0eTAeFw0xMzEwMDExMjE0NTVaFw0yMzA5MjkxMjE0NTVaMD4xFjAUBgNV
BAoMDUdhcmFudGlhIERhdGExJDAiBgNVBAMMG1NTTCBDZXJ0aWZpY2F0aW9uIEF1
dGhvcml0eTCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBALZqkh/DczWP
JnxnHLQ7QL0T4B4CDKWBKCcisriGbA6ZePWVNo4hfKQC6JrzfR+081NeD6VcWUiz
rmd+jtPhIY4c+WVQYm5PKaN6DT1imYdxQw7aqO5j2KUCEh/cznpLxeSHoTxlR34E
QwF28Wl3eg2vc5ct8LjU3eozWVk3gb7alx9mSA2SgmuX5lEQawl++rSjsBStemY2
BDwOpAMXIrdEyP/cVn8mkvi/BDs5M5G+09j0gfhyCzRWMQ7Hn71u1eolRxwVxgi3
TMn+/vTaFSqxKjgck6zuAYjBRPaHe7qLxHNr1So/Mc9nPy+3wHebFwbIcnUojwbp
4nctkWbjb2cCAwEAAaNQME4wHQYDVR0OBBYEFP1whtcrydmW3ZJeuSoKZIKjze3w
MB8GA1UdIwQYMBaAFP1whtcrydmW3ZJeuSoKZIKjze3wMAwGA1UdEwQFMAMBAf8w
DQYJKoZIhvcNAQEFBQADggEBAG2erXhwRAa7+ZOBs0B6X57Hwyd1R4kfmXcs0rta
lbPpvgULSiB+TCbf3EbhJnHGyvdCY1tvlffLjdA7HJ0PCOn+YYLBA0pTU/dyvrN6
Su8NuS5yubnt9mb13nDGYo1rnt0YRfxN+8DM3fXIVr038A30UlPX2Ou1ExFJT0MZ
uFKY6ZvLdI6/1cbgmguMlAhM+DhKyV6Sr5699LM3zqeI816pZmlREETYkGr91q7k
BpXJu/dtHaGxg1ZGu6w/PCsYGUcECWENYD4VQPd8N32JjOfu6vEgoEAwfPP+3oGp
Z4m3ewACcWOAenqflb+cQYC4PsF7qbXDmRaWrbKntOlZ3n0=
-----END CERTIFICATE-----
-----BEGIN CERTIFICATE-----
MIIGMTCCBBmgAwIBAgICEAAwDQYJKoZIhvcNAQELBQAwajELMAkGA1UEBhMCVVMx
CzAJBgNVBAgMAkNBMQswCQYDVQQHDAJDQTESMBAGA1UECgwJUmVkaXNMYWJzMS0w
KwYDVQQDDCRSZWRpc0xhYnMgUm9vdCBDZXJ0aWZpY2F0ZSBBdXRob3JpdHkwHhcN
MTgwMjI1MTUzNzM3WhcNMjgwMjIzMTUzNzM3WjBfMQswCQYDVQQGEwJVUzELMAkG
A1UECAwCQ0ExEjAQBgNVBAoMCVJlZGlzTGFiczEvMC0GA1UEAwwmUkNQIEludGVy
bWVkaWF0ZSBDZXJ0aWZpY2F0ZSBBdXRob3JpdHkwggIiMA0GCSqGSIb3DQEBAQUA
A4ICDwAwggIKAoICAQDf9dqbxc8Bq7Ctq9rWcxrGNKKHivqLAFpPq02yLPx6fsOv
Tq7GsDChAYBBc4v7Y2Ap9RD5Vs3dIhEANcnolf27QwrG9RMnnvzk8pCvp1o6zSU4
VuOE1W66/O1/7e2rVxyrnTcP7UgK43zNIXu7+tiAqWsO92uSnuMoGPGpeaUm1jym
hjWKtkAwDFSqvHY+XL5qDVBEjeUe+WHkYUg40cAXjusAqgm2hZt29c2wnVrxW25W
P0meNlzHGFdA2AC5z54iRiqj57dTfBTkHoBczQxcyw6hhzxZQ4e5I5zOKjXXEhZN
r0tA3YC14CTabKRus/JmZieyZzRgEy2oti64tmLYTqSlAD78pRL40VNoaSYetXLw
hhNsXCHgWaY6d5bLOc/aIQMAV5oLvZQKvuXAF1IDmhPA+bZbpWipp0zagf1P1H3s
UzsMdn2KM0ejzgotbtNlj5TcrVwpmvE3ktvUAuA+hi3FkVx1US+2Gsp5x4YOzJ7u
P1WPk6ShF0JgnJH2ILdj6kttTWwFzH17keSFICWDfH/+kM+k7Y1v3EXMQXE7y0T9
MjvJskz6d/nv+sQhY04xt64xFMGTnZjlJMzfQNi7zWFLTZnDD0lPowq7l3YiPoTT
t5Xky83lu0KZsZBo0WlWaDG00gLVdtRgVbcuSWxpi5BdLb1kRab66JptWjxwXQID
AQABo4HrMIHoMDoGA1UdHwQzMDEwL6AtoCuGKWh0dHBzOi8vcmwtY2Etc2VydmVy
LnJlZGlzbGFicy5jb20vdjEvY3JsMEYGCCsGAQUFBwEBBDowODA2BggrBgEFBQcw
AYYqaHR0cHM6Ly9ybC1jYS1zZXJ2ZXIucmVkaXNsYWJzLmNvbS92MS9vY3NwMB0G
A1UdDgQWBBQHar5OKvQUpP2qWt6mckzToeCOHDAfBgNVHSMEGDAWgBQi42wH6hM4
L2sujEvLM0/u8lRXTzASBgNVHRMBAf8ECDAGAQH/AgEAMA4GA1UdDwEB/wQEAwIB
hjANBgkqhkiG9w0BAQsFAAOCAgEAirEn/iTsAKyhd+pu2W3Z5NjCko4NPU0EYUbr
AP7+POK2rzjIrJO3nFYQ/LLuC7KCXG+2qwan2SAOGmqWst13Y+WHp44Kae0kaChW
vcYLXXSoGQGC8QuFSNUdaeg3RbMDYFT04dOkqufeWVccoHVxyTSg9eD8LZuHn5jw
7QDLiEECBmIJHk5Eeo2TAZrx4Yx6ufSUX5HeVjlAzqwtAqdt99uCJ/EL8bgpWbe+
XoSpvUv0SEC1I1dCAhCKAvRlIOA6VBcmzg5Am12KzkqTul12/VEFIgzqu0Zy2Jbc
AUPrYVu/+tOGXQaijy7YgwH8P8n3s7ZeUa1VABJHcxrxYduDDJBLZi+MjheUDaZ1
jQRHYevI2tlqeSBqdPKG4zBY5lS0GiAlmuze5oENt0P3XboHoZPHiqcK3VECgTVh
/BkJcuudETSJcZDmQ8YfoKfBzRQNg2sv/hwvUv73Ss51Sco8GEt2lD8uEdib1Q6z
zDT5lXJowSzOD5ZA9OGDjnSRL+2riNtKWKEqvtEG3VBJoBzu9GoxbAc7wIZLxmli
iF5a/Zf5X+UXD3s4TMmy6C4QZJpAA2egsSQCnraWO2ULhh7iXMysSkF/nzVfZn43
iqpaB8++9a37hWq14ZmOv0TJIDz//b2+KC4VFXWQ5W5QC6whsjT+OlG4p5ZYG0jo
616pxqo=
-----END CERTIFICATE-----
-----BEGIN CERTIFICATE-----
MIIFujCCA6KgAwIBAgIJAJ1aTT1lu2ScMA0GCSqGSIb3DQEBCwUAMGoxCzAJBgNV
BAYTAlVTMQswCQYDVQQIDAJDQTELMAkGA1UEBwwCQ0ExEjAQBgNVBAoMCVJlZGlz
TGFiczEtMCsGA1UEAwwkUmVkaXNMYWJzIFJvb3QgQ2VydGlmaWNhdGUgQXV0aG9y
aXR5MB4XDTE4MDIyNTE1MjA0MloXDTM4MDIyMDE1MjA0MlowajELMAkGA1UEBhMC
VVMxCzAJBgNVBAgMAkNBMQswCQYDVQQHDAJDQTESMBAGA1UECgwJUmVkaXNMYWJz
MS0wKwYDVQQDDCRSZWRpc0xhYnMgUm9vdCBDZXJ0aWZpY2F0ZSBBdXRob3JpdHkw
ggIiMA0GCSqGSIb3DQEBAQUAA4ICDwAwggIKAoICAQDLEjXy7YrbN5Waau5cd6g1
G5C2tMmeTpZ0duFAPxNU4oE3RHS5gGiok346fUXuUxbZ6QkuzeN2/2Z+RmRcJhQY
Dm0ZgdG4x59An1TJfnzKKoWj8ISmoHS/TGNBdFzXV7FYNLBuqZouqePI6ReC6Qhl
pp45huV32Q3a6IDrrvx7Wo5ZczEQeFNbCeCOQYNDdTmCyEkHqc2AGo8eoIlSTutT
ULOC7R5gzJVTS0e1hesQ7jmqHjbO+VQS1NAL4/5K6cuTEqUl+XhVhPdLWBXJQ5ag
54qhX4v+ojLzeU1R/Vc6NjMvVtptWY6JihpgplprN0Yh2556ewcXMeturcKgXfGJ
xeYzsjzXerEjrVocX5V8BNrg64NlifzTMKNOOv4fVZszq1SIHR8F9ROrqiOdh8iC
JpUbLpXH9hWCSEO6VRMB2xJoKu3cgl63kF30s77x7wLFMEHiwsQRKxooE1UhgS9K
2sO4TlQ1eWUvFvHSTVDQDlGQ6zu4qjbOpb3Q8bQwoK+ai2alkXVR4Ltxe9QlgYK3
StsnPhruzZGA0wbXdpw0bnM+YdlEm5ffSTpNIfgHeaa7Dtb801FtA71ZlH7A6TaI
SIQuUST9EKmv7xrJyx0W1pGoPOLw5T029aTjnICSLdtV9bLwysrLhIYG5bnPq78B
cS+jZHFGzD7PUVGQD01nOQIDAQABo2MwYTAdBgNVHQ4EFgQUIuNsB+oTOC9rLoxL
yzNP7vJUV08wHwYDVR0jBBgwFoAUIuNsB+oTOC9rLoxLyzNP7vJUV08wDwYDVR0T
AQH/BAUwAwEB/zAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZIhvcNAQELBQADggIBAHfg
z5pMNUAKdMzK1aS1EDdK9yKz4qicILz5czSLj1mC7HKDRy8cVADUxEICis++CsCu
rYOvyCVergHQLREcxPq4rc5Nq1uj6J6649NEeh4WazOOjL4ZfQ1jVznMbGy+fJm3
3Hoelv6jWRG9iqeJZja7/1s6YC6bWymI/OY1e4wUKeNHAo+Vger7MlHV+RuabaX+
hSJ8bJAM59NCM7AgMTQpJCncrcdLeceYniGy5Q/qt2b5mJkQVkIdy4TPGGB+AXDJ
D0q3I/JDRkDUFNFdeW0js7fHdsvCR7O3tJy5zIgEV/o/BCkmJVtuwPYOrw/yOlKj
TY/U7ATAx9VFF6/vYEOMYSmrZlFX+98L6nJtwDqfLB5VTltqZ4H/KBxGE3IRSt9l
FXy40U+LnXzhhW+7VBAvyYX8GEXhHkKU8Gqk1xitrqfBXY74xKgyUSTolFSfFVgj
mcM/X4K45bka+qpkj7Kfv/8D4j6aZekwhN2ly6hhC1SmQ8qjMjpG/mrWOSSHZFmf
ybu9iD2AYHeIOkshIl6xYIa++Q/00/vs46IzAbQyriOi0XxlSMMVtPx0Q3isp+ji
n8Mq9eOuxYOEQ4of8twUkUDd528iwGtEdwf0Q01UyT84S62N8AySl1ZBKXJz6W4F
UhWfa/HQYOAPDdEjNgnVwLI23b8t0TozyCWw7q8h
-----END CERTIFICATE-----

-----BEGIN CERTIFICATE-----
MIIEjzCCA3egAwIBAgIQe55B/ALCKJDZtdNT8kD6hTANBgkqhkiG9w0BAQsFADBM
MSAwHgYDVQQLExdHbG9iYWxTaWduIFJvb3QgQ0EgLSBSMzETMBEGA1UEChMKR2xv
YmFsU2lnbjETMBEGA1UEAxMKR2xvYmFsU2lnbjAeFw0yMjAxMjYxMjAwMDBaFw0y
NTAxMjYwMDAwMDBaMFgxCzAJBgNVBAYTAkJFMRkwFwYDVQQKExBHbG9iYWxTaWdu
IG52LXNhMS4wLAYDVQQDEyVHbG9iYWxTaWduIEF0bGFzIFIzIE9WIFRMUyBDQSAy
MDIyIFEyMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAmGmg1LW9b7Lf
8zDD83yBDTEkt+FOxKJZqF4veWc5KZsQj9HfnUS2e5nj/E+JImlGPsQuoiosLuXD
BVBNAMcUFa11buFMGMeEMwiTmCXoXRrXQmH0qjpOfKgYc5gHG3BsRGaRrf7VR4eg
ofNMG9wUBw4/g/TT7+bQJdA4NfE7Y4d5gEryZiBGB/swaX6Jp/8MF4TgUmOWmalK
dZCKyb4sPGQFRTtElk67F7vU+wdGcrcOx1tDcIB0ncjLPMnaFicagl+daWGsKqTh
counQb6QJtYHa91KvCfKWocMxQ7OIbB5UARLPmC4CJ1/f8YFm35ebfzAeULYdGXu
jE9CLor0OwIDAQABo4IBXzCCAVswDgYDVR0PAQH/BAQDAgGGMB0GA1UdJQQWMBQG
CCsGAQUFBwMBBggrBgEFBQcDAjASBgNVHRMBAf8ECDAGAQH/AgEAMB0GA1UdDgQW
BBSH5Zq7a7B/t95GfJWkDBpA8HHqdjAfBgNVHSMEGDAWgBSP8Et/qC5FJK5NUPpj
move4t0bvDB7BggrBgEFBQcBAQRvMG0wLgYIKwYBBQUHMAGGImh0dHA6Ly9vY3Nw
Mi5nbG9iYWxzaWduLmNvbS9yb290cjMwOwYIKwYBBQUHMAKGL2h0dHA6Ly9zZWN1
cmUuZ2xvYmFsc2lnbi5jb20vY2FjZXJ0L3Jvb3QtcjMuY3J0MDYGA1UdHwQvMC0w
K6ApoCeGJWh0dHA6Ly9jcmwuZ2xvYmFsc2lnbi5jb20vcm9vdC1yMy5jcmwwIQYD
VR0gBBowGDAIBgZngQwBAgIwDAYKKwYBBAGgMgoBAjANBgkqhkiG9w0BAQsFAAOC
AQEAKRic9/f+nmhQU/wz04APZLjgG5OgsuUOyUEZjKVhNGDwxGTvKhyXGGAMW2B/
3bRi+aElpXwoxu3pL6fkElbX3B0BeS5LoDtxkyiVEBMZ8m+sXbocwlPyxrPbX6mY
0rVIvnuUeBH8X0L5IwfpNVvKnBIilTbcebfHyXkPezGwz7E1yhUULjJFm2bt0SdX
y+4X/WeiiYIv+fTVgZZgl+/2MKIsu/qdBJc3f3TvJ8nz+Eax1zgZmww+RSQWeOj3
15Iw6Z5FX+NwzY/Ab+9PosR5UosSeq+9HhtaxZttXG1nVh+avYPGYddWmiMT90J5
ZgKnO/Fx2hBgTxhOTMYaD312kg==
-----END CERTIFICATE-----

-----BEGIN CERTIFICATE-----
MIIDXzCCAkegAwIBAgILBAAAAAABIVhTCKIwDQYJKoZIhvcNAQELBQAwTDEgMB4G
A1UECxMXR2xvYmFsU2lnbiBSb290IENBIC0gUjMxEzARBgNVBAoTCkdsb2JhbFNp
Z24xEzARBgNVBAMTCkdsb2JhbFNpZ24wHhcNMDkwMzE4MTAwMDAwWhcNMjkwMzE4
MTAwMDAwWjBMMSAwHgYDVQQLExdHbG9iYWxTaWduIFJvb3QgQ0EgLSBSMzETMBEG
A1UEChMKR2xvYmFsU2lnbjETMBEGA1UEAxMKR2xvYmFsU2lnbjCCASIwDQYJKoZI
hvcNAQEBBQADggEPADCCAQoCggEBAMwldpB5BngiFvXAg7aEyiie/QV2EcWtiHL8
RgJDx7KKnQRfJMsuS+FggkbhUqsMgUdwbN1k0ev1LKMPgj0MK66X17YUhhB5uzsT
gHeMCOFJ0mpiLx9e+pZo34knlTifBtc+ycsmWQ1z3rDI6SYOgxXG71uL0gRgykmm
KPZpO/bLyCiR5Z2KYVc3rHQU3HTgOu5yLy6c+9C7v/U9AOEGM+iCK65TpjoWc4zd
QQ4gOsC0p6Hpsk+QLjJg6VfLuQSSaGjlOCZgdbKfd/+RFO+uIEn8rUAVSNECMWEZ
XriX7613t2Saer9fwRPvm2L7DWzgVGkWqQPabumDk3F2xmmFghcCAwEAAaNCMEAw
DgYDVR0PAQH/BAQDAgEGMA8GA1UdEwEB/wQFMAMBAf8wHQYDVR0OBBYEFI/wS3+o
LkUkrk1Q+mOai97i3Ru8MA0GCSqGSIb3DQEBCwUAA4IBAQBLQNvAUKr+yAzv95ZU
RUm7lgAJQayzE4aGKAczymvmdLm6AC2upArT9fHxD4q/c2dKg8dEe3jgr25sbwMp
jjM5RcOO5LlXbKr8EpbsU8Yt5CRsuZRj+9xTaGdWPoO4zzUhw8lo/s7awlOqzJCK
6fBdRoyV3XpYKBovHd7NADdBj+1EbddTKJd+82cEHhXXipa0095MJ6RMG3NzdvQX
mcIfeg7jLQitChws/zyrVQ4PkX4268NXSb7hLi18YIvDQVETI53O9zJrlAGomecs
Mx86OyXShkDOOyyGeMlhLxS67ttVb9+E7gUJTb0o2HLO02JQZR7rkpeDMdmztcpH
WD9f
-----END CERTIFICATE-----`,zo={RedisCloudFixed:{ca:er},RedisCloudFlexible:{ca:er}};Kt.default=zo});var w=m(y=>{"use strict";Object.defineProperty(y,"__esModule",{value:!0});y.noop=y.isArguments=y.defaults=y.Debug=y.zipMap=y.isResp2SubscriberMode=y.CONNECTION_CLOSED_ERROR_MSG=y.shuffle=y.sample=y.resolveTLSProfile=
y.parseURL=y.optimizeErrorStack=y.toError=y.toArg=y.convertMapToArray=y.convertObjectToArray=y.timeout=y.packObject=y.isInt=y.wrapMultiResult=y.convertBufferToString=void 0;var Fe=$e();Object.defineProperty(
y,"defaults",{enumerable:!0,get:o(function(){return Fe.defaults},"get")});Object.defineProperty(y,"isArguments",{enumerable:!0,get:o(function(){return Fe.isArguments},"get")});Object.defineProperty(y,
"noop",{enumerable:!0,get:o(function(){return Fe.noop},"get")});var Wo=$i();y.Debug=Wo.default;var Ko=tr();function Jt(i,e){if(i instanceof Buffer)return i.toString(e);if(Array.isArray(i)){let t=i.length,
s=Array(t);for(let r=0;r<t;++r)s[r]=i[r]instanceof Buffer&&e==="utf8"?i[r].toString():Jt(i[r],e);return s}if(Jo(i)){let t=Object.keys(i),s={};for(let r of t){let n=i[r],a=n instanceof Buffer&&e==="utf\
8"?n.toString():Jt(n,e);r==="__proto__"||r==="constructor"?Object.defineProperty(s,r,{value:a,configurable:!0,enumerable:!0,writable:!0}):s[r]=a}return s}return i}o(Jt,"convertBufferToString");y.convertBufferToString=
Jt;function Jo(i){if(i===null||typeof i!="object")return!1;let e=Object.getPrototypeOf(i);return e===Object.prototype||e===null}o(Jo,"isPlainObject");function Xo(i){if(!i)return null;let e=[],t=i.length;
for(let s=0;s<t;++s){let r=i[s];r instanceof Error?e.push([r]):e.push([null,r])}return e}o(Xo,"wrapMultiResult");y.wrapMultiResult=Xo;function ir(i){let e=parseFloat(i);return!isNaN(i)&&(e|0)===e}o(ir,
"isInt");y.isInt=ir;function Zo(i){let e={},t=i.length;for(let s=1;s<t;s+=2)e[i[s-1]]=i[s];return e}o(Zo,"packObject");y.packObject=Zo;function $o(i,e){let t=null,s=o(function(){t&&(clearTimeout(t),t=
null,i.apply(this,arguments))},"run");return t=setTimeout(s,e,new Error("timeout")),s}o($o,"timeout");y.timeout=$o;function ea(i){let e=[],t=Object.keys(i);for(let s=0,r=t.length;s<r;s++)e.push(t[s],i[t[s]]);
return e}o(ea,"convertObjectToArray");y.convertObjectToArray=ea;function ta(i){let e=[],t=0;return i.forEach(function(s,r){e[t]=r,e[t+1]=s,t+=2}),e}o(ta,"convertMapToArray");y.convertMapToArray=ta;function sa(i){
return i===null||typeof i>"u"?"":typeof i=="number"&&Number.isInteger(i)&&!Number.isSafeInteger(i)?BigInt(i).toString():String(i)}o(sa,"toArg");y.toArg=sa;function ia(i){return i instanceof Error?i:new Error(
String(i))}o(ia,"toError");y.toError=ia;function ra(i,e,t){let s=e.split(`
`),r="",n;for(n=1;n<s.length&&s[n].indexOf(t)!==-1;++n);for(let a=n;a<s.length;++a)r+=`
`+s[a];if(i.stack){let a=i.stack.indexOf(`
`);i.stack=i.stack.slice(0,a)+r}return i}o(ra,"optimizeErrorStack");y.optimizeErrorStack=ra;function na(i){if(ir(i))return{port:i};let e=i,t=/^rediss?:\/\//i.test(e),s=e.startsWith("//");if(e[0]==="/"&&
!s){let c=e.indexOf("?"),u={path:c===-1?e:e.slice(0,c)};if(c!==-1){let d={};new URLSearchParams(e.slice(c+1)).forEach((f,h)=>{d[h]=sr(h,f)}),(0,Fe.defaults)(u,d)}return u}let r;t?r=new URL(e):s?r=new URL(
"redis:"+e):r=new URL("redis://"+e);let n={};r.searchParams.forEach((c,u)=>{n[u]=sr(u,c)});let a={};return(r.username||r.password)&&(a.username=decodeURIComponent(r.username),a.password=decodeURIComponent(
r.password)),r.pathname&&r.pathname!=="/"&&(t||s?r.pathname.length>1&&(a.db=r.pathname.slice(1)):a.path=r.pathname),r.hostname&&(a.host=r.hostname.replace(/^\[|\]$/g,"")),r.port&&(a.port=r.port),(0,Fe.
defaults)(a,n),a}o(na,"parseURL");y.parseURL=na;function sr(i,e){if(i==="family"){let t=Number.parseInt(e,10);if(!Number.isNaN(t))return t}return e}o(sr,"parseURLQueryItem");function oa(i){let e=i?.tls;
typeof e=="string"&&(e={profile:e});let t=Ko.default[e?.profile];return t&&(e=Object.assign({},t,e),delete e.profile,i=Object.assign({},i,{tls:e})),i}o(oa,"resolveTLSProfile");y.resolveTLSProfile=oa;function aa(i,e=0){
let t=i.length;return e>=t?null:i[e+Math.floor(Math.random()*(t-e))]}o(aa,"sample");y.sample=aa;function ca(i){let e=i.length;for(;e>0;){let t=Math.floor(Math.random()*e);e--,[i[e],i[t]]=[i[t],i[e]]}return i}
o(ca,"shuffle");y.shuffle=ca;y.CONNECTION_CLOSED_ERROR_MSG="Connection is closed.";function ua(i){return!!i?.subscriber&&i?.protocol!==3}o(ua,"isResp2SubscriberMode");y.isResp2SubscriberMode=ua;function la(i,e){
let t=new Map;return i.forEach((s,r)=>{t.set(s,e[r])}),t}o(la,"zipMap");y.zipMap=la});var rr=m(Oe=>{"use strict";Object.defineProperty(Oe,"__esModule",{value:!0});Oe.parseBlockOption=Oe.parseSecondsArgument=void 0;var Xt=o(i=>{if(typeof i=="number")return i;if(Buffer.isBuffer(i))return Xt(
i.toString());if(typeof i=="string"){let e=Number(i);return Number.isFinite(e)?e:void 0}},"parseNumberArgument"),ha=o(i=>{if(typeof i=="string")return i;if(Buffer.isBuffer(i))return i.toString()},"par\
seStringArgument"),da=o(i=>{let e=Xt(i);if(e!==void 0)return e<=0?0:e*1e3},"parseSecondsArgument");Oe.parseSecondsArgument=da;var fa=o(i=>{for(let e=0;e<i.length;e++){let t=ha(i[e]);if(t&&t.toLowerCase()===
"block"){let s=Xt(i[e+1]);return s===void 0?void 0:s<=0?0:s}}return null},"parseBlockOption");Oe.parseBlockOption=fa});var nr=m(_=>{"use strict";Object.defineProperty(_,"__esModule",{value:!0});_.sortedSetWithScorePairCommands=_.transformStreamReadReply=_.transformPairReply=_.transformVsimReply=_.wrapStreamMapPairs=_.
flattenNestedArrayItems=_.passthroughReplyTransformer=void 0;var pa=o(function(i){return i},"passthroughReplyTransformer");_.passthroughReplyTransformer=pa;var ma=o(function(i){if(!Array.isArray(i))return i;
let e=null;for(let t=0;t<i.length;t++){let s=i[t];Array.isArray(s)?(e||(e=i.slice(0,t)),e.push(...s)):e&&e.push(s)}return e??i},"flattenNestedArrayItems");_.flattenNestedArrayItems=ma;var ba={2:{legacy:_.
passthroughReplyTransformer,resp3:_.passthroughReplyTransformer},3:{legacy:_.flattenNestedArrayItems,resp3:_.passthroughReplyTransformer}},ga={2:{legacy:_.flattenNestedArrayItems,resp3:_.passthroughReplyTransformer},
3:{legacy:_.flattenNestedArrayItems,resp3:_.passthroughReplyTransformer}},ya=o(function(i){if(!Array.isArray(i))return i;let e=[];for(let t=0;t<i.length;t+=2)e.push([i[t],i[t+1]]);return e},"wrapStrea\
mMapPairs");_.wrapStreamMapPairs=ya;var Sa={2:{legacy:_.passthroughReplyTransformer,resp3:_.passthroughReplyTransformer},3:{legacy:_.wrapStreamMapPairs,resp3:_.passthroughReplyTransformer}},Ea=o(function(i,e){
return ga[e.protocol][e.replyMapping](i,e)},"transformVsimReply");_.transformVsimReply=Ea;var Ca=o(function(i,e){return ba[e.protocol][e.replyMapping](i,e)},"transformPairReply");_.transformPairReply=
Ca;var _a=o(function(i,e){return Sa[e.protocol][e.replyMapping](i,e)},"transformStreamReadReply");_.transformStreamReadReply=_a;_.sortedSetWithScorePairCommands=["zdiff","zinter","zpopmax","zpopmin","\
zunion","zrandmember","zrange","zrangebyscore","zrevrange","zrevrangebyscore"]});var Y=m($t=>{"use strict";Object.defineProperty($t,"__esModule",{value:!0});var or=_e(),Ta=ke(),Ra=ce(),pe=w(),Le=rr(),se=nr(),Aa=new Set([se.transformPairReply,se.transformStreamReadReply,se.transformVsimReply]),
j=class i{static{o(this,"Command")}static{this.FLAGS={VALID_IN_SUBSCRIBER_MODE:["subscribe","psubscribe","unsubscribe","punsubscribe","ssubscribe","sunsubscribe","ping","quit"],VALID_IN_MONITOR_MODE:[
"monitor","auth"],ENTER_SUBSCRIBER_MODE:["subscribe","psubscribe","ssubscribe"],EXIT_SUBSCRIBER_MODE:["unsubscribe","punsubscribe","sunsubscribe"],WILL_DISCONNECT:["quit"],HANDSHAKE_COMMANDS:["auth","\
hello","select","client","readonly","info"],IGNORE_RECONNECT_ON_ERROR:["client"],BLOCKING_COMMANDS:["blpop","brpop","brpoplpush","blmove","blmovem","bzmove","bzpopmin","bzpopmax","bzmpop","blmpop","xr\
ead","xreadgroup"],LAST_ARG_TIMEOUT_COMMANDS:["blpop","brpop","brpoplpush","blmove","bzpopmin","bzpopmax"],FIRST_ARG_TIMEOUT_COMMANDS:["bzmpop","blmpop"],BLOCK_OPTION_COMMANDS:["xread","xreadgroup"],SENSITIVE_ARGS_COMMANDS:[
"auth","hello","migrate","acl","config","sentinel"]}}static{this._transformer={argument:{},reply:{}}}static checkFlag(e,t){return t=t.toLowerCase(),!!this.getFlagMap()[e][t]}static redactSensitiveArgs(e,t){
if(!i.checkFlag("SENSITIVE_ARGS_COMMANDS",e))return t;let s=o(c=>c<t.length?String(t[c]).toLowerCase():void 0,"token"),r=t.slice(),n=o(c=>{c<r.length&&(r[c]="[REDACTED]")},"redact"),a=o(c=>{let u=(t.length-
c)%2!==0;for(let d=c;d<t.length;d++)(u||(d-c)%2===1)&&n(d)},"redactParameterValues");switch(e.toLowerCase()){case"auth":return t.map(()=>"[REDACTED]");case"hello":for(let c=0;c<t.length;c++)s(c)==="au\
th"?(n(c+1),n(c+2),c+=2):s(c)==="setname"&&(c+=1);return r;case"migrate":for(let c=3;c<t.length;c++)if(s(c)==="auth")n(c+1),c+=1;else if(s(c)==="auth2")n(c+1),n(c+2),c+=2;else if(s(c)==="keys")break;return r;case"\
acl":if(s(0)==="setuser")for(let c=2;c<t.length;c++)/^[><#!]/.test(String(t[c]))&&n(c);return r;case"config":return s(0)==="set"&&a(1),r;case"sentinel":if(s(0)==="set")for(let c=2;c<t.length;c++)(s(c)===
"auth-pass"||s(c)==="auth-user")&&(n(c+1),c+=1);else s(0)==="config"&&s(1)==="set"&&a(2);return r;default:return t}}static setArgumentTransformer(e,t){this._transformer.argument[e]=t}static setReplyTransformer(e,t){
this._transformer.reply[e]=t}static getFlagMap(){return this.flagMap||(this.flagMap=Object.keys(i.FLAGS).reduce((e,t)=>(e[t]={},i.FLAGS[t].forEach(s=>{e[t][s]=!0}),e),{})),this.flagMap}constructor(e,t=[],s={},r){
if(this.name=e,this.inTransaction=!1,this.isTraced=!1,this.isResolved=!1,this.isSettled=!1,this.transformed=!1,this.replyEncoding=s.replyEncoding,this.protocol=2,this.replyMapping="legacy",this.errorStack=
s.errorStack,this.args=t.flat(),this.callback=r,this.initPromise(),s.keyPrefix){let n=s.keyPrefix instanceof Buffer,a=n?s.keyPrefix:null;this._iterateKeys(c=>c instanceof Buffer?(a===null&&(a=Buffer.from(
s.keyPrefix)),Buffer.concat([a,c])):n?Buffer.concat([s.keyPrefix,Buffer.from(String(c))]):s.keyPrefix+c)}s.readOnly&&(this.isReadOnly=!0)}getSlot(){if(typeof this.slot>"u"){let e=this.getKeys()[0];this.
slot=e==null?null:Ta(e)}return this.slot}getKeys(){return this._iterateKeys()}setReplyContext(e){this.protocol=e?.protocol??2,this.replyMapping=e?.replyMapping??"legacy"}toWritable(e){let t,s="*"+(this.
args.length+1)+`\r
$`+Buffer.byteLength(this.name)+`\r
`+this.name+`\r
`;if(this.bufferMode){let r=new Zt;r.push(s);for(let n=0;n<this.args.length;++n){let a=this.args[n];a instanceof Buffer?a.length===0?r.push(`$0\r
\r
`):(r.push("$"+a.length+`\r
`),r.push(a),r.push(`\r
`)):r.push("$"+Buffer.byteLength(a)+`\r
`+a+`\r
`)}t=r.toBuffer()}else{t=s;for(let r=0;r<this.args.length;++r){let n=this.args[r];t+="$"+Buffer.byteLength(n)+`\r
`+n+`\r
`}}return t}stringifyArguments(){for(let e=0;e<this.args.length;++e){let t=this.args[e];typeof t=="string"||(t instanceof Buffer?this.bufferMode=!0:this.args[e]=(0,pe.toArg)(t))}}transformReply(e){this.
replyEncoding&&(e=(0,pe.convertBufferToString)(e,this.replyEncoding));let t=i._transformer.reply[this.name];if(!t){let s=i._transformer.reply[this.name.toLowerCase()];Aa.has(s)&&(t=s)}return t&&(e=t(e,
{commandName:this.name,protocol:this.protocol,replyMapping:this.replyMapping})),e}setTimeout(e,t){this._commandTimeoutTimer||(this._commandDeadline=Date.now()+e,this._commandTimeoutTimer=setTimeout(()=>{
this.isSettled||this.reject(t?t():new Error("Command timed out"))},e))}extendTimeout(e,t){if(!this._commandTimeoutTimer||this.isSettled)return;let s=Date.now()+e,r=this._commandDeadline===void 0?s:Math.
max(this._commandDeadline,s);clearTimeout(this._commandTimeoutTimer),this._commandDeadline=r,this._commandTimeoutTimer=setTimeout(()=>{this.isSettled||this.reject(t?t():new Error("Command timed out"))},
r-Date.now())}setBlockingTimeout(e){if(e<=0)return;this._blockingTimeoutTimer&&(clearTimeout(this._blockingTimeoutTimer),this._blockingTimeoutTimer=void 0);let t=Date.now();this._blockingDeadline===void 0&&
(this._blockingDeadline=t+e);let s=this._blockingDeadline-t;if(s<=0){this.resolve(null);return}this._blockingTimeoutTimer=setTimeout(()=>{if(this.isSettled){this._blockingTimeoutTimer=void 0;return}this.
_blockingTimeoutTimer=void 0,this.resolve(null)},s)}extractBlockingTimeout(){let e=this.args;if(!e||e.length===0)return;let t=this.name.toLowerCase();if(t==="blmovem")return(0,Le.parseSecondsArgument)(
e[4]);if(t==="bzmove")return(0,Le.parseSecondsArgument)(e[3]);if(i.checkFlag("LAST_ARG_TIMEOUT_COMMANDS",t))return(0,Le.parseSecondsArgument)(e[e.length-1]);if(i.checkFlag("FIRST_ARG_TIMEOUT_COMMANDS",
t))return(0,Le.parseSecondsArgument)(e[0]);if(i.checkFlag("BLOCK_OPTION_COMMANDS",t))return(0,Le.parseBlockOption)(e)}_clearTimers(){let e=this._commandTimeoutTimer;e&&(clearTimeout(e),delete this._commandTimeoutTimer);
let t=this._blockingTimeoutTimer;t&&(clearTimeout(t),delete this._blockingTimeoutTimer)}initPromise(){this.isResolved=!1,this.isSettled=!1;let e=new Promise((t,s)=>{if(!this.transformed){this.transformed=
!0;let r=i._transformer.argument[this.name];r&&(this.args=r(this.args)),this.stringifyArguments()}this.resolve=this._convertValue(t),this.reject=r=>{this._clearTimers(),this.isSettled=!0,this.errorStack?
s((0,pe.optimizeErrorStack)(r,this.errorStack.stack,__dirname)):s(r)}});this.promise=(0,Ra.default)(e,this.callback)}_iterateKeys(e=t=>t){if(typeof this.keys>"u"&&(this.keys=[],(0,or.exists)(this.name,
{caseInsensitive:!0}))){let t=(0,or.getKeyIndexes)(this.name,this.args,{nameCaseInsensitive:!0});for(let s of t)this.args[s]=e(this.args[s]),this.keys.push(this.args[s])}return this.keys}_convertValue(e){
return t=>{try{this._clearTimers(),e(this.transformReply(t)),this.isResolved=!0,this.isSettled=!0}catch(s){this.reject(s)}return this.promise}}};$t.default=j;var ar=o(function(i){if(i.length===1){if(i[0]instanceof
Map)return(0,pe.convertMapToArray)(i[0]);if(typeof i[0]=="object"&&i[0]!==null)return(0,pe.convertObjectToArray)(i[0])}return i},"msetArgumentTransformer"),cr=o(function(i){if(i.length===2){if(i[1]instanceof
Map)return[i[0]].concat((0,pe.convertMapToArray)(i[1]));if(typeof i[1]=="object"&&i[1]!==null)return[i[0]].concat((0,pe.convertObjectToArray)(i[1]))}return i},"hsetArgumentTransformer");j.setArgumentTransformer(
"mset",ar);j.setArgumentTransformer("msetnx",ar);j.setArgumentTransformer("hset",cr);j.setArgumentTransformer("hmset",cr);j.setReplyTransformer("hgetall",function(i){if(Array.isArray(i)){let e={};for(let t=0;t<
i.length;t+=2){let s=i[t],r=i[t+1];s in e?Object.defineProperty(e,s,{value:r,configurable:!0,enumerable:!0,writable:!0}):e[s]=r}return e}return i});j.setReplyTransformer("vsim",se.transformVsimReply);
j.setReplyTransformer("hrandfield",se.transformPairReply);j.setReplyTransformer("xread",se.transformStreamReadReply);j.setReplyTransformer("xreadgroup",se.transformStreamReadReply);for(let i of se.sortedSetWithScorePairCommands)
j.setReplyTransformer(i,se.transformPairReply);var Zt=class{static{o(this,"MixedBuffers")}constructor(){this.length=0,this.items=[]}push(e){this.length+=Buffer.byteLength(e),this.items.push(e)}toBuffer(){
let e=Buffer.allocUnsafe(this.length),t=0;for(let s of this.items){let r=Buffer.byteLength(s);Buffer.isBuffer(s)?s.copy(e,t):e.write(s,t,r),t+=r}return e}}});var ur=m(ts=>{"use strict";Object.defineProperty(ts,"__esModule",{value:!0});var wa=V(),es=class extends wa.RedisError{static{o(this,"ClusterAllFailedError")}static{this.defaultMessage="Failed to refr\
esh slots cache."}constructor(e,t){super(e),this.lastNodeError=t,Error.captureStackTrace(this,this.constructor)}get name(){return this.constructor.name}};ts.default=es});var rt=m(is=>{"use strict";Object.defineProperty(is,"__esModule",{value:!0});var Ma=P("stream"),ss=class extends Ma.Readable{static{o(this,"ScanStream")}constructor(e){super(e),this.opt=e,this._redisCursor=
"0",this._redisDrained=!1}_read(){if(this._redisDrained){this.push(null);return}let e=[this._redisCursor];this.opt.key!==void 0&&e.unshift(this.opt.key),this.opt.match!==void 0&&e.push("MATCH",this.opt.
match),this.opt.type&&e.push("TYPE",this.opt.type),this.opt.count&&e.push("COUNT",String(this.opt.count)),this.opt.noValues&&e.push("NOVALUES"),this.opt.redis[this.opt.command](e,(t,s)=>{if(t){this.emit(
"error",t);return}this._redisCursor=s[0]instanceof Buffer?s[0].toString():s[0],this._redisCursor==="0"&&(this._redisDrained=!0),this.push(s[1])})}close(){this._redisDrained=!0}};is.default=ss});var me=m(I=>{"use strict";Object.defineProperty(I,"__esModule",{value:!0});I.getConnectionName=I.weightSrvRecords=I.groupSrvRecords=I.getUniqueHostnamesFromOptions=I.normalizeNodeOptions=I.nodeKeyToRedisOptions=
I.getNodeKey=I.waitForRedisReady=void 0;var nt=w(),Pa=P("net");function Oa(i){return i.status==="ready"?Promise.resolve():i.status==="wait"?i.connect():i.status==="end"?Promise.reject(new Error(nt.CONNECTION_CLOSED_ERROR_MSG)):
new Promise((e,t)=>{let s=o(()=>{i.removeListener("end",r),e()},"onReady"),r=o(()=>{i.removeListener("ready",s),t(new Error(nt.CONNECTION_CLOSED_ERROR_MSG))},"onEnd");i.once("ready",s),i.once("end",r)})}
o(Oa,"waitForRedisReady");I.waitForRedisReady=Oa;function va(i){return i.port=i.port||6379,i.host=i.host||"127.0.0.1",i.host+":"+i.port}o(va,"getNodeKey");I.getNodeKey=va;function Na(i){let e=i.lastIndexOf(
":");if(e===-1)throw new Error(`Invalid node key ${i}`);return{host:i.slice(0,e),port:Number(i.slice(e+1))}}o(Na,"nodeKeyToRedisOptions");I.nodeKeyToRedisOptions=Na;function Ia(i){return i.map(e=>{let t={};
if(typeof e=="object")Object.assign(t,e);else if(typeof e=="string")Object.assign(t,(0,nt.parseURL)(e));else if(typeof e=="number")t.port=e;else throw new Error("Invalid argument "+e);return typeof t.
port=="string"&&(t.port=parseInt(t.port,10)),delete t.db,t.port||(t.port=6379),t.host||(t.host="127.0.0.1"),(0,nt.resolveTLSProfile)(t)})}o(Ia,"normalizeNodeOptions");I.normalizeNodeOptions=Ia;function xa(i){
let e={};return i.forEach(t=>{e[t.host]=!0}),Object.keys(e).filter(t=>!(0,Pa.isIP)(t))}o(xa,"getUniqueHostnamesFromOptions");I.getUniqueHostnamesFromOptions=xa;function Ba(i){let e={};for(let t of i)e.
hasOwnProperty(t.priority)?(e[t.priority].totalWeight+=t.weight,e[t.priority].records.push(t)):e[t.priority]={totalWeight:t.weight,records:[t]};return e}o(Ba,"groupSrvRecords");I.groupSrvRecords=Ba;function Da(i){
if(i.records.length===1)return i.totalWeight=0,i.records.shift();let e=Math.floor(Math.random()*(i.totalWeight+i.records.length)),t=0;for(let[s,r]of i.records.entries())if(t+=1+r.weight,t>e)return i.totalWeight-=
r.weight,i.records.splice(s,1),r}o(Da,"weightSrvRecords");I.weightSrvRecords=Da;function ka(i,e){let t=`ioredis-cluster(${i})`;return e?`${t}:${e}`:t}o(ka,"getConnectionName");I.getConnectionName=ka});var br=m(O=>{"use strict";Object.defineProperty(O,"__esModule",{value:!0});O.executeWithAutoPipelining=O.getFirstValueInFlattenedArray=O.shouldUseAutoPipelining=O.notAllowedAutoPipelineCommands=O.kCallbacks=
O.kExec=void 0;var dr=$e(),lr=ke(),hr=ce(),ot=_e();O.kExec=Symbol("exec");O.kCallbacks=Symbol("callbacks");O.notAllowedAutoPipelineCommands=["auth","info","script","quit","cluster","pipeline","multi",
"subscribe","psubscribe","unsubscribe","punsubscribe","ssubscribe","sunsubscribe","select","client","hello","readonly","himport"];function fr(i,e){if(i._runningAutoPipelines.has(e)||!i._autoPipelines.
has(e))return;i._runningAutoPipelines.add(e);let t=i._autoPipelines.get(e);i._autoPipelines.delete(e);let s=t[O.kCallbacks];t[O.kCallbacks]=null,t.exec(function(r,n){if(i._runningAutoPipelines.delete(
e),r)for(let a=0;a<s.length;a++)process.nextTick(s[a],r);else for(let a=0;a<s.length;a++)process.nextTick(s[a],...n[a]);i._autoPipelines.has(e)&&fr(i,e)})}o(fr,"executeAutoPipeline");function Fa(i,e,t){
return e&&i.options.enableAutoPipelining&&!i.isPipeline&&!O.notAllowedAutoPipelineCommands.includes(t)&&!i.options.autoPipeliningIgnoredCommands.includes(t)}o(Fa,"shouldUseAutoPipelining");O.shouldUseAutoPipelining=
Fa;function pr(i){for(let e=0;e<i.length;e++){let t=i[e];if(typeof t=="string")return t;if(Array.isArray(t)||(0,dr.isArguments)(t)){if(t.length===0)continue;return t[0]}let s=[t].flat();if(s.length>0)
return s[0]}}o(pr,"getFirstValueInFlattenedArray");O.getFirstValueInFlattenedArray=pr;function La(i,e){if((0,ot.exists)(i,{caseInsensitive:!0})){let t=e.flat(),s=(0,ot.getKeyIndexes)(i,t,{nameCaseInsensitive:!0});
if(s.length){let r=t[s[0]];return r instanceof Map?r.keys().next().value:typeof r=="object"&&r!==null&&!Buffer.isBuffer(r)?Object.keys(r)[0]:r}}return pr(e)}o(La,"getFirstKeyForCommand");function mr(i,e,t,s,r){
if(i.isCluster&&!i.slots.length)return i.status==="wait"&&i.connect().catch(dr.noop),(0,hr.default)(new Promise(function(u,d){i.delayUntilReady(l=>{if(l){d(l);return}mr(i,e,t,s,null).then(u,d)})}),r);
let n="main";if(i.isCluster){let u=i.options.keyPrefix||"",d=La(t,s),l=Buffer.isBuffer(d)?lr(Buffer.concat([Buffer.from(u),d])):lr(`${u}${d}`),f=i.slots[l];n=f?f.join(","):`#slot:${l}`}if(i.isCluster&&
i.options.scaleReads!=="master"){let u=(0,ot.exists)(t)&&(0,ot.hasFlag)(t,"readonly");n+=u?":read":":write"}if(!i._autoPipelines.has(n)){let u=i.pipeline();u[O.kExec]=!1,u[O.kCallbacks]=[],i._autoPipelines.
set(n,u)}let a=i._autoPipelines.get(n);a[O.kExec]||(a[O.kExec]=!0,setImmediate(fr,i,n));let c=new Promise(function(u,d){(e==="call"||e==="callBuffer")&&s.unshift(t),(Object.prototype.hasOwnProperty.call(
i.scriptsSet,t)||i.addedBuiltinSet.has(t)?i[e]:a[e]).call(a,...s),a[O.kCallbacks].push(function(h,p){if(h){d(h);return}u(p)})});return(0,hr.default)(c,r)}o(mr,"executeWithAutoPipelining");O.executeWithAutoPipelining=
mr});var gr=m(ns=>{"use strict";Object.defineProperty(ns,"__esModule",{value:!0});var ja=P("crypto"),Ga=Y(),qa=ce(),rs=class{static{o(this,"Script")}constructor(e,t=null,s="",r=!1){this.lua=e,this.numberOfKeys=
t,this.keyPrefix=s,this.readOnly=r,this.sha=(0,ja.createHash)("sha1").update(e).digest("hex");let n=this.sha,a=new WeakSet;this.Command=class extends Ga.default{static{o(this,"CustomScriptCommand")}toWritable(u){
let d=this.reject;return this.reject=l=>{l.message.indexOf("NOSCRIPT")!==-1&&a.delete(u),d.call(this,l)},a.has(u)?this.name==="eval"&&(this.name="evalsha",this.args[0]=n):(a.add(u),this.name="eval",this.
args[0]=e),super.toWritable(u)}}}execute(e,t,s,r){typeof this.numberOfKeys=="number"&&t.unshift(this.numberOfKeys),this.keyPrefix&&(s.keyPrefix=this.keyPrefix),this.readOnly&&(s.readOnly=!0);let n=new this.
Command("evalsha",[this.sha,...t],s);return n.promise=n.promise.catch(a=>{if(a.message.indexOf("NOSCRIPT")===-1)throw a;let c=new this.Command("evalsha",[this.sha,...t],s);return(e.isPipeline?e.redis:
e).sendCommand(c)}),(0,qa.default)(n.promise,r),e.sendCommand(n)}};ns.default=rs});var ct=m(as=>{"use strict";Object.defineProperty(as,"__esModule",{value:!0});var Qa=_e(),at=br(),Ua=Y(),Ha=gr(),ie=class{static{o(this,"Commander")}constructor(){this.options={},this.scriptsSet={},this.
addedBuiltinSet=new Set}getBuiltinCommands(){return os.slice(0)}createBuiltinCommand(e){return{string:ue(null,e,"utf8"),buffer:ue(null,e,null)}}addBuiltinCommand(e){this.addedBuiltinSet.add(e),this[e]=
ue(e,e,"utf8"),this[e+"Buffer"]=ue(e+"Buffer",e,null)}defineCommand(e,t){let s=new Ha.default(t.lua,t.numberOfKeys,this.options.keyPrefix,t.readOnly);this.scriptsSet[e]=s,this[e]=yr(e,e,s,"utf8"),this[e+
"Buffer"]=yr(e+"Buffer",e,s,null)}sendCommand(e,t,s){throw new Error('"sendCommand" is not implemented')}},os=Qa.list.filter(i=>i!=="monitor");os.push("sentinel");os.forEach(function(i){ie.prototype[i]=
ue(i,i,"utf8"),ie.prototype[i+"Buffer"]=ue(i+"Buffer",i,null)});ie.prototype.call=ue("call","utf8");ie.prototype.callBuffer=ue("callBuffer",null);ie.prototype.send_command=ie.prototype.call;function ue(i,e,t){
return typeof t>"u"&&(t=e,e=null),function(...s){let r=e||s.shift(),n=s[s.length-1];typeof n=="function"?s.pop():n=void 0;let a={errorStack:this.options.showFriendlyErrorStack?new Error:void 0,keyPrefix:this.
options.keyPrefix,replyEncoding:t};return(0,at.shouldUseAutoPipelining)(this,i,r)?(0,at.executeWithAutoPipelining)(this,i,r,s,n):this.sendCommand(new Ua.default(r,s,a,n))}}o(ue,"generateFunction");function yr(i,e,t,s){
return function(...r){let n=typeof r[r.length-1]=="function"?r.pop():void 0,a={replyEncoding:s};return this.options.showFriendlyErrorStack&&(a.errorStack=new Error),(0,at.shouldUseAutoPipelining)(this,
i,e)?(0,at.executeWithAutoPipelining)(this,i,e,r,n):t.execute(this,r,a,n)}}o(yr,"generateScriptingFunction");as.default=ie});var ve=m(T=>{"use strict";Object.defineProperty(T,"__esModule",{value:!0});T.interceptHimportControlCommand=T.isHimportControlCommand=T.isInternalHimportCommand=T.unbindHimportCoordinator=T.setHimportRole=
T.interceptHimportPipeline=T.interceptHimportCommand=T.getHimportBinding=T.bindHimportCoordinator=T.cloneHimportFieldsets=T.hasHimportCoordinator=void 0;var Er=Y(),Ya=w();T.hasHimportCoordinator=Symbol(
"hasHimportCoordinator");var be=new WeakMap,Cr=new WeakSet,Va=(0,Ya.Debug)("himport");function Sr(i){return i instanceof Buffer?Buffer.from(i):i}o(Sr,"copyValue");function cs(i){return Buffer.from(i).
toString("base64")}o(cs,"canonicalize");function _r(i){return i===void 0?"":Buffer.isBuffer(i)?i.toString("utf8").toUpperCase():String(i).toUpperCase()}o(_r,"commandToken");function za(i){if(i===void 0)
return;if(!Array.isArray(i))throw new TypeError("himportFieldsets must be an array");let e=new Set,t=i.map(s=>{if(!s||typeof s!="object")throw new TypeError("Each HIMPORT fieldset must be an object");
if(typeof s.name!="string"&&!Buffer.isBuffer(s.name))throw new TypeError("Each HIMPORT fieldset name must be a string or Buffer");if(!Array.isArray(s.fields))throw new TypeError("Each HIMPORT fieldset\
 fields value must be an array");let r=Sr(s.name),n=cs(r);if(e.has(n))throw new TypeError("Duplicate HIMPORT fieldset name");e.add(n);let a=s.fields.map(c=>{if(typeof c!="string"&&!Buffer.isBuffer(c))
throw new TypeError("Each HIMPORT field must be a string or Buffer");return Sr(c)});return Object.freeze({name:r,fields:Object.freeze(a)})});return Object.freeze(t)}o(za,"cloneHimportFieldsets");T.cloneHimportFieldsets=
za;var us=class{static{o(this,"HimportCoordinator")}constructor(e){this.definitionsByName=new Map,this.sessions=new WeakMap,this.managedSets=new WeakMap,this.definitions=e.map(t=>{let s={canonicalName:cs(
t.name),name:t.name,fields:t.fields};return this.definitionsByName.set(s.canonicalName,s),s})}get size(){return this.definitions.length}beginSession(e){this.sessions.set(e,{fieldsets:new Map})}detach(e){
this.sessions.delete(e)}invalidate(e){let t=this.sessions.get(e);t&&t.fieldsets.clear()}getDefinitions(){return this.definitions}classify(e){let t=this.managedSets.get(e);if(t)return t;if(e.name.toLowerCase()!==
"himport"||_r(e.args[0])!=="SET")return;let s=e.args[2];if(typeof s!="string"&&!Buffer.isBuffer(s))return;let r=this.definitionsByName.get(cs(s));if(!r)return;let n={definition:r,recoveryAttempts:0,recoveryInstalled:!1};
return this.managedSets.set(e,n),n}prepareCommand(e,t){let s=this.classify(t);if(s)return this.ensurePrepared(e,s.definition)}hasManagedSet(e){return e.some(t=>this.classify(t)!==void 0)}prepareCommands(e,t){
let s=new Set;for(let r of t){let n=this.prepareCommand(e,r);n&&s.add(n)}if(s.size!==0)return Promise.all(s).then(()=>{})}interceptCommand(e,t,s,r){if(t.isSettled)return!0;if(t.name.toLowerCase()==="r\
eset"&&this.invalidate(e),!this.classify(t))return!1;this.installRecovery(e,t,r);let a=this.consumeAllowedSend(e,t);if(!s||a)return!1;let c=this.prepareCommand(e,t);return c?(c.then(()=>{if(!t.isSettled)
try{this.allowNextSend(e,t),r()}catch(u){t.reject(u)}},u=>{t.isSettled||t.reject(u)}),!0):!1}allowNextSend(e,t){let s=this.classify(t);s&&(s.sendWithoutPreparationOn=e)}consumeAllowedSend(e,t){let s=this.
managedSets.get(t);return s?.sendWithoutPreparationOn!==e?!1:(s.sendWithoutPreparationOn=void 0,!0)}installRecovery(e,t,s){let r=this.classify(t);if(!r||(r.lastConnection=e,r.resumeSend=s,r.recoveryInstalled))
return;r.recoveryInstalled=!0;let n=t.reject;t.reject=a=>{if(t.isSettled)return;let c=r.lastConnection,u=r.resumeSend;if(r.recoveryAttempts>0||!c||!u||!tc(a)){n.call(t,a);return}r.recoveryAttempts+=1,
this.markUnprepared(c,r.definition);let d=this.ensurePrepared(c,r.definition);Promise.resolve(d).then(()=>{if(!t.isSettled)try{this.allowNextSend(c,t),u()}catch(l){n.call(t,l)}},l=>{t.isSettled||n.call(
t,l)})}}ensurePrepared(e,t){let s=this.getSession(e),r=s.fieldsets.get(t.canonicalName);if(r?.status==="prepared")return;if(r?.status==="preparing")return r.promise;let n=new Er.default("himport",["PR\
EPARE",t.name,...t.fields]);Cr.add(n);let a=Promise.resolve(e.sendCommand(n)).then(()=>{if(this.sessions.get(e)!==s)return this.ensurePrepared(e,t)??Promise.resolve();let c=s.fieldsets.get(t.canonicalName);
c?.status==="preparing"&&c.promise===a&&s.fieldsets.set(t.canonicalName,{status:"prepared"})},c=>{if(this.sessions.get(e)!==s)return this.ensurePrepared(e,t)??Promise.resolve();let u=s.fieldsets.get(t.
canonicalName);throw u?.status==="preparing"&&u.promise===a&&s.fieldsets.delete(t.canonicalName),c});return s.fieldsets.set(t.canonicalName,{status:"preparing",promise:a}),a}getSession(e){let t=this.sessions.
get(e);return t||(t={fieldsets:new Map},this.sessions.set(e,t)),t}markUnprepared(e,t){let s=this.getSession(e).fieldsets;s.get(t.canonicalName)?.status==="prepared"&&s.delete(t.canonicalName)}};T.default=
us;function Wa(i,e,t){be.set(i,{coordinator:e,role:t}),i[T.hasHimportCoordinator]=!0}o(Wa,"bindHimportCoordinator");T.bindHimportCoordinator=Wa;function Ka(i){return be.get(i)}o(Ka,"getHimportBinding");
T.getHimportBinding=Ka;function Ja(i,e,t,s){let r=be.get(i);return!r||r.role==="replica"||Tr(e)?!1:r.coordinator.interceptCommand(i,e,t,s)}o(Ja,"interceptHimportCommand");T.interceptHimportCommand=Ja;
function Xa({owner:i,commands:e,slot:t,preferredNodeKey:s,setDestination:r,resume:n,reject:a}){let c=be.get(i);if(!c||!c.coordinator.hasManagedSet(e))return!1;let u=i;if(c.role==="cluster"){let l=s??i.
slots?.[t]?.[0],f=i.connectionPool,h=l&&f?.getInstanceByKey(l)||f?.getSampleInstance("master");if(!h)return a(new Error("No master node is available for the pipeline")),!0;u=h,r(u)}let d=c.coordinator.
prepareCommands(u,e);return d?(d.then(()=>{try{n()}catch(l){a(l)}},l=>{a(l)}),!0):!1}o(Xa,"interceptHimportPipeline");T.interceptHimportPipeline=Xa;function Za(i,e){let t=be.get(i);t&&(t.role=e)}o(Za,
"setHimportRole");T.setHimportRole=Za;function $a(i){let e=be.get(i);e&&(e.coordinator.detach(i),be.delete(i)),i[T.hasHimportCoordinator]=!1}o($a,"unbindHimportCoordinator");T.unbindHimportCoordinator=
$a;function Tr(i){return Cr.has(i)}o(Tr,"isInternalHimportCommand");T.isInternalHimportCommand=Tr;function Rr(i){return i.name.toLowerCase()!=="himport"?!1:["PREPARE","DISCARD","DISCARDALL"].includes(
_r(i.args[0]))}o(Rr,"isHimportControlCommand");T.isHimportControlCommand=Rr;function ec(i,e){if(!Rr(e)||i.length===0)return!1;let t=i.map(s=>{let r=new Er.default(e.name,e.args);return s.sendCommand(r),
r.promise});return Promise.allSettled(t).then(s=>{let r,n=!1;for(let a of s){if(a.status==="rejected"){e.reject(a.reason);return}n?String(a.value)!==String(r)&&Va("divergent HIMPORT reply across maste\
rs (%s != %s)",a.value,r):(r=a.value,n=!0)}e.resolve(r)}),!0}o(ec,"interceptHimportControlCommand");T.interceptHimportControlCommand=ec;function tc(i){return i.message.toLowerCase().includes("no such \
fieldset")}o(tc,"isMissingFieldsetError")});var ds=m(hs=>{"use strict";Object.defineProperty(hs,"__esModule",{value:!0});var ls=ke(),Ar=_e(),wr=ce(),sc=P("util"),ic=Y(),rc=P("buffer"),nc=w(),Mr=me(),oc=ct(),ac=ve();function cc(i,e){let t=ls(e[0]),
s=i._groupsBySlot[t];for(let r=1;r<e.length;r++)if(i._groupsBySlot[ls(e[r])]!==s)return-1;return t}o(cc,"generateMultiWithNodes");function uc(i){let e=typeof i?.message=="string"&&i.message.split(" ")[0];
return e==="MOVED"||e==="ASK"||e==="TRYAGAIN"}o(uc,"isRedirectionError");function Pr(i){return(0,Ar.exists)(i.name,{caseInsensitive:!0})&&(0,Ar.hasFlag)(i.name,"readonly",{nameCaseInsensitive:!0})}o(Pr,
"isReadOnly");function lc(i,e,t){let s=e.reject;e.reject=function(r){if(e.reject=s,!uc(r)){s.call(e,r);return}e.pipelineIndex=void 0,e.redirection={error:r,from:t.redis},i.sendCommand(e)}}o(lc,"resend\
OnRedirection");var le=class extends oc.default{static{o(this,"Pipeline")}constructor(e){super(),this.redis=e,this.isPipeline=!0,this.replyPending=0,this._queue=[],this._result=[],this._transactions=0,
this._shaToScript={},this.isCluster=this.redis.constructor.name==="Cluster"||this.redis.isCluster,this.options=e.options,Object.keys(e.scriptsSet).forEach(s=>{let r=e.scriptsSet[s];this._shaToScript[r.
sha]=r,this[s]=e[s],this[s+"Buffer"]=e[s+"Buffer"]}),e.addedBuiltinSet.forEach(s=>{this[s]=e[s],this[s+"Buffer"]=e[s+"Buffer"]}),this.promise=new Promise((s,r)=>{this.resolve=s,this.reject=r});let t=this;
Object.defineProperty(this,"length",{get:o(function(){return t._queue.length},"get")})}fillResult(e,t){if(this._queue[t].name==="exec"&&Array.isArray(e[1])){let r=e[1].length;for(let n=0;n<r;n++){if(e[1][n]instanceof
Error)continue;let a=this._queue[t-(r-n)];try{e[1][n]=a.transformReply(e[1][n])}catch(c){e[1][n]=c}}}if(this._result[t]=e,--this.replyPending)return;if(this.isCluster){let r=!0,n;for(let a=0;a<this._result.
length;++a){let c=this._result[a][0],u=this._queue[a];if(c){if(u.name==="exec"&&c.message==="EXECABORT Transaction discarded because of previous errors.")continue;if(!n)n={name:c.name,message:c.message};else if(n.
name!==c.name||n.message!==c.message){r=!1;break}}else if(!u.inTransaction&&!Pr(u)){r=!1;break}}if(n&&r){let a=this,c=n.message.split(" "),u=this._queue,d=!1;this._queue=[];for(let p=0;p<u.length;++p){
if(c[0]==="ASK"&&!d&&u[p].name!=="asking"&&(!u[p-1]||u[p-1].name!=="asking")){let g=new ic.default("asking");g.ignore=!0,this.sendCommand(g)}u[p].initPromise(),this.sendCommand(u[p]),d=u[p].inTransaction}
let l=!0;typeof this.leftRedirections>"u"&&(this.leftRedirections={});let f=o(function(){a.exec()},"exec"),h=this.redis;if(h.handleError(n,this.leftRedirections,{moved:o(function(p,g){let S=h.natMapper(
g),A=(0,Mr.getNodeKey)(S);h.connectionPool.findOrCreate(S),a.preferKey=A,h.slots[p]?h.slots[p][0]!==A&&(h.slots[p]=[A]):h.slots[p]=[A],h._groupsBySlot[p]=h._groupsIds[h.slots[p].join(";")],h.refreshSlotsCache(),
a.exec()},"moved"),ask:o(function(p,g){let S=h.natMapper(g);h.connectionPool.findOrCreate(S),a.preferKey=(0,Mr.getNodeKey)(S),a.exec()},"ask"),tryagain:f,clusterDown:f,connectionClosed:f,maxRedirections:o(
()=>{l=!1},"maxRedirections"),defaults:o(()=>{l=!1},"defaults")}),l)return}}let s=0;for(let r=0;r<this._queue.length-s;++r)this._queue[r+s].ignore&&(s+=1),this._result[r]=this._result[r+s];this.resolve(
this._result.slice(0,this._result.length-s))}sendCommand(e){this._transactions>0&&(e.inTransaction=!0);let t=this._queue.length;return e.pipelineIndex=t,e.promise.then(s=>{this.fillResult([null,s],t)}).
catch(s=>{this.fillResult([s],t)}),this._queue.push(e),this}addBatch(e){let t,s,r;for(let n=0;n<e.length;++n)t=e[n],s=t[0],r=t.slice(1),this[s].apply(this,r);return this}};hs.default=le;var hc=le.prototype.
multi;le.prototype.multi=function(){return this._transactions+=1,hc.apply(this,arguments)};var Or=le.prototype.execBuffer;le.prototype.execBuffer=(0,sc.deprecate)(function(){return this._transactions>
0&&(this._transactions-=1),Or.apply(this,arguments)},"Pipeline#execBuffer: Use Pipeline#exec instead");le.prototype.exec=function(i){if(this.isCluster&&!this.redis.slots.length)return this.redis.status===
"wait"&&this.redis.connect().catch(nc.noop),i&&!this.nodeifiedPromise&&(this.nodeifiedPromise=!0,(0,wr.default)(this.promise,i)),this.redis.delayUntilReady(a=>{if(a){this.reject(a);return}this.exec(i)}),
this.promise;if(this._transactions>0)return this._transactions-=1,Or.apply(this,arguments);this.nodeifiedPromise||(this.nodeifiedPromise=!0,(0,wr.default)(this.promise,i)),this._queue.length||this.resolve(
[]);let e;if(this.isCluster){let a=[];for(let c=0;c<this._queue.length;c++){let u=this._queue[c].getKeys();if(u.length&&a.push(u[0]),u.length&&ls.generateMulti(u)<0)return this.reject(new Error("All t\
he keys in a pipeline command should belong to the same slot")),this.promise}if(a.length){if(e=cc(this.redis,a),e<0)return this.reject(new Error("All keys in the pipeline should belong to the same slo\
ts allocation group")),this.promise}else e=Math.random()*16384|0}let t=this,s;return(0,ac.interceptHimportPipeline)({owner:t.redis,commands:t._queue,slot:e,preferredNodeKey:t.preferKey,setDestination(a){
s={slot:e,redis:a}},resume:n,reject(a){t.reject(a)}})||n(),this.promise;function n(){let a=t.replyPending=t._queue.length;t.isCluster&&!s&&(s={slot:e,redis:t.redis.connectionPool.nodes.all[t.preferKey]});
let c="",u,d={isPipeline:!0,containsMulti:t._queue.some(f=>f.name==="multi"),destination:t.isCluster?s:{redis:t.redis},write(f){typeof f!="string"?(u||(u=[]),c&&(u.push(Buffer.from(c,"utf8")),c=""),u.
push(f)):(c.length+f.length>=rc.constants.MAX_STRING_LENGTH&&(u||(u=[]),c&&(u.push(Buffer.from(c,"utf8")),c="")),c+=f),--a||(u?(c&&u.push(Buffer.from(c,"utf8")),d.destination.redis.stream.write(Buffer.
concat(u))):d.destination.redis.stream.write(c),a=t._queue.length,c="",u=void 0)}},l=t.isCluster&&t.redis.options.maxRedirections>0;for(let f=0;f<t._queue.length;++f){let h=t._queue[f];l&&!h.ignore&&!h.
inTransaction&&h.name!=="exec"&&(!d.containsMulti||Pr(h))&&lc(t.redis,h,s),t.redis.sendCommand(h,d,s)}return t.promise}o(n,"execPipeline")}});var ms=m(W=>{"use strict";Object.defineProperty(W,"__esModule",{value:!0});W.traceConnect=W.traceBatch=W.traceCommand=W.sanitizeArgs=void 0;var dc=[{regex:/^ECHO/i,args:0},{regex:/^(GETSET|LPUSH|MSET|PFA|PSETEX|PUBLISH|RPUSH|SADD|SET|SPUBLISH|XADD|ZADD)/i,
args:1},{regex:/^(HSET|HMSET|LSET|LINSERT)/i,args:2},{regex:/^(ACL|BIT|B[LRZ]|CLIENT|CLUSTER|CONFIG|COMMAND|DECR|DEL|EVAL|EX|FUNCTION|GEO|GET|HINCR|HMGET|HSCAN|INCR|L[TRLM]|MEMORY|P[EFISTU]|RPOP|S[CDIMORSU]|XACK|X[CDGILPRT]|Z[CDILMPRS])/i,
args:-1}];function fc(i,e){let t=0;for(let r of dc)if(r.regex.test(i)){t=r.args;break}if(t===-1)return e.map(r=>String(r));let s=[];for(let r=0;r<e.length;r++)r<t?s.push(String(e[r])):s.push("?");return s}
o(fc,"sanitizeArgs");W.sanitizeArgs=fc;var je=(()=>{try{return"getBuiltinModule"in process?process.getBuiltinModule("node:diagnostics_channel"):P("node:diagnostics_channel")}catch{return}})(),fs=je&&typeof je.
tracingChannel=="function",vr=fs?je.tracingChannel("ioredis:command"):void 0,Nr=fs?je.tracingChannel("ioredis:batch"):void 0,Ir=fs?je.tracingChannel("ioredis:connect"):void 0;function ps(i){return!!i&&
i.hasSubscribers!==!1}o(ps,"shouldTrace");var xr=o(()=>{},"noop");function pc(i,e){if(!ps(vr))return i();let t=vr.tracePromise(i,e());return t.catch(xr),t}o(pc,"traceCommand");W.traceCommand=pc;function mc(i,e){
if(!ps(Nr))return i();let t=Nr.tracePromise(i,e());return t.catch(xr),t}o(mc,"traceBatch");W.traceBatch=mc;function bc(i,e){return ps(Ir)?Ir.tracePromise(i,e()):i()}o(bc,"traceConnect");W.traceConnect=
bc});var ys=m(ut=>{"use strict";Object.defineProperty(ut,"__esModule",{value:!0});ut.addTransactionSupport=void 0;var bs=w(),gs=ce(),Br=ds(),gc=ms();function yc(i){i.pipeline=function(s){let r=new Br.default(
this);return Array.isArray(s)&&r.addBatch(s),r};let{multi:e}=i;i.multi=function(s,r){if(typeof r>"u"&&!Array.isArray(s)&&(r=s,s=null),r&&r.pipeline===!1)return e.call(this);let n=new Br.default(this);
n.multi(),Array.isArray(s)&&n.addBatch(s);let a=n.exec;n.exec=function(u){if(this.isCluster&&!this.redis.slots.length)return this.redis.status==="wait"&&this.redis.connect().catch(bs.noop),(0,gs.default)(
new Promise((h,p)=>{this.redis.delayUntilReady(g=>{if(g){p(g);return}this.exec(n).then(h,p)})}),u);if(this._transactions>0&&a.call(n),this.nodeifiedPromise)return a.call(n);let d=Math.max(n.length-2,0),
l=o(()=>a.call(n).then(function(h){let p=h[h.length-1];if(typeof p>"u")throw new Error("Pipeline cannot be used to send any commands when the `exec()` has been called on it.");if(p[0]){p[0].previousErrors=
[];for(let g=0;g<h.length-1;++g)h[g][0]&&h[g][0]!==p[0]&&p[0].previousErrors.push(h[g][0]);throw p[0]}return(0,bs.wrapMultiResult)(p[1])}),"execAndUnwrap"),f="_buildBatchContext"in this.redis?(0,gc.traceBatch)(
l,()=>this.redis._buildBatchContext(d)):l();return(0,gs.default)(f,u)};let{execBuffer:c}=n;return n.execBuffer=function(u){return this._transactions>0&&c.call(n),n.exec(u)},n};let{exec:t}=i;i.exec=function(s){
return(0,gs.default)(t.call(this).then(function(r){return Array.isArray(r)&&(r=(0,bs.wrapMultiResult)(r)),r}),s)}}o(yc,"addTransactionSupport");ut.addTransactionSupport=yc});var Es=m(Ss=>{"use strict";Object.defineProperty(Ss,"__esModule",{value:!0});function Sc(i,e){Object.getOwnPropertyNames(e.prototype).forEach(t=>{Object.defineProperty(i.prototype,t,Object.getOwnPropertyDescriptor(
e.prototype,t))})}o(Sc,"applyMixin");Ss.default=Sc});var kr=m(lt=>{"use strict";Object.defineProperty(lt,"__esModule",{value:!0});lt.DEFAULT_CLUSTER_OPTIONS=void 0;var Dr=P("dns");lt.DEFAULT_CLUSTER_OPTIONS={clusterRetryStrategy:o(i=>Math.min(100+i*2,2e3),
"clusterRetryStrategy"),clusterNodeRetryStrategy:null,enableOfflineQueue:!0,commandTimeoutIncludesOfflineQueue:!1,enableReadyCheck:!0,scaleReads:"master",subscriberNodeRole:"all",maxRedirections:16,retryDelayOnMoved:0,
retryDelayOnFailover:100,retryDelayOnClusterDown:100,retryDelayOnTryAgain:100,slotsRefreshTimeout:1e3,useSRVRecords:!1,resolveSrv:Dr.resolveSrv,dnsLookup:Dr.lookup,enableAutoPipelining:!1,autoPipeliningIgnoredCommands:[],
shardedSubscribers:!1,shardedSubscriberHealthCheckInterval:1e4}});var Lr=m(Ts=>{"use strict";Object.defineProperty(Ts,"__esModule",{value:!0});var Fr=me(),Cs=w(),Ec=re(),K=(0,Cs.Debug)("cluster:subscriber"),_s=class{static{o(this,"ClusterSubscriber")}constructor(e,t,s="\
all",r=!1){this.connectionPool=e,this.emitter=t,this.subscriberNodeRole=s,this.isSharded=r,this.started=!1,this.subscriber=null,this.slotRange=[],this.onSubscriberEnd=()=>{if(!this.started){K("subscri\
ber has disconnected, but ClusterSubscriber is not started, so not reconnecting.");return}K("subscriber has disconnected, selecting a new one..."),this.selectSubscriber()},this.connectionPool.on("-nod\
e",(n,a)=>{!this.started||!this.subscriber||(0,Fr.getNodeKey)(this.subscriber.options)===a&&(K("subscriber has left, selecting a new one..."),this.selectSubscriber())}),this.connectionPool.on("+node",
()=>{!this.started||this.subscriber||this.subscriberNodeRole!=="all"||(K("a new node is discovered and there is no subscriber, selecting a new one..."),this.selectSubscriber())})}getInstance(){return this.
subscriber}associateSlotRange(e){return this.isSharded&&(this.slotRange=e),this.slotRange}start(){this.started=!0,this.selectSubscriber(),K("started")}stop(){this.started=!1,this.subscriber&&(this.subscriber.
disconnect(),this.subscriber=null)}isStarted(){return this.started}selectSubscriberIfNeeded(){!this.started||this.subscriber||this.selectSubscriber()}selectSubscriber(){let e=this.lastActiveSubscriber;
e&&(e.off("end",this.onSubscriberEnd),e.disconnect()),this.subscriber&&(this.subscriber.off("end",this.onSubscriberEnd),this.subscriber.disconnect());let t=(0,Cs.sample)(this.connectionPool.getNodes(this.
subscriberNodeRole));if(!t){K("selecting subscriber failed since there is no node discovered in the cluster yet"),this.subscriber=null;return}let{options:s}=t;K("selected a subscriber %s:%s",s.host,s.
port);let r="subscriber";this.isSharded&&(r="ssubscriber"),this.subscriber=new Ec.default({port:s.port,host:s.host,username:s.username,password:s.password,connectTimeout:s.connectTimeout,socketTimeout:s.
socketTimeout,keepAlive:s.keepAlive,noDelay:s.noDelay,family:s.family,enableReadyCheck:!0,connectionName:(0,Fr.getConnectionName)(r,s.connectionName),lazyConnect:!0,tls:s.tls,protocol:s.protocol,replyMapping:s.
replyMapping,retryStrategy:null,maintNotifications:"disabled"}),this.subscriber.on("error",Cs.noop),this.subscriber.on("moved",()=>{this.emitter.emit("forceRefresh")}),this.subscriber.once("end",this.
onSubscriberEnd);let n={subscribe:[],psubscribe:[],ssubscribe:[]};if(e){let a=e.condition||e.prevCondition;a&&a.subscriber&&(n.subscribe=a.subscriber.channels("subscribe"),n.psubscribe=a.subscriber.channels(
"psubscribe"),n.ssubscribe=a.subscriber.channels("ssubscribe"))}if(n.subscribe.length||n.psubscribe.length||n.ssubscribe.length){let a=0;for(let c of["subscribe","psubscribe","ssubscribe"]){let u=n[c];
if(u.length!=0)if(K("%s %d channels",c,u.length),c==="ssubscribe")for(let d of u)a+=1,this.subscriber[c](d).then(()=>{--a||(this.lastActiveSubscriber=this.subscriber)}).catch(()=>{K("failed to ssubscr\
ibe to channel: %s",d)});else a+=1,this.subscriber[c](u).then(()=>{--a||(this.lastActiveSubscriber=this.subscriber)}).catch(()=>{K("failed to %s %d channels",c,u.length)})}}else this.lastActiveSubscriber=
this.subscriber;for(let a of["message","messageBuffer"])this.subscriber.on(a,(c,u)=>{this.emitter.emit(a,c,u)});for(let a of["pmessage","pmessageBuffer"])this.subscriber.on(a,(c,u,d)=>{this.emitter.emit(
a,c,u,d)});if(this.isSharded==!0)for(let a of["smessage","smessageBuffer"])this.subscriber.on(a,(c,u)=>{this.emitter.emit(a,c,u)})}};Ts.default=_s});var jr=m(As=>{"use strict";Object.defineProperty(As,"__esModule",{value:!0});var Cc=P("events"),dt=w(),ht=me(),_c=re(),Ne=(0,dt.Debug)("cluster:connectionPool"),Rs=class extends Cc.EventEmitter{static{
o(this,"ConnectionPool")}constructor(e,t=null,s={}){super(),this.redisOptions=e,this.clusterNodeRetryStrategy=t,this.hooks=s,this.nodes={all:{},master:{},slave:{}},this.specifiedOptions={},this.drained=
!0}getNodes(e="all"){let t=this.nodes[e];return Object.keys(t).map(s=>t[s])}getInstanceByKey(e){return this.nodes.all[e]}getSampleInstance(e){let t=Object.keys(this.nodes[e]),s=(0,dt.sample)(t);return this.
nodes[e][s]}addMasterNode(e){let t=(0,ht.getNodeKey)(e.options),s=this.createRedisFromOptions(e,e.options.readOnly);return e.options.readOnly?!1:(this.nodes.all[t]=s,this.nodes.master[t]=s,this.drained=
!1,!0)}createRedisFromOptions(e,t){let s=new _c.default((0,dt.defaults)({retryStrategy:typeof this.clusterNodeRetryStrategy=="function"?this.clusterNodeRetryStrategy:null,enableOfflineQueue:!0,readOnly:t,
maintNotifications:"disabled"},e,this.redisOptions,{lazyConnect:!0}));return this.hooks.onCreate?.(s,t),s}findOrCreate(e,t=!1){let s=(0,ht.getNodeKey)(e);t=!!t,this.specifiedOptions[s]?Object.assign(e,
this.specifiedOptions[s]):this.specifiedOptions[s]=e;let r;return this.nodes.all[s]?(r=this.nodes.all[s],r.options.readOnly!==t&&(r.options.readOnly=t,Ne("Change role of %s to %s",s,t?"slave":"master"),
r[t?"readonly":"readwrite"]().catch(dt.noop),t?(delete this.nodes.master[s],this.nodes.slave[s]=r):(delete this.nodes.slave[s],this.nodes.master[s]=r),this.hooks.onRoleChange?.(r,s,t))):(Ne("Connectin\
g to %s as %s",s,t?"slave":"master"),r=this.createRedisFromOptions(e,t),this.nodes.all[s]=r,this.nodes[t?"slave":"master"][s]=r,this.drained=!1,r.once("end",()=>{this.nodes.all[s]&&this.nodes.all[s]!==
r||(this.removeNode(s),this.emit("-node",r,s),!this.drained&&!Object.keys(this.nodes.all).length&&(this.drained=!0,this.emit("drain")))}),this.emit("+node",r,s),r.on("error",n=>{this.emit("nodeError",
n,s)})),r}recreate(e,t=!1){let s=(0,ht.getNodeKey)(e),r=this.nodes.all[s];r&&(Ne("Recreating connection to %s",s),this.removeNode(s),r.disconnect());let n=this.findOrCreate(e,t);return r&&this.emit("-\
node",r,s),n}reset(e){Ne("Reset with %O",e);let t={};e.forEach(s=>{let r=(0,ht.getNodeKey)(s);s.readOnly&&t[r]||(t[r]=s)}),Object.keys(this.nodes.all).forEach(s=>{t[s]||(Ne("Disconnect %s because the \
node does not hold any slot",s),this.nodes.all[s].disconnect(),this.removeNode(s))}),Object.keys(t).forEach(s=>{let r=t[s];this.findOrCreate(r,r.readOnly)})}removeNode(e){let{nodes:t}=this;t.all[e]&&(Ne(
"Remove %s from the pool",e),this.hooks.onRemove?.(t.all[e]),delete t.all[e]),delete t.master[e],delete t.slave[e]}};As.default=Rs});var ft=m((Fh,Gr)=>{"use strict";function M(i,t){var t=t||{};this._capacity=t.capacity,this._head=0,this._tail=0,Array.isArray(i)?this._fromArray(i):(this._capacityMask=3,this._list=new Array(4))}o(M,"\
Denque");M.prototype.peekAt=o(function(e){var t=e;if(t===(t|0)){var s=this.size();if(!(t>=s||t<-s))return t<0&&(t+=s),t=this._head+t&this._capacityMask,this._list[t]}},"peekAt");M.prototype.get=o(function(e){
return this.peekAt(e)},"get");M.prototype.peek=o(function(){if(this._head!==this._tail)return this._list[this._head]},"peek");M.prototype.peekFront=o(function(){return this.peek()},"peekFront");M.prototype.
peekBack=o(function(){return this.peekAt(-1)},"peekBack");Object.defineProperty(M.prototype,"length",{get:o(function(){return this.size()},"length")});M.prototype.size=o(function(){return this._head===
this._tail?0:this._head<this._tail?this._tail-this._head:this._capacityMask+1-(this._head-this._tail)},"size");M.prototype.unshift=o(function(e){if(arguments.length===0)return this.size();var t=this._list.
length;return this._head=this._head-1+t&this._capacityMask,this._list[this._head]=e,this._tail===this._head&&this._growArray(),this._capacity&&this.size()>this._capacity&&this.pop(),this._head<this._tail?
this._tail-this._head:this._capacityMask+1-(this._head-this._tail)},"unshift");M.prototype.shift=o(function(){var e=this._head;if(e!==this._tail){var t=this._list[e];return this._list[e]=void 0,this._head=
e+1&this._capacityMask,e<2&&this._tail>1e4&&this._tail<=this._list.length>>>2&&this._shrinkArray(),t}},"shift");M.prototype.push=o(function(e){if(arguments.length===0)return this.size();var t=this._tail;
return this._list[t]=e,this._tail=t+1&this._capacityMask,this._tail===this._head&&this._growArray(),this._capacity&&this.size()>this._capacity&&this.shift(),this._head<this._tail?this._tail-this._head:
this._capacityMask+1-(this._head-this._tail)},"push");M.prototype.pop=o(function(){var e=this._tail;if(e!==this._head){var t=this._list.length;this._tail=e-1+t&this._capacityMask;var s=this._list[this.
_tail];return this._list[this._tail]=void 0,this._head<2&&e>1e4&&e<=t>>>2&&this._shrinkArray(),s}},"pop");M.prototype.removeOne=o(function(e){var t=e;if(t===(t|0)&&this._head!==this._tail){var s=this.
size(),r=this._list.length;if(!(t>=s||t<-s)){t<0&&(t+=s),t=this._head+t&this._capacityMask;var n=this._list[t],a;if(e<s/2){for(a=e;a>0;a--)this._list[t]=this._list[t=t-1+r&this._capacityMask];this._list[t]=
void 0,this._head=this._head+1+r&this._capacityMask}else{for(a=s-1-e;a>0;a--)this._list[t]=this._list[t=t+1+r&this._capacityMask];this._list[t]=void 0,this._tail=this._tail-1+r&this._capacityMask}return n}}},
"removeOne");M.prototype.remove=o(function(e,t){var s=e,r,n=t;if(s===(s|0)&&this._head!==this._tail){var a=this.size(),c=this._list.length;if(!(s>=a||s<-a||t<1)){if(s<0&&(s+=a),t===1||!t)return r=new Array(
1),r[0]=this.removeOne(s),r;if(s===0&&s+t>=a)return r=this.toArray(),this.clear(),r;s+t>a&&(t=a-s);var u;for(r=new Array(t),u=0;u<t;u++)r[u]=this._list[this._head+s+u&this._capacityMask];if(s=this._head+
s&this._capacityMask,e+t===a){for(this._tail=this._tail-t+c&this._capacityMask,u=t;u>0;u--)this._list[s=s+1+c&this._capacityMask]=void 0;return r}if(e===0){for(this._head=this._head+t+c&this._capacityMask,
u=t-1;u>0;u--)this._list[s=s+1+c&this._capacityMask]=void 0;return r}if(s<a/2){for(this._head=this._head+e+t+c&this._capacityMask,u=e;u>0;u--)this.unshift(this._list[s=s-1+c&this._capacityMask]);for(s=
this._head-1+c&this._capacityMask;n>0;)this._list[s=s-1+c&this._capacityMask]=void 0,n--;e<0&&(this._tail=s)}else{for(this._tail=s,s=s+t+c&this._capacityMask,u=a-(t+e);u>0;u--)this.push(this._list[s++]);
for(s=this._tail;n>0;)this._list[s=s+1+c&this._capacityMask]=void 0,n--}return this._head<2&&this._tail>1e4&&this._tail<=c>>>2&&this._shrinkArray(),r}}},"remove");M.prototype.splice=o(function(e,t){var s=e;
if(s===(s|0)){var r=this.size();if(s<0&&(s+=r),!(s>r))if(arguments.length>2){var n,a,c,u=arguments.length,d=this._list.length,l=2;if(!r||s<r/2){for(a=new Array(s),n=0;n<s;n++)a[n]=this._list[this._head+
n&this._capacityMask];for(t===0?(c=[],s>0&&(this._head=this._head+s+d&this._capacityMask)):(c=this.remove(s,t),this._head=this._head+s+d&this._capacityMask);u>l;)this.unshift(arguments[--u]);for(n=s;n>
0;n--)this.unshift(a[n-1])}else{a=new Array(r-(s+t));var f=a.length;for(n=0;n<f;n++)a[n]=this._list[this._head+s+t+n&this._capacityMask];for(t===0?(c=[],s!=r&&(this._tail=this._head+s+d&this._capacityMask)):
(c=this.remove(s,t),this._tail=this._tail-f+d&this._capacityMask);l<u;)this.push(arguments[l++]);for(n=0;n<f;n++)this.push(a[n])}return c}else return this.remove(s,t)}},"splice");M.prototype.clear=o(function(){
this._list=new Array(this._list.length),this._head=0,this._tail=0},"clear");M.prototype.isEmpty=o(function(){return this._head===this._tail},"isEmpty");M.prototype.toArray=o(function(){return this._copyArray(
!1)},"toArray");M.prototype._fromArray=o(function(e){var t=e.length,s=this._nextPowerOf2(t);this._list=new Array(s),this._capacityMask=s-1,this._tail=t;for(var r=0;r<t;r++)this._list[r]=e[r]},"_fromAr\
ray");M.prototype._copyArray=o(function(e,t){var s=this._list,r=s.length,n=this.length;if(t=t|n,t==n&&this._head<this._tail)return this._list.slice(this._head,this._tail);var a=new Array(t),c=0,u;if(e||
this._head>this._tail){for(u=this._head;u<r;u++)a[c++]=s[u];for(u=0;u<this._tail;u++)a[c++]=s[u]}else for(u=this._head;u<this._tail;u++)a[c++]=s[u];return a},"_copyArray");M.prototype._growArray=o(function(){
if(this._head!=0){var e=this._copyArray(!0,this._list.length<<1);this._tail=this._list.length,this._head=0,this._list=e}else this._tail=this._list.length,this._list.length<<=1;this._capacityMask=this.
_capacityMask<<1|1},"_growArray");M.prototype._shrinkArray=o(function(){this._list.length>>>=1,this._capacityMask>>>=1},"_shrinkArray");M.prototype._nextPowerOf2=o(function(e){var t=Math.log(e)/Math.log(
2),s=1<<t+1;return Math.max(s,4)},"_nextPowerOf2");Gr.exports=M});var qr=m(Ms=>{"use strict";Object.defineProperty(Ms,"__esModule",{value:!0});var Tc=w(),Rc=ft(),Ac=(0,Tc.Debug)("delayqueue"),ws=class{static{o(this,"DelayQueue")}constructor(){this.queues={},this.timeouts=
{}}push(e,t,s){let r=s.callback||process.nextTick;this.queues[e]||(this.queues[e]=new Rc),this.queues[e].push(t),this.timeouts[e]||(this.timeouts[e]=setTimeout(()=>{r(()=>{this.timeouts[e]=null,this.execute(
e)})},s.timeout))}execute(e){let t=this.queues[e];if(!t)return;let{length:s}=t;if(s)for(Ac("send %d commands in %s queue",s,e),this.queues[e]=null;t.length>0;)t.shift()()}};Ms.default=ws});var Ur=m(Os=>{"use strict";Object.defineProperty(Os,"__esModule",{value:!0});var wc=V(),Mc=Y(),Pc=w(),Oc=(0,Pc.Debug)("cluster:subscriberGroup:shardedSubscriber:healthCheck"),Qr=50,vc=200,Ps=class{static{
o(this,"ShardedSubscriberHealthCheck")}constructor(e,t,s){this.instance=e,this.intervalMs=t,this.nodeKey=s,this.ready=!1,this.stop=()=>{clearTimeout(this.timer),this.timer=void 0,this.ready=!1,this.pendingPing=
void 0},this.arm=()=>{this.stop(),this.timer=setTimeout(this.onFire,this.intervalMs)},this.onReady=()=>{if(this.ready=!0,!this.timer)return;clearTimeout(this.timer);let r=Qr+Math.floor(Math.random()*(vc-
Qr));this.timer=setTimeout(this.onFire,this.intervalMs+r)},this.onFire=()=>{if(!this.ready||this.pendingPing){let a=this.ready?"PING":"handshake";this.stop(),Oc("%s left %s unanswered for %dms, discon\
necting",this.nodeKey,a,this.intervalMs),this.instance.disconnect();return}let r=new Mc.default("PING");this.pendingPing=r;let n=o(()=>{this.pendingPing===r&&(this.pendingPing=void 0)},"answered");r.promise.
then(n,a=>{a instanceof wc.ReplyError&&n()}),this.instance.sendCommand(r),r.extendTimeout(this.intervalMs),this.timer=setTimeout(this.onFire,this.intervalMs)},e.on("connect",this.arm),e.on("ready",this.
onReady),e.on("close",this.stop)}};Os.default=Ps});var zr=m(Ns=>{"use strict";Object.defineProperty(Ns,"__esModule",{value:!0});var Hr=me(),Vr=w(),Nc=re(),Ic=Ur(),Yr=(0,Vr.Debug)("cluster:subscriberGroup:shardedSubscriber"),C={IDLE:"idle",STARTING:"st\
arting",CONNECTED:"connected",STOPPING:"stopping",ENDED:"ended"},xc={[C.IDLE]:[C.STARTING,C.STOPPING,C.ENDED],[C.STARTING]:[C.CONNECTED,C.STOPPING,C.ENDED],[C.CONNECTED]:[C.STOPPING,C.ENDED],[C.STOPPING]:[
C.ENDED],[C.ENDED]:[]},vs=class{static{o(this,"ShardedSubscriber")}constructor(e,t,s,r){this.emitter=e,this.status=C.IDLE,this.instance=null,this.connectPromise=null,this.finishStart=null,this.messageListeners=
new Map,this.onEnd=()=>{let n=this.status===C.CONNECTED;this.updateStatus(C.ENDED),this.emitter.emit("-node",this.instance,this.nodeKey),n&&this.emitter.emit("subscriberLost",this.nodeKey)},this.onError=
n=>{this.emitter.emit("nodeError",n,this.nodeKey)},this.onMoved=()=>{this.emitter.emit("moved")},this.instance=new Nc.default((0,Vr.defaults)({enableReadyCheck:!1,enableOfflineQueue:!0,connectionName:(0,Hr.
getConnectionName)("ssubscriber",t.connectionName),retryStrategy:null,lazyConnect:!0,maintNotifications:"disabled",keyPrefix:""},t,s)),this.lazyConnect=s?.lazyConnect??!0,this.nodeKey=(0,Hr.getNodeKey)(
t),this.instance.on("end",this.onEnd),this.instance.on("error",this.onError),this.instance.on("moved",this.onMoved);for(let n of["smessage","smessageBuffer"]){let a=o((...c)=>{this.emitter.emit(n,...c)},
"listener");this.messageListeners.set(n,a),this.instance.on(n,a)}this.healthCheck=r?new Ic.default(this.instance,r,this.nodeKey):null}async start(){if(this.connectPromise)return this.connectPromise;if(this.
status===C.STARTING||this.status===C.CONNECTED)return;if(this.status===C.ENDED||!this.instance)throw new Error(`Sharded subscriber ${this.nodeKey} cannot be restarted once ended.`);this.updateStatus(C.
STARTING);let e=new Promise(t=>{this.finishStart=t});this.connectPromise=Promise.race([this.instance.connect(),e]);try{await this.connectPromise,this.updateStatus(C.CONNECTED)}catch(t){throw this.updateStatus(
C.ENDED),t}finally{this.finishStart=null,this.connectPromise=null}}stop(){this.healthCheck?.stop(),this.updateStatus(C.STOPPING),this.finishStart&&this.finishStart(),this.instance&&(this.instance.disconnect(),
this.instance.removeAllListeners(),this.messageListeners.clear(),this.instance=null),this.updateStatus(C.ENDED),Yr("stopped %s",this.nodeKey)}isStarted(){return[C.CONNECTED,C.STARTING].includes(this.status)}get subscriberStatus(){
return this.status}isHealthy(){return(this.status===C.IDLE||this.status===C.CONNECTED||this.status===C.STARTING)&&this.instance!==null}getInstance(){return this.instance}getNodeKey(){return this.nodeKey}isLazyConnect(){
return this.lazyConnect}updateStatus(e){if(this.status!==e){if(!xc[this.status].includes(e)){Yr("Invalid status transition for %s: %s -> %s",this.nodeKey,this.status,e);return}this.status=e}}};Ns.default=
vs});var Wr=m(xs=>{"use strict";Object.defineProperty(xs,"__esModule",{value:!0});var Bc=V(),Dc=w(),kc=me(),pt=ke(),Fc=zr(),G=(0,Dc.Debug)("cluster:subscriberGroup"),Lc=/^(MOVED|ASK|TRYAGAIN|CLUSTERDOWN|LOADING) /,
Is=class i{static{o(this,"ClusterSubscriberGroup")}static{this.MAX_RETRY_ATTEMPTS=10}static{this.MAX_BACKOFF_MS=2e3}static{this.BASE_BACKOFF_MS=100}constructor(e,t){this.subscriberGroupEmitter=e,this.
options=t,this.shardedSubscribers=new Map,this.clusterSlots=[],this.subscriberToSlotsIndex=new Map,this.channels=new Map,this.failedAttemptsByNode=new Map,this.unsubscribedSlots=new Set,this.resubscribeAttempts=
0,this.resubscribeRetryTimer=null,this.isResubscribeRetryDue=!1,this.subscribersAwaitingReady=new WeakSet,this.isResetting=!1,this.pendingReset=null,this.handleSubscriberConnectFailed=(s,r)=>{let a=(this.
failedAttemptsByNode.get(r)||0)+1;this.failedAttemptsByNode.set(r,a);let c=this.backoffDelay(a);G("Failed to connect subscriber for %s. Refreshing slots in %dms",r,c),this.subscriberGroupEmitter.emit(
"subscriberConnectFailed",{delay:c,error:s})},this.handleSubscriberConnectSucceeded=s=>{s.subscriberStatus==="connected"&&this.failedAttemptsByNode.delete(s.getNodeKey())}}getResponsibleSubscriber(e){
let t=this.clusterSlots[e][0],s=this.shardedSubscribers.get(t);return s&&s.subscriberStatus==="idle"&&s.start().then(()=>{this.handleSubscriberConnectSucceeded(s)}).catch(r=>{this.handleSubscriberConnectFailed(
r,s.getNodeKey())}),s}addChannels(e){let t=pt(e[0]);for(let r of e)if(pt(r)!==t)return-1;let s=this.channels.get(t);return s?this.channels.set(t,s.concat(e)):this.channels.set(t,e),Array.from(this.channels.
values()).reduce((r,n)=>r+n.length,0)}removeChannels(e){let t=pt(e[0]);for(let r of e)if(pt(r)!==t)return-1;let s=this.channels.get(t);if(s){let r=s.filter(n=>!e.some(a=>typeof n=="string"&&typeof a==
"string"?n===a:Buffer.from(n).equals(Buffer.from(a))));this.channels.set(t,r),r.length===0&&this.markSlotResubscribed(t)}return Array.from(this.channels.values()).reduce((r,n)=>r+n.length,0)}async sunsubscribeAll(){
let e=[];for(let[r,n]of this.shardedSubscribers){if(!this.hasSubscribedChannels(r))continue;let a=n.getInstance();if(!a)continue;let c=a.sunsubscribe();a.status==="ready"?e.push({nodeKey:r,result:c}):
c.catch(()=>{})}let t=await Promise.allSettled(e.map(r=>r.result)),s=e.filter((r,n)=>t[n].status==="rejected");if(s.length>0)throw new Error(`SUNSUBSCRIBE failed on ${s.map(r=>r.nodeKey).join(", ")}`);
return this.channels.clear(),this.clearResubscribeRetry(),0}stop(){for(let e of this.shardedSubscribers.values())e.stop();this.pendingReset=null,this.clearResubscribeRetry(),this.shardedSubscribers.clear(),
this.subscriberToSlotsIndex.clear()}start(){let e=[];for(let t of this.shardedSubscribers.values())this.shouldStartSubscriber(t)&&(e.push(t.start().then(()=>{this.handleSubscriberConnectSucceeded(t)}).
catch(s=>{this.handleSubscriberConnectFailed(s,t.getNodeKey())})),this.subscriberGroupEmitter.emit("+subscriber"));return Promise.all(e)}async reset(e,t){if(this.isResetting){this.pendingReset={slots:e,
nodes:t};return}this.isResetting=!0;try{let s=this._refreshSlots(e),r=this.hasUnhealthySubscribers(),n=this.isResubscribeRetryDue;if(this.isResubscribeRetryDue=!1,!s&&!r&&!n){G("No topology change det\
ected or failed subscribers. Skipping reset.");return}for(let[c,u]of this.shardedSubscribers){if(this.subscriberToSlotsIndex.has(c)&&u.isHealthy()){G("Skipping deleting subscriber for %s",c);continue}
G("Removing subscriber for %s",c),u.stop(),this.shardedSubscribers.delete(c),this.subscriberGroupEmitter.emit("-subscriber")}let a=[];for(let[c,u]of this.subscriberToSlotsIndex){let d=this.shardedSubscribers.
get(c);if(d&&d.isHealthy()){G("Skipping creating new subscriber for %s",c),!d.isStarted()&&this.shouldStartSubscriber(d)&&a.push(d.start().then(()=>{this.handleSubscriberConnectSucceeded(d)}).catch(h=>{
this.handleSubscriberConnectFailed(h,c)}));continue}d&&!d.isHealthy()&&(G("Replacing subscriber for %s",c),d.stop(),this.shardedSubscribers.delete(c),this.subscriberGroupEmitter.emit("-subscriber")),G(
"Creating new subscriber for %s",c);let l=t.find(h=>(0,kc.getNodeKey)(h.options)===c);if(!l){G("Failed to find node for key %s",c);continue}let f=new Fc.default(this.subscriberGroupEmitter,l.options,this.
options.redisOptions,this.options.shardedSubscriberHealthCheckInterval);this.shardedSubscribers.set(c,f),this.shouldStartSubscriber(f)&&a.push(f.start().then(()=>{this.handleSubscriberConnectSucceeded(
f)}).catch(h=>{this.handleSubscriberConnectFailed(h,c)})),this.subscriberGroupEmitter.emit("+subscriber")}await Promise.all(a),this._resubscribe(),this.subscriberGroupEmitter.emit("subscribersReady")}finally{
if(this.isResetting=!1,this.pendingReset){let{slots:s,nodes:r}=this.pendingReset;this.pendingReset=null,await this.reset(s,r)}}}_refreshSlots(e){if(this._slotsAreEqual(e)&&this.subscriberToSlotsIndex.
size>0)return G("Nothing to refresh because the new cluster map is equal to the previous one."),!1;G("Refreshing the slots of the subscriber group."),this.subscriberToSlotsIndex=new Map;for(let t=0;t<
e.length;t++){let s=e[t][0];this.subscriberToSlotsIndex.has(s)||this.subscriberToSlotsIndex.set(s,[]),this.subscriberToSlotsIndex.get(s).push(Number(t))}return this.clusterSlots=JSON.parse(JSON.stringify(
e)),!0}_resubscribe(){for(let[e,t]of this.shardedSubscribers){let s=t.getInstance();!s||s.status==="end"||!this.hasSubscribedChannels(e)||(s.status==="ready"?this.resubscribeSubscriber(t,e):this.subscribersAwaitingReady.
has(t)||(this.subscribersAwaitingReady.add(t),s.once("ready",()=>{this.subscribersAwaitingReady.delete(t),this.resubscribeSubscriber(t,e)})))}}resubscribeSubscriber(e,t){let s=e.getInstance();if(s)for(let r of this.
subscriberToSlotsIndex.get(t)??[]){let n=this.channels.get(r);if(!n?.length)continue;let a=o(()=>this.shardedSubscribers.get(t)===e&&this.clusterSlots[r]?.[0]===t,"isCurrent");s.ssubscribe(...n).then(
()=>{a()&&this.markSlotResubscribed(r)},c=>{a()&&this.handleResubscribeFailed(c,r,t)})}}_slotsAreEqual(e){return this.clusterSlots===void 0?!1:JSON.stringify(this.clusterSlots)===JSON.stringify(e)}hasUnhealthySubscribers(){
let e=Array.from(this.shardedSubscribers.values()).some(s=>!s.isHealthy()),t=Array.from(this.subscriberToSlotsIndex.keys()).some(s=>!this.shardedSubscribers.has(s));return e||t}backoffDelay(e){let t=Math.
min(e,i.MAX_RETRY_ATTEMPTS),s=Math.min(i.BASE_BACKOFF_MS*2**t,i.MAX_BACKOFF_MS),r=Math.floor((Math.random()-.5)*(s*.5));return Math.max(0,s+r)}markSlotResubscribed(e){this.unsubscribedSlots.delete(e),
this.unsubscribedSlots.size===0&&this.clearResubscribeRetry()}clearResubscribeRetry(){this.unsubscribedSlots.clear(),this.resubscribeAttempts=0,this.isResubscribeRetryDue=!1,this.resubscribeRetryTimer&&
(clearTimeout(this.resubscribeRetryTimer),this.resubscribeRetryTimer=null)}handleResubscribeFailed(e,t,s){if(G("Failed to ssubscribe on node %s: %s",s,e),!this.channels.get(t)?.length||!(e instanceof Bc.
ReplyError))return;if(!Lc.test(e.message)){this.subscriberGroupEmitter.emit("resubscribeError",e);return}if(this.unsubscribedSlots.add(t),this.resubscribeRetryTimer)return;this.resubscribeAttempts+=1;
let r=this.backoffDelay(this.resubscribeAttempts);G("Retrying resubscribe by refreshing slots in %dms",r),this.resubscribeRetryTimer=setTimeout(()=>{this.resubscribeRetryTimer=null,this.isResubscribeRetryDue=
!0,this.subscriberGroupEmitter.emit("resubscribeRetry")},r)}shouldStartSubscriber(e){return e.isStarted()?!1:e.isLazyConnect()?this.hasSubscribedChannels(e.getNodeKey()):!0}hasSubscribedChannels(e){let t=this.
subscriberToSlotsIndex.get(e);return t?t.some(s=>{let r=this.channels.get(s);return!!(r&&r.length>0)}):!1}};xs.default=Is});var Fs=m(ks=>{"use strict";Object.defineProperty(ks,"__esModule",{value:!0});var Kr=_e(),Ds=P("events"),ge=V(),Jr=ce(),mt=Y(),bt=ur(),Bs=re(),jc=rt(),Gc=ys(),k=w(),qc=Es(),Qc=ct(),Uc=kr(),Hc=Lr(),Yc=jr(),
Vc=qr(),J=me(),Xr=ft(),zc=Wr(),ne=ve(),R=(0,k.Debug)("cluster"),Zr=new WeakSet,Ge=class i extends Qc.default{static{o(this,"Cluster")}constructor(e,t={}){super(),this.slots=[],this._groupsIds={},this.
_groupsBySlot=Array(16384),this.isCluster=!0,this.retryAttempts=0,this.delayQueue=new Vc.default,this.offlineQueue=new Xr,this.isRefreshing=!1,this._refreshSlotsCacheCallbacks=[],this._autoPipelines=new Map,
this._runningAutoPipelines=new Set,this._readyDelayedCallbacks=[],this.connectionEpoch=0,Ds.EventEmitter.call(this),this.startupNodes=e,this.options=(0,k.defaults)({},t,Uc.DEFAULT_CLUSTER_OPTIONS,this.
options),this.options.himportFieldsets=(0,ne.cloneHimportFieldsets)(this.options.himportFieldsets);let s=this.options.himportFieldsets?.length?new ne.default(this.options.himportFieldsets):void 0;if(s&&
(0,ne.bindHimportCoordinator)(this,s,"cluster"),this.options.shardedSubscribers&&this.createShardedSubscriberGroup(),this.options.redisOptions&&this.options.redisOptions.keyPrefix&&!this.options.keyPrefix&&
(this.options.keyPrefix=this.options.redisOptions.keyPrefix),typeof this.options.scaleReads!="function"&&["all","master","slave"].indexOf(this.options.scaleReads)===-1)throw new Error('Invalid option \
scaleReads "'+this.options.scaleReads+'". Expected "all", "master", "slave" or a custom function');if(["all","master","slave"].indexOf(this.options.subscriberNodeRole)===-1)throw new Error('Invalid op\
tion subscriberNodeRole "'+this.options.subscriberNodeRole+'". Expected "all", "master" or "slave"');let r=1e3,n=this.options.shardedSubscriberHealthCheckInterval;if(n!==null&&!(typeof n=="number"&&Number.
isFinite(n)&&n>=r))throw new Error('Invalid option shardedSubscriberHealthCheckInterval "'+n+`". Expected null or a number of at least ${r}`);let a={...this.options.redisOptions??{}};delete a.himportFieldsets,
this.connectionPool=new Yc.default(a,this.options.clusterNodeRetryStrategy,s?{onCreate:o((c,u)=>{(0,ne.bindHimportCoordinator)(c,s,u?"replica":"master")},"onCreate"),onRoleChange:o((c,u,d)=>{(0,ne.setHimportRole)(
c,d?"replica":"master"),s.invalidate(c),d||(0,J.waitForRedisReady)(c).then(()=>{for(let l of s.getDefinitions())s.ensurePrepared(c,l)?.catch(h=>{this.emit("node error",h,u)})},l=>{this.emit("node erro\
r",l,u)})},"onRoleChange"),onRemove:o(c=>{(0,ne.unbindHimportCoordinator)(c)},"onRemove")}:void 0),this.connectionPool.on("-node",(c,u)=>{this.emit("-node",c)}),this.connectionPool.on("+node",c=>{this.
emit("+node",c)}),this.connectionPool.on("drain",()=>{this.status!=="end"&&this.setStatus("close")}),this.connectionPool.on("nodeError",(c,u)=>{this.emit("node error",c,u)}),this.subscriber=new Hc.default(
this.connectionPool,this,this.options.subscriberNodeRole),this.options.scripts&&Object.entries(this.options.scripts).forEach(([c,u])=>{this.defineCommand(c,u)}),this.options.lazyConnect?this.setStatus(
"wait"):this.connect().catch(c=>{R("connecting failed: %s",c)})}connect(){return new Promise((e,t)=>{if(this.status==="connecting"||this.status==="connect"||this.status==="ready"){t(new Error("Redis i\
s already connecting/connected"));return}this.status==="end"&&(this.retryAttempts=0,this.options.shardedSubscribers&&(this.subscriberGroupEmitter.removeAllListeners(),this.addSubscriberGroupListeners()));
let s=++this.connectionEpoch;this.setStatus("connecting"),this.resolveStartupNodeHostnames().then(r=>{if(this.connectionEpoch!==s){R("discard connecting after resolving startup nodes because epoch not\
 match: %d != %d",s,this.connectionEpoch),t(new ge.RedisError("Connection is discarded because a new connection is made"));return}if(this.status!=="connecting"){R("discard connecting after resolving s\
tartup nodes because the status changed to %s",this.status),t(new ge.RedisError("Connection is aborted")),this.handleAbortedConnect();return}this.connectionPool.reset(r),this.options.shardedSubscribers&&
this.shardedSubscribers.reset(this.slots,this.connectionPool.getNodes("all")).catch(u=>{R("Error while starting subscribers: %s",u)});let n=o(()=>{this.setStatus("ready"),this.retryAttempts=0,this.executeOfflineCommands(),
this.resetNodesRefreshInterval(),e()},"readyHandler"),a,c=o(()=>{this.invokeReadyDelayedCallbacks(void 0),this.removeListener("close",a),this.manuallyClosing=!1,this.setStatus("connect"),this.options.
subscriberNodeRole!=="all"&&!this.subscriber.isStarted()&&this.subscriber.start(),this.options.enableReadyCheck?this.readyCheck((u,d)=>{u||d?(R("Ready check failed (%s). Reconnecting...",u||d),this.status===
"connect"&&this.disconnect(!0)):n()}):n()},"refreshListener");a=o(()=>{let u=new Error("None of startup nodes is available");this.removeListener("refresh",c),this.invokeReadyDelayedCallbacks(u),t(u)},
"closeListener"),this.once("refresh",c),this.once("close",a),this.once("close",this.handleCloseEvent.bind(this)),this.refreshSlotsCache(u=>{u&&u.message===bt.default.defaultMessage&&(Bs.default.prototype.
silentEmit.call(this,"error",u),this.connectionPool.reset([]))}),this.options.subscriberNodeRole==="all"&&this.subscriber.start(),this.options.shardedSubscribers&&this.shardedSubscribers.start().catch(
u=>{R("Error while starting subscribers: %s",u)})}).catch(r=>{this.setStatus("close"),this.handleCloseEvent(r),this.invokeReadyDelayedCallbacks(r),t(r)})})}disconnect(e=!1){let t=this.status;this.setStatus(
"disconnecting"),e||(this.manuallyClosing=!0),this.reconnectTimeout&&!e&&(clearTimeout(this.reconnectTimeout),this.reconnectTimeout=null,R("Canceled reconnecting attempts")),this.clearNodesRefreshInterval(),
this.subscriber.stop(),this.options.shardedSubscribers&&this.shardedSubscribers.stop(),t==="wait"||t==="reconnecting"&&!e?(this.setStatus("close"),this.handleCloseEvent()):this.connectionPool.reset([])}quit(e){
let t=this.status;if(this.setStatus("disconnecting"),this.manuallyClosing=!0,this.reconnectTimeout&&(clearTimeout(this.reconnectTimeout),this.reconnectTimeout=null),this.clearNodesRefreshInterval(),this.
subscriber.stop(),this.options.shardedSubscribers&&this.shardedSubscribers.stop(),t==="wait"||t==="reconnecting"){let s=(0,Jr.default)(Promise.resolve("OK"),e);return setImmediate(function(){this.setStatus(
"close"),this.handleCloseEvent()}.bind(this)),s}return(0,Jr.default)(Promise.all(this.nodes().map(s=>s.quit().catch(r=>{if(r.message===k.CONNECTION_CLOSED_ERROR_MSG)return"OK";throw r}))).then(()=>"OK"),
e)}duplicate(e=[],t){let s=e.length>0?e:this.startupNodes.slice(0),r=Object.assign({},this.options,t);return this.options.redisOptions&&t?.redisOptions&&(r.redisOptions=Object.assign({},this.options.redisOptions,
t.redisOptions)),new i(s,r)}nodes(e="all"){if(e!=="all"&&e!=="master"&&e!=="slave")throw new Error('Invalid role "'+e+'". Expected "all", "master" or "slave"');return this.connectionPool.getNodes(e)}delayUntilReady(e){
this._readyDelayedCallbacks.push(e)}get autoPipelineQueueSize(){let e=0;for(let t of this._autoPipelines.values())e+=t.length;return e}refreshSlotsCache(e){if(e&&this._refreshSlotsCacheCallbacks.push(
e),this.isRefreshing)return;this.isRefreshing=!0;let t=this,s=o(c=>{this.isRefreshing=!1;for(let u of this._refreshSlotsCacheCallbacks)u(c);this._refreshSlotsCacheCallbacks=[]},"wrapper"),r=(0,k.shuffle)(
this.connectionPool.getNodes()),n=null;function a(c){if(c===r.length){let l=new bt.default(bt.default.defaultMessage,n);return s(l)}let u=r[c],d=`${u.options.host}:${u.options.port}`;R("getting slot c\
ache from %s",d),t.getInfoFromNode(u,function(l){switch(t.status){case"close":case"end":return s(new Error("Cluster is disconnected."));case"disconnecting":return s(new Error("Cluster is disconnecting\
."))}l?(t.emit("node error",l,d),n=l,a(c+1)):(t.emit("refresh"),s())})}o(a,"tryNode"),a(0)}sendCommand(e,t,s){if(this.status==="wait"&&this.connect().catch(k.noop),this.status==="end")return e.reject(
new Error(k.CONNECTION_CLOSED_ERROR_MSG)),e.promise;if(!t&&!s&&this.status==="ready"&&(0,ne.isHimportControlCommand)(e)&&(0,ne.interceptHimportControlCommand)(this.connectionPool.getNodes("master"),e))
return e.promise;let r=this.options.scaleReads;r!=="master"&&(e.isReadOnly||(0,Kr.exists)(e.name)&&(0,Kr.hasFlag)(e.name,"readonly")||(r="master")),s&&(s.to=s.to||r,r=s.to);let n=s?s.slot:e.getSlot(),
a={},c=this,u=null;if(!s&&!Zr.has(e.promise)){Zr.add(e.promise);let l=e.reject;e.reject=function(h){let p=d.bind(null,!0);c.handleError(h,a,{moved:o(function(g,S){R("command %s is moved to %s",e.name,
S),n=Number(g);let A=c.natMapper(S),L=(0,J.getNodeKey)(A);c.slots[g]?c.slots[g][0]=L:c.slots[g]=[L],c._groupsBySlot[g]=c._groupsIds[c.slots[g].join(";")],u&&(0,J.getNodeKey)(u.options)===L&&c.connectionPool.
getInstanceByKey(L)===u?(R("MOVED redirect points back at %s; recreating its connection",L),c.connectionPool.recreate(A)):c.connectionPool.findOrCreate(A),d(),R("refreshing slot caches... (triggered b\
y MOVED error)"),c.refreshSlotsCache()},"moved"),ask:o(function(g,S){R("command %s is required to ask %s:%s",e.name,S);let A=c.natMapper(S);c.connectionPool.findOrCreate(A),d(!1,`${A.host}:${A.port}`)},
"ask"),tryagain:p,clusterDown:p,connectionClosed:p,maxRedirections:o(function(g){l.call(e,g)},"maxRedirections"),defaults:o(function(){l.call(e,h)},"defaults")})};let f=e.redirection;if(f)return e.redirection=
void 0,u=f.from,e.reject(f.error),e.promise}d();function d(l,f){if(c.status==="end"){e.reject(new ge.AbortError("Cluster is ended."));return}let h;if(c.status==="ready"||e.name==="cluster"){if(s&&s.redis)
h=s.redis;else if(mt.default.checkFlag("ENTER_SUBSCRIBER_MODE",e.name)||mt.default.checkFlag("EXIT_SUBSCRIBER_MODE",e.name)){if(c.options.shardedSubscribers&&(e.name=="ssubscribe"||e.name=="sunsubscri\
be")){if(e.name=="sunsubscribe"&&e.getKeys().length===0){c.shardedSubscribers.sunsubscribeAll().then(S=>e.resolve(S)).catch(S=>e.reject(S));return}let p=c.shardedSubscribers.getResponsibleSubscriber(n);
if(!p){e.reject(new ge.AbortError(`No sharded subscriber for slot: ${n}`));return}let g=-1;e.name=="ssubscribe"&&(g=c.shardedSubscribers.addChannels(e.getKeys())),e.name=="sunsubscribe"&&(g=c.shardedSubscribers.
removeChannels(e.getKeys())),g!==-1?h=p.getInstance():e.reject(new ge.AbortError("Possible CROSSSLOT error: All channels must hash to the same slot"))}else if(h=c.subscriber.getInstance(),!h&&c.options.
subscriberNodeRole!=="all"){e.reject(new ge.AbortError(`No node matching subscriberNodeRole "${c.options.subscriberNodeRole}" is available for the cluster subscriber`));return}if(!h){e.reject(new ge.AbortError(
"No subscriber for the cluster"));return}}else{if(!l){if(typeof n=="number"&&c.slots[n]){let p=c.slots[n];if(typeof r=="function"){let g=p.map(function(S){return c.connectionPool.getInstanceByKey(S)});
h=r(g,e),Array.isArray(h)&&(h=(0,k.sample)(h)),h||(h=g[0])}else{let g;r==="all"?g=(0,k.sample)(p):r==="slave"&&p.length>1?g=(0,k.sample)(p,1):g=p[0],h=c.connectionPool.getInstanceByKey(g)}}f&&(h=c.connectionPool.
getInstanceByKey(f))}if(!h&&typeof r!="function"&&(h=c.connectionPool.getSampleInstance(r)),!h&&r==="master"&&c.status==="ready"){(!(c.options.retryDelayOnFailover>0)||!(c.options.maxRedirections>0))&&
c.refreshSlotsCache(),e.reject(new Error(k.CONNECTION_CLOSED_ERROR_MSG));return}if(h||(h=c.connectionPool.getSampleInstance("all")),h&&!t&&!c.options.enableOfflineQueue&&h.status!=="ready"&&h.status!==
"wait"){e.reject(new Error(k.CONNECTION_CLOSED_ERROR_MSG));return}}s&&!s.redis&&(s.redis=h)}if(!h&&c.options.enableOfflineQueue){let p=c.options.redisOptions?.commandTimeout;c.options.commandTimeoutIncludesOfflineQueue&&
!t&&typeof p=="number"&&!mt.default.checkFlag("ENTER_SUBSCRIBER_MODE",e.name)&&!mt.default.checkFlag("EXIT_SUBSCRIBER_MODE",e.name)&&e.setTimeout(p),c.offlineQueue.push({command:e,stream:t,node:s});return}
if(!h){e.reject(new Error("Cluster isn't ready and enableOfflineQueue options is false"));return}if(u=h,f){let p=(0,ne.getHimportBinding)(h);if(!t&&p?.role==="master"?p.coordinator.classify(e):void 0){
(0,J.waitForRedisReady)(h).then(()=>e.isSettled?void 0:p.coordinator.prepareCommand(h,e)??Promise.resolve()).then(()=>{e.isSettled||(p.coordinator.allowNextSend(h,e),h.asking(),h.sendCommand(e,t))},S=>{
e.isSettled||e.reject(S)});return}h.asking()}h.sendCommand(e,t)}return o(d,"tryConnection"),e.promise}sscanStream(e,t){return this.createScanStream("sscan",{key:e,options:t})}sscanBufferStream(e,t){return this.
createScanStream("sscanBuffer",{key:e,options:t})}hscanStream(e,t){return this.createScanStream("hscan",{key:e,options:t})}hscanBufferStream(e,t){return this.createScanStream("hscanBuffer",{key:e,options:t})}zscanStream(e,t){
return this.createScanStream("zscan",{key:e,options:t})}zscanBufferStream(e,t){return this.createScanStream("zscanBuffer",{key:e,options:t})}handleError(e,t,s){if(typeof t.value>"u"?t.value=this.options.
maxRedirections:t.value-=1,t.value<=0){s.maxRedirections(new Error("Too many Cluster redirections. Last error: "+e));return}let r=e.message.split(" ");if(r[0]==="MOVED"){let n=Number(r[1]);if(!Number.
isInteger(n)||n<0||n>=16384){s.defaults();return}let a=this.options.retryDelayOnMoved;a&&typeof a=="number"?this.delayQueue.push("moved",s.moved.bind(null,n,r[2]),{timeout:a}):s.moved(n,r[2])}else r[0]===
"ASK"?s.ask(r[1],r[2]):r[0]==="TRYAGAIN"?this.delayQueue.push("tryagain",s.tryagain,{timeout:this.options.retryDelayOnTryAgain}):r[0]==="CLUSTERDOWN"&&this.options.retryDelayOnClusterDown>0?this.delayQueue.
push("clusterdown",s.connectionClosed,{timeout:this.options.retryDelayOnClusterDown,callback:this.refreshSlotsCache.bind(this)}):e.message===k.CONNECTION_CLOSED_ERROR_MSG&&this.options.retryDelayOnFailover>
0&&this.status==="ready"?this.delayQueue.push("failover",s.connectionClosed,{timeout:this.options.retryDelayOnFailover,callback:this.refreshSlotsCache.bind(this)}):s.defaults()}resetOfflineQueue(){this.
offlineQueue=new Xr}clearNodesRefreshInterval(){this.slotsTimer&&(clearTimeout(this.slotsTimer),this.slotsTimer=null)}resetNodesRefreshInterval(){if(this.slotsTimer||!this.options.slotsRefreshInterval)
return;let e=o(()=>{let t=setTimeout(()=>{R('refreshing slot caches... (triggered by "slotsRefreshInterval" option)'),this.refreshSlotsCache(()=>{this.slotsTimer===t&&e()})},this.options.slotsRefreshInterval);
this.slotsTimer=t},"nextRound");e()}setStatus(e,t){R("status: %s -> %s",this.status||"[empty]",e),this.status=e,process.nextTick(()=>{this.emit(e,t)})}handleAbortedConnect(){this.status==="disconnecti\
ng"&&!this.connectionPool.getNodes().length&&this.setStatus("close"),this.status==="close"&&(this.invokeReadyDelayedCallbacks(new Error("None of startup nodes is available")),this.handleCloseEvent())}handleCloseEvent(e){
e&&R("closed because %s",e);let t;!this.manuallyClosing&&typeof this.options.clusterRetryStrategy=="function"&&(t=this.options.clusterRetryStrategy.call(this,++this.retryAttempts,e)),typeof t=="number"?
(this.setStatus("reconnecting",t),this.reconnectTimeout=setTimeout(()=>{this.reconnectTimeout=null,R("Cluster is disconnected. Retrying after %dms",t),this.connect().catch(function(s){R("Got error %s \
when reconnecting. Ignoring...",s)})},t)):(this.options.shardedSubscribers&&this.subscriberGroupEmitter?.removeAllListeners(),this.setStatus("end"),this.flushQueue(new Error("None of startup nodes is \
available")))}flushQueue(e){let t;for(;t=this.offlineQueue.shift();)t.command.reject(e)}executeOfflineCommands(){if(this.offlineQueue.length){R("send %d commands in offline queue",this.offlineQueue.length);
let e=this.offlineQueue;this.resetOfflineQueue();let t;for(;t=e.shift();)this.options.commandTimeoutIncludesOfflineQueue&&typeof this.options.redisOptions?.commandTimeout=="number"&&!t.stream&&t.command.
isSettled||this.sendCommand(t.command,t.stream,t.node)}}natMapper(e){let t=typeof e=="string"?e:`${e.host}:${e.port}`,s=null;return this.options.natMap&&typeof this.options.natMap=="function"?s=this.options.
natMap(t):this.options.natMap&&typeof this.options.natMap=="object"&&(s=this.options.natMap[t]),s?(R("NAT mapping %s -> %O",t,s),Object.assign({},s)):typeof e=="string"?(0,J.nodeKeyToRedisOptions)(e):
e}getInfoFromNode(e,t){if(!e)return t(new Error("Node is disconnected"));let s=e.duplicate({enableOfflineQueue:!0,enableReadyCheck:!1,retryStrategy:null,maintNotifications:"disabled",protocol:2,replyMapping:"\
legacy",stringNumbers:!1,connectionName:(0,J.getConnectionName)("refresher",this.options.redisOptions&&this.options.redisOptions.connectionName)});s.on("error",k.noop),s.cluster("SLOTS",(0,k.timeout)(
(r,n)=>{if(s.disconnect(),r)return R("error encountered running CLUSTER.SLOTS: %s",r),t(r);if(this.status==="disconnecting"||this.status==="close"||this.status==="end"){R("ignore CLUSTER.SLOTS results\
 (count: %d) since cluster status is %s",n.length,this.status),t();return}let a=[];R("cluster slots result count: %d",n.length);for(let u=0;u<n.length;++u){let d=n[u],l=d[0],f=d[1],h=[];for(let p=2;p<
d.length;p++){if(!d[p][0])continue;let g=this.natMapper({host:d[p][0],port:d[p][1]});g.readOnly=p!==2,a.push(g),h.push(g.host+":"+g.port)}R("cluster slots result [%d]: slots %d~%d served by %s",u,l,f,
h);for(let p=l;p<=f;p++)this.slots[p]=h}this._groupsIds=Object.create(null);let c=0;for(let u=0;u<16384;u++){let d=(this.slots[u]||[]).join(";");if(!d.length){this._groupsBySlot[u]=void 0;continue}this.
_groupsIds[d]||(this._groupsIds[d]=++c),this._groupsBySlot[u]=this._groupsIds[d]}this.connectionPool.reset(a),this.subscriber.selectSubscriberIfNeeded(),this.options.shardedSubscribers&&this.shardedSubscribers.
reset(this.slots,this.connectionPool.getNodes("all")).catch(u=>{R("Error while starting subscribers: %s",u)}),t()},this.options.slotsRefreshTimeout))}invokeReadyDelayedCallbacks(e){for(let t of this._readyDelayedCallbacks)
process.nextTick(t,e);this._readyDelayedCallbacks=[]}readyCheck(e){this.cluster("INFO",(t,s)=>{if(t)return e(t);if(typeof s!="string")return e();let r,n=s.split(`\r
`);for(let a=0;a<n.length;++a){let c=n[a].split(":");if(c[0]==="cluster_state"){r=c[1];break}}r==="fail"?(R("cluster state not ok (%s)",r),e(null,r)):e()})}resolveSrv(e){return new Promise((t,s)=>{this.
options.resolveSrv(e,(r,n)=>{if(r)return s(r);let a=this,c=(0,J.groupSrvRecords)(n),u=Object.keys(c).sort((l,f)=>parseInt(l)-parseInt(f));function d(l){if(!u.length)return s(l);let f=u[0],h=c[f],p=(0,J.
weightSrvRecords)(h);h.records.length||u.shift(),a.dnsLookup(p.name).then(g=>t({host:g,port:p.port}),d)}o(d,"tryFirstOne"),d()})})}dnsLookup(e){return new Promise((t,s)=>{this.options.dnsLookup(e,(r,n)=>{
r?(R("failed to resolve hostname %s to IP: %s",e,r.message),s(r)):(R("resolved hostname %s to IP %s",e,n),t(n))})})}async resolveStartupNodeHostnames(){if(!Array.isArray(this.startupNodes)||this.startupNodes.
length===0)throw new Error("`startupNodes` should contain at least one node.");let e=(0,J.normalizeNodeOptions)(this.startupNodes),t=(0,J.getUniqueHostnamesFromOptions)(e);if(t.length===0)return e;let s=await Promise.
all(t.map((this.options.useSRVRecords?this.resolveSrv:this.dnsLookup).bind(this))),r=(0,k.zipMap)(t,s);return e.map(n=>{let a=r.get(n.host);return a?this.options.useSRVRecords?Object.assign({},n,a):Object.
assign({},n,{host:a}):n})}createScanStream(e,{key:t,options:s={}}){return new jc.default({objectMode:!0,key:t,redis:this,command:e,...s})}createShardedSubscriberGroup(){this.subscriberGroupEmitter=new Ds.
EventEmitter,this.shardedSubscribers=new zc.default(this.subscriberGroupEmitter,this.options),this.addSubscriberGroupListeners()}addSubscriberGroupListeners(){let e=o(s=>{s instanceof bt.default&&this.
disconnect(!0)},"refreshSlotsCacheCallback");this.subscriberGroupEmitter.on("-node",(s,r)=>{this.emit("-node",s,r)}),this.subscriberGroupEmitter.on("subscriberLost",()=>{this.refreshSlotsCache(e)});let t=null;
this.subscriberGroupEmitter.on("subscriberConnectFailed",({delay:s,error:r})=>{Bs.default.prototype.silentEmit.call(this,"error",r),!t&&(t=setTimeout(()=>{t=null,this.refreshSlotsCache(e)},s))}),this.
subscriberGroupEmitter.on("resubscribeRetry",()=>{this.refreshSlotsCache(e)}),this.subscriberGroupEmitter.on("resubscribeError",s=>{Bs.default.prototype.silentEmit.call(this,"error",s)}),this.subscriberGroupEmitter.
on("moved",()=>{this.refreshSlotsCache(e)}),this.subscriberGroupEmitter.on("-subscriber",()=>{this.emit("-subscriber")}),this.subscriberGroupEmitter.on("+subscriber",()=>{this.emit("+subscriber")}),this.
subscriberGroupEmitter.on("nodeError",(s,r)=>{this.emit("nodeError",s,r)}),this.subscriberGroupEmitter.on("subscribersReady",()=>{this.emit("subscribersReady")});for(let s of["smessage","smessageBuffe\
r"])this.subscriberGroupEmitter.on(s,(r,n,a)=>{this.emit(s,r,n,a)})}};(0,qc.default)(Ge,Ds.EventEmitter);(0,Gc.addTransactionSupport)(Ge.prototype);ks.default=Ge});var en=m(js=>{"use strict";Object.defineProperty(js,"__esModule",{value:!0});function $r(i){return(Buffer.isBuffer(i)?i:Buffer.from(String(i))).toString("latin1")}o($r,"channelKey");function Wc(i){return Buffer.
isBuffer(i)?i.toString():String(i)}o(Wc,"channelName");var Ls=class{static{o(this,"SubscriptionSet")}constructor(){this.set={subscribe:new Map,psubscribe:new Map,ssubscribe:new Map}}add(e,t){this.set[gt(
e)].set($r(t),Wc(t))}del(e,t){this.set[gt(e)].delete($r(t))}channels(e){return Array.from(this.set[gt(e)].values())}size(e){return this.set[gt(e)].size}isEmpty(){return this.set.subscribe.size===0&&this.
set.psubscribe.size===0&&this.set.ssubscribe.size===0}};js.default=Ls;function gt(i){return i==="unsubscribe"?"subscribe":i==="punsubscribe"?"psubscribe":i==="sunsubscribe"?"ssubscribe":i}o(gt,"mapSet")});var tn=m(yt=>{"use strict";Object.defineProperty(yt,"__esModule",{value:!0});yt.VerbatimString=void 0;var Gs=class extends String{static{o(this,"VerbatimString")}constructor(e,t){super(t),this.format=
e}};yt.VerbatimString=Gs;Object.create(String.prototype).ioredisVerbatimString=!0});var rn=m(Ie=>{"use strict";Object.defineProperty(Ie,"__esModule",{value:!0});Ie.BlobError=Ie.SimpleError=void 0;var sn=V(),qs=class extends sn.ReplyError{static{o(this,"SimpleError")}get name(){return"\
ReplyError"}};Ie.SimpleError=qs;var Qs=class extends sn.ReplyError{static{o(this,"BlobError")}get name(){return"ReplyError"}};Ie.BlobError=Qs});var on=m(b=>{"use strict";var Us;Object.defineProperty(b,"__esModule",{value:!0});b.Decoder=b.PUSH_TYPE_MAPPING=b.RESP_TYPES=void 0;var nn=tn(),St=rn();b.RESP_TYPES={NULL:95,BOOLEAN:35,NUMBER:58,BIG_NUMBER:40,
DOUBLE:44,SIMPLE_STRING:43,BLOB_STRING:36,VERBATIM_STRING:61,SIMPLE_ERROR:45,BLOB_ERROR:33,ARRAY:42,SET:126,MAP:37,ATTRIBUTE:124,PUSH:62};var x={"\r":13,"\n":10,t:116,"+":43,"-":45,0:48};b.PUSH_TYPE_MAPPING=
{[b.RESP_TYPES.BLOB_STRING]:Buffer};function Kc(){}o(Kc,"discardAttribute");var Et=class{static{o(this,"Decoder")}#e=0;#n;#T;constructor(e){this.onReply=e.onReply,this.onErrorReply=e.onErrorReply,this.
onPush=e.onPush,this.getTypeMapping=e.getTypeMapping,this.#T={...e.getTypeMapping(),...b.PUSH_TYPE_MAPPING}}reset(){this.#e=0,this.#n=void 0}write(e){if(this.#e>=e.length){this.#e-=e.length;return}if(this.#n&&
(this.#n(e)||this.#e>=e.length)){this.#e-=e.length;return}do{let t=e[this.#e];if(++this.#e===e.length){this.#n=this.#ne.bind(this,t);break}if(this.#R(t,e))break}while(this.#e<e.length);this.#e-=e.length}#ne(e,t){
return this.#n=void 0,this.#R(e,t)}#R(e,t){switch(e){case b.RESP_TYPES.NULL:return this.onReply(this.#A()),!1;case b.RESP_TYPES.BOOLEAN:return this.#t(this.onReply,this.#w(this.getTypeMapping()[b.RESP_TYPES.
BOOLEAN],t));case b.RESP_TYPES.NUMBER:return this.#t(this.onReply,this.#M(this.getTypeMapping()[b.RESP_TYPES.NUMBER],t));case b.RESP_TYPES.BIG_NUMBER:return this.#t(this.onReply,this.#O(this.getTypeMapping()[b.
RESP_TYPES.BIG_NUMBER],t));case b.RESP_TYPES.DOUBLE:return this.#t(this.onReply,this.#N(this.getTypeMapping()[b.RESP_TYPES.DOUBLE],t));case b.RESP_TYPES.SIMPLE_STRING:return this.#t(this.onReply,this.#r(
this.getTypeMapping()[b.RESP_TYPES.SIMPLE_STRING],t));case b.RESP_TYPES.BLOB_STRING:return this.#t(this.onReply,this.#f(this.getTypeMapping()[b.RESP_TYPES.BLOB_STRING],t));case b.RESP_TYPES.VERBATIM_STRING:
return this.#t(this.onReply,this.#q(this.getTypeMapping()[b.RESP_TYPES.VERBATIM_STRING],t));case b.RESP_TYPES.SIMPLE_ERROR:return this.#t(this.onErrorReply,this.#H(t));case b.RESP_TYPES.BLOB_ERROR:return this.#t(
this.onErrorReply,this.#V(t));case b.RESP_TYPES.ARRAY:return this.#t(this.onReply,this.#E(this.getTypeMapping(),t));case b.RESP_TYPES.SET:return this.#t(this.onReply,this.#J(this.getTypeMapping(),t));case b.
RESP_TYPES.MAP:return this.#t(this.onReply,this.#c(this.getTypeMapping(),t));case b.RESP_TYPES.ATTRIBUTE:return this.#t(Kc,this.#c(this.getTypeMapping(),t));case b.RESP_TYPES.PUSH:return this.#t(this.
onPush,this.#E(this.#T,t));default:throw new Error(`Unknown RESP type ${e} "${String.fromCharCode(e)}"`)}}#t(e,t){return typeof t=="function"?(this.#n=this.#oe.bind(this,e,t),!0):(e(t),!1)}#oe(e,t,s){
return this.#n=void 0,this.#t(e,t(s))}#A(){return this.#e+=2,null}#w(e,t){let s=t[this.#e]===x.t;return this.#e+=3,e===Number?s?1:0:s}#M(e,t){if(e===String)return this.#r(String,t);switch(t[this.#e]){case x["\
+"]:return this.#P(!1,t);case x["-"]:return this.#P(!0,t);default:return this.#h(!1,this.#i.bind(this,0),t)}}#P(e,t){let s=this.#i.bind(this,0);return++this.#e===t.length?this.#h.bind(this,e,s):this.#h(
e,s,t)}#h(e,t,s){let r=t(s);return typeof r=="function"?this.#h.bind(this,e,r):e?-r:r}#i(e,t){let s=this.#e;do{let r=t[s];if(r===x["\r"])return this.#e=s+2,e;e=e*10+(r-x[0])}while(++s<t.length);return this.#e=
s,this.#i.bind(this,e)}#O(e,t){if(e===String)return this.#r(String,t);switch(t[this.#e]){case x["+"]:return this.#v(!1,t);case x["-"]:return this.#v(!0,t);default:return this.#d(!1,this.#b.bind(this,0n),
t)}}#v(e,t){let s=this.#b.bind(this,0n);return++this.#e===t.length?this.#d.bind(this,e,s):this.#d(e,s,t)}#d(e,t,s){let r=t(s);return typeof r=="function"?this.#d.bind(this,e,r):e?-r:r}#b(e,t){let s=this.#e;
do{let r=t[s];if(r===x["\r"])return this.#e=s+2,e;e=e*10n+BigInt(r-x[0])}while(++s<t.length);return this.#e=s,this.#b.bind(this,e)}#N(e,t){if(e===String||e===Buffer)return this.#r(e,t);let s=this.#r(String,
t);return typeof s=="function"?this.#I.bind(this,s):Us.#x(s)}#I(e,t){let s=e(t);return typeof s=="function"?this.#I.bind(this,s):Us.#x(s)}static#x(e){switch(e){case"inf":case"+inf":return 1/0;case"-in\
f":return-1/0;case"nan":return NaN;default:return Number(e)}}#B(e,t){for(;e[t]!==x["\r"];)if(++t===e.length)return this.#e=e.length,-1;return this.#e=t+2,t}#r(e,t){let s=this.#e,r=this.#B(t,s);if(r===
-1)return this.#D.bind(this,[t.subarray(s)],e);let n=t.subarray(s,r);return e===Buffer?n:n.toString()}#D(e,t,s){let r=this.#e,n=this.#B(s,r);if(n===-1)return e.push(s.subarray(r)),this.#D.bind(this,e,
t);e.push(s.subarray(r,n));let a=Buffer.concat(e);return t===Buffer?a:a.toString()}#f(e,t){if(t[this.#e]===x["-"])return this.#e+=4,null;let s=this.#i(0,t);return typeof s=="function"?this.#k.bind(this,
s,e):this.#e>=t.length?this.#o.bind(this,s,e):this.#o(s,e,t)}#k(e,t,s){let r=e(s);return typeof r=="function"?this.#k.bind(this,r,t):this.#e>=s.length?this.#o.bind(this,r,t):this.#o(r,t,s)}#F(e,t,s,r){
let n=this.#e+e;if(n>=r.length){let u=r.subarray(this.#e);return this.#e=r.length,this.#L.bind(this,e-u.length,[u],t,s)}let a=r.subarray(this.#e,n),c=s===Buffer?a:a.toString();return t===2&&n+1<r.length&&
r[n]===x["\r"]&&r[n+1]===x[`
`]?(this.#e=n+2,c):this.#j(c,n,t,r)}#L(e,t,s,r,n){let a=this.#e+e;if(a>=n.length){let u=n.subarray(this.#e);return t.push(u),this.#e=n.length,this.#L.bind(this,e-u.length,t,s,r)}t.push(n.subarray(this.#e,
a));let c=Buffer.concat(t);return this.#j(r===Buffer?c:c.toString(),a,s,n)}#j(e,t,s,r){return s!==2?(this.#e=t+s,e):t+1<r.length&&r[t]===x["\r"]&&r[t+1]===x[`
`]?(this.#e=t+2,e):(this.#e=t,this.#G(e,0,r))}#G(e,t,s){for(;t<2;t++){if(this.#e>=s.length)return this.#G.bind(this,e,t);let r=s[this.#e];if(r!==(t===0?x["\r"]:x[`
`]))throw new Error(`Expected CRLF after length-prefixed string, got byte ${r} "${String.fromCharCode(r)}"`);this.#e++}return e}#o(e,t,s){return this.#F(e,2,t,s)}#q(e,t){return this.#Q(this.#i.bind(this,
0),e,t)}#Q(e,t,s){let r=e(s);return typeof r=="function"?this.#Q.bind(this,r,t):this.#ae(r,t,s)}#ae(e,t,s){let r=e-4;return t===nn.VerbatimString?this.#ce(r,s):(this.#e+=4,this.#e>=s.length?this.#o.bind(
this,r,t):this.#o(r,t,s))}#ce(e,t){let s=this.#F.bind(this,3,1,String);return this.#e>=t.length?this.#g.bind(this,e,s):this.#g(e,s,t)}#g(e,t,s){let r=t(s);return typeof r=="function"?this.#g.bind(this,
e,r):this.#ue(e,r,s)}#ue(e,t,s){return this.#U(t,this.#o.bind(this,e,String),s)}#U(e,t,s){let r=t(s);return typeof r=="function"?this.#U.bind(this,e,r):new nn.VerbatimString(e,r)}#H(e){let t=this.#r(String,
e);return typeof t=="function"?this.#Y.bind(this,t):new St.SimpleError(t)}#Y(e,t){let s=e(t);return typeof s=="function"?this.#Y.bind(this,s):new St.SimpleError(s)}#V(e){let t=this.#f(String,e);return typeof t==
"function"?this.#z.bind(this,t):new St.BlobError(t)}#z(e,t){let s=e(t);return typeof s=="function"?this.#z.bind(this,s):new St.BlobError(s)}#s(e,t){let s=t[this.#e];return++this.#e===t.length?this.#y.
bind(this,s,e):this.#y(s,e,t)}#y(e,t,s){switch(e){case b.RESP_TYPES.NULL:return this.#A();case b.RESP_TYPES.BOOLEAN:return this.#w(t[b.RESP_TYPES.BOOLEAN],s);case b.RESP_TYPES.NUMBER:return this.#M(t[b.
RESP_TYPES.NUMBER],s);case b.RESP_TYPES.BIG_NUMBER:return this.#O(t[b.RESP_TYPES.BIG_NUMBER],s);case b.RESP_TYPES.DOUBLE:return this.#N(t[b.RESP_TYPES.DOUBLE],s);case b.RESP_TYPES.SIMPLE_STRING:return this.#r(
t[b.RESP_TYPES.SIMPLE_STRING],s);case b.RESP_TYPES.BLOB_STRING:return this.#f(t[b.RESP_TYPES.BLOB_STRING],s);case b.RESP_TYPES.VERBATIM_STRING:return this.#q(t[b.RESP_TYPES.VERBATIM_STRING],s);case b.
RESP_TYPES.SIMPLE_ERROR:return this.#H(s);case b.RESP_TYPES.BLOB_ERROR:return this.#V(s);case b.RESP_TYPES.ARRAY:return this.#E(t,s);case b.RESP_TYPES.SET:return this.#J(t,s);case b.RESP_TYPES.MAP:return this.#c(
t,s);case b.RESP_TYPES.ATTRIBUTE:return this.#S(this.#c(t,s),this.#s.bind(this,t),s);default:throw new Error(`Unknown RESP type ${e} "${String.fromCharCode(e)}"`)}}#S(e,t,s){return typeof e=="function"?
this.#le.bind(this,e,t):this.#e>=s.length?t:t(s)}#le(e,t,s){return this.#S(e(s),t,s)}#E(e,t){return t[this.#e]===x["-"]?(this.#e+=4,null):this.#W(this.#i(0,t),e,t)}#W(e,t,s){return typeof e=="function"?
this.#he.bind(this,e,t):this.#a(new Array(e),0,t,s)}#he(e,t,s){return this.#W(e(s),t,s)}#a(e,t,s,r){for(let n=t;n<e.length;n++){if(this.#e>=r.length)return this.#a.bind(this,e,n,s);let a=this.#s(s,r);
if(typeof a=="function")return this.#K.bind(this,e,n,a,s);e[n]=a}return e}#K(e,t,s,r,n){let a=s(n);return typeof a=="function"?this.#K.bind(this,e,t,a,r):(e[t++]=a,this.#a(e,t,r,n))}#J(e,t){let s=this.#i(
0,t);return typeof s=="function"?this.#X.bind(this,s,e):this.#Z(s,e,t)}#X(e,t,s){let r=e(s);return typeof r=="function"?this.#X.bind(this,r,t):this.#Z(r,t,s)}#Z(e,t,s){return t[b.RESP_TYPES.SET]===Set?
this.#C(new Set,e,t,s):this.#a(new Array(e),0,t,s)}#C(e,t,s,r){for(;t>0;){if(this.#e>=r.length)return this.#C.bind(this,e,t,s);let n=this.#s(s,r);if(typeof n=="function")return this.#$.bind(this,e,t,n,
s);e.add(n),--t}return e}#$(e,t,s,r,n){let a=s(n);return typeof a=="function"?this.#$.bind(this,e,t,a,r):(e.add(a),this.#C(e,t-1,r,n))}#c(e,t){let s=this.#i(0,t);return typeof s=="function"?this.#ee.bind(
this,s,e):this.#te(s,e,t)}#ee(e,t,s){let r=e(s);return typeof r=="function"?this.#ee.bind(this,r,t):this.#te(r,t,s)}#te(e,t,s){switch(t[b.RESP_TYPES.MAP]){case Map:return this.#p(new Map,e,t,s);case Array:
return this.#a(new Array(e*2),0,t,s);default:return this.#m({},e,t,s)}}#p(e,t,s,r){for(;t>0;){if(this.#e>=r.length)return this.#p.bind(this,e,t,s);let n=this.#_(s,r);if(typeof n=="function")return this.#ie.
bind(this,e,t,n,s);if(this.#e>=r.length)return this.#u.bind(this,e,t,n,this.#s.bind(this,s),s);let a=this.#s(s,r);if(typeof a=="function")return this.#u.bind(this,e,t,n,a,s);e.set(n,a),--t}return e}#_(e,t){
let s=t[this.#e];return++this.#e===t.length?this.#se.bind(this,s,e):this.#se(s,e,t)}#se(e,t,s){switch(e){case b.RESP_TYPES.SIMPLE_STRING:return this.#r(String,s);case b.RESP_TYPES.BLOB_STRING:return this.#f(
String,s);case b.RESP_TYPES.ATTRIBUTE:return this.#S(this.#c(t,s),this.#_.bind(this,t),s);default:return this.#y(e,t,s)}}#ie(e,t,s,r,n){let a=s(n);if(typeof a=="function")return this.#ie.bind(this,e,t,
a,r);if(this.#e>=n.length)return this.#u.bind(this,e,t,a,this.#s.bind(this,r),r);let c=this.#s(r,n);return typeof c=="function"?this.#u.bind(this,e,t,a,c,r):(e.set(a,c),this.#p(e,t-1,r,n))}#u(e,t,s,r,n,a){
let c=r(a);return typeof c=="function"?this.#u.bind(this,e,t,s,c,n):(e.set(s,c),this.#p(e,t-1,n,a))}#m(e,t,s,r){for(;t>0;){if(this.#e>=r.length)return this.#m.bind(this,e,t,s);let n=this.#_(s,r);if(typeof n==
"function")return this.#re.bind(this,e,t,n,s);if(this.#e>=r.length)return this.#l.bind(this,e,t,n,this.#s.bind(this,s),s);let a=this.#s(s,r);if(typeof a=="function")return this.#l.bind(this,e,t,n,a,s);
n==="__proto__"||n==="constructor"?Object.defineProperty(e,n,{value:a,configurable:!0,enumerable:!0,writable:!0}):e[n]=a,--t}return e}#re(e,t,s,r,n){let a=s(n);if(typeof a=="function")return this.#re.
bind(this,e,t,a,r);if(this.#e>=n.length)return this.#l.bind(this,e,t,a,this.#s.bind(this,r),r);let c=this.#s(r,n);return typeof c=="function"?this.#l.bind(this,e,t,a,c,r):(a==="__proto__"||a==="constr\
uctor"?Object.defineProperty(e,a,{value:c,configurable:!0,enumerable:!0,writable:!0}):e[a]=c,this.#m(e,t-1,r,n))}#l(e,t,s,r,n,a){let c=r(a);return typeof c=="function"?this.#l.bind(this,e,t,s,c,n):(s===
"__proto__"||s==="constructor"?Object.defineProperty(e,s,{value:c,configurable:!0,enumerable:!0,writable:!0}):e[s]=c,this.#m(e,t-1,n,a))}};b.Decoder=Et;Us=Et});var _t=m(Ct=>{"use strict";Object.defineProperty(Ct,"__esModule",{value:!0});Ct.MaintenanceNotificationType=void 0;Ct.MaintenanceNotificationType={MOVING:"MOVING",MIGRATING:"MIGRATING",MIGRATED:"MIGRA\
TED",FAILING_OVER:"FAILING_OVER",FAILED_OVER:"FAILED_OVER"}});var ln=m(Rt=>{"use strict";Object.defineProperty(Rt,"__esModule",{value:!0});Rt.parseMaintenanceNotification=void 0;var un=P("net"),Jc=w(),xe=_t(),Xc=(0,Jc.Debug)("maintenance"),Zc=new Set(Object.values(
xe.MaintenanceNotificationType));function $c(i,e){if(!Array.isArray(i)||i.length===0)return null;let t=e??Tt(i[0]);if(!t||!tu(t))return null;let s=eu(t,i);return s||Xc('ignore malformed maintenance pu\
sh "%s"',t),s}o($c,"parseMaintenanceNotification");Rt.parseMaintenanceNotification=$c;function eu(i,e){let t=Hs(e[1]);if(t===null)return null;switch(i){case xe.MaintenanceNotificationType.MOVING:{if(e.
length!==3&&e.length!==4)return null;let s=Hs(e[2]),r=e.length===3?null:su(e[3]);return s===null||r===void 0?null:{type:i,sequenceNumber:t,timeSeconds:s,endpoint:r}}case xe.MaintenanceNotificationType.
MIGRATING:case xe.MaintenanceNotificationType.FAILING_OVER:{if(e.length!==3&&e.length!==4)return null;let s=Hs(e[2]);if(s===null)return null;let r=e.length===4?an(e[3]):void 0;return r?{type:i,sequenceNumber:t,
timeSeconds:s,shardIds:r}:{type:i,sequenceNumber:t,timeSeconds:s}}case xe.MaintenanceNotificationType.MIGRATED:case xe.MaintenanceNotificationType.FAILED_OVER:{if(e.length!==2&&e.length!==3)return null;
let s=e.length===3?an(e[2]):void 0;return s?{type:i,sequenceNumber:t,shardIds:s}:{type:i,sequenceNumber:t}}}}o(eu,"parseKnownNotification");function an(i){let e=Tt(i);if(e)try{let t=JSON.parse(e);if(Array.
isArray(t)&&t.every(s=>typeof s=="string"||typeof s=="number"))return t.map(String)}catch{}}o(an,"parseShardIds");function tu(i){return Zc.has(i)}o(tu,"isMaintenanceNotificationType");function Tt(i){return typeof i==
"string"?i:Buffer.isBuffer(i)?i.toString():null}o(Tt,"parseString");function Hs(i){let e;if(typeof i=="number")e=i;else{let t=Tt(i);if(!t||!/^-?\d+$/.test(t))return null;e=Number(t)}return!Number.isSafeInteger(
e)||e<0?null:e}o(Hs,"parseInteger");function su(i){if(i===null)return null;let e=Tt(i);if(!e)return;if(e.startsWith("[")){let n=/^\[([^\]]+)\]:(\d+)$/.exec(e);if(!n||(0,un.isIP)(n[1])!==6)return;let a=cn(
n[2]);return a===null?void 0:{host:n[1],port:a}}let t=e.lastIndexOf(":");if(t<=0||t===e.length-1)return;let s=e.slice(0,t),r=cn(e.slice(t+1));if(!(r===null||!iu(s)))return{host:s,port:r}}o(su,"parseMa\
intenanceEndpoint");function cn(i){if(!/^\d+$/.test(i))return null;let e=Number(i);return Number.isInteger(e)&&e>=1&&e<=65535?e:null}o(cn,"parsePort");function iu(i){return(0,un.isIP)(i)!==0?!0:/^[\d.]+$/.
test(i)||i.length>253||i.endsWith(".")?!1:i.split(".").every(e=>e.length>0&&e.length<=63&&/^[a-zA-Z0-9](?:[a-zA-Z0-9-]*[a-zA-Z0-9])?$/.test(e))}o(iu,"isValidHost")});var Vs=m(q=>{"use strict";Object.defineProperty(q,"__esModule",{value:!0});q.getMaintNotificationsHandshakeCommand=q.resolveMaintEndpointType=q.isPrivateAddress=q.MaintenanceNotificationType=q.parseMaintenanceNotification=
void 0;var Ys=P("net"),ru=w(),nu=ln();Object.defineProperty(q,"parseMaintenanceNotification",{enumerable:!0,get:o(function(){return nu.parseMaintenanceNotification},"get")});var ou=_t();Object.defineProperty(
q,"MaintenanceNotificationType",{enumerable:!0,get:o(function(){return ou.MaintenanceNotificationType},"get")});function hn(i){let e=i.split(".").map(Number);return e[0]===10||e[0]===127||e[0]===169&&
e[1]===254||e[0]===172&&e[1]>=16&&e[1]<=31||e[0]===192&&e[1]===168||e[0]===100&&e[1]>=64&&e[1]<=127}o(hn,"isPrivateIPv4");function dn(i){let e=i.toLowerCase(),t="::ffff:";if(e.startsWith(t)){let r=e.slice(
t.length);if((0,Ys.isIP)(r)===4)return hn(r)}let s=(0,Ys.isIP)(e);return s===4?hn(e):s===6?e==="::1"||e.startsWith("fc")||e.startsWith("fd")||e.startsWith("fe80:"):!1}o(dn,"isPrivateAddress");q.isPrivateAddress=
dn;function fn(i,e,t){if(i!=="auto")return i;let s=e?dn(e):!1;return t?s?"internal-fqdn":"external-fqdn":s?"internal-ip":"external-ip"}o(fn,"resolveMaintEndpointType");q.resolveMaintEndpointType=fn;function au(i){
if(i.options.maintNotifications==="disabled"||i.condition.protocol!==3)return null;let e=i.stream?.remoteAddress;!e&&(0,Ys.isIP)(i.options.host)&&(e=i.options.host);let t=fn(i.options.maintEndpointType,
e,!!i.options.tls);return{kind:"maint_notifications",send:o(()=>i.client("MAINT_NOTIFICATIONS","ON","moving-endpoint-type",t),"send"),errorHandler:i.options.maintNotifications==="auto"?ru.noop:void 0}}
o(au,"getMaintNotificationsHandshakeCommand");q.getMaintNotificationsHandshakeCommand=au});var pn=m(At=>{"use strict";Object.defineProperty(At,"__esModule",{value:!0});At.createDiagnosticChannel=void 0;var cu=(()=>{try{return"getBuiltinModule"in process?process.getBuiltinModule("node:diagno\
stics_channel"):P("node:diagnostics_channel")}catch{return}})(),uu={hasSubscribers:!1,publish(){}};function lu(i){return cu?.channel(i)??uu}o(lu,"createDiagnosticChannel");At.createDiagnosticChannel=lu});var Xs=m(ye=>{"use strict";Object.defineProperty(ye,"__esModule",{value:!0});ye.COMMAND_QUEUE_DRAINED=void 0;var zs=Y(),yn=w(),mn=en(),D=on(),hu=Vs(),du=pn(),bn=(0,yn.Debug)("dataHandler");ye.COMMAND_QUEUE_DRAINED=
Symbol("ioredis:commandQueueDrained");var fu=(0,du.createDiagnosticChannel)("ioredis:maintenance"),Js=class{static{o(this,"DataHandler")}constructor(e,t){this.redis=e;let s=bu(t),r=new D.Decoder({getTypeMapping:o(
()=>s,"getTypeMapping"),onReply:o(n=>{this.dispatch(()=>this.returnReply(n))},"onReply"),onErrorReply:o(n=>{this.dispatch(()=>this.returnError(n))},"onErrorReply"),onPush:o(n=>{this.dispatch(()=>this.
returnPush(n))},"onPush")});this.onData=n=>{try{r.write(n)}catch(a){this.returnFatalError(a)}},this.rebind(e,t.onMaintenanceNotification)}rebind(e,t){this.redis=e,this.onMaintenanceNotification=t,e.stream.
prependListener("data",this.onData),e.stream.resume()}dispatch(e){try{e()}catch(t){process.nextTick(()=>{throw t})}}returnFatalError(e){e.message+=". Please report this.",this.redis.recoverFromFatalError(
e,e,{offlineQueue:!1})}returnError(e){let t=this.shiftCommand(e);if(!t)return;e.command={name:t.command.name,args:zs.default.redactSensitiveArgs(t.command.name,t.command.args)},t.command.name==="ssubs\
cribe"&&e.message.startsWith("MOVED ")&&this.redis.emit("moved"),this.redis.handleReconnection(e,t)}returnReply(e){if(this.handleMonitorReply(e)||this.redis.condition.protocol!==3&&this.handleSubscriberReply(
e))return;let t=this.shiftCommand(e);t&&(zs.default.checkFlag("ENTER_SUBSCRIBER_MODE",t.command.name)?(this.redis.condition.subscriber=new mn.default,this.redis.condition.subscriber.add(t.command.name,
e[1]),Ws(t.command,e[2])||this.redis.commandQueue.unshift(t)):zs.default.checkFlag("EXIT_SUBSCRIBER_MODE",t.command.name)?Ks(t.command,e[2])||this.redis.commandQueue.unshift(t):(t.command.name==="moni\
tor"&&this.redis.mode==="monitor"&&(this.redis.status="monitoring"),t.command.resolve(e)))}returnPush(e){if(!Array.isArray(e)||e.length===0)return;let t=e[0],s=typeof t=="string"||Buffer.isBuffer(t)?t.
toString():null;if(!s)return;let r=(0,hu.parseMaintenanceNotification)(e,s);if(r){this.handleMaintenanceNotification(r);return}switch(bn('receive push "%s"',s),s){case"message":case"pmessage":case"sme\
ssage":this.handleSubscriberReply(e);break;case"ssubscribe":case"subscribe":case"psubscribe":{this.redis.condition.subscriber||(this.redis.condition.subscriber=new mn.default);let n=e[1];this.redis.condition.
subscriber.add(s,n);let a=this.shiftCommand(e);if(!a)return;Ws(a.command,e[2])||this.redis.commandQueue.unshift(a);break}case"sunsubscribe":case"unsubscribe":case"punsubscribe":{let n=e[2];if(this.redis.
condition.subscriber){let c=e[1]==null?null:e[1];c!==null&&this.redis.condition.subscriber.del(s,c),gn(this.redis.condition,n)}if(this.handleUnsolicitedUnsubscribe(s))return;let a=this.shiftCommand(e);
if(!a)return;Ks(a.command,n,this.redis.condition)||this.redis.commandQueue.unshift(a);break}}}handleMaintenanceNotification(e){fu.publish(e);let t=this.onMaintenanceNotification;if(t)try{Promise.resolve(
t(e)).catch(s=>{this.reportMaintenanceError(s)})}catch(s){this.reportMaintenanceError(s)}}reportMaintenanceError(e){this.dispatch(()=>this.redis.silentEmit("error",(0,yn.toError)(e)))}handleUnsolicitedUnsubscribe(e){
let t=this.redis.commandQueue.peekFront();return t&&t.command.name.toLowerCase()===e?!1:(e==="sunsubscribe"&&this.redis.emit("moved"),!0)}handleSubscriberReply(e){if(!this.redis.condition.subscriber)return!1;
let t=Array.isArray(e)?e[0].toString():null;switch(bn('receive reply "%s" in subscriber mode',t),t){case"message":this.redis.listeners("message").length>0&&this.redis.emit("message",e[1].toString(),e[2]?
e[2].toString():""),this.redis.emit("messageBuffer",e[1],e[2]);break;case"pmessage":{let s=e[1].toString();this.redis.listeners("pmessage").length>0&&this.redis.emit("pmessage",s,e[2].toString(),e[3].
toString()),this.redis.emit("pmessageBuffer",s,e[2],e[3]);break}case"smessage":{this.redis.listeners("smessage").length>0&&this.redis.emit("smessage",e[1].toString(),e[2]?e[2].toString():""),this.redis.
emit("smessageBuffer",e[1],e[2]);break}case"ssubscribe":case"subscribe":case"psubscribe":{let s=e[1];this.redis.condition.subscriber.add(t,s);let r=this.shiftCommand(e);if(!r)return;Ws(r.command,e[2])||
this.redis.commandQueue.unshift(r);break}case"sunsubscribe":case"unsubscribe":case"punsubscribe":{let s=e[1]==null?null:e[1];s!==null&&this.redis.condition.subscriber.del(t,s);let r=e[2];if(gn(this.redis.
condition,r),this.handleUnsolicitedUnsubscribe(t))break;let n=this.shiftCommand(e);if(!n)return;Ks(n.command,r,this.redis.condition)||this.redis.commandQueue.unshift(n);break}default:{let s=this.shiftCommand(
e);if(!s)return;s.command.resolve(e)}}return!0}handleMonitorReply(e){if(this.redis.status!=="monitoring")return!1;let t=e.toString();if(t==="OK")return!1;let s=t.indexOf(" "),r=t.slice(0,s),n=t.indexOf(
'"'),a=t.slice(n+1,-1).split('" "').map(u=>u.replace(/\\"/g,'"')),c=t.slice(s+2,n-2).split(" ");return this.redis.emit("monitor",r,a,c[1],c[0]),!0}shiftCommand(e){let t=this.redis.commandQueue.shift();
if(!t){let s="Command queue state error. If you can reproduce this, please report it.",r=new Error(s+(e instanceof Error?` Last error: ${e.message}`:` Last reply: ${e.toString()}`));return this.redis.
emit("error",r),null}return this.redis.commandQueue.length===0&&this.redis.listenerCount(ye.COMMAND_QUEUE_DRAINED)>0&&process.nextTick(()=>{this.redis.commandQueue.length===0&&this.redis.emit(ye.COMMAND_QUEUE_DRAINED)}),
t}};ye.default=Js;function gn(i,e){let t=Number(e);i.subscriber.isEmpty()&&!(t>0)&&(i.subscriber=!1)}o(gn,"leaveSubscriberModeIfDone");var pu={[D.RESP_TYPES.SIMPLE_STRING]:Buffer,[D.RESP_TYPES.BLOB_STRING]:Buffer,
[D.RESP_TYPES.VERBATIM_STRING]:Buffer,[D.RESP_TYPES.BIG_NUMBER]:String,[D.RESP_TYPES.DOUBLE]:Buffer,[D.RESP_TYPES.BOOLEAN]:Number,[D.RESP_TYPES.MAP]:Array,[D.RESP_TYPES.SET]:Array},mu={[D.RESP_TYPES.SIMPLE_STRING]:Buffer,
[D.RESP_TYPES.BLOB_STRING]:Buffer,[D.RESP_TYPES.VERBATIM_STRING]:Buffer,[D.RESP_TYPES.BIG_NUMBER]:String,[D.RESP_TYPES.SET]:Array};function bu(i){let e=i.replyMapping==="resp3"?mu:pu;return i.stringNumbers?
{...e,[D.RESP_TYPES.NUMBER]:String,[D.RESP_TYPES.DOUBLE]:String}:e}o(bu,"getParserTypeMapping");var he=new WeakMap;function Ws(i,e){let t=he.has(i)?he.get(i):i.args.length;return t-=1,t<=0?(i.resolve(
e),he.delete(i),!0):(he.set(i,t),!1)}o(Ws,"fillSubCommand");function Ks(i,e,t){let s=he.has(i)?he.get(i):i.args.length;if(s===0){let r=t?.subscriber;return Number(e)===0||r&&r.size(i.name.toLowerCase())===
0?(he.delete(i),i.resolve(e),!0):!1}return s-=1,s<=0?(i.resolve(e),!0):(he.set(i,s),!1)}o(Ks,"fillUnsubCommand")});var wt=m($s=>{"use strict";Object.defineProperty($s,"__esModule",{value:!0});var gu=w(),yu=(0,gu.Debug)("AbstractConnector"),Zs=class{static{o(this,"AbstractConnector")}constructor(e){this.connecting=
!1,this.disconnectTimeout=e}check(e){return!0}disconnect(){if(this.connecting=!1,this.stream){let e=this.stream,t=setTimeout(()=>{yu("stream %s:%s still open, destroying it",e.remoteAddress,e.remotePort),
e.destroy()},this.disconnectTimeout);e.on("close",()=>clearTimeout(t)),e.end()}}};$s.default=Zs});var Sn=m(ti=>{"use strict";Object.defineProperty(ti,"__esModule",{value:!0});var Su=P("net"),Eu=P("tls"),Cu=w(),_u=wt(),ei=class extends _u.default{static{o(this,"StandaloneConnector")}constructor(e){
super(e.disconnectTimeout),this.options=e}connect(e){let{options:t}=this;this.connecting=!0;let s;return"path"in t&&t.path?s={path:t.path}:(s={},"port"in t&&t.port!=null&&(s.port=t.port),"host"in t&&t.
host!=null&&(s.host=t.host),"family"in t&&t.family!=null&&(s.family=t.family)),t.tls&&Object.assign(s,t.tls),new Promise((r,n)=>{process.nextTick(()=>{if(!this.connecting){n(new Error(Cu.CONNECTION_CLOSED_ERROR_MSG));
return}try{t.tls?this.stream=(0,Eu.connect)(s):this.stream=(0,Su.createConnection)(s)}catch(a){n(a);return}this.stream.once("error",a=>{this.firstError=a}),r(this.stream)})})}};ti.default=ei});var En=m(ii=>{"use strict";Object.defineProperty(ii,"__esModule",{value:!0});function Tu(i,e){return(i.host||"127.0.0.1")===(e.host||"127.0.0.1")&&(i.port||26379)===(e.port||26379)}o(Tu,"isSentinelEql");
var si=class i{static{o(this,"SentinelIterator")}constructor(e){this.cursor=0,this.sentinels=e.slice(0)}next(){let e=this.cursor>=this.sentinels.length;return{done:e,value:e?void 0:this.sentinels[this.
cursor++]}}clone(){let e=new i(this.sentinels);return e.cursor=this.cursor,e}rotateToCursor(){this.cursor>0&&this.cursor<this.sentinels.length&&this.sentinels.unshift(...this.sentinels.splice(this.cursor)),
this.cursor=0}reset(e){e&&this.sentinels.length>1&&this.cursor!==1&&this.sentinels.unshift(...this.sentinels.splice(this.cursor-1)),this.cursor=0}add(e){for(let t=0;t<this.sentinels.length;t++)if(Tu(e,
this.sentinels[t]))return!1;return this.sentinels.push(e),!0}toString(){return`${JSON.stringify(this.sentinels)} @${this.cursor}`}};ii.default=si});var _n=m(Mt=>{"use strict";Object.defineProperty(Mt,"__esModule",{value:!0});Mt.FailoverDetector=void 0;var Ru=w(),ri=(0,Ru.Debug)("FailoverDetector"),Cn="+switch-master",ni=class{static{o(this,"Failo\
verDetector")}constructor(e,t,s){this.isDisconnected=!1,this.isCleanedUp=!1,this.connector=e,this.sentinels=t,this.masterName=s}cleanup(){if(!this.isCleanedUp){this.isCleanedUp=!0,this.isDisconnected=
!0;for(let e of this.sentinels)e.client.disconnect()}}async subscribe(){ri("Starting FailoverDetector");let e=[];for(let t of this.sentinels){let s=t.client.subscribe(Cn).catch(r=>{ri("Failed to subsc\
ribe to failover messages on sentinel %s:%s (%s)",t.address.host||"127.0.0.1",t.address.port||26739,r.message)});e.push(s),t.client.on("message",(r,n)=>{!this.isDisconnected&&r===Cn&&n.split(" ").slice(
0,-4).join(" ")===this.masterName&&this.disconnect()})}await Promise.all(e)}disconnect(){this.isDisconnected=!0,ri("Failover detected, disconnecting"),this.connector.disconnect()}};Mt.FailoverDetector=
ni});var Pt=m(Qe=>{"use strict";Object.defineProperty(Qe,"__esModule",{value:!0});Qe.SentinelIterator=void 0;var Au=P("net"),qe=w(),wu=P("tls"),Tn=En();Qe.SentinelIterator=Tn.default;var Mu=wt(),Pu=re(),Ou=_n(),
Se=(0,qe.Debug)("SentinelConnector"),oi=class extends Mu.default{static{o(this,"SentinelConnector")}constructor(e){if(super(e.disconnectTimeout),this.options=e,this.emitter=null,this.failoverDetector=
null,!this.options.sentinels.length)throw new Error("Requires at least one sentinel to connect to.");if(!this.options.name)throw new Error("Requires the name of master.");this.sentinelIterator=new Tn.
default(this.options.sentinels)}check(e){let t=this.options.role==="slave-master"?this.resolvedRole:this.options.role,s=!e.role||t===e.role;return s||Se("role invalid, expected %s, but got %s",t,e.role),
s}disconnect(){super.disconnect(),this.failoverDetector&&this.failoverDetector.cleanup()}connect(e){this.connecting=!0,this.retryAttempts=0,this.sentinelIterator.rotateToCursor();let t,s=!1,r=new Set,
n=o(async()=>{let a=this.sentinelIterator.next();if(a.done){if(this.sentinelIterator.reset(!1),this.options.role==="slave-master"&&!s&&r.size>0)return s=!0,null;s=!1,r.clear();let l=typeof this.options.
sentinelRetryStrategy=="function"?this.options.sentinelRetryStrategy(++this.retryAttempts):null,f=typeof l!="number"?"All sentinels are unreachable and retry is disabled.":`All sentinels are unreachab\
le. Retrying from scratch after ${l}ms.`;t&&(f+=` Last error: ${t.message}`),Se(f);let h=new Error(f);if(typeof l=="number")return e("error",h),await new Promise(p=>setTimeout(p,l)),null;throw h}if(s&&
!r.has(a.value))return null;let c=null,u=null;try{c=await this.resolve(a.value,s)}catch(l){u=l}if(!this.connecting)throw new Error(qe.CONNECTION_CLOSED_ERROR_MSG);if(!c&&!u&&this.options.role==="slave\
-master"&&!s)return r.add(a.value),null;let d=a.value.host+":"+a.value.port;if(c){let{address:l,role:f}=c;return Se("resolved: %s:%s from sentinel %s (role: %s)",l.host,l.port,d,f),this.options.enableTLSForSentinelMode&&
this.options.tls?(Object.assign(l,this.options.tls),this.stream=(0,wu.connect)(l),this.stream.once("secureConnect",this.initFailoverDetector.bind(this))):(this.stream=(0,Au.createConnection)(l),this.stream.
once("connect",this.initFailoverDetector.bind(this))),this.resolvedRole=f,this.stream.once("error",h=>{this.firstError=h}),this.stream}else{let l=u?"failed to connect to sentinel "+d+" because "+u.message:
"connected to sentinel "+d+" successfully, but got an invalid reply: "+c;return Se(l),e("sentinelError",new Error(l)),u&&(t=u),null}},"connectToNext");return(async()=>{for(;;){let a=await n();if(a)return a}})()}async updateSentinels(e){
if(!this.options.updateSentinels)return;let t=await e.sentinel("sentinels",this.options.name);Array.isArray(t)&&(t.map(qe.packObject).forEach(s=>{if((s.flags?s.flags.split(","):[]).indexOf("disconnect\
ed")===-1&&s.ip&&s.port){let n=this.sentinelNatResolve(Rn(s));this.sentinelIterator.add(n)&&Se("adding sentinel %s:%s",n.host,n.port)}}),Se("Updated internal sentinels: %s",this.sentinelIterator))}async resolveMaster(e){
let t=await e.sentinel("get-master-addr-by-name",this.options.name);return await this.updateSentinels(e),this.sentinelNatResolve(Array.isArray(t)?{host:t[0],port:Number(t[1])}:null)}async resolveSlave(e){
let t=await e.sentinel("slaves",this.options.name);if(!Array.isArray(t)){if(this.options.role==="slave-master")throw new Error("Invalid Sentinel reply when resolving slaves");return null}let s=t.map(qe.
packObject).filter(r=>r.flags&&!r.flags.match(/(disconnected|s_down|o_down)/));return this.sentinelNatResolve(vu(s,this.options.preferredSlaves))}sentinelNatResolve(e){if(!e||!this.options.natMap)return e;
let t=`${e.host}:${e.port}`,s=e;return typeof this.options.natMap=="function"?s=this.options.natMap(t)||e:typeof this.options.natMap=="object"&&(s=this.options.natMap[t]||e),s}connectToSentinel(e,t){return new Pu.
default({port:e.port||26379,host:e.host,username:this.options.sentinelUsername||null,password:this.options.sentinelPassword||null,family:e.family||("path"in this.options&&this.options.path?void 0:this.
options.family),tls:this.options.sentinelTLS,retryStrategy:null,enableReadyCheck:!1,protocol:this.options.protocol,replyMapping:"legacy",connectTimeout:this.options.connectTimeout,commandTimeout:this.
options.sentinelCommandTimeout,...t})}async resolve(e,t){let s=this.connectToSentinel(e);s.on("error",Nu);try{if(this.options.role==="slave"||this.options.role==="slave-master"&&!t){let n=await this.resolveSlave(
s);return n?{address:n,role:"slave"}:null}let r=await this.resolveMaster(s);return r?{address:r,role:"master"}:null}finally{s.disconnect()}}async initFailoverDetector(){if(!this.options.failoverDetector)
return;let e=this.sentinelIterator.clone();e.reset(!0);let t=[];for(;t.length<this.options.sentinelMaxConnections;){let{done:c,value:u}=e.next();if(c)break;let d=this.connectToSentinel(u,{lazyConnect:!0,
retryStrategy:this.options.sentinelReconnectStrategy,protocol:this.options.protocol,replyMapping:"legacy"});d.on("error",l=>{Se("Error from failover sentinel %s:%s (%s)",u.host||"127.0.0.1",u.port||26379,
l.message)}),d.on("reconnecting",()=>{this.emitter?.emit("sentinelReconnecting")}),t.push({address:u,client:d})}this.failoverDetector&&this.failoverDetector.cleanup();let s=new Ou.FailoverDetector(this,
t,this.options.name);this.failoverDetector=s;let r=this.stream,n=this.emitter,a=o(()=>{this.stream===r&&this.sentinelIterator.reset(!0)},"onReady");n?.once("ready",a),r.once("close",()=>{n?.removeListener(
"ready",a),s.cleanup()}),await s.subscribe(),this.emitter?.emit("failoverSubscribed")}};Qe.default=oi;function vu(i,e){if(i.length===0)return null;let t;if(typeof e=="function")t=e(i);else if(e!==null&&
typeof e=="object"){let s=Array.isArray(e)?[...e]:[e];s.sort((r,n)=>{let a=r.prio??1,c=n.prio??1;return a<c?-1:a>c?1:0});for(let r=0;r<s.length;r++){for(let n=0;n<i.length;n++){let a=i[n];if(a.ip===s[r].
ip&&a.port===s[r].port){t=a;break}}if(t)break}}return t||(t=(0,qe.sample)(i)),Rn(t)}o(vu,"selectPreferredSentinel");function Rn(i){return{host:i.ip,port:Number(i.port)}}o(Rn,"addressResponseToAddress");
function Nu(){}o(Nu,"noop")});var An=m(Be=>{"use strict";Object.defineProperty(Be,"__esModule",{value:!0});Be.SentinelConnector=Be.StandaloneConnector=void 0;var Iu=Sn();Be.StandaloneConnector=Iu.default;var xu=Pt();Be.SentinelConnector=
xu.default});var ai=m(Ot=>{"use strict";Object.defineProperty(Ot,"__esModule",{value:!0});Ot.AbortError=void 0;var Bu=V();Ot.AbortError=Bu.AbortError});var wn=m(ui=>{"use strict";Object.defineProperty(ui,"__esModule",{value:!0});var Du=ai(),ci=class extends Du.AbortError{static{o(this,"MaxRetriesPerRequestError")}constructor(e){let t=`Reached the max\
 retries per request limit (which is ${e}). Refer to "maxRetriesPerRequest" option for details.`;super(t),Error.captureStackTrace(this,this.constructor)}get name(){return this.constructor.name}};ui.default=
ci});var Mn=m(hi=>{"use strict";Object.defineProperty(hi,"__esModule",{value:!0});var li=class extends Error{static{o(this,"CommandTimeoutDuringMaintenanceError")}constructor(e){super(`Command timed out du\
ring server maintenance (relaxed timeout: ${e}ms)`),Error.captureStackTrace(this,this.constructor)}get name(){return this.constructor.name}};hi.default=li});var Pn=m(fi=>{"use strict";Object.defineProperty(fi,"__esModule",{value:!0});var di=class extends Error{static{o(this,"SocketTimeoutDuringMaintenanceError")}constructor(e){super(`Socket timeout during\
 server maintenance. Expecting data, but didn't receive any in ${e}ms.`),Error.captureStackTrace(this,this.constructor)}get name(){return this.constructor.name}};fi.default=di});var On=m(mi=>{"use strict";Object.defineProperty(mi,"__esModule",{value:!0});var ku=ai(),pi=class extends ku.AbortError{static{o(this,"WatchError")}constructor(){super("WATCH was invalidated by a conn\
ection handoff; the transaction was aborted before execution. Retry it with a fresh WATCH."),Error.captureStackTrace(this,this.constructor)}get name(){return this.constructor.name}};mi.default=pi});var Ue=m(X=>{"use strict";Object.defineProperty(X,"__esModule",{value:!0});X.WatchError=X.SocketTimeoutDuringMaintenanceError=X.CommandTimeoutDuringMaintenanceError=X.MaxRetriesPerRequestError=void 0;
var Fu=wn();X.MaxRetriesPerRequestError=Fu.default;var Lu=Mn();X.CommandTimeoutDuringMaintenanceError=Lu.default;var ju=Pn();X.SocketTimeoutDuringMaintenanceError=ju.default;var Gu=On();X.WatchError=Gu.
default});var vn=m(vt=>{"use strict";Object.defineProperty(vt,"__esModule",{value:!0});vt.PACKAGE_VERSION=void 0;vt.PACKAGE_VERSION="6.2.0"});var kn=m(Q=>{"use strict";Object.defineProperty(Q,"__esModule",{value:!0});Q.readyHandler=Q.errorHandler=Q.closeHandler=Q.connectHandler=void 0;var qu=V(),bi=Y(),Qu=Ue(),Ee=w(),Uu=vn(),Hu=Xs(),Bn=ve(),
Yu=Vs(),B=(0,Ee.Debug)("connection");function Nn(i){let e=[];if(i.condition.protocol===3){let r=[i.condition.protocol];i.condition.auth&&(r.push("AUTH"),Array.isArray(i.condition.auth)?r.push(i.condition.
auth[0],i.condition.auth[1]):r.push("default",i.condition.auth)),e.push({kind:"hello",send:o(()=>i.hello(r),"send"),errorHandler:xn})}else i.condition.auth&&e.push({kind:"auth",send:o(()=>i.auth(i.condition.
auth),"send"),errorHandler:xn});i.condition.select&&e.push({kind:"select",send:o(()=>i.select(i.condition.select),"send"),errorHandler:o(r=>i.silentEmit("error",r),"errorHandler")}),i.options.connectionName&&
(B("set the connection name [%s]",i.options.connectionName),e.push({kind:"client",send:o(()=>i.client("setname",i.options.connectionName),"send"),errorHandler:Ee.noop})),i.options.readOnly&&(B("set th\
e connection to readonly mode"),e.push({kind:"readonly",send:o(()=>i.readonly(),"send"),errorHandler:Ee.noop})),i.options.disableClientInfo||(B("set the client info"),e.push({kind:"client",send:o(()=>i.
client("SETINFO","LIB-VER",Uu.PACKAGE_VERSION),"send"),errorHandler:Ee.noop}),e.push({kind:"client",send:o(()=>i.client("SETINFO","LIB-NAME",i.options?.clientInfoTag?`ioredis(${i.options.clientInfoTag}\
)`:"ioredis"),"send"),errorHandler:Ee.noop}));let t=(0,Bn.getHimportBinding)(i);if(t&&t.role!=="replica")for(let r of t.coordinator.getDefinitions())e.push({kind:"himport",send:o(()=>t.coordinator.ensurePrepared(
i,r)??Promise.resolve(),"send"),errorHandler:o(n=>i.silentEmit("error",n),"errorHandler")});let s=(0,Yu.getMaintNotificationsHandshakeCommand)(i);return s&&e.push(s),e}o(Nn,"getHandshakeCommands");async function In(i,e){
if(e!==3){await Promise.all(i.map(({send:n,errorHandler:a})=>a?n().catch(a):n()));return}let t=await Promise.allSettled(i.map(({send:n})=>n())),s=i.findIndex(({kind:n})=>n==="hello"),r=s===-1?void 0:t[s];
if(r?.status==="rejected"&&Dn(r.reason))throw r.reason;for(let n=0;n<t.length;n++){let a=t[n];if(a.status==="rejected"){let{errorHandler:c}=i[n];if(c){c(a.reason);continue}throw a.reason}}}o(In,"sendH\
andshake");function Vu(i,e){return async function(){try{i.resetCommandQueue(),i.condition.handshake=!0,i.setStatus("connect"),i.dataHandler=new Hu.default(i,{stringNumbers:i.options.stringNumbers,replyMapping:i.
condition.replyMapping,onMaintenanceNotification:i.maintenanceManager?.handle});let{connectionEpoch:t}=i;(0,Bn.getHimportBinding)(i)?.coordinator.beginSession(i);let r=o(()=>t===i.connectionEpoch&&i.status===
"connect","isActiveConnect"),n=o(()=>r()?(i.condition.handshake=!1,!0):!1,"finishHandshake");try{await In(Nn(i),i.condition.protocol)}catch(a){if(!r())return;if(!Dn(a))return i.recoverFromFatalError(a,
a);i.options.replyMapping==="resp3"&&console.warn('[WARN] replyMapping "resp3" was requested, but the server does not support RESP3. Replies will use RESP2-compatible shapes until connected to a serve\
r that supports RESP3.'),B("server rejected RESP3, downgrading connection to RESP2"),i.condition.protocol=2,i.condition.replyMapping="legacy";try{await In(Nn(i),i.condition.protocol)}catch(c){return r()?
i.recoverFromFatalError(c,c):void 0}}if(!r())return;if(!i.options.enableReadyCheck)return n()?Q.readyHandler(i,e)():void 0;i._readyCheck(function(a,c){if(r())if(a)i.recoverFromFatalError(a,a);else if(i.
connector.check(c)){if(!n())return;Q.readyHandler(i,e)()}else i.disconnect(!0)})}catch(t){i.recoverFromFatalError(t,t)}}}o(Vu,"connectHandler");Q.connectHandler=Vu;function xn(i){let e=i.message||"";if(e.
indexOf("no password is set")!==-1){console.warn("[WARN] Redis server does not require a password, but a password was supplied.");return}if(e.indexOf("without any password configured for the default u\
ser")!==-1){console.warn("[WARN] This Redis server's `default` user does not require a password, but a password was supplied");return}if(e.indexOf("wrong number of arguments for 'auth' command")!==-1){
console.warn(`[ERROR] The server returned "wrong number of arguments for 'auth' command". You are probably passing both username and password to Redis version 5 or below. You should only pass the 'pas\
sword' option for Redis version 5 and under.`);return}throw i}o(xn,"handleAuthError");function Dn(i){let e=(i.message||"").toUpperCase();return e.includes("NOPROTO")||e.includes("UNKNOWN COMMAND")&&e.
includes("HELLO")}o(Dn,"isProtocolNegotiationError");function Nt(i){let e=new qu.AbortError("Command aborted due to connection close");return e.command={name:i.name,args:bi.default.redactSensitiveArgs(
i.name,i.args)},e}o(Nt,"abortError");function zu(i){let e=0;for(let t=0;t<i.length;){let s=i.peekAt(t)?.command,r=s.pipelineIndex;if((r===void 0||r===0)&&(e=0),r!==void 0&&r!==e++){i.remove(t,1),s.reject(
Nt(s));continue}t++}}o(zu,"abortIncompletePipelines");function Wu(i){for(let e=0;e<i.length;){let t=i.peekAt(e)?.command;if(t.name==="multi")break;if(t.name==="exec"){i.remove(e,1),t.reject(Nt(t));break}
t.inTransaction?(i.remove(e,1),t.reject(Nt(t))):e++}}o(Wu,"abortTransactionFragments");function Ku(i){return function(){let t=i.status;if(i.setStatus("close"),i.socketTimeoutTimer!==void 0&&(clearTimeout(
i.socketTimeoutTimer),i.socketTimeoutTimer=void 0),i.commandQueue.length&&zu(i.commandQueue),i.offlineQueue.length&&Wu(i.offlineQueue),t==="ready"&&(i.prevCondition||(i.prevCondition=i.condition),i.commandQueue.
length&&(i.prevCommandQueue=i.commandQueue)),i.manuallyClosing)return i.manuallyClosing=!1,B("skip reconnecting since the connection is manually closed."),e();if(typeof i.options.retryStrategy!="funct\
ion")return B("skip reconnecting because `retryStrategy` is not a function"),e();let s=i.options.retryStrategy(++i.retryAttempts);if(typeof s!="number")return B("skip reconnecting because `retryStrate\
gy` doesn't return a number"),e();B("reconnect in %sms",s),i.setStatus("reconnecting",s),i.reconnectTimeout=setTimeout(function(){i.reconnectTimeout=null,i.connect().catch(Ee.noop)},s);let{maxRetriesPerRequest:r}=i.
options;typeof r=="number"&&(r<0?B("maxRetriesPerRequest is negative, ignoring..."):i.retryAttempts%(r+1)===0&&(B("reach maxRetriesPerRequest limitation, flushing command queue..."),i.flushQueue(new Qu.
MaxRetriesPerRequestError(r))))};function e(){i.setStatus("end"),i.flushQueue(new Error(Ee.CONNECTION_CLOSED_ERROR_MSG))}}o(Ku,"closeHandler");Q.closeHandler=Ku;function Ju(i){return function(e){B("er\
ror: %s",e),i.silentEmit("error",e)}}o(Ju,"errorHandler");Q.errorHandler=Ju;function Xu(i,e){return function(){if(i.setStatus("ready"),i.retryAttempts=0,i.options.monitor){i.call("monitor").then(()=>i.
setStatus("monitoring"),r=>i.silentEmit("error",r));let{sendCommand:s}=i;i.sendCommand=function(r){return bi.default.checkFlag("VALID_IN_MONITOR_MODE",r.name)?s.call(i,r):(r.reject(new Error("Connecti\
on is in monitoring mode, can't process commands.")),r.promise)},i.once("close",function(){delete i.sendCommand});return}let t=i.condition.select;if(i.prevCondition){let s=i.prevCondition;if(i.prevCondition=
null,s.subscriber&&i.options.autoResubscribe){i.condition.select!==t&&(B("connect to db [%d]",t),i.select(t).catch(c=>i.silentEmit("error",c)));let r=s.subscriber.channels("subscribe");r.length&&(B("s\
ubscribe %d channels",r.length),i.subscribe(r).catch(c=>i.silentEmit("error",c)));let n=s.subscriber.channels("psubscribe");n.length&&(B("psubscribe %d channels",n.length),i.psubscribe(n).catch(c=>i.silentEmit(
"error",c)));let a=s.subscriber.channels("ssubscribe");if(a.length){B("ssubscribe %s",a.length);for(let c of a)i.sendCommand(new bi.default("ssubscribe",[c],{replyEncoding:"utf8"})).catch(u=>i.silentEmit(
"error",u))}}}if(i.prevCommandQueue)if(i.options.autoResendUnfulfilledCommands)for(B("resend %d unfulfilled commands",i.prevCommandQueue.length);i.prevCommandQueue.length>0;){let s=i.prevCommandQueue.
shift();s.select!==i.condition.select&&s.command.name!=="select"&&i.select(s.select).catch(r=>i.silentEmit("error",r)),i.sendCommand(s.command,s.stream)}else{for(B("abort %d unfulfilled commands",i.prevCommandQueue.
length);i.prevCommandQueue.length>0;){let s=i.prevCommandQueue.shift();s.command.reject(Nt(s.command))}i.prevCommandQueue=null}e(),i.condition.select!==t&&(B("connect to db [%d]",t),i.select(t).catch(
s=>i.silentEmit("error",s)))}}o(Xu,"readyHandler");Q.readyHandler=Xu});var Fn=m(It=>{"use strict";Object.defineProperty(It,"__esModule",{value:!0});It.DEFAULT_REDIS_OPTIONS=void 0;It.DEFAULT_REDIS_OPTIONS={port:6379,host:"localhost",family:0,connectTimeout:1e4,disconnectTimeout:2e3,
retryStrategy:o(function(i){let e=Math.floor(Math.random()*200);return Math.min(Math.pow(2,i-1)*50,5e3)+e},"retryStrategy"),keepAlive:3e4,noDelay:!0,connectionName:null,disableClientInfo:!1,clientInfoTag:void 0,
sentinels:null,name:null,role:"master",sentinelRetryStrategy:o(function(i){return Math.min(i*10,1e3)},"sentinelRetryStrategy"),sentinelReconnectStrategy:o(function(){return 6e4},"sentinelReconnectStra\
tegy"),natMap:null,enableTLSForSentinelMode:!1,updateSentinels:!0,failoverDetector:!1,username:null,password:null,db:0,enableOfflineQueue:!0,enableReadyCheck:!0,autoResubscribe:!0,autoResendUnfulfilledCommands:!0,
lazyConnect:!1,keyPrefix:"",reconnectOnError:null,readOnly:!1,stringNumbers:!1,protocol:3,replyMapping:"legacy",maintNotifications:"auto",maintEndpointType:"auto",maintRelaxedCommandTimeout:1e4,maintRelaxedSocketTimeout:1e4,
maxRetriesPerRequest:20,maxLoadingRetryTime:1e4,enableAutoPipelining:!1,autoPipeliningIgnoredCommands:[],sentinelMaxConnections:10,blockingTimeoutGrace:100}});var jn=m(U=>{"use strict";Object.defineProperty(U,"__esModule",{value:!0});U.MOVING_WINDOW_MARGIN_MS=U.FAILING_OVER_WINDOW_CAP_MS=U.MIGRATING_WINDOW_CAP_MS=void 0;var Zu=w(),oe=_t(),Ln=Ue(),v=(0,Zu.Debug)(
"maintenance");U.MIGRATING_WINDOW_CAP_MS=600*1e3;U.FAILING_OVER_WINDOW_CAP_MS=60*1e3;U.MOVING_WINDOW_MARGIN_MS=2e3;var gi=class{static{o(this,"MaintenanceManager")}constructor(e){this.connection=e,this.
windows=new Map,this.writePause=null,this.movingReconnectTimer=null,this.handle=t=>{switch(v("received notification %o",t),t.type){case oe.MaintenanceNotificationType.MIGRATING:this.openWindow(t.type,
U.MIGRATING_WINDOW_CAP_MS);break;case oe.MaintenanceNotificationType.MIGRATED:this.closeWindow(oe.MaintenanceNotificationType.MIGRATING);break;case oe.MaintenanceNotificationType.FAILING_OVER:this.openWindow(
t.type,U.FAILING_OVER_WINDOW_CAP_MS);break;case oe.MaintenanceNotificationType.FAILED_OVER:this.closeWindow(oe.MaintenanceNotificationType.FAILING_OVER);break;case oe.MaintenanceNotificationType.MOVING:
this.handleMoving(t);break}}}isMaintenanceActive(){return this.windows.size>0}commandTimeoutPolicy(){if(!this.isMaintenanceActive())return null;let e=Math.max(this.connection.options.commandTimeout??0,
this.connection.options.maintRelaxedCommandTimeout??0);return e<=0?null:{timeout:e,createTimeoutError:o(()=>new Ln.CommandTimeoutDuringMaintenanceError(e),"createTimeoutError")}}socketTimeoutPolicy(){
if(!this.isMaintenanceActive())return null;let e=Math.max(this.connection.options.socketTimeout??0,this.connection.options.maintRelaxedSocketTimeout??0);return e<=0?null:{timeout:e,createTimeoutError:o(
()=>new Ln.SocketTimeoutDuringMaintenanceError(e),"createTimeoutError")}}pauseWrites(){if(this.writePause)throw new Error("A connection handoff is already in progress");return v("pause writes for conn\
ection handoff"),this.writePause=Symbol("sch-handoff")}resumeWrites(e){if(this.writePause!==e){v("ignore resume with a stale handoff token");return}v("resume writes after connection handoff"),this.writePause=
null,this.connection.flushOfflineQueue()}isWritePaused(){return this.writePause!==null}reset(){this.windows.forEach(e=>clearTimeout(e)),this.windows.clear(),this.clearMovingReconnectTimer(),this.writePause=
null}handleConnectionClose(e){let t=e&&this.isMaintenanceActive();return this.reset(),t}openWindow(e,t){v("open %s window for up to %dms",e,t);let s=this.isMaintenanceActive();this.clearTimer(e);let r=setTimeout(
()=>{v("%s window expired",e),this.windows.delete(e),this.isMaintenanceActive()||this.restoreSocketTimeout()},t);r.unref?.(),this.windows.set(e,r),s||this.relaxTimeouts()}closeWindow(e){this.windows.has(
e)&&(v("close %s window",e),this.clearTimer(e),this.windows.delete(e),this.isMaintenanceActive()||this.restoreSocketTimeout())}clearTimer(e){let t=this.windows.get(e);t&&clearTimeout(t)}handleMoving(e){
this.openWindow(oe.MaintenanceNotificationType.MOVING,e.timeSeconds*1e3+U.MOVING_WINDOW_MARGIN_MS),this.clearMovingReconnectTimer();let t=e.timeSeconds*1e3;if(!e.endpoint){this.scheduleEndpointlessHandoff(
t);return}if(this.isWritePaused()){v("a handoff is already in progress; ignoring MOVING");return}if(!this.connection.canHandoff()){v("connection does not support a handoff; relying on ordinary reconne\
ct");return}this.performHandoff(e.endpoint,t)}scheduleEndpointlessHandoff(e){let t=Math.floor(e/2);v("MOVING carries no endpoint; scheduling a handoff to the configured endpoint in %dms",t);let s=setTimeout(
()=>{if(this.movingReconnectTimer=null,this.isWritePaused()){v("a handoff is already in progress; skipping the scheduled one");return}if(!this.connection.canHandoff()){v("connection does not support a\
 handoff; relying on the server-side disconnect");return}let r=this.connection.getConfiguredEndpoint();if(!r){v("no configured endpoint to hand off to; relying on the server-side disconnect");return}this.
performHandoff(r,e-t)},t);s.unref?.(),this.movingReconnectTimer=s}clearMovingReconnectTimer(){this.movingReconnectTimer&&(clearTimeout(this.movingReconnectTimer),this.movingReconnectTimer=null)}async performHandoff(e,t){
let s;try{s=this.pauseWrites()}catch{return}v("start connection handoff to %s:%d (grace %dms)",e.host,e.port,t);let r=this.connection.createCandidate(e);try{let[n]=await this.withGraceDeadline(Promise.
all([r,this.connection.waitForDrain()]),t);if(this.writePause!==s)throw new Error("Connection handoff was superseded by a reconnect");this.connection.commitHandoff(n,e),this.closeWindow(oe.MaintenanceNotificationType.
MOVING),this.resumeWrites(s),v("connection handoff to %s:%d complete",e.host,e.port)}catch(n){v("connection handoff failed: %s",n),r.then(a=>a.dispose(),()=>{}),this.resumeWrites(s)}}withGraceDeadline(e,t){
return new Promise((s,r)=>{let n=setTimeout(()=>{r(new Error(`Connection handoff was not completed within ${t}ms`))},t);n.unref?.(),e.then(a=>{clearTimeout(n),s(a)},a=>{clearTimeout(n),r(a)})})}relaxTimeouts(){
try{let e=this.commandTimeoutPolicy();e&&typeof this.connection.options.commandTimeout=="number"&&this.connection.extendPendingCommandTimeouts(e),this.connection.rearmSocketTimeout()}catch(e){v("faile\
d to relax timeouts: %s",e)}}restoreSocketTimeout(){v("all windows closed; restoring normal socket timeout");try{this.connection.rearmSocketTimeout()}catch(e){v("failed to restore socket timeout: %s",
e)}}};U.default=gi});var re=m(Ei=>{"use strict";var Gn;Object.defineProperty(Ei,"__esModule",{value:!0});var qn=_e(),Vn=P("events"),$u=V(),yi=ce(),el=Fs(),de=Y(),Qn=Xs(),tl=An(),Un=Pt(),Z=kn(),Hn=Fn(),sl=rt(),il=ys(),ee=w(),
rl=Ue(),Si=ms(),nl=Es(),ol=ct(),$=$e(),Ce=ve(),al=jn(),cl=ve(),Yn=ft(),H=(0,ee.Debug)("redis"),He=class i extends ol.default{static{o(this,"Redis")}static{Gn=Ce.hasHimportCoordinator}static{this.Cluster=
el.default}static{this.Command=de.default}static{this.defaultOptions=Hn.DEFAULT_REDIS_OPTIONS}static createClient(...e){return new i(...e)}constructor(e,t,s){if(super(),this.status="wait",this.isCluster=
!1,this.maintenanceManager=null,this.isMaintHandoffCandidate=!1,this.staleWatch=!1,this.reconnectTimeout=null,this.connectionEpoch=0,this.retryAttempts=0,this.manuallyClosing=!1,this[Gn]=!1,this._autoPipelines=
new Map,this._runningAutoPipelines=new Set,this.parseOptions(e,t,s),this.maintConfiguredEndpoint=this.resolveMaintConfiguredEndpoint(),Vn.EventEmitter.call(this),this.options.himportFieldsets=(0,cl.cloneHimportFieldsets)(
this.options.himportFieldsets),this.options.himportFieldsets?.length&&(0,Ce.bindHimportCoordinator)(this,new Ce.default(this.options.himportFieldsets),"standalone"),this.options.maintNotifications!=="\
disabled"){let r=this;this.maintenanceManager=new al.default({get options(){return r.options},extendPendingCommandTimeouts:o(n=>this.extendPendingCommandTimeouts(n),"extendPendingCommandTimeouts"),rearmSocketTimeout:o(
()=>this.rearmSocketTimeout(),"rearmSocketTimeout"),flushOfflineQueue:o(()=>this.flushOfflineQueue(),"flushOfflineQueue"),canHandoff:o(()=>this.canHandoffConnection(),"canHandoff"),getConfiguredEndpoint:o(
()=>this.getConfiguredEndpoint(),"getConfiguredEndpoint"),createCandidate:o(n=>this.createCandidateConnection(n),"createCandidate"),waitForDrain:o(()=>this.waitForCommandQueueToDrain(),"waitForDrain"),
commitHandoff:o((n,a)=>this.commitHandoff(n,a),"commitHandoff")}),this.on("close",()=>{this.maintenanceManager.handleConnectionClose(!!this.condition?.watching)&&(this.staleWatch=!0)})}this.resetCommandQueue(),
this.resetOfflineQueue(),this.options.Connector?this.connector=new this.options.Connector(this.options):this.options.sentinels?this.connector=new Un.default(this.options):this.connector=new tl.StandaloneConnector(
this.options),this.connector instanceof Un.default&&(this.connector.emitter=this),this.options.scripts&&Object.entries(this.options.scripts).forEach(([r,n])=>{this.defineCommand(r,n)}),this.options.lazyConnect?
this.setStatus("wait"):this.connect().catch($.noop)}get autoPipelineQueueSize(){let e=0;for(let t of this._autoPipelines.values())e+=t.length;return e}connect(e){let t=(0,Si.traceConnect)(()=>this._connect(),
()=>{let{address:s,port:r}=this._getServerAddress();return{serverAddress:s,serverPort:r,connectionEpoch:this.connectionEpoch}});return(0,yi.default)(t,e)}_connect(){return new Promise((e,t)=>{if(this.
status==="connecting"||this.status==="connect"||this.status==="ready"){t(new Error("Redis is already connecting/connected"));return}this.status==="end"&&(this.retryAttempts=0,this.manuallyClosing=!1),
this.connectionEpoch+=1,this.setStatus("connecting");let{options:s}=this;this.condition={select:this.condition?.select??s.db,auth:s.username?[s.username,s.password]:s.password,subscriber:!1,protocol:s.
protocol,replyMapping:s.protocol===3&&s.replyMapping==="resp3"?"resp3":"legacy",handshake:!1,watching:!1};let r=this;(0,yi.default)(this.connector.connect(function(n,a){r.silentEmit(n,a)}),function(n,a){
if(n){r.flushQueue(n),r.silentEmit("error",n),t(n),r.setStatus("end");return}let c=s.tls?"secureConnect":"connect";if("sentinels"in s&&s.sentinels&&!s.enableTLSForSentinelMode&&(c="connect"),r.stream=
a,s.noDelay&&a.setNoDelay(!0),typeof s.keepAlive=="number"&&(a.connecting?a.once(c,()=>{a.setKeepAlive(!0,s.keepAlive)}):a.setKeepAlive(!0,s.keepAlive)),a.connecting){if(a.once(c,Z.connectHandler(r,()=>r.
flushOfflineQueue())),s.connectTimeout){let l=!1;a.setTimeout(s.connectTimeout,function(){if(l)return;a.setTimeout(0),a.destroy();let f=new Error("connect ETIMEDOUT");f.errorno="ETIMEDOUT",f.code="ETI\
MEDOUT",f.syscall="connect",Z.errorHandler(r)(f)}),a.once(c,function(){l=!0,a.setTimeout(0)})}}else if(a.destroyed){let l=r.connector.firstError;l&&process.nextTick(()=>{Z.errorHandler(r)(l)}),process.
nextTick(Z.closeHandler(r))}else process.nextTick(Z.connectHandler(r,()=>r.flushOfflineQueue()));a.destroyed||(a.once("error",Z.errorHandler(r)),a.once("close",Z.closeHandler(r)));let u=o(function(){r.
removeListener("close",d),e()},"connectionReadyHandler");var d=o(function(){r.removeListener("ready",u),t(new Error(ee.CONNECTION_CLOSED_ERROR_MSG))},"connectionCloseHandler");r.once("ready",u),r.once(
"close",d)})})}disconnect(e=!1){e||(this.manuallyClosing=!0),this.reconnectTimeout&&!e&&(clearTimeout(this.reconnectTimeout),this.reconnectTimeout=null),this.status==="reconnecting"&&!e?(this.manuallyClosing=
!1,this.setStatus("end"),this.flushQueue(new Error(ee.CONNECTION_CLOSED_ERROR_MSG))):this.status==="wait"?Z.closeHandler(this)():this.connector.disconnect()}end(){this.disconnect()}duplicate(e){return new i(
{...this.options,...e??{}})}get mode(){return this.options.monitor?"monitor":(0,ee.isResp2SubscriberMode)(this.condition)?"subscriber":"normal"}monitor(e){let t=this.duplicate({monitor:!0,lazyConnect:!1,
himportFieldsets:void 0});return(0,yi.default)(new Promise(function(s,r){let n=!1;t.once("error",a=>{n||t.disconnect(),r(a)}),t.once("monitoring",function(){n=!0,s(t)})}),e)}sendCommand(e,t){if(e.setReplyContext(
this.condition??this.options),this.status==="wait"&&this.connect().catch($.noop),this.status==="end")return e.reject(new Error(ee.CONNECTION_CLOSED_ERROR_MSG)),e.promise;if((0,ee.isResp2SubscriberMode)(
this.condition)&&!de.default.checkFlag("VALID_IN_SUBSCRIBER_MODE",e.name))return e.reject(new Error("Connection in subscriber mode, only subscriber commands may be used")),e.promise;if(this.staleWatch&&
this.isStaleWatchTransaction(e,t))return(!t||e.name.toLowerCase()==="exec")&&this.scrubStaleWatch(),e.reject(new rl.WatchError),e.promise;if(typeof this.options.commandTimeout=="number"){let n=this.maintenanceManager?.
commandTimeoutPolicy();n?(e.setTimeout(n.timeout,n.createTimeoutError),e.extendTimeout(n.timeout,n.createTimeoutError)):e.setTimeout(this.options.commandTimeout)}if(!t&&this[Ce.hasHimportCoordinator]&&
(0,Ce.interceptHimportCommand)(this,e,this.status==="ready",()=>{this.sendCommand(e)}))return e.promise;let s=this.getBlockingTimeoutInMs(e),r=!this.maintenanceManager?.isWritePaused()&&(this.status===
"ready"||!t&&this.status==="connect"&&this.condition?.handshake&&(de.default.checkFlag("HANDSHAKE_COMMANDS",e.name)||(0,Ce.isInternalHimportCommand)(e))||!t&&this.status==="connect"&&!this.condition?.
handshake&&(0,qn.exists)(e.name,{caseInsensitive:!0})&&(0,qn.hasFlag)(e.name,"loading",{nameCaseInsensitive:!0}));if(this.stream&&this.stream.writable?this.stream._writableState&&this.stream._writableState.
ended&&(r=!1):r=!1,r)H.enabled&&H("write command[%s]: %d -> %s(%o)",this._getDescription(),this.condition?.select,e.name,e.args),t?"isPipeline"in t&&t.isPipeline?t.write(e.toWritable(t.destination.redis.
stream)):t.write(e.toWritable(t)):this.stream.write(e.toWritable(this.stream)),this.commandQueue.push({command:e,stream:t,select:this.condition.select}),this.trackWatchState(e),s!==void 0&&e.setBlockingTimeout(
s),de.default.checkFlag("WILL_DISCONNECT",e.name)&&(this.manuallyClosing=!0),this.options.socketTimeout!==void 0&&this.socketTimeoutTimer===void 0&&this.setSocketTimeout();else{if(!this.options.enableOfflineQueue)
return e.reject(new Error(this.maintenanceManager?.isWritePaused()?"Command cannot be queued during a connection handoff because enableOfflineQueue is false":"Stream isn't writeable and enableOfflineQ\
ueue options is false")),e.promise;if(e.name==="quit"&&this.offlineQueue.length===0)return this.disconnect(),e.resolve(Buffer.from("OK")),e.promise;if(H.enabled&&H("queue command[%s]: %d -> %s(%o)",this.
_getDescription(),this.condition.select,e.name,e.args),this.offlineQueue.push({command:e,stream:t,select:this.condition.select}),de.default.checkFlag("BLOCKING_COMMANDS",e.name)){let n=this.getConfiguredBlockingTimeout();
n!==void 0&&e.setBlockingTimeout(n)}}if(e.name.toLowerCase()==="select"&&(0,ee.isInt)(e.args[0])){let n=parseInt(e.args[0],10);if(this.condition.select!==n){let a=this.condition.select;this.condition.
select=n,this.emit("select",n),H("switch to db [%d]",this.condition.select);let c=e.reject;e.reject=u=>{u instanceof $u.ReplyError&&this.condition.select===n&&(this.condition.select=a,H("select %d rej\
ected, back to db [%d]",n,a)),c(u)}}}return!r||e.isTraced?e.promise:(e.isTraced=!0,(0,Si.traceCommand)(()=>e.promise,()=>this._buildCommandContext(e)))}isStaleWatchTransaction(e,t){if(t)return"isPipel\
ine"in t&&!!t.containsMulti;let s=e.name.toLowerCase();return s==="multi"||s==="exec"}scrubStaleWatch(){this.staleWatch=!1,this.unwatch().catch($.noop)}trackWatchState(e){if(this.condition)switch(e.name.
toLowerCase()){case"watch":e.inTransaction||(this.condition.watching=!0);break;case"unwatch":case"exec":case"discard":case"reset":this.condition.watching=!1,this.staleWatch=!1;break}}getBlockingTimeoutInMs(e){
if(!de.default.checkFlag("BLOCKING_COMMANDS",e.name))return;let t=this.getConfiguredBlockingTimeout();if(t===void 0)return;let s=e.extractBlockingTimeout();if(typeof s=="number")return s>0?s+(this.options.
blockingTimeoutGrace??Hn.DEFAULT_REDIS_OPTIONS.blockingTimeoutGrace):t;if(s===null)return t}getConfiguredBlockingTimeout(){if(typeof this.options.blockingTimeout=="number"&&this.options.blockingTimeout>
0)return this.options.blockingTimeout}setSocketTimeout(){let e=this.stream;this.armSocketTimeout(),e.once("data",()=>{clearTimeout(this.socketTimeoutTimer),this.socketTimeoutTimer=void 0,this.commandQueue.
length!==0&&this.setSocketTimeout()})}armSocketTimeout(){let e=this.stream,t=this.maintenanceManager?.socketTimeoutPolicy()??null,s=t?t.timeout:this.options.socketTimeout;this.socketTimeoutTimer=setTimeout(
()=>{e.destroy(t?t.createTimeoutError():new Error(`Socket timeout. Expecting data, but didn't receive any in ${s}ms.`)),this.socketTimeoutTimer=void 0},s)}extendPendingCommandTimeouts({timeout:e,createTimeoutError:t}){
for(let s of this.commandQueue.toArray())s.command.extendTimeout?.(e,t);for(let s of this.offlineQueue.toArray())s.command.extendTimeout?.(e,t)}rearmSocketTimeout(){this.socketTimeoutTimer!==void 0&&(clearTimeout(
this.socketTimeoutTimer),this.socketTimeoutTimer=void 0,this.armSocketTimeout())}flushOfflineQueue(){if(this.maintenanceManager?.isWritePaused()||this.offlineQueue.length===0)return;H("send %d command\
s in offline queue",this.offlineQueue.length);let e=this.offlineQueue;for(this.resetOfflineQueue();e.length>0;){let t=e.shift();t.select!==this.condition.select&&t.command.name!=="select"&&this.select(
t.select).catch(s=>this.silentEmit("error",s)),this.sendCommand(t.command,t.stream)}}canHandoffConnection(){return!this.isMaintHandoffCandidate&&this.mode==="normal"&&!this.condition?.subscriber}getConfiguredEndpoint(){
return this.maintConfiguredEndpoint}resolveMaintConfiguredEndpoint(){if(this.options.sentinels||this.options.Connector||"path"in this.options&&this.options.path)return null;let{host:e,port:t}=this.options;
return typeof e!="string"||typeof t!="number"?null:{host:e,port:t}}async createCandidateConnection(e){if(this.options.sentinels||this.options.Connector||"path"in this.options&&this.options.path)throw new Error(
"Connection handoff is only supported for standalone TCP connections");let t=this.duplicate({host:e.host,port:e.port,db:this.condition?.select??this.options.db,lazyConnect:!0,retryStrategy:null,reconnectOnError:null,
himportFieldsets:void 0});t.isMaintHandoffCandidate=!0,t.on("error",$.noop);try{await t.connect()}catch(s){throw t.disconnect(),s}return{detachTransport:o(()=>t.detachReadyTransport(),"detachTransport"),
dispose:o(()=>{t.status!=="end"&&t.disconnect()},"dispose")}}detachReadyTransport(){if(this.status!=="ready"||this.mode!=="normal"||this.commandQueue.length>0||this.offlineQueue.length>0||!this.condition||
!this.dataHandler)throw new Error("Only a ready and idle candidate connection can be detached");let e={stream:this.stream,connector:this.connector,condition:this.condition,dataHandler:this.dataHandler};
return this.maintenanceManager?.reset(),e.stream.removeAllListeners("data"),e.stream.removeAllListeners("error"),e.stream.removeAllListeners("close"),this.socketTimeoutTimer!==void 0&&(clearTimeout(this.
socketTimeoutTimer),this.socketTimeoutTimer=void 0),this.stream=void 0,this.connector=void 0,this.dataHandler=void 0,this.manuallyClosing=!0,this.setStatus("end"),e}commitHandoff(e,t){if(this.status!==
"ready")throw new Error(`Cannot adopt a transport while the connection is "${this.status}"`);if(this.commandQueue.length>0)throw new Error("Cannot adopt a transport while commands are awaiting replies");
if(!this.canHandoffConnection())throw new Error("Connection no longer supports a handoff");let s=e.detachTransport();this.socketTimeoutTimer!==void 0&&(clearTimeout(this.socketTimeoutTimer),this.socketTimeoutTimer=
void 0),this.stream.removeAllListeners("data"),this.stream.removeAllListeners("error"),this.stream.removeAllListeners("close"),this.stream.destroy(),H("adopt transport %s:%s (epoch %d)",t.host,t.port,
this.connectionEpoch+1),this.condition?.watching&&(H("adopting a transport invalidates an active WATCH"),this.staleWatch=!0),this.stream=s.stream,this.connector=s.connector,this.condition=s.condition,
"host"in this.options&&(this.options.host=t.host,this.options.port=t.port),this.connectionEpoch+=1,(0,Ce.getHimportBinding)(this)?.coordinator.beginSession(this),this.dataHandler=s.dataHandler,s.stream.
once("error",Z.errorHandler(this)),s.stream.once("close",Z.closeHandler(this)),this.dataHandler.rebind(this,this.maintenanceManager?.handle)}waitForCommandQueueToDrain(){return this.commandQueue.length===
0?Promise.resolve():new Promise((e,t)=>{let s=o(()=>{n(),e()},"onDrained"),r=o(()=>{n(),t(new Error("Connection closed while waiting for the command queue"))},"onClose"),n=o(()=>{this.removeListener(Qn.
COMMAND_QUEUE_DRAINED,s),this.removeListener("close",r)},"cleanup");this.once(Qn.COMMAND_QUEUE_DRAINED,s),this.once("close",r)})}scanStream(e){return this.createScanStream("scan",{options:e})}scanBufferStream(e){
return this.createScanStream("scanBuffer",{options:e})}sscanStream(e,t){return this.createScanStream("sscan",{key:e,options:t})}sscanBufferStream(e,t){return this.createScanStream("sscanBuffer",{key:e,
options:t})}hscanStream(e,t){return this.createScanStream("hscan",{key:e,options:t})}hscanBufferStream(e,t){return this.createScanStream("hscanBuffer",{key:e,options:t})}zscanStream(e,t){return this.createScanStream(
"zscan",{key:e,options:t})}zscanBufferStream(e,t){return this.createScanStream("zscanBuffer",{key:e,options:t})}silentEmit(e,t){let s;if(!(e==="error"&&(s=t,this.status==="end"||this.manuallyClosing&&
s instanceof Error&&(s.message===ee.CONNECTION_CLOSED_ERROR_MSG||s.syscall==="connect"||s.syscall==="read"))))return this.listeners(e).length>0?this.emit.apply(this,arguments):(s&&s instanceof Error&&
console.error("[ioredis] Unhandled error event:",s.stack),!1)}recoverFromFatalError(e,t,s){this.flushQueue(t,s),this.silentEmit("error",t),this.disconnect(!0)}handleReconnection(e,t){let s=!1,r=de.default.
checkFlag("IGNORE_RECONNECT_ON_ERROR",t.command.name)||this.condition?.handshake&&de.default.checkFlag("HANDSHAKE_COMMANDS",t.command.name);switch(this.options.reconnectOnError&&!r&&(s=this.options.reconnectOnError(
e)),s){case 1:case!0:this.status!=="reconnecting"&&this.disconnect(!0),t.command.reject(e);break;case 2:this.status!=="reconnecting"&&this.disconnect(!0),this.condition?.select!==t.select&&t.command.name!==
"select"&&this.select(t.select).catch(n=>this.silentEmit("error",n)),this.sendCommand(t.command);break;default:t.command.reject(e)}}_getServerAddress(){return"path"in this.options&&this.options.path?{
address:this.options.path,port:void 0}:{address:"host"in this.options&&this.options.host||"localhost",port:"port"in this.options&&this.options.port||6379}}_buildCommandContext(e){let{address:t,port:s}=this.
_getServerAddress();return{command:e.name,args:(0,Si.sanitizeArgs)(e.name,e.args),database:this.condition?.select??this.options.db??0,serverAddress:t,serverPort:s}}_buildBatchContext(e){let{address:t,
port:s}=this._getServerAddress();return{batchMode:"MULTI",batchSize:e,database:this.condition?.select??this.options.db??0,serverAddress:t,serverPort:s}}_getDescription(){let e;return"path"in this.options&&
this.options.path?e=this.options.path:this.stream&&this.stream.remoteAddress&&this.stream.remotePort?e=this.stream.remoteAddress+":"+this.stream.remotePort:"host"in this.options&&this.options.host?e=this.
options.host+":"+this.options.port:e="",this.options.connectionName&&(e+=` (${this.options.connectionName})`),e}resetCommandQueue(){this.commandQueue=new Yn}resetOfflineQueue(){this.offlineQueue=new Yn}parseOptions(...e){
let t={},s=!1;for(let r=0;r<e.length;++r){let n=e[r];if(!(n===null||typeof n>"u"))if(typeof n=="object")(0,$.defaults)(t,n);else if(typeof n=="string")(0,$.defaults)(t,(0,ee.parseURL)(n)),n.startsWith(
"rediss://")&&(s=!0);else if(typeof n=="number")t.port=n;else throw new Error("Invalid argument "+n)}if(s&&(0,$.defaults)(t,{tls:!0}),(0,$.defaults)(t,i.defaultOptions),typeof t.port=="string"&&(t.port=
parseInt(t.port,10)),typeof t.db=="string"&&(t.db=parseInt(t.db,10)),t.replyMapping==="resp3"&&t.protocol!==3)throw new Error('The "resp3" replyMapping is only supported with protocol 3');this.options=
(0,ee.resolveTLSProfile)(t)}setStatus(e,t){H.enabled&&H("status[%s]: %s -> %s",this._getDescription(),this.status||"[empty]",e),this.status=e,process.nextTick(this.emit.bind(this,e,t))}createScanStream(e,{
key:t,options:s={}}){return new sl.default({objectMode:!0,key:t,redis:this,command:e,...s})}flushQueue(e,t){t=(0,$.defaults)({},t,{offlineQueue:!0,commandQueue:!0});let s;if(t.offlineQueue)for(;s=this.
offlineQueue.shift();)s.command.reject(e);if(t.commandQueue&&this.commandQueue.length>0)for(this.stream&&this.stream.removeAllListeners("data");s=this.commandQueue.shift();)s.command.reject(e)}_readyCheck(e){
let t=this;this.info(function(s,r){if(s)return s.message&&s.message.includes("NOPERM")?(console.warn(`Skipping the ready check because INFO command fails: "${s.message}". You can disable ready check w\
ith "enableReadyCheck". More: https://github.com/luin/ioredis/wiki/Disable-ready-check.`),e(null,{})):e(s);if(typeof r!="string")return e(null,r);let n={},a=r.split(`\r
`);for(let c=0;c<a.length;++c){let[u,...d]=a[c].split(":"),l=d.join(":");l&&(n[u]=l)}if(!n.loading||n.loading==="0")e(null,n);else{let c=(n.loading_eta_seconds||1)*1e3,u=t.options.maxLoadingRetryTime&&
t.options.maxLoadingRetryTime<c?t.options.maxLoadingRetryTime:c;H("Redis server still loading, trying again in "+u+"ms"),setTimeout(function(){t._readyCheck(e)},u)}}).catch($.noop)}};(0,nl.default)(He,
Vn.EventEmitter);(0,il.addTransactionSupport)(He.prototype);Ei.default=He});var Kn=m((E,Wn)=>{"use strict";Object.defineProperty(E,"__esModule",{value:!0});E.print=E.ReplyError=E.SocketTimeoutDuringMaintenanceError=E.MaxRetriesPerRequestError=E.CommandTimeoutDuringMaintenanceError=
E.WatchError=E.SentinelIterator=E.SentinelConnector=E.AbstractConnector=E.Pipeline=E.ScanStream=E.Command=E.Cluster=E.Redis=E.default=void 0;E=Wn.exports=re().default;var ul=re();Object.defineProperty(
E,"default",{enumerable:!0,get:o(function(){return ul.default},"get")});var ll=re();Object.defineProperty(E,"Redis",{enumerable:!0,get:o(function(){return ll.default},"get")});var hl=Fs();Object.defineProperty(
E,"Cluster",{enumerable:!0,get:o(function(){return hl.default},"get")});var dl=Y();Object.defineProperty(E,"Command",{enumerable:!0,get:o(function(){return dl.default},"get")});var fl=rt();Object.defineProperty(
E,"ScanStream",{enumerable:!0,get:o(function(){return fl.default},"get")});var pl=ds();Object.defineProperty(E,"Pipeline",{enumerable:!0,get:o(function(){return pl.default},"get")});var ml=wt();Object.
defineProperty(E,"AbstractConnector",{enumerable:!0,get:o(function(){return ml.default},"get")});var zn=Pt();Object.defineProperty(E,"SentinelConnector",{enumerable:!0,get:o(function(){return zn.default},
"get")});Object.defineProperty(E,"SentinelIterator",{enumerable:!0,get:o(function(){return zn.SentinelIterator},"get")});var xt=Ue();Object.defineProperty(E,"WatchError",{enumerable:!0,get:o(function(){
return xt.WatchError},"get")});Object.defineProperty(E,"CommandTimeoutDuringMaintenanceError",{enumerable:!0,get:o(function(){return xt.CommandTimeoutDuringMaintenanceError},"get")});Object.defineProperty(
E,"MaxRetriesPerRequestError",{enumerable:!0,get:o(function(){return xt.MaxRetriesPerRequestError},"get")});Object.defineProperty(E,"SocketTimeoutDuringMaintenanceError",{enumerable:!0,get:o(function(){
return xt.SocketTimeoutDuringMaintenanceError},"get")});E.ReplyError=V().ReplyError;Object.defineProperty(E,"Promise",{get(){return console.warn("ioredis v5 does not support plugging third-party Promi\
se library anymore. Native Promise will be used."),Promise},set(i){console.warn("ioredis v5 does not support plugging third-party Promise library anymore. Native Promise will be used.")}});function bl(i,e){
console.log(i?"Error: "+i:"Reply: "+e)}o(bl,"print");E.print=bl});var Zn=ro(Kn(),1);import{randomUUID as gl}from"node:crypto";var Jn=1e4,Ve="perf-gate:claim",yl=Array.from({length:15},(i,e)=>String(15-e)),Sl=500,El=40,Cl="if redis.call('dbsize') > 0 then return 0 end redis.call('set', KEYS[1], ARGV[1]) return 1",_l="if redis\
.call('get', KEYS[1]) == ARGV[1] then redis.call('flushdb') end return redis.call('dbsize')",$n="perf-gate";async function Ye(i,e,t){let s=wi(kt(i),"0"),r=/^(redis|valkey)s/i.test(s.scheme)?"rediss":"\
redis",n=new Zn.Redis(Ri({...s,scheme:r}),{connectionName:$n,lazyConnect:!0,retryStrategy:null,connectTimeout:Jn,commandTimeout:Jn}),a;n.on("error",c=>a??=c);try{return await n.connect().catch(c=>Promise.
reject(a??c)),await n.select(e),await t(n)}finally{n.disconnect()}}o(Ye,"withRedis");async function Ci(i){return[...String(await i.client("LIST").catch(()=>"")).matchAll(/^id=(\d+) .* name=(\S*) .* db=(\d+)/gm)].
map(([,t="",s,r=""])=>({id:t,ours:s===$n,number:r}))}o(Ci,"clientsOf");async function Tl(i){let e=[],t=(await Ci(i)).filter(({ours:s})=>!s);for(let[s,r]of Ti(t,n=>n.number))await i.select(s),await i.exists(
Ve)||e.push(...r.map(({id:n})=>n));return e}o(Tl,"otherSessions");async function Xn(i){return Number(/cmdstat_select:calls=(\d+)/.exec(await i.info("commandstats"))?.[1]??0)}o(Xn,"selectsSoFar");function eo(i){
return Ai(kt(i))}o(eo,"numberIn");async function Rl(i,e,t){let s=new Set([eo(e),...(await Ci(i)).map(({number:n})=>n)]),r=gl();for(let n of yl.filter(a=>!s.has(a)))if(!(!await i.select(n).catch(()=>!1)||
await i.dbsize()>0)&&(t({source:e,name:n,claim:r}),await i.eval(Cl,1,Ve,r)))return n;throw new Dt("Redis has no empty database number from 1 to 15 for a copy. Empty one for each side, or give each sid\
e its own Redis with `{ head, base }`.")}o(Rl,"claimNumber");async function Al(i,e){let t=o(async s=>{let[r,n]=await Promise.all([i.dumpBuffer(s),i.pttl(s)]);r&&(n>0||n===-1)&&String(s)!==Ve&&await e.
restore(s,Math.max(0,n),r,"REPLACE")},"copyKey");for await(let s of i.scanBufferStream({count:Sl}))await Promise.all(s.map(t))}o(Al,"copyKeys");var Wd={copy:o((i,{record:e,largest:t})=>Ye(i,"0",async s=>{
Mi(Number(/used_memory:(\d+)/.exec(await s.info("memory").catch(()=>""))?.[1]??0),t);let r=await Rl(s,i,e);await Ye(i,eo(i),u=>Al(u,s));let[n,a]=[await s.dbsize(),await Xn(s).catch(()=>0)],c=o(async u=>(await Ci(
u)).filter(({number:l})=>l===r).length!==1||await u.dbsize()>n?!0:await Xn(u)-a>El,"isUsed");return{name:r,isUsed:o(()=>Ye(i,r,c),"isUsed"),isOutdated:o(async()=>!1,"isOutdated"),otherSessions:o(()=>Ye(
i,"0",Tl),"otherSessions")}}),"copy"),async drop({source:i,name:e,claim:t=""}){if(await Ye(i,e,s=>s.eval(_l,1,Ve,t)))throw new Dt(`its key \`${Ve}\` is gone, so the keys in it may not be this run's`)}};export{Wd as REDIS_STORE};
