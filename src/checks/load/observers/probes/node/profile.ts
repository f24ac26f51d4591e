import type { HeapProfiler, Profiler } from 'node:inspector';
import { addTo, sum } from '../../../../../model/arithmetic.ts';
import {
  calling,
  emptyProfile,
  type Frame,
  type Profile,
  type Sample,
} from '../../../traces/profiles/profile.ts';
import { NodeFrames } from './frames.ts';
import type { NodeReport } from './node-preload.ts';

/** The stack of each node. An idle one has none. */
function stacksOf({ nodes }: Profiler.Profile, names: NodeFrames): Map<number, Frame[]> {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const stacks = new Map<number, Frame[]>();
  const pending: [Profiler.ProfileNode | undefined, Frame[]][] = [[nodes[0], []]];
  for (const [node, above] of pending) {
    if (!node || node.callFrame.functionName === '(idle)') continue;
    const stack = calling(above, names.of(node.callFrame));
    stacks.set(node.id, stack);
    for (const id of node.children ?? []) pending.push([byId.get(id), stack]);
  }
  return stacks;
}

/** A gap is so many samples in a row, at most. */
const LONGEST_GAP = 2;

/**
 * The samples, with their gaps filled. V8 now and then sees only the callers of a function that is in native code,
 * which would cut one long call into several short ones.
 */
function withoutGaps({ nodes, samples = [] }: Profiler.Profile): number[] {
  const parents = new Map(nodes.flatMap(({ id, children = [] }) => children.map((child) => [child, id])));
  /** What `caller` called, on the way to the node `id`. */
  const calleeOf = (caller: number, id: number | undefined): number | undefined => {
    let callee = id;
    while (callee && parents.get(callee) !== caller) callee = parents.get(callee);
    return callee;
  };
  return samples.map((id, at) => {
    const before = samples.slice(Math.max(0, at - LONGEST_GAP), at).findLast((each) => each !== id);
    const after = samples.slice(at + 1, at + 1 + LONGEST_GAP).find((each) => each !== id);
    const callee = calleeOf(id, before);
    return before && callee && callee === calleeOf(id, after) ? before : id;
  });
}

function addTime(profile: Profile, cpu: Profiler.Profile, names: NodeFrames): void {
  const { samples = [], timeDeltas = [] } = cpu;
  const stacks = stacksOf(cpu, names);
  // A long gap between two samples is the machine's doing, so each sample weighs the same.
  const interval = sum(timeDeltas) / 1000 / samples.length;
  const counts = new Map<number, number>();
  for (const id of samples) addTo(counts, id, 1);
  for (const [id, count] of counts) {
    const frames = stacks.get(id);
    if (frames) profile.running.push({ frames, amount: count * interval, count });
  }
  // Samples come closer together during a stall than under load, so its length is read from the clock.
  const lengthOf = (at: number): number => Math.min(Math.max(0, timeDeltas[at] ?? 0) / 1000, 2 * interval);
  profile.timelines.push(
    withoutGaps(cpu).map((id, at) => ({ frames: stacks.get(id) ?? [], amount: lengthOf(at), count: 1 })),
  );
}

function keptIn({ head }: HeapProfiler.SamplingHeapProfile, names: NodeFrames): Sample[] {
  const kept: Sample[] = [];
  const pending: [HeapProfiler.SamplingHeapProfileNode, Frame[]][] = [[head, []]];
  for (const [node, above] of pending) {
    const frames = calling(above, names.of(node.callFrame));
    if (node.selfSize > 0) kept.push({ frames, amount: node.selfSize, count: 1 });
    for (const child of node.children) pending.push([child, frames]);
  }
  return kept;
}

/** Adds up the profiles of a server's processes. What Node's built-ins use counts for whoever called them. */
export function nodeProfileOf(reports: NodeReport[], folder: string): Profile | undefined {
  if (!reports.some(({ profile, heap }) => profile ?? heap)) return undefined;
  const names = new NodeFrames(
    folder,
    Object.assign({}, ...reports.map(({ maps }) => maps)) as Record<string, string>,
  );
  const all = { ...emptyProfile('Node.js itself'), eventLoop: true };
  for (const { profile } of reports) if (profile) addTime(all, profile, names);
  // V8 samples a thread also while a synchronous call keeps it waiting.
  return {
    ...all,
    blocking: all.running,
    kept: reports.flatMap(({ heap }) => (heap ? keptIn(heap, names) : [])),
  };
}
