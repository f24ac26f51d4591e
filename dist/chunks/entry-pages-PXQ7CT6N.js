import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r,c as m}from"./chunk-OD5IJJWQ.js";import"./chunk-TQ2K7CU3.js";import"./chunk-DQOYU6FD.js";import"./chunk-6YV5N72B.js";import"./chunk-HMVZZODN.js";import"./chunk-KJYSXOHR.js";
import"./chunk-RCTCESDR.js";import"./chunk-UOPO66BX.js";import"./chunk-A7WRVPQ4.js";import"./chunk-NG67DJXK.js";export{m as EntryReader,r as isPlainSite,o as onlyPage};
