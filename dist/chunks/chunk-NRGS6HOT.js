import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as t}from"./chunk-NG67DJXK.js";var l="(?<name>(?:@[^/]+/)?[^/.][^/]*?)",p=["node_modules/\\.store/(?<slug>[^/]+?)-(?:npm-\\d[^/]*|virtual|patch|file|https?|git[^/-]*|portal|link|exec)-[\\da-z]{10}/package",`install/cache/${l}@\\d[^/\
]*@@@\\d+`,`deno/npm/[^/]+/${l}/\\d[^/]*`,`node_modules/${l}`].map(e=>new RegExp(`^.*${e}(?=/)`)),i=/(?:-npm-|(?<=[^/])@)(\d+\.\d+\.\d+(?:-[a-z]+\.\d+)?)[^/]*(?:\/package|\/node_modules\/(?:@[^/]+\/)?[^/]+)?$/;
function s(e){let n=e.replaceAll("\\","/").replace(/^(webpack:\/\/(@[^/]+\/)?[^/]*|turbopack:\/\/\/?\[\w+\]|file:\/\/)\/?/,"").replace(/^(\.\/)+|\?.*$/g,"").replaceAll("%40","@").replaceAll("\0",""),[
a]=p.flatMap(r=>[r.exec(n)].filter(c=>c!==null)).toSorted((r,c)=>c[0].length-r[0].length),o=a?.groups?.name??a?.groups?.slug?.replace(/^(@[^-]+)-/,"$1/");return{path:n,package:a&&o?{name:o,place:a[0]}:
void 0}}t(s,"parseSource");function u(e){return i.exec(e)?.[1]}t(u,"versionIn");function d(e,n){return e.replace("/","-")===n.replace("/","-")}t(d,"isPackage");export{s as a,u as b,d as c};
