import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-7T7SOWKV.js";import"./chunk-3D2V2N2W.js";import"./chunk-XE4ZC7AF.js";import"./chunk-ANZQMYGL.js";import"./chunk-2VRXMW36.js";import"./chunk-3YQTAFAN.js";
import"./chunk-LJ6XQTLY.js";import"./chunk-G6SA467G.js";export{b as readSizeLimitResult,a as runSizeLimit};
