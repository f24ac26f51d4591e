import { PPROF_PATH, type Server, type Source } from '../../model/plan.ts';
import { parseServiceUrl } from '../../model/service-url.ts';
import { isCopyable } from '../../system/copies/copies.ts';
import type { ServerDraft } from '../layer.ts';
import { suggest } from '../../model/nearest.ts';
import { SettingsReader, type Resolving } from './settings-reader.ts';

const READY_TIMEOUT = 60_000;
const HTTP = /^https?:/i;
const FROM_THE_ENVIRONMENT = /\$\{(?!PORT\}|PERF_GATE_)/;

function prefixOf(written: string, reader: SettingsReader): string {
  const prefix = reader.text(['prefix'], written, 'url').replace(/\/+$/, '');
  if (/[?#*\\]|\/\.{0,2}\/|\/\.{1,2}$/.test(prefix))
    reader.refuse(['prefix'], 'must be a plain path, such as `/docs`.');
  return prefix;
}

function sourceOf({ settings }: ServerDraft, reader: SettingsReader): Source {
  if ([settings.static, settings.start, settings.url].filter(Boolean).length !== 1) {
    reader.refuse([], 'needs exactly one of `static`, `start` and `url`.');
  }
  if (!settings.static) reader.refuseAll(settings, ['spa', 'prefix'], 'only applies to a `static` server.');
  if (!settings.start)
    reader.refuseAll(settings, ['env', 'isolate', 'taps'], 'only applies to a server with `start`.');
  if (!settings.url) {
    return settings.static
      ? {
          type: 'static',
          folder: settings.static,
          spa: settings.spa ?? false,
          prefix: prefixOf(settings.prefix ?? '', reader),
        }
      : { type: 'start', command: settings.start ?? '' };
  }
  reader.refuseAll(settings, ['port'], 'does not apply to a server with `url`. Put the port in the URL.');
  const { head, base } = settings.url;
  return {
    type: 'url',
    url: {
      head: reader.url(['url', 'head'], head, 'http'),
      base: base && reader.url(['url', 'base'], base, 'http'),
    },
  };
}

function pprofOf({ settings: { pprof, start } }: ServerDraft, reader: SettingsReader): Server['pprof'] {
  if (!pprof) return start ? { base: PPROF_PATH, head: PPROF_PATH } : undefined;
  const read = (written: string): string => {
    const address = reader.text(['pprof'], written, 'url');
    const isUrl = HTTP.test(address) && URL.canParse(address);
    if (!isUrl && !address.startsWith('${') && !(start && address.startsWith('/')))
      reader.refuse(
        ['pprof'],
        start
          ? `must be a path such as \`${PPROF_PATH}\`, or a URL that starts with \`http://\`.`
          : 'must be a whole URL, since perf-gate does not start this server.',
      );
    return address;
  };
  const head = read(pprof.head);
  return { head, base: pprof.base === pprof.head ? head : read(pprof.base) };
}

export function resolveServer(draft: ServerDraft, names: string[], resolving: Resolving): Server {
  const { name, settings } = draft;
  const reader = new SettingsReader(resolving, draft.at, 'servers', name);
  const { needs = [], postgres, isolate = [], taps = true } = settings;
  const env = reader.env(settings.env);
  for (const variable of isolate || []) {
    const types = Object.values(env[variable] ?? {}).flatMap((value) => parseServiceUrl(value)?.type ?? []);
    if (!types.every(isCopyable)) {
      const fix = 'For any other database, give each side its own with `{ head, base }`.';
      reader.refuse(['isolate'], `names \`${variable}\`, which is not PostgreSQL, Redis or SQLite. ${fix}`);
    }
  }
  const written = Object.entries(settings.env ?? {}).flatMap(([variable, { head, base }]) =>
    [head, base].some((value) => FROM_THE_ENVIRONMENT.test(value.replace(/\/\/[^/]*@/, ''))) ? [] : variable,
  );
  for (const other of needs) {
    if (!names.includes(other))
      reader.refuse(['needs'], `names \`${other}\`, which is not a server. ${suggest(other, names)}`);
  }
  return {
    name,
    source: sourceOf(draft, reader),
    ready: settings.ready,
    port: settings.port,
    timeout: settings.timeout ?? READY_TIMEOUT,
    needs,
    env,
    isolate,
    written,
    taps,
    pprof: pprofOf(draft, reader),
    headers: reader.headers('headers', settings.headers),
    postgres: postgres && {
      head: reader.url(['postgres'], postgres.head, 'postgres'),
      base: reader.url(['postgres'], postgres.base, 'postgres'),
    },
  };
}
