import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { filler, repository, sizeBudget, temporary } from '../support/project.ts';

async function gate(build, more = '', env = {}) {
  const shared = temporary();
  const project = repository(
    {
      'perf-gate.yml': sizeBudget('{ tolerance: 100 B }', `build: sh build.sh\n${more}`),
      'build.sh': `echo $PERF_GATE_SIDE >> $SHARED/log\n${build}`,
      'dist/app.js': filler(1000),
    },
    { 'dist/app.js': filler(2000) },
  );
  const ran = await project.cli(['run'], { env: { SHARED: shared, ...env } });
  return {
    ...ran,
    builds: readFileSync(join(shared, 'log'), 'utf8').trim().split('\n').toSorted().join(' '),
  };
}

describe('builds that collide', () => {
  test.each([
    ['head', 'base head head'],
    ['base', 'base base head'],
  ])('%s loses a lock, and is built again alone', async (loser, expected) => {
    const { code, builds, result } = await gate(`
if [ $PERF_GATE_SIDE = ${loser} ]; then
  until [ -e $SHARED/taken ]; do sleep 0.05; done
  mkdir $SHARED/lock; status=$?; touch $SHARED/tried; exit $status
fi
mkdir $SHARED/lock; touch $SHARED/taken
until [ -e $SHARED/tried ]; do sleep 0.05; done
rmdir $SHARED/lock`);
    expect([code, builds, result.warnings]).toEqual([1, expected, []]);
  });

  test.each([
    ['head', 2],
    ['base', 0],
  ])('%s is never built again after a timeout', async (side, exit) => {
    const { code, builds } = await gate(`[ $PERF_GATE_SIDE != ${side} ] || sleep 100`, 'timeout: 3 s');
    expect([code, builds]).toEqual([exit, 'base head']);
  });
});

describe('a token for private packages', () => {
  const INSTALL = 'install: test "$GITHUB_TOKEN" = ghp_packages && echo $GITHUB_TOKEN';

  test('is withheld as GITHUB_TOKEN, and the failure says what to set', async () => {
    const { code, stderr } = await repository({ 'perf-gate.yml': sizeBudget('1 kB', INSTALL) }).cli(['run'], {
      env: { GITHUB_TOKEN: 'ghp_packages' },
    });
    expect([code, stderr]).toEqual([2, expect.stringContaining('set PERF_GATE_GITHUB_TOKEN')]);
  });

  test('reaches both sides as PERF_GATE_GITHUB_TOKEN, and no output', async () => {
    const { result, output, html } = await gate(
      'echo $GITHUB_TOKEN; test $PERF_GATE_SIDE = head',
      INSTALL.replace('= ghp_packages', '= "$PERF_GATE_GITHUB_TOKEN"'),
      { PERF_GATE_GITHUB_TOKEN: 'ghp_packages' },
    );
    expect([result.warnings, output]).toEqual([
      [expect.stringContaining('The build of base')],
      expect.stringContaining('***'),
    ]);
    expect(output + html).not.toContain('ghp_packages');
  });
});
