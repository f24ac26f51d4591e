import { extname } from 'node:path';
import { addTo, groupBy, sum } from '../../model/arithmetic.ts';
import { commonNames, isNameless } from '../../model/hashed-names.ts';
import type { PerSide } from '../../model/plan.ts';
import { type Part, type SideName, SIDES } from '../../model/result.ts';
import type { Built } from './built.ts';
import type { Sizes } from './sizes.ts';

/** The files of the two builds that are compared with each other. Either side may have none, or several. */
export interface FilePair extends PerSide<string[]> {
  name: string;
}

type Sides = PerSide<Pick<Built, 'sizes' | 'wordsOf'>>;

/** Two files are one when the smaller has this share of its words in the larger. */
const SAME_FILE = 0.6;
/** A word that more files have tells them apart no better than a keyword. */
const MOST_HOLDERS = 50;

function pairByName(files: PerSide<string[]>, nameOf: (file: string, side: SideName) => string): FilePair[] {
  const pairs = new Map<string, FilePair>();
  for (const side of SIDES.toReversed()) {
    for (const file of files[side]) {
      const name = nameOf(file, side);
      const pair = pairs.get(name) ?? { name, base: [], head: [] };
      pairs.set(name, pair);
      pair[side].push(file);
    }
  }
  return [...pairs.values()];
}

/** For each of head's files that has one, the file of base that holds much the same. The most alike pair first. */
function pairByContent(files: PerSide<string[]>, { base, head }: Sides): Map<string, string> {
  const partners = new Map<string, string>();
  if (files.base.length === 0 || files.head.length === 0) return partners;
  const holders = groupBy(
    files.base.flatMap((file) => [...base.wordsOf(file).keys()].map((word) => ({ word, file }))),
    ({ word }) => word,
  );
  const tells = (word: string): boolean => (holders.get(word)?.length ?? 0) <= MOST_HOLDERS;
  const counts = new Map(
    files.base.map((file) => [file, [...base.wordsOf(file).keys()].filter(tells).length]),
  );
  const candidates = files.head.flatMap((after) => {
    const words = [...head.wordsOf(after).keys()].filter(tells);
    const shared = new Map<string, number>();
    for (const word of words) for (const { file } of holders.get(word) ?? []) addTo(shared, file, 1);
    return [...shared].flatMap(([before, count]) => {
      const own = counts.get(before) ?? 0;
      const isSame = extname(before) === extname(after) && count >= SAME_FILE * Math.min(own, words.length);
      return isSame ? { before, after, likeness: count / (own + words.length - count) } : [];
    });
  });
  const taken = new Set<string>();
  for (const { before, after } of candidates.toSorted((a, b) => b.likeness - a.likeness)) {
    if (taken.has(before) || partners.has(after)) continue;
    taken.add(before);
    partners.set(after, before);
  }
  return partners;
}

/**
 * Pairs the files of two builds: by their names without hashes, and by what they hold where names do not tell.
 * `sourceOf` gives what a bundler's manifest says that a file was built from, which settles it.
 */
export function pairFiles(
  sides: Sides,
  sourceOf?: (file: string, side: SideName) => string | undefined,
): FilePair[] {
  const all = { base: [...sides.base.sizes.keys()], head: [...sides.head.sizes.keys()] };
  const nameOf = commonNames(all.base, all.head);
  const isWhole = ({ base, head }: FilePair): boolean => base.length > 0 && head.length > 0;
  const without = (files: PerSide<string[]>, pairs: FilePair[]): PerSide<string[]> => {
    const [base = [], head = []] = SIDES.map((side) => {
      const paired = new Set(pairs.flatMap((pair) => pair[side]));
      return files[side].filter((file) => !paired.has(file));
    });
    return { base, head };
  };
  // A name that is only a number may have passed to another chunk.
  const isUnchanged = ({ name }: FilePair): boolean =>
    sides.base.sizes.has(name) && sides.base.sizes.get(name) === sides.head.sizes.get(name);
  const named = pairByName(all, nameOf).filter(
    (pair) => isWhole(pair) && (!isNameless(pair.name) || isUnchanged(pair)),
  );
  const unnamed = without(all, named);
  const listed = pairByName(unnamed, (file, side) => sourceOf?.(file, side) ?? `${side} ${file}`).filter(
    isWhole,
  );
  const alike = [...pairByContent(without(unnamed, listed), sides)].map(([after, before]) => ({
    name: after,
    base: [before],
    head: [after],
  }));
  const found = [...listed, ...alike].map((pair) => ({ ...pair, name: pair.head[0] ?? pair.name }));
  // Those that are left are summed under their name, unless it would not even find the file.
  const left = pairByName(without(unnamed, found), nameOf).flatMap((pair) =>
    isWhole(pair) || !isNameless(pair.name) ? pair : pairByName(pair, (file) => file),
  );
  return [...named, ...found, ...left];
}

/** A pair's bytes, of the files that are in `sizes`. */
export function filePart(pair: FilePair, sizes: PerSide<Sizes>): Part {
  const [base = null, head = null] = SIDES.map((side) => {
    const counted = pair[side].flatMap((file) => sizes[side].get(file) ?? []);
    return counted.length > 0 ? sum(counted) : null;
  });
  return { name: pair.name, base, head };
}
