import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r,c as m}from"./chunk-JRMEWPHK.js";import"./chunk-TQ2K7CU3.js";import"./chunk-IXEUDOO5.js";import"./chunk-6YV5N72B.js";import"./chunk-D53Y7ETU.js";import"./chunk-AD4KCO47.js";
import"./chunk-FT3GZWZ4.js";import"./chunk-UOPO66BX.js";import"./chunk-A7WRVPQ4.js";import"./chunk-NG67DJXK.js";export{m as EntryReader,r as isPlainSite,o as onlyPage};
