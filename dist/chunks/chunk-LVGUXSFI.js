import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{f as Ln}from"./chunk-VM6NDKT3.js";import{a as me}from"./chunk-776IXHBO.js";import{a as is,b as Fe,d as rs}from"./chunk-LYKGOE3U.js";import{a as Uu,b as ro}from"./chunk-Q4EOUYRR.js";
import{a as de,b as oo,c as pe}from"./chunk-WV2YWCPU.js";import{a as lo,b as co,f as mo}from"./chunk-4EFH2KNV.js";import{b as po,c as os}from"./chunk-W6QVD4RY.js";import{a as Nn,d as je,
f as no,g as Pe,h as io,i as pt}from"./chunk-J6IJUJVH.js";import{a as so,b as ns,c as Tn}from"./chunk-MFNNVKIH.js";import{a as uo,d as fo}from"./chunk-2LAXESKC.js";import{f as Zt,g as Yr,
j as ao,k as Ce}from"./chunk-WVVZEBMG.js";import{H as ts,J as to,R as En,S as ss,U as dt,a as Vr,b as E,c as R,d as Le,e as X,f as re,g as q,i as Hr,j as es,k as _,l as Qr,m as K,n as W,o as ze,
p as Zr,q as Xr,r as Be,w as eo,y as ft}from"./chunk-YZAC6FWX.js";import{a as N,c as ie,d as Ne,e as Jr,i as Xt}from"./chunk-5KXGHXAP.js";import{a,b as Qt,c as v,e as An}from"./chunk-G6SA467G.js";var go=v(Ke=>{"use strict";Ke.__esModule=!0;Ke.distance=Ke.closest=void 0;var oe=new Uint32Array(65536),Gu=a(function(s,e){for(var t=s.length,n=e.length,i=1<<t-1,r=-1,o=0,l=t,c=t;c--;)oe[s.charCodeAt(
c)]|=1<<c;for(c=0;c<n;c++){var u=oe[e.charCodeAt(c)],p=u|o;u|=(u&r)+r^r,o|=~(u|r),r&=u,o&i&&l++,r&i&&l--,o=o<<1|1,r=r<<1|~(p|o),o&=p}for(c=t;c--;)oe[s.charCodeAt(c)]=0;return l},"myers_32"),Wu=a(function(s,e){
for(var t=e.length,n=s.length,i=[],r=[],o=Math.ceil(t/32),l=Math.ceil(n/32),c=0;c<o;c++)r[c]=-1,i[c]=0;for(var u=0;u<l-1;u++){for(var p=0,f=-1,d=u*32,h=Math.min(32,n)+d,y=d;y<h;y++)oe[s.charCodeAt(y)]|=
1<<y;for(var c=0;c<t;c++){var m=oe[e.charCodeAt(c)],g=r[c/32|0]>>>c&1,b=i[c/32|0]>>>c&1,w=m|p,O=((m|b)&f)+f^f|m|b,k=p|~(O|f),A=f&O;k>>>31^g&&(r[c/32|0]^=1<<c),A>>>31^b&&(i[c/32|0]^=1<<c),k=k<<1|g,A=A<<
1|b,f=A|~(w|k),p=k&w}for(var y=d;y<h;y++)oe[s.charCodeAt(y)]=0}for(var T=0,L=-1,S=u*32,I=Math.min(32,n-S)+S,y=S;y<I;y++)oe[s.charCodeAt(y)]|=1<<y;for(var H=n,c=0;c<t;c++){var m=oe[e.charCodeAt(c)],g=r[c/
32|0]>>>c&1,b=i[c/32|0]>>>c&1,w=m|T,O=((m|b)&L)+L^L|m|b,k=T|~(O|L),A=L&O;H+=k>>>n-1&1,H-=A>>>n-1&1,k>>>31^g&&(r[c/32|0]^=1<<c),A>>>31^b&&(i[c/32|0]^=1<<c),k=k<<1|g,A=A<<1|b,L=A|~(w|k),T=k&w}for(var y=S;y<
I;y++)oe[s.charCodeAt(y)]=0;return H},"myers_x"),ho=a(function(s,e){if(s.length<e.length){var t=e;e=s,s=t}return e.length===0?s.length:s.length<=32?Gu(s,e):Wu(s,e)},"distance");Ke.distance=ho;var Yu=a(
function(s,e){for(var t=1/0,n=0,i=0;i<e.length;i++){var r=ho(s,e[i]);r<t&&(t=r,n=i)}return e[n]},"closest");Ke.closest=Yu});var P=v(F=>{"use strict";var _n=Symbol.for("yaml.alias"),Co=Symbol.for("yaml.document"),us=Symbol.for("yaml.map"),$o=Symbol.for("yaml.pair"),xn=Symbol.for("yaml.scalar"),fs=Symbol.for("yaml.seq"),ae=Symbol.
for("yaml.node.type"),tf=a(s=>!!s&&typeof s=="object"&&s[ae]===_n,"isAlias"),sf=a(s=>!!s&&typeof s=="object"&&s[ae]===Co,"isDocument"),nf=a(s=>!!s&&typeof s=="object"&&s[ae]===us,"isMap"),rf=a(s=>!!s&&
typeof s=="object"&&s[ae]===$o,"isPair"),Mo=a(s=>!!s&&typeof s=="object"&&s[ae]===xn,"isScalar"),of=a(s=>!!s&&typeof s=="object"&&s[ae]===fs,"isSeq");function Io(s){if(s&&typeof s=="object")switch(s[ae]){case us:case fs:
return!0}return!1}a(Io,"isCollection");function af(s){if(s&&typeof s=="object")switch(s[ae]){case _n:case us:case xn:case fs:return!0}return!1}a(af,"isNode");var lf=a(s=>(Mo(s)||Io(s))&&!!s.anchor,"ha\
sAnchor");F.ALIAS=_n;F.DOC=Co;F.MAP=us;F.NODE_TYPE=ae;F.PAIR=$o;F.SCALAR=xn;F.SEQ=fs;F.hasAnchor=lf;F.isAlias=tf;F.isCollection=Io;F.isDocument=sf;F.isMap=nf;F.isNode=af;F.isPair=rf;F.isScalar=Mo;F.isSeq=
of});var gt=v(Dn=>{"use strict";var j=P(),Y=Symbol("break visit"),qo=Symbol("skip children"),se=Symbol("remove node");function ds(s,e){let t=_o(e);j.isDocument(s)?Ue(null,s.contents,t,Object.freeze([s]))===
se&&(s.contents=null):Ue(null,s,t,Object.freeze([]))}a(ds,"visit");ds.BREAK=Y;ds.SKIP=qo;ds.REMOVE=se;function Ue(s,e,t,n){let i=xo(s,e,t,n);if(j.isNode(i)||j.isPair(i))return Do(s,n,i),Ue(s,i,t,n);if(typeof i!=
"symbol"){if(j.isCollection(e)){n=Object.freeze(n.concat(e));for(let r=0;r<e.items.length;++r){let o=Ue(r,e.items[r],t,n);if(typeof o=="number")r=o-1;else{if(o===Y)return Y;o===se&&(e.items.splice(r,1),
r-=1)}}}else if(j.isPair(e)){n=Object.freeze(n.concat(e));let r=Ue("key",e.key,t,n);if(r===Y)return Y;r===se&&(e.key=null);let o=Ue("value",e.value,t,n);if(o===Y)return Y;o===se&&(e.value=null)}}return i}
a(Ue,"visit_");async function ps(s,e){let t=_o(e);j.isDocument(s)?await Ge(null,s.contents,t,Object.freeze([s]))===se&&(s.contents=null):await Ge(null,s,t,Object.freeze([]))}a(ps,"visitAsync");ps.BREAK=
Y;ps.SKIP=qo;ps.REMOVE=se;async function Ge(s,e,t,n){let i=await xo(s,e,t,n);if(j.isNode(i)||j.isPair(i))return Do(s,n,i),Ge(s,i,t,n);if(typeof i!="symbol"){if(j.isCollection(e)){n=Object.freeze(n.concat(
e));for(let r=0;r<e.items.length;++r){let o=await Ge(r,e.items[r],t,n);if(typeof o=="number")r=o-1;else{if(o===Y)return Y;o===se&&(e.items.splice(r,1),r-=1)}}}else if(j.isPair(e)){n=Object.freeze(n.concat(
e));let r=await Ge("key",e.key,t,n);if(r===Y)return Y;r===se&&(e.key=null);let o=await Ge("value",e.value,t,n);if(o===Y)return Y;o===se&&(e.value=null)}}return i}a(Ge,"visitAsync_");function _o(s){return typeof s==
"object"&&(s.Collection||s.Node||s.Value)?Object.assign({Alias:s.Node,Map:s.Node,Scalar:s.Node,Seq:s.Node},s.Value&&{Map:s.Value,Scalar:s.Value,Seq:s.Value},s.Collection&&{Map:s.Collection,Seq:s.Collection},
s):s}a(_o,"initVisitor");function xo(s,e,t,n){if(typeof t=="function")return t(s,e,n);if(j.isMap(e))return t.Map?.(s,e,n);if(j.isSeq(e))return t.Seq?.(s,e,n);if(j.isPair(e))return t.Pair?.(s,e,n);if(j.
isScalar(e))return t.Scalar?.(s,e,n);if(j.isAlias(e))return t.Alias?.(s,e,n)}a(xo,"callVisitor");function Do(s,e,t){let n=e[e.length-1];if(j.isCollection(n))n.items[s]=t;else if(j.isPair(n))s==="key"?
n.key=t:n.value=t;else if(j.isDocument(n))n.contents=t;else{let i=j.isAlias(n)?"alias":"scalar";throw new Error(`Cannot replace node with ${i} parent`)}}a(Do,"replaceNode");Dn.visit=ds;Dn.visitAsync=ps});var Rn=v(zo=>{"use strict";var Ro=P(),cf=gt(),uf={"!":"%21",",":"%2C","[":"%5B","]":"%5D","{":"%7B","}":"%7D"},ff=a(s=>s.replace(/[!,[\]{}]/g,e=>uf[e]),"escapeTagName"),yt=class s{static{a(this,"Direc\
tives")}constructor(e,t){this.docStart=null,this.docEnd=!1,this.yaml=Object.assign({},s.defaultYaml,e),this.tags=Object.assign({},s.defaultTags,t)}clone(){let e=new s(this.yaml,this.tags);return e.docStart=
this.docStart,e}atDocument(){let e=new s(this.yaml,this.tags);switch(this.yaml.version){case"1.1":this.atNextDocument=!0;break;case"1.2":this.atNextDocument=!1,this.yaml={explicit:s.defaultYaml.explicit,
version:"1.2"},this.tags=Object.assign({},s.defaultTags);break}return e}add(e,t){this.atNextDocument&&(this.yaml={explicit:s.defaultYaml.explicit,version:"1.1"},this.tags=Object.assign({},s.defaultTags),
this.atNextDocument=!1);let n=e.trim().split(/[ \t]+/),i=n.shift();switch(i){case"%TAG":{if(n.length!==2&&(t(0,"%TAG directive should contain exactly two parts"),n.length<2))return!1;let[r,o]=n;return this.
tags[r]=o,!0}case"%YAML":{if(this.yaml.explicit=!0,n.length!==1)return t(0,"%YAML directive should contain exactly one part"),!1;let[r]=n;if(r==="1.1"||r==="1.2")return this.yaml.version=r,!0;{let o=/^\d+\.\d+$/.
test(r);return t(6,`Unsupported YAML version ${r}`,o),!1}}default:return t(0,`Unknown directive ${i}`,!0),!1}}tagName(e,t){if(e==="!")return"!";if(e[0]!=="!")return t(`Not a valid tag: ${e}`),null;if(e[1]===
"<"){let o=e.slice(2,-1);return o==="!"||o==="!!"?(t(`Verbatim tags aren't resolved, so ${e} is invalid.`),null):(e[e.length-1]!==">"&&t("Verbatim tags must end with a >"),o)}let[,n,i]=e.match(/^(.*!)([^!]*)$/s);
i||t(`The ${e} tag has no suffix`);let r=this.tags[n];if(r)try{return r+decodeURIComponent(i)}catch(o){return t(String(o)),null}return n==="!"?e:(t(`Could not resolve tag: ${e}`),null)}tagString(e){for(let[
t,n]of Object.entries(this.tags))if(e.startsWith(n))return t+ff(e.substring(n.length));return e[0]==="!"?e:`!<${e}>`}toString(e){let t=this.yaml.explicit?[`%YAML ${this.yaml.version||"1.2"}`]:[],n=Object.
entries(this.tags),i;if(e&&n.length>0&&Ro.isNode(e.contents)){let r={};cf.visit(e.contents,(o,l)=>{Ro.isNode(l)&&l.tag&&(r[l.tag]=!0)}),i=Object.keys(r)}else i=[];for(let[r,o]of n)r==="!!"&&o==="tag:y\
aml.org,2002:"||(!e||i.some(l=>l.startsWith(o)))&&t.push(`%TAG ${r} ${o}`);return t.join(`
`)}};yt.defaultYaml={explicit:!1,version:"1.2"};yt.defaultTags={"!!":"tag:yaml.org,2002:"};zo.Directives=yt});var ms=v(bt=>{"use strict";var Bo=P(),df=gt();function pf(s){if(/[\x00-\x19\s,[\]{}]/.test(s)){let t=`Anchor must not contain whitespace or control characters: ${JSON.stringify(s)}`;throw new Error(t)}
return!0}a(pf,"anchorIsValid");function jo(s){let e=new Set;return df.visit(s,{Value(t,n){n.anchor&&e.add(n.anchor)}}),e}a(jo,"anchorNames");function Fo(s,e){for(let t=1;;++t){let n=`${s}${t}`;if(!e.has(
n))return n}}a(Fo,"findNewAnchor");function mf(s,e){let t=[],n=new Map,i=null;return{onAnchor:a(r=>{t.push(r),i??(i=jo(s));let o=Fo(e,i);return i.add(o),o},"onAnchor"),setAnchors:a(()=>{for(let r of t){
let o=n.get(r);if(typeof o=="object"&&o.anchor&&(Bo.isScalar(o.node)||Bo.isCollection(o.node)))o.node.anchor=o.anchor;else{let l=new Error("Failed to resolve repeated object (this should not happen)");
throw l.source=r,l}}},"setAnchors"),sourceObjects:n}}a(mf,"createNodeAnchors");bt.anchorIsValid=pf;bt.anchorNames=jo;bt.createNodeAnchors=mf;bt.findNewAnchor=Fo});var zn=v(Ko=>{"use strict";function wt(s,e,t,n){if(n&&typeof n=="object")if(Array.isArray(n))for(let i=0,r=n.length;i<r;++i){let o=n[i],l=wt(s,n,String(i),o);l===void 0?delete n[i]:l!==o&&(n[i]=l)}else if(n instanceof
Map)for(let i of Array.from(n.keys())){let r=n.get(i),o=wt(s,n,i,r);o===void 0?n.delete(i):o!==r&&n.set(i,o)}else if(n instanceof Set)for(let i of Array.from(n)){let r=wt(s,n,i,i);r===void 0?n.delete(
i):r!==i&&(n.delete(i),n.add(r))}else for(let[i,r]of Object.entries(n)){let o=wt(s,n,i,r);o===void 0?delete n[i]:o!==r&&(n[i]=o)}return s.call(e,t,n)}a(wt,"applyReviver");Ko.applyReviver=wt});var he=v(Go=>{"use strict";var hf=P();function Uo(s,e,t){if(Array.isArray(s))return s.map((n,i)=>Uo(n,String(i),t));if(s&&typeof s.toJSON=="function"){if(!t||!hf.hasAnchor(s))return s.toJSON(e,t);let n={
aliasCount:0,count:1,res:void 0};t.anchors.set(s,n),t.onCreate=r=>{n.res=r,delete t.onCreate};let i=s.toJSON(e,t);return t.onCreate&&t.onCreate(i),i}return typeof s=="bigint"&&!t?.keep?Number(s):s}a(Uo,
"toJS");Go.toJS=Uo});var hs=v(Yo=>{"use strict";var gf=zn(),Wo=P(),yf=he(),Bn=class{static{a(this,"NodeBase")}constructor(e){Object.defineProperty(this,Wo.NODE_TYPE,{value:e})}clone(){let e=Object.create(Object.getPrototypeOf(
this),Object.getOwnPropertyDescriptors(this));return this.range&&(e.range=this.range.slice()),e}toJS(e,{mapAsMap:t,maxAliasCount:n,onAnchor:i,reviver:r}={}){if(!Wo.isDocument(e))throw new TypeError("A\
 document argument is required");let o={anchors:new Map,doc:e,keep:!0,mapAsMap:t===!0,mapKeyWarned:!1,maxAliasCount:typeof n=="number"?n:100},l=yf.toJS(this,"",o);if(typeof i=="function")for(let{count:c,
res:u}of o.anchors.values())i(u,c);return typeof r=="function"?gf.applyReviver(r,{"":l},"",l):l}};Yo.NodeBase=Bn});var vt=v(Jo=>{"use strict";var bf=ms(),wf=gt(),We=P(),vf=hs(),Sf=he(),jn=class extends vf.NodeBase{static{a(this,"Alias")}constructor(e){super(We.ALIAS),this.source=e,Object.defineProperty(this,"tag",
{set(){throw new Error("Alias nodes cannot have tags")}})}resolve(e,t){if(t?.maxAliasCount===0)throw new ReferenceError("Alias resolution is disabled");let n;t?.aliasResolveCache?n=t.aliasResolveCache:
(n=[],wf.visit(e,{Node:a((r,o)=>{(We.isAlias(o)||We.hasAnchor(o))&&n.push(o)},"Node")}),t&&(t.aliasResolveCache=n));let i;for(let r of n){if(r===this)break;r.anchor===this.source&&(i=r)}if(i&&t){let{anchors:r,
doc:o,maxAliasCount:l}=t,c=r.get(i);if(c||(Sf.toJS(i,null,t),c=r.get(i)),c?.res===void 0){let u="This should not happen: Alias anchor was not resolved?";throw new ReferenceError(u)}if(l>=0&&(c.count+=
1,c.aliasCount===0&&(c.aliasCount=gs(o,i,r)),c.count*c.aliasCount>l)){let u="Excessive alias count indicates a resource exhaustion attack";throw new ReferenceError(u)}}return i}toJSON(e,t){if(!t)return{
source:this.source};let n=this.resolve(t.doc,t);if(!n){let i=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new ReferenceError(i)}return t.anchors.get(n).res}toString(e,t,n){
let i=`*${this.source}`;if(e){if(bf.anchorIsValid(this.source),e.options.verifyAliasOrder&&!e.anchors.has(this.source)){let r=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;
throw new Error(r)}if(e.implicitKey)return`${i} `}return i}};function gs(s,e,t){if(We.isAlias(e)){let n=e.resolve(s),i=t&&n&&t.get(n);return i?i.count*i.aliasCount:0}else if(We.isCollection(e)){let n=0;
for(let i of e.items){let r=gs(s,i,t);r>n&&(n=r)}return n}else if(We.isPair(e)){let n=gs(s,e.key,t),i=gs(s,e.value,t);return Math.max(n,i)}return 1}a(gs,"getAliasCount");Jo.Alias=jn});var z=v(Fn=>{"use strict";var kf=P(),Of=hs(),Af=he(),Ef=a(s=>!s||typeof s!="function"&&typeof s!="object","isScalarValue"),ge=class extends Of.NodeBase{static{a(this,"Scalar")}constructor(e){super(kf.
SCALAR),this.value=e}toJSON(e,t){return t?.keep?this.value:Af.toJS(this.value,e,t)}toString(){return String(this.value)}};ge.BLOCK_FOLDED="BLOCK_FOLDED";ge.BLOCK_LITERAL="BLOCK_LITERAL";ge.PLAIN="PLAI\
N";ge.QUOTE_DOUBLE="QUOTE_DOUBLE";ge.QUOTE_SINGLE="QUOTE_SINGLE";Fn.Scalar=ge;Fn.isScalarValue=Ef});var St=v(Ho=>{"use strict";var Tf=vt(),$e=P(),Vo=z(),Nf="tag:yaml.org,2002:";function Lf(s,e,t){if(e){let n=t.filter(r=>r.tag===e),i=n.find(r=>!r.format)??n[0];if(!i)throw new Error(`Tag ${e} not foun\
d`);return i}return t.find(n=>n.identify?.(s)&&!n.format)}a(Lf,"findTagObject");function Pf(s,e,t){if($e.isDocument(s)&&(s=s.contents),$e.isNode(s))return s;if($e.isPair(s)){let f=t.schema[$e.MAP].createNode?.(
t.schema,null,t);return f.items.push(s),f}(s instanceof String||s instanceof Number||s instanceof Boolean||typeof BigInt<"u"&&s instanceof BigInt)&&(s=s.valueOf());let{aliasDuplicateObjects:n,onAnchor:i,
onTagObj:r,schema:o,sourceObjects:l}=t,c;if(n&&s&&typeof s=="object"){if(c=l.get(s),c)return c.anchor??(c.anchor=i(s)),new Tf.Alias(c.anchor);c={anchor:null,node:null},l.set(s,c)}e?.startsWith("!!")&&
(e=Nf+e.slice(2));let u=Lf(s,e,o.tags);if(!u){if(s&&typeof s.toJSON=="function"&&(s=s.toJSON()),!s||typeof s!="object"){let f=new Vo.Scalar(s);return c&&(c.node=f),f}u=s instanceof Map?o[$e.MAP]:Symbol.
iterator in Object(s)?o[$e.SEQ]:o[$e.MAP]}r&&(r(u),delete t.onTagObj);let p=u?.createNode?u.createNode(t.schema,s,t):typeof u?.nodeClass?.from=="function"?u.nodeClass.from(t.schema,s,t):new Vo.Scalar(
s);return e?p.tag=e:u.default||(p.tag=u.tag),c&&(c.node=p),p}a(Pf,"createNode");Ho.createNode=Pf});var bs=v(ys=>{"use strict";var Cf=St(),ne=P(),$f=hs();function Kn(s,e,t){let n=t;for(let i=e.length-1;i>=0;--i){let r=e[i];if(typeof r=="number"&&Number.isInteger(r)&&r>=0){let o=[];o[r]=n,n=o}else n=
new Map([[r,n]])}return Cf.createNode(n,void 0,{aliasDuplicateObjects:!1,keepUndefined:!1,onAnchor:a(()=>{throw new Error("This should not happen, please report a bug.")},"onAnchor"),schema:s,sourceObjects:new Map})}
a(Kn,"collectionFromPath");var Qo=a(s=>s==null||typeof s=="object"&&!!s[Symbol.iterator]().next().done,"isEmptyPath"),Un=class extends $f.NodeBase{static{a(this,"Collection")}constructor(e,t){super(e),
Object.defineProperty(this,"schema",{value:t,configurable:!0,enumerable:!1,writable:!0})}clone(e){let t=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(this));return e&&(t.schema=
e),t.items=t.items.map(n=>ne.isNode(n)||ne.isPair(n)?n.clone(e):n),this.range&&(t.range=this.range.slice()),t}addIn(e,t){if(Qo(e))this.add(t);else{let[n,...i]=e,r=this.get(n,!0);if(ne.isCollection(r))
r.addIn(i,t);else if(r===void 0&&this.schema)this.set(n,Kn(this.schema,i,t));else throw new Error(`Expected YAML collection at ${n}. Remaining path: ${i}`)}}deleteIn(e){let[t,...n]=e;if(n.length===0)return this.
delete(t);let i=this.get(t,!0);if(ne.isCollection(i))return i.deleteIn(n);throw new Error(`Expected YAML collection at ${t}. Remaining path: ${n}`)}getIn(e,t){let[n,...i]=e,r=this.get(n,!0);return i.length===
0?!t&&ne.isScalar(r)?r.value:r:ne.isCollection(r)?r.getIn(i,t):void 0}hasAllNullValues(e){return this.items.every(t=>{if(!ne.isPair(t))return!1;let n=t.value;return n==null||e&&ne.isScalar(n)&&n.value==
null&&!n.commentBefore&&!n.comment&&!n.tag})}hasIn(e){let[t,...n]=e;if(n.length===0)return this.has(t);let i=this.get(t,!0);return ne.isCollection(i)?i.hasIn(n):!1}setIn(e,t){let[n,...i]=e;if(i.length===
0)this.set(n,t);else{let r=this.get(n,!0);if(ne.isCollection(r))r.setIn(i,t);else if(r===void 0&&this.schema)this.set(n,Kn(this.schema,i,t));else throw new Error(`Expected YAML collection at ${n}. Rem\
aining path: ${i}`)}}};ys.Collection=Un;ys.collectionFromPath=Kn;ys.isEmptyPath=Qo});var kt=v(ws=>{"use strict";var Mf=a(s=>s.replace(/^(?!$)(?: $)?/gm,"#"),"stringifyComment");function Gn(s,e){return/^\n+$/.test(s)?s.substring(1):e?s.replace(/^(?! *$)/gm,e):s}a(Gn,"indentComment");var If=a(
(s,e,t)=>s.endsWith(`
`)?Gn(t,e):t.includes(`
`)?`
`+Gn(t,e):(s.endsWith(" ")?"":" ")+t,"lineComment");ws.indentComment=Gn;ws.lineComment=If;ws.stringifyComment=Mf});var Xo=v(Ot=>{"use strict";var qf="flow",Wn="block",vs="quoted";function _f(s,e,t="flow",{indentAtStart:n,lineWidth:i=80,minContentWidth:r=20,onFold:o,onOverflow:l}={}){if(!i||i<0)return s;i<r&&(r=0);
let c=Math.max(1+r,1+i-e.length);if(s.length<=c)return s;let u=[],p={},f=i-e.length;typeof n=="number"&&(n>i-Math.max(2,r)?u.push(0):f=i-n);let d,h,y=!1,m=-1,g=-1,b=-1;t===Wn&&(m=Zo(s,m,e.length),m!==
-1&&(f=m+c));for(let O;O=s[m+=1];){if(t===vs&&O==="\\"){switch(g=m,s[m+1]){case"x":m+=3;break;case"u":m+=5;break;case"U":m+=9;break;default:m+=1}b=m}if(O===`
`)t===Wn&&(m=Zo(s,m,e.length)),f=m+e.length+c,d=void 0;else{if(O===" "&&h&&h!==" "&&h!==`
`&&h!=="	"){let k=s[m+1];k&&k!==" "&&k!==`
`&&k!=="	"&&(d=m)}if(m>=f)if(d)u.push(d),f=d+c,d=void 0;else if(t===vs){for(;h===" "||h==="	";)h=O,O=s[m+=1],y=!0;let k=m>b+1?m-2:g-1;if(p[k])return s;u.push(k),p[k]=!0,f=k+c,d=void 0}else y=!0}h=O}if(y&&
l&&l(),u.length===0)return s;o&&o();let w=s.slice(0,u[0]);for(let O=0;O<u.length;++O){let k=u[O],A=u[O+1]||s.length;k===0?w=`
${e}${s.slice(0,A)}`:(t===vs&&p[k]&&(w+=`${s[k]}\\`),w+=`
${e}${s.slice(k+1,A)}`)}return w}a(_f,"foldFlowLines");function Zo(s,e,t){let n=e,i=e+1,r=s[i];for(;r===" "||r==="	";)if(e<i+t)r=s[++e];else{do r=s[++e];while(r&&r!==`
`);n=e,i=e+1,r=s[i]}return n}a(Zo,"consumeMoreIndentedLines");Ot.FOLD_BLOCK=Wn;Ot.FOLD_FLOW=qf;Ot.FOLD_QUOTED=vs;Ot.foldFlowLines=_f});var Et=v(ea=>{"use strict";var ee=z(),ye=Xo(),ks=a((s,e)=>({indentAtStart:e?s.indent.length:s.indentAtStart,lineWidth:s.options.lineWidth,minContentWidth:s.options.minContentWidth}),"getFoldOptions"),
Os=a(s=>/^(%|---|\.\.\.)/m.test(s),"containsDocumentMarker");function xf(s,e,t){if(!e||e<0)return!1;let n=e-t,i=s.length;if(i<=n)return!1;for(let r=0,o=0;r<i;++r)if(s[r]===`
`){if(r-o>n)return!0;if(o=r+1,i-o<=n)return!1}return!0}a(xf,"lineLengthOverLimit");function At(s,e){let t=JSON.stringify(s);if(e.options.doubleQuotedAsJSON)return t;let{implicitKey:n}=e,i=e.options.doubleQuotedMinMultiLineLength,
r=e.indent||(Os(s)?"  ":""),o="",l=0;for(let c=0,u=t[c];u;u=t[++c])if(u===" "&&t[c+1]==="\\"&&t[c+2]==="n"&&(o+=t.slice(l,c)+"\\ ",c+=1,l=c,u="\\"),u==="\\")switch(t[c+1]){case"u":{o+=t.slice(l,c);let p=t.
substr(c+2,4);switch(p){case"0000":o+="\\0";break;case"0007":o+="\\a";break;case"000b":o+="\\v";break;case"001b":o+="\\e";break;case"0085":o+="\\N";break;case"00a0":o+="\\_";break;case"2028":o+="\\L";
break;case"2029":o+="\\P";break;default:p.substr(0,2)==="00"?o+="\\x"+p.substr(2):o+=t.substr(c,6)}c+=5,l=c+1}break;case"n":if(n||t[c+2]==='"'||t.length<i)c+=1;else{for(o+=t.slice(l,c)+`

`;t[c+2]==="\\"&&t[c+3]==="n"&&t[c+4]!=='"';)o+=`
`,c+=2;o+=r,t[c+2]===" "&&(o+="\\"),c+=1,l=c+1}break;default:c+=1}return o=l?o+t.slice(l):t,n?o:ye.foldFlowLines(o,r,ye.FOLD_QUOTED,ks(e,!1))}a(At,"doubleQuotedString");function Yn(s,e){if(e.options.singleQuote===
!1||e.implicitKey&&s.includes(`
`)||/[ \t]\n|\n[ \t]/.test(s))return At(s,e);let t=e.indent||(Os(s)?"  ":""),n="'"+s.replace(/'/g,"''").replace(/\n+/g,`$&
${t}`)+"'";return e.implicitKey?n:ye.foldFlowLines(n,t,ye.FOLD_FLOW,ks(e,!1))}a(Yn,"singleQuotedString");function Ye(s,e){let{singleQuote:t}=e.options,n;if(t===!1)n=At;else{let i=s.includes('"'),r=s.includes(
"'");i&&!r?n=Yn:r&&!i?n=At:n=t?Yn:At}return n(s,e)}a(Ye,"quotedString");var Jn;try{Jn=new RegExp(`(^|(?<!
))
+(?!
|$)`,"g")}catch{Jn=/\n+(?!\n|$)/g}function Ss({comment:s,type:e,value:t},n,i,r){let{blockQuote:o,commentString:l,lineWidth:c}=n.options;if(!o||/\n[\t ]+$/.test(t))return Ye(t,n);let u=n.indent||(n.forceBlockIndent||
Os(t)?"  ":""),p=o==="literal"?!0:o==="folded"||e===ee.Scalar.BLOCK_FOLDED?!1:e===ee.Scalar.BLOCK_LITERAL?!0:!xf(t,c,u.length);if(!t)return p?`|
`:`>
`;let f,d;for(d=t.length;d>0;--d){let A=t[d-1];if(A!==`
`&&A!=="	"&&A!==" ")break}let h=t.substring(d),y=h.indexOf(`
`);y===-1?f="-":t===h||y!==h.length-1?(f="+",r&&r()):f="",h&&(t=t.slice(0,-h.length),h[h.length-1]===`
`&&(h=h.slice(0,-1)),h=h.replace(Jn,`$&${u}`));let m=!1,g,b=-1;for(g=0;g<t.length;++g){let A=t[g];if(A===" ")m=!0;else if(A===`
`)b=g;else break}let w=t.substring(0,b<g?b+1:g);w&&(t=t.substring(w.length),w=w.replace(/\n+/g,`$&${u}`));let k=(m?u?"2":"1":"")+f;if(s&&(k+=" "+l(s.replace(/ ?[\r\n]+/g," ")),i&&i()),!p){let A=t.replace(
/\n+/g,`
$&`).replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g,"$1$2").replace(/\n+/g,`$&${u}`),T=!1,L=ks(n,!0);o!=="folded"&&e!==ee.Scalar.BLOCK_FOLDED&&(L.onOverflow=()=>{T=!0});let S=ye.foldFlowLines(
`${w}${A}${h}`,u,ye.FOLD_BLOCK,L);if(!T)return`>${k}
${u}${S}`}return t=t.replace(/\n+/g,`$&${u}`),`|${k}
${u}${w}${t}${h}`}a(Ss,"blockString");function Df(s,e,t,n){let{type:i,value:r}=s,{actualString:o,implicitKey:l,indent:c,indentStep:u,inFlow:p}=e;if(l&&r.includes(`
`)||p&&/[[\]{},]/.test(r))return Ye(r,e);if(/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(r))return l||p||!r.includes(`
`)?Ye(r,e):Ss(s,e,t,n);if(!l&&!p&&i!==ee.Scalar.PLAIN&&r.includes(`
`))return Ss(s,e,t,n);if(Os(r)){if(c==="")return e.forceBlockIndent=!0,Ss(s,e,t,n);if(l&&c===u)return Ye(r,e)}let f=r.replace(/\n+/g,`$&
${c}`);if(o){let d=a(m=>m.default&&m.tag!=="tag:yaml.org,2002:str"&&m.test?.test(f),"test"),{compat:h,tags:y}=e.doc.schema;if(y.some(d)||h?.some(d))return Ye(r,e)}return l?f:ye.foldFlowLines(f,c,ye.FOLD_FLOW,
ks(e,!1))}a(Df,"plainString");function Rf(s,e,t,n){let{implicitKey:i,inFlow:r}=e,o=typeof s.value=="string"?s:Object.assign({},s,{value:String(s.value)}),{type:l}=s;l!==ee.Scalar.QUOTE_DOUBLE&&/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.
test(o.value)&&(l=ee.Scalar.QUOTE_DOUBLE);let c=a(p=>{switch(p){case ee.Scalar.BLOCK_FOLDED:case ee.Scalar.BLOCK_LITERAL:return i||r?Ye(o.value,e):Ss(o,e,t,n);case ee.Scalar.QUOTE_DOUBLE:return At(o.value,
e);case ee.Scalar.QUOTE_SINGLE:return Yn(o.value,e);case ee.Scalar.PLAIN:return Df(o,e,t,n);default:return null}},"_stringify"),u=c(l);if(u===null){let{defaultKeyType:p,defaultStringType:f}=e.options,
d=i&&p||f;if(u=c(d),u===null)throw new Error(`Unsupported default string type ${d}`)}return u}a(Rf,"stringifyString");ea.stringifyString=Rf});var Tt=v(Vn=>{"use strict";var zf=ms(),be=P(),Bf=kt(),jf=Et();function Ff(s,e){let t=Object.assign({blockQuote:!0,commentString:Bf.stringifyComment,defaultKeyType:null,defaultStringType:"PLAIN",directives:null,
doubleQuotedAsJSON:!1,doubleQuotedMinMultiLineLength:40,falseStr:"false",flowCollectionPadding:!0,indentSeq:!0,lineWidth:80,minContentWidth:20,nullStr:"null",simpleKeys:!1,singleQuote:null,trailingComma:!1,
trueStr:"true",verifyAliasOrder:!0},s.schema.toStringOptions,e),n;switch(t.collectionStyle){case"block":n=!1;break;case"flow":n=!0;break;default:n=null}return{anchors:new Set,doc:s,flowCollectionPadding:t.
flowCollectionPadding?" ":"",indent:"",indentStep:typeof t.indent=="number"?" ".repeat(t.indent):"  ",inFlow:n,options:t}}a(Ff,"createStringifyContext");function Kf(s,e){if(e.tag){let i=s.filter(r=>r.
tag===e.tag);if(i.length>0)return i.find(r=>r.format===e.format)??i[0]}let t,n;if(be.isScalar(e)){n=e.value;let i=s.filter(r=>r.identify?.(n));if(i.length>1){let r=i.filter(o=>o.test);r.length>0&&(i=r)}
t=i.find(r=>r.format===e.format)??i.find(r=>!r.format)}else n=e,t=s.find(i=>i.nodeClass&&n instanceof i.nodeClass);if(!t){let i=n?.constructor?.name??(n===null?"null":typeof n);throw new Error(`Tag no\
t resolved for ${i} value`)}return t}a(Kf,"getTagObject");function Uf(s,e,{anchors:t,doc:n}){if(!n.directives)return"";let i=[],r=(be.isScalar(s)||be.isCollection(s))&&s.anchor;r&&zf.anchorIsValid(r)&&
(t.add(r),i.push(`&${r}`));let o=s.tag??(e.default?null:e.tag);return o&&i.push(n.directives.tagString(o)),i.join(" ")}a(Uf,"stringifyProps");function Gf(s,e,t,n){if(be.isPair(s))return s.toString(e,t,
n);if(be.isAlias(s)){if(e.doc.directives)return s.toString(e);if(e.resolvedAliases?.has(s))throw new TypeError("Cannot stringify circular structure without alias nodes");e.resolvedAliases?e.resolvedAliases.
add(s):e.resolvedAliases=new Set([s]),s=s.resolve(e.doc)}let i,r=be.isNode(s)?s:e.doc.createNode(s,{onTagObj:a(c=>i=c,"onTagObj")});i??(i=Kf(e.doc.schema.tags,r));let o=Uf(r,i,e);o.length>0&&(e.indentAtStart=
(e.indentAtStart??0)+o.length+1);let l=typeof i.stringify=="function"?i.stringify(r,e,t,n):be.isScalar(r)?jf.stringifyString(r,e,t,n):r.toString(e,t,n);return o?be.isScalar(r)||l[0]==="{"||l[0]==="["?
`${o} ${l}`:`${o}
${e.indent}${l}`:l}a(Gf,"stringify");Vn.createStringifyContext=Ff;Vn.stringify=Gf});var ia=v(na=>{"use strict";var le=P(),ta=z(),sa=Tt(),Nt=kt();function Wf({key:s,value:e},t,n,i){let{allNullValues:r,doc:o,indent:l,indentStep:c,options:{commentString:u,indentSeq:p,simpleKeys:f}}=t,d=le.
isNode(s)&&s.comment||null;if(f){if(d)throw new Error("With simple keys, key nodes cannot have comments");if(le.isCollection(s)||!le.isNode(s)&&typeof s=="object"){let L="With simple keys, collection \
cannot be used as a key value";throw new Error(L)}}let h=!f&&(!s||d&&e==null&&!t.inFlow||le.isCollection(s)||(le.isScalar(s)?s.type===ta.Scalar.BLOCK_FOLDED||s.type===ta.Scalar.BLOCK_LITERAL:typeof s==
"object"));t=Object.assign({},t,{allNullValues:!1,implicitKey:!h&&(f||!r),indent:l+c});let y=!1,m=!1,g=sa.stringify(s,t,()=>y=!0,()=>m=!0);if(!h&&!t.inFlow&&g.length>1024){if(f)throw new Error("With s\
imple keys, single line scalar must not span more than 1024 characters");h=!0}if(t.inFlow){if(r||e==null)return y&&n&&n(),g===""?"?":h?`? ${g}`:g}else if(r&&!f||e==null&&h)return g=`? ${g}`,d&&!y?g+=Nt.
lineComment(g,t.indent,u(d)):m&&i&&i(),g;y&&(d=null),h?(d&&(g+=Nt.lineComment(g,t.indent,u(d))),g=`? ${g}
${l}:`):(g=`${g}:`,d&&(g+=Nt.lineComment(g,t.indent,u(d))));let b,w,O;le.isNode(e)?(b=!!e.spaceBefore,w=e.commentBefore,O=e.comment):(b=!1,w=null,O=null,e&&typeof e=="object"&&(e=o.createNode(e))),t.implicitKey=
!1,!h&&!d&&le.isScalar(e)&&(t.indentAtStart=g.length+1),m=!1,!p&&c.length>=2&&!t.inFlow&&!h&&le.isSeq(e)&&!e.flow&&!e.tag&&!e.anchor&&(t.indent=t.indent.substring(2));let k=!1,A=sa.stringify(e,t,()=>k=
!0,()=>m=!0),T=" ";if(d||b||w){if(T=b?`
`:"",w){let L=u(w);T+=`
${Nt.indentComment(L,t.indent)}`}A===""&&!t.inFlow?T===`
`&&O&&(T=`

`):T+=`
${t.indent}`}else if(!h&&le.isCollection(e)){let L=A[0],S=A.indexOf(`
`),I=S!==-1,H=t.inFlow??e.flow??e.items.length===0;if(I||!H){let Re=!1;if(I&&(L==="&"||L==="!")){let B=A.indexOf(" ");L==="&"&&B!==-1&&B<S&&A[B+1]==="!"&&(B=A.indexOf(" ",B+1)),(B===-1||S<B)&&(Re=!0)}
Re||(T=`
${t.indent}`)}}else(A===""||A[0]===`
`)&&(T="");return g+=T+A,t.inFlow?k&&n&&n():O&&!k?g+=Nt.lineComment(g,t.indent,u(O)):m&&i&&i(),g}a(Wf,"stringifyPair");na.stringifyPair=Wf});var Qn=v(Hn=>{"use strict";var ra=Qt("process");function Yf(s,...e){s==="debug"&&console.log(...e)}a(Yf,"debug");function Jf(s,e){(s==="debug"||s==="warn")&&(typeof ra.emitWarning=="function"?ra.emitWarning(
e):console.warn(e))}a(Jf,"warn");Hn.debug=Yf;Hn.warn=Jf});var Ls=v(Ns=>{"use strict";var Ts=P(),oa=z(),As="<<",Es={identify:a(s=>s===As||typeof s=="symbol"&&s.description===As,"identify"),default:"key",tag:"tag:yaml.org,2002:merge",test:/^<<$/,resolve:a(()=>Object.
assign(new oa.Scalar(Symbol(As)),{addToJSMap:aa}),"resolve"),stringify:a(()=>As,"stringify")},Vf=a((s,e)=>(Es.identify(e)||Ts.isScalar(e)&&(!e.type||e.type===oa.Scalar.PLAIN)&&Es.identify(e.value))&&s?.
doc.schema.tags.some(t=>t.tag===Es.tag&&t.default),"isMergeKey");function aa(s,e,t){let n=la(s,t);if(Ts.isSeq(n))for(let i of n.items)Zn(s,e,i);else if(Array.isArray(n))for(let i of n)Zn(s,e,i);else Zn(
s,e,n)}a(aa,"addMergeToJSMap");function Zn(s,e,t){let n=la(s,t);if(!Ts.isMap(n))throw new Error("Merge sources must be maps or map aliases");let i=n.toJSON(null,s,Map);for(let[r,o]of i)e instanceof Map?
e.has(r)||e.set(r,o):e instanceof Set?e.add(r):Object.prototype.hasOwnProperty.call(e,r)||Object.defineProperty(e,r,{value:o,writable:!0,enumerable:!0,configurable:!0});return e}a(Zn,"mergeValue");function la(s,e){
return s&&Ts.isAlias(e)?e.resolve(s.doc,s):e}a(la,"resolveAliasValue");Ns.addMergeToJSMap=aa;Ns.isMergeKey=Vf;Ns.merge=Es});var ei=v(fa=>{"use strict";var Hf=Qn(),ca=Ls(),Qf=Tt(),ua=P(),Xn=he();function Zf(s,e,{key:t,value:n}){if(ua.isNode(t)&&t.addToJSMap)t.addToJSMap(s,e,n);else if(ca.isMergeKey(s,t))ca.addMergeToJSMap(s,
e,n);else{let i=Xn.toJS(t,"",s);if(e instanceof Map)e.set(i,Xn.toJS(n,i,s));else if(e instanceof Set)e.add(i);else{let r=Xf(t,i,s),o=Xn.toJS(n,r,s);r in e?Object.defineProperty(e,r,{value:o,writable:!0,
enumerable:!0,configurable:!0}):e[r]=o}}return e}a(Zf,"addPairToJSMap");function Xf(s,e,t){if(e===null)return"";if(typeof e!="object")return String(e);if(ua.isNode(s)&&t?.doc){let n=Qf.createStringifyContext(
t.doc,{});n.anchors=new Set;for(let r of t.anchors.keys())n.anchors.add(r.anchor);n.inFlow=!0,n.inStringifyKey=!0;let i=s.toString(n);if(!t.mapKeyWarned){let r=JSON.stringify(i);r.length>40&&(r=r.substring(
0,36)+'..."'),Hf.warn(t.doc.options.logLevel,`Keys with collection values will be stringified due to JS Object restrictions: ${r}. Set mapAsMap: true to use object keys.`),t.mapKeyWarned=!0}return i}return JSON.
stringify(e)}a(Xf,"stringifyKey");fa.addPairToJSMap=Zf});var we=v(ti=>{"use strict";var da=St(),ed=ia(),td=ei(),Ps=P();function sd(s,e,t){let n=da.createNode(s,void 0,t),i=da.createNode(e,void 0,t);return new Cs(n,i)}a(sd,"createPair");var Cs=class s{static{
a(this,"Pair")}constructor(e,t=null){Object.defineProperty(this,Ps.NODE_TYPE,{value:Ps.PAIR}),this.key=e,this.value=t}clone(e){let{key:t,value:n}=this;return Ps.isNode(t)&&(t=t.clone(e)),Ps.isNode(n)&&
(n=n.clone(e)),new s(t,n)}toJSON(e,t){let n=t?.mapAsMap?new Map:{};return td.addPairToJSMap(t,n,this)}toString(e,t,n){return e?.doc?ed.stringifyPair(this,e,t,n):JSON.stringify(this)}};ti.Pair=Cs;ti.createPair=
sd});var si=v(ma=>{"use strict";var Me=P(),pa=Tt(),$s=kt();function nd(s,e,t){return(e.inFlow??s.flow?rd:id)(s,e,t)}a(nd,"stringifyCollection");function id({comment:s,items:e},t,{blockItemPrefix:n,flowChars:i,
itemIndent:r,onChompKeep:o,onComment:l}){let{indent:c,options:{commentString:u}}=t,p=Object.assign({},t,{indent:r,type:null}),f=!1,d=[];for(let y=0;y<e.length;++y){let m=e[y],g=null;if(Me.isNode(m))!f&&
m.spaceBefore&&d.push(""),Ms(t,d,m.commentBefore,f),m.comment&&(g=m.comment);else if(Me.isPair(m)){let w=Me.isNode(m.key)?m.key:null;w&&(!f&&w.spaceBefore&&d.push(""),Ms(t,d,w.commentBefore,f))}f=!1;let b=pa.
stringify(m,p,()=>g=null,()=>f=!0);g&&(b+=$s.lineComment(b,r,u(g))),f&&g&&(f=!1),d.push(n+b)}let h;if(d.length===0)h=i.start+i.end;else{h=d[0];for(let y=1;y<d.length;++y){let m=d[y];h+=m?`
${c}${m}`:`
`}}return s?(h+=`
`+$s.indentComment(u(s),c),l&&l()):f&&o&&o(),h}a(id,"stringifyBlockCollection");function rd({items:s},e,{flowChars:t,itemIndent:n}){let{indent:i,indentStep:r,flowCollectionPadding:o,options:{commentString:l}}=e;
n+=r;let c=Object.assign({},e,{indent:n,inFlow:!0,type:null}),u=!1,p=0,f=[];for(let y=0;y<s.length;++y){let m=s[y],g=null;if(Me.isNode(m))m.spaceBefore&&f.push(""),Ms(e,f,m.commentBefore,!1),m.comment&&
(g=m.comment);else if(Me.isPair(m)){let w=Me.isNode(m.key)?m.key:null;w&&(w.spaceBefore&&f.push(""),Ms(e,f,w.commentBefore,!1),w.comment&&(u=!0));let O=Me.isNode(m.value)?m.value:null;O?(O.comment&&(g=
O.comment),O.commentBefore&&(u=!0)):m.value==null&&w?.comment&&(g=w.comment)}g&&(u=!0);let b=pa.stringify(m,c,()=>g=null);u||(u=f.length>p||b.includes(`
`)),y<s.length-1?b+=",":e.options.trailingComma&&(e.options.lineWidth>0&&(u||(u=f.reduce((w,O)=>w+O.length+2,2)+(b.length+2)>e.options.lineWidth)),u&&(b+=",")),g&&(b+=$s.lineComment(b,n,l(g))),f.push(
b),p=f.length}let{start:d,end:h}=t;if(f.length===0)return d+h;if(!u){let y=f.reduce((m,g)=>m+g.length+2,2);u=e.options.lineWidth>0&&y>e.options.lineWidth}if(u){let y=d;for(let m of f)y+=m?`
${r}${i}${m}`:`
`;return`${y}
${i}${h}`}else return`${d}${o}${f.join(" ")}${o}${h}`}a(rd,"stringifyFlowCollection");function Ms({indent:s,options:{commentString:e}},t,n,i){if(n&&i&&(n=n.replace(/^\n+/,"")),n){let r=$s.indentComment(
e(n),s);t.push(r.trimStart())}}a(Ms,"addCommentBefore");ma.stringifyCollection=nd});var Se=v(ii=>{"use strict";var od=si(),ad=ei(),ld=bs(),ve=P(),Is=we(),cd=z();function Lt(s,e){let t=ve.isScalar(e)?e.value:e;for(let n of s)if(ve.isPair(n)&&(n.key===e||n.key===t||ve.isScalar(n.key)&&
n.key.value===t))return n}a(Lt,"findPair");var ni=class extends ld.Collection{static{a(this,"YAMLMap")}static get tagName(){return"tag:yaml.org,2002:map"}constructor(e){super(ve.MAP,e),this.items=[]}static from(e,t,n){
let{keepUndefined:i,replacer:r}=n,o=new this(e),l=a((c,u)=>{if(typeof r=="function")u=r.call(t,c,u);else if(Array.isArray(r)&&!r.includes(c))return;(u!==void 0||i)&&o.items.push(Is.createPair(c,u,n))},
"add");if(t instanceof Map)for(let[c,u]of t)l(c,u);else if(t&&typeof t=="object")for(let c of Object.keys(t))l(c,t[c]);return typeof e.sortMapEntries=="function"&&o.items.sort(e.sortMapEntries),o}add(e,t){
let n;ve.isPair(e)?n=e:!e||typeof e!="object"||!("key"in e)?n=new Is.Pair(e,e?.value):n=new Is.Pair(e.key,e.value);let i=Lt(this.items,n.key),r=this.schema?.sortMapEntries;if(i){if(!t)throw new Error(
`Key ${n.key} already set`);ve.isScalar(i.value)&&cd.isScalarValue(n.value)?i.value.value=n.value:i.value=n.value}else if(r){let o=this.items.findIndex(l=>r(n,l)<0);o===-1?this.items.push(n):this.items.
splice(o,0,n)}else this.items.push(n)}delete(e){let t=Lt(this.items,e);return t?this.items.splice(this.items.indexOf(t),1).length>0:!1}get(e,t){let i=Lt(this.items,e)?.value;return(!t&&ve.isScalar(i)?
i.value:i)??void 0}has(e){return!!Lt(this.items,e)}set(e,t){this.add(new Is.Pair(e,t),!0)}toJSON(e,t,n){let i=n?new n:t?.mapAsMap?new Map:{};t?.onCreate&&t.onCreate(i);for(let r of this.items)ad.addPairToJSMap(
t,i,r);return i}toString(e,t,n){if(!e)return JSON.stringify(this);for(let i of this.items)if(!ve.isPair(i))throw new Error(`Map items must all be pairs; found ${JSON.stringify(i)} instead`);return!e.allNullValues&&
this.hasAllNullValues(!1)&&(e=Object.assign({},e,{allNullValues:!0})),od.stringifyCollection(this,e,{blockItemPrefix:"",flowChars:{start:"{",end:"}"},itemIndent:e.indent||"",onChompKeep:n,onComment:t})}};
ii.YAMLMap=ni;ii.findPair=Lt});var Je=v(ga=>{"use strict";var ud=P(),ha=Se(),fd={collection:"map",default:!0,nodeClass:ha.YAMLMap,tag:"tag:yaml.org,2002:map",resolve(s,e){return ud.isMap(s)||e("Expected a mapping for this tag"),s},
createNode:a((s,e,t)=>ha.YAMLMap.from(s,e,t),"createNode")};ga.map=fd});var ke=v(ya=>{"use strict";var dd=St(),pd=si(),md=bs(),_s=P(),hd=z(),gd=he(),ri=class extends md.Collection{static{a(this,"YAMLSeq")}static get tagName(){return"tag:yaml.org,2002:seq"}constructor(e){super(
_s.SEQ,e),this.items=[]}add(e){this.items.push(e)}delete(e){let t=qs(e);return typeof t!="number"?!1:this.items.splice(t,1).length>0}get(e,t){let n=qs(e);if(typeof n!="number")return;let i=this.items[n];
return!t&&_s.isScalar(i)?i.value:i}has(e){let t=qs(e);return typeof t=="number"&&t<this.items.length}set(e,t){let n=qs(e);if(typeof n!="number")throw new Error(`Expected a valid index, not ${e}.`);let i=this.
items[n];_s.isScalar(i)&&hd.isScalarValue(t)?i.value=t:this.items[n]=t}toJSON(e,t){let n=[];t?.onCreate&&t.onCreate(n);let i=0;for(let r of this.items)n.push(gd.toJS(r,String(i++),t));return n}toString(e,t,n){
return e?pd.stringifyCollection(this,e,{blockItemPrefix:"- ",flowChars:{start:"[",end:"]"},itemIndent:(e.indent||"")+"  ",onChompKeep:n,onComment:t}):JSON.stringify(this)}static from(e,t,n){let{replacer:i}=n,
r=new this(e);if(t&&Symbol.iterator in Object(t)){let o=0;for(let l of t){if(typeof i=="function"){let c=t instanceof Set?l:String(o++);l=i.call(t,c,l)}r.items.push(dd.createNode(l,void 0,n))}}return r}};
function qs(s){let e=_s.isScalar(s)?s.value:s;return e&&typeof e=="string"&&(e=Number(e)),typeof e=="number"&&Number.isInteger(e)&&e>=0?e:null}a(qs,"asItemIndex");ya.YAMLSeq=ri});var Ve=v(wa=>{"use strict";var yd=P(),ba=ke(),bd={collection:"seq",default:!0,nodeClass:ba.YAMLSeq,tag:"tag:yaml.org,2002:seq",resolve(s,e){return yd.isSeq(s)||e("Expected a sequence for this tag"),s},
createNode:a((s,e,t)=>ba.YAMLSeq.from(s,e,t),"createNode")};wa.seq=bd});var Pt=v(va=>{"use strict";var wd=Et(),vd={identify:a(s=>typeof s=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:a(s=>s,"resolve"),stringify(s,e,t,n){return e=Object.assign({actualString:!0},
e),wd.stringifyString(s,e,t,n)}};va.string=vd});var xs=v(Oa=>{"use strict";var Sa=z(),ka={identify:a(s=>s==null,"identify"),createNode:a(()=>new Sa.Scalar(null),"createNode"),default:!0,tag:"tag:yaml.org,2002:null",test:/^(?:~|[Nn]ull|NULL)?$/,resolve:a(
()=>new Sa.Scalar(null),"resolve"),stringify:a(({source:s},e)=>typeof s=="string"&&ka.test.test(s)?s:e.options.nullStr,"stringify")};Oa.nullTag=ka});var oi=v(Ea=>{"use strict";var Sd=z(),Aa={identify:a(s=>typeof s=="boolean","identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,resolve:a(s=>new Sd.Scalar(s[0]===
"t"||s[0]==="T"),"resolve"),stringify({source:s,value:e},t){if(s&&Aa.test.test(s)){let n=s[0]==="t"||s[0]==="T";if(e===n)return s}return e?t.options.trueStr:t.options.falseStr}};Ea.boolTag=Aa});var He=v(Ta=>{"use strict";function kd({format:s,minFractionDigits:e,tag:t,value:n}){if(typeof n=="bigint")return String(n);let i=typeof n=="number"?n:Number(n);if(!isFinite(i))return isNaN(i)?".nan":
i<0?"-.inf":".inf";let r=Object.is(n,-0)?"-0":JSON.stringify(n);if(!s&&e&&(!t||t==="tag:yaml.org,2002:float")&&/^-?\d/.test(r)&&!r.includes("e")){let o=r.indexOf(".");o<0&&(o=r.length,r+=".");let l=e-
(r.length-o-1);for(;l-- >0;)r+="0"}return r}a(kd,"stringifyNumber");Ta.stringifyNumber=kd});var li=v(Ds=>{"use strict";var Od=z(),ai=He(),Ad={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:a(
s=>s.slice(-3).toLowerCase()==="nan"?NaN:s[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:ai.stringifyNumber},Ed={identify:a(s=>typeof s=="number","identify"),default:!0,
tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,resolve:a(s=>parseFloat(s),"resolve"),stringify(s){let e=Number(s.value);return isFinite(e)?e.toExponential():
ai.stringifyNumber(s)}},Td={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,resolve(s){let e=new Od.Scalar(parseFloat(s)),
t=s.indexOf(".");return t!==-1&&s[s.length-1]==="0"&&(e.minFractionDigits=s.length-t-1),e},stringify:ai.stringifyNumber};Ds.float=Td;Ds.floatExp=Ed;Ds.floatNaN=Ad});var ui=v(zs=>{"use strict";var Na=He(),Rs=a(s=>typeof s=="bigint"||Number.isInteger(s),"intIdentify"),ci=a((s,e,t,{intAsBigInt:n})=>n?BigInt(s):parseInt(s.substring(e),t),"intResolve");function La(s,e,t){
let{value:n}=s;return Rs(n)&&n>=0?t+n.toString(e):Na.stringifyNumber(s)}a(La,"intStringify");var Nd={identify:a(s=>Rs(s)&&s>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^0o[0-7]+$/,
resolve:a((s,e,t)=>ci(s,2,8,t),"resolve"),stringify:a(s=>La(s,8,"0o"),"stringify")},Ld={identify:Rs,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9]+$/,resolve:a((s,e,t)=>ci(s,0,10,t),"resolve"),
stringify:Na.stringifyNumber},Pd={identify:a(s=>Rs(s)&&s>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^0x[0-9a-fA-F]+$/,resolve:a((s,e,t)=>ci(s,2,16,t),"resolve"),stringify:a(
s=>La(s,16,"0x"),"stringify")};zs.int=Ld;zs.intHex=Pd;zs.intOct=Nd});var Ca=v(Pa=>{"use strict";var Cd=Je(),$d=xs(),Md=Ve(),Id=Pt(),qd=oi(),fi=li(),di=ui(),_d=[Cd.map,Md.seq,Id.string,$d.nullTag,qd.boolTag,di.intOct,di.int,di.intHex,fi.floatNaN,fi.floatExp,fi.float];Pa.
schema=_d});var Ia=v(Ma=>{"use strict";var xd=z(),Dd=Je(),Rd=Ve();function $a(s){return typeof s=="bigint"||Number.isInteger(s)}a($a,"intIdentify");var Bs=a(({value:s})=>JSON.stringify(s),"stringifyJSON"),zd=[{identify:a(
s=>typeof s=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:a(s=>s,"resolve"),stringify:Bs},{identify:a(s=>s==null,"identify"),createNode:a(()=>new xd.Scalar(null),"createNode"),default:!0,
tag:"tag:yaml.org,2002:null",test:/^null$/,resolve:a(()=>null,"resolve"),stringify:Bs},{identify:a(s=>typeof s=="boolean","identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^true$|^false$/,resolve:a(
s=>s==="true","resolve"),stringify:Bs},{identify:$a,default:!0,tag:"tag:yaml.org,2002:int",test:/^-?(?:0|[1-9][0-9]*)$/,resolve:a((s,e,{intAsBigInt:t})=>t?BigInt(s):parseInt(s,10),"resolve"),stringify:a(
({value:s})=>$a(s)?s.toString():JSON.stringify(s),"stringify")},{identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
resolve:a(s=>parseFloat(s),"resolve"),stringify:Bs}],Bd={default:!0,tag:"",test:/^/,resolve(s,e){return e(`Unresolved plain scalar ${JSON.stringify(s)}`),s}},jd=[Dd.map,Rd.seq].concat(zd,Bd);Ma.schema=
jd});var mi=v(qa=>{"use strict";var Ct=Qt("buffer"),pi=z(),Fd=Et(),Kd={identify:a(s=>s instanceof Uint8Array,"identify"),default:!1,tag:"tag:yaml.org,2002:binary",resolve(s,e){if(typeof Ct.Buffer=="functio\
n")return Ct.Buffer.from(s,"base64");if(typeof atob=="function"){let t=atob(s.replace(/[\n\r]/g,"")),n=new Uint8Array(t.length);for(let i=0;i<t.length;++i)n[i]=t.charCodeAt(i);return n}else return e("\
This environment does not support reading binary tags; either Buffer or atob is required"),s},stringify({comment:s,type:e,value:t},n,i,r){if(!t)return"";let o=t,l;if(typeof Ct.Buffer=="function")l=o instanceof
Ct.Buffer?o.toString("base64"):Ct.Buffer.from(o.buffer).toString("base64");else if(typeof btoa=="function"){let c="";for(let u=0;u<o.length;++u)c+=String.fromCharCode(o[u]);l=btoa(c)}else throw new Error(
"This environment does not support writing binary tags; either Buffer or btoa is required");if(e??(e=pi.Scalar.BLOCK_LITERAL),e!==pi.Scalar.QUOTE_DOUBLE){let c=Math.max(n.options.lineWidth-n.indent.length,
n.options.minContentWidth),u=Math.ceil(l.length/c),p=new Array(u);for(let f=0,d=0;f<u;++f,d+=c)p[f]=l.substr(d,c);l=p.join(e===pi.Scalar.BLOCK_LITERAL?`
`:" ")}return Fd.stringifyString({comment:s,type:e,value:l},n,i,r)}};qa.binary=Kd});var Ks=v(Fs=>{"use strict";var js=P(),hi=we(),Ud=z(),Gd=ke();function _a(s,e){if(js.isSeq(s))for(let t=0;t<s.items.length;++t){let n=s.items[t];if(!js.isPair(n)){if(js.isMap(n)){n.items.length>1&&e("E\
ach pair must have its own sequence indicator");let i=n.items[0]||new hi.Pair(new Ud.Scalar(null));if(n.commentBefore&&(i.key.commentBefore=i.key.commentBefore?`${n.commentBefore}
${i.key.commentBefore}`:n.commentBefore),n.comment){let r=i.value??i.key;r.comment=r.comment?`${n.comment}
${r.comment}`:n.comment}n=i}s.items[t]=js.isPair(n)?n:new hi.Pair(n)}}else e("Expected a sequence for this tag");return s}a(_a,"resolvePairs");function xa(s,e,t){let{replacer:n}=t,i=new Gd.YAMLSeq(s);
i.tag="tag:yaml.org,2002:pairs";let r=0;if(e&&Symbol.iterator in Object(e))for(let o of e){typeof n=="function"&&(o=n.call(e,String(r++),o));let l,c;if(Array.isArray(o))if(o.length===2)l=o[0],c=o[1];else
throw new TypeError(`Expected [key, value] tuple: ${o}`);else if(o&&o instanceof Object){let u=Object.keys(o);if(u.length===1)l=u[0],c=o[l];else throw new TypeError(`Expected tuple with one key, not ${u.
length} keys`)}else l=o;i.items.push(hi.createPair(l,c,t))}return i}a(xa,"createPairs");var Wd={collection:"seq",default:!1,tag:"tag:yaml.org,2002:pairs",resolve:_a,createNode:xa};Fs.createPairs=xa;Fs.
pairs=Wd;Fs.resolvePairs=_a});var bi=v(yi=>{"use strict";var Da=P(),gi=he(),$t=Se(),Yd=ke(),Ra=Ks(),Ie=class s extends Yd.YAMLSeq{static{a(this,"YAMLOMap")}constructor(){super(),this.add=$t.YAMLMap.prototype.add.bind(this),this.delete=
$t.YAMLMap.prototype.delete.bind(this),this.get=$t.YAMLMap.prototype.get.bind(this),this.has=$t.YAMLMap.prototype.has.bind(this),this.set=$t.YAMLMap.prototype.set.bind(this),this.tag=s.tag}toJSON(e,t){
if(!t)return super.toJSON(e);let n=new Map;t?.onCreate&&t.onCreate(n);for(let i of this.items){let r,o;if(Da.isPair(i)?(r=gi.toJS(i.key,"",t),o=gi.toJS(i.value,r,t)):r=gi.toJS(i,"",t),n.has(r))throw new Error(
"Ordered maps must not include duplicate keys");n.set(r,o)}return n}static from(e,t,n){let i=Ra.createPairs(e,t,n),r=new this;return r.items=i.items,r}};Ie.tag="tag:yaml.org,2002:omap";var Jd={collection:"\
seq",identify:a(s=>s instanceof Map,"identify"),nodeClass:Ie,default:!1,tag:"tag:yaml.org,2002:omap",resolve(s,e){let t=Ra.resolvePairs(s,e),n=[];for(let{key:i}of t.items)Da.isScalar(i)&&(n.includes(i.
value)?e(`Ordered maps must not include duplicate keys: ${i.value}`):n.push(i.value));return Object.assign(new Ie,t)},createNode:a((s,e,t)=>Ie.from(s,e,t),"createNode")};yi.YAMLOMap=Ie;yi.omap=Jd});var Ka=v(wi=>{"use strict";var za=z();function Ba({value:s,source:e},t){return e&&(s?ja:Fa).test.test(e)?e:s?t.options.trueStr:t.options.falseStr}a(Ba,"boolStringify");var ja={identify:a(s=>s===!0,"id\
entify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,resolve:a(()=>new za.Scalar(!0),"resolve"),stringify:Ba},Fa={identify:a(s=>s===!1,"identify"),default:!0,
tag:"tag:yaml.org,2002:bool",test:/^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,resolve:a(()=>new za.Scalar(!1),"resolve"),stringify:Ba};wi.falseTag=Fa;wi.trueTag=ja});var Ua=v(Us=>{"use strict";var Vd=z(),vi=He(),Hd={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:a(
s=>s.slice(-3).toLowerCase()==="nan"?NaN:s[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:vi.stringifyNumber},Qd={identify:a(s=>typeof s=="number","identify"),default:!0,
tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,resolve:a(s=>parseFloat(s.replace(/_/g,"")),"resolve"),stringify(s){let e=Number(s.value);return isFinite(
e)?e.toExponential():vi.stringifyNumber(s)}},Zd={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,resolve(s){let e=new Vd.
Scalar(parseFloat(s.replace(/_/g,""))),t=s.indexOf(".");if(t!==-1){let n=s.substring(t+1).replace(/_/g,"");n[n.length-1]==="0"&&(e.minFractionDigits=n.length)}return e},stringify:vi.stringifyNumber};Us.
float=Zd;Us.floatExp=Qd;Us.floatNaN=Hd});var Wa=v(It=>{"use strict";var Ga=He(),Mt=a(s=>typeof s=="bigint"||Number.isInteger(s),"intIdentify");function Gs(s,e,t,{intAsBigInt:n}){let i=s[0];if((i==="-"||i==="+")&&(e+=1),s=s.substring(e).replace(
/_/g,""),n){switch(t){case 2:s=`0b${s}`;break;case 8:s=`0o${s}`;break;case 16:s=`0x${s}`;break}let o=BigInt(s);return i==="-"?BigInt(-1)*o:o}let r=parseInt(s,t);return i==="-"?-1*r:r}a(Gs,"intResolve");
function Si(s,e,t){let{value:n}=s;if(Mt(n)){let i=n.toString(e);return n<0?"-"+t+i.substr(1):t+i}return Ga.stringifyNumber(s)}a(Si,"intStringify");var Xd={identify:Mt,default:!0,tag:"tag:yaml.org,2002\
:int",format:"BIN",test:/^[-+]?0b[0-1_]+$/,resolve:a((s,e,t)=>Gs(s,2,2,t),"resolve"),stringify:a(s=>Si(s,2,"0b"),"stringify")},ep={identify:Mt,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^[-+]?0[0-7_]+$/,
resolve:a((s,e,t)=>Gs(s,1,8,t),"resolve"),stringify:a(s=>Si(s,8,"0"),"stringify")},tp={identify:Mt,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9][0-9_]*$/,resolve:a((s,e,t)=>Gs(s,0,10,t),"re\
solve"),stringify:Ga.stringifyNumber},sp={identify:Mt,default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^[-+]?0x[0-9a-fA-F_]+$/,resolve:a((s,e,t)=>Gs(s,2,16,t),"resolve"),stringify:a(s=>Si(s,16,
"0x"),"stringify")};It.int=tp;It.intBin=Xd;It.intHex=sp;It.intOct=ep});var Oi=v(ki=>{"use strict";var Js=P(),Ws=we(),Ys=Se(),qe=class s extends Ys.YAMLMap{static{a(this,"YAMLSet")}constructor(e){super(e),this.tag=s.tag}add(e){let t;Js.isPair(e)?t=e:e&&typeof e=="object"&&
"key"in e&&"value"in e&&e.value===null?t=new Ws.Pair(e.key,null):t=new Ws.Pair(e,null),Ys.findPair(this.items,t.key)||this.items.push(t)}get(e,t){let n=Ys.findPair(this.items,e);return!t&&Js.isPair(n)?
Js.isScalar(n.key)?n.key.value:n.key:n}set(e,t){if(typeof t!="boolean")throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof t}`);let n=Ys.findPair(this.items,e);n&&!t?
this.items.splice(this.items.indexOf(n),1):!n&&t&&this.items.push(new Ws.Pair(e))}toJSON(e,t){return super.toJSON(e,t,Set)}toString(e,t,n){if(!e)return JSON.stringify(this);if(this.hasAllNullValues(!0))
return super.toString(Object.assign({},e,{allNullValues:!0}),t,n);throw new Error("Set items must all have null values")}static from(e,t,n){let{replacer:i}=n,r=new this(e);if(t&&Symbol.iterator in Object(
t))for(let o of t)typeof i=="function"&&(o=i.call(t,o,o)),r.items.push(Ws.createPair(o,null,n));return r}};qe.tag="tag:yaml.org,2002:set";var np={collection:"map",identify:a(s=>s instanceof Set,"ident\
ify"),nodeClass:qe,default:!1,tag:"tag:yaml.org,2002:set",createNode:a((s,e,t)=>qe.from(s,e,t),"createNode"),resolve(s,e){if(Js.isMap(s)){if(s.hasAllNullValues(!0))return Object.assign(new qe,s);e("Se\
t items must all have null values")}else e("Expected a mapping for this tag");return s}};ki.YAMLSet=qe;ki.set=np});var Ei=v(Vs=>{"use strict";var ip=He();function Ai(s,e){let t=s[0],n=t==="-"||t==="+"?s.substring(1):s,i=a(o=>e?BigInt(o):Number(o),"num"),r=n.replace(/_/g,"").split(":").reduce((o,l)=>o*i(60)+i(l),i(
0));return t==="-"?i(-1)*r:r}a(Ai,"parseSexagesimal");function Ya(s){let{value:e}=s,t=a(o=>o,"num");if(typeof e=="bigint")t=a(o=>BigInt(o),"num");else if(isNaN(e)||!isFinite(e))return ip.stringifyNumber(
s);let n="";e<0&&(n="-",e*=t(-1));let i=t(60),r=[e%i];return e<60?r.unshift(0):(e=(e-r[0])/i,r.unshift(e%i),e>=60&&(e=(e-r[0])/i,r.unshift(e))),n+r.map(o=>String(o).padStart(2,"0")).join(":").replace(
/000000\d*$/,"")}a(Ya,"stringifySexagesimal");var rp={identify:a(s=>typeof s=="bigint"||Number.isInteger(s),"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
resolve:a((s,e,{intAsBigInt:t})=>Ai(s,t),"resolve"),stringify:Ya},op={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
resolve:a(s=>Ai(s,!1),"resolve"),stringify:Ya},Ja={identify:a(s=>s instanceof Date,"identify"),default:!0,tag:"tag:yaml.org,2002:timestamp",test:RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|\
[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),resolve(s){let e=s.match(Ja.test);if(!e)throw new Error("!!timestamp expects a date, starti\
ng with yyyy-mm-dd");let[,t,n,i,r,o,l]=e.map(Number),c=e[7]?Number((e[7]+"00").substr(1,3)):0,u=Date.UTC(t,n-1,i,r||0,o||0,l||0,c),p=e[8];if(p&&p!=="Z"){let f=Ai(p,!1);Math.abs(f)<30&&(f*=60),u-=6e4*f}
return new Date(u)},stringify:a(({value:s})=>s?.toISOString().replace(/(T00:00:00)?\.000Z$/,"")??"","stringify")};Vs.floatTime=op;Vs.intTime=rp;Vs.timestamp=Ja});var Qa=v(Ha=>{"use strict";var ap=Je(),lp=xs(),cp=Ve(),up=Pt(),fp=mi(),Va=Ka(),Ti=Ua(),Hs=Wa(),dp=Ls(),pp=bi(),mp=Ks(),hp=Oi(),Ni=Ei(),gp=[ap.map,cp.seq,up.string,lp.nullTag,Va.trueTag,Va.falseTag,Hs.
intBin,Hs.intOct,Hs.int,Hs.intHex,Ti.floatNaN,Ti.floatExp,Ti.float,fp.binary,dp.merge,pp.omap,mp.pairs,hp.set,Ni.intTime,Ni.floatTime,Ni.timestamp];Ha.schema=gp});var al=v(Ci=>{"use strict";var tl=Je(),yp=xs(),sl=Ve(),bp=Pt(),wp=oi(),Li=li(),Pi=ui(),vp=Ca(),Sp=Ia(),nl=mi(),qt=Ls(),il=bi(),rl=Ks(),Za=Qa(),ol=Oi(),Qs=Ei(),Xa=new Map([["core",vp.schema],["failsafe",
[tl.map,sl.seq,bp.string]],["json",Sp.schema],["yaml11",Za.schema],["yaml-1.1",Za.schema]]),el={binary:nl.binary,bool:wp.boolTag,float:Li.float,floatExp:Li.floatExp,floatNaN:Li.floatNaN,floatTime:Qs.floatTime,
int:Pi.int,intHex:Pi.intHex,intOct:Pi.intOct,intTime:Qs.intTime,map:tl.map,merge:qt.merge,null:yp.nullTag,omap:il.omap,pairs:rl.pairs,seq:sl.seq,set:ol.set,timestamp:Qs.timestamp},kp={"tag:yaml.org,20\
02:binary":nl.binary,"tag:yaml.org,2002:merge":qt.merge,"tag:yaml.org,2002:omap":il.omap,"tag:yaml.org,2002:pairs":rl.pairs,"tag:yaml.org,2002:set":ol.set,"tag:yaml.org,2002:timestamp":Qs.timestamp};function Op(s,e,t){
let n=Xa.get(e);if(n&&!s)return t&&!n.includes(qt.merge)?n.concat(qt.merge):n.slice();let i=n;if(!i)if(Array.isArray(s))i=[];else{let r=Array.from(Xa.keys()).filter(o=>o!=="yaml11").map(o=>JSON.stringify(
o)).join(", ");throw new Error(`Unknown schema "${e}"; use one of ${r} or define customTags array`)}if(Array.isArray(s))for(let r of s)i=i.concat(r);else typeof s=="function"&&(i=s(i.slice()));return t&&
(i=i.concat(qt.merge)),i.reduce((r,o)=>{let l=typeof o=="string"?el[o]:o;if(!l){let c=JSON.stringify(o),u=Object.keys(el).map(p=>JSON.stringify(p)).join(", ");throw new Error(`Unknown custom tag ${c};\
 use one of ${u}`)}return r.includes(l)||r.push(l),r},[])}a(Op,"getTags");Ci.coreKnownTags=kp;Ci.getTags=Op});var Ii=v(ll=>{"use strict";var $i=P(),Ap=Je(),Ep=Ve(),Tp=Pt(),Zs=al(),Np=a((s,e)=>s.key<e.key?-1:s.key>e.key?1:0,"sortMapEntriesByKey"),Mi=class s{static{a(this,"Schema")}constructor({compat:e,customTags:t,
merge:n,resolveKnownTags:i,schema:r,sortMapEntries:o,toStringDefaults:l}){this.compat=Array.isArray(e)?Zs.getTags(e,"compat"):e?Zs.getTags(null,e):null,this.name=typeof r=="string"&&r||"core",this.knownTags=
i?Zs.coreKnownTags:{},this.tags=Zs.getTags(t,this.name,n),this.toStringOptions=l??null,Object.defineProperty(this,$i.MAP,{value:Ap.map}),Object.defineProperty(this,$i.SCALAR,{value:Tp.string}),Object.
defineProperty(this,$i.SEQ,{value:Ep.seq}),this.sortMapEntries=typeof o=="function"?o:o===!0?Np:null}clone(){let e=Object.create(s.prototype,Object.getOwnPropertyDescriptors(this));return e.tags=this.
tags.slice(),e}};ll.Schema=Mi});var ul=v(cl=>{"use strict";var Lp=P(),qi=Tt(),_t=kt();function Pp(s,e){let t=[],n=e.directives===!0;if(e.directives!==!1&&s.directives){let c=s.directives.toString(s);c?(t.push(c),n=!0):s.directives.docStart&&
(n=!0)}n&&t.push("---");let i=qi.createStringifyContext(s,e),{commentString:r}=i.options;if(s.commentBefore){t.length!==1&&t.unshift("");let c=r(s.commentBefore);t.unshift(_t.indentComment(c,""))}let o=!1,
l=null;if(s.contents){if(Lp.isNode(s.contents)){if(s.contents.spaceBefore&&n&&t.push(""),s.contents.commentBefore){let p=r(s.contents.commentBefore);t.push(_t.indentComment(p,""))}i.forceBlockIndent=!!s.
comment,l=s.contents.comment}let c=l?void 0:()=>o=!0,u=qi.stringify(s.contents,i,()=>l=null,c);l&&(u+=_t.lineComment(u,"",r(l))),(u[0]==="|"||u[0]===">")&&t[t.length-1]==="---"?t[t.length-1]=`--- ${u}`:
t.push(u)}else t.push(qi.stringify(s.contents,i));if(s.directives?.docEnd)if(s.comment){let c=r(s.comment);c.includes(`
`)?(t.push("..."),t.push(_t.indentComment(c,""))):t.push(`... ${c}`)}else t.push("...");else{let c=s.comment;c&&o&&(c=c.replace(/^\n+/,"")),c&&((!o||l)&&t[t.length-1]!==""&&t.push(""),t.push(_t.indentComment(
r(c),"")))}return t.join(`
`)+`
`}a(Pp,"stringifyDocument");cl.stringifyDocument=Pp});var xt=v(fl=>{"use strict";var Cp=vt(),Qe=bs(),Q=P(),$p=we(),Mp=he(),Ip=Ii(),qp=ul(),_i=ms(),_p=zn(),xp=St(),xi=Rn(),Di=class s{static{a(this,"Document")}constructor(e,t,n){this.commentBefore=null,this.
comment=null,this.errors=[],this.warnings=[],Object.defineProperty(this,Q.NODE_TYPE,{value:Q.DOC});let i=null;typeof t=="function"||Array.isArray(t)?i=t:n===void 0&&t&&(n=t,t=void 0);let r=Object.assign(
{intAsBigInt:!1,keepSourceTokens:!1,logLevel:"warn",prettyErrors:!0,strict:!0,stringKeys:!1,uniqueKeys:!0,version:"1.2"},n);this.options=r;let{version:o}=r;n?._directives?(this.directives=n._directives.
atDocument(),this.directives.yaml.explicit&&(o=this.directives.yaml.version)):this.directives=new xi.Directives({version:o}),this.setSchema(o,n),this.contents=e===void 0?null:this.createNode(e,i,n)}clone(){
let e=Object.create(s.prototype,{[Q.NODE_TYPE]:{value:Q.DOC}});return e.commentBefore=this.commentBefore,e.comment=this.comment,e.errors=this.errors.slice(),e.warnings=this.warnings.slice(),e.options=
Object.assign({},this.options),this.directives&&(e.directives=this.directives.clone()),e.schema=this.schema.clone(),e.contents=Q.isNode(this.contents)?this.contents.clone(e.schema):this.contents,this.
range&&(e.range=this.range.slice()),e}add(e){Ze(this.contents)&&this.contents.add(e)}addIn(e,t){Ze(this.contents)&&this.contents.addIn(e,t)}createAlias(e,t){if(!e.anchor){let n=_i.anchorNames(this);e.
anchor=!t||n.has(t)?_i.findNewAnchor(t||"a",n):t}return new Cp.Alias(e.anchor)}createNode(e,t,n){let i;if(typeof t=="function")e=t.call({"":e},"",e),i=t;else if(Array.isArray(t)){let g=a(w=>typeof w==
"number"||w instanceof String||w instanceof Number,"keyToStr"),b=t.filter(g).map(String);b.length>0&&(t=t.concat(b)),i=t}else n===void 0&&t&&(n=t,t=void 0);let{aliasDuplicateObjects:r,anchorPrefix:o,flow:l,
keepUndefined:c,onTagObj:u,tag:p}=n??{},{onAnchor:f,setAnchors:d,sourceObjects:h}=_i.createNodeAnchors(this,o||"a"),y={aliasDuplicateObjects:r??!0,keepUndefined:c??!1,onAnchor:f,onTagObj:u,replacer:i,
schema:this.schema,sourceObjects:h},m=xp.createNode(e,p,y);return l&&Q.isCollection(m)&&(m.flow=!0),d(),m}createPair(e,t,n={}){let i=this.createNode(e,null,n),r=this.createNode(t,null,n);return new $p.
Pair(i,r)}delete(e){return Ze(this.contents)?this.contents.delete(e):!1}deleteIn(e){return Qe.isEmptyPath(e)?this.contents==null?!1:(this.contents=null,!0):Ze(this.contents)?this.contents.deleteIn(e):
!1}get(e,t){return Q.isCollection(this.contents)?this.contents.get(e,t):void 0}getIn(e,t){return Qe.isEmptyPath(e)?!t&&Q.isScalar(this.contents)?this.contents.value:this.contents:Q.isCollection(this.contents)?
this.contents.getIn(e,t):void 0}has(e){return Q.isCollection(this.contents)?this.contents.has(e):!1}hasIn(e){return Qe.isEmptyPath(e)?this.contents!==void 0:Q.isCollection(this.contents)?this.contents.
hasIn(e):!1}set(e,t){this.contents==null?this.contents=Qe.collectionFromPath(this.schema,[e],t):Ze(this.contents)&&this.contents.set(e,t)}setIn(e,t){Qe.isEmptyPath(e)?this.contents=t:this.contents==null?
this.contents=Qe.collectionFromPath(this.schema,Array.from(e),t):Ze(this.contents)&&this.contents.setIn(e,t)}setSchema(e,t={}){typeof e=="number"&&(e=String(e));let n;switch(e){case"1.1":this.directives?
this.directives.yaml.version="1.1":this.directives=new xi.Directives({version:"1.1"}),n={resolveKnownTags:!1,schema:"yaml-1.1"};break;case"1.2":case"next":this.directives?this.directives.yaml.version=
e:this.directives=new xi.Directives({version:e}),n={resolveKnownTags:!0,schema:"core"};break;case null:this.directives&&delete this.directives,n=null;break;default:{let i=JSON.stringify(e);throw new Error(
`Expected '1.1', '1.2' or null as first argument, but found: ${i}`)}}if(t.schema instanceof Object)this.schema=t.schema;else if(n)this.schema=new Ip.Schema(Object.assign(n,t));else throw new Error("Wi\
th a null YAML version, the { schema: Schema } option is required")}toJS({json:e,jsonArg:t,mapAsMap:n,maxAliasCount:i,onAnchor:r,reviver:o}={}){let l={anchors:new Map,doc:this,keep:!e,mapAsMap:n===!0,
mapKeyWarned:!1,maxAliasCount:typeof i=="number"?i:100},c=Mp.toJS(this.contents,t??"",l);if(typeof r=="function")for(let{count:u,res:p}of l.anchors.values())r(p,u);return typeof o=="function"?_p.applyReviver(
o,{"":c},"",c):c}toJSON(e,t){return this.toJS({json:!0,jsonArg:e,mapAsMap:!1,onAnchor:t})}toString(e={}){if(this.errors.length>0)throw new Error("Document with errors cannot be stringified");if("inden\
t"in e&&(!Number.isInteger(e.indent)||Number(e.indent)<=0)){let t=JSON.stringify(e.indent);throw new Error(`"indent" option must be a positive integer, not ${t}`)}return qp.stringifyDocument(this,e)}};
function Ze(s){if(Q.isCollection(s))return!0;throw new Error("Expected a YAML collection as document contents")}a(Ze,"assertCollection");fl.Document=Di});var zt=v(Rt=>{"use strict";var Dt=class extends Error{static{a(this,"YAMLError")}constructor(e,t,n,i){super(),this.name=e,this.code=n,this.message=i,this.pos=t}},Ri=class extends Dt{static{a(this,"YAM\
LParseError")}constructor(e,t,n){super("YAMLParseError",e,t,n)}},zi=class extends Dt{static{a(this,"YAMLWarning")}constructor(e,t,n){super("YAMLWarning",e,t,n)}},Dp=a((s,e)=>t=>{if(t.pos[0]===-1)return;
t.linePos=t.pos.map(l=>e.linePos(l));let{line:n,col:i}=t.linePos[0];t.message+=` at line ${n}, column ${i}`;let r=i-1,o=s.substring(e.lineStarts[n-1],e.lineStarts[n]).replace(/[\n\r]+$/,"");if(r>=60&&
o.length>80){let l=Math.min(r-39,o.length-79);o="\u2026"+o.substring(l),r-=l-1}if(o.length>80&&(o=o.substring(0,79)+"\u2026"),n>1&&/^ *$/.test(o.substring(0,r))){let l=s.substring(e.lineStarts[n-2],e.
lineStarts[n-1]);l.length>80&&(l=l.substring(0,79)+`\u2026
`),o=l+o}if(/[^ ]/.test(o)){let l=1,c=t.linePos[1];c?.line===n&&c.col>i&&(l=Math.max(1,Math.min(c.col-i,80-r)));let u=" ".repeat(r)+"^".repeat(l);t.message+=`:

${o}
${u}
`}},"prettifyError");Rt.YAMLError=Dt;Rt.YAMLParseError=Ri;Rt.YAMLWarning=zi;Rt.prettifyError=Dp});var Bt=v(dl=>{"use strict";function Rp(s,{flow:e,indicator:t,next:n,offset:i,onError:r,parentIndent:o,startOnNewline:l}){let c=!1,u=l,p=l,f="",d="",h=!1,y=!1,m=null,g=null,b=null,w=null,O=null,k=null,
A=null;for(let S of s)switch(y&&(S.type!=="space"&&S.type!=="newline"&&S.type!=="comma"&&r(S.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space"),y=!1),m&&(u&&
S.type!=="comment"&&S.type!=="newline"&&r(m,"TAB_AS_INDENT","Tabs are not allowed as indentation"),m=null),S.type){case"space":!e&&(t!=="doc-start"||n?.type!=="flow-collection")&&S.source.includes("	")&&
(m=S),p=!0;break;case"comment":{p||r(S,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");let I=S.source.substring(1)||" ";f?f+=d+I:f=I,d="",u=!1;break}case"newli\
ne":u?f?f+=S.source:(!k||t!=="seq-item-ind")&&(c=!0):d+=S.source,u=!0,h=!0,(g||b)&&(w=S),p=!0;break;case"anchor":g&&r(S,"MULTIPLE_ANCHORS","A node can have at most one anchor"),S.source.endsWith(":")&&
r(S.offset+S.source.length-1,"BAD_ALIAS","Anchor ending in : is ambiguous",!0),g=S,A??(A=S.offset),u=!1,p=!1,y=!0;break;case"tag":{b&&r(S,"MULTIPLE_TAGS","A node can have at most one tag"),b=S,A??(A=S.
offset),u=!1,p=!1,y=!0;break}case t:(g||b)&&r(S,"BAD_PROP_ORDER",`Anchors and tags must be after the ${S.source} indicator`),k&&r(S,"UNEXPECTED_TOKEN",`Unexpected ${S.source} in ${e??"collection"}`),k=
S,u=t==="seq-item-ind"||t==="explicit-key-ind",p=!1;break;case"comma":if(e){O&&r(S,"UNEXPECTED_TOKEN",`Unexpected , in ${e}`),O=S,u=!1,p=!1;break}default:r(S,"UNEXPECTED_TOKEN",`Unexpected ${S.type} t\
oken`),u=!1,p=!1}let T=s[s.length-1],L=T?T.offset+T.source.length:i;return y&&n&&n.type!=="space"&&n.type!=="newline"&&n.type!=="comma"&&(n.type!=="scalar"||n.source!=="")&&r(n.offset,"MISSING_CHAR","\
Tags and anchors must be separated from the next token by white space"),m&&(u&&m.indent<=o||n?.type==="block-map"||n?.type==="block-seq")&&r(m,"TAB_AS_INDENT","Tabs are not allowed as indentation"),{comma:O,
found:k,spaceBefore:c,comment:f,hasNewline:h,anchor:g,tag:b,newlineAfterProp:w,end:L,start:A??L}}a(Rp,"resolveProps");dl.resolveProps=Rp});var Xs=v(pl=>{"use strict";function Bi(s){if(!s)return null;switch(s.type){case"alias":case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":if(s.source.includes(`
`))return!0;if(s.end){for(let e of s.end)if(e.type==="newline")return!0}return!1;case"flow-collection":for(let e of s.items){for(let t of e.start)if(t.type==="newline")return!0;if(e.sep){for(let t of e.
sep)if(t.type==="newline")return!0}if(Bi(e.key)||Bi(e.value))return!0}return!1;default:return!0}}a(Bi,"containsNewline");pl.containsNewline=Bi});var ji=v(ml=>{"use strict";var zp=Xs();function Bp(s,e,t){if(e?.type==="flow-collection"){let n=e.end[0];n.indent===s&&(n.source==="]"||n.source==="}")&&zp.containsNewline(e)&&t(n,"BAD_INDENT","Flow e\
nd indicator should be more indented than parent",!0)}}a(Bp,"flowIndentCheck");ml.flowIndentCheck=Bp});var Fi=v(gl=>{"use strict";var hl=P();function jp(s,e,t){let{uniqueKeys:n}=s.options;if(n===!1)return!1;let i=typeof n=="function"?n:(r,o)=>r===o||hl.isScalar(r)&&hl.isScalar(o)&&r.value===o.value;return e.
some(r=>i(r.key,t))}a(jp,"mapIncludes");gl.mapIncludes=jp});var kl=v(Sl=>{"use strict";var yl=we(),Fp=Se(),bl=Bt(),Kp=Xs(),wl=ji(),Up=Fi(),vl="All mapping items must start at the same column";function Gp({composeNode:s,composeEmptyNode:e},t,n,i,r){let o=r?.nodeClass??
Fp.YAMLMap,l=new o(t.schema);t.atRoot&&(t.atRoot=!1);let c=n.offset,u=null;for(let p of n.items){let{start:f,key:d,sep:h,value:y}=p,m=bl.resolveProps(f,{indicator:"explicit-key-ind",next:d??h?.[0],offset:c,
onError:i,parentIndent:n.indent,startOnNewline:!0}),g=!m.found;if(g){if(d&&(d.type==="block-seq"?i(c,"BLOCK_AS_IMPLICIT_KEY","A block sequence may not be used as an implicit map key"):"indent"in d&&d.
indent!==n.indent&&i(c,"BAD_INDENT",vl)),!m.anchor&&!m.tag&&!h){u=m.end,m.comment&&(l.comment?l.comment+=`
`+m.comment:l.comment=m.comment);continue}(m.newlineAfterProp||Kp.containsNewline(d))&&i(d??f[f.length-1],"MULTILINE_IMPLICIT_KEY","Implicit keys need to be on a single line")}else m.found?.indent!==n.
indent&&i(c,"BAD_INDENT",vl);t.atKey=!0;let b=m.end,w=d?s(t,d,m,i):e(t,b,f,null,m,i);t.schema.compat&&wl.flowIndentCheck(n.indent,d,i),t.atKey=!1,Up.mapIncludes(t,l.items,w)&&i(b,"DUPLICATE_KEY","Map \
keys must be unique");let O=bl.resolveProps(h??[],{indicator:"map-value-ind",next:y,offset:w.range[2],onError:i,parentIndent:n.indent,startOnNewline:!d||d.type==="block-scalar"});if(c=O.end,O.found){g&&
(y?.type==="block-map"&&!O.hasNewline&&i(c,"BLOCK_AS_IMPLICIT_KEY","Nested mappings are not allowed in compact mappings"),t.options.strict&&m.start<O.found.offset-1024&&i(w.range,"KEY_OVER_1024_CHARS",
"The : indicator must be at most 1024 chars after the start of an implicit block mapping key"));let k=y?s(t,y,O,i):e(t,c,h,null,O,i);t.schema.compat&&wl.flowIndentCheck(n.indent,y,i),c=k.range[2];let A=new yl.
Pair(w,k);t.options.keepSourceTokens&&(A.srcToken=p),l.items.push(A)}else{g&&i(w.range,"MISSING_CHAR","Implicit map keys need to be followed by map values"),O.comment&&(w.comment?w.comment+=`
`+O.comment:w.comment=O.comment);let k=new yl.Pair(w);t.options.keepSourceTokens&&(k.srcToken=p),l.items.push(k)}}return u&&u<c&&i(u,"IMPOSSIBLE","Map comment with trailing content"),l.range=[n.offset,
c,u??c],l}a(Gp,"resolveBlockMap");Sl.resolveBlockMap=Gp});var Al=v(Ol=>{"use strict";var Wp=ke(),Yp=Bt(),Jp=ji();function Vp({composeNode:s,composeEmptyNode:e},t,n,i,r){let o=r?.nodeClass??Wp.YAMLSeq,l=new o(t.schema);t.atRoot&&(t.atRoot=!1),t.atKey&&(t.atKey=
!1);let c=n.offset,u=null;for(let{start:p,value:f}of n.items){let d=Yp.resolveProps(p,{indicator:"seq-item-ind",next:f,offset:c,onError:i,parentIndent:n.indent,startOnNewline:!0});if(!d.found)if(d.anchor||
d.tag||f)f?.type==="block-seq"?i(d.end,"BAD_INDENT","All sequence items must start at the same column"):i(c,"MISSING_CHAR","Sequence item without - indicator");else{u=d.end,d.comment&&(l.comment=d.comment);
continue}let h=f?s(t,f,d,i):e(t,d.end,p,null,d,i);t.schema.compat&&Jp.flowIndentCheck(n.indent,f,i),c=h.range[2],l.items.push(h)}return l.range=[n.offset,c,u??c],l}a(Vp,"resolveBlockSeq");Ol.resolveBlockSeq=
Vp});var Xe=v(El=>{"use strict";function Hp(s,e,t,n){let i="";if(s){let r=!1,o="";for(let l of s){let{source:c,type:u}=l;switch(u){case"space":r=!0;break;case"comment":{t&&!r&&n(l,"MISSING_CHAR","Comments \
must be separated from other tokens by white space characters");let p=c.substring(1)||" ";i?i+=o+p:i=p,o="";break}case"newline":i&&(o+=c),r=!0;break;default:n(l,"UNEXPECTED_TOKEN",`Unexpected ${u} at \
node end`)}e+=c.length}}return{comment:i,offset:e}}a(Hp,"resolveEnd");El.resolveEnd=Hp});var Pl=v(Ll=>{"use strict";var Qp=P(),Zp=we(),Tl=Se(),Xp=ke(),em=Xe(),Nl=Bt(),tm=Xs(),sm=Fi(),Ki="Block collections are not allowed within flow collections",Ui=a(s=>s&&(s.type==="block-map"||s.type===
"block-seq"),"isBlock");function nm({composeNode:s,composeEmptyNode:e},t,n,i,r){let o=n.start.source==="{",l=o?"flow map":"flow sequence",c=r?.nodeClass??(o?Tl.YAMLMap:Xp.YAMLSeq),u=new c(t.schema);u.
flow=!0;let p=t.atRoot;p&&(t.atRoot=!1),t.atKey&&(t.atKey=!1);let f=n.offset+n.start.source.length;for(let g=0;g<n.items.length;++g){let b=n.items[g],{start:w,key:O,sep:k,value:A}=b,T=Nl.resolveProps(
w,{flow:l,indicator:"explicit-key-ind",next:O??k?.[0],offset:f,onError:i,parentIndent:n.indent,startOnNewline:!1});if(!T.found){if(!T.anchor&&!T.tag&&!k&&!A){g===0&&T.comma?i(T.comma,"UNEXPECTED_TOKEN",
`Unexpected , in ${l}`):g<n.items.length-1&&i(T.start,"UNEXPECTED_TOKEN",`Unexpected empty item in ${l}`),T.comment&&(u.comment?u.comment+=`
`+T.comment:u.comment=T.comment),f=T.end;continue}!o&&t.options.strict&&tm.containsNewline(O)&&i(O,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line")}if(g===0)
T.comma&&i(T.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${l}`);else if(T.comma||i(T.start,"MISSING_CHAR",`Missing , between ${l} items`),T.comment){let L="";e:for(let S of w)switch(S.type){case"comma":case"\
space":break;case"comment":L=S.source.substring(1);break e;default:break e}if(L){let S=u.items[u.items.length-1];Qp.isPair(S)&&(S=S.value??S.key),S.comment?S.comment+=`
`+L:S.comment=L,T.comment=T.comment.substring(L.length+1)}}if(!o&&!k&&!T.found){let L=A?s(t,A,T,i):e(t,T.end,k,null,T,i);u.items.push(L),f=L.range[2],Ui(A)&&i(L.range,"BLOCK_IN_FLOW",Ki)}else{t.atKey=
!0;let L=T.end,S=O?s(t,O,T,i):e(t,L,w,null,T,i);Ui(O)&&i(S.range,"BLOCK_IN_FLOW",Ki),t.atKey=!1;let I=Nl.resolveProps(k??[],{flow:l,indicator:"map-value-ind",next:A,offset:S.range[2],onError:i,parentIndent:n.
indent,startOnNewline:!1});if(I.found){if(!o&&!T.found&&t.options.strict){if(k)for(let B of k){if(B===I.found)break;if(B.type==="newline"){i(B,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence \
pairs need to be on a single line");break}}T.start<I.found.offset-1024&&i(I.found,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit flow sequence key")}}else
A&&("source"in A&&A.source?.[0]===":"?i(A,"MISSING_CHAR",`Missing space after : in ${l}`):i(I.start,"MISSING_CHAR",`Missing , or : between ${l} items`));let H=A?s(t,A,I,i):I.found?e(t,I.end,k,null,I,i):
null;H?Ui(A)&&i(H.range,"BLOCK_IN_FLOW",Ki):I.comment&&(S.comment?S.comment+=`
`+I.comment:S.comment=I.comment);let Re=new Zp.Pair(S,H);if(t.options.keepSourceTokens&&(Re.srcToken=b),o){let B=u;sm.mapIncludes(t,B.items,S)&&i(L,"DUPLICATE_KEY","Map keys must be unique"),B.items.push(
Re)}else{let B=new Tl.YAMLMap(t.schema);B.flow=!0,B.items.push(Re);let Wr=(H??S).range;B.range=[S.range[0],Wr[1],Wr[2]],u.items.push(B)}f=H?H.range[2]:I.end}}let d=o?"}":"]",[h,...y]=n.end,m=f;if(h?.source===
d)m=h.offset+h.source.length;else{let g=l[0].toUpperCase()+l.substring(1),b=p?`${g} must end with a ${d}`:`${g} in block collection must be sufficiently indented and end with a ${d}`;i(f,p?"MISSING_CH\
AR":"BAD_INDENT",b),h&&h.source.length!==1&&y.unshift(h)}if(y.length>0){let g=em.resolveEnd(y,m,t.options.strict,i);g.comment&&(u.comment?u.comment+=`
`+g.comment:u.comment=g.comment),u.range=[n.offset,m,g.offset]}else u.range=[n.offset,m,m];return u}a(nm,"resolveFlowCollection");Ll.resolveFlowCollection=nm});var $l=v(Cl=>{"use strict";var im=P(),rm=z(),om=Se(),am=ke(),lm=kl(),cm=Al(),um=Pl();function Gi(s,e,t,n,i,r){let o=t.type==="block-map"?lm.resolveBlockMap(s,e,t,n,r):t.type==="block-seq"?cm.resolveBlockSeq(
s,e,t,n,r):um.resolveFlowCollection(s,e,t,n,r),l=o.constructor;return i==="!"||i===l.tagName?(o.tag=l.tagName,o):(i&&(o.tag=i),o)}a(Gi,"resolveCollection");function fm(s,e,t,n,i){let r=n.tag,o=r?e.directives.
tagName(r.source,d=>i(r,"TAG_RESOLVE_FAILED",d)):null;if(t.type==="block-seq"){let{anchor:d,newlineAfterProp:h}=n,y=d&&r?d.offset>r.offset?d:r:d??r;y&&(!h||h.offset<y.offset)&&i(y,"MISSING_CHAR","Miss\
ing newline after block sequence props")}let l=t.type==="block-map"?"map":t.type==="block-seq"?"seq":t.start.source==="{"?"map":"seq";if(!r||!o||o==="!"||o===om.YAMLMap.tagName&&l==="map"||o===am.YAMLSeq.
tagName&&l==="seq")return Gi(s,e,t,i,o);let c=e.schema.tags.find(d=>d.tag===o&&d.collection===l);if(!c){let d=e.schema.knownTags[o];if(d?.collection===l)e.schema.tags.push(Object.assign({},d,{default:!1})),
c=d;else return d?i(r,"BAD_COLLECTION_TYPE",`${d.tag} used for ${l} collection, but expects ${d.collection??"scalar"}`,!0):i(r,"TAG_RESOLVE_FAILED",`Unresolved tag: ${o}`,!0),Gi(s,e,t,i,o)}let u=Gi(s,
e,t,i,o,c),p=c.resolve?.(u,d=>i(r,"TAG_RESOLVE_FAILED",d),e.options)??u,f=im.isNode(p)?p:new rm.Scalar(p);return f.range=u.range,f.tag=o,c?.format&&(f.format=c.format),f}a(fm,"composeCollection");Cl.composeCollection=
fm});var Yi=v(Ml=>{"use strict";var Wi=z();function dm(s,e,t){let n=e.offset,i=pm(e,s.options.strict,t);if(!i)return{value:"",type:null,comment:"",range:[n,n,n]};let r=i.mode===">"?Wi.Scalar.BLOCK_FOLDED:Wi.
Scalar.BLOCK_LITERAL,o=e.source?mm(e.source):[],l=o.length;for(let m=o.length-1;m>=0;--m){let g=o[m][1];if(g===""||g==="\r")l=m;else break}if(l===0){let m=i.chomp==="+"&&o.length>0?`
`.repeat(Math.max(1,o.length-1)):"",g=n+i.length;return e.source&&(g+=e.source.length),{value:m,type:r,comment:i.comment,range:[n,g,g]}}let c=e.indent+i.indent,u=e.offset+i.length,p=0;for(let m=0;m<l;++m){
let[g,b]=o[m];if(b===""||b==="\r")i.indent===0&&g.length>c&&(c=g.length);else{g.length<c&&t(u+g.length,"MISSING_CHAR","Block scalars with more-indented leading empty lines must use an explicit indenta\
tion indicator"),i.indent===0&&(c=g.length),p=m,c===0&&!s.atRoot&&t(u,"BAD_INDENT","Block scalar values in collections must be indented");break}u+=g.length+b.length+1}for(let m=o.length-1;m>=l;--m)o[m][0].
length>c&&(l=m+1);let f="",d="",h=!1;for(let m=0;m<p;++m)f+=o[m][0].slice(c)+`
`;for(let m=p;m<l;++m){let[g,b]=o[m];u+=g.length+b.length+1;let w=b[b.length-1]==="\r";if(w&&(b=b.slice(0,-1)),b&&g.length<c){let k=`Block scalar lines must not be less indented than their ${i.indent?
"explicit indentation indicator":"first line"}`;t(u-b.length-(w?2:1),"BAD_INDENT",k),g=""}r===Wi.Scalar.BLOCK_LITERAL?(f+=d+g.slice(c)+b,d=`
`):g.length>c||b[0]==="	"?(d===" "?d=`
`:!h&&d===`
`&&(d=`

`),f+=d+g.slice(c)+b,d=`
`,h=!0):b===""?d===`
`?f+=`
`:d=`
`:(f+=d+b,d=" ",h=!1)}switch(i.chomp){case"-":break;case"+":for(let m=l;m<o.length;++m)f+=`
`+o[m][0].slice(c);f[f.length-1]!==`
`&&(f+=`
`);break;default:f+=`
`}let y=n+i.length+e.source.length;return{value:f,type:r,comment:i.comment,range:[n,y,y]}}a(dm,"resolveBlockScalar");function pm({offset:s,props:e},t,n){if(e[0].type!=="block-scalar-header")return n(e[0],
"IMPOSSIBLE","Block scalar header not found"),null;let{source:i}=e[0],r=i[0],o=0,l="",c=-1;for(let d=1;d<i.length;++d){let h=i[d];if(!l&&(h==="-"||h==="+"))l=h;else{let y=Number(h);!o&&y?o=y:c===-1&&(c=
s+d)}}c!==-1&&n(c,"UNEXPECTED_TOKEN",`Block scalar header includes extra characters: ${i}`);let u=!1,p="",f=i.length;for(let d=1;d<e.length;++d){let h=e[d];switch(h.type){case"space":u=!0;case"newline":
f+=h.source.length;break;case"comment":t&&!u&&n(h,"MISSING_CHAR","Comments must be separated from other tokens by white space characters"),f+=h.source.length,p=h.source.substring(1);break;case"error":
n(h,"UNEXPECTED_TOKEN",h.message),f+=h.source.length;break;default:{let y=`Unexpected token in block scalar header: ${h.type}`;n(h,"UNEXPECTED_TOKEN",y);let m=h.source;m&&typeof m=="string"&&(f+=m.length)}}}
return{mode:r,indent:o,chomp:l,comment:p,length:f}}a(pm,"parseBlockScalarHeader");function mm(s){let e=s.split(/\n( *)/),t=e[0],n=t.match(/^( *)/),r=[n?.[1]?[n[1],t.slice(n[1].length)]:["",t]];for(let o=1;o<
e.length;o+=2)r.push([e[o],e[o+1]]);return r}a(mm,"splitLines");Ml.resolveBlockScalar=dm});var Vi=v(ql=>{"use strict";var Ji=z(),hm=Xe();function gm(s,e,t){let{offset:n,type:i,source:r,end:o}=s,l,c,u=a((d,h,y)=>t(n+d,h,y),"_onError");switch(i){case"scalar":l=Ji.Scalar.PLAIN,c=ym(r,u);break;case"\
single-quoted-scalar":l=Ji.Scalar.QUOTE_SINGLE,c=bm(r,u);break;case"double-quoted-scalar":l=Ji.Scalar.QUOTE_DOUBLE,c=wm(r,u);break;default:return t(s,"UNEXPECTED_TOKEN",`Expected a flow scalar value, \
but found: ${i}`),{value:"",type:null,comment:"",range:[n,n+r.length,n+r.length]}}let p=n+r.length,f=hm.resolveEnd(o,p,e,t);return{value:c,type:l,comment:f.comment,range:[n,p,f.offset]}}a(gm,"resolveF\
lowScalar");function ym(s,e){let t="";switch(s[0]){case"	":t="a tab character";break;case",":t="flow indicator character ,";break;case"%":t="directive indicator character %";break;case"|":case">":{t=`\
block scalar indicator ${s[0]}`;break}case"@":case"`":{t=`reserved character ${s[0]}`;break}}return t&&e(0,"BAD_SCALAR_START",`Plain value cannot start with ${t}`),Il(s)}a(ym,"plainValue");function bm(s,e){
return(s[s.length-1]!=="'"||s.length===1)&&e(s.length,"MISSING_CHAR","Missing closing 'quote"),Il(s.slice(1,-1)).replace(/''/g,"'")}a(bm,"singleQuotedValue");function Il(s){let e=/(.*?)\r?\n/sy,t=e.exec(
s);if(!t)return s;let n,i;try{n=new RegExp("(?<![ 	])[ 	]+$"),i=new RegExp("^[ 	]+|(?<![ 	])[ 	]+$","g")}catch{n=/[ \t]+$/,i=/^[ \t]+|[ \t]+$/g}let r=t[1].replace(n,""),o=" ",l=e.lastIndex;for(;t=e.exec(
s);){let u=t[1].replace(i,"");u===""?o===`
`?r+=o:o=`
`:(r+=o+u,o=" "),l=e.lastIndex}let c=/[ \t]*(.*)/sy;return c.lastIndex=l,t=c.exec(s),r+o+(t?.[1]??"")}a(Il,"unfoldLines");function wm(s,e){let t="";for(let n=1;n<s.length-1;++n){let i=s[n];if(!(i==="\r"&&
s[n+1]===`
`))if(i===`
`){let{fold:r,offset:o}=vm(s,n);t+=r,n=o}else if(i==="\\"){let r=s[++n],o=Sm[r];if(o)t+=o;else if(r===`
`)for(r=s[n+1];r===" "||r==="	";)r=s[++n+1];else if(r==="\r"&&s[n+1]===`
`)for(r=s[++n+1];r===" "||r==="	";)r=s[++n+1];else if(r==="x"||r==="u"||r==="U"){let l=r==="x"?2:r==="u"?4:8;t+=km(s,n+1,l,e),n+=l}else{let l=s.substr(n-1,2);e(n-1,"BAD_DQ_ESCAPE",`Invalid escape sequ\
ence ${l}`),t+=l}}else if(i===" "||i==="	"){let r=n,o=s[n+1];for(;o===" "||o==="	";)o=s[++n+1];o!==`
`&&!(o==="\r"&&s[n+2]===`
`)&&(t+=n>r?s.slice(r,n+1):i)}else t+=i}return(s[s.length-1]!=='"'||s.length===1)&&e(s.length,"MISSING_CHAR",'Missing closing "quote'),t}a(wm,"doubleQuotedValue");function vm(s,e){let t="",n=s[e+1];for(;(n===
" "||n==="	"||n===`
`||n==="\r")&&!(n==="\r"&&s[e+2]!==`
`);)n===`
`&&(t+=`
`),e+=1,n=s[e+1];return t||(t=" "),{fold:t,offset:e}}a(vm,"foldNewline");var Sm={0:"\0",a:"\x07",b:"\b",e:"\x1B",f:"\f",n:`
`,r:"\r",t:"	",v:"\v",N:"\x85",_:"\xA0",L:"\u2028",P:"\u2029"," ":" ",'"':'"',"/":"/","\\":"\\","	":"	"};function km(s,e,t,n){let i=s.substr(e,t),o=i.length===t&&/^[0-9a-fA-F]+$/.test(i)?parseInt(i,16):
NaN;try{return String.fromCodePoint(o)}catch{let l=s.substr(e-2,t+2);return n(e-2,"BAD_DQ_ESCAPE",`Invalid escape sequence ${l}`),l}}a(km,"parseCharCode");ql.resolveFlowScalar=gm});var Dl=v(xl=>{"use strict";var _e=P(),_l=z(),Om=Yi(),Am=Vi();function Em(s,e,t,n){let{value:i,type:r,comment:o,range:l}=e.type==="block-scalar"?Om.resolveBlockScalar(s,e,n):Am.resolveFlowScalar(e,s.options.
strict,n),c=t?s.directives.tagName(t.source,f=>n(t,"TAG_RESOLVE_FAILED",f)):null,u;s.options.stringKeys&&s.atKey?u=s.schema[_e.SCALAR]:c?u=Tm(s.schema,i,c,t,n):e.type==="scalar"?u=Nm(s,i,e,n):u=s.schema[_e.
SCALAR];let p;try{let f=u.resolve(i,d=>n(t??e,"TAG_RESOLVE_FAILED",d),s.options);p=_e.isScalar(f)?f:new _l.Scalar(f)}catch(f){let d=f instanceof Error?f.message:String(f);n(t??e,"TAG_RESOLVE_FAILED",d),
p=new _l.Scalar(i)}return p.range=l,p.source=i,r&&(p.type=r),c&&(p.tag=c),u.format&&(p.format=u.format),o&&(p.comment=o),p}a(Em,"composeScalar");function Tm(s,e,t,n,i){if(t==="!")return s[_e.SCALAR];let r=[];
for(let l of s.tags)if(!l.collection&&l.tag===t)if(l.default&&l.test)r.push(l);else return l;for(let l of r)if(l.test?.test(e))return l;let o=s.knownTags[t];return o&&!o.collection?(s.tags.push(Object.
assign({},o,{default:!1,test:void 0})),o):(i(n,"TAG_RESOLVE_FAILED",`Unresolved tag: ${t}`,t!=="tag:yaml.org,2002:str"),s[_e.SCALAR])}a(Tm,"findScalarTagByName");function Nm({atKey:s,directives:e,schema:t},n,i,r){
let o=t.tags.find(l=>(l.default===!0||s&&l.default==="key")&&l.test?.test(n))||t[_e.SCALAR];if(t.compat){let l=t.compat.find(c=>c.default&&c.test?.test(n))??t[_e.SCALAR];if(o.tag!==l.tag){let c=e.tagString(
o.tag),u=e.tagString(l.tag),p=`Value may be parsed as either ${c} or ${u}`;r(i,"TAG_RESOLVE_FAILED",p,!0)}}return o}a(Nm,"findScalarTagByTest");xl.composeScalar=Em});var zl=v(Rl=>{"use strict";function Lm(s,e,t){if(e){t??(t=e.length);for(let n=t-1;n>=0;--n){let i=e[n];switch(i.type){case"space":case"comment":case"newline":s-=i.source.length;continue}for(i=e[++n];i?.
type==="space";)s+=i.source.length,i=e[++n];break}}return s}a(Lm,"emptyScalarPosition");Rl.emptyScalarPosition=Lm});var Fl=v(Qi=>{"use strict";var Pm=vt(),Cm=P(),$m=$l(),Bl=Dl(),Mm=Xe(),Im=zl(),qm={composeNode:jl,composeEmptyNode:Hi};function jl(s,e,t,n){let i=s.atKey,{spaceBefore:r,comment:o,anchor:l,tag:c}=t,u,p=!0;
switch(e.type){case"alias":u=_m(s,e,n),(l||c)&&n(e,"ALIAS_PROPS","An alias node must not specify any properties");break;case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"block-sc\
alar":u=Bl.composeScalar(s,e,c,n),l&&(u.anchor=l.source.substring(1));break;case"block-map":case"block-seq":case"flow-collection":try{u=$m.composeCollection(qm,s,e,t,n),l&&(u.anchor=l.source.substring(
1))}catch(f){let d=f instanceof Error?f.message:String(f);n(e,"RESOURCE_EXHAUSTION",d)}break;default:{let f=e.type==="error"?e.message:`Unsupported token (type: ${e.type})`;n(e,"UNEXPECTED_TOKEN",f),p=
!1}}return u??(u=Hi(s,e.offset,void 0,null,t,n)),l&&u.anchor===""&&n(l,"BAD_ALIAS","Anchor cannot be an empty string"),i&&s.options.stringKeys&&(!Cm.isScalar(u)||typeof u.value!="string"||u.tag&&u.tag!==
"tag:yaml.org,2002:str")&&n(c??e,"NON_STRING_KEY","With stringKeys, all keys must be strings"),r&&(u.spaceBefore=!0),o&&(e.type==="scalar"&&e.source===""?u.comment=o:u.commentBefore=o),s.options.keepSourceTokens&&
p&&(u.srcToken=e),u}a(jl,"composeNode");function Hi(s,e,t,n,{spaceBefore:i,comment:r,anchor:o,tag:l,end:c},u){let p={type:"scalar",offset:Im.emptyScalarPosition(e,t,n),indent:-1,source:""},f=Bl.composeScalar(
s,p,l,u);return o&&(f.anchor=o.source.substring(1),f.anchor===""&&u(o,"BAD_ALIAS","Anchor cannot be an empty string")),i&&(f.spaceBefore=!0),r&&(f.comment=r,f.range[2]=c),f}a(Hi,"composeEmptyNode");function _m({
options:s},{offset:e,source:t,end:n},i){let r=new Pm.Alias(t.substring(1));r.source===""&&i(e,"BAD_ALIAS","Alias cannot be an empty string"),r.source.endsWith(":")&&i(e+t.length-1,"BAD_ALIAS","Alias e\
nding in : is ambiguous",!0);let o=e+t.length,l=Mm.resolveEnd(n,o,s.strict,i);return r.range=[e,o,l.offset],l.comment&&(r.comment=l.comment),r}a(_m,"composeAlias");Qi.composeEmptyNode=Hi;Qi.composeNode=
jl});var Gl=v(Ul=>{"use strict";var xm=xt(),Kl=Fl(),Dm=Xe(),Rm=Bt();function zm(s,e,{offset:t,start:n,value:i,end:r},o){let l=Object.assign({_directives:e},s),c=new xm.Document(void 0,l),u={atKey:!1,atRoot:!0,
directives:c.directives,options:c.options,schema:c.schema},p=Rm.resolveProps(n,{indicator:"doc-start",next:i??r?.[0],offset:t,onError:o,parentIndent:0,startOnNewline:!0});p.found&&(c.directives.docStart=
!0,i&&(i.type==="block-map"||i.type==="block-seq")&&!p.hasNewline&&o(p.end,"MISSING_CHAR","Block collection cannot start on same line with directives-end marker")),c.contents=i?Kl.composeNode(u,i,p,o):
Kl.composeEmptyNode(u,p.end,n,null,p,o);let f=c.contents.range[2],d=Dm.resolveEnd(r,f,!1,o);return d.comment&&(c.comment=d.comment),c.range=[t,f,d.offset],c}a(zm,"composeDoc");Ul.composeDoc=zm});var Xi=v(Jl=>{"use strict";var Bm=Qt("process"),jm=Rn(),Fm=xt(),jt=zt(),Wl=P(),Km=Gl(),Um=Xe();function Ft(s){if(typeof s=="number")return[s,s+1];if(Array.isArray(s))return s.length===2?s:[s[0],s[1]];
let{offset:e,source:t}=s;return[e,e+(typeof t=="string"?t.length:1)]}a(Ft,"getErrorPos");function Yl(s){let e="",t=!1,n=!1;for(let i=0;i<s.length;++i){let r=s[i];switch(r[0]){case"#":e+=(e===""?"":n?`\


`:`
`)+(r.substring(1)||" "),t=!0,n=!1;break;case"%":s[i+1]?.[0]!=="#"&&(i+=1),t=!1;break;default:t||(n=!0),t=!1}}return{comment:e,afterEmptyLine:n}}a(Yl,"parsePrelude");var Zi=class{static{a(this,"Compos\
er")}constructor(e={}){this.doc=null,this.atDirectives=!1,this.prelude=[],this.errors=[],this.warnings=[],this.onError=(t,n,i,r)=>{let o=Ft(t);r?this.warnings.push(new jt.YAMLWarning(o,n,i)):this.errors.
push(new jt.YAMLParseError(o,n,i))},this.directives=new jm.Directives({version:e.version||"1.2"}),this.options=e}decorate(e,t){let{comment:n,afterEmptyLine:i}=Yl(this.prelude);if(n){let r=e.contents;if(t)
e.comment=e.comment?`${e.comment}
${n}`:n;else if(i||e.directives.docStart||!r)e.commentBefore=n;else if(Wl.isCollection(r)&&!r.flow&&r.items.length>0){let o=r.items[0];Wl.isPair(o)&&(o=o.key);let l=o.commentBefore;o.commentBefore=l?`${n}\

${l}`:n}else{let o=r.commentBefore;r.commentBefore=o?`${n}
${o}`:n}}if(t){for(let r=0;r<this.errors.length;++r)e.errors.push(this.errors[r]);for(let r=0;r<this.warnings.length;++r)e.warnings.push(this.warnings[r])}else e.errors=this.errors,e.warnings=this.warnings;
this.prelude=[],this.errors=[],this.warnings=[]}streamInfo(){return{comment:Yl(this.prelude).comment,directives:this.directives,errors:this.errors,warnings:this.warnings}}*compose(e,t=!1,n=-1){for(let i of e)
yield*this.next(i);yield*this.end(t,n)}*next(e){switch(Bm.env.LOG_STREAM&&console.dir(e,{depth:null}),e.type){case"directive":this.directives.add(e.source,(t,n,i)=>{let r=Ft(e);r[0]+=t,this.onError(r,
"BAD_DIRECTIVE",n,i)}),this.prelude.push(e.source),this.atDirectives=!0;break;case"document":{let t=Km.composeDoc(this.options,this.directives,e,this.onError);this.atDirectives&&!t.directives.docStart&&
this.onError(e,"MISSING_CHAR","Missing directives-end/doc-start indicator line"),this.decorate(t,!1),this.doc&&(yield this.doc),this.doc=t,this.atDirectives=!1;break}case"byte-order-mark":case"space":
break;case"comment":case"newline":this.prelude.push(e.source);break;case"error":{let t=e.source?`${e.message}: ${JSON.stringify(e.source)}`:e.message,n=new jt.YAMLParseError(Ft(e),"UNEXPECTED_TOKEN",t);
this.atDirectives||!this.doc?this.errors.push(n):this.doc.errors.push(n);break}case"doc-end":{if(!this.doc){let n="Unexpected doc-end without preceding document";this.errors.push(new jt.YAMLParseError(
Ft(e),"UNEXPECTED_TOKEN",n));break}this.doc.directives.docEnd=!0;let t=Um.resolveEnd(e.end,e.offset+e.source.length,this.doc.options.strict,this.onError);if(this.decorate(this.doc,!0),t.comment){let n=this.
doc.comment;this.doc.comment=n?`${n}
${t.comment}`:t.comment}this.doc.range[2]=t.offset;break}default:this.errors.push(new jt.YAMLParseError(Ft(e),"UNEXPECTED_TOKEN",`Unsupported token ${e.type}`))}}*end(e=!1,t=-1){if(this.doc)this.decorate(
this.doc,!0),yield this.doc,this.doc=null;else if(e){let n=Object.assign({_directives:this.directives},this.options),i=new Fm.Document(void 0,n);this.atDirectives&&this.onError(t,"MISSING_CHAR","Missi\
ng directives-end indicator line"),i.range=[0,t,t],this.decorate(i,!1),yield i}}};Jl.Composer=Zi});var Ql=v(en=>{"use strict";var Gm=Yi(),Wm=Vi(),Ym=zt(),Vl=Et();function Jm(s,e=!0,t){if(s){let n=a((i,r,o)=>{let l=typeof i=="number"?i:Array.isArray(i)?i[0]:i.offset;if(t)t(l,r,o);else throw new Ym.YAMLParseError(
[l,l+1],r,o)},"_onError");switch(s.type){case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return Wm.resolveFlowScalar(s,e,n);case"block-scalar":return Gm.resolveBlockScalar({options:{
strict:e}},s,n)}}return null}a(Jm,"resolveAsScalar");function Vm(s,e){let{implicitKey:t=!1,indent:n,inFlow:i=!1,offset:r=-1,type:o="PLAIN"}=e,l=Vl.stringifyString({type:o,value:s},{implicitKey:t,indent:n>
0?" ".repeat(n):"",inFlow:i,options:{blockQuote:!0,lineWidth:-1}}),c=e.end??[{type:"newline",offset:-1,indent:n,source:`
`}];switch(l[0]){case"|":case">":{let u=l.indexOf(`
`),p=l.substring(0,u),f=l.substring(u+1)+`
`,d=[{type:"block-scalar-header",offset:r,indent:n,source:p}];return Hl(d,c)||d.push({type:"newline",offset:-1,indent:n,source:`
`}),{type:"block-scalar",offset:r,indent:n,props:d,source:f}}case'"':return{type:"double-quoted-scalar",offset:r,indent:n,source:l,end:c};case"'":return{type:"single-quoted-scalar",offset:r,indent:n,source:l,
end:c};default:return{type:"scalar",offset:r,indent:n,source:l,end:c}}}a(Vm,"createScalarToken");function Hm(s,e,t={}){let{afterKey:n=!1,implicitKey:i=!1,inFlow:r=!1,type:o}=t,l="indent"in s?s.indent:
null;if(n&&typeof l=="number"&&(l+=2),!o)switch(s.type){case"single-quoted-scalar":o="QUOTE_SINGLE";break;case"double-quoted-scalar":o="QUOTE_DOUBLE";break;case"block-scalar":{let u=s.props[0];if(u.type!==
"block-scalar-header")throw new Error("Invalid block scalar header");o=u.source[0]===">"?"BLOCK_FOLDED":"BLOCK_LITERAL";break}default:o="PLAIN"}let c=Vl.stringifyString({type:o,value:e},{implicitKey:i||
l===null,indent:l!==null&&l>0?" ".repeat(l):"",inFlow:r,options:{blockQuote:!0,lineWidth:-1}});switch(c[0]){case"|":case">":Qm(s,c);break;case'"':er(s,c,"double-quoted-scalar");break;case"'":er(s,c,"s\
ingle-quoted-scalar");break;default:er(s,c,"scalar")}}a(Hm,"setScalarValue");function Qm(s,e){let t=e.indexOf(`
`),n=e.substring(0,t),i=e.substring(t+1)+`
`;if(s.type==="block-scalar"){let r=s.props[0];if(r.type!=="block-scalar-header")throw new Error("Invalid block scalar header");r.source=n,s.source=i}else{let{offset:r}=s,o="indent"in s?s.indent:-1,l=[
{type:"block-scalar-header",offset:r,indent:o,source:n}];Hl(l,"end"in s?s.end:void 0)||l.push({type:"newline",offset:-1,indent:o,source:`
`});for(let c of Object.keys(s))c!=="type"&&c!=="offset"&&delete s[c];Object.assign(s,{type:"block-scalar",indent:o,props:l,source:i})}}a(Qm,"setBlockScalarValue");function Hl(s,e){if(e)for(let t of e)
switch(t.type){case"space":case"comment":s.push(t);break;case"newline":return s.push(t),!0}return!1}a(Hl,"addEndtoBlockProps");function er(s,e,t){switch(s.type){case"scalar":case"double-quoted-scalar":case"\
single-quoted-scalar":s.type=t,s.source=e;break;case"block-scalar":{let n=s.props.slice(1),i=e.length;s.props[0].type==="block-scalar-header"&&(i-=s.props[0].source.length);for(let r of n)r.offset+=i;
delete s.props,Object.assign(s,{type:t,source:e,end:n});break}case"block-map":case"block-seq":{let i={type:"newline",offset:s.offset+e.length,indent:s.indent,source:`
`};delete s.items,Object.assign(s,{type:t,source:e,end:[i]});break}default:{let n="indent"in s?s.indent:-1,i="end"in s&&Array.isArray(s.end)?s.end.filter(r=>r.type==="space"||r.type==="comment"||r.type===
"newline"):[];for(let r of Object.keys(s))r!=="type"&&r!=="offset"&&delete s[r];Object.assign(s,{type:t,indent:n,source:e,end:i})}}}a(er,"setFlowScalarValue");en.createScalarToken=Vm;en.resolveAsScalar=
Jm;en.setScalarValue=Hm});var Xl=v(Zl=>{"use strict";var Zm=a(s=>"type"in s?sn(s):tn(s),"stringify");function sn(s){switch(s.type){case"block-scalar":{let e="";for(let t of s.props)e+=sn(t);return e+s.source}case"block-map":case"\
block-seq":{let e="";for(let t of s.items)e+=tn(t);return e}case"flow-collection":{let e=s.start.source;for(let t of s.items)e+=tn(t);for(let t of s.end)e+=t.source;return e}case"document":{let e=tn(s);
if(s.end)for(let t of s.end)e+=t.source;return e}default:{let e=s.source;if("end"in s&&s.end)for(let t of s.end)e+=t.source;return e}}}a(sn,"stringifyToken");function tn({start:s,key:e,sep:t,value:n}){
let i="";for(let r of s)i+=r.source;if(e&&(i+=sn(e)),t)for(let r of t)i+=r.source;return n&&(i+=sn(n)),i}a(tn,"stringifyItem");Zl.stringify=Zm});var nc=v(sc=>{"use strict";var tr=Symbol("break visit"),Xm=Symbol("skip children"),ec=Symbol("remove item");function xe(s,e){"type"in s&&s.type==="document"&&(s={start:s.start,value:s.value}),tc(Object.
freeze([]),s,e)}a(xe,"visit");xe.BREAK=tr;xe.SKIP=Xm;xe.REMOVE=ec;xe.itemAtPath=(s,e)=>{let t=s;for(let[n,i]of e){let r=t?.[n];if(r&&"items"in r)t=r.items[i];else return}return t};xe.parentCollection=
(s,e)=>{let t=xe.itemAtPath(s,e.slice(0,-1)),n=e[e.length-1][0],i=t?.[n];if(i&&"items"in i)return i;throw new Error("Parent collection not found")};function tc(s,e,t){let n=t(e,s);if(typeof n=="symbol")
return n;for(let i of["key","value"]){let r=e[i];if(r&&"items"in r){for(let o=0;o<r.items.length;++o){let l=tc(Object.freeze(s.concat([[i,o]])),r.items[o],t);if(typeof l=="number")o=l-1;else{if(l===tr)
return tr;l===ec&&(r.items.splice(o,1),o-=1)}}typeof n=="function"&&i==="key"&&(n=n(e,s))}}return typeof n=="function"?n(e,s):n}a(tc,"_visit");sc.visit=xe});var nn=v(J=>{"use strict";var sr=Ql(),eh=Xl(),th=nc(),nr="\uFEFF",ir="",rr="",or="",sh=a(s=>!!s&&"items"in s,"isCollection"),nh=a(s=>!!s&&(s.type==="scalar"||s.type==="single-quoted-scalar"||s.type===
"double-quoted-scalar"||s.type==="block-scalar"),"isScalar");function ih(s){switch(s){case nr:return"<BOM>";case ir:return"<DOC>";case rr:return"<FLOW_END>";case or:return"<SCALAR>";default:return JSON.
stringify(s)}}a(ih,"prettyToken");function rh(s){switch(s){case nr:return"byte-order-mark";case ir:return"doc-mode";case rr:return"flow-error-end";case or:return"scalar";case"---":return"doc-start";case"\
...":return"doc-end";case"":case`
`:case`\r
`:return"newline";case"-":return"seq-item-ind";case"?":return"explicit-key-ind";case":":return"map-value-ind";case"{":return"flow-map-start";case"}":return"flow-map-end";case"[":return"flow-seq-start";case"\
]":return"flow-seq-end";case",":return"comma"}switch(s[0]){case" ":case"	":return"space";case"#":return"comment";case"%":return"directive-line";case"*":return"alias";case"&":return"anchor";case"!":return"\
tag";case"'":return"single-quoted-scalar";case'"':return"double-quoted-scalar";case"|":case">":return"block-scalar-header"}return null}a(rh,"tokenType");J.createScalarToken=sr.createScalarToken;J.resolveAsScalar=
sr.resolveAsScalar;J.setScalarValue=sr.setScalarValue;J.stringify=eh.stringify;J.visit=th.visit;J.BOM=nr;J.DOCUMENT=ir;J.FLOW_END=rr;J.SCALAR=or;J.isCollection=sh;J.isScalar=nh;J.prettyToken=ih;J.tokenType=
rh});var cr=v(rc=>{"use strict";var Kt=nn();function te(s){switch(s){case void 0:case" ":case`
`:case"\r":case"	":return!0;default:return!1}}a(te,"isEmpty");var ic=new Set("0123456789ABCDEFabcdef"),oh=new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()"),rn=new Set(
",[]{}"),ah=new Set(` ,[]{}
\r	`),ar=a(s=>!s||ah.has(s),"isNotAnchorChar"),lr=class{static{a(this,"Lexer")}constructor(){this.atEnd=!1,this.blockScalarIndent=-1,this.blockScalarKeep=!1,this.buffer="",this.flowKey=!1,this.flowLevel=
0,this.indentNext=0,this.indentValue=0,this.lineEndPos=null,this.next=null,this.pos=0}*lex(e,t=!1){if(e){if(typeof e!="string")throw TypeError("source is not a string");this.buffer=this.buffer?this.buffer+
e:e,this.lineEndPos=null}this.atEnd=!t;let n=this.next??"stream";for(;n&&(t||this.hasChars(1));)n=yield*this.parseNext(n)}atLineEnd(){let e=this.pos,t=this.buffer[e];for(;t===" "||t==="	";)t=this.buffer[++e];
return!t||t==="#"||t===`
`?!0:t==="\r"?this.buffer[e+1]===`
`:!1}charAt(e){return this.buffer[this.pos+e]}continueScalar(e){let t=this.buffer[e];if(this.indentNext>0){let n=0;for(;t===" ";)t=this.buffer[++n+e];if(t==="\r"){let i=this.buffer[n+e+1];if(i===`
`||!i&&!this.atEnd)return e+n+1}return t===`
`||n>=this.indentNext||!t&&!this.atEnd?e+n:-1}if(t==="-"||t==="."){let n=this.buffer.substr(e,3);if((n==="---"||n==="...")&&te(this.buffer[e+3]))return-1}return e}getLine(){let e=this.lineEndPos;return(typeof e!=
"number"||e!==-1&&e<this.pos)&&(e=this.buffer.indexOf(`
`,this.pos),this.lineEndPos=e),e===-1?this.atEnd?this.buffer.substring(this.pos):null:(this.buffer[e-1]==="\r"&&(e-=1),this.buffer.substring(this.pos,e))}hasChars(e){return this.pos+e<=this.buffer.length}setNext(e){
return this.buffer=this.buffer.substring(this.pos),this.pos=0,this.lineEndPos=null,this.next=e,null}peek(e){return this.buffer.substr(this.pos,e)}*parseNext(e){switch(e){case"stream":return yield*this.
parseStream();case"line-start":return yield*this.parseLineStart();case"block-start":return yield*this.parseBlockStart();case"doc":return yield*this.parseDocument();case"flow":return yield*this.parseFlowCollection();case"\
quoted-scalar":return yield*this.parseQuotedScalar();case"block-scalar":return yield*this.parseBlockScalar();case"plain-scalar":return yield*this.parsePlainScalar()}}*parseStream(){let e=this.getLine();
if(e===null)return this.setNext("stream");if(e[0]===Kt.BOM&&(yield*this.pushCount(1),e=e.substring(1)),e[0]==="%"){let t=e.length,n=e.indexOf("#");for(;n!==-1;){let r=e[n-1];if(r===" "||r==="	"){t=n-1;
break}else n=e.indexOf("#",n+1)}for(;;){let r=e[t-1];if(r===" "||r==="	")t-=1;else break}let i=(yield*this.pushCount(t))+(yield*this.pushSpaces(!0));return yield*this.pushCount(e.length-i),this.pushNewline(),
"stream"}if(this.atLineEnd()){let t=yield*this.pushSpaces(!0);return yield*this.pushCount(e.length-t),yield*this.pushNewline(),"stream"}return yield Kt.DOCUMENT,yield*this.parseLineStart()}*parseLineStart(){
let e=this.charAt(0);if(!e&&!this.atEnd)return this.setNext("line-start");if(e==="-"||e==="."){if(!this.atEnd&&!this.hasChars(4))return this.setNext("line-start");let t=this.peek(3);if((t==="---"||t===
"...")&&te(this.charAt(3)))return yield*this.pushCount(3),this.indentValue=0,this.indentNext=0,t==="---"?"doc":"stream"}return this.indentValue=yield*this.pushSpaces(!1),this.indentNext>this.indentValue&&
!te(this.charAt(1))&&(this.indentNext=this.indentValue),yield*this.parseBlockStart()}*parseBlockStart(){let[e,t]=this.peek(2);if(!t&&!this.atEnd)return this.setNext("block-start");if((e==="-"||e==="?"||
e===":")&&te(t)){let n=(yield*this.pushCount(1))+(yield*this.pushSpaces(!0));return this.indentNext=this.indentValue+1,this.indentValue+=n,"block-start"}return"doc"}*parseDocument(){yield*this.pushSpaces(
!0);let e=this.getLine();if(e===null)return this.setNext("doc");let t=yield*this.pushIndicators();switch(e[t]){case"#":yield*this.pushCount(e.length-t);case void 0:return yield*this.pushNewline(),yield*this.
parseLineStart();case"{":case"[":return yield*this.pushCount(1),this.flowKey=!1,this.flowLevel=1,"flow";case"}":case"]":return yield*this.pushCount(1),"doc";case"*":return yield*this.pushUntil(ar),"do\
c";case'"':case"'":return yield*this.parseQuotedScalar();case"|":case">":return t+=yield*this.parseBlockScalarHeader(),t+=yield*this.pushSpaces(!0),yield*this.pushCount(e.length-t),yield*this.pushNewline(),
yield*this.parseBlockScalar();default:return yield*this.parsePlainScalar()}}*parseFlowCollection(){let e,t,n=-1;do e=yield*this.pushNewline(),e>0?(t=yield*this.pushSpaces(!1),this.indentValue=n=t):t=0,
t+=yield*this.pushSpaces(!0);while(e+t>0);let i=this.getLine();if(i===null)return this.setNext("flow");if((n!==-1&&n<this.indentNext&&i[0]!=="#"||n===0&&(i.startsWith("---")||i.startsWith("..."))&&te(
i[3]))&&!(n===this.indentNext-1&&this.flowLevel===1&&(i[0]==="]"||i[0]==="}")))return this.flowLevel=0,yield Kt.FLOW_END,yield*this.parseLineStart();let r=0;for(;i[r]===",";)r+=yield*this.pushCount(1),
r+=yield*this.pushSpaces(!0),this.flowKey=!1;switch(r+=yield*this.pushIndicators(),i[r]){case void 0:return"flow";case"#":return yield*this.pushCount(i.length-r),"flow";case"{":case"[":return yield*this.
pushCount(1),this.flowKey=!1,this.flowLevel+=1,"flow";case"}":case"]":return yield*this.pushCount(1),this.flowKey=!0,this.flowLevel-=1,this.flowLevel?"flow":"doc";case"*":return yield*this.pushUntil(ar),
"flow";case'"':case"'":return this.flowKey=!0,yield*this.parseQuotedScalar();case":":{let o=this.charAt(1);if(this.flowKey||te(o)||o===",")return this.flowKey=!1,yield*this.pushCount(1),yield*this.pushSpaces(
!0),"flow"}default:return this.flowKey=!1,yield*this.parsePlainScalar()}}*parseQuotedScalar(){let e=this.charAt(0),t=this.buffer.indexOf(e,this.pos+1);if(e==="'")for(;t!==-1&&this.buffer[t+1]==="'";)t=
this.buffer.indexOf("'",t+2);else for(;t!==-1;){let r=0;for(;this.buffer[t-1-r]==="\\";)r+=1;if(r%2===0)break;t=this.buffer.indexOf('"',t+1)}let n=this.buffer.substring(0,t),i=n.indexOf(`
`,this.pos);if(i!==-1){for(;i!==-1;){let r=this.continueScalar(i+1);if(r===-1)break;i=n.indexOf(`
`,r)}i!==-1&&(t=i-(n[i-1]==="\r"?2:1))}if(t===-1){if(!this.atEnd)return this.setNext("quoted-scalar");t=this.buffer.length}return yield*this.pushToIndex(t+1,!1),this.flowLevel?"flow":"doc"}*parseBlockScalarHeader(){
this.blockScalarIndent=-1,this.blockScalarKeep=!1;let e=this.pos;for(;;){let t=this.buffer[++e];if(t==="+")this.blockScalarKeep=!0;else if(t>"0"&&t<="9")this.blockScalarIndent=Number(t)-1;else if(t!==
"-")break}return yield*this.pushUntil(t=>te(t)||t==="#")}*parseBlockScalar(){let e=this.pos-1,t=0,n;e:for(let r=this.pos;n=this.buffer[r];++r)switch(n){case" ":t+=1;break;case`
`:e=r,t=0;break;case"\r":{let o=this.buffer[r+1];if(!o&&!this.atEnd)return this.setNext("block-scalar");if(o===`
`)break}default:break e}if(!n&&!this.atEnd)return this.setNext("block-scalar");if(t>=this.indentNext){this.blockScalarIndent===-1?this.indentNext=t:this.indentNext=this.blockScalarIndent+(this.indentNext===
0?1:this.indentNext);do{let r=this.continueScalar(e+1);if(r===-1)break;e=this.buffer.indexOf(`
`,r)}while(e!==-1);if(e===-1){if(!this.atEnd)return this.setNext("block-scalar");e=this.buffer.length}}let i=e+1;for(n=this.buffer[i];n===" ";)n=this.buffer[++i];if(n==="	"){for(;n==="	"||n===" "||n===
"\r"||n===`
`;)n=this.buffer[++i];e=i-1}else if(!this.blockScalarKeep)do{let r=e-1,o=this.buffer[r];o==="\r"&&(o=this.buffer[--r]);let l=r;for(;o===" ";)o=this.buffer[--r];if(o===`
`&&r>=this.pos&&r+1+t>l)e=r;else break}while(!0);return yield Kt.SCALAR,yield*this.pushToIndex(e+1,!0),yield*this.parseLineStart()}*parsePlainScalar(){let e=this.flowLevel>0,t=this.pos-1,n=this.pos-1,
i;for(;i=this.buffer[++n];)if(i===":"){let r=this.buffer[n+1];if(te(r)||e&&rn.has(r))break;t=n}else if(te(i)){let r=this.buffer[n+1];if(i==="\r"&&(r===`
`?(n+=1,i=`
`,r=this.buffer[n+1]):t=n),r==="#"||e&&rn.has(r))break;if(i===`
`){let o=this.continueScalar(n+1);if(o===-1)break;n=Math.max(n,o-2)}}else{if(e&&rn.has(i))break;t=n}return!i&&!this.atEnd?this.setNext("plain-scalar"):(yield Kt.SCALAR,yield*this.pushToIndex(t+1,!0),e?
"flow":"doc")}*pushCount(e){return e>0?(yield this.buffer.substr(this.pos,e),this.pos+=e,e):0}*pushToIndex(e,t){let n=this.buffer.slice(this.pos,e);return n?(yield n,this.pos+=n.length,n.length):(t&&(yield""),
0)}*pushIndicators(){let e=0;e:for(;;){switch(this.charAt(0)){case"!":e+=yield*this.pushTag(),e+=yield*this.pushSpaces(!0);continue e;case"&":e+=yield*this.pushUntil(ar),e+=yield*this.pushSpaces(!0);continue e;case"\
-":case"?":case":":{let t=this.flowLevel>0,n=this.charAt(1);if(te(n)||t&&rn.has(n)){t?this.flowKey&&(this.flowKey=!1):this.indentNext=this.indentValue+1,e+=yield*this.pushCount(1),e+=yield*this.pushSpaces(
!0);continue e}}}break e}return e}*pushTag(){if(this.charAt(1)==="<"){let e=this.pos+2,t=this.buffer[e];for(;!te(t)&&t!==">";)t=this.buffer[++e];return yield*this.pushToIndex(t===">"?e+1:e,!1)}else{let e=this.
pos+1,t=this.buffer[e];for(;t;)if(oh.has(t))t=this.buffer[++e];else if(t==="%"&&ic.has(this.buffer[e+1])&&ic.has(this.buffer[e+2]))t=this.buffer[e+=3];else break;return yield*this.pushToIndex(e,!1)}}*pushNewline(){
let e=this.buffer[this.pos];return e===`
`?yield*this.pushCount(1):e==="\r"&&this.charAt(1)===`
`?yield*this.pushCount(2):0}*pushSpaces(e){let t=this.pos-1,n;do n=this.buffer[++t];while(n===" "||e&&n==="	");let i=t-this.pos;return i>0&&(yield this.buffer.substr(this.pos,i),this.pos=t),i}*pushUntil(e){
let t=this.pos,n=this.buffer[t];for(;!e(n);)n=this.buffer[++t];return yield*this.pushToIndex(t,!1)}};rc.Lexer=lr});var fr=v(oc=>{"use strict";var ur=class{static{a(this,"LineCounter")}constructor(){this.lineStarts=[],this.addNewLine=e=>this.lineStarts.push(e),this.linePos=e=>{let t=0,n=this.lineStarts.length;for(;t<
n;){let r=t+n>>1;this.lineStarts[r]<e?t=r+1:n=r}if(this.lineStarts[t]===e)return{line:t+1,col:1};if(t===0)return{line:0,col:e};let i=this.lineStarts[t-1];return{line:t,col:e-i+1}}}};oc.LineCounter=ur});var pr=v(fc=>{"use strict";var lh=Qt("process"),ac=nn(),ch=cr();function Oe(s,e){for(let t=0;t<s.length;++t)if(s[t].type===e)return!0;return!1}a(Oe,"includesToken");function lc(s){for(let e=0;e<s.length;++e)
switch(s[e].type){case"space":case"comment":case"newline":break;default:return e}return-1}a(lc,"findNonEmptyIndex");function uc(s){switch(s?.type){case"alias":case"scalar":case"single-quoted-scalar":case"\
double-quoted-scalar":case"flow-collection":return!0;default:return!1}}a(uc,"isFlowToken");function on(s){switch(s.type){case"document":return s.start;case"block-map":{let e=s.items[s.items.length-1];
return e.sep??e.start}case"block-seq":return s.items[s.items.length-1].start;default:return[]}}a(on,"getPrevProps");function et(s){if(s.length===0)return[];let e=s.length;e:for(;--e>=0;)switch(s[e].type){case"\
doc-start":case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":case"newline":break e}for(;s[++e]?.type==="space";);return s.splice(e,s.length)}a(et,"getFirstKeyStartProps");function an(s,e){
if(e.length<1e5)Array.prototype.push.apply(s,e);else for(let t=0;t<e.length;++t)s.push(e[t])}a(an,"arrayPushArray");function cc(s){if(s.start.type==="flow-seq-start")for(let e of s.items)e.sep&&!e.value&&
!Oe(e.start,"explicit-key-ind")&&!Oe(e.sep,"map-value-ind")&&(e.key&&(e.value=e.key),delete e.key,uc(e.value)?e.value.end?an(e.value.end,e.sep):e.value.end=e.sep:an(e.start,e.sep),delete e.sep)}a(cc,"\
fixFlowSeqItems");var dr=class{static{a(this,"Parser")}constructor(e){this.atNewLine=!0,this.atScalar=!1,this.indent=0,this.offset=0,this.onKeyLine=!1,this.stack=[],this.source="",this.type="",this.lexer=
new ch.Lexer,this.onNewLine=e}*parse(e,t=!1){this.onNewLine&&this.offset===0&&this.onNewLine(0);for(let n of this.lexer.lex(e,t))yield*this.next(n);t||(yield*this.end())}*next(e){if(this.source=e,lh.env.
LOG_TOKENS&&console.log("|",ac.prettyToken(e)),this.atScalar){this.atScalar=!1,yield*this.step(),this.offset+=e.length;return}let t=ac.tokenType(e);if(t)if(t==="scalar")this.atNewLine=!1,this.atScalar=
!0,this.type="scalar";else{switch(this.type=t,yield*this.step(),t){case"newline":this.atNewLine=!0,this.indent=0,this.onNewLine&&this.onNewLine(this.offset+e.length);break;case"space":this.atNewLine&&
e[0]===" "&&(this.indent+=e.length);break;case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":this.atNewLine&&(this.indent+=e.length);break;case"doc-mode":case"flow-error-end":return;default:
this.atNewLine=!1}this.offset+=e.length}else{let n=`Not a YAML token: ${e}`;yield*this.pop({type:"error",offset:this.offset,message:n,source:e}),this.offset+=e.length}}*end(){for(;this.stack.length>0;)
yield*this.pop()}get sourceToken(){return{type:this.type,offset:this.offset,indent:this.indent,source:this.source}}*step(){let e=this.peek(1);if(this.type==="doc-end"&&e?.type!=="doc-end"){for(;this.stack.
length>0;)yield*this.pop();this.stack.push({type:"doc-end",offset:this.offset,source:this.source});return}if(!e)return yield*this.stream();switch(e.type){case"document":return yield*this.document(e);case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return yield*this.scalar(e);case"block-scalar":return yield*this.blockScalar(e);case"block-map":return yield*this.blockMap(e);case"\
block-seq":return yield*this.blockSequence(e);case"flow-collection":return yield*this.flowCollection(e);case"doc-end":return yield*this.documentEnd(e)}yield*this.pop()}peek(e){return this.stack[this.stack.
length-e]}*pop(e){let t=e??this.stack.pop();if(!t)yield{type:"error",offset:this.offset,source:"",message:"Tried to pop an empty stack"};else if(this.stack.length===0)yield t;else{let n=this.peek(1);switch(t.
type==="block-scalar"?t.indent="indent"in n?n.indent:0:t.type==="flow-collection"&&n.type==="document"&&(t.indent=0),t.type==="flow-collection"&&cc(t),n.type){case"document":n.value=t;break;case"block\
-scalar":n.props.push(t);break;case"block-map":{let i=n.items[n.items.length-1];if(i.value){n.items.push({start:[],key:t,sep:[]}),this.onKeyLine=!0;return}else if(i.sep)i.value=t;else{Object.assign(i,
{key:t,sep:[]}),this.onKeyLine=!i.explicitKey;return}break}case"block-seq":{let i=n.items[n.items.length-1];i.value?n.items.push({start:[],value:t}):i.value=t;break}case"flow-collection":{let i=n.items[n.
items.length-1];!i||i.value?n.items.push({start:[],key:t,sep:[]}):i.sep?i.value=t:Object.assign(i,{key:t,sep:[]});return}default:yield*this.pop(),yield*this.pop(t)}if((n.type==="document"||n.type==="b\
lock-map"||n.type==="block-seq")&&(t.type==="block-map"||t.type==="block-seq")){let i=t.items[t.items.length-1];i&&!i.sep&&!i.value&&i.start.length>0&&lc(i.start)===-1&&(t.indent===0||i.start.every(r=>r.
type!=="comment"||r.indent<t.indent))&&(n.type==="document"?n.end=i.start:n.items.push({start:i.start}),t.items.splice(-1,1))}}}*stream(){switch(this.type){case"directive-line":yield{type:"directive",
offset:this.offset,source:this.source};return;case"byte-order-mark":case"space":case"comment":case"newline":yield this.sourceToken;return;case"doc-mode":case"doc-start":{let e={type:"document",offset:this.
offset,start:[]};this.type==="doc-start"&&e.start.push(this.sourceToken),this.stack.push(e);return}}yield{type:"error",offset:this.offset,message:`Unexpected ${this.type} token in YAML stream`,source:this.
source}}*document(e){if(e.value)return yield*this.lineEnd(e);switch(this.type){case"doc-start":{lc(e.start)!==-1?(yield*this.pop(),yield*this.step()):e.start.push(this.sourceToken);return}case"anchor":case"\
tag":case"space":case"comment":case"newline":e.start.push(this.sourceToken);return}let t=this.startBlockValue(e);t?this.stack.push(t):yield{type:"error",offset:this.offset,message:`Unexpected ${this.type}\
 token in YAML document`,source:this.source}}*scalar(e){if(this.type==="map-value-ind"){let t=on(this.peek(2)),n=et(t),i;e.end?(i=e.end,i.push(this.sourceToken),delete e.end):i=[this.sourceToken];let r={
type:"block-map",offset:e.offset,indent:e.indent,items:[{start:n,key:e,sep:i}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=r}else yield*this.lineEnd(e)}*blockScalar(e){switch(this.type){case"sp\
ace":case"comment":case"newline":e.props.push(this.sourceToken);return;case"scalar":if(e.source=this.source,this.atNewLine=!0,this.indent=0,this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}yield*this.pop();break;default:yield*this.pop(),yield*this.step()}}*blockMap(e){let t=e.items[e.items.length-1];switch(this.type){case"newline":if(this.onKeyLine=!1,t.value){let n="end"in t.value?
t.value.end:void 0;(Array.isArray(n)?n[n.length-1]:void 0)?.type==="comment"?n?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else t.sep?t.sep.push(this.sourceToken):t.start.push(this.
sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else if(t.sep)t.sep.push(this.sourceToken);else{if(this.atIndentedComment(t.start,e.indent)){let i=e.items[e.
items.length-2]?.value?.end;if(Array.isArray(i)){an(i,t.start),i.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return}if(this.indent>=e.indent){let n=!this.onKeyLine&&this.
indent===e.indent,i=n&&(t.sep||t.explicitKey)&&this.type!=="seq-item-ind",r=[];if(i&&t.sep&&!t.value){let o=[];for(let l=0;l<t.sep.length;++l){let c=t.sep[l];switch(c.type){case"newline":o.push(l);break;case"\
space":break;case"comment":c.indent>e.indent&&(o.length=0);break;default:o.length=0}}o.length>=2&&(r=t.sep.splice(o[1]))}switch(this.type){case"anchor":case"tag":i||t.value?(r.push(this.sourceToken),e.
items.push({start:r}),this.onKeyLine=!0):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"explicit-key-ind":!t.sep&&!t.explicitKey?(t.start.push(this.sourceToken),t.explicitKey=
!0):i||t.value?(r.push(this.sourceToken),e.items.push({start:r,explicitKey:!0})):this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken],explicitKey:!0}]}),
this.onKeyLine=!0;return;case"map-value-ind":if(t.explicitKey)if(t.sep)if(t.value)e.items.push({start:[],key:null,sep:[this.sourceToken]});else if(Oe(t.sep,"map-value-ind"))this.stack.push({type:"bloc\
k-map",offset:this.offset,indent:this.indent,items:[{start:r,key:null,sep:[this.sourceToken]}]});else if(uc(t.key)&&!Oe(t.sep,"newline")){let o=et(t.start),l=t.key,c=t.sep;c.push(this.sourceToken),delete t.
key,delete t.sep,this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:o,key:l,sep:c}]})}else r.length>0?t.sep=t.sep.concat(r,this.sourceToken):t.sep.push(this.sourceToken);else if(Oe(
t.start,"newline"))Object.assign(t,{key:null,sep:[this.sourceToken]});else{let o=et(t.start);this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:o,key:null,sep:[this.
sourceToken]}]})}else t.sep?t.value||i?e.items.push({start:r,key:null,sep:[this.sourceToken]}):Oe(t.sep,"map-value-ind")?this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[
{start:[],key:null,sep:[this.sourceToken]}]}):t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});this.onKeyLine=!0;return;case"alias":case"scalar":case"single-quoted-scala\
r":case"double-quoted-scalar":{let o=this.flowScalar(this.type);i||t.value?(e.items.push({start:r,key:o,sep:[]}),this.onKeyLine=!0):t.sep?this.stack.push(o):(Object.assign(t,{key:o,sep:[]}),this.onKeyLine=
!0);return}default:{let o=this.startBlockValue(e);if(o){if(o.type==="block-seq"){if(!t.explicitKey&&t.sep&&!Oe(t.sep,"newline")){yield*this.pop({type:"error",offset:this.offset,message:"Unexpected blo\
ck-seq-ind on same line with key",source:this.source});return}}else n&&e.items.push({start:r});this.stack.push(o);return}}}}yield*this.pop(),yield*this.step()}*blockSequence(e){let t=e.items[e.items.length-
1];switch(this.type){case"newline":if(t.value){let n="end"in t.value?t.value.end:void 0;(Array.isArray(n)?n[n.length-1]:void 0)?.type==="comment"?n?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else
t.start.push(this.sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else{if(this.atIndentedComment(t.start,e.indent)){let i=e.items[e.items.length-2]?.value?.
end;if(Array.isArray(i)){an(i,t.start),i.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return;case"anchor":case"tag":if(t.value||this.indent<=e.indent)break;t.start.push(
this.sourceToken);return;case"seq-item-ind":if(this.indent!==e.indent)break;t.value||Oe(t.start,"seq-item-ind")?e.items.push({start:[this.sourceToken]}):t.start.push(this.sourceToken);return}if(this.indent>
e.indent){let n=this.startBlockValue(e);if(n){this.stack.push(n);return}}yield*this.pop(),yield*this.step()}*flowCollection(e){let t=e.items[e.items.length-1];if(this.type==="flow-error-end"){let n;do
yield*this.pop(),n=this.peek(1);while(n?.type==="flow-collection")}else if(e.end.length===0){switch(this.type){case"comma":case"explicit-key-ind":!t||t.sep?e.items.push({start:[this.sourceToken]}):t.start.
push(this.sourceToken);return;case"map-value-ind":!t||t.value?e.items.push({start:[],key:null,sep:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});
return;case"space":case"comment":case"newline":case"anchor":case"tag":!t||t.value?e.items.push({start:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":{let i=this.flowScalar(this.type);!t||t.value?e.items.push({start:[],key:i,sep:[]}):t.sep?this.stack.push(i):Object.assign(t,{
key:i,sep:[]});return}case"flow-map-end":case"flow-seq-end":e.end.push(this.sourceToken);return}let n=this.startBlockValue(e);n?this.stack.push(n):(yield*this.pop(),yield*this.step())}else{let n=this.
peek(2);if(n.type==="block-map"&&(this.type==="map-value-ind"&&n.indent===e.indent||this.type==="newline"&&!n.items[n.items.length-1].sep))yield*this.pop(),yield*this.step();else if(this.type==="map-v\
alue-ind"&&n.type!=="flow-collection"){let i=on(n),r=et(i);cc(e);let o=e.end.splice(1,e.end.length);o.push(this.sourceToken);let l={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:r,key:e,
sep:o}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=l}else yield*this.lineEnd(e)}}flowScalar(e){if(this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}return{type:e,offset:this.offset,indent:this.indent,source:this.source}}startBlockValue(e){switch(this.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return this.
flowScalar(this.type);case"block-scalar-header":return{type:"block-scalar",offset:this.offset,indent:this.indent,props:[this.sourceToken],source:""};case"flow-map-start":case"flow-seq-start":return{type:"\
flow-collection",offset:this.offset,indent:this.indent,start:this.sourceToken,items:[],end:[]};case"seq-item-ind":return{type:"block-seq",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken]}]};case"\
explicit-key-ind":{this.onKeyLine=!0;let t=on(e),n=et(t);return n.push(this.sourceToken),{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:n,explicitKey:!0}]}}case"map-value-ind":{
this.onKeyLine=!0;let t=on(e),n=et(t);return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:n,key:null,sep:[this.sourceToken]}]}}}return null}atIndentedComment(e,t){return this.type!==
"comment"||this.indent<=t?!1:e.every(n=>n.type==="newline"||n.type==="space")}*documentEnd(e){this.type!=="doc-mode"&&(e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&
(yield*this.pop()))}*lineEnd(e){switch(this.type){case"comma":case"doc-start":case"doc-end":case"flow-seq-end":case"flow-map-end":case"map-value-ind":yield*this.pop(),yield*this.step();break;case"newl\
ine":this.onKeyLine=!1;default:e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&(yield*this.pop())}}};fc.Parser=dr});var gc=v(Gt=>{"use strict";var dc=Xi(),uh=xt(),Ut=zt(),fh=Qn(),dh=P(),ph=fr(),pc=pr();function mc(s){let e=s.prettyErrors!==!1;return{lineCounter:s.lineCounter||e&&new ph.LineCounter||null,prettyErrors:e}}
a(mc,"parseOptions");function mh(s,e={}){let{lineCounter:t,prettyErrors:n}=mc(e),i=new pc.Parser(t?.addNewLine),r=new dc.Composer(e),o=Array.from(r.compose(i.parse(s)));if(n&&t)for(let l of o)l.errors.
forEach(Ut.prettifyError(s,t)),l.warnings.forEach(Ut.prettifyError(s,t));return o.length>0?o:Object.assign([],{empty:!0},r.streamInfo())}a(mh,"parseAllDocuments");function hc(s,e={}){let{lineCounter:t,
prettyErrors:n}=mc(e),i=new pc.Parser(t?.addNewLine),r=new dc.Composer(e),o=null;for(let l of r.compose(i.parse(s),!0,s.length))if(!o)o=l;else if(o.options.logLevel!=="silent"){o.errors.push(new Ut.YAMLParseError(
l.range.slice(0,2),"MULTIPLE_DOCS","Source contains multiple documents; please use YAML.parseAllDocuments()"));break}return n&&t&&(o.errors.forEach(Ut.prettifyError(s,t)),o.warnings.forEach(Ut.prettifyError(
s,t))),o}a(hc,"parseDocument");function hh(s,e,t){let n;typeof e=="function"?n=e:t===void 0&&e&&typeof e=="object"&&(t=e);let i=hc(s,t);if(!i)return null;if(i.warnings.forEach(r=>fh.warn(i.options.logLevel,
r)),i.errors.length>0){if(i.options.logLevel!=="silent")throw i.errors[0];i.errors=[]}return i.toJS(Object.assign({reviver:n},t))}a(hh,"parse");function gh(s,e,t){let n=null;if(typeof e=="function"||Array.
isArray(e)?n=e:t===void 0&&e&&(t=e),typeof t=="string"&&(t=t.length),typeof t=="number"){let i=Math.round(t);t=i<1?void 0:i>8?{indent:8}:{indent:i}}if(s===void 0){let{keepUndefined:i}=t??e??{};if(!i)return}
return dh.isDocument(s)&&!n?s.toString(t):new uh.Document(s,n,t).toString(t)}a(gh,"stringify");Gt.parse=hh;Gt.parseAllDocuments=mh;Gt.parseDocument=hc;Gt.stringify=gh});var bc=v($=>{"use strict";var yh=Xi(),bh=xt(),wh=Ii(),mr=zt(),vh=vt(),Ae=P(),Sh=we(),kh=z(),Oh=Se(),Ah=ke(),Eh=nn(),Th=cr(),Nh=fr(),Lh=pr(),ln=gc(),yc=gt();$.Composer=yh.Composer;$.Document=bh.Document;
$.Schema=wh.Schema;$.YAMLError=mr.YAMLError;$.YAMLParseError=mr.YAMLParseError;$.YAMLWarning=mr.YAMLWarning;$.Alias=vh.Alias;$.isAlias=Ae.isAlias;$.isCollection=Ae.isCollection;$.isDocument=Ae.isDocument;
$.isMap=Ae.isMap;$.isNode=Ae.isNode;$.isPair=Ae.isPair;$.isScalar=Ae.isScalar;$.isSeq=Ae.isSeq;$.Pair=Sh.Pair;$.Scalar=kh.Scalar;$.YAMLMap=Oh.YAMLMap;$.YAMLSeq=Ah.YAMLSeq;$.CST=Eh;$.Lexer=Th.Lexer;$.LineCounter=
Nh.LineCounter;$.Parser=Lh.Parser;$.parse=ln.parse;$.parseAllDocuments=ln.parseAllDocuments;$.parseDocument=ln.parseDocument;$.stringify=ln.stringify;$.visit=yc.visit;$.visitAsync=yc.visitAsync});var yo=An(go(),1);function Ju(s,e){let t=a(n=>[...n].toSorted().join(""),"letters");return t(s)===t(e)?.5:(0,yo.distance)(s,e)}a(Ju,"gap");function x(s,e){let t=s.toLowerCase().slice(0,100),[n]=e.map(r=>({name:r,gap:Ju(
t,r.toLowerCase())})).toSorted((r,o)=>r.gap-o.gap);return n?n.gap<=Math.max(1,Math.ceil(t.length/3))?`Did you mean \`${n.name}\`?`:`The nearest is \`${n.name}\`, of ${ss([...e],24)}.`:"There are none."}
a(x,"suggest");var wo=[["bytes",1,"B","byte","bytes"],["bytes",1e3,"kB"],["bytes",1024,"KiB"],["bytes",1e6,"MB"],["bytes",1024**2,"MiB"],["bytes",1e9,"GB"],["bytes",1024**3,"GiB"],["ms",.001,"\xB5s","us","\u03BCs"],
["ms",1,"ms","msec","milliseconds"],["ms",1e3,"s","sec","second","seconds"],["ms",6e4,"min","minute","minutes","m"],["percent",.01,"%"],["points",1,"pt","pts","pp","point","points"],["none",1,"","/s",
"rps"]],vo=new Map(wo.flatMap(([s,e,...t])=>t.map(n=>[n.toLowerCase(),{dimension:s,factor:e}])));function So(s){return wo.filter(([e])=>e===s).map(([,,e=""])=>e)}a(So,"unitNames");function ko(s,e,t){let n=/^[1-9]\d{0,2}([,.' _])\d{3}(\1\d{3})*(\.\d+)?$/.
exec(s),i=n?.[1]??"",r=n&&!n[2]&&!n[3];if(r&&i===(t?".":",")&&(e||!t)){let[o,l]=[Number(s.replace(",",".")),s.replace(i,"")];throw new N(`is ambiguous: \`${s} ${e}\` could be \`${o} ${e}\` or \`${l} ${e}\
\`. Write one of those.`)}return n&&!(i==="."&&r)?Number(s.replaceAll(i,"")):/^\d*[.,]?\d+$|^\d+\.$/.test(s)?Number(s.replace(",",".")):Number.NaN}a(ko,"readNumber");function Pn(s,e){let t=String(s).replace(
/\s+/g," ").trim();if(/^[-−]/.test(t))throw new N(`is \`${t}\`, but cannot be negative.`);if(typeof s=="number"&&Number.isFinite(s))return{dimension:"none",value:s,written:t};let[,n="",i=""]=/^\+?([\d.,](?:[\d.,' _]{0,30}[\d.])?) ?(\D{0,30})$/.
exec(t)??[],r=vo.get(i.toLowerCase());if(!r){let l=So(e==="none"?"percent":e);throw new N(`has the unknown unit \`${i}\`. ${e==="none"?"Write a plain number.":x(i,l)}`)}let o=ko(n,i,r.factor===1&&r.dimension!==
"points");if(!Number.isFinite(o))throw new N(`is \`${t}\`, which is not a number.`);return{dimension:r.dimension,value:Number((o*r.factor).toPrecision(15)),written:t}}a(Pn,"readAmount");var mt={bytes:"\
bytes",ms:"ms",fraction:"percent",points:"points",count:"none",number:"none"},Vu={ms:100,bytes:1e3};function ht({written:s},...e){return new N(`is \`${s}\`, which is ambiguous. Write ${e.map(t=>`\`${t}\
\``).join(" or ")}.`)}a(ht,"ambiguous");function Cn({written:s},e){let t=So(e).map(n=>`\`${n}\``);return new N(`is \`${s}\`, which has the wrong unit. ${e==="none"?"Write a plain number":`Use ${t.join(
", ")}`}.`)}a(Cn,"wrongUnit");function $n(s,e){let{dimension:t,value:n}=s;if(t===e||t==="none"&&n===0)return n;if(t!=="none")throw Cn(s,e);if(n>=(Vu[e]??1/0))return n;throw e==="percent"?ht(s,`${n}%`,
...n<=1?[`${Number((n*100).toPrecision(12))}%`]:[]):ht(s,...e==="ms"?[`${n} s`,`${n} ms`]:[`${n} kB`,`${n} B`])}a($n,"inUnit");function Oo(s,e){let t=Pn(s,mt[e]);if(e!=="points")return $n(t,mt[e]);if(t.
dimension==="bytes"||t.dimension==="ms")throw Cn(t,"none");let n=t.dimension==="percent"?Number((t.value*100).toPrecision(12)):t.value;if(t.dimension==="none"&&n>0&&n<=1)throw new N(`is \`${t.written}\
\`, but scores run from 0 to 100 here. Write \`${Math.round(n*100)}\`.`);if(n>100)throw new N(`is \`${t.written}\`, but scores run from 0 to 100.`);return n}a(Oo,"parseLimit");function as(s){let e=Pn(
s,"ms");if(e.dimension==="none"&&e.value!==0)throw ht(e,`${e.value} s`,`${e.value} ms`);let t=$n(e,"ms");if(t<=0||t>6*36e5)throw new N(`is \`${e.written}\`, but must be above 0 and at most 360 min.`);
return t}a(as,"parseDuration");var bo=1e5;function Ao(s){let e=String(s).trim(),[,t="",n="s"]=/^([\d.,' _]{1,20}?) ?(?:\/ ?(s|sec|m|min)|rps)?$/i.exec(e)??[],i=ko(t,"",!0)/(/^m/i.test(n)?60:1);if(i>=1&&
i<=bo)return i;throw new N(`is \`${e}\`, but must be from \`1/s\` to \`${bo}/s\`. Write it as \`200/s\` or \`600/min\`.`)}a(Ao,"parseRate");function Hu(s,e){let t=to(e),n=Pn(s,t?"points":mt[e]),{dimension:i,
value:r,written:o}=n;if(!t){if(i==="percent")return{ratio:r};if(i==="none"&&r>0&&mt[e]!=="none")throw ht(n,`${r}%`,`${r} ${e==="ms"?"ms":"kB"}`);return{amount:$n(n,mt[e])}}if(i==="percent"&&r>0){let l=`${Number(
(r*100).toPrecision(12))} pt`;throw new N(`is \`${o}\`, which is ambiguous for a percentage or a score. Write it in points: \`${l}\`.`)}if(i==="none"&&r>0)throw ht(n,`${r} pt`);if(i==="bytes"||i==="ms")
throw Cn(n,"points");return{amount:e==="fraction"?r/100:r}}a(Hu,"tolerancePart");function Eo(s,e){let t=[s].flat().map(i=>Hu(i,e)),n=Object.assign({},...t);if(t.length>0&&Object.keys(n).length===t.length)
return n;throw new N("takes a percentage, an amount, or a list of one of each, such as `[10%, 20 ms]`.")}a(Eo,"parseTolerance");function To(s,e){let t=a(i=>i.flat().map(r=>vo.get(/[^\d\s]*$/.exec(String(
r).slice(-20))?.[0].toLowerCase()??"")?.dimension),"dimensionsOf"),n=t([...s,...e]);return n.includes("ms")?"ms":n.includes("bytes")?"bytes":t(s).includes("percent")||n.includes("points")?"fraction":"\
number"}a(To,"unitWritten");import{existsSync as Mn}from"node:fs";import{parse as Qu,relative as No,resolve as ls}from"node:path";var In=["perf-gate.yml","perf-gate.yaml","perf-gate.json"];function Lo(s,e){if(e)return de(No(s,ls(s,de(e))));let[t,n]=In.filter(o=>Mn(ls(s,o)));if(n)throw new N(`Both \`${t}\` and \`${n}\` exist. Remo\
ve one, or name the one to use.`);if(t)return t;let i=pe(s,Qu(s).root).find(o=>[...In,".git"].some(l=>Mn(ls(o,l)))),r=i&&In.some(o=>Mn(ls(i,o)))?`There is one in \`${de(No(s,i))}\`: run from there.`:`\
Write one with \`${fo()} init\`, or name another file.`;throw new N(`There is no \`perf-gate.yml\` in \`${s}\`. ${r}`)}a(Lo,"findBudgetsFile");import{existsSync as Nu}from"node:fs";import{join as py,posix as my,resolve as hy}from"node:path";var C={fileBytes:1e6,nesting:32,values:5e5,files:50,checks:2e3,budgets:2e5,endpoints:200};import{posix as au}from"node:path";var cs=Symbol("singleComment"),Po=Symbol("multiComment"),Zu=a(()=>"","stripWithoutWhitespace"),Xu=a((s,e,t)=>s.slice(e,t).replace(/[^ \t\r\n]/g," "),"stripWithWhitespace"),ef=a((s,e)=>{let t=e-1,n=0;for(;s[t]===
"\\";)t-=1,n+=1;return!!(n%2)},"isEscaped");function qn(s,{whitespace:e=!0,trailingCommas:t=!1}={}){if(typeof s!="string")throw new TypeError(`Expected argument \`jsonString\` to be a \`string\`, got \`${typeof s}\
\``);let n=e?Xu:Zu,i=!1,r=!1,o=0,l="",c="",u=-1;for(let f=0;f<s.length;f++){let d=s[f],h=s[f+1];if(!r&&d==='"'&&(ef(s,f)||(i=!i)),!i)if(!r&&d+h==="//")l+=s.slice(o,f),o=f,r=cs,f++;else if(r===cs&&d+h===
`\r
`){f++,r=!1,l+=n(s,o,f),o=f;continue}else if(r===cs&&d===`
`)r=!1,l+=n(s,o,f),o=f;else if(!r&&d+h==="/*"){l+=s.slice(o,f),o=f,r=Po,f++;continue}else if(r===Po&&d+h==="*/"){f++,r=!1,l+=n(s,o,f+1),o=f+1;continue}else t&&!r&&(u!==-1?d==="}"||d==="]"?(l+=s.slice(
o,f),c+=n(l,0,1)+l.slice(1),l="",o=f,u=-1):d!==" "&&d!=="	"&&d!=="\r"&&d!==`
`&&(l+=s.slice(o,f),o=f,u=-1):d===","&&(c+=l+s.slice(o,f),l="",o=f,u=f))}let p=r===cs?n(s,o):s.slice(o);return c+l+p}a(qn,"stripJsonComments");var U=An(bc(),1);function G(s){return typeof s=="object"&&s!==null&&!Array.isArray(s)}a(G,"isRecord");var cn="Put the value in quotes",wc={TAB_AS_INDENT:"Indent with spaces.",TAG_RESOLVE_FAILED:`${cn} if it starts wit\
h \`!\`.`,BAD_ALIAS:`${cn} if it starts with \`*\`.`,MULTIPLE_DOCS:"Remove the second `---`."},hr=class{static{a(this,"Builder")}lines=new WeakMap;#e=new Map;#s;#t;constructor(e,t){this.#s=e,this.#t=t}#n(e,t){
throw new ie([{origin:this.#t(e?.range?.[0]??0),message:t}])}build(e,t){if(t>C.nesting&&this.#n(e,`This is nested more than ${C.nesting} levels deep.`),(0,U.isAlias)(e))return this.#e.get(e.source)??this.#n(
e,`\`*${e.source}\` names no anchor above it. ${wc.BAD_ALIAS}`);let n={value:(0,U.isScalar)(e)?e.value:null,size:1};return(0,U.isSeq)(e)&&(n=this.#r(e.items,t)),(0,U.isMap)(e)&&(n=this.#o(e.items,t)),
typeof n.value=="string"&&n.value.includes("\uFFFD")&&this.#n(e,"This value is not in UTF-8 or UTF-16. Save the file as UTF-8."),n.size>C.values&&this.#n(e,`With its aliases written out, this holds ov\
er ${C.values} values.`),e?.anchor&&this.#e.set(e.anchor,n),n}#i(e,t){if(!(0,U.isScalar)(e)||!(0,U.isScalar)(t)||!e.range||!t.range)return!1;let n=this.#s.slice(e.range[0],t.range[1]);return/^\d[\d,]*,\d+(\.\d+)?\s*[a-z%µ]*$/i.
test(n)?([e.value,e.range[1]]=[n,t.range[1]],!0):!1}#r(e,t){let n=[];for(let o of e)(!((0,U.isScalar)(o)&&typeof o.value=="string")||!this.#i(n.at(-1),o))&&n.push(o);let i=n.map(o=>this.build(o,t+1)),
r=i.map(o=>o.value);return this.lines.set(r,new Map(n.map((o,l)=>[`${l}`,this.#t(o.range?.[0]??0).line]))),{value:r,size:i.reduce((o,l)=>o+l.size,1)}}#o(e,t){let n=[];for(let c of e)(c.value||!this.#i(
n.at(-1)?.value,c.key))&&n.push(c);let i=new Map,r=new Map,o=1;for(let c of n){(0,U.isScalar)(c.key)||this.#n(c.key,`A key must be plain text. ${cn} if it holds braces.`);let u=String(c.key.source??c.
key.value),p=this.build(c.value,t+1);if(o+=p.size,o>C.values)break;if(u==="<<"){for(let f of[p.value].flat()){G(f)||this.#n(c.key,"`<<` takes an alias of a mapping.");for(let[d,h]of Object.entries(f))
i.has(d)||i.set(d,h)}continue}u==="__proto__"&&this.#n(c.key,"`__proto__` cannot be a name. Choose another."),r.has(u)&&!u.startsWith("//")&&this.#n(c.key,`\`${u}\` is already set on line ${r.get(u)}.\
 Remove one of them.`),i.set(u,p.value),r.set(u,this.#t(c.key.range?.[0]??0).line)}let l=Object.fromEntries(i);return this.lines.set(l,r),{value:l,size:o}}};function Ph(s){return new RegExp(`(?:[[{][^\
\\]}[{]{0,40}){${C.nesting*8}}|(?:[-?] +){${C.nesting*8}}`).exec(s)?.index}a(Ph,"offsetPastNesting");function Wt(s,e){let t=s.replace(/\r\n?/g,`
`).replace(/(^|:)[ \u00a0]+/gm,h=>h.replaceAll("\xA0"," ")),n=/\.jsonc?$/.test(e)||/^\s*(\/[/*]|[[{]\s*["[{/])/.test(t),i=n?qn(t).replaceAll("	"," "):t,r=Ph(i);if(r!==void 0){let h={file:e,line:i.slice(
0,r).split(`
`).length};throw new ie([{origin:h,message:`This is nested more than ${C.nesting} levels deep.`}])}let o=new U.LineCounter,l=a(h=>({file:e,line:Math.max(1,o.linePos(h).line)}),"originAt"),c=(0,U.parseDocument)(
i,{lineCounter:o,uniqueKeys:!1,prettyErrors:!1,schema:"core"}),u=c.errors[0]??c.warnings.find(({code:h})=>h==="TAG_RESOLVE_FAILED");if(u){let h=l(u.pos[0]),y=i.split(`
`)[h.line-1]?.includes("${")?`${cn} if it holds \`\${\u2026}\`.`:"",m=n?"This is not valid JSON. Look for a missing comma, quote or bracket, here or just above.":`This is not valid YAML: ${u.message}.\
 ${wc[u.code]??y}`;throw new ie([{origin:h,message:m.trim()}])}let p=new hr(i,l),{value:f}=p.build(c.contents,0);return{value:f,at:a((...h)=>{let[y,m]=[f,1];for(let g of h){if(typeof y!="object"||y===
null)break;let b=p.lines.get(y)?.get(String(g));if(b===void 0)break;[y,m]=[y[g],b]}return{file:e,line:m}},"at")}}a(Wt,"parseText");function M(s,{misplaced:e,otherwise:t}={}){return Hr(s,{error:a(n=>n.code==="unrecognized_keys"?n.keys.map(i=>e?.(i)??x(i,Object.keys(s))).join(`
`):t,"error")})}a(M,"strict");function wr(s){let e=Object.entries({servers:Lc,bundles:Pc,pages:Cc,load:_c}).filter(([,{shape:t}])=>Object.hasOwn(t,s)).map(([t])=>`\`${t}\``);return e.length>0?`It belo\
ngs in an entry of ${e.join(" or ")}.`:void 0}a(wr,"homeOf");function Ee(s,e){return _([s,q(s).min(1)],`must be ${e}, or a list of them.`).transform(t=>[t].flat())}a(Ee,"oneOrMore");var D=E().min(1),Oc=E(
"must be the path of a JavaScript module that logs in.").min(1,"cannot be empty."),tt=_([E(),R(),X()],"must be text or a number.").transform(String),Ac=_([E(),R()],"must be a number with its unit."),gr=_(
[E(),R(),ze(!1)],"must be a number with its unit, or `off`."),vc=_([E(),R(),ze(!1),q(Ac)],"must be a percentage, an amount, a list of both, or `off`."),Sc=_([D,ze(!1)],"must be a command, or `false` f\
or none.").transform(s=>s==="off"?!1:s),vr=E().regex(/^\//,"must start with `/`."),un=Ee(D,"a glob"),yr=W(["warn","fail"]),Ec=W(["race","turns"]).describe("Load both sides at once, or one after the ot\
her. Default: race where that is fair");function Tc(s){return Ac.transform((e,t)=>{try{return s(e)}catch(n){return t.addIssue(Jr(n)),Vr}})}a(Tc,"parsedBy");var dn=Tc(as),br=_([tt,M({head:tt,base:tt})],
"must be a value, or `{ head, base }`.").transform(s=>typeof s=="string"?{head:s,base:s}:s),Nc=K(E().regex(/^[^=\0]+$/,"is not a variable name."),br),Yt=K(E().regex(/^[\w!#$%&'*+.^`|~-]+$/,"is not a v\
alid name."),tt),fn=_([E(),R(),ze(!1),M({max:gr.optional().describe("Hard limit; equal passes"),min:gr.optional().describe("Hard limit; equal passes"),warn:gr.optional().describe("Soft limit"),tolerance:vc.
optional().describe("How much worse than base is allowed"),creep:vc.optional().describe("How much worse many commits may add up to before a warning; needs history")})],"must be a limit, `off`, or a ma\
pping with `max`, `min`, `warn` or `tolerance`.").meta({id:"budget"}),st={bundle:K(E(),fn).meta({id:"bundle-budgets"}),page:K(E(),fn).meta({id:"page-budgets"}),load:K(E(),fn).meta({id:"load-budgets"})},
Lc=M({static:D.optional().describe("A folder to serve, with compression"),spa:X().optional().describe("Answer unknown paths with index.html"),start:D.optional().describe("A command that listens on $PO\
RT"),url:_([D,M({head:D,base:D.optional()})],"must be a URL, or `{ head, base }`.").transform(s=>typeof s=="string"?{head:s,base:void 0}:s).optional().describe("Where the sides are already deployed"),
ready:vr.optional().describe("A path that answers below 400 once the server is ready"),port:Le().min(1).max(65535).optional().describe("For an app that ignores $PORT; its sides then take turns"),timeout:dn.
optional().describe("How long to wait for it to be ready. Default: 60 s"),needs:Ee(D,"a server's name").optional().describe("Other servers to start with this one"),env:Nc.optional().describe("Variable\
s for the command"),headers:Yt.optional().describe("Sent with every request to this server"),postgres:br.optional().describe("The connection URL of the server's database, to count its queries"),isolate:Ee(
E().regex(/^[A-Za-z_]\w*$/,"must be a variable's name, such as `DATABASE_URL`."),"a variable's name").optional().describe("Variables with a PostgreSQL or Redis URL; each side gets a copy of that data"),
taps:X().optional().describe("Count the server's calls by pointing its URLs at relays. Default: true"),pprof:br.optional().describe("The path or URL at which the server serves pprof. Default: /debug/p\
prof")},{misplaced:wr}),Sr={time:dn.optional().describe("The cap on sampling"),"when-changed":un.optional().describe("Skip the check when no changed file matches"),results:M({head:un,base:un.optional()}).
optional().describe("Judge files that were measured elsewhere")},Pc=M({files:un.optional().describe("The files to measure; ! excludes"),compression:W(["gzip","brotli","none"]).optional().describe("Def\
ault: gzip"),entry:D.optional().describe("An HTML file, for initial-size"),"size-limit":K(E(),re()).optional().describe("An entry for the project's own size-limit and its plugins to measure"),...Sr,budgets:st.
bundle.optional()}),Ch=_([M({click:D}),M({type:tt,into:D}),M({press:D}),M({wait:_([D,R().positive().max(6e4)])})],"must be one of `click: SELECTOR`, `{ type: TEXT, into: SELECTOR }`, `press: KEY` or `\
wait: SELECTOR or TIME`."),Cc=M({server:D.optional().describe("May be left out when there is one server"),path:Ee(D,"a path").optional().describe("A path, a glob over the static folder, a sitemap, or \
a list. Default: /"),device:Ee(W(["mobile","desktop"]),"`mobile` or `desktop`").optional().describe("Default: mobile"),headers:Yt.optional().describe("Sent only to the page's origin"),cookies:Yt.optional().
describe("Set only for the page's origin"),setup:Oc.optional().describe("A module whose default export logs in through Puppeteer"),block:Ee(D,"a URL pattern").optional().describe("URL patterns not to \
load; * matches anything"),"first-party":Ee(D,"a host name").optional().describe("Hosts that do not count as third-party; *.host takes in its subdomains"),lighthouse:K(E(),re()).optional().describe("L\
ighthouse settings, passed through"),interact:q(Ch).optional().describe("Steps that measure inp"),...Sr,budgets:st.page.optional()},{misplaced:wr}),$c=E().toUpperCase().pipe(W(["GET","POST","PUT","PAT\
CH","DELETE","OPTIONS"])).describe("Default: GET"),Mc=Zr().describe("Text is sent as it is, anything else as JSON"),kc="must be a status from 200 to 599.",Ic=M({status:Ee(Le().min(200,kc).max(599,kc),
"a status such as 201").optional().describe("Default: any below 400"),contains:tt.optional().describe("Text that the body must hold")},{otherwise:"must be a mapping such as `{ status: 201, contains: t\
otal }`."}).describe("What an answer must be, or else its request has failed"),qc=M({path:vr,method:$c.optional(),headers:Yt.optional().describe("Sent beside the check's own"),body:Mc.optional(),weight:R().
positive("must be above 0.").max(1e6).optional().describe("How often it is sent beside the others. Default: 1"),expect:Ic.optional()}),$h=E().regex(/^((GET|POST|PUT|PATCH|DELETE|OPTIONS) +)?\//,"must \
be a method and a path, such as `GET /api/products`.").transform(s=>{let e=s.indexOf("/");return qc.parse({method:s.slice(0,e).trim()||void 0,path:s.slice(e)})}),_c=M({server:D.optional().describe("Ma\
y be left out when there is one server"),script:D.optional().describe("A k6 script, run unchanged; it gets BASE_URL"),artillery:D.optional().describe("An Artillery scenario, run by the project's own A\
rtillery"),env:Nc.optional().describe("Variables for the script"),timeout:dn.optional().describe("The longest that one run of the script may take. Default: 15 min"),thresholds:_([X(),ze("off").transform(
()=>!1)],"must be `true` or `off`.").optional().describe("Whether the k6 script's own thresholds gate. Default: true"),path:vr.optional().describe("Load this path with the built-in engine"),method:$c.
optional(),body:Mc.optional(),expect:Ic.optional(),requests:q(_([$h,qc],"must be a line such as `GET /api/products`, or a mapping with `path`."),"must be a list such as `[GET /api/products]`.").min(1,
"cannot be empty.").max(C.endpoints,`must be at most ${C.endpoints}.`).optional().describe("Load these with the built-in engine; each is an endpoint"),headers:Yt.optional().describe("Sent with every r\
equest"),setup:Oc.optional().describe("A module whose default export logs in, and returns `{ headers, cookies }`"),connections:Le().min(1).max(1e3).optional().describe("Default: 10, or with `rate` as \
many as it takes"),rate:Tc(Ao).optional().describe("Requests leave on schedule, answered or not, such as 200/s"),schedule:Ec.optional(),...Sr,budgets:st.load.optional(),endpoints:K(E(),K(E(),fn)).optional().
describe('Budgets for one endpoint, such as "GET /api/users"')},{misplaced:wr}),xc=M({$schema:E().optional(),extends:_([D,q(D)],"must be a preset or a path, or a list of them.").optional().describe("P\
resets, other budgets files, or other tools' configs"),install:Sc.optional().describe("Default: from the lock file"),build:Sc.optional().describe("Default: the package's build script"),timeout:dn.optional().
describe("For each install and build. Default: 30 min"),servers:K(E(),Lc).nullish().describe("What pages and load checks talk to"),bundles:K(E(),Pc).nullish().describe("Bundle-size checks"),pages:K(E(),
Cc.nullable()).nullish().describe("Lighthouse checks"),load:K(E(),_c).nullish().describe("Load tests"),budgets:M({bundles:st.bundle.optional(),pages:st.page.optional(),load:st.load.optional()}).optional().
describe("Budgets for every check of a kind"),schedule:Ec.optional(),inconclusive:yr.optional().describe("What a row does when time ran out undecided. Default: warn"),"no-base":yr.optional().describe(
"What happens when base cannot be measured. Default: warn"),inherited:yr.optional().describe("What a hard limit does that base breaks too, unless head is worse. Default: fail"),"creep-commits":Le().min(
2).max(100).optional().describe("How many commits back a creep budget looks. Default: 50")}),ce={bundle:"bundles",page:"pages",load:"load"};import{posix as Dc,win32 as Mh}from"node:path";function pn(){return{switches:{},servers:[],checks:{bundle:[],page:[],load:[]},shared:{},pageRules:[],warnings:[]}}a(pn,"emptyLayer");function Z(s,e){let t=e.startsWith("!")?"!":"",n=e.slice(t.length),
i=n.includes("/")?n.replace(/\\(?![[\]()])/g,"/"):de(n),r=Dc.isAbsolute(i)||Mh.isAbsolute(i);return t+(r?i:Dc.join(s,i)).replace(/(.)\/$/,"$1")}a(Z,"rebase");function nt(s,e){return Z(ro(s),e)}a(nt,"r\
ebaseGlob");var Ih="{dist,build,out,_site,public}",qh=5,it=class{static{a(this,"ForeignFile")}layer=pn();project;problems;at;name;constructor(e,{at:t},n){this.project=e,this.problems=n,this.at=t,this.name=t().file}warn(e,t){
this.layer.warnings.push(Ne({origin:this.at(...e),message:t}))}drop(e,t){this.warn(e,`\`${e.join(".")}\` was not carried over: ${t}.`)}refuse(e,t){this.problems.add(this.at,e,t)}patch(e,t,n,i){return{
metric:je(e,t),limits:n,origin:this.at(...i)}}draft(e,t,n,i){return{name:e,settings:t,patches:n,stated:!0,at:a(()=>this.at(...i),"at")}}addBundle(e,t,n,i){let r=new Set(this.layer.checks.bundle.map(({
name:l})=>l)),o=e;for(let l=2;r.has(o);l++)o=`${e} (${l})`;this.layer.checks.bundle.push(this.draft(o,t,n,i))}runAloneOn({folder:e=Ih,spa:t=!1,exclude:n=[],most:i=qh}={}){let r=this.draft("site",{},[],
[]);r.discover={by:"lhci",exclude:n,most:i||void 0},this.layer.alone={server:{name:"site",settings:{static:e,spa:t},at:r.at},page:r}}};function rt(s){let e=new Map;for(let t of s){let n=e.get(t.metric.
name);if(!n||n.limits==="off"||t.limits==="off"){e.set(t.metric.name,t);continue}let i={...n.limits};for(let o of eo){let[l,c]=[n.limits[o],t.limits[o]],u=o==="min"||o==="warn"&&t.metric.better==="hig\
her"?Math.max:Math.min;c!==void 0&&(i[o]=u(l??c,c))}let r=JSON.stringify(i)!==JSON.stringify(n.limits);e.set(t.metric.name,{...r?t:n,limits:i,optional:n.optional&&t.optional})}return[...e.values()]}a(
rt,"strictest");var _h=["first-meaningful-paint","first-cpu-idle","estimated-input-latency"],jc=new Map(Object.entries(Pe).flatMap(([s,e])=>s==="inp"||s==="ttfb"?[]:[[e,s]])),Fc=R().min(0),Rc=M({resourceType:W(["tota\
l",...ns]),budget:Fc}),xh=q(M({path:E().regex(/^\/[^*$]*\*?[^*$]*\$?$/,"must start with `/`, and may hold one `*` and end in `$`.").default("/"),options:M({firstPartyHostnames:q(E()).optional()}).optional(),
timings:q(M({metric:W([...jc.keys(),..._h]),budget:Fc,tolerance:R().optional()})).default([]),resourceSizes:q(Rc).default([]),resourceCounts:q(Rc).default([])}));function zc(s){return s.replace(/^https?:\/\/[^/]*|#.*/g,
"")}a(zc,"pathOf");function Bc(s,e){let t=s.endsWith("$"),[n="",i]=s.replace(/\$$/,"").split("*");if(!e.startsWith(n))return!1;let r=e.slice(n.length);return i===void 0?!t||r==="":t?r.endsWith(i):r.includes(
i)}a(Bc,"matches");function Dh(s,e,t){let n=[...e.timings.flatMap(({metric:o,budget:l,tolerance:c},u)=>{let[p,f]=[[t,"timings",u],jc.get(o)];return c!==void 0&&s.drop([...p,"tolerance"],"Lighthouse on\
ly read it in version 5"),f||s.warn(p,`\`${o}\` was not carried over: Lighthouse no longer measures it. \`lcp\` and \`tbt\` took its place.`),f?s.patch("page",f,{max:l},p):[]}),...e.resourceSizes.map(
(o,l)=>s.patch("page",pt("bytes",o.resourceType),{max:o.budget*1024},[t,"resourceSizes",l])),...e.resourceCounts.map((o,l)=>s.patch("page",pt("requests",o.resourceType),{max:o.budget},[t,"resourceCoun\
ts",l]))],i=n.map(({metric:o})=>o.name),r=i.find((o,l)=>i.indexOf(o)!==l);return r&&s.refuse([t],`has two budgets for \`${r}\`. Remove one of them.`),n}a(Dh,"patchesOf");function mn(s,e,t){let n=s.problems.
parse(xh,e),i=n.map((o,l)=>({path:o.path,patches:Dh(s,o,l)}));for(let[o,{path:l,patches:c}]of i.entries()){let u={origin:s.at(o),pattern:l,matches:a(p=>Bc(l,zc(p)),"matches")};c.length>0&&s.layer.pageRules.
push(u)}let r=n.flatMap(({options:o})=>o?.firstPartyHostnames??[]);return t==="last"&&r.length>0&&(s.layer.pageSettings={"first-party":r}),t==="last"&&n.some(({options:o})=>r.some(l=>!o?.firstPartyHostnames?.
includes(l)))&&s.warn([],"The `firstPartyHostnames` of all entries apply to every page. To keep them apart, give each page `first-party`."),t==="all"&&r.length>0&&s.warn([],"`firstPartyHostnames` was \
not carried over: Lighthouse CI ignores it too."),t==="last"&&n.length>1&&s.warn([1],"Only the last entry that matches a page applies to it, as in Lighthouse. For all to apply, as in Lighthouse CI, na\
me this file in a lighthouserc as `assert.budgetsFile`."),o=>{let l=i.filter(c=>Bc(c.path,zc(o)));return rt((t==="last"?l.slice(-1):l).flatMap(({patches:c})=>c))}}a(mn,"readBudgetJson");var Kc=An(Uu(),1);import{posix as Rh}from"node:path";var Uc=W(["gzip","brotli","none"]),zh=q(es({path:E().min(1),maxSize:_([E(),R()],"must be a size, such as `10 kB`.").optional(),compression:Uc.optional()})).min(1),Bh=new Map([["ci","perf-gate measures\
 base itself, and needs no service"],["bundlewatchServiceHost","perf-gate measures base itself, and needs no service"],["normalizeFilenames","hashed names are matched with no setting"]]);function jh(s,e,t){
if(typeof e=="number"&&e>0&&s.warn(t,`bundlewatch never fails on a limit that is a bare number. It is now enforced, as ${e} B.`),typeof e!="string")return e||void 0;let[,n,i]=/^\s*(\d+(?:\.\d+)?)\s*([kmg])b\s*$/i.
exec(e)??[];if(i)return Math.floor(Number(n)*1024**("kmg".indexOf(i.toLowerCase())+1))||void 0;let r=Number.parseInt(e,10);return r>=0?/^\d+ *b?$/i.test(e)||s.warn(t,`\`${e}\` is read as ${ts(r,"bytes")}\
, as bundlewatch and bundlesize read it. For 1,024 bytes they write \`kB\`.`):s.refuse(t,`is \`${e}\`, which is not a size. Write one such as \`10 kB\`.`),r||void 0}a(jh,"limitOf");function kr(s,{value:e,
at:t},n,i){let{files:r=e,defaultCompression:o,...l}=G(e)?e:{};for(let d of Object.keys(l))!d.startsWith("//")&&d!=="$schema"&&s.drop([...n,d],Bh.get(d)??"perf-gate has nothing like it");let c=s.problems.
parse(Uc.default("gzip"),{value:o,at:t},[...n,"defaultCompression"]),u=G(e)?[...n,"files"]:n,p=s.problems.parse(zh,{value:r,at:t},u),f=!/bundlesize/.test(`${s.name} ${n.join()}`);for(let[d,{path:h,maxSize:y,
compression:m,...g}]of p.entries()){let b=[...u,d];for(let S of Object.keys(g))s.drop([...b,S],"perf-gate has nothing like it");let w=f?p.slice(d+1).map(S=>S.path):[],O=/[*?{]/.test(h);if(w.includes(h)||
!O&&Kc.default.isMatch(Rh.normalize(h),w)){s.drop(b,"a later entry matches the same path, and bundlewatch uses that one");continue}let k=jh(s,y,[...b,"maxSize"]),A=k===void 0?[]:[s.patch("bundle","lar\
gest-file",{max:k},[...b,"maxSize"])],T=O?w.map(S=>`!${S}`):[],L=[h,...T].map(S=>nt(i,S));s.addBundle(h.replace(/^\.\//,""),{files:L,compression:m??c},A,b)}}a(kr,"importBundlewatch");import{posix as Wh}from"node:path";import{resolve as Gc}from"node:path";import{pathToFileURL as Fh}from"node:url";var Kh=3e4,Or="\0perf-gate\0",Uh=`
  const module = await import(process.argv[1]);
  const exported = await (module.default ?? { ...module });
  const replace = (_, value) => typeof value === 'function' ? '[function]' : value instanceof RegExp ? value.source : value;
  const json = JSON.stringify(typeof exported === 'function' ? await exported() : exported, replace);
  process.stdout.write(${JSON.stringify(Or)} + json, () => process.exit(0));`;async function Gh({context:s,folder:e},t){let n=Fh(Gc(e,t)).href,r={command:[process.execPath,"--input-type=module","-e",Uh,
n],cwd:e,env:s.env,capture:!0},{stdout:o}=await s.processes.run({...r,what:`Loading \`${t}\``,timeout:Kh}),l=o.slice(o.lastIndexOf(Or)+Or.length);if(l.length>C.fileBytes)throw new N(`\`${t}\` exports m\
ore than the limit of 1 MB.`);return Wt(l,t)}a(Gh,"evaluate");async function hn(s,e){let t=ao(Gc(s.folder,e),e,C.fileBytes);return/\.[cm]?[jt]s$/.test(e)?Gh(s,e):Wt(t,e)}a(hn,"readDocument");var gn=["ci","lhci","ci:client","ci:server"],Yh=["collect","assert","upload","server","wizard"];function Jt(s){return s.replace(/-([a-z])/g,(e,t)=>t.toUpperCase())}a(Jt,"camelCase");function ue(s=[]){
return s.flatMap(({value:e,file:t,path:n})=>(e!==null&&!G(e)&&t.refuse(n,"must be a mapping of names to values."),Object.entries(G(e)?e:{}).map(([i,r])=>[i,{value:r,file:t,path:[...n,i]}])))}a(ue,"ent\
riesOf");async function Ar(s,e){let t=await hn(s.project,e),n=new it(s.project,t,s.problems);return n.layer.warnings=s.layer.warnings,n.layer.pageRules=s.layer.pageRules,[n,t]}a(Ar,"openNamed");async function Er(s,{
value:e},t=new Map,n=0){let i=ue([{value:e,file:s,path:[]}]);for(let[l,{path:c}]of i.filter(([u])=>!gn.includes(u)&&u!=="$schema"))l==="budgets"?s.refuse(c,"is not read by Lighthouse CI or by Lighthou\
se. Move it to a budget.json of its own, and name that in `ci.assert.budgetsFile`."):s.drop(c,"Lighthouse CI does not read it either");let r=ue(i.flatMap(([l,c])=>gn.includes(l)?c:[]));for(let[,l]of r.
filter(([c])=>c==="extends"))n>=C.nesting?s.refuse(l.path,"leads back to this file."):await Er(...await Ar(s,Z(Wh.dirname(s.name),V(l,E()))),t,n+1);let o=a((l,c)=>t.set(l,[...t.get(l)??[],c]),"add");for(let[
l,c]of r.filter(([u])=>u!=="extends"))if(!Yh.includes(l))s.drop(c.path,"Lighthouse CI does not read it either");else if(l==="collect"||l==="assert")for(let[u,p]of ue([c]))o(Jt(u),p);else o(l,c),s.drop(
c.path,"perf-gate needs no server, and keeps its reports in its output folder");return t}a(Er,"readOptions");function V({value:s,file:e,path:t},n){return e.problems.parse(n,{value:s,at:e.at},t)}a(V,"p\
arseOption");var Tr="perf-gate judges by the middle run, and takes more runs while a verdict is close",yn=new Map([["numberOfRuns","perf-gate takes as many runs as a verdict needs"],["aggregationMetho\
d",Tr],["startServerReadyPattern","perf-gate polls the server over HTTP"],["includePassedAssertions","budgets that pass are always listed"],["puppeteerScript","give the page a `setup` script, which is\
 called with `{ page, url }`"],["chromePath","set CHROME_PATH"],["staticDirFileDiscoveryDepth","pages are looked for two folders deep. A glob in `path` can go deeper"]]);var Wc=new Map([["long-critical-network-tree-insight","network-dependency-tree-insight"],["use-cache-insight","cache-insight"],["lcp-phases-insight","lcp-breakdown-insight"],["interaction-to-next-pain\
t-insight","inp-breakdown-insight"]]),Jh={"render-blocking-insight":["render-blocking-resources"],"cache-insight":["uses-long-cache-ttl"],"document-latency-insight":["uses-text-compression"],"image-de\
livery-insight":["modern-image-formats","uses-webp-images","uses-optimized-images","uses-responsive-images","efficient-animated-content"],"lcp-discovery-insight":["prioritize-lcp-image","preload-lcp-i\
mage","lcp-lazy-loaded"],"lcp-breakdown-insight":["largest-contentful-paint-element"],"network-dependency-tree-insight":["critical-request-chains","uses-rel-preconnect"],"duplicated-javascript-insight":[
"duplicated-javascript"],"font-display-insight":["font-display"],"third-parties-insight":["third-party-summary"],"viewport-insight":["viewport"],"inp-breakdown-insight":["work-during-interaction"],"le\
gacy-javascript-insight":["legacy-javascript"],"modern-http-insight":["uses-http2"],"target-size":["tap-targets"],"layout-shifts":["layout-shift-elements"]},Nr=new Map(Object.entries(Jh).flatMap(([s,e])=>e.
map(t=>[t,s]))),Yc=new Set(["first-meaningful-paint","first-cpu-idle","estimated-input-latency","font-size","offscreen-images","no-document-write","uses-passive-event-listeners","third-party-facades",
"uses-rel-preload","preload-fonts","no-unload-listeners","plugins","duplicate-id-active","slow-css-selector-insight","performance-budget","timing-budget","no-vulnerable-libraries","installable-manifes\
t","splash-screen","themed-omnibox","content-width","maskable-icon","service-worker","apple-touch-icon","pwa-cross-browser","pwa-page-transitions","pwa-each-page-has-url","works-offline","offline-star\
t-url","without-javascript","load-fast-enough-for-pwa","appcache-manifest","external-anchors-use-rel-noopener","password-inputs-can-be-pasted-into","uses-responsive-images-snapshot"]),ot="dom-size";function Jc(s){
if(s<=0)return;let e=s>.9?(s+.045)/1.05:s;return Math.floor(1400*(818/1400)**(Ln(e)/Ln(.9))+1e-6)}a(Jc,"elementsScoring");var Vc=["lighthouse:all","lighthouse:recommended","lighthouse:no-pwa"],Vh=/^(network-(requests|rtt|server-latency)|total-blocking-time|layout-shifts|main-thread-tasks|resource-summary|user-timings|js-libraries|diagnostics|metrics|script-treemap-data|.*screenshot.*)$/,
Hh=/^(custom-controls-.*|focus-traps|focusable-controls|interactive-element-affordance|logical-tab-order|managed-focus|offscreen-content-hidden|use-landmarks|visual-order-follows-dom|structured-data)$/,
Qh=/^(trusted-types-xss|frame-title-unique|autocomplete-valid|presentation-role-conflict|svg-img-alt|baseline|agent-accessibility-tree|webmcp-.*|llms-txt|ard-schema)$/,Zh=["bootup-time","mainthread-wo\
rk-breakdown","server-response-time","dom-size-insight",ot,"is-on-https","first-contentful-paint","largest-contentful-paint","cumulative-layout-shift","speed-index","interactive","max-potential-fid"],
Xh=["unminified-css","unminified-javascript","unused-css-rules","unused-javascript"],eg=["cache-insight","render-blocking-insight"],Hc=["first-meaningful-paint","font-size","no-document-write","offscr\
een-images","third-party-facades","uses-passive-event-listeners"];function Qc(s){let e=[...me,ot].filter(n=>![Vh,Hh,Qh].some(i=>i.test(n))),t=new Map(e.map(n=>[n,{level:"error"}]));if(s==="lighthouse:\
all")return t;for(let n of Zh)t.set(n,{level:"warn"});for(let n of Xh)t.set(n,{level:"error",maxLength:0});for(let n of eg)t.set(n,{level:"warn",maxLength:0});return t.delete("long-tasks"),s==="lighth\
ouse:no-pwa"&&t.delete("is-on-https"),t}a(Qc,"lhciPreset");var tg=.9,Zc=Xr(s=>s===!1?"off":s,W(["off","warn","error"])),sg=es({minScore:R().min(0).max(1).optional(),maxNumericValue:R().optional(),maxLength:R().optional()}),ng=Qr([Zc,sg.optional()],re());function ig(s,e){
if(!Array.isArray(s.value))return{level:V(s,Zc)};let[t,{minScore:n,maxNumericValue:i,maxLength:r,...o}={},...l]=V(s,ng);for(let u of t==="off"?[]:Object.keys(o))s.file.drop([...s.path,1,u],u==="aggreg\
ationMethod"?Tr:"Lighthouse CI has no such option, and ignores it too");l.length>0&&s.file.drop([...s.path,2],"Lighthouse CI reads only the first two elements, and ignores the rest too");let c=Object.
entries({minScore:n,maxNumericValue:i,maxLength:r}).filter(([,u])=>u!==void 0);return{...e,...Object.fromEntries(c),level:t}}a(ig,"readAssertion");function rg(s,{file:e,path:t}){let[n="",i="",r]=s.split(
":"),o=a((c,u)=>{e[c](t,u)},"no");if(n==="categories")return i==="pwa"?o("drop","Lighthouse 12 removed the PWA category"):i==="performance"||Tn.some(c=>c===i)?{score:i==="performance"?"score":`score.${i}`}:
o("refuse",`is not a Lighthouse category. ${x(i,["performance",...Tn])}`);if(n==="resource-summary"&&i){let c=r==="size"?"bytes":r==="count"?"requests":void 0;return c&&["total",...ns].includes(i)?{value:pt(
c,i)}:o("refuse","must be `resource-summary:TYPE:size` or `resource-summary:TYPE:count`.")}if(n==="user-timings"&&i)return{value:`timing.${s.slice(n.length+1)}`};if(s===Pe.inp)return{value:"inp"};if(s===
ot)return{value:"audit.dom-size-insight.value"};if(s==="first-input-delay")return o("drop","Lighthouse has no such audit. Use `inp` (with `interact`) or `max-fid`");if(Yc.has(s))return o("drop","Light\
house 13 has dropped this audit, with no successor");if(!me.includes(s))return o("refuse",`is not a Lighthouse audit. ${x(s.replace(/^audits:/,""),me)}`);let l=Object.keys(Pe).find(c=>io(c)===s);return{
score:`audit.${s}`,value:l??`audit.${s}.value`,items:`audit.${s}.items`}}a(rg,"metricsOf");function Xc(s,e,t){let n=e.level==="off"?void 0:rg(s,t);if(!n)return[];let{maxNumericValue:i,maxLength:r}=e,o=e.
minScore??(i===void 0&&r===void 0?tg:void 0);return[s===ot?["minScore",n.value,"max",Jc(o??0)]:["minScore",n.score,"min",o===void 0?void 0:Math.round(o*1e6)/1e4],["maxNumericValue",n.value,"max",i],["\
maxLength",n.items,"max",r]].flatMap(([u,p,f,d])=>d===void 0?[]:p?t.file.patch("page",p,{[e.level==="warn"?"warn":f]:d},t.path):(t.file.drop(t.path,`it has nothing for \`${u}\` to test`),[]))}a(Xc,"pa\
tchesOf");function og(s,e,t,n){let i=Nr.get(s)??"";if(e.level==="off")return[];let r=e.minScore===0&&e.maxLength===void 0&&e.maxNumericValue===void 0;return n.has(i)||r?(t.file.drop(t.path,`Lighthouse\
 13 replaced it with \`${i}\`, ${r?"and it could never fail":"which has an assertion of its own"}`),[]):(t.file.warn(t.path,`Lighthouse 13 replaced \`${s}\` with \`${i}\`, which must now pass instead. \
Thresholds do not carry over.`),Xc(i,{level:e.level},t))}a(og,"succeeded");function Lr({preset:s,assertions:e}){let t=s&&V(s,W(Vc)),n=new Map;if(s&&t){for(let[r,o]of Qc(t))n.set(r,{assertion:o,option:s});
s.file.warn(s.path,`\`${t}\` also asserts audits that Lighthouse 13 has dropped. Those with a successor are covered by it, unless you turn that off; these were not carried over: ${ss(Hc)}.`)}let i=new Set;
for(let[r,o]of e){let l=r.replaceAll(".",":").replace(/^[^:]+/,p=>p.replace(/([a-z])([A-Z])/g,"$1-$2").toLowerCase()),c=Wc.get(l)??l,u=ig(o,n.get(c)?.assertion);c!==l&&u.level!=="off"&&o.file.warn(o.path,
`\`${l}\` is now \`${c}\`.`),n.set(c,{assertion:u,option:o}),i.add(c)}return rt([...n].flatMap(([r,{assertion:o,option:l}])=>(Nr.has(r)?og(r,o,l,i):Xc(r,o,l)).map(u=>({...u,optional:!i.has(r)||u.metric.
name==="inp"}))))}a(Lr,"readBlock");function ag(s){try{return new RegExp(s?V(s,E()):"")}catch(e){if(!s||!(e instanceof SyntaxError))throw e;return s.file.refuse(s.path,"is not a valid regular expression."),/(?!)/}}a(ag,"patternOf");var lg=/^.*?(?::\\\/\\\/|:\d)(?:\[[^\]]*\]|\\[^/]|[^\\[$])*/;
function eu(s,e){return e.startsWith("/")?["http://localhost:8080","https://localhost"].some(t=>s.test(t+e))?!0:Xt(()=>new RegExp(s.source.replace(lg,"^")).test(e))??!1:s.test(e)}a(eu,"matches");async function tu(s,e){
let t=a(u=>e.get(u)?.at(-1),"last"),[n,i]=[t("assertMatrix"),t("budgetsFile")],r=["assertMatrix","budgetsFile","preset","assertions"].filter(u=>e.has(u)),o=n??i;if(o&&r.length>1&&o.file.refuse(o.path,
`cannot stand beside \`${r[1]}\`: Lighthouse CI refuses that too.`),i)return mn(...await Ar(s,Z(".",V(i,E()))),"all");if(n){let u=V(n,q(re())).map((p,f)=>{let d=new Map(ue([{value:p,file:n.file,path:[
...n.path,f]}]).map(([b,w])=>[Jt(b),w]));for(let[b,{path:w}]of d)["matchingUrlPattern","preset","assertions"].includes(b)||n.file.drop(w,yn.get(b)??"Lighthouse CI does not read it either");let h=ue([d.
get("assertions")??[]].flat()),y=d.get("matchingUrlPattern"),[m,g]=[ag(y),Lr({preset:d.get("preset"),assertions:h})];return y&&g.length>0&&s.layer.pageRules.push({origin:y.file.at(...y.path),pattern:String(
y.value),matches:a(b=>eu(m,b),"matches")}),{pattern:m,patches:g}});return p=>rt(u.flatMap(({pattern:f,patches:d})=>eu(f,p)?d:[]))}let l=r.length===0&&!e.has("upload")?{value:"lighthouse:recommended",file:s,
path:[]}:void 0;r.length===0&&!l&&s.warn([],"This file asserts nothing, so its pages are measured and not judged.");let c=Lr({preset:t("preset")??l,assertions:ue(e.get("assertions"))});return()=>c}a(tu,
"readAssertions");var Pr={onlyAudits:"The budgets decide which audits run.",onlyCategories:"The budgets decide which audits run.",extraHeaders:"Use `headers`, which are sent only to the page's origin.",formFactor:"Use \
`device`.",preset:"Use `device`.",output:"Reports go to the output folder.",gatherMode:"A page is gathered and audited in one go.",auditMode:"A page is gathered and audited in one go."},Vt=["throttlin\
gMethod","throttling","screenEmulation","emulatedUserAgent","locale","chromeFlags","skipAudits","maxWaitForFcp","maxWaitForLoad","pauseAfterFcpMs","pauseAfterLoadMs","networkQuietThresholdMs","cpuQuie\
tThresholdMs","blockedUrlPatterns","disableStorageReset","clearStorageTypes","disableFullPageScreenshot","skipAboutBlank","blankPage","ignoreStatusCode","additionalTraceCategories","precomputedLantern\
Data","usePassiveGathering"];var cg=new Map([["emulatedFormFactor","it has done nothing since Lighthouse 7. For a desktop, write `preset: desktop`"],["onlyCategories","the budgets decide which audits run"],["onlyAudits","the budg\
ets decide which audits run"],["budgetPath","it has done nothing since Lighthouse 12. List that file under `extends`"],["budgets","it has done nothing since Lighthouse 12. Put them in a budget.json, a\
nd list that under `extends`"]]),ug={rttMs:150,throughputKbps:1638.4,requestLatencyMs:562.5,downloadThroughputKbps:1474.56,uploadThroughputKbps:675,cpuSlowdownMultiplier:4};function fg({value:s,file:e,
path:t}){let n=typeof s=="string"?Xt(()=>JSON.parse(s))??s:s,i=V({value:n,file:e,path:t},K(E(),E()));for(let r of Object.values(i))e.project.context.secrets.add(r);return i}a(fg,"headersOf");function su(s){
let e={},t=ue(s.get("settings"));for(let[r,o]of t){let l=Jt(r);["preset","formFactor"].includes(l)&&(o.value==="desktop"||o.value==="mobile")?e.device=[o.value]:l==="preset"&&o.value==="perf"?e.lighthouse=
{throttlingMethod:"devtools",...e.lighthouse}:l==="extraHeaders"?e.headers={...e.headers,...fg(o)}:Vt.includes(l)?e.lighthouse={...e.lighthouse,[l]:o.value}:o.file.drop(o.path,cg.get(l)??"it is not a \
Lighthouse setting that can be passed through")}let n=t.some(([r,{value:o}])=>r==="preset"&&o==="desktop");if(e.device?.[0]!=="desktop"||n)return e;let i={...ug,...e.lighthouse?.throttling};return{...e,
lighthouse:{...e.lighthouse,throttling:i}}}a(su,"pageSettingsOf");var dg=["url","staticDistDir","isSinglePageApplication","startServerCommand","startServerReadyTimeout","settings","autodiscoverUrlBlocklist","maxAutodiscoverUrls","preset","assertions","assertMatrix",
"budgetsFile","upload","server","wizard"],nu=_([E(),q(E())],"must be text, or a list of it.").transform(s=>[s].flat());function pg(s,e,t){let n=["localhost","127.0.0.1","[::1]","0.0.0.0"].includes(s.hostname),
i=t("staticDistDir",E());if(i&&n)return["site",{static:Z(".",i),spa:t("isSinglePageApplication",X())}];let r=Ce(e.project.folder)?.scripts?.["serve:lhci"]&&"npm run serve:lhci",o=t("startServerCommand",
E())??r,l=!e.layer.servers.some(({name:u,settings:p})=>p.start&&u!==s.host);if(!o||!n||!l)return[s.host,{url:{head:s.origin,base:void 0}}];let c=t("startServerReadyTimeout",R().positive());return[s.host,
{start:o,port:Number(s.port)||80,timeout:c&&c>6e4?c:void 0}]}a(pg,"serverFor");async function iu(s,e){let t=await Er(s,e),n=a((p,f)=>{let d=t.get(p)?.at(-1);return d&&V(d,f)},"get");for(let[p,f]of t){
let d=yn.get(p)??(p==="urls"?"Lighthouse CI ignores it too, since its option is `url`":"perf-gate has nothing like it");if(!dg.includes(p))for(let h of f)h.file.drop(h.path,d)}let{layer:i}=s,r=su(t),o=await tu(
s,t),l=n("staticDistDir",E()),c=t.get("url")?.at(-1);if(!c){let p=(n("autodiscoverUrlBlocklist",nu)??[]).map(f=>URL.parse(f,"http://localhost")?.pathname??f);s.runAloneOn({folder:l&&Z(".",l),spa:n("is\
SinglePageApplication",X()),exclude:p,most:n("maxAutodiscoverUrls",Le().min(0))}),i.pageSettings=r,i.forPage=o;for(let f of t.get("startServerCommand")??[])f.file.drop(f.path,"the file names no `url` \
to load from it");return}let u=[];for(let p of new Set(V(c,nu))){let f=URL.parse(p,l?"http://localhost":void 0);if(!f?.protocol.startsWith("http")){c.file.refuse(c.path,`holds \`${p}\`, which is not a \
URL. If a flag replaced it, write the real one, or remove \`url\` and list this file under \`extends\`.`);continue}let[d,h]=pg(f,s,n);i.servers.some(({name:g})=>g===d)||i.servers.push({name:d,settings:h,
at:a(()=>c.file.at(...c.path),"at")});let y=f.pathname+f.search+f.hash;h.static&&(f.port="8080"),u.push(f.href);let m=i.servers[0]?.name===d?y:d+y;i.checks.page.push(c.file.draft(m,{...r,server:d,path:[
y]},o(f.href),c.path))}i.pageRules=i.pageRules.map(p=>({...p,matches:a(()=>u.some(p.matches),"matches")}))}a(iu,"importLighthouserc");import{posix as gg,resolve as yg}from"node:path";import{join as mg,resolve as hg}from"node:path";function bn(s,e){let t=pe(s,hg("/")),n=[e,...t.map(Ce)].filter(f=>f!==void 0),i=n.map(f=>({...f.dependencies,...f.devDependencies,...f.optionalDependencies})),r=t.map(f=>Ce(mg(f,"node_modules","size-l\
imit"))?.version).find(Boolean),o=i.map(f=>f["size-limit"]).find(f=>typeof f=="string"&&/\d/.test(f)),[,l=999,c=0,u=0]=/(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec((e?o??r:r??o)??"")?.map(f=>Number(f??0))??[],
p=i.map(f=>Object.keys(f).flatMap(d=>/^(?:@size-limit\/|(?=size-limit-))(.+)/.exec(d)?.[1]??[])).find(f=>f.length>0);return{version:l*1e6+c*1e3+u,plugins:p??[],manifest:n[0]}}a(bn,"sizeLimitAt");function wn({
version:s}){return s<11002e3?"This entry runs through the project's own size-limit, which must first be upgraded to 11.2 or later. Or measure the built `files` in its place.":void 0}a(wn,"whyTooOld");var ru=["import","entry","ignore","config","compareWith","disableModuleConcatenation","uiReports","modifyWebpackConfig","modifyEsbuildConfig","modifyRolldownConfig"],ou=["message","hidePassed","highli\
ghtLess"],bg=[...ru,...ou,"webpack","rolldown","running","time","module"],wg={webpack:/^(webpack|preset-big-lib)$/,esbuild:/^(esbuild|preset-small-lib)$/,rolldown:/^rolldown$/},vg=M({name:E().optional(),
path:_([E(),q(E())],"must be a glob, or a list of them.").optional(),limit:_([E(),R()],"must be a size or a time.").optional(),gzip:X().optional(),brotli:X().optional(),disablePlugins:q(E()).optional(),
...Object.fromEntries(bg.map(s=>[s,re().optional()]))});function Sg({gzip:s,brotli:e},t){return t>=11e6?s===!0?"gzip":e===!1?"none":"brotli":e===!0?"brotli":s===!1?"none":"gzip"}a(Sg,"compressionOf");
function kg(s,{limit:e},t,n){if(!e)return[];let i=String(e).replace(/\s/g," ").trim(),[,r,o]=/^(\d+(?:\.\d+)?) ?(ms|s)$/i.exec(i)??[];if(o)return[s.patch("bundle","load-time",{max:Number(r)*(o.length===
1?1e3:1)},n)];let[,l,c="",u]=/^(\d+(?:\.\d+)?) *(?:([kmg])?(i)?b)?$/i.exec(i)??[];if(!l){let d=/s/i.test(i)?"which size-limit reads as seconds, for its `s`":"which size-limit cannot read";return s.refuse(
n,`is \`${i}\`, ${d}. Write a size such as \`10 kB\`, or a time such as \`500 ms\`.`),[]}let p=u||t<4010002?1024:1e3,f=Math.floor(Number(l)*p**(c?"kmg".indexOf(c.toLowerCase())+1:0));return[s.patch("b\
undle","size",{max:f},n)]}a(kg,"limitOf");function Og(s,{plugins:e,version:t}){if(s.import??s.entry??e.find(i=>i.startsWith("size-limit-")))return!0;let n=a(([i,r])=>(e.some(o=>r.test(o))||i==="webpac\
k"&&t<2e6)&&s[i]!==!1&&!s.disablePlugins?.includes(`@size-limit/${i}`),"active");return Object.entries(wg).some(n)||e.length===0&&ru.some(i=>i in s)}a(Og,"isBundled");function Ag(s){let e=a(t=>G(t)?["\
.","import","default","require"].map(n=>e(t[n])).find(Boolean):typeof t=="string"?t:void 0,"exported");return e(s?.main)??e(s?.exports)??"index.js"}a(Ag,"mainOf");function Cr(s,e,t,n){let i=gg.dirname(
s.name),r=bn(yg(s.project.folder,i),n),o=s.problems.parse(q(vg).min(1),e,t);for(let[l,c]of o.entries()){let u=[...t,l],p=kg(s,c,r.version,[...u,"limit"]),f=[c.path??Ag(r.manifest)].flat();for(let k of ou)
k in c&&s.drop([...u,k],"it only changes size-limit's own output");let d=c.name??[f.join(", "),typeof c.import=="string"?c.import:[]].flat().join(" ");if(!Og(c,r)&&p[0]?.metric.name!=="load-time"){let k=f.
map(A=>nt(i,A));s.addBundle(d,{files:k,compression:Sg(c,r.version)},p,u);continue}let h=wn(r);h&&s.warn(u,h);let{limit:y,name:m,message:g,...b}=c,O={...Object.values(c).includes("[function]")?{from:{config:s.
name,index:l}}:b,...i!=="."&&{cwd:i}};s.addBundle(d,{"size-limit":O},p,u)}}a(Cr,"importSizeLimit");var $r=["size-limit","bundlewatch","bundlesize"];function Eg(s,e){if(Array.isArray(s)){let t=a((...n)=>s.some(i=>G(i)&&n.some(r=>r in i)),"has");return t("timings","resourceSizes","resourceCounts","re\
sourceType")?"budget.json":t("maxSize")?"bundlewatch":t("limit","import")||e.includes("size-limit")?"size-limit":/bundle(watch|size)/.test(e)?"bundlewatch":e.includes("budget")?"budget.json":"size-lim\
it"}if(G(s))return e.endsWith("package.json")||$r.some(t=>t in s)?"package.json":Array.isArray(s.files)?"bundlewatch":gn.some(t=>t in s)?"lighthouserc":void 0}a(Eg,"toolOf");function Tg(s,{value:e,at:t}){
let n=e,i=$r.filter(r=>r in n);i.length===0&&s.refuse([],"has no `size-limit`, `bundlewatch` or `bundlesize` key to take limits from.");for(let r of i)r==="size-limit"?Cr(s,{value:n[r],at:t},[r],n):kr(
s,{value:n[r],at:t},[r],au.dirname(s.name))}a(Tg,"importManifest");function lu(s){return Array.isArray(s)?s.length:G(s)?Math.max(0,...[...$r,"files"].map(e=>lu(s[e]))):0}a(lu,"longestList");async function cu(s,e,t){
let n=new it(s,e,t),i=Eg(e.value,au.basename(n.name));if(i)return lu(e.value)>C.checks?n.refuse([],`has more than ${C.checks} entries. Split it.`):i==="package.json"?Tg(n,e):i==="size-limit"?Cr(n,e,[]):
i==="bundlewatch"?kr(n,e,[],"."):i==="lighthouserc"?await iu(n,e):(n.layer.forPage=mn(n,e,"last"),n.runAloneOn()),n.layer}a(cu,"importForeign");function Ng(s,e,{max:t,min:n}){return t!==void 0||n!==void 0?e:{...e,better:s.better,unit:e.unit==="number"?s.unit:e.unit}}a(Ng,"layered");function Mr(s){let e=new Map;for(let{metric:t,endpoint:n,limits:i,
origin:r,optional:o=!1}of s){let l=`${n??""} ${t.name}`,c=e.get(l);i==="off"?e.delete(l):e.set(l,{...c,...i,metric:c?Ng(c.metric,t,i):t,endpoint:n,origin:r,optional:o&&(c?.optional??!0)})}return[...e.
values()].filter(t=>ft.some(n=>t[n]!==void 0))}a(Mr,"applyPatches");var at=class{static{a(this,"SettingsReader")}#e;#s;#t;constructor(e,t,...n){this.#e=e,this.#s=t,this.#t=n}get origin(){return this.#s(...this.#t)}refuse(e,t){this.#e.problems.add(this.#s,[...this.#t,...e],
t)}refuseAll(e,t,n){for(let i of t)e[i]!==void 0&&this.refuse([i],n)}attempt(e,t){return this.#e.problems.attempt(this.#s,[...this.#t,...e],t)}text(e,t,n){return this.attempt(e,()=>this.#e.expand(t,n))??
t}url(e,t,n){let i=this.text(e,t,"url");return i.includes("${")||URL.canParse(i)&&n.test(i)||this.refuse(e,`is not a URL that starts with \`${n.test("https:")?"https":"postgres"}://\`.`),i}headers(e,t={},n=[]){
let i=a(o=>{let l=this.#e.expand(o,"credential").trim();if(/[^\t\x20-\x7e\x80-\xff]/.test(l))throw new N("holds a line break or another character that HTTP does not allow.");return l},"read"),r=a(o=>e===
"headers"?o.toLowerCase():o,"name");return Object.fromEntries(Object.entries(t).map(([o,l])=>[r(o),this.attempt([...n,e,o],()=>i(l))??""]))}env(e={}){let t=a((n,i)=>this.text(["env",n],i,"env"),"read");
return Object.fromEntries(Object.entries(e).map(([n,{head:i,base:r}])=>[n,{head:t(n,i),base:t(n,r)}]))}};var Lg={bundle:6e4,page:12e4,load:6e4};function lt(s,e,t){let n=new at(t,e.at,ce[s],e.name),{time:i,results:r,"when-changed":o}=e.settings,l=r&&{head:r.head,base:r.base??[]};return[n,{name:e.name,time:i??
Lg[s],whenChanged:o,results:l,origin:n.origin}]}a(lt,"beginCheck");function vn(s,e,{servers:t}){let[n]=t.size===1?t.values():[],i=s===void 0?n:t.get(s);if(i)return i;let r=[...t.keys()];r.length===0?e.
refuse([],"needs a server. Add one under `servers`, such as `web: { static: dist }`."):s===void 0?e.refuse([],`needs \`server\`, since there are several: ${r.slice(0,10).join(", ")}.`):e.refuse(["serv\
er"],`is \`${s}\`, which is not a server. ${x(s,r)}`)}a(vn,"serverOf");function ct(s,e,t){for(let{metric:n,limits:i,optional:r}of e.settings.results?[]:e.patches)i!=="off"&&!r&&n.needs&&!t[n.needs]&&s.
refuse(["budgets",n.name],`needs ${so[n.needs]}.`)}a(ct,"requireNeeds");function uu(s,e){let[t,n]=lt("bundle",s,e),{files:i=[],compression:r="gzip",entry:o,"size-limit":l}=s.settings;!n.results&&!l&&i.every(u=>u.startsWith("!"))&&t.refuse([],"needs `files`, such as `files\
: dist/**/*.js`."),ct(t,s,{entry:o,"size-limit":l});let c=e.budgetsOf("bundle",s);return{...n,kind:"bundle",files:i,compression:r,entry:o,sizeLimit:l,budgets:c}}a(uu,"resolveBundle");var Pg={"accept-encoding":"gzip, deflate, br"};function Ir(s,e,t){return typeof s=="string"?t.text(e,s,"credential"):Array.isArray(s)?s.map((n,i)=>Ir(n,[...e,i],t)):typeof s!="object"||s===null?s:Object.
fromEntries(Object.entries(s).map(([n,i])=>[n,Ir(i,[...e,n],t)]))}a(Ir,"filled");function fu({method:s="GET",path:e,weight:t=1,expect:n={}},i,r){let o=i!==void 0&&typeof i!="string";return{method:s,path:e,
headers:{...o&&{"content-type":"application/json"},...r},body:o?JSON.stringify(i):i,weight:t,expect:n}}a(fu,"requestOf");function du(s,e,t){let n={...e?.headers,...t.headers("headers",s.headers)},i=s.
requests?.map((y,m)=>{let g=["requests",m],b=t.text([...g,"path"],y.path,"url"),w={...Pg,...n,...t.headers("headers",y.headers,g)};return fu({...y,path:b},Ir(y.body,[...g,"body"],t),w)});i&&t.refuseAll(
s,["method","body","expect"],"only applies with `path`. Move it into an entry of `requests`.");let{method:r,expect:o,body:l,rate:c,setup:u,connections:p=c?1e3:10}=s,f=t.text(["path"],s.path??"/","url"),
d=i??[fu({method:r,path:f,expect:o},l,n)],h=/\$\{[A-Z_][A-Z\d_]*\}/.test(JSON.stringify(l??""));return{engine:"built-in",requests:d,connections:p,rate:c,setup:u,unfilled:h}}a(du,"builtInTraffic");var Cg=15*6e4,$g=["method","headers","body","expect","connections","rate","setup"],Mg=Object.keys(Fe);function Ig({settings:s},e,t){let n=Mg.flatMap(r=>{let o=s[Fe[r].setting];return o?{engine:r,script:o}:
[]}),[i]=n;if(n.length+ +!!s.path+ +!!s.requests!==1){let r=Object.entries(Fe).map(([l,{setting:c}])=>c===l?dt(c):`${dt(c)} (${l})`),o=`${r.slice(0,-1).join(", ")} and ${r.at(-1)}`;t.refuse([],`needs \
exactly one of \`path\` or \`requests\` (the built-in engine), ${o}.`)}else i?t.refuseAll(s,[...$g],"only applies with `path` or `requests`. A script sets its own."):t.refuseAll(s,["env","timeout","th\
resholds"],"only applies to a script.");return i?{...i,env:t.env(s.env),timeout:s.timeout??Cg}:du(s,e,t)}a(Ig,"trafficOf");function pu(s,e){let[t,n]=lt("load",s,e),{settings:i}=s,r=n.results?void 0:vn(
i.server,t,e);return ct(t,s,{k6:i.script,postgres:!r||r.postgres,"own-server":r?.source.type!=="url"}),{...n,kind:"load",server:r?.name??"",traffic:n.results?void 0:Ig(s,r,t),thresholds:i.thresholds??
!0,schedule:i.schedule??e.schedule,budgets:e.budgetsOf("load",s)}}a(pu,"resolveLoad");function qg(s,e,t){return"type"in s?{...s,type:t.text(["interact",e],s.type,"credential")}:!("wait"in s)||typeof s.wait=="number"||!/^\d/.test(s.wait)?s:{wait:t.attempt(["interact",e,"wait"],()=>as(s.
wait))??0}}a(qg,"stepOf");function _g(s){let[e=""]=s.split("?");return/[*{]/.test(e.replaceAll(/\$\{\w+\}/g,""))?"glob":/sitemap[^/]*\.xml$/i.test(e)?"sitemap":void 0}a(_g,"discoveryOf");function mu(s,e){
let[t,n]=lt("page",s,e),{settings:i}=s,r=n.results?void 0:vn(i.server,t,e);ct(t,s,{interact:i.interact?.length});for(let d of Object.keys(i.lighthouse??{})){if(Vt.includes(d))continue;let h=Object.hasOwn(
Pr,d)?Pr[d]:x(d,Vt);t.refuse(["lighthouse",d],`is not a Lighthouse setting that can be passed through. ${h}`)}let o={...n,kind:"page",written:{path:i.path!==void 0,device:i.device!==void 0},server:r?.
name??"",headers:{...r?.headers,...t.headers("headers",i.headers)},cookies:t.headers("cookies",i.cookies),setup:i.setup,block:i.block??[],firstParty:i["first-party"],lighthouse:i.lighthouse??{},interact:(i.
interact??[]).map((d,h)=>qg(d,h,t))},l=a(d=>t.text(["path"],d,"url").replaceAll("\\","/").replace(/^(\.?\/)?/,"/"),"absolute"),c=i.path??["/"],u=c.filter(d=>d.startsWith("!")).map(d=>l(d.slice(1))),p=a(
d=>e.budgetsOf("page",s,d),"budgetsFor"),f=c.filter(d=>!d.startsWith("!"));return f.length===0&&t.refuse(["path"],"only excludes. Add a glob or a sitemap to exclude from."),f.some(d=>/^https?:/i.test(
d))&&t.refuse(["path"],"is a whole URL. Give the origin to a server (`url: \u2026`), and keep the path here."),[...new Set(f.map(l))].flatMap(d=>{let h=_g(d);h==="glob"&&r&&r.source.type!=="static"&&t.
refuse(["path"],"is a glob, which needs a `static` server. List the paths, or name a sitemap.");let y=s.discover??(h&&{by:h,exclude:u});return[...new Set(i.device??["mobile"])].map(g=>({...o,path:d,device:g,
budgets:p(d),discover:y&&{...y,budgetsFor:p}}))})}a(mu,"resolvePages");var xg=6e4,qr=/^https?:/i,hu=/^postgres(ql)?:/i;function Dg({settings:s},e){if([s.static,s.start,s.url].filter(Boolean).length!==1&&e.refuse([],"needs exactly one of `static`, `start` and `url`."),s.static||
e.refuseAll(s,["spa"],"only applies to a `static` server."),s.start||e.refuseAll(s,["env","isolate","taps"],"only applies to a server with `start`."),!s.url)return s.static?{type:"static",folder:s.static,
spa:s.spa??!1}:{type:"start",command:s.start??""};e.refuseAll(s,["port"],"does not apply to a server with `url`. Put the port in the URL.");let{head:t,base:n}=s.url;return{type:"url",url:{head:e.url([
"url","head"],t,qr),base:n&&e.url(["url","base"],n,qr)}}}a(Dg,"sourceOf");function Rg({settings:{pprof:s,start:e}},t){if(!s)return e?{base:is,head:is}:void 0;let n=a(r=>{let o=t.text(["pprof"],r,"url");
return!(qr.test(o)&&URL.canParse(o))&&!o.startsWith("${")&&!(e&&o.startsWith("/"))&&t.refuse(["pprof"],e?`must be a path such as \`${is}\`, or a URL that starts with \`http://\`.`:"must be a whole URL\
, since perf-gate does not start this server."),o},"read"),i=n(s.head);return{head:i,base:s.base===s.head?i:n(s.base)}}a(Rg,"pprofOf");function gu(s,e,t){let{name:n,settings:i}=s,r=new at(t,s.at,"serv\
ers",n),{needs:o=[],postgres:l,isolate:c=[],taps:u=!0}=i,p=r.env(i.env);for(let f of c)Object.values(p[f]??{}).some(d=>!d.startsWith("${")&&!co(d))&&r.refuse(["isolate"],`names \`${f}\`, ${lo}`);for(let f of o)
e.includes(f)||r.refuse(["needs"],`names \`${f}\`, which is not a server. ${x(f,e)}`);return{name:n,source:Dg(s,r),ready:i.ready,port:i.port,timeout:i.timeout??xg,needs:o,env:p,isolate:c,taps:u,pprof:Rg(
s,r),headers:r.headers("headers",i.headers),postgres:l&&{head:r.url(["postgres"],l.head,hu),base:r.url(["postgres"],l.base,hu)}}}a(gu,"resolveServer");var zg=30*6e4,Bg=50;function _r(s,e){let t=new Map;for(let n of e.flatMap(i=>i.checks[s])){let i=t.get(n.name)??{...n,patches:[]},r={...i.settings,...n.settings};t.set(n.name,{...n,settings:r,patches:[
...i.patches,...n.patches],stated:i.stated||n.stated})}return[...t.values()]}a(_r,"mergeChecks");function jg(s){let e=new Map;for(let t of s){let{static:n,start:i,url:r}=t.settings,o=n??i??r?void 0:e.
get(t.name);e.set(t.name,{...t,settings:{...o?.settings,...t.settings}})}return[...e.values()]}a(jg,"mergeServers");function Fg(s,e,t,n,i){let r=n.flatMap(f=>[...f.shared[s]??[],...t&&f.forPage?.(t)||
[]]),o=a(f=>({...f,origin:{...e.at(ce[s],e.name),preset:"default"}}),"local"),l=(i.shared[s]??[]).map(o),c=[...r,...e.patches],u=t!==void 0&&n.some(f=>f.forPage);if(!e.stated&&!u)return Mr([...l,...c]);
let p=a(({metric:{name:f}})=>c.some(({metric:d,endpoint:h,limits:y})=>d.name===f&&!h&&(y==="off"||"max"in y||"tolerance"in y)),"isReplaced");return Mr([...l.filter(f=>f.metric.voids&&!p(f)),...c])}a(Fg,
"budgetsOf");function yu(s,e,t,n){let i=Object.assign({},...e.map(m=>m.switches)),r=jg(e.flatMap(m=>m.servers)),o=Object.assign({},...e.map(m=>m.pageSettings)),l=_r("page",e).map(m=>({...m,settings:{...o,
...m.settings}})),c=l.length===0?e.findLast(m=>m.alone)?.alone:void 0;c&&((r.length!==1||!r[0]?.settings.static)&&r.push(c.server),l.push({...c.page,settings:{...o,...c.page.settings,server:r.at(-1)?.
name}}));let u=r.map(({name:m})=>m),p=r.map(m=>gu(m,u,n)),f=a(m=>{throw new ie([{origin:{file:s,line:1},message:m}])},"refuse"),d={checks:0,budgets:0},h={...n,servers:new Map(p.map(m=>[m.name,m])),schedule:i.
schedule,budgetsOf:a((m,g,b)=>{let w=Fg(m,g,b,e,t);return d.budgets+=w.length,++d.checks>C.checks&&f(`There are more than ${C.checks} checks and pages. Split them over several files.`),d.budgets>C.budgets&&
f(`There are more than ${C.budgets} budgets. Split them over several files.`),w},"budgetsOf")},y=[..._r("bundle",e).map(m=>uu(m,h)),...l.flatMap(m=>mu(m,h)),..._r("load",e).map(m=>pu(m,h))];return n.problems.
throwIfAny(),y.length===0&&f("There is nothing to measure. Add a check under `bundles`, `pages` or `load`."),{file:s,install:i.install,build:i.build,timeout:i.timeout??zg,servers:p,checks:y,policy:{inconclusive:i.
inconclusive??"warn",noBase:i["no-base"]??"warn",inherited:i.inherited??"fail"},creepCommits:i["creep-commits"]??Bg,pageRules:e.flatMap(m=>m.pageRules),warnings:e.flatMap(m=>m.warnings)}}a(yu,"mergeLa\
yers");import{resolve as Kg}from"node:path";var xr={bytes:1e8,ms:6e5,cls:10};function Ug({metric:s,max:e,min:t,warn:n}){let i=e??(s.better==="lower"?n:void 0);if(s.better==="higher"&&t===0)return"a minimum of 0 can never fail";if(i===void 0)return;
let r=`a limit of ${ts(i,s.unit)} can never fail`;return s.name==="cls"&&i>=xr.cls?`${r}: CLS has no unit, and 0.25 is already poor`:s.unit==="bytes"&&s.name!=="memory"&&i>=xr.bytes?`${r}. Were bytes \
typed where KiB are meant?`:s.unit==="ms"&&i>=xr.ms?`${r}. Is the unit right?`:s.unit==="fraction"&&i>=1?r:s.unit==="points"&&i>=100?`${r}: a score takes \`min\``:void 0}a(Ug,"whyItNeverFails");function bu(s){
return s.flatMap(({budgets:t})=>t).filter(({optional:t})=>!t).flatMap(t=>{let n=Ug(t)?.replace(/[^?]$/,"$&.");return n?Ne({origin:t.origin,message:`\`${t.metric.name}\`: ${n}`}):[]})}a(bu,"suspiciousL\
imits");function wu(s){let e="a `body` beside `path` is sent as it is written. To fill in its `${NAME}`, move the request into `requests`.";return rs("load",s).filter(({traffic:t})=>t?.engine==="built\
-in"&&t.unfilled).map(({origin:t})=>Ne({origin:t,message:e}))}a(wu,"unfilledBodies");function vu({checks:s},e){return rs("bundle",s).flatMap(({sizeLimit:t,origin:n})=>{let i=t&&wn(bn(Kg(e,typeof t.cwd==
"string"?t.cwd:".")));return i?Ne({origin:n,message:i}):[]})}a(vu,"unrunnable");function Kk({pageRules:s},e){let t=rs("page",e);return t.some(({discover:n})=>n)?[]:s.filter(n=>!t.some(({path:i})=>n.matches(
i))).map(({origin:n,pattern:i})=>Ne({origin:n,message:`${dt(i)} matches no page that is measured, so its budgets judge nothing. Add such a page, or remove them.`}))}a(Kk,"unmatchedRules");var Gg=/^(PORT|PERF_GATE_(SIDE|URL_\w+))$/,Wg=/^(production|development|staging|preview|testing|localhost|application\/json|[\d.]{1,15})$/i,Yg=24;function Su(s,e){let t=a((n,i)=>n.replace(/\$\{([A-Za-z_]\w*)\}/g,
(r,o)=>{if(i==="env"&&Gg.test(o))return r;let l=s[o];if(l===void 0||l===""&&i!=="env")throw/^(GITHUB|GH)_TOKEN$/.test(o)?new N(`uses \`${r}\`, which is kept from the project. Set PERF_GATE_GITHUB_TOKEN\
 to pass one on.`):new N(`uses \`${r}\`, but ${o} is ${l===""?"empty":"not set"}. Set it in the environment (in a workflow: under the step's \`env\`).`);i!=="credential"&&/^[a-z][a-z\d+.-]*:\/\//i.test(
l)?e.addUrl(l,{query:!0}):i==="credential"?e.addHeader(l):Wg.test(l)||e.add(l);let c=i==="env"?URL.parse(l)?.pathname??"":"";return c.length>=Yg&&e.add(c),l}),"fill");return(n,i)=>{let r=t(n,i);return e.
addUrl(r,{query:!1}),r}}a(Su,"expander");var ku=a(s=>s,"unexpanded");var Jg={string:"text",number:"a number",int:"a whole number",boolean:"`true` or `false`",array:"a list",object:"a mapping of names to values",record:"a mapping of names to values"};function Vg(s){switch(s.
code){case"invalid_type":return s.input===void 0?"is missing.":`must be ${Jg[s.expected]??s.expected}.`;case"invalid_value":{let e=typeof s.input=="string"?s.input:JSON.stringify(s.input)??"missing";return`\
cannot be \`${En(e,60)}\`. ${x(e,s.values.map(String))}`}case"too_small":return s.origin==="number"?`must be at least ${s.minimum}.`:"cannot be empty.";case"too_big":return`must be at most ${s.maximum}\
.`;default:return}}a(Vg,"wording");var ut=class{static{a(this,"Problems")}#e=[];add(e,t,n){let i=t.length>0?t.map(r=>En(String(r),80)).join("."):"The file";this.#e.push({origin:e(...t),message:`${i} ${n}`})}attempt(e,t,n){
try{return n()}catch(i){if(!(i instanceof N)||i instanceof ie)throw i;this.add(e,t,i.message);return}}#s(e,t,n){let i=[...t,...n.path];if(n.code==="unrecognized_keys"){let l=n.message.split(`
`);for(let[c,u]of n.keys.entries())this.add(e,[...i,u],`is not a setting. ${l[c]??""}`);return}if(n.code==="invalid_key")return this.add(e,i,n.issues[0]?.message??n.message);let r=(n.code==="invalid_u\
nion"?n.errors:[]).filter(l=>l.every(c=>c.path.length>0||!["invalid_type","invalid_value","invalid_union"].includes(c.code))),[o]=n.code==="invalid_union"?n.errors[0]??[]:[];if(r.length===0&&o?.code===
"invalid_value"&&o.values.length>1)return this.#s(e,i,o);if(r.length!==1)return this.add(e,i,n.message);for(let l of r[0]??[])this.#s(e,i,l)}parse(e,{value:t,at:n},i=[]){let r=e.safeParse(t,{error:Vg});
if(r.success)return r.data;for(let o of r.error.issues.slice(0,1e3))this.#s(n,i,o);throw this.#t()}#t(){let e=a(({origin:t},{origin:n})=>t.file.localeCompare(n.file)||t.line-n.line,"inOrder");return new ie(
Zt(this.#e).toSorted(e))}throwIfAny(){if(this.#e.length>0)throw this.#t()}};import{existsSync as Hg}from"node:fs";import{isAbsolute as Qg,join as Zg,parse as Xg,relative as ey,sep as ty}from"node:path";function Ou(s,e){let t=[],n=pe(e,Xg(e).root).find(r=>Hg(Zg(r,".git")))??e,i=a(r=>r.replace(/^(!?)(.+)/,(o,l,c)=>Qg(c)?oo(n,c)?l+(de(ey(e,c))||"."):(t.push(`\`${c}\` is outside the repository, so base a\
nd head would both measure the same files.`),r):r),"local");for(let r of s.flatMap(({checks:o})=>o.bundle)){r.name=r.name.replaceAll(e+ty,"");let{settings:o}=r;o.files&&(o.files=o.files.map(i)),o.entry&&
(o.entry=i(o.entry))}for(let{settings:r}of s.flatMap(({servers:o,alone:l})=>o.concat(l?.server??[])))r.static&&(r.static=i(r.static));return t}a(Ou,"makeRelative");import{posix as ly}from"node:path";var sy=new Map([...Object.entries(Pe).map(([s,e])=>[e,s]),["time-to-interactive","tti"],["time-to-first-byte","ttfb"],["si","speed-index"],["performance","score"],["score.performance","score"],["bytes\
.total","bytes"],["requests.total","requests"],["med","p50"],["median","p50"],["mean","avg"],["http-req-failed","errors"]]),ny=/^(package|timing|k6)\.(.+)$/i;function iy(s){let e=s.trim().replace(/p\(([\d.]+)\)$/i,
"p$1"),t=ny.exec(e);if(t)return`${t[1]?.toLowerCase()}.${t[2]}`;let n=e.replace(/([a-z])([A-Z])/g,"$1-$2").toLowerCase().replace(/[\s_]+/g,"-");return sy.get(n)??n}a(iy,"normalize");function Dr(s,e){let t=iy(
e),n=je(s,t),i=/^audit\.([^.]+)/.exec(n?.name??"")?.[1];if(i&&!me.includes(i))throw new N(`is not an audit of Lighthouse 13. ${x(i,me)}`);if(n)return n;if(je(s,"max-fid")&&(t==="fid"||t==="first-input\
-delay"))throw new N("cannot be measured: First Input Delay needs real users, and has been retired. Use `inp` (with `interact`) or `max-fid`.");let r=Be.find(l=>je(l,t)),o=r?` It is a ${r} metric.`:"";
throw new N(`is not a ${s} metric.${o} ${x(t,no(s))}`)}a(Dr,"resolveMetric");function Au(s){return s===!1||typeof s=="string"&&s.trim().toLowerCase()==="off"}a(Au,"isOff");function ry(s,e){if(s.unit!=="number"||!/^k6\.|^audit\..*\.value$/.test(s.name))return s;let t=To([e.max,
e.min,e.warn],[e.tolerance,e.creep]),n=e.min!==void 0&&e.max===void 0;return{...s,unit:t,better:n?"higher":s.better}}a(ry,"fitted");function oy({at:s,problems:e},t,n,i){let r=s(...t);if(Au(i))return{metric:n,
limits:"off",origin:r};let o=typeof i!="object",l=o?{[n.better==="lower"?"max":"min"]:i}:i,c=ry(n,l),u={};for(let p of ft){let f=l[p];if(f===void 0)continue;let d=p==="tolerance"||p==="creep"?Eo:Oo,h=Au(
f)?void 0:e.attempt(s,o?t:[...t,p],()=>d(f,c.unit));Object.assign(u,{[p]:h})}return Object.keys(l).length===0&&e.add(s,t,"is empty. Give it `max`, `min`, `warn` or `tolerance`."),(u.min??0)>(u.max??1/0)&&
e.add(s,t,"has a `min` above its `max`, so nothing could pass."),{metric:c,limits:u,origin:r}}a(oy,"readPatch");function ay(s){if(Nn.includes(s.name))return s;throw new N(`is only measured for a whole\
 check. ${x(s.name,Nn)}`)}a(ay,"endpointMetric");function Sn(s,e,t,n,i){let{at:r,problems:o}=s,l=new Map;return Object.entries(n).flatMap(([c,u])=>{let p=[...e,c],f=o.attempt(r,p,()=>i?ay(Dr(t,c)):Dr(
t,c));return f?(l.has(f.name)&&o.add(r,p,`is the same metric as \`${l.get(f.name)}\`. Remove one of them.`),l.set(f.name,c),[{...oy(s,p,f,u),endpoint:i}]):[]})}a(Sn,"readPatches");function Eu(s){return s.
length>0&&s.every(({limits:e})=>e==="off"||ft.every(t=>e[t]===void 0))}a(Eu,"onlyRemove");var cy=["static","entry","setup",...Object.values(Fe).map(({setting:s})=>s)],uy=["files","when-changed","results"];function zr(s,e){return typeof s=="string"?e(s):Array.isArray(s)?s.map(t=>zr(t,e)):G(
s)?Object.fromEntries(Object.entries(s).map(([t,n])=>[t,zr(n,e)])):s}a(zr,"mapTexts");function Tu(s,e){let t=ly.dirname(s().file),n=Object.entries(e).map(([i,r])=>{let o=cy.includes(i)?Z:uy.includes(i)&&
nt;return[i,o?zr(r,l=>o(t,l)):r]});return Object.fromEntries(n)}a(Tu,"withPaths");function fy(s){let[,e,t]=/^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\s+(.+)$/i.exec(s.trim())??[];return e?`${e.toUpperCase()}\
 ${t}`:s.startsWith("/")?`GET ${s}`:s.trim()}a(fy,"endpointName");function Rr(s,e,t,n){let{at:i,problems:r}=s,{budgets:o,endpoints:l={},...c}=n,u=Sn(s,[ce[e],t,"budgets"],e,o??{}),p=o!==void 0&&!Eu(u),
f=[ce[e],t,"endpoints"];if(Object.keys(l).length>C.endpoints)r.add(i,f,`has more than ${C.endpoints} endpoints. Split the check.`);else for(let[d,h]of Object.entries(l))u.push(...Sn(s,[...f,d],e,h,fy(
d)));return{name:t,settings:Tu(i,c),patches:u,stated:p,at:i}}a(Rr,"readCheck");function kn({at:s,value:e},t){let n={at:s,problems:t},i=G(e)?Yr(e,/^x-/):e??{},r=t.parse(xc,{value:i,at:s}),{extends:o=[],
servers:l,bundles:c,pages:u,load:p,budgets:f,$schema:d,...h}=r,y={...pn(),switches:h};for(let[g,b]of Object.entries(l??{}))y.servers.push({name:g,settings:Tu(s,b),at:s});y.checks={bundle:Object.entries(
c??{}).map(([g,b])=>Rr(n,"bundle",g,b)),page:Object.entries(u??{}).map(([g,b])=>Rr(n,"page",g,b??{})),load:Object.entries(p??{}).map(([g,b])=>Rr(n,"load",g,b))};for(let g of Be)y.shared[g]=Sn(n,["budg\
ets",ce[g]],g,f?.[ce[g]]??{});let m=a(g=>Array.isArray(o)?["extends",g]:["extends"],"pathOf");return{layer:y,parents:[o].flat().map((g,b)=>({name:g,at:s,path:m(b)}))}}a(kn,"readNative");import{readFileSync as dy}from"node:fs";var Br=["default","web-vitals","api","bundle"];function jr(s,e){let t=new ut,{layer:n}=kn(Wt(dy(uo("budgets",`${s}.yml`),"utf8"),`${s}.yml`),t);t.throwIfAny();for(let i of Be)n.shared[i]=(n.shared[i]??
[]).map(r=>({...r,optional:!0,origin:{...e,preset:s}}));return n}a(jr,"readPreset");async function Lu(s,e,t,n,i){i.add(e);let r=await hn(s,e),o=await cu(s,r,t);if(o)return[o];let{layer:l,parents:c}=kn(r,t),u=[];for(let{name:p,at:f,path:d}of c){let h=Z(my.dirname(e),p);if(Br.includes(
p))u.push(jr(p,f(...d)));else if(Nu(hy(s.folder,h)))[...n,e].includes(h)?t.add(f,d,`is \`${p}\`, which leads back to this file.`):i.size>C.files?t.add(f,d,`brings in more than ${C.files} files.`):i.has(
h)||u.push(...await Lu(s,h,t,[...n,e],i));else{let y=/[./\\]/.test(p)?"A path is relative to this file.":x(p,Br);t.add(f,d,`is \`${p}\`, which is neither a file nor a preset. ${y}`)}}return[...u,l]}a(
Lu,"readLayers");async function Pu(s,e,t){let n=new ut,i=await Lu(s,e,n,[],new Set),r=Ou(i,s.folder),o=yu(e,i,jr("default",{file:e,line:1}),{problems:n,expand:t}),l=[...bu(o.checks),...wu(o.checks),...vu(
o,s.folder)];return{...o,blindSpots:r,warnings:Zt([...o.warnings,...r,...l])}}a(Pu,"loadPlan");function nA(s,e,t){let n=Lo(e,t);return Pu({context:s,folder:e},n,Su(s.env,s.secrets))}a(nA,"readPlan");async function iA(s,e,t){
if(!(!e||!Nu(py(e,t))))try{return await Pu({context:s,folder:e},t,ku)}catch(n){if(n instanceof N)return;throw n}}a(iA,"basePlanOf");import{existsSync as Fu,statSync as xy}from"node:fs";import{delimiter as Dy,join as Gr}from"node:path";function gy(s,e=[]){for(let t=0;t<s.length;t++)if(!s[t].startsWith("-")&&!(t>0&&e.includes(s[t-1])))return{before:s.slice(0,t),script:s[t],after:s.slice(t+1)};return{before:s,script:void 0,after:[]}}a(
gy,"splitRunArgs");function Fr(s,e,t=[]){return n=>{let{before:i,script:r,after:o}=gy(n,t);return r===void 0?[s,e,...i]:o.length>0?[s,e,...i,r,"--",...o]:[s,e,...i,r]}}a(Fr,"dashDashArg");var yy={agent:[
"npm",0],run:Fr("npm","run",["-w","--workspace"]),install:["npm","i",0],frozen:["npm","ci",0],global:["npm","i","-g",0],add:["npm","i",0],upgrade:["npm","update",0],"upgrade-interactive":null,dedupe:[
"npm","dedupe",0],why:["npm","why",0],execute:["npx",0],"execute-local":["npx",0],uninstall:["npm","uninstall",0],global_uninstall:["npm","uninstall","-g",0]},$u={agent:["yarn",0],run:["yarn","run",0],
install:["yarn","install",0],frozen:["yarn","install","--frozen-lockfile",0],global:["yarn","global","add",0],add:["yarn","add",0],upgrade:["yarn","upgrade",0],"upgrade-interactive":["yarn","upgrade-i\
nteractive",0],dedupe:null,why:["yarn","why",0],execute:["npx",0],"execute-local":Fr("yarn","exec"),uninstall:["yarn","remove",0],global_uninstall:["yarn","global","remove",0]},by={...$u,frozen:["yarn",
"install","--immutable",0],upgrade:["yarn","up",0],"upgrade-interactive":["yarn","up","-i",0],dedupe:["yarn","dedupe",0],execute:["yarn","dlx",0],"execute-local":["yarn","exec",0],global:["npm","i","-\
g",0],global_uninstall:["npm","uninstall","-g",0]};function Mu(s){return{agent:[s,0],run:[s,"run",0],install:[s,"i",0],frozen:[s,"i","--frozen-lockfile",0],global:[s,"add","-g",0],add:[s,"add",0],upgrade:[
s,"update",0],"upgrade-interactive":[s,"update","-i",0],dedupe:[s,"dedupe",0],why:[s,"why",0],execute:[s,"dlx",0],"execute-local":[s,"exec",0],uninstall:[s,"remove",0],global_uninstall:[s,"remove","--\
global",0]}}a(Mu,"createPnpmCommands");var Cu=Mu("pnpm"),wy=Mu("rush-pnpm"),vy={agent:["bun",0],run:["bun","run",0],install:["bun","install",0],frozen:["bun","install","--frozen-lockfile",0],global:["\
bun","add","-g",0],add:["bun","add",0],upgrade:["bun","update",0],"upgrade-interactive":["bun","update","-i",0],dedupe:["bun","dedupe",0],why:["bun","why",0],execute:["bun","x",0],"execute-local":["bu\
n","x",0],uninstall:["bun","remove",0],global_uninstall:["bun","remove","-g",0]},Sy={agent:["aube",0],run:["aube","run",0],install:["aube","install",0],frozen:["aube","install","--frozen-lockfile",0],
global:["aube","add","-g",0],add:["aube","add",0],upgrade:["aube","update",0],"upgrade-interactive":["aube","update","-i",0],dedupe:["aube","dedupe",0],why:["aube","why",0],execute:["aube","dlx",0],"e\
xecute-local":["aube","exec",0],uninstall:["aube","remove",0],global_uninstall:["aube","remove","-g",0]};function ky(s){return s.includes("--npm")||s.includes("--jsr")?["deno","add",...s]:["deno","add",
...s.map(e=>e.startsWith("-")||e.includes(":")?e:`npm:${e}`)]}a(ky,"denoAdd");var Oy={agent:["deno",0],run:["deno","task",0],install:["deno","install",0],frozen:["deno","install","--frozen",0],global:[
"deno","install","-g",0],add:ky,upgrade:["deno","outdated","--update",0],"upgrade-interactive":["deno","outdated","--update",0],dedupe:null,why:["deno","why",0],execute:["deno","x",0],"execute-local":[
"deno","task","--eval",0],uninstall:["deno","remove",0],global_uninstall:["deno","uninstall","-g",0]},Ay={agent:["nub",0],run:["nub","run",0],install:["nub","install",0],frozen:["nub","install","--fro\
zen-lockfile",0],global:["nub","add","-g",0],add:["nub","add",0],upgrade:["nub","update",0],"upgrade-interactive":["nub","update","-i",0],dedupe:["nub","dedupe",0],why:["nub","why",0],execute:["nubx",
0],"execute-local":["nub","exec",0],uninstall:["nub","remove",0],global_uninstall:["nub","remove","-g",0]},Ey={agent:["upm",0],run:["upm","run",0],install:["upm","install",0],frozen:["upm","install","\
--frozen-lockfile",0],global:null,add:["upm","add",0],upgrade:null,"upgrade-interactive":null,dedupe:["upm","dedupe",0],execute:["upx",0],"execute-local":["upm","exec",0],uninstall:["upm","remove",0],
global_uninstall:null,why:null},Iu={npm:yy,yarn:$u,"yarn@berry":by,pnpm:Cu,"pnpm@6":{...Cu,run:Fr("pnpm","run",["-F","--filter"])},"pnpm-rush":wy,bun:vy,aube:Sy,deno:Oy,nub:Ay,upm:Ey},Ty={yarn:["add",
"uninstall"],pnpm:["add"],"pnpm@6":["add"],"pnpm-rush":["add"]},Ny={npm:"--save-exact",yarn:"--exact","yarn@berry":"--exact",pnpm:"--save-exact","pnpm@6":"--save-exact","pnpm-rush":"--save-exact",bun:"\
--exact"},Ly={npm:{commands:["install","add","upgrade","global","execute"],flag:a(s=>`--min-release-age=${s/1440}`,"flag")},pnpm:{commands:["install","add","upgrade","upgrade-interactive","global","ex\
ecute"],flag:a(s=>`--config.minimum-release-age=${s}`,"flag")},"pnpm-rush":{commands:["install","add","upgrade","upgrade-interactive","global","execute"],flag:a(s=>`--config.minimum-release-age=${s}`,
"flag")},bun:{commands:["install","add","upgrade","upgrade-interactive","global"],flag:a(s=>`--minimum-release-age=${s*60}`,"flag")},deno:{commands:["install","add","global","execute"],flag:a(s=>`--mi\
nimum-dependency-age=${s}`,"flag")},nub:{commands:["install","add","upgrade","upgrade-interactive","global","execute"],flag:a(s=>`--minimum-release-age=${s}`,"flag")},upm:{commands:["install","add","e\
xecute"],flag:a(s=>`--min-release-age=${s/1440}`,"flag")}};function Kr(s,e,t,n={}){let i=Iu[s][e];n.ignoreWorkspaceRootCheck&&Ty[s]?.includes(e)&&(t=["--ignore-workspace-root-check",...t]);let r=Ly[s];
n.minimumReleaseAge!=null&&r?.commands.includes(e)&&(t=[r.flag(n.minimumReleaseAge),...t]);let o=Ny[s];return n.saveExact&&o&&e==="add"&&(t=[o,...t]),qu(i,t)}a(Kr,"resolveCommand");function qu(s,e){if(s==
null)return null;let t=typeof s=="function"?s(e):s.flatMap(n=>typeof n=="number"?e:[n]);return{command:t[0],args:t.slice(1)}}a(qu,"constructCommand");var Ur=["npm","yarn","yarn@berry","pnpm","pnpm@6","pnpm-rush","bun","deno","nub","aube","upm"],De={"aube-lock.yaml":"aube","aube-workspace.yaml":"aube","bun.lock":"bun","bun.lockb":"bun","deno.lock":"\
deno","nub.lock":"nub","upm.lock":"upm","pnpm-lock.yaml":"pnpm","pnpm-workspace.yaml":"pnpm","yarn.lock":"yarn","package-lock.json":"npm","npm-shrinkwrap.json":"npm"},On={"node_modules/.aube/":"aube",
"node_modules/.deno/":"deno","node_modules/.pnpm/":"pnpm","node_modules/.upm/":"upm","node_modules/.yarn-state.yml":"yarn","node_modules/.yarn_integrity":"yarn","node_modules/.package-lock.json":"npm",
".pnp.cjs":"yarn",".pnp.js":"yarn","bun.lock":"bun","bun.lockb":"bun"};import xu from"node:fs/promises";import fe from"node:path";import Du from"node:process";async function Ht(s,e){try{let t=await xu.stat(s);return e==="file"?t.isFile():t.isDirectory()}catch{return!1}}a(Ht,"pathExists");function*Py(s=Du.cwd()){let e=fe.resolve(s),{root:t}=fe.parse(e);for(;e&&e!==t;)yield e,e=fe.dirname(e)}a(Py,"lookup");async function Cy(s,e){if(!await Ht(s,"file"))return null;try{let t=await xu.readFile(
s,"utf8");return e.packageJsonParser?await e.packageJsonParser(t,s):JSON.parse(t)}catch{return null}}a(Cy,"readPackageJson");function Ru(s,e){let t=s.packageManager;if(typeof t!="string")return null;let[
n,i]=t.replace(/^\^/,"").split("@");return Bu(n,i,t,e)}a(Ru,"resolvePackageManagerField");function zu(s,e){let t=s.devEngines?.packageManager;return typeof t?.name!="string"?null:Bu(t.name,t.version,t.
name,e)}a(zu,"resolveDevEnginesField");function $y(s,e){return typeof s.packageManager=="string"?Ru(s,e):zu(s,e)}a($y,"resolvePackageJsonFields");function _u(s){return Ht(fe.join(s,"rush.json"),"file")}
a(_u,"isRush");function Bu(s,e,t,n){try{return qy(s,Iy(e))??n.onUnknown?.(t)??null}catch{return null}}a(Bu,"resolveOrUnknown");var My=Object.freeze(["lockfile","packageManager-field","devEngines-field"]);
async function ju(s={}){let{cwd:e,strategies:t=My}=s,n=fe.resolve(e??Du.cwd()),i;if(typeof s.stopDir=="string"){let r=fe.resolve(s.stopDir);i=a(o=>o===r,"stopDir")}else i=s.stopDir;for(let r of Py(n)){
let o,l=a(()=>o??=Cy(fe.join(r,"package.json"),s),"readPackageJsonAtDirectory"),c=!1,u={directory:r,cwd:n,options:s,pathExists:Ht,stop:a(()=>{c=!0},"stop")};for(let p of t){if(typeof p=="function"){let f=await p(
u);if(f)return f;continue}switch(p){case"rush":if(await _u(r))return{name:"pnpm",agent:"pnpm-rush"};break;case"packageManager-field":{let f=await l();if(f){let d=Ru(f,s);if(d)return d}break}case"devEn\
gines-field":{let f=await l();if(f){let d=zu(f,s);if(d)return d}break}case"lockfile":if(await _u(r))return{name:"pnpm",agent:"pnpm-rush"};for(let f of Object.keys(De))if(await Ht(fe.join(r,f),"file")){
let d=De[f],h=await l();return h&&$y(h,s)||{name:d,agent:d}}break;case"install-metadata":for(let f of Object.keys(On)){let d=f.endsWith("/")?"dir":"file";if(await Ht(fe.join(r,f),d)){let h=On[f];return{
name:h,agent:h==="yarn"?_y(f)?"yarn":"yarn@berry":h}}}}}if(c||i?.(r))break}return null}a(ju,"detect");function Iy(s){return s?.match(/\d+(\.\d+){0,2}/)?.[0]??s}a(Iy,"normalizeAgentVersion");function qy(s,e){
let t,n=e;if(s==="yarn"&&e&&Number.parseInt(e)>1)return t="yarn@berry",n="berry",{name:s,agent:t,version:n};if(s==="pnpm"&&e&&Number.parseInt(e)<7)return t="pnpm@6",{name:s,agent:t,version:n};if(Ur.includes(
s))return t=s,{name:s,agent:t,version:n}}a(qy,"resolveAgent");function _y(s){return s.endsWith(".yarn_integrity")}a(_y,"isMetadataYarnClassic");var Ry=6e4,zy=["node_modules/.package-lock.json","node_modules/.modules.yaml","node_modules/.yarn-integrity","node_modules/.yarn-state.yml"];async function PA({folder:s,root:e}){let t=pe(s,e);if(!Fu(Gr(
s,"package.json")))return;let n=await ju({cwd:s,stopDir:e,strategies:["packageManager-field","devEngines-field","lockfile"]}),{name:i,agent:r}=n??{name:"npm",agent:"npm"},o=Object.keys(De).filter(l=>De[l]===
i&&!l.includes("workspace"));for(let l of t){let c=o.find(u=>Fu(Gr(l,u)));if(c)return{name:i,agent:r,folder:l,lockFile:c}}return{name:i,agent:r,folder:s,lockFile:void 0}}a(PA,"packageManagerOf");function Ku({
agent:s},e,t=[]){let n=Kr(s,e,t);if(!n)throw new N(`Do not know how to ${e} with ${s}. Set \`install\` and \`build\`.`);return[n.command,...n.args].join(" ")}a(Ku,"commandOf");function CA(s){if(s.lockFile)
return Ku(s,"frozen");let e=Ce(s.folder);return!e?.workspaces&&Object.keys({...e?.dependencies,...e?.devDependencies}).length===0?void 0:Ku(s,"install",{npm:["--no-package-lock"],pnpm:["--no-lockfile"],
yarn:["--no-lockfile"],bun:["--no-save"]}[s.agent])}a(CA,"installCommand");function $A({folder:s,lockFile:e}){let t=a(n=>xy(Gr(s,n),{throwIfNoEntry:!1})?.mtimeMs??0,"changedAt");return zy.some(n=>t(n)>
0&&t(n)+1e3>=t(e??"package.json"))}a($A,"isInstalled");async function MA(s,e,t){let n=e.agent==="yarn@berry"&&os("corepack",t);if(os(e.name,t)&&!n)return t;if(!["pnpm","yarn"].includes(e.name)||!os("c\
orepack",t))throw new N(`The project uses ${e.name}, which is not on PATH. Install it first, or set \`install\` and \`build\`.`);let i=mo(s,"corepack"),r=`corepack enable --install-directory . ${e.name}`;
await s.processes.run({what:"`corepack enable`",command:r,cwd:i,env:t,timeout:Ry});let o=po(t);return{...t,[o]:`${i}${Dy}${t[o]}`,COREPACK_ENABLE_DOWNLOAD_PROMPT:"0",COREPACK_ENABLE_AUTO_PIN:"0"}}a(MA,
"environmentFor");export{x as a,bc as b,as as c,$r as d,vu as e,Kk as f,ku as g,In as h,Pu as i,nA as j,iA as k,PA as l,Ku as m,CA as n,$A as o,MA as p};
