import { escapeRegExp, formatValue, plural, quoted } from '../../../model/format.ts';
import { type Weighed, weighed } from '../../ranking.ts';
import { longestChain, type TableRead } from '../traces/call.ts';
import { varietyOf } from '../traces/rules/batches.ts';
import { dropsClient, reusedBy } from '../traces/rules/connections.ts';
import { grownLoops } from '../traces/rules/repeats.ts';
import { usual } from '../traces/rules/rule.ts';
import { type NewScan, newScans } from '../traces/rules/scans.ts';
import type { NamedCall, Trace } from '../traces/traces.ts';
import type { Evidence } from './evidence.ts';

// The causes that visits show by themselves. Each is about one endpoint.

/** The commands that have one for many keys or fields. */
const FOR_MANY: Record<string, string> = {
  GET: 'MGET',
  HGET: 'HMGET',
  SET: 'MSET',
  ZSCORE: 'ZMSCORE',
  SISMEMBER: 'SMISMEMBER',
};

function byEndpoint({ counted }: Evidence, causesOf: (head: Trace[], base: Trace[]) => Weighed[]): Weighed[] {
  return [...counted].flatMap(([endpoint, { head, base = [] }]) =>
    causesOf(head, base).map((cause) => ({ ...cause, endpoint })),
  );
}

/** What to do about one request's calls in a loop, where anything fits. */
export function adviceOn(calls: NamedCall[]): string | undefined {
  const [{ service, verb }] = calls as [NamedCall];
  if (varietyOf(calls) === 1) return 'It is the same call each time: keep the first result.';
  const isRead = /^(\(* ?select|with|find|aggregate|count|GET)\b/i.test(verb);
  if (service === 'sql')
    return isRead
      ? 'Fetch the rows together, with a join or a list of keys.'
      : 'Write the rows in one statement.';
  if (service === 'mongodb')
    return isRead
      ? 'Fetch the documents together, with `$in` or `$lookup`.'
      : 'Write them together, with `bulkWrite`.';
  if (service === 'http') return isRead ? 'Ask for them together, or cache the answers.' : undefined;
  // Only the commands for plain values take several keys.
  const keys = new Set(calls.map(({ values }) => values?.().split(',')[0])).size;
  if (FOR_MANY[verb] && (keys === 1) !== /^[GS]ET$/.test(verb)) return `Use one \`${FOR_MANY[verb]}\`.`;
  return 2 * longestChain(calls) > calls.length ? 'Send them in one pipeline.' : undefined;
}

export function loopCauses(evidence: Evidence): Weighed[] {
  return byEndpoint(evidence, (head, base) =>
    grownLoops(head, base).map(({ calls, ...loop }) => {
      const [{ name, service }] = calls as [NamedCall];
      const finding = `runs ${plural(loop.head, 'time')} a request, up from ${formatValue(loop.base, 'number')}: an N+1 ${service === 'sql' ? 'query' : 'call'}`;
      return weighed({ name, base: loop.base, head: loop.head }, 'n+1', 'number', finding, adviceOn(calls));
    }),
  );
}

/** What stands between a statement and an index on this column. */
function obstacleIn(statement: string, column: string): string | undefined {
  const named = String.raw`(?:["\x60]?\w+["\x60]?\.)?["\x60]?\b${escapeRegExp(column)}\b["\x60]?`;
  const ways = [
    String.raw`\w+\([^()]*${named}[^()]*\)`,
    String.raw`${named}(?:::\w+)? (?:i?like|[-+*/|]+) \?`,
    String.raw`${named}::\w+`,
  ];
  const filter = statement.slice(Math.max(0, statement.search(/\b(where|join|order by)\b/i)));
  return new RegExp(ways.join('|'), 'i').exec(filter)?.[0];
}

function whyWhole({ call, read }: NewScan, before: TableRead): [reason: string, advice: string] {
  const { index } = before;
  const column = index ? before.indexes.get(index) : 'id';
  const name = index ? quoted(index) : 'its key';
  if (index && !read.indexes.has(index))
    return [`the index ${name} is gone`, 'Keep that index, or add one that fits.'];
  const obstacle = column && obstacleIn(call.name, column);
  return obstacle
    ? [`${quoted(obstacle)} cannot use ${name}`, 'Compare the column itself, or index the expression.']
    : [`it can no longer use ${name}`, 'Add an index that fits its filter and its order.'];
}

export function scanCauses(evidence: Evidence): Weighed[] {
  return byEndpoint(evidence, (head, base) =>
    newScans(head, base).map((scan) => {
      const { call, read, before } = scan;
      const [reason, advice] = before
        ? whyWhole(scan, before)
        : ['no index fits it', 'If that table will grow, add an index.'];
      const finding = `${before ? 'now ' : ''}reads all of ${quoted(read.table)}, since ${reason}`;
      return {
        ...weighed({ name: call.name, base: 0, head: 1 }, 'seq-scan', 'count', finding, advice),
        weight: before ? 2 : 1,
      };
    }),
  );
}

export function connectionCauses(evidence: Evidence): Weighed[] {
  return byEndpoint(evidence, (head, base) => {
    const wasReused = reusedBy(base);
    const opensFor =
      (name: string) =>
      ({ calls }: Trace): number => {
        const fresh = new Set(calls.flatMap((call) => (call.fresh ? call.connection : [])));
        return new Set(
          calls.flatMap((call) => (call.name === name && fresh.has(call.connection) ? call.connection : [])),
        ).size;
      };
    const names = new Set(head.flatMap(({ calls }) => calls.filter(wasReused).map(({ name }) => name)));
    const toServices = [...names].map((name) => {
      const part = { name, base: usual(base, opensFor(name)), head: usual(head, opensFor(name)) };
      const finding = `now opens ${plural(part.head, 'connection')} a request, up from ${part.base}`;
      return weighed(
        part,
        'connections',
        'number',
        finding,
        'Keep connections open, in a pool or an agent that all requests share.',
      );
    });
    const client = {
      name: 'Connection: close',
      base: usual(base, dropsClient),
      head: usual(head, dropsClient),
    };
    return [
      ...toServices,
      weighed(client, 'connections', 'number', 'is now in each answer, so its client must connect anew'),
    ];
  });
}
