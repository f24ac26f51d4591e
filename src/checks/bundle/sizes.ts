import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import filePlugin from '@size-limit/file';
import sizeLimit from 'size-limit';
import { glob } from 'tinyglobby';
import { GateError } from '../../model/errors.ts';
import { listNames } from '../../model/format.ts';
import type { Compression } from '../../model/plan.ts';
import { describeBuild } from '../../sides/built-files.ts';
import { literally } from '../../system/globs.ts';

/** Compressed bytes by file, relative to the working directory. */
export type Sizes = Map<string, number>;

const MOST_FILES = 50_000;
/** Enough to keep zlib's threads busy, and far below any limit on open files. */
const AT_ONCE = 16;

const OPTIONS = { gzip: { gzip: true }, brotli: {}, none: { brotli: false } };

export function filesOf(folder: string, patterns: string[]): Promise<string[]> {
  return glob(
    patterns.map((pattern) => literally(pattern, folder)),
    { cwd: folder },
  );
}

async function matchFiles(folder: string, patterns: string[]): Promise<string[]> {
  const files = await filesOf(folder, patterns);
  if (files.length <= MOST_FILES) return files.toSorted();
  throw new GateError(
    `${listNames(patterns)} matches ${files.length} files, over the limit of ${MOST_FILES}. Narrow it.`,
  );
}

export async function noFilesError(folder: string, patterns: string[]): Promise<GateError> {
  return new GateError(`No file matches ${listNames(patterns)}. ${await describeBuild(folder)}`);
}

/** Sizes files with size-limit. Equal content is compressed once, whichever side or check it is in. */
export class Sizer {
  readonly #known = new Map<string, Promise<number>>();

  async #sizeOf(path: string, compression: Compression): Promise<number> {
    const key =
      compression +
      createHash('sha1')
        .update(await readFile(path))
        .digest('base64');
    let size = this.#known.get(key);
    if (!size) {
      const config = { checks: [{ files: [path], ...OPTIONS[compression] }] };
      size = sizeLimit([filePlugin], config).then((results) => (results as [{ size: number }])[0].size);
      this.#known.set(key, size);
    }
    return size;
  }

  async measure(folder: string, patterns: string[], compression: Compression): Promise<Sizes> {
    const files = await matchFiles(folder, patterns);
    const sizes: Sizes = new Map(files.map((file) => [file, 0]));
    const queue = files.values();
    const work = async (): Promise<void> => {
      for (const file of queue) sizes.set(file, await this.#sizeOf(resolve(folder, file), compression));
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return sizes;
  }
}
