import { basename, join, posix, relative, resolve } from 'node:path';
import { distinct } from '../../model/arithmetic.ts';
import { tried } from '../../model/errors.ts';
import { escapeRegExp } from '../../model/format.ts';
import type { Environment } from '../../system/environment.ts';
import { readManifest } from '../../system/files.ts';
import { isInside, toPosix } from '../../system/paths.ts';
import { variablesIn } from '../local-settings.ts';
import type { Side } from '../side.ts';

const MODE = /\b(?:NODE|RAILS|RACK|APP|FLASK)_ENV=["']?(\w+)/;
/** As in `--env-file=FILE`, `source FILE` and `dotenv -e FILE`. */
const NAMES_A_FILE =
  /(?:env[-_]file(?:-if-exists)?|config_path|(?:^|[\s;&(])(?:source|\.|-[ef]|include))[= ]+["']?([^\s;&|'")]+)/gim;
const USUAL_MODES = ['test', 'production', 'dev', 'development'];

/** A side's `.env` files as one command sees them, relative to the top of the checkout, and the weakest first. */
interface DotenvFiles {
  /** Those that loaders read by default, and those that the command names. */
  loaded: string[];
  /** Those of other modes and of other packages. One may name a database that the app never touches. */
  others: string[];
}

export function dotenvFilesOf(
  { root, folder, settings }: Side,
  command: string,
  env: Environment,
): DotenvFiles {
  const mode = MODE.exec(command)?.[1] ?? env.NODE_ENV ?? env.RAILS_ENV ?? env.APP_ENV;
  const names = ['.env', `.env.${mode}`, '.env.local', `.env.${mode}.local`];
  const isNamed = (path: string): boolean =>
    new RegExp(`(^|[\\s='"])(\\./)?${escapeRegExp(path)}($|[\\s;&/'"])`).test(command);
  const named = [...command.matchAll(NAMES_A_FILE)].map(([, path = '']) =>
    toPosix(relative(root, resolve(folder, path))),
  );
  const files = distinct([...settings, ...named]).flatMap((file) => {
    const [name, home] = [posix.basename(file), join(root, posix.dirname(file))];
    const isAbove = isInside(home, folder);
    // A workspace's package is known by its path or its name.
    const isEntered =
      isInside(folder, home) &&
      [toPosix(relative(folder, home)), basename(home), tried(() => readManifest(home)?.name)].some(
        (each) => each && isNamed(each),
      );
    const byDefault = names.includes(name) && (isAbove || isEntered);
    const byName = named.includes(file) && !byDefault;
    if (name === '.npmrc' || !(isAbove || isInside(folder, home) || byName)) return [];
    const nearness = 10 * file.split('/').length + names.indexOf(name);
    const rank = byName ? Infinity : byDefault ? nearness : USUAL_MODES.indexOf(name.split('.')[2] ?? 'dev');
    return { file, rank, loaded: byName || byDefault };
  });
  const pick = (loaded: boolean): string[] =>
    files
      .filter((each) => each.loaded === loaded)
      .toSorted((a, b) => a.rank - b.rank)
      .map(({ file }) => file);
  return { loaded: pick(true), others: pick(false) };
}

/** What these files set, with `${NAME}` filled in from them and from `env`, as most loaders do. */
export function dotenvOf(side: Side, files: string[], env: Environment): Environment {
  const written = Object.assign({}, ...files.map((file) => variablesIn(side, file))) as Environment;
  const known = { ...written, ...env };
  const fill = (value = ''): string =>
    value.replace(
      /\$\{(\w+)(?::?-([^}]*))?\}|\$(\w+)/g,
      (whole, braced?: string, otherwise?: string, bare?: string) =>
        known[braced ?? bare ?? ''] ?? otherwise ?? whole,
    );
  return Object.fromEntries(Object.entries(written).map(([name, value]) => [name, fill(value)]));
}
