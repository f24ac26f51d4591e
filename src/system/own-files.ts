import { existsSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GateError } from '../model/errors.ts';
import type { Environment } from './environment.ts';
import { readManifest } from './files.ts';
import { isInside } from './paths.ts';

/** This code is in `src/system/`, or in `dist/` or its `chunks/`. */
function findRoot(): string {
  const own = dirname(fileURLToPath(import.meta.url));
  return dirname(basename(own) === 'dist' ? own : dirname(own));
}

const ROOT = findRoot();

/** A file of perf-gate itself, whether this code runs from `src/` or from `dist/`. */
export function ownFile(...path: string[]): string {
  const file = join(ROOT, ...path);
  if (existsSync(file)) return file;
  throw new GateError(`perf-gate's own file \`${file}\` is missing. Install perf-gate again.`);
}

/** An environment in which Node first loads this file of `dist/`, in each of its threads. */
export function withPreload(env: Environment, name: string): Environment {
  const preload = `--require ${JSON.stringify(ownFile('dist', `${name}.cjs`))}`;
  return { ...env, NODE_OPTIONS: `${preload} ${env.NODE_OPTIONS ?? ''}`.trim() };
}

export function ownVersion(): string {
  return readManifest(ROOT)?.version ?? 'unknown';
}

export const REPOSITORY = 'org/perf-gate';

/** What the user types to run perf-gate. By its bare name, npx would look on npm unless the project has it installed. */
export function ownCommand(): string {
  const [project = '', within] = ROOT.split(`${sep}node_modules${sep}`);
  return within !== undefined && isInside(project, process.cwd())
    ? 'npx perf-gate'
    : `npx github:${REPOSITORY}`;
}
