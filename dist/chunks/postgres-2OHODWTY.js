import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r}from"./chunk-KYY7MZ2H.js";import"./chunk-OPPRZFZR.js";import"./chunk-T3O5OEHN.js";import"./chunk-ZL2722ST.js";import"./chunk-LEKP6L7N.js";import"./chunk-E6WXDWXO.js";
import"./chunk-NG67DJXK.js";export{o as connectToPostgres,r as withPostgres};
