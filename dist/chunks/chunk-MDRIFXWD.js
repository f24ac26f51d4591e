import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{a as c}from"./chunk-G6SA467G.js";function r(n){let a=n.replaceAll("\\","/").replace(/^(webpack:\/\/(@[^/]+\/)?[^/]*|turbopack:\/\/\/?\[\w+\]|file:\/\/)\/?/,"").replace(/^(\.\/)+|\?.*$/g,"").replaceAll("\0",""),e=/^(.*node_modules\/((?:@[^/]+\/)?[^/.][^/]*))\//.
exec(a);return{path:a,package:e?.[1]&&e[2]?{name:e[2],place:e[1]}:void 0}}c(r,"parseSource");export{r as a};
