/** A GET of such a path may change something, or tells nothing of the app. */
const UNFIT = /log-?(out|off)|sign-?out|delete|remove|reset|clear|shutdown|kill|stop|restart|admin|debug/i;
const IDLE = /health|ping|ready|live|metrics/i;

/** What the first group of a pattern matches in some texts. */
export function matchesIn(texts: Iterable<string>, pattern: RegExp): string[] {
  return [...texts].flatMap((text) => [...text.matchAll(pattern)].map(([, found = '']) => found));
}

/** The path to measure, out of a server's routes, and the guess that it rests on. */
export function chooseRoute(routes: string[]): { path: string; guess: string } {
  const fit = routes.filter((path) => /^\/[\w/.-]*$/.test(path) && !UNFIT.test(path));
  const path = fit.includes('/') ? '/' : (fit.find((each) => !IDLE.test(each)) ?? fit[0]);
  return path
    ? {
        path,
        guess: `\`${path}\` is measured, because it is a route in your code. Other routes are not. Change \`path\` to the one that matters most, or give a load check several under \`requests\`.`,
      }
    : {
        path: '/',
        guess:
          '`/` is measured, because no route was found in your code. Change `path` if the server does not answer there.',
      };
}
