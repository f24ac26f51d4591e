import { groupBy } from '../model/arithmetic.ts';
import type { Metric } from '../model/catalogue.ts';
import { breaks, type RetryPriority, type Boundary } from './finding.ts';
import { RISKS_OF_A_GUESS, risksOfDecision, startsToTrustTies } from './risk.ts';
import { PLAIN, type Scale, scaleFor } from './scale.ts';
import { leastSpread } from './series.ts';
import {
  type MeanEstimate,
  estimateMean,
  FEWEST_VALUES,
  including,
  type Interval,
  intervalOf,
  type Risks,
  worthOf,
} from './statistics.ts';

// The one model behind every sampled verdict. All that is measured on one start of the servers shares that
// start's luck, so each start gives one figure, and only the scatter between starts says how sure we are.

/** Head's figure in one round, beside the line that it must not cross in that round. */
interface Mark {
  start: number;
  line: number;
  head: number;
  /** The same for the round's time windows, as [line, head]. */
  windows?: [number, number][] | undefined;
}

/** What is asked of a row: is its figure truly past this line? */
export interface Question {
  metric: Metric;
  head: number;
  line: Boundary;
  /** How many budgets share the run's risk of a false alarm. */
  tests: number;
}

/** Where head stands to a line. */
export interface Estimate {
  starts: number;
  /** The best guess of head's figure. */
  centre: number;
  /** Where head's true figure lies. Absent while there is too little to tell. */
  range?: Interval | undefined;
  /** There are enough starts for a failure to rest on them. */
  enough: boolean;
  /** Every start so far is past the line, and they are still few. */
  suspect: boolean;
}

/** How far one start is taken to be off, until there are enough to measure that. It can only lead to a pass. */
export const UNSEEN_SPREAD = 0.05;

const OPEN_END = 10;

/** The risks of each end of a range: the end that could fail a row is far surer than the one that could pass it. */
export function risksFor({ line, tests }: Question): Risks {
  const { alarm, pass } = risksOfDecision(tests);
  return line.past === 'above' ? { low: alarm, high: pass } : { low: pass, high: alarm };
}

/** How large an amount of head's figure is on a scale. */
export function onScale(amount: number, scale: Scale, { line, head }: Question): number {
  return scale.gap(line.value, head + amount) - scale.gap(line.value, head);
}

/** One figure for each start: the mean of its rounds. */
export function byStart<T extends { start: number }>(rounds: T[], figureOf: (round: T) => number): number[] {
  return [...groupBy(rounds, ({ start }) => start).values()].map(
    (own) => estimateMean(own.map(figureOf)).centre,
  );
}

/** Before three starts. A start's windows may be off together, so their scatter is only divided by what they are worth. */
function firstGuess(
  gaps: number[],
  parts: number[],
  least: number,
  unseen: number,
): MeanEstimate | undefined {
  if (parts.length < FEWEST_VALUES) return undefined;
  const { standardError, degreesOfFreedom } = estimateMean(parts, least);
  const scatter = standardError * Math.sqrt((degreesOfFreedom + 1) / worthOf(parts));
  return { ...estimateMean(gaps, Math.hypot(scatter, unseen)), degreesOfFreedom };
}

/** `bases` are the figures that the lines were drawn from, if any. */
export function estimateOf(marks: Mark[], question: Question, bases: number[] = []): Estimate {
  const { metric, head, line, tests } = question;
  const parts = marks.flatMap((mark): [number, number][] => mark.windows ?? [[mark.line, mark.head]]);
  const heads = marks.map((mark) => mark.head);
  // When some starts have no error at all, only plain differences average to the true share.
  const scale =
    metric.nature === 'share' && heads.includes(0)
      ? PLAIN
      : scaleFor(
          [line.value, ...marks.map((mark) => mark.line), ...parts.map(([each]) => each)],
          [head, ...heads, ...parts.map(([, each]) => each)],
        );
  const gaps = byStart(marks, (mark) => scale.gap(mark.line, mark.head));
  const least = onScale(leastSpread(metric, heads, bases), scale, question);
  const measured = gaps.length >= FEWEST_VALUES;
  // A few scattered starts leave a range open at the top. It is closed where a reader loses nothing.
  const top = scale === PLAIN ? Infinity : OPEN_END * Math.max(line.value, ...heads);
  const figure = (gap: number): number => Math.min(top, scale.at(line.value, gap));
  const found = measured
    ? estimateMean(gaps, least)
    : firstGuess(
        gaps,
        parts.map((part) => scale.gap(...part)),
        least,
        onScale(UNSEEN_SPREAD * Math.abs(head), scale, question),
      );
  const ends = found && intervalOf(found, measured ? risksFor(question) : RISKS_OF_A_GUESS);
  const few = gaps.length < startsToTrustTies(tests);
  const ties = [heads, bases].some((values) => new Set(values).size < values.length);
  return {
    starts: gaps.length,
    centre: figure(estimateMean(gaps).centre),
    range: ends && including([figure(ends[0]), figure(ends[1])], head),
    enough: measured && !(ties && few),
    suspect: few && gaps.every((gap) => breaks(figure(gap), line)),
  };
}

/** The end of a range that is least past a line, and the one that is most. */
export function endsOf([low, high]: Interval, { past }: Boundary): [best: number, worst: number] {
  return past === 'above' ? [low, high] : [high, low];
}

export function isSurelyPast({ range, enough }: Estimate, line: Boundary): boolean {
  return enough && range !== undefined && breaks(endsOf(range, line)[0], line);
}

export function isSurelyWithin({ range }: Estimate, line: Boundary): boolean {
  return range !== undefined && !breaks(endsOf(range, line)[1], line);
}

/** How much an undecided row needs another round. Past `far` is far past its budget. */
export function priorityOf(
  { centre, range, suspect }: Estimate,
  line: Boundary,
  far: Boundary,
): RetryPriority {
  const steady = range !== undefined && range[0] === range[1];
  if (suspect) return steady || breaks(centre, far) ? 'owed' : 'earned';
  const mayBeFar = !range || breaks(endsOf(range, line)[1], far);
  return breaks(centre, line) && mayBeFar ? 'earned' : 'wanted';
}

/** The estimate of a count that has not been seen to vary. One that is counted from files cannot. */
export function settled(estimate: Estimate, head: number, metric: Metric): Estimate {
  return { ...estimate, range: [head, head], enough: estimate.enough || metric.exact === true };
}

/**
 * A share is in doubt both from its few events (`pooled`) and from start to start. Only its failing end
 * carries that doubt: else a short test with no errors at all could never pass.
 */
export function withShareRange(estimate: Estimate, pooled: Interval, { head, line }: Question): Estimate {
  const [low, high] = (estimate.range ?? []).reduce(including, pooled);
  return { ...estimate, centre: head, range: line.past === 'above' ? [low, head] : [head, high] };
}
