import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as w,d as f}from"./chunk-NG67DJXK.js";var S=f((ue,A)=>{var d=1e3,p=d*60,g=p*60,h=g*24,T=h*365.25;A.exports=function(e,r){r=r||{};var t=typeof e;if(t==="string"&&e.length>0)return $(e);if(t==="number"&&isNaN(e)===!1)return r.long?P(e):j(e);
throw new Error("val is not a non-empty string or a valid number. val="+JSON.stringify(e))};function $(e){if(e=String(e),!(e.length>100)){var r=/^((?:\d+)?\.?\d+) *(milliseconds?|msecs?|ms|seconds?|secs?|s|minutes?|mins?|m|hours?|hrs?|h|days?|d|years?|yrs?|y)?$/i.
exec(e);if(r){var t=parseFloat(r[1]),s=(r[2]||"ms").toLowerCase();switch(s){case"years":case"year":case"yrs":case"yr":case"y":return t*T;case"days":case"day":case"d":return t*h;case"hours":case"hour":case"\
hrs":case"hr":case"h":return t*g;case"minutes":case"minute":case"mins":case"min":case"m":return t*p;case"seconds":case"second":case"secs":case"sec":case"s":return t*d;case"milliseconds":case"milliseco\
nd":case"msecs":case"msec":case"ms":return t;default:return}}}}o($,"parse");function j(e){return e>=h?Math.round(e/h)+"d":e>=g?Math.round(e/g)+"h":e>=p?Math.round(e/p)+"m":e>=d?Math.round(e/d)+"s":e+"\
ms"}o(j,"fmtShort");function P(e){return C(e,h,"day")||C(e,g,"hour")||C(e,p,"minute")||C(e,d,"second")||e+" ms"}o(P,"fmtLong");function C(e,r,t){if(!(e<r))return e<r*1.5?Math.floor(e/r)+" "+t:Math.ceil(
e/r)+" "+t+"s"}o(C,"plural")});var _=f((n,D)=>{n=D.exports=E.debug=E.default=E;n.coerce=H;n.disable=R;n.enable=J;n.enabled=Z;n.humanize=S();n.names=[];n.skips=[];n.formatters={};var O;function W(e){var r=0,t;for(t in e)r=(r<<5)-r+e.
charCodeAt(t),r|=0;return n.colors[Math.abs(r)%n.colors.length]}o(W,"selectColor");function E(e){function r(){if(r.enabled){var t=r,s=+new Date,c=s-(O||s);t.diff=c,t.prev=O,t.curr=s,O=s;for(var a=new Array(
arguments.length),m=0;m<a.length;m++)a[m]=arguments[m];a[0]=n.coerce(a[0]),typeof a[0]!="string"&&a.unshift("%O");var y=0;a[0]=a[0].replace(/%([a-zA-Z%])/g,function(b,L){if(b==="%%")return b;y++;var x=n.
formatters[L];if(typeof x=="function"){var N=a[y];b=x.call(t,N),a.splice(y,1),y--}return b}),n.formatArgs.call(t,a);var I=r.log||n.log||console.log.bind(console);I.apply(t,a)}}return o(r,"debug"),r.namespace=
e,r.enabled=n.enabled(e),r.useColors=n.useColors(),r.color=W(e),typeof n.init=="function"&&n.init(r),r}o(E,"createDebug");function J(e){n.save(e),n.names=[],n.skips=[];for(var r=(typeof e=="string"?e:
"").split(/[\s,]+/),t=r.length,s=0;s<t;s++)r[s]&&(e=r[s].replace(/\*/g,".*?"),e[0]==="-"?n.skips.push(new RegExp("^"+e.substr(1)+"$")):n.names.push(new RegExp("^"+e+"$")))}o(J,"enable");function R(){n.
enable("")}o(R,"disable");function Z(e){var r,t;for(r=0,t=n.skips.length;r<t;r++)if(n.skips[r].test(e))return!1;for(r=0,t=n.names.length;r<t;r++)if(n.names[r].test(e))return!0;return!1}o(Z,"enabled");
function H(e){return e instanceof Error?e.stack||e.message:e}o(H,"coerce")});var B=f((u,q)=>{u=q.exports=_();u.log=Q;u.formatArgs=K;u.save=V;u.load=U;u.useColors=Y;u.storage=typeof chrome<"u"&&typeof chrome.storage<"u"?chrome.storage.local:X();u.colors=["lightseagreen","forest\
green","goldenrod","dodgerblue","darkorchid","crimson"];function Y(){return typeof window<"u"&&window.process&&window.process.type==="renderer"?!0:typeof document<"u"&&document.documentElement&&document.
documentElement.style&&document.documentElement.style.WebkitAppearance||typeof window<"u"&&window.console&&(window.console.firebug||window.console.exception&&window.console.table)||typeof navigator<"u"&&
navigator.userAgent&&navigator.userAgent.toLowerCase().match(/firefox\/(\d+)/)&&parseInt(RegExp.$1,10)>=31||typeof navigator<"u"&&navigator.userAgent&&navigator.userAgent.toLowerCase().match(/applewebkit\/(\d+)/)}
o(Y,"useColors");u.formatters.j=function(e){try{return JSON.stringify(e)}catch(r){return"[UnexpectedJSONParseError]: "+r.message}};function K(e){var r=this.useColors;if(e[0]=(r?"%c":"")+this.namespace+
(r?" %c":" ")+e[0]+(r?"%c ":" ")+"+"+u.humanize(this.diff),!!r){var t="color: "+this.color;e.splice(1,0,t,"color: inherit");var s=0,c=0;e[0].replace(/%[a-zA-Z%]/g,function(a){a!=="%%"&&(s++,a==="%c"&&
(c=s))}),e.splice(c,0,t)}}o(K,"formatArgs");function Q(){return typeof console=="object"&&console.log&&Function.prototype.apply.call(console.log,console,arguments)}o(Q,"log");function V(e){try{e==null?
u.storage.removeItem("debug"):u.storage.debug=e}catch{}}o(V,"save");function U(){var e;try{e=u.storage.debug}catch{}return!e&&typeof process<"u"&&"env"in process&&(e=process.env.DEBUG),e}o(U,"load");u.
enable(U());function X(){try{return window.localStorage}catch{}}o(X,"localstorage")});var G=f((i,F)=>{var M=w("tty"),v=w("util");i=F.exports=_();i.init=ie;i.log=ne;i.formatArgs=te;i.save=se;i.load=z;i.useColors=re;i.colors=[6,2,3,4,5,1];i.inspectOpts=Object.keys(process.env).filter(function(e){
return/^debug_/i.test(e)}).reduce(function(e,r){var t=r.substring(6).toLowerCase().replace(/_([a-z])/g,function(c,a){return a.toUpperCase()}),s=process.env[r];return/^(yes|on|true|enabled)$/i.test(s)?
s=!0:/^(no|off|false|disabled)$/i.test(s)?s=!1:s==="null"?s=null:s=Number(s),e[t]=s,e},{});var l=parseInt(process.env.DEBUG_FD,10)||2;l!==1&&l!==2&&v.deprecate(function(){},"except for stderr(2) and s\
tdout(1), any other usage of DEBUG_FD is deprecated. Override debug.log if you want to use a different log function (https://git.io/debug_fd)")();var ee=l===1?process.stdout:l===2?process.stderr:oe(l);
function re(){return"colors"in i.inspectOpts?!!i.inspectOpts.colors:M.isatty(l)}o(re,"useColors");i.formatters.o=function(e){return this.inspectOpts.colors=this.useColors,v.inspect(e,this.inspectOpts).
split(`
`).map(function(r){return r.trim()}).join(" ")};i.formatters.O=function(e){return this.inspectOpts.colors=this.useColors,v.inspect(e,this.inspectOpts)};function te(e){var r=this.namespace,t=this.useColors;
if(t){var s=this.color,c="  \x1B[3"+s+";1m"+r+" \x1B[0m";e[0]=c+e[0].split(`
`).join(`
`+c),e.push("\x1B[3"+s+"m+"+i.humanize(this.diff)+"\x1B[0m")}else e[0]=new Date().toUTCString()+" "+r+" "+e[0]}o(te,"formatArgs");function ne(){return ee.write(v.format.apply(v,arguments)+`
`)}o(ne,"log");function se(e){e==null?delete process.env.DEBUG:process.env.DEBUG=e}o(se,"save");function z(){return process.env.DEBUG}o(z,"load");function oe(e){var r,t=process.binding("tty_wrap");switch(t.
guessHandleType(e)){case"TTY":r=new M.WriteStream(e),r._type="tty",r._handle&&r._handle.unref&&r._handle.unref();break;case"FILE":var s=w("fs");r=new s.SyncWriteStream(e,{autoClose:!1}),r._type="fs";break;case"\
PIPE":case"TCP":var c=w("net");r=new c.Socket({fd:e,readable:!1,writable:!0}),r.readable=!1,r.read=null,r._type="pipe",r._handle&&r._handle.unref&&r._handle.unref();break;default:throw new Error("Impl\
ement me. Unknown stream file type!")}return r.fd=e,r._isStdio=!0,r}o(oe,"createWritableStdioStream");function ie(e){e.inspectOpts={};for(var r=Object.keys(i.inspectOpts),t=0;t<r.length;t++)e.inspectOpts[r[t]]=
i.inspectOpts[r[t]]}o(ie,"init");i.enable(z())});var ae=f((pe,k)=>{typeof process<"u"&&process.type==="renderer"?k.exports=B():k.exports=G()});export{ae as a};
