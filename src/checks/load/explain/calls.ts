import { sum } from '../../../model/arithmetic.ts';
import { formatValue, plural } from '../../../model/format.ts';
import { growthOf } from '../../../model/parts.ts';
import type { PerSide } from '../../../model/plan.ts';
import { upFrom, type Weighed, weighed } from '../../ranking.ts';
import type { Service } from '../traces/call.ts';
import { likeness } from '../traces/rules/rule.ts';
import { type CallFigures, NO_SERVICE } from './activity.ts';
import { adviceOn, scanCauses } from './counts.ts';
import { splitOf } from './split.ts';
import {
  bySide,
  callsNamed,
  SERVICE_NAMES,
  servicesOf,
  type SideEvidence,
  type Evidence,
} from './evidence.ts';

/** How a server's calls to one service changed. Its weight is the ms that a request waits longer for it. */
interface CallChange extends Weighed {
  service: Service;
  /** The most ms that the change can cost in the server itself, through its driver. */
  inDriver: number;
}

/** One shape of call on both sides. */
interface Shape extends PerSide<CallFigures> {
  name: string;
}

/** The most ms that a driver, an ORM and a serialiser spend on each of these. */
export const IN_DRIVER = { call: 0.5, row: 0.1, connection: 5 };
/** The most ms that a busy machine takes to wake the two ends of a round trip. */
const LONGEST_WAKING = 5;
/** Two statements that share so many of their words are taken for one that was edited. */
const EDITED = 0.55;
const TRANSACTION = /^(begin|start transaction|commit|rollback|savepoint|release savepoint)\b/i;
const MOST_NAMED = 3;
const NONE = { calls: 0, reach: 0, ms: 0, slowest: 0, rows: 0, hits: 0, misses: 0 };

const count = (value: number): string => formatValue(value, 'number', 2);

/** Head's shapes, each beside base's own, or else the statement of base's that it replaces. */
export function shapesOf(evidence: Evidence, stretch: 'alone' | 'loaded' = 'alone'): Shape[] {
  const { base, head } = bySide(evidence, (side) => side[stretch].calls);
  const gone = new Set(
    [...base].flatMap(([name, { service }]) => (service === 'sql' && !head.has(name) ? name : [])),
  );
  // A loop is seldom what took the place of a single statement.
  return [...head]
    .toSorted((a, b) => a[1].calls - b[1].calls)
    .map(([name, figures]) => {
      const alike = base.has(name) ? [] : [...gone].filter((each) => likeness(name, each) >= EDITED);
      const [before = name] = alike.toSorted((a, b) => likeness(name, b) - likeness(name, a));
      gone.delete(before);
      return { name, head: figures, base: base.get(before) ?? { ...NONE, service: figures.service } };
    });
}

/** How often a request that makes the call makes it. */
const timesOf = ({ calls, reach }: CallFigures): number => (reach > 0 ? calls / reach : 0);

function isLoop({ base, head }: Shape): boolean {
  return timesOf(head) >= Math.max(3, timesOf(base) + 2, 2 * timesOf(base));
}

/** The cause of a shape that runs more often, weighed by how many more calls that makes. */
export function moreCalls(shape: Shape, evidence: Evidence): Weighed | undefined {
  const { name, base, head } = shape;
  const part = { name, base: base.calls, head: head.calls };
  const runs = `runs ${plural(Number(head.calls.toPrecision(2)), 'time')} a request, up from ${count(base.calls)}`;
  if (!isLoop(shape))
    return growthOf(part) > 0.1 * Math.max(1, base.calls)
      ? weighed(part, 'query', 'number', runs)
      : undefined;
  const calls = callsNamed(name, evidence).toSorted((a, b) => b.length - a.length)[0];
  const often =
    head.reach > 0.9
      ? runs
      : `runs ${count(timesOf(head))} times in each request that makes it, up from ${count(timesOf(base))}`;
  return weighed(
    part,
    'n+1',
    'number',
    `${often}: an N+1 ${head.service === 'sql' ? 'query' : 'call'}`,
    calls && adviceOn(calls),
  );
}

