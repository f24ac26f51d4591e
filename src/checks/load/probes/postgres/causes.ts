import { sum } from '../../../../model/arithmetic.ts';
import { formatValue, plural } from '../../../../model/format.ts';
import { growthOf, partsOf } from '../../../../model/parts.ts';
import type { PerSide } from '../../../../model/plan.ts';
import { heaviest, weighed, type Clues, type Weighed } from '../../../ranking.ts';
import type { HeaderFacts } from '../headers/response-headers.ts';
import type { CpuTimes } from '../node/profile.ts';
import { isSlower, upFrom } from '../slower.ts';

/** What one side did in its database. All amounts are for one request. */
export interface DatabaseFacts {
  statements: Map<string, { calls: number; ms: number; scans?: string[] | undefined }>;
  /** Sequential scans by table, from the table statistics. */
  tableScans: Map<string, number>;
  connections: number;
}

/** What other probes found that bears on the pool. */
interface Elsewhere {
  headers: PerSide<HeaderFacts> | undefined;
  cpu: PerSide<CpuTimes> | undefined;
}

/** What a statement costs beyond its execution, in ms: enough to put causes in order. */
const ROUND_TRIP = 0.1;
const POOL_WAIT = /pool|wait|acquire|queue/i;

function poolCause({ base, head }: PerSide<DatabaseFacts>, { headers, cpu }: Elsewhere): Weighed[] {
  // A server that is busy elsewhere leaves its pool idle, which is then an effect and not a cause.
  if (cpu && sum(cpu.head.functions.values()) > 3 * sum(cpu.base.functions.values())) return [];
  // Fewer connections are only a shortage when they have as much to do as before.
  const calls = ({ statements }: DatabaseFacts): number =>
    sum([...statements.values()].map((each) => each.calls));
  if (!head.connections || head.connections > base.connections / 2 || calls(head) < 0.9 * calls(base))
    return [];
  const timings = headers ? partsOf(headers.base.timings, headers.head.timings) : [];
  const wait = timings.find((part) => POOL_WAIT.test(part.name) && isSlower(part, 0));
  const finding = `uses ${plural(head.connections, 'connection')}, down from ${base.connections}${wait ? `; the wait is ${upFrom(wait)}` : ''}`;
  const advice = "Requests queue for a connection: raise the pool's size.";
  const part = { name: 'connection pool', base: base.connections, head: head.connections };
  return [{ ...weighed(part, 'pool', 'count', finding, advice), weight: 1 }];
}

/** The tables that a statement now reads from end to end, by its plans, or else by the tables' own statistics. */
function newScans(statement: string, { base, head }: PerSide<DatabaseFacts>): string[] {
  const [before, after] = [base.statements.get(statement), head.statements.get(statement)];
  if (after?.scans)
    return after.scans.filter((table) => !before?.scans?.includes(table) && (!before || before.scans));
  const words = new Set(statement.toLowerCase().match(/\w+/g));
  const scanned = partsOf(base.tableScans, head.tableScans).filter(
    (part) => growthOf(part) >= (after?.calls ?? 1) / 2,
  );
  return scanned.map(({ name }) => name).filter((table) => words.has(table.toLowerCase()));
}

function statementCauses(evidence: PerSide<DatabaseFacts>): { changed: Weighed[]; slower: Weighed[] } {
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
      const advice = 'Fetch the rows together, with a join or `= ANY($1)`.';
      found.changed.push({ ...calls, type: 'n+1', finding: `${runs}: an N+1 query`, advice });
    } else if (table) {
      const finding = `now scans all of \`${table}\`, and takes ${upFrom(time)}`;
      const advice = 'An index that it needs is missing or no longer fits.';
      found.changed.push({ ...time, type: 'seq-scan', unit: 'ms', finding, advice, weight });
    } else if (more > 0.1 * Math.max(1, before.calls)) {
      found.slower.push({ ...calls, type: 'query', finding: runs });
    } else if (isSlower(time, total)) {
      found.slower.push({ ...time, type: 'query', unit: 'ms', finding: `takes ${upFrom(time)}`, weight });
    }
  }
  return found;
}

export function databaseClues(facts: PerSide<DatabaseFacts>, elsewhere: Elsewhere): Clues {
  const { changed, slower } = statementCauses(facts);
  return {
    pool: poolCause(facts, elsewhere),
    loops: heaviest(changed).filter(({ type }) => type === 'n+1'),
    'new-work': changed,
    'more-calls': slower.filter(({ unit }) => unit === 'number'),
    'slower-calls': slower,
    'slower-work': slower,
  };
}
