import type { PerSide } from '../../../model/plan.ts';
import type { Clues } from '../../ranking.ts';
import type { DatabaseFacts } from '../observers/probes/probe.ts';
import type { Profile } from '../traces/profiles/profile.ts';
import type { Service } from '../traces/call.ts';
import type { NamedCall, Traces } from '../traces/traces.ts';
import type { Activity } from './activity.ts';
import type { Sources } from '../../../source/sources.ts';

/** What was found out about one side. */
export interface SideEvidence {
  /** Under the check's own load. */
  loaded: Activity;
  /** With one request at a time, or where that was not tried, the same as `loaded`. */
  alone: Activity;
  /** By service, how many of a request's calls follow one another. */
  waits: Map<Service, number>;
  /** Both of `loaded`. */
  profile: Profile | undefined;
  database: DatabaseFacts | undefined;
  memory: { profile: Profile | undefined; requests: number } | undefined;
}

/** The evidence on a check that failed. */
export interface Evidence extends PerSide<SideEvidence> {
  /** Whether `alone` is of one request at a time. */
  singly: boolean;
  /** Those requests by endpoint. There are none unless it is. */
  traces: Traces;
  /** The visits that were counted, whose calls have their values, lines and plans. */
  counted: Traces;
  /** By what share the sides' times may differ through the machine's noise. */
  margin: number;
  sources: Sources;
  /** What the probes can tell by themselves. */
  cluesFor(metric: string): Clues[];
}

export const SERVICE_NAMES: Record<Service, string> = {
  sql: 'the database',
  redis: 'Redis',
  mongodb: 'MongoDB',
  http: 'HTTP services',
};

export function bySide<T>(evidence: Evidence, read: (side: SideEvidence) => T): PerSide<T> {
  return { base: read(evidence.base), head: read(evidence.head) };
}

export function servicesOf({ head }: Evidence): Service[] {
  return [...head.alone.services.keys()];
}

/** Head's calls of this name, for each visit that made any. */
export function callsNamed(name: string, { counted }: Evidence): NamedCall[][] {
  return [...counted.values()]
    .flatMap(({ head }) => head.map(({ calls }) => calls.filter((call) => call.name === name)))
    .filter(({ length }) => length > 0);
}
