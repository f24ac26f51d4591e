import { expect, test } from '@jest/globals';
import { sample } from '../../src/gate/sampling.ts';
import { seriesOf } from '../support/judging.ts';
import { POLICY } from '../support/simulation.ts';

/** Runs the loop on a clock that each round moves by `lasts`. `figures(ask, round)` gives observations by metric. */
async function sampled(
  limits,
  figures,
  {
    hasBase = true,
    seed = 1,
    time = 10,
    lasts = 1,
    free = 0,
    countsFirst,
    isAccepted,
    policy,
    recorded = false,
  } = {},
) {
  const budgets = Object.entries(limits).map(([name, own]) => seriesOf(['load', name], own).budget);
  const [asks, told] = [[], []];
  const round = async (ask) =>
    Object.entries(figures(ask, asks.push(ask))).map(([metric, observation]) => ({ metric, observation }));
  const { rows } = await sample({
    check: { kind: 'load', name: 'c', budgets, time },
    measurer: {
      repeatable: true,
      countsFirst,
      get overtime() {
        return free * asks.length;
      },
      round,
      whyMissing: ({ name }) => `No ${name}.`,
    },
    hasBase,
    rules: { policy: { ...POLICY, ...policy }, tests: 1, baseWanted: hasBase, recorded },
    seed,
    isAccepted,
    now: () => 500 + asks.length * lasts,
    onRound: (_, next) => told.push(next?.step),
  });
  return { asks, told, rows };
}

const FIVE = { tolerance: { ratio: 0.05 } };
const undecided = (start) => ({
  method: 'turns',
  start,
  base: 1000 + start,
  head: 1049 + start - 30 * Math.sin(start * 2.4),
});
const close = (options) => sampled({ p50: FIVE }, (_, round) => ({ p50: undecided(round) }), options);

test('every two rounds have each side first once, and which leads is drawn from the seed', async () => {
  const leaders = [];
  for (let seed = 0; seed < 10; seed++) {
    const [first, second] = (await close({ seed })).asks.map(({ order }) => order);
    expect([first.toSorted(), second]).toEqual([['base', 'head'], first.toReversed()]);
    leaders.push(first[0]);
  }
  expect(new Set(leaders).size).toBe(2);
});

test('`time` counts from the first round, and the log is told of each', async () => {
  expect((await close({ time: 4 })).told).toEqual(['fresh', 'fresh', 'fresh', undefined]);
});

test("a measurer's overtime does not use up `time`", async () => {
  expect((await close({ time: 2, free: 0.5 })).asks).toHaveLength(4);
});

test('the first round takes every phase, and a later one only those that are undecided', async () => {
  const [main] = (await close({ time: 2 })).asks.slice(1);
  const { asks } = await sampled({ p50: FIVE }, (_, start) => ({
    p50: { method: 'turns', look: 'turns', start, base: 100 + start, head: 300 + start },
  }));
  expect([asks[0].phases, asks[1].phases, main.phases]).toEqual([
    expect.arrayContaining(['main', 'turns', 'steady']),
    ['turns'],
    ['main'],
  ]);
});

test('both sides are sampled before head alone, and each round names only the metrics that it serves', async () => {
  const { asks } = await sampled({ p50: FIVE, p95: { max: 100 } }, ({ step }, start) =>
    step === 'alone'
      ? { p95: { method: 'alone', start, base: null, head: 50 } }
      : {
          p50: { method: 'race', start, base: 1000 + start, head: 1000 + 1.1 * start },
          p95: { method: 'race', start, base: 200, head: 200 },
        },
  );
  expect(asks.slice(1).map(({ step, metrics, order }) => [step, metrics, order.length])).toEqual([
    ['fresh', ['p50'], 2],
    ['fresh', ['p50'], 2],
    ['alone', ['p95'], 1],
  ]);
});

test('with no base only head is asked for, and a metric that it lacks is explained', async () => {
  const { asks, rows } = await sampled({ p50: { max: 100 } }, () => ({}), { hasBase: false });
  expect([asks.map(({ order }) => order), rows[0].reason]).toEqual([[['head']], 'No p50.']);
});

test.each([
  [1, 60],
  [0, 1020],
])(
  'a measurer that never gives the round that a row is owed is given up, at %d s a round',
  async (lasts, most) => {
    const raced = (_, start) => ({ p95: { method: 'race', start, base: 200, head: 200 } });
    expect((await sampled({ p95: { max: 100 } }, raced, { lasts })).asks).toHaveLength(most);
  },
);

test.each([
  ['that fails ends the check', 21, {}, false],
  ['that passes is followed by the screen', 1, {}, true],
  ['that fails is followed by it in a run for the history', 21, { recorded: true }, true],
  ['that fails is followed by it where a label will accept that', 21, { isAccepted: async () => true }, true],
])('a count %s', async (_, calls, options, isTimed) => {
  const figures = ({ phases }) =>
    phases.includes('counts')
      ? { calls: { method: 'together', look: 'counts', start: 0, base: 1, head: calls } }
      : { p50: { method: 'turns', start: 0, base: 10, head: 10 } };
  const { asks, rows } = await sampled({ calls: FIVE, p50: { max: 100 } }, figures, {
    countsFirst: true,
    ...options,
  });
  expect([rows.some(({ metric }) => metric === 'p50'), asks.some(({ step }) => step === 'fresh')]).toEqual([
    isTimed,
    false,
  ]);
});

test('with `inconclusive: fail`, a row that is only undecided so far does not end the check', async () => {
  const figures = ({ phases }, round) =>
    phases.includes('counts')
      ? { ttfb: { method: 'turns', look: 'visits', screen: 1, start: 0, base: 10, head: 30 } }
      : { ttfb: { method: 'turns', look: 'visits', screen: round, start: 0, base: 10, head: 10 } };
  const { rows } = await sampled({ ttfb: FIVE }, figures, {
    countsFirst: true,
    policy: { inconclusive: 'fail' },
  });
  expect(rows[0].verdict).toBe('pass');
});

test.each([
  [1000, 0],
  [100, 1],
])(
  'a screen that was put off is taken once its suspect has ended at %d ms: %d time',
  async (later, times) => {
    const asks = [];
    const measurer = {
      repeatable: true,
      countsFirst: true,
      whyMissing: () => '',
      get putOff() {
        return asks.filter(({ phases }) => phases.includes('kept')).length === 1;
      },
      async round(ask) {
        const start = asks.push(ask);
        const [screen, head] = start === 2 ? [3, 1000] : [undefined, later + start];
        return start > 1
          ? [{ metric: 'p50', observation: { method: 'race', start, screen, base: 100 + start, head } }]
          : [];
      },
    };
    const check = {
      kind: 'load',
      name: 'c',
      budgets: [seriesOf(['load', 'p50'], { tolerance: { ratio: 0.5 } }).budget],
      time: 20,
    };
    const rules = { policy: POLICY, tests: 1, baseWanted: true };
    await sample({ check, measurer, hasBase: true, rules, seed: 1, now: () => asks.length, onRound() {} });
    expect(asks.slice(2).filter(({ phases }) => phases.includes('kept'))).toHaveLength(times);
  },
);
