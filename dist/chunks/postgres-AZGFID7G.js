import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a}from"./chunk-6KXM7IO4.js";import"./chunk-HDYXCXTZ.js";import"./chunk-G6SA467G.js";export{a as withPostgres};
