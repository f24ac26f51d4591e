import { parentOf, type Threshold } from '../../traces/recording/recording.ts';
import type { Scaling } from './scaling.ts';

// Thresholds on totals, which were written for the script's own load.

/** "None at all" and "any at all" mean the same under every load. */
const ANY_OR_NONE = /(<|>=)\s*1(\.0*)?\s*$|(<=|>|==|!=)\s*0(\.0*)?\s*$/;
const COUNTERS = /^(http_reqs|iterations|data_(sent|received)|ws_(sessions|msgs_\w+)|grpc_streams\w*)$/;

/** The setting that makes a threshold meaningless, if one does. `isCounter` is for a metric of the script's own. */
function spoiledBy(
  metric: string,
  expression: string,
  { duration, vus }: Scaling,
  isCounter: boolean,
): string | undefined {
  const name = parentOf(metric);
  const stat = /^\s*([a-z]+)/.exec(expression)?.[1];
  if (ANY_OR_NONE.test(expression)) return undefined;
  if (stat === 'count' && duration) return 'duration';
  const growsWithUsers =
    stat === 'count' || /^vus(_max)?$/.test(name) || (stat === 'rate' && (isCounter || COUNTERS.test(name)));
  return growsWithUsers && vus ? 'vus' : undefined;
}

/** A script's thresholds as it writes them, where none that is skipped can end the run. */
export function withoutAborts(thresholds: unknown, scale: Scaling): unknown {
  const disarm = (metric: string, each: unknown): unknown => {
    const { threshold } = each as { threshold?: string };
    return threshold && spoiledBy(metric, threshold, scale, false) ? threshold : each;
  };
  const lists = Object.entries((thresholds ?? {}) as Record<string, unknown[]>);
  return Object.fromEntries(
    lists.map(([metric, list]) => [metric, list.map((each) => disarm(metric, each))]),
  );
}

export function skippingTotals(thresholds: Threshold[], scale: Scaling): Threshold[] {
  return thresholds.map((each) => {
    const setting = spoiledBy(each.metric, each.expression, scale, !!each.isCounter);
    const skipped = `This threshold was not judged, because it is on a total, and \`${setting}\` has scaled the script's load.`;
    return setting ? { ...each, noSamples: false, skipped } : each;
  });
}
