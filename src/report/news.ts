import { findMetric } from '../model/metrics.ts';
import type { Result, Row } from '../model/result.ts';

/** A sampled change smaller than this is not worth a notification, however sure. */
const NOTABLE = 0.05;

/** Whether there is anything to tell beyond "nothing changed". */
export function hasNews({ verdict, loosened, rows }: Result): boolean {
  const moved = ({ base, head, change, interval, observations, kind, metric }: Row): boolean => {
    if (base === null || head === null || base === head) return false;
    if (interval) return interval[0] * interval[1] > 0 && Math.abs(change ?? 0) > NOTABLE;
    const settled = observations.length > 1 || observations[0]?.method === 'exact';
    return settled && findMetric(kind, metric)?.nature === 'counted';
  };
  return verdict !== 'pass' || loosened.length > 0 || rows.some(moved);
}
