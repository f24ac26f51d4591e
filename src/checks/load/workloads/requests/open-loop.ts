import * as http from 'node:http';
import * as https from 'node:https';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { trustOf } from '../../../../sides/urls.ts';
import { emptyPoints, addPoint, type Points } from '../../traces/recording/recording.ts';
import { type Burst, type Ending, NO_RESPONSE, type Outcome, REQUEST_TIMEOUT, Tally } from './tally.ts';

type Answered = Omit<Ending, 'index' | 'started'>;

/** The generator wakes at least this often, in ms, to notice when it was kept from running. */
const HEARTBEAT = 10;
/** It ran late when it woke this many ms after it meant to. */
const LATE = 25;
/** The ms of a run that are kept or dropped together. */
const SLICE = 100;

const sliceAt = (time: number): number => Math.floor(time / SLICE);

/** Sends requests over a pool of connections. One that finds none free waits for it, and that counts as latency. */
class Sender {
  readonly #transport: typeof http | typeof https;
  readonly #agent: http.Agent;
  readonly #bytesRead = new WeakMap<Socket, number>();

  constructor(url: string, connections: number) {
    this.#transport = url.startsWith('https:') ? https : http;
    this.#agent = new this.#transport.Agent({ ...trustOf(url), keepAlive: true, maxSockets: connections });
  }

  #read(response: http.IncomingMessage, keepBody: boolean): Promise<Answered> {
    const { socket, statusCode: status = 0, headers } = response;
    const chunks: Buffer[] = [];
    return new Promise((resolve) => {
      response.on('data', (chunk: Buffer) => keepBody && chunks.push(chunk));
      response.on('error', () => resolve(NO_RESPONSE));
      response.on('end', () => {
        const bytes = socket.bytesRead - (this.#bytesRead.get(socket) ?? 0);
        this.#bytesRead.set(socket, socket.bytesRead);
        resolve({ status, headers, bytes, body: Buffer.concat(chunks) });
      });
    });
  }

  send(request: Burst['requests'][number], keepBody: boolean, again = true): Promise<Answered> {
    const { url, method, body } = request;
    const headers = { ...request.headers, ...(body && { 'content-length': Buffer.byteLength(body) }) };
    return new Promise((resolve) => {
      const options = { method, headers, agent: this.#agent, insecureHTTPParser: true };
      const sent = this.#transport.request(url, options, (response) =>
        resolve(this.#read(response, keepBody)),
      );
      const timer = setTimeout(
        () => (resolve(NO_RESPONSE), sent.destroy(new Error('timeout'))),
        REQUEST_TIMEOUT,
      );
      sent.on('close', () => clearTimeout(timer));
      // A server may close an idle connection just as it is used again. A browser then tries a new one.
      sent.on('error', ({ code }: NodeJS.ErrnoException) =>
        resolve(
          again && sent.reusedSocket && code === 'ECONNRESET'
            ? this.send(request, keepBody, false)
            : NO_RESPONSE,
        ),
      );
      sent.end(body);
    });
  }

  close(): void {
    this.#agent.destroy();
  }
}

/** The latencies of the requests that neither left nor came back while the generator was late. */
function onTime({ times, values, endpoints }: Points, late: Set<number>): Points {
  const kept = emptyPoints('trend');
  for (const [index, time] of times.entries()) {
    const latency = values[index] ?? 0;
    if (![time, time - latency].some((each) => late.has(sliceAt(each - performance.timeOrigin))))
      addPoint(kept, time, latency, endpoints[index] ?? 0);
  }
  return kept;
}

/** Requests leave on schedule, `rate` a second, whether or not the earlier ones are answered. */
export async function openLoop({ rate, ...burst }: Burst & { rate: number }): Promise<Outcome> {
  const { requests, connections, duration, amount = Infinity } = burst;
  const [tally, sender] = [new Tally(burst), new Sender(requests[0]?.url ?? '', connections)];
  const total = Math.min(amount, Math.ceil((rate * duration) / 1000));
  const late = new Set<number>();
  const began = performance.now();
  const dueAt = (count: number): number => began + (1000 * count) / rate;
  let [sent, ended] = [0, 0];
  const sendNext = async (): Promise<void> => {
    const [index, started] = [tally.next(), performance.now()];
    const answered = await sender.send(requests[index] as Burst['requests'][number], tally.needsBody(index));
    tally.add({ ...answered, index, started });
    ended++;
  };
  // It lasts until the next would be due, so that one burst after another keeps to the rate.
  while (ended < total || performance.now() < dueAt(total)) {
    const woke = performance.now();
    for (; sent < total && dueAt(sent) <= woke; sent++) void sendNext();
    const pause = sent < total ? Math.min(HEARTBEAT, dueAt(sent) - woke) : HEARTBEAT;
    await sleep(pause);
    const now = performance.now();
    if (now - woke - pause > LATE)
      for (let slice = sliceAt(woke); slice <= sliceAt(now + LATE); slice++) late.add(slice);
  }
  sender.close();

  const { recording, answers } = tally.finish();
  recording.seconds = Math.max(recording.seconds, total / rate);
  if (recording.samples) {
    const { latencies } = recording.samples;
    recording.samples.latencies = onTime(latencies, late);
    if (recording.samples.latencies.values.length < latencies.values.length / 2)
      recording.warnings.push(
        'The load generator could not keep to its schedule for most of a run, so a stall may have gone unseen. Use a lower `rate`, or a quieter machine.',
      );
  }
  return { recording, answers };
}
