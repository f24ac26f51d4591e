import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { repository, ROOT, run } from '../../__tests__/support/project.ts';
import { installPeers, report, secondsOf, sideBySide } from '../harness.ts';

const FILES = 200;
const FILE_BYTES = 40_000;

/** Whole commands on both sides: ours also finds base and checks it out. The files are slices of real minified code. */
export default async function measure(runs = 4): Promise<void> {
  const modules = installPeers('size-limit@14.3.0', '@size-limit/file@14.3.0');
  const code = readFileSync(join(ROOT, 'dist/action.js'), 'utf8');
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
    const { text } = await sideBySide(
      runs,
      () => secondsOf(() => project.gate()),
      async () => (await theirs()) + (await theirs()),
    );
    report(
      `200 files of 40 kB, one changed, ${compression}, against two size-limit runs`,
      'at most 0.6×',
      text,
    );
  }
}
