import { GateError } from '../../../../model/errors.ts';
import { formatDuration, listNames } from '../../../../model/format.ts';
import { type Recording, spanOf } from '../../traces/recording/recording.ts';
import { msOf } from '../script-durations.ts';
import type { K6Options } from './inspection.ts';
import { busyUntil, isCounted, iterationsOf, lengthOf, type Scenarios } from './scenarios.ts';

// How long a run of k6 should take, and whether it did. Times are in ms.

/** k6's own defaults. */
const DEFAULTS = { setup: '60s', gracefulStop: 30_000, maxDuration: 600_000 };
/** For k6 to load the script, make its users and write its summary. */
const OVERHEAD = 60_000;
const LEEWAY = 2000;
/** k6 stops once its last iteration is done, which at a low rate is before the end. */
const LEAST_PART = 0.8;

/** When the last iteration is cut off. */
function latestEnd(scenarios: Scenarios): number {
  const ends = Object.values(scenarios).map((each) => {
    const { maxDuration = DEFAULTS.maxDuration, gracefulStop = DEFAULTS.gracefulStop } = each;
    return lengthOf({ each }) + (isCounted(each) ? maxDuration : 0) + gracefulStop;
  });
  return Math.max(0, ...ends);
}

/** The longest that k6 can rightly take over a load, which is given by its length or its scenarios. */
export function mostTimeFor(options: K6Options | undefined, load: number | Scenarios): number {
  const around =
    msOf(options?.setupTimeout ?? DEFAULTS.setup) + msOf(options?.teardownTimeout ?? DEFAULTS.setup);
  return around + OVERHEAD + (typeof load === 'number' ? load : latestEnd(load));
}

/** About how many seconds a run takes, if an iteration takes these ms. */
export function runSeconds(scenarios: Scenarios, iteration: number): number {
  const ends = Object.values(scenarios).map((each) => {
    const { vus = 1, maxDuration = DEFAULTS.maxDuration } = each;
    const counted = Math.min(maxDuration, Math.ceil(iterationsOf(each) / vus) * iteration);
    return lengthOf({ each }) + (isCounted(each) ? counted : 0);
  });
  return Math.max(0, ...ends) / 1000;
}

/** Throws unless a scaled run, which took `ms` in all, had its length. Gives warnings for the scenarios that did not run. */
export function assertLength(
  scenarios: Scenarios,
  recording: Recording,
  ms: number,
  ran: Set<string>,
): string[] {
  const [from, to] = recording.samples ? spanOf(recording.samples.failures) : [0, 0];
  // A threshold may end it early, and then fails it.
  const isShort =
    ms < LEAST_PART * busyUntil(scenarios) && !recording.thresholds.some(({ crossed }) => crossed);
  if (isShort || to - from > latestEnd(scenarios) + LEEWAY) {
    const [took, asked] = [ms, lengthOf(scenarios)].map((each) => formatDuration(each / 1000));
    throw new GateError(
      `k6 ran for ${took} where ${asked} was asked for, so it did not follow the check's \`duration\` or \`vus\`. Try a newer k6, or remove those settings.`,
    );
  }
  const idle = ran.size > 0 ? Object.keys(scenarios).filter((name) => !ran.has(name)) : [];
  return idle.length > 0
    ? [
        `Once scaled, the script ran no iteration of ${listNames(idle, 3)}, so that was not measured. Raise \`duration\` or \`vus\`.`,
      ]
    : [];
}
