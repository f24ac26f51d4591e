import { judgeCheck } from '../../src/judge/check.ts';
import { findMetric } from '../../src/model/metrics.ts';
import { POLICY } from './simulation.ts';

export const SIZE = ['bundle', 'size'];
export const P50 = ['load', 'p50'];
export const CALLS = ['page', 'js-calls'];
export const ERRORS = ['load', 'errors'];

export function seriesOf(named, limits, observations) {
  const metric = Array.isArray(named) ? findMetric(...named) : named;
  const budget = limits && { optional: false, ...limits, metric, origin: { file: 'f', line: 1 } };
  return { metric, budget, observations };
}

/** The rows of a check by metric, each with what it needs as `step priority`. */
export function judgeAll(kind, series, { policy, ...rules } = {}) {
  const check = { kind, name: 'c', budgets: series.flatMap(({ budget }) => budget ?? []) };
  const all = { policy: { ...POLICY, ...policy }, tests: 1, baseWanted: true, recorded: false, ...rules };
  const { rows, needs } = judgeCheck(check, series, all, () => 'It is missing.');
  const needsOf = (row) =>
    needs.filter(({ metric }) => metric === row.metric).map(({ step, priority }) => `${step} ${priority}`);
  return Object.fromEntries(rows.map((row) => [row.metric, { ...row, needs: needsOf(row) }]));
}

export function judge(named, limits, observations, rules) {
  const kind = Array.isArray(named) ? named[0] : 'load';
  return Object.values(judgeAll(kind, [seriesOf(named, limits, observations)], rules))[0];
}

export const exact = (base, head) => [{ method: 'exact', start: 0, base, head }];

/** Each pair on a start of its own. */
export const starts = (method, ...pairs) =>
  pairs.map(([base, head], start) => ({ method, start, base, head }));

export const oneStart = (method, ...pairs) => starts(method, ...pairs).map((each) => ({ ...each, start: 0 }));

/** Head by itself, on starts that come after any others. */
export const alone = (...heads) =>
  heads.map((head, index) => ({ method: 'alone', start: 100 + index, base: null, head }));

export const readyMade = (bases, heads) =>
  oneStart('unpaired', ...bases.map((value) => [value, null]), ...heads.map((value) => [null, value]));

export const times = (count, pair) => Array.from({ length: count }, () => pair);

/** Pairs that never tie: base is about `base`, and head lies in turn `swing` under and over `head`. */
export const around = (count, base, head, swing = 0) =>
  Array.from({ length: count }, (_, index) => {
    const mood = 1 + index / 1013;
    return [base * mood, (head + (index % 2 ? swing : -swing)) * mood];
  });
