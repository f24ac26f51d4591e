import { InputError } from '../../model/errors.ts';
import type { Budget, Check, Plan } from '../../model/plan.ts';
import type { Kind } from '../../model/result.ts';
import { CAPS } from '../caps.ts';
import type { CheckDraft, Layer, Patch, ServerDraft, Switches } from '../layer.ts';
import { SECTIONS } from '../read/schema.ts';
import { applyPatches } from './apply-patches.ts';
import { resolveBundle } from './resolve-bundle.ts';
import type { Surroundings } from './resolve-check.ts';
import { resolveLoad } from './resolve-load.ts';
import { resolvePages } from './resolve-page.ts';
import { resolveServer } from './resolve-server.ts';
import type { Resolving } from './settings-reader.ts';

const COMMAND_TIMEOUT = 30 * 60_000;
const CREEP_COMMITS = 50;

/** A later file's check of the same name changes the settings and budgets that it names. */
function mergeChecks<K extends Kind>(kind: K, layers: Layer[]): CheckDraft<K>[] {
  const drafts = new Map<string, CheckDraft<K>>();
  for (const draft of layers.flatMap((layer): CheckDraft<K>[] => layer.checks[kind])) {
    const earlier = drafts.get(draft.name) ?? { ...draft, patches: [] };
    const settings = { ...earlier.settings, ...draft.settings };
    drafts.set(draft.name, {
      ...draft,
      settings,
      patches: [...earlier.patches, ...draft.patches],
      stated: earlier.stated || draft.stated,
    });
  }
  return [...drafts.values()];
}

function mergeServers(drafts: ServerDraft[]): ServerDraft[] {
  const servers = new Map<string, ServerDraft>();
  for (const draft of drafts) {
    const { static: folder, start, url } = draft.settings;
    const earlier = (folder ?? start ?? url) ? undefined : servers.get(draft.name);
    servers.set(draft.name, { ...draft, settings: { ...earlier?.settings, ...draft.settings } });
  }
  return [...servers.values()];
}

/** The budgets of one check, weakest first: the default preset, each file's shared ones, its own. */
function budgetsOf(
  kind: Kind,
  draft: CheckDraft,
  path: string | undefined,
  layers: Layer[],
  defaults: Layer,
): Budget[] {
  const inherited = layers.flatMap((layer) => [
    ...(layer.shared[kind] ?? []),
    ...((path && layer.forPage?.(path)) || []),
  ]);
  // A preset's budget is annotated where the user can change it.
  const local = (patch: Patch): Patch => ({
    ...patch,
    origin: { ...draft.at(SECTIONS[kind], draft.name), preset: 'default' },
  });
  const preset = (defaults.shared[kind] ?? []).map(local);
  const written = [...inherited, ...draft.patches];
  const foreign = path !== undefined && layers.some((layer) => layer.forPage);
  if (!draft.stated && !foreign) return applyPatches([...preset, ...written]);
  // Doing less must not look like being fast, so errors and answers are gated unless the user says how, or `off`.
  const isReplaced = ({ metric: { name } }: Patch): boolean =>
    written.some(
      ({ metric, endpoint, limits }) =>
        metric.name === name && !endpoint && (limits === 'off' || 'max' in limits || 'tolerance' in limits),
    );
  return applyPatches([...preset.filter((patch) => patch.metric.voids && !isReplaced(patch)), ...written]);
}

/** Lays the files over each other, the last being the one that the user named. */
export function mergeLayers(
  file: string,
  layers: Layer[],
  defaults: Layer,
  resolving: Resolving,
): Omit<Plan, 'blindSpots'> {
  const switches = Object.assign({}, ...layers.map((layer) => layer.switches)) as Switches;
  const serverDrafts = mergeServers(layers.flatMap((layer) => layer.servers));
  const pageSettings = Object.assign(
    {},
    ...layers.map((layer) => layer.pageSettings),
  ) as CheckDraft<'page'>['settings'];
  const pages = mergeChecks('page', layers).map((draft) => ({
    ...draft,
    settings: { ...pageSettings, ...draft.settings },
  }));
  const alone = pages.length === 0 ? layers.findLast((layer) => layer.alone)?.alone : undefined;
  if (alone) {
    if (serverDrafts.length !== 1 || !serverDrafts[0]?.settings.static) serverDrafts.push(alone.server);
    pages.push({
      ...alone.page,
      settings: { ...pageSettings, ...alone.page.settings, server: serverDrafts.at(-1)?.name },
    });
  }

  const names = serverDrafts.map(({ name }) => name);
  const servers = serverDrafts.map((draft) => resolveServer(draft, names, resolving));
  const refuse = (message: string): never => {
    throw new InputError([{ origin: { file, line: 1 }, message }]);
  };
  const counts = { checks: 0, budgets: 0 };
  const around: Surroundings = {
    ...resolving,
    servers: new Map(servers.map((server) => [server.name, server])),
    schedule: switches.schedule,
    budgetsOf: (kind, draft, path) => {
      const budgets = budgetsOf(kind, draft as CheckDraft, path, layers, defaults);
      counts.budgets += budgets.length;
      // Pages that are found after the build come through here too.
      if (++counts.checks > CAPS.checks)
        refuse(`There are more than ${CAPS.checks} checks and pages. Split them over several files.`);
      if (counts.budgets > CAPS.budgets)
        refuse(`There are more than ${CAPS.budgets} budgets. Split them over several files.`);
      return budgets;
    },
  };
  const checks: Check[] = [
    ...mergeChecks('bundle', layers).map((draft) => resolveBundle(draft, around)),
    ...pages.flatMap((draft) => resolvePages(draft, around)),
    ...mergeChecks('load', layers).map((draft) => resolveLoad(draft, around)),
  ];
  resolving.problems.throwIfAny();
  if (checks.length === 0)
    refuse('There is nothing to measure. Add a check under `bundles`, `pages` or `load`.');
  return {
    file,
    install: switches.install,
    build: switches.build,
    timeout: switches.timeout ?? COMMAND_TIMEOUT,
    servers,
    checks,
    policy: {
      inconclusive: switches.inconclusive ?? 'warn',
      noBase: switches['no-base'] ?? 'warn',
      inherited: switches.inherited ?? 'fail',
    },
    creepCommits: switches['creep-commits'] ?? CREEP_COMMITS,
    pageRules: layers.flatMap((layer) => layer.pageRules),
    warnings: layers.flatMap((layer) => layer.warnings),
  };
}
