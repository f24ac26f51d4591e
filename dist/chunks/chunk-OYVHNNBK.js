import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as s}from"./chunk-NG67DJXK.js";var o=/[^:/|{},[\]<>$* ]+/g;function c(r){return(r.startsWith("/")?r.replace(/[?#].*/s,""):r).replace(o,t=>/\d/.test(t)&&!/^v\d{1,2}$/.test(t)?"*":t)}s(c,"withoutIds");export{o as a,c as b};
