import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-ZLHTEAWU.js";import"./chunk-A6PFWWIL.js";import"./chunk-YNKII3Y2.js";import"./chunk-TIUDFHOM.js";import"./chunk-4MGVWQLR.js";import"./chunk-Q4EOUYRR.js";
import"./chunk-KQLN7BWD.js";import"./chunk-QUSL7KG7.js";import"./chunk-7LVUVAHT.js";import"./chunk-5KXGHXAP.js";import"./chunk-G6SA467G.js";export{b as readSizeLimitResult,a as runSizeLimit};
