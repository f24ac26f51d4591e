import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-DGYXCKY2.js";import"./chunk-GZ3QHZ3Q.js";import"./chunk-HBJRQ7UR.js";import"./chunk-FS4USLOX.js";import"./chunk-MK7IO472.js";import"./chunk-37Q3YAX3.js";
import"./chunk-PS35VWMH.js";import"./chunk-XRQ23EOX.js";import"./chunk-3CVPK4NN.js";import"./chunk-WRK32ZHU.js";import"./chunk-PQVMW42I.js";import"./chunk-NRARACBV.js";
import"./chunk-Z5NPBRBG.js";import"./chunk-G6SA467G.js";export{b as readSizeLimitResult,a as runSizeLimit};
