import { posix } from 'node:path';
import { without } from '../../model/arithmetic.ts';
import { SCRIPT_TOOLS } from '../../model/plan.ts';
import { type Kind, KINDS } from '../../model/result.ts';
import { CAPS } from '../caps.ts';
import { type CheckDraft, emptyLayer, type Layer, rebase, rebaseGlob } from '../layer.ts';
import type { Problems } from '../problems.ts';
import { twoReadings } from './amounts.ts';
import { type Document, isRecord, type Locate, type Path } from './document.ts';
import { type OpenFile, readPatches } from './patches.ts';
import { type CheckSettings, fileSchema, SECTIONS, type WrittenBudgets } from './schema.ts';

const PATHS = ['static', 'entry', 'setup', ...Object.values(SCRIPT_TOOLS).map(({ setting }) => setting)];
const GLOBS = ['files', 'when-changed', 'results'];
const AMOUNTS = ['budgets', 'endpoints', 'rate', 'connections', 'vus'];

type Endpoints = { endpoints?: Record<string, WrittenBudgets> };

function mapTexts(value: unknown, convert: (text: string) => string): unknown {
  if (typeof value === 'string') return convert(value);
  if (Array.isArray(value)) return value.map((each) => mapTexts(each, convert));
  return isRecord(value)
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, mapTexts(each, convert)]))
    : value;
}

function withPaths<T extends object>(at: Locate, settings: T): T {
  const folder = posix.dirname(at().file);
  const entries = Object.entries(settings).map(([key, value]) => {
    const convert = PATHS.includes(key) ? rebase : GLOBS.includes(key) && rebaseGlob;
    return [key, convert ? mapTexts(value, (text) => convert(folder, text)) : value];
  });
  return Object.fromEntries(entries) as T;
}

/** `GET /api/users`, however it was spaced or cased. A bare path is a GET, and a request's name stays as it is. */
function endpointName(written: string, hasNames: boolean): string {
  const [, method, rest] = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\s+(.+)$/i.exec(written.trim()) ?? [];
  if (method && (!hasNames || rest?.startsWith('/'))) return `${method.toUpperCase()} ${rest}`;
  return written.startsWith('/') ? `GET ${written}` : written.trim();
}

function readCheck<K extends Kind>(
  file: OpenFile,
  kind: K,
  name: string,
  written: CheckSettings[K],
): CheckDraft<K> {
  const { at, problems } = file;
  const { budgets, endpoints = {}, ...settings } = written as CheckSettings[K] & Endpoints;
  const patches = readPatches(file, [SECTIONS[kind], name, 'budgets'], kind, budgets ?? {});
  const path = [SECTIONS[kind], name, 'endpoints'];
  if (Object.keys(endpoints).length > CAPS.endpoints) {
    problems.add(at, path, `has more than ${CAPS.endpoints} endpoints. Split the check.`);
  } else {
    for (const [endpoint, each] of Object.entries(endpoints))
      patches.push(
        ...readPatches(file, [...path, endpoint], kind, each, endpointName(endpoint, 'requests' in settings)),
      );
  }
  return { name, settings: withPaths(at, settings) as CheckDraft<K>['settings'], patches, at };
}

/** Whether a number at this place is ours to read. One in a body or in another tool's settings is passed on as it is. */
function isAmount([section, , setting]: Path): boolean {
  return section === 'budgets' || AMOUNTS.includes(String(setting));
}

interface NativeFile {
  layer: Layer;
  /** What it extends, each with where it says so. */
  parents: { name: string; at: Locate; path: Path }[];
}

/** Reads one of our own budgets files. */
export function readNative({ at, value: written, dotted = [] }: Document, problems: Problems): NativeFile {
  const file = { at, problems };
  for (const { path, written: digits } of dotted)
    if (isAmount(path)) problems.add(at, path, twoReadings(digits).message);
  // Keys that start with x- are the user's own, to hang YAML anchors on.
  const value = isRecord(written) ? without(written, /^x-/) : (written ?? {});
  const parsed = problems.parse(fileSchema, { value, at });
  const { extends: extended = [], servers, bundles, pages, load, budgets, $schema: _, ...switches } = parsed;
  const layer: Layer = { ...emptyLayer(), switches };
  for (const [name, settings] of Object.entries(servers ?? {}))
    layer.servers.push({ name, settings: withPaths(at, settings), at });
  layer.checks = {
    bundle: Object.entries(bundles ?? {}).map(([name, check]) => readCheck(file, 'bundle', name, check)),
    page: Object.entries(pages ?? {}).map(([name, check]) => readCheck(file, 'page', name, check ?? {})),
    load: Object.entries(load ?? {}).map(([name, check]) => readCheck(file, 'load', name, check)),
  };
  for (const kind of KINDS)
    layer.shared[kind] = readPatches(
      file,
      ['budgets', SECTIONS[kind]],
      kind,
      budgets?.[SECTIONS[kind]] ?? {},
    );
  const pathOf = (index: number): Path => (Array.isArray(extended) ? ['extends', index] : ['extends']);
  return { layer, parents: [extended].flat().map((name, index) => ({ name, at, path: pathOf(index) })) };
}
