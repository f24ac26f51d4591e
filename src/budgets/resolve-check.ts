import type {
  Budget,
  BundleCheck,
  Check,
  Discovery,
  LoadCheck,
  PageCheck,
  Schedule,
  Server,
  Step,
  Traffic,
} from '../model/plan.ts';
import type { Kind } from '../model/result.ts';
import { parseDuration } from './amounts.ts';
import type { CheckDraft } from './layer.ts';
import { suggest } from './nearest.ts';
import { SECTIONS, type WrittenStep } from './schema.ts';
import { SettingsReader, type Tools } from './settings-reader.ts';

export interface Surroundings extends Tools {
  servers: Map<string, Server>;
  schedule: Schedule | undefined;
  /** The budgets in force for a check, or for one page of it. */
  budgetsOf<K extends Kind>(kind: K, draft: CheckDraft<K>, path?: string): Budget[];
}

const TIME = { bundle: 60_000, page: 120_000, load: 60_000 };
const SCRIPT_TIMEOUT = 15 * 60_000;
const CONNECTIONS = 10;

/** Settings that decide what Lighthouse runs or where it writes, which are ours to decide. */
const OUR_LIGHTHOUSE_SETTINGS: Record<string, string> = {
  onlyAudits: 'The budgets decide which audits run.',
  onlyCategories: 'The budgets decide which audits run.',
  extraHeaders: "Use `headers`, which are sent only to the page's origin.",
  formFactor: 'Use `device`.',
  preset: 'Use `device`.',
  output: 'Reports go to the output folder.',
  gatherMode: 'A page is gathered and audited in one go.',
  auditMode: 'A page is gathered and audited in one go.',
};

export const LIGHTHOUSE_SETTINGS = [
  'throttlingMethod',
  'throttling',
  'screenEmulation',
  'emulatedUserAgent',
  'locale',
  'chromeFlags',
  'skipAudits',
  'maxWaitForFcp',
  'maxWaitForLoad',
  'pauseAfterFcpMs',
  'pauseAfterLoadMs',
  'networkQuietThresholdMs',
  'cpuQuietThresholdMs',
  'blockedUrlPatterns',
  'disableStorageReset',
  'clearStorageTypes',
  'disableFullPageScreenshot',
  'skipAboutBlank',
  'blankPage',
  'ignoreStatusCode',
  'additionalTraceCategories',
  'precomputedLanternData',
  'usePassiveGathering',
];

type Basics = Pick<Check, 'name' | 'time' | 'whenChanged' | 'results' | 'origin'>;

function begin<K extends Kind>(kind: K, draft: CheckDraft<K>, tools: Tools): [SettingsReader, Basics] {
  const reader = new SettingsReader(tools, draft.at, SECTIONS[kind], draft.name);
  const { time, results, 'when-changed': whenChanged } = (draft as CheckDraft).settings;
  const files = results && { head: results.head, base: results.base ?? [] };
  return [
    reader,
    { name: draft.name, time: time ?? TIME[kind], whenChanged, results: files, origin: reader.origin },
  ];
}

