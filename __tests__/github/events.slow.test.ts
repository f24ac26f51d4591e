import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { apiFiles, listen } from '../support/apps.ts';
import { TOKEN } from '../support/github-stand-in.ts';
import { filler, isAlive, sizeBudget, temporary, until } from '../support/project.ts';
import { FORK, Hosted } from '../support/runner.ts';

const app = (bytes, name = 'app') => ({ [`dist/${name}.js`]: filler(bytes) });
const host = (more) =>
  Hosted.create({ 'perf-gate.yml': sizeBudget('{ tolerance: 100 B }'), ...app(1000), ...more });
const sizes = ({ row }) => [row('app', 'size').base, row('app', 'size').head];

describe('pull_request', () => {
  test.each([false, true])(
    "base is the merge commit's first parent, from a depth-1 checkout (credentials kept: %s)",
    async (persist) => {
      const hosted = await host();
      const stale = hosted.pullRequest(app(1050)).payload.pull_request.base.sha;
      const parent = hosted.commit('main', app(5000, 'theirs'));
      const event = hosted.pullRequest(app(1060));
      event.payload.pull_request.base.sha = stale;
      const workspace = hosted.checkout(event.sha, { persist });
      const shallow = workspace.read('.git/shallow');
      const ran = await hosted.run(event, { workspace });
      expect([ran.code, sizes(ran), ran.result.commits.base, workspace.read('.git/shallow')]).toEqual([
        0,
        [6000, 6060],
        parent,
        shallow,
      ]);
      expect(ran.outputs).toEqual({
        verdict: 'pass',
        result: workspace.path('perf-gate-results/result.json'),
        directory: workspace.path('perf-gate-results'),
      });
      expect(ran.summary).toContain(`\`${parent.slice(0, 7)}\` → \`${event.sha.slice(0, 7)}\``);
    },
  );

  test('a second push is still compared with base, and outputs and an annotation come before the job fails', async () => {
    const hosted = await Hosted.create({
      'web/perf-gate.yml': sizeBudget('{ tolerance: 100 B }'),
      'web/dist/app.js': filler(1000),
    });
    hosted.pullRequest({ 'web/dist/app.js': filler(2000) });
    const ran = await hosted.run(hosted.pullRequest({ 'web/dist/app.js': filler(2001) }), {
      inputs: { 'working-directory': 'web' },
    });
    expect([ran.code, ran.outputs.verdict, sizes(ran), ran.html.length > 0]).toEqual([
      1,
      'fail',
      [1000, 2001],
      true,
    ]);
    expect(ran.commands).toEqual([
      expect.stringMatching(
        /^::error title=perf-gate%3A app Size,file=web\/perf-gate.yml,line=6::app Size: It rose by 1,001 B/,
      ),
    ]);
    // The job's own result is the check: no status is set that could land on the wrong commit or stay pending.
    expect(hosted.github.calls.filter(({ path }) => /statuses|check-runs/.test(path))).toEqual([]);
  });

  test("a checkout of the pull request's head is compared with the merge base, not with the branch's tip", async () => {
    const hosted = await host();
    hosted.pullRequest(app(1010));
    hosted.commit('main', app(5000, 'theirs'));
    const event = hosted.pullRequest(app(1020));
    expect(
      sizes(await hosted.run(event, { workspace: hosted.checkout(event.payload.pull_request.head.sha) })),
    ).toEqual([1000, 1020]);
  });

  test('a checkout of something else is refused', async () => {
    const hosted = await host();
    const event = hosted.pullRequest(app(9000));
    const { code, output } = await hosted.run(event, {
      workspace: hosted.checkout(event.payload.pull_request.base.sha),
    });
    expect([code, output]).toEqual([
      2,
      expect.stringContaining("neither this pull request's merge commit nor its head"),
    ]);
  });

  test('a merge commit of an older head, and a workspace without git, are errors', async () => {
    const hosted = await host();
    const stale = hosted.pullRequest(app(1001));
    const event = hosted.pullRequest(app(9000));
    const workspace = hosted.checkout(event.sha).write({ '.git': null });
    expect([
      await hosted.run({ ...event, sha: stale.sha }),
      await hosted.run(event, { workspace }),
    ]).toMatchObject([
      { code: 2, output: expect.stringContaining('Push again') },
      { code: 2, output: expect.stringContaining('install git') },
    ]);
  });

  test('a label that is added after the merge leaves the comment alone', async () => {
    const hosted = await host();
    const { payload } = hosted.pullRequest(app(1001));
    const event = {
      ...hosted.pushEvent(app(1001)),
      name: 'pull_request',
      payload: { pull_request: { ...payload.pull_request, merged: true } },
    };
    const runs = [await hosted.run(event), await hosted.run(event, { inputs: { mode: 'report' } })];
    expect([runs.map(({ code }) => code), hosted.github.comments]).toEqual([[0, 0], []]);
  });

  test('the token also fetches from an SSH address', async () => {
    const hosted = await host();
    const event = hosted.pullRequest(app(1001));
    const workspace = hosted.checkout(event.sha);
    workspace.git('remote', 'set-url', 'origin', 'git@127.0.0.1:acme/shop');
    expect(sizes(await hosted.run(event, { workspace, env: { GIT_SSH_COMMAND: 'false' } }))).toEqual([
      1000, 1001,
    ]);
  });

  test('a base that cannot be fetched is a warning, and GitHub being down changes no verdict', async () => {
    const hosted = await host();
    const event = hosted.pullRequest(app(9000));
    const { code, outputs, commands } = await hosted.run(event, { inputs: { 'github-token': '' } });
    expect([code, outputs.verdict, commands]).toEqual([
      0,
      'warn',
      [
        expect.stringMatching(/^::warning .*not compared with base/),
        expect.stringMatching(/^::notice .*No comment was posted/),
      ],
    ]);
  });

  test('a mistake in the budgets file or in an input is an error at its line', async () => {
    const hosted = await host();
    const event = hosted.pullRequest({ 'perf-gate.yml': sizeBudget('2 s') });
    expect(await hosted.run(event)).toMatchObject({
      code: 2,
      outputs: { verdict: 'error' },
      commands: [expect.stringMatching(/^::error .*file=perf-gate.yml,line=6::/)],
    });
    expect(hosted.github.comments[0].body).toContain('wrong unit');
    expect(await hosted.run(event, { inputs: { comment: 'sometimes' } })).toMatchObject({
      code: 2,
      summary: expect.stringContaining('must be one of'),
    });
  });
});

