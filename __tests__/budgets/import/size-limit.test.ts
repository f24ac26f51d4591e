import { describe, expect, test } from '@jest/globals';
import { mistakeIn, planOf } from '../../support/plans.ts';
import { folderWith } from '../../support/project.ts';

describe('size-limit', () => {
  test("a third party's plugin measures its entries, and a range with no version is the installed one", async () => {
    const planWith = (devDependencies) =>
      planOf({
        'package.json': { devDependencies, 'size-limit': [{ path: 'a.js' }] },
        'node_modules/size-limit/package.json': { version: '8.2.6' },
      });
    expect((await planWith({ 'size-limit-node-esbuild': '1' })).checks[0].sizeLimit).toEqual({
      path: 'a.js',
    });
    expect((await planWith({ 'size-limit': 'catalog:' })).checks[0].compression).toBe('gzip');
  });

  test.each([
    ['14.0.0', {}, 'brotli', 10_000],
    ['11.0.0', { gzip: false }, 'brotli', 10_000],
    ['11.0.0', { brotli: false }, 'none', 10_000],
    ['11.0.0', { gzip: true, brotli: true }, 'gzip', 10_000],
    ['10.0.3', {}, 'gzip', 10_000],
    ['10.0.3', { gzip: false }, 'none', 10_000],
    ['10.0.3', { gzip: true, brotli: true }, 'brotli', 10_000],
    ['4.10.1', {}, 'gzip', 10_240],
  ])('version %s with %j means %s, and 10 KB is %d bytes', async (version, options, compression, max) => {
    const plan = await planOf({
      'package.json': {
        devDependencies: { 'size-limit': `^${version}`, '@size-limit/file': version },
        'size-limit': [{ path: 'a.js', limit: '10 KB', ...options }],
      },
    });
    expect(plan.checks).toMatchObject([{ compression, budgets: [{ max }] }]);
  });

  test.each([
    ['.size-limit', '[{ "path": "a.js", "limit": "1 kB" }]'],
    ['.size-limit.json', '[{ "path": "a.js", "limit": "1 kB" }]'],
    ['.size-limit.js', 'module.exports = [{ path: "a.js", limit: "1 kB" }]'],
    ['.size-limit.mts', 'export default [{ path: "a.js", limit: "1 kB" as string }]'],
  ])('%s is read, with paths relative to it', async (name, text) => {
    expect((await planOf({ [`lib/${name}`]: text })).checks).toMatchObject([
      { files: ['lib/a.js'], budgets: [{ max: 1000 }] },
    ]);
  });

  test('a limit that size-limit would take for seconds is refused', async () => {
    expect(await mistakeIn({ '.size-limit.json': [{ path: 'a', limit: '500 bytes' }] })).toContain(
      'size-limit reads as seconds',
    );
  });
});

describe('a newcomer is sent the right way', () => {
  test('before an install that cannot help', async () => {
    const project = folderWith({
      'package.json': { devDependencies: { 'size-limit': '^0.18.0' } },
      'perf-gate.yml': 'install: exit 1\nbundles: { a: { size-limit: { path: a.js } } }',
    });
    expect((await project.cli(['validate'])).stdout).toContain('perf-gate.yml:2: This entry runs through');
    expect((await project.gate('--no-base')).stderr).toMatch(/upgraded to 11.2[^]*head: exit 1/);
  });
});

describe("size-limit's entries", () => {
  test('keep their globs and exclusions, and two of one name stay apart', async () => {
    const { checks } = await planOf({
      '.size-limit.json': [
        { name: 'menu', path: ['out/*.js', '!out/admin.js'], limit: '7KB' },
        { name: 'menu', path: 'out/*.css', limit: '2 KiB', gzip: true },
      ],
    });
    expect(checks).toMatchObject([
      { files: ['out/*.js', '!out/admin.js'], compression: 'brotli', budgets: [{ max: 7000 }] },
      { files: ['out/*.css'], compression: 'gzip', budgets: [{ max: 2048 }] },
    ]);
    expect(checks[0].name).not.toBe(checks[1].name);
  });

  test.each([
    [{ path: 'menu.js', import: '{ order }' }, '900 B', ['size', 900]],
    [{ import: { 'menu.js': '{ order }' } }, '1.5 kB', ['size', 1500]],
    [{ path: 'menu.js' }, '1.2 s', ['load-time', 1200]],
  ])("run through the project's own size-limit for %j with a limit of %s", async (entry, limit, budget) => {
    const [{ sizeLimit, budgets }] = (await planOf({ '.size-limit.json': [{ ...entry, limit }] })).checks;
    expect([sizeLimit, [budgets[0].metric.name, budgets[0].max]]).toEqual([entry, budget]);
  });

  test('are read from an old .size-limit that is not JSON', async () => {
    const { checks } = await planOf({ '.size-limit': '[\n  { path: "out/menu.js", limit: "4 KB" },\n]\n' });
    expect(checks).toMatchObject([{ files: ['out/menu.js'], budgets: [{ max: 4000 }] }]);
  });
});
