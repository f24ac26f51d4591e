import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r,c as m}from"./chunk-MSCH5O5E.js";import"./chunk-TQ2K7CU3.js";import"./chunk-2KYTI2OA.js";import"./chunk-YW4PBFE5.js";import"./chunk-AWFH5IUB.js";import"./chunk-XOUXB5YK.js";
import"./chunk-3NJPXD6Z.js";import"./chunk-QWZZKYR2.js";import"./chunk-TLOVTHDR.js";import"./chunk-NG67DJXK.js";export{m as EntryReader,r as isPlainSite,o as onlyPage};
