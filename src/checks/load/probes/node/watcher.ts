import { createServer, type AddressInfo, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { within } from '../../../../system/timing.ts';
import type { NodeReport, Order } from './node-preload.ts';

const REPLY_TIMEOUT = 20_000;

/** Our end of the line to the preloaded script, in each Node process of one side that serves requests. */
export class NodeWatcher {
  readonly #server = createServer((socket) => this.#accept(socket)).unref();
  readonly #processes = new Map<Socket, AsyncIterator<string>>();

  static async open(): Promise<NodeWatcher> {
    const watcher = new NodeWatcher();
    await new Promise<void>((resolve) => watcher.#server.listen(0, '127.0.0.1', resolve));
    return watcher;
  }

  get port(): number {
    return (this.#server.address() as AddressInfo).port;
  }

  #accept(socket: Socket): void {
    socket.on('error', () => {}).on('close', () => this.#processes.delete(socket));
    this.#processes.set(
      socket,
      createInterface({ input: socket })
        .on('error', () => {})
        [Symbol.asyncIterator](),
    );
  }

  /** Gives an order to every process, and collects the replies of those that answer. */
  async order(order: Order): Promise<NodeReport[]> {
    const replies = [...this.#processes].map(async ([socket, lines]): Promise<NodeReport[]> => {
      socket.write(order);
      const line = await within(
        REPLY_TIMEOUT,
        lines.next().catch(() => undefined),
      );
      const reply = line && !line.done ? (JSON.parse(line.value) as NodeReport | null) : null;
      return reply ? [reply] : [];
    });
    return (await Promise.all(replies)).flat();
  }

  close(): void {
    this.#server.close();
    for (const socket of this.#processes.keys()) socket.destroy();
  }
}
