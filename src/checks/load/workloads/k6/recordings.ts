import { sum } from '../../../../model/arithmetic.ts';
import { GateError } from '../../../../model/errors.ts';
import { plural } from '../../../../model/format.ts';
import { type Budget, budgetedEndpoints } from '../../../../model/plan.ts';
import { knownValues } from '../../../measurer.ts';
import { k6NameOf } from '../../traces/recording/figures.ts';
import { emptyRecording, spanOf, straysOf, type Recording } from '../../traces/recording/recording.ts';
import { StreamSamples } from './stream-samples.ts';
import { StreamReader } from './stream.ts';
import { isEmpty, parseSummary, type Stats, type Summary } from './summary.ts';
import type { Naming } from './tags.ts';
import { thresholdsOf } from './thresholds.ts';

/** A reader that keeps what these budgets need. */
export function readerFor(budgets: Budget[], baseUrl?: string, isMapped?: Naming['isMapped']): StreamReader {
  return new StreamReader(
    new StreamSamples({
      baseUrl,
      isMapped,
      endpoints: budgetedEndpoints(budgets),
      metrics: budgets.flatMap(({ metric }) => k6NameOf(metric.name)?.[0] ?? []),
    }),
  );
}

/** A run from its stream. The summary, where there is one, adds its duration and the script's thresholds. */
export function recordingOfStream({ collected, cutShort }: StreamReader, summary?: Summary): Recording {
  collected.finish();
  const { samples, outside } = collected;
  const requests = samples.failures.values.length;
  const total = (metric: string): number => sum(samples.others.get(metric)?.values ?? []);
  const [from, to] = spanOf(
    requests > 0 ? samples.failures : ([...samples.others.values()][0] ?? samples.failures),
  );
  // k6's own duration takes in setup and teardown, so it does not suit a count that leaves them out.
  const end = Math.max(to, spanOf(samples.others.get('iterations') ?? samples.failures)[1]);
  const seconds =
    outside > 0
      ? (end - from + (samples.latencies.values[0] ?? 0)) / 1000
      : (summary?.seconds ?? (to - from) / 1000);
  const notes = [
    outside > 0 && `Requests in setup and teardown are left out, so totals differ from k6's own.`,
    total('dropped_iterations') > 0 &&
      `k6 dropped ${plural(total('dropped_iterations'), 'iteration')} of a run, so it made less load than the script asks for.`,
  ];
  const { thresholds = [], warnings = [] } = collected.thresholds?.judge() ?? {};
  if (cutShort) warnings.push('A k6 stream is cut short, so its run may not have finished.');
  return {
    requests,
    failed: samples.failures.values.filter(Boolean).length,
    failures: collected.failures,
    strays: straysOf(collected.failedStatuses, requests),
    seconds: Math.max(0, seconds),
    samples,
    figures: new Map(
      requests > 0 && total('data_received') > 0 ? [['bytes', total('data_received') / requests]] : [],
    ),
    thresholds: summary ? thresholdsOf(summary, collected.metrics) : thresholds,
    ownTimings: collected.ownTimings,
    warnings,
    notes: notes.filter((note) => note !== false),
  };
}

/** A whole run from its summary alone. It has no endpoints, and only the statistics that k6 was told to keep. */
export function recordingOfSummary(summary: Summary): Recording {
  const stats = (name: string): Stats => summary.metrics.get(name)?.stats ?? {};
  const requests = stats('http_reqs').count ?? 0;
  const { rate: errors } = stats('http_req_failed');
  // A refused connection has a duration of 0, which would look fast.
  const answered = stats('http_req_duration{expected_response:true}');
  const refused = !!errors && stats('http_req_duration').min === 0 && !!answered.max;
  const latency = requests === 0 ? {} : refused ? answered : stats('http_req_duration');
  const checks = stats('checks');
  const figures: [string, number | undefined][] = [
    ...['p90', 'p95', 'p99', 'avg'].map((stat): [string, number | undefined] => [stat, latency[stat]]),
    ['p50', latency.med ?? latency.p50],
    ['errors', errors],
    ['rps', summary.seconds && requests / summary.seconds],
    ['bytes', (stats('data_received').count ?? Number.NaN) / requests],
    ['checks', checks.total ? checks.rate : undefined],
    ['checks trials', checks.total],
    // k6 leaves this one out when it is 0.
    ['k6.dropped_iterations.count', 0],
    ...[...summary.metrics].flatMap(([name, { stats: each }]) =>
      Object.entries(isEmpty(summary, name) && each.count === undefined ? {} : each).map(
        ([stat, value]): [string, number] => [`k6.${name}.${stat}`, value],
      ),
    ),
  ];
  return {
    ...emptyRecording(),
    requests,
    failed: Math.round((errors ?? 0) * requests),
    seconds: summary.seconds ?? 0,
    figures: knownValues(figures),
    thresholds: thresholdsOf(summary),
    notes: refused ? ['Some requests got no response, so latency is of the successful ones only.'] : [],
  };
}

export function parseK6Report(json: unknown, file: string): Recording | undefined {
  const summary = parseSummary(json);
  const counts = (name: string): unknown => summary?.metrics.get(name)?.stats.count;
  if (counts('http_reqs') && counts('data_sent') && !counts('iterations'))
    throw new GateError(
      `\`${file}\` is of a run that completed no iteration, so its requests may all be setup's.`,
    );
  return summary && recordingOfSummary(summary);
}
