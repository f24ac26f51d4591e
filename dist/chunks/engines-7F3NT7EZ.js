import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as a}from"./chunk-V2R7W32M.js";import"./chunk-X2XITHGO.js";import"./chunk-HKO7J5DN.js";import"./chunk-A6PFWWIL.js";import"./chunk-YNKII3Y2.js";import"./chunk-2NXOKBBX.js";
import"./chunk-WV2YWCPU.js";import"./chunk-TIUDFHOM.js";import"./chunk-4MGVWQLR.js";import"./chunk-Q4EOUYRR.js";import"./chunk-VT3XAOUA.js";import"./chunk-KQLN7BWD.js";
import"./chunk-MDF7OFE5.js";import"./chunk-5AY7UXZR.js";import"./chunk-TN2BYGXP.js";import"./chunk-CK2E45IT.js";import"./chunk-MDUPCNDR.js";import"./chunk-KH3KDBBJ.js";
import"./chunk-TIJYLFE2.js";import"./chunk-QUSL7KG7.js";import"./chunk-7LVUVAHT.js";import"./chunk-5KXGHXAP.js";import"./chunk-G6SA467G.js";export{a as ENGINES};
