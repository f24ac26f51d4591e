import { expect, test } from '@jest/globals';
import { folderWith } from '../support/project.ts';

const twoBundles = () =>
  folderWith({
    'perf-gate.yml':
      'bundles: { a: { files: a.js }, b: { files: a.js } }\nbudgets: { bundles: { size: 1 kB } }',
    'a.js': 'a',
  });

test("merging a folder takes no run's result for an earlier merge", async () => {
  const project = twoBundles();
  await project.gate('--no-base', '--only', 'a');
  await project.gate('--no-base', '--only', 'b', '--out', 'perf-gate-results/b');
  const { code, result } = await project.cli(['report', 'perf-gate-results']);
  expect([code, result.rows[0].check]).toEqual([2, 'a']);
});

test('merging never overwrites one of the shards', async () => {
  const project = twoBundles();
  await project.gate('--no-base', '--shard', '1/2');
  await project.gate('--no-base', '--shard', '2/2', '--out', 'two');
  const { code, stderr, result } = await project.cli(['report', 'perf-gate-results', 'two']);
  expect([code, stderr, result.shard]).toEqual([
    2,
    expect.stringContaining('Give `--out` another folder'),
    { index: 1, total: 2 },
  ]);
});

test("the action's own report is no result, when a download step brings it along", async () => {
  const project = twoBundles();
  await project.gate('--no-base', '--out', 'artifacts/shard');
  project.write({
    'artifacts/perf-gate-report-a.html': '<html>',
    'artifacts/perf-gate-report-b.html/perf-gate-report-b.html': '<html>',
  });
  const { code, result } = await project.cli(['report', 'artifacts/*', 'artifacts/perf-gate-report-b.html']);
  expect([code, result.rows.length > 0]).toEqual([0, true]);
});
