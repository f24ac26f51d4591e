import { GateError } from '../model/errors.ts';
import { shortCommit } from '../model/format.ts';
import type { Repository } from './repository.ts';

/** How to find the commit that head is compared with. */
export type BaseRule =
  | { rule: 'none' }
  /** Named by the user, so it must exist. */
  | { rule: 'ref'; ref: string }
  /** The merge base with the default branch. On that branch itself, `orParent` takes the commit before. */
  | { rule: 'default-branch'; branch?: string | undefined; orParent: boolean }
  | { rule: 'pull-request'; mergeCommit: string; pullHead: string; baseCommit: string }
  /** A commit that an event names. One that is gone, as after a force push, gives way to the first parent. */
  | { rule: 'commit'; commit: string };

export interface FoundBase {
  /** Absent when there is none; `missing` then says why. */
  commit?: string | undefined;
  missing?: string | undefined;
  /** The commit to use if the first cannot be fetched. */
  fallback?: string | undefined;
  warning?: string | undefined;
}

const FULL_SHA = /^([\da-f]{40}|[\da-f]{64})$/;

/** The checkout is not what the event is about, so no verdict would mean anything. */
export class WrongCheckout extends GateError {}

async function namedBase({ git }: Repository, ref: string): Promise<FoundBase> {
  const local = (await git.commitOf(ref)) ?? (await git.commitOf(`origin/${ref}`));
  if (local ?? FULL_SHA.test(ref)) return { commit: local ?? ref };
  if (/^HEAD(\^1?|~1?)$/.test(ref)) {
    const [parent] = await git.parentsOf('HEAD');
    if (parent) return { commit: parent };
  }
  // A shallow checkout has no other branches, but its remote has.
  const name = ref.replace(/^origin\//, '');
  const listed = await git.ask([
    'ls-remote',
    '--end-of-options',
    'origin',
    `refs/heads/${name}`,
    `refs/tags/${name}`,
    `refs/tags/${name}^{}`,
  ]);
  const commit = listed?.split('\n').at(-1)?.split('\t')[0];
  if (commit) return { commit };
  throw new WrongCheckout(`The base \`${ref}\` is not a branch, tag or commit, here or on origin.`);
}

async function defaultBranches({ git }: Repository, known: string | undefined): Promise<string[]> {
  if (known) return [`origin/${known}`];
  const remote = await git.ask(['symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD']);
  const configured = await git.ask(['config', 'init.defaultBranch']);
  const names = ['main', 'master', 'trunk', 'develop', configured ?? []].flat();
  const listed = await git.run(['for-each-ref', '--format=%(refname:short)', 'refs/heads']);
  const current = await git.ask(['symbolic-ref', '--quiet', '--short', 'HEAD']);
  // With no usual name in sight, a single other branch, or else the only one, is the default.
  const others = listed.split('\n').filter((name) => name && name !== current);
  const last = others.length === 0 ? (current ?? []) : others.length === 1 ? others : [];
  return [remote ?? [], names.flatMap((name) => [`origin/${name}`, name]), last].flat();
}

async function mergeBase(repository: Repository, known: string | undefined): Promise<string | undefined> {
  const { git } = repository;
  const shallow = (await git.run(['rev-parse', '--is-shallow-repository'])) === 'true';
  if (!shallow) {
    for (const branch of await defaultBranches(repository, known)) {
      if (await git.commitOf(branch)) return git.ask(['merge-base', 'HEAD', branch]);
    }
  }
  if (!(await git.ask(['remote', 'get-url', 'origin']))) return undefined;
  return repository.remoteMergeBase(known ? `refs/heads/${known}` : 'HEAD');
}

async function firstParent({ git }: Repository): Promise<FoundBase> {
  const [commit] = await git.parentsOf('HEAD');
  return commit ? { commit } : { missing: 'Head is the first commit.' };
}

async function pullRequestBase(
  repository: Repository,
  rule: BaseRule & { rule: 'pull-request' },
): Promise<FoundBase> {
  const head = await repository.head();
  // Never the tip of the base branch: it holds other people's merges, which an unmerged head lacks.
  if (head === rule.pullHead) return { commit: await repository.remoteMergeBase(rule.baseCommit) };
  const [first, second] = await repository.git.parentsOf(head);
  if (second === rule.pullHead) return { commit: first };
  if (second && head === rule.mergeCommit) {
    const warning = `GitHub's merge commit holds ${shortCommit(second)}, not the pull request's head ${shortCommit(rule.pullHead)}. Push again to measure that.`;
    return { commit: first, warning };
  }
  throw new WrongCheckout(
    `The checkout is at ${shortCommit(head)}, which is neither this pull request's merge commit nor its head ` +
      `(${shortCommit(rule.pullHead)}). Remove \`ref\` from actions/checkout, or set the \`base\` input.`,
  );
}

export async function findBase(
  repository: Repository,
  rule: Exclude<BaseRule, { rule: 'none' }>,
): Promise<FoundBase> {
  if (rule.rule === 'ref') return namedBase(repository, rule.ref);
  if (rule.rule === 'pull-request') return pullRequestBase(repository, rule);
  const head = await repository.head();
  if (rule.rule === 'commit') {
    if (rule.commit !== head)
      return { commit: rule.commit, fallback: (await firstParent(repository)).commit };
    throw new WrongCheckout(
      `The checkout is at the base commit, ${shortCommit(head)}, so it would be compared with itself. Remove \`ref\` from actions/checkout.`,
    );
  }
  const commit = await mergeBase(repository, rule.branch);
  if (!commit) return { missing: 'No default branch was found to compare with. Name a base with `--base`.' };
  if (commit !== head) return { commit };
  if (rule.orParent) return firstParent(repository);
  if ((await repository.changedSince(head)).length > 0) return { commit };
  return {
    missing: `Head is the base commit (${shortCommit(head)}) with no changes. To judge the last commit, use \`--base HEAD~1\`.`,
  };
}
