import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { GateError, messageOf } from '../model/errors.ts';
import { shortCommit } from '../model/format.ts';
import type { Result } from '../model/result.ts';
import type { Context } from '../system/context.ts';
import { removeQuietly } from '../system/files.ts';
import { isInside, toPosix } from '../system/paths.ts';
import { checkOut } from './checkout.ts';
import { type BaseRule, findBase, WrongCheckout } from './find-base.ts';
import { type Credentials, Git } from '../source/git.ts';
import { hideLocalSecrets, settingsFilesIn } from './local-settings.ts';
import { Repository } from './repository.ts';
import { type Side, sideAt } from './side.ts';

/** The two sides on disk, before anything is built. */
export interface Comparison {
  repository: Repository | undefined;
  head: Side;
  base: Side | undefined;
  /** Why there is no base, when one was wanted. */
  missing: string | undefined;
  /** The files that differ, relative to the top of the repository. Unknown without a base. */
  changed: string[] | undefined;
  /** Those of them that git does not track. */
  untracked: Set<string>;
  commits: Result['commits'];
  /** The working directory within the repository. */
  folder: string;
  warnings: string[];
}

async function checkOutBase(
  repository: Repository,
  rule: Exclude<BaseRule, { rule: 'none' }>,
  root: string,
  warnings: string[],
): Promise<string> {
  const { commit, fallback, missing, warning } = await findBase(repository, rule);
  if (warning) warnings.push(warning);
  if (!commit) throw new GateError(missing ?? 'There is no base.');
  try {
    await checkOut(repository, commit, root);
    return commit;
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    if (!fallback || fallback === commit) {
      const Failure = rule.rule === 'ref' ? WrongCheckout : GateError;
      throw new Failure(`The base commit ${shortCommit(commit)} could not be fetched. ${error.message}`);
    }
  }
  warnings.push(
    `The commit before this push, ${shortCommit(commit)}, is gone or could not be fetched, so head is compared with its parent.`,
  );
  await removeQuietly(root);
  await checkOut(repository, fallback, root);
  return fallback;
}

async function whyNoRepository(context: Context, folder: string): Promise<string> {
  const refusal = await new Git(context, folder).run(['rev-parse', '--git-dir']).then(() => '', messageOf);
  // Git may be missing, or refuse a repository that is there.
  return refusal && !refusal.includes('not a git repository')
    ? refusal.replace(/\.$/, '')
    : 'this is not a git repository, or it has no commit yet';
}

/** Why a folder that is in no repository has no base, if one was wanted. */
async function whyNoBase(context: Context, folder: string, rule: BaseRule): Promise<string | undefined> {
  if (rule.rule === 'none') return undefined;
  // An event that has a base would go without one on every run, and nobody would notice the green check.
  if (rule.rule === 'pull-request' || rule.rule === 'commit')
    throw new GateError(
      'The workspace is not a git repository. Run actions/checkout first; in a container, install git before that.',
    );
  const why = await whyNoRepository(context, folder);
  if (rule.rule === 'ref') throw new GateError(`The base \`${rule.ref}\` cannot be found: ${why}.`);
  return `${why.replace(/^t/, 'T')}.`;
}

/** The comparison with base checked out, or with the reason why it has none. */
async function addBase(
  context: Context,
  repository: Repository,
  rule: Exclude<BaseRule, { rule: 'none' }>,
  comparison: Comparison,
): Promise<Comparison> {
  const root = join(context.scratch, 'base');
  if (isInside(repository.root, root)) {
    throw new GateError(
      "The temporary folder is inside the repository, where base would use head's `node_modules`. Set TMPDIR to a folder outside it.",
    );
  }
  try {
    const commit = await checkOutBase(repository, rule, root, comparison.warnings);
    comparison.commits.base = commit;
    Object.assign(comparison, await repository.changedSince(commit, root));
    const base = sideAt('base', root, comparison.head, context.env, settingsFilesIn(root));
    hideLocalSecrets(base, context.secrets);
    if (!existsSync(base.folder))
      return { ...comparison, missing: `Base has no folder \`${comparison.folder}\`.` };
    return { ...comparison, base };
  } catch (error) {
    if (!(error instanceof GateError) || error instanceof WrongCheckout) throw error;
    return { ...comparison, missing: error.message };
  }
}

/** Finds base and checks it out. A base that cannot be had is no error, unless it was named or the checkout is wrong. */
export async function compare(
  context: Context,
  folder: string,
  rule: BaseRule,
  credentials?: Credentials,
): Promise<Comparison> {
  const [repository] = await Promise.all([
    Repository.around(context, folder, credentials),
    rule.rule !== 'none' && new Git(context, folder).assertRecent(),
  ]);
  const place = { root: repository?.root ?? folder, folder };
  const comparison: Comparison = {
    repository,
    head: sideAt('head', place.root, place, context.env, settingsFilesIn(place.root)),
    base: undefined,
    missing: undefined,
    changed: undefined,
    untracked: new Set(),
    commits: { base: null, head: null },
    folder: toPosix(relative(place.root, folder)) || '.',
    warnings: [],
  };
  hideLocalSecrets(comparison.head, context.secrets);
  if (!repository) return { ...comparison, missing: await whyNoBase(context, folder, rule) };
  const [committedAt, dirty, withBase] = await Promise.all([
    repository.committedAt(),
    repository.isDirty(),
    rule.rule === 'none' ? comparison : addBase(context, repository, rule, comparison),
  ]);
  const own = { head: repository.head, committedAt: committedAt.toISOString(), dirty: dirty || undefined };
  return { ...withBase, commits: { ...withBase.commits, ...own } };
}
