import { roundUp } from '../model/arithmetic.ts';
import type { Metric } from '../model/catalogue.ts';
import {
  formatAmount,
  formatChange,
  formatDelta,
  formatTolerance,
  isInPoints,
  plural,
} from '../model/format.ts';
import type { Tolerance } from '../model/result.ts';
import { type Change, lineAt } from './change.ts';
import { breaks, type Finding, moved, type Need } from './finding.ts';
import { comparable, isReadyMade, type Series } from './series.ts';
import { claimOf, endsOf, isSurelyPast, isSurelyWithin, UNSEEN_SPREAD } from './standing.ts';
import { FEWEST_VALUES, type Interval } from './statistics.ts';

/** A change is far past its tolerance when it is past this part of it again. */
const FAR = 0.5;

function describe({ base, head }: Change, metric: Metric): string {
  const delta = formatDelta(head - base, metric.unit);
  return base === 0 || isInPoints(metric.unit) || head === base
    ? delta
    : `${delta} (${formatChange((head - base) / Math.abs(base))})`;
}

/** The next round of a change that is not decided. */
export function needOf({ base, line, standing }: Change, { metric }: Series): Need {
  const { centre, range, starts } = standing;
  const claim = claimOf(standing, line, moved(line, FAR * Math.abs(line.value - base)));
  if (range || claim !== 'wanted') return { step: 'fresh', claim };
  // A count takes a second round to pass. A timing takes three, and for one far inside they need no new start.
  if (metric.nature === 'counted') return { step: 'paired', claim: 'owed' };
  const farInside = !breaks(centre, moved(line, -2 * UNSEEN_SPREAD * Math.abs(centre)));
  return { step: farInside && starts === 1 ? 'paired' : 'fresh', claim };
}

/** A wider tolerance is only offered for a change that looks harmless, and only one that would still mean something. */
function adviceOn(
  { base, head, line, standing }: Change,
  range: Interval,
  metric: Metric,
  more: string,
): string {
  if (breaks(standing.centre, line) || breaks(head, line))
    return `Head looks past it, so take this for a regression until ${more} says otherwise.`;
  const [best, worst] = endsOf(range, line);
  const direction =
    standing.enough && breaks(best, lineAt(base, metric)) ? 'Head is worse, but looks' : 'Head looks';
  const needed = Math.abs(worst - base);
  const wider =
    needed <= 2 * Math.abs(line.value - base)
      ? `, or a tolerance of ${formatAmount(roundUp(needed), metric.unit)},`
      : '';
  return `${direction} within it. It would take ${more}${wider} to settle.`;
}

function factsOf(change: Change, metric: Metric, tolerance: Tolerance): string {
  return `${describe(change, metric)} against a tolerance of ${formatTolerance(tolerance, metric.unit)}`;
}

/** Whether head uses no more than a part of its tolerance. */
export function usesAtMost(part: number, { base, head, line, standing }: Change): boolean {
  const inner = moved(line, (part - 1) * Math.abs(line.value - base));
  return !breaks(standing.centre, inner) && !breaks(head, line);
}

/** Judges a change by its figure alone, which can only warn. */
export function judgeFigure(change: Change, { metric }: Series, tolerance: Tolerance): Finding {
  const past = breaks(change.head, change.line);
  const reason = `${factsOf(change, metric, tolerance)}: ${past ? 'past' : 'within'} it.`;
  return { verdict: past ? 'warn' : 'pass', reason };
}

/** Ready-made results cannot be sampled again. */
function judgeTooFew({ head, line }: Change, facts: string): Finding {
  if (!breaks(head, line)) return { verdict: 'pass', reason: `${facts}: within it, on unpaired results.` };
  const fix = `It takes ${FEWEST_VALUES} results a side to fail on a timing.`;
  return { verdict: 'warn', reason: `${facts}: past it, on unpaired results. ${fix}` };
}

/** Judges a change against the tolerance that it was taken with. */
export function judgeTolerance(change: Change, series: Series, tolerance: Tolerance): Finding {
  const { metric } = series;
  const { line, standing } = change;
  const compared = comparable(series.observations);
  if (compared.every(({ method }) => method === 'identical')) {
    return { verdict: 'pass', reason: 'Identical: both sides serve the same bytes.' };
  }
  const facts = factsOf(change, metric, tolerance);
  const once = isReadyMade(compared) || metric.exact;
  if (isSurelyWithin(standing, line)) return { verdict: 'pass', reason: `${facts}: within it.` };
  if (isSurelyPast(standing, line)) {
    const confirmed = once ? '' : ', confirmed on freshly started servers';
    return { verdict: 'fail', reason: `${facts}: past it${confirmed}.` };
  }
  if (once && !standing.range) return judgeTooFew(change, facts);
  const advice = standing.range
    ? adviceOn(
        change,
        standing.range,
        metric,
        once ? 'a run with more results a side' : 'a run with more `time`',
      )
    : `It takes ${FEWEST_VALUES} rounds: raise \`time\`.`;
  const taken = plural(standing.starts, once ? 'result' : 'start');
  return {
    verdict: 'inconclusive',
    reason: `${facts}, which ${taken} could not settle. ${advice}`,
    need: needOf(change, series),
  };
}
