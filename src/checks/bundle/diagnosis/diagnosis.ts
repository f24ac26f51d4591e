import { relative, resolve } from 'node:path';
import { addTo, sum } from '../../../model/arithmetic.ts';
import { growthOf } from '../../../model/parts.ts';
import type { PerSide } from '../../../model/plan.ts';
import type { SideName } from '../../../model/result.ts';
import { toPosix } from '../../../system/paths.ts';
import type { Built } from '../built.ts';
import type { BundleEvidence, FilePart, Suspicion } from '../evidence.ts';
import { modulesFrom } from '../modules.ts';
import { type FilePair, filePart, pairFiles } from '../pairing.ts';
import type { Sizes } from '../sizes.ts';
import { allWords, gainedWords, type Words } from '../words.ts';
import { culpritsAmong, shareOut } from './attribution.ts';
import { Edits } from './edits.ts';
import { readStats, type BundlerStats } from './stats.ts';
import { Suspects } from './suspects.ts';

const IS_CODE = /\.([cm]?js|css)$/;
const OUTPUT_FOLDER = /^(.*?\/)??(dist|build|out|_site|\.next|\.output|\.svelte-kit)\//;
/** The share of the gained words that suspects must have: those that the change leads to, and any dependency. */
const ENOUGH = { near: 0.75, all: 0.9 };
/** With fewer characters of new words than this for each byte of growth, words do not tell what grew. */
const FEWEST_WORDS = 0.015;
/** A file has only taken code over from others when less than this of what it gained is new to the whole. */
const MOVED = 0.1;

function eachSide<T>(make: (side: SideName) => T): PerSide<T> {
  return { base: make('base'), head: make('head') };
}

function once<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => (made ??= [make()])[0];
}

/** The changed files without the build's output, which some projects commit. */
function sourcesAmong(changed: string[], built: PerSide<Built>): string[] {
  const { root, folder } = built.head.side;
  const outputs = new Set([...built.base.sizes.keys(), ...built.head.sizes.keys()]);
  const folders = [...new Set([...outputs].flatMap((file) => OUTPUT_FOLDER.exec(file)?.[0] ?? []))];
  return changed.filter((path) => {
    const file = toPosix(relative(folder, resolve(root, path)));
    return !outputs.has(file) && !folders.some((each) => file.startsWith(each));
  });
}

/** Collects the evidence for the rows of a bundle that failed, from what the two builds have left. */
export class Diagnosis {
  readonly pairs: FilePair[];
  /** The evidence on all of the matched files. */
  readonly whole: BundleEvidence;
  readonly #built: PerSide<Built>;
  readonly #stats: PerSide<BundlerStats>;
  readonly #edits: Edits;
  readonly #suspects: () => Suspects;

