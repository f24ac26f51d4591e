import { addTo, groupBy, sum } from '../../../../model/arithmetic.ts';
import {
  type BuiltInTraffic,
  isCoarse,
  isEndpoint,
  isWrite,
  type LoadCheck,
  type PerSide,
  type Request,
  USUAL_CONNECTIONS,
} from '../../../../model/plan.ts';
import type { SideName } from '../../../../model/result.ts';
import type { Running } from '../../../../sides/servers.ts';
import { pinTo } from '../../../../system/cpus.ts';
import { Worker } from '../../../../system/worker.ts';
import type { Scope } from '../../../measurer.ts';
import type { Answers } from '../../traces/answers/sample.ts';
import type { Exchange } from '../../traces/exchange.ts';
import { assertMeasured, type Recording } from '../../traces/recording/recording.ts';
import { samplesNeeded } from '../../traces/recording/windows.ts';
import type { Engine, Length, LoadTool, Probing, Sent, Visiting } from '../engine.ts';
import type { Relay } from '../relay.ts';
import { isSwamped } from './connections.ts';
import { favoured } from './mix.ts';
import type { LoadApi } from './load-worker.ts';
import { parseAutocannon } from './report.ts';
import { type Headers, runSetup } from './setup-script.ts';
import type { Burst, Outcome } from './tally.ts';
import { visitInTurn } from './visits.ts';

const WARM_UP = { whole: 1500, short: 700 };
const SHORTEST_WINDOW = 415;
const LONGEST_RUN = 15_000;
const WINDOWS = { whole: 8, short: 4, glance: 2, turn: 1 };
/** A slice lasts this many ms, or so many latencies if that is longer. */
const SLICE = { duration: 125, latencies: 5 };
/** For the last requests to time out. */
const GRACE = 30_000;
/** A load that writes sends at most this many times what the slower side could take, which must then catch up. */
const LEAD = 1.5;
const LONGEST_CATCHING_UP = 10_000;
const PROBE_REQUESTS = 10;
const LONGEST_PROBE = 5000;

type Bounds = Omit<Burst, 'url' | 'requests' | 'connections'> & {
  cpus?: number[] | undefined;
  via?: Relay;
  /** In place of the check's own. */
  rate?: number;
  weights?: number[];
  /** Its latencies are judged. */
  timed?: boolean;
};

/** Sends the check's own requests. One process serves both sides, so that its own delays fall on both. */
class BuiltInEngine implements Engine {
  readonly endpoints: string[];
  readonly #scope: Scope;
  readonly #check: LoadCheck;
  readonly #traffic: BuiltInTraffic;
  readonly #worker: Worker<LoadApi>;
  /** The endpoints that `only` has chosen, the latest last. */
  readonly #chosen: (Set<string> | undefined)[] = [];
  /** How often each side has been sent each request that writes. */
  readonly #written: PerSide<Map<number, number>> = { base: new Map(), head: new Map() };
  readonly #logins = new WeakMap<Running, Promise<Headers>>();
  /** Requests a second of the slowest warm-up. */
  #rate = Infinity;
  #pinned: { cpus?: number[] | undefined; done?: Promise<void> } = {};
  #positions: PerSide<number> = { base: 0, head: 0 };
  /** The most requests a second that each side has served. */
  readonly #fastest: PerSide<number> = { base: 0, head: 0 };
  #drifted = false;
  #connections: number;
  #isFitted: boolean;
  /** What base did with one request at a time: the ms of its slowest, and whether any got no answer. */
  #slowestAlone: number | undefined;
  #dropsAlone = false;

  constructor(scope: Scope, check: LoadCheck, traffic: BuiltInTraffic) {
    this.#scope = scope;
    this.#check = check;
    this.#traffic = traffic;
    this.endpoints = [...new Set(traffic.requests.map(({ endpoint }) => endpoint))];
    this.#connections = traffic.connections ?? USUAL_CONNECTIONS;
    this.#isFitted = traffic.connections !== undefined;
    this.#worker = new Worker<LoadApi>(scope.context, 'load-worker', 'The load generator');
  }

