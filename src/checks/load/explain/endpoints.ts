import { percentileAmong, sum } from '../../../model/arithmetic.ts';
import { growthOf } from '../../../model/parts.ts';
import type { Part } from '../../../model/result.ts';
import { durationOf, type Trace } from '../traces/traces.ts';
import type { Evidence } from './evidence.ts';

/** An endpoint's typical ms on each side. Its weight is what its growth adds to the mean of all requests. */
export interface Slowed extends Part {
  weight: number;
}

function typical(traces: Trace[]): number {
  return percentileAmong(traces.map(durationOf), 50);
}

export function endpointsOf({ traces }: Evidence): Slowed[] {
  const requests = sum([...traces.values()].map(({ head }) => head.length));
  return [...traces].map(([name, { base = [], head }]) => {
    const part = { name, base: typical(base), head: typical(head) };
    return { ...part, weight: (Math.max(0, growthOf(part)) * head.length) / requests };
  });
}

/** How many times as much as the mean request the worst endpoint has slowed. */
export function dilutionOf(evidence: Evidence): number {
  const endpoints = endpointsOf(evidence);
  return Math.max(
    1,
    Math.max(0, ...endpoints.map(growthOf)) / sum(endpoints.map(({ weight }) => weight)) || 1,
  );
}
