import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { apiFiles } from '../__tests__/support/apps.ts';
import { type Project, repository, ROOT, run, temporary } from '../__tests__/support/project.ts';
import { gateRepeatedly, report, secondsOf, sideBySide } from './harness.ts';

/** A server whose `app.json` sets its units of `work` a request. */
interface App {
  language: string;
  work: number;
  start: string;
  files?: Record<string, string>;
}

const RELEASE_1_0 = '19618fe';

function projectOf({ work, start, files }: App, more: number, budgets?: object): Project {
  const base = { ...apiFiles({ work }, { path: '/', budgets }, { server: { start } }), ...files };
  return repository(base, { 'app.json': { work: Math.round(work * (1 + more)) }, 'README.md': '' });
}

/** The command line of release 1.0, from this repository's own history. */
function releasedCli(): string {
  const folder = temporary('release');
  const archive = join(folder, 'release.tar');
  execFileSync('git', ['archive', '--output', archive, RELEASE_1_0, 'dist', 'budgets', 'package.json'], {
    cwd: ROOT,
  });
  execFileSync('tar', ['-xf', archive], { cwd: folder });
  return join(folder, 'dist/cli.js');
}

/** The whole command on a real server: a small regression, no change, and the time of a plain pass. */
export async function measureRace(app: App, runs = 40): Promise<void> {
  const close = { cpu: { tolerance: '2%' } };
  report(
    `${app.language}: 5% more CPU work a request, \`cpu\` at 2%`,
    'at least 38 of 40 fail; median under 60 s',
    await gateRepeatedly(projectOf(app, 0.05, close), runs),
  );
  report(
    `${app.language}: identical servers, \`cpu\` at 2%`,
    '0 of 40 fail; at most 4 inconclusive',
    await gateRepeatedly(projectOf(app, 0, close), runs),
  );
  const [project, released] = [projectOf(app, 0), releasedCli()];
  const { text } = await sideBySide(
    Math.ceil(runs / 5),
    () => secondsOf(() => project.gate()),
    () => secondsOf(() => run(process.execPath, [released, 'run'], { cwd: project.folder })),
  );
  report(`${app.language}: identical servers, default budgets, against release 1.0`, 'at most 1×', text);
}
