import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{d as c}from"./chunks/chunk-VZLDRXEM.js";import"./chunks/chunk-TGLM7SR4.js";import"./chunks/chunk-QUSL7KG7.js";import"./chunks/chunk-ANZQMYGL.js";import"./chunks/chunk-LJ6XQTLY.js";import"./chunks/chunk-G6SA467G.js";var s=process.env.STATE_scratch;s&&await c(s);
