import {
  Agent as HttpAgent,
  createServer,
  request as httpRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ClientRequest,
} from 'node:http';
import { Agent as HttpsAgent, request as httpsRequest } from 'node:https';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream';

/** A loopback proxy in front of one side, which sees what a load tool's own output does not tell. */
export interface Relay {
  /** Stands in for the side's URL. */
  url: string;
  /** Resolves at the first connection. */
  reached: Promise<true>;
  /** The headers of each response so far. */
  responses: IncomingHttpHeaders[];
  close(): void;
}

const MOST_RESPONSES = 200_000;

export async function openRelay(target: string): Promise<Relay> {
  const to = new URL(target);
  const secure = to.protocol === 'https:';
  const agent = secure ? new HttpsAgent({ keepAlive: true }) : new HttpAgent({ keepAlive: true });
  const responses: IncomingHttpHeaders[] = [];
  const forward = ({ url, method, headers }: IncomingMessage): ClientRequest =>
    (secure ? httpsRequest : httpRequest)(to.origin, {
      path: url,
      method,
      agent,
      headers: { ...headers, host: to.host },
    });

  const server = createServer((request, response) => {
    const onward = forward(request).on('response', (answer) => {
      if (responses.length < MOST_RESPONSES) responses.push(answer.headers);
      pipeline(answer, response.writeHead(answer.statusCode ?? 502, answer.rawHeaders), () => {});
    });
    onward.on('error', () => response.destroy());
    request.pipe(onward);
  });
  server.on('upgrade', (request: IncomingMessage, socket) => {
    socket.on('error', () => {});
    const onward = forward(request).on('upgrade', ({ rawHeaders }, upstream, head) => {
      const lines = rawHeaders.map((text, index) => (index % 2 === 0 ? `${text}: ` : `${text}\r\n`));
      socket.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join('')}\r\n`);
      upstream.unshift(head);
      pipeline(socket, upstream, socket, () => {});
    });
    onward
      .on('response', () => socket.destroy())
      .on('error', () => socket.destroy())
      .end();
  });
  const reached = new Promise<true>((resolve) => server.once('connection', () => resolve(true)));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));

  const { port } = server.address() as AddressInfo;
  const url = Object.assign(new URL(target), { protocol: 'http:', hostname: '127.0.0.1', port });
  const close = (): void => {
    server.close().closeAllConnections();
    agent.destroy();
  };
  return { url: url.href.replace(/\/$/, ''), reached, responses, close };
}
