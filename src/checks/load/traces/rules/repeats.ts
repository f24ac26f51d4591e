import { groupBy } from '../../../../model/arithmetic.ts';
import type { Place } from '../call.ts';
import type { NamedCall, Trace } from '../traces.ts';
import { isBatch, varietyOf } from './batches.ts';
import { ONLY_IN_HEAD, type Rule, usual } from './rule.ts';

/** A call that head repeats more than base made it. */
interface Loop {
  /** Those of one of head's visits. */
  calls: NamedCall[];
  base: number;
  head: number;
  /** The key of base's own form of the call. */
  before: string;
  /** Without lines, a few calls may as well come from as many places. */
  isSure: boolean;
}

/** A loop has so many turns: where base made the call once at most, and where there is no base. */
const FEWEST = { new: 3, alone: 5 };
/** One that base has too may grow as `calls` may. */
const GROWTH = { ratio: 0.1, amount: 2 };

const UNPLACED = 'perf-gate cannot see which lines make these calls, so a few of them only warn.';
const NO_LOOP =
  'No call is newly made in a loop: the others are batches, retries, or calls that base makes as often.';

/** A function that awaits a call shows at its `await`, and one that is making it at the call itself. */
function isSame(one: Place, other: Place): boolean {
  return (
    one.file === other.file &&
    (one.awaits === other.awaits
      ? one.line === other.line && one.column === other.column
      : one.within === other.within)
  );
}

/** After a loop's first `await`, only some of the functions that led to it are still known. */
function isPartOf(part: Place[], whole: Place[]): boolean {
  let at = 0;
  for (const place of whole) if (part[at] && isSame(part[at] as Place, place)) at++;
  return at === part.length;
}

/** Calls of one kind, by their place. Those whose place is unknown are taken together. */
function byPlace(calls: NamedCall[]): NamedCall[][] {
  const groups: NamedCall[][] = [];
  for (const call of calls.toSorted((a, b) => (b.stack?.length ?? 0) - (a.stack?.length ?? 0))) {
    const group = groups.find(([first]) =>
      call.stack && first?.stack ? isPartOf(call.stack, first.stack) : call.stack === first?.stack,
    );
    if (group) group.push(call);
    else groups.push([call]);
  }
  return groups;
}

const longest = new WeakMap<Trace, Map<string, NamedCall[]>>();

/** For each kind of call, the most that come from one place. */
function repeatsIn(trace: Trace): Map<string, NamedCall[]> {
  if (!longest.has(trace)) {
    const kinds = [...groupBy(trace.calls, ({ key }) => key)];
    const most = (calls: NamedCall[]): NamedCall[] =>
      byPlace(calls).reduce((a, b) => (b.length > a.length ? b : a));
    longest.set(trace, new Map(kinds.map(([key, calls]) => [key, most(calls)])));
  }
  return longest.get(trace) as Map<string, NamedCall[]>;
}

export function mostRepeats(trace: Trace): number {
  return Math.max(0, ...[...repeatsIn(trace).values()].map(({ length }) => length));
}

const repeatsOf =
  (key: string) =>
  (trace: Trace): number =>
    repeatsIn(trace).get(key)?.length ?? 0;
const callsOf =
  (key: string) =>
  (trace: Trace): number =>
    trace.calls.filter((call) => call.key === key).length;

/** The loops that are new or longer, the worst first. */
export function grownLoops(head: Trace[], base: Trace[]): Loop[] {
  const kindsOf = (traces: Trace[]): Map<string, NamedCall> =>
    new Map(traces.flatMap(({ calls }) => calls.map((call) => [call.key, call] as const)));
  const [ours, theirs] = [kindsOf(head), kindsOf(base)];
  const gone = [...theirs.values()].filter(
    ({ key }) => !ours.has(key) && usual(base, callsOf(key)) >= FEWEST.new,
  );
  const loops = [...ours.values()].flatMap(({ key, service }): Loop | [] => {
    const times = usual(head, repeatsOf(key));
    if (times < FEWEST.new) return [];
    const calls =
      repeatsIn(head.findLast((trace) => repeatsOf(key)(trace) === times) as Trace).get(key) ?? [];
    // A loop whose call was edited is the same loop.
    const edited = theirs.has(key)
      ? []
      : gone.filter((call) => call.service === service).map((call) => call.key);
    const [before = key] = edited.toSorted((a, b) => usual(base, callsOf(b)) - usual(base, callsOf(a)));
    const made = usual(base, callsOf(before));
    const hasGrown = times - made > Math.max(GROWTH.amount, GROWTH.ratio * made);
    const isNew = made <= 1 && varietyOf(calls) >= FEWEST.new;
    if (!(hasGrown || isNew) || isBatch(calls)) return [];
    return { calls, base: made, head: times, before, isSure: hasGrown || !!calls[0]?.stack };
  });
  return loops.toSorted((a, b) => Number(b.isSure) - Number(a.isSure) || b.head - b.base - (a.head - a.base));
}

export const repeatsRule: Rule = (head, base) => {
  const [loop] = grownLoops(head, base ?? []);
  if (!loop || (!base && loop.head < FEWEST.alone)) return { excuse: NO_LOOP };
  return {
    read: { base: callsOf(loop.before), head: repeatsOf(loop.calls[0]?.key ?? '') },
    caveat: !base ? ONLY_IN_HEAD : loop.isSure ? undefined : UNPLACED,
  };
};
