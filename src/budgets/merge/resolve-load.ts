import { quoted } from '../../model/format.ts';
import {
  type LoadCheck,
  SCRIPT_TOOLS,
  type ScriptTraffic,
  type Server,
  type Traffic,
} from '../../model/plan.ts';
import type { CheckDraft } from '../layer.ts';
import { beginCheck, requireNeeds, serverOf, type Surroundings } from './resolve-check.ts';
import { builtInTraffic } from './resolve-requests.ts';
import { scriptTraffic } from './resolve-script.ts';
import { SettingsReader } from './settings-reader.ts';

const OF_A_REQUEST = ['method', 'headers', 'body', 'expect', 'connections', 'rate', 'setup'] as const;
const OF_A_SCRIPT = ['env', 'timeout', 'thresholds', 'duration', 'target', 'allow-hosts'] as const;
const TOOLS = Object.keys(SCRIPT_TOOLS) as ScriptTraffic['engine'][];

function trafficOf(
  { settings }: CheckDraft<'load'>,
  server: Server | undefined,
  reader: SettingsReader,
): Traffic {
  const scripts = TOOLS.flatMap((engine) => {
    const script = settings[SCRIPT_TOOLS[engine].setting];
    return script ? { engine, script } : [];
  });
  const [script] = scripts;
  if (scripts.length + Number(!!settings.path) + Number(!!settings.requests) !== 1) {
    const choices = Object.entries(SCRIPT_TOOLS).map(([tool, { setting }]) =>
      setting === tool ? quoted(setting) : `${quoted(setting)} (${tool})`,
    );
    const listed = `${choices.slice(0, -1).join(', ')} and ${choices.at(-1)}`;
    reader.refuse([], `needs exactly one of \`path\` or \`requests\` (the built-in engine), ${listed}.`);
  } else if (script) {
    reader.refuseAll(
      settings,
      [...OF_A_REQUEST],
      'only applies with `path` or `requests`. A script sets its own.',
    );
  } else {
    reader.refuseAll(settings, [...OF_A_SCRIPT], 'only applies to a script.');
  }
  for (const { setting, takes } of Object.values(SCRIPT_TOOLS))
    if (!settings[setting]) reader.refuseAll(settings, [...takes], `only applies with ${quoted(setting)}.`);
  return script ? scriptTraffic(script, settings, reader) : builtInTraffic(settings, server, reader);
}

export function resolveLoad(draft: CheckDraft<'load'>, around: Surroundings): LoadCheck {
  const [reader, basics] = beginCheck('load', draft, around);
  const { settings } = draft;
  const server = basics.results ? undefined : serverOf(settings.server, reader, around);
  requireNeeds(reader, draft, {
    k6: settings.script,
    postgres: !server || server.postgres,
    'own-server': server?.source.type !== 'url',
  });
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
