import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as o,b as r,c as m,d as p,e as t,f as e}from"./chunk-4YHQVZ4M.js";import"./chunk-HMVZZODN.js";import"./chunk-KJYSXOHR.js";import"./chunk-RCTCESDR.js";import"./chunk-UOPO66BX.js";
import"./chunk-A7WRVPQ4.js";import"./chunk-NG67DJXK.js";export{o as POSTGRES_URL,p as describeShared,e as isolated,t as migrationDoubt,m as sharedState,r as variablesOf};
