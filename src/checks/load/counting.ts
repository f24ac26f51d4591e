import { setTimeout as sleep } from 'node:timers/promises';
import { budgetIn } from '../../judge/phases.ts';
import { addTo, groupBy, sum } from '../../model/arithmetic.ts';
import { blame, GateError, messageOf, SideError } from '../../model/errors.ts';
import { formatValue } from '../../model/format.ts';
import { budgetFor, isEndpoint, isWrite } from '../../model/plan.ts';
import { type BySide, type SideName, SIDES } from '../../model/result.ts';
import type { Running } from '../../sides/servers.ts';
import { type Ask, bothSides, mapSides, type Reading } from '../measurer.ts';
import type { LoadRunner, VisitPlan } from './load-runner.ts';
import type { Observed } from './observers/observe.ts';
import { LARGEST_BODY } from './traces/answers/content.ts';
import type { SameWork } from './traces/answers/same-work.ts';
import { attribute } from './traces/attribution.ts';
import type { Call, Service } from './traces/call.ts';
import type { Exchange } from './traces/exchange.ts';
import { figuresOf, NEEDS, VISIT_METRICS } from './traces/figures.ts';
import { assertComparable } from './traces/recording/comparable.ts';
import {
  assertMeasured,
  emptyRecording,
  isRedirect,
  type Recording,
  straysOf,
} from './traces/recording/recording.ts';
import { dropsClient } from './traces/rules/connections.ts';
import { type Traces, tracesOf } from './traces/traces.ts';

type Purpose = 'count' | 'recount' | 'screen' | 'confirm';

/** The ms grow by `each` for every endpoint that is visited. */
const PLANS: Record<Purpose, Omit<VisitPlan, 'seconds'> & { each: number }> = {
  count: { least: 3, most: 16, ms: 500, each: 10, closeness: 'count', hurried: true },
  recount: { least: 6, most: 16, ms: 2000, each: 0, closeness: 'count', hurried: true },
  screen: { least: 5, most: 30, ms: 200, each: 20, closeness: 'taps', hurried: true },
  confirm: { least: 7, most: 60, ms: 300, each: 100, closeness: 'taps' },
};
/** So many suspects are followed up at once. Any others wait until those are cleared. */
const MOST_SUSPECTS = 20;
/** The ms in which the server is left alone, to see which calls it makes by itself. */
const IDLE = 300;
/** A side that fails this share of its visits may be failing because of the taps. */
const BROKEN = 0.25;
const NO_CPU =
  'The endpoints were not judged on `cpu` one by one. That needs Linux, and a server whose threads outlive a request.';
const TOO_MANY_CALLS =
  'The server made too many calls to keep, so they were not counted. Split its requests among several checks.';
const TOO_LARGE = `Answers over ${formatValue(LARGEST_BODY, 'bytes')} are not kept, so those were compared by their status and size alone.`;

type Visited = Observed & { idle: Call[] };

export function recordingOf(exchanges: Exchange[]): Recording {
  const failures = new Map<string, number>();
  for (const { failure } of exchanges) if (failure) addTo(failures, failure, 1);
  const strays = [...groupBy(exchanges, ({ endpoint }) => endpoint)].flatMap(([endpoint, own]) => {
    const astray = own.filter(
      ({ failure, method, status, answer }) =>
        failure ?? (/^(GET|HEAD)$/.test(method) && isRedirect(status) && !answer?.expected),
    );
    const counts = [...groupBy(astray, ({ status }) => status)].map(([status, some]): [number, number] => [
      status,
      some.length,
    ]);
    return straysOf(counts, own.length).map((stray) => ({ ...stray, endpoint }));
  });
  return {
    ...emptyRecording(),
    requests: exchanges.length,
    failed: sum(failures.values()),
    failures,
    strays,
  };
}

function isBroken({ head, base }: BySide<Visited>): boolean {
  const fails = ({ exchanges }: Visited): boolean =>
    exchanges.filter(({ status }) => status === 0 || status >= 500).length > BROKEN * exchanges.length;
  return fails(head) || (!!base && fails(base));
}

