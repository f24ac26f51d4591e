import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { BUDGETS_FILES } from '../../budgets/read/find-file.ts';
import { Inspection } from './inspection.ts';
import { BLANK_MARK } from './render.ts';
import { serviceGuesses } from './services.ts';
import { WORK_FOLDER } from './shape.ts';
import { writeStarter } from './starter.ts';
import { surveyProject } from './survey.ts';
import { workflowFor } from './workflow.ts';
import { Git } from '../../source/git.ts';
import { packageManagerOf } from '../../sides/package-manager.ts';
import type { Context } from '../../system/context.ts';
import { ownCommand } from '../../system/own-files.ts';
import { toPosix } from '../../system/paths.ts';

function blanksIn(budgets: string): string[] {
  return budgets.split('\n').flatMap((line, index) => {
    const [, wanted] = line.split(BLANK_MARK);
    return wanted ? `perf-gate.yml:${index + 1}:${wanted}` : [];
  });
}

function listed(heading: string, items: string[]): string[] {
  return items.length > 0 ? ['', heading, ...[...new Set(items)].map((item) => `- ${item}`)] : [];
}

/** Writes a budgets file and a workflow. It asks nothing and overwrites nothing. Gives what to tell the user. */
export async function init(context: Context, folder: string): Promise<string> {
  const top = await new Git(context, folder).ask(['rev-parse', '--show-toplevel']);
  const root = top ? resolve(top) : folder;
  const manager = await packageManagerOf({ folder, root });
  const project = new Inspection(folder, root, manager);
  const survey = surveyProject(project);
  const [said, guesses, blanks]: [string[], string[], string[]] = [[], [], []];
  const create = (path: string, text: string): void => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
    said.push(`Wrote ${toPosix(relative(folder, path))}.`);
  };

  const existing = BUDGETS_FILES.find((name) => existsSync(join(folder, name)));
  if (existing) said.push(`Kept ${existing}, which already exists.`);
  else {
    const { text, ...starter } = await writeStarter({ context, folder }, survey);
    if (survey.name) said.push(`Found ${survey.name}${manager ? `, with ${manager.name}` : ''}.`);
    said.push(...starter.remarks);
    guesses.push(...starter.guesses);
    blanks.push(...blanksIn(text));
    create(join(folder, 'perf-gate.yml'), text);
    const ignore = join(folder, WORK_FOLDER, '.gitignore');
    if (text.includes(`${WORK_FOLDER}/`) && !existsSync(ignore)) create(ignore, '*\n');
  }

  const within = toPosix(relative(root, folder));
  const name = ['perf-gate', ...(within.match(/\w+/g) ?? [])].join('-');
  const workflow = join(root, '.github', 'workflows', `${name}.yml`);
  if (existsSync(workflow)) said.push(`Kept ${toPosix(relative(folder, workflow))}, which already exists.`);
  else {
    create(workflow, workflowFor(project, within, survey.setup));
    if (survey.server && 'start' in survey.server) guesses.push(...serviceGuesses(project));
  }
  return [
    ...said,
    ...listed('Guessed:', [...guesses, ...project.guesses]),
    ...listed('Left blank, for you to fill in before anything can run:', blanks),
    '',
    `Next, try it here with \`${ownCommand()} run\`. Then commit both files on a branch and open a pull request.`,
    "To block merges on a regression, make the job a required check in the branch's rules.",
  ].join('\n');
}
