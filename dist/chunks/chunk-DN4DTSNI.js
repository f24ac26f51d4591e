import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as t}from"./chunk-NG67DJXK.js";var r="lighthouse";function o(e,i,s){let n=e.replace(/[^\w-]+/g,"-").slice(0,40);return`${r}/${n}-${i.slice(0,8)}-${s}.html`}t(o,"reportFile");function l(e){return new RegExp(`^${r}/[\\w-]+-[\\da-f]{8}-\
(base|head)\\.html$`).test(e)}t(l,"isReportFile");export{r as a,o as b,l as c};
