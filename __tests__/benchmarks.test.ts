import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT } from './support/project.ts';

// Benchmarks are not type-checked and seldom run, so a renamed export would break one unseen.
test('every benchmark still loads', () => {
  const folder = join(ROOT, 'bench/cases');
  const files = readdirSync(folder);
  const load = `for (const file of process.argv.slice(1)) console.log(typeof (await import('./' + file)).default);`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', load, ...files], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(printed.trim().split('\n')).toEqual(files.map(() => 'function'));
});
