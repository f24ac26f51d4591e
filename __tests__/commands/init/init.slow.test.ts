import { symlinkSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { PEERS, repository } from '../../support/project.ts';

async function initialised(files, cwd) {
  const project = repository({ '.gitignore': 'node_modules\ndist\n', ...files });
  const { code, stdout } = await project.cli(['init'], { cwd });
  expect(code).toBe(0);
  return { project, stdout, budgets: parse(project.read(`${cwd ?? '.'}/perf-gate.yml`)) };
}

/** Runs what init wrote. The dependencies that the tests have installed stand in for an install, which needs the network. */
async function runAsItIs(project) {
  symlinkSync(PEERS, project.path('node_modules'));
  project.write({
    'perf-gate.yml': `${project.read('perf-gate.yml')}\ninstall: false\nbudgets: { load: { p50: 9 s }, bundles: { size: 9 MB } }\n`,
  });
  return project.gate('--no-base');
}

describe('what init writes runs', () => {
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
