import type { PerSide } from '../../../../model/plan.ts';
import type { Observation } from '../../../../model/result.ts';
import type { Trace } from '../traces.ts';

/** What the default budget makes of one endpoint's count, where a tolerance alone cannot tell a regression. */
interface Ruling extends Pick<Observation, 'excuse' | 'caveat'> {
  /** Counts only what got worse, which something else that is larger or that got better would hide. */
  read?: PerSide<(trace: Trace) => number>;
}

/** `base` is absent for an endpoint that only head has. */
export type Rule = (head: Trace[], base: Trace[] | undefined) => Ruling;

export const ONLY_IN_HEAD = 'Base does not have this endpoint, so this only warns.';

/** The middle one of the visits' figures. */
export function usual(traces: Trace[], read: (trace: Trace) => number): number {
  return traces.map(read).toSorted((a, b) => a - b)[traces.length >> 1] ?? 0;
}

const wordsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/\w+/g));

/** The share of their words that two statements have in common. */
export function likeness(one: string, other: string): number {
  const [ours, theirs] = [wordsOf(one), wordsOf(other)];
  return [...ours].filter((word) => theirs.has(word)).length / new Set([...ours, ...theirs]).size;
}
