import * as z from 'zod';
import { parentOf } from '../../traces/recording/recording.ts';

// k6 has three summaries: the legacy export, handleSummary's data, and the machine-readable one. All can
// hold secrets (setup's data, the script's source), so only numbers and thresholds are taken from them.

export type Stats = Record<string, number>;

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

/** Samples of these are often all 0, as on a connection that is kept alive. */
const OFTEN_ZERO = /^http_req_(blocked|connecting|tls_handshaking|sending|receiving)$|_cls$/;

/** Whether a metric had no samples, for which a summary shows zeros. `sampled` is what a stream tells of that. */
export function isEmpty({ metrics }: Summary, metric: string, sampled?: Set<string>): boolean {
  const isAllZero = (name: string): boolean =>
    Object.values(metrics.get(name)?.stats ?? {}).every((value) => value === 0);
  const { total, value } = metrics.get(metric)?.stats ?? {};
  const parent = parentOf(metric);
  if (total !== undefined) return total === 0;
  if (sampled && !sampled.has(parent)) return true;
  if (!isAllZero(metric) || OFTEN_ZERO.test(parent)) return false;
  return parent === metric ? !sampled && value === undefined : !isAllZero(parent);
}
