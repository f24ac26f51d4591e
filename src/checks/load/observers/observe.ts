import type { Running } from '../../../sides/servers.ts';
import { type Usage, usageOf } from '../../../system/process-table.ts';
import type { Engine } from '../workloads/engine.ts';
import { sendStretch, type Stretch, type StretchOptions } from '../workloads/stretch.ts';
import type { CallLog, Tapped } from './taps/call-log.ts';
import { clockFor } from './processes.ts';

/** What a server's processes did during a stretch. Times are in ms. */
export interface Spent {
  cpu: number;
  /** Of that, on the first thread of each process. */
  mainCpu: number;
  /** How long they were ready to run, and had no CPU. */
  waited: number;
  processes: number;
  threads: number;
}

export interface Observed extends Stretch, Tapped {
  /** Unknown for a server that is not a process of ours, or whose processes could not be listed. */
  spent: Spent | undefined;
}

function spentBetween(first: Usage, last: Usage, processes: number): Spent | undefined {
  if (first.memory === 0 || last.memory === 0) return undefined;
  const grown = (key: keyof Usage): number => Math.max(0, last[key] - first[key]);
  const cpu = grown(clockFor(first, last));
  // Only Linux tells threads apart.
  return { cpu, mainCpu: grown('mainCpu') || cpu, waited: grown('waited'), processes, threads: last.threads };
}

/** Sends a stretch, and notes the server's calls and its use of the CPUs meanwhile. */
export async function observe(
  engine: Engine,
  target: Running,
  log: CallLog,
  options: StretchOptions,
): Promise<Observed> {
  const child = target.detached ? undefined : target.child;
  const usage = (): Usage => usageOf(child?.tree(true) ?? []);
  const [tapped, atStart] = [log.record(), usage()];
  let atLoad = atStart;
  const onLoad = async (): Promise<void> => {
    atLoad = usage();
    await options.onLoad?.();
  };
  const stretch = await sendStretch(engine, target, { ...options, onLoad }).finally(() => log.stop());
  const since = stretch.exchanges.reduce((first, { began }) => Math.min(first, began), Infinity);
  return {
    ...stretch,
    calls: tapped.calls.filter(({ began }) => began >= since),
    openings: tapped.openings.filter(({ began }) => began >= since),
    spent: child && spentBetween(stretch.marked ? atLoad : atStart, usage(), child.tree(true).length),
  };
}
