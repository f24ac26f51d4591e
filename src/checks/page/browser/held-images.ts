import type { Page } from 'puppeteer-core';
import { type ImageWatch, installImageWatch, type ShiftingImage } from './in-page/images.ts';
import { navigate } from './navigation.ts';
import { type Session, withPage } from './session.ts';
import { Settling } from './settling.ts';
import type { Visit } from './visit.ts';

const WATCH = 'perf-gate.images';
const QUIET = 200;

function ask<N extends keyof ImageWatch>(page: Page, name: N): Promise<ReturnType<ImageWatch[N]>> {
  return page.evaluate(
    (key, method) => (Reflect.get(window, Symbol.for(key)) as ImageWatch)[method](),
    WATCH,
    name as keyof ImageWatch,
  ) as Promise<ReturnType<ImageWatch[N]>>;
}

/**
 * Loads a page without its images, then lets them arrive, as they would on a slow network. On loopback they
 * come before the first paint, so Lighthouse sees nothing move.
 */
export function findShiftingImages(session: Session, visit: Visit): Promise<ShiftingImage[]> {
  return withPage(session, visit, async (page) => {
    const [cdp, settling] = await Promise.all([page.createCDPSession(), Settling.of(page)]);
    const held: string[] = [];
    let passing: Promise<unknown> | undefined;
    // An image that is asked for later is held too, until its place has been noted.
    const pass = async (): Promise<void> => {
      const ids = held.splice(0);
      await ask(page, 'note');
      // The page may have given up on one since.
      await Promise.allSettled(ids.map((requestId) => cdp.send('Fetch.continueRequest', { requestId })));
    };
    cdp.on('Fetch.requestPaused', ({ requestId }) => {
      if (held.push(requestId) === 1) passing = passing?.then(pass);
    });
    await Promise.all([
      cdp.send('Fetch.enable', { patterns: [{ resourceType: 'Image' }] }),
      page.setBypassServiceWorker(true),
      page.evaluateOnNewDocument(installImageWatch, WATCH),
    ]);
    settling.awaits = (request): boolean => request.resourceType() !== 'image';
    await navigate(session, page, visit, () => settling.settle(QUIET));
    settling.awaits = (): boolean => true;
    await (passing = pass());
    await settling.settle(QUIET);
    await passing;
    return ask(page, 'shifting');
  });
}
