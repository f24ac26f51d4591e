import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-4ITHHHOM.js";import"./chunk-KHFGXB54.js";import"./chunk-NBHGSYMB.js";import"./chunk-LZ7NZWRE.js";import"./chunk-7RXWSXLI.js";import"./chunk-QUSL7KG7.js";
import"./chunk-M7AGS55Z.js";import"./chunk-YNKII3Y2.js";import"./chunk-Q4EOUYRR.js";import"./chunk-GROAWID5.js";import"./chunk-G6SA467G.js";export{b as readSizeLimitResult,a as runSizeLimit};
