import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { judgeRow } from '../../src/judge/row.ts';
import { findMetric } from '../../src/model/metrics.ts';
import { resultSchema } from '../../src/model/result.ts';
import { POLICY } from '../support/simulation.ts';

function judge([kind, name], limits, observations, policy = {}) {
  const metric = findMetric(kind, name);
  const budget = { ...limits, metric, optional: false, origin: { file: 'f', line: 1 } };
  const { row, needs } = judgeRow(
    { kind, check: 'c' },
    { metric, budget, observations },
    { policy: { ...POLICY, ...policy }, tests: 1, baseWanted: true },
  );
  return { ...row, needs: needs.map(({ step }) => step) };
}

const SIZE = ['bundle', 'size'];
const P50 = ['load', 'p50'];
const exact = (base, head) => [{ method: 'exact', start: 0, base, head }];
const rounds = (method, ...pairs) =>
  pairs.map(([base, head], index) => ({ method, start: index % 2, base, head }));

describe('a count', () => {
  test.each([
    [{ max: 100 }, 1, 100, 'pass'],
    [{ max: 100 }, 1, 101, 'fail'],
    [{ max: 100, warn: 80 }, 1, 81, 'warn'],
    [{ tolerance: { ratio: 0.05 } }, 100, 105, 'pass'],
    [{ tolerance: { ratio: 0.05 } }, 100, 106, 'fail'],
    [{ tolerance: { amount: 0 } }, 100, 101, 'fail'],
    [{ tolerance: { amount: 0 } }, 100, 50, 'pass'],
    [{ tolerance: { ratio: 0.05, amount: 10 } }, 100, 110, 'pass'],
    [{ tolerance: { ratio: 0.05, amount: 10 } }, 1000, 1020, 'pass'],
    [{ tolerance: { ratio: 0.05, amount: 10 } }, 100, 111, 'fail'],
    [{ tolerance: { ratio: 0.5 } }, 0, 1, 'fail'],
    [{ tolerance: { ratio: 0.05 } }, null, 100, 'skipped'],
    [{ max: 50, tolerance: { ratio: 0.05 } }, null, 100, 'fail'],
  ])('with %j, from %s to %s, is %s', (limits, base, head, verdict) => {
    expect(judge(SIZE, limits, exact(base, head)).verdict).toBe(verdict);
  });

  test('is decided by two rounds that agree, and sampled when they do not', () => {
    const calls = ['page', 'js-calls'];
    const budget = { tolerance: { ratio: 0.05 } };
    expect(judge(calls, budget, rounds('turns', [1000, 1200]))).toMatchObject({
      verdict: 'inconclusive',
      needs: ['paired'],
    });
    expect(judge(calls, budget, rounds('turns', [1000, 1200], [1000, 1200]))).toMatchObject({
      verdict: 'fail',
      interval: null,
      needs: [],
    });
    expect(judge(calls, budget, rounds('turns', [1000, 1200], [1150, 1010]))).toMatchObject({
      verdict: 'inconclusive',
      needs: ['paired'],
    });
  });
});

