import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o}from"./chunk-WDZ3YS4A.js";import"./chunk-MAHB4VU2.js";import"./chunk-D53Y7ETU.js";import"./chunk-AD4KCO47.js";import"./chunk-FT3GZWZ4.js";import"./chunk-UOPO66BX.js";
import"./chunk-A7WRVPQ4.js";import"./chunk-NG67DJXK.js";export{o as withPostgres};
