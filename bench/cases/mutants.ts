import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import jest from '../../jest.config.js';
import { folderWith, ROOT, run } from '../../__tests__/support/project.ts';
import { installPeers, report, secondsOf } from '../harness.ts';

const STRYKER = '10.1.1';

interface Mutant {
  status: string;
  replacement: string;
  location: { start: { line: number; column: number } };
}

/** Has Stryker break the judge and the sampling loop in every small way, and lists the breaks that no quick test notices. */
export default async function measure(): Promise<void> {
  const peers = installPeers(`@stryker-mutator/core@${STRYKER}`, `@stryker-mutator/jest-runner@${STRYKER}`);
  const { globalSetup: _, globalTeardown: __, ...config } = jest;
  const project = folderWith({
    'stryker.config.json': {
      // Merging shards judges nothing, and is tested through the command.
      mutate: ['src/judge/*.ts', '!src/judge/merge.ts', 'src/gate/sampling.ts'],
      mutator: { excludedMutations: ['StringLiteral'] },
      plugins: [join(peers, '@stryker-mutator/jest-runner/dist/src/index.js')],
      testRunner: 'jest',
      testRunnerNodeArgs: ['--experimental-vm-modules'],
      jest: {
        config: {
          ...config,
          testMatch: ['<rootDir>/__tests__/judge/*.test.ts'],
          testPathIgnorePatterns: ['slow'],
        },
        enableFindRelatedTests: false,
      },
      reporters: ['json'],
      inPlace: true,
      disableTypeChecks: false,
      concurrency: 2,
      timeoutMS: 3000,
    },
  });
  for (const path of ['src', '__tests__/judge', '__tests__/support', 'package.json'])
    cpSync(join(ROOT, path), project.path(path), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), project.path('node_modules'));
  await secondsOf(() => run(join(peers, '.bin/stryker'), ['run'], { cwd: project.folder }));

  const { files } = JSON.parse(project.read('reports/mutation/mutation.json')) as {
    files: Record<string, { mutants: Mutant[] }>;
  };
  const all = Object.entries(files).flatMap(([file, { mutants }]) =>
    mutants.map((mutant) => ({ file, ...mutant })),
  );
  const unnoticed = all.filter(({ status }) => ['Survived', 'NoCoverage'].includes(status));
  const made = all.filter(({ status }) => status !== 'Ignored').length;
  for (const { file, location, replacement } of unnoticed)
    console.error(
      `${file}:${location.start.line}:${location.start.column} ${replacement.replace(/\s+/g, ' ')}`,
    );
  report(
    'Small breaks in the judge',
    'a test notices each that matters',
    `${made - unnoticed.length} of ${made} noticed`,
  );
}
