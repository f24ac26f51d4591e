import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Environment } from '../../../../system/environment.ts';
import { addPoint, emptySamples, type Samples } from '../../traces/recording/recording.ts';
import { withPreload } from '../../../../system/own-files.ts';

// Artillery reports one figure for a run. With no idea of how much that varies, a pass would take three runs.

const TRACE = 'trace.txt';

export function withTrace(env: Environment, folder: string): Environment {
  return { ...withPreload(env, 'trace-preload'), PERF_GATE_TRACE: join(folder, TRACE) };
}

export function readTrace(folder: string): Samples | undefined {
  const path = join(folder, TRACE);
  if (!existsSync(path)) return undefined;
  const samples = emptySamples();
  for (const [, time, ms, status] of readFileSync(path, 'latin1').matchAll(/^([\d.]+) ([\d.]+) (\d{3})$/gm)) {
    addPoint(samples.latencies, Number(time), Number(ms), 0);
    addPoint(samples.failures, Number(time), Number(Number(status) >= 400), 0);
  }
  return samples;
}
