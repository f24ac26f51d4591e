import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { repository, ROOT, run } from '../../__tests__/support/project.ts';
import { installPeers, report, secondsOf, sideBySide } from '../harness.ts';

const FILES = 200;
const FILE_BYTES = 40_000;

/** Whole commands on both sides: ours also finds base and checks it out. The files are slices of real minified code. */
export default async function measure(runs = 4): Promise<void> {
  const modules = installPeers('size-limit@14.3.0', '@size-limit/file@14.3.0');
  const code = readFileSync(join(ROOT, 'dist/chunks/step.js'), 'utf8');
  const files = Object.fromEntries(
    Array.from({ length: FILES }, (_, index) => [
      `dist/${index}.js`,
      code.substr((index * 2999) % (code.length - FILE_BYTES), FILE_BYTES),
    ]),
  );
  for (const compression of ['brotli', 'gzip']) {
    const manifest = {
      devDependencies: { 'size-limit': '14.3.0', '@size-limit/file': '14.3.0' },
      'size-limit': [{ path: 'dist/*.js', gzip: compression === 'gzip' }],
    };
    const budgets = { install: false, bundles: { app: { files: 'dist/*.js', compression } } };
    const project = repository(
      { ...files, 'package.json': manifest, 'perf-gate.json': budgets, '.gitignore': 'node_modules' },
      { 'dist/7.js': `${files['dist/7.js']};` },
    );
    symlinkSync(modules, project.path('node_modules'));
    const theirs = (): Promise<number> =>
      secondsOf(() => run(join(modules, '.bin/size-limit'), [], { cwd: project.folder }));
    const twice = async (): Promise<number> => (await theirs()) + (await theirs());
    const whole = await sideBySide(runs, () => secondsOf(() => project.gate()), twice);
    const name = `200 files of 40 kB, one changed, ${compression}, against two size-limit runs`;
    const { seconds } = JSON.parse(project.read('perf-gate-results/result.json')).checks[0];
    report(name, 'at most 0.6×', `${whole.text}, of which the check itself is ${seconds.toFixed(2)} s`);
  }
}
