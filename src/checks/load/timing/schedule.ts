import { type LoadCheck, rateOf, type Server } from '../../../model/plan.ts';
import { splitCpus, type CpuSplit } from '../../../system/cpus.ts';
import type { Environment } from '../../../system/environment.ts';

export interface Arrangement {
  race: boolean;
  /** Absent when nothing is pinned. */
  cpus?: CpuSplit | undefined;
  /** What the report says about it. */
  note: string;
}

function unfairness(check: LoadCheck, servers: Server[], shared: boolean): string | undefined {
  if (servers.some(({ source }) => source.type === 'url'))
    return 'a deployed server cannot be pinned to a CPU';
  // What both sides share passes head's slowness on to base.
  if (shared) return 'they share a database';
  return rateOf(check) ? 'one CPU may not serve both at `rate`' : undefined;
}

export function turns(why: string): Arrangement {
  return {
    race: false,
    note: `Base and head were measured one after the other, in random order, because ${why}.`,
  };
}

/** Whether the sides race or take turns, and why. */
export function arrange(check: LoadCheck, servers: Server[], shared: boolean, env: Environment): Arrangement {
  const { schedule } = check;
  if (schedule === 'turns') return turns('`schedule` is `turns`');
  if (servers.some(({ port }) => port !== undefined))
    return turns('a fixed `port` lets only one of them run at a time');
  const split = splitCpus(env);
  const obstacle = unfairness(check, servers, shared) ?? ('obstacle' in split ? split.obstacle : undefined);
  const cpus = 'obstacle' in split ? undefined : split;
  if (!obstacle)
    return {
      race: true,
      cpus,
      note: 'Base and head raced on one CPU: they ran at the same time, so that a busy machine slowed both alike.',
    };
  return schedule === 'race'
    ? {
        race: true,
        cpus,
        note: `Base and head ran at the same time because \`schedule\` is \`race\`, although ${obstacle}.`,
      }
    : turns(obstacle);
}
