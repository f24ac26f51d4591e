import { expect, test } from '@jest/globals';
import { apiFiles } from '../support/apps.ts';
import { folderWith } from '../support/project.ts';

test('calibrate tells the tolerance that this machine supports, and which of ours is too tight', async () => {
  const project = folderWith(
    apiFiles(
      { work: 10 },
      { path: '/', time: '1 s', budgets: { p50: { tolerance: '0.001%' }, cpu: { tolerance: '90000%' } } },
    ),
  );
  const { code, stdout } = await project.cli(['calibrate']);
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/api +p50 .* ms .* to .* \d+% +0.001% \(too tight\)\n/),
  ]);
  expect(stdout).toMatch(/api +cpu .*% +90,000%\n/);
});
