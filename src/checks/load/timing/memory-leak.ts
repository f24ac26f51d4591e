import { sum } from '../../../model/arithmetic.ts';
import type { Budget } from '../../../model/plan.ts';
import type { BySide, KeptMemory, SideName } from '../../../model/result.ts';
import type { Running } from '../../../sides/servers.ts';
import { openFilesOf, usageOf } from '../../../system/process-table.ts';
import { mapSides, type Reading } from '../../measurer.ts';
import { memoryCurveOf } from '../explain/pictures/memory-curve.ts';
import type { LoadRunner } from '../load-runner.ts';
import type { Recording } from '../traces/recording/recording.ts';
import { endingOf, FEWEST_STEPS, type Held, LONG, type Step, WHY_NOT } from './growth.ts';

/** A step's seconds grow, so that a watch that goes on is less and less noisy. */
const STEP = { requests: 2000, seconds: 0.5, growth: 1.3, longest: 5 };
/** A script that sends fewer requests a second leaves too little behind to see. */
const SLOWEST_SCRIPT = 25;
/** One that sends fewer could not finish the long watch, so it only goes on while a large leak shows. */
const SLOW_SCRIPT = LONG.requests / (LONG.ms / 1000);

/** A watch over one start. */
interface Watch {
  budgets: Budget[];
  /** Reads what the sides hold. The load since the last call, whatever it was for, is a step. */
  mark(): Promise<void>;
  /** Sends steps of its own for as long as head keeps growing. `run` is head's own load. */
  finish(run: Recording): Promise<Reading[]>;
}

/** Tells a leak of memory or of open files from a cache or a pool that fills. */
export class MemoryLeak {
  /** The ms of its own steps, which must leave the other rows their time. */
  spent = 0;
  curves: KeptMemory | undefined;
  readonly #runner: LoadRunner;
  readonly #whyMissing: Map<string, string>;
  readonly #held = new WeakMap<Running, Held>();

  /** Where a metric cannot be measured, it puts the reason into `whyMissing`. */
  constructor(runner: LoadRunner, whyMissing: Map<string, string>) {
    this.#runner = runner;
    this.#whyMissing = whyMissing;
  }

  /** What a side holds now, and what it held at the last reading. */
  async #read(target: Running): Promise<Step | undefined> {
    const { servers, answered } = this.#runner;
    const collected = await servers.prober.collect(target);
    const tree = target.child?.tree(true) ?? [];
    const after = {
      requests: answered[target.side.name],
      processes: collected.length,
      heap: sum(collected.map(({ heap }) => heap)),
      outside: sum(collected.map(({ outside }) => outside)),
      resident: usageOf(tree).memory,
      files: openFilesOf(tree),
    };
    const before = this.#held.get(target);
    this.#held.set(target, after);
    return before && after.requests > before.requests ? { before, after } : undefined;
  }

  async #takeSteps(target: Running, from: number, to: number): Promise<Step[]> {
    const { engine, answered } = this.#runner;
    if (from === 0) await this.#read(target);
    const steps: Step[] = [];
    for (let index = from; index < to; index++) {
      const seconds = Math.min(STEP.longest, STEP.seconds * STEP.growth ** index);
      const { requests, writes } = await engine.send(target, seconds, STEP.requests);
      this.#runner.writes ||= writes;
      answered[target.side.name] += Math.max(1, requests);
      steps.push((await this.#read(target)) as Step);
    }
    return steps;
  }

  async #finish(
    budgets: Budget[],
    order: SideName[],
    marked: BySide<Step>[],
    run: Recording,
  ): Promise<Reading[]> {
    const runner = this.#runner;
    const { engine, pair } = runner;
    const isBelow = (rate: number): boolean => !engine.endpoints && run.requests < rate * run.seconds;
    const leaveOut = (budget: Budget, why: string): Reading[] => (
      this.#whyMissing.set(budget.metric.name, why),
      []
    );
    if (run.ownTimings) return [];
    if (isBelow(SLOWEST_SCRIPT) && budgets.every(({ optional }) => optional))
      return budgets.flatMap((budget) => leaveOut(budget, WHY_NOT.few));
    const [began, readings, open] = [Date.now(), [] as Reading[], new Set(budgets)];
    let steps = marked;
    for (;;) {
      const state = {
        writes: runner.writes,
        isSlow: isBelow(SLOW_SCRIPT),
        late: Date.now() - began > LONG.ms,
      };
      for (const budget of open) {
        const ending = steps.length > 0 && endingOf(steps, budget, state);
        if (!ending) continue;
        open.delete(budget);
        if ('why' in ending) leaveOut(budget, ending.why);
        else {
          const { head, base = null, caveat, grown, resident } = ending;
          const method = base === null ? 'alone' : 'together';
          readings.push({
            metric: budget.metric.name,
            observation: { method, start: pair.start, base, head, caveat },
          });
          if (budget.metric.unit === 'bytes')
            this.curves = { resident: resident || undefined, ...mapSides(grown, memoryCurveOf) };
        }
      }
      if (open.size === 0) break;
      // With a fixed port a side cannot stay up while the other takes its step, so each try starts over.
      const again = steps.length === 0 || (pair.exclusive && order.length > 1);
      const [from, to] = again
        ? [0, Math.max(state.isSlow ? 1 : FEWEST_STEPS, 2 * steps.length)]
        : [steps.length, steps.length + 1];
      const taken = await runner.atOnce(order, (target) => this.#takeSteps(target, from, to));
      steps = [
        ...steps.slice(0, from),
        ...taken.head.map((head, index) => ({ head, base: taken.base?.[index] })),
      ];
    }
    this.spent += Date.now() - began;
    return readings;
  }

  /** A watch, where there are budgets for one and the server's processes are ours to read. */
  watching(budgets: Budget[], order: SideName[]): Watch | undefined {
    const runner = this.#runner;
    if (budgets.length === 0 || !runner.servers.own || runner.servers.detached) return undefined;
    const steps: BySide<Step>[] = [];
    return {
      budgets,
      mark: async () => {
        if (runner.pair.exclusive && order.length > 1) return;
        const { head, base } = await runner.atOnce(order, (target) => this.#read(target));
        if (head && (base || order.length < 2)) steps.push({ head, base });
      },
      finish: (run) => this.#finish(budgets, order, steps, run),
    };
  }
}
