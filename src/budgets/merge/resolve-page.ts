import { suggest } from '../../model/nearest.ts';
import type { Budget, Discovery, PageCheck, Step } from '../../model/plan.ts';
import type { CheckDraft } from '../layer.ts';
import { LIGHTHOUSE_SETTINGS, OUR_LIGHTHOUSE_SETTINGS } from '../lighthouse-settings.ts';
import { parseDuration } from '../read/amounts.ts';
import type { WrittenStep } from '../read/schema.ts';
import { beginCheck, requireNeeds, serverOf, type Surroundings } from './resolve-check.ts';
import { SettingsReader } from './settings-reader.ts';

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
  const [reader, basics] = beginCheck('page', draft, around);
  const { settings } = draft;
  const server = basics.results ? undefined : serverOf(settings.server, reader, around);
  requireNeeds(reader, draft, { interact: settings.interact?.length });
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
    written: { path: settings.path !== undefined, device: settings.device !== undefined },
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
  if (paths.some((path) => /\s\//.test(path)))
    reader.refuse(['path'], 'holds more than one path. Write them as a list, such as `[/, /about]`.');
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
