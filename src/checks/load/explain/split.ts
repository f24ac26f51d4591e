import { sum } from '../../../model/arithmetic.ts';
import { growthOf } from '../../../model/parts.ts';
import type { PerSide } from '../../../model/plan.ts';
import type { Service } from '../traces/call.ts';
import { bySide, servicesOf, type SideEvidence, type Evidence } from './evidence.ts';

/** One part of a request's time, in ms. `grown` is 0 where the difference may be noise. */
export interface Portion extends PerSide<number> {
  grown: number;
}

/** Where the time of a request that has the server to itself goes. */
export interface Split {
  /** CPU on the threads that serve requests, and on any others. */
  serving: Portion;
  aside: Portion;
  services: Map<Service, Portion>;
  /** Any other waiting, but for a CPU: on a busy machine that grows with the work. */
  other: Portion;
}

/** Compilers and collectors run beside the serving thread, and vary by up to this part of its time. */
const HELPERS_VARY = 0.25;
/** What is timed in another process varies by this much. */
const OTHERS_VARY = 0.1;

export function splitOf(evidence: Evidence): Split {
  const { margin } = evidence;
  const portion = (read: (side: SideEvidence) => number, noise: (base: number) => number): Portion => {
    const sides = bySide(evidence, read);
    return { ...sides, grown: growthOf(sides) > noise(sides.base) ? growthOf(sides) : 0 };
  };
  const cpu = ({ alone }: SideEvidence, key: 'cpu' | 'mainCpu' | 'waited' = 'cpu'): number =>
    (alone.spent?.[key] ?? 0) / alone.requests;
  const onServing = (side: SideEvidence): number =>
    Math.min(cpu(side), cpu(side, evidence.head.profile?.eventLoop ? 'mainCpu' : 'cpu'));
  const forServices = ({ alone }: SideEvidence): number =>
    sum([...alone.services.values()].map(({ ms }) => ms));
  // Under load a latency is mostly queueing, and tells nothing of other waiting.
  const isKnown = evidence.singly && !!evidence.head.alone.spent;
  const ofLatency = evidence.singly ? margin * evidence.base.alone.latency : 0;
  const serving = portion(onServing, (base) => margin * base);
  const other = portion(
    (side) =>
      isKnown ? Math.max(0, side.alone.latency - cpu(side) - cpu(side, 'waited') - forServices(side)) : 0,
    () => ofLatency,
  );
  const slower = growthOf(bySide(evidence, ({ alone }) => alone.latency));
  return {
    serving,
    aside: portion(
      (side) => cpu(side) - onServing(side),
      (base) => Math.max(margin, OTHERS_VARY) * base + HELPERS_VARY * serving.base,
    ),
    services: new Map(
      servicesOf(evidence).map((service) => [
        service,
        portion(
          ({ alone }) => alone.services.get(service)?.ms ?? 0,
          (base) => Math.max(ofLatency, Math.max(margin, OTHERS_VARY) * base),
        ),
      ]),
    ),
    // It is only what is left over, so it counts no further than the request got slower.
    other: { ...other, grown: Math.max(0, Math.min(other.grown, slower)) },
  };
}
