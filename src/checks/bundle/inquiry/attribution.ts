import { sum } from '../../../model/arithmetic.ts';
import type { Suspicion } from '../evidence.ts';

export interface Suspect extends Omit<Suspicion, 'bytes'> {
  words: Set<string>;
}

/** Any large library has some of any other's words. One that adds less than this is not counted. */
const LEAST_SHARE = 0.02;
/** Of two that explain about as much, the smaller is the origin, and the larger has a copy of it. */
const ABOUT_AS_MUCH = 0.95;

/**
 * Shares out `bytes` of growth among the suspects whose words the bundle gained. Unless they have `enough` of those
 * words between them, the true cause is not among them, and none is named.
 */
export function shareOut(
  gained: Map<string, number>,
  bytes: number,
  suspects: Suspect[],
  enough: number,
): Suspicion[] {
  const total = sum(gained.values());
  const left = new Map(gained);
  const weightOf = (words: string[]): number => sum(words.map((word) => left.get(word) ?? 0));
  let rivals = suspects.map((suspect) => ({
    suspect,
    held: [...suspect.words].filter((word) => gained.has(word)),
  }));
  const found: Suspicion[] = [];
  for (;;) {
    const weighed = rivals
      .map((rival) => ({ ...rival, weight: weightOf(rival.held) }))
      .filter(({ weight }) => weight > LEAST_SHARE * total);
    const most = Math.max(...weighed.map(({ weight }) => weight));
    const [best] = weighed
      .filter(({ weight }) => weight >= ABOUT_AS_MUCH * most)
      .toSorted((a, b) => a.suspect.words.size - b.suspect.words.size);
    if (!best) return sum(left.values()) <= (1 - enough) * total ? found : [];
    const { type, name, lead } = best.suspect;
    found.push({ type, name, lead, bytes: Math.round((bytes * best.weight) / total) });
    for (const word of best.held) left.delete(word);
    rivals = weighed;
  }
}
