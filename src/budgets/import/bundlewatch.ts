import { posix } from 'node:path';
import picomatch from 'picomatch';
import * as z from 'zod';
import { formatLimit } from '../../model/format.ts';
import { isRecord, type Document, type Path } from '../read/document.ts';
import { rebaseGlob } from '../layer.ts';
import type { ForeignFile } from './foreign-file.ts';

const compression = z.enum(['gzip', 'brotli', 'none']);
const entries = z
  .array(
    z.looseObject({
      path: z.string().min(1),
      maxSize: z.union([z.string(), z.number()], 'must be a size, such as `10 kB`.').optional(),
      compression: compression.optional(),
    }),
  )
  .min(1);

const NOT_CARRIED = new Map([
  // It may hold a token, so nothing of it is ever repeated.
  ['ci', 'perf-gate measures base itself, and needs no service'],
  ['bundlewatchServiceHost', 'perf-gate measures base itself, and needs no service'],
  ['normalizeFilenames', 'hashed names are matched with no setting'],
]);

/** Both tools read sizes with the `bytes` package, in which kB is 1,024 and anything that it does not know is bytes. */
function limitOf(file: ForeignFile, written: string | number | undefined, path: Path): number | undefined {
  if (typeof written === 'number' && written > 0)
    file.warn(
      path,
      `bundlewatch never fails on a limit that is a bare number. It is now enforced, as ${written} B.`,
    );
  if (typeof written !== 'string') return written || undefined;
  const [, digits, unit] = /^\s*(\d+(?:\.\d+)?)\s*([kmg])b\s*$/i.exec(written) ?? [];
  if (unit) return Math.floor(Number(digits) * 1024 ** ('kmg'.indexOf(unit.toLowerCase()) + 1)) || undefined;
  const bytes = Number.parseInt(written, 10);
  if (!(bytes >= 0))
    file.refuse(path, `is \`${written}\`, which is not a size. Write one such as \`10 kB\`.`);
  else if (!/^\d+ *b?$/i.test(written))
    file.warn(
      path,
      `\`${written}\` is read as ${formatLimit(bytes, 'bytes')}, as bundlewatch and bundlesize read it. For 1,024 bytes they write \`kB\`.`,
    );
  return bytes || undefined;
}

/** Reads the config of bundlewatch or bundlesize, at `prefix` of its document. Their limits are for each file. */
export function importBundlewatch(
  file: ForeignFile,
  { value, at }: Document,
  prefix: Path,
  folder: string,
): void {
  const { files = value, defaultCompression, ...others } = isRecord(value) ? value : {};
  for (const key of Object.keys(others)) {
    if (!key.startsWith('//') && key !== '$schema')
      file.drop([...prefix, key], NOT_CARRIED.get(key) ?? 'perf-gate has nothing like it');
  }
  const fallback = file.problems.parse(compression.default('gzip'), { value: defaultCompression, at }, [
    ...prefix,
    'defaultCompression',
  ]);
  const listAt = isRecord(value) ? [...prefix, 'files'] : prefix;
  const list = file.problems.parse(entries, { value: files, at }, listAt);
  // For bundlewatch, the last glob that matches a file decides its limit. bundlesize applies them all.
  const lastWins = !/bundlesize/.test(`${file.name} ${prefix.join()}`);
  for (const [index, { path: glob, maxSize, compression: own, ...unknown }] of list.entries()) {
    const path = [...listAt, index];
    for (const key of Object.keys(unknown)) file.drop([...path, key], 'perf-gate has nothing like it');
    const later = lastWins ? list.slice(index + 1).map((each) => each.path) : [];
    const isGlob = /[*?{]/.test(glob);
    if (later.includes(glob) || (!isGlob && picomatch.isMatch(posix.normalize(glob), later))) {
      file.drop(path, 'a later entry matches the same path, and bundlewatch uses that one');
      continue;
    }
    const max = limitOf(file, maxSize, [...path, 'maxSize']);
    const patches =
      max === undefined ? [] : [file.patch('bundle', 'largest-file', { max }, [...path, 'maxSize'])];
    const overlapping = isGlob ? later.map((each) => `!${each}`) : [];
    const globs = [glob, ...overlapping].map((each) => rebaseGlob(folder, each));
    file.addBundle(glob.replace(/^\.\//, ''), { files: globs, compression: own ?? fallback }, patches, path);
  }
}
