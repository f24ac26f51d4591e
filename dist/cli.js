#!/usr/bin/env node
var a=Object.defineProperty;var t=(r,o)=>a(r,"name",{value:o,configurable:!0});async function s(r,o=""){process.exitCode=2;let n=t(e=>process.stderr.write(`${o}perf-gate could not run: ${e}
`),"complain");process.once("beforeExit",()=>n("it was left waiting for something that cannot happen."));try{process.exitCode=await r()}catch(e){n((e instanceof Error?e.message:String(e)).replace(/\s+/g,
" "))}for(let e of[process.stdout,process.stderr])await new Promise(i=>e.write("",i));process.exit()}t(s,"launch");await s(async()=>(await import("./chunks/command-line.js")).runCommandLine());
