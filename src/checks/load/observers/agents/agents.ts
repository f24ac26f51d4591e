import type { Server } from '../../../../model/plan.ts';
import { type BySide, type SideName } from '../../../../model/result.ts';
import { serverSurroundings } from '../../../../sides/data/variables.ts';
import type { Running } from '../../../../sides/servers.ts';
import type { Side } from '../../../../sides/side.ts';
import type { Context } from '../../../../system/context.ts';
import type { Environment } from '../../../../system/environment.ts';
import { answersOn } from '../../../../system/ports.ts';
import { mapSides } from '../../../measurer.ts';
import type { Followed } from '../../traces/call.ts';
import { ControlLines } from '../control-lines.ts';
import { withAgents } from './environment.ts';
import type { Known } from './logins.ts';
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
  readonly troubles = new Map<Followed | 'all', string>();
  /** Whether they have noted anything, which slows a server. */
  haveWorked = false;
  readonly #lines = new ControlLines<Order, AgentReport>();
  readonly #server: Server;
  readonly #context: Context;
  readonly #places: BySide<Places>;
  /** For each side that has been recorded, whether the process that serves has an agent. */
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

  /** `tapped` gives the URL that each of the side's taps stands for, by its port. */
  async record({ side, url, child }: Running, order: Order, tapped: Known['tapped']): Promise<Recording> {
    const places = this.#places[side.name] ?? this.#places.head;
    const reading = new Reading({ ...serverSurroundings(this.#server, side), tapped }, (service, why) =>
      this.troubles.set(service, `a connection ${why}`),
    );
    /** How far each process's clock is behind ours, which each reply narrows down. */
    const behind = new Map<AgentReport['pid'], number>();
    const ask = async (next: Order): Promise<boolean> => {
      const sent = monotonic();
      const reports = await this.#lines.order(side.name, next);
      const [received, toOurs] = [monotonic(), performance.now() - monotonic()];
      for (const report of reports) {
        const { pid, now, trouble, unseen, maps } = report;
        behind.set(pid, Math.min(Math.max(behind.get(pid) ?? 0, sent - now), received - now));
        if (trouble) this.troubles.set('all', `perf-gate's agent met an error of the type ${trouble}`);
        if (unseen)
          this.troubles.set(unseen.calls, `perf-gate cannot see into the package \`${unseen.name}\``);
        this.haveWorked ||= report.events.length > 0;
        Object.assign(places.mapUrls, maps);
        await reading.add(report, (behind.get(pid) ?? 0) + toOurs);
      }
      return reports.some(({ events }) => events.length > 0);
    };
    await ask(order);
    const end = async (): Promise<Seen> => {
      await ask('rest');
      // A launcher's agent says nothing of the process that serves.
      const pids = [...behind.keys()].map((pid) => Number.parseInt(String(pid)));
      const serves = (): boolean =>
        answersOn(Number(new URL(url).port), child?.tree(true).filter(({ pid }) => pids.includes(pid)) ?? []);
      this.#answered.set(side.name, this.#answered.get(side.name) || (pids.length > 0 && serves()));
      return reading.finish(places);
    };
    return { drain: () => ask(order), end };
  }

  close(): void {
    this.#lines.close();
  }
}
