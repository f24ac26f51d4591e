import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{f as c,g as m}from"./chunk-LJ6XQTLY.js";import{a as o}from"./chunk-G6SA467G.js";var l=10*6e4,h=/^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY)$/;function I({secrets:r},t){if(!t?.serverUrl.startsWith("http"))return[];let n=`http.${new URL(t.serverUrl).origin}/.\
extraheader`,e=Buffer.from(`x-access-token:${t.token}`).toString("base64");return r.add(e),[[n,""],[n,`AUTHORIZATION: basic ${e}`]]}o(I,"authorization");function y(r){let t=URL.parse(r?.serverUrl??"");
return t?.protocol.startsWith("http")?[[`url.${t.origin}/.insteadOf`,`git@${t.hostname}:`]]:[]}o(y,"overHttps");var f=class{static{o(this,"Git")}context;folder;#t;constructor(t,n,e=[]){this.context=t,
this.folder=n,this.#t=e}#e(t,n){let e=c(this.context.env,h),s=[["safe.directory","*"],["core.fsmonitor","false"],["gc.auto","0"],["maintenance.auto","false"],...this.#t],i=Number(e.GIT_CONFIG_COUNT??0);
for(let[a,[g,u]]of s.entries())e[`GIT_CONFIG_KEY_${i+a}`]=g,e[`GIT_CONFIG_VALUE_${i+a}`]=u;let d={GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",LC_ALL:"C"};return this.context.processes.attempt({what:`\
\`git ${t[0]}\``,command:["git",...t],cwd:this.folder,env:{...e,...d,...n,GIT_CONFIG_COUNT:String(i+s.length)},timeout:l,capture:!0,tidy:!0})}async run(t,n={}){let e=await this.#e(t,n);if(e.ending?.code===
0)return e.stdout.replace(/\n$/,"");let s=e.log.split(`
`).find(i=>/^(fatal|error):/.test(i))??e.ending?.how;throw new m(`\`git ${t[0]}\` failed: ${s}`,e.log)}async ask(t,n={}){let e=await this.#e(t,n);return e.ending?.code===0?e.stdout.replace(/\n$/,""):void 0}async list(t,n={}){
return(await this.ask(t,n)??"").split("\0").filter(Boolean)}async init(t){let n=t.length===64?["--object-format=sha256"]:[];await this.run(["init","--quiet","--template=",...n])}async fetch(t,...n){await this.
run(["fetch","--quiet","--no-tags","--no-recurse-submodules",...t,"origin",...n])}commitOf(t){return this.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`])}async parentsOf(t){
let[n=""]=(await this.run(["cat-file","commit",t])).split(`

`);return[...n.matchAll(/^parent (\w+)$/gm)].map(([,e=""])=>e)}};export{I as a,y as b,f as c};
