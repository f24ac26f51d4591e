import { GateError } from '../../../../model/errors.ts';
import type { LoadCheck, Request, Traffic } from '../../../../model/plan.ts';
import type { Running } from '../../../../sides/servers.ts';
import { urlAt } from '../../../../sides/urls.ts';
import type { Context } from '../../../../system/context.ts';
import { Worker } from '../../../../system/worker.ts';
import { assertMeasured, type Recording } from '../../recording/recording.ts';
import { samplesNeeded } from '../../recording/windows.ts';
import type { Engine, Length, LoadTool } from '../engine.ts';
import type { Relay } from '../relay.ts';
import type { Burst, LoadApi } from './load-worker.ts';
import { parseAutocannon } from './report.ts';

const WARM_UP: Record<Length, number> = { whole: 1500, short: 1000, turn: 1500 };
const SHORTEST_WINDOW = 415;
const LONGEST_RUN = 15_000;
const WINDOWS: Record<Length, number> = { whole: 8, short: 4, turn: 1 };
/** For the last requests to time out. */
const GRACE = 30_000;
const PROBE_REQUESTS = 10;
const LONGEST_PROBE = 5000;

/** Loads one path with autocannon. One process serves both sides, so that its own delays fall on both. */
class BuiltInEngine implements Engine {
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

  async warmUp(target: Running, cpus: number[] | undefined, length: Length): Promise<void> {
    const recording = await this.#burst(target.url, cpus, {
      duration: Math.min(WARM_UP[length], this.#check.time / 2),
    });
    assertMeasured(recording, 'The load test', target.child?.log);
    if (this.#request.method === 'GET' && recording.figures.get('redirects') === recording.requests) {
      throw new GateError(
        `\`${this.#request.path}\` only answers with redirects, as to a login page. Load the path that it leads to, or send \`headers\`.`,
      );
    }
    this.#rate = Math.min(this.#rate, recording.requests / recording.seconds);
  }

  async run(target: Running, cpus: number[] | undefined, length: Length): Promise<Recording> {
    // A slow endpoint, or a budget on the tail, needs a longer run to fill its windows.
    const perWindow = Math.max(0, ...this.#check.budgets.map(({ metric }) => samplesNeeded(metric.name)));
    const window = Math.max(SHORTEST_WINDOW, (1000 * perWindow) / this.#rate);
    const { time } = this.#check;
    const longest = Math.min(
      LONGEST_RUN,
      Math.max(time / 3, Math.min(time, WINDOWS.whole * SHORTEST_WINDOW)),
    );
    const duration = Math.min(window * WINDOWS[length], longest);
    const recording = await this.#burst(target.url, cpus, { duration });
    assertMeasured(recording, 'The load test', target.child?.log);
    return recording;
  }

  async probe(_: Running, relay: Relay, seconds: number): Promise<void> {
    // With no time asked for: the same number of requests on both sides, enough to fill every connection several times.
    const counted = { amount: PROBE_REQUESTS * this.#request.connections, duration: LONGEST_PROBE };
    await this.#burst(relay.url, undefined, seconds > 0 ? { duration: seconds * 1000 } : counted);
  }

  async close(): Promise<void> {
    await Promise.all([...this.#workers.values()].map((worker) => worker.stop()));
  }
}

export const BUILT_IN: LoadTool<Extract<Traffic, { engine: 'built-in' }>> = {
  open: async (check, { request }, { context }) => new BuiltInEngine(context, check, request),
  parseReport: parseAutocannon,
};
