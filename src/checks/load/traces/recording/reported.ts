import { sum } from '../../../../model/arithmetic.ts';
import { knownValues } from '../../../measurer.ts';
import { emptyRecording, type Recording } from './recording.ts';

export type ReportedFigure = [string, number | null | undefined];

export function latencyFigures(stats: Record<string, number | null> = {}, prefix = ''): ReportedFigure[] {
  const named = {
    p50: stats.p50 ?? stats.median,
    p90: stats.p90,
    p95: stats.p95,
    p99: stats.p99,
    avg: stats.mean,
  };
  return Object.entries(named).map(([metric, value]) => [prefix + metric, value]);
}

/** A run of which only a report is known, with no samples. */
export function reportedRun(
  requests: number,
  failures: Map<string, number>,
  seconds: number,
  figures: ReportedFigure[],
): Recording {
  const failed = Math.min(requests, sum(failures.values()));
  const all: ReportedFigure[] = [['errors', failed / requests], ['rps', requests / seconds], ...figures];
  return { ...emptyRecording(), requests, failed, failures, seconds, figures: knownValues(all) };
}
