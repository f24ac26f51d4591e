import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { tried } from '../model/errors.ts';
import { listProcesses, type ProcessEntry, treeOf } from './process-table.ts';

/** Enough to find a process tree again, also from another process. */
export interface TreeId {
  pid: number;
  /** The range in which its first process started. */
  born?: [number, number] | undefined;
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

/**
 * What is provably left of a tree that another process started. Its id may be someone else's by now, so that counts
 * only if its process started when ours did, or has ended and left a marked one in its group.
 */
export function remainsOf({ pid, born, marker }: TreeId, table: ProcessEntry[]): ProcessEntry[] {
  const marked = treeOf(table, undefined, marker);
  const first = table.find((entry) => entry.pid === pid);
  const isOurs = first
    ? born && born[0] <= first.started && first.started <= born[1]
    : marked.some(({ group }) => group === pid);
  return isOurs ? treeOf(table, pid, marker) : marked;
}

/** For when the processes cannot be listed. `pid` must be a child of ours that has not ended, so that it cannot be reused. */
export async function killUnlisted(pid: number): Promise<void> {
  const onWindows = process.platform === 'win32';
  if (onWindows)
    spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f'], { timeout: 5 * GRACE, windowsHide: true });
  const group = onWindows ? pid : -pid;
  tried(() => process.kill(group, 'SIGKILL'));
  // A killed process holds its ports and files for a moment longer.
  const deadline = Date.now() + GRACE;
  while (tried(() => process.kill(group, 0)) && Date.now() < deadline) await sleep(POLL);
}

/** Asks every process of a tree to end, then kills those that have not. `find` picks the tree out of all processes. */
export async function endTree(find: (table: ProcessEntry[]) => ProcessEntry[]): Promise<void> {
  const known = new Map<number, number>();
  const living = (): ProcessEntry[] => {
    const table = listProcesses();
    // A child that outlives its parent leaves the tree, so remember those seen before.
    for (const entry of find(table)) known.set(entry.pid, entry.started);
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
