import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as r}from"./chunk-NG67DJXK.js";function n({lighthouse:e,cookies:t}){return[...[e.chromeFlags??[]].flat().flatMap(o=>String(o).trim().split(/\s+(?=--)/)),...Object.keys(t).length>0?["--enable-features=EnablePortBoundCookies"]:[]]}r(
n,"flagsOf");function s(e){return n(e).some(t=>t.startsWith("--ignore-certificate-errors"))}r(s,"acceptsAnyCertificate");export{n as a,s as b};
