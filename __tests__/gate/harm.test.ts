import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { filler, repository, sizeBudget, temporary, until } from '../support/project.ts';

const building = (build, budget = '{ tolerance: 100 B }') =>
  repository(
    {
      'perf-gate.yml': sizeBudget(budget, 'build: sh build.sh'),
      'build.sh': build,
      '.gitignore': 'dist\n.env',
      'app.js': filler(1000),
    },
    { 'app.js': filler(2500) },
  );
const COPY = 'rm -rf dist; mkdir dist; cp app.js dist';

test("in a git hook, base's build cannot reach the user's repository", async () => {
  const project = building(
    `${COPY}; test $PERF_GATE_SIDE = head || { touch stamp; git add stamp; git tag built; }`,
  );
  const env = { GIT_DIR: project.path('.git'), GIT_INDEX_FILE: project.path('.git/index') };
  const { code } = await project.cli(['run'], { env });
  expect([code, project.git('status', '--short'), project.git('tag')]).toEqual([1, '', '']);
});

test('a second run in a checkout waits for the first, so neither measures half a build', async () => {
  const marks = temporary();
  const project = building(`${COPY}; touch ${marks}/built; until [ -e ${marks}/go ]; do sleep 0.05; done`);
  const first = project.cli(['run', '--out', join('..', `${marks.split('/').pop()}-out`)]);
  await until(() => existsSync(join(marks, 'built')));
  const second = project.start(['run'], { env: { TMPDIR: temporary() } });
  await until(() => second.seen.stderr.includes('Waiting for another run'));
  expect(second.seen.stderr).not.toContain('head: sh build.sh');
  spawnSync('touch', [join(marks, 'go')]);
  expect([(await first).row('app', 'size').head, (await second.done).code]).toEqual([2500, 1]);
});

test("a run clears a killed run's temporary folder, with its copy of `.env`, and leaves a living run's", async () => {
  const [marks, env] = [temporary(), { TMPDIR: temporary() }];
  const hanging = (name) =>
    building(`touch ${marks}/${name}; sleep 100`).write({ '.env': 'A=b' }).start(['run'], { env });
  const [killed, living] = [hanging('killed'), hanging('living')];
  await until(() => readdirSync(marks).length === 2);
  killed.child.kill('SIGKILL');
  await killed.done;
  const folders = () =>
    readdirSync(env.TMPDIR).filter((name) => existsSync(join(env.TMPDIR, name, 'base/.env'))).length;
  await until(() => folders() === 2);
  await building(COPY).cli(['run'], { env });
  const left = folders();
  living.child.kill();
  expect([left, (await living.done).code, folders()]).toEqual([1, 2, 0]);
});

describe('without a base', () => {
  test('tolerances alone are an error, and the figures are still written', async () => {
    const { code, row, output } = await building(COPY).gate('--no-base');
    expect([code, row('app', 'size').head, output]).toEqual([
      2,
      2500,
      expect.stringContaining('Nothing was judged, because there is no base'),
    ]);
  });

  test('a check of tolerances beside one with a limit is a warning that names it', async () => {
    const project = building(COPY).write({
      'perf-gate.yml':
        'build: sh build.sh\nbundles: { loose: { files: dist/*.js }, held: { files: dist/*.js, budgets: { size: 9 kB } } }',
    });
    const { code, result } = await project.gate('--no-base');
    expect([code, result.verdict, result.warnings]).toEqual([
      0,
      'warn',
      [expect.stringContaining('Nothing was judged for `loose`,')],
    ]);
  });
});

describe("a full disk is an error, and not base's fault", () => {
  const FULL = [2, expect.stringContaining('The disk is full.')];

  test('when a tool says so', async () => {
    const { code, output } = await building(
      `${COPY}; test $PERF_GATE_SIDE = head || cp app.js /dev/full`,
    ).gate();
    expect([code, output]).toEqual(FULL);
  });

  const disk = temporary();
  const mount = () => spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=2m', 'small', disk]).status === 0;
  const unmount = () => spawnSync('umount', [disk]);
  const withDisk = mount() && unmount() ? describe : describe.skip;

  withDisk('on a small disk (needs the right to mount)', () => {
    test.each([
      [
        "base's checkout",
        (project) => (
          project.git('switch', 'main'),
          project.commit({ large: filler(3e6) }),
          project.write({ large: null })
        ),
      ],
      [
        'a build that says nothing',
        (project) =>
          project.write({
            'perf-gate.yml': sizeBudget('9 kB', `build: ${COPY}; head -c 3000000 /dev/zero > dist/big 2>&-`),
          }),
      ],
    ])('when it stops %s', async (_, change) => {
      const project = building(COPY);
      change(project);
      mount();
      const { code, output } = await project.cli(['run'], { env: { TMPDIR: disk } }).finally(unmount);
      expect([code, output]).toEqual(FULL);
    });
  });
});
