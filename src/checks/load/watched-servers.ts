import { GateError, SideError } from '../../model/errors.ts';
import type { Server } from '../../model/plan.ts';
import type { SideName } from '../../model/result.ts';
import { ServerPair } from '../../sides/server-pair.ts';
import type { StartOptions } from '../../sides/servers.ts';
import { Vocabulary } from '../../source/vocabulary.ts';
import { TimedOut } from '../../system/processes.ts';
import type { Scope } from '../measurer.ts';
import { CallWatchers } from './observers/calls.ts';
import { Prober } from './observers/probes/prober.ts';

/**
 * What a start puts into the servers. Each has the probes that are idle until they are asked.
 * - `tapped`: their calls go through taps, and they have agents. It serves to count, and to screen.
 * - `plain`: nothing else, so that a failure can rest on its timings.
 * - `profiled`: the taps and every profiler, to explain a failure.
 */
type Watchers = 'tapped' | 'plain' | 'profiled';

/** One server on both sides, with what watches it. It serves all of that server's load checks. */
export class WatchedServers {
  readonly server: Server;
  readonly pair: ServerPair;
  readonly calls: CallWatchers;
  readonly prober: Prober;
  readonly vocabulary: Vocabulary;
  readonly scope: Scope;
  /** `start` runs it, and it needs none that is deployed. */
  readonly own: boolean;
  /** A side was seen to answer from outside the processes that we started. */
  detached = false;
  /** A check has sent writes to the servers that are up. */
  wasWritten = false;
  /** What is up, if anything is. */
  #up: { watchers: Watchers; sides: number } | undefined;
  #takesProbes = true;

  constructor(scope: Scope) {
    const { context, sides, servers } = scope;
    this.scope = scope;
    this.server = servers[0] as Server;
    this.pair = new ServerPair(context, sides, servers);
    this.prober = new Prober(this.server, context);
    this.vocabulary = new Vocabulary(context, sides);
    this.own = this.server.source.type === 'start' && !servers.some(({ source }) => source.type === 'url');
    this.calls = new CallWatchers(this.server, scope, this.own);
  }

  /** Whether the servers that are up have taps and agents. */
  get isTapped(): boolean {
    return this.calls.usable && this.#up?.watchers !== 'plain';
  }

  async #launch(order: SideName[], watchers: Watchers, probed: boolean): Promise<void> {
    this.#up = { watchers, sides: order.length };
    this.wasWritten = false;
    const adapt: StartOptions['adapt'] = async (side, given) => {
      const env = probed ? await this.prober.adapt(side, given, watchers === 'profiled') : given;
      return this.isTapped ? this.calls.adapt(side, env) : env;
    };
    await this.pair.reset({ adapt });
    for (const { detached } of await this.pair.upAll(order)) this.detached ||= detached;
  }

  /** Starts the servers afresh. What they will not start with is left out, first the taps and then the probes. */
  async start(order: SideName[], watchers: Watchers): Promise<void> {
    const failed = (work: Promise<void>): Promise<SideError | undefined> =>
      work.then(
        () => undefined,
        (error: unknown) =>
          error instanceof SideError && error.cause instanceof GateError
            ? error
            : Promise.reject(error as Error),
      );
    const error = await failed(this.#launch(order, watchers, this.#takesProbes));
    if (!error) return;
    // It may have been a profiler, so what has served so far is not given up.
    if (watchers === 'profiled') return this.start(order, 'tapped');
    const untapped = this.isTapped ? await failed(this.#launch(order, 'plain', this.#takesProbes)) : error;
    if (!untapped) return this.calls.giveUp(error.message);
    if (
      !this.#takesProbes ||
      untapped.cause instanceof TimedOut ||
      (await failed(this.#launch(order, 'plain', false)))
    )
      throw untapped;
    this.#takesProbes = false;
  }

  /** Has servers up that can count, and starts them only if an earlier check has left none that will do. */
  async startForCounting(order: SideName[], unwritten: boolean): Promise<void> {
    const { watchers, sides } = this.#up ?? {};
    const serves = watchers === 'tapped' || (watchers === 'plain' && !this.calls.usable);
    if (!serves || sides !== order.length || (unwritten && this.wasWritten))
      await this.start(order, 'tapped');
  }

  async stop(): Promise<void> {
    this.#up = undefined;
    await this.pair.reset();
  }

  async close(): Promise<void> {
    // A probe's connection to a copy is only known for ours while it is open, so the pair looks first.
    await this.stop().finally(() => Promise.all([this.prober.close(), this.calls.close()]));
  }
}
