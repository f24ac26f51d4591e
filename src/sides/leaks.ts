import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { tried } from '../model/errors.ts';
import { foldersUpTo, isInside } from '../system/paths.ts';

// Ways in which base could run head's code through a place that both sides share.

const PYTHON_RECORDS =
  '{lib,lib64,Lib}/{*/,}{site,dist}-packages/{*.pth,*.egg-link,__editable__*.py,*.dist-info/direct_url.json}';
export const INSTALLED =
  "The project is installed in it from head's checkout, as by `pip install -e`. Install only its dependencies there, or have `install` make an environment for each side.";
const LARGEST_SCRIPT = 20_000;

/** Whether a small file names a place in head's checkout outside `own`. */
function pointsAtHead(file: string, root: string, own: string): boolean {
  const text = tried(() => statSync(file).size < LARGEST_SCRIPT && readFileSync(file, 'utf8')) || '';
  const paths = text
    .replaceAll('%20', ' ')
    .split(root)
    .slice(1)
    .filter((rest) => !/^[\w.-]/.test(rest));
  return paths.some((rest) => !isInside(own, root + rest.split(/["'\r\n]/)[0]));
}

/** The Python environment that a place is, or is the `bin` or another part of. */
function environmentAround(place: string, root: string): string | undefined {
  return foldersUpTo(place, root).find((folder) =>
    ['pyvenv.cfg', 'conda-meta'].some((name) => existsSync(join(folder, name))),
  );
}

/** Whether the project itself is installed in a Python environment, from head's checkout. */
export function hasHeadInstalled(environment: string, root: string): boolean {
  const records = globSync(PYTHON_RECORDS, { cwd: environment, absolute: true });
  return records.some((file) => pointsAtHead(file, root, environment));
}

/** Whether a folder of programs links to, or starts, something of the project. */
function holdsLauncher(place: string, root: string): boolean {
  const own = dirname(place) === root ? place : dirname(place);
  return (tried(() => readdirSync(place, { withFileTypes: true })) ?? []).some((entry) => {
    const path = join(place, entry.name);
    const real = tried(() => realpathSync(path)) ?? path;
    if (entry.isSymbolicLink())
      return isInside(root, real) && !isInside(own, real) && !real.includes('node_modules');
    return basename(place) === 'bin' && pointsAtHead(path, root, own);
  });
}

interface Shared {
  /** In head's checkout, and not in base's. */
  place: string;
  root: string;
  /** The files that differ from base's, relative to `root`. */
  changed: string[];
  /** A server's command names it. */
  started: boolean;
}

/** How base could run head's code through a place that only head has, if it could. */
export function leakThrough({ place, root, changed, started }: Shared): string | undefined {
  const environment = environmentAround(place, root);
  if (environment) return hasHeadInstalled(environment, root) ? INSTALLED : undefined;
  if (changed.some((file) => isInside(place, join(root, file)))) return 'It is a part of this change.';
  if (started) return 'A server is started from it. Have `build` make it for each side.';
  return holdsLauncher(place, root)
    ? "It leads to head's own files. Have `install` make it for each side."
    : undefined;
}
