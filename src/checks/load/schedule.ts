import { type LoadCheck, rateOf, type Server } from '../../model/plan.ts';
import { splitCpus, type CpuSplit } from '../../system/cpus.ts';
import type { Environment } from '../../system/environment.ts';

export interface Arrangement {
  race: boolean;
  /** Absent when nothing is pinned. */
  cpus?: CpuSplit | undefined;
  /** What the report says about it. */
  note: string;
}

function unfairness(check: LoadCheck, servers: Server[], shared: boolean): string | undefined {
  if (servers.some(({ source }) => source.type === 'url')) return 'a deployed server cannot be pinned';
  // What both sides share passes head's slowness on to base.
  if (shared) return 'the sides share a database';
  return rateOf(check) ? 'one CPU may not serve both at `rate`' : undefined;
}

export function turns(why: string): Arrangement {
  return { race: false, note: `The sides took turns in random order, because ${why}.` };
}

/** Whether the sides race or take turns, and why. */
export function arrange(check: LoadCheck, servers: Server[], shared: boolean, env: Environment): Arrangement {
  const { schedule } = check;
  if (schedule === 'turns') return turns('`schedule` is `turns`');
  if (servers.some(({ port }) => port !== undefined))
    return turns('a fixed `port` lets only one be up at a time');
  const split = splitCpus(env);
  const obstacle = unfairness(check, servers, shared) ?? ('obstacle' in split ? split.obstacle : undefined);
  const cpus = 'obstacle' in split ? undefined : split;
  if (!obstacle) return { race: true, cpus, note: 'The sides raced on one CPU.' };
  return schedule === 'race'
    ? { race: true, cpus, note: `The sides raced because \`schedule\` is \`race\`, although ${obstacle}.` }
    : turns(obstacle);
}