/** Visits each endpoint by itself, and gives its counts and its own cost. Under load all endpoints share one queue. */
export class Counting {
  /** Each endpoint's latest visits that were counted. */
  readonly traces: Traces = new Map();
  readonly #runner: LoadRunner;
  readonly #sameWork: SameWork | undefined;
  /** The services that are counted. They stay the same, so that a tap which fails later takes nothing back. */
  #services: Service[] | undefined;
  /** Those whose agents were in doubt from the first. */
  #doubted: Service[] | undefined;
  /** The visits that were counted could not be timed, since replies were held back in them. */
  unscreened = false;
  /** How many endpoints the check has, as far as is known. */
  #endpoints: number;

  /** `sameWork` is absent when `answers` is off. */
  constructor(runner: LoadRunner, sameWork: SameWork | undefined) {
    this.#runner = runner;
    this.#sameWork = sameWork;
    this.#endpoints = runner.engine.endpoints?.length ?? 0;
  }

  /** A script is only run again for a server of our own. */
  get suits(): boolean {
    const { engine, servers } = this.#runner;
    return !!engine.endpoints || servers.own;
  }

  async #visit(order: SideName[], purpose: Purpose, only: string[] | undefined): Promise<BySide<Visited>> {
    const runner = this.#runner;
    const { each, ...plan } = PLANS[purpose];
    const endpoints = Math.min(
      only?.length ?? this.#endpoints,
      purpose === 'count' ? Infinity : MOST_SUSPECTS,
    );
    // A server that may be in use gets as few as will do.
    const most = runner.servers.own ? plan.most : plan.least;
    const visit = runner.visits({
      ...plan,
      seconds: 0,
      most,
      ms: plan.ms + each * endpoints,
    });
    const work = async (target: Running): Promise<Visited> => {
      const observed = await runner.engine.only(only, () => visit(target));
      runner.writes ||= observed.exchanges.some(isWrite);
      if (plan.closeness !== 'count' || observed.calls.length === 0) return { ...observed, idle: [] };
      const watch = await runner.servers.calls.watch(target, 'time');
      await sleep(IDLE);
      return { ...observed, idle: (await watch.end()).calls };
    };
    const visited = await (purpose === 'confirm' ? runner.atOnce(order, work) : runner.cold(order, work));
    if (plan.closeness === 'count' && runner.check.budgets.some(({ metric }) => metric.name === 'scans'))
      await bothSides(mapSides(visited, ({ calls }) => runner.servers.calls.planner.explain(calls)));
    return visited;
  }

  /** The first visits. Where they go wrong through the taps, a start without them tells whose fault that is. */
  async #visitFirst(order: SideName[], only: string[] | undefined): Promise<BySide<Visited>> {
    const { servers } = this.#runner;
    const visit = (): Promise<BySide<Visited>> => this.#visit(order, 'count', only);
    if (!servers.isTapped) return visit();
    const tapped = await visit().catch((error: unknown) =>
      error instanceof SideError ? error : Promise.reject(error as Error),
    );
    if (!(tapped instanceof GateError || isBroken(tapped))) return tapped;
    await servers.start(order, 'plain');
    const plain = await visit();
    if (isBroken(plain)) return servers.start(order, 'tapped').then(visit);
    servers.calls.giveUp(tapped instanceof GateError ? messageOf(tapped) : 'Its requests failed.');
    return plain;
  }

  async #tracesOf(visited: BySide<Visited>): Promise<Traces> {
    const { calls: watchers, vocabulary } = this.#runner.servers;
    if (visited.head.overflowed || visited.base?.overflowed) {
      this.#services = [];
      this.#runner.warnings.add(TOO_MANY_CALLS);
    }
    const doubted = (this.#doubted ??= watchers.doubted);
    // What an agent stops seeing must not be counted as 0.
    const services = (this.#services = (this.#services ?? watchers.counted()).filter(
      (each) => doubted.includes(each) || !watchers.doubted.includes(each),
    ));
    const attributed = mapSides(visited, ({ exchanges, ofLoad, calls, idle }) =>
      attribute(
        exchanges.slice(0, ofLoad),
        calls.filter((call) => services.includes(call.service) && watchers.trusts(call)),
        { ms: IDLE, calls: idle },
      ),
    );
    const traces = await tracesOf(attributed, vocabulary);
    this.#endpoints = Math.max(this.#endpoints, traces.size);
    return traces;
  }

  #readings(traces: Traces, phase: 'counts' | 'visits', isWhole: boolean, interleaved: boolean): Reading[] {
    const { check, engine, pair } = this.#runner;
    const services = this.#services ?? [];
    const isCounted = (metric: string): boolean =>
      services.some((service) => NEEDS[metric]?.includes(service)) ||
      !NEEDS[metric] ||
      (metric === 'connections' && [...traces.values()].some(({ head }) => head.some(dropsClient)));
    const byEndpoint = this.#endpoints > 1;
    // The load itself gives the mix its timings, and a script's tool has its own count of errors and bytes.
    const fromLoad = ['p50', 'cpu', ...(engine.endpoints ? [] : ['bytes', 'errors'])];
    const metrics = VISIT_METRICS[phase].filter(isCounted);
    const ofMix = isWhole ? metrics.filter((metric) => !fromLoad.includes(metric)) : [];
    return figuresOf(traces, { metrics, ofMix, byEndpoint, budgets: check.budgets }).flatMap(
      ({ metric, endpoint, ...values }): Reading[] => {
        const budget = budgetFor(check.budgets, metric, endpoint);
        if (endpoint && !(budget && budgetIn(phase, budget))) return [];
        const method = values.base === null ? 'alone' : interleaved ? 'together' : 'turns';
        return [{ metric, endpoint, observation: { method, look: phase, start: pair.start, ...values } }];
      },
    );
  }

  /** The endpoints to visit, or undefined for all. A few are all visited, since the mix may be in doubt too. */
  #chosen({ endpoints }: Ask, most: number): string[] | undefined {
    const { part } = this.#runner.check;
    return endpoints.length > 0 && this.#endpoints > MOST_SUSPECTS
      ? endpoints.slice(0, most)
      : part && [...part.endpoints];
  }

  /** A short load may not reach every endpoint, so the visits must show that the work is done. */
  async #assertMeasured(visited: BySide<Visited>): Promise<void> {
    const recordings = mapSides(visited, ({ exchanges }) => recordingOf(exchanges));
    for (const side of SIDES.toReversed()) {
      const [recording, { exchanges = [], log } = {}] = [recordings[side], visited[side]];
      if (exchanges.some(({ answer }) => (answer?.size ?? 0) > LARGEST_BODY))
        this.#runner.notes.add(TOO_LARGE);
      if (recording) await blame(side, async () => assertMeasured(recording, 'The load test', log));
    }
    // Visits ignore the weights, so their share of failures is not the mix's.
    assertComparable(
      mapSides(recordings, (each) => ({ ...each, failed: 0 })),
      !!this.#sameWork,
    );
  }

  /** The counts. The first time, every endpoint is visited, and those visits are its first screen too where they can be. */
  async count(ask: Ask): Promise<Reading[]> {
    const { order } = ask;
    const [isFirst, only] = [!this.#services, this.#chosen(ask, MOST_SUSPECTS)];
    const visited = await (isFirst ? this.#visitFirst(order, only) : this.#visit(order, 'recount', only));
    if (isFirst && this.#runner.engine.endpoints) await this.#assertMeasured(visited);
    const traces = await this.#tracesOf(visited);
    await this.#sameWork?.markVisits(traces);
    for (const [name, each] of traces) this.traces.set(name, each);
    const counts = this.#readings(traces, 'counts', !only, true);
    if (!isFirst) return counts;
    const { exchanges, calls } = visited.head;
    const { check, notes, servers } = this.#runner;
    if (
      this.#endpoints > 1 &&
      servers.own &&
      budgetFor(check.budgets, 'cpu', undefined) &&
      exchanges[0]?.cpu === undefined
    )
      notes.add(NO_CPU);
    // A hold would hide a call that got slower. With one endpoint, the load itself shows that.
    this.unscreened = this.#endpoints > 1 && calls.length > 0;
    return this.unscreened ? counts : [...counts, ...this.#readings(traces, 'visits', !only, false)];
  }

  /** The latency and CPU time of the endpoints that are not yet cleared. */
  async time(ask: Ask): Promise<Reading[]> {
    const isFirst = this.unscreened;
    const isScreen = isFirst || ask.step === 'screen';
    this.unscreened = false;
    const only = this.#chosen(ask, isScreen ? Infinity : MOST_SUSPECTS);
    const traces = await this.#tracesOf(await this.#visit(ask.order, isScreen ? 'screen' : 'confirm', only));
    // An endpoint that was cleared is not tried again, which would be another chance of a false alarm.
    return this.#readings(traces, 'visits', !only, false).filter(
      ({ endpoint }) => isFirst || !endpoint || ask.endpoints.some((each) => isEndpoint(endpoint, each)),
    );
  }
}
