import type { SideName } from '../../../../../model/result.ts';
import type { Running } from '../../../../../sides/servers.ts';
import type { Environment } from '../../../../../system/environment.ts';
import { withPreload } from '../../../../../system/own-files.ts';
import { ControlLines } from '../../control-lines.ts';
import type { Collected, Focus, Insight, Probe, Watch } from '../probe.ts';
import type { NodeReport, Order } from './node-preload.ts';
import { nodeProfileOf } from './profile.ts';

interface NodeFacts extends Insight {
  loopDelay: number | undefined;
}

/** Watches the event loop of a Node server, collects its garbage, and for evidence profiles it, through a preloaded script. */
export class NodeProbe implements Probe<NodeFacts> {
  static readonly source = 'node';
  readonly #lines = new ControlLines<Order, NodeReport>();

  async adapt(side: SideName, env: Environment): Promise<Environment> {
    return { ...withPreload(env, 'node-preload'), PERF_GATE_CONTROL_PORT: await this.#lines.portFor(side) };
  }

  async watch({ side }: Running, focus: Focus): Promise<Watch<NodeFacts>> {
    await this.#lines.order(side.name, focus);
    return {
      end: async () => {
        const reports = await this.#lines.order(side.name, 'stop');
        const delays = reports.flatMap(({ loopDelay }) => loopDelay ?? []);
        return {
          profile: nodeProfileOf(reports, side.folder),
          loopDelay: delays.length > 0 ? Math.max(...delays) : undefined,
        };
      },
    };
  }

  async collect({ side }: Running): Promise<Collected[]> {
    return (await this.#lines.order(side.name, 'collect')).flatMap(({ kept }) => kept ?? []);
  }

  values({ loopDelay }: NodeFacts): Record<string, number | undefined> {
    return { 'loop-delay': loopDelay };
  }

  insight(facts: NodeFacts): Insight {
    return facts;
  }

  async close(): Promise<void> {
    this.#lines.close();
  }
}
