import { isEmpty, type Summary } from './summary.ts';
import { parentOf, type Threshold } from '../../traces/recording/recording.ts';

/** No samples of a bad event means none of those events. Any other threshold says nothing without samples. */
function needsSamples(metric: string, stat: string, expression: string): boolean {
  if (!['count', 'rate'].includes(stat) || /^checks$|http_req_failed$/.test(parentOf(metric))) return true;
  return />|==\s*[\d.]*[1-9]/.test(expression);
}

/** The script's thresholds. `sampled` is the set of metrics that have samples, where a stream tells that. */
export function thresholdsOf(summary: Summary, sampled?: Set<string>): Threshold[] {
  return [...summary.metrics].flatMap(([metric, { stats, crossed }]) =>
    crossed.flatMap(([expression, isCrossed]): Threshold[] => {
      const stat = /^\s*([a-z]+(?:\([\d.]+\))?)/.exec(expression)?.[1]?.replace(/[()]/g, '') ?? '';
      const empty = isEmpty(summary, metric, sampled);
      // One that cannot be crossed is only there to make k6 show the metric.
      if (empty && />=\s*0\s*$/.test(expression)) return [];
      const noSamples = empty && needsSamples(metric, stat, expression) && !isCrossed;
      const isCounter = 'count' in stats && 'rate' in stats;
      return [
        {
          metric,
          expression,
          value: stats[stat],
          crossed: isCrossed,
          noSamples,
          ...(isCounter && { isCounter }),
        },
      ];
    }),
  );
}
