import { symlinkSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { html } from '../../support/apps.ts';
import { script } from '../../support/k6.ts';
import { limitsOf, planIn } from '../../support/plans.ts';
import { folderWith, PEERS, repository } from '../../support/project.ts';
import { workflowProblems } from '../../support/workflows.ts';

async function initialised(files, cwd) {
  const project = repository({ '.gitignore': 'node_modules\ndist\n', ...files });
  const { code, stdout } = await project.cli(['init'], { cwd });
  expect(code).toBe(0);
  return { project, stdout, budgets: parse(project.read(`${cwd ?? '.'}/perf-gate.yml`)) };
}

/** Runs what init wrote. The dependencies that the tests have installed stand in for an install, which needs the network. */
async function runAsItIs(project) {
  symlinkSync(PEERS, project.path('node_modules'));
  project.write({ 'perf-gate.yml': `${project.read('perf-gate.yml')}\ninstall: false\n` });
  return project.gate('--no-base');
}

describe('what init writes runs', () => {
  test('on a Vite project', async () => {
    const files = {
      'package.json': { type: 'module', scripts: { build: 'vite build' }, devDependencies: { vite: '8' } },
      'index.html': html('Hello<script type="module" src="/main.js"></script>'),
      'main.js': 'console.log(1)',
    };
    const { project, budgets } = await initialised(files);
    expect(budgets).toEqual({
      servers: { app: { static: 'dist', spa: true } },
      bundles: { app: { files: 'dist/**/*.js', entry: 'dist/index.html' } },
      pages: { home: { path: '/' } },
    });
    expect(project.read('perf-gate.yml')).toMatch(/^# yaml-language-server: \$schema=https:.*schema.json\n/);
    expect(await workflowProblems(project.read('.github/workflows/perf-gate.yml'))).toEqual([]);
    const { code, row } = await runAsItIs(project);
    expect([code, row('app', 'initial-size').head > 0, row('home', 'lcp').head > 0]).toEqual([0, true, true]);
  });

  test('on an Express project', async () => {
    const server =
      "const app = require('express')();\napp.get('/api/ping', (_, response) => response.json({}));\napp.listen(process.env.PORT || 3000, '127.0.0.1');";
    const { project } = await initialised({
      'package.json': { scripts: { start: 'node server.js' }, dependencies: { express: '5' } },
      'server.js': server,
    });
    const { code, row } = await runAsItIs(project);
    expect([code, row('api', 'errors').head]).toEqual([0, 0]);
  });
});

test('it knows Next.js, a fixed port and k6 scripts', async () => {
  expect((await initialised({ 'package.json': { dependencies: { next: '16' } } })).budgets).toMatchObject({
    servers: { app: { start: 'next start' } },
    bundles: { app: { files: '.next/static/**/*.js' } },
  });
  const { budgets, stdout } = await initialised({
    'package.json': {},
    'app.js': 'const port = 4000;\napp.listen(port);',
    'load/a.js': script('http.get(__ENV.BASE_URL)'),
    'load/b.js': script('http.get("x")'),
  });
  expect(budgets).toEqual({
    servers: { app: { start: 'node app.js', port: 4000 } },
    load: { a: { script: 'load/a.js' } },
  });
  expect(stdout).toContain('Left out the k6 script load/b.js');
});

test("it converts other tools' limits exactly, and extends what would be long", async () => {
  const configs = {
    '.size-limit.json': [
      { name: 'lib', path: ['dist/*.js', '!dist/x.js'], limit: '1.234 kB' },
      { name: 'shaken', path: 'a.js', import: '{ a }', limit: '2 KiB' },
    ],
    'bundlewatch.config.json': { files: [{ path: 'dist/*.css', maxSize: '2.5kB' }] },
    'lighthouserc.json': {
      ci: {
        collect: { staticDistDir: 'dist', url: ['/a.html'] },
        assert: {
          assertions: {
            'categories:seo': ['warn', { minScore: 0.01 }],
            interactive: ['error', { maxNumericValue: 1.5 }],
          },
        },
      },
    },
  };
  const { project, budgets } = await initialised(configs);
  const described = (checks) =>
    checks.map(({ name, files, compression, sizeLimit, path, budgets: own }) => ({
      name,
      files,
      compression,
      sizeLimit,
      path,
      limits: limitsOf(own),
    }));
  const originals = await Promise.all(Object.keys(configs).map((file) => planIn(project.folder, file)));
  expect([budgets.extends, described((await planIn(project.folder)).checks)]).toEqual([
    undefined,
    described(originals.flatMap(({ checks }) => checks)),
  ]);
  const long = await initialised({
    'package.json': { dependencies: { next: '16' } },
    '.lighthouserc.yml': 'ci: { assert: { preset: "lighthouse:no-pwa" } }',
    'budget.json': '[{ "nope": 1 }]',
  });
  expect([long.budgets.extends, long.stdout]).toEqual([
    ['./.lighthouserc.yml'],
    expect.stringContaining('Left out budget.json'),
  ]);
});

test('it overwrites nothing, and in a monorepo puts the workflow at the top', async () => {
  const { project } = await initialised(
    { 'apps/web/package.json': { scripts: { build: 'tsc' } } },
    'apps/web',
  );
  const workflow = project.read('.github/workflows/perf-gate-apps-web.yml');
  expect([await workflowProblems(workflow), workflow]).toEqual([
    [],
    expect.stringContaining('working-directory: "apps/web"'),
  ]);
  const mine = { 'perf-gate.yaml': 'mine', '.github/workflows/perf-gate.yml': 'mine' };
  const kept = folderWith(mine);
  expect((await kept.cli(['init'])).stdout).toMatch(/Kept perf-gate.yaml.*\nKept .github/);
  expect(Object.keys(mine).map((file) => kept.read(file))).toEqual(['mine', 'mine']);
});

describe('a newcomer is sent the right way', () => {
  test('from a subfolder, and after a wrong flag', async () => {
    const project = folderWith({ 'perf-gate.yml': '', 'src/a.js': '' });
    expect((await project.cli(['validate'], { cwd: 'src' })).stderr).toContain(
      'There is one in `..`: run from there.',
    );
    expect(await project.cli(['run', '--config', 'a'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--budgets <file>'),
    });
  });

  test('before an install that cannot help', async () => {
    const project = folderWith({
      'package.json': { devDependencies: { 'size-limit': '^0.18.0' } },
      'perf-gate.yml': 'install: exit 1\nbundles: { a: { size-limit: { path: a.js } } }',
    });
    expect((await project.cli(['validate'])).stdout).toContain('perf-gate.yml:2: This entry runs through');
    expect((await project.gate('--no-base')).stderr).toMatch(/upgraded to 11.2[^]*head: exit 1/);
  });

  test('to the port that the server really has, with its repeated lines folded', async () => {
    const start = `node -e "for (let i = 0; i < 90; i++) console.log('line', i); const s = require('http').createServer().listen(0, '127.0.0.1', () => console.log('on', s.address().port))"`;
    const { result, stderr } = await folderWith({
      'perf-gate.json': { servers: { api: { start, timeout: '7 s' } }, load: { api: { path: '/' } } },
    }).gate('--no-base');
    const { message, log } = result.checks[0].error;
    expect(log).toMatch(/^\(87 more lines like the next\)\nline 87\nline 88\nline 89\non \d+$/);
    for (const text of [message, stderr])
      expect(text).toContain(`It listens on port ${/on (\d+)/.exec(log)[1]}, not `);
  });
});
