import { existsSync, readdirSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { whyStale } from '../../src/sides/installed.ts';
import { environmentFor, installCommand, packageManagerOf } from '../../src/sides/package-manager.ts';
import { closeContext, openContext } from '../../src/system/context.ts';
import {
  ENV,
  filler,
  folderWith,
  PEERS,
  repository,
  run,
  sizeBudget,
  temporary,
} from '../support/project.ts';

const bin = temporary('bin');
const bun = readdirSync(join(PEERS, '@oven')).find((name) => !name.includes('musl'));
symlinkSync(join(PEERS, '@oven', bun, 'bin/bun'), join(bin, 'bun'));
symlinkSync(join(PEERS, 'pnpm/bin/pnpm.cjs'), join(bin, 'pnpm'));
symlinkSync(join(PEERS, 'yarn/bin/yarn.js'), join(bin, 'yarn'));
const env = {
  PATH: bin + delimiter + ENV.PATH,
  HOME: temporary('home'),
  YARN_OFFLINE: 'true',
  YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
  DO_NOT_TRACK: '1',
};

/** A monorepo whose app bundles a workspace package, of which head has a longer version. */
async function monorepo(manager, root = {}) {
  const project = folderWith({
    '.gitignore': 'node_modules\ndist\n',
    'package.json': { name: 'root', private: true, workspaces: ['packages/*'], ...root },
    ...(manager === 'pnpm' && { 'pnpm-workspace.yaml': 'packages: [packages/*]' }),
    'packages/lib/package.json': { name: 'lib', version: '1.0.0' },
    'packages/lib/index.js': filler(100),
    'packages/app/package.json': {
      name: 'app',
      version: '1.0.0',
      scripts: { build: 'node build.js' },
      dependencies: { lib: ['pnpm', 'bun'].includes(manager) ? 'workspace:*' : '1.0.0' },
    },
    'packages/app/build.js': "require('fs').cpSync(require.resolve('lib'), 'dist/app.js');",
    'packages/app/perf-gate.yml': sizeBudget('{ tolerance: 0 }'),
  });
  const installed = await run(manager, ['install'], { cwd: project.folder, env });
  if (installed.code !== 0) throw new Error(installed.output);
  return repository({}, { 'packages/lib/index.js': filler(300) }, project);
}

describe('in a workspace whose lock file is above the working directory', () => {
  test.each([
    ['npm', 'npm ci'],
    ['pnpm', 'pnpm i --frozen-lockfile'],
    ['yarn', 'yarn install --frozen-lockfile'],
    ['bun', 'bun install --frozen-lockfile'],
  ])(
    "%s installs and builds each side, and base never resolves to head's package",
    async (manager, command) => {
      const project = await monorepo(manager);
      for (const folder of ['node_modules', 'packages/app/node_modules'])
        rmSync(project.path(folder), { recursive: true, force: true });
      const { row, stderr, result } = await project.cli(['run'], { cwd: 'packages/app', env });
      expect(row('app', 'size')).toMatchObject({ base: 100, head: 300, verdict: 'fail' });
      expect([stderr, result.workingDirectory, project.git('status', '--short')]).toEqual([
        expect.stringContaining(`head: ${command}`),
        'packages/app',
        '',
      ]);
    },
  );

  test('dependencies that are installed and unchanged are copied for base', async () => {
    const { row, stderr } = await (await monorepo('npm')).cli(['run'], { cwd: 'packages/app' });
    expect(row('app', 'size').base).toBe(100);
    expect(stderr).toContain("reusing head's dependencies");
    expect(stderr).not.toContain('npm ci');
  });

  test.each([
    ['an install script', { scripts: { postinstall: 'true' } }, () => {}],
    [
      'a changed manifest',
      {},
      (project) =>
        project.commit({ 'packages/lib/package.json': { name: 'lib', version: '1.0.0', main: 'index.js' } }),
    ],
    [
      'an absolute link into head',
      {},
      (project) => (
        rmSync(project.path('node_modules/lib')),
        symlinkSync(project.path('packages/lib'), project.path('node_modules/lib'))
      ),
    ],
  ])('they are installed afresh where there is %s', async (_, root, change) => {
    const project = await monorepo('npm', root);
    change(project);
    const { row, stderr } = await project.cli(['run'], { cwd: 'packages/app' });
    expect([row('app', 'size').base, stderr]).toEqual([100, expect.stringContaining('base: npm ci')]);
  });
});

test('`packageManager` comes before the lock files, and later yarn has its own command', async () => {
  const commandIn = async (files) => {
    const { folder } = folderWith(files);
    return installCommand(await packageManagerOf({ folder, root: folder }));
  };
  expect(
    await commandIn({
      'package.json': { packageManager: 'yarn@4.5.0' },
      'package-lock.json': '',
      'yarn.lock': '',
    }),
  ).toBe('yarn install --immutable');
  expect(await commandIn({ 'package.json': { dependencies: { a: '1' } } })).toBe('npm i --no-package-lock');
  expect(await commandIn({ 'package.json': {} })).toBeUndefined();
});

test('a manager that is not installed comes from corepack, in a folder of ours, or else is an error', async () => {
  const only = temporary('bin');
  symlinkSync(process.execPath, join(only, 'node'));
  const context = openContext({ ...ENV, PATH: only }, () => {});
  const pnpm = { name: 'pnpm', agent: 'pnpm' };
  await expect(environmentFor(context, pnpm, context.env)).rejects.toThrow(
    'The project uses pnpm, which is not on PATH',
  );
  symlinkSync(join(PEERS, '.bin/corepack'), join(only, 'corepack'));
  const [shims] = (await environmentFor(context, pnpm, context.env)).PATH.split(delimiter);
  expect([shims.startsWith(context.scratch), existsSync(join(shims, 'pnpm'))]).toEqual([true, true]);
  await closeContext(context);
});

test('each side is installed by its own package manager, so the change that switches works', async () => {
  const project = await monorepo('npm');
  project.write({ 'package-lock.json': null, node_modules: null });
  await run('yarn', ['install'], { cwd: project.folder, env });
  project.commit({ node_modules: null });
  const { row, stderr } = await project.cli(['run'], { cwd: 'packages/app', env });
  expect([row('app', 'size').base, stderr]).toEqual([
    100,
    expect.stringMatching(/head: yarn install[^]*base: npm ci/),
  ]);
});

describe.each(['npm', 'pnpm', 'yarn'])("a developer's own node_modules from %s", (manager) => {
  async function packed(project, version, bytes) {
    const lib = folderWith({ 'package.json': { name: 'charts', version }, 'index.js': filler(bytes) });
    await run('npm', ['pack', '--pack-destination', project.folder], { cwd: lib.folder, env });
    return `file:./charts-${version}.tgz`;
  }
  async function installed(project, charts) {
    const scripts = { build: 'mkdir -p dist && cp node_modules/charts/index.js dist' };
    project.write({ 'package.json': { name: 'site', scripts, dependencies: { charts } } });
    const { code, output } = await run(
      manager,
      ['install', ...(manager === 'pnpm' ? ['--no-frozen-lockfile'] : [])],
      { cwd: project.folder, env },
    );
    if (code !== 0) throw new Error(output);
    return project;
  }
  async function site() {
    const project = folderWith({
      '.gitignore': 'node_modules\ndist',
      'perf-gate.yml': sizeBudget('{ tolerance: 0 }'),
    });
    return installed(project, await packed(project, '1.0.0', 100));
  }
  const lockOf = ({ folder }) =>
    join(
      folder,
      readdirSync(folder).find((name) => /lock/.test(name)),
    );

  test('keeps its edits and links when only a date has changed', async () => {
    const project = repository({}, { other: '' }, await site());
    project.write({ 'node_modules/charts/note.txt': 'Mine' });
    symlinkSync(temporary(), project.path('node_modules/linked'));
    utimesSync(lockOf(project), new Date(Date.now() + 9e6), new Date(Date.now() + 9e6));
    const { code } = await project.cli(['run'], { env });
    expect([
      code,
      project.read('node_modules/charts/note.txt'),
      existsSync(project.path('node_modules/linked')),
    ]).toEqual([0, 'Mine', true]);
  });

  test('gets a package that it only lacks, with npm, and keeps its edits either way', async () => {
    const project = repository({}, { other: '' }, await site());
    const maps = folderWith({ 'package.json': { name: 'maps', version: '1.0.0' } });
    await run('npm', ['pack', '--pack-destination', project.folder], { cwd: maps.folder, env });
    await run(manager, ['add', './maps-1.0.0.tgz'], { cwd: project.folder, env });
    project.write({ 'node_modules/maps': null, 'node_modules/charts/note.txt': 'Mine' }).commit();
    const { code } = await project.cli(['run'], { env });
    expect([code, project.read('node_modules/charts/note.txt'), project.git('status', '--short')]).toEqual([
      manager === 'npm' ? 0 : 2,
      'Mine',
      '',
    ]);
    project.write({ 'node_modules/mine/index.js': 'Mine' });
    rmSync(project.path('node_modules/maps'), { recursive: true, force: true });
    expect([(await project.cli(['run'], { env })).code, project.read('node_modules/mine/index.js')]).toEqual([
      2,
      'Mine',
    ]);
  });

  test("is refused when it is stale, whatever the dates, and a CI job's is installed again", async () => {
    const project = repository({}, undefined, await site());
    project.git('switch', '--create', 'bump');
    const old = JSON.parse(project.read('package.json')).dependencies.charts;
    (await installed(project, await packed(project, '2.0.0', 600))).commit();
    (await installed(project, old)).git('checkout', '.');
    utimesSync(lockOf(project), 1, 1);
    const { code, output } = await project.cli(['run'], { env });
    expect([code, output]).toEqual([
      2,
      expect.stringMatching(new RegExp(`does not match .*Run \`${manager} install\` first`)),
    ]);
    const { row } = await project.cli(['run'], { env: { ...env, CI: 'true' } });
    expect(row('app', 'size')).toMatchObject({ base: 100, head: 600 });
  });
});

test.each([
  [{ dependencies: { charts: '^2.0.0' } }, '`charts` is 1.4.0, not ^2.0.0'],
  [{ dependencies: { charts: '^1.0.0', maps: '1' } }, '`maps` is missing'],
  [{ dependencies: { charts: '^1.0.0' }, devDependencies: { jest: '1' } }, undefined],
  [{ dependencies: { charts: 'github:a/charts' } }, undefined],
])('with no lock file, %j is compared with what is installed', (manifest, why) => {
  const { folder } = folderWith({
    'package.json': manifest,
    'node_modules/charts/package.json': { version: '1.4.0' },
  });
  expect(whyStale({ name: 'npm', folder }, folder)?.replace(/^.*: |\.$/g, '')).toBe(why);
});

test('a lock file of npm 6 is compared too, and a package that the developer has linked is theirs', () => {
  const project = folderWith({
    'package.json': { dependencies: { charts: '^1.0.0' } },
    'package-lock.json': { lockfileVersion: 1, dependencies: { charts: { version: '1.9.0' } } },
    'node_modules/charts/package.json': { version: '1.4.0' },
  });
  const why = () =>
    whyStale({ name: 'npm', folder: project.folder, lockFile: 'package-lock.json' }, project.folder);
  expect(why()).toContain('is 1.4.0, not 1.9.0');
  symlinkSync(
    folderWith({ 'package.json': { version: '3.0.0' } }).folder,
    project.write({ 'node_modules/charts': null }).path('node_modules/charts'),
  );
  expect(why()).toBeUndefined();
});

test("what head's `postinstall` generates is made again from the change", async () => {
  const project = await monorepo('npm', {
    scripts: { postinstall: 'cp packages/lib/index.js node_modules/made.js' },
  });
  project.write({
    'packages/app/perf-gate.yml': sizeBudget(
      '{ tolerance: 0 }',
      'build: mkdir -p dist && cp ../../node_modules/made.js dist',
    ),
  });
  expect((await project.cli(['run'], { cwd: 'packages/app' })).row('app', 'size')).toMatchObject({
    base: 100,
    head: 300,
  });
});

test("Yarn's copy of a folder is stale once the folder has changed", async () => {
  const project = folderWith({
    'package.json': { dependencies: { lib: 'file:./lib' } },
    'lib/package.json': { name: 'lib', version: '1.0.0' },
    'lib/index.js': 'a',
  });
  await run('yarn', ['install'], { cwd: project.folder, env });
  const why = () => whyStale({ name: 'yarn', folder: project.folder, lockFile: 'yarn.lock' }, project.folder);
  expect([why(), project.write({ 'lib/index.js': 'b' }) && why()]).toEqual([
    undefined,
    expect.stringContaining('`lib` is an old copy'),
  ]);
});

test('an install of a part of a pnpm workspace is not stale', async () => {
  const project = await monorepo('pnpm');
  project.write({ node_modules: null, 'packages/app/node_modules': null });
  await run('pnpm', ['install', '--filter', 'lib'], { cwd: project.folder, env });
  const manager = { name: 'pnpm', folder: project.folder, lockFile: 'pnpm-lock.yaml' };
  expect([
    whyStale(manager, project.path('packages/lib')),
    whyStale(manager, project.path('packages/app')),
  ]).toEqual([undefined, expect.stringContaining('`lib` is missing')]);
});
