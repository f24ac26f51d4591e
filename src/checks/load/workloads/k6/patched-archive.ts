import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distinct, without } from '../../../../model/arithmetic.ts';
import { tried } from '../../../../model/errors.ts';
import type { ScriptTraffic } from '../../../../model/plan.ts';
import type { Context } from '../../../../system/context.ts';
import type { Environment } from '../../../../system/environment.ts';
import { withGateway } from '../gateway.ts';
import { isThisMachine, openAddresses, PROXIES } from '../reach.ts';
import { ownAddresses, type ScriptRun } from '../script-engine.ts';
import { type Archive, writePatchedArchive } from './archive.ts';
import { type Fence, fenceFor, type HostMap } from './fence.ts';
import { type Scenarios, writtenForK6 } from './scenarios.ts';
import { trustFor } from './trust.ts';

/** A run of the script's archive, with other options patched in. */
export interface PatchedRun extends ScriptRun {
  /** What k6 must dial in place of each address. */
  mapped: HostMap;
  /** Its traffic for `target` goes through a process of ours. */
  relayed: boolean;
}

export interface PatchedArchive {
  archive: Archive;
  /** In place of the script's own load. */
  scenarios?: Scenarios | undefined;
  /** Other options, in place of the script's. */
  options?: object;
}

/** The archive has taken these in already, and they would overrule the patch. */
const TAKEN_IN = /^K6_(HOSTS|BLOCK_HOSTNAMES|INSECURE_SKIP_TLS_VERIFY|SYSTEM_TAGS|THRESHOLDS)$/;
const OF_THE_LOAD = /^K6_(VUS|DURATION|ITERATIONS|STAGES)$/;
/** k6 refuses these beside `scenarios`. */
const NO_SHORTCUTS = { vus: null, duration: null, iterations: null, stages: null };

/** The variable holds even for a k6 that reads nothing of the options that it is given. */
function fenced(env: Environment, { blacklistIPs }: Fence): Environment {
  return { ...without(env, PROXIES), K6_BLACKLIST_IPS: blacklistIPs.join() };
}

/** With an `https` target, an `https` side is reached through the gateway too, which checks its certificate. */
function redirectedOrigins({ targets }: ScriptTraffic, { sideUrl }: ScriptRun): string[] {
  const isSecure = (address: string): boolean => address.startsWith('https:');
  return targets.some(isSecure) && isSecure(sideUrl) ? [...targets, new URL(sideUrl).origin] : targets;
}

/** The hosts whose certificates k6 itself must check. */
function checkedHosts({ allowedHosts }: ScriptTraffic, run: ScriptRun, redirected: string[]): string[] {
  const deployed = ownAddresses(run).filter(
    ({ protocol, hostname, origin }) =>
      protocol === 'https:' && !isThisMachine(hostname) && !redirected.includes(origin),
  );
  return distinct([...allowedHosts, ...deployed.map(({ host }) => host)]);
}

/** Writes a patched archive into the run's folder, held to the run's side, and does work with it. */
export function withPatchedArchive<T>(
  context: Context,
  traffic: ScriptTraffic,
  run: ScriptRun,
  { archive, scenarios, options }: PatchedArchive,
  work: (patched: PatchedRun) => Promise<T>,
): Promise<T> {
  const origins = redirectedOrigins(traffic, run);
  return withGateway(context, origins, run, async ({ redirected, relayed, certificate }) => {
    const { hosts, insecureSkipTLSVerify } = archive.metadata.options;
    const fence = await fenceFor(
      openAddresses(run, traffic),
      redirected,
      (hosts ?? {}) as HostMap,
      traffic.allowedHosts,
    );
    const checked = insecureSkipTLSVerify ? [] : checkedHosts(traffic, run, origins);
    const trust = certificate ? trustFor(certificate, checked, run.env, process.platform) : undefined;
    const load = scenarios && { ...NO_SHORTCUTS, scenarios: writtenForK6(scenarios) };
    const script = join(run.folder, 'copy.tar');
    await writePatchedArchive(archive, { ...load, ...options, ...fence, ...trust?.options }, script);
    const env = without(load ? without(run.env, OF_THE_LOAD) : run.env, TAKEN_IN);
    return work({
      ...run,
      script,
      env: { ...fenced(env, fence), ...trust?.env },
      mapped: fence.hosts,
      relayed,
    });
  });
}

/** A run of the script itself, held to the side by a configuration file. A script's own `hosts` would overrule that. */
export async function unpatchedRun(traffic: ScriptTraffic, run: ScriptRun): Promise<ScriptRun> {
  const fence = await fenceFor(openAddresses(run, traffic));
  const given = tried(() => JSON.parse(readFileSync(run.env.K6_CONFIG ?? '', 'utf8')) as object);
  const path = join(run.folder, 'perf-gate-config.json');
  writeFileSync(path, JSON.stringify({ ...given, hosts: fence.hosts }), { mode: 0o600 });
  return { ...run, env: { ...fenced(run.env, fence), K6_CONFIG: path } };
}
