import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a}from"./chunk-S3MU5BHH.js";import"./chunk-QOIZAJBR.js";import"./chunk-G2ZMQZPU.js";import"./chunk-7BGF6TPU.js";import"./chunk-WV2YWCPU.js";import"./chunk-3YQTAFAN.js";
import"./chunk-VC4SVHHD.js";import"./chunk-CAAJJEHE.js";import"./chunk-NRARACBV.js";import"./chunk-XHMZWLFK.js";import"./chunk-G6SA467G.js";export{a as mergeSaved};
