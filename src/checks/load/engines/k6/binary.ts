import { resolve } from 'node:path';
import { GateError } from '../../../../model/errors.ts';
import type { Context } from '../../../../system/context.ts';
import { findProgram } from '../../../../system/environment.ts';

/** Fetches k6 where it is not installed, and gives its path. Only the action has one. */
export type K6Installer = (context: Context) => Promise<string>;

const VERSION_TIMEOUT = 30_000;

function installedK6({ env }: Context): string | undefined {
  if (!env.K6_PATH) return findProgram('k6', env);
  const path = findProgram(env.K6_PATH, env);
  if (path) return path;
  throw new GateError(`K6_PATH is \`${env.K6_PATH}\`, which is not a program. Correct it or unset it.`);
}

/** The user's k6: from `K6_PATH`, from PATH, or else from the installer. */
export async function provideK6(context: Context, install: K6Installer | undefined): Promise<string> {
  const found = installedK6(context) ?? (await install?.(context));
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
