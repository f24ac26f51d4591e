import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { api, expectFirst, planted, plantedOnce } from '../../../../../support/planted.ts';
import { hasPostgres, startPostgres } from '../../../../../support/postgres.ts';

// Each test plants one mistake in the example shop. The cause that is ranked first must be that mistake.

(hasPostgres ? describe : describe.skip)('in the server (needs postgresql)', () => {
  const SLOWER = { p50: { tolerance: '20%' } };
  let postgres;
  beforeAll(async () => (postgres = await startPostgres()));
  afterAll(() => postgres.stop());

  async function withDatabases(server, address = 'url') {
    const [head, base] = [await server.database(), await server.database()];
    return {
      postgres: { head: head.url, base: base.url },
      env: { DATABASE_URL: { head: head[address], base: base[address] } },
    };
  }

  test('an N+1 query, in a database that the sides share and that is only read', async () => {
    const { url, name } = await postgres.database();
    const resetAt = () => postgres.query(name, 'SELECT stats_reset FROM pg_stat_statements_info');
    const before = await resetAt();
    const { row, notes, output } = await planted(
      'N+1 query',
      api('/api/orders', { queries: { tolerance: 0 } }),
      { postgres: url, env: { DATABASE_URL: url }, isolate: false },
    );
    const statement = {
      type: 'n+1',
      name: 'SELECT name, cents FROM products WHERE id = ?',
      base: 0,
      head: 20,
      finding: expect.stringContaining('an N+1 query'),
      endpoint: 'GET /api/orders',
      file: 'server/postgres-store.js',
    };
    expect(row('api', 'queries')).toMatchObject({ verdict: 'fail', base: 1, head: 21, interval: null });
    expectFirst(row('api', 'queries'), statement);
    expect([notes('api'), await resetAt()]).toEqual([
      expect.stringContaining('The sides share the database'),
      before,
    ]);
    expect(output).not.toContain('hunter2');
  });

  test('a dropped index', async () => {
    const { row } = await plantedOnce(
      'dropped index',
      // A race holds the servers to one CPU, which can hide the database's work.
      { ...api('/api/orders', SLOWER), schedule: 'turns' },
      await withDatabases(postgres),
    );
    expectFirst(row('api', 'p50'), {
      type: 'seq-scan',
      finding: expect.stringContaining('reads all of `orders`'),
    });
    expect(row('api', 'query-time').head).toBeGreaterThan(3 * row('api', 'query-time').base);
  });

  test('a pool of one connection', async () => {
    const { row } = await plantedOnce(
      'pool of one',
      api('/api/orders', { ...SLOWER, 'db-connections': 20 }),
      await withDatabases(postgres, 'distantUrl'),
    );
    expectFirst(row('api', 'p50'), {
      type: 'pool',
      head: 1,
    });
    expect(row('api', 'p50').causes[1]).toMatchObject({ type: 'server-timing', name: 'pool' });
    expect(row('api', 'db-connections').head).toBe(1);
  });

  test('a cache turned off', async () => {
    const { row } = await plantedOnce(
      'cache off',
      api('/api/products', { ...SLOWER, 'cache-hits': '80%' }),
      await withDatabases(postgres, 'distantUrl'),
    );
    for (const metric of ['p50', 'cache-hits'])
      expectFirst(row('api', metric), { type: 'cache', base: 1, head: 0 });
  });

  test.each([
    ['is not created', () => postgres, false, 'lacks the extension'],
    ['is not loaded', () => startPostgres({ preload: false }), true, 'has not loaded pg_stat_statements'],
  ])('an extension that %s is an error with the fix', async (_, open, extension, message) => {
    const server = await open();
    const { url } = await server.database({ extension });
    const { code, row } = await planted(
      'harmless',
      { load: { api: { path: '/health', time: '600 ms', defaults: false, budgets: { queries: 1 } } } },
      { postgres: url },
    );
    if (server !== postgres) await server.stop();
    expect([code, row('api', 'queries').reason]).toEqual([
      2,
      expect.stringMatching(new RegExp(`${message}.*shared_preload_libraries=.*.command..*CREATE EXTENSION`)),
    ]);
  });
});
