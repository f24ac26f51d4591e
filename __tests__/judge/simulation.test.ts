import { expect, test } from '@jest/globals';
import { resultSchema } from '../../src/model/result.ts';
import { judgeAgain } from '../support/judge-again.ts';
import { COUNTS, scatter, simulate, TIMINGS, simulateEndpoints } from '../support/simulation.ts';

test('a change far inside its tolerance passes on one round, and a close one stops when time is up', async () => {
  const clear = await simulate({
    seed: 1,
    noise: 'plain',
    windows: 8,
    budget: { tolerance: { ratio: 0.3 } },
  });
  const close = await simulate({ seed: 1, noise: scatter(0.01), change: 0.05, rounds: 9 });
  expect([clear.rounds, clear.verdict]).toEqual([1, 'pass']);
  expect([close.rounds, close.rows[0].verdict]).toEqual([9, 'inconclusive']);
});

test('a failure is confirmed on fresh servers, even when time has run out', async () => {
  const { steps, verdict } = await simulate({
    seed: 1,
    noise: scatter(0.01),
    windows: 8,
    change: 0.5,
    rounds: 1,
  });
  expect([steps, verdict]).toEqual([['paired', 'fresh', 'fresh'], 'fail']);
});

test.each([
  [5, 20],
  [1, 8],
])(
  'a row that stays far past and unsure, with `time` for %d rounds, ends after %d',
  async (rounds, bound) => {
    // Head is ten times slower on every other start.
    const noise = (value, _, { time }) => (value > 100 && time % 16 === 0 ? 1000 + time : 90 + time / 1000);
    const { rounds: taken, rows } = await simulate({ seed: 1, noise, change: 0.01, rounds, tests: 1000 });
    expect([taken, rows[0].verdict]).toEqual([bound, 'inconclusive']);
  },
);

test('sampling stops when one row has failed, however undecided another is', async () => {
  const { rounds, rows } = await simulate({ seed: 1, noise: scatter(0.01), rows: 2, change: [9, 0.05] });
  expect([rounds, rows.map(({ verdict }) => verdict)]).toEqual([3, ['fail', 'inconclusive']]);
});

test('the same seed gives the same rows', async () => {
  const options = { seed: 5, noise: 'drift', rows: 3, change: 0.06 };
  expect(await simulate(options)).toEqual(await simulate(options));
});

test.each([...TIMINGS.slice(-3), ...COUNTS])(
  'a stored result is judged again to the same rows, with %s',
  async (_, design) => {
    const cases = [
      { rows: 3, change: [0, 0.06, 0.3] },
      { budget: { max: 90, warn: 50 }, policy: { inherited: 'warn' }, tests: 7 },
      { change: 0.05, rounds: 4, policy: { inconclusive: 'fail' } },
      { threshold: 95 },
    ];
    for (const [seed, options] of cases.entries()) {
      const { rows, rules } = await simulate({ seed, ...design, ...options });
      const result = { version: 1, verdict: 'pass', warnings: [], rows, checks: [{ ...rows[0], rules }] };
      const stored = resultSchema.parse(JSON.parse(JSON.stringify(result)));
      expect(judgeAgain(stored.checks[0], stored.rows)).toEqual(stored.rows);
    }
  },
);

test('among 200 endpoints, noise fails none and one that costs twice as much fails', async () => {
  const verdicts = async (slower) => {
    const runs = [];
    for (let seed = 1; seed <= 4; seed++)
      runs.push(await simulateEndpoints({ seed, endpoints: 200, noise: 'outliers', slower }));
    return runs.filter(({ verdict }) => verdict === 'fail').length;
  };
  expect([await verdicts(0), await verdicts(1)]).toEqual([0, 4]);
});
