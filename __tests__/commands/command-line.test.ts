import { describe, expect, test } from '@jest/globals';
import { folderWith, sizeBudget } from '../support/project.ts';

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
});

describe('a newcomer is sent the right way', () => {
  test('from a subfolder, and after a wrong flag', async () => {
    const project = folderWith({ 'perf-gate.yml': '', 'src/a.js': '' });
    expect((await project.cli(['validate'], { cwd: 'src' })).stderr).toContain(
      'There is one in `..`: run from there.',
    );
    expect(await project.cli(['run', '--config', 'a'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--budgets <file>'),
    });
  });
});
