import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{d as c}from"./chunks/chunk-SWLSAWWJ.js";import"./chunks/chunk-MTZSQL5W.js";import"./chunks/chunk-LZ7NZWRE.js";import"./chunks/chunk-7RXWSXLI.js";import"./chunks/chunk-QUSL7KG7.js";import"./chunks/chunk-GROAWID5.js";
import"./chunks/chunk-G6SA467G.js";var s=process.env.STATE_scratch;s&&await c(s);
