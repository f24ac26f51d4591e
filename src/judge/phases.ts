import { type Budget, hasAnyLimit, type Policy } from '../model/plan.ts';
import type { Phase, Tolerance } from '../model/result.ts';

// A row is judged once for each phase that saw it, and the worst verdict stands. So a further phase can add a
// failure, and never clears one.

export interface PhaseRules {
  /** What a reason says of the phase, as the start of its sentence. */
  told?: string;
  /** It is noisier than a race, so it judges no tolerance that is closer than this. */
  least: Tolerance;
  /** Whether it judges limits too. */
  limits: boolean;
  /** In place of the run's own policy. */
  inherited?: Policy['inherited'];
  /** It is quick, so a row that it is about to fail is finished even when the check has failed already. */
  quick?: boolean;
  /** One start settles it when head uses no more than this part of the tolerance. */
  clear: number;
  /** What must repeat for a failure, unless that is a start: a visit, or nothing where the phase has made sure itself. */
  repeats?: 'visit' | 'nothing';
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
  kept: { least: {}, limits: true, clear: 1, repeats: 'nothing' },
  counts: { least: {}, limits: true, clear: 0.5, repeats: 'visit' },
  visits: {
    told: 'With one request at a time',
    least: { ratio: 0.2, amount: 0.5 },
    limits: true,
    quick: true,
    clear: 0.5,
  },
  threads: { least: {}, limits: true, clear: 0.5 },
  start: { least: {}, limits: true, clear: 0.5 },
};

/** One failure among a dozen visits says little, so a soft limit on their share is at least this. */
const LEAST_SHARE_OF_VISITS = 0.5;

function wider(written: Tolerance, least: Tolerance): Tolerance {
  const most = (key: keyof Tolerance): number | undefined =>
    least[key] === undefined ? written[key] : Math.max(written[key] ?? 0, least[key]);
  return { ratio: most('ratio'), amount: most('amount') };
}

/** What a phase judges of a budget, if anything. */
export function budgetIn(phase: Phase, budget: Budget): Budget | undefined {
  const { least, limits, repeats } = PHASE_RULES[phase];
  const { metric, endpoint, optional, origin, max, min } = budget;
  const tolerance = budget.tolerance && wider(budget.tolerance, least);
  const isCoarse = repeats === 'visit' && metric.nature === 'share' && budget.warn !== undefined;
  const warn = isCoarse ? Math.max(budget.warn ?? 0, LEAST_SHARE_OF_VISITS) : budget.warn;
  const kept = limits && hasAnyLimit(budget) ? { max, min, warn } : undefined;
  return metric.phases?.includes(phase) && (tolerance ?? kept)
    ? { metric, endpoint, optional, origin, tolerance, ...kept }
    : undefined;
}
