import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r,c as m}from"./chunk-E4T7FIX4.js";import"./chunk-TQ2K7CU3.js";import"./chunk-XX3LEYIL.js";import"./chunk-OPPRZFZR.js";import"./chunk-T3O5OEHN.js";import"./chunk-ZL2722ST.js";
import"./chunk-LEKP6L7N.js";import"./chunk-E6WXDWXO.js";import"./chunk-NG67DJXK.js";export{m as EntryReader,r as isPlainSite,o as onlyPage};
