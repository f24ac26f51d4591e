import { describe, expect, test } from '@jest/globals';
import { DESIGNS, NOISES, shares } from '../support/simulation.ts';

describe.each(DESIGNS)('the whole procedure, in %s', (_, design) => {
  test.each(Object.keys(NOISES))(
    'equal code fails at most 1%% of runs of 30 rows, with %s noise',
    async (noise) => {
      expect((await shares(30, { ...design, noise, rows: 30, rounds: 10 })).fail).toBeLessThanOrEqual(0.01);
    },
  );
});

test('30 rows that are all just inside the tolerance fail at most 5% of runs together', async () => {
  expect((await shares(100, { noise: 'heavy tails', rows: 30, change: 0.049 })).fail).toBeLessThanOrEqual(
    0.05,
  );
});
