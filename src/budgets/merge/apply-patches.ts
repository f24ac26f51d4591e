import { groupBy } from '../../model/arithmetic.ts';
import type { Metric } from '../../model/catalogue.ts';
import type { Budget } from '../../model/plan.ts';
import { BUDGET_KEYS, type Limits } from '../../model/result.ts';
import type { Patch } from '../layer.ts';

/** A patch that has no hard limit says nothing of a script's own metric's direction, and perhaps not of its unit. */
function layered(earlier: Metric, metric: Metric, { max, min }: Limits): Metric {
  if (max !== undefined || min !== undefined) return metric;
  return { ...metric, better: earlier.better, unit: metric.unit === 'number' ? earlier.unit : metric.unit };
}

const keyOf = ({ metric, endpoint }: Pick<Patch, 'metric' | 'endpoint'>): string =>
  `${endpoint ?? ''} ${metric.name}`;

/** Lays patches over each other, later ones winning part by part. */
export function applyPatches(patches: Patch[]): Budget[] {
  const budgets = new Map<string, Budget>();
  for (const { metric, endpoint, limits, origin, optional = false } of patches) {
    const key = keyOf({ metric, endpoint });
    const earlier = budgets.get(key);
    if (limits === 'off') budgets.delete(key);
    else
      budgets.set(key, {
        ...earlier,
        ...limits,
        metric: earlier ? layered(earlier.metric, metric, limits) : metric,
        endpoint,
        origin,
        optional: optional && (earlier?.optional ?? true),
      });
  }
  const kept = [...budgets.values()].filter((budget) => BUDGET_KEYS.some((key) => budget[key] !== undefined));
  const keys = new Set(kept.map(keyOf));
  const emptied = groupBy(
    patches.filter((patch) => patch.endpoint && !keys.has(keyOf(patch))),
    ({ metric }) => metric.name,
  );
  return kept.map((budget) => {
    const own = budget.endpoint ? undefined : emptied.get(budget.metric.name);
    return own ? { ...budget, exempt: own.flatMap(({ endpoint }) => endpoint ?? []) } : budget;
  });
}
