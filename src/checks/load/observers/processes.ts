import { sum } from '../../../model/arithmetic.ts';
import type { BySide, Method, Observation } from '../../../model/result.ts';
import type { Running } from '../../../sides/servers.ts';
import { usageOf, type Usage } from '../../../system/process-table.ts';
import { mapSides, readingsOf, type Reading, type Values } from '../../measurer.ts';
import type { Recording } from '../traces/recording/recording.ts';
import { samplesNeeded, valuesIn, windowsOver } from '../traces/recording/windows.ts';

/** What a server's process tree used during a run, sampled over time. */
type Timeline = (Usage & { time: number })[];

export interface WatchedRun {
  recording: Recording;
  /** Empty for a server that we did not start. */
  timeline: Timeline;
  /** It is empty because the server's processes could not be listed. */
  unlisted?: boolean;
}

const PERIOD = 200;
/** The coarse clock moves in steps of 10 ms, for user time and for system time. */
const COARSE_STEPS = 25;

/** Runs a load while sampling its server. Elsewhere than on Linux, asking is too slow to do meanwhile. */
export async function watchUsage({ child }: Running, run: () => Promise<Recording>): Promise<WatchedRun> {
  const timeline: Timeline = [];
  if (!child) return { recording: await run(), timeline };
  // Only a server that has left its process group needs the costlier search.
  const thorough = child.tree(true).length > child.tree(false).length;
  const sample = (): void => {
    const tree = child.tree(thorough);
    timeline.push({ ...usageOf(tree), time: performance.timeOrigin + performance.now() });
  };
  sample();
  const timer = process.platform === 'linux' ? setInterval(sample, PERIOD) : undefined;
  const recording = await run().finally(() => clearInterval(timer));
  sample();
  // A sample with no memory is one in which the processes could not be listed.
  const unlisted = timeline.some(({ memory }) => memory === 0);
  return { recording, timeline: unlisted ? [] : timeline, unlisted };
}

/** The fine clock, unless threads have ended and taken their time along. */
export function clockFor(first: Usage | undefined, last: Usage | undefined): 'cpu' | 'fineCpu' {
  const spent = (clock: 'cpu' | 'fineCpu'): number => (last?.[clock] ?? 0) - (first?.[clock] ?? 0);
  const agree =
    spent('fineCpu') > 0 && Math.abs(spent('fineCpu') - spent('cpu')) <= COARSE_STEPS + 0.01 * spent('cpu');
  return agree ? 'fineCpu' : 'cpu';
}

/** CPU time so far, at any moment of the run. */
function cpuClock(timeline: Timeline): (time: number) => number {
  const clock = clockFor(timeline[0], timeline.at(-1));
  return (time): number => {
    const next = timeline.findIndex((sample) => sample.time >= time);
    const [before, after] = [timeline[next - 1], timeline.at(next)];
    if (!before || !after) return after?.[clock] ?? 0;
    return (
      before[clock] + ((after[clock] - before[clock]) * (time - before.time)) / (after.time - before.time)
    );
  };
}

function wholeRun({ recording, timeline }: WatchedRun): Values {
  if (timeline.length === 0) return new Map();
  const values: Values = new Map([['memory', Math.max(...timeline.map(({ memory }) => memory))]]);
  const clock = cpuClock(timeline);
  return recording.requests > 0
    ? values.set('cpu', Math.max(0, clock(Infinity) - clock(0)) / recording.requests)
    : values;
}

function cpuWindows(sides: WatchedRun[], method: Method): [number, number][] {
  const requests = sides.flatMap(({ recording }) => (recording.samples ?? recording.trace)?.failures ?? []);
  if (requests.length < 2) return [];
  const clocks = sides.map(({ timeline }) => cpuClock(timeline));
  return windowsOver(requests, method, samplesNeeded('cpu')).flatMap((windows): [number, number][] => {
    const [base = 0, head = 0] = requests.map((points, side) => {
      const [clock = Number, window = [0, 0]] = [clocks[side], windows[side]];
      return Math.max(0, clock(window[1]) - clock(window[0])) / valuesIn(points, window).length;
    });
    return Number.isFinite(base + head) ? [[base, head]] : [];
  });
}

