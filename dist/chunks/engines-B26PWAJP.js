import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as o}from"./chunk-HS7BPRDF.js";import"./chunk-FLQDDLGS.js";import"./chunk-PVUP4ADW.js";import"./chunk-G5JVPV7Y.js";import"./chunk-JHYQQVHT.js";import"./chunk-OYVHNNBK.js";
import"./chunk-QTMKGHFA.js";import"./chunk-QFRMXXTP.js";import"./chunk-BKFEFAI3.js";import"./chunk-QOFN5CSC.js";import"./chunk-BJXDT5UP.js";import"./chunk-JLLOPWP7.js";
import"./chunk-Y3KXNZH7.js";import"./chunk-LEKP6L7N.js";import"./chunk-E6WXDWXO.js";import"./chunk-NG67DJXK.js";export{o as ENGINES};
