import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { sum } from '../../../../model/arithmetic.ts';
import { GateError } from '../../../../model/errors.ts';
import { type BuiltInTraffic, isCoarse, type LoadCheck, type Request } from '../../../../model/plan.ts';
import type { Running } from '../../../../sides/servers.ts';
import { trustOf, urlAt } from '../../../../sides/urls.ts';
import { Worker, WorkerCrash } from '../../../../system/worker.ts';
import type { Scope } from '../../../measurer.ts';
import type { Answers } from '../../traces/answers/sample.ts';
import { assertMeasured, type Recording } from '../../traces/recording/recording.ts';
import { samplesNeeded } from '../../traces/recording/windows.ts';
import type { Engine, Length, LoadTool, Probing, Sent } from '../engine.ts';
import { openRelay, type Relay } from '../relay.ts';
import type { LoadApi } from './load-worker.ts';
import { parseAutocannon } from './report.ts';
import type { Burst, Outcome } from './tally.ts';

const WARM_UP = { whole: 1500, short: 1000 };
const SHORTEST_WINDOW = 415;
const LONGEST_RUN = 15_000;
const WINDOWS = { whole: 8, short: 4, turn: 1 };
/** A slice lasts this many ms, or so many latencies if that is longer. */
const SLICE = { duration: 125, latencies: 5 };
/** For the last requests to time out. */
const GRACE = 30_000;
const SETUP_TIMEOUT = 60_000;
const FEWEST_ANSWERS = 3;
const PROBE_REQUESTS = 10;
const LONGEST_PROBE = 5000;
/** One at a time, so many of each request are sent, within these bounds. */
const SINGLY = { each: 12, most: 400, duration: 3000 };

type Headers = Record<string, string>;
type Bounds = Omit<Burst, 'requests' | 'connections'> & {
  cpus?: number[] | undefined;
  via?: Relay;
  /** 0 for none, whatever the check's own. */
  rate?: number;
  connections?: number;
  /** Only the requests at these places, each as often as the others. */
  only?: number[];
};

/** Sends the check's own requests. One process serves both sides, so that its own delays fall on both. */
class BuiltInEngine implements Engine {
  readonly #scope: Scope;
  readonly #check: LoadCheck;
  readonly #traffic: BuiltInTraffic;
  readonly #workers = new Map<string, Worker<LoadApi>>();
  readonly #logins = new WeakMap<Running, Promise<Headers>>();
  /** Requests a second of the slowest warm-up. */
  #rate = Infinity;

  constructor(scope: Scope, check: LoadCheck, traffic: BuiltInTraffic) {
    this.#scope = scope;
    this.#check = check;
    this.#traffic = traffic;
  }

