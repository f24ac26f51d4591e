import { sum } from '../../../model/arithmetic.ts';
import { growthOf } from '../../../model/parts.ts';
import type { PerSide } from '../../../model/plan.ts';
import type { Service } from '../traces/call.ts';
import { bySide, servicesOf, type SideStudy, type Study } from './study.ts';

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

export function splitOf(study: Study): Split {
  const { margin } = study;
  const portion = (read: (side: SideStudy) => number, noise: (base: number) => number): Portion => {
    const sides = bySide(study, read);
    return { ...sides, grown: growthOf(sides) > noise(sides.base) ? growthOf(sides) : 0 };
  };
  const cpu = ({ alone }: SideStudy, key: 'cpu' | 'mainCpu' | 'waited' = 'cpu'): number =>
    (alone.spent?.[key] ?? 0) / alone.requests;
  const onServing = (side: SideStudy): number =>
    Math.min(cpu(side), cpu(side, study.head.profile?.eventLoop ? 'mainCpu' : 'cpu'));
  const forServices = ({ alone }: SideStudy): number => sum([...alone.services.values()].map(({ ms }) => ms));
  // Under load a latency is mostly queueing, and tells nothing of other waiting.
  const isKnown = study.singly && !!study.head.alone.spent;
  const ofLatency = study.singly ? margin * study.base.alone.latency : 0;
  const serving = portion(onServing, (base) => margin * base);
  const other = portion(
    (side) =>
      isKnown ? Math.max(0, side.alone.latency - cpu(side) - cpu(side, 'waited') - forServices(side)) : 0,
    () => ofLatency,
  );
  const slower = growthOf(bySide(study, ({ alone }) => alone.latency));
  return {
    serving,
    aside: portion(
      (side) => cpu(side) - onServing(side),
      (base) => Math.max(margin, OTHERS_VARY) * base + HELPERS_VARY * serving.base,
    ),
    services: new Map(
      servicesOf(study).map((service) => [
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
