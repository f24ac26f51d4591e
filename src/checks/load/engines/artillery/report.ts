import * as z from 'zod';
import { sum } from '../../../../model/arithmetic.ts';
import { emptyRecording, type Recording } from '../../recording/recording.ts';

// The reports of Artillery and autocannon, in their present layouts and their old ones.

const counts = z.record(z.string(), z.number());
const latency = z.record(z.string(), z.number().nullable());

const artillery = z.object({
  aggregate: z.object({
    counters: counts,
    summaries: z.record(z.string(), latency).default({}),
    firstMetricAt: z.number().optional(),
    lastMetricAt: z.number().optional(),
  }),
});

const oldArtillery = z.object({
  aggregate: z.object({
    latency,
    codes: counts,
    errors: counts,
    rps: z.object({ mean: z.number().nullable() }).optional(),
  }),
});

const autocannon = z.object({
  latency,
  requests: z.object({ total: z.number() }),
  throughput: z.object({ total: z.number() }).optional(),
  duration: z.number(),
  errors: z.number(),
  '4xx': z.number().default(0),
  '5xx': z.number().default(0),
});

type Entry = [string, number | null | undefined];

function latencyFigures(stats: z.infer<typeof latency> = {}, prefix = ''): Entry[] {
  const named = {
    p50: stats.p50 ?? stats.median,
    p90: stats.p90,
    p95: stats.p95,
    p99: stats.p99,
    avg: stats.mean,
  };
  return Object.entries(named).map(([metric, value]) => [prefix + metric, value]);
}

function recordingOf(
  requests: number,
  failures: Map<string, number>,
  seconds: number,
  figures: Entry[],
): Recording {
  const failed = Math.min(requests, sum(failures.values()));
  const all: Entry[] = [['errors', failed / requests], ['rps', requests / seconds], ...figures];
  const known = all.filter((entry): entry is [string, number] => Number.isFinite(entry[1]));
  return { ...emptyRecording(), requests, failed, failures, seconds, figures: new Map(known) };
}

function withPrefix<T>(record: Record<string, T>, prefix: string): [string, T][] {
  return Object.entries(record).flatMap(([name, value]): [string, T][] =>
    name.startsWith(prefix) ? [[name.slice(prefix.length), value]] : [],
  );
}

function badStatuses(codes: [string, number][]): [string, number][] {
  return codes
    .filter(([status]) => Number(status) >= 400)
    .map(([status, count]) => [`status ${status}`, count]);
}

export function parseArtillery(json: unknown): Recording | undefined {
  const old = oldArtillery.safeParse(json).data?.aggregate;
  if (old) {
    const requests = sum([...Object.values(old.codes), ...Object.values(old.errors)]);
    const failures = new Map([...badStatuses(Object.entries(old.codes)), ...Object.entries(old.errors)]);
    return recordingOf(
      requests,
      failures,
      requests / (old.rps?.mean ?? Number.NaN),
      latencyFigures(old.latency),
    );
  }
  const report = artillery.safeParse(json).data?.aggregate;
  if (!report) return undefined;
  const { counters, summaries, firstMetricAt = 0, lastMetricAt = 0 } = report;
  const responses = counters['http.responses'] ?? 0;
  const requests = Math.max(counters['http.requests'] ?? 0, responses);
  // Its `errors.*` also count failed expectations, which are not requests that went unanswered.
  const unanswered: [string, number][] =
    requests > responses
      ? [[withPrefix(counters, 'errors.')[0]?.[0] ?? 'no response', requests - responses]]
      : [];
  const failures = new Map([...badStatuses(withPrefix(counters, 'http.codes.')), ...unanswered]);
  const endpoints = withPrefix(summaries, 'plugins.metrics-by-endpoint.response_time.').flatMap(
    ([name, stats]) => latencyFigures(stats, `${name} `),
  );
  const bytes: Entry = ['bytes', (counters['http.downloaded_bytes'] ?? Number.NaN) / responses];
  return recordingOf(requests, failures, (lastMetricAt - firstMetricAt) / 1000, [
    ...latencyFigures(summaries['http.response_time']),
    ...endpoints,
    bytes,
  ]);
}

export function parseAutocannon(json: unknown): Recording | undefined {
  const report = autocannon.safeParse(json).data;
  if (!report) return undefined;
  // Its `errors` are the requests that got no response, and are not among its `requests`.
  const failures = new Map([
    ['no response', report.errors],
    ['status 4xx', report['4xx']],
    ['status 5xx', report['5xx']],
  ]);
  const bytes: Entry = ['bytes', (report.throughput?.total ?? Number.NaN) / report.requests.total];
  return recordingOf(report.requests.total + report.errors, failures, report.duration, [
    ...latencyFigures(report.latency),
    bytes,
  ]);
}
