import { addTo, groupBy, sum } from '../../../../model/arithmetic.ts';
import { answerableIn, type Frame, GARBAGE, type Sample } from './profile.ts';

/** What one function is answerable for. */
export interface Total {
  /** At the line that has most of it. */
  frame: Frame;
  /** The amount by line. A file's anonymous functions share a name, and only their lines tell them apart. */
  lines?: Map<number | undefined, number>;
  amount: number;
  count: number;
  /** The stack that has most of it. */
  stack: Frame[];
}

function totalsBy<K>(samples: Sample[], keyOf: (sample: Sample) => K): Map<K, number> {
  const totals = new Map<K, number>();
  for (const sample of samples) addTo(totals, keyOf(sample), sample.amount);
  return totals;
}

function heaviestOf<K>(totals: Map<K, number>): K | undefined {
  return [...totals].toSorted((a, b) => b[1] - a[1])[0]?.[0];
}

export function byFunction(samples: Sample[]): Map<string, Total> {
  const groups = groupBy(samples, ({ frames }) => answerableIn(frames)?.name);
  return new Map(
    [...groups].flatMap(([name, some]): [string, Total][] => {
      const stack = heaviestOf(totalsBy(some, ({ frames }) => frames)) ?? [];
      const lines = totalsBy(some, ({ frames }) => answerableIn(frames)?.line);
      const [frame, line] = [answerableIn(stack), heaviestOf(lines)];
      const [amount, count] = [sum(some.map((each) => each.amount)), sum(some.map((each) => each.count))];
      return name && frame ? [[name, { frame: { ...frame, line }, lines, amount, count, stack }]] : [];
    }),
  );
}

/** For each function, the longest that it kept a thread to itself. */
export function longestRuns(timelines: Sample[][]): Map<string, Total> {
  const longest = new Map<string, Total>();
  for (const timeline of timelines) {
    let run: Total | undefined;
    for (const { frames, amount } of timeline) {
      const found = answerableIn(frames);
      // A collection interrupts whatever runs.
      const frame = found === GARBAGE && run ? run.frame : found;
      if (frame?.name !== run?.frame.name) run = frame && { frame, amount: 0, count: 1, stack: frames };
      if (!run) continue;
      run.amount += amount;
      if (run.amount > (longest.get(run.frame.name)?.amount ?? 0)) longest.set(run.frame.name, run);
    }
  }
  return longest;
}
