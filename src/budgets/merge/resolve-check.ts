import { REQUIREMENTS, type Requirement } from '../../model/catalogue.ts';
import { suggest } from '../../model/nearest.ts';
import type { Budget, Check, Schedule, Server } from '../../model/plan.ts';
import type { Kind } from '../../model/result.ts';
import type { CheckDraft } from '../layer.ts';
import { SECTIONS } from '../read/schema.ts';
import { SettingsReader, type Resolving } from './settings-reader.ts';

// What resolving a check takes, whatever its kind.

export interface Surroundings extends Resolving {
  servers: Map<string, Server>;
  schedule: Schedule | undefined;
  /** The budgets in force for a check, or for one page of it. */
  budgetsOf<K extends Kind>(kind: K, draft: CheckDraft<K>, path?: string): Budget[];
}

const TIME = { bundle: 60_000, page: 120_000, load: 60_000 };

type Basics = Pick<Check, 'name' | 'time' | 'whenChanged' | 'results' | 'origin'>;

export function beginCheck<K extends Kind>(
  kind: K,
  draft: CheckDraft<K>,
  resolving: Resolving,
): [SettingsReader, Basics] {
  const reader = new SettingsReader(resolving, draft.at, SECTIONS[kind], draft.name);
  const { time, results, 'when-changed': whenChanged } = (draft as CheckDraft).settings;
  const files = results && { head: results.head, base: results.base ?? [] };
  return [
    reader,
    { name: draft.name, time: time ?? TIME[kind], whenChanged, results: files, origin: reader.origin },
  ];
}

export function serverOf(
  written: string | undefined,
  reader: SettingsReader,
  { servers }: Surroundings,
): Server | undefined {
  const [only] = servers.size === 1 ? servers.values() : [];
  const server = written === undefined ? only : servers.get(written);
  if (server) return server;
  const names = [...servers.keys()];
  if (names.length === 0)
    reader.refuse([], 'needs a server. Add one under `servers`, such as `web: { static: dist }`.');
  else if (written === undefined)
    reader.refuse([], `needs \`server\`, since there are several: ${names.slice(0, 10).join(', ')}.`);
  else reader.refuse(['server'], `is \`${written}\`, which is not a server. ${suggest(written, names)}`);
  return undefined;
}

/** Refuses a budget that the user wrote on this check and that its settings rule out, before anything is built. */
export function requireNeeds(
  reader: SettingsReader,
  draft: CheckDraft,
  met: Partial<Record<Requirement, unknown>>,
): void {
  for (const { metric, limits, optional } of draft.settings.results ? [] : draft.patches) {
    if (limits !== 'off' && !optional && metric.needs && !met[metric.needs])
      reader.refuse(['budgets', metric.name], `needs ${REQUIREMENTS[metric.needs]}.`);
  }
}
