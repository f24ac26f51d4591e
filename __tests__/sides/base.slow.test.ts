import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { filler, folderWith, Project, repository, sizeBudget, temporary } from '../support/project.ts';

const app = (bytes) => ({ 'dist/app.js': filler(bytes) });
const BASE = { 'perf-gate.yml': sizeBudget('{ max: 5 kB, tolerance: 100 B }'), ...app(1000) };

describe('base, locally', () => {
  test("is the merge base, so others' later commits are not in the diff, and head is the working tree", async () => {
    const project = repository(BASE, app(1050));
    project.git('switch', 'main');
    project.commit(app(3000));
    project.git('switch', 'feature');
    const { code, row, result } = await project.write(app(1200)).gate();
    expect([code, row('app', 'size').base, row('app', 'size').head]).toEqual([1, 1000, 1200]);
    expect(result.commits).toMatchObject({ base: project.base, head: project.head, dirty: true });
  });

  test('leaves the checkout, the index, the branches and the objects as they were', async () => {
    const project = repository(BASE, app(1010)).write({
      'staged.txt': 'a',
      'untracked.txt': 'b',
      ...app(1020),
    });
    project.git('add', 'staged.txt');
    const state = () => [
      readFileSync(project.path('.git/index')),
      ...[
        ['--no-optional-locks', 'status', '--short'],
        ['for-each-ref'],
        ['worktree', 'list'],
        ['stash', 'list'],
        ['count-objects'],
      ].map((args) => project.git(...args)),
    ];
    const [before, temp] = [state(), temporary()];
    expect((await project.cli(['run'], { env: { TMPDIR: temp } })).code).toBe(0);
    expect(state()).toEqual(before);
    expect(existsSync(project.path('perf-gate-results/report.html'))).toBe(true);
    expect(readdirSync(temp)).toEqual([]);
  });

  test('is HEAD for uncommitted changes on the default branch, whatever that is called', async () => {
    const project = repository(BASE);
    project.git('branch', '--move', 'production');
    expect((await project.write(app(2000)).gate()).row('app', 'size')).toMatchObject({
      base: 1000,
      verdict: 'fail',
    });
  });

  test('is never head itself by accident', async () => {
    const { code, result, row } = await repository(BASE).gate();
    expect([code, result.verdict, row('app', 'size').verdict]).toEqual([0, 'warn', 'skipped']);
    expect(result.warnings[0]).toContain('Head is the base commit');
    expect((await repository(BASE).gate('--base', 'main')).result.warnings).toEqual([
      expect.stringContaining('is head itself'),
    ]);
  });

  test('can be named, and one that does not exist is an error', async () => {
    const project = repository(BASE, app(2000));
    project.commit(app(2001));
    expect((await project.gate('--base', 'HEAD~1')).row('app', 'size')).toMatchObject({
      base: 2000,
      verdict: 'pass',
    });
    expect(await project.gate('--base', 'nope')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('`nope` is not a branch, tag or commit'),
    });
  });

  test("is measured with head's budgets, so the change that adopts perf-gate works", async () => {
    const { code, row } = await repository(app(1000), BASE).gate();
    expect([code, row('app', 'size').base]).toEqual([0, 1000]);
  });

  test('works in a folder with spaces and accents, and in a repository with SHA-256 ids', async () => {
    const project = new Project(join(temporary(), 'café (menu) app')).write(BASE);
    project.git('init', '--object-format=sha256', '--initial-branch=main');
    project.commit();
    const { row, result } = await project.write(app(2000)).gate();
    expect([row('app', 'size').base, result.commits.base.length]).toEqual([1000, 64]);
  });

  test('has the submodules that it pins, not those of head', async () => {
    const library = repository({ 'lib.js': filler(100) });
    const project = repository({ 'perf-gate.yml': sizeBudget('{ tolerance: 0 }') });
    project.git('-c', 'protocol.file.allow=always', 'submodule', 'add', library.folder, 'dist');
    project.commit();
    project.git('switch', '--create', 'feature');
    new Project(project.path('dist')).commit({ 'lib.js': filler(300) });
    project.commit();
    expect((await project.gate()).row('app', 'size')).toMatchObject({ base: 100, head: 300 });
  });

  test("has Git LFS's files only where head has them", async () => {
    const pointer = 'version https://git-lfs.github.com/spec/v1\n';
    const project = repository(
      { ...BASE, '.gitattributes': 'big.js filter=lfs', 'dist/big.js': pointer },
      app(1001),
    );
    project.git(
      'config',
      'filter.lfs.smudge',
      'if [ -n "$GIT_LFS_SKIP_SMUDGE" ]; then cat; else printf %3000s; fi',
    );
    expect((await project.gate()).row('app', 'size').base).toBe(1000 + pointer.length);
    expect((await project.write({ 'dist/big.js': filler(3000) }).gate()).row('app', 'size').base).toBe(4000);
  });

  test('is whole in a partial clone, which lacks its files', async () => {
    const origin = repository({ ...BASE, 'dist/other.js': 'same' }, app(2000));
    for (const key of ['uploadpack.allowFilter', 'uploadpack.allowAnySHA1InWant'])
      origin.git('config', key, 'true');
    const clone = new Project();
    clone.git('clone', '--filter=blob:none', '--branch=feature', `file://${origin.folder}`, '.');
    expect((await clone.gate('--base', 'origin/main')).row('app', 'size').base).toBe(1004);
  });
});

describe('a base that is broken or missing', () => {
  const broken = (more, head) =>
    repository(
      {
        'perf-gate.yml': sizeBudget('{ max: 5 kB, tolerance: 100 B }', `build: sh build.sh\n${more}`),
        'build.sh': 'echo no compiler; exit 3',
      },
      { 'build.sh': 'true', ...head },
    );

  test('does not block the change that repairs it, and says so', async () => {
    const { code, result, row, output } = await broken('', app(1000)).gate();
    expect([code, result.verdict, row('app', 'size').verdict]).toEqual([0, 'warn', 'skipped']);
    expect(result.warnings).toEqual([
      'Base could not be measured, so only hard limits were judged. The build of base (`sh build.sh`) exited with code 3.',
    ]);
    expect(output).toContain('no compiler');
  });

  test('leaves hard limits in force', async () => {
    expect((await broken('', app(6000)).gate()).code).toBe(1);
  });

  test('fails with `no-base: fail`, unless no base was asked for', async () => {
    const project = broken('no-base: fail', app(1000));
    expect((await project.gate()).code).toBe(1);
    for (const flag of ['--no-base', '--base=none'])
      expect((await project.gate(flag)).result).toMatchObject({ verdict: 'pass', warnings: [] });
  });

  test('outside a repository leaves a warning', async () => {
    expect((await folderWith(BASE).gate()).result).toMatchObject({
      verdict: 'warn',
      warnings: [expect.stringContaining('not a git repository')],
    });
  });
});
