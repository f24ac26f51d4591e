import type { Server } from '../../../../../model/plan.ts';
import type { SideName } from '../../../../../model/result.ts';
import type { Running } from '../../../../../sides/servers.ts';
import type { Context } from '../../../../../system/context.ts';
import type { Environment } from '../../../../../system/environment.ts';
import { withPython } from '../../agents/environment.ts';
import { ControlLines } from '../../control-lines.ts';
import type { Focus, Insight, Probe, Watch } from '../probe.ts';
import { pythonProfileOf, type PythonReport } from './profile.ts';

/** Profiles a Python server for evidence, through a script that each of its processes loads as it starts. */
export class PythonProbe implements Probe<Insight> {
  readonly #lines = new ControlLines<Focus | 'stop', PythonReport>();
  readonly #context: Context;

  constructor(_: Server, context: Context) {
    this.#context = context;
  }

  async adapt(side: SideName, env: Environment): Promise<Environment> {
    return { ...withPython(env, this.#context), PERF_GATE_PYTHON_PORT: await this.#lines.portFor(side) };
  }

  async watch({ side }: Running, focus: Focus): Promise<Watch<Insight>> {
    await this.#lines.order(side.name, focus);
    return {
      end: async () => ({ profile: pythonProfileOf(await this.#lines.order(side.name, 'stop'), side) }),
    };
  }

  insight(facts: Insight): Insight {
    return facts;
  }

  async close(): Promise<void> {
    this.#lines.close();
  }
}
