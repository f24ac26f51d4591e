import { sum } from '../../model/arithmetic.ts';
import { growthOf, partsOf, type LoadEvidence, type ServerFacts } from '../../model/evidence.ts';
import { formatChange, formatValue, plural } from '../../model/format.ts';
import type { Cause, Part } from '../../model/result.ts';
import { ranked, type Weighed } from '../ranking.ts';

// A change of kind, such as a cache that is off, comes before a change of degree, such as a slower
// function. Symptoms, such as the endpoint that slowed, come last.

/** The evidence is timed one side at a time, so smaller growth than this may be the machine's. */
const SURELY_SLOWER = 1.3;
/** What a statement costs beyond its execution, in ms: enough to put causes in order. */
const ROUND_TRIP = 0.1;
const POOL_WAIT = /pool|wait|acquire|queue/i;

function upFrom({ base, head }: Pick<Part, 'base' | 'head'>): string {
  return `${formatValue(head ?? 0, 'ms')} a request, up from ${formatValue(base ?? 0, 'ms')}`;
}

function isSlower(part: Part, total: number): boolean {
  return (part.head ?? 0) > SURELY_SLOWER * (part.base ?? 0) && growthOf(part) > 0.05 * total;
}

function cacheCause({ base, head }: LoadEvidence): Cause[] {
  const [before, after] = [base.cacheHits ?? 0, head.cacheHits ?? 0];
  if (before - after < 0.2) return [];
  const finding = `answers ${formatValue(after, 'fraction')} of requests, down from ${formatValue(before, 'fraction')}`;
  return [
    {
      type: 'cache',
      name: 'cache',
      base: before,
      head: after,
      unit: 'fraction',
      finding,
      advice: 'Check that it is on, and its keys and lifetimes.',
    },
  ];
}

function poolCause({ base, head }: LoadEvidence): Cause[] {
  // Fewer connections are only a shortage when they have as much to do as before.
  const calls = ({ statements }: ServerFacts): number =>
    sum([...statements.values()].map((each) => each.calls));
  if (
    !base.connections ||
    !head.connections ||
    head.connections > base.connections / 2 ||
    calls(head) < 0.9 * calls(base)
  )
    return [];
  const wait = partsOf(base.timings, head.timings).find(
    (part) => POOL_WAIT.test(part.name) && isSlower(part, 0),
  );
  const finding = `uses ${plural(head.connections, 'connection')}, down from ${base.connections}${wait ? `; the wait is ${upFrom(wait)}` : ''}`;
  const advice = "Requests queue for a connection: raise the pool's size.";
  return [
    {
      type: 'pool',
      name: 'connection pool',
      base: base.connections,
      head: head.connections,
      unit: 'count',
      finding,
      advice,
    },
  ];
}

/** The tables that a statement now reads from end to end, by its plans, or else by the tables' own statistics. */
function newScans(statement: string, { base, head }: LoadEvidence): string[] {
  const [before, after] = [base.statements.get(statement), head.statements.get(statement)];
  if (after?.scans)
    return after.scans.filter((table) => !before?.scans?.includes(table) && (!before || before.scans));
  const words = new Set(statement.toLowerCase().match(/\w+/g));
  const scanned = partsOf(base.tableScans, head.tableScans).filter(
    (part) => growthOf(part) >= (after?.calls ?? 1) / 2,
  );
  return scanned.map(({ name }) => name).filter((table) => words.has(table.toLowerCase()));
}

function statementCauses(evidence: LoadEvidence): { changed: Weighed[]; slower: Weighed[] } {
  const { base, head } = evidence;
  const total = sum([...head.statements.values()].map(({ ms }) => ms));
  const found = { changed: [] as Weighed[], slower: [] as Weighed[] };
  for (const [statement, after] of head.statements) {
    const before = base.statements.get(statement) ?? { calls: 0, ms: 0 };
    const name = statement.replace(/\s+/g, ' ').trim();
    const more = after.calls - before.calls;
    const weight = Math.max(0, after.ms - before.ms) + Math.max(0, more) * ROUND_TRIP;
    const time = { name, base: before.ms, head: after.ms };
    const [table] = isSlower(time, total) ? newScans(statement, evidence) : [];
    const runs = `runs ${plural(after.calls, 'time')} a request, up from ${formatValue(before.calls, 'number')}`;
    const calls = { name, base: before.calls, head: after.calls, unit: 'number' as const, weight };
    if (more >= 2 && after.calls >= 3 && after.calls >= 2 * before.calls) {
      found.changed.push({
        ...calls,
        type: 'n+1',
        finding: `${runs}: an N+1 query`,
        advice: 'Fetch the rows together, with a join or `= ANY($1)`.',
      });
    } else if (table) {
      const finding = `now scans all of \`${table}\`, and takes ${upFrom(time)}`;
      found.changed.push({
        ...time,
        type: 'seq-scan',
        unit: 'ms',
        finding,
        advice: 'An index that it needs is missing or no longer fits.',
        weight,
      });
    } else if (more > 0.1 * Math.max(1, before.calls)) {
      found.slower.push({ ...calls, type: 'query', finding: runs });
    } else if (isSlower(time, total)) {
      found.slower.push({ ...time, type: 'query', unit: 'ms', finding: `takes ${upFrom(time)}`, weight });
    }
  }
  return found;
}