/** The cause of a shape that returns more, weighed by how many more rows that makes. */
export function moreRows({ name, base, head }: Shape): Weighed | undefined {
  const part = { name, base: base.rows / (base.calls || 1), head: head.rows / head.calls };
  if (part.head < Math.max(2 * part.base, part.base + 10)) return undefined;
  const noun = { sql: 'row', mongodb: 'document', redis: 'item', http: 'item' }[head.service];
  const finding = `returns ${plural(Math.round(part.head), noun)}, up from ${count(part.base)}`;
  const cause = weighed(part, 'rows', 'number', finding, 'Check its limit and its filter.');
  return { ...cause, weight: head.rows - base.rows };
}

function slowerCall(shape: Shape, evidence: Evidence): Weighed | undefined {
  const { name, base, head } = shape;
  if (head.ms <= (1.1 + evidence.margin) * base.ms) return undefined;
  const part = { name, base: base.ms, head: head.ms };
  const own = bySide(evidence, ({ database }) => database?.statements.get(name)?.ms);
  const inDatabase =
    own.head && own.base && own.head !== head.ms && own.head > own.base
      ? `; under load PostgreSQL itself runs it for ${upFrom({ base: own.base, head: own.head })}`
      : '';
  const takes = `takes ${upFrom(part)}${inDatabase}`;
  const scan = scanCauses(evidence).find((each) => each.name === name);
  return scan
    ? weighed(part, scan.type, 'ms', `${scan.finding}, and ${takes}`, scan.advice)
    : weighed(part, 'query', 'ms', takes);
}

/** The most ms that one more round trip costs outside the tap. Base's own, and its request, show how long waking takes. */
function perRoundTrip(evidence: Evidence): number {
  const trips = 1 + sum([...evidence.base.alone.calls.values()].map(({ calls }) => calls));
  return IN_DRIVER.call + Math.min(LONGEST_WAKING, splitOf(evidence).other.base / trips);
}

function changeOf(shape: Shape, evidence: Evidence, perTrip: number): CallChange[] {
  const { base, head } = shape;
  const [calls, rows, slower] = [moreCalls(shape, evidence), moreRows(shape), slowerCall(shape, evidence)];
  const loop = isLoop(shape) ? calls : undefined;
  const cause =
    loop ?? (base.calls > 0 ? rows : undefined) ?? (slower?.type === 'seq-scan' ? slower : (calls ?? slower));
  const inDriver = perTrip * (loop?.weight ?? 0) + IN_DRIVER.row * (rows?.weight ?? 0);
  return cause ? [{ ...cause, service: head.service, weight: Math.max(0, head.ms - base.ms), inDriver }] : [];
}

const callsTo = (service: Service, { alone }: SideEvidence): number =>
  sum([...alone.calls.values()].map((each) => (each.service === service ? each.calls : 0)));

/** The cause of calls that were made at once and no longer are, weighed by how many more waits that makes. */
export function serialCalls(service: Service, evidence: Evidence): Weighed | undefined {
  const waits = bySide(evidence, (side) => side.waits.get(service) ?? 0);
  const more = growthOf(waits) - Math.max(0, growthOf(bySide(evidence, (side) => callsTo(service, side))));
  if (more < Math.max(0.25, 0.2 * waits.base)) return undefined;
  const shapes = shapesOf(evidence)
    .filter(({ head }) => head.service === service)
    .toSorted((a, b) => b.head.ms - a.head.ms);
  // The calls that take little time beside the others are not the ones that matter.
  const named = shapes.filter(({ head }) => head.ms >= (shapes[0]?.head.ms ?? 0) / 4).slice(0, MOST_NAMED);
  // A loop's calls wait for each other too, and are a cause by themselves.
  if (named.some(isLoop)) return undefined;
  const calls = Math.round(sum(named.map(({ head }) => timesOf(head))));
  const finding = `(${plural(calls, 'call')}) now wait for each other: a request waits ${count(waits.head)} times, up from ${count(waits.base)}`;
  const part = { name: named.map(({ name }) => name).join(', '), ...waits };
  return {
    ...weighed(part, 'serial', 'number', finding, 'Send them all before waiting for any.'),
    weight: more,
  };
}

