import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{B as e,N as r,w as o}from"./chunks/chunk-ZL2722ST.js";import"./chunks/chunk-E6WXDWXO.js";import"./chunks/chunk-NG67DJXK.js";var t=process.env.STATE_scratch,c=new o;c.addEnvironment(process.env);var n=new e(s=>process.stdout.write(s),c);for(let s of t?await r(t):[])n.say(s);
