import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a}from"./chunk-NG67DJXK.js";var s=String.raw`([\p{L}_$][\p{L}\d_$]*)`,f=new RegExp(String.raw`^(?:export\s+)?(?:default\s+)?(?:(?:async|static|get|set)\s+)*(?:(?:function\s*\*?|class)\s*${s}|(?!function\b|async\b)${s}\s*[(<])`,"\
u"),E=new RegExp(String.raw`${s}\s*(?::[^=]+)?[=:]\s*(?:(?:React\.)?(?:memo|forwardRef|useCallback)\(\s*)?(?:async\s*)?\(?\s*$`,"u"),d=new RegExp(String.raw`(?<![\p{L}\d_$.])(?!(?:function|async)\b)${s}\s*(?:<[^(]*>)?$`,
"u"),i=200;function g(n,e){let[t,c]=[n.slice(Math.max(0,e-i),e),n.slice(e,e+i)],r=f.exec(c),o=c.startsWith("(")?d.exec(t)?.[1]:void 0;return r?.[1]??r?.[2]??E.exec(t)?.[1]??o}a(g,"functionNameAt");export{g as a};
