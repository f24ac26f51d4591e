import { percentile, sum } from '../../model/arithmetic.ts';
import { GateError } from '../../model/errors.ts';
import { plural } from '../../model/format.ts';
import { emptyPoints, isEndpoint, spanOf, type Points, type Recording, type Samples } from './recording.ts';

// A metric's value for a whole run and for its time windows, by k6's arithmetic whichever tool made the load.

export type Window = [from: number, to: number];

/** Shorter windows would be moved by a single turn of the scheduler. */
const SHORTEST_WINDOW = 400;
const MOST_WINDOWS = 16;
const FEWEST_SAMPLES = 10;

interface Source {
  points: Points;
  stat: string;
}

export function k6NameOf(metric: string): [metric: string, stat: string] | undefined {
  const match = /^k6\.(\w+)\.(.+)$/.exec(metric);
  return match ? [match[1] ?? '', match[2] ?? ''] : undefined;
}

function allPoints(samples: Samples, metric: string): Source | undefined {
  if (/^(p\d\d|avg)$/.test(metric)) return { points: samples.latencies, stat: metric };
  if (metric === 'errors') return { points: samples.failures, stat: 'rate' };
  if (metric === 'rps') return { points: samples.failures, stat: 'per-second' };
  const [name, stat] = k6NameOf(metric) ?? [metric, 'rate'];
  // k6 leaves this one out when it is 0.
  const points =
    samples.others.get(name) ?? (name === 'dropped_iterations' ? emptyPoints('counter') : undefined);
  return points && { points, stat };
}

function sourceOf(samples: Samples, metric: string, endpoint: string | undefined): Source | undefined {
  const source = allPoints(samples, metric);
  if (!source || endpoint === undefined) return source;
  const wanted = samples.endpoints.map((name) => isEndpoint(name, endpoint));
  const keep = (_: number, index: number): boolean => wanted[source.points.endpoints[index] ?? -1] === true;
  return {
    ...source,
    points: {
      ...source.points,
      times: source.points.times.filter(keep),
      values: source.points.values.filter(keep),
    },
  };
}

function statistic(
  type: Points['type'],
  stat: string,
  values: number[],
  seconds: number,
): number | undefined {
  if (type === 'counter' && stat === 'count') return sum(values);
  if (type === 'counter') return stat === 'rate' ? sum(values) / seconds : undefined;
  if (values.length === 0) return undefined;
  if (stat === 'per-second') return values.length / seconds;
  if (type === 'rate') return stat === 'rate' ? values.filter(Boolean).length / values.length : undefined;
  if (stat === 'value') return type === 'gauge' ? values.at(-1) : undefined;
  if (stat === 'avg') return sum(values) / values.length;
  if (stat === 'count') return values.length;
  const p = { min: 0, med: 50, max: 100 }[stat] ?? Number(stat.slice(1));
  return Number.isNaN(p) ? undefined : percentile(new Float64Array(values).sort(), p);
}

export interface WholeRun {
  value: number;
  /** How many samples the value comes from. */
  trials: number;
}

export function figureOf(recording: Recording, metric: string, endpoint?: string): WholeRun | undefined {
  const source = recording.samples && sourceOf(recording.samples, metric, endpoint);
  if (source) {
    const value = statistic(source.points.type, source.stat, source.points.values, recording.seconds);
    return value === undefined || !Number.isFinite(value)
      ? undefined
      : { value, trials: source.points.values.length };
  }
  // Artillery names its endpoints without their method.
  const key = endpoint === undefined ? metric : `${endpoint.replace(/^[A-Z]+ /, '')} ${metric}`;
  const value = recording.figures.get(key);
  return value === undefined
    ? undefined
    : { value, trials: recording.figures.get(`${key} trials`) ?? recording.requests };
}

/** A percentile needs a few samples beyond it. */
export function samplesNeeded(metric: string): number {
  const p = Number(/p(\d+(?:\.\d+)?)$/.exec(metric)?.[1] ?? 50);
  return Math.max(FEWEST_SAMPLES, Math.ceil(200 / (100 - p)));
}

/** Equal windows over the time in which both sides had samples; none if there is not enough for two. */
export function windowsOver(sides: Points[], needed: number): Window[] {
  const spans = sides.map(spanOf);
  const [from, to] = [Math.max(...spans.map(([first]) => first)), Math.min(...spans.map(([, last]) => last))];
  const fewest = Math.min(...sides.map(({ times }) => times.length));
  const count = Math.floor(Math.min(MOST_WINDOWS, (to - from) / SHORTEST_WINDOW, fewest / needed));
  const edge = (index: number): number => from + ((to - from) * index) / count;
  return count >= 2 ? Array.from({ length: count }, (_, index) => [edge(index), edge(index + 1)]) : [];
}

export function valuesIn({ times, values }: Points, [from, to]: Window): number[] {
  return values.filter((_, index) => (times[index] ?? 0) >= from && (times[index] ?? 0) < to);
}

/** A metric in each time window of a race, as [base, head]. */
export function pairedWindows(
  base: Recording,
  head: Recording,
  metric: string,
  endpoint?: string,
): [number, number][] {
  const sources = [base, head].flatMap(
    ({ samples }) => (samples && sourceOf(samples, metric, endpoint)) ?? [],
  );
  // A total over part of a run says nothing about a tolerance that is written for all of it.
  if (sources.length < 2 || sources.some(({ stat }) => ['count', 'value', 'min', 'max'].includes(stat)))
    return [];
  return windowsOver(
    sources.map(({ points }) => points),
    samplesNeeded(metric),
  ).flatMap((window): [number, number][] => {
    const seconds = (window[1] - window[0]) / 1000;
    const [before, after] = sources.map(({ points, stat }) =>
      statistic(points.type, stat, valuesIn(points, window), seconds),
    );
    return before === undefined || after === undefined ? [] : [[before, after]];
  });
}

/** Refuses a run that measured nothing. A k6 run can do without HTTP when its own metrics are budgeted. */
export function assertMeasured(recording: Recording, tool: string, log?: string): void {
  const { requests, failed, failures, samples, figures } = recording;
  const hasOthers = [...(samples?.others.values() ?? [])].some(
    ({ type, values }) => type === 'trend' && values.length > 0,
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
    throw new GateError(
      `Every request failed (${plural(requests, 'request')}${commonest ? `; ${commonest[0]}` : ''}), so there is no latency to judge.`,
      log,
    );
  }
}
