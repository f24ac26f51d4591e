import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r}from"./chunk-IAX425MO.js";import"./chunk-HMVZZODN.js";import"./chunk-KJYSXOHR.js";import"./chunk-RCTCESDR.js";import"./chunk-UOPO66BX.js";import"./chunk-A7WRVPQ4.js";
import"./chunk-NG67DJXK.js";export{o as mergeSaved,r as report};
