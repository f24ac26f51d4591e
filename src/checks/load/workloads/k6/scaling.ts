import { sum } from '../../../../model/arithmetic.ts';
import { formatDuration, plural } from '../../../../model/format.ts';
import type { Dose } from '../script-engine.ts';
import {
  isCounted,
  isPaced,
  isUnset,
  iterationsOf,
  lengthOf,
  peakOf,
  type Scenario,
  type Scenarios,
} from './scenarios.ts';

// Other loads for a script. Each keeps its scenarios' names, functions, variables and tags.

export interface Scaling {
  duration?: number | undefined;
  vus?: number | undefined;
}

/** k6 takes no shorter `duration` or `maxDuration`. */
const SHORTEST = 1000;
/** For a script that asks for no load, where only the other is given. */
const GIVEN = { duration: 10_000, vus: 10 };
/** How long a user of a brief run may take to finish its iteration. */
export const LONGEST_ITERATION = 30_000;
/** A probe by count takes about this many ms, and at least this many iterations of each scenario. */
const PROBE = { ms: 1500, least: 3, mostEach: 25 };

function mapScenarios(scenarios: Scenarios, change: (scenario: Scenario) => Scenario): Scenarios {
  return Object.fromEntries(Object.entries(scenarios).map(([name, each]) => [name, change(each)]));
}

/** A scenario under another executor. k6 refuses the old one's settings. */
function recast({ exec, env, tags, options, gracefulStop }: Scenario, load: Scenario): Scenario {
  return { exec, env, tags, options, gracefulStop, ...load };
}

/** What has any load keeps some. */
function times(count: number, factor: number): number {
  return count > 0 ? Math.max(1, Math.round(count * factor)) : 0;
}

function withUsers(scenario: Scenario, factor: number): Scenario {
  const { executor, stages, vus = 1, startVUs = 1, iterations = 1, timeUnit = 1000, maxVUs } = scenario;
  // A rate is a whole number, and its unit of time need not be.
  if (isPaced(scenario))
    return {
      ...scenario,
      timeUnit: timeUnit / factor,
      preAllocatedVUs: times(scenario.preAllocatedVUs ?? 0, factor),
      maxVUs: maxVUs && times(maxVUs, factor),
    };
  if (stages)
    return {
      ...scenario,
      startVUs: times(startVUs, factor),
      stages: stages.map((stage) => ({ ...stage, target: times(stage.target, factor) })),
    };
  const users = times(vus, factor);
  return {
    ...scenario,
    vus: users,
    ...(executor === 'shared-iterations' && { iterations: Math.max(users, iterations) }),
  };
}

function withLength(scenarios: Scenarios, length: number): Scenarios {
  // With no timetable to scale, the users go on for that long.
  if (Object.values(scenarios).every(isCounted))
    return mapScenarios(scenarios, (each) =>
      recast(each, { executor: 'constant-vus', vus: each.vus, duration: length }),
    );
  const factor = length / lengthOf(scenarios);
  return mapScenarios(scenarios, (each) => {
    const startTime = (each.startTime ?? 0) * factor;
    return {
      ...each,
      startTime,
      duration: each.duration && Math.max(SHORTEST, each.duration * factor),
      stages: each.stages?.map((stage) => ({ ...stage, duration: stage.duration * factor })),
      maxDuration: isCounted(each) ? Math.max(SHORTEST, length - startTime) : undefined,
    };
  });
}

/** The script's own shape of load, at another length or peak. `idle` are the users that it names without giving them work. */
export function scaled(scenarios: Scenarios, scale: Scaling, idle?: number): Scenarios {
  if ((scale.duration ?? scale.vus) === undefined) return scenarios;
  const { duration, vus } = isUnset(scenarios)
    ? { duration: scale.duration ?? GIVEN.duration, vus: scale.vus ?? idle ?? GIVEN.vus }
    : scale;
  const timed = duration ? withLength(scenarios, duration) : scenarios;
  const peak = peakOf(Object.values(timed));
  return vus && peak > 0 ? mapScenarios(timed, (each) => withUsers(each, vus / peak)) : timed;
}

