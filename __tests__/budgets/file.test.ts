import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { limitsOf, mistakeIn, planOf } from '../support/plans.ts';
import { folderWith, ROOT, sizeBudget } from '../support/project.ts';

const page = (budgets, more = '') =>
  `servers:\n  web: { static: dist }\npages:\n  home:\n    budgets:\n      ${budgets}\n${more}`;
const load = (budgets, more = '') =>
  `servers:\n  api: { start: x }\nload:\n  api:\n    script: a.js\n    budgets:\n      ${budgets}\n${more}`;
const limits = async (files, index = 0) => limitsOf((await planOf(files)).checks[index].budgets);

describe('a mistake is named with its file, its line and its fix', () => {
  test.each([
    [page('lpc: 2 s'), 'perf-gate.yml:6: pages.home.budgets.lpc is not a page metric. Did you mean `lcp`?'],
    [page('p95: 2 s'), 'It is a load metric.'],
    [page('audit.color-contrst: 90'), 'Did you mean `color-contrast`?'],
    [
      page('lcp: { mx: 2 s }'),
      'perf-gate.yml:6: pages.home.budgets.lcp.mx is not a setting. Did you mean `max`?',
    ],
    [
      page('lcp: 2 kB'),
      'perf-gate.yml:6: pages.home.budgets.lcp is `2 kB`, which has the wrong unit. Use `µs`, `ms`, `s`, `min`.',
    ],
    [page('bytes: 2 kBs'), 'has the unknown unit `kBs`. Did you mean `kB`?'],
    [page('lcp: 2.5'), 'is `2.5`, which is ambiguous. Write `2.5 s` or `2.5 ms`.'],
    [page('lcp: 1,500 s'), 'could be `1.5 s` or `1500 s`'],
    [page('lcp: 2.500 ms'), 'could be `2.5 ms` or `2500 ms`'],
    [page('score: 0.9'), 'scores run from 0 to 100 here. Write `90`.'],
    [page('score: { tolerance: 5% }'), 'Write it in points: `5 pt`.'],
    [page('fid: 100 ms'), 'Use `inp` (with `interact`) or `max-fid`.'],
    [page('inp: 200 ms'), 'needs `interact`'],
    [page('lcp: -1 s'), 'cannot be negative'],
    [page('lcp: fast'), 'is `fast`, which is not a number'],
    [page('lcp:'), 'must be a limit, `off`, or a mapping'],
    [page('lcp: { tolerance: [5%, 6%] }'), 'a list of one of each'],
    [page('lcp: 2 s\n      LCP: 3 s'), 'perf-gate.yml:7: pages.home.budgets.LCP is the same metric as `lcp`'],
    [page('lcp: 2 s\n      lcp: 3 s'), 'perf-gate.yml:7: `lcp` is already set on line 6'],
    [
      page('lcp: 2 s', '    device: mobil'),
      'perf-gate.yml:7: pages.home.device cannot be `mobil`. Did you mean `mobile`?',
    ],
    [page('lcp: 2 s', '    server: wbe'), 'Did you mean `web`?'],
    [page('lcp: 2 s', '    lighthouse: { extraHeaders: {} }'), 'Use `headers`'],
    [page('lcp: 2 s', '    interact: [{ clik: button }]'), 'must be one of `click: SELECTOR`'],
    [
      page('lcp: 2 s', '    headers: { x-key: "${NOT_SET}" }'),
      'perf-gate.yml:7: pages.home.headers.x-key uses `${NOT_SET}`, but NOT_SET is not set',
    ],
    [load('errors: 0.01'), 'Write `0.01%` or `1%`.'],
    [load('queries: 3'), 'needs `postgres` on its server'],
    [load('p95: 1 s', '    path: /'), 'needs exactly one of `path`'],
    [load('p95: 1 s', '    endpoints: { "GET /a": { cpu: 1 ms } }'), 'is only measured for a whole check'],
    ['bundels: {}', 'perf-gate.yml:1: bundels is not a setting. Did you mean `bundles`?'],
    ['extends: [web-vital]', 'Did you mean `web-vitals`?'],
    ['extends: ./perf-gate.yml', 'leads back to this file'],
    [
      'bundles:\n  app:\n    files: *.js',
      'perf-gate.yml:3: `*.js` names no anchor above it. Put the value in quotes',
    ],
    ['bundles:\n  app:\n    files:\n      - a.js\n      - !b.js', 'perf-gate.yml:5:'],
    ['bundles:\n\tapp: {}', 'Indent with spaces'],
    ['pages: { home: {} }', 'needs a server'],
    ['servers: { a: { url: nope } }\npages: { home: }', 'is not a URL'],
    ['', 'There is nothing to measure'],
  ])('%#: %j', async (text, message) => {
    expect(await mistakeIn(text)).toContain(message);
  });

  test('all at once, and before anything is built', async () => {
    const project = folderWith({
      'perf-gate.yml': `build: touch built\n${sizeBudget('2 s', '      sise: 1 kB')}`,
    });
    const { code, stderr } = await project.gate();
    expect(code).toBe(2);
    expect(stderr).toMatch(/perf-gate.yml:7: .* wrong unit.*\nperf-gate.yml:8: .*Did you mean `size`/);
    expect(() => project.read('built')).toThrow('ENOENT');
  });
});

