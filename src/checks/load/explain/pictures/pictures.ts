import type { CheckResult } from '../../../../model/result.ts';

/** What a load check adds to the result for the report to draw. No verdict rests on it. */
export type Pictures = Pick<CheckResult, 'waterfalls' | 'latencyOverTime' | 'keptMemory'>;

/** A time to the microsecond, which keeps the result short. */
export function rounded(ms: number): number {
  return Math.round(1000 * ms) / 1000;
}

/** The item in the middle by some figures, of which a later one only breaks ties. */
export function middleBy<T>(items: T[], figuresOf: (item: T) => number[]): T | undefined {
  const ranked = items
    .map((item) => ({ item, figures: figuresOf(item) }))
    .toSorted((a, b) => a.figures.map((each, at) => each - (b.figures[at] ?? 0)).find(Boolean) ?? 0);
  return ranked[Math.floor(ranked.length / 2)]?.item;
}
