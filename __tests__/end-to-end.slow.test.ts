import { cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { apiFiles, html } from './support/apps.ts';
import {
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
import { follow } from './support/walkthrough.ts';

/** What a clone of the repository holds for its users: no node_modules. */
function bareCopy() {
  const copy = new Project(temporary('action'));
  for (const name of [
    'action.yml',
    'package.json',
    'package-lock.json',
    'budgets',
    'dist',
    'examples/site',
    'examples/api',
  ])
    cpSync(join(ROOT, name), copy.path(name), { recursive: true });
  return copy;
}

const published = () => repository({}, undefined, bareCopy()).folder;

// The machine's own Node, where that is not the one that runs the tests.
const machinePath = process.env.PATH.split(':').filter(
  (folder) => !folder.includes('node_modules') && folder !== dirname(process.execPath),
);
const env = machinePath.some((folder) => existsSync(join(folder, 'node')))
  ? { PATH: machinePath.join(':') }
  : {};

const bundles = { app: { files: 'dist/*.js' } };
const SITE = { 'dist/index.html': html('Hello'), 'dist/a.js': 'a' };
const GROWN = { 'dist/a.js': filler(9000) };

test('the walk-through goes as its page says: a site and an API each fail with their cause, and pass once fixed', async () => {
  const codes = await follow(join(ROOT, 'docs/walkthrough.md'), {
    ...env,
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: `url.${published()}.insteadOf`,
    GIT_CONFIG_VALUE_0: 'https://github.com/org/perf-gate',
  });
  expect(codes).toEqual([1, 0, 1, 0]);
  expect(readdirSync(ENV.PERF_GATE_CACHE).join()).toContain('lighthouse-');
}, 600_000);

test('the action, with no node_modules, measures all three kinds of check and posts one comment', async () => {
  const files = apiFiles(
    {},
    { server: 'api', path: '/', time: '600 ms', budgets: { p50: '5 s' } },
    { bundles, extends: 'bundle', pages: { home: { server: 'web' } } },
  );
  files['perf-gate.json'].servers.web = { static: 'dist' };
  const hosted = await Hosted.create({ ...SITE, ...files });
  const { code, row } = await hosted.run(hosted.pullRequest(GROWN), { action: bareCopy().folder });
  expect([code, row('app', 'size').verdict, row('home', 'lcp').verdict, row('api', 'p50').verdict]).toEqual([
    1,
    'fail',
    'pass',
    'pass',
  ]);
  expect(hosted.github.comments).toMatchObject([
    { body: expect.stringContaining('| ❌ | `app` | Size (gzip) |') },
  ]);
});

async function packed() {
  const folder = temporary();
  await run('npm', ['pack', '--pack-destination', folder], { cwd: ROOT, env });
  return join(folder, readdirSync(folder)[0]);
}

test.each([
  ['npm pack', packed],
  ['a git URL', () => `git+file://${published()}`],
])('the command line does its job when installed from %s', async (_, specifier) => {
  const user = folderWith({ 'package.json': {} });
  expect(
    await run('npm', ['install', '--allow-git=all', await specifier()], { cwd: user.folder, env }),
  ).toMatchObject({ code: 0 });
  expect(readdirSync(user.path('node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'perf-gate',
  ]);
  const built = (folder) => readdirSync(join(folder, 'dist'), { recursive: true }).toSorted();
  expect(built(user.path('node_modules/perf-gate'))).toEqual(built(ROOT));

  const project = repository({ ...SITE, 'perf-gate.json': { bundles } }, GROWN);
  const { code, row } = withResult(
    await run(user.path('node_modules/.bin/perf-gate'), ['run'], { cwd: project.folder, env }),
    project.path('perf-gate-results'),
  );
  expect([code, row('app', 'size').verdict]).toEqual([1, 'fail']);
});

test('dist/ is under 8 MB, and has a notice for each package that it bundles', () => {
  const dist = new Project(join(ROOT, 'dist'));
  expect(
    readdirSync(dist.folder, { recursive: true }).reduce(
      (total, name) => total + statSync(dist.path(name)).size,
      0,
    ),
  ).toBeLessThan(8e6);
  for (const name of ['@actions/core', '@actions/github', 'size-limit', 'zod', 'undici', 'pg'])
    expect(dist.read('THIRD-PARTY-NOTICES.txt')).toMatch(new RegExp(`^${name} \\d`, 'm'));
});
