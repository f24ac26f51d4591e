import type { Call, Login } from '../../../traces/call.ts';
import { Decoder } from './decoder.ts';
import type { Hosts, Listener, Protocol } from './protocol.ts';

/** A pause of so many ms ends a connection's login, if no call does. */
const LOGGED_IN = 100;

/** Where what was read goes. */
interface Sink {
  addCall(call: Call): void;
  addOpening(opening: Login): void;
  /** The end of the sentence "It …". */
  onTrouble(why: string): void;
}

export interface Connection extends Pick<Call, 'service' | 'connection' | 'database'> {
  protocol: Protocol;
  hosts?: Hosts;
  /** Absent for one that was open already. */
  opened: number | undefined;
}

/** Reads the two directions of one connection. Each method is told when it happened, and gives the bytes to pass on. */
export class Conversation {
  readonly requests: Decoder;
  readonly #replies: Decoder;
  readonly #sink: Sink;
  readonly #open = new Set<Call>();
  #opening: Login | undefined;
  #now = 0;
  #readable = true;

  constructor({ protocol, hosts, opened, ...own }: Connection, sink: Sink) {
    this.#sink = sink;
    if (opened !== undefined)
      sink.addOpening((this.#opening = { service: own.service, began: opened, ended: opened }));
    const listener: Listener = {
      begin: (shape) => {
        const call = {
          ...shape,
          ...own,
          began: this.#now,
          rows: 0,
          hits: 0,
          misses: 0,
          fresh: !!this.#opening,
        };
        this.#opening = undefined;
        this.#open.add(call);
        sink.addCall(call);
        return call;
      },
      end: (call) => {
        if (call && this.#open.delete(call)) call.ended = this.#now;
      },
    };
    const { requests, replies } = protocol(listener, hosts);
    this.requests = new Decoder(requests, (why) => this.giveUp(why));
    this.#replies = new Decoder(replies, (why) => this.giveUp(why));
  }

  giveUp(why: string): void {
    if (this.#readable) this.#sink.onTrouble(why);
    this.#readable = false;
  }

  #read(decoder: Decoder, chunk: Buffer, at: number): Buffer {
    this.#now = at;
    // Once one direction is lost, the other could take a password or a value for a statement.
    return this.#readable ? decoder.write(chunk) : Buffer.concat([decoder.stop(), chunk]);
  }

  sent(chunk: Buffer, at: number): Buffer {
    return this.#read(this.requests, chunk, at);
  }

  heard(chunk: Buffer, at: number): Buffer {
    if (this.#opening && at - this.#opening.ended < LOGGED_IN) this.#opening.ended = at;
    return this.#read(this.#replies, chunk, at);
  }

  /** Ends the calls that have no answer. */
  close(at: number): void {
    for (const call of this.#open) call.ended = at;
    this.#open.clear();
  }
}
