import { describe, expect, test } from '@jest/globals';
import { filler, folderWith, repository, sizeBudget } from '../support/project.ts';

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

test('`inherited: warn` lets through a limit that base already breaks', async () => {
  const project = repository(
    { 'perf-gate.yml': sizeBudget('1 kB', 'inherited: warn'), 'dist/a.js': filler(2000) },
    { a: '' },
  );
  expect([
    (await project.gate()).code,
    (await project.write({ 'dist/a.js': filler(2001) }).gate()).code,
  ]).toEqual([0, 1]);
});

describe('the command line', () => {
  const project = () => folderWith({ 'perf-gate.yml': sizeBudget('1 kB'), 'dist/a.js': 'a' });

  test.each([
    [['run', '--bogus'], 2, 'unknown option'],
    [['rnu'], 2, 'Did you mean run?'],
    [[], 2, 'Usage'],
    [['run', '--only', 'ap'], 2, 'Did you mean `app`?'],
    [['run', '--budgets', 'nope.yml'], 2, '`nope.yml` does not exist'],
    [['report', 'nope'], 2, 'There is no result at `nope`'],
    [['--help'], 0, 'calibrate'],
    [['--version'], 0, '1.'],
  ])('%j exits with %d', async (args, code, text) => {
    expect(await project().cli(args)).toMatchObject({ code, output: expect.stringContaining(text) });
  });

  test("an earlier pass is not left behind by a run that fails, and a folder of the user's is not ignored in git", async () => {
    const folder = project();
    await folder.gate('--out', '.');
    expect((await folder.write({ 'perf-gate.yml': 'nonsense' }).gate('--out', '.')).result.verdict).toBe(
      'error',
    );
    expect(() => folder.read('.gitignore')).toThrow('ENOENT');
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

test('a tolerance on results that name no base is a warning, and a hard limit on them is not', async () => {
  const verdictWith = async (size) =>
    (
      await folderWith({
        h: [{ name: 'a', size: 9 }],
        'perf-gate.json': { bundles: { a: { results: { head: 'h' }, budgets: { size } } } },
      }).gate()
    ).result.verdict;
  expect([await verdictWith({ tolerance: '5%' }), await verdictWith('1 kB')]).toEqual(['warn', 'pass']);
});

test("--out overwrites none of the user's files", async () => {
  const project = folderWith({
    'perf-gate.yml': sizeBudget('1 kB'),
    'dist/a.js': '',
    'docs/report.md': 'Mine',
  });
  expect([(await project.gate('--out', 'docs')).code, project.read('docs/report.md')]).toEqual([2, 'Mine']);
});

test("a webhook's path is hidden, and a commit that a setting reads is still the result's", async () => {
  const project = repository({
    'perf-gate.json': {
      build: 'echo $HOOK; exit 1',
      servers: { api: { start: 'a', env: { HOOK: '${HOOK}', RELEASE: '${SHA}' } } },
      load: { api: { path: '/' } },
    },
  });
  const env = { HOOK: 'https://hooks.test/services/T000/B000/abcdefghijklmnop', SHA: project.base };
  const { result } = await project.cli(['run', '--no-base'], { env });
  expect([result.errors[0].log, result.commits.head]).toEqual(['https://hooks.test***', project.base]);
});
