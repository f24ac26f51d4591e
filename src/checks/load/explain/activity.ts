import { groupBy, percentileAmong, sum } from '../../../model/arithmetic.ts';
import { withoutIds } from '../../../model/ids.ts';
import type { Vocabulary } from '../../../source/vocabulary.ts';
import type { Exchange } from '../traces/exchange.ts';
import type { DatabaseFacts } from '../observers/probes/probe.ts';
import type { Call, Service } from '../traces/call.ts';
import { namerOf } from '../traces/names.ts';
import type { Observed, Spent } from '../observers/observe.ts';

// Amounts are for one request, and times are in ms.

/** The calls of one shape. */
export interface CallFigures {
  service: Service;
  calls: number;
  /** The share of requests that make one. */
  reach: number;
  /** For how long one or more of them were under way. */
  ms: number;
  /** The longest that a single one took. */
  slowest: number;
  rows: number;
  hits: number;
  misses: number;
}

interface ServiceFigures {
  /** For how long a call or a login was under way. */
  ms: number;
  /** How many connections the whole stretch used. */
  connections: number;
  /** New connections, and the time that they took. */
  opened: number;
  opening: number;
}

/** What one side did in a stretch. */
export interface Activity {
  requests: number;
  /** Of the whole stretch. */
  duration: number;
  latency: number;
  /** Until the first byte of an answer's body. */
  firstByte: number;
  /** The share of answers that were compressed. */
  compressed: number;
  spent: Spent | undefined;
  /** By the name of their shape. */
  calls: Map<string, CallFigures>;
  services: Map<Service, ServiceFigures>;
}

interface Span {
  began: number;
  ended: number;
}

/** One slow moment of the machine must not pass for a change, so no span counts as longer than this percentile. */
const CAPPED_AT = 90;

export const NO_SERVICE: ServiceFigures = { ms: 0, connections: 0, opened: 0, opening: 0 };

const lengthOf = ({ began, ended }: Span): number => ended - began;
const spanOf = ({ began, ended = began }: Call): Span => ({ began, ended });

function capped(spans: Span[]): Span[] {
  const most = percentileAmong(spans.map(lengthOf), CAPPED_AT);
  return spans.map((span) => ({ began: span.began, ended: Math.min(span.ended, span.began + most) }));
}

/** For how long at least one of them was under way. */
function covered(spans: Span[]): number {
  let [total, end] = [0, -Infinity];
  for (const { began, ended } of spans.toSorted((a, b) => a.began - b.began)) {
    total += Math.max(0, ended - Math.max(began, end));
    end = Math.max(end, ended);
  }
  return total;
}

/** In how many of these requests, which were sent one at a time, one of the calls began. */
function reachOf(calls: Call[], exchanges: Exchange[]): number {
  let [at, reached] = [0, 0];
  for (const { began } of calls) {
    const before = at;
    while ((exchanges[at]?.began ?? Infinity) <= began) at++;
    if (at > before) reached++;
  }
  return Math.max(1, reached);
}

/** `singly` says that the requests were sent one at a time. Otherwise calls overlap by chance, and each counts in full. */
export async function activityOf(
  observed: Observed,
  singly: boolean,
  vocabulary: Vocabulary,
): Promise<Activity> {
  const { exchanges, calls, openings, spent } = observed;
  const requests = exchanges.length;
  const timeOf = (spans: Span[]): number => (singly ? covered(spans) : sum(spans.map(lengthOf))) / requests;
  const shapes = groupBy(calls, await namerOf(calls, vocabulary));
  const figuresOf = (some: Call[]): CallFigures => {
    const total = (key: 'rows' | 'hits' | 'misses'): number => sum(some.map((call) => call[key])) / requests;
    return {
      service: (some[0] as Call).service,
      calls: some.length / requests,
      reach: Math.min(1, (singly ? reachOf(some, exchanges) : some.length) / requests),
      ms: timeOf(capped(some.map(spanOf))),
      slowest: some.reduce((most, call) => Math.max(most, lengthOf(spanOf(call))), 0),
      rows: total('rows'),
      hits: total('hits'),
      misses: total('misses'),
    };
  };
  const serviceOf = (service: Service, some: Call[]): ServiceFigures => {
    const logins = capped(openings.filter((each) => each.service === service));
    const spans = [...shapes.values()].flatMap((each) =>
      each[0]?.service === service ? capped(each.map(spanOf)) : [],
    );
    const connections = new Set(some.map(({ connection }) => connection)).size;
    return {
      ms: timeOf([...spans, ...logins]),
      connections,
      opened: logins.length / requests,
      opening: timeOf(logins),
    };
  };
  const kinds = groupBy(exchanges, ({ method, path, variant }) => `${method} ${withoutIds(path)} ${variant}`);
  return {
    requests,
    duration: covered(exchanges),
    latency: sum([...kinds.values()].flatMap(capped).map(lengthOf)) / requests,
    firstByte: percentileAmong(
      exchanges.map(({ began, firstByte }) => firstByte - began),
      50,
    ),
    compressed: exchanges.filter(({ headers }) => headers['content-encoding']).length / requests,
    spent,
    calls: new Map([...shapes].map(([name, some]) => [name, figuresOf(some)])),
    services: new Map(
      [...groupBy(calls, ({ service }) => service)].map(([service, some]) => [
        service,
        serviceOf(service, some),
      ]),
    ),
  };
}

/** Where no tap could read the statements, the database's own figures stand in. */
export function withStatementsOf({ statements, connections }: DatabaseFacts, activity: Activity): Activity {
  const calls = new Map(activity.calls);
  for (const [name, each] of statements)
    calls.set(name, {
      ...each,
      service: 'sql',
      reach: Math.min(1, each.calls),
      slowest: 0,
      hits: 0,
      misses: 0,
    });
  const ms = sum([...statements.values()].map((each) => each.ms));
  return {
    ...activity,
    calls,
    services: new Map(activity.services).set('sql', { ...NO_SERVICE, ms, connections }),
  };
}
