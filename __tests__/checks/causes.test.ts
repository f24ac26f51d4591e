import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { plant } from '../../examples/regressions.ts';
import { startPostgres } from '../support/postgres.ts';
import { copyOfShop, PEERS, repository } from '../support/project.ts';

// Each test plants one mistake in the example shop. The cause that is ranked first must be that mistake.

async function planted(change, checks, server = {}) {
  const shop = repository(
    {
      'perf-gate.yml': JSON.stringify({
        servers: { shop: { start: 'npm start', ready: '/health', ...server } },
        ...checks,
      }),
    },
    undefined,
    copyOfShop({ installed: true }),
  );
  plant(shop.folder, ...[change].flat());
  return shop.gate();
}

function expectFirst(row, cause) {
  expect([row.verdict, row.causes[0]]).toMatchObject(['fail', cause]);
}

const BUNDLE = {
  bundles: { app: { files: 'dist/**/*.js', budgets: { size: { tolerance: '1 kB' }, duplicates: 0 } } },
};
const home = (budgets) => ({ pages: { home: { budgets } } });
const api = (path, budgets) => ({ load: { api: { path, budgets } } });

describe('in the bundle', () => {
  test('a whole-lodash import', async () => {
    const { row, markdown } = await planted('whole lodash', BUNDLE);
    expectFirst(row('app', 'size'), { type: 'package', name: 'lodash' });
    expect(markdown).toMatch(/\*\*Why\*\*\n- `app`: `lodash` grew by 2\d\.?\d? kB\. Import single functions/);
  });

  test('a second version of a package', async () => {
    const { row } = await planted('second version', BUNDLE);
    expectFirst(row('app', 'duplicates'), {
      type: 'duplicate',
      name: 'ms',
      finding: expect.stringContaining('2 times (2.0.0, 2.1.3)'),
    });
  });
});

describe('on the page', () => {
  test('an oversized image', async () => {
    const { row } = await planted('oversized image', home({ lcp: '2 s', bytes: { tolerance: '10 kB' } }));
    for (const metric of ['lcp', 'bytes'])
      expectFirst(row('home', metric), { name: '/hero.png', advice: expect.stringContaining('Resize') });
    expect(row('home', 'lcp').causes.map(({ type }) => type)).toEqual(
      expect.arrayContaining(['lcp-element', 'insight']),
    );
  });

  test('a render-blocking script', async () => {
    const { row } = await planted('render-blocking script', home({ fcp: '900 ms' }));
    expectFirst(row('home', 'fcp'), { type: 'render-blocking', name: '/consent.js' });
  });

  test('compression turned off, and a needless re-render, each on its own row', async () => {
    const budgets = { bytes: { tolerance: '10%' }, 'js-calls': { tolerance: '5%' } };
    const { row } = await planted(['compression off', 'needless re-render'], home(budgets));
    expectFirst(row('home', 'bytes'), { type: 'compression' });
    expectFirst(row('home', 'js-calls'), {
      name: 'ProductCard (client/product-card.jsx)',
      base: 300,
      head: 600,
    });
  });
});

describe('in the server', () => {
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
      api('/api/orders', { queries: { tolerance: 0 }, p50: { tolerance: '20%' } }),
      { postgres: url, env: { DATABASE_URL: url } },
    );
    const statement = {
      type: 'n+1',
      name: 'SELECT name, cents FROM products WHERE id = $1',
      base: 0,
      head: 20,
      finding: expect.stringContaining('an N+1 query'),
    };
    expect(row('api', 'queries')).toMatchObject({ base: 1, head: 21, interval: null });
    for (const metric of ['queries', 'p50']) expectFirst(row('api', metric), statement);
    expect([notes('api'), await resetAt()]).toEqual([
      expect.stringContaining('the sides share a database'),
      before,
    ]);
    expect(output).not.toContain('hunter2');
  });

  test('a dropped index, from the generic plan', async () => {
    const { row } = await planted('dropped index', api('/api/orders', SLOWER), await withDatabases(postgres));
    expectFirst(row('api', 'p50'), {
      type: 'seq-scan',
      finding: expect.stringContaining('scans all of `orders`'),
    });
    expect(row('api', 'query-time').head).toBeGreaterThan(3 * row('api', 'query-time').base);
  });

  const hasOlder = existsSync(join(PEERS, 'pg15'));
  (hasOlder ? test : test.skip)('a dropped index on PostgreSQL 15, from the table statistics', async () => {
    const older = await startPostgres({ binaries: join(PEERS, 'pg15') });
    const { row } = await planted(
      'dropped index',
      api('/api/orders', SLOWER),
      await withDatabases(older),
    ).finally(() => older.stop());
    expectFirst(row('api', 'p50'), {
      type: 'seq-scan',
      finding: expect.stringContaining('scans all of `orders`'),
    });
  });

  test('a pool of one connection', async () => {
    const { row } = await planted(
      'pool of one',
      api('/api/orders', { ...SLOWER, 'db-connections': 20 }),
      await withDatabases(postgres, 'distantUrl'),
    );
    expectFirst(row('api', 'p50'), {
      type: 'pool',
      head: 1,
      finding: expect.stringContaining('the wait is'),
    });
    expect(row('api', 'db-connections').head).toBe(1);
  });

  test('a cache turned off', async () => {
    const { row } = await planted(
      'cache off',
      api('/api/products', { ...SLOWER, 'cache-hits': '80%' }),
      await withDatabases(postgres, 'distantUrl'),
    );
    for (const metric of ['p50', 'cache-hits'])
      expectFirst(row('api', metric), { type: 'cache', base: 1, head: 0 });
  });

  test('a synchronous hot function, in a server started through npm start', async () => {
    const { row, html } = await planted('hot function', api('/api/orders', SLOWER));
    expectFirst(row('api', 'p50'), { type: 'function', name: 'fraudScore (server/api.js)' });
    expect(html).toMatch(/class="tiles flame"[^]*fraudScore/);
  });

  test.each([
    ['is not created', () => postgres, false, 'lacks the extension'],
    ['is not loaded', () => startPostgres({ preload: false }), true, 'has not loaded pg_stat_statements'],
  ])('an extension that %s is an error with the fix', async (_, open, extension, message) => {
    const server = await open();
    const { url } = await server.database({ extension });
    const { code, row } = await planted(
      'harmless',
      { load: { api: { path: '/health', time: '600 ms', budgets: { queries: 1 } } } },
      { postgres: url },
    );
    if (server !== postgres) await server.stop();
    expect([code, row('api', 'queries').reason]).toEqual([
      2,
      expect.stringMatching(new RegExp(`${message}.*ALTER SYSTEM.*docker restart`)),
    ]);
  });
});

test('a harmless change passes, and gets no causes', async () => {
  const { code, result, markdown } = await planted('harmless', {
    ...BUNDLE,
    ...home({ 'js-calls': { tolerance: '5%' } }),
    load: { api: { path: '/api/orders' } },
  });
  expect([code, result.rows.flatMap(({ causes }) => causes), markdown.includes('Why')]).toEqual([
    0,
    [],
    false,
  ]);
});
