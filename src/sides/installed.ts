import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import { globSync } from 'tinyglobby';
import { parseAllDocuments } from 'yaml';
import { tried } from '../model/errors.ts';
import { readManifest, textOf } from '../system/files.ts';
import { foldersUpTo, isInside } from '../system/paths.ts';
import type { PackageManager } from './package-manager.ts';

// Whether `node_modules` holds what the project asks for. Dates cannot tell: a checkout, a copy or a cache resets them.

/** A package in npm's lock file, or in its record of what it installed. */
interface NpmPackage {
  version?: string;
  resolved?: string;
  integrity?: string;
  link?: boolean;
  dev?: boolean;
  optional?: boolean;
  devOptional?: boolean;
  peer?: boolean;
  hasInstallScript?: boolean;
}

type Entries = Record<string, Record<string, unknown> | undefined>;

/** Gives one way in which what is installed in a folder differs from its lock file, if there is any. */
type Comparison = (folder: string, lockFile: string) => string | undefined;

const OTHER_LOCK = 'it was installed from another version of that file';

interface OldLock {
  dependencies?: Record<string, NpmPackage & OldLock>;
}

/** A lock file of npm 6 has a tree, in which a package from elsewhere has its address for a version. */
function flattened({ dependencies = {} }: OldLock, within = ''): [string, NpmPackage][] {
  return Object.entries(dependencies).flatMap(([name, entry]) => {
    const path = `${within}node_modules/${name}`;
    return [[path, { ...entry, link: !validRange(entry.version) }], ...flattened(entry, `${path}/`)];
  });
}

/** By their paths. */
export function npmPackagesIn(file: string): Record<string, NpmPackage> | undefined {
  const lock = tried(() => JSON.parse(textOf(file)) as OldLock & { packages?: Record<string, NpmPackage> });
  return lock && (lock.packages ?? Object.fromEntries(flattened(lock)));
}

/** A developer has put a checkout of their own in a package's place, which is then a part of their change. */
function isLinkedIn(place: string, top: string): boolean {
  return !!tried(
    () =>
      lstatSync(place).isSymbolicLink() &&
      !isInside(dirname(realpathSync(join(top, 'node_modules'))), realpathSync(place)),
  );
}

/** The record that a manager keeps in `node_modules`. */
function recordIn(folder: string, name: string): string | undefined {
  return tried(() => textOf(join(folder, 'node_modules', name)));
}

function withNpm(folder: string, lockFile: string, mayLackAny = false): string | undefined {
  const locked = npmPackagesIn(join(folder, lockFile)) ?? {};
  const recorded = npmPackagesIn(join(folder, 'node_modules', '.package-lock.json')) ?? {};
  const isThere = (path: string): boolean => existsSync(join(folder, path));
  const packages = Object.entries(locked).filter(([path]) => path.includes('node_modules/'));
  const omitsDev = !packages.some(([path, { dev }]) => dev && isThere(path));
  const omitsWorkspaces = packages.some(([path, { link }]) => link && !isThere(path));
  // A tarball or a commit can change while its version does not.
  const contentOf = ({ resolved, integrity }: NpmPackage = {}): string | undefined =>
    /^git.*#(\w+)$/.exec(resolved ?? '')?.[1] ?? integrity?.match(/sha512-\S+/)?.[0];
  for (const [path, wanted] of packages) {
    const found = tried(() => readManifest(join(folder, path)));
    const mayLack = wanted.optional || wanted.devOptional || wanted.peer || (wanted.dev && omitsDev);
    if (!isThere(path) && !mayLack && !omitsWorkspaces && !mayLackAny) return `\`${path}\` is missing`;
    if (!found || wanted.link || isLinkedIn(join(folder, path), folder)) continue;
    if (wanted.version && found.version && !satisfies(found.version, wanted.version, { loose: true }))
      return `\`${path}\` is ${found.version}, not ${wanted.version}`;
    const [content, installed] = [contentOf(wanted), contentOf(recorded[path])];
    if (content && installed && content !== installed)
      return `\`${path}\` is another build of ${wanted.version}`;
  }
  // A nested copy that the lock file has dropped still hides the shared one.
  const hiding = Object.keys(recorded).find(
    (path) => /.\/node_modules\//.test(path) && !locked[path] && isThere(path),
  );
  return hiding && `\`${hiding}\` is left over`;
}

const withPnpm: Comparison = (folder, lockFile) => {
  const texts = [textOf(join(folder, lockFile)), recordIn(folder, '.pnpm/lock.yaml')];
  if (texts[0] === texts[1]) return undefined;
  const [locked, recorded] = texts.map(
    (text = '') => parseAllDocuments(text).at(-1)?.toJS() as Record<string, Entries | undefined> | undefined,
  );
  // An install with `--filter` or `--prod` records only a part, and one with no packages from a registry nothing.
  if (!recorded) return recordIn(folder, '.modules.yaml') ? undefined : 'pnpm did not install it';
  const agrees = (section: string): boolean =>
    Object.entries(recorded[section] ?? {}).every(([name, entry = {}]) =>
      Object.entries(entry).every(([key, value]) =>
        isDeepStrictEqual(value, locked?.[section]?.[name]?.[key]),
      ),
    );
  // A project that was installed has all that it needs to run.
  const isWhole = Object.entries(recorded.importers ?? {}).every(([project, own]) =>
    isDeepStrictEqual(own?.dependencies, locked?.importers?.[project]?.dependencies),
  );
  return isWhole && ['importers', 'packages', 'snapshots'].every(agrees) ? undefined : OTHER_LOCK;
};

