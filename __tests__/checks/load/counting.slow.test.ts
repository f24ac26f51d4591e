import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { apiFiles, handlerFile, listen } from '../../support/apps.ts';
import { expectFirst } from '../../support/planted.ts';
import { repository, ROOT } from '../../support/project.ts';
import { hasRedis, startRedis } from '../../support/redis.ts';

const COUNTS = { calls: { tolerance: ['10%', 2] }, waits: { tolerance: 1 } };
// Made at run time, so that they stand in no tracked file.
const TOP = `const ask = (path) => fetch(process.env.PRICES_URL + path).then((answer) => answer.text());
const secret = [...'tercesdetnalp'].reverse().join('');
const times = (count) => Array.from({ length: count }, (_, index) => index);`;

let prices;
beforeAll(async () => (prices = await listen((_, response) => setTimeout(() => response.end('5'), 3))));
afterAll(() => prices.close());

function gate(base, head, { check = {}, server = {}, top = '' } = {}) {
  const file = (handler) => ({ 'server.cjs': handlerFile(`${handler}; json({ total: 5 });`, TOP + top) });
  const settings = { server: { env: { PRICES_URL: prices.url }, ...server } };
  const load = { path: check.requests ? undefined : '/', time: '4 s', budgets: COUNTS, ...check };
  return repository(
    { ...apiFiles({}, load, settings), ...file(base) },
    { ...file(head), 'note.txt': 'Changed' },
  ).gate();
}

test('a loop behind a rare endpoint fails there, and is named without its secrets', async () => {
  const { row, output, html, result } = await gate(
    "await ask('/prices/1')",
    "await ask('/prices/1'); if (request.url === '/cart') for (const id of times(8)) await ask(`/stock/${secret}/${id}?key=${secret}`)",
    { check: { requests: [{ path: '/', weight: 9 }, { path: '/cart' }] } },
  );
  expect([row('api', 'calls').verdict, row('api', 'calls', 'GET /')]).toMatchObject([
    'pass',
    { base: 1, head: 1, verdict: 'pass' },
  ]);
  expect(row('api', 'calls', 'GET /cart')).toMatchObject({ verdict: 'fail', base: 1, head: 9 });
  expectFirst(row('api', 'calls', 'GET /cart'), {
    type: 'n+1',
    name: 'GET /stock/*/*',
    finding: expect.stringContaining('runs 8 times'),
    endpoint: 'GET /cart',
    file: 'server.cjs',
  });
  expect(result.checks[0].waterfalls[0]).toMatchObject({
    endpoint: 'GET /cart',
    base: { count: 1 },
    head: { count: 9, waits: 9, calls: [{ name: 'GET /prices/*' }, { name: 'GET /stock/*/*', count: 8 }] },
  });
  expect(html).toContain('the staircase on head');
  expect(output + html + JSON.stringify(result)).not.toContain('plantedsecret');
});

test('calls that now wait for each other fail `waits`, and not `calls`', async () => {
  const { row } = await gate(
    'await Promise.all(times(3).map((id) => ask(`/prices/${id}`)))',
    'for (const id of times(3)) await ask(`/prices/${id}`)',
  );
  expect([row('api', 'calls'), row('api', 'waits')]).toMatchObject([
    { base: 3, head: 3, verdict: 'pass' },
    { base: 1, head: 3, verdict: 'fail' },
  ]);
  expectFirst(row('api', 'waits'), {
    name: 'GET /prices/*',
    finding: expect.stringContaining('(3 calls) now wait for each other'),
  });
});

test('one more call passes, beside a poller', async () => {
  const { code, row } = await gate("await ask('/a')", "await ask('/a'); await ask('/b')", {
    top: "setInterval(() => ask('/poll'), 20);",
  });
  expect([code, row('api', 'calls')]).toMatchObject([0, { base: 1, head: 2 }]);
});

(hasRedis ? test : test.skip)('a cache that misses is named (needs redis-server)', async () => {
  const redis = await startRedis();
  const cached = (key) =>
    `const key = ${key}; if (!(await cache.get(key))) await cache.set(key, await ask('/prices'))`;
  const { row } = await gate(cached("'price:1'"), cached('`price:${secret}:${Math.random()}`'), {
    check: { budgets: { 'calls.http': { tolerance: 0.5 } } },
    server: {
      env: { PRICES_URL: prices.url, REDIS_URL: { base: `${redis.url}/0`, head: `${redis.url}/1` } },
    },
    top: `const cache = new (require('${ROOT}node_modules/ioredis'))(process.env.REDIS_URL);`,
  }).finally(() => redis.stop());
  expectFirst(row('api', 'calls.http'), {
    type: 'cache',
    name: 'GET price:*:*',
    finding: expect.stringMatching(/^misses: Redis hits fell from \d+% to 0%/),
  });
});

test.each([
  ['makes no call through them', '', {}, 'saw no call to a database or a service'],
  ['has `taps: false`', "await ask('/a')", { taps: false }, '`taps: false`'],
  ['has no URL', '', { env: {} }, 'saw no call'],
  [
    'only has a URL with TLS',
    '',
    { env: { REDIS_URL: 'rediss://127.0.0.1:1' } },
    '`REDIS_URL` are not counted: it uses TLS',
  ],
])('a written budget is an error, and never 0, for a server that %s', async (_, handler, server, reason) => {
  const { code, row } = await gate(handler, handler, {
    server,
    check: { time: '1 s', budgets: { calls: 5 } },
  });
  expect([code, row('api', 'calls')]).toMatchObject([
    2,
    { head: null, reason: expect.stringContaining(reason) },
  ]);
});

test('a server that does not work through a tap passes its other budgets, with a note', async () => {
  const handler = `if (process.env.PRICES_URL !== '${prices.url}') return response.writeHead(500).end(); await ask('/a')`;
  const off = Object.fromEntries(
    ['p50', 'p95', 'p99', 'cpu', 'ttfb', 'parallelism', 'leak', 'leak.files'].map((metric) => [
      metric,
      'off',
    ]),
  );
  const { code, notes, result } = await gate(handler, handler, { check: { budgets: off } });
  expect([code, notes('api')]).toEqual([
    0,
    expect.stringContaining('did not work that way, so its calls were not counted'),
  ]);
  expect(result.rows.map(({ metric }) => metric)).not.toContain('calls');
});
