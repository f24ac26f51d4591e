import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r}from"./chunk-3G46TP4Z.js";import"./chunk-BJXDT5UP.js";import"./chunk-JLLOPWP7.js";import"./chunk-Y3KXNZH7.js";import"./chunk-LEKP6L7N.js";import"./chunk-E6WXDWXO.js";
import"./chunk-NG67DJXK.js";export{o as connectToPostgres,r as withPostgres};
