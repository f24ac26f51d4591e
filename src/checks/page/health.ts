import type { Fault } from '../../judge/finding.ts';
import { withoutQueries } from '../../model/credentials.ts';
import { distinct, groupBy } from '../../model/arithmetic.ts';
import { escapeRegExp, plural, quoted, shorten } from '../../model/format.ts';
import { commonNames } from '../../model/hashed-names.ts';
import type { PageCheck } from '../../model/plan.ts';
import type { BySide, SideName } from '../../model/result.ts';
import { ACCEPT_CERTIFICATE, BAD_CERTIFICATE } from '../../sides/requests.ts';
import { prefixFitting, type StaticSite } from '../../sides/static-site.ts';
import type { Concerns } from '../measurer.ts';
import type { Asked, Counts } from './browser/visit.ts';
import { isFirstParty, type LighthouseResult } from './lhr-values.ts';

// A page that is broken loads less and runs less, so by its figures alone it would look improved.

/** What one side's load showed. */
export interface Sighting {
  /** Each has a `name` that is the same on both sides: a path for the page's own, else with the host. */
  files: (Omit<Asked, 'url'> & { name: string; own: boolean })[];
  exceptions: string[];
}

/** As Chrome reads the patterns of `block`: anywhere in the URL, with `*` for anything. */
function isBlockedBy(patterns: string[], url: string): boolean {
  return patterns.some((pattern) => new RegExp(pattern.split('*').map(escapeRegExp).join('.*')).test(url));
}

export function sightingOf(
  { block, lighthouse, firstParty = [] }: PageCheck,
  { asked, exceptions }: Pick<Counts, 'asked' | 'exceptions'>,
  ownUrls: string[],
): Sighting {
  const blocked = [block, lighthouse.blockedUrlPatterns ?? []].flat().map(String);
  const origins = ownUrls.map((url) => URL.parse(url)?.origin);
  const files = asked.flatMap(({ url, ...file }) => {
    const { origin, host, pathname } = URL.parse(url) ?? {};
    if (!host || !pathname || pathname === '/favicon.ico' || isBlockedBy(blocked, url)) return [];
    const served = origins.includes(origin);
    return {
      ...file,
      name: served ? pathname : host + pathname,
      own: served || isFirstParty(url, firstParty, ''),
    };
  });
  return { files, exceptions: exceptions.map(withoutQueries) };
}

function isCode({ type }: Pick<Asked, 'type'>): boolean {
  return type === 'script' || type === 'stylesheet';
}

function describe(files: Sighting['files']): string {
  const named = files.slice(0, 3).map(({ name, problem }) => `${quoted(shorten(name, 120))} (${problem})`);
  return named.join(', ') + (files.length > 3 ? ` and ${files.length - 3} more` : '');
}

/** What head cannot load, or throws, and base did not. */
export function healthOf({ base, head }: BySide<Sighting>): Required<Concerns> {
  const nameOf = commonNames(
    base?.files.map(({ name }) => name) ?? [],
    head.files.map(({ name }) => name),
  );
  const before = groupBy(base?.files ?? [], ({ name }) => nameOf(name));
  const inBase = ({ name }: { name: string }): Sighting['files'] => before.get(nameOf(name)) ?? [];
  const failed = distinct(
    head.files.filter((file) => file.problem && !inBase(file).some(({ problem }) => problem)),
    ({ name }) => name,
  );
  const lost = failed.filter((file) => file.own && isCode(file) && inBase(file).length > 0);
  // Other people's images and data come and go.
  const missed = failed.filter((file) => !lost.includes(file) && (isCode(file) || (file.own && base)));
  const shapeOf = (message: string): string => message.replace(/https?:\S+|\d+|\b[\w$]{1,2}\b/g, '');
  const known = new Set(base?.exceptions.map(shapeOf));
  const thrown =
    base && lost.length === 0 ? head.exceptions.find((message) => !known.has(shapeOf(message))) : undefined;
  const reason = `The page can no longer load ${describe(lost)}, so it is broken and not lighter. Restore what is missing, or remove the reference to it.`;
  return {
    faults: lost.length > 0 ? [{ metric: 'broken-files', count: lost.length, reason }] : [],
    warnings: [
      missed.length > 0
        ? `The page cannot load ${describe(missed)}, so it was measured without that. If that is expected here, as with a host's analytics, list it under \`block\`.`
        : [],
      thrown === undefined
        ? []
        : `The page now throws ${quoted(shorten(thrown, 200))}, so it may have skipped some of its work.`,
    ].flat(),
  };
}

/** What the settings keep a page from loading. Both sides lack it alike, so no comparison would show it. */
export function misconfigured({ files }: Sighting, site: StaticSite | undefined): string[] {
  const failed = files.filter(({ own, problem }) => own && problem);
  const untrusted = failed.filter(({ problem }) => BAD_CERTIFICATE.test(problem ?? ''));
  const [misplaced] = failed.filter(isCode).flatMap((file) => {
    const prefix = site && file.name.startsWith('/') ? prefixFitting(site, file.name) : undefined;
    return prefix === undefined
      ? []
      : {
          file,
          fix: prefix ? `give its server ${quoted(`prefix: ${prefix}`)}` : "take out its server's `prefix`",
        };
  });
  return [
    untrusted.length > 0 ? `The page was measured without ${describe(untrusted)}. ${ACCEPT_CERTIFICATE}` : [],
    misplaced
      ? `The page was measured without ${describe([misplaced.file])}. The site seems to be built for another path: ${misplaced.fix}.`
      : [],
  ].flat();
}

export const NEVER_FINISHES =
  'The page did not finish loading before Lighthouse gave up, so its figures leave out what came later. Raise `lighthouse.maxWaitForLoad`, or `block` what never ends.';

export function unfinished(count: number): Fault {
  const reason = `Head did not finish loading in ${plural(count, 'attempt')}, and base did. Its figures would leave out what it loads after Lighthouse gives up. Look for a new request or script that never ends.`;
  return { metric: 'unfinished-loads', count, reason };
}

/** Lighthouse's own warnings about a run, as notes. */
export function runNotes({ runWarnings = [] }: LighthouseResult, side: SideName): string[] {
  return runWarnings
    .slice(0, 5)
    .map(
      (text) => `Lighthouse warned about ${side}: ${shorten(text.replace(/\(https?:[^)]*\) ?/g, ''), 300)}`,
    );
}
