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

test("--out overwrites none of the user's files", async () => {
  const project = folderWith({
    'perf-gate.yml': sizeBudget('1 kB'),
    'dist/a.js': '',
    'docs/report.md': 'Mine',
  });
  expect([(await project.gate('--out', 'docs')).code, project.read('docs/report.md')]).toEqual([2, 'Mine']);
});
