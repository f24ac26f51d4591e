import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { distinct } from '../model/arithmetic.ts';
import { tried } from '../model/errors.ts';
import { type Environment, findProgram } from '../system/environment.ts';
import { foldersUpTo, isInside } from '../system/paths.ts';

// Python installs a project into an environment, which both sides then share.

// A slash within braces would make the search walk through every installed package.
const PYTHON_RECORDS = ['', 'local/'].flatMap((top) =>
  ['', '*/'].flatMap((version) =>
    ['{*.pth,*.egg-link,__editable__*.py}', '*.dist-info/direct_url.json'].map(
      (record) => `${top}{lib,lib64,Lib}/${version}{site,dist}-packages/${record}`,
    ),
  ),
);
const LARGEST_SCRIPT = 20_000;

/** Whether a small file names a place in a checkout outside `own`. */
export function pointsInto(file: string, root: string, own: string): boolean {
  const text = tried(() => statSync(file).size < LARGEST_SCRIPT && readFileSync(file, 'utf8')) || '';
  const paths = text
    .replaceAll('%20', ' ')
    .split(root)
    .slice(1)
    .filter((rest) => !/^[\w.-]/.test(rest));
  return paths.some((rest) => !isInside(own, root + rest.split(/["'\r\n]/)[0]));
}

/** The Python environment that a place is, or is the `bin` or another part of. */
export function environmentAround(place: string, root: string): string | undefined {
  return foldersUpTo(place, root).find((folder) =>
    ['pyvenv.cfg', 'conda-meta'].some((name) => existsSync(join(folder, name))),
  );
}

/** Whether the project itself is installed in a Python environment, from this checkout. */
export function isInstalledFrom(environment: string, root: string): boolean {
  const records = globSync(PYTHON_RECORDS, { cwd: environment, absolute: true });
  return records.some((file) => pointsInto(file, root, environment));
}

/** Where pip installs for a side: the environment that is active, that of the Python on PATH, and the user's own. */
export function pythonHomes(env: Environment): string[] {
  const python = findProgram('python3', env) ?? findProgram('python', env);
  return distinct(
    [
      env.VIRTUAL_ENV ?? [],
      python ? dirname(dirname(python)) : [],
      env.HOME ? join(env.HOME, '.local') : [],
    ].flat(),
  );
}
