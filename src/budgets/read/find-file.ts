import { existsSync } from 'node:fs';
import { parse, relative, resolve } from 'node:path';
import { GateError } from '../../model/errors.ts';
import { ownCommand } from '../../system/own-files.ts';
import { foldersUpTo, toPosix } from '../../system/paths.ts';

export const BUDGETS_FILES = ['perf-gate.yml', 'perf-gate.yaml', 'perf-gate.json'];

/** The budgets file, relative to the working directory. */
export function findBudgetsFile(folder: string, named: string | undefined): string {
  if (named) return toPosix(relative(folder, resolve(folder, toPosix(named))));
  const [found, second] = BUDGETS_FILES.filter((name) => existsSync(resolve(folder, name)));
  if (second)
    throw new GateError(`Both \`${found}\` and \`${second}\` exist. Remove one, or name the one to use.`);
  if (found) return found;
  const above = foldersUpTo(folder, parse(folder).root).find((each) =>
    [...BUDGETS_FILES, '.git'].some((name) => existsSync(resolve(each, name))),
  );
  const fix =
    above && BUDGETS_FILES.some((name) => existsSync(resolve(above, name)))
      ? `There is one in \`${toPosix(relative(folder, above))}\`: run from there.`
      : `Write one with \`${ownCommand()} init\`, or name another file.`;
  throw new GateError(`There is no \`perf-gate.yml\` in \`${folder}\`. ${fix}`);
}