function serverOf(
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
function requireFor(
  reader: SettingsReader,
  draft: CheckDraft,
  metrics: RegExp,
  met: unknown,
  needs: string,
): void {
  if (met || draft.settings.results) return;
  for (const { metric, limits } of draft.patches) {
    if (limits !== 'off' && metrics.test(metric.name))
      reader.refuse(['budgets', metric.name], `needs ${needs}.`);
  }
}

export function resolveBundle(draft: CheckDraft<'bundle'>, around: Surroundings): BundleCheck {
  const [reader, basics] = begin('bundle', draft, around);
  const { files = [], compression = 'gzip', entry, 'size-limit': sizeLimit } = draft.settings;
  if (!basics.results && !sizeLimit && files.every((glob) => glob.startsWith('!'))) {
    reader.refuse([], 'needs `files`, such as `files: dist/**/*.js`.');
  }
  requireFor(reader, draft, /^initial-size$/, entry, '`entry`, the HTML file that loads the bundle');
  requireFor(reader, draft, /^time$/, sizeLimit, "`size-limit`, since size-limit's time plugin measures it");
  return {
    ...basics,
    kind: 'bundle',
    files,
    compression,
    entry,
    sizeLimit,
    budgets: around.budgetsOf('bundle', draft),
  };
}

function stepOf(step: WrittenStep, index: number, reader: SettingsReader): Step {
  if ('type' in step) return { ...step, type: reader.text(['interact', index], step.type, 'credential') };
  // No selector starts with a digit.
  if (!('wait' in step) || typeof step.wait === 'number' || !/^\d/.test(step.wait)) return step;
  return { wait: reader.attempt(['interact', index, 'wait'], () => parseDuration(step.wait)) ?? 0 };
}

function discoveryOf(path: string): Discovery['by'] | undefined {
  const [pathname = ''] = path.split('?');
  if (/[*{]/.test(pathname.replaceAll(/\$\{\w+\}/g, ''))) return 'glob';
  return /sitemap[^/]*\.xml$/i.test(pathname) ? 'sitemap' : undefined;
}

export function resolvePages(draft: CheckDraft<'page'>, around: Surroundings): PageCheck[] {
  const [reader, basics] = begin('page', draft, around);
  const { settings } = draft;
  const server = basics.results ? undefined : serverOf(settings.server, reader, around);
  requireFor(
    reader,
    draft,
    /^inp$/,
    settings.interact?.length,
    '`interact`: the steps whose response is measured',
  );
  for (const key of Object.keys(settings.lighthouse ?? {})) {
    if (LIGHTHOUSE_SETTINGS.includes(key)) continue;
    const advice = Object.hasOwn(OUR_LIGHTHOUSE_SETTINGS, key)
      ? OUR_LIGHTHOUSE_SETTINGS[key]
      : suggest(key, LIGHTHOUSE_SETTINGS);
    reader.refuse(['lighthouse', key], `is not a Lighthouse setting that can be passed through. ${advice}`);
  }
  const shared = {
    ...basics,
    kind: 'page' as const,
    server: server?.name ?? '',
    headers: { ...server?.headers, ...reader.headers('headers', settings.headers) },
    cookies: reader.headers('cookies', settings.cookies),
    setup: settings.setup,
    block: settings.block ?? [],
    firstParty: settings['first-party'],
    lighthouse: settings.lighthouse ?? {},
    interact: (settings.interact ?? []).map((step, index) => stepOf(step, index, reader)),
  };
  const absolute = (path: string): string =>
    reader
      .text(['path'], path, 'url')
      .replaceAll('\\', '/')
      .replace(/^(\.?\/)?/, '/');
  const written = settings.path ?? ['/'];
  const exclude = written.filter((path) => path.startsWith('!')).map((path) => absolute(path.slice(1)));
  const budgetsFor = (path: string): Budget[] => around.budgetsOf('page', draft, path);
  const paths = written.filter((path) => !path.startsWith('!'));
  if (paths.length === 0) reader.refuse(['path'], 'only excludes. Add a glob or a sitemap to exclude from.');
  if (paths.some((path) => /^https?:/i.test(path)))
    reader.refuse(
      ['path'],
      'is a whole URL. Give the origin to a server (`url: …`), and keep the path here.',
    );
  return [...new Set(paths.map(absolute))].flatMap((path) => {
    const by = discoveryOf(path);
    if (by === 'glob' && server && server.source.type !== 'static') {
      reader.refuse(['path'], 'is a glob, which needs a `static` server. List the paths, or name a sitemap.');
    }
    const found = draft.discover ?? (by && { by, exclude });
    const devices = new Set(settings.device ?? (['mobile'] as const));
    return [...devices].map((device) => ({
      ...shared,
      path,
      device,
      budgets: budgetsFor(path),
      discover: found && { ...found, budgetsFor },
    }));
  });
}

function trafficOf(
  { settings }: CheckDraft<'load'>,
  server: Server | undefined,
  reader: SettingsReader,
): Traffic {
  const script = settings.script ?? settings.artillery;
  if ([settings.script, settings.artillery, settings.path].filter(Boolean).length !== 1) {
    reader.refuse([], 'needs exactly one of `path` (the built-in engine), `script` (k6) and `artillery`.');
  } else if (script) {
    reader.refuseAll(
      settings,
      ['method', 'headers', 'body', 'connections'],
      'only applies with `path`. A script sets its own.',
    );
  } else {
    reader.refuseAll(settings, ['env', 'timeout', 'thresholds'], 'only applies to a script.');
  }
  if (script) {
    return {
      engine: settings.script ? 'k6' : 'artillery',
      script,
      env: reader.env(settings.env),
      timeout: settings.timeout ?? SCRIPT_TIMEOUT,
    };
  }
  const isJson = settings.body !== undefined && typeof settings.body !== 'string';
  const headers = {
    ...(isJson && { 'content-type': 'application/json' }),
    ...server?.headers,
    ...reader.headers('headers', settings.headers),
  };
  const body = isJson ? JSON.stringify(settings.body) : (settings.body as string | undefined);
  const path = reader.text(['path'], settings.path ?? '/', 'url');
  return {
    engine: 'built-in',
    request: {
      path,
      method: settings.method ?? 'GET',
      headers,
      body,
      connections: settings.connections ?? CONNECTIONS,
    },
  };
}

export function resolveLoad(draft: CheckDraft<'load'>, around: Surroundings): LoadCheck {
  const [reader, basics] = begin('load', draft, around);
  const { settings } = draft;
  const server = basics.results ? undefined : serverOf(settings.server, reader, around);
  requireFor(reader, draft, /^(checks$|k6\.)/, settings.script, 'a k6 `script`');
  requireFor(
    reader,
    draft,
    /^(queries|query-time|db-connections)$/,
    !server || server.postgres,
    '`postgres` on its server',
  );
  requireFor(
    reader,
    draft,
    /^(cpu|memory|loop-delay)$/,
    server?.source.type !== 'url',
    'a server that perf-gate starts',
  );
  return {
    ...basics,
    kind: 'load',
    server: server?.name ?? '',
    traffic: basics.results ? undefined : trafficOf(draft, server, reader),
    thresholds: settings.thresholds ?? true,
    schedule: settings.schedule ?? around.schedule,
    budgets: around.budgetsOf('load', draft),
  };
}
