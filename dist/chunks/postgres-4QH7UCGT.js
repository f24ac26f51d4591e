import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a}from"./chunk-JD66H5AA.js";import"./chunk-MAHB4VU2.js";import"./chunk-NG67DJXK.js";export{a as withPostgres};
