import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{d as a}from"./chunk-4Q4JCKSM.js";import"./chunk-FJFIP6HM.js";import"./chunk-ZWPYED5U.js";import"./chunk-WTG53K46.js";import"./chunk-WV2YWCPU.js";import"./chunk-VZLDRXEM.js";
import"./chunk-TGLM7SR4.js";import"./chunk-7KG23WNA.js";import"./chunk-EWJDBR7S.js";import"./chunk-5YJHZ7CI.js";import"./chunk-QUSL7KG7.js";import"./chunk-3D2V2N2W.js";
import"./chunk-XE4ZC7AF.js";import"./chunk-ANZQMYGL.js";import"./chunk-FYNIIVCZ.js";import"./chunk-2VRXMW36.js";import"./chunk-3YQTAFAN.js";import"./chunk-LJ6XQTLY.js";
import"./chunk-G6SA467G.js";export{a as ENGINES};
