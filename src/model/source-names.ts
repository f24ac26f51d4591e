/** A line of head, in a file that is named from the working directory. */
export interface SourceLine {
  file: string;
  line: number;
}

interface SourceName {
  /** The file, relative to the project where that can be told. */
  path: string;
  /** The npm package that it belongs to, and the folder that this copy is installed in. */
  package?: { name: string; place: string } | undefined;
}

const NAME = '(?<name>(?:@[^/]+/)?[^/.][^/]*?)';

/** Where package managers keep a package. Each pattern ends at the package's own folder. */
const LAYOUTS = [
  // Yarn's store, which writes `@scope/name` as `@scope-name`.
  'node_modules/\\.store/(?<slug>[^/]+?)-(?:npm-\\d[^/]*|virtual|patch|file|https?|git[^/-]*|portal|link|exec)-[\\da-z]{10}/package',
  // Bun's and Deno's caches.
  `install/cache/${NAME}@\\d[^/]*@@@\\d+`,
  `deno/npm/[^/]+/${NAME}/\\d[^/]*`,
  // npm and Yarn 1, and within the stores of pnpm, Bun and Deno and the archives of Plug'n'Play.
  `node_modules/${NAME}`,
].map((layout) => new RegExp(`^.*${layout}(?=/)`));

const VERSION =
  /(?:-npm-|(?<=[^/])@)(\d+\.\d+\.\d+(?:-[a-z]+\.\d+)?)[^/]*(?:\/package|\/node_modules\/(?:@[^/]+\/)?[^/]+)?$/;

/** Reads a source's name as bundlers write it in source maps. */
export function parseSource(source: string): SourceName {
  const path = source
    .replaceAll('\\', '/')
    .replace(/^(webpack:\/\/(@[^/]+\/)?[^/]*|turbopack:\/\/\/?\[\w+\]|file:\/\/)\/?/, '')
    .replace(/^(\.\/)+|\?.*$/g, '')
    .replaceAll('%40', '@')
    .replaceAll('\0', '');
  // The innermost folder is the package's.
  const [match] = LAYOUTS.flatMap((layout) => [layout.exec(path)].filter((found) => found !== null)).toSorted(
    (a, b) => b[0].length - a[0].length,
  );
  const name = match?.groups?.name ?? match?.groups?.slug?.replace(/^(@[^-]+)-/, '$1/');
  return {
    path,
    package: match && name ? { name, place: match[0] } : undefined,
  };
}

/** The version that a store or an archive has in its name. */
export function versionIn(place: string): string | undefined {
  return VERSION.exec(place)?.[1];
}

/** Whether a name that was read from a path is this package's. Yarn's store does not tell where a scope ends. */
export function isPackage(found: string, written: string): boolean {
  return found.replace('/', '-') === written.replace('/', '-');
}
