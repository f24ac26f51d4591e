import { existsSync, mkdirSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { folderWith, sizeBudget } from '../support/project.ts';

describe('the command line', () => {
  const project = () => folderWith({ 'perf-gate.yml': sizeBudget('1 kB'), 'dist/a.js': 'a' });

  test("an earlier pass is not left behind by a run that fails, and a folder of the user's is not ignored in git", async () => {
    const folder = project();
    await folder.gate('--out', '.');
    expect((await folder.write({ 'perf-gate.yml': 'nonsense' }).gate('--out', '.')).result.verdict).toBe(
      'error',
    );
    expect(() => folder.read('.gitignore')).toThrow('ENOENT');
  });
});

const site = (files) => folderWith({ 'perf-gate.yml': sizeBudget('1 kB'), 'dist/a.js': '', ...files });

test.each([
  ['report.md', 'Mine'],
  ['report.md', '### ✅ perf-gate: passed\n\n<sub>Kept for the record</sub>\n'],
  ['report.html', '<!doctype html>\n<title>perf-gate: our notes</title>'],
  ['result.json', '{"version":1,"verdict":"pass","court":"supreme"}'],
])("--out does not overwrite a %s of the user's that says %j", async (name, text) => {
  const project = site({ [`docs/${name}`]: text });
  const { code, stderr } = await project.start(['run', '--out', 'docs']).done;
  expect([code, stderr, project.read(`docs/${name}`)]).toEqual([
    2,
    expect.stringContaining("is not perf-gate's"),
    text,
  ]);
});

test('--out does not overwrite a report to which the user has added', async () => {
  const project = site();
  const { markdown } = await project.gate('--out', 'docs');
  project.write({ 'docs/report.md': `${markdown}\nMy notes\n` });
  expect([(await project.gate('--out', 'docs')).code, project.read('docs/report.md')]).toEqual([
    2,
    expect.stringContaining('My notes'),
  ]);
});

test('only a folder that a run makes is hidden from git, however often it runs', async () => {
  const project = site();
  mkdirSync(project.path('docs'));
  const codes = [];
  for (const out of ['docs', 'docs', 'new', 'new']) codes.push((await project.gate('--out', out)).code);
  expect([codes, ...['docs', 'new'].map((out) => existsSync(project.path(out, '.gitignore')))]).toEqual([
    [0, 0, 0, 0],
    false,
    true,
  ]);
});
