import { describe, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { each, filler, folderWith, repository } from '../../../support/project.ts';

const library = (seed, count = 600) =>
  `export default {${Array.from({ length: count }, (_, at) => `p${filler(9, seed + at).replaceAll('-', '')}: (value) => value.length + ${at}`)}};`;
const installed = (name, code, version = '1.0.0') => ({
  [`node_modules/${name}/package.json`]: {
    name,
    version,
    exports: { '.': { types: './x.d.ts', import: './lib/x.js' } },
  },
  [`node_modules/${name}/lib/x.js`]: code,
});
const using = (...names) =>
  names.map((name, at) => `import a${at} from '${name}';\nconsole.log(a${at});\n`).join('');

const START = {
  'perf-gate.json': {
    install: false,
    build: false,
    bundles: { app: { files: 'dist/*.js', entry: 'dist/*.html' } },
  },
  '.gitignore': 'node_modules',
  'package.json': { dependencies: { frame: '1', charts: '1', tool: '1' } },
  ...installed('frame', library('frame')),
  ...installed('charts', library('charts', 900)),
  ...installed('tool', library('tool', 2000)),
  'src/home.js': using('frame'),
  'src/reports.js': using('frame'),
};

/** Builds two minified pages with no source maps, and with nothing but a hash for a chunk's name. */
function build(project, files, { metafile: keep, ...options } = {}) {
  project.write({ 'dist/x': '' }).write({ dist: null, ...files });
  const { metafile } = buildSync({
    absWorkingDir: project.folder,
    entryPoints: ['src/home.js', 'src/reports.js'],
    outdir: 'dist',
    entryNames: '[hash]',
    format: 'esm',
    logLevel: 'silent',
    ...each(4, (at) => [['bundle', 'minify', 'splitting', 'metafile'][at], true]),
    ...options,
  });
  for (const [file, { entryPoint = '' }] of Object.entries(metafile.outputs))
    if (/^src\/(home|reports)/.test(entryPoint))
      project.write({
        [`dist/${entryPoint.slice(4, -3)}.html`]: `<script type="module" src="${file.slice(4)}"></script>`,
      });
  return project.write(keep ? { 'meta.json': metafile } : {});
}

/** The causes of the row for `reports.html`. `then` changes head after its build. */
async function causes(base, head, options, then = {}) {
  const project = repository({}, undefined, build(folderWith(START), base, options));
  const { row } = await build(project, head, options).write(then).gate('--base', 'HEAD');
  return row('app', 'initial-size', 'dist/reports.html').causes;
}

const named = (found) => found.filter(({ type }) => type !== 'file');
const HEAVY = { 'src/reports.js': using('frame', 'charts') };

describe('with no source maps and no stats, a likely cause is', () => {
  test('the newly imported package that is in the bundle, and not one that only the server imports', async () => {
    expect(named(await causes({}, { ...HEAVY, 'server.js': using('tool') }))).toEqual([
      expect.objectContaining({
        type: 'package',
        name: 'charts',
        likely: true,
        file: 'src/reports.js',
        line: 3,
        finding: expect.stringMatching(/^likely adds about [\d.]+ kB: `src\/reports.js:3` now imports it$/),
      }),
    ]);
  });

  test('the package behind a lost lazy import, through an alias', async () => {
    const base = {
      'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
      'src/panel.js': "export { default } from 'charts';",
      'src/reports.js': `${using('frame')}onclick = () => import('@/panel');`,
    };
    expect(named(await causes(base, { 'src/reports.js': using('frame', '@/panel') }))).toMatchObject([
      { name: 'charts', finding: expect.stringContaining('through `@/panel`, and no longer lazily') },
    ]);
  });

  test('the one of two upgraded packages that grew, when only the lock file changed', async () => {
    const lock = (version) => ({
      'package-lock.json': {
        packages: { 'node_modules/tool': { version }, 'node_modules/charts': { version } },
      },
    });
    const head = { ...lock('1.1.0'), ...installed('charts', library('charts', 2000), '1.1.0') };
    expect(named(await causes({ ...HEAVY, ...lock('1.0.0') }, head))).toMatchObject([
      { name: 'charts', likely: true, finding: expect.stringContaining('it went from 1.0.0 to 1.1.0') },
    ]);
  });

  test('each of two packages, with a share that follows its code and not its number of words', async () => {
    const sums = Array.from(
      { length: 300 },
      (_, at) => `w${at}x: (v) => ${Array.from({ length: 40 }, (__, n) => `v*${(at * n) % 997}`).join('+')}`,
    );
    const head = {
      ...installed('maths', `export default {${sums}};`),
      'src/reports.js': using('frame', 'charts', 'maths'),
    };
    const [first, second] = named(await causes({}, head));
    // Minified, they have about 72,000 and 23,000 characters.
    expect([first.name, second.name, Math.round(first.head / second.head)]).toEqual(['maths', 'charts', 3]);
  });

  test('a source file that grew', async () => {
    const base = { 'src/reports.js': using('frame', './table.js'), 'src/table.js': library('table', 5) };
    expect(named(await causes(base, { 'src/table.js': library('table') }))).toMatchObject([
      { type: 'source', name: 'src/table.js', likely: true },
    ]);
  });

  test('the only new package, when it is not on disk', async () => {
    expect(named(await causes({}, HEAVY, {}, { node_modules: null }))).toMatchObject([
      { name: 'charts', likely: true },
    ]);
  });

  test('nothing, when the growth is not in what the change imports', async () => {
    const head = {
      'src/reports.js': using('frame', 'virtual'),
      'server.js': using('tool'),
      'package.json': { dependencies: { frame: '1', charts: '1', tool: '1', types: '1' } },
      'node_modules/types/package.json': {},
      ...installed('hidden', library('hidden')),
    };
    const found = await causes({}, head, { alias: { virtual: 'hidden' } });
    expect(found.map(({ type }) => type)).toEqual(['file']);
  });
});

test("esbuild's metafile names the package for certain, unless it is of another build", async () => {
  const [sure] = await causes({}, HEAVY, { metafile: true });
  expect([sure.name, sure.finding, sure.likely]).toEqual([
    'charts',
    expect.stringMatching(/^is a new package/),
    undefined,
  ]);
  const stale = {
    outputs: {
      'dist/a.js': { bytes: 90_000, inputs: { 'node_modules/tool/x.js': { bytesInOutput: 90_000 } } },
    },
  };
  const { row } = await repository(
    {
      'perf-gate.json': { bundles: { app: { files: 'dist/*.js' } } },
      'dist/a.js': 'a',
      'meta.json': { outputs: { 'dist/a.js': { bytes: 1, inputs: { 'a.js': { bytesInOutput: 1 } } } } },
    },
    { 'dist/a.js': filler(9000), 'meta.json': stale },
  ).gate();
  expect(row('app', 'size').causes.map(({ name }) => name)).toEqual(['dist/a.js']);
});

test("webpack's stats do not blame a package whose share moved, and code that changed files is no cause", async () => {
  const stats = (size, more) => ({
    assets: [{ name: 'main.js', size, chunks: [1] }],
    modules: [
      {
        name: './src/a.js + 2 modules',
        chunks: [1],
        modules: [{ name: './node_modules/frame/x.js', size: 90_000 }, ...more],
      },
    ],
  });
  const plan = { 'perf-gate.json': { bundles: { app: { files: 'dist/*.js', compression: 'none' } } } };
  const withStats = await repository(
    { ...plan, 'dist/main.js': filler(9000), 'dist/stats.json': stats(9000, []) },
    {
      'dist/main.js': filler(18_000),
      'dist/stats.json': stats(18_000, [{ name: 'loader!./src/data.js', size: 10_000 }]),
    },
  ).gate();
  expect(withStats.row('app', 'size').causes).toMatchObject([
    { type: 'source', name: 'src/data.js', head: 9000 },
  ]);

  const [shared, own] = [library('shared', 2000), library('own', 9)];
  const split = await repository(
    { ...plan, 'dist/main.js': library('main', 2500) + shared, 'dist/page.js': own },
    {
      'dist/main.js': library('main', 2500),
      'dist/common.js': shared,
      'dist/page.js': own + library('more'),
    },
  ).gate();
  expect(split.row('app', 'size').causes.map(({ name }) => name)).toEqual(['dist/page.js']);
});
