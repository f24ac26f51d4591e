import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BySide } from '../model/result.ts';
import { type Context, scratchFolder } from '../system/context.ts';
import { Git } from './git.ts';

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

  /** A path as a pattern. */
  async path(path: string): Promise<string> {
    return (await Promise.all(path.split('/').map((segment) => segment && this.word(segment)))).join('/');
  }
}
