import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseEnv } from 'node:util';
import { tried } from '../model/errors.ts';
import type { Secrets } from '../model/secrets.ts';
import type { Environment } from '../system/environment.ts';
import { readText } from '../system/files.ts';
import type { Comparison } from './comparison.ts';
import type { Side } from './side.ts';

const SETTINGS = /^(\.env.*|.+\.env|\.flaskenv|\.dev\.vars|\.npmrc)$/;
/** The files that are there to be copied hold placeholders, such as "password". */
const EXAMPLE = /\b(example|sample|template|dist)(\.env)?$/;
/** Even where git does not ignore one of these, it is the machine's. */
const PERSONAL = /(^|\/)\.env((\..+)?\.local)?$/;
const NOT_THE_PROJECTS = /^(node_modules|site-packages|__pycache__|\.(?!config$|env).+)$/;
const DEEPEST = 6;
const LARGEST = 1e6;

function isFile(path: string): boolean {
  return tried(() => statSync(path).isFile()) ?? false;
}

/** The `.env` and `.npmrc` files of a checkout, links included, relative to its top. */
export function settingsFilesIn(root: string, within = '', depth = 0): string[] {
  return (tried(() => readdirSync(join(root, within), { withFileTypes: true })) ?? []).flatMap((entry) => {
    const path = within + entry.name;
    const isLinked = entry.isSymbolicLink() && tried(() => statSync(join(root, path)).isDirectory());
    if (entry.isDirectory() || isLinked) {
      // A link may lead in a circle, so only its own files are looked at.
      const below = isLinked ? DEEPEST : depth + 1;
      return depth < DEEPEST && !NOT_THE_PROJECTS.test(entry.name)
        ? settingsFilesIn(root, `${path}/`, below)
        : [];
    }
    return SETTINGS.test(entry.name) && !EXAMPLE.test(entry.name) && isFile(join(root, path)) ? path : [];
  });
}

function textIn({ root }: Side, file: string): string {
  return tried(() => readText(join(root, file), file, LARGEST)) ?? '';
}

export function variablesIn(side: Side, file: string): Environment {
  return parseEnv(textIn(side, file));
}

/** A build or a server that loads these files may print what is in them. */
export function hideLocalSecrets(side: Side, secrets: Secrets): void {
  for (const file of side.settings) {
    secrets.addEnvironment(variablesIn(side, file));
    // Not every loader takes a `#` within a value for a comment.
    for (const [, name = '', value] of textIn(side, file).matchAll(/^\s*(?:export )?(\w+)\s*=\s*(\S*#\S*)/gm))
      secrets.addEnvironment({ [name]: value });
  }
}

/**
 * Gives base the settings files that belong to the machine and not to the change. Without them base would be
 * built another way than head.
 */
export function shareLocalSettings(
  { head, changed = [], untracked }: Comparison,
  base: Side,
  relocate: (text: string) => string,
): void {
  for (const file of head.settings) {
    const copy = join(base.root, file);
    const isOfChange = changed.includes(file) && !(untracked.has(file) && PERSONAL.test(file));
    if (isOfChange || existsSync(copy)) continue;
    // It, or its folder, may be a link that leads nowhere from here.
    for (const place of [dirname(copy), copy]) if (!existsSync(place)) rmSync(place, { force: true });
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, relocate(readFileSync(join(head.root, file), 'latin1')), {
      encoding: 'latin1',
      mode: 0o600,
    });
  }
}
