import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { sum } from '../model/arithmetic.ts';

export type Interval = [low: number, high: number];

/** The chance that the truth lies below an interval, and above it. The two ends need not be equally sure. */
export interface Risks {
  low: number;
  high: number;
}

export interface MeanEstimate {
  centre: number;
  standardError: number;
  degreesOfFreedom: number;
}

/** With fewer values than this, their spread says too little. */
export const FEWEST_VALUES = 3;

/** Trimming fewer values would leave so few degrees of freedom that nothing could be decided. */
const FEWEST_TO_TRIM = 8;
const TRIM = 0.2;

/**
 * The 20% trimmed mean and its standard error (Tukey and McLaughlin, 1963), which a burst of noise in a
 * few rounds cannot move far. `leastSpread` keeps a run of ties from looking like certainty.
 */
export function estimateMean(values: number[], leastSpread = 0): MeanEstimate {
  const sorted = values.toSorted((a, b) => a - b);
  const cut = sorted.length < FEWEST_TO_TRIM ? 0 : Math.floor(sorted.length * TRIM);
  const kept = sorted.slice(cut, sorted.length - cut);
  const [least, most] = [kept[0] ?? 0, kept.at(-1) ?? 0];
  const winsorized = sorted.map((value) => Math.min(most, Math.max(least, value)));
  const mean = sum(winsorized) / winsorized.length;
  const squares = sum(winsorized.map((value) => (value - mean) ** 2));
  const spread = Math.sqrt(squares / Math.max(1, kept.length - 1));
  return {
    centre: sum(kept) / kept.length,
    standardError: Math.max(spread, leastSpread) / Math.sqrt(kept.length),
    degreesOfFreedom: kept.length - 1,
  };
}

/** A few values understate how much each follows the last, by about this much when they follow closely. */
const UNSEEN_CORRELATION = 0.35;

/**
 * How many independent values a sequence is worth: one when they drift together, and more the less each says of
 * the next. That shows in the size of its steps beside its scatter (von Neumann, 1941).
 */
export function worthOf(values: number[]): number {
  const mean = sum(values) / values.length;
  const steps = sum(values.slice(1).map((value, index) => (value - (values[index] ?? 0)) ** 2));
  const seen = 1 - steps / (2 * sum(values.map((value) => (value - mean) ** 2)));
  const correlation = Math.max(0, seen || 0) + UNSEEN_CORRELATION;
  return Math.max(1, (values.length * (1 - correlation)) / (1 + correlation));
}

/** The difference of two independent estimates, with Welch's degrees of freedom. */
export function difference(base: MeanEstimate, head: MeanEstimate): MeanEstimate {
  const [a, b] = [base.standardError ** 2, head.standardError ** 2];
  const welch = (a + b) ** 2 / (a ** 2 / base.degreesOfFreedom + b ** 2 / head.degreesOfFreedom);
  return {
    centre: head.centre - base.centre,
    standardError: Math.sqrt(a + b),
    degreesOfFreedom: Number.isFinite(welch) ? welch : base.degreesOfFreedom + head.degreesOfFreedom,
  };
}

export function intervalOf(
  { centre, standardError, degreesOfFreedom }: MeanEstimate,
  risks: Risks,
): Interval {
  const reach = (risk: number): number => -tQuantile(risk, degreesOfFreedom) * standardError;
  return [centre - reach(risks.low), centre + reach(risks.high)];
}

/** The t distribution is the normal one, to six digits, at this many degrees of freedom. */
const NORMAL = 1e7;

export function normalQuantile(p: number): number {
  return tQuantile(p, NORMAL);
}

export interface Share {
  share: number;
  trials: number;
}

/** Wilson's score interval, which stays honest at 0 and 1. */
export function shareInterval({ share, trials }: Share, risks: Risks): Interval {
  const bound = (z: number): number => {
    const weight = z ** 2 / trials;
    const reach = z * Math.sqrt((share * (1 - share) + weight / 4) / trials);
    return (share + weight / 2 + reach) / (1 + weight);
  };
  return [bound(normalQuantile(risks.low)), bound(-normalQuantile(risks.high))];
}

/** Newcombe's interval for the difference of two shares. */
export function shareDifference(base: Share, head: Share, risks: Risks): Interval {
  const [headLow, headHigh] = shareInterval(head, risks);
  const [baseLow, baseHigh] = shareInterval(base, { low: risks.high, high: risks.low });
  const centre = head.share - base.share;
  return [
    centre - Math.hypot(head.share - headLow, baseHigh - base.share),
    centre + Math.hypot(headHigh - head.share, base.share - baseLow),
  ];
}

/** Widens an interval to hold a value, so that no row shows a figure that its own interval excludes. */
export function including([low, high]: Interval, value: number): Interval {
  return [Math.min(low, value), Math.max(high, value)];
}
