import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Side } from '../../sides/side.ts';
import type { BundleModules } from './evidence.ts';
import type { Sizes } from './sizes.ts';
import { SourceMaps } from './source-maps.ts';
import { type Words, wordsIn } from './words.ts';

/** Enough of a file to know it by. */
const MOST_BYTES_READ = 20e6;

/** One side's matched files, and what they hold. Nothing is read until it is asked for. */
export class Built {
  readonly side: Side;
  readonly sizes: Sizes;
  readonly maps: SourceMaps;
  readonly #words = new Map<string, Words>();
  #modules: [BundleModules | undefined] | undefined;

  constructor(side: Side, sizes: Sizes) {
    this.side = side;
    this.sizes = sizes;
    this.maps = new SourceMaps(side);
  }

  /** What the source maps say of all the files. */
  modules(): BundleModules | undefined {
    return (this.#modules ??= [this.maps.modules(this.sizes)])[0];
  }

  textOf(file: string): string {
    return readFileSync(resolve(this.side.folder, file)).toString('utf8', 0, MOST_BYTES_READ);
  }

  wordsOf(file: string): Words {
    const words = this.#words.get(file) ?? wordsIn(this.textOf(file));
    this.#words.set(file, words);
    return words;
  }
}
