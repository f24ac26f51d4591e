import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as o}from"./chunk-Y5ER6HJ6.js";import"./chunk-6G7CPAW4.js";import"./chunk-RS6MKCPO.js";import"./chunk-TKEU4T6U.js";import"./chunk-PCPKCTLR.js";import"./chunk-F43F2KHZ.js";
import"./chunk-TX67BA5D.js";import"./chunk-YW4PBFE5.js";import"./chunk-B66XONYI.js";import"./chunk-AWFH5IUB.js";import"./chunk-XOUXB5YK.js";import"./chunk-3NJPXD6Z.js";
import"./chunk-QWZZKYR2.js";import"./chunk-TLOVTHDR.js";import"./chunk-NG67DJXK.js";export{o as ENGINES};