function newConnections(service: Service, evidence: Evidence): CallChange[] {
  const { base, head } = bySide(evidence, ({ alone }) => alone.services.get(service) ?? NO_SERVICE);
  const part = { name: `a connection to ${SERVICE_NAMES[service]}`, base: base.opened, head: head.opened };
  if (growthOf(part) < 0.3) return [];
  const finding = `is opened ${plural(Number(head.opened.toPrecision(2)), 'time')} a request, up from ${count(Math.round(10 * base.opened) / 10)}`;
  const cause = weighed(part, 'connections', 'number', finding, 'Keep connections open, in a pool.');
  return [
    {
      ...cause,
      service,
      weight: Math.max(0, head.opening - base.opening),
      inDriver: IN_DRIVER.connection * growthOf(part),
    },
  ];
}

/** More transactions around a loop's statements are part of that loop. */
export function withTransactions<T extends Weighed & { inDriver?: number }>(causes: T[]): T[] {
  const around = causes.filter(({ name }) => TRANSACTION.test(name));
  const others = causes.filter((cause) => !around.includes(cause));
  const loop = others.find(({ type }) => type === 'n+1');
  if (!loop) return causes;
  const total = (key: 'weight' | 'inDriver'): number =>
    sum([loop, ...around].map((cause) => cause[key] ?? 0));
  return others.map((cause) =>
    cause === loop ? { ...loop, weight: total('weight'), inDriver: total('inDriver') } : cause,
  );
}

export function callChanges(evidence: Evidence): CallChange[] {
  const perTrip = perRoundTrip(evidence);
  const shapes = withTransactions(shapesOf(evidence).flatMap((shape) => changeOf(shape, evidence, perTrip)));
  return servicesOf(evidence).flatMap((service) => {
    const serial = serialCalls(service, evidence);
    // Calls that take turns are each under way for longer, which is then no cause of its own.
    const others = [
      ...shapes.filter(
        (each) => each.service === service && !(serial?.name.includes(each.name) && each.unit === 'ms'),
      ),
      ...newConnections(service, evidence),
    ];
    if (!serial) return others;
    const longer = growthOf(bySide(evidence, ({ alone }) => alone.services.get(service)?.ms ?? 0));
    const weight = Math.max(0, longer - sum(others.map((each) => each.weight)));
    return [...others, { ...serial, service, weight, inDriver: perTrip * serial.weight }];
  });
}

/** A cache whose hits gave way to misses. More misses alone are a new lookup. */
export function lostCache(evidence: Evidence): Weighed[] {
  const { base, head } = bySide(evidence, ({ loaded }) => {
    const total = (key: 'hits' | 'misses'): number =>
      sum([...loaded.calls.values()].map((each) => each[key]));
    return {
      hits: total('hits'),
      misses: total('misses'),
      share: total('hits') / (total('hits') + total('misses')),
    };
  });
  if (!(base.share - head.share >= 0.2 && head.hits < 0.8 * base.hits && head.misses > base.misses))
    return [];
  const [missed] = shapesOf(evidence, 'loaded').toSorted(
    (a, b) => b.head.misses - b.base.misses - (a.head.misses - a.base.misses),
  );
  const finding = `misses: Redis hits fell from ${formatValue(base.share, 'fraction', 2)} to ${formatValue(head.share, 'fraction', 2)}`;
  const advice = 'Check that the cache is written, and its keys and lifetimes.';
  return [
    {
      type: 'cache',
      name: missed?.name ?? '',
      base: base.share,
      head: head.share,
      unit: 'fraction',
      finding,
      advice,
      weight: 1,
    },
  ];
}
