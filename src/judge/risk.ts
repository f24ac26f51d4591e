import type { Check } from '../model/plan.ts';
import { budgetIn } from './phases.ts';
import type { Risks } from './statistics.ts';

/** The chance that a run fails when its rows sit right at their budgets. All its sampled budgets share it. */
const FALSE_ALARM = 0.03;
/** The chance that figures which tie fail a run of equal code: half of the 1% that such a run may fail. */
const FALSE_ALARM_ON_TIES = 0.005;
/** The chance that one row passes although it is just past its budget. */
const FALSE_PASS = 0.1;
/**
 * The judge decides after every start, and each time is another chance to be wrong. Decisions on the same starts
 * mostly agree, so a fixed part of the risk serves for each (Pocock, 1977). The simulation holds the totals.
 */
const DECISIONS = { alarm: 10, pass: 5 };
/** The first two starts can pass on a guess at the spread. They never fail a row, so neither end need be surer. */
export const RISKS_OF_A_GUESS: Risks = { low: FALSE_PASS / 2, high: FALSE_PASS / 2 };

/** How many sampled limits and tolerances could fail, in each phase. Bundle sizes are exact, and take no risk. */
export function countTests(checks: Check[]): number {
  return checks
    .flatMap(({ budgets }) => budgets.filter(({ metric }) => !metric.exact))
    .flatMap((budget) => [
      budget,
      ...(budget.metric.phases ?? []).flatMap((phase) => budgetIn(phase, budget) ?? []),
    ])
    .flatMap(({ max, min, tolerance }) => [max, min, tolerance])
    .filter((limit) => limit !== undefined).length;
}

/** The risks that one decision on one of `tests` budgets may take. */
export function risksOfDecision(tests: number): { alarm: number; pass: number } {
  return { alarm: FALSE_ALARM / Math.max(1, tests) / DECISIONS.alarm, pass: FALSE_PASS / DECISIONS.pass };
}

/**
 * How many starts it takes to fail on figures that repeat exactly, and so show no spread. At worst a figure
 * is a coin's toss. Five in a row then pass a limit 3% of the time, and equal code has base low and head high
 * in a quarter of its starts.
 */
export function startsToTrustTies(tests: number): number {
  return Math.max(5, Math.ceil(Math.log(tests / FALSE_ALARM_ON_TIES) / Math.log(4)));
}
