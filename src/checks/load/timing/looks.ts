import { budgetIn } from '../../../judge/phases.ts';
import { budgetFor } from '../../../model/plan.ts';
import { type Phase, PHASES } from '../../../model/result.ts';
import type { Reading } from '../../measurer.ts';
import { CountsLook } from '../counting.ts';
import { KeptLook } from './memory-leak.ts';
import type { SecondLook, Setting } from './look.ts';
import { SteadyLook } from './steady-rate.ts';
import { TurnsLook } from './turns.ts';

const TYPES: Record<Phase, new (setting: Setting) => SecondLook> = {
  turns: TurnsLook,
  steady: SteadyLook,
  kept: KeptLook,
  counts: CountsLook,
};

/** The second looks that a check's budgets call for. Collecting garbage disturbs a server, so that follows the timings. */
export function secondLooks(shared: Omit<Setting, 'budgets'>): (SecondLook & { name: Phase })[] {
  return PHASES.flatMap((name) => {
    const budgets = shared.check.budgets.flatMap((budget) => budgetIn(name, budget) ?? []);
    if (budgets.length === 0) return [];
    const look = new TYPES[name]({ ...shared, budgets });
    const isJudged = ({ metric, endpoint }: Reading): boolean =>
      !!budgetFor(budgets, String(metric), endpoint);
    return {
      name,
      needs: look.needs,
      lengthy: look.lengthy,
      suits: (order, main) => look.suits(order, main),
      pictures: () => look.pictures?.() ?? {},
      take: async (order) =>
        (await look.take(order))
          .filter(isJudged)
          .map((reading) => ({ ...reading, observation: { ...reading.observation, look: name } })),
    };
  });
}
