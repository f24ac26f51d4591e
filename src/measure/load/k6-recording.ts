import { sum } from '../../model/arithmetic.ts';
import { plural } from '../../model/format.ts';
import type { Budget } from '../../model/plan.ts';
import { k6NameOf } from './figures.ts';
import { StreamReader } from './k6-stream.ts';
import { thresholdsOf, type Summary } from './k6-summary.ts';
import { spanOf, type Recording } from './recording.ts';

/** A reader that keeps what these budgets need. */
export function readerFor(budgets: Budget[], baseUrl?: string): StreamReader {
  return new StreamReader({
    baseUrl,
    endpoints: budgets.flatMap(({ endpoint }) => endpoint ?? []),
    metrics: budgets.flatMap(({ metric }) => k6NameOf(metric.name)?.[0] ?? []),
  });
}

/** A run from its stream. The summary, where there is one, adds its duration and the script's thresholds. */
export function recordingOfStream(reader: StreamReader, summary?: Summary): Recording {
  reader.finish();
  const { samples, outside } = reader;
  const requests = samples.failures.values.length;
  const total = (metric: string): number => sum(samples.others.get(metric)?.values ?? []);
  const [from, to] = spanOf(
    requests > 0 ? samples.failures : ([...samples.others.values()][0] ?? samples.failures),
  );
  const notes = [
    outside > 0 && `Requests in setup and teardown are left out, so totals differ from k6's own.`,
    total('dropped_iterations') > 0 &&
      `k6 dropped ${plural(total('dropped_iterations'), 'iteration')} of a run, so it made less load than the script asks for.`,
    reader.cutShort && 'The last line of a stream is cut short, so its run may not have finished.',
  ];
  return {
    requests,
    failed: samples.failures.values.filter(Boolean).length,
    failures: reader.failures,
    seconds: summary?.seconds ?? Math.max(0, to - from) / 1000,
    samples,
    figures: new Map(
      requests > 0 && total('data_received') > 0 ? [['bytes', total('data_received') / requests]] : [],
    ),
    thresholds: summary ? thresholdsOf(summary, reader.metrics) : [],
    notes: notes.filter((note) => note !== false),
  };
}
