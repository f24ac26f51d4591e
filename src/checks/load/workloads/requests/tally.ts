import { addTo } from '../../../../model/arithmetic.ts';
import { formatDuration } from '../../../../model/format.ts';
import type { Request } from '../../../../model/plan.ts';
import { type Answers, AnswerSample, type Asked } from '../../traces/answers/sample.ts';
import {
  addPoint,
  emptyRecording,
  emptySamples,
  failureName,
  isRedirect,
  type Recording,
  straysOf,
} from '../../traces/recording/recording.ts';
import { prepare, type Prepared, type Reply, REQUEST_TIMEOUT } from './client.ts';

export interface Burst {
  /** The server's. */
  url: string;
  requests: Request[];
  connections: number;
  /** No request starts after this many ms. Those under way are waited for, so that a hang counts. */
  duration: number;
  /** Stop after this many requests. */
  amount?: number | undefined;
  /** Where in the mix to begin, as the `position` that an earlier burst ended at. */
  position?: number | undefined;
  /** Keep some of the answers. That takes time, so it is not for a run that is timed. */
  sampled?: boolean;
  /** Leave out the latency of each connection's first request, which in a short run is mostly that of connecting. */
  settled?: boolean;
}

export interface Outcome {
  recording: Recording;
  answers: Answers[];
  /** How often each of the requests was sent. */
  sent: number[];
  position: number;
  /** How many answers each connection of a closed loop got. */
  served?: number[];
}

interface State {
  index: number;
  request: Request;
  prepared: Prepared;
  /** Its place among the samples' endpoints. */
  endpoint: number;
  /** The position at which it is sent next. */
  due: number;
  sent: number;
}

/** Why a request has failed by its status, if it has. */
function refusalOf({ endpoint, expect }: Request, { status, trouble }: Reply): string | undefined {
  if (trouble === 'endless')
    return `${endpoint}: the answer did not end within ${formatDuration(REQUEST_TIMEOUT / 1000)}`;
  return (expect.status?.includes(status) ?? (status > 0 && status < 400))
    ? undefined
    : failureName(endpoint, String(status));
}

function missingText({ endpoint }: Request, { lacksText }: Reply): string | undefined {
  return lacksText ? `${endpoint}: not the text that \`expect\` names` : undefined;
}

/** Why a request has failed, if it has. */
export function failureOfReply(request: Request, reply: Reply): string | undefined {
  return refusalOf(request, reply) ?? missingText(request, reply);
}

/** Deals out a burst's requests, and keeps count of what came of them. */
export class Tally {
  readonly #began = performance.now();
  readonly #samples = emptySamples();
  readonly #recording: Recording = { ...emptyRecording(), samples: this.#samples };
  readonly #sample: AnswerSample | undefined;
  readonly #states: State[];
  /** For each endpoint. */
  readonly #counts: { all: number; strays: Map<number, number> }[];
  #position: number;

  constructor({ url, requests, sampled = false, position = 0 }: Burst) {
    const endpoints = (this.#samples.endpoints = [...new Set(requests.map(({ endpoint }) => endpoint))]);
    const places = new Map(endpoints.map((name, place) => [name, place]));
    this.#counts = endpoints.map(() => ({ all: 0, strays: new Map() }));
    this.#sample = sampled ? new AnswerSample() : undefined;
    this.#position = position;
    this.#states = requests.map((request, index) => {
      // A request is sent `weight` times for each step of 1, and those of equal weight keep their order.
      const [{ weight }, offset] = [request, (index + 0.5) / requests.length];
      return {
        index,
        request,
        prepared: prepare(url, request),
        endpoint: places.get(request.endpoint) ?? 0,
        due: (Math.floor(position * weight - offset + 1e-9) + 1 + offset) / weight,
        sent: 0,
      };
    });
  }

  /** The request that is due first, so that any stretch has the same mix, on both sides. */
  next(): Pick<State, 'index' | 'prepared'> {
    const chosen = this.#states.reduce((first, state) => (state.due < first.due ? state : first));
    this.#position = chosen.due;
    chosen.due += 1 / chosen.request.weight;
    chosen.sent++;
    return chosen;
  }

  /** `timed` is false when its latency means nothing. */
  add(index: number, reply: Reply, timed = true): void {
    const { request, endpoint } = this.#states[index] as State;
    const { status, began, ended } = reply;
    const counts = this.#counts[endpoint] as { all: number; strays: Map<number, number> };
    const expected = !!request.expect.status?.includes(status);
    const refusal = refusalOf(request, reply);
    const failure = refusal ?? missingText(request, reply);
    const time = performance.timeOrigin + ended;
    addPoint(this.#samples.failures, time, Number(!!failure), endpoint);
    if (status > 0 && timed) addPoint(this.#samples.latencies, time, ended - began, endpoint);
    if (failure) addTo(this.#recording.failures, failure, 1);
    if (refusal || (!expected && ['GET', 'HEAD'].includes(request.method) && isRedirect(status)))
      addTo(counts.strays, status, 1);
    counts.all++;
    if (status > 0) this.#sample?.add(askedOf(request, index), { ...reply, expected });
  }

  finish(): Outcome {
    const { failures, endpoints } = this.#samples;
    const recording = {
      ...this.#recording,
      requests: failures.values.length,
      failed: failures.values.filter(Boolean).length,
      seconds: ((failures.times.at(-1) ?? 0) - performance.timeOrigin - this.#began) / 1000,
      strays: this.#counts.flatMap(({ all, strays }, index) =>
        straysOf(strays, all).map((stray) => ({ ...stray, endpoint: endpoints[index] })),
      ),
    };
    const sent = this.#states.map((state) => state.sent);
    return { recording, answers: this.#sample?.read() ?? [], sent, position: this.#position };
  }
}

export function askedOf({ method, path, endpoint, graphql }: Request, variant: number): Asked {
  return { method, path: path.replace(/\?.*/s, ''), variant, endpoint, graphql };
}
