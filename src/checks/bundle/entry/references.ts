import { parse as parseModule } from 'es-module-lexer/js';
import { Parser } from 'htmlparser2';
import { parse as parseCss } from 'postcss';
import { tried } from '../../../model/errors.ts';

// What a page, a script or a style sheet asks for at once, as it is written there.

export interface References {
  urls: string[];
  /** Those of `import` statements, which an import map may send elsewhere. */
  specifiers: string[];
}

export interface PageReferences extends References {
  /** The `href` of its `<base>`. */
  base?: string | undefined;
  importMaps: string[];
}

const LOADED_AT_ONCE = /(^|\s)(stylesheet|modulepreload|preload)(\s|$)/i;
/** Astro's other islands wait until they are seen, or the browser is idle. */
const EAGER_ISLANDS = new Set(['load', 'only']);
const CSS_IMPORT = /^(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s)]+))/i;

const ATTRIBUTES = String.raw`[^>=]*(?:=\s*(?:"[^"]*"|'[^']*')?[^>=]*)*>?`;
/** A comment, an element whose content is not markup, or a tag. The first group is what can load something. */
const MARKUP = new RegExp(
  [
    String.raw`(<(script|style)(?![\w-])[^]*?(?:</\2[^>]*>|$)|<(?:link|base|astro-island)\s${ATTRIBUTES})`,
    String.raw`<(textarea|title)(?![\w-])[^>]*(?<!/)>[^]*?(?:</\3|$)`,
    String.raw`<!--[^]*?(?:(?<=--)>|$)`,
    `<[a-z]${ATTRIBUTES}`,
  ].join('|'),
  'gi',
);

/** The parser takes several times as long over a whole page, which tells on a site of thousands. */
function loadingParts(html: string): string {
  let parts = '';
  for (const [, part = ''] of html.matchAll(MARKUP)) parts += part;
  return parts;
}

function staticImports(code: string): string[] {
  // What cannot be read as a module imports nothing.
  return (tried(() => parseModule(code)[0]) ?? []).flatMap((found) =>
    found.type === 'static' || found.type === 'reexport-star' ? found.specifier : [],
  );
}

function cssImports(css: string): string[] {
  if (!/@import/i.test(css)) return [];
  // A browser reads the imports of a sheet that goes wrong further down, and they precede its first block.
  const sheet = [css, css.slice(0, css.lastIndexOf(';', css.indexOf('{')) + 1)].reduce(
    (read: ReturnType<typeof parseCss> | undefined, text) =>
      read ?? tried(() => parseCss(text, { map: { prev: false } })),
    undefined,
  );
  return (sheet?.nodes ?? []).flatMap((node) =>
    node.type === 'atrule' && node.name.toLowerCase() === 'import'
      ? (CSS_IMPORT.exec(node.params)?.slice(1).find(Boolean) ?? [])
      : [],
  );
}

/** Undefined for a file that is neither a script nor a style sheet. */
export function assetReferences(file: string, read: () => string): References | undefined {
  if (/\.m?js$/.test(file)) return { urls: [], specifiers: staticImports(read()) };
  return file.endsWith('.css') ? { urls: cssImports(read()), specifiers: [] } : undefined;
}

export function pageReferences(html: string): PageReferences {
  const found: PageReferences = { urls: [], specifiers: [], importMaps: [] };
  let text = '';
  let onText: ((whole: string) => unknown) | undefined;
  const parser = new Parser({
    onopentag(tag, attributes): void {
      const { src, href, rel = '', nomodule, client = '' } = attributes;
      const type = attributes.type?.trim().toLowerCase();
      if (tag === 'script' && src) {
        if (nomodule === undefined) found.urls.push(src);
      } else if (tag === 'script' && type === 'module')
        onText = (code): unknown => found.specifiers.push(...staticImports(code));
      else if (tag === 'script' && type === 'importmap')
        onText = (json): unknown => found.importMaps.push(json);
      else if (tag === 'style') onText = (css): unknown => found.urls.push(...cssImports(css));
      else if (tag === 'link' && href && LOADED_AT_ONCE.test(rel)) found.urls.push(href);
      else if (tag === 'base') found.base ??= href;
      else if (tag === 'astro-island' && EAGER_ISLANDS.has(client))
        found.urls.push(...['component-url', 'renderer-url'].flatMap((name) => attributes[name] ?? []));
    },
    ontext(part): void {
      if (onText) text += part;
    },
    onclosetag(): void {
      onText?.(text);
      [onText, text] = [undefined, ''];
    },
  });
  parser.end(loadingParts(html));
  return found;
}
