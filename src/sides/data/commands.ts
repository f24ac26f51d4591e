import { resolve } from 'node:path';
import { tried } from '../../model/errors.ts';
import { byKind, type Check } from '../../model/plan.ts';
import { readManifest, readText } from '../../system/files.ts';

const LARGEST_SCRIPT = 100_000;
const CHANGES_DATA =
  /migrat|\bseed|\bdb[: ](push|reset|setup|prepare|drop|upgrade)|drizzle-kit push|\b(alembic|flyway|liquibase|loaddata|psql|mysql|mongosh|redis-cli|sqlite3)(?=\s)/i;

/** A command, with the package's scripts and the shell scripts that it leads to. */
export function spelledOut(command: string, folder: string): string {
  const scripts = tried(() => readManifest(folder))?.scripts ?? {};
  const texts = new Set([command]);
  for (const text of texts) {
    for (const word of text.split(/[\s;&|()'"]+/)) {
      for (const name of [`pre${word}`, word, `post${word}`])
        if (Object.hasOwn(scripts, name)) texts.add(String(scripts[name]));
      if (!/\.sh$|^(\.\/)?bin\/[\w-]+$/.test(word)) continue;
      texts.add(
        tried(() => readText(resolve(folder, word), word, LARGEST_SCRIPT).replace(/^\s*#.*/gm, '')) ?? '',
      );
    }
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
      traffic?.engine !== 'built-in' ||
      !!traffic.setup ||
      traffic.requests.some(({ method }) => !['GET', 'HEAD', 'OPTIONS'].includes(method)),
  });
}
