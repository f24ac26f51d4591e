import { groupBy, sum } from '../model/arithmetic.ts';
import type { Metric } from '../model/catalogue.ts';
import {
  formatAmount,
  formatChange,
  formatDelta,
  formatTolerance,
  isInPoints,
  plural,
} from '../model/format.ts';
import type { Observation, Tolerance } from '../model/result.ts';
import { isSurelyWorse, worsening, type Change } from './change.ts';
import { exceeds, type Finding } from './finding.ts';
import { pairsOf, pooledShare } from './series.ts';
import { estimate, FEWEST_VALUES, type Interval } from './statistics.ts';

/** A failure stands when this many more starts of the servers show it than do not. */
const LEAD_TO_CONFIRM = 2;
/**
 * Two processes of the same code differ by a percent or so for as long as they live, which the windows of a
 * race cannot reveal. A failure must clear this much of it, less for each further start that agrees.
 */
const PROCESS_BIAS = 0.045;
/** An undecided row gets new servers this often, since each process has a small bias of its own. */
const ROUNDS_A_START = 3;

interface Spans {
  delta: Interval;
  ratio?: Interval | undefined;
}

/** Whether the best end (0) or the worst end (1) of a change is past every part of the tolerance. */
export function isPast({ delta, ratio }: Spans, end: 0 | 1, tolerance: Tolerance, metric: Metric): boolean {
  const pastAmount = exceeds(worsening(delta, metric)[end], tolerance.amount ?? 0);
  // From a base of 0, any growth is more than any percentage.
  if (tolerance.ratio === undefined || !ratio) return pastAmount;
  return pastAmount && exceeds(worsening(ratio, metric)[end], tolerance.ratio);
}

/** The change as a single point, without its doubt. */
function pointOf(base: number, head: number): Spans {
  const ratio = (head - base) / Math.abs(base);
  return { delta: [head - base, head - base], ratio: base === 0 ? undefined : [ratio, ratio] };
}

/** The change that some rounds show, with head made better by the fraction `benefit`. */
function pointOfRounds(observations: Observation[], metric: Metric, benefit = 0): Spans {
  if (metric.nature === 'share') {
    return pointOf(pooledShare(observations, 'base').share, pooledShare(observations, 'head').share);
  }
  const pairs = pairsOf(observations);
  const base = estimate(pairs.map(([value]) => value)).centre;
  const positive = pairs.flat().every((value) => value > 0);
  const head = positive
    ? base * Math.exp(estimate(pairs.map(([before, after]) => Math.log(after / before))).centre)
    : base + estimate(pairs.map(([before, after]) => after - before)).centre;
  return pointOf(base, head * (metric.better === 'lower' ? 1 - benefit : 1 + benefit));
}

function describe({ base, head }: Change, metric: Metric): string {
  const delta = formatDelta(head - base, metric.unit);
  return base === 0 || isInPoints(metric.unit) || head === base
    ? delta
    : `${delta} (${formatChange(head / base - 1)})`;
}

/** An interval narrows with the root of the rounds, which tells roughly how many would clear the tolerance. */
function whatWouldSettle(
  change: Change & Spans,
  tolerance: Tolerance,
  metric: Metric,
  rounds: number,
): string {
  const allowed = Math.max(tolerance.amount ?? 0, (tolerance.ratio ?? 0) * Math.abs(change.base));
  const centre = worsening(pointOf(change.base, change.head).delta, metric)[0];
  const [best, worst] = worsening(change.delta, metric);
  const reach = centre > allowed ? centre - best : worst - centre;
  const factor = Math.ceil((reach / Math.abs(centre - allowed)) ** 2);
  const wider = `a tolerance of ${formatAmount(Math.max(worst, allowed), metric.unit, 2)}`;
  if (!(factor <= 20)) return `The change is too close to the tolerance to settle; ${wider} would pass it.`;
  return `About ${plural(rounds * Math.max(2, factor), 'round')} (raise \`time\`) or ${wider} would settle it.`;
}

/** Ready-made results cannot be sampled again, nor confirmed. */
function judgeUnpaired(change: Change, tolerance: Tolerance, metric: Metric, facts: string): Finding {
  if (!isPast(pointOf(change.base, change.head), 0, tolerance, metric)) {
    return { verdict: 'pass', reason: `${facts}: within it, on unpaired results.` };
  }
  const fix = `It takes ${FEWEST_VALUES} results a side to fail on a timing.`;
  return { verdict: 'warn', reason: `${facts}: past it, on unpaired results. ${fix}` };
}

function confirm(observations: Observation[], tolerance: Tolerance, metric: Metric, facts: string): Finding {
  const starts = [...groupBy(observations, ({ start }) => start).values()];
  const lead = sum(
    starts.map((start) => (isPast(pointOfRounds(start, metric), 0, tolerance, metric) ? 1 : -1)),
  );
  const bias = observations.some(({ method }) => method === 'race')
    ? PROCESS_BIAS / Math.sqrt(starts.length)
    : 0;
  if (lead >= LEAD_TO_CONFIRM && isPast(pointOfRounds(observations, metric, bias), 0, tolerance, metric)) {
    return { verdict: 'fail', reason: `${facts}: past it, confirmed on freshly started servers.` };
  }
  return {
    verdict: 'inconclusive',
    reason: `${facts}: past it overall, but freshly started servers have not confirmed it. More \`time\` would settle it.`,
    need: { step: 'fresh', essential: starts.length < LEAD_TO_CONFIRM },
  };
}

/** Judges a change against its tolerance. The observations are those that the change was taken from. */
export function judgeTolerance(
  change: Change,
  observations: Observation[],
  written: Tolerance,
  metric: Metric,
): Finding {
  if (observations.every(({ method }) => method === 'identical')) {
    return { verdict: 'pass', reason: 'Identical: both sides serve the same bytes.' };
  }
  const facts = `${describe(change, metric)} against a tolerance of ${formatTolerance(written, metric.unit)}`;
  const tolerance = change.exact ? written : { ...written, amount: written.amount || metric.floor };
  const unpaired = observations.some(({ method }) => method === 'unpaired');
  const { delta, ratio } = change;
  if (!delta) {
    if (unpaired) return judgeUnpaired(change, tolerance, metric, facts);
    return {
      verdict: 'inconclusive',
      reason: `${facts}, from only ${plural(observations.length, 'round')}. It takes ${FEWEST_VALUES}: raise \`time\`.`,
      need: { step: 'paired', essential: metric.nature === 'counted' && observations.length < FEWEST_VALUES },
    };
  }
  if (!isPast({ delta, ratio }, 1, tolerance, metric))
    return { verdict: 'pass', reason: `${facts}: within it.` };
  if (isPast({ delta, ratio }, 0, tolerance, metric)) {
    if (change.exact || unpaired) return { verdict: 'fail', reason: `${facts}: past it.` };
    return confirm(observations, tolerance, metric, facts);
  }
  const direction = isSurelyWorse(change, metric) ? 'Head is surely worse' : 'Head is not surely worse';
  const settle = unpaired
    ? 'More results a side would settle it.'
    : whatWouldSettle({ ...change, delta }, tolerance, metric, observations.length);
  const inLastStart = observations.filter(({ start }) => start === observations.at(-1)?.start).length;
  const stale = inLastStart >= ROUNDS_A_START && observations.some(({ method }) => method === 'race');
  return {
    verdict: 'inconclusive',
    reason: `${facts}: the interval lies across it. ${direction}. ${settle}`,
    need: { step: stale ? 'fresh' : 'paired', essential: false },
  };
}
