import { GateError } from '../../model/errors.ts';
import { shorten } from '../../model/format.ts';

/** What makes two URLs the same page: not their scheme, query, `www.`, closing slash or `index.html`. */
function pageOf(url: string): string {
  const { host, pathname } = new URL(url);
  return host.replace(/^www\./, '') + pathname.replace(/(\/index)?\.html?$|\/index$/, '').replace(/\/+$/, '');
}

/** The route of an app that keeps it in the hash. */
export function routeOf({ hash }: URL): string {
  return /^#!?\/[^?]*[^/?]/.exec(hash)?.[0] ?? '';
}

export function isSamePage(asked: string, reached: string): boolean {
  // An app that is asked for no route may choose its own first one.
  return (
    pageOf(asked) === pageOf(reached) && ['', routeOf(new URL(reached))].includes(routeOf(new URL(asked)))
  );
}

export function assertSamePage(asked: string, reached: string): void {
  if (isSamePage(asked, reached)) return;
  const [from, to] = [new URL(asked), new URL(reached)];
  const place = (to.origin === from.origin ? '' : to.origin) + to.pathname + routeOf(to);
  throw new GateError(
    `\`${from.pathname + routeOf(from)}\` redirects to \`${shorten(place, 200)}\`, which would be scored in its place. ` +
      'If that is a login, give the page `cookies`, `headers` or `setup`. Otherwise set `path` to where it leads.',
  );
}
