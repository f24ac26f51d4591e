import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import * as z from 'zod';
import { asHttp } from '../../../../model/addresses.ts';
import { GateError, tried } from '../../../../model/errors.ts';
import { quoted } from '../../../../model/format.ts';
import { suggest } from '../../../../model/nearest.ts';
import type { ScriptTraffic } from '../../../../model/plan.ts';
import type { Environment } from '../../../../system/environment.ts';
import type { ScriptRun } from '../script-engine.ts';

// What a scenario's file tells without being run.

/** As it is written in YAML, JSON or code. */
const PLAYWRIGHT = /\bengines?['"]?:\W+playwright\b/;
const COMMENT_LINES = /^\s*(#|\/\/).*/gm;

const settingsSchema = z.looseObject({ phases: z.array(z.looseObject({})).nullish() });
const scenarioSchema = z.object({
  config: settingsSchema.extend({ environments: z.record(z.string(), settingsSchema.nullable()).nullish() }),
});

type Settings = z.output<typeof settingsSchema>;

/** Its `config`, and that of the check's environment. Undefined where only running the scenario's code would tell. */
export function configOf(
  { script }: ScriptRun,
  { environment }: ScriptTraffic,
): [own: Settings, laid: Settings] | undefined {
  const read = (): unknown => parse(readFileSync(script, 'utf8'), { merge: true, logLevel: 'silent' });
  const config = /\.(ya?ml|json)$/i.test(script)
    ? scenarioSchema.safeParse(tried(read)).data?.config
    : undefined;
  if (!config) return undefined;
  const names = Object.keys(config.environments ?? {});
  // Artillery would only warn, and run something else than was meant.
  if (environment && !names.includes(environment))
    throw new GateError(
      `\`environment\` is ${quoted(environment)}, which the scenario's \`config.environments\` does not have. ${names.length > 0 ? suggest(environment, names) : 'Add it there, or take the setting out.'}`,
    );
  return [config, config.environments?.[environment ?? ''] ?? {}];
}

/** A value with each `{{ $env.NAME }}` in it filled in. */
export function filled(value: unknown, env: Environment): unknown {
  return JSON.parse(
    JSON.stringify(value).replace(/\{\{\s*\$(?:env|processEnvironment)\.(\w+)\s*\}\}/g, (_, name: string) =>
      JSON.stringify(env[name] ?? '?').slice(1, -1),
    ),
  );
}

/** The origins that it names as the app's. */
export function targetsOf(run: ScriptRun, traffic: ScriptTraffic): string[] {
  return (configOf(run, traffic) ?? []).flatMap(({ target = '' }) => {
    const url = URL.parse(asHttp(String(filled(target, run.env))));
    return url && /^https?:\/\/[\w.:[\]-]+$/.test(url.origin) ? url.origin : [];
  });
}

/** A browser makes its own connections, and Artillery reports no requests for it. */
export function assertNoBrowser(run: ScriptRun, traffic: ScriptTraffic): void {
  if (!PLAYWRIGHT.test(readFileSync(run.script, 'utf8').replace(COMMENT_LINES, ''))) return;
  throw new GateError(
    `The scenario ${quoted(traffic.script)} uses the \`playwright\` engine, whose browser cannot be held to the server under test. It was not run. Measure its pages under \`pages\` instead.`,
  );
}
