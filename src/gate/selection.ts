import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import picomatch from 'picomatch';
import { suggest } from '../budgets/nearest.ts';
import { GateError } from '../model/errors.ts';
import { listNames } from '../model/format.ts';
import { idOf, type Check, type Plan } from '../model/plan.ts';
import { checkKey, type Result } from '../model/result.ts';
import { escapeGlob } from '../system/text.ts';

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

export function onlyNamed(checks: Check[], names: string[]): Check[] {
  const known = [...new Set(checks.map(({ name }) => name))];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new GateError(`\`--only ${unknown}\` names no check. ${suggest(unknown, known)}`);
  return names.length > 0 ? checks.filter(({ name }) => names.includes(name)) : checks;
}

/** Rough seconds. Only what is written counts, never a past run, so that every shard works out the same split. */
function costOf(check: Check): number {
  if (check.results) return 0.1;
  if (check.kind === 'bundle') return check.sizeLimit ? 5 : 0.1;
  const sampled = check.budgets.some(({ metric }) => metric.nature === 'timed');
  if (check.kind === 'page') return sampled ? 25 : 10;
  return check.traffic?.engine === 'built-in' ? (sampled ? 9 : 6) : 40;
}

/** A shard's checks: the costliest first, each goes to the shard that has least so far. */
export function shareOf(checks: Check[], { index, total }: Shard): Check[] {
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
    check.kind === 'bundle' && [check.files, check.compression],
    check.budgets.map(({ metric, endpoint, max, min, warn, tolerance, creep }) => [
      metric.name,
      endpoint,
      max,
      min,
      warn,
      tolerance,
      creep,
    ]),
  ]);
  return createHash('sha256')
    .update(JSON.stringify([policy, judged]))
    .digest('hex')
    .slice(0, 16);
}

/** Why a check is skipped, if it is. `changed` is relative to the top of the repository, and `folder` is ours in it. */
export function whySkipped(
  { whenChanged }: Check,
  changed: string[] | undefined,
  folder: string,
): string | undefined {
  if (!whenChanged || !changed) return undefined;
  const matcher = (globs: string[]): ((file: string) => boolean) =>
    picomatch(
      globs.map((glob) => posix.join(escapeGlob(folder), glob)).flatMap((glob) => [glob, `${glob}/**`]),
      { dot: true },
    );
  const included = whenChanged.filter((glob) => !glob.startsWith('!'));
  const isIncluded = included.length > 0 ? matcher(included) : (): boolean => true;
  const isExcluded = matcher(whenChanged.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return changed.some((file) => isIncluded(file) && !isExcluded(file))
    ? undefined
    : `No changed file matches \`when-changed\` (${listNames(whenChanged, 4)}).`;
}
