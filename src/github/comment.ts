import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Verdict } from '../model/result.ts';
import { statusOf, type Api } from './client.ts';
import { compareRuns, legOf, markerOf, outranks, type Stamp, stamped, unstamped } from './comment-stamp.ts';
import type { RunStamp } from './event.ts';
import { readPull } from './pull-request.ts';

/** GitHub refuses more than 65,536. The rest is for our markers. */
export const COMMENT_LIMIT = 64_000;

interface Comment {
  pull: number;
  /** The commit that it is about. */
  head: string;
  /** These two keep apart the comments of several gates, and of a matrix's jobs, on one pull request. */
  name: string;
  matrix: string[];
  run: RunStamp;
  verdict: Verdict;
  markdown: string;
  /** Update a comment that exists, but make no new one. */
  quiet: boolean;
}

interface Content {
  stamp: Stamp;
  markdown: string;
}

interface Posted extends Content {
  id: number;
}

const PHASES = 6;
const FIRST_PAUSE = 1000;
const DEFAULT_AUTHOR = 'github-actions[bot]';
const SHARED =
  '> [!WARNING]\n> Several jobs or steps of this run write to this comment, so it may not show all that failed. Give each its own `name`.\n\n';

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

/** What the comment should say, given what this step and others have to say. Among equals, it keeps what it has. */
function settled(own: Content, posted: Content[]): Content {
  const all = [...posted.toReversed(), own];
  const best = all.reduce((leader, each) => (outranks(each.stamp, leader.stamp) ? each : leader));
  // A job that is run again by itself does not know what became of the others.
  const isRival = ({ stamp }: Content): boolean =>
    stamp.run.id === best.stamp.run.id &&
    (stamp.shared || (compareRuns(stamp, best.stamp) === 0 && stamp.writer !== best.stamp.writer));
  if (best.stamp.shared || !all.some(isRival)) return best;
  return { stamp: { ...best.stamp, shared: true }, markdown: SHARED + best.markdown };
}

/**
 * GitHub has no way to write a comment only if it is unchanged. So each step writes, looks again, and mends what
 * it finds. The newest comment is always the one that stays, so steps that race never remove each other's last.
 */
class Thread {
  readonly #api: Api;
  readonly #comment: Comment;
  readonly #author: string;
  readonly #own: Content;
  #mayCreate: boolean;

  constructor(api: Api, comment: Comment, author: string) {
    const { run, matrix, verdict, markdown, quiet } = comment;
    const writer = randomBytes(6).toString('hex');
    this.#api = api;
    this.#comment = comment;
    this.#author = author;
    this.#own = { stamp: { run, leg: legOf(matrix), writer, verdict, shared: false }, markdown };
    this.#mayCreate = !quiet;
  }

  /** This gate's comments, oldest first. Anyone can paste the marker, so the author must be us too. */
  async #list(): Promise<Posted[]> {
    const { octokit, repo } = this.#api;
    const { pull, name } = this.#comment;
    const all = await octokit.paginate(octokit.rest.issues.listComments, {
      ...repo,
      issue_number: pull,
      per_page: 100,
    });
    return all
      .filter(({ body, user }) => body?.startsWith(markerOf(name)) && user?.login === this.#author)
      .map(({ id, body = '' }) => ({ id, ...unstamped(body) }));
  }

  #body({ stamp, markdown }: Content): string {
    return stamped(this.#comment.name, stamp, markdown);
  }

  /** Another step may have removed it first, and one that has to stay does no harm to the verdict. */
  async #remove(comments: Posted[]): Promise<void> {
    const { octokit, repo } = this.#api;
    for (const { id } of comments)
      await octokit.rest.issues.deleteComment({ ...repo, comment_id: id }).catch(() => {});
  }

  async #create(): Promise<void> {
    const { octokit, repo } = this.#api;
    // A POST that failed may have gone through, so it is never sent again without another look.
    await octokit.rest.issues.createComment({
      ...repo,
      issue_number: this.#comment.pull,
      body: this.#body(this.#own),
      request: { retries: 0 },
    });
    this.#mayCreate = false;
  }

  /** One look, and the write that it calls for. Gives what the comment says once there is nothing left to write. */
  async mend(): Promise<'current' | 'outdated' | undefined> {
    const { octokit, repo } = this.#api;
    const { leg } = this.#own.stamp;
    const posted = (await this.#list()).filter(({ stamp }) => stamp.leg === leg);
    const newest = posted.at(-1);
    if (!newest) {
      if (!this.#mayCreate) return 'current';
      await this.#create();
      return undefined;
    }
    const wanted = settled(this.#own, posted);
    if (wanted !== newest) {
      await octokit.rest.issues.updateComment({ ...repo, comment_id: newest.id, body: this.#body(wanted) });
    }
    await this.#remove(posted.slice(0, -1));
    if (wanted !== newest) return undefined;
    return compareRuns(wanted.stamp, this.#own.stamp) > 0 ? 'outdated' : 'current';
  }
}

/** A comment that someone deleted since we looked, or a POST that may or may not have gone through. */
function needsAnotherLook(error: unknown): boolean {
  const method = (error as { request?: { method?: string } }).request?.method;
  return method === 'POST' ? (statusOf(error) ?? 500) >= 500 : method === 'PATCH' && statusOf(error) === 404;
}

/** Posts or updates the one comment, unless a newer run has the word. Throws when GitHub refuses. */
export async function postComment(api: Api, comment: Comment): Promise<'current' | 'outdated'> {
  const current = await readPull(api, comment.pull).catch(() => undefined);
  if (current && current.head !== comment.head) return 'outdated';
  const thread = new Thread(api, comment, await whoAmI(api));
  for (let look = 1; look <= PHASES; look++) {
    try {
      const outcome = await thread.mend();
      if (outcome) return outcome;
    } catch (error) {
      if (!needsAnotherLook(error) || look === PHASES) throw error;
      await sleep(FIRST_PAUSE * look);
    }
  }
  return 'current';
}
