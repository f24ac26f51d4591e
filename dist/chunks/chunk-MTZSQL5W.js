import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{ba as d,ha as c,p as a}from"./chunk-GROAWID5.js";import{a as s}from"./chunk-G6SA467G.js";import{stripVTControlCharacters as p}from"node:util";function m(i){return p(i).replace(/\r\n?|[\u0085\u2028\u2029]/g,`
`).replace(/[^\P{Cc}\n\t]/gu,"").replace(new RegExp("^([\\p{Z}\\p{Cf}\\t]*):(?=\\p{Cf}*:)","gmu"),"$1: ").replace(new RegExp("#(?=\\p{Cf}*#\\p{Cf}*\\[)","gu"),"# ")}s(m,"harmless");var l=15e3,f=class{static{
s(this,"Log")}#t;#e;constructor(e,r){this.#t=e,this.#e=r}say(e){this.#t(`${m(this.#e.hide(p(e)))}
`)}async during(e,r){let t=Date.now();this.say(e);let o=setInterval(s(()=>this.say(`${e} (${d((Date.now()-t)/1e3)} so far)`),"beat"),l).unref();try{return await r()}finally{clearInterval(o)}}};var h=/TOKEN|SECRET|PASSW|PASSPHRASE|CREDENTIAL|(^|_)(KEY|APIKEY|PASS|PAT|AUTH|COOKIE|DSN)(_|$)/i,g=/^(SSH_AUTH_SOCK|GIT_CONFIG_KEY_\d+)$|_(FILE|PATH|DIR|ENABLED|TYPE|MODE)$/i,S=6,E="***",R=new Set(["\
kind","verdict","unit","method","device","side","compression","type"]);function T({username:i,password:e}){let r=[i,e].map(t=>a(()=>decodeURIComponent(t))??t);return i||e?Buffer.from(r.join(":")).toString(
"base64"):void 0}s(T,"basicLoginOf");var u=class{static{s(this,"Secrets")}#t=new Set;#e;add(e){for(let r of[e,...e.split(/\r?\n/)].map(t=>t.trim())){if(r.length<S)continue;let t=JSON.stringify(r).slice(
1,-1),n=[r,t,t.replaceAll("<","\\u003c"),encodeURIComponent(Buffer.from(r).toString()),encodeURI(Buffer.from(r).toString()),Buffer.from(r).toString("base64").replace(/=+$/,"")];for(let o of n)this.#t.
add(o)}this.#e=void 0}addUrl(e,{query:r}){if(!URL.canParse(e))return;let t=new URL(e);if(t.protocol.startsWith("http")&&t.username&&(this.add(T(t)??""),t.password||this.add(`${t.username}@`)),t.password){
this.add(`${t.username}:${t.password}@`);let n=new URLSearchParams(`p=${t.password.replaceAll("+","%2B")}`).get("p")??"";n!==t.username&&this.add(n)}if(r)for(let n of t.searchParams.values())this.add(
n)}addEnvironment(e){for(let[r,t]of Object.entries(e))t&&(h.test(r)&&!g.test(r)?this.add(t):t.includes("://")&&this.addUrl(t,{query:!1}))}hide(e){return this.#t.size===0?e:(this.#e??=new RegExp([...this.#t].
toSorted((r,t)=>t.length-r.length).map(c).join("|"),"g"),e.replace(this.#e,E))}hideInResult(e){return{...this.hideIn(e),commits:e.commits}}hideIn(e){return JSON.parse(JSON.stringify(e,s((t,n)=>typeof n==
"string"&&!R.has(t)?this.hide(n):n,"hidden")))}};export{T as a,u as b,m as c,f as d};
