import { groupBy } from './arithmetic.ts';

const EXTENSION = /(?:\.(?:chunk|min|bundle|module|esm|legacy))*\.[a-z][a-z\d]*(?:\.map)?$/i;
const HASH = '[hash]';
const WORD = /[^/._~@-]+/g;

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

/** Tells `0be71` and `x7Kq` from `photo2` and `Checkout`. */
function couldBeHash(text: string): boolean {
  return text.length >= 4 && (/^[\da-f]+$/.test(text) || (looksRandom(text) && !/^[a-z]{3,}\d+$/.test(text)));
}

/** A path with a mark for each stretch that no path of the other build has, and those stretches. */
function masked(path: string, known: Set<string>): { name: string; stretches: string[] } {
  const stretches: string[] = [];
  const name = path.replace(/[^/.]+/g, (part) => {
    const words = [...part.matchAll(WORD)].filter(([word]) => !known.has(word));
    const [first, last] = [words[0], words.at(-1)];
    if (!first || !last) return part;
    const end = last.index + last[0].length;
    stretches.push(part.slice(first.index, end));
    return part.slice(0, first.index) + HASH + part.slice(end);
  });
  return { name, stretches };
}

/**
 * Names for files that follow no bundler's habit. Wherever a hash stands, it is the part of a path that the other
 * build does not have, and it is as long there as here.
 */
function namesByDifference(sides: { all: Set<string>; alone: string[] }[]): Map<string, string> {
  const words = sides.map(({ all }) => new Set([...all].flatMap((path) => path.match(WORD) ?? [])));
  const files = sides.flatMap(({ alone }, side) =>
    alone.map((path) => ({ path, side, ...masked(path, words[1 - side] ?? new Set()) })),
  );
  const holdsWord = (stretch: string): boolean => /^[a-z]{3,}[-_~]|[-_~][a-z]{3,}$/.test(stretch);
  const alike = groupBy(
    files.filter(({ path, stretches }) => EXTENSION.test(path) && !stretches.some(holdsWord)),
    ({ name, path }) => `${path.length} ${name}`,
  );
  const isPair = (group: typeof files): boolean =>
    new Set(group.map(({ side }) => side)).size > 1 &&
    group.some(({ stretches }) => stretches.length > 0 && stretches.every(couldBeHash));
  return new Map(
    [...alike.values()].filter(isPair).flatMap((group) => group.map(({ path, name }) => [path, name])),
  );
}

/**
 * Gives the files of two builds names under which they can be compared. A name that both builds have is
 * kept, and the others lose their hash. Several files may then share one name.
 */
export function commonNames(base: Iterable<string>, head: Iterable<string>): (path: string) => string {
  const [inBase, inHead] = [new Set(base), new Set(head)];
  const isInBoth = (path: string): boolean => inBase.has(path) && inHead.has(path);
  const [left, right] = [inBase, inHead].map(
    (own) => new Set([...own].filter((path) => !isInBoth(path)).map((path) => withoutHash(path, true))),
  );
  const byHabit = (path: string): string | undefined => {
    if (isInBoth(path)) return path;
    const eager = withoutHash(path, true);
    return left?.has(eager) && right?.has(eager) ? eager : undefined;
  };
  const others = namesByDifference(
    [inBase, inHead].map((all) => ({ all, alone: [...all].filter((path) => !byHabit(path)) })),
  );
  return (path): string => byHabit(path) ?? others.get(path) ?? withoutHash(path);
}

/** Whether a name that has lost its hash says nothing of what the file holds, as `chunk-[hash].js` and `12.js` do. */
export function isNameless(name: string): boolean {
  const stem = name.slice(name.lastIndexOf('/') + 1).replace(EXTENSION, '');
  const filler = name.includes(`${HASH}/`) ? /\[hash\]|chunks?|index/g : /\[hash\]|chunks?/g;
  return !/[^\d._~-]/.test(stem.replace(filler, ''));
}
