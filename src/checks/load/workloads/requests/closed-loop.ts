import type { Socket } from 'node:net';
import autocannon from 'autocannon';
import { type Burst, type Ending, NO_RESPONSE, type Outcome, REQUEST_TIMEOUT, Tally } from './tally.ts';

// autocannon makes the requests. The samples are taken here, because its own summary has no p95 and rounds to
// whole milliseconds.

/** autocannon only notices that it is done at its next sample. Its typings lack these options. */
const FINISH_AT_ONCE = { sampleInt: 20, skipAggregateResult: true };

/** The parts of autocannon's client that are used below, in the version that is pinned and bundled. */
interface Client extends NodeJS.EventEmitter {
  conn: Socket;
  parser: {
    initialize(type: string): void;
    finish(): void;
    constructor: { kOnBody: number; kOnMessageComplete: number };
    [handler: number]: () => void;
  };
  requestIterator: { requests: { requestBuffer: Buffer }[] };
  getRequestBuffer(): Buffer;
  responseMax: number | undefined;
  _connect(): void;
  _doRequest(): void;
  _destroyConnection(): void;
}

type Finish = (started: number, status: number, bytes: number) => void;

/**
 * autocannon assumes keep-alive. Against a server that closes its connections it writes to the closed socket
 * and loses its place among the requests, and it never notices a request that was dropped with no answer.
 */
function supervise(client: Client, finish: Finish): void {
  const [connect, doRequest] = [client._connect.bind(client), client._doRequest.bind(client)];
  let started: number | undefined;
  let keepAlive = true;
  const settle = (status: number, bytes: number): void => {
    if (started !== undefined) finish(started, status, bytes);
    started = undefined;
  };
  client.on('request', () => (started = performance.now()));
  client.on('headers', ({ shouldKeepAlive }: { shouldKeepAlive: boolean }) => (keepAlive = shouldKeepAlive));
  client.on('response', (status: number, bytes: number) => settle(status, bytes));
  client._connect = (): void => {
    // Whatever was under way on the last connection has timed out, been refused or been dropped.
    settle(0, 0);
    if (client.conn) client._destroyConnection();
    keepAlive = true;
    client.parser.initialize('RESPONSE');
    connect();
    // A body of no stated length ends with its connection.
    client.conn.prependListener('end', () => {
      const reconnect = client._doRequest;
      client._doRequest = (): void => {};
      client.parser.finish();
      client._doRequest = reconnect;
    });
  };
  client._doRequest = (): void => {
    if (keepAlive) return doRequest();
    // The parser is still at work on the response, and cannot be reset until it returns.
    client._destroyConnection();
    queueMicrotask(() => client._connect());
  };
}

/** autocannon takes `103 Early Hints` for the answer, which would time a slow page as instant. */
function skipInterimResponses(client: Client): void {
  const { parser } = client;
  const key = parser.constructor.kOnMessageComplete;
  let interim = false;
  client.on(
    'headers',
    ({ statusCode }: { statusCode: number }) => (interim = statusCode < 200 && statusCode !== 101),
  );
  // Its handler is in place by the first request.
  client.once('request', () => {
    const complete = parser[key];
    parser[key] = (): void => (interim ? undefined : complete?.());
  });
}

/** Has a client send what the tally deals it, and tells the tally how each request ends. */
function drive(client: Client, tally: Tally, settled: boolean): Finish {
  const { parser } = client;
  const key = parser.constructor.kOnBody;
  let [index, isFirst] = [0, true];
  let headers: string[] = [];
  let chunks: Buffer[] = [];
  client.getRequestBuffer = (): Buffer => {
    [index, chunks] = [tally.next(), []];
    return client.requestIterator.requests[index]?.requestBuffer as Buffer;
  };
  client.on('headers', (response: { headers: string[] }) => (headers = response.headers));
  // Its own handler would make text of every body, packed or not.
  client.once('request', () => {
    parser[key] = (chunk?: Buffer, start = 0, length = 0): void => {
      if (chunk && tally.needsBody(index)) chunks.push(chunk.subarray(start, start + length));
    };
  });
  return (started, status, bytes) => {
    const ending: Ending = {
      ...NO_RESPONSE,
      index,
      status,
      bytes,
      started: settled && isFirst ? undefined : started,
    };
    isFirst = false;
    if (tally.needsBody(index)) {
      const pairs = headers.flatMap((name, at) =>
        at % 2 === 0 ? [[name.toLowerCase(), headers[at + 1]]] : [],
      );
      Object.assign(ending, { headers: Object.fromEntries(pairs), body: Buffer.concat(chunks) });
    }
    tally.add(ending);
  };
}

/** Each connection sends its next request when the last is answered. */
export async function closedLoop(burst: Burst): Promise<Outcome> {
  const { requests, connections, duration, amount = Number.MAX_SAFE_INTEGER, settled = false } = burst;
  const tally = new Tally(burst);
  const clients: Client[] = [];
  const deadline = setTimeout(() => {
    for (const client of clients) client.responseMax = 1;
  }, duration);
  await autocannon({
    url: requests[0]?.url ?? '',
    requests: requests.map(({ url, method, headers, body }) => {
      const { pathname, search } = new URL(url);
      return { path: pathname + search, method: method as autocannon.Request['method'], headers, body };
    }),
    connections,
    amount: Math.max(amount, connections),
    timeout: REQUEST_TIMEOUT / 1000,
    setupClient: (given) => {
      const client = given as unknown as Client;
      clients.push(client);
      supervise(client, drive(client, tally, settled));
      skipInterimResponses(client);
    },
    ...FINISH_AT_ONCE,
  });
  clearTimeout(deadline);
  return tally.finish();
}
