import { createServer, type TLSSocket } from 'node:tls';
import { LOOPBACK } from '../../../sides/urls.ts';
import { serve } from '../../../system/worker.ts';
import { openRelay } from './relay.ts';
import { dial, join, listenBySniffing } from './sockets.ts';

// The process that stands where a script's written address is sent, when the side cannot: it ends TLS, and
// addresses requests anew for a side on another machine.

interface Opening {
  /** The side's URL. */
  url: string;
  key: string;
  cert: string;
}

/** Gives its port, which takes connections with and without TLS. */
async function open({ url, key, cert }: Opening): Promise<number> {
  const side = new URL(url);
  const isPlain = side.protocol === 'http:' && LOOPBACK.includes(side.hostname);
  const to = isPlain ? side : new URL((await openRelay(url)).url);
  // The side speaks HTTP/1.1, unless it is to a client that speaks nothing but HTTP/2, as gRPC's does.
  const secure = createServer({ key, cert, ALPNProtocols: ['http/1.1', 'h2'] }, (socket: TLSSocket) =>
    join(socket, dial(to)),
  );
  const { port } = await listenBySniffing((socket, opening) =>
    opening.startsWith('\x16') ? secure.emit('connection', socket) : join(socket, dial(to)),
  );
  return port;
}

const api = { open };
export type GatewayApi = typeof api;

serve(api);
