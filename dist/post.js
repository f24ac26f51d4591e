import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{h as c}from"./chunks/chunk-VT3XAOUA.js";import"./chunks/chunk-KQLN7BWD.js";import"./chunks/chunk-TN2BYGXP.js";import"./chunks/chunk-QUSL7KG7.js";import"./chunks/chunk-7LVUVAHT.js";import"./chunks/chunk-5KXGHXAP.js";
import"./chunks/chunk-G6SA467G.js";var s=process.env.STATE_scratch;s&&await c(s);
