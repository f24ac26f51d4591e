import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o}from"./chunk-WDZ3YS4A.js";import"./chunk-MAHB4VU2.js";import"./chunk-HMVZZODN.js";import"./chunk-KJYSXOHR.js";import"./chunk-RCTCESDR.js";import"./chunk-UOPO66BX.js";
import"./chunk-A7WRVPQ4.js";import"./chunk-NG67DJXK.js";export{o as withPostgres};