describe('a timing', () => {
  const budget = { tolerance: { ratio: 0.05 } };

  test('that is constant and differs is a change', () => {
    const constant = rounds('turns', ...Array.from({ length: 5 }, () => [0, 0.3]));
    expect(judge(['page', 'cls'], { tolerance: { amount: 0.05 } }, constant)).toMatchObject({
      verdict: 'fail',
      change: null,
    });
  });

  test('does not fail on a change below its noise floor, whatever percentage that makes', () => {
    const tiny = rounds('turns', ...Array.from({ length: 12 }, (_, index) => [0, 4 + (index % 3)]));
    expect(judge(['page', 'tbt'], budget, tiny).verdict).toBe('pass');
  });

  test('that only one start of the servers shows as slower does not fail', () => {
    const race = (start, head) => ({
      method: 'race',
      start,
      base: 10,
      head,
      windows: Array.from({ length: 8 }, (_, index) => [10 + index / 97, head + index / 89]),
    });
    expect(judge(P50, budget, [race(0, 20)])).toMatchObject({ verdict: 'inconclusive', needs: ['fresh'] });
    expect(judge(P50, budget, [race(0, 20), race(1, 10)]).verdict).toBe('inconclusive');
    expect(judge(P50, budget, [race(0, 20), race(1, 20)]).verdict).toBe('fail');
  });

  test('that is undecided says whether head is surely worse, and what would settle it', () => {
    const worse = rounds(
      'turns',
      ...Array.from({ length: 14 }, (_, index) => [100 + index / 7, 105 + index / 7 + (index % 4) / 2]),
    );
    const row = judge(P50, budget, worse);
    expect(row.verdict).toBe('inconclusive');
    expect(row.reason).toMatch(/Head is surely worse\. About \d+ rounds \(raise `time`\) or a tolerance of/);
    expect(judge(P50, budget, worse, { inconclusive: 'fail' }).verdict).toBe('fail');
  });

  test('that misses a limit in a race is measured alone before it fails', () => {
    const race = rounds('race', [90, 140]);
    expect(judge(P50, { max: 100 }, race)).toMatchObject({ verdict: 'inconclusive', needs: ['alone'] });
    expect(judge(P50, { max: 100 }, [...race, ...rounds('alone', [null, 60])])).toMatchObject({
      verdict: 'pass',
      head: 140,
      headAlone: 60,
    });
    expect(judge(P50, { max: 100 }, [...race, ...rounds('alone', [null, 138])]).verdict).toBe('fail');
  });

  test('from ready-made results can only warn, until there are three a side', () => {
    const unpaired = (base, head) => [
      ...base.map((value) => [value, null]),
      ...head.map((value) => [null, value]),
    ];
    expect(judge(P50, budget, rounds('unpaired', ...unpaired([10], [30]))).verdict).toBe('warn');
    expect(
      judge(P50, budget, rounds('unpaired', ...unpaired([10.1, 10.2, 9.9], [30.3, 29.5, 30.1]))).verdict,
    ).toBe('fail');
  });
});

test('a few errors among few requests are not yet a failure, and none is a pass', () => {
  const errors = (head, requests) =>
    [0, 1].map((start) => ({ method: 'turns', start, base: 0, head, trials: [requests, requests] }));
  const verdicts = [errors(0, 14), errors(0.05, 20), errors(0.05, 2000)].map(
    (each) => judge(['load', 'errors'], { tolerance: { amount: 0.01 } }, each).verdict,
  );
  expect(verdicts).toEqual(['pass', 'inconclusive', 'fail']);
});

test('a limit that base breaks too says so, and with `inherited: warn` only fails a head that is worse', () => {
  expect(judge(SIZE, { max: 100 }, exact(120, 120))).toMatchObject({
    verdict: 'fail',
    reason: expect.stringContaining('Base breaks it too'),
  });
  const verdicts = [exact(120, 120), exact(120, 121), exact(90, 120)].map(
    (each) => judge(SIZE, { max: 100 }, each, { inherited: 'warn' }).verdict,
  );
  expect(verdicts).toEqual(['warn', 'fail', 'fail']);
});

test('any observations give a row that survives JSON, and an interval that holds its change', () => {
  const value = fc.oneof(
    fc.constant(0),
    fc.integer({ min: 0, max: 5 }),
    fc.double({ min: 1e-6, max: 1e9, noNaN: true }),
  );
  const property = fc.property(fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 20 }), (pairs) => {
    const row = judge(P50, { max: 3, tolerance: { ratio: 0.1 } }, rounds('turns', ...pairs));
    resultSchema.parse(
      JSON.parse(JSON.stringify({ version: 1, verdict: 'pass', warnings: [], rows: [row] })),
    );
    const [low, high] = row.interval ?? [-Infinity, Infinity];
    const slack = 1e-9 * (1 + Math.abs(row.change));
    expect(low - slack <= row.change && row.change <= high + slack).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test('with `inherited: warn`, a head that looks far worse is not excused before that is sure', () => {
  const policy = { inherited: 'warn' };
  const live = judge(P50, { max: 100 }, rounds('turns', [260, 500], [280, 900]), policy);
  const unpaired = [
    [260, null],
    [null, 900],
  ].map(([base, head]) => ({ method: 'unpaired', start: 0, base, head }));
  expect([live.verdict, live.needs, judge(P50, { max: 100 }, unpaired, policy).verdict]).toEqual([
    'inconclusive',
    ['paired'],
    'fail',
  ]);
});
