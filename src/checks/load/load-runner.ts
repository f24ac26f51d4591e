import type { BySide, SideName } from '../../model/result.ts';
import type { Running } from '../../sides/servers.ts';
import type { ServerPair, PairOptions } from '../../sides/server-pair.ts';
import { bothSides } from '../measurer.ts';
import type { Answers } from './traces/answers/sample.ts';
import type { Engine, Length, Outlook } from './workloads/engine.ts';
import { type WatchedRun, watchUsage } from './observers/processes.ts';

/** One check's servers and its load tool, and the ways of setting the one upon the other. */
export class LoadRunner {
  readonly pair: ServerPair;
  readonly engine: Engine;
  /** Whether the servers that are up are pinned. Unknown while none are. */
  pinned: boolean | undefined;
  /** A side's server was seen to answer from outside the processes that we started. */
  detached = false;
  /** Known once a script has been prepared. */
  outlook: Outlook | undefined;
  readonly #warm = new WeakSet<Running>();
  /** The order of the last start, pinned or not. */
  readonly #startOrders = new Map<boolean | undefined, SideName[]>();
  #answers: Partial<Record<SideName, Answers[]>> = {};

  constructor(pair: ServerPair, engine: Engine) {
    this.pair = pair;
    this.engine = engine;
  }

  /** Starts the servers afresh, in the opposite order to the last time. */
  async start(order: SideName[], pinned: boolean, options: PairOptions): Promise<void> {
    await this.pair.reset(options);
    this.pinned = pinned;
    this.#answers = {};
    if (order.length < 2 || this.pair.exclusive) return;
    const startOrder = this.#startOrders.get(pinned)?.toReversed() ?? order;
    this.#startOrders.set(pinned, startOrder);
    for (const side of startOrder) this.detached = (await this.pair.up(side)).detached || this.detached;
  }

  /** Stops the servers, so that whatever comes next starts its own. */
  async stop(): Promise<void> {
    await this.pair.reset();
    this.pinned = undefined;
  }

  /** Has a script read and tried, unless it has been. Gives what its runs will be like, the first time. */
  async prepare(): Promise<Outlook | undefined> {
    if (this.outlook || !this.engine.prepare) return undefined;
    return (this.outlook = await this.pair.use('head', async (head) => this.engine.prepare?.(head)));
  }

  async #warmUp(target: Running, cpus?: number[], length: Length = 'whole'): Promise<void> {
    this.detached ||= target.detached;
    if (!this.#warm.has(target))
      this.#answers[target.side.name] = await this.engine.warmUp(target, cpus, length);
    this.#warm.add(target);
  }

  /** What the sides answered while they warmed up, since this was last asked. */
  takeAnswers(): Partial<Record<SideName, Answers[]>> {
    const answers = this.#answers;
    this.#answers = {};
    return answers;
  }

  /** Does work on the warm sides, one after the other. */
  inTurn<T>(order: SideName[], work: (target: Running) => Promise<T>): Promise<BySide<T>> {
    return this.pair.inTurn(order, (target) => this.#warmUp(target).then(() => work(target)));
  }

  /** Does work on the sides as they are, at once, or where only one can be up, in turn. */
  cold<T>(order: SideName[], work: (target: Running) => Promise<T>): Promise<BySide<T>> {
    if (order.length < 2 || this.pair.exclusive) return this.pair.inTurn(order, work);
    const sides = this.#startOrders.get(this.pinned) ?? order;
    const started = new Map(sides.map((side) => [side, this.pair.use(side, work)]));
    return bothSides({ head: started.get('head') as Promise<T>, base: started.get('base') });
  }

  async warmBoth(order: SideName[], cpus?: number[], length?: Length): Promise<void> {
    await this.cold(order, (target) => this.#warmUp(target, cpus, length));
  }

  /** Does work on the warm sides at once, if both can be up. */
  atOnce<T>(order: SideName[], work: (target: Running) => Promise<T>): Promise<BySide<T>> {
    return this.cold(order, (target) => this.#warmUp(target).then(() => work(target)));
  }

  run(target: Running, cpus: number[] | undefined, length: Length): Promise<WatchedRun> {
    return watchUsage(target, () => this.engine.run(target, cpus, length));
  }

  /** Pairs of runs, each in the opposite order to the last, for about `duration` ms and at least once. */
  async takeTurns(order: SideName[], length: Length, duration: number): Promise<BySide<WatchedRun>[]> {
    // With a fixed port each turn restarts its server, which a brief run would not repay.
    if (order.length < 2 || this.pair.exclusive)
      return [
        await this.inTurn(order, (target) =>
          this.run(target, undefined, length === 'sketch' ? length : 'whole'),
        ),
      ];
    await this.inTurn(order, async () => {});
    const pairs: BySide<WatchedRun>[] = [];
    const end = Date.now() + duration;
    do {
      const sides = pairs.length % 2 === 0 ? order : order.toReversed();
      pairs.push(await this.pair.inTurn(sides, (target) => this.run(target, undefined, length)));
    } while (Date.now() < end);
    return pairs;
  }
}
