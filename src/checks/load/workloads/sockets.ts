import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { type Duplex, pipeline } from 'node:stream';

interface Listener {
  port: number;
  /** Ends its connections too. */
  close(): void;
}

/** Listens on loopback, and gives each connection, paused and unread, with its first bytes. */
export async function listenBySniffing(take: (socket: Socket, opening: string) => void): Promise<Listener> {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket)).on('error', () => {});
    socket.once('data', (bytes: Buffer) => {
      socket.pause().unshift(bytes);
      take(socket, bytes.toString('latin1', 0, 4));
    });
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    port: (server.address() as AddressInfo).port,
    close(): void {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** Has a server that does not listen itself take a paused connection. */
export function handTo(server: Server, socket: Socket): void {
  server.emit('connection', socket);
  socket.resume();
}

export function dial({ hostname, port }: URL): Socket {
  return connect({ host: hostname.replace(/[[\]]/g, ''), port: Number(port) || 80, noDelay: true });
}

/** Passes bytes both ways until either end is done. */
export function join(one: Duplex, other: Duplex): void {
  pipeline(one, other, one, () => {});
}
