import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BySide, SideName } from '../model/result.ts';
import { Git } from './git.ts';
import { type Context, scratchFolder } from '../system/context.ts';
import { type Checkout, CheckoutFiles } from './checkout-files.ts';

/** The project's code on both sides. Files are relative to the working directory, and lines count from 1. */
export interface Sources {
  /** Head's files that hold any of the words that were asked for. */
  candidates: string[];
  /** Whether it is one of head's own files, and not something that was built or installed. */
  has(file: string): boolean;
  /** Those of head's files that differ from base's. */
  changed: string[];
  isChanged(file: string): boolean;
  /** None, for a file that cannot be read. */
  linesOf(side: SideName, file: string): string[];
}

interface Checkouts {
  context: Context;
  sides: BySide<Checkout>;
  /** The files that differ, relative to the top of the repository. */
  changed?: string[] | undefined;
}

export async function sourcesOf(
  { context, sides, changed = [] }: Checkouts,
  words: string[],
): Promise<Sources> {
  const git = new Git(context, sides.head.root);
  const [head, base] = [new CheckoutFiles(sides.head), new CheckoutFiles(sides.base ?? sides.head)];
  const fromFolder = (file: string): string => head.nameOf(head.pathOf(file));
  const own = await git.list(['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  const list = join(scratchFolder(context, 'words'), 'words');
  writeFileSync(list, words.join('\n'));
  const search = ['grep', '-zlIiF', '--untracked', '-f', list];
  const [known, different] = [new Set(own.map(fromFolder)), new Set(changed.map(fromFolder))];
  return {
    candidates: words.length > 0 ? (await git.list(search)).map(fromFolder) : [],
    has: (file) => known.has(file),
    changed: [...different].filter((file) => known.has(file)),
    isChanged: (file) => different.has(file),
    linesOf: (side, file) => (side === 'head' ? head : base).linesOf(file),
  };
}
