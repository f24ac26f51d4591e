import { roundUp } from '../model/arithmetic.ts';
import type { Metric } from '../model/catalogue.ts';
import { formatAmount, formatValue, toldApart } from '../model/format.ts';
import type { Tolerance } from '../model/result.ts';
import { allowance, type Change, boundaryAt } from './change.ts';
import { breaks, type Finding, moved } from './finding.ts';
import { endsOf } from './estimate.ts';

// A change beside its tolerance, in words. Both are given in one unit: that of the tolerance's part that decides.

interface Terms {
  /** A sentence without its full stop. */
  happened: string;
  tolerance: string;
  /** A tolerance, in the same unit, that allows an amount of the metric. */
  allowing(amount: number): string;
}

function termsOf({ base, head }: Change, { unit }: Metric, written: Tolerance): Terms {
  const { ratio, amount } = written;
  const [size, allowed] = [Math.abs(head - base), allowance(written, base)];
  const relative = ratio !== undefined && base !== 0 && (amount === undefined || amount < allowed);
  const format = (each: number, digits: number): string =>
    relative
      ? formatValue(each / Math.abs(base), 'fraction', digits)
      : formatAmount(each, unit, digits, allowed || each);
  const aside = relative ? ` (${formatAmount(size, unit, 2)})` : base === 0 ? ' from 0' : '';
  const by = toldApart(size, allowed, 2, format) + aside;
  return {
    happened: size === 0 ? 'It did not change' : `It ${head > base ? 'rose' : 'fell'} by ${by}`,
    tolerance:
      base === 0 && amount === undefined ? formatValue(ratio ?? 0, 'fraction', 7) : format(allowed, 7),
    allowing: (each) => format(relative ? roundUp(each / Math.abs(base)) * Math.abs(base) : roundUp(each), 3),
  };
}

/** For a change that is decided. */
export function describeChange(change: Change, metric: Metric, written: Tolerance): string {
  const { base, head, line } = change;
  const terms = termsOf(change, metric, written);
  const start = boundaryAt(base, metric);
  if (!breaks(head, start)) return `${terms.happened}, so it is within the tolerance of ${terms.tolerance}.`;
  if (breaks(head, line)) return `${terms.happened}, which is more than the tolerance of ${terms.tolerance}.`;
  return breaks(head, moved(start, allowance(written, base)))
    ? `${terms.happened}, but a change of up to ${formatAmount(metric.floor, metric.unit)} counts as noise.`
    : `${terms.happened}, which is within the tolerance of ${terms.tolerance}.`;
}

/** For a change that is not. `advice` says how to get more figures. */
export function describeDoubt(
  change: Change,
  metric: Metric,
  written: Tolerance,
  advice: string,
): Pick<Finding, 'reason' | 'advice'> {
  const { base, head, line, estimate } = change;
  const terms = termsOf(change, metric, written);
  const facts = `${terms.happened}, and the tolerance is ${terms.tolerance}`;
  if (!estimate.range) return { reason: `${facts}, but it was measured too few times to judge.`, advice };
  const doubt = `${facts}, but the measurements leave room for doubt.`;
  if (breaks(estimate.centre, line) || breaks(head, line))
    return { reason: `${doubt} It is probably a regression.`, advice };
  const [best, worst] = endsOf(estimate.range, line);
  const worse = estimate.enough && breaks(best, boundaryAt(base, metric));
  // A wider tolerance is only offered where it would still mean something.
  const needed = Math.abs(worst - base);
  const wider =
    needed <= 2 * Math.abs(line.value - base) ? `, or widen \`tolerance\` to ${terms.allowing(needed)}` : '';
  return {
    reason: `${doubt} It is ${worse ? 'worse, but ' : ''}probably within the tolerance.`,
    advice: advice + wider,
  };
}
