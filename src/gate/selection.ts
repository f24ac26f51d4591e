import { posix } from 'node:path';
import picomatch from 'picomatch';
import { escapePath } from 'tinyglobby';
import { suggest } from '../budgets/nearest.ts';
import { GateError } from '../model/errors.ts';
import { listNames } from '../model/format.ts';
import type { Check } from '../model/plan.ts';

export function onlyNamed(checks: Check[], names: string[]): Check[] {
  const known = [...new Set(checks.map(({ name }) => name))];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new GateError(`\`--only ${unknown}\` names no check. ${suggest(unknown, known)}`);
  return names.length > 0 ? checks.filter(({ name }) => names.includes(name)) : checks;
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
      globs.map((glob) => posix.join(escapePath(folder), glob)).flatMap((glob) => [glob, `${glob}/**`]),
      { dot: true },
    );
  const included = whenChanged.filter((glob) => !glob.startsWith('!'));
  const isIncluded = included.length > 0 ? matcher(included) : (): boolean => true;
  const isExcluded = matcher(whenChanged.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return changed.some((file) => isIncluded(file) && !isExcluded(file))
    ? undefined
    : `No changed file matches \`when-changed\` (${listNames(whenChanged, 4)}).`;
}
