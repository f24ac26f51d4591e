import { utimesSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { filler, folderWith, repository } from '../../support/project.ts';

const plan = (app) => ({ 'perf-gate.json': { bundles: { app: { files: 'dist/*.js', ...app } } } });
const outcome = async (project, ...flags) => {
  const { result } = await project.gate(...flags);
  return [result.verdict, ...result.warnings];
};
const mapped = (name, source, bytes) => ({
  [`dist/${name}.js`]: filler(bytes),
  [`dist/${name}.js.map`]: { version: 3, sources: [source], names: [], mappings: 'AAAA' },
});

test('an entry of `files` that only base matches is named, and one that neither matches is not', async () => {
  const base = {
    ...plan({ files: ['dist/a.js', 'dist/b-*.js', 'dist/*.css'] }),
    'dist/a.js': filler(900),
    'dist/b-1.js': 'b',
  };
  expect(await outcome(repository(base, { 'dist/b-1.js': null, 'dist/c.js': filler(9000) }))).toEqual([
    'warn',
    expect.stringMatching(/^`app`: `dist\/b-\*.js` matched files in base/),
  ]);
});

test('a bundle that loses nearly all its bytes is a warning, and one that loses most is not', async () => {
  const base = { ...plan(), 'dist/a.js': filler(50_000) };
  expect(await outcome(repository(base, { 'dist/a.js': filler(500) }))).toEqual([
    'warn',
    expect.stringContaining('`size` fell from'),
  ]);
  expect(await outcome(repository(base, { 'dist/a.js': filler(10_000) }))).toEqual(['pass']);
});

test('an empty bundle is a warning with no base too', async () => {
  expect(
    await outcome(folderWith({ ...plan({ budgets: { size: '1 kB' } }), 'dist/a.js': '' }), '--no-base'),
  ).toEqual(['warn', expect.stringContaining('are empty')]);
});

test('a new script with no source map does not pass a budget on a package in silence', async () => {
  const base = {
    ...plan({ defaults: false, budgets: { 'package.big': '1 kB' } }),
    ...mapped('a', '../a.js', 500),
  };
  expect(await outcome(repository(base, { 'dist/b.js': filler(9000) }))).toEqual([
    'warn',
    expect.stringContaining('cannot see into `dist/b.js`'),
  ]);
});

test("a package in Yarn's store is found though its scope has a dash", async () => {
  const source = '../node_modules/.store/@big-co-ui-npm-1.0.0-0123abcdef/package/a.js';
  expect(
    await outcome(
      folderWith({ ...plan({ budgets: { 'package.@big-co/ui': '1 kB' } }), ...mapped('a', source, 9000) }),
      '--no-base',
    ),
  ).toEqual(['fail']);
});

test('`when-changed` sees a change in a folder with brackets', async () => {
  const base = {
    ...plan({ 'when-changed': 'app/(shop)/[id]/**' }),
    'dist/a.js': 'a',
    'app/(shop)/[id]/page.js': '',
  };
  expect(
    await outcome(repository(base, { 'app/(shop)/[id]/page.js': 'b', 'dist/a.js': filler(9000) })),
  ).toEqual(['fail']);
});

test("an earlier build's files are not passed when this build writes elsewhere", async () => {
  const project = repository(
    {
      'perf-gate.json': { build: 'sh build.sh', bundles: { app: { files: 'dist/*.js' } } },
      '.gitignore': 'dist\nout',
      'build.sh': 'mkdir -p dist; echo > dist/a.js',
    },
    { 'build.sh': 'mkdir -p out; echo > out/a.js' },
  );
  expect(await outcome(project.write({ 'dist/a.js': '\n' }))).toEqual([
    'warn',
    expect.stringContaining('wrote `out/a.js` and none of the matched files'),
  ]);
});

test('`when-changed` sees an edit of the same length, made in the second in which git last looked', async () => {
  const project = folderWith({ ...plan({ 'when-changed': 'a.txt' }), 'dist/a.js': 'a', 'a.txt': '1' });
  const backdate = (file) => utimesSync(project.path(file), 1e9, 1e9);
  backdate('a.txt');
  repository({}, undefined, project).git('config', 'core.trustctime', 'false');
  project.write({ 'a.txt': '2' });
  ['a.txt', '.git/index'].forEach(backdate);
  expect((await project.gate('--base', 'HEAD')).row('app', 'size').verdict).toBe('pass');
});
