import type { LoadCheck, Server, Traffic } from '../../model/plan.ts';
import type { CheckDraft } from '../layer.ts';
import { beginCheck, requireFor, serverOf, type Surroundings } from './resolve-check.ts';
import { SettingsReader } from './settings-reader.ts';

const SCRIPT_TIMEOUT = 15 * 60_000;
const CONNECTIONS = 10;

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
  const [reader, basics] = beginCheck('load', draft, around);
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
