import { each, filler, folderWith } from '../../__tests__/support/project.ts';
import { gateNotingMemory, peakMemory, report, secondsOf, sideBySide } from '../harness.ts';
import { streamOf } from '../k6-stream-file.ts';
import { siteOf } from '../large-site.ts';

/** A run without base needs a limit. */
const budgets = { bundles: { size: '99 MB' }, load: { p95: '9 s' } };

const INPUTS: [name: string, usual: number, files: (count: number) => Promise<object>][] = [
  [
    'checks',
    200,
    async (count) => ({
      'a.js': 'a',
      'perf-gate.json': {
        bundles: each(count, (index) => [`b${index}`, { files: 'a.js', budgets: { size: '1 kB' } }]),
      },
    }),
  ],
  [
    'bundle files',
    500,
    async (count) => ({
      ...each(count, (index) => [`dist/${index}.js`, filler(5000, index)]),
      'perf-gate.json': { budgets, bundles: { app: { files: 'dist' } } },
    }),
  ],
  [
    'pages of an `entry`',
    500,
    async (count) => ({
      ...siteOf(count, true),
      'perf-gate.json': { budgets, bundles: { app: { files: 'dist/**/*.js', entry: 'dist/**/*.html' } } },
    }),
  ],
  [
    'k6 requests',
    30_000,
    async (count) => ({
      'perf-gate.json': { budgets, load: { it: { results: { head: await streamOf(count) } } } },
    }),
  ],
];

/** A whole run at a usual size and at ten times that. Linear growth is at most 10×. */
export default async function measure(runs = 2): Promise<void> {
  for (const [name, usual, files] of INPUTS) {
    const [small, large] = [folderWith(await files(usual)), folderWith(await files(10 * usual))];
    const gate = (project: typeof small) => (): Promise<number> => secondsOf(() => gateNotingMemory(project));
    const { text } = await sideBySide(runs, gate(large), gate(small));
    const memory = peakMemory(large) / peakMemory(small);
    report(
      `${(10 * usual).toLocaleString('en')} ${name}, against a tenth of them`,
      'at most 10×',
      `time ${text}, memory ${memory.toFixed(1)}×`,
    );
  }
}
