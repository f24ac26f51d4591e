import { posix } from 'node:path';
import type { Manifest } from '../../system/files.ts';
import { CAPS } from '../caps.ts';
import { isRecord, type Document } from '../read/document.ts';
import type { Layer } from '../layer.ts';
import type { Problems } from '../problems.ts';
import type { Project } from '../read/project.ts';
import { readBudgetJson } from './budget-json.ts';
import { importBundlewatch } from './bundlewatch.ts';
import { ForeignFile } from './foreign-file.ts';
import { ROOT_KEYS } from './lhci-options.ts';
import { importLighthouserc } from './lighthouserc.ts';
import { importSizeLimit } from './size-limit.ts';

/** The keys of package.json that hold another tool's config. */
export const MANIFEST_KEYS = ['size-limit', 'bundlewatch', 'bundlesize'];

type Tool = 'package.json' | 'budget.json' | 'lighthouserc' | 'size-limit' | 'bundlewatch';

/** Which tool a file is for, by its content and then by its name. Undefined for one of ours. */
function toolOf(value: unknown, name: string): Tool | undefined {
  if (Array.isArray(value)) {
    const has = (...keys: string[]): boolean =>
      value.some((item) => isRecord(item) && keys.some((key) => key in item));
    if (has('timings', 'resourceSizes', 'resourceCounts', 'resourceType')) return 'budget.json';
    if (has('maxSize')) return 'bundlewatch';
    if (has('limit', 'import') || name.includes('size-limit')) return 'size-limit';
    return /bundle(watch|size)/.test(name)
      ? 'bundlewatch'
      : name.includes('budget')
        ? 'budget.json'
        : 'size-limit';
  }
  if (!isRecord(value)) return undefined;
  if (name.endsWith('package.json') || MANIFEST_KEYS.some((key) => key in value)) return 'package.json';
  if (Array.isArray(value.files)) return 'bundlewatch';
  return ROOT_KEYS.some((key) => key in value) ? 'lighthouserc' : undefined;
}

function importManifest(file: ForeignFile, { value, at }: Document): void {
  const manifest = value as Manifest;
  const keys = MANIFEST_KEYS.filter((key) => key in manifest);
  if (keys.length === 0)
    file.refuse([], 'has no `size-limit`, `bundlewatch` or `bundlesize` key to take limits from.');
  for (const key of keys) {
    if (key === 'size-limit') importSizeLimit(file, { value: manifest[key], at }, [key], manifest);
    else importBundlewatch(file, { value: manifest[key], at }, [key], posix.dirname(file.name));
  }
}

function longestList(value: unknown): number {
  if (Array.isArray(value)) return value.length;
  return isRecord(value)
    ? Math.max(0, ...[...MANIFEST_KEYS, 'files'].map((key) => longestList(value[key])))
    : 0;
}

/** The layer of another tool's file, or undefined if the file is one of ours. */
export async function importForeign(
  project: Project,
  document: Document,
  problems: Problems,
): Promise<Layer | undefined> {
  const file = new ForeignFile(project, document, problems);
  const tool = toolOf(document.value, posix.basename(file.name));
  if (!tool) return undefined;
  if (longestList(document.value) > CAPS.checks)
    file.refuse([], `has more than ${CAPS.checks} entries. Split it.`);
  else if (tool === 'package.json') importManifest(file, document);
  else if (tool === 'size-limit') importSizeLimit(file, document, []);
  else if (tool === 'bundlewatch') importBundlewatch(file, document, [], '.');
  else if (tool === 'lighthouserc') await importLighthouserc(file, document);
  else {
    file.layer.forPage = readBudgetJson(file, document, 'last');
    file.runAloneOn();
  }
  return file.layer;
}
