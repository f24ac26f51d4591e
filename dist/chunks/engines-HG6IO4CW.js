import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as a}from"./chunk-TVK3U2UE.js";import"./chunk-VJCXHWGW.js";import"./chunk-XQNN5X75.js";import"./chunk-KNONTQZA.js";import"./chunk-WV2YWCPU.js";import"./chunk-UH2YVGPA.js";
import"./chunk-KAVAWDRQ.js";import"./chunk-WGE33DKG.js";import"./chunk-IICKRL6A.js";import"./chunk-ZQ7USDY6.js";import"./chunk-6DSDAHAH.js";import"./chunk-H74HYXBA.js";
import"./chunk-V4X323LU.js";import"./chunk-UXT36TYQ.js";import"./chunk-QUSL7KG7.js";import"./chunk-J7RFOSLN.js";import"./chunk-MZUCK6RR.js";import"./chunk-YNKII3Y2.js";
import"./chunk-Q4EOUYRR.js";import"./chunk-AIGAENGS.js";import"./chunk-G6SA467G.js";export{a as ENGINES};