/** `cpu` and `memory`. Memory has no windows: a process's size in one says nothing new about the next. */
export function usageReadings(runs: BySide<WatchedRun>, method: Method, start: number): Reading[] {
  return readingsOf(mapSides(runs, wholeRun), method, start).map((reading) => {
    const windows = reading.metric === 'cpu' && runs.base ? cpuWindows([runs.base, runs.head], method) : [];
    return windows.length > 0 ? { ...reading, observation: { ...reading.observation, windows } } : reading;
  });
}

/** One side gets less than this part of what both get, although it is ready to run for this part of the time. */
const UNFAIR = { share: 0.38, ready: 0.8 };

/**
 * Whether the kernel favoured one side of a race. Where it shares a CPU between threads and not between sides,
 * the side with more busy threads gets more of it, and the other looks slow.
 */
export function wasUnfair({ base, head }: BySide<WatchedRun>): boolean {
  const parts = [base ?? [], head].flat().map(({ timeline }) => {
    const [first, last] = [timeline[0], timeline.at(-1)];
    const clock = cpuClock(timeline);
    const span = (last?.time ?? 0) - (first?.time ?? 0);
    return {
      ran: (clock(Infinity) - clock(0)) / span,
      waited: ((last?.waited ?? 0) - (first?.waited ?? 0)) / span,
    };
  });
  const total = sum(parts.map(({ ran }) => ran));
  return parts.some(({ ran, waited }) => ran < UNFAIR.share * total && ran + waited > UNFAIR.ready);
}

/** Head has lost parallelism when it keeps this much of a thread busy, and a request needs so many times as much of one thread or process. */
const BOTTLENECK = { busy: 0.7, more: 1.3 };
const CHEAPER =
  'Fewer threads are busy, but no thread or process does more for a request, so the server only has less to do.';

/** How many threads were running or ready to, over runs on all CPUs. Unlike a timing, that does not need the CPUs to be free. */
export function parallelismOf(
  pairs: BySide<WatchedRun>[],
): Pick<Observation, 'base' | 'head' | 'excuse'> | undefined {
  const [first] = pairs;
  if (!first) return undefined;
  const { head, base } = mapSides(first, (_, side) => {
    const runs = pairs.flatMap((pair) => pair[side] ?? []);
    const grown = (read: (from: Usage, to: Usage) => number): number =>
      sum(
        runs.map(({ timeline }) => (timeline[0] ? read(timeline[0], timeline.at(-1) as Usage) : Number.NaN)),
      );
    const busiest = (key: 'byThread' | 'byProcess'): number =>
      grown((from, to) => Math.max(...[...to[key]].map(([id, cpu]) => cpu - (from[key].get(id) ?? 0)))) /
      sum(runs.map(({ recording }) => recording.requests));
    const runnable = grown(
      (from, to) => to[clockFor(from, to)] - from[clockFor(from, to)] + Math.max(0, to.waited - from.waited),
    );
    return {
      threads: runnable / (1000 * sum(runs.map(({ recording }) => recording.seconds))),
      thread: busiest('byThread'),
      // Python's and Ruby's threads take turns at one lock, so there a whole process is the bottleneck.
      process: busiest('byProcess'),
    };
  });
  // Only Linux tells threads apart.
  if (!Number.isFinite(head.threads + head.thread + (base ? base.threads + base.thread : 0)))
    return undefined;
  const more = base ? Math.max(head.thread / base.thread, head.process / base.process) : Infinity;
  const isHeldUp = !base || (head.threads >= BOTTLENECK.busy && more > BOTTLENECK.more);
  const excuse = isHeldUp || head.threads >= (base?.threads ?? 0) ? undefined : CHEAPER;
  return { base: base?.threads ?? null, head: head.threads, excuse };
}
