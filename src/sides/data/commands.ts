import { dirname, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { tried } from '../../model/errors.ts';
import { byKind, type Check, isWrite } from '../../model/plan.ts';
import { readManifest, readText } from '../../system/files.ts';

const LARGEST_SCRIPT = 100_000;
const CHANGES_DATA =
  /(?<!jquery-)migrat|\bseed|\bdb[: ](push|reset|setup|prepare|drop|upgrade)|drizzle-kit push|\b(alembic|flyway|liquibase|loaddata|psql|mysql|mongosh|redis-cli|sqlite3)(?=\s)/i;

const ENTERS_PACKAGES =
  /\s(--workspaces?|-ws?|--filter|-r|-C|--prefix|--cwd)\b|\b(turbo|nx|lerna|workspaces?|cd)\s/;

/** The `scripts` of a folder's package, and of those below it if a command goes there. */
function scriptsFor(text: string, folder: string): Record<string, string>[] {
  const below = ENTERS_PACKAGES.test(text)
    ? globSync('*/{,*/}package.json', { cwd: folder, ignore: '**/node_modules/**' })
    : [];
  return ['package.json', ...below].map(
    (file) => tried(() => readManifest(resolve(folder, dirname(file)))?.scripts) ?? {},
  );
}

/** A command, with the packages' scripts, the shell scripts and the recipes of `make` that it leads to. */
export function spelledOut(command: string, folder: string): string {
  const read = (file: string): string =>
    tried(() => readText(resolve(folder, file), file, LARGEST_SCRIPT).replace(/^\s*#.*/gm, '')) ?? '';
  const texts = new Set([command]);
  for (const text of texts) {
    const words = text.split(/[\s;&|()'"]+/);
    const names = words.flatMap((word) => [`pre${word}`, word, `post${word}`]);
    for (const scripts of scriptsFor(text, folder))
      for (const name of names) if (Object.hasOwn(scripts, name)) texts.add(String(scripts[name]));
    for (const word of words) if (/\.sh$|^(\.\/)?bin\/[\w-]+$/.test(word)) texts.add(read(word));
    const parts = words.includes('make') ? read('Makefile').split(/^(?=\S)/m) : [];
    for (const part of parts)
      if (/^(-?include|export) /.test(part) || words.includes(part.split(':')[0] ?? '')) texts.add(part);
  }
  return [...texts].join('\n');
}

/** Whether a command looks as if it migrates or fills a database. */
export function changesData(command: string): boolean {
  return CHANGES_DATA.test(command);
}

/** Whether a check sends more than plain reads, or runs code of the user's that might. */
export function mayWrite(check: Check): boolean {
  return byKind(check, {
    bundle: () => false,
    page: ({ setup, interact }) => !!setup || interact.length > 0,
    load: ({ traffic }) =>
      traffic?.engine !== 'built-in' || !!traffic.setup || traffic.requests.some(isWrite),
  });
}

/** The user's own code that a check runs. */
export function scriptOf(check: Check): string | undefined {
  return byKind(check, {
    bundle: () => undefined,
    page: ({ setup }) => setup,
    load: ({ traffic }) => (traffic?.engine === 'built-in' ? traffic.setup : traffic?.script),
  });
}
