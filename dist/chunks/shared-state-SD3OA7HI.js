import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r,c as m,d as p,e as t,f as e}from"./chunk-6Y5RGEEG.js";import"./chunk-D53Y7ETU.js";import"./chunk-AD4KCO47.js";import"./chunk-FT3GZWZ4.js";import"./chunk-UOPO66BX.js";
import"./chunk-A7WRVPQ4.js";import"./chunk-NG67DJXK.js";export{o as POSTGRES_URL,p as describeShared,e as isolated,t as migrationDoubt,m as sharedState,r as variablesOf};
