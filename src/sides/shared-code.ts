import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { distinct, groupBy } from '../model/arithmetic.ts';
import { tried } from '../model/errors.ts';
import { escapeRegExp } from '../model/format.ts';
import { isInside, toPosix } from '../system/paths.ts';
import { writtenSince } from './built-files.ts';
import type { Comparison } from './comparison.ts';
import { environmentAround, isInstalledFrom, pointsInto, pythonHomes } from './python.ts';

// Ways in which base could run head's code through a place that both sides share.

const CODE = /\.([cm]?[jt]sx?|py|rb|php|go|rs|java|kt|class|jar|war|dll|wasm|s?css)$/;
/** Places that tools fill for themselves, and that sides can share. */
const CACHE = /CACHE|STORE|TE?MP(DIR)?$|_HOME$|^GO(PATH|ROOT)$/i;

const INSTALLED =
  "The project is installed in it from head's checkout, as by `pip install -e`. Have `install` make a `.venv` for each side, and start the server from that.";
const WRITTEN =
  "The builds write to it, so one side may have got the other's files. Give it as a relative path.";

/** Whether a folder of programs links to, or starts, something of the project. */
function holdsLauncher(place: string, root: string): boolean {
  const own = dirname(place) === root ? place : dirname(place);
  return (tried(() => readdirSync(place, { withFileTypes: true })) ?? []).some((entry) => {
    const path = join(place, entry.name);
    const real = tried(() => realpathSync(path)) ?? path;
    if (entry.isSymbolicLink())
      return isInside(root, real) && !isInside(own, real) && !real.includes('node_modules');
    return basename(place) === 'bin' && pointsInto(path, root, own);
  });
}

/** Whether a place holds a copy of a changed file, or what was compiled from one. */
function holdsChange(place: string, root: string, changed: string[]): boolean {
  const stemOf = (file: string): string => basename(file).replace(/\..*/, '');
  const sources = groupBy(
    changed.filter((file) => CODE.test(file) && !isInside(place, join(root, file))),
    stemOf,
  );
  const files = sources.size > 0 ? globSync('**', { cwd: place, ignore: '**/node_modules/**', deep: 6 }) : [];
  // Other people's packages have files of every name.
  const isPackages = files.some((file) => /\.dist-info\/|(^|\/)licen[cs]e/i.test(file));
  const isCopy = (file: string, source: string): boolean =>
    !!tried(() => statSync(source).size > 0 && readFileSync(file).equals(readFileSync(source)));
  return files.some(
    (file) =>
      CODE.test(file) &&
      sources
        .get(stemOf(file))
        ?.some((source) => !isPackages || isCopy(join(place, file), join(root, source))),
  );
}

/** A variable, or a command under the name of its setting. */
export interface NamedText {
  name: string;
  value: string;
  ofServer?: boolean;
}

/** A place in head's checkout that base lacks, with the text that names it. */
type Kept = NamedText & { place: string };

export function isNamedIn(commands: string[], name: string, followedBy = ''): boolean {
  const use = new RegExp(`\\$\\{?${escapeRegExp(name)}\\b\\}?${followedBy}`);
  return commands.some((command) => use.test(command));
}

function isStartedFrom({ name, place, ofServer }: Kept, starts: string[]): boolean {
  if (!/^path$/i.test(name)) return isNamedIn(starts, name) || (!!ofServer && CODE.test(place));
  const words = starts
    .flatMap((command) => command.split(/[\s;&|()]+/))
    .filter((word) => /^\w[\w.-]*$/.test(word));
  return words.some((word) => existsSync(join(place, word)));
}

/** How base could run head's code through a place, if it could. */
function leakThrough(
  kept: Kept,
  { head: { root }, changed = [], untracked }: Comparison,
  starts: string[],
): string | undefined {
  const { name, place } = kept;
  // On PATH, a file that git does not track is more likely a tool than the project.
  const isProjects = (file: string): boolean =>
    !untracked.has(file) || (!/^path$/i.test(name) && CODE.test(file));
  if (changed.some((file) => isInside(place, join(root, file)) && isProjects(file)))
    return 'It is a part of this change.';
  if (isStartedFrom(kept, starts)) return 'A server is started from it. Have `build` make it for each side.';
  const holds = holdsLauncher(place, root) || holdsChange(place, root, changed);
  return holds
    ? "It was made from head's own files. Have `install` or `build` make it for each side."
    : undefined;
}

/** Warnings about what the sides share. `starts` are the servers' commands. */
export async function sharedCodeOf(
  comparison: Comparison,
  kept: Kept[],
  starts: string[],
  builtSince: number | undefined,
): Promise<string[]> {
  const { root, env } = comparison.head;
  const leaks: { through: string; how: string }[] = [];
  for (const each of kept.filter(({ name }) => !CACHE.test(name))) {
    const { name, place } = each;
    const through = `\`${toPosix(relative(root, place))}\`, which ${name} names and only head has`;
    const environment = environmentAround(place, root);
    const written =
      !environment && builtSince !== undefined && (await writtenSince(place, builtSince)).length > 0;
    const how = environment
      ? isInstalledFrom(environment, root) && INSTALLED
      : written
        ? WRITTEN
        : leakThrough(each, comparison, starts);
    if (how) leaks.push({ through, how });
  }
  // An environment outside the checkout is on no path into it.
  const outside = starts.length > 0 ? pythonHomes(env).filter((home) => !isInside(root, home)) : [];
  if (outside.some((home) => isInstalledFrom(home, root)))
    leaks.push({ through: 'the Python on PATH', how: INSTALLED });
  return distinct(leaks, ({ how }) => how).map(
    ({ through, how }) => `Base could run head's code through ${through}. ${how}`,
  );
}
