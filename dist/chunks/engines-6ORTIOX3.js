import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as a}from"./chunk-GFZVLMV2.js";import"./chunk-DENFZXGC.js";import"./chunk-ZY4BIVSN.js";import"./chunk-LYKGOE3U.js";import"./chunk-SLZ7XU45.js";import"./chunk-YNKII3Y2.js";
import"./chunk-GGI3JDJR.js";import"./chunk-UHSBLV6B.js";import"./chunk-Q4EOUYRR.js";import"./chunk-WV2YWCPU.js";import"./chunk-4EFH2KNV.js";import"./chunk-W6QVD4RY.js";
import"./chunk-GJ7NAGFG.js";import"./chunk-UTTU5UAX.js";import"./chunk-3XC57NDB.js";import"./chunk-BNUZP7HG.js";import"./chunk-MFNNVKIH.js";import"./chunk-RD5F6TLI.js";
import"./chunk-2LAXESKC.js";import"./chunk-QUSL7KG7.js";import"./chunk-WVVZEBMG.js";import"./chunk-YZAC6FWX.js";import"./chunk-5KXGHXAP.js";import"./chunk-G6SA467G.js";export{a as ENGINES};
