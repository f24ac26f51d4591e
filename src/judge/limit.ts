import type { Metric } from '../model/catalogue.ts';
import { formatBeside, formatLimit } from '../model/format.ts';
import type { Observation } from '../model/result.ts';
import { breaks, type Finding, type Boundary, moved, type Need, RAISE_TIME } from './finding.ts';
import {
  figureOver,
  isRaced,
  isReadyMade,
  isSteady,
  ownRounds,
  pairsOf,
  pooledShare,
  type Series,
  valuesOf,
} from './series.ts';
import {
  priorityOf,
  isSurelyPast,
  isSurelyWithin,
  type Question,
  risksFor,
  settled,
  type Estimate,
  estimateOf,
  withShareRange,
} from './estimate.ts';
import { FEWEST_VALUES, shareInterval } from './statistics.ts';

export interface Limit extends Boundary {
  /** How a figure stands to it, as a sentence without its full stop. */
  describe(figure: number): string;
}

/** Rounds that all meet a limit by this factor pass it at once. Nothing is paired here, so it is wide. */
const CLEAR = 1.33;
/** The same for a score, in points. */
const CLEAR_POINTS = 8;
/** A figure is far past a limit when it is past it by this part. */
const FAR = 0.1;

export function limitOf(line: Boundary, { unit }: Metric, name: string): Limit {
  const describe = (figure: number): string => {
    const shown = formatBeside(figure, line.value, unit);
    const limit = `the ${name} of ${formatLimit(line.value, unit)}`;
    if (!breaks(figure, line)) return `${shown} meets ${limit}`;
    return `${shown} is ${line.past === 'above' ? 'over' : 'under'} ${limit}`;
  };
  return { ...line, describe };
}

function isClearOf(limit: Boundary, value: number, { unit }: Metric): boolean {
  const doubted =
    unit === 'points'
      ? [value - CLEAR_POINTS, Math.min(100, value + CLEAR_POINTS)]
      : [value / CLEAR, value * CLEAR];
  return !doubted.some((each) => breaks(each, limit));
}

function ownEstimate(rounds: Observation[], question: Question): Estimate {
  const { metric, head, line } = question;
  const marks = rounds.map((round) => ({ start: round.start, line: line.value, head: round.head ?? 0 }));
  const estimate = estimateOf(marks, question);
  if (isSteady(rounds, 'head', metric)) return settled(estimate, head, metric);
  if (metric.nature === 'share')
    return withShareRange(estimate, shareInterval(pooledShare(rounds, 'head'), risksFor(question)), question);
  // The machine's mood is in every figure here, so no guess at the spread between starts would hold.
  return estimate.starts < FEWEST_VALUES ? { ...estimate, range: undefined } : estimate;
}

/** Head's figure for its limits, and whether it is still that of a race. */
export function ownFigure(series: Series): { head: number; raced: boolean } {
  const rounds = ownRounds(series);
  const raced = rounds.some((each) => isRaced(each, series.metric));
  return { head: figureOver(rounds, 'head', series.metric) ?? 0, raced };
}

/** Judges head against a hard limit. At least one observation must have a value for head. */
export function judgeLimit(limit: Limit, series: Series, tests: number): Finding {
  const { metric, observations } = series;
  const { head, raced } = ownFigure(series);
  const again = !raced && observations.some((each) => isRaced(each, metric));
  const facts = limit.describe(head) + (again ? ', with head running by itself' : '');
  const missed = breaks(head, limit);
  if (isReadyMade(observations)) return { verdict: missed ? 'fail' : 'pass', reason: `${facts}.` };
  if (raced) {
    // A race slows a server, so a limit that is met in one is met alone.
    if (!missed) return { verdict: 'pass', reason: `${facts}.` };
    const reason = `${facts}, but it was only measured while it shared its CPUs with base.`;
    return { verdict: 'inconclusive', reason, advice: RAISE_TIME, need: { step: 'alone', priority: 'owed' } };
  }

  const rounds = ownRounds(series);
  const estimate = ownEstimate(rounds, { metric, head, line: limit, tests });
  const clear = valuesOf(rounds, 'head').every((value) => isClearOf(limit, value, metric));
  if (clear || isSurelyWithin(estimate, limit)) return { verdict: 'pass', reason: `${facts}.` };
  if (isSurelyPast(estimate, limit)) return { verdict: 'fail', reason: `${facts}.` };
  const priority = priorityOf(estimate, limit, moved(limit, FAR * Math.abs(limit.value)));
  const need: Need = { step: pairsOf(rounds).length > 0 ? 'fresh' : 'alone', priority };
  if (!missed) return { verdict: 'pass', reason: `${facts}, though narrowly.`, need };
  const reason = `${facts}, but that may be noise.`;
  return { verdict: 'inconclusive', reason, advice: RAISE_TIME, need };
}

/** A soft limit only warns, so its figure decides it, once that is not a race's. */
export function judgeSoftLimit(limit: Limit, series: Series): Finding {
  const { metric } = series;
  const { head, raced } = ownFigure(series);
  const missed = breaks(head, limit);
  const distorted = raced && missed && metric.nature === 'timed';
  return {
    verdict: missed ? 'warn' : 'pass',
    reason: `${limit.describe(head)}.`,
    need: distorted ? { step: 'alone', priority: 'owed' } : undefined,
  };
}
