import { describe, expect, test } from '@jest/globals';
import { at, rc } from '../../support/imported.ts';
import { limitsOf, planOf } from '../../support/plans.ts';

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
