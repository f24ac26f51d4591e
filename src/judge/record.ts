import type { HistoryEntry, HistoryRecord } from '../model/history.ts';
import { findMetric } from '../model/metrics.ts';
import {
  type Observation,
  observationsShown,
  type Result,
  type Row,
  rowKey,
  SIDES,
} from '../model/result.ts';
import { isReadyMade, pairsOf, valuesOf } from './series.ts';
import { byStart } from './estimate.ts';
import { difference, type MeanEstimate, estimateMean, FEWEST_VALUES } from './statistics.ts';

/** The change on a scale, from enough starts or ready-made results to tell its error. */
function differenceIn(
  observations: Observation[],
  scale: (value: number) => number,
): MeanEstimate | undefined {
  const samples = isReadyMade(observations)
    ? SIDES.map((side) => valuesOf(observations, side).map(scale))
    : [byStart(pairsOf(observations), ({ base, head }) => scale(head) - scale(base))];
  if (samples.some((values) => values.length < FEWEST_VALUES || !values.every(Number.isFinite)))
    return undefined;
  return samples.map((values) => estimateMean(values)).reduce((base, head) => difference(base, head));
}

function entryOf(row: Row): HistoryEntry[] {
  const metric = findMetric(row.kind, row.metric);
  if (!metric || row.head === null) return [];
  const { base, head, unit } = row;
  const entry: HistoryEntry = { id: JSON.parse(rowKey(row)) as string[], unit, base, head };
  if (row.verdict === 'fail' || row.accepted) entry.broke = true;
  if (base === null || (metric.nature === 'counted' && !row.deltaInterval)) return [entry];
  const step = (scale: (value: number) => number): [number, number | null] => {
    if (row.method === 'identical') return [0, 0];
    const round = (value: number): number => Number(value.toPrecision(4));
    const found = differenceIn(observationsShown(row), scale);
    return found
      ? [round(found.centre), round(found.standardError)]
      : [round(scale(head) - scale(base)), null];
  };
  return [{ ...entry, delta: step(Number), logRatio: base > 0 && head > 0 ? step(Math.log) : undefined }];
}

export function recordOf({ commits, machine, tools, rows }: Result): HistoryRecord {
  return {
    version: 1,
    commit: commits.head ?? '',
    base: commits.base,
    time: commits.committedAt ? Math.floor(Date.parse(commits.committedAt) / 1000) : 0,
    machine,
    tools,
    rows: rows.flatMap(entryOf),
  };
}
