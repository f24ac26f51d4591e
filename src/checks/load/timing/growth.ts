import { allowance } from '../../../judge/change.ts';
import { percentileAmong, sum } from '../../../model/arithmetic.ts';
import type { Budget } from '../../../model/plan.ts';
import type { BySide } from '../../../model/result.ts';
import { mapSides } from '../../measurer.ts';

/** What a side's server holds after so many requests. */
export interface Held {
  requests: number;
  /** How many processes had their garbage collected, and the bytes in and outside their heaps then. */
  processes: number;
  heap: number;
  outside: number;
  resident: number;
  files: number;
}

export interface Step {
  before: Held;
  after: Held;
}

/** Each step's requests, and what they left behind. */
type Grown = BySide<{ requests: number; amount: number }[]>;

/** What a request has left behind of late, on each side. */
interface Growth extends BySide<number> {
  grown: Grown;
  requests: number;
  /** How much more head has kept in all. */
  excess: number;
  /** Head keeps more than its budget allows. */
  past: boolean;
  /** It keeps much less than it did at first, as a cache does while it fills. */
  slowed: boolean;
}

interface State {
  /** The requests change data. */
  writes: boolean;
  /** They come too slowly to finish the long watch. */
  isSlow: boolean;
  /** Its time is up. */
  late: boolean;
}

type Ending = { why: string } | (Growth & { caveat?: string | undefined; resident?: boolean });

export const FEWEST_STEPS = 3;
/** The long watch. Each process may have a cache of its own to fill. */
export const LONG = { requests: 30_000, aProcess: 15_000, ms: 120_000 };
/** V8 gives memory back in lumps, which may fall in two steps running. */
const RECENT_STEPS = 5;
const SLOWED = 0.6;
/** The bytes that a heap moves by itself over a few requests, and that are too many to be noise. */
const [VISIBLE, MATERIAL] = [1e5, 3e6];
/** Outside a heap the compiler and the allocator come and go, so fewer bytes a request are not followed up. */
const LEAST_OUTSIDE = 1000;
const BESIDE_BASE = 3;
/** More files than any pool holds. */
const MANY_FILES = 300;
/** Requests that change data get no more steps than this, unless the user asks. Nor do open files. */
const FEW_STEPS = 8;

export const WHY_NOT = {
  few: 'The load sends too few requests to tell a leak from noise.',
  warming:
    "Base's memory is still growing too, which hides a small leak. Write a budget for `leak` to wait for it.",
  unread: "The server's memory could not be read.",
  files: 'Open files can only be counted on Linux.',
};
const CAVEATS = {
  writes:
    'It may be a cache that is filling. Write a budget for `leak` to have these requests sent 30,000 times.',
  unfinished:
    'It may be a cache that is filling: two minutes did not reach the 30,000 requests that would tell.',
  slowed: 'The growth has slowed, so it may be a large cache that is filling.',
  resident:
    "perf-gate could not collect this server's garbage, and its resident memory can grow without a leak, so this only fails if you write a budget for `leak`.",
  outside:
    "The growth is outside Node's heap, as in a native module. Such memory can grow without a leak, so this only fails if you write a budget for `leak`.",
};

function allowed({ max = Infinity, warn = Infinity, tolerance }: Budget, base: number | undefined): number {
  return Math.min(max, warn, tolerance && base !== undefined ? base + allowance(tolerance, base) : Infinity);
}

/** How the sides have grown over the last quarter of the steps, or the last few. */
function growthOver(steps: BySide<Step>[], read: (held: Held) => number, budget: Budget): Growth {
  const grown = mapSides(steps[0] as BySide<Step>, (_, side) =>
    steps.map((each) => {
      const { before, after } = each[side] as Step;
      return { requests: after.requests - before.requests, amount: read(after) - read(before) };
    }),
  );
  // Memory moves in lumps, as when a table doubles, and the middle step is not moved by one.
  const slope = (some: Grown['head']): number =>
    Math.max(
      0,
      percentileAmong(
        some.map(({ amount, requests }) => amount / requests),
        50,
      ),
    );
  const recent = mapSides(grown, (all) =>
    slope(all.slice(-Math.max(RECENT_STEPS, Math.floor(steps.length / 4)))),
  );
  const requests = sum(grown.head.map((step) => step.requests));
  return {
    ...recent,
    grown,
    requests,
    excess: (recent.head - (budget.tolerance ? (recent.base ?? 0) : 0)) * requests,
    past: recent.head > allowed(budget, recent.base),
    slowed: recent.head < SLOWED * slope(grown.head.slice(0, Math.ceil(steps.length / 2))),
  };
}

function endingOfFiles(steps: BySide<Step>[], budget: Budget, { isSlow }: State): Ending | undefined {
  if (steps[0]?.head.after.files === 0) return { why: WHY_NOT.files };
  const growth = growthOver(steps, ({ files }) => files, budget);
  if (steps.length < FEWEST_STEPS) return isSlow && !growth.past ? growth : undefined;
  if (!growth.past || (growth.excess > MANY_FILES && !growth.slowed && steps.length > FEWEST_STEPS))
    return growth;
  return steps.length >= FEW_STEPS ? { why: WHY_NOT.few } : undefined;
}

function endingOfMemory(
  steps: BySide<Step>[],
  budget: Budget,
  { writes, isSlow, late }: State,
): Ending | undefined {
  const held = steps.flatMap(({ head, base = head }) => [head.before, head.after, base.before, base.after]);
  const processes = Math.min(...held.map((each) => each.processes));
  if (processes === 0 && held.some(({ resident }) => resident === 0)) return { why: WHY_NOT.unread };
  const inside = growthOver(steps, ({ heap, resident }) => (processes > 0 ? heap : resident), budget);
  const all = processes > 0 ? growthOver(steps, ({ heap, outside }) => heap + outside, budget) : inside;
  const isOutside = !inside.past && all.excess > Math.max(MATERIAL, LEAST_OUTSIDE * all.requests);
  const growth = { ...(isOutside ? all : inside), resident: processes === 0 || isOutside };
  const { optional } = budget;
  if (isSlow && optional && growth.excess <= VISIBLE) return { why: WHY_NOT.few };
  if (steps.length < FEWEST_STEPS) return undefined;
  // A large app's resident memory grows by itself for minutes, and never twice at the same pace.
  const { head, base = 0 } = growth;
  if (processes === 0 && optional && (growth.past || base > LEAST_OUTSIDE) && head < BESIDE_BASE * base)
    return { why: WHY_NOT.warming };
  if (!growth.past) return growth;

  // A heap that has grown for the whole of the long watch is no noise, however little it holds.
  const doubted = (why: keyof typeof CAVEATS): Ending =>
    optional && growth.excess <= MATERIAL && (why !== 'unfinished' || growth.resident)
      ? { why: WHY_NOT.few }
      : { ...growth, caveat: CAVEATS[why] };
  if (writes && optional) return steps.length >= FEW_STEPS ? doubted('writes') : undefined;
  const needed = late ? LONG.requests : Math.max(LONG.requests, LONG.aProcess * processes);
  if (growth.requests >= needed && !growth.slowed)
    return growth.resident && optional ? doubted(isOutside ? 'outside' : 'resident') : growth;
  return late ? doubted(growth.slowed ? 'slowed' : 'unfinished') : undefined;
}

/** How the watch for one budget ends after these steps: with a figure, with why there is none, or not yet. */
export function endingOf(steps: BySide<Step>[], budget: Budget, state: State): Ending | undefined {
  return (budget.metric.unit === 'bytes' ? endingOfMemory : endingOfFiles)(steps, budget, state);
}
