import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { Transform } from 'node:stream';
import type { CallLog } from './call-log.ts';
import type { Address } from './services.ts';
import { Conversation } from './wire/conversation.ts';
import { ENCRYPTED, type Protocol } from './wire/protocol.ts';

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
  #readers(client: Socket): { requests: Transform; replies: Transform; close(): void } {
    const [log, { type, written, source }] = [this.#log, this.address];
    const conversation = new Conversation(
      {
        protocol: this.#protocol,
        service: type.service,
        connection: client.remotePort ?? 0,
        database: source,
        hosts: { tap: this.host, service: written },
        opened: performance.now(),
      },
      {
        addCall: (call) => log.addCall(call),
        addOpening: (opening) => log.addOpening(opening),
        onTrouble: (why) => (this.trouble ??= why),
      },
    );
    const close = (): void => conversation.close(performance.now());
    const answer = (chunk: Buffer): Buffer => (log.noteReply(), conversation.heard(chunk, performance.now()));
    let isFirst = true;
    return {
      requests: new Transform({
        transform(chunk: Buffer, _, done) {
          if (isFirst && isHandshake(chunk)) conversation.giveUp(ENCRYPTED);
          isFirst = false;
          log.noteSent();
          done(null, conversation.sent(chunk, performance.now()));
        },
        flush: (done) => done(null, conversation.requests.stop()),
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
    const { requests, replies, close } = this.#readers(client);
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
