import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Page } from 'puppeteer-core';
import { sendHeaders, type Session, settingsOf } from './session.ts';
import { QUIET_NETWORK } from './settling.ts';
import type { Fetched, Visit } from './visit.ts';
import { bytesOnTheWire } from './worker-bytes.ts';

// Neither Lighthouse nor the page hears of what a service worker fetches, such as the files that it precaches.

const POLL = 50;
const LONGEST_WAIT = 20_000;

interface Followed extends Fetched {
  open: boolean;
  /** The worker's own code, for which Chrome tells only the uncompressed size. */
  isCode: boolean;
  uncompressed: number;
}

async function sized(page: Page, { url, bytes, isCode, uncompressed }: Followed): Promise<Fetched> {
  return {
    url,
    bytes: isCode && uncompressed > 0 ? ((await bytesOnTheWire(page, url)) ?? uncompressed) : bytes,
  };
}

/** Follows a page's service workers. Gives a function that waits for what they fetch; it gives nothing if there are none. */
export async function followServiceWorkers(
  session: Session,
  page: Page,
  visit: Visit,
): Promise<() => Promise<Fetched[] | undefined>> {
  const requests = new Map<string, Followed>();
  let lastTraffic: number | undefined;
  const update = (id: string, change: (request: Followed) => unknown): void => {
    const request = requests.get(id);
    if (request) change(request);
    lastTraffic = performance.now();
  };
  const follow = (worker: CDPSession): Promise<unknown> => {
    lastTraffic = performance.now();
    worker.on('Network.requestWillBeSent', ({ requestId, request: { url }, type }) => {
      const isCode = type === 'Script' || type === 'Other';
      if (/^https?:/.test(url))
        requests.set(requestId, { url, bytes: 0, open: true, isCode, uncompressed: 0 });
    });
    worker.on('Network.responseReceived', ({ requestId, response }) =>
      update(requestId, (request) => (request.open = response.mimeType !== 'text/event-stream')),
    );
    worker.on('Network.dataReceived', ({ requestId, dataLength }) =>
      update(requestId, (request) => (request.uncompressed += dataLength)),
    );
    worker.on('Network.loadingFinished', ({ requestId, encodedDataLength: bytes }) =>
      update(requestId, (request) => Object.assign(request, { bytes, open: false })),
    );
    worker.on('Network.loadingFailed', ({ requestId }) =>
      update(requestId, (request) => (request.open = false)),
    );
    // A worker that waits to be started answers nothing, so these are sent together, in this order.
    return Promise.allSettled([
      worker.send('Network.enable'),
      worker.send('Network.setBlockedURLs', { urls: settingsOf(session, visit).blockedUrlPatterns ?? [] }),
      sendHeaders(worker, visit),
      worker.send('Runtime.runIfWaitingForDebugger'),
    ]);
  };
  const cdp = await page.createCDPSession();
  cdp.on('Target.attachedToTarget', ({ sessionId }) => {
    const worker = cdp.connection()?.session(sessionId);
    if (worker) void follow(worker);
  });
  await cdp.send('Target.setAutoAttach', {
    autoAttach: true,
    waitForDebuggerOnStart: true,
    flatten: true,
    filter: [{ type: 'service_worker' }],
  });
  return async () => {
    if (lastTraffic === undefined) return undefined;
    const isBusy = (): boolean =>
      [...requests.values()].some(({ open }) => open) ||
      performance.now() - (lastTraffic ?? 0) < QUIET_NETWORK;
    for (const deadline = performance.now() + LONGEST_WAIT; isBusy() && performance.now() < deadline;)
      await sleep(POLL);
    return Promise.all([...requests.values()].map((request) => sized(page, request)));
  };
}
