import { existsSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join, parse, relative, resolve, sep } from 'node:path';
import { tried } from '../model/errors.ts';
import { escapeRegExp } from '../model/format.ts';
import type { PerSide } from '../model/plan.ts';
import { foldersUpTo, isInside, toPosix } from '../system/paths.ts';

// A path into head's checkout, in a variable or a command, would have base build or run head's code.

/** Ends a path in a text that may hold more: a list, flags, a URL with a query. */
const PATH_END = /[\s"'`,:;?&|)]/;

/** Whether base gets its own place: always, at the first try, or never, since only head has one. */
type Move = 'always' | 'first' | 'never';

/** Whether a place is a folder with nothing in it but a placeholder. */
function isBare(place: string): boolean {
  return (
    tried(() =>
      readdirSync(place).every((name) => /^(\.(git)?keep|\.gitignore|readme(\.md)?)$/i.test(name)),
    ) ?? false
  );
}

/** A folder above head's checkout as base should see it: links to all that it holds, with base in head's place. */
export function mirrorOf(above: string, roots: PerSide<string>, mirror: string): string {
  const [step = ''] = relative(above, roots.head).split(sep);
  mkdirSync(mirror, { recursive: true });
  for (const name of readdirSync(above)) {
    const [own, link] = [join(above, name), join(mirror, name)];
    if (name === step && own !== roots.head) mirrorOf(own, roots, link);
    else tried(() => symlinkSync(name === step ? roots.base : own, link, 'junction'));
  }
  return mirror;
}

/** The ways in which these texts spell a folder of head's checkout, through links too, each with the real folder. */
function spellingsOf(root: string, texts: string[]): Map<string, string> {
  const spellings = new Map([
    [root, root],
    [toPosix(root), root],
  ]);
  const paths = new Set(
    texts.flatMap((text) => [...text.split(delimiter), ...text.split(/[\s=:"']+/)]).filter(isAbsolute),
  );
  for (const path of paths) {
    // Of /proc/self/cwd and the like, each process has its own.
    if (/^\/(proc|dev)\//.test(path)) continue;
    for (const folder of foldersUpTo(resolve(path), parse(path).root).toReversed()) {
      const real = tried(() => realpathSync(folder));
      if (!real) break;
      if (!isInside(root, real)) continue;
      spellings.set(folder, real);
      break;
    }
  }
  return spellings;
}

/** Tells where base should look for each place in head's checkout. That is decided before anything is built, but a place that only head had is moved once base has made its own. */
export class Relocation {
  readonly #roots: PerSide<string>;
  readonly #outputs: string[];
  readonly #spellings: Map<string, string>;
  readonly #pattern: RegExp;
  readonly #moves = new Map<string, Move>();

  /** `texts` are all that will be asked about, and `outputs` the places of the checks' files in head. */
  constructor(roots: PerSide<string>, texts: string[], outputs: string[]) {
    this.#roots = roots;
    this.#outputs = outputs;
    this.#spellings = spellingsOf(roots.head, texts);
    const spelt = [...this.#spellings.keys()].toSorted((a, b) => b.length - a.length).map(escapeRegExp);
    // Not as the end of a longer path, nor as the start of a longer name.
    this.#pattern = new RegExp(
      `(?<=^|[^\\w./~@+-]|:/{1,3}|(?:^|\\s)-[A-Za-z])(${spelt.join('|')})(?![\\w.~@+-])`,
      'g',
    );
    for (const text of texts) this.apply(text);
  }

  #inBase(place: string): string {
    return join(this.#roots.base, relative(this.#roots.head, place));
  }

  #moveOf(place: string): Move {
    const moved = this.#inBase(place);
    if (!existsSync(place)) {
      // A file that is yet to be written finds its folder.
      if (existsSync(dirname(place))) tried(() => mkdirSync(dirname(moved), { recursive: true }));
      return existsSync(moved) ? 'first' : 'always';
    }
    if (this.#outputs.some((output) => isInside(output, place))) return 'always';
    // Base gets dependencies of its own.
    if (relative(this.#roots.head, place).split(sep).includes('node_modules')) return 'first';
    // A folder that git only keeps open, for what is downloaded into it, is not one that base has.
    if (existsSync(moved) && (!isBare(moved) || isBare(place))) return 'first';
    if (isBare(place)) mkdirSync(moved, { recursive: true });
    return isBare(place) || this.#outputs.some((output) => isInside(place, output)) ? 'always' : 'never';
  }

  /** The places that a text names, by where in it their spelling of the checkout starts. */
  #placesIn(text: string): { at: number; spelt: string; real: string; place: string }[] {
    return [...text.matchAll(this.#pattern)].map(({ 1: spelt = '', index: at }) => {
      const real = this.#spellings.get(spelt) ?? spelt;
      const rest = text.slice(at + spelt.length);
      // A name may hold a space.
      const whole = resolve(real + rest.split(delimiter)[0]);
      const place = existsSync(whole) ? whole : resolve(real + rest.split(PATH_END)[0]);
      if ((this.#moves.get(place) ?? 'never') === 'never') this.#moves.set(place, this.#moveOf(place));
      return { at, spelt, real, place };
    });
  }

  /** A text for base. With `asGiven`, only the places that must be moved are. */
  apply(text: string, asGiven = false): string {
    return this.#placesIn(text).reduceRight((result, { at, spelt, real, place }) => {
      const moves = this.#moves.get(place) === 'always' || (this.#moves.get(place) === 'first' && !asGiven);
      return moves ? result.slice(0, at) + this.#inBase(real) + result.slice(at + spelt.length) : result;
    }, text);
  }

  /** The places of a text that stay in head's checkout, since only head has them. */
  keptIn(text: string): string[] {
    return this.#placesIn(text).flatMap(({ place }) => (this.#moves.get(place) === 'never' ? place : []));
  }
}
