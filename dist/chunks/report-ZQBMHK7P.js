import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r}from"./chunk-5BY6W475.js";import"./chunk-MI7BVAWZ.js";import"./chunk-JWHZQNXD.js";import"./chunk-ABTNR5FQ.js";import"./chunk-UOPO66BX.js";import"./chunk-A7WRVPQ4.js";
import"./chunk-NG67DJXK.js";export{o as mergeSaved,r as report};