function functionCauses({ base, head }: LoadEvidence): Weighed[] {
  const total = sum(head.functions.values());
  const parts = base.functions.size > 0 ? partsOf(base.functions, head.functions) : [];
  return parts
    .filter((part) => isSlower(part, total))
    .map((part) => ({
      ...part,
      type: 'function',
      unit: 'ms',
      finding: `runs for ${upFrom(part)}`,
      advice:
        growthOf(part) >= 1
          ? 'It blocks the event loop meanwhile: cache its result, or move it to a worker.'
          : undefined,
      // What the machine's own noise could account for does not count.
      weight: (part.head ?? 0) - SURELY_SLOWER * (part.base ?? 0),
    }));
}

function timingCauses({ base, head }: LoadEvidence): Cause[] {
  const total = Math.max(0, ...head.timings.values());
  const slower = partsOf(base.timings, head.timings).filter((part) => isSlower(part, total));
  return ranked(
    slower.map((part) => ({
      ...part,
      type: 'server-timing',
      unit: 'ms',
      finding: `is a Server-Timing entry that takes ${upFrom(part)}`,
      weight: growthOf(part),
    })),
  );
}

function endpointCauses({ endpoints }: LoadEvidence): Cause[] {
  const slowed = endpoints.filter(({ base, head }) => base !== null && head !== null && head > 1.1 * base);
  return ranked(
    slowed.map((part) => {
      const [base, head] = [part.base ?? 0, part.head ?? 0];
      const finding = `slowed by ${formatChange(head / base - 1).slice(1)}: its median is ${formatValue(head, 'ms')}, up from ${formatValue(base, 'ms')}`;
      return { ...part, type: 'endpoint', unit: 'ms', finding, weight: growthOf(part) };
    }),
  );
}

function failureCauses({ failures }: LoadEvidence): Cause[] {
  const say = ({ base, head }: Part): string =>
    `makes up ${formatValue(head ?? 0, 'fraction')} of requests, up from ${formatValue(base ?? 0, 'fraction')}`;
  return ranked(
    failures.map((part) => ({
      ...part,
      type: 'failure',
      unit: 'fraction',
      finding: say(part),
      weight: growthOf(part),
    })),
  );
}

export function loadCauses(metric: string, evidence: LoadEvidence): Cause[] {
  if (/^(errors|checks)$|failed|\bchecks\b/.test(metric)) return failureCauses(evidence);
  if (metric === 'memory' || metric === 'bytes') return [];
  if (metric === 'cache-hits') return cacheCause(evidence);
  const { changed, slower } = statementCauses(evidence);
  const structural = [...cacheCause(evidence), ...ranked(changed)];
  if (metric === 'queries') return [...structural, ...ranked(slower.filter(({ unit }) => unit === 'number'))];
  if (metric === 'query-time' || metric === 'db-connections') return [...structural, ...ranked(slower)];
  if (metric === 'cpu' || metric === 'loop-delay') {
    return [...structural.filter(({ type }) => type !== 'seq-scan'), ...ranked(functionCauses(evidence))];
  }
  const degree = ranked([...slower, ...functionCauses(evidence)]);
  // A server that is busy elsewhere leaves its pool idle, which is then an effect and not a cause.
  const busy = sum(evidence.head.functions.values()) > 3 * sum(evidence.base.functions.values());
  const pool = busy ? [] : poolCause(evidence);
  return [
    ...structural,
    ...pool,
    ...degree,
    ...timingCauses(evidence).filter(({ name }) => `timing.${name}` !== metric),
    ...endpointCauses(evidence),
  ];
}
