import type { Evidence } from '../model/evidence.ts';
import type { Cause } from '../model/result.ts';
import { bundleCauses } from './bundle/causes.ts';
import { loadCauses } from './load/causes.ts';
import { pageCauses } from './page/causes/causes.ts';

const MOST_CAUSES = 20;

/** What in the evidence could have made a metric worse, the likeliest first. */
export function causesOf(metric: string, evidence: Evidence): Cause[] {
  const all =
    evidence.kind === 'bundle'
      ? bundleCauses(metric, evidence)
      : evidence.kind === 'page'
        ? pageCauses(metric, evidence)
        : loadCauses(metric, evidence);
  return all.slice(0, MOST_CAUSES);
}
