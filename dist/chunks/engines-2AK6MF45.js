import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as o}from"./chunk-KD3VL74S.js";import"./chunk-4S5TW55S.js";import"./chunk-QDBJXCPT.js";import"./chunk-RRBNNKRJ.js";import"./chunk-3W5QN3V5.js";import"./chunk-VWBWNJEJ.js";
import"./chunk-TX67BA5D.js";import"./chunk-6YV5N72B.js";import"./chunk-AY5WWSNF.js";import"./chunk-HMVZZODN.js";import"./chunk-KJYSXOHR.js";import"./chunk-RCTCESDR.js";
import"./chunk-UOPO66BX.js";import"./chunk-A7WRVPQ4.js";import"./chunk-NG67DJXK.js";export{o as ENGINES};
