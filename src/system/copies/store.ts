import { GateError } from '../../model/errors.ts';
import { formatValue } from '../../model/format.ts';
import type { Environment } from '../environment.ts';
import type { Processes } from '../processes.ts';

/** One side's copy of a database, as the ledger has it. */
export interface Copy {
  /** The URL or the file of what was copied. */
  source: string;
  /** What the copy is called on the same server, or its file. */
  name: string;
  /** Proof that the copy is this run's, where its name is none. */
  claim?: string;
}

export interface Copying {
  /** Is told of a copy before it exists, so that one which is cut short can still be dropped. */
  record(copy: Copy): void;
  /** The most bytes that the source may have. */
  largest: number;
  /** An empty folder that lasts as long as the run. */
  folder: string;
  processes: Processes;
  env: Environment;
}

/** A copy that exists. */
export interface Clone {
  name: string;
  /** Whether anything but perf-gate has worked on it. */
  isUsed(): Promise<boolean>;
  /** Whether the source is known to have been written to since. */
  isOutdated(): Promise<boolean>;
  /** The ids of the sessions that are open on the user's own data. */
  otherSessions(): Promise<string[]>;
}

/** A kind of database that can be copied. It never writes to a source, or ends a session on one. */
export interface Store {
  /** Gives nothing if the source does not exist. */
  copy(source: string, copying: Copying): Promise<Clone | undefined>;
  drop(copy: Copy): Promise<void>;
}

export function assertSmall(bytes: number, largest: number): void {
  if (bytes > largest)
    throw new GateError(
      `It holds ${formatValue(bytes, 'bytes')}, which is only copied when \`isolate\` names it.`,
    );
}