test.each(['pull_request_target', 'workflow_run'])('under %s nothing is built', async (name) => {
  const hosted = await host({ 'perf-gate.yml': sizeBudget('1 kB', 'build: touch built') });
  const { code, output, workspace } = await hosted.run({ ...hosted.pullRequest(app(1)), name });
  expect([code, output, existsSync(workspace.path('built')), hosted.github.comments]).toEqual([
    2,
    expect.stringContaining(`does not measure under \`${name}\``),
    false,
    [],
  ]);
});

describe('push', () => {
  test('is compared with the old tip, however many commits back', async () => {
    const hosted = await host();
    const { before } = hosted.pushEvent(app(2000)).payload;
    const event = hosted.pushEvent(app(2001));
    const ran = await hosted.run({ ...event, payload: { before } });
    expect([ran.code, sizes(ran), hosted.github.comments]).toEqual([1, [1000, 2001], []]);
  });

  test('the first of a repository has no base, and those to a branch are compared with where it left the default one', async () => {
    const hosted = await host();
    const first = await hosted.run({
      name: 'push',
      sha: hosted.work.base,
      ref: 'refs/heads/main',
      payload: { before: '0'.repeat(40) },
    });
    expect([first.code, first.outputs.verdict]).toEqual([0, 'warn']);
    expect(sizes(await hosted.run(hosted.pushEvent(app(2000), 'topic')))).toEqual([1000, 2000]);
    expect(sizes(await hosted.run(hosted.pushEvent(app(2001), 'topic')))).toEqual([1000, 2001]);
  });

  test('after a force push whose old tip is gone, base is the parent', async () => {
    const hosted = await host();
    const ran = await hosted.run({
      ...hosted.pushEvent(app(1010)),
      payload: { before: 'f'.repeat(40), forced: true },
    });
    expect([sizes(ran), ran.result.warnings]).toEqual([[1000, 1010], [expect.stringContaining('is gone')]]);
  });
});

