import type { Metric } from '../../model/catalogue.ts';
import { SideError } from '../../model/errors.ts';
import { formatValue, listNames } from '../../model/format.ts';
import type { LoadCheck, Server } from '../../model/plan.ts';
import type { BySide, Method, SideName } from '../../model/result.ts';
import type { Running } from '../../sides/servers.ts';
import { Stage } from '../../sides/stage.ts';
import {
  type Ask,
  bothSides,
  type Concerns,
  type Details,
  type Evidence,
  mapSides,
  type Measurer,
  type Reading,
  type Scope,
} from '../measurer.ts';
import { ranked } from '../ranking.ts';
import type { Engine, Length } from './engines/engine.ts';
import { isProbed, Prober } from './probes/prober.ts';
import { ENDPOINTS_COMPARED, trafficClues } from './recording/causes.ts';
import { busiestEndpoints, readingsOfRuns } from './recording/readings.ts';
import type { Recording } from './recording/recording.ts';
import { arrange, type Arrangement, turns } from './schedule.ts';
import { usageReadings, type WatchedRun, watchUsage } from './usage.ts';

const BROKEN_BASE = 0.2;
/** Servers that are up within this many ms are quick to start. */
const QUICK_START = 2000;
/** Sides that take turns take about this many ms of them on one start, unless one pair of turns is longer. */
const TURNS_A_START = 3000;
const DETACHED =
  'The process that answers is not one that `start` began, as with Compose or a process manager, so `cpu` and `memory` cannot be measured. Start the server itself, or set them to `off`.';

/** Errors are fast, so a base that fails much more than head would make the repair look like a regression. */
function assertComparable({ base, head }: BySide<Recording>): void {
  const share = base ? base.failed / base.requests : 0;
  if (share - head.failed / head.requests > BROKEN_BASE) {
    throw new SideError(
      'base',
      `It failed ${formatValue(share, 'fraction')} of its requests, so its timings are no yardstick.`,
    );
  }
}

export class LoadMeasurer implements Measurer {
  readonly repeatable = true;
  readonly #check: LoadCheck;
  readonly #engine: Engine;
  readonly #stage: Stage;
  readonly #prober: Prober;
  #arrangement: Arrangement | undefined;
  readonly #warm = new WeakSet<Running>();
  readonly #notes = new Set<string>();
  /** How the servers that are up were started. */
  #started: Method | undefined;
  #startOrder: SideName[] = [];
  #last: BySide<Recording> | undefined;
  #details: Details = {};
  readonly #warnings = new Set<string>();
  /** A side's server was seen to answer from outside the processes that we started. */
  #detached = false;

