import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a}from"./chunk-FY2RPRAT.js";import"./chunk-6VUXCPKH.js";import"./chunk-AMF44WAI.js";import"./chunk-CAXE2HAQ.js";import"./chunk-PS35VWMH.js";import"./chunk-XRQ23EOX.js";
import"./chunk-3CVPK4NN.js";import"./chunk-VLTYLAGS.js";import"./chunk-WRK32ZHU.js";import"./chunk-PQVMW42I.js";import"./chunk-NRARACBV.js";import"./chunk-Z5NPBRBG.js";
import"./chunk-G6SA467G.js";export{a as mergeSaved};
