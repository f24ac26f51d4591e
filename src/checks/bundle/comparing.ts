import { addTo } from '../../model/arithmetic.ts';
import { commonNames } from '../../model/hashed-names.ts';
import { partsOf } from '../../model/parts.ts';
import type { Part } from '../../model/result.ts';
import type { Sizes } from './sizes.ts';

const MOST_PARTS = 500;

/** Both sides' files under names without their content hashes. Files that then share a name are summed. */
export function compareFiles(base: Sizes, head: Sizes): Part[] {
  const nameOf = commonNames(base.keys(), head.keys());
  const totals = (sizes: Sizes): Sizes => {
    const byName: Sizes = new Map();
    for (const [file, size] of sizes) addTo(byName, nameOf(file), size);
    return byName;
  };
  return partsOf(totals(base), totals(head));
}

export function largest(parts: Part[], weigh: (part: Part) => number): Part[] {
  return parts
    .filter((part) => weigh(part) > 0)
    .toSorted((a, b) => weigh(b) - weigh(a))
    .slice(0, MOST_PARTS);
}