  constructor(check: LoadCheck, { context, sides, servers }: Scope, engine: Engine) {
    this.#check = check;
    const server = servers[0] as Server;
    this.#engine = engine;
    this.#stage = new Stage(context, sides, servers);
    this.#prober = new Prober(server, engine);
    this.#arrangement = sides.base && arrange(check, servers, context.env);
    if (check.traffic && 'script' in check.traffic && Object.keys(server.headers).length > 0) {
      this.#notes.add(
        "A script runs unchanged, so it does not send the server's `headers`. Pass them in through `env`.",
      );
    }
  }

  /** Has the servers up in the way that a round needs. A new start takes the sides in the opposite order to the last. */
  async #prepare(method: Method, { step, order }: Ask): Promise<void> {
    const pinned = method === 'race';
    if (this.#started && step === 'paired' && pinned === (this.#started === 'race')) return;
    await this.#stage.reset({
      cpus: pinned ? this.#arrangement?.cpus?.servers : undefined,
      adapt: this.#prober.adapter(this.#check.budgets.map(({ metric }) => metric.name)),
    });
    this.#started = method;
    if (order.length < 2 || this.#stage.exclusive) return;
    this.#startOrder = this.#startOrder.length > 0 ? this.#startOrder.toReversed() : order;
    for (const side of this.#startOrder)
      this.#detached = (await this.#stage.up(side)).detached || this.#detached;
  }

  async #warmUp(target: Running, cpus?: number[], length: Length = 'whole'): Promise<void> {
    if (!this.#warm.has(target)) await this.#engine.warmUp(target, cpus, length);
    this.#warm.add(target);
  }

  #atOnce<T>(work: (target: Running) => Promise<T>): Promise<BySide<T>> {
    const started = new Map(this.#startOrder.map((side) => [side, this.#stage.use(side, work)]));
    return bothSides({ head: started.get('head') as Promise<T>, base: started.get('base') });
  }

  #run(target: Running, cpus: number[] | undefined, length: Length): Promise<WatchedRun> {
    this.#detached ||= target.detached;
    return watchUsage(target, () => this.#engine.run(target, cpus, length));
  }

  async #race(length: Length): Promise<BySide<WatchedRun>[]> {
    const cpus = this.#arrangement?.cpus?.generator;
    await this.#atOnce((target) => this.#warmUp(target, cpus, length));
    return [await this.#atOnce((target) => this.#run(target, cpus, length))];
  }

  async #takeTurns(order: SideName[]): Promise<BySide<WatchedRun>[]> {
    // With a fixed port each turn restarts its server, which a brief run would not repay.
    if (order.length < 2 || this.#stage.exclusive) {
      const whole = (target: Running): Promise<WatchedRun> =>
        this.#warmUp(target).then(() => this.#run(target, undefined, 'whole'));
      return [await this.#stage.inTurn(order, whole)];
    }
    await this.#stage.inTurn(order, (target) => this.#warmUp(target));
    const pairs: BySide<WatchedRun>[] = [];
    const end = Date.now() + Math.min(TURNS_A_START, this.#check.time);
    do {
      const sides = pairs.length % 2 === 0 ? order : order.toReversed();
      pairs.push(await this.#stage.inTurn(sides, (target) => this.#run(target, undefined, 'turn')));
    } while (Date.now() < end);
    return pairs;
  }

  #readingsOf(runs: BySide<WatchedRun>, method: Method): Reading[] {
    const recordings = mapSides(runs, ({ recording }) => recording);
    assertComparable(recordings);
    if (recordings.base || !this.#last) this.#last = recordings;
    for (const note of recordings.head.notes) this.#notes.add(note);
    for (const warning of recordings.head.warnings) this.#warnings.add(warning);
    return [
      ...readingsOfRuns(this.#check, recordings, method, this.#stage.start),
      // One side's processes may hold the other's server, so neither's figures mean anything.
      ...(this.#detached ? [] : usageReadings(runs, method, this.#stage.start)),
    ];
  }

  async round(ask: Ask): Promise<Reading[]> {
    const { step, order, metrics } = ask;
    const paired: Method = this.#arrangement?.race ? 'race' : 'turns';
    const method = order.length < 2 ? 'alone' : paired;
    const began = Date.now();
    await this.#prepare(method, ask);
    if (method === 'race' && this.#detached) {
      this.#arrangement = turns('the process that answers cannot be pinned');
      return this.round(ask);
    }
    const readings: Reading[] = [];
    if (!metrics.every(isProbed)) {
      const length = step === 'fresh' && Date.now() - began < QUICK_START ? 'short' : 'whole';
      const all = await (method === 'race' ? this.#race(length) : this.#takeTurns(order));
      readings.push(...all.flatMap((runs) => this.#readingsOf(runs, method)));
    }
    if (this.#prober.measuresAny(metrics)) {
      const looks = await this.#stage.inTurn(order, (target) =>
        this.#warmUp(target).then(() => this.#prober.look(target)),
      );
      readings.push(...this.#prober.readings(looks, this.#stage.start, method === 'race'));
    }
    return readings;
  }

  whyMissing({ missing, source }: Metric, endpoint: string | undefined): string {
    if (source === 'processes' && this.#detached) return DETACHED;
    if (!endpoint) return missing ?? 'The load tool gave no samples of this.';
    const seen = this.#last ? busiestEndpoints(this.#last.head, ENDPOINTS_COMPARED) : [];
    return `There are no samples for this endpoint.${seen.length > 0 ? ` Requests went to ${listNames(seen)}.` : ''}`;
  }

  async explain(): Promise<Evidence | undefined> {
    const { base, head } = this.#last ?? {};
    if (!base || !head) return undefined;
    const { cluesFor, details } = await this.#prober.evidence(this.#stage, this.#arrangement?.cpus?.servers);
    this.#details = details;
    const traffic = trafficClues({ base, head });
    return (clue, { metric }) => ranked([...cluesFor(metric), traffic].flatMap((clues) => clues[clue] ?? []));
  }

  concerns(): Concerns {
    const { budgets } = this.#check;
    // A budget that the user wrote is an error by itself.
    const unjudged =
      this.#detached && budgets.some(({ metric, optional }) => optional && metric.source === 'processes');
    return {
      warnings: [...this.#warnings, ...(unjudged ? [DETACHED] : []), ...this.#prober.doubts(budgets)],
    };
  }

  async details(): Promise<Details> {
    return {
      notes: [this.#arrangement?.note ?? [], this.#detached ? DETACHED : [], ...this.#notes].flat(),
      ...this.#details,
    };
  }

  async close(): Promise<void> {
    await Promise.all([this.#stage.stop(), this.#engine.close(), this.#prober.close()]);
  }
}
