import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{c as w}from"./chunk-2AQBOCHD.js";import{a as b}from"./chunk-37Q3YAX3.js";import"./chunk-PS35VWMH.js";import{b as t,c as l,f as g,g as z,h as o,k as d,m as u}from"./chunk-XRQ23EOX.js";
import"./chunk-3CVPK4NN.js";import{c as h}from"./chunk-VLTYLAGS.js";import"./chunk-WRK32ZHU.js";import"./chunk-PQVMW42I.js";import"./chunk-NRARACBV.js";import{a as i}from"./chunk-Z5NPBRBG.js";
import{a as c}from"./chunk-G6SA467G.js";var m=o({lighthouseVersion:t(),runtimeError:o({code:t(),message:t()}).nullish(),finalDisplayedUrl:t().optional(),finalUrl:t().optional(),audits:u(t(),o({score:l().nullish(),scoreDisplayMode:t().optional(),
numericValue:l().optional(),details:g().optional()})),categories:u(t(),o({score:l().nullable()}))}),U=d([m.transform(r=>[r]),o({steps:z(o({lhr:m})).min(1)}).transform(({steps:r})=>r.map(a=>a.lhr)),o({
lighthouseResult:m}).transform(({lighthouseResult:r})=>[r])]);function M(r,a){let R=h.page.filter(({headline:e})=>e).map(({name:e})=>e),j=[...new Set([...r.budgets.map(({metric:e})=>e.name),...R])],f=new Set;
return a.flatMap(e=>{let s=U.safeParse(b(e)).data;if(!s)throw new i(`\`${e.name}\` is not a Lighthouse result. Run Lighthouse with \`--output json\`.`);let p=s.find(({runtimeError:n})=>n&&n.code!=="NO\
_ERROR")?.runtimeError;if(p)throw new i(`\`${e.name}\` is of a run that failed (${p.code}): ${p.message}`);if(f.add(URL.parse(s[0]?.finalDisplayedUrl??s[0]?.finalUrl??"")?.pathname),f.size>1)throw new i(
`\`${e.name}\` is of another page than \`${a[0]?.name}\`. Give each page a check of its own.`);return[...new Map(s.toReversed().flatMap(n=>[...w(n,j,r.firstParty)]))].map(([n,y])=>({metric:n,value:y}))})}
c(M,"readPageResults");export{M as readPageResults};
