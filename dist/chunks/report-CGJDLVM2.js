import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a}from"./chunk-SN3F7ZOV.js";import"./chunk-76BBU3MM.js";import"./chunk-DN4DTSNI.js";import"./chunk-ZA7UMWG7.js";import"./chunk-6IKDKDJJ.js";import"./chunk-3BTIYRMN.js";
import"./chunk-WLC23UXO.js";import"./chunk-6M75QSKG.js";import"./chunk-QAGY4MUP.js";import"./chunk-GK2RLXSK.js";import"./chunk-C3NWB5HM.js";import"./chunk-NG67DJXK.js";export{a as mergeSaved};
