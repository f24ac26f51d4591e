import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{h as c}from"./chunks/chunk-4EFH2KNV.js";import"./chunks/chunk-W6QVD4RY.js";import"./chunks/chunk-3XC57NDB.js";import"./chunks/chunk-QUSL7KG7.js";import"./chunks/chunk-WVVZEBMG.js";import"./chunks/chunk-YZAC6FWX.js";
import"./chunks/chunk-5KXGHXAP.js";import"./chunks/chunk-G6SA467G.js";var s=process.env.STATE_scratch;s&&await c(s);
