import { sum } from '../model/arithmetic.ts';
import type { Metric } from '../model/catalogue.ts';
import type { Budget } from '../model/plan.ts';
import type { Observation, SideName } from '../model/result.ts';
import type { Share } from './statistics.ts';

/** Everything observed for one row. */
export interface Series {
  metric: Metric;
  endpoint?: string | undefined;
  budget?: Budget | undefined;
  observations: Observation[];
}

/** An observation of both sides. */
export type Pair = Observation & { base: number; head: number };

export function pairsOf(observations: Observation[]): Pair[] {
  return observations.filter((each): each is Pair => each.base !== null && each.head !== null);
}

export function valuesOf(observations: Observation[], side: SideName): number[] {
  return observations.map((observation) => observation[side]).filter((value) => value !== null);
}

/** Whether they come from files that were made elsewhere, and so cannot be taken again. */
export function isReadyMade(observations: Observation[]): boolean {
  return observations.some(({ method }) => method === 'unpaired');
}

/** The observations that the sides can be compared on: those of both, and ready-made ones. */
export function comparable(observations: Observation[]): Observation[] {
  return isReadyMade(observations) ? observations : pairsOf(observations);
}

/** Whether a race may have moved this figure. It slows both sides, as starting at once does, but leaves counts as they are. */
export function isRaced({ method, look }: Observation, metric: Metric): boolean {
  return (method === 'race' || (method === 'together' && look === 'start')) && metric.nature !== 'counted';
}

/**
 * The rounds that tell head's own figure. They are those that it is compared with base on, so that a row has one
 * figure, unless a race moved them and head was also measured alone.
 */
export function ownRounds({ observations, metric }: Series): Observation[] {
  const measured = observations.filter(({ head }) => head !== null);
  const outside = measured.filter((each) => !isRaced(each, metric));
  return [pairsOf(outside), outside].find((rounds) => rounds.length > 0) ?? measured;
}

export function pooledShare(observations: Observation[], side: SideName): Share {
  const counted = observations.filter((observation) => observation[side] !== null);
  const trialsOf = ({ trials }: Observation): number => trials?.[side === 'base' ? 0 : 1] ?? 1;
  const trials = sum(counted.map(trialsOf));
  return { share: sum(counted.map((each) => (each[side] ?? 0) * trialsOf(each))) / trials, trials };
}

/** The middle one by size, and of two in the middle the better. */
export function middleOf<T>(items: T[], sizeOf: (item: T) => number, metric: Metric): T | undefined {
  const middle = (items.length - 1) / 2;
  const sorted = items.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  return sorted[metric.better === 'lower' ? Math.floor(middle) : Math.ceil(middle)];
}

/** A side's figure over some rounds: that of the middle one, so always one that a tool reported. */
export function figureOver(observations: Observation[], side: SideName, metric: Metric): number | null {
  const values = valuesOf(observations, side);
  if (metric.nature === 'share' && values.length > 1) return pooledShare(observations, side).share;
  return middleOf(values, Number, metric) ?? null;
}

const ONE_IS_ENOUGH = new Set(['exact', 'identical', 'unpaired']);

/** Whether a count has not been seen to vary: it is counted from files, or the same in two rounds or more. */
export function isSteady(observations: Observation[], side: SideName, metric: Metric): boolean {
  const values = valuesOf(observations, side);
  if (metric.nature !== 'counted' || values.some((value) => value !== values[0])) return false;
  return values.length > 1 || observations.some(({ method }) => ONE_IS_ENOUGH.has(method));
}

/** The step in which values come: the least gap among values that have ties, or for times the power of ten that divides them. */
function grainOf(values: number[], { unit }: Metric): number {
  const distinct = [...new Set(values)].toSorted((a, b) => a - b);
  if (distinct.length > 0.75 * values.length) return 0;
  const gaps = distinct.slice(1).map((value, index) => value - (distinct[index] ?? 0));
  const decimal =
    (unit === 'ms' ? [100, 10, 1] : []).find((step) => distinct.every((value) => value % step === 0)) ?? 0;
  // A gap is no step when it is a large part of the values themselves, as between a tie at 0 and the rest.
  return Math.min(gaps.length > 0 ? Math.min(...gaps) : decimal, 0.2 * Math.abs(distinct[0] ?? 0));
}

/**
 * The spread that values are assumed to have at least, however well they agree. Rounded values tie by chance,
 * and a run of ties must not look like certainty.
 */
export function leastSpread(metric: Metric, ...sides: number[][]): number {
  return Math.max(metric.floor / 4, ...sides.map((values) => 0.6 * grainOf(values, metric)));
}