describe('files as people save them give the same budgets as a clean file', () => {
  const clean = page('lcp: { max: 2.5 s, warn: 1500 ms, tolerance: 10% }\n      bytes: 200 kB');
  const expected = { lcp: { max: 2500, warn: 1500, tolerance: { ratio: 0.1 } }, bytes: { max: 200_000 } };

  test.each([
    ['as it is', clean],
    ['with a byte-order mark', `\ufeff${clean}`],
    ['in UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
    ['with CRLF', clean.replaceAll('\n', '\r\n')],
    ['with 200kb', clean.replace('200 kB', '200kb')],
    ['with 200 KB and a no-break space', clean.replace('200 kB', '200\u00a0KB')],
    ['with 2,5 s and 1,500 ms inside braces', clean.replace('2.5 s', '2,5 s').replace('1500', '1,500')],
    ['with no-break spaces after its keys', clean.replaceAll(': ', ':\u00a0')],
    ['with 10 %', clean.replace('10%', '10 %')],
    ['with LCP', clean.replace('lcp', 'LCP')],
    ["with Lighthouse's long name", clean.replace('lcp', 'largest-contentful-paint')],
    ['with anchors', `x-shared: &shared { bytes: 200 kB }\n${clean.replace('bytes: 200 kB', '<<: *shared')}`],
  ])('%s', async (_, text) => {
    expect(await limits(text)).toEqual(expected);
  });

  test('JSON with comments, tabs and trailing commas', async () => {
    const text =
      '// budgets\n{\n\t"servers": { "web": { "static": "dist" }, },\n\t/* pages */ "pages": { "home": { "budgets": {\n"lcp": { "max": "2,5 s", "warn": "1,500 ms", "tolerance": "10%" }, "bytes": "200 kB", } } },\n}';
    expect(await limits({ 'perf-gate.json': text })).toEqual(expected);
  });

  test('p(95), KiB, points, and backslashes in paths', async () => {
    expect(
      await limits(load('p(95): 500 ms\n      memory: 2 KiB\n      errors: { tolerance: 0.5 pt }')),
    ).toEqual({ p95: { max: 500 }, memory: { max: 2048 }, errors: { tolerance: { amount: 0.005 } } });
    expect((await planOf('bundles: { app: { files: .\\dist\\**\\*.js } }')).checks[0].files).toEqual([
      'dist/**/*.js',
    ]);
  });

  test('but a legacy code page is refused, not guessed', async () => {
    expect(await mistakeIn(Buffer.from('bundles: { app: { files: café/*.js } }', 'latin1'))).toContain(
      'Save the file as UTF-8',
    );
  });
});

describe('which budgets are in force', () => {
  test('a check with none of its own gets tolerances only', async () => {
    const all = Object.values(await limits('servers: { web: { static: dist } }\npages: { home: }'));
    expect(all.length).toBeGreaterThan(3);
    expect(new Set(all.flatMap(Object.keys))).toEqual(new Set(['tolerance']));
  });

  test('the default lies under a preset, and a check of its own changes single parts', async () => {
    const plain = await limits('extends: web-vitals\nservers: { web: { static: dist } }\npages: { home: }');
    expect(plain.lcp).toEqual({ max: 2500, tolerance: { ratio: 0.25, amount: 300 } });
    const own = await limits(
      `extends: [web-vitals]\n${page('lcp: { tolerance: 5% }\n      tti: off\n      ttfb: { warn: off }\n      score: 80')}`,
    );
    expect(own).toEqual({
      score: { min: 80 },
      lcp: { max: 2500, tolerance: { ratio: 0.05 } },
      cls: { max: 0.1 },
      inp: { max: 200 },
      fcp: { max: 1800 },
      tbt: { max: 200 },
      'speed-index': { max: 3400 },
      ttfb: { max: 600 },
    });
  });

  test('the api and bundle presets have their stated limits', async () => {
    expect(await limits(`extends: api\n${load('{}')}`)).toEqual({
      p95: { max: 500 },
      p99: { max: 1000 },
      errors: { max: 0.01 },
      'query-time': { max: 100 },
      'cache-hits': { min: 0.8 },
      'loop-delay': { max: 50 },
    });
    expect(await limits('extends: bundle\nbundles: { a: { files: a, budgets: {} } }')).toEqual({
      size: { max: 200_000, warn: 150_000, tolerance: { amount: 5000 } },
      'largest-package': { max: 50_000 },
    });
  });

  test('a load check gates errors unless that is off', async () => {
    expect((await limits(load('p95: 1 s'))).errors).toEqual({ warn: 0.01, tolerance: { amount: 0.01 } });
    expect(Object.keys(await limits(load('p95: 1 s\n      errors: off')))).toEqual(['p95']);
  });

  test('a path is relative to the file that holds it, and a later file can add to a check', async () => {
    const files = {
      'perf-gate.yml': 'extends: ci/shared.yml\nbundles: { app: { budgets: { size: { tolerance: 1 kB } } } }',
      'ci/shared.yml':
        'bundles: { app: { files: [../dist/*.js, "!../dist/a.js"], budgets: { size: 5 kB } } }',
    };
    expect((await planOf(files)).checks[0].files).toEqual(['dist/*.js', '!dist/a.js']);
    expect(await limits(files)).toEqual({ size: { max: 5000, tolerance: { amount: 1000 } } });
  });

  test("a k6 script's own metric takes its unit from its budget", async () => {
    const { checks } = await planOf(load('k6.checkout_time.p(95): 2 s\n      k6.paid.rate: { min: 99% }'));
    expect(
      checks[0].budgets
        .slice(1)
        .map(({ metric, max, min }) => [metric.name, metric.unit, metric.better, max ?? min]),
    ).toEqual([
      ['k6.checkout_time.p95', 'ms', 'lower', 2000],
      ['k6.paid.rate', 'fraction', 'higher', 0.99],
    ]);
  });
});

test('validate lists every budget with its origin, warns of one that cannot fail, and runs nothing', async () => {
  const project = folderWith({
    'perf-gate.yml': `build: touch built\nextends: web-vitals\n${page('cls: 100')}`,
  });
  const { code, stdout } = await project.cli(['validate']);
  expect(code).toBe(0);
  expect(stdout).toMatch(/lcp +max 2.5 s +perf-gate.yml:2, preset web-vitals/);
  expect(stdout).toMatch(/cls +max 100 +perf-gate.yml:8\n/);
  expect(stdout).toContain('Warning: perf-gate.yml:8: `cls`: a limit of 100 can never fail');
  expect(() => project.read('built')).toThrow('ENOENT');
});

test('the JSON Schema accepts the example and the presets, and refuses an unknown metric or key', () => {
  const read = (file) => parse(readFileSync(join(ROOT, file), 'utf8'));
  const isValid = new Ajv({ strict: false, unicodeRegExp: false }).compile(read('budgets/schema.json'));
  const good = [
    'examples/shop/perf-gate.yml',
    ...['default', 'api', 'bundle', 'web-vitals'].map((name) => `budgets/${name}.yml`),
  ];
  expect(good.filter((file) => !isValid(read(file)))).toEqual([]);
  expect(
    [page('bytes.script: 1 kB'), page('lpc: 2 s'), 'bundels: {}'].map((text) => isValid(parse(text))),
  ).toEqual([true, false, false]);
});

describe('layers keep what they do not name', () => {
  const load = async (budgets, top = {}) =>
    (
      await planOf({
        'perf-gate.json': {
          ...top,
          servers: { api: { start: 'a' } },
          load: { api: { script: 'a.js', budgets } },
        },
      })
    ).checks[0].budgets;

  test('`off` takes one budget from the defaults', async () => {
    const { p50, ...others } = limitsOf(await load(undefined));
    expect([p50 !== undefined, limitsOf(await load({ p50: 'off' }))]).toEqual([true, others]);
  });

  test('a warning on errors leaves them gated', async () => {
    expect(limitsOf(await load({ errors: { warn: '5%' } }))).toEqual({
      errors: { warn: 0.05, tolerance: { amount: 0.01 } },
    });
  });

  test("a tolerance leaves the direction of a script's own metric", async () => {
    const budgets = await load(
      { 'k6.orders.count': { tolerance: '10%' } },
      { budgets: { load: { 'k6.orders.count': { min: 100 } } } },
    );
    expect(budgets.at(-1).metric.better).toBe('higher');
  });
});

test('an absolute path outside the repository is warned of', async () => {
  expect((await planOf('bundles: { a: { files: /srv/*.js } }')).warnings).toEqual([
    expect.stringContaining('outside the repository'),
  ]);
});
