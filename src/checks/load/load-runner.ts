import { type LoadCheck, type PerSide } from '../../model/plan.ts';
import type { BySide, SideName } from '../../model/result.ts';
import type { ServerPair } from '../../sides/server-pair.ts';
import type { Running } from '../../sides/servers.ts';
import { type CpuSplit, pinTo } from '../../system/cpus.ts';
import { bothSides } from '../measurer.ts';
import type { Closeness } from './observers/calls.ts';
import { observe, type Observed } from './observers/observe.ts';
import { type WatchedRun, watchUsage } from './observers/processes.ts';
import type { Answers } from './traces/answers/sample.ts';
import type { WatchedServers } from './watched-servers.ts';
import type { Engine, Length, Outlook } from './workloads/engine.ts';
import { Turnstile } from './workloads/turnstile.ts';

type Work<T> = (target: Running) => Promise<T>;

/** How to send one request at a time. */
export interface VisitPlan {
  /** Listed requests are gone through so many times at least and at most, and otherwise for `ms`. */
  least: number;
  most: number;
  ms: number;
  /** For how long a script runs, or 0 for a few iterations. */
  seconds: number;
  closeness: Closeness;
  /** Slow requests go to both sides at once. That is quicker, and no failure may rest on their times. */
  hurried?: boolean;
}

/** Sends one check's load to the two sides: at once, in turns, in a race, or one request at a time. */
export class LoadRunner {
  readonly check: LoadCheck;
  readonly servers: WatchedServers;
  readonly pair: ServerPair;
  readonly engine: Engine;
  /** What the report should say, and the ways in which a regression could have gone unseen. */
  readonly notes = new Set<string>();
  readonly warnings = new Set<string>();
  /** How many requests each side has answered under load. */
  readonly answered: PerSide<number> = { base: 0, head: 0 };
  /** Whether a request that may change data has been sent. */
  writes = false;
  /** Known once a script has been prepared. */
  outlook: Outlook | undefined;
  readonly #warm = new WeakSet<Running>();
  #hasWarmed = false;
  #answers: Partial<PerSide<Answers[]>> = {};

  constructor(check: LoadCheck, servers: WatchedServers, engine: Engine) {
    this.check = check;
    this.servers = servers;
    this.pair = servers.pair;
    this.engine = engine;
  }

  /** Has a script read and tried, unless it has been. Gives what its runs will be like, the first time. */
  async prepare(): Promise<Outlook | undefined> {
    if (this.outlook || !this.engine.prepare) return undefined;
    return (this.outlook = await this.pair.use('head', async (head) => this.engine.prepare?.(head)));
  }

  /** What the sides answered while they warmed up, since this was last asked. */
  takeAnswers(): Partial<PerSide<Answers[]>> {
    const answers = this.#answers;
    this.#answers = {};
    return answers;
  }

  /** Does work on the sides as they are: at once, or where only one can be up, in turn. */
  cold<T>(order: SideName[], work: Work<T>): Promise<BySide<T>> {
    const noting: Work<T> = (target) => ((this.servers.detached ||= target.detached), work(target));
    if (order.length < 2 || this.pair.exclusive) return this.pair.inTurn(this.pair.quickest(order), noting);
    const started = new Map(order.map((side) => [side, this.pair.use(side, noting)]));
    return bothSides({ head: started.get('head') as Promise<T>, base: started.get('base') });
  }

  async #warmUp(target: Running, length: Length): Promise<void> {
    if (!this.#warm.has(target)) this.#answers[target.side.name] = await this.engine.warmUp(target, length);
    this.#warm.add(target);
    this.#hasWarmed = true;
  }

