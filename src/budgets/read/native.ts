import { posix } from 'node:path';
import { SCRIPT_TOOLS } from '../../model/plan.ts';
import { KINDS, type Kind } from '../../model/result.ts';
import { CAPS } from '../caps.ts';
import { emptyLayer, rebase, rebaseGlob, type CheckDraft, type Layer, type Patch } from '../layer.ts';
import type { Problems } from '../problems.ts';
import { isRecord, type Document, type Locate } from './document.ts';
import { onlyRemove, readPatches } from './patches.ts';
import { fileSchema, SECTIONS, type CheckSettings, type WrittenBudgets } from './schema.ts';

const PATHS = ['static', 'entry', 'setup', ...Object.values(SCRIPT_TOOLS).map(({ setting }) => setting)];
const GLOBS = ['files', 'when-changed', 'results'];

function mapTexts(value: unknown, convert: (text: string) => string): unknown {
  if (typeof value === 'string') return convert(value);
  if (Array.isArray(value)) return value.map((each) => mapTexts(each, convert));
  return isRecord(value)
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, mapTexts(each, convert)]))
    : value;
}

function withPaths<T extends object>(folder: string, settings: T): T {
  const entries = Object.entries(settings).map(([key, value]) => {
    const convert = PATHS.includes(key) ? rebase : GLOBS.includes(key) && rebaseGlob;
    return [key, convert ? mapTexts(value, (text) => convert(folder, text)) : value];
  });
  return Object.fromEntries(entries) as T;
}

/** `GET /api/users`, however it was spaced or cased. A bare path is a GET. */
function endpointName(written: string): string {
  const [, method, rest] = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\s+(.+)$/i.exec(written.trim()) ?? [];
  if (method) return `${method.toUpperCase()} ${rest}`;
  return written.startsWith('/') ? `GET ${written}` : written.trim();
}

function readCheck<K extends Kind>(
  kind: K,
  name: string,
  written: CheckSettings[K],
  file: Document,
  problems: Problems,
): CheckDraft<K> {
  const {
    budgets,
    endpoints = {},
    ...settings
  } = written as CheckSettings[K] & { endpoints?: Record<string, WrittenBudgets> };
  const { at } = file;
  const path = [SECTIONS[kind], name];
  const patches: Patch[] = readPatches(kind, budgets ?? {}, { at, path: [...path, 'budgets'] }, problems);
  if (Object.keys(endpoints).length > CAPS.endpoints) {
    problems.add(at, [...path, 'endpoints'], `has more than ${CAPS.endpoints} endpoints. Split the check.`);
  } else {
    for (const [endpoint, each] of Object.entries(endpoints)) {
      patches.push(
        ...readPatches(
          kind,
          each,
          { at, path: [...path, 'endpoints', endpoint], endpoint: endpointName(endpoint) },
          problems,
        ),
      );
    }
  }
  return {
    name,
    settings: withPaths(posix.dirname(at().file), settings) as CheckDraft<K>['settings'],
    patches,
    stated: budgets !== undefined && !onlyRemove(patches.filter(({ endpoint }) => !endpoint)),
    at,
  };
}

interface NativeFile {
  layer: Layer;
  /** What it extends, each with where it says so. */
  parents: { name: string; at: Locate; path: PropertyKey[] }[];
}

/** Reads one of our own budgets files. */
export function readNative(file: Document, problems: Problems): NativeFile {
  const { at } = file;
  // Keys that start with x- are the user's own, to hang YAML anchors on.
  const value = isRecord(file.value)
    ? Object.fromEntries(Object.entries(file.value).filter(([key]) => !key.startsWith('x-')))
    : (file.value ?? {});
  const {
    extends: parents = [],
    servers,
    bundles,
    pages,
    load,
    budgets,
    $schema: _,
    ...switches
  } = problems.parse(fileSchema, { value, at });
  const layer: Layer = { ...emptyLayer(), switches };
  layer.servers = Object.entries(servers ?? {}).map(([name, settings]) => ({
    name,
    settings: withPaths(posix.dirname(at().file), settings),
    at,
  }));
  layer.checks = {
    bundle: Object.entries(bundles ?? {}).map(([name, check]) =>
      readCheck('bundle', name, check, file, problems),
    ),
    page: Object.entries(pages ?? {}).map(([name, check]) =>
      readCheck('page', name, check ?? {}, file, problems),
    ),
    load: Object.entries(load ?? {}).map(([name, check]) => readCheck('load', name, check, file, problems)),
  };
  for (const kind of KINDS) {
    layer.shared[kind] = readPatches(
      kind,
      budgets?.[SECTIONS[kind]] ?? {},
      { at, path: ['budgets', SECTIONS[kind]] },
      problems,
    );
  }
  return {
    layer,
    parents: [parents]
      .flat()
      .map((name, index) => ({ name, at, path: Array.isArray(parents) ? ['extends', index] : ['extends'] })),
  };
}
