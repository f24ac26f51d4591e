import { groupBy, inTurn } from '../model/arithmetic.ts';
import { checkKey } from '../model/result.ts';
import { type Explanation, isUnjudged, type Outline, type Reason, type TableLine } from './outline.ts';

// What a comment shows at once, however much broke. The rest is folded.

interface Split<T> {
  shown: T[];
  folded: T[];
}

const SHOWN = { rows: 6, reasons: 4, causes: 5 };

/** Both parts keep the order of `items`. */
function split<T>(items: T[], ranked: T[], most: number): Split<T> {
  const chosen = new Set(ranked.slice(0, most));
  return {
    shown: items.filter((item) => chosen.has(item)),
    folded: items.filter((item) => !chosen.has(item)),
  };
}

/** Every group is heard before any is heard twice. */
function fairly<T>(items: T[], groupOf: (item: T) => string, within = (group: T[]): T[] => group): T[] {
  return inTurn([...groupBy(items, groupOf).values()].map(within));
}

/** A figure that base lacks, or that was 0, has changed more than any percentage tells. */
function sizeOfChange({ row }: TableLine): number {
  return Math.abs(row.change ?? Number.MAX_VALUE);
}

/** A check's rows, those that changed most first, but each metric once before any twice. */
export function byMerit(lines: TableLine[]): TableLine[] {
  return fairly(
    lines.toSorted((a, b) => sizeOfChange(b) - sizeOfChange(a)),
    ({ row }) => row.metric,
  );
}

export function topFindingsOf({ attention, reasons, briefWhy, isMoot }: Outline): {
  lines: Split<TableLine>;
  reasons: Split<Reason>;
  why: Split<Explanation>;
} {
  const byVerdict = groupBy(
    attention.filter(({ row }) => !isMoot(row)),
    ({ row }) => row.verdict,
  );
  const lines = [...byVerdict.values()].flatMap((same) => fairly(same, ({ row }) => checkKey(row), byMerit));
  const told = reasons.filter(({ row }) => !isUnjudged(row));
  return {
    lines: split(attention, lines, SHOWN.rows),
    reasons: split(
      told,
      told.filter(({ row }) => !isMoot(row)),
      SHOWN.reasons,
    ),
    why: split(
      briefWhy,
      fairly(briefWhy, ({ subject }) => subject),
      SHOWN.causes,
    ),
  };
}
