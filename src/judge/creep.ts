import { percentile, sum } from '../model/arithmetic.ts';
import type { Metric } from '../model/catalogue.ts';
import { formatChange, formatDelta, formatTolerance, plural, shortCommit } from '../model/format.ts';
import { pointsByRow, trendOf, type HistoryPoint, type HistoryRecord } from '../model/history.ts';
import { findMetric } from '../model/metrics.ts';
import { rowKey, type Cause, type Result, type Row, type Tolerance } from '../model/result.ts';
import { breaks } from './finding.ts';
import { lineageOf } from './lineage.ts';
import { recordOf } from './record.ts';
import type { Interval } from './statistics.ts';
import { verdictOf } from './verdict.ts';

/** Every commit looks again, at every stretch that ends with it, so creep must be this many errors clear. */
const SURE = 3.3;
/** A change undoes another when no more than this part of that one is left. Small ones often match by chance. */
const UNDONE = { broke: 0.1, small: 0.01 };
const SPARKLINE = 20;
const COMMITS_NAMED = 5;

/** What one commit added, with the variance of that. */
interface Step {
  point: HistoryPoint;
  delta: [size: number, variance: number];
  logRatio: [size: number, variance: number] | undefined;
}

/**
 * How much one run's figure differs from the next when nothing changed. That takes in each process's own
 * bias, which a run's standard error cannot see. A median of neighbours' differences ignores real steps.
 */
function spreadBetweenRuns(sizes: number[]): number {
  const gaps = sizes.slice(1).map((size, index) => Math.abs(size - (sizes[index] ?? 0)));
  gaps.sort((a, b) => a - b);
  return percentile(gaps, 50) / (0.6745 * Math.SQRT2);
}

function stepsOf(points: HistoryPoint[]): Step[] {
  const spread = (key: 'delta' | 'logRatio'): number =>
    spreadBetweenRuns(points.flatMap(({ entry }) => entry[key]?.[0] ?? []));
  const least = { delta: spread('delta'), logRatio: spread('logRatio') };
  return points.flatMap((point): Step[] => {
    const { entry } = point;
    if (entry.base === null) return [];
    const sampled = (key: 'delta' | 'logRatio'): Step['logRatio'] =>
      entry[key] && [entry[key][0], Math.max(entry[key][1] ?? 0, least[key]) ** 2];
    const delta = sampled('delta');
    if (delta) return [{ point, delta, logRatio: sampled('logRatio') }];
    const from = entry.base;
    const positive = from > 0 && entry.head > 0;
    const logRatio: Step['logRatio'] = positive ? [Math.log(entry.head / from), 0] : undefined;
    return [{ point, delta: [entry.head - from, 0], logRatio }];
  });
}

/** Whether a step takes back an earlier one. Timings are compared as ratios, since their machines differ. */
function undoes(step: Step, earlier: Step): boolean {
  const sizeOf = ({ point, delta, logRatio }: Step): Step['delta'] | undefined =>
    point.entry.delta && step.logRatio ? logRatio : delta;
  const [own, other] = [sizeOf(step), sizeOf(earlier)];
  if (!own || !other || [own, other].some(([size, variance]) => size ** 2 <= SURE ** 2 * variance))
    return false;
  const left = step.point.entry.broke || earlier.point.entry.broke ? UNDONE.broke : UNDONE.small;
  return Math.abs(own[0] + other[0]) <= left * Math.abs(other[0]) + 2 * Math.sqrt(own[1] + other[1]);
}

/**
 * The steps that can be creep. One that broke its budget has been seen. A change and its revert go together:
 * either one alone would hide creep, or look like it.
 */
function unseenSteps(steps: Step[]): Step[] {
  const estimate: Step[] = [];
  for (const step of steps) {
    const undone = estimate.findLastIndex((earlier) => undoes(step, earlier));
    if (undone < 0) estimate.push(step);
    else estimate.splice(undone, 1);
  }
  return estimate.filter(({ point }) => !point.entry.broke);
}

