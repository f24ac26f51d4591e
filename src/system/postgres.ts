import pg from 'pg';

const CONNECT_TIMEOUT = 10_000;

/** Does work on a connection of its own. A driver's name in the URL's scheme, as SQLAlchemy has it, is left out. */
export async function withPostgres<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({
    connectionString: url.replace(/^[^:]+/, 'postgres'),
    application_name: 'perf-gate',
    connectionTimeoutMillis: CONNECT_TIMEOUT,
  });
  // A lost connection shows in the next query.
  client.on('error', () => {});
  try {
    await client.connect();
    return await work(client);
  } finally {
    await client.end().catch(() => {});
  }
}
