import { sum } from '../../model/arithmetic.ts';
import { metricsFrom } from '../../model/metrics.ts';
import type { PageCheck } from '../../model/plan.ts';
import type { BySide } from '../../model/result.ts';
import type { Running } from '../../sides/servers.ts';
import { knownValues, mapSides, type Values } from '../measurer.ts';
import type { ShiftingImage } from './browser/in-page/images.ts';
import type { Counts } from './browser/visit.ts';
import type { UntimedFacts } from './causes/evidence.ts';
import { nameOfRequest } from './page-facts.ts';

/** What one side's untimed passes saw. */
export interface Passes {
  running: Running;
  counts: Counts;
  /** Absent when the page has no images, or no budget asks. */
  shifting?: ShiftingImage[] | undefined;
}

export function untimedAmong(metrics: string[]): Record<'counting' | 'images', string[]> {
  return {
    counting: metricsFrom('counting', 'page', metrics),
    images: metricsFrom('held-images', 'page', metrics),
  };
}

function valuesOfPasses(
  { counts, shifting }: Passes,
  { counting, images }: ReturnType<typeof untimedAmong>,
): Values {
  const counted: [string, number | undefined][] = [
    ['js-calls', counts.calls],
    ['dom-nodes', counts.nodes],
    ['layouts', counts.layouts],
    ['service-worker-bytes', counts.workerFetched && sum(counts.workerFetched.map(({ bytes }) => bytes))],
  ];
  return knownValues([
    ...(counting.length > 0 ? counted : []),
    ['shifting-images', images.length > 0 ? shifting?.length : undefined],
  ]);
}

/**
 * A side with no images, or no service worker, has 0 of their metric. When neither side has any, a preset's
 * budget is left without a row.
 */
export function untimedValues(
  { budgets }: PageCheck,
  passes: BySide<Passes>,
  metrics: string[],
): BySide<Values> {
  const taken = untimedAmong(metrics);
  const asked = [...taken.counting, ...taken.images];
  const values = mapSides(passes, (each) => valuesOfPasses(each, taken));
  const sides = [values.head, values.base ?? []].flat();
  const isWritten = (name: string): boolean =>
    budgets.some(({ metric, origin }) => metric.name === name && origin.preset !== 'default');
  for (const name of asked.filter((each) => isWritten(each) || sides.some((side) => side.has(each))))
    for (const side of sides) side.set(name, side.get(name) ?? 0);
  return values;
}

export function untimedFacts({ running, counts, shifting = [] }: Passes): UntimedFacts {
  // An image service has one path for all images, and names each in its query.
  const imageName = (url: string): string =>
    nameOfRequest(new URL(url).searchParams.get('url') ?? url, running);
  return {
    shifting: shifting.map(({ url, pixels }) => ({ name: imageName(url), pixels })),
    workerFetched: (counts.workerFetched ?? []).map(({ url, bytes }) => ({
      name: nameOfRequest(url, running),
      bytes,
    })),
  };
}
