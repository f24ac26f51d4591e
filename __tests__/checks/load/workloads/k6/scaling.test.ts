import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import {
  byCount,
  describeScaling,
  flattened,
  scaled,
} from '../../../../../src/checks/load/workloads/k6/scaling.ts';
import { lengthOf, peakOf } from '../../../../../src/checks/load/workloads/k6/scenarios.ts';
import { msOf } from '../../../../../src/checks/load/workloads/script-durations.ts';
import { assertLength } from '../../../../../src/checks/load/workloads/k6/timetable.ts';
import { skippingTotals, withoutAborts } from '../../../../../src/checks/load/workloads/k6/totals.ts';
import { emptyRecording } from '../../../../../src/checks/load/traces/recording/recording.ts';

const MINUTE = 60_000;
const ramp = (...stages) => ({
  executor: 'ramping-vus',
  startVUs: 0,
  stages: stages.map(([minutes, target]) => ({ duration: minutes * MINUTE, target })),
});
const steady = (vus, minutes, startTime = 0) => ({
  executor: 'constant-vus',
  vus,
  duration: minutes * MINUTE,
  startTime,
});
const UNSET = { default: { executor: 'per-vu-iterations' } };

test("k6's durations are read", () => {
  expect(['1h0m30.5s', '250ms', '0s'].map(msOf)).toEqual([3_630_500, 250, 0]);
});

test('users that follow one another are not added up, and waits count but graceful stops do not', () => {
  const all = { a: { ...steady(10, 1), gracefulStop: MINUTE }, b: steady(30, 1, MINUTE), c: ramp([2, 8]) };
  expect([peakOf(Object.values(all)), lengthOf(all)]).toEqual([38, 2 * MINUTE]);
  expect(lengthOf({ a: { executor: 'shared-iterations', maxDuration: 90 * MINUTE } })).toBe(0);
});

describe('scaling', () => {
  test('keeps the shape, the order and all that is not load', () => {
    const kept = { exec: 'buy', env: { A: '1' }, tags: { kind: 'buyer' } };
    const own = { a: { ...ramp([2, 200], [6, 200], [2, 0]), ...kept }, b: steady(200, 5, 5 * MINUTE) };
    const made = scaled(own, { duration: 20_000, vus: 40 });
    expect(made).toMatchObject({
      a: {
        ...kept,
        stages: [
          { duration: 4000, target: 20 },
          { duration: 12_000, target: 20 },
          { duration: 4000, target: 0 },
        ],
      },
      b: { startTime: 10_000, duration: 10_000, vus: 20 },
    });
    expect(describeScaling(own, made)).toBe(
      "The script's load was scaled from 10 min with up to 400 users to 20 s with up to 40 users.",
    );
  });

  test('lowers a rate with its users', () => {
    const own = {
      a: { executor: 'constant-arrival-rate', rate: 1, duration: MINUTE, preAllocatedVUs: 20, maxVUs: 100 },
    };
    expect(scaled(own, { vus: 25 }).a).toMatchObject({
      rate: 1,
      timeUnit: 4000,
      preAllocatedVUs: 5,
      maxVUs: 25,
      duration: MINUTE,
    });
  });

  test.each([
    [{ duration: 20_000 }, undefined, [20_000, 10]],
    [{ duration: 20_000 }, 3, [20_000, 3]],
    [{ vus: 5 }, 3, [10_000, 5]],
    [{}, 3, [0, 1]],
  ])('gives load to a script that has none: %j', (scale, idle, figures) => {
    const made = scaled(UNSET, scale, idle);
    expect([lengthOf(made), peakOf(Object.values(made))]).toEqual(figures);
  });

  test('leaves the count of a scenario that prepares for a timed one, and no brief copy exceeds it', () => {
    const own = { seed: { executor: 'shared-iterations', iterations: 1 }, load: steady(5, 1) };
    const copies = [
      scaled(own, { duration: 5000 }),
      flattened(own, { seconds: 2, users: 10 }),
      byCount(own, 10, 1),
    ];
    expect(copies.map(({ seed }) => [seed.vus ?? 1, seed.iterations])).toEqual(Array(3).fill([1, 1]));
  });

  test('gives any stages the length and the peak that are asked for', () => {
    const stage = fc.tuple(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 5000 }));
    const property = fc.property(
      fc.array(stage, { minLength: 1 }),
      fc.integer({ min: 1000, max: 1e5 }),
      fc.integer({ min: 1, max: 500 }),
      (stages, duration, vus) => {
        const made = scaled({ a: ramp(...stages) }, { duration, vus });
        expect([Math.round(lengthOf(made)), peakOf([made.a])]).toEqual([duration, vus]);
      },
    );
    fc.assert(property, { seed: 1 });
  });

  test('that k6 did not follow is an error, and a scenario that did not run a warning', () => {
    const [all, recording] = [{ a: steady(1, 1), b: steady(1, 1) }, emptyRecording()];
    const long = { ...recording, samples: { failures: { times: [0, 10 * MINUTE] } } };
    expect(() => assertLength(all, recording, 2000, new Set())).toThrow(
      'k6 ran for 2 s where 60 s was asked for',
    );
    expect(() => assertLength(all, long, 10 * MINUTE, new Set())).toThrow('k6 ran for 10 min where 60 s');
    expect(assertLength(all, recording, MINUTE, new Set('a'))).toEqual([
      expect.stringContaining('no iteration of `b`'),
    ]);
  });
});

test.each([
  ['http_reqs', 'count>5000', { duration: 1 }, true],
  ['refunds', 'count<10', { vus: 1 }, true],
  ['refunds', 'count==0', { duration: 1 }, false],
  ['refunds', 'count<1', { duration: 1 }, false],
  ['http_reqs{name:a}', 'rate>100', { vus: 1 }, true],
  ['http_reqs', 'rate>100', { duration: 1 }, false],
  ['http_req_failed', 'rate<0.01', { duration: 1, vus: 1 }, false],
  ['http_req_duration', 'p(95)<500', { duration: 1, vus: 1 }, false],
  ['http_reqs', 'count>5000', {}, false],
])('the threshold %s %s under %j is skipped: %s', (metric, expression, scale, skipped) => {
  const aborting = { threshold: expression, abortOnFail: true };
  expect([
    !!skippingTotals([{ metric, expression }], scale)[0].skipped,
    withoutAborts({ [metric]: [aborting] }, scale),
  ]).toEqual([skipped, { [metric]: [skipped ? expression : aborting] }]);
});
