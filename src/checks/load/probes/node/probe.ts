import type { PerSide } from '../../../../model/plan.ts';
import type { SideName } from '../../../../model/result.ts';
import type { Running } from '../../../../sides/servers.ts';
import type { Environment } from '../../../../system/environment.ts';
import { ownFile } from '../../../../system/own-files.ts';
import type { Details } from '../../../measurer.ts';
import type { Probe, Watch } from '../probe.ts';
import { nodeClues } from './causes.ts';
import { cpuTimesOf, flameOf, type CpuTimes } from './profile.ts';
import { NodeWatcher } from './watcher.ts';

interface NodeFacts extends CpuTimes {
  loopDelay: number | undefined;
}

/** Watches the event loop of a Node server, collects its garbage, and for evidence profiles it, through a preloaded script. */
export class NodeProbe implements Probe<NodeFacts> {
  static readonly source = 'node';
  readonly clues = nodeClues;
  readonly #watchers: Partial<Record<SideName, NodeWatcher>> = {};

  async adapt(side: SideName, env: Environment): Promise<Environment> {
    const { port } = (this.#watchers[side] ??= await NodeWatcher.open());
    const preload = `--require ${JSON.stringify(ownFile('dist', 'node-preload.cjs'))}`;
    return {
      ...env,
      PERF_GATE_CONTROL_PORT: String(port),
      NODE_OPTIONS: `${env.NODE_OPTIONS ?? ''} ${preload}`,
    };
  }

  async watch({ side }: Running, closely: boolean): Promise<Watch<NodeFacts>> {
    const watcher = this.#watchers[side.name];
    await watcher?.order(closely ? 'profile' : 'watch');
    return {
      async end({ requests }) {
        const reports = (await watcher?.order('stop')) ?? [];
        const profiles = reports.flatMap(({ profile }) => profile ?? []);
        const loopDelay =
          reports.length > 0 ? Math.max(...reports.map((each) => each.loopDelay ?? 0)) : undefined;
        return { ...cpuTimesOf(profiles, side.folder, requests), loopDelay };
      },
    };
  }

  async collect({ side }: Running): Promise<number[]> {
    return ((await this.#watchers[side.name]?.order('collect')) ?? []).flatMap(({ kept }) => kept ?? []);
  }

  values({ loopDelay }: NodeFacts): Record<string, number | undefined> {
    return { 'loop-delay': loopDelay };
  }

  details({ base, head }: PerSide<NodeFacts>): Details {
    return head.stacks.size > 0 ? { profile: flameOf(base, head) } : {};
  }

  async close(): Promise<void> {
    for (const watcher of Object.values(this.#watchers)) watcher.close();
  }
}
