import { getOctokit } from '@actions/github';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { messageOf } from '../model/errors.ts';

type Octokit = ReturnType<typeof getOctokit>;
type Plugin = NonNullable<Parameters<typeof getOctokit>[2]>;

/** GitHub's API, for one repository. */
export interface Api {
  octokit: Octokit;
  repo: { owner: string; repo: string };
}

const REQUEST_TIMEOUT = 15_000;
/** A rate limit that lifts later than this is not waited for. */
const LONGEST_WAIT_SECONDS = 90;
const RATE_LIMIT_RETRIES = 2;

/** Comes before the other plugins, so that each try has its own time-out and their waits do not count. */
const timeouts: Plugin = (octokit) => {
  octokit.hook.wrap('request', (request, options) => {
    // In place: the inner hooks are bound to this object, and would not see a copy.
    options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT) };
    return request(options);
  });
};

export function connect(token: string, apiUrl: string, repository: string): Api {
  const [owner = '', repo = ''] = repository.split('/');
  const waitFor = (seconds: number, _options: unknown, _octokit: unknown, retries: number): boolean =>
    seconds <= LONGEST_WAIT_SECONDS && retries < RATE_LIMIT_RETRIES;
  const silent = { debug(): void {}, info(): void {}, warn(): void {}, error(): void {} };
  const options = {
    baseUrl: apiUrl.replace(/\/+$/, ''),
    log: silent,
    throttle: { onRateLimit: waitFor, onSecondaryRateLimit: waitFor },
    retry: { doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451], retryAfterBaseValue: 500 },
  };
  const octokit = getOctokit(token, options, timeouts, retry as Plugin, throttling as Plugin);
  octokit.hook.before('request', ({ headers }) => {
    headers['x-github-api-version'] = '2022-11-28';
  });
  return { octokit, repo: { owner, repo } };
}

export function statusOf(error: unknown): number | undefined {
  return (error as { status?: number } | undefined)?.status;
}

/** Why GitHub said no, with the fix where there is one. */
export function describeRefusal(error: unknown, permission: string): string {
  const message = messageOf(error)
    .replace(/ - https?:\S+$/, '')
    .replace(/\.$/, '');
  if (/not accessible by/i.test(message))
    return `the token lacks \`${permission}\`, as it always does for a pull request from a fork`;
  if (/issue is locked/i.test(message)) return 'the conversation is locked';
  return /rate limit/i.test(message)
    ? "GitHub's rate limit was reached"
    : `GitHub answered ${statusOf(error) ?? 'nothing'} (${message.slice(0, 200)})`;
}
