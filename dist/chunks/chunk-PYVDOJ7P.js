import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{f as Ln}from"./chunk-VM6NDKT3.js";import{a as me}from"./chunk-776IXHBO.js";import{a as is,b as Fe,d as rs}from"./chunk-LYKGOE3U.js";import{a as Ru,b as io}from"./chunk-Q4EOUYRR.js";
import{a as de,b as ro,c as pe}from"./chunk-WV2YWCPU.js";import{a as ao,b as lo,f as po}from"./chunk-4EFH2KNV.js";import{b as fo,c as os}from"./chunk-W6QVD4RY.js";import{a as Nn,d as je,
f as so,g as Pe,h as no,i as pt}from"./chunk-J6IJUJVH.js";import{a as to,b as ns,c as Tn}from"./chunk-MFNNVKIH.js";import{a as co,d as uo}from"./chunk-2LAXESKC.js";import{f as Zt,g as Wr,
j as oo,k as Ce}from"./chunk-WVVZEBMG.js";import{H as ts,J as eo,R as En,S as ss,U as dt,a as Jr,b as E,c as R,d as Le,e as X,f as re,g as _,i as Vr,j as es,k as x,l as Hr,m as K,n as W,o as ze,
p as Qr,q as Zr,r as Be,w as Xr,y as ft}from"./chunk-YZAC6FWX.js";import{a as N,c as ie,d as Ne,e as Yr,i as Xt}from"./chunk-5KXGHXAP.js";import{a,b as Qt,c as v,e as On}from"./chunk-G6SA467G.js";var ho=v(Ke=>{"use strict";Ke.__esModule=!0;Ke.distance=Ke.closest=void 0;var oe=new Uint32Array(65536),zu=a(function(s,e){for(var t=s.length,n=e.length,i=1<<t-1,r=-1,o=0,l=t,c=t;c--;)oe[s.charCodeAt(
c)]|=1<<c;for(c=0;c<n;c++){var u=oe[e.charCodeAt(c)],p=u|o;u|=(u&r)+r^r,o|=~(u|r),r&=u,o&i&&l++,r&i&&l--,o=o<<1|1,r=r<<1|~(p|o),o&=p}for(c=t;c--;)oe[s.charCodeAt(c)]=0;return l},"myers_32"),Bu=a(function(s,e){
for(var t=e.length,n=s.length,i=[],r=[],o=Math.ceil(t/32),l=Math.ceil(n/32),c=0;c<o;c++)r[c]=-1,i[c]=0;for(var u=0;u<l-1;u++){for(var p=0,f=-1,d=u*32,h=Math.min(32,n)+d,y=d;y<h;y++)oe[s.charCodeAt(y)]|=
1<<y;for(var c=0;c<t;c++){var m=oe[e.charCodeAt(c)],g=r[c/32|0]>>>c&1,b=i[c/32|0]>>>c&1,w=m|p,A=((m|b)&f)+f^f|m|b,k=p|~(A|f),O=f&A;k>>>31^g&&(r[c/32|0]^=1<<c),O>>>31^b&&(i[c/32|0]^=1<<c),k=k<<1|g,O=O<<
1|b,f=O|~(w|k),p=k&w}for(var y=d;y<h;y++)oe[s.charCodeAt(y)]=0}for(var T=0,L=-1,S=u*32,q=Math.min(32,n-S)+S,y=S;y<q;y++)oe[s.charCodeAt(y)]|=1<<y;for(var H=n,c=0;c<t;c++){var m=oe[e.charCodeAt(c)],g=r[c/
32|0]>>>c&1,b=i[c/32|0]>>>c&1,w=m|T,A=((m|b)&L)+L^L|m|b,k=T|~(A|L),O=L&A;H+=k>>>n-1&1,H-=O>>>n-1&1,k>>>31^g&&(r[c/32|0]^=1<<c),O>>>31^b&&(i[c/32|0]^=1<<c),k=k<<1|g,O=O<<1|b,L=O|~(w|k),T=k&w}for(var y=S;y<
q;y++)oe[s.charCodeAt(y)]=0;return H},"myers_x"),mo=a(function(s,e){if(s.length<e.length){var t=e;e=s,s=t}return e.length===0?s.length:s.length<=32?zu(s,e):Bu(s,e)},"distance");Ke.distance=mo;var ju=a(
function(s,e){for(var t=1/0,n=0,i=0;i<e.length;i++){var r=mo(s,e[i]);r<t&&(t=r,n=i)}return e[n]},"closest");Ke.closest=ju});var P=v(F=>{"use strict";var _n=Symbol.for("yaml.alias"),Po=Symbol.for("yaml.document"),us=Symbol.for("yaml.map"),Co=Symbol.for("yaml.pair"),xn=Symbol.for("yaml.scalar"),fs=Symbol.for("yaml.seq"),ae=Symbol.
for("yaml.node.type"),Vu=a(s=>!!s&&typeof s=="object"&&s[ae]===_n,"isAlias"),Hu=a(s=>!!s&&typeof s=="object"&&s[ae]===Po,"isDocument"),Qu=a(s=>!!s&&typeof s=="object"&&s[ae]===us,"isMap"),Zu=a(s=>!!s&&
typeof s=="object"&&s[ae]===Co,"isPair"),$o=a(s=>!!s&&typeof s=="object"&&s[ae]===xn,"isScalar"),Xu=a(s=>!!s&&typeof s=="object"&&s[ae]===fs,"isSeq");function Mo(s){if(s&&typeof s=="object")switch(s[ae]){case us:case fs:
return!0}return!1}a(Mo,"isCollection");function ef(s){if(s&&typeof s=="object")switch(s[ae]){case _n:case us:case xn:case fs:return!0}return!1}a(ef,"isNode");var tf=a(s=>($o(s)||Mo(s))&&!!s.anchor,"ha\
sAnchor");F.ALIAS=_n;F.DOC=Po;F.MAP=us;F.NODE_TYPE=ae;F.PAIR=Co;F.SCALAR=xn;F.SEQ=fs;F.hasAnchor=tf;F.isAlias=Vu;F.isCollection=Mo;F.isDocument=Hu;F.isMap=Qu;F.isNode=ef;F.isPair=Zu;F.isScalar=$o;F.isSeq=
Xu});var gt=v(Dn=>{"use strict";var j=P(),Y=Symbol("break visit"),Io=Symbol("skip children"),se=Symbol("remove node");function ds(s,e){let t=qo(e);j.isDocument(s)?Ue(null,s.contents,t,Object.freeze([s]))===
se&&(s.contents=null):Ue(null,s,t,Object.freeze([]))}a(ds,"visit");ds.BREAK=Y;ds.SKIP=Io;ds.REMOVE=se;function Ue(s,e,t,n){let i=_o(s,e,t,n);if(j.isNode(i)||j.isPair(i))return xo(s,n,i),Ue(s,i,t,n);if(typeof i!=
"symbol"){if(j.isCollection(e)){n=Object.freeze(n.concat(e));for(let r=0;r<e.items.length;++r){let o=Ue(r,e.items[r],t,n);if(typeof o=="number")r=o-1;else{if(o===Y)return Y;o===se&&(e.items.splice(r,1),
r-=1)}}}else if(j.isPair(e)){n=Object.freeze(n.concat(e));let r=Ue("key",e.key,t,n);if(r===Y)return Y;r===se&&(e.key=null);let o=Ue("value",e.value,t,n);if(o===Y)return Y;o===se&&(e.value=null)}}return i}
a(Ue,"visit_");async function ps(s,e){let t=qo(e);j.isDocument(s)?await Ge(null,s.contents,t,Object.freeze([s]))===se&&(s.contents=null):await Ge(null,s,t,Object.freeze([]))}a(ps,"visitAsync");ps.BREAK=
Y;ps.SKIP=Io;ps.REMOVE=se;async function Ge(s,e,t,n){let i=await _o(s,e,t,n);if(j.isNode(i)||j.isPair(i))return xo(s,n,i),Ge(s,i,t,n);if(typeof i!="symbol"){if(j.isCollection(e)){n=Object.freeze(n.concat(
e));for(let r=0;r<e.items.length;++r){let o=await Ge(r,e.items[r],t,n);if(typeof o=="number")r=o-1;else{if(o===Y)return Y;o===se&&(e.items.splice(r,1),r-=1)}}}else if(j.isPair(e)){n=Object.freeze(n.concat(
e));let r=await Ge("key",e.key,t,n);if(r===Y)return Y;r===se&&(e.key=null);let o=await Ge("value",e.value,t,n);if(o===Y)return Y;o===se&&(e.value=null)}}return i}a(Ge,"visitAsync_");function qo(s){return typeof s==
"object"&&(s.Collection||s.Node||s.Value)?Object.assign({Alias:s.Node,Map:s.Node,Scalar:s.Node,Seq:s.Node},s.Value&&{Map:s.Value,Scalar:s.Value,Seq:s.Value},s.Collection&&{Map:s.Collection,Seq:s.Collection},
s):s}a(qo,"initVisitor");function _o(s,e,t,n){if(typeof t=="function")return t(s,e,n);if(j.isMap(e))return t.Map?.(s,e,n);if(j.isSeq(e))return t.Seq?.(s,e,n);if(j.isPair(e))return t.Pair?.(s,e,n);if(j.
isScalar(e))return t.Scalar?.(s,e,n);if(j.isAlias(e))return t.Alias?.(s,e,n)}a(_o,"callVisitor");function xo(s,e,t){let n=e[e.length-1];if(j.isCollection(n))n.items[s]=t;else if(j.isPair(n))s==="key"?
n.key=t:n.value=t;else if(j.isDocument(n))n.contents=t;else{let i=j.isAlias(n)?"alias":"scalar";throw new Error(`Cannot replace node with ${i} parent`)}}a(xo,"replaceNode");Dn.visit=ds;Dn.visitAsync=ps});var Rn=v(Ro=>{"use strict";var Do=P(),sf=gt(),nf={"!":"%21",",":"%2C","[":"%5B","]":"%5D","{":"%7B","}":"%7D"},rf=a(s=>s.replace(/[!,[\]{}]/g,e=>nf[e]),"escapeTagName"),yt=class s{static{a(this,"Direc\
tives")}constructor(e,t){this.docStart=null,this.docEnd=!1,this.yaml=Object.assign({},s.defaultYaml,e),this.tags=Object.assign({},s.defaultTags,t)}clone(){let e=new s(this.yaml,this.tags);return e.docStart=
this.docStart,e}atDocument(){let e=new s(this.yaml,this.tags);switch(this.yaml.version){case"1.1":this.atNextDocument=!0;break;case"1.2":this.atNextDocument=!1,this.yaml={explicit:s.defaultYaml.explicit,
version:"1.2"},this.tags=Object.assign({},s.defaultTags);break}return e}add(e,t){this.atNextDocument&&(this.yaml={explicit:s.defaultYaml.explicit,version:"1.1"},this.tags=Object.assign({},s.defaultTags),
this.atNextDocument=!1);let n=e.trim().split(/[ \t]+/),i=n.shift();switch(i){case"%TAG":{if(n.length!==2&&(t(0,"%TAG directive should contain exactly two parts"),n.length<2))return!1;let[r,o]=n;return this.
tags[r]=o,!0}case"%YAML":{if(this.yaml.explicit=!0,n.length!==1)return t(0,"%YAML directive should contain exactly one part"),!1;let[r]=n;if(r==="1.1"||r==="1.2")return this.yaml.version=r,!0;{let o=/^\d+\.\d+$/.
test(r);return t(6,`Unsupported YAML version ${r}`,o),!1}}default:return t(0,`Unknown directive ${i}`,!0),!1}}tagName(e,t){if(e==="!")return"!";if(e[0]!=="!")return t(`Not a valid tag: ${e}`),null;if(e[1]===
"<"){let o=e.slice(2,-1);return o==="!"||o==="!!"?(t(`Verbatim tags aren't resolved, so ${e} is invalid.`),null):(e[e.length-1]!==">"&&t("Verbatim tags must end with a >"),o)}let[,n,i]=e.match(/^(.*!)([^!]*)$/s);
i||t(`The ${e} tag has no suffix`);let r=this.tags[n];if(r)try{return r+decodeURIComponent(i)}catch(o){return t(String(o)),null}return n==="!"?e:(t(`Could not resolve tag: ${e}`),null)}tagString(e){for(let[
t,n]of Object.entries(this.tags))if(e.startsWith(n))return t+rf(e.substring(n.length));return e[0]==="!"?e:`!<${e}>`}toString(e){let t=this.yaml.explicit?[`%YAML ${this.yaml.version||"1.2"}`]:[],n=Object.
entries(this.tags),i;if(e&&n.length>0&&Do.isNode(e.contents)){let r={};sf.visit(e.contents,(o,l)=>{Do.isNode(l)&&l.tag&&(r[l.tag]=!0)}),i=Object.keys(r)}else i=[];for(let[r,o]of n)r==="!!"&&o==="tag:y\
aml.org,2002:"||(!e||i.some(l=>l.startsWith(o)))&&t.push(`%TAG ${r} ${o}`);return t.join(`
`)}};yt.defaultYaml={explicit:!1,version:"1.2"};yt.defaultTags={"!!":"tag:yaml.org,2002:"};Ro.Directives=yt});var ms=v(bt=>{"use strict";var zo=P(),of=gt();function af(s){if(/[\x00-\x19\s,[\]{}]/.test(s)){let t=`Anchor must not contain whitespace or control characters: ${JSON.stringify(s)}`;throw new Error(t)}
return!0}a(af,"anchorIsValid");function Bo(s){let e=new Set;return of.visit(s,{Value(t,n){n.anchor&&e.add(n.anchor)}}),e}a(Bo,"anchorNames");function jo(s,e){for(let t=1;;++t){let n=`${s}${t}`;if(!e.has(
n))return n}}a(jo,"findNewAnchor");function lf(s,e){let t=[],n=new Map,i=null;return{onAnchor:a(r=>{t.push(r),i??(i=Bo(s));let o=jo(e,i);return i.add(o),o},"onAnchor"),setAnchors:a(()=>{for(let r of t){
let o=n.get(r);if(typeof o=="object"&&o.anchor&&(zo.isScalar(o.node)||zo.isCollection(o.node)))o.node.anchor=o.anchor;else{let l=new Error("Failed to resolve repeated object (this should not happen)");
throw l.source=r,l}}},"setAnchors"),sourceObjects:n}}a(lf,"createNodeAnchors");bt.anchorIsValid=af;bt.anchorNames=Bo;bt.createNodeAnchors=lf;bt.findNewAnchor=jo});var zn=v(Fo=>{"use strict";function wt(s,e,t,n){if(n&&typeof n=="object")if(Array.isArray(n))for(let i=0,r=n.length;i<r;++i){let o=n[i],l=wt(s,n,String(i),o);l===void 0?delete n[i]:l!==o&&(n[i]=l)}else if(n instanceof
Map)for(let i of Array.from(n.keys())){let r=n.get(i),o=wt(s,n,i,r);o===void 0?n.delete(i):o!==r&&n.set(i,o)}else if(n instanceof Set)for(let i of Array.from(n)){let r=wt(s,n,i,i);r===void 0?n.delete(
i):r!==i&&(n.delete(i),n.add(r))}else for(let[i,r]of Object.entries(n)){let o=wt(s,n,i,r);o===void 0?delete n[i]:o!==r&&(n[i]=o)}return s.call(e,t,n)}a(wt,"applyReviver");Fo.applyReviver=wt});var he=v(Uo=>{"use strict";var cf=P();function Ko(s,e,t){if(Array.isArray(s))return s.map((n,i)=>Ko(n,String(i),t));if(s&&typeof s.toJSON=="function"){if(!t||!cf.hasAnchor(s))return s.toJSON(e,t);let n={
aliasCount:0,count:1,res:void 0};t.anchors.set(s,n),t.onCreate=r=>{n.res=r,delete t.onCreate};let i=s.toJSON(e,t);return t.onCreate&&t.onCreate(i),i}return typeof s=="bigint"&&!t?.keep?Number(s):s}a(Ko,
"toJS");Uo.toJS=Ko});var hs=v(Wo=>{"use strict";var uf=zn(),Go=P(),ff=he(),Bn=class{static{a(this,"NodeBase")}constructor(e){Object.defineProperty(this,Go.NODE_TYPE,{value:e})}clone(){let e=Object.create(Object.getPrototypeOf(
this),Object.getOwnPropertyDescriptors(this));return this.range&&(e.range=this.range.slice()),e}toJS(e,{mapAsMap:t,maxAliasCount:n,onAnchor:i,reviver:r}={}){if(!Go.isDocument(e))throw new TypeError("A\
 document argument is required");let o={anchors:new Map,doc:e,keep:!0,mapAsMap:t===!0,mapKeyWarned:!1,maxAliasCount:typeof n=="number"?n:100},l=ff.toJS(this,"",o);if(typeof i=="function")for(let{count:c,
res:u}of o.anchors.values())i(u,c);return typeof r=="function"?uf.applyReviver(r,{"":l},"",l):l}};Wo.NodeBase=Bn});var vt=v(Yo=>{"use strict";var df=ms(),pf=gt(),We=P(),mf=hs(),hf=he(),jn=class extends mf.NodeBase{static{a(this,"Alias")}constructor(e){super(We.ALIAS),this.source=e,Object.defineProperty(this,"tag",
{set(){throw new Error("Alias nodes cannot have tags")}})}resolve(e,t){if(t?.maxAliasCount===0)throw new ReferenceError("Alias resolution is disabled");let n;t?.aliasResolveCache?n=t.aliasResolveCache:
(n=[],pf.visit(e,{Node:a((r,o)=>{(We.isAlias(o)||We.hasAnchor(o))&&n.push(o)},"Node")}),t&&(t.aliasResolveCache=n));let i;for(let r of n){if(r===this)break;r.anchor===this.source&&(i=r)}if(i&&t){let{anchors:r,
doc:o,maxAliasCount:l}=t,c=r.get(i);if(c||(hf.toJS(i,null,t),c=r.get(i)),c?.res===void 0){let u="This should not happen: Alias anchor was not resolved?";throw new ReferenceError(u)}if(l>=0&&(c.count+=
1,c.aliasCount===0&&(c.aliasCount=gs(o,i,r)),c.count*c.aliasCount>l)){let u="Excessive alias count indicates a resource exhaustion attack";throw new ReferenceError(u)}}return i}toJSON(e,t){if(!t)return{
source:this.source};let n=this.resolve(t.doc,t);if(!n){let i=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new ReferenceError(i)}return t.anchors.get(n).res}toString(e,t,n){
let i=`*${this.source}`;if(e){if(df.anchorIsValid(this.source),e.options.verifyAliasOrder&&!e.anchors.has(this.source)){let r=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;
throw new Error(r)}if(e.implicitKey)return`${i} `}return i}};function gs(s,e,t){if(We.isAlias(e)){let n=e.resolve(s),i=t&&n&&t.get(n);return i?i.count*i.aliasCount:0}else if(We.isCollection(e)){let n=0;
for(let i of e.items){let r=gs(s,i,t);r>n&&(n=r)}return n}else if(We.isPair(e)){let n=gs(s,e.key,t),i=gs(s,e.value,t);return Math.max(n,i)}return 1}a(gs,"getAliasCount");Yo.Alias=jn});var z=v(Fn=>{"use strict";var gf=P(),yf=hs(),bf=he(),wf=a(s=>!s||typeof s!="function"&&typeof s!="object","isScalarValue"),ge=class extends yf.NodeBase{static{a(this,"Scalar")}constructor(e){super(gf.
SCALAR),this.value=e}toJSON(e,t){return t?.keep?this.value:bf.toJS(this.value,e,t)}toString(){return String(this.value)}};ge.BLOCK_FOLDED="BLOCK_FOLDED";ge.BLOCK_LITERAL="BLOCK_LITERAL";ge.PLAIN="PLAI\
N";ge.QUOTE_DOUBLE="QUOTE_DOUBLE";ge.QUOTE_SINGLE="QUOTE_SINGLE";Fn.Scalar=ge;Fn.isScalarValue=wf});var St=v(Vo=>{"use strict";var vf=vt(),$e=P(),Jo=z(),Sf="tag:yaml.org,2002:";function kf(s,e,t){if(e){let n=t.filter(r=>r.tag===e),i=n.find(r=>!r.format)??n[0];if(!i)throw new Error(`Tag ${e} not foun\
d`);return i}return t.find(n=>n.identify?.(s)&&!n.format)}a(kf,"findTagObject");function Af(s,e,t){if($e.isDocument(s)&&(s=s.contents),$e.isNode(s))return s;if($e.isPair(s)){let f=t.schema[$e.MAP].createNode?.(
t.schema,null,t);return f.items.push(s),f}(s instanceof String||s instanceof Number||s instanceof Boolean||typeof BigInt<"u"&&s instanceof BigInt)&&(s=s.valueOf());let{aliasDuplicateObjects:n,onAnchor:i,
onTagObj:r,schema:o,sourceObjects:l}=t,c;if(n&&s&&typeof s=="object"){if(c=l.get(s),c)return c.anchor??(c.anchor=i(s)),new vf.Alias(c.anchor);c={anchor:null,node:null},l.set(s,c)}e?.startsWith("!!")&&
(e=Sf+e.slice(2));let u=kf(s,e,o.tags);if(!u){if(s&&typeof s.toJSON=="function"&&(s=s.toJSON()),!s||typeof s!="object"){let f=new Jo.Scalar(s);return c&&(c.node=f),f}u=s instanceof Map?o[$e.MAP]:Symbol.
iterator in Object(s)?o[$e.SEQ]:o[$e.MAP]}r&&(r(u),delete t.onTagObj);let p=u?.createNode?u.createNode(t.schema,s,t):typeof u?.nodeClass?.from=="function"?u.nodeClass.from(t.schema,s,t):new Jo.Scalar(
s);return e?p.tag=e:u.default||(p.tag=u.tag),c&&(c.node=p),p}a(Af,"createNode");Vo.createNode=Af});var bs=v(ys=>{"use strict";var Of=St(),ne=P(),Ef=hs();function Kn(s,e,t){let n=t;for(let i=e.length-1;i>=0;--i){let r=e[i];if(typeof r=="number"&&Number.isInteger(r)&&r>=0){let o=[];o[r]=n,n=o}else n=
new Map([[r,n]])}return Of.createNode(n,void 0,{aliasDuplicateObjects:!1,keepUndefined:!1,onAnchor:a(()=>{throw new Error("This should not happen, please report a bug.")},"onAnchor"),schema:s,sourceObjects:new Map})}
a(Kn,"collectionFromPath");var Ho=a(s=>s==null||typeof s=="object"&&!!s[Symbol.iterator]().next().done,"isEmptyPath"),Un=class extends Ef.NodeBase{static{a(this,"Collection")}constructor(e,t){super(e),
Object.defineProperty(this,"schema",{value:t,configurable:!0,enumerable:!1,writable:!0})}clone(e){let t=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(this));return e&&(t.schema=
e),t.items=t.items.map(n=>ne.isNode(n)||ne.isPair(n)?n.clone(e):n),this.range&&(t.range=this.range.slice()),t}addIn(e,t){if(Ho(e))this.add(t);else{let[n,...i]=e,r=this.get(n,!0);if(ne.isCollection(r))
r.addIn(i,t);else if(r===void 0&&this.schema)this.set(n,Kn(this.schema,i,t));else throw new Error(`Expected YAML collection at ${n}. Remaining path: ${i}`)}}deleteIn(e){let[t,...n]=e;if(n.length===0)return this.
delete(t);let i=this.get(t,!0);if(ne.isCollection(i))return i.deleteIn(n);throw new Error(`Expected YAML collection at ${t}. Remaining path: ${n}`)}getIn(e,t){let[n,...i]=e,r=this.get(n,!0);return i.length===
0?!t&&ne.isScalar(r)?r.value:r:ne.isCollection(r)?r.getIn(i,t):void 0}hasAllNullValues(e){return this.items.every(t=>{if(!ne.isPair(t))return!1;let n=t.value;return n==null||e&&ne.isScalar(n)&&n.value==
null&&!n.commentBefore&&!n.comment&&!n.tag})}hasIn(e){let[t,...n]=e;if(n.length===0)return this.has(t);let i=this.get(t,!0);return ne.isCollection(i)?i.hasIn(n):!1}setIn(e,t){let[n,...i]=e;if(i.length===
0)this.set(n,t);else{let r=this.get(n,!0);if(ne.isCollection(r))r.setIn(i,t);else if(r===void 0&&this.schema)this.set(n,Kn(this.schema,i,t));else throw new Error(`Expected YAML collection at ${n}. Rem\
aining path: ${i}`)}}};ys.Collection=Un;ys.collectionFromPath=Kn;ys.isEmptyPath=Ho});var kt=v(ws=>{"use strict";var Tf=a(s=>s.replace(/^(?!$)(?: $)?/gm,"#"),"stringifyComment");function Gn(s,e){return/^\n+$/.test(s)?s.substring(1):e?s.replace(/^(?! *$)/gm,e):s}a(Gn,"indentComment");var Nf=a(
(s,e,t)=>s.endsWith(`
`)?Gn(t,e):t.includes(`
`)?`
`+Gn(t,e):(s.endsWith(" ")?"":" ")+t,"lineComment");ws.indentComment=Gn;ws.lineComment=Nf;ws.stringifyComment=Tf});var Zo=v(At=>{"use strict";var Lf="flow",Wn="block",vs="quoted";function Pf(s,e,t="flow",{indentAtStart:n,lineWidth:i=80,minContentWidth:r=20,onFold:o,onOverflow:l}={}){if(!i||i<0)return s;i<r&&(r=0);
let c=Math.max(1+r,1+i-e.length);if(s.length<=c)return s;let u=[],p={},f=i-e.length;typeof n=="number"&&(n>i-Math.max(2,r)?u.push(0):f=i-n);let d,h,y=!1,m=-1,g=-1,b=-1;t===Wn&&(m=Qo(s,m,e.length),m!==
-1&&(f=m+c));for(let A;A=s[m+=1];){if(t===vs&&A==="\\"){switch(g=m,s[m+1]){case"x":m+=3;break;case"u":m+=5;break;case"U":m+=9;break;default:m+=1}b=m}if(A===`
`)t===Wn&&(m=Qo(s,m,e.length)),f=m+e.length+c,d=void 0;else{if(A===" "&&h&&h!==" "&&h!==`
`&&h!=="	"){let k=s[m+1];k&&k!==" "&&k!==`
`&&k!=="	"&&(d=m)}if(m>=f)if(d)u.push(d),f=d+c,d=void 0;else if(t===vs){for(;h===" "||h==="	";)h=A,A=s[m+=1],y=!0;let k=m>b+1?m-2:g-1;if(p[k])return s;u.push(k),p[k]=!0,f=k+c,d=void 0}else y=!0}h=A}if(y&&
l&&l(),u.length===0)return s;o&&o();let w=s.slice(0,u[0]);for(let A=0;A<u.length;++A){let k=u[A],O=u[A+1]||s.length;k===0?w=`
${e}${s.slice(0,O)}`:(t===vs&&p[k]&&(w+=`${s[k]}\\`),w+=`
${e}${s.slice(k+1,O)}`)}return w}a(Pf,"foldFlowLines");function Qo(s,e,t){let n=e,i=e+1,r=s[i];for(;r===" "||r==="	";)if(e<i+t)r=s[++e];else{do r=s[++e];while(r&&r!==`
`);n=e,i=e+1,r=s[i]}return n}a(Qo,"consumeMoreIndentedLines");At.FOLD_BLOCK=Wn;At.FOLD_FLOW=Lf;At.FOLD_QUOTED=vs;At.foldFlowLines=Pf});var Et=v(Xo=>{"use strict";var ee=z(),ye=Zo(),ks=a((s,e)=>({indentAtStart:e?s.indent.length:s.indentAtStart,lineWidth:s.options.lineWidth,minContentWidth:s.options.minContentWidth}),"getFoldOptions"),
As=a(s=>/^(%|---|\.\.\.)/m.test(s),"containsDocumentMarker");function Cf(s,e,t){if(!e||e<0)return!1;let n=e-t,i=s.length;if(i<=n)return!1;for(let r=0,o=0;r<i;++r)if(s[r]===`
`){if(r-o>n)return!0;if(o=r+1,i-o<=n)return!1}return!0}a(Cf,"lineLengthOverLimit");function Ot(s,e){let t=JSON.stringify(s);if(e.options.doubleQuotedAsJSON)return t;let{implicitKey:n}=e,i=e.options.doubleQuotedMinMultiLineLength,
r=e.indent||(As(s)?"  ":""),o="",l=0;for(let c=0,u=t[c];u;u=t[++c])if(u===" "&&t[c+1]==="\\"&&t[c+2]==="n"&&(o+=t.slice(l,c)+"\\ ",c+=1,l=c,u="\\"),u==="\\")switch(t[c+1]){case"u":{o+=t.slice(l,c);let p=t.
substr(c+2,4);switch(p){case"0000":o+="\\0";break;case"0007":o+="\\a";break;case"000b":o+="\\v";break;case"001b":o+="\\e";break;case"0085":o+="\\N";break;case"00a0":o+="\\_";break;case"2028":o+="\\L";
break;case"2029":o+="\\P";break;default:p.substr(0,2)==="00"?o+="\\x"+p.substr(2):o+=t.substr(c,6)}c+=5,l=c+1}break;case"n":if(n||t[c+2]==='"'||t.length<i)c+=1;else{for(o+=t.slice(l,c)+`

`;t[c+2]==="\\"&&t[c+3]==="n"&&t[c+4]!=='"';)o+=`
`,c+=2;o+=r,t[c+2]===" "&&(o+="\\"),c+=1,l=c+1}break;default:c+=1}return o=l?o+t.slice(l):t,n?o:ye.foldFlowLines(o,r,ye.FOLD_QUOTED,ks(e,!1))}a(Ot,"doubleQuotedString");function Yn(s,e){if(e.options.singleQuote===
!1||e.implicitKey&&s.includes(`
`)||/[ \t]\n|\n[ \t]/.test(s))return Ot(s,e);let t=e.indent||(As(s)?"  ":""),n="'"+s.replace(/'/g,"''").replace(/\n+/g,`$&
${t}`)+"'";return e.implicitKey?n:ye.foldFlowLines(n,t,ye.FOLD_FLOW,ks(e,!1))}a(Yn,"singleQuotedString");function Ye(s,e){let{singleQuote:t}=e.options,n;if(t===!1)n=Ot;else{let i=s.includes('"'),r=s.includes(
"'");i&&!r?n=Yn:r&&!i?n=Ot:n=t?Yn:Ot}return n(s,e)}a(Ye,"quotedString");var Jn;try{Jn=new RegExp(`(^|(?<!
))
+(?!
|$)`,"g")}catch{Jn=/\n+(?!\n|$)/g}function Ss({comment:s,type:e,value:t},n,i,r){let{blockQuote:o,commentString:l,lineWidth:c}=n.options;if(!o||/\n[\t ]+$/.test(t))return Ye(t,n);let u=n.indent||(n.forceBlockIndent||
As(t)?"  ":""),p=o==="literal"?!0:o==="folded"||e===ee.Scalar.BLOCK_FOLDED?!1:e===ee.Scalar.BLOCK_LITERAL?!0:!Cf(t,c,u.length);if(!t)return p?`|
`:`>
`;let f,d;for(d=t.length;d>0;--d){let O=t[d-1];if(O!==`
`&&O!=="	"&&O!==" ")break}let h=t.substring(d),y=h.indexOf(`
`);y===-1?f="-":t===h||y!==h.length-1?(f="+",r&&r()):f="",h&&(t=t.slice(0,-h.length),h[h.length-1]===`
`&&(h=h.slice(0,-1)),h=h.replace(Jn,`$&${u}`));let m=!1,g,b=-1;for(g=0;g<t.length;++g){let O=t[g];if(O===" ")m=!0;else if(O===`
`)b=g;else break}let w=t.substring(0,b<g?b+1:g);w&&(t=t.substring(w.length),w=w.replace(/\n+/g,`$&${u}`));let k=(m?u?"2":"1":"")+f;if(s&&(k+=" "+l(s.replace(/ ?[\r\n]+/g," ")),i&&i()),!p){let O=t.replace(
/\n+/g,`
$&`).replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g,"$1$2").replace(/\n+/g,`$&${u}`),T=!1,L=ks(n,!0);o!=="folded"&&e!==ee.Scalar.BLOCK_FOLDED&&(L.onOverflow=()=>{T=!0});let S=ye.foldFlowLines(
`${w}${O}${h}`,u,ye.FOLD_BLOCK,L);if(!T)return`>${k}
${u}${S}`}return t=t.replace(/\n+/g,`$&${u}`),`|${k}
${u}${w}${t}${h}`}a(Ss,"blockString");function $f(s,e,t,n){let{type:i,value:r}=s,{actualString:o,implicitKey:l,indent:c,indentStep:u,inFlow:p}=e;if(l&&r.includes(`
`)||p&&/[[\]{},]/.test(r))return Ye(r,e);if(/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(r))return l||p||!r.includes(`
`)?Ye(r,e):Ss(s,e,t,n);if(!l&&!p&&i!==ee.Scalar.PLAIN&&r.includes(`
`))return Ss(s,e,t,n);if(As(r)){if(c==="")return e.forceBlockIndent=!0,Ss(s,e,t,n);if(l&&c===u)return Ye(r,e)}let f=r.replace(/\n+/g,`$&
${c}`);if(o){let d=a(m=>m.default&&m.tag!=="tag:yaml.org,2002:str"&&m.test?.test(f),"test"),{compat:h,tags:y}=e.doc.schema;if(y.some(d)||h?.some(d))return Ye(r,e)}return l?f:ye.foldFlowLines(f,c,ye.FOLD_FLOW,
ks(e,!1))}a($f,"plainString");function Mf(s,e,t,n){let{implicitKey:i,inFlow:r}=e,o=typeof s.value=="string"?s:Object.assign({},s,{value:String(s.value)}),{type:l}=s;l!==ee.Scalar.QUOTE_DOUBLE&&/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.
test(o.value)&&(l=ee.Scalar.QUOTE_DOUBLE);let c=a(p=>{switch(p){case ee.Scalar.BLOCK_FOLDED:case ee.Scalar.BLOCK_LITERAL:return i||r?Ye(o.value,e):Ss(o,e,t,n);case ee.Scalar.QUOTE_DOUBLE:return Ot(o.value,
e);case ee.Scalar.QUOTE_SINGLE:return Yn(o.value,e);case ee.Scalar.PLAIN:return $f(o,e,t,n);default:return null}},"_stringify"),u=c(l);if(u===null){let{defaultKeyType:p,defaultStringType:f}=e.options,
d=i&&p||f;if(u=c(d),u===null)throw new Error(`Unsupported default string type ${d}`)}return u}a(Mf,"stringifyString");Xo.stringifyString=Mf});var Tt=v(Vn=>{"use strict";var If=ms(),be=P(),qf=kt(),_f=Et();function xf(s,e){let t=Object.assign({blockQuote:!0,commentString:qf.stringifyComment,defaultKeyType:null,defaultStringType:"PLAIN",directives:null,
doubleQuotedAsJSON:!1,doubleQuotedMinMultiLineLength:40,falseStr:"false",flowCollectionPadding:!0,indentSeq:!0,lineWidth:80,minContentWidth:20,nullStr:"null",simpleKeys:!1,singleQuote:null,trailingComma:!1,
trueStr:"true",verifyAliasOrder:!0},s.schema.toStringOptions,e),n;switch(t.collectionStyle){case"block":n=!1;break;case"flow":n=!0;break;default:n=null}return{anchors:new Set,doc:s,flowCollectionPadding:t.
flowCollectionPadding?" ":"",indent:"",indentStep:typeof t.indent=="number"?" ".repeat(t.indent):"  ",inFlow:n,options:t}}a(xf,"createStringifyContext");function Df(s,e){if(e.tag){let i=s.filter(r=>r.
tag===e.tag);if(i.length>0)return i.find(r=>r.format===e.format)??i[0]}let t,n;if(be.isScalar(e)){n=e.value;let i=s.filter(r=>r.identify?.(n));if(i.length>1){let r=i.filter(o=>o.test);r.length>0&&(i=r)}
t=i.find(r=>r.format===e.format)??i.find(r=>!r.format)}else n=e,t=s.find(i=>i.nodeClass&&n instanceof i.nodeClass);if(!t){let i=n?.constructor?.name??(n===null?"null":typeof n);throw new Error(`Tag no\
t resolved for ${i} value`)}return t}a(Df,"getTagObject");function Rf(s,e,{anchors:t,doc:n}){if(!n.directives)return"";let i=[],r=(be.isScalar(s)||be.isCollection(s))&&s.anchor;r&&If.anchorIsValid(r)&&
(t.add(r),i.push(`&${r}`));let o=s.tag??(e.default?null:e.tag);return o&&i.push(n.directives.tagString(o)),i.join(" ")}a(Rf,"stringifyProps");function zf(s,e,t,n){if(be.isPair(s))return s.toString(e,t,
n);if(be.isAlias(s)){if(e.doc.directives)return s.toString(e);if(e.resolvedAliases?.has(s))throw new TypeError("Cannot stringify circular structure without alias nodes");e.resolvedAliases?e.resolvedAliases.
add(s):e.resolvedAliases=new Set([s]),s=s.resolve(e.doc)}let i,r=be.isNode(s)?s:e.doc.createNode(s,{onTagObj:a(c=>i=c,"onTagObj")});i??(i=Df(e.doc.schema.tags,r));let o=Rf(r,i,e);o.length>0&&(e.indentAtStart=
(e.indentAtStart??0)+o.length+1);let l=typeof i.stringify=="function"?i.stringify(r,e,t,n):be.isScalar(r)?_f.stringifyString(r,e,t,n):r.toString(e,t,n);return o?be.isScalar(r)||l[0]==="{"||l[0]==="["?
`${o} ${l}`:`${o}
${e.indent}${l}`:l}a(zf,"stringify");Vn.createStringifyContext=xf;Vn.stringify=zf});var na=v(sa=>{"use strict";var le=P(),ea=z(),ta=Tt(),Nt=kt();function Bf({key:s,value:e},t,n,i){let{allNullValues:r,doc:o,indent:l,indentStep:c,options:{commentString:u,indentSeq:p,simpleKeys:f}}=t,d=le.
isNode(s)&&s.comment||null;if(f){if(d)throw new Error("With simple keys, key nodes cannot have comments");if(le.isCollection(s)||!le.isNode(s)&&typeof s=="object"){let L="With simple keys, collection \
cannot be used as a key value";throw new Error(L)}}let h=!f&&(!s||d&&e==null&&!t.inFlow||le.isCollection(s)||(le.isScalar(s)?s.type===ea.Scalar.BLOCK_FOLDED||s.type===ea.Scalar.BLOCK_LITERAL:typeof s==
"object"));t=Object.assign({},t,{allNullValues:!1,implicitKey:!h&&(f||!r),indent:l+c});let y=!1,m=!1,g=ta.stringify(s,t,()=>y=!0,()=>m=!0);if(!h&&!t.inFlow&&g.length>1024){if(f)throw new Error("With s\
imple keys, single line scalar must not span more than 1024 characters");h=!0}if(t.inFlow){if(r||e==null)return y&&n&&n(),g===""?"?":h?`? ${g}`:g}else if(r&&!f||e==null&&h)return g=`? ${g}`,d&&!y?g+=Nt.
lineComment(g,t.indent,u(d)):m&&i&&i(),g;y&&(d=null),h?(d&&(g+=Nt.lineComment(g,t.indent,u(d))),g=`? ${g}
${l}:`):(g=`${g}:`,d&&(g+=Nt.lineComment(g,t.indent,u(d))));let b,w,A;le.isNode(e)?(b=!!e.spaceBefore,w=e.commentBefore,A=e.comment):(b=!1,w=null,A=null,e&&typeof e=="object"&&(e=o.createNode(e))),t.implicitKey=
!1,!h&&!d&&le.isScalar(e)&&(t.indentAtStart=g.length+1),m=!1,!p&&c.length>=2&&!t.inFlow&&!h&&le.isSeq(e)&&!e.flow&&!e.tag&&!e.anchor&&(t.indent=t.indent.substring(2));let k=!1,O=ta.stringify(e,t,()=>k=
!0,()=>m=!0),T=" ";if(d||b||w){if(T=b?`
`:"",w){let L=u(w);T+=`
${Nt.indentComment(L,t.indent)}`}O===""&&!t.inFlow?T===`
`&&A&&(T=`

`):T+=`
${t.indent}`}else if(!h&&le.isCollection(e)){let L=O[0],S=O.indexOf(`
`),q=S!==-1,H=t.inFlow??e.flow??e.items.length===0;if(q||!H){let Re=!1;if(q&&(L==="&"||L==="!")){let B=O.indexOf(" ");L==="&"&&B!==-1&&B<S&&O[B+1]==="!"&&(B=O.indexOf(" ",B+1)),(B===-1||S<B)&&(Re=!0)}
Re||(T=`
${t.indent}`)}}else(O===""||O[0]===`
`)&&(T="");return g+=T+O,t.inFlow?k&&n&&n():A&&!k?g+=Nt.lineComment(g,t.indent,u(A)):m&&i&&i(),g}a(Bf,"stringifyPair");sa.stringifyPair=Bf});var Qn=v(Hn=>{"use strict";var ia=Qt("process");function jf(s,...e){s==="debug"&&console.log(...e)}a(jf,"debug");function Ff(s,e){(s==="debug"||s==="warn")&&(typeof ia.emitWarning=="function"?ia.emitWarning(
e):console.warn(e))}a(Ff,"warn");Hn.debug=jf;Hn.warn=Ff});var Ls=v(Ns=>{"use strict";var Ts=P(),ra=z(),Os="<<",Es={identify:a(s=>s===Os||typeof s=="symbol"&&s.description===Os,"identify"),default:"key",tag:"tag:yaml.org,2002:merge",test:/^<<$/,resolve:a(()=>Object.
assign(new ra.Scalar(Symbol(Os)),{addToJSMap:oa}),"resolve"),stringify:a(()=>Os,"stringify")},Kf=a((s,e)=>(Es.identify(e)||Ts.isScalar(e)&&(!e.type||e.type===ra.Scalar.PLAIN)&&Es.identify(e.value))&&s?.
doc.schema.tags.some(t=>t.tag===Es.tag&&t.default),"isMergeKey");function oa(s,e,t){let n=aa(s,t);if(Ts.isSeq(n))for(let i of n.items)Zn(s,e,i);else if(Array.isArray(n))for(let i of n)Zn(s,e,i);else Zn(
s,e,n)}a(oa,"addMergeToJSMap");function Zn(s,e,t){let n=aa(s,t);if(!Ts.isMap(n))throw new Error("Merge sources must be maps or map aliases");let i=n.toJSON(null,s,Map);for(let[r,o]of i)e instanceof Map?
e.has(r)||e.set(r,o):e instanceof Set?e.add(r):Object.prototype.hasOwnProperty.call(e,r)||Object.defineProperty(e,r,{value:o,writable:!0,enumerable:!0,configurable:!0});return e}a(Zn,"mergeValue");function aa(s,e){
return s&&Ts.isAlias(e)?e.resolve(s.doc,s):e}a(aa,"resolveAliasValue");Ns.addMergeToJSMap=oa;Ns.isMergeKey=Kf;Ns.merge=Es});var ei=v(ua=>{"use strict";var Uf=Qn(),la=Ls(),Gf=Tt(),ca=P(),Xn=he();function Wf(s,e,{key:t,value:n}){if(ca.isNode(t)&&t.addToJSMap)t.addToJSMap(s,e,n);else if(la.isMergeKey(s,t))la.addMergeToJSMap(s,
e,n);else{let i=Xn.toJS(t,"",s);if(e instanceof Map)e.set(i,Xn.toJS(n,i,s));else if(e instanceof Set)e.add(i);else{let r=Yf(t,i,s),o=Xn.toJS(n,r,s);r in e?Object.defineProperty(e,r,{value:o,writable:!0,
enumerable:!0,configurable:!0}):e[r]=o}}return e}a(Wf,"addPairToJSMap");function Yf(s,e,t){if(e===null)return"";if(typeof e!="object")return String(e);if(ca.isNode(s)&&t?.doc){let n=Gf.createStringifyContext(
t.doc,{});n.anchors=new Set;for(let r of t.anchors.keys())n.anchors.add(r.anchor);n.inFlow=!0,n.inStringifyKey=!0;let i=s.toString(n);if(!t.mapKeyWarned){let r=JSON.stringify(i);r.length>40&&(r=r.substring(
0,36)+'..."'),Uf.warn(t.doc.options.logLevel,`Keys with collection values will be stringified due to JS Object restrictions: ${r}. Set mapAsMap: true to use object keys.`),t.mapKeyWarned=!0}return i}return JSON.
stringify(e)}a(Yf,"stringifyKey");ua.addPairToJSMap=Wf});var we=v(ti=>{"use strict";var fa=St(),Jf=na(),Vf=ei(),Ps=P();function Hf(s,e,t){let n=fa.createNode(s,void 0,t),i=fa.createNode(e,void 0,t);return new Cs(n,i)}a(Hf,"createPair");var Cs=class s{static{
a(this,"Pair")}constructor(e,t=null){Object.defineProperty(this,Ps.NODE_TYPE,{value:Ps.PAIR}),this.key=e,this.value=t}clone(e){let{key:t,value:n}=this;return Ps.isNode(t)&&(t=t.clone(e)),Ps.isNode(n)&&
(n=n.clone(e)),new s(t,n)}toJSON(e,t){let n=t?.mapAsMap?new Map:{};return Vf.addPairToJSMap(t,n,this)}toString(e,t,n){return e?.doc?Jf.stringifyPair(this,e,t,n):JSON.stringify(this)}};ti.Pair=Cs;ti.createPair=
Hf});var si=v(pa=>{"use strict";var Me=P(),da=Tt(),$s=kt();function Qf(s,e,t){return(e.inFlow??s.flow?Xf:Zf)(s,e,t)}a(Qf,"stringifyCollection");function Zf({comment:s,items:e},t,{blockItemPrefix:n,flowChars:i,
itemIndent:r,onChompKeep:o,onComment:l}){let{indent:c,options:{commentString:u}}=t,p=Object.assign({},t,{indent:r,type:null}),f=!1,d=[];for(let y=0;y<e.length;++y){let m=e[y],g=null;if(Me.isNode(m))!f&&
m.spaceBefore&&d.push(""),Ms(t,d,m.commentBefore,f),m.comment&&(g=m.comment);else if(Me.isPair(m)){let w=Me.isNode(m.key)?m.key:null;w&&(!f&&w.spaceBefore&&d.push(""),Ms(t,d,w.commentBefore,f))}f=!1;let b=da.
stringify(m,p,()=>g=null,()=>f=!0);g&&(b+=$s.lineComment(b,r,u(g))),f&&g&&(f=!1),d.push(n+b)}let h;if(d.length===0)h=i.start+i.end;else{h=d[0];for(let y=1;y<d.length;++y){let m=d[y];h+=m?`
${c}${m}`:`
`}}return s?(h+=`
`+$s.indentComment(u(s),c),l&&l()):f&&o&&o(),h}a(Zf,"stringifyBlockCollection");function Xf({items:s},e,{flowChars:t,itemIndent:n}){let{indent:i,indentStep:r,flowCollectionPadding:o,options:{commentString:l}}=e;
n+=r;let c=Object.assign({},e,{indent:n,inFlow:!0,type:null}),u=!1,p=0,f=[];for(let y=0;y<s.length;++y){let m=s[y],g=null;if(Me.isNode(m))m.spaceBefore&&f.push(""),Ms(e,f,m.commentBefore,!1),m.comment&&
(g=m.comment);else if(Me.isPair(m)){let w=Me.isNode(m.key)?m.key:null;w&&(w.spaceBefore&&f.push(""),Ms(e,f,w.commentBefore,!1),w.comment&&(u=!0));let A=Me.isNode(m.value)?m.value:null;A?(A.comment&&(g=
A.comment),A.commentBefore&&(u=!0)):m.value==null&&w?.comment&&(g=w.comment)}g&&(u=!0);let b=da.stringify(m,c,()=>g=null);u||(u=f.length>p||b.includes(`
`)),y<s.length-1?b+=",":e.options.trailingComma&&(e.options.lineWidth>0&&(u||(u=f.reduce((w,A)=>w+A.length+2,2)+(b.length+2)>e.options.lineWidth)),u&&(b+=",")),g&&(b+=$s.lineComment(b,n,l(g))),f.push(
b),p=f.length}let{start:d,end:h}=t;if(f.length===0)return d+h;if(!u){let y=f.reduce((m,g)=>m+g.length+2,2);u=e.options.lineWidth>0&&y>e.options.lineWidth}if(u){let y=d;for(let m of f)y+=m?`
${r}${i}${m}`:`
`;return`${y}
${i}${h}`}else return`${d}${o}${f.join(" ")}${o}${h}`}a(Xf,"stringifyFlowCollection");function Ms({indent:s,options:{commentString:e}},t,n,i){if(n&&i&&(n=n.replace(/^\n+/,"")),n){let r=$s.indentComment(
e(n),s);t.push(r.trimStart())}}a(Ms,"addCommentBefore");pa.stringifyCollection=Qf});var Se=v(ii=>{"use strict";var ed=si(),td=ei(),sd=bs(),ve=P(),Is=we(),nd=z();function Lt(s,e){let t=ve.isScalar(e)?e.value:e;for(let n of s)if(ve.isPair(n)&&(n.key===e||n.key===t||ve.isScalar(n.key)&&
n.key.value===t))return n}a(Lt,"findPair");var ni=class extends sd.Collection{static{a(this,"YAMLMap")}static get tagName(){return"tag:yaml.org,2002:map"}constructor(e){super(ve.MAP,e),this.items=[]}static from(e,t,n){
let{keepUndefined:i,replacer:r}=n,o=new this(e),l=a((c,u)=>{if(typeof r=="function")u=r.call(t,c,u);else if(Array.isArray(r)&&!r.includes(c))return;(u!==void 0||i)&&o.items.push(Is.createPair(c,u,n))},
"add");if(t instanceof Map)for(let[c,u]of t)l(c,u);else if(t&&typeof t=="object")for(let c of Object.keys(t))l(c,t[c]);return typeof e.sortMapEntries=="function"&&o.items.sort(e.sortMapEntries),o}add(e,t){
let n;ve.isPair(e)?n=e:!e||typeof e!="object"||!("key"in e)?n=new Is.Pair(e,e?.value):n=new Is.Pair(e.key,e.value);let i=Lt(this.items,n.key),r=this.schema?.sortMapEntries;if(i){if(!t)throw new Error(
`Key ${n.key} already set`);ve.isScalar(i.value)&&nd.isScalarValue(n.value)?i.value.value=n.value:i.value=n.value}else if(r){let o=this.items.findIndex(l=>r(n,l)<0);o===-1?this.items.push(n):this.items.
splice(o,0,n)}else this.items.push(n)}delete(e){let t=Lt(this.items,e);return t?this.items.splice(this.items.indexOf(t),1).length>0:!1}get(e,t){let i=Lt(this.items,e)?.value;return(!t&&ve.isScalar(i)?
i.value:i)??void 0}has(e){return!!Lt(this.items,e)}set(e,t){this.add(new Is.Pair(e,t),!0)}toJSON(e,t,n){let i=n?new n:t?.mapAsMap?new Map:{};t?.onCreate&&t.onCreate(i);for(let r of this.items)td.addPairToJSMap(
t,i,r);return i}toString(e,t,n){if(!e)return JSON.stringify(this);for(let i of this.items)if(!ve.isPair(i))throw new Error(`Map items must all be pairs; found ${JSON.stringify(i)} instead`);return!e.allNullValues&&
this.hasAllNullValues(!1)&&(e=Object.assign({},e,{allNullValues:!0})),ed.stringifyCollection(this,e,{blockItemPrefix:"",flowChars:{start:"{",end:"}"},itemIndent:e.indent||"",onChompKeep:n,onComment:t})}};
ii.YAMLMap=ni;ii.findPair=Lt});var Je=v(ha=>{"use strict";var id=P(),ma=Se(),rd={collection:"map",default:!0,nodeClass:ma.YAMLMap,tag:"tag:yaml.org,2002:map",resolve(s,e){return id.isMap(s)||e("Expected a mapping for this tag"),s},
createNode:a((s,e,t)=>ma.YAMLMap.from(s,e,t),"createNode")};ha.map=rd});var ke=v(ga=>{"use strict";var od=St(),ad=si(),ld=bs(),_s=P(),cd=z(),ud=he(),ri=class extends ld.Collection{static{a(this,"YAMLSeq")}static get tagName(){return"tag:yaml.org,2002:seq"}constructor(e){super(
_s.SEQ,e),this.items=[]}add(e){this.items.push(e)}delete(e){let t=qs(e);return typeof t!="number"?!1:this.items.splice(t,1).length>0}get(e,t){let n=qs(e);if(typeof n!="number")return;let i=this.items[n];
return!t&&_s.isScalar(i)?i.value:i}has(e){let t=qs(e);return typeof t=="number"&&t<this.items.length}set(e,t){let n=qs(e);if(typeof n!="number")throw new Error(`Expected a valid index, not ${e}.`);let i=this.
items[n];_s.isScalar(i)&&cd.isScalarValue(t)?i.value=t:this.items[n]=t}toJSON(e,t){let n=[];t?.onCreate&&t.onCreate(n);let i=0;for(let r of this.items)n.push(ud.toJS(r,String(i++),t));return n}toString(e,t,n){
return e?ad.stringifyCollection(this,e,{blockItemPrefix:"- ",flowChars:{start:"[",end:"]"},itemIndent:(e.indent||"")+"  ",onChompKeep:n,onComment:t}):JSON.stringify(this)}static from(e,t,n){let{replacer:i}=n,
r=new this(e);if(t&&Symbol.iterator in Object(t)){let o=0;for(let l of t){if(typeof i=="function"){let c=t instanceof Set?l:String(o++);l=i.call(t,c,l)}r.items.push(od.createNode(l,void 0,n))}}return r}};
function qs(s){let e=_s.isScalar(s)?s.value:s;return e&&typeof e=="string"&&(e=Number(e)),typeof e=="number"&&Number.isInteger(e)&&e>=0?e:null}a(qs,"asItemIndex");ga.YAMLSeq=ri});var Ve=v(ba=>{"use strict";var fd=P(),ya=ke(),dd={collection:"seq",default:!0,nodeClass:ya.YAMLSeq,tag:"tag:yaml.org,2002:seq",resolve(s,e){return fd.isSeq(s)||e("Expected a sequence for this tag"),s},
createNode:a((s,e,t)=>ya.YAMLSeq.from(s,e,t),"createNode")};ba.seq=dd});var Pt=v(wa=>{"use strict";var pd=Et(),md={identify:a(s=>typeof s=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:a(s=>s,"resolve"),stringify(s,e,t,n){return e=Object.assign({actualString:!0},
e),pd.stringifyString(s,e,t,n)}};wa.string=md});var xs=v(ka=>{"use strict";var va=z(),Sa={identify:a(s=>s==null,"identify"),createNode:a(()=>new va.Scalar(null),"createNode"),default:!0,tag:"tag:yaml.org,2002:null",test:/^(?:~|[Nn]ull|NULL)?$/,resolve:a(
()=>new va.Scalar(null),"resolve"),stringify:a(({source:s},e)=>typeof s=="string"&&Sa.test.test(s)?s:e.options.nullStr,"stringify")};ka.nullTag=Sa});var oi=v(Oa=>{"use strict";var hd=z(),Aa={identify:a(s=>typeof s=="boolean","identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,resolve:a(s=>new hd.Scalar(s[0]===
"t"||s[0]==="T"),"resolve"),stringify({source:s,value:e},t){if(s&&Aa.test.test(s)){let n=s[0]==="t"||s[0]==="T";if(e===n)return s}return e?t.options.trueStr:t.options.falseStr}};Oa.boolTag=Aa});var He=v(Ea=>{"use strict";function gd({format:s,minFractionDigits:e,tag:t,value:n}){if(typeof n=="bigint")return String(n);let i=typeof n=="number"?n:Number(n);if(!isFinite(i))return isNaN(i)?".nan":
i<0?"-.inf":".inf";let r=Object.is(n,-0)?"-0":JSON.stringify(n);if(!s&&e&&(!t||t==="tag:yaml.org,2002:float")&&/^-?\d/.test(r)&&!r.includes("e")){let o=r.indexOf(".");o<0&&(o=r.length,r+=".");let l=e-
(r.length-o-1);for(;l-- >0;)r+="0"}return r}a(gd,"stringifyNumber");Ea.stringifyNumber=gd});var li=v(Ds=>{"use strict";var yd=z(),ai=He(),bd={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:a(
s=>s.slice(-3).toLowerCase()==="nan"?NaN:s[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:ai.stringifyNumber},wd={identify:a(s=>typeof s=="number","identify"),default:!0,
tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,resolve:a(s=>parseFloat(s),"resolve"),stringify(s){let e=Number(s.value);return isFinite(e)?e.toExponential():
ai.stringifyNumber(s)}},vd={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,resolve(s){let e=new yd.Scalar(parseFloat(s)),
t=s.indexOf(".");return t!==-1&&s[s.length-1]==="0"&&(e.minFractionDigits=s.length-t-1),e},stringify:ai.stringifyNumber};Ds.float=vd;Ds.floatExp=wd;Ds.floatNaN=bd});var ui=v(zs=>{"use strict";var Ta=He(),Rs=a(s=>typeof s=="bigint"||Number.isInteger(s),"intIdentify"),ci=a((s,e,t,{intAsBigInt:n})=>n?BigInt(s):parseInt(s.substring(e),t),"intResolve");function Na(s,e,t){
let{value:n}=s;return Rs(n)&&n>=0?t+n.toString(e):Ta.stringifyNumber(s)}a(Na,"intStringify");var Sd={identify:a(s=>Rs(s)&&s>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^0o[0-7]+$/,
resolve:a((s,e,t)=>ci(s,2,8,t),"resolve"),stringify:a(s=>Na(s,8,"0o"),"stringify")},kd={identify:Rs,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9]+$/,resolve:a((s,e,t)=>ci(s,0,10,t),"resolve"),
stringify:Ta.stringifyNumber},Ad={identify:a(s=>Rs(s)&&s>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^0x[0-9a-fA-F]+$/,resolve:a((s,e,t)=>ci(s,2,16,t),"resolve"),stringify:a(
s=>Na(s,16,"0x"),"stringify")};zs.int=kd;zs.intHex=Ad;zs.intOct=Sd});var Pa=v(La=>{"use strict";var Od=Je(),Ed=xs(),Td=Ve(),Nd=Pt(),Ld=oi(),fi=li(),di=ui(),Pd=[Od.map,Td.seq,Nd.string,Ed.nullTag,Ld.boolTag,di.intOct,di.int,di.intHex,fi.floatNaN,fi.floatExp,fi.float];La.
schema=Pd});var Ma=v($a=>{"use strict";var Cd=z(),$d=Je(),Md=Ve();function Ca(s){return typeof s=="bigint"||Number.isInteger(s)}a(Ca,"intIdentify");var Bs=a(({value:s})=>JSON.stringify(s),"stringifyJSON"),Id=[{identify:a(
s=>typeof s=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:a(s=>s,"resolve"),stringify:Bs},{identify:a(s=>s==null,"identify"),createNode:a(()=>new Cd.Scalar(null),"createNode"),default:!0,
tag:"tag:yaml.org,2002:null",test:/^null$/,resolve:a(()=>null,"resolve"),stringify:Bs},{identify:a(s=>typeof s=="boolean","identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^true$|^false$/,resolve:a(
s=>s==="true","resolve"),stringify:Bs},{identify:Ca,default:!0,tag:"tag:yaml.org,2002:int",test:/^-?(?:0|[1-9][0-9]*)$/,resolve:a((s,e,{intAsBigInt:t})=>t?BigInt(s):parseInt(s,10),"resolve"),stringify:a(
({value:s})=>Ca(s)?s.toString():JSON.stringify(s),"stringify")},{identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
resolve:a(s=>parseFloat(s),"resolve"),stringify:Bs}],qd={default:!0,tag:"",test:/^/,resolve(s,e){return e(`Unresolved plain scalar ${JSON.stringify(s)}`),s}},_d=[$d.map,Md.seq].concat(Id,qd);$a.schema=
_d});var mi=v(Ia=>{"use strict";var Ct=Qt("buffer"),pi=z(),xd=Et(),Dd={identify:a(s=>s instanceof Uint8Array,"identify"),default:!1,tag:"tag:yaml.org,2002:binary",resolve(s,e){if(typeof Ct.Buffer=="functio\
n")return Ct.Buffer.from(s,"base64");if(typeof atob=="function"){let t=atob(s.replace(/[\n\r]/g,"")),n=new Uint8Array(t.length);for(let i=0;i<t.length;++i)n[i]=t.charCodeAt(i);return n}else return e("\
This environment does not support reading binary tags; either Buffer or atob is required"),s},stringify({comment:s,type:e,value:t},n,i,r){if(!t)return"";let o=t,l;if(typeof Ct.Buffer=="function")l=o instanceof
Ct.Buffer?o.toString("base64"):Ct.Buffer.from(o.buffer).toString("base64");else if(typeof btoa=="function"){let c="";for(let u=0;u<o.length;++u)c+=String.fromCharCode(o[u]);l=btoa(c)}else throw new Error(
"This environment does not support writing binary tags; either Buffer or btoa is required");if(e??(e=pi.Scalar.BLOCK_LITERAL),e!==pi.Scalar.QUOTE_DOUBLE){let c=Math.max(n.options.lineWidth-n.indent.length,
n.options.minContentWidth),u=Math.ceil(l.length/c),p=new Array(u);for(let f=0,d=0;f<u;++f,d+=c)p[f]=l.substr(d,c);l=p.join(e===pi.Scalar.BLOCK_LITERAL?`
`:" ")}return xd.stringifyString({comment:s,type:e,value:l},n,i,r)}};Ia.binary=Dd});var Ks=v(Fs=>{"use strict";var js=P(),hi=we(),Rd=z(),zd=ke();function qa(s,e){if(js.isSeq(s))for(let t=0;t<s.items.length;++t){let n=s.items[t];if(!js.isPair(n)){if(js.isMap(n)){n.items.length>1&&e("E\
ach pair must have its own sequence indicator");let i=n.items[0]||new hi.Pair(new Rd.Scalar(null));if(n.commentBefore&&(i.key.commentBefore=i.key.commentBefore?`${n.commentBefore}
${i.key.commentBefore}`:n.commentBefore),n.comment){let r=i.value??i.key;r.comment=r.comment?`${n.comment}
${r.comment}`:n.comment}n=i}s.items[t]=js.isPair(n)?n:new hi.Pair(n)}}else e("Expected a sequence for this tag");return s}a(qa,"resolvePairs");function _a(s,e,t){let{replacer:n}=t,i=new zd.YAMLSeq(s);
i.tag="tag:yaml.org,2002:pairs";let r=0;if(e&&Symbol.iterator in Object(e))for(let o of e){typeof n=="function"&&(o=n.call(e,String(r++),o));let l,c;if(Array.isArray(o))if(o.length===2)l=o[0],c=o[1];else
throw new TypeError(`Expected [key, value] tuple: ${o}`);else if(o&&o instanceof Object){let u=Object.keys(o);if(u.length===1)l=u[0],c=o[l];else throw new TypeError(`Expected tuple with one key, not ${u.
length} keys`)}else l=o;i.items.push(hi.createPair(l,c,t))}return i}a(_a,"createPairs");var Bd={collection:"seq",default:!1,tag:"tag:yaml.org,2002:pairs",resolve:qa,createNode:_a};Fs.createPairs=_a;Fs.
pairs=Bd;Fs.resolvePairs=qa});var bi=v(yi=>{"use strict";var xa=P(),gi=he(),$t=Se(),jd=ke(),Da=Ks(),Ie=class s extends jd.YAMLSeq{static{a(this,"YAMLOMap")}constructor(){super(),this.add=$t.YAMLMap.prototype.add.bind(this),this.delete=
$t.YAMLMap.prototype.delete.bind(this),this.get=$t.YAMLMap.prototype.get.bind(this),this.has=$t.YAMLMap.prototype.has.bind(this),this.set=$t.YAMLMap.prototype.set.bind(this),this.tag=s.tag}toJSON(e,t){
if(!t)return super.toJSON(e);let n=new Map;t?.onCreate&&t.onCreate(n);for(let i of this.items){let r,o;if(xa.isPair(i)?(r=gi.toJS(i.key,"",t),o=gi.toJS(i.value,r,t)):r=gi.toJS(i,"",t),n.has(r))throw new Error(
"Ordered maps must not include duplicate keys");n.set(r,o)}return n}static from(e,t,n){let i=Da.createPairs(e,t,n),r=new this;return r.items=i.items,r}};Ie.tag="tag:yaml.org,2002:omap";var Fd={collection:"\
seq",identify:a(s=>s instanceof Map,"identify"),nodeClass:Ie,default:!1,tag:"tag:yaml.org,2002:omap",resolve(s,e){let t=Da.resolvePairs(s,e),n=[];for(let{key:i}of t.items)xa.isScalar(i)&&(n.includes(i.
value)?e(`Ordered maps must not include duplicate keys: ${i.value}`):n.push(i.value));return Object.assign(new Ie,t)},createNode:a((s,e,t)=>Ie.from(s,e,t),"createNode")};yi.YAMLOMap=Ie;yi.omap=Fd});var Fa=v(wi=>{"use strict";var Ra=z();function za({value:s,source:e},t){return e&&(s?Ba:ja).test.test(e)?e:s?t.options.trueStr:t.options.falseStr}a(za,"boolStringify");var Ba={identify:a(s=>s===!0,"id\
entify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,resolve:a(()=>new Ra.Scalar(!0),"resolve"),stringify:za},ja={identify:a(s=>s===!1,"identify"),default:!0,
tag:"tag:yaml.org,2002:bool",test:/^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,resolve:a(()=>new Ra.Scalar(!1),"resolve"),stringify:za};wi.falseTag=ja;wi.trueTag=Ba});var Ka=v(Us=>{"use strict";var Kd=z(),vi=He(),Ud={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:a(
s=>s.slice(-3).toLowerCase()==="nan"?NaN:s[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:vi.stringifyNumber},Gd={identify:a(s=>typeof s=="number","identify"),default:!0,
tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,resolve:a(s=>parseFloat(s.replace(/_/g,"")),"resolve"),stringify(s){let e=Number(s.value);return isFinite(
e)?e.toExponential():vi.stringifyNumber(s)}},Wd={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,resolve(s){let e=new Kd.
Scalar(parseFloat(s.replace(/_/g,""))),t=s.indexOf(".");if(t!==-1){let n=s.substring(t+1).replace(/_/g,"");n[n.length-1]==="0"&&(e.minFractionDigits=n.length)}return e},stringify:vi.stringifyNumber};Us.
float=Wd;Us.floatExp=Gd;Us.floatNaN=Ud});var Ga=v(It=>{"use strict";var Ua=He(),Mt=a(s=>typeof s=="bigint"||Number.isInteger(s),"intIdentify");function Gs(s,e,t,{intAsBigInt:n}){let i=s[0];if((i==="-"||i==="+")&&(e+=1),s=s.substring(e).replace(
/_/g,""),n){switch(t){case 2:s=`0b${s}`;break;case 8:s=`0o${s}`;break;case 16:s=`0x${s}`;break}let o=BigInt(s);return i==="-"?BigInt(-1)*o:o}let r=parseInt(s,t);return i==="-"?-1*r:r}a(Gs,"intResolve");
function Si(s,e,t){let{value:n}=s;if(Mt(n)){let i=n.toString(e);return n<0?"-"+t+i.substr(1):t+i}return Ua.stringifyNumber(s)}a(Si,"intStringify");var Yd={identify:Mt,default:!0,tag:"tag:yaml.org,2002\
:int",format:"BIN",test:/^[-+]?0b[0-1_]+$/,resolve:a((s,e,t)=>Gs(s,2,2,t),"resolve"),stringify:a(s=>Si(s,2,"0b"),"stringify")},Jd={identify:Mt,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^[-+]?0[0-7_]+$/,
resolve:a((s,e,t)=>Gs(s,1,8,t),"resolve"),stringify:a(s=>Si(s,8,"0"),"stringify")},Vd={identify:Mt,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9][0-9_]*$/,resolve:a((s,e,t)=>Gs(s,0,10,t),"re\
solve"),stringify:Ua.stringifyNumber},Hd={identify:Mt,default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^[-+]?0x[0-9a-fA-F_]+$/,resolve:a((s,e,t)=>Gs(s,2,16,t),"resolve"),stringify:a(s=>Si(s,16,
"0x"),"stringify")};It.int=Vd;It.intBin=Yd;It.intHex=Hd;It.intOct=Jd});var Ai=v(ki=>{"use strict";var Js=P(),Ws=we(),Ys=Se(),qe=class s extends Ys.YAMLMap{static{a(this,"YAMLSet")}constructor(e){super(e),this.tag=s.tag}add(e){let t;Js.isPair(e)?t=e:e&&typeof e=="object"&&
"key"in e&&"value"in e&&e.value===null?t=new Ws.Pair(e.key,null):t=new Ws.Pair(e,null),Ys.findPair(this.items,t.key)||this.items.push(t)}get(e,t){let n=Ys.findPair(this.items,e);return!t&&Js.isPair(n)?
Js.isScalar(n.key)?n.key.value:n.key:n}set(e,t){if(typeof t!="boolean")throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof t}`);let n=Ys.findPair(this.items,e);n&&!t?
this.items.splice(this.items.indexOf(n),1):!n&&t&&this.items.push(new Ws.Pair(e))}toJSON(e,t){return super.toJSON(e,t,Set)}toString(e,t,n){if(!e)return JSON.stringify(this);if(this.hasAllNullValues(!0))
return super.toString(Object.assign({},e,{allNullValues:!0}),t,n);throw new Error("Set items must all have null values")}static from(e,t,n){let{replacer:i}=n,r=new this(e);if(t&&Symbol.iterator in Object(
t))for(let o of t)typeof i=="function"&&(o=i.call(t,o,o)),r.items.push(Ws.createPair(o,null,n));return r}};qe.tag="tag:yaml.org,2002:set";var Qd={collection:"map",identify:a(s=>s instanceof Set,"ident\
ify"),nodeClass:qe,default:!1,tag:"tag:yaml.org,2002:set",createNode:a((s,e,t)=>qe.from(s,e,t),"createNode"),resolve(s,e){if(Js.isMap(s)){if(s.hasAllNullValues(!0))return Object.assign(new qe,s);e("Se\
t items must all have null values")}else e("Expected a mapping for this tag");return s}};ki.YAMLSet=qe;ki.set=Qd});var Ei=v(Vs=>{"use strict";var Zd=He();function Oi(s,e){let t=s[0],n=t==="-"||t==="+"?s.substring(1):s,i=a(o=>e?BigInt(o):Number(o),"num"),r=n.replace(/_/g,"").split(":").reduce((o,l)=>o*i(60)+i(l),i(
0));return t==="-"?i(-1)*r:r}a(Oi,"parseSexagesimal");function Wa(s){let{value:e}=s,t=a(o=>o,"num");if(typeof e=="bigint")t=a(o=>BigInt(o),"num");else if(isNaN(e)||!isFinite(e))return Zd.stringifyNumber(
s);let n="";e<0&&(n="-",e*=t(-1));let i=t(60),r=[e%i];return e<60?r.unshift(0):(e=(e-r[0])/i,r.unshift(e%i),e>=60&&(e=(e-r[0])/i,r.unshift(e))),n+r.map(o=>String(o).padStart(2,"0")).join(":").replace(
/000000\d*$/,"")}a(Wa,"stringifySexagesimal");var Xd={identify:a(s=>typeof s=="bigint"||Number.isInteger(s),"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
resolve:a((s,e,{intAsBigInt:t})=>Oi(s,t),"resolve"),stringify:Wa},ep={identify:a(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
resolve:a(s=>Oi(s,!1),"resolve"),stringify:Wa},Ya={identify:a(s=>s instanceof Date,"identify"),default:!0,tag:"tag:yaml.org,2002:timestamp",test:RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|\
[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),resolve(s){let e=s.match(Ya.test);if(!e)throw new Error("!!timestamp expects a date, starti\
ng with yyyy-mm-dd");let[,t,n,i,r,o,l]=e.map(Number),c=e[7]?Number((e[7]+"00").substr(1,3)):0,u=Date.UTC(t,n-1,i,r||0,o||0,l||0,c),p=e[8];if(p&&p!=="Z"){let f=Oi(p,!1);Math.abs(f)<30&&(f*=60),u-=6e4*f}
return new Date(u)},stringify:a(({value:s})=>s?.toISOString().replace(/(T00:00:00)?\.000Z$/,"")??"","stringify")};Vs.floatTime=ep;Vs.intTime=Xd;Vs.timestamp=Ya});var Ha=v(Va=>{"use strict";var tp=Je(),sp=xs(),np=Ve(),ip=Pt(),rp=mi(),Ja=Fa(),Ti=Ka(),Hs=Ga(),op=Ls(),ap=bi(),lp=Ks(),cp=Ai(),Ni=Ei(),up=[tp.map,np.seq,ip.string,sp.nullTag,Ja.trueTag,Ja.falseTag,Hs.
intBin,Hs.intOct,Hs.int,Hs.intHex,Ti.floatNaN,Ti.floatExp,Ti.float,rp.binary,op.merge,ap.omap,lp.pairs,cp.set,Ni.intTime,Ni.floatTime,Ni.timestamp];Va.schema=up});var ol=v(Ci=>{"use strict";var el=Je(),fp=xs(),tl=Ve(),dp=Pt(),pp=oi(),Li=li(),Pi=ui(),mp=Pa(),hp=Ma(),sl=mi(),qt=Ls(),nl=bi(),il=Ks(),Qa=Ha(),rl=Ai(),Qs=Ei(),Za=new Map([["core",mp.schema],["failsafe",
[el.map,tl.seq,dp.string]],["json",hp.schema],["yaml11",Qa.schema],["yaml-1.1",Qa.schema]]),Xa={binary:sl.binary,bool:pp.boolTag,float:Li.float,floatExp:Li.floatExp,floatNaN:Li.floatNaN,floatTime:Qs.floatTime,
int:Pi.int,intHex:Pi.intHex,intOct:Pi.intOct,intTime:Qs.intTime,map:el.map,merge:qt.merge,null:fp.nullTag,omap:nl.omap,pairs:il.pairs,seq:tl.seq,set:rl.set,timestamp:Qs.timestamp},gp={"tag:yaml.org,20\
02:binary":sl.binary,"tag:yaml.org,2002:merge":qt.merge,"tag:yaml.org,2002:omap":nl.omap,"tag:yaml.org,2002:pairs":il.pairs,"tag:yaml.org,2002:set":rl.set,"tag:yaml.org,2002:timestamp":Qs.timestamp};function yp(s,e,t){
let n=Za.get(e);if(n&&!s)return t&&!n.includes(qt.merge)?n.concat(qt.merge):n.slice();let i=n;if(!i)if(Array.isArray(s))i=[];else{let r=Array.from(Za.keys()).filter(o=>o!=="yaml11").map(o=>JSON.stringify(
o)).join(", ");throw new Error(`Unknown schema "${e}"; use one of ${r} or define customTags array`)}if(Array.isArray(s))for(let r of s)i=i.concat(r);else typeof s=="function"&&(i=s(i.slice()));return t&&
(i=i.concat(qt.merge)),i.reduce((r,o)=>{let l=typeof o=="string"?Xa[o]:o;if(!l){let c=JSON.stringify(o),u=Object.keys(Xa).map(p=>JSON.stringify(p)).join(", ");throw new Error(`Unknown custom tag ${c};\
 use one of ${u}`)}return r.includes(l)||r.push(l),r},[])}a(yp,"getTags");Ci.coreKnownTags=gp;Ci.getTags=yp});var Ii=v(al=>{"use strict";var $i=P(),bp=Je(),wp=Ve(),vp=Pt(),Zs=ol(),Sp=a((s,e)=>s.key<e.key?-1:s.key>e.key?1:0,"sortMapEntriesByKey"),Mi=class s{static{a(this,"Schema")}constructor({compat:e,customTags:t,
merge:n,resolveKnownTags:i,schema:r,sortMapEntries:o,toStringDefaults:l}){this.compat=Array.isArray(e)?Zs.getTags(e,"compat"):e?Zs.getTags(null,e):null,this.name=typeof r=="string"&&r||"core",this.knownTags=
i?Zs.coreKnownTags:{},this.tags=Zs.getTags(t,this.name,n),this.toStringOptions=l??null,Object.defineProperty(this,$i.MAP,{value:bp.map}),Object.defineProperty(this,$i.SCALAR,{value:vp.string}),Object.
defineProperty(this,$i.SEQ,{value:wp.seq}),this.sortMapEntries=typeof o=="function"?o:o===!0?Sp:null}clone(){let e=Object.create(s.prototype,Object.getOwnPropertyDescriptors(this));return e.tags=this.
tags.slice(),e}};al.Schema=Mi});var cl=v(ll=>{"use strict";var kp=P(),qi=Tt(),_t=kt();function Ap(s,e){let t=[],n=e.directives===!0;if(e.directives!==!1&&s.directives){let c=s.directives.toString(s);c?(t.push(c),n=!0):s.directives.docStart&&
(n=!0)}n&&t.push("---");let i=qi.createStringifyContext(s,e),{commentString:r}=i.options;if(s.commentBefore){t.length!==1&&t.unshift("");let c=r(s.commentBefore);t.unshift(_t.indentComment(c,""))}let o=!1,
l=null;if(s.contents){if(kp.isNode(s.contents)){if(s.contents.spaceBefore&&n&&t.push(""),s.contents.commentBefore){let p=r(s.contents.commentBefore);t.push(_t.indentComment(p,""))}i.forceBlockIndent=!!s.
comment,l=s.contents.comment}let c=l?void 0:()=>o=!0,u=qi.stringify(s.contents,i,()=>l=null,c);l&&(u+=_t.lineComment(u,"",r(l))),(u[0]==="|"||u[0]===">")&&t[t.length-1]==="---"?t[t.length-1]=`--- ${u}`:
t.push(u)}else t.push(qi.stringify(s.contents,i));if(s.directives?.docEnd)if(s.comment){let c=r(s.comment);c.includes(`
`)?(t.push("..."),t.push(_t.indentComment(c,""))):t.push(`... ${c}`)}else t.push("...");else{let c=s.comment;c&&o&&(c=c.replace(/^\n+/,"")),c&&((!o||l)&&t[t.length-1]!==""&&t.push(""),t.push(_t.indentComment(
r(c),"")))}return t.join(`
`)+`
`}a(Ap,"stringifyDocument");ll.stringifyDocument=Ap});var xt=v(ul=>{"use strict";var Op=vt(),Qe=bs(),Q=P(),Ep=we(),Tp=he(),Np=Ii(),Lp=cl(),_i=ms(),Pp=zn(),Cp=St(),xi=Rn(),Di=class s{static{a(this,"Document")}constructor(e,t,n){this.commentBefore=null,this.
comment=null,this.errors=[],this.warnings=[],Object.defineProperty(this,Q.NODE_TYPE,{value:Q.DOC});let i=null;typeof t=="function"||Array.isArray(t)?i=t:n===void 0&&t&&(n=t,t=void 0);let r=Object.assign(
{intAsBigInt:!1,keepSourceTokens:!1,logLevel:"warn",prettyErrors:!0,strict:!0,stringKeys:!1,uniqueKeys:!0,version:"1.2"},n);this.options=r;let{version:o}=r;n?._directives?(this.directives=n._directives.
atDocument(),this.directives.yaml.explicit&&(o=this.directives.yaml.version)):this.directives=new xi.Directives({version:o}),this.setSchema(o,n),this.contents=e===void 0?null:this.createNode(e,i,n)}clone(){
let e=Object.create(s.prototype,{[Q.NODE_TYPE]:{value:Q.DOC}});return e.commentBefore=this.commentBefore,e.comment=this.comment,e.errors=this.errors.slice(),e.warnings=this.warnings.slice(),e.options=
Object.assign({},this.options),this.directives&&(e.directives=this.directives.clone()),e.schema=this.schema.clone(),e.contents=Q.isNode(this.contents)?this.contents.clone(e.schema):this.contents,this.
range&&(e.range=this.range.slice()),e}add(e){Ze(this.contents)&&this.contents.add(e)}addIn(e,t){Ze(this.contents)&&this.contents.addIn(e,t)}createAlias(e,t){if(!e.anchor){let n=_i.anchorNames(this);e.
anchor=!t||n.has(t)?_i.findNewAnchor(t||"a",n):t}return new Op.Alias(e.anchor)}createNode(e,t,n){let i;if(typeof t=="function")e=t.call({"":e},"",e),i=t;else if(Array.isArray(t)){let g=a(w=>typeof w==
"number"||w instanceof String||w instanceof Number,"keyToStr"),b=t.filter(g).map(String);b.length>0&&(t=t.concat(b)),i=t}else n===void 0&&t&&(n=t,t=void 0);let{aliasDuplicateObjects:r,anchorPrefix:o,flow:l,
keepUndefined:c,onTagObj:u,tag:p}=n??{},{onAnchor:f,setAnchors:d,sourceObjects:h}=_i.createNodeAnchors(this,o||"a"),y={aliasDuplicateObjects:r??!0,keepUndefined:c??!1,onAnchor:f,onTagObj:u,replacer:i,
schema:this.schema,sourceObjects:h},m=Cp.createNode(e,p,y);return l&&Q.isCollection(m)&&(m.flow=!0),d(),m}createPair(e,t,n={}){let i=this.createNode(e,null,n),r=this.createNode(t,null,n);return new Ep.
Pair(i,r)}delete(e){return Ze(this.contents)?this.contents.delete(e):!1}deleteIn(e){return Qe.isEmptyPath(e)?this.contents==null?!1:(this.contents=null,!0):Ze(this.contents)?this.contents.deleteIn(e):
!1}get(e,t){return Q.isCollection(this.contents)?this.contents.get(e,t):void 0}getIn(e,t){return Qe.isEmptyPath(e)?!t&&Q.isScalar(this.contents)?this.contents.value:this.contents:Q.isCollection(this.contents)?
this.contents.getIn(e,t):void 0}has(e){return Q.isCollection(this.contents)?this.contents.has(e):!1}hasIn(e){return Qe.isEmptyPath(e)?this.contents!==void 0:Q.isCollection(this.contents)?this.contents.
hasIn(e):!1}set(e,t){this.contents==null?this.contents=Qe.collectionFromPath(this.schema,[e],t):Ze(this.contents)&&this.contents.set(e,t)}setIn(e,t){Qe.isEmptyPath(e)?this.contents=t:this.contents==null?
this.contents=Qe.collectionFromPath(this.schema,Array.from(e),t):Ze(this.contents)&&this.contents.setIn(e,t)}setSchema(e,t={}){typeof e=="number"&&(e=String(e));let n;switch(e){case"1.1":this.directives?
this.directives.yaml.version="1.1":this.directives=new xi.Directives({version:"1.1"}),n={resolveKnownTags:!1,schema:"yaml-1.1"};break;case"1.2":case"next":this.directives?this.directives.yaml.version=
e:this.directives=new xi.Directives({version:e}),n={resolveKnownTags:!0,schema:"core"};break;case null:this.directives&&delete this.directives,n=null;break;default:{let i=JSON.stringify(e);throw new Error(
`Expected '1.1', '1.2' or null as first argument, but found: ${i}`)}}if(t.schema instanceof Object)this.schema=t.schema;else if(n)this.schema=new Np.Schema(Object.assign(n,t));else throw new Error("Wi\
th a null YAML version, the { schema: Schema } option is required")}toJS({json:e,jsonArg:t,mapAsMap:n,maxAliasCount:i,onAnchor:r,reviver:o}={}){let l={anchors:new Map,doc:this,keep:!e,mapAsMap:n===!0,
mapKeyWarned:!1,maxAliasCount:typeof i=="number"?i:100},c=Tp.toJS(this.contents,t??"",l);if(typeof r=="function")for(let{count:u,res:p}of l.anchors.values())r(p,u);return typeof o=="function"?Pp.applyReviver(
o,{"":c},"",c):c}toJSON(e,t){return this.toJS({json:!0,jsonArg:e,mapAsMap:!1,onAnchor:t})}toString(e={}){if(this.errors.length>0)throw new Error("Document with errors cannot be stringified");if("inden\
t"in e&&(!Number.isInteger(e.indent)||Number(e.indent)<=0)){let t=JSON.stringify(e.indent);throw new Error(`"indent" option must be a positive integer, not ${t}`)}return Lp.stringifyDocument(this,e)}};
function Ze(s){if(Q.isCollection(s))return!0;throw new Error("Expected a YAML collection as document contents")}a(Ze,"assertCollection");ul.Document=Di});var zt=v(Rt=>{"use strict";var Dt=class extends Error{static{a(this,"YAMLError")}constructor(e,t,n,i){super(),this.name=e,this.code=n,this.message=i,this.pos=t}},Ri=class extends Dt{static{a(this,"YAM\
LParseError")}constructor(e,t,n){super("YAMLParseError",e,t,n)}},zi=class extends Dt{static{a(this,"YAMLWarning")}constructor(e,t,n){super("YAMLWarning",e,t,n)}},$p=a((s,e)=>t=>{if(t.pos[0]===-1)return;
t.linePos=t.pos.map(l=>e.linePos(l));let{line:n,col:i}=t.linePos[0];t.message+=` at line ${n}, column ${i}`;let r=i-1,o=s.substring(e.lineStarts[n-1],e.lineStarts[n]).replace(/[\n\r]+$/,"");if(r>=60&&
o.length>80){let l=Math.min(r-39,o.length-79);o="\u2026"+o.substring(l),r-=l-1}if(o.length>80&&(o=o.substring(0,79)+"\u2026"),n>1&&/^ *$/.test(o.substring(0,r))){let l=s.substring(e.lineStarts[n-2],e.
lineStarts[n-1]);l.length>80&&(l=l.substring(0,79)+`\u2026
`),o=l+o}if(/[^ ]/.test(o)){let l=1,c=t.linePos[1];c?.line===n&&c.col>i&&(l=Math.max(1,Math.min(c.col-i,80-r)));let u=" ".repeat(r)+"^".repeat(l);t.message+=`:

${o}
${u}
`}},"prettifyError");Rt.YAMLError=Dt;Rt.YAMLParseError=Ri;Rt.YAMLWarning=zi;Rt.prettifyError=$p});var Bt=v(fl=>{"use strict";function Mp(s,{flow:e,indicator:t,next:n,offset:i,onError:r,parentIndent:o,startOnNewline:l}){let c=!1,u=l,p=l,f="",d="",h=!1,y=!1,m=null,g=null,b=null,w=null,A=null,k=null,
O=null;for(let S of s)switch(y&&(S.type!=="space"&&S.type!=="newline"&&S.type!=="comma"&&r(S.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space"),y=!1),m&&(u&&
S.type!=="comment"&&S.type!=="newline"&&r(m,"TAB_AS_INDENT","Tabs are not allowed as indentation"),m=null),S.type){case"space":!e&&(t!=="doc-start"||n?.type!=="flow-collection")&&S.source.includes("	")&&
(m=S),p=!0;break;case"comment":{p||r(S,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");let q=S.source.substring(1)||" ";f?f+=d+q:f=q,d="",u=!1;break}case"newli\
ne":u?f?f+=S.source:(!k||t!=="seq-item-ind")&&(c=!0):d+=S.source,u=!0,h=!0,(g||b)&&(w=S),p=!0;break;case"anchor":g&&r(S,"MULTIPLE_ANCHORS","A node can have at most one anchor"),S.source.endsWith(":")&&
r(S.offset+S.source.length-1,"BAD_ALIAS","Anchor ending in : is ambiguous",!0),g=S,O??(O=S.offset),u=!1,p=!1,y=!0;break;case"tag":{b&&r(S,"MULTIPLE_TAGS","A node can have at most one tag"),b=S,O??(O=S.
offset),u=!1,p=!1,y=!0;break}case t:(g||b)&&r(S,"BAD_PROP_ORDER",`Anchors and tags must be after the ${S.source} indicator`),k&&r(S,"UNEXPECTED_TOKEN",`Unexpected ${S.source} in ${e??"collection"}`),k=
S,u=t==="seq-item-ind"||t==="explicit-key-ind",p=!1;break;case"comma":if(e){A&&r(S,"UNEXPECTED_TOKEN",`Unexpected , in ${e}`),A=S,u=!1,p=!1;break}default:r(S,"UNEXPECTED_TOKEN",`Unexpected ${S.type} t\
oken`),u=!1,p=!1}let T=s[s.length-1],L=T?T.offset+T.source.length:i;return y&&n&&n.type!=="space"&&n.type!=="newline"&&n.type!=="comma"&&(n.type!=="scalar"||n.source!=="")&&r(n.offset,"MISSING_CHAR","\
Tags and anchors must be separated from the next token by white space"),m&&(u&&m.indent<=o||n?.type==="block-map"||n?.type==="block-seq")&&r(m,"TAB_AS_INDENT","Tabs are not allowed as indentation"),{comma:A,
found:k,spaceBefore:c,comment:f,hasNewline:h,anchor:g,tag:b,newlineAfterProp:w,end:L,start:O??L}}a(Mp,"resolveProps");fl.resolveProps=Mp});var Xs=v(dl=>{"use strict";function Bi(s){if(!s)return null;switch(s.type){case"alias":case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":if(s.source.includes(`
`))return!0;if(s.end){for(let e of s.end)if(e.type==="newline")return!0}return!1;case"flow-collection":for(let e of s.items){for(let t of e.start)if(t.type==="newline")return!0;if(e.sep){for(let t of e.
sep)if(t.type==="newline")return!0}if(Bi(e.key)||Bi(e.value))return!0}return!1;default:return!0}}a(Bi,"containsNewline");dl.containsNewline=Bi});var ji=v(pl=>{"use strict";var Ip=Xs();function qp(s,e,t){if(e?.type==="flow-collection"){let n=e.end[0];n.indent===s&&(n.source==="]"||n.source==="}")&&Ip.containsNewline(e)&&t(n,"BAD_INDENT","Flow e\
nd indicator should be more indented than parent",!0)}}a(qp,"flowIndentCheck");pl.flowIndentCheck=qp});var Fi=v(hl=>{"use strict";var ml=P();function _p(s,e,t){let{uniqueKeys:n}=s.options;if(n===!1)return!1;let i=typeof n=="function"?n:(r,o)=>r===o||ml.isScalar(r)&&ml.isScalar(o)&&r.value===o.value;return e.
some(r=>i(r.key,t))}a(_p,"mapIncludes");hl.mapIncludes=_p});var Sl=v(vl=>{"use strict";var gl=we(),xp=Se(),yl=Bt(),Dp=Xs(),bl=ji(),Rp=Fi(),wl="All mapping items must start at the same column";function zp({composeNode:s,composeEmptyNode:e},t,n,i,r){let o=r?.nodeClass??
xp.YAMLMap,l=new o(t.schema);t.atRoot&&(t.atRoot=!1);let c=n.offset,u=null;for(let p of n.items){let{start:f,key:d,sep:h,value:y}=p,m=yl.resolveProps(f,{indicator:"explicit-key-ind",next:d??h?.[0],offset:c,
onError:i,parentIndent:n.indent,startOnNewline:!0}),g=!m.found;if(g){if(d&&(d.type==="block-seq"?i(c,"BLOCK_AS_IMPLICIT_KEY","A block sequence may not be used as an implicit map key"):"indent"in d&&d.
indent!==n.indent&&i(c,"BAD_INDENT",wl)),!m.anchor&&!m.tag&&!h){u=m.end,m.comment&&(l.comment?l.comment+=`
`+m.comment:l.comment=m.comment);continue}(m.newlineAfterProp||Dp.containsNewline(d))&&i(d??f[f.length-1],"MULTILINE_IMPLICIT_KEY","Implicit keys need to be on a single line")}else m.found?.indent!==n.
indent&&i(c,"BAD_INDENT",wl);t.atKey=!0;let b=m.end,w=d?s(t,d,m,i):e(t,b,f,null,m,i);t.schema.compat&&bl.flowIndentCheck(n.indent,d,i),t.atKey=!1,Rp.mapIncludes(t,l.items,w)&&i(b,"DUPLICATE_KEY","Map \
keys must be unique");let A=yl.resolveProps(h??[],{indicator:"map-value-ind",next:y,offset:w.range[2],onError:i,parentIndent:n.indent,startOnNewline:!d||d.type==="block-scalar"});if(c=A.end,A.found){g&&
(y?.type==="block-map"&&!A.hasNewline&&i(c,"BLOCK_AS_IMPLICIT_KEY","Nested mappings are not allowed in compact mappings"),t.options.strict&&m.start<A.found.offset-1024&&i(w.range,"KEY_OVER_1024_CHARS",
"The : indicator must be at most 1024 chars after the start of an implicit block mapping key"));let k=y?s(t,y,A,i):e(t,c,h,null,A,i);t.schema.compat&&bl.flowIndentCheck(n.indent,y,i),c=k.range[2];let O=new gl.
Pair(w,k);t.options.keepSourceTokens&&(O.srcToken=p),l.items.push(O)}else{g&&i(w.range,"MISSING_CHAR","Implicit map keys need to be followed by map values"),A.comment&&(w.comment?w.comment+=`
`+A.comment:w.comment=A.comment);let k=new gl.Pair(w);t.options.keepSourceTokens&&(k.srcToken=p),l.items.push(k)}}return u&&u<c&&i(u,"IMPOSSIBLE","Map comment with trailing content"),l.range=[n.offset,
c,u??c],l}a(zp,"resolveBlockMap");vl.resolveBlockMap=zp});var Al=v(kl=>{"use strict";var Bp=ke(),jp=Bt(),Fp=ji();function Kp({composeNode:s,composeEmptyNode:e},t,n,i,r){let o=r?.nodeClass??Bp.YAMLSeq,l=new o(t.schema);t.atRoot&&(t.atRoot=!1),t.atKey&&(t.atKey=
!1);let c=n.offset,u=null;for(let{start:p,value:f}of n.items){let d=jp.resolveProps(p,{indicator:"seq-item-ind",next:f,offset:c,onError:i,parentIndent:n.indent,startOnNewline:!0});if(!d.found)if(d.anchor||
d.tag||f)f?.type==="block-seq"?i(d.end,"BAD_INDENT","All sequence items must start at the same column"):i(c,"MISSING_CHAR","Sequence item without - indicator");else{u=d.end,d.comment&&(l.comment=d.comment);
continue}let h=f?s(t,f,d,i):e(t,d.end,p,null,d,i);t.schema.compat&&Fp.flowIndentCheck(n.indent,f,i),c=h.range[2],l.items.push(h)}return l.range=[n.offset,c,u??c],l}a(Kp,"resolveBlockSeq");kl.resolveBlockSeq=
Kp});var Xe=v(Ol=>{"use strict";function Up(s,e,t,n){let i="";if(s){let r=!1,o="";for(let l of s){let{source:c,type:u}=l;switch(u){case"space":r=!0;break;case"comment":{t&&!r&&n(l,"MISSING_CHAR","Comments \
must be separated from other tokens by white space characters");let p=c.substring(1)||" ";i?i+=o+p:i=p,o="";break}case"newline":i&&(o+=c),r=!0;break;default:n(l,"UNEXPECTED_TOKEN",`Unexpected ${u} at \
node end`)}e+=c.length}}return{comment:i,offset:e}}a(Up,"resolveEnd");Ol.resolveEnd=Up});var Ll=v(Nl=>{"use strict";var Gp=P(),Wp=we(),El=Se(),Yp=ke(),Jp=Xe(),Tl=Bt(),Vp=Xs(),Hp=Fi(),Ki="Block collections are not allowed within flow collections",Ui=a(s=>s&&(s.type==="block-map"||s.type===
"block-seq"),"isBlock");function Qp({composeNode:s,composeEmptyNode:e},t,n,i,r){let o=n.start.source==="{",l=o?"flow map":"flow sequence",c=r?.nodeClass??(o?El.YAMLMap:Yp.YAMLSeq),u=new c(t.schema);u.
flow=!0;let p=t.atRoot;p&&(t.atRoot=!1),t.atKey&&(t.atKey=!1);let f=n.offset+n.start.source.length;for(let g=0;g<n.items.length;++g){let b=n.items[g],{start:w,key:A,sep:k,value:O}=b,T=Tl.resolveProps(
w,{flow:l,indicator:"explicit-key-ind",next:A??k?.[0],offset:f,onError:i,parentIndent:n.indent,startOnNewline:!1});if(!T.found){if(!T.anchor&&!T.tag&&!k&&!O){g===0&&T.comma?i(T.comma,"UNEXPECTED_TOKEN",
`Unexpected , in ${l}`):g<n.items.length-1&&i(T.start,"UNEXPECTED_TOKEN",`Unexpected empty item in ${l}`),T.comment&&(u.comment?u.comment+=`
`+T.comment:u.comment=T.comment),f=T.end;continue}!o&&t.options.strict&&Vp.containsNewline(A)&&i(A,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line")}if(g===0)
T.comma&&i(T.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${l}`);else if(T.comma||i(T.start,"MISSING_CHAR",`Missing , between ${l} items`),T.comment){let L="";e:for(let S of w)switch(S.type){case"comma":case"\
space":break;case"comment":L=S.source.substring(1);break e;default:break e}if(L){let S=u.items[u.items.length-1];Gp.isPair(S)&&(S=S.value??S.key),S.comment?S.comment+=`
`+L:S.comment=L,T.comment=T.comment.substring(L.length+1)}}if(!o&&!k&&!T.found){let L=O?s(t,O,T,i):e(t,T.end,k,null,T,i);u.items.push(L),f=L.range[2],Ui(O)&&i(L.range,"BLOCK_IN_FLOW",Ki)}else{t.atKey=
!0;let L=T.end,S=A?s(t,A,T,i):e(t,L,w,null,T,i);Ui(A)&&i(S.range,"BLOCK_IN_FLOW",Ki),t.atKey=!1;let q=Tl.resolveProps(k??[],{flow:l,indicator:"map-value-ind",next:O,offset:S.range[2],onError:i,parentIndent:n.
indent,startOnNewline:!1});if(q.found){if(!o&&!T.found&&t.options.strict){if(k)for(let B of k){if(B===q.found)break;if(B.type==="newline"){i(B,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence \
pairs need to be on a single line");break}}T.start<q.found.offset-1024&&i(q.found,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit flow sequence key")}}else
O&&("source"in O&&O.source?.[0]===":"?i(O,"MISSING_CHAR",`Missing space after : in ${l}`):i(q.start,"MISSING_CHAR",`Missing , or : between ${l} items`));let H=O?s(t,O,q,i):q.found?e(t,q.end,k,null,q,i):
null;H?Ui(O)&&i(H.range,"BLOCK_IN_FLOW",Ki):q.comment&&(S.comment?S.comment+=`
`+q.comment:S.comment=q.comment);let Re=new Wp.Pair(S,H);if(t.options.keepSourceTokens&&(Re.srcToken=b),o){let B=u;Hp.mapIncludes(t,B.items,S)&&i(L,"DUPLICATE_KEY","Map keys must be unique"),B.items.push(
Re)}else{let B=new El.YAMLMap(t.schema);B.flow=!0,B.items.push(Re);let Gr=(H??S).range;B.range=[S.range[0],Gr[1],Gr[2]],u.items.push(B)}f=H?H.range[2]:q.end}}let d=o?"}":"]",[h,...y]=n.end,m=f;if(h?.source===
d)m=h.offset+h.source.length;else{let g=l[0].toUpperCase()+l.substring(1),b=p?`${g} must end with a ${d}`:`${g} in block collection must be sufficiently indented and end with a ${d}`;i(f,p?"MISSING_CH\
AR":"BAD_INDENT",b),h&&h.source.length!==1&&y.unshift(h)}if(y.length>0){let g=Jp.resolveEnd(y,m,t.options.strict,i);g.comment&&(u.comment?u.comment+=`
`+g.comment:u.comment=g.comment),u.range=[n.offset,m,g.offset]}else u.range=[n.offset,m,m];return u}a(Qp,"resolveFlowCollection");Nl.resolveFlowCollection=Qp});var Cl=v(Pl=>{"use strict";var Zp=P(),Xp=z(),em=Se(),tm=ke(),sm=Sl(),nm=Al(),im=Ll();function Gi(s,e,t,n,i,r){let o=t.type==="block-map"?sm.resolveBlockMap(s,e,t,n,r):t.type==="block-seq"?nm.resolveBlockSeq(
s,e,t,n,r):im.resolveFlowCollection(s,e,t,n,r),l=o.constructor;return i==="!"||i===l.tagName?(o.tag=l.tagName,o):(i&&(o.tag=i),o)}a(Gi,"resolveCollection");function rm(s,e,t,n,i){let r=n.tag,o=r?e.directives.
tagName(r.source,d=>i(r,"TAG_RESOLVE_FAILED",d)):null;if(t.type==="block-seq"){let{anchor:d,newlineAfterProp:h}=n,y=d&&r?d.offset>r.offset?d:r:d??r;y&&(!h||h.offset<y.offset)&&i(y,"MISSING_CHAR","Miss\
ing newline after block sequence props")}let l=t.type==="block-map"?"map":t.type==="block-seq"?"seq":t.start.source==="{"?"map":"seq";if(!r||!o||o==="!"||o===em.YAMLMap.tagName&&l==="map"||o===tm.YAMLSeq.
tagName&&l==="seq")return Gi(s,e,t,i,o);let c=e.schema.tags.find(d=>d.tag===o&&d.collection===l);if(!c){let d=e.schema.knownTags[o];if(d?.collection===l)e.schema.tags.push(Object.assign({},d,{default:!1})),
c=d;else return d?i(r,"BAD_COLLECTION_TYPE",`${d.tag} used for ${l} collection, but expects ${d.collection??"scalar"}`,!0):i(r,"TAG_RESOLVE_FAILED",`Unresolved tag: ${o}`,!0),Gi(s,e,t,i,o)}let u=Gi(s,
e,t,i,o,c),p=c.resolve?.(u,d=>i(r,"TAG_RESOLVE_FAILED",d),e.options)??u,f=Zp.isNode(p)?p:new Xp.Scalar(p);return f.range=u.range,f.tag=o,c?.format&&(f.format=c.format),f}a(rm,"composeCollection");Pl.composeCollection=
rm});var Yi=v($l=>{"use strict";var Wi=z();function om(s,e,t){let n=e.offset,i=am(e,s.options.strict,t);if(!i)return{value:"",type:null,comment:"",range:[n,n,n]};let r=i.mode===">"?Wi.Scalar.BLOCK_FOLDED:Wi.
Scalar.BLOCK_LITERAL,o=e.source?lm(e.source):[],l=o.length;for(let m=o.length-1;m>=0;--m){let g=o[m][1];if(g===""||g==="\r")l=m;else break}if(l===0){let m=i.chomp==="+"&&o.length>0?`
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
`}let y=n+i.length+e.source.length;return{value:f,type:r,comment:i.comment,range:[n,y,y]}}a(om,"resolveBlockScalar");function am({offset:s,props:e},t,n){if(e[0].type!=="block-scalar-header")return n(e[0],
"IMPOSSIBLE","Block scalar header not found"),null;let{source:i}=e[0],r=i[0],o=0,l="",c=-1;for(let d=1;d<i.length;++d){let h=i[d];if(!l&&(h==="-"||h==="+"))l=h;else{let y=Number(h);!o&&y?o=y:c===-1&&(c=
s+d)}}c!==-1&&n(c,"UNEXPECTED_TOKEN",`Block scalar header includes extra characters: ${i}`);let u=!1,p="",f=i.length;for(let d=1;d<e.length;++d){let h=e[d];switch(h.type){case"space":u=!0;case"newline":
f+=h.source.length;break;case"comment":t&&!u&&n(h,"MISSING_CHAR","Comments must be separated from other tokens by white space characters"),f+=h.source.length,p=h.source.substring(1);break;case"error":
n(h,"UNEXPECTED_TOKEN",h.message),f+=h.source.length;break;default:{let y=`Unexpected token in block scalar header: ${h.type}`;n(h,"UNEXPECTED_TOKEN",y);let m=h.source;m&&typeof m=="string"&&(f+=m.length)}}}
return{mode:r,indent:o,chomp:l,comment:p,length:f}}a(am,"parseBlockScalarHeader");function lm(s){let e=s.split(/\n( *)/),t=e[0],n=t.match(/^( *)/),r=[n?.[1]?[n[1],t.slice(n[1].length)]:["",t]];for(let o=1;o<
e.length;o+=2)r.push([e[o],e[o+1]]);return r}a(lm,"splitLines");$l.resolveBlockScalar=om});var Vi=v(Il=>{"use strict";var Ji=z(),cm=Xe();function um(s,e,t){let{offset:n,type:i,source:r,end:o}=s,l,c,u=a((d,h,y)=>t(n+d,h,y),"_onError");switch(i){case"scalar":l=Ji.Scalar.PLAIN,c=fm(r,u);break;case"\
single-quoted-scalar":l=Ji.Scalar.QUOTE_SINGLE,c=dm(r,u);break;case"double-quoted-scalar":l=Ji.Scalar.QUOTE_DOUBLE,c=pm(r,u);break;default:return t(s,"UNEXPECTED_TOKEN",`Expected a flow scalar value, \
but found: ${i}`),{value:"",type:null,comment:"",range:[n,n+r.length,n+r.length]}}let p=n+r.length,f=cm.resolveEnd(o,p,e,t);return{value:c,type:l,comment:f.comment,range:[n,p,f.offset]}}a(um,"resolveF\
lowScalar");function fm(s,e){let t="";switch(s[0]){case"	":t="a tab character";break;case",":t="flow indicator character ,";break;case"%":t="directive indicator character %";break;case"|":case">":{t=`\
block scalar indicator ${s[0]}`;break}case"@":case"`":{t=`reserved character ${s[0]}`;break}}return t&&e(0,"BAD_SCALAR_START",`Plain value cannot start with ${t}`),Ml(s)}a(fm,"plainValue");function dm(s,e){
return(s[s.length-1]!=="'"||s.length===1)&&e(s.length,"MISSING_CHAR","Missing closing 'quote"),Ml(s.slice(1,-1)).replace(/''/g,"'")}a(dm,"singleQuotedValue");function Ml(s){let e=/(.*?)\r?\n/sy,t=e.exec(
s);if(!t)return s;let n,i;try{n=new RegExp("(?<![ 	])[ 	]+$"),i=new RegExp("^[ 	]+|(?<![ 	])[ 	]+$","g")}catch{n=/[ \t]+$/,i=/^[ \t]+|[ \t]+$/g}let r=t[1].replace(n,""),o=" ",l=e.lastIndex;for(;t=e.exec(
s);){let u=t[1].replace(i,"");u===""?o===`
`?r+=o:o=`
`:(r+=o+u,o=" "),l=e.lastIndex}let c=/[ \t]*(.*)/sy;return c.lastIndex=l,t=c.exec(s),r+o+(t?.[1]??"")}a(Ml,"unfoldLines");function pm(s,e){let t="";for(let n=1;n<s.length-1;++n){let i=s[n];if(!(i==="\r"&&
s[n+1]===`
`))if(i===`
`){let{fold:r,offset:o}=mm(s,n);t+=r,n=o}else if(i==="\\"){let r=s[++n],o=hm[r];if(o)t+=o;else if(r===`
`)for(r=s[n+1];r===" "||r==="	";)r=s[++n+1];else if(r==="\r"&&s[n+1]===`
`)for(r=s[++n+1];r===" "||r==="	";)r=s[++n+1];else if(r==="x"||r==="u"||r==="U"){let l=r==="x"?2:r==="u"?4:8;t+=gm(s,n+1,l,e),n+=l}else{let l=s.substr(n-1,2);e(n-1,"BAD_DQ_ESCAPE",`Invalid escape sequ\
ence ${l}`),t+=l}}else if(i===" "||i==="	"){let r=n,o=s[n+1];for(;o===" "||o==="	";)o=s[++n+1];o!==`
`&&!(o==="\r"&&s[n+2]===`
`)&&(t+=n>r?s.slice(r,n+1):i)}else t+=i}return(s[s.length-1]!=='"'||s.length===1)&&e(s.length,"MISSING_CHAR",'Missing closing "quote'),t}a(pm,"doubleQuotedValue");function mm(s,e){let t="",n=s[e+1];for(;(n===
" "||n==="	"||n===`
`||n==="\r")&&!(n==="\r"&&s[e+2]!==`
`);)n===`
`&&(t+=`
`),e+=1,n=s[e+1];return t||(t=" "),{fold:t,offset:e}}a(mm,"foldNewline");var hm={0:"\0",a:"\x07",b:"\b",e:"\x1B",f:"\f",n:`
`,r:"\r",t:"	",v:"\v",N:"\x85",_:"\xA0",L:"\u2028",P:"\u2029"," ":" ",'"':'"',"/":"/","\\":"\\","	":"	"};function gm(s,e,t,n){let i=s.substr(e,t),o=i.length===t&&/^[0-9a-fA-F]+$/.test(i)?parseInt(i,16):
NaN;try{return String.fromCodePoint(o)}catch{let l=s.substr(e-2,t+2);return n(e-2,"BAD_DQ_ESCAPE",`Invalid escape sequence ${l}`),l}}a(gm,"parseCharCode");Il.resolveFlowScalar=um});var xl=v(_l=>{"use strict";var _e=P(),ql=z(),ym=Yi(),bm=Vi();function wm(s,e,t,n){let{value:i,type:r,comment:o,range:l}=e.type==="block-scalar"?ym.resolveBlockScalar(s,e,n):bm.resolveFlowScalar(e,s.options.
strict,n),c=t?s.directives.tagName(t.source,f=>n(t,"TAG_RESOLVE_FAILED",f)):null,u;s.options.stringKeys&&s.atKey?u=s.schema[_e.SCALAR]:c?u=vm(s.schema,i,c,t,n):e.type==="scalar"?u=Sm(s,i,e,n):u=s.schema[_e.
SCALAR];let p;try{let f=u.resolve(i,d=>n(t??e,"TAG_RESOLVE_FAILED",d),s.options);p=_e.isScalar(f)?f:new ql.Scalar(f)}catch(f){let d=f instanceof Error?f.message:String(f);n(t??e,"TAG_RESOLVE_FAILED",d),
p=new ql.Scalar(i)}return p.range=l,p.source=i,r&&(p.type=r),c&&(p.tag=c),u.format&&(p.format=u.format),o&&(p.comment=o),p}a(wm,"composeScalar");function vm(s,e,t,n,i){if(t==="!")return s[_e.SCALAR];let r=[];
for(let l of s.tags)if(!l.collection&&l.tag===t)if(l.default&&l.test)r.push(l);else return l;for(let l of r)if(l.test?.test(e))return l;let o=s.knownTags[t];return o&&!o.collection?(s.tags.push(Object.
assign({},o,{default:!1,test:void 0})),o):(i(n,"TAG_RESOLVE_FAILED",`Unresolved tag: ${t}`,t!=="tag:yaml.org,2002:str"),s[_e.SCALAR])}a(vm,"findScalarTagByName");function Sm({atKey:s,directives:e,schema:t},n,i,r){
let o=t.tags.find(l=>(l.default===!0||s&&l.default==="key")&&l.test?.test(n))||t[_e.SCALAR];if(t.compat){let l=t.compat.find(c=>c.default&&c.test?.test(n))??t[_e.SCALAR];if(o.tag!==l.tag){let c=e.tagString(
o.tag),u=e.tagString(l.tag),p=`Value may be parsed as either ${c} or ${u}`;r(i,"TAG_RESOLVE_FAILED",p,!0)}}return o}a(Sm,"findScalarTagByTest");_l.composeScalar=wm});var Rl=v(Dl=>{"use strict";function km(s,e,t){if(e){t??(t=e.length);for(let n=t-1;n>=0;--n){let i=e[n];switch(i.type){case"space":case"comment":case"newline":s-=i.source.length;continue}for(i=e[++n];i?.
type==="space";)s+=i.source.length,i=e[++n];break}}return s}a(km,"emptyScalarPosition");Dl.emptyScalarPosition=km});var jl=v(Qi=>{"use strict";var Am=vt(),Om=P(),Em=Cl(),zl=xl(),Tm=Xe(),Nm=Rl(),Lm={composeNode:Bl,composeEmptyNode:Hi};function Bl(s,e,t,n){let i=s.atKey,{spaceBefore:r,comment:o,anchor:l,tag:c}=t,u,p=!0;
switch(e.type){case"alias":u=Pm(s,e,n),(l||c)&&n(e,"ALIAS_PROPS","An alias node must not specify any properties");break;case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"block-sc\
alar":u=zl.composeScalar(s,e,c,n),l&&(u.anchor=l.source.substring(1));break;case"block-map":case"block-seq":case"flow-collection":try{u=Em.composeCollection(Lm,s,e,t,n),l&&(u.anchor=l.source.substring(
1))}catch(f){let d=f instanceof Error?f.message:String(f);n(e,"RESOURCE_EXHAUSTION",d)}break;default:{let f=e.type==="error"?e.message:`Unsupported token (type: ${e.type})`;n(e,"UNEXPECTED_TOKEN",f),p=
!1}}return u??(u=Hi(s,e.offset,void 0,null,t,n)),l&&u.anchor===""&&n(l,"BAD_ALIAS","Anchor cannot be an empty string"),i&&s.options.stringKeys&&(!Om.isScalar(u)||typeof u.value!="string"||u.tag&&u.tag!==
"tag:yaml.org,2002:str")&&n(c??e,"NON_STRING_KEY","With stringKeys, all keys must be strings"),r&&(u.spaceBefore=!0),o&&(e.type==="scalar"&&e.source===""?u.comment=o:u.commentBefore=o),s.options.keepSourceTokens&&
p&&(u.srcToken=e),u}a(Bl,"composeNode");function Hi(s,e,t,n,{spaceBefore:i,comment:r,anchor:o,tag:l,end:c},u){let p={type:"scalar",offset:Nm.emptyScalarPosition(e,t,n),indent:-1,source:""},f=zl.composeScalar(
s,p,l,u);return o&&(f.anchor=o.source.substring(1),f.anchor===""&&u(o,"BAD_ALIAS","Anchor cannot be an empty string")),i&&(f.spaceBefore=!0),r&&(f.comment=r,f.range[2]=c),f}a(Hi,"composeEmptyNode");function Pm({
options:s},{offset:e,source:t,end:n},i){let r=new Am.Alias(t.substring(1));r.source===""&&i(e,"BAD_ALIAS","Alias cannot be an empty string"),r.source.endsWith(":")&&i(e+t.length-1,"BAD_ALIAS","Alias e\
nding in : is ambiguous",!0);let o=e+t.length,l=Tm.resolveEnd(n,o,s.strict,i);return r.range=[e,o,l.offset],l.comment&&(r.comment=l.comment),r}a(Pm,"composeAlias");Qi.composeEmptyNode=Hi;Qi.composeNode=
Bl});var Ul=v(Kl=>{"use strict";var Cm=xt(),Fl=jl(),$m=Xe(),Mm=Bt();function Im(s,e,{offset:t,start:n,value:i,end:r},o){let l=Object.assign({_directives:e},s),c=new Cm.Document(void 0,l),u={atKey:!1,atRoot:!0,
directives:c.directives,options:c.options,schema:c.schema},p=Mm.resolveProps(n,{indicator:"doc-start",next:i??r?.[0],offset:t,onError:o,parentIndent:0,startOnNewline:!0});p.found&&(c.directives.docStart=
!0,i&&(i.type==="block-map"||i.type==="block-seq")&&!p.hasNewline&&o(p.end,"MISSING_CHAR","Block collection cannot start on same line with directives-end marker")),c.contents=i?Fl.composeNode(u,i,p,o):
Fl.composeEmptyNode(u,p.end,n,null,p,o);let f=c.contents.range[2],d=$m.resolveEnd(r,f,!1,o);return d.comment&&(c.comment=d.comment),c.range=[t,f,d.offset],c}a(Im,"composeDoc");Kl.composeDoc=Im});var Xi=v(Yl=>{"use strict";var qm=Qt("process"),_m=Rn(),xm=xt(),jt=zt(),Gl=P(),Dm=Ul(),Rm=Xe();function Ft(s){if(typeof s=="number")return[s,s+1];if(Array.isArray(s))return s.length===2?s:[s[0],s[1]];
let{offset:e,source:t}=s;return[e,e+(typeof t=="string"?t.length:1)]}a(Ft,"getErrorPos");function Wl(s){let e="",t=!1,n=!1;for(let i=0;i<s.length;++i){let r=s[i];switch(r[0]){case"#":e+=(e===""?"":n?`\


`:`
`)+(r.substring(1)||" "),t=!0,n=!1;break;case"%":s[i+1]?.[0]!=="#"&&(i+=1),t=!1;break;default:t||(n=!0),t=!1}}return{comment:e,afterEmptyLine:n}}a(Wl,"parsePrelude");var Zi=class{static{a(this,"Compos\
er")}constructor(e={}){this.doc=null,this.atDirectives=!1,this.prelude=[],this.errors=[],this.warnings=[],this.onError=(t,n,i,r)=>{let o=Ft(t);r?this.warnings.push(new jt.YAMLWarning(o,n,i)):this.errors.
push(new jt.YAMLParseError(o,n,i))},this.directives=new _m.Directives({version:e.version||"1.2"}),this.options=e}decorate(e,t){let{comment:n,afterEmptyLine:i}=Wl(this.prelude);if(n){let r=e.contents;if(t)
e.comment=e.comment?`${e.comment}
${n}`:n;else if(i||e.directives.docStart||!r)e.commentBefore=n;else if(Gl.isCollection(r)&&!r.flow&&r.items.length>0){let o=r.items[0];Gl.isPair(o)&&(o=o.key);let l=o.commentBefore;o.commentBefore=l?`${n}\

${l}`:n}else{let o=r.commentBefore;r.commentBefore=o?`${n}
${o}`:n}}if(t){for(let r=0;r<this.errors.length;++r)e.errors.push(this.errors[r]);for(let r=0;r<this.warnings.length;++r)e.warnings.push(this.warnings[r])}else e.errors=this.errors,e.warnings=this.warnings;
this.prelude=[],this.errors=[],this.warnings=[]}streamInfo(){return{comment:Wl(this.prelude).comment,directives:this.directives,errors:this.errors,warnings:this.warnings}}*compose(e,t=!1,n=-1){for(let i of e)
yield*this.next(i);yield*this.end(t,n)}*next(e){switch(qm.env.LOG_STREAM&&console.dir(e,{depth:null}),e.type){case"directive":this.directives.add(e.source,(t,n,i)=>{let r=Ft(e);r[0]+=t,this.onError(r,
"BAD_DIRECTIVE",n,i)}),this.prelude.push(e.source),this.atDirectives=!0;break;case"document":{let t=Dm.composeDoc(this.options,this.directives,e,this.onError);this.atDirectives&&!t.directives.docStart&&
this.onError(e,"MISSING_CHAR","Missing directives-end/doc-start indicator line"),this.decorate(t,!1),this.doc&&(yield this.doc),this.doc=t,this.atDirectives=!1;break}case"byte-order-mark":case"space":
break;case"comment":case"newline":this.prelude.push(e.source);break;case"error":{let t=e.source?`${e.message}: ${JSON.stringify(e.source)}`:e.message,n=new jt.YAMLParseError(Ft(e),"UNEXPECTED_TOKEN",t);
this.atDirectives||!this.doc?this.errors.push(n):this.doc.errors.push(n);break}case"doc-end":{if(!this.doc){let n="Unexpected doc-end without preceding document";this.errors.push(new jt.YAMLParseError(
Ft(e),"UNEXPECTED_TOKEN",n));break}this.doc.directives.docEnd=!0;let t=Rm.resolveEnd(e.end,e.offset+e.source.length,this.doc.options.strict,this.onError);if(this.decorate(this.doc,!0),t.comment){let n=this.
doc.comment;this.doc.comment=n?`${n}
${t.comment}`:t.comment}this.doc.range[2]=t.offset;break}default:this.errors.push(new jt.YAMLParseError(Ft(e),"UNEXPECTED_TOKEN",`Unsupported token ${e.type}`))}}*end(e=!1,t=-1){if(this.doc)this.decorate(
this.doc,!0),yield this.doc,this.doc=null;else if(e){let n=Object.assign({_directives:this.directives},this.options),i=new xm.Document(void 0,n);this.atDirectives&&this.onError(t,"MISSING_CHAR","Missi\
ng directives-end indicator line"),i.range=[0,t,t],this.decorate(i,!1),yield i}}};Yl.Composer=Zi});var Hl=v(en=>{"use strict";var zm=Yi(),Bm=Vi(),jm=zt(),Jl=Et();function Fm(s,e=!0,t){if(s){let n=a((i,r,o)=>{let l=typeof i=="number"?i:Array.isArray(i)?i[0]:i.offset;if(t)t(l,r,o);else throw new jm.YAMLParseError(
[l,l+1],r,o)},"_onError");switch(s.type){case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return Bm.resolveFlowScalar(s,e,n);case"block-scalar":return zm.resolveBlockScalar({options:{
strict:e}},s,n)}}return null}a(Fm,"resolveAsScalar");function Km(s,e){let{implicitKey:t=!1,indent:n,inFlow:i=!1,offset:r=-1,type:o="PLAIN"}=e,l=Jl.stringifyString({type:o,value:s},{implicitKey:t,indent:n>
0?" ".repeat(n):"",inFlow:i,options:{blockQuote:!0,lineWidth:-1}}),c=e.end??[{type:"newline",offset:-1,indent:n,source:`
`}];switch(l[0]){case"|":case">":{let u=l.indexOf(`
`),p=l.substring(0,u),f=l.substring(u+1)+`
`,d=[{type:"block-scalar-header",offset:r,indent:n,source:p}];return Vl(d,c)||d.push({type:"newline",offset:-1,indent:n,source:`
`}),{type:"block-scalar",offset:r,indent:n,props:d,source:f}}case'"':return{type:"double-quoted-scalar",offset:r,indent:n,source:l,end:c};case"'":return{type:"single-quoted-scalar",offset:r,indent:n,source:l,
end:c};default:return{type:"scalar",offset:r,indent:n,source:l,end:c}}}a(Km,"createScalarToken");function Um(s,e,t={}){let{afterKey:n=!1,implicitKey:i=!1,inFlow:r=!1,type:o}=t,l="indent"in s?s.indent:
null;if(n&&typeof l=="number"&&(l+=2),!o)switch(s.type){case"single-quoted-scalar":o="QUOTE_SINGLE";break;case"double-quoted-scalar":o="QUOTE_DOUBLE";break;case"block-scalar":{let u=s.props[0];if(u.type!==
"block-scalar-header")throw new Error("Invalid block scalar header");o=u.source[0]===">"?"BLOCK_FOLDED":"BLOCK_LITERAL";break}default:o="PLAIN"}let c=Jl.stringifyString({type:o,value:e},{implicitKey:i||
l===null,indent:l!==null&&l>0?" ".repeat(l):"",inFlow:r,options:{blockQuote:!0,lineWidth:-1}});switch(c[0]){case"|":case">":Gm(s,c);break;case'"':er(s,c,"double-quoted-scalar");break;case"'":er(s,c,"s\
ingle-quoted-scalar");break;default:er(s,c,"scalar")}}a(Um,"setScalarValue");function Gm(s,e){let t=e.indexOf(`
`),n=e.substring(0,t),i=e.substring(t+1)+`
`;if(s.type==="block-scalar"){let r=s.props[0];if(r.type!=="block-scalar-header")throw new Error("Invalid block scalar header");r.source=n,s.source=i}else{let{offset:r}=s,o="indent"in s?s.indent:-1,l=[
{type:"block-scalar-header",offset:r,indent:o,source:n}];Vl(l,"end"in s?s.end:void 0)||l.push({type:"newline",offset:-1,indent:o,source:`
`});for(let c of Object.keys(s))c!=="type"&&c!=="offset"&&delete s[c];Object.assign(s,{type:"block-scalar",indent:o,props:l,source:i})}}a(Gm,"setBlockScalarValue");function Vl(s,e){if(e)for(let t of e)
switch(t.type){case"space":case"comment":s.push(t);break;case"newline":return s.push(t),!0}return!1}a(Vl,"addEndtoBlockProps");function er(s,e,t){switch(s.type){case"scalar":case"double-quoted-scalar":case"\
single-quoted-scalar":s.type=t,s.source=e;break;case"block-scalar":{let n=s.props.slice(1),i=e.length;s.props[0].type==="block-scalar-header"&&(i-=s.props[0].source.length);for(let r of n)r.offset+=i;
delete s.props,Object.assign(s,{type:t,source:e,end:n});break}case"block-map":case"block-seq":{let i={type:"newline",offset:s.offset+e.length,indent:s.indent,source:`
`};delete s.items,Object.assign(s,{type:t,source:e,end:[i]});break}default:{let n="indent"in s?s.indent:-1,i="end"in s&&Array.isArray(s.end)?s.end.filter(r=>r.type==="space"||r.type==="comment"||r.type===
"newline"):[];for(let r of Object.keys(s))r!=="type"&&r!=="offset"&&delete s[r];Object.assign(s,{type:t,indent:n,source:e,end:i})}}}a(er,"setFlowScalarValue");en.createScalarToken=Km;en.resolveAsScalar=
Fm;en.setScalarValue=Um});var Zl=v(Ql=>{"use strict";var Wm=a(s=>"type"in s?sn(s):tn(s),"stringify");function sn(s){switch(s.type){case"block-scalar":{let e="";for(let t of s.props)e+=sn(t);return e+s.source}case"block-map":case"\
block-seq":{let e="";for(let t of s.items)e+=tn(t);return e}case"flow-collection":{let e=s.start.source;for(let t of s.items)e+=tn(t);for(let t of s.end)e+=t.source;return e}case"document":{let e=tn(s);
if(s.end)for(let t of s.end)e+=t.source;return e}default:{let e=s.source;if("end"in s&&s.end)for(let t of s.end)e+=t.source;return e}}}a(sn,"stringifyToken");function tn({start:s,key:e,sep:t,value:n}){
let i="";for(let r of s)i+=r.source;if(e&&(i+=sn(e)),t)for(let r of t)i+=r.source;return n&&(i+=sn(n)),i}a(tn,"stringifyItem");Ql.stringify=Wm});var sc=v(tc=>{"use strict";var tr=Symbol("break visit"),Ym=Symbol("skip children"),Xl=Symbol("remove item");function xe(s,e){"type"in s&&s.type==="document"&&(s={start:s.start,value:s.value}),ec(Object.
freeze([]),s,e)}a(xe,"visit");xe.BREAK=tr;xe.SKIP=Ym;xe.REMOVE=Xl;xe.itemAtPath=(s,e)=>{let t=s;for(let[n,i]of e){let r=t?.[n];if(r&&"items"in r)t=r.items[i];else return}return t};xe.parentCollection=
(s,e)=>{let t=xe.itemAtPath(s,e.slice(0,-1)),n=e[e.length-1][0],i=t?.[n];if(i&&"items"in i)return i;throw new Error("Parent collection not found")};function ec(s,e,t){let n=t(e,s);if(typeof n=="symbol")
return n;for(let i of["key","value"]){let r=e[i];if(r&&"items"in r){for(let o=0;o<r.items.length;++o){let l=ec(Object.freeze(s.concat([[i,o]])),r.items[o],t);if(typeof l=="number")o=l-1;else{if(l===tr)
return tr;l===Xl&&(r.items.splice(o,1),o-=1)}}typeof n=="function"&&i==="key"&&(n=n(e,s))}}return typeof n=="function"?n(e,s):n}a(ec,"_visit");tc.visit=xe});var nn=v(J=>{"use strict";var sr=Hl(),Jm=Zl(),Vm=sc(),nr="\uFEFF",ir="",rr="",or="",Hm=a(s=>!!s&&"items"in s,"isCollection"),Qm=a(s=>!!s&&(s.type==="scalar"||s.type==="single-quoted-scalar"||s.type===
"double-quoted-scalar"||s.type==="block-scalar"),"isScalar");function Zm(s){switch(s){case nr:return"<BOM>";case ir:return"<DOC>";case rr:return"<FLOW_END>";case or:return"<SCALAR>";default:return JSON.
stringify(s)}}a(Zm,"prettyToken");function Xm(s){switch(s){case nr:return"byte-order-mark";case ir:return"doc-mode";case rr:return"flow-error-end";case or:return"scalar";case"---":return"doc-start";case"\
...":return"doc-end";case"":case`
`:case`\r
`:return"newline";case"-":return"seq-item-ind";case"?":return"explicit-key-ind";case":":return"map-value-ind";case"{":return"flow-map-start";case"}":return"flow-map-end";case"[":return"flow-seq-start";case"\
]":return"flow-seq-end";case",":return"comma"}switch(s[0]){case" ":case"	":return"space";case"#":return"comment";case"%":return"directive-line";case"*":return"alias";case"&":return"anchor";case"!":return"\
tag";case"'":return"single-quoted-scalar";case'"':return"double-quoted-scalar";case"|":case">":return"block-scalar-header"}return null}a(Xm,"tokenType");J.createScalarToken=sr.createScalarToken;J.resolveAsScalar=
sr.resolveAsScalar;J.setScalarValue=sr.setScalarValue;J.stringify=Jm.stringify;J.visit=Vm.visit;J.BOM=nr;J.DOCUMENT=ir;J.FLOW_END=rr;J.SCALAR=or;J.isCollection=Hm;J.isScalar=Qm;J.prettyToken=Zm;J.tokenType=
Xm});var cr=v(ic=>{"use strict";var Kt=nn();function te(s){switch(s){case void 0:case" ":case`
`:case"\r":case"	":return!0;default:return!1}}a(te,"isEmpty");var nc=new Set("0123456789ABCDEFabcdef"),eh=new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()"),rn=new Set(
",[]{}"),th=new Set(` ,[]{}
\r	`),ar=a(s=>!s||th.has(s),"isNotAnchorChar"),lr=class{static{a(this,"Lexer")}constructor(){this.atEnd=!1,this.blockScalarIndent=-1,this.blockScalarKeep=!1,this.buffer="",this.flowKey=!1,this.flowLevel=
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
pos+1,t=this.buffer[e];for(;t;)if(eh.has(t))t=this.buffer[++e];else if(t==="%"&&nc.has(this.buffer[e+1])&&nc.has(this.buffer[e+2]))t=this.buffer[e+=3];else break;return yield*this.pushToIndex(e,!1)}}*pushNewline(){
let e=this.buffer[this.pos];return e===`
`?yield*this.pushCount(1):e==="\r"&&this.charAt(1)===`
`?yield*this.pushCount(2):0}*pushSpaces(e){let t=this.pos-1,n;do n=this.buffer[++t];while(n===" "||e&&n==="	");let i=t-this.pos;return i>0&&(yield this.buffer.substr(this.pos,i),this.pos=t),i}*pushUntil(e){
let t=this.pos,n=this.buffer[t];for(;!e(n);)n=this.buffer[++t];return yield*this.pushToIndex(t,!1)}};ic.Lexer=lr});var fr=v(rc=>{"use strict";var ur=class{static{a(this,"LineCounter")}constructor(){this.lineStarts=[],this.addNewLine=e=>this.lineStarts.push(e),this.linePos=e=>{let t=0,n=this.lineStarts.length;for(;t<
n;){let r=t+n>>1;this.lineStarts[r]<e?t=r+1:n=r}if(this.lineStarts[t]===e)return{line:t+1,col:1};if(t===0)return{line:0,col:e};let i=this.lineStarts[t-1];return{line:t,col:e-i+1}}}};rc.LineCounter=ur});var pr=v(uc=>{"use strict";var sh=Qt("process"),oc=nn(),nh=cr();function Ae(s,e){for(let t=0;t<s.length;++t)if(s[t].type===e)return!0;return!1}a(Ae,"includesToken");function ac(s){for(let e=0;e<s.length;++e)
switch(s[e].type){case"space":case"comment":case"newline":break;default:return e}return-1}a(ac,"findNonEmptyIndex");function cc(s){switch(s?.type){case"alias":case"scalar":case"single-quoted-scalar":case"\
double-quoted-scalar":case"flow-collection":return!0;default:return!1}}a(cc,"isFlowToken");function on(s){switch(s.type){case"document":return s.start;case"block-map":{let e=s.items[s.items.length-1];
return e.sep??e.start}case"block-seq":return s.items[s.items.length-1].start;default:return[]}}a(on,"getPrevProps");function et(s){if(s.length===0)return[];let e=s.length;e:for(;--e>=0;)switch(s[e].type){case"\
doc-start":case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":case"newline":break e}for(;s[++e]?.type==="space";);return s.splice(e,s.length)}a(et,"getFirstKeyStartProps");function an(s,e){
if(e.length<1e5)Array.prototype.push.apply(s,e);else for(let t=0;t<e.length;++t)s.push(e[t])}a(an,"arrayPushArray");function lc(s){if(s.start.type==="flow-seq-start")for(let e of s.items)e.sep&&!e.value&&
!Ae(e.start,"explicit-key-ind")&&!Ae(e.sep,"map-value-ind")&&(e.key&&(e.value=e.key),delete e.key,cc(e.value)?e.value.end?an(e.value.end,e.sep):e.value.end=e.sep:an(e.start,e.sep),delete e.sep)}a(lc,"\
fixFlowSeqItems");var dr=class{static{a(this,"Parser")}constructor(e){this.atNewLine=!0,this.atScalar=!1,this.indent=0,this.offset=0,this.onKeyLine=!1,this.stack=[],this.source="",this.type="",this.lexer=
new nh.Lexer,this.onNewLine=e}*parse(e,t=!1){this.onNewLine&&this.offset===0&&this.onNewLine(0);for(let n of this.lexer.lex(e,t))yield*this.next(n);t||(yield*this.end())}*next(e){if(this.source=e,sh.env.
LOG_TOKENS&&console.log("|",oc.prettyToken(e)),this.atScalar){this.atScalar=!1,yield*this.step(),this.offset+=e.length;return}let t=oc.tokenType(e);if(t)if(t==="scalar")this.atNewLine=!1,this.atScalar=
!0,this.type="scalar";else{switch(this.type=t,yield*this.step(),t){case"newline":this.atNewLine=!0,this.indent=0,this.onNewLine&&this.onNewLine(this.offset+e.length);break;case"space":this.atNewLine&&
e[0]===" "&&(this.indent+=e.length);break;case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":this.atNewLine&&(this.indent+=e.length);break;case"doc-mode":case"flow-error-end":return;default:
this.atNewLine=!1}this.offset+=e.length}else{let n=`Not a YAML token: ${e}`;yield*this.pop({type:"error",offset:this.offset,message:n,source:e}),this.offset+=e.length}}*end(){for(;this.stack.length>0;)
yield*this.pop()}get sourceToken(){return{type:this.type,offset:this.offset,indent:this.indent,source:this.source}}*step(){let e=this.peek(1);if(this.type==="doc-end"&&e?.type!=="doc-end"){for(;this.stack.
length>0;)yield*this.pop();this.stack.push({type:"doc-end",offset:this.offset,source:this.source});return}if(!e)return yield*this.stream();switch(e.type){case"document":return yield*this.document(e);case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return yield*this.scalar(e);case"block-scalar":return yield*this.blockScalar(e);case"block-map":return yield*this.blockMap(e);case"\
block-seq":return yield*this.blockSequence(e);case"flow-collection":return yield*this.flowCollection(e);case"doc-end":return yield*this.documentEnd(e)}yield*this.pop()}peek(e){return this.stack[this.stack.
length-e]}*pop(e){let t=e??this.stack.pop();if(!t)yield{type:"error",offset:this.offset,source:"",message:"Tried to pop an empty stack"};else if(this.stack.length===0)yield t;else{let n=this.peek(1);switch(t.
type==="block-scalar"?t.indent="indent"in n?n.indent:0:t.type==="flow-collection"&&n.type==="document"&&(t.indent=0),t.type==="flow-collection"&&lc(t),n.type){case"document":n.value=t;break;case"block\
-scalar":n.props.push(t);break;case"block-map":{let i=n.items[n.items.length-1];if(i.value){n.items.push({start:[],key:t,sep:[]}),this.onKeyLine=!0;return}else if(i.sep)i.value=t;else{Object.assign(i,
{key:t,sep:[]}),this.onKeyLine=!i.explicitKey;return}break}case"block-seq":{let i=n.items[n.items.length-1];i.value?n.items.push({start:[],value:t}):i.value=t;break}case"flow-collection":{let i=n.items[n.
items.length-1];!i||i.value?n.items.push({start:[],key:t,sep:[]}):i.sep?i.value=t:Object.assign(i,{key:t,sep:[]});return}default:yield*this.pop(),yield*this.pop(t)}if((n.type==="document"||n.type==="b\
lock-map"||n.type==="block-seq")&&(t.type==="block-map"||t.type==="block-seq")){let i=t.items[t.items.length-1];i&&!i.sep&&!i.value&&i.start.length>0&&ac(i.start)===-1&&(t.indent===0||i.start.every(r=>r.
type!=="comment"||r.indent<t.indent))&&(n.type==="document"?n.end=i.start:n.items.push({start:i.start}),t.items.splice(-1,1))}}}*stream(){switch(this.type){case"directive-line":yield{type:"directive",
offset:this.offset,source:this.source};return;case"byte-order-mark":case"space":case"comment":case"newline":yield this.sourceToken;return;case"doc-mode":case"doc-start":{let e={type:"document",offset:this.
offset,start:[]};this.type==="doc-start"&&e.start.push(this.sourceToken),this.stack.push(e);return}}yield{type:"error",offset:this.offset,message:`Unexpected ${this.type} token in YAML stream`,source:this.
source}}*document(e){if(e.value)return yield*this.lineEnd(e);switch(this.type){case"doc-start":{ac(e.start)!==-1?(yield*this.pop(),yield*this.step()):e.start.push(this.sourceToken);return}case"anchor":case"\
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
this.onKeyLine=!0;return;case"map-value-ind":if(t.explicitKey)if(t.sep)if(t.value)e.items.push({start:[],key:null,sep:[this.sourceToken]});else if(Ae(t.sep,"map-value-ind"))this.stack.push({type:"bloc\
k-map",offset:this.offset,indent:this.indent,items:[{start:r,key:null,sep:[this.sourceToken]}]});else if(cc(t.key)&&!Ae(t.sep,"newline")){let o=et(t.start),l=t.key,c=t.sep;c.push(this.sourceToken),delete t.
key,delete t.sep,this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:o,key:l,sep:c}]})}else r.length>0?t.sep=t.sep.concat(r,this.sourceToken):t.sep.push(this.sourceToken);else if(Ae(
t.start,"newline"))Object.assign(t,{key:null,sep:[this.sourceToken]});else{let o=et(t.start);this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:o,key:null,sep:[this.
sourceToken]}]})}else t.sep?t.value||i?e.items.push({start:r,key:null,sep:[this.sourceToken]}):Ae(t.sep,"map-value-ind")?this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[
{start:[],key:null,sep:[this.sourceToken]}]}):t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});this.onKeyLine=!0;return;case"alias":case"scalar":case"single-quoted-scala\
r":case"double-quoted-scalar":{let o=this.flowScalar(this.type);i||t.value?(e.items.push({start:r,key:o,sep:[]}),this.onKeyLine=!0):t.sep?this.stack.push(o):(Object.assign(t,{key:o,sep:[]}),this.onKeyLine=
!0);return}default:{let o=this.startBlockValue(e);if(o){if(o.type==="block-seq"){if(!t.explicitKey&&t.sep&&!Ae(t.sep,"newline")){yield*this.pop({type:"error",offset:this.offset,message:"Unexpected blo\
ck-seq-ind on same line with key",source:this.source});return}}else n&&e.items.push({start:r});this.stack.push(o);return}}}}yield*this.pop(),yield*this.step()}*blockSequence(e){let t=e.items[e.items.length-
1];switch(this.type){case"newline":if(t.value){let n="end"in t.value?t.value.end:void 0;(Array.isArray(n)?n[n.length-1]:void 0)?.type==="comment"?n?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else
t.start.push(this.sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else{if(this.atIndentedComment(t.start,e.indent)){let i=e.items[e.items.length-2]?.value?.
end;if(Array.isArray(i)){an(i,t.start),i.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return;case"anchor":case"tag":if(t.value||this.indent<=e.indent)break;t.start.push(
this.sourceToken);return;case"seq-item-ind":if(this.indent!==e.indent)break;t.value||Ae(t.start,"seq-item-ind")?e.items.push({start:[this.sourceToken]}):t.start.push(this.sourceToken);return}if(this.indent>
e.indent){let n=this.startBlockValue(e);if(n){this.stack.push(n);return}}yield*this.pop(),yield*this.step()}*flowCollection(e){let t=e.items[e.items.length-1];if(this.type==="flow-error-end"){let n;do
yield*this.pop(),n=this.peek(1);while(n?.type==="flow-collection")}else if(e.end.length===0){switch(this.type){case"comma":case"explicit-key-ind":!t||t.sep?e.items.push({start:[this.sourceToken]}):t.start.
push(this.sourceToken);return;case"map-value-ind":!t||t.value?e.items.push({start:[],key:null,sep:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});
return;case"space":case"comment":case"newline":case"anchor":case"tag":!t||t.value?e.items.push({start:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":{let i=this.flowScalar(this.type);!t||t.value?e.items.push({start:[],key:i,sep:[]}):t.sep?this.stack.push(i):Object.assign(t,{
key:i,sep:[]});return}case"flow-map-end":case"flow-seq-end":e.end.push(this.sourceToken);return}let n=this.startBlockValue(e);n?this.stack.push(n):(yield*this.pop(),yield*this.step())}else{let n=this.
peek(2);if(n.type==="block-map"&&(this.type==="map-value-ind"&&n.indent===e.indent||this.type==="newline"&&!n.items[n.items.length-1].sep))yield*this.pop(),yield*this.step();else if(this.type==="map-v\
alue-ind"&&n.type!=="flow-collection"){let i=on(n),r=et(i);lc(e);let o=e.end.splice(1,e.end.length);o.push(this.sourceToken);let l={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:r,key:e,
sep:o}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=l}else yield*this.lineEnd(e)}}flowScalar(e){if(this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}return{type:e,offset:this.offset,indent:this.indent,source:this.source}}startBlockValue(e){switch(this.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return this.
flowScalar(this.type);case"block-scalar-header":return{type:"block-scalar",offset:this.offset,indent:this.indent,props:[this.sourceToken],source:""};case"flow-map-start":case"flow-seq-start":return{type:"\
flow-collection",offset:this.offset,indent:this.indent,start:this.sourceToken,items:[],end:[]};case"seq-item-ind":return{type:"block-seq",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken]}]};case"\
explicit-key-ind":{this.onKeyLine=!0;let t=on(e),n=et(t);return n.push(this.sourceToken),{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:n,explicitKey:!0}]}}case"map-value-ind":{
this.onKeyLine=!0;let t=on(e),n=et(t);return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:n,key:null,sep:[this.sourceToken]}]}}}return null}atIndentedComment(e,t){return this.type!==
"comment"||this.indent<=t?!1:e.every(n=>n.type==="newline"||n.type==="space")}*documentEnd(e){this.type!=="doc-mode"&&(e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&
(yield*this.pop()))}*lineEnd(e){switch(this.type){case"comma":case"doc-start":case"doc-end":case"flow-seq-end":case"flow-map-end":case"map-value-ind":yield*this.pop(),yield*this.step();break;case"newl\
ine":this.onKeyLine=!1;default:e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&(yield*this.pop())}}};uc.Parser=dr});var hc=v(Gt=>{"use strict";var fc=Xi(),ih=xt(),Ut=zt(),rh=Qn(),oh=P(),ah=fr(),dc=pr();function pc(s){let e=s.prettyErrors!==!1;return{lineCounter:s.lineCounter||e&&new ah.LineCounter||null,prettyErrors:e}}
a(pc,"parseOptions");function lh(s,e={}){let{lineCounter:t,prettyErrors:n}=pc(e),i=new dc.Parser(t?.addNewLine),r=new fc.Composer(e),o=Array.from(r.compose(i.parse(s)));if(n&&t)for(let l of o)l.errors.
forEach(Ut.prettifyError(s,t)),l.warnings.forEach(Ut.prettifyError(s,t));return o.length>0?o:Object.assign([],{empty:!0},r.streamInfo())}a(lh,"parseAllDocuments");function mc(s,e={}){let{lineCounter:t,
prettyErrors:n}=pc(e),i=new dc.Parser(t?.addNewLine),r=new fc.Composer(e),o=null;for(let l of r.compose(i.parse(s),!0,s.length))if(!o)o=l;else if(o.options.logLevel!=="silent"){o.errors.push(new Ut.YAMLParseError(
l.range.slice(0,2),"MULTIPLE_DOCS","Source contains multiple documents; please use YAML.parseAllDocuments()"));break}return n&&t&&(o.errors.forEach(Ut.prettifyError(s,t)),o.warnings.forEach(Ut.prettifyError(
s,t))),o}a(mc,"parseDocument");function ch(s,e,t){let n;typeof e=="function"?n=e:t===void 0&&e&&typeof e=="object"&&(t=e);let i=mc(s,t);if(!i)return null;if(i.warnings.forEach(r=>rh.warn(i.options.logLevel,
r)),i.errors.length>0){if(i.options.logLevel!=="silent")throw i.errors[0];i.errors=[]}return i.toJS(Object.assign({reviver:n},t))}a(ch,"parse");function uh(s,e,t){let n=null;if(typeof e=="function"||Array.
isArray(e)?n=e:t===void 0&&e&&(t=e),typeof t=="string"&&(t=t.length),typeof t=="number"){let i=Math.round(t);t=i<1?void 0:i>8?{indent:8}:{indent:i}}if(s===void 0){let{keepUndefined:i}=t??e??{};if(!i)return}
return oh.isDocument(s)&&!n?s.toString(t):new ih.Document(s,n,t).toString(t)}a(uh,"stringify");Gt.parse=ch;Gt.parseAllDocuments=lh;Gt.parseDocument=mc;Gt.stringify=uh});var yc=v($=>{"use strict";var fh=Xi(),dh=xt(),ph=Ii(),mr=zt(),mh=vt(),Oe=P(),hh=we(),gh=z(),yh=Se(),bh=ke(),wh=nn(),vh=cr(),Sh=fr(),kh=pr(),ln=hc(),gc=gt();$.Composer=fh.Composer;$.Document=dh.Document;
$.Schema=ph.Schema;$.YAMLError=mr.YAMLError;$.YAMLParseError=mr.YAMLParseError;$.YAMLWarning=mr.YAMLWarning;$.Alias=mh.Alias;$.isAlias=Oe.isAlias;$.isCollection=Oe.isCollection;$.isDocument=Oe.isDocument;
$.isMap=Oe.isMap;$.isNode=Oe.isNode;$.isPair=Oe.isPair;$.isScalar=Oe.isScalar;$.isSeq=Oe.isSeq;$.Pair=hh.Pair;$.Scalar=gh.Scalar;$.YAMLMap=yh.YAMLMap;$.YAMLSeq=bh.YAMLSeq;$.CST=wh;$.Lexer=vh.Lexer;$.LineCounter=
Sh.LineCounter;$.Parser=kh.Parser;$.parse=ln.parse;$.parseAllDocuments=ln.parseAllDocuments;$.parseDocument=ln.parseDocument;$.stringify=ln.stringify;$.visit=gc.visit;$.visitAsync=gc.visitAsync});var go=On(ho(),1);function Fu(s,e){let t=a(n=>[...n].toSorted().join(""),"letters");return t(s)===t(e)?.5:(0,go.distance)(s,e)}a(Fu,"gap");function D(s,e){let t=s.toLowerCase().slice(0,100),[n]=e.map(r=>({name:r,gap:Fu(
t,r.toLowerCase())})).toSorted((r,o)=>r.gap-o.gap);return n?n.gap<=Math.max(1,Math.ceil(t.length/3))?`Did you mean \`${n.name}\`?`:`The nearest is \`${n.name}\`, of ${ss([...e],24)}.`:"There are none."}
a(D,"suggest");var bo=[["bytes",1,"B","byte","bytes"],["bytes",1e3,"kB"],["bytes",1024,"KiB"],["bytes",1e6,"MB"],["bytes",1024**2,"MiB"],["bytes",1e9,"GB"],["bytes",1024**3,"GiB"],["ms",.001,"\xB5s","us","\u03BCs"],
["ms",1,"ms","msec","milliseconds"],["ms",1e3,"s","sec","second","seconds"],["ms",6e4,"min","minute","minutes","m"],["percent",.01,"%"],["points",1,"pt","pts","pp","point","points"],["none",1,"","/s",
"rps"]],wo=new Map(bo.flatMap(([s,e,...t])=>t.map(n=>[n.toLowerCase(),{dimension:s,factor:e}])));function vo(s){return bo.filter(([e])=>e===s).map(([,,e=""])=>e)}a(vo,"unitNames");function So(s,e,t){let n=/^[1-9]\d{0,2}([,.' _])\d{3}(\1\d{3})*(\.\d+)?$/.
exec(s),i=n?.[1]??"",r=n&&!n[2]&&!n[3];if(r&&i===(t?".":",")&&(e||!t)){let[o,l]=[Number(s.replace(",",".")),s.replace(i,"")];throw new N(`is ambiguous: \`${s} ${e}\` could be \`${o} ${e}\` or \`${l} ${e}\
\`. Write one of those.`)}return n&&!(i==="."&&r)?Number(s.replaceAll(i,"")):/^\d*[.,]?\d+$|^\d+\.$/.test(s)?Number(s.replace(",",".")):Number.NaN}a(So,"readNumber");function Pn(s,e){let t=String(s).replace(
/\s+/g," ").trim();if(/^[-−]/.test(t))throw new N(`is \`${t}\`, but cannot be negative.`);if(typeof s=="number"&&Number.isFinite(s))return{dimension:"none",value:s,written:t};let[,n="",i=""]=/^\+?([\d.,](?:[\d.,' _]{0,30}[\d.])?) ?(\D{0,30})$/.
exec(t)??[],r=wo.get(i.toLowerCase());if(!r){let l=vo(e==="none"?"percent":e);throw new N(`has the unknown unit \`${i}\`. ${e==="none"?"Write a plain number.":D(i,l)}`)}let o=So(n,i,r.factor===1&&r.dimension!==
"points");if(!Number.isFinite(o))throw new N(`is \`${t}\`, which is not a number.`);return{dimension:r.dimension,value:Number((o*r.factor).toPrecision(15)),written:t}}a(Pn,"readAmount");var mt={bytes:"\
bytes",ms:"ms",fraction:"percent",points:"points",count:"none",number:"none"},Ku={ms:100,bytes:1e3};function ht({written:s},...e){return new N(`is \`${s}\`, which is ambiguous. Write ${e.map(t=>`\`${t}\
\``).join(" or ")}.`)}a(ht,"ambiguous");function Cn({written:s},e){let t=vo(e).map(n=>`\`${n}\``);return new N(`is \`${s}\`, which has the wrong unit. ${e==="none"?"Write a plain number":`Use ${t.join(
", ")}`}.`)}a(Cn,"wrongUnit");function $n(s,e){let{dimension:t,value:n}=s;if(t===e||t==="none"&&n===0)return n;if(t!=="none")throw Cn(s,e);if(n>=(Ku[e]??1/0))return n;throw e==="percent"?ht(s,`${n}%`,
...n<=1?[`${Number((n*100).toPrecision(12))}%`]:[]):ht(s,...e==="ms"?[`${n} s`,`${n} ms`]:[`${n} kB`,`${n} B`])}a($n,"inUnit");function ko(s,e){let t=Pn(s,mt[e]);if(e!=="points")return $n(t,mt[e]);if(t.
dimension==="bytes"||t.dimension==="ms")throw Cn(t,"none");let n=t.dimension==="percent"?Number((t.value*100).toPrecision(12)):t.value;if(t.dimension==="none"&&n>0&&n<=1)throw new N(`is \`${t.written}\
\`, but scores run from 0 to 100 here. Write \`${Math.round(n*100)}\`.`);if(n>100)throw new N(`is \`${t.written}\`, but scores run from 0 to 100.`);return n}a(ko,"parseLimit");function as(s){let e=Pn(
s,"ms");if(e.dimension==="none"&&e.value!==0)throw ht(e,`${e.value} s`,`${e.value} ms`);let t=$n(e,"ms");if(t<=0||t>6*36e5)throw new N(`is \`${e.written}\`, but must be above 0 and at most 360 min.`);
return t}a(as,"parseDuration");var yo=1e5;function Ao(s){let e=String(s).trim(),[,t="",n="s"]=/^([\d.,' _]{1,20}?) ?(?:\/ ?(s|sec|m|min)|rps)?$/i.exec(e)??[],i=So(t,"",!0)/(/^m/i.test(n)?60:1);if(i>=1&&
i<=yo)return i;throw new N(`is \`${e}\`, but must be from \`1/s\` to \`${yo}/s\`. Write it as \`200/s\` or \`600/min\`.`)}a(Ao,"parseRate");function Uu(s,e){let t=eo(e),n=Pn(s,t?"points":mt[e]),{dimension:i,
value:r,written:o}=n;if(!t){if(i==="percent")return{ratio:r};if(i==="none"&&r>0&&mt[e]!=="none")throw ht(n,`${r}%`,`${r} ${e==="ms"?"ms":"kB"}`);return{amount:$n(n,mt[e])}}if(i==="percent"&&r>0){let l=`${Number(
(r*100).toPrecision(12))} pt`;throw new N(`is \`${o}\`, which is ambiguous for a percentage or a score. Write it in points: \`${l}\`.`)}if(i==="none"&&r>0)throw ht(n,`${r} pt`);if(i==="bytes"||i==="ms")
throw Cn(n,"points");return{amount:e==="fraction"?r/100:r}}a(Uu,"tolerancePart");function Oo(s,e){let t=[s].flat().map(i=>Uu(i,e)),n=Object.assign({},...t);if(t.length>0&&Object.keys(n).length===t.length)
return n;throw new N("takes a percentage, an amount, or a list of one of each, such as `[10%, 20 ms]`.")}a(Oo,"parseTolerance");function Eo(s,e){let t=a(i=>i.flat().map(r=>wo.get(/[^\d\s]*$/.exec(String(
r).slice(-20))?.[0].toLowerCase()??"")?.dimension),"dimensionsOf"),n=t([...s,...e]);return n.includes("ms")?"ms":n.includes("bytes")?"bytes":t(s).includes("percent")||n.includes("points")?"fraction":"\
number"}a(Eo,"unitWritten");import{existsSync as Mn}from"node:fs";import{parse as Gu,relative as To,resolve as ls}from"node:path";var In=["perf-gate.yml","perf-gate.yaml","perf-gate.json"];function No(s,e){if(e)return de(To(s,ls(s,de(e))));let[t,n]=In.filter(o=>Mn(ls(s,o)));if(n)throw new N(`Both \`${t}\` and \`${n}\` exist. Remo\
ve one, or name the one to use.`);if(t)return t;let i=pe(s,Gu(s).root).find(o=>[...In,".git"].some(l=>Mn(ls(o,l)))),r=i&&In.some(o=>Mn(ls(i,o)))?`There is one in \`${de(To(s,i))}\`: run from there.`:`\
Write one with \`${uo()} init\`, or name another file.`;throw new N(`There is no \`perf-gate.yml\` in \`${s}\`. ${r}`)}a(No,"findBudgetsFile");import{existsSync as Su}from"node:fs";import{join as fy,posix as dy,resolve as py}from"node:path";var C={fileBytes:1e6,nesting:32,values:5e5,files:50,checks:2e3,budgets:2e5,endpoints:200};import{posix as tu}from"node:path";var cs=Symbol("singleComment"),Lo=Symbol("multiComment"),Wu=a(()=>"","stripWithoutWhitespace"),Yu=a((s,e,t)=>s.slice(e,t).replace(/[^ \t\r\n]/g," "),"stripWithWhitespace"),Ju=a((s,e)=>{let t=e-1,n=0;for(;s[t]===
"\\";)t-=1,n+=1;return!!(n%2)},"isEscaped");function qn(s,{whitespace:e=!0,trailingCommas:t=!1}={}){if(typeof s!="string")throw new TypeError(`Expected argument \`jsonString\` to be a \`string\`, got \`${typeof s}\
\``);let n=e?Yu:Wu,i=!1,r=!1,o=0,l="",c="",u=-1;for(let f=0;f<s.length;f++){let d=s[f],h=s[f+1];if(!r&&d==='"'&&(Ju(s,f)||(i=!i)),!i)if(!r&&d+h==="//")l+=s.slice(o,f),o=f,r=cs,f++;else if(r===cs&&d+h===
`\r
`){f++,r=!1,l+=n(s,o,f),o=f;continue}else if(r===cs&&d===`
`)r=!1,l+=n(s,o,f),o=f;else if(!r&&d+h==="/*"){l+=s.slice(o,f),o=f,r=Lo,f++;continue}else if(r===Lo&&d+h==="*/"){f++,r=!1,l+=n(s,o,f+1),o=f+1;continue}else t&&!r&&(u!==-1?d==="}"||d==="]"?(l+=s.slice(
o,f),c+=n(l,0,1)+l.slice(1),l="",o=f,u=-1):d!==" "&&d!=="	"&&d!=="\r"&&d!==`
`&&(l+=s.slice(o,f),o=f,u=-1):d===","&&(c+=l+s.slice(o,f),l="",o=f,u=f))}let p=r===cs?n(s,o):s.slice(o);return c+l+p}a(qn,"stripJsonComments");var U=On(yc(),1);function G(s){return typeof s=="object"&&s!==null&&!Array.isArray(s)}a(G,"isRecord");var cn="Put the value in quotes",bc={TAB_AS_INDENT:"Indent with spaces.",TAG_RESOLVE_FAILED:`${cn} if it starts wit\
h \`!\`.`,BAD_ALIAS:`${cn} if it starts with \`*\`.`,MULTIPLE_DOCS:"Remove the second `---`."},hr=class{static{a(this,"Builder")}lines=new WeakMap;#e=new Map;#s;#t;constructor(e,t){this.#s=e,this.#t=t}#n(e,t){
throw new ie([{origin:this.#t(e?.range?.[0]??0),message:t}])}build(e,t){if(t>C.nesting&&this.#n(e,`This is nested more than ${C.nesting} levels deep.`),(0,U.isAlias)(e))return this.#e.get(e.source)??this.#n(
e,`\`*${e.source}\` names no anchor above it. ${bc.BAD_ALIAS}`);let n={value:(0,U.isScalar)(e)?e.value:null,size:1};return(0,U.isSeq)(e)&&(n=this.#r(e.items,t)),(0,U.isMap)(e)&&(n=this.#o(e.items,t)),
typeof n.value=="string"&&n.value.includes("\uFFFD")&&this.#n(e,"This value is not in UTF-8 or UTF-16. Save the file as UTF-8."),n.size>C.values&&this.#n(e,`With its aliases written out, this holds ov\
er ${C.values} values.`),e?.anchor&&this.#e.set(e.anchor,n),n}#i(e,t){if(!(0,U.isScalar)(e)||!(0,U.isScalar)(t)||!e.range||!t.range)return!1;let n=this.#s.slice(e.range[0],t.range[1]);return/^\d[\d,]*,\d+(\.\d+)?\s*[a-z%µ]*$/i.
test(n)?([e.value,e.range[1]]=[n,t.range[1]],!0):!1}#r(e,t){let n=[];for(let o of e)(!((0,U.isScalar)(o)&&typeof o.value=="string")||!this.#i(n.at(-1),o))&&n.push(o);let i=n.map(o=>this.build(o,t+1)),
r=i.map(o=>o.value);return this.lines.set(r,new Map(n.map((o,l)=>[`${l}`,this.#t(o.range?.[0]??0).line]))),{value:r,size:i.reduce((o,l)=>o+l.size,1)}}#o(e,t){let n=[];for(let c of e)(c.value||!this.#i(
n.at(-1)?.value,c.key))&&n.push(c);let i=new Map,r=new Map,o=1;for(let c of n){(0,U.isScalar)(c.key)||this.#n(c.key,`A key must be plain text. ${cn} if it holds braces.`);let u=String(c.key.source??c.
key.value),p=this.build(c.value,t+1);if(o+=p.size,o>C.values)break;if(u==="<<"){for(let f of[p.value].flat()){G(f)||this.#n(c.key,"`<<` takes an alias of a mapping.");for(let[d,h]of Object.entries(f))
i.has(d)||i.set(d,h)}continue}u==="__proto__"&&this.#n(c.key,"`__proto__` cannot be a name. Choose another."),r.has(u)&&!u.startsWith("//")&&this.#n(c.key,`\`${u}\` is already set on line ${r.get(u)}.\
 Remove one of them.`),i.set(u,p.value),r.set(u,this.#t(c.key.range?.[0]??0).line)}let l=Object.fromEntries(i);return this.lines.set(l,r),{value:l,size:o}}};function Ah(s){return new RegExp(`(?:[[{][^\
\\]}[{]{0,40}){${C.nesting*8}}|(?:[-?] +){${C.nesting*8}}`).exec(s)?.index}a(Ah,"offsetPastNesting");function Wt(s,e){let t=s.replace(/\r\n?/g,`
`).replace(/(^|:)[ \u00a0]+/gm,h=>h.replaceAll("\xA0"," ")),n=/\.jsonc?$/.test(e)||/^\s*(\/[/*]|[[{]\s*["[{/])/.test(t),i=n?qn(t).replaceAll("	"," "):t,r=Ah(i);if(r!==void 0){let h={file:e,line:i.slice(
0,r).split(`
`).length};throw new ie([{origin:h,message:`This is nested more than ${C.nesting} levels deep.`}])}let o=new U.LineCounter,l=a(h=>({file:e,line:Math.max(1,o.linePos(h).line)}),"originAt"),c=(0,U.parseDocument)(
i,{lineCounter:o,uniqueKeys:!1,prettyErrors:!1,schema:"core"}),u=c.errors[0]??c.warnings.find(({code:h})=>h==="TAG_RESOLVE_FAILED");if(u){let h=l(u.pos[0]),y=i.split(`
`)[h.line-1]?.includes("${")?`${cn} if it holds \`\${\u2026}\`.`:"",m=n?"This is not valid JSON. Look for a missing comma, quote or bracket, here or just above.":`This is not valid YAML: ${u.message}.\
 ${bc[u.code]??y}`;throw new ie([{origin:h,message:m.trim()}])}let p=new hr(i,l),{value:f}=p.build(c.contents,0);return{value:f,at:a((...h)=>{let[y,m]=[f,1];for(let g of h){if(typeof y!="object"||y===
null)break;let b=p.lines.get(y)?.get(String(g));if(b===void 0)break;[y,m]=[y[g],b]}return{file:e,line:m}},"at")}}a(Wt,"parseText");function I(s){return Vr(s,{error:a(e=>e.code==="unrecognized_keys"?e.keys.map(t=>D(t,Object.keys(s))).join(`
`):void 0,"error")})}a(I,"strict");function Ee(s,e){return x([s,_(s).min(1)],`must be ${e}, or a list of them.`).transform(t=>[t].flat())}a(Ee,"oneOrMore");var M=E().min(1),tt=x([E(),R(),X()],"must be\
 text or a number.").transform(String),kc=x([E(),R()],"must be a number with its unit."),gr=x([E(),R(),ze(!1)],"must be a number with its unit, or `off`."),wc=x([E(),R(),ze(!1),_(kc)],"must be a perce\
ntage, an amount, a list of both, or `off`."),vc=x([M,ze(!1)],"must be a command, or `false` for none.").transform(s=>s==="off"?!1:s),wr=E().regex(/^\//,"must start with `/`."),un=Ee(M,"a glob"),yr=W(
["warn","fail"]),Ac=W(["race","turns"]).describe("Load both sides at once, or one after the other. Default: race where that is fair");function Oc(s){return kc.transform((e,t)=>{try{return s(e)}catch(n){
return t.addIssue(Yr(n)),Jr}})}a(Oc,"parsedBy");var dn=Oc(as),br=x([tt,I({head:tt,base:tt})],"must be a value, or `{ head, base }`.").transform(s=>typeof s=="string"?{head:s,base:s}:s),Ec=K(E().regex(
/^[^=\0]+$/,"is not a variable name."),br),Yt=K(E().regex(/^[\w!#$%&'*+.^`|~-]+$/,"is not a valid name."),tt),fn=x([E(),R(),ze(!1),I({max:gr.optional().describe("Hard limit; equal passes"),min:gr.optional().
describe("Hard limit; equal passes"),warn:gr.optional().describe("Soft limit"),tolerance:wc.optional().describe("How much worse than base is allowed"),creep:wc.optional().describe("How much worse many\
 commits may add up to before a warning; needs history")})],"must be a limit, `off`, or a mapping with `max`, `min`, `warn` or `tolerance`.").meta({id:"budget"}),st={bundle:K(E(),fn).meta({id:"bundle-\
budgets"}),page:K(E(),fn).meta({id:"page-budgets"}),load:K(E(),fn).meta({id:"load-budgets"})},Oh=I({static:M.optional().describe("A folder to serve, with compression"),spa:X().optional().describe("Ans\
wer unknown paths with index.html"),start:M.optional().describe("A command that listens on $PORT"),url:x([M,I({head:M,base:M.optional()})],"must be a URL, or `{ head, base }`.").transform(s=>typeof s==
"string"?{head:s,base:void 0}:s).optional().describe("Where the sides are already deployed"),ready:wr.optional().describe("A path that answers below 400 once the server is ready"),port:Le().min(1).max(
65535).optional().describe("For an app that ignores $PORT; its sides then take turns"),timeout:dn.optional().describe("How long to wait for it to be ready. Default: 60 s"),needs:Ee(M,"a server's name").
optional().describe("Other servers to start with this one"),env:Ec.optional().describe("Variables for the command"),headers:Yt.optional().describe("Sent with every request to this server"),postgres:br.
optional().describe("The connection URL of the server's database, to count its queries"),isolate:Ee(E().regex(/^[A-Za-z_]\w*$/,"must be a variable's name, such as `DATABASE_URL`."),"a variable's name").
optional().describe("Variables with a PostgreSQL or Redis URL; each side gets a copy of that data"),taps:X().optional().describe("Count the server's calls by pointing its URLs at relays. Default: true"),
pprof:br.optional().describe("The path or URL at which the server serves pprof. Default: /debug/pprof")}),vr={time:dn.optional().describe("The cap on sampling"),"when-changed":un.optional().describe("\
Skip the check when no changed file matches"),results:I({head:un,base:un.optional()}).optional().describe("Judge files that were measured elsewhere")},Eh=I({files:un.optional().describe("The files to \
measure; ! excludes"),compression:W(["gzip","brotli","none"]).optional().describe("Default: gzip"),entry:M.optional().describe("An HTML file, for initial-size"),"size-limit":K(E(),re()).optional().describe(
"An entry for the project's own size-limit and its plugins to measure"),...vr,budgets:st.bundle.optional()}),Th=x([I({click:M}),I({type:tt,into:M}),I({press:M}),I({wait:x([M,R().positive().max(6e4)])})],
"must be one of `click: SELECTOR`, `{ type: TEXT, into: SELECTOR }`, `press: KEY` or `wait: SELECTOR or TIME`."),Nh=I({server:M.optional().describe("May be left out when there is one server"),path:Ee(
M,"a path").optional().describe("A path, a glob over the static folder, a sitemap, or a list. Default: /"),device:Ee(W(["mobile","desktop"]),"`mobile` or `desktop`").optional().describe("Default: mobi\
le"),headers:Yt.optional().describe("Sent only to the page's origin"),cookies:Yt.optional().describe("Set only for the page's origin"),setup:M.optional().describe("A module whose default export logs i\
n through Puppeteer"),block:Ee(M,"a URL pattern").optional().describe("URL patterns not to load; * matches anything"),"first-party":Ee(M,"a host name").optional().describe("Hosts that do not count as \
third-party; *.host takes in its subdomains"),lighthouse:K(E(),re()).optional().describe("Lighthouse settings, passed through"),interact:_(Th).optional().describe("Steps that measure inp"),...vr,budgets:st.
page.optional()}),Tc=E().toUpperCase().pipe(W(["GET","POST","PUT","PATCH","DELETE","OPTIONS"])).describe("Default: GET"),Nc=Qr().describe("Text is sent as it is, anything else as JSON"),Sc="must be a \
status from 200 to 599.",Lc=I({status:Ee(Le().min(200,Sc).max(599,Sc),"a status such as 201").optional().describe("Default: any below 400"),contains:tt.optional().describe("Text that the body must hol\
d")}).describe("What an answer must be, or else its request has failed"),Pc=I({path:wr,method:Tc.optional(),headers:Yt.optional().describe("Sent beside the check's own"),body:Nc.optional(),weight:R().
positive("must be above 0.").max(1e6).optional().describe("How often it is sent beside the others. Default: 1"),expect:Lc.optional()}),Lh=E().regex(/^((GET|POST|PUT|PATCH|DELETE|OPTIONS) +)?\//,"must \
be a method and a path, such as `GET /api/products`.").transform(s=>{let e=s.indexOf("/");return Pc.parse({method:s.slice(0,e).trim()||void 0,path:s.slice(e)})}),Ph=I({server:M.optional().describe("Ma\
y be left out when there is one server"),script:M.optional().describe("A k6 script, run unchanged; it gets BASE_URL"),artillery:M.optional().describe("An Artillery scenario, run by the project's own A\
rtillery"),env:Ec.optional().describe("Variables for the script"),timeout:dn.optional().describe("The longest that one run of the script may take. Default: 15 min"),thresholds:x([X(),ze("off").transform(
()=>!1)],"must be `true` or `off`.").optional().describe("Whether the k6 script's own thresholds gate. Default: true"),path:wr.optional().describe("Load this path with the built-in engine"),method:Tc.
optional(),body:Nc.optional(),expect:Lc.optional(),requests:_(x([Lh,Pc],"must be a line such as `GET /api/products`, or a mapping with `path`.")).min(1).max(C.endpoints).optional().describe("Load thes\
e with the built-in engine; each is an endpoint"),headers:Yt.optional().describe("Sent with every request"),setup:M.optional().describe("A module whose default export logs in, and returns `{ headers, \
cookies }`"),connections:Le().min(1).max(1e3).optional().describe("Default: 10, or with `rate` as many as it takes"),rate:Oc(Ao).optional().describe("Requests leave on schedule, answered or not, such \
as 200/s"),schedule:Ac.optional(),...vr,budgets:st.load.optional(),endpoints:K(E(),K(E(),fn)).optional().describe('Budgets for one endpoint, such as "GET /api/users"')}),Cc=I({$schema:E().optional(),extends:x(
[M,_(M)],"must be a preset or a path, or a list of them.").optional().describe("Presets, other budgets files, or other tools' configs"),install:vc.optional().describe("Default: from the lock file"),build:vc.
optional().describe("Default: the package's build script"),timeout:dn.optional().describe("For each install and build. Default: 30 min"),servers:K(E(),Oh).nullish().describe("What pages and load check\
s talk to"),bundles:K(E(),Eh).nullish().describe("Bundle-size checks"),pages:K(E(),Nh.nullable()).nullish().describe("Lighthouse checks"),load:K(E(),Ph).nullish().describe("Load tests"),budgets:I({bundles:st.
bundle.optional(),pages:st.page.optional(),load:st.load.optional()}).optional().describe("Budgets for every check of a kind"),schedule:Ac.optional(),inconclusive:yr.optional().describe("What a row doe\
s when time ran out undecided. Default: warn"),"no-base":yr.optional().describe("What happens when base cannot be measured. Default: warn"),inherited:yr.optional().describe("What a hard limit does tha\
t base breaks too, unless head is worse. Default: fail"),"creep-commits":Le().min(2).max(100).optional().describe("How many commits back a creep budget looks. Default: 50")}),ce={bundle:"bundles",page:"\
pages",load:"load"};import{posix as $c,win32 as Ch}from"node:path";function pn(){return{switches:{},servers:[],checks:{bundle:[],page:[],load:[]},shared:{},pageRules:[],warnings:[]}}a(pn,"emptyLayer");function Z(s,e){let t=e.startsWith("!")?"!":"",n=e.slice(t.length),
i=n.includes("/")?n.replace(/\\(?![[\]()])/g,"/"):de(n),r=$c.isAbsolute(i)||Ch.isAbsolute(i);return t+(r?i:$c.join(s,i)).replace(/(.)\/$/,"$1")}a(Z,"rebase");function nt(s,e){return Z(io(s),e)}a(nt,"r\
ebaseGlob");var $h="{dist,build,out,_site,public}",Mh=5,it=class{static{a(this,"ForeignFile")}layer=pn();project;problems;at;name;constructor(e,{at:t},n){this.project=e,this.problems=n,this.at=t,this.name=t().file}warn(e,t){
this.layer.warnings.push(Ne({origin:this.at(...e),message:t}))}drop(e,t){this.warn(e,`\`${e.join(".")}\` was not carried over: ${t}.`)}refuse(e,t){this.problems.add(this.at,e,t)}patch(e,t,n,i){return{
metric:je(e,t),limits:n,origin:this.at(...i)}}draft(e,t,n,i){return{name:e,settings:t,patches:n,stated:!0,at:a(()=>this.at(...i),"at")}}addBundle(e,t,n,i){let r=new Set(this.layer.checks.bundle.map(({
name:l})=>l)),o=e;for(let l=2;r.has(o);l++)o=`${e} (${l})`;this.layer.checks.bundle.push(this.draft(o,t,n,i))}runAloneOn({folder:e=$h,spa:t=!1,exclude:n=[],most:i=Mh}={}){let r=this.draft("site",{},[],
[]);r.discover={by:"lhci",exclude:n,most:i||void 0},this.layer.alone={server:{name:"site",settings:{static:e,spa:t},at:r.at},page:r}}};function rt(s){let e=new Map;for(let t of s){let n=e.get(t.metric.
name);if(!n||n.limits==="off"||t.limits==="off"){e.set(t.metric.name,t);continue}let i={...n.limits};for(let o of Xr){let[l,c]=[n.limits[o],t.limits[o]],u=o==="min"||o==="warn"&&t.metric.better==="hig\
her"?Math.max:Math.min;c!==void 0&&(i[o]=u(l??c,c))}let r=JSON.stringify(i)!==JSON.stringify(n.limits);e.set(t.metric.name,{...r?t:n,limits:i,optional:n.optional&&t.optional})}return[...e.values()]}a(
rt,"strictest");var Ih=["first-meaningful-paint","first-cpu-idle","estimated-input-latency"],_c=new Map(Object.entries(Pe).flatMap(([s,e])=>s==="inp"||s==="ttfb"?[]:[[e,s]])),xc=R().min(0),Mc=I({resourceType:W(["tota\
l",...ns]),budget:xc}),qh=_(I({path:E().regex(/^\/[^*$]*\*?[^*$]*\$?$/,"must start with `/`, and may hold one `*` and end in `$`.").default("/"),options:I({firstPartyHostnames:_(E()).optional()}).optional(),
timings:_(I({metric:W([..._c.keys(),...Ih]),budget:xc,tolerance:R().optional()})).default([]),resourceSizes:_(Mc).default([]),resourceCounts:_(Mc).default([])}));function Ic(s){return s.replace(/^https?:\/\/[^/]*|#.*/g,
"")}a(Ic,"pathOf");function qc(s,e){let t=s.endsWith("$"),[n="",i]=s.replace(/\$$/,"").split("*");if(!e.startsWith(n))return!1;let r=e.slice(n.length);return i===void 0?!t||r==="":t?r.endsWith(i):r.includes(
i)}a(qc,"matches");function _h(s,e,t){let n=[...e.timings.flatMap(({metric:o,budget:l,tolerance:c},u)=>{let[p,f]=[[t,"timings",u],_c.get(o)];return c!==void 0&&s.drop([...p,"tolerance"],"Lighthouse on\
ly read it in version 5"),f||s.warn(p,`\`${o}\` was not carried over: Lighthouse no longer measures it. \`lcp\` and \`tbt\` took its place.`),f?s.patch("page",f,{max:l},p):[]}),...e.resourceSizes.map(
(o,l)=>s.patch("page",pt("bytes",o.resourceType),{max:o.budget*1024},[t,"resourceSizes",l])),...e.resourceCounts.map((o,l)=>s.patch("page",pt("requests",o.resourceType),{max:o.budget},[t,"resourceCoun\
ts",l]))],i=n.map(({metric:o})=>o.name),r=i.find((o,l)=>i.indexOf(o)!==l);return r&&s.refuse([t],`has two budgets for \`${r}\`. Remove one of them.`),n}a(_h,"patchesOf");function mn(s,e,t){let n=s.problems.
parse(qh,e),i=n.map((o,l)=>({path:o.path,patches:_h(s,o,l)}));for(let[o,{path:l,patches:c}]of i.entries()){let u={origin:s.at(o),pattern:l,matches:a(p=>qc(l,Ic(p)),"matches")};c.length>0&&s.layer.pageRules.
push(u)}let r=n.flatMap(({options:o})=>o?.firstPartyHostnames??[]);return t==="last"&&r.length>0&&(s.layer.pageSettings={"first-party":r}),t==="last"&&n.some(({options:o})=>r.some(l=>!o?.firstPartyHostnames?.
includes(l)))&&s.warn([],"The `firstPartyHostnames` of all entries apply to every page. To keep them apart, give each page `first-party`."),t==="all"&&r.length>0&&s.warn([],"`firstPartyHostnames` was \
not carried over: Lighthouse CI ignores it too."),t==="last"&&n.length>1&&s.warn([1],"Only the last entry that matches a page applies to it, as in Lighthouse. For all to apply, as in Lighthouse CI, na\
me this file in a lighthouserc as `assert.budgetsFile`."),o=>{let l=i.filter(c=>qc(c.path,Ic(o)));return rt((t==="last"?l.slice(-1):l).flatMap(({patches:c})=>c))}}a(mn,"readBudgetJson");var Dc=On(Ru(),1);import{posix as xh}from"node:path";var Rc=W(["gzip","brotli","none"]),Dh=_(es({path:E().min(1),maxSize:x([E(),R()],"must be a size, such as `10 kB`.").optional(),compression:Rc.optional()})).min(1),Rh=new Map([["ci","perf-gate measures\
 base itself, and needs no service"],["bundlewatchServiceHost","perf-gate measures base itself, and needs no service"],["normalizeFilenames","hashed names are matched with no setting"]]);function zh(s,e,t){
if(typeof e=="number"&&e>0&&s.warn(t,`bundlewatch never fails on a limit that is a bare number. It is now enforced, as ${e} B.`),typeof e!="string")return e||void 0;let[,n,i]=/^\s*(\d+(?:\.\d+)?)\s*([kmg])b\s*$/i.
exec(e)??[];if(i)return Math.floor(Number(n)*1024**("kmg".indexOf(i.toLowerCase())+1))||void 0;let r=Number.parseInt(e,10);return r>=0?/^\d+ *b?$/i.test(e)||s.warn(t,`\`${e}\` is read as ${ts(r,"bytes")}\
, as bundlewatch and bundlesize read it. For 1,024 bytes they write \`kB\`.`):s.refuse(t,`is \`${e}\`, which is not a size. Write one such as \`10 kB\`.`),r||void 0}a(zh,"limitOf");function Sr(s,{value:e,
at:t},n,i){let{files:r=e,defaultCompression:o,...l}=G(e)?e:{};for(let d of Object.keys(l))!d.startsWith("//")&&d!=="$schema"&&s.drop([...n,d],Rh.get(d)??"perf-gate has nothing like it");let c=s.problems.
parse(Rc.default("gzip"),{value:o,at:t},[...n,"defaultCompression"]),u=G(e)?[...n,"files"]:n,p=s.problems.parse(Dh,{value:r,at:t},u),f=!/bundlesize/.test(`${s.name} ${n.join()}`);for(let[d,{path:h,maxSize:y,
compression:m,...g}]of p.entries()){let b=[...u,d];for(let S of Object.keys(g))s.drop([...b,S],"perf-gate has nothing like it");let w=f?p.slice(d+1).map(S=>S.path):[],A=/[*?{]/.test(h);if(w.includes(h)||
!A&&Dc.default.isMatch(xh.normalize(h),w)){s.drop(b,"a later entry matches the same path, and bundlewatch uses that one");continue}let k=zh(s,y,[...b,"maxSize"]),O=k===void 0?[]:[s.patch("bundle","lar\
gest-file",{max:k},[...b,"maxSize"])],T=A?w.map(S=>`!${S}`):[],L=[h,...T].map(S=>nt(i,S));s.addBundle(h.replace(/^\.\//,""),{files:L,compression:m??c},O,b)}}a(Sr,"importBundlewatch");import{posix as Uh}from"node:path";import{resolve as zc}from"node:path";import{pathToFileURL as Bh}from"node:url";var jh=3e4,kr="\0perf-gate\0",Fh=`
  const module = await import(process.argv[1]);
  const exported = await (module.default ?? { ...module });
  const replace = (_, value) => typeof value === 'function' ? '[function]' : value instanceof RegExp ? value.source : value;
  const json = JSON.stringify(typeof exported === 'function' ? await exported() : exported, replace);
  process.stdout.write(${JSON.stringify(kr)} + json, () => process.exit(0));`;async function Kh({context:s,folder:e},t){let n=Bh(zc(e,t)).href,r={command:[process.execPath,"--input-type=module","-e",Fh,
n],cwd:e,env:s.env,capture:!0},{stdout:o}=await s.processes.run({...r,what:`Loading \`${t}\``,timeout:jh}),l=o.slice(o.lastIndexOf(kr)+kr.length);if(l.length>C.fileBytes)throw new N(`\`${t}\` exports m\
ore than the limit of 1 MB.`);return Wt(l,t)}a(Kh,"evaluate");async function hn(s,e){let t=oo(zc(s.folder,e),e,C.fileBytes);return/\.[cm]?[jt]s$/.test(e)?Kh(s,e):Wt(t,e)}a(hn,"readDocument");var gn=["ci","lhci","ci:client","ci:server"],Gh=["collect","assert","upload","server","wizard"];function Jt(s){return s.replace(/-([a-z])/g,(e,t)=>t.toUpperCase())}a(Jt,"camelCase");function ue(s=[]){
return s.flatMap(({value:e,file:t,path:n})=>(e!==null&&!G(e)&&t.refuse(n,"must be a mapping of names to values."),Object.entries(G(e)?e:{}).map(([i,r])=>[i,{value:r,file:t,path:[...n,i]}])))}a(ue,"ent\
riesOf");async function Ar(s,e){let t=await hn(s.project,e),n=new it(s.project,t,s.problems);return n.layer.warnings=s.layer.warnings,n.layer.pageRules=s.layer.pageRules,[n,t]}a(Ar,"openNamed");async function Or(s,{
value:e},t=new Map,n=0){let i=ue([{value:e,file:s,path:[]}]);for(let[l,{path:c}]of i.filter(([u])=>!gn.includes(u)&&u!=="$schema"))l==="budgets"?s.refuse(c,"is not read by Lighthouse CI or by Lighthou\
se. Move it to a budget.json of its own, and name that in `ci.assert.budgetsFile`."):s.drop(c,"Lighthouse CI does not read it either");let r=ue(i.flatMap(([l,c])=>gn.includes(l)?c:[]));for(let[,l]of r.
filter(([c])=>c==="extends"))n>=C.nesting?s.refuse(l.path,"leads back to this file."):await Or(...await Ar(s,Z(Uh.dirname(s.name),V(l,E()))),t,n+1);let o=a((l,c)=>t.set(l,[...t.get(l)??[],c]),"add");for(let[
l,c]of r.filter(([u])=>u!=="extends"))if(!Gh.includes(l))s.drop(c.path,"Lighthouse CI does not read it either");else if(l==="collect"||l==="assert")for(let[u,p]of ue([c]))o(Jt(u),p);else o(l,c),s.drop(
c.path,"perf-gate needs no server, and keeps its reports in its output folder");return t}a(Or,"readOptions");function V({value:s,file:e,path:t},n){return e.problems.parse(n,{value:s,at:e.at},t)}a(V,"p\
arseOption");var Er="perf-gate judges by the middle run, and takes more runs while a verdict is close",yn=new Map([["numberOfRuns","perf-gate takes as many runs as a verdict needs"],["aggregationMetho\
d",Er],["startServerReadyPattern","perf-gate polls the server over HTTP"],["includePassedAssertions","budgets that pass are always listed"],["puppeteerScript","give the page a `setup` script, which is\
 called with `{ page, url }`"],["chromePath","set CHROME_PATH"],["staticDirFileDiscoveryDepth","pages are looked for two folders deep. A glob in `path` can go deeper"]]);var Bc=new Map([["long-critical-network-tree-insight","network-dependency-tree-insight"],["use-cache-insight","cache-insight"],["lcp-phases-insight","lcp-breakdown-insight"],["interaction-to-next-pain\
t-insight","inp-breakdown-insight"]]),Wh={"render-blocking-insight":["render-blocking-resources"],"cache-insight":["uses-long-cache-ttl"],"document-latency-insight":["uses-text-compression"],"image-de\
livery-insight":["modern-image-formats","uses-webp-images","uses-optimized-images","uses-responsive-images","efficient-animated-content"],"lcp-discovery-insight":["prioritize-lcp-image","preload-lcp-i\
mage","lcp-lazy-loaded"],"lcp-breakdown-insight":["largest-contentful-paint-element"],"network-dependency-tree-insight":["critical-request-chains","uses-rel-preconnect"],"duplicated-javascript-insight":[
"duplicated-javascript"],"font-display-insight":["font-display"],"third-parties-insight":["third-party-summary"],"viewport-insight":["viewport"],"inp-breakdown-insight":["work-during-interaction"],"le\
gacy-javascript-insight":["legacy-javascript"],"modern-http-insight":["uses-http2"],"target-size":["tap-targets"],"layout-shifts":["layout-shift-elements"]},Tr=new Map(Object.entries(Wh).flatMap(([s,e])=>e.
map(t=>[t,s]))),jc=new Set(["first-meaningful-paint","first-cpu-idle","estimated-input-latency","font-size","offscreen-images","no-document-write","uses-passive-event-listeners","third-party-facades",
"uses-rel-preload","preload-fonts","no-unload-listeners","plugins","duplicate-id-active","slow-css-selector-insight","performance-budget","timing-budget","no-vulnerable-libraries","installable-manifes\
t","splash-screen","themed-omnibox","content-width","maskable-icon","service-worker","apple-touch-icon","pwa-cross-browser","pwa-page-transitions","pwa-each-page-has-url","works-offline","offline-star\
t-url","without-javascript","load-fast-enough-for-pwa","appcache-manifest","external-anchors-use-rel-noopener","password-inputs-can-be-pasted-into","uses-responsive-images-snapshot"]),ot="dom-size";function Fc(s){
if(s<=0)return;let e=s>.9?(s+.045)/1.05:s;return Math.floor(1400*(818/1400)**(Ln(e)/Ln(.9))+1e-6)}a(Fc,"elementsScoring");var Kc=["lighthouse:all","lighthouse:recommended","lighthouse:no-pwa"],Yh=/^(network-(requests|rtt|server-latency)|total-blocking-time|layout-shifts|main-thread-tasks|resource-summary|user-timings|js-libraries|diagnostics|metrics|script-treemap-data|.*screenshot.*)$/,
Jh=/^(custom-controls-.*|focus-traps|focusable-controls|interactive-element-affordance|logical-tab-order|managed-focus|offscreen-content-hidden|use-landmarks|visual-order-follows-dom|structured-data)$/,
Vh=/^(trusted-types-xss|frame-title-unique|autocomplete-valid|presentation-role-conflict|svg-img-alt|baseline|agent-accessibility-tree|webmcp-.*|llms-txt|ard-schema)$/,Hh=["bootup-time","mainthread-wo\
rk-breakdown","server-response-time","dom-size-insight",ot,"is-on-https","first-contentful-paint","largest-contentful-paint","cumulative-layout-shift","speed-index","interactive","max-potential-fid"],
Qh=["unminified-css","unminified-javascript","unused-css-rules","unused-javascript"],Zh=["cache-insight","render-blocking-insight"],Uc=["first-meaningful-paint","font-size","no-document-write","offscr\
een-images","third-party-facades","uses-passive-event-listeners"];function Gc(s){let e=[...me,ot].filter(n=>![Yh,Jh,Vh].some(i=>i.test(n))),t=new Map(e.map(n=>[n,{level:"error"}]));if(s==="lighthouse:\
all")return t;for(let n of Hh)t.set(n,{level:"warn"});for(let n of Qh)t.set(n,{level:"error",maxLength:0});for(let n of Zh)t.set(n,{level:"warn",maxLength:0});return t.delete("long-tasks"),s==="lighth\
ouse:no-pwa"&&t.delete("is-on-https"),t}a(Gc,"lhciPreset");var Xh=.9,Wc=Zr(s=>s===!1?"off":s,W(["off","warn","error"])),eg=es({minScore:R().min(0).max(1).optional(),maxNumericValue:R().optional(),maxLength:R().optional()}),tg=Hr([Wc,eg.optional()],re());function sg(s,e){
if(!Array.isArray(s.value))return{level:V(s,Wc)};let[t,{minScore:n,maxNumericValue:i,maxLength:r,...o}={},...l]=V(s,tg);for(let u of t==="off"?[]:Object.keys(o))s.file.drop([...s.path,1,u],u==="aggreg\
ationMethod"?Er:"Lighthouse CI has no such option, and ignores it too");l.length>0&&s.file.drop([...s.path,2],"Lighthouse CI reads only the first two elements, and ignores the rest too");let c=Object.
entries({minScore:n,maxNumericValue:i,maxLength:r}).filter(([,u])=>u!==void 0);return{...e,...Object.fromEntries(c),level:t}}a(sg,"readAssertion");function ng(s,{file:e,path:t}){let[n="",i="",r]=s.split(
":"),o=a((c,u)=>{e[c](t,u)},"no");if(n==="categories")return i==="pwa"?o("drop","Lighthouse 12 removed the PWA category"):i==="performance"||Tn.some(c=>c===i)?{score:i==="performance"?"score":`score.${i}`}:
o("refuse",`is not a Lighthouse category. ${D(i,["performance",...Tn])}`);if(n==="resource-summary"&&i){let c=r==="size"?"bytes":r==="count"?"requests":void 0;return c&&["total",...ns].includes(i)?{value:pt(
c,i)}:o("refuse","must be `resource-summary:TYPE:size` or `resource-summary:TYPE:count`.")}if(n==="user-timings"&&i)return{value:`timing.${s.slice(n.length+1)}`};if(s===Pe.inp)return{value:"inp"};if(s===
ot)return{value:"audit.dom-size-insight.value"};if(s==="first-input-delay")return o("drop","Lighthouse has no such audit. Use `inp` (with `interact`) or `max-fid`");if(jc.has(s))return o("drop","Light\
house 13 has dropped this audit, with no successor");if(!me.includes(s))return o("refuse",`is not a Lighthouse audit. ${D(s.replace(/^audits:/,""),me)}`);let l=Object.keys(Pe).find(c=>no(c)===s);return{
score:`audit.${s}`,value:l??`audit.${s}.value`,items:`audit.${s}.items`}}a(ng,"metricsOf");function Yc(s,e,t){let n=e.level==="off"?void 0:ng(s,t);if(!n)return[];let{maxNumericValue:i,maxLength:r}=e,o=e.
minScore??(i===void 0&&r===void 0?Xh:void 0);return[s===ot?["minScore",n.value,"max",Fc(o??0)]:["minScore",n.score,"min",o===void 0?void 0:Math.round(o*1e6)/1e4],["maxNumericValue",n.value,"max",i],["\
maxLength",n.items,"max",r]].flatMap(([u,p,f,d])=>d===void 0?[]:p?t.file.patch("page",p,{[e.level==="warn"?"warn":f]:d},t.path):(t.file.drop(t.path,`it has nothing for \`${u}\` to test`),[]))}a(Yc,"pa\
tchesOf");function ig(s,e,t,n){let i=Tr.get(s)??"";if(e.level==="off")return[];let r=e.minScore===0&&e.maxLength===void 0&&e.maxNumericValue===void 0;return n.has(i)||r?(t.file.drop(t.path,`Lighthouse\
 13 replaced it with \`${i}\`, ${r?"and it could never fail":"which has an assertion of its own"}`),[]):(t.file.warn(t.path,`Lighthouse 13 replaced \`${s}\` with \`${i}\`, which must now pass instead. \
Thresholds do not carry over.`),Yc(i,{level:e.level},t))}a(ig,"succeeded");function Nr({preset:s,assertions:e}){let t=s&&V(s,W(Kc)),n=new Map;if(s&&t){for(let[r,o]of Gc(t))n.set(r,{assertion:o,option:s});
s.file.warn(s.path,`\`${t}\` also asserts audits that Lighthouse 13 has dropped. Those with a successor are covered by it, unless you turn that off; these were not carried over: ${ss(Uc)}.`)}let i=new Set;
for(let[r,o]of e){let l=r.replaceAll(".",":").replace(/^[^:]+/,p=>p.replace(/([a-z])([A-Z])/g,"$1-$2").toLowerCase()),c=Bc.get(l)??l,u=sg(o,n.get(c)?.assertion);c!==l&&u.level!=="off"&&o.file.warn(o.path,
`\`${l}\` is now \`${c}\`.`),n.set(c,{assertion:u,option:o}),i.add(c)}return rt([...n].flatMap(([r,{assertion:o,option:l}])=>(Tr.has(r)?ig(r,o,l,i):Yc(r,o,l)).map(u=>({...u,optional:!i.has(r)||u.metric.
name==="inp"}))))}a(Nr,"readBlock");function rg(s){try{return new RegExp(s?V(s,E()):"")}catch(e){if(!s||!(e instanceof SyntaxError))throw e;return s.file.refuse(s.path,"is not a valid regular expression."),/(?!)/}}a(rg,"patternOf");var og=/^.*?(?::\\\/\\\/|:\d)(?:\[[^\]]*\]|\\[^/]|[^\\[$])*/;
function Jc(s,e){return e.startsWith("/")?["http://localhost:8080","https://localhost"].some(t=>s.test(t+e))?!0:Xt(()=>new RegExp(s.source.replace(og,"^")).test(e))??!1:s.test(e)}a(Jc,"matches");async function Vc(s,e){
let t=a(u=>e.get(u)?.at(-1),"last"),[n,i]=[t("assertMatrix"),t("budgetsFile")],r=["assertMatrix","budgetsFile","preset","assertions"].filter(u=>e.has(u)),o=n??i;if(o&&r.length>1&&o.file.refuse(o.path,
`cannot stand beside \`${r[1]}\`: Lighthouse CI refuses that too.`),i)return mn(...await Ar(s,Z(".",V(i,E()))),"all");if(n){let u=V(n,_(re())).map((p,f)=>{let d=new Map(ue([{value:p,file:n.file,path:[
...n.path,f]}]).map(([b,w])=>[Jt(b),w]));for(let[b,{path:w}]of d)["matchingUrlPattern","preset","assertions"].includes(b)||n.file.drop(w,yn.get(b)??"Lighthouse CI does not read it either");let h=ue([d.
get("assertions")??[]].flat()),y=d.get("matchingUrlPattern"),[m,g]=[rg(y),Nr({preset:d.get("preset"),assertions:h})];return y&&g.length>0&&s.layer.pageRules.push({origin:y.file.at(...y.path),pattern:String(
y.value),matches:a(b=>Jc(m,b),"matches")}),{pattern:m,patches:g}});return p=>rt(u.flatMap(({pattern:f,patches:d})=>Jc(f,p)?d:[]))}let l=r.length===0&&!e.has("upload")?{value:"lighthouse:recommended",file:s,
path:[]}:void 0;r.length===0&&!l&&s.warn([],"This file asserts nothing, so its pages are measured and not judged.");let c=Nr({preset:t("preset")??l,assertions:ue(e.get("assertions"))});return()=>c}a(Vc,
"readAssertions");var Lr={onlyAudits:"The budgets decide which audits run.",onlyCategories:"The budgets decide which audits run.",extraHeaders:"Use `headers`, which are sent only to the page's origin.",formFactor:"Use \
`device`.",preset:"Use `device`.",output:"Reports go to the output folder.",gatherMode:"A page is gathered and audited in one go.",auditMode:"A page is gathered and audited in one go."},Vt=["throttlin\
gMethod","throttling","screenEmulation","emulatedUserAgent","locale","chromeFlags","skipAudits","maxWaitForFcp","maxWaitForLoad","pauseAfterFcpMs","pauseAfterLoadMs","networkQuietThresholdMs","cpuQuie\
tThresholdMs","blockedUrlPatterns","disableStorageReset","clearStorageTypes","disableFullPageScreenshot","skipAboutBlank","blankPage","ignoreStatusCode","additionalTraceCategories","precomputedLantern\
Data","usePassiveGathering"];var ag=new Map([["emulatedFormFactor","it has done nothing since Lighthouse 7. For a desktop, write `preset: desktop`"],["onlyCategories","the budgets decide which audits run"],["onlyAudits","the budg\
ets decide which audits run"],["budgetPath","it has done nothing since Lighthouse 12. List that file under `extends`"],["budgets","it has done nothing since Lighthouse 12. Put them in a budget.json, a\
nd list that under `extends`"]]),lg={rttMs:150,throughputKbps:1638.4,requestLatencyMs:562.5,downloadThroughputKbps:1474.56,uploadThroughputKbps:675,cpuSlowdownMultiplier:4};function cg({value:s,file:e,
path:t}){let n=typeof s=="string"?Xt(()=>JSON.parse(s))??s:s,i=V({value:n,file:e,path:t},K(E(),E()));for(let r of Object.values(i))e.project.context.secrets.add(r);return i}a(cg,"headersOf");function Hc(s){
let e={},t=ue(s.get("settings"));for(let[r,o]of t){let l=Jt(r);["preset","formFactor"].includes(l)&&(o.value==="desktop"||o.value==="mobile")?e.device=[o.value]:l==="preset"&&o.value==="perf"?e.lighthouse=
{throttlingMethod:"devtools",...e.lighthouse}:l==="extraHeaders"?e.headers={...e.headers,...cg(o)}:Vt.includes(l)?e.lighthouse={...e.lighthouse,[l]:o.value}:o.file.drop(o.path,ag.get(l)??"it is not a \
Lighthouse setting that can be passed through")}let n=t.some(([r,{value:o}])=>r==="preset"&&o==="desktop");if(e.device?.[0]!=="desktop"||n)return e;let i={...lg,...e.lighthouse?.throttling};return{...e,
lighthouse:{...e.lighthouse,throttling:i}}}a(Hc,"pageSettingsOf");var ug=["url","staticDistDir","isSinglePageApplication","startServerCommand","startServerReadyTimeout","settings","autodiscoverUrlBlocklist","maxAutodiscoverUrls","preset","assertions","assertMatrix",
"budgetsFile","upload","server","wizard"],Qc=x([E(),_(E())],"must be text, or a list of it.").transform(s=>[s].flat());function fg(s,e,t){let n=["localhost","127.0.0.1","[::1]","0.0.0.0"].includes(s.hostname),
i=t("staticDistDir",E());if(i&&n)return["site",{static:Z(".",i),spa:t("isSinglePageApplication",X())}];let r=Ce(e.project.folder)?.scripts?.["serve:lhci"]&&"npm run serve:lhci",o=t("startServerCommand",
E())??r,l=!e.layer.servers.some(({name:u,settings:p})=>p.start&&u!==s.host);if(!o||!n||!l)return[s.host,{url:{head:s.origin,base:void 0}}];let c=t("startServerReadyTimeout",R().positive());return[s.host,
{start:o,port:Number(s.port)||80,timeout:c&&c>6e4?c:void 0}]}a(fg,"serverFor");async function Zc(s,e){let t=await Or(s,e),n=a((p,f)=>{let d=t.get(p)?.at(-1);return d&&V(d,f)},"get");for(let[p,f]of t){
let d=yn.get(p)??(p==="urls"?"Lighthouse CI ignores it too, since its option is `url`":"perf-gate has nothing like it");if(!ug.includes(p))for(let h of f)h.file.drop(h.path,d)}let{layer:i}=s,r=Hc(t),o=await Vc(
s,t),l=n("staticDistDir",E()),c=t.get("url")?.at(-1);if(!c){let p=(n("autodiscoverUrlBlocklist",Qc)??[]).map(f=>URL.parse(f,"http://localhost")?.pathname??f);s.runAloneOn({folder:l&&Z(".",l),spa:n("is\
SinglePageApplication",X()),exclude:p,most:n("maxAutodiscoverUrls",Le().min(0))}),i.pageSettings=r,i.forPage=o;for(let f of t.get("startServerCommand")??[])f.file.drop(f.path,"the file names no `url` \
to load from it");return}let u=[];for(let p of new Set(V(c,Qc))){let f=URL.parse(p,l?"http://localhost":void 0);if(!f?.protocol.startsWith("http")){c.file.refuse(c.path,`holds \`${p}\`, which is not a \
URL. If a flag replaced it, write the real one, or remove \`url\` and list this file under \`extends\`.`);continue}let[d,h]=fg(f,s,n);i.servers.some(({name:g})=>g===d)||i.servers.push({name:d,settings:h,
at:a(()=>c.file.at(...c.path),"at")});let y=f.pathname+f.search+f.hash;h.static&&(f.port="8080"),u.push(f.href);let m=i.servers[0]?.name===d?y:d+y;i.checks.page.push(c.file.draft(m,{...r,server:d,path:[
y]},o(f.href),c.path))}i.pageRules=i.pageRules.map(p=>({...p,matches:a(()=>u.some(p.matches),"matches")}))}a(Zc,"importLighthouserc");import{posix as mg,resolve as hg}from"node:path";import{join as dg,resolve as pg}from"node:path";function bn(s,e){let t=pe(s,pg("/")),n=[e,...t.map(Ce)].filter(f=>f!==void 0),i=n.map(f=>({...f.dependencies,...f.devDependencies,...f.optionalDependencies})),r=t.map(f=>Ce(dg(f,"node_modules","size-l\
imit"))?.version).find(Boolean),o=i.map(f=>f["size-limit"]).find(f=>typeof f=="string"&&/\d/.test(f)),[,l=999,c=0,u=0]=/(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec((e?o??r:r??o)??"")?.map(f=>Number(f??0))??[],
p=i.map(f=>Object.keys(f).flatMap(d=>/^(?:@size-limit\/|(?=size-limit-))(.+)/.exec(d)?.[1]??[])).find(f=>f.length>0);return{version:l*1e6+c*1e3+u,plugins:p??[],manifest:n[0]}}a(bn,"sizeLimitAt");function wn({
version:s}){return s<11002e3?"This entry runs through the project's own size-limit, which must first be upgraded to 11.2 or later. Or measure the built `files` in its place.":void 0}a(wn,"whyTooOld");var Xc=["import","entry","ignore","config","compareWith","disableModuleConcatenation","uiReports","modifyWebpackConfig","modifyEsbuildConfig","modifyRolldownConfig"],eu=["message","hidePassed","highli\
ghtLess"],gg=[...Xc,...eu,"webpack","rolldown","running","time","module"],yg={webpack:/^(webpack|preset-big-lib)$/,esbuild:/^(esbuild|preset-small-lib)$/,rolldown:/^rolldown$/},bg=I({name:E().optional(),
path:x([E(),_(E())],"must be a glob, or a list of them.").optional(),limit:x([E(),R()],"must be a size or a time.").optional(),gzip:X().optional(),brotli:X().optional(),disablePlugins:_(E()).optional(),
...Object.fromEntries(gg.map(s=>[s,re().optional()]))});function wg({gzip:s,brotli:e},t){return t>=11e6?s===!0?"gzip":e===!1?"none":"brotli":e===!0?"brotli":s===!1?"none":"gzip"}a(wg,"compressionOf");
function vg(s,{limit:e},t,n){if(!e)return[];let i=String(e).replace(/\s/g," ").trim(),[,r,o]=/^(\d+(?:\.\d+)?) ?(ms|s)$/i.exec(i)??[];if(o)return[s.patch("bundle","load-time",{max:Number(r)*(o.length===
1?1e3:1)},n)];let[,l,c="",u]=/^(\d+(?:\.\d+)?) *(?:([kmg])?(i)?b)?$/i.exec(i)??[];if(!l){let d=/s/i.test(i)?"which size-limit reads as seconds, for its `s`":"which size-limit cannot read";return s.refuse(
n,`is \`${i}\`, ${d}. Write a size such as \`10 kB\`, or a time such as \`500 ms\`.`),[]}let p=u||t<4010002?1024:1e3,f=Math.floor(Number(l)*p**(c?"kmg".indexOf(c.toLowerCase())+1:0));return[s.patch("b\
undle","size",{max:f},n)]}a(vg,"limitOf");function Sg(s,{plugins:e,version:t}){if(s.import??s.entry??e.find(i=>i.startsWith("size-limit-")))return!0;let n=a(([i,r])=>(e.some(o=>r.test(o))||i==="webpac\
k"&&t<2e6)&&s[i]!==!1&&!s.disablePlugins?.includes(`@size-limit/${i}`),"active");return Object.entries(yg).some(n)||e.length===0&&Xc.some(i=>i in s)}a(Sg,"isBundled");function kg(s){let e=a(t=>G(t)?["\
.","import","default","require"].map(n=>e(t[n])).find(Boolean):typeof t=="string"?t:void 0,"exported");return e(s?.main)??e(s?.exports)??"index.js"}a(kg,"mainOf");function Pr(s,e,t,n){let i=mg.dirname(
s.name),r=bn(hg(s.project.folder,i),n),o=s.problems.parse(_(bg).min(1),e,t);for(let[l,c]of o.entries()){let u=[...t,l],p=vg(s,c,r.version,[...u,"limit"]),f=[c.path??kg(r.manifest)].flat();for(let k of eu)
k in c&&s.drop([...u,k],"it only changes size-limit's own output");let d=c.name??[f.join(", "),typeof c.import=="string"?c.import:[]].flat().join(" ");if(!Sg(c,r)&&p[0]?.metric.name!=="load-time"){let k=f.
map(O=>nt(i,O));s.addBundle(d,{files:k,compression:wg(c,r.version)},p,u);continue}let h=wn(r);h&&s.warn(u,h);let{limit:y,name:m,message:g,...b}=c,A={...Object.values(c).includes("[function]")?{from:{config:s.
name,index:l}}:b,...i!=="."&&{cwd:i}};s.addBundle(d,{"size-limit":A},p,u)}}a(Pr,"importSizeLimit");var Cr=["size-limit","bundlewatch","bundlesize"];function Ag(s,e){if(Array.isArray(s)){let t=a((...n)=>s.some(i=>G(i)&&n.some(r=>r in i)),"has");return t("timings","resourceSizes","resourceCounts","re\
sourceType")?"budget.json":t("maxSize")?"bundlewatch":t("limit","import")||e.includes("size-limit")?"size-limit":/bundle(watch|size)/.test(e)?"bundlewatch":e.includes("budget")?"budget.json":"size-lim\
it"}if(G(s))return e.endsWith("package.json")||Cr.some(t=>t in s)?"package.json":Array.isArray(s.files)?"bundlewatch":gn.some(t=>t in s)?"lighthouserc":void 0}a(Ag,"toolOf");function Og(s,{value:e,at:t}){
let n=e,i=Cr.filter(r=>r in n);i.length===0&&s.refuse([],"has no `size-limit`, `bundlewatch` or `bundlesize` key to take limits from.");for(let r of i)r==="size-limit"?Pr(s,{value:n[r],at:t},[r],n):Sr(
s,{value:n[r],at:t},[r],tu.dirname(s.name))}a(Og,"importManifest");function su(s){return Array.isArray(s)?s.length:G(s)?Math.max(0,...[...Cr,"files"].map(e=>su(s[e]))):0}a(su,"longestList");async function nu(s,e,t){
let n=new it(s,e,t),i=Ag(e.value,tu.basename(n.name));if(i)return su(e.value)>C.checks?n.refuse([],`has more than ${C.checks} entries. Split it.`):i==="package.json"?Og(n,e):i==="size-limit"?Pr(n,e,[]):
i==="bundlewatch"?Sr(n,e,[],"."):i==="lighthouserc"?await Zc(n,e):(n.layer.forPage=mn(n,e,"last"),n.runAloneOn()),n.layer}a(nu,"importForeign");function Eg(s,e,{max:t,min:n}){return t!==void 0||n!==void 0?e:{...e,better:s.better,unit:e.unit==="number"?s.unit:e.unit}}a(Eg,"layered");function $r(s){let e=new Map;for(let{metric:t,endpoint:n,limits:i,
origin:r,optional:o=!1}of s){let l=`${n??""} ${t.name}`,c=e.get(l);i==="off"?e.delete(l):e.set(l,{...c,...i,metric:c?Eg(c.metric,t,i):t,endpoint:n,origin:r,optional:o&&(c?.optional??!0)})}return[...e.
values()].filter(t=>ft.some(n=>t[n]!==void 0))}a($r,"applyPatches");var at=class{static{a(this,"SettingsReader")}#e;#s;#t;constructor(e,t,...n){this.#e=e,this.#s=t,this.#t=n}get origin(){return this.#s(...this.#t)}refuse(e,t){this.#e.problems.add(this.#s,[...this.#t,...e],
t)}refuseAll(e,t,n){for(let i of t)e[i]!==void 0&&this.refuse([i],n)}attempt(e,t){return this.#e.problems.attempt(this.#s,[...this.#t,...e],t)}text(e,t,n){return this.attempt(e,()=>this.#e.expand(t,n))??
t}url(e,t,n){let i=this.text(e,t,"url");return i.includes("${")||URL.canParse(i)&&n.test(i)||this.refuse(e,`is not a URL that starts with \`${n.test("https:")?"https":"postgres"}://\`.`),i}headers(e,t={},n=[]){
let i=a(o=>{let l=this.#e.expand(o,"credential").trim();if(/[^\t\x20-\x7e\x80-\xff]/.test(l))throw new N("holds a line break or another character that HTTP does not allow.");return l},"read"),r=a(o=>e===
"headers"?o.toLowerCase():o,"name");return Object.fromEntries(Object.entries(t).map(([o,l])=>[r(o),this.attempt([...n,e,o],()=>i(l))??""]))}env(e={}){let t=a((n,i)=>this.text(["env",n],i,"env"),"read");
return Object.fromEntries(Object.entries(e).map(([n,{head:i,base:r}])=>[n,{head:t(n,i),base:t(n,r)}]))}};var Tg={bundle:6e4,page:12e4,load:6e4};function lt(s,e,t){let n=new at(t,e.at,ce[s],e.name),{time:i,results:r,"when-changed":o}=e.settings,l=r&&{head:r.head,base:r.base??[]};return[n,{name:e.name,time:i??
Tg[s],whenChanged:o,results:l,origin:n.origin}]}a(lt,"beginCheck");function vn(s,e,{servers:t}){let[n]=t.size===1?t.values():[],i=s===void 0?n:t.get(s);if(i)return i;let r=[...t.keys()];r.length===0?e.
refuse([],"needs a server. Add one under `servers`, such as `web: { static: dist }`."):s===void 0?e.refuse([],`needs \`server\`, since there are several: ${r.slice(0,10).join(", ")}.`):e.refuse(["serv\
er"],`is \`${s}\`, which is not a server. ${D(s,r)}`)}a(vn,"serverOf");function ct(s,e,t){for(let{metric:n,limits:i,optional:r}of e.settings.results?[]:e.patches)i!=="off"&&!r&&n.needs&&!t[n.needs]&&s.
refuse(["budgets",n.name],`needs ${to[n.needs]}.`)}a(ct,"requireNeeds");function iu(s,e){let[t,n]=lt("bundle",s,e),{files:i=[],compression:r="gzip",entry:o,"size-limit":l}=s.settings;!n.results&&!l&&i.every(u=>u.startsWith("!"))&&t.refuse([],"needs `files`, such as `files\
: dist/**/*.js`."),ct(t,s,{entry:o,"size-limit":l});let c=e.budgetsOf("bundle",s);return{...n,kind:"bundle",files:i,compression:r,entry:o,sizeLimit:l,budgets:c}}a(iu,"resolveBundle");var Ng={"accept-encoding":"gzip, deflate, br"};function Mr(s,e,t){return typeof s=="string"?t.text(e,s,"credential"):Array.isArray(s)?s.map((n,i)=>Mr(n,[...e,i],t)):typeof s!="object"||s===null?s:Object.
fromEntries(Object.entries(s).map(([n,i])=>[n,Mr(i,[...e,n],t)]))}a(Mr,"filled");function ru({method:s="GET",path:e,weight:t=1,expect:n={}},i,r){let o=i!==void 0&&typeof i!="string";return{method:s,path:e,
headers:{...o&&{"content-type":"application/json"},...r},body:o?JSON.stringify(i):i,weight:t,expect:n}}a(ru,"requestOf");function ou(s,e,t){let n={...e?.headers,...t.headers("headers",s.headers)},i=s.
requests?.map((y,m)=>{let g=["requests",m],b=t.text([...g,"path"],y.path,"url"),w={...Ng,...n,...t.headers("headers",y.headers,g)};return ru({...y,path:b},Mr(y.body,[...g,"body"],t),w)});i&&t.refuseAll(
s,["method","body","expect"],"only applies with `path`. Move it into an entry of `requests`.");let{method:r,expect:o,body:l,rate:c,setup:u,connections:p=c?1e3:10}=s,f=t.text(["path"],s.path??"/","url"),
d=i??[ru({method:r,path:f,expect:o},l,n)],h=/\$\{[A-Z_][A-Z\d_]*\}/.test(JSON.stringify(l??""));return{engine:"built-in",requests:d,connections:p,rate:c,setup:u,unfilled:h}}a(ou,"builtInTraffic");var Lg=15*6e4,Pg=["method","headers","body","expect","connections","rate","setup"],Cg=Object.keys(Fe);function $g({settings:s},e,t){let n=Cg.flatMap(r=>{let o=s[Fe[r].setting];return o?{engine:r,script:o}:
[]}),[i]=n;if(n.length+ +!!s.path+ +!!s.requests!==1){let r=Object.entries(Fe).map(([l,{setting:c}])=>c===l?dt(c):`${dt(c)} (${l})`),o=`${r.slice(0,-1).join(", ")} and ${r.at(-1)}`;t.refuse([],`needs \
exactly one of \`path\` or \`requests\` (the built-in engine), ${o}.`)}else i?t.refuseAll(s,[...Pg],"only applies with `path` or `requests`. A script sets its own."):t.refuseAll(s,["env","timeout","th\
resholds"],"only applies to a script.");return i?{...i,env:t.env(s.env),timeout:s.timeout??Lg}:ou(s,e,t)}a($g,"trafficOf");function au(s,e){let[t,n]=lt("load",s,e),{settings:i}=s,r=n.results?void 0:vn(
i.server,t,e);return ct(t,s,{k6:i.script,postgres:!r||r.postgres,"own-server":r?.source.type!=="url"}),{...n,kind:"load",server:r?.name??"",traffic:n.results?void 0:$g(s,r,t),thresholds:i.thresholds??
!0,schedule:i.schedule??e.schedule,budgets:e.budgetsOf("load",s)}}a(au,"resolveLoad");function Mg(s,e,t){return"type"in s?{...s,type:t.text(["interact",e],s.type,"credential")}:!("wait"in s)||typeof s.wait=="number"||!/^\d/.test(s.wait)?s:{wait:t.attempt(["interact",e,"wait"],()=>as(s.
wait))??0}}a(Mg,"stepOf");function Ig(s){let[e=""]=s.split("?");return/[*{]/.test(e.replaceAll(/\$\{\w+\}/g,""))?"glob":/sitemap[^/]*\.xml$/i.test(e)?"sitemap":void 0}a(Ig,"discoveryOf");function lu(s,e){
let[t,n]=lt("page",s,e),{settings:i}=s,r=n.results?void 0:vn(i.server,t,e);ct(t,s,{interact:i.interact?.length});for(let d of Object.keys(i.lighthouse??{})){if(Vt.includes(d))continue;let h=Object.hasOwn(
Lr,d)?Lr[d]:D(d,Vt);t.refuse(["lighthouse",d],`is not a Lighthouse setting that can be passed through. ${h}`)}let o={...n,kind:"page",written:{path:i.path!==void 0,device:i.device!==void 0},server:r?.
name??"",headers:{...r?.headers,...t.headers("headers",i.headers)},cookies:t.headers("cookies",i.cookies),setup:i.setup,block:i.block??[],firstParty:i["first-party"],lighthouse:i.lighthouse??{},interact:(i.
interact??[]).map((d,h)=>Mg(d,h,t))},l=a(d=>t.text(["path"],d,"url").replaceAll("\\","/").replace(/^(\.?\/)?/,"/"),"absolute"),c=i.path??["/"],u=c.filter(d=>d.startsWith("!")).map(d=>l(d.slice(1))),p=a(
d=>e.budgetsOf("page",s,d),"budgetsFor"),f=c.filter(d=>!d.startsWith("!"));return f.length===0&&t.refuse(["path"],"only excludes. Add a glob or a sitemap to exclude from."),f.some(d=>/^https?:/i.test(
d))&&t.refuse(["path"],"is a whole URL. Give the origin to a server (`url: \u2026`), and keep the path here."),[...new Set(f.map(l))].flatMap(d=>{let h=Ig(d);h==="glob"&&r&&r.source.type!=="static"&&t.
refuse(["path"],"is a glob, which needs a `static` server. List the paths, or name a sitemap.");let y=s.discover??(h&&{by:h,exclude:u});return[...new Set(i.device??["mobile"])].map(g=>({...o,path:d,device:g,
budgets:p(d),discover:y&&{...y,budgetsFor:p}}))})}a(lu,"resolvePages");var qg=6e4,Ir=/^https?:/i,cu=/^postgres(ql)?:/i;function _g({settings:s},e){if([s.static,s.start,s.url].filter(Boolean).length!==1&&e.refuse([],"needs exactly one of `static`, `start` and `url`."),s.static||
e.refuseAll(s,["spa"],"only applies to a `static` server."),s.start||e.refuseAll(s,["env","isolate","taps"],"only applies to a server with `start`."),!s.url)return s.static?{type:"static",folder:s.static,
spa:s.spa??!1}:{type:"start",command:s.start??""};e.refuseAll(s,["port"],"does not apply to a server with `url`. Put the port in the URL.");let{head:t,base:n}=s.url;return{type:"url",url:{head:e.url([
"url","head"],t,Ir),base:n&&e.url(["url","base"],n,Ir)}}}a(_g,"sourceOf");function xg({settings:{pprof:s,start:e}},t){if(!s)return e?{base:is,head:is}:void 0;let n=a(r=>{let o=t.text(["pprof"],r,"url");
return!(Ir.test(o)&&URL.canParse(o))&&!o.startsWith("${")&&!(e&&o.startsWith("/"))&&t.refuse(["pprof"],e?`must be a path such as \`${is}\`, or a URL that starts with \`http://\`.`:"must be a whole URL\
, since perf-gate does not start this server."),o},"read"),i=n(s.head);return{head:i,base:s.base===s.head?i:n(s.base)}}a(xg,"pprofOf");function uu(s,e,t){let{name:n,settings:i}=s,r=new at(t,s.at,"serv\
ers",n),{needs:o=[],postgres:l,isolate:c=[],taps:u=!0}=i,p=r.env(i.env);for(let f of c)Object.values(p[f]??{}).some(d=>!d.startsWith("${")&&!lo(d))&&r.refuse(["isolate"],`names \`${f}\`, ${ao}`);for(let f of o)
e.includes(f)||r.refuse(["needs"],`names \`${f}\`, which is not a server. ${D(f,e)}`);return{name:n,source:_g(s,r),ready:i.ready,port:i.port,timeout:i.timeout??qg,needs:o,env:p,isolate:c,taps:u,pprof:xg(
s,r),headers:r.headers("headers",i.headers),postgres:l&&{head:r.url(["postgres"],l.head,cu),base:r.url(["postgres"],l.base,cu)}}}a(uu,"resolveServer");var Dg=30*6e4,Rg=50;function qr(s,e){let t=new Map;for(let n of e.flatMap(i=>i.checks[s])){let i=t.get(n.name)??{...n,patches:[]},r={...i.settings,...n.settings};t.set(n.name,{...n,settings:r,patches:[
...i.patches,...n.patches],stated:i.stated||n.stated})}return[...t.values()]}a(qr,"mergeChecks");function zg(s){let e=new Map;for(let t of s){let{static:n,start:i,url:r}=t.settings,o=n??i??r?void 0:e.
get(t.name);e.set(t.name,{...t,settings:{...o?.settings,...t.settings}})}return[...e.values()]}a(zg,"mergeServers");function Bg(s,e,t,n,i){let r=n.flatMap(f=>[...f.shared[s]??[],...t&&f.forPage?.(t)||
[]]),o=a(f=>({...f,origin:{...e.at(ce[s],e.name),preset:"default"}}),"local"),l=(i.shared[s]??[]).map(o),c=[...r,...e.patches],u=t!==void 0&&n.some(f=>f.forPage);if(!e.stated&&!u)return $r([...l,...c]);
let p=a(({metric:{name:f}})=>c.some(({metric:d,endpoint:h,limits:y})=>d.name===f&&!h&&(y==="off"||"max"in y||"tolerance"in y)),"isReplaced");return $r([...l.filter(f=>f.metric.voids&&!p(f)),...c])}a(Bg,
"budgetsOf");function fu(s,e,t,n){let i=Object.assign({},...e.map(m=>m.switches)),r=zg(e.flatMap(m=>m.servers)),o=Object.assign({},...e.map(m=>m.pageSettings)),l=qr("page",e).map(m=>({...m,settings:{...o,
...m.settings}})),c=l.length===0?e.findLast(m=>m.alone)?.alone:void 0;c&&((r.length!==1||!r[0]?.settings.static)&&r.push(c.server),l.push({...c.page,settings:{...o,...c.page.settings,server:r.at(-1)?.
name}}));let u=r.map(({name:m})=>m),p=r.map(m=>uu(m,u,n)),f=a(m=>{throw new ie([{origin:{file:s,line:1},message:m}])},"refuse"),d={checks:0,budgets:0},h={...n,servers:new Map(p.map(m=>[m.name,m])),schedule:i.
schedule,budgetsOf:a((m,g,b)=>{let w=Bg(m,g,b,e,t);return d.budgets+=w.length,++d.checks>C.checks&&f(`There are more than ${C.checks} checks and pages. Split them over several files.`),d.budgets>C.budgets&&
f(`There are more than ${C.budgets} budgets. Split them over several files.`),w},"budgetsOf")},y=[...qr("bundle",e).map(m=>iu(m,h)),...l.flatMap(m=>lu(m,h)),...qr("load",e).map(m=>au(m,h))];return n.problems.
throwIfAny(),y.length===0&&f("There is nothing to measure. Add a check under `bundles`, `pages` or `load`."),{file:s,install:i.install,build:i.build,timeout:i.timeout??Dg,servers:p,checks:y,policy:{inconclusive:i.
inconclusive??"warn",noBase:i["no-base"]??"warn",inherited:i.inherited??"fail"},creepCommits:i["creep-commits"]??Rg,pageRules:e.flatMap(m=>m.pageRules),warnings:e.flatMap(m=>m.warnings)}}a(fu,"mergeLa\
yers");import{resolve as jg}from"node:path";var _r={bytes:1e8,ms:6e5,cls:10};function Fg({metric:s,max:e,min:t,warn:n}){let i=e??(s.better==="lower"?n:void 0);if(s.better==="higher"&&t===0)return"a minimum of 0 can never fail";if(i===void 0)return;
let r=`a limit of ${ts(i,s.unit)} can never fail`;return s.name==="cls"&&i>=_r.cls?`${r}: CLS has no unit, and 0.25 is already poor`:s.unit==="bytes"&&s.name!=="memory"&&i>=_r.bytes?`${r}. Were bytes \
typed where KiB are meant?`:s.unit==="ms"&&i>=_r.ms?`${r}. Is the unit right?`:s.unit==="fraction"&&i>=1?r:s.unit==="points"&&i>=100?`${r}: a score takes \`min\``:void 0}a(Fg,"whyItNeverFails");function du(s){
return s.flatMap(({budgets:t})=>t).filter(({optional:t})=>!t).flatMap(t=>{let n=Fg(t)?.replace(/[^?]$/,"$&.");return n?Ne({origin:t.origin,message:`\`${t.metric.name}\`: ${n}`}):[]})}a(du,"suspiciousL\
imits");function pu(s){let e="a `body` beside `path` is sent as it is written. To fill in its `${NAME}`, move the request into `requests`.";return rs("load",s).filter(({traffic:t})=>t?.engine==="built\
-in"&&t.unfilled).map(({origin:t})=>Ne({origin:t,message:e}))}a(pu,"unfilledBodies");function mu({checks:s},e){return rs("bundle",s).flatMap(({sizeLimit:t,origin:n})=>{let i=t&&wn(bn(jg(e,typeof t.cwd==
"string"?t.cwd:".")));return i?Ne({origin:n,message:i}):[]})}a(mu,"unrunnable");function jk({pageRules:s},e){let t=rs("page",e);return t.some(({discover:n})=>n)?[]:s.filter(n=>!t.some(({path:i})=>n.matches(
i))).map(({origin:n,pattern:i})=>Ne({origin:n,message:`${dt(i)} matches no page that is measured, so its budgets judge nothing. Add such a page, or remove them.`}))}a(jk,"unmatchedRules");var Kg=/^(PORT|PERF_GATE_(SIDE|URL_\w+))$/,Ug=/^(production|development|staging|preview|testing|localhost|application\/json|[\d.]{1,15})$/i,Gg=24;function hu(s,e){let t=a((n,i)=>n.replace(/\$\{([A-Za-z_]\w*)\}/g,
(r,o)=>{if(i==="env"&&Kg.test(o))return r;let l=s[o];if(l===void 0||l===""&&i!=="env")throw/^(GITHUB|GH)_TOKEN$/.test(o)?new N(`uses \`${r}\`, which is kept from the project. Set PERF_GATE_GITHUB_TOKEN\
 to pass one on.`):new N(`uses \`${r}\`, but ${o} is ${l===""?"empty":"not set"}. Set it in the environment (in a workflow: under the step's \`env\`).`);i!=="credential"&&/^[a-z][a-z\d+.-]*:\/\//i.test(
l)?e.addUrl(l,{query:!0}):i==="credential"?e.addHeader(l):Ug.test(l)||e.add(l);let c=i==="env"?URL.parse(l)?.pathname??"":"";return c.length>=Gg&&e.add(c),l}),"fill");return(n,i)=>{let r=t(n,i);return e.
addUrl(r,{query:!1}),r}}a(hu,"expander");var gu=a(s=>s,"unexpanded");var Wg={string:"text",number:"a number",int:"a whole number",boolean:"`true` or `false`",array:"a list",object:"a mapping of names to values",record:"a mapping of names to values"};function Yg(s){switch(s.
code){case"invalid_type":return s.input===void 0?"is missing.":`must be ${Wg[s.expected]??s.expected}.`;case"invalid_value":{let e=typeof s.input=="string"?s.input:JSON.stringify(s.input)??"missing";return`\
cannot be \`${En(e,60)}\`. ${D(e,s.values.map(String))}`}case"too_small":return s.origin==="number"?`must be at least ${s.minimum}.`:"cannot be empty.";case"too_big":return`must be at most ${s.maximum}\
.`;default:return}}a(Yg,"wording");var ut=class{static{a(this,"Problems")}#e=[];add(e,t,n){let i=t.length>0?t.map(r=>En(String(r),80)).join("."):"The file";this.#e.push({origin:e(...t),message:`${i} ${n}`})}attempt(e,t,n){
try{return n()}catch(i){if(!(i instanceof N)||i instanceof ie)throw i;this.add(e,t,i.message);return}}#s(e,t,n){let i=[...t,...n.path];if(n.code==="unrecognized_keys"){let l=n.message.split(`
`);for(let[c,u]of n.keys.entries())this.add(e,[...i,u],`is not a setting. ${l[c]??""}`);return}if(n.code==="invalid_key")return this.add(e,i,n.issues[0]?.message??n.message);let r=(n.code==="invalid_u\
nion"?n.errors:[]).filter(l=>l.every(c=>c.path.length>0||!["invalid_type","invalid_value","invalid_union"].includes(c.code))),[o]=n.code==="invalid_union"?n.errors[0]??[]:[];if(r.length===0&&o?.code===
"invalid_value"&&o.values.length>1)return this.#s(e,i,o);if(r.length!==1)return this.add(e,i,n.message);for(let l of r[0]??[])this.#s(e,i,l)}parse(e,{value:t,at:n},i=[]){let r=e.safeParse(t,{error:Yg});
if(r.success)return r.data;for(let o of r.error.issues.slice(0,1e3))this.#s(n,i,o);throw this.#t()}#t(){let e=a(({origin:t},{origin:n})=>t.file.localeCompare(n.file)||t.line-n.line,"inOrder");return new ie(
Zt(this.#e).toSorted(e))}throwIfAny(){if(this.#e.length>0)throw this.#t()}};import{existsSync as Jg}from"node:fs";import{isAbsolute as Vg,join as Hg,parse as Qg,relative as Zg,sep as Xg}from"node:path";function yu(s,e){let t=[],n=pe(e,Qg(e).root).find(r=>Jg(Hg(r,".git")))??e,i=a(r=>r.replace(/^(!?)(.+)/,(o,l,c)=>Vg(c)?ro(n,c)?l+(de(Zg(e,c))||"."):(t.push(`\`${c}\` is outside the repository, so base a\
nd head would both measure the same files.`),r):r),"local");for(let r of s.flatMap(({checks:o})=>o.bundle)){r.name=r.name.replaceAll(e+Xg,"");let{settings:o}=r;o.files&&(o.files=o.files.map(i)),o.entry&&
(o.entry=i(o.entry))}for(let{settings:r}of s.flatMap(({servers:o,alone:l})=>o.concat(l?.server??[])))r.static&&(r.static=i(r.static));return t}a(yu,"makeRelative");import{posix as oy}from"node:path";var ey=new Map([...Object.entries(Pe).map(([s,e])=>[e,s]),["time-to-interactive","tti"],["time-to-first-byte","ttfb"],["si","speed-index"],["performance","score"],["score.performance","score"],["bytes\
.total","bytes"],["requests.total","requests"],["med","p50"],["median","p50"],["mean","avg"],["http-req-failed","errors"]]),ty=/^(package|timing|k6)\.(.+)$/i;function sy(s){let e=s.trim().replace(/p\(([\d.]+)\)$/i,
"p$1"),t=ty.exec(e);if(t)return`${t[1]?.toLowerCase()}.${t[2]}`;let n=e.replace(/([a-z])([A-Z])/g,"$1-$2").toLowerCase().replace(/[\s_]+/g,"-");return ey.get(n)??n}a(sy,"normalize");function xr(s,e){let t=sy(
e),n=je(s,t),i=/^audit\.([^.]+)/.exec(n?.name??"")?.[1];if(i&&!me.includes(i))throw new N(`is not an audit of Lighthouse 13. ${D(i,me)}`);if(n)return n;if(je(s,"max-fid")&&(t==="fid"||t==="first-input\
-delay"))throw new N("cannot be measured: First Input Delay needs real users, and has been retired. Use `inp` (with `interact`) or `max-fid`.");let r=Be.find(l=>je(l,t)),o=r?` It is a ${r} metric.`:"";
throw new N(`is not a ${s} metric.${o} ${D(t,so(s))}`)}a(xr,"resolveMetric");function bu(s){return s===!1||typeof s=="string"&&s.trim().toLowerCase()==="off"}a(bu,"isOff");function ny(s,e){if(s.unit!=="number"||!/^k6\.|^audit\..*\.value$/.test(s.name))return s;let t=Eo([e.max,
e.min,e.warn],[e.tolerance,e.creep]),n=e.min!==void 0&&e.max===void 0;return{...s,unit:t,better:n?"higher":s.better}}a(ny,"fitted");function iy({at:s,problems:e},t,n,i){let r=s(...t);if(bu(i))return{metric:n,
limits:"off",origin:r};let o=typeof i!="object",l=o?{[n.better==="lower"?"max":"min"]:i}:i,c=ny(n,l),u={};for(let p of ft){let f=l[p];if(f===void 0)continue;let d=p==="tolerance"||p==="creep"?Oo:ko,h=bu(
f)?void 0:e.attempt(s,o?t:[...t,p],()=>d(f,c.unit));Object.assign(u,{[p]:h})}return Object.keys(l).length===0&&e.add(s,t,"is empty. Give it `max`, `min`, `warn` or `tolerance`."),(u.min??0)>(u.max??1/0)&&
e.add(s,t,"has a `min` above its `max`, so nothing could pass."),{metric:c,limits:u,origin:r}}a(iy,"readPatch");function ry(s){if(Nn.includes(s.name))return s;throw new N(`is only measured for a whole\
 check. ${D(s.name,Nn)}`)}a(ry,"endpointMetric");function Sn(s,e,t,n,i){let{at:r,problems:o}=s,l=new Map;return Object.entries(n).flatMap(([c,u])=>{let p=[...e,c],f=o.attempt(r,p,()=>i?ry(xr(t,c)):xr(
t,c));return f?(l.has(f.name)&&o.add(r,p,`is the same metric as \`${l.get(f.name)}\`. Remove one of them.`),l.set(f.name,c),[{...iy(s,p,f,u),endpoint:i}]):[]})}a(Sn,"readPatches");function wu(s){return s.
length>0&&s.every(({limits:e})=>e==="off"||ft.every(t=>e[t]===void 0))}a(wu,"onlyRemove");var ay=["static","entry","setup",...Object.values(Fe).map(({setting:s})=>s)],ly=["files","when-changed","results"];function Rr(s,e){return typeof s=="string"?e(s):Array.isArray(s)?s.map(t=>Rr(t,e)):G(
s)?Object.fromEntries(Object.entries(s).map(([t,n])=>[t,Rr(n,e)])):s}a(Rr,"mapTexts");function vu(s,e){let t=oy.dirname(s().file),n=Object.entries(e).map(([i,r])=>{let o=ay.includes(i)?Z:ly.includes(i)&&
nt;return[i,o?Rr(r,l=>o(t,l)):r]});return Object.fromEntries(n)}a(vu,"withPaths");function cy(s){let[,e,t]=/^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\s+(.+)$/i.exec(s.trim())??[];return e?`${e.toUpperCase()}\
 ${t}`:s.startsWith("/")?`GET ${s}`:s.trim()}a(cy,"endpointName");function Dr(s,e,t,n){let{at:i,problems:r}=s,{budgets:o,endpoints:l={},...c}=n,u=Sn(s,[ce[e],t,"budgets"],e,o??{}),p=o!==void 0&&!wu(u),
f=[ce[e],t,"endpoints"];if(Object.keys(l).length>C.endpoints)r.add(i,f,`has more than ${C.endpoints} endpoints. Split the check.`);else for(let[d,h]of Object.entries(l))u.push(...Sn(s,[...f,d],e,h,cy(
d)));return{name:t,settings:vu(i,c),patches:u,stated:p,at:i}}a(Dr,"readCheck");function kn({at:s,value:e},t){let n={at:s,problems:t},i=G(e)?Wr(e,/^x-/):e??{},r=t.parse(Cc,{value:i,at:s}),{extends:o=[],
servers:l,bundles:c,pages:u,load:p,budgets:f,$schema:d,...h}=r,y={...pn(),switches:h};for(let[g,b]of Object.entries(l??{}))y.servers.push({name:g,settings:vu(s,b),at:s});y.checks={bundle:Object.entries(
c??{}).map(([g,b])=>Dr(n,"bundle",g,b)),page:Object.entries(u??{}).map(([g,b])=>Dr(n,"page",g,b??{})),load:Object.entries(p??{}).map(([g,b])=>Dr(n,"load",g,b))};for(let g of Be)y.shared[g]=Sn(n,["budg\
ets",ce[g]],g,f?.[ce[g]]??{});let m=a(g=>Array.isArray(o)?["extends",g]:["extends"],"pathOf");return{layer:y,parents:[o].flat().map((g,b)=>({name:g,at:s,path:m(b)}))}}a(kn,"readNative");import{readFileSync as uy}from"node:fs";var zr=["default","web-vitals","api","bundle"];function Br(s,e){let t=new ut,{layer:n}=kn(Wt(uy(co("budgets",`${s}.yml`),"utf8"),`${s}.yml`),t);t.throwIfAny();for(let i of Be)n.shared[i]=(n.shared[i]??
[]).map(r=>({...r,optional:!0,origin:{...e,preset:s}}));return n}a(Br,"readPreset");async function ku(s,e,t,n,i){i.add(e);let r=await hn(s,e),o=await nu(s,r,t);if(o)return[o];let{layer:l,parents:c}=kn(r,t),u=[];for(let{name:p,at:f,path:d}of c){let h=Z(dy.dirname(e),p);if(zr.includes(
p))u.push(Br(p,f(...d)));else if(Su(py(s.folder,h)))[...n,e].includes(h)?t.add(f,d,`is \`${p}\`, which leads back to this file.`):i.size>C.files?t.add(f,d,`brings in more than ${C.files} files.`):i.has(
h)||u.push(...await ku(s,h,t,[...n,e],i));else{let y=/[./\\]/.test(p)?"A path is relative to this file.":D(p,zr);t.add(f,d,`is \`${p}\`, which is neither a file nor a preset. ${y}`)}}return[...u,l]}a(
ku,"readLayers");async function Au(s,e,t){let n=new ut,i=await ku(s,e,n,[],new Set),r=yu(i,s.folder),o=fu(e,i,Br("default",{file:e,line:1}),{problems:n,expand:t}),l=[...du(o.checks),...pu(o.checks),...mu(
o,s.folder)];return{...o,blindSpots:r,warnings:Zt([...o.warnings,...r,...l])}}a(Au,"loadPlan");function tO(s,e,t){let n=No(e,t);return Au({context:s,folder:e},n,hu(s.env,s.secrets))}a(tO,"readPlan");async function sO(s,e,t){
if(!(!e||!Su(fy(e,t))))try{return await Au({context:s,folder:e},t,gu)}catch(n){if(n instanceof N)return;throw n}}a(sO,"basePlanOf");import{existsSync as xu,statSync as qy}from"node:fs";import{delimiter as _y,join as Ur}from"node:path";function my(s,e=[]){for(let t=0;t<s.length;t++)if(!s[t].startsWith("-")&&!(t>0&&e.includes(s[t-1])))return{before:s.slice(0,t),script:s[t],after:s.slice(t+1)};return{before:s,script:void 0,after:[]}}a(
my,"splitRunArgs");function jr(s,e,t=[]){return n=>{let{before:i,script:r,after:o}=my(n,t);return r===void 0?[s,e,...i]:o.length>0?[s,e,...i,r,"--",...o]:[s,e,...i,r]}}a(jr,"dashDashArg");var hy={agent:[
"npm",0],run:jr("npm","run",["-w","--workspace"]),install:["npm","i",0],frozen:["npm","ci",0],global:["npm","i","-g",0],add:["npm","i",0],upgrade:["npm","update",0],"upgrade-interactive":null,dedupe:[
"npm","dedupe",0],why:["npm","why",0],execute:["npx",0],"execute-local":["npx",0],uninstall:["npm","uninstall",0],global_uninstall:["npm","uninstall","-g",0]},Eu={agent:["yarn",0],run:["yarn","run",0],
install:["yarn","install",0],frozen:["yarn","install","--frozen-lockfile",0],global:["yarn","global","add",0],add:["yarn","add",0],upgrade:["yarn","upgrade",0],"upgrade-interactive":["yarn","upgrade-i\
nteractive",0],dedupe:null,why:["yarn","why",0],execute:["npx",0],"execute-local":jr("yarn","exec"),uninstall:["yarn","remove",0],global_uninstall:["yarn","global","remove",0]},gy={...Eu,frozen:["yarn",
"install","--immutable",0],upgrade:["yarn","up",0],"upgrade-interactive":["yarn","up","-i",0],dedupe:["yarn","dedupe",0],execute:["yarn","dlx",0],"execute-local":["yarn","exec",0],global:["npm","i","-\
g",0],global_uninstall:["npm","uninstall","-g",0]};function Tu(s){return{agent:[s,0],run:[s,"run",0],install:[s,"i",0],frozen:[s,"i","--frozen-lockfile",0],global:[s,"add","-g",0],add:[s,"add",0],upgrade:[
s,"update",0],"upgrade-interactive":[s,"update","-i",0],dedupe:[s,"dedupe",0],why:[s,"why",0],execute:[s,"dlx",0],"execute-local":[s,"exec",0],uninstall:[s,"remove",0],global_uninstall:[s,"remove","--\
global",0]}}a(Tu,"createPnpmCommands");var Ou=Tu("pnpm"),yy=Tu("rush-pnpm"),by={agent:["bun",0],run:["bun","run",0],install:["bun","install",0],frozen:["bun","install","--frozen-lockfile",0],global:["\
bun","add","-g",0],add:["bun","add",0],upgrade:["bun","update",0],"upgrade-interactive":["bun","update","-i",0],dedupe:["bun","dedupe",0],why:["bun","why",0],execute:["bun","x",0],"execute-local":["bu\
n","x",0],uninstall:["bun","remove",0],global_uninstall:["bun","remove","-g",0]},wy={agent:["aube",0],run:["aube","run",0],install:["aube","install",0],frozen:["aube","install","--frozen-lockfile",0],
global:["aube","add","-g",0],add:["aube","add",0],upgrade:["aube","update",0],"upgrade-interactive":["aube","update","-i",0],dedupe:["aube","dedupe",0],why:["aube","why",0],execute:["aube","dlx",0],"e\
xecute-local":["aube","exec",0],uninstall:["aube","remove",0],global_uninstall:["aube","remove","-g",0]};function vy(s){return s.includes("--npm")||s.includes("--jsr")?["deno","add",...s]:["deno","add",
...s.map(e=>e.startsWith("-")||e.includes(":")?e:`npm:${e}`)]}a(vy,"denoAdd");var Sy={agent:["deno",0],run:["deno","task",0],install:["deno","install",0],frozen:["deno","install","--frozen",0],global:[
"deno","install","-g",0],add:vy,upgrade:["deno","outdated","--update",0],"upgrade-interactive":["deno","outdated","--update",0],dedupe:null,why:["deno","why",0],execute:["deno","x",0],"execute-local":[
"deno","task","--eval",0],uninstall:["deno","remove",0],global_uninstall:["deno","uninstall","-g",0]},ky={agent:["nub",0],run:["nub","run",0],install:["nub","install",0],frozen:["nub","install","--fro\
zen-lockfile",0],global:["nub","add","-g",0],add:["nub","add",0],upgrade:["nub","update",0],"upgrade-interactive":["nub","update","-i",0],dedupe:["nub","dedupe",0],why:["nub","why",0],execute:["nubx",
0],"execute-local":["nub","exec",0],uninstall:["nub","remove",0],global_uninstall:["nub","remove","-g",0]},Ay={agent:["upm",0],run:["upm","run",0],install:["upm","install",0],frozen:["upm","install","\
--frozen-lockfile",0],global:null,add:["upm","add",0],upgrade:null,"upgrade-interactive":null,dedupe:["upm","dedupe",0],execute:["upx",0],"execute-local":["upm","exec",0],uninstall:["upm","remove",0],
global_uninstall:null,why:null},Nu={npm:hy,yarn:Eu,"yarn@berry":gy,pnpm:Ou,"pnpm@6":{...Ou,run:jr("pnpm","run",["-F","--filter"])},"pnpm-rush":yy,bun:by,aube:wy,deno:Sy,nub:ky,upm:Ay},Oy={yarn:["add",
"uninstall"],pnpm:["add"],"pnpm@6":["add"],"pnpm-rush":["add"]},Ey={npm:"--save-exact",yarn:"--exact","yarn@berry":"--exact",pnpm:"--save-exact","pnpm@6":"--save-exact","pnpm-rush":"--save-exact",bun:"\
--exact"},Ty={npm:{commands:["install","add","upgrade","global","execute"],flag:a(s=>`--min-release-age=${s/1440}`,"flag")},pnpm:{commands:["install","add","upgrade","upgrade-interactive","global","ex\
ecute"],flag:a(s=>`--config.minimum-release-age=${s}`,"flag")},"pnpm-rush":{commands:["install","add","upgrade","upgrade-interactive","global","execute"],flag:a(s=>`--config.minimum-release-age=${s}`,
"flag")},bun:{commands:["install","add","upgrade","upgrade-interactive","global"],flag:a(s=>`--minimum-release-age=${s*60}`,"flag")},deno:{commands:["install","add","global","execute"],flag:a(s=>`--mi\
nimum-dependency-age=${s}`,"flag")},nub:{commands:["install","add","upgrade","upgrade-interactive","global","execute"],flag:a(s=>`--minimum-release-age=${s}`,"flag")},upm:{commands:["install","add","e\
xecute"],flag:a(s=>`--min-release-age=${s/1440}`,"flag")}};function Fr(s,e,t,n={}){let i=Nu[s][e];n.ignoreWorkspaceRootCheck&&Oy[s]?.includes(e)&&(t=["--ignore-workspace-root-check",...t]);let r=Ty[s];
n.minimumReleaseAge!=null&&r?.commands.includes(e)&&(t=[r.flag(n.minimumReleaseAge),...t]);let o=Ey[s];return n.saveExact&&o&&e==="add"&&(t=[o,...t]),Lu(i,t)}a(Fr,"resolveCommand");function Lu(s,e){if(s==
null)return null;let t=typeof s=="function"?s(e):s.flatMap(n=>typeof n=="number"?e:[n]);return{command:t[0],args:t.slice(1)}}a(Lu,"constructCommand");var Kr=["npm","yarn","yarn@berry","pnpm","pnpm@6","pnpm-rush","bun","deno","nub","aube","upm"],De={"aube-lock.yaml":"aube","aube-workspace.yaml":"aube","bun.lock":"bun","bun.lockb":"bun","deno.lock":"\
deno","nub.lock":"nub","upm.lock":"upm","pnpm-lock.yaml":"pnpm","pnpm-workspace.yaml":"pnpm","yarn.lock":"yarn","package-lock.json":"npm","npm-shrinkwrap.json":"npm"},An={"node_modules/.aube/":"aube",
"node_modules/.deno/":"deno","node_modules/.pnpm/":"pnpm","node_modules/.upm/":"upm","node_modules/.yarn-state.yml":"yarn","node_modules/.yarn_integrity":"yarn","node_modules/.package-lock.json":"npm",
".pnp.cjs":"yarn",".pnp.js":"yarn","bun.lock":"bun","bun.lockb":"bun"};import Cu from"node:fs/promises";import fe from"node:path";import $u from"node:process";async function Ht(s,e){try{let t=await Cu.stat(s);return e==="file"?t.isFile():t.isDirectory()}catch{return!1}}a(Ht,"pathExists");function*Ny(s=$u.cwd()){let e=fe.resolve(s),{root:t}=fe.parse(e);for(;e&&e!==t;)yield e,e=fe.dirname(e)}a(Ny,"lookup");async function Ly(s,e){if(!await Ht(s,"file"))return null;try{let t=await Cu.readFile(
s,"utf8");return e.packageJsonParser?await e.packageJsonParser(t,s):JSON.parse(t)}catch{return null}}a(Ly,"readPackageJson");function Mu(s,e){let t=s.packageManager;if(typeof t!="string")return null;let[
n,i]=t.replace(/^\^/,"").split("@");return qu(n,i,t,e)}a(Mu,"resolvePackageManagerField");function Iu(s,e){let t=s.devEngines?.packageManager;return typeof t?.name!="string"?null:qu(t.name,t.version,t.
name,e)}a(Iu,"resolveDevEnginesField");function Py(s,e){return typeof s.packageManager=="string"?Mu(s,e):Iu(s,e)}a(Py,"resolvePackageJsonFields");function Pu(s){return Ht(fe.join(s,"rush.json"),"file")}
a(Pu,"isRush");function qu(s,e,t,n){try{return My(s,$y(e))??n.onUnknown?.(t)??null}catch{return null}}a(qu,"resolveOrUnknown");var Cy=Object.freeze(["lockfile","packageManager-field","devEngines-field"]);
async function _u(s={}){let{cwd:e,strategies:t=Cy}=s,n=fe.resolve(e??$u.cwd()),i;if(typeof s.stopDir=="string"){let r=fe.resolve(s.stopDir);i=a(o=>o===r,"stopDir")}else i=s.stopDir;for(let r of Ny(n)){
let o,l=a(()=>o??=Ly(fe.join(r,"package.json"),s),"readPackageJsonAtDirectory"),c=!1,u={directory:r,cwd:n,options:s,pathExists:Ht,stop:a(()=>{c=!0},"stop")};for(let p of t){if(typeof p=="function"){let f=await p(
u);if(f)return f;continue}switch(p){case"rush":if(await Pu(r))return{name:"pnpm",agent:"pnpm-rush"};break;case"packageManager-field":{let f=await l();if(f){let d=Mu(f,s);if(d)return d}break}case"devEn\
gines-field":{let f=await l();if(f){let d=Iu(f,s);if(d)return d}break}case"lockfile":if(await Pu(r))return{name:"pnpm",agent:"pnpm-rush"};for(let f of Object.keys(De))if(await Ht(fe.join(r,f),"file")){
let d=De[f],h=await l();return h&&Py(h,s)||{name:d,agent:d}}break;case"install-metadata":for(let f of Object.keys(An)){let d=f.endsWith("/")?"dir":"file";if(await Ht(fe.join(r,f),d)){let h=An[f];return{
name:h,agent:h==="yarn"?Iy(f)?"yarn":"yarn@berry":h}}}}}if(c||i?.(r))break}return null}a(_u,"detect");function $y(s){return s?.match(/\d+(\.\d+){0,2}/)?.[0]??s}a($y,"normalizeAgentVersion");function My(s,e){
let t,n=e;if(s==="yarn"&&e&&Number.parseInt(e)>1)return t="yarn@berry",n="berry",{name:s,agent:t,version:n};if(s==="pnpm"&&e&&Number.parseInt(e)<7)return t="pnpm@6",{name:s,agent:t,version:n};if(Kr.includes(
s))return t=s,{name:s,agent:t,version:n}}a(My,"resolveAgent");function Iy(s){return s.endsWith(".yarn_integrity")}a(Iy,"isMetadataYarnClassic");var xy=6e4,Dy=["node_modules/.package-lock.json","node_modules/.modules.yaml","node_modules/.yarn-integrity","node_modules/.yarn-state.yml"];async function NO({folder:s,root:e}){let t=pe(s,e);if(!xu(Ur(
s,"package.json")))return;let n=await _u({cwd:s,stopDir:e,strategies:["packageManager-field","devEngines-field","lockfile"]}),{name:i,agent:r}=n??{name:"npm",agent:"npm"},o=Object.keys(De).filter(l=>De[l]===
i&&!l.includes("workspace"));for(let l of t){let c=o.find(u=>xu(Ur(l,u)));if(c)return{name:i,agent:r,folder:l,lockFile:c}}return{name:i,agent:r,folder:s,lockFile:void 0}}a(NO,"packageManagerOf");function Du({
agent:s},e,t=[]){let n=Fr(s,e,t);if(!n)throw new N(`Do not know how to ${e} with ${s}. Set \`install\` and \`build\`.`);return[n.command,...n.args].join(" ")}a(Du,"commandOf");function LO(s){if(s.lockFile)
return Du(s,"frozen");let e=Ce(s.folder);return!e?.workspaces&&Object.keys({...e?.dependencies,...e?.devDependencies}).length===0?void 0:Du(s,"install",{npm:["--no-package-lock"],pnpm:["--no-lockfile"],
yarn:["--no-lockfile"],bun:["--no-save"]}[s.agent])}a(LO,"installCommand");function PO({folder:s,lockFile:e}){let t=a(n=>qy(Ur(s,n),{throwIfNoEntry:!1})?.mtimeMs??0,"changedAt");return Dy.some(n=>t(n)>
0&&t(n)+1e3>=t(e??"package.json"))}a(PO,"isInstalled");async function CO(s,e,t){let n=e.agent==="yarn@berry"&&os("corepack",t);if(os(e.name,t)&&!n)return t;if(!["pnpm","yarn"].includes(e.name)||!os("c\
orepack",t))throw new N(`The project uses ${e.name}, which is not on PATH. Install it first, or set \`install\` and \`build\`.`);let i=po(s,"corepack"),r=`corepack enable --install-directory . ${e.name}`;
await s.processes.run({what:"`corepack enable`",command:r,cwd:i,env:t,timeout:xy});let o=fo(t);return{...t,[o]:`${i}${_y}${t[o]}`,COREPACK_ENABLE_DOWNLOAD_PROMPT:"0",COREPACK_ENABLE_AUTO_PIN:"0"}}a(CO,
"environmentFor");export{D as a,yc as b,as as c,Cr as d,mu as e,jk as f,gu as g,In as h,Au as i,tO as j,sO as k,NO as l,Du as m,LO as n,PO as o,CO as p};
