import { expect, test } from '@jest/globals';
import { pairedWindows } from '../../../../src/checks/load/traces/recording/windows.ts';
import { moreExceptions } from '../../../../src/checks/load/traces/recording/comparable.ts';
import { Sketches } from '../../../../src/checks/load/timing/sketches.ts';
import { planOf } from '../../../support/plans.ts';

const [check] = (await planOf('servers: { api: { start: a } }\nload: { api: { script: a.js } }')).checks;
const p50 = (head) => ({ metric: 'p50', observation: { base: 100, head } });
const after = (...readings) => {
  const sketches = new Sketches(check);
  sketches.noteWhole(readings);
  return sketches;
};

test('a sketch is only taken for a row that a whole run put far past its budget', () => {
  const crossed = (baseCrossed) => ({
    metric: { name: 'threshold.a' },
    observation: { head: 900, bound: 500, crossed: true, baseCrossed },
  });
  expect([
    after(p50(130)).suit(['p50']),
    after(p50(200)).suit(['p50']),
    after(p50(200)).suit(['cpu']),
  ]).toEqual([false, true, false]);
  expect([false, true].map((each) => after(crossed(each)).suit(['threshold.a']))).toEqual([true, false]);
});

test('one that does not show the regression is thrown away, and whole runs follow', () => {
  const sketches = after(p50(200));
  const total = { metric: 'k6.http_reqs.count', observation: { base: 9, head: 9 } };
  expect([sketches.kept([p50(180), total]), sketches.kept([p50(101)]), sketches.suit(['p50'])]).toEqual([
    [p50(180)],
    [],
    false,
  ]);
});

test('long turns have windows over the same stretch of each run, and short ones have none', () => {
  const runOf = (from, seconds, factor) => {
    const offsets = Array.from({ length: 101 }, (_, index) => index * seconds * 10);
    return {
      samples: {
        latencies: {
          type: 'trend',
          times: offsets.map((ms) => from + ms),
          values: offsets.map((ms) => factor * (1 + ms)),
        },
      },
    };
  };
  const ratios = (seconds) =>
    pairedWindows([runOf(0, seconds, 1), runOf(1e6, seconds, 2)], 'turns', 'p50').map(
      ([base, head]) => head / base,
    );
  expect([ratios(10), ratios(2)]).toEqual([Array(10).fill(2), []]);
});

test('a script that throws more often against head is a warning', () => {
  const run = (share) => ({ thrown: { share, exception: '`boom`' } });
  expect([
    moreExceptions({ base: {}, head: run(0.1) }),
    moreExceptions({ base: run(0.1), head: run(0.1) }),
  ]).toEqual([[expect.stringContaining('`boom`')], []]);
});

test('once a sketch has confirmed a failure, the other rows get sketches too', () => {
  const sketches = after(p50(200));
  sketches.kept([p50(180)]);
  expect(sketches.suit(['p95'])).toBe(true);
});
