import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r}from"./chunk-FGMLCPOV.js";import"./chunk-D53Y7ETU.js";import"./chunk-AD4KCO47.js";import"./chunk-FT3GZWZ4.js";import"./chunk-UOPO66BX.js";import"./chunk-A7WRVPQ4.js";
import"./chunk-NG67DJXK.js";export{o as mergeSaved,r as report};
