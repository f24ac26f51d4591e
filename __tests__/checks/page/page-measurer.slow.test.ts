import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { formatValue } from '../../../src/model/format.ts';
import { html, listen } from '../../support/apps.ts';
import { findChrome } from '../../support/browser.ts';
import { filler, folderWith, repository, temporary } from '../../support/project.ts';

const rows = (count) =>
  html('<h1>List</h1>', `<script defer src="/app.js"></script><meta name="rows" content="${count}">`);
const APP = `function addRow(index) { document.body.append(Object.assign(document.createElement('p'), { textContent: index })); }
for (let index = 0; index < document.querySelector('[name=rows]').content; index++) addRow(index);
performance.measure('ready');
for (const startTime of [40, 90]) performance.mark('twice', { startTime });`;
/** A page with budgets has only those, so that it measures no more than its test is about. */
const asWritten = (pages) =>
  Object.fromEntries(
    Object.entries(pages).map(([name, each]) => [name, { defaults: !each?.budgets, ...each }]),
  );
const site = (pages, more = {}) => ({
  'perf-gate.json': { servers: { web: { static: 'dist' } }, pages: asWritten(pages), ...more },
  'dist/index.html': rows(500),
  'dist/app.js': APP,
});
const live = (url, pages, options) =>
  folderWith({ 'perf-gate.json': { servers: { web: { url } }, pages: asWritten(pages) }, ...options });
const page = (response, body, headers) =>
  response.writeHead(200, { 'content-type': 'text/html', ...headers }).end(html(body));

test('more rendering work is counted exactly, and fails the default budgets in a few rounds', async () => {
  const { code, row, result, out } = await repository(site({ home: { time: '1 s' } }), {
    'dist/index.html': rows(2000),
  }).gate();
  const [calls, nodes] = [row('home', 'js-calls'), row('home', 'dom-nodes')];
  expect([code, calls.head - calls.base, nodes.head - nodes.base]).toEqual([1, 1500, 3000]);
  expect(calls).toMatchObject({
    verdict: 'fail',
    interval: null,
    path: '/',
    device: 'mobile',
    causes: [{ name: 'addRow (/app.js)', base: 500, head: 2000 }],
  });
  expect([nodes.causes[0].name, row('home', 'requests').head]).toEqual(['p', 2]);
  for (const metric of ['lcp', 'fcp', 'speed-index', 'score', 'bytes'])
    expect(row('home', metric).head).toBeGreaterThan(0);
  expect(
    result.checks[0].reports.map(({ side, file }) => [
      side,
      readFileSync(join(out, file), 'utf8').includes('__LIGHTHOUSE_JSON__'),
    ]),
  ).toEqual([
    ['base', true],
    ['head', true],
  ]);
  expect([result.tools.lighthouse, result.machine.benchmarkIndex > 0]).toEqual(['13.8.0', true]);
});

test('a page whose bytes vary has one figure for head: in the table, in its reason and in its cause', async () => {
  let loads = 0;
  const [base, head] = await Promise.all(
    [() => 1000, () => 90_000 + 1000 * (loads++ % 7)].map((size) =>
      listen((_, response) => page(response, `Shop<!--${'x'.repeat(size())}-->`)),
    ),
  );
  const budgets = { bytes: { max: '20 kB', tolerance: '1 kB' } };
  const { row } = await live({ base: base.url, head: head.url }, { home: { budgets } })
    .gate()
    .finally(() => [base, head].forEach(({ close }) => close()));
  const bytes = row('home', 'bytes');
  expect(new Set(bytes.observations.map((each) => each.head)).size).toBeGreaterThan(2);
  expect(bytes).toMatchObject({ verdict: 'fail', causes: [{ base: bytes.base, head: bytes.head }] });
  expect(bytes.reason).toContain(`${formatValue(bytes.head, 'bytes')} is`);
});

