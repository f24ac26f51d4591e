import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as t}from"./chunk-NG67DJXK.js";var l="(?<name>(?:@[^/]+/)?[^/.][^/]*?)",o=["node_modules/\\.store/(?<slug>[^/]+?)-(?:npm-\\d[^/]*|virtual|patch|file|https?|git[^/-]*|portal|link|exec)-[\\da-z]{10}/package",`install/cache/${l}@\\d[^/\
]*@@@\\d+`,`deno/npm/[^/]+/${l}/\\d[^/]*`,`node_modules/${l}`].map(e=>new RegExp(`^.*${e}(?=/)`)),s=/(?:-npm-|(?<=[^/])@)(\d+\.\d+\.\d+(?:-[a-z]+\.\d+)?)[^/]*(?:\/package|\/node_modules\/(?:@[^/]+\/)?[^/]+)?$/;
function i(e){let n=e.replaceAll("\\","/").replace(/^(webpack:\/\/(@[^/]+\/)?[^/]*|turbopack:\/\/\/?\[\w+\]|file:\/\/)\/?/,"").replace(/^(\.\/)+|\?.*$/g,"").replaceAll("%40","@").replaceAll("\0",""),[
a]=o.flatMap(r=>[r.exec(n)].filter(c=>c!==null)).toSorted((r,c)=>c[0].length-r[0].length),p=a?.groups?.name??a?.groups?.slug?.replace(/^(@[^-]+)-/,"$1/");return{path:n,package:a&&p?{name:p,place:a[0]}:
void 0}}t(i,"parseSource");function d(e){return s.exec(e)?.[1]}t(d,"versionIn");function g(e,n){return e.replace("/","-")===n.replace("/","-")}t(g,"isPackage");export{i as a,d as b,g as c};
