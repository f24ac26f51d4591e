import { addTo } from '../../../../model/arithmetic.ts';
import type { Request } from '../../../../model/plan.ts';
import { unpacked } from '../../traces/answers/content.ts';
import { type Answers, AnswerSample, type Response } from '../../traces/answers/sample.ts';
import {
  addPoint,
  emptyRecording,
  emptySamples,
  failureName,
  isRedirect,
  type Recording,
  straysOf,
} from '../../traces/recording/recording.ts';

export interface Burst {
  /** Each with the whole URL as its `url`. */
  requests: (Request & { url: string })[];
  connections: number;
  /** No request starts after this many ms. Those under way are waited for, so that a hang counts. */
  duration: number;
  /** Stop after this many requests. */
  amount?: number | undefined;
  /** Keep some of the answers. That takes time, so it is not for a run that is timed. */
  sampled?: boolean;
  /** Leave out the latency of each connection's first request, which in a short run is mostly that of connecting. */
  settled?: boolean;
}

export interface Outcome {
  recording: Recording;
  answers: Answers[];
}

/** How one request ended. A status of 0 is no response. */
export interface Ending extends Response {
  /** Its place among the burst's requests. */
  index: number;
  /** When it left, by `performance.now()`. Absent when its latency means nothing. */
  started: number | undefined;
  bytes: number;
}

export const REQUEST_TIMEOUT = 10_000;
export const NO_RESPONSE = { status: 0, headers: {}, body: Buffer.alloc(0), bytes: 0 };

const pathOf = ({ path }: Request): string => path.replace(/\?.*/s, '');

/** Deals out a burst's requests, and keeps count of what came of them. */
export class Tally {
  readonly #burst: Burst;
  readonly #began = performance.now();
  readonly #samples = emptySamples();
  readonly #recording: Recording = { ...emptyRecording(), samples: this.#samples };
  readonly #sample = new AnswerSample();
  /** For each request: its endpoint, how far behind its weight it is, and the last body that held its text. */
  readonly #states: { request: Request; endpoint: number; owed: number; good?: Buffer }[];
  /** For each endpoint. */
  readonly #counts: { all: number; strays: Map<number, number> }[];
  #bytes = 0;

  constructor(burst: Burst) {
    this.#burst = burst;
    const names = burst.requests.map((request) => `${request.method} ${pathOf(request)}`);
    const endpoints = (this.#samples.endpoints = [...new Set(names)]);
    this.#counts = endpoints.map(() => ({ all: 0, strays: new Map() }));
    this.#states = burst.requests.map((request, index) => ({
      request,
      endpoint: endpoints.indexOf(names[index] ?? ''),
      owed: 0,
    }));
  }

  /** The request that is furthest behind its weight, so that any stretch has the same mix, on both sides. */
  next(): number {
    const states = this.#states;
    for (const state of states) state.owed += state.request.weight;
    const chosen = states.reduce((most, state) => (state.owed > most.owed ? state : most));
    for (const { request } of states) chosen.owed -= request.weight;
    return states.indexOf(chosen);
  }

  needsBody(index: number): boolean {
    return this.#burst.sampled === true || this.#states[index]?.request.expect.contains !== undefined;
  }

  #lacksText({ index, headers, body }: Ending): boolean {
    const state = this.#states[index];
    const text = state?.request.expect.contains;
    if (!state || text === undefined || state.good?.equals(body)) return false;
    if (!unpacked(headers, body)?.includes(text)) return true;
    state.good = body;
    return false;
  }

  add(ending: Ending): void {
    const now = performance.now();
    const { index, started, status, bytes } = ending;
    const { request, endpoint = 0 } = this.#states[index] ?? {};
    const counts = this.#counts[endpoint];
    if (!request || !counts) return;
    const name = this.#samples.endpoints[endpoint] ?? '';
    const expected = request.expect.status?.includes(status);
    const refused = !(expected ?? (status > 0 && status < 400));
    const failure = refused
      ? failureName(name, String(status))
      : this.#lacksText(ending) && `${name}: not the text that \`expect\` names`;
    const time = performance.timeOrigin + now;
    addPoint(this.#samples.failures, time, Number(!!failure), endpoint);
    if (status > 0 && started !== undefined) addPoint(this.#samples.latencies, time, now - started, endpoint);
    if (failure) addTo(this.#recording.failures, failure, 1);
    if (refused || (!expected && request.method === 'GET' && isRedirect(status)))
      addTo(counts.strays, status, 1);
    counts.all++;
    this.#bytes += bytes;
    if (this.#burst.sampled && status > 0)
      this.#sample.add(
        { method: request.method, path: pathOf(request), variant: index },
        { ...ending, expected: !!expected },
      );
  }

  finish(): Outcome {
    const { failures, endpoints } = this.#samples;
    const requests = failures.values.length;
    const recording = {
      ...this.#recording,
      requests,
      failed: failures.values.filter(Boolean).length,
      seconds: ((failures.times.at(-1) ?? 0) - performance.timeOrigin - this.#began) / 1000,
      strays: this.#counts.flatMap(({ all, strays }, index) =>
        straysOf(strays, all).map((stray) => ({ ...stray, endpoint: endpoints[index] })),
      ),
    };
    if (requests > 0) recording.figures.set('bytes', this.#bytes / requests);
    return { recording, answers: this.#sample.read() };
  }
}
