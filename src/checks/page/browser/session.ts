import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Lighthouse from 'lighthouse';
import type * as Puppeteer from 'puppeteer-core';
import { GateError, messageOf } from '../../../model/errors.ts';
import type { Chrome } from '../../../system/chrome.ts';
import type { Visit } from './visit.ts';

export interface Opening {
  /** The folder whose `node_modules` holds Lighthouse. */
  tools: string;
  chrome: Chrome;
  flags: string[];
  profile: string;
}

export interface Session {
  /** It takes most of a second to load, which the untimed passes do not wait for. */
  lighthouse: Promise<typeof Lighthouse>;
  devices: Record<Visit['device'], Lighthouse.Config['settings']>;
  browser: Puppeteer.Browser;
  /** Imports a file of Lighthouse's that its index does not export. */
  internal<T>(path: string): Promise<T>;
  notes: string[];
}

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-sync',
  '--disable-quic',
  '--no-pings',
  '--no-first-run',
];
const LAUNCH_TIMEOUT = 60_000;
const STEP_TIMEOUT = 30_000;

export async function openSession({ tools, chrome, flags, profile }: Opening): Promise<Session> {
  const home = join(tools, 'node_modules', 'lighthouse');
  const internal = <T>(path: string): Promise<T> =>
    import(pathToFileURL(join(home, path)).href) as Promise<T>;
  const entry = createRequire(join(home, 'package.json')).resolve('puppeteer-core');
  const { launch } = (await import(pathToFileURL(entry).href)) as typeof Puppeteer;
  const start = (sandbox: boolean): Promise<Puppeteer.Browser> =>
    launch({
      executablePath: chrome.path,
      headless: chrome.packaged ? 'shell' : true,
      args: [...QUIET, ...(sandbox ? [] : ['--no-sandbox']), ...flags],
      env: { ...process.env, ...chrome.env },
      userDataDir: profile,
      defaultViewport: null,
      timeout: LAUNCH_TIMEOUT,
      // Over a pipe no other program can drive it, and it exits when we do.
      pipe: true,
      handleSIGINT: false,
      // Its handler would keep this process alive until it is killed.
      handleSIGTERM: false,
    });
  const notes: string[] = [];
  const sandbox = process.getuid?.() !== 0 && !chrome.packaged;
  const browser = await start(sandbox)
    .catch((error: unknown) => {
      // Over a pipe, Chrome's "No usable sandbox" arrives as a closed connection.
      if (!sandbox || process.platform !== 'linux') throw error;
      notes.push(
        "Chrome did not start with its sandbox, as on Ubuntu with any build but Google's own, so it ran without.",
      );
      return start(false);
    })
    .catch((error: unknown) => {
      throw new GateError(
        `Chrome (\`${chrome.path}\`) did not start. Set CHROME_PATH to one that works.`,
        messageOf(error),
      );
    });
  const [{ defaultSettings }, desktop] = await Promise.all([
    internal<{ defaultSettings: Lighthouse.Config['settings'] }>('core/config/constants.js'),
    internal<{ default: Lighthouse.Config }>('core/config/desktop-config.js'),
  ]);
  const devices = { mobile: defaultSettings, desktop: desktop.default.settings };
  return { lighthouse: internal('core/index.js'), devices, browser, internal, notes };
}

export function settingsOf({ devices }: Session, visit: Visit): Lighthouse.Flags {
  const {
    chromeFlags: _,
    blockedUrlPatterns = [],
    ...own
  } = visit.settings as Lighthouse.Flags & { chromeFlags?: unknown };
  const device = devices[visit.device];
  return {
    formFactor: visit.device,
    emulatedUserAgent: device?.emulatedUserAgent,
    disableFullPageScreenshot: true,
    ...own,
    throttling: { ...device?.throttling, ...own.throttling },
    screenEmulation: { ...device?.screenEmulation, ...own.screenEmulation },
    blockedUrlPatterns: [...visit.block, ...(blockedUrlPatterns ?? [])],
    logLevel: 'silent',
  };
}

/** Makes a page's or a worker's requests to the visit's own origin, and no others, carry its headers. */
export async function sendHeaders(cdp: Puppeteer.CDPSession, { url, headers }: Visit): Promise<void> {
  if (Object.keys(headers).length === 0) return;
  cdp.on('Fetch.requestPaused', ({ requestId, request }) => {
    const kept = Object.entries(request.headers).filter(([name]) => !(name.toLowerCase() in headers));
    const all = [...kept, ...Object.entries(headers)].map(([name, value]) => ({ name, value }));
    // The page may have closed since.
    cdp.send('Fetch.continueRequest', { requestId, headers: all }).catch(() => {});
  });
  await cdp.send('Fetch.enable', { patterns: [{ urlPattern: `${new URL(url).origin}/*` }] });
}

async function newPage(context: Puppeteer.BrowserContext, visit: Visit): Promise<Puppeteer.Page> {
  const page = await context.newPage();
  page.setDefaultTimeout(STEP_TIMEOUT);
  await sendHeaders(await page.createCDPSession(), visit);
  return page;
}

async function logIn(context: Puppeteer.BrowserContext, visit: Visit, setup: string): Promise<void> {
  const page = await newPage(context, visit);
  try {
    Object.assign(process.env, visit.env);
    // The module may connect as it loads, so each side has its own instance.
    const module = (await import(`${pathToFileURL(setup).href}?${visit.side}`)) as { default?: unknown };
    if (typeof module.default !== 'function') throw new Error('its default export is not a function');
    await module.default({ page, url: visit.url, side: visit.side });
  } catch (error) {
    throw new GateError(`The \`setup\` script failed: ${messageOf(error)}`);
  }
  await (await page.createCDPSession()).send('Network.clearBrowserCache');
  await page.close();
}

/** Does work on a new page in a new browser context, so that every cache is cold while Chrome stays warm. */
export async function withPage<T>(
  { browser }: Session,
  visit: Visit,
  work: (page: Puppeteer.Page) => Promise<T>,
): Promise<T> {
  const context = await browser.createBrowserContext();
  try {
    const { hostname, port, protocol } = new URL(visit.url);
    const secure = protocol === 'https:';
    // With port-bound cookies on, these two keep a cookie from other origins on the same host.
    const origin = {
      sourcePort: Number(port) || (secure ? 443 : 80),
      sourceScheme: secure ? 'Secure' : 'NonSecure',
    } as const;
    for (const [name, value] of Object.entries(visit.cookies)) {
      await context.setCookie({ name, value, domain: hostname, path: '/', secure, ...origin });
    }
    if (visit.setup) await logIn(context, visit, visit.setup);
    return await work(await newPage(context, visit));
  } finally {
    await context.close().catch(() => {});
  }
}
