import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { SideName } from '../../../model/result.ts';
import { within } from '../../../system/timing.ts';

const REPLY_TIMEOUT = 20_000;

interface Line {
  server: Server;
  processes: Map<Socket, AsyncIterator<string>>;
}

/** Our end of the lines to a script that is loaded into a server's processes. An order is a word, and its reply a line of JSON. */
export class ControlLines<Order extends string, Report> {
  readonly #lines: Partial<Record<SideName, Line>> = {};

  async #open(): Promise<Line> {
    const processes: Line['processes'] = new Map();
    const server = createServer({ noDelay: true }, (socket) => {
      socket.on('error', () => {}).on('close', () => processes.delete(socket));
      const replies = createInterface({ input: socket }).on('error', () => {});
      processes.set(socket, replies[Symbol.asyncIterator]());
    }).unref();
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    return { server, processes };
  }

  /** The port that a side's processes are to connect to. */
  async portFor(side: SideName): Promise<string> {
    const { server } = (this.#lines[side] ??= await this.#open());
    return String((server.address() as AddressInfo).port);
  }

  /** Gives an order to every process of a side, and collects the replies of those that answer. */
  async order(side: SideName, order: Order): Promise<Report[]> {
    const replies = [...(this.#lines[side]?.processes ?? [])].map(
      async ([socket, lines]): Promise<Report[]> => {
        socket.write(order);
        const line = await within(
          REPLY_TIMEOUT,
          lines.next().catch(() => undefined),
        );
        // A late reply would be taken for that to the next order.
        if (!line) socket.destroy();
        const reply = line && !line.done ? (JSON.parse(line.value) as Report | null) : null;
        return reply ? [reply] : [];
      },
    );
    return (await Promise.all(replies)).flat();
  }

  close(): void {
    for (const { server, processes } of Object.values(this.#lines)) {
      server.close();
      for (const socket of processes.keys()) socket.destroy();
    }
  }
}
