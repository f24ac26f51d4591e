import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{d as c}from"./chunks/chunk-UH2YVGPA.js";import"./chunks/chunk-KAVAWDRQ.js";import"./chunks/chunk-V4X323LU.js";import"./chunks/chunk-UXT36TYQ.js";import"./chunks/chunk-QUSL7KG7.js";import"./chunks/chunk-AIGAENGS.js";
import"./chunks/chunk-G6SA467G.js";var s=process.env.STATE_scratch;s&&await c(s);
