import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { getOctokit } from '@actions/github';
import * as fc from 'fast-check';
import { postComment } from '../../src/github/comment.ts';
import { BOT, GitHub, TOKEN } from '../support/github-stand-in.ts';

const HEAD = 'b'.repeat(40);
let github;
beforeEach(async () => {
  github = await GitHub.start();
  github.pulls = [{ number: 7, labels: [], head: { sha: HEAD } }];
});
afterEach(() => github.close());

// Without the plugin that spaces out writes, which would only make these slow.
const post = (markdown, { id = 1, attempt = 1, posting = attempt, ...more } = {}) =>
  postComment(
    { octokit: getOctokit(TOKEN, { baseUrl: github.apiUrl }), repo: { owner: 'acme', repo: 'shop' } },
    {
      pull: 7,
      head: HEAD,
      name: 'default',
      matrix: [],
      run: { id, attempt, posting },
      verdict: 'pass',
      quiet: false,
      markdown,
      ...more,
    },
  );
const texts = () => github.comments.map(({ body }) => body.replace(/<!--.*-->\n/g, ''));
const SHARED = (text) => expect.stringMatching(new RegExp(`^> \\[!WARNING\\]\n> Several jobs.*\n\n${text}$`));

/** Holds back every write until this many steps are waiting to make one. */
function raceOf(steps) {
  const { promise, resolve } = Promise.withResolvers();
  github.before = ({ method, path }) => {
    if (method === 'GET' || !path.includes('comments')) return undefined;
    if (--steps === 0) resolve();
    return promise;
  };
}

test('runs that each create a comment leave one, the newest, with the word of the latest run', async () => {
  raceOf(3);
  const outcomes = await Promise.all([5, 7, 6].map((id) => post(`run ${id}`, { id })));
  expect(
    github.calls.filter(({ method, path }) => method === 'POST' && path.endsWith('comments')),
  ).toHaveLength(3);
  expect([texts(), github.comments[0].id, outcomes[1]]).toEqual([['run 7'], 3000, 'current']);
});

const earlier = (name, text) =>
  `<!-- perf-gate: ${name} -->\n<!-- run 1 1 -->\n<!-- step 0 0 a pass own -->\n${text}`;

test("duplicates are removed, and no one else's comment is", async () => {
  github.addComment(earlier('default', 'first'), BOT);
  github.addComment(earlier('default', 'pasted'));
  github.addComment(earlier('other', 'another gate'), BOT);
  github.addComment(earlier('default', 'second'), BOT);
  await post('now', { id: 2 });
  expect(texts()).toEqual(['pasted', 'another gate', 'now']);
});

test('a duplicate that cannot be removed does not stop the comment', async () => {
  for (const text of ['a', 'b']) github.addComment(earlier('default', text), BOT);
  github.faults = Array.from({ length: 5 }, () => ({ method: 'DELETE', path: /./, status: 403 }));
  expect([await post('now', { id: 2 }), texts()]).toEqual(['current', ['a', 'now']]);
});

test('steps of one run that share a name show the worst result and say so, in any order, until the next run', async () => {
  const property = fc.asyncProperty(
    fc.shuffledSubarray(['pass', 'warn', 'fail', 'error'], { minLength: 2 }),
    fc.boolean(),
    async (verdicts, together) => {
      github.comments = [];
      if (together) raceOf(verdicts.length);
      const posts = [];
      for (const verdict of verdicts) {
        posts.push(post(verdict, { verdict }));
        if (!together) await posts.at(-1);
      }
      await Promise.all(posts);
      expect(texts()).toEqual([SHARED(['error', 'fail', 'warn'].find((each) => verdicts.includes(each)))]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 12 });
  await post('again', { attempt: 2 });
  expect(texts()).toEqual([SHARED('again')]);
  await post('next', { id: 2 });
  expect(texts()).toEqual(['next']);
});

test('each job of a matrix keeps its own comment', async () => {
  const job = (node, id, more) => post(`${node} in ${id}`, { id, matrix: [node], ...more });
  await job('24', 2, { quiet: true });
  expect(texts()).toEqual([]);
  await job('22', 2, { verdict: 'fail' });
  await job('24', 3);
  expect(texts()).toEqual(['22 in 2', '24 in 3']);
  await job('22', 3, { quiet: true });
  expect(texts()).toEqual(['22 in 3', '24 in 3']);
});

test("a fork's comment follows a re-run of the workflow that posts it", async () => {
  await post('broken', { verdict: 'fail' });
  await post('accepted', { verdict: 'warn', posting: 2 });
  expect(texts()).toEqual(['accepted']);
});

test('a comment that is deleted while it is being updated is made again', async () => {
  await post('first');
  github.before = ({ method }) => method === 'PATCH' && github.comments.pop();
  await post('second', { id: 2 });
  expect(texts()).toEqual(['second']);
});
