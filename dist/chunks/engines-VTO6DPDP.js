import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as o}from"./chunk-DYEDPI3X.js";import"./chunk-ZPFUBUT3.js";import"./chunk-HBBPFTXD.js";import"./chunk-4FCLNP36.js";import"./chunk-3W5QN3V5.js";import"./chunk-SCK656DV.js";
import"./chunk-TX67BA5D.js";import"./chunk-6YV5N72B.js";import"./chunk-YW5RFCKB.js";import"./chunk-7IOO23TO.js";import"./chunk-IKVNIUWS.js";import"./chunk-KAMUOAD6.js";
import"./chunk-UOPO66BX.js";import"./chunk-A7WRVPQ4.js";import"./chunk-NG67DJXK.js";export{o as ENGINES};
