import type { Statement, TableRead } from '../../traces/call.ts';

/** What a statement's own text says. */
export interface Wish {
  /** It has a filter. */
  filters: boolean;
  /** It wants the first few in some order. */
  ranks: boolean;
}

/**
 * Asks one database whether statements could use an index. A test database has thirty rows, so what its planner would
 * do tells nothing, and no answer may depend on its statistics. Nothing is executed.
 */
export interface PlanReader {
  readsOf(statement: Statement, wish: Wish): Promise<TableRead[]>;
  close(): Promise<void>;
}

/** The table that a plan's name stands for, which is either its own or one that the statement gives it. */
export function tableNamed(name: string, statement: string, tables: Iterable<string>): string | undefined {
  const words =
    statement
      .toLowerCase()
      .match(/[\p{L}\p{N}_$]+/gu)
      ?.filter((word) => word !== 'as') ?? [];
  const known = new Map([...tables].map((table) => [table.toLowerCase(), table]));
  const own = name.toLowerCase().replace(/.*\./, '');
  const aliased = words.find(
    (word, at) =>
      known.has(word) && words[at + 1] === own && /^(from|join|update)$/.test(words[at - 1] ?? ''),
  );
  return known.get(aliased ?? own);
}

/** Each table's indexes with their first columns, from rows of a catalogue. */
export function indexesByTable(
  rows: { table: string; index: string | null; column: string | null }[],
): Map<string, TableRead['indexes']> {
  const tables = new Map<string, TableRead['indexes']>();
  for (const { table, index, column } of rows) {
    const indexes = tables.get(table) ?? new Map<string, string>();
    tables.set(table, index ? indexes.set(index, column ?? '') : indexes);
  }
  return tables;
}
