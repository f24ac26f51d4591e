import type { Queried } from '../report.ts';
import { note, notes, now, safely, wrap } from './notes.ts';
import { placeOfCall } from './places.ts';

// `node:sqlite` and `better-sqlite3` have the same methods.

interface Database {
  prepare(text: string): Record<'all', () => { sql: string }[]>;
}

const SCHEMA = 'SELECT sql FROM sqlite_master WHERE sql IS NOT NULL';

const LONGEST_VALUE = 1000;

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
    ? String(
        ArrayBuffer.isView(value)
          ? new Uint8Array(value.buffer, value.byteOffset, Math.min(value.byteLength, LONGEST_VALUE))
          : value,
      )
    : typeof value === 'string'
      ? value.slice(0, LONGEST_VALUE)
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
  const began = now();
  const result = original();
  safely(() => {
    const [ended, { stack }] = [now(), placeOfCall()];
    const { connection, round } = known.get(database) ?? { connection: ++count, round: 0 };
    // A read right after `BEGIN` would change how the transaction waits for a lock.
    const schema = round !== notes.round && /\b(from|update)\b/i.test(text) ? schemaOf(database) : undefined;
    known.set(database, { connection, round: schema ? notes.round : round });
    const [values, file] = [given.flat().map(plain), String(connection)];
    const event: Queried = {
      type: 'sql',
      dialect: 'sqlite',
      text,
      values,
      began,
      ended,
      rows: 0,
      connection,
      file,
      schema,
      stack,
    };
    note(event, text.length);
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
