import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a}from"./chunk-CPREKE5E.js";import"./chunk-X3J3MJC6.js";import"./chunk-G2ZMQZPU.js";import"./chunk-5V7O4DMS.js";import"./chunk-WV2YWCPU.js";import"./chunk-4NJN4GMU.js";
import"./chunk-3YQTAFAN.js";import"./chunk-LJ6XQTLY.js";import"./chunk-G6SA467G.js";export{a as mergeSaved};
