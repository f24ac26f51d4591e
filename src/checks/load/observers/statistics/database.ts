import type pg from 'pg';
import { GateError, messageOf } from '../../../../model/errors.ts';
import { connectToPostgres } from '../../../../system/postgres.ts';

/** Running totals by statement. */
export type Statements = Map<string, { calls: number; ms: number; rows: number }>;

const TIMEOUT = 15_000;
/** Our own statements, which must not count as the app's. */
const OURS = /pg_stat_(statements|activity)|pg_extension|^SET LOCAL transaction_read_only/;

const ENABLE_EXTENSION =
  'Start PostgreSQL with `postgres -c shared_preload_libraries=pg_stat_statements`, which in a GitHub workflow is ' +
  "the service's `command`. Then run `CREATE EXTENSION pg_stat_statements` in this database. Or remove `postgres` " +
  'from the server, with the budgets that need it.';

/**
 * Statements that are sent together are one transaction, which a pooler keeps on one connection and which leaves
 * nothing set there. A BEGIN and a COMMIT of our own could not be told from the app's in the statistics.
 */
async function readOnly<R extends pg.QueryResultRow>(client: pg.Client, text: string): Promise<R[]> {
  const results = (await client.query(
    `SET LOCAL transaction_read_only = on; ${text}`,
  )) as unknown as pg.QueryResult<R>[];
  return results[1]?.rows ?? [];
}

/** A read-only view of a database's statistics. It resets nothing: what happened is the difference of two looks. */
export class Database {
  readonly #client: pg.Client;
  readonly #view: string;
  readonly version: number;

  private constructor(client: pg.Client, view: string, version: number) {
    this.#client = client;
    this.#view = view;
    this.version = version;
  }

  static async open(url: string): Promise<Database> {
    let client: pg.Client | undefined;
    try {
      client = await connectToPostgres(url, { query_timeout: TIMEOUT });
      const rows = await readOnly<{ schema: string; version: string }>(
        client,
        `SELECT extnamespace::regnamespace::text AS schema, current_setting('server_version_num') AS version
         FROM pg_extension WHERE extname = 'pg_stat_statements'`,
      );
      if (!rows[0])
        throw new GateError(`The database lacks the extension pg_stat_statements. ${ENABLE_EXTENSION}`);
      return new Database(
        client,
        `${rows[0].schema}.pg_stat_statements`,
        Math.floor(Number(rows[0].version) / 1e4),
      );
    } catch (error) {
      await client?.end().catch(() => {});
      throw error instanceof GateError
        ? error
        : new GateError(
            `Cannot connect to \`postgres\`: ${messageOf(error) || 'connection refused'}. Check that this URL in the server's settings is right, and that the database is running.`,
          );
    }
  }

  async #query<R extends pg.QueryResultRow>(text: string): Promise<R[]> {
    try {
      return await readOnly<R>(this.#client, text);
    } catch (error) {
      const notLoaded = messageOf(error).includes('shared_preload_libraries');
      throw new GateError(
        notLoaded
          ? `PostgreSQL has not loaded pg_stat_statements. ${ENABLE_EXTENSION}`
          : `PostgreSQL refused a query for its statistics: ${messageOf(error)}.`,
      );
    }
  }

  async statements(): Promise<Statements> {
    const rows = await this.#query<{ query: string | null; calls: number; ms: number; rows: number }>(
      `SELECT query, sum(calls)::float8 AS calls, sum(rows)::float8 AS rows, sum(${this.version < 13 ? 'total_time' : 'total_exec_time'}) AS ms FROM ${this.#view}
       WHERE dbid = (SELECT oid FROM pg_database WHERE datname = current_database()) GROUP BY query`,
    );
    return new Map(
      rows.flatMap(({ query, ...totals }) => (query && !OURS.test(query) ? [[query, totals]] : [])),
    );
  }

  /** The server's clock, in a form that loses no precision on its way back. */
  async now(): Promise<string> {
    return (
      (await this.#query<{ now: string }>('SELECT now()::text FROM pg_stat_activity LIMIT 1'))[0]?.now ?? ''
    );
  }

  /** How many connections have run a statement since then. */
  async connectionsSince(time: string): Promise<number> {
    const rows = await this.#query<{ count: number }>(
      `SELECT count(*)::int FROM pg_stat_activity WHERE datname = current_database()
       AND backend_type = 'client backend' AND application_name <> 'perf-gate' AND query_start >= ${this.#client.escapeLiteral(time)}`,
    );
    return rows[0]?.count ?? 0;
  }

  async close(): Promise<void> {
    await this.#client.end().catch(() => {});
  }
}
