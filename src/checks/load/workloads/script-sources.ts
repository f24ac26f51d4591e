import { addTo, distinct } from '../../../model/arithmetic.ts';

// What the text of a k6 script tells of where it sends its requests. It is read, not run, so it may tell too much.

/** A variable that is read by its name, or else any other use of them all. */
const VARIABLE = /\b__ENV\b\s*(?:\??\.\s*([A-Za-z_]\w*)|(?:\?\.)?\[\s*['"`](\w+)['"`]\s*\])?/g;
const DESTRUCTURED = /\{([^{}]*)\}\s*=\s*__ENV\b/g;
const ADDRESS = /['"`]((?:http|ws)s?:\/\/[^\s'"`/?#$]+)/gi;
const IMPORT = /\b(?:from|import|require\s*\()\s*['"`]([^'"`\n]*)['"`]/g;
/** Texts come first, so that the slashes of an address are not taken for a comment. */
const TEXT_OR_COMMENT =
  /('(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)|\/\/[^\n]*|\/\*[^]*?\*\//g;
const NAMES_AN_ADDRESS =
  /(^|_)(URL|URI|HOST|HOSTNAME|ENDPOINT|TARGET|ADDRESS|ADDR|DOMAIN|ORIGIN|SERVER|API|BASE|BASEURL)$/i;

export function withoutComments(source: string): string {
  return source.replace(TEXT_OR_COMMENT, (_, text?: string) => text ?? '');
}

export function modulesNamedIn(source: string): string[] {
  return [...withoutComments(source).matchAll(IMPORT)].map(([, name = '']) => name);
}

/** The variables that are read by name, and whether others may be read too. */
export function variablesIn(sources: string[]): { names: string[]; open: boolean } {
  const uses = sources.flatMap((source) =>
    [...source.matchAll(VARIABLE)].map(([, one, other]) => one ?? other),
  );
  const taken = sources.flatMap((source) =>
    [...source.matchAll(DESTRUCTURED)].flatMap(([, list = '']) => list.match(/(?<=(^|,)\s*)\w+/g) ?? []),
  );
  return {
    names: distinct([...uses, ...taken].filter((name) => name !== undefined)),
    open: uses.includes(undefined),
  };
}

/** Those of the variables whose names say that they hold an address. */
export function addressVariables(names: string[]): string[] {
  return names.filter((name) => NAMES_AN_ADDRESS.test(name));
}

/** A pattern for the places that read a variable. */
export function readingOf(name: string): string {
  return `__ENV\\W{1,3}${name}\\b['"\`]?\\]?`;
}

/** The text that stands in when a variable is not set. */
export function fallbackOf(source: string, name: string): string {
  return new RegExp(`${readingOf(name)}\\s*(?:\\|\\||\\?\\?)\\s*['"\`]([^'"\`$]*)`).exec(source)?.[1] ?? '';
}

/** What to set a variable to: the side's address, with the path that its fallback has. */
export function addressLike(fallback: string): string {
  const path = URL.parse(fallback)?.pathname ?? '';
  return `\${BASE_URL}${path === '/' && !fallback.endsWith('/') ? '' : path}`;
}

/** The origins that are written in them, other than in imports and comments. The commonest comes first. */
export function originsIn(sources: string[]): string[] {
  const counts = new Map<string, number>();
  for (const source of sources) {
    for (const [, address = ''] of withoutComments(source).replace(IMPORT, '').matchAll(ADDRESS)) {
      const origin = URL.parse(address)?.origin;
      if (origin) addTo(counts, origin, 1);
    }
  }
  return [...counts].toSorted((a, b) => b[1] - a[1]).map(([origin]) => origin);
}
