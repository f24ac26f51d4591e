import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as o}from"./chunk-JC3LSDAC.js";import"./chunk-R3YNT6WS.js";import"./chunk-6O4KRCNM.js";import"./chunk-APJ3CF7E.js";import"./chunk-HCORHDHS.js";import"./chunk-OYVHNNBK.js";
import"./chunk-QTMKGHFA.js";import"./chunk-QFRMXXTP.js";import"./chunk-PNJEAVUW.js";import"./chunk-C3FDJ4JE.js";import"./chunk-OPPRZFZR.js";import"./chunk-T3O5OEHN.js";
import"./chunk-ZL2722ST.js";import"./chunk-LEKP6L7N.js";import"./chunk-E6WXDWXO.js";import"./chunk-NG67DJXK.js";export{o as ENGINES};
