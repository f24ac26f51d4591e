import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{h as c}from"./chunks/chunk-C7YF733K.js";import"./chunks/chunk-S446UA7S.js";import"./chunks/chunk-7PWNZJEQ.js";import"./chunks/chunk-BRH3IER2.js";import"./chunks/chunk-4WLCFLMP.js";import"./chunks/chunk-QAGY4MUP.js";
import"./chunks/chunk-GK2RLXSK.js";import"./chunks/chunk-C3NWB5HM.js";import"./chunks/chunk-NG67DJXK.js";var s=process.env.STATE_scratch;s&&await c(s);
