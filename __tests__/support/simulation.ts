import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { sample } from '../../src/gate/sampling.ts';
import { countTests } from '../../src/judge/risk.ts';
import { verdictOf } from '../../src/judge/verdict.ts';
import { findMetric } from '../../src/model/metrics.ts';

export const POLICY = { inconclusive: 'warn', noBase: 'warn', inherited: 'fail' };

export function randomFrom(seed) {
  const generator = xoroshiro128plus(seed * 7919 + 13);
  generator.jump();
  const uniform = () => uniformFloat64(generator);
  const normal = () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}

/** Each turns a true value into one observation of it. `slot` is 0 for the side that goes first in its round. */
export const NOISES = {
  plain: (value, { normal }) => value * Math.exp(0.03 * normal()),
  drift: (value, { normal }, { time, slot }) =>
    value * Math.exp(0.3 * Math.sin(time / 9) + 0.02 * slot + 0.02 * normal()),
  outliers: (value, { normal, uniform }) =>
    value * Math.exp(0.02 * normal()) * (uniform() < 0.08 ? 2 + 3 * uniform() : 1),
  'heavy tails': (value, { normal }) =>
    value * Math.exp(Math.max(-3, Math.min(3, (0.02 * normal()) / Math.hypot(normal(), normal())))),
  ties: (value, { normal }) => Math.round((value + 6 * normal()) / 10) * 10,
  zeros: (value, { normal, uniform }) => (uniform() < 0.3 ? 0 : Math.max(0, value + 10 * normal())),
};

/**
 * Runs the real sampling loop and judge, stopping rule included, on made-up observations and a made-up clock.
 * With `windows` a round is a race of that many; without, one pair in turn. `bias` is each process's own.
 */
export async function simulate({
  seed,
  noise,
  rows = 1,
  change = 0,
  budget = { tolerance: { ratio: 0.05 } },
  windows = 0,
  bias = 0,
  rounds = 15,
  recorded = false,
}) {
  const random = randomFrom(seed);
  const metric = findMetric('load', 'p50');
  const budgets = Array.from({ length: rows }, (_, index) => ({
    ...budget,
    metric,
    endpoint: `GET /${index}`,
    optional: false,
    origin: { file: 'perf-gate.yml', line: 1 },
  }));
  const check = { kind: 'load', name: 'simulated', budgets, time: rounds };
  const state = { clock: 0, start: -1, biases: {}, steps: [] };
  const round = async ({ step, order }) => {
    state.steps.push(step);
    if (step === 'fresh' || state.start < 0) {
      state.start++;
      state.biases = { base: Math.exp(bias * random.normal()), head: Math.exp(bias * random.normal()) };
    }
    const time = state.clock++;
    const truth = (side) => 100 * state.biases[side] * (side === 'head' ? 1 + change : 1);
    const observe = (side, at) =>
      NOISES[noise](truth(side), random, { time: at, slot: windows ? 0 : order.indexOf(side) });
    const method = order.length === 1 ? 'alone' : windows ? 'race' : 'turns';
    return budgets.map(({ endpoint }) => {
      const pairs = Array.from({ length: windows || 1 }, (_, index) => [
        observe('base', time * 8 + index),
        observe('head', time * 8 + index),
      ]);
      const middle = (side) =>
        pairs.map((pair) => pair[side]).sort((a, b) => a - b)[Math.floor(pairs.length / 2)];
      const observation = {
        method,
        start: state.start,
        base: method === 'alone' ? null : middle(0),
        head: middle(1),
      };
      return {
        metric: 'p50',
        endpoint,
        observation: { ...observation, windows: method === 'race' ? pairs : undefined },
      };
    });
  };
  const rules = { policy: POLICY, tests: countTests([check]), baseWanted: true, recorded };
  const measurer = { round, repeatable: true, whyMissing: () => '' };
  const judged = await sample({
    check,
    measurer,
    hasBase: true,
    rules,
    seed,
    now: () => state.clock,
    onRound() {},
  });
  return { ...judged, steps: state.steps, verdict: verdictOf({ rows: judged.rows, errors: [] }) };
}

/** The share of each verdict, and the mean number of rounds, over seeded runs. */
export async function shares(runs, options) {
  const totals = { pass: 0, warn: 0, fail: 0, rounds: 0 };
  for (let seed = 1; seed <= runs; seed++) {
    const { verdict, rounds } = await simulate({ ...options, seed });
    totals[verdict]++;
    totals.rounds += rounds;
  }
  return Object.fromEntries(Object.entries(totals).map(([name, total]) => [name, total / runs]));
}

export const DESIGNS = [
  ['turns', { windows: 0 }],
  ['a race whose processes have a bias of their own', { windows: 8, bias: 0.01 }],
];
