import { expect, test } from '@jest/globals';
import { withHistory } from '../../src/judge/creep.ts';
import { recordOf } from '../../src/judge/record.ts';
import { emptyResult } from '../../src/model/result.ts';
import { randomFrom, simulate } from '../support/simulation.ts';

const CREEP = { ratio: 0.1 };

function resultOf(index, rows) {
  const commit = `${index}`.padStart(7, '0').padEnd(40, 'a');
  return {
    ...emptyResult(),
    verdict: 'pass',
    rows,
    creepCommits: 50,
    commits: { base: null, head: commit, committedAt: new Date(index * 1000).toISOString() },
  };
}

/** Commits in a row, each raced against its parent on a machine of its own. Gives each one's result. */
async function timedCommits(changes, bias) {
  const [records, results, random] = [[], [], randomFrom(3)];
  let level = 1;
  for (const [index, change] of changes.entries()) {
    const { rows } = await simulate({
      seed: index + 1,
      noise: 'plain',
      windows: 8,
      bias,
      change,
      recorded: true,
      budget: { tolerance: { ratio: 0.05 }, creep: CREEP },
    });
    const scale = level * Math.exp(0.3 * random.normal());
    const scaled = (each) => ({
      ...each,
      base: each.base * scale,
      head: each.head * scale,
      windows: each.windows?.map((pair) => pair.map((value) => value * scale)),
    });
    const result = resultOf(
      index,
      rows.map((row) => ({ ...scaled(row), observations: row.observations.map(scaled) })),
    );
    results.push(withHistory(result, records.slice(-100)));
    records.push(recordOf(result));
    level *= 1 + change;
  }
  return results;
}

const hasCreep = ({ rows }) => rows[0].reason.includes('Creep');

test('ten 2% steps under a 5% tolerance raise a creep warning, though the machines differ by 30%', async () => {
  const results = await timedCommits([...Array(20).fill(0), ...Array(10).fill(0.02)], 0.003);
  expect(results.slice(0, 24).some(hasCreep)).toBe(false);
  expect(results.every(({ verdict }) => verdict !== 'fail')).toBe(true);
  expect(results.at(-1)).toMatchObject({
    verdict: 'warn',
    rows: [{ verdict: 'warn', reason: expect.stringMatching(/^Creep: \d+ small changes add up to \+2\d%/) }],
  });
  const { history } = results.at(-1).rows[0];
  expect(Math.abs(history.at(-1) / history[0] - 1.02 ** 10)).toBeLessThan(0.1);
});

test.each([0.003, 0.015])(
  '200 commits that change nothing raise none, with a process bias of %d',
  async (bias) => {
    expect((await timedCommits(Array(200).fill(0), bias)).filter(hasCreep)).toEqual([]);
  },
);

function sizes(steps) {
  const row = ([base, head, verdict = 'pass']) => ({
    kind: 'bundle',
    check: 'app',
    metric: 'size',
    unit: 'bytes',
    base,
    head,
    verdict,
    reason: '',
    causes: [],
    observations: [],
    budget: { creep: CREEP },
  });
  const results = steps.map((step, index) => resultOf(index, [row(step)]));
  return withHistory(results.at(-1), results.slice(0, -1).map(recordOf)).rows[0];
}

test('creep in a size names the commits that gave most', () => {
  const row = sizes([
    [1000, 1020],
    [1020, 1065],
    [1065, 1075],
    [1075, 1110],
  ]);
  expect(row.reason).toBe('Creep: 4 small changes add up to +11%, past the budget of 10%.');
  expect(row.causes.map(({ name }) => name)).toEqual(['0000001', '0000003', '0000000', '0000002']);
  expect(row.history).toEqual([1020, 1065, 1075, 1110]);
});

test('a step that broke its budget was seen, and is not creep', () => {
  expect(
    sizes([
      [1000, 1010],
      [1010, 1500, 'fail'],
      [1500, 1510],
    ]).verdict,
  ).toBe('pass');
});
