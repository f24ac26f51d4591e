import { expect, test } from '@jest/globals';
import { boundOf, thresholdMetric } from '../../src/checks/load/traces/recording/readings.ts';
import { alone, around, judge, readyMade, starts, times } from '../support/judging.ts';

/** A threshold's row, with k6's part played by JavaScript's own comparison. */
function threshold(expression, observations, inherited = 'fail') {
  const [, operator, bound] = /([<>=]+)(.*)/.exec(expression);
  const holds = {
    '<': (a) => a < bound,
    '<=': (a) => a <= bound,
    '>': (a) => a > bound,
    '==': (a) => a === +bound,
  }[operator];
  const written = { metric: 'http_req_duration', expression, value: 1 };
  const judged = observations.map((each) => ({
    ...each,
    crossed: each.head !== null && !holds(each.head),
    baseCrossed: each.base !== null && !holds(each.base),
    bound: boundOf(written),
  }));
  return judge(thresholdMetric(written), undefined, judged, { policy: { inherited }, tests: 0 });
}

const outcome = ({ verdict, needs }) => [verdict, ...needs].join(', ');

test.each([
  ['p(95)<500', 'held narrowly', alone(499), 'pass'],
  ['p(95)<500', 'crossed in a race', starts('race', [400, 900]), 'inconclusive, alone owed'],
  ['p(95)<500', 'crossed in a race and held alone', [...starts('race', [400, 900]), ...alone(490)], 'pass'],
  [
    'p(95)<500',
    'crossed in a race and once alone',
    [...starts('race', [400, 900]), ...alone(900)],
    'inconclusive, alone owed',
  ],
  ['p(95)<500', 'crossed far on three starts', alone(900, 910, 905), 'fail'],
  ['p(95)<500', 'crossed narrowly on three starts', alone(501, 520, 505), 'inconclusive, alone earned'],
  ['p(95)<500', 'crossed once in three', alone(510, 300, 310), 'pass, alone wanted'],
  ['rate>0.99', 'crossed from above', alone(0.5, 0.51, 0.505), 'fail'],
  ['count<1', 'crossed by being equal', alone(...times(5, 1)), 'fail'],
  ['count<95', 'crossed by a constant', alone(...times(5, 100)), 'fail'],
  ['count<=1', 'held by being equal', alone(...times(5, 1)), 'pass'],
  ['rate==0', 'crossed on five starts', alone(...times(5, 0.2)), 'fail'],
  ['p(95)<500', 'crossed in a ready-made result', readyMade([], [501]), 'fail'],
  ['p(95)<500', 'crossed in some ready-made results', readyMade([], [501, 502, 400]), 'inconclusive'],
])('%s, %s', (expression, _, observations, expected) => {
  expect(outcome(threshold(expression, observations))).toBe(expected);
});

test('a threshold says in how many runs it was crossed, and shows its own figure', () => {
  const rows = [
    alone(900, 910, 905),
    alone(510, 300, 310),
    readyMade([], [501]),
    starts('turns', [1, 510], [900, 300], [2, 310]),
  ].map((each) => threshold('p(95)<500', each));
  expect(rows).toMatchObject([
    { head: 905, reason: "The script's threshold was crossed in 3 of 3 runs." },
    {
      head: 310,
      reason: "The script's threshold held, and was only crossed in 1 of 3 runs, though narrowly.",
    },
    { head: 501, reason: "The script's threshold was crossed." },
    { head: 310 },
  ]);
});

test('a threshold whose figure k6 did not give fails when five starts in a row cross it', () => {
  const written = { metric: 'checks', expression: 'rate>0.9', value: undefined };
  const verdictOf = (...crossings) => {
    const observations = alone(...crossings).map((each) => ({
      ...each,
      crossed: each.head === 1,
      bound: boundOf(written),
    }));
    return judge(thresholdMetric(written), undefined, observations).verdict;
  };
  expect([verdictOf(1, 1, 1, 1), verdictOf(1, 1, 1, 1, 1), verdictOf(1, 1, 0, 1, 1)]).toEqual([
    'inconclusive',
    'fail',
    'inconclusive',
  ]);
});

test.each([
  ['p(95)<500', 900, 900, 'warn'],
  ['p(95)<500', 900, 1500, 'fail'],
  ['p(95)<500', 400, 600, 'fail'],
  ['rate>0.99', 0.5, 0.7, 'warn'],
  ['rate>0.99', 0.7, 0.5, 'fail'],
])('with `inherited: warn`, %s from %d to %d is %s', (expression, base, head, verdict) => {
  expect(threshold(expression, starts('turns', ...around(6, base, head, head / 500)), 'warn').verdict).toBe(
    verdict,
  );
});

test('with `inherited: warn`, a ready-made rate that misses seven times as often fails', () => {
  expect(
    [0.89, 0.9845].map((head) => threshold('rate>0.99', readyMade([0.985], [head]), 'warn').verdict),
  ).toEqual(['fail', 'warn']);
});

test('with `inherited: warn`, a small rate is compared as it stands', () => {
  expect(
    [0.03, 0.0205].map((head) => threshold('rate<0.01', readyMade([0.02], [head]), 'warn').verdict),
  ).toEqual(['fail', 'warn']);
});

test('a threshold with a caveat is skipped for that reason, though it was crossed', () => {
  const caveat = 'The script was scaled down.';
  const observations = alone(900, 910, 905).map((each) => ({ ...each, caveat }));
  expect(threshold('p(95)<500', observations)).toMatchObject({ verdict: 'skipped', reason: caveat });
});
