import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { decoded } from '../model/service-url.ts';
import { tried } from '../model/errors.ts';

/** A folder as a `static` server serves it. */
export interface StaticSite {
  folder: string;
  /** Empty, or a path with no slash at its end. */
  prefix: string;
  spa: boolean;
}

/** The rest of a URL's path after a prefix, however either is encoded. There is none if it lies outside. */
export function pathWithin(prefix: string, pathname: string): string | undefined {
  const [wanted, segments] = [prefix.replace(/\/$/, '').split('/'), pathname.split('/')];
  const inside = wanted.every((segment, index) => decoded(segment) === decoded(segments[index] ?? '/'));
  return inside ? ['', ...segments.slice(wanted.length)].join('/') : undefined;
}

function holds({ folder }: StaticSite, path: string): boolean {
  return tried(() => statSync(join(folder, posix.join('/', decoded(path)))).isFile()) ?? false;
}

/** Whether a path within the site stands for a folder's index, whose relative URLs only work after a slash. */
export function lacksItsSlash(site: StaticSite, path: string): boolean {
  if (path === '' || path.endsWith('/')) return path === '';
  const found = ['', '.html', '/index.html', '.htm', '/index.htm'].find((end) => holds(site, path + end));
  return found?.startsWith('/') ?? false;
}

/** The path at which a visitor ends up, so that no redirect is measured. */
export function openedAt(site: StaticSite | undefined, path: string): string {
  return path.replace(/^[^?#]*/, (bare) => (site && lacksItsSlash(site, bare) ? `${bare}/` : bare));
}

/** The prefix under which the site would have answered a path that it did not, if there is one. */
export function prefixFitting(site: StaticSite, pathname: string): string | undefined {
  const slashes = [...pathname.matchAll(/\//g)].map(({ index }) => index);
  const cut = slashes.find((index) => holds(site, pathname.slice(index)));
  const prefix = cut === undefined ? undefined : decoded(pathname.slice(0, cut));
  return prefix === decoded(site.prefix) ? undefined : prefix;
}
