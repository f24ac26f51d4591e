import * as z from 'zod';
import { sum } from '../../../../model/arithmetic.ts';
import { msOf } from '../script-durations.ts';

// A script's load as k6 describes it. Times are in ms.

const TIMES = new Set([
  'startTime',
  'gracefulStop',
  'gracefulRampDown',
  'duration',
  'maxDuration',
  'timeUnit',
]);

/** k6 prints what is not set as null. */
const unset = <T extends z.ZodType>(type: T): z.ZodType<z.output<T> | undefined> =>
  type.nullish().transform((value) => value ?? undefined) as z.ZodType<z.output<T> | undefined>;
const time = z.string().transform(msOf);
const count = unset(z.number()).optional();

export const scenarioSchema = z.looseObject({
  executor: z.string(),
  startTime: unset(time).optional(),
  gracefulStop: unset(time).optional(),
  gracefulRampDown: unset(time).optional(),
  duration: unset(time).optional(),
  maxDuration: unset(time).optional(),
  timeUnit: unset(time).optional(),
  stages: unset(z.array(z.object({ duration: time, target: z.number() }))).optional(),
  vus: count,
  startVUs: count,
  preAllocatedVUs: count,
  maxVUs: count,
  iterations: count,
  rate: count,
  startRate: count,
});

export type Scenario = z.output<typeof scenarioSchema>;
/** By name. */
export type Scenarios = Record<string, Scenario>;

/** As k6 reads them. */
export function writtenForK6(scenarios: Scenarios): unknown {
  const write = (key: string, value: unknown): unknown =>
    TIMES.has(key) && typeof value === 'number' ? `${Number(value.toFixed(3))}ms` : value;
  return JSON.parse(JSON.stringify(scenarios, write));
}

/** It ends after a number of iterations, and not after a time. */
export function isCounted({ executor }: Scenario): boolean {
  return executor.endsWith('-iterations');
}

/** It starts iterations at a rate, with as many users as that takes. */
export function isPaced({ executor }: Scenario): boolean {
  return executor.endsWith('-arrival-rate');
}

/** The iterations of a scenario that counts them. */
export function iterationsOf({ executor, vus = 1, iterations = 1 }: Scenario): number {
  return executor === 'per-vu-iterations' ? vus * iterations : iterations;
}

/** What k6 gives a script that asks for no load: one iteration. */
export const UNSET: Scenarios = { default: { executor: 'per-vu-iterations' } };

export function isUnset(scenarios: Scenarios): boolean {
  return Object.entries(scenarios).every(
    ([name, each]) => name === 'default' && isCounted(each) && (each.vus ?? each.iterations) === undefined,
  );
}

function endOf({ startTime = 0, duration = 0, stages = [] }: Scenario): number {
  return startTime + duration + sum(stages.map((stage) => stage.duration));
}

/** How long the timetable is. Graceful stops and `maxDuration` are not part of it. */
export function lengthOf(scenarios: Scenarios): number {
  return Math.max(0, ...Object.values(scenarios).map(endOf));
}

/** The corners of a scenario's number of users over time. */
function cornersOf(scenario: Scenario): [time: number, users: number][] {
  const { startTime = 0, stages, startVUs = 1, vus = 1, maxVUs, preAllocatedVUs = 0 } = scenario;
  if (stages && !isPaced(scenario)) {
    let at = startTime;
    return [
      [at, startVUs],
      ...stages.map(({ duration, target }): [number, number] => [(at += duration), target]),
    ];
  }
  const users = isPaced(scenario) ? (maxVUs ?? preAllocatedVUs) : vus;
  return [
    [startTime, users],
    [isCounted(scenario) ? Infinity : endOf(scenario), users],
  ];
}

function usersAt(corners: [number, number][], moment: number): number {
  const next = corners.findIndex(([at]) => at > moment);
  const [from, to] = [corners[next - 1], corners[next]];
  return from && to ? from[1] + ((to[1] - from[1]) * (moment - from[0])) / (to[0] - from[0]) : 0;
}

/** The most users that are at work at once. */
export function peakOf(scenarios: Scenario[]): number {
  const all = scenarios.map(cornersOf);
  const moments = all.flat().flatMap(([at]) => (at < Infinity ? [at - 1e-6, at] : []));
  return Math.round(Math.max(0, ...moments.map((moment) => sum(all.map((each) => usersAt(each, moment))))));
}

/** When the last user stops starting iterations, which is before the end if the last stages have no load. */
export function busyUntil(scenarios: Scenarios): number {
  const ends = Object.values(scenarios).map(({ stages, ...rest }) => {
    const last = stages?.findLastIndex(({ target }) => target > 0) ?? -1;
    return endOf({ ...rest, stages: stages?.slice(0, last + 1) });
  });
  return Math.max(0, ...ends);
}
