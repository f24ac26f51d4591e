import { cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { plant } from '../examples/regressions.ts';
import { apiFiles, html } from './support/apps.ts';
import { k6StandIn } from './support/k6.ts';
import {
  copyOfShop,
  ENV,
  filler,
  folderWith,
  Project,
  repository,
  ROOT,
  run,
  temporary,
  withResult,
} from './support/project.ts';
import { Hosted } from './support/runner.ts';

/** What a clone of the repository holds for its users: no node_modules. */
function bareCopy() {
  const folder = temporary('action');
  for (const name of ['action.yml', 'package.json', 'package-lock.json', 'budgets', 'dist'])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  return folder;
}

test('the action fails a bad pull request of the shop with one comment, and its fix updates that comment', async () => {
  const hosted = await Hosted.create(repository({}, undefined, copyOfShop({ installed: false })));
  const options = { action: bareCopy(), env: { K6_PATH: k6StandIn() } };
  const bad = await hosted.run(
    hosted.pullRequest(({ folder }) => plant(folder, 'whole lodash', 'needless re-render', 'hot function')),
    options,
  );
  const failed = bad.result.rows.filter(({ verdict }) => verdict === 'fail');
  expect([bad.code, [...new Set(failed.map(({ kind }) => kind))]]).toEqual([1, ['bundle', 'page', 'load']]);
  const [{ id, body }, ...others] = hosted.github.comments;
  expect(others).toEqual([]);
  for (const row of ['`app` | Size (gzip)', '`home` | JS calls', '`orders` | CPU per request'])
    expect(body).toContain(`| ❌ | ${row} |`);
  expect(readdirSync(ENV.PERF_GATE_CACHE).join()).toContain('lighthouse-');

  const fix = (work) => {
    work.git('checkout', 'main', '--', '.');
    plant(work.folder, 'harmless');
  };
  const good = await hosted.run(hosted.pullRequest(fix), options);
  expect([good.code, hosted.github.comments]).toMatchObject([
    0,
    [{ id, body: expect.not.stringContaining('❌') }],
  ]);
}, 600_000);

describe('the command line does its job when installed outside the checkout', () => {
  // The machine's own Node, where that is not the one that runs the tests.
  const machinePath = process.env.PATH.split(':').filter(
    (folder) => !folder.includes('node_modules') && folder !== dirname(process.execPath),
  );
  const env = machinePath.some((folder) => existsSync(join(folder, 'node')))
    ? { PATH: machinePath.join(':') }
    : {};

  async function installedFrom(specifier, files) {
    const user = folderWith({ 'package.json': {} });
    expect(
      await run('npm', ['install', '--allow-git=all', specifier], { cwd: user.folder, env }),
    ).toMatchObject({ code: 0 });
    expect(readdirSync(user.path('node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'perf-gate',
    ]);
    const project = repository(
      { 'dist/index.html': html('Hello'), 'dist/a.js': 'a', ...files },
      { 'dist/a.js': filler(9000) },
    );
    return withResult(
      await run(user.path('node_modules/.bin/perf-gate'), ['run'], { cwd: project.folder, env }),
      project.path('perf-gate-results'),
    );
  }

  const bundles = { app: { files: 'dist/*.js' } };

  test('from npm pack, with all three kinds of check', async () => {
    const packed = temporary();
    await run('npm', ['pack', '--pack-destination', packed], { cwd: ROOT, env });
    const files = apiFiles(
      {},
      { server: 'api', path: '/', time: '600 ms', budgets: { p50: '5 s' } },
      { bundles, extends: 'bundle', pages: { home: { server: 'web' } } },
    );
    files['perf-gate.json'].servers.web = { static: 'dist' };
    const { code, row } = await installedFrom(join(packed, readdirSync(packed)[0]), files);
    expect([code, row('app', 'size').verdict, row('home', 'lcp').verdict, row('api', 'p50').verdict]).toEqual(
      [1, 'fail', 'pass', 'pass'],
    );
  });

  test('from a git URL', async () => {
    const { folder } = repository({}, undefined, new Project(bareCopy()));
    expect(
      (await installedFrom(`git+file://${folder}`, { 'perf-gate.json': { bundles } })).row('app', 'size')
        .verdict,
    ).toBe('fail');
  });
});

test('dist/ is under 5 MB, and has a notice for each package that it bundles', () => {
  const dist = new Project(join(ROOT, 'dist'));
  expect(
    readdirSync(dist.folder, { recursive: true }).reduce(
      (total, name) => total + statSync(dist.path(name)).size,
      0,
    ),
  ).toBeLessThan(5e6);
  for (const name of ['@actions/core', '@actions/github', 'size-limit', 'zod', 'autocannon', 'pg'])
    expect(dist.read('THIRD-PARTY-NOTICES.txt')).toMatch(new RegExp(`^${name} \\d`, 'm'));
});
