import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as o}from"./chunk-BKPQFV46.js";import"./chunk-GLJJALKH.js";import"./chunk-IY2FQNCD.js";import"./chunk-UVCYI5E4.js";import"./chunk-3W5QN3V5.js";import"./chunk-3Z52RLXN.js";
import"./chunk-TX67BA5D.js";import"./chunk-6YV5N72B.js";import"./chunk-N2YLF4BJ.js";import"./chunk-D53Y7ETU.js";import"./chunk-AD4KCO47.js";import"./chunk-FT3GZWZ4.js";
import"./chunk-UOPO66BX.js";import"./chunk-A7WRVPQ4.js";import"./chunk-NG67DJXK.js";export{o as ENGINES};
