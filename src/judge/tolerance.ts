import type { Tolerance } from '../model/result.ts';
import type { Change } from './change.ts';
import { describeChange, describeDoubt } from './change-words.ts';
import { breaks, type Finding, moved, type Need, RAISE_TIME } from './finding.ts';
import { comparable, isReadyMade, type Series } from './series.ts';
import { priorityOf, isSurelyPast, isSurelyWithin, UNSEEN_SPREAD } from './estimate.ts';
import { FEWEST_VALUES } from './statistics.ts';

/** A change is far past its tolerance when it is past this part of it again. */
const FAR = 0.5;

/** The next round of a change that is not decided. */
export function needOf({ base, line, estimate }: Change, { metric }: Series): Need {
  const { centre, range, starts } = estimate;
  const priority = priorityOf(estimate, line, moved(line, FAR * Math.abs(line.value - base)));
  if (range || priority !== 'wanted') return { step: 'fresh', priority };
  // A count takes a second round to pass. A timing takes three, and for one far inside they need no new start.
  if (metric.nature === 'counted') return { step: 'paired', priority: 'owed' };
  const farInside = !breaks(centre, moved(line, -2 * UNSEEN_SPREAD * Math.abs(centre)));
  return { step: farInside && starts === 1 ? 'paired' : 'fresh', priority };
}

/** Whether head uses no more than a part of its tolerance. */
export function usesAtMost(part: number, { base, head, line, estimate }: Change): boolean {
  const inner = moved(line, (part - 1) * Math.abs(line.value - base));
  return !breaks(estimate.centre, inner) && !breaks(head, line);
}

/** Judges a change by its figure alone, which can only warn. */
export function judgeFigure(change: Change, { metric }: Series, tolerance: Tolerance): Finding {
  const verdict = breaks(change.head, change.line) ? 'warn' : 'pass';
  return { verdict, reason: describeChange(change, metric, tolerance) };
}

/** Ready-made results cannot be sampled again. */
function judgeTooFew({ head, line }: Change, facts: string): Finding {
  if (!breaks(head, line)) return { verdict: 'pass', reason: facts };
  const fix = `This only warns, because it may be noise. To make it fail, give \`results\` at least ${FEWEST_VALUES} files each for base and head.`;
  return { verdict: 'warn', reason: `${facts} ${fix}` };
}

/** Judges a change against the tolerance that it was taken with. */
export function judgeTolerance(change: Change, series: Series, tolerance: Tolerance): Finding {
  const { metric } = series;
  const { line, estimate } = change;
  const compared = comparable(series.observations);
  if (compared.every(({ method }) => method === 'identical')) {
    return { verdict: 'pass', reason: 'Base and head serve the same bytes, so it cannot have changed.' };
  }
  const facts = describeChange(change, metric, tolerance);
  const once = isReadyMade(compared) || metric.exact;
  if (isSurelyWithin(estimate, line)) return { verdict: 'pass', reason: facts };
  if (isSurelyPast(estimate, line))
    return { verdict: 'fail', reason: once ? facts : `${facts} Measuring again confirmed it.` };
  if (once && !estimate.range) return judgeTooFew(change, facts);
  return {
    verdict: 'inconclusive',
    ...describeDoubt(change, metric, tolerance, once ? 'To be sure, give `results` more files' : RAISE_TIME),
    need: needOf(change, series),
  };
}
