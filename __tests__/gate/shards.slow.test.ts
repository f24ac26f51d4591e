import { describe, expect, test } from '@jest/globals';
import { SERVER } from '../support/apps.ts';
import { each, filler, folderWith, repository, sizeBudget } from '../support/project.ts';

const shards = async (project, total) => {
  for (let index = 1; index <= total; index++)
    await project.gate('--shard', `${index}/${total}`, '--out', `perf-gate-results/${index}`);
};

test('40 checks over 4 shards, run as separate processes, give the rows of one run', async () => {
  const budgets = {
    servers: { api: { start: 'node server.cjs' } },
    bundles: each(36, (index) => [
      `b${index}`,
      { files: `dist/${index}.js`, budgets: { size: { tolerance: '100 B' } } },
    ]),
    load: each(4, (index) => [
      `l${index}`,
      { path: `/${index}`, time: '400 ms', budgets: { p50: '5 s', bytes: '1 kB' } },
    ]),
  };
  const files = (grown) =>
    each(36, (index) => [`dist/${index}.js`, filler(1000 + (index % 9 === 0 ? grown : 0), index)]);
  const project = repository(
    { 'perf-gate.json': budgets, 'server.cjs': SERVER, 'app.json': {}, ...files(0) },
    files(900),
  );
  const whole = await project.gate('--out', 'whole');
  await shards(project, 4);
  const merged = await project.cli(['report', 'perf-gate-results', '--out', 'merged']);
  const rows = ({ result }) =>
    result.rows
      .map(({ check, metric, verdict, base, head }) =>
        JSON.stringify([check, metric, verdict, ['size', 'bytes'].includes(metric) && [base, head]]),
      )
      .toSorted();
  expect([merged.code, whole.code, rows(merged)]).toEqual([1, 1, rows(whole)]);
  expect(
    [1, 2, 3, 4].map((index) =>
      JSON.parse(project.read(`perf-gate-results/${index}/result.json`))
        .checks.map(({ kind }) => kind[0])
        .join(''),
    ),
  ).toEqual(['llll', ...Array(3).fill('b'.repeat(12))]);
  expect(merged.markdown).toContain('4 budgets broken');
});

describe('a set of shards that is not the whole of one run is an error, never a pass', () => {
  const two = (budget) => ({
    'perf-gate.yml': `${sizeBudget(budget)}  other: { files: dist/*.js }`,
    'dist/a.js': 'a',
  });
  const rerunSecond = (project) => project.gate('--shard', '2/2', '--out', 'perf-gate-results/2');

  test.each([
    ['missing', ['1'], async () => {}, 'Shard 2/2 is missing'],
    ['repeated', ['1', '2', '2'], async () => {}, 'Shard 2/2 is there 2 times'],
    [
      'of another commit',
      ['1', '2'],
      (project) => project.commit() && rerunSecond(project),
      'are of different commits',
    ],
    [
      'of other budgets',
      ['1', '2'],
      (project) => rerunSecond(project.write(two('9 kB'))),
      'different budgets',
    ],
    [
      'of another split',
      ['1', '2'],
      (project) => project.gate('--shard', '2/3', '--out', 'perf-gate-results/2'),
      'not shards of the same split',
    ],
    [
      'not a result',
      ['1', '2'],
      (project) => project.write({ 'perf-gate-results/2/result.json': { version: 1 } }),
      'is not a perf-gate result',
    ],
    [
      'from a later format',
      ['1', '2'],
      (project) => project.write({ 'perf-gate-results/2/result.json': { version: 2 } }),
      'from a newer perf-gate',
    ],
  ])('one that is %s', async (_, given, spoil, message) => {
    const project = repository(two('1 kB'), { b: '' });
    await shards(project, 2);
    await spoil(project);
    const { code, output } = await project.cli([
      'report',
      ...given.map((index) => `perf-gate-results/${index}/result.json`),
      '--out',
      'merged',
    ]);
    expect([code, output]).toEqual([2, expect.stringContaining(message)]);
  });
});

test('a shard builds only if its checks need it', async () => {
  const budgets = {
    build: 'exit 1',
    bundles: { app: { files: 'dist/*' } },
    load: { ready: { results: { head: 'r.json' } } },
  };
  const project = folderWith({
    'perf-gate.json': budgets,
    'r.json': { metrics: { http_reqs: { count: 5, rate: 1 }, http_req_failed: { passes: 0, fails: 5 } } },
  });
  expect([
    (await project.gate('--shard', '1/2')).code,
    (await project.gate('--shard', '2/2')).code,
    (await project.gate('--shard', '3/2')).code,
  ]).toEqual([2, 0, 2]);
});
