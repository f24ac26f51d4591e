import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import autocannon from 'autocannon';
import getPort from 'get-port';
import { SERVER } from '../__tests__/support/apps.ts';
import { folderWith } from '../__tests__/support/project.ts';
import { isPortTaken } from '../src/system/ports.ts';
import { listProcesses, treeOf, usageOf } from '../src/system/process-table.ts';

/** Units of CPU work a request: about a millisecond and a half. */
export const WORK = 100;

export interface Plain {
  /** Adds the latencies of a burst to `latencies`. */
  load(bounds: { duration: number } | { amount: number }, latencies?: number[]): Promise<number[]>;
  cpu(): number;
  stop(): void;
}

/** The benchmark's server, loaded with nothing of perf-gate's. */
export async function plainServer(work: number, prefix: string[] = []): Promise<Plain> {
  const port = await getPort();
  const [program = '', ...args] = [...prefix, process.execPath, 'server.cjs'];
  const child = spawn(program, args, {
    cwd: folderWith({ 'server.cjs': SERVER, 'app.json': { work, port } }).folder,
    stdio: 'ignore',
  });
  for (let tries = 0; tries < 500 && !(await isPortTaken(port)); tries++) await sleep(10);
  const options = {
    url: `http://127.0.0.1:${port}`,
    connections: 10,
    sampleInt: 5,
    skipAggregateResult: true,
  };
  return {
    load: (bounds, latencies = []) =>
      new Promise((resolve) =>
        autocannon({ ...options, ...bounds }, () => resolve(latencies)).on(
          'response',
          (_client, _status, _bytes, ms) => latencies.push(ms),
        ),
      ),
    cpu: () => usageOf(treeOf(listProcesses(), child.pid)).fineCpu,
    stop: () => child.kill(),
  };
}
