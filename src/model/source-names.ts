interface SourceName {
  /** The file, relative to the project where that can be told. */
  path: string;
  /** The npm package that it belongs to, and the folder that this copy is installed in. */
  package?: { name: string; place: string } | undefined;
}

/** Reads a source's name as bundlers write it in source maps, for npm's layout and for pnpm's. */
export function parseSource(source: string): SourceName {
  const path = source
    .replaceAll('\\', '/')
    .replace(/^(webpack:\/\/(@[^/]+\/)?[^/]*|turbopack:\/\/\/?\[\w+\]|file:\/\/)\/?/, '')
    .replace(/^(\.\/)+|\?.*$/g, '')
    .replaceAll('\0', '');
  const match = /^(.*node_modules\/((?:@[^/]+\/)?[^/.][^/]*))\//.exec(path);
  return { path, package: match?.[1] && match[2] ? { name: match[2], place: match[1] } : undefined };
}
