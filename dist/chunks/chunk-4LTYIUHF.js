import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as fe}from"./chunk-776IXHBO.js";import{d as Dr}from"./chunk-HBJRQ7UR.js";import{b as _r,c as Wt}from"./chunk-FS4USLOX.js";import{a as qr}from"./chunk-5MG7BBCX.js";import{
a as qe}from"./chunk-PS35VWMH.js";import{a as un,b as N,c as x,d as Ie,e as te,f as re,g as z,i as Lr,j as Ut,k as q,l as Pr,m as K,n as Y,o as Me,p as Cr,q as $r}from"./chunk-XRQ23EOX.js";
import{a as Gt,b as fn,d as dn,f as it,g as Ir,h as ue}from"./chunk-VLTYLAGS.js";import{a as Mr,b as Ae,d as Yt}from"./chunk-WRK32ZHU.js";import{c as nt,d as Tr}from"./chunk-PQVMW42I.js";
import{a as T,c as ie,d as jt,e as Nr,j as Ft,s as cn,t as Kt}from"./chunk-Z5NPBRBG.js";import{a,b as Bt,c as v,e as Er}from"./chunk-G6SA467G.js";var zr=v(_e=>{"use strict";_e.__esModule=!0;_e.distance=_e.closest=void 0;var oe=new Uint32Array(65536),Uc=a(function(s,e){for(var t=s.length,n=e.length,i=1<<t-1,r=-1,o=0,l=t,c=t;c--;)oe[s.charCodeAt(
c)]|=1<<c;for(c=0;c<n;c++){var u=oe[e.charCodeAt(c)],p=u|o;u|=(u&r)+r^r,o|=~(u|r),r&=u,o&i&&l++,r&i&&l--,o=o<<1|1,r=r<<1|~(p|o),o&=p}for(c=t;c--;)oe[s.charCodeAt(c)]=0;return l},"myers_32"),Gc=a(function(s,e){
for(var t=e.length,n=s.length,i=[],r=[],o=Math.ceil(t/32),l=Math.ceil(n/32),c=0;c<o;c++)r[c]=-1,i[c]=0;for(var u=0;u<l-1;u++){for(var p=0,f=-1,d=u*32,m=Math.min(32,n)+d,g=d;g<m;g++)oe[s.charCodeAt(g)]|=
1<<g;for(var c=0;c<t;c++){var h=oe[e.charCodeAt(c)],y=r[c/32|0]>>>c&1,b=i[c/32|0]>>>c&1,w=h|p,A=((h|b)&f)+f^f|h|b,k=p|~(A|f),O=f&A;k>>>31^y&&(r[c/32|0]^=1<<c),O>>>31^b&&(i[c/32|0]^=1<<c),k=k<<1|y,O=O<<
1|b,f=O|~(w|k),p=k&w}for(var g=d;g<m;g++)oe[s.charCodeAt(g)]=0}for(var E=0,P=-1,S=u*32,M=Math.min(32,n-S)+S,g=S;g<M;g++)oe[s.charCodeAt(g)]|=1<<g;for(var V=n,c=0;c<t;c++){var h=oe[e.charCodeAt(c)],y=r[c/
32|0]>>>c&1,b=i[c/32|0]>>>c&1,w=h|E,A=((h|b)&P)+P^P|h|b,k=E|~(A|P),O=P&A;V+=k>>>n-1&1,V-=O>>>n-1&1,k>>>31^y&&(r[c/32|0]^=1<<c),O>>>31^b&&(i[c/32|0]^=1<<c),k=k<<1|y,O=O<<1|b,P=O|~(w|k),E=k&w}for(var g=S;g<
M;g++)oe[s.charCodeAt(g)]=0;return V},"myers_x"),xr=a(function(s,e){if(s.length<e.length){var t=e;e=s,s=t}return e.length===0?s.length:s.length<=32?Uc(s,e):Gc(s,e)},"distance");_e.distance=xr;var Yc=a(
function(s,e){for(var t=1/0,n=0,i=0;i<e.length;i++){var r=xr(s,e[i]);r<t&&(t=r,n=i)}return e[n]},"closest");_e.closest=Yc});var L=v(F=>{"use strict";var yn=Symbol.for("yaml.alias"),Wr=Symbol.for("yaml.document"),Ht=Symbol.for("yaml.map"),Jr=Symbol.for("yaml.pair"),bn=Symbol.for("yaml.scalar"),Qt=Symbol.for("yaml.seq"),ae=Symbol.
for("yaml.node.type"),eu=a(s=>!!s&&typeof s=="object"&&s[ae]===yn,"isAlias"),tu=a(s=>!!s&&typeof s=="object"&&s[ae]===Wr,"isDocument"),su=a(s=>!!s&&typeof s=="object"&&s[ae]===Ht,"isMap"),nu=a(s=>!!s&&
typeof s=="object"&&s[ae]===Jr,"isPair"),Vr=a(s=>!!s&&typeof s=="object"&&s[ae]===bn,"isScalar"),iu=a(s=>!!s&&typeof s=="object"&&s[ae]===Qt,"isSeq");function Hr(s){if(s&&typeof s=="object")switch(s[ae]){case Ht:case Qt:
return!0}return!1}a(Hr,"isCollection");function ru(s){if(s&&typeof s=="object")switch(s[ae]){case yn:case Ht:case bn:case Qt:return!0}return!1}a(ru,"isNode");var ou=a(s=>(Vr(s)||Hr(s))&&!!s.anchor,"ha\
sAnchor");F.ALIAS=yn;F.DOC=Wr;F.MAP=Ht;F.NODE_TYPE=ae;F.PAIR=Jr;F.SCALAR=bn;F.SEQ=Qt;F.hasAnchor=ou;F.isAlias=eu;F.isCollection=Hr;F.isDocument=tu;F.isMap=su;F.isNode=ru;F.isPair=nu;F.isScalar=Vr;F.isSeq=
iu});var at=v(wn=>{"use strict";var j=L(),W=Symbol("break visit"),Qr=Symbol("skip children"),se=Symbol("remove node");function Xt(s,e){let t=Xr(e);j.isDocument(s)?De(null,s.contents,t,Object.freeze([s]))===
se&&(s.contents=null):De(null,s,t,Object.freeze([]))}a(Xt,"visit");Xt.BREAK=W;Xt.SKIP=Qr;Xt.REMOVE=se;function De(s,e,t,n){let i=Zr(s,e,t,n);if(j.isNode(i)||j.isPair(i))return eo(s,n,i),De(s,i,t,n);if(typeof i!=
"symbol"){if(j.isCollection(e)){n=Object.freeze(n.concat(e));for(let r=0;r<e.items.length;++r){let o=De(r,e.items[r],t,n);if(typeof o=="number")r=o-1;else{if(o===W)return W;o===se&&(e.items.splice(r,1),
r-=1)}}}else if(j.isPair(e)){n=Object.freeze(n.concat(e));let r=De("key",e.key,t,n);if(r===W)return W;r===se&&(e.key=null);let o=De("value",e.value,t,n);if(o===W)return W;o===se&&(e.value=null)}}return i}
a(De,"visit_");async function Zt(s,e){let t=Xr(e);j.isDocument(s)?await xe(null,s.contents,t,Object.freeze([s]))===se&&(s.contents=null):await xe(null,s,t,Object.freeze([]))}a(Zt,"visitAsync");Zt.BREAK=
W;Zt.SKIP=Qr;Zt.REMOVE=se;async function xe(s,e,t,n){let i=await Zr(s,e,t,n);if(j.isNode(i)||j.isPair(i))return eo(s,n,i),xe(s,i,t,n);if(typeof i!="symbol"){if(j.isCollection(e)){n=Object.freeze(n.concat(
e));for(let r=0;r<e.items.length;++r){let o=await xe(r,e.items[r],t,n);if(typeof o=="number")r=o-1;else{if(o===W)return W;o===se&&(e.items.splice(r,1),r-=1)}}}else if(j.isPair(e)){n=Object.freeze(n.concat(
e));let r=await xe("key",e.key,t,n);if(r===W)return W;r===se&&(e.key=null);let o=await xe("value",e.value,t,n);if(o===W)return W;o===se&&(e.value=null)}}return i}a(xe,"visitAsync_");function Xr(s){return typeof s==
"object"&&(s.Collection||s.Node||s.Value)?Object.assign({Alias:s.Node,Map:s.Node,Scalar:s.Node,Seq:s.Node},s.Value&&{Map:s.Value,Scalar:s.Value,Seq:s.Value},s.Collection&&{Map:s.Collection,Seq:s.Collection},
s):s}a(Xr,"initVisitor");function Zr(s,e,t,n){if(typeof t=="function")return t(s,e,n);if(j.isMap(e))return t.Map?.(s,e,n);if(j.isSeq(e))return t.Seq?.(s,e,n);if(j.isPair(e))return t.Pair?.(s,e,n);if(j.
isScalar(e))return t.Scalar?.(s,e,n);if(j.isAlias(e))return t.Alias?.(s,e,n)}a(Zr,"callVisitor");function eo(s,e,t){let n=e[e.length-1];if(j.isCollection(n))n.items[s]=t;else if(j.isPair(n))s==="key"?
n.key=t:n.value=t;else if(j.isDocument(n))n.contents=t;else{let i=j.isAlias(n)?"alias":"scalar";throw new Error(`Cannot replace node with ${i} parent`)}}a(eo,"replaceNode");wn.visit=Xt;wn.visitAsync=Zt});var vn=v(so=>{"use strict";var to=L(),au=at(),lu={"!":"%21",",":"%2C","[":"%5B","]":"%5D","{":"%7B","}":"%7D"},cu=a(s=>s.replace(/[!,[\]{}]/g,e=>lu[e]),"escapeTagName"),lt=class s{static{a(this,"Direc\
tives")}constructor(e,t){this.docStart=null,this.docEnd=!1,this.yaml=Object.assign({},s.defaultYaml,e),this.tags=Object.assign({},s.defaultTags,t)}clone(){let e=new s(this.yaml,this.tags);return e.docStart=
this.docStart,e}atDocument(){let e=new s(this.yaml,this.tags);switch(this.yaml.version){case"1.1":this.atNextDocument=!0;break;case"1.2":this.atNextDocument=!1,this.yaml={explicit:s.defaultYaml.explicit,
version:"1.2"},this.tags=Object.assign({},s.defaultTags);break}return e}add(e,t){this.atNextDocument&&(this.yaml={explicit:s.defaultYaml.explicit,version:"1.1"},this.tags=Object.assign({},s.defaultTags),
this.atNextDocument=!1);let n=e.trim().split(/[ \t]+/),i=n.shift();switch(i){case"%TAG":{if(n.length!==2&&(t(0,"%TAG directive should contain exactly two parts"),n.length<2))return!1;let[r,o]=n;return this.
tags[r]=o,!0}case"%YAML":{if(this.yaml.explicit=!0,n.length!==1)return t(0,"%YAML directive should contain exactly one part"),!1;let[r]=n;if(r==="1.1"||r==="1.2")return this.yaml.version=r,!0;{let o=/^\d+\.\d+$/.
test(r);return t(6,`Unsupported YAML version ${r}`,o),!1}}default:return t(0,`Unknown directive ${i}`,!0),!1}}tagName(e,t){if(e==="!")return"!";if(e[0]!=="!")return t(`Not a valid tag: ${e}`),null;if(e[1]===
"<"){let o=e.slice(2,-1);return o==="!"||o==="!!"?(t(`Verbatim tags aren't resolved, so ${e} is invalid.`),null):(e[e.length-1]!==">"&&t("Verbatim tags must end with a >"),o)}let[,n,i]=e.match(/^(.*!)([^!]*)$/s);
i||t(`The ${e} tag has no suffix`);let r=this.tags[n];if(r)try{return r+decodeURIComponent(i)}catch(o){return t(String(o)),null}return n==="!"?e:(t(`Could not resolve tag: ${e}`),null)}tagString(e){for(let[
t,n]of Object.entries(this.tags))if(e.startsWith(n))return t+cu(e.substring(n.length));return e[0]==="!"?e:`!<${e}>`}toString(e){let t=this.yaml.explicit?[`%YAML ${this.yaml.version||"1.2"}`]:[],n=Object.
entries(this.tags),i;if(e&&n.length>0&&to.isNode(e.contents)){let r={};au.visit(e.contents,(o,l)=>{to.isNode(l)&&l.tag&&(r[l.tag]=!0)}),i=Object.keys(r)}else i=[];for(let[r,o]of n)r==="!!"&&o==="tag:y\
aml.org,2002:"||(!e||i.some(l=>l.startsWith(o)))&&t.push(`%TAG ${r} ${o}`);return t.join(`
`)}};lt.defaultYaml={explicit:!1,version:"1.2"};lt.defaultTags={"!!":"tag:yaml.org,2002:"};so.Directives=lt});var es=v(ct=>{"use strict";var no=L(),uu=at();function fu(s){if(/[\x00-\x19\s,[\]{}]/.test(s)){let t=`Anchor must not contain whitespace or control characters: ${JSON.stringify(s)}`;throw new Error(t)}
return!0}a(fu,"anchorIsValid");function io(s){let e=new Set;return uu.visit(s,{Value(t,n){n.anchor&&e.add(n.anchor)}}),e}a(io,"anchorNames");function ro(s,e){for(let t=1;;++t){let n=`${s}${t}`;if(!e.has(
n))return n}}a(ro,"findNewAnchor");function du(s,e){let t=[],n=new Map,i=null;return{onAnchor:a(r=>{t.push(r),i??(i=io(s));let o=ro(e,i);return i.add(o),o},"onAnchor"),setAnchors:a(()=>{for(let r of t){
let o=n.get(r);if(typeof o=="object"&&o.anchor&&(no.isScalar(o.node)||no.isCollection(o.node)))o.node.anchor=o.anchor;else{let l=new Error("Failed to resolve repeated object (this should not happen)");
throw l.source=r,l}}},"setAnchors"),sourceObjects:n}}a(du,"createNodeAnchors");ct.anchorIsValid=fu;ct.anchorNames=io;ct.createNodeAnchors=du;ct.findNewAnchor=ro});var Sn=v(oo=>{"use strict";function ut(s,e,t,n){if(n&&typeof n=="object")if(Array.isArray(n))for(let i=0,r=n.length;i<r;++i){let o=n[i],l=ut(s,n,String(i),o);l===void 0?delete n[i]:l!==o&&(n[i]=l)}else if(n instanceof
Map)for(let i of Array.from(n.keys())){let r=n.get(i),o=ut(s,n,i,r);o===void 0?n.delete(i):o!==r&&n.set(i,o)}else if(n instanceof Set)for(let i of Array.from(n)){let r=ut(s,n,i,i);r===void 0?n.delete(
i):r!==i&&(n.delete(i),n.add(r))}else for(let[i,r]of Object.entries(n)){let o=ut(s,n,i,r);o===void 0?delete n[i]:o!==r&&(n[i]=o)}return s.call(e,t,n)}a(ut,"applyReviver");oo.applyReviver=ut});var de=v(lo=>{"use strict";var pu=L();function ao(s,e,t){if(Array.isArray(s))return s.map((n,i)=>ao(n,String(i),t));if(s&&typeof s.toJSON=="function"){if(!t||!pu.hasAnchor(s))return s.toJSON(e,t);let n={
aliasCount:0,count:1,res:void 0};t.anchors.set(s,n),t.onCreate=r=>{n.res=r,delete t.onCreate};let i=s.toJSON(e,t);return t.onCreate&&t.onCreate(i),i}return typeof s=="bigint"&&!t?.keep?Number(s):s}a(ao,
"toJS");lo.toJS=ao});var ts=v(uo=>{"use strict";var hu=Sn(),co=L(),mu=de(),kn=class{static{a(this,"NodeBase")}constructor(e){Object.defineProperty(this,co.NODE_TYPE,{value:e})}clone(){let e=Object.create(Object.getPrototypeOf(
this),Object.getOwnPropertyDescriptors(this));return this.range&&(e.range=this.range.slice()),e}toJS(e,{mapAsMap:t,maxAliasCount:n,onAnchor:i,reviver:r}={}){if(!co.isDocument(e))throw new TypeError("A\
 document argument is required");let o={anchors:new Map,doc:e,keep:!0,mapAsMap:t===!0,mapKeyWarned:!1,maxAliasCount:typeof n=="number"?n:100},l=mu.toJS(this,"",o);if(typeof i=="function")for(let{count:c,
res:u}of o.anchors.values())i(u,c);return typeof r=="function"?hu.applyReviver(r,{"":l},"",l):l}};uo.NodeBase=kn});var ft=v(fo=>{"use strict";var gu=es(),yu=at(),ze=L(),bu=ts(),wu=de(),An=class extends bu.NodeBase{static{a(this,"Alias")}constructor(e){super(ze.ALIAS),this.source=e,Object.defineProperty(this,"tag",
{set(){throw new Error("Alias nodes cannot have tags")}})}resolve(e,t){if(t?.maxAliasCount===0)throw new ReferenceError("Alias resolution is disabled");let n;t?.aliasResolveCache?n=t.aliasResolveCache:
(n=[],yu.visit(e,{Node:a((r,o)=>{(ze.isAlias(o)||ze.hasAnchor(o))&&n.push(o)},"Node")}),t&&(t.aliasResolveCache=n));let i;for(let r of n){if(r===this)break;r.anchor===this.source&&(i=r)}if(i&&t){let{anchors:r,
doc:o,maxAliasCount:l}=t,c=r.get(i);if(c||(wu.toJS(i,null,t),c=r.get(i)),c?.res===void 0){let u="This should not happen: Alias anchor was not resolved?";throw new ReferenceError(u)}if(l>=0&&(c.count+=
1,c.aliasCount===0&&(c.aliasCount=ss(o,i,r)),c.count*c.aliasCount>l)){let u="Excessive alias count indicates a resource exhaustion attack";throw new ReferenceError(u)}}return i}toJSON(e,t){if(!t)return{
source:this.source};let n=this.resolve(t.doc,t);if(!n){let i=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new ReferenceError(i)}return t.anchors.get(n).res}toString(e,t,n){
let i=`*${this.source}`;if(e){if(gu.anchorIsValid(this.source),e.options.verifyAliasOrder&&!e.anchors.has(this.source)){let r=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;
throw new Error(r)}if(e.implicitKey)return`${i} `}return i}};function ss(s,e,t){if(ze.isAlias(e)){let n=e.resolve(s),i=t&&n&&t.get(n);return i?i.count*i.aliasCount:0}else if(ze.isCollection(e)){let n=0;
for(let i of e.items){let r=ss(s,i,t);r>n&&(n=r)}return n}else if(ze.isPair(e)){let n=ss(s,e.key,t),i=ss(s,e.value,t);return Math.max(n,i)}return 1}a(ss,"getAliasCount");fo.Alias=An});var R=v(On=>{"use strict";var vu=L(),Su=ts(),ku=de(),Au=a(s=>!s||typeof s!="function"&&typeof s!="object","isScalarValue"),pe=class extends Su.NodeBase{static{a(this,"Scalar")}constructor(e){super(vu.
SCALAR),this.value=e}toJSON(e,t){return t?.keep?this.value:ku.toJS(this.value,e,t)}toString(){return String(this.value)}};pe.BLOCK_FOLDED="BLOCK_FOLDED";pe.BLOCK_LITERAL="BLOCK_LITERAL";pe.PLAIN="PLAI\
N";pe.QUOTE_DOUBLE="QUOTE_DOUBLE";pe.QUOTE_SINGLE="QUOTE_SINGLE";On.Scalar=pe;On.isScalarValue=Au});var dt=v(ho=>{"use strict";var Ou=ft(),Oe=L(),po=R(),Eu="tag:yaml.org,2002:";function Nu(s,e,t){if(e){let n=t.filter(r=>r.tag===e),i=n.find(r=>!r.format)??n[0];if(!i)throw new Error(`Tag ${e} not foun\
d`);return i}return t.find(n=>n.identify?.(s)&&!n.format)}a(Nu,"findTagObject");function Tu(s,e,t){if(Oe.isDocument(s)&&(s=s.contents),Oe.isNode(s))return s;if(Oe.isPair(s)){let f=t.schema[Oe.MAP].createNode?.(
t.schema,null,t);return f.items.push(s),f}(s instanceof String||s instanceof Number||s instanceof Boolean||typeof BigInt<"u"&&s instanceof BigInt)&&(s=s.valueOf());let{aliasDuplicateObjects:n,onAnchor:i,
onTagObj:r,schema:o,sourceObjects:l}=t,c;if(n&&s&&typeof s=="object"){if(c=l.get(s),c)return c.anchor??(c.anchor=i(s)),new Ou.Alias(c.anchor);c={anchor:null,node:null},l.set(s,c)}e?.startsWith("!!")&&
(e=Eu+e.slice(2));let u=Nu(s,e,o.tags);if(!u){if(s&&typeof s.toJSON=="function"&&(s=s.toJSON()),!s||typeof s!="object"){let f=new po.Scalar(s);return c&&(c.node=f),f}u=s instanceof Map?o[Oe.MAP]:Symbol.
iterator in Object(s)?o[Oe.SEQ]:o[Oe.MAP]}r&&(r(u),delete t.onTagObj);let p=u?.createNode?u.createNode(t.schema,s,t):typeof u?.nodeClass?.from=="function"?u.nodeClass.from(t.schema,s,t):new po.Scalar(
s);return e?p.tag=e:u.default||(p.tag=u.tag),c&&(c.node=p),p}a(Tu,"createNode");ho.createNode=Tu});var is=v(ns=>{"use strict";var Lu=dt(),ne=L(),Pu=ts();function En(s,e,t){let n=t;for(let i=e.length-1;i>=0;--i){let r=e[i];if(typeof r=="number"&&Number.isInteger(r)&&r>=0){let o=[];o[r]=n,n=o}else n=
new Map([[r,n]])}return Lu.createNode(n,void 0,{aliasDuplicateObjects:!1,keepUndefined:!1,onAnchor:a(()=>{throw new Error("This should not happen, please report a bug.")},"onAnchor"),schema:s,sourceObjects:new Map})}
a(En,"collectionFromPath");var mo=a(s=>s==null||typeof s=="object"&&!!s[Symbol.iterator]().next().done,"isEmptyPath"),Nn=class extends Pu.NodeBase{static{a(this,"Collection")}constructor(e,t){super(e),
Object.defineProperty(this,"schema",{value:t,configurable:!0,enumerable:!1,writable:!0})}clone(e){let t=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(this));return e&&(t.schema=
e),t.items=t.items.map(n=>ne.isNode(n)||ne.isPair(n)?n.clone(e):n),this.range&&(t.range=this.range.slice()),t}addIn(e,t){if(mo(e))this.add(t);else{let[n,...i]=e,r=this.get(n,!0);if(ne.isCollection(r))
r.addIn(i,t);else if(r===void 0&&this.schema)this.set(n,En(this.schema,i,t));else throw new Error(`Expected YAML collection at ${n}. Remaining path: ${i}`)}}deleteIn(e){let[t,...n]=e;if(n.length===0)return this.
delete(t);let i=this.get(t,!0);if(ne.isCollection(i))return i.deleteIn(n);throw new Error(`Expected YAML collection at ${t}. Remaining path: ${n}`)}getIn(e,t){let[n,...i]=e,r=this.get(n,!0);return i.length===
0?!t&&ne.isScalar(r)?r.value:r:ne.isCollection(r)?r.getIn(i,t):void 0}hasAllNullValues(e){return this.items.every(t=>{if(!ne.isPair(t))return!1;let n=t.value;return n==null||e&&ne.isScalar(n)&&n.value==
null&&!n.commentBefore&&!n.comment&&!n.tag})}hasIn(e){let[t,...n]=e;if(n.length===0)return this.has(t);let i=this.get(t,!0);return ne.isCollection(i)?i.hasIn(n):!1}setIn(e,t){let[n,...i]=e;if(i.length===
0)this.set(n,t);else{let r=this.get(n,!0);if(ne.isCollection(r))r.setIn(i,t);else if(r===void 0&&this.schema)this.set(n,En(this.schema,i,t));else throw new Error(`Expected YAML collection at ${n}. Rem\
aining path: ${i}`)}}};ns.Collection=Nn;ns.collectionFromPath=En;ns.isEmptyPath=mo});var pt=v(rs=>{"use strict";var Cu=a(s=>s.replace(/^(?!$)(?: $)?/gm,"#"),"stringifyComment");function Tn(s,e){return/^\n+$/.test(s)?s.substring(1):e?s.replace(/^(?! *$)/gm,e):s}a(Tn,"indentComment");var $u=a(
(s,e,t)=>s.endsWith(`
`)?Tn(t,e):t.includes(`
`)?`
`+Tn(t,e):(s.endsWith(" ")?"":" ")+t,"lineComment");rs.indentComment=Tn;rs.lineComment=$u;rs.stringifyComment=Cu});var yo=v(ht=>{"use strict";var Iu="flow",Ln="block",os="quoted";function Mu(s,e,t="flow",{indentAtStart:n,lineWidth:i=80,minContentWidth:r=20,onFold:o,onOverflow:l}={}){if(!i||i<0)return s;i<r&&(r=0);
let c=Math.max(1+r,1+i-e.length);if(s.length<=c)return s;let u=[],p={},f=i-e.length;typeof n=="number"&&(n>i-Math.max(2,r)?u.push(0):f=i-n);let d,m,g=!1,h=-1,y=-1,b=-1;t===Ln&&(h=go(s,h,e.length),h!==
-1&&(f=h+c));for(let A;A=s[h+=1];){if(t===os&&A==="\\"){switch(y=h,s[h+1]){case"x":h+=3;break;case"u":h+=5;break;case"U":h+=9;break;default:h+=1}b=h}if(A===`
`)t===Ln&&(h=go(s,h,e.length)),f=h+e.length+c,d=void 0;else{if(A===" "&&m&&m!==" "&&m!==`
`&&m!=="	"){let k=s[h+1];k&&k!==" "&&k!==`
`&&k!=="	"&&(d=h)}if(h>=f)if(d)u.push(d),f=d+c,d=void 0;else if(t===os){for(;m===" "||m==="	";)m=A,A=s[h+=1],g=!0;let k=h>b+1?h-2:y-1;if(p[k])return s;u.push(k),p[k]=!0,f=k+c,d=void 0}else g=!0}m=A}if(g&&
l&&l(),u.length===0)return s;o&&o();let w=s.slice(0,u[0]);for(let A=0;A<u.length;++A){let k=u[A],O=u[A+1]||s.length;k===0?w=`
${e}${s.slice(0,O)}`:(t===os&&p[k]&&(w+=`${s[k]}\\`),w+=`
${e}${s.slice(k+1,O)}`)}return w}a(Mu,"foldFlowLines");function go(s,e,t){let n=e,i=e+1,r=s[i];for(;r===" "||r==="	";)if(e<i+t)r=s[++e];else{do r=s[++e];while(r&&r!==`
`);n=e,i=e+1,r=s[i]}return n}a(go,"consumeMoreIndentedLines");ht.FOLD_BLOCK=Ln;ht.FOLD_FLOW=Iu;ht.FOLD_QUOTED=os;ht.foldFlowLines=Mu});var gt=v(bo=>{"use strict";var X=R(),he=yo(),ls=a((s,e)=>({indentAtStart:e?s.indent.length:s.indentAtStart,lineWidth:s.options.lineWidth,minContentWidth:s.options.minContentWidth}),"getFoldOptions"),cs=a(
s=>/^(%|---|\.\.\.)/m.test(s),"containsDocumentMarker");function qu(s,e,t){if(!e||e<0)return!1;let n=e-t,i=s.length;if(i<=n)return!1;for(let r=0,o=0;r<i;++r)if(s[r]===`
`){if(r-o>n)return!0;if(o=r+1,i-o<=n)return!1}return!0}a(qu,"lineLengthOverLimit");function mt(s,e){let t=JSON.stringify(s);if(e.options.doubleQuotedAsJSON)return t;let{implicitKey:n}=e,i=e.options.doubleQuotedMinMultiLineLength,
r=e.indent||(cs(s)?"  ":""),o="",l=0;for(let c=0,u=t[c];u;u=t[++c])if(u===" "&&t[c+1]==="\\"&&t[c+2]==="n"&&(o+=t.slice(l,c)+"\\ ",c+=1,l=c,u="\\"),u==="\\")switch(t[c+1]){case"u":{o+=t.slice(l,c);let p=t.
substr(c+2,4);switch(p){case"0000":o+="\\0";break;case"0007":o+="\\a";break;case"000b":o+="\\v";break;case"001b":o+="\\e";break;case"0085":o+="\\N";break;case"00a0":o+="\\_";break;case"2028":o+="\\L";
break;case"2029":o+="\\P";break;default:p.substr(0,2)==="00"?o+="\\x"+p.substr(2):o+=t.substr(c,6)}c+=5,l=c+1}break;case"n":if(n||t[c+2]==='"'||t.length<i)c+=1;else{for(o+=t.slice(l,c)+`

`;t[c+2]==="\\"&&t[c+3]==="n"&&t[c+4]!=='"';)o+=`
`,c+=2;o+=r,t[c+2]===" "&&(o+="\\"),c+=1,l=c+1}break;default:c+=1}return o=l?o+t.slice(l):t,n?o:he.foldFlowLines(o,r,he.FOLD_QUOTED,ls(e,!1))}a(mt,"doubleQuotedString");function Pn(s,e){if(e.options.singleQuote===
!1||e.implicitKey&&s.includes(`
`)||/[ \t]\n|\n[ \t]/.test(s))return mt(s,e);let t=e.indent||(cs(s)?"  ":""),n="'"+s.replace(/'/g,"''").replace(/\n+/g,`$&
${t}`)+"'";return e.implicitKey?n:he.foldFlowLines(n,t,he.FOLD_FLOW,ls(e,!1))}a(Pn,"singleQuotedString");function Re(s,e){let{singleQuote:t}=e.options,n;if(t===!1)n=mt;else{let i=s.includes('"'),r=s.includes(
"'");i&&!r?n=Pn:r&&!i?n=mt:n=t?Pn:mt}return n(s,e)}a(Re,"quotedString");var Cn;try{Cn=new RegExp(`(^|(?<!
))
+(?!
|$)`,"g")}catch{Cn=/\n+(?!\n|$)/g}function as({comment:s,type:e,value:t},n,i,r){let{blockQuote:o,commentString:l,lineWidth:c}=n.options;if(!o||/\n[\t ]+$/.test(t))return Re(t,n);let u=n.indent||(n.forceBlockIndent||
cs(t)?"  ":""),p=o==="literal"?!0:o==="folded"||e===X.Scalar.BLOCK_FOLDED?!1:e===X.Scalar.BLOCK_LITERAL?!0:!qu(t,c,u.length);if(!t)return p?`|
`:`>
`;let f,d;for(d=t.length;d>0;--d){let O=t[d-1];if(O!==`
`&&O!=="	"&&O!==" ")break}let m=t.substring(d),g=m.indexOf(`
`);g===-1?f="-":t===m||g!==m.length-1?(f="+",r&&r()):f="",m&&(t=t.slice(0,-m.length),m[m.length-1]===`
`&&(m=m.slice(0,-1)),m=m.replace(Cn,`$&${u}`));let h=!1,y,b=-1;for(y=0;y<t.length;++y){let O=t[y];if(O===" ")h=!0;else if(O===`
`)b=y;else break}let w=t.substring(0,b<y?b+1:y);w&&(t=t.substring(w.length),w=w.replace(/\n+/g,`$&${u}`));let k=(h?u?"2":"1":"")+f;if(s&&(k+=" "+l(s.replace(/ ?[\r\n]+/g," ")),i&&i()),!p){let O=t.replace(
/\n+/g,`
$&`).replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g,"$1$2").replace(/\n+/g,`$&${u}`),E=!1,P=ls(n,!0);o!=="folded"&&e!==X.Scalar.BLOCK_FOLDED&&(P.onOverflow=()=>{E=!0});let S=he.foldFlowLines(
`${w}${O}${m}`,u,he.FOLD_BLOCK,P);if(!E)return`>${k}
${u}${S}`}return t=t.replace(/\n+/g,`$&${u}`),`|${k}
${u}${w}${t}${m}`}a(as,"blockString");function _u(s,e,t,n){let{type:i,value:r}=s,{actualString:o,implicitKey:l,indent:c,indentStep:u,inFlow:p}=e;if(l&&r.includes(`
`)||p&&/[[\]{},]/.test(r))return Re(r,e);if(/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(r))return l||p||!r.includes(`
`)?Re(r,e):as(s,e,t,n);if(!l&&!p&&i!==X.Scalar.PLAIN&&r.includes(`
`))return as(s,e,t,n);if(cs(r)){if(c==="")return e.forceBlockIndent=!0,as(s,e,t,n);if(l&&c===u)return Re(r,e)}let f=r.replace(/\n+/g,`$&
${c}`);if(o){let d=a(h=>h.default&&h.tag!=="tag:yaml.org,2002:str"&&h.test?.test(f),"test"),{compat:m,tags:g}=e.doc.schema;if(g.some(d)||m?.some(d))return Re(r,e)}return l?f:he.foldFlowLines(f,c,he.FOLD_FLOW,
ls(e,!1))}a(_u,"plainString");function Du(s,e,t,n){let{implicitKey:i,inFlow:r}=e,o=typeof s.value=="string"?s:Object.assign({},s,{value:String(s.value)}),{type:l}=s;l!==X.Scalar.QUOTE_DOUBLE&&/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.
test(o.value)&&(l=X.Scalar.QUOTE_DOUBLE);let c=a(p=>{switch(p){case X.Scalar.BLOCK_FOLDED:case X.Scalar.BLOCK_LITERAL:return i||r?Re(o.value,e):as(o,e,t,n);case X.Scalar.QUOTE_DOUBLE:return mt(o.value,
e);case X.Scalar.QUOTE_SINGLE:return Pn(o.value,e);case X.Scalar.PLAIN:return _u(o,e,t,n);default:return null}},"_stringify"),u=c(l);if(u===null){let{defaultKeyType:p,defaultStringType:f}=e.options,d=i&&
p||f;if(u=c(d),u===null)throw new Error(`Unsupported default string type ${d}`)}return u}a(Du,"stringifyString");bo.stringifyString=Du});var yt=v($n=>{"use strict";var xu=es(),me=L(),zu=pt(),Ru=gt();function Bu(s,e){let t=Object.assign({blockQuote:!0,commentString:zu.stringifyComment,defaultKeyType:null,defaultStringType:"PLAIN",directives:null,
doubleQuotedAsJSON:!1,doubleQuotedMinMultiLineLength:40,falseStr:"false",flowCollectionPadding:!0,indentSeq:!0,lineWidth:80,minContentWidth:20,nullStr:"null",simpleKeys:!1,singleQuote:null,trailingComma:!1,
trueStr:"true",verifyAliasOrder:!0},s.schema.toStringOptions,e),n;switch(t.collectionStyle){case"block":n=!1;break;case"flow":n=!0;break;default:n=null}return{anchors:new Set,doc:s,flowCollectionPadding:t.
flowCollectionPadding?" ":"",indent:"",indentStep:typeof t.indent=="number"?" ".repeat(t.indent):"  ",inFlow:n,options:t}}a(Bu,"createStringifyContext");function ju(s,e){if(e.tag){let i=s.filter(r=>r.
tag===e.tag);if(i.length>0)return i.find(r=>r.format===e.format)??i[0]}let t,n;if(me.isScalar(e)){n=e.value;let i=s.filter(r=>r.identify?.(n));if(i.length>1){let r=i.filter(o=>o.test);r.length>0&&(i=r)}
t=i.find(r=>r.format===e.format)??i.find(r=>!r.format)}else n=e,t=s.find(i=>i.nodeClass&&n instanceof i.nodeClass);if(!t){let i=n?.constructor?.name??(n===null?"null":typeof n);throw new Error(`Tag no\
t resolved for ${i} value`)}return t}a(ju,"getTagObject");function Fu(s,e,{anchors:t,doc:n}){if(!n.directives)return"";let i=[],r=(me.isScalar(s)||me.isCollection(s))&&s.anchor;r&&xu.anchorIsValid(r)&&
(t.add(r),i.push(`&${r}`));let o=s.tag??(e.default?null:e.tag);return o&&i.push(n.directives.tagString(o)),i.join(" ")}a(Fu,"stringifyProps");function Ku(s,e,t,n){if(me.isPair(s))return s.toString(e,t,
n);if(me.isAlias(s)){if(e.doc.directives)return s.toString(e);if(e.resolvedAliases?.has(s))throw new TypeError("Cannot stringify circular structure without alias nodes");e.resolvedAliases?e.resolvedAliases.
add(s):e.resolvedAliases=new Set([s]),s=s.resolve(e.doc)}let i,r=me.isNode(s)?s:e.doc.createNode(s,{onTagObj:a(c=>i=c,"onTagObj")});i??(i=ju(e.doc.schema.tags,r));let o=Fu(r,i,e);o.length>0&&(e.indentAtStart=
(e.indentAtStart??0)+o.length+1);let l=typeof i.stringify=="function"?i.stringify(r,e,t,n):me.isScalar(r)?Ru.stringifyString(r,e,t,n):r.toString(e,t,n);return o?me.isScalar(r)||l[0]==="{"||l[0]==="["?
`${o} ${l}`:`${o}
${e.indent}${l}`:l}a(Ku,"stringify");$n.createStringifyContext=Bu;$n.stringify=Ku});var ko=v(So=>{"use strict";var le=L(),wo=R(),vo=yt(),bt=pt();function Uu({key:s,value:e},t,n,i){let{allNullValues:r,doc:o,indent:l,indentStep:c,options:{commentString:u,indentSeq:p,simpleKeys:f}}=t,d=le.
isNode(s)&&s.comment||null;if(f){if(d)throw new Error("With simple keys, key nodes cannot have comments");if(le.isCollection(s)||!le.isNode(s)&&typeof s=="object"){let P="With simple keys, collection \
cannot be used as a key value";throw new Error(P)}}let m=!f&&(!s||d&&e==null&&!t.inFlow||le.isCollection(s)||(le.isScalar(s)?s.type===wo.Scalar.BLOCK_FOLDED||s.type===wo.Scalar.BLOCK_LITERAL:typeof s==
"object"));t=Object.assign({},t,{allNullValues:!1,implicitKey:!m&&(f||!r),indent:l+c});let g=!1,h=!1,y=vo.stringify(s,t,()=>g=!0,()=>h=!0);if(!m&&!t.inFlow&&y.length>1024){if(f)throw new Error("With s\
imple keys, single line scalar must not span more than 1024 characters");m=!0}if(t.inFlow){if(r||e==null)return g&&n&&n(),y===""?"?":m?`? ${y}`:y}else if(r&&!f||e==null&&m)return y=`? ${y}`,d&&!g?y+=bt.
lineComment(y,t.indent,u(d)):h&&i&&i(),y;g&&(d=null),m?(d&&(y+=bt.lineComment(y,t.indent,u(d))),y=`? ${y}
${l}:`):(y=`${y}:`,d&&(y+=bt.lineComment(y,t.indent,u(d))));let b,w,A;le.isNode(e)?(b=!!e.spaceBefore,w=e.commentBefore,A=e.comment):(b=!1,w=null,A=null,e&&typeof e=="object"&&(e=o.createNode(e))),t.implicitKey=
!1,!m&&!d&&le.isScalar(e)&&(t.indentAtStart=y.length+1),h=!1,!p&&c.length>=2&&!t.inFlow&&!m&&le.isSeq(e)&&!e.flow&&!e.tag&&!e.anchor&&(t.indent=t.indent.substring(2));let k=!1,O=vo.stringify(e,t,()=>k=
!0,()=>h=!0),E=" ";if(d||b||w){if(E=b?`
`:"",w){let P=u(w);E+=`
${bt.indentComment(P,t.indent)}`}O===""&&!t.inFlow?E===`
`&&A&&(E=`

`):E+=`
${t.indent}`}else if(!m&&le.isCollection(e)){let P=O[0],S=O.indexOf(`
`),M=S!==-1,V=t.inFlow??e.flow??e.items.length===0;if(M||!V){let $e=!1;if(M&&(P==="&"||P==="!")){let B=O.indexOf(" ");P==="&"&&B!==-1&&B<S&&O[B+1]==="!"&&(B=O.indexOf(" ",B+1)),(B===-1||S<B)&&($e=!0)}
$e||(E=`
${t.indent}`)}}else(O===""||O[0]===`
`)&&(E="");return y+=E+O,t.inFlow?k&&n&&n():A&&!k?y+=bt.lineComment(y,t.indent,u(A)):h&&i&&i(),y}a(Uu,"stringifyPair");So.stringifyPair=Uu});var Mn=v(In=>{"use strict";var Ao=Bt("process");function Gu(s,...e){s==="debug"&&console.log(...e)}a(Gu,"debug");function Yu(s,e){(s==="debug"||s==="warn")&&(typeof Ao.emitWarning=="function"?Ao.emitWarning(
e):console.warn(e))}a(Yu,"warn");In.debug=Gu;In.warn=Yu});var hs=v(ps=>{"use strict";var ds=L(),Oo=R(),us="<<",fs={identify:a(s=>s===us||typeof s=="symbol"&&s.description===us,"identify"),default:"key",tag:"tag:yaml.org,2002:merge",test:/^<<$/,resolve:a(()=>Object.
assign(new Oo.Scalar(Symbol(us)),{addToJSMap:Eo}),"resolve"),stringify:a(()=>us,"stringify")},Wu=a((s,e)=>(fs.identify(e)||ds.isScalar(e)&&(!e.type||e.type===Oo.Scalar.PLAIN)&&fs.identify(e.value))&&s?.
doc.schema.tags.some(t=>t.tag===fs.tag&&t.default),"isMergeKey");function Eo(s,e,t){let n=No(s,t);if(ds.isSeq(n))for(let i of n.items)qn(s,e,i);else if(Array.isArray(n))for(let i of n)qn(s,e,i);else qn(
s,e,n)}a(Eo,"addMergeToJSMap");function qn(s,e,t){let n=No(s,t);if(!ds.isMap(n))throw new Error("Merge sources must be maps or map aliases");let i=n.toJSON(null,s,Map);for(let[r,o]of i)e instanceof Map?
e.has(r)||e.set(r,o):e instanceof Set?e.add(r):Object.prototype.hasOwnProperty.call(e,r)||Object.defineProperty(e,r,{value:o,writable:!0,enumerable:!0,configurable:!0});return e}a(qn,"mergeValue");function No(s,e){
return s&&ds.isAlias(e)?e.resolve(s.doc,s):e}a(No,"resolveAliasValue");ps.addMergeToJSMap=Eo;ps.isMergeKey=Wu;ps.merge=fs});var Dn=v(Po=>{"use strict";var Ju=Mn(),To=hs(),Vu=yt(),Lo=L(),_n=de();function Hu(s,e,{key:t,value:n}){if(Lo.isNode(t)&&t.addToJSMap)t.addToJSMap(s,e,n);else if(To.isMergeKey(s,t))To.addMergeToJSMap(s,
e,n);else{let i=_n.toJS(t,"",s);if(e instanceof Map)e.set(i,_n.toJS(n,i,s));else if(e instanceof Set)e.add(i);else{let r=Qu(t,i,s),o=_n.toJS(n,r,s);r in e?Object.defineProperty(e,r,{value:o,writable:!0,
enumerable:!0,configurable:!0}):e[r]=o}}return e}a(Hu,"addPairToJSMap");function Qu(s,e,t){if(e===null)return"";if(typeof e!="object")return String(e);if(Lo.isNode(s)&&t?.doc){let n=Vu.createStringifyContext(
t.doc,{});n.anchors=new Set;for(let r of t.anchors.keys())n.anchors.add(r.anchor);n.inFlow=!0,n.inStringifyKey=!0;let i=s.toString(n);if(!t.mapKeyWarned){let r=JSON.stringify(i);r.length>40&&(r=r.substring(
0,36)+'..."'),Ju.warn(t.doc.options.logLevel,`Keys with collection values will be stringified due to JS Object restrictions: ${r}. Set mapAsMap: true to use object keys.`),t.mapKeyWarned=!0}return i}return JSON.
stringify(e)}a(Qu,"stringifyKey");Po.addPairToJSMap=Hu});var ge=v(xn=>{"use strict";var Co=dt(),Xu=ko(),Zu=Dn(),ms=L();function ef(s,e,t){let n=Co.createNode(s,void 0,t),i=Co.createNode(e,void 0,t);return new gs(n,i)}a(ef,"createPair");var gs=class s{static{
a(this,"Pair")}constructor(e,t=null){Object.defineProperty(this,ms.NODE_TYPE,{value:ms.PAIR}),this.key=e,this.value=t}clone(e){let{key:t,value:n}=this;return ms.isNode(t)&&(t=t.clone(e)),ms.isNode(n)&&
(n=n.clone(e)),new s(t,n)}toJSON(e,t){let n=t?.mapAsMap?new Map:{};return Zu.addPairToJSMap(t,n,this)}toString(e,t,n){return e?.doc?Xu.stringifyPair(this,e,t,n):JSON.stringify(this)}};xn.Pair=gs;xn.createPair=
ef});var zn=v(Io=>{"use strict";var Ee=L(),$o=yt(),ys=pt();function tf(s,e,t){return(e.inFlow??s.flow?nf:sf)(s,e,t)}a(tf,"stringifyCollection");function sf({comment:s,items:e},t,{blockItemPrefix:n,flowChars:i,
itemIndent:r,onChompKeep:o,onComment:l}){let{indent:c,options:{commentString:u}}=t,p=Object.assign({},t,{indent:r,type:null}),f=!1,d=[];for(let g=0;g<e.length;++g){let h=e[g],y=null;if(Ee.isNode(h))!f&&
h.spaceBefore&&d.push(""),bs(t,d,h.commentBefore,f),h.comment&&(y=h.comment);else if(Ee.isPair(h)){let w=Ee.isNode(h.key)?h.key:null;w&&(!f&&w.spaceBefore&&d.push(""),bs(t,d,w.commentBefore,f))}f=!1;let b=$o.
stringify(h,p,()=>y=null,()=>f=!0);y&&(b+=ys.lineComment(b,r,u(y))),f&&y&&(f=!1),d.push(n+b)}let m;if(d.length===0)m=i.start+i.end;else{m=d[0];for(let g=1;g<d.length;++g){let h=d[g];m+=h?`
${c}${h}`:`
`}}return s?(m+=`
`+ys.indentComment(u(s),c),l&&l()):f&&o&&o(),m}a(sf,"stringifyBlockCollection");function nf({items:s},e,{flowChars:t,itemIndent:n}){let{indent:i,indentStep:r,flowCollectionPadding:o,options:{commentString:l}}=e;
n+=r;let c=Object.assign({},e,{indent:n,inFlow:!0,type:null}),u=!1,p=0,f=[];for(let g=0;g<s.length;++g){let h=s[g],y=null;if(Ee.isNode(h))h.spaceBefore&&f.push(""),bs(e,f,h.commentBefore,!1),h.comment&&
(y=h.comment);else if(Ee.isPair(h)){let w=Ee.isNode(h.key)?h.key:null;w&&(w.spaceBefore&&f.push(""),bs(e,f,w.commentBefore,!1),w.comment&&(u=!0));let A=Ee.isNode(h.value)?h.value:null;A?(A.comment&&(y=
A.comment),A.commentBefore&&(u=!0)):h.value==null&&w?.comment&&(y=w.comment)}y&&(u=!0);let b=$o.stringify(h,c,()=>y=null);u||(u=f.length>p||b.includes(`
`)),g<s.length-1?b+=",":e.options.trailingComma&&(e.options.lineWidth>0&&(u||(u=f.reduce((w,A)=>w+A.length+2,2)+(b.length+2)>e.options.lineWidth)),u&&(b+=",")),y&&(b+=ys.lineComment(b,n,l(y))),f.push(
b),p=f.length}let{start:d,end:m}=t;if(f.length===0)return d+m;if(!u){let g=f.reduce((h,y)=>h+y.length+2,2);u=e.options.lineWidth>0&&g>e.options.lineWidth}if(u){let g=d;for(let h of f)g+=h?`
${r}${i}${h}`:`
`;return`${g}
${i}${m}`}else return`${d}${o}${f.join(" ")}${o}${m}`}a(nf,"stringifyFlowCollection");function bs({indent:s,options:{commentString:e}},t,n,i){if(n&&i&&(n=n.replace(/^\n+/,"")),n){let r=ys.indentComment(
e(n),s);t.push(r.trimStart())}}a(bs,"addCommentBefore");Io.stringifyCollection=tf});var be=v(Bn=>{"use strict";var rf=zn(),of=Dn(),af=is(),ye=L(),ws=ge(),lf=R();function wt(s,e){let t=ye.isScalar(e)?e.value:e;for(let n of s)if(ye.isPair(n)&&(n.key===e||n.key===t||ye.isScalar(n.key)&&
n.key.value===t))return n}a(wt,"findPair");var Rn=class extends af.Collection{static{a(this,"YAMLMap")}static get tagName(){return"tag:yaml.org,2002:map"}constructor(e){super(ye.MAP,e),this.items=[]}static from(e,t,n){
let{keepUndefined:i,replacer:r}=n,o=new this(e),l=a((c,u)=>{if(typeof r=="function")u=r.call(t,c,u);else if(Array.isArray(r)&&!r.includes(c))return;(u!==void 0||i)&&o.items.push(ws.createPair(c,u,n))},
"add");if(t instanceof Map)for(let[c,u]of t)l(c,u);else if(t&&typeof t=="object")for(let c of Object.keys(t))l(c,t[c]);return typeof e.sortMapEntries=="function"&&o.items.sort(e.sortMapEntries),o}add(e,t){
let n;ye.isPair(e)?n=e:!e||typeof e!="object"||!("key"in e)?n=new ws.Pair(e,e?.value):n=new ws.Pair(e.key,e.value);let i=wt(this.items,n.key),r=this.schema?.sortMapEntries;if(i){if(!t)throw new Error(
`Key ${n.key} already set`);ye.isScalar(i.value)&&lf.isScalarValue(n.value)?i.value.value=n.value:i.value=n.value}else if(r){let o=this.items.findIndex(l=>r(n,l)<0);o===-1?this.items.push(n):this.items.
splice(o,0,n)}else this.items.push(n)}delete(e){let t=wt(this.items,e);return t?this.items.splice(this.items.indexOf(t),1).length>0:!1}get(e,t){let i=wt(this.items,e)?.value;return(!t&&ye.isScalar(i)?
i.value:i)??void 0}has(e){return!!wt(this.items,e)}set(e,t){this.add(new ws.Pair(e,t),!0)}toJSON(e,t,n){let i=n?new n:t?.mapAsMap?new Map:{};t?.onCreate&&t.onCreate(i);for(let r of this.items)of.addPairToJSMap(
t,i,r);return i}toString(e,t,n){if(!e)return JSON.stringify(this);for(let i of this.items)if(!ye.isPair(i))throw new Error(`Map items must all be pairs; found ${JSON.stringify(i)} instead`);return!e.allNullValues&&
this.hasAllNullValues(!1)&&(e=Object.assign({},e,{allNullValues:!0})),rf.stringifyCollection(this,e,{blockItemPrefix:"",flowChars:{start:"{",end:"}"},itemIndent:e.indent||"",onChompKeep:n,onComment:t})}};
Bn.YAMLMap=Rn;Bn.findPair=wt});var Be=v(qo=>{"use strict";var cf=L(),Mo=be(),uf={collection:"map",default:!0,nodeClass:Mo.YAMLMap,tag:"tag:yaml.org,2002:map",resolve(s,e){return cf.isMap(s)||e("Expected a mapping for this tag"),s},
createNode:a((s,e,t)=>Mo.YAMLMap.from(s,e,t),"createNode")};qo.map=uf});var we=v(_o=>{"use strict";var ff=dt(),df=zn(),pf=is(),Ss=L(),hf=R(),mf=de(),jn=class extends pf.Collection{static{a(this,"YAMLSeq")}static get tagName(){return"tag:yaml.org,2002:seq"}constructor(e){super(
Ss.SEQ,e),this.items=[]}add(e){this.items.push(e)}delete(e){let t=vs(e);return typeof t!="number"?!1:this.items.splice(t,1).length>0}get(e,t){let n=vs(e);if(typeof n!="number")return;let i=this.items[n];
return!t&&Ss.isScalar(i)?i.value:i}has(e){let t=vs(e);return typeof t=="number"&&t<this.items.length}set(e,t){let n=vs(e);if(typeof n!="number")throw new Error(`Expected a valid index, not ${e}.`);let i=this.
items[n];Ss.isScalar(i)&&hf.isScalarValue(t)?i.value=t:this.items[n]=t}toJSON(e,t){let n=[];t?.onCreate&&t.onCreate(n);let i=0;for(let r of this.items)n.push(mf.toJS(r,String(i++),t));return n}toString(e,t,n){
return e?df.stringifyCollection(this,e,{blockItemPrefix:"- ",flowChars:{start:"[",end:"]"},itemIndent:(e.indent||"")+"  ",onChompKeep:n,onComment:t}):JSON.stringify(this)}static from(e,t,n){let{replacer:i}=n,
r=new this(e);if(t&&Symbol.iterator in Object(t)){let o=0;for(let l of t){if(typeof i=="function"){let c=t instanceof Set?l:String(o++);l=i.call(t,c,l)}r.items.push(ff.createNode(l,void 0,n))}}return r}};
function vs(s){let e=Ss.isScalar(s)?s.value:s;return e&&typeof e=="string"&&(e=Number(e)),typeof e=="number"&&Number.isInteger(e)&&e>=0?e:null}a(vs,"asItemIndex");_o.YAMLSeq=jn});var je=v(xo=>{"use strict";var gf=L(),Do=we(),yf={collection:"seq",default:!0,nodeClass:Do.YAMLSeq,tag:"tag:yaml.org,2002:seq",resolve(s,e){return gf.isSeq(s)||e("Expected a sequence for this tag"),s},
createNode:a((s,e,t)=>Do.YAMLSeq.from(s,e,t),"createNode")};xo.seq=yf});var vt=v(zo=>{"use strict";var bf=gt(),wf={identify:a(s=>typeof s=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:a(s=>s,"resolve"),stringify(s,e,t,n){return e=Object.assign({actualString:!0},
e),bf.stringifyString(s,e,t,n)}};zo.string=wf});var ks=v(jo=>{"use strict";var Ro=R(),Bo={identify:a(s=>s==null,"identify"),createNode:a(()=>new Ro.Scalar(null),"createNode"),default:!0,tag:"tag:yaml.org,2002:null",test:/^(?:~|[Nn]ull|NULL)?$/,resolve:a(
()=>new Ro.Scalar(null),"resolve"),stringify:a(({source:s},e)=>typeof s=="string"&&Bo.test.test(s)?s:e.options.nullStr,"stringify")};jo.nullTag=Bo});var Fn=v(Ko=>{"use strict";var vf=R(),Fo={identify:a(s=>typeof s=="boolean","identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,resolve:a(s=>new vf.Scalar(s[0]===
"t"||s[0]==="T"),"resolve"),stringify({source:s,value:e},t){if(s&&Fo.test.test(s)){let n=s[0]==="t"||s[0]==="T";if(e===n)return s}return e?t.options.trueStr:t.options.falseStr}};Ko.boolTag=Fo});var Fe=v(Uo=>{"use strict";function Sf({format:s,minFractionDigits:e,tag:t,value:n}){if(typeof n=="bigint")return String(n);let i=typeof n=="number"?n:Number(n);if(!isFinite(i))return isNaN(i)?".nan":
i<0?"-.inf":".inf";let r=Object.is(n,-0)?"-0":JSON.stringify(n);if(!s&&e&&(!t||t==="tag:yaml.org,2002:float")&&/^-?\d/.test(r)&&!r.includes("e")){let o=r.indexOf(".");o<0&&(o=r.length,r+=".");let l=e-
(r.length-o-1);for(;l-- >0;)r+="0"}return r}a(Sf,"stringifyNumber");Uo.stringifyNumber=Sf});var Un=v(As=>{"use strict";var kf=R(),Kn=Fe(),Af={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:a(
s=>s.slice(-3).toLowerCase()==="nan"?NaN:s[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:Kn.stringifyNumber},Of={identify:a(s=>typeof s=="number","identify"),default:!0,
tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,resolve:a(s=>parseFloat(s),"resolve"),stringify(s){let e=Number(s.value);return isFinite(e)?e.toExponential():
Kn.stringifyNumber(s)}},Ef={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,resolve(s){let e=new kf.Scalar(parseFloat(s)),
t=s.indexOf(".");return t!==-1&&s[s.length-1]==="0"&&(e.minFractionDigits=s.length-t-1),e},stringify:Kn.stringifyNumber};As.float=Ef;As.floatExp=Of;As.floatNaN=Af});var Yn=v(Es=>{"use strict";var Go=Fe(),Os=a(s=>typeof s=="bigint"||Number.isInteger(s),"intIdentify"),Gn=a((s,e,t,{intAsBigInt:n})=>n?BigInt(s):parseInt(s.substring(e),t),"intResolve");function Yo(s,e,t){
let{value:n}=s;return Os(n)&&n>=0?t+n.toString(e):Go.stringifyNumber(s)}a(Yo,"intStringify");var Nf={identify:a(s=>Os(s)&&s>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^0o[0-7]+$/,
resolve:a((s,e,t)=>Gn(s,2,8,t),"resolve"),stringify:a(s=>Yo(s,8,"0o"),"stringify")},Tf={identify:Os,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9]+$/,resolve:a((s,e,t)=>Gn(s,0,10,t),"resolve"),
stringify:Go.stringifyNumber},Lf={identify:a(s=>Os(s)&&s>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^0x[0-9a-fA-F]+$/,resolve:a((s,e,t)=>Gn(s,2,16,t),"resolve"),stringify:a(
s=>Yo(s,16,"0x"),"stringify")};Es.int=Tf;Es.intHex=Lf;Es.intOct=Nf});var Jo=v(Wo=>{"use strict";var Pf=Be(),Cf=ks(),$f=je(),If=vt(),Mf=Fn(),Wn=Un(),Jn=Yn(),qf=[Pf.map,$f.seq,If.string,Cf.nullTag,Mf.boolTag,Jn.intOct,Jn.int,Jn.intHex,Wn.floatNaN,Wn.floatExp,Wn.float];Wo.
schema=qf});var Qo=v(Ho=>{"use strict";var _f=R(),Df=Be(),xf=je();function Vo(s){return typeof s=="bigint"||Number.isInteger(s)}a(Vo,"intIdentify");var Ns=a(({value:s})=>JSON.stringify(s),"stringifyJSON"),zf=[{identify:a(
s=>typeof s=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:a(s=>s,"resolve"),stringify:Ns},{identify:a(s=>s==null,"identify"),createNode:a(()=>new _f.Scalar(null),"createNode"),default:!0,
tag:"tag:yaml.org,2002:null",test:/^null$/,resolve:a(()=>null,"resolve"),stringify:Ns},{identify:a(s=>typeof s=="boolean","identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^true$|^false$/,resolve:a(
s=>s==="true","resolve"),stringify:Ns},{identify:Vo,default:!0,tag:"tag:yaml.org,2002:int",test:/^-?(?:0|[1-9][0-9]*)$/,resolve:a((s,e,{intAsBigInt:t})=>t?BigInt(s):parseInt(s,10),"resolve"),stringify:a(
({value:s})=>Vo(s)?s.toString():JSON.stringify(s),"stringify")},{identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
resolve:a(s=>parseFloat(s),"resolve"),stringify:Ns}],Rf={default:!0,tag:"",test:/^/,resolve(s,e){return e(`Unresolved plain scalar ${JSON.stringify(s)}`),s}},Bf=[Df.map,xf.seq].concat(zf,Rf);Ho.schema=
Bf});var Hn=v(Xo=>{"use strict";var St=Bt("buffer"),Vn=R(),jf=gt(),Ff={identify:a(s=>s instanceof Uint8Array,"identify"),default:!1,tag:"tag:yaml.org,2002:binary",resolve(s,e){if(typeof St.Buffer=="functio\
n")return St.Buffer.from(s,"base64");if(typeof atob=="function"){let t=atob(s.replace(/[\n\r]/g,"")),n=new Uint8Array(t.length);for(let i=0;i<t.length;++i)n[i]=t.charCodeAt(i);return n}else return e("\
This environment does not support reading binary tags; either Buffer or atob is required"),s},stringify({comment:s,type:e,value:t},n,i,r){if(!t)return"";let o=t,l;if(typeof St.Buffer=="function")l=o instanceof
St.Buffer?o.toString("base64"):St.Buffer.from(o.buffer).toString("base64");else if(typeof btoa=="function"){let c="";for(let u=0;u<o.length;++u)c+=String.fromCharCode(o[u]);l=btoa(c)}else throw new Error(
"This environment does not support writing binary tags; either Buffer or btoa is required");if(e??(e=Vn.Scalar.BLOCK_LITERAL),e!==Vn.Scalar.QUOTE_DOUBLE){let c=Math.max(n.options.lineWidth-n.indent.length,
n.options.minContentWidth),u=Math.ceil(l.length/c),p=new Array(u);for(let f=0,d=0;f<u;++f,d+=c)p[f]=l.substr(d,c);l=p.join(e===Vn.Scalar.BLOCK_LITERAL?`
`:" ")}return jf.stringifyString({comment:s,type:e,value:l},n,i,r)}};Xo.binary=Ff});var Ps=v(Ls=>{"use strict";var Ts=L(),Qn=ge(),Kf=R(),Uf=we();function Zo(s,e){if(Ts.isSeq(s))for(let t=0;t<s.items.length;++t){let n=s.items[t];if(!Ts.isPair(n)){if(Ts.isMap(n)){n.items.length>1&&e("E\
ach pair must have its own sequence indicator");let i=n.items[0]||new Qn.Pair(new Kf.Scalar(null));if(n.commentBefore&&(i.key.commentBefore=i.key.commentBefore?`${n.commentBefore}
${i.key.commentBefore}`:n.commentBefore),n.comment){let r=i.value??i.key;r.comment=r.comment?`${n.comment}
${r.comment}`:n.comment}n=i}s.items[t]=Ts.isPair(n)?n:new Qn.Pair(n)}}else e("Expected a sequence for this tag");return s}a(Zo,"resolvePairs");function ea(s,e,t){let{replacer:n}=t,i=new Uf.YAMLSeq(s);
i.tag="tag:yaml.org,2002:pairs";let r=0;if(e&&Symbol.iterator in Object(e))for(let o of e){typeof n=="function"&&(o=n.call(e,String(r++),o));let l,c;if(Array.isArray(o))if(o.length===2)l=o[0],c=o[1];else
throw new TypeError(`Expected [key, value] tuple: ${o}`);else if(o&&o instanceof Object){let u=Object.keys(o);if(u.length===1)l=u[0],c=o[l];else throw new TypeError(`Expected tuple with one key, not ${u.
length} keys`)}else l=o;i.items.push(Qn.createPair(l,c,t))}return i}a(ea,"createPairs");var Gf={collection:"seq",default:!1,tag:"tag:yaml.org,2002:pairs",resolve:Zo,createNode:ea};Ls.createPairs=ea;Ls.
pairs=Gf;Ls.resolvePairs=Zo});var ei=v(Zn=>{"use strict";var ta=L(),Xn=de(),kt=be(),Yf=we(),sa=Ps(),Ne=class s extends Yf.YAMLSeq{static{a(this,"YAMLOMap")}constructor(){super(),this.add=kt.YAMLMap.prototype.add.bind(this),this.delete=
kt.YAMLMap.prototype.delete.bind(this),this.get=kt.YAMLMap.prototype.get.bind(this),this.has=kt.YAMLMap.prototype.has.bind(this),this.set=kt.YAMLMap.prototype.set.bind(this),this.tag=s.tag}toJSON(e,t){
if(!t)return super.toJSON(e);let n=new Map;t?.onCreate&&t.onCreate(n);for(let i of this.items){let r,o;if(ta.isPair(i)?(r=Xn.toJS(i.key,"",t),o=Xn.toJS(i.value,r,t)):r=Xn.toJS(i,"",t),n.has(r))throw new Error(
"Ordered maps must not include duplicate keys");n.set(r,o)}return n}static from(e,t,n){let i=sa.createPairs(e,t,n),r=new this;return r.items=i.items,r}};Ne.tag="tag:yaml.org,2002:omap";var Wf={collection:"\
seq",identify:a(s=>s instanceof Map,"identify"),nodeClass:Ne,default:!1,tag:"tag:yaml.org,2002:omap",resolve(s,e){let t=sa.resolvePairs(s,e),n=[];for(let{key:i}of t.items)ta.isScalar(i)&&(n.includes(i.
value)?e(`Ordered maps must not include duplicate keys: ${i.value}`):n.push(i.value));return Object.assign(new Ne,t)},createNode:a((s,e,t)=>Ne.from(s,e,t),"createNode")};Zn.YAMLOMap=Ne;Zn.omap=Wf});var aa=v(ti=>{"use strict";var na=R();function ia({value:s,source:e},t){return e&&(s?ra:oa).test.test(e)?e:s?t.options.trueStr:t.options.falseStr}a(ia,"boolStringify");var ra={identify:a(s=>s===!0,"id\
entify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,resolve:a(()=>new na.Scalar(!0),"resolve"),stringify:ia},oa={identify:a(s=>s===!1,"identify"),default:!0,
tag:"tag:yaml.org,2002:bool",test:/^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,resolve:a(()=>new na.Scalar(!1),"resolve"),stringify:ia};ti.falseTag=oa;ti.trueTag=ra});var la=v(Cs=>{"use strict";var Jf=R(),si=Fe(),Vf={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:a(
s=>s.slice(-3).toLowerCase()==="nan"?NaN:s[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:si.stringifyNumber},Hf={identify:a(s=>typeof s=="number","identify"),default:!0,
tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,resolve:a(s=>parseFloat(s.replace(/_/g,"")),"resolve"),stringify(s){let e=Number(s.value);return isFinite(
e)?e.toExponential():si.stringifyNumber(s)}},Qf={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,resolve(s){let e=new Jf.
Scalar(parseFloat(s.replace(/_/g,""))),t=s.indexOf(".");if(t!==-1){let n=s.substring(t+1).replace(/_/g,"");n[n.length-1]==="0"&&(e.minFractionDigits=n.length)}return e},stringify:si.stringifyNumber};Cs.
float=Qf;Cs.floatExp=Hf;Cs.floatNaN=Vf});var ua=v(Ot=>{"use strict";var ca=Fe(),At=a(s=>typeof s=="bigint"||Number.isInteger(s),"intIdentify");function $s(s,e,t,{intAsBigInt:n}){let i=s[0];if((i==="-"||i==="+")&&(e+=1),s=s.substring(e).replace(
/_/g,""),n){switch(t){case 2:s=`0b${s}`;break;case 8:s=`0o${s}`;break;case 16:s=`0x${s}`;break}let o=BigInt(s);return i==="-"?BigInt(-1)*o:o}let r=parseInt(s,t);return i==="-"?-1*r:r}a($s,"intResolve");
function ni(s,e,t){let{value:n}=s;if(At(n)){let i=n.toString(e);return n<0?"-"+t+i.substr(1):t+i}return ca.stringifyNumber(s)}a(ni,"intStringify");var Xf={identify:At,default:!0,tag:"tag:yaml.org,2002\
:int",format:"BIN",test:/^[-+]?0b[0-1_]+$/,resolve:a((s,e,t)=>$s(s,2,2,t),"resolve"),stringify:a(s=>ni(s,2,"0b"),"stringify")},Zf={identify:At,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^[-+]?0[0-7_]+$/,
resolve:a((s,e,t)=>$s(s,1,8,t),"resolve"),stringify:a(s=>ni(s,8,"0"),"stringify")},ed={identify:At,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9][0-9_]*$/,resolve:a((s,e,t)=>$s(s,0,10,t),"re\
solve"),stringify:ca.stringifyNumber},td={identify:At,default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^[-+]?0x[0-9a-fA-F_]+$/,resolve:a((s,e,t)=>$s(s,2,16,t),"resolve"),stringify:a(s=>ni(s,16,
"0x"),"stringify")};Ot.int=ed;Ot.intBin=Xf;Ot.intHex=td;Ot.intOct=Zf});var ri=v(ii=>{"use strict";var qs=L(),Is=ge(),Ms=be(),Te=class s extends Ms.YAMLMap{static{a(this,"YAMLSet")}constructor(e){super(e),this.tag=s.tag}add(e){let t;qs.isPair(e)?t=e:e&&typeof e=="object"&&
"key"in e&&"value"in e&&e.value===null?t=new Is.Pair(e.key,null):t=new Is.Pair(e,null),Ms.findPair(this.items,t.key)||this.items.push(t)}get(e,t){let n=Ms.findPair(this.items,e);return!t&&qs.isPair(n)?
qs.isScalar(n.key)?n.key.value:n.key:n}set(e,t){if(typeof t!="boolean")throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof t}`);let n=Ms.findPair(this.items,e);n&&!t?
this.items.splice(this.items.indexOf(n),1):!n&&t&&this.items.push(new Is.Pair(e))}toJSON(e,t){return super.toJSON(e,t,Set)}toString(e,t,n){if(!e)return JSON.stringify(this);if(this.hasAllNullValues(!0))
return super.toString(Object.assign({},e,{allNullValues:!0}),t,n);throw new Error("Set items must all have null values")}static from(e,t,n){let{replacer:i}=n,r=new this(e);if(t&&Symbol.iterator in Object(
t))for(let o of t)typeof i=="function"&&(o=i.call(t,o,o)),r.items.push(Is.createPair(o,null,n));return r}};Te.tag="tag:yaml.org,2002:set";var sd={collection:"map",identify:a(s=>s instanceof Set,"ident\
ify"),nodeClass:Te,default:!1,tag:"tag:yaml.org,2002:set",createNode:a((s,e,t)=>Te.from(s,e,t),"createNode"),resolve(s,e){if(qs.isMap(s)){if(s.hasAllNullValues(!0))return Object.assign(new Te,s);e("Se\
t items must all have null values")}else e("Expected a mapping for this tag");return s}};ii.YAMLSet=Te;ii.set=sd});var ai=v(_s=>{"use strict";var nd=Fe();function oi(s,e){let t=s[0],n=t==="-"||t==="+"?s.substring(1):s,i=a(o=>e?BigInt(o):Number(o),"num"),r=n.replace(/_/g,"").split(":").reduce((o,l)=>o*i(60)+i(l),i(
0));return t==="-"?i(-1)*r:r}a(oi,"parseSexagesimal");function fa(s){let{value:e}=s,t=a(o=>o,"num");if(typeof e=="bigint")t=a(o=>BigInt(o),"num");else if(isNaN(e)||!isFinite(e))return nd.stringifyNumber(
s);let n="";e<0&&(n="-",e*=t(-1));let i=t(60),r=[e%i];return e<60?r.unshift(0):(e=(e-r[0])/i,r.unshift(e%i),e>=60&&(e=(e-r[0])/i,r.unshift(e))),n+r.map(o=>String(o).padStart(2,"0")).join(":").replace(
/000000\d*$/,"")}a(fa,"stringifySexagesimal");var id={identify:a(s=>typeof s=="bigint"||Number.isInteger(s),"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
resolve:a((s,e,{intAsBigInt:t})=>oi(s,t),"resolve"),stringify:fa},rd={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
resolve:a(s=>oi(s,!1),"resolve"),stringify:fa},da={identify:a(s=>s instanceof Date,"identify"),default:!0,tag:"tag:yaml.org,2002:timestamp",test:RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|\
[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),resolve(s){let e=s.match(da.test);if(!e)throw new Error("!!timestamp expects a date, starti\
ng with yyyy-mm-dd");let[,t,n,i,r,o,l]=e.map(Number),c=e[7]?Number((e[7]+"00").substr(1,3)):0,u=Date.UTC(t,n-1,i,r||0,o||0,l||0,c),p=e[8];if(p&&p!=="Z"){let f=oi(p,!1);Math.abs(f)<30&&(f*=60),u-=6e4*f}
return new Date(u)},stringify:a(({value:s})=>s?.toISOString().replace(/(T00:00:00)?\.000Z$/,"")??"","stringify")};_s.floatTime=rd;_s.intTime=id;_s.timestamp=da});var ma=v(ha=>{"use strict";var od=Be(),ad=ks(),ld=je(),cd=vt(),ud=Hn(),pa=aa(),li=la(),Ds=ua(),fd=hs(),dd=ei(),pd=Ps(),hd=ri(),ci=ai(),md=[od.map,ld.seq,cd.string,ad.nullTag,pa.trueTag,pa.falseTag,Ds.
intBin,Ds.intOct,Ds.int,Ds.intHex,li.floatNaN,li.floatExp,li.float,ud.binary,fd.merge,dd.omap,pd.pairs,hd.set,ci.intTime,ci.floatTime,ci.timestamp];ha.schema=md});var Ea=v(di=>{"use strict";var wa=Be(),gd=ks(),va=je(),yd=vt(),bd=Fn(),ui=Un(),fi=Yn(),wd=Jo(),vd=Qo(),Sa=Hn(),Et=hs(),ka=ei(),Aa=Ps(),ga=ma(),Oa=ri(),xs=ai(),ya=new Map([["core",wd.schema],["failsafe",
[wa.map,va.seq,yd.string]],["json",vd.schema],["yaml11",ga.schema],["yaml-1.1",ga.schema]]),ba={binary:Sa.binary,bool:bd.boolTag,float:ui.float,floatExp:ui.floatExp,floatNaN:ui.floatNaN,floatTime:xs.floatTime,
int:fi.int,intHex:fi.intHex,intOct:fi.intOct,intTime:xs.intTime,map:wa.map,merge:Et.merge,null:gd.nullTag,omap:ka.omap,pairs:Aa.pairs,seq:va.seq,set:Oa.set,timestamp:xs.timestamp},Sd={"tag:yaml.org,20\
02:binary":Sa.binary,"tag:yaml.org,2002:merge":Et.merge,"tag:yaml.org,2002:omap":ka.omap,"tag:yaml.org,2002:pairs":Aa.pairs,"tag:yaml.org,2002:set":Oa.set,"tag:yaml.org,2002:timestamp":xs.timestamp};function kd(s,e,t){
let n=ya.get(e);if(n&&!s)return t&&!n.includes(Et.merge)?n.concat(Et.merge):n.slice();let i=n;if(!i)if(Array.isArray(s))i=[];else{let r=Array.from(ya.keys()).filter(o=>o!=="yaml11").map(o=>JSON.stringify(
o)).join(", ");throw new Error(`Unknown schema "${e}"; use one of ${r} or define customTags array`)}if(Array.isArray(s))for(let r of s)i=i.concat(r);else typeof s=="function"&&(i=s(i.slice()));return t&&
(i=i.concat(Et.merge)),i.reduce((r,o)=>{let l=typeof o=="string"?ba[o]:o;if(!l){let c=JSON.stringify(o),u=Object.keys(ba).map(p=>JSON.stringify(p)).join(", ");throw new Error(`Unknown custom tag ${c};\
 use one of ${u}`)}return r.includes(l)||r.push(l),r},[])}a(kd,"getTags");di.coreKnownTags=Sd;di.getTags=kd});var mi=v(Na=>{"use strict";var pi=L(),Ad=Be(),Od=je(),Ed=vt(),zs=Ea(),Nd=a((s,e)=>s.key<e.key?-1:s.key>e.key?1:0,"sortMapEntriesByKey"),hi=class s{static{a(this,"Schema")}constructor({compat:e,customTags:t,
merge:n,resolveKnownTags:i,schema:r,sortMapEntries:o,toStringDefaults:l}){this.compat=Array.isArray(e)?zs.getTags(e,"compat"):e?zs.getTags(null,e):null,this.name=typeof r=="string"&&r||"core",this.knownTags=
i?zs.coreKnownTags:{},this.tags=zs.getTags(t,this.name,n),this.toStringOptions=l??null,Object.defineProperty(this,pi.MAP,{value:Ad.map}),Object.defineProperty(this,pi.SCALAR,{value:Ed.string}),Object.
defineProperty(this,pi.SEQ,{value:Od.seq}),this.sortMapEntries=typeof o=="function"?o:o===!0?Nd:null}clone(){let e=Object.create(s.prototype,Object.getOwnPropertyDescriptors(this));return e.tags=this.
tags.slice(),e}};Na.Schema=hi});var La=v(Ta=>{"use strict";var Td=L(),gi=yt(),Nt=pt();function Ld(s,e){let t=[],n=e.directives===!0;if(e.directives!==!1&&s.directives){let c=s.directives.toString(s);c?(t.push(c),n=!0):s.directives.docStart&&
(n=!0)}n&&t.push("---");let i=gi.createStringifyContext(s,e),{commentString:r}=i.options;if(s.commentBefore){t.length!==1&&t.unshift("");let c=r(s.commentBefore);t.unshift(Nt.indentComment(c,""))}let o=!1,
l=null;if(s.contents){if(Td.isNode(s.contents)){if(s.contents.spaceBefore&&n&&t.push(""),s.contents.commentBefore){let p=r(s.contents.commentBefore);t.push(Nt.indentComment(p,""))}i.forceBlockIndent=!!s.
comment,l=s.contents.comment}let c=l?void 0:()=>o=!0,u=gi.stringify(s.contents,i,()=>l=null,c);l&&(u+=Nt.lineComment(u,"",r(l))),(u[0]==="|"||u[0]===">")&&t[t.length-1]==="---"?t[t.length-1]=`--- ${u}`:
t.push(u)}else t.push(gi.stringify(s.contents,i));if(s.directives?.docEnd)if(s.comment){let c=r(s.comment);c.includes(`
`)?(t.push("..."),t.push(Nt.indentComment(c,""))):t.push(`... ${c}`)}else t.push("...");else{let c=s.comment;c&&o&&(c=c.replace(/^\n+/,"")),c&&((!o||l)&&t[t.length-1]!==""&&t.push(""),t.push(Nt.indentComment(
r(c),"")))}return t.join(`
`)+`
`}a(Ld,"stringifyDocument");Ta.stringifyDocument=Ld});var Tt=v(Pa=>{"use strict";var Pd=ft(),Ke=is(),H=L(),Cd=ge(),$d=de(),Id=mi(),Md=La(),yi=es(),qd=Sn(),_d=dt(),bi=vn(),wi=class s{static{a(this,"Document")}constructor(e,t,n){this.commentBefore=null,this.
comment=null,this.errors=[],this.warnings=[],Object.defineProperty(this,H.NODE_TYPE,{value:H.DOC});let i=null;typeof t=="function"||Array.isArray(t)?i=t:n===void 0&&t&&(n=t,t=void 0);let r=Object.assign(
{intAsBigInt:!1,keepSourceTokens:!1,logLevel:"warn",prettyErrors:!0,strict:!0,stringKeys:!1,uniqueKeys:!0,version:"1.2"},n);this.options=r;let{version:o}=r;n?._directives?(this.directives=n._directives.
atDocument(),this.directives.yaml.explicit&&(o=this.directives.yaml.version)):this.directives=new bi.Directives({version:o}),this.setSchema(o,n),this.contents=e===void 0?null:this.createNode(e,i,n)}clone(){
let e=Object.create(s.prototype,{[H.NODE_TYPE]:{value:H.DOC}});return e.commentBefore=this.commentBefore,e.comment=this.comment,e.errors=this.errors.slice(),e.warnings=this.warnings.slice(),e.options=
Object.assign({},this.options),this.directives&&(e.directives=this.directives.clone()),e.schema=this.schema.clone(),e.contents=H.isNode(this.contents)?this.contents.clone(e.schema):this.contents,this.
range&&(e.range=this.range.slice()),e}add(e){Ue(this.contents)&&this.contents.add(e)}addIn(e,t){Ue(this.contents)&&this.contents.addIn(e,t)}createAlias(e,t){if(!e.anchor){let n=yi.anchorNames(this);e.
anchor=!t||n.has(t)?yi.findNewAnchor(t||"a",n):t}return new Pd.Alias(e.anchor)}createNode(e,t,n){let i;if(typeof t=="function")e=t.call({"":e},"",e),i=t;else if(Array.isArray(t)){let y=a(w=>typeof w==
"number"||w instanceof String||w instanceof Number,"keyToStr"),b=t.filter(y).map(String);b.length>0&&(t=t.concat(b)),i=t}else n===void 0&&t&&(n=t,t=void 0);let{aliasDuplicateObjects:r,anchorPrefix:o,flow:l,
keepUndefined:c,onTagObj:u,tag:p}=n??{},{onAnchor:f,setAnchors:d,sourceObjects:m}=yi.createNodeAnchors(this,o||"a"),g={aliasDuplicateObjects:r??!0,keepUndefined:c??!1,onAnchor:f,onTagObj:u,replacer:i,
schema:this.schema,sourceObjects:m},h=_d.createNode(e,p,g);return l&&H.isCollection(h)&&(h.flow=!0),d(),h}createPair(e,t,n={}){let i=this.createNode(e,null,n),r=this.createNode(t,null,n);return new Cd.
Pair(i,r)}delete(e){return Ue(this.contents)?this.contents.delete(e):!1}deleteIn(e){return Ke.isEmptyPath(e)?this.contents==null?!1:(this.contents=null,!0):Ue(this.contents)?this.contents.deleteIn(e):
!1}get(e,t){return H.isCollection(this.contents)?this.contents.get(e,t):void 0}getIn(e,t){return Ke.isEmptyPath(e)?!t&&H.isScalar(this.contents)?this.contents.value:this.contents:H.isCollection(this.contents)?
this.contents.getIn(e,t):void 0}has(e){return H.isCollection(this.contents)?this.contents.has(e):!1}hasIn(e){return Ke.isEmptyPath(e)?this.contents!==void 0:H.isCollection(this.contents)?this.contents.
hasIn(e):!1}set(e,t){this.contents==null?this.contents=Ke.collectionFromPath(this.schema,[e],t):Ue(this.contents)&&this.contents.set(e,t)}setIn(e,t){Ke.isEmptyPath(e)?this.contents=t:this.contents==null?
this.contents=Ke.collectionFromPath(this.schema,Array.from(e),t):Ue(this.contents)&&this.contents.setIn(e,t)}setSchema(e,t={}){typeof e=="number"&&(e=String(e));let n;switch(e){case"1.1":this.directives?
this.directives.yaml.version="1.1":this.directives=new bi.Directives({version:"1.1"}),n={resolveKnownTags:!1,schema:"yaml-1.1"};break;case"1.2":case"next":this.directives?this.directives.yaml.version=
e:this.directives=new bi.Directives({version:e}),n={resolveKnownTags:!0,schema:"core"};break;case null:this.directives&&delete this.directives,n=null;break;default:{let i=JSON.stringify(e);throw new Error(
`Expected '1.1', '1.2' or null as first argument, but found: ${i}`)}}if(t.schema instanceof Object)this.schema=t.schema;else if(n)this.schema=new Id.Schema(Object.assign(n,t));else throw new Error("Wi\
th a null YAML version, the { schema: Schema } option is required")}toJS({json:e,jsonArg:t,mapAsMap:n,maxAliasCount:i,onAnchor:r,reviver:o}={}){let l={anchors:new Map,doc:this,keep:!e,mapAsMap:n===!0,
mapKeyWarned:!1,maxAliasCount:typeof i=="number"?i:100},c=$d.toJS(this.contents,t??"",l);if(typeof r=="function")for(let{count:u,res:p}of l.anchors.values())r(p,u);return typeof o=="function"?qd.applyReviver(
o,{"":c},"",c):c}toJSON(e,t){return this.toJS({json:!0,jsonArg:e,mapAsMap:!1,onAnchor:t})}toString(e={}){if(this.errors.length>0)throw new Error("Document with errors cannot be stringified");if("inden\
t"in e&&(!Number.isInteger(e.indent)||Number(e.indent)<=0)){let t=JSON.stringify(e.indent);throw new Error(`"indent" option must be a positive integer, not ${t}`)}return Md.stringifyDocument(this,e)}};
function Ue(s){if(H.isCollection(s))return!0;throw new Error("Expected a YAML collection as document contents")}a(Ue,"assertCollection");Pa.Document=wi});var Ct=v(Pt=>{"use strict";var Lt=class extends Error{static{a(this,"YAMLError")}constructor(e,t,n,i){super(),this.name=e,this.code=n,this.message=i,this.pos=t}},vi=class extends Lt{static{a(this,"YAM\
LParseError")}constructor(e,t,n){super("YAMLParseError",e,t,n)}},Si=class extends Lt{static{a(this,"YAMLWarning")}constructor(e,t,n){super("YAMLWarning",e,t,n)}},Dd=a((s,e)=>t=>{if(t.pos[0]===-1)return;
t.linePos=t.pos.map(l=>e.linePos(l));let{line:n,col:i}=t.linePos[0];t.message+=` at line ${n}, column ${i}`;let r=i-1,o=s.substring(e.lineStarts[n-1],e.lineStarts[n]).replace(/[\n\r]+$/,"");if(r>=60&&
o.length>80){let l=Math.min(r-39,o.length-79);o="\u2026"+o.substring(l),r-=l-1}if(o.length>80&&(o=o.substring(0,79)+"\u2026"),n>1&&/^ *$/.test(o.substring(0,r))){let l=s.substring(e.lineStarts[n-2],e.
lineStarts[n-1]);l.length>80&&(l=l.substring(0,79)+`\u2026
`),o=l+o}if(/[^ ]/.test(o)){let l=1,c=t.linePos[1];c?.line===n&&c.col>i&&(l=Math.max(1,Math.min(c.col-i,80-r)));let u=" ".repeat(r)+"^".repeat(l);t.message+=`:

${o}
${u}
`}},"prettifyError");Pt.YAMLError=Lt;Pt.YAMLParseError=vi;Pt.YAMLWarning=Si;Pt.prettifyError=Dd});var $t=v(Ca=>{"use strict";function xd(s,{flow:e,indicator:t,next:n,offset:i,onError:r,parentIndent:o,startOnNewline:l}){let c=!1,u=l,p=l,f="",d="",m=!1,g=!1,h=null,y=null,b=null,w=null,A=null,k=null,
O=null;for(let S of s)switch(g&&(S.type!=="space"&&S.type!=="newline"&&S.type!=="comma"&&r(S.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space"),g=!1),h&&(u&&
S.type!=="comment"&&S.type!=="newline"&&r(h,"TAB_AS_INDENT","Tabs are not allowed as indentation"),h=null),S.type){case"space":!e&&(t!=="doc-start"||n?.type!=="flow-collection")&&S.source.includes("	")&&
(h=S),p=!0;break;case"comment":{p||r(S,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");let M=S.source.substring(1)||" ";f?f+=d+M:f=M,d="",u=!1;break}case"newli\
ne":u?f?f+=S.source:(!k||t!=="seq-item-ind")&&(c=!0):d+=S.source,u=!0,m=!0,(y||b)&&(w=S),p=!0;break;case"anchor":y&&r(S,"MULTIPLE_ANCHORS","A node can have at most one anchor"),S.source.endsWith(":")&&
r(S.offset+S.source.length-1,"BAD_ALIAS","Anchor ending in : is ambiguous",!0),y=S,O??(O=S.offset),u=!1,p=!1,g=!0;break;case"tag":{b&&r(S,"MULTIPLE_TAGS","A node can have at most one tag"),b=S,O??(O=S.
offset),u=!1,p=!1,g=!0;break}case t:(y||b)&&r(S,"BAD_PROP_ORDER",`Anchors and tags must be after the ${S.source} indicator`),k&&r(S,"UNEXPECTED_TOKEN",`Unexpected ${S.source} in ${e??"collection"}`),k=
S,u=t==="seq-item-ind"||t==="explicit-key-ind",p=!1;break;case"comma":if(e){A&&r(S,"UNEXPECTED_TOKEN",`Unexpected , in ${e}`),A=S,u=!1,p=!1;break}default:r(S,"UNEXPECTED_TOKEN",`Unexpected ${S.type} t\
oken`),u=!1,p=!1}let E=s[s.length-1],P=E?E.offset+E.source.length:i;return g&&n&&n.type!=="space"&&n.type!=="newline"&&n.type!=="comma"&&(n.type!=="scalar"||n.source!=="")&&r(n.offset,"MISSING_CHAR","\
Tags and anchors must be separated from the next token by white space"),h&&(u&&h.indent<=o||n?.type==="block-map"||n?.type==="block-seq")&&r(h,"TAB_AS_INDENT","Tabs are not allowed as indentation"),{comma:A,
found:k,spaceBefore:c,comment:f,hasNewline:m,anchor:y,tag:b,newlineAfterProp:w,end:P,start:O??P}}a(xd,"resolveProps");Ca.resolveProps=xd});var Rs=v($a=>{"use strict";function ki(s){if(!s)return null;switch(s.type){case"alias":case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":if(s.source.includes(`
`))return!0;if(s.end){for(let e of s.end)if(e.type==="newline")return!0}return!1;case"flow-collection":for(let e of s.items){for(let t of e.start)if(t.type==="newline")return!0;if(e.sep){for(let t of e.
sep)if(t.type==="newline")return!0}if(ki(e.key)||ki(e.value))return!0}return!1;default:return!0}}a(ki,"containsNewline");$a.containsNewline=ki});var Ai=v(Ia=>{"use strict";var zd=Rs();function Rd(s,e,t){if(e?.type==="flow-collection"){let n=e.end[0];n.indent===s&&(n.source==="]"||n.source==="}")&&zd.containsNewline(e)&&t(n,"BAD_INDENT","Flow e\
nd indicator should be more indented than parent",!0)}}a(Rd,"flowIndentCheck");Ia.flowIndentCheck=Rd});var Oi=v(qa=>{"use strict";var Ma=L();function Bd(s,e,t){let{uniqueKeys:n}=s.options;if(n===!1)return!1;let i=typeof n=="function"?n:(r,o)=>r===o||Ma.isScalar(r)&&Ma.isScalar(o)&&r.value===o.value;return e.
some(r=>i(r.key,t))}a(Bd,"mapIncludes");qa.mapIncludes=Bd});var Ba=v(Ra=>{"use strict";var _a=ge(),jd=be(),Da=$t(),Fd=Rs(),xa=Ai(),Kd=Oi(),za="All mapping items must start at the same column";function Ud({composeNode:s,composeEmptyNode:e},t,n,i,r){let o=r?.nodeClass??
jd.YAMLMap,l=new o(t.schema);t.atRoot&&(t.atRoot=!1);let c=n.offset,u=null;for(let p of n.items){let{start:f,key:d,sep:m,value:g}=p,h=Da.resolveProps(f,{indicator:"explicit-key-ind",next:d??m?.[0],offset:c,
onError:i,parentIndent:n.indent,startOnNewline:!0}),y=!h.found;if(y){if(d&&(d.type==="block-seq"?i(c,"BLOCK_AS_IMPLICIT_KEY","A block sequence may not be used as an implicit map key"):"indent"in d&&d.
indent!==n.indent&&i(c,"BAD_INDENT",za)),!h.anchor&&!h.tag&&!m){u=h.end,h.comment&&(l.comment?l.comment+=`
`+h.comment:l.comment=h.comment);continue}(h.newlineAfterProp||Fd.containsNewline(d))&&i(d??f[f.length-1],"MULTILINE_IMPLICIT_KEY","Implicit keys need to be on a single line")}else h.found?.indent!==n.
indent&&i(c,"BAD_INDENT",za);t.atKey=!0;let b=h.end,w=d?s(t,d,h,i):e(t,b,f,null,h,i);t.schema.compat&&xa.flowIndentCheck(n.indent,d,i),t.atKey=!1,Kd.mapIncludes(t,l.items,w)&&i(b,"DUPLICATE_KEY","Map \
keys must be unique");let A=Da.resolveProps(m??[],{indicator:"map-value-ind",next:g,offset:w.range[2],onError:i,parentIndent:n.indent,startOnNewline:!d||d.type==="block-scalar"});if(c=A.end,A.found){y&&
(g?.type==="block-map"&&!A.hasNewline&&i(c,"BLOCK_AS_IMPLICIT_KEY","Nested mappings are not allowed in compact mappings"),t.options.strict&&h.start<A.found.offset-1024&&i(w.range,"KEY_OVER_1024_CHARS",
"The : indicator must be at most 1024 chars after the start of an implicit block mapping key"));let k=g?s(t,g,A,i):e(t,c,m,null,A,i);t.schema.compat&&xa.flowIndentCheck(n.indent,g,i),c=k.range[2];let O=new _a.
Pair(w,k);t.options.keepSourceTokens&&(O.srcToken=p),l.items.push(O)}else{y&&i(w.range,"MISSING_CHAR","Implicit map keys need to be followed by map values"),A.comment&&(w.comment?w.comment+=`
`+A.comment:w.comment=A.comment);let k=new _a.Pair(w);t.options.keepSourceTokens&&(k.srcToken=p),l.items.push(k)}}return u&&u<c&&i(u,"IMPOSSIBLE","Map comment with trailing content"),l.range=[n.offset,
c,u??c],l}a(Ud,"resolveBlockMap");Ra.resolveBlockMap=Ud});var Fa=v(ja=>{"use strict";var Gd=we(),Yd=$t(),Wd=Ai();function Jd({composeNode:s,composeEmptyNode:e},t,n,i,r){let o=r?.nodeClass??Gd.YAMLSeq,l=new o(t.schema);t.atRoot&&(t.atRoot=!1),t.atKey&&(t.atKey=
!1);let c=n.offset,u=null;for(let{start:p,value:f}of n.items){let d=Yd.resolveProps(p,{indicator:"seq-item-ind",next:f,offset:c,onError:i,parentIndent:n.indent,startOnNewline:!0});if(!d.found)if(d.anchor||
d.tag||f)f?.type==="block-seq"?i(d.end,"BAD_INDENT","All sequence items must start at the same column"):i(c,"MISSING_CHAR","Sequence item without - indicator");else{u=d.end,d.comment&&(l.comment=d.comment);
continue}let m=f?s(t,f,d,i):e(t,d.end,p,null,d,i);t.schema.compat&&Wd.flowIndentCheck(n.indent,f,i),c=m.range[2],l.items.push(m)}return l.range=[n.offset,c,u??c],l}a(Jd,"resolveBlockSeq");ja.resolveBlockSeq=
Jd});var Ge=v(Ka=>{"use strict";function Vd(s,e,t,n){let i="";if(s){let r=!1,o="";for(let l of s){let{source:c,type:u}=l;switch(u){case"space":r=!0;break;case"comment":{t&&!r&&n(l,"MISSING_CHAR","Comments \
must be separated from other tokens by white space characters");let p=c.substring(1)||" ";i?i+=o+p:i=p,o="";break}case"newline":i&&(o+=c),r=!0;break;default:n(l,"UNEXPECTED_TOKEN",`Unexpected ${u} at \
node end`)}e+=c.length}}return{comment:i,offset:e}}a(Vd,"resolveEnd");Ka.resolveEnd=Vd});var Wa=v(Ya=>{"use strict";var Hd=L(),Qd=ge(),Ua=be(),Xd=we(),Zd=Ge(),Ga=$t(),ep=Rs(),tp=Oi(),Ei="Block collections are not allowed within flow collections",Ni=a(s=>s&&(s.type==="block-map"||s.type===
"block-seq"),"isBlock");function sp({composeNode:s,composeEmptyNode:e},t,n,i,r){let o=n.start.source==="{",l=o?"flow map":"flow sequence",c=r?.nodeClass??(o?Ua.YAMLMap:Xd.YAMLSeq),u=new c(t.schema);u.
flow=!0;let p=t.atRoot;p&&(t.atRoot=!1),t.atKey&&(t.atKey=!1);let f=n.offset+n.start.source.length;for(let y=0;y<n.items.length;++y){let b=n.items[y],{start:w,key:A,sep:k,value:O}=b,E=Ga.resolveProps(
w,{flow:l,indicator:"explicit-key-ind",next:A??k?.[0],offset:f,onError:i,parentIndent:n.indent,startOnNewline:!1});if(!E.found){if(!E.anchor&&!E.tag&&!k&&!O){y===0&&E.comma?i(E.comma,"UNEXPECTED_TOKEN",
`Unexpected , in ${l}`):y<n.items.length-1&&i(E.start,"UNEXPECTED_TOKEN",`Unexpected empty item in ${l}`),E.comment&&(u.comment?u.comment+=`
`+E.comment:u.comment=E.comment),f=E.end;continue}!o&&t.options.strict&&ep.containsNewline(A)&&i(A,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line")}if(y===0)
E.comma&&i(E.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${l}`);else if(E.comma||i(E.start,"MISSING_CHAR",`Missing , between ${l} items`),E.comment){let P="";e:for(let S of w)switch(S.type){case"comma":case"\
space":break;case"comment":P=S.source.substring(1);break e;default:break e}if(P){let S=u.items[u.items.length-1];Hd.isPair(S)&&(S=S.value??S.key),S.comment?S.comment+=`
`+P:S.comment=P,E.comment=E.comment.substring(P.length+1)}}if(!o&&!k&&!E.found){let P=O?s(t,O,E,i):e(t,E.end,k,null,E,i);u.items.push(P),f=P.range[2],Ni(O)&&i(P.range,"BLOCK_IN_FLOW",Ei)}else{t.atKey=
!0;let P=E.end,S=A?s(t,A,E,i):e(t,P,w,null,E,i);Ni(A)&&i(S.range,"BLOCK_IN_FLOW",Ei),t.atKey=!1;let M=Ga.resolveProps(k??[],{flow:l,indicator:"map-value-ind",next:O,offset:S.range[2],onError:i,parentIndent:n.
indent,startOnNewline:!1});if(M.found){if(!o&&!E.found&&t.options.strict){if(k)for(let B of k){if(B===M.found)break;if(B.type==="newline"){i(B,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence \
pairs need to be on a single line");break}}E.start<M.found.offset-1024&&i(M.found,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit flow sequence key")}}else
O&&("source"in O&&O.source?.[0]===":"?i(O,"MISSING_CHAR",`Missing space after : in ${l}`):i(M.start,"MISSING_CHAR",`Missing , or : between ${l} items`));let V=O?s(t,O,M,i):M.found?e(t,M.end,k,null,M,i):
null;V?Ni(O)&&i(V.range,"BLOCK_IN_FLOW",Ei):M.comment&&(S.comment?S.comment+=`
`+M.comment:S.comment=M.comment);let $e=new Qd.Pair(S,V);if(t.options.keepSourceTokens&&($e.srcToken=b),o){let B=u;tp.mapIncludes(t,B.items,S)&&i(P,"DUPLICATE_KEY","Map keys must be unique"),B.items.push(
$e)}else{let B=new Ua.YAMLMap(t.schema);B.flow=!0,B.items.push($e);let Or=(V??S).range;B.range=[S.range[0],Or[1],Or[2]],u.items.push(B)}f=V?V.range[2]:M.end}}let d=o?"}":"]",[m,...g]=n.end,h=f;if(m?.source===
d)h=m.offset+m.source.length;else{let y=l[0].toUpperCase()+l.substring(1),b=p?`${y} must end with a ${d}`:`${y} in block collection must be sufficiently indented and end with a ${d}`;i(f,p?"MISSING_CH\
AR":"BAD_INDENT",b),m&&m.source.length!==1&&g.unshift(m)}if(g.length>0){let y=Zd.resolveEnd(g,h,t.options.strict,i);y.comment&&(u.comment?u.comment+=`
`+y.comment:u.comment=y.comment),u.range=[n.offset,h,y.offset]}else u.range=[n.offset,h,h];return u}a(sp,"resolveFlowCollection");Ya.resolveFlowCollection=sp});var Va=v(Ja=>{"use strict";var np=L(),ip=R(),rp=be(),op=we(),ap=Ba(),lp=Fa(),cp=Wa();function Ti(s,e,t,n,i,r){let o=t.type==="block-map"?ap.resolveBlockMap(s,e,t,n,r):t.type==="block-seq"?lp.resolveBlockSeq(
s,e,t,n,r):cp.resolveFlowCollection(s,e,t,n,r),l=o.constructor;return i==="!"||i===l.tagName?(o.tag=l.tagName,o):(i&&(o.tag=i),o)}a(Ti,"resolveCollection");function up(s,e,t,n,i){let r=n.tag,o=r?e.directives.
tagName(r.source,d=>i(r,"TAG_RESOLVE_FAILED",d)):null;if(t.type==="block-seq"){let{anchor:d,newlineAfterProp:m}=n,g=d&&r?d.offset>r.offset?d:r:d??r;g&&(!m||m.offset<g.offset)&&i(g,"MISSING_CHAR","Miss\
ing newline after block sequence props")}let l=t.type==="block-map"?"map":t.type==="block-seq"?"seq":t.start.source==="{"?"map":"seq";if(!r||!o||o==="!"||o===rp.YAMLMap.tagName&&l==="map"||o===op.YAMLSeq.
tagName&&l==="seq")return Ti(s,e,t,i,o);let c=e.schema.tags.find(d=>d.tag===o&&d.collection===l);if(!c){let d=e.schema.knownTags[o];if(d?.collection===l)e.schema.tags.push(Object.assign({},d,{default:!1})),
c=d;else return d?i(r,"BAD_COLLECTION_TYPE",`${d.tag} used for ${l} collection, but expects ${d.collection??"scalar"}`,!0):i(r,"TAG_RESOLVE_FAILED",`Unresolved tag: ${o}`,!0),Ti(s,e,t,i,o)}let u=Ti(s,
e,t,i,o,c),p=c.resolve?.(u,d=>i(r,"TAG_RESOLVE_FAILED",d),e.options)??u,f=np.isNode(p)?p:new ip.Scalar(p);return f.range=u.range,f.tag=o,c?.format&&(f.format=c.format),f}a(up,"composeCollection");Ja.composeCollection=
up});var Pi=v(Ha=>{"use strict";var Li=R();function fp(s,e,t){let n=e.offset,i=dp(e,s.options.strict,t);if(!i)return{value:"",type:null,comment:"",range:[n,n,n]};let r=i.mode===">"?Li.Scalar.BLOCK_FOLDED:Li.
Scalar.BLOCK_LITERAL,o=e.source?pp(e.source):[],l=o.length;for(let h=o.length-1;h>=0;--h){let y=o[h][1];if(y===""||y==="\r")l=h;else break}if(l===0){let h=i.chomp==="+"&&o.length>0?`
`.repeat(Math.max(1,o.length-1)):"",y=n+i.length;return e.source&&(y+=e.source.length),{value:h,type:r,comment:i.comment,range:[n,y,y]}}let c=e.indent+i.indent,u=e.offset+i.length,p=0;for(let h=0;h<l;++h){
let[y,b]=o[h];if(b===""||b==="\r")i.indent===0&&y.length>c&&(c=y.length);else{y.length<c&&t(u+y.length,"MISSING_CHAR","Block scalars with more-indented leading empty lines must use an explicit indenta\
tion indicator"),i.indent===0&&(c=y.length),p=h,c===0&&!s.atRoot&&t(u,"BAD_INDENT","Block scalar values in collections must be indented");break}u+=y.length+b.length+1}for(let h=o.length-1;h>=l;--h)o[h][0].
length>c&&(l=h+1);let f="",d="",m=!1;for(let h=0;h<p;++h)f+=o[h][0].slice(c)+`
`;for(let h=p;h<l;++h){let[y,b]=o[h];u+=y.length+b.length+1;let w=b[b.length-1]==="\r";if(w&&(b=b.slice(0,-1)),b&&y.length<c){let k=`Block scalar lines must not be less indented than their ${i.indent?
"explicit indentation indicator":"first line"}`;t(u-b.length-(w?2:1),"BAD_INDENT",k),y=""}r===Li.Scalar.BLOCK_LITERAL?(f+=d+y.slice(c)+b,d=`
`):y.length>c||b[0]==="	"?(d===" "?d=`
`:!m&&d===`
`&&(d=`

`),f+=d+y.slice(c)+b,d=`
`,m=!0):b===""?d===`
`?f+=`
`:d=`
`:(f+=d+b,d=" ",m=!1)}switch(i.chomp){case"-":break;case"+":for(let h=l;h<o.length;++h)f+=`
`+o[h][0].slice(c);f[f.length-1]!==`
`&&(f+=`
`);break;default:f+=`
`}let g=n+i.length+e.source.length;return{value:f,type:r,comment:i.comment,range:[n,g,g]}}a(fp,"resolveBlockScalar");function dp({offset:s,props:e},t,n){if(e[0].type!=="block-scalar-header")return n(e[0],
"IMPOSSIBLE","Block scalar header not found"),null;let{source:i}=e[0],r=i[0],o=0,l="",c=-1;for(let d=1;d<i.length;++d){let m=i[d];if(!l&&(m==="-"||m==="+"))l=m;else{let g=Number(m);!o&&g?o=g:c===-1&&(c=
s+d)}}c!==-1&&n(c,"UNEXPECTED_TOKEN",`Block scalar header includes extra characters: ${i}`);let u=!1,p="",f=i.length;for(let d=1;d<e.length;++d){let m=e[d];switch(m.type){case"space":u=!0;case"newline":
f+=m.source.length;break;case"comment":t&&!u&&n(m,"MISSING_CHAR","Comments must be separated from other tokens by white space characters"),f+=m.source.length,p=m.source.substring(1);break;case"error":
n(m,"UNEXPECTED_TOKEN",m.message),f+=m.source.length;break;default:{let g=`Unexpected token in block scalar header: ${m.type}`;n(m,"UNEXPECTED_TOKEN",g);let h=m.source;h&&typeof h=="string"&&(f+=h.length)}}}
return{mode:r,indent:o,chomp:l,comment:p,length:f}}a(dp,"parseBlockScalarHeader");function pp(s){let e=s.split(/\n( *)/),t=e[0],n=t.match(/^( *)/),r=[n?.[1]?[n[1],t.slice(n[1].length)]:["",t]];for(let o=1;o<
e.length;o+=2)r.push([e[o],e[o+1]]);return r}a(pp,"splitLines");Ha.resolveBlockScalar=fp});var $i=v(Xa=>{"use strict";var Ci=R(),hp=Ge();function mp(s,e,t){let{offset:n,type:i,source:r,end:o}=s,l,c,u=a((d,m,g)=>t(n+d,m,g),"_onError");switch(i){case"scalar":l=Ci.Scalar.PLAIN,c=gp(r,u);break;case"\
single-quoted-scalar":l=Ci.Scalar.QUOTE_SINGLE,c=yp(r,u);break;case"double-quoted-scalar":l=Ci.Scalar.QUOTE_DOUBLE,c=bp(r,u);break;default:return t(s,"UNEXPECTED_TOKEN",`Expected a flow scalar value, \
but found: ${i}`),{value:"",type:null,comment:"",range:[n,n+r.length,n+r.length]}}let p=n+r.length,f=hp.resolveEnd(o,p,e,t);return{value:c,type:l,comment:f.comment,range:[n,p,f.offset]}}a(mp,"resolveF\
lowScalar");function gp(s,e){let t="";switch(s[0]){case"	":t="a tab character";break;case",":t="flow indicator character ,";break;case"%":t="directive indicator character %";break;case"|":case">":{t=`\
block scalar indicator ${s[0]}`;break}case"@":case"`":{t=`reserved character ${s[0]}`;break}}return t&&e(0,"BAD_SCALAR_START",`Plain value cannot start with ${t}`),Qa(s)}a(gp,"plainValue");function yp(s,e){
return(s[s.length-1]!=="'"||s.length===1)&&e(s.length,"MISSING_CHAR","Missing closing 'quote"),Qa(s.slice(1,-1)).replace(/''/g,"'")}a(yp,"singleQuotedValue");function Qa(s){let e=/(.*?)\r?\n/sy,t=e.exec(
s);if(!t)return s;let n,i;try{n=new RegExp("(?<![ 	])[ 	]+$"),i=new RegExp("^[ 	]+|(?<![ 	])[ 	]+$","g")}catch{n=/[ \t]+$/,i=/^[ \t]+|[ \t]+$/g}let r=t[1].replace(n,""),o=" ",l=e.lastIndex;for(;t=e.exec(
s);){let u=t[1].replace(i,"");u===""?o===`
`?r+=o:o=`
`:(r+=o+u,o=" "),l=e.lastIndex}let c=/[ \t]*(.*)/sy;return c.lastIndex=l,t=c.exec(s),r+o+(t?.[1]??"")}a(Qa,"unfoldLines");function bp(s,e){let t="";for(let n=1;n<s.length-1;++n){let i=s[n];if(!(i==="\r"&&
s[n+1]===`
`))if(i===`
`){let{fold:r,offset:o}=wp(s,n);t+=r,n=o}else if(i==="\\"){let r=s[++n],o=vp[r];if(o)t+=o;else if(r===`
`)for(r=s[n+1];r===" "||r==="	";)r=s[++n+1];else if(r==="\r"&&s[n+1]===`
`)for(r=s[++n+1];r===" "||r==="	";)r=s[++n+1];else if(r==="x"||r==="u"||r==="U"){let l=r==="x"?2:r==="u"?4:8;t+=Sp(s,n+1,l,e),n+=l}else{let l=s.substr(n-1,2);e(n-1,"BAD_DQ_ESCAPE",`Invalid escape sequ\
ence ${l}`),t+=l}}else if(i===" "||i==="	"){let r=n,o=s[n+1];for(;o===" "||o==="	";)o=s[++n+1];o!==`
`&&!(o==="\r"&&s[n+2]===`
`)&&(t+=n>r?s.slice(r,n+1):i)}else t+=i}return(s[s.length-1]!=='"'||s.length===1)&&e(s.length,"MISSING_CHAR",'Missing closing "quote'),t}a(bp,"doubleQuotedValue");function wp(s,e){let t="",n=s[e+1];for(;(n===
" "||n==="	"||n===`
`||n==="\r")&&!(n==="\r"&&s[e+2]!==`
`);)n===`
`&&(t+=`
`),e+=1,n=s[e+1];return t||(t=" "),{fold:t,offset:e}}a(wp,"foldNewline");var vp={0:"\0",a:"\x07",b:"\b",e:"\x1B",f:"\f",n:`
`,r:"\r",t:"	",v:"\v",N:"\x85",_:"\xA0",L:"\u2028",P:"\u2029"," ":" ",'"':'"',"/":"/","\\":"\\","	":"	"};function Sp(s,e,t,n){let i=s.substr(e,t),o=i.length===t&&/^[0-9a-fA-F]+$/.test(i)?parseInt(i,16):
NaN;try{return String.fromCodePoint(o)}catch{let l=s.substr(e-2,t+2);return n(e-2,"BAD_DQ_ESCAPE",`Invalid escape sequence ${l}`),l}}a(Sp,"parseCharCode");Xa.resolveFlowScalar=mp});var tl=v(el=>{"use strict";var Le=L(),Za=R(),kp=Pi(),Ap=$i();function Op(s,e,t,n){let{value:i,type:r,comment:o,range:l}=e.type==="block-scalar"?kp.resolveBlockScalar(s,e,n):Ap.resolveFlowScalar(e,s.options.
strict,n),c=t?s.directives.tagName(t.source,f=>n(t,"TAG_RESOLVE_FAILED",f)):null,u;s.options.stringKeys&&s.atKey?u=s.schema[Le.SCALAR]:c?u=Ep(s.schema,i,c,t,n):e.type==="scalar"?u=Np(s,i,e,n):u=s.schema[Le.
SCALAR];let p;try{let f=u.resolve(i,d=>n(t??e,"TAG_RESOLVE_FAILED",d),s.options);p=Le.isScalar(f)?f:new Za.Scalar(f)}catch(f){let d=f instanceof Error?f.message:String(f);n(t??e,"TAG_RESOLVE_FAILED",d),
p=new Za.Scalar(i)}return p.range=l,p.source=i,r&&(p.type=r),c&&(p.tag=c),u.format&&(p.format=u.format),o&&(p.comment=o),p}a(Op,"composeScalar");function Ep(s,e,t,n,i){if(t==="!")return s[Le.SCALAR];let r=[];
for(let l of s.tags)if(!l.collection&&l.tag===t)if(l.default&&l.test)r.push(l);else return l;for(let l of r)if(l.test?.test(e))return l;let o=s.knownTags[t];return o&&!o.collection?(s.tags.push(Object.
assign({},o,{default:!1,test:void 0})),o):(i(n,"TAG_RESOLVE_FAILED",`Unresolved tag: ${t}`,t!=="tag:yaml.org,2002:str"),s[Le.SCALAR])}a(Ep,"findScalarTagByName");function Np({atKey:s,directives:e,schema:t},n,i,r){
let o=t.tags.find(l=>(l.default===!0||s&&l.default==="key")&&l.test?.test(n))||t[Le.SCALAR];if(t.compat){let l=t.compat.find(c=>c.default&&c.test?.test(n))??t[Le.SCALAR];if(o.tag!==l.tag){let c=e.tagString(
o.tag),u=e.tagString(l.tag),p=`Value may be parsed as either ${c} or ${u}`;r(i,"TAG_RESOLVE_FAILED",p,!0)}}return o}a(Np,"findScalarTagByTest");el.composeScalar=Op});var nl=v(sl=>{"use strict";function Tp(s,e,t){if(e){t??(t=e.length);for(let n=t-1;n>=0;--n){let i=e[n];switch(i.type){case"space":case"comment":case"newline":s-=i.source.length;continue}for(i=e[++n];i?.
type==="space";)s+=i.source.length,i=e[++n];break}}return s}a(Tp,"emptyScalarPosition");sl.emptyScalarPosition=Tp});var ol=v(Mi=>{"use strict";var Lp=ft(),Pp=L(),Cp=Va(),il=tl(),$p=Ge(),Ip=nl(),Mp={composeNode:rl,composeEmptyNode:Ii};function rl(s,e,t,n){let i=s.atKey,{spaceBefore:r,comment:o,anchor:l,tag:c}=t,u,p=!0;
switch(e.type){case"alias":u=qp(s,e,n),(l||c)&&n(e,"ALIAS_PROPS","An alias node must not specify any properties");break;case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"block-sc\
alar":u=il.composeScalar(s,e,c,n),l&&(u.anchor=l.source.substring(1));break;case"block-map":case"block-seq":case"flow-collection":try{u=Cp.composeCollection(Mp,s,e,t,n),l&&(u.anchor=l.source.substring(
1))}catch(f){let d=f instanceof Error?f.message:String(f);n(e,"RESOURCE_EXHAUSTION",d)}break;default:{let f=e.type==="error"?e.message:`Unsupported token (type: ${e.type})`;n(e,"UNEXPECTED_TOKEN",f),p=
!1}}return u??(u=Ii(s,e.offset,void 0,null,t,n)),l&&u.anchor===""&&n(l,"BAD_ALIAS","Anchor cannot be an empty string"),i&&s.options.stringKeys&&(!Pp.isScalar(u)||typeof u.value!="string"||u.tag&&u.tag!==
"tag:yaml.org,2002:str")&&n(c??e,"NON_STRING_KEY","With stringKeys, all keys must be strings"),r&&(u.spaceBefore=!0),o&&(e.type==="scalar"&&e.source===""?u.comment=o:u.commentBefore=o),s.options.keepSourceTokens&&
p&&(u.srcToken=e),u}a(rl,"composeNode");function Ii(s,e,t,n,{spaceBefore:i,comment:r,anchor:o,tag:l,end:c},u){let p={type:"scalar",offset:Ip.emptyScalarPosition(e,t,n),indent:-1,source:""},f=il.composeScalar(
s,p,l,u);return o&&(f.anchor=o.source.substring(1),f.anchor===""&&u(o,"BAD_ALIAS","Anchor cannot be an empty string")),i&&(f.spaceBefore=!0),r&&(f.comment=r,f.range[2]=c),f}a(Ii,"composeEmptyNode");function qp({
options:s},{offset:e,source:t,end:n},i){let r=new Lp.Alias(t.substring(1));r.source===""&&i(e,"BAD_ALIAS","Alias cannot be an empty string"),r.source.endsWith(":")&&i(e+t.length-1,"BAD_ALIAS","Alias e\
nding in : is ambiguous",!0);let o=e+t.length,l=$p.resolveEnd(n,o,s.strict,i);return r.range=[e,o,l.offset],l.comment&&(r.comment=l.comment),r}a(qp,"composeAlias");Mi.composeEmptyNode=Ii;Mi.composeNode=
rl});var cl=v(ll=>{"use strict";var _p=Tt(),al=ol(),Dp=Ge(),xp=$t();function zp(s,e,{offset:t,start:n,value:i,end:r},o){let l=Object.assign({_directives:e},s),c=new _p.Document(void 0,l),u={atKey:!1,atRoot:!0,
directives:c.directives,options:c.options,schema:c.schema},p=xp.resolveProps(n,{indicator:"doc-start",next:i??r?.[0],offset:t,onError:o,parentIndent:0,startOnNewline:!0});p.found&&(c.directives.docStart=
!0,i&&(i.type==="block-map"||i.type==="block-seq")&&!p.hasNewline&&o(p.end,"MISSING_CHAR","Block collection cannot start on same line with directives-end marker")),c.contents=i?al.composeNode(u,i,p,o):
al.composeEmptyNode(u,p.end,n,null,p,o);let f=c.contents.range[2],d=Dp.resolveEnd(r,f,!1,o);return d.comment&&(c.comment=d.comment),c.range=[t,f,d.offset],c}a(zp,"composeDoc");ll.composeDoc=zp});var _i=v(dl=>{"use strict";var Rp=Bt("process"),Bp=vn(),jp=Tt(),It=Ct(),ul=L(),Fp=cl(),Kp=Ge();function Mt(s){if(typeof s=="number")return[s,s+1];if(Array.isArray(s))return s.length===2?s:[s[0],s[1]];
let{offset:e,source:t}=s;return[e,e+(typeof t=="string"?t.length:1)]}a(Mt,"getErrorPos");function fl(s){let e="",t=!1,n=!1;for(let i=0;i<s.length;++i){let r=s[i];switch(r[0]){case"#":e+=(e===""?"":n?`\


`:`
`)+(r.substring(1)||" "),t=!0,n=!1;break;case"%":s[i+1]?.[0]!=="#"&&(i+=1),t=!1;break;default:t||(n=!0),t=!1}}return{comment:e,afterEmptyLine:n}}a(fl,"parsePrelude");var qi=class{static{a(this,"Compos\
er")}constructor(e={}){this.doc=null,this.atDirectives=!1,this.prelude=[],this.errors=[],this.warnings=[],this.onError=(t,n,i,r)=>{let o=Mt(t);r?this.warnings.push(new It.YAMLWarning(o,n,i)):this.errors.
push(new It.YAMLParseError(o,n,i))},this.directives=new Bp.Directives({version:e.version||"1.2"}),this.options=e}decorate(e,t){let{comment:n,afterEmptyLine:i}=fl(this.prelude);if(n){let r=e.contents;if(t)
e.comment=e.comment?`${e.comment}
${n}`:n;else if(i||e.directives.docStart||!r)e.commentBefore=n;else if(ul.isCollection(r)&&!r.flow&&r.items.length>0){let o=r.items[0];ul.isPair(o)&&(o=o.key);let l=o.commentBefore;o.commentBefore=l?`${n}\

${l}`:n}else{let o=r.commentBefore;r.commentBefore=o?`${n}
${o}`:n}}if(t){for(let r=0;r<this.errors.length;++r)e.errors.push(this.errors[r]);for(let r=0;r<this.warnings.length;++r)e.warnings.push(this.warnings[r])}else e.errors=this.errors,e.warnings=this.warnings;
this.prelude=[],this.errors=[],this.warnings=[]}streamInfo(){return{comment:fl(this.prelude).comment,directives:this.directives,errors:this.errors,warnings:this.warnings}}*compose(e,t=!1,n=-1){for(let i of e)
yield*this.next(i);yield*this.end(t,n)}*next(e){switch(Rp.env.LOG_STREAM&&console.dir(e,{depth:null}),e.type){case"directive":this.directives.add(e.source,(t,n,i)=>{let r=Mt(e);r[0]+=t,this.onError(r,
"BAD_DIRECTIVE",n,i)}),this.prelude.push(e.source),this.atDirectives=!0;break;case"document":{let t=Fp.composeDoc(this.options,this.directives,e,this.onError);this.atDirectives&&!t.directives.docStart&&
this.onError(e,"MISSING_CHAR","Missing directives-end/doc-start indicator line"),this.decorate(t,!1),this.doc&&(yield this.doc),this.doc=t,this.atDirectives=!1;break}case"byte-order-mark":case"space":
break;case"comment":case"newline":this.prelude.push(e.source);break;case"error":{let t=e.source?`${e.message}: ${JSON.stringify(e.source)}`:e.message,n=new It.YAMLParseError(Mt(e),"UNEXPECTED_TOKEN",t);
this.atDirectives||!this.doc?this.errors.push(n):this.doc.errors.push(n);break}case"doc-end":{if(!this.doc){let n="Unexpected doc-end without preceding document";this.errors.push(new It.YAMLParseError(
Mt(e),"UNEXPECTED_TOKEN",n));break}this.doc.directives.docEnd=!0;let t=Kp.resolveEnd(e.end,e.offset+e.source.length,this.doc.options.strict,this.onError);if(this.decorate(this.doc,!0),t.comment){let n=this.
doc.comment;this.doc.comment=n?`${n}
${t.comment}`:t.comment}this.doc.range[2]=t.offset;break}default:this.errors.push(new It.YAMLParseError(Mt(e),"UNEXPECTED_TOKEN",`Unsupported token ${e.type}`))}}*end(e=!1,t=-1){if(this.doc)this.decorate(
this.doc,!0),yield this.doc,this.doc=null;else if(e){let n=Object.assign({_directives:this.directives},this.options),i=new jp.Document(void 0,n);this.atDirectives&&this.onError(t,"MISSING_CHAR","Missi\
ng directives-end indicator line"),i.range=[0,t,t],this.decorate(i,!1),yield i}}};dl.Composer=qi});var ml=v(Bs=>{"use strict";var Up=Pi(),Gp=$i(),Yp=Ct(),pl=gt();function Wp(s,e=!0,t){if(s){let n=a((i,r,o)=>{let l=typeof i=="number"?i:Array.isArray(i)?i[0]:i.offset;if(t)t(l,r,o);else throw new Yp.YAMLParseError(
[l,l+1],r,o)},"_onError");switch(s.type){case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return Gp.resolveFlowScalar(s,e,n);case"block-scalar":return Up.resolveBlockScalar({options:{
strict:e}},s,n)}}return null}a(Wp,"resolveAsScalar");function Jp(s,e){let{implicitKey:t=!1,indent:n,inFlow:i=!1,offset:r=-1,type:o="PLAIN"}=e,l=pl.stringifyString({type:o,value:s},{implicitKey:t,indent:n>
0?" ".repeat(n):"",inFlow:i,options:{blockQuote:!0,lineWidth:-1}}),c=e.end??[{type:"newline",offset:-1,indent:n,source:`
`}];switch(l[0]){case"|":case">":{let u=l.indexOf(`
`),p=l.substring(0,u),f=l.substring(u+1)+`
`,d=[{type:"block-scalar-header",offset:r,indent:n,source:p}];return hl(d,c)||d.push({type:"newline",offset:-1,indent:n,source:`
`}),{type:"block-scalar",offset:r,indent:n,props:d,source:f}}case'"':return{type:"double-quoted-scalar",offset:r,indent:n,source:l,end:c};case"'":return{type:"single-quoted-scalar",offset:r,indent:n,source:l,
end:c};default:return{type:"scalar",offset:r,indent:n,source:l,end:c}}}a(Jp,"createScalarToken");function Vp(s,e,t={}){let{afterKey:n=!1,implicitKey:i=!1,inFlow:r=!1,type:o}=t,l="indent"in s?s.indent:
null;if(n&&typeof l=="number"&&(l+=2),!o)switch(s.type){case"single-quoted-scalar":o="QUOTE_SINGLE";break;case"double-quoted-scalar":o="QUOTE_DOUBLE";break;case"block-scalar":{let u=s.props[0];if(u.type!==
"block-scalar-header")throw new Error("Invalid block scalar header");o=u.source[0]===">"?"BLOCK_FOLDED":"BLOCK_LITERAL";break}default:o="PLAIN"}let c=pl.stringifyString({type:o,value:e},{implicitKey:i||
l===null,indent:l!==null&&l>0?" ".repeat(l):"",inFlow:r,options:{blockQuote:!0,lineWidth:-1}});switch(c[0]){case"|":case">":Hp(s,c);break;case'"':Di(s,c,"double-quoted-scalar");break;case"'":Di(s,c,"s\
ingle-quoted-scalar");break;default:Di(s,c,"scalar")}}a(Vp,"setScalarValue");function Hp(s,e){let t=e.indexOf(`
`),n=e.substring(0,t),i=e.substring(t+1)+`
`;if(s.type==="block-scalar"){let r=s.props[0];if(r.type!=="block-scalar-header")throw new Error("Invalid block scalar header");r.source=n,s.source=i}else{let{offset:r}=s,o="indent"in s?s.indent:-1,l=[
{type:"block-scalar-header",offset:r,indent:o,source:n}];hl(l,"end"in s?s.end:void 0)||l.push({type:"newline",offset:-1,indent:o,source:`
`});for(let c of Object.keys(s))c!=="type"&&c!=="offset"&&delete s[c];Object.assign(s,{type:"block-scalar",indent:o,props:l,source:i})}}a(Hp,"setBlockScalarValue");function hl(s,e){if(e)for(let t of e)
switch(t.type){case"space":case"comment":s.push(t);break;case"newline":return s.push(t),!0}return!1}a(hl,"addEndtoBlockProps");function Di(s,e,t){switch(s.type){case"scalar":case"double-quoted-scalar":case"\
single-quoted-scalar":s.type=t,s.source=e;break;case"block-scalar":{let n=s.props.slice(1),i=e.length;s.props[0].type==="block-scalar-header"&&(i-=s.props[0].source.length);for(let r of n)r.offset+=i;
delete s.props,Object.assign(s,{type:t,source:e,end:n});break}case"block-map":case"block-seq":{let i={type:"newline",offset:s.offset+e.length,indent:s.indent,source:`
`};delete s.items,Object.assign(s,{type:t,source:e,end:[i]});break}default:{let n="indent"in s?s.indent:-1,i="end"in s&&Array.isArray(s.end)?s.end.filter(r=>r.type==="space"||r.type==="comment"||r.type===
"newline"):[];for(let r of Object.keys(s))r!=="type"&&r!=="offset"&&delete s[r];Object.assign(s,{type:t,indent:n,source:e,end:i})}}}a(Di,"setFlowScalarValue");Bs.createScalarToken=Jp;Bs.resolveAsScalar=
Wp;Bs.setScalarValue=Vp});var yl=v(gl=>{"use strict";var Qp=a(s=>"type"in s?Fs(s):js(s),"stringify");function Fs(s){switch(s.type){case"block-scalar":{let e="";for(let t of s.props)e+=Fs(t);return e+s.source}case"block-map":case"\
block-seq":{let e="";for(let t of s.items)e+=js(t);return e}case"flow-collection":{let e=s.start.source;for(let t of s.items)e+=js(t);for(let t of s.end)e+=t.source;return e}case"document":{let e=js(s);
if(s.end)for(let t of s.end)e+=t.source;return e}default:{let e=s.source;if("end"in s&&s.end)for(let t of s.end)e+=t.source;return e}}}a(Fs,"stringifyToken");function js({start:s,key:e,sep:t,value:n}){
let i="";for(let r of s)i+=r.source;if(e&&(i+=Fs(e)),t)for(let r of t)i+=r.source;return n&&(i+=Fs(n)),i}a(js,"stringifyItem");gl.stringify=Qp});var Sl=v(vl=>{"use strict";var xi=Symbol("break visit"),Xp=Symbol("skip children"),bl=Symbol("remove item");function Pe(s,e){"type"in s&&s.type==="document"&&(s={start:s.start,value:s.value}),wl(Object.
freeze([]),s,e)}a(Pe,"visit");Pe.BREAK=xi;Pe.SKIP=Xp;Pe.REMOVE=bl;Pe.itemAtPath=(s,e)=>{let t=s;for(let[n,i]of e){let r=t?.[n];if(r&&"items"in r)t=r.items[i];else return}return t};Pe.parentCollection=
(s,e)=>{let t=Pe.itemAtPath(s,e.slice(0,-1)),n=e[e.length-1][0],i=t?.[n];if(i&&"items"in i)return i;throw new Error("Parent collection not found")};function wl(s,e,t){let n=t(e,s);if(typeof n=="symbol")
return n;for(let i of["key","value"]){let r=e[i];if(r&&"items"in r){for(let o=0;o<r.items.length;++o){let l=wl(Object.freeze(s.concat([[i,o]])),r.items[o],t);if(typeof l=="number")o=l-1;else{if(l===xi)
return xi;l===bl&&(r.items.splice(o,1),o-=1)}}typeof n=="function"&&i==="key"&&(n=n(e,s))}}return typeof n=="function"?n(e,s):n}a(wl,"_visit");vl.visit=Pe});var Ks=v(J=>{"use strict";var zi=ml(),Zp=yl(),eh=Sl(),Ri="\uFEFF",Bi="",ji="",Fi="",th=a(s=>!!s&&"items"in s,"isCollection"),sh=a(s=>!!s&&(s.type==="scalar"||s.type==="single-quoted-scalar"||s.type===
"double-quoted-scalar"||s.type==="block-scalar"),"isScalar");function nh(s){switch(s){case Ri:return"<BOM>";case Bi:return"<DOC>";case ji:return"<FLOW_END>";case Fi:return"<SCALAR>";default:return JSON.
stringify(s)}}a(nh,"prettyToken");function ih(s){switch(s){case Ri:return"byte-order-mark";case Bi:return"doc-mode";case ji:return"flow-error-end";case Fi:return"scalar";case"---":return"doc-start";case"\
...":return"doc-end";case"":case`
`:case`\r
`:return"newline";case"-":return"seq-item-ind";case"?":return"explicit-key-ind";case":":return"map-value-ind";case"{":return"flow-map-start";case"}":return"flow-map-end";case"[":return"flow-seq-start";case"\
]":return"flow-seq-end";case",":return"comma"}switch(s[0]){case" ":case"	":return"space";case"#":return"comment";case"%":return"directive-line";case"*":return"alias";case"&":return"anchor";case"!":return"\
tag";case"'":return"single-quoted-scalar";case'"':return"double-quoted-scalar";case"|":case">":return"block-scalar-header"}return null}a(ih,"tokenType");J.createScalarToken=zi.createScalarToken;J.resolveAsScalar=
zi.resolveAsScalar;J.setScalarValue=zi.setScalarValue;J.stringify=Zp.stringify;J.visit=eh.visit;J.BOM=Ri;J.DOCUMENT=Bi;J.FLOW_END=ji;J.SCALAR=Fi;J.isCollection=th;J.isScalar=sh;J.prettyToken=nh;J.tokenType=
ih});var Gi=v(Al=>{"use strict";var qt=Ks();function Z(s){switch(s){case void 0:case" ":case`
`:case"\r":case"	":return!0;default:return!1}}a(Z,"isEmpty");var kl=new Set("0123456789ABCDEFabcdef"),rh=new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()"),Us=new Set(
",[]{}"),oh=new Set(` ,[]{}
\r	`),Ki=a(s=>!s||oh.has(s),"isNotAnchorChar"),Ui=class{static{a(this,"Lexer")}constructor(){this.atEnd=!1,this.blockScalarIndent=-1,this.blockScalarKeep=!1,this.buffer="",this.flowKey=!1,this.flowLevel=
0,this.indentNext=0,this.indentValue=0,this.lineEndPos=null,this.next=null,this.pos=0}*lex(e,t=!1){if(e){if(typeof e!="string")throw TypeError("source is not a string");this.buffer=this.buffer?this.buffer+
e:e,this.lineEndPos=null}this.atEnd=!t;let n=this.next??"stream";for(;n&&(t||this.hasChars(1));)n=yield*this.parseNext(n)}atLineEnd(){let e=this.pos,t=this.buffer[e];for(;t===" "||t==="	";)t=this.buffer[++e];
return!t||t==="#"||t===`
`?!0:t==="\r"?this.buffer[e+1]===`
`:!1}charAt(e){return this.buffer[this.pos+e]}continueScalar(e){let t=this.buffer[e];if(this.indentNext>0){let n=0;for(;t===" ";)t=this.buffer[++n+e];if(t==="\r"){let i=this.buffer[n+e+1];if(i===`
`||!i&&!this.atEnd)return e+n+1}return t===`
`||n>=this.indentNext||!t&&!this.atEnd?e+n:-1}if(t==="-"||t==="."){let n=this.buffer.substr(e,3);if((n==="---"||n==="...")&&Z(this.buffer[e+3]))return-1}return e}getLine(){let e=this.lineEndPos;return(typeof e!=
"number"||e!==-1&&e<this.pos)&&(e=this.buffer.indexOf(`
`,this.pos),this.lineEndPos=e),e===-1?this.atEnd?this.buffer.substring(this.pos):null:(this.buffer[e-1]==="\r"&&(e-=1),this.buffer.substring(this.pos,e))}hasChars(e){return this.pos+e<=this.buffer.length}setNext(e){
return this.buffer=this.buffer.substring(this.pos),this.pos=0,this.lineEndPos=null,this.next=e,null}peek(e){return this.buffer.substr(this.pos,e)}*parseNext(e){switch(e){case"stream":return yield*this.
parseStream();case"line-start":return yield*this.parseLineStart();case"block-start":return yield*this.parseBlockStart();case"doc":return yield*this.parseDocument();case"flow":return yield*this.parseFlowCollection();case"\
quoted-scalar":return yield*this.parseQuotedScalar();case"block-scalar":return yield*this.parseBlockScalar();case"plain-scalar":return yield*this.parsePlainScalar()}}*parseStream(){let e=this.getLine();
if(e===null)return this.setNext("stream");if(e[0]===qt.BOM&&(yield*this.pushCount(1),e=e.substring(1)),e[0]==="%"){let t=e.length,n=e.indexOf("#");for(;n!==-1;){let r=e[n-1];if(r===" "||r==="	"){t=n-1;
break}else n=e.indexOf("#",n+1)}for(;;){let r=e[t-1];if(r===" "||r==="	")t-=1;else break}let i=(yield*this.pushCount(t))+(yield*this.pushSpaces(!0));return yield*this.pushCount(e.length-i),this.pushNewline(),
"stream"}if(this.atLineEnd()){let t=yield*this.pushSpaces(!0);return yield*this.pushCount(e.length-t),yield*this.pushNewline(),"stream"}return yield qt.DOCUMENT,yield*this.parseLineStart()}*parseLineStart(){
let e=this.charAt(0);if(!e&&!this.atEnd)return this.setNext("line-start");if(e==="-"||e==="."){if(!this.atEnd&&!this.hasChars(4))return this.setNext("line-start");let t=this.peek(3);if((t==="---"||t===
"...")&&Z(this.charAt(3)))return yield*this.pushCount(3),this.indentValue=0,this.indentNext=0,t==="---"?"doc":"stream"}return this.indentValue=yield*this.pushSpaces(!1),this.indentNext>this.indentValue&&
!Z(this.charAt(1))&&(this.indentNext=this.indentValue),yield*this.parseBlockStart()}*parseBlockStart(){let[e,t]=this.peek(2);if(!t&&!this.atEnd)return this.setNext("block-start");if((e==="-"||e==="?"||
e===":")&&Z(t)){let n=(yield*this.pushCount(1))+(yield*this.pushSpaces(!0));return this.indentNext=this.indentValue+1,this.indentValue+=n,"block-start"}return"doc"}*parseDocument(){yield*this.pushSpaces(
!0);let e=this.getLine();if(e===null)return this.setNext("doc");let t=yield*this.pushIndicators();switch(e[t]){case"#":yield*this.pushCount(e.length-t);case void 0:return yield*this.pushNewline(),yield*this.
parseLineStart();case"{":case"[":return yield*this.pushCount(1),this.flowKey=!1,this.flowLevel=1,"flow";case"}":case"]":return yield*this.pushCount(1),"doc";case"*":return yield*this.pushUntil(Ki),"do\
c";case'"':case"'":return yield*this.parseQuotedScalar();case"|":case">":return t+=yield*this.parseBlockScalarHeader(),t+=yield*this.pushSpaces(!0),yield*this.pushCount(e.length-t),yield*this.pushNewline(),
yield*this.parseBlockScalar();default:return yield*this.parsePlainScalar()}}*parseFlowCollection(){let e,t,n=-1;do e=yield*this.pushNewline(),e>0?(t=yield*this.pushSpaces(!1),this.indentValue=n=t):t=0,
t+=yield*this.pushSpaces(!0);while(e+t>0);let i=this.getLine();if(i===null)return this.setNext("flow");if((n!==-1&&n<this.indentNext&&i[0]!=="#"||n===0&&(i.startsWith("---")||i.startsWith("..."))&&Z(i[3]))&&
!(n===this.indentNext-1&&this.flowLevel===1&&(i[0]==="]"||i[0]==="}")))return this.flowLevel=0,yield qt.FLOW_END,yield*this.parseLineStart();let r=0;for(;i[r]===",";)r+=yield*this.pushCount(1),r+=yield*this.
pushSpaces(!0),this.flowKey=!1;switch(r+=yield*this.pushIndicators(),i[r]){case void 0:return"flow";case"#":return yield*this.pushCount(i.length-r),"flow";case"{":case"[":return yield*this.pushCount(1),
this.flowKey=!1,this.flowLevel+=1,"flow";case"}":case"]":return yield*this.pushCount(1),this.flowKey=!0,this.flowLevel-=1,this.flowLevel?"flow":"doc";case"*":return yield*this.pushUntil(Ki),"flow";case'\
"':case"'":return this.flowKey=!0,yield*this.parseQuotedScalar();case":":{let o=this.charAt(1);if(this.flowKey||Z(o)||o===",")return this.flowKey=!1,yield*this.pushCount(1),yield*this.pushSpaces(!0),"\
flow"}default:return this.flowKey=!1,yield*this.parsePlainScalar()}}*parseQuotedScalar(){let e=this.charAt(0),t=this.buffer.indexOf(e,this.pos+1);if(e==="'")for(;t!==-1&&this.buffer[t+1]==="'";)t=this.
buffer.indexOf("'",t+2);else for(;t!==-1;){let r=0;for(;this.buffer[t-1-r]==="\\";)r+=1;if(r%2===0)break;t=this.buffer.indexOf('"',t+1)}let n=this.buffer.substring(0,t),i=n.indexOf(`
`,this.pos);if(i!==-1){for(;i!==-1;){let r=this.continueScalar(i+1);if(r===-1)break;i=n.indexOf(`
`,r)}i!==-1&&(t=i-(n[i-1]==="\r"?2:1))}if(t===-1){if(!this.atEnd)return this.setNext("quoted-scalar");t=this.buffer.length}return yield*this.pushToIndex(t+1,!1),this.flowLevel?"flow":"doc"}*parseBlockScalarHeader(){
this.blockScalarIndent=-1,this.blockScalarKeep=!1;let e=this.pos;for(;;){let t=this.buffer[++e];if(t==="+")this.blockScalarKeep=!0;else if(t>"0"&&t<="9")this.blockScalarIndent=Number(t)-1;else if(t!==
"-")break}return yield*this.pushUntil(t=>Z(t)||t==="#")}*parseBlockScalar(){let e=this.pos-1,t=0,n;e:for(let r=this.pos;n=this.buffer[r];++r)switch(n){case" ":t+=1;break;case`
`:e=r,t=0;break;case"\r":{let o=this.buffer[r+1];if(!o&&!this.atEnd)return this.setNext("block-scalar");if(o===`
`)break}default:break e}if(!n&&!this.atEnd)return this.setNext("block-scalar");if(t>=this.indentNext){this.blockScalarIndent===-1?this.indentNext=t:this.indentNext=this.blockScalarIndent+(this.indentNext===
0?1:this.indentNext);do{let r=this.continueScalar(e+1);if(r===-1)break;e=this.buffer.indexOf(`
`,r)}while(e!==-1);if(e===-1){if(!this.atEnd)return this.setNext("block-scalar");e=this.buffer.length}}let i=e+1;for(n=this.buffer[i];n===" ";)n=this.buffer[++i];if(n==="	"){for(;n==="	"||n===" "||n===
"\r"||n===`
`;)n=this.buffer[++i];e=i-1}else if(!this.blockScalarKeep)do{let r=e-1,o=this.buffer[r];o==="\r"&&(o=this.buffer[--r]);let l=r;for(;o===" ";)o=this.buffer[--r];if(o===`
`&&r>=this.pos&&r+1+t>l)e=r;else break}while(!0);return yield qt.SCALAR,yield*this.pushToIndex(e+1,!0),yield*this.parseLineStart()}*parsePlainScalar(){let e=this.flowLevel>0,t=this.pos-1,n=this.pos-1,
i;for(;i=this.buffer[++n];)if(i===":"){let r=this.buffer[n+1];if(Z(r)||e&&Us.has(r))break;t=n}else if(Z(i)){let r=this.buffer[n+1];if(i==="\r"&&(r===`
`?(n+=1,i=`
`,r=this.buffer[n+1]):t=n),r==="#"||e&&Us.has(r))break;if(i===`
`){let o=this.continueScalar(n+1);if(o===-1)break;n=Math.max(n,o-2)}}else{if(e&&Us.has(i))break;t=n}return!i&&!this.atEnd?this.setNext("plain-scalar"):(yield qt.SCALAR,yield*this.pushToIndex(t+1,!0),e?
"flow":"doc")}*pushCount(e){return e>0?(yield this.buffer.substr(this.pos,e),this.pos+=e,e):0}*pushToIndex(e,t){let n=this.buffer.slice(this.pos,e);return n?(yield n,this.pos+=n.length,n.length):(t&&(yield""),
0)}*pushIndicators(){let e=0;e:for(;;){switch(this.charAt(0)){case"!":e+=yield*this.pushTag(),e+=yield*this.pushSpaces(!0);continue e;case"&":e+=yield*this.pushUntil(Ki),e+=yield*this.pushSpaces(!0);continue e;case"\
-":case"?":case":":{let t=this.flowLevel>0,n=this.charAt(1);if(Z(n)||t&&Us.has(n)){t?this.flowKey&&(this.flowKey=!1):this.indentNext=this.indentValue+1,e+=yield*this.pushCount(1),e+=yield*this.pushSpaces(
!0);continue e}}}break e}return e}*pushTag(){if(this.charAt(1)==="<"){let e=this.pos+2,t=this.buffer[e];for(;!Z(t)&&t!==">";)t=this.buffer[++e];return yield*this.pushToIndex(t===">"?e+1:e,!1)}else{let e=this.
pos+1,t=this.buffer[e];for(;t;)if(rh.has(t))t=this.buffer[++e];else if(t==="%"&&kl.has(this.buffer[e+1])&&kl.has(this.buffer[e+2]))t=this.buffer[e+=3];else break;return yield*this.pushToIndex(e,!1)}}*pushNewline(){
let e=this.buffer[this.pos];return e===`
`?yield*this.pushCount(1):e==="\r"&&this.charAt(1)===`
`?yield*this.pushCount(2):0}*pushSpaces(e){let t=this.pos-1,n;do n=this.buffer[++t];while(n===" "||e&&n==="	");let i=t-this.pos;return i>0&&(yield this.buffer.substr(this.pos,i),this.pos=t),i}*pushUntil(e){
let t=this.pos,n=this.buffer[t];for(;!e(n);)n=this.buffer[++t];return yield*this.pushToIndex(t,!1)}};Al.Lexer=Ui});var Wi=v(Ol=>{"use strict";var Yi=class{static{a(this,"LineCounter")}constructor(){this.lineStarts=[],this.addNewLine=e=>this.lineStarts.push(e),this.linePos=e=>{let t=0,n=this.lineStarts.length;for(;t<
n;){let r=t+n>>1;this.lineStarts[r]<e?t=r+1:n=r}if(this.lineStarts[t]===e)return{line:t+1,col:1};if(t===0)return{line:0,col:e};let i=this.lineStarts[t-1];return{line:t,col:e-i+1}}}};Ol.LineCounter=Yi});var Vi=v(Pl=>{"use strict";var ah=Bt("process"),El=Ks(),lh=Gi();function ve(s,e){for(let t=0;t<s.length;++t)if(s[t].type===e)return!0;return!1}a(ve,"includesToken");function Nl(s){for(let e=0;e<s.length;++e)
switch(s[e].type){case"space":case"comment":case"newline":break;default:return e}return-1}a(Nl,"findNonEmptyIndex");function Ll(s){switch(s?.type){case"alias":case"scalar":case"single-quoted-scalar":case"\
double-quoted-scalar":case"flow-collection":return!0;default:return!1}}a(Ll,"isFlowToken");function Gs(s){switch(s.type){case"document":return s.start;case"block-map":{let e=s.items[s.items.length-1];
return e.sep??e.start}case"block-seq":return s.items[s.items.length-1].start;default:return[]}}a(Gs,"getPrevProps");function Ye(s){if(s.length===0)return[];let e=s.length;e:for(;--e>=0;)switch(s[e].type){case"\
doc-start":case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":case"newline":break e}for(;s[++e]?.type==="space";);return s.splice(e,s.length)}a(Ye,"getFirstKeyStartProps");function Ys(s,e){
if(e.length<1e5)Array.prototype.push.apply(s,e);else for(let t=0;t<e.length;++t)s.push(e[t])}a(Ys,"arrayPushArray");function Tl(s){if(s.start.type==="flow-seq-start")for(let e of s.items)e.sep&&!e.value&&
!ve(e.start,"explicit-key-ind")&&!ve(e.sep,"map-value-ind")&&(e.key&&(e.value=e.key),delete e.key,Ll(e.value)?e.value.end?Ys(e.value.end,e.sep):e.value.end=e.sep:Ys(e.start,e.sep),delete e.sep)}a(Tl,"\
fixFlowSeqItems");var Ji=class{static{a(this,"Parser")}constructor(e){this.atNewLine=!0,this.atScalar=!1,this.indent=0,this.offset=0,this.onKeyLine=!1,this.stack=[],this.source="",this.type="",this.lexer=
new lh.Lexer,this.onNewLine=e}*parse(e,t=!1){this.onNewLine&&this.offset===0&&this.onNewLine(0);for(let n of this.lexer.lex(e,t))yield*this.next(n);t||(yield*this.end())}*next(e){if(this.source=e,ah.env.
LOG_TOKENS&&console.log("|",El.prettyToken(e)),this.atScalar){this.atScalar=!1,yield*this.step(),this.offset+=e.length;return}let t=El.tokenType(e);if(t)if(t==="scalar")this.atNewLine=!1,this.atScalar=
!0,this.type="scalar";else{switch(this.type=t,yield*this.step(),t){case"newline":this.atNewLine=!0,this.indent=0,this.onNewLine&&this.onNewLine(this.offset+e.length);break;case"space":this.atNewLine&&
e[0]===" "&&(this.indent+=e.length);break;case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":this.atNewLine&&(this.indent+=e.length);break;case"doc-mode":case"flow-error-end":return;default:
this.atNewLine=!1}this.offset+=e.length}else{let n=`Not a YAML token: ${e}`;yield*this.pop({type:"error",offset:this.offset,message:n,source:e}),this.offset+=e.length}}*end(){for(;this.stack.length>0;)
yield*this.pop()}get sourceToken(){return{type:this.type,offset:this.offset,indent:this.indent,source:this.source}}*step(){let e=this.peek(1);if(this.type==="doc-end"&&e?.type!=="doc-end"){for(;this.stack.
length>0;)yield*this.pop();this.stack.push({type:"doc-end",offset:this.offset,source:this.source});return}if(!e)return yield*this.stream();switch(e.type){case"document":return yield*this.document(e);case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return yield*this.scalar(e);case"block-scalar":return yield*this.blockScalar(e);case"block-map":return yield*this.blockMap(e);case"\
block-seq":return yield*this.blockSequence(e);case"flow-collection":return yield*this.flowCollection(e);case"doc-end":return yield*this.documentEnd(e)}yield*this.pop()}peek(e){return this.stack[this.stack.
length-e]}*pop(e){let t=e??this.stack.pop();if(!t)yield{type:"error",offset:this.offset,source:"",message:"Tried to pop an empty stack"};else if(this.stack.length===0)yield t;else{let n=this.peek(1);switch(t.
type==="block-scalar"?t.indent="indent"in n?n.indent:0:t.type==="flow-collection"&&n.type==="document"&&(t.indent=0),t.type==="flow-collection"&&Tl(t),n.type){case"document":n.value=t;break;case"block\
-scalar":n.props.push(t);break;case"block-map":{let i=n.items[n.items.length-1];if(i.value){n.items.push({start:[],key:t,sep:[]}),this.onKeyLine=!0;return}else if(i.sep)i.value=t;else{Object.assign(i,
{key:t,sep:[]}),this.onKeyLine=!i.explicitKey;return}break}case"block-seq":{let i=n.items[n.items.length-1];i.value?n.items.push({start:[],value:t}):i.value=t;break}case"flow-collection":{let i=n.items[n.
items.length-1];!i||i.value?n.items.push({start:[],key:t,sep:[]}):i.sep?i.value=t:Object.assign(i,{key:t,sep:[]});return}default:yield*this.pop(),yield*this.pop(t)}if((n.type==="document"||n.type==="b\
lock-map"||n.type==="block-seq")&&(t.type==="block-map"||t.type==="block-seq")){let i=t.items[t.items.length-1];i&&!i.sep&&!i.value&&i.start.length>0&&Nl(i.start)===-1&&(t.indent===0||i.start.every(r=>r.
type!=="comment"||r.indent<t.indent))&&(n.type==="document"?n.end=i.start:n.items.push({start:i.start}),t.items.splice(-1,1))}}}*stream(){switch(this.type){case"directive-line":yield{type:"directive",
offset:this.offset,source:this.source};return;case"byte-order-mark":case"space":case"comment":case"newline":yield this.sourceToken;return;case"doc-mode":case"doc-start":{let e={type:"document",offset:this.
offset,start:[]};this.type==="doc-start"&&e.start.push(this.sourceToken),this.stack.push(e);return}}yield{type:"error",offset:this.offset,message:`Unexpected ${this.type} token in YAML stream`,source:this.
source}}*document(e){if(e.value)return yield*this.lineEnd(e);switch(this.type){case"doc-start":{Nl(e.start)!==-1?(yield*this.pop(),yield*this.step()):e.start.push(this.sourceToken);return}case"anchor":case"\
tag":case"space":case"comment":case"newline":e.start.push(this.sourceToken);return}let t=this.startBlockValue(e);t?this.stack.push(t):yield{type:"error",offset:this.offset,message:`Unexpected ${this.type}\
 token in YAML document`,source:this.source}}*scalar(e){if(this.type==="map-value-ind"){let t=Gs(this.peek(2)),n=Ye(t),i;e.end?(i=e.end,i.push(this.sourceToken),delete e.end):i=[this.sourceToken];let r={
type:"block-map",offset:e.offset,indent:e.indent,items:[{start:n,key:e,sep:i}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=r}else yield*this.lineEnd(e)}*blockScalar(e){switch(this.type){case"sp\
ace":case"comment":case"newline":e.props.push(this.sourceToken);return;case"scalar":if(e.source=this.source,this.atNewLine=!0,this.indent=0,this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}yield*this.pop();break;default:yield*this.pop(),yield*this.step()}}*blockMap(e){let t=e.items[e.items.length-1];switch(this.type){case"newline":if(this.onKeyLine=!1,t.value){let n="end"in t.value?
t.value.end:void 0;(Array.isArray(n)?n[n.length-1]:void 0)?.type==="comment"?n?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else t.sep?t.sep.push(this.sourceToken):t.start.push(this.
sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else if(t.sep)t.sep.push(this.sourceToken);else{if(this.atIndentedComment(t.start,e.indent)){let i=e.items[e.
items.length-2]?.value?.end;if(Array.isArray(i)){Ys(i,t.start),i.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return}if(this.indent>=e.indent){let n=!this.onKeyLine&&this.
indent===e.indent,i=n&&(t.sep||t.explicitKey)&&this.type!=="seq-item-ind",r=[];if(i&&t.sep&&!t.value){let o=[];for(let l=0;l<t.sep.length;++l){let c=t.sep[l];switch(c.type){case"newline":o.push(l);break;case"\
space":break;case"comment":c.indent>e.indent&&(o.length=0);break;default:o.length=0}}o.length>=2&&(r=t.sep.splice(o[1]))}switch(this.type){case"anchor":case"tag":i||t.value?(r.push(this.sourceToken),e.
items.push({start:r}),this.onKeyLine=!0):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"explicit-key-ind":!t.sep&&!t.explicitKey?(t.start.push(this.sourceToken),t.explicitKey=
!0):i||t.value?(r.push(this.sourceToken),e.items.push({start:r,explicitKey:!0})):this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken],explicitKey:!0}]}),
this.onKeyLine=!0;return;case"map-value-ind":if(t.explicitKey)if(t.sep)if(t.value)e.items.push({start:[],key:null,sep:[this.sourceToken]});else if(ve(t.sep,"map-value-ind"))this.stack.push({type:"bloc\
k-map",offset:this.offset,indent:this.indent,items:[{start:r,key:null,sep:[this.sourceToken]}]});else if(Ll(t.key)&&!ve(t.sep,"newline")){let o=Ye(t.start),l=t.key,c=t.sep;c.push(this.sourceToken),delete t.
key,delete t.sep,this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:o,key:l,sep:c}]})}else r.length>0?t.sep=t.sep.concat(r,this.sourceToken):t.sep.push(this.sourceToken);else if(ve(
t.start,"newline"))Object.assign(t,{key:null,sep:[this.sourceToken]});else{let o=Ye(t.start);this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:o,key:null,sep:[this.
sourceToken]}]})}else t.sep?t.value||i?e.items.push({start:r,key:null,sep:[this.sourceToken]}):ve(t.sep,"map-value-ind")?this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[
{start:[],key:null,sep:[this.sourceToken]}]}):t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});this.onKeyLine=!0;return;case"alias":case"scalar":case"single-quoted-scala\
r":case"double-quoted-scalar":{let o=this.flowScalar(this.type);i||t.value?(e.items.push({start:r,key:o,sep:[]}),this.onKeyLine=!0):t.sep?this.stack.push(o):(Object.assign(t,{key:o,sep:[]}),this.onKeyLine=
!0);return}default:{let o=this.startBlockValue(e);if(o){if(o.type==="block-seq"){if(!t.explicitKey&&t.sep&&!ve(t.sep,"newline")){yield*this.pop({type:"error",offset:this.offset,message:"Unexpected blo\
ck-seq-ind on same line with key",source:this.source});return}}else n&&e.items.push({start:r});this.stack.push(o);return}}}}yield*this.pop(),yield*this.step()}*blockSequence(e){let t=e.items[e.items.length-
1];switch(this.type){case"newline":if(t.value){let n="end"in t.value?t.value.end:void 0;(Array.isArray(n)?n[n.length-1]:void 0)?.type==="comment"?n?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else
t.start.push(this.sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else{if(this.atIndentedComment(t.start,e.indent)){let i=e.items[e.items.length-2]?.value?.
end;if(Array.isArray(i)){Ys(i,t.start),i.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return;case"anchor":case"tag":if(t.value||this.indent<=e.indent)break;t.start.push(
this.sourceToken);return;case"seq-item-ind":if(this.indent!==e.indent)break;t.value||ve(t.start,"seq-item-ind")?e.items.push({start:[this.sourceToken]}):t.start.push(this.sourceToken);return}if(this.indent>
e.indent){let n=this.startBlockValue(e);if(n){this.stack.push(n);return}}yield*this.pop(),yield*this.step()}*flowCollection(e){let t=e.items[e.items.length-1];if(this.type==="flow-error-end"){let n;do
yield*this.pop(),n=this.peek(1);while(n?.type==="flow-collection")}else if(e.end.length===0){switch(this.type){case"comma":case"explicit-key-ind":!t||t.sep?e.items.push({start:[this.sourceToken]}):t.start.
push(this.sourceToken);return;case"map-value-ind":!t||t.value?e.items.push({start:[],key:null,sep:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});
return;case"space":case"comment":case"newline":case"anchor":case"tag":!t||t.value?e.items.push({start:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":{let i=this.flowScalar(this.type);!t||t.value?e.items.push({start:[],key:i,sep:[]}):t.sep?this.stack.push(i):Object.assign(t,{
key:i,sep:[]});return}case"flow-map-end":case"flow-seq-end":e.end.push(this.sourceToken);return}let n=this.startBlockValue(e);n?this.stack.push(n):(yield*this.pop(),yield*this.step())}else{let n=this.
peek(2);if(n.type==="block-map"&&(this.type==="map-value-ind"&&n.indent===e.indent||this.type==="newline"&&!n.items[n.items.length-1].sep))yield*this.pop(),yield*this.step();else if(this.type==="map-v\
alue-ind"&&n.type!=="flow-collection"){let i=Gs(n),r=Ye(i);Tl(e);let o=e.end.splice(1,e.end.length);o.push(this.sourceToken);let l={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:r,key:e,
sep:o}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=l}else yield*this.lineEnd(e)}}flowScalar(e){if(this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}return{type:e,offset:this.offset,indent:this.indent,source:this.source}}startBlockValue(e){switch(this.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return this.
flowScalar(this.type);case"block-scalar-header":return{type:"block-scalar",offset:this.offset,indent:this.indent,props:[this.sourceToken],source:""};case"flow-map-start":case"flow-seq-start":return{type:"\
flow-collection",offset:this.offset,indent:this.indent,start:this.sourceToken,items:[],end:[]};case"seq-item-ind":return{type:"block-seq",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken]}]};case"\
explicit-key-ind":{this.onKeyLine=!0;let t=Gs(e),n=Ye(t);return n.push(this.sourceToken),{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:n,explicitKey:!0}]}}case"map-value-ind":{
this.onKeyLine=!0;let t=Gs(e),n=Ye(t);return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:n,key:null,sep:[this.sourceToken]}]}}}return null}atIndentedComment(e,t){return this.type!==
"comment"||this.indent<=t?!1:e.every(n=>n.type==="newline"||n.type==="space")}*documentEnd(e){this.type!=="doc-mode"&&(e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&
(yield*this.pop()))}*lineEnd(e){switch(this.type){case"comma":case"doc-start":case"doc-end":case"flow-seq-end":case"flow-map-end":case"map-value-ind":yield*this.pop(),yield*this.step();break;case"newl\
ine":this.onKeyLine=!1;default:e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&(yield*this.pop())}}};Pl.Parser=Ji});var ql=v(Dt=>{"use strict";var Cl=_i(),ch=Tt(),_t=Ct(),uh=Mn(),fh=L(),dh=Wi(),$l=Vi();function Il(s){let e=s.prettyErrors!==!1;return{lineCounter:s.lineCounter||e&&new dh.LineCounter||null,prettyErrors:e}}
a(Il,"parseOptions");function ph(s,e={}){let{lineCounter:t,prettyErrors:n}=Il(e),i=new $l.Parser(t?.addNewLine),r=new Cl.Composer(e),o=Array.from(r.compose(i.parse(s)));if(n&&t)for(let l of o)l.errors.
forEach(_t.prettifyError(s,t)),l.warnings.forEach(_t.prettifyError(s,t));return o.length>0?o:Object.assign([],{empty:!0},r.streamInfo())}a(ph,"parseAllDocuments");function Ml(s,e={}){let{lineCounter:t,
prettyErrors:n}=Il(e),i=new $l.Parser(t?.addNewLine),r=new Cl.Composer(e),o=null;for(let l of r.compose(i.parse(s),!0,s.length))if(!o)o=l;else if(o.options.logLevel!=="silent"){o.errors.push(new _t.YAMLParseError(
l.range.slice(0,2),"MULTIPLE_DOCS","Source contains multiple documents; please use YAML.parseAllDocuments()"));break}return n&&t&&(o.errors.forEach(_t.prettifyError(s,t)),o.warnings.forEach(_t.prettifyError(
s,t))),o}a(Ml,"parseDocument");function hh(s,e,t){let n;typeof e=="function"?n=e:t===void 0&&e&&typeof e=="object"&&(t=e);let i=Ml(s,t);if(!i)return null;if(i.warnings.forEach(r=>uh.warn(i.options.logLevel,
r)),i.errors.length>0){if(i.options.logLevel!=="silent")throw i.errors[0];i.errors=[]}return i.toJS(Object.assign({reviver:n},t))}a(hh,"parse");function mh(s,e,t){let n=null;if(typeof e=="function"||Array.
isArray(e)?n=e:t===void 0&&e&&(t=e),typeof t=="string"&&(t=t.length),typeof t=="number"){let i=Math.round(t);t=i<1?void 0:i>8?{indent:8}:{indent:i}}if(s===void 0){let{keepUndefined:i}=t??e??{};if(!i)return}
return fh.isDocument(s)&&!n?s.toString(t):new ch.Document(s,n,t).toString(t)}a(mh,"stringify");Dt.parse=hh;Dt.parseAllDocuments=ph;Dt.parseDocument=Ml;Dt.stringify=mh});var Dl=v(C=>{"use strict";var gh=_i(),yh=Tt(),bh=mi(),Hi=Ct(),wh=ft(),Se=L(),vh=ge(),Sh=R(),kh=be(),Ah=we(),Oh=Ks(),Eh=Gi(),Nh=Wi(),Th=Vi(),Ws=ql(),_l=at();C.Composer=gh.Composer;C.Document=yh.Document;
C.Schema=bh.Schema;C.YAMLError=Hi.YAMLError;C.YAMLParseError=Hi.YAMLParseError;C.YAMLWarning=Hi.YAMLWarning;C.Alias=wh.Alias;C.isAlias=Se.isAlias;C.isCollection=Se.isCollection;C.isDocument=Se.isDocument;
C.isMap=Se.isMap;C.isNode=Se.isNode;C.isPair=Se.isPair;C.isScalar=Se.isScalar;C.isSeq=Se.isSeq;C.Pair=vh.Pair;C.Scalar=Sh.Scalar;C.YAMLMap=kh.YAMLMap;C.YAMLSeq=Ah.YAMLSeq;C.CST=Oh;C.Lexer=Eh.Lexer;C.LineCounter=
Nh.LineCounter;C.Parser=Th.Parser;C.parse=Ws.parse;C.parseAllDocuments=Ws.parseAllDocuments;C.parseDocument=Ws.parseDocument;C.stringify=Ws.stringify;C.visit=_l.visit;C.visitAsync=_l.visitAsync});var Rr=Er(zr(),1);function Wc(s,e){let t=a(n=>[...n].toSorted().join(""),"letters");return t(s)===t(e)?.5:(0,Rr.distance)(s,e)}a(Wc,"gap");function _(s,e){let t=s.toLowerCase().slice(0,100),[n]=e.map(r=>({name:r,gap:Wc(
t,r.toLowerCase())})).toSorted((r,o)=>r.gap-o.gap);return n?n.gap<=Math.max(1,Math.ceil(t.length/3))?`Did you mean \`${n.name}\`?`:`The nearest is \`${n.name}\`, of ${Kt([...e],24)}.`:"There are none."}
a(_,"suggest");var Br=[["bytes",1,"B","byte","bytes"],["bytes",1e3,"kB"],["bytes",1024,"KiB"],["bytes",1e6,"MB"],["bytes",1024**2,"MiB"],["bytes",1e9,"GB"],["bytes",1024**3,"GiB"],["ms",.001,"\xB5s","us","\u03BCs"],
["ms",1,"ms","msec","milliseconds"],["ms",1e3,"s","sec","second","seconds"],["ms",6e4,"min","minute","minutes","m"],["percent",.01,"%"],["points",1,"pt","pts","pp","point","points"],["none",1,"","/s",
"rps"]],jr=new Map(Br.flatMap(([s,e,...t])=>t.map(n=>[n.toLowerCase(),{dimension:s,factor:e}])));function Fr(s){return Br.filter(([e])=>e===s).map(([,,e=""])=>e)}a(Fr,"unitNames");function Jc(s,e,t){let n=/^[1-9]\d{0,2}([,.' _])\d{3}(\1\d{3})*(\.\d+)?$/.
exec(s),i=n?.[1]??"",r=n&&!n[2]&&!n[3];if(r&&i===(t?".":",")&&(e||!t)){let[o,l]=[Number(s.replace(",",".")),s.replace(i,"")];throw new T(`is ambiguous: \`${s} ${e}\` could be \`${o} ${e}\` or \`${l} ${e}\
\`. Write one of those.`)}return n&&!(i==="."&&r)?Number(s.replaceAll(i,"")):/^\d*[.,]?\d+$|^\d+\.$/.test(s)?Number(s.replace(",",".")):Number.NaN}a(Jc,"readNumber");function pn(s,e){let t=String(s).replace(
/\s+/g," ").trim();if(/^[-−]/.test(t))throw new T(`is \`${t}\`, but cannot be negative.`);if(typeof s=="number"&&Number.isFinite(s))return{dimension:"none",value:s,written:t};let[,n="",i=""]=/^\+?([\d.,](?:[\d.,' _]{0,30}[\d.])?) ?(\D{0,30})$/.
exec(t)??[],r=jr.get(i.toLowerCase());if(!r){let l=Fr(e==="none"?"percent":e);throw new T(`has the unknown unit \`${i}\`. ${e==="none"?"Write a plain number.":_(i,l)}`)}let o=Jc(n,i,r.factor===1&&r.dimension!==
"points");if(!Number.isFinite(o))throw new T(`is \`${t}\`, which is not a number.`);return{dimension:r.dimension,value:Number((o*r.factor).toPrecision(15)),written:t}}a(pn,"readAmount");var rt={bytes:"\
bytes",ms:"ms",fraction:"percent",points:"points",count:"none",number:"none"},Vc={ms:100,bytes:1e3};function ot({written:s},...e){return new T(`is \`${s}\`, which is ambiguous. Write ${e.map(t=>`\`${t}\
\``).join(" or ")}.`)}a(ot,"ambiguous");function hn({written:s},e){let t=Fr(e).map(n=>`\`${n}\``);return new T(`is \`${s}\`, which has the wrong unit. ${e==="none"?"Write a plain number":`Use ${t.join(
", ")}`}.`)}a(hn,"wrongUnit");function mn(s,e){let{dimension:t,value:n}=s;if(t===e||t==="none"&&n===0)return n;if(t!=="none")throw hn(s,e);if(n>=(Vc[e]??1/0))return n;throw e==="percent"?ot(s,`${n}%`,
...n<=1?[`${Number((n*100).toPrecision(12))}%`]:[]):ot(s,...e==="ms"?[`${n} s`,`${n} ms`]:[`${n} kB`,`${n} B`])}a(mn,"inUnit");function Kr(s,e){let t=pn(s,rt[e]);if(e!=="points")return mn(t,rt[e]);if(t.
dimension==="bytes"||t.dimension==="ms")throw hn(t,"none");let n=t.dimension==="percent"?Number((t.value*100).toPrecision(12)):t.value;if(t.dimension==="none"&&n>0&&n<=1)throw new T(`is \`${t.written}\
\`, but scores run from 0 to 100 here. Write \`${Math.round(n*100)}\`.`);if(n>100)throw new T(`is \`${t.written}\`, but scores run from 0 to 100.`);return n}a(Kr,"parseLimit");function Jt(s){let e=pn(
s,"ms");if(e.dimension==="none"&&e.value!==0)throw ot(e,`${e.value} s`,`${e.value} ms`);let t=mn(e,"ms");if(t<=0||t>6*36e5)throw new T(`is \`${e.written}\`, but must be above 0 and at most 360 min.`);
return t}a(Jt,"parseDuration");function Hc(s,e){let t=e==="points"||e==="fraction",n=pn(s,t?"points":rt[e]),{dimension:i,value:r,written:o}=n;if(!t){if(i==="percent")return{ratio:r};if(i==="none"&&r>0&&
rt[e]!=="none")throw ot(n,`${r}%`,`${r} ${e==="ms"?"ms":"kB"}`);return{amount:mn(n,rt[e])}}if(i==="percent"&&r>0){let l=`${Number((r*100).toPrecision(12))} pt`;throw new T(`is \`${o}\`, which is ambigu\
ous for a percentage or a score. Write it in points: \`${l}\`.`)}if(i==="none"&&r>0)throw ot(n,`${r} pt`);if(i==="bytes"||i==="ms")throw hn(n,"points");return{amount:e==="fraction"?r/100:r}}a(Hc,"tole\
rancePart");function Ur(s,e){let t=[s].flat().map(i=>Hc(i,e)),n=Object.assign({},...t);if(t.length>0&&Object.keys(n).length===t.length)return n;throw new T("takes a percentage, an amount, or a list of\
 one of each, such as `[10%, 20 ms]`.")}a(Ur,"parseTolerance");function Gr(s,e){let t=a(i=>i.flat().map(r=>jr.get(/[^\d\s]*$/.exec(String(r).slice(-20))?.[0].toLowerCase()??"")?.dimension),"dimensions\
Of"),n=t([...s,...e]);return n.includes("ms")?"ms":n.includes("bytes")?"bytes":t(s).includes("percent")||n.includes("points")?"fraction":"number"}a(Gr,"unitWritten");import{existsSync as Tc}from"node:fs";import{posix as Qm,relative as Xm,resolve as wr}from"node:path";var $={fileBytes:1e6,nesting:32,values:5e5,files:50,checks:2e3,budgets:2e5,endpoints:200};import{posix as gc}from"node:path";var Vt=Symbol("singleComment"),Yr=Symbol("multiComment"),Qc=a(()=>"","stripWithoutWhitespace"),Xc=a((s,e,t)=>s.slice(e,t).replace(/[^ \t\r\n]/g," "),"stripWithWhitespace"),Zc=a((s,e)=>{let t=e-1,n=0;for(;s[t]===
"\\";)t-=1,n+=1;return!!(n%2)},"isEscaped");function gn(s,{whitespace:e=!0,trailingCommas:t=!1}={}){if(typeof s!="string")throw new TypeError(`Expected argument \`jsonString\` to be a \`string\`, got \`${typeof s}\
\``);let n=e?Xc:Qc,i=!1,r=!1,o=0,l="",c="",u=-1;for(let f=0;f<s.length;f++){let d=s[f],m=s[f+1];if(!r&&d==='"'&&(Zc(s,f)||(i=!i)),!i)if(!r&&d+m==="//")l+=s.slice(o,f),o=f,r=Vt,f++;else if(r===Vt&&d+m===
`\r
`){f++,r=!1,l+=n(s,o,f),o=f;continue}else if(r===Vt&&d===`
`)r=!1,l+=n(s,o,f),o=f;else if(!r&&d+m==="/*"){l+=s.slice(o,f),o=f,r=Yr,f++;continue}else if(r===Yr&&d+m==="*/"){f++,r=!1,l+=n(s,o,f+1),o=f+1;continue}else t&&!r&&(u!==-1?d==="}"||d==="]"?(l+=s.slice(
o,f),c+=n(l,0,1)+l.slice(1),l="",o=f,u=-1):d!==" "&&d!=="	"&&d!=="\r"&&d!==`
`&&(l+=s.slice(o,f),o=f,u=-1):d===","&&(c+=l+s.slice(o,f),l="",o=f,u=f))}let p=r===Vt?n(s,o):s.slice(o);return c+l+p}a(gn,"stripJsonComments");var U=Er(Dl(),1);function G(s){return typeof s=="object"&&s!==null&&!Array.isArray(s)}a(G,"isRecord");var Js="Put the value in quotes",xl={TAB_AS_INDENT:"Indent with spaces.",TAG_RESOLVE_FAILED:`${Js} if it starts wit\
h \`!\`.`,BAD_ALIAS:`${Js} if it starts with \`*\`.`,MULTIPLE_DOCS:"Remove the second `---`."},Qi=class{static{a(this,"Builder")}lines=new WeakMap;#e=new Map;#t;#s;constructor(e,t){this.#t=e,this.#s=t}#n(e,t){
throw new ie([{origin:this.#s(e?.range?.[0]??0),message:t}])}build(e,t){if(t>$.nesting&&this.#n(e,`This is nested more than ${$.nesting} levels deep.`),(0,U.isAlias)(e))return this.#e.get(e.source)??this.#n(
e,`\`*${e.source}\` names no anchor above it. ${xl.BAD_ALIAS}`);let n={value:(0,U.isScalar)(e)?e.value:null,size:1};return(0,U.isSeq)(e)&&(n=this.#r(e.items,t)),(0,U.isMap)(e)&&(n=this.#o(e.items,t)),
typeof n.value=="string"&&n.value.includes("\uFFFD")&&this.#n(e,"This value is not in UTF-8 or UTF-16. Save the file as UTF-8."),n.size>$.values&&this.#n(e,`With its aliases written out, this holds ov\
er ${$.values} values.`),e?.anchor&&this.#e.set(e.anchor,n),n}#i(e,t){if(!(0,U.isScalar)(e)||!(0,U.isScalar)(t)||!e.range||!t.range)return!1;let n=this.#t.slice(e.range[0],t.range[1]);return/^\d[\d,]*,\d+(\.\d+)?\s*[a-z%µ]*$/i.
test(n)?([e.value,e.range[1]]=[n,t.range[1]],!0):!1}#r(e,t){let n=[];for(let o of e)(!((0,U.isScalar)(o)&&typeof o.value=="string")||!this.#i(n.at(-1),o))&&n.push(o);let i=n.map(o=>this.build(o,t+1)),
r=i.map(o=>o.value);return this.lines.set(r,new Map(n.map((o,l)=>[`${l}`,this.#s(o.range?.[0]??0).line]))),{value:r,size:i.reduce((o,l)=>o+l.size,1)}}#o(e,t){let n=[];for(let c of e)(c.value||!this.#i(
n.at(-1)?.value,c.key))&&n.push(c);let i=new Map,r=new Map,o=1;for(let c of n){(0,U.isScalar)(c.key)||this.#n(c.key,`A key must be plain text. ${Js} if it holds braces.`);let u=String(c.key.source??c.
key.value),p=this.build(c.value,t+1);if(o+=p.size,o>$.values)break;if(u==="<<"){for(let f of[p.value].flat()){G(f)||this.#n(c.key,"`<<` takes an alias of a mapping.");for(let[d,m]of Object.entries(f))
i.has(d)||i.set(d,m)}continue}u==="__proto__"&&this.#n(c.key,"`__proto__` cannot be a name. Choose another."),r.has(u)&&!u.startsWith("//")&&this.#n(c.key,`\`${u}\` is already set on line ${r.get(u)}.\
 Remove one of them.`),i.set(u,p.value),r.set(u,this.#s(c.key.range?.[0]??0).line)}let l=Object.fromEntries(i);return this.lines.set(l,r),{value:l,size:o}}};function Lh(s){return new RegExp(`(?:[[{][^\
\\]}[{]{0,40}){${$.nesting*8}}|(?:[-?] +){${$.nesting*8}}`).exec(s)?.index}a(Lh,"offsetPastNesting");function xt(s,e){let t=s.replace(/\r\n?/g,`
`).replace(/(^|:)[ \u00a0]+/gm,m=>m.replaceAll("\xA0"," ")),n=/\.jsonc?$/.test(e)||/^\s*(\/[/*]|[[{]\s*["[{/])/.test(t),i=n?gn(t).replaceAll("	"," "):t,r=Lh(i);if(r!==void 0){let m={file:e,line:i.slice(
0,r).split(`
`).length};throw new ie([{origin:m,message:`This is nested more than ${$.nesting} levels deep.`}])}let o=new U.LineCounter,l=a(m=>({file:e,line:Math.max(1,o.linePos(m).line)}),"originAt"),c=(0,U.parseDocument)(
i,{lineCounter:o,uniqueKeys:!1,prettyErrors:!1,schema:"core"}),u=c.errors[0]??c.warnings.find(({code:m})=>m==="TAG_RESOLVE_FAILED");if(u){let m=l(u.pos[0]),g=i.split(`
`)[m.line-1]?.includes("${")?`${Js} if it holds \`\${\u2026}\`.`:"",h=`This is not valid ${n?"JSON":"YAML"}: ${u.message}. ${xl[u.code]??g}`;throw new ie([{origin:m,message:h.trim()}])}let p=new Qi(i,
l),{value:f}=p.build(c.contents,0);return{value:f,at:a((...m)=>{let[g,h]=[f,1];for(let y of m){if(typeof g!="object"||g===null)break;let b=p.lines.get(g)?.get(String(y));if(b===void 0)break;[g,h]=[g[y],
b]}return{file:e,line:h}},"at")}}a(xt,"parseText");function D(s){return Lr(s,{error:a(e=>e.code==="unrecognized_keys"?e.keys.map(t=>_(t,Object.keys(s))).join(`
`):void 0,"error")})}a(D,"strict");function We(s,e){return q([s,z(s).min(1)],`must be ${e}, or a list of them.`).transform(t=>[t].flat())}a(We,"oneOrMore");var I=N().min(1),zt=q([N(),x(),te()],"must b\
e text or a number.").transform(String),Bl=q([N(),x()],"must be a number with its unit."),Xi=q([N(),x(),Me(!1)],"must be a number with its unit, or `off`."),zl=q([N(),x(),Me(!1),z(Bl)],"must be a perc\
entage, an amount, a list of both, or `off`."),Rl=q([I,Me(!1)],"must be a command, or `false` for none."),Vs=We(I,"a glob"),Zi=Y(["warn","fail"]),jl=Y(["race","turns"]).describe("Load both sides at on\
ce, or one after the other. Default: race where that is fair"),Xs=Bl.transform((s,e)=>{try{return Jt(s)}catch(t){return e.addIssue(Nr(t)),un}}),Fl=q([zt,D({head:zt,base:zt})],"must be a value, or `{ h\
ead, base }`.").transform(s=>typeof s=="string"?{head:s,base:s}:s),Kl=K(N().regex(/^[^=\0]+$/,"is not a variable name."),Fl),Qs=K(N().regex(/^[\w!#$%&'*+.^`|~-]+$/,"is not a valid name."),zt),Hs=q([N(),
x(),Me(!1),D({max:Xi.optional().describe("Hard limit; equal passes"),min:Xi.optional().describe("Hard limit; equal passes"),warn:Xi.optional().describe("Soft limit"),tolerance:zl.optional().describe("\
How much worse than base is allowed"),creep:zl.optional().describe("How much worse many commits may add up to before a warning; needs history")})],"must be a limit, `off`, or a mapping with `max`, `mi\
n`, `warn` or `tolerance`.").meta({id:"budget"}),Je={bundle:K(N(),Hs).meta({id:"bundle-budgets"}),page:K(N(),Hs).meta({id:"page-budgets"}),load:K(N(),Hs).meta({id:"load-budgets"})},Ph=D({static:I.optional().
describe("A folder to serve, with compression"),spa:te().optional().describe("Answer unknown paths with index.html"),start:I.optional().describe("A command that listens on $PORT"),url:q([I,D({head:I,base:I.
optional()})],"must be a URL, or `{ head, base }`.").transform(s=>typeof s=="string"?{head:s,base:void 0}:s).optional().describe("Where the sides are already deployed"),ready:N().regex(/^\//,"must sta\
rt with `/`.").optional().describe("A path that answers below 400 once the server is ready"),port:Ie().min(1).max(65535).optional().describe("For an app that ignores $PORT; its sides then take turns"),
timeout:Xs.optional().describe("How long to wait for it to be ready. Default: 60 s"),needs:We(I,"a server's name").optional().describe("Other servers to start with this one"),env:Kl.optional().describe(
"Variables for the command"),headers:Qs.optional().describe("Sent with every request to this server"),postgres:Fl.optional().describe("The connection URL of the server's database, to count its queries")}),
er={time:Xs.optional().describe("The cap on sampling"),"when-changed":Vs.optional().describe("Skip the check when no changed file matches"),results:D({head:Vs,base:Vs.optional()}).optional().describe(
"Judge files that were measured elsewhere")},Ch=D({files:Vs.optional().describe("The files to measure; ! excludes"),compression:Y(["gzip","brotli","none"]).optional().describe("Default: gzip"),entry:I.
optional().describe("An HTML file, for initial-size"),"size-limit":K(N(),re()).optional().describe("An entry for the project's own size-limit and its plugins to measure"),...er,budgets:Je.bundle.optional()}),
$h=q([D({click:I}),D({type:zt,into:I}),D({press:I}),D({wait:q([I,x().positive().max(6e4)])})],"must be one of `click: SELECTOR`, `{ type: TEXT, into: SELECTOR }`, `press: KEY` or `wait: SELECTOR or TI\
ME`."),Ih=D({server:I.optional().describe("May be left out when there is one server"),path:We(I,"a path").optional().describe("A path, a glob over the static folder, a sitemap, or a list. Default: /"),
device:We(Y(["mobile","desktop"]),"`mobile` or `desktop`").optional().describe("Default: mobile"),headers:Qs.optional().describe("Sent only to the page's origin"),cookies:Qs.optional().describe("Set o\
nly for the page's origin"),setup:I.optional().describe("A module whose default export logs in through Puppeteer"),block:We(I,"a URL pattern").optional().describe("URL patterns not to load; * matches \
anything"),"first-party":We(I,"a host name").optional().describe("Hosts that do not count as third-party; *.host takes in its subdomains"),lighthouse:K(N(),re()).optional().describe("Lighthouse settin\
gs, passed through"),interact:z($h).optional().describe("Steps that measure inp"),...er,budgets:Je.page.optional()}),Mh=D({server:I.optional().describe("May be left out when there is one server"),script:I.
optional().describe("A k6 script, run unchanged; it gets BASE_URL"),artillery:I.optional().describe("An Artillery scenario, run by the project's own Artillery"),env:Kl.optional().describe("Variables f\
or the script"),timeout:Xs.optional().describe("The longest that one run of the script may take. Default: 15 min"),thresholds:q([te(),Me("off").transform(()=>!1)],"must be `true` or `off`.").optional().
describe("Whether the k6 script's own thresholds gate. Default: true"),path:N().regex(/^\//,"must start with `/`.").optional().describe("Load this path with the built-in engine"),method:N().toUpperCase().
pipe(Y(["GET","POST","PUT","PATCH","DELETE","OPTIONS"])).optional().describe("Default: GET"),headers:Qs.optional().describe("Sent with every request"),body:Cr().optional().describe("Text is sent as it\
 is, anything else as JSON"),connections:Ie().min(1).max(1e3).optional().describe("Default: 10"),schedule:jl.optional(),...er,budgets:Je.load.optional(),endpoints:K(N(),K(N(),Hs)).optional().describe(
'Budgets for one endpoint, such as "GET /api/users"')}),Ul=D({$schema:N().optional(),extends:q([I,z(I)],"must be a preset or a path, or a list of them.").optional().describe("Presets, other budgets fi\
les, or other tools' configs"),install:Rl.optional().describe("Default: from the lock file"),build:Rl.optional().describe("Default: the package's build script"),timeout:Xs.optional().describe("For eac\
h install and build. Default: 30 min"),servers:K(N(),Ph).nullish().describe("What pages and load checks talk to"),bundles:K(N(),Ch).nullish().describe("Bundle-size checks"),pages:K(N(),Ih.nullable()).
nullish().describe("Lighthouse checks"),load:K(N(),Mh).nullish().describe("Load tests"),budgets:D({bundles:Je.bundle.optional(),pages:Je.page.optional(),load:Je.load.optional()}).optional().describe("\
Budgets for every check of a kind"),schedule:jl.optional(),inconclusive:Zi.optional().describe("What a row does when time ran out undecided. Default: warn"),"no-base":Zi.optional().describe("What happ\
ens when base cannot be measured. Default: warn"),inherited:Zi.optional().describe("What a hard limit does that base breaks too, unless head is worse. Default: fail"),"creep-commits":Ie().min(2).max(100).
optional().describe("How many commits back a creep budget looks. Default: 50")}),He={bundle:"bundles",page:"pages",load:"load"};import{posix as Gl,win32 as qh}from"node:path";function Zs(){return{switches:{},servers:[],checks:{bundle:[],page:[],load:[]},shared:{},warnings:[]}}a(Zs,"emptyLayer");function ee(s,e){let t=e.startsWith("!")?"!":"",n=e.slice(t.length),i=n.includes(
"/")?n.replace(/\\(?![[\]()])/g,"/"):nt(n),r=Gl.isAbsolute(i)||qh.isAbsolute(i);return t+(r?i:Gl.join(s,i)).replace(/(.)\/$/,"$1")}a(ee,"rebase");function Qe(s,e){return ee(Tr(s),e)}a(Qe,"rebaseGlob");var _h="{dist,build,out,_site,public}",Dh=5,Xe=class{static{a(this,"ForeignFile")}layer=Zs();project;problems;at;name;constructor(e,{at:t},n){this.project=e,this.problems=n,this.at=t,this.name=t().file}warn(e,t){
this.layer.warnings.push(jt({origin:this.at(...e),message:t}))}drop(e,t){this.warn(e,`\`${e.join(".")}\` was not carried over: ${t}.`)}refuse(e,t){this.problems.add(this.at,e,t)}patch(e,t,n,i){return{
metric:it(e,t),limits:n,origin:this.at(...i)}}draft(e,t,n,i){return{name:e,settings:t,patches:n,stated:!0,at:a(()=>this.at(...i),"at")}}addBundle(e,t,n,i){let r=new Set(this.layer.checks.bundle.map(({
name:l})=>l)),o=e;for(let l=2;r.has(o);l++)o=`${e} (${l})`;this.layer.checks.bundle.push(this.draft(o,t,n,i))}runAloneOn({folder:e=_h,spa:t=!1,exclude:n=[],most:i=Dh}={}){let r=a(()=>this.at(),"at");this.
layer.alone={server:{name:"site",settings:{static:e,spa:t},at:r},page:{...this.draft("site",{},[],[]),discover:{by:"lhci",exclude:n,most:i||void 0}}}}};function Ze(s){let e=new Map;for(let t of s){let n=e.
get(t.metric.name);if(!n||n.limits==="off"||t.limits==="off"){e.set(t.metric.name,t);continue}let i={...n.limits};for(let o of["max","min","warn"]){let[l,c]=[n.limits[o],t.limits[o]],u=o==="min"||o===
"warn"&&t.metric.better==="higher"?Math.max:Math.min;c!==void 0&&(i[o]=u(l??c,c))}let r=JSON.stringify(i)!==JSON.stringify(n.limits);e.set(t.metric.name,{...r?t:n,limits:i,optional:n.optional&&t.optional})}
return[...e.values()]}a(Ze,"strictest");var xh=["first-meaningful-paint","first-cpu-idle","estimated-input-latency"],Wl=new Map(Object.entries(ue).flatMap(([s,e])=>s==="inp"||s==="ttfb"?[]:[[e,s]])),Jl=x().min(0),Yl=D({resourceType:Y(["tota\
l",...Gt]),budget:Jl}),zh=z(D({path:N().regex(/^\/[^*$]*\*?[^*$]*\$?$/,"must start with `/`, and may hold one `*` and end in `$`.").default("/"),options:D({firstPartyHostnames:z(N()).optional()}).optional(),
timings:z(D({metric:Y([...Wl.keys(),...xh]),budget:Jl,tolerance:x().optional()})).default([]),resourceSizes:z(Yl).default([]),resourceCounts:z(Yl).default([])}));function Rh(s,e){let t=s.endsWith("$"),
[n="",i]=s.replace(/\$$/,"").split("*");if(!e.startsWith(n))return!1;let r=e.slice(n.length);return i===void 0?!t||r==="":t?r.endsWith(i):r.includes(i)}a(Rh,"matches");function Bh(s,e,t){let n=a(l=>l===
"total"?"":`.${l}`,"suffix"),i=[...e.timings.flatMap(({metric:l,budget:c,tolerance:u},p)=>{let[f,d]=[[t,"timings",p],Wl.get(l)];return u!==void 0&&s.drop([...f,"tolerance"],"Lighthouse only read it in\
 version 5"),d||s.warn(f,`\`${l}\` was not carried over: Lighthouse no longer measures it. \`lcp\` and \`tbt\` took its place.`),d?s.patch("page",d,{max:c},f):[]}),...e.resourceSizes.map((l,c)=>s.patch(
"page",`bytes${n(l.resourceType)}`,{max:l.budget*1024},[t,"resourceSizes",c])),...e.resourceCounts.map((l,c)=>s.patch("page",`requests${n(l.resourceType)}`,{max:l.budget},[t,"resourceCounts",c]))],r=i.
map(({metric:l})=>l.name),o=r.find((l,c)=>r.indexOf(l)!==c);return o&&s.refuse([t],`has two budgets for \`${o}\`. Remove one of them.`),i}a(Bh,"patchesOf");function en(s,e,t){let n=s.problems.parse(zh,
e),i=n.map((o,l)=>({path:o.path,patches:Bh(s,o,l)})),r=n.flatMap(({options:o})=>o?.firstPartyHostnames??[]);return t==="last"&&r.length>0&&(s.layer.pageSettings={"first-party":r}),t==="all"&&r.length>
0&&s.warn([],"`firstPartyHostnames` was not carried over: Lighthouse CI ignores it too."),t==="last"&&n.length>1&&s.warn([1],"Only the last entry that matches a page applies to it, as in Lighthouse. F\
or all to apply, as in Lighthouse CI, name this file in a lighthouserc as `assert.budgetsFile`."),o=>{let l=i.filter(c=>Rh(c.path,o));return Ze((t==="last"?l.slice(-1):l).flatMap(({patches:c})=>c))}}a(
en,"readBudgetJson");var Vl=Y(["gzip","brotli","none"]),jh=z(Ut({path:N().min(1),maxSize:q([N(),x()],"must be a size, such as `10 kB`.").optional(),compression:Vl.optional()})).min(1),Fh=new Map([["ci","perf-gate measures\
 base itself, and needs no service"],["bundlewatchServiceHost","perf-gate measures base itself, and needs no service"],["normalizeFilenames","hashed names are matched with no setting"]]);function Kh(s,e,t){
if(typeof e=="number"&&e>0&&s.warn(t,`bundlewatch never fails on a limit that is a bare number. It is now enforced, as ${e} B.`),typeof e!="string")return e||void 0;let[,n,i]=/^\s*(\d+(?:\.\d+)?)\s*([kmg])b\s*$/i.
exec(e)??[];if(i)return Math.floor(Number(n)*1024**("kmg".indexOf(i.toLowerCase())+1))||void 0;let r=Number.parseInt(e,10);return r>=0?/^\d+ *b?$/i.test(e)||s.warn(t,`\`${e}\` is read as ${Ft(r,"bytes")}\
, as bundlewatch and bundlesize read it. For 1,024 bytes they write \`kB\`.`):s.refuse(t,`is \`${e}\`, which is not a size. Write one such as \`10 kB\`.`),r||void 0}a(Kh,"limitOf");function tr(s,{value:e,
at:t},n,i){let{files:r=e,defaultCompression:o,...l}=G(e)?e:{};for(let d of Object.keys(l))!d.startsWith("//")&&d!=="$schema"&&s.drop([...n,d],Fh.get(d)??"perf-gate has nothing like it");let c=s.problems.
parse(Vl.default("gzip"),{value:o,at:t},[...n,"defaultCompression"]),u=G(e)?[...n,"files"]:n,p=s.problems.parse(jh,{value:r,at:t},u),f=!/bundlesize/.test(`${s.name} ${n.join()}`);for(let[d,{path:m,maxSize:g,
compression:h,...y}]of p.entries()){let b=[...u,d];for(let E of Object.keys(y))s.drop([...b,E],"perf-gate has nothing like it");let w=f?p.slice(d+1).map(E=>E.path):[];if(w.includes(m)){s.drop(b,"a lat\
er entry has the same path, and bundlewatch uses that one");continue}let A=Kh(s,g,[...b,"maxSize"]),k=A===void 0?[]:[s.patch("bundle","largest-file",{max:A},[...b,"maxSize"])],O=/[*?{]/.test(m)?w.map(
E=>`!${E}`):[];s.addBundle(m.replace(/^\.\//,""),{files:[m,...O].map(E=>Qe(i,E)),compression:h??c},k,b)}}a(tr,"importBundlewatch");import{posix as am}from"node:path";import{resolve as Hl}from"node:path";import{pathToFileURL as Uh}from"node:url";var Gh=3e4,sr="\0perf-gate\0",Yh=`
  const module = await import(process.argv[1]);
  const exported = await (module.default ?? { ...module });
  const replace = (_, value) => typeof value === 'function' ? '[function]' : value instanceof RegExp ? value.source : value;
  const json = JSON.stringify(typeof exported === 'function' ? await exported() : exported, replace);
  process.stdout.write(${JSON.stringify(sr)} + json, () => process.exit(0));`;async function Wh({context:s,folder:e},t){let n=[process.execPath,"--input-type=module","-e",Yh,Uh(Hl(e,t)).href],{stdout:i}=await s.
processes.run({what:`Loading \`${t}\``,command:n,cwd:e,env:s.env,timeout:Gh,capture:!0}),r=i.slice(i.lastIndexOf(sr)+sr.length);if(r.length>$.fileBytes)throw new T(`\`${t}\` exports more than the limit\
 of 1 MB.`);return xt(r,t)}a(Wh,"evaluate");async function tn(s,e){let t=Mr(Hl(s.folder,e),e,$.fileBytes);return/\.[cm]?[jt]s$/.test(e)?Wh(s,e):xt(t,e)}a(tn,"readDocument");var Ql=["lighthouse:all","lighthouse:recommended","lighthouse:no-pwa"],Jh=/^(network-(requests|rtt|server-latency)|total-blocking-time|layout-shifts|main-thread-tasks|resource-summary|user-timings|js-libraries|diagnostics|metrics|script-treemap-data|.*screenshot.*)$/,
Vh=/^(custom-controls-.*|focus-traps|focusable-controls|interactive-element-affordance|logical-tab-order|managed-focus|offscreen-content-hidden|use-landmarks|visual-order-follows-dom|structured-data)$/,
Hh=/^(trusted-types-xss|frame-title-unique|autocomplete-valid|presentation-role-conflict|svg-img-alt|baseline|agent-accessibility-tree|webmcp-.*|llms-txt|ard-schema)$/,Qh=["bootup-time","mainthread-wo\
rk-breakdown","server-response-time","dom-size-insight","is-on-https","first-contentful-paint","largest-contentful-paint","cumulative-layout-shift","speed-index","interactive","max-potential-fid"],Xh=[
"unminified-css","unminified-javascript","unused-css-rules","unused-javascript"],Zh=["cache-insight","render-blocking-insight"],Xl=["first-meaningful-paint","font-size","no-document-write","offscreen-\
images","third-party-facades","uses-passive-event-listeners"];function Zl(s){let e=fe.filter(n=>![Jh,Vh,Hh].some(i=>i.test(n))),t=new Map(e.map(n=>[n,{level:"error"}]));if(s==="lighthouse:all")return t;
for(let n of Qh)t.set(n,{level:"warn"});for(let n of Xh)t.set(n,{level:"error",maxLength:0});for(let n of Zh)t.set(n,{level:"warn",maxLength:0});return t.delete("long-tasks"),s==="lighthouse:no-pwa"&&
t.delete("is-on-https"),t}a(Zl,"lhciPreset");var ec=new Map([["long-critical-network-tree-insight","network-dependency-tree-insight"],["use-cache-insight","cache-insight"],["lcp-phases-insight","lcp-breakdown-insight"],["interaction-to-next-pain\
t-insight","inp-breakdown-insight"],["dom-size","dom-size-insight"]]),em={"render-blocking-insight":["render-blocking-resources"],"cache-insight":["uses-long-cache-ttl"],"document-latency-insight":["u\
ses-text-compression"],"image-delivery-insight":["modern-image-formats","uses-webp-images","uses-optimized-images","uses-responsive-images","efficient-animated-content"],"lcp-discovery-insight":["prio\
ritize-lcp-image","preload-lcp-image","lcp-lazy-loaded"],"lcp-breakdown-insight":["largest-contentful-paint-element"],"network-dependency-tree-insight":["critical-request-chains","uses-rel-preconnect"],
"duplicated-javascript-insight":["duplicated-javascript"],"font-display-insight":["font-display"],"third-parties-insight":["third-party-summary"],"viewport-insight":["viewport"],"inp-breakdown-insight":[
"work-during-interaction"],"legacy-javascript-insight":["legacy-javascript"],"modern-http-insight":["uses-http2"],"target-size":["tap-targets"],"layout-shifts":["layout-shift-elements"]},nr=new Map(Object.
entries(em).flatMap(([s,e])=>e.map(t=>[t,s]))),tc=new Set(["first-meaningful-paint","first-cpu-idle","estimated-input-latency","font-size","offscreen-images","no-document-write","uses-passive-event-li\
steners","third-party-facades","uses-rel-preload","preload-fonts","no-unload-listeners","plugins","duplicate-id-active","slow-css-selector-insight","performance-budget","timing-budget","no-vulnerable-\
libraries","installable-manifest","splash-screen","themed-omnibox","content-width","maskable-icon","service-worker","apple-touch-icon","pwa-cross-browser","pwa-page-transitions","pwa-each-page-has-url",
"works-offline","offline-start-url","without-javascript","load-fast-enough-for-pwa","appcache-manifest","external-anchors-use-rel-noopener","password-inputs-can-be-pasted-into","uses-responsive-images\
-snapshot"]);var ir="perf-gate judges by the middle run, and takes more runs while a verdict is close",tm=.9,sc=$r(s=>s===!1?"off":s,Y(["off","warn","error"])),sm=Ut({minScore:x().min(0).max(1).optional(),maxNumericValue:x().
optional(),maxLength:x().optional()}),nm=Pr([sc,sm.optional()],re());function Q({value:s,file:e,path:t},n){return e.problems.parse(n,{value:s,at:e.at},t)}a(Q,"parseOption");function im(s,e){if(!Array.
isArray(s.value))return{level:Q(s,sc)};let[t,{minScore:n,maxNumericValue:i,maxLength:r,...o}={},...l]=Q(s,nm);for(let u of t==="off"?[]:Object.keys(o))s.file.drop([...s.path,1,u],u==="aggregationMetho\
d"?ir:"Lighthouse CI has no such option, and ignores it too");l.length>0&&s.file.drop([...s.path,2],"Lighthouse CI reads only the first two elements, and ignores the rest too");let c=Object.entries({minScore:n,
maxNumericValue:i,maxLength:r}).filter(([,u])=>u!==void 0);return{...e,...Object.fromEntries(c),level:t}}a(im,"readAssertion");function rm(s,{file:e,path:t}){let[n="",i="",r]=s.split(":"),o=a((c,u)=>{
e[c](t,u)},"no");if(n==="categories")return i==="pwa"?o("drop","Lighthouse 12 removed the PWA category"):i==="performance"||fn.some(c=>c===i)?{score:i==="performance"?"score":`score.${i}`}:o("refuse",
`is not a Lighthouse category. ${_(i,["performance",...fn])}`);if(n==="resource-summary"&&i){let c=r==="size"?"bytes":r==="count"?"requests":void 0;return c&&["total",...Gt].includes(i)?{value:i==="to\
tal"?c:`${c}.${i}`}:o("refuse","must be `resource-summary:TYPE:size` or `resource-summary:TYPE:count`.")}if(n==="user-timings"&&i)return{value:`timing.${s.slice(n.length+1)}`};if(s===ue.inp)return{value:"\
inp"};if(s==="first-input-delay")return o("drop","Lighthouse has no such audit. Use `inp` (with `interact`) or `max-fid`");if(tc.has(s))return o("drop","Lighthouse 13 has dropped this audit, with no s\
uccessor");if(!fe.includes(s))return o("refuse",`is not a Lighthouse audit. ${_(s.replace(/^audits:/,""),fe)}`);let l=Object.keys(ue).find(c=>ue[c]===s);return{score:`audit.${s}`,value:l??`audit.${s}.\
value`,items:`audit.${s}.items`}}a(rm,"metricsOf");function nc(s,e,t){let n=e.level==="off"?void 0:rm(s,t);if(!n)return[];let{maxNumericValue:i,maxLength:r}=e,o=e.minScore??(i===void 0&&r===void 0?tm:
void 0);return[["minScore",n.score,"min",o===void 0?void 0:Math.round(o*1e6)/1e4],["maxNumericValue",n.value,"max",i],["maxLength",n.items,"max",r]].flatMap(([c,u,p,f])=>f===void 0?[]:u?t.file.patch("\
page",u,{[e.level==="warn"?"warn":p]:f},t.path):(t.file.drop(t.path,`it has nothing for \`${c}\` to test`),[]))}a(nc,"patchesOf");function om(s,e,t,n){let i=nr.get(s)??"";if(e.level==="off")return[];let r=e.
minScore===0&&e.maxLength===void 0&&e.maxNumericValue===void 0;return n.has(i)||r?(t.file.drop(t.path,`Lighthouse 13 replaced it with \`${i}\`, ${r?"and it could never fail":"which has an assertion of\
 its own"}`),[]):(t.file.warn(t.path,`Lighthouse 13 replaced \`${s}\` with \`${i}\`, which must now pass instead. Thresholds do not carry over.`),nc(i,{level:e.level},t))}a(om,"succeeded");function rr({
preset:s,assertions:e}){let t=s&&Q(s,Y(Ql)),n=new Map;if(s&&t){for(let[r,o]of Zl(t))n.set(r,{assertion:o,option:s});s.file.warn(s.path,`\`${t}\` also asserts audits that Lighthouse 13 has dropped. Thos\
e with a successor are covered by it; these were not carried over: ${Kt(Xl)}.`)}let i=new Set;for(let[r,o]of e){let l=r.replaceAll(".",":").replace(/^[^:]+/,p=>p.replace(/([a-z])([A-Z])/g,"$1-$2").toLowerCase()),
c=ec.get(l)??l,u=im(o,n.get(c)?.assertion);l==="dom-size"&&u.level==="off"||(c!==l&&u.level!=="off"&&o.file.warn(o.path,`\`${l}\` is now \`${c}\`.`),n.set(c,{assertion:u,option:o}),i.add(c))}return Ze(
[...n].flatMap(([r,{assertion:o,option:l}])=>(nr.has(r)?om(r,o,l,i):nc(r,o,l)).map(u=>({...u,optional:!i.has(r)||u.metric.name==="inp"}))))}a(rr,"readBlock");var sn=["ci","lhci","ci:client","ci:server"],lm=["collect","assert","upload","server","wizard"];function nn(s){return s.replace(/-([a-z])/g,(e,t)=>t.toUpperCase())}a(nn,"camelCase");function ke(s=[]){
return s.flatMap(({value:e,file:t,path:n})=>(e!==null&&!G(e)&&t.refuse(n,"must be a mapping of names to values."),Object.entries(G(e)?e:{}).map(([i,r])=>[i,{value:r,file:t,path:[...n,i]}])))}a(ke,"ent\
riesOf");async function or(s,e){let t=await tn(s.project,e),n=new Xe(s.project,t,s.problems);return n.layer.warnings=s.layer.warnings,[n,t]}a(or,"openNamed");async function ar(s,{value:e},t=new Map,n=0){
let i=ke([{value:e,file:s,path:[]}]);for(let[l,{path:c}]of i.filter(([u])=>!sn.includes(u)&&u!=="$schema"))l==="budgets"?s.refuse(c,"is not read by Lighthouse CI or by Lighthouse. Move it to a budget.\
json of its own, and name that in `ci.assert.budgetsFile`."):s.drop(c,"Lighthouse CI does not read it either");let r=ke(i.flatMap(([l,c])=>sn.includes(l)?c:[]));for(let[,l]of r.filter(([c])=>c==="exte\
nds"))n>=$.nesting?s.refuse(l.path,"leads back to this file."):await ar(...await or(s,ee(am.dirname(s.name),Q(l,N()))),t,n+1);let o=a((l,c)=>t.set(l,[...t.get(l)??[],c]),"add");for(let[l,c]of r.filter(
([u])=>u!=="extends"))if(!lm.includes(l))s.drop(c.path,"Lighthouse CI does not read it either");else if(l==="collect"||l==="assert")for(let[u,p]of ke([c]))o(nn(u),p);else o(l,c),s.drop(c.path,"perf-ga\
te needs no server, and keeps its reports in its output folder");return t}a(ar,"readOptions");var et=class{static{a(this,"SettingsReader")}#e;#t;#s;constructor(e,t,...n){this.#e=e,this.#t=t,this.#s=n}get origin(){return this.#t(...this.#s)}refuse(e,t){this.#e.problems.add(this.#t,[...this.#s,...e],
t)}refuseAll(e,t,n){for(let i of t)e[i]!==void 0&&this.refuse([i],n)}attempt(e,t){return this.#e.problems.attempt(this.#t,[...this.#s,...e],t)}text(e,t,n){return this.attempt(e,()=>this.#e.expand(t,n))??
t}url(e,t,n){let i=this.text(e,t,"url");return i.includes("${")||URL.canParse(i)&&n.test(i)||this.refuse(e,`is not a URL that starts with \`${n.test("https:")?"https":"postgres"}://\`.`),i}headers(e,t={}){
let n=a(r=>{let o=this.#e.expand(r,"credential").trim();if(/[^\t\x20-\x7e\x80-\xff]/.test(o))throw new T("holds a line break or another character that HTTP does not allow.");return o},"read"),i=a(r=>e===
"headers"?r.toLowerCase():r,"name");return Object.fromEntries(Object.entries(t).map(([r,o])=>[i(r),this.attempt([e,r],()=>n(o))??""]))}env(e={}){let t=a((n,i)=>this.text(["env",n],i,"env"),"read");return Object.
fromEntries(Object.entries(e).map(([n,{head:i,base:r}])=>[n,{head:t(n,i),base:t(n,r)}]))}};var cm={bundle:6e4,page:12e4,load:6e4},um=15*6e4,fm=10,ic={onlyAudits:"The budgets decide which audits run.",onlyCategories:"The budgets decide which audits run.",extraHeaders:"Use `headers`, which ar\
e sent only to the page's origin.",formFactor:"Use `device`.",preset:"Use `device`.",output:"Reports go to the output folder.",gatherMode:"A page is gathered and audited in one go.",auditMode:"A page \
is gathered and audited in one go."},rn=["throttlingMethod","throttling","screenEmulation","emulatedUserAgent","locale","chromeFlags","skipAudits","maxWaitForFcp","maxWaitForLoad","pauseAfterFcpMs","p\
auseAfterLoadMs","networkQuietThresholdMs","cpuQuietThresholdMs","blockedUrlPatterns","disableStorageReset","clearStorageTypes","disableFullPageScreenshot","skipAboutBlank","blankPage","ignoreStatusCo\
de","additionalTraceCategories","precomputedLanternData","usePassiveGathering"];function lr(s,e,t){let n=new et(t,e.at,He[s],e.name),{time:i,results:r,"when-changed":o}=e.settings,l=r&&{head:r.head,base:r.
base??[]};return[n,{name:e.name,time:i??cm[s],whenChanged:o,results:l,origin:n.origin}]}a(lr,"begin");function rc(s,e,{servers:t}){let[n]=t.size===1?t.values():[],i=s===void 0?n:t.get(s);if(i)return i;
let r=[...t.keys()];r.length===0?e.refuse([],"needs a server. Add one under `servers`, such as `web: { static: dist }`."):s===void 0?e.refuse([],`needs \`server\`, since there are several: ${r.slice(0,
10).join(", ")}.`):e.refuse(["server"],`is \`${s}\`, which is not a server. ${_(s,r)}`)}a(rc,"serverOf");function tt(s,e,t,n,i){if(!(n||e.settings.results))for(let{metric:r,limits:o}of e.patches)o!=="\
off"&&t.test(r.name)&&s.refuse(["budgets",r.name],`needs ${i}.`)}a(tt,"requireFor");function oc(s,e){let[t,n]=lr("bundle",s,e),{files:i=[],compression:r="gzip",entry:o,"size-limit":l}=s.settings;return!n.
results&&!l&&i.every(c=>c.startsWith("!"))&&t.refuse([],"needs `files`, such as `files: dist/**/*.js`."),tt(t,s,/^initial-size$/,o,"`entry`, the HTML file that loads the bundle"),tt(t,s,/^time$/,l,"`s\
ize-limit`, since size-limit's time plugin measures it"),{...n,kind:"bundle",files:i,compression:r,entry:o,sizeLimit:l,budgets:e.budgetsOf("bundle",s)}}a(oc,"resolveBundle");function dm(s,e,t){return"\
type"in s?{...s,type:t.text(["interact",e],s.type,"credential")}:!("wait"in s)||typeof s.wait=="number"||!/^\d/.test(s.wait)?s:{wait:t.attempt(["interact",e,"wait"],()=>Jt(s.wait))??0}}a(dm,"stepOf");
function pm(s){let[e=""]=s.split("?");return/[*{]/.test(e.replaceAll(/\$\{\w+\}/g,""))?"glob":/sitemap[^/]*\.xml$/i.test(e)?"sitemap":void 0}a(pm,"discoveryOf");function ac(s,e){let[t,n]=lr("page",s,e),
{settings:i}=s,r=n.results?void 0:rc(i.server,t,e);tt(t,s,/^inp$/,i.interact?.length,"`interact`: the steps whose response is measured");for(let d of Object.keys(i.lighthouse??{})){if(rn.includes(d))continue;
let m=Object.hasOwn(ic,d)?ic[d]:_(d,rn);t.refuse(["lighthouse",d],`is not a Lighthouse setting that can be passed through. ${m}`)}let o={...n,kind:"page",server:r?.name??"",headers:{...r?.headers,...t.
headers("headers",i.headers)},cookies:t.headers("cookies",i.cookies),setup:i.setup,block:i.block??[],firstParty:i["first-party"],lighthouse:i.lighthouse??{},interact:(i.interact??[]).map((d,m)=>dm(d,m,
t))},l=a(d=>t.text(["path"],d,"url").replaceAll("\\","/").replace(/^(\.?\/)?/,"/"),"absolute"),c=i.path??["/"],u=c.filter(d=>d.startsWith("!")).map(d=>l(d.slice(1))),p=a(d=>e.budgetsOf("page",s,d),"bu\
dgetsFor"),f=c.filter(d=>!d.startsWith("!"));return f.length===0&&t.refuse(["path"],"only excludes. Add a glob or a sitemap to exclude from."),f.some(d=>/^https?:/i.test(d))&&t.refuse(["path"],"is a w\
hole URL. Give the origin to a server (`url: \u2026`), and keep the path here."),[...new Set(f.map(l))].flatMap(d=>{let m=pm(d);m==="glob"&&r&&r.source.type!=="static"&&t.refuse(["path"],"is a glob, w\
hich needs a `static` server. List the paths, or name a sitemap.");let g=s.discover??(m&&{by:m,exclude:u});return[...new Set(i.device??["mobile"])].map(y=>({...o,path:d,device:y,budgets:p(d),discover:g&&
{...g,budgetsFor:p}}))})}a(ac,"resolvePages");function hm({settings:s},e,t){let n=s.script??s.artillery;if([s.script,s.artillery,s.path].filter(Boolean).length!==1?t.refuse([],"needs exactly one of `p\
ath` (the built-in engine), `script` (k6) and `artillery`."):n?t.refuseAll(s,["method","headers","body","connections"],"only applies with `path`. A script sets its own."):t.refuseAll(s,["env","timeout",
"thresholds"],"only applies to a script."),n)return{engine:s.script?"k6":"artillery",script:n,env:t.env(s.env),timeout:s.timeout??um};let i=s.body!==void 0&&typeof s.body!="string",r={...i&&{"content-\
type":"application/json"},...e?.headers,...t.headers("headers",s.headers)},o=i?JSON.stringify(s.body):s.body;return{engine:"built-in",request:{path:t.text(["path"],s.path??"/","url"),method:s.method??
"GET",headers:r,body:o,connections:s.connections??fm}}}a(hm,"trafficOf");function lc(s,e){let[t,n]=lr("load",s,e),{settings:i}=s,r=n.results?void 0:rc(i.server,t,e);return tt(t,s,/^(checks$|k6\.)/,i.script,
"a k6 `script`"),tt(t,s,/^(queries|query-time|db-connections)$/,!r||r.postgres,"`postgres` on its server"),tt(t,s,/^(cpu|memory|loop-delay)$/,r?.source.type!=="url","a server that perf-gate starts"),{
...n,kind:"load",server:r?.name??"",traffic:n.results?void 0:hm(s,r,t),thresholds:i.thresholds??!0,schedule:i.schedule??e.schedule,budgets:e.budgetsOf("load",s)}}a(lc,"resolveLoad");var mm=["url","staticDistDir","isSinglePageApplication","startServerCommand","startServerReadyTimeout","settings","autodiscoverUrlBlocklist","maxAutodiscoverUrls","preset","assertions","assertMatrix",
"budgetsFile","upload","server","wizard"],uc=new Map([["numberOfRuns","perf-gate takes as many runs as a verdict needs"],["aggregationMethod",ir],["startServerReadyPattern","perf-gate polls the server\
 over HTTP"],["includePassedAssertions","budgets that pass are always listed"],["puppeteerScript","give the page a `setup` script, which is called with `{ page, url }`"],["chromePath","set CHROME_PATH"],
["staticDirFileDiscoveryDepth","pages are looked for two folders deep. A glob in `path` can go deeper"]]),gm=new Map([["onlyCategories","the budgets decide which audits run"],["onlyAudits","the budget\
s decide which audits run"],["budgetPath","it has done nothing since Lighthouse 12. List that file under `extends`"],["budgets","it has done nothing since Lighthouse 12. Put them in a budget.json, and\
 list that under `extends`"]]),cc=q([N(),z(N())],"must be text, or a list of it.").transform(s=>[s].flat());function ym({value:s,file:e,path:t}){let n=s;try{typeof s=="string"&&(n=JSON.parse(s))}catch{}
let i=Q({value:n,file:e,path:t},K(N(),N()));for(let r of Object.values(i))e.project.context.secrets.add(r);return i}a(ym,"headersOf");function bm(s){let e={};for(let[t,n]of ke(s.get("settings"))){let i=nn(
t);["preset","formFactor","emulatedFormFactor"].includes(i)&&(n.value==="desktop"||n.value==="mobile")?e.device=[n.value]:i==="preset"&&n.value==="perf"?e.lighthouse={throttlingMethod:"devtools",...e.
lighthouse}:i==="extraHeaders"?e.headers={...e.headers,...ym(n)}:rn.includes(i)?e.lighthouse={...e.lighthouse,[i]:n.value}:n.file.drop(n.path,gm.get(i)??"it is not a Lighthouse setting that can be pas\
sed through")}return e}a(bm,"pageSettingsOf");function wm(s){try{return new RegExp(s?Q(s,N()):"")}catch(e){if(!s||!(e instanceof SyntaxError))throw e;return s.file.refuse(s.path,"is not a valid regula\
r expression."),/(?!)/}}a(wm,"patternOf");async function vm(s,e){let t=a(u=>e.get(u)?.at(-1),"last"),[n,i]=[t("assertMatrix"),t("budgetsFile")],r=["assertMatrix","budgetsFile","preset","assertions"].filter(
u=>e.has(u)),o=n??i;if(o&&r.length>1&&o.file.refuse(o.path,`cannot stand beside \`${r[1]}\`: Lighthouse CI refuses that too.`),i){let u=en(...await or(s,ee(".",Q(i,N()))),"all");return p=>u(new URL(p).
pathname+new URL(p).search)}if(n){let u=Q(n,z(re())).map((p,f)=>{let d=new Map(ke([{value:p,file:n.file,path:[...n.path,f]}]).map(([g,h])=>[nn(g),h]));for(let[g,{path:h}]of d)["matchingUrlPattern","pr\
eset","assertions"].includes(g)||n.file.drop(h,uc.get(g)??"Lighthouse CI does not read it either");let m=ke([d.get("assertions")??[]].flat());return{pattern:wm(d.get("matchingUrlPattern")),patches:rr(
{preset:d.get("preset"),assertions:m})}});return p=>Ze(u.flatMap(({pattern:f,patches:d})=>f.test(p)?d:[]))}let l=r.length===0&&!e.has("upload")?{value:"lighthouse:recommended",file:s,path:[]}:void 0;r.
length===0&&!l&&s.warn([],"This file asserts nothing, so its pages are measured and not judged.");let c=rr({preset:t("preset")??l,assertions:ke(e.get("assertions"))});return()=>c}a(vm,"readAssertions");
function Sm(s,e,t){let n=["localhost","127.0.0.1","[::1]","0.0.0.0"].includes(s.hostname),i=t("staticDistDir",N());if(i&&n)return["site",{static:ee(".",i),spa:t("isSinglePageApplication",te())}];let r=Ae(
e.project.folder)?.scripts?.["serve:lhci"]&&"npm run serve:lhci",o=t("startServerCommand",N())??r,l=!e.layer.servers.some(({name:u,settings:p})=>p.start&&u!==s.host);if(!o||!n||!l)return[s.host,{url:{
head:s.origin,base:void 0}}];let c=t("startServerReadyTimeout",x().positive());return[s.host,{start:o,port:Number(s.port)||80,timeout:c&&c>6e4?c:void 0}]}a(Sm,"serverFor");async function fc(s,e){let t=await ar(
s,e),n=a((u,p)=>{let f=t.get(u)?.at(-1);return f&&Q(f,p)},"get");for(let[u,p]of t){let f=uc.get(u)??(u==="urls"?"Lighthouse CI ignores it too, since its option is `url`":"perf-gate has nothing like it");
if(!mm.includes(u))for(let d of p)d.file.drop(d.path,f)}let{layer:i}=s,r=bm(t),o=await vm(s,t),l=n("staticDistDir",N()),c=t.get("url")?.at(-1);if(!c){let u=(n("autodiscoverUrlBlocklist",cc)??[]).map(p=>URL.
parse(p,"http://localhost")?.pathname??p);s.runAloneOn({folder:l&&ee(".",l),spa:n("isSinglePageApplication",te()),exclude:u,most:n("maxAutodiscoverUrls",Ie().min(0))}),i.pageSettings=r,i.forPage=p=>o(
`http://localhost:8080${p}`);for(let p of t.get("startServerCommand")??[])p.file.drop(p.path,"the file names no `url` to load from it");return}for(let u of new Set(Q(c,cc))){let p=URL.parse(u,l?"http:\
//localhost":void 0);if(!p?.protocol.startsWith("http")){c.file.refuse(c.path,`holds \`${u}\`, which is not a URL. If a flag replaced it, write the real one, or remove \`url\` and list this file under \`e\
xtends\`.`);continue}let[f,d]=Sm(p,s,n);i.servers.some(({name:h})=>h===f)||i.servers.push({name:f,settings:d,at:a(()=>c.file.at(...c.path),"at")});let m=p.pathname+p.search+p.hash;d.static&&(p.port="8\
080");let g=i.servers[0]?.name===f?p.pathname+p.search:f+p.pathname+p.search;i.checks.page.push(c.file.draft(g,{...r,server:f,path:[m]},o(p.href),c.path))}}a(fc,"importLighthouserc");import{join as km,posix as pc,resolve as dc}from"node:path";var hc=["import","entry","ignore","config","compareWith","disableModuleConcatenation","uiReports","modifyWebpackConfig","modifyEsbuildConfig","modifyRolldownConfig"],mc=["message","hidePassed","highli\
ghtLess"],Am={webpack:/^(webpack|preset-big-lib)$/,esbuild:/^(esbuild|preset-small-lib)$/,rolldown:/^rolldown$/},Om=D({name:N().optional(),path:q([N(),z(N())],"must be a glob, or a list of them.").optional(),
limit:q([N(),x()],"must be a size or a time.").optional(),gzip:te().optional(),brotli:te().optional(),disablePlugins:z(N()).optional(),...Object.fromEntries([...hc,...mc,"webpack","rolldown","running",
"time","module"].map(s=>[s,re().optional()]))});function Em(s,e){let t=Yt(dc(s.project.folder,pc.dirname(s.name)),dc("/")),n=[e,...t.map(Ae)].filter(f=>f!==void 0),i=n.map(f=>({...f.dependencies,...f.
devDependencies,...f.optionalDependencies})),r=t.map(f=>Ae(km(f,"node_modules","size-limit"))?.version).find(Boolean),o=i.map(f=>f["size-limit"]).find(f=>typeof f=="string"),[,l=999,c=0,u=0]=/(\d+)(?:\.(\d+))?(?:\.(\d+))?/.
exec((e?o??r:r??o)??"")?.map(f=>Number(f??0))??[],p=i.map(f=>Object.keys(f).flatMap(d=>/^@size-limit\/(.+)/.exec(d)?.[1]??[])).find(f=>f.length>0);return{version:l*1e6+c*1e3+u,plugins:p??[],manifest:n[0]}}
a(Em,"installedAt");function Nm({gzip:s,brotli:e},t){return t>=11e6?s===!0?"gzip":e===!1?"none":"brotli":e===!0?"brotli":s===!1?"none":"gzip"}a(Nm,"compressionOf");function Tm(s,{limit:e},t,n){if(!e)return[];
let i=String(e).replace(/\s/g," ").trim(),[,r,o]=/^(\d+(?:\.\d+)?) ?(ms|s)$/i.exec(i)??[];if(o)return[s.patch("bundle","time",{max:Number(r)*(o.length===1?1e3:1)},n)];let[,l,c="",u]=/^(\d+(?:\.\d+)?) *(?:([kmg])?(i)?b)?$/i.
exec(i)??[];if(!l){let f=/s/i.test(i)?"which size-limit reads as seconds, for its `s`":"which size-limit cannot read";return s.refuse(n,`is \`${i}\`, ${f}. Write a size such as \`10 kB\`, or a time such\
 as \`500 ms\`.`),[]}let p=u||t<4010002?1024:1e3;return[s.patch("bundle","size",{max:Math.floor(Number(l)*p**(c?"kmg".indexOf(c.toLowerCase())+1:0))},n)]}a(Tm,"limitOf");function Lm(s,{plugins:e,version:t}){
if(s.import??s.entry)return!0;let n=a(([i,r])=>(e.some(o=>r.test(o))||i==="webpack"&&t<2e6)&&s[i]!==!1&&!s.disablePlugins?.includes(`@size-limit/${i}`),"active");return Object.entries(Am).some(n)||e.length===
0&&hc.some(i=>i in s)}a(Lm,"isBundled");function Pm(s){let e=a(t=>G(t)?[".","import","default","require"].map(n=>e(t[n])).find(Boolean):typeof t=="string"?t:void 0,"exported");return e(s?.main)??e(s?.
exports)??"index.js"}a(Pm,"mainOf");function cr(s,e,t,n){let i=Em(s,n),r=pc.dirname(s.name);for(let[o,l]of s.problems.parse(z(Om).min(1),e,t).entries()){let c=[...t,o],u=Tm(s,l,i.version,[...c,"limit"]),
p=[l.path??Pm(i.manifest)].flat();for(let w of mc)w in l&&s.drop([...c,w],"it only changes size-limit's own output");let f=l.name??[p.join(", "),typeof l.import=="string"?l.import:[]].flat().join(" ");
if(!Lm(l,i)&&u[0]?.metric.name!=="time"){s.addBundle(f,{files:p.map(w=>Qe(r,w)),compression:Nm(l,i.version)},u,c);continue}i.version<11002e3&&s.warn(c,"This entry runs through the project's own size-l\
imit, which must first be upgraded to 11.2 or later.");let{limit:d,name:m,message:g,...h}=l,b={...Object.values(l).includes("[function]")?{from:{config:s.name,index:o}}:h,...r!=="."&&{cwd:r}};s.addBundle(
f,{"size-limit":b},u,c)}}a(cr,"importSizeLimit");var ur=["size-limit","bundlewatch","bundlesize"];function Cm(s,e){if(Array.isArray(s)){let t=a((...n)=>s.some(i=>G(i)&&n.some(r=>r in i)),"has");return t("timings","resourceSizes","resourceCounts","re\
sourceType")?"budget.json":t("maxSize")?"bundlewatch":t("limit","import")||e.includes("size-limit")?"size-limit":/bundle(watch|size)/.test(e)?"bundlewatch":e.includes("budget")?"budget.json":"size-lim\
it"}if(G(s))return e.endsWith("package.json")||ur.some(t=>t in s)?"package.json":Array.isArray(s.files)?"bundlewatch":sn.some(t=>t in s)?"lighthouserc":void 0}a(Cm,"toolOf");function $m(s,{value:e,at:t}){
let n=e,i=ur.filter(r=>r in n);i.length===0&&s.refuse([],"has no `size-limit`, `bundlewatch` or `bundlesize` key to take limits from.");for(let r of i)r==="size-limit"?cr(s,{value:n[r],at:t},[r],n):tr(
s,{value:n[r],at:t},[r],gc.dirname(s.name))}a($m,"importManifest");function yc(s){return Array.isArray(s)?s.length:G(s)?Math.max(0,...[...ur,"files"].map(e=>yc(s[e]))):0}a(yc,"longestList");async function bc(s,e,t){
let n=new Xe(s,e,t),i=Cm(e.value,gc.basename(n.name));if(i)return yc(e.value)>$.checks?n.refuse([],`has more than ${$.checks} entries. Split it.`):i==="package.json"?$m(n,e):i==="size-limit"?cr(n,e,[]):
i==="bundlewatch"?tr(n,e,[],"."):i==="lighthouserc"?await fc(n,e):(n.layer.forPage=en(n,e,"last"),n.runAloneOn()),n.layer}a(bc,"importForeign");var Im=new Map([...Object.entries(ue).map(([s,e])=>[e,s]),["time-to-interactive","tti"],["time-to-first-byte","ttfb"],["si","speed-index"],["performance","score"],["score.performance","score"],["bytes\
.total","bytes"],["requests.total","requests"],["med","p50"],["median","p50"],["mean","avg"],["http-req-failed","errors"]]),Mm=/^(package|timing|k6)\.(.+)$/i;function qm(s){let e=s.trim().replace(/p\(([\d.]+)\)$/i,
"p$1"),t=Mm.exec(e);if(t)return`${t[1]?.toLowerCase()}.${t[2]}`;let n=e.replace(/([a-z])([A-Z])/g,"$1-$2").toLowerCase().replace(/[\s_]+/g,"-");return Im.get(n)??n}a(qm,"normalize");function fr(s,e){let t=qm(
e),n=it(s,t),i=/^audit\.([^.]+)/.exec(n?.name??"")?.[1];if(i&&!fe.includes(i))throw new T(`is not an audit of Lighthouse 13. ${_(i,fe)}`);if(n)return n;if(s==="page"&&(t==="fid"||t==="first-input-dela\
y"))throw new T("cannot be measured: First Input Delay needs real users, and has been retired. Use `inp` (with `interact`) or `max-fid`.");let r=qe.find(l=>it(l,t)),o=r?` It is a ${r} metric.`:"";throw new T(
`is not a ${s} metric.${o} ${_(t,Ir(s))}`)}a(fr,"resolveMetric");function wc(s){return s===!1||typeof s=="string"&&s.trim().toLowerCase()==="off"}a(wc,"isOff");function _m(s,e){if(s.unit!=="number"||!/^k6\.|^audit\..*\.value$/.test(s.name))return s;let t=Gr([e.max,
e.min,e.warn],[e.tolerance,e.creep]);return{...s,unit:t,better:e.min!==void 0&&e.max===void 0?"higher":s.better}}a(_m,"fitted");function Dm(s,e,t,n,i){let r=t(...n);if(wc(e))return{metric:s,limits:"of\
f",origin:r};let o=typeof e!="object",l=o?{[s.better==="lower"?"max":"min"]:e}:e,c=_m(s,l),u={};for(let p of["max","min","warn","tolerance","creep"]){let f=l[p];if(f===void 0)continue;let d=p==="toler\
ance"||p==="creep"?Ur:Kr,m=wc(f)?void 0:i.attempt(t,o?n:[...n,p],()=>d(f,c.unit));Object.assign(u,{[p]:m})}return Object.keys(l).length===0&&i.add(t,n,"is empty. Give it `max`, `min`, `warn` or `toler\
ance`."),(u.min??0)>(u.max??1/0)&&i.add(t,n,"has a `min` above its `max`, so nothing could pass."),{metric:c,limits:u,origin:r}}a(Dm,"readPatch");function xm(s){if(dn.includes(s.name))return s;throw new T(
`is only measured for a whole check. ${_(s.name,dn)}`)}a(xm,"endpointMetric");function on(s,e,t,n){let{at:i,endpoint:r}=t,o=new Map;return Object.entries(e).flatMap(([l,c])=>{let u=[...t.path,l],p=n.attempt(
i,u,()=>r?xm(fr(s,l)):fr(s,l));return p?(o.has(p.name)&&n.add(i,u,`is the same metric as \`${o.get(p.name)}\`. Remove one of them.`),o.set(p.name,l),[{...Dm(p,c,i,u,n),endpoint:r}]):[]})}a(on,"readPat\
ches");function dr(s){let e=new Map;for(let{metric:t,endpoint:n,limits:i,origin:r,optional:o=!1}of s){let l=`${n??""} ${t.name}`,c=e.get(l);i==="off"?e.delete(l):e.set(l,{...c,...i,metric:t,endpoint:n,
origin:r,optional:o&&(c?.optional??!0)})}return[...e.values()].filter(({max:t,min:n,warn:i,tolerance:r,creep:o})=>[t,n,i,r,o].some(l=>l!==void 0))}a(dr,"applyPatches");var zm=6e4,vc=/^https?:/i,Sc=/^postgres(ql)?:/i;function Rm({settings:s},e){if([s.static,s.start,s.url].filter(Boolean).length!==1&&e.refuse([],"needs exactly one of `static`, `start` and `url`."),s.static||
e.refuseAll(s,["spa"],"only applies to a `static` server."),s.start||e.refuseAll(s,["env"],"only applies to a server with `start`."),!s.url)return s.static?{type:"static",folder:s.static,spa:s.spa??!1}:
{type:"start",command:s.start??""};e.refuseAll(s,["port"],"does not apply to a server with `url`. Put the port in the URL.");let{head:t,base:n}=s.url;return{type:"url",url:{head:e.url(["url","head"],t,
vc),base:n&&e.url(["url","base"],n,vc)}}}a(Rm,"sourceOf");function kc(s,e,t){let{name:n,settings:i}=s,r=new et(t,s.at,"servers",n),{needs:o=[],postgres:l}=i;for(let c of o)e.includes(c)||r.refuse(["ne\
eds"],`names \`${c}\`, which is not a server. ${_(c,e)}`);return{name:n,source:Rm(s,r),ready:i.ready,port:i.port,timeout:i.timeout??zm,needs:o,env:r.env(i.env),headers:r.headers("headers",i.headers),postgres:l&&
{head:r.url(["postgres"],l.head,Sc),base:r.url(["postgres"],l.base,Sc)}}}a(kc,"resolveServer");var Bm=30*6e4,jm=50;function pr(s,e){let t=new Map;for(let n of e.flatMap(i=>i.checks[s])){let i=t.get(n.name)??{...n,patches:[]},r={...i.settings,...n.settings};t.set(n.name,{...n,settings:r,patches:[
...i.patches,...n.patches],stated:i.stated||n.stated})}return[...t.values()]}a(pr,"mergeChecks");function Fm(s){let e=new Map;for(let t of s){let{static:n,start:i,url:r}=t.settings,o=n??i??r?void 0:e.
get(t.name);e.set(t.name,{...t,settings:{...o?.settings,...t.settings}})}return[...e.values()]}a(Fm,"mergeServers");function Km(s,e,t,n,i){let r=n.flatMap(f=>[...f.shared[s]??[],...t&&f.forPage?.(t)||
[]]),o=a(f=>({...f,origin:{...e.at(s==="load"?s:`${s}s`,e.name),preset:"default"}}),"local"),l=(i.shared[s]??[]).map(o),c=[...r,...e.patches],u=s==="page"&&n.some(f=>f.forPage);if(!e.stated&&!u)return dr(
[...l,...c]);let p=a(({metric:f,endpoint:d})=>f.name==="errors"&&!d,"isErrors");return dr([...c.some(p)?[]:l.filter(p),...c])}a(Km,"budgetsOf");function Ac(s,e,t,n){let i=Object.assign({},...e.map(h=>h.
switches)),r=Fm(e.flatMap(h=>h.servers)),o=Object.assign({},...e.map(h=>h.pageSettings)),l=pr("page",e).map(h=>({...h,settings:{...o,...h.settings}})),c=l.length===0?e.findLast(h=>h.alone)?.alone:void 0;
c&&((r.length!==1||!r[0]?.settings.static)&&r.push(c.server),l.push({...c.page,settings:{...o,...c.page.settings,server:r.at(-1)?.name}}));let u=r.map(({name:h})=>h),p=r.map(h=>kc(h,u,n)),f=a(h=>{throw new ie(
[{origin:{file:s,line:1},message:h}])},"refuse"),d={checks:0,budgets:0},m={...n,servers:new Map(p.map(h=>[h.name,h])),schedule:i.schedule,budgetsOf:a((h,y,b)=>{let w=Km(h,y,b,e,t);return d.budgets+=w.
length,++d.checks>$.checks&&f(`There are more than ${$.checks} checks and pages. Split them over several files.`),d.budgets>$.budgets&&f(`There are more than ${$.budgets} budgets. Split them over seve\
ral files.`),w},"budgetsOf")},g=[...pr("bundle",e).map(h=>oc(h,m)),...l.flatMap(h=>ac(h,m)),...pr("load",e).map(h=>lc(h,m))];return n.problems.throwIfAny(),g.length===0&&f("There is nothing to measure\
. Add a check under `bundles`, `pages` or `load`."),{file:s,install:i.install,build:i.build,timeout:i.timeout??Bm,servers:p,checks:g,policy:{inconclusive:i.inconclusive??"warn",noBase:i["no-base"]??"w\
arn",inherited:i.inherited??"fail"},creepCommits:i["creep-commits"]??jm,warnings:e.flatMap(h=>h.warnings)}}a(Ac,"mergeLayers");import{posix as Oc}from"node:path";var Um=["static","entry","setup","script","artillery"],Gm=["files","when-changed","results"];function mr(s,e){return typeof s=="string"?e(s):Array.isArray(s)?s.map(t=>mr(t,e)):G(s)?Object.fromEntries(
Object.entries(s).map(([t,n])=>[t,mr(n,e)])):s}a(mr,"mapTexts");function Ec(s,e){let t=Object.entries(e).map(([n,i])=>{let r=Um.includes(n)?ee:Gm.includes(n)&&Qe;return[n,r?mr(i,o=>r(s,o)):i]});return Object.
fromEntries(t)}a(Ec,"withPaths");function Ym(s){let[,e,t]=/^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\s+(.+)$/i.exec(s.trim())??[];return e?`${e.toUpperCase()} ${t}`:s.startsWith("/")?`GET ${s}`:s.trim()}
a(Ym,"endpointName");function hr(s,e,t,n,i){let{budgets:r,endpoints:o={},...l}=t,{at:c}=n,u=[He[s],e],p=on(s,r??{},{at:c,path:[...u,"budgets"]},i);if(Object.keys(o).length>$.endpoints)i.add(c,[...u,"e\
ndpoints"],`has more than ${$.endpoints} endpoints. Split the check.`);else for(let[f,d]of Object.entries(o))p.push(...on(s,d,{at:c,path:[...u,"endpoints",f],endpoint:Ym(f)},i));return{name:e,settings:Ec(
Oc.dirname(c().file),l),patches:p,stated:r!==void 0,at:c}}a(hr,"readCheck");function an(s,e){let{at:t}=s,n=G(s.value)?Object.fromEntries(Object.entries(s.value).filter(([m])=>!m.startsWith("x-"))):s.value??
{},{extends:i=[],servers:r,bundles:o,pages:l,load:c,budgets:u,$schema:p,...f}=e.parse(Ul,{value:n,at:t}),d={...Zs(),switches:f};d.servers=Object.entries(r??{}).map(([m,g])=>({name:m,settings:Ec(Oc.dirname(
t().file),g),at:t})),d.checks={bundle:Object.entries(o??{}).map(([m,g])=>hr("bundle",m,g,s,e)),page:Object.entries(l??{}).map(([m,g])=>hr("page",m,g??{},s,e)),load:Object.entries(c??{}).map(([m,g])=>hr(
"load",m,g,s,e))};for(let m of qe)d.shared[m]=on(m,u?.[He[m]]??{},{at:t,path:["budgets",He[m]]},e);return{layer:d,parents:[i].flat().map((m,g)=>({name:m,at:t,path:Array.isArray(i)?["extends",g]:["exte\
nds"]}))}}a(an,"readNative");import{readFileSync as Vm}from"node:fs";var Wm={string:"text",number:"a number",int:"a whole number",boolean:"`true` or `false`",array:"a list",object:"a mapping of names to values",record:"a mapping of names to values"};function Jm(s){switch(s.
code){case"invalid_type":return s.input===void 0?"is missing.":`must be ${Wm[s.expected]??s.expected}.`;case"invalid_value":{let e=typeof s.input=="string"?s.input:JSON.stringify(s.input)??"missing";return`\
cannot be \`${cn(e,60)}\`. ${_(e,s.values.map(String))}`}case"too_small":return s.origin==="number"?`must be at least ${s.minimum}.`:"cannot be empty.";case"too_big":return`must be at most ${s.maximum}\
.`;default:return}}a(Jm,"wording");var st=class{static{a(this,"Problems")}#e=[];add(e,t,n){let i=t.length>0?t.map(r=>cn(String(r),80)).join("."):"The file";this.#e.push({origin:e(...t),message:`${i} ${n}`})}attempt(e,t,n){
try{return n()}catch(i){if(!(i instanceof T)||i instanceof ie)throw i;this.add(e,t,i.message);return}}#t(e,t,n){let i=[...t,...n.path];if(n.code==="unrecognized_keys"){let l=n.message.split(`
`);for(let[c,u]of n.keys.entries())this.add(e,[...i,u],`is not a setting. ${l[c]??""}`);return}if(n.code==="invalid_key")return this.add(e,i,n.issues[0]?.message??n.message);let r=(n.code==="invalid_u\
nion"?n.errors:[]).filter(l=>l.every(c=>c.path.length>0||!["invalid_type","invalid_value","invalid_union"].includes(c.code))),[o]=n.code==="invalid_union"?n.errors[0]??[]:[];if(r.length===0&&o?.code===
"invalid_value"&&o.values.length>1)return this.#t(e,i,o);if(r.length!==1)return this.add(e,i,n.message);for(let l of r[0]??[])this.#t(e,i,l)}parse(e,{value:t,at:n},i=[]){let r=e.safeParse(t,{error:Jm});
if(r.success)return r.data;for(let o of r.error.issues.slice(0,1e3))this.#t(n,i,o);throw this.#s()}#s(){let e=new Map(this.#e.map(t=>[JSON.stringify(t),t]));return new ie([...e.values()].toSorted((t,n)=>t.
origin.file.localeCompare(n.origin.file)||t.origin.line-n.origin.line))}throwIfAny(){if(this.#e.length>0)throw this.#s()}};var gr=["default","web-vitals","api","bundle"];function yr(s,e){let t=new st,{layer:n}=an(xt(Vm(qr("budgets",`${s}.yml`),"utf8"),`${s}.yml`),t);t.throwIfAny();for(let i of qe)n.shared[i]=(n.shared[i]??
[]).map(r=>({...r,optional:!0,origin:{...e,preset:s}}));return n}a(yr,"readPreset");var br={bytes:1e8,ms:6e5,cls:10};function Hm({metric:s,max:e,min:t,warn:n}){let i=e??(s.better==="lower"?n:void 0);if(s.better==="higher"&&t===0)return"a minimum of 0 can never fail";if(i===void 0)return;
let r=`a limit of ${Ft(i,s.unit)} can never fail`;return s.name==="cls"&&i>=br.cls?`${r}: CLS has no unit, and 0.25 is already poor`:s.unit==="bytes"&&s.name!=="memory"&&i>=br.bytes?`${r}. Were bytes \
typed where KiB are meant?`:s.unit==="ms"&&i>=br.ms?`${r}. Is the unit right?`:s.unit==="fraction"&&i>=1?r:s.unit==="points"&&i>=100?`${r}: a score takes \`min\``:void 0}a(Hm,"whyItNeverFails");function Nc(s){
let e=s.flatMap(t=>t.budgets).flatMap(t=>{let n=t.optional?void 0:Hm(t);return n?jt({origin:t.origin,message:`\`${t.metric.name}\`: ${n.replace(/[^?]$/,"$&.")}`}):[]});return[...new Set(e)]}a(Nc,"susp\
iciousLimits");var Zm=["perf-gate.yml","perf-gate.yaml","perf-gate.json"];function HS(s,e){if(e)return nt(Xm(s,wr(s,nt(e))));let[t,n]=Zm.filter(i=>Tc(wr(s,i)));if(n)throw new T(`Both \`${t}\` and \`${n}\` exist. Remo\
ve one, or name the one to use.`);if(t)return t;throw new T(`There is no \`perf-gate.yml\` in \`${s}\`. Write one with \`perf-gate init\`, or name another file.`)}a(HS,"findBudgetsFile");async function Lc(s,e,t,n,i){
i.add(e);let r=await tn(s,e),o=await bc(s,r,t);if(o)return[o];let{layer:l,parents:c}=an(r,t),u=[];for(let{name:p,at:f,path:d}of c){let m=ee(Qm.dirname(e),p);gr.includes(p)?u.push(yr(p,f(...d))):Tc(wr(
s.folder,m))?[...n,e].includes(m)?t.add(f,d,`is \`${p}\`, which leads back to this file.`):i.size>$.files?t.add(f,d,`brings in more than ${$.files} files.`):i.has(m)||u.push(...await Lc(s,m,t,[...n,e],
i)):t.add(f,d,`is \`${p}\`, which is neither a file nor a preset. ${/[./\\]/.test(p)?"A path is relative to this file.":_(p,gr)}`)}return[...u,l]}a(Lc,"readLayers");async function QS(s,e,t){let n=new st,
i=await Lc(s,e,n,[],new Set),r=Ac(e,i,yr("default",{file:e,line:1}),{problems:n,expand:t});return{...r,warnings:[...new Set([...r.warnings,...Nc(r.checks)])]}}a(QS,"loadPlan");import{existsSync as jc,statSync as vg}from"node:fs";import{delimiter as Sg,join as Ar}from"node:path";function eg(s,e=[]){for(let t=0;t<s.length;t++)if(!s[t].startsWith("-")&&!(t>0&&e.includes(s[t-1])))return{before:s.slice(0,t),script:s[t],after:s.slice(t+1)};return{before:s,script:void 0,after:[]}}a(
eg,"splitRunArgs");function vr(s,e,t=[]){return n=>{let{before:i,script:r,after:o}=eg(n,t);return r===void 0?[s,e,...i]:o.length>0?[s,e,...i,r,"--",...o]:[s,e,...i,r]}}a(vr,"dashDashArg");var tg={agent:[
"npm",0],run:vr("npm","run",["-w","--workspace"]),install:["npm","i",0],frozen:["npm","ci",0],global:["npm","i","-g",0],add:["npm","i",0],upgrade:["npm","update",0],"upgrade-interactive":null,dedupe:[
"npm","dedupe",0],why:["npm","why",0],execute:["npx",0],"execute-local":["npx",0],uninstall:["npm","uninstall",0],global_uninstall:["npm","uninstall","-g",0]},Cc={agent:["yarn",0],run:["yarn","run",0],
install:["yarn","install",0],frozen:["yarn","install","--frozen-lockfile",0],global:["yarn","global","add",0],add:["yarn","add",0],upgrade:["yarn","upgrade",0],"upgrade-interactive":["yarn","upgrade-i\
nteractive",0],dedupe:null,why:["yarn","why",0],execute:["npx",0],"execute-local":vr("yarn","exec"),uninstall:["yarn","remove",0],global_uninstall:["yarn","global","remove",0]},sg={...Cc,frozen:["yarn",
"install","--immutable",0],upgrade:["yarn","up",0],"upgrade-interactive":["yarn","up","-i",0],dedupe:["yarn","dedupe",0],execute:["yarn","dlx",0],"execute-local":["yarn","exec",0],global:["npm","i","-\
g",0],global_uninstall:["npm","uninstall","-g",0]};function $c(s){return{agent:[s,0],run:[s,"run",0],install:[s,"i",0],frozen:[s,"i","--frozen-lockfile",0],global:[s,"add","-g",0],add:[s,"add",0],upgrade:[
s,"update",0],"upgrade-interactive":[s,"update","-i",0],dedupe:[s,"dedupe",0],why:[s,"why",0],execute:[s,"dlx",0],"execute-local":[s,"exec",0],uninstall:[s,"remove",0],global_uninstall:[s,"remove","--\
global",0]}}a($c,"createPnpmCommands");var Pc=$c("pnpm"),ng=$c("rush-pnpm"),ig={agent:["bun",0],run:["bun","run",0],install:["bun","install",0],frozen:["bun","install","--frozen-lockfile",0],global:["\
bun","add","-g",0],add:["bun","add",0],upgrade:["bun","update",0],"upgrade-interactive":["bun","update","-i",0],dedupe:["bun","dedupe",0],why:["bun","why",0],execute:["bun","x",0],"execute-local":["bu\
n","x",0],uninstall:["bun","remove",0],global_uninstall:["bun","remove","-g",0]},rg={agent:["aube",0],run:["aube","run",0],install:["aube","install",0],frozen:["aube","install","--frozen-lockfile",0],
global:["aube","add","-g",0],add:["aube","add",0],upgrade:["aube","update",0],"upgrade-interactive":["aube","update","-i",0],dedupe:["aube","dedupe",0],why:["aube","why",0],execute:["aube","dlx",0],"e\
xecute-local":["aube","exec",0],uninstall:["aube","remove",0],global_uninstall:["aube","remove","-g",0]};function og(s){return s.includes("--npm")||s.includes("--jsr")?["deno","add",...s]:["deno","add",
...s.map(e=>e.startsWith("-")||e.includes(":")?e:`npm:${e}`)]}a(og,"denoAdd");var ag={agent:["deno",0],run:["deno","task",0],install:["deno","install",0],frozen:["deno","install","--frozen",0],global:[
"deno","install","-g",0],add:og,upgrade:["deno","outdated","--update",0],"upgrade-interactive":["deno","outdated","--update",0],dedupe:null,why:["deno","why",0],execute:["deno","x",0],"execute-local":[
"deno","task","--eval",0],uninstall:["deno","remove",0],global_uninstall:["deno","uninstall","-g",0]},lg={agent:["nub",0],run:["nub","run",0],install:["nub","install",0],frozen:["nub","install","--fro\
zen-lockfile",0],global:["nub","add","-g",0],add:["nub","add",0],upgrade:["nub","update",0],"upgrade-interactive":["nub","update","-i",0],dedupe:["nub","dedupe",0],why:["nub","why",0],execute:["nubx",
0],"execute-local":["nub","exec",0],uninstall:["nub","remove",0],global_uninstall:["nub","remove","-g",0]},cg={agent:["upm",0],run:["upm","run",0],install:["upm","install",0],frozen:["upm","install","\
--frozen-lockfile",0],global:null,add:["upm","add",0],upgrade:null,"upgrade-interactive":null,dedupe:["upm","dedupe",0],execute:["upx",0],"execute-local":["upm","exec",0],uninstall:["upm","remove",0],
global_uninstall:null,why:null},Ic={npm:tg,yarn:Cc,"yarn@berry":sg,pnpm:Pc,"pnpm@6":{...Pc,run:vr("pnpm","run",["-F","--filter"])},"pnpm-rush":ng,bun:ig,aube:rg,deno:ag,nub:lg,upm:cg},ug={yarn:["add",
"uninstall"],pnpm:["add"],"pnpm@6":["add"],"pnpm-rush":["add"]},fg={npm:"--save-exact",yarn:"--exact","yarn@berry":"--exact",pnpm:"--save-exact","pnpm@6":"--save-exact","pnpm-rush":"--save-exact",bun:"\
--exact"},dg={npm:{commands:["install","add","upgrade","global","execute"],flag:a(s=>`--min-release-age=${s/1440}`,"flag")},pnpm:{commands:["install","add","upgrade","upgrade-interactive","global","ex\
ecute"],flag:a(s=>`--config.minimum-release-age=${s}`,"flag")},"pnpm-rush":{commands:["install","add","upgrade","upgrade-interactive","global","execute"],flag:a(s=>`--config.minimum-release-age=${s}`,
"flag")},bun:{commands:["install","add","upgrade","upgrade-interactive","global"],flag:a(s=>`--minimum-release-age=${s*60}`,"flag")},deno:{commands:["install","add","global","execute"],flag:a(s=>`--mi\
nimum-dependency-age=${s}`,"flag")},nub:{commands:["install","add","upgrade","upgrade-interactive","global","execute"],flag:a(s=>`--minimum-release-age=${s}`,"flag")},upm:{commands:["install","add","e\
xecute"],flag:a(s=>`--min-release-age=${s/1440}`,"flag")}};function Sr(s,e,t,n={}){let i=Ic[s][e];n.ignoreWorkspaceRootCheck&&ug[s]?.includes(e)&&(t=["--ignore-workspace-root-check",...t]);let r=dg[s];
n.minimumReleaseAge!=null&&r?.commands.includes(e)&&(t=[r.flag(n.minimumReleaseAge),...t]);let o=fg[s];return n.saveExact&&o&&e==="add"&&(t=[o,...t]),Mc(i,t)}a(Sr,"resolveCommand");function Mc(s,e){if(s==
null)return null;let t=typeof s=="function"?s(e):s.flatMap(n=>typeof n=="number"?e:[n]);return{command:t[0],args:t.slice(1)}}a(Mc,"constructCommand");var kr=["npm","yarn","yarn@berry","pnpm","pnpm@6","pnpm-rush","bun","deno","nub","aube","upm"],Ce={"aube-lock.yaml":"aube","aube-workspace.yaml":"aube","bun.lock":"bun","bun.lockb":"bun","deno.lock":"\
deno","nub.lock":"nub","upm.lock":"upm","pnpm-lock.yaml":"pnpm","pnpm-workspace.yaml":"pnpm","yarn.lock":"yarn","package-lock.json":"npm","npm-shrinkwrap.json":"npm"},ln={"node_modules/.aube/":"aube",
"node_modules/.deno/":"deno","node_modules/.pnpm/":"pnpm","node_modules/.upm/":"upm","node_modules/.yarn-state.yml":"yarn","node_modules/.yarn_integrity":"yarn","node_modules/.package-lock.json":"npm",
".pnp.cjs":"yarn",".pnp.js":"yarn","bun.lock":"bun","bun.lockb":"bun"};import _c from"node:fs/promises";import ce from"node:path";import Dc from"node:process";async function Rt(s,e){try{let t=await _c.stat(s);return e==="file"?t.isFile():t.isDirectory()}catch{return!1}}a(Rt,"pathExists");function*pg(s=Dc.cwd()){let e=ce.resolve(s),{root:t}=ce.parse(e);for(;e&&e!==t;)yield e,e=ce.dirname(e)}a(pg,"lookup");async function hg(s,e){if(!await Rt(s,"file"))return null;try{let t=await _c.readFile(
s,"utf8");return e.packageJsonParser?await e.packageJsonParser(t,s):JSON.parse(t)}catch{return null}}a(hg,"readPackageJson");function xc(s,e){let t=s.packageManager;if(typeof t!="string")return null;let[
n,i]=t.replace(/^\^/,"").split("@");return Rc(n,i,t,e)}a(xc,"resolvePackageManagerField");function zc(s,e){let t=s.devEngines?.packageManager;return typeof t?.name!="string"?null:Rc(t.name,t.version,t.
name,e)}a(zc,"resolveDevEnginesField");function mg(s,e){return typeof s.packageManager=="string"?xc(s,e):zc(s,e)}a(mg,"resolvePackageJsonFields");function qc(s){return Rt(ce.join(s,"rush.json"),"file")}
a(qc,"isRush");function Rc(s,e,t,n){try{return bg(s,yg(e))??n.onUnknown?.(t)??null}catch{return null}}a(Rc,"resolveOrUnknown");var gg=Object.freeze(["lockfile","packageManager-field","devEngines-field"]);
async function Bc(s={}){let{cwd:e,strategies:t=gg}=s,n=ce.resolve(e??Dc.cwd()),i;if(typeof s.stopDir=="string"){let r=ce.resolve(s.stopDir);i=a(o=>o===r,"stopDir")}else i=s.stopDir;for(let r of pg(n)){
let o,l=a(()=>o??=hg(ce.join(r,"package.json"),s),"readPackageJsonAtDirectory"),c=!1,u={directory:r,cwd:n,options:s,pathExists:Rt,stop:a(()=>{c=!0},"stop")};for(let p of t){if(typeof p=="function"){let f=await p(
u);if(f)return f;continue}switch(p){case"rush":if(await qc(r))return{name:"pnpm",agent:"pnpm-rush"};break;case"packageManager-field":{let f=await l();if(f){let d=xc(f,s);if(d)return d}break}case"devEn\
gines-field":{let f=await l();if(f){let d=zc(f,s);if(d)return d}break}case"lockfile":if(await qc(r))return{name:"pnpm",agent:"pnpm-rush"};for(let f of Object.keys(Ce))if(await Rt(ce.join(r,f),"file")){
let d=Ce[f],m=await l();return m&&mg(m,s)||{name:d,agent:d}}break;case"install-metadata":for(let f of Object.keys(ln)){let d=f.endsWith("/")?"dir":"file";if(await Rt(ce.join(r,f),d)){let m=ln[f];return{
name:m,agent:m==="yarn"?wg(f)?"yarn":"yarn@berry":m}}}}}if(c||i?.(r))break}return null}a(Bc,"detect");function yg(s){return s?.match(/\d+(\.\d+){0,2}/)?.[0]??s}a(yg,"normalizeAgentVersion");function bg(s,e){
let t,n=e;if(s==="yarn"&&e&&Number.parseInt(e)>1)return t="yarn@berry",n="berry",{name:s,agent:t,version:n};if(s==="pnpm"&&e&&Number.parseInt(e)<7)return t="pnpm@6",{name:s,agent:t,version:n};if(kr.includes(
s))return t=s,{name:s,agent:t,version:n}}a(bg,"resolveAgent");function wg(s){return s.endsWith(".yarn_integrity")}a(wg,"isMetadataYarnClassic");var kg=6e4,Ag=["node_modules/.package-lock.json","node_modules/.modules.yaml","node_modules/.yarn-integrity","node_modules/.yarn-state.yml"];async function Sk({folder:s,root:e}){let t=Yt(s,e);if(!jc(Ar(
s,"package.json")))return;let n=await Bc({cwd:s,stopDir:e,strategies:["packageManager-field","devEngines-field","lockfile"]}),{name:i,agent:r}=n??{name:"npm",agent:"npm"},o=Object.keys(Ce).filter(l=>Ce[l]===
i&&!l.includes("workspace"));for(let l of t){let c=o.find(u=>jc(Ar(l,u)));if(c)return{name:i,agent:r,folder:l,lockFile:c}}return{name:i,agent:r,folder:s,lockFile:void 0}}a(Sk,"packageManagerOf");function Fc({
agent:s},e,t=[]){let n=Sr(s,e,t);if(!n)throw new T(`Do not know how to ${e} with ${s}. Set \`install\` and \`build\`.`);return[n.command,...n.args].join(" ")}a(Fc,"commandOf");function kk(s){if(s.lockFile)
return Fc(s,"frozen");let e=Ae(s.folder);return!e?.workspaces&&Object.keys({...e?.dependencies,...e?.devDependencies}).length===0?void 0:Fc(s,"install",{npm:["--no-package-lock"],pnpm:["--no-lockfile"],
yarn:["--no-lockfile"],bun:["--no-save"]}[s.agent])}a(kk,"installCommand");function Ak({folder:s,lockFile:e}){let t=a(n=>vg(Ar(s,n),{throwIfNoEntry:!1})?.mtimeMs??0,"changedAt");return Ag.some(n=>t(n)>
0&&t(n)+1e3>=t(e??"package.json"))}a(Ak,"isInstalled");async function Ok(s,e,t){let n=e.agent==="yarn@berry"&&Wt("corepack",t);if(Wt(e.name,t)&&!n)return t;if(!["pnpm","yarn"].includes(e.name)||!Wt("c\
orepack",t))throw new T(`The project uses ${e.name}, which is not on PATH. Install it first, or set \`install\` and \`build\`.`);let i=Dr(s,"corepack"),r=`corepack enable --install-directory . ${e.name}`;
await s.processes.run({what:"`corepack enable`",command:r,cwd:i,env:t,timeout:kg});let o=_r(t);return{...t,[o]:`${i}${Sg}${t[o]}`,COREPACK_ENABLE_DOWNLOAD_PROMPT:"0",COREPACK_ENABLE_AUTO_PIN:"0"}}a(Ok,
"environmentFor");var Og=10*6e4,Eg=/^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY)$/;function Lk({secrets:s},e){if(!e?.serverUrl.startsWith("http"))return[];let t=`http.${new URL(e.serverUrl).origin}\
/.extraheader`,n=Buffer.from(`x-access-token:${e.token}`).toString("base64");return s.add(n),[[t,""],[t,`AUTHORIZATION: basic ${n}`]]}a(Lk,"authorization");var Kc=class{static{a(this,"Git")}context;folder;#e;constructor(e,t,n=[]){
this.context=e,this.folder=t,this.#e=n}#t(e,t){let n=Object.fromEntries(Object.entries(this.context.env).filter(([l])=>!Eg.test(l))),i=[["safe.directory","*"],["core.fsmonitor","false"],["gc.auto","0"],
["maintenance.auto","false"],...this.#e],r=Number(n.GIT_CONFIG_COUNT??0);for(let[l,[c,u]]of i.entries())n[`GIT_CONFIG_KEY_${r+l}`]=c,n[`GIT_CONFIG_VALUE_${r+l}`]=u;let o={GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"\
0",LC_ALL:"C"};return this.context.processes.attempt({what:`\`git ${e[0]}\``,command:["git",...e],cwd:this.folder,env:{...n,...o,...t,GIT_CONFIG_COUNT:String(r+i.length)},timeout:Og,capture:!0,tidy:!0})}async run(e,t={}){
let n=await this.#t(e,t);if(n.ending?.code===0)return n.stdout.replace(/\n$/,"");let i=n.log.split(`
`).find(r=>/^(fatal|error):/.test(r))??n.ending?.how;throw new T(`\`git ${e[0]}\` failed: ${i}`,n.log)}async ask(e,t={}){let n=await this.#t(e,t);return n.ending?.code===0?n.stdout.replace(/\n$/,""):void 0}async list(e,t={}){
return(await this.ask(e,t)??"").split("\0").filter(Boolean)}async init(e){await this.run(["init","--quiet","--template=",...e.length===64?["--object-format=sha256"]:[]])}commitOf(e){return this.ask(["\
rev-parse","--verify","--quiet","--end-of-options",`${e}^{commit}`])}async parentsOf(e){let[t=""]=(await this.run(["cat-file","commit",e])).split(`

`);return[...t.matchAll(/^parent (\w+)$/gm)].map(([,n=""])=>n)}};var Ng=/^(PORT|PERF_GATE_(SIDE|URL_\w+))$/,Tg=/^(production|development|staging|preview|testing|localhost|application\/json|[\d.]{1,15})$/i;function Ik(s,e){return(t,n)=>t.replace(/\$\{([A-Za-z_]\w*)\}/g,
(i,r)=>{if(n==="env"&&Ng.test(r))return i;let o=s[r];if(o===void 0||o===""&&n!=="env")throw new T(`uses \`${i}\`, but ${r} is ${o===""?"empty":"not set"}. Set it in the environment (in a workflow: und\
er the step's \`env\`).`);return n!=="credential"&&/^[a-z][a-z\d+.-]*:\/\//i.test(o)?e.addUrl(o,{query:!0}):(n==="credential"||!Tg.test(o))&&e.add(o),n==="credential"&&e.add(/^(?:Bearer|Basic|Token) (.+)$/i.
exec(o)?.[1]??""),o})}a(Ik,"expander");var Mk=a(s=>s,"unexpanded");export{_ as a,Jt as b,Dl as c,ur as d,Zm as e,HS as f,QS as g,Ik as h,Mk as i,Sk as j,Fc as k,kk as l,Ak as m,Ok as n,Lk as o,Kc as p};
