import { groupBy, sum } from '../../../model/arithmetic.ts';
import { formatValue } from '../../../model/format.ts';
import { growthOf } from '../../../model/parts.ts';
import type { Part } from '../../../model/result.ts';
import { upFrom, type Weighed, weighed } from '../../ranking.ts';
import { callChanges } from './calls.ts';
import { holdingFunctions, slowerFunctions, waitingFunctions } from './code.ts';
import { endpointsOf, type Slowed } from './endpoints.ts';
import { type Portion, type Split, splitOf } from './split.ts';
import { SERVICE_NAMES, type Evidence } from './evidence.ts';

/** By how many ms the parts of a request grew, and the causes within them, each weighed by its ms. */
export interface Breakdown {
  growth: number;
  causes: Weighed[];
}

/** What no cause explains is said by itself, once it is this much of its part and of the whole. */
const UNEXPLAINED = { ofPart: 0.6, ofAll: 0.2 };
/** A function must hold this much of a part's growth. Less is the drift of shares between two profiles. */
const LEAST_OF_PART = 0.1;

export const UNNAMED_CPU = 'CPU time';

const totalOf = (causes: Weighed[]): number => sum(causes.map(({ weight }) => weight));

/** Causes cannot explain more than there is to explain. */
function within<T extends Weighed>(most: number, causes: T[]): T[] {
  const scale = Math.min(1, most / (totalOf(causes) || 1));
  return causes.map((cause) => ({ ...cause, weight: cause.weight * scale }));
}

/**
 * Where only some endpoints wait longer, a mean over all requests would dilute it. These are the endpoints that grew
 * by more than the other causes could explain, each with its own latency, and as its weight its part of `ms`.
 */
function waitingEndpoints(ms: number, evidence: Evidence): Slowed[] {
  const parts = endpointsOf(evidence);
  const total = sum(parts.map(({ weight }) => weight));
  const named = parts.filter(({ weight }) => weight > Math.max(0, total - ms) + LEAST_OF_PART * ms);
  const theirs = sum(named.map(({ weight }) => weight));
  return named.length < parts.length && theirs >= UNEXPLAINED.ofPart * Math.max(ms, total)
    ? named.map((part) => ({ ...part, weight: (ms * part.weight) / theirs }))
    : [];
}

/** Waiting that is neither CPU nor a call. Without taps, nothing can be said of calls. */
function longerWaits(ms: number, { other, serving, services }: Split, evidence: Evidence): Weighed[] {
  const same = [
    serving.grown < 0.1 * ms ? 'no more CPU' : [],
    services.size > 0 && [...services.values()].every(({ grown }) => grown < 0.1 * ms) ? 'no more calls' : [],
  ].flat();
  const advice = 'Look for a timer, a lock, a file, or a call to a service that perf-gate does not count.';
  const causeOf = (part: Part, longer: number): Weighed => {
    const finding = `waits ${formatValue(longer, 'ms')} longer${same.length > 0 ? `, with ${same.join(' and ')}` : ''}`;
    return weighed(part, 'wait', 'ms', finding, advice);
  };
  const endpoints = waitingEndpoints(ms, evidence);
  return endpoints.length > 0
    ? endpoints.map((part) => ({
        ...causeOf(part, growthOf(part)),
        endpoint: part.name,
        weight: part.weight,
      }))
    : [{ ...causeOf({ name: 'a request', base: other.base, head: other.head }, ms), weight: ms }];
}

function ofPart(
  name: string,
  type: string,
  verb: string,
  { base, head }: Portion,
  advice?: string,
): (ms: number) => Weighed[] {
  const cause = weighed({ name, base, head }, type, 'ms', `${verb} ${upFrom({ base, head })}`, advice);
  return (weight) => [{ ...cause, weight }];
}

/** A function that both runs and waits is one cause. */
function merged(causes: Weighed[]): Weighed[] {
  return [...groupBy(causes, ({ name }) => name).values()].map((same) => ({
    ...same.reduce((most, each) => (each.weight > most.weight ? each : most)),
    weight: totalOf(same),
  }));
}

/** Splits the change, and names causes only within the parts that grew. `cpuOnly` leaves out all waiting. */
export function breakdownOf(evidence: Evidence, cpuOnly = false): Breakdown {
  const split = splitOf(evidence);
  const { serving, aside } = split;
  const waited = (portion: Portion): number => (cpuOnly ? 0 : portion.grown);
  const inServer = serving.grown + aside.grown + waited(split.other);
  const growth = inServer + sum([...split.services.values()].map(waited));
  const rest = (grown: number, causes: Weighed[], causesOf: (ms: number) => Weighed[]): Weighed[] => {
    const ms = grown - totalOf(causes);
    return ms > Math.max(UNEXPLAINED.ofPart * grown, UNEXPLAINED.ofAll * growth) ? causesOf(ms) : [];
  };

  const changes = callChanges(evidence);
  const calls = [...split.services].flatMap(([service, portion]) => {
    const causes = within(
      waited(portion),
      changes.filter((each) => each.service === service),
    );
    return [
      ...causes,
      ...rest(waited(portion), causes, ofPart(SERVICE_NAMES[service], 'wait', 'is waited for', portion)),
    ];
  });
  // More calls, rows or connections also cost the server time, which a profile would blame on the driver.
  const drivers = within(
    inServer,
    changes.map((change) => ({ ...change, weight: change.inDriver })),
  );
  const left = 1 - totalOf(drivers) / (inServer || 1);

  const functionsIn = (threads: 'running' | 'aside', portion: Portion): Weighed[] =>
    within(
      left * portion.grown,
      slowerFunctions(evidence, threads, portion).filter(
        ({ weight }) => weight >= LEAST_OF_PART * portion.grown,
      ),
    );
  const [running, helping] = [functionsIn('running', serving), functionsIn('aside', aside)];
  // An event loop that is held by a synchronous call waits, or has another process do the work.
  const [offAside, offOther] = [left * aside.grown - totalOf(helping), left * waited(split.other)];
  const off = offAside + offOther;
  const holdingMost = (causes: Weighed[], ranToo = 0): Weighed[] =>
    causes.filter(({ weight }) => off > UNEXPLAINED.ofAll * growth && weight - ranToo >= off / 2);
  // Behind a blocked event loop every task waits longer, through no fault of its own.
  const holders = holdingMost(holdingFunctions(evidence), 2 * serving.grown);
  const waiters = within(off, holders.length > 0 ? holders : holdingMost(waitingFunctions(evidence)));
  const notWaiters = 1 - totalOf(waiters) / (off || 1);
  const noProfile = evidence.head.profile
    ? undefined
    : 'perf-gate can only name the function in a Node or Python server, or in one that serves `pprof`.';
  const causes = [
    ...calls,
    ...drivers,
    ...running,
    ...helping,
    ...waiters,
    ...rest(left * serving.grown, running, ofPart(UNNAMED_CPU, 'cpu', 'is', serving, noProfile)),
    ...rest(notWaiters * offAside, [], ofPart('other threads and processes', 'cpu', 'use', aside)),
    ...rest(notWaiters * offOther, [], (ms) => longerWaits(ms, split, evidence)),
  ];
  return { growth, causes: merged(causes) };
}
