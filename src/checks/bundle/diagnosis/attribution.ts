import { addTo, groupBy, sum } from '../../../model/arithmetic.ts';
import type { Suspicion } from '../evidence.ts';
import { placesOfWords } from '../words.ts';

export interface Suspect extends Omit<Suspicion, 'bytes'> {
  words: Set<string>;
}

/** Any large library has some of any other's words. One that adds less than this is not counted. */
const LEAST_SHARE = 0.02;
/** Of two that explain about as much, the smaller is the origin, and the larger has a copy of it. */
const ABOUT_AS_MUCH = 0.95;
/** The most characters before a word that are taken to have its origin. */
const REACH = 2000;

/**
 * The fewest suspects that have the words that the bundle gained. Unless they have `enough` of those between them,
 * the true cause is not among them, and there are none.
 */
export function culpritsAmong(suspects: Suspect[], gained: Map<string, number>, enough: number): Suspect[] {
  const total = sum(gained.values());
  const left = new Map(gained);
  let rivals = suspects.map((suspect) => ({
    suspect,
    held: [...suspect.words].filter((word) => gained.has(word)),
  }));
  const found: Suspect[] = [];
  for (;;) {
    const weighed = rivals
      .map((rival) => ({ ...rival, weight: sum(rival.held.map((word) => left.get(word) ?? 0)) }))
      .filter(({ weight }) => weight > LEAST_SHARE * total);
    const most = Math.max(...weighed.map(({ weight }) => weight));
    const [best] = weighed
      .filter(({ weight }) => weight >= ABOUT_AS_MUCH * most)
      .toSorted((a, b) => a.suspect.words.size - b.suspect.words.size);
    if (!best) return sum(left.values()) <= (1 - enough) * total ? found : [];
    found.push(best.suspect);
    for (const word of best.held) left.delete(word);
    rivals = weighed;
  }
}

/** Shares out `bytes` by how much of the grown code lies around the new words that only one culprit has. */
export function shareOut(
  bytes: number,
  culprits: Suspect[],
  gained: Map<string, number>,
  code: () => string[],
): Suspicion[] {
  const isMostlyNew = (word: string): boolean => (gained.get(word) ?? 0) >= word.length / 2;
  const owners = groupBy(
    culprits.flatMap((culprit) => [...culprit.words].filter(isMostlyNew).map((word) => ({ word, culprit }))),
    ({ word }) => word,
  );
  const spans = new Map(culprits.map((culprit) => [culprit, 1]));
  for (const text of culprits.length > 1 ? code() : []) {
    let previous = 0;
    for (const { 0: word, index } of placesOfWords(text)) {
      const [owner, other] = owners.get(word) ?? [];
      if (!owner || other) continue;
      addTo(spans, owner.culprit, Math.min(REACH, index - previous));
      previous = index;
    }
  }
  const total = sum(spans.values());
  return [...spans].map(([{ type, name, lead }, span]) => ({
    type,
    name,
    lead,
    bytes: Math.round((bytes * span) / total),
  }));
}
