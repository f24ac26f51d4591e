import { growthOf } from '../model/evidence.ts';
import type { Cause, Part } from '../model/result.ts';

/** A cause with how much of the regression it accounts for, in whatever unit its rivals share. */
export interface Weighed extends Cause {
  weight: number;
}

/** A cause this small beside the largest is only clutter. */
const NEGLIGIBLE = 0.08;

export function ranked(causes: Weighed[]): Cause[] {
  const sorted = causes.filter(({ weight }) => weight > 0).toSorted((a, b) => b.weight - a.weight);
  const least = NEGLIGIBLE * (sorted[0]?.weight ?? 0);
  return sorted.filter(({ weight }) => weight >= least).map(({ weight: _, ...cause }) => cause);
}

export function grownCounts(
  type: string,
  parts: Part[],
  say: (part: Part) => string,
  advice?: (part: Part) => string | undefined,
): Weighed[] {
  const grown = parts.filter((part) => growthOf(part) > Math.max(2, 0.02 * (part.base ?? 0)));
  return grown.map((part) => ({
    ...part,
    type,
    unit: 'count',
    finding: say(part),
    advice: advice?.(part),
    weight: growthOf(part),
  }));
}
