import { describe, expect, test } from '@jest/globals';
import { budgetFor, isEndpoint } from '../../../src/model/plan.ts';
import { mistakeIn, planOf } from '../../support/plans.ts';

const file = (check, server = '') =>
  `servers:\n  api: { start: x, ${server} }\nload:\n  api:\n    ${check}\n`;

test.each([
  [
    'requests: [FETCH /a]',
    ':5: load.api.requests.0 must be a method and a path, such as `GET /api/products`.',
  ],
  ['requests: 1000', 'load.api.requests must be a list such as `[GET /api/products]`.'],
  ['expect: 201', 'load.api.expect must be a mapping such as `{ status: 201, contains: total }`.'],
  ['setup: { path: /login }', 'load.api.setup must be the path of a JavaScript module that logs in.'],
  ['isolate: [DATABASE_URL]', 'load.api.isolate is not a setting. It belongs in an entry of `servers`.'],
  [
    'path: [/a, /b]',
    ':5: load.api.path must be one path. To load several, write `requests` in place of `path`.',
  ],
  ['path: 5', ':5: load.api.path must be text.'],
  ['\n  path: /a', ':4: load.api has nothing under it. Indent its settings below it, or remove it.'],
  ['requests: []', 'load.api.requests cannot be empty.'],
  ['requests: [{ method: POST }]', 'load.api.requests.0.path is missing.'],
  [
    'requests: [{ path: /a, wieght: 2 }]',
    'load.api.requests.0.wieght is not a setting. Did you mean `weight`?',
  ],
  ['requests: [{ path: /a, weight: 0 }]', 'load.api.requests.0.weight must be above 0.'],
  ['requests: [{ path: /a, expect: { status: 2001 } }]', 'expect.status must be a status from 200 to 599.'],
  [
    'requests: [{ path: /a, body: { a: ["${UNSET}"] } }]',
    'load.api.requests.0.body.a.0 uses `${UNSET}`, but UNSET is not set.',
  ],
  [
    'requests: [/a]\n    body: x',
    ':6: load.api.body only applies with `path`. Move it into an entry of `requests`.',
  ],
  ['requests: [/a]\n    path: /a', 'needs exactly one of `path` or `requests`'],
  [
    'path: /\n    rate: fast',
    ':6: load.api.rate is `fast`, but must be from `1/s` to `100000/s`. Write it as `200/s`',
  ],
  ['path: /\n    rate: 0', 'load.api.rate is `0`, but must be from'],
  ['path: /\n    rate: 1.000/s', ':6: load.api.rate is ambiguous: `1.000/s` could be `1/s` or `1000/s`.'],
  ['path: /\n    rate: 6.000 / min', 'could be `6/min` or `6000/min`.'],
  ['path: /\n    rate: 1.000', ':6: load.api.rate is ambiguous: `1.000` could be `1` or `1000`.'],
  ['path: /\n    connections: 1.000', 'load.api.connections is ambiguous'],
  ['path: /\n    budgets: { rps: 2.000 }', 'load.api.budgets.rps is ambiguous'],
  [
    'requests:\n      - POST /a {"id":1}',
    ':6: load.api.requests.0 has a body after its path. Write it as `{ method',
  ],
  ['requests:\n      - POST /a {"id": 1}', 'Write a request with a body as `{ method'],
  ['requests:\n      - POST /a?x=1 {"id":1}', 'has a body after its path'],
  ['requests: [POST /login user=me]', 'has a body after its path'],
  ['requests: [GET /a HTTP/1.1]', 'load.api.requests.0 has a version of HTTP after its path.'],
  ['requests:\n      - GET /a, GET /b', 'load.api.requests.0 holds more than one path.'],
  ['requests:\n      - GET /a?x=1,GET /b', 'holds more than one path.'],
  ['requests:\n      - GET /a\n        GET /b', 'holds more than one path.'],
  ['path: /a, /b', 'load.api.path holds more than one path.'],
  ['requests: [{ path: /a -> 200 }]', 'load.api.requests.0.path has a space in its path.'],
  [
    "path: /a\n    endpoints: { '*': { p95: 1 s } }",
    ":6: load.api.endpoints has `*`, which is none of the check's requests. An endpoint's name is not a pattern.",
  ],
  ["script: a.js\n    endpoints: { 'GET /**': { p95: 1 s } }", 'is not a pattern'],
  ["path: /api/a\n    endpoints: { '/api/*': { p95: 1 s } }", 'is not a pattern'],
  ['requests: [POST /cart]\n    endpoints: { /cart: { p95: 1 s } }', '`POST /cart`'],
  ['script: a.js\n    rate: 5/s', 'load.api.rate only applies with `path` or `requests`.'],
])('%j is refused', async (check, message) => {
  expect(await mistakeIn(file(check))).toContain(message);
});

