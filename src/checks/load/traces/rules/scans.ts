import { distinct, sum } from '../../../../model/arithmetic.ts';
import type { TableRead } from '../call.ts';
import type { NamedCall, Trace } from '../traces.ts';
import { likeness, ONLY_IN_HEAD, type Rule } from './rule.ts';

/** A table that one of head's queries reads whole, and base did not. */
export interface NewScan {
  call: NamedCall;
  read: TableRead;
  /** How base read it, in the query whose place this one has taken. Absent for a query that was added. */
  before: TableRead | undefined;
}

const COST = { lookup: 0, ordered: 0, sifted: 1, whole: 2 };
const ADDED = 'Base has no such query, and a small table needs no index, so this only warns.';
const AS_BEFORE = 'Base reads the same tables whole.';

const isScan = ({ how }: TableRead): boolean => COST[how] > 0;
const costOf = ({ reads = [] }: NamedCall): number => sum(reads.map(({ how }) => COST[how]));

/** Unknown where none of the queries that need a plan has one. */
export function scansOf({ calls }: Trace): number | undefined {
  const queries = calls.filter(({ service }) => service === 'sql');
  if (queries.some(({ reads }) => !reads) && !queries.some(({ reads }) => reads?.length)) return undefined;
  return sum(distinct(queries, ({ key }) => key).map(({ reads = [] }) => reads.filter(isScan).length));
}

/** Each query that most visits make, with the dearest of its plans. */
function usualQueries(traces: Trace[]): NamedCall[] {
  const all = traces.flatMap(({ calls }) => calls).toSorted((a, b) => costOf(b) - costOf(a));
  const isUsual = ({ key }: NamedCall): boolean =>
    2 * traces.filter(({ calls }) => calls.some((call) => call.key === key)).length >= traces.length;
  return distinct(all, ({ key }) => key).filter((call) => call.service === 'sql' && isUsual(call));
}

export function newScans(head: Trace[], base: Trace[]): NewScan[] {
  const ours = usualQueries(head);
  const theirs = distinct(
    base.flatMap(({ calls }) => calls).toSorted((a, b) => costOf(b) - costOf(a)),
    ({ key }) => key,
  );
  const gone = theirs.filter(
    ({ key, service }) => service === 'sql' && !ours.some((call) => call.key === key),
  );
  const scans = ours.flatMap((call) => {
    const same = theirs.find(({ key }) => key === call.key);
    return (call.reads ?? []).filter(isScan).flatMap((read): NewScan | [] => {
      const readIn = ({ reads }: NamedCall): TableRead | undefined =>
        reads?.filter(({ table }) => table === read.table).toSorted((a, b) => COST[b.how] - COST[a.how])[0];
      const rivals = same
        ? [same]
        : gone.filter(
            (each) => readIn(each) ?? (!each.reads?.length && each.key.includes(read.table.toLowerCase())),
          );
      // Base may have read it whole too, as far as is known.
      if (rivals.some((each) => COST[readIn(each)?.how ?? 'whole'] >= COST[read.how])) return [];
      const [rival] = rivals.toSorted((a, b) => likeness(call.key, b.key) - likeness(call.key, a.key));
      const before = rival && readIn(rival);
      // Which of two joined tables is read whole is the planner's choice. A filter on an ordered read is no loss.
      if (rival && (costOf(call) <= costOf(rival) || (read.how === 'sifted' && before?.how === 'ordered')))
        return [];
      return rival || read.how === 'whole' ? { call, read, before } : [];
    });
  });
  return scans.toSorted((a, b) => Number(!!b.before) - Number(!!a.before));
}

export const scansRule: Rule = (head, base) => {
  const all = newScans(head, base ?? []);
  const lost = all.filter(({ before }) => before);
  const told = lost.length > 0 ? lost : all;
  if (told.length === 0) return { excuse: AS_BEFORE };
  const madeIn = ({ calls }: Trace): number =>
    told.filter(({ call }) => calls.some(({ key }) => key === call.key)).length;
  return {
    read: { base: () => 0, head: madeIn },
    caveat: lost.length > 0 ? undefined : base ? ADDED : ONLY_IN_HEAD,
  };
};
