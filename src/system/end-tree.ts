import { setTimeout as sleep } from 'node:timers/promises';
import { tried } from '../model/errors.ts';
import { listProcesses, type ProcessEntry, treeOf } from './process-table.ts';

/** Enough to find a process tree again, also from another process. */
export interface TreeId {
  pid: number;
  started?: string | undefined;
  /** The `NAME=value` that every process of the tree has in its environment. */
  marker: string;
}

/** GitHub gives a cancelled step 7.5 s in all. */
const GRACE = 2000;
const POLL = 20;

function signalAll(processes: ProcessEntry[], signal: NodeJS.Signals): void {
  // One may have just ended.
  for (const { pid } of processes) tried(() => process.kill(pid, signal));
}

/** Asks every process of a tree to end, then kills those that have not. */
export async function endTree({ pid, started, marker }: TreeId): Promise<void> {
  const known = new Map<number, string>();
  const living = (): ProcessEntry[] => {
    const table = listProcesses();
    const reused =
      started !== undefined && table.some((entry) => entry.pid === pid && entry.started !== started);
    // A child that outlives its parent leaves the tree, so remember those seen before.
    for (const entry of treeOf(table, reused ? undefined : pid, marker)) known.set(entry.pid, entry.started);
    return table.filter((entry) => known.get(entry.pid) === entry.started);
  };
  for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
    const deadline = Date.now() + GRACE;
    let left = living();
    signalAll(left, signal);
    while (left.length > 0 && Date.now() < deadline) {
      await sleep(POLL);
      left = living();
      if (signal === 'SIGKILL') signalAll(left, signal);
    }
    if (left.length === 0) return;
  }
}
