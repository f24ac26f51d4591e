import { expect, test } from '@jest/globals';
import { filler, repository } from '../support/project.ts';

const lhr = (audits = {}) => ({
  lighthouseVersion: '13.8.0',
  finalDisplayedUrl: 'http://a/',
  categories: {},
  audits,
});
const LCP = { 'largest-contentful-paint': { numericValue: 500 } };
const saved = (results, more) => ({ pages: { home: { results, ...more } } });
const gate = (plan, files) =>
  repository({ 'perf-gate.json': plan, 'dist/a.js': filler(99), ...files }, { 'README.md': '' }).gate();

test('a check with a value for none of its budgets is an error, though each alone may be left out', async () => {
  const plan = { extends: ['web-vitals'], ...saved({ head: 'a.json' }) };
  const { code, result } = await gate(plan, { 'a.json': lhr() });
  expect([code, result.rows[0].reason]).toEqual([
    2,
    expect.stringContaining('a value for none of its budgets'),
  ]);
  expect((await gate(plan, { 'a.json': lhr(LCP) })).result.verdict).toBe('pass');
});

test.each([
  ['the same results for both sides', saved({ head: 'a.json', base: 'a.json' }), 'compared with itself'],
  [
    'a written tolerance that base has no value for',
    saved({ head: 'a.json', base: 'b.json' }, { budgets: { lcp: { tolerance: 0 }, cls: 1 } }),
    'Base has no value for `lcp`',
  ],
  [
    'a `when-changed` that matches no file',
    { bundles: { app: { files: 'dist', 'when-changed': 'scr/**' } } },
    'never runs',
  ],
  [
    'imported budgets for no page',
    { extends: ['./budget.json'], ...saved({ head: 'a.json' }) },
    'budget.json:11: `/cart` matches no page',
  ],
])('%s is a warning, and the headline counts it', async (_, plan, message) => {
  const CLS = { 'cumulative-layout-shift': { numericValue: 0 } };
  const timings = [{ metric: 'largest-contentful-paint', budget: 900 }];
  const { result, markdown } = await gate(plan, {
    'a.json': lhr({ ...LCP, ...CLS }),
    'b.json': lhr(CLS),
    'budget.json': [
      { path: '/*', timings },
      { path: '/cart', timings },
    ],
  });
  expect([result.verdict, markdown.split('\n')[0]]).toEqual([
    'warn',
    expect.stringContaining('perf-gate: 1 warning'),
  ]);
  expect(result.warningDetails).toContainEqual({ type: 'unseen', message: expect.stringContaining(message) });
});

test('a check whose only budget is `creep` has a value for it', async () => {
  expect(
    (await gate({ bundles: { app: { files: 'dist', budgets: { size: { creep: '10%' } } } } })).result.verdict,
  ).toBe('pass');
});
