import { sum } from '../../../model/arithmetic.ts';
import { formatValue, plural } from '../../../model/format.ts';
import { growthOf } from '../../../model/parts.ts';
import type { PerSide } from '../../../model/plan.ts';
import type { Unit } from '../../../model/result.ts';
import { upFrom, type Weighed, weighed } from '../../ranking.ts';
import { type Activity, NO_SERVICE } from './activity.ts';
import { shapesOf } from './calls.ts';
import { waitingFunctions } from './code.ts';
import { bySide, SERVICE_NAMES, servicesOf, type Evidence } from './evidence.ts';

// Why requests that are as quick as before when alone are slower together. Each of these makes some of the later
// ones true as well, so they are tried in order, and only the first is given.

/** A server that wants this much of a CPU is held up by it. */
const SATURATED = 0.7;
/** Connections that have a call under way for this much of the time are what requests wait for. */
const EXHAUSTED = 0.4;

function fewer(
  name: string,
  type: string,
  sides: PerSide<number>,
  finding: string,
  advice: string,
  unit: Unit = 'count',
): Weighed[] {
  return [
    {
      ...weighed(
        { name, ...sides },
        type,
        unit,
        `${finding}, down from ${formatValue(sides.base, unit, 2)}`,
        advice,
      ),
      weight: 1,
    },
  ];
}

function fewerProcesses(evidence: Evidence): Weighed[] {
  const processes = bySide(evidence, ({ loaded }) => loaded.spent?.processes ?? 0);
  const finding = `are fewer: the server runs as ${processes.head} process${processes.head === 1 ? '' : 'es'}`;
  return growthOf(processes) < 0
    ? fewer(
        'workers',
        'workers',
        processes,
        finding,
        'Requests queue for a worker: check how many are started.',
      )
    : [];
}

function contendedCalls(evidence: Evidence, queued: number): Weighed[] {
  return shapesOf(evidence, 'loaded').flatMap(({ name, base, head }) => {
    const [part, alone] = [
      { name, base: base.ms, head: head.ms },
      evidence.head.alone.calls.get(name)?.ms ?? 0,
    ];
    const finding = `takes ${upFrom(part)}, but only under load: alone it takes ${formatValue(alone, 'ms')}`;
    const advice = 'Requests wait for each other in it, as they do for a lock.';
    return growthOf(part) - alone >= queued / 2 ? weighed(part, 'lock', 'ms', finding, advice) : [];
  });
}

function heldFunctions(evidence: Evidence, queued: number, directly: boolean): Weighed[] {
  return waitingFunctions(evidence).flatMap(({ direct, ...cause }) =>
    direct === directly && cause.weight >= queued / 2
      ? {
          ...cause,
          finding: `${cause.finding}, although a request alone is as quick as before`,
          advice: 'Requests wait for each other in it, as they do for a lock or a pool.',
        }
      : [],
  );
}

function fewerCpus(evidence: Evidence): Weighed[] {
  const wanted = bySide(
    evidence,
    ({ loaded: { spent, duration } }) => ((spent?.cpu ?? 0) + (spent?.waited ?? 0)) / duration,
  );
  const finding = `are fewer: the server has work for ${formatValue(wanted.head, 'number', 2)} at a time`;
  const advice = 'Less of its work runs in parallel: check its threads, workers and locks.';
  return wanted.head >= SATURATED && wanted.head < 0.75 * wanted.base
    ? fewer('CPUs in use', 'workers', wanted, finding, advice, 'number')
    : [];
}

function fewerThreads(evidence: Evidence): Weighed[] {
  // Under load the profilers have threads too.
  const threads = bySide(evidence, ({ alone }) => alone.spent?.threads ?? 0);
  const advice = 'Requests queue for a thread: check how many are started.';
  return threads.head < 0.65 * threads.base
    ? fewer('threads', 'workers', threads, `are fewer: the server runs ${threads.head}`, advice)
    : [];
}

/** `busy` is the least share of the time for which the pool's connections must have a call under way. */
function smallerPools(evidence: Evidence, busy = 0): Weighed[] {
  return servicesOf(evidence)
    .flatMap((service) => {
      const used = bySide(evidence, ({ loaded }) => (loaded.services.get(service) ?? NO_SERVICE).connections);
      const callsOf = ({ calls }: Activity): number =>
        sum([...calls.values()].map((each) => (each.service === service ? each.calls : 0)));
      // Fewer connections are only a shortage when they have as much to do as before, and are kept.
      const isKept = (evidence.base.loaded.services.get(service)?.opened ?? 0) < 0.1;
      const { services, requests, duration } = evidence.head.loaded;
      if (
        !isKept ||
        !used.head ||
        (services.get(service)?.ms ?? 0) * requests < busy * used.head * duration ||
        used.head > 0.6 * used.base ||
        callsOf(evidence.head.loaded) < 0.9 * callsOf(evidence.base.loaded)
      )
        return [];
      const finding = `uses ${plural(used.head, 'connection')}${service === 'sql' ? '' : ` to ${SERVICE_NAMES[service]}`}`;
      const cause = fewer(
        'connection pool',
        'pool',
        used,
        finding,
        "Requests queue for a connection: raise the pool's size.",
      );
      // A request that holds a database's connection while it calls others thins out their connections too.
      return cause.map((each) => ({ ...each, weight: service === 'http' ? 0.5 : 1 }));
    })
    .toSorted((a, b) => b.weight - a.weight)
    .slice(0, 1);
}

export function queueingCauses(evidence: Evidence): Weighed[] {
  const queued = growthOf(bySide(evidence, ({ loaded }) => loaded.latency));
  const timed = (find: () => Weighed[]): Weighed[] =>
    evidence.singly && queued > 0.1 * evidence.base.loaded.latency ? find() : [];
  const found = [
    fewerProcesses(evidence),
    timed(() => contendedCalls(evidence, queued)),
    timed(() => heldFunctions(evidence, queued, true)),
    // A pool that is used up leaves CPUs idle, and fewer CPUs leave connections idle.
    smallerPools(evidence, EXHAUSTED).length > 0 ? [] : fewerCpus(evidence),
    fewerThreads(evidence),
    smallerPools(evidence),
    timed(() => heldFunctions(evidence, queued, false)),
  ];
  return found.find((causes) => causes.length > 0) ?? [];
}
