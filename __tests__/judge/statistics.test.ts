import { describe, expect, test } from '@jest/globals';
import { estimate, intervalOf, shareInterval } from '../../src/judge/statistics.ts';

describe('statistics', () => {
  test("the interval of a few values is Student's", () => {
    // Mean 3, standard error 0.7071, and t is 2.776 at 4 degrees of freedom.
    const [low, high] = intervalOf(estimate([1, 2, 3, 4, 5]), { low: 0.025, high: 0.025 });
    expect(low).toBeCloseTo(1.0368, 3);
    expect(high).toBeCloseTo(4.9632, 3);
  });

  test('outliers do not move an estimate from ten values', () => {
    expect(estimate([1, 2, 3, 4, 5, 6, 7, 8, 900, 1000]).centre).toBe(5.5);
  });

  test("the interval of a share is Wilson's", () => {
    const [low, high] = shareInterval({ share: 0.1, trials: 100 }, { low: 0.025, high: 0.025 });
    expect(low).toBeCloseTo(0.0552, 4);
    expect(high).toBeCloseTo(0.1744, 4);
  });
});
