import { html, SERVER } from '../../__tests__/support/apps.ts';
import { each, filler, repository } from '../../__tests__/support/project.ts';
import { report, secondsOf } from '../harness.ts';

/** The shards run one after the other, each in a process of its own, as if each had the machine to itself. */
export default async function measure(): Promise<void> {
  const budgets = {
    servers: { api: { start: 'node server.cjs' }, web: { static: 'dist' } },
    bundles: each(30, (index) => [`b${index}`, { files: `dist/${index}.js` }]),
    pages: each(4, (index) => [`p${index}`, { server: 'web', path: `/?${index}` }]),
    load: each(6, (index) => [`l${index}`, { server: 'api', path: `/${index}` }]),
  };
  const files = {
    'perf-gate.json': budgets,
    'server.cjs': SERVER,
    'app.json': { work: 20 },
    'dist/index.html': html('Hello'),
    ...each(30, (index) => [`dist/${index}.js`, filler(20_000, index)]),
  };
  const project = repository(files, { 'dist/3.js': filler(30_000) });
  const seconds: number[] = [];
  for (const index of [1, 2, 3, 4])
    seconds.push(await secondsOf(() => project.gate('--shard', `${index}/4`), 1));
  const ratio = Math.max(...seconds) / (seconds.reduce((a, b) => a + b) / seconds.length);
  report(
    'The slowest of 4 shards of 40 checks (30 bundles, 4 pages, 6 load), against their mean',
    'at most 1.3×',
    `${ratio.toFixed(2)}× (${seconds.map((value) => value.toFixed(0)).join(', ')} s)`,
  );
}
