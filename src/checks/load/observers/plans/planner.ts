import { groupBy } from '../../../../model/arithmetic.ts';
import { messageOf, tried } from '../../../../model/errors.ts';
import { plural } from '../../../../model/format.ts';
import { type Dialect, masked } from '../../../../model/sql-shape.ts';
import type { Call, Statement } from '../../traces/call.ts';
import type { PlanReader, Wish } from './plan-reader.ts';

type Source = NonNullable<Call['database']>;

/** Each is loaded when it is first needed. */
const READERS: Record<Dialect, { name: string; open(source: Source): Promise<PlanReader> }> = {
  postgres: {
    name: 'PostgreSQL',
    open: async (url) => (await import('./postgres.ts')).openPostgres(url as string),
  },
  mysql: { name: 'MySQL', open: async (url) => (await import('./mysql.ts')).openMysql(url as string) },
  sqlite: {
    name: 'SQLite',
    open: async (schema) => (await import('./sqlite.ts')).openSqlite(schema as string[]),
  },
};

function wishOf(shape: string): Wish | undefined {
  const wish = { filters: /\bwhere\b/i.test(shape), ranks: /\border by\b.*\b(limit|fetch)\b/i.test(shape) };
  const isQuery = /^\(* ?(select|with|update|delete|insert\b.*\bselect)\b/i.test(shape);
  return isQuery && (wish.filters || wish.ranks) ? wish : undefined;
}

/** A database's own words for an error may hold the statement's values, so only its code is told. */
function codeOf(error: unknown): string {
  return String((error as { code?: unknown }).code ?? (error as Error).name);
}

/** Finds out how statements read their tables, on connections of its own. */
export class Planner {
  /** What could not be explained, and why. */
  readonly notes = new Set<string>();

  /** Statements of one text get one plan, unless a pattern that begins with a wildcard keeps some from an index. */
  #kindsOf(calls: Call[]): Call[][] {
    const shapes = new Map<string, string>();
    const kindOf = ({ statement, values }: Call): string => {
      const { text, dialect } = statement as Statement;
      if (!shapes.has(text)) shapes.set(text, masked(text, dialect).replace(/\?(?: ?, ?\?)+/g, '?'));
      return `${shapes.get(text)} ${/\bi?like\b/i.test(text) && /["']%/.test(tried(() => values?.()) ?? '')}`;
    };
    return [...groupBy(calls, kindOf).values()];
  }

  async #explainIn(calls: Call[]): Promise<void> {
    const wanted = this.#kindsOf(calls).flatMap((same) => {
      const statement = same.at(-1)?.statement as Statement;
      const wish = wishOf(masked(statement.text, statement.dialect));
      for (const call of same) call.reads = wish ? undefined : [];
      return wish ? { same, statement, wish } : [];
    });
    const [first] = wanted;
    if (!first) return;
    const { name, open } = READERS[first.statement.dialect];
    const reader = await open(first.same[0]?.database as Source).catch((error: unknown) => {
      this.notes.add(
        `perf-gate could not ask ${name} for plans, so \`scans\` leaves its queries out: ${messageOf(error) || codeOf(error)}.`,
      );
    });
    const failures: unknown[] = [];
    for (const { same, statement, wish } of reader ? wanted : []) {
      const reads = await reader
        ?.readsOf(statement, wish)
        .catch((error: unknown) => void failures.push(error));
      for (const call of same) call.reads = reads;
    }
    await reader?.close();
    if (failures.length > 0)
      this.notes.add(
        `${name} could not explain ${plural(failures.length, 'statement')}, which \`scans\` leaves out. Its first error has the code ${codeOf(failures[0])}.`,
      );
  }

  /** Gives one side's calls their `reads`. */
  async explain(calls: Call[]): Promise<void> {
    const known = calls.filter(({ statement, database }) => statement && database);
    const sources = new Map<Call['database'], string>();
    for (const { database } of known) if (!sources.has(database)) sources.set(database, String(database));
    for (const some of groupBy(known, ({ database }) => sources.get(database)).values())
      await this.#explainIn(some);
  }
}
