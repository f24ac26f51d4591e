import type { Inspection } from '../inspection.ts';

/** A GET of such a path may change something, or tells nothing of the app. */
const UNFIT = /log-?(out|off)|sign-?out|delete|remove|reset|clear|shutdown|kill|stop|restart|admin|debug/i;
const IDLE = /health|ping|ready|live|metrics/i;

/** What the first group of a pattern matches in some texts. */
export function matchesIn(texts: Iterable<string>, pattern: RegExp): string[] {
  return [...texts].flatMap((text) => [...text.matchAll(pattern)].map(([, found = '']) => found));
}

/** The path to load, out of those that the sources seem to answer a GET on. */
export function loadPathOf(project: Inspection, routes: string[]): string {
  const fit = routes.filter((path) => /^\/[\w/.-]*$/.test(path) && !UNFIT.test(path));
  const path = fit.includes('/') ? '/' : (fit.find((each) => !IDLE.test(each)) ?? fit[0]);
  return path
    ? project.guess(path, `\`${path}\` is a route in the sources. Load the paths that matter most to you.`)
    : project.guess('/', 'No route was found in the sources, so `/` is taken to answer.');
}
