import type { HistoryEntry, HistoryRecord } from '../model/history.ts';
import { findMetric } from '../model/metrics.ts';
import { rowKey, type Result, type Row } from '../model/result.ts';
import { deltaEstimate, logRatioEstimate } from './change.ts';
import { comparable } from './series.ts';
import type { Estimate } from './statistics.ts';

function entryOf(row: Row): HistoryEntry[] {
  const metric = findMetric(row.kind, row.metric);
  if (!metric || row.head === null) return [];
  const { base, head, unit } = row;
  const entry: HistoryEntry = { id: JSON.parse(rowKey(row)) as string[], unit, base, head };
  if (row.verdict === 'fail' || row.accepted) entry.broke = true;
  const exact = row.method === 'identical' || (metric.nature === 'counted' && !row.deltaInterval);
  if (base === null || (exact && metric.nature === 'counted')) return [entry];
  const paired = comparable(row.observations);
  const stepOf = (found: Estimate | undefined, single: number): [number, number | null] => {
    const round = (value: number): number => Number(value.toPrecision(4));
    if (exact) return [0, 0];
    return found ? [round(found.centre), round(found.standardError)] : [round(single), null];
  };
  const logRatio =
    base > 0 && head > 0 ? stepOf(logRatioEstimate(paired, metric), Math.log(head / base)) : undefined;
  return [{ ...entry, delta: stepOf(deltaEstimate(paired, metric), head - base), logRatio }];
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
