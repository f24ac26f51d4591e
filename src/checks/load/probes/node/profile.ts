import type { HeapProfiler, Profiler } from 'node:inspector';
import { addTo, sum } from '../../../../model/arithmetic.ts';
import { calling, emptyProfile, type Frame, type Profile, type Sample } from '../../profiles/profile.ts';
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
  profile.timelines.push(samples.map((id) => ({ frames: stacks.get(id) ?? [], amount: interval, count: 1 })));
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
