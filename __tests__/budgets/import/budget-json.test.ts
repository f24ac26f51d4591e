import { describe, expect, test } from '@jest/globals';
import { at, rc } from '../../support/imported.ts';
import { limitsOf, mistakeIn, planOf } from '../../support/plans.ts';

describe('budget.json', () => {
  const budgets = [
    {
      path: '/*',
      resourceSizes: [{ resourceType: 'script', budget: 100 }],
      timings: [{ metric: 'interactive', budget: 3000 }],
    },
    {
      path: '/shop/*.html$',
      resourceSizes: [{ resourceType: 'script', budget: 200 }],
      resourceCounts: [{ resourceType: 'total', budget: 0 }],
    },
  ];

  test('gives the pages of the file that extends it the last entry that matches, and none of our defaults', async () => {
    const plan = await planOf({
      'perf-gate.yml':
        'extends: ./budget.json\nservers: { web: { static: dist } }\npages: { all: { path: [/, /shop/a.html, /shop/a.html?x] } }',
      'budget.json': budgets,
    });
    const home = { tti: { max: 3000 }, 'bytes.script': { max: 102_400 } };
    expect(plan.checks.map((check) => limitsOf(check.budgets))).toEqual([
      home,
      { 'bytes.script': { max: 204_800 }, requests: { max: 0 } },
      home,
    ]);
  });

  test('applies all entries that match when a lighthouserc names it, as Lighthouse CI does', async () => {
    const plan = await planOf({ ...rc({ budgetsFile: 'budget.json' }), 'budget.json': budgets });
    expect(at(plan, '/shop/a.html')).toEqual({
      tti: { max: 3000 },
      'bytes.script': { max: 102_400 },
      requests: { max: 0 },
    });
  });
});

test('first-party hosts that differ between entries of a budget.json are warned of', async () => {
  const entries = [{ timings: [] }, { path: '/shop', options: { firstPartyHostnames: ['cdn.test'] } }];
  expect((await planOf({ 'budget.json': entries })).warnings.join()).toContain('apply to every page');
});

describe('a budget.json by itself', () => {
  test('has sizes in KiB, timings in ms, and 0 as a real count', async () => {
    const plan = await planOf({
      'budget.json': [
        {
          options: { firstPartyHostnames: ['*.cafe.test'] },
          timings: [
            { metric: 'largest-contentful-paint', budget: 2200 },
            { metric: 'cumulative-layout-shift', budget: 0.05 },
          ],
          resourceSizes: [
            { resourceType: 'total', budget: 450 },
            { resourceType: 'font', budget: 30 },
          ],
          resourceCounts: [{ resourceType: 'third-party', budget: 0 }],
        },
      ],
    });
    expect(at(plan, '/menu')).toEqual({
      lcp: { max: 2200 },
      cls: { max: 0.05 },
      bytes: { max: 460_800 },
      'bytes.font': { max: 30_720 },
      'requests.third-party': { max: 0 },
    });
    expect([plan.checks[0].firstParty, plan.warnings]).toEqual([['*.cafe.test'], []]);
  });

  test.each([
    [[{ timings: [{ metric: 'first-meaningful-paint', budget: 900 }] }], 'no longer measures it'],
    [[{ timings: [{ metric: 'cumulative-layout-shift', budget: 25 }] }], '25 can never fail'],
    [[{ resourceSizes: [{ resourceType: 'image', budget: 400_000 }] }], 'bytes typed where KiB'],
    [[{ timings: [] }, { path: '/menu' }], 'Only the last entry'],
  ])('%j is warned of', async (entries, warning) => {
    expect((await planOf({ 'budget.json': entries })).warnings.join('\n')).toContain(warning);
  });

  test.each([
    [[{ resourceType: 'font', budget: 30 }], '0.resourceType is not a setting'],
    [{ ci: {}, budgets: [{ timings: [] }] }, 'budgets is not read by Lighthouse CI'],
  ])('%j is refused', async (content, message) => {
    expect(await mistakeIn({ 'budget.json': content })).toContain(message);
  });
});
