import { setTimeout as sleep } from 'node:timers/promises';
import { within } from '../../../system/timing.ts';

/** An answer that never ends, such as a stream of events, must not keep the others out. */
const LONGEST_TURN = 5000;

/** Lets one request at a time reach the servers behind it, in the order in which they came. */
export class Turnstile {
  readonly #rate: number | undefined;
  #last: Promise<unknown> = Promise.resolve();

  /** `rate` is the most that may pass in a second. */
  constructor(rate?: number) {
    this.#rate = rate;
  }

  pass(work: () => Promise<unknown>): Promise<unknown> {
    const turn = (): Promise<unknown> => Promise.all([work(), this.#rate && sleep(1000 / this.#rate)]);
    return (this.#last = this.#last.then(() => within(LONGEST_TURN, turn())));
  }

  /** The same, but waits for the work itself, however long that takes. */
  passWhole(work: () => Promise<unknown>): Promise<unknown> {
    let done: Promise<unknown> | undefined;
    return this.pass(() => (done = work())).then(() => done);
  }

  /** Settles once all that has come so far is over. */
  get cleared(): Promise<unknown> {
    return this.#last;
  }
}
