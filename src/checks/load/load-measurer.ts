import { SideError } from '../../model/errors.ts';
import { partsOf, type LoadEvidence } from '../../model/evidence.ts';
import { formatValue, listNames } from '../../model/format.ts';
import { THRESHOLD } from '../../model/metrics.ts';
import type { LoadCheck, Server } from '../../model/plan.ts';
import type { BySide, Flame, Method, SideName } from '../../model/result.ts';
import type { Running } from '../../sides/servers.ts';
import { Stage } from '../../sides/stage.ts';
import {
  bothSides,
  mapSides,
  type Ask,
  type Details,
  type Measurer,
  type Reading,
  type Scope,
} from '../measurer.ts';
import type { Engine } from './engines/engine.ts';
import { figureOf } from './recording/figures.ts';
import { busiestEndpoints, readingsOfRuns } from './recording/readings.ts';
import { PROBED, Prober } from './probes/prober.ts';
import { flameOf } from './probes/node/profile.ts';
import type { Recording } from './recording/recording.ts';
import { arrange, type Arrangement } from './schedule.ts';
import { usageReadings, watchUsage, type WatchedRun } from './usage.ts';

const ENDPOINTS_COMPARED = 50;
const BROKEN_BASE = 0.2;

const HINTS: [RegExp, string][] = [
  [/^(queries|query-time|db-connections)$/, 'This needs `postgres` on the server.'],
  [/^loop-delay$/, "No Node.js process listened on the server's port with our NODE_OPTIONS in force."],
  [/^cache-hits$/, 'No response stated a cache status, in `Cache-Status`, `X-Cache` or the like.'],
  [/^timing\./, 'No response had a `Server-Timing` entry of this name with a `dur`.'],
  [/^(cpu|memory)$/, 'This needs a server that perf-gate starts.'],
  [/^checks$/, 'The script made no checks.'],
  [/^k6\./, 'k6 had no samples of this metric, or this statistic does not suit its type.'],
];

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
  readonly #server: Server;
  readonly #engine: Engine;
  readonly #stage: Stage;
  readonly #prober: Prober;
  readonly #arrangement: Arrangement | undefined;
  readonly #warm = new WeakSet<Running>();
  readonly #notes = new Set<string>();
  /** How the servers that are up were started. */
  #started: Method | undefined;
  #startOrder: SideName[] = [];
  #last: BySide<Recording> | undefined;
  #profile: Flame[] | undefined;

  constructor(check: LoadCheck, { context, sides, servers }: Scope, engine: Engine) {
    this.#check = check;
    this.#server = servers[0] as Server;
    this.#engine = engine;
    this.#stage = new Stage(context, sides, servers);
    this.#prober = new Prober(this.#server, engine);
    this.#arrangement = sides.base && arrange(check, servers, context.env);
    if (this.#arrangement) this.#notes.add(this.#arrangement.note);
    if (check.traffic?.engine !== 'built-in' && Object.keys(this.#server.headers).length > 0) {
      this.#notes.add(
        "A script runs unchanged, so it does not send the server's `headers`. Pass them in through `env`.",
      );
    }
  }

  /** Has the servers up in the way that a round needs. A new start takes the sides in the opposite order to the last. */
  async #prepare(method: Method, { step, order }: Ask): Promise<void> {
    const pinned = method === 'race';
    if (this.#started && step !== 'fresh' && pinned === (this.#started === 'race')) return;
    const watched = this.#check.budgets.some(({ metric }) => metric.name === 'loop-delay');
    await this.#stage.reset({
      cpus: pinned ? this.#arrangement?.cpus?.servers : undefined,
      preload: watched ? await this.#prober.preload() : undefined,
    });
    this.#started = method;
    if (order.length < 2 || this.#stage.exclusive) return;
    this.#startOrder = this.#startOrder.length > 0 ? this.#startOrder.toReversed() : order;
    for (const side of this.#startOrder) await this.#stage.up(side);
  }

  async #warmUp(target: Running, cpus?: number[]): Promise<void> {
    if (!this.#warm.has(target)) await this.#engine.warmUp(target, cpus);
    this.#warm.add(target);
  }

  #atOnce<T>(work: (target: Running) => Promise<T>): Promise<BySide<T>> {
    const started = new Map(this.#startOrder.map((side) => [side, this.#stage.use(side, work)]));
    return bothSides({ head: started.get('head') as Promise<T>, base: started.get('base') });
  }

  async #load(method: Method, order: SideName[]): Promise<BySide<WatchedRun>> {
    const cpus = method === 'race' ? this.#arrangement?.cpus?.generator : undefined;
    // With a fixed port each turn restarts its server, which a brief run would not repay.
    const brief = method === 'turns' && !this.#stage.exclusive;
    const run = (target: Running): Promise<WatchedRun> =>
      watchUsage(target, () => this.#engine.run(target, cpus, brief));
    if (method !== 'race')
      return this.#stage.inTurn(order, (target) => this.#warmUp(target).then(() => run(target)));
    await this.#atOnce((target) => this.#warmUp(target, cpus));
    return this.#atOnce(run);
  }

  #isProbed(metric: string): boolean {
    return PROBED.test(metric) && (this.#server.postgres !== undefined || !/^(quer|db-)/.test(metric));
  }

  async round(ask: Ask): Promise<Reading[]> {
    const { order, metrics } = ask;
    const paired: Method = this.#arrangement?.race ? 'race' : 'turns';
    const method = order.length < 2 ? 'alone' : paired;
    await this.#prepare(method, ask);
    const readings: Reading[] = [];
    if (metrics.some((metric) => !PROBED.test(metric))) {
      const runs = await this.#load(method, order);
      const recordings = mapSides(runs, ({ recording }) => recording);
      assertComparable(recordings);
      if (recordings.base || !this.#last) this.#last = recordings;
      for (const note of recordings.head.notes) this.#notes.add(note);
      readings.push(
        ...readingsOfRuns(this.#check, recordings, method, this.#stage.start),
        ...usageReadings(runs, method, this.#stage.start),
      );
    }
    if (metrics.some((metric) => this.#isProbed(metric))) {
      const probes = await this.#stage.inTurn(order, (target) =>
        this.#warmUp(target).then(() => this.#prober.probe(target, 'measure')),
      );
      readings.push(...Prober.readingsOf(probes, this.#stage.start));
    }
    return readings;
  }

  whyMissing(metric: string, endpoint: string | undefined): string {
    if (metric.startsWith(THRESHOLD))
      return 'This threshold has no samples, so k6 passed it without measuring anything. Check its metric and tags.';
    const seen = this.#last ? busiestEndpoints(this.#last.head, ENDPOINTS_COMPARED) : [];
    if (endpoint)
      return `There are no samples for this endpoint.${seen.length > 0 ? ` Requests went to ${listNames(seen)}.` : ''}`;
    return HINTS.find(([pattern]) => pattern.test(metric))?.[1] ?? 'The load tool gave no samples of this.';
  }

  async explain(): Promise<LoadEvidence | undefined> {
    const { base, head } = this.#last ?? {};
    if (!base || !head) return undefined;
    const cpus = this.#arrangement?.cpus?.servers;
    const [before, after] = [
      await this.#prober.evidenceOf(this.#stage, 'base', cpus),
      await this.#prober.evidenceOf(this.#stage, 'head', cpus),
    ];
    if (after.cpu.stacks.size > 0) this.#profile = flameOf(before.cpu, after.cpu);
    const endpoints = busiestEndpoints(head, ENDPOINTS_COMPARED);
    const medians = (run: Recording): Map<string, number> =>
      new Map(
        endpoints.flatMap((endpoint) =>
          [figureOf(run, 'p50', endpoint) ?? []]
            .flat()
            .map(({ value }): [string, number] => [endpoint, value]),
        ),
      );
    const shares = (run: Recording): Map<string, number> =>
      new Map([...run.failures].map(([name, count]) => [name, count / run.requests]));
    return {
      kind: 'load',
      base: before.facts,
      head: after.facts,
      endpoints: endpoints.length > 1 ? partsOf(medians(base), medians(head)) : [],
      failures: partsOf(shares(base), shares(head)),
    };
  }

  async details(): Promise<Details> {
    return { notes: [...this.#notes], profile: this.#profile };
  }

  async close(): Promise<void> {
    await Promise.all([this.#stage.stop(), this.#engine.close(), this.#prober.close()]);
  }
}
