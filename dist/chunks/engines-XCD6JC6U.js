import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as o}from"./chunk-YGFDBXWN.js";import"./chunk-RQPWGURY.js";import"./chunk-CWJUSQPK.js";import"./chunk-NVVUSUZU.js";import"./chunk-3W5QN3V5.js";import"./chunk-6ATJDJFL.js";
import"./chunk-TX67BA5D.js";import"./chunk-6YV5N72B.js";import"./chunk-OF432LMU.js";import"./chunk-MI7BVAWZ.js";import"./chunk-JWHZQNXD.js";import"./chunk-ABTNR5FQ.js";
import"./chunk-UOPO66BX.js";import"./chunk-A7WRVPQ4.js";import"./chunk-NG67DJXK.js";export{o as ENGINES};
