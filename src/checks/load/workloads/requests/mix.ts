import { sum } from '../../../../model/arithmetic.ts';
import { type Budget, budgetedEndpoints, isEndpoint, type Request } from '../../../../model/plan.ts';

/** A request with a budget on its timings is sent so many times in a load, unless all such make up this share of it. */
const FAVOURED = { times: 10, share: 0.5 };

/** The mix for a load of about `expected` requests, which may not reach the end of a long list. */
export function favoured(requests: Request[], budgets: Budget[], expected: number): Request[] {
  const named = budgetedEndpoints(
    budgets.filter(({ metric }) => metric.nature === 'timed' && metric.name !== 'rps'),
  );
  const own = new Set(
    requests.filter(({ endpoint, weight }) => weight > 0 && named.some((each) => isEndpoint(endpoint, each))),
  );
  const share = Math.min(FAVOURED.times / expected, FAVOURED.share / own.size);
  const least = share * sum(requests.map(({ weight }) => weight));
  return requests.map((each) => (own.has(each) && each.weight < least ? { ...each, weight: least } : each));
}
