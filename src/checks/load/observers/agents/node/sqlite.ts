import type { Queried } from '../report.ts';
import { note, notes, now, safely, wrap } from './notes.ts';
import { placeOfCall } from './places.ts';

// `node:sqlite` and `better-sqlite3` have the same methods.

interface Database {
  prepare(text: string): Record<'all', () => { sql: string }[]>;
}

const SCHEMA = 'SELECT sql FROM sqlite_master WHERE sql IS NOT NULL';

const prepared = new WeakMap<object, { database: Database; text: string }>();
const known = new WeakMap<Database, { connection: number; round: number }>();
const watched = new WeakSet<object>();
let [count, isOurs] = [0, false];

function schemaOf(database: Database): string[] | undefined {
  isOurs = true;
  try {
    return database
      .prepare(SCHEMA)
      .all()
      .map(({ sql }) => sql);
  } catch {
    // It may be busy with a statement that is being iterated, or locked. The next call asks again.
    return undefined;
  } finally {
    isOurs = false;
  }
}

const plain = (value: unknown): unknown =>
  typeof value === 'bigint' || ArrayBuffer.isView(value)
    ? String(value)
    : typeof value === 'object' && value
      ? Object.fromEntries(Object.entries(value).map(([name, each]) => [name, plain(each)]))
      : value;

function countRows(event: Queried, method: string, result: unknown): void {
  if (method === 'all') event.rows = (result as unknown[]).length;
  if (method === 'get') event.rows = Number(result !== undefined);
  if (method !== 'iterate') return;
  wrap(result as object, 'next', (_, __, original) => {
    const step = original() as IteratorResult<unknown>;
    if (!step.done) event.rows++;
    return step;
  });
}

function noted(
  database: Database,
  text: string,
  method: string,
  given: unknown[],
  original: () => unknown,
): unknown {
  if (isOurs) return original();
  let event: Queried | undefined;
  safely(() => {
    const own = known.get(database) ?? { connection: ++count, round: 0 };
    const schema = own.round === notes.round ? undefined : schemaOf(database);
    known.set(database, { ...own, round: schema ? notes.round : own.round });
    const [{ stack }, { connection }, began] = [placeOfCall(), own, now()];
    const values = given.flat().map(plain);
    event = {
      type: 'sql',
      dialect: 'sqlite',
      text,
      values,
      began,
      ended: began,
      rows: 0,
      connection,
      file: String(connection),
      schema,
      stack,
    };
    note(event, text.length);
  });
  const result = original();
  safely(() => {
    if (!event) return;
    event.ended = now();
    countRows(event, method, result);
  });
  return result;
}

function watchStatements(prototype: object): void {
  watched.add(prototype);
  for (const method of ['run', 'get', 'all', 'iterate']) {
    wrap<object>(prototype, method, (statement, given, original) => {
      const own = notes.order !== 'rest' && prepared.get(statement);
      return own ? noted(own.database, own.text, method, given, original) : original();
    });
  }
}

export function watchSqlite({ prototype }: { prototype: object }): void {
  wrap<Database>(prototype, 'exec', (database, [text], original) =>
    notes.order === 'rest' ? original() : noted(database, String(text), 'exec', [], original),
  );
  wrap<Database>(prototype, 'prepare', (database, [text], original) => {
    const statement = original() as object;
    prepared.set(statement, { database, text: String(text) });
    const shared = Object.getPrototypeOf(statement) as object;
    if (!watched.has(shared)) safely(() => (watchStatements(shared), notes.onUse()));
    return statement;
  });
}
