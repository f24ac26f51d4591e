import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { sample } from '../../src/gate/sampling.ts';
import { countTests } from '../../src/judge/risk.ts';
import { verdictOf } from '../../src/judge/verdict.ts';
import { percentile } from '../../src/model/arithmetic.ts';
import { findMetric, THRESHOLD } from '../../src/model/metrics.ts';

export const POLICY = { inconclusive: 'warn', noBase: 'warn', inherited: 'fail' };

export function randomFrom(seed) {
  const generator = xoroshiro128plus(seed * 7919 + 13);
  generator.jump();
  const uniform = () => uniformFloat64(generator);
  const normal = () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}

export const scatter =
  (spread) =>
  (value, { normal }) =>
    value * Math.exp(spread * normal());

/**
 * Each turns a true value into one observation of it. `slot` is 0 for the side that goes first in its round, and
 * `process` is the noise's own memory, which lasts for one side's start.
 */
export const NOISES = {
  plain: scatter(0.03),
  drift: (value, { normal }, { time, slot }) =>
    value * Math.exp(0.3 * Math.sin(time / 9) + 0.02 * slot + 0.02 * normal()),
  outliers: (value, { normal, uniform }) =>
    value * Math.exp(0.02 * normal()) * (uniform() < 0.08 ? 2 + 3 * uniform() : 1),
  'heavy tails': (value, { normal }) =>
    value * Math.exp(Math.max(-3, Math.min(3, (0.02 * normal()) / Math.hypot(normal(), normal())))),
  ties: (value, { normal }) => Math.round((value + 6 * normal()) / 10) * 10,
  zeros: (value, { normal, uniform }) => (uniform() < 0.3 ? 0 : Math.max(0, value + 10 * normal())),
  correlated(value, { normal }, { process }) {
    process.mood = 0.8 * (process.mood ?? normal()) + 0.6 * normal();
    return value * Math.exp(0.05 * process.mood);
  },
};

/** The same for counts. A toss is the worst case: two rounds often agree, on a difference far past 5%. */
export const COUNT_NOISES = {
  'a little': (value, { normal }) => Math.round(value + 0.6 * normal()),
  'by a toss': (value, { uniform }) => Math.round(value) + (uniform() < 0.5 ? -5 : 5),
};

function thresholdMetric(bound) {
  return { ...findMetric('load', 'p95'), name: `${THRESHOLD}http_req_duration p(95)<${bound}`, floor: 0 };
}

/**
 * Runs the real sampling loop and judge, stopping rule included, on made-up observations and a made-up clock, on
 * which `time` lasts for `rounds`. With `windows` a round is a race of that many; without, one pair in turn.
 * `bias` is each process's own. `change` may be a list, with one for each row. With `threshold`, the row is a
 * script's threshold with that bound.
 */
