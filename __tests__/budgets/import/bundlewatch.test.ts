import { expect, test } from '@jest/globals';
import { planOf } from '../../support/plans.ts';

test("bundlewatch's token is never repeated, and its odd readings are warned of", async () => {
  const plan = await planOf({
    'bundlewatch.json': {
      files: [
        { path: 'a', maxSize: '10 KiB' },
        { path: 'b', maxSize: 2048 },
      ],
      ci: { githubAccessToken: 'gho_private' },
    },
  });
  expect(plan.checks.map(({ budgets }) => budgets[0].max)).toEqual([10, 2048]);
  expect(plan.warnings.join('\n')).toMatch(
    /`ci` was not carried over[^]*`10 KiB` is read as 10 B[^]*never fails on a limit that is a bare number/,
  );
  expect(JSON.stringify(plan)).not.toContain('gho_private');
});
