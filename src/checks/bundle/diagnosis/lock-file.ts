import { basename } from 'node:path';
import * as z from 'zod';
import { tried } from '../../../model/errors.ts';
import type { PerSide } from '../../../model/plan.ts';
import type { Lead } from '../evidence.ts';

const LOCK_FILES = new Set([
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'yarn.lock',
  'bun.lock',
]);

const NAME = String.raw`((?:@[\w.~-]+/)?[\w.~-]+)`;
const VERSION = String.raw`(\d+\.\d+\.\d+(?:-[\w.]+)?)`;
/** How the lock files that are not JSON write a package: Yarn 1's, later Yarn's, pnpm's and Bun's. */
const ENTRIES = [
  String.raw`^"?${NAME}@.*\r?\n  version "${VERSION}`,
  String.raw`^  resolution: "${NAME}@npm:${VERSION}`,
  String.raw`^  ['/]?${NAME}@${VERSION}`,
  String.raw`": \["${NAME}@${VERSION}`,
].map((entry) => new RegExp(entry, 'gm'));

const npmLock = z.object({ packages: z.record(z.string(), z.object({ version: z.string().optional() })) });
const declared = z.record(z.string(), z.string()).default({});
const manifest = z.object({ dependencies: declared, devDependencies: declared });

export function listsVersions(file: string): boolean {
  return LOCK_FILES.has(basename(file)) || basename(file) === 'package.json';
}

function entriesOf(file: string, text: string): [name: string, version: string][] {
  if (!file.endsWith('.json'))
    return ENTRIES.flatMap((entry) => [...text.matchAll(entry)]).map(([, name = '', version = '']) => [
      name,
      version,
    ]);
  const json: unknown = tried(() => JSON.parse(text));
  if (!LOCK_FILES.has(basename(file))) {
    const { data } = manifest.safeParse(json);
    // Any other kind of range is an address, which may hold a password.
    return Object.entries({ ...data?.devDependencies, ...data?.dependencies }).map(([name, range]) => [
      name,
      /^[\w\s.^~<>=|*-]+$/.test(range) ? range : 'another source',
    ]);
  }
  return Object.entries(npmLock.safeParse(json).data?.packages ?? {}).flatMap(([place, { version }]) =>
    version && place.includes('node_modules/') ? [[place.replace(/^.*node_modules\//, ''), version]] : [],
  );
}

/** The packages of which a lock file or a `package.json` has a version in head that it lacks in base. */
export function newVersions(file: string, texts: PerSide<string>): Extract<Lead, { type: 'version' }>[] {
  const [before, after] = [texts.base, texts.head].map((text) => {
    const versions = new Map<string, Set<string>>();
    for (const [name, version] of entriesOf(file, text))
      versions.set(name, (versions.get(name) ?? new Set<string>()).add(version));
    return versions;
  });
  return [...(after ?? [])].flatMap(([name, head]) => {
    const base = [...(before?.get(name) ?? [])];
    return [...head].every((version) => base.includes(version))
      ? []
      : { type: 'version' as const, name, base, head: [...head] };
  });
}
