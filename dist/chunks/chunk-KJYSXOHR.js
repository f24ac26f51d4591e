import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{B as _d,C as Id,b as pd,d as _e,e as Ka,g as Z,h as se,i as os,j as as,k as Cd,m as fs,n as ln,w as ds,x as Rd,y as wt,z as Md}from"./chunk-RCTCESDR.js";import{a as pe,b as ie,c as Ee,d as Ld,
e as Pd,g as Nd}from"./chunk-UOPO66BX.js";import{$ as W,B as In,C as lt,D as vd,F as Sd,G as cs,H as xd,I as an,J as Hr,K as j,M as ls,N as Lt,O as Ze,P as kd,Q as F,R as qn,S as $d,T as us,U as zr,
V as Dn,W as Pe,X as cn,Y as Ad,Z as Ed,_ as Bn,a as N,aa as de,b as md,ba as oe,c as bt,ca as Ue,d as Nn,da as ee,e as ze,ea as jn,f as hd,g as _n,ga as Td,ha as Od,i as ce,ia as ut,j as gd,ja as Fn,
k as V,l as ct,m as nn,n as Fr,o as Ga,p as rn,r as yd,t as Ae,v as Le,w as sn,x as on,y as bd,z as wd}from"./chunk-A7WRVPQ4.js";import{a,b as jr,d as R,f as tn}from"./chunk-NG67DJXK.js";var Dd=R(Hn=>{"use strict";Hn.__esModule=!0;Hn.distance=Hn.closest=void 0;var vt=new Uint32Array(65536),Lv=a(function(e,t){for(var n=e.length,r=t.length,i=1<<n-1,s=-1,o=0,c=n,l=n;l--;)vt[e.charCodeAt(
l)]|=1<<l;for(l=0;l<r;l++){var u=vt[t.charCodeAt(l)],d=u|o;u|=(u&s)+s^s,o|=~(u|s),s&=u,o&i&&c++,s&i&&c--,o=o<<1|1,s=s<<1|~(d|o),o&=d}for(l=n;l--;)vt[e.charCodeAt(l)]=0;return c},"myers_32"),Pv=a(function(e,t){
for(var n=t.length,r=e.length,i=[],s=[],o=Math.ceil(n/32),c=Math.ceil(r/32),l=0;l<o;l++)s[l]=-1,i[l]=0;for(var u=0;u<c-1;u++){for(var d=0,f=-1,p=u*32,m=Math.min(32,r)+p,y=p;y<m;y++)vt[e.charCodeAt(y)]|=
1<<y;for(var l=0;l<n;l++){var h=vt[t.charCodeAt(l)],g=s[l/32|0]>>>l&1,b=i[l/32|0]>>>l&1,w=h|d,S=((h|b)&f)+f^f|h|b,k=d|~(S|f),E=f&S;k>>>31^g&&(s[l/32|0]^=1<<l),E>>>31^b&&(i[l/32|0]^=1<<l),k=k<<1|g,E=E<<
1|b,f=E|~(w|k),d=k&w}for(var y=p;y<m;y++)vt[e.charCodeAt(y)]=0}for(var C=0,L=-1,$=u*32,_=Math.min(32,r-$)+$,y=$;y<_;y++)vt[e.charCodeAt(y)]|=1<<y;for(var v=r,l=0;l<n;l++){var h=vt[t.charCodeAt(l)],g=s[l/
32|0]>>>l&1,b=i[l/32|0]>>>l&1,w=h|C,S=((h|b)&L)+L^L|h|b,k=C|~(S|L),E=L&S;v+=k>>>r-1&1,v-=E>>>r-1&1,k>>>31^g&&(s[l/32|0]^=1<<l),E>>>31^b&&(i[l/32|0]^=1<<l),k=k<<1|g,E=E<<1|b,L=E|~(w|k),C=k&w}for(var y=$;y<
_;y++)vt[e.charCodeAt(y)]=0;return v},"myers_x"),qd=a(function(e,t){if(e.length<t.length){var n=t;t=e,e=n}return t.length===0?e.length:e.length<=32?Lv(e,t):Pv(e,t)},"distance");Hn.distance=qd;var Nv=a(
function(e,t){for(var n=1/0,r=0,i=0;i<t.length;i++){var s=qd(e,t[i]);s<n&&(n=s,r=i)}return t[r]},"closest");Hn.closest=Nv});var z=R($e=>{"use strict";var ol=Symbol.for("yaml.alias"),sh=Symbol.for("yaml.document"),Zs=Symbol.for("yaml.map"),oh=Symbol.for("yaml.pair"),al=Symbol.for("yaml.scalar"),eo=Symbol.for("yaml.seq"),$t=Symbol.
for("yaml.node.type"),ck=a(e=>!!e&&typeof e=="object"&&e[$t]===ol,"isAlias"),lk=a(e=>!!e&&typeof e=="object"&&e[$t]===sh,"isDocument"),uk=a(e=>!!e&&typeof e=="object"&&e[$t]===Zs,"isMap"),fk=a(e=>!!e&&
typeof e=="object"&&e[$t]===oh,"isPair"),ah=a(e=>!!e&&typeof e=="object"&&e[$t]===al,"isScalar"),dk=a(e=>!!e&&typeof e=="object"&&e[$t]===eo,"isSeq");function ch(e){if(e&&typeof e=="object")switch(e[$t]){case Zs:case eo:
return!0}return!1}a(ch,"isCollection");function pk(e){if(e&&typeof e=="object")switch(e[$t]){case ol:case Zs:case al:case eo:return!0}return!1}a(pk,"isNode");var mk=a(e=>(ah(e)||ch(e))&&!!e.anchor,"ha\
sAnchor");$e.ALIAS=ol;$e.DOC=sh;$e.MAP=Zs;$e.NODE_TYPE=$t;$e.PAIR=oh;$e.SCALAR=al;$e.SEQ=eo;$e.hasAnchor=mk;$e.isAlias=ck;$e.isCollection=ch;$e.isDocument=lk;$e.isMap=uk;$e.isNode=pk;$e.isPair=fk;$e.isScalar=
ah;$e.isSeq=dk});var di=R(cl=>{"use strict";var we=z(),De=Symbol("break visit"),lh=Symbol("skip children"),mt=Symbol("remove node");function to(e,t){let n=uh(t);we.isDocument(e)?ar(null,e.contents,n,Object.freeze([e]))===
mt&&(e.contents=null):ar(null,e,n,Object.freeze([]))}a(to,"visit");to.BREAK=De;to.SKIP=lh;to.REMOVE=mt;function ar(e,t,n,r){let i=fh(e,t,n,r);if(we.isNode(i)||we.isPair(i))return dh(e,r,i),ar(e,i,n,r);
if(typeof i!="symbol"){if(we.isCollection(t)){r=Object.freeze(r.concat(t));for(let s=0;s<t.items.length;++s){let o=ar(s,t.items[s],n,r);if(typeof o=="number")s=o-1;else{if(o===De)return De;o===mt&&(t.
items.splice(s,1),s-=1)}}}else if(we.isPair(t)){r=Object.freeze(r.concat(t));let s=ar("key",t.key,n,r);if(s===De)return De;s===mt&&(t.key=null);let o=ar("value",t.value,n,r);if(o===De)return De;o===mt&&
(t.value=null)}}return i}a(ar,"visit_");async function no(e,t){let n=uh(t);we.isDocument(e)?await cr(null,e.contents,n,Object.freeze([e]))===mt&&(e.contents=null):await cr(null,e,n,Object.freeze([]))}
a(no,"visitAsync");no.BREAK=De;no.SKIP=lh;no.REMOVE=mt;async function cr(e,t,n,r){let i=await fh(e,t,n,r);if(we.isNode(i)||we.isPair(i))return dh(e,r,i),cr(e,i,n,r);if(typeof i!="symbol"){if(we.isCollection(
t)){r=Object.freeze(r.concat(t));for(let s=0;s<t.items.length;++s){let o=await cr(s,t.items[s],n,r);if(typeof o=="number")s=o-1;else{if(o===De)return De;o===mt&&(t.items.splice(s,1),s-=1)}}}else if(we.
isPair(t)){r=Object.freeze(r.concat(t));let s=await cr("key",t.key,n,r);if(s===De)return De;s===mt&&(t.key=null);let o=await cr("value",t.value,n,r);if(o===De)return De;o===mt&&(t.value=null)}}return i}
a(cr,"visitAsync_");function uh(e){return typeof e=="object"&&(e.Collection||e.Node||e.Value)?Object.assign({Alias:e.Node,Map:e.Node,Scalar:e.Node,Seq:e.Node},e.Value&&{Map:e.Value,Scalar:e.Value,Seq:e.
Value},e.Collection&&{Map:e.Collection,Seq:e.Collection},e):e}a(uh,"initVisitor");function fh(e,t,n,r){if(typeof n=="function")return n(e,t,r);if(we.isMap(t))return n.Map?.(e,t,r);if(we.isSeq(t))return n.
Seq?.(e,t,r);if(we.isPair(t))return n.Pair?.(e,t,r);if(we.isScalar(t))return n.Scalar?.(e,t,r);if(we.isAlias(t))return n.Alias?.(e,t,r)}a(fh,"callVisitor");function dh(e,t,n){let r=t[t.length-1];if(we.
isCollection(r))r.items[e]=n;else if(we.isPair(r))e==="key"?r.key=n:r.value=n;else if(we.isDocument(r))r.contents=n;else{let i=we.isAlias(r)?"alias":"scalar";throw new Error(`Cannot replace node with ${i}\
 parent`)}}a(dh,"replaceNode");cl.visit=to;cl.visitAsync=no});var ll=R(mh=>{"use strict";var ph=z(),hk=di(),gk={"!":"%21",",":"%2C","[":"%5B","]":"%5D","{":"%7B","}":"%7D"},yk=a(e=>e.replace(/[!,[\]{}]/g,t=>gk[t]),"escapeTagName"),pi=class e{static{a(this,"Direc\
tives")}constructor(t,n){this.docStart=null,this.docEnd=!1,this.yaml=Object.assign({},e.defaultYaml,t),this.tags=Object.assign({},e.defaultTags,n)}clone(){let t=new e(this.yaml,this.tags);return t.docStart=
this.docStart,t}atDocument(){let t=new e(this.yaml,this.tags);switch(this.yaml.version){case"1.1":this.atNextDocument=!0;break;case"1.2":this.atNextDocument=!1,this.yaml={explicit:e.defaultYaml.explicit,
version:"1.2"},this.tags=Object.assign({},e.defaultTags);break}return t}add(t,n){this.atNextDocument&&(this.yaml={explicit:e.defaultYaml.explicit,version:"1.1"},this.tags=Object.assign({},e.defaultTags),
this.atNextDocument=!1);let r=t.trim().split(/[ \t]+/),i=r.shift();switch(i){case"%TAG":{if(r.length!==2&&(n(0,"%TAG directive should contain exactly two parts"),r.length<2))return!1;let[s,o]=r;return this.
tags[s]=o,!0}case"%YAML":{if(this.yaml.explicit=!0,r.length!==1)return n(0,"%YAML directive should contain exactly one part"),!1;let[s]=r;if(s==="1.1"||s==="1.2")return this.yaml.version=s,!0;{let o=/^\d+\.\d+$/.
test(s);return n(6,`Unsupported YAML version ${s}`,o),!1}}default:return n(0,`Unknown directive ${i}`,!0),!1}}tagName(t,n){if(t==="!")return"!";if(t[0]!=="!")return n(`Not a valid tag: ${t}`),null;if(t[1]===
"<"){let o=t.slice(2,-1);return o==="!"||o==="!!"?(n(`Verbatim tags aren't resolved, so ${t} is invalid.`),null):(t[t.length-1]!==">"&&n("Verbatim tags must end with a >"),o)}let[,r,i]=t.match(/^(.*!)([^!]*)$/s);
i||n(`The ${t} tag has no suffix`);let s=this.tags[r];if(s)try{return s+decodeURIComponent(i)}catch(o){return n(String(o)),null}return r==="!"?t:(n(`Could not resolve tag: ${t}`),null)}tagString(t){for(let[
n,r]of Object.entries(this.tags))if(t.startsWith(r))return n+yk(t.substring(r.length));return t[0]==="!"?t:`!<${t}>`}toString(t){let n=this.yaml.explicit?[`%YAML ${this.yaml.version||"1.2"}`]:[],r=Object.
entries(this.tags),i;if(t&&r.length>0&&ph.isNode(t.contents)){let s={};hk.visit(t.contents,(o,c)=>{ph.isNode(c)&&c.tag&&(s[c.tag]=!0)}),i=Object.keys(s)}else i=[];for(let[s,o]of r)s==="!!"&&o==="tag:y\
aml.org,2002:"||(!t||i.some(c=>c.startsWith(o)))&&n.push(`%TAG ${s} ${o}`);return n.join(`
`)}};pi.defaultYaml={explicit:!1,version:"1.2"};pi.defaultTags={"!!":"tag:yaml.org,2002:"};mh.Directives=pi});var ro=R(mi=>{"use strict";var hh=z(),bk=di();function wk(e){if(/[\x00-\x19\s,[\]{}]/.test(e)){let n=`Anchor must not contain whitespace or control characters: ${JSON.stringify(e)}`;throw new Error(n)}
return!0}a(wk,"anchorIsValid");function gh(e){let t=new Set;return bk.visit(e,{Value(n,r){r.anchor&&t.add(r.anchor)}}),t}a(gh,"anchorNames");function yh(e,t){for(let n=1;;++n){let r=`${e}${n}`;if(!t.has(
r))return r}}a(yh,"findNewAnchor");function vk(e,t){let n=[],r=new Map,i=null;return{onAnchor:a(s=>{n.push(s),i??(i=gh(e));let o=yh(t,i);return i.add(o),o},"onAnchor"),setAnchors:a(()=>{for(let s of n){
let o=r.get(s);if(typeof o=="object"&&o.anchor&&(hh.isScalar(o.node)||hh.isCollection(o.node)))o.node.anchor=o.anchor;else{let c=new Error("Failed to resolve repeated object (this should not happen)");
throw c.source=s,c}}},"setAnchors"),sourceObjects:r}}a(vk,"createNodeAnchors");mi.anchorIsValid=wk;mi.anchorNames=gh;mi.createNodeAnchors=vk;mi.findNewAnchor=yh});var ul=R(bh=>{"use strict";function hi(e,t,n,r){if(r&&typeof r=="object")if(Array.isArray(r))for(let i=0,s=r.length;i<s;++i){let o=r[i],c=hi(e,r,String(i),o);c===void 0?delete r[i]:c!==o&&(r[i]=c)}else if(r instanceof
Map)for(let i of Array.from(r.keys())){let s=r.get(i),o=hi(e,r,i,s);o===void 0?r.delete(i):o!==s&&r.set(i,o)}else if(r instanceof Set)for(let i of Array.from(r)){let s=hi(e,r,i,i);s===void 0?r.delete(
i):s!==i&&(r.delete(i),r.add(s))}else for(let[i,s]of Object.entries(r)){let o=hi(e,r,i,s);o===void 0?delete r[i]:o!==s&&(r[i]=o)}return e.call(t,n,r)}a(hi,"applyReviver");bh.applyReviver=hi});var Dt=R(vh=>{"use strict";var Sk=z();function wh(e,t,n){if(Array.isArray(e))return e.map((r,i)=>wh(r,String(i),n));if(e&&typeof e.toJSON=="function"){if(!n||!Sk.hasAnchor(e))return e.toJSON(t,n);let r={
aliasCount:0,count:1,res:void 0};n.anchors.set(e,r),n.onCreate=s=>{r.res=s,delete n.onCreate};let i=e.toJSON(t,n);return n.onCreate&&n.onCreate(i),i}return typeof e=="bigint"&&!n?.keep?Number(e):e}a(wh,
"toJS");vh.toJS=wh});var io=R(xh=>{"use strict";var xk=ul(),Sh=z(),kk=Dt(),fl=class{static{a(this,"NodeBase")}constructor(t){Object.defineProperty(this,Sh.NODE_TYPE,{value:t})}clone(){let t=Object.create(Object.getPrototypeOf(
this),Object.getOwnPropertyDescriptors(this));return this.range&&(t.range=this.range.slice()),t}toJS(t,{mapAsMap:n,maxAliasCount:r,onAnchor:i,reviver:s}={}){if(!Sh.isDocument(t))throw new TypeError("A\
 document argument is required");let o={anchors:new Map,doc:t,keep:!0,mapAsMap:n===!0,mapKeyWarned:!1,maxAliasCount:typeof r=="number"?r:100},c=kk.toJS(this,"",o);if(typeof i=="function")for(let{count:l,
res:u}of o.anchors.values())i(u,l);return typeof s=="function"?xk.applyReviver(s,{"":c},"",c):c}};xh.NodeBase=fl});var gi=R(kh=>{"use strict";var $k=ro(),Ak=di(),lr=z(),Ek=io(),Ck=Dt(),dl=class extends Ek.NodeBase{static{a(this,"Alias")}constructor(t){super(lr.ALIAS),this.source=t,Object.defineProperty(this,"tag",
{set(){throw new Error("Alias nodes cannot have tags")}})}resolve(t,n){if(n?.maxAliasCount===0)throw new ReferenceError("Alias resolution is disabled");let r;n?.aliasResolveCache?r=n.aliasResolveCache:
(r=[],Ak.visit(t,{Node:a((s,o)=>{(lr.isAlias(o)||lr.hasAnchor(o))&&r.push(o)},"Node")}),n&&(n.aliasResolveCache=r));let i;for(let s of r){if(s===this)break;s.anchor===this.source&&(i=s)}if(i&&n){let{anchors:s,
doc:o,maxAliasCount:c}=n,l=s.get(i);if(l||(Ck.toJS(i,null,n),l=s.get(i)),l?.res===void 0){let u="This should not happen: Alias anchor was not resolved?";throw new ReferenceError(u)}if(c>=0&&(l.count+=
1,l.aliasCount===0&&(l.aliasCount=so(o,i,s)),l.count*l.aliasCount>c)){let u="Excessive alias count indicates a resource exhaustion attack";throw new ReferenceError(u)}}return i}toJSON(t,n){if(!n)return{
source:this.source};let r=this.resolve(n.doc,n);if(!r){let i=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new ReferenceError(i)}return n.anchors.get(r).res}toString(t,n,r){
let i=`*${this.source}`;if(t){if($k.anchorIsValid(this.source),t.options.verifyAliasOrder&&!t.anchors.has(this.source)){let s=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;
throw new Error(s)}if(t.implicitKey)return`${i} `}return i}};function so(e,t,n){if(lr.isAlias(t)){let r=t.resolve(e),i=n&&r&&n.get(r);return i?i.count*i.aliasCount:0}else if(lr.isCollection(t)){let r=0;
for(let i of t.items){let s=so(e,i,n);s>r&&(r=s)}return r}else if(lr.isPair(t)){let r=so(e,t.key,n),i=so(e,t.value,n);return Math.max(r,i)}return 1}a(so,"getAliasCount");kh.Alias=dl});var he=R(pl=>{"use strict";var Tk=z(),Ok=io(),Rk=Dt(),Mk=a(e=>!e||typeof e!="function"&&typeof e!="object","isScalarValue"),Bt=class extends Ok.NodeBase{static{a(this,"Scalar")}constructor(t){super(Tk.
SCALAR),this.value=t}toJSON(t,n){return n?.keep?this.value:Rk.toJS(this.value,t,n)}toString(){return String(this.value)}};Bt.BLOCK_FOLDED="BLOCK_FOLDED";Bt.BLOCK_LITERAL="BLOCK_LITERAL";Bt.PLAIN="PLAI\
N";Bt.QUOTE_DOUBLE="QUOTE_DOUBLE";Bt.QUOTE_SINGLE="QUOTE_SINGLE";pl.Scalar=Bt;pl.isScalarValue=Mk});var yi=R(Ah=>{"use strict";var Lk=gi(),hn=z(),$h=he(),Pk="tag:yaml.org,2002:";function Nk(e,t,n){if(t){let r=n.filter(s=>s.tag===t),i=r.find(s=>!s.format)??r[0];if(!i)throw new Error(`Tag ${t} not fou\
nd`);return i}return n.find(r=>r.identify?.(e)&&!r.format)}a(Nk,"findTagObject");function _k(e,t,n){if(hn.isDocument(e)&&(e=e.contents),hn.isNode(e))return e;if(hn.isPair(e)){let f=n.schema[hn.MAP].createNode?.(
n.schema,null,n);return f.items.push(e),f}(e instanceof String||e instanceof Number||e instanceof Boolean||typeof BigInt<"u"&&e instanceof BigInt)&&(e=e.valueOf());let{aliasDuplicateObjects:r,onAnchor:i,
onTagObj:s,schema:o,sourceObjects:c}=n,l;if(r&&e&&typeof e=="object"){if(l=c.get(e),l)return l.anchor??(l.anchor=i(e)),new Lk.Alias(l.anchor);l={anchor:null,node:null},c.set(e,l)}t?.startsWith("!!")&&
(t=Pk+t.slice(2));let u=Nk(e,t,o.tags);if(!u){if(e&&typeof e.toJSON=="function"&&(e=e.toJSON()),!e||typeof e!="object"){let f=new $h.Scalar(e);return l&&(l.node=f),f}u=e instanceof Map?o[hn.MAP]:Symbol.
iterator in Object(e)?o[hn.SEQ]:o[hn.MAP]}s&&(s(u),delete n.onTagObj);let d=u?.createNode?u.createNode(n.schema,e,n):typeof u?.nodeClass?.from=="function"?u.nodeClass.from(n.schema,e,n):new $h.Scalar(
e);return t?d.tag=t:u.default||(d.tag=u.tag),l&&(l.node=d),d}a(_k,"createNode");Ah.createNode=_k});var ao=R(oo=>{"use strict";var Ik=yi(),ht=z(),qk=io();function ml(e,t,n){let r=n;for(let i=t.length-1;i>=0;--i){let s=t[i];if(typeof s=="number"&&Number.isInteger(s)&&s>=0){let o=[];o[s]=r,r=o}else r=
new Map([[s,r]])}return Ik.createNode(r,void 0,{aliasDuplicateObjects:!1,keepUndefined:!1,onAnchor:a(()=>{throw new Error("This should not happen, please report a bug.")},"onAnchor"),schema:e,sourceObjects:new Map})}
a(ml,"collectionFromPath");var Eh=a(e=>e==null||typeof e=="object"&&!!e[Symbol.iterator]().next().done,"isEmptyPath"),hl=class extends qk.NodeBase{static{a(this,"Collection")}constructor(t,n){super(t),
Object.defineProperty(this,"schema",{value:n,configurable:!0,enumerable:!1,writable:!0})}clone(t){let n=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(this));return t&&(n.schema=
t),n.items=n.items.map(r=>ht.isNode(r)||ht.isPair(r)?r.clone(t):r),this.range&&(n.range=this.range.slice()),n}addIn(t,n){if(Eh(t))this.add(n);else{let[r,...i]=t,s=this.get(r,!0);if(ht.isCollection(s))
s.addIn(i,n);else if(s===void 0&&this.schema)this.set(r,ml(this.schema,i,n));else throw new Error(`Expected YAML collection at ${r}. Remaining path: ${i}`)}}deleteIn(t){let[n,...r]=t;if(r.length===0)return this.
delete(n);let i=this.get(n,!0);if(ht.isCollection(i))return i.deleteIn(r);throw new Error(`Expected YAML collection at ${n}. Remaining path: ${r}`)}getIn(t,n){let[r,...i]=t,s=this.get(r,!0);return i.length===
0?!n&&ht.isScalar(s)?s.value:s:ht.isCollection(s)?s.getIn(i,n):void 0}hasAllNullValues(t){return this.items.every(n=>{if(!ht.isPair(n))return!1;let r=n.value;return r==null||t&&ht.isScalar(r)&&r.value==
null&&!r.commentBefore&&!r.comment&&!r.tag})}hasIn(t){let[n,...r]=t;if(r.length===0)return this.has(n);let i=this.get(n,!0);return ht.isCollection(i)?i.hasIn(r):!1}setIn(t,n){let[r,...i]=t;if(i.length===
0)this.set(r,n);else{let s=this.get(r,!0);if(ht.isCollection(s))s.setIn(i,n);else if(s===void 0&&this.schema)this.set(r,ml(this.schema,i,n));else throw new Error(`Expected YAML collection at ${r}. Rem\
aining path: ${i}`)}}};oo.Collection=hl;oo.collectionFromPath=ml;oo.isEmptyPath=Eh});var bi=R(co=>{"use strict";var Dk=a(e=>e.replace(/^(?!$)(?: $)?/gm,"#"),"stringifyComment");function gl(e,t){return/^\n+$/.test(e)?e.substring(1):t?e.replace(/^(?! *$)/gm,t):e}a(gl,"indentComment");var Bk=a(
(e,t,n)=>e.endsWith(`
`)?gl(n,t):n.includes(`
`)?`
`+gl(n,t):(e.endsWith(" ")?"":" ")+n,"lineComment");co.indentComment=gl;co.lineComment=Bk;co.stringifyComment=Dk});var Th=R(wi=>{"use strict";var jk="flow",yl="block",lo="quoted";function Fk(e,t,n="flow",{indentAtStart:r,lineWidth:i=80,minContentWidth:s=20,onFold:o,onOverflow:c}={}){if(!i||i<0)return e;i<s&&(s=0);
let l=Math.max(1+s,1+i-t.length);if(e.length<=l)return e;let u=[],d={},f=i-t.length;typeof r=="number"&&(r>i-Math.max(2,s)?u.push(0):f=i-r);let p,m,y=!1,h=-1,g=-1,b=-1;n===yl&&(h=Ch(e,h,t.length),h!==
-1&&(f=h+l));for(let S;S=e[h+=1];){if(n===lo&&S==="\\"){switch(g=h,e[h+1]){case"x":h+=3;break;case"u":h+=5;break;case"U":h+=9;break;default:h+=1}b=h}if(S===`
`)n===yl&&(h=Ch(e,h,t.length)),f=h+t.length+l,p=void 0;else{if(S===" "&&m&&m!==" "&&m!==`
`&&m!=="	"){let k=e[h+1];k&&k!==" "&&k!==`
`&&k!=="	"&&(p=h)}if(h>=f)if(p)u.push(p),f=p+l,p=void 0;else if(n===lo){for(;m===" "||m==="	";)m=S,S=e[h+=1],y=!0;let k=h>b+1?h-2:g-1;if(d[k])return e;u.push(k),d[k]=!0,f=k+l,p=void 0}else y=!0}m=S}if(y&&
c&&c(),u.length===0)return e;o&&o();let w=e.slice(0,u[0]);for(let S=0;S<u.length;++S){let k=u[S],E=u[S+1]||e.length;k===0?w=`
${t}${e.slice(0,E)}`:(n===lo&&d[k]&&(w+=`${e[k]}\\`),w+=`
${t}${e.slice(k+1,E)}`)}return w}a(Fk,"foldFlowLines");function Ch(e,t,n){let r=t,i=t+1,s=e[i];for(;s===" "||s==="	";)if(t<i+n)s=e[++t];else{do s=e[++t];while(s&&s!==`
`);r=t,i=t+1,s=e[i]}return r}a(Ch,"consumeMoreIndentedLines");wi.FOLD_BLOCK=yl;wi.FOLD_FLOW=jk;wi.FOLD_QUOTED=lo;wi.foldFlowLines=Fk});var Si=R(Oh=>{"use strict";var st=he(),jt=Th(),fo=a((e,t)=>({indentAtStart:t?e.indent.length:e.indentAtStart,lineWidth:e.options.lineWidth,minContentWidth:e.options.minContentWidth}),"getFoldOptions"),
po=a(e=>/^(%|---|\.\.\.)/m.test(e),"containsDocumentMarker");function Hk(e,t,n){if(!t||t<0)return!1;let r=t-n,i=e.length;if(i<=r)return!1;for(let s=0,o=0;s<i;++s)if(e[s]===`
`){if(s-o>r)return!0;if(o=s+1,i-o<=r)return!1}return!0}a(Hk,"lineLengthOverLimit");function vi(e,t){let n=JSON.stringify(e);if(t.options.doubleQuotedAsJSON)return n;let{implicitKey:r}=t,i=t.options.doubleQuotedMinMultiLineLength,
s=t.indent||(po(e)?"  ":""),o="",c=0;for(let l=0,u=n[l];u;u=n[++l])if(u===" "&&n[l+1]==="\\"&&n[l+2]==="n"&&(o+=n.slice(c,l)+"\\ ",l+=1,c=l,u="\\"),u==="\\")switch(n[l+1]){case"u":{o+=n.slice(c,l);let d=n.
substr(l+2,4);switch(d){case"0000":o+="\\0";break;case"0007":o+="\\a";break;case"000b":o+="\\v";break;case"001b":o+="\\e";break;case"0085":o+="\\N";break;case"00a0":o+="\\_";break;case"2028":o+="\\L";
break;case"2029":o+="\\P";break;default:d.substr(0,2)==="00"?o+="\\x"+d.substr(2):o+=n.substr(l,6)}l+=5,c=l+1}break;case"n":if(r||n[l+2]==='"'||n.length<i)l+=1;else{for(o+=n.slice(c,l)+`

`;n[l+2]==="\\"&&n[l+3]==="n"&&n[l+4]!=='"';)o+=`
`,l+=2;o+=s,n[l+2]===" "&&(o+="\\"),l+=1,c=l+1}break;default:l+=1}return o=c?o+n.slice(c):n,r?o:jt.foldFlowLines(o,s,jt.FOLD_QUOTED,fo(t,!1))}a(vi,"doubleQuotedString");function bl(e,t){if(t.options.singleQuote===
!1||t.implicitKey&&e.includes(`
`)||/[ \t]\n|\n[ \t]/.test(e))return vi(e,t);let n=t.indent||(po(e)?"  ":""),r="'"+e.replace(/'/g,"''").replace(/\n+/g,`$&
${n}`)+"'";return t.implicitKey?r:jt.foldFlowLines(r,n,jt.FOLD_FLOW,fo(t,!1))}a(bl,"singleQuotedString");function ur(e,t){let{singleQuote:n}=t.options,r;if(n===!1)r=vi;else{let i=e.includes('"'),s=e.includes(
"'");i&&!s?r=bl:s&&!i?r=vi:r=n?bl:vi}return r(e,t)}a(ur,"quotedString");var wl;try{wl=new RegExp(`(^|(?<!
))
+(?!
|$)`,"g")}catch{wl=/\n+(?!\n|$)/g}function uo({comment:e,type:t,value:n},r,i,s){let{blockQuote:o,commentString:c,lineWidth:l}=r.options;if(!o||/\n[\t ]+$/.test(n))return ur(n,r);let u=r.indent||(r.forceBlockIndent||
po(n)?"  ":""),d=o==="literal"?!0:o==="folded"||t===st.Scalar.BLOCK_FOLDED?!1:t===st.Scalar.BLOCK_LITERAL?!0:!Hk(n,l,u.length);if(!n)return d?`|
`:`>
`;let f,p;for(p=n.length;p>0;--p){let E=n[p-1];if(E!==`
`&&E!=="	"&&E!==" ")break}let m=n.substring(p),y=m.indexOf(`
`);y===-1?f="-":n===m||y!==m.length-1?(f="+",s&&s()):f="",m&&(n=n.slice(0,-m.length),m[m.length-1]===`
`&&(m=m.slice(0,-1)),m=m.replace(wl,`$&${u}`));let h=!1,g,b=-1;for(g=0;g<n.length;++g){let E=n[g];if(E===" ")h=!0;else if(E===`
`)b=g;else break}let w=n.substring(0,b<g?b+1:g);w&&(n=n.substring(w.length),w=w.replace(/\n+/g,`$&${u}`));let k=(h?u?"2":"1":"")+f;if(e&&(k+=" "+c(e.replace(/ ?[\r\n]+/g," ")),i&&i()),!d){let E=n.replace(
/\n+/g,`
$&`).replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g,"$1$2").replace(/\n+/g,`$&${u}`),C=!1,L=fo(r,!0);o!=="folded"&&t!==st.Scalar.BLOCK_FOLDED&&(L.onOverflow=()=>{C=!0});let $=jt.foldFlowLines(
`${w}${E}${m}`,u,jt.FOLD_BLOCK,L);if(!C)return`>${k}
${u}${$}`}return n=n.replace(/\n+/g,`$&${u}`),`|${k}
${u}${w}${n}${m}`}a(uo,"blockString");function zk(e,t,n,r){let{type:i,value:s}=e,{actualString:o,implicitKey:c,indent:l,indentStep:u,inFlow:d}=t;if(c&&s.includes(`
`)||d&&/[[\]{},]/.test(s))return ur(s,t);if(/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(s))return c||d||!s.includes(`
`)?ur(s,t):uo(e,t,n,r);if(!c&&!d&&i!==st.Scalar.PLAIN&&s.includes(`
`))return uo(e,t,n,r);if(po(s)){if(l==="")return t.forceBlockIndent=!0,uo(e,t,n,r);if(c&&l===u)return ur(s,t)}let f=s.replace(/\n+/g,`$&
${l}`);if(o){let p=a(h=>h.default&&h.tag!=="tag:yaml.org,2002:str"&&h.test?.test(f),"test"),{compat:m,tags:y}=t.doc.schema;if(y.some(p)||m?.some(p))return ur(s,t)}return c?f:jt.foldFlowLines(f,l,jt.FOLD_FLOW,
fo(t,!1))}a(zk,"plainString");function Uk(e,t,n,r){let{implicitKey:i,inFlow:s}=t,o=typeof e.value=="string"?e:Object.assign({},e,{value:String(e.value)}),{type:c}=e;c!==st.Scalar.QUOTE_DOUBLE&&/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.
test(o.value)&&(c=st.Scalar.QUOTE_DOUBLE);let l=a(d=>{switch(d){case st.Scalar.BLOCK_FOLDED:case st.Scalar.BLOCK_LITERAL:return i||s?ur(o.value,t):uo(o,t,n,r);case st.Scalar.QUOTE_DOUBLE:return vi(o.value,
t);case st.Scalar.QUOTE_SINGLE:return bl(o.value,t);case st.Scalar.PLAIN:return zk(o,t,n,r);default:return null}},"_stringify"),u=l(c);if(u===null){let{defaultKeyType:d,defaultStringType:f}=t.options,
p=i&&d||f;if(u=l(p),u===null)throw new Error(`Unsupported default string type ${p}`)}return u}a(Uk,"stringifyString");Oh.stringifyString=Uk});var xi=R(vl=>{"use strict";var Kk=ro(),Ft=z(),Gk=bi(),Wk=Si();function Vk(e,t){let n=Object.assign({blockQuote:!0,commentString:Gk.stringifyComment,defaultKeyType:null,defaultStringType:"PLAIN",directives:null,
doubleQuotedAsJSON:!1,doubleQuotedMinMultiLineLength:40,falseStr:"false",flowCollectionPadding:!0,indentSeq:!0,lineWidth:80,minContentWidth:20,nullStr:"null",simpleKeys:!1,singleQuote:null,trailingComma:!1,
trueStr:"true",verifyAliasOrder:!0},e.schema.toStringOptions,t),r;switch(n.collectionStyle){case"block":r=!1;break;case"flow":r=!0;break;default:r=null}return{anchors:new Set,doc:e,flowCollectionPadding:n.
flowCollectionPadding?" ":"",indent:"",indentStep:typeof n.indent=="number"?" ".repeat(n.indent):"  ",inFlow:r,options:n}}a(Vk,"createStringifyContext");function Yk(e,t){if(t.tag){let i=e.filter(s=>s.
tag===t.tag);if(i.length>0)return i.find(s=>s.format===t.format)??i[0]}let n,r;if(Ft.isScalar(t)){r=t.value;let i=e.filter(s=>s.identify?.(r));if(i.length>1){let s=i.filter(o=>o.test);s.length>0&&(i=s)}
n=i.find(s=>s.format===t.format)??i.find(s=>!s.format)}else r=t,n=e.find(i=>i.nodeClass&&r instanceof i.nodeClass);if(!n){let i=r?.constructor?.name??(r===null?"null":typeof r);throw new Error(`Tag no\
t resolved for ${i} value`)}return n}a(Yk,"getTagObject");function Jk(e,t,{anchors:n,doc:r}){if(!r.directives)return"";let i=[],s=(Ft.isScalar(e)||Ft.isCollection(e))&&e.anchor;s&&Kk.anchorIsValid(s)&&
(n.add(s),i.push(`&${s}`));let o=e.tag??(t.default?null:t.tag);return o&&i.push(r.directives.tagString(o)),i.join(" ")}a(Jk,"stringifyProps");function Qk(e,t,n,r){if(Ft.isPair(e))return e.toString(t,n,
r);if(Ft.isAlias(e)){if(t.doc.directives)return e.toString(t);if(t.resolvedAliases?.has(e))throw new TypeError("Cannot stringify circular structure without alias nodes");t.resolvedAliases?t.resolvedAliases.
add(e):t.resolvedAliases=new Set([e]),e=e.resolve(t.doc)}let i,s=Ft.isNode(e)?e:t.doc.createNode(e,{onTagObj:a(l=>i=l,"onTagObj")});i??(i=Yk(t.doc.schema.tags,s));let o=Jk(s,i,t);o.length>0&&(t.indentAtStart=
(t.indentAtStart??0)+o.length+1);let c=typeof i.stringify=="function"?i.stringify(s,t,n,r):Ft.isScalar(s)?Wk.stringifyString(s,t,n,r):s.toString(t,n,r);return o?Ft.isScalar(s)||c[0]==="{"||c[0]==="["?
`${o} ${c}`:`${o}
${t.indent}${c}`:c}a(Qk,"stringify");vl.createStringifyContext=Vk;vl.stringify=Qk});var Ph=R(Lh=>{"use strict";var At=z(),Rh=he(),Mh=xi(),ki=bi();function Xk({key:e,value:t},n,r,i){let{allNullValues:s,doc:o,indent:c,indentStep:l,options:{commentString:u,indentSeq:d,simpleKeys:f}}=n,p=At.
isNode(e)&&e.comment||null;if(f){if(p)throw new Error("With simple keys, key nodes cannot have comments");if(At.isCollection(e)||!At.isNode(e)&&typeof e=="object"){let L="With simple keys, collection \
cannot be used as a key value";throw new Error(L)}}let m=!f&&(!e||p&&t==null&&!n.inFlow||At.isCollection(e)||(At.isScalar(e)?e.type===Rh.Scalar.BLOCK_FOLDED||e.type===Rh.Scalar.BLOCK_LITERAL:typeof e==
"object"));n=Object.assign({},n,{allNullValues:!1,implicitKey:!m&&(f||!s),indent:c+l});let y=!1,h=!1,g=Mh.stringify(e,n,()=>y=!0,()=>h=!0);if(!m&&!n.inFlow&&g.length>1024){if(f)throw new Error("With s\
imple keys, single line scalar must not span more than 1024 characters");m=!0}if(n.inFlow){if(s||t==null)return y&&r&&r(),g===""?"?":m?`? ${g}`:g}else if(s&&!f||t==null&&m)return g=`? ${g}`,p&&!y?g+=ki.
lineComment(g,n.indent,u(p)):h&&i&&i(),g;y&&(p=null),m?(p&&(g+=ki.lineComment(g,n.indent,u(p))),g=`? ${g}
${c}:`):(g=`${g}:`,p&&(g+=ki.lineComment(g,n.indent,u(p))));let b,w,S;At.isNode(t)?(b=!!t.spaceBefore,w=t.commentBefore,S=t.comment):(b=!1,w=null,S=null,t&&typeof t=="object"&&(t=o.createNode(t))),n.implicitKey=
!1,!m&&!p&&At.isScalar(t)&&(n.indentAtStart=g.length+1),h=!1,!d&&l.length>=2&&!n.inFlow&&!m&&At.isSeq(t)&&!t.flow&&!t.tag&&!t.anchor&&(n.indent=n.indent.substring(2));let k=!1,E=Mh.stringify(t,n,()=>k=
!0,()=>h=!0),C=" ";if(p||b||w){if(C=b?`
`:"",w){let L=u(w);C+=`
${ki.indentComment(L,n.indent)}`}E===""&&!n.inFlow?C===`
`&&S&&(C=`

`):C+=`
${n.indent}`}else if(!m&&At.isCollection(t)){let L=E[0],$=E.indexOf(`
`),_=$!==-1,v=n.inFlow??t.flow??t.items.length===0;if(_||!v){let I=!1;if(_&&(L==="&"||L==="!")){let O=E.indexOf(" ");L==="&"&&O!==-1&&O<$&&E[O+1]==="!"&&(O=E.indexOf(" ",O+1)),(O===-1||$<O)&&(I=!0)}I||
(C=`
${n.indent}`)}}else(E===""||E[0]===`
`)&&(C="");return g+=C+E,n.inFlow?k&&r&&r():S&&!k?g+=ki.lineComment(g,n.indent,u(S)):h&&i&&i(),g}a(Xk,"stringifyPair");Lh.stringifyPair=Xk});var xl=R(Sl=>{"use strict";var Nh=jr("process");function Zk(e,...t){e==="debug"&&console.log(...t)}a(Zk,"debug");function e$(e,t){(e==="debug"||e==="warn")&&(typeof Nh.emitWarning=="function"?Nh.emitWarning(
t):console.warn(t))}a(e$,"warn");Sl.debug=Zk;Sl.warn=e$});var bo=R(yo=>{"use strict";var go=z(),_h=he(),mo="<<",ho={identify:a(e=>e===mo||typeof e=="symbol"&&e.description===mo,"identify"),default:"key",tag:"tag:yaml.org,2002:merge",test:/^<<$/,resolve:a(()=>Object.
assign(new _h.Scalar(Symbol(mo)),{addToJSMap:Ih}),"resolve"),stringify:a(()=>mo,"stringify")},t$=a((e,t)=>(ho.identify(t)||go.isScalar(t)&&(!t.type||t.type===_h.Scalar.PLAIN)&&ho.identify(t.value))&&e?.
doc.schema.tags.some(n=>n.tag===ho.tag&&n.default),"isMergeKey");function Ih(e,t,n){let r=qh(e,n);if(go.isSeq(r))for(let i of r.items)kl(e,t,i);else if(Array.isArray(r))for(let i of r)kl(e,t,i);else kl(
e,t,r)}a(Ih,"addMergeToJSMap");function kl(e,t,n){let r=qh(e,n);if(!go.isMap(r))throw new Error("Merge sources must be maps or map aliases");let i=r.toJSON(null,e,Map);for(let[s,o]of i)t instanceof Map?
t.has(s)||t.set(s,o):t instanceof Set?t.add(s):Object.prototype.hasOwnProperty.call(t,s)||Object.defineProperty(t,s,{value:o,writable:!0,enumerable:!0,configurable:!0});return t}a(kl,"mergeValue");function qh(e,t){
return e&&go.isAlias(t)?t.resolve(e.doc,e):t}a(qh,"resolveAliasValue");yo.addMergeToJSMap=Ih;yo.isMergeKey=t$;yo.merge=ho});var Al=R(jh=>{"use strict";var n$=xl(),Dh=bo(),r$=xi(),Bh=z(),$l=Dt();function i$(e,t,{key:n,value:r}){if(Bh.isNode(n)&&n.addToJSMap)n.addToJSMap(e,t,r);else if(Dh.isMergeKey(e,n))Dh.addMergeToJSMap(e,
t,r);else{let i=$l.toJS(n,"",e);if(t instanceof Map)t.set(i,$l.toJS(r,i,e));else if(t instanceof Set)t.add(i);else{let s=s$(n,i,e),o=$l.toJS(r,s,e);s in t?Object.defineProperty(t,s,{value:o,writable:!0,
enumerable:!0,configurable:!0}):t[s]=o}}return t}a(i$,"addPairToJSMap");function s$(e,t,n){if(t===null)return"";if(typeof t!="object")return String(t);if(Bh.isNode(e)&&n?.doc){let r=r$.createStringifyContext(
n.doc,{});r.anchors=new Set;for(let s of n.anchors.keys())r.anchors.add(s.anchor);r.inFlow=!0,r.inStringifyKey=!0;let i=e.toString(r);if(!n.mapKeyWarned){let s=JSON.stringify(i);s.length>40&&(s=s.substring(
0,36)+'..."'),n$.warn(n.doc.options.logLevel,`Keys with collection values will be stringified due to JS Object restrictions: ${s}. Set mapAsMap: true to use object keys.`),n.mapKeyWarned=!0}return i}return JSON.
stringify(t)}a(s$,"stringifyKey");jh.addPairToJSMap=i$});var Ht=R(El=>{"use strict";var Fh=yi(),o$=Ph(),a$=Al(),wo=z();function c$(e,t,n){let r=Fh.createNode(e,void 0,n),i=Fh.createNode(t,void 0,n);return new vo(r,i)}a(c$,"createPair");var vo=class e{static{
a(this,"Pair")}constructor(t,n=null){Object.defineProperty(this,wo.NODE_TYPE,{value:wo.PAIR}),this.key=t,this.value=n}clone(t){let{key:n,value:r}=this;return wo.isNode(n)&&(n=n.clone(t)),wo.isNode(r)&&
(r=r.clone(t)),new e(n,r)}toJSON(t,n){let r=n?.mapAsMap?new Map:{};return a$.addPairToJSMap(n,r,this)}toString(t,n,r){return t?.doc?o$.stringifyPair(this,t,n,r):JSON.stringify(this)}};El.Pair=vo;El.createPair=
c$});var Cl=R(zh=>{"use strict";var gn=z(),Hh=xi(),So=bi();function l$(e,t,n){return(t.inFlow??e.flow?f$:u$)(e,t,n)}a(l$,"stringifyCollection");function u$({comment:e,items:t},n,{blockItemPrefix:r,flowChars:i,
itemIndent:s,onChompKeep:o,onComment:c}){let{indent:l,options:{commentString:u}}=n,d=Object.assign({},n,{indent:s,type:null}),f=!1,p=[];for(let y=0;y<t.length;++y){let h=t[y],g=null;if(gn.isNode(h))!f&&
h.spaceBefore&&p.push(""),xo(n,p,h.commentBefore,f),h.comment&&(g=h.comment);else if(gn.isPair(h)){let w=gn.isNode(h.key)?h.key:null;w&&(!f&&w.spaceBefore&&p.push(""),xo(n,p,w.commentBefore,f))}f=!1;let b=Hh.
stringify(h,d,()=>g=null,()=>f=!0);g&&(b+=So.lineComment(b,s,u(g))),f&&g&&(f=!1),p.push(r+b)}let m;if(p.length===0)m=i.start+i.end;else{m=p[0];for(let y=1;y<p.length;++y){let h=p[y];m+=h?`
${l}${h}`:`
`}}return e?(m+=`
`+So.indentComment(u(e),l),c&&c()):f&&o&&o(),m}a(u$,"stringifyBlockCollection");function f$({items:e},t,{flowChars:n,itemIndent:r}){let{indent:i,indentStep:s,flowCollectionPadding:o,options:{commentString:c}}=t;
r+=s;let l=Object.assign({},t,{indent:r,inFlow:!0,type:null}),u=!1,d=0,f=[];for(let y=0;y<e.length;++y){let h=e[y],g=null;if(gn.isNode(h))h.spaceBefore&&f.push(""),xo(t,f,h.commentBefore,!1),h.comment&&
(g=h.comment);else if(gn.isPair(h)){let w=gn.isNode(h.key)?h.key:null;w&&(w.spaceBefore&&f.push(""),xo(t,f,w.commentBefore,!1),w.comment&&(u=!0));let S=gn.isNode(h.value)?h.value:null;S?(S.comment&&(g=
S.comment),S.commentBefore&&(u=!0)):h.value==null&&w?.comment&&(g=w.comment)}g&&(u=!0);let b=Hh.stringify(h,l,()=>g=null);u||(u=f.length>d||b.includes(`
`)),y<e.length-1?b+=",":t.options.trailingComma&&(t.options.lineWidth>0&&(u||(u=f.reduce((w,S)=>w+S.length+2,2)+(b.length+2)>t.options.lineWidth)),u&&(b+=",")),g&&(b+=So.lineComment(b,r,c(g))),f.push(
b),d=f.length}let{start:p,end:m}=n;if(f.length===0)return p+m;if(!u){let y=f.reduce((h,g)=>h+g.length+2,2);u=t.options.lineWidth>0&&y>t.options.lineWidth}if(u){let y=p;for(let h of f)y+=h?`
${s}${i}${h}`:`
`;return`${y}
${i}${m}`}else return`${p}${o}${f.join(" ")}${o}${m}`}a(f$,"stringifyFlowCollection");function xo({indent:e,options:{commentString:t}},n,r,i){if(r&&i&&(r=r.replace(/^\n+/,"")),r){let s=So.indentComment(
t(r),e);n.push(s.trimStart())}}a(xo,"addCommentBefore");zh.stringifyCollection=l$});var Ut=R(Ol=>{"use strict";var d$=Cl(),p$=Al(),m$=ao(),zt=z(),ko=Ht(),h$=he();function $i(e,t){let n=zt.isScalar(t)?t.value:t;for(let r of e)if(zt.isPair(r)&&(r.key===t||r.key===n||zt.isScalar(r.key)&&
r.key.value===n))return r}a($i,"findPair");var Tl=class extends m$.Collection{static{a(this,"YAMLMap")}static get tagName(){return"tag:yaml.org,2002:map"}constructor(t){super(zt.MAP,t),this.items=[]}static from(t,n,r){
let{keepUndefined:i,replacer:s}=r,o=new this(t),c=a((l,u)=>{if(typeof s=="function")u=s.call(n,l,u);else if(Array.isArray(s)&&!s.includes(l))return;(u!==void 0||i)&&o.items.push(ko.createPair(l,u,r))},
"add");if(n instanceof Map)for(let[l,u]of n)c(l,u);else if(n&&typeof n=="object")for(let l of Object.keys(n))c(l,n[l]);return typeof t.sortMapEntries=="function"&&o.items.sort(t.sortMapEntries),o}add(t,n){
let r;zt.isPair(t)?r=t:!t||typeof t!="object"||!("key"in t)?r=new ko.Pair(t,t?.value):r=new ko.Pair(t.key,t.value);let i=$i(this.items,r.key),s=this.schema?.sortMapEntries;if(i){if(!n)throw new Error(
`Key ${r.key} already set`);zt.isScalar(i.value)&&h$.isScalarValue(r.value)?i.value.value=r.value:i.value=r.value}else if(s){let o=this.items.findIndex(c=>s(r,c)<0);o===-1?this.items.push(r):this.items.
splice(o,0,r)}else this.items.push(r)}delete(t){let n=$i(this.items,t);return n?this.items.splice(this.items.indexOf(n),1).length>0:!1}get(t,n){let i=$i(this.items,t)?.value;return(!n&&zt.isScalar(i)?
i.value:i)??void 0}has(t){return!!$i(this.items,t)}set(t,n){this.add(new ko.Pair(t,n),!0)}toJSON(t,n,r){let i=r?new r:n?.mapAsMap?new Map:{};n?.onCreate&&n.onCreate(i);for(let s of this.items)p$.addPairToJSMap(
n,i,s);return i}toString(t,n,r){if(!t)return JSON.stringify(this);for(let i of this.items)if(!zt.isPair(i))throw new Error(`Map items must all be pairs; found ${JSON.stringify(i)} instead`);return!t.allNullValues&&
this.hasAllNullValues(!1)&&(t=Object.assign({},t,{allNullValues:!0})),d$.stringifyCollection(this,t,{blockItemPrefix:"",flowChars:{start:"{",end:"}"},itemIndent:t.indent||"",onChompKeep:r,onComment:n})}};
Ol.YAMLMap=Tl;Ol.findPair=$i});var fr=R(Kh=>{"use strict";var g$=z(),Uh=Ut(),y$={collection:"map",default:!0,nodeClass:Uh.YAMLMap,tag:"tag:yaml.org,2002:map",resolve(e,t){return g$.isMap(e)||t("Expected a mapping for this tag"),e},
createNode:a((e,t,n)=>Uh.YAMLMap.from(e,t,n),"createNode")};Kh.map=y$});var Kt=R(Gh=>{"use strict";var b$=yi(),w$=Cl(),v$=ao(),Ao=z(),S$=he(),x$=Dt(),Rl=class extends v$.Collection{static{a(this,"YAMLSeq")}static get tagName(){return"tag:yaml.org,2002:seq"}constructor(t){
super(Ao.SEQ,t),this.items=[]}add(t){this.items.push(t)}delete(t){let n=$o(t);return typeof n!="number"?!1:this.items.splice(n,1).length>0}get(t,n){let r=$o(t);if(typeof r!="number")return;let i=this.
items[r];return!n&&Ao.isScalar(i)?i.value:i}has(t){let n=$o(t);return typeof n=="number"&&n<this.items.length}set(t,n){let r=$o(t);if(typeof r!="number")throw new Error(`Expected a valid index, not ${t}\
.`);let i=this.items[r];Ao.isScalar(i)&&S$.isScalarValue(n)?i.value=n:this.items[r]=n}toJSON(t,n){let r=[];n?.onCreate&&n.onCreate(r);let i=0;for(let s of this.items)r.push(x$.toJS(s,String(i++),n));return r}toString(t,n,r){
return t?w$.stringifyCollection(this,t,{blockItemPrefix:"- ",flowChars:{start:"[",end:"]"},itemIndent:(t.indent||"")+"  ",onChompKeep:r,onComment:n}):JSON.stringify(this)}static from(t,n,r){let{replacer:i}=r,
s=new this(t);if(n&&Symbol.iterator in Object(n)){let o=0;for(let c of n){if(typeof i=="function"){let l=n instanceof Set?c:String(o++);c=i.call(n,l,c)}s.items.push(b$.createNode(c,void 0,r))}}return s}};
function $o(e){let t=Ao.isScalar(e)?e.value:e;return t&&typeof t=="string"&&(t=Number(t)),typeof t=="number"&&Number.isInteger(t)&&t>=0?t:null}a($o,"asItemIndex");Gh.YAMLSeq=Rl});var dr=R(Vh=>{"use strict";var k$=z(),Wh=Kt(),$$={collection:"seq",default:!0,nodeClass:Wh.YAMLSeq,tag:"tag:yaml.org,2002:seq",resolve(e,t){return k$.isSeq(e)||t("Expected a sequence for this tag"),e},
createNode:a((e,t,n)=>Wh.YAMLSeq.from(e,t,n),"createNode")};Vh.seq=$$});var Ai=R(Yh=>{"use strict";var A$=Si(),E$={identify:a(e=>typeof e=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:a(e=>e,"resolve"),stringify(e,t,n,r){return t=Object.assign({actualString:!0},
t),A$.stringifyString(e,t,n,r)}};Yh.string=E$});var Eo=R(Xh=>{"use strict";var Jh=he(),Qh={identify:a(e=>e==null,"identify"),createNode:a(()=>new Jh.Scalar(null),"createNode"),default:!0,tag:"tag:yaml.org,2002:null",test:/^(?:~|[Nn]ull|NULL)?$/,resolve:a(
()=>new Jh.Scalar(null),"resolve"),stringify:a(({source:e},t)=>typeof e=="string"&&Qh.test.test(e)?e:t.options.nullStr,"stringify")};Xh.nullTag=Qh});var Ml=R(eg=>{"use strict";var C$=he(),Zh={identify:a(e=>typeof e=="boolean","identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,resolve:a(e=>new C$.Scalar(e[0]===
"t"||e[0]==="T"),"resolve"),stringify({source:e,value:t},n){if(e&&Zh.test.test(e)){let r=e[0]==="t"||e[0]==="T";if(t===r)return e}return t?n.options.trueStr:n.options.falseStr}};eg.boolTag=Zh});var pr=R(tg=>{"use strict";function T$({format:e,minFractionDigits:t,tag:n,value:r}){if(typeof r=="bigint")return String(r);let i=typeof r=="number"?r:Number(r);if(!isFinite(i))return isNaN(i)?".nan":
i<0?"-.inf":".inf";let s=Object.is(r,-0)?"-0":JSON.stringify(r);if(!e&&t&&(!n||n==="tag:yaml.org,2002:float")&&/^-?\d/.test(s)&&!s.includes("e")){let o=s.indexOf(".");o<0&&(o=s.length,s+=".");let c=t-
(s.length-o-1);for(;c-- >0;)s+="0"}return s}a(T$,"stringifyNumber");tg.stringifyNumber=T$});var Pl=R(Co=>{"use strict";var O$=he(),Ll=pr(),R$={identify:a(e=>typeof e=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:a(
e=>e.slice(-3).toLowerCase()==="nan"?NaN:e[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:Ll.stringifyNumber},M$={identify:a(e=>typeof e=="number","identify"),default:!0,
tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,resolve:a(e=>parseFloat(e),"resolve"),stringify(e){let t=Number(e.value);return isFinite(t)?t.toExponential():
Ll.stringifyNumber(e)}},L$={identify:a(e=>typeof e=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,resolve(e){let t=new O$.Scalar(parseFloat(e)),
n=e.indexOf(".");return n!==-1&&e[e.length-1]==="0"&&(t.minFractionDigits=e.length-n-1),t},stringify:Ll.stringifyNumber};Co.float=L$;Co.floatExp=M$;Co.floatNaN=R$});var _l=R(Oo=>{"use strict";var ng=pr(),To=a(e=>typeof e=="bigint"||Number.isInteger(e),"intIdentify"),Nl=a((e,t,n,{intAsBigInt:r})=>r?BigInt(e):parseInt(e.substring(t),n),"intResolve");function rg(e,t,n){
let{value:r}=e;return To(r)&&r>=0?n+r.toString(t):ng.stringifyNumber(e)}a(rg,"intStringify");var P$={identify:a(e=>To(e)&&e>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^0o[0-7]+$/,
resolve:a((e,t,n)=>Nl(e,2,8,n),"resolve"),stringify:a(e=>rg(e,8,"0o"),"stringify")},N$={identify:To,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9]+$/,resolve:a((e,t,n)=>Nl(e,0,10,n),"resolve"),
stringify:ng.stringifyNumber},_$={identify:a(e=>To(e)&&e>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^0x[0-9a-fA-F]+$/,resolve:a((e,t,n)=>Nl(e,2,16,n),"resolve"),stringify:a(
e=>rg(e,16,"0x"),"stringify")};Oo.int=N$;Oo.intHex=_$;Oo.intOct=P$});var sg=R(ig=>{"use strict";var I$=fr(),q$=Eo(),D$=dr(),B$=Ai(),j$=Ml(),Il=Pl(),ql=_l(),F$=[I$.map,D$.seq,B$.string,q$.nullTag,j$.boolTag,ql.intOct,ql.int,ql.intHex,Il.floatNaN,Il.floatExp,Il.float];ig.
schema=F$});var cg=R(ag=>{"use strict";var H$=he(),z$=fr(),U$=dr();function og(e){return typeof e=="bigint"||Number.isInteger(e)}a(og,"intIdentify");var Ro=a(({value:e})=>JSON.stringify(e),"stringifyJSON"),K$=[{identify:a(
e=>typeof e=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:a(e=>e,"resolve"),stringify:Ro},{identify:a(e=>e==null,"identify"),createNode:a(()=>new H$.Scalar(null),"createNode"),default:!0,
tag:"tag:yaml.org,2002:null",test:/^null$/,resolve:a(()=>null,"resolve"),stringify:Ro},{identify:a(e=>typeof e=="boolean","identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^true$|^false$/,resolve:a(
e=>e==="true","resolve"),stringify:Ro},{identify:og,default:!0,tag:"tag:yaml.org,2002:int",test:/^-?(?:0|[1-9][0-9]*)$/,resolve:a((e,t,{intAsBigInt:n})=>n?BigInt(e):parseInt(e,10),"resolve"),stringify:a(
({value:e})=>og(e)?e.toString():JSON.stringify(e),"stringify")},{identify:a(e=>typeof e=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
resolve:a(e=>parseFloat(e),"resolve"),stringify:Ro}],G$={default:!0,tag:"",test:/^/,resolve(e,t){return t(`Unresolved plain scalar ${JSON.stringify(e)}`),e}},W$=[z$.map,U$.seq].concat(K$,G$);ag.schema=
W$});var Bl=R(lg=>{"use strict";var Ei=jr("buffer"),Dl=he(),V$=Si(),Y$={identify:a(e=>e instanceof Uint8Array,"identify"),default:!1,tag:"tag:yaml.org,2002:binary",resolve(e,t){if(typeof Ei.Buffer=="functi\
on")return Ei.Buffer.from(e,"base64");if(typeof atob=="function"){let n=atob(e.replace(/[\n\r]/g,"")),r=new Uint8Array(n.length);for(let i=0;i<n.length;++i)r[i]=n.charCodeAt(i);return r}else return t(
"This environment does not support reading binary tags; either Buffer or atob is required"),e},stringify({comment:e,type:t,value:n},r,i,s){if(!n)return"";let o=n,c;if(typeof Ei.Buffer=="function")c=o instanceof
Ei.Buffer?o.toString("base64"):Ei.Buffer.from(o.buffer).toString("base64");else if(typeof btoa=="function"){let l="";for(let u=0;u<o.length;++u)l+=String.fromCharCode(o[u]);c=btoa(l)}else throw new Error(
"This environment does not support writing binary tags; either Buffer or btoa is required");if(t??(t=Dl.Scalar.BLOCK_LITERAL),t!==Dl.Scalar.QUOTE_DOUBLE){let l=Math.max(r.options.lineWidth-r.indent.length,
r.options.minContentWidth),u=Math.ceil(c.length/l),d=new Array(u);for(let f=0,p=0;f<u;++f,p+=l)d[f]=c.substr(p,l);c=d.join(t===Dl.Scalar.BLOCK_LITERAL?`
`:" ")}return V$.stringifyString({comment:e,type:t,value:c},r,i,s)}};lg.binary=Y$});var Po=R(Lo=>{"use strict";var Mo=z(),jl=Ht(),J$=he(),Q$=Kt();function ug(e,t){if(Mo.isSeq(e))for(let n=0;n<e.items.length;++n){let r=e.items[n];if(!Mo.isPair(r)){if(Mo.isMap(r)){r.items.length>1&&t("\
Each pair must have its own sequence indicator");let i=r.items[0]||new jl.Pair(new J$.Scalar(null));if(r.commentBefore&&(i.key.commentBefore=i.key.commentBefore?`${r.commentBefore}
${i.key.commentBefore}`:r.commentBefore),r.comment){let s=i.value??i.key;s.comment=s.comment?`${r.comment}
${s.comment}`:r.comment}r=i}e.items[n]=Mo.isPair(r)?r:new jl.Pair(r)}}else t("Expected a sequence for this tag");return e}a(ug,"resolvePairs");function fg(e,t,n){let{replacer:r}=n,i=new Q$.YAMLSeq(e);
i.tag="tag:yaml.org,2002:pairs";let s=0;if(t&&Symbol.iterator in Object(t))for(let o of t){typeof r=="function"&&(o=r.call(t,String(s++),o));let c,l;if(Array.isArray(o))if(o.length===2)c=o[0],l=o[1];else
throw new TypeError(`Expected [key, value] tuple: ${o}`);else if(o&&o instanceof Object){let u=Object.keys(o);if(u.length===1)c=u[0],l=o[c];else throw new TypeError(`Expected tuple with one key, not ${u.
length} keys`)}else c=o;i.items.push(jl.createPair(c,l,n))}return i}a(fg,"createPairs");var X$={collection:"seq",default:!1,tag:"tag:yaml.org,2002:pairs",resolve:ug,createNode:fg};Lo.createPairs=fg;Lo.
pairs=X$;Lo.resolvePairs=ug});var zl=R(Hl=>{"use strict";var dg=z(),Fl=Dt(),Ci=Ut(),Z$=Kt(),pg=Po(),yn=class e extends Z$.YAMLSeq{static{a(this,"YAMLOMap")}constructor(){super(),this.add=Ci.YAMLMap.prototype.add.bind(this),this.delete=
Ci.YAMLMap.prototype.delete.bind(this),this.get=Ci.YAMLMap.prototype.get.bind(this),this.has=Ci.YAMLMap.prototype.has.bind(this),this.set=Ci.YAMLMap.prototype.set.bind(this),this.tag=e.tag}toJSON(t,n){
if(!n)return super.toJSON(t);let r=new Map;n?.onCreate&&n.onCreate(r);for(let i of this.items){let s,o;if(dg.isPair(i)?(s=Fl.toJS(i.key,"",n),o=Fl.toJS(i.value,s,n)):s=Fl.toJS(i,"",n),r.has(s))throw new Error(
"Ordered maps must not include duplicate keys");r.set(s,o)}return r}static from(t,n,r){let i=pg.createPairs(t,n,r),s=new this;return s.items=i.items,s}};yn.tag="tag:yaml.org,2002:omap";var eA={collection:"\
seq",identify:a(e=>e instanceof Map,"identify"),nodeClass:yn,default:!1,tag:"tag:yaml.org,2002:omap",resolve(e,t){let n=pg.resolvePairs(e,t),r=[];for(let{key:i}of n.items)dg.isScalar(i)&&(r.includes(i.
value)?t(`Ordered maps must not include duplicate keys: ${i.value}`):r.push(i.value));return Object.assign(new yn,n)},createNode:a((e,t,n)=>yn.from(e,t,n),"createNode")};Hl.YAMLOMap=yn;Hl.omap=eA});var bg=R(Ul=>{"use strict";var mg=he();function hg({value:e,source:t},n){return t&&(e?gg:yg).test.test(t)?t:e?n.options.trueStr:n.options.falseStr}a(hg,"boolStringify");var gg={identify:a(e=>e===!0,"i\
dentify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,resolve:a(()=>new mg.Scalar(!0),"resolve"),stringify:hg},yg={identify:a(e=>e===!1,"identify"),default:!0,
tag:"tag:yaml.org,2002:bool",test:/^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,resolve:a(()=>new mg.Scalar(!1),"resolve"),stringify:hg};Ul.falseTag=yg;Ul.trueTag=gg});var wg=R(No=>{"use strict";var tA=he(),Kl=pr(),nA={identify:a(e=>typeof e=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:a(
e=>e.slice(-3).toLowerCase()==="nan"?NaN:e[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:Kl.stringifyNumber},rA={identify:a(e=>typeof e=="number","identify"),default:!0,
tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,resolve:a(e=>parseFloat(e.replace(/_/g,"")),"resolve"),stringify(e){let t=Number(e.value);return isFinite(
t)?t.toExponential():Kl.stringifyNumber(e)}},iA={identify:a(e=>typeof e=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,resolve(e){let t=new tA.
Scalar(parseFloat(e.replace(/_/g,""))),n=e.indexOf(".");if(n!==-1){let r=e.substring(n+1).replace(/_/g,"");r[r.length-1]==="0"&&(t.minFractionDigits=r.length)}return t},stringify:Kl.stringifyNumber};No.
float=iA;No.floatExp=rA;No.floatNaN=nA});var Sg=R(Oi=>{"use strict";var vg=pr(),Ti=a(e=>typeof e=="bigint"||Number.isInteger(e),"intIdentify");function _o(e,t,n,{intAsBigInt:r}){let i=e[0];if((i==="-"||i==="+")&&(t+=1),e=e.substring(t).replace(
/_/g,""),r){switch(n){case 2:e=`0b${e}`;break;case 8:e=`0o${e}`;break;case 16:e=`0x${e}`;break}let o=BigInt(e);return i==="-"?BigInt(-1)*o:o}let s=parseInt(e,n);return i==="-"?-1*s:s}a(_o,"intResolve");
function Gl(e,t,n){let{value:r}=e;if(Ti(r)){let i=r.toString(t);return r<0?"-"+n+i.substr(1):n+i}return vg.stringifyNumber(e)}a(Gl,"intStringify");var sA={identify:Ti,default:!0,tag:"tag:yaml.org,2002\
:int",format:"BIN",test:/^[-+]?0b[0-1_]+$/,resolve:a((e,t,n)=>_o(e,2,2,n),"resolve"),stringify:a(e=>Gl(e,2,"0b"),"stringify")},oA={identify:Ti,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^[-+]?0[0-7_]+$/,
resolve:a((e,t,n)=>_o(e,1,8,n),"resolve"),stringify:a(e=>Gl(e,8,"0"),"stringify")},aA={identify:Ti,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9][0-9_]*$/,resolve:a((e,t,n)=>_o(e,0,10,n),"re\
solve"),stringify:vg.stringifyNumber},cA={identify:Ti,default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^[-+]?0x[0-9a-fA-F_]+$/,resolve:a((e,t,n)=>_o(e,2,16,n),"resolve"),stringify:a(e=>Gl(e,16,
"0x"),"stringify")};Oi.int=aA;Oi.intBin=sA;Oi.intHex=cA;Oi.intOct=oA});var Vl=R(Wl=>{"use strict";var Do=z(),Io=Ht(),qo=Ut(),bn=class e extends qo.YAMLMap{static{a(this,"YAMLSet")}constructor(t){super(t),this.tag=e.tag}add(t){let n;Do.isPair(t)?n=t:t&&typeof t=="object"&&
"key"in t&&"value"in t&&t.value===null?n=new Io.Pair(t.key,null):n=new Io.Pair(t,null),qo.findPair(this.items,n.key)||this.items.push(n)}get(t,n){let r=qo.findPair(this.items,t);return!n&&Do.isPair(r)?
Do.isScalar(r.key)?r.key.value:r.key:r}set(t,n){if(typeof n!="boolean")throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof n}`);let r=qo.findPair(this.items,t);r&&!n?
this.items.splice(this.items.indexOf(r),1):!r&&n&&this.items.push(new Io.Pair(t))}toJSON(t,n){return super.toJSON(t,n,Set)}toString(t,n,r){if(!t)return JSON.stringify(this);if(this.hasAllNullValues(!0))
return super.toString(Object.assign({},t,{allNullValues:!0}),n,r);throw new Error("Set items must all have null values")}static from(t,n,r){let{replacer:i}=r,s=new this(t);if(n&&Symbol.iterator in Object(
n))for(let o of n)typeof i=="function"&&(o=i.call(n,o,o)),s.items.push(Io.createPair(o,null,r));return s}};bn.tag="tag:yaml.org,2002:set";var lA={collection:"map",identify:a(e=>e instanceof Set,"ident\
ify"),nodeClass:bn,default:!1,tag:"tag:yaml.org,2002:set",createNode:a((e,t,n)=>bn.from(e,t,n),"createNode"),resolve(e,t){if(Do.isMap(e)){if(e.hasAllNullValues(!0))return Object.assign(new bn,e);t("Se\
t items must all have null values")}else t("Expected a mapping for this tag");return e}};Wl.YAMLSet=bn;Wl.set=lA});var Jl=R(Bo=>{"use strict";var uA=pr();function Yl(e,t){let n=e[0],r=n==="-"||n==="+"?e.substring(1):e,i=a(o=>t?BigInt(o):Number(o),"num"),s=r.replace(/_/g,"").split(":").reduce((o,c)=>o*i(60)+i(c),i(
0));return n==="-"?i(-1)*s:s}a(Yl,"parseSexagesimal");function xg(e){let{value:t}=e,n=a(o=>o,"num");if(typeof t=="bigint")n=a(o=>BigInt(o),"num");else if(isNaN(t)||!isFinite(t))return uA.stringifyNumber(
e);let r="";t<0&&(r="-",t*=n(-1));let i=n(60),s=[t%i];return t<60?s.unshift(0):(t=(t-s[0])/i,s.unshift(t%i),t>=60&&(t=(t-s[0])/i,s.unshift(t))),r+s.map(o=>String(o).padStart(2,"0")).join(":").replace(
/000000\d*$/,"")}a(xg,"stringifySexagesimal");var fA={identify:a(e=>typeof e=="bigint"||Number.isInteger(e),"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
resolve:a((e,t,{intAsBigInt:n})=>Yl(e,n),"resolve"),stringify:xg},dA={identify:a(e=>typeof e=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
resolve:a(e=>Yl(e,!1),"resolve"),stringify:xg},kg={identify:a(e=>e instanceof Date,"identify"),default:!0,tag:"tag:yaml.org,2002:timestamp",test:RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|\
[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),resolve(e){let t=e.match(kg.test);if(!t)throw new Error("!!timestamp expects a date, starti\
ng with yyyy-mm-dd");let[,n,r,i,s,o,c]=t.map(Number),l=t[7]?Number((t[7]+"00").substr(1,3)):0,u=Date.UTC(n,r-1,i,s||0,o||0,c||0,l),d=t[8];if(d&&d!=="Z"){let f=Yl(d,!1);Math.abs(f)<30&&(f*=60),u-=6e4*f}
return new Date(u)},stringify:a(({value:e})=>e?.toISOString().replace(/(T00:00:00)?\.000Z$/,"")??"","stringify")};Bo.floatTime=dA;Bo.intTime=fA;Bo.timestamp=kg});var Eg=R(Ag=>{"use strict";var pA=fr(),mA=Eo(),hA=dr(),gA=Ai(),yA=Bl(),$g=bg(),Ql=wg(),jo=Sg(),bA=bo(),wA=zl(),vA=Po(),SA=Vl(),Xl=Jl(),xA=[pA.map,hA.seq,gA.string,mA.nullTag,$g.trueTag,$g.falseTag,jo.
intBin,jo.intOct,jo.int,jo.intHex,Ql.floatNaN,Ql.floatExp,Ql.float,yA.binary,bA.merge,wA.omap,vA.pairs,SA.set,Xl.intTime,Xl.floatTime,Xl.timestamp];Ag.schema=xA});var Ig=R(tu=>{"use strict";var Rg=fr(),kA=Eo(),Mg=dr(),$A=Ai(),AA=Ml(),Zl=Pl(),eu=_l(),EA=sg(),CA=cg(),Lg=Bl(),Ri=bo(),Pg=zl(),Ng=Po(),Cg=Eg(),_g=Vl(),Fo=Jl(),Tg=new Map([["core",EA.schema],["failsafe",
[Rg.map,Mg.seq,$A.string]],["json",CA.schema],["yaml11",Cg.schema],["yaml-1.1",Cg.schema]]),Og={binary:Lg.binary,bool:AA.boolTag,float:Zl.float,floatExp:Zl.floatExp,floatNaN:Zl.floatNaN,floatTime:Fo.floatTime,
int:eu.int,intHex:eu.intHex,intOct:eu.intOct,intTime:Fo.intTime,map:Rg.map,merge:Ri.merge,null:kA.nullTag,omap:Pg.omap,pairs:Ng.pairs,seq:Mg.seq,set:_g.set,timestamp:Fo.timestamp},TA={"tag:yaml.org,20\
02:binary":Lg.binary,"tag:yaml.org,2002:merge":Ri.merge,"tag:yaml.org,2002:omap":Pg.omap,"tag:yaml.org,2002:pairs":Ng.pairs,"tag:yaml.org,2002:set":_g.set,"tag:yaml.org,2002:timestamp":Fo.timestamp};function OA(e,t,n){
let r=Tg.get(t);if(r&&!e)return n&&!r.includes(Ri.merge)?r.concat(Ri.merge):r.slice();let i=r;if(!i)if(Array.isArray(e))i=[];else{let s=Array.from(Tg.keys()).filter(o=>o!=="yaml11").map(o=>JSON.stringify(
o)).join(", ");throw new Error(`Unknown schema "${t}"; use one of ${s} or define customTags array`)}if(Array.isArray(e))for(let s of e)i=i.concat(s);else typeof e=="function"&&(i=e(i.slice()));return n&&
(i=i.concat(Ri.merge)),i.reduce((s,o)=>{let c=typeof o=="string"?Og[o]:o;if(!c){let l=JSON.stringify(o),u=Object.keys(Og).map(d=>JSON.stringify(d)).join(", ");throw new Error(`Unknown custom tag ${l};\
 use one of ${u}`)}return s.includes(c)||s.push(c),s},[])}a(OA,"getTags");tu.coreKnownTags=TA;tu.getTags=OA});var iu=R(qg=>{"use strict";var nu=z(),RA=fr(),MA=dr(),LA=Ai(),Ho=Ig(),PA=a((e,t)=>e.key<t.key?-1:e.key>t.key?1:0,"sortMapEntriesByKey"),ru=class e{static{a(this,"Schema")}constructor({compat:t,customTags:n,
merge:r,resolveKnownTags:i,schema:s,sortMapEntries:o,toStringDefaults:c}){this.compat=Array.isArray(t)?Ho.getTags(t,"compat"):t?Ho.getTags(null,t):null,this.name=typeof s=="string"&&s||"core",this.knownTags=
i?Ho.coreKnownTags:{},this.tags=Ho.getTags(n,this.name,r),this.toStringOptions=c??null,Object.defineProperty(this,nu.MAP,{value:RA.map}),Object.defineProperty(this,nu.SCALAR,{value:LA.string}),Object.
defineProperty(this,nu.SEQ,{value:MA.seq}),this.sortMapEntries=typeof o=="function"?o:o===!0?PA:null}clone(){let t=Object.create(e.prototype,Object.getOwnPropertyDescriptors(this));return t.tags=this.
tags.slice(),t}};qg.Schema=ru});var Bg=R(Dg=>{"use strict";var NA=z(),su=xi(),Mi=bi();function _A(e,t){let n=[],r=t.directives===!0;if(t.directives!==!1&&e.directives){let l=e.directives.toString(e);l?(n.push(l),r=!0):e.directives.docStart&&
(r=!0)}r&&n.push("---");let i=su.createStringifyContext(e,t),{commentString:s}=i.options;if(e.commentBefore){n.length!==1&&n.unshift("");let l=s(e.commentBefore);n.unshift(Mi.indentComment(l,""))}let o=!1,
c=null;if(e.contents){if(NA.isNode(e.contents)){if(e.contents.spaceBefore&&r&&n.push(""),e.contents.commentBefore){let d=s(e.contents.commentBefore);n.push(Mi.indentComment(d,""))}i.forceBlockIndent=!!e.
comment,c=e.contents.comment}let l=c?void 0:()=>o=!0,u=su.stringify(e.contents,i,()=>c=null,l);c&&(u+=Mi.lineComment(u,"",s(c))),(u[0]==="|"||u[0]===">")&&n[n.length-1]==="---"?n[n.length-1]=`--- ${u}`:
n.push(u)}else n.push(su.stringify(e.contents,i));if(e.directives?.docEnd)if(e.comment){let l=s(e.comment);l.includes(`
`)?(n.push("..."),n.push(Mi.indentComment(l,""))):n.push(`... ${l}`)}else n.push("...");else{let l=e.comment;l&&o&&(l=l.replace(/^\n+/,"")),l&&((!o||c)&&n[n.length-1]!==""&&n.push(""),n.push(Mi.indentComment(
s(l),"")))}return n.join(`
`)+`
`}a(_A,"stringifyDocument");Dg.stringifyDocument=_A});var Li=R(jg=>{"use strict";var IA=gi(),mr=ao(),Qe=z(),qA=Ht(),DA=Dt(),BA=iu(),jA=Bg(),ou=ro(),FA=ul(),HA=yi(),au=ll(),cu=class e{static{a(this,"Document")}constructor(t,n,r){this.commentBefore=null,this.
comment=null,this.errors=[],this.warnings=[],Object.defineProperty(this,Qe.NODE_TYPE,{value:Qe.DOC});let i=null;typeof n=="function"||Array.isArray(n)?i=n:r===void 0&&n&&(r=n,n=void 0);let s=Object.assign(
{intAsBigInt:!1,keepSourceTokens:!1,logLevel:"warn",prettyErrors:!0,strict:!0,stringKeys:!1,uniqueKeys:!0,version:"1.2"},r);this.options=s;let{version:o}=s;r?._directives?(this.directives=r._directives.
atDocument(),this.directives.yaml.explicit&&(o=this.directives.yaml.version)):this.directives=new au.Directives({version:o}),this.setSchema(o,r),this.contents=t===void 0?null:this.createNode(t,i,r)}clone(){
let t=Object.create(e.prototype,{[Qe.NODE_TYPE]:{value:Qe.DOC}});return t.commentBefore=this.commentBefore,t.comment=this.comment,t.errors=this.errors.slice(),t.warnings=this.warnings.slice(),t.options=
Object.assign({},this.options),this.directives&&(t.directives=this.directives.clone()),t.schema=this.schema.clone(),t.contents=Qe.isNode(this.contents)?this.contents.clone(t.schema):this.contents,this.
range&&(t.range=this.range.slice()),t}add(t){hr(this.contents)&&this.contents.add(t)}addIn(t,n){hr(this.contents)&&this.contents.addIn(t,n)}createAlias(t,n){if(!t.anchor){let r=ou.anchorNames(this);t.
anchor=!n||r.has(n)?ou.findNewAnchor(n||"a",r):n}return new IA.Alias(t.anchor)}createNode(t,n,r){let i;if(typeof n=="function")t=n.call({"":t},"",t),i=n;else if(Array.isArray(n)){let g=a(w=>typeof w==
"number"||w instanceof String||w instanceof Number,"keyToStr"),b=n.filter(g).map(String);b.length>0&&(n=n.concat(b)),i=n}else r===void 0&&n&&(r=n,n=void 0);let{aliasDuplicateObjects:s,anchorPrefix:o,flow:c,
keepUndefined:l,onTagObj:u,tag:d}=r??{},{onAnchor:f,setAnchors:p,sourceObjects:m}=ou.createNodeAnchors(this,o||"a"),y={aliasDuplicateObjects:s??!0,keepUndefined:l??!1,onAnchor:f,onTagObj:u,replacer:i,
schema:this.schema,sourceObjects:m},h=HA.createNode(t,d,y);return c&&Qe.isCollection(h)&&(h.flow=!0),p(),h}createPair(t,n,r={}){let i=this.createNode(t,null,r),s=this.createNode(n,null,r);return new qA.
Pair(i,s)}delete(t){return hr(this.contents)?this.contents.delete(t):!1}deleteIn(t){return mr.isEmptyPath(t)?this.contents==null?!1:(this.contents=null,!0):hr(this.contents)?this.contents.deleteIn(t):
!1}get(t,n){return Qe.isCollection(this.contents)?this.contents.get(t,n):void 0}getIn(t,n){return mr.isEmptyPath(t)?!n&&Qe.isScalar(this.contents)?this.contents.value:this.contents:Qe.isCollection(this.
contents)?this.contents.getIn(t,n):void 0}has(t){return Qe.isCollection(this.contents)?this.contents.has(t):!1}hasIn(t){return mr.isEmptyPath(t)?this.contents!==void 0:Qe.isCollection(this.contents)?this.
contents.hasIn(t):!1}set(t,n){this.contents==null?this.contents=mr.collectionFromPath(this.schema,[t],n):hr(this.contents)&&this.contents.set(t,n)}setIn(t,n){mr.isEmptyPath(t)?this.contents=n:this.contents==
null?this.contents=mr.collectionFromPath(this.schema,Array.from(t),n):hr(this.contents)&&this.contents.setIn(t,n)}setSchema(t,n={}){typeof t=="number"&&(t=String(t));let r;switch(t){case"1.1":this.directives?
this.directives.yaml.version="1.1":this.directives=new au.Directives({version:"1.1"}),r={resolveKnownTags:!1,schema:"yaml-1.1"};break;case"1.2":case"next":this.directives?this.directives.yaml.version=
t:this.directives=new au.Directives({version:t}),r={resolveKnownTags:!0,schema:"core"};break;case null:this.directives&&delete this.directives,r=null;break;default:{let i=JSON.stringify(t);throw new Error(
`Expected '1.1', '1.2' or null as first argument, but found: ${i}`)}}if(n.schema instanceof Object)this.schema=n.schema;else if(r)this.schema=new BA.Schema(Object.assign(r,n));else throw new Error("Wi\
th a null YAML version, the { schema: Schema } option is required")}toJS({json:t,jsonArg:n,mapAsMap:r,maxAliasCount:i,onAnchor:s,reviver:o}={}){let c={anchors:new Map,doc:this,keep:!t,mapAsMap:r===!0,
mapKeyWarned:!1,maxAliasCount:typeof i=="number"?i:100},l=DA.toJS(this.contents,n??"",c);if(typeof s=="function")for(let{count:u,res:d}of c.anchors.values())s(d,u);return typeof o=="function"?FA.applyReviver(
o,{"":l},"",l):l}toJSON(t,n){return this.toJS({json:!0,jsonArg:t,mapAsMap:!1,onAnchor:n})}toString(t={}){if(this.errors.length>0)throw new Error("Document with errors cannot be stringified");if("inden\
t"in t&&(!Number.isInteger(t.indent)||Number(t.indent)<=0)){let n=JSON.stringify(t.indent);throw new Error(`"indent" option must be a positive integer, not ${n}`)}return jA.stringifyDocument(this,t)}};
function hr(e){if(Qe.isCollection(e))return!0;throw new Error("Expected a YAML collection as document contents")}a(hr,"assertCollection");jg.Document=cu});var _i=R(Ni=>{"use strict";var Pi=class extends Error{static{a(this,"YAMLError")}constructor(t,n,r,i){super(),this.name=t,this.code=r,this.message=i,this.pos=n}},lu=class extends Pi{static{a(this,"YAM\
LParseError")}constructor(t,n,r){super("YAMLParseError",t,n,r)}},uu=class extends Pi{static{a(this,"YAMLWarning")}constructor(t,n,r){super("YAMLWarning",t,n,r)}},zA=a((e,t)=>n=>{if(n.pos[0]===-1)return;
n.linePos=n.pos.map(c=>t.linePos(c));let{line:r,col:i}=n.linePos[0];n.message+=` at line ${r}, column ${i}`;let s=i-1,o=e.substring(t.lineStarts[r-1],t.lineStarts[r]).replace(/[\n\r]+$/,"");if(s>=60&&
o.length>80){let c=Math.min(s-39,o.length-79);o="\u2026"+o.substring(c),s-=c-1}if(o.length>80&&(o=o.substring(0,79)+"\u2026"),r>1&&/^ *$/.test(o.substring(0,s))){let c=e.substring(t.lineStarts[r-2],t.
lineStarts[r-1]);c.length>80&&(c=c.substring(0,79)+`\u2026
`),o=c+o}if(/[^ ]/.test(o)){let c=1,l=n.linePos[1];l?.line===r&&l.col>i&&(c=Math.max(1,Math.min(l.col-i,80-s)));let u=" ".repeat(s)+"^".repeat(c);n.message+=`:

${o}
${u}
`}},"prettifyError");Ni.YAMLError=Pi;Ni.YAMLParseError=lu;Ni.YAMLWarning=uu;Ni.prettifyError=zA});var Ii=R(Fg=>{"use strict";function UA(e,{flow:t,indicator:n,next:r,offset:i,onError:s,parentIndent:o,startOnNewline:c}){let l=!1,u=c,d=c,f="",p="",m=!1,y=!1,h=null,g=null,b=null,w=null,S=null,k=null,
E=null;for(let $ of e)switch(y&&($.type!=="space"&&$.type!=="newline"&&$.type!=="comma"&&s($.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space"),y=!1),h&&(u&&
$.type!=="comment"&&$.type!=="newline"&&s(h,"TAB_AS_INDENT","Tabs are not allowed as indentation"),h=null),$.type){case"space":!t&&(n!=="doc-start"||r?.type!=="flow-collection")&&$.source.includes("	")&&
(h=$),d=!0;break;case"comment":{d||s($,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");let _=$.source.substring(1)||" ";f?f+=p+_:f=_,p="",u=!1;break}case"newli\
ne":u?f?f+=$.source:(!k||n!=="seq-item-ind")&&(l=!0):p+=$.source,u=!0,m=!0,(g||b)&&(w=$),d=!0;break;case"anchor":g&&s($,"MULTIPLE_ANCHORS","A node can have at most one anchor"),$.source.endsWith(":")&&
s($.offset+$.source.length-1,"BAD_ALIAS","Anchor ending in : is ambiguous",!0),g=$,E??(E=$.offset),u=!1,d=!1,y=!0;break;case"tag":{b&&s($,"MULTIPLE_TAGS","A node can have at most one tag"),b=$,E??(E=$.
offset),u=!1,d=!1,y=!0;break}case n:(g||b)&&s($,"BAD_PROP_ORDER",`Anchors and tags must be after the ${$.source} indicator`),k&&s($,"UNEXPECTED_TOKEN",`Unexpected ${$.source} in ${t??"collection"}`),k=
$,u=n==="seq-item-ind"||n==="explicit-key-ind",d=!1;break;case"comma":if(t){S&&s($,"UNEXPECTED_TOKEN",`Unexpected , in ${t}`),S=$,u=!1,d=!1;break}default:s($,"UNEXPECTED_TOKEN",`Unexpected ${$.type} t\
oken`),u=!1,d=!1}let C=e[e.length-1],L=C?C.offset+C.source.length:i;return y&&r&&r.type!=="space"&&r.type!=="newline"&&r.type!=="comma"&&(r.type!=="scalar"||r.source!=="")&&s(r.offset,"MISSING_CHAR","\
Tags and anchors must be separated from the next token by white space"),h&&(u&&h.indent<=o||r?.type==="block-map"||r?.type==="block-seq")&&s(h,"TAB_AS_INDENT","Tabs are not allowed as indentation"),{comma:S,
found:k,spaceBefore:l,comment:f,hasNewline:m,anchor:g,tag:b,newlineAfterProp:w,end:L,start:E??L}}a(UA,"resolveProps");Fg.resolveProps=UA});var zo=R(Hg=>{"use strict";function fu(e){if(!e)return null;switch(e.type){case"alias":case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":if(e.source.includes(`
`))return!0;if(e.end){for(let t of e.end)if(t.type==="newline")return!0}return!1;case"flow-collection":for(let t of e.items){for(let n of t.start)if(n.type==="newline")return!0;if(t.sep){for(let n of t.
sep)if(n.type==="newline")return!0}if(fu(t.key)||fu(t.value))return!0}return!1;default:return!0}}a(fu,"containsNewline");Hg.containsNewline=fu});var du=R(zg=>{"use strict";var KA=zo();function GA(e,t,n){if(t?.type==="flow-collection"){let r=t.end[0];r.indent===e&&(r.source==="]"||r.source==="}")&&KA.containsNewline(t)&&n(r,"BAD_INDENT","Flow e\
nd indicator should be more indented than parent",!0)}}a(GA,"flowIndentCheck");zg.flowIndentCheck=GA});var pu=R(Kg=>{"use strict";var Ug=z();function WA(e,t,n){let{uniqueKeys:r}=e.options;if(r===!1)return!1;let i=typeof r=="function"?r:(s,o)=>s===o||Ug.isScalar(s)&&Ug.isScalar(o)&&s.value===o.value;return t.
some(s=>i(s.key,n))}a(WA,"mapIncludes");Kg.mapIncludes=WA});var Qg=R(Jg=>{"use strict";var Gg=Ht(),VA=Ut(),Wg=Ii(),YA=zo(),Vg=du(),JA=pu(),Yg="All mapping items must start at the same column";function QA({composeNode:e,composeEmptyNode:t},n,r,i,s){let o=s?.nodeClass??
VA.YAMLMap,c=new o(n.schema);n.atRoot&&(n.atRoot=!1);let l=r.offset,u=null;for(let d of r.items){let{start:f,key:p,sep:m,value:y}=d,h=Wg.resolveProps(f,{indicator:"explicit-key-ind",next:p??m?.[0],offset:l,
onError:i,parentIndent:r.indent,startOnNewline:!0}),g=!h.found;if(g){if(p&&(p.type==="block-seq"?i(l,"BLOCK_AS_IMPLICIT_KEY","A block sequence may not be used as an implicit map key"):"indent"in p&&p.
indent!==r.indent&&i(l,"BAD_INDENT",Yg)),!h.anchor&&!h.tag&&!m){u=h.end,h.comment&&(c.comment?c.comment+=`
`+h.comment:c.comment=h.comment);continue}(h.newlineAfterProp||YA.containsNewline(p))&&i(p??f[f.length-1],"MULTILINE_IMPLICIT_KEY","Implicit keys need to be on a single line")}else h.found?.indent!==r.
indent&&i(l,"BAD_INDENT",Yg);n.atKey=!0;let b=h.end,w=p?e(n,p,h,i):t(n,b,f,null,h,i);n.schema.compat&&Vg.flowIndentCheck(r.indent,p,i),n.atKey=!1,JA.mapIncludes(n,c.items,w)&&i(b,"DUPLICATE_KEY","Map \
keys must be unique");let S=Wg.resolveProps(m??[],{indicator:"map-value-ind",next:y,offset:w.range[2],onError:i,parentIndent:r.indent,startOnNewline:!p||p.type==="block-scalar"});if(l=S.end,S.found){g&&
(y?.type==="block-map"&&!S.hasNewline&&i(l,"BLOCK_AS_IMPLICIT_KEY","Nested mappings are not allowed in compact mappings"),n.options.strict&&h.start<S.found.offset-1024&&i(w.range,"KEY_OVER_1024_CHARS",
"The : indicator must be at most 1024 chars after the start of an implicit block mapping key"));let k=y?e(n,y,S,i):t(n,l,m,null,S,i);n.schema.compat&&Vg.flowIndentCheck(r.indent,y,i),l=k.range[2];let E=new Gg.
Pair(w,k);n.options.keepSourceTokens&&(E.srcToken=d),c.items.push(E)}else{g&&i(w.range,"MISSING_CHAR","Implicit map keys need to be followed by map values"),S.comment&&(w.comment?w.comment+=`
`+S.comment:w.comment=S.comment);let k=new Gg.Pair(w);n.options.keepSourceTokens&&(k.srcToken=d),c.items.push(k)}}return u&&u<l&&i(u,"IMPOSSIBLE","Map comment with trailing content"),c.range=[r.offset,
l,u??l],c}a(QA,"resolveBlockMap");Jg.resolveBlockMap=QA});var Zg=R(Xg=>{"use strict";var XA=Kt(),ZA=Ii(),eE=du();function tE({composeNode:e,composeEmptyNode:t},n,r,i,s){let o=s?.nodeClass??XA.YAMLSeq,c=new o(n.schema);n.atRoot&&(n.atRoot=!1),n.atKey&&(n.atKey=
!1);let l=r.offset,u=null;for(let{start:d,value:f}of r.items){let p=ZA.resolveProps(d,{indicator:"seq-item-ind",next:f,offset:l,onError:i,parentIndent:r.indent,startOnNewline:!0});if(!p.found)if(p.anchor||
p.tag||f)f?.type==="block-seq"?i(p.end,"BAD_INDENT","All sequence items must start at the same column"):i(l,"MISSING_CHAR","Sequence item without - indicator");else{u=p.end,p.comment&&(c.comment=p.comment);
continue}let m=f?e(n,f,p,i):t(n,p.end,d,null,p,i);n.schema.compat&&eE.flowIndentCheck(r.indent,f,i),l=m.range[2],c.items.push(m)}return c.range=[r.offset,l,u??l],c}a(tE,"resolveBlockSeq");Xg.resolveBlockSeq=
tE});var gr=R(ey=>{"use strict";function nE(e,t,n,r){let i="";if(e){let s=!1,o="";for(let c of e){let{source:l,type:u}=c;switch(u){case"space":s=!0;break;case"comment":{n&&!s&&r(c,"MISSING_CHAR","Comments \
must be separated from other tokens by white space characters");let d=l.substring(1)||" ";i?i+=o+d:i=d,o="";break}case"newline":i&&(o+=l),s=!0;break;default:r(c,"UNEXPECTED_TOKEN",`Unexpected ${u} at \
node end`)}t+=l.length}}return{comment:i,offset:t}}a(nE,"resolveEnd");ey.resolveEnd=nE});var iy=R(ry=>{"use strict";var rE=z(),iE=Ht(),ty=Ut(),sE=Kt(),oE=gr(),ny=Ii(),aE=zo(),cE=pu(),mu="Block collections are not allowed within flow collections",hu=a(e=>e&&(e.type==="block-map"||e.type===
"block-seq"),"isBlock");function lE({composeNode:e,composeEmptyNode:t},n,r,i,s){let o=r.start.source==="{",c=o?"flow map":"flow sequence",l=s?.nodeClass??(o?ty.YAMLMap:sE.YAMLSeq),u=new l(n.schema);u.
flow=!0;let d=n.atRoot;d&&(n.atRoot=!1),n.atKey&&(n.atKey=!1);let f=r.offset+r.start.source.length;for(let g=0;g<r.items.length;++g){let b=r.items[g],{start:w,key:S,sep:k,value:E}=b,C=ny.resolveProps(
w,{flow:c,indicator:"explicit-key-ind",next:S??k?.[0],offset:f,onError:i,parentIndent:r.indent,startOnNewline:!1});if(!C.found){if(!C.anchor&&!C.tag&&!k&&!E){g===0&&C.comma?i(C.comma,"UNEXPECTED_TOKEN",
`Unexpected , in ${c}`):g<r.items.length-1&&i(C.start,"UNEXPECTED_TOKEN",`Unexpected empty item in ${c}`),C.comment&&(u.comment?u.comment+=`
`+C.comment:u.comment=C.comment),f=C.end;continue}!o&&n.options.strict&&aE.containsNewline(S)&&i(S,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line")}if(g===0)
C.comma&&i(C.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${c}`);else if(C.comma||i(C.start,"MISSING_CHAR",`Missing , between ${c} items`),C.comment){let L="";e:for(let $ of w)switch($.type){case"comma":case"\
space":break;case"comment":L=$.source.substring(1);break e;default:break e}if(L){let $=u.items[u.items.length-1];rE.isPair($)&&($=$.value??$.key),$.comment?$.comment+=`
`+L:$.comment=L,C.comment=C.comment.substring(L.length+1)}}if(!o&&!k&&!C.found){let L=E?e(n,E,C,i):t(n,C.end,k,null,C,i);u.items.push(L),f=L.range[2],hu(E)&&i(L.range,"BLOCK_IN_FLOW",mu)}else{n.atKey=
!0;let L=C.end,$=S?e(n,S,C,i):t(n,L,w,null,C,i);hu(S)&&i($.range,"BLOCK_IN_FLOW",mu),n.atKey=!1;let _=ny.resolveProps(k??[],{flow:c,indicator:"map-value-ind",next:E,offset:$.range[2],onError:i,parentIndent:r.
indent,startOnNewline:!1});if(_.found){if(!o&&!C.found&&n.options.strict){if(k)for(let O of k){if(O===_.found)break;if(O.type==="newline"){i(O,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence \
pairs need to be on a single line");break}}C.start<_.found.offset-1024&&i(_.found,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit flow sequence key")}}else
E&&("source"in E&&E.source?.[0]===":"?i(E,"MISSING_CHAR",`Missing space after : in ${c}`):i(_.start,"MISSING_CHAR",`Missing , or : between ${c} items`));let v=E?e(n,E,_,i):_.found?t(n,_.end,k,null,_,i):
null;v?hu(E)&&i(v.range,"BLOCK_IN_FLOW",mu):_.comment&&($.comment?$.comment+=`
`+_.comment:$.comment=_.comment);let I=new iE.Pair($,v);if(n.options.keepSourceTokens&&(I.srcToken=b),o){let O=u;cE.mapIncludes(n,O.items,$)&&i(L,"DUPLICATE_KEY","Map keys must be unique"),O.items.push(
I)}else{let O=new ty.YAMLMap(n.schema);O.flow=!0,O.items.push(I);let q=(v??$).range;O.range=[$.range[0],q[1],q[2]],u.items.push(O)}f=v?v.range[2]:_.end}}let p=o?"}":"]",[m,...y]=r.end,h=f;if(m?.source===
p)h=m.offset+m.source.length;else{let g=c[0].toUpperCase()+c.substring(1),b=d?`${g} must end with a ${p}`:`${g} in block collection must be sufficiently indented and end with a ${p}`;i(f,d?"MISSING_CH\
AR":"BAD_INDENT",b),m&&m.source.length!==1&&y.unshift(m)}if(y.length>0){let g=oE.resolveEnd(y,h,n.options.strict,i);g.comment&&(u.comment?u.comment+=`
`+g.comment:u.comment=g.comment),u.range=[r.offset,h,g.offset]}else u.range=[r.offset,h,h];return u}a(lE,"resolveFlowCollection");ry.resolveFlowCollection=lE});var oy=R(sy=>{"use strict";var uE=z(),fE=he(),dE=Ut(),pE=Kt(),mE=Qg(),hE=Zg(),gE=iy();function gu(e,t,n,r,i,s){let o=n.type==="block-map"?mE.resolveBlockMap(e,t,n,r,s):n.type==="block-seq"?hE.resolveBlockSeq(
e,t,n,r,s):gE.resolveFlowCollection(e,t,n,r,s),c=o.constructor;return i==="!"||i===c.tagName?(o.tag=c.tagName,o):(i&&(o.tag=i),o)}a(gu,"resolveCollection");function yE(e,t,n,r,i){let s=r.tag,o=s?t.directives.
tagName(s.source,p=>i(s,"TAG_RESOLVE_FAILED",p)):null;if(n.type==="block-seq"){let{anchor:p,newlineAfterProp:m}=r,y=p&&s?p.offset>s.offset?p:s:p??s;y&&(!m||m.offset<y.offset)&&i(y,"MISSING_CHAR","Miss\
ing newline after block sequence props")}let c=n.type==="block-map"?"map":n.type==="block-seq"?"seq":n.start.source==="{"?"map":"seq";if(!s||!o||o==="!"||o===dE.YAMLMap.tagName&&c==="map"||o===pE.YAMLSeq.
tagName&&c==="seq")return gu(e,t,n,i,o);let l=t.schema.tags.find(p=>p.tag===o&&p.collection===c);if(!l){let p=t.schema.knownTags[o];if(p?.collection===c)t.schema.tags.push(Object.assign({},p,{default:!1})),
l=p;else return p?i(s,"BAD_COLLECTION_TYPE",`${p.tag} used for ${c} collection, but expects ${p.collection??"scalar"}`,!0):i(s,"TAG_RESOLVE_FAILED",`Unresolved tag: ${o}`,!0),gu(e,t,n,i,o)}let u=gu(e,
t,n,i,o,l),d=l.resolve?.(u,p=>i(s,"TAG_RESOLVE_FAILED",p),t.options)??u,f=uE.isNode(d)?d:new fE.Scalar(d);return f.range=u.range,f.tag=o,l?.format&&(f.format=l.format),f}a(yE,"composeCollection");sy.composeCollection=
yE});var bu=R(ay=>{"use strict";var yu=he();function bE(e,t,n){let r=t.offset,i=wE(t,e.options.strict,n);if(!i)return{value:"",type:null,comment:"",range:[r,r,r]};let s=i.mode===">"?yu.Scalar.BLOCK_FOLDED:
yu.Scalar.BLOCK_LITERAL,o=t.source?vE(t.source):[],c=o.length;for(let h=o.length-1;h>=0;--h){let g=o[h][1];if(g===""||g==="\r")c=h;else break}if(c===0){let h=i.chomp==="+"&&o.length>0?`
`.repeat(Math.max(1,o.length-1)):"",g=r+i.length;return t.source&&(g+=t.source.length),{value:h,type:s,comment:i.comment,range:[r,g,g]}}let l=t.indent+i.indent,u=t.offset+i.length,d=0;for(let h=0;h<c;++h){
let[g,b]=o[h];if(b===""||b==="\r")i.indent===0&&g.length>l&&(l=g.length);else{g.length<l&&n(u+g.length,"MISSING_CHAR","Block scalars with more-indented leading empty lines must use an explicit indenta\
tion indicator"),i.indent===0&&(l=g.length),d=h,l===0&&!e.atRoot&&n(u,"BAD_INDENT","Block scalar values in collections must be indented");break}u+=g.length+b.length+1}for(let h=o.length-1;h>=c;--h)o[h][0].
length>l&&(c=h+1);let f="",p="",m=!1;for(let h=0;h<d;++h)f+=o[h][0].slice(l)+`
`;for(let h=d;h<c;++h){let[g,b]=o[h];u+=g.length+b.length+1;let w=b[b.length-1]==="\r";if(w&&(b=b.slice(0,-1)),b&&g.length<l){let k=`Block scalar lines must not be less indented than their ${i.indent?
"explicit indentation indicator":"first line"}`;n(u-b.length-(w?2:1),"BAD_INDENT",k),g=""}s===yu.Scalar.BLOCK_LITERAL?(f+=p+g.slice(l)+b,p=`
`):g.length>l||b[0]==="	"?(p===" "?p=`
`:!m&&p===`
`&&(p=`

`),f+=p+g.slice(l)+b,p=`
`,m=!0):b===""?p===`
`?f+=`
`:p=`
`:(f+=p+b,p=" ",m=!1)}switch(i.chomp){case"-":break;case"+":for(let h=c;h<o.length;++h)f+=`
`+o[h][0].slice(l);f[f.length-1]!==`
`&&(f+=`
`);break;default:f+=`
`}let y=r+i.length+t.source.length;return{value:f,type:s,comment:i.comment,range:[r,y,y]}}a(bE,"resolveBlockScalar");function wE({offset:e,props:t},n,r){if(t[0].type!=="block-scalar-header")return r(t[0],
"IMPOSSIBLE","Block scalar header not found"),null;let{source:i}=t[0],s=i[0],o=0,c="",l=-1;for(let p=1;p<i.length;++p){let m=i[p];if(!c&&(m==="-"||m==="+"))c=m;else{let y=Number(m);!o&&y?o=y:l===-1&&(l=
e+p)}}l!==-1&&r(l,"UNEXPECTED_TOKEN",`Block scalar header includes extra characters: ${i}`);let u=!1,d="",f=i.length;for(let p=1;p<t.length;++p){let m=t[p];switch(m.type){case"space":u=!0;case"newline":
f+=m.source.length;break;case"comment":n&&!u&&r(m,"MISSING_CHAR","Comments must be separated from other tokens by white space characters"),f+=m.source.length,d=m.source.substring(1);break;case"error":
r(m,"UNEXPECTED_TOKEN",m.message),f+=m.source.length;break;default:{let y=`Unexpected token in block scalar header: ${m.type}`;r(m,"UNEXPECTED_TOKEN",y);let h=m.source;h&&typeof h=="string"&&(f+=h.length)}}}
return{mode:s,indent:o,chomp:c,comment:d,length:f}}a(wE,"parseBlockScalarHeader");function vE(e){let t=e.split(/\n( *)/),n=t[0],r=n.match(/^( *)/),s=[r?.[1]?[r[1],n.slice(r[1].length)]:["",n]];for(let o=1;o<
t.length;o+=2)s.push([t[o],t[o+1]]);return s}a(vE,"splitLines");ay.resolveBlockScalar=bE});var vu=R(ly=>{"use strict";var wu=he(),SE=gr();function xE(e,t,n){let{offset:r,type:i,source:s,end:o}=e,c,l,u=a((p,m,y)=>n(r+p,m,y),"_onError");switch(i){case"scalar":c=wu.Scalar.PLAIN,l=kE(s,u);break;case"\
single-quoted-scalar":c=wu.Scalar.QUOTE_SINGLE,l=$E(s,u);break;case"double-quoted-scalar":c=wu.Scalar.QUOTE_DOUBLE,l=AE(s,u);break;default:return n(e,"UNEXPECTED_TOKEN",`Expected a flow scalar value, \
but found: ${i}`),{value:"",type:null,comment:"",range:[r,r+s.length,r+s.length]}}let d=r+s.length,f=SE.resolveEnd(o,d,t,n);return{value:l,type:c,comment:f.comment,range:[r,d,f.offset]}}a(xE,"resolveF\
lowScalar");function kE(e,t){let n="";switch(e[0]){case"	":n="a tab character";break;case",":n="flow indicator character ,";break;case"%":n="directive indicator character %";break;case"|":case">":{n=`\
block scalar indicator ${e[0]}`;break}case"@":case"`":{n=`reserved character ${e[0]}`;break}}return n&&t(0,"BAD_SCALAR_START",`Plain value cannot start with ${n}`),cy(e)}a(kE,"plainValue");function $E(e,t){
return(e[e.length-1]!=="'"||e.length===1)&&t(e.length,"MISSING_CHAR","Missing closing 'quote"),cy(e.slice(1,-1)).replace(/''/g,"'")}a($E,"singleQuotedValue");function cy(e){let t=/(.*?)\r?\n/sy,n=t.exec(
e);if(!n)return e;let r,i;try{r=new RegExp("(?<![ 	])[ 	]+$"),i=new RegExp("^[ 	]+|(?<![ 	])[ 	]+$","g")}catch{r=/[ \t]+$/,i=/^[ \t]+|[ \t]+$/g}let s=n[1].replace(r,""),o=" ",c=t.lastIndex;for(;n=t.exec(
e);){let u=n[1].replace(i,"");u===""?o===`
`?s+=o:o=`
`:(s+=o+u,o=" "),c=t.lastIndex}let l=/[ \t]*(.*)/sy;return l.lastIndex=c,n=l.exec(e),s+o+(n?.[1]??"")}a(cy,"unfoldLines");function AE(e,t){let n="";for(let r=1;r<e.length-1;++r){let i=e[r];if(!(i==="\r"&&
e[r+1]===`
`))if(i===`
`){let{fold:s,offset:o}=EE(e,r);n+=s,r=o}else if(i==="\\"){let s=e[++r],o=CE[s];if(o)n+=o;else if(s===`
`)for(s=e[r+1];s===" "||s==="	";)s=e[++r+1];else if(s==="\r"&&e[r+1]===`
`)for(s=e[++r+1];s===" "||s==="	";)s=e[++r+1];else if(s==="x"||s==="u"||s==="U"){let c=s==="x"?2:s==="u"?4:8;n+=TE(e,r+1,c,t),r+=c}else{let c=e.substr(r-1,2);t(r-1,"BAD_DQ_ESCAPE",`Invalid escape sequ\
ence ${c}`),n+=c}}else if(i===" "||i==="	"){let s=r,o=e[r+1];for(;o===" "||o==="	";)o=e[++r+1];o!==`
`&&!(o==="\r"&&e[r+2]===`
`)&&(n+=r>s?e.slice(s,r+1):i)}else n+=i}return(e[e.length-1]!=='"'||e.length===1)&&t(e.length,"MISSING_CHAR",'Missing closing "quote'),n}a(AE,"doubleQuotedValue");function EE(e,t){let n="",r=e[t+1];for(;(r===
" "||r==="	"||r===`
`||r==="\r")&&!(r==="\r"&&e[t+2]!==`
`);)r===`
`&&(n+=`
`),t+=1,r=e[t+1];return n||(n=" "),{fold:n,offset:t}}a(EE,"foldNewline");var CE={0:"\0",a:"\x07",b:"\b",e:"\x1B",f:"\f",n:`
`,r:"\r",t:"	",v:"\v",N:"\x85",_:"\xA0",L:"\u2028",P:"\u2029"," ":" ",'"':'"',"/":"/","\\":"\\","	":"	"};function TE(e,t,n,r){let i=e.substr(t,n),o=i.length===n&&/^[0-9a-fA-F]+$/.test(i)?parseInt(i,16):
NaN;try{return String.fromCodePoint(o)}catch{let c=e.substr(t-2,n+2);return r(t-2,"BAD_DQ_ESCAPE",`Invalid escape sequence ${c}`),c}}a(TE,"parseCharCode");ly.resolveFlowScalar=xE});var dy=R(fy=>{"use strict";var wn=z(),uy=he(),OE=bu(),RE=vu();function ME(e,t,n,r){let{value:i,type:s,comment:o,range:c}=t.type==="block-scalar"?OE.resolveBlockScalar(e,t,r):RE.resolveFlowScalar(t,e.options.
strict,r),l=n?e.directives.tagName(n.source,f=>r(n,"TAG_RESOLVE_FAILED",f)):null,u;e.options.stringKeys&&e.atKey?u=e.schema[wn.SCALAR]:l?u=LE(e.schema,i,l,n,r):t.type==="scalar"?u=PE(e,i,t,r):u=e.schema[wn.
SCALAR];let d;try{let f=u.resolve(i,p=>r(n??t,"TAG_RESOLVE_FAILED",p),e.options);d=wn.isScalar(f)?f:new uy.Scalar(f)}catch(f){let p=f instanceof Error?f.message:String(f);r(n??t,"TAG_RESOLVE_FAILED",p),
d=new uy.Scalar(i)}return d.range=c,d.source=i,s&&(d.type=s),l&&(d.tag=l),u.format&&(d.format=u.format),o&&(d.comment=o),d}a(ME,"composeScalar");function LE(e,t,n,r,i){if(n==="!")return e[wn.SCALAR];let s=[];
for(let c of e.tags)if(!c.collection&&c.tag===n)if(c.default&&c.test)s.push(c);else return c;for(let c of s)if(c.test?.test(t))return c;let o=e.knownTags[n];return o&&!o.collection?(e.tags.push(Object.
assign({},o,{default:!1,test:void 0})),o):(i(r,"TAG_RESOLVE_FAILED",`Unresolved tag: ${n}`,n!=="tag:yaml.org,2002:str"),e[wn.SCALAR])}a(LE,"findScalarTagByName");function PE({atKey:e,directives:t,schema:n},r,i,s){
let o=n.tags.find(c=>(c.default===!0||e&&c.default==="key")&&c.test?.test(r))||n[wn.SCALAR];if(n.compat){let c=n.compat.find(l=>l.default&&l.test?.test(r))??n[wn.SCALAR];if(o.tag!==c.tag){let l=t.tagString(
o.tag),u=t.tagString(c.tag),d=`Value may be parsed as either ${l} or ${u}`;s(i,"TAG_RESOLVE_FAILED",d,!0)}}return o}a(PE,"findScalarTagByTest");fy.composeScalar=ME});var my=R(py=>{"use strict";function NE(e,t,n){if(t){n??(n=t.length);for(let r=n-1;r>=0;--r){let i=t[r];switch(i.type){case"space":case"comment":case"newline":e-=i.source.length;continue}for(i=t[++r];i?.
type==="space";)e+=i.source.length,i=t[++r];break}}return e}a(NE,"emptyScalarPosition");py.emptyScalarPosition=NE});var yy=R(xu=>{"use strict";var _E=gi(),IE=z(),qE=oy(),hy=dy(),DE=gr(),BE=my(),jE={composeNode:gy,composeEmptyNode:Su};function gy(e,t,n,r){let i=e.atKey,{spaceBefore:s,comment:o,anchor:c,tag:l}=n,u,d=!0;
switch(t.type){case"alias":u=FE(e,t,r),(c||l)&&r(t,"ALIAS_PROPS","An alias node must not specify any properties");break;case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"block-sc\
alar":u=hy.composeScalar(e,t,l,r),c&&(u.anchor=c.source.substring(1));break;case"block-map":case"block-seq":case"flow-collection":try{u=qE.composeCollection(jE,e,t,n,r),c&&(u.anchor=c.source.substring(
1))}catch(f){let p=f instanceof Error?f.message:String(f);r(t,"RESOURCE_EXHAUSTION",p)}break;default:{let f=t.type==="error"?t.message:`Unsupported token (type: ${t.type})`;r(t,"UNEXPECTED_TOKEN",f),d=
!1}}return u??(u=Su(e,t.offset,void 0,null,n,r)),c&&u.anchor===""&&r(c,"BAD_ALIAS","Anchor cannot be an empty string"),i&&e.options.stringKeys&&(!IE.isScalar(u)||typeof u.value!="string"||u.tag&&u.tag!==
"tag:yaml.org,2002:str")&&r(l??t,"NON_STRING_KEY","With stringKeys, all keys must be strings"),s&&(u.spaceBefore=!0),o&&(t.type==="scalar"&&t.source===""?u.comment=o:u.commentBefore=o),e.options.keepSourceTokens&&
d&&(u.srcToken=t),u}a(gy,"composeNode");function Su(e,t,n,r,{spaceBefore:i,comment:s,anchor:o,tag:c,end:l},u){let d={type:"scalar",offset:BE.emptyScalarPosition(t,n,r),indent:-1,source:""},f=hy.composeScalar(
e,d,c,u);return o&&(f.anchor=o.source.substring(1),f.anchor===""&&u(o,"BAD_ALIAS","Anchor cannot be an empty string")),i&&(f.spaceBefore=!0),s&&(f.comment=s,f.range[2]=l),f}a(Su,"composeEmptyNode");function FE({
options:e},{offset:t,source:n,end:r},i){let s=new _E.Alias(n.substring(1));s.source===""&&i(t,"BAD_ALIAS","Alias cannot be an empty string"),s.source.endsWith(":")&&i(t+n.length-1,"BAD_ALIAS","Alias e\
nding in : is ambiguous",!0);let o=t+n.length,c=DE.resolveEnd(r,o,e.strict,i);return s.range=[t,o,c.offset],c.comment&&(s.comment=c.comment),s}a(FE,"composeAlias");xu.composeEmptyNode=Su;xu.composeNode=
gy});var vy=R(wy=>{"use strict";var HE=Li(),by=yy(),zE=gr(),UE=Ii();function KE(e,t,{offset:n,start:r,value:i,end:s},o){let c=Object.assign({_directives:t},e),l=new HE.Document(void 0,c),u={atKey:!1,atRoot:!0,
directives:l.directives,options:l.options,schema:l.schema},d=UE.resolveProps(r,{indicator:"doc-start",next:i??s?.[0],offset:n,onError:o,parentIndent:0,startOnNewline:!0});d.found&&(l.directives.docStart=
!0,i&&(i.type==="block-map"||i.type==="block-seq")&&!d.hasNewline&&o(d.end,"MISSING_CHAR","Block collection cannot start on same line with directives-end marker")),l.contents=i?by.composeNode(u,i,d,o):
by.composeEmptyNode(u,d.end,r,null,d,o);let f=l.contents.range[2],p=zE.resolveEnd(s,f,!1,o);return p.comment&&(l.comment=p.comment),l.range=[n,f,p.offset],l}a(KE,"composeDoc");wy.composeDoc=KE});var $u=R(ky=>{"use strict";var GE=jr("process"),WE=ll(),VE=Li(),qi=_i(),Sy=z(),YE=vy(),JE=gr();function Di(e){if(typeof e=="number")return[e,e+1];if(Array.isArray(e))return e.length===2?e:[e[0],e[1]];
let{offset:t,source:n}=e;return[t,t+(typeof n=="string"?n.length:1)]}a(Di,"getErrorPos");function xy(e){let t="",n=!1,r=!1;for(let i=0;i<e.length;++i){let s=e[i];switch(s[0]){case"#":t+=(t===""?"":r?`\


`:`
`)+(s.substring(1)||" "),n=!0,r=!1;break;case"%":e[i+1]?.[0]!=="#"&&(i+=1),n=!1;break;default:n||(r=!0),n=!1}}return{comment:t,afterEmptyLine:r}}a(xy,"parsePrelude");var ku=class{static{a(this,"Compos\
er")}constructor(t={}){this.doc=null,this.atDirectives=!1,this.prelude=[],this.errors=[],this.warnings=[],this.onError=(n,r,i,s)=>{let o=Di(n);s?this.warnings.push(new qi.YAMLWarning(o,r,i)):this.errors.
push(new qi.YAMLParseError(o,r,i))},this.directives=new WE.Directives({version:t.version||"1.2"}),this.options=t}decorate(t,n){let{comment:r,afterEmptyLine:i}=xy(this.prelude);if(r){let s=t.contents;if(n)
t.comment=t.comment?`${t.comment}
${r}`:r;else if(i||t.directives.docStart||!s)t.commentBefore=r;else if(Sy.isCollection(s)&&!s.flow&&s.items.length>0){let o=s.items[0];Sy.isPair(o)&&(o=o.key);let c=o.commentBefore;o.commentBefore=c?`${r}\

${c}`:r}else{let o=s.commentBefore;s.commentBefore=o?`${r}
${o}`:r}}if(n){for(let s=0;s<this.errors.length;++s)t.errors.push(this.errors[s]);for(let s=0;s<this.warnings.length;++s)t.warnings.push(this.warnings[s])}else t.errors=this.errors,t.warnings=this.warnings;
this.prelude=[],this.errors=[],this.warnings=[]}streamInfo(){return{comment:xy(this.prelude).comment,directives:this.directives,errors:this.errors,warnings:this.warnings}}*compose(t,n=!1,r=-1){for(let i of t)
yield*this.next(i);yield*this.end(n,r)}*next(t){switch(GE.env.LOG_STREAM&&console.dir(t,{depth:null}),t.type){case"directive":this.directives.add(t.source,(n,r,i)=>{let s=Di(t);s[0]+=n,this.onError(s,
"BAD_DIRECTIVE",r,i)}),this.prelude.push(t.source),this.atDirectives=!0;break;case"document":{let n=YE.composeDoc(this.options,this.directives,t,this.onError);this.atDirectives&&!n.directives.docStart&&
this.onError(t,"MISSING_CHAR","Missing directives-end/doc-start indicator line"),this.decorate(n,!1),this.doc&&(yield this.doc),this.doc=n,this.atDirectives=!1;break}case"byte-order-mark":case"space":
break;case"comment":case"newline":this.prelude.push(t.source);break;case"error":{let n=t.source?`${t.message}: ${JSON.stringify(t.source)}`:t.message,r=new qi.YAMLParseError(Di(t),"UNEXPECTED_TOKEN",n);
this.atDirectives||!this.doc?this.errors.push(r):this.doc.errors.push(r);break}case"doc-end":{if(!this.doc){let r="Unexpected doc-end without preceding document";this.errors.push(new qi.YAMLParseError(
Di(t),"UNEXPECTED_TOKEN",r));break}this.doc.directives.docEnd=!0;let n=JE.resolveEnd(t.end,t.offset+t.source.length,this.doc.options.strict,this.onError);if(this.decorate(this.doc,!0),n.comment){let r=this.
doc.comment;this.doc.comment=r?`${r}
${n.comment}`:n.comment}this.doc.range[2]=n.offset;break}default:this.errors.push(new qi.YAMLParseError(Di(t),"UNEXPECTED_TOKEN",`Unsupported token ${t.type}`))}}*end(t=!1,n=-1){if(this.doc)this.decorate(
this.doc,!0),yield this.doc,this.doc=null;else if(t){let r=Object.assign({_directives:this.directives},this.options),i=new VE.Document(void 0,r);this.atDirectives&&this.onError(n,"MISSING_CHAR","Missi\
ng directives-end indicator line"),i.range=[0,n,n],this.decorate(i,!1),yield i}}};ky.Composer=ku});var Ey=R(Uo=>{"use strict";var QE=bu(),XE=vu(),ZE=_i(),$y=Si();function eC(e,t=!0,n){if(e){let r=a((i,s,o)=>{let c=typeof i=="number"?i:Array.isArray(i)?i[0]:i.offset;if(n)n(c,s,o);else throw new ZE.YAMLParseError(
[c,c+1],s,o)},"_onError");switch(e.type){case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return XE.resolveFlowScalar(e,t,r);case"block-scalar":return QE.resolveBlockScalar({options:{
strict:t}},e,r)}}return null}a(eC,"resolveAsScalar");function tC(e,t){let{implicitKey:n=!1,indent:r,inFlow:i=!1,offset:s=-1,type:o="PLAIN"}=t,c=$y.stringifyString({type:o,value:e},{implicitKey:n,indent:r>
0?" ".repeat(r):"",inFlow:i,options:{blockQuote:!0,lineWidth:-1}}),l=t.end??[{type:"newline",offset:-1,indent:r,source:`
`}];switch(c[0]){case"|":case">":{let u=c.indexOf(`
`),d=c.substring(0,u),f=c.substring(u+1)+`
`,p=[{type:"block-scalar-header",offset:s,indent:r,source:d}];return Ay(p,l)||p.push({type:"newline",offset:-1,indent:r,source:`
`}),{type:"block-scalar",offset:s,indent:r,props:p,source:f}}case'"':return{type:"double-quoted-scalar",offset:s,indent:r,source:c,end:l};case"'":return{type:"single-quoted-scalar",offset:s,indent:r,source:c,
end:l};default:return{type:"scalar",offset:s,indent:r,source:c,end:l}}}a(tC,"createScalarToken");function nC(e,t,n={}){let{afterKey:r=!1,implicitKey:i=!1,inFlow:s=!1,type:o}=n,c="indent"in e?e.indent:
null;if(r&&typeof c=="number"&&(c+=2),!o)switch(e.type){case"single-quoted-scalar":o="QUOTE_SINGLE";break;case"double-quoted-scalar":o="QUOTE_DOUBLE";break;case"block-scalar":{let u=e.props[0];if(u.type!==
"block-scalar-header")throw new Error("Invalid block scalar header");o=u.source[0]===">"?"BLOCK_FOLDED":"BLOCK_LITERAL";break}default:o="PLAIN"}let l=$y.stringifyString({type:o,value:t},{implicitKey:i||
c===null,indent:c!==null&&c>0?" ".repeat(c):"",inFlow:s,options:{blockQuote:!0,lineWidth:-1}});switch(l[0]){case"|":case">":rC(e,l);break;case'"':Au(e,l,"double-quoted-scalar");break;case"'":Au(e,l,"s\
ingle-quoted-scalar");break;default:Au(e,l,"scalar")}}a(nC,"setScalarValue");function rC(e,t){let n=t.indexOf(`
`),r=t.substring(0,n),i=t.substring(n+1)+`
`;if(e.type==="block-scalar"){let s=e.props[0];if(s.type!=="block-scalar-header")throw new Error("Invalid block scalar header");s.source=r,e.source=i}else{let{offset:s}=e,o="indent"in e?e.indent:-1,c=[
{type:"block-scalar-header",offset:s,indent:o,source:r}];Ay(c,"end"in e?e.end:void 0)||c.push({type:"newline",offset:-1,indent:o,source:`
`});for(let l of Object.keys(e))l!=="type"&&l!=="offset"&&delete e[l];Object.assign(e,{type:"block-scalar",indent:o,props:c,source:i})}}a(rC,"setBlockScalarValue");function Ay(e,t){if(t)for(let n of t)
switch(n.type){case"space":case"comment":e.push(n);break;case"newline":return e.push(n),!0}return!1}a(Ay,"addEndtoBlockProps");function Au(e,t,n){switch(e.type){case"scalar":case"double-quoted-scalar":case"\
single-quoted-scalar":e.type=n,e.source=t;break;case"block-scalar":{let r=e.props.slice(1),i=t.length;e.props[0].type==="block-scalar-header"&&(i-=e.props[0].source.length);for(let s of r)s.offset+=i;
delete e.props,Object.assign(e,{type:n,source:t,end:r});break}case"block-map":case"block-seq":{let i={type:"newline",offset:e.offset+t.length,indent:e.indent,source:`
`};delete e.items,Object.assign(e,{type:n,source:t,end:[i]});break}default:{let r="indent"in e?e.indent:-1,i="end"in e&&Array.isArray(e.end)?e.end.filter(s=>s.type==="space"||s.type==="comment"||s.type===
"newline"):[];for(let s of Object.keys(e))s!=="type"&&s!=="offset"&&delete e[s];Object.assign(e,{type:n,indent:r,source:t,end:i})}}}a(Au,"setFlowScalarValue");Uo.createScalarToken=tC;Uo.resolveAsScalar=
eC;Uo.setScalarValue=nC});var Ty=R(Cy=>{"use strict";var iC=a(e=>"type"in e?Go(e):Ko(e),"stringify");function Go(e){switch(e.type){case"block-scalar":{let t="";for(let n of e.props)t+=Go(n);return t+e.source}case"block-map":case"\
block-seq":{let t="";for(let n of e.items)t+=Ko(n);return t}case"flow-collection":{let t=e.start.source;for(let n of e.items)t+=Ko(n);for(let n of e.end)t+=n.source;return t}case"document":{let t=Ko(e);
if(e.end)for(let n of e.end)t+=n.source;return t}default:{let t=e.source;if("end"in e&&e.end)for(let n of e.end)t+=n.source;return t}}}a(Go,"stringifyToken");function Ko({start:e,key:t,sep:n,value:r}){
let i="";for(let s of e)i+=s.source;if(t&&(i+=Go(t)),n)for(let s of n)i+=s.source;return r&&(i+=Go(r)),i}a(Ko,"stringifyItem");Cy.stringify=iC});var Ly=R(My=>{"use strict";var Eu=Symbol("break visit"),sC=Symbol("skip children"),Oy=Symbol("remove item");function vn(e,t){"type"in e&&e.type==="document"&&(e={start:e.start,value:e.value}),Ry(Object.
freeze([]),e,t)}a(vn,"visit");vn.BREAK=Eu;vn.SKIP=sC;vn.REMOVE=Oy;vn.itemAtPath=(e,t)=>{let n=e;for(let[r,i]of t){let s=n?.[r];if(s&&"items"in s)n=s.items[i];else return}return n};vn.parentCollection=
(e,t)=>{let n=vn.itemAtPath(e,t.slice(0,-1)),r=t[t.length-1][0],i=n?.[r];if(i&&"items"in i)return i;throw new Error("Parent collection not found")};function Ry(e,t,n){let r=n(t,e);if(typeof r=="symbol")
return r;for(let i of["key","value"]){let s=t[i];if(s&&"items"in s){for(let o=0;o<s.items.length;++o){let c=Ry(Object.freeze(e.concat([[i,o]])),s.items[o],n);if(typeof c=="number")o=c-1;else{if(c===Eu)
return Eu;c===Oy&&(s.items.splice(o,1),o-=1)}}typeof r=="function"&&i==="key"&&(r=r(t,e))}}return typeof r=="function"?r(t,e):r}a(Ry,"_visit");My.visit=vn});var Wo=R(Be=>{"use strict";var Cu=Ey(),oC=Ty(),aC=Ly(),Tu="\uFEFF",Ou="",Ru="",Mu="",cC=a(e=>!!e&&"items"in e,"isCollection"),lC=a(e=>!!e&&(e.type==="scalar"||e.type==="single-quoted-scalar"||e.type===
"double-quoted-scalar"||e.type==="block-scalar"),"isScalar");function uC(e){switch(e){case Tu:return"<BOM>";case Ou:return"<DOC>";case Ru:return"<FLOW_END>";case Mu:return"<SCALAR>";default:return JSON.
stringify(e)}}a(uC,"prettyToken");function fC(e){switch(e){case Tu:return"byte-order-mark";case Ou:return"doc-mode";case Ru:return"flow-error-end";case Mu:return"scalar";case"---":return"doc-start";case"\
...":return"doc-end";case"":case`
`:case`\r
`:return"newline";case"-":return"seq-item-ind";case"?":return"explicit-key-ind";case":":return"map-value-ind";case"{":return"flow-map-start";case"}":return"flow-map-end";case"[":return"flow-seq-start";case"\
]":return"flow-seq-end";case",":return"comma"}switch(e[0]){case" ":case"	":return"space";case"#":return"comment";case"%":return"directive-line";case"*":return"alias";case"&":return"anchor";case"!":return"\
tag";case"'":return"single-quoted-scalar";case'"':return"double-quoted-scalar";case"|":case">":return"block-scalar-header"}return null}a(fC,"tokenType");Be.createScalarToken=Cu.createScalarToken;Be.resolveAsScalar=
Cu.resolveAsScalar;Be.setScalarValue=Cu.setScalarValue;Be.stringify=oC.stringify;Be.visit=aC.visit;Be.BOM=Tu;Be.DOCUMENT=Ou;Be.FLOW_END=Ru;Be.SCALAR=Mu;Be.isCollection=cC;Be.isScalar=lC;Be.prettyToken=
uC;Be.tokenType=fC});var Nu=R(Ny=>{"use strict";var Bi=Wo();function ot(e){switch(e){case void 0:case" ":case`
`:case"\r":case"	":return!0;default:return!1}}a(ot,"isEmpty");var Py=new Set("0123456789ABCDEFabcdef"),dC=new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()"),Vo=new Set(
",[]{}"),pC=new Set(` ,[]{}
\r	`),Lu=a(e=>!e||pC.has(e),"isNotAnchorChar"),Pu=class{static{a(this,"Lexer")}constructor(){this.atEnd=!1,this.blockScalarIndent=-1,this.blockScalarKeep=!1,this.buffer="",this.flowKey=!1,this.flowLevel=
0,this.indentNext=0,this.indentValue=0,this.lineEndPos=null,this.next=null,this.pos=0}*lex(t,n=!1){if(t){if(typeof t!="string")throw TypeError("source is not a string");this.buffer=this.buffer?this.buffer+
t:t,this.lineEndPos=null}this.atEnd=!n;let r=this.next??"stream";for(;r&&(n||this.hasChars(1));)r=yield*this.parseNext(r)}atLineEnd(){let t=this.pos,n=this.buffer[t];for(;n===" "||n==="	";)n=this.buffer[++t];
return!n||n==="#"||n===`
`?!0:n==="\r"?this.buffer[t+1]===`
`:!1}charAt(t){return this.buffer[this.pos+t]}continueScalar(t){let n=this.buffer[t];if(this.indentNext>0){let r=0;for(;n===" ";)n=this.buffer[++r+t];if(n==="\r"){let i=this.buffer[r+t+1];if(i===`
`||!i&&!this.atEnd)return t+r+1}return n===`
`||r>=this.indentNext||!n&&!this.atEnd?t+r:-1}if(n==="-"||n==="."){let r=this.buffer.substr(t,3);if((r==="---"||r==="...")&&ot(this.buffer[t+3]))return-1}return t}getLine(){let t=this.lineEndPos;return(typeof t!=
"number"||t!==-1&&t<this.pos)&&(t=this.buffer.indexOf(`
`,this.pos),this.lineEndPos=t),t===-1?this.atEnd?this.buffer.substring(this.pos):null:(this.buffer[t-1]==="\r"&&(t-=1),this.buffer.substring(this.pos,t))}hasChars(t){return this.pos+t<=this.buffer.length}setNext(t){
return this.buffer=this.buffer.substring(this.pos),this.pos=0,this.lineEndPos=null,this.next=t,null}peek(t){return this.buffer.substr(this.pos,t)}*parseNext(t){switch(t){case"stream":return yield*this.
parseStream();case"line-start":return yield*this.parseLineStart();case"block-start":return yield*this.parseBlockStart();case"doc":return yield*this.parseDocument();case"flow":return yield*this.parseFlowCollection();case"\
quoted-scalar":return yield*this.parseQuotedScalar();case"block-scalar":return yield*this.parseBlockScalar();case"plain-scalar":return yield*this.parsePlainScalar()}}*parseStream(){let t=this.getLine();
if(t===null)return this.setNext("stream");if(t[0]===Bi.BOM&&(yield*this.pushCount(1),t=t.substring(1)),t[0]==="%"){let n=t.length,r=t.indexOf("#");for(;r!==-1;){let s=t[r-1];if(s===" "||s==="	"){n=r-1;
break}else r=t.indexOf("#",r+1)}for(;;){let s=t[n-1];if(s===" "||s==="	")n-=1;else break}let i=(yield*this.pushCount(n))+(yield*this.pushSpaces(!0));return yield*this.pushCount(t.length-i),this.pushNewline(),
"stream"}if(this.atLineEnd()){let n=yield*this.pushSpaces(!0);return yield*this.pushCount(t.length-n),yield*this.pushNewline(),"stream"}return yield Bi.DOCUMENT,yield*this.parseLineStart()}*parseLineStart(){
let t=this.charAt(0);if(!t&&!this.atEnd)return this.setNext("line-start");if(t==="-"||t==="."){if(!this.atEnd&&!this.hasChars(4))return this.setNext("line-start");let n=this.peek(3);if((n==="---"||n===
"...")&&ot(this.charAt(3)))return yield*this.pushCount(3),this.indentValue=0,this.indentNext=0,n==="---"?"doc":"stream"}return this.indentValue=yield*this.pushSpaces(!1),this.indentNext>this.indentValue&&
!ot(this.charAt(1))&&(this.indentNext=this.indentValue),yield*this.parseBlockStart()}*parseBlockStart(){let[t,n]=this.peek(2);if(!n&&!this.atEnd)return this.setNext("block-start");if((t==="-"||t==="?"||
t===":")&&ot(n)){let r=(yield*this.pushCount(1))+(yield*this.pushSpaces(!0));return this.indentNext=this.indentValue+1,this.indentValue+=r,"block-start"}return"doc"}*parseDocument(){yield*this.pushSpaces(
!0);let t=this.getLine();if(t===null)return this.setNext("doc");let n=yield*this.pushIndicators();switch(t[n]){case"#":yield*this.pushCount(t.length-n);case void 0:return yield*this.pushNewline(),yield*this.
parseLineStart();case"{":case"[":return yield*this.pushCount(1),this.flowKey=!1,this.flowLevel=1,"flow";case"}":case"]":return yield*this.pushCount(1),"doc";case"*":return yield*this.pushUntil(Lu),"do\
c";case'"':case"'":return yield*this.parseQuotedScalar();case"|":case">":return n+=yield*this.parseBlockScalarHeader(),n+=yield*this.pushSpaces(!0),yield*this.pushCount(t.length-n),yield*this.pushNewline(),
yield*this.parseBlockScalar();default:return yield*this.parsePlainScalar()}}*parseFlowCollection(){let t,n,r=-1;do t=yield*this.pushNewline(),t>0?(n=yield*this.pushSpaces(!1),this.indentValue=r=n):n=0,
n+=yield*this.pushSpaces(!0);while(t+n>0);let i=this.getLine();if(i===null)return this.setNext("flow");if((r!==-1&&r<this.indentNext&&i[0]!=="#"||r===0&&(i.startsWith("---")||i.startsWith("..."))&&ot(
i[3]))&&!(r===this.indentNext-1&&this.flowLevel===1&&(i[0]==="]"||i[0]==="}")))return this.flowLevel=0,yield Bi.FLOW_END,yield*this.parseLineStart();let s=0;for(;i[s]===",";)s+=yield*this.pushCount(1),
s+=yield*this.pushSpaces(!0),this.flowKey=!1;switch(s+=yield*this.pushIndicators(),i[s]){case void 0:return"flow";case"#":return yield*this.pushCount(i.length-s),"flow";case"{":case"[":return yield*this.
pushCount(1),this.flowKey=!1,this.flowLevel+=1,"flow";case"}":case"]":return yield*this.pushCount(1),this.flowKey=!0,this.flowLevel-=1,this.flowLevel?"flow":"doc";case"*":return yield*this.pushUntil(Lu),
"flow";case'"':case"'":return this.flowKey=!0,yield*this.parseQuotedScalar();case":":{let o=this.charAt(1);if(this.flowKey||ot(o)||o===",")return this.flowKey=!1,yield*this.pushCount(1),yield*this.pushSpaces(
!0),"flow"}default:return this.flowKey=!1,yield*this.parsePlainScalar()}}*parseQuotedScalar(){let t=this.charAt(0),n=this.buffer.indexOf(t,this.pos+1);if(t==="'")for(;n!==-1&&this.buffer[n+1]==="'";)n=
this.buffer.indexOf("'",n+2);else for(;n!==-1;){let s=0;for(;this.buffer[n-1-s]==="\\";)s+=1;if(s%2===0)break;n=this.buffer.indexOf('"',n+1)}let r=this.buffer.substring(0,n),i=r.indexOf(`
`,this.pos);if(i!==-1){for(;i!==-1;){let s=this.continueScalar(i+1);if(s===-1)break;i=r.indexOf(`
`,s)}i!==-1&&(n=i-(r[i-1]==="\r"?2:1))}if(n===-1){if(!this.atEnd)return this.setNext("quoted-scalar");n=this.buffer.length}return yield*this.pushToIndex(n+1,!1),this.flowLevel?"flow":"doc"}*parseBlockScalarHeader(){
this.blockScalarIndent=-1,this.blockScalarKeep=!1;let t=this.pos;for(;;){let n=this.buffer[++t];if(n==="+")this.blockScalarKeep=!0;else if(n>"0"&&n<="9")this.blockScalarIndent=Number(n)-1;else if(n!==
"-")break}return yield*this.pushUntil(n=>ot(n)||n==="#")}*parseBlockScalar(){let t=this.pos-1,n=0,r;e:for(let s=this.pos;r=this.buffer[s];++s)switch(r){case" ":n+=1;break;case`
`:t=s,n=0;break;case"\r":{let o=this.buffer[s+1];if(!o&&!this.atEnd)return this.setNext("block-scalar");if(o===`
`)break}default:break e}if(!r&&!this.atEnd)return this.setNext("block-scalar");if(n>=this.indentNext){this.blockScalarIndent===-1?this.indentNext=n:this.indentNext=this.blockScalarIndent+(this.indentNext===
0?1:this.indentNext);do{let s=this.continueScalar(t+1);if(s===-1)break;t=this.buffer.indexOf(`
`,s)}while(t!==-1);if(t===-1){if(!this.atEnd)return this.setNext("block-scalar");t=this.buffer.length}}let i=t+1;for(r=this.buffer[i];r===" ";)r=this.buffer[++i];if(r==="	"){for(;r==="	"||r===" "||r===
"\r"||r===`
`;)r=this.buffer[++i];t=i-1}else if(!this.blockScalarKeep)do{let s=t-1,o=this.buffer[s];o==="\r"&&(o=this.buffer[--s]);let c=s;for(;o===" ";)o=this.buffer[--s];if(o===`
`&&s>=this.pos&&s+1+n>c)t=s;else break}while(!0);return yield Bi.SCALAR,yield*this.pushToIndex(t+1,!0),yield*this.parseLineStart()}*parsePlainScalar(){let t=this.flowLevel>0,n=this.pos-1,r=this.pos-1,
i;for(;i=this.buffer[++r];)if(i===":"){let s=this.buffer[r+1];if(ot(s)||t&&Vo.has(s))break;n=r}else if(ot(i)){let s=this.buffer[r+1];if(i==="\r"&&(s===`
`?(r+=1,i=`
`,s=this.buffer[r+1]):n=r),s==="#"||t&&Vo.has(s))break;if(i===`
`){let o=this.continueScalar(r+1);if(o===-1)break;r=Math.max(r,o-2)}}else{if(t&&Vo.has(i))break;n=r}return!i&&!this.atEnd?this.setNext("plain-scalar"):(yield Bi.SCALAR,yield*this.pushToIndex(n+1,!0),t?
"flow":"doc")}*pushCount(t){return t>0?(yield this.buffer.substr(this.pos,t),this.pos+=t,t):0}*pushToIndex(t,n){let r=this.buffer.slice(this.pos,t);return r?(yield r,this.pos+=r.length,r.length):(n&&(yield""),
0)}*pushIndicators(){let t=0;e:for(;;){switch(this.charAt(0)){case"!":t+=yield*this.pushTag(),t+=yield*this.pushSpaces(!0);continue e;case"&":t+=yield*this.pushUntil(Lu),t+=yield*this.pushSpaces(!0);continue e;case"\
-":case"?":case":":{let n=this.flowLevel>0,r=this.charAt(1);if(ot(r)||n&&Vo.has(r)){n?this.flowKey&&(this.flowKey=!1):this.indentNext=this.indentValue+1,t+=yield*this.pushCount(1),t+=yield*this.pushSpaces(
!0);continue e}}}break e}return t}*pushTag(){if(this.charAt(1)==="<"){let t=this.pos+2,n=this.buffer[t];for(;!ot(n)&&n!==">";)n=this.buffer[++t];return yield*this.pushToIndex(n===">"?t+1:t,!1)}else{let t=this.
pos+1,n=this.buffer[t];for(;n;)if(dC.has(n))n=this.buffer[++t];else if(n==="%"&&Py.has(this.buffer[t+1])&&Py.has(this.buffer[t+2]))n=this.buffer[t+=3];else break;return yield*this.pushToIndex(t,!1)}}*pushNewline(){
let t=this.buffer[this.pos];return t===`
`?yield*this.pushCount(1):t==="\r"&&this.charAt(1)===`
`?yield*this.pushCount(2):0}*pushSpaces(t){let n=this.pos-1,r;do r=this.buffer[++n];while(r===" "||t&&r==="	");let i=n-this.pos;return i>0&&(yield this.buffer.substr(this.pos,i),this.pos=n),i}*pushUntil(t){
let n=this.pos,r=this.buffer[n];for(;!t(r);)r=this.buffer[++n];return yield*this.pushToIndex(n,!1)}};Ny.Lexer=Pu});var Iu=R(_y=>{"use strict";var _u=class{static{a(this,"LineCounter")}constructor(){this.lineStarts=[],this.addNewLine=t=>this.lineStarts.push(t),this.linePos=t=>{let n=0,r=this.lineStarts.length;for(;n<
r;){let s=n+r>>1;this.lineStarts[s]<t?n=s+1:r=s}if(this.lineStarts[n]===t)return{line:n+1,col:1};if(n===0)return{line:0,col:t};let i=this.lineStarts[n-1];return{line:n,col:t-i+1}}}};_y.LineCounter=_u});var Du=R(jy=>{"use strict";var mC=jr("process"),Iy=Wo(),hC=Nu();function Gt(e,t){for(let n=0;n<e.length;++n)if(e[n].type===t)return!0;return!1}a(Gt,"includesToken");function qy(e){for(let t=0;t<e.length;++t)
switch(e[t].type){case"space":case"comment":case"newline":break;default:return t}return-1}a(qy,"findNonEmptyIndex");function By(e){switch(e?.type){case"alias":case"scalar":case"single-quoted-scalar":case"\
double-quoted-scalar":case"flow-collection":return!0;default:return!1}}a(By,"isFlowToken");function Yo(e){switch(e.type){case"document":return e.start;case"block-map":{let t=e.items[e.items.length-1];
return t.sep??t.start}case"block-seq":return e.items[e.items.length-1].start;default:return[]}}a(Yo,"getPrevProps");function yr(e){if(e.length===0)return[];let t=e.length;e:for(;--t>=0;)switch(e[t].type){case"\
doc-start":case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":case"newline":break e}for(;e[++t]?.type==="space";);return e.splice(t,e.length)}a(yr,"getFirstKeyStartProps");function Jo(e,t){
if(t.length<1e5)Array.prototype.push.apply(e,t);else for(let n=0;n<t.length;++n)e.push(t[n])}a(Jo,"arrayPushArray");function Dy(e){if(e.start.type==="flow-seq-start")for(let t of e.items)t.sep&&!t.value&&
!Gt(t.start,"explicit-key-ind")&&!Gt(t.sep,"map-value-ind")&&(t.key&&(t.value=t.key),delete t.key,By(t.value)?t.value.end?Jo(t.value.end,t.sep):t.value.end=t.sep:Jo(t.start,t.sep),delete t.sep)}a(Dy,"\
fixFlowSeqItems");var qu=class{static{a(this,"Parser")}constructor(t){this.atNewLine=!0,this.atScalar=!1,this.indent=0,this.offset=0,this.onKeyLine=!1,this.stack=[],this.source="",this.type="",this.lexer=
new hC.Lexer,this.onNewLine=t}*parse(t,n=!1){this.onNewLine&&this.offset===0&&this.onNewLine(0);for(let r of this.lexer.lex(t,n))yield*this.next(r);n||(yield*this.end())}*next(t){if(this.source=t,mC.env.
LOG_TOKENS&&console.log("|",Iy.prettyToken(t)),this.atScalar){this.atScalar=!1,yield*this.step(),this.offset+=t.length;return}let n=Iy.tokenType(t);if(n)if(n==="scalar")this.atNewLine=!1,this.atScalar=
!0,this.type="scalar";else{switch(this.type=n,yield*this.step(),n){case"newline":this.atNewLine=!0,this.indent=0,this.onNewLine&&this.onNewLine(this.offset+t.length);break;case"space":this.atNewLine&&
t[0]===" "&&(this.indent+=t.length);break;case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":this.atNewLine&&(this.indent+=t.length);break;case"doc-mode":case"flow-error-end":return;default:
this.atNewLine=!1}this.offset+=t.length}else{let r=`Not a YAML token: ${t}`;yield*this.pop({type:"error",offset:this.offset,message:r,source:t}),this.offset+=t.length}}*end(){for(;this.stack.length>0;)
yield*this.pop()}get sourceToken(){return{type:this.type,offset:this.offset,indent:this.indent,source:this.source}}*step(){let t=this.peek(1);if(this.type==="doc-end"&&t?.type!=="doc-end"){for(;this.stack.
length>0;)yield*this.pop();this.stack.push({type:"doc-end",offset:this.offset,source:this.source});return}if(!t)return yield*this.stream();switch(t.type){case"document":return yield*this.document(t);case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return yield*this.scalar(t);case"block-scalar":return yield*this.blockScalar(t);case"block-map":return yield*this.blockMap(t);case"\
block-seq":return yield*this.blockSequence(t);case"flow-collection":return yield*this.flowCollection(t);case"doc-end":return yield*this.documentEnd(t)}yield*this.pop()}peek(t){return this.stack[this.stack.
length-t]}*pop(t){let n=t??this.stack.pop();if(!n)yield{type:"error",offset:this.offset,source:"",message:"Tried to pop an empty stack"};else if(this.stack.length===0)yield n;else{let r=this.peek(1);switch(n.
type==="block-scalar"?n.indent="indent"in r?r.indent:0:n.type==="flow-collection"&&r.type==="document"&&(n.indent=0),n.type==="flow-collection"&&Dy(n),r.type){case"document":r.value=n;break;case"block\
-scalar":r.props.push(n);break;case"block-map":{let i=r.items[r.items.length-1];if(i.value){r.items.push({start:[],key:n,sep:[]}),this.onKeyLine=!0;return}else if(i.sep)i.value=n;else{Object.assign(i,
{key:n,sep:[]}),this.onKeyLine=!i.explicitKey;return}break}case"block-seq":{let i=r.items[r.items.length-1];i.value?r.items.push({start:[],value:n}):i.value=n;break}case"flow-collection":{let i=r.items[r.
items.length-1];!i||i.value?r.items.push({start:[],key:n,sep:[]}):i.sep?i.value=n:Object.assign(i,{key:n,sep:[]});return}default:yield*this.pop(),yield*this.pop(n)}if((r.type==="document"||r.type==="b\
lock-map"||r.type==="block-seq")&&(n.type==="block-map"||n.type==="block-seq")){let i=n.items[n.items.length-1];i&&!i.sep&&!i.value&&i.start.length>0&&qy(i.start)===-1&&(n.indent===0||i.start.every(s=>s.
type!=="comment"||s.indent<n.indent))&&(r.type==="document"?r.end=i.start:r.items.push({start:i.start}),n.items.splice(-1,1))}}}*stream(){switch(this.type){case"directive-line":yield{type:"directive",
offset:this.offset,source:this.source};return;case"byte-order-mark":case"space":case"comment":case"newline":yield this.sourceToken;return;case"doc-mode":case"doc-start":{let t={type:"document",offset:this.
offset,start:[]};this.type==="doc-start"&&t.start.push(this.sourceToken),this.stack.push(t);return}}yield{type:"error",offset:this.offset,message:`Unexpected ${this.type} token in YAML stream`,source:this.
source}}*document(t){if(t.value)return yield*this.lineEnd(t);switch(this.type){case"doc-start":{qy(t.start)!==-1?(yield*this.pop(),yield*this.step()):t.start.push(this.sourceToken);return}case"anchor":case"\
tag":case"space":case"comment":case"newline":t.start.push(this.sourceToken);return}let n=this.startBlockValue(t);n?this.stack.push(n):yield{type:"error",offset:this.offset,message:`Unexpected ${this.type}\
 token in YAML document`,source:this.source}}*scalar(t){if(this.type==="map-value-ind"){let n=Yo(this.peek(2)),r=yr(n),i;t.end?(i=t.end,i.push(this.sourceToken),delete t.end):i=[this.sourceToken];let s={
type:"block-map",offset:t.offset,indent:t.indent,items:[{start:r,key:t,sep:i}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=s}else yield*this.lineEnd(t)}*blockScalar(t){switch(this.type){case"sp\
ace":case"comment":case"newline":t.props.push(this.sourceToken);return;case"scalar":if(t.source=this.source,this.atNewLine=!0,this.indent=0,this.onNewLine){let n=this.source.indexOf(`
`)+1;for(;n!==0;)this.onNewLine(this.offset+n),n=this.source.indexOf(`
`,n)+1}yield*this.pop();break;default:yield*this.pop(),yield*this.step()}}*blockMap(t){let n=t.items[t.items.length-1];switch(this.type){case"newline":if(this.onKeyLine=!1,n.value){let r="end"in n.value?
n.value.end:void 0;(Array.isArray(r)?r[r.length-1]:void 0)?.type==="comment"?r?.push(this.sourceToken):t.items.push({start:[this.sourceToken]})}else n.sep?n.sep.push(this.sourceToken):n.start.push(this.
sourceToken);return;case"space":case"comment":if(n.value)t.items.push({start:[this.sourceToken]});else if(n.sep)n.sep.push(this.sourceToken);else{if(this.atIndentedComment(n.start,t.indent)){let i=t.items[t.
items.length-2]?.value?.end;if(Array.isArray(i)){Jo(i,n.start),i.push(this.sourceToken),t.items.pop();return}}n.start.push(this.sourceToken)}return}if(this.indent>=t.indent){let r=!this.onKeyLine&&this.
indent===t.indent,i=r&&(n.sep||n.explicitKey)&&this.type!=="seq-item-ind",s=[];if(i&&n.sep&&!n.value){let o=[];for(let c=0;c<n.sep.length;++c){let l=n.sep[c];switch(l.type){case"newline":o.push(c);break;case"\
space":break;case"comment":l.indent>t.indent&&(o.length=0);break;default:o.length=0}}o.length>=2&&(s=n.sep.splice(o[1]))}switch(this.type){case"anchor":case"tag":i||n.value?(s.push(this.sourceToken),t.
items.push({start:s}),this.onKeyLine=!0):n.sep?n.sep.push(this.sourceToken):n.start.push(this.sourceToken);return;case"explicit-key-ind":!n.sep&&!n.explicitKey?(n.start.push(this.sourceToken),n.explicitKey=
!0):i||n.value?(s.push(this.sourceToken),t.items.push({start:s,explicitKey:!0})):this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken],explicitKey:!0}]}),
this.onKeyLine=!0;return;case"map-value-ind":if(n.explicitKey)if(n.sep)if(n.value)t.items.push({start:[],key:null,sep:[this.sourceToken]});else if(Gt(n.sep,"map-value-ind"))this.stack.push({type:"bloc\
k-map",offset:this.offset,indent:this.indent,items:[{start:s,key:null,sep:[this.sourceToken]}]});else if(By(n.key)&&!Gt(n.sep,"newline")){let o=yr(n.start),c=n.key,l=n.sep;l.push(this.sourceToken),delete n.
key,delete n.sep,this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:o,key:c,sep:l}]})}else s.length>0?n.sep=n.sep.concat(s,this.sourceToken):n.sep.push(this.sourceToken);else if(Gt(
n.start,"newline"))Object.assign(n,{key:null,sep:[this.sourceToken]});else{let o=yr(n.start);this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:o,key:null,sep:[this.
sourceToken]}]})}else n.sep?n.value||i?t.items.push({start:s,key:null,sep:[this.sourceToken]}):Gt(n.sep,"map-value-ind")?this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[
{start:[],key:null,sep:[this.sourceToken]}]}):n.sep.push(this.sourceToken):Object.assign(n,{key:null,sep:[this.sourceToken]});this.onKeyLine=!0;return;case"alias":case"scalar":case"single-quoted-scala\
r":case"double-quoted-scalar":{let o=this.flowScalar(this.type);i||n.value?(t.items.push({start:s,key:o,sep:[]}),this.onKeyLine=!0):n.sep?this.stack.push(o):(Object.assign(n,{key:o,sep:[]}),this.onKeyLine=
!0);return}default:{let o=this.startBlockValue(t);if(o){if(o.type==="block-seq"){if(!n.explicitKey&&n.sep&&!Gt(n.sep,"newline")){yield*this.pop({type:"error",offset:this.offset,message:"Unexpected blo\
ck-seq-ind on same line with key",source:this.source});return}}else r&&t.items.push({start:s});this.stack.push(o);return}}}}yield*this.pop(),yield*this.step()}*blockSequence(t){let n=t.items[t.items.length-
1];switch(this.type){case"newline":if(n.value){let r="end"in n.value?n.value.end:void 0;(Array.isArray(r)?r[r.length-1]:void 0)?.type==="comment"?r?.push(this.sourceToken):t.items.push({start:[this.sourceToken]})}else
n.start.push(this.sourceToken);return;case"space":case"comment":if(n.value)t.items.push({start:[this.sourceToken]});else{if(this.atIndentedComment(n.start,t.indent)){let i=t.items[t.items.length-2]?.value?.
end;if(Array.isArray(i)){Jo(i,n.start),i.push(this.sourceToken),t.items.pop();return}}n.start.push(this.sourceToken)}return;case"anchor":case"tag":if(n.value||this.indent<=t.indent)break;n.start.push(
this.sourceToken);return;case"seq-item-ind":if(this.indent!==t.indent)break;n.value||Gt(n.start,"seq-item-ind")?t.items.push({start:[this.sourceToken]}):n.start.push(this.sourceToken);return}if(this.indent>
t.indent){let r=this.startBlockValue(t);if(r){this.stack.push(r);return}}yield*this.pop(),yield*this.step()}*flowCollection(t){let n=t.items[t.items.length-1];if(this.type==="flow-error-end"){let r;do
yield*this.pop(),r=this.peek(1);while(r?.type==="flow-collection")}else if(t.end.length===0){switch(this.type){case"comma":case"explicit-key-ind":!n||n.sep?t.items.push({start:[this.sourceToken]}):n.start.
push(this.sourceToken);return;case"map-value-ind":!n||n.value?t.items.push({start:[],key:null,sep:[this.sourceToken]}):n.sep?n.sep.push(this.sourceToken):Object.assign(n,{key:null,sep:[this.sourceToken]});
return;case"space":case"comment":case"newline":case"anchor":case"tag":!n||n.value?t.items.push({start:[this.sourceToken]}):n.sep?n.sep.push(this.sourceToken):n.start.push(this.sourceToken);return;case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":{let i=this.flowScalar(this.type);!n||n.value?t.items.push({start:[],key:i,sep:[]}):n.sep?this.stack.push(i):Object.assign(n,{
key:i,sep:[]});return}case"flow-map-end":case"flow-seq-end":t.end.push(this.sourceToken);return}let r=this.startBlockValue(t);r?this.stack.push(r):(yield*this.pop(),yield*this.step())}else{let r=this.
peek(2);if(r.type==="block-map"&&(this.type==="map-value-ind"&&r.indent===t.indent||this.type==="newline"&&!r.items[r.items.length-1].sep))yield*this.pop(),yield*this.step();else if(this.type==="map-v\
alue-ind"&&r.type!=="flow-collection"){let i=Yo(r),s=yr(i);Dy(t);let o=t.end.splice(1,t.end.length);o.push(this.sourceToken);let c={type:"block-map",offset:t.offset,indent:t.indent,items:[{start:s,key:t,
sep:o}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=c}else yield*this.lineEnd(t)}}flowScalar(t){if(this.onNewLine){let n=this.source.indexOf(`
`)+1;for(;n!==0;)this.onNewLine(this.offset+n),n=this.source.indexOf(`
`,n)+1}return{type:t,offset:this.offset,indent:this.indent,source:this.source}}startBlockValue(t){switch(this.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return this.
flowScalar(this.type);case"block-scalar-header":return{type:"block-scalar",offset:this.offset,indent:this.indent,props:[this.sourceToken],source:""};case"flow-map-start":case"flow-seq-start":return{type:"\
flow-collection",offset:this.offset,indent:this.indent,start:this.sourceToken,items:[],end:[]};case"seq-item-ind":return{type:"block-seq",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken]}]};case"\
explicit-key-ind":{this.onKeyLine=!0;let n=Yo(t),r=yr(n);return r.push(this.sourceToken),{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:r,explicitKey:!0}]}}case"map-value-ind":{
this.onKeyLine=!0;let n=Yo(t),r=yr(n);return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:r,key:null,sep:[this.sourceToken]}]}}}return null}atIndentedComment(t,n){return this.type!==
"comment"||this.indent<=n?!1:t.every(r=>r.type==="newline"||r.type==="space")}*documentEnd(t){this.type!=="doc-mode"&&(t.end?t.end.push(this.sourceToken):t.end=[this.sourceToken],this.type==="newline"&&
(yield*this.pop()))}*lineEnd(t){switch(this.type){case"comma":case"doc-start":case"doc-end":case"flow-seq-end":case"flow-map-end":case"map-value-ind":yield*this.pop(),yield*this.step();break;case"newl\
ine":this.onKeyLine=!1;default:t.end?t.end.push(this.sourceToken):t.end=[this.sourceToken],this.type==="newline"&&(yield*this.pop())}}};jy.Parser=qu});var Ky=R(Fi=>{"use strict";var Fy=$u(),gC=Li(),ji=_i(),yC=xl(),bC=z(),wC=Iu(),Hy=Du();function zy(e){let t=e.prettyErrors!==!1;return{lineCounter:e.lineCounter||t&&new wC.LineCounter||null,prettyErrors:t}}
a(zy,"parseOptions");function vC(e,t={}){let{lineCounter:n,prettyErrors:r}=zy(t),i=new Hy.Parser(n?.addNewLine),s=new Fy.Composer(t),o=Array.from(s.compose(i.parse(e)));if(r&&n)for(let c of o)c.errors.
forEach(ji.prettifyError(e,n)),c.warnings.forEach(ji.prettifyError(e,n));return o.length>0?o:Object.assign([],{empty:!0},s.streamInfo())}a(vC,"parseAllDocuments");function Uy(e,t={}){let{lineCounter:n,
prettyErrors:r}=zy(t),i=new Hy.Parser(n?.addNewLine),s=new Fy.Composer(t),o=null;for(let c of s.compose(i.parse(e),!0,e.length))if(!o)o=c;else if(o.options.logLevel!=="silent"){o.errors.push(new ji.YAMLParseError(
c.range.slice(0,2),"MULTIPLE_DOCS","Source contains multiple documents; please use YAML.parseAllDocuments()"));break}return r&&n&&(o.errors.forEach(ji.prettifyError(e,n)),o.warnings.forEach(ji.prettifyError(
e,n))),o}a(Uy,"parseDocument");function SC(e,t,n){let r;typeof t=="function"?r=t:n===void 0&&t&&typeof t=="object"&&(n=t);let i=Uy(e,n);if(!i)return null;if(i.warnings.forEach(s=>yC.warn(i.options.logLevel,
s)),i.errors.length>0){if(i.options.logLevel!=="silent")throw i.errors[0];i.errors=[]}return i.toJS(Object.assign({reviver:r},n))}a(SC,"parse");function xC(e,t,n){let r=null;if(typeof t=="function"||Array.
isArray(t)?r=t:n===void 0&&t&&(n=t),typeof n=="string"&&(n=n.length),typeof n=="number"){let i=Math.round(n);n=i<1?void 0:i>8?{indent:8}:{indent:i}}if(e===void 0){let{keepUndefined:i}=n??t??{};if(!i)return}
return bC.isDocument(e)&&!r?e.toString(n):new gC.Document(e,r,n).toString(n)}a(xC,"stringify");Fi.parse=SC;Fi.parseAllDocuments=vC;Fi.parseDocument=Uy;Fi.stringify=xC});var Wy=R(K=>{"use strict";var kC=$u(),$C=Li(),AC=iu(),Bu=_i(),EC=gi(),Wt=z(),CC=Ht(),TC=he(),OC=Ut(),RC=Kt(),MC=Wo(),LC=Nu(),PC=Iu(),NC=Du(),Qo=Ky(),Gy=di();K.Composer=kC.Composer;K.Document=$C.Document;
K.Schema=AC.Schema;K.YAMLError=Bu.YAMLError;K.YAMLParseError=Bu.YAMLParseError;K.YAMLWarning=Bu.YAMLWarning;K.Alias=EC.Alias;K.isAlias=Wt.isAlias;K.isCollection=Wt.isCollection;K.isDocument=Wt.isDocument;
K.isMap=Wt.isMap;K.isNode=Wt.isNode;K.isPair=Wt.isPair;K.isScalar=Wt.isScalar;K.isSeq=Wt.isSeq;K.Pair=CC.Pair;K.Scalar=TC.Scalar;K.YAMLMap=OC.YAMLMap;K.YAMLSeq=RC.YAMLSeq;K.CST=MC;K.Lexer=LC.Lexer;K.LineCounter=
PC.LineCounter;K.Parser=NC.Parser;K.parse=Qo.parse;K.parseAllDocuments=Qo.parseAllDocuments;K.parseDocument=Qo.parseDocument;K.stringify=Qo.stringify;K.visit=Gy.visit;K.visitAsync=Gy.visitAsync});var zi=R((SF,fb)=>{"use strict";var ab="[^\\\\/]",DT="(?=.)",cb="[^/]",zu="(?:\\/|$)",lb="(?:^|\\/)",Uu=`\\.{1,2}${zu}`,BT="(?!\\.)",jT=`(?!${lb}${Uu})`,FT=`(?!\\.{0,1}${zu})`,HT=`(?!${Uu})`,zT="[^.\\/\
]",UT=`${cb}*?`,KT="/",ub={DOT_LITERAL:"\\.",PLUS_LITERAL:"\\+",QMARK_LITERAL:"\\?",SLASH_LITERAL:"\\/",ONE_CHAR:DT,QMARK:cb,END_ANCHOR:zu,DOTS_SLASH:Uu,NO_DOT:BT,NO_DOTS:jT,NO_DOT_SLASH:FT,NO_DOTS_SLASH:HT,
QMARK_NO_DOT:zT,STAR:UT,START_ANCHOR:lb,SEP:KT},GT={...ub,SLASH_LITERAL:"[\\\\/]",QMARK:ab,STAR:`${ab}*?`,DOTS_SLASH:"\\.{1,2}(?:[\\\\/]|$)",NO_DOT:"(?!\\.)",NO_DOTS:"(?!(?:^|[\\\\/])\\.{1,2}(?:[\\\\/]|$))",
NO_DOT_SLASH:"(?!\\.{0,1}(?:[\\\\/]|$))",NO_DOTS_SLASH:"(?!\\.{1,2}(?:[\\\\/]|$))",QMARK_NO_DOT:"[^.\\\\/]",START_ANCHOR:"(?:^|[\\\\/])",END_ANCHOR:"(?:[\\\\/]|$)",SEP:"\\"},WT={__proto__:null,alnum:"\
a-zA-Z0-9",alpha:"a-zA-Z",ascii:"\\x00-\\x7F",blank:" \\t",cntrl:"\\x00-\\x1F\\x7F",digit:"0-9",graph:"\\x21-\\x7E",lower:"a-z",print:"\\x20-\\x7E ",punct:"\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",space:"\
 \\t\\r\\n\\v\\f",upper:"A-Z",word:"A-Za-z0-9_",xdigit:"A-Fa-f0-9"};fb.exports={DEFAULT_MAX_EXTGLOB_RECURSION:0,MAX_LENGTH:1024*64,POSIX_REGEX_SOURCE:WT,REGEX_BACKSLASH:/\\(?![*+?^${}(|)[\]])/g,REGEX_NON_SPECIAL_CHARS:/^[^@![\].,$*+?^{}()|\\/]+/,
REGEX_SPECIAL_CHARS:/[-*+?.^${}(|)[\]]/,REGEX_SPECIAL_CHARS_BACKREF:/(\\?)((\W)(\3*))/g,REGEX_SPECIAL_CHARS_GLOBAL:/([-*+?.^${}(|)[\]])/g,REGEX_REMOVE_BACKSLASH:/(?:\[.*?[^\\]\]|\\(?=.))/g,REPLACEMENTS:{
__proto__:null,"***":"*","**/**":"**","**/**/**":"**"},CHAR_0:48,CHAR_9:57,CHAR_UPPERCASE_A:65,CHAR_LOWERCASE_A:97,CHAR_UPPERCASE_Z:90,CHAR_LOWERCASE_Z:122,CHAR_LEFT_PARENTHESES:40,CHAR_RIGHT_PARENTHESES:41,
CHAR_ASTERISK:42,CHAR_AMPERSAND:38,CHAR_AT:64,CHAR_BACKWARD_SLASH:92,CHAR_CARRIAGE_RETURN:13,CHAR_CIRCUMFLEX_ACCENT:94,CHAR_COLON:58,CHAR_COMMA:44,CHAR_DOT:46,CHAR_DOUBLE_QUOTE:34,CHAR_EQUAL:61,CHAR_EXCLAMATION_MARK:33,
CHAR_FORM_FEED:12,CHAR_FORWARD_SLASH:47,CHAR_GRAVE_ACCENT:96,CHAR_HASH:35,CHAR_HYPHEN_MINUS:45,CHAR_LEFT_ANGLE_BRACKET:60,CHAR_LEFT_CURLY_BRACE:123,CHAR_LEFT_SQUARE_BRACKET:91,CHAR_LINE_FEED:10,CHAR_NO_BREAK_SPACE:160,
CHAR_PERCENT:37,CHAR_PLUS:43,CHAR_QUESTION_MARK:63,CHAR_RIGHT_ANGLE_BRACKET:62,CHAR_RIGHT_CURLY_BRACE:125,CHAR_RIGHT_SQUARE_BRACKET:93,CHAR_SEMICOLON:59,CHAR_SINGLE_QUOTE:39,CHAR_SPACE:32,CHAR_TAB:9,CHAR_UNDERSCORE:95,
CHAR_VERTICAL_LINE:124,CHAR_ZERO_WIDTH_NOBREAK_SPACE:65279,extglobChars(e){return{"!":{type:"negate",open:"(?:(?!(?:",close:`))${e.STAR})`},"?":{type:"qmark",open:"(?:",close:")?"},"+":{type:"plus",open:"\
(?:",close:")+"},"*":{type:"star",open:"(?:",close:")*"},"@":{type:"at",open:"(?:",close:")"}}},globChars(e){return e===!0?GT:ub}}});var Ui=R(je=>{"use strict";var{REGEX_BACKSLASH:VT,REGEX_REMOVE_BACKSLASH:YT,REGEX_SPECIAL_CHARS:JT,REGEX_SPECIAL_CHARS_GLOBAL:QT}=zi();je.isObject=e=>e!==null&&typeof e=="object"&&!Array.isArray(e);je.
hasRegexChars=e=>JT.test(e);je.isRegexChar=e=>e.length===1&&je.hasRegexChars(e);je.escapeRegex=e=>e.replace(QT,"\\$1");je.toPosixSlashes=e=>e.replace(VT,"/");je.isWindows=()=>{if(typeof navigator<"u"&&
navigator.platform){let e=navigator.platform.toLowerCase();return e==="win32"||e==="windows"}return typeof process<"u"&&process.platform?process.platform==="win32":!1};je.removeBackslashes=e=>e.replace(
YT,t=>t==="\\"?"":t);je.escapeLast=(e,t,n)=>{let r=e.lastIndexOf(t,n);return r===-1?e:e[r-1]==="\\"?je.escapeLast(e,t,r-1):`${e.slice(0,r)}\\${e.slice(r)}`};je.removePrefix=(e,t={})=>{let n=e;return n.
startsWith("./")&&(n=n.slice(2),t.prefix="./"),n};je.wrapOutput=(e,t={},n={})=>{let r=n.contains?"":"^",i=n.contains?"":"$",s=`${r}(?:${e})${i}`;return t.negated===!0&&(s=`(?:^(?!${s}).*$)`),s};je.basename=
(e,{windows:t}={})=>{let n=e.split(t?/[\\/]/:"/"),r=n[n.length-1];return r===""?n[n.length-2]:r}});var wb=R((kF,bb)=>{"use strict";var db=Ui(),{CHAR_ASTERISK:Ku,CHAR_AT:XT,CHAR_BACKWARD_SLASH:br,CHAR_COMMA:ZT,CHAR_DOT:Gu,CHAR_EXCLAMATION_MARK:Wu,CHAR_FORWARD_SLASH:yb,CHAR_LEFT_CURLY_BRACE:Vu,CHAR_LEFT_PARENTHESES:ea,
CHAR_LEFT_SQUARE_BRACKET:eO,CHAR_PLUS:tO,CHAR_QUESTION_MARK:pb,CHAR_RIGHT_CURLY_BRACE:nO,CHAR_RIGHT_PARENTHESES:mb,CHAR_RIGHT_SQUARE_BRACKET:rO}=zi(),hb=a(e=>e===yb||e===br,"isPathSeparator"),gb=a(e=>{
e.isPrefix!==!0&&(e.depth=e.isGlobstar?1/0:1)},"depth"),iO=a((e,t)=>{let n=t||{},r=e.length-1,i=n.parts===!0||n.tokens===!0||n.scanToEnd===!0,s=[],o=[],c=[],l=e,u=-1,d=0,f=0,p=!1,m=!1,y=!1,h=!1,g=!1,b=!1,
w=!1,S=!1,k=!1,E=!1,C=0,L,$,_={value:"",depth:0,isGlob:!1},v=a(()=>u>=r,"eos"),I=a(()=>l.charCodeAt(u+1),"peek"),O=a(()=>(L=$,l.charCodeAt(++u)),"advance");for(;u<r;){$=O();let H;if($===br){w=_.backslashes=
!0,$=O(),$===Vu&&(b=!0);continue}if(b===!0||$===Vu){for(C++;v()!==!0&&($=O());){if($===br){w=_.backslashes=!0,O();continue}if($===Vu){C++;continue}if(b!==!0&&$===Gu&&($=O())===Gu){if(p=_.isBrace=!0,y=
_.isGlob=!0,E=!0,i===!0)continue;break}if(b!==!0&&$===ZT){if(p=_.isBrace=!0,y=_.isGlob=!0,E=!0,i===!0)continue;break}if($===nO&&(C--,C===0)){b=!1,p=_.isBrace=!0,E=!0;break}}if(i===!0)continue;break}if($===
yb){if(s.push(u),o.push(_),_={value:"",depth:0,isGlob:!1},E===!0)continue;if(L===Gu&&u===d+1){d+=2;continue}f=u+1;continue}if(n.noext!==!0&&($===tO||$===XT||$===Ku||$===pb||$===Wu)===!0&&I()===ea){if(y=
_.isGlob=!0,h=_.isExtglob=!0,E=!0,$===Wu&&u===d&&(k=!0),i===!0){let ve=0;for(;v()!==!0&&($=O());){if($===br){w=_.backslashes=!0,O();continue}if($===ea){ve++;continue}if($===mb&&--ve===0){E=!0;break}}continue}
break}if($===Ku){if(L===Ku&&(g=_.isGlobstar=!0),y=_.isGlob=!0,E=!0,i===!0)continue;break}if($===pb){if(y=_.isGlob=!0,E=!0,i===!0)continue;break}if($===eO){for(;v()!==!0&&(H=O());){if(H===br){w=_.backslashes=
!0,O();continue}if(H===rO){m=_.isBracket=!0,y=_.isGlob=!0,E=!0;break}}if(i===!0)continue;break}if(n.nonegate!==!0&&$===Wu&&u===d){S=_.negated=!0,d++;continue}if(n.noparen!==!0&&$===ea){if(y=_.isGlob=!0,
i===!0){let ge=1;for(;v()!==!0&&($=O());){if($===br){w=_.backslashes=!0,O();continue}if($===ea){ge++;continue}if($===mb&&--ge===0){E=!0;break}}continue}break}if(y===!0){if(E=!0,i===!0)continue;break}}
n.noext===!0&&(h=!1,y=!1);let q=l,x="",A="";d>0&&(x=l.slice(0,d),l=l.slice(d),f-=d),q&&y===!0&&f>0?(q=l.slice(0,f),A=l.slice(f)):y===!0?(q="",A=l):q=l,q&&q!==""&&q!=="/"&&q!==l&&hb(q.charCodeAt(q.length-
1))&&(q=q.slice(0,-1)),n.unescape===!0&&(A&&(A=db.removeBackslashes(A)),q&&w===!0&&(q=db.removeBackslashes(q)));let Me={prefix:x,input:e,start:d,base:q,glob:A,isBrace:p,isBracket:m,isGlob:y,isExtglob:h,
isGlobstar:g,negated:S,negatedExtglob:k};if(n.tokens===!0&&(Me.maxDepth=0,hb($)||o.push(_),Me.tokens=o),n.parts===!0||n.tokens===!0){let H;for(let G=0;G<s.length;G++){let Ln=H!==void 0?H+1:d,Br=s[G],Zt=e.
slice(Ln,Br);n.tokens&&(G===0&&d!==0?(o[G].isPrefix=!0,o[G].value=x):o[G].value=Zt,gb(o[G]),Me.maxDepth+=o[G].depth),Br>=d&&(c.push(Zt),H=Br)}let ge=H!==void 0?H+1:d,ve=e.slice(ge);c.push(ve),n.tokens&&
H&&H+1<e.length&&(o[o.length-1].value=ve,gb(o[o.length-1]),Me.maxDepth+=o[o.length-1].depth),Me.slashes=s,Me.parts=c}return Me},"scan");bb.exports=iO});var kb=R((AF,xb)=>{"use strict";var Ki=zi(),We=Ui(),{MAX_LENGTH:ta,POSIX_REGEX_SOURCE:sO,REGEX_NON_SPECIAL_CHARS:oO,REGEX_SPECIAL_CHARS_BACKREF:aO,REPLACEMENTS:vb}=Ki,cO=a((e,t)=>{if(typeof t.expandRange==
"function")return t.expandRange(...e,t);e.sort();let n=`[${e.join("-")}]`;try{new RegExp(n)}catch{return e.map(i=>We.escapeRegex(i)).join("..")}return n},"expandRange"),wr=a((e,t)=>`Missing ${e}: "${t}\
" - use "\\\\${t}" to match literal characters`,"syntaxError"),Sb=a(e=>{let t=[],n=0,r=0,i=0,s="",o=!1;for(let c of e){if(o===!0){s+=c,o=!1;continue}if(c==="\\"){s+=c,o=!0;continue}if(c==='"'){i=i===1?
0:1,s+=c;continue}if(i===0){if(c==="[")n++;else if(c==="]"&&n>0)n--;else if(n===0){if(c==="(")r++;else if(c===")"&&r>0)r--;else if(c==="|"&&r===0){t.push(s),s="";continue}}}s+=c}return t.push(s),t},"s\
plitTopLevel"),lO=a(e=>{let t=!1;for(let n of e){if(t===!0){t=!1;continue}if(n==="\\"){t=!0;continue}if(/[?*+@!()[\]{}]/.test(n))return!1}return!0},"isPlainBranch"),Ju=a(e=>{let t=e.trim(),n=!0;for(;n===
!0;)n=!1,/^@\([^\\()[\]{}|]+\)$/.test(t)&&(t=t.slice(2,-1),n=!0);if(lO(t))return t.replace(/\\(.)/g,"$1")},"normalizeSimpleBranch"),uO=a(e=>{let t=e.map(Ju).filter(Boolean);for(let n=0;n<t.length;n++)
for(let r=n+1;r<t.length;r++){let i=t[n],s=t[r],o=i[0];if(!(!o||i!==o.repeat(i.length)||s!==o.repeat(s.length))&&(i===s||i.startsWith(s)||s.startsWith(i)))return!0}return!1},"hasRepeatedCharPrefixOver\
lap"),Yu=a((e,t=!0)=>{if(e[0]!=="+"&&e[0]!=="*"||e[1]!=="(")return;let n=0,r=0,i=0,s=!1;for(let o=1;o<e.length;o++){let c=e[o];if(s===!0){s=!1;continue}if(c==="\\"){s=!0;continue}if(c==='"'){i=i===1?0:
1;continue}if(i!==1){if(c==="["){n++;continue}if(c==="]"&&n>0){n--;continue}if(!(n>0)){if(c==="("){r++;continue}if(c===")"&&(r--,r===0))return t===!0&&o!==e.length-1?void 0:{type:e[0],body:e.slice(2,o),
end:o}}}}},"parseRepeatedExtglob"),fO=a(e=>`${e.length===1?We.escapeRegex(e[0]):`[${e.map(n=>We.escapeRegex(n)).join("")}]`}*`,"buildCharClassStar"),dO=a(e=>{let t=0,n=[];for(;t<e.length;){let r=Yu(e.
slice(t),!1);if(!r||r.type!=="*")return;let i=Sb(r.body).map(o=>o.trim());if(i.length!==1)return;let s=Ju(i[0]);if(!s||s.length!==1)return;n.push(s),t+=r.end+1}if(!(n.length<1))return n},"getStarExtgl\
obSequenceChars"),pO=a(e=>{let t=0,n=e.trim(),r=Yu(n);for(;r;)t++,n=r.body.trim(),r=Yu(n);return t},"repeatedExtglobRecursion"),mO=a((e,t)=>{if(t.maxExtglobRecursion===!1)return{risky:!1};let n=typeof t.
maxExtglobRecursion=="number"?t.maxExtglobRecursion:Ki.DEFAULT_MAX_EXTGLOB_RECURSION,r=Sb(e).map(c=>c.trim());if(r.length>1&&(r.some(c=>c==="")||r.some(c=>/^[*?]+$/.test(c))||uO(r)))return{risky:!0};let i=[],
s=!1,o=!0;for(let c of r){let l=dO(c);if(l){s=!0,i.push(...l);continue}let u=Ju(c);if(u&&u.length===1){i.push(u);continue}if(o=!1,pO(c)>n)return{risky:!0}}return s?o?{risky:!0,safeOutput:fO([...new Set(
i)])}:{risky:!0}:{risky:!1}},"analyzeRepeatedExtglob"),Qu=a((e,t)=>{if(typeof e!="string")throw new TypeError("Expected a string");e=vb[e]||e;let n={...t},r=typeof n.maxLength=="number"?Math.min(ta,n.
maxLength):ta,i=e.length;if(i>r)throw new SyntaxError(`Input length: ${i}, exceeds maximum allowed length: ${r}`);let s={type:"bos",value:"",output:n.prepend||""},o=[s],c=n.capture?"":"?:",l=Ki.globChars(
n.windows),u=Ki.extglobChars(l),{DOT_LITERAL:d,PLUS_LITERAL:f,SLASH_LITERAL:p,ONE_CHAR:m,DOTS_SLASH:y,NO_DOT:h,NO_DOT_SLASH:g,NO_DOTS_SLASH:b,QMARK:w,QMARK_NO_DOT:S,STAR:k,START_ANCHOR:E}=l,C=a(P=>`(${c}\
(?:(?!${E}${P.dot?y:d}).)*?)`,"globstar"),L=n.dot?"":h,$=n.dot?w:S,_=n.bash===!0?C(n):k;n.capture&&(_=`(${_})`),typeof n.noext=="boolean"&&(n.noextglob=n.noext);let v={input:e,index:-1,start:0,dot:n.dot===
!0,consumed:"",output:"",prefix:"",backtrack:!1,negated:!1,brackets:0,braces:0,parens:0,quotes:0,globstar:!1,tokens:o};e=We.removePrefix(e,v),i=e.length;let I=[],O=[],q=[],x=s,A,Me=a(()=>v.index===i-1,
"eos"),H=v.peek=(P=1)=>e[v.index+P],ge=v.advance=()=>e[++v.index]||"",ve=a(()=>e.slice(v.index+1),"remaining"),G=a((P="",ne=0)=>{v.consumed+=P,v.index+=ne},"consume"),Ln=a(P=>{v.output+=P.output!=null?
P.output:P.value,G(P.value)},"append"),Br=a(()=>{let P=1;for(;H()==="!"&&(H(2)!=="("||H(3)==="?");)ge(),v.start++,P++;return P%2===0?!1:(v.negated=!0,v.start++,!0)},"negate"),Zt=a(P=>{v[P]++,q.push(P)},
"increment"),Mt=a(P=>{v[P]--,q.pop()},"decrement"),D=a(P=>{if(x.type==="globstar"){let ne=v.braces>0&&(P.type==="comma"||P.type==="brace"),M=P.extglob===!0||I.length&&(P.type==="pipe"||P.type==="paren");
P.type!=="slash"&&P.type!=="paren"&&!ne&&!M&&(v.output=v.output.slice(0,-x.output.length),x.type="star",x.value="*",x.output=_,v.output+=x.output)}if(I.length&&P.type!=="paren"&&(I[I.length-1].inner+=
P.value),(P.value||P.output)&&Ln(P),x&&x.type==="text"&&P.type==="text"){x.output=(x.output||x.value)+P.value,x.value+=P.value;return}P.prev=x,o.push(P),x=P},"push"),ss=a((P,ne)=>{let M={...u[ne],conditions:1,
inner:""};M.prev=x,M.parens=v.parens,M.output=v.output,M.startIndex=v.index,M.tokensIndex=o.length;let B=(n.capture?"(":"")+M.open;Zt("parens"),D({type:P,value:ne,output:v.output?"":m}),D({type:"paren",
extglob:!0,value:ge(),output:B}),I.push(M)},"extglobOpen"),Mv=a(P=>{let ne=e.slice(P.startIndex,v.index+1),M=e.slice(P.startIndex+2,v.index),B=mO(M,n);if((P.type==="plus"||P.type==="star")&&B.risky){let Y=B.
safeOutput?(P.output?"":m)+(n.capture?`(${B.safeOutput})`:B.safeOutput):void 0,at=o[P.tokensIndex];at.type="text",at.value=ne,at.output=Y||We.escapeRegex(ne);for(let en=P.tokensIndex+1;en<o.length;en++)
o[en].value="",o[en].output="",delete o[en].suffix;v.output=P.output+at.output,v.backtrack=!0,D({type:"paren",extglob:!0,value:A,output:""}),Mt("parens");return}let X=P.close+(n.capture?")":""),ye;if(P.
type==="negate"){let Y=_;if(P.inner&&P.inner.length>1&&P.inner.includes("/")&&(Y=C(n)),(Y!==_||Me()||/^\)+$/.test(ve()))&&(X=P.close=`)$))${Y}`),P.inner.includes("*")&&(ye=ve())&&/^\.[^\\/.]+$/.test(ye)){
let at=Qu(ye,{...t,fastpaths:!1}).output;X=P.close=`)${at})${Y})`}P.prev.type==="bos"&&(v.negatedExtglob=!0)}D({type:"paren",extglob:!0,value:A,output:X}),Mt("parens")},"extglobClose");if(n.fastpaths!==
!1&&!/(^[*!]|[/()[\]{}"])/.test(e)){let P=!1,ne=e.replace(aO,(M,B,X,ye,Y,at)=>ye==="\\"?(P=!0,M):ye==="?"?B?B+ye+(Y?w.repeat(Y.length):""):at===0?$+(Y?w.repeat(Y.length):""):w.repeat(X.length):ye==="."?
d.repeat(X.length):ye==="*"?B?B+ye+(Y?_:""):_:B?M:`\\${M}`);return P===!0&&(n.unescape===!0?ne=ne.replace(/\\/g,""):ne=ne.replace(/\\+/g,M=>M.length%2===0?"\\\\":M?"\\":"")),ne===e&&n.contains===!0?(v.
output=e,v):(v.output=We.wrapOutput(ne,v,t),v)}for(;!Me();){if(A=ge(),A==="\0")continue;if(A==="\\"){let M=H();if(M==="/"&&n.bash!==!0||M==="."||M===";")continue;if(!M){A+="\\",D({type:"text",value:A});
continue}let B=/^\\+/.exec(ve()),X=0;if(B&&B[0].length>2&&(X=B[0].length,v.index+=X,X%2!==0&&(A+="\\")),n.unescape===!0?A=ge():A+=ge(),v.brackets===0){D({type:"text",value:A});continue}}if(v.brackets>
0&&(A!=="]"||x.value==="["||x.value==="[^")){if(n.posix!==!1&&A===":"){let M=x.value.slice(1);if(M.includes("[")&&(x.posix=!0,M.includes(":"))){let B=x.value.lastIndexOf("["),X=x.value.slice(0,B),ye=x.
value.slice(B+2),Y=sO[ye];if(Y){x.value=X+Y,v.backtrack=!0,ge(),!s.output&&o.indexOf(x)===1&&(s.output=m);continue}}}(A==="["&&H()!==":"||A==="-"&&H()==="]")&&(A=`\\${A}`),A==="]"&&(x.value==="["||x.value===
"[^")&&(A=`\\${A}`),n.posix===!0&&A==="!"&&x.value==="["&&(A="^"),x.value+=A,Ln({value:A});continue}if(v.quotes===1&&A!=='"'){A=We.escapeRegex(A),x.value+=A,Ln({value:A});continue}if(A==='"'){v.quotes=
v.quotes===1?0:1,n.keepQuotes===!0&&D({type:"text",value:A});continue}if(A==="("){Zt("parens"),D({type:"paren",value:A});continue}if(A===")"){if(v.parens===0&&n.strictBrackets===!0)throw new SyntaxError(
wr("opening","("));let M=I[I.length-1];if(M&&v.parens===M.parens+1){Mv(I.pop());continue}D({type:"paren",value:A,output:v.parens?")":"\\)"}),Mt("parens");continue}if(A==="["){if(n.nobracket===!0||!ve().
includes("]")){if(n.nobracket!==!0&&n.strictBrackets===!0)throw new SyntaxError(wr("closing","]"));A=`\\${A}`}else Zt("brackets");D({type:"bracket",value:A});continue}if(A==="]"){if(n.nobracket===!0||
x&&x.type==="bracket"&&x.value.length===1){D({type:"text",value:A,output:`\\${A}`});continue}if(v.brackets===0){if(n.strictBrackets===!0)throw new SyntaxError(wr("opening","["));D({type:"text",value:A,
output:`\\${A}`});continue}Mt("brackets");let M=x.value.slice(1);if(x.posix!==!0&&M[0]==="^"&&!M.includes("/")&&(A=`/${A}`),x.value+=A,Ln({value:A}),n.literalBrackets===!1||We.hasRegexChars(M))continue;
let B=We.escapeRegex(x.value);if(v.output=v.output.slice(0,-x.value.length),n.literalBrackets===!0){v.output+=B,x.value=B;continue}x.value=`(${c}${B}|${x.value})`,v.output+=x.value;continue}if(A==="{"&&
n.nobrace!==!0){Zt("braces");let M={type:"brace",value:A,output:"(",outputIndex:v.output.length,tokensIndex:v.tokens.length};O.push(M),D(M);continue}if(A==="}"){let M=O[O.length-1];if(n.nobrace===!0||
!M){D({type:"text",value:A,output:A});continue}let B=")";if(M.dots===!0){let X=o.slice(),ye=[];for(let Y=X.length-1;Y>=0&&(o.pop(),X[Y].type!=="brace");Y--)X[Y].type!=="dots"&&ye.unshift(X[Y].value);B=
cO(ye,n),v.backtrack=!0}if(M.comma!==!0&&M.dots!==!0){let X=v.output.slice(0,M.outputIndex),ye=v.tokens.slice(M.tokensIndex);M.value=M.output="\\{",A=B="\\}",v.output=X;for(let Y of ye)v.output+=Y.output||
Y.value}D({type:"brace",value:A,output:B}),Mt("braces"),O.pop();continue}if(A==="|"){I.length>0&&I[I.length-1].conditions++,D({type:"text",value:A});continue}if(A===","){let M=A,B=O[O.length-1];B&&q[q.
length-1]==="braces"&&(B.comma=!0,M="|"),D({type:"comma",value:A,output:M});continue}if(A==="/"){if(x.type==="dot"&&v.index===v.start+1){v.start=v.index+1,v.consumed="",v.output="",o.pop(),x=s;continue}
D({type:"slash",value:A,output:p});continue}if(A==="."){if(v.braces>0&&x.type==="dot"){x.value==="."&&(x.output=d);let M=O[O.length-1];x.type="dots",x.output+=A,x.value+=A,M.dots=!0;continue}if(v.braces+
v.parens===0&&x.type!=="bos"&&x.type!=="slash"){D({type:"text",value:A,output:d});continue}D({type:"dot",value:A,output:d});continue}if(A==="?"){if(!(x&&x.value==="(")&&n.noextglob!==!0&&H()==="("&&H(
2)!=="?"){ss("qmark",A);continue}if(x&&x.type==="paren"){let B=H(),X=A;(x.value==="("&&!/[!=<:]/.test(B)||B==="<"&&!/<([!=]|\w+>)/.test(ve()))&&(X=`\\${A}`),D({type:"text",value:A,output:X});continue}
if(n.dot!==!0&&(x.type==="slash"||x.type==="bos")){D({type:"qmark",value:A,output:S});continue}D({type:"qmark",value:A,output:w});continue}if(A==="!"){if(n.noextglob!==!0&&H()==="("&&(H(2)!=="?"||!/[!=<:]/.
test(H(3)))){ss("negate",A);continue}if(n.nonegate!==!0&&v.index===0){Br();continue}}if(A==="+"){if(n.noextglob!==!0&&H()==="("&&H(2)!=="?"){ss("plus",A);continue}if(x&&x.value==="("||n.regex===!1){D(
{type:"plus",value:A,output:f});continue}if(x&&(x.type==="bracket"||x.type==="paren"||x.type==="brace")||v.parens>0){D({type:"plus",value:A});continue}D({type:"plus",value:f});continue}if(A==="@"){if(n.
noextglob!==!0&&H()==="("&&H(2)!=="?"){D({type:"at",extglob:!0,value:A,output:""});continue}D({type:"text",value:A});continue}if(A!=="*"){(A==="$"||A==="^")&&(A=`\\${A}`);let M=oO.exec(ve());M&&(A+=M[0],
v.index+=M[0].length),D({type:"text",value:A});continue}if(x&&(x.type==="globstar"||x.star===!0)){x.type="star",x.star=!0,x.value+=A,x.output=_,v.backtrack=!0,v.globstar=!0,G(A);continue}let P=ve();if(n.
noextglob!==!0&&/^\([^?]/.test(P)){ss("star",A);continue}if(x.type==="star"){if(n.noglobstar===!0){G(A);continue}let M=x.prev,B=M.prev,X=M.type==="slash"||M.type==="bos",ye=B&&(B.type==="star"||B.type===
"globstar");if(n.bash===!0&&(!X||P[0]&&P[0]!=="/")){D({type:"star",value:A,output:""});continue}let Y=v.braces>0&&(M.type==="comma"||M.type==="brace"),at=I.length&&(M.type==="pipe"||M.type==="paren");
if(!X&&M.type!=="paren"&&!Y&&!at){D({type:"star",value:A,output:""});continue}for(;P.slice(0,3)==="/**";){let Pn=e[v.index+4];if(Pn&&Pn!=="/")break;P=P.slice(3),G("/**",3)}let en=Me()||v.parens>0&&P===
")".repeat(v.parens)&&!I.some(Pn=>Pn.type==="negate");if(M.type==="bos"&&Me()){x.type="globstar",x.value+=A,x.output=C(n),v.output=x.output,v.globstar=!0,G(A);continue}if(M.type==="slash"&&M.prev.type!==
"bos"&&!ye&&en){v.output=v.output.slice(0,-(M.output+x.output).length),M.output=`(?:${M.output}`,x.type="globstar",x.output=C(n)+(n.strictSlashes?")":"|$)"),x.value+=A,v.globstar=!0,v.output+=M.output+
x.output,G(A);continue}if(M.type==="slash"&&M.prev.type!=="bos"&&P[0]==="/"){let Pn=P[1]!==void 0?"|$":"";v.output=v.output.slice(0,-(M.output+x.output).length),M.output=`(?:${M.output}`,x.type="globs\
tar",x.output=`${C(n)}${p}|${p}${Pn})`,x.value+=A,v.output+=M.output+x.output,v.globstar=!0,G(A+ge()),D({type:"slash",value:"/",output:""});continue}if(M.type==="bos"&&P[0]==="/"){x.type="globstar",x.
value+=A,x.output=`(?:^|${p}|${C(n)}${p})`,v.output=x.output,v.globstar=!0,G(A+ge()),D({type:"slash",value:"/",output:""});continue}v.output=v.output.slice(0,-x.output.length),x.type="globstar",x.output=
C(n),x.value+=A,v.output+=x.output,v.globstar=!0,G(A);continue}let ne={type:"star",value:A,output:_};if(n.bash===!0){ne.output=".*?",(x.type==="bos"||x.type==="slash")&&(ne.output=L+ne.output),D(ne);continue}
if(x&&(x.type==="bracket"||x.type==="paren")&&n.regex===!0){ne.output=A,D(ne);continue}(v.index===v.start||x.type==="slash"||x.type==="dot")&&(x.type==="dot"?(v.output+=g,x.output+=g):n.dot===!0?(v.output+=
b,x.output+=b):(v.output+=L,x.output+=L),H()!=="*"&&(v.output+=m,x.output+=m)),D(ne)}for(;v.brackets>0;){if(n.strictBrackets===!0)throw new SyntaxError(wr("closing","]"));v.output=We.escapeLast(v.output,
"["),Mt("brackets")}for(;v.parens>0;){if(n.strictBrackets===!0)throw new SyntaxError(wr("closing",")"));v.output=We.escapeLast(v.output,"("),Mt("parens")}for(;v.braces>0;){if(n.strictBrackets===!0)throw new SyntaxError(
wr("closing","}"));v.output=We.escapeLast(v.output,"{"),Mt("braces")}if(n.strictSlashes!==!0&&(x.type==="star"||x.type==="bracket")&&D({type:"maybe_slash",value:"",output:`${p}?`}),v.backtrack===!0){v.
output="";for(let P of v.tokens)v.output+=P.output!=null?P.output:P.value,P.suffix&&(v.output+=P.suffix)}return v},"parse");Qu.fastpaths=(e,t)=>{let n={...t},r=typeof n.maxLength=="number"?Math.min(ta,
n.maxLength):ta,i=e.length;if(i>r)throw new SyntaxError(`Input length: ${i}, exceeds maximum allowed length: ${r}`);e=vb[e]||e;let{DOT_LITERAL:s,SLASH_LITERAL:o,ONE_CHAR:c,DOTS_SLASH:l,NO_DOT:u,NO_DOTS:d,
NO_DOTS_SLASH:f,STAR:p,START_ANCHOR:m}=Ki.globChars(n.windows),y=n.dot?d:u,h=n.dot?f:u,g=n.capture?"":"?:",b={negated:!1,prefix:""},w=n.bash===!0?".*?":p;n.capture&&(w=`(${w})`);let S=a(L=>L.noglobstar===
!0?w:`(${g}(?:(?!${m}${L.dot?l:s}).)*?)`,"globstar"),k=a(L=>{switch(L){case"*":return`${y}${c}${w}`;case".*":return`${s}${c}${w}`;case"*.*":return`${y}${w}${s}${c}${w}`;case"*/*":return`${y}${w}${o}${c}${h}${w}`;case"\
**":return y+S(n);case"**/*":return`(?:${y}${S(n)}${o})?${h}${c}${w}`;case"**/*.*":return`(?:${y}${S(n)}${o})?${h}${w}${s}${c}${w}`;case"**/.*":return`(?:${y}${S(n)}${o})?${s}${c}${w}`;default:{let $=/^(.*?)\.(\w+)$/.
exec(L);if(!$)return;let _=k($[1]);return _?_+s+$[2]:void 0}}},"create"),E=We.removePrefix(e,b),C=k(E);return C&&n.strictSlashes!==!0&&(C+=`${o}?`),C};xb.exports=Qu});var Eb=R((CF,Ab)=>{"use strict";var hO=wb(),Xu=kb(),$b=Ui(),gO=zi(),yO=a(e=>e&&typeof e=="object"&&!Array.isArray(e),"isObject"),fe=a((e,t,n=!1)=>{if(Array.isArray(e)){let d=e.map(p=>fe(p,t,n));return a(
p=>{for(let m of d){let y=m(p);if(y)return y}return!1},"arrayMatcher")}let r=yO(e)&&e.tokens&&e.input;if(e===""||typeof e!="string"&&!r)throw new TypeError("Expected pattern to be a non-empty string");
let i=t||{},s=i.windows,o=r?fe.compileRe(e,t):fe.makeRe(e,t,!1,!0),c=o.state;delete o.state;let l=a(()=>!1,"isIgnored");if(i.ignore){let d={...t,ignore:null,onMatch:null,onResult:null};l=fe(i.ignore,d,
n)}let u=a((d,f=!1)=>{let{isMatch:p,match:m,output:y}=fe.test(d,o,t,{glob:e,posix:s}),h={glob:e,state:c,regex:o,posix:s,input:d,output:y,match:m,isMatch:p};return typeof i.onResult=="function"&&i.onResult(
h),p===!1?(h.isMatch=!1,f?h:!1):l(d)?(typeof i.onIgnore=="function"&&i.onIgnore(h),h.isMatch=!1,f?h:!1):(typeof i.onMatch=="function"&&i.onMatch(h),f?h:!0)},"matcher");return n&&(u.state=c),u},"picoma\
tch");fe.test=(e,t,n,{glob:r,posix:i}={})=>{if(typeof e!="string")throw new TypeError("Expected input to be a string");if(e==="")return{isMatch:!1,output:""};let s=n||{},o=s.format||(i?$b.toPosixSlashes:
null),c=e===r,l=c&&o?o(e):e;return c===!1&&(l=o?o(e):e,c=l===r),(c===!1||s.capture===!0)&&(s.matchBase===!0||s.basename===!0?c=fe.matchBase(e,t,n,i):c=t.exec(l)),{isMatch:!!c,match:c,output:l}};fe.matchBase=
(e,t,n,r=n&&n.windows)=>(t instanceof RegExp?t:fe.makeRe(t,n)).test($b.basename(e,{windows:r}));fe.isMatch=(e,t,n)=>fe(t,n)(e);fe.parse=(e,t)=>Array.isArray(e)?e.map(n=>fe.parse(n,t)):Xu(e,{...t,fastpaths:!1});
fe.scan=(e,t)=>hO(e,t);fe.compileRe=(e,t,n=!1,r=!1)=>{if(n===!0)return e.output;let i=t||{},s=i.contains?"":"^",o=i.contains?"":"$",c=`${s}(?:${e.output})${o}`;e&&e.negated===!0&&(c=`^(?!${c}).*$`);let l=fe.
toRegex(c,t);return r===!0&&(l.state=e),l};fe.makeRe=(e,t={},n=!1,r=!1)=>{if(!e||typeof e!="string")throw new TypeError("Expected a non-empty string");let i={negated:!1,fastpaths:!0};return t.fastpaths!==
!1&&(e[0]==="."||e[0]==="*")&&(i.output=Xu.fastpaths(e,t)),i.output||(i=Xu(e,t)),fe.compileRe(i,t,n,r)};fe.toRegex=(e,t)=>{try{let n=t||{};return new RegExp(e,n.flags||(n.nocase?"i":""))}catch(n){if(t&&
t.debug===!0)throw n;return/$^/}};fe.constants=gO;Ab.exports=fe});var vr=R((OF,Ob)=>{"use strict";var Cb=Eb(),bO=Ui();function Tb(e,t,n=!1){return t&&(t.windows===null||t.windows===void 0)&&(t={...t,windows:bO.isWindows()}),Cb(e,t,n)}a(Tb,"picomatch");Object.assign(
Tb,Cb);Ob.exports=Tb});var Bd=tn(Dd(),1);function _v(e,t){let n=a(r=>[...r].toSorted().join(""),"letters");return n(e)===n(t)?.5:(0,Bd.distance)(e,t)}a(_v,"gap");function le(e,t){let n=e.toLowerCase().slice(0,100),[r]=t.map(s=>({name:s,gap:_v(
n,s.toLowerCase())})).toSorted((s,o)=>s.gap-o.gap);return r?r.gap<=Math.max(1,Math.ceil(n.length/3))?`Did you mean \`${r.name}\`?`:`The nearest is \`${r.name}\`, of ${oe([...t],24)}.`:"There are none."}
a(le,"suggest");var Fd=[["bytes",1,"B","byte","bytes"],["bytes",1e3,"kB"],["bytes",1024,"KiB"],["bytes",1e6,"MB"],["bytes",1024**2,"MiB"],["bytes",1e9,"GB"],["bytes",1024**3,"GiB"],["ms",.001,"\xB5s","us","\u03BCs"],
["ms",1,"ms","msec","milliseconds"],["ms",1e3,"s","sec","second","seconds"],["ms",6e4,"min","minute","minutes","m"],["percent",.01,"%"],["points",1,"pt","pts","pp","point","points"],["none",1,"","/s",
"rps"]],Hd=new Map(Fd.flatMap(([e,t,...n])=>n.map(r=>[r.toLowerCase(),{dimension:e,factor:t}])));function zd(e){return Fd.filter(([t])=>t===e).map(([,,t=""])=>t)}a(zd,"unitNames");function Ud(e,t,n){let r=/^[1-9]\d{0,2}([,.' _])\d{3}(\1\d{3})*(\.\d+)?$/.
exec(e),i=r?.[1]??"",s=r&&!r[2]&&!r[3];if(s&&i===(n?".":",")&&(t||!n)){let[o,c]=[Number(e.replace(",",".")),e.replace(i,"")];throw new N(`is ambiguous: \`${e} ${t}\` could be \`${o} ${t}\` or \`${c} ${t}\
\`. Write one of those.`)}return r&&!(i==="."&&s)?Number(e.replaceAll(i,"")):/^\d*[.,]?\d+$|^\d+\.$/.test(e)?Number(e.replace(",",".")):Number.NaN}a(Ud,"readNumber");function Wa(e,t){let n=String(e).replace(
/\s+/g," ").trim();if(/^[-−]/.test(n))throw new N(`is \`${n}\`, but cannot be negative.`);if(typeof e=="number"&&Number.isFinite(e))return{dimension:"none",value:e,written:n};let[,r="",i=""]=/^\+?([\d.,](?:[\d.,' _]{0,30}[\d.])?) ?(\D{0,30})$/.
exec(n)??[],s=Hd.get(i.toLowerCase());if(!s){let c=zd(t==="none"?"percent":t);throw new N(`has the unknown unit \`${i}\`. ${t==="none"?"Write a plain number.":le(i,c)}`)}let o=Ud(r,i,s.factor===1&&s.dimension!==
"points");if(!Number.isFinite(o))throw new N(`is \`${n}\`, which is not a number.`);return{dimension:s.dimension,value:Number((o*s.factor).toPrecision(15)),written:n}}a(Wa,"readAmount");var Ur={bytes:"\
bytes",ms:"ms",fraction:"percent",points:"points",count:"none",number:"none"},Iv={ms:100,bytes:1e3};function Kr({written:e},...t){return new N(`is \`${e}\`, which is ambiguous. Write ${t.map(n=>`\`${n}\
\``).join(" or ")}.`)}a(Kr,"ambiguous");function Va({written:e},t){let n=zd(t).map(r=>`\`${r}\``);return new N(`is \`${e}\`, which has the wrong unit. ${t==="none"?"Write a plain number":`Use ${n.join(
", ")}`}.`)}a(Va,"wrongUnit");function Ya(e,t){let{dimension:n,value:r}=e;if(n===t||n==="none"&&r===0)return r;if(n!=="none")throw Va(e,t);if(r>=(Iv[t]??1/0))return r;throw t==="percent"?Kr(e,`${r}%`,
...r<=1?[`${Number((r*100).toPrecision(12))}%`]:[]):Kr(e,...t==="ms"?[`${r} s`,`${r} ms`]:[`${r} kB`,`${r} B`])}a(Ya,"inUnit");function Kd(e,t){let n=Wa(e,Ur[t]);if(t!=="points")return Ya(n,Ur[t]);if(n.
dimension==="bytes"||n.dimension==="ms")throw Va(n,"none");let r=n.dimension==="percent"?Number((n.value*100).toPrecision(12)):n.value;if(n.dimension==="none"&&r>0&&r<=1)throw new N(`is \`${n.written}\
\`, but scores run from 0 to 100 here. Write \`${Math.round(r*100)}\`.`);if(r>100)throw new N(`is \`${n.written}\`, but scores run from 0 to 100.`);return r}a(Kd,"parseLimit");function ps(e){let[,t,n]=/^(\d+) ?m(?:in)? ?(\d+) ?s$/.
exec(String(e).trim())??[],r=Wa(t?`${60*Number(t)+Number(n)} s`:e,"ms");if(r.dimension==="none"&&r.value!==0)throw Kr(r,`${r.value} s`,`${r.value} ms`);let i=Ya(r,"ms");if(i<=0||i>6*36e5)throw new N(`\
is \`${r.written}\`, but must be above 0 and at most 360 min.`);return i}a(ps,"parseDuration");var jd=1e5;function Gd(e){let t=String(e).trim(),[,n="",r="s"]=/^([\d.,' _]{1,20}?) ?(?:(?:req|requests)? ?\/ ?(s|sec|second|m|min|minute)|rps)?$/i.
exec(t)??[],i=Ud(n,"",!0)/(/^m/i.test(r)?60:1);if(i>=1&&i<=jd)return i;throw new N(`is \`${t}\`, but must be from \`1/s\` to \`${jd}/s\`. Write it as \`200/s\` or \`600/min\`.`)}a(Gd,"parseRate");function qv(e,t){
let n=zr(t),r=Wa(e,n?"points":Ur[t]),{dimension:i,value:s,written:o}=r;if(!n){if(i==="percent")return{ratio:s};if(i==="none"&&s>0&&Ur[t]!=="none")throw Kr(r,`${s}%`,`${s} ${t==="ms"?"ms":"kB"}`);return{
amount:Ya(r,Ur[t])}}if(i==="percent"&&s>0){let c=`${Number((s*100).toPrecision(12))} pt`;throw new N(`is \`${o}\`, which is ambiguous for a percentage or a score. Write it in points: \`${c}\`.`)}if(i===
"none"&&s>0)throw Kr(r,`${s} pt`);if(i==="bytes"||i==="ms")throw Va(r,"points");return{amount:t==="fraction"?s/100:s}}a(qv,"tolerancePart");function Wd(e,t){let n=[e].flat().map(i=>qv(i,t)),r=Object.assign(
{},...n);if(n.length>0&&Object.keys(r).length===n.length)return r;throw new N("takes a percentage, an amount, or a list of one of each, such as `[10%, 20 ms]`.")}a(Wd,"parseTolerance");function Vd(e,t){
let n=a(i=>i.flat().map(s=>Hd.get(/[^\d\s]*$/.exec(String(s).slice(-20))?.[0].toLowerCase()??"")?.dimension),"dimensionsOf"),r=n([...e,...t]);return r.includes("ms")?"ms":r.includes("bytes")?"bytes":n(
e).includes("percent")||r.includes("points")?"fraction":"number"}a(Vd,"unitWritten");var YN={pass:0,warn:0,fail:1,error:2},Dv=["error","fail","warn","pass"];function Ja(e){return Dv.find(t=>e.includes(t))??"pass"}a(Ja,"worstOf");function Bv({verdict:e}){return e==="inconclusive"?"warn":
e==="skipped"||e==="info"?"pass":e}a(Bv,"weightOf");function Qa({rows:e,errors:t},n="pass"){return t.length>0?"error":Ja([n,...new Set(e.map(Bv))])}a(Qa,"verdictOf");function JN({verdict:e,rows:t}){return e===
"fail"||t.some(n=>n.verdict==="fail")}a(JN,"hasFailed");function QN(e,t){let n=e.rows.map(r=>{let i=`${r.reason} Accepted by the label \`${t}\`.`;return r.verdict==="fail"?{...r,verdict:"warn",accepted:!0,
reason:i}:r});return{...e,rows:n,verdict:Qa({rows:n,errors:e.errors},"warn")}}a(QN,"accept");function e_(e,t){return[...new Set([...t.keys(),...e.keys()])].map(n=>({name:n,base:e.get(n)??null,head:t.get(n)??null}))}a(e_,"partsOf");function be({base:e,head:t}){return(t??0)-(e??0)}a(be,"growthO\
f");var Qd={entry:"`entry`, the HTML file that loads the bundle","size-limit":"`size-limit`, since size-limit's time plugin measures it",interact:"`interact`: the steps whose response is measured",k6:"a k\
6 `script`",postgres:"`postgres` on its server","own-server":"a server that perf-gate starts"},jv={better:"lower",floor:0,headline:!1};function Xa(e){return(t,n,r,i,s)=>({name:t,label:n,unit:r,description:i,
nature:e,...jv,...s})}a(Xa,"define");var[re,J,ms]=[Xa("counted"),Xa("timed"),Xa("share")];function Te(e,t={}){return(...n)=>({source:e,explainedBy:n,...t})}a(Te,"from");var Za=Te("files",{exact:!0}),ec=Te(
"source-maps",{exact:!0}),Ce=Te("lighthouse"),hs=Te("counting"),Gr=Te("traffic"),Yd=Te("processes",{needs:"own-server",missing:"This needs a server that perf-gate starts."}),tc=Te("postgres",{needs:"p\
ostgres",missing:"This needs `postgres` on the server."}),gs=["cache","slower-answers","server-timing","endpoints"],nc=["scripts","insights","caching"],rc=Te("taps",{looks:["counts"],needs:"own-server",
floor:.1,perEndpoint:!0})("cache","more-calls"),zn={...Gr(...gs),flatteredByErrors:!0},sc=["document","script","stylesheet","image","media","font","other","third-party"],oc=["accessibility","best-prac\
tices","seo","agentic-browsing"],ys=["sql","redis","mongodb","http"],Jd=`(${sc.join("|")})`,ae=!0,Pt="higher",Fv=/^(browser_)?http_req_(?!failed)|_duration$|^ws_(connecting|ping)$|^browser_web_vital_(?!cls)/;
function Hv(e,t){let n=/failed|^checks$/.test(e)?["failures"]:gs;return Fv.test(e)&&t!=="count"?{explainedBy:n,unit:"ms",floor:.01}:/data_(sent|received)$/.test(e)?{unit:"bytes"}:e.endsWith("http_req_\
failed")?{explainedBy:n,unit:"fraction"}:e==="checks"?{explainedBy:n,unit:"fraction",better:Pt}:e==="http_reqs"||e==="iterations"?{better:Pt}:{explainedBy:n}}a(Hv,"k6Traits");var zv=/paint$|-time$|^(speed-index|interactive|max-potential-fid|cumulative-layout-shift|layout-shifts|long-tasks|mainthread-work-breakdown|network-rtt|network-server-latency|(forced-reflow|lcp-breakdown|document-latency|cls-culprits)-insight)$/;
function Uv(e){return e==="cache-insight"?{explainedBy:["caching"]}:zv.test(e)?{nature:"timed"}:{}}a(Uv,"auditTraits");var ic={...Ce("own-insight"),refine:Uv},St={bundle:[re("size","Size","bytes","The\
 matched files, compressed one by one and summed",{...Za("contents"),headline:ae,neverVanishes:!0}),re("initial-size","Initial size","bytes","The matched files that each `entry` page loads at once",{...Za(
"initial-contents"),headline:ae,neverVanishes:!0,perPage:!0,needs:"entry",missing:"This needs `entry`, the HTML file that loads the bundle."}),re("largest-file","Largest file","bytes","The largest mat\
ched file, so a limit for each file",Za("files")),re("largest-package","Largest package","bytes","The largest npm package; needs source maps",ec("largest-packages")),re("package.<name>","Package $1","\
bytes","One npm package, all copies; needs source maps",{...ec("package"),pattern:/^package\.((?:@[\w.~-]+\/)?[\w.~-]+)$/}),re("duplicates","Duplicate packages","count","Packages bundled from more tha\
n one place; needs source maps",ec("duplicates")),J("load-time","Load and run time","ms","The total of size-limit's time plugin; needs `size-limit`",{...Te("size-limit")(),floor:5,needs:"size-limit",missing:"\
This needs `size-limit` and its time plugin."})],page:[J("score","Performance score","points","Lighthouse's performance score",{...Ce("loading","lcp-element","shifts","all-insights","caching"),better:Pt,
floor:1,headline:ae}),J("lcp","LCP","ms","Largest Contentful Paint",{...Ce("loading","lcp-element","insights","caching"),floor:20,headline:ae}),J("fcp","FCP","ms","First Contentful Paint",{...Ce("firs\
t-paint","insights","caching"),floor:20,headline:ae}),J("cls","CLS","number","Cumulative Layout Shift",{...Ce("shifts"),floor:.005,headline:ae}),J("tbt","TBT","ms","Total Blocking Time",{...Ce(...nc),
floor:20,headline:ae}),J("tti","TTI","ms","Time to Interactive",{...Ce("loading","all-insights","caching"),floor:20}),J("speed-index","Speed Index","ms","How soon the viewport fills",{...Ce("loading",
"all-insights","caching"),floor:20,headline:ae}),J("ttfb","TTFB","ms","The server's response time for the document",{...Ce("server"),floor:5}),J("inp","INP","ms","Interaction to Next Paint; needs `int\
eract`",{...Te("interaction")(...nc),floor:16,headline:ae,needs:"interact",missing:"The `interact` steps made no click, tap or key press that Lighthouse could time."}),J("max-fid","Max potential FID",
"ms","The longest task after first paint",{...Ce(...nc),floor:16}),J("timing.<name>","Timing $1","ms","A User Timing measure (its duration) or mark (its time)",{...Ce("loading","caching"),floor:2,pattern:/^timing\.(.+)$/,
missing:"The page made no User Timing mark or measure of this name while it loaded."}),re("bytes","Bytes","bytes","Bytes transferred, headers included",{...Ce("transfers","caching"),floor:50,headline:ae}),
re("bytes.<type>","Bytes: $1","bytes","Bytes transferred for one resource type",{...Ce("transfers","caching"),floor:50,pattern:new RegExp(`^bytes\\.${Jd}$`)}),re("requests","Requests","count","Network\
 requests",{...Ce("new-requests"),floor:.5,headline:ae}),re("requests.<type>","Requests: $1","count","Network requests of one resource type",{...Ce("new-requests"),floor:.5,pattern:new RegExp(`^reques\
ts\\.${Jd}$`)}),re("dom-nodes","DOM nodes","count","Live DOM nodes once the page has loaded",{...hs("elements"),floor:2,headline:ae}),re("js-calls","JS calls","count","JavaScript function calls while \
the page loads",{...hs("calls"),floor:20,headline:ae}),re("layouts","Layouts","count","Layout passes while the page loads",{...hs("calls"),floor:2}),re("shifting-images","Shifting images","count","Ima\
ges that move other content when they arrive late",{...Te("held-images")("images"),floor:.5,missing:"This needs a page that perf-gate loads itself."}),re("service-worker-bytes","Service worker bytes",
"bytes","Bytes that the page's service worker fetches on a first visit",{...hs("service-worker"),floor:50,missing:"This needs a page that perf-gate loads itself."}),re("score.<category>","Score: $1","\
points","Another Lighthouse category's score",{...Ce(),better:Pt,floor:1,pattern:new RegExp(`^score\\.(${oc.join("|")})$`)}),re("audit.<id>","Audit $1","points","A Lighthouse audit's score",{...ic,better:Pt,
floor:1,pattern:/^audit\.([a-z\d-]+)$/}),re("audit.<id>.value","Audit $1: value","number","An audit's numeric value, in the audit's own unit",{...ic,pattern:/^audit\.([a-z\d-]+)\.value$/}),re("audit.<\
id>.items","Audit $1: items","count","How many items an audit lists",{...ic,floor:.5,pattern:/^audit\.([a-z\d-]+)\.items$/})],load:[ms("errors","Errors","fraction","The share of requests that failed",
{...Gr("failures"),looks:["turns"],headline:ae,voids:"too many requests failed"}),ms("answers","Other answers","fraction","The share of head's answers that are of another kind than base's to the same \
request",{...Te("answers")("answers"),voids:"head gives other answers than base, so it is not doing the same work",needsBase:!0,flatteredByErrors:!0,missing:"Base and head got no request in common whi\
le they warmed up, so their answers could not be compared."}),ms("checks","Checks","fraction","The share of a k6 script's checks that passed",{...Gr("failures"),better:Pt,headline:ae,needs:"k6",missing:"\
The script made no checks."}),J("p50","p50","ms","Median latency",{...zn,looks:["turns"],floor:.01,headline:ae}),J("p90","p90","ms","90th percentile of latency",{...zn,looks:["turns","steady"],floor:.01}),
J("p95","p95","ms","95th percentile of latency",{...zn,looks:["turns","steady"],floor:.01,headline:ae}),J("p99","p99","ms","99th percentile of latency",{...zn,looks:["steady"],floor:.01}),J("avg","Mea\
n latency","ms","Mean latency",{...zn,looks:["turns","steady"],floor:.01}),J("rps","Requests/s","number","Requests a second",{...zn,looks:["turns"],better:Pt,headline:ae}),J("cpu","CPU per request","m\
s","CPU time of the server's process tree, a request",{...Yd("cache","more-cpu"),floor:.002,headline:ae,flatteredByErrors:!0}),J("memory","Memory","bytes","Peak resident memory of the server's process\
 tree",{...Yd("allocations"),looks:["turns"],floor:2e6,headline:ae,flatteredByPinning:!0}),J("leak","Leak","bytes","Bytes that the server keeps for each request, after garbage collection",{...Te("kept")(
"allocations"),looks:["kept"],floor:10,needs:"own-server",missing:"This needs a server that `start` runs itself, and enough requests to tell growth from noise."}),re("bytes","Bytes per request","bytes",
"Bytes received a request, headers included",{...Gr("larger-answers"),floor:2}),re("calls","Calls per request","number","Calls to databases, caches and HTTP services, a request",rc),re("calls.<service\
>","Calls: $1","number","The same for one of `sql`, `redis`, `mongodb` and `http`",{...rc,pattern:new RegExp(`^calls\\.(${ys.join("|")})$`)}),re("waits","Waits per request","number","How many of those\
 calls follow one another; calls that are made at once count as one",rc),re("queries","Queries per request","number","SQL statements a request; needs `postgres`",{...tc("cache","more-calls"),floor:.1,
headline:ae}),J("query-time","Query time","ms","Time spent executing SQL, a request; needs `postgres`",{...tc("cache","slower-queries"),floor:.05,headline:ae}),J("db-connections","DB connections","cou\
nt","Connections in use by the end of a pass; needs `postgres`",{...tc("cache","slower-queries"),floor:1,flatteredByPinning:!0}),J("loop-delay","Event-loop delay","ms","99th percentile of a Node serve\
r's event-loop delay",{...Te("node")("stalls","cache","more-cpu"),floor:2,needs:"own-server",missing:"This needs a Node.js server that keeps the NODE_OPTIONS which perf-gate sets. Check that `start` d\
oes not replace them."}),ms("cache-hits","Cache hits","fraction","Hits among responses that state a cache status",{...Te("headers")("cache"),better:Pt,missing:"No response stated a cache status, in `C\
ache-Status`, `X-Cache` or the like."}),J("timing.<name>","Timing $1","ms","Mean duration of a `Server-Timing` entry, a request",{...Te("headers")(...gs),floor:.05,pattern:/^timing\.([\w!#$%&'*+.^`|~-]+)$/,
missing:"No response had a `Server-Timing` entry of this name with a `dur`."}),J("k6.<metric>.<stat>","k6 $1 $2","number","Any k6 metric: `avg`, `min`, `med`, `max`, `p95` or any other percentile, `co\
unt`, `rate` or `value`",{...Gr(...gs),pattern:/^k6\.(\w+)\.(avg|min|med|max|count|rate|value|p\d{1,2}(?:\.\d+)?)$/,refine:Hv,needs:"k6",missing:"k6 had no samples of this metric, or this statistic do\
es not suit its type."})]};var ac=["errors","p50","p90","p95","p99","avg","rps","calls",...ys.map(e=>`calls.${e}`),"waits"],Je="threshold.",Xd="count";function me(e,t){for(let{pattern:n,refine:r,...i}of St[e]){if(!n&&i.name===t)
return i;let[s,o="",c=""]=n?.exec(t)??[];if(n&&s)return{...i,...r?.(o,c),name:t,label:t.replace(n,i.label)}}}a(me,"findMetric");function o_(e,t,n){return n.filter(r=>me(t,r)?.source===e)}a(o_,"metrics\
From");function Zd(e){return St[e].flatMap(({name:t,pattern:n})=>t.endsWith("<type>")?sc.map(r=>t.replace("<type>",r)):t.endsWith("<category>")?oc.map(r=>t.replace("<category>",r)):t.endsWith("<servic\
e>")?ys.map(r=>t.replace("<service>",r)):n?[]:[t])}a(Zd,"metricNames");var cc={fcp:"first-contentful-paint",lcp:"largest-contentful-paint",tbt:"total-blocking-time",cls:"cumulative-layout-shift","spee\
d-index":"speed-index",tti:"interactive","max-fid":"max-potential-fid",ttfb:"server-response-time",inp:"interaction-to-next-paint"};function a_(e){return e.startsWith("audit.")?e.split(".")[1]:Object.
entries(cc).find(([t])=>t===e)?.[1]}a(a_,"auditOf");function c_(e,t){return t==="total"?e:`${e}.${t}`}a(c_,"resourceMetric");var un={fail:"\u274C",error:"\u{1F6D1}",inconclusive:"\u2754",warn:"\u26A0\uFE0F",skipped:"\u23ED\uFE0F",pass:"\u2705",info:"\u2139\uFE0F"},np="\u2020",Kv=`${np} Base and head shared one CPU, so both \
are slower than usual, but fair to compare.`,Un="\u2013",Gv=3,ep="\u2581\u2582\u2583\u2584\u2585\u2586\u2587\u2588";function bs(e){return[...e.some(({deltaInterval:t,unit:n})=>t&&n!=="fraction")?["A r\
ange is where the true change lies, given the noise."]:[],...e.some(({method:t})=>t==="race")?[Kv]:[]]}a(bs,"legendOf");function rp(e){let[t,n]=[Math.min(...e),Math.max(...e)],r=Math.max(n-t,.05*Math.
abs(n))||1;return e.map(i=>ep[Math.round((i-t)/r*(ep.length-1))]).join("")}a(rp,"sparkline");function tp({kind:e,metric:t},n){if(t.startsWith(Je))return`k6 \`${t.slice(Je.length)}\``;let r=/^(package|timing|k6|audit)\./.
test(t)?void 0:me(e,t)?.label;return r?n?.compression&&n.compression!=="none"&&t!=="duplicates"?`${r} (${n.compression})`:r:`\`${t}\``}a(tp,"metricLabel");function lc(e){let{ratio:t=0,amount:n}=e.budget?.
tolerance??{},r=n!==void 0&&n>=t*Math.abs(e.base??0),i=e.interval!==null&&e.interval[0]<0&&e.interval[1]>Gv;return zr(e.unit)||e.change===null||r||i}a(lc,"showsAmount");function Wv(e){if(me(e.kind,e.metric)?.
nature!=="timed")return"";if(e.method==="unpaired")return", unpaired";let t=Hr(e).filter(({base:n})=>n!==null).length;return t>0&&!e.deltaInterval&&e.base!==e.head?`, ${W(t,"run")}`:""}a(Wv,"caveatOf");
function Vv(e){let{base:t,head:n,change:r,unit:i,interval:s,deltaInterval:o}=e;if(t===null||n===null)return Un;if(e.method==="identical")return"identical";let c=Pe(n-t,i),l=Wv(e);if(n===t&&(!o||Hr(e).
every(u=>u.base===u.head)))return`0${l}`;if(s&&r!==null&&!lc(e))return`${cn(r)} (${cn(s[0]).slice(0,-1)} to ${cn(s[1])})${l}`;if(o&&i!=="fraction"){let[u,d]=[Math.max(o[0],-t),Math.min(o[1],i==="point\
s"?100-t:1/0)];return`${c} (${Pe(u,i)} to ${Pe(d,i)})${l}`}return(r===null||zr(e.unit)?c:`${c} (${cn(r)})`)+l}a(Vv,"changeText");function Yv(e){let{max:t,min:n,warn:r,tolerance:i}=e.budget??{},s=me(e.
kind,e.metric)?.better!=="higher"&&!(n!==void 0&&t===void 0),o=e.headAlone??e.head,c=a((u,d,f="")=>{if(u===void 0)return[];let p=o===null||e.verdict==="pass"?0:(o-u)*(d?1:-1),m=p>0?` (${Dn(p,e.unit)} ${d?
"over":"under"})`:"";return[`${f}${d?"\u2264":"\u2265"} ${qn(u,e.unit)}${m}`]},"limit");return[...c(t,!0),...c(n,!1),...i?[`${s?"+":"\u2212"}${Ad(i,e.unit,"or")}`]:[],...c(r,s,"warn unless ")].join(",\
 ")}a(Yv,"budgetText");function ws(e,t){let{base:n,head:r,unit:i,headAlone:s}=e;if(e.metric.startsWith(Je)&&i===Xd){let u=a(d=>d===null?Un:d>0?"crossed":"held","word");return{metric:tp(e),base:u(n),head:u(
r),change:Un,budget:""}}let o=e.method==="race"&&i!=="fraction"?np:"",c=e.budget?.max??e.budget?.min,l=a(u=>c!==void 0&&F(u,i)===F(c,i)?us(u,c,i):F(u,i),"figure");return{metric:tp(e,t),base:n===null?Un:
F(n,i)+o,head:r===null?Un:l(r)+o+(s===void 0||!o?"":`, ${l(s)} alone`),change:Vv(e),budget:Yv(e)}}a(ws,"cellsOf");function vs(e){let t=a(n=>n===null?Un:F(n,"bytes"),"size");return[t(e.base),t(e.head),
Pe(be(e),"bytes")]}a(vs,"partCells");function Jv({name:e,finding:t="",endpoint:n,file:r,line:i}){let s=a(c=>e.includes(c)||t.includes(c),"isSaid"),o=[...n&&!s(n)?[`in ${ee(n)}`]:[],...r&&i&&!s(r)?[`at\
 ${ee(`${r}:${i}`)}`]:[]];return o.length>0?`, ${o.join(" ")}`:""}a(Jv,"whereabouts");function Kn(e,t=200){let{name:n,finding:r,base:i,head:s,unit:o="number",share:c,file:l,line:u}=e,d=`went from ${F(
i??0,o)} to ${F(s??0,o)}`,f=u&&n.endsWith(`(${l})`)?`${n.slice(0,-1)}:${u})`:n,p=c===void 0?"":` (${F(c,"fraction",2)} of the change)`;return`${ee(de(f,t))} ${r??d}${p}${Jv(e)}`}a(Kn,"causeText");var fc=["fail","error","inconclusive","warn","pass","skipped","info"],Qv=fc.slice(0,4),Xv=3,uc=10;function Zv(e){let t=new Set(e.filter(({verdict:n})=>n==="fail").map(j));return n=>n.verdict==="inconc\
lusive"&&t.has(j(n))}a(Zv,"mootAmong");function eS(e,t){let{rows:n,errors:r,verdict:i,loosened:s}=e,o=a(f=>n.filter(f).length,"count"),c=new Set(n.filter(f=>f.verdict==="error").map(j)).size,u=[[o(f=>f.
verdict==="fail"),f=>`${W(f,"budget")} broken`],[c,f=>`${W(f,"check")} could not be measured`],[o(f=>f.accepted===!0),f=>`${W(f,"broken budget")} accepted`],[o(f=>f.verdict==="inconclusive"&&!t(f)),f=>`${f}\
 inconclusive`],[o(f=>f.verdict==="warn"&&!f.accepted)+Ze(e,"unseen").length,f=>W(f,"warning")]].flatMap(([f,p])=>f>0?p(f):[]);r.length>0&&u.unshift("the run could not finish");let d=n.some(({base:f})=>f!==
null)?"not everything could be compared with base":"nothing was compared with base";if(Ze(e,"no-base").length>0&&r.length===0&&u.unshift(d),u.length===0){let f=o(p=>p.verdict==="pass");i!=="pass"?u.push(
d):f>0?u.push(["the budget holds","both budgets hold"][f-1]??`all ${f} budgets hold`):n.every(p=>p.head===null)?u.push("nothing to measure for this change"):u.push(`measured, with no ${n.some(({budget:p})=>p)?
"base to compare with":"budget to judge"}`)}return[...u,...s.length>0?[`${W(s.length,"budget")} loosened`]:[]].join(", ")}a(eS,"headlineOf");function ip({verdict:e,budget:t,method:n}){return e==="fail"&&
!t&&n==="exact"}a(ip,"isFault");function Wr({verdict:e,budget:t}){let n=[t?.max,t?.min,t?.warn,t?.tolerance].some(r=>r!==void 0);return e==="skipped"||e==="info"&&n}a(Wr,"isUnjudged");function tS(e,t){
let n=e.filter(({row:r})=>["error","inconclusive"].includes(r.verdict)||Wr(r)||r.accepted||ip(r)||r.causes.some(({type:i})=>i==="commit"));return[...Z(n,({row:r})=>j(r)+r.reason).values()].flatMap(([r,
...i])=>{if(!r)return[];let s=t.get(j(r.row))?.error,o=i.length>0||s?r.subject:`${r.subject} ${r.metric}`;return[{row:r.row,subject:o,text:r.row.reason,log:s?.log}]})}a(tS,"reasonsOf");function nS(e){
let t=Z(e,({causes:i})=>i[0]?.name),n=a(({name:i})=>t.get(i)?.length??0,"votes");return se(os(e.map(({causes:i})=>i)),({name:i})=>i).toSorted((i,s)=>n(s)-n(i))}a(nS,"causesOf");function rS({subject:e,
causes:t}){return t.slice(0,Xv).map((n,r)=>{let i=t.slice(0,r).some(({advice:o})=>o===n.advice),s=n.advice&&!i?` ${n.advice}`:"";return{subject:e,cause:n,text:`${e}: ${Kn(n,120)}.${s}`}})}a(rS,"briefl\
y");function iS(e){let t=a(r=>e.filter(i=>i.verdict===r).length,"count");return[t("pass")>0&&`${W(t("pass"),"budget")} passed`,t("skipped")>0&&`${t("skipped")} skipped`,t("info")>0&&`${t("info")} more\
 measured`].filter(Boolean).join(", ")||"Details"}a(iS,"restSummaryOf");function sS(e,t){let n=Ze(e,"no-base"),r=[...Z(e.rows,j).values()].filter(o=>o.some(({head:c})=>c!==null)&&o.every(({base:c})=>c===
null));if(n.length===0||r.length===0)return n;let i=r.slice(0,uc).map(([o])=>t({...o,endpoint:void 0})),s=r.length>uc?` and ${r.length-uc} more`:"";return[`Not compared with base: ${i.join(", ")}${s}.`,
...n]}a(sS,"uncomparedOf");function Ke({verdict:e}){return Qv.includes(e)}a(Ke,"needsAttention");function sp(e,t){return fc.indexOf(e.verdict)-fc.indexOf(t.verdict)}a(sp,"byUrgency");function oS(e,t){
let n=e.filter(({kind:r,metric:i,endpoint:s})=>s&&me(r,i)?.perPage);return new Set([...Z(n,j).values()].flatMap(r=>r.toSorted((i,s)=>sp(i,s)||be(s)-be(i)).slice(t)))}a(oS,"surplusPages");function Gn(e,t=1/0){
let n=new Map(e.checks.map(g=>[j(g),g])),r=Z(e.rows,({kind:g,check:b})=>`${g} ${b}`),i=new Map([...r].map(([g,b])=>[g,["path","device"].filter(w=>b.some(S=>S[w]!==b[0]?.[w]))])),s=a(g=>{let b=[g.check,
...(i.get(`${g.kind} ${g.check}`)??[]).map(k=>g[k]),g.endpoint],w=n.get(j(g))?.sharedRows?.find(({endpoint:k})=>k===g.endpoint),S=w?[`and ${W(w.count-1,"more page")}`]:[];return[...b.flatMap(k=>k?ee(k):
[]),...S].join(" ")},"subjectOf"),o=Zv(e.rows),c=oS(e.rows,t),l=e.rows.filter(g=>!c.has(g)).toSorted(sp).map(g=>({...ws(g,n.get(j(g))),row:g,subject:s(g)})),u=l.filter(({row:g})=>!Ke(g)),f=[...Z(l.map(
({row:g})=>g).filter(({causes:g})=>g.length>0),j).values()].map(g=>({subject:s({...g[0],endpoint:void 0}),causes:nS(g)})),{base:p,head:m,dirty:y}=e.commits,h=[p,m].flatMap(g=>g?ee(Ue(g)):[]).join(" \u2192 ");
return{icon:un[e.verdict],headline:eS(e,o),uncompared:sS(e,s),attention:l.filter(({row:g})=>Ke(g)&&!n.get(j(g))?.error),rest:u,reasons:tS(l,n),why:f,briefWhy:f.flatMap(rS),breaches:l.filter(({row:g})=>!ip(
g)&&(g.verdict==="fail"||g.verdict==="warn"&&!g.accepted)).map(({subject:g,metric:b,row:w})=>`${g} ${b}: ${w.reason}`),notes:e.checks.flatMap(g=>g.notes.map(b=>`${s(g)}: ${b}`)),restSummary:iS(e.rows.
filter(g=>!Ke(g))),unlisted:[...c],footer:[...h?[h+(y?" with uncommitted changes":"")]:[],...e.shard?[`shard ${e.shard.index}/${e.shard.total}`]:[],Bn(e.seconds)],legend:bs(e.rows),isMoot:o,subjectOf:s}}
a(Gn,"outlineOf");var aS=60;function dc(e,t=[],n=aS){let r=e.map(o=>o.map(c=>de(c.replaceAll("`","").replace(/\s/g," "),n))),i=(r[0]??[]).map((o,c)=>r.reduce((l,u)=>Math.max(l,u[c]?.length??0),0)),s=a((o,c)=>o[t.includes(
c)?"padStart":"padEnd"](i[c]??0),"pad");return r.map(o=>o.map(s).join("  ").trimEnd())}a(dc,"textTable");var cS=5;function op(e){return e?e.split(`
`).map(t=>`    ${t}`):[]}a(op,"indented");function Vr({message:e,log:t}){return[e,...op(t)].join(`
`)}a(Vr,"renderFailure");function lS({row:e,subject:t,metric:n,base:r,head:i,change:s,budget:o}){return[e.verdict==="fail"||e.verdict==="error"?e.verdict.toUpperCase():e.verdict,t,n,r,i,s,o]}a(lS,"row\
Of");function L_(e){let t=Gn(e),n=[...t.attention,...t.rest],r=a((o,c)=>c.length>0?[o,...c.map(l=>`  ${l}`)]:[],"titled"),i=e.checks.flatMap(o=>(o.files??[]).slice(0,cS).map(c=>[t.subjectOf(o),c.name,
Pe(be(c),"bytes")]));return[n.length>0?[...dc([["","Check","Metric","Base","Head","Change","Budget"],...n.map(lS)],[3,4,5]),...t.legend]:[],r("Changed files",dc(i,[2])),r("Notes",t.notes),r("Reasons",
[...t.breaches,...t.reasons.flatMap(({subject:o,text:c,log:l})=>[`${o}: ${c}`,...op(l)])]),r("Why",t.briefWhy.map(({text:o})=>o)),r("Loosened budgets",e.loosened.map(({name:o,base:c,head:l})=>`${o}: ${c}\
 \u2192 ${l}`)),e.warnings.map(o=>`Warning: ${o}`),e.errors.map(Vr),[`${t.icon} perf-gate: ${t.headline} (${t.footer.join(", ").replaceAll("`","")})`]].filter(o=>o.length>0).map(o=>o.join(`
`)).join(`

`)}a(L_,"renderTerminal");function uS(){let e=new AbortController;for(let t of["SIGINT","SIGTERM","SIGHUP","SIGBREAK"])process.on(t,()=>e.abort(new N(`The run was stopped by ${t}.`)));process.on("uncaughtException",t=>e.abort(
hd(t)));for(let t of[process.stdout,process.stderr])t.on("error",()=>{});return e.signal}a(uS,"watchForInterruption");function pc(e,t){return new Promise((n,r)=>{e.aborted&&r(e.reason),e.addEventListener(
"abort",()=>r(e.reason),{once:!0}),t.then(n,r)})}a(pc,"untilAborted");async function q_(e,t){return e.aborted?void 0:pc(e,t()).catch(()=>{})}a(q_,"unlessAborted");async function D_(e,t){let n=uS(),r=Rd(
process.env,i=>e.write(i));return t(r,n).finally(()=>Md(r))}a(D_,"withContext");import{createHash as pS}from"node:crypto";var Ss="/debug/pprof",et={k6:{setting:"script",takes:["target","allow-hosts","vus"],inProject:!1},artillery:{setting:"artillery",takes:["environment"],inProject:!0}};function Oe(e,t){return t[e.kind](
e)}a(Oe,"byKind");function Ie(e,t){return t.filter(n=>n.kind===e)}a(Ie,"ofKind");function ue(e){let t={kind:e.kind,check:e.name};return Oe(e,{bundle:a(()=>t,"bundle"),page:a(({path:n,device:r})=>({...t,
path:n,device:r}),"page"),load:a(()=>t,"load")})}a(ue,"idOf");function Wn(e){return Oe(e,{bundle:a(()=>{},"bundle"),page:a(({server:t})=>t,"page"),load:a(({server:t})=>t,"load")})}a(Wn,"serverNameOf");
function U_({traffic:e}){return e?.engine==="built-in"?e.rate:void 0}a(U_,"rateOf");function Nt(e){let{path:t,device:n}=ue(e);return t?`${e.name} (${t}, ${n})`:e.name}a(Nt,"labelOf");var fS={med:"p50",
p95:"p95"};function dS(e,t){let[,n]=Object.entries(fS).find(([r])=>t.startsWith("k6.")&&t.endsWith(`.${r}`))??[];return e.find(r=>r.optional&&!r.endpoint&&r.metric.name===n)}a(dS,"presetForOwnTiming");
function ap(e,t,n){let r=e.filter(s=>s.metric.name===t),i=r.find(s=>(s.metric.perEndpoint??s.metric.perPage)&&!s.endpoint);return r.find(s=>s.endpoint===n)??(i&&{...i,endpoint:n})??dS(e,t)}a(ap,"budge\
tFor");function mc({max:e,min:t,warn:n}){return(e??t??n)!==void 0}a(mc,"hasAnyLimit");function cp(e){return(e.tolerance?.ratio??0)>=1&&!mc(e)}a(cp,"isCoarse");function xs(e){return[e.metric.name,e.endpoint,
...an.map(t=>e[t])]}a(xs,"signatureOf");function lp({kind:e,budgets:t}){let n=St[e].filter(({headline:r})=>r);return se([...t.map(({metric:r})=>r),...n].map(({name:r})=>r))}a(lp,"firstMetrics");function K_(e){
return e.flatMap(({endpoint:t})=>t??[])}a(K_,"budgetedEndpoints");var up=256;function X_(e){let[,t=0,n=0]=/^(\d+)\s*\/\s*(\d+)$/.exec(e.trim())?.map(Number)??[];if(t>=1&&t<=n&&n<=up)return{index:t,total:n};throw new N(`The shard \`${e}\` is not valid. Write it as \`2/\
4\`, counting from 1, with at most ${up} in all.`)}a(X_,"parseShard");function hc(e){if(e.results)return .1;let t=e.budgets.some(({metric:n})=>n.nature==="timed");return Oe(e,{bundle:a(({sizeLimit:n})=>n?
5:.1,"bundle"),page:a(()=>t?20:10,"page"),load:a(({traffic:n})=>n?.engine==="built-in"?t?25:6:40,"load")})}a(hc,"costOf");function fp(e,{index:t,total:n}){let r=Array.from({length:n},()=>0),i=new Set;
for(let s of e.toSorted((o,c)=>hc(c)-hc(o))){let o=r.indexOf(Math.min(...r));r[o]=(r[o]??0)+hc(s),o===t-1&&i.add(s)}return e.filter(s=>i.has(s))}a(fp,"checksOfShard");function dp(e,{policy:t}){let n=e.
map(r=>[j(ue(r)),Oe(r,{bundle:a(i=>[i.files,i.compression],"bundle"),page:a(()=>!1,"page"),load:a(()=>!1,"load")}),r.budgets.map(xs)]);return pS("sha256").update(JSON.stringify([t,n])).digest("hex").slice(
0,16)}a(dp,"digestOf");import{existsSync as Q1,mkdirSync as X1,readdirSync as nh,readFileSync as Z1,rmSync as ek,statSync as tk,writeFileSync as Qs}from"node:fs";import{basename as nk,join as kt}from"node:path";var Yr="lighthouse";function tI(e,t,n){let r=e.replace(/[^\w-]+/g,"-").slice(0,40);return`${Yr}/${r}-${t.slice(0,8)}-${n}.html`}a(tI,"reportFile");function ks(e){return new RegExp(`^${Yr}/[\\w-]+-[\\da-\
f]{8}-(base|head)\\.html$`).test(e)}a(ks,"isReportFile");var Vn=class{static{a(this,"Html")}text;constructor(t){this.text=t}};function pp(e){return e instanceof Vn?e.text:Array.isArray(e)?e.map(pp).join(""):e===!1||e===null||e===void 0?"":typeof e=="number"?
String(Math.round(e*100)/100):e.replace(/[&<>"']/g,t=>`&#${t.charCodeAt(0)};`)}a(pp,"render");function T(e,...t){return new Vn(e.map((n,r)=>n+pp(t[r])).join(""))}a(T,"markup");function Se(e){return T`${e.
split(/`([^`]+)`/).map((t,n)=>n%2===1?T`<code>${t}</code>`:t)}`}a(Se,"prose");function _t({verdict:e,accepted:t}){return T`<span class="verdict ${e}">${t?"accepted":e}</span>`}a(_t,"verdictMark");function tt(e,t,n=!1){
return T`<details${n&&" open"}><summary>${e}</summary>${t}</details>`}a(tt,"folded");var $s=["Base","Head","Change"].map(e=>({title:e,figure:!0}));function Jr(e,t){let n=a(i=>i?.figure?"figure":"","al\
ign"),r=a((i,s)=>T`<td class="${n(e[s])}" data-title="${e[s]?.title}">${i}</td>`,"cellOf");return T`<table><thead><tr>${e.map(i=>T`<th scope="col" class="${n(i)}">${i.title}</th>`)}</tr></thead>
<tbody>${t.map(i=>T`<tr>${i.map(r)}</tr>\n`)}</tbody></table>`}a(Jr,"table");function Qr(e,t){return e==null||t==null?NaN:e<t?-1:e>t?1:e>=t?0:NaN}a(Qr,"ascending");function mS(e,t){return e==null||t==null?NaN:t<e?-1:t>e?1:t>=e?0:NaN}a(mS,"descending");function mp(e){let t,n,r;
e.length!==2?(t=Qr,n=a((c,l)=>Qr(e(c),l),"compare2"),r=a((c,l)=>e(c)-l,"delta")):(t=e===Qr||e===mS?e:hS,n=e,r=e);function i(c,l,u=0,d=c.length){if(u<d){if(t(l,l)!==0)return d;do{let f=u+d>>>1;n(c[f],l)<
0?u=f+1:d=f}while(u<d)}return u}a(i,"left");function s(c,l,u=0,d=c.length){if(u<d){if(t(l,l)!==0)return d;do{let f=u+d>>>1;n(c[f],l)<=0?u=f+1:d=f}while(u<d)}return u}a(s,"right");function o(c,l,u=0,d=c.
length){let f=i(c,l,u,d-1);return f>u&&r(c[f-1],l)>-r(c[f],l)?f-1:f}return a(o,"center"),{left:i,center:o,right:s}}a(mp,"bisector");function hS(){return 0}a(hS,"zero");function gS(e){return e===null?NaN:
+e}a(gS,"number");var hp=mp(Qr),gp=hp.right,oI=hp.left,aI=mp(gS).center;var cI=yp(bp),lI=yp(yS);function yp(e){return function(t,n,r=n){if(!((n=+n)>=0))throw new RangeError("invalid rx");if(!((r=+r)>=0))throw new RangeError("invalid ry");let{data:i,width:s,height:o}=t;if(!((s=
Math.floor(s))>=0))throw new RangeError("invalid width");if(!((o=Math.floor(o!==void 0?o:i.length/s))>=0))throw new RangeError("invalid height");if(!s||!o||!n&&!r)return t;let c=n&&e(n),l=r&&e(r),u=i.
slice();return c&&l?(Yn(c,u,i,s,o),Yn(c,i,u,s,o),Yn(c,u,i,s,o),Jn(l,i,u,s,o),Jn(l,u,i,s,o),Jn(l,i,u,s,o)):c?(Yn(c,i,u,s,o),Yn(c,u,i,s,o),Yn(c,i,u,s,o)):l&&(Jn(l,i,u,s,o),Jn(l,u,i,s,o),Jn(l,i,u,s,o)),t}}
a(yp,"Blur2");function Yn(e,t,n,r,i){for(let s=0,o=r*i;s<o;)e(t,n,s,s+=r,1)}a(Yn,"blurh");function Jn(e,t,n,r,i){for(let s=0,o=r*i;s<r;++s)e(t,n,s,s+o,r)}a(Jn,"blurv");function yS(e){let t=bp(e);return(n,r,i,s,o)=>{
i<<=2,s<<=2,o<<=2,t(n,r,i+0,s+0,o),t(n,r,i+1,s+1,o),t(n,r,i+2,s+2,o),t(n,r,i+3,s+3,o)}}a(yS,"blurfImage");function bp(e){let t=Math.floor(e);if(t===e)return bS(e);let n=e-t,r=2*e+1;return(i,s,o,c,l)=>{
if(!((c-=l)>=o))return;let u=t*s[o],d=l*t,f=d+l;for(let p=o,m=o+d;p<m;p+=l)u+=s[Math.min(c,p)];for(let p=o,m=c;p<=m;p+=l)u+=s[Math.min(c,p+d)],i[p]=(u+n*(s[Math.max(o,p-f)]+s[Math.min(c,p+f)]))/r,u-=s[Math.
max(o,p-d)]}}a(bp,"blurf");function bS(e){let t=2*e+1;return(n,r,i,s,o)=>{if(!((s-=o)>=i))return;let c=e*r[i],l=o*e;for(let u=i,d=i+l;u<d;u+=o)c+=r[Math.min(s,u)];for(let u=i,d=s;u<=d;u+=o)c+=r[Math.min(
s,u+l)],n[u]=c/t,c-=r[Math.max(i,u-l)]}}a(bS,"bluri");var wS=Array.prototype,uI=wS.slice;var vS=Math.sqrt(50),SS=Math.sqrt(10),xS=Math.sqrt(2);function As(e,t,n){let r=(t-e)/Math.max(0,n),i=Math.floor(Math.log10(r)),s=r/Math.pow(10,i),o=s>=vS?10:s>=SS?5:s>=xS?2:1,c,l,u;return i<0?(u=Math.
pow(10,-i)/o,c=Math.round(e*u),l=Math.round(t*u),c/u<e&&++c,l/u>t&&--l,u=-u):(u=Math.pow(10,i)*o,c=Math.round(e/u),l=Math.round(t/u),c*u<e&&++c,l*u>t&&--l),l<c&&.5<=n&&n<2?As(e,t,n*2):[c,l,u]}a(As,"ti\
ckSpec");function wp(e,t,n){if(t=+t,e=+e,n=+n,!(n>0))return[];if(e===t)return[e];let r=t<e,[i,s,o]=r?As(t,e,n):As(e,t,n);if(!(s>=i))return[];let c=s-i+1,l=new Array(c);if(r)if(o<0)for(let u=0;u<c;++u)
l[u]=(s-u)/-o;else for(let u=0;u<c;++u)l[u]=(s-u)*o;else if(o<0)for(let u=0;u<c;++u)l[u]=(i+u)/-o;else for(let u=0;u<c;++u)l[u]=(i+u)*o;return l}a(wp,"ticks");function Es(e,t,n){return t=+t,e=+e,n=+n,
As(e,t,n)[2]}a(Es,"tickIncrement");function vp(e,t,n){t=+t,e=+e,n=+n;let r=t<e,i=r?Es(t,e,n):Es(e,t,n);return(r?-1:1)*(i<0?1/-i:i)}a(vp,"tickStep");var fI=kS(Math.random);function kS(e){return a(function(n,r=0,i=n.length){let s=i-(r=+r);for(;s;){let o=e()*s--|0,c=n[s+r];n[s+r]=n[o+r],n[o+r]=c}return n},"shuffle")}a(kS,"shuffler");function er(e,t,n){e.prototype=t.prototype=n,n.constructor=e}a(er,"define");function ei(e,t){var n=Object.create(e.prototype);for(var r in t)n[r]=t[r];return n}a(ei,"extend");function It(){}a(It,"Colo\
r");var mn=.7,Zn=1/mn,Qn="\\s*([+-]?\\d+)\\s*",Xr="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)\\s*",ft="\\s*([+-]?(?:\\d*\\.)?\\d+(?:[eE][+-]?\\d+)?)%\\s*",$S=/^#([0-9a-f]{3,8})$/,AS=new RegExp(`^rg\
b\\(${Qn},${Qn},${Qn}\\)$`),ES=new RegExp(`^rgb\\(${ft},${ft},${ft}\\)$`),CS=new RegExp(`^rgba\\(${Qn},${Qn},${Qn},${Xr}\\)$`),TS=new RegExp(`^rgba\\(${ft},${ft},${ft},${Xr}\\)$`),OS=new RegExp(`^hsl\\\
(${Xr},${ft},${ft}\\)$`),RS=new RegExp(`^hsla\\(${Xr},${ft},${ft},${Xr}\\)$`),Sp={aliceblue:15792383,antiquewhite:16444375,aqua:65535,aquamarine:8388564,azure:15794175,beige:16119260,bisque:16770244,black:0,
blanchedalmond:16772045,blue:255,blueviolet:9055202,brown:10824234,burlywood:14596231,cadetblue:6266528,chartreuse:8388352,chocolate:13789470,coral:16744272,cornflowerblue:6591981,cornsilk:16775388,crimson:14423100,
cyan:65535,darkblue:139,darkcyan:35723,darkgoldenrod:12092939,darkgray:11119017,darkgreen:25600,darkgrey:11119017,darkkhaki:12433259,darkmagenta:9109643,darkolivegreen:5597999,darkorange:16747520,darkorchid:10040012,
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
yellowgreen:10145074};er(It,tr,{copy(e){return Object.assign(new this.constructor,this,e)},displayable(){return this.rgb().displayable()},hex:xp,formatHex:xp,formatHex8:MS,formatHsl:LS,formatRgb:kp,toString:kp});
function xp(){return this.rgb().formatHex()}a(xp,"color_formatHex");function MS(){return this.rgb().formatHex8()}a(MS,"color_formatHex8");function LS(){return Lp(this).formatHsl()}a(LS,"color_formatHs\
l");function kp(){return this.rgb().formatRgb()}a(kp,"color_formatRgb");function tr(e){var t,n;return e=(e+"").trim().toLowerCase(),(t=$S.exec(e))?(n=t[1].length,t=parseInt(t[1],16),n===6?$p(t):n===3?
new xe(t>>8&15|t>>4&240,t>>4&15|t&240,(t&15)<<4|t&15,1):n===8?Cs(t>>24&255,t>>16&255,t>>8&255,(t&255)/255):n===4?Cs(t>>12&15|t>>8&240,t>>8&15|t>>4&240,t>>4&15|t&240,((t&15)<<4|t&15)/255):null):(t=AS.exec(
e))?new xe(t[1],t[2],t[3],1):(t=ES.exec(e))?new xe(t[1]*255/100,t[2]*255/100,t[3]*255/100,1):(t=CS.exec(e))?Cs(t[1],t[2],t[3],t[4]):(t=TS.exec(e))?Cs(t[1]*255/100,t[2]*255/100,t[3]*255/100,t[4]):(t=OS.
exec(e))?Cp(t[1],t[2]/100,t[3]/100,1):(t=RS.exec(e))?Cp(t[1],t[2]/100,t[3]/100,t[4]):Sp.hasOwnProperty(e)?$p(Sp[e]):e==="transparent"?new xe(NaN,NaN,NaN,0):null}a(tr,"color");function $p(e){return new xe(
e>>16&255,e>>8&255,e&255,1)}a($p,"rgbn");function Cs(e,t,n,r){return r<=0&&(e=t=n=NaN),new xe(e,t,n,r)}a(Cs,"rgba");function Sc(e){return e instanceof It||(e=tr(e)),e?(e=e.rgb(),new xe(e.r,e.g,e.b,e.opacity)):
new xe}a(Sc,"rgbConvert");function ti(e,t,n,r){return arguments.length===1?Sc(e):new xe(e,t,n,r??1)}a(ti,"rgb");function xe(e,t,n,r){this.r=+e,this.g=+t,this.b=+n,this.opacity=+r}a(xe,"Rgb");er(xe,ti,
ei(It,{brighter(e){return e=e==null?Zn:Math.pow(Zn,e),new xe(this.r*e,this.g*e,this.b*e,this.opacity)},darker(e){return e=e==null?mn:Math.pow(mn,e),new xe(this.r*e,this.g*e,this.b*e,this.opacity)},rgb(){
return this},clamp(){return new xe(dn(this.r),dn(this.g),dn(this.b),Os(this.opacity))},displayable(){return-.5<=this.r&&this.r<255.5&&-.5<=this.g&&this.g<255.5&&-.5<=this.b&&this.b<255.5&&0<=this.opacity&&
this.opacity<=1},hex:Ap,formatHex:Ap,formatHex8:PS,formatRgb:Ep,toString:Ep}));function Ap(){return`#${fn(this.r)}${fn(this.g)}${fn(this.b)}`}a(Ap,"rgb_formatHex");function PS(){return`#${fn(this.r)}${fn(
this.g)}${fn(this.b)}${fn((isNaN(this.opacity)?1:this.opacity)*255)}`}a(PS,"rgb_formatHex8");function Ep(){let e=Os(this.opacity);return`${e===1?"rgb(":"rgba("}${dn(this.r)}, ${dn(this.g)}, ${dn(this.
b)}${e===1?")":`, ${e})`}`}a(Ep,"rgb_formatRgb");function Os(e){return isNaN(e)?1:Math.max(0,Math.min(1,e))}a(Os,"clampa");function dn(e){return Math.max(0,Math.min(255,Math.round(e)||0))}a(dn,"clampi");
function fn(e){return e=dn(e),(e<16?"0":"")+e.toString(16)}a(fn,"hex");function Cp(e,t,n,r){return r<=0?e=t=n=NaN:n<=0||n>=1?e=t=NaN:t<=0&&(e=NaN),new nt(e,t,n,r)}a(Cp,"hsla");function Lp(e){if(e instanceof
nt)return new nt(e.h,e.s,e.l,e.opacity);if(e instanceof It||(e=tr(e)),!e)return new nt;if(e instanceof nt)return e;e=e.rgb();var t=e.r/255,n=e.g/255,r=e.b/255,i=Math.min(t,n,r),s=Math.max(t,n,r),o=NaN,
c=s-i,l=(s+i)/2;return c?(t===s?o=(n-r)/c+(n<r)*6:n===s?o=(r-t)/c+2:o=(t-n)/c+4,c/=l<.5?s+i:2-s-i,o*=60):c=l>0&&l<1?0:o,new nt(o,c,l,e.opacity)}a(Lp,"hslConvert");function Ms(e,t,n,r){return arguments.
length===1?Lp(e):new nt(e,t,n,r??1)}a(Ms,"hsl");function nt(e,t,n,r){this.h=+e,this.s=+t,this.l=+n,this.opacity=+r}a(nt,"Hsl");er(nt,Ms,ei(It,{brighter(e){return e=e==null?Zn:Math.pow(Zn,e),new nt(this.
h,this.s,this.l*e,this.opacity)},darker(e){return e=e==null?mn:Math.pow(mn,e),new nt(this.h,this.s,this.l*e,this.opacity)},rgb(){var e=this.h%360+(this.h<0)*360,t=isNaN(e)||isNaN(this.s)?0:this.s,n=this.
l,r=n+(n<.5?n:1-n)*t,i=2*n-r;return new xe(gc(e>=240?e-240:e+120,i,r),gc(e,i,r),gc(e<120?e+240:e-120,i,r),this.opacity)},clamp(){return new nt(Tp(this.h),Ts(this.s),Ts(this.l),Os(this.opacity))},displayable(){
return(0<=this.s&&this.s<=1||isNaN(this.s))&&0<=this.l&&this.l<=1&&0<=this.opacity&&this.opacity<=1},formatHsl(){let e=Os(this.opacity);return`${e===1?"hsl(":"hsla("}${Tp(this.h)}, ${Ts(this.s)*100}%,\
 ${Ts(this.l)*100}%${e===1?")":`, ${e})`}`}}));function Tp(e){return e=(e||0)%360,e<0?e+360:e}a(Tp,"clamph");function Ts(e){return Math.max(0,Math.min(1,e||0))}a(Ts,"clampt");function gc(e,t,n){return(e<
60?t+(n-t)*e/60:e<180?n:e<240?t+(n-t)*(240-e)/60:t)*255}a(gc,"hsl2rgb");var Pp=Math.PI/180,Np=180/Math.PI,Rs=18,_p=.96422,Ip=1,qp=.82521,Dp=4/29,Xn=6/29,Bp=3*Xn*Xn,NS=Xn*Xn*Xn;function jp(e){if(e instanceof
dt)return new dt(e.l,e.a,e.b,e.opacity);if(e instanceof xt)return Hp(e);e instanceof xe||(e=Sc(e));var t=vc(e.r),n=vc(e.g),r=vc(e.b),i=yc((.2225045*t+.7168786*n+.0606169*r)/Ip),s,o;return t===n&&n===r?
s=o=i:(s=yc((.4360747*t+.3850649*n+.1430804*r)/_p),o=yc((.0139322*t+.0971045*n+.7141733*r)/qp)),new dt(116*i-16,500*(s-i),200*(i-o),e.opacity)}a(jp,"labConvert");function Fp(e,t,n,r){return arguments.length===1?jp(e):new dt(e,t,n,r??1)}a(Fp,"lab");function dt(e,t,n,r){this.l=+e,this.a=+t,this.b=+n,this.opacity=+r}a(dt,"Lab");er(dt,Fp,ei(It,{brighter(e){return new dt(
this.l+Rs*(e??1),this.a,this.b,this.opacity)},darker(e){return new dt(this.l-Rs*(e??1),this.a,this.b,this.opacity)},rgb(){var e=(this.l+16)/116,t=isNaN(this.a)?e:e+this.a/500,n=isNaN(this.b)?e:e-this.
b/200;return t=_p*bc(t),e=Ip*bc(e),n=qp*bc(n),new xe(wc(3.1338561*t-1.6168667*e-.4906146*n),wc(-.9787684*t+1.9161415*e+.033454*n),wc(.0719453*t-.2289914*e+1.4052427*n),this.opacity)}}));function yc(e){
return e>NS?Math.pow(e,1/3):e/Bp+Dp}a(yc,"xyz2lab");function bc(e){return e>Xn?e*e*e:Bp*(e-Dp)}a(bc,"lab2xyz");function wc(e){return 255*(e<=.0031308?12.92*e:1.055*Math.pow(e,1/2.4)-.055)}a(wc,"lrgb2r\
gb");function vc(e){return(e/=255)<=.04045?e/12.92:Math.pow((e+.055)/1.055,2.4)}a(vc,"rgb2lrgb");function _S(e){if(e instanceof xt)return new xt(e.h,e.c,e.l,e.opacity);if(e instanceof dt||(e=jp(e)),e.
a===0&&e.b===0)return new xt(NaN,0<e.l&&e.l<100?0:NaN,e.l,e.opacity);var t=Math.atan2(e.b,e.a)*Np;return new xt(t<0?t+360:t,Math.sqrt(e.a*e.a+e.b*e.b),e.l,e.opacity)}a(_S,"hclConvert");function Ls(e,t,n,r){return arguments.length===1?_S(e):new xt(e,t,n,r??1)}a(Ls,"hcl");function xt(e,t,n,r){this.h=+e,this.c=+t,this.l=+n,this.opacity=+r}a(xt,"Hcl");function Hp(e){if(isNaN(e.h))return new dt(
e.l,0,0,e.opacity);var t=e.h*Pp;return new dt(e.l,Math.cos(t)*e.c,Math.sin(t)*e.c,e.opacity)}a(Hp,"hcl2lab");er(xt,Ls,ei(It,{brighter(e){return new xt(this.h,this.c,this.l+Rs*(e??1),this.opacity)},darker(e){
return new xt(this.h,this.c,this.l-Rs*(e??1),this.opacity)},rgb(){return Hp(this).rgb()}}));var zp=-.14861,xc=1.78277,kc=-.29227,Ps=-.90649,Zr=1.97294,Op=Zr*Ps,Rp=Zr*xc,Mp=xc*kc-Ps*zp;function IS(e){if(e instanceof
pn)return new pn(e.h,e.s,e.l,e.opacity);e instanceof xe||(e=Sc(e));var t=e.r/255,n=e.g/255,r=e.b/255,i=(Mp*r+Op*t-Rp*n)/(Mp+Op-Rp),s=r-i,o=(Zr*(n-i)-kc*s)/Ps,c=Math.sqrt(o*o+s*s)/(Zr*i*(1-i)),l=c?Math.
atan2(o,s)*Np-120:NaN;return new pn(l<0?l+360:l,c,i,e.opacity)}a(IS,"cubehelixConvert");function Ns(e,t,n,r){return arguments.length===1?IS(e):new pn(e,t,n,r??1)}a(Ns,"cubehelix");function pn(e,t,n,r){
this.h=+e,this.s=+t,this.l=+n,this.opacity=+r}a(pn,"Cubehelix");er(pn,Ns,ei(It,{brighter(e){return e=e==null?Zn:Math.pow(Zn,e),new pn(this.h,this.s,this.l*e,this.opacity)},darker(e){return e=e==null?mn:
Math.pow(mn,e),new pn(this.h,this.s,this.l*e,this.opacity)},rgb(){var e=isNaN(this.h)?0:(this.h+120)*Pp,t=+this.l,n=isNaN(this.s)?0:this.s*t*(1-t),r=Math.cos(e),i=Math.sin(e);return new xe(255*(t+n*(zp*
r+xc*i)),255*(t+n*(kc*r+Ps*i)),255*(t+n*(Zr*r)),this.opacity)}}));function Wp(e,t,n,r,i){var s=e*e,o=s*e;return((1-3*e+3*s-o)*t+(4-6*s+3*o)*n+(1+3*e+3*s-3*o)*r+o*i)/6}a(Wp,"basis");function qS(e){var t=e.length-1;return function(n){var r=n<=0?n=0:n>=1?(n=1,t-1):Math.
floor(n*t),i=e[r],s=e[r+1],o=r>0?e[r-1]:2*i-s,c=r<t-1?e[r+2]:2*s-i;return Wp((n-r/t)*t,o,i,s,c)}}a(qS,"basis$1");function DS(e){var t=e.length;return function(n){var r=Math.floor(((n%=1)<0?++n:n)*t),i=e[(r+
t-1)%t],s=e[r%t],o=e[(r+1)%t],c=e[(r+2)%t];return Wp((n-r/t)*t,i,s,o,c)}}a(DS,"basisClosed");var Is=a(e=>()=>e,"constant");function Vp(e,t){return function(n){return e+n*t}}a(Vp,"linear");function BS(e,t,n){
return e=Math.pow(e,n),t=Math.pow(t,n)-e,n=1/n,function(r){return Math.pow(e+r*t,n)}}a(BS,"exponential");function Cc(e,t){var n=t-e;return n?Vp(e,n>180||n<-180?n-360*Math.round(n/360):n):Is(isNaN(e)?t:
e)}a(Cc,"hue$1");function jS(e){return(e=+e)==1?qe:function(t,n){return n-t?BS(t,n,e):Is(isNaN(t)?n:t)}}a(jS,"gamma");function qe(e,t){var n=t-e;return n?Vp(e,n):Is(isNaN(e)?t:e)}a(qe,"nogamma");var Up=a(
(function e(t){var n=jS(t);function r(i,s){var o=n((i=ti(i)).r,(s=ti(s)).r),c=n(i.g,s.g),l=n(i.b,s.b),u=qe(i.opacity,s.opacity);return function(d){return i.r=o(d),i.g=c(d),i.b=l(d),i.opacity=u(d),i+""}}
return a(r,"rgb"),r.gamma=e,r}),"rgbGamma")(1);function Yp(e){return function(t){var n=t.length,r=new Array(n),i=new Array(n),s=new Array(n),o,c;for(o=0;o<n;++o)c=ti(t[o]),r[o]=c.r||0,i[o]=c.g||0,s[o]=
c.b||0;return r=e(r),i=e(i),s=e(s),c.opacity=1,function(l){return c.r=r(l),c.g=i(l),c.b=s(l),c+""}}}a(Yp,"rgbSpline");var yI=Yp(qS),bI=Yp(DS);function FS(e,t){t||(t=[]);var n=e?Math.min(t.length,e.length):
0,r=t.slice(),i;return function(s){for(i=0;i<n;++i)r[i]=e[i]*(1-s)+t[i]*s;return r}}a(FS,"numberArray");function HS(e){return ArrayBuffer.isView(e)&&!(e instanceof DataView)}a(HS,"isNumberArray");function zS(e,t){var n=t?t.length:0,r=e?Math.min(n,e.length):0,i=new Array(r),s=new Array(n),o;for(o=0;o<r;++o)i[o]=qs(e[o],t[o]);for(;o<n;++o)s[o]=t[o];return function(c){for(o=0;o<r;++o)s[o]=i[o](c);
return s}}a(zS,"genericArray");function US(e,t){var n=new Date;return e=+e,t=+t,function(r){return n.setTime(e*(1-r)+t*r),n}}a(US,"date");function rt(e,t){return e=+e,t=+t,function(n){return e*(1-n)+t*
n}}a(rt,"number");function KS(e,t){var n={},r={},i;(e===null||typeof e!="object")&&(e={}),(t===null||typeof t!="object")&&(t={});for(i in t)i in e?n[i]=qs(e[i],t[i]):r[i]=t[i];return function(s){for(i in n)
r[i]=n[i](s);return r}}a(KS,"object");var Ac=/[-+]?(?:\d+\.?\d*|\.?\d+)(?:[eE][-+]?\d+)?/g,$c=new RegExp(Ac.source,"g");function GS(e){return function(){return e}}a(GS,"zero");function WS(e){return function(t){
return e(t)+""}}a(WS,"one");function VS(e,t){var n=Ac.lastIndex=$c.lastIndex=0,r,i,s,o=-1,c=[],l=[];for(e=e+"",t=t+"";(r=Ac.exec(e))&&(i=$c.exec(t));)(s=i.index)>n&&(s=t.slice(n,s),c[o]?c[o]+=s:c[++o]=
s),(r=r[0])===(i=i[0])?c[o]?c[o]+=i:c[++o]=i:(c[++o]=null,l.push({i:o,x:rt(r,i)})),n=$c.lastIndex;return n<t.length&&(s=t.slice(n),c[o]?c[o]+=s:c[++o]=s),c.length<2?l[0]?WS(l[0].x):GS(t):(t=l.length,function(u){
for(var d=0,f;d<t;++d)c[(f=l[d]).i]=f.x(u);return c.join("")})}a(VS,"string");function qs(e,t){var n=typeof t,r;return t==null||n==="boolean"?Is(t):(n==="number"?rt:n==="string"?(r=tr(t))?(t=r,Up):VS:
t instanceof tr?Up:t instanceof Date?US:HS(t)?FS:Array.isArray(t)?zS:typeof t.valueOf!="function"&&typeof t.toString!="function"||isNaN(t)?KS:rt)(e,t)}a(qs,"value");function Jp(e,t){return e=+e,t=+t,function(n){return Math.round(e*(1-n)+t*n)}}a(Jp,"round");var Kp=180/Math.PI,Ec={translateX:0,translateY:0,rotate:0,skewX:0,scaleX:1,scaleY:1};function Qp(e,t,n,r,i,s){
var o,c,l;return(o=Math.sqrt(e*e+t*t))&&(e/=o,t/=o),(l=e*n+t*r)&&(n-=e*l,r-=t*l),(c=Math.sqrt(n*n+r*r))&&(n/=c,r/=c,l/=c),e*r<t*n&&(e=-e,t=-t,l=-l,o=-o),{translateX:i,translateY:s,rotate:Math.atan2(t,
e)*Kp,skewX:Math.atan(l)*Kp,scaleX:o,scaleY:c}}a(Qp,"decompose");var _s;function YS(e){let t=new(typeof DOMMatrix=="function"?DOMMatrix:WebKitCSSMatrix)(e+"");return t.isIdentity?Ec:Qp(t.a,t.b,t.c,t.d,
t.e,t.f)}a(YS,"parseCss");function JS(e){return e==null||(_s||(_s=document.createElementNS("http://www.w3.org/2000/svg","g")),_s.setAttribute("transform",e),!(e=_s.transform.baseVal.consolidate()))?Ec:
(e=e.matrix,Qp(e.a,e.b,e.c,e.d,e.e,e.f))}a(JS,"parseSvg");function Xp(e,t,n,r){function i(u){return u.length?u.pop()+" ":""}a(i,"pop");function s(u,d,f,p,m,y){if(u!==f||d!==p){var h=m.push("translate(",
null,t,null,n);y.push({i:h-4,x:rt(u,f)},{i:h-2,x:rt(d,p)})}else(f||p)&&m.push("translate("+f+t+p+n)}a(s,"translate");function o(u,d,f,p){u!==d?(u-d>180?d+=360:d-u>180&&(u+=360),p.push({i:f.push(i(f)+"\
rotate(",null,r)-2,x:rt(u,d)})):d&&f.push(i(f)+"rotate("+d+r)}a(o,"rotate");function c(u,d,f,p){u!==d?p.push({i:f.push(i(f)+"skewX(",null,r)-2,x:rt(u,d)}):d&&f.push(i(f)+"skewX("+d+r)}a(c,"skewX");function l(u,d,f,p,m,y){
if(u!==f||d!==p){var h=m.push(i(m)+"scale(",null,",",null,")");y.push({i:h-4,x:rt(u,f)},{i:h-2,x:rt(d,p)})}else(f!==1||p!==1)&&m.push(i(m)+"scale("+f+","+p+")")}return a(l,"scale"),function(u,d){var f=[],
p=[];return u=e(u),d=e(d),s(u.translateX,u.translateY,d.translateX,d.translateY,f,p),o(u.rotate,d.rotate,f,p),c(u.skewX,d.skewX,f,p),l(u.scaleX,u.scaleY,d.scaleX,d.scaleY,f,p),u=d=null,function(m){for(var y=-1,
h=p.length,g;++y<h;)f[(g=p[y]).i]=g.x(m);return f.join("")}}}a(Xp,"interpolateTransform");var wI=Xp(YS,"px, ","px)","deg)"),vI=Xp(JS,", ",")",")"),QS=1e-12;function Gp(e){return((e=Math.exp(e))+1/e)/2}
a(Gp,"cosh");function XS(e){return((e=Math.exp(e))-1/e)/2}a(XS,"sinh");function ZS(e){return((e=Math.exp(2*e))-1)/(e+1)}a(ZS,"tanh");var SI=a((function e(t,n,r){function i(s,o){var c=s[0],l=s[1],u=s[2],
d=o[0],f=o[1],p=o[2],m=d-c,y=f-l,h=m*m+y*y,g,b;if(h<QS)b=Math.log(p/u)/t,g=a(function(L){return[c+L*m,l+L*y,u*Math.exp(t*L*b)]},"i");else{var w=Math.sqrt(h),S=(p*p-u*u+r*h)/(2*u*n*w),k=(p*p-u*u-r*h)/(2*
p*n*w),E=Math.log(Math.sqrt(S*S+1)-S),C=Math.log(Math.sqrt(k*k+1)-k);b=(C-E)/t,g=a(function(L){var $=L*b,_=Gp(E),v=u/(n*w)*(_*ZS(t*$+E)-XS(E));return[c+v*m,l+v*y,u*_/Gp(t*$+E)]},"i")}return g.duration=
Math.abs(b)*1e3*t/Math.SQRT2,g}return a(i,"zoom"),i.rho=function(s){var o=Math.max(.001,+s),c=o*o,l=c*c;return e(o,c,l)},i}),"zoomRho")(Math.SQRT2,2,4);function Zp(e){return function(t,n){var r=e((t=Ms(
t)).h,(n=Ms(n)).h),i=qe(t.s,n.s),s=qe(t.l,n.l),o=qe(t.opacity,n.opacity);return function(c){return t.h=r(c),t.s=i(c),t.l=s(c),t.opacity=o(c),t+""}}}a(Zp,"hsl");var xI=Zp(Cc),kI=Zp(qe);function em(e){return function(t,n){var r=e((t=Ls(t)).h,(n=Ls(n)).h),i=qe(t.c,n.c),s=qe(t.l,n.l),o=qe(t.opacity,n.opacity);return function(c){return t.h=r(c),t.c=i(c),t.l=s(c),t.opacity=o(c),t+""}}}a(
em,"hcl");var $I=em(Cc),AI=em(qe);function tm(e){return a((function t(n){n=+n;function r(i,s){var o=e((i=Ns(i)).h,(s=Ns(s)).h),c=qe(i.s,s.s),l=qe(i.l,s.l),u=qe(i.opacity,s.opacity);return function(d){
return i.h=o(d),i.s=c(d),i.l=l(Math.pow(d,n)),i.opacity=u(d),i+""}}return a(r,"cubehelix"),r.gamma=t,r}),"cubehelixGamma")(1)}a(tm,"cubehelix");var EI=tm(Cc),CI=tm(qe);function ex(e){return Math.abs(e=Math.round(e))>=1e21?e.toLocaleString("en").replace(/,/g,""):e.toString(10)}a(ex,"formatDecimal");function Bs(e,t){if(!isFinite(e)||e===0)return null;var n=(e=t?e.toExponential(
t-1):e.toExponential()).indexOf("e"),r=e.slice(0,n);return[r.length>1?r[0]+r.slice(2):r,+e.slice(n+1)]}a(Bs,"formatDecimalParts");function nr(e){return e=Bs(Math.abs(e)),e?e[1]:NaN}a(nr,"exponent");function tx(e,t){
return function(n,r){for(var i=n.length,s=[],o=0,c=e[0],l=0;i>0&&c>0&&(l+c+1>r&&(c=Math.max(1,r-l)),s.push(n.substring(i-=c,i+c)),!((l+=c+1)>r));)c=e[o=(o+1)%e.length];return s.reverse().join(t)}}a(tx,
"formatGroup");function nx(e){return function(t){return t.replace(/[0-9]/g,function(n){return e[+n]})}}a(nx,"formatNumerals");var rx=/^(?:(.)?([<>=^]))?([+\-( ])?([$#])?(0)?(\d+)?(,)?(\.\d+)?(~)?([a-z%])?$/i;
function ni(e){if(!(t=rx.exec(e)))throw new Error("invalid format: "+e);var t;return new Tc({fill:t[1],align:t[2],sign:t[3],symbol:t[4],zero:t[5],width:t[6],comma:t[7],precision:t[8]&&t[8].slice(1),trim:t[9],
type:t[10]})}a(ni,"formatSpecifier");ni.prototype=Tc.prototype;function Tc(e){this.fill=e.fill===void 0?" ":e.fill+"",this.align=e.align===void 0?">":e.align+"",this.sign=e.sign===void 0?"-":e.sign+"",
this.symbol=e.symbol===void 0?"":e.symbol+"",this.zero=!!e.zero,this.width=e.width===void 0?void 0:+e.width,this.comma=!!e.comma,this.precision=e.precision===void 0?void 0:+e.precision,this.trim=!!e.trim,
this.type=e.type===void 0?"":e.type+""}a(Tc,"FormatSpecifier");Tc.prototype.toString=function(){return this.fill+this.align+this.sign+this.symbol+(this.zero?"0":"")+(this.width===void 0?"":Math.max(1,
this.width|0))+(this.comma?",":"")+(this.precision===void 0?"":"."+Math.max(0,this.precision|0))+(this.trim?"~":"")+this.type};function ix(e){e:for(var t=e.length,n=1,r=-1,i;n<t;++n)switch(e[n]){case"\
.":r=i=n;break;case"0":r===0&&(r=n),i=n;break;default:if(!+e[n])break e;r>0&&(r=0);break}return r>0?e.slice(0,r)+e.slice(i+1):e}a(ix,"formatTrim");var js;function sx(e,t){var n=Bs(e,t);if(!n)return js=
void 0,e.toPrecision(t);var r=n[0],i=n[1],s=i-(js=Math.max(-8,Math.min(8,Math.floor(i/3)))*3)+1,o=r.length;return s===o?r:s>o?r+new Array(s-o+1).join("0"):s>0?r.slice(0,s)+"."+r.slice(s):"0."+new Array(
1-s).join("0")+Bs(e,Math.max(0,t+s-1))[0]}a(sx,"formatPrefixAuto");function nm(e,t){var n=Bs(e,t);if(!n)return e+"";var r=n[0],i=n[1];return i<0?"0."+new Array(-i).join("0")+r:r.length>i+1?r.slice(0,i+
1)+"."+r.slice(i+1):r+new Array(i-r.length+2).join("0")}a(nm,"formatRounded");var rm={"%":a((e,t)=>(e*100).toFixed(t),"%"),b:a(e=>Math.round(e).toString(2),"b"),c:a(e=>e+"","c"),d:ex,e:a((e,t)=>e.toExponential(
t),"e"),f:a((e,t)=>e.toFixed(t),"f"),g:a((e,t)=>e.toPrecision(t),"g"),o:a(e=>Math.round(e).toString(8),"o"),p:a((e,t)=>nm(e*100,t),"p"),r:nm,s:sx,X:a(e=>Math.round(e).toString(16).toUpperCase(),"X"),x:a(
e=>Math.round(e).toString(16),"x")};function im(e){return e}a(im,"identity");var sm=Array.prototype.map,om=["y","z","a","f","p","n","\xB5","m","","k","M","G","T","P","E","Z","Y"];function ox(e){var t=e.
grouping===void 0||e.thousands===void 0?im:tx(sm.call(e.grouping,Number),e.thousands+""),n=e.currency===void 0?"":e.currency[0]+"",r=e.currency===void 0?"":e.currency[1]+"",i=e.decimal===void 0?".":e.
decimal+"",s=e.numerals===void 0?im:nx(sm.call(e.numerals,String)),o=e.percent===void 0?"%":e.percent+"",c=e.minus===void 0?"\u2212":e.minus+"",l=e.nan===void 0?"NaN":e.nan+"";function u(f,p){f=ni(f);
var m=f.fill,y=f.align,h=f.sign,g=f.symbol,b=f.zero,w=f.width,S=f.comma,k=f.precision,E=f.trim,C=f.type;C==="n"?(S=!0,C="g"):rm[C]||(k===void 0&&(k=12),E=!0,C="g"),(b||m==="0"&&y==="=")&&(b=!0,m="0",y=
"=");var L=(p&&p.prefix!==void 0?p.prefix:"")+(g==="$"?n:g==="#"&&/[boxX]/.test(C)?"0"+C.toLowerCase():""),$=(g==="$"?r:/[%p]/.test(C)?o:"")+(p&&p.suffix!==void 0?p.suffix:""),_=rm[C],v=/[defgprs%]/.test(
C);k=k===void 0?6:/[gprs]/.test(C)?Math.max(1,Math.min(21,k)):Math.max(0,Math.min(20,k));function I(O){var q=L,x=$,A,Me,H;if(C==="c")x=_(O)+x,O="";else{O=+O;var ge=O<0||1/O<0;if(O=isNaN(O)?l:_(Math.abs(
O),k),E&&(O=ix(O)),ge&&+O==0&&h!=="+"&&(ge=!1),q=(ge?h==="("?h:c:h==="-"||h==="("?"":h)+q,x=(C==="s"&&!isNaN(O)&&js!==void 0?om[8+js/3]:"")+x+(ge&&h==="("?")":""),v){for(A=-1,Me=O.length;++A<Me;)if(H=
O.charCodeAt(A),48>H||H>57){x=(H===46?i+O.slice(A+1):O.slice(A))+x,O=O.slice(0,A);break}}}S&&!b&&(O=t(O,1/0));var ve=q.length+O.length+x.length,G=ve<w?new Array(w-ve+1).join(m):"";switch(S&&b&&(O=t(G+
O,G.length?w-x.length:1/0),G=""),y){case"<":O=q+O+x+G;break;case"=":O=q+G+O+x;break;case"^":O=G.slice(0,ve=G.length>>1)+q+O+x+G.slice(ve);break;default:O=G+q+O+x;break}return s(O)}return a(I,"format"),
I.toString=function(){return f+""},I}a(u,"newFormat");function d(f,p){var m=Math.max(-8,Math.min(8,Math.floor(nr(p)/3)))*3,y=Math.pow(10,-m),h=u((f=ni(f),f.type="f",f),{suffix:om[8+m/3]});return function(g){
return h(y*g)}}return a(d,"formatPrefix"),{format:u,formatPrefix:d}}a(ox,"formatLocale");var Ds,Oc,Rc;ax({thousands:",",grouping:[3],currency:["$",""]});function ax(e){return Ds=ox(e),Oc=Ds.format,Rc=
Ds.formatPrefix,Ds}a(ax,"defaultLocale");function am(e){return Math.max(0,-nr(Math.abs(e)))}a(am,"precisionFixed");function cm(e,t){return Math.max(0,Math.max(-8,Math.min(8,Math.floor(nr(t)/3)))*3-nr(
Math.abs(e)))}a(cm,"precisionPrefix");function lm(e,t){return e=Math.abs(e),t=Math.abs(t)-e,Math.max(0,nr(t)-nr(e))+1}a(lm,"precisionRound");function cx(e,t){switch(arguments.length){case 0:break;case 1:this.range(e);break;default:this.range(t).domain(e);break}return this}a(cx,"initRange");function lx(e){return function(){return e}}a(lx,"constants");function ux(e){return+e}a(ux,"number$1");var um=[0,1];function rr(e){return e}a(rr,"identity$1");function Mc(e,t){return(t-=e=+e)?function(n){
return(n-e)/t}:lx(isNaN(t)?NaN:.5)}a(Mc,"normalize");function fx(e,t){var n;return e>t&&(n=e,e=t,t=n),function(r){return Math.max(e,Math.min(t,r))}}a(fx,"clamper");function dx(e,t,n){var r=e[0],i=e[1],
s=t[0],o=t[1];return i<r?(r=Mc(i,r),s=n(o,s)):(r=Mc(r,i),s=n(s,o)),function(c){return s(r(c))}}a(dx,"bimap");function px(e,t,n){var r=Math.min(e.length,t.length)-1,i=new Array(r),s=new Array(r),o=-1;for(e[r]<
e[0]&&(e=e.slice().reverse(),t=t.slice().reverse());++o<r;)i[o]=Mc(e[o],e[o+1]),s[o]=n(t[o],t[o+1]);return function(c){var l=gp(e,c,1,r)-1;return s[l](i[l](c))}}a(px,"polymap");function mx(e,t){return t.
domain(e.domain()).range(e.range()).interpolate(e.interpolate()).clamp(e.clamp()).unknown(e.unknown())}a(mx,"copy$1");function hx(){var e=um,t=um,n=qs,r,i,s,o=rr,c,l,u;function d(){var p=Math.min(e.length,
t.length);return o!==rr&&(o=fx(e[0],e[p-1])),c=p>2?px:dx,l=u=null,f}a(d,"rescale");function f(p){return p==null||isNaN(p=+p)?s:(l||(l=c(e.map(r),t,n)))(r(o(p)))}return a(f,"scale"),f.invert=function(p){
return o(i((u||(u=c(t,e.map(r),rt)))(p)))},f.domain=function(p){return arguments.length?(e=Array.from(p,ux),d()):e.slice()},f.range=function(p){return arguments.length?(t=Array.from(p),d()):t.slice()},
f.rangeRound=function(p){return t=Array.from(p),n=Jp,d()},f.clamp=function(p){return arguments.length?(o=p?!0:rr,d()):o!==rr},f.interpolate=function(p){return arguments.length?(n=p,d()):n},f.unknown=function(p){
return arguments.length?(s=p,f):s},function(p,m){return r=p,i=m,d()}}a(hx,"transformer$2");function gx(){return hx()(rr,rr)}a(gx,"continuous");function yx(e,t,n,r){var i=vp(e,t,n),s;switch(r=ni(r??",f"),
r.type){case"s":{var o=Math.max(Math.abs(e),Math.abs(t));return r.precision==null&&!isNaN(s=cm(i,o))&&(r.precision=s),Rc(r,o)}case"":case"e":case"g":case"p":case"r":{r.precision==null&&!isNaN(s=lm(i,Math.
max(Math.abs(e),Math.abs(t))))&&(r.precision=s-(r.type==="e"));break}case"f":case"%":{r.precision==null&&!isNaN(s=am(i))&&(r.precision=s-(r.type==="%")*2);break}}return Oc(r)}a(yx,"tickFormat");function bx(e){
var t=e.domain;return e.ticks=function(n){var r=t();return wp(r[0],r[r.length-1],n??10)},e.tickFormat=function(n,r){var i=t();return yx(i[0],i[i.length-1],n??10,r)},e.nice=function(n){n==null&&(n=10);
var r=t(),i=0,s=r.length-1,o=r[i],c=r[s],l,u,d=10;for(c<o&&(u=o,o=c,c=u,u=i,i=s,s=u);d-- >0;){if(u=Es(o,c,n),u===l)return r[i]=o,r[s]=c,t(r);if(u>0)o=Math.floor(o/u)*u,c=Math.ceil(c/u)*u;else if(u<0)o=
Math.ceil(o*u)/u,c=Math.floor(c*u)/u;else break;l=u}return e},e}a(bx,"linearish");function Lc(){var e=gx();return e.copy=function(){return mx(e,Lc())},cx.apply(e,arguments),bx(e)}a(Lc,"linear");var Pc={largest:1e15,finest:1e-6};function Fs(e,t,n){let r=a(o=>Math.max(-Pc.largest,Math.min(Pc.largest,o||0)),"bounded"),[i,s]=[r(e),r(t)];return Lc([i,s-i>=Pc.finest?s:i+1],n).clamp(!0).unknown(n[0]??
0)}a(Fs,"scaleOver");function pt(e,t,n){let r=t.reduce((l,u)=>Math.min(l,u),0),i=t.reduce((l,u)=>Math.max(l,u),0),s=Fs(r,i,[0,100]),o=s.ticks(4),c=o.length>5?o.filter((l,u)=>(u-o.indexOf(0))%2===0):o;
return{at:s,title:e,ticks:c.map(l=>({at:s(l),label:l===0?"0":n(l)}))}}a(pt,"axisOf");function ri({ticks:e,title:t}){let n=e.map(({at:r,label:i})=>T`<span style="left:${r}%"${r>95&&T` class="last"`}>${i}</span>`);
return T`<div class="ruler"><div>${n}</div>${t}</div>`}a(ri,"ruler");function Hs(e,t,n,r){let i=t.map(([s,o],c)=>{let l=(t[c-1]?.[1]??null)!==null;return o!==null&&T`${l?"L":"M"}${n.at(s)} ${100-r.at(
o)}h0`});return T`<path class="line ${e}" d="${i}"/>`}a(Hs,"polyline");function zs(e,t,n,r){let i=t.ticks.map(({at:s,label:o})=>T`<div style="bottom:${s}%"><span>${o}</span></div>`);return T`<div class="plot" role="img" aria-label="${n}"><div class="upright">${t.
title}</div>
<div class="area">${i}<svg viewBox="0 0 100 100" preserveAspectRatio="none">${r}</svg></div>${ri(e)}</div>`}a(zs,"plot");function ir(e){return T`<p class="legend">${e.map(([t,n])=>T`<span><i class="${t}"></i>${n}</span> `)}</p>`}
a(ir,"legend");function Ge(e,t,n){return T`<figure class="picture"><figcaption><h4>${e}</h4>${t}</figcaption>${n}</figure>\n`}a(Ge,"picture");var sr={base:"Base",head:"Head"};var Nc={open:12,all:50},wx="Each bar is what a visitor downloads to open that page, and its striped end is what this change added.",fm=a(e=>F(e,"bytes"),"bytes");function vx(e,t,n,r){let i=e.head??0,s=e.
base??(n?0:i),o=a((u,d,f)=>f>d&&T`<i class="${u}" style="left:${r.at(d)}%;width:${r.at(f)-r.at(d)}%"></i>`,"bar"),c=e.budget?.max,l=e.base===null?n&&" (new)":i!==s&&` (${Pe(i-s,"bytes")})`;return T`<div class="lane"><div class="named"><span>${Ke(
e)&&T`${_t(e)} `}<code>${e.endpoint??"The entry page"}</code>${t>1&&` and ${W(t-1,"more page")}`}</span> <b>${fm(i)}${l}</b></div>
<div class="track">${o("base",0,Math.min(s,i))}${o("striped",s,i)}${o("hollow",i,s)}${c!==void 0&&T`<i class="mark" style="left:${r.at(c)}%"></i>`}</div></div>`}a(vx,"lane");function dm(e,t){let n=t.filter(
({metric:f,head:p})=>f==="initial-size"&&p!==null).toSorted((f,p)=>Number(Ke(p))-Number(Ke(f))||be(p)-be(f)||(p.head??0)-(f.head??0));if(n.length===0)return;let r=new Map(e.sharedRows?.map(({endpoint:f,
count:p})=>[f,p])),i=a(({endpoint:f})=>r.get(f)??1,"pagesOf"),s=n.slice(0,Nc.all),o=t.some(({base:f})=>f!==null),c=pt(`Size of the first load${e.compression&&e.compression!=="none"?` (${e.compression}\
)`:""}`,s.flatMap(({base:f,head:p,budget:m})=>[f??0,p??0,m?.max??0]),fm),l=a(f=>T`${f.map(p=>vx(p,i(p),o,c))}<div class="lane"><div></div>${ri(c)}</div>`,"lanes"),u=s.slice(Nc.open),d=[["base","As on \
base",o],["striped","Added",o&&s.some(f=>be(f)>0)],["hollow","Removed",s.some(f=>be(f)<0)],["mark","Limit",s.some(({budget:f})=>f?.max!==void 0)]];return Ge("First load of each page",wx,[l(s.slice(0,Nc.
open)),ir(d.filter(([,,f])=>f).map(([f,p])=>[f,p])),u.length>0&&tt(`The next ${W(_e(u.map(i)),"page")}`,l(u))])}a(dm,"firstLoadChart");var Sx=100,xx="A spike is a stall, in which requests had to wait, and a higher line means that every request is slower.",kx="A gap is a time in which no request was sent or measured, as when all were \
waiting for an answer.",$x="Base and head shared one CPU here, so both are slower than they would be alone.",_c=a(e=>F(e,"ms"),"ms"),Us=a(e=>e.filter(t=>t!==null),"known");function pm(e){let t=e.intervalLength/
1e3,n=lt.flatMap(o=>{let[c=[],l=[]]=[e[o]?.median,e[o]?.slowest].map(u=>u?.slice(0,Sx));return Us(l).length>0?{side:o,median:c,slowest:l}:[]}),r=pt("Time since the load began",n.map(({slowest:o})=>o.length*
t),o=>`${F(o,"number")} s`),i=pt("Response time",n.flatMap(({slowest:o})=>Us(o)),_c),s=n.map(({side:o,median:c,slowest:l})=>{let[u,d]=[pd(Us(c),50),Math.max(...Us(l))],f=`typically ${_c(u)}, at worst ${_c(
d)}`,p=l.map((h,g)=>h!==null&&T`M${r.at(g*t)} 100V${100-i.at(h)}H${r.at((g+1)*t)}V100`),m=[T`<path class="columns ${o}" d="${p}"/>`,Hs(o,c.map((h,g)=>[(g+.5)*t,h]),r,i)],y=`Response time of ${o}: ${f}\
, after ${F(l.indexOf(d)*t,"number",2)} s`;return T`<div><p><b>${sr[o]}:</b> ${f}</p>${zs(r,i,y,m)}</div>`});return Ge(`Response time ${e.look==="steady"?"at a steady rate of requests":"under load"}`,
xx,[T`<div class="panels">${s}</div>`,ir([["stroke","A typical request (the median)"],["shaded","The slowest request"]]),n.some(({slowest:o})=>o.includes(null))&&T`<p class="faint">${kx}</p>`,e.method===
"race"&&T`<p class="faint">${$x}</p>`])}a(pm,"latencyChart");var Ax=100,mm=5e5,Ex=4*mm,Cx=.25,Ic=a(e=>e.at(-1)??[0,0],"endOf");function Tx(e){let[[t,n],[r,i]]=[Ic(e),Ic(e.slice(0,-1))];return n>mm&&(n-i)/(t-r)<Cx*n/t}a(Tx,"hasLevelled");function Ox(e,t){return t?.
verdict==="fail"||t?.accepted?"Head's line keeps climbing, which is a leak: a cache would level off once it is full.":t?.verdict==="warn"?"Head's line was still climbing when the test ended, so it is \
either a leak or a cache that was not yet full.":Tx(e)?"Head's line climbs and then levels off, which is a cache that has filled: a leak would keep climbing.":"A line that keeps climbing is a leak, an\
d one that stays flat or levels off is not."}a(Ox,"captionOf");function hm(e,t){let n=lt.flatMap(l=>e[l]?{side:l,curve:e[l].slice(0,Ax)}:[]),r=n.flatMap(({curve:l})=>l),i=pt("Requests served",r.map(([
l])=>l),l=>F(l,"count")),s=pt(e.resident?"Growth of resident memory":"Growth after garbage collection",[Ex,...r.map(([,l])=>l)],l=>F(l,"bytes")),o=n.map(({side:l,curve:u})=>{let[d,f]=Ic(u);return[`str\
oke ${l}`,`${sr[l]}: ${Pe(f,"bytes")} after ${W(d,"request")}`]}),c=n.map(({side:l,curve:u})=>Hs(l,u,i,s));return Ge("Kept memory",Ox(e.head,t),T`<div class="paired">${zs(i,s,o.map(([,l])=>l).join(". "),
c)}${ir(o)}</div>`)}a(hm,"memoryChart");var gm=320,or=[52,gm-22],Rx=200;function ym(e,t,n,r){return T`<line class="axis" x1="${or[0]}" x2="${or[1]}" y1="${n}" y2="${n}"/>${t.map(i=>T`<line class="axis" x1="${e(i)}" x2="${e(i)}" y1="${n}" y2="${n+
4}"/><text x="${e(i)}" y="${n+15}" text-anchor="middle">${r(i)}</text>`)}`}a(ym,"axis");function Mx(e){let n=Hr(e).filter(({method:u})=>u===e.method).flatMap(({base:u,head:d,windows:f})=>f?.length?f:[
[u,d]]).slice(0,Rx),r=n.flat().filter(u=>u!==null),[i,s]=[Math.min(...r),Math.max(...r)],o=(s-i||Math.abs(s)||1)*.05,c=Fs(Math.max(0,i-o),s+o,or),l=["base","head"].map((u,d)=>{let f=12+d*22,p=n.map(m=>m[d]??
null).filter(m=>m!==null);return T`<text x="0" y="${f+4}">${u}</text>${p.map((m,y)=>T`<circle class="dot-${u}" cx="${c(m)}" cy="${f+(y%3-1)*4}" r="3"/>`)}`});return T`${l}${ym(c,c.ticks(3),48,u=>F(u,e.
unit,4))}`}a(Mx,"dots");function Lx(e){let t=lc(e),n=t?e.deltaInterval:e.interval;if(!n||e.base===null||e.head===null)return;let{tolerance:r}=e.budget??{},i=me(e.kind,e.metric)?.better==="higher"?-1:1,
s=r&&i*Math.max(r.amount??0,(r.ratio??0)*e.base)/(t?1:e.base),o=t?e.head-e.base:e.change??0,c=[0,...n,(s??0)*1.25],l=Fs(Math.min(...c),Math.max(...c),or).nice(4),u=l(s??0),[d,f]=i>0?[u,or[1]??0]:[or[0]??
0,u];return T`<text x="0" y="104">change</text>
${s!==void 0&&T`<rect class="past" x="${d}" y="86" width="${f-d}" height="28"/><line class="limit" x1="${u}" x2="${u}" y1="84" y2="114"/><text x="${u}" y="81" text-anchor="middle">tolerance</text>`}
<line class="axis" x1="${l(0)}" x2="${l(0)}" y1="86" y2="114"/>
<g class="${e.verdict}"><line class="span" x1="${l(n[0])}" x2="${l(n[1])}" y1="100" y2="100"/><circle class="centre" cx="${l(o)}" cy="100" r="5"/></g>
${ym(l,l.ticks(3),114,p=>t?Pe(p,e.unit):cn(p))}`}a(Lx,"interval");function bm({row:e,subject:t,metric:n,base:r,head:i,change:s}){let o=Lx(e);return T`<figure><h5>${_t(e)} ${Se(e.endpoint?`${t} ${n}`:n)}</h5>
<svg viewBox="0 0 ${gm} ${o?134:68}" role="img" aria-label="Base ${r}, head ${i}, change ${s}">${Mx(e)}${o}</svg>
<figcaption>${Se(e.reason)}</figcaption></figure>`}a(bm,"observationsChart");function Px(e){var t=0,n=e.children,r=n&&n.length;if(!r)t=1;else for(;--r>=0;)t+=n[r].value;e.value=t}a(Px,"count");function Nx(){return this.eachAfter(Px)}a(Nx,"node_count");function _x(e,t){let n=-1;
for(let r of this)e.call(t,r,++n,this);return this}a(_x,"node_each");function Ix(e,t){for(var n=this,r=[n],i,s,o=-1;n=r.pop();)if(e.call(t,n,++o,this),i=n.children)for(s=i.length-1;s>=0;--s)r.push(i[s]);
return this}a(Ix,"node_eachBefore");function qx(e,t){for(var n=this,r=[n],i=[],s,o,c,l=-1;n=r.pop();)if(i.push(n),s=n.children)for(o=0,c=s.length;o<c;++o)r.push(s[o]);for(;n=i.pop();)e.call(t,n,++l,this);
return this}a(qx,"node_eachAfter");function Dx(e,t){let n=-1;for(let r of this)if(e.call(t,r,++n,this))return r}a(Dx,"node_find");function Bx(e){return this.eachAfter(function(t){for(var n=+e(t.data)||
0,r=t.children,i=r&&r.length;--i>=0;)n+=r[i].value;t.value=n})}a(Bx,"node_sum");function jx(e){return this.eachBefore(function(t){t.children&&t.children.sort(e)})}a(jx,"node_sort");function Fx(e){for(var t=this,
n=Hx(t,e),r=[t];t!==n;)t=t.parent,r.push(t);for(var i=r.length;e!==n;)r.splice(i,0,e),e=e.parent;return r}a(Fx,"node_path");function Hx(e,t){if(e===t)return e;var n=e.ancestors(),r=t.ancestors(),i=null;
for(e=n.pop(),t=r.pop();e===t;)i=e,e=n.pop(),t=r.pop();return i}a(Hx,"leastCommonAncestor");function zx(){for(var e=this,t=[e];e=e.parent;)t.push(e);return t}a(zx,"node_ancestors");function Ux(){return Array.
from(this)}a(Ux,"node_descendants");function Kx(){var e=[];return this.eachBefore(function(t){t.children||e.push(t)}),e}a(Kx,"node_leaves");function Gx(){var e=this,t=[];return e.each(function(n){n!==
e&&t.push({source:n.parent,target:n})}),t}a(Gx,"node_links");function*Wx(){var e=this,t,n=[e],r,i,s;do for(t=n.reverse(),n=[];e=t.pop();)if(yield e,r=e.children)for(i=0,s=r.length;i<s;++i)n.push(r[i]);while(n.
length)}a(Wx,"node_iterator");function ai(e,t){e instanceof Map?(e=[void 0,e],t===void 0&&(t=Jx)):t===void 0&&(t=Yx);for(var n=new oi(e),r,i=[n],s,o,c,l;r=i.pop();)if((o=t(r.data))&&(l=(o=Array.from(o)).
length))for(r.children=o,c=l-1;c>=0;--c)i.push(s=o[c]=new oi(o[c])),s.parent=r,s.depth=r.depth+1;return n.eachBefore(Xx)}a(ai,"hierarchy");function Vx(){return ai(this).eachBefore(Qx)}a(Vx,"node_copy");
function Yx(e){return e.children}a(Yx,"objectChildren");function Jx(e){return Array.isArray(e)?e[1]:null}a(Jx,"mapChildren");function Qx(e){e.data.value!==void 0&&(e.value=e.data.value),e.data=e.data.
data}a(Qx,"copyData");function Xx(e){var t=0;do e.height=t;while((e=e.parent)&&e.height<++t)}a(Xx,"computeHeight");function oi(e){this.data=e,this.depth=this.height=0,this.parent=null}a(oi,"Node$1");oi.
prototype=ai.prototype={constructor:oi,count:Nx,each:_x,eachAfter:qx,eachBefore:Ix,find:Dx,sum:Bx,sort:jx,path:Fx,ancestors:zx,descendants:Ux,leaves:Kx,links:Gx,copy:Vx,[Symbol.iterator]:Wx};function Zx(e){if(typeof e!="function")throw new Error;return e}a(Zx,"required");function ii(){return 0}a(ii,"constantZero");function si(e){return function(){return e}}a(si,"constant");function wm(e){e.x0=Math.round(e.x0),e.y0=Math.round(e.y0),e.x1=Math.round(e.x1),e.y1=Math.round(e.y1)}a(wm,"roundNode");function qc(e,t,n,r,i){for(var s=e.children,o,c=-1,l=s.length,u=e.value&&(r-t)/
e.value;++c<l;)o=s[c],o.y0=n,o.y1=i,o.x0=t,o.x1=t+=o.value*u}a(qc,"treemapDice");function vm(){var e=1,t=1,n=0,r=!1;function i(o){var c=o.height+1;return o.x0=o.y0=n,o.x1=e,o.y1=t/c,o.eachBefore(s(t,c)),
r&&o.eachBefore(wm),o}a(i,"partition");function s(o,c){return function(l){l.children&&qc(l,l.x0,o*(l.depth+1)/c,l.x1,o*(l.depth+2)/c);var u=l.x0,d=l.y0,f=l.x1-n,p=l.y1-n;f<u&&(u=f=(u+f)/2),p<d&&(d=p=(d+
p)/2),l.x0=u,l.y0=d,l.x1=f,l.y1=p}}return a(s,"positionNode"),i.round=function(o){return arguments.length?(r=!!o,i):r},i.size=function(o){return arguments.length?(e=+o[0],t=+o[1],i):[e,t]},i.padding=function(o){
return arguments.length?(n=+o,i):n},i}a(vm,"partition");function e1(e,t){this._=e,this.parent=null,this.children=null,this.A=null,this.a=this,this.z=0,this.m=0,this.c=0,this.s=0,this.t=null,this.i=t}a(e1,"TreeNode");e1.prototype=Object.create(oi.prototype);function Sm(e,t,n,r,i){for(var s=e.children,o,c=-1,l=s.length,u=e.value&&(i-n)/e.value;++c<l;)o=s[c],o.x0=t,o.x1=r,o.y0=n,o.y1=n+=o.value*u}a(Sm,"treemapSlice");var xm=(1+Math.sqrt(5))/2;function km(e,t,n,r,i,s){
for(var o=[],c=t.children,l,u,d=0,f=0,p=c.length,m,y,h=t.value,g,b,w,S,k,E,C;d<p;){m=i-n,y=s-r;do g=c[f++].value;while(!g&&f<p);for(b=w=g,E=Math.max(y/m,m/y)/(h*e),C=g*g*E,k=Math.max(w/C,C/b);f<p;++f){
if(g+=u=c[f].value,u<b&&(b=u),u>w&&(w=u),C=g*g*E,S=Math.max(w/C,C/b),S>k){g-=u;break}k=S}o.push(l={value:g,dice:m<y,children:c.slice(d,f)}),l.dice?qc(l,n,r,i,h?r+=y*g/h:s):Sm(l,n,r,h?n+=m*g/h:i,s),h-=
g,d=f}return o}a(km,"squarifyRatio");var t1=a((function e(t){function n(r,i,s,o,c){km(t,r,i,s,o,c)}return a(n,"squarify"),n.ratio=function(r){return e((r=+r)>1?r:1)},n}),"custom")(xm);function $m(){var e=t1,
t=!1,n=1,r=1,i=[0],s=ii,o=ii,c=ii,l=ii,u=ii;function d(p){return p.x0=p.y0=0,p.x1=n,p.y1=r,p.eachBefore(f),i=[0],t&&p.eachBefore(wm),p}a(d,"treemap");function f(p){var m=i[p.depth],y=p.x0+m,h=p.y0+m,g=p.
x1-m,b=p.y1-m;g<y&&(y=g=(y+g)/2),b<h&&(h=b=(h+b)/2),p.x0=y,p.y0=h,p.x1=g,p.y1=b,p.children&&(m=i[p.depth+1]=s(p)/2,y+=u(p)-m,h+=o(p)-m,g-=c(p)-m,b-=l(p)-m,g<y&&(y=g=(y+g)/2),b<h&&(h=b=(h+b)/2),e(p,y,h,
g,b))}return a(f,"positionNode"),d.round=function(p){return arguments.length?(t=!!p,d):t},d.size=function(p){return arguments.length?(n=+p[0],r=+p[1],d):[n,r]},d.tile=function(p){return arguments.length?
(e=Zx(p),d):e},d.padding=function(p){return arguments.length?d.paddingInner(p).paddingOuter(p):d.paddingInner()},d.paddingInner=function(p){return arguments.length?(s=typeof p=="function"?p:si(+p),d):
s},d.paddingOuter=function(p){return arguments.length?d.paddingTop(p).paddingRight(p).paddingBottom(p).paddingLeft(p):d.paddingTop()},d.paddingTop=function(p){return arguments.length?(o=typeof p=="fun\
ction"?p:si(+p),d):o},d.paddingRight=function(p){return arguments.length?(c=typeof p=="function"?p:si(+p),d):c},d.paddingBottom=function(p){return arguments.length?(l=typeof p=="function"?p:si(+p),d):
l},d.paddingLeft=function(p){return arguments.length?(u=typeof p=="function"?p:si(+p),d):u},d}a($m,"index");var S2=a((function e(t){function n(r,i,s,o,c){if((l=r._squarify)&&l.ratio===t)for(var l,u,d,f,p=-1,m,y=l.length,h=r.value;++p<y;){for(u=l[p],d=u.children,f=u.value=0,m=d.length;f<m;++f)u.value+=d[f].value;
u.dice?qc(u,i,s,o,h?s+=(c-s)*u.value/h:c):Sm(u,i,s,h?i+=(o-i)*u.value/h:o,c),h-=u.value}else r._squarify=l=km(t,r,i,s,o,c),l.ratio=t}return a(n,"resquarify"),n.ratio=function(r){return e((r=+r)>1?r:1)},
n}),"custom")(xm);var ci={width:900,height:340},Am=22,n1=300,r1=40,i1=3;function Em({left:e,width:t,top:n,height:r},i,s,o){let c=be(i),l=100*Math.abs(c)/(Math.max(i.base??0,i.head??0)||1),u=T`left:${e}%;width:${t}%;top:${n}px;height:${r}px;--tint:var(--${c>
0?"worse":"better"});--strength:${l}%`,d=t>=i1&&r>=18;return T`<div style="${u}" title="${s}"${d&&T` tabindex="0"`}>${d&&o}</div>`}a(Em,"tile");function Cm(e,t){let n=ai({name:"",base:null,head:null,children:t.
slice(0,n1)}).sum(({base:i,head:s})=>Math.max(0,i??0,s??0)).sort((i,s)=>(s.value??0)-(i.value??0)),r=$m().size([ci.width,ci.height])(n).leaves().map(({data:i,x0:s,x1:o,y0:c,y1:l})=>{let u=i.name.replace(
/^node_modules\//,""),d=i.head===null?"removed":`${F(i.head,"bytes")} (${i.base===null?"new":Pe(be(i),"bytes")})`,f={left:100*s/ci.width,width:100*(o-s)/ci.width,top:c,height:l-c};return Em(f,i,`${u}:\
 ${d}`,T`<b>${u}</b><br>${d}`)});return Ge(e,"The larger a box, the more bytes it takes, and the redder, the more of it is new; a blue one shrank.",T`<div class="tiles treemap" style="height:${ci.height}px">${r}</div>`)}
a(Cm,"bundleTreemap");function s1(e){let t=[];for(let n of e){if(n.depth>Math.min(t.length,r1)||n.depth<Math.min(1,t.length))continue;let r={...n,children:[]};t[n.depth-1]?.children.push(r),t.splice(n.
depth,1/0,r)}return t[0]}a(s1,"treeOf");function Tm(e){let t=s1(e);if(!t)return;let n=ai(t).sum(({head:s,children:o})=>Math.max(0,o.reduce((c,l)=>c-l.head,s))).sort((s,o)=>(o.value??0)-(s.value??0)),r=(n.
height+1)*Am,i=vm().size([100,r])(n).descendants().map(({data:s,x0:o,x1:c,y0:l})=>{let u=`${s.name}: ${F(s.head,"ms")} (base: ${F(s.base,"ms")})`;return Em({left:o,width:c-o,top:l,height:Am},s,u,T`${u}`)});
return Ge("Where the CPU time of a request goes","Each box is a function, below the one that calls it: the wider it is, the more time it takes on head, and the redder, the more of that is new.",T`<div class="tiles flame" style="height:${r}px">${i}</div>`)}
a(Tm,"flameGraph");var Dc={shapes:15,spans:100,characters:160},Om={call:14,shape:140},Rm={"n+1":"Each bar is one call, so the staircase on head is the same call made again and again, once for each item: an N+1.",serial:"\
Each bar is one call: on base they are stacked because they run at the same time, and on head they form steps because each waits for the one before."},o1="Each bar is one call to a database or a servi\
ce: stacked bars run at the same time, and steps wait for each other.",a1="Each reply was held back for a few ms to find the order of the calls, so these times are longer than real ones.",Mm=a(e=>F(e,
"ms"),"ms");function Lm(e,t,n,r){let i=Math.min(Om.call,Om.shape/t.length),s=t.map(([o,c],l)=>T`<i class="${n}" style="left:${r.at(o)}%;width:${Math.max(0,r.at(c)-r.at(o))}%;top:${l*i}px;height:${Math.
max(2,.8*i)}px"></i>`);return T`<div class="lane"><div>${e}</div><div class="track" style="height:${i*t.length}px">${s}</div></div>`}a(Lm,"lane");function c1({name:e,count:t,spans:n},r,i,s){let o=s&&(s.
calls.find(f=>f.name===e)?.count??0),c=o!==void 0&&t>o,l=c&&t>1,u=[c?o===0?"new":`up from ${o}`:[],t>n.length?`the first ${n.length} are drawn`:[]].flat(),d=T`<b${l&&T` class="fail"`}>${t}×${u.length>
0&&` (${u.join("; ")})`}</b> <code title="${e}">${de(e,Dc.characters)}</code>`;return Lm(d,n.slice(0,Dc.spans),l?"added":r,i)}a(c1,"callsLane");function l1({count:e,waits:t}){if(e<2)return W(e,"call");
let n=t>=e?"one after another":t<=1?"all at the same time":`waited for in ${t} steps`;return`${W(e,"call")}, ${n}`}a(l1,"summaryOf");function u1(e,t,n,r){let i=t.calls.slice(0,Dc.shapes),s=t.count-_e(
i.map(({count:o})=>o));return T`<div class="side"><p><b>${sr[e]}:</b> ${l1(t)}</p>
${Lm(T`The whole request, ${Mm(t.duration)}`,[[0,t.duration]],"whole",n)}
${i.map(o=>c1(o,e,n,r))}${s>0&&T`<p class="faint">Not drawn: ${W(s,"other call")}.</p>`}</div>`}a(u1,"sideChart");function Bc(e,t){let{endpoint:n,held:r,base:i}=e,s=lt.flatMap(u=>e[u]?{side:u,request:e[u]}:
[]),o=s.flatMap(({request:u})=>[u.duration,...u.calls.flatMap(({spans:d})=>d.map(([,f])=>f))]),c=pt("Time since the request was sent",o,Mm),l=t.find(u=>u.endpoint===n&&Object.hasOwn(Rm,u.type));return Ge(
T`Calls of one request to <code>${n}</code>`,Rm[l?.type??""]??o1,[s.map(({side:u,request:d})=>u1(u,d,c,u==="head"?i:void 0)),T`<div class="lane"><div></div>${ri(c)}</div>`,r&&T`<p class="faint">${a1}</p>`])}
a(Bc,"waterfallChart");var Pm=5,f1="Each dot is one measurement, and the bar below them is the range in which the true change lies: a budget is broken when all of the bar is past the tolerance.";function Nm(e,t){let r=t.filter(
i=>be(i)!==0).toSorted((i,s)=>Math.abs(be(s))-Math.abs(be(i))).map(i=>[T`<code>${i.name}</code>`,...vs(i)]);return r.length>0&&tt(`${e} that changed (${r.length})`,Jr([{title:"Name"},...$s],r))}a(Nm,"\
partsTable");function d1({waterfalls:e=[],latencyOverTime:t=[],keptMemory:n,profile:r},i){let s=i.flatMap(m=>m.causes),o=a(m=>s.some(y=>y.endpoint===m),"isBlamed"),c=i.filter(({verdict:m})=>m==="fail"||
m==="warn"),l=e.slice(0,Pm),u=l.filter(({endpoint:m})=>o(m)),d=u.length>0?u:l.slice(0,1),f=l.filter(m=>!d.includes(m)).map(m=>Bc(m,s));return[[u.length>0,[d.map(m=>Bc(m,s)),f.length>0&&tt(`Calls of ot\
her endpoints (${f.length})`,f)].flat()],...t.slice(0,Pm).map(m=>[c.some(({unit:y,look:h})=>y==="ms"&&h===m.look),pm(m)]),[c.some(({metric:m})=>m==="leak"),n&&hm(n,i.find(({metric:m})=>m==="leak"))],[
s.some(({type:m})=>m==="function"),r&&Tm(r)]].toSorted((m,y)=>Number(y[0])-Number(m[0])).flatMap(([,m])=>m)}a(d1,"loadPictures");function p1(e){let t=e.filter(({row:s})=>s.observations.length>0&&(s.deltaInterval??
(s.budget&&s.observations.length>2&&s.base===null))),n=a(s=>T`<div class="cards">${s.map(bm)}</div>`,"cards"),r=a(({row:s})=>t.some(o=>Ke(o.row))?Ke(s):s.verdict!=="info","isOpen"),i=t.filter(s=>!r(s));
return[t.length>0&&Ge("Measurements",f1,[n(t.filter(r)),i.length>0&&tt(`Other metrics (${i.length})`,n(i))])]}a(p1,"measurements");function m1({reports:e=[]}){let t=e.filter(({file:n})=>ks(n)).map(({file:n},r)=>T`${r>
0&&" and "}<a href="${n}"><code>${n}</code></a>`);return t.length>0&&T`<p class="faint">Lighthouse's own reports are not part of this page. They open only if you have the whole output folder, as ${t}.</p>`}
a(m1,"lighthouseLinks");function _m(e,t){let n=t.map(({row:i})=>i),r=e.modules??e.files??[];return[...d1(e,n),dm(e,n),r.length>0&&Cm(e.modules?"What the bundle holds":"The files that changed",r),e.modules&&
T`<p class="faint">A file is compressed as a whole, so the size of each package or source in it is an estimate, which can move when its neighbours change. "(unmapped)" is what the source maps do not trace.</p>`,
Nm("Packages and sources",e.modules??[]),Nm("Files",e.files??[]),...p1(t),m1(e),...e.notes.map(i=>T`<p class="faint">${Se(i)}</p>`)].filter(Boolean)}a(_m,"evidenceOf");var jc={rows:6,reasons:4,causes:5};function Fc(e,t,n){let r=new Set(t.slice(0,n));return{shown:e.filter(i=>r.has(i)),folded:e.filter(i=>!r.has(i))}}a(Fc,"split");function Hc(e,t,n=r=>r){return os([...Z(
e,t).values()].map(n))}a(Hc,"fairly");function Im({row:e}){return Math.abs(e.change??Number.MAX_VALUE)}a(Im,"sizeOfChange");function zc(e){return Hc(e.toSorted((t,n)=>Im(n)-Im(t)),({row:t})=>t.metric)}
a(zc,"byMerit");function qm({attention:e,reasons:t,briefWhy:n,isMoot:r}){let s=[...Z(e.filter(({row:c})=>!r(c)),({row:c})=>c.verdict).values()].flatMap(c=>Hc(c,({row:l})=>j(l),zc)),o=t.filter(({row:c})=>!Wr(
c));return{lines:Fc(e,s,jc.rows),reasons:Fc(o,o.filter(({row:c})=>!r(c)),jc.reasons),why:Fc(n,Hc(n,({subject:c})=>c),jc.causes)}}a(qm,"foremostOf");var Ks={rows:3,causes:2};function Dm(e,t){let n=e.map(r=>T`<li>${Se(Kn(r,1e3))}.${r.advice&&T` <span class="advice">${Se(r.advice)}</span>`}</li>`);return T`<ol start="${t}">${n}</ol>`}a(Dm,"causeList");
function h1({row:e,subject:t,metric:n,base:r,head:i,budget:s},o){let c=Se(e.endpoint?`${n} of ${t.slice(o.length+1)}`:n);return T`<div><dt>${c}</dt><dd>${e.base!==null&&`${r} \u2192 `}<b class="${e.verdict}">${i}</b>${s&&
T`<small>Budget: ${s}</small>`}</dd></div>`}a(h1,"figures");function Bm({attention:e,why:t,subjectOf:n},r){let i=new Map(t.map(({subject:o,causes:c})=>[o,c])),s=e.filter(({row:o})=>o.verdict==="fail"||
o.verdict==="warn");return[...Z(s,({row:o})=>j(o))].map(([o,c])=>{let{row:l}=c[0],u=n({...l,endpoint:void 0}),[d=[],f]=[i.get(u),r.get(o)],p=zc(c.filter(h=>h.row.verdict===l.verdict)).slice(0,Ks.rows),
[m,y]=[c.length-p.length,d.slice(Ks.causes)];return T`<section class="finding is-${l.verdict}"><h2>${_t(l)} ${Se(u)} <span class="faint">${l.kind} check</span></h2>
<dl>${p.map(h=>h1(h,u))}</dl>
${m>0&&T`<p class="faint">The table below has ${W(m,"more row")} of this check.</p>`}
${d.length>0?Dm(d.slice(0,Ks.causes),1):T`<p>${Se(l.reason)}</p>`}
${y.length>0&&tt(W(y.length,"more cause"),Dm(y,Ks.causes+1))}
${f&&T`<p><a href="#${f}">See the evidence</a></p>`}</section>`})}a(Bm,"findings");var jm=`
:root { color-scheme: light dark;
  --page: light-dark(#fff, #0d1117); --text: light-dark(#1f2328, #e6edf3); --faint: light-dark(#59636e, #9198a1);
  --line: light-dark(#d1d9e0, #3d444d); --shade: light-dark(#f6f8fa, #151b23); --neutral: light-dark(#e3e8ee, #2a313c);
  --bad: light-dark(#cf222e, #ff7b72); --good: light-dark(#1a7f37, #3fb950); --doubt: light-dark(#9a6700, #d29922);
  --head: light-dark(#0969da, #58a6ff); --worse: light-dark(#ff8f87, #a5282c); --better: light-dark(#8cc4ff, #1a55a8); }
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 68rem; margin: auto; padding: 1.5rem 1rem 3rem; overflow-wrap: anywhere; }
h1 { font-size: 1.6rem; margin: 0; } h3 { font-size: 1.1rem; margin: 1.75rem 0 .5rem; } h4, h5 { font-size: 1rem; margin: 0; color: var(--text); }
:is(h2, h3) .faint { font-weight: 400; font-size: .9rem; }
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
.cards :is(h3, h5) { margin: 0 0 .25rem; font-size: .95rem; } svg { display: block; width: 100%; } svg text { fill: var(--faint); font-size: 11px; }
.axis { stroke: var(--line); } .limit { stroke: var(--bad); stroke-dasharray: 3 3; } .past { fill: var(--bad); opacity: .1; }
.dot-base { fill: var(--faint); opacity: .7; } .dot-head { fill: var(--head); opacity: .7; }
.span { stroke: currentColor; stroke-width: 4; stroke-linecap: round; } .centre { fill: currentColor; stroke: var(--page); stroke-width: 1.5; }
.trend { fill: none; stroke: var(--head); stroke-width: 2; }
.tiles { position: relative; }
.tiles > div { position: absolute; overflow: hidden; padding: 1px 4px; font-size: 12px; white-space: nowrap; text-overflow: ellipsis;
  box-shadow: inset 0 0 0 1px var(--page); background: color-mix(in srgb, var(--tint) var(--strength), var(--neutral)); }
.tiles > div:empty { padding: 0; }
.tiles > div:focus { z-index: 1; overflow: visible; white-space: normal; min-width: min(14rem, 60%); height: auto !important; }
.finding { margin: 1rem 0; padding: .75rem 1rem; border: 1px solid var(--line); border-left: 5px solid var(--bad); border-radius: 6px; }
.finding.is-warn { border-left-color: var(--doubt); } .finding h2 { margin: 0; padding: 0; border: 0; }
.finding dl { display: flex; flex-wrap: wrap; gap: .25rem 2rem; margin: .5rem 0; } .finding dd { margin: 0; font-size: 1.15rem; }
.finding :is(dt, small) { display: block; color: var(--faint); font-size: .85rem; } .finding :is(ol, p) { margin: .25rem 0; } .finding ol { padding-left: 1.4rem; }
.advice { display: block; font-weight: 600; } .finding summary { padding: .15rem 0; }
.picture { margin: 1rem 0; padding: .9rem 1rem; border: 1px solid var(--line); border-radius: 6px; --grey: light-dark(#7d8792, #768390); }
.picture > figcaption { margin-bottom: .75rem; font-size: .9rem; } .picture p { margin: .4rem 0; } .picture p.faint, .legend { font-size: .85rem; }
.side + .side { margin-top: .75rem; padding-top: .25rem; border-top: 1px solid var(--line); }
.lane { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); gap: .15rem 1rem; padding: .2rem 0; font-size: .85rem; }
.lane code { background: none; padding: 0; } .named { display: flex; justify-content: space-between; gap: .75rem; } .named b { white-space: nowrap; }
.track { position: relative; min-height: 14px; margin-top: 4px; align-self: start; }
.track i { position: absolute; height: 14px; min-width: 2px; } i { print-color-adjust: exact; forced-color-adjust: none; }
i.base { background: var(--grey); } i.head { background: var(--head); } i.added { background: var(--bad); }
i.whole, i.hollow { border: 1px solid var(--grey); } i.whole { background: var(--shade); } i.hollow { border-style: dashed; }
i.striped { background: repeating-linear-gradient(135deg, var(--bad) 0 3px, var(--page) 3px 5px); border: 1px solid var(--bad); }
.track i.mark, .legend i.mark { width: 2px; height: 22px; top: -4px; background: var(--text); }
.ruler { color: var(--faint); font-size: .75rem; text-align: center; }
.ruler div { position: relative; height: 1.4rem; border-top: 1px solid var(--grey); }
.ruler span { position: absolute; padding-top: 4px; white-space: nowrap; translate: -50%; background: linear-gradient(var(--grey) 0 0) top / 1px 4px no-repeat; }
.ruler .last { translate: -100%; background-position: top right; }
.panels { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 20rem), 1fr)); gap: .5rem 2rem; }
.plot { padding-left: 3.4rem; } .upright { margin: 0 0 .7rem -3.4rem; } .upright, .area { color: var(--faint); font-size: .75rem; }
.area { position: relative; height: 10rem; } .area > div { position: absolute; width: 100%; border-top: 1px solid var(--neutral); }
.area span { position: absolute; right: calc(100% + .4rem); translate: 0 -50%; white-space: nowrap; }
.area svg { position: relative; height: 100%; overflow: visible; } .area .base, .legend .base { color: var(--faint); } .area .head, .legend .head { color: var(--head); }
.line { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; stroke-linecap: round; vector-effect: non-scaling-stroke; }
.columns { fill: currentColor; opacity: .35; } .paired .line.base { stroke-dasharray: 5 6; } .paired .line.head { stroke-width: 3; }
.legend span { display: inline-block; margin-right: 1.25rem; } .legend i { display: inline-block; width: 1.5rem; height: 12px; margin-right: .4rem; vertical-align: middle; }
.legend .stroke { height: 0; background: none; border-top: 3px solid; } .legend .stroke.base { border-top: 2px dashed; } .legend .shaded { background: var(--faint); opacity: .35; }
@media (max-width: 44rem) {
  .lane { grid-template-columns: minmax(0, 1fr); } .picture, .finding { padding: .75rem; }
  thead { position: absolute; clip-path: inset(50%); width: 1px; height: 1px; overflow: hidden; }
  tr { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); padding: .4rem 0; border-bottom: 1px solid var(--line); }
  td, td.figure { border: 0; padding: .15rem .3rem; text-align: left; } td:empty { display: none; }
  td.figure { order: 1; } td:is([data-title=Check], [data-title=Budget]):not(:first-child) { grid-column: span 2; }
  td[data-title=Name] { grid-column: span 3; } td[data-title=Budget]:empty { display: block; visibility: hidden; }
  td::before { content: attr(data-title); display: block; font-size: .75rem; color: var(--faint); }
}`;function Fm(e,t){return T`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${e}</title>
<style>${new Vn(jm)}</style>
<main>${t}</main>
</html>
`.text}a(Fm,"page");var g1="Base is the code before this change, and head is the code with it.",Uc=12;function Gs(e,t){return t.some(Boolean)&&T`<h2>${e}</h2>${t}`}a(Gs,"section");function Kc(e){let t=[{title:"Verdict"},
{title:"Check"},{title:"Metric"},...$s,{title:"Budget"}],n=e.map(({row:r,subject:i,metric:s,base:o,head:c,change:l,budget:u})=>[_t(r),Se(i),Se(s),o,c,l,u]);return e.length>0&&Jr(t,n)}a(Kc,"verdictTabl\
e");function Hm({message:e,log:t}){return T`${e.split(`
`).map(n=>T`<p>${Se(n)}</p>`)}${t&&T`<pre>${t}</pre>`}`}a(Hm,"failure");function zm(e){let t=Gn(e),{attention:n,rest:r}=t,i=Z([...n,...r],({row:f})=>j(f)),s=new Map(e.checks.map(f=>[j(f),f])),c=[...new Set(
[...i.keys(),...s.keys()])].flatMap((f,p)=>{let m=s.get(f),y=m?_m(m,i.get(f)??[]):[];return m&&y.length>0?{key:f,check:m,evidence:y,anchor:`check-${p+1}`}:[]}),l=Object.entries({...e.tools,...e.machine,
seed:e.seed}).flatMap(([f,p])=>p===void 0?[]:`${f} ${p}`),u=e.loosened.map(({name:f,base:p,head:m})=>[f,p,m]),d=n.slice(Uc);return Fm(`perf-gate: ${t.headline}`,[T`<h1><span class="${e.verdict}">perf-gate:</span> ${t.
headline}</h1><p class="faint">${Se(t.footer.join(" \xB7 "))} · ${g1}</p>`,e.errors.map(Hm),Bm(t,new Map(c.map(({key:f,anchor:p})=>[f,p]))),t.reasons.map(({subject:f,text:p,log:m})=>Hm({message:`${f}\
: ${p}`,log:m})),e.warnings.map(f=>T`<p><span class="verdict warn">warning</span> ${Se(f)}</p>`),Gs("Verdicts",[Kc(n.slice(0,Uc)),d.length>0&&tt(`${d.length} more that did not pass`,Kc(d)),r.length>0&&
tt(t.restSummary,Kc(r),n.length===0&&r.length<=2*Uc),t.legend.length>0&&T`<p class="faint">${t.legend.join(" ")}</p>`]),Gs("Loosened budgets",[u.length>0&&Jr([{title:"Budget"},{title:"Base"},{title:"H\
ead"}],u)]),Gs("Evidence",c.map(({check:f,evidence:p,anchor:m})=>T`<section id="${m}"><h3>${Se(t.subjectOf(f))} <span class="faint">${f.kind} check</span></h3>${p}</section>`)),Gs("This run",[l.length>
0&&T`<p class="faint">${l.join(" \xB7 ")}</p>`])])}a(zm,"renderHtml");import{stripVTControlCharacters as y1}from"node:util";var Km="\u200B",b1=200,w1=1500,Um=4e3;function Gc(e){return y1(e).replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu," ")}a(Gc,"flatten");function Gm(e){return(e.match(/`+/g)??[]).reduce((t,n)=>Math.
max(t,n.length),0)}a(Gm,"longestRun");function v1(e){let t=de(Gc(e),b1).trim()||" ",n="`".repeat(Gm(t)+1);return n.length>1?`${n} ${t} ${n}`:n+t+n}a(v1,"codeSpan");function S1(e){return e.replace(/[\\`*_[\]~$!]/g,
"\\$&").replace(/[&<>]/g,t=>`&${{"&":"amp","<":"lt",">":"gt"}[t]};`).replace(/[@#]|:(?=\S)|GH(?=-\d)|\bwww(?=\.)|\b[\da-f]{6}(?=[\da-f]+\b)/gi,`$&${Km}`)}a(S1,"plain");function it(e){let t=de(Gc(e),w1).
split(/`([^`]+)`/);return t.map((n,r)=>r%2===1?v1(n):S1(n)||(r>0&&r<t.length-1?" ":"")).join("")}a(it,"inline");function Ws(e){return it(e).replace(/(\\*)\|/g,(t,n)=>`${n}${n?Km:""}\\|`)}a(Ws,"cell");
function Vs(e,t){let n=t.replace(/[()<>\\ ]/g,r=>`%${r.charCodeAt(0).toString(16)}`);return`[${it(e)}](${n})`}a(Vs,"link");function Ys(e,t="text"){let n=e.split(/\r\n?|\n/).map(Gc).join(`
`),r=n.length>Um?`\u2026${n.slice(-Um)}`:n,i="`".repeat(Math.max(3,Gm(r)+1));return`${i}${t}
${r}
${i}`}a(Ys,"codeBlock");var x1=20,k1=10,$1=4e3,Vc=class{static{a(this,"Space")}#e;constructor(t){this.#e=t-$1}section(t,n,r=1){let i=this.#e*r,s=t.length+2,o=[];for(let l of n){if(s+l.length+1>i)break;s+=l.length+1,o.push(l)}
if(o.length===0)return n.length>0?`\u2026 and ${n.length} more in the full report.`:"";this.#e-=s;let c=o.length<n.length?`

\u2026 and ${n.length-o.length} more in the full report.`:"";return`${t}${o.join(`
`)}${c}`}};function Wc(e,t,n){let r=t.some(({row:c})=>c.history),i=`| | Check | Metric | Base | Head | Change | Budget |${r?" Trend |":""}
|---|---|---|--:|--:|--:|---|${r?"---|":""}
`,s=a(c=>c.replace(/(\d) (?=(?:[kM]?B|m?s|pt)\b)|([≤≥]) /g,"$1$2\xA0"),"whole"),o=t.map(({row:c,subject:l,metric:u,base:d,head:f,change:p,budget:m})=>{let y=r?[rp(c.history?.slice(-20)??[])]:[];return`\
| ${[un[c.verdict],l,u,...[d,f,p,m].map(s),...y].map(Ws).join(" | ")} |`});return e.section(i,o,n)}a(Wc,"rowTable");function Yc(e,t){return`<details><summary>${e}</summary>

${t}

</details>`}a(Yc,"folded");function A1({row:e,subject:t,text:n,log:r}){let i=`${un[e.verdict]} ${it(`${t}: ${n}`)}
`;return r?`${i}
${Yc("Log",Ys(r))}
`:i}a(A1,"reasonItem");function E1({checks:e},{subjectOf:t}){return e.flatMap(n=>(n.files??[]).slice(0,x1).map(r=>`| ${[t(n),ee(r.name),...vs(r)].map(Ws).join(" | ")} |`))}a(E1,"fileRows");function C1({
text:e,cause:t},{urlOf:n}){let r=n?.(t),i=[t.file?.split("/").at(-1),t.line].filter(Boolean).join(":");return`- ${it(e)}${r?` ${Vs(ee(i),r)}`:""}`}a(C1,"causeItem");function T1({verdict:e,rows:t},{remedies:n,
reportUrl:r}){if(!n||!(e==="fail"||t.some(d=>d.verdict==="error")))return"";let{acceptLabel:i,command:s}=n,o=i?`, or accept it with the label ${it(ee(i))} (re-run the job if that does not start it)`:"\
, or raise the budget if the cost is intended",c=e==="fail"?`Fix it and push${o}.`:"Fix what could not be measured, and push.",l=r?` ${Vs("The full report",r)} has the details.`:"",u=s?` To check a fi\
x on your machine:

${Ys(s,"sh")}`:"";return`**What to do**

${c}${l}${u}`}a(T1,"whatToDo");function Wm(e,{limit:t=1/0,...n}={}){let r=Gn(e,k1),i=new Vc(t),{lines:s,reasons:o,why:c}=qm(r),l=a(I=>i.section(`**Why**
`,I.map(O=>C1(O,n)),.4),"causes"),u=e.errors.map(({message:I,log:O})=>{let q=I.split(`
`).slice(0,25).map(it).join("<br>");return`${un.error} ${q}
${O?`
${Ys(O)}
`:""}`}),d=a(I=>i.section("",I.map(A1),.4),"told"),f=e.loosened.map(({name:I,base:O,head:q})=>`| ${[I,O,q].map(x=>Ws(ee(x))).join(" | ")} |`),p=a(I=>I.map(O=>`${un.warn} ${it(O)}
`),"warned"),m=e.warningDetails.filter(({type:I})=>I!=="file"&&I!=="no-base"),y=a(I=>{let{length:O}=r.unlisted.filter(q=>Ke(q)===I);return O>0?`\u2026 and ${W(O,"more row")} of pages in the full repor\
t.`:""},"unlisted"),h=[i.section("",p(r.uncompared),.2),i.section("",u,.3),Wc(i,s.shown,.6),d(o.shown),l(c.shown),T1(e,n),i.section(`**This change loosens budgets**

| Budget | Base | Head |
|---|---|---|
`,f,.5),i.section("",p(m.map(({message:I})=>I)),.3)],g=[Wc(i,s.folded,.6),y(!0),d(o.folded),l(c.folded)].filter(Boolean),b=s.folded.length+r.unlisted.filter(Ke).length,w=b>0?`${W(b,"more row")} that d\
id not pass`:"More reasons",S=[...Ze(e,"file"),...r.breaches,...r.notes],k=[Wc(i,r.rest,.6),y(!1),d(r.reasons.filter(({row:I})=>Wr(I))),i.section(`**Changed files**

| Check | File | Base | Head | Change |
|---|---|--:|--:|--:|
`,E1(e,r),.6),i.section(`**Notes**
`,S.map(I=>`- ${it(I)}`))].filter(Boolean),{gate:E=[],reportUrl:C,runUrl:L}=n,$=C??L,_=[...r.footer.map(it),...$?[Vs("full report",$)]:[]].join(" \xB7 ");return`${[`### ${r.icon} perf-gate: ${r.headline}`,
E.length>0&&it(`For ${de(oe(E),300)}`),...h,g.length>0&&Yc(w,g.join(`

`)),k.length>0&&Yc(r.restSummary,k.join(`

`)),`<sub>${[_,...r.legend].join(" \xB7 ")}</sub>`].flatMap(I=>I?I.trimEnd():[]).join(`

`)}
`.toWellFormed()}a(Wm,"renderMarkdown");import{closeSync as G1,lstatSync as Zm,openSync as W1,readSync as V1,rmSync as Y1,writeFileSync as J1}from"node:fs";import{join as tl}from"node:path";import{stripVTControlCharacters as M1}from"node:util";var O1=500,R1=/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu;function Jc(e){return e.replace(R1,t=>`\\u${t.charCodeAt(0).toString(16).padStart(4,"0")}`)}a(Jc,"spelledOut");function qt(e){return Jc(de(e,O1))}a(
qt,"exportedName");function li(){let e=new Map;return t=>{let n=t(""),[r,i]=[n,e.get(n)??1];for(;e.has(r);)r=t(` (${++i})`);return e.set(r,1).set(n,i),r}}a(li,"numbering");var Zc=`<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by perf-gate. -->
`,L1=200,P1=500,N1=2e4,_1={pass:["passed",""],fail:["failure",""],error:["error",""],warn:["skipped","Warning: "],inconclusive:["skipped","Inconclusive: "],skipped:["skipped",""],info:["skipped","Not \
judged: "]};function Xc(e,t=/[&<>]/g){return Jc(e).replace(t,n=>`&#${n.charCodeAt(0)};`).replace(/\[(?=\[ATTACHMENT\|)/g,"[ ")}a(Xc,"escaped");function ui(e){return Object.entries(e).map(([t,n])=>n===
void 0?"":` ${t}="${Xc(String(n),/[&<>"\t\n]/g)}"`).join("")}a(ui,"attributes");function Ym({check:e,path:t,device:n,endpoint:r}){return[e,t,n,r].filter(Boolean).join(" ")}a(Ym,"titleOf");function I1(e,t){
let{base:n,head:r,change:i}=ws(e,t);return e.head===null?[]:[e.base===null?`Head: ${r}`:`Base: ${n}, head: ${r}, change: ${i}`]}a(I1,"figuresOf");function q1(e,t,n){let[r,i]=_1[e.verdict],s=e.budget?.
origin,o=s&&n+s.file,c=[i+e.reason,...I1(e,t),...e.causes.map(l=>`Cause: ${Kn(l)}. ${l.advice??""}`.trimEnd()),...s?[`Budget: ${o}:${s.line}`]:[],...bs([e])];return{name:`${Ym(e)}: ${e.metric}`,outcome:r,
lines:c,file:o}}a(q1,"caseOf");function D1({rows:e,checks:t,workingDirectory:n}){let r=n&&n!=="."?`${de(n,L1)}/`:"",i=new Map(t.map(o=>[j(o),o])),s=e.filter(({verdict:o,budget:c})=>o!=="info"||c);return[
...Z(s,j)].map(([o,c])=>{let[l,u]=[c[0],i.get(o)],d=c.map(p=>q1(p,u,r));return u?.error?.log&&d[0]?.lines.push("",u.error.log),{name:Ym({...l,endpoint:void 0}),classname:`perf-gate.${l.kind}`,seconds:u?.
seconds??0,cases:d}})}a(D1,"checkSuites");function B1(e){let{verdict:t,errors:n,rows:r}=e,i=r.some(o=>o.verdict===t);return n.length>0||t==="error"&&!i?"error":t==="fail"&&!i?"failure":t==="warn"&&r.length===
0||Ze(e,"no-base","unseen").length>0?"skipped":"passed"}a(B1,"runOutcome");function j1(e){let{errors:t,warnings:n,shard:r}=e,i=`The run is complete${r?` (shard ${r.index}/${r.total})`:""}`,s=new Set([
...t.map(Vr),...Ze(e,"no-base","unseen"),...n]);return{name:"perf-gate",classname:"perf-gate.run",seconds:0,cases:[{name:i,outcome:B1(e),lines:[...s]}]}}a(j1,"runSuite");function Qc(e){return Math.max(
0,e).toFixed(3)}a(Qc,"timeOf");function Vm(e){let t=a(n=>e.filter(({outcome:r})=>r===n).length,"count");return{tests:e.length,failures:t("failure"),errors:t("error")}}a(Vm,"totals");function F1({outcome:e,
lines:t}){let n=de(M1(t.join(`
`)).replace(/\r\n?/g,`
`),N1);if(e==="passed")return`<system-out>${Xc(n)}</system-out>`;let r=de(n.split(`
`,1)[0]??"",P1);return`<${e}${ui({message:r})}>${Xc(n)}</${e}>`}a(F1,"outcomeElement");function Jm(e){let t=[j1(e),...D1(e)],[n,r]=[li(),li()],i=t.flatMap(({name:o,classname:c,seconds:l,cases:u})=>[` \
 <testsuite${ui({name:n(d=>qt(o)+d),...Vm(u),skipped:u.filter(({outcome:d})=>d==="skipped").length,time:Qc(l)})}>`,...u.flatMap(d=>[`    <testcase${r(f=>ui({classname:c,name:qt(d.name)+f}))}${ui({file:d.
file&&qt(d.file),time:Qc(l/u.length)})}>`,`      ${F1(d)}`,"    </testcase>"]),"  </testsuite>"]),s={name:"perf-gate",...Vm(t.flatMap(({cases:o})=>o)),time:Qc(e.seconds)};return`${Zc}<testsuites${ui(s)}\
>
${i.join(`
`)}
</testsuites>
`}a(Jm,"renderJunit");var Qm=`# TYPE perf_gate_verdict gauge
`,el={bytes:["bytes",1],ms:["seconds",1e3],fraction:["ratio",1],points:["ratio",100],count:["",1],number:["",1]};function fi(e,t=""){let n=Object.entries(e).map(([r,i])=>i&&`${r}="${i.replace(/[\\"]/g,
"\\$&").replaceAll(`
`,"\\n")}"`);return[t,...n].filter(Boolean).join(",")}a(fi,"labelsOf");function H1(e,t){let[,n]=el[t];return e&&n!==1?Number((e/n).toPrecision(15)):e}a(H1,"inBaseUnit");function z1({verdict:e,commits:t,
shard:n,seconds:r,startedAt:i}){let s={head:qt(t.head??""),base:qt(t.base??""),shard:n&&`${n.index}/${n.total}`};return[{name:"verdict",help:"The verdict of the run: 1 for the one that it had, and 0 f\
or the others.",samples:Sd.shape.verdict.options.map(o=>[fi({verdict:o}),+(o===e)])},{name:"run_info",help:"The commits that were compared. Always 1.",samples:[[fi(s),1]]},{name:"run_duration",unit:"s\
econds",help:"How long the run took.",samples:[["",r]]},{name:"run_start_time",unit:"seconds",help:"When the run began, since 1970.",samples:[["",Date.parse(i??"")/1e3]]}]}a(z1,"runFamilies");function U1({
rows:e}){let t=li(),n=e.map(i=>{let[s,o,c,l]=[i.check,i.path,i.endpoint,i.metric].map(f=>qt(f??"")),{kind:u,device:d}=i;return{row:i,id:t(f=>fi({kind:u,check:s+f,path:o,device:d,endpoint:c,metric:l}))}}),
r=a((i,s,o)=>[...new Set(Object.values(el).map(([c])=>c))].map(c=>({name:i,unit:c,help:s,samples:n.filter(({row:l})=>el[l.unit][0]===c).flatMap(({row:l,id:u})=>o(l).map(([d,f])=>[fi(d,u),H1(f,l.unit)]))})),
"byUnit");return[{name:"row_verdict",help:"The verdict on one metric of one check, and how it was measured. Always 1.",samples:n.map(({row:{verdict:i,method:s,accepted:o},id:c})=>[fi({verdict:i,method:s,
accepted:o?"true":""},c),1])},...r("value","What was measured on one side.",i=>lt.map(s=>[{side:s},i[s]])),...r("limit","A fixed limit in the budget.",i=>cs.map(s=>[{limit:s},i.budget?.[s]])),{name:"c\
hange",unit:"ratio",help:"How much head differs from base: 0.1 is 10% more.",samples:n.map(({row:i,id:s})=>[s,i.change])}]}a(U1,"rowFamilies");function K1({name:e,unit:t,help:n,samples:r}){let i=`perf\
_gate_${e}${t?`_${t}`:""}`,s=r.filter(([,o])=>Number.isFinite(o)).map(([o,c])=>`${i}${o&&`{${o}}`} ${c}`);return s.length===0?[]:[`# TYPE ${i} gauge`,...t?[`# UNIT ${i} ${t}`]:[],`# HELP ${i} ${n}`,...s]}
a(K1,"linesOf");function Xm(e){return`${[...z1(e),...U1(e)].flatMap(K1).join(`
`)}
# EOF
`}a(Xm,"renderOpenMetrics");var eh=[{name:"junit.xml",opening:Zc,render:Jm},{name:"metrics.txt",opening:Qm,render:Xm}];function th(e,t){if(!Zm(e).isFile())return!1;let[n,r]=[W1(e,"r"),Buffer.alloc(t.length)];try{return V1(n,r),r.
toString()===t}finally{G1(n)}}a(th,"beginsWith");function Js(e){for(let{name:t,opening:n}of eh)ce(()=>th(tl(e,t),n)&&Y1(tl(e,t)))}a(Js,"removeExports");function nl(e,t,n){Js(t);for(let{name:r,opening:i,
render:s}of eh){let o=tl(t,r);try{Zm(o,{throwIfNoEntry:!1})&&!th(o,i)?e.say(`Note: \`${o}\` was not written by perf-gate, so it was left alone. To get perf-gate's ${r}, move that one away.`):J1(o,s(n),
{flag:"wx"})}catch(c){e.say(`Note: \`${o}\` could not be written, so it does not describe this run: ${ze(c)}`)}}}a(nl,"writeExports");var rk="perf-gate-results",rh="result.json",rl={[rh]:/"verdict"/,"report.md":/perf-gate: /,"report.html":/perf-gate: /};function ik(e,t){return!!tk(kt(e,t),{throwIfNoEntry:!1})?.size&&!rl[t]?.test(Td(
Z1(kt(e,t))))}a(ik,"isForeign");function il(e){try{X1(e,{recursive:!0}),nh(e).length===0&&Qs(kt(e,".gitignore"),`*
`)}catch(n){throw new N(`Cannot write to the output folder \`${e}\`: ${ze(n)}`)}let t=nk(e)===rk?void 0:Object.keys(rl).find(n=>ik(e,n));if(t)throw new N(`\`${kt(e,t)}\` is not perf-gate's, and would b\
e overwritten. Give \`--out\` another folder.`)}a(il,"createOut");function hD(e){Js(e),il(e);let t=kt(e,Yr),n=(Q1(t)?nh(t):[]).map(r=>`${Yr}/${r}`).filter(ks);for(let r of[...Object.keys(rl),...n])ek(
kt(e,r),{force:!0})}a(hD,"clearOut");function gD({secrets:e,log:t},n,r){let i=e.hideInResult(r);return il(n),Qs(kt(n,rh),`${JSON.stringify(i)}
`),Qs(kt(n,"report.md"),Wm(i)),Qs(kt(n,"report.html"),zm(i)),nl(t,n,i),i}a(gD,"writeOutputs");function yD({secrets:e,log:t},n,r){Js(n),ce(()=>{il(n),nl(t,n,e.hideInResult({...ls(),errors:[_n(r)]}))})}
a(yD,"writeFailure");import{existsSync as C0}from"node:fs";import{join as KR,posix as GR,resolve as WR}from"node:path";var Q={fileBytes:1e6,nesting:32,values:5e5,files:50,checks:2e3,budgets:2e5,endpoints:200};import{posix as IC}from"node:path";var Xs=Symbol("singleComment"),ih=Symbol("multiComment"),sk=a(()=>"","stripWithoutWhitespace"),ok=a((e,t,n)=>e.slice(t,n).replace(/[^ \t\r\n]/g," "),"stripWithWhitespace"),ak=a((e,t)=>{let n=t-1,r=0;for(;e[n]===
"\\";)n-=1,r+=1;return!!(r%2)},"isEscaped");function sl(e,{whitespace:t=!0,trailingCommas:n=!1}={}){if(typeof e!="string")throw new TypeError(`Expected argument \`jsonString\` to be a \`string\`, got \`${typeof e}\
\``);let r=t?ok:sk,i=!1,s=!1,o=0,c="",l="",u=-1;for(let f=0;f<e.length;f++){let p=e[f],m=e[f+1];if(!s&&p==='"'&&(ak(e,f)||(i=!i)),!i)if(!s&&p+m==="//")c+=e.slice(o,f),o=f,s=Xs,f++;else if(s===Xs&&p+m===
`\r
`){f++,s=!1,c+=r(e,o,f),o=f;continue}else if(s===Xs&&p===`
`)s=!1,c+=r(e,o,f),o=f;else if(!s&&p+m==="/*"){c+=e.slice(o,f),o=f,s=ih,f++;continue}else if(s===ih&&p+m==="*/"){f++,s=!1,c+=r(e,o,f+1),o=f+1;continue}else n&&!s&&(u!==-1?p==="}"||p==="]"?(c+=e.slice(
o,f),l+=r(c,0,1)+c.slice(1),c="",o=f,u=-1):p!==" "&&p!=="	"&&p!=="\r"&&p!==`
`&&(c+=e.slice(o,f),o=f,u=-1):p===","&&(l+=c+e.slice(o,f),c="",o=f,u=f))}let d=s===Xs?r(e,o):e.slice(o);return l+c+d}a(sl,"stripJsonComments");var Re=tn(Wy(),1);function Sn(e){return typeof e=="object"&&e!==null&&!Array.isArray(e)}a(Sn,"isRecord");var Xo="Put the value in quotes",Vy={TAB_AS_INDENT:"Indent with spaces.",TAG_RESOLVE_FAILED:`${Xo} if it starts w\
ith \`!\`.`,BAD_ALIAS:`${Xo} if it starts with \`*\`.`,MULTIPLE_DOCS:"Remove the second `---`."},ju=class{static{a(this,"Builder")}lines=new WeakMap;#e=new Map;#t;#n;constructor(t,n){this.#t=t,this.#n=
n}#i(t,n){throw new bt([{origin:this.#n(t?.range?.[0]??0),message:n}])}build(t,n){if(n>Q.nesting&&this.#i(t,`This is nested more than ${Q.nesting} levels deep.`),(0,Re.isAlias)(t))return this.#e.get(t.
source)??this.#i(t,`\`*${t.source}\` names no anchor above it. ${Vy.BAD_ALIAS}`);let r={value:(0,Re.isScalar)(t)?t.value:null,size:1};return(0,Re.isSeq)(t)&&(r=this.#s(t.items,n)),(0,Re.isMap)(t)&&(r=
this.#o(t.items,n)),typeof r.value=="string"&&r.value.includes("\uFFFD")&&this.#i(t,"This value is not in UTF-8 or UTF-16. Save the file as UTF-8."),r.size>Q.values&&this.#i(t,`With its aliases writte\
n out, this holds over ${Q.values} values.`),t?.anchor&&this.#e.set(t.anchor,r),r}#r(t,n){if(!(0,Re.isScalar)(t)||!(0,Re.isScalar)(n)||!t.range||!n.range)return!1;let r=this.#t.slice(t.range[0],n.range[1]);
return/^\d[\d,]*,\d+(\.\d+)?\s*[a-z%µ]*$/i.test(r)?([t.value,t.range[1]]=[r,n.range[1]],!0):!1}#s(t,n){let r=[];for(let o of t)(!((0,Re.isScalar)(o)&&typeof o.value=="string")||!this.#r(r.at(-1),o))&&
r.push(o);let i=r.map(o=>this.build(o,n+1)),s=i.map(o=>o.value);return this.lines.set(s,new Map(r.map((o,c)=>[`${c}`,this.#n(o.range?.[0]??0).line]))),{value:s,size:i.reduce((o,c)=>o+c.size,1)}}#o(t,n){
let r=[];for(let l of t)(l.value||!this.#r(r.at(-1)?.value,l.key))&&r.push(l);let i=new Map,s=new Map,o=1;for(let l of r){(0,Re.isScalar)(l.key)||this.#i(l.key,`A key must be plain text. ${Xo} if it h\
olds braces.`);let u=String(l.key.source??l.key.value),d=this.build(l.value,n+1);if(o+=d.size,o>Q.values)break;if(u==="<<"){for(let f of[d.value].flat()){Sn(f)||this.#i(l.key,"`<<` takes an alias of a\
 mapping.");for(let[p,m]of Object.entries(f))i.has(p)||i.set(p,m)}continue}u==="__proto__"&&this.#i(l.key,"`__proto__` cannot be a name. Choose another."),s.has(u)&&!u.startsWith("//")&&this.#i(l.key,
`\`${u}\` is already set on line ${s.get(u)}. Remove one of them.`),i.set(u,d.value),s.set(u,this.#n(l.key.range?.[0]??0).line)}let c=Object.fromEntries(i);return this.lines.set(c,s),{value:c,size:o}}};
function _C(e){return new RegExp(`(?:[[{][^\\]}[{]{0,40}){${Q.nesting*8}}|(?:[-?] +){${Q.nesting*8}}`).exec(e)?.index}a(_C,"offsetPastNesting");function Hi(e,t){let n=e.replace(/\r\n?/g,`
`).replace(/(^|:)[ \u00a0]+/gm,m=>m.replaceAll("\xA0"," ")),r=/\.jsonc?$/.test(t)||/^\s*(\/[/*]|[[{]\s*["[{/])/.test(n),i=r?sl(n).replaceAll("	"," "):n,s=_C(i);if(s!==void 0){let m={file:t,line:i.slice(
0,s).split(`
`).length};throw new bt([{origin:m,message:`This is nested more than ${Q.nesting} levels deep.`}])}let o=new Re.LineCounter,c=a(m=>({file:t,line:Math.max(1,o.linePos(m).line)}),"originAt"),l=(0,Re.parseDocument)(
i,{lineCounter:o,uniqueKeys:!1,prettyErrors:!1,schema:"core"}),u=l.errors[0]??l.warnings.find(({code:m})=>m==="TAG_RESOLVE_FAILED");if(u){let m=c(u.pos[0]),y=i.split(`
`)[m.line-1]?.includes("${")?`${Xo} if it holds \`\${\u2026}\`.`:"",h=r?"This is not valid JSON. Look for a missing comma, quote or bracket, here or just above.":`This is not valid YAML: ${u.message}.\
 ${Vy[u.code]??y}`;throw new bt([{origin:m,message:h.trim()}])}let d=new ju(i,c),{value:f}=d.build(l.contents,0);return{value:f,at:a((...m)=>{let[y,h]=[f,1];for(let g of m){if(typeof y!="object"||y===
null)break;let b=d.lines.get(y)?.get(String(g));if(b===void 0)break;[y,h]=[y[g],b]}return{file:t,line:h}},"at")}}a(Hi,"parseText");var qC=["size-limit","bundlewatch","bundlesize"],DC=["ci","lhci","ci:client","ci:server"];function Yy({value:e,at:t}){let n=IC.basename(t().file);if(Array.isArray(e)){let r=a((...i)=>e.some(s=>Sn(s)&&
i.some(o=>o in s)),"has");return r("timings","resourceSizes","resourceCounts","resourceType")?"budget.json":r("maxSize")?"bundlewatch":r("limit","import")||n.includes("size-limit")?"size-limit":/bundle(watch|size)/.
test(n)?"bundlewatch":n.includes("budget")?"budget.json":"size-limit"}if(Sn(e))return n.endsWith("package.json")||qC.some(r=>r in e)?"package.json":Array.isArray(e.files)?"bundlewatch":DC.some(r=>r in
e)?"lighthouserc":void 0}a(Yy,"toolOf");import{posix as Bb,win32 as GO}from"node:path";import{readdir as wO,readdirSync as vO,realpath as SO,realpathSync as xO,stat as kO,statSync as $O}from"fs";import{isAbsolute as AO,posix as xn,resolve as EO}from"path";import{fileURLToPath as CO}from"url";import{createRequire as BC}from"module";import{basename as jC,dirname as Hu,normalize as FC,relative as HC,resolve as zC,sep as Xy}from"path";import*as UC from"fs";var Jy=BC(import.meta.url);function KC(e){let t=FC(e);return t.length>1&&t[t.length-1]===Xy&&(t=t.substring(0,t.length-1)),t}a(KC,"cleanPath");var GC=/[\\/]/g;function Zy(e,t){return e.replace(GC,t)}a(
Zy,"convertSlashes");var WC=/^[a-z]:[\\/]$/i;function VC(e){return e==="/"||WC.test(e)}a(VC,"isRootDirectory");function Fu(e,t){let{resolvePaths:n,normalizePath:r,pathSeparator:i}=t,s=process.platform===
"win32"&&e.includes("/")||e.startsWith(".");if(n&&(e=zC(e)),(r||s)&&(e=KC(e)),e===".")return"";let o=e[e.length-1]!==i;return Zy(o?e+i:e,i)}a(Fu,"normalizePath");function eb(e,t){return t+e}a(eb,"join\
PathWithBasePath");function YC(e,t){return function(n,r){return r.startsWith(e)?r.slice(e.length)+n:Zy(HC(e,r),t.pathSeparator)+t.pathSeparator+n}}a(YC,"joinPathWithRelativePath");function JC(e){return e}
a(JC,"joinPath");function QC(e,t,n){return t+e+n}a(QC,"joinDirectoryPath");function XC(e,t){let{relativePaths:n,includeBasePath:r}=t;return n&&e?YC(e,t):r?eb:JC}a(XC,"build$7");function ZC(e){return function(t,n){
n.push(t.substring(e.length)||".")}}a(ZC,"pushDirectoryWithRelativePath");function eT(e){return function(t,n,r){let i=t.substring(e.length)||".";r.every(s=>s(i,!0))&&n.push(i)}}a(eT,"pushDirectoryFilt\
erWithRelativePath");var tT=a((e,t)=>{t.push(e||".")},"pushDirectory"),nT=a((e,t,n)=>{let r=e||".";n.every(i=>i(r,!0))&&t.push(r)},"pushDirectoryFilter"),rT=a(()=>{},"empty$2");function iT(e,t){let{includeDirs:n,
filters:r,relativePaths:i}=t;return n?i?r&&r.length?eT(e):ZC(e):r&&r.length?nT:tT:rT}a(iT,"build$6");var sT=a((e,t,n,r)=>{r.every(i=>i(e,!1))&&n.files++},"pushFileFilterAndCount"),oT=a((e,t,n,r)=>{r.every(
i=>i(e,!1))&&t.push(e)},"pushFileFilter"),aT=a((e,t,n,r)=>{n.files++},"pushFileCount"),cT=a((e,t)=>{t.push(e)},"pushFile"),lT=a(()=>{},"empty$1");function uT(e){let{excludeFiles:t,filters:n,onlyCounts:r}=e;
return t?lT:n&&n.length?r?sT:oT:r?aT:cT}a(uT,"build$5");var fT=a(e=>e,"getArray"),dT=a(()=>[""].slice(0,0),"getArrayGroup");function pT(e){return e.group?dT:fT}a(pT,"build$4");var mT=a((e,t,n)=>{e.push(
{directory:t,files:n,dir:t})},"groupFiles"),hT=a(()=>{},"empty");function gT(e){return e.group?mT:hT}a(gT,"build$3");var yT=a(function(e,t,n){let{queue:r,fs:i,options:{suppressErrors:s}}=t;r.enqueue(),
i.realpath(e,(o,c)=>{if(o)return r.dequeue(s?null:o,t);i.stat(c,(l,u)=>{if(l)return r.dequeue(s?null:l,t);if(u.isDirectory()&&tb(e,c,t))return r.dequeue(null,t);n(u,c),r.dequeue(null,t)})})},"resolveS\
ymlinksAsync"),bT=a(function(e,t,n){let{queue:r,fs:i,options:{suppressErrors:s}}=t;r.enqueue();try{let o=i.realpathSync(e),c=i.statSync(o);if(c.isDirectory()&&tb(e,o,t))return;n(c,o)}catch(o){if(!s)throw o}},
"resolveSymlinks");function wT(e,t){return!e.resolveSymlinks||e.excludeSymlinks?null:t?bT:yT}a(wT,"build$2");function tb(e,t,n){if(n.options.useRealPaths)return vT(t,n);let r=Hu(e),i=1;for(;r!==n.root&&
i<2;){let s=n.symlinks.get(r);!!s&&(s===t||s.startsWith(t)||t.startsWith(s))?i++:r=Hu(r)}return n.symlinks.set(e,t),i>1}a(tb,"isRecursive");function vT(e,t){return t.visited.includes(e+t.options.pathSeparator)}
a(vT,"isRecursiveUsingRealPaths");var ST=a(e=>e.counts,"onlyCountsSync"),xT=a(e=>e.groups,"groupsSync"),kT=a(e=>e.paths,"defaultSync"),$T=a(e=>e.paths.slice(0,e.options.maxFiles),"limitFilesSync"),AT=a(
(e,t,n)=>(Zo(t,n,e.counts,e.options.suppressErrors),null),"onlyCountsAsync"),ET=a((e,t,n)=>(Zo(t,n,e.paths,e.options.suppressErrors),null),"defaultAsync"),CT=a((e,t,n)=>(Zo(t,n,e.paths.slice(0,e.options.
maxFiles),e.options.suppressErrors),null),"limitFilesAsync"),TT=a((e,t,n)=>(Zo(t,n,e.groups,e.options.suppressErrors),null),"groupsAsync");function Zo(e,t,n,r){t(e&&!r?e:null,n)}a(Zo,"report");function OT(e,t){
let{onlyCounts:n,group:r,maxFiles:i}=e;return n?t?ST:AT:r?t?xT:TT:i?t?$T:CT:t?kT:ET}a(OT,"build$1");var nb={withFileTypes:!0},RT=a((e,t,n,r,i)=>{if(e.queue.enqueue(),r<0)return e.queue.dequeue(null,e);
let{fs:s}=e;e.visited.push(t),e.counts.directories++,s.readdir(t||".",nb,(o,c=[])=>{i(c,n,r),e.queue.dequeue(e.options.suppressErrors?null:o,e)})},"walkAsync"),MT=a((e,t,n,r,i)=>{let{fs:s}=e;if(r<0)return;
e.visited.push(t),e.counts.directories++;let o=[];try{o=s.readdirSync(t||".",nb)}catch(c){if(!e.options.suppressErrors)throw c}i(o,n,r)},"walkSync");function LT(e){return e?MT:RT}a(LT,"build");var PT=class{static{
a(this,"Queue")}count=0;constructor(e){this.onQueueEmpty=e}enqueue(){return this.count++,this.count}dequeue(e,t){this.onQueueEmpty&&(--this.count<=0||e)&&(this.onQueueEmpty(e,t),e&&(t.controller.abort(),
this.onQueueEmpty=void 0))}},NT=class{static{a(this,"Counter")}_files=0;_directories=0;set files(e){this._files=e}get files(){return this._files}set directories(e){this._directories=e}get directories(){
return this._directories}get dirs(){return this._directories}},_T=class{static{a(this,"Aborter")}aborted=!1;abort(){this.aborted=!0}},rb=class{static{a(this,"Walker")}root;isSynchronous;state;joinPath;pushDirectory;pushFile;getArray;groupFiles;resolveSymlink;walkDirectory;callbackInvoker;constructor(e,t,n){
this.isSynchronous=!n,this.callbackInvoker=OT(t,this.isSynchronous),this.root=Fu(e,t),this.state={root:VC(this.root)?this.root:this.root.slice(0,-1),paths:[""].slice(0,0),groups:[],counts:new NT,options:t,
queue:new PT((r,i)=>this.callbackInvoker(i,r,n)),symlinks:new Map,visited:[""].slice(0,0),controller:new _T,fs:t.fs||UC},this.joinPath=XC(this.root,t),this.pushDirectory=iT(this.root,t),this.pushFile=
uT(t),this.getArray=pT(t),this.groupFiles=gT(t),this.resolveSymlink=wT(t,this.isSynchronous),this.walkDirectory=LT(this.isSynchronous)}start(){return this.pushDirectory(this.root,this.state.paths,this.
state.options.filters),this.walkDirectory(this.state,this.root,this.root,this.state.options.maxDepth,this.walk),this.isSynchronous?this.callbackInvoker(this.state,null):null}walk=a((e,t,n)=>{let{paths:r,
options:{filters:i,resolveSymlinks:s,excludeSymlinks:o,exclude:c,maxFiles:l,signal:u,useRealPaths:d,pathSeparator:f},controller:p}=this.state;if(p.aborted||u&&u.aborted||l&&r.length>l)return;let m=this.
getArray(this.state.paths);for(let y=0;y<e.length;++y){let h=e[y];if(h.isFile()||h.isSymbolicLink()&&!s&&!o){let g=this.joinPath(h.name,t);this.pushFile(g,m,this.state.counts,i)}else if(h.isDirectory()){
let g=QC(h.name,t,this.state.options.pathSeparator);if(c&&c(h.name,g))continue;this.pushDirectory(g,r,i),this.walkDirectory(this.state,g,g,n-1,this.walk)}else if(this.resolveSymlink&&h.isSymbolicLink()){
let g=eb(h.name,t);this.resolveSymlink(g,this.state,(b,w)=>{if(b.isDirectory()){if(w=Fu(w,this.state.options),c&&c(h.name,d?w:g+f))return;this.walkDirectory(this.state,w,d?w:g+f,n-1,this.walk)}else{w=
d?w:g;let S=jC(w),k=Fu(Hu(w),this.state.options);w=this.joinPath(S,k),this.pushFile(w,m,this.state.counts,i)}})}}this.groupFiles(this.state.groups,t,m)},"walk")};function IT(e,t){return new Promise((n,r)=>{
ib(e,t,(i,s)=>{if(i)return r(i);n(s)})})}a(IT,"promise");function ib(e,t,n){new rb(e,t,n).start()}a(ib,"callback");function qT(e,t){return new rb(e,t).start()}a(qT,"sync");var Qy=class{static{a(this,"\
APIBuilder")}constructor(e,t){this.root=e,this.options=t}withPromise(){return IT(this.root,this.options)}withCallback(e){ib(this.root,this.options,e)}sync(){return qT(this.root,this.options)}},sb=null;
try{Jy.resolve("picomatch"),sb=Jy("picomatch")}catch{}var ob=class{static{a(this,"Builder")}globCache={};options={maxDepth:1/0,suppressErrors:!0,pathSeparator:Xy,filters:[]};globFunction;constructor(e){
this.options={...this.options,...e},this.globFunction=this.options.globFunction}group(){return this.options.group=!0,this}withPathSeparator(e){return this.options.pathSeparator=e,this}withBasePath(){return this.
options.includeBasePath=!0,this}withRelativePaths(){return this.options.relativePaths=!0,this}withDirs(){return this.options.includeDirs=!0,this}withMaxDepth(e){return this.options.maxDepth=e,this}withMaxFiles(e){
return this.options.maxFiles=e,this}withFullPaths(){return this.options.resolvePaths=!0,this.options.includeBasePath=!0,this}withErrors(){return this.options.suppressErrors=!1,this}withSymlinks({resolvePaths:e=!0}={}){
return this.options.resolveSymlinks=!0,this.options.useRealPaths=e,this.withFullPaths()}withAbortSignal(e){return this.options.signal=e,this}normalize(){return this.options.normalizePath=!0,this}filter(e){
return this.options.filters.push(e),this}onlyDirs(){return this.options.excludeFiles=!0,this.options.includeDirs=!0,this}exclude(e){return this.options.exclude=e,this}onlyCounts(){return this.options.
onlyCounts=!0,this}crawl(e){return new Qy(e||".",this.options)}withGlobFunction(e){return this.globFunction=e,this}crawlWithOptions(e,t){return this.options={...this.options,...t},new Qy(e||".",this.options)}glob(...e){
return this.globFunction?this.globWithOptions(e):this.globWithOptions(e,{dot:!0})}globWithOptions(e,...t){let n=this.globFunction||sb;if(!n)throw new Error("Please specify a glob function to use glob \
matching.");var r=this.globCache[e.join("\0")];return r||(r=n(e,...t),this.globCache[e.join("\0")]=r),this.options.filters.push(i=>r(i)),this}};var Sr=tn(vr(),1);var TO=Array.isArray,Pb=/\\/g,OO=/^[A-Za-z]:$/,Nb=process.platform==="win32",RO=/^(\/?\.\.)+$/;function MO(e,t={}){let n=e.length,r=Array(n),i=Array(n),s,o;for(s=0;s<n;s++){let c=_b(e[s]);r[s]=c;let l=c.
length,u=Array(l);for(o=0;o<l;o++)u[o]=(0,Sr.default)(c[o],t);i[s]=u}return c=>{let l=c.split("/");if(l[0]===".."&&RO.test(c))return!0;for(s=0;s<n;s++){let u=r[s],d=i[s],f=l.length,p=Math.min(f,u.length);
for(o=0;o<p;){let m=u[o];if(m.includes("/"))return!0;if(!d[o](l[o]))break;if(!t.noglobstar&&m==="**")return!0;o++}if(o===f)return!0}return!1}}a(MO,"getPartialMatcher");var LO=/^[A-Z]:\/$/i,PO=Nb?e=>LO.
test(e):e=>e==="/";function Rb(e,t,n){if(e===t||t.startsWith(`${e}/`)){if(n){let i=e.length+ +!PO(e);return(s,o)=>s.slice(i,o?-1:void 0)||"."}let r=t.slice(e.length+1);return r?(i,s)=>{if(i===".")return r;
let o=`${r}/${i}`;return s?o.slice(0,-1):o}:(i,s)=>s&&i!=="."?i.slice(0,-1):i}return n?r=>xn.relative(e,r)||".":r=>xn.relative(e,`${t}/${r}`)||"."}a(Rb,"buildFormat");function NO(e,t){if(t.startsWith(
`${e}/`)){let n=t.slice(e.length+1);return r=>`${n}/${r}`}return n=>{let r=xn.relative(e,`${t}/${n}`);return n[n.length-1]==="/"&&r!==""?`${r}/`:r||"."}}a(NO,"buildRelative");function Mb(e){return e.replace(
OO,t=>`${t}/`)}a(Mb,"ensureNonDriveRelativePath");var _O={parts:!0};function _b(e){var t;let n=Sr.default.scan(e,_O);return!((t=n.parts)===null||t===void 0)&&t.length?n.parts:[e]}a(_b,"splitPattern");var IO=/(?<!\\)([()[\]{}*?|]|^!|[!+@](?=\()|\\(?![()[\]{}!*+?@|]))/g,qO=/(?<!\\)([()[\]{}]|^!|[!+@](?=\())/g,DO=a(e=>e.replace(IO,"\\$&"),"escapePosixPath"),BO=a(e=>e.replace(qO,"\\$&"),"escapeWin32Pa\
th"),xr=Nb?BO:DO;function jO(e,t){if(t?.caseSensitiveMatch===!1)return!0;let n=Sr.default.scan(e);return n.isGlob||n.negated}a(jO,"isDynamicPattern");function Gi(...e){console.log(`[tinyglobby ${new Date().
toLocaleTimeString("es")}]`,...e)}a(Gi,"log");function Ib(e){return typeof e=="string"?[e]:e??[]}a(Ib,"ensureStringArray");var FO=/^(\/?\.\.)+/,HO=/\\(?=[()[\]{}!*+?@|])/g;function Zu(e,t,n,r){var i;let s=t.
cwd,o=e;e[e.length-1]==="/"&&(o=e.slice(0,-1)),o[o.length-1]!=="*"&&t.expandDirectories&&(o+="/**");let c=xr(s);o=AO(o.replace(HO,""))?xn.relative(c,o):xn.normalize(o);let l=(i=FO.exec(o))===null||i===
void 0?void 0:i[0],u=_b(o);if(l){let f=(l.length+1)/3,p=0,m=c.split("/");for(;p<f&&u[p+f]===m[m.length+p-f];)o=o.slice(0,(f-p-1)*3)+o.slice((f-p)*3+u[p+f].length+1)||".",p++;let y=xn.join(s,l.slice(p*
3));y[0]!=="."&&n.root.length>y.length&&(n.root=Mb(y),n.depthOffset=-f+p)}if(!r&&n.depthOffset>=0){var d;(d=n.commonPath)!==null&&d!==void 0||(n.commonPath=u);let f=[],p=Math.min(n.commonPath.length,u.
length);for(let m=0;m<p;m++){let y=u[m];if(y==="**"&&!u[m+1]){f.pop();break}if(m===u.length-1||y!==n.commonPath[m]||jO(y))break;f.push(y)}n.depthOffset=f.length,n.commonPath=f,n.root=Mb(f.length>0?xn.
join(s,...f):s)}return o}a(Zu,"normalizePattern");function zO(e,t,n){let r=[],i=[];for(let s of e.ignore)s&&(s[0]!=="!"||s[1]==="(")&&i.push(Zu(s,e,n,!0));for(let s of t)s&&(s[0]!=="!"||s[1]==="("?r.push(
Zu(s,e,n,!1)):(s[1]!=="!"||s[2]==="(")&&i.push(Zu(s.slice(1),e,n,!0)));return{match:r,ignore:i}}a(zO,"processPatterns");function UO(e,t){let n=e.cwd,r={root:n,depthOffset:0},i=zO(e,t,r);e.debug&&Gi("i\
nternal processing patterns:",i);let{absolute:s,caseSensitiveMatch:o,debug:c,dot:l,followSymbolicLinks:u,onlyDirectories:d}=e,f=r.root.replace(Pb,""),p={dot:l,nobrace:e.braceExpansion===!1,nocase:!o,noextglob:e.
extglob===!1,noglobstar:e.globstar===!1,posix:!0},m=(0,Sr.default)(i.match,p),y=(0,Sr.default)(i.ignore,p),h=MO(i.match,p),g=Rb(n,f,s),b=s?g:Rb(n,f,!0),w=a((E,C)=>{let L=b(C,!0);return L!=="."&&!h(L)||
y(L)},"excludePredicate"),S;e.deep!==void 0&&(S=Math.round(e.deep-r.depthOffset));let k=new ob({filters:[c?(E,C)=>{let L=g(E,C),$=m(L)&&!y(L);return $&&Gi(`matched ${L}`),$}:(E,C)=>{let L=g(E,C);return m(
L)&&!y(L)}],exclude:c?(E,C)=>{let L=w(E,C);return Gi(`${L?"skipped":"crawling"} ${C}`),L}:w,fs:e.fs,pathSeparator:"/",relativePaths:!s,resolvePaths:s,includeBasePath:s,resolveSymlinks:u,excludeSymlinks:!u,
excludeFiles:d,includeDirs:d||!e.onlyFiles,maxDepth:S,signal:e.signal}).crawl(f);return e.debug&&Gi("internal properties:",{...r,root:f}),[k,n!==f&&!s&&NO(n,f)]}a(UO,"buildCrawler");function qb(e,t){if(t)
for(let n=e.length-1;n>=0;n--)e[n]=t(e[n]);return e}a(qb,"formatPaths");var Lb={caseSensitiveMatch:!0,debug:!!process.env.TINYGLOBBY_DEBUG,expandDirectories:!0,followSymbolicLinks:!0,onlyFiles:!0};function KO(e){
let t=Object.assign({},e);for(let n in Lb)t[n]===void 0&&Object.assign(t,{[n]:Lb[n]});return t.cwd=(t.cwd instanceof URL?CO(t.cwd):EO(t.cwd||process.cwd())).replace(Pb,"/"),t.ignore=Ib(t.ignore),t.fs&&
(t.fs={readdir:t.fs.readdir||wO,readdirSync:t.fs.readdirSync||vO,realpath:t.fs.realpath||SO,realpathSync:t.fs.realpathSync||xO,stat:t.fs.stat||kO,statSync:t.fs.statSync||$O}),t.debug&&Gi("globbing wit\
h options:",t),t}a(KO,"getOptions");function Db(e,t={}){var n;if(e&&t?.patterns)throw new Error("Cannot pass patterns as both an argument and an option");let r=TO(e)||typeof e=="string",i=Ib((n=r?e:e.
patterns)!==null&&n!==void 0?n:"**/*"),s=KO(r?t:e);return i.length>0?UO(s,i):[]}a(Db,"getCrawler");async function kn(e,t){let[n,r]=Db(e,t);return n?qb(await n.withPromise(),r):[]}a(kn,"glob");function Vt(e,t){
let[n,r]=Db(e,t);return n?qb(n.sync(),r):[]}a(Vt,"globSync");function jb(){return{switches:{},servers:[],checks:{bundle:[],page:[],load:[]},shared:{},pageRules:[],warnings:[]}}a(jb,"emptyLayer");function Wi(e,t){let n=t.startsWith("!")?"!":"",r=t.slice(n.length),
i=r.includes("/")?r.replace(/\\(?![[\]()])/g,"/"):pe(r),s=Bb.isAbsolute(i)||GO.isAbsolute(i);return n+(s?i:Bb.join(e,i)).replace(/(.)\/$/,"$1")}a(Wi,"rebase");function Fb(e,t){return Wi(xr(e),t)}a(Fb,
"rebaseGlob");function ke(e,{misplaced:t,otherwise:n}={}){return yd(e,{error:a(r=>r.code==="unrecognized_keys"?r.keys.map(i=>t?.(i)??le(i,Object.keys(e))).join(`
`):n,"error")})}a(ke,"strict");function Xe(e,t){return Ae([e,rn(e).min(1)],`must be ${t}, or a list of them.`).transform(n=>[n].flat())}a(Xe,"oneOrMore");var te=V().min(1),Yt=Ae([V(),ct(),Fr()],"must \
be text or a number.").transform(String),ef=Ae([V(),ct()],"must be a number with its unit.");function tf(e){return V({error:a(({input:t})=>Array.isArray(t)?e:void 0,"error")}).regex(/^\//,"must start \
with `/`.")}a(tf,"onePath");var Vi=tf(),kr=Xe(te,"a glob"),$n=Le(V().regex(/^[\w!#$%&'*+.^`|~-]+$/,"is not a valid name."),Yt);function Jt(e){return wd(t=>typeof t=="string"&&/^\d+(\.\d+)?$/.test(t)?Number(
t):t,e)}a(Jt,"numeric");var nf=Ae([Fr(),on("off").transform(()=>!1)],"must be `true`, `false` or `off`.");function rf(e){return ef.transform((t,n)=>{try{return e(t)}catch(r){return n.addIssue(ze(r)),gd}})}
a(rf,"parsedBy");var $r=rf(ps),na=Ae([Yt,ke({head:Yt,base:Yt})],"must be a value, or `{ head, base }`.").transform(e=>typeof e=="string"?{head:e,base:e}:e);var sf=V().toUpperCase().pipe(sn(["GET","POST","PUT","PATCH","DELETE","OPTIONS"])).describe("Default: GET"),of=bd().describe("Text is sent as it is, anything else as JSON"),zb="must be a status from 2\
00 to 599.",af=ke({status:Xe(Jt(nn().min(200,zb).max(599,zb)),"a status such as 201").optional().describe("Default: any below 400"),contains:Yt.optional().describe("Text that the body must hold")},{otherwise:"\
must be a mapping such as `{ status: 201, contains: total }`."}).describe("What an answer must be, or else its request has failed"),cf=ke({path:Vi,method:sf.optional(),headers:$n.optional().describe("\
Sent beside the check's own"),body:of.optional(),weight:Jt(ct().positive("must be above 0.").max(1e6)).optional().describe("How often it is sent beside the others. Default: 1"),expect:af.optional()}),
Ub=V().regex(/^((GET|POST|PUT|PATCH|DELETE|OPTIONS|get|post|put|patch|delete|options)\s+)?\//,"must be a method and a path, such as `GET /api/products`.").transform(e=>{let t=e.indexOf("/");return cf.
parse({method:e.slice(0,t).trim()||void 0,path:e.slice(t)})});function ff(e){let t=Object.entries({servers:Jb,bundles:Qb,pages:Xb,load:Zb}).filter(([,{shape:n}])=>Object.hasOwn(n,e)).map(([n])=>`\`${n}\``);return t.length>0?`It belongs in an entry of ${t.join(" \
or ")}.`:void 0}a(ff,"homeOf");var Kb=Ae([te,on(!1)],"must be a command, or `false` for none.").transform(e=>e==="off"?!1:e),Wb=V("must be the path of a JavaScript module that logs in.").min(1,"cannot\
 be empty."),lf=sn(["warn","fail"]),Vb=sn(["race","turns"]).describe("Load base and head at once (race), or one after the other (turns). Default: race where that is fair"),Yb=Le(V().regex(/^[^=\0]+$/,
"is not a variable name."),na),uf=Ae([V(),ct(),on(!1)],"must be a number with its unit, or `off`."),Gb=Ae([V(),ct(),on(!1),rn(ef)],"must be a percentage, an amount, a list of both, or `off`."),ra=Ae([
V(),ct(),on(!1),ke({max:uf.optional().describe("Hard limit; equal passes"),min:uf.optional().describe("Hard limit; equal passes"),warn:uf.optional().describe("Soft limit"),tolerance:Gb.optional().describe(
"How much worse than base is allowed"),creep:Gb.optional().describe("How much worse many commits may add up to before a warning; needs history")})],"must be a limit, `off`, or a mapping with `max`, `m\
in`, `warn` or `tolerance`.").meta({id:"budget"}),Ar={bundle:Le(V(),ra).meta({id:"bundle-budgets"}),page:Le(V(),ra).meta({id:"page-budgets"}),load:Le(V(),ra).meta({id:"load-budgets"})},Jb=ke({static:te.
optional().describe("A folder to serve, with compression"),spa:Fr().optional().describe("Answer unknown paths with index.html"),prefix:Vi.optional().describe("The path under which the folder is served\
, such as /docs"),start:te.optional().describe("A command that listens on $PORT"),url:Ae([te,ke({head:te,base:te.optional()})],"must be a URL, or `{ head, base }`.").transform(e=>typeof e=="string"?{head:e,
base:void 0}:e).optional().describe("Where base and head are already deployed"),ready:Vi.optional().describe("A path that answers below 400 once the server is ready"),port:Jt(nn().min(1).max(65535)).optional().
describe("For an app that ignores $PORT; base and head then run one after the other"),timeout:$r.optional().describe("How long to wait for it to be ready. Default: 60 s"),needs:Xe(te,"a server's name").
optional().describe("Other servers to start with this one"),env:Yb.optional().describe("Variables for the command"),headers:$n.optional().describe("Sent with every request to this server"),postgres:na.
optional().describe("The connection URL of the server's database, to count its queries"),isolate:Xe(V().regex(/^[A-Za-z_]\w*$/,"must be a variable's name, such as `DATABASE_URL`."),"a variable's name").
optional().describe("Variables with a PostgreSQL or Redis URL; base and head each get a copy of that data"),taps:nf.optional().describe("Count the server's calls by pointing its URLs at relays. Defaul\
t: true"),pprof:na.optional().describe("The path or URL at which the server serves pprof. Default: /debug/pprof")},{misplaced:ff}),df={time:$r.optional().describe("How long to go on measuring while a \
result is undecided"),"when-changed":kr.optional().describe("Skip the check when no changed file matches"),results:ke({head:kr,base:kr.optional()}).optional().describe("Judge files that were measured \
elsewhere")},Qb=ke({files:kr.optional().describe("The files to measure; ! excludes"),compression:sn(["gzip","brotli","none"]).optional().describe("Default: gzip"),entry:kr.optional().describe("The bui\
lt pages, for the initial-size of each; ! excludes"),"size-limit":Le(V(),Ga()).optional().describe("An entry for the project's own size-limit and its plugins to measure"),...df,budgets:Ar.bundle.optional()}),
WO=Ae([ke({click:te}),ke({type:Yt,into:te}),ke({press:te}),ke({wait:Ae([te,ct().positive().max(6e4)])})],"must be one of `click: SELECTOR`, `{ type: TEXT, into: SELECTOR }`, `press: KEY` or `wait: SEL\
ECTOR or TIME`."),Xb=ke({server:te.optional().describe("May be left out when there is one server"),path:Xe(te,"a path").optional().describe("A path, a glob over the static folder, a sitemap, or a list\
. Default: /"),device:Xe(sn(["mobile","desktop"]),"`mobile` or `desktop`").optional().describe("Default: mobile"),headers:$n.optional().describe("Sent only to the page's origin"),cookies:$n.optional().
describe("Set only for the page's origin"),setup:Wb.optional().describe("A module whose default export logs in through Puppeteer"),block:Xe(te,"a URL pattern").optional().describe("URL patterns not to\
 load; * matches anything"),"first-party":Xe(te,"a host name").optional().describe("Hosts that do not count as third-party; *.host takes in its subdomains"),lighthouse:Le(V(),Ga()).optional().describe(
"Lighthouse settings, passed through"),interact:rn(WO).optional().describe("Steps that measure inp"),...df,budgets:Ar.page.optional()},{misplaced:ff}),Zb=ke({server:te.optional().describe("May be left\
 out when there is one server"),script:te.optional().describe("A k6 script, run unedited; it gets BASE_URL"),artillery:te.optional().describe("An Artillery scenario, run by the project's own Artillery"),
target:Xe(te,"an address such as `https://api.example.com`").optional().describe("The address written in the k6 script; its traffic goes to the server under test"),"allow-hosts":Xe(te,"a host name").optional().
describe("Other hosts that a script with `target` may reach"),duration:$r.optional().describe("The script's own shape of load is scaled to this length"),vus:Jt(nn().min(1).max(1e4)).optional().describe(
"The k6 script's peak of users is scaled to this"),environment:te.optional().describe("One of the Artillery scenario's own environments"),env:Yb.optional().describe("Variables for the script; ${BASE_U\
RL} is the address of the server under test"),timeout:$r.optional().describe("The longest that one run of the script may take. Default: 15 min"),thresholds:nf.optional().describe("Whether the k6 scrip\
t's own thresholds gate. Default: true"),path:tf("must be one path. To load several, write `requests` in place of `path`.").optional().describe("Load this path with the built-in engine"),method:sf.optional(),
body:of.optional(),expect:af.optional(),requests:rn(Ae([Ub,cf],"must be a line such as `GET /api/products`, or a mapping with `path`."),"must be a list such as `[GET /api/products]`.").min(1,"cannot b\
e empty.").max(Q.endpoints,`must be at most ${Q.endpoints}.`).optional().describe("Load these with the built-in engine; each is an endpoint"),headers:$n.optional().describe("Sent with every request"),
setup:Wb.optional().describe("A module whose default export logs in, and returns `{ headers, cookies }`"),connections:Jt(nn().min(1).max(1e3)).optional().describe("Default: 10, or with `rate` as many \
as it takes"),rate:rf(Gd).optional().describe("Requests leave on schedule, answered or not, such as 200/s"),schedule:Vb.optional(),...df,budgets:Ar.load.optional(),endpoints:Le(V(),Le(V(),ra)).optional().
describe('Budgets for one endpoint, such as "GET /api/users"')},{misplaced:ff}),e0=ke({$schema:V().optional(),extends:Ae([te,rn(te)],"must be a preset or a path, or a list of them.").optional().describe(
"Presets, other budgets files, or other tools' configs"),install:Kb.optional().describe("Default: from the lock file"),build:Kb.optional().describe("Default: the package's build script"),timeout:$r.optional().
describe("For each install and build. Default: 30 min"),servers:Le(V(),Jb).nullish().describe("What pages and load checks talk to"),bundles:Le(V(),Qb).nullish().describe("Bundle-size checks"),pages:Le(
V(),Xb.nullable()).nullish().describe("Lighthouse checks"),load:Le(V(),Zb).nullish().describe("Load tests"),budgets:ke({bundles:Ar.bundle.optional(),pages:Ar.page.optional(),load:Ar.load.optional()}).
optional().describe("Budgets for every check of a kind"),schedule:Vb.optional(),inconclusive:lf.optional().describe("What happens when a result is still undecided after `time`. Default: warn"),"no-bas\
e":lf.optional().describe("What happens when base cannot be measured. Default: warn"),inherited:lf.optional().describe("What a hard limit does that base breaks too, unless head is worse. Default: fail"),
"creep-commits":Jt(nn().min(2).max(100)).optional().describe("How many commits back a creep budget looks. Default: 50")}),Et={bundle:"bundles",page:"pages",load:"load"};function VO(e,t,{max:n,min:r}){return n!==void 0||r!==void 0?t:{...t,better:e.better,unit:t.unit==="number"?e.unit:t.unit}}a(VO,"layered");function pf(e){let t=new Map;for(let{metric:n,endpoint:r,limits:i,
origin:s,optional:o=!1}of e){let c=`${r??""} ${n.name}`,l=t.get(c);i==="off"?t.delete(c):t.set(c,{...l,...i,metric:l?VO(l.metric,n,i):n,endpoint:r,origin:s,optional:o&&(l?.optional??!0)})}return[...t.
values()].filter(n=>an.some(r=>n[r]!==void 0))}a(pf,"applyPatches");var Er=class{static{a(this,"SettingsReader")}#e;#t;#n;constructor(t,n,...r){this.#e=t,this.#t=n,this.#n=r}get origin(){return this.#t(...this.#n)}refuse(t,n){this.#e.problems.add(this.#t,[...this.#n,...t],
n)}refuseAll(t,n,r){for(let i of n)t[i]!==void 0&&this.refuse([i],r)}attempt(t,n){return this.#e.problems.attempt(this.#t,[...this.#n,...t],n)}text(t,n,r){return this.attempt(t,()=>this.#e.expand(n,r))??
n}url(t,n,r){let i=this.text(t,n,"url");return i.includes("${")||URL.canParse(i)&&r.test(i)||this.refuse(t,`is not a URL that starts with \`${r.test("https:")?"https":"postgres"}://\`.`),i}headers(t,n={},r=[]){
let i=a(o=>{let c=this.#e.expand(o,"credential").trim();if(/[^\t\x20-\x7e\x80-\xff]/.test(c))throw new N("holds a line break or another character that HTTP does not allow.");return c},"read"),s=a(o=>t===
"headers"?o.toLowerCase():o,"name");return Object.fromEntries(Object.entries(n).map(([o,c])=>[s(o),this.attempt([...r,t,o],()=>i(c))??""]))}env(t={},n="env"){let r=a((i,s)=>this.text(["env",i],s,n),"r\
ead");return Object.fromEntries(Object.entries(t).map(([i,{head:s,base:o}])=>[i,{head:r(i,s),base:r(i,o)}]))}};var YO={bundle:6e4,page:12e4,load:6e4};function Cr(e,t,n){let r=new Er(n,t.at,Et[e],t.name),{time:i,results:s,"when-changed":o}=t.settings,c=s&&{head:s.head,base:s.base??[]};return[r,{name:t.name,time:i??
YO[e],whenChanged:o,results:c,origin:r.origin}]}a(Cr,"beginCheck");function ia(e,t,{servers:n}){let[r]=n.size===1?n.values():[],i=e===void 0?r:n.get(e);if(i)return i;let s=[...n.keys()];s.length===0?t.
refuse([],"needs a server. Add one under `servers`, such as `web: { static: dist }`."):e===void 0?t.refuse([],`needs \`server\`, since there are several: ${s.slice(0,10).join(", ")}.`):t.refuse(["serv\
er"],`is \`${e}\`, which is not a server. ${le(e,s)}`)}a(ia,"serverOf");function Tr(e,t,n){for(let{metric:r,limits:i,optional:s}of t.settings.results?[]:t.patches)i!=="off"&&!s&&r.needs&&!n[r.needs]&&
e.refuse(["budgets",r.name],`needs ${Qd[r.needs]}.`)}a(Tr,"requireNeeds");function t0(e,t){let[n,r]=Cr("bundle",e,t),{files:i=[],compression:s="gzip",entry:o,"size-limit":c}=e.settings;!r.results&&!c&&i.every(u=>u.startsWith("!"))&&n.refuse([],"needs `files`, such as `files\
: dist/**/*.js`."),o?.every(u=>u.startsWith("!"))&&n.refuse(["entry"],"only excludes pages. Add those to measure, such as `dist/**/*.html`."),Tr(n,e,{entry:o,"size-limit":c});let l=t.budgetsOf("bundle",
e);return{...r,kind:"bundle",files:i,compression:s,entry:o,sizeLimit:c,budgets:l}}a(t0,"resolveBundle");var JO={"accept-encoding":"gzip, deflate, br"};function mf(e,t,n){return typeof e=="string"?n.text(t,e,"credential"):Array.isArray(e)?e.map((r,i)=>mf(r,[...t,i],n)):typeof e!="object"||e===null?e:Object.
fromEntries(Object.entries(e).map(([r,i])=>[r,mf(i,[...t,r],n)]))}a(mf,"filled");function n0({method:e="GET",path:t,weight:n=1,expect:r={}},i,s){let o=i!==void 0&&typeof i!="string";return{method:e,path:t,
headers:{...o&&{"content-type":"application/json"},...s},body:o?JSON.stringify(i):i,weight:n,expect:r}}a(n0,"requestOf");function r0(e,t,n){let r={...t?.headers,...n.headers("headers",e.headers)},i=e.
requests?.map((y,h)=>{let g=["requests",h],b=n.text([...g,"path"],y.path,"url"),w={...JO,...r,...n.headers("headers",y.headers,g)};return n0({...y,path:b},mf(y.body,[...g,"body"],n),w)});i&&n.refuseAll(
e,["method","body","expect"],"only applies with `path`. Move it into an entry of `requests`.");let{method:s,expect:o,body:c,rate:l,setup:u,connections:d=l?1e3:10}=e,f=n.text(["path"],e.path??"/","url"),
p=i??[n0({method:s,path:f,expect:o},c,r)],m=/\$\{[A-Z_][A-Z\d_]*\}/.test(JSON.stringify(c??""));return{engine:"built-in",requests:p,connections:d,rate:l,setup:u,unfilled:m}}a(r0,"builtInTraffic");function i0(e){return e.replace(/^ws/i,"http")}a(i0,"asHttp");var QO=15*6e4,XO=1e3,s0=/^[a-z\d]([a-z\d.-]*[a-z\d])?$/i;function ZO(e,t){let n=t.text(["target"],e,"url"),r=URL.parse(i0(n));return r&&/^https?:$/.test(r.protocol)&&s0.test(r.hostname)?[r.origin]:(n.
includes("${")||t.refuse(["target"],"must be the address that is written in the script, such as `https://api.example.com` or `http://localhost:3000`, with a name or an IPv4 address."),[])}a(ZO,"origin\
Of");function o0(e,t,n){let{duration:r,vus:i,environment:s,timeout:o=QO}=t,c=(t.target??[]).flatMap(d=>ZO(d,n)),l=(t["allow-hosts"]??[]).map(d=>d.toLowerCase());t.target||n.refuseAll(t,["allow-hosts"],
"only applies with `target`. Without it, no host is blocked.");for(let d of l)s0.test(d)?c.some(f=>new URL(f).hostname===d)&&n.refuse(["allow-hosts"],`names ${ee(d)}, which \`target\` keeps all traffic \
away from. To send another of its ports to the server under test, add that to \`target\`.`):n.refuse(["allow-hosts"],"must hold whole host names, such as `auth.example.com`, with no scheme, port or `*\
`.");r!==void 0&&r<XO&&n.refuse(["duration"],"must be at least 1 s."),r!==void 0&&r>=o&&n.refuse(["duration"],`must be shorter than \`timeout\`, which is ${Bn(o/1e3)}. Raise \`timeout\`.`);let u=n.env(
t.env,"script");return{...e,env:u,timeout:o,targets:c,allowedHosts:l,duration:r,vus:i,environment:s}}a(o0,"scriptTraffic");var eR=["method","headers","body","expect","connections","rate","setup"],tR=Object.keys(et);function nR({settings:e},t,n){let r=tR.flatMap(s=>{let o=e[et[s].setting];return o?{engine:s,script:o}:[]}),
[i]=r;if(r.length+ +!!e.path+ +!!e.requests!==1){let s=Object.entries(et).map(([c,{setting:l}])=>l===c?ee(l):`${ee(l)} (${c})`),o=`${s.slice(0,-1).join(", ")} and ${s.at(-1)}`;n.refuse([],`needs exact\
ly one of \`path\` or \`requests\` (the built-in engine), ${o}.`)}else i?n.refuseAll(e,[...eR],"only applies with `path` or `requests`. A script sets its own."):n.refuseAll(e,["env","timeout","thresho\
lds","duration"],"only applies to a script.");for(let{setting:s,takes:o}of Object.values(et))e[s]||n.refuseAll(e,[...o],`only applies with ${ee(s)}.`);return i?o0(i,e,n):r0(e,t,n)}a(nR,"trafficOf");function a0(e,t){
let[n,r]=Cr("load",e,t),{settings:i}=e,s=r.results?void 0:ia(i.server,n,t);return Tr(n,e,{k6:i.script,postgres:!s||s.postgres,"own-server":s?.source.type!=="url"}),{...r,kind:"load",server:s?.name??"",
traffic:r.results?void 0:nR(e,s,n),thresholds:i.thresholds??!0,schedule:i.schedule??t.schedule,budgets:t.budgetsOf("load",e)}}a(a0,"resolveLoad");var hf={onlyAudits:"The budgets decide which audits run.",onlyCategories:"The budgets decide which audits run.",extraHeaders:"Use `headers`, which are sent only to the page's origin.",formFactor:"Use \
`device`.",preset:"Use `device`.",output:"Reports go to the output folder.",gatherMode:"A page is gathered and audited in one go.",auditMode:"A page is gathered and audited in one go."},gf=["throttlin\
gMethod","throttling","screenEmulation","emulatedUserAgent","locale","chromeFlags","skipAudits","maxWaitForFcp","maxWaitForLoad","pauseAfterFcpMs","pauseAfterLoadMs","networkQuietThresholdMs","cpuQuie\
tThresholdMs","blockedUrlPatterns","disableStorageReset","clearStorageTypes","disableFullPageScreenshot","skipAboutBlank","blankPage","ignoreStatusCode","additionalTraceCategories","precomputedLantern\
Data","usePassiveGathering"];function rR(e,t,n){return"type"in e?{...e,type:n.text(["interact",t],e.type,"credential")}:!("wait"in e)||typeof e.wait=="number"||!/^\d/.test(e.wait)?e:{wait:n.attempt(["interact",t,"wait"],()=>ps(e.
wait))??0}}a(rR,"stepOf");function iR(e){let[t=""]=e.split("?");return/[*{]/.test(t.replaceAll(/\$\{\w+\}/g,""))?"glob":/sitemap[^/]*\.xml$/i.test(t)?"sitemap":void 0}a(iR,"discoveryOf");function c0(e,t){
let[n,r]=Cr("page",e,t),{settings:i}=e,s=r.results?void 0:ia(i.server,n,t);Tr(n,e,{interact:i.interact?.length});for(let p of Object.keys(i.lighthouse??{})){if(gf.includes(p))continue;let m=Object.hasOwn(
hf,p)?hf[p]:le(p,gf);n.refuse(["lighthouse",p],`is not a Lighthouse setting that can be passed through. ${m}`)}let o={...r,kind:"page",written:{path:i.path!==void 0,device:i.device!==void 0},server:s?.
name??"",headers:{...s?.headers,...n.headers("headers",i.headers)},cookies:n.headers("cookies",i.cookies),setup:i.setup,block:i.block??[],firstParty:i["first-party"],lighthouse:i.lighthouse??{},interact:(i.
interact??[]).map((p,m)=>rR(p,m,n))},c=a(p=>n.text(["path"],p,"url").replaceAll("\\","/").replace(/^(\.?\/)?/,"/"),"absolute"),l=i.path??["/"],u=l.filter(p=>p.startsWith("!")).map(p=>c(p.slice(1))),d=a(
p=>t.budgetsOf("page",e,p),"budgetsFor"),f=l.filter(p=>!p.startsWith("!"));return f.length===0&&n.refuse(["path"],"only excludes. Add a glob or a sitemap to exclude from."),f.some(p=>/^https?:/i.test(
p))&&n.refuse(["path"],"is a whole URL. Give the origin to a server (`url: \u2026`), and keep the path here."),[...new Set(f.map(c))].flatMap(p=>{let m=iR(p);m==="glob"&&s&&s.source.type!=="static"&&n.
refuse(["path"],"is a glob, which needs a `static` server. List the paths, or name a sitemap.");let y=e.discover??(m&&{by:m,exclude:u});return[...new Set(i.device??["mobile"])].map(g=>({...o,path:p,device:g,
budgets:d(p),discover:y&&{...y,budgetsFor:d}}))})}a(c0,"resolvePages");var sR=6e4,yf=/^https?:/i,l0=/^postgres(ql)?:/i;function oR(e,t){let n=t.text(["prefix"],e,"url").replace(/\/+$/,"");return/[?#*\\]|\/\.{0,2}\/|\/\.{1,2}$/.test(n)&&t.refuse(["prefix"],"must be a plai\
n path, such as `/docs`."),n}a(oR,"prefixOf");function aR({settings:e},t){if([e.static,e.start,e.url].filter(Boolean).length!==1&&t.refuse([],"needs exactly one of `static`, `start` and `url`."),e.static||
t.refuseAll(e,["spa","prefix"],"only applies to a `static` server."),e.start||t.refuseAll(e,["env","isolate","taps"],"only applies to a server with `start`."),!e.url)return e.static?{type:"static",folder:e.
static,spa:e.spa??!1,prefix:oR(e.prefix??"",t)}:{type:"start",command:e.start??""};t.refuseAll(e,["port"],"does not apply to a server with `url`. Put the port in the URL.");let{head:n,base:r}=e.url;return{
type:"url",url:{head:t.url(["url","head"],n,yf),base:r&&t.url(["url","base"],r,yf)}}}a(aR,"sourceOf");function cR({settings:{pprof:e,start:t}},n){if(!e)return t?{base:Ss,head:Ss}:void 0;let r=a(s=>{let o=n.
text(["pprof"],s,"url");return!(yf.test(o)&&URL.canParse(o))&&!o.startsWith("${")&&!(t&&o.startsWith("/"))&&n.refuse(["pprof"],t?`must be a path such as \`${Ss}\`, or a URL that starts with \`http://\`.`:
"must be a whole URL, since perf-gate does not start this server."),o},"read"),i=r(e.head);return{head:i,base:e.base===e.head?i:r(e.base)}}a(cR,"pprofOf");function u0(e,t,n){let{name:r,settings:i}=e,s=new Er(
n,e.at,"servers",r),{needs:o=[],postgres:c,isolate:l=[],taps:u=!0}=i,d=s.env(i.env);for(let f of l)Object.values(d[f]??{}).some(p=>!p.startsWith("${")&&!Id(p))&&s.refuse(["isolate"],`names \`${f}\`, ${_d}`);
for(let f of o)t.includes(f)||s.refuse(["needs"],`names \`${f}\`, which is not a server. ${le(f,t)}`);return{name:r,source:aR(e,s),ready:i.ready,port:i.port,timeout:i.timeout??sR,needs:o,env:d,isolate:l,
taps:u,pprof:cR(e,s),headers:s.headers("headers",i.headers),postgres:c&&{head:s.url(["postgres"],c.head,l0),base:s.url(["postgres"],c.base,l0)}}}a(u0,"resolveServer");var lR=30*6e4,uR=50;function bf(e,t){let n=new Map;for(let r of t.flatMap(i=>i.checks[e])){let i=n.get(r.name)??{...r,patches:[]},s={...i.settings,...r.settings};n.set(r.name,{...r,settings:s,patches:[
...i.patches,...r.patches],stated:i.stated||r.stated})}return[...n.values()]}a(bf,"mergeChecks");function fR(e){let t=new Map;for(let n of e){let{static:r,start:i,url:s}=n.settings,o=r??i??s?void 0:t.
get(n.name);t.set(n.name,{...n,settings:{...o?.settings,...n.settings}})}return[...t.values()]}a(fR,"mergeServers");function dR(e,t,n,r,i){let s=r.flatMap(f=>[...f.shared[e]??[],...n&&f.forPage?.(n)||
[]]),o=a(f=>({...f,origin:{...t.at(Et[e],t.name),preset:"default"}}),"local"),c=(i.shared[e]??[]).map(o),l=[...s,...t.patches],u=n!==void 0&&r.some(f=>f.forPage);if(!t.stated&&!u)return pf([...c,...l]);
let d=a(({metric:{name:f}})=>l.some(({metric:p,endpoint:m,limits:y})=>p.name===f&&!m&&(y==="off"||"max"in y||"tolerance"in y)),"isReplaced");return pf([...c.filter(f=>f.metric.voids&&!d(f)),...l])}a(dR,
"budgetsOf");function f0(e,t,n,r){let i=Object.assign({},...t.map(h=>h.switches)),s=fR(t.flatMap(h=>h.servers)),o=Object.assign({},...t.map(h=>h.pageSettings)),c=bf("page",t).map(h=>({...h,settings:{...o,
...h.settings}})),l=c.length===0?t.findLast(h=>h.alone)?.alone:void 0;l&&((s.length!==1||!s[0]?.settings.static)&&s.push(l.server),c.push({...l.page,settings:{...o,...l.page.settings,server:s.at(-1)?.
name}}));let u=s.map(({name:h})=>h),d=s.map(h=>u0(h,u,r)),f=a(h=>{throw new bt([{origin:{file:e,line:1},message:h}])},"refuse"),p={checks:0,budgets:0},m={...r,servers:new Map(d.map(h=>[h.name,h])),schedule:i.
schedule,budgetsOf:a((h,g,b)=>{let w=dR(h,g,b,t,n);return p.budgets+=w.length,++p.checks>Q.checks&&f(`There are more than ${Q.checks} checks and pages. Split them over several files.`),p.budgets>Q.budgets&&
f(`There are more than ${Q.budgets} budgets. Split them over several files.`),w},"budgetsOf")},y=[...bf("bundle",t).map(h=>t0(h,m)),...c.flatMap(h=>c0(h,m)),...bf("load",t).map(h=>a0(h,m))];return r.problems.
throwIfAny(),y.length===0&&f("There is nothing to measure. Add a check under `bundles`, `pages` or `load`."),{file:e,install:i.install,build:i.build,timeout:i.timeout??lR,servers:d,checks:y,policy:{inconclusive:i.
inconclusive??"warn",noBase:i["no-base"]??"warn",inherited:i.inherited??"fail"},creepCommits:i["creep-commits"]??uR,pageRules:t.flatMap(h=>h.pageRules),warnings:t.flatMap(h=>h.warnings)}}a(f0,"mergeLa\
yers");import{existsSync as hR}from"node:fs";import{resolve as gR}from"node:path";import{join as pR,resolve as mR}from"node:path";function d0(e,t){let n=Ee(e,mR("/")),r=[t,...n.map(ut)].filter(f=>f!==void 0),i=r.map(f=>({...f.dependencies,...f.devDependencies,...f.optionalDependencies})),s=n.map(f=>ut(pR(f,"node_modules","size-l\
imit"))?.version).find(Boolean),o=i.map(f=>f["size-limit"]).find(f=>typeof f=="string"&&/\d/.test(f)),[,c=999,l=0,u=0]=/(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec((t?o??s:s??o)??"")?.map(f=>Number(f??0))??[],
d=i.map(f=>Object.keys(f).flatMap(p=>/^(?:@size-limit\/|(?=size-limit-))(.+)/.exec(p)?.[1]??[])).find(f=>f.length>0);return{version:c*1e6+l*1e3+u,plugins:d??[],manifest:r[0]}}a(d0,"sizeLimitAt");function p0({
version:e}){return e<11002e3?"This entry runs through the project's own size-limit, which must first be upgraded to 11.2 or later. Or measure the built `files` in its place.":void 0}a(p0,"whyTooOld");var wf={bytes:1e8,ms:6e5,cls:10};function yR({metric:e,max:t,min:n,warn:r}){let i=t??(e.better==="lower"?r:void 0);if(e.better==="higher"&&n===0)return"a minimum of 0 can never fail";if(i===void 0)return;
let s=`a limit of ${qn(i,e.unit)} can never fail`;return e.name==="cls"&&i>=wf.cls?`${s}: CLS has no unit, and 0.25 is already poor`:e.unit==="bytes"&&e.name!=="memory"&&i>=wf.bytes?`${s}. Were bytes \
typed where KiB are meant?`:e.unit==="ms"&&i>=wf.ms?`${s}. Is the unit right?`:e.unit==="fraction"&&i>=1?s:e.unit==="points"&&i>=100?`${s}: a score takes \`min\``:void 0}a(yR,"whyItNeverFails");function m0(e){
return e.flatMap(({budgets:n})=>n).filter(({optional:n})=>!n).flatMap(n=>{let r=yR(n)?.replace(/[^?]$/,"$&.");return r?Nn({origin:n.origin,message:`\`${n.metric.name}\`: ${r}`}):[]})}a(m0,"suspiciousL\
imits");function h0(e){let t="a `body` beside `path` is sent as it is written. To fill in its `${NAME}`, move the request into `requests`.";return Ie("load",e).filter(({traffic:n})=>n?.engine==="built\
-in"&&n.unfilled).map(({origin:n})=>Nn({origin:n,message:t}))}a(h0,"unfilledBodies");function sa({checks:e},t){return Ie("bundle",e).flatMap(({sizeLimit:n,origin:r})=>{let i=n&&p0(d0(gR(t,typeof n.cwd==
"string"?n.cwd:".")));return i?Nn({origin:r,message:i}):[]})}a(sa,"unrunnable");function hz(e){return e.flatMap(t=>{let[n,r]=Oe(t,{bundle:a(()=>[],"bundle"),page:a(({setup:s,results:o})=>o?[]:["setup",
s],"page"),load:a(({traffic:s})=>!s||s.engine==="built-in"?["setup",s?.setup]:[et[s.engine].setting,s.script],"load")});if(!r||hR(r))return[];let i=`\`${n}\` names ${ee(r)}, which does not exist. Corr\
ect the path, unless your build makes that file.`;return Nn({origin:t.origin,message:i})})}a(hz,"missingScripts");function g0({pageRules:e},t){let n=Ie("page",t);return n.some(({discover:r})=>r)?[]:e.
filter(r=>!n.some(({path:i})=>r.matches(i))).map(({origin:r,pattern:i})=>Nn({origin:r,message:`${ee(i)} matches no page that is measured, so its budgets judge nothing. Add such a page, or remove them.`}))}
a(g0,"unmatchedRules");var bR=/^(PORT|PERF_GATE_(SIDE|URL_\w+))$/,wR=/^(production|development|staging|preview|testing|localhost|application\/json|[\d.]{1,15})$/i,vR=24;function y0(e,t){let n=a((r,i)=>r.replace(/\$\{([A-Za-z_]\w*)\}/g,
(s,o)=>{let c=i==="env"||i==="script",l=e[o];if(c&&bR.test(o)||i==="script"&&o==="BASE_URL"&&l===void 0)return s;if(l===void 0||l===""&&!c)throw/^(GITHUB|GH)_TOKEN$/.test(o)?new N(`uses \`${s}\`, which\
 is kept from the project. Set PERF_GATE_GITHUB_TOKEN to pass one on.`):new N(`uses \`${s}\`, but ${o} is ${l===""?"empty":"not set"}. Set it in the environment (in a workflow: under the step's \`env\`)\
.`);i!=="credential"&&/^[a-z][a-z\d+.-]*:\/\//i.test(l)?t.addUrl(l,{query:!0}):i==="credential"?t.addHeader(l):wR.test(l)||t.add(l);let u=c?URL.parse(l)?.pathname??"":"";return u.length>=vR&&t.add(u),
l}),"fill");return(r,i)=>{let s=n(r,i);return t.addUrl(s,{query:!1}),s}}a(y0,"expander");var b0=a(e=>e,"unexpanded");var SR={string:"text",number:"a number",int:"a whole number",boolean:"`true` or `false`",array:"a list",object:"a mapping of names to values",record:"a mapping of names to values"};function xR(e){switch(e.
code){case"invalid_type":return e.input===null&&e.expected==="string"?"is blank. Fill it in.":e.input===null&&["object","record"].includes(e.expected)?"has nothing under it. Indent its settings below \
it, or remove it.":e.input===void 0?"is missing.":`must be ${SR[e.expected]??e.expected}.`;case"invalid_value":{let t=typeof e.input=="string"?e.input:JSON.stringify(e.input)??"missing";return`cannot \
be \`${de(t,60)}\`. ${le(t,e.values.map(String))}`}case"too_small":return e.origin==="number"?`must be at least ${e.minimum}.`:"cannot be empty.";case"too_big":return`must be at most ${e.maximum}.`;default:
return}}a(xR,"wording");var Or=class{static{a(this,"Problems")}#e=[];add(t,n,r){let i=n.length>0?n.map(s=>de(String(s),80)).join("."):"The file";this.#e.push({origin:t(...n),message:`${i} ${r}`})}attempt(t,n,r){
try{return r()}catch(i){if(!(i instanceof N)||i instanceof bt)throw i;this.add(t,n,i.message);return}}#t(t,n,r){let i=[...n,...r.path];if(r.code==="unrecognized_keys"){let c=r.message.split(`
`);for(let[l,u]of r.keys.entries())this.add(t,[...i,u],`is not a setting. ${c[l]??""}`);return}if(r.code==="invalid_key")return this.add(t,i,r.issues[0]?.message??r.message);let s=(r.code==="invalid_u\
nion"?r.errors:[]).filter(c=>c.every(l=>l.path.length>0||!["invalid_type","invalid_value","invalid_union"].includes(l.code))),[o]=r.code==="invalid_union"?r.errors[0]??[]:[];if(s.length===0&&o?.code===
"invalid_value"&&o.values.length>1)return this.#t(t,i,o);if(s.length!==1)return this.add(t,i,r.message);for(let c of s[0]??[])this.#t(t,i,c)}parse(t,{value:n,at:r},i=[]){let s=t.safeParse(n,{error:xR,
jitless:!0});if(s.success)return s.data;for(let o of s.error.issues.slice(0,1e3))this.#t(r,i,o);throw this.#n()}#n(){let t=a(({origin:n},{origin:r})=>n.file.localeCompare(r.file)||n.line-r.line,"inOrd\
er");return new bt(se(this.#e).toSorted(t))}throwIfAny(){if(this.#e.length>0)throw this.#n()}};import{existsSync as kR}from"node:fs";import{isAbsolute as $R,join as AR,parse as ER,relative as CR,sep as TR}from"node:path";function w0(e,t){let n=[],r=Ee(t,ER(t).root).find(s=>kR(AR(s,".git")))??t,i=a(s=>s.replace(/^(!?)(.+)/,(o,c,l)=>$R(l)?ie(r,l)?c+(pe(CR(t,l))||"."):(n.push(`\`${l}\` is outside the repository, so base a\
nd head would both measure the same files.`),s):s),"local");for(let s of e.flatMap(({checks:o})=>o.bundle)){s.name=s.name.replaceAll(t+TR,"");let{settings:o}=s;o.files&&(o.files=o.files.map(i)),o.entry&&
(o.entry=o.entry.map(i))}for(let{settings:s}of e.flatMap(({servers:o,alone:c})=>o.concat(c?.server??[])))s.static&&(s.static=i(s.static));return n}a(w0,"makeRelative");import{existsSync as vf}from"node:fs";import{parse as OR,relative as v0,resolve as oa}from"node:path";var Sf=["perf-gate.yml","perf-gate.yaml","perf-gate.json"];function S0(e,t){if(t)return pe(v0(e,oa(e,pe(t))));let[n,r]=Sf.filter(o=>vf(oa(e,o)));if(r)throw new N(`Both \`${n}\` and \`${r}\` exist. Remo\
ve one, or name the one to use.`);if(n)return n;let i=Ee(e,OR(e).root).find(o=>[...Sf,".git"].some(c=>vf(oa(o,c)))),s=i&&Sf.some(o=>vf(oa(i,o)))?`There is one in \`${pe(v0(e,i))}\`: run from there.`:`\
Write one with \`${Nd()} init\`, or name another file.`;throw new N(`There is no \`perf-gate.yml\` in \`${e}\`. ${s}`)}a(S0,"findBudgetsFile");import{posix as IR}from"node:path";var xf=["accesskeys","agent-accessibility-tree","ard-schema","aria-allowed-attr","aria-allowed-role","aria-command-name","aria-conditional-attr","aria-deprecated-role","aria-dialog-name","aria-hidden-\
body","aria-hidden-focus","aria-input-field-name","aria-meter-name","aria-progressbar-name","aria-prohibited-attr","aria-required-attr","aria-required-children","aria-required-parent","aria-roles","ar\
ia-text","aria-toggle-field-name","aria-tooltip-name","aria-treeitem-name","aria-valid-attr","aria-valid-attr-value","autocomplete-valid","baseline","bf-cache","bootup-time","button-name","bypass","ca\
che-insight","canonical","charset","clickjacking-mitigation","cls-culprits-insight","color-contrast","crawlable-anchors","csp-xss","cumulative-layout-shift","custom-controls-labels","custom-controls-r\
oles","definition-list","deprecations","diagnostics","dlitem","doctype","document-latency-insight","document-title","dom-size-insight","duplicate-id-aria","duplicated-javascript-insight","empty-headin\
g","errors-in-console","final-screenshot","first-contentful-paint","focus-traps","focusable-controls","font-display-insight","forced-reflow-insight","form-field-multiple-labels","frame-title","frame-t\
itle-unique","geolocation-on-start","has-hsts","heading-order","hreflang","html-has-lang","html-lang-valid","html-xml-lang-mismatch","http-status-code","identical-links-same-purpose","image-alt","imag\
e-aspect-ratio","image-delivery-insight","image-redundant-alt","image-size-responsive","inp-breakdown-insight","input-button-name","input-image-alt","inspector-issues","interactive","interactive-eleme\
nt-affordance","is-crawlable","is-on-https","js-libraries","label","label-content-name-mismatch","landmark-one-main","largest-contentful-paint","layout-shifts","lcp-breakdown-insight","lcp-discovery-i\
nsight","legacy-javascript-insight","link-in-text-block","link-name","link-text","list","listitem","llms-txt","logical-tab-order","long-tasks","main-thread-tasks","mainthread-work-breakdown","managed-\
focus","max-potential-fid","meta-description","meta-refresh","meta-viewport","metrics","modern-http-insight","network-dependency-tree-insight","network-requests","network-rtt","network-server-latency",
"non-composited-animations","notification-on-start","object-alt","offscreen-content-hidden","origin-isolation","paste-preventing-inputs","presentation-role-conflict","redirects","redirects-http","rend\
er-blocking-insight","resource-summary","robots-txt","screenshot-thumbnails","script-treemap-data","select-name","server-response-time","skip-link","speed-index","structured-data","svg-img-alt","tabin\
dex","table-duplicate-name","table-fake-caption","target-size","td-has-header","td-headers-attr","th-has-data-cells","third-parties-insight","third-party-cookies","total-blocking-time","total-byte-wei\
ght","trusted-types-xss","unminified-css","unminified-javascript","unsized-images","unused-css-rules","unused-javascript","use-landmarks","user-timings","valid-lang","valid-source-maps","video-caption",
"viewport-insight","visual-order-follows-dom","webmcp-form-coverage","webmcp-registered-tools","webmcp-schema-validity"];var RR=new Map([...Object.entries(cc).map(([e,t])=>[t,e]),["time-to-interactive","tti"],["time-to-first-byte","ttfb"],["si","speed-index"],["performance","score"],["score.performance","score"],["bytes\
.total","bytes"],["requests.total","requests"],["med","p50"],["median","p50"],["mean","avg"],["http-req-failed","errors"]]),MR=/^(package|timing|k6)\.(.+)$/i;function LR(e){let t=e.trim().replace(/p\(([\d.]+)\)$/i,
"p$1"),n=MR.exec(t);if(n)return`${n[1]?.toLowerCase()}.${n[2]}`;let r=t.replace(/([a-z])([A-Z])/g,"$1-$2").toLowerCase().replace(/[\s_]+/g,"-");return RR.get(r)??r}a(LR,"normalize");function kf(e,t){let n=LR(
t),r=me(e,n),i=/^audit\.([^.]+)/.exec(r?.name??"")?.[1];if(i&&!xf.includes(i))throw new N(`is not an audit of Lighthouse 13. ${le(i,xf)}`);if(r)return r;if(me(e,"max-fid")&&(n==="fid"||n==="first-inpu\
t-delay"))throw new N("cannot be measured: First Input Delay needs real users, and has been retired. Use `inp` (with `interact`) or `max-fid`.");let s=In.find(c=>me(c,n)),o=s?` It is a ${s} metric.`:"";
throw new N(`is not a ${e} metric.${o} ${le(n,Zd(e))}`)}a(kf,"resolveMetric");function x0(e){return e===!1||typeof e=="string"&&e.trim().toLowerCase()==="off"}a(x0,"isOff");function PR(e,t){if(e.unit!=="number"||!/^k6\.|^audit\..*\.value$/.test(e.name))return e;let n=Vd([t.max,
t.min,t.warn],[t.tolerance,t.creep]),r=t.min!==void 0&&t.max===void 0;return{...e,unit:n,better:r?"higher":e.better}}a(PR,"fitted");function NR({at:e,problems:t},n,r,i){let s=e(...n);if(x0(i))return{metric:r,
limits:"off",origin:s};let o=typeof i!="object",c=o?{[r.better==="lower"?"max":"min"]:i}:i,l=PR(r,c),u={};for(let d of an){let f=c[d];if(f===void 0)continue;let p=d==="tolerance"||d==="creep"?Wd:Kd,m=x0(
f)?void 0:t.attempt(e,o?n:[...n,d],()=>p(f,l.unit));Object.assign(u,{[d]:m})}return Object.keys(c).length===0&&t.add(e,n,"is empty. Give it `max`, `min`, `warn` or `tolerance`."),(u.min??0)>(u.max??1/0)&&
t.add(e,n,"has a `min` above its `max`, so nothing could pass."),{metric:l,limits:u,origin:s}}a(NR,"readPatch");function _R(e){if(ac.includes(e.name))return e;throw new N(`is only measured for a whole\
 check. ${le(e.name,ac)}`)}a(_R,"endpointMetric");function aa(e,t,n,r,i){let{at:s,problems:o}=e,c=new Map;return Object.entries(r).flatMap(([l,u])=>{let d=[...t,l],f=o.attempt(s,d,()=>i?_R(kf(n,l)):kf(
n,l));return f?(c.has(f.name)&&o.add(s,d,`is the same metric as \`${c.get(f.name)}\`. Remove one of them.`),c.set(f.name,l),[{...NR(e,d,f,u),endpoint:i}]):[]})}a(aa,"readPatches");function k0(e){return e.
length>0&&e.every(({limits:t})=>t==="off"||an.every(n=>t[n]===void 0))}a(k0,"onlyRemove");var qR=["static","entry","setup",...Object.values(et).map(({setting:e})=>e)],DR=["files","when-changed","results"];function Af(e,t){return typeof e=="string"?t(e):Array.isArray(e)?e.map(n=>Af(n,t)):Sn(
e)?Object.fromEntries(Object.entries(e).map(([n,r])=>[n,Af(r,t)])):e}a(Af,"mapTexts");function $0(e,t){let n=IR.dirname(e().file),r=Object.entries(t).map(([i,s])=>{let o=qR.includes(i)?Wi:DR.includes(
i)&&Fb;return[i,o?Af(s,c=>o(n,c)):s]});return Object.fromEntries(r)}a($0,"withPaths");function BR(e){let[,t,n]=/^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\s+(.+)$/i.exec(e.trim())??[];return t?`${t.toUpperCase()}\
 ${n}`:e.startsWith("/")?`GET ${e}`:e.trim()}a(BR,"endpointName");function $f(e,t,n,r){let{at:i,problems:s}=e,{budgets:o,endpoints:c={},...l}=r,u=aa(e,[Et[t],n,"budgets"],t,o??{}),d=o!==void 0&&!k0(u),
f=[Et[t],n,"endpoints"];if(Object.keys(c).length>Q.endpoints)s.add(i,f,`has more than ${Q.endpoints} endpoints. Split the check.`);else for(let[p,m]of Object.entries(c))u.push(...aa(e,[...f,p],t,m,BR(
p)));return{name:n,settings:$0(i,l),patches:u,stated:d,at:i}}a($f,"readCheck");function ca({at:e,value:t},n){let r={at:e,problems:n},i=Sn(t)?as(t,/^x-/):t??{},s=n.parse(e0,{value:i,at:e}),{extends:o=[],
servers:c,bundles:l,pages:u,load:d,budgets:f,$schema:p,...m}=s,y={...jb(),switches:m};for(let[g,b]of Object.entries(c??{}))y.servers.push({name:g,settings:$0(e,b),at:e});y.checks={bundle:Object.entries(
l??{}).map(([g,b])=>$f(r,"bundle",g,b)),page:Object.entries(u??{}).map(([g,b])=>$f(r,"page",g,b??{})),load:Object.entries(d??{}).map(([g,b])=>$f(r,"load",g,b))};for(let g of In)y.shared[g]=aa(r,["budg\
ets",Et[g]],g,f?.[Et[g]]??{});let h=a(g=>Array.isArray(o)?["extends",g]:["extends"],"pathOf");return{layer:y,parents:[o].flat().map((g,b)=>({name:g,at:e,path:h(b)}))}}a(ca,"readNative");import{readFileSync as jR}from"node:fs";var Ef=["default","web-vitals","api","bundle"];function Cf(e,t){let n=new Or,{layer:r}=ca(Hi(jR(Ld("budgets",`${e}.yml`),"utf8"),`${e}.yml`),n);n.throwIfAny();for(let i of In)r.shared[i]=(r.shared[i]??
[]).map(s=>({...s,optional:!0,origin:{...t,preset:e}}));return r}a(Cf,"readPreset");import{resolve as A0}from"node:path";import{pathToFileURL as FR}from"node:url";var HR=3e4,Tf="\0perf-gate\0",zR=`
  const module = await import(process.argv[1]);
  const exported = await (module.default ?? { ...module });
  const replace = (_, value) => typeof value === 'function' ? '[function]' : value instanceof RegExp ? value.source : value;
  const json = JSON.stringify(typeof exported === 'function' ? await exported() : exported, replace);
  process.stdout.write(${JSON.stringify(Tf)} + json, () => process.exit(0));`;async function UR({context:e,folder:t},n){let r=FR(A0(t,n)).href,s={command:[process.execPath,"--input-type=module","-e",zR,
r],cwd:t,env:e.env,capture:!0},{stdout:o}=await e.processes.run({...s,what:`Loading \`${n}\``,timeout:HR}),c=o.slice(o.lastIndexOf(Tf)+Tf.length);if(c.length>Q.fileBytes)throw new N(`\`${n}\` exports m\
ore than the limit of 1 MB.`);return Hi(c,n)}a(UR,"evaluate");async function E0(e,t){let n=Od(A0(e.folder,t),t,Q.fileBytes);return/\.[cm]?[jt]s$/.test(t)?UR(e,t):Hi(n,t)}a(E0,"readDocument");async function T0(e,t,n,r,i){i.add(t);let s=await E0(e,t),o=Yy(s);if(o){let{importForeign:d}=await import("./import-GMI4EL7Y.js");return[await d(o,e,s,n)]}let{layer:c,parents:l}=ca(s,n),u=[];for(let{
name:d,at:f,path:p}of l){let m=Wi(GR.dirname(t),d);if(Ef.includes(d))u.push(Cf(d,f(...p)));else if(C0(WR(e.folder,m)))[...r,t].includes(m)?n.add(f,p,`is \`${d}\`, which leads back to this file.`):i.size>
Q.files?n.add(f,p,`brings in more than ${Q.files} files.`):i.has(m)||u.push(...await T0(e,m,n,[...r,t],i));else{let y=/[./\\]/.test(d)?"A path is relative to this file.":le(d,Ef);n.add(f,p,`is \`${d}\`\
, which is neither a file nor a preset. ${y}`)}}return[...u,c]}a(T0,"readLayers");async function O0(e,t,n){let r=new Or,i=await T0(e,t,r,[],new Set),s=w0(i,e.folder),o=f0(t,i,Cf("default",{file:t,line:1}),
{problems:r,expand:n}),c=[...m0(o.checks),...h0(o.checks),...sa(o,e.folder)];return{...o,blindSpots:s,warnings:se([...o.warnings,...s,...c])}}a(O0,"loadPlan");function R0(e,t,n){let r=S0(t,n);return O0(
{context:e,folder:t},r,y0(e.env,e.secrets))}a(R0,"readPlan");async function M0(e,t,n){if(!(!t||!C0(KR(t,n))))try{return await O0({context:e,folder:t},n,b0)}catch(r){if(r instanceof N)return;throw r}}a(
M0,"basePlanOf");import{setTimeout as VR}from"node:timers/promises";var YR=10*6e4,Of=[2,31],JR=[1e3,3e3],QR=/couldn't find remote ref|not our ref|unadvertised object/,XR=/^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY)$/;function Yi(e){return e.split(
"\0").filter(Boolean)}a(Yi,"namesIn");function L0({secrets:e},t){if(!t?.serverUrl.startsWith("http"))return[];let n=`http.${new URL(t.serverUrl).origin}/.extraheader`,r=Buffer.from(`x-access-token:${t.
token}`).toString("base64");return e.add(r),[[n,""],[n,`AUTHORIZATION: basic ${r}`]]}a(L0,"authorization");function P0(e){let t=URL.parse(e?.serverUrl??"");return t?.protocol.startsWith("http")?[[`url\
.${t.origin}/.insteadOf`,`git@${t.hostname}:`]]:[]}a(P0,"overHttps");var Ve=class{static{a(this,"Git")}context;folder;#e;constructor(t,n,r=[]){this.context=t,this.folder=n,this.#e=r}#t(t,n){let r=as(this.
context.env,XR),i=[["safe.directory","*"],["core.fsmonitor","false"],["gc.auto","0"],["maintenance.auto","false"],...this.#e],s=Number(r.GIT_CONFIG_COUNT??0);for(let[c,[l,u]]of i.entries())r[`GIT_CONF\
IG_KEY_${s+c}`]=l,r[`GIT_CONFIG_VALUE_${s+c}`]=u;let o={GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",LC_ALL:"C"};return this.context.processes.attempt({what:`\`git ${t[0]}\``,command:["git",...t],cwd:this.
folder,env:{...r,...o,...n,GIT_CONFIG_COUNT:String(s+i.length)},timeout:YR,capture:!0,tidy:!0})}async run(t,n={}){let r=await this.#t(t,n);if(r.ending?.code===0)return r.stdout.replace(/\n$/,"");let i=r.
log.split(`
`).find(s=>/^(fatal|error):/.test(s))??r.ending?.how;throw new N(`\`git ${t[0]}\` failed: ${i}`,r.log)}async ask(t,n={}){let r=await this.#t(t,n);return r.ending?.code===0?r.stdout.replace(/\n$/,""):void 0}async list(t,n={}){
return Yi(await this.ask(t,n)??"")}async init(t){let n=t.length===64?["--object-format=sha256"]:[];await this.run(["init","--quiet","--template=",...n],{GIT_DEFAULT_REF_FORMAT:"files"})}async persist(t,n={}){
for(let r of JR)try{return await this.run(t,n)}catch(i){if(!(i instanceof N)||i instanceof ds||QR.test(i.log??"")||this.context.processes.closed)throw i;this.context.log.say(`${i.message} Trying again\
.`),await VR(r)}return this.run(t,n)}async fetch(t,...n){await this.persist(["fetch","--quiet","--no-tags","--no-recurse-submodules",...t,"origin",...n])}async assertRecent(){let[t,n,r]=/(\d+)\.(\d+)[\d.]*/.
exec(await this.ask(["version"])??"")??[];if(t&&Number(n)*1e3+Number(r)<Of[0]*1e3+Of[1])throw new N(`Comparing with base needs git ${Of.join(".")} or later, and this is ${t}. Upgrade git.`)}commitOf(t){
return this.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`])}async parentsOf(t){let[n=""]=(await this.run(["cat-file","commit",t])).split(`

`);return[...n.matchAll(/^parent (\w+)$/gm)].map(([,r=""])=>r)}};import{existsSync as ZR,lstatSync as eM,statSync as tM}from"node:fs";import{join as nM,resolve as N0}from"node:path";var rM=["{dist,build,out,.next/static,.output,_site}","{public,lib}"],_0=50,iM=100;async function I0(e){let t={cwd:e,ignore:["**/node_modules/**","**/*.map","perf-gate-results/**"],deep:5};for(let i of rM){
let s=await kn([`${i}/**`,`*/${i}/**`],t);if(s.length>0)return`The build produced ${oe(s.toSorted(),6)}.`}let n=await kn("**",{...t,deep:2});return`No build output was found. If the project needs buil\
ding, give it a \`build\` command.${n.length>0?` The folder holds ${oe(n.toSorted(),12)}.`:""}`}a(I0,"describeBuild");function Rf(e){let[,t="",n]=/^(.*)\{([^{}]+)\}$/.exec(e)??[];return n?n.split(",").
map(r=>t+r):[e]}a(Rf,"staticChoices");async function iK(e,t){let n=Rf(t).map(r=>N0(e,r));if(!t.endsWith("}"))return n.find(r=>ZR(r));for(let r of n)if((await kn("**/*.{html,htm}",{cwd:r,deep:3})).length>
0)return r}a(iK,"staticFolder");async function la(e,t,n="**",r=!0){return[...await kn(n,{cwd:e,ignore:["**/node_modules/**","**/__pycache__/**",".git/**"],onlyFiles:r,dot:n==="**",followSymbolicLinks:!1}),
...r?[]:["."]].filter(o=>(eM(nM(e,o),{throwIfNoEntry:!1})?.ctimeMs??t)>=t-_0)}a(la,"writtenSince");async function sK(e,{folder:t,builtAt:n=0},r){let i=r.filter(o=>tM(N0(t,o)).ctimeMs<n-_0);if(i.length===
0)return[];let s=["--literal-pathspecs","ls-files","-z","--others","--ignored","--exclude-standard","--"];return new Ve(e,t).list([...s,...i.slice(0,iM)])}a(sK,"leftOver");var q0=tn(vr(),1);function ua(e){return e.replace(/(?<!\\)[[\]()]/g,"\\$&")}a(ua,"escapeBrackets");function An(e,t,n=[]){let r=a(s=>n.some(o=>q0.default.isMatch(o,[s,`${s}/**`],{dot:!0}))||t!==void 0&&Vt(s,{cwd:t,dot:!0,
onlyFiles:!1,expandDirectories:!1}).length>0,"exists");if(ua(e)===e)return e;if(e.startsWith("!"))return`!${An(e.slice(1),t,n)}`;if(r(ua(e)))return ua(e);let i=[];for(let s of e.split("/")){let o=ua(s);
i.push(o!==s&&r([...i,o].join("/"))?o:s)}return i.join("/")}a(An,"literally");import{createHash as fM}from"node:crypto";import{closeSync as dM,openSync as pM,readSync as mM}from"node:fs";import{resolve as hM}from"node:path";import{createReadStream as D0}from"node:fs";import{stat as sM}from"node:fs/promises";import{constants as oM,createBrotliCompress as aM,createGzip as cM}from"node:zlib";async function Mf(e,t){return(await Promise.all(e.map(t))).reduce((n,r)=>n+r,0)}a(Mf,"sum");function lM(e){return new Promise((t,n)=>{let r=0,i=D0(e).pipe(aM({params:{[oM.BROTLI_PARAM_QUALITY]:11}}));
i.on("error",n),i.on("data",s=>{r+=s.length}),i.on("end",()=>{t(r)})})}a(lM,"brotliSize");function uM(e){return new Promise((t,n)=>{let r=0,i=D0(e).pipe(cM({level:9}));i.on("error",n),i.on("data",s=>{
r+=s.length}),i.on("end",()=>{t(r)})})}a(uM,"gzipSize");var B0=[{name:"@size-limit/file",async step60(e,t){let n=t.bundles||t.files;t.gzip===!0?t.size=await Mf(n,async r=>uM(r)):t.brotli===!1?t.size=await Mf(
n,async r=>(await sM(r)).size):t.size=await Mf(n,async r=>lM(r))}}];function j0(e,t){return t.disablePlugins?t.disablePlugins.includes(e.name):!1}a(j0,"isPluginDisabled");async function Lf(e,t,n){let r=t.checks.reduce((o,c)=>o+c.files.length,1);r>process.getMaxListeners()&&
process.setMaxListeners(r);async function i(o){for(let c of e.list){let l=t.checks.filter(d=>!j0(c,d)),u;if(l.length>0&&c["wait"+o]&&n&&(u=n(c["wait"+o]).start()),c["step"+o])try{await Promise.all(l.map(
d=>c["step"+o](t,d)))}catch(d){throw u&&u.error(),d}u&&u.success()}}a(i,"step");async function s(o){for(let c of e.list)if(c[o]){let l=t.checks.filter(u=>!j0(c,u));await Promise.all(l.map(u=>c[o](t,u)))}}
a(s,"callMethodForEachPlugin");try{await s("before");for(let o=0;o<=100;o++)await i(o)}finally{await s("finally")}for(let o of t.checks)typeof o.sizeLimit<"u"&&(o.passed=o.sizeLimit>=o.size),typeof o.
timeLimit<"u"&&(o.passed=o.timeLimit>=o.totalTime),o.files&&!o.files.length&&o.path&&(o.missed=!0,o.sizeLimit=void 0,o.timeLimit=void 0);t.failed=t.checks.some(o=>o.passed===!1),t.missed=t.checks.some(
o=>o.missed===!0)}a(Lf,"calc");var fa=class{static{a(this,"Plugins")}constructor(t){this.list=t,this.isEmpty=t.length===0}has(t){return this.list.some(n=>n.name===`@size-limit/${t}`||n.name===`size-limit-${t}`)}};async function Pf(e,t){let n=new fa(e.reduce((r,i)=>r.concat(i),[]));return Array.isArray(t)&&(t={checks:[{files:t}]}),await Lf(n,t,!1),t.checks.map(r=>{let i={};for(let s of["size","time","runTime","\
loadTime"])typeof r[s]<"u"&&(i[s]=r[s]);return i})}a(Pf,"default");var F0=5e4,gM=8,yM=4,bM={gzip:{gzip:!0},brotli:{},none:{brotli:!1}};function wM(e,t){return kn(t.map(n=>An(n,e)),{cwd:e})}a(wM,"filesOf");async function H0(e,t){let n=await wM(e,t);if(n.length<=F0)return n.
toSorted();throw new N(`${oe(t)} matches ${n.length} files, over the limit of ${F0}. Narrow it.`)}a(H0,"matchFiles");async function zK(e,t){return new N(`No file matches ${oe(t)}. ${await I0(e)}`)}a(zK,
"noFilesError");var z0=Buffer.allocUnsafe(256*1024);function W0(e,t){let n=fM("sha1"),r=pM(e,"r");try{for(let i;(i=mM(r,z0))>0;)n.update(z0.subarray(0,i))}finally{dM(r)}return t+n.digest("base64")}a(W0,
"keyOf");function U0(e,t,n){return t.map(r=>{let i=hM(e,r);return{name:r,path:i,key:W0(i,n)}})}a(U0,"keyed");async function K0(e,t){let n=e.map(({path:i})=>({files:[i],...bM[t]}));return(n.length>0?await Pf(
[B0],{checks:n}):[]).map(({size:i})=>i)}a(K0,"compress");async function G0(e,t){let n=[...e],r=a(async()=>{for(;n.length>0;)await t(n.splice(0,gM))},"drain");await Promise.all(Array.from({length:yM},r))}
a(G0,"inBatches");var da=class{static{a(this,"Sizer")}#e=new Map;#t=Promise.resolve();#n(t){return se(t,({key:n})=>n).filter(({key:n})=>!this.#e.has(n))}getAhead(t,n,r){let i=a(async s=>{let o=this.#n(
U0(t,s,r)),c=await K0(o,r);for(let[l,{path:u,key:d}]of o.entries())W0(u,r)===d&&this.#e.set(d,Promise.resolve(c[l]))},"learn");this.#t=this.#t.then(async()=>G0(await H0(t,n),s=>i(s).catch(()=>{}))).catch(
()=>{})}idle(){return this.#t}async measure(t,n,r){await this.idle();let i=await H0(t,n),s=new Map(i.map(o=>[o,0]));return await G0(i,async o=>{let c=U0(t,o,r),l=this.#n(c),u=K0(l,r);for(let[d,{key:f}]of l.
entries())this.#e.set(f,u.then(p=>p[d]));await Promise.all(c.map(async({name:d,key:f})=>s.set(d,await this.#e.get(f))))}),s}};var vM=["127.0.0.1","[::1]"];function WK(e){return[...vM,"localhost"].includes(new URL(e).hostname)?{rejectUnauthorized:!1}:{}}a(WK,"trustOf");function VK(e,t){let n=new URL(e),r=new URL(n.origin+n.pathname.
replace(/\/$/,"")+t);[r.username,r.password]=[n.username,n.password];for(let[i,s]of n.searchParams)r.searchParams.append(i,s);return r.href}a(VK,"urlAt");function V0(e){return`PERF_GATE_URL_${e.toUpperCase().
replace(/[^A-Z\d]/g,"_")}`}a(V0,"urlVariable");function YK(e,t){let n=new URL(e),r=Cd(n);return[n.username,n.password]=["",""],{url:n.href,headers:r?{authorization:`Basic ${r}`,...t}:t}}a(YK,"withLogi\
nAsHeader");import{existsSync as SM,readdirSync as xM,readFileSync as Nf,writeFileSync as kM}from"node:fs";import{basename as $M,join as Rr,relative as AM}from"node:path";import{parseEnv as Y0}from"node:util";var EM=/^\.(env(\..+)?|npmrc)$/;function _f({folder:e,root:t}){return Ee(e,t).flatMap(n=>xM(n,{withFileTypes:!0}).filter(r=>r.isFile()&&EM.test(r.name)).map(({name:r})=>pe(AM(t,Rr(n,r)))))}a(_f,"setti\
ngsFiles");function n5(e,t){let n=t?[".env",`.env.${t}`,".env.local",`.env.${t}.local`]:[".env",".env.local"],r=a(s=>n.indexOf($M(s)),"rank"),i=_f(e).filter(s=>r(s)>=0).toSorted((s,o)=>s.split("/").length-
o.split("/").length||r(s)-r(o));return Object.assign({},...i.map(s=>Y0(Nf(Rr(e.root,s),"utf8"))))}a(n5,"dotenvOf");function J0(e,t){for(let n of _f(e).filter(r=>!/\.(example|sample|template)$/.test(r)))
t.addEnvironment(Y0(Nf(Rr(e.root,n),"utf8")))}a(J0,"hideLocalSecrets");function Q0(e,t,n,r){for(let i of _f(e))!n.includes(i)&&!SM(Rr(t.root,i))&&kM(Rr(t.root,i),r(Nf(Rr(e.root,i),"latin1")),{encoding:"\
latin1",mode:384})}a(Q0,"shareLocalSettings");function En(e){return e.filter(t=>t.base!==null&&t.head!==null)}a(En,"pairsOf");function Fe(e,t){return e.map(n=>n[t]).filter(n=>n!==null)}a(Fe,"valuesOf");function Ne(e){return e.some(({method:t})=>t===
"unpaired")}a(Ne,"isReadyMade");function Cn(e){return Ne(e)?e:En(e)}a(Cn,"comparable");function Qt({method:e},t){return e==="race"&&t.nature!=="counted"}a(Qt,"isRaced");function Tn({observations:e,metric:t}){
let n=e.filter(({head:i})=>i!==null),r=n.filter(i=>!Qt(i,t));return[En(r),r].find(i=>i.length>0)??n}a(Tn,"ownRounds");function Mr(e,t){let n=e.filter(s=>s[t]!==null),r=a(({trials:s})=>s?.[t==="base"?0:
1]??1,"trialsOf"),i=_e(n.map(r));return{share:_e(n.map(s=>(s[t]??0)*r(s)))/i,trials:i}}a(Mr,"pooledShare");function If(e,t,n){let r=(e.length-1)/2;return e.toSorted((s,o)=>t(s)-t(o))[n.better==="lower"?
Math.floor(r):Math.ceil(r)]}a(If,"middleOf");function On(e,t,n){let r=Fe(e,t);return n.nature==="share"&&r.length>1?Mr(e,t).share:If(r,Number,n)??null}a(On,"figureOver");var CM=new Set(["exact","ident\
ical","unpaired"]);function pa(e,t,n){let r=Fe(e,t);return n.nature!=="counted"||r.some(i=>i!==r[0])?!1:r.length>1||e.some(({method:i})=>CM.has(i))}a(pa,"isSteady");function TM(e,{unit:t}){let n=[...new Set(
e)].toSorted((s,o)=>s-o);if(n.length>.75*e.length)return 0;let r=n.slice(1).map((s,o)=>s-(n[o]??0)),i=(t==="ms"?[100,10,1]:[]).find(s=>n.every(o=>o%s===0))??0;return Math.min(r.length>0?Math.min(...r):
i,.2*Math.abs(n[0]??0))}a(TM,"grainOf");function ma(e,...t){return Math.max(e.floor/4,...t.map(n=>.6*TM(n,e)))}a(ma,"leastSpread");var ha={turns:{told:"With the server on all CPUs",least:{ratio:.25},limits:!1,clear:.5},steady:{told:"At a steady rate of requests",least:{ratio:1,amount:50},limits:!0,inherited:"warn",clear:.5},kept:{
least:{},limits:!0,clear:1},counts:{least:{},limits:!0,quick:!0,clear:.5}};function OM(e,t){let n=a(r=>t[r]===void 0?e[r]:Math.max(e[r]??0,t[r]),"most");return{ratio:n("ratio"),amount:n("amount")}}a(OM,
"wider");function ga(e,t){let{least:n,limits:r}=ha[e],{metric:i,endpoint:s,optional:o,origin:c,max:l,min:u,warn:d}=t,f=t.tolerance&&OM(t.tolerance,n),p=r&&mc(t)?{max:l,min:u,warn:d}:void 0;return i.looks?.
includes(e)&&(f??p)?{metric:i,endpoint:s,optional:o,origin:c,tolerance:f,...p}:void 0}a(ga,"budgetIn");var RM=.03,MM=.005,qf=.1,X0={alarm:10,pass:5},Z0={low:qf/2,high:qf/2};function ew(e){return e.flatMap(({budgets:t})=>t.filter(({metric:n})=>!n.exact)).flatMap(t=>[t,...(t.metric.looks??[]).flatMap(n=>ga(
n,t)??[])]).flatMap(({max:t,min:n,tolerance:r})=>[t,n,r]).filter(t=>t!==void 0).length}a(ew,"countTests");function tw(e){return{alarm:RM/Math.max(1,e)/X0.alarm,pass:qf/X0.pass}}a(tw,"risksOfDecision");
function nw(e){return Math.max(5,Math.ceil(Math.log(e/MM)/Math.log(4)))}a(nw,"startsToTrustTies");var LM,Df=a((...e)=>(LM??=jr("./quantile.cjs"))(...e),"default");var Ye=3,PM=8,NM=.2;function Ct(e,t=0){let n=e.toSorted((f,p)=>f-p),r=n.length<PM?0:Math.floor(n.length*NM),i=n.slice(r,n.length-r),[s,o]=[i[0]??0,i.at(-1)??0],c=n.map(f=>Math.min(o,Math.max(s,f))),l=_e(
c)/c.length,u=_e(c.map(f=>(f-l)**2)),d=Math.sqrt(u/Math.max(1,i.length-1));return{centre:_e(i)/i.length,standardError:Math.max(d,t)/Math.sqrt(i.length),degreesOfFreedom:i.length-1}}a(Ct,"estimate");var _M=.35;
function iw(e){let t=_e(e)/e.length,r=1-_e(e.slice(1).map((s,o)=>(s-(e[o]??0))**2))/(2*_e(e.map(s=>(s-t)**2))),i=Math.max(0,r||0)+_M;return Math.max(1,e.length*(1-i)/(1+i))}a(iw,"worthOf");function sw(e,t){
let[n,r]=[e.standardError**2,t.standardError**2],i=(n+r)**2/(n**2/e.degreesOfFreedom+r**2/t.degreesOfFreedom);return{centre:t.centre-e.centre,standardError:Math.sqrt(n+r),degreesOfFreedom:Number.isFinite(
i)?i:e.degreesOfFreedom+t.degreesOfFreedom}}a(sw,"difference");function ba({centre:e,standardError:t,degreesOfFreedom:n},r){let i=a(s=>-Df(s,n)*t,"reach");return[e-i(r.low),e+i(r.high)]}a(ba,"interval\
Of");var IM=1e7;function rw(e){return Df(e,IM)}a(rw,"normalQuantile");function ya({share:e,trials:t},n){let r=a(i=>{let s=i**2/t,o=i*Math.sqrt((e*(1-e)+s/4)/t);return(e+s/2+o)/(1+s)},"bound");return[r(
rw(n.low)),r(-rw(n.high))]}a(ya,"shareInterval");function ow(e,t,n){let[r,i]=ya(t,n),[s,o]=ya(e,{low:n.high,high:n.low}),c=t.share-e.share;return[c-Math.hypot(t.share-r,o-e.share),c+Math.hypot(i-t.share,
e.share-s)]}a(ow,"shareDifference");function Ji([e,t],n){return[Math.min(e,n),Math.max(t,n)]}a(Ji,"including");var Xt="To be sure, raise the check's `time`";function U(e,t){return(t.past==="above"?e-t.value:t.value-e)>1e-12*Math.max(1,Math.abs(t.value))}a(U,"breaks");function gt({value:e,past:t},n){return{value:t===
"above"?e+n:e-n,past:t}}a(gt,"moved");var wa={gap:a((e,t)=>t-e,"gap"),at:a((e,t)=>e+t,"at")},qM=1.9999,DM={gap:a((e,t)=>2*(t-e)/(t+e),"gap"),at(e,t){let n=Math.max(-2,Math.min(qM,t));return e*(2+n)/(2-n)}};function Qi(e,t){return e.every(
n=>n>0)&&t.every(n=>n>=0)?DM:wa}a(Qi,"scaleFor");var Bf=.05,BM=10;function Lr({line:e,tests:t}){let{alarm:n,pass:r}=tw(t);return e.past==="above"?{low:n,high:r}:{low:r,high:n}}a(Lr,"risksFor");function va(e,t,{line:n,head:r}){return t.gap(n.value,r+
e)-t.gap(n.value,r)}a(va,"onScale");function jM(e,t){return[...Z(e,({start:n})=>n).values()].map(n=>Ct(n.map(t)).centre)}a(jM,"byStart");function FM(e,t,n,r){if(t.length<Ye)return;let{standardError:i,
degreesOfFreedom:s}=Ct(t,n),o=i*Math.sqrt((s+1)/iw(t));return{...Ct(e,Math.hypot(o,r)),degreesOfFreedom:s}}a(FM,"firstGuess");function Sa(e,t,n=[]){let{metric:r,head:i,line:s,tests:o}=t,c=e.flatMap(S=>S.
windows??[[S.line,S.head]]),l=e.map(S=>S.head),u=r.nature==="share"&&l.includes(0)?wa:Qi([s.value,...e.map(S=>S.line),...c.map(([S])=>S)],[i,...l,...c.map(([,S])=>S)]),d=jM(e,S=>u.gap(S.line,S.head)),
f=va(ma(r,l,n),u,t),p=d.length>=Ye,m=u===wa?1/0:BM*Math.max(s.value,...l),y=a(S=>Math.min(m,u.at(s.value,S)),"figure"),h=p?Ct(d,f):FM(d,c.map(S=>u.gap(...S)),f,va(Bf*Math.abs(i),u,t)),g=h&&ba(h,p?Lr(t):
Z0),b=d.length<nw(o),w=[l,n].some(S=>new Set(S).size<S.length);return{starts:d.length,centre:y(Ct(d).centre),range:g&&Ji([y(g[0]),y(g[1])],i),enough:p&&!(w&&b),suspect:b&&d.every(S=>U(y(S),s))}}a(Sa,"\
standingOf");function Xi([e,t],{past:n}){return n==="above"?[e,t]:[t,e]}a(Xi,"endsOf");function Pr({range:e,enough:t},n){return t&&e!==void 0&&U(Xi(e,n)[0],n)}a(Pr,"isSurelyPast");function Nr({range:e},t){
return e!==void 0&&!U(Xi(e,t)[1],t)}a(Nr,"isSurelyWithin");function xa({centre:e,range:t,suspect:n},r,i){let s=t!==void 0&&t[0]===t[1];if(n)return s||U(e,i)?"owed":"earned";let o=!t||U(Xi(t,r)[1],i);return U(
e,r)&&o?"earned":"wanted"}a(xa,"claimOf");function ka(e,t,n){return{...e,range:[t,t],enough:e.enough||n.exact===!0}}a(ka,"settled");function $a(e,t,{head:n,line:r}){let[i,s]=(e.range??[]).reduce(Ji,t);
return{...e,centre:n,range:r.past==="above"?[i,n]:[n,s]}}a($a,"withShareRange");function HM({observations:e,metric:t,budget:n}){let[r,i]=[Cn(e),En(e)],s=t.name.startsWith(Je)||cs.some(l=>n?.[l]!==void 0),o=Qi(Fe(i,"base"),Fe(i,"head")),c=If(i,({base:l,head:u})=>o.gap(l,u),t);return c&&
!s&&t.nature!=="share"?c:{base:On(r,"base",t),head:On(r,"head",t)}}a(HM,"figuresOf");function Aa({ratio:e=0,amount:t=0},n){return Math.max(t,e*Math.abs(n))}a(Aa,"allowance");function _r(e,{better:t}){
return{value:e,past:t==="lower"?"above":"below"}}a(_r,"lineAt");function zM(e,t,n){let{metric:r,head:i,line:s}=n,[o,c]=[Fe(e,"base"),Fe(e,"head")],l=Math.min(o.length,c.length),u={starts:l,centre:i,enough:!0,
suspect:!1};if(l<Ye)return u;let d=o.map(t),f=Qi(d,c),p=va(ma(r,o,c),f,n),m=a(b=>b.map(w=>f.gap(s.value,w)),"gaps"),y=sw(Ct(m(d),p),Ct(m(c),p)),[h,g]=ba(y,Lr(n));return{...u,range:Ji([f.at(s.value,h),
f.at(s.value,g)],i)}}a(zM,"unpairedStanding");function UM(e,t,n){let r=En(e).map(({start:i,base:s,head:o,windows:c})=>({start:i,line:t(s),head:o,windows:c?.map(([l,u])=>[t(l),u])}));return Sa(r,n,Fe(e,
"base"))}a(UM,"pairedStanding");function Zi(e,t,n){let{metric:r}=e,i=Cn(e.observations),{base:s,head:o}=HM(e);if(s===null||o===null)return;let c=i.every(({method:g})=>g==="identical")||lt.every(g=>pa(
i,g,r)),l=c?t:{...t,amount:t.amount||r.floor},u=a(g=>gt(_r(g,r),Aa(l,g)),"lineOf"),d={metric:r,head:o,line:u(s),tests:n},f={base:s,head:o,steady:c,line:d.line},m=(Ne(i)?zM:UM)(i,g=>u(g).value,d);if(c)
return{...f,standing:ka(m,o,r)};if(r.nature!=="share")return{...f,standing:m};let[y,h]=ow(Mr(i,"base"),Mr(i,"head"),Lr(d));return{...f,standing:$a(m,[s+y,s+h],d)}}a(Zi,"changeOf");function KM(e){return Oe(e,{async bundle({name:t}){let{readSizeLimitResult:n}=await import("./project-size-limit-D5DRPLO5.js");return{read:a(async r=>r.flatMap(i=>n(i,t)),"read")}},page:a(async t=>(await import("./ready-made-DIMJLLSV.js")).
pageResults(t),"page"),load:a(async t=>(await import("./ready-made-B3FBL3I2.js")).loadResults(t),"load")})}a(KM,"resultsReader");async function aw({engine:e}){return(await import("./engines-2AK6MF45.js")).
ENGINES[e]}a(aw,"toolFor");async function GM(e){if(e.servers.length===0)return e;let{isolated:t}=await import("./shared-state-W5YJJ4VM.js");return{...e,servers:await t(e.context,e.sides,e.servers)}}a(GM,
"withOwnDatabases");var Ea=class{static{a(this,"Measurers")}#e;#t=new da;#n;constructor(t){this.#e=t}async#i(){this.#n??=import("./browser-IW67HERX.js").then(({Browser:n})=>new n(this.#e));let t=await this.#n;
return await t.install(),t}async install(t){let n=t.filter(({results:i})=>!i).map(i=>Oe(i,{bundle:a(()=>{},"bundle"),page:a(()=>this.#i(),"page"),load:a(async({traffic:s})=>s&&(await aw(s)).install?.(
this.#e),"load")})),r=(await Promise.allSettled(n)).flatMap(i=>i.status==="rejected"?ze(i.reason):[]);for(let i of new Set(r))this.#e.log.say(i)}getAhead(t,n){for(let{files:r,compression:i,results:s,sizeLimit:o}of Ie(
"bundle",t))!s&&!o&&i!=="none"&&this.#t.getAhead(n,r,i)}async open(t,n){if(t.results)return(await import("./ready-made-SJVVWGIW.js")).resultsMeasurer(t.results,n,await KM(t));let r=await GM(n);return Oe(
t,{page:a(async i=>{await this.#t.idle();let s=await this.#i();return new(await import("./page-measurer-KVDOJRP5.js")).PageMeasurer(i,r,s)},"page"),bundle:a(async i=>(await(await this.#n)?.close(),i.sizeLimit&&
await this.#t.idle(),new(await import("./bundle-measurer-VWFW7AJW.js")).BundleMeasurer(i,r,this.#t)),"bundle"),load:a(async i=>{if(await(await this.#n)?.close(),await this.#t.idle(),!i.traffic)throw new N(
"The check has no `path`, `requests`, script or `results`, so there is nothing to measure.");let s=await(await aw(i.traffic)).open(i,i.traffic,r);return new(await import("./load-measurer-MSIJCNKT.js")).
LoadMeasurer(i,r,s)},"load")})}};import{existsSync as vw,statSync as pL}from"node:fs";import{delimiter as mL,join as zf}from"node:path";function WM(e,t=[]){for(let n=0;n<e.length;n++)if(!e[n].startsWith("-")&&!(n>0&&t.includes(e[n-1])))return{before:e.slice(0,n),script:e[n],after:e.slice(n+1)};return{before:e,script:void 0,after:[]}}a(
WM,"splitRunArgs");function jf(e,t,n=[]){return r=>{let{before:i,script:s,after:o}=WM(r,n);return s===void 0?[e,t,...i]:o.length>0?[e,t,...i,s,"--",...o]:[e,t,...i,s]}}a(jf,"dashDashArg");var VM={agent:[
"npm",0],run:jf("npm","run",["-w","--workspace"]),install:["npm","i",0],frozen:["npm","ci",0],global:["npm","i","-g",0],add:["npm","i",0],upgrade:["npm","update",0],"upgrade-interactive":null,dedupe:[
"npm","dedupe",0],why:["npm","why",0],execute:["npx",0],"execute-local":["npx",0],uninstall:["npm","uninstall",0],global_uninstall:["npm","uninstall","-g",0]},lw={agent:["yarn",0],run:["yarn","run",0],
install:["yarn","install",0],frozen:["yarn","install","--frozen-lockfile",0],global:["yarn","global","add",0],add:["yarn","add",0],upgrade:["yarn","upgrade",0],"upgrade-interactive":["yarn","upgrade-i\
nteractive",0],dedupe:null,why:["yarn","why",0],execute:["npx",0],"execute-local":jf("yarn","exec"),uninstall:["yarn","remove",0],global_uninstall:["yarn","global","remove",0]},YM={...lw,frozen:["yarn",
"install","--immutable",0],upgrade:["yarn","up",0],"upgrade-interactive":["yarn","up","-i",0],dedupe:["yarn","dedupe",0],execute:["yarn","dlx",0],"execute-local":["yarn","exec",0],global:["npm","i","-\
g",0],global_uninstall:["npm","uninstall","-g",0]};function uw(e){return{agent:[e,0],run:[e,"run",0],install:[e,"i",0],frozen:[e,"i","--frozen-lockfile",0],global:[e,"add","-g",0],add:[e,"add",0],upgrade:[
e,"update",0],"upgrade-interactive":[e,"update","-i",0],dedupe:[e,"dedupe",0],why:[e,"why",0],execute:[e,"dlx",0],"execute-local":[e,"exec",0],uninstall:[e,"remove",0],global_uninstall:[e,"remove","--\
global",0]}}a(uw,"createPnpmCommands");var cw=uw("pnpm"),JM=uw("rush-pnpm"),QM={agent:["bun",0],run:["bun","run",0],install:["bun","install",0],frozen:["bun","install","--frozen-lockfile",0],global:["\
bun","add","-g",0],add:["bun","add",0],upgrade:["bun","update",0],"upgrade-interactive":["bun","update","-i",0],dedupe:["bun","dedupe",0],why:["bun","why",0],execute:["bun","x",0],"execute-local":["bu\
n","x",0],uninstall:["bun","remove",0],global_uninstall:["bun","remove","-g",0]},XM={agent:["aube",0],run:["aube","run",0],install:["aube","install",0],frozen:["aube","install","--frozen-lockfile",0],
global:["aube","add","-g",0],add:["aube","add",0],upgrade:["aube","update",0],"upgrade-interactive":["aube","update","-i",0],dedupe:["aube","dedupe",0],why:["aube","why",0],execute:["aube","dlx",0],"e\
xecute-local":["aube","exec",0],uninstall:["aube","remove",0],global_uninstall:["aube","remove","-g",0]};function ZM(e){return e.includes("--npm")||e.includes("--jsr")?["deno","add",...e]:["deno","add",
...e.map(t=>t.startsWith("-")||t.includes(":")?t:`npm:${t}`)]}a(ZM,"denoAdd");var eL={agent:["deno",0],run:["deno","task",0],install:["deno","install",0],frozen:["deno","install","--frozen",0],global:[
"deno","install","-g",0],add:ZM,upgrade:["deno","outdated","--update",0],"upgrade-interactive":["deno","outdated","--update",0],dedupe:null,why:["deno","why",0],execute:["deno","x",0],"execute-local":[
"deno","task","--eval",0],uninstall:["deno","remove",0],global_uninstall:["deno","uninstall","-g",0]},tL={agent:["nub",0],run:["nub","run",0],install:["nub","install",0],frozen:["nub","install","--fro\
zen-lockfile",0],global:["nub","add","-g",0],add:["nub","add",0],upgrade:["nub","update",0],"upgrade-interactive":["nub","update","-i",0],dedupe:["nub","dedupe",0],why:["nub","why",0],execute:["nubx",
0],"execute-local":["nub","exec",0],uninstall:["nub","remove",0],global_uninstall:["nub","remove","-g",0]},nL={agent:["upm",0],run:["upm","run",0],install:["upm","install",0],frozen:["upm","install","\
--frozen-lockfile",0],global:null,add:["upm","add",0],upgrade:null,"upgrade-interactive":null,dedupe:["upm","dedupe",0],execute:["upx",0],"execute-local":["upm","exec",0],uninstall:["upm","remove",0],
global_uninstall:null,why:null},fw={npm:VM,yarn:lw,"yarn@berry":YM,pnpm:cw,"pnpm@6":{...cw,run:jf("pnpm","run",["-F","--filter"])},"pnpm-rush":JM,bun:QM,aube:XM,deno:eL,nub:tL,upm:nL},rL={yarn:["add",
"uninstall"],pnpm:["add"],"pnpm@6":["add"],"pnpm-rush":["add"]},iL={npm:"--save-exact",yarn:"--exact","yarn@berry":"--exact",pnpm:"--save-exact","pnpm@6":"--save-exact","pnpm-rush":"--save-exact",bun:"\
--exact"},sL={npm:{commands:["install","add","upgrade","global","execute"],flag:a(e=>`--min-release-age=${e/1440}`,"flag")},pnpm:{commands:["install","add","upgrade","upgrade-interactive","global","ex\
ecute"],flag:a(e=>`--config.minimum-release-age=${e}`,"flag")},"pnpm-rush":{commands:["install","add","upgrade","upgrade-interactive","global","execute"],flag:a(e=>`--config.minimum-release-age=${e}`,
"flag")},bun:{commands:["install","add","upgrade","upgrade-interactive","global"],flag:a(e=>`--minimum-release-age=${e*60}`,"flag")},deno:{commands:["install","add","global","execute"],flag:a(e=>`--mi\
nimum-dependency-age=${e}`,"flag")},nub:{commands:["install","add","upgrade","upgrade-interactive","global","execute"],flag:a(e=>`--minimum-release-age=${e}`,"flag")},upm:{commands:["install","add","e\
xecute"],flag:a(e=>`--min-release-age=${e/1440}`,"flag")}};function Ff(e,t,n,r={}){let i=fw[e][t];r.ignoreWorkspaceRootCheck&&rL[e]?.includes(t)&&(n=["--ignore-workspace-root-check",...n]);let s=sL[e];
r.minimumReleaseAge!=null&&s?.commands.includes(t)&&(n=[s.flag(r.minimumReleaseAge),...n]);let o=iL[e];return r.saveExact&&o&&t==="add"&&(n=[o,...n]),dw(i,n)}a(Ff,"resolveCommand");function dw(e,t){if(e==
null)return null;let n=typeof e=="function"?e(t):e.flatMap(r=>typeof r=="number"?t:[r]);return{command:n[0],args:n.slice(1)}}a(dw,"constructCommand");var Hf=["npm","yarn","yarn@berry","pnpm","pnpm@6","pnpm-rush","bun","deno","nub","aube","upm"],Rn={"aube-lock.yaml":"aube","aube-workspace.yaml":"aube","bun.lock":"bun","bun.lockb":"bun","deno.lock":"\
deno","nub.lock":"nub","upm.lock":"upm","pnpm-lock.yaml":"pnpm","pnpm-workspace.yaml":"pnpm","yarn.lock":"yarn","package-lock.json":"npm","npm-shrinkwrap.json":"npm"},Ca={"node_modules/.aube/":"aube",
"node_modules/.deno/":"deno","node_modules/.pnpm/":"pnpm","node_modules/.upm/":"upm","node_modules/.yarn-state.yml":"yarn","node_modules/.yarn_integrity":"yarn","node_modules/.package-lock.json":"npm",
".pnp.cjs":"yarn",".pnp.js":"yarn","bun.lock":"bun","bun.lockb":"bun"};import mw from"node:fs/promises";import Tt from"node:path";import hw from"node:process";async function es(e,t){try{let n=await mw.stat(e);return t==="file"?n.isFile():n.isDirectory()}catch{return!1}}a(es,"pathExists");function*oL(e=hw.cwd()){let t=Tt.resolve(e),{root:n}=Tt.parse(t);for(;t&&t!==n;)yield t,t=Tt.dirname(t)}a(oL,"lookup");async function aL(e,t){if(!await es(e,"file"))return null;try{let n=await mw.readFile(
e,"utf8");return t.packageJsonParser?await t.packageJsonParser(n,e):JSON.parse(n)}catch{return null}}a(aL,"readPackageJson");function gw(e,t){let n=e.packageManager;if(typeof n!="string")return null;let[
r,i]=n.replace(/^\^/,"").split("@");return bw(r,i,n,t)}a(gw,"resolvePackageManagerField");function yw(e,t){let n=e.devEngines?.packageManager;return typeof n?.name!="string"?null:bw(n.name,n.version,n.
name,t)}a(yw,"resolveDevEnginesField");function cL(e,t){return typeof e.packageManager=="string"?gw(e,t):yw(e,t)}a(cL,"resolvePackageJsonFields");function pw(e){return es(Tt.join(e,"rush.json"),"file")}
a(pw,"isRush");function bw(e,t,n,r){try{return fL(e,uL(t))??r.onUnknown?.(n)??null}catch{return null}}a(bw,"resolveOrUnknown");var lL=Object.freeze(["lockfile","packageManager-field","devEngines-field"]);
async function ww(e={}){let{cwd:t,strategies:n=lL}=e,r=Tt.resolve(t??hw.cwd()),i;if(typeof e.stopDir=="string"){let s=Tt.resolve(e.stopDir);i=a(o=>o===s,"stopDir")}else i=e.stopDir;for(let s of oL(r)){
let o,c=a(()=>o??=aL(Tt.join(s,"package.json"),e),"readPackageJsonAtDirectory"),l=!1,u={directory:s,cwd:r,options:e,pathExists:es,stop:a(()=>{l=!0},"stop")};for(let d of n){if(typeof d=="function"){let f=await d(
u);if(f)return f;continue}switch(d){case"rush":if(await pw(s))return{name:"pnpm",agent:"pnpm-rush"};break;case"packageManager-field":{let f=await c();if(f){let p=gw(f,e);if(p)return p}break}case"devEn\
gines-field":{let f=await c();if(f){let p=yw(f,e);if(p)return p}break}case"lockfile":if(await pw(s))return{name:"pnpm",agent:"pnpm-rush"};for(let f of Object.keys(Rn))if(await es(Tt.join(s,f),"file")){
let p=Rn[f],m=await c();return m&&cL(m,e)||{name:p,agent:p}}break;case"install-metadata":for(let f of Object.keys(Ca)){let p=f.endsWith("/")?"dir":"file";if(await es(Tt.join(s,f),p)){let m=Ca[f];return{
name:m,agent:m==="yarn"?dL(f)?"yarn":"yarn@berry":m}}}}}if(l||i?.(s))break}return null}a(ww,"detect");function uL(e){return e?.match(/\d+(\.\d+){0,2}/)?.[0]??e}a(uL,"normalizeAgentVersion");function fL(e,t){
let n,r=t;if(e==="yarn"&&t&&Number.parseInt(t)>1)return n="yarn@berry",r="berry",{name:e,agent:n,version:r};if(e==="pnpm"&&t&&Number.parseInt(t)<7)return n="pnpm@6",{name:e,agent:n,version:r};if(Hf.includes(
e))return n=e,{name:e,agent:n,version:r}}a(fL,"resolveAgent");function dL(e){return e.endsWith(".yarn_integrity")}a(dL,"isMetadataYarnClassic");var hL=6e4,gL=["node_modules/.package-lock.json","node_modules/.modules.yaml","node_modules/.yarn-integrity","node_modules/.yarn-state.yml"];async function Oa({folder:e,root:t}){let n=Ee(e,t);if(!vw(zf(
e,"package.json")))return;let r=await ww({cwd:e,stopDir:t,strategies:["packageManager-field","devEngines-field","lockfile"]}),{name:i,agent:s}=r??{name:"npm",agent:"npm"},o=Object.keys(Rn).filter(c=>Rn[c]===
i&&!c.includes("workspace"));for(let c of n){let l=o.find(u=>vw(zf(c,u)));if(l)return{name:i,agent:s,folder:c,lockFile:l}}return{name:i,agent:s,folder:e,lockFile:void 0}}a(Oa,"packageManagerOf");function Ta({
agent:e},t,n=[]){let r=Ff(e,t,n);if(!r)throw new N(`Do not know how to ${t} with ${e}. Set \`install\` and \`build\`.`);return[r.command,...r.args].join(" ")}a(Ta,"commandOf");function Uf(e){if(e.lockFile)
return Ta(e,"frozen");let t=ut(e.folder);return!t?.workspaces&&Object.keys({...t?.dependencies,...t?.devDependencies}).length===0?void 0:Ta(e,"install",{npm:["--no-package-lock"],pnpm:["--no-lockfile"],
yarn:["--no-lockfile"],bun:["--no-save"]}[e.agent])}a(Uf,"installCommand");function Sw({folder:e,lockFile:t}){let n=a(r=>pL(zf(e,r),{throwIfNoEntry:!1})?.mtimeMs??0,"changedAt");return gL.some(r=>n(r)>
0&&n(r)+1e3>=n(t??"package.json"))}a(Sw,"isInstalled");async function xw(e,t,n){let r=t.agent==="yarn@berry"&&ln("corepack",n);if(ln(t.name,n)&&!r)return n;if(!["pnpm","yarn"].includes(t.name)||!ln("c\
orepack",n))throw new N(`The project uses ${t.name}, which is not on PATH. Install it first, or set \`install\` and \`build\`.`);let i=wt(e,"corepack"),s=`corepack enable --install-directory . ${t.name}`;
await e.processes.run({what:"`corepack enable`",command:s,cwd:i,env:n,timeout:hL});let o=fs(n);return{...n,[o]:`${i}${mL}${n[o]}`,COREPACK_ENABLE_DOWNLOAD_PROMPT:"0",COREPACK_ENABLE_AUTO_PIN:"0"}}a(xw,
"environmentFor");import{constants as yL,existsSync as $w,readFileSync as Aw}from"node:fs";import{copyFile as bL,mkdir as wL,readdir as vL,readlink as SL,symlink as xL}from"node:fs/promises";import{dirname as kL,isAbsolute as $L,
join as He,relative as AL,resolve as EL}from"node:path";var CL=/node_modules\/(esbuild|fsevents|sharp|core-js(-pure)?|@swc\/core|@parcel\/watcher|unrs-resolver|@tailwindcss\/oxide)$/,TL=["preinstall","install","postinstall","prepare"];function kw(e){return ce(
()=>JSON.parse(Aw(e,"utf8")).packages)}a(kw,"packagesIn");function OL(e,t,n){let r=kw(He(e,n)),i=kw(He(e,"node_modules",".package-lock.json"));if(!r||!i)return;let s=Object.keys(r).filter(u=>!u.includes(
"node_modules/")),o=a((u,d)=>$w(He(u,d))&&Aw(He(u,d),"latin1"),"read");return[n,".npmrc",...s.map(u=>He(u,"package.json"))].every(u=>o(e,u)===o(t,u))&&s.every(u=>!TL.some(d=>ut(He(e,u))?.scripts?.[d]))&&
Object.entries(i).every(([u,{version:d}])=>r[u]&&r[u].version===d)&&Object.entries(r).every(([u,d])=>!d.resolved?.startsWith("file:")&&(!d.hasInstallScript||CL.test(u)))?s:void 0}a(OL,"reusableProject\
s");async function Ew(e,t,n){await wL(t,{recursive:!0});let r=(await vL(e,{withFileTypes:!0})).map(async i=>{let[s,o]=[He(e,i.name),He(t,i.name)],c=e.endsWith("node_modules")&&i.name.startsWith(".")&&
i.name!==".bin";if(i.isDirectory())return c||Ew(s,o,n);if(!i.isSymbolicLink())return bL(s,o,yL.COPYFILE_FICLONE).then(()=>!0);let l=await SL(s);return $L(l)||!ie(n,EL(kL(s),l))?!1:xL(l,o).then(()=>!0)});
return(await Promise.allSettled(r)).every(i=>i.status==="fulfilled"&&i.value)}a(Ew,"copyTree");async function Cw(e,t,n){if(n.name!=="npm"||!n.lockFile)return!1;let r=He(e.root,AL(t.root,n.folder)),i=OL(
r,n.folder,n.lockFile);if(!i)return!1;let s=i.map(c=>He(c,"node_modules")).filter(c=>$w(He(r,c)));return(await Promise.all(s.map(c=>Ew(He(r,c),He(n.folder,c),e.root)))).every(Boolean)?!0:(await Promise.
all(s.map(c=>Fn(He(n.folder,c)))),!1)}a(Cw,"reuseDependencies");var RL="GITHUB_TOKEN is kept from it. If it needs one, as for private packages, set PERF_GATE_GITHUB_TOKEN instead.";async function Kf(e,t,n,r,i,s){let c={what:`The ${n} of ${t.name} (\`${r}\`)`,command:t.
relocate?.(r)??r,cwd:i,env:t.env,timeout:s};try{await e.log.during(`${t.name}: ${r}`,()=>e.processes.run(c))}catch(l){throw l instanceof N&&e.tokenWithheld&&(n==="install"||/\b(GITHUB|GH)_TOKEN|\bE?401\b/.
test(l.log??""))&&(l.message+=` ${RL}`),l}}a(Kf,"runStep");async function Gf(e,t,n){let r=await Oa(t);if(!r)return t;try{return{...t,env:await xw(e,r,t.env)}}catch(i){let s=n.install===void 0&&Uf(r)!==
void 0,o=n.build===void 0&&ut(t.folder)?.scripts?.build!==void 0;if(s||o)throw i;return t}}a(Gf,"withPackageManager");async function Ra(e,t,n,r){if(n.install)return await Kf(e,t,"install",n.install,t.
folder,n.timeout),!0;let i=await Oa(t);if(!i||t.name==="head"&&Sw(i))return!1;if(r&&await Cw(r,t,i))return e.log.say("base: reusing head's dependencies"),!1;let s=n.install===!1?void 0:Uf(i);return s&&
await Kf(e,t,"install",s,i.folder,n.timeout),!!s}a(Ra,"install");async function Wf(e,t){if(t.build!==void 0||!ut(e.folder)?.scripts?.build)return t.build||void 0;let n=await Oa(e);return n&&Ta(n,"run",
["build"])}a(Wf,"buildCommand");async function Ir(e,t,n){let r=await Wf(t,n);r&&(t.builtAt=Date.now(),await Kf(e,t,"build",r,t.folder,n.timeout))}a(Ir,"build");import{existsSync as ML,readFileSync as LL,statSync as PL}from"node:fs";import{dirname as Tw,join as Ow}from"node:path";var NL=["","local/"].flatMap(e=>["","*/"].flatMap(t=>["{*.pth,*.egg-link,__editable__*.py}","*.dist-info/direct_url.json"].map(n=>`${e}{lib,lib64,Lib}/${t}{site,dist}-packages/${n}`))),_L=2e4;function Vf(e,t,n){
return(ce(()=>PL(e).size<_L&&LL(e,"utf8"))||"").replaceAll("%20"," ").split(t).slice(1).filter(s=>!/^[\w.-]/.test(s)).some(s=>!ie(n,t+s.split(/["'\r\n]/)[0]))}a(Vf,"pointsInto");function Rw(e,t){return Ee(
e,t).find(n=>["pyvenv.cfg","conda-meta"].some(r=>ML(Ow(n,r))))}a(Rw,"environmentAround");function ts(e,t){return Vt(NL,{cwd:e,absolute:!0}).some(r=>Vf(r,t,e))}a(ts,"isInstalledFrom");function Ma(e){let t=ln(
"python3",e)??ln("python",e);return se([e.VIRTUAL_ENV??[],t?Tw(Tw(t)):[],e.HOME?Ow(e.HOME,".local"):[]].flat())}a(Ma,"pythonHomes");var Hw=tn(vr(),1);import{realpathSync as eP}from"node:fs";import{delimiter as tP,isAbsolute as nP,relative as rP,resolve as iP}from"node:path";import{existsSync as IL,readdirSync as qL,readFileSync as Mw,realpathSync as DL,statSync as BL}from"node:fs";import{basename as Nw,dirname as Lw,join as qr,relative as jL}from"node:path";var La=/\.([cm]?[jt]sx?|py|rb|php|go|rs|java|kt|class|jar|war|dll|wasm|s?css)$/,FL=/CACHE|STORE|TE?MP(DIR)?$|_HOME$|^GO(PATH|ROOT)$/i,Pw="The project is installed in it from head's checkout, as by `pi\
p install -e`. Have `install` make a `.venv` for each side, and start the server from that.",HL="The builds write to it, so one side may have got the other's files. Give it as a relative path.";function zL(e,t){
let n=Lw(e)===t?e:Lw(e);return(ce(()=>qL(e,{withFileTypes:!0}))??[]).some(r=>{let i=qr(e,r.name),s=ce(()=>DL(i))??i;return r.isSymbolicLink()?ie(t,s)&&!ie(n,s)&&!s.includes("node_modules"):Nw(e)==="bi\
n"&&Vf(i,t,n)})}a(zL,"holdsLauncher");function UL(e,t,n){let r=a(l=>Nw(l).replace(/\..*/,""),"stemOf"),i=Z(n.filter(l=>La.test(l)&&!ie(e,qr(t,l))),r),s=i.size>0?Vt("**",{cwd:e,ignore:"**/node_modules/\
**",deep:6}):[],o=s.some(l=>/\.dist-info\/|(^|\/)licen[cs]e/i.test(l)),c=a((l,u)=>!!ce(()=>BL(u).size>0&&Mw(l).equals(Mw(u))),"isCopy");return s.some(l=>La.test(l)&&i.get(r(l))?.some(u=>!o||c(qr(e,l),
qr(t,u))))}a(UL,"holdsChange");function Yf(e,t,n=""){let r=new RegExp(`\\$\\{?${jn(t)}\\b\\}?${n}`);return e.some(i=>r.test(i))}a(Yf,"isNamedIn");function KL({name:e,place:t,ofServer:n},r){return/^path$/i.
test(e)?r.flatMap(s=>s.split(/[\s;&|()]+/)).filter(s=>/^\w[\w.-]*$/.test(s)).some(s=>IL(qr(t,s))):Yf(r,e)||!!n&&La.test(t)}a(KL,"isStartedFrom");function GL(e,{head:{root:t},changed:n=[],untracked:r},i){
let{name:s,place:o}=e,c=a(u=>!r.has(u)||!/^path$/i.test(s)&&La.test(u),"isProjects");return n.some(u=>ie(o,qr(t,u))&&c(u))?"It is a part of this change.":KL(e,i)?"A server is started from it. Have `bu\
ild` make it for each side.":zL(o,t)||UL(o,t,n)?"It was made from head's own files. Have `install` or `build` make it for each side.":void 0}a(GL,"leakThrough");async function _w(e,t,n,r){let{root:i,env:s}=e.
head,o=[];for(let l of t.filter(({name:u})=>!FL.test(u))){let{name:u,place:d}=l,f=`\`${pe(jL(i,d))}\`, which ${u} names and only head has`,p=Rw(d,i),m=!p&&r!==void 0&&(await la(d,r)).length>0,y=p?ts(p,
i)&&Pw:m?HL:GL(l,e,n);y&&o.push({through:f,how:y})}return(n.length>0?Ma(s).filter(l=>!ie(i,l)):[]).some(l=>ts(l,i))&&o.push({through:"the Python on PATH",how:Pw}),se(o,({how:l})=>l).map(({through:l,how:u})=>`\
Base could run head's code through ${l}. ${u}`)}a(_w,"leaksOf");import{existsSync as ns,mkdirSync as Jf,readdirSync as qw,realpathSync as WL,symlinkSync as VL}from"node:fs";import{delimiter as Dw,dirname as Iw,isAbsolute as YL,join as Qf,parse as JL,relative as Xf,
resolve as Zf,sep as Bw}from"node:path";var QL=/[\s"'`,:;?&|)]/;function Pa(e){return ce(()=>qw(e).every(t=>/^(\.(git)?keep|\.gitignore|readme(\.md)?)$/i.test(t)))??!1}a(Pa,"isBare");function ed(e,t,n){let[r=""]=Xf(e,t.head).split(Bw);Jf(n,
{recursive:!0});for(let i of qw(e)){let[s,o]=[Qf(e,i),Qf(n,i)];i===r&&s!==t.head?ed(s,t,o):ce(()=>VL(i===r?t.base:s,o,"junction"))}return n}a(ed,"mirrorOf");function XL(e,t){let n=new Map([[e,e],[pe(e),
e]]),r=new Set(t.flatMap(i=>[...i.split(Dw),...i.split(/[\s=:"']+/)]).filter(YL));for(let i of r)if(!/^\/(proc|dev)\//.test(i))for(let s of Ee(Zf(i),JL(i).root).toReversed()){let o=ce(()=>WL(s));if(!o)
break;if(ie(e,o)){n.set(s,o);break}}return n}a(XL,"spellingsOf");var Na=class{static{a(this,"Relocation")}#e;#t;#n;#i;#r=new Map;constructor(t,n,r){this.#e=t,this.#t=r,this.#n=XL(t.head,n);let i=[...this.#n.
keys()].toSorted((s,o)=>o.length-s.length).map(jn);this.#i=new RegExp(`(?<=^|[^\\w./~@+-]|:/{1,3}|(?:^|\\s)-[A-Za-z])(${i.join("|")})(?![\\w.~@+-])`,"g");for(let s of n)this.apply(s)}#s(t){return Qf(this.#e.
base,Xf(this.#e.head,t))}#o(t){let n=this.#s(t);return ns(t)?this.#t.some(r=>ie(r,t))?"always":Xf(this.#e.head,t).split(Bw).includes("node_modules")||ns(n)&&(!Pa(n)||Pa(t))?"first":(Pa(t)&&Jf(n,{recursive:!0}),
Pa(t)||this.#t.some(r=>ie(t,r))?"always":"never"):(ns(Iw(t))&&ce(()=>Jf(Iw(n),{recursive:!0})),ns(n)?"first":"always")}#a(t){return[...t.matchAll(this.#i)].map(({1:n="",index:r})=>{let i=this.#n.get(n)??
n,s=t.slice(r+n.length),o=Zf(i+s.split(Dw)[0]),c=ns(o)?o:Zf(i+s.split(QL)[0]);return(this.#r.get(c)??"never")==="never"&&this.#r.set(c,this.#o(c)),{at:r,spelt:n,real:i,place:c}})}apply(t,n=!1){return this.#a(
t).reduceRight((r,{at:i,spelt:s,real:o,place:c})=>this.#r.get(c)==="always"||this.#r.get(c)==="first"&&!n?r.slice(0,i)+this.#s(o)+r.slice(i+s.length):r,t)}keptIn(t){return this.#a(t).flatMap(({place:n})=>this.#r.
get(n)==="never"?n:[])}};import{delimiter as jw,join as Fw,relative as ZL}from"node:path";function rs(e,t,n,r){let i=Fw(t,ZL(n.root,n.folder)),s=fs(r),o=Ee(i,t).map(u=>Fw(u,"node_modules",".bin")),c=a(u=>ie(n.root,u)&&u.includes("node_modules"),"isHeads"),l=(r[s]??"").split(jw).filter(u=>u&&
!c(u));return{name:e,root:t,folder:i,env:{...r,[s]:[...o,...l].join(jw),PERF_GATE_SIDE:e}}}a(rs,"sideAt");function sP({checks:e,servers:t},{folder:n}){let i=Ie("bundle",e).flatMap(({files:c,entry:l=[]})=>[...c,...l]).filter(c=>!c.startsWith("!")),s=t.flatMap(({source:c})=>c.type==="static"?Rf(c.folder):[]);
return[...i.flatMap(c=>Hw.default.scan(An(c,n),{unescape:!0}).base||Vt(c,{cwd:n,ignore:"**/node_modules/**"})),...s].map(c=>iP(n,c)).filter(c=>!ie(c,n))}a(sP,"outputsOf");function oP({servers:e}){return e.
flatMap(({source:t})=>t.type==="start"?t.command:[])}a(oP,"startCommands");function aP(e,t,n){let r=Object.entries(e.env).flatMap(([i,s=""])=>{let o=nP(s)&&ce(()=>eP(s));return!o||o===n.head||!ie(o,n.
head)?[]:i==="GITHUB_WORKSPACE"||Yf(t,i,`"?/${jn(pe(rP(o,n.head)))}\\b`)?[[i,ed(o,n,wt(e,"above"))]]:[]});return Object.fromEntries(r)}a(aP,"mirrors");var _a=class{static{a(this,"TrueBase")}#e;#t;#n;#i;#r;#s;#o;#a=new Set;constructor(t,n,r,i){
let{head:s,changed:o=[]}=r;this.#e=t,this.#t=r,this.#n={head:s.root,base:i.root},this.#i=oP(n);let c=[...this.#i.map(f=>({name:"start",value:f,ofServer:!0})),...["install","build"].map(f=>({name:f,value:n[f]||
""}))],l=n.servers.flatMap(({env:f})=>Object.entries(f)).flatMap(([f,{base:p,head:m}])=>p===m?{name:f,value:p,ofServer:!0}:[]),u=Object.entries(t.env).map(([f,p=""])=>({name:f,value:p}));this.#r=[...u,
...l,...c];let d=a(f=>f.map(({value:p})=>p),"values");this.#s=new Na(this.#n,d(this.#r),sP(n,s)),this.#o=aP(t,d(c),this.#n),Q0(s,i,o,f=>this.#s.apply(f))}side(t=!1){let n=a(s=>this.#s.apply(s,t),"relo\
cate"),r=Object.entries(this.#e.env).map(([s,o])=>[s,o&&n(o)]),i={...Object.fromEntries(r),...!t&&this.#o};return{...rs("base",this.#n.base,this.#t.head,i),relocate:n,doubts:this.#a}}get doubtAsGiven(){
let t=a(i=>!i.endsWith(".bin")&&this.#s.apply(i)!==this.#s.apply(i,!0),"differs"),n=this.#r.filter(({value:i})=>i.split(tP).some(t)),r=se([...n.map(({name:i})=>i),...Object.keys(this.#o)]);if(r.length!==
0)return`Base only worked with ${oe(r,4)} pointing into head's checkout, so it may have used head's code. Use a relative path, or a place outside the checkout.`}async findLeaks(t){let n=this.#r.flatMap(
r=>this.#s.keptIn(r.value).map(i=>({...r,place:i})));for(let r of await _w(this.#t,n,this.#i,t))this.#a.add(r)}};function cP({budgets:e}){let t=e.filter(({tolerance:r})=>r),n=e.some(({max:r,min:i})=>r!==void 0||i!==void 0);return t.some(({optional:r})=>!r||!n)}a(cP,"leansOnBase");function lP(e){return Oe(e,{bundle:a(
()=>!1,"bundle"),page:a(({setup:t})=>!!t,"page"),load:a(({traffic:t})=>!!t&&("script"in t?et[t.engine].inProject:!!t.setup),"load")})}a(lP,"runsProjectCode");function Ia(e){return e.then(()=>{},t=>t instanceof
N?t:Promise.reject(t))}a(Ia,"failureIn");var qa=class{static{a(this,"Builds")}baseProblem;#e;#t;#n;#i;#r;#s;#o;#a;#f=!1;constructor(t,n,r,i){this.#e=t,this.#t=n,this.#n=r,this.#i=i,this.#r={head:r.head},
this.#s=r.base&&new _a(t,n,r,r.base)}serversOf(t){return this.#i.get(Wn(t))??[]}#c(t){let n=this.serversOf(t);return!t.results&&(n.length===0||n.some(({source:r})=>r.type!=="url"))}#l(){return this.#o??=
Gf(this.#e,this.#n.head,this.#t).then(async t=>(await Ra(this.#e,t,this.#t),this.#r.head=t))}async head(t){t.some(n=>this.#c(n))?await(this.#a??=this.#l().then(n=>Ir(this.#e,n,this.#t))):t.some(lP)&&await this.#l()}async#u(t,n=!1){
let r=a(c=>Gf(this.#e,t.side(c),this.#t),"side"),i=await Ra(this.#e,await r(n),this.#t,this.#r.head),s=await r(n);await Ir(this.#e,s,this.#t),this.#f=!i&&s.builtAt===void 0;let o=n?void 0:t.doubtAsGiven;
this.#r.base={...await r(n),asGiven:o?{...await r(!0),doubt:o}:void 0}}#d(t){return!!t&&!(t instanceof ds)&&!this.#e.processes.closed}async#m(t){let[n,r]=[t.doubtAsGiven,Date.now()];if(!n)return!1;this.#e.
log.say("base: trying again, with the paths in its environment variables left pointing into head's checkout");let i=await Ia(this.#u(t,!0));return(await la(this.#r.head.root,r,"**",!1)).length>0&&await Ir(
this.#e,this.#r.head,this.#t),this.#r.base?.doubts?.add(n),!i}async#h(t,{root:n}){let r=a(()=>Ma(t.env).some(i=>ts(i,n)),"isTaken");if(!(this.#f||!r())&&(this.#e.log.say("head: base installed itself i\
nto head's Python environment, so head is installed again"),await Ra(this.#e,t,this.#t),await Ir(this.#e,t,this.#t),r()))throw new N("Base has installed itself into the Python environment that head us\
es, so head would run base's code. Have `install` make an environment for each side.")}async both(t,n){let[r,{missing:i}]=[this.#s,this.#n],s=t.some(y=>this.#c(y));if(s&&i&&(this.baseProblem=new N(i)),
!s||!r)return this.head(t);let o=await this.#l(),c=!this.#a&&await Wf(o,this.#t),l=Date.now(),[u,d]=await Promise.all([Ia(this.head(t).then(c?n:void 0)),Ia(this.#u(r))]),f=a(async(y,h,g)=>!c||!this.#d(
h)?h:(this.#e.log.say(`${y}: failed while both sides were building, so it is built again alone`),Ia(g())),"alone"),p=await f("head",u,()=>Ir(this.#e,o,this.#t));if(p)throw p;this.#a=Promise.resolve();
let m=await f("base",d,()=>this.#u(r));this.#d(m)&&await this.#m(r)||(this.baseProblem=m),await this.#h(o,r.side()),await r.findLeaks(c?l:void 0)}#p(t){let n=this.serversOf(t)[0]?.source;return t.results?
t.results.base.length===0:n?.type==="url"&&!n.url.base}baseLeftOut(t){if(!(!this.#p(t)||!cP(t)))return new N(`Give its \`${t.results?"results":"url"}\` a \`base\`, or give it hard limits alone.`)}sidesFor(t,n){
let{head:r}=this.#r;return!n||this.#p(t)?{head:r}:this.#c(t)?{...this.#r}:{head:r,base:{...r,name:"base",env:{...r.env,PERF_GATE_SIDE:"base"}}}}};function I6(e,t){return e==="none"?{rule:"none"}:{rule:"ref",ref:e,orParent:t}}a(I6,"namedRule");var uP=/^([\da-f]{40}|[\da-f]{64})$/,Ot=class extends N{static{a(this,"WrongCheckout")}};async function fP(e,t){
let{git:n}=e,r=await n.commitOf(t)??await n.commitOf(`origin/${t}`);if(r??uP.test(t))return{commit:r??t};if(/^HEAD(\^1?|~1?)$/.test(t)){let[s]=await n.parentsOf("HEAD");if(s)return{commit:s}}let i=await e.
remoteCommitOf(t.replace(/^origin\//,""));if(i)return{commit:i};throw new Ot(`The base \`${t}\` is not a branch, tag or commit, here or on origin.`)}a(fP,"namedBase");var dP=["main","master","trunk","\
develop"];async function pP(e,t){let n=await e.refs(),r=n.filter(({name:c})=>c.startsWith("refs/heads/")),i=[r.filter(({current:c})=>!c),r].find(({length:c})=>c===1)?.[0]?.name,s=dP.flatMap(c=>[`refs/\
remotes/origin/${c}`,`refs/heads/${c}`]);return(t?[`refs/remotes/origin/${t}`]:["refs/remotes/origin/HEAD",...s,i]).find(c=>n.some(({name:l})=>l===c))}a(pP,"defaultBranch");async function mP(e,t){let{
git:n}=e,r=e.shallow?void 0:await pP(e,t);if(r)return n.ask(["merge-base","HEAD",r]);if(await n.ask(["remote","get-url","origin"]))return e.remoteMergeBase(t?`refs/heads/${t}`:"HEAD")}a(mP,"mergeBase");
async function td({git:e}){let[t]=await e.parentsOf("HEAD");return t?{commit:t}:{missing:"Head is the first commit, so there is no earlier one to compare it with."}}a(td,"firstParent");async function hP(e,t){
let{head:n}=e;if(n===t.pullHead)return{commit:await e.remoteMergeBase(t.baseCommit)};let[r,i]=await e.git.parentsOf(n);if(i===t.pullHead)return{commit:r};throw i&&n===t.mergeCommit?new Ot(`GitHub's me\
rge commit holds ${Ue(i)}, not the pull request's head ${Ue(t.pullHead)}. Push again to measure that.`):new Ot(`The checkout is at ${Ue(n)}, which is neither this pull request's merge commit nor its h\
ead (${Ue(t.pullHead)}). Remove \`ref\` from actions/checkout, or set the \`base\` input.`)}a(hP,"pullRequestBase");async function zw(e,t){if(t.rule==="pull-request")return hP(e,t);let{head:n}=e;if(t.
rule==="ref"){let i=await fP(e,t.ref);if(i.commit!==n)return i;if(t.orParent)return td(e);let s=(await e.changedSince(n)).changed.length===0;return{...i,warning:s?`The base \`${t.ref}\` is head itself \
(${Ue(n)}), so this commit was compared with itself and no regression could show. Name an earlier commit as the base.`:void 0}}if(t.rule==="commit"){if(t.commit!==n)return{commit:t.commit,fallback:(await td(
e)).commit};throw new Ot(`The checkout is at the base commit, ${Ue(n)}, so it would be compared with itself. Remove \`ref\` from actions/checkout.`)}let r=await mP(e,t.branch);return r?r!==n?{commit:r}:
t.orParent?td(e):(await e.changedSince(n)).changed.length>0?{commit:r}:{missing:`Head is the base commit (${Ue(n)}) and has no uncommitted changes, so it would only be compared with itself. Run perf-g\
ate on a branch that holds your change, or use \`--base HEAD~1\` to judge the last commit.`}:{missing:"No default branch was found to compare with. Name a base with `--base`."}}a(zw,"findBase");import{cpSync as gP,existsSync as nd,mkdirSync as yP,readFileSync as Uw,rmSync as bP,statSync as wP,writeFileSync as Kw}from"node:fs";import{join as Rt,resolve as Gw}from"node:path";var vP=String.raw`^(http\.|url\.|credential\.|filter\.|lfs\.|core\.(sshcommand|autocrlf|eol|symlinks|longpaths)$)`,SP=1024,Da=class e{static{a(this,"Repository")}git;root;head;shallow;#e;#t;#n;#i;constructor(t,n,r,i){
let[s="",o="",c="",l="",u=""]=r.map(d=>Gw(n,d));this.git=new Ve(t,s),this.root=s,this.#e={objects:o,shallow:c,index:l,sparse:u},this.shallow=r[5]==="true",this.head=r[6]??"",this.#t=i}static async around(t,n,r){
let s=["rev-parse","--show-toplevel",...["objects","shallow","index","info/sparse-checkout"].flatMap(c=>["--git-path",c]),"--is-shallow-repository","HEAD"],o=await new Ve(t,n).ask(s);return o?new e(t,
n,o.split(`
`),r):void 0}async submodule(t){let n=Rt(this.root,t);return nd(Rt(n,".git"))?e.around(this.git.context,n,this.#t):void 0}async isDirty(){let t=await(this.#n??=this.git.ask(["status","--porcelain","--\
untracked-files=no"]));return t===void 0?void 0:t!==""}async committedAt(){return new Date(1e3*Number(await this.git.run(["log","-1","--no-show-signature","--format=%ct"])))}refs(){let t="--format=%(r\
efname)%09%(objectname)%09%(HEAD)";return this.#i??=this.git.run(["for-each-ref",t,"refs/heads","refs/remotes","refs/tags"]).then(n=>(n?n.split(`
`):[]).map(r=>{let[i="",s="",o]=r.split("	");return{name:i,object:s,current:o==="*"}}))}async#r(t,n){let i={GIT_NO_LAZY_FETCH:"1",...n===this.root?{}:{GIT_ALTERNATE_OBJECT_DIRECTORIES:Rt(n,".git","obj\
ects")}},s=["diff","--name-only","--no-renames","--no-relative","-z",t];if(await this.isDirty()===!1)return Yi(await this.git.run([...s,this.head,"--"],i));let o=Rt(wt(this.git.context,"index"),"index");
return nd(this.#e.index)&&gP(this.#e.index,o,{preserveTimestamps:!0}),Yi(await this.git.run([...s,"--"],{...i,GIT_INDEX_FILE:o}))}async changedSince(t,n=this.root){let[r,i]=await Promise.all([this.#r(
t,n),this.git.run(["ls-files","--others","--exclude-standard","-z"]).then(Yi)]);return{changed:[...r,...i],untracked:new Set(i)}}async sparsePatterns(){let{sparse:t}=this.#e;return nd(t)&&await this.git.
ask(["config","--bool","core.sparseCheckout"])==="true"?t:void 0}async hasLfsPointers(){let t=await this.git.list(["ls-files","-z","--",":(attr:filter=lfs)"]),n=a(r=>(wP(r,{throwIfNoEntry:!1})?.size??
1/0)<SP&&Uw(r,"latin1").startsWith("version https://git-lfs"),"isPointer");return t.some(r=>n(Rt(this.root,r)))}async#s(){let n=(await this.git.list(["config","--local","--includes","-z","--get-regexp",
vP])).map(s=>{let[o="",...c]=s.split(`
`);return[o,c.join(`
`)]});if(n.some(([s])=>s.endsWith(".extraheader")))return n;let i=n.some(([s])=>s==="core.sshcommand");return[...n,...L0(this.git.context,this.#t),...i?[]:P0(this.#t)]}async scratch(t){yP(t,{recursive:!0});
let n=[["core.hooksPath",Rt(t,".git","no-hooks")],["checkout.workers","0"]],[r,i]=await Promise.all([this.#s(),this.git.ask(["remote","get-url","origin"])]),s=new Ve(this.git.context,t,[...r,...n]);return await s.
init(this.head),i&&(this.git.context.secrets.addUrl(i,{query:!0}),await s.run(["remote","add","origin",i[0]==="."?Gw(this.root,i):i])),s}lendObjects({folder:t},n=[]){let{objects:r,shallow:i}=this.#e;Kw(
Rt(t,".git","objects","info","alternates"),`${pe(r)}
`);let s=(ce(()=>Uw(i,"utf8"))??"")+n.map(o=>`${o}
`).join("");s?Kw(Rt(t,".git","shallow"),s):bP(Rt(t,".git","shallow"),{force:!0})}async remoteCommitOf(t){if(!await this.git.ask(["remote","get-url","origin"]))return;let n=await this.scratch(wt(this.git.
context,"refs")),r=[`refs/heads/${t}`,`refs/tags/${t}`,`refs/tags/${t}^{}`];return(await n.persist(["ls-remote","origin",...r])).split(`
`).at(-1)?.split("	")[0]}async isOnOrigin(t){return(await(await this.scratch(wt(this.git.context,"refs"))).persist(["ls-remote","--heads","--tags","origin"])).includes(`${this.head}	`)?!0:await this.remoteMergeBase(
t?`refs/heads/${t}`:"HEAD")===this.head}async remoteMergeBase(t){let n=await this.scratch(wt(this.git.context,"history"));for(let r of[100,2e3,2**31-1]){await n.fetch(["--filter=tree:0",`--depth=${r}`],
`+${this.head}:refs/head`,`+${t}:refs/other`);let i=await n.ask(["merge-base","refs/head","refs/other"]);if(i)return i}throw new N(`Head shares no history with \`${t}\`.`)}};import{existsSync as LP}from"node:fs";import{join as PP,relative as NP}from"node:path";import{appendFileSync as xP,cpSync as kP,existsSync as Dr,mkdirSync as $P,readFileSync as AP,writeFileSync as EP}from"node:fs";import{dirname as CP,join as yt}from"node:path";async function Ww(e,t){let n=await e.hasLfsPointers()?{GIT_LFS_SKIP_SMUDGE:"1"}:{};return[["checkout","--quiet","--detach",t],n]}a(Ww,"checkoutOf");async function Vw(e,t){let n=await e.sparsePatterns();
return n?(kP(n,yt(t.folder,".git","info","sparse-checkout")),await t.run(["config","core.sparseCheckout","true"]),!0):!1}a(Vw,"matchSparseness");async function Yw(e,t){return AP(yt(e.folder,".git","HE\
AD"),"utf8").trim()!==t?!1:(await Promise.all([e.ask(["diff-index","--cached","--name-only",t]),e.ask(["ls-files","--deleted"])])).every(r=>r==="")}a(Yw,"isWhole");async function TP(e,t,n){let[r,i]=await Promise.
all([e.scratch(n),Ww(e,t)]);return e.lendObjects(r),await Vw(e,r),await r.ask(...i),await Yw(r,t)?r:void 0}a(TP,"borrow");async function OP(e,t,n){let r=await new Ve(e.git.context,n).ask(["cat-file","\
-e",t]);await Fn(n);let i=await e.scratch(n);if(await i.fetch(["--depth=1",...await Vw(e,i)?["--filter=blob:none"]:[]],t),await i.persist(...await Ww(e,t)),!await Yw(i,t))throw new N("Some of its file\
s did not arrive.");return e.lendObjects(i,r===void 0?[t]:[]),i}a(OP,"fetch");async function RP({root:e,head:t},n){let r=yt(n.folder,".git","info","sparse-checkout");if(!Dr(r))return;let i=await n.list(
["diff-tree","-r","-z","--name-status","--diff-filter=R","-M100%","HEAD",t]),s=i.flatMap((o,c)=>{let[l="",u=""]=i.slice(c+1,c+3);if(c%3!==0||!Dr(yt(e,u))||Dr(yt(n.folder,l)))return[];let[d,f]=[l.split(
"/"),u.split("/")];for(;d.length>1&&f.length>1&&d.at(-1)===f.pop();)d.pop();return`/${d.join("/").replace(/[\\*?[]/g,"\\$&")}`});s.length!==0&&(xP(r,`
${se(s).join(`
`)}
`),await n.persist(["read-tree","-mu","HEAD"]))}a(RP,"addRenamed");async function MP(e,{folder:t},n){let r=a((o,c)=>{let l=yt(t,".git",o);$P(CP(l),{recursive:!0}),EP(l,c.map(u=>`${u}
`).join(""))},"write"),i=await e.refs();r("packed-refs",i.map(({object:o,name:c})=>`${o} ${c}`));let s=i.find(({current:o})=>o)?.name;s&&(r(s,[n]),r("HEAD",[`ref: ${s}`]))}a(MP,"copyRefs");async function Ba(e,t,n){
let r=await TP(e,t,n)??await OP(e,t,n);if(await RP(e,r),await MP(e,r,t),!!Dr(yt(n,".gitmodules")))for(let i of await r.list(["ls-files","--stage","-z"])){let[,s,o]=/^160000 (\w+) \d\t(.+)$/s.exec(i)??
[];if(!s||!o)continue;let c=await e.submodule(o);c?await Ba(c,s,yt(n,o)):Dr(yt(n,o))&&!Dr(yt(e.root,o))&&await r.ask(["submodule","update","--quiet","--init","--recursive","--",o])}}a(Ba,"checkOut");async function _P(e,t,n,r){let{commit:i,fallback:s,missing:o,warning:c}=await zw(e,t);if(c&&r.push(c),!i)throw new N(o??"There is no base.");try{return await Ba(e,i,n),i}catch(l){if(!(l instanceof N))
throw l;if(!s||s===i){let u=t.rule==="ref"?Ot:N;throw new u(`The base commit ${Ue(i)} could not be fetched. ${l.message}`)}}return r.push(`The commit before this push, ${Ue(i)}, is gone or could not b\
e fetched, so head is compared with its parent.`),await Fn(n),await Ba(e,s,n),s}a(_P,"checkOutBase");async function IP(e,t){let n=await new Ve(e,t).run(["rev-parse","--git-dir"]).then(()=>"",ze);return n&&
!n.includes("not a git repository")?n.replace(/\.$/,""):"this is not a git repository, or it has no commit yet"}a(IP,"whyNoRepository");async function qP(e,t,n){if(n.rule==="none")return;if(n.rule==="\
pull-request"||n.rule==="commit")throw new N("The workspace is not a git repository. Run actions/checkout first; in a container, install git before that.");let r=await IP(e,t);if(n.rule==="ref")throw new N(
`The base \`${n.ref}\` cannot be found: ${r}.`);return`${r.replace(/^t/,"T")}.`}a(qP,"whyNoBase");async function DP(e,t,n,r){let i=PP(e.scratch,"base");if(ie(t.root,i))throw new N("The temporary folde\
r is inside the repository, where base would use head's `node_modules`. Set TMPDIR to a folder outside it.");try{let s=await _P(t,n,i,r.warnings);r.commits.base=s,Object.assign(r,await t.changedSince(
s,i));let o=rs("base",i,r.head,e.env);return LP(o.folder)?{...r,base:o}:{...r,missing:`Base has no folder \`${r.folder}\`.`}}catch(s){if(!(s instanceof N)||s instanceof Ot)throw s;return{...r,missing:s.
message}}}a(DP,"addBase");async function Jw(e,t,n,r){let[i]=await Promise.all([Da.around(e,t,r),n.rule!=="none"&&new Ve(e,t).assertRecent()]),s={root:i?.root??t,folder:t},o={repository:i,head:rs("head",
s.root,s,e.env),base:void 0,missing:void 0,changed:void 0,untracked:new Set,commits:{base:null,head:null},folder:pe(NP(s.root,t))||".",warnings:[]};if(J0(o.head,e.secrets),!i)return{...o,missing:await qP(
e,t,n)};let[c,l,u]=await Promise.all([i.committedAt(),i.isDirty(),n.rule==="none"?o:DP(e,i,n,o)]),d={head:i.head,committedAt:c.toISOString(),dirty:l||void 0};return{...u,commits:{...u.commits,...d}}}a(
Jw,"compare");async function Qw(e,t){let n=new Set(e.checks.flatMap(c=>Wn(c)??[])),r=["grep","--untracked","-I","-h","-o","-E","PERF_GATE_URL_[A-Z0-9_]*"],i=n.size>1&&t?(await t.git.ask(r)??"").split(`
`):void 0,s=a(({name:c})=>!i||i.includes(V0(c))||i.includes("PERF_GATE_URL_"),"isMentioned"),o=e.servers.filter(c=>!n.has(c.name)||c.port!==void 0||s(c));return new Map(e.servers.map(c=>{let l=new Set(
[c,...c.source.type==="url"?[]:o]);for(let{needs:u}of l)for(let d of e.servers)u.includes(d.name)&&l.add(d);return[c.name,[...l]]}))}a(Qw,"neededServers");async function Xw(e,t,n,r){let i=new Map;for(let s of t){let o=[s],[c]=Ie("page",o);if(c?.discover&&!r(s)){await n.head([s]);let{discoverPages:l}=await import("./discover-NTUSRTZ5.js"),u={context:e,
sides:n.sidesFor(s,!1),servers:n.serversOf(s)};o=await l(c,c.discover,u)}for(let l of o)i.set(j(ue(l)),l)}return[...i.values()]}a(Xw,"expandPages");var Zw=tn(vr(),1);import{posix as BP}from"node:path";function ev(e,t){let n=[...new Set(e.map(({name:i})=>i))],r=t.find(i=>!n.includes(i));if(r!==void 0)throw new N(`\`--only ${r}\` names no check. ${le(r,n)}`);return t.length>0?e.filter(({name:i})=>t.includes(
i)):e}a(ev,"onlyNamed");function tv(e,t,{folder:n,head:r}){let i=a(d=>d.map(f=>An(BP.join(xr(n),f),r.root,t)),"placed"),s=a(d=>(0,Zw.default)(d.flatMap(f=>[f,`${f}/**`]),{dot:!0}),"matcher"),o=i(e.filter(
d=>!d.startsWith("!"))),c=o.length>0?s(o):()=>!0,l=s(i(e.filter(d=>d.startsWith("!")).map(d=>d.slice(1)))),u=a(d=>o.some(f=>f.startsWith(`${xr(d)}/`)),"holds");return t.some(d=>(c(d)||u(d))&&!l(d))}a(
tv,"concerns");function nv({whenChanged:e},t){let{changed:n}=t;if(!(!e||!n||tv(e,n,t)))return`No changed file matches \`when-changed\` (${oe(e,4)}).`}a(nv,"whySkipped");async function rv(e,t){let n=e.
length>0?await t.repository?.git.list(["ls-files","-z"]):void 0,r=e.filter(({whenChanged:i=[]})=>n&&!tv(i,n,t));return se(r.map(({name:i})=>i)).map(i=>`The \`when-changed\` of \`${i}\` matches no file \
in the repository, so the check never runs.`)}a(rv,"neverTriggered");var ja=class{static{a(this,"Observations")}#e;#t=new Map;constructor(t){this.#e=t;for(let n of t.budgets){let{metric:r,endpoint:i}=n;this.#t.set(`${i} ${r.name}`,{metric:r,endpoint:i,budget:n,observations:[]})}}add(t){
for(let{metric:n,endpoint:r,observation:i}of t){let s=typeof n=="string"?me(this.#e.kind,n):n;if(!s)continue;let o=`${r} ${s.name}`,c=ap(this.#e.budgets,s.name,r),l=this.#t.get(o)??{metric:s,endpoint:r,
budget:c,observations:[]};this.#t.set(o,l),l.observations.push(i)}}get series(){let t=St[this.#e.kind],n=a(({metric:o,endpoint:c})=>{if(c)return 2*t.length;let l=t.findIndex(({name:u,pattern:d})=>d?.test(
o.name)??u===o.name);return l<0?t.length:l},"rank"),r=[...this.#t.values()],i=new Set(r.flatMap(({metric:o,endpoint:c})=>c?o.name:[])),s=a(({metric:o,endpoint:c,observations:l})=>!!o.perPage&&!c&&l.length===
0&&i.has(o.name),"isHandedOn");return r.filter(o=>!s(o)).toSorted((o,c)=>n(o)-n(c))}};import{createHash as pN}from"node:crypto";function is(e,t){let n=t>2?~~(4294967296/t)*t:4294967296,r=e.next()+2147483648;for(;r>=n;)r=e.next()+2147483648;return r%t}a(is,"uniformIntInternal");function rd(e,t){if(t<0){let n=-t;e.sign=-1,e.data[0]=
~~(n/4294967296),e.data[1]=n>>>0}else e.sign=1,e.data[0]=~~(t/4294967296),e.data[1]=t>>>0;return e}a(rd,"fromNumberToArrayInt64");function jP(e,t,n){let r=t.data[1],i=t.data[0],s=t.sign,o=n.data[1],c=n.
data[0],l=n.sign;if(e.sign=1,s===1&&l===-1){let h=r+o,g=i+c+(h>4294967295?1:0);return e.data[0]=g>>>0,e.data[1]=h>>>0,e}let u=r,d=i,f=o,p=c;s===-1&&(u=o,d=c,f=r,p=i);let m=0,y=u-f;return y<0&&(m=1,y=y>>>
0),e.data[0]=d-p-m,e.data[1]=y,e}a(jP,"substractArrayInt64");function FP(e,t,n){let r=n[0]+1;for(t[0]=is(e,r),t[1]=is(e,4294967296);t[0]>=n[0]&&(t[0]!==n[0]||t[1]>=n[1]);)t[0]=is(e,r),t[1]=is(e,4294967296);
return t}a(FP,"uniformArrayIntInternal");var HP=Number.MAX_SAFE_INTEGER,zP={sign:1,data:[0,0]},UP={sign:1,data:[0,0]},iv={sign:1,data:[0,0]},id=[0,0];function KP(e,t,n,r){let i=r<=HP?rd(iv,r):jP(iv,rd(
zP,n),rd(UP,t));return i.data[1]===4294967295?(i.data[0]+=1,i.data[1]=0):i.data[1]+=1,FP(e,id,i.data),id[0]*4294967296+id[1]+t}a(KP,"uniformLargeIntInternal");function sv(e,t,n){let r=n-t;return r<=4294967295?
is(e,r+1)+t:KP(e,t,n,r)}a(sv,"uniformInt");var GP=[3639956645,3750757012,1261568508,386426335],WP=class ov{static{a(this,"XoroShiro128Plus")}constructor(t,n,r,i){this.s01=t,this.s00=n,this.s11=r,this.s10=i}clone(){return new ov(this.s01,this.s00,
this.s11,this.s10)}next(){let t=this.s00+this.s10|0,n=this.s10^this.s00,r=this.s11^this.s01,i=this.s00,s=this.s01;return this.s00=i<<24^s>>>8^n^n<<16,this.s01=s<<24^i>>>8^r^(r<<16|n>>>16),this.s10=r<<
5^n>>>27,this.s11=n<<5^r>>>27,t}jump(){let t=0,n=0,r=0,i=0,s=this.s01,o=this.s00,c=this.s11,l=this.s10;for(let u=0;u!==4;++u){let d=GP[u];for(let f=1;f;f<<=1){d&f&&(t^=s,n^=o,r^=c,i^=l);let p=l^o,m=c^
s,y=o,h=s;o=y<<24^h>>>8^p^p<<16,s=h<<24^y>>>8^m^(m<<16|p>>>16),l=m<<5^p>>>27,c=p<<5^m>>>27}}this.s01=t,this.s00=n,this.s11=r,this.s10=i}getState(){return[this.s01,this.s00,this.s11,this.s10]}};function av(e){return new WP(-1,~e,e|0,0)}a(av,"xoroshiro128plus");var cv=1.33,lv=8,VP=.1;function sd(e,{unit:t},n){return{...e,describe:a(i=>{let s=us(i,e.value,t),o=`the ${n} of ${qn(e.value,t)}`;return U(i,e)?`${s} is ${e.past==="above"?"over":"under"} ${o}`:`${s}\
 meets ${o}`},"describe")}}a(sd,"limitOf");function YP(e,t,{unit:n}){return!(n==="points"?[t-lv,Math.min(100,t+lv)]:[t/cv,t*cv]).some(i=>U(i,e))}a(YP,"isClearOf");function JP(e,t){let{metric:n,head:r,
line:i}=t,s=e.map(c=>({start:c.start,line:i.value,head:c.head??0})),o=Sa(s,t);return pa(e,"head",n)?ka(o,r,n):n.nature==="share"?$a(o,ya(Mr(e,"head"),Lr(t)),t):o.starts<Ye?{...o,range:void 0}:o}a(JP,"\
ownStanding");function Fa(e){let t=Tn(e),n=t.some(r=>Qt(r,e.metric));return{head:On(t,"head",e.metric)??0,raced:n}}a(Fa,"ownFigure");function uv(e,t,n){let{metric:r,observations:i}=t,{head:s,raced:o}=Fa(
t),c=!o&&i.some(g=>Qt(g,r)),l=e.describe(s)+(c?", with head running by itself":""),u=U(s,e);if(Ne(i))return{verdict:u?"fail":"pass",reason:`${l}.`};if(o)return!u&&!r.flatteredByPinning?{verdict:"pass",
reason:`${l}.`}:{verdict:"inconclusive",reason:`${l}, but it was only measured with the server held to one CPU.`,advice:Xt,need:{step:"alone",claim:"owed"}};let d=Tn(t),f=JP(d,{metric:r,head:s,line:e,
tests:n});if(Fe(d,"head").every(g=>YP(e,g,r))||Nr(f,e))return{verdict:"pass",reason:`${l}.`};if(Pr(f,e))return{verdict:"fail",reason:`${l}.`};let m=xa(f,e,gt(e,VP*Math.abs(e.value))),y={step:En(d).length>
0?"fresh":"alone",claim:m};return u?{verdict:"inconclusive",reason:`${l}, but that may be noise.`,advice:Xt,need:y}:{verdict:"pass",reason:`${l}, though narrowly.`,need:y}}a(uv,"judgeLimit");function od(e,t){
let{metric:n}=t,{head:r,raced:i}=Fa(t),s=U(r,e),o=i&&(s?n.nature==="timed":n.flatteredByPinning);return{verdict:s?"warn":"pass",reason:`${e.describe(r)}.`,need:o?{step:"alone",claim:"owed"}:void 0}}a(
od,"judgeSoftLimit");function fv({base:e,head:t},{unit:n},r){let{ratio:i,amount:s}=r,[o,c]=[Math.abs(t-e),Aa(r,e)],l=i!==void 0&&e!==0&&(s===void 0||s<c),u=a((p,m)=>l?F(p/Math.abs(e),"fraction",m):Dn(p,n,m,c||p),"format"),
d=l?` (${Dn(o,n,2)})`:e===0?" from 0":"",f=$d(o,c,2,u)+d;return{happened:o===0?"It did not change":`It ${t>e?"rose":"fell"} by ${f}`,tolerance:e===0&&s===void 0?F(i??0,"fraction",7):u(c,7),allowing:a(
p=>u(l?Ka(p/Math.abs(e))*Math.abs(e):Ka(p),3),"allowing")}}a(fv,"termsOf");function ad(e,t,n){let{base:r,head:i,line:s}=e,o=fv(e,t,n),c=_r(r,t);return U(i,c)?U(i,s)?`${o.happened}, which is more than \
the tolerance of ${o.tolerance}.`:U(i,gt(c,Aa(n,r)))?`${o.happened}, but a change of up to ${Dn(t.floor,t.unit)} counts as noise.`:`${o.happened}, which is within the tolerance of ${o.tolerance}.`:`${o.
happened}, so it is within the tolerance of ${o.tolerance}.`}a(ad,"describeChange");function dv(e,t,n,r){let{base:i,head:s,line:o,standing:c}=e,l=fv(e,t,n),u=`${l.happened}, and the tolerance is ${l.tolerance}`;
if(!c.range)return{reason:`${u}, but it was measured too few times to judge.`,advice:r};let d=`${u}, but the measurements leave room for doubt.`;if(U(c.centre,o)||U(s,o))return{reason:`${d} It is prob\
ably a regression.`,advice:r};let[f,p]=Xi(c.range,o),m=c.enough&&U(f,_r(i,t)),y=Math.abs(p-i),h=y<=2*Math.abs(o.value-i)?`, or widen \`tolerance\` to ${l.allowing(y)}`:"";return{reason:`${d} It is ${m?
"worse, but ":""}probably within the tolerance.`,advice:r+h}}a(dv,"describeDoubt");var QP=.5;function Ha({base:e,line:t,standing:n},{metric:r}){let{centre:i,range:s,starts:o}=n,c=xa(n,t,gt(t,QP*Math.abs(t.value-e)));return s||c!=="wanted"?{step:"fresh",claim:c}:r.nature==="counted"?
{step:"paired",claim:"owed"}:{step:!U(i,gt(t,-2*Bf*Math.abs(i)))&&o===1?"paired":"fresh",claim:c}}a(Ha,"needOf");function za(e,{base:t,head:n,line:r,standing:i}){let s=gt(r,(e-1)*Math.abs(r.value-t));
return!U(i.centre,s)&&!U(n,r)}a(za,"usesAtMost");function cd(e,{metric:t},n){return{verdict:U(e.head,e.line)?"warn":"pass",reason:ad(e,t,n)}}a(cd,"judgeFigure");function XP({head:e,line:t},n){if(!U(e,
t))return{verdict:"pass",reason:n};let r=`This only warns, because it may be noise. To make it fail, give \`results\` at least ${Ye} files each for base and head.`;return{verdict:"warn",reason:`${n} ${r}`}}
a(XP,"judgeTooFew");function pv(e,t,n){let{metric:r}=t,{line:i,standing:s}=e,o=Cn(t.observations);if(o.every(({method:u})=>u==="identical"))return{verdict:"pass",reason:"Base and head serve the same b\
ytes, so it cannot have changed."};let c=ad(e,r,n),l=Ne(o)||r.exact;return Nr(s,i)?{verdict:"pass",reason:c}:Pr(s,i)?{verdict:"fail",reason:l?c:`${c} Measuring again confirmed it.`}:l&&!s.range?XP(e,c):
{verdict:"inconclusive",...dv(e,r,n,l?"To be sure, give `results` more files":Xt),need:Ha(e,t)}}a(pv,"judgeTolerance");var ZP={ratio:.1};function eN(e,t,n,r,i){let s=r.metric.exact||Ne(r.observations);if(Fe(r.observations,"base").every(d=>!U(d,t)))return s||n.standing.starts>=Ye?e:{verdict:"inconclusive",reason:`${e.reason}\
 Base met it, but was measured only once or twice.`,advice:Xt,need:{step:"fresh",claim:"owed"}};let o={...e,reason:`${e.reason} Head is worse than base, so \`inherited: warn\` does not excuse it.`};if(Pr(
n.standing,n.line))return o;let c=Zi(r,ZP,i),l=n.head===0?n.base:n.base*(Fa(r).head/n.head);if(!U(l,t)||U(c.head,c.line))return s?o:{verdict:"inconclusive",reason:`${e.reason} Head looks worse than ba\
se, but that may be noise.`,advice:Xt,need:Ha(n,r)};let u=Nr(c.standing,c.line)&&!n.standing.suspect;return{verdict:"warn",reason:`${e.reason} Base breaks it too, and head is not worse, so this only w\
arns.`,need:u?void 0:Ha(n.standing.suspect?n:c,r)}}a(eN,"excuse");function Ua(e,t,n,r){let i=uv(e,t,r),s=i.verdict==="fail"&&Zi(t,{},r);return s?n==="warn"?eN(i,e,s,t,r):!t.observations.some(c=>Qt(c,t.
metric))&&U(s.base,e)?{...i,reason:`${i.reason} Base breaks it too.`}:i:i}a(Ua,"judgeHardLimit");var tN=1e-6;function mv(e,t,n){let r=e.observations.find(({caveat:p})=>p)?.caveat;if(r)return{verdict:"skipped",reason:r};let i=Tn(e),s=i.filter(({crossed:p})=>p).length;if(s===0)return{verdict:"pass",
reason:"The script's threshold held."};let o=i.length>1?` in ${s} of ${i.length} runs`:"";if(Ne(i)&&s<i.length)return{verdict:"inconclusive",reason:`The script's threshold was crossed${o}, which may b\
e noise.`};let c=i[0]?.bound,l=c!==void 0&&c>.5&&c<=1?1-c:Math.abs(c??1),u=a((p,m=!1)=>{if(p===null)return null;let y=c===void 0?l:Math.max(Math.abs(p-c),tN*Math.max(1,l));return m?l+y:l-y},"restated"),
d=e.observations.map(p=>({...p,base:u(p.base,p.baseCrossed),head:u(p.head,p.crossed)})),f={value:l,past:"above",describe:a(p=>`The script's threshold ${U(p,f)?"was":"held, and was only"} crossed${o}`,
"describe")};return Ua(f,{...e,observations:d},t,n)}a(mv,"judgeThreshold");var nN=5,rN=.5,hv=["fail","inconclusive","warn","skipped","pass","info"];function Mn(e,t,n,r){let{metric:i,endpoint:s,budget:o}=t,{max:c,min:l,warn:u,tolerance:d,creep:f}=o??{};return{...e,endpoint:s,
metric:i.name,unit:i.unit,base:null,head:null,change:null,interval:null,budget:o&&{max:c,min:l,warn:u,tolerance:d,creep:f,origin:o.origin},verdict:n,reason:r,causes:[],observations:[]}}a(Mn,"emptyRow");
function iN({metric:e,endpoint:t},{policy:n,baseWanted:r,baseMeasured:i}){let s=t&&e.perPage?"page":"metric";return i?{verdict:"skipped",reason:`The tolerance was not judged, because base does not hav\
e this ${s}.`}:r&&n.noBase==="fail"?{verdict:"fail",reason:"There is no base to compare with. That fails, because `no-base` is set to `fail`."}:{verdict:"skipped",reason:"The tolerance was not judged,\
 because there is no base to compare with."}}a(iN,"withoutBase");function sN(e,t,n,r){let i=pv(e,t,n);if(i.verdict!=="inconclusive")return i;let s=cd(e,t,n);return r?za(1,e)?za(r.clear,e)||e.standing.
starts>=Ye?s:{...s,need:{step:"fresh",claim:"wanted"}}:i:cp({tolerance:n})&&za(rN,e)?s:i}a(sN,"judgeChange");function oN(e,t,n,r){let{metric:i,observations:s}=e,{policy:o,tests:c}=n;if(i.name.startsWith(
Je))return[mv(e,o.inherited,c)];let{max:l,min:u,warn:d,tolerance:f}=e.budget??{},p=s.find(b=>b.caveat)?.caveat,m=a((b,w)=>{if(b===void 0)return[];let S=sd({value:b,past:w},i,"limit");return p?od(S,e):
Ua(S,e,r?.inherited??o.inherited,c)},"hard"),y=p?cd:sN,h=[m(l,"above"),m(u,"below"),f?t?y(t,e,f,r):iN(e,n):[],d===void 0?[]:od(sd(_r(d,i),i,"soft limit"),e)].flat(),g=h.some(({verdict:b})=>b==="warn");
return p&&g?[...h,{verdict:"warn",reason:p}]:h}a(oN,"findingsOf");function aN({base:e,head:t,steady:n,standing:r}){let i=n?void 0:r.range,s=a(o=>(o-e)/Math.abs(e),"relative");return{base:e,head:t,change:e===
0?null:s(t),interval:i&&e!==0?[s(i[0]),s(i[1])]:null,deltaInterval:i&&[i[0]-e,i[1]-e]}}a(aN,"changeFields");function cN(e,{budget:t}){if(e.length===0)return t?.creep?"Its only budget is `creep`.":"It \
has no budget.";let n=e.findLast(r=>r.advice)?.advice;return[...e.map(({reason:r})=>r),...n?[`${n}.`]:[]].join(" ")}a(cN,"reasonOf");function gv(e,t,n,r){let{metric:i,budget:s,observations:o}=t,c=Zi(t,
s?.tolerance??{},n.tests),l=oN(t,c,n,r),u=hv.find(k=>l.some(E=>E.verdict===k)),d=l.filter(k=>k.verdict===u||u==="skipped"),f=Tn(t),[p]=c?Cn(o):f,m=On(f,"head",i),y=p&&Qt(p,i)&&!f.includes(p),{nature:h,
better:g,floor:b}=i,w={...Mn(e,t,u??"info",cN(d,t)),...c?aN(c):{head:m},method:p?.method,headAlone:(y?m:null)??void 0,traits:{nature:h,better:g,floor:b},observations:o},S=l.flatMap(({need:k})=>k??[]);
return n.recorded&&s?.creep&&c&&!c.steady&&c.standing.starts<nN&&S.push({step:"fresh",claim:"wanted"}),{row:w,needs:u==="fail"||Ne(o)?[]:S}}a(gv,"judgeLook");function lN(e,t,n,r){let i=t.budget&&ga(r,
t.budget),{row:s,needs:o}=gv(e,{...t,budget:i},n,ha[r]),{told:c,quick:l}=ha[r],u=c?`${c}, ${s.reason.charAt(0).toLowerCase()}${s.reason.slice(1)}`:s.reason;return{row:{...s,look:r,reason:u},needs:o.map(
({step:d,claim:f})=>({look:r,step:d==="alone"?d:"fresh",claim:f==="owed"&&!l?"earned":f}))}}a(lN,"judgeSecondLook");function yv(e,t,n){let r=[...Z(t.observations,({look:l})=>l)].map(([l,u])=>{let d={...t,
observations:u};return l?lN(e,d,n,l):gv(e,d,n)}),i=a(({row:l})=>hv.indexOf(l.verdict)+(l.look?.5:0),"rank"),{row:s}=r.reduce((l,u)=>i(u)<i(l)?u:l),o=s.verdict==="fail"?[]:r.flatMap(l=>l.needs),c=s.verdict===
"inconclusive"&&!s.look&&o.some(({claim:l})=>l==="owed");return{row:{...s,budget:Mn(e,t,s.verdict,"").budget,observations:t.observations},needs:c?o.filter(({look:l})=>!l):o}}a(yv,"judgeRow");function ld(e,t,n){let r=e.budgets.filter(({optional:c})=>!c),s=(r.length>0?r:e.budgets.slice(0,1)).map(c=>({metric:c.metric,endpoint:c.endpoint,budget:c})),o=St[e.kind].slice(0,1).map(c=>({metric:c}));
return(s.length>0?s:o).map(c=>Mn(ue(e),c,t,n))}a(ld,"unmeasuredRows");function bv(e,t){return e.verdict==="pass"||e.verdict==="inconclusive"?{...e,verdict:"info",reason:t}:e}a(bv,"setAside");function uN(e,t){
return me(e.kind,e.metric)?.flatteredByErrors?bv(e,`Speed was not judged, because ${t}. Fix that first.`):e}a(uN,"setAsideLatency");function fN(e){let t=e.filter(({row:i,needs:s})=>i.verdict==="inconc\
lusive"&&s.length>0),n=a(({needs:i})=>i.some(({claim:s})=>s==="earned"),"leansPast"),r=a(i=>{let s=se(t.filter(u=>n(u)===i).map(({row:u})=>u.metric)),[o,c]=[oe(s,4),s.length>1?"are":"is"];return`Measu\
ring stopped when another budget failed, and ${i?`${o} may be over budget too`:`${o} ${c} undecided`}. Fix that failure, and the next run will tell.`},"reasonFor");return e.map(i=>({row:t.includes(i)?
{...i.row,reason:r(n(i))}:i.row,needs:i.needs.filter(({claim:s})=>s==="owed")}))}a(fN,"stopped");function dN({row:e,needs:t},{policy:n}){return e.verdict!=="inconclusive"||n.inconclusive!=="fail"?{row:e,
needs:t}:{row:{...e,verdict:"fail",reason:`${e.reason} This fails because \`inconclusive\` is set to \`fail\`.`},needs:t}}a(dN,"withPolicy");function wv(e,t,n,r){let i=ue(e),s=a(({observations:h},g)=>Fe(
h,g).length>0,"has"),o=t.filter(({budget:h,metric:g})=>h??g.headline),c=o.some(h=>s(h,"base")),l=n.tests+t.filter(({metric:h})=>h.name.startsWith(Je)).length,u=o.flatMap(h=>{if(s(h,"head"))return[yv(i,
h,{...n,tests:l,baseMeasured:c})];let{metric:g,budget:b,observations:w}=h;if(g.needsBase&&!c&&b&&!b.optional)return[{row:Mn(i,h,"skipped","There is no base to compare with."),needs:[]}];let S=b?!b.optional||
s(h,"base"):g.name.startsWith(Je)&&!Ne(w),k=s(h,"base")?`Base has a value for ${ee(g.name)}, but head has lost it. `:"";return S?[{row:Mn(i,h,"error",k+r(h)),needs:[]}]:[]}),d=u.filter(({row:h})=>h.verdict===
"fail"),f=d.length>0?fN(u):u.map(h=>dN(h,n)),p=f.map(({row:h})=>h),m=a(({budget:h,metric:g})=>!!h||g.startsWith(Je),"isJudged");if(e.budgets.length>0&&!p.some(m)){let[h]=t.filter(({budget:w})=>w),b=`N\
othing was judged, because head has a value for none of its budgets (${oe(e.budgets.map(({metric:w})=>w.name),4)}). ${h?r(h):""}`;p.unshift(...ld(e,"error",b))}let[y]=d.flatMap(({row:h})=>!h.endpoint&&
me(h.kind,h.metric)?.voids||[]);return y?{rows:p.map(h=>uN(h,y)),needs:[]}:{rows:p,needs:f.flatMap(({row:h,needs:g})=>g.map(b=>({...b,metric:h.metric})))}}a(wv,"judgeCheck");function vv(e,t,n){return n.
length===0?t:[...n.map(({metric:i,count:s,reason:o})=>({...Mn(ue(e),{metric:{name:i,unit:"count"}},"fail",o),base:0,head:s,method:"exact",observations:[{method:"exact",start:0,base:0,head:s}]})),...t.
map(i=>bv(i,"The budgets were not judged, because a broken page looks faster than it is. Fix the page first."))]}a(vv,"withFaults");var ud={times:4,rounds:8},mN=20,hN=1e3;function*gN(e,t){let n=pN("sha1").update(`${t} ${j(ue(e))}`),r=av(n.digest().readInt32BE());for(;;){let i=sv(r,0,1023)<512?["base","head"]:["head","base"];yield i,
yield i.toReversed()}}a(gN,"ordersFor");function yN(e){let t=["fresh","paired","alone"].find(i=>e.some(s=>s.step===i)),n=e.filter(i=>i.step==="alone"==(t==="alone")),r=[...new Set(n.map(({metric:i})=>i))];
return t&&{step:t,metrics:r,looks:[...new Set(n.map(({look:i})=>i??"main"))]}}a(yN,"nextAsk");async function Sv(e){let{check:t,measurer:n,hasBase:r,rules:i,seed:s,now:o,onRound:c}=e,l=new ja(t),u=gN(t,
s),d=o(),f={step:"paired",metrics:lp(t),looks:["main",...vd]};for(let p=1,m=0;;p++){let y=r&&f.step!=="alone"?u.next().value:["head"];l.add(await n.round({...f,order:y}));let{rows:h,needs:g}=wv(t,l.series,
i,({metric:E,endpoint:C})=>n.whyMissing(E,C)),b=o()-d-(n.overtime??0),w=a(E=>b<E*t.time&&p<hN,"lasts"),S={wanted:w(1),earned:w(ud.times)||p<ud.rounds,owed:w(ud.times)||++m<=mN},k=yN(g.filter(({claim:E})=>n.
repeatable&&S[E]));if(c(h,k),!k)return{rows:h,rounds:p,series:l.series};f=k}}a(Sv,"sample");import{randomInt as qN}from"node:crypto";import{availableParallelism as bN,cpus as wN,totalmem as vN}from"node:os";function xv({env:e,tools:t,machine:n}){let r=e.ImageOS?{image:`${e.ImageOS} ${e.ImageVersion??""}`.trim()}:{};return{tools:{"perf-gate":Pd(),node:process.versions.node,...t},machine:{platform:`${process.
platform} ${process.arch}`,cpu:wN()[0]?.model??"unknown",cpus:bN(),memory:F(vN(),"bytes"),...r,...n}}}a(xv,"describeMachine");import{existsSync as TN}from"node:fs";import{join as ON}from"node:path";var Ev=tn(vr(),1);var kv={inconclusive:"inconclusive",noBase:"no-base",inherited:"inherited"};function SN(e,t){return!e||!t?e!==void 0:(t.ratio??0)>(e.ratio??0)||(t.amount??0)>(e.amount??0)}a(SN,"isWider");function xN(e,t){
let n=a(s=>(t[s]??1/0)>(e[s]??1/0),"raised"),r=a(s=>(t[s]??-1/0)<(e[s]??-1/0),"lowered"),i=e.metric.better==="lower"?n("warn"):r("warn");return n("max")||r("min")||i||xd.some(s=>SN(e[s],t[s]))}a(xN,"i\
sLooser");function $v(e){let t=Oe(e,{bundle:a(({files:n,compression:r})=>({files:n.join(", "),compression:r}),"bundle"),page:a(({block:n})=>({block:n.join(", ")||void 0}),"page"),load:a(({thresholds:n})=>({
thresholds:n?void 0:"off"}),"load")});return{"when-changed":e.whenChanged?.join(", "),...t}}a($v,"gatesOf");function kN({traffic:e}){return e?.engine==="built-in"?e.rate?{rate:e.rate}:{rate:1/0,connections:e.
connections}:e?{duration:e.duration??1/0,vus:e.vus??1/0}:{}}a(kN,"amountsOf");function $N(e,t,n){let[r,i]=Ie("load",n?[t,n]:[]).map(kN);return Object.entries(i??{}).flatMap(([s,o])=>{let c=r?.[s]??0,l=a(
u=>u===1/0?s==="rate"?"no limit":"the script's own":s==="duration"?Bn(u/1e3):F(u,"number")+(s==="rate"?"/s":""),"say");return o<c?{name:`${e} ${s}`,base:l(c),head:l(o)}:[]})}a($N,"lighterLoad");function AN(e,t,n){
if(!n&&t.budgets.length>1)return[{name:e,base:W(t.budgets.length,"budget"),head:"removed"}];let r=a(({endpoint:d,metric:f})=>[d??[],f.name].flat().join(" "),"keyOf"),i=new Map(n?.budgets.map(d=>[r(d),
d])),s=a(d=>Ed(d,d.metric.unit).join(", "),"describe"),o=t.budgets.flatMap(d=>{let f=i.get(r(d));return f&&!xN(d,f)?[]:[{name:`${e} ${r(d)}`,base:s(d),head:f?s(f):"removed"}]}),[c,l]=[$v(t),n?$v(n):{}],
u=Object.entries(l).flatMap(([d,f])=>f!==void 0&&f!==c[d]?[{name:`${e} ${d}`,base:c[d]??(d==="block"?"nothing":"always"),head:f}]:[]);return[...o,...u,...$N(e,t,n)]}a(AN,"compareChecks");function EN(e,{
checks:t}){let{path:n="",device:r}=ue(e),i=a(c=>c.replace(/(?<=.)\/$/,""),"trimmed"),s=a(c=>Ev.default.isMatch(i(n),i(c)),"matches"),o=Ie("page",t).find(c=>c.name===e.name&&c.device===r&&c.discover?.by===
"glob"&&s(c.path)&&!c.discover.exclude.some(s));return o?.discover&&{...o,budgets:o.discover.budgetsFor(n)}}a(EN,"foundByGlob");function Av(e){let t=Oe(e,{bundle:a(({files:n,sizeLimit:r})=>[n,r],"bund\
le"),page:a(({path:n,device:r})=>[n,r],"page"),load:a(({traffic:n})=>n?.engine==="built-in"?n.requests.map(({method:r,path:i})=>[r,i]):n?.script,"load")});return JSON.stringify([e.kind,e.results,Wn(e),
t])}a(Av,"subjectOf");function CN(e,t){let n=a(r=>e.servers.some(i=>i.name===r&&i.taps)&&Ie("load",e.checks).some(({server:i,budgets:s})=>i===r&&s.some(({metric:o})=>o.source==="taps")),"wasCounted");
return t.servers.filter(({name:r,taps:i})=>!i&&n(r)).map(({name:r})=>({name:`${r} taps`,base:"true",head:"false"}))}a(CN,"untapped");function Cv(e,t){let n=new Map(t.checks.map(l=>[j(ue(l)),l])),r=new Set(
e.checks.map(l=>j(ue(l)))),i=Z([...n].flatMap(([l,u])=>r.has(l)?[]:u),Av),s=Z(e.checks,({kind:l,name:u})=>`${l} ${u}`),o=e.checks.flatMap(l=>{let u=ue(l),f=(s.get(`${l.kind} ${l.name}`)?.length??0)>1?
`${l.name} ${u.path} ${u.device}`:l.name,p=n.get(j(u))??EN(l,t)??i.get(Av(l))?.shift();return AN(f,l,p)}),c=Object.keys(kv).filter(l=>e.policy[l]==="fail"&&t.policy[l]==="warn").map(l=>({name:kv[l],base:"\
fail",head:"warn"}));return[...o,...CN(e,t),...c]}a(Cv,"findLoosened");function Tv(e,t){let n=a(({budgets:i})=>JSON.stringify(i.map(xs)),"limitsOf"),r=new Map(e.checks.map(i=>[j(ue(i)),n(i)]));return new Set(
t.checks.filter(i=>r.get(j(ue(i)))!==n(i)).map(({name:i})=>i))}a(Tv,"findRebudgeted");async function Ov(e,t,n){let r=await R0(e,t.folder,t.budgets),i=ev(r.checks,t.only??[]),s=await Jw(e,t.folder,t.base,t.credentials),{commits:o,folder:c,repository:l}=s;Object.assign(n,{commits:o,workingDirectory:c,
creepCommits:r.creepCommits}),t.budgets&&(n.budgetsFile=r.file);let u=a(k=>k.forEach(E=>Lt(n,"unseen",E)),"unseen");u([...s.warnings,...r.blindSpots]);for(let k of r.warnings)Lt(n,"file",k);let d=await M0(
e,s.base?.folder,r.file);!d&&s.base&&TN(ON(s.base.folder,r.file))&&Lt(n,"run",`Base's \`${r.file}\` could not be read, so budgets that this change loosens are not listed.`),n.loosened=d?Cv(d,r):[];let f=new qa(
e,r,s,await Qw(r,l)),p=d&&Tv(d,r),m=a(k=>p?.has(k.name)?void 0:nv(k,s),"skipped");u(await rv(i.filter(m),s));let y=await Xw(e,i,f,m);u(g0(r,[...r.checks.filter(k=>!i.includes(k)),...y]));let h=t.shard?
fp(y,t.shard):y,g=h.filter(k=>!m(k));n.planDigest=dp(y,r);for(let k of[...sa({checks:g},t.folder),s.missing??[]].flat())e.log.say(k);let b=new Ea(e);await Promise.all([f.both(g,()=>b.getAhead(g,s.head.
folder)),b.install(g)]);let w=[...new Set(g.flatMap(k=>k.results?[]:f.serversOf(k)))];w.length>0&&u((await import("./shared-state-W5YJJ4VM.js")).migrationDoubt(w,s));let S={policy:r.policy,tests:ew(y),
baseWanted:t.base.rule!=="none",recorded:t.recorded??!1};return{changed:s.changed,plan:r,checks:h,skipped:m,builds:f,measurers:b,rules:S}}a(Ov,"getReady");var RN=.1;function Rv({budgets:e},t){let[n]=t.filter(({kind:c,metric:l,endpoint:u,base:d,head:f})=>me(c,l)?.neverVanishes&&d&&f!==null&&(u?f===0:f<RN*d)),r=t.some(({base:c})=>c!==null),i=a(c=>e.some(({
metric:l,endpoint:u,tolerance:d,optional:f})=>l.name===c.metric&&u===c.endpoint&&d&&!f),"isWritten"),s=t.filter(c=>r&&c.verdict==="skipped"&&i(c)).map(({endpoint:c,metric:l})=>c?`${c} ${l}`:l),o=a(c=>F(
c??0,"bytes"),"size");return[n?`\`${n.metric}\`${n.endpoint?` of ${ee(n.endpoint)}`:""} fell from ${o(n.base)} to ${o(n.head)}. Check that the build works, and that the code has not moved to files tha\
t the check does not match.`:[],s.length>0?`Base has no value for ${oe(s,4)}, so no tolerance was judged there.`:[]].flat()}a(Rv,"doubtsOf");var MN=20,LN={paired:"measuring some more",fresh:"restarting and measuring again",alone:"measuring head by itself"};function fd(e,t,n){let r=t==="error"?n:void 0,i={...ue(e),notes:[],rounds:0,seconds:0,
error:r};return{rows:ld(e,t,n.message),details:i,warnings:[]}}a(fd,"unmeasured");async function PN(e,t,n,r,{log:i}){let s=a(({verdict:l,observations:u})=>l==="fail"||l==="warn"&&u.some(({caveat:d})=>d),
"isPast"),o=t.filter(l=>s(l)&&l.base!==null),c=a(l=>n.find(({metric:u})=>u.name===l.metric)?.metric.explainedBy??[],"cluesOf");if(o.length===0)return[];try{let l=await i.during(`${Nt(e)}: looking for \
causes`,async()=>r.explain?.(o,new Set(o.flatMap(c))));for(let u of o)u.causes=c(u).flatMap(d=>l?.(d,u)??[]).slice(0,MN);return[]}catch(l){return[`Causes could not be collected: ${ze(l)}`]}}a(PN,"expl\
ain");function NN({budgets:e},t){let n=new Set(t.map(({metric:i})=>i)),r=e.filter(({metric:i,origin:s})=>!n.has(i.name)&&s.preset!=="default").map(({metric:i})=>i.name);return r.length>0?[`Neither bas\
e nor head could be measured for ${oe(r)}, so the report leaves that out.`]:[]}a(NN,"leftOut");function _N({results:e},{sides:t,servers:[n]}){let r=n?.source.type==="url"?n.source.url:void 0;return(e?
e.base.join()===e.head.join():r&&r.base===r.head)&&t.base?[`Its \`${e?"results":"url"}\` is the same for base and head, so head was compared with itself and no regression could show. Give \`base\` and \`h\
ead\` different values.`]:[]}a(_N,"sameOnBothSides");async function IN(e,{scope:t,measurers:n,rules:r,seed:i,onRows:s}){let o=Date.now(),{log:c}=t.context,l=await n.open(e,t);try{let u="",d=a(($,_)=>{
s($);let v=Date.now()-o>e.time?" (this needs longer than the check's `time`)":"",I=_&&`${Nt(e)}: ${LN[_.step]}, to be sure of ${oe(_.metrics,4).replaceAll("`","")}${v}`;I&&I!==u&&c.say(u=I)},"onRound"),
f=t.sides.base!==void 0,{rounds:p,series:m,...y}=await c.during(`${Nt(e)}: measuring ${f?"base and head":"head"}`,()=>Sv({check:e,measurer:l,hasBase:f,rules:r,seed:i,now:Date.now,onRound:d})),{warnings:h,
faults:g=[]}=l.concerns(y.rows),b=vv(e,y.rows,g),w=l.abridge?.(b)??b,S=b.filter(({verdict:$})=>$==="fail").length;S>0&&c.say(`${Nt(e)}: ${W(S,"budget")} broken`);let k=await PN(e,w,m,l,t.context),{notes:E=[],
...C}=await l.details().catch($=>({notes:[`Its details could not be saved: ${ze($)}`]})),L=(Date.now()-o)/1e3;return E.push(...NN(e,w),...k),{rows:w,details:{...ue(e),...C,notes:E,rounds:p,seconds:L,rules:r},
warnings:[...h,...Rv(e,b),..._N(e,t)]}}finally{await l.close?.()}}a(IN,"measure");async function dd(e,t){try{return await IN(e,t)}catch(n){let{head:r,base:i}=t.scope.sides;if(!i||!(n instanceof md)||n.
side!=="base")return fd(e,"error",_n(n));let s=await dd(e,{...t,scope:{...t.scope,sides:{head:r}}});return{...s,baseProblem:s.details.error?void 0:n}}}a(dd,"runCheck");async function DN(e,t,n){let{result:r}=n,{plan:i,checks:s,skipped:o,builds:c,measurers:l,rules:u,changed:d}=await Ov(e,t,r),f=a((m,{message:y,log:h})=>{Lt(r,"no-base",`Base could not be measured${m}, \
so only hard limits were judged. ${y}`),h&&e.log.say(Vr({message:y,log:h})),n.atLeast=i.policy.noBase},"missBase"),p=a(m=>n.current=m,"onRows");c.baseProblem&&f("",c.baseProblem);for(let m of s){let y=o(
m),h=c.sidesFor(m,u.baseWanted),g={context:e,sides:h,servers:c.serversOf(m),out:t.out,changed:d},{rows:b,details:w,baseProblem:S,warnings:k}=y?fd(m,"skipped",{message:y}):await dd(m,{scope:g,measurers:l,
rules:u,seed:r.seed??0,onRows:p}),E=u.baseWanted&&!y&&!w.error,C=S??(E?c.baseLeftOut(m):void 0);C&&f(` for \`${Nt(m)}\``,C);for(let L of k)Lt(r,"unseen",`\`${Nt(m)}\`: ${L}`);for(let L of h.base?.doubts??
[])Lt(r,"unseen",L);n.current=[],r.rows.push(...b),r.checks.push(w)}r.checks.some(({error:m})=>m)||e.copies.assertUsed()}a(DN,"measureAll");async function VW(e,t,n){let r=new Date,i=t.seed??qN(2**31),
s={result:{...ls(),seed:i,shard:t.shard,startedAt:r.toISOString()},current:[],atLeast:"pass"},o=e.processes.branch(),c=await pc(n,DN({...e,processes:o},t,s)).then(()=>[],d=>[_n(d)]),l=structuredClone(
{...s.result,rows:[...s.result.rows,...s.current],errors:c}),u=Ja([s.atLeast,Ze(l,"unseen").length>0?"warn":"pass"]);return await o.close(),{...l,...kd(l.warningDetails),...xv(e),verdict:Qa(l,u),seconds:(Date.
now()-r.getTime())/1e3}}a(VW,"runGate");export{le as a,Q as b,Wy as c,Sn as d,Hi as e,qC as f,DC as g,vr as h,jO as i,kn as j,Vt as k,jb as l,Wi as m,Fb as n,ps as o,ke as p,sc as q,oc as r,Ss as s,Oe as t,Ie as u,ue as v,Wn as w,U_ as x,Nt as y,
fS as z,ap as A,mc as B,cp as C,lp as D,K_ as E,i0 as F,gf as G,YN as H,Ja as I,Qa as J,JN as K,QN as L,e_ as M,be as N,Je as O,Xd as P,me as Q,o_ as R,cc as S,a_ as T,c_ as U,tp as V,Kn as W,Ke as X,
sp as Y,dc as Z,Vr as _,L_ as $,pc as aa,q_ as ba,D_ as ca,d0 as da,p0 as ea,hz as fa,g0 as ga,L0 as ha,Ve as ia,I0 as ja,iK as ka,la,sK as ma,An as na,wM as oa,zK as pa,vM as qa,WK as ra,VK as sa,V0 as ta,
YK as ua,n5 as va,Yr as wa,tI as xa,ks as ya,xf as za,ga as Aa,U as Ba,En as Ca,Fe as Da,Ne as Ea,ew as Fa,Ye as Ga,Ct as Ha,sw as Ia,rw as Ja,jM as Ka,Aa as La,Zi as Ma,Ea as Na,Oa,Ta as Pa,Uf as Qa,
qa as Ra,I6 as Sa,Da as Ta,Jw as Ua,Qw as Va,Xw as Wa,ev as Xa,X_ as Ya,ja as Za,gN as _a,VW as $a,T as ab,Se as bb,Fs as cb,Fm as db,Wm as eb,rk as fb,rh as gb,il as hb,hD as ib,gD as jb,yD as kb,b0 as lb,
Sf as mb,E0 as nb,O0 as ob,R0 as pb};
