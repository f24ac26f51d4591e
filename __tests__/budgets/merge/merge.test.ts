import { describe, expect, test } from '@jest/globals';
import { limits, load, page } from '../../support/budget-texts.ts';
import { limitsOf, planOf } from '../../support/plans.ts';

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
      `extends: [web-vitals]\ndefaults: false\n${page('lcp: { tolerance: 5% }\n      tti: off\n      ttfb: { warn: off }\n      score: 80')}`,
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
    expect(await limits(`extends: api\ndefaults: false\n${load('{}')}`)).toEqual({
      p95: { max: 500 },
      p99: { max: 1000 },
      errors: { max: 0.01 },
      'query-time': { max: 100 },
      'cache-hits': { min: 0.8 },
      'loop-delay': { max: 50 },
    });
    expect(await limits('extends: bundle\nbundles: { a: { files: a, defaults: false } }')).toEqual({
      size: { max: 200_000, warn: 150_000, tolerance: { amount: 5000 } },
      'largest-package': { max: 50_000 },
    });
  });

  test('a load check gates errors unless that is off', async () => {
    expect((await limits(load('p95: 1 s'))).errors).toEqual({ warn: 0.01, tolerance: { amount: 0.01 } });
    expect(await limits(load('p95: 1 s\n      errors: off'))).not.toHaveProperty('errors');
  });

  test.each([
    ['load', (budgets) => load(budgets), 'p95', 'p95: 500 ms', { max: 500 }],
    ['page', page, 'lcp', 'lcp: { warn: 2 s }', { warn: 2000 }],
    [
      'bundle',
      (budgets) => `bundles: { a: { files: a, budgets: { ${budgets} } } }`,
      'size',
      'size: 9 kB',
      { max: 9000 },
    ],
  ])(
    "a %s check's own budget replaces the default for that metric, and for no other",
    async (_, file, metric, budget, own) => {
      const defaults = await limits(file('').replace(/budgets:\n +\n/, 'time: 9 s\n'));
      expect(Object.keys(defaults).length).toBeGreaterThan(1);
      expect(await limits(file(budget))).toEqual({ ...defaults, [metric]: own });
    },
  );

  test("an endpoint's budget leaves the check's default for that metric", async () => {
    expect(await limits(load('cpu: 9 ms', '    endpoints: { /a: { p95: 1 s } }'))).toMatchObject({
      p95: { tolerance: { ratio: 0.5 } },
      'GET /a p95': { max: 1000 },
    });
  });

  test.each([
    ['the file', 'defaults: false\n', '', false],
    ['the check', '', '    defaults: off', false],
    ['the file, and `true` on the check', 'defaults: false\n', '    defaults: true', true],
  ])('`defaults: false` on %s', async (_, top, own, kept) => {
    const names = Object.keys(await limits(top + load('p95: 1 s', own)));
    expect([names.at(-1), names.length > 1]).toEqual(['p95', kept]);
  });

  test("another tool's check, and ready-made results with budgets, get no default beside their own", async () => {
    const foreign = {
      'perf-gate.yml': 'extends: ./.size-limit.json',
      '.size-limit.json': [{ path: 'a', limit: '1 kB' }],
    };
    expect(Object.keys(await limits(foreign))).toEqual(['size']);
    const readyMade = (more) => limits(`pages: { a: { results: { head: a.json }, ${more} } }`);
    expect(Object.keys(await readyMade('budgets: { fcp: 1 s }'))).toEqual(['fcp']);
    expect(await readyMade('')).toHaveProperty('lcp');
  });

  test('a path is relative to the file that holds it, and a later file can add to a check', async () => {
    const files = {
      'perf-gate.yml': 'extends: ci/shared.yml\nbundles: { app: { budgets: { size: { tolerance: 1 kB } } } }',
      'ci/shared.yml':
        'bundles: { app: { files: [../dist/*.js, "!../dist/a.js"], budgets: { size: 5 kB } } }',
    };
    expect((await planOf(files)).checks[0].files).toEqual(['dist/*.js', '!dist/a.js']);
    expect((await limits(files)).size).toEqual({ max: 5000, tolerance: { amount: 1000 } });
  });

  test("a k6 script's own metric takes its unit from its budget", async () => {
    const { checks } = await planOf(load('k6.checkout_time.p(95): 2 s\n      k6.paid.rate: { min: 99% }'));
    expect(
      checks[0].budgets
        .slice(-2)
        .map(({ metric, max, min }) => [metric.name, metric.unit, metric.better, max ?? min]),
    ).toEqual([
      ['k6.checkout_time.p95', 'ms', 'lower', 2000],
      ['k6.paid.rate', 'fraction', 'higher', 0.99],
    ]);
  });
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
    expect(limitsOf(await load({ errors: { warn: '5%' } })).errors).toEqual({
      warn: 0.05,
      tolerance: { amount: 0.01 },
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
