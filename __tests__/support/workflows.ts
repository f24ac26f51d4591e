import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { parse } from 'yaml';
import { ROOT, temporary } from './project.ts';

// GitHub's parser is published for bundlers: Node itself refuses the way it imports JSON.
const outfile = join(temporary('parser'), 'parser.cjs');
buildSync({
  stdin: { contents: "export * from '@actions/workflow-parser';", resolveDir: ROOT },
  bundle: true,
  platform: 'node',
  outfile,
});
const { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } = createRequire(import.meta.url)(
  outfile,
);
const { inputs } = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));

/** What GitHub's own parser finds wrong with a workflow, and any input that our action does not have. */
export async function workflowProblems(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  const problems = context.errors.getErrors().map(({ message }) => message);
  const steps =
    problems.length > 0 ? [] : Object.values(parse(content).jobs).flatMap((job) => job.steps ?? []);
  const ours = steps.filter(({ uses }) => uses === './' || uses?.startsWith('org/perf-gate@'));
  return [
    ...problems,
    ...ours.flatMap((step) => Object.keys(step.with ?? {}).filter((name) => !(name in inputs))),
  ];
}
