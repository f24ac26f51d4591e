import { relative, resolve } from 'node:path';
import { groupBy } from '../../../../../model/arithmetic.ts';
import type { Side } from '../../../../../sides/side.ts';
import { isInside, toPosix } from '../../../../../system/paths.ts';
import {
  calling,
  emptyProfile,
  type Frame,
  ownFrame,
  packageFrame,
  type Profile,
  type Sample,
} from '../../../traces/profiles/profile.ts';

type Place = [file: string, module: string, name: string, line: number];

/** What one process reports. The other lists name a stack by its place in `stacks`, and the main thread by 0. */
export interface PythonReport {
  stacks: Place[][];
  samples?: [thread: number, stack: number, cpu: number, waited: number][];
  tasks?: [stack: number, waited: number][];
  kept?: [stack: number, bytes: number][];
  eventLoop?: boolean;
}

/** These run the project's code or make it wait, so their time is their caller's. */
const PLUMBING =
  /^(threading|asyncio|selectors|concurrent|queue|contextlib|functools|runpy|importlib|_frozen.*|sitecustomize|perf_gate_.*|)$/;
const INSTALLED = /[\\/]((site|dist)-packages|lib[\\/]python\d[\d.]*)[\\/]/i;

function frameOf([file, module, name, line]: Place, { root, folder }: Side): Frame | undefined {
  const [path, [top = '']] = [resolve(folder, file), module.split('.')];
  if (file.startsWith('<') || !isInside(root, path) || INSTALLED.test(path))
    return PLUMBING.test(top) ? undefined : packageFrame(top);
  // A comprehension or a lambda has no name of its own.
  const own = name.replace(/.*<locals>\./, '');
  return ownFrame(own.startsWith('<') ? undefined : own, toPosix(relative(folder, path)), line);
}

export function pythonProfileOf(reports: PythonReport[], side: Side): Profile | undefined {
  if (reports.length === 0) return undefined;
  const profile = { ...emptyProfile('Python itself'), eventLoop: reports.some(({ eventLoop }) => eventLoop) };
  for (const { stacks, samples = [], tasks = [], kept = [] } of reports) {
    const named = stacks.map((places) => places.map((place) => frameOf(place, side)).reduce(calling, []));
    const sampleOf = (stack: number, amount: number): Sample => ({
      frames: named[stack] ?? [],
      amount,
      count: 1,
    });
    for (const [thread, some] of groupBy(samples, ([id]) => id)) {
      const isLoop = profile.eventLoop && thread === 0;
      const serves = isLoop || !profile.eventLoop;
      for (const [, stack, cpu, waited] of some) {
        if (cpu > 0) profile[serves ? 'running' : 'aside'].push(sampleOf(stack, cpu));
        if (waited > 0) profile[isLoop ? 'blocking' : 'waiting'].push(sampleOf(stack, waited));
      }
      // A thread that waits lets the others run, unless it is the event loop's.
      if (serves)
        profile.timelines.push(
          some.map(([, stack, cpu, waited]) => sampleOf(stack, isLoop ? cpu + waited : cpu)),
        );
    }
    for (const [stack, waited] of tasks) profile.waiting.push(sampleOf(stack, waited));
    for (const [stack, bytes] of kept) profile.kept.push(sampleOf(stack, bytes));
  }
  return profile;
}
