import type { Metric } from '../../../../model/catalogue.ts';
import { CROSSINGS, findMetric, THRESHOLD } from '../../../../model/metrics.ts';
import { type LoadCheck, OWN_TIMINGS } from '../../../../model/plan.ts';
import type { BySide, Method } from '../../../../model/result.ts';
import { mapSides, type Reading } from '../../../measurer.ts';
import { figureOf, k6NameOf } from './figures.ts';
import { parentOf, type Recording, type Threshold } from './recording.ts';
import { pairedWindows } from './windows.ts';

interface Wanted {
  metric: string;
  endpoint?: string | undefined;
}

const ALWAYS = ['errors', 'checks', 'p50', 'p95', 'rps'];
const ENDPOINTS_SHOWN = 10;

/** A run's endpoints, the busiest first. */
export function busiestEndpoints({ samples }: Recording, most: number): string[] {
  if (!samples) return [];
  const counts = samples.endpoints.map(() => 0);
  for (const index of samples.failures.endpoints) counts[index] = (counts[index] ?? 0) + 1;
  return [...counts.keys()]
    .toSorted((a, b) => (counts[b] ?? 0) - (counts[a] ?? 0))
    .slice(0, most)
    .map((index) => samples.endpoints[index] ?? '');
}

/** The figures to take from a run: the budgeted ones, the headlines, and p95 for each of a few endpoints. */
export function wantedFrom(check: LoadCheck, head: Recording): Wanted[] {
  const endpoints = busiestEndpoints(head, ENDPOINTS_SHOWN + 1);
  const shown =
    !head.ownTimings && endpoints.length > 1 && endpoints.length <= ENDPOINTS_SHOWN ? endpoints : [];
  const all: Wanted[] = [
    ...ALWAYS.map((metric) => ({ metric })),
    ...check.budgets.map(({ metric, endpoint }) => ({ metric: metric.name, endpoint })),
    ...(head.ownTimings ?? []).flatMap((name) =>
      Object.keys(OWN_TIMINGS).map((stat) => ({ metric: `k6.${name}.${stat}` })),
    ),
    ...shown.map((endpoint) => ({ metric: 'p95', endpoint })),
  ];
  return [...new Map(all.map((wanted) => [`${wanted.endpoint} ${wanted.metric}`, wanted])).values()];
}

export function thresholdMetric({ metric, expression, value }: Threshold): Metric {
  const stat = /^\s*(count|rate|value)/.exec(expression)?.[1] ?? 'avg';
  const like = findMetric('load', `k6.${parentOf(metric)}.${stat}`);
  const name = `${THRESHOLD}${metric} ${expression}`;
  return {
    name,
    label: name,
    unit: value === undefined ? CROSSINGS : (like?.unit ?? 'number'),
    better: 'lower',
    nature: 'timed',
    floor: 0,
    headline: true,
    description: '',
    source: 'traffic',
    missing:
      'This threshold has no samples, so k6 passed it without measuring anything. Check its metric and tags.',
    explainedBy: like?.explainedBy ?? [],
  };
}

/** The value of a threshold's row. One with no samples has none, which makes its row an error. */
export function thresholdValue(threshold: Threshold | undefined): number | null {
  return !threshold || threshold.noSamples ? null : (threshold.value ?? Number(threshold.crossed));
}

/** The figure that a threshold's expression ends in, where its row has a figure to set beside it. */
export function boundOf({ expression, value }: Threshold): number | undefined {
  const bound = Number(/[<>=]([^<>=]+)$/.exec(expression)?.[1]);
  return value !== undefined && Number.isFinite(bound) ? bound : undefined;
}

/** One of a script's own timings that has no budget to take its unit from. */
function described({ budgets }: LoadCheck, name: string): string | Metric {
  const metric =
    k6NameOf(name) && !budgets.some((each) => each.metric.name === name) && findMetric('load', name);
  return metric ? { ...metric, unit: 'ms', floor: 0.01, flatteredByErrors: true } : name;
}

/** The readings of one round. */
export function readingsOfRuns(
  check: LoadCheck,
  runs: BySide<Recording>,
  method: Method,
  start: number,
): Reading[] {
  const figures = wantedFrom(check, runs.head).flatMap(({ metric, endpoint }): Reading[] => {
    const { base, head } = mapSides(runs, (run) => figureOf(run, metric, endpoint));
    if (!base && !head) return [];
    const isShare = findMetric('load', metric)?.nature === 'share';
    const windows =
      runs.base && !isShare ? pairedWindows([runs.base, runs.head], method, metric, endpoint) : [];
    const trials: [number, number] | undefined = isShare ? [base?.trials ?? 0, head?.trials ?? 0] : undefined;
    const values = { base: base?.value ?? null, head: head?.value ?? null };
    const observation = {
      method,
      start,
      ...values,
      trials,
      windows: windows.length > 0 ? windows : undefined,
    };
    return [{ metric: described(check, metric), endpoint, observation }];
  });
  const thresholds = (check.thresholds ? runs.head.thresholds : []).map((head): Reading => {
    const base = runs.base?.thresholds.find(
      ({ metric, expression }) => metric === head.metric && expression === head.expression,
    );
    const values = { base: thresholdValue(base), head: thresholdValue(head) };
    const crossings = {
      crossed: head.crossed,
      baseCrossed: base?.crossed,
      bound: boundOf(head),
      caveat: head.skipped,
    };
    return { metric: thresholdMetric(head), observation: { method, start, ...values, ...crossings } };
  });
  return [...figures, ...thresholds];
}
