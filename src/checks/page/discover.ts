import { resolve } from 'node:path';
import { Parser } from 'htmlparser2';
import picomatch from 'picomatch';
import { glob } from 'tinyglobby';
import { distinct } from '../../model/arithmetic.ts';
import { GateError, messageOf, tried } from '../../model/errors.ts';
import type { Discovery, PageCheck, Server } from '../../model/plan.ts';
import { describeBuild, staticFolder } from '../../sides/built-files.ts';
import { textAt } from '../../sides/requests.ts';
import { ServerPair } from '../../sides/server-pair.ts';
import { pathWithin } from '../../sides/static-site.ts';
import { urlAt, withLoginAsHeader } from '../../sides/urls.ts';
import { literally } from '../../system/globs.ts';
import type { Scope } from '../measurer.ts';
import { acceptsAnyCertificate } from './chrome-flags.ts';

const SITEMAP_TIMEOUT = 30_000;
const MOST_SITEMAPS = 50;
/** The sitemap protocol's own limit. */
const MOST_SITEMAP_BYTES = 52_428_800;
const NOT_PAGES = ['node_modules', 'bower_components', 'jspm_packages', 'web_modules', 'tmp'];

function encodePath(file: string): string {
  return `/${file.split('/').map(encodeURIComponent).join('/')}`;
}

async function byGlob(folder: string, pattern: string): Promise<string[]> {
  const isMatch = picomatch(`/${literally(pattern.slice(1).replace(/\/$/, ''), folder)}`);
  const files = (await glob('**/*.{html,htm}', { cwd: folder })).toSorted();
  // A pattern may be written for the files (`/blog/*.html`) or for their addresses (`/blog/*`).
  const matching = files.filter((file) =>
    [file, file.replace(/(^|\/)index\.html?$|\.html?$/, '')].some((name) => isMatch(`/${name}`)),
  );
  const isErrorPage = (file: string): boolean => /^(404|500)(\/index)?\.html?$/.test(file);
  return matching
    .filter((file) => !isErrorPage(file))
    .map((file) => encodePath(file).replace(/\/index\.html?$/, '/'));
}

/** As Lighthouse CI does it: a folder's own files before its subfolders, two levels down. */
async function likeLighthouseCi(folder: string, prefix = '', depth = 2): Promise<string[]> {
  const cwd = resolve(folder, prefix);
  const found = (await glob('*.{html,htm}', { cwd })).toSorted().map((file) => encodePath(prefix + file));
  const folders = depth > 0 ? await glob('*', { cwd, onlyDirectories: true, expandDirectories: false }) : [];
  for (const name of folders.map((each) => each.replace(/\/$/, '')).toSorted()) {
    if (!name.includes('.') && !NOT_PAGES.includes(name))
      found.push(...(await likeLighthouseCi(folder, `${prefix}${name}/`, depth - 1)));
  }
  return found;
}

/** The addresses in a sitemap or a sitemap index, as paths within the server's own: a sitemap names production's origin, not ours. */
function parseSitemap(xml: string, prefix: string): { pages: string[]; sitemaps: string[] } {
  const found = { pages: [] as string[], sitemaps: [] as string[] };
  const open: string[] = [];
  let text = '';
  const handlers = {
    onopentag: (tag: string): unknown => [open.push(tag), (text = '')],
    ontext: (more: string): unknown => (text += more),
    onclosetag(): void {
      const url = open.pop() === 'loc' ? URL.parse(text.trim(), 'http://site') : null;
      if (!url) return;
      const path = (pathWithin(prefix, url.pathname) ?? url.pathname) || '/';
      (open.at(-1) === 'sitemap' ? found.sitemaps : found.pages).push(path + url.search);
    },
  };
  new Parser(handlers, { xmlMode: true }).end(xml);
  return found;
}

async function bySitemap(check: PageCheck, serverUrl: string): Promise<string[]> {
  const pages: string[] = [];
  const sitemaps = new Set([check.path]);
  for (const path of sitemaps) {
    if (sitemaps.size > MOST_SITEMAPS)
      throw new GateError(`\`${check.path}\` leads to more than ${MOST_SITEMAPS} sitemaps.`);
    try {
      const { url, headers } = withLoginAsHeader(urlAt(serverUrl, path), check.headers);
      const asking = { headers, timeout: SITEMAP_TIMEOUT, anyCertificate: acceptsAnyCertificate(check) };
      const found = parseSitemap(await textAt(url, asking, MOST_SITEMAP_BYTES), new URL(serverUrl).pathname);
      for (const page of found.pages) pages.push(page);
      for (const sitemap of found.sitemaps) sitemaps.add(sitemap);
    } catch (error) {
      throw new GateError(`The sitemap \`${path}\` could not be read: ${messageOf(error)}.`);
    }
  }
  return pages;
}

async function findPaths(
  check: PageCheck,
  { by }: Discovery,
  { context, sides, servers }: Omit<Scope, 'out'>,
): Promise<string[]> {
  if (by === 'sitemap') {
    const isolated = (await sides.head.isolation?.beforeCheck(check, servers, sides)) ?? { sides, servers };
    const pair = new ServerPair(context, isolated.sides, isolated.servers, acceptsAnyCertificate(check));
    return pair.use('head', ({ url }) => bySitemap(check, url)).finally(() => pair.stop());
  }
  const { source } = servers[0] as Server;
  const folder = source.type === 'static' ? await staticFolder(sides.head.folder, source.folder) : undefined;
  if (!folder) return [];
  return by === 'glob' ? byGlob(folder, check.path) : likeLighthouseCi(folder);
}

/** The pages that a glob or a sitemap stands for, in head's build. */
export async function discoverPages(
  check: PageCheck,
  discovery: Discovery,
  scope: Omit<Scope, 'out'>,
): Promise<PageCheck[]> {
  const found = distinct(await findPaths(check, discovery, scope));
  const bare = (path: string): string => (tried(() => decodeURI(path)) ?? path).replace(/(.)\/$/, '$1');
  const excluded = discovery.exclude.map((pattern) => literally(bare(pattern), undefined, found.map(bare)));
  const isExcluded = (path: string): boolean =>
    discovery.exclude.includes(path) || excluded.some((pattern) => picomatch.isMatch(bare(path), pattern));
  const paths = found.filter((path) => !isExcluded(path)).slice(0, discovery.most);
  if (paths.length === 0) {
    const what =
      discovery.by === 'lhci' ? 'No HTML file was found to measure.' : `\`${check.path}\` gives no page.`;
    throw new GateError(
      discovery.by === 'sitemap' ? what : `${what} ${await describeBuild(scope.sides.head.folder)}`,
    );
  }
  return paths.map((path) => ({ ...check, path, budgets: discovery.budgetsFor(path), discover: undefined }));
}
