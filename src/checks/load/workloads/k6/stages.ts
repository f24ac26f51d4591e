import { withoutComments } from '../script-sources.ts';
import type { Scenario, Scenarios } from './scenarios.ts';

// A script can ask which stage it is in, and that throws under an executor that has none.

const READS_STAGES = /\b(tagWithCurrentStage\w+|getCurrentStageIndex)\b|\.scenarios\b[^]*\.stages\b/;
/** A ramp's first iteration starts once its rate adds up to one, and this one ends just short of two. */
const ONE_ITERATION = { timeUnit: 200, duration: 390 };

export function readsStages(sources: string[]): boolean {
  return sources.some((source) => READS_STAGES.test(withoutComments(source)));
}

/** A steady rate, or else a single iteration, as a ramp that stays level. */
function asRamp({ rate, duration = 0, vus: _, iterations: __, maxDuration, ...rest }: Scenario): Scenario {
  const executor = 'ramping-arrival-rate';
  if (rate === undefined)
    return {
      ...rest,
      executor,
      startRate: 1,
      timeUnit: ONE_ITERATION.timeUnit,
      stages: [{ duration: ONE_ITERATION.duration, target: 1 }],
      preAllocatedVUs: 1,
      gracefulStop: maxDuration,
    };
  // Unlike a steady rate, it starts no iteration at once, so a low rate would start none at all.
  const timeUnit = Math.min(rest.timeUnit ?? Infinity, (rate * duration) / 2);
  return { ...rest, executor, startRate: rate, timeUnit, stages: [{ duration, target: rate }] };
}

/** A load from `once` or `flattened`, in which each scenario has stages if it has them in the script. */
export function withStages(made: Scenarios, own: Scenarios): Scenarios {
  return Object.fromEntries(
    Object.entries(made).map(([name, each]) => [
      name,
      own[name]?.stages && !each.stages ? asRamp(each) : each,
    ]),
  );
}