function totalOf(parts: [number, number][]): Interval {
  const size = sum(parts.map(([each]) => each));
  const reach = SURE * Math.sqrt(sum(parts.map(([, variance]) => variance)));
  return [size - reach, size + reach];
}

/** The stretch of latest steps that is surely past the budget, and by most. */
function findCreep(steps: Step[], budget: Tolerance, metric: Metric): Step[] | undefined {
  /** How much worse a total is at least. */
  const least = ([low, high]: Interval): number => (metric.better === 'lower' ? low : -high);
  let worst: { stretch: Step[]; surely: number } | undefined;
  for (let length = 2; length <= steps.length; length++) {
    const stretch = steps.slice(-length);
    const logs = stretch.flatMap(({ logRatio }) => (logRatio ? [logRatio] : []));
    const delta = least(totalOf(stretch.map((step) => step.delta)));
    const ratio = logs.length === length ? least(totalOf(logs).map(Math.expm1) as Interval) : undefined;
    const isPast = (size: number, allowed = 0): boolean => breaks(size, { value: allowed, past: 'above' });
    // Amounts of time differ between machines, so with a ratio at hand only an amount that was written counts.
    const past =
      ratio === undefined
        ? isPast(delta, budget.amount)
        : isPast(ratio, budget.ratio) && (budget.amount === undefined || isPast(delta, budget.amount));
    const surely = ratio ?? delta;
    if (past && surely > (worst?.surely ?? 0)) worst = { stretch, surely };
  }
  return worst?.stretch;
}

function warnOfCreep(row: Row, stretch: Step[], budget: Tolerance, metric: Metric): Row {
  const sign = metric.better === 'lower' ? 1 : -1;
  const relative = budget.ratio !== undefined && stretch.every(({ logRatio }) => logRatio);
  const sizeOf = (step: Step): number => (relative ? step.logRatio : step.delta)?.[0] ?? 0;
  const say = (size: number): string =>
    relative ? formatChange(Math.expm1(size)) : formatDelta(size, row.unit);
  const largest = stretch
    .filter((step) => sign * sizeOf(step) > 0)
    .toSorted((a, b) => sign * (sizeOf(b) - sizeOf(a)));
  const causes = largest.slice(0, COMMITS_NAMED).map((step): Cause => {
    const { commit, entry } = step.point;
    return {
      type: 'commit',
      name: shortCommit(commit),
      base: entry.base,
      head: entry.head,
      unit: row.unit,
      finding: `changed it by ${say(sizeOf(step))}`,
    };
  });
  const creep = `Over recent commits, ${plural(stretch.length, 'small change')} add up to ${say(sum(stretch.map(sizeOf)))}, which is more than the \`creep\` budget of ${formatTolerance(budget, row.unit)}.`;
  const calm = row.verdict === 'pass' || row.verdict === 'info';
  return {
    ...row,
    verdict: calm ? 'warn' : row.verdict,
    reason: calm ? creep : `${row.reason} ${creep}`,
    causes: [...row.causes, ...causes],
  };
}

/** Gives each row its past values, and warns of those whose small changes, this one included, add up. */
export function withHistory(result: Result, records: HistoryRecord[]): Result {
  const current = recordOf(result);

  const [past, now] = [pointsByRow(lineageOf(current, records)), pointsByRow([current])];
  const rows = result.rows.map((row): Row => {
    const [before, metric, budget] = [
      past.get(rowKey(row)),
      findMetric(row.kind, row.metric),
      row.budget?.creep,
    ];
    if (!before || !metric) return row;
    const points = [...before, ...(now.get(rowKey(row)) ?? [])];
    const withPast = { ...row, history: trendOf(points.slice(-SPARKLINE)) };
    const recent = (): Step[] => unseenSteps(stepsOf(points).slice(-(result.creepCommits ?? points.length)));
    const stretch = budget && findCreep(recent(), budget, metric);
    return stretch ? warnOfCreep(withPast, stretch, budget, metric) : withPast;
  });
  return { ...result, rows, verdict: verdictOf({ ...result, rows }, result.verdict) };
}
