var i=Object.defineProperty;var o=(e,t)=>i(e,"name",{value:t,configurable:!0});async function n(e,t=""){process.exitCode=2;let s=o(r=>process.stderr.write(`${t}perf-gate could not run: ${r}
`),"complain");process.once("beforeExit",()=>s("it was left waiting for something that cannot happen."));try{process.exitCode=await e()}catch(r){s((r instanceof Error?r.message:String(r)).replace(/\s+/g,
" "))}for(let r of[process.stdout,process.stderr])await new Promise(a=>r.write("",a));process.exit()}o(n,"launch");await n(async()=>(await import("./chunks/step.js")).runStep(),"::error::");
