import type { Server } from '../../../../model/plan.ts';
import { type BySide, type SideName } from '../../../../model/result.ts';
import { serverSurroundings } from '../../../../sides/data/variables.ts';
import type { Side } from '../../../../sides/side.ts';
import type { Context } from '../../../../system/context.ts';
import type { Environment } from '../../../../system/environment.ts';
import { mapSides } from '../../../measurer.ts';
import type { Service } from '../../traces/call.ts';
import { ControlLines } from '../control-lines.ts';
import { withAgents } from './environment.ts';
import { Places } from './places.ts';
import { Reading, type Seen } from './reading.ts';
import type { AgentReport, Order } from './report.ts';

/** One side's agents while they note calls. */
export interface Recording {
  /** Fetches what they have noted so far, and tells whether that was anything. */
  drain(): Promise<boolean>;
  end(): Promise<Seen>;
}

/** The ms of the clock that Node, Python and Ruby share on Linux. */
const monotonic = (): number => Number(process.hrtime.bigint()) / 1e6;

/** The agents in one server's processes, on both sides. */
export class Agents {
  /** Why what they saw cannot be counted: by service, for SQLite, or for `all`. Each ends the sentence "…, because". */
  readonly troubles = new Map<Service | 'sqlite' | 'all', string>();
  readonly #lines = new ControlLines<Order, AgentReport>();
  readonly #server: Server;
  readonly #context: Context;
  readonly #places: BySide<Places>;
  /** For each side that has been recorded, whether an agent answered. */
  readonly #answered = new Map<SideName, boolean>();

  constructor(server: Server, context: Context, sides: BySide<Side>) {
    this.#server = server;
    this.#context = context;
    this.#places = mapSides(sides, ({ folder }) => new Places(folder));
  }

  async adapt(side: SideName, env: Environment): Promise<Environment> {
    return withAgents(env, this.#context, await this.#lines.portFor(side));
  }

  /** What only one side's agents see would look like a change. */
  get lacking(): SideName | undefined {
    const [side] = [...this.#answered].find(([, answered]) => !answered) ?? [];
    return [...this.#answered.values()].includes(true) ? side : undefined;
  }

  async record(side: Side, order: Order): Promise<Recording> {
    const places = this.#places[side.name] ?? this.#places.head;
    const reading = new Reading(serverSurroundings(this.#server, side), (service, why) =>
      this.troubles.set(service, `a connection ${why}`),
    );
    /** How far each process's clock is behind ours, which each reply narrows down. */
    const behind = new Map<AgentReport['pid'], number>();
    const ask = async (next: Order): Promise<boolean> => {
      const sent = monotonic();
      const reports = await this.#lines.order(side.name, next);
      const [received, toOurs] = [monotonic(), performance.now() - monotonic()];
      this.#answered.set(side.name, !!this.#answered.get(side.name) || reports.length > 0);
      for (const report of reports) {
        const { pid, now, trouble, unseen, maps } = report;
        behind.set(pid, Math.min(Math.max(behind.get(pid) ?? 0, sent - now), received - now));
        if (trouble) this.troubles.set('all', `perf-gate's agent met an error of the type ${trouble}`);
        if (unseen) this.troubles.set('sqlite', `perf-gate cannot see into the package \`${unseen}\``);
        Object.assign(places.mapUrls, maps);
        await reading.add(report, (behind.get(pid) ?? 0) + toOurs);
      }
      return reports.some(({ events }) => events.length > 0);
    };
    await ask(order);
    return { drain: () => ask(order), end: () => ask('rest').then(() => reading.finish(places)) };
  }

  close(): void {
    this.#lines.close();
  }
}
