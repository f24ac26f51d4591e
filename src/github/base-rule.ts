import { GateError } from '../model/errors.ts';
import type { BaseRule } from '../sides/find-base.ts';
import type { Repository } from '../sides/repository.ts';
import type { GitHubEvent } from './event.ts';
import type { Pull } from './pull-request.ts';

/** These run with secrets and a token that can write, whoever wrote the code. */
const PRIVILEGED = ['pull_request_target', 'workflow_run', 'issue_comment'];

export const MERGED = 'The pull request is merged, so there is nothing to measure.';

/** Throws where measuring would be unsafe or meaningless. Gives the reason where there is nothing to measure. */
export function whyNotMeasure({ name, payload }: GitHubEvent, pull: Pull | undefined): string | undefined {
  if (PRIVILEGED.includes(name)) {
    throw new GateError(
      `perf-gate does not measure under \`${name}\`: building a pull request there hands it your secrets, and the default ` +
        'checkout would compare base with itself. Measure under `pull_request`, and comment with `mode: report` under `workflow_run`.',
    );
  }
  if (payload.deleted) return 'The push deleted its branch, so there is nothing to measure.';
  // A label that is added after the merge starts a run too, on the base branch.
  if (payload.pull_request?.merged) return MERGED;
  const state = payload.deployment_status?.state;
  if (state === 'failure' || state === 'error')
    throw new GateError(`The deployment ended in \`${state}\`, so there is nothing to measure.`);
  if (state && state !== 'success') return `The deployment is \`${state}\`. It is measured once it succeeds.`;
  if (state && pull?.fork) {
    throw new GateError(
      "This deployment is of a fork's pull request, and `deployment_status` runs with your secrets, so its code is not run.",
    );
  }
  return undefined;
}

/**
 * A deployment runs with secrets, and a fork's commit is no longer any pull request's head once that has moved
 * on or closed. So without a pull request, the commit must be shown to be the repository's own.
 */
export async function assertOwnDeployment(
  { name, payload }: GitHubEvent,
  pull: Pull | undefined,
  open: () => Promise<Repository | undefined>,
): Promise<void> {
  if (name !== 'deployment_status' || pull) return;
  if (await (await open())?.isOnOrigin(payload.repository?.default_branch)) return;
  throw new GateError(
    "This deployment's commit is not the head of a pull request, a branch or a tag, nor on the default branch. It may be a fork's, so its code is not run.",
  );
}

export function baseRuleFor(
  { name, payload, sha, onDefaultBranch }: GitHubEvent,
  pull: Pull | undefined,
): BaseRule {
  if (pull?.head && pull.baseCommit)
    return { rule: 'pull-request', mergeCommit: sha, pullHead: pull.head, baseCommit: pull.baseCommit };
  if (payload.merge_group) return { rule: 'commit', commit: payload.merge_group.base_sha };
  const { before, repository } = payload;
  // On another branch the old tip may hold the regression already, and a second push would hide it.
  const usable =
    name === 'push' && before && !/^0+$/.test(before) && (onDefaultBranch || !repository?.default_branch);
  return usable
    ? { rule: 'commit', commit: before }
    : { rule: 'default-branch', branch: repository?.default_branch, orParent: true };
}
