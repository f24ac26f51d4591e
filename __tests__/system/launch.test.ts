import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { folderWith, ROOT, run, sizeBudget, temporary, until } from '../support/project.ts';

describe.each(['cli.js', 'action.js'])('%s exits with 2, and says why,', (entry) => {
  const start = (path, env) => run(process.execPath, [path, 'run'], { cwd: temporary(), env });
  /** The entry point alone, with this in place of the rest. */
  const startWith = (code) => {
    const copy = folderWith({
      'package.json': { type: 'module' },
      ...(code && { 'chunks/command-line.js': code, 'chunks/step.js': code }),
    });
    cpSync(join(ROOT, 'dist', entry), copy.path(entry));
    return start(copy.path(entry));
  };

  test('when the temporary folder is missing', async () => {
    const { code, stderr } = await start(join(ROOT, 'dist', entry), { TMPDIR: '/no/such/folder' });
    expect([code, stderr]).toEqual([2, expect.stringMatching(/`\/no\/such\/folder` is missing.*set TMPDIR/)]);
  });

  test.each([
    ['its other files are missing', undefined, 'Cannot find module'],
    ['they throw as they load', 'throw new Error("too new")', 'too new'],
    ['its work never settles', 'await new Promise(() => {})', 'left waiting'],
  ])('when %s', async (_, code, message) => {
    expect(await startWith(code)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

test('validate stops at SIGTERM, also within a config that hangs', async () => {
  const project = folderWith({
    'perf-gate.yml': sizeBudget('1 kB', 'extends: [./lighthouserc.cjs]'),
    'lighthouserc.cjs':
      'require("fs").writeFileSync("began", ""); module.exports = new Promise((done) => setTimeout(done, 25000));',
  });
  const { child, done } = project.start(['validate']);
  await until(() => existsSync(project.path('began')));
  child.kill('SIGTERM');
  expect(await done).toMatchObject({ code: 2, stderr: expect.stringContaining('stopped by SIGTERM') });
});
