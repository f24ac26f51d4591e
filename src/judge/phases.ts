import { type Budget, hasAnyLimit, type Policy } from '../model/plan.ts';
import type { Phase, Tolerance } from '../model/result.ts';

// A row is judged once for each look that saw it, and the worst verdict stands. So a second look can add a
// failure, and never clears one.

export interface PhaseRules {
  /** What a reason says of the look, as the start of its sentence. */
  told?: string;
  /** It is noisier than the main look, so it judges no tolerance that is closer than this. */
  least: Tolerance;
  /** Whether it judges limits too. */
  limits: boolean;
  /** In place of the run's own policy. */
  inherited?: Policy['inherited'];
  /** It is quick, so a row that it is about to fail is finished even when the check has failed already. */
  quick?: boolean;
  /** One start settles it when head uses no more than this part of the tolerance. */
  clear: number;
}

export const PHASE_RULES: Record<Phase, PhaseRules> = {
  // A race is slower than any turn, so it has already tried the limits harder.
  turns: { told: 'With the server on all CPUs', least: { ratio: 0.25 }, limits: false, clear: 0.5 },
  // A limit may have been written for a generator that waits, so one that base breaks here is not head's fault.
  steady: {
    told: 'At a steady rate of requests',
    least: { ratio: 1, amount: 50 },
    limits: true,
    inherited: 'warn',
    clear: 0.5,
  },
  // It goes on by itself for as long as head grows.
  kept: { least: {}, limits: true, clear: 1 },
  counts: { least: {}, limits: true, quick: true, clear: 0.5 },
};

function wider(written: Tolerance, least: Tolerance): Tolerance {
  const most = (key: keyof Tolerance): number | undefined =>
    least[key] === undefined ? written[key] : Math.max(written[key] ?? 0, least[key]);
  return { ratio: most('ratio'), amount: most('amount') };
}

/** What a look judges of a budget, if anything. */
export function budgetIn(look: Phase, budget: Budget): Budget | undefined {
  const { least, limits } = PHASE_RULES[look];
  const { metric, endpoint, optional, origin, max, min, warn } = budget;
  const tolerance = budget.tolerance && wider(budget.tolerance, least);
  const kept = limits && hasAnyLimit(budget) ? { max, min, warn } : undefined;
  return metric.looks?.includes(look) && (tolerance ?? kept)
    ? { metric, endpoint, optional, origin, tolerance, ...kept }
    : undefined;
}
