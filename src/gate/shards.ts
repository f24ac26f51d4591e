import { createHash } from 'node:crypto';
import { GateError } from '../model/errors.ts';
import { byKind, idOf, signatureOf, type Check, type Plan } from '../model/plan.ts';
import { checkKey, type Result } from '../model/result.ts';

export type Shard = NonNullable<Result['shard']>;

/** The size of GitHub's largest matrix. */
const MOST_SHARDS = 256;

export function parseShard(written: string): Shard {
  const [, index = 0, total = 0] = /^(\d+)\s*\/\s*(\d+)$/.exec(written.trim())?.map(Number) ?? [];
  if (index >= 1 && index <= total && total <= MOST_SHARDS) return { index, total };
  throw new GateError(
    `The shard \`${written}\` is not valid. Write it as \`2/4\`, counting from 1, with at most ${MOST_SHARDS} in all.`,
  );
}

/** Rough seconds. Only what is written counts, never a past run, so that every shard works out the same split. */
function costOf(check: Check): number {
  if (check.results) return 0.1;
  const sampled = check.budgets.some(({ metric }) => metric.nature === 'timed');
  return byKind(check, {
    bundle: ({ sizeLimit }) => (sizeLimit ? 5 : 0.1),
    page: () => (sampled ? 20 : 10),
    load: ({ traffic }) => (traffic?.engine === 'built-in' ? (sampled ? 25 : 6) : 40),
  });
}

/** A shard's checks: the costliest first, each goes to the shard that has least so far. */
export function checksOfShard(checks: Check[], { index, total }: Shard): Check[] {
  const loads = Array.from({ length: total }, () => 0);
  const mine = new Set<Check>();
  for (const check of checks.toSorted((a, b) => costOf(b) - costOf(a))) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] = (loads[lightest] ?? 0) + costOf(check);
    if (lightest === index - 1) mine.add(check);
  }
  return checks.filter((check) => mine.has(check));
}

/** Equal for shards that split the same checks and judge them alike. */
export function digestOf(checks: Check[], { policy }: Plan): string {
  const judged = checks.map((check) => [
    checkKey(idOf(check)),
    byKind<unknown>(check, {
      bundle: (each) => [each.files, each.compression],
      page: () => false,
      load: () => false,
    }),
    check.budgets.map(signatureOf),
  ]);
  return createHash('sha256')
    .update(JSON.stringify([policy, judged]))
    .digest('hex')
    .slice(0, 16);
}
