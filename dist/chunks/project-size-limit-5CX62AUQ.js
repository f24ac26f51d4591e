import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-CJBWDBCI.js";import"./chunk-KVOMYWIZ.js";import"./chunk-7RDQBCLH.js";import"./chunk-K32Y6YZK.js";import"./chunk-RLNZZKF7.js";import"./chunk-3BTIYRMN.js";
import"./chunk-S446UA7S.js";import"./chunk-7PWNZJEQ.js";import"./chunk-BRH3IER2.js";import"./chunk-QAGY4MUP.js";import"./chunk-GK2RLXSK.js";import"./chunk-C3NWB5HM.js";
import"./chunk-NG67DJXK.js";export{b as readSizeLimitResult,a as runSizeLimit};