describe('a page that is byte for byte the same', () => {
  test('takes one Lighthouse run for each device, which still meets hard limits and fills the table', async () => {
    const budgets = {
      lcp: { tolerance: '1%' },
      requests: 9,
      'bytes.script': '1 kB',
      'score.seo': 10,
      'audit.html-has-lang': 100,
      'timing.ready': '20 s',
      'timing.twice': '20 s',
      'service-worker-bytes': '1 kB',
      layouts: 50,
      tti: '20 s',
      ttfb: '9 s',
      'max-fid': '9 s',
    };
    const { code, result, markdown } = await repository(
      site({
        home: { device: ['mobile', 'desktop'], lighthouse: { skipAudits: ['is-crawlable'] }, budgets },
      }),
      { 'README.md': 'docs' },
    ).gate();
    const of = (metric) => result.rows.filter((row) => row.metric === metric);
    expect(of('lcp')).toMatchObject(
      ['mobile', 'desktop'].map((device) => ({
        device,
        verdict: 'pass',
        method: 'identical',
        change: 0,
        observations: [{}],
      })),
    );
    expect(of('lcp')[1].head).toBeLessThan(of('lcp')[0].head);
    expect([
      code,
      result.rows.filter(({ verdict }) => !['pass', 'info'].includes(verdict)).map(({ metric }) => metric),
    ]).toEqual([0, []]);
    expect([Math.abs(of('timing.twice')[0].head - 40) < 20, of('service-worker-bytes')[0].head]).toEqual([
      true,
      0,
    ]);
    expect(of('requests')).toMatchObject([
      { verdict: 'pass', head: 2 },
      { verdict: 'pass', head: 2 },
    ]);
    expect(markdown).toMatch(/`home` `desktop` \| LCP .*identical/);
  });

  test('from a live server is still timed in pairs, and a slower server fails', async () => {
    const [base, head] = await Promise.all(
      [0, 900].map((delay) => listen((_, response) => setTimeout(() => page(response, 'Same'), delay))),
    );
    const { row, notes } = await live(
      { base: base.url, head: head.url },
      { home: { budgets: { ttfb: { tolerance: '100 ms' } } } },
    ).gate();
    expect(row('home', 'ttfb')).toMatchObject({
      verdict: 'fail',
      method: 'turns',
      causes: [{ type: 'server' }],
    });
    expect(notes('home')).toContain('separate deployments');
  });
});

test('a page that cannot be measured is an error with its cause, never a score', async () => {
  const { url } = await listen((request, response) => {
    if (request.url === '/missing' || request.url === '/broken')
      return response
        .writeHead(request.url === '/missing' ? 404 : 500, { 'content-type': 'text/html' })
        .end(html('Sorry'));
    if (request.url === '/account') return response.writeHead(302, { location: '/login' }).end();
    if (request.url === '/reset') return response.destroy();
    page(
      response,
      {
        '/blank': '<script>undefinedFunction()</script>',
        '/app': '<script>location.replace("/login")</script>',
      }[request.url] ?? 'Log in',
    );
  });
  const pages = Object.fromEntries(
    ['missing', 'broken', 'account', 'app', 'reset', 'blank'].map((name) => [
      name,
      { path: `/${name}`, lighthouse: { maxWaitForFcp: 1000 } },
    ]),
  );
  const { code, result, output } = await live(url, pages).gate();
  expect([code, result.rows.filter(({ head }) => head !== null)]).toEqual([2, []]);
  expect(result.checks.map(({ error }) => error.message)).toEqual([
    expect.stringContaining('answered with status 404'),
    expect.stringContaining('answered with status 500'),
    expect.stringContaining('`/account` redirects to `/login`'),
    expect.stringContaining('`/app` redirects to `/login`'),
    expect.stringContaining('net::ERR_EMPTY_RESPONSE'),
    '`/blank` never painted any content. It was tried 3 times.',
  ]);
  expect(result.checks[5].error.log).toContain('undefinedFunction is not defined');
  expect(output).not.toContain('SIGTERM');
});

test('a page that base lacks is judged by its hard limits, and a Lighthouse run that goes wrong is tried again', async () => {
  const base = await listen((request, response) => response.writeHead(request.url === '/' ? 200 : 404).end());
  // The first two loads count, beside base and then alone. The third, Lighthouse's, stays blank.
  const head = await listen((_, response) =>
    page(response, head.requests.filter(({ url }) => url === '/new').length === 3 ? '' : 'New'),
  );
  const { code, row, result, stderr } = await live(
    { base: base.url, head: head.url },
    { fresh: { path: '/new', lighthouse: { maxWaitForFcp: 5000 }, budgets: { fcp: '20 s' } } },
  ).cli(['run', '--seed', '1']);
  expect([code, result.verdict, result.warnings]).toEqual([
    0,
    'warn',
    [expect.stringContaining('status 404')],
  ]);
  expect(row('fresh', 'fcp')).toMatchObject({ base: null, verdict: 'pass', observations: [{}] });
  expect(stderr).toMatch(/NO_FCP.*Trying again/);
});