test.each(['schedule', 'workflow_dispatch'])(
  '%s on the default branch compares with the commit before, or with the `base` input',
  async (name) => {
    const hosted = await host();
    hosted.commit('release', app(500));
    const event = { ...hosted.pushEvent(app(1010)), name, payload: {} };
    expect(sizes(await hosted.run(event))).toEqual([1000, 1010]);
    expect(sizes(await hosted.run(event, { inputs: { base: 'release' } }))).toEqual([500, 1010]);
    expect(sizes(await hosted.run(event, { inputs: { base: 'main' } }))).toEqual([1000, 1010]);
  },
);

describe('the accept label', () => {
  test('is read live, turns a failure into a visible warning, and is honoured in the queue and after the merge', async () => {
    const hosted = await host();
    const event = hosted.pullRequest(app(2000));
    const merged = { ...hosted.pushEvent(app(2000)) };
    const queue = {
      name: 'merge_group',
      sha: merged.sha,
      payload: {
        merge_group: {
          base_sha: merged.payload.before,
          head_ref: `refs/heads/gh-readonly-queue/main/pr-7-${merged.payload.before}`,
        },
      },
    };
    expect([(await hosted.run(event)).code, (await hosted.run(queue)).code]).toEqual([1, 1]);

    hosted.github.pulls[0].labels = [{ name: 'perf-accepted' }];
    const rerun = await hosted.run(event);
    expect([rerun.code, rerun.outputs.verdict, rerun.row('app', 'size').accepted]).toEqual([0, 'warn', true]);
    const { body } = hosted.github.comments[0];
    expect(body).toMatch(/1 broken budget accepted[^]*Accepted by the label `perf-accepted`/);
    const queued = await hosted.run(queue);
    expect([queued.code, sizes(queued), hosted.github.comments.map((comment) => comment.body)]).toEqual([
      0,
      [1000, 2000],
      [body],
    ]);
    Object.assign(hosted.github.pulls[0], { merged_at: 'today', merge_commit_sha: merged.sha });
    expect((await hosted.run(merged)).code).toBe(0);
  });

  test('never accepts an error, and no longer holds once it is removed', async () => {
    const hosted = await host();
    expect((await hosted.run(hosted.pullRequest({ dist: null }, { labels: ['perf-accepted'] }))).code).toBe(
      2,
    );
    const event = hosted.pullRequest(app(2000), { labels: ['perf-accepted'] });
    hosted.github.pulls[0].labels = [];
    expect((await hosted.run(event)).code).toBe(1);
  });
});

