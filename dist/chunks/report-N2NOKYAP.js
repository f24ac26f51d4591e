import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a}from"./chunk-P7MUS37O.js";import"./chunk-47HOEVOM.js";import"./chunk-G2ZMQZPU.js";import"./chunk-5V7O4DMS.js";import"./chunk-WV2YWCPU.js";import"./chunk-Q4EOUYRR.js";
import"./chunk-YCJEGYNU.js";import"./chunk-MDUPCNDR.js";import"./chunk-7LVUVAHT.js";import"./chunk-5KXGHXAP.js";import"./chunk-G6SA467G.js";export{a as mergeSaved};
