import { posix } from 'node:path';
import picomatch from 'picomatch';
import { escapePath } from 'tinyglobby';
import { distinct } from '../model/arithmetic.ts';
import { GateError } from '../model/errors.ts';
import { listNames } from '../model/format.ts';
import { suggest } from '../model/nearest.ts';
import type { Check } from '../model/plan.ts';
import type { Comparison } from '../sides/comparison.ts';
import { literally } from '../system/globs.ts';

export function onlyNamed(checks: Check[], names: string[]): Check[] {
  const known = [...new Set(checks.map(({ name }) => name))];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new GateError(`\`--only ${unknown}\` names no check. ${suggest(unknown, known)}`);
  return names.length > 0 ? checks.filter(({ name }) => names.includes(name)) : checks;
}

/** Whether any of the files, which are relative to the top of the repository, concerns `when-changed`. */
function concerns(whenChanged: string[], files: string[], { folder, head }: Comparison): boolean {
  const placed = (globs: string[]): string[] =>
    globs.map((glob) => literally(posix.join(escapePath(folder), glob), head.root, files));
  const matcher = (globs: string[]): ((file: string) => boolean) =>
    picomatch(
      globs.flatMap((glob) => [glob, `${glob}/**`]),
      { dot: true },
    );
  const included = placed(whenChanged.filter((glob) => !glob.startsWith('!')));
  const isIncluded = included.length > 0 ? matcher(included) : (): boolean => true;
  const isExcluded = matcher(
    placed(whenChanged.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))),
  );
  // Git names only a submodule's own folder, whatever changed inside it.
  const holds = (file: string): boolean => included.some((glob) => glob.startsWith(`${escapePath(file)}/`));
  return files.some((file) => (isIncluded(file) || holds(file)) && !isExcluded(file));
}

/** Why a check is skipped, if it is. */
export function whySkipped({ whenChanged }: Check, comparison: Comparison): string | undefined {
  const { changed } = comparison;
  if (!whenChanged || !changed || concerns(whenChanged, changed, comparison)) return undefined;
  return `No changed file matches \`when-changed\` (${listNames(whenChanged, 4)}).`;
}

/** Warnings about skipped checks that no change to any existing file would run, as after a slip in a glob. */
export async function neverTriggered(skipped: Check[], comparison: Comparison): Promise<string[]> {
  const files = skipped.length > 0 ? await comparison.repository?.git.list(['ls-files', '-z']) : undefined;
  const never = skipped.filter(({ whenChanged = [] }) => files && !concerns(whenChanged, files, comparison));
  return distinct(never.map(({ name }) => name)).map(
    (name) =>
      `The \`when-changed\` of \`${name}\` matches no file in the repository, so the check never runs.`,
  );
}
