import type { SERVICES } from '../../../model/catalogue.ts';

export type Service = (typeof SERVICES)[number];

/** What a call asks for, with none of its values. */
export interface CallShape {
  /** A statement without its literals, or a command's or a method's name. It may be printed. */
  verb: string;
  /** A key, a path or a collection. Its segments may only be printed once the repository is known to hold them. */
  subject?: string | undefined;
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
