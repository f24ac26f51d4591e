import { symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { filler, folderWith, PEERS, repository, run } from '../../support/project.ts';

// The real tools and perf-gate judge the same files, at each limit and just past it.

const CODE = `export const used = '${filler(1500)}';\nexport const unused = '${filler(900, 'b')}';\n`;
const peer = (name, args, cwd) => run(join(PEERS, '.bin', name), args, { cwd });

async function ours(project, config) {
  const { code, result, output } = await project.gate('--no-base', '--budgets', config);
  if (code === 2) throw new Error(output);
  return { code, rows: result.rows.filter(({ budget }) => budget) };
}

function withSizeLimit(...plugins) {
  const devDependencies = Object.fromEntries(
    ['size-limit', ...plugins.map((name) => `@size-limit/${name}`)].map((name) => [name, '14.3.0']),
  );
  const project = folderWith({
    'package.json': { devDependencies },
    'dist/a.js': CODE,
    'dist/deep/b.js': CODE.repeat(3),
    'dist/c.map': CODE,
  });
  symlinkSync(PEERS, project.path('node_modules'));
  // Older than what is installed, or perf-gate would install afresh, which takes a registry.
  utimesSync(project.path('package.json'), 1, 1);
  return project;
}

describe('size-limit', () => {
  test.each([
    [
      'files on disk',
      ['file'],
      [
        { path: 'dist/**/*.js' },
        { path: ['dist', '!dist/*.map'], gzip: true },
        { path: 'dist/a.js', brotli: false },
      ],
    ],
    [
      "fresh bundles, through the project's own plugins",
      ['file', 'esbuild'],
      [
        { path: 'dist/a.js', import: '{ used }' },
        { path: 'dist/a.js', gzip: true },
      ],
    ],
  ])('%s have the same bytes and the same verdicts', async (_, plugins, entries) => {
    const project = withSizeLimit(...plugins);
    const real = async (config) =>
      JSON.parse(
        (await peer('size-limit', ['--json'], project.write({ '.size-limit.json': config }).folder)).stdout,
      );
    const sizes = (await real(entries)).map(({ size }) => size);
    const theirs = await real(
      entries.flatMap((entry, index) =>
        [0, 1].map((less) => ({ ...entry, limit: `${sizes[index] - less} B` })),
      ),
    );
    const { rows } = await ours(project, '.size-limit.json');
    expect(theirs.map(({ passed }) => passed)).toEqual(entries.flatMap(() => [true, false]));
    expect(rows.map(({ head, verdict }) => [head, verdict === 'pass'])).toEqual(
      theirs.map(({ size, passed }) => [size, passed]),
    );
  });

  test('an entry with a function runs from its own config, and a time limit through the time plugin', async () => {
    const config = `export default [
      { name: 'banner', path: 'dist/a.js', limit: '2 kB', running: false, modifyEsbuildConfig: (config) => ({ ...config, banner: { js: '//${filler(3000, 'c')}' } }) },
      { name: 'slow', path: 'dist/a.js', limit: '20 ms', running: false },
      { name: 'quick', path: 'dist/a.js', limit: '500 ms', running: false },
    ];`;
    const project = withSizeLimit('file', 'esbuild', 'time').write({ '.size-limit.mjs': config });
    const theirs = JSON.parse((await peer('size-limit', ['--json'], project.folder)).stdout);
    const { rows } = await ours(project, '.size-limit.mjs');
    expect(theirs.map(({ passed }) => passed)).toEqual([false, false, true]);
    expect(rows.map(({ verdict, head }) => [verdict, head])).toEqual([
      ['fail', theirs[0].size],
      ['fail', theirs[1].loading * 1000],
      ['pass', theirs[2].loading * 1000],
    ]);
  });

  test('an absolute path means the same file of each side', async () => {
    const project = withSizeLimit('file', 'esbuild').write({
      'perf-gate.yml': 'extends: ./.size-limit.cjs\ninstall: off',
      '.size-limit.cjs': `const path = require('path').join(__dirname, 'dist/a.js');
        module.exports = [{ path, limit: '9 kB', disablePlugins: ['@size-limit/esbuild'] }, { path, import: '{ used }' }];`,
    });
    repository({}, { 'dist/a.js': `export const used = '${filler(5000)}';` }, project);
    const { result } = await project.gate();
    expect(result.rows.map(({ check, base, head }) => [check, head - base > 1000 && base > 0])).toEqual([
      ['dist/a.js', true],
      ['dist/a.js { used }', true],
    ]);
    expect(result.loosened).toEqual([]);
  });

  test('a path that matches nothing is an error here too', async () => {
    const project = withSizeLimit('file', 'esbuild').write({
      '.size-limit.json': [{ path: 'gone/*.js', limit: '1 kB' }],
    });
    expect((await project.gate('--no-base', '--budgets', '.size-limit.json')).code).toBe(2);
  });
});

describe('bundlewatch', () => {
  const size = gzipSync(CODE, { level: 9 }).length;

  test.each([
    ['each file at its limit', [{ path: 'dist/*.js', maxSize: `${size}B` }], 0],
    ['a file one byte over', [{ path: 'dist/*.js', maxSize: `${size - 1}B` }], 1],
    ['2 kB, which is 2,048 bytes', [{ path: 'raw/2048.js', maxSize: '2kB', compression: 'none' }], 0],
    ['one byte more', [{ path: 'raw/2049.js', maxSize: '2 kB', compression: 'none' }], 1],
    [
      'a later entry that is looser',
      [
        { path: 'raw/*.js', maxSize: '2kB', compression: 'none' },
        { path: 'raw/2049.js', maxSize: '3kB', compression: 'none' },
      ],
      0,
    ],
    [
      'a later glob over a named file',
      [
        { path: 'raw/2049.js', maxSize: '2kB', compression: 'none' },
        { path: 'raw/*.js', maxSize: '3kB', compression: 'none' },
      ],
      0,
    ],
    [
      'a later entry that is stricter',
      [
        { path: 'raw/*.js', maxSize: '3kB', compression: 'none' },
        { path: 'raw/2049.js', maxSize: '2kB', compression: 'none' },
      ],
      1,
    ],
  ])('%s', async (_, files, code) => {
    const project = folderWith({
      'package.json': {},
      'dist/a.js': CODE,
      'dist/b.js': CODE,
      'raw/2048.js': filler(2048),
      'raw/2049.js': filler(2049),
      'bundlewatch.json': { files },
    });
    const theirs = await peer('bundlewatch', ['--config', 'bundlewatch.json'], project.folder);
    expect([theirs.code, (await ours(project, 'bundlewatch.json')).code]).toEqual([code, code]);
  });
});

describe('lhci assert', () => {
  const audit = (id, more) => [
    id,
    { id, title: id, description: '', score: 1, scoreDisplayMode: 'numeric', ...more },
  ];
  const lhr = {
    lighthouseVersion: '13.8.0',
    finalUrl: 'http://localhost:8080/shop',
    categories: { performance: { score: 0.87 }, seo: { score: 0.9 } },
    audits: Object.fromEntries([
      audit('first-contentful-paint', { score: 0.57, numericValue: 1800 }),
      audit('interactive', { numericValue: 3000 }),
      audit('unused-javascript', { score: 0.5, numericValue: 150, details: { items: [{}, {}] } }),
      audit('image-alt', { score: null, scoreDisplayMode: 'notApplicable' }),
      audit('resource-summary', {
        details: { items: [{ resourceType: 'script', requestCount: 3, transferSize: 10_240 }] },
      }),
      audit('user-timings', {
        details: { items: [{ name: 'App ready', timingType: 'Measure', startTime: 5, duration: 40 }] },
      }),
    ]),
  };
  const assertions = (past) => ({
    'categories:performance': ['error', { minScore: 0.87 + past / 100 }],
    'first-contentful-paint': ['error', { maxNumericValue: 1800 - past, minScore: 0.57 + past / 100 }],
    'unused-javascript': ['error', { maxLength: 2 - past, maxNumericValue: 150 - past }],
    'resource-summary:script:size': ['error', { maxNumericValue: 10_240 - past }],
    'resource-summary:script:count': ['error', { maxNumericValue: 3 - past }],
    'user-timings:app-ready': ['error', { maxNumericValue: 40 - past }],
    'categories:seo': 'error',
    'image-alt': 'error',
  });
  const budgets = (past) => [
    {
      path: '/shop',
      timings: [{ metric: 'interactive', budget: 3000 - past }],
      resourceSizes: [{ resourceType: 'script', budget: 10 - past / 1024 }],
    },
  ];

  test.each([
    ['assertions at their limits', { assertions: assertions(0) }, 0, 0],
    ['assertions just past them', { assertions: assertions(1) }, 1, 8],
    ['warnings', { assertions: { 'first-contentful-paint': 'warn' } }, 0, 1],
    [
      'a matrix',
      {
        assertMatrix: [
          { matchingUrlPattern: 'sho', assertions: { 'categories:performance': 'error' } },
          { matchingUrlPattern: 'blog', assertions: assertions(1) },
        ],
      },
      1,
      1,
    ],
    ['a budgets file at its limits', { budgetsFile: 'at.json' }, 0, 0],
    ['a budgets file just past them', { budgetsFile: 'past.json' }, 1, 2],
  ])('%s', async (_, assert, code, broken) => {
    const project = folderWith({
      '.lighthouseci/lhr-1.json': lhr,
      'lighthouserc.json': { ci: { assert } },
      'at.json': budgets(0),
      'past.json': budgets(1),
      'perf-gate.yml':
        'extends: ./lighthouserc.json\npages: { shop: { path: /shop, results: { head: .lighthouseci/lhr-1.json } } }',
    });
    const theirs = await peer('lhci', ['assert'], project.folder);
    const { code: ourCode, rows } = await ours(project, 'perf-gate.yml');
    expect([theirs.code, JSON.parse(project.read('.lighthouseci/assertion-results.json')).length]).toEqual([
      code,
      broken,
    ]);
    expect([ourCode, rows.filter(({ verdict }) => verdict !== 'pass').length]).toEqual([code, broken]);
  });
});
