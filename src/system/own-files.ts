import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readManifest } from './files.ts';

function findRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'action.yml')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

const ROOT = findRoot();

/** A file of perf-gate itself, whether this code runs from `src/` or from `dist/`. */
export function ownFile(...path: string[]): string {
  return join(ROOT, ...path);
}

export function ownVersion(): string {
  return readManifest(ROOT)?.version ?? 'unknown';
}

export const REPOSITORY = 'org/perf-gate';

/** What the user types to run this copy. */
export function ownCommand(): string {
  const folders = ROOT.split(sep);
  if (folders.includes('_npx')) return `npx github:${REPOSITORY}`;
  return folders.includes('node_modules') ? 'npx perf-gate' : 'perf-gate';
}
