import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as d}from"./chunk-7PWNZJEQ.js";import{g as f}from"./chunk-QAGY4MUP.js";import{a}from"./chunk-C3NWB5HM.js";import{a as o}from"./chunk-NG67DJXK.js";import{setTimeout as p}from"node:timers/promises";var C=10*6e4,c=[2,31],T=[1e3,3e3],y=/couldn't find remote ref|not our ref|unadvertised object/,O=/^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY)$/;function w({secrets:s},t){if(!t?.
serverUrl.startsWith("http"))return[];let n=`http.${new URL(t.serverUrl).origin}/.extraheader`,e=Buffer.from(`x-access-token:${t.token}`).toString("base64");return s.add(e),[[n,""],[n,`AUTHORIZATION: \
basic ${e}`]]}o(w,"authorization");function x(s){let t=URL.parse(s?.serverUrl??"");return t?.protocol.startsWith("http")?[[`url.${t.origin}/.insteadOf`,`git@${t.hostname}:`]]:[]}o(x,"overHttps");var g=class{static{
o(this,"Git")}context;folder;#t;constructor(t,n,e=[]){this.context=t,this.folder=n,this.#t=e}#e(t,n){let e=f(this.context.env,O),i=[["safe.directory","*"],["core.fsmonitor","false"],["gc.auto","0"],["\
maintenance.auto","false"],...this.#t],r=Number(e.GIT_CONFIG_COUNT??0);for(let[m,[l,h]]of i.entries())e[`GIT_CONFIG_KEY_${r+m}`]=l,e[`GIT_CONFIG_VALUE_${r+m}`]=h;let u={GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"\
0",LC_ALL:"C"};return this.context.processes.attempt({what:`\`git ${t[0]}\``,command:["git",...t],cwd:this.folder,env:{...e,...u,...n,GIT_CONFIG_COUNT:String(r+i.length)},timeout:C,capture:!0,tidy:!0})}async run(t,n={}){
let e=await this.#e(t,n);if(e.ending?.code===0)return e.stdout.replace(/\n$/,"");let i=e.log.split(`
`).find(r=>/^(fatal|error):/.test(r))??e.ending?.how;throw new a(`\`git ${t[0]}\` failed: ${i}`,e.log)}async ask(t,n={}){let e=await this.#e(t,n);return e.ending?.code===0?e.stdout.replace(/\n$/,""):void 0}async list(t,n={}){
return(await this.ask(t,n)??"").split("\0").filter(Boolean)}async init(t){let n=t.length===64?["--object-format=sha256"]:[];await this.run(["init","--quiet","--template=",...n],{GIT_DEFAULT_REF_FORMAT:"\
files"})}async persist(t,n={}){for(let e of T)try{return await this.run(t,n)}catch(i){if(!(i instanceof a)||i instanceof d||y.test(i.log??"")||this.context.processes.closed)throw i;this.context.log.say(
`${i.message} Trying again.`),await p(e)}return this.run(t,n)}async fetch(t,...n){await this.persist(["fetch","--quiet","--no-tags","--no-recurse-submodules",...t,"origin",...n])}async assertRecent(){
let[t,n,e]=/(\d+)\.(\d+)[\d.]*/.exec(await this.ask(["version"])??"")??[];if(t&&Number(n)*1e3+Number(e)<c[0]*1e3+c[1])throw new a(`Comparing with base needs git ${c.join(".")} or later, and this is ${t}\
. Upgrade git.`)}commitOf(t){return this.ask(["rev-parse","--verify","--quiet","--end-of-options",`${t}^{commit}`])}async parentsOf(t){let[n=""]=(await this.run(["cat-file","commit",t])).split(`

`);return[...n.matchAll(/^parent (\w+)$/gm)].map(([,e=""])=>e)}};export{w as a,x as b,g as c};
