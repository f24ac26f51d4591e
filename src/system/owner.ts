import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { tried } from '../model/errors.ts';
import { birthOf } from './process-table.ts';

/** The run that a temporary folder belongs to. */
export interface Owner {
  /** Where its id means something: containers may share a disk and a name, but not their processes. */
  machine: string;
  pid: number;
  /** Tells it from a later process with that id. Only Linux says so cheaply. */
  started?: number | undefined;
}

function startOf(pid: number): number | undefined {
  return process.platform === 'linux' ? birthOf(pid, 0)?.[0] : undefined;
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export function thisRun(): Owner {
  const machine = `${hostname()} ${tried(() => readlinkSync('/proc/self/ns/pid')) ?? ''}`;
  return { machine, pid: process.pid, started: startOf(process.pid) };
}

/** Whether a run is known to have ended. Of one on another machine, nothing is known. */
export function hasEnded({ machine, pid, started }: Owner): boolean {
  return machine === thisRun().machine && (!isRunning(pid) || startOf(pid) !== started);
}
