import { distinct } from '../../model/arithmetic.ts';
import { InputError } from '../../model/errors.ts';
import type { Budget, Check, Plan } from '../../model/plan.ts';
import { BUDGET_KEYS, type Kind, type Limits } from '../../model/result.ts';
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
import { unmatchedEndpoints } from './unmatched-endpoints.ts';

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

/** Whether a patch sets something, rather than only turning parts off. */
function sets({ limits }: Patch, keys: readonly (keyof Limits)[] = BUDGET_KEYS): boolean {
  return limits !== 'off' && keys.some((key) => limits[key] !== undefined);
}

/** The default budgets that a check's own do not replace. */
function unreplaced(preset: Patch[], { patches, settings }: CheckDraft): Patch[] {
  const own = patches.filter((patch) => !patch.endpoint && sets(patch));
  return preset.filter(({ metric: { name, voids } }) => {
    const same = own.filter(({ metric }) => metric.name === name);
    // Doing less must not look like being fast, so errors and answers are gated until the user says how.
    if (voids) return !same.some((patch) => sets(patch, ['max', 'tolerance']));
    // Figures that another tool measured are held to what was written for them.
    return (settings.results ? own : same).length === 0;
  });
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
  const foreign = path !== undefined && layers.some((layer) => layer.forPage);
  const ofFile = layers.findLast(({ switches }) => switches.defaults !== undefined)?.switches.defaults;
  const wanted = draft.settings.defaults ?? (!foreign && ofFile !== false);
  // A preset's budget is annotated where the user can change it.
  const origin = { ...draft.at(SECTIONS[kind], draft.name), preset: 'default' };
  const preset = wanted ? unreplaced(defaults.shared[kind] ?? [], draft) : [];
  return applyPatches([...preset.map((patch) => ({ ...patch, origin })), ...inherited, ...draft.patches]);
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
  const unmatched = distinct(unmatchedEndpoints(checks));
  if (unmatched.length > 0) throw new InputError(unmatched);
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
