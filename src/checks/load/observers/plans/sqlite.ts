import type { DatabaseSync, SQLInputValue } from 'node:sqlite';
import { GateError, messageOf, tried } from '../../../../model/errors.ts';
import { builtInSqlite } from '../../../../system/built-in-sqlite.ts';
import type { TableRead } from '../../traces/call.ts';
import { indexesByTable, type PlanReader, tableNamed } from './plan-reader.ts';

const INDEXES = `SELECT tables.name AS "table", indexes.name AS "index", columns.name AS "column"
  FROM sqlite_master tables LEFT JOIN pragma_index_list(tables.name) indexes
  LEFT JOIN pragma_index_info(indexes.name) columns ON seqno = 0
  WHERE tables.type = 'table' AND tables.sql NOT LIKE 'CREATE VIRTUAL%'`;
const STEP = /^(SCAN|SEARCH) (\S+)(?: USING (AUTOMATIC )?(?:.*?INDEX (\S+))?)?/;

/** The app may have given its own connection functions, which a plan only needs to exist. */
function withFunctions<T>(database: DatabaseSync, work: () => T): T {
  for (const added = new Set<string>(); ;) {
    try {
      return work();
    } catch (error) {
      const name = /no such function: (\w+)/.exec(messageOf(error))?.[1];
      if (!name || added.has(name)) throw error;
      added.add(name);
      database.function(name, { varargs: true, deterministic: true }, () => null);
    }
  }
}

/** Plans in an empty database with the app's tables and indexes, which has no statistics. */
export async function openSqlite(schema: string[]): Promise<PlanReader> {
  const Database = builtInSqlite();
  if (!Database) throw new GateError('that needs perf-gate itself to run on Node 22.13 or later');
  const database = new Database(':memory:');
  // What needs an extension is left out, and so are the statements that use it.
  for (const made of schema.filter((text) => /^CREATE (TABLE|VIEW|VIRTUAL|(UNIQUE )?INDEX)/i.test(text)))
    tried(() => withFunctions(database, () => database.prepare(made).run()));
  const tables = indexesByTable(
    database.prepare(INDEXES).all() as unknown as Parameters<typeof indexesByTable>[0],
  );
  return {
    async readsOf({ text, parameters }, { filters, ranks }) {
      const plan = withFunctions(database, () => database.prepare(`EXPLAIN QUERY PLAN ${text}`));
      // Values only matter to `LIKE` and to partial indexes.
      const steps = (tried(() => plan.all(...(parameters() as SQLInputValue[]))) ?? plan.all()).map(
        ({ detail }) => String(detail),
      );
      const isOrdered = ranks && !steps.some((step) => /TEMP B-TREE FOR (ORDER|GROUP) BY/.test(step));
      return steps
        .filter((step) => STEP.test(step))
        .flatMap((step, position): TableRead | [] => {
          const [, way, name = '', automatic, index] = STEP.exec(step) ?? [];
          const table = tableNamed(name, text, tables.keys());
          const isLookup = way === 'SEARCH' && !automatic && step.includes(' USING ');
          const how = isLookup
            ? 'lookup'
            : !isOrdered || position > 0
              ? 'whole'
              : filters
                ? 'sifted'
                : 'ordered';
          return table
            ? {
                table,
                how,
                index: how === 'whole' ? undefined : index,
                indexes: tables.get(table) ?? new Map(),
              }
            : [];
        });
    },
    close: async () => database.close(),
  };
}
