import { cpSync } from 'node:fs';
import { delimiter } from 'node:path';
import { type Context, scratchFolder } from '../../../../system/context.ts';
import type { Environment } from '../../../../system/environment.ts';
import { ownFile, withPreload } from '../../../../system/own-files.ts';

/** An environment in which Python finds our scripts. Each of them only runs if a variable gives it a port. */
export function withPython(env: Environment, context: Context): Environment {
  if (env.PERF_GATE_PYTHON_PORT ?? env.PERF_GATE_AGENT_PORT) return env;
  // Python writes its cache beside the scripts.
  const folder = scratchFolder(context, 'python');
  cpSync(ownFile('dist', 'python'), folder, { recursive: true });
  return { ...env, PYTHONPATH: [folder, env.PYTHONPATH || []].flat().join(delimiter) };
}

/** An environment in which Node, Python and Ruby load their agents. */
export function withAgents(env: Environment, context: Context, port: string): Environment {
  return {
    ...withPython(withPreload(env, 'node-agent'), context),
    RUBYLIB: [ownFile('dist', 'ruby'), env.RUBYLIB || []].flat().join(delimiter),
    RUBYOPT: `-rperf_gate_agent ${env.RUBYOPT ?? ''}`.trim(),
    PERF_GATE_AGENT_PORT: port,
  };
}
