import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{d as c}from"./chunks/chunk-SOOXLR2K.js";import"./chunks/chunk-QSM24SLN.js";import"./chunks/chunk-OR3IFJIS.js";import"./chunks/chunk-QUSL7KG7.js";import"./chunks/chunk-CAAJJEHE.js";import"./chunks/chunk-NRARACBV.js";
import"./chunks/chunk-XHMZWLFK.js";import"./chunks/chunk-G6SA467G.js";var s=process.env.STATE_scratch;s&&await c(s);
