import type { IncomingHttpHeaders } from 'node:http';
import type { PerSide, Server } from '../../../model/plan.ts';
import type { SideName } from '../../../model/result.ts';
import type { Running } from '../../../sides/servers.ts';
import type { Environment } from '../../../system/environment.ts';
import type { Details } from '../../measurer.ts';
import type { Clues } from '../../ranking.ts';

/** A bounded stretch of the check's traffic, sent to one side. */
interface Stretch {
  /** How many requests were answered, for amounts to be divided by. */
  requests: number;
  /** The headers of the answers to the load itself. */
  responses: IncomingHttpHeaders[];
  /** It counts from the call of `mark`, and not from the start of the watch. */
  marked: boolean;
}

export interface Watch<Facts> {
  /** What was sent so far only prepared for the load. */
  mark?(): Promise<void>;
  end(stretch: Stretch): Promise<Facts>;
}

/** What another probe found on both sides, if it looked. */
export type FoundBy = <Facts>(type: ProbeType<Facts>) => PerSide<Facts> | undefined;

/** One way of looking inside the server of one check. `Facts` is what it finds on one side. */
export interface Probe<Facts = unknown> {
  /** The environment that a side's server must start with, given the one that it would have. */
  adapt?(side: SideName, env: Environment): Promise<Environment>;
  /** Begins to watch a side, `closely` when it is for evidence. */
  watch(target: Running, closely: boolean): Promise<Watch<Facts>>;
  /** The bytes that each of the server's processes holds once its garbage is collected. None where it cannot tell. */
  collect?(target: Running): Promise<number[]>;
  /** Its metrics. */
  values(facts: Facts): Record<string, number | undefined>;
  /** How many events its shares are shares of. */
  trials?(facts: Facts): number;
  /** Why all that it has watched may have missed the server's work, if there is reason to think so. */
  doubt?(): string | undefined;
  /** For evidence, a side is started afresh and stopped again. These two add what only shows across that. */
  beforeStart?(side: SideName): Promise<void>;
  afterStop?(side: SideName, facts: Facts, requests: number): Promise<Facts>;
  clues(facts: PerSide<Facts>, metric: string, foundBy: FoundBy): Clues;
  /** What the report shows of its evidence. */
  details?(facts: PerSide<Facts>): Details;
  close?(): Promise<void>;
}

export interface ProbeType<Facts = unknown> {
  /** The `source` of its metrics in the catalogue. */
  source: string;
  /** Whether it has anything to look at on this server. Without this it always has. */
  suits?(server: Server): boolean;
  new (server: Server): Probe<Facts>;
}
