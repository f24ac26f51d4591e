import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { html } from '../../support/apps.ts';
import { filler, folderWith, repository, sizeBudget } from '../../support/project.ts';

test('a glob that matches nothing is an error that lists what the build did produce', async () => {
  const { code, row } = await folderWith({
    'perf-gate.yml': sizeBudget('1 kB'),
    'build/assets/main.js': 'a',
  }).gate('--no-base');
  expect([code, row('app', 'size')]).toMatchObject([
    2,
    {
      verdict: 'error',
      head: null,
      reason: 'No file matches `dist/*.js`. The build produced `build/assets/main.js`.',
    },
  ]);
});

test('changed files are matched across hashes, and those that share a name are summed', async () => {
  const base = {
    'dist/index-B3x_9kQa.js': filler(100),
    'dist/index-Zq1-abC9.js': filler(200),
    'dist/same-AAAA1111.js': 'same',
    'dist/old-BBBB2222.js': filler(30),
  };
  const head = {
    ...Object.fromEntries(Object.keys(base).map((name) => [name, null])),
    'dist/index-77aa_-Qq.js': filler(150),
    'dist/index-Lm0nOp1q.js': filler(900),
    'dist/same-AAAA1111.js': 'same',
    'dist/chart-CCCC3333.js': filler(400),
  };
  const { result, row, notes } = await repository(
    { 'perf-gate.yml': sizeBudget('{ tolerance: 0 }'), ...base },
    head,
  ).gate();
  expect(result.checks[0].files).toEqual([
    { name: 'dist/index-[hash].js', base: 300, head: 1050 },
    { name: 'dist/chart-[hash].js', base: null, head: 400 },
    { name: 'dist/old-[hash].js', base: 30, head: null },
  ]);
  expect(row('app', 'size').causes.map(({ name }) => name)).toEqual([
    'dist/index-[hash].js',
    'dist/chart-[hash].js',
  ]);
  expect(notes('app')).toContain('Build with source maps');
});

test('the initial size is what the entry loads at once, static imports included, and not its lazy chunks', async () => {
  const files = {
    'dist/index.html': html(
      '',
      '<script type=module src="/shop/assets/main.js?v=1"></script><link rel=stylesheet href="assets/a%20b.css"><script nomodule src="/shop/assets/legacy.js"></script><link rel=prefetch href="/shop/assets/lazy.js">',
    ),
    'dist/assets/main.js': 'import"./shared.js";import("./lazy.js")',
    'dist/assets/shared.js': '//'.padEnd(1000, 'x'),
    'dist/assets/a b.css': filler(10),
    'dist/assets/lazy.js': filler(5000),
    'dist/assets/legacy.js': filler(7000),
    'perf-gate.yml':
      'bundles: { app: { files: dist/assets, entry: dist/index.html, compression: none, budgets: { initial-size: 2 kB, size: 10 kB, largest-file: 7 kB } } }',
  };
  const { result } = await folderWith(files).gate('--no-base');
  expect(result.rows.map(({ metric, head, verdict }) => [metric, head, verdict])).toEqual([
    ['size', 13_049, 'fail'],
    ['initial-size', 1049, 'pass'],
    ['largest-file', 7000, 'pass'],
  ]);
});