  /** The requests as a side is to get them. Those that are left out have no weight. */
  async #requestsFor(target: Running): Promise<Request[]> {
    const { setup, requests } = this.#traffic;
    if (setup && !this.#logins.has(target)) this.#logins.set(target, runSetup(this.#scope, target, setup));
    const login = await this.#logins.get(target);
    const chosen = this.#chosen.at(-1);
    return requests.map((request) => {
      const cookie = [request.headers.cookie, login?.cookie].filter(Boolean).join('; ');
      const headers = { ...request.headers, ...login, ...(cookie && { cookie }) };
      return { ...request, headers, weight: (chosen?.has(request.endpoint) ?? true) ? request.weight : 0 };
    });
  }

  async only<T>(endpoints: string[] | undefined, work: () => Promise<T>): Promise<T> {
    const named = new Set(endpoints);
    const isNamed = (name: string): boolean =>
      named.has(name) ||
      (named.size < this.endpoints.length && [...named].some((each) => isEndpoint(name, each)));
    this.#chosen.push(endpoints && new Set(this.endpoints.filter(isNamed)));
    return work().finally(() => this.#chosen.pop());
  }

  #note(side: SideName, index: number, sent: number): void {
    if (isWrite(this.#traffic.requests[index] as Request)) addTo(this.#written[side], index, sent);
  }

  async #burst(
    target: Running,
    { cpus, via, weights, timed, rate = this.#traffic.rate, ...bounds }: Bounds,
  ): Promise<Outcome> {
    const side = target.side.name;
    const listed = await this.#requestsFor(target);
    const expected = ((rate ?? this.#rate) * Math.max(bounds.duration, WARM_UP.whole)) / 1000;
    const all = timed ? favoured(listed, this.#check.budgets, expected) : listed;
    const requests = weights ? all.map((each, index) => ({ ...each, weight: weights[index] ?? 0 })) : all;
    if (this.#pinned.cpus !== cpus)
      this.#pinned = { cpus, done: pinTo(cpus, [this.#worker.pid ?? []].flat(), this.#scope.context.env) };
    await this.#pinned.done;
    // A mix goes on where it left off, so that short runs reach the end of a long list.
    const position = weights ? 0 : this.#positions[side];
    const burst = { url: (via ?? target).url, requests, connections: this.#connections, position, ...bounds };
    if (!rate && !weights && this.#traffic.requests.some(isWrite)) {
      const slower = Math.min(...[this.#fastest.base, this.#fastest.head].map((each) => each || Infinity));
      const most = Math.max(2 * this.#connections, Math.ceil((LEAD * slower * bounds.duration) / 1000));
      burst.amount = Math.min(burst.amount ?? Infinity, most);
    }
    const timeout = bounds.duration + GRACE;
    const outcome = await (rate
      ? this.#worker.call('openLoop', { ...burst, rate }, timeout)
      : this.#worker.call('closedLoop', burst, timeout));
    if (!weights) this.#positions[side] = outcome.position;
    this.#fastest[side] = Math.max(
      this.#fastest[side],
      outcome.recording.requests / outcome.recording.seconds,
    );
    outcome.sent.forEach((sent, index) => this.#note(side, index, sent));
    return outcome;
  }

  align(): (target: Running) => Promise<number> {
    const position = Math.max(this.#positions.base, this.#positions.head);
    this.#positions = { base: position, head: position };
    const { base, head } = this.#written;
    const most = this.#traffic.requests.map((_, index) =>
      Math.max(base.get(index) ?? 0, head.get(index) ?? 0),
    );
    return async (target) => {
      const weights = most.map((count, index) =>
        Math.max(0, count - (this.#written[target.side.name].get(index) ?? 0)),
      );
      const amount = sum(weights);
      if (amount === 0) return 0;
      const { recording } = await this.#burst(target, { weights, amount, duration: LONGEST_CATCHING_UP });
      this.#drifted ||= recording.requests < amount;
      return recording.requests;
    };
  }

  async visit(target: Running, visiting: Visiting): Promise<Exchange[]> {
    const exchanges = await visitInTurn(
      target.url,
      await this.#requestsFor(target),
      visiting,
      this.#traffic.rate,
    );
    for (const { variant = 0 } of exchanges) this.#note(target.side.name, variant, 1);
    if (this.#isYardstick(target)) {
      const times = [...groupBy(exchanges, ({ variant }) => variant).values()].map((same) =>
        Math.min(...same.map(({ began, ended }) => ended - began)),
      );
      this.#slowestAlone ??= Math.max(...times);
      this.#dropsAlone ||= exchanges.some(({ status }) => status === 0);
    }
    return exchanges;
  }

  /** The load is fitted to base, since a head that can take less has a regression. */
  #isYardstick({ side }: Running): boolean {
    return side.name === 'base' || !this.#scope.sides.base;
  }

  async warmUp(target: Running, length: Length): Promise<Answers[]> {
    const duration = Math.min(length === 'whole' ? WARM_UP.whole : WARM_UP.short, this.#check.time / 2);
    const outcome = await this.#burst(target, { duration, sampled: true });
    const { recording, answers } = outcome;
    if (!this.#isFitted && this.#isYardstick(target)) {
      if (
        this.#connections > 1 &&
        !this.#dropsAlone &&
        isSwamped(outcome, this.#slowestAlone ?? Infinity, duration)
      ) {
        this.#connections = Math.floor(this.#connections / 2);
        return this.warmUp(target, length);
      }
      this.#isFitted = true;
    }
    assertMeasured(recording, 'The load test', target.child?.log);
    this.#rate = Math.min(this.#rate, recording.requests / recording.seconds);
    return answers;
  }

  #durationOf(length: Length): number {
    const { time, budgets } = this.#check;
    const longest = Math.min(
      LONGEST_RUN,
      Math.max(time / 3, Math.min(time, WINDOWS.whole * SHORTEST_WINDOW)),
    );
    const latency = (1000 * this.#connections) / this.#rate;
    if (length === 'slice') return Math.min(longest, Math.max(SLICE.duration, SLICE.latencies * latency));
    // A slow endpoint, or a close budget on the tail, needs a longer run to fill its windows.
    const close = budgets.filter((budget) => !isCoarse(budget));
    const perWindow = Math.max(0, ...close.map(({ metric }) => samplesNeeded(metric.name)));
    return Math.min(
      longest,
      WINDOWS[length === 'sketch' ? 'short' : length] *
        Math.max(SHORTEST_WINDOW, (1000 * perWindow) / this.#rate),
    );
  }

  async run(target: Running, cpus: number[] | undefined, length: Length): Promise<Recording> {
    const settled = length === 'slice';
    const { recording } = await this.#burst(target, {
      cpus,
      duration: this.#durationOf(length),
      settled,
      timed: !settled,
    });
    if (!settled) assertMeasured(recording, 'The load test', target.child?.log);
    return recording;
  }

  async pace(target: Running, rate: number, seconds: number): Promise<Recording> {
    return (await this.#burst(target, { rate, duration: 1000 * seconds })).recording;
  }

  async send(target: Running, seconds: number, amount?: number): Promise<Sent> {
    const { recording } = await this.#burst(target, { amount, duration: 1000 * seconds });
    const writes = this.#traffic.requests.some(isWrite);
    return { requests: recording.requests, seconds: recording.seconds, writes };
  }

  async probe(target: Running, via: Relay, { seconds }: Probing): Promise<void> {
    // With no time asked for: the same requests on both sides, enough to fill every connection several times.
    const { rate, requests } = this.#traffic;
    const counted = {
      weights: requests.map(({ weight }) => weight),
      amount: rate ? Math.ceil(rate) : Math.max(requests.length, PROBE_REQUESTS * this.#connections),
      duration: LONGEST_PROBE,
    };
    await this.#burst(target, { via, ...(seconds > 0 ? { duration: seconds * 1000 } : counted) });
  }

  notes(): string[] {
    const isFewer = this.#connections < (this.#traffic.connections ?? USUAL_CONNECTIONS);
    return [
      isFewer
        ? `The server could not take ${USUAL_CONNECTIONS} connections, so the load used ${this.#connections}. Set \`connections\` to choose.`
        : [],
      this.#drifted
        ? 'One side is so much slower that it could not always be sent as many writes as the other, so their data differs.'
        : [],
    ].flat();
  }

  close(): Promise<void> {
    return this.#worker.stop();
  }
}

export const BUILT_IN: LoadTool<BuiltInTraffic> = {
  open: async (check, traffic, scope) => new BuiltInEngine(scope, check, traffic),
  parseReport: parseAutocannon,
};
