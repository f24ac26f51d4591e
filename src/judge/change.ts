import type { Metric } from '../model/catalogue.ts';
import { THRESHOLD } from '../model/metrics.ts';
import type { PerSide } from '../model/plan.ts';
import { LIMIT_KEYS, type Observation, SIDES, type Tolerance } from '../model/result.ts';
import { type Boundary, moved } from './finding.ts';
import { scaleFor } from './scale.ts';
import {
  comparable,
  figureOver,
  isReadyMade,
  isSteady,
  leastSpread,
  middleOf,
  pairsOf,
  pooledShare,
  type Series,
  valuesOf,
} from './series.ts';
import {
  onScale,
  type Question,
  risksFor,
  settled,
  type Estimate,
  estimateOf,
  withShareRange,
} from './estimate.ts';
import {
  difference,
  estimateMean,
  FEWEST_VALUES,
  including,
  intervalOf,
  shareDifference,
} from './statistics.ts';

/** How head differs from base, and where that leaves it against a tolerance. */
export interface Change extends PerSide<number> {
  /** Nothing has been seen to vary, so the range is a single point. */
  steady: boolean;
  /** Base with its tolerance added. */
  line: Boundary;
  estimate: Estimate;
}

/**
 * The figures that a row shows. They are those of the round with the middle change, since figures from two
 * rounds would differ by the machine's mood too. A limit is about head's own figure, so there each side shows
 * its middle round.
 */
function figuresOf({ observations, metric, budget }: Series): PerSide<number | null> {
  const [compared, pairs] = [comparable(observations), pairsOf(observations)];
  const limited = metric.name.startsWith(THRESHOLD) || LIMIT_KEYS.some((key) => budget?.[key] !== undefined);
  const scale = scaleFor(valuesOf(pairs, 'base'), valuesOf(pairs, 'head'));
  const middle = middleOf(pairs, ({ base, head }) => scale.gap(base, head), metric);
  if (middle && !limited && metric.nature !== 'share') return middle;
  return { base: figureOver(compared, 'base', metric), head: figureOver(compared, 'head', metric) };
}

/** By how much head may be worse than this base. */
export function allowance({ ratio = 0, amount = 0 }: Tolerance, base: number): number {
  return Math.max(amount, ratio * Math.abs(base));
}

/** The line that head crosses when it is worse than this base by any amount. */
export function boundaryAt(base: number, { better }: Metric): Boundary {
  return { value: base, past: better === 'lower' ? 'above' : 'below' };
}

/** Each ready-made result stands for a start of its own, but no two of them are a pair. */
function unpairedEstimate(
  results: Observation[],
  lineOf: (base: number) => number,
  question: Question,
): Estimate {
  const { metric, head, line } = question;
  const [bases, heads] = [valuesOf(results, 'base'), valuesOf(results, 'head')];
  const starts = Math.min(bases.length, heads.length);
  const estimate = { starts, centre: head, enough: true, suspect: false };
  if (starts < FEWEST_VALUES) return estimate;
  const lines = bases.map(lineOf);
  const scale = scaleFor(lines, heads);
  const least = onScale(leastSpread(metric, bases, heads), scale, question);
  const gaps = (values: number[]): number[] => values.map((value) => scale.gap(line.value, value));
  const found = difference(estimateMean(gaps(lines), least), estimateMean(gaps(heads), least));
  const [low, high] = intervalOf(found, risksFor(question));
  return { ...estimate, range: including([scale.at(line.value, low), scale.at(line.value, high)], head) };
}

function pairedEstimate(
  rounds: Observation[],
  lineOf: (base: number) => number,
  question: Question,
): Estimate {
  const marks = pairsOf(rounds).map(({ start, base, head, windows }) => ({
    start,
    line: lineOf(base),
    head,
    windows: windows?.map(([before, after]): [number, number] => [lineOf(before), after]),
  }));
  return estimateOf(marks, question, valuesOf(rounds, 'base'));
}

/** Compares the sides, if both were measured. */
export function changeOf(series: Series, written: Tolerance, tests: number): Change | undefined {
  const { metric } = series;
  const compared = comparable(series.observations);
  const { base, head } = figuresOf(series);
  if (base === null || head === null) return undefined;
  const steady =
    compared.every(({ method }) => method === 'identical') ||
    SIDES.every((side) => isSteady(compared, side, metric));
  const tolerance = steady ? written : { ...written, amount: written.amount || metric.floor };
  const lineOf = (value: number): Boundary => moved(boundaryAt(value, metric), allowance(tolerance, value));
  const question = { metric, head, line: lineOf(base), tests };
  const change = { base, head, steady, line: question.line };
  const take = isReadyMade(compared) ? unpairedEstimate : pairedEstimate;
  const estimate = take(compared, (value) => lineOf(value).value, question);
  if (steady) return { ...change, estimate: settled(estimate, head, metric) };
  if (metric.nature !== 'share') return { ...change, estimate };
  const [low, high] = shareDifference(
    pooledShare(compared, 'base'),
    pooledShare(compared, 'head'),
    risksFor(question),
  );
  return { ...change, estimate: withShareRange(estimate, [base + low, base + high], question) };
}
