import { sum } from '../../../model/arithmetic.ts';
import type { Budget } from '../../../model/plan.ts';
import type { BySide, KeptMemory, SideName } from '../../../model/result.ts';
import type { Running } from '../../../sides/servers.ts';
import { usageOf } from '../../../system/process-table.ts';
import { mapSides, type Reading } from '../../measurer.ts';
import { memoryCurveOf } from '../explain/pictures/memory-curve.ts';
import type { Pictures } from '../explain/pictures/pictures.ts';
import { FEWEST_STEPS, type Growth, growthOver, type GrowthStep } from './growth.ts';
import type { MainRuns, SecondLook, Setting } from './look.ts';

/** What a side's server holds. */
interface Held {
  /** After a collection, for each process that could be asked. */
  collected: number[];
  resident: number;
}

interface Taken {
  requests: number;
  before: Held;
  after: Held;
}

/** A step's seconds grow, so that a look that goes on is less and less noisy. */
const STEP = { requests: 2000, seconds: 0.7, growth: 1.3, longest: 5 };
/** The long look. Each process may have a cache of its own to fill. */
const LONG = { requests: 30_000, aProcess: 15_000, ms: 120_000 };
/** Requests that change data get no more steps than this, unless the user asks. */
const STEPS_THAT_WRITE = 8;
/** Once one start has shown that the growth lasts, the others only confirm its size. */
const STEPS_TO_CONFIRM = 5;
/** A script that sends fewer requests a second leaves too little behind to see. */
const SLOWEST_SCRIPT = 25;
/** One that sends fewer could not finish the long look, so it only goes on while a large leak shows. */
const SLOW_SCRIPT = LONG.requests / (LONG.ms / 1000);

const TOO_FEW = 'The load sends too few requests to tell a leak from noise, so `leak` was not measured.';
const UNREAD = "The server's memory could not be read, so it was not checked for a leak.";
const CAVEATS = {
  writes:
    'It may be a cache that is filling. Write a budget for `leak` to have these requests sent 30,000 times.',
  unfinished:
    'It may be a cache that is filling: two minutes did not reach the 30,000 requests that would tell.',
  slowed: 'The growth has slowed, so it may be a large cache that is filling.',
  resident:
    "perf-gate could not collect this server's garbage, and its resident memory can grow without a leak, so this only fails if you write a budget for `leak`.",
};

function readingsIn({ head, base = [] }: BySide<Taken[]>): Held[] {
  return [...head, ...base].flatMap(({ before, after }) => [before, after]);
}

/** Tells a leak from a cache that fills: steps of requests, for as long as head keeps growing. */
export class KeptLook implements SecondLook {
  readonly needs = 'collection';
  readonly lengthy = true;
  readonly #setting: Setting;
  readonly #budget: Budget;
  readonly #held = new WeakMap<Running, Held>();
  #writes = false;
  /** How many of head's processes are collected. With none, resident memory stands in. */
  #processes = 0;
  #lasts = false;
  #isSlow = false;
  /** Of the start that went on for longest. */
  #curves: KeptMemory | undefined;

  constructor(setting: Setting) {
    this.#setting = setting;
    this.#budget = setting.budgets[0] as Budget;
  }

  suits(order: SideName[], { runs: { head: run } }: MainRuns): boolean {
    const { runner, own, notes } = this.#setting;
    const { optional, max, warn } = this.#budget;
    if (!own || runner.detached || run.ownTimings) return false;
    if (!optional) return true;
    if (order.length < 2 && (max ?? warn) === undefined) return false;
    this.#isSlow = !runner.engine.pace && run.requests < SLOW_SCRIPT * run.seconds;
    if (runner.engine.pace || run.requests >= SLOWEST_SCRIPT * run.seconds) return true;
    notes.add(TOO_FEW);
    return false;
  }

