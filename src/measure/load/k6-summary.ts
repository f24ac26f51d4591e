import * as z from 'zod';
import { emptyRecording, type Recording, type Threshold } from './recording.ts';

// k6 has three summaries: the legacy export, handleSummary's data, and the machine-readable one. All can
// hold secrets (setup's data, the script's source), so only numbers and thresholds are taken from them.

type Stats = Record<string, number>;

export interface Summary {
  seconds: number | undefined;
  /** By metric. Stats are spelt as in our metric names (`p95`); a rate metric has `rate` and `total`. */
  metrics: Map<string, { stats: Stats; crossed: [expression: string, crossed: boolean][] }>;
}

const values = z.record(z.string(), z.unknown());

const machineReadable = z.object({
  config: z.object({ duration: z.number().nullish() }).nullish(),
  results: z.object({
    metrics: z.array(z.object({ name: z.string(), values })),
    checks: z.object({ metrics: z.array(z.object({ name: z.string(), values })).nullish() }).nullish(),
  }),
});

const byName = z.object({
  state: z.object({ testRunDurationMs: z.number().optional() }).optional(),
  metrics: z.record(
    z.string(),
    z.looseObject({
      values: values.optional(),
      thresholds: z.record(z.string(), z.union([z.boolean(), z.object({ ok: z.boolean() })])).optional(),
    }),
  ),
});

function statsOf(written: Record<string, unknown>): Stats {
  const entries = Object.entries(written).filter(
    (entry): entry is [string, number] => typeof entry[1] === 'number',
  );
  const { passes, fails, matches, ...stats }: Stats = Object.fromEntries(
    entries.map(([stat, value]) => [stat.replace(/[()]/g, ''), value]),
  );
  // `passes` counts the samples that are not 0, so for http_req_failed it counts the failures.
  const hits = passes ?? matches;
  if (hits === undefined) return stats;
  const total = stats.total ?? hits + (fails ?? 0);
  return { rate: total === 0 ? 0 : hits / total, total };
}

/** Reads any of the three shapes, or gives undefined for something else. */
export function parseSummary(json: unknown): Summary | undefined {
  const machine = machineReadable.safeParse(json).data;
  if (machine) {
    const checks = machine.results.checks?.metrics?.filter(({ name }) => name === 'checks_succeeded') ?? [];
    const listed = [...machine.results.metrics, ...checks.map((metric) => ({ ...metric, name: 'checks' }))];
    return {
      seconds: machine.config?.duration ?? undefined,
      metrics: new Map(listed.map(({ name, values: each }) => [name, { stats: statsOf(each), crossed: [] }])),
    };
  }
  const parsed = byName.safeParse(json).data;
  if (!parsed) return undefined;
  const metrics: Summary['metrics'] = new Map();
  for (const [name, metric] of Object.entries(parsed.metrics)) {
    // In the legacy export, true means that the threshold failed.
    const crossed = Object.entries(metric.thresholds ?? {}).map(([expression, state]): [string, boolean] => [
      expression,
      typeof state === 'boolean' ? state : !state.ok,
    ]);
    metrics.set(name, { stats: statsOf(metric.values ?? metric), crossed });
  }
  const { count, rate } =
    ['http_reqs', 'iterations'].map((name) => metrics.get(name)?.stats).find((stats) => stats?.count) ?? {};
  const ms = parsed.state?.testRunDurationMs;
  return { seconds: ms ? ms / 1000 : count && rate ? count / rate : undefined, metrics };
}

function isAllZero(stats: Stats | undefined): boolean {
  return Object.values(stats ?? {}).every((value) => value === 0);
}

/** The script's thresholds. `sampled` is the set of metrics that have samples, where a stream tells that. */
export function thresholdsOf({ metrics }: Summary, sampled?: Set<string>): Threshold[] {
  return [...metrics].flatMap(([metric, { stats, crossed }]) =>
    crossed.map(([expression, isCrossed]): Threshold => {
      const stat = /^\s*([a-z]+(?:\([\d.]+\))?)/.exec(expression)?.[1]?.replace(/[()]/g, '') ?? '';
      const parent = metric.replace(/\{.*/s, '');
      const filteredOut = parent !== metric && isAllZero(stats) && !isAllZero(metrics.get(parent)?.stats);
      const empty =
        filteredOut || (sampled ? !sampled.has(parent) : isAllZero(stats) && parent.endsWith('_duration'));
      // A count or a rate of bad events that has no samples had none of those events.
      const needsSamples = !['count', 'rate'].includes(stat) || expression.includes('>');
      return {
        metric,
        expression,
        value: stats[stat],
        crossed: isCrossed,
        noSamples: empty && needsSamples && !isCrossed,
      };
    }),
  );
}

/** A whole run from its summary alone. It has no endpoints, and only the statistics that k6 was told to keep. */
export function recordingOfSummary(summary: Summary): Recording {
  const stats = (name: string): Stats => summary.metrics.get(name)?.stats ?? {};
  const requests = stats('http_reqs').count ?? 0;
  const { rate: errors } = stats('http_req_failed');
  const latency = requests > 0 ? stats('http_req_duration') : {};
  const checks = stats('checks');
  const figures: [string, number | undefined][] = [
    ...['p90', 'p95', 'p99', 'avg'].map((stat): [string, number | undefined] => [stat, latency[stat]]),
    ['p50', latency.med ?? latency.p50],
    ['errors', errors],
    ['rps', summary.seconds && requests / summary.seconds],
    ['bytes', (stats('data_received').count ?? Number.NaN) / requests],
    ['checks', checks.total ? checks.rate : undefined],
    ['checks trials', checks.total],
    ...[...summary.metrics].flatMap(([name, metric]) =>
      Object.entries(metric.stats).map(([stat, value]): [string, number] => [`k6.${name}.${stat}`, value]),
    ),
  ];
  return {
    ...emptyRecording(),
    requests,
    failed: Math.round((errors ?? 0) * requests),
    seconds: summary.seconds ?? 0,
    figures: new Map(figures.filter((figure): figure is [string, number] => Number.isFinite(figure[1]))),
    thresholds: thresholdsOf(summary),
  };
}
