import { formatValue } from '../../../model/format.ts';
import { growthOf } from '../../../model/parts.ts';
import type { Part } from '../../../model/result.ts';

/** The evidence is timed one side at a time, so smaller growth than this may be the machine's. */
export const SURELY_SLOWER = 1.3;

export function upFrom({ base, head }: Pick<Part, 'base' | 'head'>): string {
  return `${formatValue(head ?? 0, 'ms')} a request, up from ${formatValue(base ?? 0, 'ms')}`;
}

export function isSlower(part: Part, total: number): boolean {
  return (part.head ?? 0) > SURELY_SLOWER * (part.base ?? 0) && growthOf(part) > 0.05 * total;
}
