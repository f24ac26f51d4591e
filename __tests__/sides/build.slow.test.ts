import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { filler, folderWith, repository, sizeBudget, temporary } from '../support/project.ts';

const app = (bytes) => ({ 'dist/app.js': filler(bytes) });
const BASE = { 'perf-gate.yml': sizeBudget('{ max: 5 kB, tolerance: 100 B }'), ...app(1000) };

test("a head that does not build is an error, with the build's log", async () => {
  const { code, stderr, result } = await repository(BASE, {
    'perf-gate.yml': sizeBudget('5 kB', 'build: echo "TS2304 oh no"; exit 1'),
  }).gate();
  expect([code, result.verdict]).toEqual([2, 'error']);
  expect(stderr).toMatch(/The build of head .* exited with code 1.\n +TS2304 oh no/);
});

test('a build that hangs is ended by its time-out', async () => {
  const { code, stderr } = await folderWith({
    'perf-gate.yml': sizeBudget('5 kB', 'build: sleep 200\ntimeout: 1 s'),
  }).gate();
  expect([code, stderr]).toEqual([2, expect.stringContaining('did not finish within 1 s')]);
});

test('install and build are independent, and each runs once for a side', async () => {
  const log = join(temporary(), 'log');
  const steps = async (settings) => {
    writeFileSync(log, '');
    await repository({ ...BASE, 'perf-gate.yml': sizeBudget('5 kB', settings) }, app(1)).gate();
    return readFileSync(log, 'utf8').trim().split('\n').toSorted();
  };
  const say = (step) => `${step}: echo ${step} $PERF_GATE_SIDE >> ${log}\n`;
  expect(await steps(say('install') + say('build'))).toEqual([
    'build base',
    'build head',
    'install base',
    'install head',
  ]);
  expect(await steps(`${say('install')}build: false`)).toEqual(['install base', 'install head']);
  expect(await steps(`${say('build')}install: false`)).toEqual(['build base', 'build head']);
});
