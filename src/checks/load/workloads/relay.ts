import {
  Agent as HttpAgent,
  createServer,
  request as httpRequest,
  type IncomingMessage,
  type ClientRequest,
  type ServerResponse,
} from 'node:http';
import { Agent as HttpsAgent, request as httpsRequest } from 'node:https';
import type { Socket } from 'node:net';
import { pipeline } from 'node:stream';
import { withoutIds } from '../../../model/ids.ts';
import { LOOPBACK, trustOf } from '../../../sides/urls.ts';
import { LARGEST_BODY } from '../traces/answers/content.ts';
import type { AnswerSample } from '../traces/answers/sample.ts';
import type { Exchange } from '../traces/exchange.ts';
import type { Visiting } from './engine.ts';
import { dial, handTo, join, listenBySniffing } from './sockets.ts';

export interface RelayOptions {
  sample?: AnswerSample | undefined;
  /** Lets one request at a time through. */
  singly?: Visiting | undefined;
}

/** A loopback proxy in front of one side, which sees what a load tool's own output does not tell. */
export interface Relay {
  /** Stands in for the side's URL. */
  url: string;
  /** When each request or other connection came, by the wall clock. */
  arrivals: number[];
  /** The hosts that requests were addressed to. */
  hosts: Set<string>;
  /** The requests that were answered so far. */
  exchanges: Exchange[];
  /** The methods of the requests so far. */
  methods: Set<string>;
  close(): void;
}

const MOST_EXCHANGES = 200_000;

/** A TLS handshake, or the opening of HTTP/2, which gRPC speaks. */
const NOT_HTTP_1 = ['\x16', 'PRI '];

/** Puts an answer into the sample once it is whole. */
function draw(
  sample: AnswerSample,
  { method = 'GET', url = '/' }: IncomingMessage,
  answer: IncomingMessage,
): void {
  const chunks: Buffer[] = [];
  let size = 0;
  answer.on('data', (chunk: Buffer) => (size += chunk.length) <= LARGEST_BODY && chunks.push(chunk));
  answer.on('end', () => {
    const response = {
      status: answer.statusCode ?? 0,
      headers: answer.headers,
      body: Buffer.concat(chunks),
      size,
    };
    sample.add({ method, path: withoutIds(url) }, response);
  });
}

export async function openRelay(target: string, options: RelayOptions = {}): Promise<Relay> {
  const { sample, singly } = options;
  const { turnstile, settle, cpuSoFar } = singly ?? {};
  const to = new URL(target);
  const secure = to.protocol === 'https:';
  const agent = secure
    ? new HttpsAgent({ ...trustOf(target), keepAlive: true })
    : new HttpAgent({ keepAlive: true });
  const exchanges: Exchange[] = [];
  const [methods, hosts] = [new Set<string>(), new Set<string>()];
  const arrivals: number[] = [];
  const arrived = (request?: IncomingMessage): void => {
    if (arrivals.length < MOST_EXCHANGES) arrivals.push(Date.now());
    if (request) hosts.add(request.headers.host?.toLowerCase() ?? '');
  };
  const isLocal = LOOPBACK.includes(to.hostname);
  // A local side gets the host that a script wrote, as it does with no relay. Another machine might route by it.
  const hostFor = ({ headers: { host }, socket }: IncomingMessage): string =>
    isLocal && host && host !== `127.0.0.1:${socket.localPort}` ? host : to.host;
  // A redirect to the side's own address would lead the load tool around the relay.
  const leadingBack = ({ rawHeaders }: IncomingMessage, { headers }: IncomingMessage): string[] =>
    rawHeaders.map((text, index) =>
      /^location$/i.test(rawHeaders[index - 1] ?? '') && text.startsWith(`${to.origin}/`)
        ? `http://${headers.host}${text.slice(to.origin.length)}`
        : text,
    );
  const forward = (request: IncomingMessage): ClientRequest =>
    (secure ? httpsRequest : httpRequest)(to.origin, {
      path: request.url,
      method: request.method,
      agent,
      headers: { ...request.headers, host: hostFor(request) },
    });

  /** Passes a request on. It is over when its answer is, or when either end gives up. */
  const exchange = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    if (response.destroyed) return;
    const [cpuBefore, began] = [cpuSoFar?.(), performance.now()];
    const { method = 'GET', url = '/', headers: sent } = request;
    const asked = {
      method,
      path: url.replace(/\?.*/s, ''),
      // Bodies of another length may be other operations.
      variant: Number(sent['content-length'] ?? 0),
      weight: 1,
      cpuBefore,
      began,
    };
    let answered: Exchange | undefined;
    await new Promise<void>((over) => {
      const onward = forward(request).on('response', (answer) => {
        // The tool may have given up, or the relay been closed, while the side worked.
        if (response.destroyed) return over(void answer.destroy());
        const { statusCode: status = 502, headers } = answer;
        const now = performance.now();
        const bytes = answer.rawHeaders.join(': ').length;
        // Only the script knows which other statuses it expects.
        const failure = status >= 500 ? `status ${status}` : undefined;
        const seen = (answered = {
          ...asked,
          status,
          headers,
          bytes,
          failure,
          firstByte: now,
          ended: now,
          settled: now,
        });
        if (exchanges.length < MOST_EXCHANGES) exchanges.push(seen);
        answer.once('data', () => (seen.firstByte = performance.now()));
        answer.on('data', (chunk: Buffer) => (seen.bytes += chunk.length));
        answer.on('end', () => (seen.ended = performance.now()));
        pipeline(answer, response.writeHead(status, leadingBack(answer, request)), () => over());
        if (sample) draw(sample, request, answer);
      });
      onward.on('error', () => over(void response.destroy()));
      request.pipe(onward);
    });
    await settle?.();
    if (answered) answered.settled = performance.now();
  };

  const server = createServer((request, response) => {
    arrived(request);
    methods.add(request.method ?? '');
    void (turnstile ? turnstile.pass(() => exchange(request, response)) : exchange(request, response));
  });
  server.on('upgrade', (request: IncomingMessage, socket) => {
    arrived(request);
    const onward = forward(request).on('upgrade', ({ rawHeaders }, upstream, head) => {
      const lines = rawHeaders.map((text, index) => (index % 2 === 0 ? `${text}: ` : `${text}\r\n`));
      socket.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join('')}\r\n`);
      upstream.unshift(head);
      join(socket, upstream);
    });
    onward
      .on('response', () => socket.destroy())
      .on('error', () => socket.destroy())
      .end();
  });
  const passOn = (socket: Socket): void => {
    arrived();
    if (isLocal) join(socket, dial(to));
    else socket.destroy();
  };
  const listener = await listenBySniffing((socket, opening) =>
    NOT_HTTP_1.some((start) => opening.startsWith(start)) ? passOn(socket) : handTo(server, socket),
  );

  const url = Object.assign(new URL(target), {
    protocol: 'http:',
    hostname: '127.0.0.1',
    port: listener.port,
  });
  const close = (): void => {
    listener.close();
    agent.destroy();
  };
  return { url: url.href.replace(/\/$/, ''), arrivals, hosts, exchanges, methods, close };
}
