import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addTo } from '../model/arithmetic.ts';
import { SEGMENT } from '../model/ids.ts';
import type { BySide } from '../model/result.ts';
import { type Context, scratchFolder } from '../system/context.ts';
import { Git } from './git.ts';

/** Each word costs a search of the repository, and the rarer ones are values. */
const MOST_WORDS = 100;
const PRINTABLE = /^[\p{L}\p{N}_$@.:~-]{1,64}$/u;

/**
 * Tells which of the words that a server gave may be printed. A key or a segment of a path can be a token or a
 * customer's name, so only one that stands in the repository's tracked files is.
 */
export class Vocabulary {
  readonly #context: Context;
  readonly #roots: string[];
  readonly #known = new Map<string, Promise<boolean>>();

  constructor(context: Context, { head, base }: BySide<{ root: string }>) {
    this.#context = context;
    this.#roots = [head.root, base?.root ?? []].flat();
  }

  async #isTracked(word: string): Promise<boolean> {
    // On a command line, the word could be read by any process.
    const file = join(scratchFolder(this.#context, 'word'), 'word');
    writeFileSync(file, word, { mode: 0o600 });
    for (const root of this.#roots) {
      if ((await new Git(this.#context, root).ask(['grep', '-qIwF', '-f', file])) !== undefined) return true;
    }
    return false;
  }

  /** The word, or else `*`. */
  async word(word: string): Promise<string> {
    if (!PRINTABLE.test(word)) return '*';
    if (!this.#known.has(word)) this.#known.set(word, this.#isTracked(word));
    return (await this.#known.get(word)) ? word : '*';
  }

  /** Gives these texts with `*` for each segment that may not be printed. Those that are `known` always may. */
  async masker(texts: string[], known: ReadonlySet<string> = new Set()): Promise<(text: string) => string> {
    const counts = new Map<string, number>();
    for (const text of texts)
      for (const word of text.match(SEGMENT) ?? []) if (!known.has(word)) addTo(counts, word, 1);
    const printed = new Map<string, string>();
    for (const [word] of [...counts].toSorted((a, b) => b[1] - a[1]).slice(0, MOST_WORDS))
      printed.set(word, await this.word(word));
    return (text) => text.replace(SEGMENT, (word) => (known.has(word) ? word : (printed.get(word) ?? '*')));
  }

  /** A path as a pattern. */
  async path(path: string): Promise<string> {
    return (await this.masker([path]))(path);
  }
}
