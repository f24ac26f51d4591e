import { groupBy, sum } from '../../../../model/arithmetic.ts';
import type { PerSide } from '../../../../model/plan.ts';
import { type Flame, SIDES } from '../../../../model/result.ts';
import type { Sample } from './profile.ts';

const DEEPEST = 24;
/** A frame narrower than this share of the graph cannot be seen. */
const NARROWEST = 0.005;

/** Both sides' stacks as one tree, in depth-first order. `runtime` names the stack with no frames. */
export function flameOf(sides: PerSide<Sample[]>, runtime: string): Flame[] {
  const stacks = SIDES.flatMap((side) =>
    sides[side].map(({ frames, amount }) => ({
      names: frames.length > 0 ? frames.slice(0, DEEPEST).map(({ name }) => name) : [runtime],
      base: 0,
      head: 0,
      [side]: amount,
    })),
  );
  const totalsOf = (group: typeof stacks): PerSide<number> => ({
    base: sum(group.map((stack) => stack.base)),
    head: sum(group.map((stack) => stack.head)),
  });
  const least = NARROWEST * Math.max(...Object.values(totalsOf(stacks)));
  const branch = (group: typeof stacks, name: string, depth: number): Flame[] => {
    const totals = totalsOf(group);
    if (Math.max(totals.base, totals.head) <= least) return [];
    const deeper = groupBy(
      group.filter(({ names }) => names.length > depth),
      ({ names }) => names[depth] ?? '',
    );
    return [
      { name, depth, ...totals },
      ...[...deeper].flatMap(([frame, each]) => branch(each, frame, depth + 1)),
    ];
  };
  return branch(stacks, 'all', 0);
}
