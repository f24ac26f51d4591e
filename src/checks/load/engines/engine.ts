import type { LoadCheck, Traffic } from '../../../model/plan.ts';
import type { Running } from '../../../sides/servers.ts';
import type { Context } from '../../../system/context.ts';
import type { Scope } from '../../measurer.ts';
import type { Recording } from '../recording/recording.ts';
import type { Relay } from './relay.ts';

/** How an engine tells which part of a probe was the load itself. */
export interface Phases {
  /** What was sent so far only prepared for the load. */
  loadBegins(): Promise<void>;
  /** What is sent from here on only cleans up. */
  loadEnds(): void;
}

/** Makes the load of one check. `cpus` are those that it must keep to. */
export interface Engine {
  /** Warms a side up. Throws if the load does not reach it. */
  warmUp(target: Running, cpus: number[] | undefined): Promise<void>;
  /**
   * One whole run. In a race it is called for both sides at once. For sides that take turns it should be
   * `brief`, where the tool allows: the closer their turns, the more of the machine's noise they share.
   */
  run(target: Running, cpus: number[] | undefined, brief: boolean): Promise<Recording>;
  /**
   * A short, bounded stretch of the same traffic, sent through a relay: for about `seconds`, or with 0 as
   * little as tells anything.
   */
  probe(target: Running, relay: Relay, seconds: number, phases: Phases): Promise<void>;
  close(): Promise<void>;
}

/** A load tool, as the list of engines knows it. */
export interface LoadTool<T extends Traffic = Traffic> {
  /** Finds or fetches it, while the sides build. */
  install?(context: Context): Promise<unknown>;
  open(check: LoadCheck, traffic: T, scope: Scope): Promise<Engine>;
  /** Reads a report that it made elsewhere, or gives undefined for another tool's. `file` is for errors. */
  parseReport?(json: unknown, file: string): Recording | undefined;
}
