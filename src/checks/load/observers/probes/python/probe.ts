import { copyFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Server } from '../../../../../model/plan.ts';
import type { SideName } from '../../../../../model/result.ts';
import type { Running } from '../../../../../sides/servers.ts';
import { type Context, scratchFolder } from '../../../../../system/context.ts';
import type { Environment } from '../../../../../system/environment.ts';
import { ownFile } from '../../../../../system/own-files.ts';
import { ControlLines } from '../control-lines.ts';
import type { Focus, Insight, Probe, Watch } from '../probe.ts';
import { pythonProfileOf, type PythonReport } from './profile.ts';

const SCRIPT = 'sitecustomize.py';

/** Profiles a Python server for evidence, through a script that each of its processes loads as it starts. */
export class PythonProbe implements Probe<Insight> {
  readonly #lines = new ControlLines<Focus | 'stop', PythonReport>();
  readonly #context: Context;

  constructor(_: Server, context: Context) {
    this.#context = context;
  }

  async adapt(side: SideName, env: Environment): Promise<Environment> {
    // Python writes its cache beside the script.
    const folder = scratchFolder(this.#context, 'python');
    copyFileSync(ownFile('dist', SCRIPT), join(folder, SCRIPT));
    return {
      ...env,
      PERF_GATE_PYTHON_PORT: await this.#lines.portFor(side),
      PYTHONPATH: [folder, env.PYTHONPATH || []].flat().join(delimiter),
    };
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
