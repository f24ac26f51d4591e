import { setTimeout as sleep } from 'node:timers/promises';
import type { Running } from '../../../sides/servers.ts';
import { fineCpuOf, type Usage, usageOf } from '../../../system/process-table.ts';
import type { Exchange } from '../traces/exchange.ts';
import type { Engine } from '../workloads/engine.ts';
import { sendStretch, type Stretch, type StretchOptions } from '../workloads/stretch.ts';
import type { CallWatch } from './calls.ts';
import type { Tapped } from './taps/call-log.ts';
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
  /** The end of the server's output. */
  log: string | undefined;
}

function spentBetween(first: Usage, last: Usage, processes: number): Spent | undefined {
  if (first.memory === 0 || last.memory === 0) return undefined;
  const grown = (key: Exclude<keyof Usage, 'byThread' | 'byProcess'>): number =>
    Math.max(0, last[key] - first[key]);
  const cpu = grown(clockFor(first, last));
  // Only Linux tells threads apart.
  return {
    cpu,
    mainCpu: grown('mainCpu') || cpu,
    waited: grown('waited'),
    processes,
    threads: last.byThread.size,
  };
}

const RESTING = 2;

/** Gives each of the requests, which were sent one at a time, the CPU time until the next began. */
function addCpu(exchanges: Exchange[], atEnd: number): void {
  for (const [index, exchange] of exchanges.entries())
    exchange.cpu = Math.max(0, (exchanges[index + 1]?.cpuBefore ?? atEnd) - (exchange.cpuBefore ?? 0));
}

/** Sends a stretch, and notes the server's calls and its use of the CPUs meanwhile. */
export async function observe(
  engine: Engine,
  target: Running,
  watch: CallWatch,
  options: StretchOptions,
): Promise<Observed> {
  const child = target.detached ? undefined : target.child;
  const usage = (): Usage => usageOf(child?.tree(true) ?? []);
  const atStart = usage();
  let atLoad = atStart;
  const onLoad = async (): Promise<void> => {
    atLoad = usage();
    await options.onLoad?.();
  };
  const tree = options.singly && atStart.fineCpu > 0 ? child?.tree(true) : undefined;
  const cpuSoFar = tree && ((): number => fineCpuOf(tree));
  const singly = options.singly && { ...options.singly, cpuSoFar };
  const stretch = await sendStretch(engine, target, { ...options, singly, onLoad }).catch((error: unknown) =>
    watch.end().then(() => Promise.reject(error as Error)),
  );
  // A thread's clock is only exact once it rests.
  if (cpuSoFar) await sleep(RESTING);
  const atEnd = usage();
  if (cpuSoFar && clockFor(atStart, atEnd) === 'fineCpu') addCpu(stretch.exchanges, cpuSoFar());
  const tapped = await watch.end();
  if (singly) target.assertAlive(stretch.exchanges.find(({ status }) => status === 0)?.endpoint);
  const since = stretch.exchanges.reduce((first, { began }) => Math.min(first, began), Infinity);
  return {
    ...stretch,
    overflowed: tapped.overflowed,
    calls: tapped.calls.filter(({ began }) => began >= since),
    openings: tapped.openings.filter(({ began }) => began >= since),
    spent: child && spentBetween(stretch.marked ? atLoad : atStart, atEnd, child.tree(true).length),
    log: target.child?.log,
  };
}