test.each([
  ['isolate: ["${DB}"]', "servers.api.isolate.0 must be a variable's name"],
  [
    'env: { DB: "mysql://a/b" }, isolate: DB',
    ':2: servers.api.isolate names `DB`, which is not PostgreSQL, Redis or SQLite.',
  ],
])('a server with %j is refused', async (server, message) => {
  expect(await mistakeIn(file('path: /', server))).toContain(message);
});

test.each([
  ['200/s', 200],
  ['1,500 / s', 1500],
  ['90/min', 1.5],
  ['20 rps', 20],
  ['7', 7],
])('a rate of %s is %d a second', async (written, rate) => {
  expect((await planOf(file(`path: /\n    rate: ${written}`))).checks[0].traffic.rate).toBe(rate);
});

test.each([
  ['GET /search?q=red shoes', '/search?q=red shoes'],
  ['/a,b;c/d?list=1,/2', '/a,b;c/d?list=1,/2'],
  ['GET /find?where={"a": 1}', '/find?where={"a": 1}'],
])('the request %s keeps its whole path', async (line, path) => {
  const { checks } = await planOf(file(`requests: [${JSON.stringify(line)}]`));
  expect(checks[0].traffic.requests[0].path).toBe(path);
});

test('a number with three decimals in a body is sent as a number', async () => {
  const { checks } = await planOf(file('requests: [{ path: /a, method: POST, body: { rate: 1.250 } }]'));
  expect(checks[0].traffic.requests[0].body).toBe('{"rate":1.25}');
});

test.each([
  [{ query: 'query Feed { posts(tag: "#js") { id } }' }, 'POST /graphql (Feed)'],
  [[{ query: '{ me { id } }' }], 'POST /graphql'],
  [{ extensions: { persistedQuery: { version: 1 } } }, 'POST /graphql'],
])('%j is a GraphQL request', async (body, endpoint) => {
  const { checks } = await planOf(
    file(`requests: [${JSON.stringify({ path: '/graphql', method: 'POST', body })}]`),
  );
  expect(checks[0].traffic.requests[0]).toMatchObject({ endpoint, graphql: true });
});

describe('a budget under `endpoints`', () => {
  const budgetsOf = async (endpoints) => {
    const requests = 'requests: [{ name: Get user, path: /a }, GET /export]';
    return (await planOf(file(`${requests}\n    endpoints: ${endpoints}`))).checks[0].budgets;
  };

  test('may name a request whose name begins like a method', async () => {
    expect(budgetFor(await budgetsOf('{ Get user: { p95: 200 ms } }'), 'p95', 'Get user').max).toBe(200);
  });

  test('covers the operations of a path, but not a longer name', () => {
    expect([
      isEndpoint('POST /graphql (Feed)', 'POST /graphql'),
      isEndpoint('Search (cached)', 'Search'),
    ]).toEqual([true, false]);
  });

  test.each(['off', '{ tolerance: off }'])('of %s exempts that endpoint alone', async (off) => {
    const budgets = await budgetsOf(`{ get /export: { bytes: ${off} } }`);
    const judged = ['GET /export', 'Get user', undefined].map((name) => !!budgetFor(budgets, 'bytes', name));
    expect(judged).toEqual([false, true, true]);
  });
});
