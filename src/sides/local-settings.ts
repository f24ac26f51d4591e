import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { parseEnv } from 'node:util';
import type { Secrets } from '../model/secrets.ts';
import type { Environment } from '../system/environment.ts';
import { foldersUpTo, toPosix } from '../system/paths.ts';
import type { Side } from './side.ts';

const SETTINGS = /^\.(env(\..+)?|npmrc)$/;

/** The `.env` and `.npmrc` files in the working directory and above it, relative to the top of the checkout. */
function settingsFiles({ folder, root }: Side): string[] {
  return foldersUpTo(folder, root).flatMap((each) =>
    readdirSync(each, { withFileTypes: true })
      .filter((entry) => entry.isFile() && SETTINGS.test(entry.name))
      .map(({ name }) => toPosix(relative(root, join(each, name)))),
  );
}

/**
 * What a side's `.env` files set. The nearer and the more local file wins. One for another mode than `NODE_ENV`
 * is not loaded by the app, and may name a database that must be left alone.
 */
export function dotenvOf(side: Side, mode: string | undefined): Environment {
  const names = mode ? ['.env', `.env.${mode}`, '.env.local', `.env.${mode}.local`] : ['.env', '.env.local'];
  const rank = (file: string): number => names.indexOf(basename(file));
  const files = settingsFiles(side)
    .filter((file) => rank(file) >= 0)
    .toSorted((a, b) => a.split('/').length - b.split('/').length || rank(a) - rank(b));
  return Object.assign(
    {},
    ...files.map((file) => parseEnv(readFileSync(join(side.root, file), 'utf8'))),
  ) as Environment;
}

/** A server that loads these files may print what is in them. */
export function hideLocalSecrets(head: Side, secrets: Secrets): void {
  // The files that are there to be copied hold placeholders, such as "password", which would mangle reports.
  for (const file of settingsFiles(head).filter((name) => !/\.(example|sample|template)$/.test(name))) {
    secrets.addEnvironment(parseEnv(readFileSync(join(head.root, file), 'utf8')));
  }
}

/**
 * Gives base the settings files that git ignores, which belong to the machine and not to the change. Without
 * them base would be built another way than head. `changed` holds the files that git does not ignore.
 */
export function shareLocalSettings(
  head: Side,
  base: Side,
  changed: string[],
  relocate: (text: string) => string,
): void {
  for (const file of settingsFiles(head)) {
    if (!changed.includes(file) && !existsSync(join(base.root, file)))
      writeFileSync(join(base.root, file), relocate(readFileSync(join(head.root, file), 'latin1')), {
        encoding: 'latin1',
        mode: 0o600,
      });
  }
}
