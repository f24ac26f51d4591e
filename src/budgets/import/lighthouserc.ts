import * as z from 'zod';
import { readManifest } from '../../system/files.ts';
import type { Document } from '../read/document.ts';
import { rebase } from '../layer.ts';
import type { ServerSettings } from '../read/schema.ts';
import type { ForeignFile } from './foreign-file.ts';
import { readAssertions } from './lhci-budgets.ts';
import { NOT_CARRIED, parseOption, readOptions } from './lhci-options.ts';
import { pageSettingsOf } from './lhci-settings.ts';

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

const strings = z
  .union([z.string(), z.array(z.string())], 'must be text, or a list of it.')
  .transform((value) => [value].flat());

export function isLocal({ hostname }: URL): boolean {
  return ['localhost', '127.0.0.1', '[::1]', '0.0.0.0'].includes(hostname);
}

function serverFor(
  url: URL,
  file: ForeignFile,
  get: <T>(name: string, schema: z.ZodType<T>) => T | undefined,
): [string, ServerSettings] {
  const local = isLocal(url);
  const folder = get('staticDistDir', z.string());
  if (folder && local)
    return ['site', { static: rebase('.', folder), spa: get('isSinglePageApplication', z.boolean()) }];
  const script = readManifest(file.project.folder)?.scripts?.['serve:lhci'] && 'npm run serve:lhci';
  const start = get('startServerCommand', z.string()) ?? script;
  const { servers } = file.layer;
  const isFirst = !servers.some(({ name, settings }) => settings.start && name !== url.host);
  // One host may be named with both schemes.
  const isTaken = servers.some(
    ({ name, settings }) => name === url.host && settings.url?.head !== url.origin,
  );
  if (!start || !local || !isFirst)
    return [isTaken ? url.origin : url.host, { url: { head: url.origin, base: undefined } }];
  const timeout = get('startServerReadyTimeout', z.number().positive());
  const port = Number(url.port) || (url.protocol === 'https:' ? 443 : 80);
  // Lighthouse CI only warns when its wait runs out, so a short one must not become an error.
  return [url.host, { start, port, timeout: timeout && timeout > 60_000 ? timeout : undefined }];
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
    layer.forPage = budgetsAt;
    for (const option of options.get('startServerCommand') ?? [])
      option.file.drop(option.path, 'the file names no `url` to load from it');
    return;
  }
  const urls: string[] = [];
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
    if (serverSettings.static && url.protocol === 'https:')
      place.file.warn(place.path, `\`${written}\` is loaded over HTTP, as \`staticDistDir\` is served.`);
    if (serverSettings.static) url.port = '8080';
    urls.push(url.href);
    const name = layer.servers[0]?.name === server ? path : server + path;
    layer.checks.page.push(
      place.file.draft<'page'>(name, { ...settings, server, path: [path] }, budgetsAt(url.href), place.path),
    );
  }
  // Its assertions are for its own URLs, whatever pages other files add.
  layer.pageRules = layer.pageRules.map((rule) => ({ ...rule, matches: () => urls.some(rule.matches) }));
}
