import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { without } from '../../../../model/arithmetic.ts';
import { GateError } from '../../../../model/errors.ts';
import type { ScriptTraffic } from '../../../../model/plan.ts';
import type { Side } from '../../../../sides/side.ts';
import { LOOPBACK } from '../../../../sides/urls.ts';
import type { Launch } from '../../../../system/child.ts';
import type { Context } from '../../../../system/context.ts';
import { type Environment, findProgram } from '../../../../system/environment.ts';
import { readManifest } from '../../../../system/files.ts';
import { foldersUpTo } from '../../../../system/paths.ts';
import { readJson } from '../../../ready-made.ts';
import { assertMeasured, type Recording } from '../../recording/recording.ts';
import type { LoadTool } from '../engine.ts';
import { ScriptEngine, type ScriptTool } from '../script-engine.ts';
import { parseArtillery } from './report.ts';

const REPORT = 'report.json';

/** The project's own Artillery, by its script rather than its shim, which on Windows would need a shell. */
function findArtillery(context: Context, head: Side): string[] {
  for (const folder of foldersUpTo(head.folder, head.root)) {
    const home = join(folder, 'node_modules', 'artillery');
    const manifest = readManifest(home);
    const script = (manifest?.bin as Record<string, string> | undefined)?.artillery;
    if (!script) continue;
    context.tools.artillery = manifest?.version ?? 'unknown';
    return [findProgram('node', head.env) ?? process.execPath, join(home, script)];
  }
  const program = findProgram('artillery', head.env);
  if (program) return [program];
  throw new GateError(
    'A load check with `artillery` needs Artillery in the project. Add it with `npm install --save-dev artillery`.',
  );
}

/** Artillery ignores NO_PROXY, and would ask a company's proxy for our loopback address. */
function withoutProxyFor(baseUrl: string, env: Environment): Environment {
  return LOOPBACK.includes(new URL(baseUrl).hostname) ? without(env, /^https?_proxy$/i) : env;
}

function artilleryTool(context: Context, head: Side): ScriptTool {
  const program = findArtillery(context, head);
  return {
    name: 'Artillery',
    misdirected:
      "None of the scenario's requests reached the side under test. Write its URLs as paths: perf-gate sets its `target`.",
    launch({ script, baseUrl, folder, env }, onLoad): Launch {
      // It does not tell where its preparation ends.
      onLoad?.(false);
      const flags = ['--quiet', '--target', baseUrl, '--output', join(folder, REPORT)];
      return {
        command: [...program, 'run', ...flags, script],
        cwd: head.folder,
        env: { ARTILLERY_DISABLE_TELEMETRY: 'true', ...withoutProxyFor(baseUrl, env) },
      };
    },
    assertRan({ ending, log }): void {
      if (ending?.code !== 0)
        throw new GateError(
          `Artillery ${ending?.how}. If one of its \`ensure\` checks failed, write that as a budget instead.`,
          log,
        );
    },
    async read({ folder }, { log }): Promise<Recording> {
      const path = join(folder, REPORT);
      const recording = existsSync(path) ? parseArtillery(readJson({ path, name: REPORT })) : undefined;
      if (!recording) throw new GateError('Artillery wrote no report that could be read.', log);
      assertMeasured(recording, 'The Artillery run', log);
      return recording;
    },
  };
}

export const ARTILLERY: LoadTool<ScriptTraffic> = {
  open: async (_, traffic, scope) =>
    new ScriptEngine(scope, traffic, artilleryTool(scope.context, scope.sides.head)),
  parseReport: parseArtillery,
};