/** What was scaled, for the report. */
export function describeScaling(own: Scenarios, made: Scenarios): string {
  const lengthIn = (scenarios: Scenarios): string =>
    Object.values(scenarios).every(isCounted)
      ? plural(sum(Object.values(scenarios).map(iterationsOf)), 'iteration')
      : formatDuration(lengthOf(scenarios) / 1000);
  const [from, to] = [own, made].map(
    (each) => `${lengthIn(each)} with up to ${plural(peakOf(Object.values(each)), 'user')}`,
  );
  return isUnset(own)
    ? `The script has no load of its own, and was given ${to}.`
    : `The script's load was scaled from ${from} to ${to}.`;
}

/** Each scenario that has any load, with its part of `most` users when all run at once. */
function atOnce(
  scenarios: Scenarios,
  most: number,
  make: (scenario: Scenario, users: number, part: number) => Scenario,
): Scenarios {
  const busy = Object.entries(scenarios).filter(([, each]) => peakOf([each]) > 0);
  const [peak, total] = [peakOf(Object.values(scenarios)), sum(busy.map(([, each]) => peakOf([each])))];
  return mapScenarios(Object.fromEntries(busy), (each) =>
    recast(each, make(each, times(peakOf([each]), Math.min(most, peak) / total), peak / total)),
  );
}

/** Every scenario brought to its peak, for a few seconds and no longer than the script. One that counts its iterations gets no more than its own. */
export function flattened(scenarios: Scenarios, { seconds, users }: Dose): Scenarios {
  const duration = Math.max(SHORTEST, Math.min(seconds * 1000, lengthOf(scenarios) || Infinity));
  return atOnce(scenarios, users, (each, vus, part) => {
    const { executor, iterations, timeUnit = 1000, stages = [] } = each;
    if (isCounted(each)) return { executor, vus, iterations, maxDuration: duration };
    // Users that start together would pause together, and send their requests in bursts.
    const half = { duration: duration / 2, target: vus };
    if (!isPaced(each)) return { executor: 'ramping-vus', startVUs: 1, stages: [half, half] };
    const rate = Math.max(1, each.rate ?? each.startRate ?? 0, ...stages.map(({ target }) => target));
    const preAllocatedVUs = Math.min(vus, each.preAllocatedVUs || 1);
    return {
      executor: 'constant-arrival-rate',
      rate,
      timeUnit: timeUnit / part,
      duration,
      preAllocatedVUs,
      maxVUs: vus,
    };
  });
}

/** The same number of iterations in every run. `iteration` is about how many ms one takes. */
export function byCount(scenarios: Scenarios, users: number, iteration: number): Scenarios {
  return atOnce(scenarios, users, (each, vus) => {
    const wanted = Math.max(
      Math.ceil(PROBE.least / vus),
      Math.min(PROBE.mostEach, Math.floor(PROBE.ms / iteration)),
    );
    const iterations = isCounted(each) ? Math.min(wanted, Math.floor(iterationsOf(each) / vus)) : wanted;
    return { executor: 'per-vu-iterations', vus, iterations, maxDuration: LONGEST_ITERATION };
  });
}

/** One iteration of one user in each scenario, cut off after `longest` ms. */
export function once(scenarios: Scenarios, longest: number): Scenarios {
  const maxDuration = Math.max(SHORTEST, longest);
  return atOnce(scenarios, 1, () => ({
    executor: 'per-vu-iterations',
    vus: 1,
    iterations: 1,
    maxDuration,
    gracefulStop: 0,
  }));
}

export function withTimes(
  scenarios: Scenarios,
  given: Pick<Scenario, 'startTime' | 'gracefulStop'>,
): Scenarios {
  return mapScenarios(scenarios, (each) => ({ ...each, ...given }));
}
