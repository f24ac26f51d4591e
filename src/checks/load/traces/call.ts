import type { SERVICES } from '../../../model/catalogue.ts';
import type { Dialect } from '../../../model/sql-shape.ts';

export type Service = (typeof SERVICES)[number];

/** What an agent can follow, or lose sight of, by itself. */
export type Followed = Service | 'sqlite';

/** A statement as it was sent. It stays in memory, and no output holds it. */
export interface Statement {
  dialect: Dialect;
  text: string;
  /** The values of its parameters. A buffer is one in PostgreSQL's binary format. */
  parameters(): unknown[];
  /** The types that the driver gave them, as PostgreSQL numbers those. */
  types?: number[] | undefined;
}

/** A line of the app that is on the way to a call. */
export interface Place {
  /** Relative to the working directory. */
  file: string;
  line: number;
  column: number;
  /** Tells the functions of a file apart. */
  within: string;
  /** The function only awaits the call, and the position is that of its `await`. */
  awaits: boolean;
}

/** How a statement gets the rows of one table. */
export interface TableRead {
  table: string;
  /**
   * - `lookup`: an index leads to the rows that a filter or a join asks for.
   * - `ordered`: a limit stops the reading of an index in its order.
   * - `sifted`: the same, but a filter decides how far that goes.
   * - `whole`: all rows are read, although a part is asked for.
   */
  how: 'lookup' | 'ordered' | 'sifted' | 'whole';
  index?: string | undefined;
  /** The first column of each of the table's indexes, by the index's name. */
  indexes: Map<string, string>;
}

/** What a call asks for. */
export interface CallShape {
  /** A statement without its literals, or a command's or a method's name. It may be printed. */
  verb: string;
  /** A key, a path or a collection. Its segments may only be printed once the repository is known to hold them. */
  subject?: string | undefined;
  /** What tells two calls of one shape apart. It is only compared. */
  values?: (() => string) | undefined;
  statement?: Statement | undefined;
}

/** One call of a server to a service. Times are by `performance.now()`. */
export interface Call extends CallShape {
  service: Service;
  /** Tells the connections of one side apart. */
  connection: number;
  began: number;
  /** Absent while it has no answer. */
  ended?: number | undefined;
  /** How many rows, documents or items came back. */
  rows: number;
  /** Of the keys that it read, how many were there and how many were not. */
  hits: number;
  misses: number;
  /** It is the first on a connection that was opened for it. */
  fresh?: boolean | undefined;
  /** What its plan needs: the URL of its database, or for SQLite the statements that make its tables and indexes. */
  database?: string | string[] | undefined;
  /** Absent unless only an agent saw it. */
  followed?: Followed | undefined;
  /** The innermost first. Only an agent knows them. */
  stack?: Place[] | undefined;
  /** Absent unless it has been explained. */
  reads?: TableRead[] | undefined;
}

/** From when a connection was opened until it could be used. */
export type Login = Pick<Call, 'service' | 'began'> & { ended: number };

export function shapeKey({ service, verb, subject }: Call): string {
  return `${service} ${verb} ${subject}`;
}

/** How many of the calls can be lined up so that each begins after the last has ended. */
export function longestChain(calls: Call[]): number {
  const endOf = ({ ended }: Call): number => ended ?? Infinity;
  let [length, end] = [0, -Infinity];
  for (const call of calls.filter(({ ended }) => ended !== undefined).toSorted((a, b) => endOf(a) - endOf(b)))
    if (call.began > end) [length, end] = [length + 1, endOf(call)];
  return length;
}
