import { mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { expect, test } from '@jest/globals';
import { cached } from '../../src/system/cache.ts';
import { ROOT, run, temporary } from '../support/project.ts';

const fill = (folder, name = 'tool', work = async () => {}) =>
  cached({ env: { PERF_GATE_CACHE: folder } }, name, work);

test('a relative folder gives a path that holds from anywhere', async () => {
  const folder = temporary();
  const path = await fill(relative('.', folder));
  expect([isAbsolute(path), path]).toEqual([true, join(folder, 'tool')]);
});

test.each([
  ['exits', 'process.exit(2)', 0],
  ['is killed', 'process.kill(process.pid, "SIGKILL")', 1],
])('the draft of a run that %s does not stay', async (_, ending, left) => {
  const folder = temporary();
  const script = `import { cached } from '${ROOT}src/system/cache.ts'; await cached({ env: process.env }, 'other', () => ${ending});`;
  await run(process.execPath, ['--input-type=module', '-e', script], { env: { PERF_GATE_CACHE: folder } });
  expect(readdirSync(folder)).toHaveLength(left);
  await fill(folder);
  expect(readdirSync(folder)).toEqual(['tool']);
});

test('a draft that may be in use stays, and an old one goes', async () => {
  const folder = temporary();
  for (const name of ['a.partial-abc123', 'b.partial-abc123']) mkdirSync(join(folder, name));
  utimesSync(join(folder, 'a.partial-abc123'), 1e9, 1e9);
  await fill(folder, 'outer', () => fill(folder, 'inner'));
  expect(readdirSync(folder)).toEqual(['b.partial-abc123', 'inner', 'outer']);
});
