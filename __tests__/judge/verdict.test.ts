import { expect, test } from '@jest/globals';
import { doubtsOf } from '../../src/judge/doubts.ts';
import { accept, EXIT_CODES, hasFailed, verdictOf } from '../../src/judge/verdict.ts';
import { seriesOf } from '../support/judging.ts';

const resultOf = (verdicts, more) => ({
  rows: verdicts.map((verdict) => ({ verdict, reason: 'So.' })),
  errors: [],
  ...more,
});

test.each([
  [[], 'pass', 0],
  [['pass', 'info', 'skipped'], 'pass', 0],
  [['pass', 'inconclusive'], 'warn', 0],
  [['warn', 'fail'], 'fail', 1],
  [['fail', 'error'], 'error', 2],
])('rows that are %j make a run %s', (verdicts, verdict, code) => {
  expect([verdictOf(resultOf(verdicts)), EXIT_CODES[verdict]]).toEqual([verdict, code]);
});

test('what no row shows counts too', () => {
  expect([verdictOf(resultOf(['pass']), 'warn'), verdictOf(resultOf(['pass'], { errors: [{}] }))]).toEqual([
    'warn',
    'error',
  ]);
});

test('a run has failed by its verdict or by any row', () => {
  const runs = [
    resultOf([], { verdict: 'fail' }),
    resultOf(['error', 'fail'], { verdict: 'error' }),
    resultOf(['warn'], { verdict: 'warn' }),
  ];
  expect(runs.map(hasFailed)).toEqual([true, true, false]);
});

test('a label turns failures into warnings, and never an error', () => {
  expect(accept(resultOf(['fail', 'pass']), 'ok')).toMatchObject({
    verdict: 'warn',
    rows: [
      { verdict: 'warn', accepted: true, reason: 'So. Accepted by the label `ok`.' },
      { verdict: 'pass' },
    ],
  });
  expect(accept(resultOf(['fail', 'error']), 'ok').verdict).toBe('error');
});

test('a bundle that keeps under a tenth of its bytes is doubted', () => {
  const doubted = ([metric, base, head]) =>
    doubtsOf({ budgets: [] }, [{ kind: 'bundle', metric, base, head }]);
  const calm = [
    ['size', 1000, 100],
    ['size', 1000, null],
    ['size', null, 0],
    ['duplicates', 20, 0],
    ['broken-files', 20, 0],
  ];
  expect(doubted(['size', 1000, 99])).toEqual([expect.stringContaining('fell from 1 kB to 99 B')]);
  expect(calm.flatMap(doubted)).toEqual([]);
});

test('one page of several is only doubted when it keeps no bytes at all', () => {
  const doubted = (head) =>
    doubtsOf({ budgets: [] }, [
      { kind: 'bundle', metric: 'initial-size', endpoint: '/about', base: 1000, head },
    ]);
  expect([doubted(1), doubted(0)]).toEqual([
    [],
    [expect.stringContaining('of `/about` fell from 1 kB to 0 B')],
  ]);
});

test('a written tolerance that base had no value for is doubted, where base was measured', () => {
  const budget = (name, limits, endpoint) => ({ ...seriesOf(['load', name], limits).budget, endpoint });
  const tolerance = { ratio: 0.1 };
  const budgets = [
    budget('p50', { tolerance }),
    budget('p50', { tolerance }, 'GET /a'),
    budget('p90', { tolerance, optional: true }),
    budget('p95', { max: 1 }),
    budget('p99', { tolerance }),
  ];
  const skipped = [['p50'], ['p50', 'GET /a'], ['p50', 'GET /b'], ['p90'], ['p95']].map(
    ([metric, endpoint]) => ({ kind: 'load', metric, endpoint, base: null, head: 1, verdict: 'skipped' }),
  );
  const compared = { kind: 'load', metric: 'p99', base: 1, head: 1, verdict: 'pass' };
  expect(doubtsOf({ budgets }, [compared, ...skipped])).toEqual([
    expect.stringMatching(/no value for `p50`(,| and) `GET \/a p50`, so/),
  ]);
  expect([doubtsOf({ budgets }, skipped), doubtsOf({ budgets }, [compared])]).toEqual([[], []]);
});
