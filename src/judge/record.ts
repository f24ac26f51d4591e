import type { HistoryEntry, HistoryRecord } from '../model/history.ts';
import { findMetric } from '../model/metrics.ts';
import type { PerSide } from '../model/plan.ts';
import { rowKey, type Result, type Row } from '../model/result.ts';
import { type Pair, pairsOf } from './series.ts';
import { byStart } from './standing.ts';
import { estimate, FEWEST_VALUES } from './statistics.ts';

/** What a commit changed, and the standard error of that where enough starts tell it. */
function stepOf(
  pairs: Pair[],
  shown: PerSide<number>,
  sizeOf: (sides: PerSide<number>) => number,
): [number, number | null] {
  const round = (value: number): number => Number(value.toPrecision(4));
  const sizes = byStart(pairs, sizeOf);
  if (sizes.length < FEWEST_VALUES || !sizes.every(Number.isFinite)) return [round(sizeOf(shown)), null];
  const { centre, standardError } = estimate(sizes);
  return [round(centre), round(standardError)];
}

function entryOf(row: Row): HistoryEntry[] {
  const metric = findMetric(row.kind, row.metric);
  if (!metric || row.head === null) return [];
  const { base, head, unit } = row;
  const entry: HistoryEntry = { id: JSON.parse(rowKey(row)) as string[], unit, base, head };
  if (row.verdict === 'fail' || row.accepted) entry.broke = true;
  if (base === null || (metric.nature === 'counted' && !row.deltaInterval)) return [entry];
  const step = (sizeOf: (sides: PerSide<number>) => number): [number, number | null] =>
    row.method === 'identical' ? [0, 0] : stepOf(pairsOf(row.observations), { base, head }, sizeOf);
  const logRatio = base > 0 && head > 0 ? step((sides) => Math.log(sides.head / sides.base)) : undefined;
  return [{ ...entry, delta: step((sides) => sides.head - sides.base), logRatio }];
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
