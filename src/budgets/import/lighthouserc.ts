import * as z from 'zod';
import { readManifest } from '../../system/files.ts';
import type { Document } from '../document.ts';
import { rebase, type CheckDraft } from '../layer.ts';
import type { Patch } from '../patches.ts';
import { LIGHTHOUSE_SETTINGS } from '../resolve-check.ts';
import type { ServerSettings } from '../schema.ts';
import { readBudgetJson } from './budget-json.ts';
import { strictest, type ForeignFile } from './foreign-file.ts';
import { BY_MIDDLE_RUN, parseOption, readBlock, type Option } from './lhci-assertions.ts';
import { camelCase, entriesOf, openNamed, readOptions, type Options } from './lhci-options.ts';

type PageSettings = CheckDraft<'page'>['settings'];

const READ = [
  'url',
  'staticDistDir',
  'isSinglePageApplication',
  'startServerCommand',
  'startServerReadyTimeout',
  'settings',
  'autodiscoverUrlBlocklist',
  'maxAutodiscoverUrls',
  'preset',
  'assertions',
  'assertMatrix',
  'budgetsFile',
  'upload',
  'server',
  'wizard',
];

const NOT_CARRIED = new Map([
  ['numberOfRuns', 'perf-gate takes as many runs as a verdict needs'],
  ['aggregationMethod', BY_MIDDLE_RUN],
  ['startServerReadyPattern', 'perf-gate polls the server over HTTP'],
  ['includePassedAssertions', 'budgets that pass are always listed'],
  ['puppeteerScript', 'give the page a `setup` script, which is called with `{ page, url }`'],
  ['chromePath', 'set CHROME_PATH'],
  ['staticDirFileDiscoveryDepth', 'pages are looked for two folders deep. A glob in `path` can go deeper'],
]);

const SETTINGS_NOT_CARRIED = new Map([
  ['onlyCategories', 'the budgets decide which audits run'],
  ['onlyAudits', 'the budgets decide which audits run'],
  ['budgetPath', 'it has done nothing since Lighthouse 12. List that file under `extends`'],
  [
    'budgets',
    'it has done nothing since Lighthouse 12. Put them in a budget.json, and list that under `extends`',
  ],
]);

const strings = z
  .union([z.string(), z.array(z.string())], 'must be text, or a list of it.')
  .transform((value) => [value].flat());

function headersOf({ value, file, path }: Option): Record<string, string> {
  let headers = value;
  try {
    if (typeof value === 'string') headers = JSON.parse(value);
  } catch {
    // Refused below, as not being a mapping.
  }
  const parsed = parseOption({ value: headers, file, path }, z.record(z.string(), z.string()));
  // A JavaScript config has already filled these in from the environment.
  for (const secret of Object.values(parsed)) file.project.context.secrets.add(secret);
  return parsed;
}

function pageSettingsOf(options: Options): PageSettings {
  const settings: PageSettings = {};
  for (const [written, option] of entriesOf(options.get('settings'))) {
    const key = camelCase(written);
    const isDevice =
      ['preset', 'formFactor', 'emulatedFormFactor'].includes(key) &&
      (option.value === 'desktop' || option.value === 'mobile');
    if (isDevice) settings.device = [option.value as 'desktop' | 'mobile'];
    else if (key === 'preset' && option.value === 'perf')
      settings.lighthouse = { throttlingMethod: 'devtools', ...settings.lighthouse };
    else if (key === 'extraHeaders') settings.headers = { ...settings.headers, ...headersOf(option) };
    else if (LIGHTHOUSE_SETTINGS.includes(key))
      settings.lighthouse = { ...settings.lighthouse, [key]: option.value };
    else
      option.file.drop(
        option.path,
        SETTINGS_NOT_CARRIED.get(key) ?? 'it is not a Lighthouse setting that can be passed through',
      );
  }
  return settings;
}

function patternOf(option: Option | undefined): RegExp {
  try {
    return new RegExp(option ? parseOption(option, z.string()) : '');
  } catch (error) {
    if (!option || !(error instanceof SyntaxError)) throw error;
    option.file.refuse(option.path, 'is not a valid regular expression.');
    return /(?!)/;
  }
}

