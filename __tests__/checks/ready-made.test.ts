import { describe, expect, test } from '@jest/globals';
import { folderWith } from '../support/project.ts';
import { figures, gate, runsOf } from '../support/ready-made.ts';

describe('unpaired timings', () => {
  const summary = (p95) => ({
    metrics: {
      http_reqs: { count: 100, rate: 10 },
      http_req_duration: { 'p(95)': p95 },
      http_req_failed: { passes: 0, fails: 100, value: 0 },
    },
  });
  const files = {
    b1: summary(10.1),
    b2: summary(10.3),
    b3: summary(9.8),
    h1: summary(30.2),
    h2: summary(29.6),
    h3: summary(30.5),
  };
  const judge = (head, base, budgets = { p95: { tolerance: '10%' } }) =>
    gate(files, 'load', { results: { head, base }, budgets });

  test('are labelled, and warn on a tolerance without repeats, fail with them, and always meet hard limits', async () => {
    const once = await judge('h1', 'b1');
    expect([once.code, once.row('it', 'p95').verdict, once.markdown]).toEqual([
      0,
      'warn',
      expect.stringContaining(', unpaired'),
    ]);
    expect((await judge('h?', 'b?')).row('it', 'p95').verdict).toBe('fail');
    expect((await judge('h1', undefined, { p95: '20 ms' })).code).toBe(1);
  });

  test('a statistic that the file lacks is an error, never zero, and so is a file that is missing', async () => {
    expect((await judge('h1', 'b1', { p99: '1 s' })).row('it', 'p99')).toMatchObject({
      verdict: 'error',
      head: null,
      reason: '`h1` does not hold this statistic.',
    });
    expect((await judge('gone', 'b1')).code).toBe(2);
  });
});

test("Artillery's old layout, and size-limit's JSON, are read", async () => {
  const old = {
    aggregate: {
      latency: { min: 1, max: 9, median: 4, p95: 8, p99: 9 },
      rps: { mean: 20 },
      codes: { 200: 90, 500: 5 },
      errors: { ETIMEDOUT: 5 },
    },
  };
  expect(
    figures((await runsOf(folderWith({ a: old }).path('a')))[0], 'p50', 'p95', 'errors', 'rps', 'p90'),
  ).toEqual([4, 8, 0.1, 20, undefined]);
  const { row } = await gate(
    {
      h: [
        { name: 'other', size: 1 },
        { name: 'it', size: 900 },
      ],
      b: [{ name: 'x', size: 500 }],
    },
    'bundles',
    { results: { head: 'h', base: 'b' }, budgets: { size: { tolerance: '10%' } } },
  );
  expect(row('it', 'size')).toMatchObject({ base: 500, head: 900, verdict: 'fail' });
});

test('a tolerance on results that name no base is a warning, and a hard limit on them is not', async () => {
  const verdictWith = async (size) =>
    (
      await folderWith({
        h: [{ name: 'a', size: 9 }],
        'perf-gate.json': { bundles: { a: { results: { head: 'h' }, budgets: { size } } } },
      }).gate()
    ).result.verdict;
  expect([await verdictWith({ tolerance: '5%' }), await verdictWith('1 kB')]).toEqual(['warn', 'pass']);
});
