import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { REPOSITORY, writeStarter } from '../budgets/init/starter.ts';
import { surveyProject } from '../budgets/init/survey.ts';
import { BUDGETS_FILES } from '../budgets/load-plan.ts';
import { Git } from '../sides/git.ts';
import { commandOf, packageManagerOf, type PackageManager } from '../sides/package-manager.ts';
import type { Context } from '../system/context.ts';
import { toPosix } from '../system/text.ts';

const SET_UP_NODE = ['      - uses: actions/setup-node@v6', '        with:', '          node-version: 24'];

/** pnpm and yarn need no step: where they are missing, corepack provides them. */
function workflowFor(manager: PackageManager | undefined, folder: string): string {
  return [
    `name: ${JSON.stringify(folder ? `perf-gate (${folder})` : 'perf-gate')}`,
    '',
    '# No `paths` filter: a required check that does not run blocks the merge. Use `when-changed` on a check.',
    'on:',
    '  pull_request:',
    '    types: [opened, synchronize, reopened, labeled, unlabeled]',
    '  merge_group:',
    '',
    'permissions:',
    '  contents: read',
    '  pull-requests: write',
    '',
    'jobs:',
    '  perf-gate:',
    ...(folder ? [`    name: ${JSON.stringify(`perf-gate (${folder})`)}`] : []),
    '    runs-on: ubuntu-latest',
    '    steps:',
    '      - uses: actions/checkout@v7',
    '        with:',
    '          persist-credentials: false',
    ...SET_UP_NODE,
    ...(manager?.name === 'bun' ? ['      - uses: oven-sh/setup-bun@v2'] : []),
    `      - uses: ${REPOSITORY}@v1`,
    '        id: gate',
    ...(folder ? ['        with:', `          working-directory: ${JSON.stringify(folder)}`] : []),
    '      - uses: actions/upload-artifact@v7',
    "        if: always() && steps.gate.outputs.directory != ''",
    '        with:',
    '          name: perf-gate-${{ github.run_attempt }}',
    '          path: ${{ steps.gate.outputs.directory }}',
    '',
  ].join('\n');
}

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
    const found = [survey.framework, manager?.name].filter(Boolean).join(', with ');
    said.push(...(found ? [`Found ${found}.`] : []), ...remarks);
    create(join(folder, 'perf-gate.yml'), text);
  }

  const within = toPosix(relative(root, folder));
  const workflow = join(
    root,
    '.github',
    'workflows',
    `${['perf-gate', ...(within.match(/\w+/g) ?? [])].join('-')}.yml`,
  );
  if (existsSync(workflow)) said.push(`Kept ${toPosix(relative(folder, workflow))}, which already exists.`);
  else create(workflow, workflowFor(manager, within));
  return [
    ...said,
    '',
    'Next: `perf-gate run` tries it here. Commit both files, then make the job a required check.',
  ].join('\n');
}
