import type { Running } from '../../sides/servers.ts';
import type { Recording } from './recording.ts';
import type { Relay } from './relay.ts';

/** A tool that makes load. `cpus` are those that it must keep to. */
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
   * little as tells anything. It calls `restart` if what was sent so far only prepared for the load.
   */
  probe(target: Running, relay: Relay, seconds: number, restart: () => Promise<void>): Promise<void>;
  close(): Promise<void>;
}
