import type { Metric } from '../model/catalogue.ts';
import type { Observation } from '../model/result.ts';
import { risksAt } from './risk.ts';
import { isSettled, leastSpread, pairsOf, pooledShare, shownValue, valuesOf } from './series.ts';
import {
  difference,
  estimate,
  FEWEST_VALUES,
  including,
  intervalOf,
  shareDifference,
  type Estimate,
  type Interval,
} from './statistics.ts';

/** How head differs from base. */
export interface Change {
  base: number;
  head: number;
  /** Known without doubt, so the intervals are single points. */
  exact: boolean;
  /** head - base. Absent while there are too few observations. */
  delta?: Interval | undefined;
  /** head / base - 1. Also absent when base is 0. */
  ratio?: Interval | undefined;
}

/** `scale` is applied to each value, and `slope` is how steep it is where the values lie. */
function estimateBy(
  observations: Observation[],
  metric: Metric,
  scale: (value: number) => number,
  slope: number,
): Estimate | undefined {
  const unpaired = observations.some(({ method }) => method === 'unpaired');
  const pairs = pairsOf(observations);
  const base = unpaired ? valuesOf(observations, 'base') : pairs.map(([value]) => value);
  const head = unpaired ? valuesOf(observations, 'head') : pairs.map(([, value]) => value);
  if (Math.min(base.length, head.length) < FEWEST_VALUES) return undefined;
  const spread = leastSpread(metric, base, head) * slope;
  if (unpaired) return difference(estimate(base.map(scale), spread), estimate(head.map(scale), spread));
  return estimate(
    pairs.map(([before, after]) => scale(after) - scale(before)),
    spread,
  );
}

export function deltaEstimate(observations: Observation[], metric: Metric): Estimate | undefined {
  return estimateBy(observations, metric, (value) => value, 1);
}

/** The mean log of head / base. There is none for a metric that was ever 0. */
export function logRatioEstimate(observations: Observation[], metric: Metric): Estimate | undefined {
  const base = shownValue(observations, 'base', metric);
  const values = [
    ...pairsOf(observations).flat(),
    ...valuesOf(observations, 'base'),
    ...valuesOf(observations, 'head'),
  ];
  return base && values.every((value) => value > 0)
    ? estimateBy(observations, metric, Math.log, 1 / base)
    : undefined;
}

/** Compares the sides over the given observations, of which each must be paired or `unpaired`. */
export function changeOf(observations: Observation[], metric: Metric, tests: number): Change | undefined {
  const base = shownValue(observations, 'base', metric);
  const head = shownValue(observations, 'head', metric);
  if (base === null || head === null) return undefined;
  const relative = ([low, high]: Interval): Interval | undefined =>
    base === 0 ? undefined : [low / Math.abs(base), high / Math.abs(base)];

  const identical = observations.every(({ method }) => method === 'identical');
  if (identical || (isSettled(observations, 'base', metric) && isSettled(observations, 'head', metric))) {
    const delta: Interval = [head - base, head - base];
    return { base, head, exact: true, delta, ratio: relative(delta) };
  }

  // Ready-made results are looked at once, however many files there are.
  const looks = observations[0]?.method === 'unpaired' ? 1 : observations.length;
  const risks = risksAt(looks, tests, metric.better);
  if (metric.nature === 'share') {
    const [low, high] = shareDifference(
      pooledShare(observations, 'base'),
      pooledShare(observations, 'head'),
      risks,
    );
    // Only the failing end carries doubt: else a short test with no errors at all could never pass.
    const delta: Interval = metric.better === 'lower' ? [low, head - base] : [head - base, high];
    return { base, head, exact: false, delta, ratio: relative(delta) };
  }

  const differences = deltaEstimate(observations, metric);
  if (!differences) return { base, head, exact: false };
  const delta = including(intervalOf(differences, risks), head - base);
  const logs = logRatioEstimate(observations, metric);
  if (!logs) return { base, head, exact: false, delta, ratio: relative(delta) };
  // Few and scattered rounds put an end of the interval beyond what JSON can hold.
  const [low = 0, high = 0] = intervalOf(logs, risks).map((log) => Math.expm1(Math.min(log, 20)));
  return { base, head, exact: false, delta, ratio: including([low, high], head / base - 1) };
}

/** An interval turned so that positive means worse. */
export function worsening([low, high]: Interval, metric: Metric): Interval {
  return metric.better === 'lower' ? [low, high] : [-high, -low];
}

export function isSurelyWorse(change: Change, metric: Metric): boolean {
  const interval = change.ratio ?? change.delta;
  return interval !== undefined && worsening(interval, metric)[0] > 0;
}
