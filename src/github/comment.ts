import { setTimeout as sleep } from 'node:timers/promises';
import { statusOf, type Api } from './client.ts';
import type { RunStamp } from './event.ts';
import { readPull } from './pull-request.ts';

/** GitHub refuses more than 65,536. The rest is for our markers. */
export const COMMENT_LIMIT = 64_000;

interface Comment {
  pull: number;
  /** The commit that it is about. */
  head: string;
  /** Keeps apart the comments of several gates on one pull request. */
  name: string;
  run: RunStamp;
  markdown: string;
  /** Update a comment that exists, but make no new one. */
  quiet: boolean;
}

type Posting = 'created' | 'updated' | 'quiet' | 'outdated';

const ATTEMPTS = 4;
const FIRST_PAUSE = 1000;
const DEFAULT_AUTHOR = 'github-actions[bot]';
const STAMP = /^.*\r?\n<!-- run (\d+) (\d+) -->/;

function markerOf(name: string): string {
  return `<!-- perf-gate: ${encodeURIComponent(name).replaceAll('-', '%2D')} -->`;
}

/** `GET /user` refuses the workflow's own token, but GraphQL tells who any token is. */
async function whoAmI({ octokit }: Api): Promise<string> {
  try {
    return (await octokit.graphql<{ viewer: { login: string } }>('query { viewer { login } }')).viewer.login;
  } catch {
    return octokit.rest.users.getAuthenticated().then(
      ({ data }) => data.login,
      () => DEFAULT_AUTHOR,
    );
  }
}

/** Anyone can paste the marker, so the author must be us too. */
async function findOurs(
  { octokit, repo }: Api,
  { pull, name }: Comment,
  author: string,
): Promise<{ id: number; body?: string | undefined } | undefined> {
  for await (const { data } of octokit.paginate.iterator(octokit.rest.issues.listComments, {
    ...repo,
    issue_number: pull,
    per_page: 100,
  })) {
    const ours = data.find(({ body, user }) => body?.startsWith(markerOf(name)) && user?.login === author);
    if (ours) return ours;
  }
  return undefined;
}

function isNewer(body: string | undefined, run: RunStamp): boolean {
  const [, id, attempt] = STAMP.exec(body ?? '') ?? [];
  return Number(id) > run.id || (Number(id) === run.id && Number(attempt) > run.attempt);
}

async function write(api: Api, comment: Comment, author: string): Promise<Posting> {
  const { octokit, repo } = api;
  const { pull, name, run } = comment;
  const body = `${markerOf(name)}\n<!-- run ${run.id} ${run.attempt} -->\n${comment.markdown}`;
  const existing = await findOurs(api, comment, author);
  if (isNewer(existing?.body, run)) return 'outdated';
  if (existing) {
    try {
      await octokit.rest.issues.updateComment({ ...repo, comment_id: existing.id, body });
      return 'updated';
    } catch (error) {
      // Someone has deleted it since we looked.
      if (statusOf(error) !== 404) throw error;
    }
  }
  if (comment.quiet) return 'quiet';
  // A POST that failed may have gone through, so it is never sent again without another look.
  await octokit.rest.issues.createComment({ ...repo, issue_number: pull, body, request: { retries: 0 } });
  return 'created';
}

/** Posts or updates the one comment, unless a newer run has the word. Throws when GitHub refuses. */
export async function postComment(api: Api, comment: Comment): Promise<Posting> {
  const current = await readPull(api, comment.pull).catch(() => undefined);
  if (current && current.head !== comment.head) return 'outdated';
  const author = await whoAmI(api);
  for (let attempt = 1; ; attempt++) {
    try {
      return await write(api, comment, author);
    } catch (error) {
      const wasPost = (error as { request?: { method?: string } }).request?.method === 'POST';
      if (!wasPost || (statusOf(error) ?? 500) < 500 || attempt === ATTEMPTS) throw error;
      await sleep(FIRST_PAUSE * attempt);
    }
  }
}
