import { resolve } from 'node:path';
import { GateError } from '../../../../model/errors.ts';
import type { Context } from '../../../../system/context.ts';
import { findProgram } from '../../../../system/environment.ts';

const VERSION_TIMEOUT = 30_000;
const provided = new WeakMap<Context, Promise<string>>();

function installedK6({ env }: Context): string | undefined {
  if (!env.K6_PATH) return findProgram('k6', env);
  const path = findProgram(env.K6_PATH, env);
  if (path) return path;
  throw new GateError(`K6_PATH is \`${env.K6_PATH}\`, which is not a program. Correct it or unset it.`);
}

async function findK6(context: Context): Promise<string> {
  const found = installedK6(context) ?? (await context.installers?.k6?.(context));
  if (!found) {
    throw new GateError(
      'A load check with a `script` needs k6, which is not on PATH. Install it ' +
        '(https://grafana.com/docs/k6/latest/set-up/install-k6/) or set K6_PATH. ' +
        'A check with a `path` in place of the script needs nothing installed.',
    );
  }
  const path = resolve(found);
  const { stdout } = await context.processes.run({
    what: '`k6 version`',
    command: [path, 'version'],
    env: context.env,
    timeout: VERSION_TIMEOUT,
    capture: true,
  });
  context.tools.k6 = /v(\d+\.\d+\.\d+)/.exec(stdout.split('\n')[0] ?? '')?.[1] ?? 'unknown';
  return path;
}

/** The user's k6, looked for once a run: from `K6_PATH`, from PATH, or else from the installer. */
export function provideK6(context: Context): Promise<string> {
  const program = provided.get(context) ?? findK6(context);
  provided.set(context, program);
  return program;
}