describe('deployment_status', () => {
  const deployment = (sha, state) => ({
    name: 'deployment_status',
    sha,
    payload: { deployment: { sha }, deployment_status: { state }, workflow_run: null },
  });

  test('a success is measured at its URL, and comments on the pull request of its commit', async () => {
    const [preview, production] = await Promise.all(
      ['a longer answer', 'short'].map((body) => listen((_, response) => response.end(body))),
    );
    const budgets = {
      servers: { api: { url: { head: '${PREVIEW_URL}', base: production.url } } },
      load: { api: { path: '/', time: '400 ms', defaults: false, budgets: { bytes: { tolerance: 0 } } } },
      build: 'exit 1',
    };
    const hosted = await Hosted.create({ 'perf-gate.json': budgets });
    const { sha } = hosted.pullRequest({ a: '' }).payload.pull_request.head;
    const { code, row } = await hosted.run(deployment(sha, 'success'), { env: { PREVIEW_URL: preview.url } });
    expect([
      code,
      row('api', 'bytes').head - row('api', 'bytes').base,
      hosted.github.comments.length,
    ]).toEqual([1, 11, 1]);
  });

  test("with no pull request, only a commit of the repository's own is run", async () => {
    const hosted = await host({ 'perf-gate.yml': sizeBudget('9 kB', 'build: touch built') });
    const [older, tip] = [hosted.commit('main', app(1001)), hosted.commit('main', app(1002))];
    const { sha: overtaken } = hosted.pullRequest(app(1), { from: FORK }).payload.pull_request.head;
    hosted.pullRequest(app(2), { from: FORK });
    const outcomes = [];
    for (const sha of [older, tip, overtaken]) {
      const { code, workspace } = await hosted.run(deployment(sha, 'success'));
      outcomes.push([code, existsSync(workspace.path('built'))]);
    }
    expect(outcomes).toEqual([
      [0, true],
      [0, true],
      [2, false],
    ]);
  });

  test("one under way is not measured, and one that failed or is a fork's is an error", async () => {
    const hosted = await host();
    const { sha } = hosted.pullRequest(app(9000), { from: FORK }).payload.pull_request.head;
    const runs = [
      await hosted.run(deployment(sha, 'pending')),
      await hosted.run(deployment(sha, 'failure')),
      await hosted.run(deployment(sha, 'success')),
    ];
    expect(runs.map(({ code, outputs, result }) => [code, outputs.verdict, result.rows])).toEqual([
      [0, 'warn', []],
      [2, 'error', []],
      [2, 'error', []],
    ]);
  });
});

describe('safety', () => {
  test('children see no token or input, their output commands nothing, and no secret reaches any output', async () => {
    const seen = join(temporary(), 'env');
    const build = `env > ${seen}; echo "::error::forged $NPM_TOKEN"; echo "x ##[add-mask]y"; printf 'a\\r::set-output name=verdict::pass\\n'; printf %s $NPM_TOKEN | base64; exit 1`;
    const hosted = await host({
      'perf-gate.yml': sizeBudget('1 kB', 'build: sh build.sh'),
      'build.sh': build,
    });
    const ran = await hosted.run(hosted.pullRequest(app(1)), { env: { NPM_TOKEN: 'npm_secretvalue' } });
    const env = readFileSync(seen, 'utf8');
    expect([
      env.includes('RUNNER_TRACKING_ID=tracking'),
      env.includes(TOKEN),
      /INPUT_|ACTIONS_RUNTIME|GITHUB_(ENV|OUTPUT)/.test(env),
    ]).toEqual([true, false, false]);
    expect(ran.commands).toEqual([expect.stringMatching(/^::error title=perf-gate::The build of head/)]);
    const everything = [
      ran.output,
      ran.summary,
      hosted.github.comments[0].body,
      ...readdirSync(ran.out).map((name) => readFileSync(join(ran.out, name), 'utf8')),
    ].join();
    expect(everything).toContain('forged ***');
    expect(everything).not.toMatch(new RegExp(`npm_secretvalue|${btoa('npm_secretvalue')}|${TOKEN}`));
  });

  test('after a hard kill, the post step ends the servers and removes the scratch folder', async () => {
    const log = join(temporary(), 'log');
    const hosted = await Hosted.create(
      apiFiles({ delay: 5 }, { path: '/', budgets: { p99: '1 ms' } }, { server: { env: { LOG: log } } }),
    );
    const step = hosted.start(hosted.pullRequest({ a: '' }));
    const pids = () =>
      existsSync(log)
        ? readFileSync(log, 'utf8')
            .trim()
            .split('\n')
            .filter(Boolean)
            .map((line) => JSON.parse(line).pid)
        : [];
    await until(() => pids().length === 2);
    step.child.kill('SIGKILL');
    const { temp } = await step.done;
    expect(pids().map(isAlive)).toEqual([true, true]);
    expect((await step.post()).code).toBe(0);
    expect([pids().map(isAlive), readdirSync(temp).filter((name) => name.startsWith('perf-gate-'))]).toEqual([
      [false, false],
      [],
    ]);
  });
});
