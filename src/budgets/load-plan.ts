import { existsSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { distinct } from '../model/arithmetic.ts';
import { GateError } from '../model/errors.ts';
import { suggest } from '../model/nearest.ts';
import type { Plan } from '../model/plan.ts';
import type { Context } from '../system/context.ts';
import { CAPS } from './caps.ts';
import { toolOf } from './import/detect.ts';
import { type Layer, rebase } from './layer.ts';
import { mergeLayers } from './merge/merge.ts';
import { suspiciousLimits, unrunnable } from './merge/suspicious.ts';
import { type Expand, expander, unexpanded } from './merge/variables.ts';
import { Problems } from './problems.ts';
import { makeRelative } from './read/absolute-paths.ts';
import { findBudgetsFile } from './read/find-file.ts';
import { readNative } from './read/native.ts';
import { PRESETS, readPreset } from './read/presets.ts';
import { type Project, readDocument } from './read/project.ts';

/** The layers of a file and of all that it extends, weakest first. */
async function readLayers(
  project: Project,
  file: string,
  problems: Problems,
  chain: string[],
  read: Set<string>,
): Promise<Layer[]> {
  read.add(file);
  const document = await readDocument(project, file);
  const tool = toolOf(document);
  if (tool) {
    const { importForeign } = await import('./import/import.ts');
    return [await importForeign(tool, project, document, problems)];
  }
  const { layer, parents } = readNative(document, problems);
  const layers: Layer[] = [];
  for (const { name, at, path } of parents) {
    const parent = rebase(posix.dirname(file), name);
    if (PRESETS.includes(name)) layers.push(readPreset(name, at(...path)));
    else if (!existsSync(resolve(project.folder, parent))) {
      const advice = /[./\\]/.test(name) ? 'A path is relative to this file.' : suggest(name, PRESETS);
      problems.add(at, path, `is \`${name}\`, which is neither a file nor a preset. ${advice}`);
    } else if ([...chain, file].includes(parent))
      problems.add(at, path, `is \`${name}\`, which leads back to this file.`);
    else if (read.size > CAPS.files) problems.add(at, path, `brings in more than ${CAPS.files} files.`);
    else if (!read.has(parent))
      layers.push(...(await readLayers(project, parent, problems, [...chain, file], read)));
  }
  return [...layers, layer];
}

/** Reads a budgets file, ours or another tool's, into a plan. Throws every mistake that it finds. */
export async function loadPlan(project: Project, file: string, expand: Expand): Promise<Plan> {
  const problems = new Problems();
  const layers = await readLayers(project, file, problems, [], new Set());
  const blindSpots = makeRelative(layers, project.folder);
  const plan = mergeLayers(file, layers, readPreset('default', { file, line: 1 }), { problems, expand });
  const remarks = [...suspiciousLimits(plan.checks), ...unrunnable(plan, project.folder)];
  return { ...plan, blindSpots, warnings: distinct([...plan.warnings, ...blindSpots, ...remarks]) };
}

export function readPlan(context: Context, folder: string, budgets: string | undefined): Promise<Plan> {
  const file = findBudgetsFile(folder, budgets);
  return loadPlan({ context, folder }, file, expander(context.env, context.secrets));
}

/** Base's own budgets, which it may lack or have broken. They are only compared with head's, never judged by. */
export async function basePlanOf(
  context: Context,
  folder: string | undefined,
  file: string,
): Promise<Plan | undefined> {
  if (!folder || !existsSync(join(folder, file))) return undefined;
  try {
    return await loadPlan({ context, folder }, file, unexpanded);
  } catch (error) {
    if (error instanceof GateError) return undefined;
    throw error;
  }
}
