import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-YIKL6I64.js";import"./chunk-SLZ7XU45.js";import"./chunk-YNKII3Y2.js";import"./chunk-GGI3JDJR.js";import"./chunk-UHSBLV6B.js";import"./chunk-Q4EOUYRR.js";
import"./chunk-W6QVD4RY.js";import"./chunk-QUSL7KG7.js";import"./chunk-WVVZEBMG.js";import"./chunk-YZAC6FWX.js";import"./chunk-5KXGHXAP.js";import"./chunk-G6SA467G.js";export{b as readSizeLimitResult,a as runSizeLimit};
