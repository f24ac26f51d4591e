import type { Method } from '../../../../model/result.ts';
import { sourceOf, statistic } from './figures.ts';
import { spanOf, type Points, type Recording } from './recording.ts';

type Window = [from: number, to: number];

/** Shorter windows would be moved by a single turn of the scheduler. */
const SHORTEST_WINDOW = 400;
const MOST_WINDOWS = 16;
const FEWEST_SAMPLES = 10;
/** Turns did not share their noise. Only in one of these many ms does most of it show between the windows. */
const LONG_TURN = 8000;

/** A percentile needs a few samples beyond it. */
export function samplesNeeded(metric: string): number {
  const p = Number(/p(\d+(?:\.\d+)?)$/.exec(metric)?.[1] ?? 50);
  return Math.max(FEWEST_SAMPLES, Math.ceil(200 / (100 - p)));
}

/**
 * Equal windows, as one for each side. In a race they are over the time in which both sides had samples, and in
 * long turns over the same stretch of each run. There are none if there is not enough for two.
 */
export function windowsOver(sides: Points[], method: Method, needed: number): Window[][] {
  const spans = sides.map(spanOf);
  const latest = Math.max(...spans.map(([first]) => first));
  const starts = spans.map(([first]) => (method === 'race' ? latest : first));
  const length = Math.min(...spans.map(([, last], side) => last - (starts[side] ?? 0)));
  if (method !== 'race' && !(method === 'turns' && length >= LONG_TURN)) return [];
  const fewest = Math.min(...sides.map(({ times }) => times.length));
  const count = Math.floor(Math.min(MOST_WINDOWS, length / SHORTEST_WINDOW, fewest / needed));
  const windowsAt = (index: number): Window[] =>
    starts.map((from) => [from + (length * index) / count, from + (length * (index + 1)) / count]);
  return count >= 2 ? Array.from({ length: count }, (_, index) => windowsAt(index)) : [];
}

export function valuesIn({ times, values }: Points, [from, to]: Window): number[] {
  return values.filter((_, index) => (times[index] ?? 0) >= from && (times[index] ?? 0) < to);
}

/** A metric in each time window of base's run and head's, as [base, head]. */
export function pairedWindows(
  runs: Recording[],
  method: Method,
  metric: string,
  endpoint?: string,
): [number, number][] {
  const sources = runs.flatMap(
    ({ trace, samples = trace }) => (samples && sourceOf(samples, metric, endpoint)) ?? [],
  );
  // A total over part of a run says nothing about a tolerance that is written for all of it.
  if (sources.length < 2 || sources.some(({ stat }) => ['count', 'value', 'min', 'max'].includes(stat)))
    return [];
  return windowsOver(
    sources.map(({ points }) => points),
    method,
    samplesNeeded(metric),
  ).flatMap((windows): [number, number][] => {
    const [before, after] = sources.map(({ points, stat }, side) => {
      const window = windows[side] as Window;
      return statistic(points.type, stat, valuesIn(points, window), (window[1] - window[0]) / 1000);
    });
    return before === undefined || after === undefined ? [] : [[before, after]];
  });
}
