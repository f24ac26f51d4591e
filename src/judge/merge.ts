import { distinct, groupBy, sum } from '../model/arithmetic.ts';
import { GateError } from '../model/errors.ts';
import { plural, shortCommit } from '../model/format.ts';
import { checkKey, type CheckResult, KINDS, type Result, rowKey, warningFields } from '../model/result.ts';
import { verdictOf, worstOf } from './verdict.ts';

export interface Saved {
  file: string;
  result: Result;
}

/** What makes a set of results something other than the whole of one run. */
function flawsOf(saved: Saved[]): string[] {
  const [first] = saved as [Saved];
  const commit = ({ result }: Saved, side: 'base' | 'head'): string =>
    shortCommit(result.commits[side] ?? 'no commit');
  const flaws = saved.flatMap((other) => {
    const [one, two] = [first.result, other.result];
    const names = `\`${first.file}\` and \`${other.file}\``;
    if (one.commits.head !== two.commits.head)
      return `${names} are of different commits (${commit(first, 'head')}, ${commit(other, 'head')}).`;
    if (one.commits.base && two.commits.base && one.commits.base !== two.commits.base) {
      return `${names} have different bases (${commit(first, 'base')}, ${commit(other, 'base')}).`;
    }
    if (one.shard?.total !== two.shard?.total) return `${names} are not shards of the same split.`;
    return one.shard && one.planDigest && two.planDigest && one.planDigest !== two.planDigest
      ? `${names} were measured against different budgets.`
      : [];
  });
  const total = first.result.shard?.total;
  if (!total) {
    const all = saved.flatMap(({ result }) => result.rows);
    const repeated = [...groupBy(all, rowKey).values()].find((rows) => rows.length > 1)?.[0];
    return repeated
      ? [
          ...flaws,
          `The check \`${repeated.check}\` is in more than one result. Give each check's result once.`,
        ]
      : flaws;
  }
  const byIndex = groupBy(saved, ({ result }) => result.shard?.index);
  for (let index = 1; index <= total; index++) {
    const count = byIndex.get(index)?.length ?? 0;
    if (count === 0)
      flaws.push(`Shard ${index}/${total} is missing. See whether its job ran and uploaded its result.`);
    if (count > 1)
      flaws.push(`Shard ${index}/${total} is there ${plural(count, 'time')}. Give each shard's result once.`);
  }
  return flaws;
}

/** One check from the parts that shards measured of it. The first part has the mix. */
function joined(parts: CheckResult[]): CheckResult {
  return {
    ...(Object.assign({}, ...parts.toReversed()) as CheckResult),
    notes: distinct(parts.flatMap(({ notes }) => notes)),
    seconds: sum(parts.map(({ seconds }) => seconds)),
    error: parts.find(({ error }) => error)?.error,
  };
}

/** One result from the shards of a run. A missing, repeated or foreign shard makes it an error. */
export function mergeResults(saved: Saved[]): Result {
  const results = saved
    .map(({ result }) => result)
    .toSorted((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
  const [first] = results;
  if (!first) throw new GateError('There are no results to report.');
  const inOrder = <T extends { kind: (typeof KINDS)[number] }>(items: T[]): T[] =>
    KINDS.flatMap((kind) => items.filter((item) => item.kind === kind));
  const rows = inOrder(results.flatMap((result) => result.rows));
  const empty =
    rows.length === 0 && results.every(({ errors }) => errors.length === 0)
      ? ['The results hold no measurements.']
      : [];
  const errors = distinct([
    ...[...flawsOf(saved), ...empty].map((message) => ({ message })),
    ...results.flatMap((result) => result.errors),
  ]);
  return {
    ...first,
    verdict: verdictOf({ rows, errors }, worstOf(results.map(({ verdict }) => verdict))),
    ...warningFields(distinct(results.flatMap(({ warningDetails }) => warningDetails))),
    errors,
    rows,
    checks: inOrder(
      [
        ...groupBy(
          results.flatMap(({ checks }) => checks),
          checkKey,
        ).values(),
      ].map(joined),
    ),
    loosened: distinct(results.flatMap(({ loosened }) => loosened)),
    commits: { ...first.commits, base: results.find(({ commits }) => commits.base)?.commits.base ?? null },
    shard: undefined,
    seconds: Math.max(...results.map(({ seconds }) => seconds)),
    tools: Object.assign({}, ...results.map(({ tools }) => tools)) as Result['tools'],
  };
}
