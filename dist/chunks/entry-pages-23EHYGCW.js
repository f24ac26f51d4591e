import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r,c as m}from"./chunk-WG3KYNW5.js";import"./chunk-TQ2K7CU3.js";import"./chunk-TIF2YLGJ.js";import"./chunk-RGRLUCKS.js";import"./chunk-AD77L2I4.js";import"./chunk-RTWXUXIB.js";
import"./chunk-LEKP6L7N.js";import"./chunk-E6WXDWXO.js";import"./chunk-NG67DJXK.js";export{m as EntryReader,r as isPlainSite,o as onlyPage};
