import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as o}from"./chunk-ZT6TDSYM.js";import"./chunk-FAQWSE3E.js";import"./chunk-477MYL64.js";import"./chunk-GRXYXNDS.js";import"./chunk-UB444KOM.js";import"./chunk-OYVHNNBK.js";
import"./chunk-QTMKGHFA.js";import"./chunk-QFRMXXTP.js";import"./chunk-4GNU4SMZ.js";import"./chunk-CR4VZPPJ.js";import"./chunk-RGRLUCKS.js";import"./chunk-AD77L2I4.js";
import"./chunk-RTWXUXIB.js";import"./chunk-LEKP6L7N.js";import"./chunk-E6WXDWXO.js";import"./chunk-NG67DJXK.js";export{o as ENGINES};
