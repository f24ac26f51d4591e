import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{W as d}from"./chunk-GK2RLXSK.js";import{i as r}from"./chunk-C3NWB5HM.js";import{a as s}from"./chunk-NG67DJXK.js";var c=/TOKEN|SECRET|PASSW|PASSPHRASE|CREDENTIAL|(^|_)(KEY|APIKEY|PASS|PAT|AUTH|COOKIE|DSN)(_|$)/i,h=/^(SSH_AUTH_SOCK|GIT_CONFIG_KEY_\d+)$|_(FILE|PATH|DIR|ENABLED|TYPE|MODE)$/i,m=6,p="***",u=new Set(["\
kind","verdict","unit","method","look","device","side","compression","type"]);function l({username:o,password:t}){let n=[o,t].map(e=>r(()=>decodeURIComponent(e))??e);return o||t?Buffer.from(n.join(":")).
toString("base64"):void 0}s(l,"basicLoginOf");var a=class{static{s(this,"Secrets")}#e=new Set;#t;add(t){for(let n of[t,...t.split(/\r?\n/)].map(e=>e.trim())){if(n.length<m)continue;let e=JSON.stringify(
n).slice(1,-1),i=[n,e,e.replaceAll("<","\\u003c"),encodeURIComponent(Buffer.from(n).toString()),encodeURI(Buffer.from(n).toString()),Buffer.from(n).toString("base64").replace(/=+$/,"")];for(let f of i)
this.#e.add(f)}this.#t=void 0}addHeader(t){this.add(t),this.add((/^(?:Bearer|Basic|Token) (.+)$/i.exec(t)??/^[\w-]+ (\S*\d\S*)$/.exec(t))?.[1]??"");for(let[,n=""]of t.matchAll(/(?:^|; ?)[\w.-]+=([^;]+)/g))
this.add(n)}addUrl(t,{query:n}){if(!URL.canParse(t))return;let e=new URL(t);if(e.protocol.startsWith("http")&&e.username&&(this.add(l(e)??""),e.password||this.add(`${e.username}@`)),e.password){this.add(
`${e.username}:${e.password}@`);let i=new URLSearchParams(`p=${e.password.replaceAll("+","%2B")}`).get("p")??"";i!==e.username&&this.add(i)}if(n)for(let i of e.searchParams.values())this.add(i)}addEnvironment(t){
for(let[n,e]of Object.entries(t))e&&(c.test(n)&&!h.test(n)?this.add(e):e.includes("://")&&this.addUrl(e,{query:!1}))}hide(t){return this.#e.size===0?t:(this.#t??=new RegExp([...this.#e].toSorted((n,e)=>e.
length-n.length).map(d).join("|"),"g"),t.replace(this.#t,p))}hideInResult(t){return{...this.hideIn(t),commits:t.commits}}hideIn(t){return JSON.parse(JSON.stringify(t,s((e,i)=>typeof i=="string"&&!u.has(
e)?this.hide(i):i,"hidden")))}};export{l as a,a as b};
