import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { BUDGETS_FILES } from '../../budgets/read/find-file.ts';
import { writeStarter } from './starter.ts';
import { surveyProject } from './survey.ts';
import { workflowFor } from './workflow.ts';
import { Git } from '../../sides/git.ts';
import { commandOf, packageManagerOf } from '../../sides/package-manager.ts';
import type { Context } from '../../system/context.ts';
import { ownCommand } from '../../system/own-files.ts';
import { toPosix } from '../../system/paths.ts';

/** Writes a budgets file and a workflow. It asks nothing and overwrites nothing. Gives what to tell the user. */
export async function init(context: Context, folder: string): Promise<string> {
  const top = await new Git(context, folder).ask(['rev-parse', '--show-toplevel']);
  const root = top ? resolve(top) : folder;
  const manager = await packageManagerOf({ folder, root });
  const said: string[] = [];
  const create = (path: string, text: string): void => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
    said.push(`Wrote ${toPosix(relative(folder, path))}.`);
  };

  const existing = BUDGETS_FILES.find((name) => existsSync(join(folder, name)));
  if (existing) said.push(`Kept ${existing}, which already exists.`);
  else {
    const survey = await surveyProject(folder, (script) =>
      manager ? commandOf(manager, 'run', [script]) : `npm run ${script}`,
    );
    const { text, remarks } = await writeStarter({ context, folder }, survey);
    said.push(
      ...(survey.framework ? [`Found ${survey.framework}${manager ? `, with ${manager.name}` : ''}.`] : []),
      ...remarks,
    );
    create(join(folder, 'perf-gate.yml'), text);
  }

  const within = toPosix(relative(root, folder));
  const name = ['perf-gate', ...(within.match(/\w+/g) ?? [])].join('-');
  const workflow = join(root, '.github', 'workflows', `${name}.yml`);
  if (existsSync(workflow)) said.push(`Kept ${toPosix(relative(folder, workflow))}, which already exists.`);
  else create(workflow, workflowFor(manager, within));
  return [
    ...said,
    '',
    `Next: \`${ownCommand()} run\` tries it here. Commit both files on a branch, open a pull request, and make the job a required check.`,
  ].join('\n');
}
