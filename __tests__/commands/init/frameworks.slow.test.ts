import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { adopt, manifestsOf } from '../../support/frameworks.ts';
import { folderWith, PEERS, run } from '../../support/project.ts';
import { workflowProblems } from '../../support/workflows.ts';

/** The part of the peers' lock file that a manifest needs. Installing the peers has put that in npm's cache. */
async function lockFor(manifest) {
  const lock = readFileSync(join(PEERS, '../package-lock.json'));
  const project = folderWith({ 'package.json': manifest, 'package-lock.json': lock });
  const pruned = await run('npm', ['install', '--package-lock-only', '--no-audit'], { cwd: project.folder });
  expect(pruned).toMatchObject({ code: 0 });
  return project.read('package-lock.json');
}

test.each([
  ['vite-base', ['size']],
  ['eleventy', ['size', 'initial-size _site/reports/index.html']],
])('straight after init, %s passes a changed word and names a heavy package', async (name, failing) => {
  const { base, heavy } = manifestsOf(name);
  const site = await adopt(name, { base: await lockFor(base), heavy: await lockFor(heavy) });
  expect(site.project.read('perf-gate.yml')).toMatch(
    /^# yaml-language-server: \$schema=https:.*schema.json\n/,
  );
  expect(await workflowProblems(site.project.read('.github/workflows/perf-gate.yml'))).toEqual([]);

  // The page is loaded on one side only, since comparing its timings on a busy machine takes minutes.
  const first = await site.unchanged('--no-base');
  expect(first.result).toMatchObject({
    warnings: [],
    errors: [{ message: expect.stringContaining('Nothing was judged') }],
  });
  expect(first.row('home', 'lcp').head).toBeGreaterThan(0);
  expect((await site.changeWord('--only', 'app')).result).toMatchObject({ verdict: 'pass', warnings: [] });

  const { code, result } = await site.addHeavyPackage('--only', 'app');
  const failed = result.rows.filter(({ verdict }) => verdict === 'fail');
  expect([code, failed.map(({ metric, endpoint }) => [metric, endpoint ?? []].flat().join(' '))]).toEqual([
    1,
    failing,
  ]);
  expect(failed.flatMap(({ causes }) => causes)).toContainEqual(
    expect.objectContaining({ type: 'package', name: 'moment' }),
  );
});
