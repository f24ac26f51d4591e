import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{A as r,l as o,p as e}from"./chunks/chunk-RCTCESDR.js";import"./chunks/chunk-A7WRVPQ4.js";import"./chunks/chunk-NG67DJXK.js";var t=process.env.STATE_scratch,c=new o;c.addEnvironment(process.env);var n=new e(s=>process.stdout.write(s),c);for(let s of t?await r(t):[])n.say(s);
