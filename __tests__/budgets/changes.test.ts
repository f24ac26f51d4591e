import { expect, test } from '@jest/globals';
import { findLoosened } from '../../src/budgets/changes.ts';
import { planOf } from '../support/plans.ts';
import { repository } from '../support/project.ts';

test('a change that loosens or removes a budget is called out, and one that tightens is not', async () => {
  const file = (app, more) => ({
    'perf-gate.yml': `${more}defaults: false\nbundles:\n  app:\n    files: dist/*.js\n    budgets: ${app}\n`,
    'dist/a.js': 'a',
  });
  const base = file(
    '{ size: { max: 1 kB, tolerance: 5% }, largest-file: 2 kB }\n  gone: { files: dist/*.js, budgets: { size: 3 kB } }',
    'no-base: fail\n',
  );
  const { result, markdown } = await repository(
    base,
    file('{ size: { max: 1 kB, tolerance: [5%, 9 kB] }, largest-file: 1 kB }', ''),
  ).gate();
  expect(result.loosened).toEqual([
    { name: 'app size', base: 'max 1 kB, tolerance 5%', head: 'max 1 kB, tolerance 5% and 9 kB' },
    { name: 'gone size', base: 'max 3 kB', head: 'removed' },
    { name: 'no-base', base: 'fail', head: 'warn' },
  ]);
  expect(markdown).toMatch(/3 budgets loosened[^]*\| `gone size` \| `max 3 kB` \| `removed` \|/);
});

test.each([
  ['/', '/**', 0],
  ['/blog/one/', '/blog/*', 0],
  ['/about', '/blog/*', 1],
  ['/about', '[/**, "!/about"]', 1],
])('the page %s, when its path becomes %s, loses %i budgets', async (before, after, lost) => {
  const plan = (path) =>
    planOf(`servers: { web: { static: a } }\npages: { home: { path: ${path}, budgets: { lcp: 2 s } } }`);
  expect(findLoosened(await plan(before), await plan(after))).toHaveLength(lost);
});

test.each([
  ['is renamed', 'a: { path: / }', 'b: { path: / }', []],
  [
    'is renamed and loosened',
    'a: { path: /, budgets: { p95: 1 s } }',
    'b: { path: /, budgets: { p95: 2 s } }',
    ['a p95: max 1 s, max 2 s'],
  ],
  ['is replaced', 'a: { path: /, budgets: { p95: 1 s } }', 'b: { path: /b }', ['a: 18 budgets, removed']],
  [
    'makes less load',
    'a: { script: a.js, duration: 20 s }',
    'a: { script: a.js, duration: 5 s, vus: 2 }',
    ['a duration: 20 s, 5 s', "a vus: the script's own, 2"],
  ],
  [
    'loses a default',
    'a: { path: / }',
    'a: { path: /, budgets: { p50: 9 ms } }',
    ['a p50: tolerance 25% and 2 ms, max 9 ms'],
  ],
  [
    'exempts an endpoint',
    'a: { path: /a }',
    'a: { path: /a, endpoints: { /a: { bytes: off } } }',
    ['a GET /a bytes: tolerance 100% and 1 kB, removed'],
  ],
  ['makes more load', 'a: { script: a.js, duration: 5 s, vus: 2 }', 'a: { script: a.js, duration: 9 s }', []],
  ['lowers its rate', 'a: { path: /, rate: 200/s }', 'a: { path: /, rate: 20/s }', ['a rate: 200/s, 20/s']],
  ['gets a rate', 'a: { path: / }', 'a: { path: /, rate: 20/s }', ['a rate: no limit, 20/s']],
  ['loses its rate', 'a: { path: /, rate: 20/s }', 'a: { path: / }', []],
])('what is called out when a check %s', async (_, before, after, lines) => {
  const plan = (check) => planOf(`servers: { api: { start: a } }\nload: { ${check} }`);
  const loosened = findLoosened(await plan(before), await plan(after));
  expect(loosened.map(({ name, base, head }) => `${name}: ${base}, ${head}`)).toEqual(lines);
});

test('a check of the same path on another server is no rename', async () => {
  const plan = (name) =>
    planOf(
      `servers: { shop: { static: a }, docs: { static: b } }\npages: { ${name}: { server: ${name}, path: / } }`,
    );
  expect(findLoosened(await plan('shop'), await plan('docs'))).toMatchObject([
    { name: 'shop', head: 'removed' },
  ]);
});

test.each([
  ['calls: 3', [{ name: 'api taps', base: 'true', head: 'false' }]],
  ['calls: off, waits: off, repeats: off, rows: off, scans: off, connections: off', []],
])('`taps: false` is only called out where calls had a budget: %s', async (budget, loosened) => {
  const plan = (taps) =>
    planOf(`servers: { api: { start: a, taps: ${taps} } }\nload: { a: { path: /, budgets: { ${budget} } } }`);
  expect(findLoosened(await plan(true), await plan(false))).toEqual(loosened);
});
