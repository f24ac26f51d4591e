import type { Page } from 'puppeteer-core';
import { withoutQueries } from '../../../model/credentials.ts';
import { GateError, messageOf } from '../../../model/errors.ts';
import type { Step } from '../../../model/plan.ts';
import { ACCEPT_CERTIFICATE, BAD_CERTIFICATE } from '../../../sides/requests.ts';
import { assertSamePage } from '../same-page.ts';
import { settingsOf, type Session } from './session.ts';
import { QUIET_NETWORK } from './settling.ts';
import type { Visit } from './visit.ts';

const SPA_ROUTE =
  ' If it is a route of a single-page app on a `static` server, give that server `spa: true`.';
const LOAD_TIMEOUT = 45_000;
/** A page that polls is never quiet. */
const LONGEST_WAIT_FOR_QUIET = 5000;
const MOST_COMPLAINTS = 15;

/** Collects what a page complains of, to show when it cannot be measured. */
export function listenForTrouble(page: Page): () => string {
  const lines: string[] = [];
  const add = (line: string): unknown =>
    lines.length < MOST_COMPLAINTS && lines.push(withoutQueries(line.split('\n')[0] ?? ''));
  page.on('console', (message) => message.type() === 'error' && add(`console: ${message.text()}`));
  page.on('pageerror', (error) => add(`exception: ${messageOf(error)}`));
  page.on('requestfailed', (request) => add(`failed: ${request.url()} (${request.failure()?.errorText})`));
  page.on(
    'response',
    (response) => response.status() >= 400 && add(`status ${response.status()}: ${response.url()}`),
  );
  return () => lines.join('\n');
}

export async function waitForQuiet(page: Page): Promise<void> {
  await page.waitForNetworkIdle({ idleTime: QUIET_NETWORK, timeout: LONGEST_WAIT_FOR_QUIET }).catch(() => {});
}

/** Loads a page as Lighthouse's device would, without its throttling. Refuses an error page or another page. */
export async function navigate(
  session: Session,
  page: Page,
  visit: Visit,
  settle = waitForQuiet,
): Promise<void> {
  const settings = settingsOf(session, visit);
  const {
    screenEmulation: screen,
    emulatedUserAgent,
    blockedUrlPatterns,
    ignoreStatusCode,
    maxWaitForLoad,
  } = settings;
  if (screen?.width && screen.height && !screen.disabled) {
    const { width, height, deviceScaleFactor, mobile } = screen;
    await page.setViewport({ width, height, deviceScaleFactor, isMobile: mobile, hasTouch: mobile });
  }
  if (typeof emulatedUserAgent === 'string') await page.setUserAgent({ userAgent: emulatedUserAgent });
  if (blockedUrlPatterns?.length) {
    const cdp = await page.createCDPSession();
    await cdp.send('Network.enable');
    await cdp.send('Network.setBlockedURLs', { urls: blockedUrlPatterns });
  }
  page.on('dialog', (dialog) => void dialog.accept().catch(() => {}));
  const { pathname } = new URL(visit.url);
  const response = await page
    .goto(visit.url, { waitUntil: 'domcontentloaded', timeout: maxWaitForLoad ?? LOAD_TIMEOUT })
    .catch((error: unknown) => {
      const cause = /net::\w+/.exec(messageOf(error))?.[0];
      if (!cause) throw error;
      const fix = BAD_CERTIFICATE.test(cause) ? ` ${ACCEPT_CERTIFICATE}` : '';
      throw new GateError(`\`${pathname}\` could not be loaded: ${cause}.${fix}`);
    });
  const status = response?.status() ?? 0;
  if (status >= 400 && !ignoreStatusCode) {
    throw new GateError(
      `\`${pathname}\` answered with status ${status}, and an error page is not measured. Check the page's \`path\`.${status === 404 ? SPA_ROUTE : ''}`,
    );
  }
  await settle(page);
  assertSamePage(visit.url, page.url());
}

async function take(page: Page, step: Step): Promise<unknown> {
  if ('click' in step) return page.locator(step.click).click();
  if ('press' in step) return page.keyboard.press(step.press as Parameters<Page['keyboard']['press']>[0]);
  if ('into' in step) {
    await page.waitForSelector(step.into, { visible: true });
    return page.type(step.into, step.type);
  }
  const { wait } = step;
  return typeof wait === 'number'
    ? new Promise((resolve) => setTimeout(resolve, wait))
    : page.waitForSelector(wait, { visible: true });
}

export async function takeSteps(page: Page, steps: Step[]): Promise<void> {
  for (const [index, step] of steps.entries()) {
    await take(page, step).catch((error: unknown) => {
      const [action, target] = 'into' in step ? ['type into', step.into] : (Object.entries(step)[0] ?? []);
      throw new GateError(
        `Step ${index + 1} of \`interact\` (${action} \`${target}\`) failed: ${messageOf(error)}`,
      );
    });
  }
}
