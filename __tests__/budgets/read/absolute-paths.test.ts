import { expect, test } from '@jest/globals';
import { planOf } from '../../support/plans.ts';

test('an absolute path outside the repository is warned of', async () => {
  expect((await planOf('bundles: { a: { files: /srv/*.js } }')).warnings).toEqual([
    expect.stringContaining('outside the repository'),
  ]);
});
