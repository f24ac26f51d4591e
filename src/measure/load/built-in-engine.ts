import { GateError } from '../../model/errors.ts';
import type { LoadCheck, Request } from '../../model/plan.ts';
import { urlAt } from '../../sides/readiness.ts';
import type { Running } from '../../sides/servers.ts';
import type { Context } from '../../system/context.ts';
import { Worker } from '../../system/worker.ts';
import type { Engine } from './engine.ts';
import { assertMeasured, samplesNeeded } from './figures.ts';
import type { Burst, LoadApi } from './load-worker.ts';
import type { Recording } from './recording.ts';
import type { Relay } from './relay.ts';

const WARM_UP = 1500;
/** Long enough for eight windows. */
const SHORTEST_RUN = 3300;
const LONGEST_RUN = 15_000;
const WINDOWS_WANTED = 8;
/** For the last requests to time out. */
const GRACE = 30_000;
const PROBE_REQUESTS = 10;

/** Loads one path with autocannon. One process serves both sides, so that its own delays fall on both. */
export class BuiltInEngine implements Engine {
  readonly #context: Context;
  readonly #check: LoadCheck;
  readonly #request: Request;
  readonly #workers = new Map<string, Worker<LoadApi>>();
  /** Requests a second of the slowest warm-up. */
  #rate = Infinity;

  constructor(context: Context, check: LoadCheck, request: Request) {
    this.#context = context;
    this.#check = check;
    this.#request = request;
  }

  #burst(
    serverUrl: string,
    cpus: number[] | undefined,
    bounds: Pick<Burst, 'duration' | 'amount'>,
  ): Promise<Recording> {
    const worker =
      this.#workers.get(String(cpus)) ??
      new Worker<LoadApi>(this.#context, 'load-worker', 'The load generator', { cpus });
    this.#workers.set(String(cpus), worker);
    const burst = { url: urlAt(serverUrl, this.#request.path), request: this.#request, ...bounds };
    return worker.call('burst', burst, bounds.duration + GRACE);
  }

  async warmUp(target: Running, cpus: number[] | undefined): Promise<void> {
    const recording = await this.#burst(target.url, cpus, {
      duration: Math.min(WARM_UP, this.#check.time / 2),
    });
    assertMeasured(recording, 'The load test', target.child?.log);
    if (this.#request.method === 'GET' && recording.figures.get('redirects') === recording.requests) {
      throw new GateError(
        `\`${this.#request.path}\` only answers with redirects, as to a login page. Load the path that it leads to, or send \`headers\`.`,
      );
    }
    this.#rate = Math.min(this.#rate, recording.requests / recording.seconds);
  }

  async run(target: Running, cpus: number[] | undefined): Promise<Recording> {
    // A slow endpoint, or a budget on the tail, needs a longer run to fill its windows.
    const perWindow = Math.max(0, ...this.#check.budgets.map(({ metric }) => samplesNeeded(metric.name)));
    const wanted = Math.max(SHORTEST_RUN, (1000 * WINDOWS_WANTED * perWindow) / this.#rate);
    const duration = Math.min(
      wanted,
      LONGEST_RUN,
      Math.max(this.#check.time / 3, Math.min(this.#check.time, SHORTEST_RUN)),
    );
    const recording = await this.#burst(target.url, cpus, { duration });
    assertMeasured(recording, 'The load test', target.child?.log);
    return recording;
  }

  async probe(_: Running, relay: Relay, seconds: number): Promise<void> {
    // The same number on both sides, and enough to fill every connection several times.
    const amount = Math.round(PROBE_REQUESTS * this.#request.connections * Math.max(1, seconds));
    await this.#burst(relay.url, undefined, { amount, duration: 5000 * Math.max(1, seconds) });
  }

  async close(): Promise<void> {
    await Promise.all([...this.#workers.values()].map((worker) => worker.stop()));
  }
}
