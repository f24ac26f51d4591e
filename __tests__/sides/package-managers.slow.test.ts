import { existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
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
