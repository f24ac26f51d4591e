import type { LoadCheck, Server } from '../../model/plan.ts';
import { splitCpus, type CpuSplit } from '../../system/cpus.ts';
import type { Environment } from '../../system/environment.ts';

export interface Arrangement {
  race: boolean;
  /** Absent when nothing is pinned. */
  cpus?: CpuSplit | undefined;
  /** What the report says about it. */
  note: string;
}

const DATABASE_URL = /^(DATABASE|DB|POSTGRES(QL)?|MYSQL|MONGO(DB)?|REDIS)_(URL|URI)$/;

/** A database that both sides share passes head's slowness on to base. */
function sharedDatabase({ postgres, env, source }: Server, inherited: Environment): boolean {
  if (postgres) return postgres.head === postgres.base;
  if (source.type !== 'start') return false;
  const names = [...Object.keys(inherited), ...Object.keys(env)].filter((name) => DATABASE_URL.test(name));
  return names.some((name) => {
    const { head, base } = env[name] ?? { head: inherited[name], base: inherited[name] };
    return head === base && head?.includes('://') && !head.includes('${');
  });
}

function unfairness(servers: Server[], env: Environment): string | undefined {
  if (servers.some(({ source }) => source.type === 'url')) return 'a deployed server cannot be pinned';
  return servers.some((server) => sharedDatabase(server, env)) ? 'the sides share a database' : undefined;
}

export function turns(why: string): Arrangement {
  return { race: false, note: `The sides took turns in random order, because ${why}.` };
}

/** Whether the sides race or take turns, and why. */
export function arrange({ schedule }: LoadCheck, servers: Server[], env: Environment): Arrangement {
  if (schedule === 'turns') return turns('`schedule` is `turns`');
  if (servers.some(({ port }) => port !== undefined))
    return turns('a fixed `port` lets only one be up at a time');
  const split = splitCpus(env);
  const obstacle = unfairness(servers, env) ?? ('obstacle' in split ? split.obstacle : undefined);
  const cpus = 'obstacle' in split ? undefined : split;
  if (!obstacle) return { race: true, cpus, note: 'The sides raced on one CPU.' };
  return schedule === 'race'
    ? { race: true, cpus, note: `The sides raced because \`schedule\` is \`race\`, although ${obstacle}.` }
    : turns(obstacle);
}
