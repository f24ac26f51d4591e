import { createHash } from 'node:crypto';
import { groupBy, sum } from '../model/arithmetic.ts';
import { GateError } from '../model/errors.ts';
import {
  type Budget,
  budgetedEndpoints,
  byKind,
  type Check,
  idOf,
  isEndpoint,
  type LoadCheck,
  ofKind,
  type Plan,
  signatureOf,
} from '../model/plan.ts';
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

/** A shard is only worth its own start of the servers for this many of a check's endpoints. */
const ENDPOINTS_A_PART = 100;
const SECONDS_AN_ENDPOINT = 0.15;

function endpointsOf({ traffic, part }: LoadCheck): string[] {
  const listed = traffic?.engine === 'built-in' ? traffic.requests.map(({ endpoint }) => endpoint) : [];
  return [...(part?.endpoints ?? new Set(listed))];
}

/** Rough seconds. Only what is written counts, never a past run, so that every shard works out the same split. */
function costOf(check: Check): number {
  if (check.results) return 0.1;
  const sampled = check.budgets.some(({ metric }) => metric.nature === 'timed');
  return byKind(check, {
    bundle: ({ sizeLimit }) => (sizeLimit ? 5 : 0.1),
    page: () => (sampled ? 20 : 10),
    load: (load) =>
      load.traffic?.engine === 'built-in'
        ? (sampled && load.part?.mix !== false ? 10 : 3) + SECONDS_AN_ENDPOINT * endpointsOf(load).length
        : 40,
  });
}

/** The checks in groups that share one start of a server: its load checks. Any other check stands alone. */
export function byServer(checks: Check[]): Check[][] {
  const keyOf = (check: Check): unknown => ofKind('load', [check])[0]?.server || check;
  return [...groupBy(checks, keyOf).values()];
}

/** A load check in up to `most` parts. The first keeps the mix, and the endpoints that have budgets of their own. */
function partsOf(check: LoadCheck, most: number): LoadCheck[] {
  const { budgets } = check;
  const count = Math.min(most, Math.floor(endpointsOf(check).length / ENDPOINTS_A_PART));
  // A limit on a figure of the whole mix needs all endpoints in one place.
  const isWhole = ({ metric, endpoint, optional }: Budget): boolean =>
    !optional && !endpoint && ['bytes', 'ttfb'].includes(metric.name);
  if (count < 2 || budgets.some(isWhole)) return [check];
  const written = budgetedEndpoints(budgets);
  const parts = groupBy(endpointsOf(check).entries(), ([index, name]) =>
    written.some((each) => isEndpoint(name, each)) ? 0 : index % count,
  );
  const handedOn = budgets.flatMap((budget) =>
    budget.metric.perEndpoint && !budget.endpoint ? { ...budget, optional: true } : [],
  );
  return [...parts].map(([index, some]) => ({
    ...check,
    budgets: index === 0 ? budgets : handedOn,
    part: { endpoints: new Set(some.map(([, name]) => name)), mix: index === 0 },
  }));
}

/** A shard's checks: the costliest group first, each goes to the shard that has least so far and no other part of it. */
export function checksOfShard(checks: Check[], { index, total }: Shard): Check[] {
  const groups = byServer(checks).map((group) => {
    const all = group.map((check) =>
      byKind<Check[]>(check, {
        bundle: () => [check],
        page: () => [check],
        load: (load) => partsOf(load, total),
      }),
    );
    const slices = Math.max(...all.map(({ length }) => length));
    return Array.from({ length: slices }, (_, at) => all.flatMap((each) => each[at] ?? []));
  });
  const costOfAll = (some: Check[]): number => sum(some.map(costOf));
  const loads = Array.from({ length: total }, () => 0);
  const mine = new Map<string, Check>();
  for (const slices of groups.toSorted((a, b) => costOfAll(b.flat()) - costOfAll(a.flat()))) {
    const lightest = [...loads.keys()].toSorted((a, b) => (loads[a] ?? 0) - (loads[b] ?? 0));
    for (const [at, slice] of slices.entries()) {
      const shard = lightest[at] ?? 0;
      loads[shard] = (loads[shard] ?? 0) + costOfAll(slice);
      if (shard === index - 1) for (const check of slice) mine.set(checkKey(idOf(check)), check);
    }
  }
  return checks.flatMap((check) => mine.get(checkKey(idOf(check))) ?? []);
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
