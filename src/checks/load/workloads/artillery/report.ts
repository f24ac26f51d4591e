import * as z from 'zod';
import { sum } from '../../../../model/arithmetic.ts';
import { type Recording, straysOf } from '../../traces/recording/recording.ts';
import { latencyFigures, reportedRun, type ReportedFigure } from '../../traces/recording/reported.ts';

// Artillery's report, in its present layout and its old one.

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
    return reportedRun(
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
  const bad = badStatuses(withPrefix(counters, 'http.codes.'));
  // A user that fails makes no more requests, so it counts as one that failed, unless that is counted already.
  const stopped = (counters['vusers.failed'] ?? 0) - (requests - responses);
  const unmet = counters['plugins.expect.failed'] ?? 0;
  const more = Math.max(stopped, unmet) - sum(bad.map(([, count]) => count));
  const [commonest] = withPrefix(counters, 'errors.').toSorted((a, b) => b[1] - a[1]);
  const why =
    unmet >= stopped
      ? 'a failed expectation'
      : `a virtual user that failed (${commonest?.[0] ?? 'no reason given'})`;
  const failures = new Map([...bad, ...unanswered, ...(more > 0 ? [[why, more] as const] : [])]);
  const endpoints = withPrefix(summaries, 'plugins.metrics-by-endpoint.response_time.').flatMap(
    ([name, stats]) => latencyFigures(stats, `${name} `),
  );
  const bytes: ReportedFigure = ['bytes', (counters['http.downloaded_bytes'] ?? Number.NaN) / responses];
  const run = reportedRun(requests, failures, (lastMetricAt - firstMetricAt) / 1000, [
    ...latencyFigures(summaries['http.response_time']),
    ...endpoints,
    bytes,
  ]);
  const allExpected = (counters['plugins.expect.ok.statusCode'] ?? 0) >= responses;
  const refusals = withPrefix(counters, 'http.codes.').filter(([status]) => Number(status) >= 400);
  return { ...run, strays: allExpected ? [] : straysOf(refusals, requests) };
}
