import { posix, resolve } from 'node:path';
import { ImportMap } from '@jspm/import-map';
import { decoded } from '../../../model/service-url.ts';
import { tried } from '../../../model/errors.ts';
import { textOf } from '../../../system/files.ts';
import { assetReferences, type PageReferences, pageReferences, type References } from './references.ts';
import { SiteFiles } from './site-files.ts';

const ELSEWHERE_OR_NOT_CODE = /^([a-z]+:|\/\/)|\.(woff2?|[ot]tf|png|jpe?g|gif|svg|webp|avif|json)([?#]|$)/i;

interface Loaded {
  file: string;
  url: string;
}

/** How pages resolve what they import. Those that do it alike share one, and what has been worked out with it. */
interface Resolver {
  root: string;
  importMap: ImportMap | undefined;
  imports: Map<string, Loaded[]>;
}

function importMapOf({ importMaps }: PageReferences, mapUrl: string): ImportMap | undefined {
  if (importMaps.length === 0) return undefined;
  const merged = new ImportMap({ mapUrl });
  // The first map to name a specifier has its way, and a browser passes over one that it cannot read.
  for (const json of importMaps.toReversed()) tried(() => merged.extend(JSON.parse(json) as object));
  return merged;
}

/** Finds the matched files that a page loads at once: those that it names, and all that they import statically. */
export class InitialFiles {
  readonly #folder: string;
  readonly #site: SiteFiles;
  readonly #references = new Map<string, References | undefined>();
  readonly #resolvers = new Map<string, Resolver>();

  /** Whether a page has asked its own site for a script or a style sheet, matched or not. */
  sawCode = false;

  constructor(folder: string, matched: Iterable<string>) {
    this.#folder = folder;
    this.#site = new SiteFiles(folder, matched);
  }

  #read(file: string): string {
    return textOf(resolve(this.#folder, file));
  }

  #referencesOf(file: string): References | undefined {
    if (!this.#references.has(file))
      this.#references.set(
        file,
        assetReferences(file, () => this.#read(file)),
      );
    return this.#references.get(file);
  }

  /** `rebased` is for a page whose relative URLs do not start from its own folder. */
  #follow({ urls, specifiers }: References, from: Loaded, resolver: Resolver, rebased = false): Loaded[] {
    const find = (reference: string, mapped?: string): Loaded | [] => {
      const plain = URL.parse(reference, from.url);
      const url = mapped === undefined ? plain : URL.parse(mapped);
      if (!url) return [];
      const isRelative = !rebased && url.href === plain?.href && !reference.startsWith('/');
      const beside = posix.join(posix.dirname(from.file), decoded(reference.replace(/[?#].*/, '')));
      const file =
        isRelative && this.#site.has(beside) ? beside : this.#site.locate(url, from.file, resolver.root);
      return file ? { file, url: url.href } : [];
    };
    const mapped = (specifier: string): string | undefined =>
      tried(() => resolver.importMap?.resolve(specifier, from.url));
    return [...urls.flatMap((url) => find(url)), ...specifiers.flatMap((each) => find(each, mapped(each)))];
  }

  #importsOf(from: Loaded, resolver: Resolver): Loaded[] {
    const key = resolver.importMap ? `${from.file} ${from.url}` : from.file;
    let imports = resolver.imports.get(key);
    if (!imports) {
      const references = this.#referencesOf(from.file);
      resolver.imports.set(key, (imports = references ? this.#follow(references, from, resolver) : []));
    }
    return imports;
  }

  #resolverFor(page: PageReferences, url: string, root: string): Resolver {
    const hasRelativeUrls = page.importMaps.some((json) => json.includes('".'));
    const key = [root, hasRelativeUrls && new URL('.', url).href, ...page.importMaps].join('\n');
    const resolver = this.#resolvers.get(key) ?? {
      root,
      importMap: importMapOf(page, url),
      imports: new Map(),
    };
    this.#resolvers.set(key, resolver);
    return resolver;
  }

  /** `entry` is a page, or the script that one starts from. `root` is the likeliest top of its site. */
  of(entry: string, root: string): Set<string> {
    const asset = this.#referencesOf(entry);
    const page: PageReferences = asset ? { ...asset, importMaps: [] } : pageReferences(this.#read(entry));
    const own = this.#site.urlOf(entry, root);
    const url = URL.parse(page.base ?? '', own)?.href ?? own;
    const resolver = this.#resolverFor(page, URL.canParse('.', url) ? url : own, root);
    this.sawCode ||= [...page.urls, ...page.specifiers].some((each) => !ELSEWHERE_OR_NOT_CODE.test(each));
    const files = new Set(this.#site.has(entry) ? [entry] : []);
    const waiting = this.#follow(page, { file: entry, url }, resolver, url !== own);
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      if (!files.has(next.file)) waiting.push(...this.#importsOf(next, resolver));
      files.add(next.file);
    }
    return files;
  }
}
