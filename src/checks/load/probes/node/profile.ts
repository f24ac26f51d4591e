import type { Profiler, Runtime } from 'node:inspector';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { addTo, groupBy, sum } from '../../../../model/arithmetic.ts';
import { withoutHash } from '../../../../model/hashed-names.ts';
import type { Flame } from '../../../../model/result.ts';
import { parseSource } from '../../../../model/source-names.ts';
import { toPosix } from '../../../../system/paths.ts';

/** CPU time in ms a request. */
export interface CpuTimes {
  /** By call stack: its frames, outermost first, joined by line breaks. */
  stacks: Map<string, number>;
  /** By the function that is answerable: the innermost one of the project, or else the package. */
  functions: Map<string, number>;
}

const DEEPEST = 24;
/** A frame narrower than this share of the graph cannot be seen. */
const NARROWEST = 0.005;

interface Frame {
  name: string;
  own: boolean;
}

/** Names hold no line numbers, which would shift between the sides. Node's own frames have none. */
function frameOf({ functionName, url }: Runtime.CallFrame, folder: string): Frame | undefined {
  if (functionName === '(garbage collector)') return { name: 'garbage collection', own: false };
  if (!/^(file:|\/|[a-z]:\\|webpack)/i.test(url) || url.endsWith('node-preload.cjs')) return undefined;
  const source = parseSource(
    url.startsWith('webpack')
      ? url
      : toPosix(relative(folder, url.startsWith('file:') ? fileURLToPath(url) : url)),
  );
  if (source.package) return { name: `${source.package.name} (package)`, own: false };
  return { name: `${functionName || 'anonymous'} (${withoutHash(source.path)})`, own: true };
}

/** Adds up the profiles of a server's processes. Time in Node's built-ins counts for whoever called them. */
export function cpuTimesOf(profiles: Profiler.Profile[], folder: string, requests: number): CpuTimes {
  const times: CpuTimes = { stacks: new Map(), functions: new Map() };
  for (const { nodes, samples = [], timeDeltas = [] } of profiles) {
    const self = new Map<number, number>();
    for (const [index, id] of samples.entries())
      addTo(self, id, Math.max(0, timeDeltas[index] ?? 0) / 1000 / requests);
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const pending: [Profiler.ProfileNode | undefined, Frame[]][] = [[nodes[0], []]];
    for (const [node, above] of pending) {
      if (!node || node.callFrame.functionName === '(idle)') continue;
      const frame = frameOf(node.callFrame, folder);
      const stack = frame && frame.name !== above.at(-1)?.name ? [...above, frame] : above;
      const ms = self.get(node.id) ?? 0;
      const answerable = stack.findLast(({ own }) => own) ?? stack.at(-1);
      if (ms > 0 && answerable) addTo(times.functions, answerable.name, ms);
      if (ms > 0)
        addTo(
          times.stacks,
          stack
            .slice(0, DEEPEST)
            .map(({ name }) => name)
            .join('\n') || 'Node.js itself',
          ms,
        );
      for (const id of node.children ?? []) pending.push([byId.get(id), stack]);
    }
  }
  return times;
}

/** Both sides' stacks as one tree, in depth-first order. */
export function flameOf(base: CpuTimes, head: CpuTimes): Flame[] {
  const stacks = [...new Set([...base.stacks.keys(), ...head.stacks.keys()])].map((key) => ({
    frames: key.split('\n'),
    base: base.stacks.get(key) ?? 0,
    head: head.stacks.get(key) ?? 0,
  }));
  const least = NARROWEST * Math.max(sum(base.stacks.values()), sum(head.stacks.values()));
  const branch = (group: typeof stacks, name: string, depth: number): Flame[] => {
    const totals = {
      base: sum(group.map((stack) => stack.base)),
      head: sum(group.map((stack) => stack.head)),
    };
    if (Math.max(totals.base, totals.head) <= least) return [];
    const deeper = groupBy(
      group.filter(({ frames }) => frames.length > depth),
      ({ frames }) => frames[depth] ?? '',
    );
    return [
      { name, depth, ...totals },
      ...[...deeper].flatMap(([frame, each]) => branch(each, frame, depth + 1)),
    ];
  };
  return branch(stacks, 'all', 0);
}