/** The budgets of the page at a URL. */
async function readAssertions(file: ForeignFile, options: Options): Promise<(url: string) => Patch[]> {
  const last = (name: string): Option | undefined => options.get(name)?.at(-1);
  const [matrix, budgetsFile] = [last('assertMatrix'), last('budgetsFile')];
  const given = ['assertMatrix', 'budgetsFile', 'preset', 'assertions'].filter((name) => options.has(name));
  const alone = matrix ?? budgetsFile;
  if (alone && given.length > 1)
    alone.file.refuse(alone.path, `cannot stand beside \`${given[1]}\`: Lighthouse CI refuses that too.`);
  if (budgetsFile) {
    const forPath = readBudgetJson(
      ...(await openNamed(file, rebase('.', parseOption(budgetsFile, z.string())))),
      'all',
    );
    return (url) => forPath(new URL(url).pathname + new URL(url).search);
  }
  if (matrix) {
    const rows = parseOption(matrix, z.array(z.unknown())).map((value, index) => {
      const row = new Map(
        entriesOf([{ value, file: matrix.file, path: [...matrix.path, index] }]).map(([key, option]) => [
          camelCase(key),
          option,
        ]),
      );
      for (const [key, { path }] of row) {
        if (!['matchingUrlPattern', 'preset', 'assertions'].includes(key))
          matrix.file.drop(path, NOT_CARRIED.get(key) ?? 'Lighthouse CI does not read it either');
      }
      const assertions = entriesOf([row.get('assertions') ?? []].flat());
      return {
        pattern: patternOf(row.get('matchingUrlPattern')),
        patches: readBlock({ preset: row.get('preset'), assertions }),
      };
    });
    return (url) => strictest(rows.flatMap(({ pattern, patches }) => (pattern.test(url) ? patches : [])));
  }
  // This is what `lhci autorun` does with a file that neither asserts nor uploads.
  const fallback =
    given.length === 0 && !options.has('upload')
      ? { value: 'lighthouse:recommended', file, path: [] }
      : undefined;
  if (given.length === 0 && !fallback)
    file.warn([], 'This file asserts nothing, so its pages are measured and not judged.');
  const patches = readBlock({
    preset: last('preset') ?? fallback,
    assertions: entriesOf(options.get('assertions')),
  });
  return () => patches;
}

function serverFor(
  url: URL,
  file: ForeignFile,
  get: <T>(name: string, schema: z.ZodType<T>) => T | undefined,
): [string, ServerSettings] {
  const local = ['localhost', '127.0.0.1', '[::1]', '0.0.0.0'].includes(url.hostname);
  const folder = get('staticDistDir', z.string());
  if (folder && local)
    return ['site', { static: rebase('.', folder), spa: get('isSinglePageApplication', z.boolean()) }];
  const script = readManifest(file.project.folder)?.scripts?.['serve:lhci'] && 'npm run serve:lhci';
  const start = get('startServerCommand', z.string()) ?? script;
  const isFirst = !file.layer.servers.some(({ name, settings }) => settings.start && name !== url.host);
  if (!start || !local || !isFirst) return [url.host, { url: { head: url.origin, base: undefined } }];
  const timeout = get('startServerReadyTimeout', z.number().positive());
  // Lighthouse CI only warns when its wait runs out, so a short one must not become an error.
  return [
    url.host,
    { start, port: Number(url.port) || 80, timeout: timeout && timeout > 60_000 ? timeout : undefined },
  ];
}

export async function importLighthouserc(file: ForeignFile, document: Document): Promise<void> {
  const options = await readOptions(file, document);
  const get = <T>(name: string, schema: z.ZodType<T>): T | undefined => {
    const option = options.get(name)?.at(-1);
    return option && parseOption(option, schema);
  };
  for (const [name, given] of options) {
    const reason =
      NOT_CARRIED.get(name) ??
      (name === 'urls'
        ? 'Lighthouse CI ignores it too, since its option is `url`'
        : 'perf-gate has nothing like it');
    if (!READ.includes(name)) for (const option of given) option.file.drop(option.path, reason);
  }
  const { layer } = file;
  const settings = pageSettingsOf(options);
  const budgetsAt = await readAssertions(file, options);
  const folder = get('staticDistDir', z.string());
  const place = options.get('url')?.at(-1);
  if (!place) {
    const exclude = (get('autodiscoverUrlBlocklist', strings) ?? []).map(
      (url) => URL.parse(url, 'http://localhost')?.pathname ?? url,
    );
    file.runAloneOn({
      folder: folder && rebase('.', folder),
      spa: get('isSinglePageApplication', z.boolean()),
      exclude,
      most: get('maxAutodiscoverUrls', z.int().min(0)),
    });
    layer.pageSettings = settings;
    // A pattern is written for a whole URL, and this is the form that Lighthouse CI's own server gives them.
    layer.forPage = (path): Patch[] => budgetsAt(`http://localhost:8080${path}`);
    for (const option of options.get('startServerCommand') ?? [])
      option.file.drop(option.path, 'the file names no `url` to load from it');
    return;
  }
  for (const written of new Set(parseOption(place, strings))) {
    const url = URL.parse(written, folder ? 'http://localhost' : undefined);
    if (!url?.protocol.startsWith('http')) {
      place.file.refuse(
        place.path,
        `holds \`${written}\`, which is not a URL. If a flag replaced it, write the real one, or remove \`url\` and list this file under \`extends\`.`,
      );
      continue;
    }
    const [server, serverSettings] = serverFor(url, file, get);
    if (!layer.servers.some(({ name }) => name === server))
      layer.servers.push({ name: server, settings: serverSettings, at: () => place.file.at(...place.path) });
    const path = url.pathname + url.search + url.hash;
    if (serverSettings.static) url.port = '8080';
    const name =
      layer.servers[0]?.name === server ? url.pathname + url.search : server + url.pathname + url.search;
    layer.checks.page.push(
      place.file.draft<'page'>(name, { ...settings, server, path: [path] }, budgetsAt(url.href), place.path),
    );
  }
}
