import { sourceOf, statistic } from './figures.ts';
import { spanOf, type Points, type Recording } from './recording.ts';

type Window = [from: number, to: number];

/** Shorter windows would be moved by a single turn of the scheduler. */
const SHORTEST_WINDOW = 400;
const MOST_WINDOWS = 16;
const FEWEST_SAMPLES = 10;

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
