import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Frame, HTTPRequest, Page } from 'puppeteer-core';
import { within } from '../../../system/timing.ts';
import { installClock, type PageClock } from './in-page/clock.ts';

// When an untimed load is over. What it has run by then must not depend on how long that took.

const CLOCK = 'perf-gate.clock';
/** How far each chain of timers runs. */
const HORIZON = 500;
/** How far while requests are open, so that a loop which waits for one has turns left when it arrives. */
const HORIZON_WHILE_LOADING = 100;
/** Coverage would keep the blank page before this one alive for having run it, and its nodes would count. */
const INSTALL = `location.protocol === 'about:' || (${installClock})('${CLOCK}', ${HORIZON_WHILE_LOADING})`;
const POLL = 30;
/** A page whose requests never end has its timers run after the first, and is left after the second. */
const LONGEST = { hold: 4000, network: 5000, scripts: 10_000 };
/** A frame that is out of sight may never get its animation frames. */
const LONGEST_FOR_FRAMES = 1000;
/** The share of time in scripts above which a page is still at work, as when it renders in slices. */
const AT_WORK = 0.1;

export const QUIET_NETWORK = 500;

function pathOf(request: HTTPRequest): string {
  return request.url().replace(/\?.*/s, '');
}

/** Follows a page's requests and holds its timers, from before it is loaded. */
export class Settling {
  /** Which requests are waited for. */
  awaits: (request: HTTPRequest) => boolean = () => true;
  readonly #page: Page;
  readonly #cdp: CDPSession;
  readonly #open = new Set<HTTPRequest>();
  readonly #paths = new Set<string>();
  readonly #timersLeft = new Map<Frame, boolean>();
  #lastTraffic = 0;
  #scripts = { at: 0, ms: 0 };

  private constructor(page: Page, cdp: CDPSession) {
    this.#page = page;
    this.#cdp = cdp;
    page.on('request', (request) => /^https?:/.test(request.url()) && this.#open.add(request));
    const end = (request: HTTPRequest): void => {
      this.#open.delete(request);
      if (!/^https?:/.test(request.url())) return;
      this.#paths.add(pathOf(request));
      if (this.awaits(request)) this.#lastTraffic = performance.now();
    };
    page.on('response', (response) => end(response.request()));
    page.on('requestfinished', end).on('requestfailed', end);
  }

  static async of(page: Page): Promise<Settling> {
    const cdp = await page.createCDPSession();
    await Promise.all([cdp.send('Performance.enable'), page.evaluateOnNewDocument(INSTALL)]);
    return new Settling(page, cdp);
  }

  #quietFor(): number {
    if ([...this.#open].some(this.awaits)) this.#lastTraffic = performance.now();
    return performance.now() - this.#lastTraffic;
  }

  /** Only the main frame's answer is waited for: a lazy frame never gives one. */
  async #allow(limit: number, horizon: number): Promise<void> {
    const tell = async (frame: Frame): Promise<void> => {
      const left = await frame
        .evaluate(
          (key, ...times) => (Reflect.get(window, Symbol.for(key)) as PageClock | undefined)?.allow(...times),
          CLOCK,
          limit,
          horizon,
        )
        .catch(() => frame === this.#page.mainFrame());
      this.#timersLeft.set(frame, left ?? false);
    };
    const main = this.#page.mainFrame();
    for (const frame of this.#page.frames()) if (frame !== main) void tell(frame);
    await within(LONGEST.scripts, tell(main));
  }

  async #isAtWork(): Promise<boolean> {
    const { metrics } = await this.#cdp.send('Performance.getMetrics');
    const seconds = metrics.find(({ name }) => name === 'ScriptDuration')?.value ?? 0;
    const [before, now] = [this.#scripts, { at: performance.now(), ms: 1000 * seconds }];
    this.#scripts = now;
    return now.ms - before.ms > AT_WORK * (now.at - before.at);
  }

  /** Waits until the network has been quiet for so long, and the page has run its timers up to the horizon. */
  async settle(quiet = QUIET_NETWORK): Promise<void> {
    const began = (this.#lastTraffic = performance.now());
    const spent = (): number => performance.now() - began;
    // What the last timer set off shows only at the next look.
    for (let calm = 0; calm < 2 && spent() < LONGEST.scripts;) {
      await sleep(POLL);
      const loading = this.#quietFor() < POLL && spent() < LONGEST.hold;
      await this.#allow(loading ? HORIZON_WHILE_LOADING : HORIZON, HORIZON);
      const frames = this.#quietFor() < LONGEST_FOR_FRAMES ? this.#page.frames() : [this.#page.mainFrame()];
      const working = (await this.#isAtWork()) || frames.some((frame) => this.#timersLeft.get(frame));
      const fetching = this.#quietFor() < quiet - POLL && spent() < LONGEST.network;
      calm = working || fetching ? 0 : calm + 1;
    }
  }

  /** Lets the page's timers run on, and waits for any new file that those which were held ask for. */
  async release(): Promise<void> {
    await this.#allow(Number.MAX_VALUE, Number.MAX_VALUE);
    if (![...this.#timersLeft.values()].includes(true)) return;
    const known = new Set([...this.#paths, ...[...this.#open].map(pathOf)]);
    const deadline = performance.now() + LONGEST.network;
    this.awaits = (request): boolean => !known.has(pathOf(request));
    do await sleep(POLL);
    while (this.#quietFor() < QUIET_NETWORK && performance.now() < deadline);
  }
}
