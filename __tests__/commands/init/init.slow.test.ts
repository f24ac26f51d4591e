import { symlinkSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { html } from '../../support/apps.ts';
import { PEERS, repository } from '../../support/project.ts';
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
