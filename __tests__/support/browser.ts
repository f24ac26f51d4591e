import { launch } from 'puppeteer-core';
import { provideChrome } from '../../src/system/chrome.ts';
import { closeContext, openContext } from '../../src/system/context.ts';
import { ENV } from './project.ts';

/** The Chrome that perf-gate itself would use. */
export async function findChrome() {
  const context = openContext(ENV, () => {});
  return provideChrome(context).finally(() => closeContext(context));
}

export async function openBrowser() {
  const chrome = await findChrome();
  const quiet = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];
  return launch({
    executablePath: chrome.path,
    headless: chrome.packaged ? 'shell' : true,
    env: { ...ENV, ...chrome.env },
    args: [...quiet, '--no-sandbox'],
    pipe: true,
  });
}

/** A visit of head on a phone, with no settings. */
export function plainVisit(url) {
  return {
    url,
    side: 'head',
    device: 'mobile',
    headers: {},
    cookies: {},
    block: [],
    interact: [],
    settings: {},
  };
}
