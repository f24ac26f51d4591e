import { apiFiles } from '../__tests__/support/apps.ts';
import { type Project, repository } from '../__tests__/support/project.ts';
import { gateRepeatedly, report } from './harness.ts';

/** A server whose `app.json` sets its units of `work` a request. */
interface App {
  language: string;
  work: number;
  start: string;
  files?: Record<string, string>;
}

function projectOf({ work, start, files }: App, more: number, budgets: object): Project {
  const base = { ...apiFiles({ work }, { path: '/', budgets }, { server: { start } }), ...files };
  return repository(base, { 'app.json': { work: Math.round(work * (1 + more)) }, 'README.md': '' });
}

/** The whole command on a real server: a small regression, and no change. */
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
}
