import { formatValue } from '../../../../../model/format.ts';
import { growthOf, partsOf } from '../../../../../model/parts.ts';
import type { PerSide } from '../../../../../model/plan.ts';
import { heaviest, upFrom, weighed, type Clues, type Weighed } from '../../../../ranking.ts';
import type { HeaderFacts } from './response-headers.ts';

/** The entries are timed one side at a time, so smaller growth than this may be the machine's. */
const SURELY_SLOWER = 1.3;

function cacheCause({ base, head }: PerSide<HeaderFacts>): Weighed[] {
  const [before = 0, after = 0] = [base, head].map(({ cache }) => cache.hits / (cache.total || 1));
  if (before - after < 0.2) return [];
  const finding = `answers ${formatValue(after, 'fraction')} of requests, down from ${formatValue(before, 'fraction')}`;
  const advice = 'Check that it is on, and its keys and lifetimes.';
  return [
    { type: 'cache', name: 'cache', base: before, head: after, unit: 'fraction', finding, advice, weight: 1 },
  ];
}

function timingCauses({ base, head }: PerSide<HeaderFacts>): Weighed[] {
  const total = Math.max(0, ...head.timings.values());
  const slower = partsOf(base.timings, head.timings).filter(
    (part) => (part.head ?? 0) > SURELY_SLOWER * (part.base ?? 0) && growthOf(part) > 0.05 * total,
  );
  return slower.map((part) =>
    weighed(part, 'server-timing', 'ms', `is a Server-Timing entry that takes ${upFrom(part)}`),
  );
}

export function headerClues(facts: PerSide<HeaderFacts>, metric: string): Clues {
  // An entry is no cause of itself.
  const timings = heaviest(timingCauses(facts)).filter(({ name }) => `timing.${name}` !== metric);
  return { cache: cacheCause(facts), 'server-timing': timings };
}
