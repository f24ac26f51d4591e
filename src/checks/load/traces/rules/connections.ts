import { groupBy } from '../../../../model/arithmetic.ts';
import type { NamedCall, Trace } from '../traces.ts';
import { type Rule, usual } from './rule.ts';

const AS_BEFORE = 'Base did not reuse a connection for these calls either.';

/** Whether the server has its client connect anew for the next request. */
export function dropsClient({ exchange }: Trace): number {
  return Number(/\bclose\b/i.test(exchange.headers.connection ?? ''));
}

/** How many connections the request opened to make those of its calls that are `wanted`. */
function opened({ calls }: Trace, wanted: (call: NamedCall) => boolean): number {
  const connections = [...groupBy(calls, ({ service, connection }) => `${service} ${connection}`).values()];
  return connections.filter((some) => some.some(({ fresh }) => fresh) && some.some(wanted)).length;
}

export function connectionsOf(trace: Trace): number {
  return dropsClient(trace) + opened(trace, () => true);
}

/** Tells the calls for which base kept a connection open. */
export function reusedBy(base: Trace[]): (call: NamedCall) => boolean {
  const kinds = new Set(base.flatMap(({ calls }) => calls.map(({ key }) => key)));
  const reuses = (key: string): boolean => {
    const isIt = (call: NamedCall): boolean => call.key === key;
    return usual(base, (trace) => trace.calls.filter((call) => isIt(call) && !call.fresh).length) > 0;
  };
  const reused = new Set([...kinds].filter(reuses));
  return ({ key }) => reused.has(key);
}

export const connectionsRule: Rule = (head, base) => {
  const wasReused = reusedBy(base ?? []);
  const read = (trace: Trace): number => (base ? dropsClient(trace) : 0) + opened(trace, wasReused);
  return usual(head, read) > usual(base ?? [], read)
    ? { read: { base: read, head: read } }
    : { excuse: AS_BEFORE };
};
