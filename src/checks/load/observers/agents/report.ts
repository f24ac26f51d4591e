import type { Spoken } from '../../../../model/first-words.ts';
import type { Dialect } from '../../../../model/sql-shape.ts';

// What the agents of all languages are told, and what they answer. They only note facts, and decide nothing.

/**
 * How an agent is to go on. To each order it replies with what it has noted since the last.
 * - `calls`: note each call.
 * - `places`: also the app's lines that lead to it, which is slow.
 * - `rest`: note nothing.
 */
export type Order = 'calls' | 'places' | 'rest';

/** `within` tells a file's functions apart. A column counts from 1, and is 0 where it is not known. */
export type RawFrame = [file: string, line: number, column: number, within: string, awaits?: boolean];

/** How the app logs in to a database. A host may be the path of a socket. */
export interface AppLogin {
  host?: string | null | undefined;
  port?: number | string | null | undefined;
  user?: string | null | undefined;
  password?: string | null | undefined;
  database?: string | null | undefined;
  tls?: boolean | undefined;
}

/** A statement that a driver was given. */
export interface Queried {
  type: 'sql';
  dialect: Dialect;
  text: string;
  values?: unknown[];
  began: number;
  ended: number;
  rows: number;
  connection: number;
  fresh?: boolean;
  login?: AppLogin;
  /** For SQLite, which database it is, and the first time in a recording, what makes its tables and indexes. */
  file?: string;
  schema?: string[];
  stack?: RawFrame[] | null;
}

/** A connection whose bytes follow. Those of `setup` went over it earlier, and only bring a reader up to date. */
export interface Linked {
  type: 'link';
  connection: number;
  protocol: Spoken;
  opened?: number | undefined;
  login: AppLogin;
  setup: [way: 'sent' | 'heard', base64: string][];
}

export interface Passed {
  type: 'sent' | 'heard' | 'closed';
  connection: number;
  at: number;
  base64?: string;
  /** Where the work began that sent these bytes. A driver's own queue loses that. */
  stack?: RawFrame[] | undefined;
  /** Tells the runs of code apart in which the app's own was not running. One may send what several places asked for. */
  task?: number | undefined;
  /** The places at which the app last called into a package, in order. The number changes with the list. */
  entered?: [number, RawFrame[][]] | undefined;
}

/** The app wrote to a socket, which may be a tap's. */
export interface Wrote {
  type: 'wrote';
  /** The socket's own port. */
  connection: number;
  at: number;
  stack: RawFrame[];
}

export type AgentEvent = Queried | Linked | Passed | Wrote;

/** Times are in ms, by the clock that gives `now`. */
export interface AgentReport {
  pid: number | string;
  now: number;
  events: AgentEvent[];
  /** It has left events out, since there were too many. */
  full?: boolean | undefined;
  /** The name of an error of its own. A message could hold a value. */
  trouble?: string | null | undefined;
  /** A driver that the app has loaded, and that the agent cannot see into. */
  unseen?: { name: string; calls: 'sql' | 'sqlite' } | undefined;
  /** By a script that was transpiled in memory, the URL of its source map. */
  maps?: Record<string, string> | undefined;
}
