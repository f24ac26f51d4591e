import type { Clue } from '../model/catalogue.ts';
import { formatValue } from '../model/format.ts';
import { growthOf } from '../model/parts.ts';
import type { Cause, Part, Unit } from '../model/result.ts';

/** A cause with how much of the regression it accounts for, in whatever unit its rivals share. */
export interface Weighed extends Cause {
  weight: number;
}

/** Possible causes by the clue that they answer. All probes' answers to one clue are ranked together. */
export type Clues = Partial<Record<Clue, Weighed[]>>;

/** A cause that weighs as much as its part grew. */
export function weighed(part: Part, type: string, unit: Unit, finding: string, advice?: string): Weighed {
  return { ...part, type, unit, finding, advice, weight: growthOf(part) };
}

/** The end of a finding about an amount for each request. */
export function upFrom({ base, head }: Pick<Part, 'base' | 'head'>, unit: Unit = 'ms'): string {
  return `${formatValue(head ?? 0, unit)} a request, up from ${formatValue(base ?? 0, unit)}`;
}

/** A cause this small beside the largest is only clutter. */
const NEGLIGIBLE = 0.08;

export function heaviest(causes: Weighed[]): Weighed[] {
  const sorted = causes.filter(({ weight }) => weight > 0).toSorted((a, b) => b.weight - a.weight);
  const least = NEGLIGIBLE * (sorted[0]?.weight ?? 0);
  return sorted.filter(({ weight }) => weight >= least);
}

export function ranked(causes: Weighed[]): Cause[] {
  return heaviest(causes).map(({ weight: _, ...cause }) => cause);
}

export function grownCounts(
  type: string,
  parts: Part[],
  say: (part: Part) => string,
  advice?: (part: Part) => string | undefined,
): Weighed[] {
  const grown = parts.filter((part) => growthOf(part) > Math.max(2, 0.02 * (part.base ?? 0)));
  return grown.map((part) => weighed(part, type, 'count', say(part), advice?.(part)));
}
