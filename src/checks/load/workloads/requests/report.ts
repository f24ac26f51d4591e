import * as z from 'zod';
import type { Recording } from '../../traces/recording/recording.ts';
import { latencyFigures, reportedRun, type ReportedFigure } from '../../traces/recording/reported.ts';

const autocannon = z.object({
  latency: z.record(z.string(), z.number().nullable()),
  requests: z.object({ total: z.number() }),
  throughput: z.object({ total: z.number() }).optional(),
  duration: z.number(),
  errors: z.number(),
  '4xx': z.number().default(0),
  '5xx': z.number().default(0),
});

export function parseAutocannon(json: unknown): Recording | undefined {
  const report = autocannon.safeParse(json).data;
  if (!report) return undefined;
  // Its `errors` are the requests that got no response, and are not among its `requests`.
  const failures = new Map([
    ['no response', report.errors],
    ['status 4xx', report['4xx']],
    ['status 5xx', report['5xx']],
  ]);
  const bytes: ReportedFigure = ['bytes', (report.throughput?.total ?? Number.NaN) / report.requests.total];
  return reportedRun(report.requests.total + report.errors, failures, report.duration, [
    ...latencyFigures(report.latency),
    bytes,
  ]);
}
