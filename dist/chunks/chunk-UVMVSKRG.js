import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{ba as n}from"./chunk-TLOVTHDR.js";import{a as r}from"./chunk-NG67DJXK.js";var l=String.raw`--[^\n]*|/\*[^]*?(?:\*/|$)`,s=String.raw`[\p{L}_][\p{L}\p{N}_$]*`,g=String.raw`\$\d+|\.?\d[\w.]*|(?:true|false)\b`,t=r(e=>String.raw`${e}(?:[^${e}\\]|\\[^]?|${e}${e})*(?:${e}|$)`,"esc\
aping"),a={postgres:String.raw`(?<comment>${l})|(?<literal>e${t("'")}|(?:u&|[bnx])?'(?:[^']|'')*(?:'|$)|(?<tag>\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$)[^]*?(?:\k<tag>|$)|${g})|"[^"]*"|${s}`,mysql:String.raw`(?<comment>(?:--\s|#)[^\n]*|/\*[^]*?(?:\*/|$))|(?<literal>[bnx]?${t(
"'")}|${t('"')}|${g})|\x60[^\x60]*\x60|${s}`},m={postgres:new RegExp(a.postgres,"giu"),mysql:new RegExp(a.mysql,"giu")},S=1e3;function E(e,p){let $=e.replace(m[p],(c,i,o)=>i?" ":o?"?":c).replace(/\s+/g,
" ").replace(/^ |[ ;]+$/g,"").replace(/\?(?: ?, ?\?)+/g,"?").replace(/\(\?\)(?: ?, ?\(\?\))+/g,"(?)").replace(/\b(savepoint|deallocate|declare) \S+/gi,"$1 ?").replace(/^(select) (?:(?! from ).){40,}(?= from )/i,
"$1 \u2026");return n($,S)}r(E,"sqlShape");export{E as a};
