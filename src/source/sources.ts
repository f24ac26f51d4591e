import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { tried } from '../model/errors.ts';
import type { BySide, SideName } from '../model/result.ts';
import { Git } from './git.ts';
import { type Context, scratchFolder } from '../system/context.ts';
import { toPosix } from '../system/paths.ts';

/** The project's code on both sides. Files are relative to the working directory, and lines count from 1. */
export interface Sources {
  /** Head's files that hold any of the words that were asked for. */
  candidates: string[];
  /** Whether it is one of head's own files, and not something that was built or installed. */
  has(file: string): boolean;
  isChanged(file: string): boolean;
  /** None, for a file that cannot be read. */
  linesOf(side: SideName, file: string): string[];
}

/** A larger file was not written by hand. */
const MOST_BYTES = 1e6;

interface Checkouts {
  context: Context;
  sides: BySide<{ root: string; folder: string }>;
  /** The files that differ, relative to the top of the repository. */
  changed?: string[] | undefined;
}

export async function sourcesOf(
  { context, sides, changed = [] }: Checkouts,
  words: string[],
): Promise<Sources> {
  const { root, folder } = sides.head;
  const git = new Git(context, root);
  const fromFolder = (file: string): string => toPosix(relative(folder, resolve(root, file)));
  const own = await git.list(['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  const list = join(scratchFolder(context, 'words'), 'words');
  writeFileSync(list, words.join('\n'));
  const search = ['grep', '-zlIiF', '--untracked', '-f', list];
  const [known, different] = [new Set(own.map(fromFolder)), new Set(changed.map(fromFolder))];
  const read = new Map<string, string[]>();
  return {
    candidates: words.length > 0 ? (await git.list(search)).map(fromFolder) : [],
    has: (file) => known.has(file),
    isChanged: (file) => different.has(file),
    linesOf(side, file) {
      const path = resolve(sides[side]?.folder ?? folder, file);
      const lines =
        read.get(path) ??
        tried(() => (statSync(path).size > MOST_BYTES ? [] : readFileSync(path, 'utf8').split('\n'))) ??
        [];
      read.set(path, lines);
      return lines;
    },
  };
}
