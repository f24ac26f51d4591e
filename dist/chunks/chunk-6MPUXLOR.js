import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as c}from"./chunk-XHMZWLFK.js";import{a}from"./chunk-G6SA467G.js";var g=10*6e4,u=/^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY)$/;function p({secrets:i},t){if(!t?.serverUrl.startsWith("http"))return[];let n=`http.${new URL(t.serverUrl).origin}/.\
extraheader`,e=Buffer.from(`x-access-token:${t.token}`).toString("base64");return i.add(e),[[n,""],[n,`AUTHORIZATION: basic ${e}`]]}a(p,"authorization");function C(i){let t=URL.parse(i?.serverUrl??"");
return t?.protocol.startsWith("http")?[[`url.${t.origin}/.insteadOf`,`git@${t.hostname}:`]]:[]}a(C,"overHttps");var f=class{static{a(this,"Git")}context;folder;#t;constructor(t,n,e=[]){this.context=t,
this.folder=n,this.#t=e}#e(t,n){let e=Object.fromEntries(Object.entries(this.context.env).filter(([o])=>!u.test(o))),s=[["safe.directory","*"],["core.fsmonitor","false"],["gc.auto","0"],["maintenance.\
auto","false"],...this.#t],r=Number(e.GIT_CONFIG_COUNT??0);for(let[o,[d,l]]of s.entries())e[`GIT_CONFIG_KEY_${r+o}`]=d,e[`GIT_CONFIG_VALUE_${r+o}`]=l;let m={GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"\
0",LC_ALL:"C"};return this.context.processes.attempt({what:`\`git ${t[0]}\``,command:["git",...t],cwd:this.folder,env:{...e,...m,...n,GIT_CONFIG_COUNT:String(r+s.length)},timeout:g,capture:!0,tidy:!0})}async run(t,n={}){
let e=await this.#e(t,n);if(e.ending?.code===0)return e.stdout.replace(/\n$/,"");let s=e.log.split(`
`).find(r=>/^(fatal|error):/.test(r))??e.ending?.how;throw new c(`\`git ${t[0]}\` failed: ${s}`,e.log)}async ask(t,n={}){let e=await this.#e(t,n);return e.ending?.code===0?e.stdout.replace(/\n$/,""):void 0}async list(t,n={}){
return(await this.ask(t,n)??"").split("\0").filter(Boolean)}async init(t){await this.run(["init","--quiet","--template=",...t.length===64?["--object-format=sha256"]:[]])}commitOf(t){return this.ask(["\
rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`])}async parentsOf(t){let[n=""]=(await this.run(["cat-file","commit",t])).split(`

`);return[...n.matchAll(/^parent (\w+)$/gm)].map(([,e=""])=>e)}};export{p as a,C as b,f as c};