  async #heldBy(target: Running): Promise<Held> {
    const collected = await this.#setting.prober.collect(target);
    const held = { collected, resident: usageOf(target.child?.tree(true) ?? []).memory };
    this.#held.set(target, held);
    return held;
  }

  async #takeSteps(target: Running, from: number, to: number): Promise<Taken[]> {
    if (from === 0) await this.#heldBy(target);
    const taken: Taken[] = [];
    for (let index = from; index < to; index++) {
      const before = this.#held.get(target) as Held;
      const seconds = Math.min(STEP.longest, STEP.seconds * STEP.growth ** index);
      const { requests, writes } = await this.#setting.runner.engine.send(target, seconds, STEP.requests);
      this.#writes ||= writes;
      taken.push({ requests, before, after: await this.#heldBy(target) });
    }
    return taken;
  }

  #grownIn({ before, after }: Taken): number {
    return this.#processes > 0
      ? sum(after.collected) - sum(before.collected)
      : after.resident - before.resident;
  }

  #stepsOf(taken: BySide<Taken[]>): GrowthStep[] {
    this.#processes = Math.min(...readingsIn(taken).map(({ collected }) => collected.length));
    return taken.head.map(({ requests }, index) => ({
      requests,
      ...mapSides(taken, (steps) => {
        const step = steps[index] as Taken;
        return this.#grownIn(step) / Math.max(1, step.requests);
      }),
    }));
  }

  /** Why the look ends here, if it does. `sure` needs no caveat. */
  #ending(growth: Growth, steps: number, late: boolean): keyof typeof CAVEATS | 'sure' | undefined {
    const { optional } = this.#budget;
    if (this.#lasts) return steps >= STEPS_TO_CONFIRM ? 'sure' : undefined;
    if (!growth.past) return 'sure';
    if (this.#writes && optional) return steps >= STEPS_THAT_WRITE ? 'writes' : undefined;
    const needed = late ? LONG.requests : Math.max(LONG.requests, LONG.aProcess * this.#processes);
    this.#lasts = growth.requests >= needed && !growth.slowed;
    if (this.#lasts) return this.#processes === 0 && optional ? 'resident' : 'sure';
    if (!late) return undefined;
    return growth.slowed ? 'slowed' : 'unfinished';
  }

  async take(order: SideName[]): Promise<Reading[]> {
    const { runner, notes } = this.#setting;
    const deadline = Date.now() + LONG.ms;
    let steps: GrowthStep[] = [];
    const grown: Record<SideName, { requests: number; bytes: number }[]> = { base: [], head: [] };
    for (;;) {
      // With a fixed port a side cannot stay up while the other takes its step, so each try starts over.
      const again = steps.length === 0 || (runner.pair.exclusive && order.length > 1);
      const [from, to] = again
        ? [0, Math.max(this.#isSlow ? 1 : FEWEST_STEPS, 2 * steps.length)]
        : [steps.length, steps.length + 1];
      const taken = await runner.atOnce(order, (target) => this.#takeSteps(target, from, to));
      steps = [...steps.slice(0, from), ...this.#stepsOf(taken)];
      if (this.#processes === 0 && readingsIn(taken).some(({ resident }) => resident === 0)) {
        notes.add(UNREAD);
        return [];
      }
      for (const side of order) {
        const added = (taken[side] ?? []).map((step) => ({
          requests: step.requests,
          bytes: this.#grownIn(step),
        }));
        grown[side].splice(from, Infinity, ...added);
      }
      const growth = growthOver(steps, this.#budget);
      const isUnseen = this.#isSlow && !growth.visible;
      const ending =
        steps.length >= FEWEST_STEPS && this.#ending(growth, steps.length, Date.now() > deadline);
      if (!ending && !isUnseen) continue;
      // A heap that has grown for the whole of the long look is no noise, however little it holds.
      const persistent = ending === 'unfinished' && this.#processes > 0;
      if (
        !ending ||
        isUnseen ||
        (ending !== 'sure' && !growth.material && !persistent && this.#budget.optional)
      ) {
        notes.add(TOO_FEW);
        return [];
      }
      if (growth.requests > (this.#curves?.head.at(-1)?.[0] ?? 0)) {
        const curves = mapSides(taken, (_, side) => memoryCurveOf(grown[side]));
        this.#curves = { resident: this.#processes === 0 || undefined, ...curves };
      }
      const { head, base = null } = growth;
      const method = base === null ? 'alone' : 'together';
      const caveat = ending === 'sure' ? undefined : CAVEATS[ending];
      return [{ metric: 'leak', observation: { method, start: runner.pair.start, base, head, caveat } }];
    }
  }

  pictures(): Pictures {
    return { keptMemory: this.#curves };
  }
}
