import { statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import picomatch from 'picomatch';
import { glob, isDynamicPattern } from 'tinyglobby';
import { groupBy } from '../../../model/arithmetic.ts';
import { GateError } from '../../../model/errors.ts';
import { listNames } from '../../../model/format.ts';
import { withoutHash } from '../../../model/hashed-names.ts';
import { describeBuild } from '../../../sides/built-files.ts';
import type { Side } from '../../../sides/side.ts';
import type { Context } from '../../../system/context.ts';
import { literally } from '../../../system/globs.ts';
import { filesOf } from '../sizes.ts';
import type { ServerFramework } from './frameworks/framework.ts';
import { NEXT } from './frameworks/next.ts';
import { SVELTEKIT } from './frameworks/sveltekit.ts';
import { InitialFiles } from './initial-files.ts';
import type { EntryPage, EntryPages } from './page-groups.ts';

const FRAMEWORKS = [NEXT, SVELTEKIT];
const MOST_PAGES = 100_000;

function statOf({ folder }: Side, path: string): ReturnType<typeof statSync> {
  return statSync(resolve(folder, path), { throwIfNoEntry: false });
}

/** The page, where `entry` names just one. Its row is then the check's own. */
export function onlyPage(entry: string[], head: Side): string | undefined {
  const [first = ''] = entry;
  const stats = statOf(head, first);
  return entry.length === 1 && (stats ? stats.isFile() : !isDynamicPattern(first)) ? first : undefined;
}

/** A folder stands for the pages in it. */
function patternsOf(entry: string[], side: Side): string[] {
  return entry.map((each) => {
    const pattern = each.replace(/^(!?)\.\//, '$1');
    return statOf(side, pattern)?.isDirectory() ? posix.join(pattern, '**/*.html') : pattern;
  });
}

/** The folder in which all that a pattern matches lies. */
function folderOf(pattern: string, { folder }: Side): string {
  const { base, isGlob } = picomatch.scan(literally(pattern, folder), { unescape: true });
  return isGlob ? posix.normalize(base) : posix.dirname(posix.normalize(base));
}

/** Whether `entry` is the pages of a site that has no script or style sheet, for `files` to match. */
export async function isPlainSite(entry: string[], side: Side): Promise<boolean> {
  const pages = await filesOf(side.folder, entry);
  const code = patternsOf(entry, side).flatMap((pattern) =>
    pattern.startsWith('!') ? [] : posix.join(folderOf(pattern, side), '**/*.{js,mjs,css}'),
  );
  return pages.length > 0 && (await filesOf(side.folder, code)).length === 0;
}

/** The frameworks' builds that a pattern reaches into, by their folders. */
async function buildsOf(pattern: string, side: Side): Promise<[string, ServerFramework][]> {
  const builds = FRAMEWORKS.map(async (framework) => {
    const places = [...pattern.matchAll(new RegExp(`/${framework.pages}/`, 'g'))].map(({ index }) =>
      pattern.slice(0, index),
    );
    const folders = await glob(
      [...places, folderOf(pattern, side)].map((place) => literally(place, side.folder)),
      { cwd: side.folder, onlyDirectories: true, expandDirectories: false },
    );
    return folders
      .filter((folder) => framework.marks.every((mark) => statOf(side, folder + mark)))
      .map((folder): [string, ServerFramework] => [folder.replace(/\/$/, ''), framework]);
  });
  return (await Promise.all(builds)).flat();
}

/** A script that stands for a route is known by its name without the hash, unless another has that name too. */
function withoutHashes(pages: EntryPages): EntryPages {
  const byName = groupBy(pages, ([name]) => (/\.m?js$/.test(name) ? withoutHash(name) : name));
  return new Map(
    [...byName].flatMap(([name, same]) => (same.length > 1 ? same : same.map(([, page]) => [name, page]))),
  );
}

/** Reads the pages that an `entry` stands for on one side. */
export class EntryReader {
  readonly #context: Context;
  readonly #side: Side;
  readonly #matched: Set<string>;
  readonly #initial: InitialFiles;

  constructor(context: Context, side: Side, matched: Iterable<string>) {
    this.#context = context;
    this.#side = side;
    this.#matched = new Set(matched);
    this.#initial = new InitialFiles(side.folder, this.#matched);
  }

  async #refuse(problem: string): Promise<never> {
    throw new GateError(`The \`entry\` ${problem}. ${await describeBuild(this.#side.folder)}`);
  }

  #requireFiles(pages: EntryPages, entry: string[]): EntryPages {
    if ([...pages.values()].some(({ files }) => files.size > 0)) return pages;
    throw new GateError(
      `The \`entry\` ${listNames(entry)} loads none of the matched files. Name the built page, not its source.`,
    );
  }

  async one(page: string): Promise<EntryPages> {
    if (!statOf(this.#side, page)?.isFile()) await this.#refuse(`\`${page}\` does not exist`);
    const file = posix.normalize(page);
    const files = this.#initial.of(file, posix.dirname(file));
    return this.#requireFiles(new Map([[page, { files }]]), [page]);
  }

  /** Names the pages of a framework's build after their routes, and adds those that are rendered on demand. */
  async #addRoutes(
    pages: EntryPages,
    [build, framework]: [string, ServerFramework],
    patterns: string[],
    label: string,
  ): Promise<void> {
    const globs = patterns.map((pattern) => literally(pattern, this.#side.folder));
    const isWanted = picomatch(
      globs.filter((each) => !each.startsWith('!')),
      { dot: true, ignore: globs.flatMap((each) => (each.startsWith('!') ? each.slice(1) : [])) },
    );
    for (const [file, page] of new Map(pages)) {
      const route = framework.routeOf(posix.relative(build, file));
      if (route && pages.delete(file)) pages.set(label + route, page);
    }
    for (const { route, html, files } of await framework.routes(build, this.#side, this.#context)) {
      if (!isWanted(posix.join(build, html))) continue;
      const declared = new Set<string>();
      const page: EntryPage = pages.get(label + route) ?? { files: declared };
      page.declared ??= declared;
      for (const file of files.map((each) => posix.join(build, each)))
        if (this.#matched.has(file)) page.declared.add(file);
      pages.set(label + route, page);
    }
  }

  async all(entry: string[]): Promise<EntryPages> {
    const side = this.#side;
    const patterns = patternsOf(entry, side);
    const excluded = patterns.filter((pattern) => pattern.startsWith('!'));
    const wanted = patterns.filter((pattern) => !excluded.includes(pattern));
    const pages: EntryPages = new Map();
    const builds = new Map<string, ServerFramework>();
    // Of folders that lie in one another, the outermost is likeliest to be the top of the site.
    const roots = wanted.map((pattern) => ({ pattern, root: folderOf(pattern, side) }));
    for (const { pattern, root: own } of roots) {
      const [root = own] = roots
        .flatMap((other) => (`${own}/`.startsWith(`${other.root}/`) ? other.root : []))
        .toSorted((a, b) => a.length - b.length);
      const files = await filesOf(side.folder, [pattern, ...excluded]);
      const reached = await buildsOf(pattern, side);
      if (pages.size + files.length > MOST_PAGES)
        throw new GateError(`The \`entry\` matches over ${MOST_PAGES} pages. Narrow it.`);
      // A page that only head has is new. One that head lacks is a mistake in the list.
      if (
        side.name === 'head' &&
        reached.length === 0 &&
        !isDynamicPattern(pattern) &&
        !statOf(side, pattern)
      )
        await this.#refuse(`\`${pattern}\` does not exist`);
      for (const file of files)
        if (!pages.has(file)) pages.set(file, { files: this.#initial.of(file, root) });
      for (const [build, framework] of reached) builds.set(build, framework);
    }
    for (const build of builds)
      await this.#addRoutes(pages, build, patterns, builds.size > 1 ? build[0] : '');
    if (pages.size === 0) await this.#refuse(`${listNames(entry)} matches no page`);
    if (builds.size > 0 || this.#initial.sawCode) this.#requireFiles(pages, entry);
    return withoutHashes(pages);
  }
}
