import type { Metric } from '../model/catalogue.ts';
import type { Check } from '../model/plan.ts';
import type { Risks } from './statistics.ts';

/** The chance that a run fails when nothing is past any budget: over all its rows and all their rounds. */
const FALSE_ALARM = 0.01;
/** The chance that one row passes although it is just past its budget. */
const FALSE_PASS = 0.1;
/** How evenly the risk is spread over the rounds: half of it is spent by this round. */
const HALF_SPENT = 8;

/** How many sampled limits and tolerances could fail. Bundle sizes are exact, and take no risk. */
export function countTests(checks: Check[]): number {
  return checks
    .flatMap(({ budgets }) => budgets.filter(({ metric }) => !metric.exact))
    .flatMap(({ max, min, tolerance }) => [max, min, tolerance])
    .filter((limit) => limit !== undefined).length;
}

/**
 * The risks that one test may take after its `round`th round. Their sum over any number of rounds and over
 * all `tests` stays within the totals above, so the loop may look after every round and stop when it likes.
 */
export function risksAt(round: number, tests: number, better: Metric['better']): Risks {
  const portion = HALF_SPENT / ((round + HALF_SPENT - 1) * (round + HALF_SPENT));
  const alarm = (FALSE_ALARM / Math.max(1, tests)) * portion;
  const pass = FALSE_PASS * portion;
  return better === 'lower' ? { low: alarm, high: pass } : { low: pass, high: alarm };
}
