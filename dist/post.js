import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{E as r,n as o,s as e}from"./chunks/chunk-3NJPXD6Z.js";import"./chunks/chunk-TLOVTHDR.js";import"./chunks/chunk-NG67DJXK.js";var t=process.env.STATE_scratch,c=new o;c.addEnvironment(process.env);var n=new e(s=>process.stdout.write(s),c);for(let s of t?await r(t):[])n.say(s);
