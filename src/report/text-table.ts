import { shorten } from '../model/format.ts';

const WIDEST_CELL = 60;

/** Lines up rows of text. `right` holds the columns that are aligned right. */
export function textTable(rows: string[][], right: number[] = [], widest = WIDEST_CELL): string[] {
  const cells = rows.map((row) =>
    row.map((text) => shorten(text.replaceAll('`', '').replace(/\s/g, ' '), widest)),
  );
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
  );
  const pad = (text: string, column: number): string =>
    text[right.includes(column) ? 'padStart' : 'padEnd'](widths[column] ?? 0);
  return cells.map((row) => row.map(pad).join('  ').trimEnd());
}
