import type { PerSide, Server } from '../../../../model/plan.ts';
import type { SideName } from '../../../../model/result.ts';
import type { Running } from '../../../../sides/servers.ts';
import type { Context } from '../../../../system/context.ts';
import type { Environment } from '../../../../system/environment.ts';
import type { Clues } from '../../../ranking.ts';
import type { Stretch } from '../../workloads/stretch.ts';
import type { Profile } from '../../traces/profiles/profile.ts';

/** What a watch is for: a probe's own metrics, or as evidence, where the time or the memory goes. */
export type Focus = 'figures' | 'time' | 'memory';

export interface Watch<Facts> {
  /** What was sent so far only prepared for the load. */
  mark?(): Promise<void>;
  end(stretch: Stretch): Promise<Facts>;
}

/** What a database says that one side did in it. Amounts are for one request. */
export interface DatabaseFacts {
  /** By shape. */
  statements: Map<string, { calls: number; ms: number; rows: number }>;
  connections: number;
}

/** What a probe adds to the evidence on a change. */
export interface Insight {
  profile?: Profile | undefined;
  database?: DatabaseFacts | undefined;
}

/** The bytes that a process holds in its heap, and the rest of what it has resident. */
export interface Collected {
  heap: number;
  outside: number;
}

/** One way of looking inside a server. `Facts` is what it finds on one side. */
export interface Probe<Facts = unknown> {
  /** The environment that a side's server must start with, given the one that it would have. */
  adapt?(side: SideName, env: Environment): Promise<Environment>;
  /** Begins to watch a side. */
  watch(target: Running, focus: Focus): Promise<Watch<Facts>>;
  /** What it finds in the requests alone, where it need not have watched them. */
  read?(stretch: Stretch): Facts;
  /** What each of the server's processes holds once its garbage is collected. None where it cannot tell. */
  collect?(target: Running): Promise<Collected[]>;
  /** Its metrics. */
  values?(facts: Facts): Record<string, number | undefined>;
  /** How many events its shares are shares of. */
  trials?(facts: Facts): number;
  /** Why all that it has watched may have missed the server's work, if there is reason to think so. */
  doubt?(): string | undefined;
  /** What the report should say about what it could not see. */
  note?(): string | undefined;
  insight?(facts: Facts): Insight;
  /** The causes that it can tell by itself. */
  clues?(facts: PerSide<Facts>, metric: string): Clues;
  close?(): Promise<void>;
}

export interface ProbeType<Facts = unknown> {
  /** The `source` of its metrics in the catalogue, if it has any. */
  source?: string;
  /** Whether it has anything to look at on this server. Without this it always has. */
  suits?(server: Server): boolean;
  new (server: Server, context: Context): Probe<Facts>;
}
