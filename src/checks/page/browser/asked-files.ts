import type { HTTPRequest, HTTPResponse, Page } from 'puppeteer-core';
import { within } from '../../../system/timing.ts';
import type { Asked } from './visit.ts';

/** Runs in the page before its own scripts. It also hears of a file that arrives and is refused, as for a stale `integrity`. */
const LISTENER = `addEventListener('error', ({ target }) => {
  const url = target instanceof HTMLScriptElement ? target.src : target.relList?.contains('stylesheet') && target.href;
  if (url) (globalThis[Symbol.for('perf-gate')] ??= []).push(url);
}, true)`;
const REFUSED = `globalThis[Symbol.for('perf-gate')] ?? []`;
const BODY_TIMEOUT = 2000;

/** A response's body, where Chrome has kept it and it has arrived. */
export function bodyOf(response: HTTPResponse): Promise<Buffer | undefined> {
  return within(
    BODY_TIMEOUT,
    response.buffer().catch(() => undefined),
  );
}

async function problemOf(request: HTTPRequest, refused: boolean): Promise<string | undefined> {
  const [response, failure] = [request.response(), request.failure()?.errorText];
  if (response && response.status() >= 400) return `status ${response.status()}`;
  // A page may give up on a request of its own accord.
  if (failure && failure !== 'net::ERR_ABORTED') return failure;
  // An app's catch-all route answers a missing file with its HTML.
  const isHtml =
    /^(script|stylesheet)$/.test(request.resourceType()) &&
    response?.headers()['content-type']?.includes('text/html');
  const body = isHtml && response && (await bodyOf(response))?.toString();
  if (body && /^\s*<(?!!--)/.test(body)) return 'answered with HTML';
  return refused ? 'the browser refused it, or a file that it imports' : undefined;
}

/** Follows what a page asks for. Gives a function that tells how each file has fared. */
export async function followFiles(page: Page): Promise<() => Promise<Asked[]>> {
  const requests: HTTPRequest[] = [];
  page.on('request', (request) => /^https?:/.test(request.url()) && requests.push(request));
  await page.evaluateOnNewDocument(LISTENER);
  return async () => {
    const refused = new Set((await page.evaluate(REFUSED)) as string[]);
    const wanted = requests.filter((request) => request.method() === 'GET');
    return Promise.all(
      wanted.map(async (request) => ({
        url: request.url(),
        type: request.resourceType(),
        problem: await problemOf(request, refused.has(request.url())),
      })),
    );
  };
}
