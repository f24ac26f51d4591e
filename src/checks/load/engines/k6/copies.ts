import { join } from 'node:path';
import { without } from '../../../../model/arithmetic.ts';
import type { ScriptTraffic } from '../../../../model/plan.ts';
import type { Context } from '../../../../system/context.ts';
import { openGateway } from '../gateway.ts';
import type { ScriptRun } from '../script-engine.ts';
import { type Archive, writeCopy } from './archive.ts';
import { fenceFor } from './fence.ts';
import { type Scenarios, writtenForK6 } from './scenarios.ts';

/** A run of a copy of the script's archive. */
export interface CopyRun extends ScriptRun {
  /** What k6 must dial in place of each written address. */
  mapped: Record<string, string>;
  /** Its traffic for them goes through a process of ours. */
  relayed: boolean;
}

export interface ScriptCopy {
  archive: Archive;
  scenarios: Scenarios;
  /** Other options, in place of the script's. */
  options?: object;
}

/** The archive has taken these in already, and they would overrule the copy. */
const TAKEN_IN =
  /^K6_(VUS|DURATION|ITERATIONS|STAGES|HOSTS|BLACKLIST_IPS|BLOCK_HOSTNAMES|INSECURE_SKIP_TLS_VERIFY|SYSTEM_TAGS|THRESHOLDS)$/;
/** k6 would dial the proxy, and that the written address. */
const PROXIES = /^(https?|all)_proxy$/i;
/** k6 refuses these beside `scenarios`. */
const NO_SHORTCUTS = { vus: null, duration: null, iterations: null, stages: null };

/** Writes a copy into the run's folder, aimed at the run's side, and does work with it. */
export async function withCopy<T>(
  context: Context,
  traffic: ScriptTraffic,
  run: ScriptRun,
  { archive, scenarios, options }: ScriptCopy,
  work: (copy: CopyRun) => Promise<T>,
): Promise<T> {
  const gateway =
    traffic.targets.length > 0
      ? await openGateway(context, traffic.targets, run.baseUrl, run.cpus)
      : undefined;
  try {
    const own = (archive.metadata.options.hosts ?? {}) as Record<string, string>;
    const fence = gateway && (await fenceFor(traffic, gateway, own));
    const script = join(run.folder, 'copy.tar');
    await writeCopy(
      archive,
      { ...NO_SHORTCUTS, scenarios: writtenForK6(scenarios), ...options, ...fence },
      script,
    );
    const env = without(run.env, TAKEN_IN);
    return await work({
      ...run,
      script,
      // The variable holds even for a k6 that reads nothing of the copy's options.
      env: fence ? { ...without(env, PROXIES), K6_BLACKLIST_IPS: fence.blacklistIPs.join() } : env,
      mapped: fence?.hosts ?? {},
      relayed: !!gateway?.relayed,
    });
  } finally {
    await gateway?.close();
  }
}
