import { formatValue } from '../../../../model/format.ts';
import { partsOf } from '../../../../model/parts.ts';
import type { PerSide } from '../../../../model/plan.ts';
import { heaviest, weighed, type Clues, type Weighed } from '../../../ranking.ts';
import { isSlower, upFrom } from '../slower.ts';
import type { HeaderFacts } from './response-headers.ts';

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
  const slower = partsOf(base.timings, head.timings).filter((part) => isSlower(part, total));
  return slower.map((part) =>
    weighed(part, 'server-timing', 'ms', `is a Server-Timing entry that takes ${upFrom(part)}`),
  );
}

export function headerClues(facts: PerSide<HeaderFacts>, metric: string): Clues {
  // An entry is no cause of itself.
  const timings = heaviest(timingCauses(facts)).filter(({ name }) => `timing.${name}` !== metric);
  return { cache: cacheCause(facts), 'server-timing': timings };
}
