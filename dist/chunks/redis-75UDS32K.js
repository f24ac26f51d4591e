import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as y}from"./chunk-QM42SBRE.js";import{a as d,b as m,c as u,d as c,i as p}from"./chunk-PQPXOKET.js";import"./chunk-267A2UAP.js";import{b as f}from"./chunk-OYVHNNBK.js";
import"./chunk-OPPRZFZR.js";import"./chunk-T3O5OEHN.js";import"./chunk-ZL2722ST.js";import"./chunk-LEKP6L7N.js";import"./chunk-E6WXDWXO.js";import{a as r,f as w}from"./chunk-NG67DJXK.js";var a=w(y(),1);var R=/^(ping|hello|auth|select|client|info|quit|reset|command|readonly|b[lr]pop|brpoplpush|blmove|b[lz]mpop|bzpop(min|max))$/,S=/^[ps]?(un)?subscribe$/,x=/^(cluster|sentinel)$/,A=/^(get|getex|getdel|hget|hgetall|json\.get)$/,
$=/^(mget|hmget|json\.mget)$/,l={words:8,bytes:256};function*C(){let s=yield*c();if(!s.startsWith("*"))return s.split(" ",l.words);let o=[];for(let t=0;t<Number(s.slice(1));t++){let i=Number((yield*c()).
slice(1)),n=yield*u(i+2,t<l.words?Math.min(i,l.bytes):0);t<l.words&&o.push(n.toString())}return o}r(C,"words");function E(s,o){let t=/^[a-z]{2,8}\.[a-z]{2,16}$/.test(s);if(!t&&!(0,a.exists)(s))return{
verb:"an unknown command"};let i=o.map(e=>Number(e)>l.words?String(l.words):e),n=o[(t?0:(0,a.getKeyIndexes)(s,i)[0])??-1];return{verb:s.toUpperCase(),subject:n&&f(n),values:r(()=>o.join(),"values")}}r(
E,"shapeOf");function*N(s,o,t){for(;;){let[i="",...n]=yield*C(),e=i.toLowerCase();if(t&&x.test(e))throw new d("is a cluster");if(!e||S.test(e))continue;let b=e.startsWith("xread")&&n.some(g=>/^block$/i.
test(g)),h=R.test(e)||b?void 0:s.begin(E(e,n));p(o,{command:e,call:h})}}r(N,"requests");function*k(){let[s,o]=["",0];for(let t=1;t>0;t--){let i=yield*c(),[n="?",e]=[i[0],Number(i.slice(1))];if(s||=i,n===
"_"||"$*".includes(n)&&e===-1)o++;else if("$=!".includes(n))yield*u(e+2,0);else if("*~>%|".includes(n)&&e>=0)t+={"%":2*e,"|":2*e+1}[n]??e;else if(!"+-:,#(".includes(n))throw new d(m)}return{first:s,nils:o}}
r(k,"value");function*L(s,o){for(;;){let{first:t,nils:i}=yield*k();if(t.startsWith(">"))continue;let{command:n="",call:e}=o.shift()??{};e&&(e.rows=/^[*~%]\d/.test(t)?Number(t.slice(1)):0,A.test(n)&&!/^[+-]/.
test(t)&&e[i>0||/^[*%]0/.test(t)?"misses":"hits"]++,$.test(n)&&([e.hits,e.misses]=[e.rows-i,i]),s.end(e))}}r(L,"replies");var z=r((s,o)=>{let t=[];return{requests:N(s,t,!!o),replies:L(s,t)}},"redisPro\
tocol");export{z as redisProtocol};
