import { expect, test } from '@jest/globals';
import { each, filler, folderWith, repository } from '../../../support/project.ts';

const plan = (entry, more) => ({
  'perf-gate.json': { bundles: { app: { files: 'site/**/*.js', compression: 'none', entry, ...more } } },
});
const page = (...scripts) =>
  scripts.map((name) => `<script type="module" src="/shop/${name}.js"></script>`).join('');
const script = (bytes, seed) => `//${filler(bytes - 2, seed)}`;
const initial = ({ result }) =>
  result.rows
    .filter(({ metric }) => metric === 'initial-size')
    .map(({ endpoint, base, head, verdict }) => [endpoint, base, head, verdict]);

test('each page is compared with itself, however pages are grouped, added, moved or removed', async () => {
  const base = {
    ...plan('site/**/*.html'),
    'site/app.js': script(1000, 'a'),
    'site/big.js': script(9000, 'b'),
    'site/own.js': script(500, 'c'),
    'site/gone.js': script(300, 'd'),
    'site/index.html': page('app'),
    'site/a/split.html': page('app'),
    'site/a/stays.html': page('app'),
    'site/heavy.html': page('app', 'big'),
    'site/old-name.html': page('own'),
    'site/gone.html': page('gone'),
  };
  const ran = await repository(base, {
    'site/a/split.html': page('app', 'big'),
    'site/a/post.html': page('app'),
    'site/new.html': page('big'),
    'site/old-name.html': null,
    'site/new-name.html': page('own', 'big'),
    'site/gone.html': null,
  }).gate();
  expect(initial(ran).toSorted()).toEqual([
    ['site/a/split.html', 1000, 10_000, 'fail'],
    ['site/heavy.html', 10_000, 10_000, 'pass'],
    ['site/index.html', 1000, 1000, 'pass'],
    ['site/new-name.html', 500, 9500, 'fail'],
    ['site/new.html', null, 9000, 'skipped'],
  ]);
  expect([ran.code, ran.row('app', 'size').verdict, ran.result.warnings]).toEqual([1, 'pass', []]);
  expect(ran.markdown).toContain('`site/index.html` and 2 more pages');
  expect(ran.markdown).toContain('`site/big.js` is now loaded at once (+9 kB)');
  expect(ran.notes('app')).toContain('Head no longer has `site/gone.html`.');
});

test('a limit holds for every page, and a large site has its worst rows in a short comment', async () => {
  const ran = await folderWith({
    ...plan(['site', '!site/199.html'], { budgets: { 'initial-size': '129 B' } }),
    ...each(200, (at) => [`site/${at}.html`, page(at)]),
    ...each(200, (at) => [`site/${at}.js`, script(10 + at, at)]),
  }).gate('--no-base');
  expect(
    initial(ran)
      .map(([, , head]) => head)
      .toSorted(),
  ).toEqual(Array.from({ length: 50 }, (_, at) => 159 + at));
  expect(ran.notes('app')).toBe('Judged and not listed: 149 more pages, of which 29 failed.');
  expect(ran.markdown.match(/^\| ❌/gm)).toHaveLength(10);
  expect(ran.markdown).toContain('… and 40 more rows of pages');
});

test("a site's first script fails from 0 B, and scripts that `files` misses are an error", async () => {
  const project = repository(
    { ...plan('site/*.html'), 'site/index.html': '<h1>Home</h1>' },
    { 'site/index.html': page('app'), 'site/app.js': script(5000) },
  );
  expect(initial(await project.gate())).toEqual([['site/index.html', 0, 5000, 'fail']]);
  const missed = await project.write(plan('site/*.html', { files: 'dist/*.js' })).gate('--no-base');
  expect([missed.code, missed.output]).toEqual([2, expect.stringContaining('No file matches `dist/*.js`')]);
});

test('pages that have left the reach of `entry` are a warning', async () => {
  const files = { 'site/app.js': script(9), 'site/index.html': page('app'), 'site/docs/a.html': page('app') };
  const base = { ...plan(['site/*.html', 'site/docs/*.html']), ...files };
  const { result } = await repository(base, { 'site/docs': null, 'site/guide/a.html': page('app') }).gate();
  expect([result.verdict, ...result.warnings]).toEqual([
    'warn',
    expect.stringContaining('new place in `entry`'),
  ]);
});

