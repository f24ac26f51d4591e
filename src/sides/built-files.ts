import { existsSync, lstatSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { glob, globSync } from 'tinyglobby';
import { listNames } from '../model/format.ts';
import { ofKind, type Plan } from '../model/plan.ts';
import type { Context } from '../system/context.ts';
import { literally } from '../system/globs.ts';
import { isInside } from '../system/paths.ts';
import { Git } from '../source/git.ts';
import type { Side } from './side.ts';

/** The second kind also holds sources, in many projects. */
const OUTPUT_FOLDERS = ['{dist,build,out,.next/static,.output,_site}', '{public,lib}'];

/** A file's time comes from a coarser clock than ours. */
const CLOCK_SLACK = 50;
const MOST_ASKED = 100;

/** What a build did produce, for an error about what it did not. */
export async function describeBuild(folder: string): Promise<string> {
  const options = {
    cwd: folder,
    ignore: ['**/node_modules/**', '**/*.map', 'perf-gate-results/**'],
    deep: 5,
  };
  for (const folders of OUTPUT_FOLDERS) {
    const built = await glob([`${folders}/**`, `*/${folders}/**`], options);
    if (built.length > 0) return `The build produced ${listNames(built.toSorted(), 6)}.`;
  }
  const present = await glob('**', { ...options, deep: 2 });
  const holds = present.length > 0 ? ` The folder holds ${listNames(present.toSorted(), 12)}.` : '';
  return `No build output was found. If the project needs building, give it a \`build\` command.${holds}`;
}

/** The folders that a `static` stands for: itself, or those in its braces, such as `{dist,build}`. */
function staticChoices(written: string): string[] {
  const [, parent = '', names] = /^(.*)\{([^{}]+)\}$/.exec(written) ?? [];
  return names ? names.split(',').map((name) => parent + name) : [written];
}

/** Where the checks' files are in head, or will be. The working directory itself says nothing. */
export function outputsOf({ checks, servers }: Plan, { folder }: Side): string[] {
  const bundles = ofKind('bundle', checks);
  const globs = bundles
    .flatMap(({ files, entry = [] }) => [...files, ...entry])
    .filter((glob) => !glob.startsWith('!'));
  const served = servers.flatMap(({ source }) =>
    source.type === 'static' ? staticChoices(source.folder) : [],
  );
  const places = globs.flatMap(
    (glob) =>
      picomatch.scan(literally(glob, folder), { unescape: true }).base ||
      globSync(glob, { cwd: folder, ignore: '**/node_modules/**' }),
  );
  return [...places, ...served]
    .map((place) => resolve(folder, place))
    .filter((place) => !isInside(place, folder));
}

/** The folder that a static server serves, if it exists. Of several, it is the first that holds an HTML file. */
export async function staticFolder(from: string, written: string): Promise<string | undefined> {
  const choices = staticChoices(written).map((choice) => resolve(from, choice));
  if (!written.endsWith('}')) return choices.find((folder) => existsSync(folder));
  for (const cwd of choices) if ((await glob('**/*.{html,htm}', { cwd, deep: 3 })).length > 0) return cwd;
  return undefined;
}

/** What has been written in a folder since then. A folder counts when something was added to it or removed. */
export async function writtenSince(
  cwd: string,
  time: number,
  pattern = '**',
  onlyFiles = true,
): Promise<string[]> {
  const ignore = ['**/node_modules/**', '**/__pycache__/**', '.git/**'];
  const paths = await glob(pattern, {
    cwd,
    ignore,
    onlyFiles,
    dot: pattern === '**',
    followSymbolicLinks: false,
  });
  return [...paths, ...(onlyFiles ? [] : ['.'])].filter(
    (path) => (lstatSync(join(cwd, path), { throwIfNoEntry: false })?.ctimeMs ?? time) >= time - CLOCK_SLACK,
  );
}

/** Of these files of head, the ones that git ignores and that are older than its build: an earlier build's. */
export async function leftOver(
  context: Context,
  { folder, builtAt = 0 }: Side,
  files: string[],
): Promise<string[]> {
  const old = files.filter((file) => statSync(resolve(folder, file)).ctimeMs < builtAt - CLOCK_SLACK);
  if (old.length === 0) return [];
  const list = ['--literal-pathspecs', 'ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--'];
  return new Git(context, folder).list([...list, ...old.slice(0, MOST_ASKED)]);
}
