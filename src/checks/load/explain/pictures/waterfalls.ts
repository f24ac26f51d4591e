import { groupBy } from '../../../../model/arithmetic.ts';
import { shorten } from '../../../../model/format.ts';
import type { BySide, TracedRequest, Waterfall } from '../../../../model/result.ts';
import { mapSides } from '../../../measurer.ts';
import { longestChain } from '../../traces/call.ts';
import { durationOf, type Trace, type Traces } from '../../traces/traces.ts';
import { middleBy, rounded } from './pictures.ts';

const MOST = { endpoints: 5, shapes: 15, spans: 100, characters: 300 };

function drawn(trace: Trace): TracedRequest {
  const since = (time: number): number => rounded(time - trace.exchange.began);
  const inOrder = trace.calls.toSorted((a, b) => a.began - b.began);
  const shapes = [...groupBy(inOrder, ({ name }) => name)];
  const commonest = new Set(shapes.toSorted((a, b) => b[1].length - a[1].length).slice(0, MOST.shapes));
  return {
    duration: rounded(durationOf(trace)),
    count: inOrder.length,
    waits: longestChain(inOrder),
    calls: shapes
      .filter((shape) => commonest.has(shape))
      .map(([name, calls]) => ({
        service: calls[0]?.service ?? '',
        name: shorten(name, MOST.characters),
        count: calls.length,
        spans: calls.slice(0, MOST.spans).map(({ began, ended = began }) => [since(began), since(ended)]),
      })),
  };
}

function typicalOf(traces: Trace[]): TracedRequest {
  return drawn(
    middleBy(traces, (each) => [each.calls.length, longestChain(each.calls), durationOf(each)]) as Trace,
  );
}

/** Bodies of another length may be other operations, so each length that all sides have is taken apart. */
function operationsOf(sides: BySide<Trace[]>): BySide<Trace[]>[] {
  const { head, base } = mapSides(sides, (traces) => groupBy(traces, ({ exchange }) => exchange.variant));
  const common = [...head].flatMap(([length, some]) =>
    !base || base.has(length) ? { head: some, base: base?.get(length) } : [],
  );
  return common.length > 0 ? common : [sides];
}

function byChange(a: BySide<TracedRequest>, b: BySide<TracedRequest>): number {
  const more = (key: 'count' | 'waits' | 'duration'): number =>
    b.head[key] - (b.base?.[key] ?? 0) - (a.head[key] - (a.base?.[key] ?? 0));
  return more('count') + more('waits') || more('duration');
}

/** A typical request to each of the endpoints whose calls changed most. */
export function waterfallsOf(traces: Traces, held: boolean): Waterfall[] | undefined {
  const all = [...traces].flatMap(([endpoint, sides]) =>
    operationsOf(sides)
      .map((operation) => ({ endpoint, held: held || undefined, ...mapSides(operation, typicalOf) }))
      .filter(({ base, head }) => head.count + (base?.count ?? 0) > 0)
      .toSorted(byChange)
      .slice(0, 1),
  );
  return all.length > 0 ? all.toSorted(byChange).slice(0, MOST.endpoints) : undefined;
}
