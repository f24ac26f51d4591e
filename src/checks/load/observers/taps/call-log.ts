import { setTimeout as sleep } from 'node:timers/promises';
import type { Call, Login, Service } from '../../traces/call.ts';

/** What went through a side's taps in some time. */
export interface Tapped {
  calls: Call[];
  openings: Login[];
  /** There were more calls than are kept. */
  overflowed?: boolean | undefined;
}

const MOST_KEPT = 1_000_000;
/** A reply is held until the server has sent nothing for so many ms, and no longer than `most`. */
const HOLD = { quiet: 4, most: 40 };
/** A request's last calls may follow its answer. */
const SETTLE = { quiet: 2, most: 100 };

/** What all the taps of one side have seen. */
export class CallLog {
  /** The services that a readable call has gone to, also while nothing was recorded. */
  readonly heard = new Set<Service>();
  /**
   * Holds replies back for a moment. A service on the same machine can answer one call before the server has sent
   * the next, and calls that do not wait for each other would then look as if they did.
   */
  holding = false;
  #tapped: Tapped | undefined;
  #lastSent = 0;
  #lastHeard = 0;

  /** Keeps what happens from now on, in place of what was kept before. */
  record(): Tapped {
    return (this.#tapped = { calls: [], openings: [] });
  }

  stop(): void {
    [this.#tapped, this.holding] = [undefined, false];
  }

  addCall(call: Call): void {
    this.heard.add(call.service);
    if (!this.#tapped) return;
    // Only visits need the values, which hold on to all the bytes around them.
    if (!this.holding) call.values = call.statement = undefined;
    if (this.#tapped.calls.length < MOST_KEPT) this.#tapped.calls.push(call);
    else this.#tapped.overflowed = true;
  }

  addOpening(opening: Login): void {
    if (this.#tapped && this.#tapped.openings.length < MOST_KEPT) this.#tapped.openings.push(opening);
  }

  noteSent(): void {
    this.#lastSent = performance.now();
  }

  noteReply(): void {
    this.#lastHeard = performance.now();
  }

  async #until(isDone: (now: number) => boolean, most: number): Promise<void> {
    for (const end = performance.now() + most; performance.now() < end && !isDone(performance.now());)
      await sleep(1);
  }

  hold(): Promise<void> {
    return this.#until((now) => now - this.#lastSent >= HOLD.quiet, HOLD.most);
  }

  /** Waits until the calls of a request that has just been answered are over. */
  async settle(): Promise<void> {
    const answered = performance.now();
    const isOver = (now: number): boolean =>
      now - Math.max(answered, this.#lastSent, this.#lastHeard) >= SETTLE.quiet &&
      !this.#tapped?.calls.slice(-1).some(({ ended }) => ended === undefined);
    if (this.heard.size > 0) await this.#until(isOver, SETTLE.most);
  }
}
