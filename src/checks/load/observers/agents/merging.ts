import { groupBy } from '../../../../model/arithmetic.ts';
import { type Call, shapeKey } from '../../traces/call.ts';
import type { Tapped } from '../taps/call-log.ts';
import type { Seen } from './reading.ts';

// A call to a URL passes an agent and then a tap. It counts once, as the tap read it, with the agent's lines.

const inOrder = <T extends { began: number }>(items: T[]): T[] => items.toSorted((a, b) => a.began - b.began);

/** Pairs each of the agents' calls with a tap's that began while it was under way. Gives those of both that are left. */
function paired(own: Call[], tapped: Call[], keyOf: (call: Call) => string): [Call[], Call[]] {
  const queues = groupBy(tapped.toReversed(), keyOf);
  const passed: Call[] = [];
  const left = own.filter((call) => {
    const queue = queues.get(keyOf(call)) ?? [];
    while ((queue.at(-1)?.began ?? Infinity) < call.began) passed.push(queue.pop() as Call);
    const twin = (queue.at(-1)?.began ?? Infinity) < (call.ended ?? Infinity) ? queue.pop() : undefined;
    if (twin) twin.stack = call.stack;
    // The app may have logged in to another database than its URL names.
    if (twin && call.database) twin.database = call.database;
    return !twin;
  });
  return [left, inOrder([...passed, ...[...queues.values()].flat()])];
}

/** Gives the first call after each write the lines of that write. */
function placeByWrites(calls: Call[], writes: Seen['writes']): void {
  const queues = groupBy(inOrder(writes).toReversed(), ({ connection }) => connection);
  for (const call of calls) {
    const queue = queues.get(call.connection) ?? [];
    while ((queue.at(-1)?.began ?? Infinity) <= call.began) call.stack = queue.pop()?.stack;
  }
}

/** What the agents saw and the taps did not. The taps' calls are given their lines. */
export function beyondTaps(seen: Seen, tapped: Tapped): Tapped {
  const isLocal = ({ statement }: Call): boolean => statement?.dialect === 'sqlite';
  const remote = inOrder(seen.calls.filter((call) => !isLocal(call)));
  // A driver may write a statement in other words than it was given.
  const [calls, unplaced] = paired(
    ...paired(remote, inOrder(tapped.calls), shapeKey),
    ({ service }) => service,
  );
  placeByWrites(unplaced, seen.writes);
  const tappedTo = new Set(tapped.openings.map(({ service }) => service));
  const own = [...calls, ...seen.calls.filter(isLocal)];
  return {
    calls: own,
    openings: seen.openings.filter(({ service }) => !tappedTo.has(service)),
    overflowed: seen.overflowed && own.length > 0,
  };
}
