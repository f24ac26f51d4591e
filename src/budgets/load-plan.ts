import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { Plan } from '../model/plan.ts';
import { makeRelative } from './read/absolute-paths.ts';
import { CAPS } from './caps.ts';
import { importForeign } from './import/detect.ts';
import { rebase, type Layer } from './layer.ts';
import { mergeLayers } from './merge/merge.ts';
import { readNative } from './read/native.ts';
import { suggest } from '../model/nearest.ts';
import { PRESETS, readPreset } from './read/presets.ts';
import { Problems } from './problems.ts';
import { readDocument, type Project } from './read/project.ts';
import { suspiciousLimits, unrunnable } from './merge/suspicious.ts';
import type { Expand } from './merge/variables.ts';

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
  const foreign = await importForeign(project, document, problems);
  if (foreign) return [foreign];
  const { layer, parents } = readNative(document, problems);
  const layers: Layer[] = [];
  for (const { name, at, path } of parents) {
    const parent = rebase(posix.dirname(file), name);
    if (PRESETS.includes(name)) layers.push(readPreset(name, at(...path)));
    else if (!existsSync(resolve(project.folder, parent))) {
      problems.add(
        at,
        path,
        `is \`${name}\`, which is neither a file nor a preset. ${/[./\\]/.test(name) ? 'A path is relative to this file.' : suggest(name, PRESETS)}`,
      );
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
  for (const layer of layers) makeRelative(layer, project.folder);
  const plan = mergeLayers(file, layers, readPreset('default', { file, line: 1 }), { problems, expand });
  return {
    ...plan,
    warnings: [
      ...new Set([...plan.warnings, ...suspiciousLimits(plan.checks), ...unrunnable(plan, project.folder)]),
    ],
  };
}
