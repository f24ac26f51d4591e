import { groupBy, sum } from '../../../model/arithmetic.ts';
import { formatDelta, formatValue, plural } from '../../../model/format.ts';
import { commonNames } from '../../../model/hashed-names.ts';
import { growthOf } from '../../../model/parts.ts';
import type { PerSide } from '../../../model/plan.ts';
import type { Cause, Part } from '../../../model/result.ts';
import { ranked, weighed } from '../../ranking.ts';
import type { UntimedFacts } from './evidence.ts';

/** Head's files, each with its amount on both sides, whatever hash its name has. */
function paired<T extends { name: string }>(
  base: T[],
  head: T[],
  amountOf: (files: T[]) => number,
): [Part, T[]][] {
  const nameOf = commonNames(
    base.map(({ name }) => name),
    head.map(({ name }) => name),
  );
  const earlier = groupBy(base, ({ name }) => nameOf(name));
  return [...groupBy(head, ({ name }) => nameOf(name))].map(([name, files]) => {
    const before = earlier.get(name);
    return [{ name, base: before ? amountOf(before) : null, head: amountOf(files) }, files];
  });
}

export function imageCauses({ base, head }: PerSide<UntimedFacts>): Cause[] {
  const advice = 'Give it a `width` and `height` in its true proportions, or an `aspect-ratio`.';
  const causes = paired(base.shifting, head.shifting, ({ length }) => length).map(([part, images]) => {
    const pixels = Math.max(...images.map((image) => image.pixels));
    const places = images.length > 1 ? `, in ${plural(images.length, 'place')}` : '';
    const finding = `has no space kept for it, and moves the page by ${pixels} px when it arrives${places}`;
    // Each counts as one, and its pixels only break ties.
    return {
      ...weighed(part, 'shifting-image', 'count', finding, advice),
      weight: growthOf(part) * (1 + pixels / 1e5),
    };
  });
  return ranked(causes);
}

export function serviceWorkerCauses({ base, head }: PerSide<UntimedFacts>): Cause[] {
  const parts = paired(base.workerFetched, head.workerFetched, (files) =>
    sum(files.map(({ bytes }) => bytes)),
  );
  const causes = parts.map(([part]) => {
    if (part.base !== null)
      return weighed(
        part,
        'request',
        'bytes',
        `grew by ${formatValue(growthOf(part), 'bytes')}, and the service worker fetches it`,
      );
    const finding = `is now fetched by the service worker (${formatDelta(growthOf(part), 'bytes')})`;
    return weighed(
      part,
      'request',
      'bytes',
      finding,
      'If few visitors need it, cache it when it is first used.',
    );
  });
  return ranked(causes);
}
