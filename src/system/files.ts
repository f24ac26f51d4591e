import { existsSync, readFileSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { sep } from 'node:path';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { GateError, messageOf } from '../model/errors.ts';
import { formatValue } from '../model/format.ts';

/** A file's text: UTF-8, unless a byte-order mark says otherwise. */
export function textOf(path: string): string {
  return legacyHookDecode(readFileSync(path));
}

/** Reads a text file that someone else made, refusing one of more than `most` bytes before it is in memory. */
export function readText(path: string, shownAs: string, most: number): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new GateError(`\`${shownAs}\` does not exist.`);
  if (!stats.isFile()) throw new GateError(`\`${shownAs}\` is not a file.`);
  if (stats.size > most) {
    throw new GateError(
      `\`${shownAs}\` is ${formatValue(stats.size, 'bytes')}, over the limit of ${formatValue(most, 'bytes')}.`,
    );
  }
  try {
    return textOf(path);
  } catch (error) {
    throw new GateError(`\`${shownAs}\` cannot be read: ${messageOf(error)}`);
  }
}

export interface Manifest {
  name?: string;
  version?: string;
  main?: string;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  [key: string]: unknown;
}

/** The `package.json` of a folder, if it has one. */
export function readManifest(folder: string): Manifest | undefined {
  const path = `${folder}${sep}package.json`;
  if (!existsSync(path)) return undefined;
  try {
    return JSON.parse(textOf(path)) as Manifest;
  } catch (error) {
    throw new GateError(`\`${path}\` is not valid JSON: ${messageOf(error)}`);
  }
}

/** A file that Windows still holds open must not fail a run that has finished. */
export async function removeQuietly(path: string): Promise<void> {
  await rm(path, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
}
