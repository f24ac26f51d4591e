import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r,c as m}from"./chunk-4OOAY7RB.js";import"./chunk-TQ2K7CU3.js";import"./chunk-2ZNJRG37.js";import"./chunk-BJXDT5UP.js";import"./chunk-JLLOPWP7.js";import"./chunk-Y3KXNZH7.js";
import"./chunk-LEKP6L7N.js";import"./chunk-E6WXDWXO.js";import"./chunk-NG67DJXK.js";export{m as EntryReader,r as isPlainSite,o as onlyPage};
