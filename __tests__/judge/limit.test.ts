import { describe, expect, test } from '@jest/globals';
import {
  alone,
  CALLS,
  ERRORS,
  exact,
  judge,
  oneStart,
  P50,
  readyMade,
  SIZE,
  starts,
  times,
} from '../support/judging.ts';

const outcome = ({ verdict, needs }) => [verdict, ...needs].join(', ');
const MAX = { max: 100 };

test.each([
  [MAX, 100, 'pass', '100 B meets the limit of 100 B.'],
  [MAX, 101, 'fail', '101 B is over the limit of 100 B.'],
  [{ max: 900 }, 1250, 'fail', '1,250 B is over the limit of 900 B.'],
  [{ max: 900 }, 2.5e6, 'fail', '2.5 MB is over the limit of 900 B.'],
  [{ max: 1e5 }, 100_040, 'fail', '100.04 kB is over the limit of 100 kB.'],
  [{ min: 100 }, 98, 'fail', '98 B is under the limit of 100 B.'],
  [{ min: 100 }, 100, 'pass', '100 B meets the limit of 100 B.'],
  [{ max: 100, warn: 80 }, 81, 'warn', '81 B is over the soft limit of 80 B.'],
])('a size with %j, at %s, is %s', (limits, head, verdict, reason) => {
  expect(judge(SIZE, limits, exact(100, head))).toMatchObject({ verdict, reason, needs: [] });
});

describe('a timing against a hard limit', () => {
  test.each([
    ['one round that meets it by a third', alone(75), 'pass'],
    ['one round that is closer', alone(76), 'pass, alone wanted'],
    ['two rounds of which one is closer', alone(50, 76), 'pass, alone wanted'],
    [
      'close rounds of one start',
      oneStart('alone', [null, 80], [null, 80.1], [null, 80.2]),
      'pass, alone wanted',
    ],
    ['three close starts that agree', alone(95, 95.1, 95.2), 'pass'],
    ['one round far past it', alone(900), 'inconclusive, alone owed'],
    ['one round just past it', alone(105), 'inconclusive, alone earned'],
    ['two starts far past it', alone(900, 901), 'inconclusive, alone owed'],
    ['three starts far past it', alone(900, 901, 902), 'fail'],
    [
      'rounds of one start far past it',
      oneStart('alone', [null, 900], [null, 901], [null, 902]),
      'inconclusive, alone owed',
    ],
    ['one bad round among good ones', alone(400, 90, 91), 'pass, alone earned'],
    ['a race that meets it', starts('race', [90, 99]), 'pass'],
    ['races far past it', starts('race', [90, 900], [91, 901], [92, 902]), 'inconclusive, alone owed'],
    [
      'a race and one round past it',
      [...starts('race', [90, 400]), ...alone(300)],
      'inconclusive, alone owed',
    ],
    ['a ready-made result past it', readyMade([], [101]), 'fail'],
    ['a ready-made result within it', readyMade([], [99]), 'pass'],
  ])('after %s', (_, observations, expected) => {
    expect(outcome(judge(P50, MAX, observations))).toBe(expected);
  });

  test('says what its figure is worth', () => {
    const race = starts('race', [90, 140]);
    expect(
      [race, [...race, ...alone(60)], alone(90), alone(110, 120)].map((each) => judge(P50, MAX, each).reason),
    ).toEqual([
      "140 ms is over the limit of 100 ms, but it was only measured while it shared its CPUs with base. To be sure, raise the check's `time`.",
      '60 ms meets the limit of 100 ms, with head running by itself.',
      '90 ms meets the limit of 100 ms, though narrowly.',
      "110 ms is over the limit of 100 ms, but that may be noise. To be sure, raise the check's `time`.",
    ]);
  });

  test('that is a least value is its mirror', () => {
    const outcomes = [alone(134), alone(130), alone(50), alone(95), alone(50, 50.1, 50.2)].map((each) =>
      outcome(judge(['load', 'rps'], { min: 100 }, each)),
    );
    expect(outcomes).toEqual([
      'pass',
      'pass, alone wanted',
      'inconclusive, alone owed',
      'inconclusive, alone earned',
      'fail',
    ]);
  });

  test('that is a score is clear by eight points', () => {
    const score = (limits, head) => outcome(judge(['page', 'score'], limits, alone(head)));
    expect([
      score({ min: 90 }, 98),
      score({ min: 90 }, 97),
      score({ max: 100 }, 99),
      score({ max: 90 }, 83),
    ]).toEqual(['pass', 'pass, alone wanted', 'pass', 'pass, alone wanted']);
  });
});

test.each([
  ['two rounds that agree within it', alone(100, 100), 'pass'],
  ['four that agree past it', alone(101, 101, 101, 101), 'inconclusive, alone owed'],
  ['five that agree past it', alone(101, 101, 101, 101, 101), 'fail'],
  ['five races, which do not change a count', starts('race', ...times(5, [1, 101])), 'fail'],
  ['one round of an identical page', starts('identical', [101, 101]), 'inconclusive, fresh owed'],
])('a count against a hard limit, after %s', (_, observations, expected) => {
  expect(outcome(judge(CALLS, MAX, observations))).toBe(expected);
});

test.each([
  ['none', [0], 5, 'pass'],
  ['just few enough', [0.01], 100, 'pass'],
  ['many on one start', [0.5], 1000, 'inconclusive, alone owed'],
  ['many on three starts', [0.5, 0.51, 0.49], 1000, 'fail'],
  ['many on each start, but never as many', [0.02, 0.5, 0.05, 0.9, 0.03, 0.4, 0.06, 0.6], 1000, 'fail'],
  [
    'one among few requests on each start',
    [1 / 60, 1 / 61, 1 / 62, 1 / 63, 1 / 64],
    60,
    'inconclusive, alone earned',
  ],
])('errors against a hard limit, with %s', (_, shares, requests, expected) => {
  const observations = alone(...shares).map((each) => ({ ...each, trials: [0, requests] }));
  expect(outcome(judge(ERRORS, { max: 0.01 }, observations))).toBe(expected);
});

test.each([
  ['a timing that a race misses', P50, starts('race', [1, 150]), 'warn, alone owed'],
  ['a timing that a race meets', P50, starts('race', [1, 50]), 'pass'],
  ['a timing that one round alone misses', P50, alone(150), 'warn'],
  ['errors that a race misses', ERRORS, starts('race', [1, 150]), 'warn'],
  ['a rate that is too low', ['load', 'rps'], alone(50), 'warn'],
])('a soft limit, with %s', (_, metric, observations, expected) => {
  expect(outcome(judge(metric, { warn: 100 }, observations))).toBe(expected);
});
