import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a}from"./chunk-OBAKP4BN.js";import"./chunk-I3UN3OAO.js";import"./chunk-G2ZMQZPU.js";import"./chunk-5V7O4DMS.js";import"./chunk-WV2YWCPU.js";import"./chunk-FIDBO34Y.js";
import"./chunk-Q4EOUYRR.js";import"./chunk-GROAWID5.js";import"./chunk-G6SA467G.js";export{a as mergeSaved};
