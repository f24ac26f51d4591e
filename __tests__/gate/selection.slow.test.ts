import { describe, expect, test } from '@jest/globals';
import { filler, repository, sizeBudget } from '../support/project.ts';

describe('when-changed', () => {
  const budgets = `build: mkdir -p dist && echo x > dist/a.js\n${sizeBudget('1 kB', '    when-changed: [src, ../shared/**, "!src/**/*.md"]')}`;
  const gate = async (changed, uncommitted = {}) =>
    repository({ 'web/perf-gate.yml': budgets, 'web/src/old.js': 'a', '.gitignore': 'dist' }, changed)
      .write(uncommitted)
      .cli(['run'], { cwd: 'web' });

  test('skips an untouched check without building, and still reports', async () => {
    const { code, result, row, stderr, markdown } = await gate({
      'web/src/notes.md': '',
      'src/elsewhere.js': '',
    });
    expect([code, result.verdict, row('app', 'size').verdict, stderr]).toEqual([0, 'pass', 'skipped', '']);
    expect(markdown).toContain('No changed file matches `when-changed`');
  });

  test.each([
    ['a file outside the working directory', { 'shared/a.js': '' }, {}],
    ['a deleted file', { 'web/src/old.js': null }, {}],
    ['a file that git does not track yet', { a: '' }, { 'web/src/.new.js': '' }],
  ])('runs it for %s', async (_, changed, uncommitted) => {
    expect((await gate(changed, uncommitted)).row('app', 'size').verdict).toBe('pass');
  });
});

test('when-changed runs a check whose budgets changed or whose submodule moved, and warns of a glob that matches nothing', async () => {
  const check = (globs, size = '9 kB', compression = 'none') => ({
    files: 'a.js',
    compression,
    'when-changed': globs,
    budgets: { size },
  });
  const bundles = { tight: check('src/**'), inner: check('lib/src/**'), typo: check('scr/**') };
  // To git, a submodule is one entry, as this file is.
  const { result } = await repository(
    { 'perf-gate.json': { bundles }, 'a.js': filler(2000), 'src/a': '', lib: 'one commit' },
    { 'perf-gate.json': { bundles: { ...bundles, tight: check('src/**', '1 kB', 'gzip') } }, lib: 'another' },
  ).gate();
  expect(result.rows.map(({ verdict }) => verdict)).toEqual(['fail', 'pass', 'skipped']);
  expect([result.warnings, result.loosened]).toEqual([
    [expect.stringContaining('of `typo` matches no file in the repository')],
    [{ name: 'tight compression', base: 'none', head: 'gzip' }],
  ]);
});
