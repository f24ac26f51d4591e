import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{e as a}from"./chunk-FWJGOZB6.js";import"./chunk-OOHPN3W2.js";import"./chunk-OYM7P56B.js";import"./chunk-5KJUYA53.js";import"./chunk-7L7XOPIK.js";import"./chunk-KVOMYWIZ.js";
import"./chunk-7RDQBCLH.js";import"./chunk-6IKDKDJJ.js";import"./chunk-K32Y6YZK.js";import"./chunk-RLNZZKF7.js";import"./chunk-I2M5MAJL.js";import"./chunk-3BTIYRMN.js";
import"./chunk-C7YF733K.js";import"./chunk-S446UA7S.js";import"./chunk-7PWNZJEQ.js";import"./chunk-MULCRDZQ.js";import"./chunk-R5OSIQZC.js";import"./chunk-C4PK44AE.js";
import"./chunk-MEFBCFZR.js";import"./chunk-6P4VOZFD.js";import"./chunk-TX67BA5D.js";import"./chunk-6M75QSKG.js";import"./chunk-LBQ55GXM.js";import"./chunk-7BU4FY4X.js";
import"./chunk-2GV5NWBE.js";import"./chunk-BRH3IER2.js";import"./chunk-4WLCFLMP.js";import"./chunk-QAGY4MUP.js";import"./chunk-GK2RLXSK.js";import"./chunk-C3NWB5HM.js";
import"./chunk-NG67DJXK.js";export{a as ENGINES};
