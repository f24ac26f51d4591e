import { percentileAmong, sum } from '../../../../model/arithmetic.ts';
import { isEndpoint } from '../../../../model/plan.ts';
import { emptyPoints, type Points, type Recording, type Samples } from './recording.ts';

// A metric's value from a run's samples, by k6's arithmetic whichever tool made the load.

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

export function sourceOf(samples: Samples, metric: string, endpoint: string | undefined): Source | undefined {
  const source = allPoints(samples, metric);
  if (!source || endpoint === undefined) return source;
  const wanted = samples.endpoints.map((name) => isEndpoint(name, endpoint));
  const keep = (_: number, index: number): boolean => wanted[source.points.endpoints[index] ?? -1] === true;
  const { times, values } = source.points;
  return { ...source, points: { ...source.points, times: times.filter(keep), values: values.filter(keep) } };
}

export function statistic(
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
  return Number.isNaN(p) ? undefined : percentileAmong(values, p);
}

interface WholeRun {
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