test('headers and cookies go only to the target, a setup script logs in, and no secret reaches a report', async () => {
  const other = await listen((_, response) => response.end());
  const app = await listen((request, response) => {
    const { cookie = '', 'x-bypass': bypass } = request.headers;
    if (request.url === '/away')
      return response.writeHead(302, { location: `${other.url}/redirected` }).end();
    if (bypass !== 'bypass-secret-1') return response.writeHead(401).end();
    if (request.url === '/login')
      return page(response, '<form action="/session"><input name="password"></form>');
    if (request.url === '/session?password=password-secret-3')
      return page(response, 'Welcome', { 'set-cookie': 'session=yes' });
    if (!cookie.includes('session=yes') || !cookie.includes('consent=cookie-secret-2'))
      return response.writeHead(302, { location: '/login' }).end();
    page(
      response,
      `Account<img src="${other.url}/pixel"><img src="/away"><img src="/echo?${bypass}"><script src="${other.url}/toolbar.js"></script>`,
    );
  });
  const setup = `export default async function ({ page, url }) {
    await page.goto(new URL('/login', url).href);
    await page.type('input', process.env.LOGIN_PASSWORD);
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  }`;
  const account = {
    path: '/account',
    headers: { 'X-Bypass': '${BYPASS}' },
    cookies: { consent: '${CONSENT}' },
    setup: 'login.mjs',
    block: '*toolbar*',
    lighthouse: { locale: 'de' },
    budgets: { lcp: '30 s' },
  };
  const env = { BYPASS: 'bypass-secret-1', CONSENT: 'cookie-secret-2', LOGIN_PASSWORD: 'password-secret-3' };
  const { code, out, output, result } = await live(app.url, { account }, { 'login.mjs': setup }).cli(
    ['run'],
    { env },
  );
  expect([code, [...new Set(other.requests.map(({ url }) => url))].toSorted()]).toEqual([
    0,
    ['/pixel', '/redirected'],
  ]);
  expect(JSON.stringify(other.requests)).not.toMatch(/bypass-secret|cookie-secret/);
  const files = readdirSync(out, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(
    output + files.map((file) => readFileSync(join(file.parentPath, file.name), 'utf8')).join(),
  ).not.toMatch(/-secret-\d/);
  expect(readFileSync(join(out, result.checks[0].reports[0].file), 'utf8')).toMatch(
    /"locale":"de"[^]*echo\?\*\*\*|echo\?\*\*\*[^]*"locale":"de"/,
  );
});

test('interact steps measure INP', async () => {
  const slow = html(
    '<input><button onclick="const end = performance.now() + 400; while (performance.now() < end); this.after(document.createElement(`hr`))">Buy</button>',
  );
  const interact = [
    { type: 'hi', into: 'input' },
    { press: 'Tab' },
    { click: 'button' },
    { wait: 'hr' },
    { wait: '50 ms' },
  ];
  const { row } = await folderWith({
    ...site({ home: { interact, budgets: { inp: '200 ms' } } }),
    'dist/index.html': slow,
  }).gate('--no-base');
  expect(row('home', 'inp').verdict).toBe('fail');
  expect(row('home', 'inp').head).toBeGreaterThanOrEqual(400);
});

test('a shift names its element, and a new third party and lost caching are told', async () => {
  // The script is late, which keeps the page loading, and so watched, until it has shifted.
  const third = await listen((_, response) =>
    setTimeout(
      () => response.writeHead(200, { 'content-type': 'text/javascript' }).end(`//${filler(30_000)}`),
      1000,
    ),
  );
  // Only what has been painted can shift, and Chrome discounts a shift just after the viewport was set.
  const late = `new PerformanceObserver((_, observer) => {
    observer.disconnect();
    setTimeout(() => document.body.prepend(Object.assign(document.createElement('div'), { style: 'height:400px' })), 700);
  }).observe({ type: 'paint', buffered: true })`;
  const [base, head] = await Promise.all(
    [false, true].map((worse) =>
      listen((request, response) => {
        if (request.url === '/a.css')
          return response
            .writeHead(200, {
              'content-type': 'text/css',
              'cache-control': worse ? 'no-store' : 'max-age=86400',
            })
            .end('p{height:300px;background:#eee}');
        page(
          response,
          `<link rel=stylesheet href=/a.css><p id="story">Text</p>${worse ? `<script>${late}</script><script async src="${third.url}/tag.js"></script>` : ''}`,
        );
      }),
    ),
  );
  const { row } = await live(
    { base: base.url, head: head.url },
    // Two checks, or the failure of `bytes` could end the measuring of `cls`.
    { shifty: { budgets: { cls: 0.05 } }, home: { budgets: { bytes: { tolerance: '5 kB' } } } },
  ).once();
  const { reason, causes } = row('shifty', 'cls');
  expect([reason, causes[0]?.type]).toEqual([expect.stringContaining('is over the limit'), 'layout-shift']);
  expect(row('home', 'bytes').causes.map(({ type }) => type)).toEqual(['third-party', 'cache-header']);
});

test("another tool's file that names no page runs on the build folder, as Lighthouse CI would find it", async () => {
  const files = {
    'budget.json': [{ resourceCounts: [{ resourceType: 'script', budget: 0 }] }],
    'dist/only.js': '',
    'build/index.html': rows(1),
    'build/app.js': APP,
    'build/v1.0/skipped.html': '',
  };
  const { code, result } = await folderWith(files).gate('--no-base', '--budgets', 'budget.json');
  expect([code, result.rows.filter(({ budget }) => budget)]).toMatchObject([
    1,
    [{ path: '/index.html', metric: 'requests.script', head: 1 }],
  ]);
});

test('CHROME_PATH comes first, and one that does not start is an error', async () => {
  const chrome = join(temporary(), 'chrome');
  writeFileSync(chrome, '#!/bin/sh\nexit 1\n', { mode: 0o755 });
  const { code, row } = await folderWith(site({ home: { budgets: { lcp: '9 s' } } })).cli(['run'], {
    env: { CHROME_PATH: chrome },
  });
  expect([code, row('home', 'lcp').reason]).toEqual([
    2,
    expect.stringContaining(`Chrome (\`${chrome}\`) did not start`),
  ]);
});

test('a Chrome whose sandbox cannot start runs without it, and the report says so', async () => {
  const chrome = await findChrome();
  const project = folderWith({
    ...site({ home: { budgets: { requests: 9 } } }),
    // Root never asks for the sandbox.
    'not-root.cjs': 'process.getuid = () => 1000;',
  });
  const refusing = `#!/bin/sh\ncase "$*" in *--no-sandbox*) exec '${chrome.path}' "$@";; esac\necho 'No usable sandbox!' >&2\nexit 1\n`;
  writeFileSync(project.path('chrome'), refusing, { mode: 0o755 });
  const env = {
    ...chrome.env,
    CHROME_PATH: project.path('chrome'),
    NODE_OPTIONS: `--require ${project.path('not-root.cjs')}`,
  };
  const { code, notes } = await project.cli(['run', '--no-base'], { env });
  expect([code, notes('home')]).toEqual([0, expect.stringContaining('did not start with its sandbox')]);
});

test("a token in the query of a page's own request is in none of the reports", async () => {
  const asking = html(
    '<h1>List</h1><img alt="" src="/gone.png?t=planted1token"><script src="/app.js?k=planted2token"></script>',
  );
  const { code, out } = await folderWith({
    ...site({
      home: {
        budgets: {
          lcp: '30 s',
          bytes: '1 MB',
          'audit.errors-in-console': { warn: 90 },
          'audit.unsized-images': { warn: 90 },
        },
      },
    }),
    'dist/index.html': asking,
  }).gate('--no-base');
  const files = readdirSync(out, { recursive: true }).filter((name) => /\.\w+$/.test(name));
  const all = files.map((name) => readFileSync(join(out, name), 'utf8')).join();
  expect([code, all.includes('/app.js?k=***'), /planted\dtoken/.test(all)]).toEqual([0, true, false]);
});
