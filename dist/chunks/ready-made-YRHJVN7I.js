import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r}from"./chunk-B66XONYI.js";import"./chunk-AWFH5IUB.js";import"./chunk-XOUXB5YK.js";import"./chunk-3NJPXD6Z.js";import"./chunk-QWZZKYR2.js";import"./chunk-TLOVTHDR.js";
import"./chunk-NG67DJXK.js";export{o as readJson,r as resultsMeasurer};
