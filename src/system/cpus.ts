import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { sum } from '../model/arithmetic.ts';
import { tried } from '../model/errors.ts';
import { type Environment, findProgram } from './environment.ts';
import { listProcesses, MS_A_TICK, readProc, treeOf } from './process-table.ts';

/** Where the two sides' servers run, and where the load is made. */
export interface CpuSplit {
  servers: number[];
  generator: number[];
}

/** Reads a list such as `0-3,8`. */
export function parseCpuList(list: string): number[] {
  return list.split(',').flatMap((range) => {
    const [first = 0, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
}

function readCpuList(file: string, pattern: RegExp): number[] {
  const list = pattern.exec(tried(() => readFileSync(file, 'utf8')) ?? '')?.[1];
  return list ? parseCpuList(list) : [];
}

function allowedCpus(): number[] {
  return readCpuList('/proc/self/status', /^Cpus_allowed_list:\s*(\S+)/m);
}

/** The ms so far in which the job's CPUs were idle, or worked for this process and those that it started. */
function timeAtHand(): number {
  const allowed = new Set(allowedCpus());
  const idle = [...readProc('stat').matchAll(/^cpu(\d+) \d+ \d+ \d+ (\d+) (\d+)/gm)]
    .filter(([, cpu]) => allowed.has(Number(cpu)))
    .map(([, , resting, waitingForDisk]) => (Number(resting) + Number(waitingForDisk)) * MS_A_TICK);
  const table = listProcesses();
  const own = [...treeOf(table, process.pid), ...table.filter(({ pid }) => pid === process.pid)];
  return sum([...idle, ...own.map(({ cpu }) => cpu)]);
}

/** Gives a way to tell how many CPUs, on average since this call, other programs and a container's quota left to us. Only Linux says. */
export function watchFreeCpus(): (() => number) | undefined {
  if (process.platform !== 'linux') return undefined;
  const [before, began] = [timeAtHand(), performance.now()];
  return (): number =>
    Math.min(availableParallelism(), (timeAtHand() - before) / (performance.now() - began));
}

/**
 * Splits the CPUs that this job is allowed, or says why it cannot.
 *
 * The servers get one CPU between them. With more, the scheduler gives each side a CPU of its own, and the
 * noise of one CPU no longer falls on both. The generator keeps off that CPU's hyperthread where it can.
 */
export function splitCpus(env: Environment): CpuSplit | { obstacle: string } {
  if (process.platform !== 'linux') return { obstacle: 'processes can only be pinned to CPUs on Linux' };
  if (!findProgram('taskset', env))
    return { obstacle: '`taskset` is not installed, so nothing can be pinned' };
  const allowed = allowedCpus();
  const shared = allowed.pop();
  if (shared === undefined || allowed.length === 0) return { obstacle: 'the job has only one CPU' };
  const siblings = readCpuList(`/sys/devices/system/cpu/cpu${shared}/topology/thread_siblings_list`, /(\S+)/);
  const apart = allowed.filter((cpu) => !siblings.includes(cpu));
  return { servers: [shared], generator: apart.length > 0 ? apart : allowed };
}
