import { allowance } from '../../../judge/change.ts';
import { percentile, sum } from '../../../model/arithmetic.ts';
import type { Budget } from '../../../model/plan.ts';
import type { BySide } from '../../../model/result.ts';

/** One step of requests to each side, and the bytes that each request left behind. */
export interface GrowthStep extends BySide<number> {
  /** How many head was sent. */
  requests: number;
}

export interface Growth extends BySide<number> {
  requests: number;
  /** Head keeps more than its budget allows. */
  past: boolean;
  /** It keeps much less than it did at first, as a cache does while it fills. */
  slowed: boolean;
  /** It has kept more in all than a heap moves by itself over a few requests. */
  visible: boolean;
  /** It has kept too much in all to be noise. */
  material: boolean;
}

export const FEWEST_STEPS = 3;
/** V8 gives memory back in lumps, which may fall in two steps running. */
const RECENT_STEPS = 5;
const SLOWED = 0.6;
const VISIBLE = 1e5;
const MATERIAL = 3e6;

/** Memory moves in lumps, as when a table doubles, and the middle step is not moved by one. */
function slopesOver(steps: GrowthStep[]): BySide<number> {
  const middle = (values: number[]): number =>
    Math.max(
      0,
      percentile(
        values.toSorted((a, b) => a - b),
        50,
      ),
    );
  const bases = steps.flatMap(({ base }) => base ?? []);
  return { head: middle(steps.map(({ head }) => head)), base: bases.length > 0 ? middle(bases) : undefined };
}

function allowed({ max = Infinity, warn = Infinity, tolerance }: Budget, base: number | undefined): number {
  return Math.min(max, warn, tolerance && base !== undefined ? base + allowance(tolerance, base) : Infinity);
}

/** How the sides have grown of late: over the last quarter of the steps, or the last few. */
export function growthOver(steps: GrowthStep[], budget: Budget): Growth {
  const recent = slopesOver(steps.slice(-Math.max(RECENT_STEPS, Math.floor(steps.length / 4))));
  const requests = sum(steps.map((step) => step.requests));
  const excess = (recent.head - (budget.tolerance ? (recent.base ?? 0) : 0)) * requests;
  return {
    ...recent,
    requests,
    past: recent.head > allowed(budget, recent.base),
    slowed: recent.head < SLOWED * slopesOver(steps.slice(0, Math.ceil(steps.length / 2))).head,
    visible: excess > VISIBLE,
    material: excess > MATERIAL,
  };
}
