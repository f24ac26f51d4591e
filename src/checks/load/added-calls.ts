import { allowance } from '../../judge/change.ts';
import { percentileAmong } from '../../model/arithmetic.ts';
import { formatValue, plural } from '../../model/format.ts';
import { growthOf } from '../../model/parts.ts';
import { budgetFor, type LoadCheck } from '../../model/plan.ts';
import type { Reading } from '../measurer.ts';
import { IN_DRIVER } from './explain/calls.ts';

// On thirty rows a request is little more than its round trips, so one more lookup can add half to its time. The
// default budgets allow that lookup, and must not fail on its cost.

const MOST_ADDED = 2;
/** Under load a request waits for the others' calls too: those of ten connections, on two sides that share a CPU. */
const MOST_QUEUED = 20;
const LATENCY = /^(p\d\d|ttfb)$/;

/** How many more calls head makes than base, and what that excuses. */
export class AddedCalls {
  readonly #check: LoadCheck;
  /** By endpoint, what each visit added. The mix has none. */
  readonly #added = new Map<string | undefined, number[]>();
  /** Base's ms for a request of the mix, under the check's own load. */
  readonly #usual = { cpu: Infinity, p50: Infinity };

  constructor(check: LoadCheck) {
    this.#check = check;
  }

  #excused(reading: Reading): Reading {
    const { metric, endpoint, observation } = reading;
    const { base, head, look } = observation;
    const added = percentileAmong(this.#added.get(endpoint) ?? [], 50);
    if (!base || head === null || !(added > 0 && added <= MOST_ADDED)) return reading;
    const { tolerance, origin } = budgetFor(this.#check.budgets, String(metric), endpoint) ?? {};
    if (!tolerance || origin?.preset !== 'default' || !(metric === 'cpu' || LATENCY.test(String(metric))))
      return reading;
    const queued =
      metric === 'cpu' || look === 'visits'
        ? 1
        : base / Math.max(this.#usual.cpu, this.#usual.p50 / MOST_QUEUED);
    // Half, since one round that is excused by chance would pass the row.
    if (head - base > added * IN_DRIVER.call * queued + allowance(tolerance, base) / 2) return reading;
    const calls = plural(Number(added.toPrecision(2)), 'more call');
    const excuse = `A request makes ${calls}, which \`calls\` allows, and at ${formatValue(IN_DRIVER.call, 'ms')} a call that explains the change.`;
    return { ...reading, observation: { ...observation, excuse } };
  }

  /** Notes the counts among a round's readings, and gives them all back with their excuses. */
  over(readings: Reading[]): Reading[] {
    for (const { metric, endpoint, observation } of readings.filter(
      (each) => each.observation.base !== null,
    )) {
      if (metric === 'calls')
        this.#added.set(endpoint, [...(this.#added.get(endpoint) ?? []), growthOf(observation)]);
      if ((metric === 'cpu' || metric === 'p50') && !endpoint && !observation.look)
        this.#usual[metric] = observation.base || Infinity;
    }
    return readings.map((reading) => this.#excused(reading));
  }
}
