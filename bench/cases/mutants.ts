import { execFileSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith, ROOT } from '../../__tests__/support/project.ts';
import { installPeers, report } from '../harness.ts';

interface Instrumented {
  files: { name: string; content: string }[];
  mutants: {
    id: string;
    fileName: string;
    replacement: string;
    status?: string;
    location: { start: { line: number; column: number } };
  }[];
}

/** Breaks the judge and the sampling loop in every small way that Stryker knows, and lists the breaks that no quick test notices. */
export default async function measure(): Promise<void> {
  const peers = installPeers('@stryker-mutator/instrumenter@10.1.1');
  const { Instrumenter } = await import(join(peers, '@stryker-mutator/instrumenter/dist/src/index.js'));
  // Merging shards judges nothing, and is tested through the command.
  const names = globSync(['src/judge/*.ts', 'src/gate/sampling.ts'], { cwd: ROOT, exclude: ['**/merge.ts'] });
  const silent = { debug() {}, info() {}, isDebugEnabled: () => false };
  const { files, mutants }: Instrumented = await new Instrumenter(silent).instrument(
    names.map((name) => ({ name, content: readFileSync(join(ROOT, name), 'utf8'), mutate: true })),
    { plugins: null, excludedMutations: ['StringLiteral'], ignorers: [] },
  );
  const sources = Object.fromEntries(
    files.map(({ name, content }) => [pathToFileURL(join(ROOT, name)).href, content]),
  );
  const printed = execFileSync(
    process.execPath,
    [join(ROOT, 'bench/mutation/run-mutants.ts'), folderWith({ sources }).path('sources')],
    { encoding: 'utf8' },
  );
  const noticed = new Set(printed.split('\n'));
  const made = mutants.filter(({ status }) => status !== 'Ignored');
  const unnoticed = made.filter(({ id }) => !noticed.has(id));
  for (const { fileName, location, replacement } of unnoticed)
    console.error(
      `${fileName}:${location.start.line + 1}:${location.start.column + 1} ${replacement.replace(/\s+/g, ' ')}`,
    );
  report(
    'Small breaks made in the judge',
    'a test notices each that matters',
    `${made.length - unnoticed.length} of ${made.length} noticed`,
  );
}
