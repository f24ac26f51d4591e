import { expect, test } from '@jest/globals';
import { percentile } from '../../src/model/arithmetic.ts';

test('a percentile is interpolated between its neighbours', () => {
  expect([0, 50, 90, 100].map((p) => percentile([10, 20, 30, 40], p))).toEqual([10, 25, 37, 40]);
});
