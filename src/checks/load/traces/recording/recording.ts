import { GateError } from '../../../../model/errors.ts';
import { plural } from '../../../../model/format.ts';

export type PointType = 'trend' | 'rate' | 'counter' | 'gauge';

/** The samples of one metric, as columns. Times are in ms since 1970, and for a request are of its end. */
export interface Points {
  type: PointType;
  times: number[];
  values: number[];
  /** Indexes into `Samples.endpoints`; empty for a metric that is not about requests. */
  endpoints: number[];
}

export interface Samples {
  /** Without the requests that got no response, whose duration of 0 would look fast. */
  latencies: Points;
  /** One for each request: 1 when it failed. */
  failures: Points;
  /** Those of k6's other metrics that were asked for. */
  others: Map<string, Points>;
  /** Names such as `GET /api/users`. */
  endpoints: string[];
}

export interface Threshold {
  /** k6's metric, with any tag filter. */
  metric: string;
  expression: string;
  value: number | undefined;
  crossed: boolean;
  /** k6 lets such a threshold pass. */
  noSamples: boolean;
  isCounter?: boolean;
  /** Why it is not judged. */
  skipped?: string;
}

/** A status that is no answer to its request: one that failed it, or a redirect that a GET did not expect. */
export interface Stray {
  status: number;
  /** Of the endpoint's requests, or where the tool does not tell them apart, of all. */
  share: number;
  endpoint?: string;
}

/** One run of a load tool against one side. */
export interface Recording {
  requests: number;
  failed: number;
  /** How the failed requests failed, by status and endpoint. */
  failures: Map<string, number>;
  strays: Stray[];
  seconds: number;
  /** Where the tool gave its samples. */
  samples?: Samples | undefined;
  /** Where it did not, what was seen of them from outside. That only tells how much the figures vary over a run. */
  trace?: Samples | undefined;
  /** For a script that made no HTTP request: its metrics that are times. Its requests are then its calls and sessions. */
  ownTimings?: string[] | undefined;
  /** The share of a script's iterations that threw, and the first exception. */
  thrown?: { share: number; exception: string } | undefined;
  /** What is known without samples, by metric; for an endpoint, by `endpoint metric`. */
  figures: Map<string, number>;
  thresholds: Threshold[];
  notes: string[];
  /** Ways in which it may not show all of the run. */
  warnings: string[];
}

export function emptyPoints(type: PointType): Points {
  return { type, times: [], values: [], endpoints: [] };
}

export function emptySamples(): Samples {
  return { latencies: emptyPoints('trend'), failures: emptyPoints('rate'), others: new Map(), endpoints: [] };
}

export function emptyRecording(): Recording {
  return {
    requests: 0,
    failed: 0,
    failures: new Map(),
    strays: [],
    seconds: 0,
    figures: new Map(),
    thresholds: [],
    notes: [],
    warnings: [],
  };
}

export const TOO_MANY_REQUESTS = 429;
export const RATE_LIMITED = "Turn the server's rate limit off for the test, or send less, as with `rate`.";

export function isRedirect(status: number): boolean {
  return status >= 300 && status < 400 && status !== 304;
}

export function straysOf(
  counts: Iterable<[status: string | number, count: number]>,
  requests: number,
): Stray[] {
  return [...counts].map(([status, count]) => ({ status: Number(status), share: count / requests }));
}

export function failureName(endpoint: string, status: string): string {
  return `${endpoint}: ${status === '0' ? 'no response' : `status ${status}`}`;
}

export function addPoint(points: Points, time: number, value: number, endpoint: number): void {
  points.times.push(time);
  points.values.push(value);
  points.endpoints.push(endpoint);
}

/** The first and last time of some samples, which need not be in order. */
export function spanOf({ times }: Points): [from: number, to: number] {
  return [
    times.reduce((a, b) => Math.min(a, b), Infinity),
    times.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}

/** Whether a run did enough of its work for its latency to mean anything. */
export function isSound({ requests, failed }: Recording): boolean {
  return failed < requests / 2;
}

/** Refuses a run that measured nothing. A k6 run can do without HTTP when its own metrics are budgeted. */
export function assertMeasured(recording: Recording, tool: string, log?: string): void {
  const { requests, failed, failures, strays, samples, figures } = recording;
  const hasOthers = [...(samples?.others ?? [])].some(
    // Even an iteration that does nothing has a duration.
    ([name, { type, values }]) =>
      type === 'trend' && values.length > 0 && !/^(iteration|group)_duration$/.test(name),
  );
  if (
    requests === 0 &&
    !hasOthers &&
    ![...figures.keys()].some((name) => /^k6\.(ws|grpc|browser)_/.test(name))
  ) {
    throw new GateError(`${tool} has no samples: not one request was completed.`, log);
  }
  if (requests > 0 && failed >= requests) {
    const [commonest] = [...failures].toSorted((a, b) => b[1] - a[1]);
    const fix = strays.some(({ status }) => status === TOO_MANY_REQUESTS) ? ` ${RATE_LIMITED}` : '';
    throw new GateError(
      `Every request failed (${plural(requests, 'request')}${commonest ? `; ${commonest[0]}` : ''}), so there is no latency to judge.${fix}`,
      log,
    );
  }
}

/** A k6 metric without its tag filter. */
export function parentOf(metric: string): string {
  return metric.replace(/\{.*/s, '');
}
