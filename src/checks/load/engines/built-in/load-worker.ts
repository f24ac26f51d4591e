import type { Socket } from 'node:net';
import autocannon from 'autocannon';
import { addTo } from '../../../../model/arithmetic.ts';
import type { Request } from '../../../../model/plan.ts';
import { serve } from '../../../../system/worker.ts';
import {
  addPoint,
  emptyRecording,
  emptySamples,
  failureName,
  type Recording,
} from '../../recording/recording.ts';

// The built-in engine's process. autocannon makes the requests; the samples are taken here, because its own
// summary has no p95 and rounds to whole milliseconds.

export interface Burst {
  url: string;
  request: Request;
  /** No request starts after this many ms. Those under way are waited for, so that a hang counts. */
  duration: number;
  /** Stop after this many requests. */
  amount?: number;
}

const REQUEST_TIMEOUT = 10_000;
/** autocannon only notices that it is done at its next sample. Its typings lack these options. */
const FINISH_AT_ONCE = { sampleInt: 20, skipAggregateResult: true };

/** The parts of autocannon's client that are used below, in the version that is pinned and bundled. */
interface Client extends NodeJS.EventEmitter {
  conn: Socket;
  parser: {
    initialize(type: string): void;
    finish(): void;
    constructor: { kOnMessageComplete: number };
    [handler: number]: () => void;
  };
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

async function burst({ url, request, duration, amount }: Burst): Promise<Recording> {
  const samples = emptySamples();
  const endpoint = `${request.method} ${request.path.replace(/\?.*/s, '')}`;
  const recording: Recording = { ...emptyRecording(), samples: { ...samples, endpoints: [endpoint] } };
  let [bytes, redirects] = [0, 0];
  const finish: Finish = (started, status, size) => {
    const now = performance.now();
    const failed = status === 0 || status >= 400;
    addPoint(samples.failures, performance.timeOrigin + now, Number(failed), 0);
    if (status > 0) addPoint(samples.latencies, performance.timeOrigin + now, now - started, 0);
    if (failed) addTo(recording.failures, failureName(endpoint, String(status)), 1);
    recording.failed += Number(failed);
    redirects += Number(status >= 300 && status < 400 && status !== 304);
    bytes += size;
  };

  const clients: Client[] = [];
  const began = performance.now();
  const deadline = setTimeout(() => {
    for (const client of clients) client.responseMax = 1;
  }, duration);
  await autocannon({
    url,
    method: request.method as autocannon.Options['method'],
    headers: request.headers,
    body: request.body,
    connections: request.connections,
    amount: amount ?? Number.MAX_SAFE_INTEGER,
    timeout: REQUEST_TIMEOUT / 1000,
    setupClient: (client) => {
      clients.push(client as unknown as Client);
      supervise(client as unknown as Client, finish);
      skipInterimResponses(client as unknown as Client);
    },
    ...FINISH_AT_ONCE,
  });
  clearTimeout(deadline);

  recording.requests = samples.failures.values.length;
  recording.seconds = ((samples.failures.times.at(-1) ?? 0) - performance.timeOrigin - began) / 1000;
  if (recording.requests > 0)
    recording.figures.set('bytes', bytes / recording.requests).set('redirects', redirects);
  return recording;
}

const api = { burst };
export type LoadApi = typeof api;

serve(api);
