import { within } from '../../../system/timing.ts';

/** An answer that never ends, such as a stream of events, must not keep the others out. */
const LONGEST_TURN = 5000;

/** Lets one request at a time reach the servers behind it, in the order in which they came. */
export class Turnstile {
  #last: Promise<unknown> = Promise.resolve();

  pass(work: () => Promise<unknown>): Promise<unknown> {
    return (this.#last = this.#last.then(() => within(LONGEST_TURN, work())));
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