  async #logIn({ url, urls, side, databasesFor, guarded }: Running, script: string): Promise<Headers> {
    const { context, sides } = this.#scope;
    const setup = resolve(sides.head.folder, script);
    if (!existsSync(setup)) throw new GateError(`The \`setup\` script \`${script}\` does not exist.`);
    const env = { ...sides.head.env, ...urls, PERF_GATE_SIDE: side.name };
    const launch = { cwd: sides.head.folder, env: guarded({ ...env, ...databasesFor(env) }) };
    const worker = new Worker<LoadApi>(context, 'load-worker', 'The `setup` script', launch);
    // Its `fetch` would refuse a local certificate.
    const relay =
      url.startsWith('https:') && trustOf(url).rejectUnauthorized === false
        ? await openRelay(url)
        : undefined;
    try {
      const headers = await worker.call(
        'logIn',
        { setup, url: relay?.url ?? url, side: side.name },
        SETUP_TIMEOUT,
      );
      for (const value of Object.values(headers)) context.secrets.addHeader(value);
      return headers;
    } catch (error) {
      // What it printed may hold a token that we were never told of.
      throw error instanceof WorkerCrash ? new GateError(error.message) : error;
    } finally {
      relay?.close();
      await worker.stop();
    }
  }

  async #burst(
    target: Running,
    { cpus, via, only, rate = this.#traffic.rate, ...bounds }: Bounds,
  ): Promise<Outcome> {
    const { setup, connections } = this.#traffic;
    if (setup && !this.#logins.has(target)) this.#logins.set(target, this.#logIn(target, setup));
    const login = await this.#logins.get(target);
    const requests = this.#traffic.requests.map((request, index) => {
      const weight = only ? Number(only.includes(index)) : request.weight;
      const cookie = [request.headers.cookie, login?.cookie].filter(Boolean).join('; ');
      const headers = { ...request.headers, ...login, ...(cookie && { cookie }) };
      return { ...request, weight, headers, url: urlAt((via ?? target).url, request.path) };
    });
    const worker =
      this.#workers.get(String(cpus)) ??
      new Worker<LoadApi>(this.#scope.context, 'load-worker', 'The load generator', { cpus });
    this.#workers.set(String(cpus), worker);
    const [burst, timeout] = [{ requests, connections, ...bounds }, bounds.duration + GRACE];
    return rate
      ? worker.call('openLoop', { ...burst, rate }, timeout)
      : worker.call('closedLoop', burst, timeout);
  }

  async warmUp(target: Running, cpus: number[] | undefined, length: Length): Promise<Answers[]> {
    const duration = Math.min(length === 'short' ? WARM_UP.short : WARM_UP.whole, this.#check.time / 2);
    const { recording, answers } = await this.#burst(target, { cpus, duration, sampled: true });
    assertMeasured(recording, 'The load test', target.child?.log);
    this.#rate = Math.min(this.#rate, recording.requests / recording.seconds);
    // A slow server, a low `rate` or a small weight can keep a request out of the warm-up.
    const only = [...this.#traffic.requests.keys()].filter(
      (index) => !answers.some(({ variant }) => variant === index),
    );
    if (only.length === 0) return answers;
    const rest = { only, amount: FEWEST_ANSWERS * only.length, duration: LONGEST_RUN, sampled: true };
    return [...answers, ...(await this.#burst(target, { cpus, ...rest })).answers];
  }

  #durationOf(length: Length): number {
    const { time, budgets } = this.#check;
    const longest = Math.min(
      LONGEST_RUN,
      Math.max(time / 3, Math.min(time, WINDOWS.whole * SHORTEST_WINDOW)),
    );
    const latency = (1000 * this.#traffic.connections) / this.#rate;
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
    const { recording } = await this.#burst(target, { cpus, duration: this.#durationOf(length), settled });
    if (!settled) assertMeasured(recording, 'The load test', target.child?.log);
    return recording;
  }

  async pace(target: Running, rate: number, seconds: number): Promise<Recording> {
    return (await this.#burst(target, { rate, duration: 1000 * seconds })).recording;
  }

  async send(target: Running, seconds: number, amount?: number): Promise<Sent> {
    const { recording } = await this.#burst(target, { amount, duration: 1000 * seconds });
    const writes = this.#traffic.requests.some(({ method }) => method !== 'GET');
    return { requests: recording.requests, seconds: recording.seconds, writes };
  }

  /** The turnstile keeps to the check's `rate`. */
  async #probeSingly(target: Running, via: Relay, seconds: number): Promise<void> {
    const singly = { via, rate: 0, connections: 1 };
    if (seconds > 0) return void (await this.#burst(target, { ...singly, duration: 1000 * seconds }));
    const { requests } = this.#traffic;
    const weights = requests.map(({ weight }) => weight);
    const amount = Math.min(SINGLY.most, Math.ceil((SINGLY.each * sum(weights)) / Math.min(...weights)));
    await this.#burst(target, { ...singly, amount, duration: SINGLY.duration });
    // A slow server or a small weight can leave a request with too few to count.
    const isRare = ({ method, path }: Request): boolean =>
      via.exchanges.filter(
        (each) => each.method === method && each.path === new URL(urlAt(via.url, path)).pathname,
      ).length < FEWEST_ANSWERS;
    const only = requests.flatMap((request, index) => (isRare(request) ? index : []));
    if (only.length > 0)
      await this.#burst(target, {
        ...singly,
        only,
        amount: FEWEST_ANSWERS * only.length,
        duration: LONGEST_RUN,
      });
  }

  async probe(target: Running, via: Relay, { seconds, singly }: Probing): Promise<void> {
    if (singly) return this.#probeSingly(target, via, seconds);
    // With no time asked for: the same number of requests on both sides, enough to fill every connection several times.
    const { rate, connections } = this.#traffic;
    const counted = {
      amount: rate ? Math.ceil(rate) : PROBE_REQUESTS * connections,
      duration: LONGEST_PROBE,
    };
    await this.#burst(target, { via, ...(seconds > 0 ? { duration: seconds * 1000 } : counted) });
  }

  async close(): Promise<void> {
    await Promise.all([...this.#workers.values()].map((worker) => worker.stop()));
  }
}

export const BUILT_IN: LoadTool<BuiltInTraffic> = {
  open: async (check, traffic, scope) => new BuiltInEngine(scope, check, traffic),
  parseReport: parseAutocannon,
};
