import { sum } from '../../../../model/arithmetic.ts';
import { growthOf, partsOf } from '../../../../model/parts.ts';
import type { PerSide } from '../../../../model/plan.ts';
import { weighed, type Clues } from '../../../ranking.ts';
import { isSlower, SURELY_SLOWER, upFrom } from '../slower.ts';
import type { CpuTimes } from './profile.ts';

export function nodeClues({ base, head }: PerSide<CpuTimes>): Clues {
  const total = sum(head.functions.values());
  const parts = base.functions.size > 0 ? partsOf(base.functions, head.functions) : [];
  const blocks = 'It blocks the event loop meanwhile: cache its result, or move it to a worker.';
  const slower = parts
    .filter((part) => isSlower(part, total))
    .map((part) => ({
      ...weighed(
        part,
        'function',
        'ms',
        `runs for ${upFrom(part)}`,
        growthOf(part) >= 1 ? blocks : undefined,
      ),
      // What the machine's own noise could account for does not count.
      weight: (part.head ?? 0) - SURELY_SLOWER * (part.base ?? 0),
    }));
  return { 'slower-code': slower, 'slower-work': slower };
}
