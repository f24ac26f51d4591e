import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { tried } from '../model/errors.ts';
import { type Environment, findProgram } from './environment.ts';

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

/** Moves running processes, with all their threads, to these CPUs or else back to all of the job's. One may have ended. */
export function pinTo(cpus: number[] | undefined, pids: number[], env: Environment): Promise<void> {
  const script = `for pid; do taskset -a -p -c ${(cpus ?? allowedCpus()).join(',')} $pid; done`;
  return new Promise((resolve) =>
    execFile('/bin/sh', ['-c', script, 'sh', ...pids.map(String)], { env }, () => resolve()),
  );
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
  // Two runs on one machine should not both choose the same.
  const [shared] = allowed.splice(process.pid % (allowed.length || 1), 1);
  if (shared === undefined || allowed.length === 0) return { obstacle: 'the job has only one CPU' };
  const siblings = readCpuList(`/sys/devices/system/cpu/cpu${shared}/topology/thread_siblings_list`, /(\S+)/);
  const apart = allowed.filter((cpu) => !siblings.includes(cpu));
  return { servers: [shared], generator: apart.length > 0 ? apart : allowed };
}
