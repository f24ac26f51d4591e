import { describe, expect, test } from '@jest/globals';
import { leastSpread } from '../../src/judge/series.ts';
import { difference, estimateMean, intervalOf, shareInterval, worthOf } from '../../src/judge/statistics.ts';

describe('statistics', () => {
  test("the interval of a few values is Student's", () => {
    // Mean 3, standard error 0.7071, and t is 2.776 at 4 degrees of freedom.
    const [low, high] = intervalOf(estimateMean([1, 2, 3, 4, 5]), { low: 0.025, high: 0.025 });
    expect(low).toBeCloseTo(1.0368, 3);
    expect(high).toBeCloseTo(4.9632, 3);
  });

  test('outliers do not move an estimate from ten values', () => {
    expect(estimateMean([1, 2, 3, 4, 5, 6, 7, 8, 900, 1000]).centre).toBe(5.5);
  });

  test('values are trimmed from eight on', () => {
    expect([
      estimateMean([1, 2, 3, 4, 5, 6, 7, 900]).centre,
      estimateMean([1, 2, 3, 4, 5, 6, 49]).centre,
    ]).toEqual([4.5, 10]);
  });

  test("a difference has Welch's degrees of freedom, or both sides' when neither varies", () => {
    // Squared errors of 1/3 and 4/3 at 2 degrees each give 50/17.
    expect(difference(estimateMean([1, 2, 3]), estimateMean([2, 4, 6])).degreesOfFreedom).toBeCloseTo(
      50 / 17,
    );
    expect(difference(estimateMean([1, 1, 1]), estimateMean([2, 2, 2])).degreesOfFreedom).toBe(4);
  });

  test.each([
    [[1050, 1000, 1010, 1000, 1010], 10],
    [[1200, 1200, 1200], 100],
    [[1210, 1210, 1210], 10],
    [[1210.5, 1210.5, 1210.5], 0],
    [[1000, 1010, 1020], 0],
  ])('the times %j are taken to be rounded to steps of %d', (values, step) => {
    expect(leastSpread({ unit: 'ms', floor: 0 }, values)).toBeCloseTo(0.6 * step);
  });

  test("the interval of a share is Wilson's", () => {
    const [low, high] = shareInterval({ share: 0.1, trials: 100 }, { low: 0.025, high: 0.025 });
    expect(low).toBeCloseTo(0.0552, 4);
    expect(high).toBeCloseTo(0.1744, 4);
  });
});

test.each([
  [[1, 3, 1, 3, 1, 3, 1, 3], 3.85],
  [[5, 5, 5, 5, 5, 5, 5, 5], 3.85],
  [[1, 1, 3, 3, 1, 1, 3, 3], 1.98],
  [[1, 2, 3, 4, 5, 6, 7, 8], 1],
])('the sequence %j is worth %d independent values', (values, worth) => {
  expect(worthOf(values)).toBeCloseTo(worth, 1);
});
