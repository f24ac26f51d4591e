import { describe, expect, test } from '@jest/globals';
import { DESIGNS, NOISES, shares, simulate } from '../support/simulation.ts';

describe.each(DESIGNS)('the whole procedure, in %s', (_, design) => {
  test.each(Object.keys(NOISES))(
    'a change just inside the tolerance fails at most 5%% of runs, with %s noise',
    async (noise) => {
      expect((await shares(100, { ...design, noise, change: 0.049, rounds: 10 })).fail).toBeLessThanOrEqual(
        0.05,
      );
    },
  );

  test.each(['plain', 'drift', 'outliers', 'heavy tails'])(
    'a change of four times the tolerance fails, with %s noise',
    async (noise) => {
      const { fail, pass } = await shares(100, { ...design, noise, change: 0.2, rounds: 25 });
      expect(fail).toBeGreaterThanOrEqual(0.95);
      expect(pass).toBe(0);
    },
  );
});

test('a change just past the tolerance passes at most 10% of runs', async () => {
  expect((await shares(300, { noise: 'plain', change: 0.051 })).pass).toBeLessThanOrEqual(0.1);
});

test('rounds are only taken while something is undecided, and stop at the time cap', async () => {
  const clear = await simulate({
    seed: 1,
    noise: 'plain',
    windows: 8,
    budget: { tolerance: { ratio: 0.3 } },
  });
  const close = await simulate({ seed: 1, noise: 'plain', change: 0.05, rounds: 9 });
  expect([clear.rounds, clear.verdict]).toEqual([1, 'pass']);
  expect([close.rounds, close.rows[0].verdict]).toEqual([9, 'inconclusive']);
});

test('a failure is confirmed on fresh servers, even when time has run out', async () => {
  const { steps, verdict } = await simulate({ seed: 1, noise: 'plain', windows: 8, change: 0.5, rounds: 1 });
  expect([steps, verdict]).toEqual([['paired', 'fresh'], 'fail']);
});

test('a hard limit gets more rounds when it is close, and one when it is far', async () => {
  const far = await shares(50, { noise: 'plain', budget: { max: 200 } });
  const met = await shares(100, { noise: 'plain', budget: { max: 101 } });
  const missed = await shares(100, { noise: 'plain', budget: { max: 90 } });
  expect(far).toMatchObject({ pass: 1, rounds: 1 });
  expect(met.fail).toBeLessThanOrEqual(0.01);
  expect(met.rounds).toBeGreaterThan(5);
  expect(missed.fail).toBeGreaterThanOrEqual(0.99);
});

test('the same seed gives the same rows', async () => {
  const options = { seed: 5, noise: 'drift', rows: 3, change: 0.06 };
  expect(await simulate(options)).toEqual(await simulate(options));
});
