import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{g as c}from"./chunks/chunk-HBJRQ7UR.js";import"./chunks/chunk-FS4USLOX.js";import"./chunks/chunk-MK7IO472.js";import"./chunks/chunk-NRARACBV.js";import"./chunks/chunk-Z5NPBRBG.js";import"./chunks/chunk-G6SA467G.js";var s=process.env.STATE_scratch;s&&await c(s);
