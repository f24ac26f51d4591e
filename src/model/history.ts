import * as z from 'zod';
import { groupBy } from './arithmetic.ts';
import { tried } from './errors.ts';
import { unitSchema } from './result.ts';

// One line of the history branch. Users keep these for good, so within version 1 a field may only be added,
// and only as optional. docs/history.md describes the format.

/** A paired estimate and its standard error, which is null when one round was all there was. */
const step = z.tuple([z.number(), z.number().nullable()]);

const entry = z.object({
  /** The row: kind, check, path, device, endpoint and metric. */
  id: z.array(z.string()).length(6),
  unit: unitSchema,
  base: z.number().nullable(),
  head: z.number(),
  /** head - base, for a row that was sampled. An exact row has none. */
  delta: step.optional(),
  /** The logarithm of head / base, likewise. */
  logRatio: step.optional(),
  /** The change broke its budget, so it was seen and is not creep. */
  broke: z.literal(true).optional(),
});

const recordSchema = z.object({
  version: z.literal(1),
  commit: z.string(),
  base: z.string().nullable(),
  /** When the commit was made, in seconds since 1970. */
  time: z.int().min(0).max(1e11),
  machine: z.record(z.string(), z.union([z.string(), z.number()])),
  tools: z.record(z.string(), z.string()),
  rows: z.array(entry),
});

export type HistoryRecord = z.infer<typeof recordSchema>;
export type HistoryEntry = z.infer<typeof entry>;

export function parseRecord(line: string): HistoryRecord | undefined {
  return recordSchema.safeParse(tried(() => JSON.parse(line))).data;
}

export interface HistoryPoint {
  commit: string;
  time: number;
  entry: HistoryEntry;
}

/** Each row's entries, oldest first, by the row's key. */
export function pointsByRow(records: HistoryRecord[]): Map<string, HistoryPoint[]> {
  const points = records.flatMap(({ commit, time, rows }) =>
    rows.map((each): HistoryPoint => ({ commit, time, entry: each })),
  );
  return groupBy(points, (point) => JSON.stringify(point.entry.id));
}

/**
 * A row's values over time. Timings from different machines cannot be compared, so they are worked back
 * from the latest one through each commit's paired ratio.
 */
export function trendOf(points: HistoryPoint[]): number[] {
  const values: number[] = [];
  let value: number | undefined;
  for (const { entry: each } of points.toReversed()) {
    value = each.logRatio ? (value ?? each.head) : each.head;
    values.push(value);
    value = each.logRatio ? value / Math.exp(each.logRatio[0]) : undefined;
  }
  return values.toReversed();
}
