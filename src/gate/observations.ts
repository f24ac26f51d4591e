import type { Reading } from '../checks/measurer.ts';
import type { Series } from '../judge/series.ts';
import { CATALOGUE } from '../model/catalogue.ts';
import { findMetric } from '../model/metrics.ts';
import { budgetFor, type Check } from '../model/plan.ts';

/** The observations of one check, by row. */
export class Observations {
  readonly #check: Check;
  readonly #series = new Map<string, Series>();

  constructor(check: Check) {
    this.#check = check;
    for (const budget of check.budgets) {
      const { metric, endpoint } = budget;
      this.#series.set(`${endpoint} ${metric.name}`, { metric, endpoint, budget, observations: [] });
    }
  }

  #begin(named: Reading['metric'], endpoint: string | undefined): Series | undefined {
    const metric = typeof named === 'string' ? findMetric(this.#check.kind, named) : named;
    return (
      metric && {
        metric,
        endpoint,
        budget: budgetFor(this.#check.budgets, metric.name, endpoint),
        observations: [],
      }
    );
  }

  add(readings: Reading[]): void {
    for (const { metric: named, endpoint, observation } of readings) {
      const key = `${endpoint} ${typeof named === 'string' ? named : named.name}`;
      const series = this.#series.get(key) ?? this.#begin(named, endpoint);
      if (series) this.#series.set(key, series);
      series?.observations.push(observation);
    }
  }

  /** In the catalogue's order, the whole check before its endpoints. */
  get series(): Series[] {
    const entries = CATALOGUE[this.#check.kind];
    const rank = ({ metric, endpoint }: Series): number => {
      if (endpoint) return 2 * entries.length;
      const index = entries.findIndex(
        ({ name, pattern }) => pattern?.test(metric.name) ?? name === metric.name,
      );
      return index < 0 ? entries.length : index;
    };
    const all = [...this.#series.values()];
    const byEndpoint = new Set(all.flatMap(({ metric, endpoint }) => (endpoint ? metric.name : [])));
    // A budget that is only there to judge each page, or a shard's endpoints, has no row of its own.
    const isHandedOn = ({ metric, endpoint, observations }: Series): boolean =>
      !!(metric.perPage ?? metric.perEndpoint) &&
      !endpoint &&
      observations.length === 0 &&
      byEndpoint.has(metric.name);
    return all.filter((series) => !isHandedOn(series)).toSorted((a, b) => rank(a) - rank(b));
  }
}
