import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a}from"./chunk-JT5JHW75.js";import"./chunk-3K3RN3OM.js";import"./chunk-G2ZMQZPU.js";import"./chunk-5V7O4DMS.js";import"./chunk-Q4EOUYRR.js";import"./chunk-WV2YWCPU.js";
import"./chunk-J6IJUJVH.js";import"./chunk-MFNNVKIH.js";import"./chunk-WVVZEBMG.js";import"./chunk-YZAC6FWX.js";import"./chunk-5KXGHXAP.js";import"./chunk-G6SA467G.js";export{a as mergeSaved};