  /** Warms the sides up and levels their data. Gives the work to do on each, which does that for a side that is yet to start. */
  async ready<T>(order: SideName[], work: Work<T>, length: Length = 'short'): Promise<Work<T>> {
    const { exclusive } = this.pair;
    if (!exclusive) await this.cold(order, (target) => this.#warmUp(target, length));
    const aligned = order.length > 1 ? this.engine.align?.() : undefined;
    // A server that may be in use gets no more than the load itself.
    const catchUp = this.servers.own ? aligned : undefined;
    const level = async (target: Running): Promise<void> => {
      this.answered[target.side.name] += (await catchUp?.(target)) ?? 0;
    };
    if (exclusive)
      return (target) =>
        level(target)
          .then(() => this.#warmUp(target, length))
          .then(() => work(target));
    await this.cold(order, level);
    return work;
  }

  /** Does work on the warm sides, one after the other. */
  async inTurn<T>(order: SideName[], work: Work<T>): Promise<BySide<T>> {
    // The load is fitted to base, so that warms up first.
    const sides = this.pair.exclusive && !this.#hasWarmed ? order.toSorted() : this.pair.quickest(order);
    return this.pair.inTurn(sides, await this.ready(order, work));
  }

  /** Does work on the warm sides at once, if both can be up. */
  async atOnce<T>(order: SideName[], work: Work<T>): Promise<BySide<T>> {
    return this.cold(order, await this.ready(order, work));
  }

  async #run(target: Running, cpus: number[] | undefined, length: Length): Promise<WatchedRun> {
    const run = await watchUsage(target, () => this.engine.run(target, cpus, length));
    this.answered[target.side.name] += run.recording.requests;
    return run;
  }

  /** Both sides at once, with their processes moved to one CPU meanwhile where `cpus` are given. */
  async race(order: SideName[], length: Length, cpus: CpuSplit | undefined): Promise<BySide<WatchedRun>> {
    const run = await this.ready(order, (target) => this.#run(target, cpus?.generator, length), length);
    const pin = (to: number[] | undefined): Promise<unknown> =>
      this.cold(order, async ({ children }) => {
        const pids = children.flatMap((child) => child.tree(true).map(({ pid }) => pid));
        if (cpus) await pinTo(to, pids, this.servers.scope.context.env);
      });
    await pin(cpus?.servers);
    const runs = await this.cold(order, run);
    await pin(undefined);
    return runs;
  }

  /** Pairs of runs, each in the opposite order to the last, for about `duration` ms and at least once. */
  async takeTurns(order: SideName[], length: Length, duration: number): Promise<BySide<WatchedRun>[]> {
    // With a fixed port each turn restarts its server, which a brief run would not repay.
    if (order.length < 2 || this.pair.exclusive)
      return [
        await this.inTurn(order, (target) =>
          this.#run(target, undefined, length === 'sketch' ? length : 'whole'),
        ),
      ];
    await this.inTurn(order, async () => {});
    const pairs: BySide<WatchedRun>[] = [];
    const end = Date.now() + duration;
    do {
      const sides = pairs.length % 2 === 0 ? order : order.toReversed();
      pairs.push(await this.inTurn(sides, (target) => this.#run(target, undefined, length)));
    } while (Date.now() < end);
    return pairs;
  }

  /**
   * Gives the work of sending a side one request at a time, with everything watched. Sides that do it at once take
   * turns request by request, and so share the machine's noise. All get the same number of visits.
   */
  visits({ least, most, ms, seconds, closeness, hurried = false }: VisitPlan): Work<Observed> {
    const turnstile = new Turnstile();
    const decided: boolean[] = [];
    let end: number | undefined;
    const goesOn = (pass: number): boolean => {
      end ??= Date.now() + ms;
      return (decided[pass] ??= pass < least || (pass < most && Date.now() < end));
    };
    return async (target) => {
      const { calls } = this.servers;
      const watch = await calls.watch(target, closeness);
      const settle = closeness === 'count' ? watch.settle : undefined;
      const singly = { turnstile, goesOn, hurried: hurried && !calls.asksDatabase, settle };
      return observe(this.engine, target, watch, { seconds, singly });
    };
  }
}
