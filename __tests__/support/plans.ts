import { findBudgetsFile } from '../../src/budgets/read/find-file.ts';
import { loadPlan } from '../../src/budgets/load-plan.ts';
import { expander } from '../../src/budgets/merge/variables.ts';
import { closeContext, openContext } from '../../src/system/context.ts';
import { ENV, folderWith } from './project.ts';

export async function planIn(folder, file, env = {}) {
  const context = openContext({ ...ENV, ...env }, () => {});
  try {
    return await loadPlan(
      { context, folder },
      findBudgetsFile(folder, file),
      expander(context.env, context.secrets),
    );
  } finally {
    await closeContext(context);
  }
}

/** The plan of a budgets file's text, or of several files, of which the first is the one that is named. */
export function planOf(files, env) {
  const all = typeof files === 'string' || ArrayBuffer.isView(files) ? { 'perf-gate.yml': files } : files;
  return planIn(folderWith(all).folder, Object.keys(all)[0], env);
}

export async function mistakeIn(files, env) {
  return planOf(files, env).then(
    () => 'It was accepted.',
    (error) => error.message,
  );
}

/** A check's budgets as plain limits, by metric. */
export function limitsOf(budgets) {
  return JSON.parse(
    JSON.stringify(
      Object.fromEntries(
        budgets.map(({ metric, endpoint, max, min, warn, tolerance, creep }) => [
          [endpoint, metric.name].filter(Boolean).join(' '),
          { max, min, warn, tolerance, creep },
        ]),
      ),
    ),
  );
}
