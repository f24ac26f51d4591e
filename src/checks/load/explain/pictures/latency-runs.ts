import { percentile } from '../../../../model/arithmetic.ts';
import type { BySide, LatencyOverTime, Phase, Method } from '../../../../model/result.ts';
import { mapSides } from '../../../measurer.ts';
import { emptyPoints, type Points, type Recording, spanOf } from '../../traces/recording/recording.ts';
import { middleBy, rounded } from './pictures.ts';

const INTERVALS = { fewest: 10, most: 100 };
/** An interval holds about this many requests or more, so that its median means something. */
const REQUESTS_IN_EACH = 4;
/** A run of fewer ms has no course to show. */
const SHORTEST = 500;

/** The answered requests, each at the time that it was sent: a stall then shows where it began. */
function sentIn({ trace, samples = trace }: Recording): Points {
  const points = samples?.latencies ?? emptyPoints('trend');
  return { ...points, times: points.times.map((time, index) => time - (points.values[index] ?? 0)) };
}

function courseOf(points: Points, count: number, length: number): LatencyOverTime['head'] {
  const [first] = spanOf(points);
  const intervals = Array.from({ length: count }, (): number[] => []);
  for (const [index, time] of points.times.entries())
    intervals[Math.min(count - 1, Math.floor((time - first) / length))]?.push(points.values[index] ?? 0);
  const sorted = intervals.map((values) => new Float64Array(values).sort());
  const at = (p: number): (number | null)[] =>
    sorted.map((values) => (values.length > 0 ? rounded(percentile(values, p)) : null));
  return { median: at(50), slowest: at(100) };
}

const slowestOf = (side: LatencyOverTime['base']): number =>
  Math.max(0, ...(side?.slowest ?? []).map(Number));

/** The course of each run of one phase. */
export class LatencyRuns {
  readonly #look: Phase | undefined;
  readonly #runs: LatencyOverTime[] = [];

  constructor(look?: Phase) {
    this.#look = look;
  }

  add(runs: BySide<Recording>, method: Method): void {
    const sent = mapSides(runs, sentIn);
    const all = [sent.head, sent.base ?? []].flat();
    const length = Math.max(...all.map(spanOf).map(([first, last]) => last - first));
    const fewest = Math.min(...all.map(({ times }) => times.length));
    if (length < SHORTEST || fewest === 0) return;
    const count = Math.min(INTERVALS.most, Math.max(INTERVALS.fewest, Math.floor(fewest / REQUESTS_IN_EACH)));
    this.#runs.push({
      method,
      look: this.#look,
      intervalLength: rounded(length / count),
      ...mapSides(sent, (points) => courseOf(points, count, length / count)),
    });
  }

  /** The middle run, if there is any. The worst would show a hiccup of the machine as head's. */
  get typical(): LatencyOverTime[] {
    const paired = this.#runs.filter(({ base }) => base);
    const runs = paired.length > 0 ? paired : this.#runs;
    return [middleBy(runs, ({ base, head }) => [slowestOf(head) - slowestOf(base)]) ?? []].flat();
  }
}
