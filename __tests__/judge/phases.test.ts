import { describe, expect, test } from '@jest/globals';
import { judgeCheck } from '../../src/judge/check.ts';
import { budgetIn } from '../../src/judge/phases.ts';
import { countTests } from '../../src/judge/risk.ts';
import { around, ERRORS, judge, judgeAll, P50, seriesOf, starts, times } from '../support/judging.ts';
import { POLICY } from '../support/simulation.ts';

const P99 = ['load', 'p99'];
const LEAK = ['load', 'leak'];
const inPhase = (look, pairs, more) =>
  starts('turns', ...pairs).map((each) => ({ ...each, look, start: each.start + 50, ...more }));
const calm = starts('race', ...around(4, 100, 100, 0.1));
const TIGHT = { tolerance: { ratio: 0.05 } };

describe('the turns', () => {
  test('fail a row that the race passed, and the row shows their figures and says so', () => {
    const row = judge(P50, TIGHT, [...calm, ...inPhase('turns', around(6, 10, 30, 0.1))]);
    expect(row).toMatchObject({ verdict: 'fail', look: 'turns', method: 'turns', budget: TIGHT, needs: [] });
    expect([Math.round(row.head), row.observations.length]).toEqual([30, 10]);
    expect(row.reason).toMatch(/^With the server on all CPUs, it rose .* more than the tolerance of 25%/);
  });

  test('never clear a failure of the race', () => {
    const row = judge(P50, TIGHT, [
      ...starts('race', ...around(6, 100, 150, 0.1)),
      ...inPhase('turns', around(6, 10, 10)),
    ]);
    expect([row.verdict, row.look]).toEqual(['fail', undefined]);
  });

  test.each([
    [[[10, 11]], TIGHT, 'pass', []],
    [[[10, 12]], TIGHT, 'pass', ['fresh wanted']],
    [around(3, 10, 12, 0.4), TIGHT, 'pass', []],
    [[[10, 30]], TIGHT, 'inconclusive', ['fresh earned']],
    [around(6, 10, 14, 0.01), { tolerance: { ratio: 0.9 } }, 'pass', []],
    [around(6, 10, 30, 0.1), { tolerance: { ratio: 0.1, amount: 25 } }, 'pass', []],
  ])('on %j against %j give %s', (pairs, limits, verdict, needs) => {
    expect(judge(P50, limits, [...calm, ...inPhase('turns', pairs)])).toMatchObject({ verdict, needs });
  });

  test('are asked for by name, and wait while the race is about to fail the row', () => {
    const looksWanted = (main) => {
      const series = seriesOf(P50, TIGHT, [...main, ...inPhase('turns', [[10, 30]])]);
      const rules = { policy: POLICY, tests: 1, baseWanted: true };
      return judgeCheck({ kind: 'load', budgets: [series.budget] }, [series], rules).needs.map(
        ({ phase }) => phase,
      );
    };
    expect([looksWanted(calm), looksWanted(starts('race', [100, 300]))]).toEqual([['turns'], [undefined]]);
    expect(looksWanted(starts('race', [100, 104]))).toEqual([undefined, 'turns']);
  });

  test('end the race too when they have failed the row', () => {
    const row = judge(P50, TIGHT, [
      ...starts('race', [100, 300]),
      ...inPhase('turns', around(6, 10, 30, 0.1)),
    ]);
    expect([row.verdict, row.needs]).toEqual(['fail', []]);
  });
});

test.each([
  [10, 55, 'pass'],
  [100, 190, 'pass'],
  [100, 400, 'fail'],
])('at a steady rate, a close tolerance is widened, so %d ms to %d ms gives %s', (base, head, verdict) => {
  expect(judge(P99, TIGHT, [...calm, ...inPhase('steady', around(6, base, head, 0.1))]).verdict).toBe(
    verdict,
  );
});

test.each([
  ['turns', 'p50', TIGHT, true],
  ['turns', 'p50', { max: 1 }, false],
  ['steady', 'cpu', TIGHT, false],
])('the phase `%s` on %s with %j judges something: %s', (look, name, limits, judges) => {
  expect(budgetIn(look, seriesOf(['load', name], limits).budget) !== undefined).toBe(judges);
});

describe('the counts', () => {
  const CALLS = ['load', 'calls'];

  test('judge a limit', () => {
    const verdictAt = (head) => judge(CALLS, { max: 5 }, inPhase('counts', times(7, [3, head]))).verdict;
    expect([verdictAt(3), verdictAt(20)]).toEqual(['pass', 'fail']);
  });

  const visits = (pairs) => inPhase('counts', pairs, { start: 0 });

  test('fail on one start once enough visits agree, and an endpoint takes more of them', () => {
    const outcome = (count, endpoint) => {
      const { verdict, needs } = judgeAll('load', [
        { ...seriesOf(CALLS, TIGHT, visits(times(count, [1, 21]))), endpoint },
      ]).calls;
      return [verdict, ...needs].join();
    };
    expect([outcome(4), outcome(5), outcome(9, 'GET /a'), outcome(10, 'GET /a')]).toEqual([
      'inconclusive,paired earned',
      'fail',
      'inconclusive,paired earned',
      'fail',
    ]);
  });

  test('that vary get more visits, but not for ever', () => {
    const tossed = (count) => visits(Array.from({ length: count }, (_, at) => [10, at % 3 ? 11 : 10]));
    const limits = { tolerance: { amount: 0.77 } };
    expect(judge(CALLS, limits, tossed(12))).toMatchObject({
      verdict: 'inconclusive',
      needs: [expect.stringMatching(/^paired/)],
    });
    expect(judge(CALLS, limits, tossed(240))).toMatchObject({ verdict: 'inconclusive', needs: [] });
  });
});

