import { join } from 'node:path';
import { findChrome, plainVisit } from '../../__tests__/support/browser.ts';
import { ENV, repository, run } from '../../__tests__/support/project.ts';
import { Browser } from '../../src/checks/page/browser/browser.ts';
import { selectionFor } from '../../src/checks/page/lhr-values.ts';
import { startServers } from '../../src/sides/servers.ts';
import { closeContext, openContext } from '../../src/system/context.ts';
import { installPeers, median, repeat, report, secondsOf, timed } from '../harness.ts';
import { listSite } from '../list-page.ts';

const LHCI_RUNS = 3;

/** The seconds of one timed sample, in a Chrome that has already taken one. */
async function oneSample(folder: string): Promise<number> {
  const context = openContext(ENV, () => {});
  const server = {
    name: 'web',
    source: { type: 'static', folder: 'dist', spa: false, prefix: '' },
    timeout: 60_000,
    needs: [],
    env: {},
    headers: {},
  };
  const { url } = await startServers(
    context,
    { name: 'head', root: folder, folder, env: context.env },
    [server],
    {},
  );
  const visit = plainVisit(`${url}/`);
  const browser = new Browser(context);
  const sample = (): Promise<unknown> =>
    browser.call([], 'audit', { visit, selection: selectionFor(['lcp']) });
  await sample();
  const { seconds } = await timed(() => sample().then(sample));
  await closeContext(context);
  return seconds / 2;
}

export default async function measure(runs = 2): Promise<void> {
  const [lhci, chrome] = [join(installPeers('@lhci/cli@0.15.1'), '.bin/lhci'), await findChrome()];
  const project = repository(listSite(1200), { 'README.md': '' });
  const changed = repository(listSite(1200), listSite(1200, 'another build'));
  const flags = '--no-sandbox --disable-background-networking --disable-component-update';
  const collect = [
    'collect',
    '--static-dist-dir=dist',
    `--chrome-path=${chrome.path}`,
    `--settings.chromeFlags=${flags}`,
  ];
  const all = await repeat(runs, async () => ({
    theirs: await secondsOf(() => run(lhci, collect, { cwd: project.folder, env: chrome.env })),
    sample: await oneSample(project.folder),
    verdict: await secondsOf(() => project.gate()),
    harmless: await secondsOf(() => changed.gate()),
  }));
  const compare = (key: 'sample' | 'verdict' | 'harmless', share: number): string =>
    `${median(all.map((each) => each[key] / (each.theirs * share))).toFixed(2)}× (${median(all.map((each) => each[key])).toFixed(1)} s against ${(median(all.map(({ theirs }) => theirs)) * share).toFixed(1)} s)`;
  report(
    'One timed Lighthouse sample, against one `lhci collect` run',
    'at most 0.3×',
    compare('sample', 1 / LHCI_RUNS),
  );
  report(
    'Verdict on an unchanged page, against `lhci collect` of one side',
    'at most 0.4×',
    compare('verdict', 1),
  );
  report(
    'Verdict on a page whose bytes changed harmlessly, against the same',
    'at most 0.35×',
    compare('harmless', 1),
  );
}
