import type { Metric } from '../model/catalogue.ts';
import { formatAmount, formatBeside, formatLimit, plural } from '../model/format.ts';
import type { Observation } from '../model/result.ts';
import { exceeds, type Finding } from './finding.ts';
import { risksAt } from './risk.ts';
import { isSettled, leastSpread, pooledShare, shownValue, valuesOf } from './series.ts';
import {
  estimate,
  FEWEST_VALUES,
  including,
  intervalOf,
  shareInterval,
  type Interval,
} from './statistics.ts';

export interface Limit {
  value: number;
  /** Which way the limit is broken. */
  past: 'above' | 'below';
}

/** Too few rounds for an interval still decide a limit that they all miss, or all meet, by this factor. */
const CLEAR = 1.33;
/** The same for a score, in points. */
const CLEAR_POINTS = 8;

export function breaks(value: number, limit: Limit): boolean {
  return limit.past === 'above' ? exceeds(value, limit.value) : exceeds(limit.value, value);
}

/** The rounds that a limit is judged on. A race inflates timings, so any round outside one comes first. */
export function roundsForLimits(observations: Observation[]): Observation[] {
  const measured = observations.filter(({ head }) => head !== null);
  const outside = measured.filter(({ method }) => method !== 'race');
  return outside.length > 0 ? outside : measured;
}

function clearOf(value: number, metric: Metric): Interval {
  if (metric.unit === 'points') return [value - CLEAR_POINTS, Math.min(100, value + CLEAR_POINTS)];
  return [value / CLEAR, value * CLEAR];
}

function headInterval(
  rounds: Observation[],
  shown: number,
  limit: Limit,
  metric: Metric,
  tests: number,
): Interval {
  if (isSettled(rounds, 'head', metric)) return [shown, shown];
  const risks = risksAt(rounds.length, tests, limit.past === 'above' ? 'lower' : 'higher');
  if (metric.nature === 'share') {
    const [low, high] = shareInterval(pooledShare(rounds, 'head'), risks);
    // As for a tolerance, only the failing end carries doubt.
    return limit.past === 'above' ? [low, shown] : [shown, high];
  }
  const values = valuesOf(rounds, 'head');
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const clear: Interval = [clearOf(least, metric)[0], clearOf(most, metric)[1]];
  if (values.length < FEWEST_VALUES) return clear;
  const [low, high] = including(intervalOf(estimate(values, leastSpread(metric, values)), risks), shown);
  return [Math.max(low, clear[0]), Math.min(high, clear[1])];
}

export function describeLimit(value: number, limit: Limit, metric: Metric, name: string): string {
  const [shown, written] = [
    formatBeside(value, limit.value, metric.unit),
    formatLimit(limit.value, metric.unit),
  ];
  if (!breaks(value, limit)) return `${shown} meets the ${name} of ${written}`;
  const by = formatAmount(Math.abs(value - limit.value), metric.unit);
  return `${shown} is ${by} ${limit.past === 'above' ? 'over' : 'under'} the ${name} of ${written}`;
}

/** Judges head against a hard limit. At least one observation must have a value for head. */
export function judgeLimit(
  observations: Observation[],
  limit: Limit,
  metric: Metric,
  tests: number,
): Finding {
  const rounds = roundsForLimits(observations);
  const shown = shownValue(rounds, 'head', metric) ?? 0;
  const raced = rounds.every(({ method }) => method === 'race');
  const again = !raced && observations.some(({ method }) => method === 'race');
  const facts = describeLimit(shown, limit, metric, 'limit') + (again ? ', with head alone' : '');
  const [low, high] = headInterval(rounds, shown, limit, metric, tests);
  const [best, worst] = limit.past === 'above' ? [low, high] : [high, low];
  const missed = breaks(shown, limit);

  if (rounds.every(({ method }) => method === 'unpaired')) {
    return { verdict: missed ? 'fail' : 'pass', reason: `${facts}.` };
  }
  if (raced && !missed && metric.flatteredByPinning) {
    const reason = `${facts}, but only with the server pinned to one CPU.`;
    return { verdict: 'inconclusive', reason, need: { step: 'alone', essential: true } };
  }
  // Any other limit that is met in a race is met alone.
  if (raced ? !missed : !breaks(worst, limit)) return { verdict: 'pass', reason: `${facts}.` };
  // One round never fails a timing, but a miss in the race counts as the first.
  const misses = valuesOf(observations, 'head').filter((value) => breaks(value, limit));
  const repeated = isSettled(rounds, 'head', metric) || misses.length > 1;
  if (!raced && repeated && breaks(best, limit)) return { verdict: 'fail', reason: `${facts}.` };

  const need = { step: 'alone', essential: missed && (raced || rounds.length < FEWEST_VALUES) } as const;
  const doubt = `but ${plural(rounds.length, 'round')} could not tell that from noise`;
  if (!missed) return { verdict: 'pass', reason: `${facts}, though narrowly.`, need };
  return { verdict: 'inconclusive', reason: `${facts}, ${doubt}. More \`time\` would settle it.`, need };
}
