import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-DZ65WB74.js";import"./chunk-DUZRSNFF.js";import"./chunk-6MPUXLOR.js";import"./chunk-OR3IFJIS.js";import"./chunk-WYAWIUYX.js";import"./chunk-3YQTAFAN.js";
import"./chunk-CAAJJEHE.js";import"./chunk-XHMZWLFK.js";import"./chunk-G6SA467G.js";export{b as readSizeLimitResult,a as runSizeLimit};
