import { setTimeout as sleep } from 'node:timers/promises';
import { SERVICES } from '../../../model/catalogue.ts';
import type { Server } from '../../../model/plan.ts';
import type { SideName } from '../../../model/result.ts';
import type { Running } from '../../../sides/servers.ts';
import type { Environment } from '../../../system/environment.ts';
import type { Scope } from '../../measurer.ts';
import type { Call, Followed, Service } from '../traces/call.ts';
import { Agents } from './agents/agents.ts';
import { beyondTaps } from './agents/merging.ts';
import { Planner } from './plans/planner.ts';
import { StatementCounts } from './statistics/statement-counts.ts';
import type { Tapped } from './taps/call-log.ts';
import { Taps } from './taps/taps.ts';

/**
 * How closely calls are watched.
 * - `count`: replies are held back so that the order of calls is exact, and agents note the app's lines.
 * - `time`: they are only noted.
 * - `taps`: the agents rest.
 */
export type Closeness = 'count' | 'time' | 'taps';

/** One side's calls, while they are being watched. */
export interface CallWatch {
  /** Waits until the calls of a request that has just been answered are over. */
  settle(): Promise<void>;
  end(): Promise<Tapped>;
}

/** A request's last calls may follow its answer. The agents are asked for more every `quiet` ms, so many `times` at most. */
const SETTLE = { quiet: 2, times: 30 };
const NOT_OURS =
  'Calls are only counted when `start` runs the server itself, and the check uses no server with `url`.';
const NO_CALL =
  'perf-gate saw no call to a database or a service, so none was counted. Outside Node, Python and Ruby, it only sees calls to addresses that the server reads from its environment variables.';

const serviceOf = (followed: Followed): Service => (followed === 'sqlite' ? 'sql' : followed);

/** All that sees a server's calls: taps, agents, and where those see no SQL, the database that `postgres` names. */
export class CallWatchers {
  readonly planner = new Planner();
  readonly #server: Server;
  readonly #own: boolean;
  readonly #taps: Taps;
  readonly #agents: Agents;
  readonly #database: StatementCounts | undefined;
  /** What only agents have seen a call to, and whether the database alone has seen any. */
  readonly #heard = { agents: new Set<Followed>(), database: false };
  /** Why the server did not work with the taps and the agents. */
  #broken: string | undefined;

  /** `own` says that `start` runs the server, and that it needs none that is deployed. */
  constructor(server: Server, { context, sides }: Scope, own: boolean) {
    this.#server = server;
    this.#own = own;
    this.#taps = new Taps(server, sides);
    this.#agents = new Agents(server, context, sides);
    this.#database = server.postgres && new StatementCounts(server.postgres);
  }

  /** Whether the server is to be started with taps and agents. */
  get usable(): boolean {
    return this.#own && this.#server.taps && !this.#broken;
  }

  /** Whether they may have slowed a server that was started with them. An agent that has seen no call has not. */
  get intrudes(): boolean {
    return this.#taps.any || this.#agents.haveWorked;
  }

  /** Whether the database's own counts are needed. They do not tell two requests apart that run at once. */
  get asksDatabase(): boolean {
    return !!this.#database && !this.#seen().includes('sql');
  }

  async adapt(side: SideName, env: Environment): Promise<Environment> {
    return this.#agents.adapt(side, await this.#taps.adapt(side, env));
  }

  /** Whether a call may be counted. Only once both sides have been watched is that known. */
  trusts({ followed }: Pick<Call, 'followed'>): boolean {
    const { troubles, lacking } = this.#agents;
    return (
      !followed ||
      !(lacking || (['all', followed, serviceOf(followed)] as const).some((each) => troubles.has(each)))
    );
  }

  async watch(target: Running, closeness: Closeness): Promise<CallWatch> {
    const { side } = target;
    const log = this.#taps.logs[side.name];
    const agents =
      closeness === 'taps'
        ? undefined
        : await this.#agents.record(
            target,
            closeness === 'count' ? 'places' : 'calls',
            this.#taps.sourcesOf(side.name),
          );
    const counts =
      closeness === 'count' && this.asksDatabase ? await this.#database?.watch(side.name) : undefined;
    const tapped = log.record();
    log.holding = closeness === 'count';
    return {
      settle: async () => {
        await log.settle();
        for (let time = 0; time < SETTLE.times && (await agents?.drain()); time++) await sleep(SETTLE.quiet);
        await counts?.look();
      },
      end: async () => {
        log.stop();
        const more = beyondTaps((await agents?.end()) ?? { calls: [], openings: [], writes: [] }, tapped);
        const calls = more.calls.map((call) => ({
          ...call,
          followed: call.statement?.dialect === 'sqlite' ? ('sqlite' as const) : call.service,
        }));
        for (const { followed } of calls) this.#heard.agents.add(followed);
        const counted = (this.asksDatabase && (await counts?.look())) || [];
        this.#heard.database ||= counted.length > 0;
        return {
          calls: [...tapped.calls, ...calls, ...counted].toSorted((a, b) => a.began - b.began),
          openings: [...tapped.openings, ...more.openings],
          overflowed: tapped.overflowed ?? more.overflowed,
        };
      },
    };
  }

  #seen(): Service[] {
    const { logs, unread } = this.#taps;
    const isTapped = (service: Service): boolean =>
      (logs.head.heard.has(service) || logs.base.heard.has(service)) && !unread.has(service);
    const followed = this.#followed(true);
    return this.#broken ? [] : SERVICES.filter((service) => isTapped(service) || followed.includes(service));
  }

  #followed(trusted: boolean): Service[] {
    return [...this.#heard.agents].filter((followed) => this.trusts({ followed }) === trusted).map(serviceOf);
  }

  /** The services that agents saw calls to, and may have missed others. */
  get doubted(): Service[] {
    return this.#followed(false);
  }

  /** The services whose calls can be compared: one side or both called them, and nothing was missed. */
  counted(): Service[] {
    return this.asksDatabase && this.#heard.database ? ['sql', ...this.#seen()] : this.#seen();
  }

  /** The server does not work with the taps and the agents, so they are not used again. */
  giveUp(why: string): void {
    this.#broken = `To count calls, perf-gate loads an agent into the server, and points its database and service addresses at a local relay. The server did not work that way, so its calls were not counted. Set \`taps: false\` on the server to leave it alone. ${why}`;
  }

  /** What was not counted, and why. */
  notes(): string[] {
    if (this.#broken) return [this.#broken];
    if (!this.usable) return [];
    const { troubles, lacking } = this.#agents;
    const oneSided = lacking
      ? [
          `no agent was loaded on ${lacking}. Check that \`start\` does not replace NODE_OPTIONS, PYTHONPATH or RUBYOPT`,
        ]
      : [];
    return [
      ...this.#taps.notes(this.#followed(true)),
      ...[...oneSided, ...troubles.values()].map(
        (why) => `Some calls may not have been counted, because ${why}.`,
      ),
      ...this.planner.notes,
    ];
  }

  whyMissing(): string {
    if (!this.#server.taps) return 'The server has `taps: false`, which turns off the counting of calls.';
    if (!this.#own) return NOT_OURS;
    return (
      this.notes().join(' ') || (this.counted().length > 0 ? 'perf-gate saw no call of this kind.' : NO_CALL)
    );
  }

  async close(): Promise<void> {
    this.#taps.close();
    this.#agents.close();
    await this.#database?.close();
  }
}