describe('packages', () => {
  const module = (bytes, seed) => `export default '${filler(bytes, seed)}';`;

  async function built(budgets, sourcemap, more = '') {
    const project = folderWith({
      'src/main.js':
        "import a from '../node_modules/.pnpm/big@1.0.0/node_modules/big/i.js'; import b from '../node_modules/.pnpm/big@2.0.0/node_modules/big/i.js'; import c from '@ui/kit'; console.log(a, b, c);",
      'node_modules/.pnpm/big@1.0.0/node_modules/big/i.js': module(4000, 'a'),
      'node_modules/.pnpm/big@2.0.0/node_modules/big/i.js': module(2000, 'b'),
      'node_modules/@ui/kit/index.js': module(3000, 'c'),
      'perf-gate.yml': `${more}bundles: { app: { files: dist/*.js, budgets: ${budgets} } }`,
    });
    await build({
      absWorkingDir: project.folder,
      entryPoints: ['src/main.js'],
      outdir: 'dist',
      bundle: true,
      sourcemap,
    });
    return project;
  }

  test.each([true, 'external'])(
    "get their share of the compressed size, in pnpm's layout too (sourcemap: %s)",
    async (sourcemap) => {
      const project = await built(
        '{ package.@ui/kit: 1 kB, package.absent: 0, largest-package: 9 kB, duplicates: 0 }',
        sourcemap,
      );
      const { row } = await project.gate('--no-base');
      const code = project.read('dist/main.js');
      const share = (characters) => (gzipSync(code, { level: 9 }).length * characters) / code.length;
      expect(row('app', 'package.@ui/kit').head / share(3000)).toBeCloseTo(1, 1);
      expect(row('app', 'largest-package').head / share(6000)).toBeCloseTo(1, 1);
      expect([row('app', 'package.absent').head, row('app', 'duplicates').head]).toEqual([0, 1]);
    },
  );

  test('a cause has the line that brought it in, and none where that is not known', async () => {
    const bundle = () =>
      build({
        absWorkingDir: project.folder,
        entryPoints: ['src/main.js'],
        outdir: 'dist',
        bundle: true,
        sourcemap: true,
      });
    const main = "import text from './text.js';\nconsole.log(text);\n";
    const project = folderWith({
      'perf-gate.yml': 'bundles: { app: { files: dist/*.js } }',
      'src/main.js': main,
      'src/text.js': `// Words.\n${module(100, 'a')}`,
      'src/idle.js': module(3000, 'b'),
      'node_modules/chart/index.js': `import d from 'deep'; console.log(d); ${module(3000, 'c')}`,
      'node_modules/deep/index.js': module(3000, 'd'),
    });
    await bundle();
    repository({}, {}, project).write({
      'scripts/report.js': "import 'chart';",
      'src/main.js': `${main}import c from 'chart';\nimport i from './idle.js';\nconsole.log(c, i);`,
      'src/text.js': `// Words.\n${module(3000, 'a')}`,
    });
    await bundle();
    const { causes } = (await project.gate()).row('app', 'size');
    expect(
      Object.fromEntries(causes.map(({ name, file, line }) => [name, file && `${file}:${line}`])),
    ).toStrictEqual({
      chart: 'src/main.js:3',
      deep: undefined,
      'src/idle.js': 'src/main.js:4',
      'src/text.js': 'src/text.js:2',
    });
  });

  test("without maps, a budget that the user wrote is an error, and a preset's is left out", async () => {
    const written = await (await built('{ duplicates: 0 }', false)).gate('--no-base');
    expect([written.code, written.row('app', 'duplicates').reason]).toEqual([
      2,
      expect.stringContaining('None of the matched files has a source map'),
    ]);
    const preset = await (await built('{}', false, 'extends: bundle\n')).gate('--no-base');
    expect([preset.code, preset.notes('app')]).toEqual([
      0,
      expect.stringMatching(
        /^`largest-package` was not measured\. None of the matched files has a source map/,
      ),
    ]);
  });

  test('a file that loses its map does not count as no packages, and one that gains it needs no base', async () => {
    const project = await built('{ package.big: { tolerance: 0 } }', 'external', 'no-base: fail\n');
    const map = project.read('dist/main.js.map');
    repository(
      { 'dist/other.js': project.read('dist/main.js'), 'dist/other.js.map': map },
      { 'dist/main.js.map': null },
      project,
    );
    expect((await project.gate()).row('app', 'package.big').reason).toContain(
      'no longer a source map for `dist/main.js`',
    );
    const bare = project.commit({ 'dist/other.js.map': null });
    const { code, row } = await project.write({ 'dist/main.js.map': map }).gate('--base', bare);
    expect([code, row('app', 'package.big').reason]).toEqual([
      0,
      expect.stringContaining('base does not have this metric'),
    ]);
  });

  test("a preset's metric that base has and head has lost is an error", async () => {
    const project = repository(
      {},
      { 'dist/main.js.map': null },
      await built('{}', 'external', 'extends: bundle\n'),
    );
    expect((await project.gate()).row('app', 'largest-package')).toMatchObject({
      verdict: 'error',
      reason: expect.stringContaining('head has lost it'),
    });
  });
});

test("the brackets, spaces and accents of a budgets file's own folder are no glob", async () => {
  const project = folderWith({
    'café (copy) [2]/perf-gate.yml': sizeBudget('1 kB'),
    'café (copy) [2]/dist/a.js': 'abc',
  });
  const { row } = await project.gate('--no-base', '--budgets', 'café (copy) [2]\\perf-gate.yml');
  expect(row('app', 'size').head).toBe(3);
});

test('a file that an earlier build left behind is named', async () => {
  const budgets = sizeBudget('9 kB', 'build: mkdir -p dist && echo a > dist/new.js');
  const project = repository({ 'perf-gate.yml': budgets, '.gitignore': 'dist' }, { a: '' }).write({
    'dist/old.js': 'b',
  });
  expect((await project.gate()).notes('app')).toContain(
    'include `dist/old.js`, which this build did not write',
  );
});
