import { expect, test } from '@jest/globals';
import { AddedCalls } from '../../../src/checks/load/added-calls.ts';

const reading = (metric, base, head) => ({ metric, observation: { base, head } });

test.each([
  ['one more lookup in a cheap request', 1, [0.4, 0.8], [8, 16], 'default', ['cpu', 'p50']],
  ['the same with no more calls', 0, [0.4, 0.8], [8, 16], 'default', []],
  ['a loop', 5, [0.4, 0.8], [8, 16], 'default', []],
  ['one more lookup that is slow', 1, [0.4, 0.8], [8, 40], 'default', ['cpu']],
  ['one more lookup, and far more work', 1, [20, 28], [400, 560], 'default', []],
  ["a budget of the user's", 1, [0.4, 0.8], [8, 16], undefined, []],
])('%s: these times are excused', (_, added, cpu, p50, preset, excused) => {
  const budgets = ['cpu', 'p50'].map((name) => ({
    metric: { name },
    tolerance: { ratio: 0.2 },
    origin: { preset },
  }));
  const calls = new AddedCalls({ budgets });
  calls.over([reading('calls', 1, 1 + added)]);
  const timed = calls.over([reading('cpu', ...cpu), reading('p50', ...p50)]);
  expect(timed.flatMap(({ metric, observation }) => (observation.excuse ? metric : []))).toEqual(excused);
});
