import { sqlShape } from '../../../../../model/sql-shape.ts';
import type { Call, CallShape, Statement } from '../../../traces/call.ts';
import { GARBLED, type Reader, Unreadable } from './decoder.ts';

/** What the readers of one connection tell. */
export interface Listener {
  begin(shape: CallShape): Call;
  end(call: Call | undefined): void;
}

/** The host and port that the server was given, and those of the service itself. */
export interface Hosts {
  tap: string;
  service: string;
}

/** Makes the readers of one connection. There are no `hosts` for one that an agent saw, inside any TLS. */
export type Protocol = (listener: Listener, hosts?: Hosts) => { requests: Reader; replies: Reader };

export const ENCRYPTED = 'uses TLS';
export const COMPRESSED = 'is compressed';

/** So much of a statement is read. */
export const LONGEST_STATEMENT = 65_536;
const MOST_WAITING = 50_000;
const MOST_REMEMBERED = 2000;

/** Adds to those that wait for a reply. If none ever comes, the readers have lost their place. */
export function enqueue<T>(queue: T[], item: T): void {
  if (queue.push(item) > MOST_WAITING) throw new Unreadable(GARBLED);
}

/** Sets a key, and forgets the oldest when there are too many. */
export function remember<K, V>(known: Map<K, V>, key: K, value: V): void {
  known.set(key, value);
  if (known.size > MOST_REMEMBERED) known.delete(known.keys().next().value as K);
}

/** `verb` is the statement's shape, if that is known already. */
export function sqlCall(statement: Statement, verb = sqlShape(statement.text, statement.dialect)): CallShape {
  return {
    verb,
    statement,
    values: () =>
      statement.text +
      JSON.stringify(statement.parameters(), (_, value: unknown) =>
        typeof value === 'bigint' ? String(value) : value,
      ),
  };
}