export async function simulate({
  seed,
  noise,
  rows = 1,
  change = 0,
  budget = { tolerance: { ratio: 0.05 } },
  metric: [kind, name] = ['load', 'p50'],
  threshold,
  level = 100,
  windows = 0,
  bias = 0,
  rounds = 15,
  recorded = false,
  policy,
  tests,
}) {
  const random = randomFrom(seed);
  const metric = threshold ? thresholdMetric(threshold) : findMetric(kind, name);
  const endpoints = Array.from({ length: rows }, (_, index) => `GET /${index}`);
  const origin = { file: 'perf-gate.yml', line: 1 };
  const budgets = threshold
    ? []
    : endpoints.map((endpoint) => ({ ...budget, metric, endpoint, optional: false, origin }));
  const check = { kind, name: 'simulated', budgets, time: rounds };
  const state = { clock: 0, start: -1, processes: [], steps: [] };
  const observe = NOISES[noise] ?? COUNT_NOISES[noise] ?? noise;
  const round = async ({ step, order }) => {
    state.steps.push(step);
    if (step !== 'paired' || state.start < 0) {
      state.start++;
      state.processes = endpoints.map(() => [0, 1].map(() => ({ bias: Math.exp(bias * random.normal()) })));
    }
    const time = state.clock++;
    const method = order.length === 1 ? 'alone' : windows ? 'race' : 'turns';
    return endpoints.map((endpoint, row) => {
      const pairs = Array.from({ length: windows || 1 }, (_, index) =>
        ['base', 'head'].map((side, at) => {
          const process = state.processes[row][at];
          const truth = level * process.bias * (at ? 1 + (change[row] ?? change) : 1);
          return observe(truth, random, {
            time: time * 8 + index,
            slot: windows ? 0 : order.indexOf(side),
            process,
          });
        }),
      );
      const [base, head] = [0, 1].map((side) =>
        percentile(
          pairs.map((pair) => pair[side]).sort((a, b) => a - b),
          50,
        ),
      );
      const observation = {
        method,
        start: state.start,
        base: method === 'alone' ? null : base,
        head,
        windows: method === 'race' ? pairs : undefined,
        ...(threshold && { crossed: head >= threshold, baseCrossed: base >= threshold, bound: threshold }),
      };
      return { metric, endpoint, observation };
    });
  };
  const rules = {
    policy: { ...POLICY, ...policy },
    tests: tests ?? countTests([check]),
    baseWanted: true,
    recorded,
  };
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
  return { ...judged, rules, steps: state.steps, verdict: verdictOf({ rows: judged.rows, errors: [] }) };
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

/** Every kind of noise in every design, by name. */
export const TIMINGS = Object.keys(NOISES).flatMap((noise) => [
  [`${noise} noise in turns`, { noise }],
  [`${noise} noise in a race with a 1% bias`, { noise, windows: 8, bias: 0.01 }],
  [`${noise} noise in a race with a 3% bias`, { noise, windows: 8, bias: 0.03 }],
]);
export const COUNTS = Object.keys(COUNT_NOISES).map((noise) => [
  `a count that varies ${noise}`,
  { noise, metric: ['page', 'requests'] },
]);

/** Regressions in much noise. The tolerances are the default ones where there are any, among as many budgets. */
export const REGRESSIONS = [
  [
    'Blocking time triples, with `time` for 10 noisy pairs',
    {
      metric: ['page', 'tbt'],
      level: 400,
      change: 2,
      noise: scatter(0.25),
      rounds: 10,
      tests: 7,
      budget: { tolerance: { ratio: 0.6, amount: 250 } },
    },
  ],
  [
    'A script is 58 times slower in turns, with `time` for one pair',
    {
      level: 5,
      change: 57,
      noise: scatter(0.2),
      rounds: 1,
      tests: 5,
      budget: { tolerance: { ratio: 0.25, amount: 2 } },
    },
  ],
  [
    'Memory grows by 58% against a tolerance of 20%, with `time` for 15 pairs',
    {
      metric: ['load', 'memory'],
      level: 1e8,
      change: 0.58,
      noise: scatter(0.1),
      bias: 0.1,
      tests: 6,
      budget: { tolerance: { ratio: 0.2 } },
    },
  ],
];

export const JUST_INSIDE = [
  ['its tolerance', { change: 0.049 }],
  ['its hard limit', { budget: { max: 100.1 } }],
  ["a script's threshold", { threshold: 100.1 }],
  ['what `inherited: warn` excuses', { budget: { max: 50 }, policy: { inherited: 'warn' } }],
];

/**
 * Equal code with many endpoints, through the real loop of a load check. Each endpoint has a count that varies by a
 * toss and a timing in this noise, on processes with a bias of their own. The tolerances are the default ones.
 */
export async function simulateEndpoints({ seed, endpoints: count, noise, bias = 0.03, slower = 0 }) {
  const random = randomFrom(seed);
  const origin = { file: 'perf-gate.yml', line: 1 };
  const limits = { cpu: { ratio: 0.2, amount: 0.2 }, calls: { ratio: 0.1, amount: 2 } };
  const budgets = Object.entries(limits).map(([name, tolerance]) => ({
    metric: findMetric('load', name),
    tolerance,
    optional: true,
    origin,
  }));
  const check = { kind: 'load', name: 'simulated', budgets, time: 30 };
  const all = Array.from({ length: count }, (_, index) => `GET /${index}`);
  const state = { clock: 0, start: 0, screen: 0 };
  const observe = NOISES[noise] ?? noise;
  const round = async ({ step, phases, endpoints }) => {
    const time = state.clock++;
    const chosen = endpoints.length > 0 ? endpoints : all;
    if (phases.includes('counts')) {
      const toss = () => (random.uniform() < 0.5 ? 1 : 11);
      const visit = (endpoint) => ({
        metric: 'calls',
        endpoint,
        observation: { method: 'together', look: 'counts', start: 0, base: toss(), head: toss() },
      });
      return chosen.flatMap((endpoint) =>
        Array.from({ length: chosen === all ? 2 : 14 }, () => visit(endpoint)),
      );
    }
    if (step === 'fresh') state.start++;
    const screen = state.start === 0 ? ++state.screen : undefined;
    const figure = (level, slot) =>
      observe(level * Math.exp(bias * random.normal()), random, { time, slot, process: {} });
    return chosen.map((endpoint) => {
      const values = {
        base: figure(100, 0),
        head: figure(endpoint === all[0] ? 100 * (1 + slower) : 100, 1),
      };
      return {
        metric: 'cpu',
        endpoint,
        observation: { method: 'turns', look: 'visits', start: state.start, screen, ...values },
      };
    });
  };
  const rules = { policy: POLICY, tests: countTests([check]), baseWanted: true, recorded: false };
  const measurer = { round, repeatable: true, countsFirst: true, whyMissing: () => '' };
  const { rows } = await sample({
    check,
    measurer,
    hasBase: true,
    rules,
    seed,
    now: () => state.clock,
    onRound() {},
  });
  return { verdict: verdictOf({ rows, errors: [] }), starts: state.start };
}
