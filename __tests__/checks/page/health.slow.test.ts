import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { html, listen } from '../../support/apps.ts';
import { filler, folderWith, repository } from '../../support/project.ts';

const BUDGETS = { defaults: false, budgets: { bytes: '1 MB' }, time: '1 s' };
const site = (body, files, page) => ({
  'perf-gate.json': { servers: { web: { static: 'dist' } }, pages: { home: { ...BUDGETS, ...page } } },
  'dist/index.html': html(`<h1>Shop</h1>${body}`),
  ...files,
});
const index = (body) => ({ 'dist/index.html': html(`<h1>Shop</h1>${body}`) });

/** Two deployments, each answering from its own table of paths. */
async function deployed(base, head, page, login = '') {
  const serve = (paths) =>
    listen((request, response) => {
      if (login && request.headers.authorization !== `Basic ${btoa(decodeURIComponent(login.slice(0, -1)))}`)
        return response.writeHead(401).end();
      const answer = paths[request.url] ?? paths['/'];
      return typeof answer === 'function'
        ? answer(response)
        : response
            .setHeader('content-type', /^<(!|url)/.test(answer) ? 'text/html' : 'text/javascript')
            .end(answer);
    });
  const sides = [await serve(base), await serve(head)];
  const [before, after] = sides.map(({ url }) => url.replace('//', `//${login}`));
  const plan = {
    servers: { web: { url: { base: before, head: after } } },
    pages: { home: { ...BUDGETS, ...page } },
    ...(login && { load: { api: { path: '/', time: '1 s', defaults: false, budgets: { errors: '0%' } } } }),
  };
  return folderWith({ 'perf-gate.json': plan })
    .gate()
    .finally(() => sides.forEach(({ close }) => close()));
}

test('a page fails when it loses a hashed stylesheet or has a stale integrity, and nothing passes for being light', async () => {
  const tags = (hash, integrity = '') =>
    `<link rel="stylesheet" href="/main-${hash}.css"><script src="/app.js" ${integrity}></script>`;
  const { code, row, markdown } = await repository(
    site(tags('1a2b3c4d'), { 'dist/main-1a2b3c4d.css': 'p{}', 'dist/app.js': '1' }),
    index(tags('5e6f7a8b', `integrity="sha256-${btoa('x'.repeat(32))}"`)),
  ).gate();
  expect([code, row('home', 'broken-files').head, row('home', 'bytes').verdict]).toEqual([1, 2, 'info']);
  expect(markdown).toMatch(
    /`\/main-5e6f7a8b.css` \(status 404\), `\/app.js` \(the browser refused[^]*<details>/,
  );
});

test('a script that a catch-all route answers with HTML is lost too', async () => {
  const page = html('<h1>Shop</h1><script src="/app.js"></script>');
  const { row } = await deployed({ '/': page, '/app.js': '1' }, { '/': page });
  expect(row('home', 'broken-files').reason).toContain('`/app.js` (answered with HTML)');
});

test('a new script that cannot load and a new exception are warnings, unlike what base lacks too or what is blocked', async () => {
  const old = '<script src="/old.js"></script><script>gtag()</script>';
  const added =
    '<script src="/_host/insights.js"></script><script src="/chat.js"></script><script>fetch("/items.json"); oops()</script>';
  const { result } = await repository(site(old, {}, { block: '*/chat.js' }), index(old + added)).gate();
  expect([result.verdict, ...result.warnings]).toEqual([
    'warn',
    expect.stringMatching(
      /cannot load `\/_host\/insights.js` \(status 404\), `\/items.json` \(status 404\), so .*`block`/,
    ),
    expect.stringContaining('now throws `oops is not defined`'),
  ]);
});

test("workers' scripts count by their size on the wire, once each", async () => {
  const code = (seed) => `//${filler(60_000, seed)}${' '.repeat(200_000)}`;
  const project = repository(
    site('', { 'dist/job.js': code('a'), 'dist/shared.js': code('b') }),
    index('<script>new Worker("/job.js"); new Worker("/job.js"); new SharedWorker("/shared.js")</script>'),
  );
  const { base, head } = (await project.gate()).row('home', 'bytes');
  expect((head - base) / (2 * gzipSync(code('a')).length)).toBeCloseTo(1, 1);
});

const late = (hangs) => {
  let loads = 0;
  // The first load is the counting pass's, and the second is Lighthouse's.
  return {
    '/': html('<h1>Shop</h1><script async src="/late.js"></script>'),
    '/late.js': (response) => hangs(++loads) || response.end(),
  };
};
const IMPATIENT = { lighthouse: { maxWaitForLoad: 6000, locale: 'de' } };

test.each([
  ['only head', () => false, () => true, 'fail', 'Head did not finish loading in 2 attempts'],
  ['head once', () => false, (load) => load === 2, 'pass', 'hold'],
  ['both sides', () => true, () => true, 'warn', 'The page did not finish loading'],
  ['only base', () => true, () => false, 'warn', 'head cannot be compared with it'],
])('a load that hangs on %s', async (_, base, head, verdict, text) => {
  const { result, markdown } = await deployed(late(base), late(head), IMPATIENT);
  expect([result.verdict, markdown]).toEqual([verdict, expect.stringContaining(text)]);
});

test("a login in a server's URL serves the sitemap, the page's own requests and a load, and is never shown", async () => {
  const paths = {
    '/': html('<script>fetch("/data").then((r) => r.ok && document.body.append("Shop"))</script>'),
    '/sitemap.xml': '<urlset><url><loc>https://shop.example/</loc></url></urlset>',
  };
  const {
    result,
    output,
    html: report,
    out,
  } = await deployed(paths, paths, { path: '/sitemap.xml' }, 'preview-user:p%40ss-word@');
  expect([result.verdict, result.checks.length]).toEqual(['pass', 2]);
  const kept = result.checks[0].reports.map(({ file }) => readFileSync(join(out, file), 'utf8'));
  expect([output, report, JSON.stringify(result), ...kept].join()).not.toMatch(
    /preview-user|ss-word|cHJldmlldy11c2Vy/,
  );
});
