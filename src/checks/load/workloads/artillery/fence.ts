import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distinct, without } from '../../../../model/arithmetic.ts';
import { tried } from '../../../../model/errors.ts';
import type { ScriptTraffic } from '../../../../model/plan.ts';
import type { Context } from '../../../../system/context.ts';
import type { Environment } from '../../../../system/environment.ts';
import { withGateway } from '../gateway.ts';
import { notAllowed, openAddresses, PROXIES } from '../reach.ts';
import { ownAddresses, type ScriptRun } from '../script-engine.ts';
import { withPreload } from '../../../../system/own-files.ts';
import { targetsOf } from './scenario.ts';

/** What the preload is told. */
export interface SocketFence {
  open: string[];
  redirected: Record<string, string>;
  /** It adds a line here for each address that it blocks. */
  file: string;
}

const textOf = (path: string): string => tried(() => readFileSync(path, 'utf8')) ?? '';

/** Node takes one file of further certificates, so ours joins those that the user has. */
function trusting(certificate: string, { env, folder }: ScriptRun): Environment {
  const path = join(folder, 'certificates.pem');
  writeFileSync(path, [env.NODE_EXTRA_CA_CERTS ?? '', certificate].map(textOf).join('\n'));
  return { NODE_EXTRA_CA_CERTS: path };
}

/** Does work with an environment that holds Node to the run's side, and throws if anything was blocked. */
export function withFence<T>(
  context: Context,
  traffic: ScriptTraffic,
  run: ScriptRun,
  work: (env: Environment) => Promise<T>,
): Promise<T> {
  const own = ownAddresses(run).map(({ origin }) => origin);
  const written = targetsOf(run, traffic).filter((origin) => !own.includes(origin));
  const targets = distinct([...traffic.targets, ...written]);
  return withGateway(context, targets, run, async ({ redirected, certificate }) => {
    const fence: SocketFence = {
      open: openAddresses(run, traffic),
      redirected,
      file: join(run.folder, 'blocked.txt'),
    };
    const result = await work({
      ...withPreload(without(run.env, PROXIES), 'fence-preload'),
      ...(certificate && trusting(certificate, run)),
      PERF_GATE_FENCE: JSON.stringify(fence),
    });
    const blocked = distinct(textOf(fence.file).split('\n').filter(Boolean));
    if (blocked.length > 0) throw notAllowed(blocked, targets);
    return result;
  });
}