const withYarn: Comparison = (folder, lockFile) => {
  const lock = textOf(join(folder, lockFile)).replaceAll('\r', '');
  const state = recordIn(folder, '.yarn-state.yml');
  if (state) {
    const installed = [...state.matchAll(/^"(.+)":\r?$/gm)].map(([, name = '']) =>
      name.replace(/virtual:\w+#/, ''),
    );
    const locked = new Set([...lock.matchAll(/^ {2}resolution: "(.+)"$/gm)].map(([, name]) => name));
    return installed.every((name) => locked.has(name)) ? undefined : OTHER_LOCK;
  }
  const integrity = tried(
    () => JSON.parse(recordIn(folder, '.yarn-integrity') ?? '') as { lockfileEntries: Entries },
  );
  if (!integrity) return 'Yarn did not install it';
  const agrees = [...lock.matchAll(/^(\S.*):\n {2}version .*\n {2}resolved "?([^"\n]+)/gm)].every(
    ([, patterns = '', url]) =>
      patterns
        .split(', ')
        .every((pattern) => (integrity.lockfileEntries[pattern.replaceAll('"', '')] as unknown) === url),
  );
  return agrees ? undefined : OTHER_LOCK;
};

const COMPARISONS: Record<string, Comparison> = { npm: withNpm, pnpm: withPnpm, yarn: withYarn };

/** Yarn and pnpm copy a package that is a folder of the project. */
function isOldCopy(copy: string, source: string): boolean {
  const differs = (file: string): boolean | undefined =>
    tried(() => !readFileSync(join(copy, file)).equals(readFileSync(join(source, file))));
  return (
    realpathSync(copy) !== source && globSync('**', { cwd: copy, ignore: '**/node_modules/**' }).some(differs)
  );
}

/** A change may raise a version in `package.json` alone, and there may be no lock file. */
function withManifest(project: string, top: string): string | undefined {
  const {
    dependencies = {},
    devDependencies = {},
    optionalDependencies = {},
    ...rest
  } = readManifest(project) ?? {};
  const placeOf = (name: string): string | undefined =>
    foldersUpTo(project, top)
      .map((folder) => join(folder, 'node_modules', name))
      .find((place) => existsSync(place));
  const omitsDev = !Object.keys(devDependencies).some(placeOf);
  // An override may put any version in a package's place.
  const overrides = JSON.stringify(
    [rest, readManifest(top)].map((each) => [each?.overrides, each?.resolutions, each?.pnpm]),
  );
  for (const [name, range] of Object.entries({ ...(!omitsDev && devDependencies), ...dependencies })) {
    const place = placeOf(name);
    if (!place && !(name in optionalDependencies)) return `\`${name}\` is missing`;
    if (!place || isLinkedIn(place, top)) continue;
    if (range.startsWith('file:') && isOldCopy(place, resolve(project, range.slice('file:'.length))))
      return `\`${name}\` is an old copy of its folder`;
    const found = tried(() => readManifest(place));
    const fits =
      !found?.version || !validRange(range) || satisfies(found.version, range, { includePrerelease: true });
    if (!fits && !overrides.includes(name)) return `\`${name}\` is ${found.version}, not ${range}`;
  }
  return undefined;
}

/** Whether there are installed packages that an install would replace. Bun's and Deno's only add what is missing. */
export function hasPackages({ name, folder }: PackageManager): boolean {
  const entries = tried(() => readdirSync(join(folder, 'node_modules'))) ?? [];
  return name in COMPARISONS && entries.some((entry) => !entry.startsWith('.') || entry === '.pnpm');
}

/** Whether npm would only add packages, and so would lose no edit, link or package of the developer's. */
export function onlyLacksPackages({ name, folder, lockFile }: PackageManager): boolean {
  if (name !== 'npm' || !lockFile || withNpm(folder, lockFile, true)) return false;
  const locked = npmPackagesIn(join(folder, lockFile)) ?? {};
  const homes = Object.keys(locked).map((path) => posix.join(path, 'node_modules'));
  const entriesOf = (path: string): string[] =>
    (tried(() => readdirSync(join(folder, path))) ?? []).flatMap((entry) =>
      entry.startsWith('.') ? [] : entry.startsWith('@') ? entriesOf(`${path}/${entry}`) : `${path}/${entry}`,
    );
  const isAsLocked = (path: string): boolean =>
    !!locked[path] &&
    lstatSync(join(folder, path)).isSymbolicLink() === !!locked[path].link &&
    !isLinkedIn(join(folder, path), folder);
  return (
    '' in locked &&
    homes
      .filter((home) => !locked[posix.dirname(home)]?.link)
      .flatMap(entriesOf)
      .every(isAsLocked)
  );
}

/** How the installed packages differ from what the project in a folder asks for, if they do. */
export function whyStale({ name, folder, lockFile }: PackageManager, project: string): string | undefined {
  const fromLock = lockFile && COMPARISONS[name]?.(folder, lockFile);
  const why = fromLock || withManifest(project, folder);
  return why && `\`node_modules\` does not match \`${fromLock ? lockFile : 'package.json'}\`: ${why}.`;
}
