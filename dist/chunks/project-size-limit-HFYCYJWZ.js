import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-ESTIG7VZ.js";import"./chunk-6DSDAHAH.js";import"./chunk-H74HYXBA.js";import"./chunk-V4X323LU.js";import"./chunk-UXT36TYQ.js";import"./chunk-QUSL7KG7.js";
import"./chunk-MZUCK6RR.js";import"./chunk-YNKII3Y2.js";import"./chunk-Q4EOUYRR.js";import"./chunk-AIGAENGS.js";import"./chunk-G6SA467G.js";export{b as readSizeLimitResult,a as runSizeLimit};