  private constructor(built: PerSide<Built>, stats: PerSide<BundlerStats>, changed: string[]) {
    this.#built = built;
    this.#stats = stats;
    this.#edits = new Edits(
      eachSide((side) => built[side].side),
      sourcesAmong(changed, built),
    );
    this.#suspects = once(() => new Suspects(this.#edits));
    this.pairs = pairFiles(built, (file, side) => stats[side].origins.get(file));
    this.whole = this.#evidence(eachSide((side) => built[side].sizes));
  }

  static async open(built: PerSide<Built>, changed: string[]): Promise<Diagnosis> {
    const [base, head] = await Promise.all([readStats(built.base), readStats(built.head)]);
    return new Diagnosis(built, { base, head }, changed);
  }

  /** The evidence on some of the files, such as those that a page loads at once. */
  about(sizes: PerSide<Sizes>): BundleEvidence {
    const { packages = [], sources = new Map<string, number>() } = this.whole.modules?.base ?? {};
    return {
      ...this.#evidence(sizes),
      inBase: new Set([...packages.map(({ name }) => name), ...sources.keys()]),
    };
  }

  #evidence(sizes: PerSide<Sizes>): BundleEvidence {
    const gained = once(() => this.#gained(eachSide((side) => [...sizes[side].keys()])));
    const head = this.#built.head.maps.modules(sizes.head);
    const nothing = { packages: [], sources: new Map<string, number>(), mapped: new Set<string>() };
    const base = sizes.base.size > 0 ? this.#built.base.maps.modules(sizes.base) : nothing;
    const modules = base && head ? { base, head } : this.#fromStats(sizes);
    return {
      files: this.#files(sizes, gained),
      modules,
      newImport: (name) => modules && this.#edits.newImport(name, modules.head.sources),
      firstChange: (name) => this.#edits.firstChange(name),
      suspicions: once(() => this.#suspicions(sizes, gained())),
    };
  }

  #gained(files: PerSide<string[]>): Map<string, number> {
    const { base, head } = eachSide((side): Words =>
      allWords(
        files[side].filter((file) => IS_CODE.test(file)).map((file) => this.#built[side].wordsOf(file)),
      ),
    );
    return gainedWords(base, head);
  }

  #files(sizes: PerSide<Sizes>, gained: () => Map<string, number>): FilePart[] {
    const parts = this.pairs
      .map((pair) => ({ pair, part: filePart(pair, sizes) }))
      .filter(({ part }) => part.base !== null || part.head !== null);
    const lost = -sum(parts.map(({ part }) => Math.min(0, growthOf(part))));
    const isMoved = (counted: PerSide<string[]>): boolean => {
      const own = this.#gained(counted);
      return sum([...own.keys()].map((word) => gained().get(word) ?? 0)) < MOVED * sum(own.values());
    };
    return parts.map(({ pair, part }) => {
      const counted = eachSide((side) => pair[side].filter((file) => sizes[side].has(file)));
      const [only, other] = counted.head;
      const before = filePart(pair, { base: this.#built.base.sizes, head: sizes.head }).base ?? 0;
      return {
        ...part,
        source: only && !other ? this.#stats.head.origins.get(only) : undefined,
        wasLazy: before > growthOf(part) / 2,
        moved: growthOf(part) > 0 && lost > growthOf(part) / 2 && isMoved(counted),
      };
    });
  }

  /** One rate turns both sides' sources into bytes of the bundle, so that one that did not change shows no growth. */
  #fromStats(sizes: PerSide<Sizes>): BundleEvidence['modules'] {
    const { base, head } = eachSide((side) => {
      const files = [...sizes[side].keys()].filter((file) => this.#stats[side].contents.has(file));
      const sources = new Map<string, number>();
      for (const file of files)
        for (const [source, bytes] of this.#stats[side].contents.get(file) ?? [])
          addTo(sources, source, bytes);
      const size = sum(files.map((file) => sizes[side].get(file) ?? 0));
      return { files, sources, size, raw: sum(sources.values()) };
    });
    const isPartial = (side: SideName, { files }: typeof base): boolean =>
      [...sizes[side].keys()].some((file) => IS_CODE.test(file)) && files.length === 0;
    if (head.raw === 0 || isPartial('base', base)) return undefined;
    const usual = head.size / head.raw;
    const ofGrowth =
      head.raw > base.raw && head.size > base.size ? (head.size - base.size) / (head.raw - base.raw) : usual;
    // Growth that the sources cannot have caused, such as that of a minifier turned off, is not laid on them.
    const rate = Math.min(ofGrowth, Math.max(1, usual));
    return eachSide((side) => {
      const { files, sources } = { base, head }[side];
      const bytes = new Map([...sources].map(([source, raw]) => [source, raw * rate]));
      return modulesFrom(this.#built[side].side, bytes, new Set(files));
    });
  }

  #suspicions(sizes: PerSide<Sizes>, gained: Map<string, number>): Suspicion[] {
    const growth = (counts: (file: string) => boolean): number =>
      growthOf(
        eachSide((side) => sum([...sizes[side]].flatMap(([file, size]) => (counts(file) ? size : [])))),
      );
    const bytes = growth((file) => IS_CODE.test(file));
    // Where images or fonts are most of the growth, their files say it best.
    if (bytes <= 0 || bytes < growth(() => true) / 2 || sum(gained.values()) < FEWEST_WORDS * bytes)
      return [];
    const suspects = this.#suspects();
    const near = culpritsAmong(suspects.near, gained, ENOUGH.near);
    const found = near.length > 0 ? near : culpritsAmong(suspects.all, gained, ENOUGH.all);
    const grownCode = (): string[] =>
      [...sizes.head]
        .filter(([file, size]) => IS_CODE.test(file) && sizes.base.get(file) !== size)
        .map(([file]) => this.#built.head.textOf(file));
    return shareOut(bytes, found.length > 0 ? found : suspects.onlyAbsent, gained, grownCode);
  }
}
