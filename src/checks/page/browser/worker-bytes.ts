import type { Page } from 'puppeteer-core';
import { distinct } from '../../../model/arithmetic.ts';
import { within } from '../../../system/timing.ts';
import { isUnsizedWorker, itemsOf, type LighthouseResult, type NetworkRequest } from '../lhr-values.ts';

// Chrome tells Lighthouse only the headers' size for the script that a Web Worker starts from, and nothing
// for a shared worker's. Each is fetched once more, after the run, to see what it takes on the wire.

const FETCH_TIMEOUT = 10_000;

export async function bytesOnTheWire(page: Page, url: string): Promise<number | undefined> {
  const cdp = await page.createCDPSession();
  await Promise.all([
    cdp.send('Network.enable'),
    cdp.send('Network.setBypassServiceWorker', { bypass: true }),
  ]);
  const size = new Promise<number | undefined>((resolve) => {
    let id: string | undefined;
    cdp.on('Network.requestWillBeSent', ({ requestId, request }) => request.url === url && (id = requestId));
    cdp.on('Network.loadingFinished', (event) => event.requestId === id && resolve(event.encodedDataLength));
    const fetching = page.evaluate(
      `fetch(${JSON.stringify(url)}, { cache: 'no-store' }).then((answer) => answer.blob()).then(() => {})`,
    );
    fetching.catch(() => resolve(undefined));
  });
  return within(FETCH_TIMEOUT, size).finally(() => cdp.detach());
}

/** Puts the size of workers' scripts into a Lighthouse result. */
export async function addWorkerBytes(page: Page, lhr: LighthouseResult): Promise<void> {
  const shared = page
    .browserContext()
    .targets()
    .filter((target) => target.type() === 'shared_worker')
    .map((target) => target.url());
  const requests = itemsOf<NetworkRequest>(lhr, 'network-requests');
  const scripts = requests.filter(
    (request) => isUnsizedWorker(request) || (shared.includes(request.url) && !request.transferSize),
  );
  const totals = itemsOf<{ resourceType: string; transferSize: number }>(lhr, 'resource-summary');
  for (const script of distinct(scripts, ({ url }) => url)) {
    const { url, transferSize = 0, resourceSize = 0 } = script;
    // Where the page's policy forbids the fetch, its uncompressed size is the nearest that is known.
    script.transferSize = Math.max(transferSize, (await bytesOnTheWire(page, url)) ?? resourceSize);
    for (const total of totals)
      if (['total', 'script'].includes(total.resourceType))
        total.transferSize += script.transferSize - transferSize;
  }
}
