import { expect, test } from '@jest/globals';
import { page } from '../support/budget-texts.ts';
import { folderWith } from '../support/project.ts';

test('validate lists every budget with its origin, warns of one that cannot fail, and runs nothing', async () => {
  const project = folderWith({
    'perf-gate.yml': `build: touch built\nextends: web-vitals\ndefaults: false\n${page('cls: 100')}`,
  });
  const { code, stdout } = await project.cli(['validate']);
  expect(code).toBe(0);
  expect(stdout).toMatch(/lcp +max 2.5 s +perf-gate.yml:2, preset web-vitals/);
  expect(stdout).toMatch(/cls +max 100 +perf-gate.yml:9\n/);
  expect(stdout).toContain('Warning: perf-gate.yml:9: `cls`: a limit of 100 can never fail');
  expect(() => project.read('built')).toThrow('ENOENT');
});

test('validate warns once of each script that does not exist', async () => {
  const { code, stdout } = await folderWith({
    'perf-gate.yml': [
      'servers: { web: { start: node a.js } }',
      'pages: { home: { path: [/, /a], setup: login.js } }',
      'load: { a: { path: /, setup: there.js }, b: { script: load.js } }',
    ].join('\n'),
    'there.js': '',
  }).cli(['validate']);
  expect([code, stdout.match(/^Warning: .*does not exist/gm)]).toEqual([
    0,
    [
      'Warning: perf-gate.yml:2: `setup` names `login.js`, which does not exist',
      'Warning: perf-gate.yml:3: `script` names `load.js`, which does not exist',
    ],
  ]);
});

test('validate shows how the load was read, however it was typed', async () => {
  const { stdout } = await folderWith({
    'perf-gate.yml': [
      'servers: { api: { start: node a.js, taps: off } }',
      'load:',
      '  a: { requests: [post /a, { path: /b, weight: "2", expect: { status: "201" } }], rate: 1200 requests/minute }',
      '  b: { script: b.js, target: wss://shop.test, duration: 1m30s, vus: "50" }',
    ].join('\n'),
  }).cli(['validate']);
  expect(stdout.match(/^load .*/gm)).toEqual([
    'load a (POST /a, GET /b ×2 on api; 20/s)',
    'load b (b.js on api; k6; in place of https://shop.test; 90 s; up to 50 users)',
  ]);
});
