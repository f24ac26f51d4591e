import { serverNameOf, type Plan, type Server } from '../model/plan.ts';
import type { Repository } from './repository.ts';
import { urlVariable } from './urls.ts';

/**
 * For each server, the servers that a check of it starts: itself first, then those that it may call. It may
 * call what it `needs`, and any server that no check measures, that has a fixed port, or whose URL variable
 * the project mentions.
 */
export async function neededServers(
  plan: Plan,
  repository: Repository | undefined,
): Promise<Map<string, Server[]>> {
  const measured = new Set(plan.checks.flatMap((check) => serverNameOf(check) ?? []));
  const search = ['grep', '--untracked', '-I', '-h', '-o', '-E', 'PERF_GATE_URL_[A-Z0-9_]*'];
  const mentions =
    measured.size > 1 && repository ? ((await repository.git.ask(search)) ?? '').split('\n') : undefined;
  // A bare prefix means that the project builds the names as it runs.
  const isMentioned = ({ name }: Server): boolean =>
    !mentions || mentions.includes(urlVariable(name)) || mentions.includes('PERF_GATE_URL_');
  const helpers = plan.servers.filter(
    (each) => !measured.has(each.name) || each.port !== undefined || isMentioned(each),
  );
  return new Map(
    plan.servers.map((own) => {
      const needed = new Set([own, ...(own.source.type === 'url' ? [] : helpers)]);
      for (const { needs } of needed)
        for (const each of plan.servers) if (needs.includes(each.name)) needed.add(each);
      return [own.name, [...needed]];
    }),
  );
}
