import { join, posix, relative } from 'node:path';
import { escapeRegExp } from '../../model/format.ts';
import type { Environment } from '../../system/environment.ts';
import { isInside, toPosix } from '../../system/paths.ts';
import { variablesIn } from '../local-settings.ts';
import type { Side } from '../side.ts';

const MODE = /\b(?:NODE|RAILS|RACK|APP|FLASK)_ENV=["']?(\w+)/;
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
  const files = settings.flatMap((file) => {
    const [name, path] = [posix.basename(file), toPosix(relative(folder, join(root, file)))];
    const home = join(root, posix.dirname(file));
    const isAbove = isInside(home, folder);
    if (name === '.npmrc' || !(isAbove || isInside(folder, home) || isNamed(path))) return [];
    const byName = isNamed(path) && !(isAbove && names.includes(name));
    const byDefault = names.includes(name) && (isAbove || isNamed(posix.dirname(path)));
    const depth = file.split('/').length;
    const rank = byName
      ? 1000
      : byDefault
        ? 10 * depth + names.indexOf(name)
        : USUAL_MODES.indexOf(name.split('.')[2] ?? 'dev');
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
