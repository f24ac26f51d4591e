import { expect, test } from '@jest/globals';
import { findLoosened } from '../../src/budgets/changes.ts';
import { planOf } from '../support/plans.ts';
import { repository } from '../support/project.ts';

test('a change that loosens or removes a budget is called out, and one that tightens is not', async () => {
  const file = (app, more) => ({
    'perf-gate.yml': `${more}bundles:\n  app:\n    files: dist/*.js\n    budgets: ${app}\n`,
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
