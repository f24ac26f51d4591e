import { allowance } from '../../../judge/change.ts';
import { budgetFor, type LoadCheck } from '../../../model/plan.ts';
import type { Reading } from '../../measurer.ts';
import { SHORT_RUN_SECONDS } from '../workloads/script-engine.ts';

/** Head is far past a budget when it uses this many times what that allows. */
const FAR = 1.5;

const SKETCHED = `Head was far past a budget in a whole run of the script. To save time, that was confirmed with the load scaled to ${SHORT_RUN_SECONDS.longest} s.`;

const nameOf = ({ metric }: Reading): string => (typeof metric === 'string' ? metric : metric.name);
const rowOf = (reading: Reading): string => `${reading.endpoint} ${nameOf(reading)}`;
/** A total of a shorter run is another figure. */
const isComparable = (reading: Reading): boolean =>
  !nameOf(reading).endsWith('.count') && !reading.observation.caveat;

/** How many times over head uses what its budget allows, in a budget that base keeps. */
function excessOf({ budgets }: LoadCheck, reading: Reading): number {
  const { base, head, crossed, baseCrossed, bound } = reading.observation;
  if (head === null) return 0;
  if (bound !== undefined) return crossed && !baseCrossed ? Math.max(head / bound, bound / head) : 0;
  const { metric, tolerance, max } = budgetFor(budgets, nameOf(reading), reading.endpoint) ?? {};
  const ofLimit = max !== undefined && (base ?? 0) <= max ? head / max : 0;
  if (!metric || !tolerance || base === null) return ofLimit;
  const worse = metric.better === 'lower' ? head - base : base - head;
  return Math.max(ofLimit || 0, worse / Math.max(metric.floor, allowance(tolerance, base)));
}

/** Whether a reading is far past its budget. */
export function isFar(check: LoadCheck, reading: Reading): boolean {
  return isComparable(reading) && excessOf(check, reading) >= FAR;
}

/**
 * A failure must repeat on several starts. When a whole run is far past a budget, a sketch of the script repeats
 * that sooner. One that does not show it is thrown away, since the regression may need the whole run.
 */
export class Sketches {
  readonly notes = new Set<string>();
  readonly #check: LoadCheck;
  #far: Reading[] = [];
  #misleading = false;

  constructor(check: LoadCheck) {
    this.#check = check;
  }

  /** Takes the readings of a whole run, and gives them back. */
  noteWhole(readings: Reading[]): Reading[] {
    this.#far = readings.filter((each) => isFar(this.#check, each));
    return readings;
  }

  suit(metrics: string[]): boolean {
    // Once one has been kept, the check is failing, and no other row is worth a whole run.
    const isWanted = this.notes.size > 0 || this.#far.some((each) => metrics.includes(nameOf(each)));
    return isWanted && !this.#misleading;
  }

  /** What may be kept of a sketch's readings. */
  kept(readings: Reading[]): Reading[] {
    const far = new Set(this.#far.map(rowOf));
    this.#misleading = !readings.some((each) => far.has(rowOf(each)) && excessOf(this.#check, each) > 1);
    if (this.#misleading) return [];
    this.notes.add(SKETCHED);
    return readings.filter(isComparable);
  }
}
