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

const limitsIn = ({ checks }) =>
  checks.map(({ compression, budgets }) => [compression, budgets[0]?.metric.name, budgets[0]?.max]);

test("bundlewatch's limits are for each file, in kB of 1,024 bytes, and an entry may have none", async () => {
  const plan = await planOf({
    'bundlewatch.config.json': {
      '// why': 'The menu must load on a train.',
      defaultCompression: 'brotli',
      normalizeFilenames: '^.+?(-\\w+)\\.js$',
      files: [{ path: 'out/*.js', maxSize: '12.5kB' }, { path: 'out/*.css' }],
    },
  });
  expect(limitsIn(plan)).toEqual([
    ['brotli', 'largest-file', 12_800],
    ['brotli', undefined, undefined],
  ]);
  expect(plan.warnings).toEqual([expect.stringContaining('`normalizeFilenames` was not carried over')]);
});

test("bundlesize's list in package.json is gzipped unless an entry says otherwise", async () => {
  const bundlesize = [
    { path: './out/menu.js', maxSize: '3 kB' },
    { path: './out/logo.png', maxSize: '900 B', compression: 'none' },
  ];
  expect(limitsIn(await planOf({ 'package.json': { bundlesize } }))).toEqual([
    ['gzip', 'largest-file', 3072],
    ['none', 'largest-file', 900],
  ]);
});