test.each([
  ['site/*.htm', '`site/*.htm` matches no page'],
  [['site/index.html', 'site/typo.html'], '`site/typo.html` does not exist'],
  ['src/*.html', 'loads none of the matched files'],
  [['!site/a.html'], 'only excludes pages'],
])('the entry %j is an error', async (entry, message) => {
  const files = { 'site/index.html': page('app'), 'site/app.js': '', 'src/index.html': page('source') };
  const { code, output } = await folderWith({ ...plan(entry), ...files }).gate('--no-base');
  expect([code, output]).toEqual([2, expect.stringContaining(message)]);
});

test("the script of a single-page app's route is an entry, known without its hash", async () => {
  const ran = await repository(
    {
      ...plan('site/route-*.js'),
      'site/route-a3f9c21.js': 'import("./big.js")',
      'site/big.js': script(9000),
    },
    { 'site/route-a3f9c21.js': null, 'site/route-0be7144.js': 'import "./big.js"' },
  ).gate();
  expect(initial(ran)).toEqual([['site/route-[hash].js', 18, 9017, 'fail']]);
});

test('the routes of Next.js are read from its manifests, whether or not they are prerendered', async () => {
  const chunk = (name) => `static/chunks/${name}.js`;
  const manifest = (key, ...lists) => ({
    [`.next/server/app${key}_client-reference-manifest.js`]: `(globalThis.__RSC_MANIFEST ??= {})[${JSON.stringify(key)}] = ${JSON.stringify({ clientModules: { ...lists.map((chunks) => ({ chunks })) } })}`,
  });
  const sizes = {
    main: 1000,
    _app: 2000,
    old: 30,
    big: 9000,
    dynamic: 4000,
    'app/page-1a': 100,
    'app/(shop)/[id]/page-2b': 200,
  };
  const [home, item] = [
    ['7', chunk('app/page-1a')],
    ['8', chunk('app/(shop)/%5Bid%5D/page-2b')],
  ];
  const ran = await repository(
    {
      ...plan('.next/server/{app,pages}/**/*.html', { files: '.next/static/**/*.js' }),
      ...Object.fromEntries(
        Object.entries(sizes).map(([name, bytes]) => [`.next/${chunk(name)}`, script(bytes, name)]),
      ),
      '.next/build-manifest.json': {
        rootMainFiles: [chunk('main')],
        pages: { '/_app': [chunk('_app')], '/old': [chunk('old')] },
      },
      '.next/server/pages-manifest.json': {},
      '.next/app-path-routes-manifest.json': {
        '/page': '/',
        '/(shop)/[id]/page': '/[id]',
        '/api/route': '/api',
      },
      ...manifest('/page', home),
      ...manifest('/(shop)/[id]/page', home, item),
    },
    {
      ...manifest('/(shop)/[id]/page', home, item, [`/_next/${chunk('big')}`]),
      '.next/server/app/index.html': page(
        ...['main', 'app/page-1a', 'dynamic'].map((name) => `_next/static/chunks/${name}`),
      ),
    },
  ).gate();
  expect(initial(ran)).toEqual([
    ['/', 1100, 1100, 'pass'],
    ['/[id]', 1200, 10_200, 'fail'],
    ['/old', 2030, 2030, 'pass'],
  ]);
});

test("SvelteKit's routes load their layouts and their page", async () => {
  const route = (id, leaf) =>
    `{\n\tid: "${id}",\n\tpattern: /^$/,\n\tparams: [],\n\tpage: { layouts: [0,,], errors: [1,,], leaf: ${leaf} },\n}`;
  const ran = await folderWith({
    ...plan('out/prerendered/**/*.html', { files: 'out/client/*.js' }),
    'out/server/manifest-full.js': `client: {imports:["4.js"],stylesheets:[]},\nroutes: [${route('/', 2)},${route('/(shop)/cart', 3)}]`,
    ...each(4, (at) => [`out/server/nodes/${at}.js`, `export const imports = ["${at}.js"];`]),
    ...each(5, (at) => [`out/client/${at}.js`, 'x'.repeat(10 ** at)]),
  }).gate('--no-base');
  expect(initial(ran).map(([name, , head]) => [name, head])).toEqual([
    ['/', 10_101],
    ['/cart', 11_001],
  ]);
});
