import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r,c as m}from"./chunk-2XL2XNJK.js";import"./chunk-OPPRZFZR.js";import"./chunk-T3O5OEHN.js";import"./chunk-ZL2722ST.js";import"./chunk-LEKP6L7N.js";import"./chunk-E6WXDWXO.js";
import"./chunk-NG67DJXK.js";export{r as describeShared,m as migrationDoubt,o as sharedState};
