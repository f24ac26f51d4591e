const EXTENSION = /(?:\.(?:chunk|min|bundle|module|esm|legacy))*\.[a-z][a-z\d]*(?:\.map)?$/i;
const HASH = '[hash]';

/** Tells `B3x_9kQa` from `settings` and `Checkout`. */
function looksRandom(text: string): boolean {
  return /\d|[a-z].*[A-Z].*[A-Z]|[A-Z].*[a-z].*[A-Z]|^[^a-z]+$|[A-Z]{2}|^[a-z_-]+[A-Z]|[-_][A-Z]/.test(text);
}

function unhashStem(stem: string, eager: boolean): string {
  // webpack and Next.js: hexadecimal, of any usual length.
  const hex = /(^|[-._~])([\da-f]{7,64})$/.exec(stem);
  if (hex && (eager || /\d/.test(hex[2] ?? ''))) return stem.slice(0, hex.index) + hex[1] + HASH;
  // Vite and Rollup: 8 characters of base64url, which has - and _. esbuild: 8 of base32.
  const short = /(^|[-.])([\w-]{8})$/.exec(stem);
  if (short && (eager || looksRandom(short[2] ?? ''))) return stem.slice(0, short.index) + short[1] + HASH;
  // Turbopack: the whole name, or all after a prefix, is 13 characters of base 38 or 40.
  const long = /^(turbopack-)?[\da-z_.~-]{13}$/.exec(stem);
  return long && /^(turbopack-)?\d/.test(stem) ? `${long[1] ?? ''}${HASH}` : stem;
}

/**
 * A file's name with its content hash taken out. `eager` also takes out what could be a word: that is
 * right for files that found no partner by their own name.
 */
export function withoutHash(path: string, eager = false): string {
  const folders = path.split('/');
  const file = folders.pop() ?? '';
  const extension = EXTENSION.exec(file)?.[0] ?? '';
  const stem = file.slice(0, file.length - extension.length);
  // Next.js puts its manifests in a folder named after the build.
  const plain = folders.map((folder) => (/^[\w-]{21}$/.test(folder) && looksRandom(folder) ? HASH : folder));
  return [...plain, unhashStem(stem, eager) + extension].join('/');
}

/**
 * Gives the files of two builds names under which they can be compared. A name that both builds have is
 * kept, and the others lose their hash. Several files may then share one name.
 */
export function commonNames(base: Iterable<string>, head: Iterable<string>): (path: string) => string {
  const [inBase, inHead] = [new Set(base), new Set(head)];
  const eagerNames = (own: Set<string>, other: Set<string>): Set<string> =>
    new Set([...own].filter((path) => !other.has(path)).map((path) => withoutHash(path, true)));
  const [left, right] = [eagerNames(inBase, inHead), eagerNames(inHead, inBase)];
  return (path): string => {
    if (inBase.has(path) && inHead.has(path)) return path;
    const eager = withoutHash(path, true);
    return left.has(eager) && right.has(eager) ? eager : withoutHash(path);
  };
}
