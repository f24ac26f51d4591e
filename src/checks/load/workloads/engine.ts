import type { LoadCheck, Traffic } from '../../../model/plan.ts';
import type { Running } from '../../../sides/servers.ts';
import type { Context } from '../../../system/context.ts';
import type { Scope } from '../../measurer.ts';
import type { Answers } from '../traces/answers/sample.ts';
import type { Exchange } from '../traces/exchange.ts';
import type { Recording } from '../traces/recording/recording.ts';
import type { Relay } from './relay.ts';
import type { Turnstile } from './turnstile.ts';

/** How requests are sent one at a time. */
export interface Visiting {
  turnstile: Turnstile;
  /** Called after each answer, before the next request. */
  settle?: (() => Promise<void>) | undefined;
  /** The ms of CPU that the server has used. */
  cpuSoFar?: (() => number) | undefined;
  /** Whether to go through listed requests once more, counting from 0. */
  goesOn(pass: number): boolean;
  /** A listed request that is slow need not wait for its turn. */
  hurried: boolean;
}

/** What a probe is to send, and how the engine tells which part of it was the load itself. */
export interface Probing {
  /** About how long, or 0 for as little as tells anything. */
  seconds: number;
  /** The relay lets one request at a time through. */
  singly: boolean;
  /** What was sent so far only prepared for the load. It may be called again, and the last call counts. */
  loadBegins(): Promise<void>;
  /** What is sent from here on only cleans up, and so did the last `already` requests. */
  loadEnds(already?: number): void;
}

/**
 * How long to load a side, where the tool lets us choose.
 * - `short`: for a screen, and for servers that start quickly.
 * - `glance`: half of that, to confirm a gross regression.
 * - `turn`: the closer the sides' turns, the more of the machine's noise they share.
 * - `slice`: a still shorter turn, for latency alone. It may well have measured nothing.
 * - `sketch`: the whole shape of a script's load in a few seconds, to confirm what a whole run showed.
 */
export type Length = 'whole' | 'short' | 'glance' | 'turn' | 'slice' | 'sketch';

/** What a script's runs will be like. */
export interface Outlook {
  /** The seconds of a whole run, where they can be told. */
  whole: number | undefined;
  /** The seconds of a warm-up or a probe. */
  brief: number;
  /** The lengths besides `whole` that it can be run for. */
  lengths: Length[];
}

/** Traffic that was not timed. */
export interface Sent {
  requests: number;
  seconds: number;
  /** Some of it had another method than GET or HEAD. */
  writes: boolean;
}

/** Makes the load of one check. `cpus` are those that it must keep to. */
export interface Engine {
  /** Those of a check that lists its requests. A script's are only known from what it sends. */
  readonly endpoints?: string[];
  /** Does work during which only these endpoints are sent to, where the tool lets us choose. */
  only<T>(endpoints: string[] | undefined, work: () => Promise<T>): Promise<T>;
  /** Sends listed requests one at a time. A script is held to that by a relay. */
  visit?(target: Running, visiting: Visiting): Promise<Exchange[]>;
  /**
   * Has both sides go on from the same place in the mix. What it gives sends a side the writes that the other has
   * had more of, so that their data does not drift apart, and tells how many those were.
   */
  align?(): (target: Running) => Promise<number>;
  notes?(): string[];
  /** Called once, before any load. Reads a script and tries it on head, and throws if it cannot be used. */
  prepare?(head: Running): Promise<Outlook>;
  /** Warms a side up, and gives some of its answers. Throws if the load does not reach it. */
  warmUp(target: Running, length: Length): Promise<Answers[]>;
  /** One run. In a race it is called for both sides at once. */
  run(target: Running, cpus: number[] | undefined, length: Length): Promise<Recording>;
  /** A short, bounded stretch of the same traffic, sent through a relay. */
  probe(target: Running, relay: Relay, probing: Probing): Promise<void>;
  /** Sends the same traffic for about `seconds`. It ends sooner after `most` requests, if the tool lets us choose. */
  send(target: Running, seconds: number, most?: number): Promise<Sent>;
  /** One run whose requests leave on schedule, answered or not. A script keeps to its own schedule. */
  pace?(target: Running, rate: number, seconds: number): Promise<Recording>;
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
