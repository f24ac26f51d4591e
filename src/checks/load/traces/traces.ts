import { groupBy } from '../../../model/arithmetic.ts';
import type { BySide } from '../../../model/result.ts';
import { queryOf } from '../../../model/sql-shape.ts';
import type { Vocabulary } from '../../../source/vocabulary.ts';
import { bothSides, mapSides } from '../../measurer.ts';
import type { Call } from './call.ts';
import type { Attributed } from './attribution.ts';
import { endpointNamerOf, namerOf } from './names.ts';

export interface NamedCall extends Call {
  name: string;
  /** The same for calls of one kind. A query that only gained a column is the same query. */
  key: string;
}

/** A request that had the server to itself, with its calls under names that may be printed. */
export interface Trace extends Attributed {
  calls: NamedCall[];
  /** Whether its answer is of another kind than base usually gives, where that is known. */
  isOther?: boolean;
}

export function durationOf({ exchange }: Trace): number {
  return exchange.ended - exchange.began;
}

/** The requests to each endpoint that all sides answered. */
export type Traces = Map<string, BySide<Trace[]>>;

export async function tracesOf(sides: BySide<Attributed[]>, vocabulary: Vocabulary): Promise<Traces> {
  const exchanges = [...sides.head, ...(sides.base ?? [])].map(({ exchange }) => exchange);
  const endpointOf = await endpointNamerOf(exchanges, vocabulary);
  const queries = new Map<string, string>();
  const keyOf = ({ statement }: Call): string | undefined => {
    if (statement && !queries.has(statement.text))
      queries.set(statement.text, queryOf(statement.text, statement.dialect));
    return statement && queries.get(statement.text);
  };
  const named = async (requests: Attributed[]): Promise<Map<string, Trace[]>> => {
    const nameOf = await namerOf(
      requests.flatMap(({ calls }) => calls),
      vocabulary,
    );
    return groupBy(
      requests.map(({ exchange, calls }) => ({
        // A relay knows no endpoint's name.
        exchange:
          exchange.failure && !exchange.endpoint
            ? { ...exchange, failure: `${endpointOf(exchange)}: ${exchange.failure}` }
            : exchange,
        calls: calls.map((call) => ({
          ...call,
          name: nameOf(call),
          key: keyOf(call) ?? `${call.service} ${nameOf(call)}`,
        })),
      })),
      ({ exchange }) => endpointOf(exchange),
    );
  };
  const { head, base } = await bothSides(mapSides(sides, named));
  const common = [...head].filter(([name]) => base?.has(name) ?? true);
  return new Map(common.map(([name, requests]) => [name, { head: requests, base: base?.get(name) }]));
}
