import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r}from"./chunk-CR4VZPPJ.js";import"./chunk-RGRLUCKS.js";import"./chunk-AD77L2I4.js";import"./chunk-RTWXUXIB.js";import"./chunk-LEKP6L7N.js";import"./chunk-E6WXDWXO.js";
import"./chunk-NG67DJXK.js";export{o as readJson,r as resultsMeasurer};