describe('a screen', () => {
  const screened = (screen, pairs) => starts('race', ...pairs).map((each) => ({ ...each, start: 0, screen }));

  test('passes a row', () => {
    expect(judge(P50, { tolerance: { ratio: 0.5 } }, screened(1, around(4, 100, 100, 1))).verdict).toBe(
      'pass',
    );
  });

  test('never fails one: it is repeated, and then fresh starts decide', () => {
    const far = (screen) => judge(P50, TIGHT, screened(screen, around(9, 100, 300, 1)));
    expect([far(1), far(2)]).toMatchObject([
      { verdict: 'inconclusive', needs: ['screen earned'] },
      { verdict: 'inconclusive', needs: ['fresh earned'] },
    ]);
  });

  test('has no say once there are fresh starts', () => {
    const fresh = calm.map((each) => ({ ...each, start: each.start + 1 }));
    expect(judge(P50, TIGHT, [...screened(1, around(9, 100, 300, 1)), ...fresh]).verdict).toBe('pass');
  });

  test('that breaks a soft limit is measured again, since it may have gone through a tap', () => {
    const through = [{ method: 'turns', start: 0, base: 100, head: 150, screen: 1 }];
    expect(judge(P50, { warn: 120 }, through).needs).toEqual(['fresh earned']);
  });
});

test('fewer busy threads fail, unless the server only has less to do', () => {
  const verdict = (excuse) =>
    judge(
      ['load', 'parallelism'],
      { tolerance: { ratio: 0.3 } },
      inPhase('threads', around(6, 4, 1, 0.01), { excuse }),
    ).verdict;
  expect([verdict(), verdict('It is cheaper.')]).toEqual(['fail', 'pass']);
});

describe('a limit that is only broken at a steady rate', () => {
  const limited = (base, head) =>
    judge(P99, { max: 150 }, [...calm, ...inPhase('steady', around(6, base, head, 1))]);

  test('fails when base meets it there', () => {
    expect(limited(20, 400)).toMatchObject({
      verdict: 'fail',
      reason: expect.stringMatching(/^At a steady rate of requests, .*over the limit/),
    });
  });

  test('warns when base breaks it too, unless head is worse', () => {
    expect([limited(400, 400).verdict, limited(400, 900).verdict]).toEqual(['warn', 'fail']);
  });
});

test('each phase takes its share of the risk', () => {
  const testsOf = (named, limits) => countTests([{ budgets: [seriesOf(named, limits).budget] }]);
  expect([
    testsOf(P50, TIGHT),
    testsOf(P50, { max: 1 }),
    testsOf(P99, { max: 1 }),
    testsOf(['load', 'p95'], TIGHT),
  ]).toEqual([3, 2, 2, 3]);
});

test.each([
  [1, 140, 'pass'],
  [1, 160, 'inconclusive'],
  [0.9, 110, 'inconclusive'],
])('a tolerance of %d on one figure of %d against 100 gives %s', (ratio, head, verdict) => {
  expect(judge(P99, { tolerance: { ratio } }, starts('race', [100, head])).verdict).toBe(verdict);
});

test.each([{ tolerance: { amount: 100 } }, { max: 100 }])(
  'a figure with a caveat can only warn under %j',
  (limits) => {
    const kept = (head, caveat) => judge(LEAK, limits, inPhase('kept', around(8, 5, head, 1), { caveat }));
    expect(kept(900, 'It may be a cache.')).toMatchObject({
      verdict: 'warn',
      reason: expect.stringMatching(/It may be a cache\.$/),
      needs: [],
    });
    expect([kept(900).verdict, kept(9, 'It may be a cache.').verdict]).toEqual(['fail', 'pass']);
  },
);

describe('answers', () => {
  const ANSWERS = ['load', 'answers'];
  const POINT = { tolerance: { amount: 0.01 } };

  test('of another kind void the pass of a latency', () => {
    const other = starts('together', ...times(7, [0, 1])).map((each) => ({ ...each, trials: [99, 99] }));
    const rows = judgeAll('load', [seriesOf(ANSWERS, POINT, other), seriesOf(P50, TIGHT, calm)]);
    expect([rows.answers.verdict, rows.p50.verdict, rows.p50.reason]).toEqual([
      'fail',
      'info',
      'Speed was not judged, because head gives other answers than base, so it is not doing the same work. Fix that first.',
    ]);
  });

  test('are skipped, and no error, without a base', () => {
    const errors = seriesOf(ERRORS, POINT, [{ method: 'alone', start: 0, base: null, head: 0 }]);
    expect(judgeAll('load', [errors, seriesOf(ANSWERS, { max: 0 }, [])]).answers.verdict).toBe('skipped');
  });
});
