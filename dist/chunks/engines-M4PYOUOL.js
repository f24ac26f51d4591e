import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as a}from"./chunk-3BQ5OJCG.js";import"./chunk-KWYYEDXP.js";import"./chunk-JWIJDAHM.js";import"./chunk-AVNAHLP3.js";import"./chunk-WV2YWCPU.js";import"./chunk-SWLSAWWJ.js";
import"./chunk-MTZSQL5W.js";import"./chunk-NOQIROYV.js";import"./chunk-DDVHNTWF.js";import"./chunk-NJ3C5M72.js";import"./chunk-KHFGXB54.js";import"./chunk-NBHGSYMB.js";
import"./chunk-LZ7NZWRE.js";import"./chunk-7RXWSXLI.js";import"./chunk-QUSL7KG7.js";import"./chunk-J7RFOSLN.js";import"./chunk-M7AGS55Z.js";import"./chunk-YNKII3Y2.js";
import"./chunk-Q4EOUYRR.js";import"./chunk-GROAWID5.js";import"./chunk-G6SA467G.js";export{a as ENGINES};
