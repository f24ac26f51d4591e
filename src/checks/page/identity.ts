import type { Running } from '../../sides/servers.ts';
import type { Counts } from './browser/visit.ts';

/** A URL in terms that are the same on both sides, if it is on a static server. */
function placeOf(url: string, { staticOrigins }: Running): string | undefined {
  const { origin, pathname, search } = new URL(url);
  const server = staticOrigins.indexOf(origin);
  return server < 0 ? undefined : `${server} ${pathname}${search}`;
}

/** Chrome asks for it whenever it likes, and nothing that is measured waits for it. */
function isContent(url: string): boolean {
  return /^https?:/.test(url) && !url.endsWith('/favicon.ico');
}

/**
 * Everything that a page loaded, as text that is equal for equal bytes. There is none if anything came from
 * a live server, which may have become slower, or could not be seen.
 */
export function fingerprintOf({ loaded, unseen }: Counts, running: Running): string | undefined {
  const lines = loaded
    .filter(({ url }) => isContent(url))
    .map(({ url, status, digest }) => {
      const place = placeOf(url, running);
      return place === undefined || digest === undefined ? undefined : `${place} ${status} ${digest}`;
    });
  return unseen || lines.includes(undefined) ? undefined : [...new Set(lines)].toSorted().join('\n');
}

/** Whether Lighthouse, which waits longer than the counting pass, loaded nothing more than that did. */
export function loadedNoMore(urls: string[], fingerprint: string, running: Running): boolean {
  return urls.filter(isContent).every((url) => `\n${fingerprint}`.includes(`\n${placeOf(url, running)} `));
}
