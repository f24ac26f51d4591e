import { expect, test } from '@jest/globals';
import { filler, repository, sizeBudget } from '../support/project.ts';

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
