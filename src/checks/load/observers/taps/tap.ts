import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { Transform } from 'node:stream';
import type { Call, Login } from '../../traces/call.ts';
import type { CallLog } from './call-log.ts';
import type { Address } from './services.ts';
import { Decoder } from './wire/decoder.ts';
import { ENCRYPTED, type Listener, type Protocol } from './wire/protocol.ts';

/** A pause of so many ms ends a connection's login, if no call does. */
const LOGGED_IN = 100;

/** Whether a connection starts with TLS's first message. */
const isHandshake = (first: Buffer): boolean => first[0] === 22 && first[1] === 3 && (first[2] ?? 0) > 0;

/** A loopback relay between a server and one of its services, which reads what passes. */
export class Tap {
  /** Why one of its connections could not be read, so that its calls were not all seen. */
  trouble: string | undefined;
  readonly address: Address;
  readonly #protocol: Protocol;
  readonly #log: CallLog;
  readonly #sockets = new Set<Socket>();
  readonly #server = createServer({ allowHalfOpen: true, noDelay: true }, (client) =>
    this.#relay(client),
  ).unref();

  private constructor(address: Address, protocol: Protocol, log: CallLog) {
    this.address = address;
    this.#protocol = protocol;
    this.#log = log;
  }

  static async open(address: Address, log: CallLog): Promise<Tap> {
    const tap = new Tap(address, await address.type.load(), log);
    await new Promise<void>((resolve) => tap.#server.listen(0, '127.0.0.1', resolve));
    return tap;
  }

  get host(): string {
    return `127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  /** The two directions of one connection. `close` ends the calls that it leaves unanswered. */
  #readers(): { requests: Transform; replies: Transform; close(): void } {
    const [log, { service }] = [this.#log, this.address.type];
    const [connection, opened, open] = [log.nextConnection(), performance.now(), new Set<Call>()];
    let opening: Login | undefined = { service, began: opened, ended: opened };
    log.addOpening(opening);
    const listener: Listener = {
      begin(shape) {
        const call = { ...shape, service, connection, began: performance.now(), rows: 0, hits: 0, misses: 0 };
        opening = undefined;
        open.add(call);
        log.addCall(call);
        return call;
      },
      end(call) {
        if (call && open.delete(call)) call.ended = performance.now();
      },
    };
    const close = (): void => open.forEach(listener.end);
    const readers = this.#protocol(listener, { tap: this.host, service: this.address.written });
    let readable = true;
    const onTrouble = (why: string): void => {
      if (readable) this.trouble ??= why;
      readable = false;
    };
    const [requests, replies] = [
      new Decoder(readers.requests, onTrouble),
      new Decoder(readers.replies, onTrouble),
    ];
    // Once one direction is lost, the other could take a password or a value for a statement.
    const read = (decoder: Decoder, chunk: Buffer): Buffer =>
      readable ? decoder.write(chunk) : Buffer.concat([decoder.stop(), chunk]);
    const answer = (chunk: Buffer): Buffer => {
      log.noteReply();
      if (opening && performance.now() - opening.ended < LOGGED_IN) opening.ended = performance.now();
      return read(replies, chunk);
    };
    let isFirst = true;
    return {
      requests: new Transform({
        transform(chunk: Buffer, _, done) {
          if (isFirst && isHandshake(chunk)) onTrouble(ENCRYPTED);
          isFirst = false;
          log.noteSent();
          done(null, read(requests, chunk));
        },
        flush: (done) => done(null, requests.stop()),
      }),
      replies: new Transform({
        transform(chunk: Buffer, _, done) {
          if (log.holding) void log.hold().then(() => done(null, answer(chunk)));
          else done(null, answer(chunk));
        },
        flush: (done) => done(void close()),
      }),
      close,
    };
  }

  #relay(client: Socket): void {
    const { host, port } = this.address;
    const service = connect({ host, port, allowHalfOpen: true, noDelay: true });
    const { requests, replies, close } = this.#readers();
    client.pipe(requests).pipe(service).pipe(replies).pipe(client);
    // What the service sent before it broke off still reaches the server.
    service.on('error', () => void (replies.end(), requests.resume()));
    client.on('error', () => service.destroy()).on('close', close);
    for (const socket of [client, service]) {
      this.#sockets.add(socket);
      socket.on('close', () => this.#sockets.delete(socket));
    }
  }

  close(): void {
    this.#server.close();
    for (const socket of this.#sockets) socket.destroy();
  }
}
