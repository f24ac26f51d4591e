import { sum } from '../model/arithmetic.ts';
import type { Metric } from '../model/catalogue.ts';
import type { Budget } from '../model/plan.ts';
import type { Observation, SideName } from '../model/result.ts';
import type { Share } from './statistics.ts';

export function valuesOf(observations: Observation[], side: SideName): number[] {
  return observations.map((observation) => observation[side]).filter((value) => value !== null);
}

/** The observations that the sides can be compared on: those of both, and ready-made ones. */
export function comparable(observations: Observation[]): Observation[] {
  return observations.filter(
    ({ method, base, head }) => method === 'unpaired' || (base !== null && head !== null),
  );
}

export function pooledShare(observations: Observation[], side: SideName): Share {
  const counted = observations.filter((observation) => observation[side] !== null);
  const trialsOf = ({ trials }: Observation): number => trials?.[side === 'base' ? 0 : 1] ?? 1;
  const trials = sum(counted.map(trialsOf));
  return { share: sum(counted.map((each) => (each[side] ?? 0) * trialsOf(each))) / trials, trials };
}

/** The figure that a row shows for a side: that of its middle round, so always one that a tool reported. */
export function shownValue(observations: Observation[], side: SideName, metric: Metric): number | null {
  const values = valuesOf(observations, side).toSorted((a, b) => a - b);
  if (values.length === 0) return null;
  if (metric.nature === 'share' && values.length > 1) return pooledShare(observations, side).share;
  const middle = (values.length - 1) / 2;
  return values[metric.better === 'lower' ? Math.floor(middle) : Math.ceil(middle)] ?? null;
}

/** The paired values as [base, head]: a round's time windows where it has them, else the round. */
export function pairsOf(observations: Observation[]): [number, number][] {
  return observations.flatMap(({ base, head, windows }): [number, number][] => {
    if (base === null || head === null) return [];
    return windows?.length ? windows : [[base, head]];
  });
}

/** Whether a side's value is known exactly: counted once from files, or the same in two rounds or more. */
export function isSettled(observations: Observation[], side: SideName, metric: Metric): boolean {
  const values = valuesOf(observations, side);
  if (metric.nature !== 'counted' || values.some((value) => value !== values[0])) return false;
  return values.length > 1 || observations.some(({ method }) => ONE_IS_ENOUGH.has(method));
}

const ONE_IS_ENOUGH = new Set(['exact', 'identical', 'unpaired']);

/** The step in which values come: the least gap among values that have ties, or the power of ten that divides them. */
function grainOf(values: number[]): number {
  const distinct = [...new Set(values)].toSorted((a, b) => a - b);
  if (distinct.length > 0.75 * values.length) return 0;
  const gaps = distinct.slice(1).map((value, index) => value - (distinct[index] ?? 0));
  const decimal = [100, 10, 1].find((step) => distinct.every((value) => value % step === 0)) ?? 0;
  // A gap is no step when it is a large part of the values themselves, as between a tie at 0 and the rest.
  return Math.min(gaps.length > 0 ? Math.min(...gaps) : decimal, 0.2 * Math.abs(distinct[0] ?? 0));
}

/**
 * The spread that values are assumed to have at least, however well they agree. Rounded values tie by chance,
 * and a run of ties must not look like certainty.
 */
export function leastSpread(metric: Metric, ...sides: number[][]): number {
  return Math.max(metric.floor / 4, ...sides.map((values) => 0.6 * grainOf(values)));
}

/** Everything observed for one row. */
export interface Series {
  metric: Metric;
  endpoint?: string | undefined;
  budget?: Budget | undefined;
  observations: Observation[];
}
